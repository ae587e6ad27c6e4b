id: damping-ring-dt
name: Tank damping ring
task: hydraulics
method: hydraulics
coverage: sized
coverage_reason: The motor frame gives the size, and DT is checked for weight and bending moment. DTV has no printed
  loads.
line: c:9963-10020
sizes: ['160', '200', '250', '300', '350', '400', '450', '550', '660']
designs:
  DT: {rank: 0, name: 'DT {size}', order_code: 'DT {size}', line: 'c:10019'}
  DTV: {rank: 1, name: 'DTV {size}', order_code: 'DTV {size}', line: 'c:9967'}
series:
  - design: DT
    sizes: ['200', '250', '300', '350', '400', '450', '550', '660']
  - design: DTV
    sizes: ['160', '550', '660']
facts:
  - {line: 'c:9963', component: damping_ring}
  - {line: 'c:10003', design: DT, load_temperature_c: 60}
  - {line: 'c:9967', design: DTV, vertical_only: true}
  - {line: 'c:9836', noise_reduction_min_db: 3, noise_reduction_max_db: 6}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
