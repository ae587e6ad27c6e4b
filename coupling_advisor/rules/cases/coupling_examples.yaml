# The catalogue's worked examples for couplings. Where a printed value is wrong, the note gives the right one.

- name: ROTEX on a screw compressor
  line: g:415-497
  worked_example: true
  note: >-
    Printed: T_AN 1029, T_AS 2058, M_A 0.7, T_Kmax 3760, size 90. The print sizes on the compressor's 930 Nm;
    the larger motor torque gives 1029 · 1.45 = 1492. Unrounded, M_A = 6.8673 / 9.8346 = 0.698 and the peak 3751.
  input: {family: rotex, power_kw: 160, speed_rpm: 1485, load_torque_nm: 930, drive_inertia_kgm2: 2.9,
    load_inertia_kgm2: 6.8, temperature_c: 70, shock: medium, starts_per_hour: 6, application: screw compressor}
  output:
    status: selected
    best: {size: "90", element: 92ShA T-PUR, tkn_nm: 2400, tkmax_nm: 4800, required_tkn_nm: 1492, required_tkmax_nm: 3760}
    values: {t_an: 1029, t_as: 2058, s_t: 1.45, s_a: 1.8, s_z: 1.0, m_a: 0.7, t_s: 2593.1, j_drive: 2.9673, j_load: 6.8673}
  fires: [duty.drive_torque, duty.rated_torque, duty.load_inertia, assume.start_torque, application.match,
    scope.pinned, scope.methods, temperature.highest, temperature.factor, din740.starting_factor,
    din740.shock_factor, din740.rated, din740.drive_peak, size.smallest, verdict.selected]
  silent: [duty.stated_torque, duty.frame_shaft, duty.peak, assume.starts, assume.shock, assume.masses,
    assume.temperature, ask.torque, ask.speed, ask.application, ask.temperature, vibration.referral, vibration.data,
    din740.starts, din740.load_peak, din740.service_factor, advice.unused, duty.speed, advice.rough_machine,
    advice.thin_shaft,
    advice.large_inertia, advice.named_variant, scope.method, atex.category,
    atex.refusal, atex.certificate, atex.marking, atex.product, atex.temperature, atex.hub, atex.safety,
    temperature.range, temperature.lowest, medium.match, medium.resistance, material.advice, verdict.refused,
    verdict.needs_input, verdict.refer, verdict.none, size.others, pin.design, pin.element, pin.size,
    pin.hub_material, pin.hub]

- name: ROTEX on the compressor's torque alone
  line: c:682-738
  worked_example: true
  note: Printed 930 · 1.45 = 1348.5.
  input: {family: rotex, load_torque_nm: 930, drive_peak_nm: 2058, speed_rpm: 1485, drive_inertia_kgm2: 2.9,
    load_inertia_kgm2: 6.8, temperature_c: 70, shock: medium}
  output:
    best: {size: "90", required_tkn_nm: 1348.5, required_tkmax_nm: 3760}
  fires: [duty.peak]
  silent: [duty.drive_torque, assume.start_torque, need.overload, need.backlash_free, need.stiffness,
    need.double_cardanic, need.change_in_place, need.api_610, need.no_lubrication, need.insulation, need.corrosion,
    need.shiftable, need.flange, need.brake, need.vertical, need.on_request, hubs.halves,
    hubs.reversing, hubs.bore, hubs.friction, hubs.key_pressure, speed.highest, speed.balancing, brake.wanted,
    brake.torque, brake.part, gap.fit, misalignment.stated, misalignment.combined, room.diameter, application.match]

- name: POLY-NORM on a pump
  line: c:2482-2555
  worked_example: true
  note: >-
    Printed: AR 75, S_t 1.4, peaks 1381 and 762. 1485 rpm gives 482.3 Nm, not the printed 484, and so 675.3.
    The print rounds M_L to 0.32; unrounded, 300 · 0.316 · 1.5 · 1.4 + 400 · 1.4 = 759.
  input: {family: poly-norm, power_kw: 75, speed_rpm: 1485, load_torque_nm: 400, load_peak_nm: 300,
    drive_inertia_kgm2: 1.06, load_inertia_kgm2: 2.3, temperature_c: 60, shock: light, starts_per_hour: 6}
  output:
    status: selected
    best: {design: AR, size: "75", tkn_nm: 850, tkmax_nm: 1700, required_tkn_nm: 675.3, required_tkmax_nm: 1381}
    values: {t_an: 482.3, s_t: 1.4, s_a: 1.5, t_s: 987, required: 762}
  fires: [din740.load_peak, speed.highest]
  silent: [factor.stated, factor.application, assume.service_factor, factor.starting_factor, factor.direction,
    assume.direction, factor.starts, factor.rated, factor.drive_peak, factor.load_peak, scope.servo_drive,
    scope.servo_data, scope.servo_backlash, servo.starting_factor, servo.elastomer_factor, servo.metal_factor,
    ask.servo, ask.encoder, encoder.torque, servo.suitability, servo.least_factor, servo.rated, servo.drive_peak,
    servo.load_peak, servo.resonance, application.hydrostatic, flange.hydrostatic, flange.referral, flange.factor,
    flange.rated, flange.peak, flange.power, flange.sae, ask.flywheel, elastic.starting_factor, elastic.simulation,
    elastic.referral, speed.rim, scope.special_design]

- name: POLY-NORM on a pump, Russian edition
  line: r:77-182
  worked_example: true
  note: At 1480 rpm the printed 484 and 678 are right.
  input: {family: poly-norm, power_kw: 75, speed_rpm: 1480, load_torque_nm: 400, load_peak_nm: 300,
    drive_inertia_kgm2: 1.06, load_inertia_kgm2: 2.3, temperature_c: 60, shock: light, starts_per_hour: 6}
  output:
    best: {design: AR, size: "75", required_tkn_nm: 678}
    values: {t_an: 484, t_as: 968}

- name: REVOLEX on a kneader
  line: c:3031-3058
  worked_example: true
  note: Printed 9636.7 · 1.75 · 1.2 = 20237, KX 170. KX-D 150, rated 23100, passes too.
  input: {family: revolex, power_kw: 1000, speed_rpm: 991, service_factor: 1.75, temperature_c: 40}
  output:
    status: selected
    best: {design: KX, size: "170", required_tkn_nm: 20237}
    includes: [{design: KX-D, size: "150"}]
    values: {t_an: 9636.7, s_b: 1.75, s_t: 1.2}
  fires: [factor.stated, factor.rated, factor.drive_peak, factor.starting_factor, assume.direction]
  silent: [din740.starting_factor, din740.shock_factor, din740.rated, din740.drive_peak]

- name: GEARex on a textile machine
  line: c:5765-5795
  worked_example: true
  note: >-
    Printed 1146, 1432.5 and size 15. Size 15 takes only a 64 mm shaft, so the right size is 20. The start is
    2.5 · 1146 = 2865 Nm, not the printed 3581.
  input: {family: gearex, power_kw: 30, speed_rpm: 250, service_factor: 1.25, shaft1_mm: 70, shaft2_mm: 65,
    drive_peak_nm: 2865}
  output:
    status: selected
    best: {design: FA, size: "20", required_tkn_nm: 1432.5, required_tkmax_nm: 2865}
    values: {t_an: 1146}
    says: [70 mm exceeds the limit of 64 mm]
  fires: [hubs.bore]
  silent: [ask.shafts, hubs.chosen]

- name: RADEX-N on a radial pump
  line: g:753-818
  worked_example: true
  note: Printed 1273, 1909.5 and 85 NANA 3. The start is 2 · 1273 = 2546 Nm, not the printed 2 · 930.
  input: {family: radex-n, power_kw: 200, speed_rpm: 1500, load_torque_nm: 930, service_factor: 1.5, shaft1_mm: 80,
    shaft2_mm: 75, shaft_gap_mm: 250, temperature_c: 65, starts_per_hour: 6, reversing: false}
  output:
    status: selected
    best: {design: NANA 3, size: "85", tkn_nm: 2400, tkmax_nm: 4800, required_tkn_nm: 1909.5, required_tkmax_nm: 2546, gap_mm: 250}
    values: {t_an: 1273, s_r: 1.0, s_t: 1.0}
  fires: [gap.fit, factor.direction]
  silent: [assume.direction]

- name: ROTEX GS on a ball screw
  line: g:1132-1228
  worked_example: true
  note: >-
    Printed 206.4, J_L 0.0064 before the hub, M_A 0.379, 261.9, size 38 with light clamping-ring hubs. The guide
    gives their grip at Ø30 as 563 Nm and the 2011 catalogue, which governs ratings, as 452.
  input: {family: rotex-gs, driver: servo, torque_nm: 43, drive_peak_nm: 144, drive_inertia_kgm2: 0.0108,
    load_inertia_kgm2: 0.0038, moved_mass_kg: 1030, screw_pitch_mm: 10, temperature_c: 40, starts_per_hour: 900,
    shaft1_mm: 32, shaft2_mm: 30, keyway: false}
  output:
    status: selected
    best: {size: "38", element: 98ShA, hub1: 6.0 light, tkn_nm: 325, required_tkn_nm: 261.9}
    values: {j_l: 0.00641, s_b: 4, s_t: 1.2, s_z: 1.0, m_a: 0.379, t_s: 54.58, required: 206.4, permitted: 452}
  fires: [duty.stated_torque, scope.servo_data, servo.starting_factor, servo.elastomer_factor, servo.rated,
    servo.drive_peak, hubs.friction]
  silent: [assume.keyway]

- name: ROTEX GS on a ball screw, 60 starts a minute
  line: c:7288-7368
  worked_example: true
  note: >-
    The 2011 print takes 60 starts a minute as the lowest band and reaches size 38. The guide governs factors, and
    its band below 120 gives S_Z = 1.4: 261.9 · 1.4 = 367 Nm, above size 38's 325, so size 42.
  input: {family: rotex-gs, element: 98ShA, driver: servo, torque_nm: 43, drive_peak_nm: 144, drive_inertia_kgm2: 0.0108,
    load_inertia_kgm2: 0.0038, moved_mass_kg: 1030, screw_pitch_mm: 10, temperature_c: 40, starts_per_hour: 3600,
    shaft1_mm: 32, shaft2_mm: 30, keyway: false}
  output:
    best: {size: "42"}
    values: {s_z: 1.4, required: 206.4}

- name: ROTEX GS on a grinding spindle
  line: g:1231-1306
  worked_example: true
  note: >-
    Printed size 42. The print has J_L 0.191517 for 0.110517 and a peak of 144 for 190; rightly M_A = 0.258,
    T_S = 49.1 and 137.5 Nm. It omits the deciding check, 154 · 1.4 · 2 = 431.2 against 450.
  input: {family: rotex-gs, servo_drive: spindle, torque_nm: 154, drive_peak_nm: 190, speed_rpm: 6000,
    drive_inertia_kgm2: 0.316, load_inertia_kgm2: 0.1094, temperature_c: 60, shock: light, shaft1_mm: 30,
    shaft2_mm: 30, keyway: false}
  output:
    status: selected
    best: {size: "42", element: 98ShA, hub1: 6.0 light, required_tkn_nm: 431.2}
    values: {s_b: 2, m_a: 0.258, t_s: 49.1, required: 137.5}

- name: ROTEX GS ZR3 with a long shaft
  line: c:8138-8144
  worked_example: true
  note: The print reads 1700 mm off a chart of critical speeds that the text has lost, so KTR must confirm it.
  input: {family: rotex-gs, design: ZR3, size: "19", torque_nm: 2, speed_rpm: 1500, shaft_gap_mm: 1700}
  output:
    status: refer
    says: [critical speed]
  fires: [verdict.refer]
  silent: [verdict.selected]

- name: GEARex sharing its misalignment
  line: c:6001-6011
  worked_example: true
  note: >-
    The shares of radial and angular misalignment may add up to 100 %, such as 60 and 40. Size 10 takes 0.4 mm,
    or 0.5° at each hub.
  input: {family: gearex, design: FA, size: "10", torque_nm: 100, speed_rpm: 1000, radial_mm: 0.24, angular_deg: 0.4}
  output:
    status: selected
    values: {required: 100}
  fires: [misalignment.stated, misalignment.combined]
  silent: [size.ranking]

- name: BoWex-ELASTIC on a diesel compressor
  line: c:5663-5674
  worked_example: true
  note: The print gives no figures, only KTR's simulated choice of 42 HE, 50 ShA. Any such drive is referred.
  input: {family: bowex-elastic, size: "42", element: 50ShA, driver: combustion_engine, application: screw compressor,
    torque_nm: 100, speed_rpm: 2000}
  output:
    status: refer
    best: {size: "42", preliminary: true}
    says: [KTR 20004]
  fires: [vibration.referral, vibration.data, elastic.simulation, elastic.starting_factor]
