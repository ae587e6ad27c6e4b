id: bellhousing
name: Aluminium bellhousing
task: hydraulics
method: hydraulics
coverage: partly_sized
coverage_reason: The motor frame gives the flange size. The model and the pump side need pump data, which only the
  selection program of KTR has.
line: c:9319-9459
sizes: ['160', '200', '250', '300', '350', '400', '450', '550', '660', '800']
designs:
  PK/PL: {rank: 0, name: 'PK/PL {size}', order_code: 'PK/PL {size}/…', line: 'c:9458'}
series:
  - design: PK/PL
    hub_material: aluminium
    sizes: ['160', '200', '250', '300', '350', '400', '450', '550', '660', '800']
facts:
  - {line: 'c:9319', component: bellhousing}
  - {line: 'c:9331', temperature_min_c: -40, temperature_max_c: 100}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
