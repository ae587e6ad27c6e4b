# What is derived, assumed, asked and referred before any size is tried.

- name: Only the power and speed
  note: 9550 · 15 / 1450 = 98.8 Nm, above size 28's 95. The start gives 2 · 98.8 · 1.5 = 296.4 Nm.
  input: {power_kw: 15, speed_rpm: 1450}
  output:
    status: selected
    best: {family: rotex, design: standard, size: "38", required_tkn_nm: 98.8, required_tkmax_nm: 296.4}
    excludes: [{family: rotex-gs}, {family: monolastic}]
    wanted: [shaft1_mm, shaft2_mm, atex_zone, temperature_c, application]
    says: [No ATEX zone, Ambient temperature 30 °C, Fewer than 10 starts, Light shocks, M_A = M_L = 1,
      The shafts are keyed, S_B is 2, does not reverse, made for encoders, Ranked by]
  fires: [assume.temperature, assume.starts, assume.shock, assume.masses, assume.keyway, assume.no_atex,
    assume.service_factor, ask.shafts, ask.atex, ask.temperature, ask.application, scope.method, size.others, size.ranking]
  silent: [scope.pinned, duty.load_inertia]

- name: No torque
  input: {shaft1_mm: 42, speed_rpm: 1450}
  output: {status: needs_input, missing: [power_kw]}
  fires: [ask.torque, verdict.needs_input]
  silent: [duty.rated_torque, size.smallest, temperature.highest, temperature.factor, hubs.connection]

- name: No speed
  input: {torque_nm: 50}
  output: {status: selected, wanted: [speed_rpm], says: [no speed limit was checked]}
  fires: [ask.speed]

- name: Power and torque give the speed
  line: g:352
  note: 9550 · 150 / 100 = 14325 rpm. POLY-NORM 42 runs to 6950.
  input: {family: poly-norm, power_kw: 150, torque_nm: 100}
  output: {status: none, values: {speed_rpm: 14325}}
  fires: [duty.speed]

- name: Light shocks are doubtful on a crusher
  line: g:689
  input: {family: rotex, torque_nm: 260, application: rock crusher}
  output: {status: selected, wanted: [shock], says: [seldom runs with light shocks]}
  fires: [advice.rough_machine]

- name: The load needs more than the motor's rating
  note: The start gives 2 · 200 · 1.5 = 600 Nm, above size 42's 530.
  input: {family: rotex, torque_nm: 100, load_torque_nm: 200}
  output: {best: {size: "48", required_tkn_nm: 200}}

- name: The frame gives the shaft
  line: c:2628-2668
  note: A four-pole 160M has a 42 mm shaft. Its 72 Nm would pass POLY-NORM 42 or 48; the start, 217 Nm, needs 42.
  input: {family: poly-norm, power_kw: 11, speed_rpm: 1450, motor_frame: 160M}
  output: {best: {size: "42", bore1_mm: 42}, values: {shaft1_mm: 42}}
  fires: [duty.frame_shaft]

- name: A two-pole motor has the thinner shaft
  note: Frame 225 has a 55 mm shaft with two poles, and 60 mm with four.
  input: {power_kw: 45, speed_rpm: 2950, motor_frame: 225M}
  output: {values: {shaft1_mm: 55}}

- name: A hundred starts an hour
  line: g:221-222
  note: The first band is below 100, so S_Z = 1.2 and 2 · 100 · 1.5 · 1.2 = 360.
  input: {family: rotex, torque_nm: 100, starts_per_hour: 100}
  output: {best: {required_tkmax_nm: 360}}

- name: Starts beyond the DIN 740 table
  line: c:673
  input: {family: rotex, torque_nm: 100, starts_per_hour: 900}
  output: {status: refer, best: {preliminary: true}}
  fires: [din740.starts]

- name: A diesel engine
  line: g:316-318
  input: {power_kw: 75, speed_rpm: 1500, driver: combustion_engine, application: centrifugal pump}
  output:
    status: refer
    best: {family: bowex-elastic, preliminary: true}
    says: [A combustion engine excites torsional vibration, KTR 20004]
    wanted: [sae_flange]
  fires: [ask.flywheel]

- name: A piston compressor
  line: c:605
  input: {power_kw: 30, speed_rpm: 1450, application: piston compressor}
  output: {status: refer, best: {preliminary: true}}

- name: A motor starts a much larger inertia
  line: c:593
  input: {family: rotex, torque_nm: 100, drive_inertia_kgm2: 0.1, load_inertia_kgm2: 5}
  output: {says: [50 times the motor's inertia]}
  fires: [advice.large_inertia]

- name: The application gives the service factor
  line: g:628-694
  note: A rock crusher takes 2.5 to 3, so 1000 · 3 = 3000 Nm, above size 15's 2000.
  input: {family: gearex, torque_nm: 1000, application: rock crusher}
  output: {best: {size: "20", required_tkn_nm: 3000}}
  fires: [factor.application]

- name: DIN 740 has no service factor
  note: Size 38 has 190 / 100 = 1.9 in hand.
  input: {family: rotex, torque_nm: 100, service_factor: 2.5}
  output: {best: {size: "38", required_tkn_nm: 100}, says: [only 1.9 times]}
  fires: [din740.service_factor]

- name: A value that no coupling rule uses
  input: {torque_nm: 100, pressure_bar: 10}
  output: {status: selected, says: [Not taken into account]}
  fires: [advice.unused]

- name: Reversing, hot and often started
  line: g:611-626
  note: 1000 · 1.5 · 1.1 · 1.7 = 2805; (1000 + 3000) · 1.2 · 1.1 · 1.7 = 8976, within size 90's 9000.
  input: {family: radex-n, torque_nm: 1000, service_factor: 1.5, reversing: true, temperature_c: 180,
    starts_per_hour: 20, load_peak_nm: 3000}
  output: {best: {size: "90", required_tkn_nm: 2805, required_tkmax_nm: 8976}}
  fires: [factor.load_peak]

- name: REVOLEX started more than ten times an hour
  line: c:3005
  input: {family: revolex, torque_nm: 5000, starts_per_hour: 20}
  output: {status: refer}
  fires: [factor.starts]

- name: A family without ratings
  input: {family: rigiflex-hp, power_kw: 500, speed_rpm: 9000}
  output: {status: refer, says: [gives no ratings]}

- name: Another task has no coupling methods
  input: {task: torque_meter, torque_nm: 80}
  output: {best: {family: dataflex}}
  silent: [scope.methods]

- name: A named size that does
  note: 150 ≤ 190, and 2 · 120 · 1.5 = 360 ≤ 380.
  input: {family: rotex, size: "38", torque_nm: 120}
  output: {status: selected, best: {size: "38", element: 92ShA T-PUR}, says: [passes every check]}

- name: A named size that does only with a harder spider
  note: 200 Nm is above 92 ShA's 190, and within 98 ShA's 325; the start, 600 Nm, within its 650.
  input: {family: rotex, size: "38", torque_nm: 200}
  output: {best: {size: "38", element: 98ShA T-PUR}, says: [does only as]}
  fires: [advice.named_variant]

- name: A named product that does not
  note: The start, 2 · 200 · 1.5 = 600 Nm, needs size 48's 620.
  input: {family: rotex, size: "38", element: 92ShA T-PUR, torque_nm: 200}
  output: {status: none, says: [200 Nm exceeds the limit of 190 Nm, "ROTEX 48 (92ShA T-PUR, cast iron) would do instead"]}
  fires: [verdict.none]

- name: A design that the size is not made in
  input: {family: poly, design: PKD, size: "8", torque_nm: 10}
  output: {status: none, says: [not made in size 8]}
  fires: [pin.size]

- name: A design of one family only
  input: {design: AZR, torque_nm: 100}
  output: {best: {family: poly-norm, design: AZR}, excludes: [{family: rotex}]}
  fires: [pin.design]

- name: An element of one family only
  input: {element: PEEK, torque_nm: 100}
  output: {best: {family: rotex, element: PEEK, hub_material: steel}, excludes: [{family: bowex}]}
  fires: [pin.element]

- name: Steel hubs
  input: {hub_material: steel, torque_nm: 100}
  output: {best: {family: rotex, size: "38", hub_material: steel}, excludes: [{hub_material: cast_iron}]}

- name: A hub material that a family lacks
  input: {family: gearex, hub_material: aluminium, torque_nm: 100}
  output: {status: none, relax: [hub_material]}
  fires: [pin.hub_material]

- name: A named hub type
  input: {family: rotex, hub: 1b, torque_nm: 100}
  output: {best: {size: "38", hub1: 1b, hub2: 1b}}
  fires: [pin.hub, hubs.chosen]

- name: A named flange hub
  line: c:1632
  input: {family: rotex, design: DFN, hub: 3Na, torque_nm: 100}
  output: {best: {design: DFN, size: "38"}}

- name: A special design is not offered unasked
  note: Of REVOLEX, only the brake designs have this hub.
  input: {family: revolex, hub: 2SB, torque_nm: 3000}
  output: {status: none, excludes: [{design: KX SB}]}

- name: A material that only a special design has
  note: Of RADEX-N, only the composite spacer design is stainless.
  input: {family: radex-n, hub_material: stainless_steel, torque_nm: 100}
  output: {status: none, says: [not asked for]}
  fires: [scope.special_design]
