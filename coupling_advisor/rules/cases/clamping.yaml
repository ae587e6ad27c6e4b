- name: Hub diameter for CLAMPEX KTR 100 50x80
  line: c:14832-14845
  worked_example: true
  note: 80 · 1.69 = 135.2 mm. The misprinted formula, with the shaft's 50 mm, would give 84.
  input: {family: clampex, design: KTR 100, shaft1_mm: 50, hub_yield_mpa: 250, hub_shape_factor: 0.8}
  output:
    best: {size: 50x80, hub_min_diameter_mm: 135.2, screw_torque_nm: 37, shaft_tolerance: h11}
    says: [135.2 mm, not self-centring, MoS2]
  fires: [clamping.shaft, clamping.torque, clamping.hub, clamping.mounting]
  silent: [clamping.scope, clamping.hub_yield, clamping.hub_shape, clamping.inputs, clamping.lost,
    clamping.bending, clamping.hollow_shaft, clamping.nearest_shafts, clamping.type, nut.thread, nut.bolt_class]

- name: A clamping set by torque and shaft
  line: c:13994
  note: KTR 200 50x80 carries 3159 Nm. Its 155 N/mm² with 250 N/mm² and C = 1 give 80 · 2.065 = 165.2 mm.
  input: {task: clamping_set, torque_nm: 1500, shaft1_mm: 50}
  output:
    status: selected
    best: {design: KTR 200, size: 50x80, tkn_nm: 3159, required_tkn_nm: 1500, hub_min_diameter_mm: 165.2}
    wanted: [hub_yield_mpa]
  fires: [clamping.scope, clamping.hub_yield, clamping.hub_shape, clamping.inputs]

- name: The axial force counts in kN
  line: c:14820
  note: √(2400² + (100 · 50 / 2)²) = 3466 Nm, above KTR 200's 3159 and within KTR 400's 3664.
  input: {task: clamping_set, torque_nm: 2400, axial_force_kn: 100, shaft1_mm: 50}
  output:
    best: {design: KTR 400, size: 50x80, required_tkn_nm: 3466, rings: 1}
    excludes: [{design: KTR 200}]

- name: A clamping set must carry the motor's start
  line: c:14818
  note: 9550 · 15 / 95.5 = 1500 Nm, and twice that at the start.
  input: {task: clamping_set, power_kw: 15, speed_rpm: 95.5, shaft1_mm: 50}
  output:
    best: {required_tkn_nm: 3000}
  fires: [component.start]

- name: Two KTR 100 in series
  line: c:14523
  note: 1793 · 1.9 = 3407 Nm.
  input: {family: clampex, design: KTR 100, torque_nm: 3000, shaft1_mm: 50}
  output:
    best: {rings: 2, tkn_nm: 3406.7, order_code: 2 x CLAMPEX KTR 100 50x80}

- name: Three KTR 150 in series
  line: c:14662
  note: 470 · 1.55 = 728.5 is too little; 470 · 1.85 = 869.5 Nm.
  input: {family: clampex, design: KTR 150, torque_nm: 800, shaft1_mm: 50}
  output:
    best: {size: 50x57, rings: 3, tkn_nm: 869.5}
    says: [pressure flange]

- name: A named set is checked alone
  input: {family: clampex, design: KTR 100, size: 50x80, torque_nm: 3000}
  output: {status: none}

- name: KTR 400 under bending
  line: c:14335
  input: {task: clamping_set, torque_nm: 2000, bending_moment_nm: 1500, shaft1_mm: 50}
  output:
    best: {design: KTR 400, tkn_nm: 2267, screw_torque_nm: 35}
  fires: [clamping.bending]

- name: Too much bending for any set
  line: c:14335
  input: {task: clamping_set, torque_nm: 2000, bending_moment_nm: 1800, shaft1_mm: 50}
  output: {status: none}

- name: A hub that must not shift
  line: c:13943
  input: {task: clamping_set, torque_nm: 1500, shaft1_mm: 50, hub_must_not_shift: true, self_centring: true}
  output:
    excludes: [{design: KTR 200}, {design: KTR 100}]
    includes: [{design: KTR 201}, {design: KTR 250}]

- name: A self-centring set cannot be KTR 100
  input: {family: clampex, design: KTR 100, torque_nm: 100, shaft1_mm: 50, self_centring: true}
  output: {status: none}
  fires: [clamping.type]

- name: A shrink disc on a hollow shaft
  line: c:13751-13753
  note: On a 50 mm shaft 62x110 carries 2200 Nm.
  input: {task: clamping_set, shrink_disc: true, torque_nm: 2100, shaft1_mm: 50}
  output:
    best: {design: KTR 603, size: 62x110, tkn_nm: 2200, shaft_tolerance: h6}
    says: [Degrease]
  silent: [clamping.hub]

- name: A thin hub
  note: The example's hub needs 135.2 mm.
  input: {family: clampex, design: KTR 100, torque_nm: 1000, shaft1_mm: 50, hub_yield_mpa: 250,
    hub_shape_factor: 0.8, hub_outer_mm: 130}
  output: {status: none, relax: [hub_outer_mm]}

- name: The misprinted hub factor is overruled by the formula
  line: c:14927
  note: P_N 75, C 0.6 and 150 N/mm² give 1.363, not the printed 1.30; 47 · 1.363 = 64.1 mm.
  input: {family: clampex, design: KTR 105, size: 24x47, hub_material: cast_iron, hub_shape_factor: 0.6}
  output:
    best: {hub_min_diameter_mm: 64.1}

- name: A hollow shaft inside a clamping set
  line: c:14857
  note: 50 · √((500 − 2 · 248 · 0.8) / 500) = 22.7 mm.
  input: {family: clampex, design: KTR 200, torque_nm: 1000, shaft1_mm: 50, shaft_bore_mm: 20, shaft_yield_mpa: 500}
  output:
    best: {shaft_bore_max_mm: 22.7}
  fires: [clamping.hollow_shaft]

- name: A shaft that no clamping set is made for
  input: {task: clamping_set, torque_nm: 100, shaft1_mm: 47}
  output: {status: none, says: ["45, 48"]}
  fires: [clamping.nearest_shafts]

- name: A clamping set without a shaft
  input: {task: clamping_set, torque_nm: 100}
  output: {status: needs_input, missing: [shaft1_mm]}
  silent: [clamping.shaft, clamping.torque, clamping.mounting]

- name: The table of KTR 203 is lost
  input: {family: clampex, design: KTR 203, torque_nm: 100, shaft1_mm: 50}
  output: {status: refer}
  fires: [clamping.lost]

- name: The middle sizes of KTR 620 are lost
  line: c:13577-13602
  input: {family: clampex, design: KTR 620, torque_nm: 100, shaft1_mm: 40}
  output: {status: refer}
  fires: [clamping.unpaired]
  silent: [clamping.lost]

- name: A shaft that only the drifted rows of KTR 620 have is referred unasked
  line: c:13585
  input: {task: clamping_set, shrink_disc: true, torque_nm: 980, shaft1_mm: 37}
  output: {status: refer, says: [KTR 620], never_says: [nearest standard]}

- name: Drifted rows are no way round their own torque
  line: c:13585
  input: {family: clampex, design: KTR 620, torque_nm: 990, shaft1_mm: 37}
  output: {status: none}
  silent: [clamping.unpaired]

- name: A lost size takes no shaft wider than itself
  input: {family: clampex, design: KTR 620, size: 50x90, torque_nm: 500, shaft1_mm: 60}
  output: {status: none}

- name: A lost table is no way into an explosive atmosphere
  input: {family: clampex, design: KTR 203, torque_nm: 100, shaft1_mm: 40, atex_zone: 1}
  output: {status: none}

- name: Nor are drifted rows
  input: {family: clampex, design: KTR 620, torque_nm: 100, shaft1_mm: 37, atex_zone: 1}
  output: {status: none}

- name: KTR 620 is tightened until flush, on an f7 seat
  line: c:13533 c:13549 c:13622
  input: {family: clampex, design: KTR 620, torque_nm: 5000, shaft1_mm: 70}
  output:
    status: selected
    best: {size: 90x155}
    says: [no more than 59 Nm, tolerance f7]

- name: A shrink disc over a bored inner shaft is referred
  input: {task: clamping_set, shrink_disc: true, torque_nm: 1000, shaft1_mm: 50, shaft_bore_mm: 40}
  output: {status: refer, says: [solid 50 mm shaft]}

- name: The misprinted cell of the hub table is overruled by the formula
  line: c:14927 c:13907
  note: 47 mm · √((150 + 75 · 0.6) / (150 − 75 · 0.6)) = 64.1 mm; the printed 1.30 would give 61.1 mm.
  input: {family: clampex, design: KTR 105, torque_nm: 200, shaft1_mm: 24, hub_yield_mpa: 150, hub_shape_factor: 0.6}
  output: {status: selected, best: {hub_min_diameter_mm: 64.1}}

- name: A clamping nut by thread
  line: c:15107
  input: {task: clamping_set, thread: M42, bolt_class: "10.9"}
  output:
    status: selected
    best: {family: clamping-nut, size: M42, clamping_force_n: 732000, screw_torque_nm: 105}
  fires: [nut.thread]

- name: A clamping nut named for the other bolt class
  input: {family: clamping-nut, thread: M42, element: "8.8", bolt_class: "10.9"}
  output: {status: none}
  fires: [nut.bolt_class]

- name: No clamping nut has a fine thread
  input: {task: clamping_set, thread: M42x2}
  output: {status: none}
