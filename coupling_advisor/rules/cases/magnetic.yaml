- name: A shortlist of magnetic couplings
  line: c:8969-8972
  input: {task: magnetic_coupling, torque_nm: 30, shaft1_mm: 24, speed_rpm: 1450}
  output:
    status: refer
    best: {size: SC 75/10, design: standard, element: NdFeB, tkmax_nm: 40, preliminary: true}
    says: [SB 110/16 (60 Nm), SC 110/16 (95 Nm), falls with heat]
    wanted: [pressure_bar]
  fires: [minex.breakaway, minex.bores, minex.derating, minex.enquiry]
  silent: [minex.pressure, minex.shroud]

- name: The bore decides a magnetic coupling
  line: c:9070-9073
  input: {task: magnetic_coupling, torque_nm: 5, shaft2_mm: 30}
  output:
    best: {size: SA 110/16}

- name: A ceramic shroud costs torque
  line: c:9121
  note: 60 · 0.85 = 51 Nm is too little for 55 Nm.
  input: {task: magnetic_coupling, torque_nm: 55, shroud: ceramic}
  output:
    best: {design: ceramic, size: SC 110/16}
  silent: [minex.bores]

- name: A hot magnetic coupling needs samarium magnets
  line: c:9043
  input: {task: magnetic_coupling, torque_nm: 30, temperature_c: 200}
  output:
    best: {element: Sm2Co17}
    excludes: [{element: NdFeB}]

- name: The shroud's pressure rules a size out
  line: c:8963
  input: {task: magnetic_coupling, torque_nm: 0.8, pressure_bar: 20}
  output:
    best: {size: SA 46/6}
  fires: [minex.pressure]

- name: MINEX-S is not certified for dust
  line: c:8954
  input: {task: magnetic_coupling, torque_nm: 30, atex_zone: 21}
  output: {status: none}
  silent: [minex.enquiry]

- name: MINEX-S is certified for gas
  line: c:8954
  input: {task: magnetic_coupling, torque_nm: 30, atex_zone: 1}
  output:
    status: refer
    best: {size: SC 75/10}

- name: A magnetic coupling without a torque
  input: {task: magnetic_coupling}
  output: {status: needs_input, missing: [torque_nm]}
  fires: [component.torque]
  silent: [minex.breakaway, minex.derating]

- name: The standard shroud is not ceramic
  input: {family: minex-s, design: standard, shroud: ceramic, torque_nm: 30}
  output: {status: none}
  fires: [minex.shroud]

- name: A flange hub made to order is no way round the rotor's own diameter
  line: c:9106
  input: {task: magnetic_coupling, torque_nm: 50, shaft1_mm: 300, shaft2_mm: 40}
  output: {status: none}

- name: The enquiry speaks of the medium, not of oil
  line: c:9218-9219
  input: {task: magnetic_coupling, torque_nm: 50}
  output: {status: refer, says: [viscosity of the medium], never_says: [oil pressure]}
