id: pik
name: PIK bellhousing cooler
task: hydraulics
method: hydraulics
coverage: partly_sized
coverage_reason: The motor frame gives the size; the capacity charts are lost, so the cooling is referred.
line: c:11296-11426
sizes: ['200', '250', '300', '350']
designs:
  PIK: {rank: 1, name: 'PIK {size}', order_code: 'PIK {size}/…', line: 'c:11349'}
series:
  - design: PIK
    sizes: ['200', '250', '300', '350']
facts:
  - {line: 'c:11296', component: cooler, wetted: true}
  - {line: 'c:11376', pressure_max_bar: 16, static_pressure_max_bar: 40}
  - {line: 'c:11327', steel_fan_from_rpm: 1900}
  - line: c:11354
    cooled_by: [air]
    capacity_chart: c:11354
  - {line: 'c:11422', port_thread: R 3/4}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
