id: phe
name: PHE plate cooler
task: hydraulics
method: hydraulics
coverage: partly_sized
coverage_reason: Pressure and temperature are checked. The capacity chart is lost, so the size is referred.
line: c:11741-11798
sizes: ['100', '200', '300', '400']
designs:
  standard: {rank: 2, name: 'PHE {size}', order_code: 'PHE {size}-{plate_count}', line: 'c:11797'}
series:
  - design: standard
    sizes: ['100', '200', '300', '400']
facts:
  - {line: 'c:11741', component: cooler, wetted: true}
  - {line: 'c:11760-11762', temperature_min_c: -10, temperature_max_c: 200, pressure_max_bar: 30}
  - line: c:11778
    cooled_by: [water]
    capacity_chart: c:11774
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
