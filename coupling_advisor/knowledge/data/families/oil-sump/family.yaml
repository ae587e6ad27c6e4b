id: oil-sump
name: Oil sump
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by the tank that stands in it.
line: c:10281-10290 c:12171-12213
sizes: ['13', '20', '30', '44', '63', '70', '100', '160', '200', '250', '300', '400', '630', '800', '1000', '1250']
designs:
  BAKW: {rank: 0, name: 'BAKW {size}', order_code: 'BAKW {size}', line: 'c:10283'}
  Ö: {rank: 0, name: 'Ö {size}', order_code: 'Ö {size}', line: 'c:12212'}
series:
  - design: BAKW
    hub_material: steel
    sizes: ['13', '20', '30', '44', '70', '100']
  - design: Ö
    hub_material: steel
    sizes: ['63', '100', '160', '200', '250', '300', '400', '630', '800', '1000', '1250']
facts:
  - {line: 'c:10281', component: sump}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
