id: radex-n
name: RADEX-N
task: coupling
method: service_factor
coverage: sized
coverage_reason: >-
  Sized with keyed hubs. The catalogue gives no friction torques for keyless hubs and no critical speeds
  for long spacers.
line: c:6089-6700
peak_ratio: [2]
# From 136 on, six-bolt and eight-bolt disc packs alternate, in the order of their ratings.
sizes: ["20", "25", "35", "38", "42", "50", "60", "70", "80", "85", "90", "105", "115", "135",
        "136", "138", "156", "158", "166", "168", "206", "208", "246", "248", "286", "288", "336", "338"]
designs:
  NANA 1: {rank: 0, line: "c:6507", order_code: "RADEX-N {size} NANA 1 Ø{bore1} Ø{bore2}"}
  NN: {rank: 1, line: "c:6507", order_code: "RADEX-N {size} NN Ø{bore1} Ø{bore2}"}
  NANA 2: {rank: 1, line: "c:6507", order_code: "RADEX-N {size} NANA 2 Ø{bore1} Ø{bore2}"}
  NANA 3: {rank: 1, line: "c:6667", order_code: "RADEX-N {size} NANA 3 Ø{bore1} Ø{bore2} {gap}"}
  NNZ: {rank: 1, line: "c:6557", order_code: "RADEX-N {size} NNZ Ø{bore1} Ø{bore2}"}
  NENA 1: {rank: 2, line: "c:6557", order_code: "RADEX-N {size} NENA 1 Ø{bore1} Ø{bore2}"}
  NENA 2: {rank: 2, line: "c:6557", order_code: "RADEX-N {size} NENA 2 Ø{bore1} Ø{bore2}"}
  NENE 1: {rank: 2, line: "c:6557", order_code: "RADEX-N {size} NENE 1 Ø{bore1} Ø{bore2}"}
  NANA 4: {rank: 2, line: "c:6611", order_code: "RADEX-N {size} NANA 4 Ø{bore1} Ø{bore2} {gap}"}
  NNW: {rank: 3, line: "c:6611", order_code: "RADEX-N {size} NNW Ø{bore1} Ø{bore2} {gap}"}
  NANA 4 CFK: {rank: 3, line: "c:6699", order_code: "RADEX-N {size} NANA 4 CFK Ø{bore1} Ø{bore2} {gap}"}
materials: {steel: steel, stainless_steel: stainless steel}
series:
  - {design: NANA 1, hub_material: steel}
  - {design: NANA 3, hub_material: steel, sizes: ["42", "50", "60", "70", "80", "85", "90", "105", "115", "135",
     "136", "138", "156", "158", "166", "168", "206", "208", "246", "248", "286", "288", "336", "338"]}
  - {design: NANA 2, hub_material: steel, sizes: ["60", "70", "80", "85", "90", "105", "115",
     "136", "138", "156", "158", "166", "168", "206", "208", "246", "248", "286", "288", "336", "338"]}
  - {design: NN, hub_material: steel}
  - {design: NNZ, hub_material: steel, sizes: ["20", "25", "35", "38", "42", "50", "60", "70"]}
  - {design: NENA 1, hub_material: steel, sizes: &reversed ["60", "70", "80", "85", "90", "105", "115"]}
  - {design: NENA 2, hub_material: steel, sizes: *reversed}
  - {design: NENE 1, hub_material: steel, sizes: *reversed}
  - {design: NANA 4, hub_material: steel}
  - {design: NNW, hub_material: steel}
  - {design: NANA 4 CFK, hub_material: stainless_steel, sizes: ["70", "85", "90", "115"]}
facts:
  - {line: "c:6231 g:501-506", backlash_free: true, torsionally_rigid: true, needs_lubrication: false,
     double_cardanic: true, element_material: stainless_steel}
  - {line: "c:6176 g:616", temperature_min_c: -30, temperature_table: temperature.disc}
  - {line: "c:6176 g:612", hub_material: steel, temperature_max_c: 270}
  - {line: "c:6269", vertical: supported}
  - {line: "c:6251 c:6460 c:6519 c:6568 c:6625", hub_material: steel, atex_category: 2}
  - {line: "c:6296", design: NN, double_cardanic: false}
  - {line: "c:6621 c:6298", design: NANA 3, api_610: true, element_change_in_place: true}
  - {line: "c:6658", design: NANA 3, other_gaps_on_request: true}
  - {line: "c:6301-6302", design: [NNZ, NENE 1], element_change_in_place: false}
  - {line: "c:6354 c:6499 c:6650 c:6565", design: [NANA 1, NANA 2, NANA 3], gap_to_order: true,
     critical_speed_referred: true,
     size: ["136", "138", "156", "158", "166", "168", "206", "208", "246", "248", "286", "288", "336", "338"]}
  - {line: "c:6564-6566", design: [NANA 4, NNW], gap_to_order: true, critical_speed_referred: true}
  - {line: "c:6565", design: NANA 4, gap_max_mm: 6000}
  - {line: "c:6674-6678 c:6686", design: NANA 4 CFK, corrosion_resistant: true, atex_status: special_build,
     gap_to_order: true}
  - {line: "c:6691", design: NANA 4 CFK, other_gaps_on_request: true}
tables: [ratings.csv, disc_packs.csv, dimensions.csv, lengths.csv, misalignment.csv, composite.csv]
options: {hubs: [hubs.csv], spacers: [spacers.csv]}
