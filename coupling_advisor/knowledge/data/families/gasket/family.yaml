id: gasket
name: Bellhousing gasket
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by the size of the bellhousing or of the mounting flange.
line: c:9792-9810 c:9778-9780
sizes: ['160', '200', '250', '300', '350', '400', '450', '550', '660', '800']
designs:
  DP: {rank: 0, name: 'DP {size}', order_code: 'DP {size}', line: 'c:9809'}
  DZ: {rank: 1, name: 'DZ {size}', order_code: 'DZ {size}', line: 'c:9780'}
series:
  - design: DP
    sizes: ['160', '200', '250', '300', '350', '400', '450', '550', '660', '800']
  - design: DZ
    sizes: ['160', '200', '250', '300', '350']
facts:
  - {line: 'c:9792', component: gasket}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
