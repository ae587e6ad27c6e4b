id: damping-rod
name: Damping rod
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by the motor frame, the foot flange or the bellhousing cooler that stands on it.
line: c:10022-10125
sizes: ['71', '80', 90S, 90L, 100L/112M, 132S/132M, 160M, 160L, 180M, 180L, 200L, 225S, 225M, 250M, 280S/280M, 315S/315M,
  315L, '160', '200', '250', '300', '350', '400', '450', '550', '660']
designs:
  DSFL: {rank: 0, name: 'DSFL {size}', order_code: 'DSFL {size}', line: 'c:10091'}
  DSFS: {rank: 0, name: 'DSFS {size}', order_code: 'DSFS {size}', line: 'c:10124'}
  DSM: {rank: 0, name: 'DSM {size}', order_code: 'DSM {size}', line: 'c:10063'}
  DSK: {rank: 3, name: 'DSK {size}', order_code: 'DSK {size}', line: 'c:10113'}
series:
  - design: DSFL
    sizes: ['160', '200', '250', '300', '350']
  - design: DSFS
    sizes: ['250', '300', '350', '400', '450', '550', '660']
  - design: DSM
    sizes: ['71', '80', 90S, 90L, 100L/112M, 132S/132M, 160M, 160L, 180M, 180L, 200L, 225S, 225M, 250M, 280S/280M,
      315S/315M, 315L]
  - design: DSK
    sizes: ['200', '250', '300', '350']
facts:
  - {line: 'c:10022', component: damping_rod}
  - {line: 'c:9833', noise_reduction_min_db: 3, noise_reduction_max_db: 4}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
