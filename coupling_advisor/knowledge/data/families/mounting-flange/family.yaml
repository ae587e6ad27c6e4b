id: mounting-flange
name: Tank mounting flange
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by the size of the bellhousing.
line: c:9769-9790
sizes: ['160', '200', '250', '300', '350']
designs:
  ZO: {rank: 0, name: 'ZO {size}', order_code: 'ZO {size}', line: 'c:9809'}
series:
  - design: ZO
    hub_material: aluminium
    sizes: ['160', '200', '250', '300', '350']
facts:
  - {line: 'c:9769', component: mounting_flange}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
