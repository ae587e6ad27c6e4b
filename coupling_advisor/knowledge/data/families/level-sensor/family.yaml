id: level-sensor
name: Electronic level and temperature sensor
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by probe length.
line: c:10556-10602
sizes: ['20', '28', '37', '50']
designs:
  NVT-E: {rank: 1, name: 'NVT-E {size}', order_code: 'NVT-E {size}', line: 'c:10601'}
series:
  - design: NVT-E
    sizes: ['20', '28', '37', '50']
facts:
  - {line: 'c:10556', component: level_switch, wetted: true}
  - {line: 'c:10574-10576', pressure_max_bar: 1, temperature_min_c: -20, temperature_max_c: 80, air_temperature_max_c: 70}
  - {line: 'c:10596', switch_min_c: 0, switch_max_c: 100}
  - {line: 'c:10593-10594', power_supply: 10-32 V DC, ip_rating: IP 65}
  - {line: 'c:10577', mass_kg: 0.4}
  - {line: 'c:10597', error_percent: 1}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
