# Explosive atmospheres, temperature, media and materials.

- name: A centrifugal pump in zone 1
  note: 9550 · 75 / 1485 = 482.3; at 60 °C, 482.3 · 1.3 = 627 Nm, just above size 65's 625.
  input: {power_kw: 75, speed_rpm: 1485, application: centrifugal pump, shaft1_mm: 75, shaft2_mm: 60,
    temperature_c: 60, atex_zone: 1}
  output:
    status: selected
    best: {family: rotex, size: "75", required_tkn_nm: 627}
    excludes: [{family: bowex}]
    values: {atex_category: 2}
    says: [2014/34/EU, 627 Nm exceeds the limit of 625 Nm]
    never_says: [No ATEX zone]
  fires: [atex.category, atex.certificate, atex.product, hubs.key_pressure]
  silent: [assume.no_atex, ask.atex]

- name: Zone 0
  line: c:553
  input: {power_kw: 75, speed_rpm: 1485, atex_zone: 0}
  output: {status: none, relax: [atex_zone], says: [needs category 1 equipment, Nothing in the catalogue fits. ATEX zone 0]}
  fires: [atex.refusal, verdict.refused]

- name: Die-cast aluminium is not for ATEX
  line: c:1203
  input: {family: rotex, torque_nm: 20, atex_zone: 21}
  output: {best: {size: "24", hub_material: steel}, excludes: [{hub_material: aluminium}]}

- name: BoWex for ATEX is the carbon-fibre design, which has no size 42
  line: c:4296
  input: {family: bowex, torque_nm: 50, shaft1_mm: 42, shaft2_mm: 42, atex_zone: 2}
  output: {best: {design: M-C, size: "48"}, excludes: [{design: M}]}

- name: No ATEX statement is no approval
  input: {family: toolflex, torque_nm: 5, atex_zone: 2}
  output: {status: none, relax: [atex_zone]}

- name: An unmarked design of a certified family
  input: {family: rotex, design: taper bush, torque_nm: 100, atex_zone: 1}
  output: {status: refer, says: [not marked]}

- name: A keyless clamping hub in zone 1
  line: c:1460
  input: {family: rotex, design: clamping hub, keyway: false, torque_nm: 20, shaft1_mm: 28, shaft2_mm: 28, atex_zone: 1}
  output: {status: none, says: [category 3 only]}
  fires: [atex.hub]

- name: A keyless clamping hub in zone 2
  line: c:1460
  input: {family: rotex, design: clamping hub, keyway: false, torque_nm: 20, shaft1_mm: 28, shaft2_mm: 28, atex_zone: 2}
  output: {status: selected, best: {hub1: "2.0"}}

- name: Clamping-ring hubs in zone 1 need twice the torque
  line: c:7141
  note: 50 · 2 = 100 Nm would do with size 28's 160; with s = 2 it is 200, so size 38.
  input: {family: rotex-gs, design: ring light, element: 98ShA, torque_nm: 25, drive_peak_nm: 50, service_factor: 2,
    shaft1_mm: 30, shaft2_mm: 30, keyway: false, atex_zone: 1}
  output: {best: {size: "38", required_tkn_nm: 200}}
  fires: [atex.safety]

- name: PEEK is limited to 160 °C under ATEX
  line: c:807
  input: {family: rotex, element: PEEK, torque_nm: 100, temperature_c: 170, atex_zone: 1}
  output: {status: none}
  fires: [atex.temperature]

- name: A temperature class and a gas group
  input: {torque_nm: 100, atex_zone: 1, temperature_class: T4, gas_group: IIB}
  output: {status: selected, says: ["Not checked, because", "T4, IIB"]}
  fires: [atex.marking]

- name: A marking without a zone
  input: {torque_nm: 100, temperature_class: T4}
  output: {status: refer, wanted: [atex_zone]}

- name: Hotter than any coupling stands
  input: {power_kw: 75, speed_rpm: 1485, temperature_c: 320}
  output: {status: none, relax: [temperature_c], says: [320 °C exceeds]}

- name: Between two steps of the temperature table
  line: g:242
  note: 61 °C takes the step to 70 °C, 1.45.
  input: {family: rotex, element: 92ShA T-PUR, torque_nm: 100, temperature_c: 61}
  output: {best: {required_tkn_nm: 145}}

- name: RADEX-N is rated to 280 °C, but its factors end at 270
  line: c:6176
  input: {family: radex-n, torque_nm: 100, temperature_c: 275}
  output: {status: none}

- name: Forty degrees of frost
  line: g:242-246
  note: T-PUR goes to -50 °C; NBR to -30.
  input: {torque_nm: 100, min_temperature_c: -40}
  output: {best: {family: rotex, element: 92ShA T-PUR}, excludes: [{family: poly-norm}, {family: bowex, design: M}, {family: gearex}]}
  fires: [temperature.range, temperature.lowest]

- name: Frost given as the only temperature
  input: {family: poly-norm, torque_nm: 100, temperature_c: -40}
  output: {status: none, relax: [temperature_c]}

- name: REVOLEX below -30 °C needs natural rubber, which has no ratings
  line: c:2960
  note: Even with the rated element, 5000 · 2 = 10000 Nm needs size 120.
  input: {family: revolex, torque_nm: 5000, min_temperature_c: -45}
  output: {status: refer, best: {size: "120", element: NR, preliminary: true}}

- name: An element without ratings is no way to carry any torque
  input: {torque_nm: 2000000, speed_rpm: 100}
  output: {status: none, relax: [torque_nm]}

- name: Of BoWex's two cold limits the stricter holds
  line: c:4256 g:251
  input: {family: bowex, design: M, torque_nm: 50, min_temperature_c: -30}
  output: {status: none}

- name: A polyurethane spider in phosphate ester
  line: c:11897
  input: {family: rotex, element: 92ShA PUR, torque_nm: 100, medium: HFD}
  output: {status: none, relax: [medium]}
  fires: [medium.match, medium.resistance]

- name: A medium that the catalogue does not rate
  input: {torque_nm: 100, medium: molten caramel}
  output: {status: refer}

- name: The ring stands acid, but nothing is said of the hubs
  line: c:2608
  input: {family: poly-norm, torque_nm: 100, medium: sulphuric acid}
  output: {status: refer, says: [silent on cast iron]}

- name: A hard spider needs strong hubs
  line: c:940
  input: {family: rotex, element: 64ShD T-PUR, torque_nm: 200}
  output: {best: {size: "38", hub_material: steel}}

- name: A tabulated pair against the advice
  line: c:1248
  input: {family: rotex, element: 64ShD T-PUR, hub_material: cast_iron, torque_nm: 200}
  output: {status: selected, best: {size: "38", hub_material: cast_iron}, says: [advised hub materials]}
  fires: [material.advice]
