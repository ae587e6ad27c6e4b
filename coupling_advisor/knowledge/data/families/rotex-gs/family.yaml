id: rotex-gs
name: ROTEX GS
task: coupling
method: servo
coverage: sized
coverage_reason: >-
  Ratings, friction torques and the procedure for backlash-free drives are tabulated. The critical speed of an
  intermediate shaft needs KTR's check.
line: c:7071-8224
peak_ratio: [2, 1.89, 1.5, 1]   # 1.89 and 1.5: size 5 with 98 and 70 Sh A; 1: ZR1, where the clamp is the limit
sizes: ["5", "7", "9", "12", "14", "19", "24", "28", "38", "42", "48", "55", "65", "75"]
designs:
  standard:
    rank: 0
    order_code: "ROTEX GS {size} {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:7675
  ring light:
    rank: 0
    order_code: "ROTEX GS {size} {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:7719
  ring steel:
    rank: 0
    order_code: "ROTEX GS {size} {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:7765
  P:
    rank: 2
    order_code: "ROTEX GS {size} P {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:7812
  P37.5:
    rank: 3
    order_code: "ROTEX GS {size} P37.5 {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:7812
  P50:
    rank: 3
    order_code: "ROTEX GS {size} P50 {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:7812
  Compact:
    rank: 1
    order_code: "ROTEX GS {size} Compact {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:7865
  A-H:
    rank: 2
    order_code: "ROTEX GS {size} A-H {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:7921
  DKM:
    rank: 2
    order_code: "ROTEX GS {size} DKM {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:7970
  ZR3:
    rank: 2
    order_code: "ROTEX GS {size} ZR3 {gap} mm {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:8018
  ZR1:
    rank: 3
    order_code: "ROTEX GS {size} ZR1 {gap} mm {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:8085
  ZR2:
    rank: 3
    order_code: "ROTEX GS {size} ZR2 {gap} mm {spider_code} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:8085
elements:
  98ShA: {rank: 0, code: 98 Sh A-GS}
  92ShA: {rank: 1, code: 92 Sh A-GS}
  80ShA: {rank: 2, code: 80 Sh A-GS}
  64ShD: {rank: 2, code: 64 Sh D-GS}
  72ShD: {rank: 2, code: 72 Sh D-GS}
  70ShA: {rank: 3, code: 70 Sh A-GS}
series:
  - {design: standard, hub_material: aluminium, elements: [98ShA, 92ShA], sizes: ["5", "7", "9", "12", "14", "19", "24", "28", "38"]}
  - {design: standard, hub_material: aluminium, elements: [80ShA], sizes: ["5", "7", "9", "12", "14", "19"]}
  - {design: standard, hub_material: aluminium, elements: [64ShD], sizes: ["7", "9", "12", "14", "19", "24", "28", "38"]}
  - {design: standard, hub_material: aluminium, elements: [72ShD], sizes: ["24", "28", "38"]}
  - {design: standard, hub_material: aluminium, elements: [70ShA], sizes: ["5"]}
  - {design: standard, hub_material: steel, elements: [98ShA, 64ShD], sizes: ["42", "48", "55", "65", "75"]}
  - {design: standard, hub_material: steel, elements: [92ShA], sizes: ["42", "48", "55"]}
  - {design: standard, hub_material: steel, elements: [72ShD], sizes: ["42", "48", "55", "65"]}
  - {design: ring light, hub_material: aluminium, elements: [98ShA, 92ShA], sizes: ["14", "19", "24", "28", "38", "42", "48"]}
  - {design: ring steel, hub_material: steel, elements: [98ShA, 64ShD], sizes: ["19", "24", "28", "38", "42", "48", "55", "65", "75"]}
  - {design: ring steel, hub_material: steel, elements: [72ShD], sizes: ["24", "28", "38", "42", "48", "55", "65"]}
  - {design: P, hub_material: steel, elements: [98ShA, 64ShD], sizes: ["14", "19", "24", "28", "38", "42", "48", "55"]}
  - {design: P37.5, hub_material: steel, elements: [98ShA, 64ShD], sizes: ["19"]}
  - {design: P50, hub_material: steel, elements: [98ShA, 64ShD], sizes: ["24"]}
  - {design: Compact, hub_material: aluminium, elements: [98ShA, 92ShA, 64ShD], sizes: ["7", "9", "12", "14", "19", "24", "28", "38"]}
  - {design: A-H, hub_material: aluminium, elements: [98ShA, 92ShA, 64ShD], sizes: ["19", "24", "28", "38", "42"]}
  - {design: A-H, hub_material: aluminium, elements: [80ShA], sizes: ["19"]}
  - {design: DKM, hub_material: aluminium, elements: [98ShA, 92ShA], sizes: ["5", "7", "9", "12", "14", "19", "24", "28", "38"]}
  - {design: DKM, hub_material: aluminium, elements: [80ShA], sizes: ["5", "7", "9", "12", "14", "19"]}
  - {design: DKM, hub_material: aluminium, elements: [64ShD], sizes: ["7", "9", "12", "14", "19", "24", "28", "38"]}
  - {design: DKM, hub_material: aluminium, elements: [72ShD], sizes: ["24", "28", "38"]}
  - {design: DKM, hub_material: aluminium, elements: [70ShA], sizes: ["5"]}
  - {design: DKM, hub_material: steel, elements: [98ShA, 92ShA, 64ShD, 72ShD], sizes: ["42", "48", "55"]}
  - {design: ZR3, hub_material: aluminium, elements: [98ShA], sizes: ["19", "24", "28", "38", "42", "48"]}
  - {design: ZR1, hub_material: aluminium, elements: [98ShA], sizes: ["14", "19", "24", "28", "38"]}
  - {design: ZR2, hub_material: aluminium, elements: [98ShA], sizes: ["14", "19", "24", "28", "38"]}
  - {design: ZR2, hub_material: steel, elements: [98ShA], sizes: ["42", "48", "55", "65"]}
facts:
  - {line: "c:7075 g:824-826", backlash_free: true, torsionally_rigid: false, fail_safe: true, needs_lubrication: false}
  - {line: "c:7083", electrically_insulating: true}
  - {line: "c:8159", misalignment_temperature_c: 30}
  - {line: "c:7100", element: 80ShA, colour: blue, short_temperature_min_c: -60, short_temperature_max_c: 120,
     stated_temperature_min_c: -50, stated_temperature_max_c: 80}
  - {line: "c:7101", element: 92ShA, colour: yellow, short_temperature_min_c: -50, short_temperature_max_c: 120,
     stated_temperature_min_c: -40, stated_temperature_max_c: 90}
  - {line: "c:7102", element: 98ShA, colour: red, short_temperature_min_c: -40, short_temperature_max_c: 120,
     stated_temperature_min_c: -30, stated_temperature_max_c: 90}
  - {line: "c:7103-7104", element: 64ShD, colour: green}
  - {line: "c:7105-7106 c:7207 c:7252", element: 72ShD, colour: grey, advised_hub_materials: [steel]}
  - {line: "c:7239 g:1005-1007", element: [70ShA, 80ShA, 92ShA, 98ShA], temperature_min_c: -30,
     temperature_max_c: 80, temperature_table: temperature.gs-pur}
  - {line: "c:7239 g:1008-1011", element: [64ShD, 72ShD], temperature_max_c: 80, temperature_table: temperature.gs-hard}
  - {line: "c:7103 g:1010", element: 64ShD, size: ["7", "9", "12", "14", "19", "24", "28", "38"], temperature_table: temperature.gs-hytrel}
  - {line: "c:7105 g:1011", element: 72ShD, size: ["24", "28", "38"], temperature_table: temperature.gs-hytrel}
  - {line: "c:7103 c:7105 c:7239", element: [64ShD, 72ShD], size: ["7", "9", "12", "14", "19", "24", "28", "38"],
     temperature_min_c: -30, short_temperature_min_c: -60, short_temperature_max_c: 150,
     stated_temperature_min_c: -50, stated_temperature_max_c: 120}
  - {line: "c:7104 c:7106", element: [64ShD, 72ShD], size: ["42", "48", "55", "65", "75"],
     temperature_min_c: -20, short_temperature_min_c: -30, short_temperature_max_c: 120,
     stated_temperature_min_c: -20, stated_temperature_max_c: 110}
  - {line: "c:7145-7147", element: [92ShA, 98ShA], relative_damping: 0.8, resonance_factor: 7.9}
  - {line: "c:7145-7147", element: 64ShD, size: ["42", "48", "55", "65", "75"], relative_damping: 0.75,
     resonance_factor: 8.5}
  - {line: "c:7647 c:7696 c:7840 c:7884", hub_material: aluminium, material_grade: Al-H}
  - {line: "c:7687", design: ring light, speed_basis_m_s: 50}
  - {line: "c:7738 c:7728", design: ring steel, material_grade: St-H, rim_speed_max_m_s: 40}
  - {line: "c:7774", design: [P, P37.5, P50], rim_speed_max_m_s: 75}
  - {line: "c:7139 c:7621 c:7688 c:7732 c:7777 c:7826 c:7878 c:7934",
     design: [standard, ring light, ring steel, P, P37.5, P50, Compact, A-H, DKM], atex_category: 2}
  - {line: "c:7973-8085", design: [ZR1, ZR2, ZR3], atex_status: unmarked}
  - {line: "c:7446 g:828", design: [standard, ring light, ring steel, P, P37.5, P50, Compact, A-H], double_cardanic: false}
  - {line: "c:7928 c:7434 c:8096", design: [DKM, ZR1, ZR2, ZR3], double_cardanic: true}
  - {line: "c:7876 c:7979 c:8030", design: [A-H, ZR1, ZR2, ZR3], element_change_in_place: true}
  - {line: "c:8016 c:8066", design: [ZR1, ZR2, ZR3], gap_to_order: true, critical_speed_referred: true}
  - {line: "c:8029", design: [ZR1, ZR2], speed_max_rpm: 1500}
tables: [ratings.csv, design_ratings.csv, stiffness.csv, spiders.csv, dimensions.csv, intermediate_shafts.csv,
  misalignment.csv]
options: {hubs: [hubs.csv], friction: [friction.csv]}
