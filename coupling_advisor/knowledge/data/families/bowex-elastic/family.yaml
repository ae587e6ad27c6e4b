id: bowex-elastic
name: BoWex-ELASTIC
task: coupling
method: elastic
coverage: partly_sized
coverage_reason: >-
  The ratings allow a preselection only, because KTR simulates the torsional vibration of every drive.
  The heat-calibrated rubber has a factor table but no ratings.
line: c:5230-5676
peak_ratio: [3]
sizes: ["42", "48", "65", "G 65", "80", "G 80", "100", "125", "G 125", "150"]
designs:
  HE1: {rank: 0, order_code: "BoWex-ELASTIC {size} {design} {element} {sae_flange} {length_mm} Ø{bore2}", line: "c:5269"}
  HE2: {rank: 1, order_code: "BoWex-ELASTIC {size} {design} {element} {sae_flange} {length_mm} Ø{bore2}", line: "c:5269"}
  HE3: {rank: 0, order_code: "BoWex-ELASTIC {size} {design} {element} {sae_flange} {length_mm} Ø{bore2}", line: "c:5323"}
  HE4: {rank: 1, order_code: "BoWex-ELASTIC {size} {design} {element} {sae_flange} {length_mm} Ø{bore2}", line: "c:5323"}
  HEW1: {rank: 1, order_code: "BoWex-ELASTIC {size} {design} {element} Ø{bore1} Ø{bore2}", line: "c:5449"}
  HEW2: {rank: 1, order_code: "BoWex-ELASTIC {size} {design} {element} Ø{bore1} Ø{bore2}", line: "c:5449"}
  HE-ZS: {rank: 2, order_code: "BoWex-ELASTIC {size} {design} {element} {sae_flange} Ø{bore2}", line: "c:5427"}
  HEW-ZS: {rank: 2, order_code: "BoWex-ELASTIC {size} {design} {element} Ø{bore1} Ø{bore2}", line: "c:5441"}
  HEG1: {rank: 3, order_code: "BoWex-ELASTIC {size} {design} {element} {sae_flange}", line: "c:5477"}
  HEG2: {rank: 3, order_code: "BoWex-ELASTIC {size} {design} {element} {sae_flange}", line: "c:5477"}
elements:
  40ShA: {rank: 0, code: "40"}
  50ShA: {rank: 0, code: "50"}
  65ShA: {rank: 0, code: "65", sizes: ["42", "48", "65", "G 65", "80", "G 80", "100"]}
  70ShA: {rank: 0, code: "70", sizes: ["125", "G 125", "150"]}
materials: {steel: St}
series:
  - design: HE1
    hub_material: steel
    elements: [40ShA, 50ShA, 65ShA]
    sizes: ["42", "48", "65", "80", "G 80"]
  - design: HE2
    hub_material: steel
    elements: [40ShA, 50ShA, 65ShA]
    sizes: ["42", "48", "65", "80", "G 80"]
  - design: HE3
    hub_material: steel
    elements: [40ShA, 50ShA, 65ShA, 70ShA]
    sizes: ["42", "48", "G 65", "80", "G 80", "100", "125", "G 125", "150"]
  - design: HE4
    hub_material: steel
    elements: [40ShA, 50ShA, 65ShA, 70ShA]
    sizes: ["42", "48", "G 65", "80", "G 80", "100", "125", "G 125", "150"]
  - design: HEW1
    hub_material: steel
    elements: [40ShA, 50ShA, 65ShA]
    sizes: ["42", "48", "65", "80", "G 80"]
  - design: HEW2
    hub_material: steel
    elements: [40ShA, 50ShA, 65ShA]
    sizes: ["42", "48", "65", "80", "G 80"]
  - design: HE-ZS
    hub_material: steel
    elements: [40ShA, 50ShA, 65ShA]
    sizes: ["48", "G 65", "80", "G 80"]
  - design: HEW-ZS
    hub_material: steel
    elements: [40ShA, 50ShA, 65ShA]
    sizes: ["48", "65", "80", "G 80"]
  - design: HEG1
    hub_material: steel
    elements: [40ShA, 50ShA, 65ShA, 70ShA]
    sizes: ["48", "G 65", "80", "G 80", "100", "125"]
  - design: HEG2
    hub_material: steel
    elements: [40ShA, 50ShA, 65ShA, 70ShA]
    sizes: ["G 65", "80", "G 80", "100", "125"]
facts:
  - {line: "c:4777", element_material: natural_rubber}
  - {line: "c:5332", element: 40ShA, hardness: 40 Shore A}
  - {line: "c:5333", element: 50ShA, hardness: 50 Shore A}
  - {line: "c:5334", element: 65ShA, hardness: 65 Shore A}
  - {line: "c:5355", element: 70ShA, hardness: 70 Shore A}
  - {line: "g:256 g:238 c:5570", temperature_min_c: -30, temperature_max_c: 80, temperature_table: temperature.elastic}
  - {line: "c:5388-5389", misalignment_rpm: 1500, misalignment_fast_rpm: 3000}
  - {line: "g:55-61", torsionally_rigid: false, needs_lubrication: false, fail_safe: false, double_cardanic: false, flange_mounted: true}
  - {line: "c:5406-5407", design: [HEW1, HEW2, HEW-ZS], flange_mounted: false}
  - {line: "c:5240 c:5281 c:5409", design: [HE1, HE2, HE3, HE4, HE-ZS, HEW-ZS, HEW1, HEW2], atex_status: no_category}
  - {line: "c:5458-5467", design: [HEG1, HEG2], atex_status: unmarked}
tables: [ratings.csv, limits.csv, misalignment.csv, dimensions.csv]
options: {hubs: [hubs.csv], flanges: [flanges.csv], drop_outs: [drop_outs.csv]}
