id: tank-cover
name: Tank cover
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by the aluminium tank it closes. A steel tank is ordered with its cover.
line: c:10237-10277
sizes: ['10', '13', '20', '30', '44', '70', '100']
designs:
  AL: {rank: 0, name: 'AL {size}', order_code: 'AL {size}', line: 'c:10240'}
  ST: {rank: 1, name: 'ST {size}', order_code: 'ST {size}', line: 'c:10276'}
series:
  - design: AL
    hub_material: aluminium
    sizes: ['13', '20', '30', '44', '70', '100']
  - design: ST
    hub_material: steel
    sizes: ['10', '13', '20', '30', '44', '70', '100']
facts:
  - {line: 'c:10237', component: tank_cover}
  - line: c:10237
    fits_families: [aluminium-tank]
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
