- name: A slipping limiter for a conveyor
  line: c:12527
  note: 100 · 1.3 = 130 Nm. RUFLEX 01 ends at 70 Nm; size 1 with two springs takes 40 to 150 Nm and 25 mm.
  input: {task: torque_limiter, torque_nm: 100, shaft1_mm: 25, speed_rpm: 1400}
  output:
    status: selected
    best: {family: ruflex, design: standard, size: "1", element: 2TF, required_tkn_nm: 130, set_torque_nm: 130}
    says: [switch that stops the drive, taken as the highest working torque]
    never_says: [free-running KTR-SI]
    wanted: [limiter_kind, drive_element]
  fires: [component.highest_torque, limiter.setting, limiter.order, limiter.inputs, limiter.range, limiter.hub,
    limiter.behaviour, limiter.cut_out, component.speed]
  silent: [limiter.stated_setting, limiter.two_shafts, limiter.friction, limiter.coupling, limiter.width,
    limiter.run_down, limiter.kind, limiter.traits, limiter.drive_element, limiter.short_of_space,
    component.temperature, component.room, component.unrated_demand, component.start, component.torque]

- name: The simplest kind of limiter comes first
  note: 26 Nm on a 30 mm shaft. RUFLEX 2 (88 mm) is offered before the slightly smaller KTR-SI Compact 0 (85 mm).
  input: {task: torque_limiter, torque_nm: 20, shaft1_mm: 30}
  output:
    best: {family: ruflex, size: "2", element: 1TF}
    includes: [{family: ktr-si-compact, size: "0"}]

- name: The peak, not the rated torque, decides the setting
  line: c:12404
  note: 400 · 1.3 = 520 Nm, in RUFLEX 3 2TF's 100 to 600 Nm.
  input: {family: ruflex, torque_nm: 100, load_peak_nm: 400, speed_rpm: 3000}
  output:
    best: {size: "3", element: 2TF, set_torque_nm: 520}
    says: [Consider the free-running KTR-SI]
  fires: [limiter.run_down]
  silent: [limiter.order]

- name: A limiter without a torque
  input: {task: torque_limiter, shaft1_mm: 25}
  output: {status: needs_input, missing: [torque_nm]}
  silent: [component.highest_torque, limiter.setting, limiter.range, limiter.hub, limiter.behaviour,
    limiter.cut_out, component.speed]

- name: A setting too close to the working torque
  line: c:12404
  input: {task: torque_limiter, torque_nm: 100, set_torque_nm: 110}
  output: {status: none, relax: [set_torque_nm], says: [at least 130 Nm]}
  silent: [limiter.inputs]

- name: A stated setting alone
  note: 65 / 1.3 = 50 Nm. RUFLEX 01 2TF takes 10 to 70 Nm.
  input: {family: ruflex, set_torque_nm: 65}
  output:
    best: {size: "01", element: 2TF, set_torque_nm: 65}
    says: [below 50 Nm]
  fires: [limiter.stated_setting]

- name: A synchronous limiter
  line: c:12800
  note: 40 · 1.3 = 52 Nm, in SYNTEX 20 SK2's 20 to 65 Nm.
  input: {task: torque_limiter, limiter_kind: synchronous, torque_nm: 40, shaft1_mm: 20, speed_rpm: 1000}
  output:
    status: selected
    best: {family: syntex, size: "20", element: SK2, order_code: SYNTEX 20 SK2 Ø20 1.0 52 Nm}
    excludes: [{family: ruflex}]
  fires: [limiter.kind]

- name: A free-running limiter
  line: c:13161
  note: 300 · 1.3 = 390 Nm, in KTR-SI 3 T3's 200 to 450 Nm, to 3500 rpm.
  input: {task: torque_limiter, limiter_kind: free_running, torque_nm: 300, speed_rpm: 3400}
  output:
    status: selected
    best: {family: ktr-si, size: "3", element: FR T3, order_code: KTR-SI 3 FR FT T3 Ø… 390 Nm}

- name: A free-running limiter beyond its speed
  line: c:13170
  input: {task: torque_limiter, limiter_kind: free_running, torque_nm: 300, speed_rpm: 3600}
  output: {status: none, relax: [speed_rpm]}

- name: KTR-SI DK has no printed speed
  input: {family: ktr-si, limiter_kind: ratcheting, torque_nm: 300, speed_rpm: 1000}
  output:
    status: refer
    best: {size: "3", element: DK T4, preliminary: true}

- name: SGR only signals
  line: c:13121
  input: {family: ktr-si, limiter_kind: signal_only, torque_nm: 300}
  output:
    best: {size: "3", element: SGR T3}
    says: [does not release]

- name: A backlash-free limiter on a clamped hub
  line: c:12867
  note: 300 · 1.3 = 390 Nm. Only SYNTEX 50 SK2 reaches it; hub 4.5 holds 394 Nm on 45 mm.
  input: {task: torque_limiter, backlash_free: true, torque_nm: 300, shaft1_mm: 45}
  output:
    best: {family: syntex, size: "50", element: SK2, hub1: "4.5"}
    excludes: [{family: ruflex}]
  fires: [limiter.traits, limiter.friction]

- name: A clamped hub that would slip before the limiter
  line: c:12867
  note: On 40 mm the hub holds 311 Nm, less than the 390 Nm setting.
  input: {family: syntex, keyway: false, torque_nm: 300, shaft1_mm: 40}
  output: {status: none}

- name: KTR-SI Compact's clamped hub has no friction torque
  input: {family: ktr-si-compact, keyway: false, torque_nm: 100, shaft1_mm: 25}
  output:
    status: refer
    best: {design: FT-4.5, size: "0", element: DK T3}

- name: A limiter between two shafts
  line: c:12650-12651
  note: 130 Nm would suit RUFLEX 1, but its ROTEX 28 ends at 40 mm.
  input: {task: torque_limiter, torque_nm: 100, shaft1_mm: 24, shaft2_mm: 42}
  output:
    status: selected
    best: {family: ruflex, design: with ROTEX, size: "2", coupling: ROTEX 38 98 Sh A}
  fires: [limiter.two_shafts, limiter.coupling]

- name: The paired ROTEX is weaker than KTR-SI 5
  line: c:13262 c:824
  note: The spring set reaches 2000 Nm; ROTEX 55 carries 1370 Nm at most.
  input: {family: ktr-si, design: with ROTEX, size: "5", element: DK T4, torque_nm: 600, set_torque_nm: 1900}
  output: {status: none, says: [Maximum torque of the coupling]}

- name: Heat derates the combined coupling
  line: c:12650 g:243
  note: At 60 °C, 115 · 1.4 = 161 Nm exceeds ROTEX 28's 160 Nm. RUFLEX itself has no printed limit.
  input: {family: ruflex, design: with ROTEX, torque_nm: 115, temperature_c: 60}
  output:
    status: refer
    best: {size: "2"}
  fires: [component.temperature]

- name: The flanged SYNTEX has no sprocket
  input: {family: syntex, design: standard, drive_element: sprocket, torque_nm: 20}
  output: {status: none}
  fires: [limiter.drive_element]

- name: A pulley on SYNTEX
  line: c:12898
  input: {task: torque_limiter, drive_element: pulley, limiter_kind: ratcheting, torque_nm: 40}
  output:
    best: {family: syntex, design: pulley, size: "25", element: DK1}

- name: Three springs are not offered where there is room
  line: c:12538
  note: 1950 Nm at 2100 rpm is only within RUFLEX 5 3TF; size 6 ends at 1900 rpm.
  input: {family: ruflex, torque_nm: 1500, speed_rpm: 2100}
  output: {status: none}
  fires: [limiter.short_of_space]

- name: Three springs where space is short
  line: c:12527
  note: 182 Nm. With two springs that is RUFLEX 2 of 88 mm; with three, RUFLEX 1 of 68 mm.
  input: {family: ruflex, torque_nm: 140, max_outer_diameter_mm: 70}
  output:
    best: {size: "1", element: 3TF}
    says: [only where space is short]
  fires: [component.room]

- name: A wide sprocket needs RUFLEX max
  line: c:12607
  note: The standard design clamps 25 mm at most.
  input: {family: ruflex, torque_nm: 100, element_width_mm: 35}
  output:
    best: {design: max, size: "1", element: 2TF}
  fires: [limiter.width]

- name: A thick shaft forces a higher setting
  line: c:12530
  note: A 50 mm bore needs RUFLEX 4, which starts at 90 Nm against the 13 Nm needed.
  input: {family: ruflex, torque_nm: 10, shaft1_mm: 50}
  output:
    status: refer
    best: {size: "4", set_torque_nm: 90}

- name: A flywheel behind a limiter
  line: c:12403
  note: 10 kg·m² · 100 rad/s / 130 Nm = 7.7 s.
  input: {task: torque_limiter, torque_nm: 100, speed_rpm: 955, load_inertia_kgm2: 10}
  output: {status: refer, says: [7.7 s]}

- name: Misalignment of a limiter's coupling is referred
  input: {family: ruflex, torque_nm: 100, shaft1_mm: 24, shaft2_mm: 24, radial_mm: 2}
  output: {status: refer}
  fires: [component.unrated_demand]

- name: In an explosive atmosphere only RUFLEX may be built to order
  line: c:12435
  input: {task: torque_limiter, torque_nm: 100, atex_zone: 1}
  output:
    status: refer
    best: {family: ruflex, preliminary: true}
    excludes: [{family: syntex}, {family: ktr-si}, {family: ktr-si-compact}]

- name: A clamped hub with no printed bore is no way round the size's bore
  line: c:12528-12529
  note: RUFLEX 2 ends at 35 mm, so a plain 40 mm shaft needs size 3.
  input: {family: ruflex, torque_nm: 50, shaft1_mm: 40, keyway: false}
  output:
    status: refer
    best: {size: "3", hub1: "4.5", preliminary: true}

- name: No limiter takes a plain shaft of 300 mm
  input: {task: torque_limiter, torque_nm: 2, shaft1_mm: 300, keyway: false}
  output: {status: none}

- name: A bore below the friction table holds no more than the table's first
  line: c:12867
  note: SYNTEX 50 holds 238 Nm at 35 mm, so not the 390 Nm needed at 12 mm.
  input: {family: syntex, torque_nm: 300, shaft1_mm: 12, keyway: false}
  output: {status: none}

- name: A bore below the friction table is referred when the first cell would hold
  line: c:12864
  input: {family: syntex, torque_nm: 10, shaft1_mm: 10, keyway: false}
  output: {status: refer, best: {size: "20"}}

- name: The free-running type's coupling is left to KTR
  line: c:13130-13133
  input: {task: torque_limiter, limiter_kind: free_running, torque_nm: 100, shaft1_mm: 25, shaft2_mm: 60}
  output:
    status: refer
    best: {size: "2", element: FR T3}
    says: [re-engaged by hand]

- name: An unlisted coupling is no way round the couplings' bores
  line: c:13281
  input: {task: torque_limiter, torque_nm: 100, shaft1_mm: 25, shaft2_mm: 200}
  output: {status: none}

- name: An unlisted coupling is no way round the spider's heat limit
  line: g:243
  input: {family: ktr-si, torque_nm: 100, shaft1_mm: 25, shaft2_mm: 25, temperature_c: 150}
  output: {status: none}
