id: damping-ring-d
name: Pump damping ring
task: hydraulics
method: hydraulics
coverage: sized
coverage_reason: Permitted loads and their reduction with the lever arm are both printed.
line: c:9902-9959
sizes: ['150', '190', '230', '260', '330', '84', '125', '145']
designs:
  D: {rank: 0, name: 'D {size}', order_code: 'D {size}/…', line: 'c:9958'}
series:
  - design: D
    sizes: ['150', '190', '230', '260', '330', '84', '125', '145']
facts:
  - {line: 'c:9902', component: damping_ring}
  - {line: 'c:9938', load_temperature_c: 60}
  - {line: 'c:9832', noise_reduction_min_db: 3, noise_reduction_max_db: 6}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
