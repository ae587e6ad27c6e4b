id: aluminium-tank
name: Aluminium tank
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by capacity. The capacity of BAK 100 is lost from the text.
line: c:10127-10234
sizes: ['10', '13', '20', '30', '40', '44', '63', '70', '100']
designs:
  BAK: {rank: 0, name: 'BAK {size}', order_code: 'BAK {size}', line: 'c:10173'}
series:
  - design: BAK
    hub_material: aluminium
    sizes: ['10', '13', '20', '30', '40', '44', '63', '70', '100']
facts:
  - {line: 'c:10127', component: tank, wetted: true}
  - {line: 'c:10131 c:10139', pressure_max_bar: 0.5, temperature_max_c: 100}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
