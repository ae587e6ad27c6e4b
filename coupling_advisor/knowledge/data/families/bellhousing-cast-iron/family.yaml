id: bellhousing-cast-iron
name: Cast-iron bellhousing
task: hydraulics
method: hydraulics
coverage: partly_sized
coverage_reason: The motor frame gives the flange size; the catalogue has no pump data.
line: c:9533-9583
sizes: ['200', '250', '300', '350', '400', '450', '550', '660']
designs:
  PG: {rank: 1, name: 'PG {size}', order_code: 'PG {size}/…', line: 'c:9582'}
  PSG: {rank: 2, name: 'PSG {size}', order_code: 'PSG {size}/…', line: 'c:9582'}
series:
  - design: PG
    hub_material: cast_iron
    sizes: ['300', '350', '400', '450', '550', '660']
  - design: PSG
    hub_material: cast_iron
    sizes: ['200', '250', '350']
facts:
  - {line: 'c:9533', component: bellhousing}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
