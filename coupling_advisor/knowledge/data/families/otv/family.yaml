id: otv
name: OTV oil thermostat valve
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by flow and opening temperature.
line: c:11800-11853
sizes: [1-45, 1-55, 1-70, 2-45, 2-55, 2-70]
designs:
  standard: {rank: 0, name: 'OTV {size}', order_code: 'OTV {size}', line: 'c:11852'}
series:
  - design: standard
    sizes: [1-45, 1-55, 1-70, 2-45, 2-55, 2-70]
facts:
  - {line: 'c:11800', component: thermostat_valve, wetted: true}
  - {line: 'c:11850', pressure_max_bar: 16}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
