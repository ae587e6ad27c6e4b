id: temperature-sensor
name: Temperature sensor
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by probe length.
line: c:10604-10645
sizes: ['100', '200', '300']
designs:
  TE-PT-100: {rank: 0, name: 'TE-PT-100-{size}', order_code: 'TE-PT-100-{size}', line: 'c:10644'}
series:
  - design: TE-PT-100
    sizes: ['100', '200', '300']
facts:
  - {line: 'c:10604', component: temperature_sensor, wetted: true}
  - {line: 'c:10627-10630', pressure_max_bar: 10, temperature_min_c: -40, temperature_max_c: 100}
  - {line: 'c:10637', ip_rating: IP 65}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
