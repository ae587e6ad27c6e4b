id: level-gauge
name: Oil level gauge
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by length, and by whether a thermometer or a contact is wanted.
line: c:10341-10421
sizes: ['01', '02', '03']
designs:
  KO: {rank: 0, name: 'KO {size}', order_code: 'KO {size}', line: 'c:10420'}
  KOT: {rank: 0, name: 'KOT {size}', order_code: 'KOT {size}', line: 'c:10420'}
  KOO: {rank: 0, name: 'KOO {size}', order_code: 'KOO {size}', line: 'c:10420'}
  KOS: {rank: 0, name: 'KOS {size}', order_code: 'KOS {size}', line: 'c:10420'}
series:
  - design: KO
    sizes: ['01', '02', '03']
  - design: KOT
    sizes: ['01', '02']
  - design: KOO
    sizes: ['02']
  - design: KOS
    sizes: ['02']
facts:
  - {line: 'c:10341', component: level_gauge, wetted: true}
  - {line: 'c:10371-10373', temperature_min_c: -10, temperature_max_c: 80, screw_torque_nm: 8, pressure_max_bar: 1}
  - {line: 'c:10383 c:10388', design: [KOO, KOS], contact_voltage_max_v: 50, ip_rating: IP 65}
  - {line: 'c:10385', design: KOS, contact_current_max_a: 0.5}
  - {line: 'c:10386', design: KOO, contact_current_max_a: 0.25}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
