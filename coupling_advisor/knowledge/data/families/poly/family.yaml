id: poly
name: POLY
task: coupling
method: din740
coverage: sized
coverage_reason: Ratings are tabulated and the DIN 740-2 procedure applies. The larger sizes an older brochure mentions have no data.
line: c:3579-3848
peak_ratio: [2]
sizes: ["8", "9", "10", "12", "14", "15", "17", "19", "20", "22", "25", "28", "30", "35", "40", "45"]
designs:
  PKZ: {rank: 0, order_code: "POLY PKZ {size} d1 Ø{bore1} d2 Ø{bore2}", line: "c:3741"}
  PKD: {rank: 0, order_code: "POLY PKD {size} d1 Ø{bore1} d2 Ø{bore2}", line: "c:3741"}
  PKA: {rank: 1, order_code: "POLY PKA {size} {gap} Ø{bore1} Ø{bore2}", line: "c:3808"}
elements:
  92ShA NBR: {rank: 0, code: NBR 92 Sh A}
materials: {cast_iron: GJL, steel: St}
series:
  - {design: PKZ, hub_material: cast_iron, elements: [92ShA NBR], sizes: ["8", "9", "10", "12", "14", "15", "17", "19", "20", "22", "25", "28", "30"]}
  - {design: PKD, hub_material: cast_iron, elements: [92ShA NBR], sizes: ["15", "17", "19", "20", "22", "25", "28", "30", "35", "40", "45"]}
  - {design: PKA, hub_material: steel, elements: [92ShA NBR], sizes: ["8", "9", "10", "12", "14", "15", "17", "19", "20", "22", "25", "28"]}
facts:
  - {line: "c:3615", element_material: nbr, hardness: 92 Shore A}
  - {line: "c:3616 g:248", temperature_min_c: -30, temperature_max_c: 80, temperature_table: temperature.nbr}
  - {line: "c:3617", short_temperature_min_c: -50, short_temperature_max_c: 120}
  - {line: "c:3825", misalignment_rpm: 1500}
  - {line: "c:3735", balance_above_m_s: 30}
  - {line: "c:3683-3685", fail_safe: false, torsionally_rigid: false, needs_lubrication: false}
  - {line: "c:3603 c:3689 c:3755", atex_category: 2}
  - {line: "c:3733", hub_material: cast_iron, material_grade: GJL}
  - {line: "c:3688 c:3754", design: [PKD, PKA], element_change_in_place: true}
tables: [ratings.csv, dimensions.csv, misalignment.csv, screws.csv]
options: {hubs: [hubs.csv], spacers: [spacers.csv]}
