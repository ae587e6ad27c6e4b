# Backlash-free drives, encoders and engine flanges.

- name: A servo motor on a ball screw
  line: g:1030
  note: 2 · 10 · 4 = 80 Nm, above size 24's 60.
  input: {torque_nm: 10, application: ball screw}
  output:
    best: {family: rotex-gs, size: "28", required_tkn_nm: 80}
    wanted: [drive_peak_nm]
    says: [needs a coupling without backlash]
  fires: [scope.servo_drive, scope.servo_backlash, ask.servo, servo.metal_factor]

- name: A gearbox of ratio 6
  line: g:1033-1036
  note: 20 · 5 = 100 Nm.
  input: {family: rotex-gs, torque_nm: 10, drive_peak_nm: 20, gear_ratio: 6}
  output: {best: {size: "28", required_tkn_nm: 100}, says: [advises a torsionally rigid]}
  fires: [servo.suitability]

- name: A long screw lead
  line: c:7024
  input: {family: rotex-gs, torque_nm: 10, screw_pitch_mm: 40}
  output: {status: refer}

- name: A Shore D spider in aluminium hubs
  line: g:1077
  note: S_B rises from 2 to 4, so 20 · 4 = 80 Nm.
  input: {family: rotex-gs, element: 64ShD, hub_material: aluminium, torque_nm: 10, service_factor: 2}
  output: {best: {required_tkn_nm: 80}}
  fires: [servo.least_factor]

- name: A named size with the hardest spider gets the design with steel hubs
  line: c:7252
  input: {family: rotex-gs, size: "28", element: 72ShD, torque_nm: 10}
  output: {best: {hub_material: steel}}

- name: A reversing servo-hydraulic drive
  line: g:1080-1103
  note: 60 · 1.5 = 90 Nm, in steel hubs.
  input: {family: rotex-gs, servo_drive: servo_hydraulic, reversing: true, torque_nm: 30, drive_peak_nm: 60}
  output: {best: {size: "28", hub_material: steel, required_tkn_nm: 90}}

- name: A shock from the load of a servo drive
  line: c:7278
  note: 100 · 2 + 10 = 210 Nm.
  input: {family: rotex-gs, torque_nm: 10, load_peak_nm: 100, service_factor: 2}
  output: {best: {size: "38", required_tkn_nm: 210}}
  fires: [servo.load_peak]

- name: TOOLFLEX compares the peak with its rated torque
  line: c:8318
  note: 30 · 2 = 60 Nm, above size 30's 35.
  input: {family: toolflex, driver: servo, torque_nm: 10, drive_peak_nm: 30}
  output: {best: {size: "38", required_tkn_nm: 60}, says: [natural frequency was not checked]}
  fires: [servo.resonance]

- name: Resonance rules out every RADEX-NC
  line: c:8818
  note: Between two inertias of 1 kg·m², 2000 Hz would need 7.9 · 10⁷ Nm/rad, far above any size's.
  input: {family: radex-nc, torque_nm: 10, drive_inertia_kgm2: 1, load_inertia_kgm2: 1, excitation_hz: 1000}
  output: {status: none, relax: [excitation_hz]}

- name: An encoder, by its bores
  line: g:1083-1086
  input: {servo_drive: encoder, shaft1_mm: 10, shaft2_mm: 10}
  output: {status: selected, best: {family: countex, size: "14"}}

- name: An encoder shaft too thick for COUNTEX
  line: c:7018
  input: {servo_drive: encoder, shaft1_mm: 14, shaft2_mm: 15}
  output: {status: selected, includes: [{family: rotex-gs, size: "14"}], excludes: [{family: countex}]}

- name: An encoder without its shafts
  input: {family: countex}
  output: {status: needs_input, missing: [shaft1_mm]}
  fires: [ask.encoder]

- name: An encoder with a torque
  note: Twice 0.4 Nm is above size 6's 0.3.
  input: {family: countex, torque_nm: 0.4, shaft1_mm: 6, shaft2_mm: 6}
  output: {best: {size: "14", required_tkn_nm: 0.8}}
  fires: [encoder.torque]

- name: A hydraulic excavator
  line: g:272-286
  note: 9550 · 80 / 2200 = 347.3; 347.3 · 1.4 = 486.2 Nm, above T 55's 450.
  input: {driver: combustion_engine, application: hydraulic excavator, power_kw: 80, speed_rpm: 2200, sae_flange: "10"}
  output:
    status: selected
    includes: [{family: bowex-fle-pa, size: "65", required_tkn_nm: 486.2, sae_flange: "10"}]
    excludes: [{family: rotex}]
  fires: [application.hydrostatic, flange.factor, flange.rated, flange.sae, flange.power]

- name: MONOLASTIC ends at 100 kW
  line: c:4791
  input: {family: monolastic, power_kw: 110, speed_rpm: 3000}
  output: {status: none, relax: [power_kw]}

- name: A flange coupling on an unnamed machine
  line: c:5639
  note: 100 · 1.6 = 160 Nm.
  input: {family: bowex-fle-pa, torque_nm: 100}
  output: {status: selected, best: {size: "48", required_tkn_nm: 160}, wanted: [hydrostatic],
    says: [The drive is hydrostatic]}
  fires: [flange.hydrostatic]

- name: A flange coupling with a stated peak
  input: {family: bowex-fle-pa, torque_nm: 100, drive_peak_nm: 1500}
  output: {best: {required_tkmax_nm: 1500}, excludes: [{size: "48"}]}
  fires: [flange.peak]

- name: A flange coupling on a fan
  line: g:316-318
  input: {family: bowex-fle-pa, torque_nm: 100, application: centrifugal fan}
  output: {status: refer}
  fires: [flange.referral]

- name: BoWex-ELASTIC is only preselected
  line: c:5676
  note: 30 starts an hour give S_Z = 1.5, so 2 · 100 · 1.5 · 1.5 = 450 Nm.
  input: {family: bowex-elastic, torque_nm: 100, starts_per_hour: 30}
  output:
    status: refer
    best: {preliminary: true, required_tkmax_nm: 450}
    says: [only preselected, chooses the hardness]
  fires: [elastic.referral]

- name: A Hytrel spider has its own temperature factors
  line: g:1010
  note: 120 · 1.6 · 2 = 384 Nm, within size 38's 405.
  input: {family: rotex-gs, design: ring steel, element: 64ShD, torque_nm: 100, drive_peak_nm: 120, temperature_c: 80}
  output: {best: {size: "38", required_tkn_nm: 384}}

- name: A servo motor gets no hub with backlash, in a named family either
  line: c:7378
  input: {family: rotex-gs, design: standard, driver: servo, torque_nm: 40, shaft1_mm: 21, shaft2_mm: 60}
  output: {excludes: [{hub1: "1.0"}, {hub2: "1.0"}]}

- name: Keyed hubs run faster than clamping hubs
  line: c:7173
  note: Size 19 runs to 11900 rpm with hub 1.0, and to 9550 with a clamping hub.
  input: {family: rotex-gs, design: standard, hub: "1.0", torque_nm: 3, speed_rpm: 10800, shaft1_mm: 24}
  output: {status: selected, best: {size: "19"}}

- name: A shock on an encoder coupling
  line: c:8244
  note: 0.5 + 2.2 Nm, against size 14's 1 Nm.
  input: {family: countex, torque_nm: 0.5, load_peak_nm: 2.2, shaft1_mm: 5, shaft2_mm: 10}
  output: {status: none}

- name: A peak on an encoder coupling is not passed over
  input: {family: countex, drive_peak_nm: 50, shaft1_mm: 6, shaft2_mm: 6}
  output: {status: needs_input, missing: [torque_nm]}

- name: Medium shocks on a bellows coupling
  line: g:1045
  input: {family: toolflex, torque_nm: 10, drive_peak_nm: 17, shock: medium}
  output: {best: {size: "30", required_tkn_nm: 34}, says: [real blows]}
