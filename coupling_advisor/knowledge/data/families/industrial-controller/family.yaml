id: industrial-controller
name: Industrial temperature controller
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by control range. The digital IRDN is only named.
line: c:10675-10805
sizes: ['00', '02', '03', '04', '05', '07', T1, T2]
designs:
  IR: {rank: 0, name: 'IR {size}', order_code: 'IR … {size}', line: 'c:10804'}
series:
  - design: IR
    sizes: ['00', '02', '03', '04', '05', '07', T1, T2]
facts:
  - {line: 'c:10675', component: controller, wetted: true}
  - {line: 'c:10686', temperature_min_c: -30}
  - {line: 'c:10791', air_temperature_max_c: 80}
  - {line: 'c:10794-10796', pressure_max_bar: 16, ip_rating: IP 65}
  - line: c:10777
    immersion_lengths_mm: [100, 200, 300, 400, 500, 900]
  - {line: 'c:10790', switch_tolerance_k: 4}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
