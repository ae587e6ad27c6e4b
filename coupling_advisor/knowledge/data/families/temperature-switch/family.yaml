id: temperature-switch
name: Temperature switch
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by switching temperature.
line: c:10647-10673 c:10391-10415
sizes: ['40', '50', '60', '70', '80']
designs:
  TSC: {rank: 0, name: 'TSC {size}', order_code: 'TSC {size}', line: 'c:10672'}
  TS: {rank: 2, name: 'TS {size}', order_code: 'TS {size}', line: 'c:10420'}
series:
  - design: TSC
    sizes: ['40', '50', '60', '70', '80']
  - design: TS
    sizes: ['60', '70', '80']
facts:
  - {line: 'c:10647', component: temperature_switch, wetted: true}
  - {line: 'c:10663-10664', design: TSC, pressure_max_bar: 15, temperature_min_c: -20, temperature_max_c: 100}
  - {line: 'c:10669', design: TSC, hysteresis_k: 15}
  - {line: 'c:10655', design: TSC, ip_rating: IP 65}
  - {line: 'c:10397', design: TS, hysteresis_k: 20}
  - {line: 'c:10666-10668', design: TSC, contact_voltage_max_v: 230, contact_current_max_a: 2, switch_tolerance_k: 5}
  - {line: 'c:10399 c:10403', design: TS, contact_voltage_max_v: 250, switch_tolerance_k: 5}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
