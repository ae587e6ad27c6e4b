id: level-switch
name: Level and temperature switch
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by probe length and switching temperature.
line: c:10425-10515
sizes: ['22', '37', '45']
designs:
  NVT: {rank: 0, name: 'NVT {size}', order_code: 'NVT {size}', line: 'c:10512'}
series:
  - design: NVT
    sizes: ['22', '37', '45']
facts:
  - {line: 'c:10425', component: level_switch, wetted: true}
  - {line: 'c:10447-10448', pressure_max_bar: 1, temperature_max_c: 80}
  - line: c:10513
    switch_temperatures_c: [60, 70, 80]
  - {line: 'c:10476', hysteresis_k: 15}
  - {line: 'c:10462-10463', contact_voltage_max_v: 230, contact_current_max_a: 0.5}
  - {line: 'c:10484 c:10495', ip_rating: 'IP 65 (D03), IP 67 (DM12)'}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
