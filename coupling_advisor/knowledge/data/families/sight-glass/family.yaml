id: sight-glass
name: Oil sight glass
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by thread.
line: c:10543-10554
sizes: [1/2, 3/4, '1']
designs:
  G: {rank: 0, name: 'G {size} A', order_code: 'G {size} A', line: 'c:10553'}
series:
  - design: G
    sizes: [1/2, 3/4, '1']
facts:
  - {line: 'c:10543', component: sight_glass, wetted: true}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
