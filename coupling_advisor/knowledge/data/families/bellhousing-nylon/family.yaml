id: bellhousing-nylon
name: Nylon bellhousing
task: hydraulics
method: hydraulics
coverage: partly_sized
coverage_reason: The motor frame gives the flange size; the pump side needs the selection program of KTR.
line: c:9510-9529 c:9467-9475
sizes: ['250', '300', '350']
designs:
  KPT: {rank: 1, name: 'KPT {size}', order_code: 'KPT {size}/…', line: 'c:9528'}
series:
  - design: KPT
    hub_material: polyamide
    sizes: ['250', '300', '350']
facts:
  - {line: 'c:9510', component: bellhousing}
  - {line: 'c:9473', temperature_min_c: -10, temperature_max_c: 60}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
