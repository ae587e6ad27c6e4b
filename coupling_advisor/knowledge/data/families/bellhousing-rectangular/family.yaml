id: bellhousing-rectangular
name: Rectangular bellhousing
task: hydraulics
method: hydraulics
coverage: partly_sized
coverage_reason: The motor frame gives the flange size; the rectangular pump side needs the selection program of
  KTR.
line: c:9461-9508
sizes: ['160', '200', '250', '300', '350']
designs:
  PL: {rank: 3, name: 'PL {size}', order_code: 'PL {size}/…', line: 'c:9528'}
series:
  - design: PL
    hub_material: aluminium
    sizes: ['160', '200', '250', '300', '350']
facts:
  - {line: 'c:9461', component: bellhousing}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
