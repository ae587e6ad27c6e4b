id: foot-flange
name: Foot flange
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by the size of the bellhousing.
line: c:9710-9767
sizes: ['160', '200', '250', '300', '350', '400', '450', '550', '660', '800']
designs:
  PTFL: {rank: 0, name: 'PTFL {size}', order_code: 'PTFL {size} {material}', line: 'c:9766'}
  PTFS: {rank: 1, name: 'PTFS {size}', order_code: 'PTFS {size} {material}', line: 'c:9766'}
materials: {aluminium: Al, nodular_iron: GJS, steel: St}
series:
  - design: PTFL
    hub_material: aluminium
    sizes: ['160', '200', '250', '300', '350']
  - design: PTFS
    hub_material: aluminium
    sizes: ['250', '300', '350', '400', '450']
  - design: PTFS
    hub_material: nodular_iron
    sizes: ['250', '350', '550', '660']
  - design: PTFS
    hub_material: steel
    sizes: ['800']
facts:
  - {line: 'c:9710', component: foot_flange}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
