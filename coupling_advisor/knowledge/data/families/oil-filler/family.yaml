id: oil-filler
name: Filler breather
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by filter rating and air flow.
line: c:10519-10541
sizes: ['01', '02', '03']
designs:
  KE: {rank: 0, name: 'KE {size}', order_code: 'KE {size}', line: 'c:10540'}
series:
  - design: KE
    sizes: ['01', '02', '03']
facts:
  - {line: 'c:10519', component: filler}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
