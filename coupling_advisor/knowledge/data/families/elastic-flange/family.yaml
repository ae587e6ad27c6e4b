id: elastic-flange
name: Elastic flange
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by the bulkhead fitting of the pipe.
line: c:9857-9900 c:9812-9853
sizes: [80-2.1, 80-2.2, 80-2.3, 80-2.4, 80-2.5, 80-2.6, 80-2.7, 80-2.8, 80-2.9, 80-2.10, 80-2.11, 100-2.1, 100-2.2,
  100-2.3, 100-2.4, 100-2.5, 130-2.1, 130-2.2, 130-2.3, 130-2.4]
designs:
  ERD: {rank: 0, name: 'ERD {size}', order_code: 'ERD {size}', line: 'c:9899'}
series:
  - design: ERD
    sizes: [80-2.1, 80-2.2, 80-2.3, 80-2.4, 80-2.5, 80-2.6, 80-2.7, 80-2.8, 80-2.9, 80-2.10, 80-2.11, 100-2.1, 100-2.2,
      100-2.3, 100-2.4, 100-2.5, 130-2.1, 130-2.2, 130-2.3, 130-2.4]
facts:
  - {line: 'c:9857', component: elastic_flange}
  - {line: 'c:9883 c:9897', size: 100-2.5, takes_lock_nut: false}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
