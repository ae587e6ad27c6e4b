id: steel-tank
name: Steel tank
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by capacity.
line: c:11927-12168
sizes: ['12', '20', '35', '40', '50', '60', '63', '75', '100', '150', '160', '200', '225', '250', '300', '400',
  '630', '800', '1000', '1250']
designs:
  BSK: {rank: 0, name: 'BSK {size}', order_code: 'BSK {size} E', line: 'c:11986'}
  BNK A: {rank: 0, name: 'BNK {size} A', order_code: 'BNK {size} A E', line: 'c:12053'}
  BEK: {rank: 0, name: 'BEK {size}', order_code: 'BEK {size} E', line: 'c:12167'}
  BNK B: {rank: 2, name: 'BNK {size} B', order_code: 'BNK {size} B A', line: 'c:12108'}
series:
  - design: BSK
    hub_material: steel
    sizes: ['40', '63', '100', '160', '200', '250', '300', '400']
  - design: BNK A
    hub_material: steel
    sizes: ['63', '100', '160', '250', '400', '630', '800', '1000', '1250']
  - design: BEK
    hub_material: steel
    sizes: ['12', '20', '35', '50', '60', '75', '100', '150', '225', '300']
  - design: BNK B
    hub_material: steel
    sizes: ['63', '100', '160', '250', '400', '630', '800', '1000', '1250']
facts:
  - {line: 'c:11927', component: tank, wetted: true}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
