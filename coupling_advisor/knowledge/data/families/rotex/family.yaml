id: rotex
name: ROTEX
task: coupling
method: din740
coverage: sized
coverage_reason: Ratings and the DIN 740-2 procedure are both tabulated.
line: c:466-2373
peak_ratio: [2]
sizes: ["14", "19", "24", "28", "38", "42", "48", "55", "65", "75", "90", "100", "110", "125", "140", "160", "180"]

designs:
  standard:
    rank: 0
    order_code: "ROTEX {size} {material_code} {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1278
  taper bush:
    rank: 2
    order_code: "ROTEX {size} {element} {taper_bush} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1400
  clamping ring:
    rank: 1
    order_code: "ROTEX {size} {element} {hub1} steel - Ø{bore1} {hub2} steel - Ø{bore2}"
    line: c:1449
  clamping hub:
    rank: 1
    order_code: "ROTEX {size} {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1532
  AFN:
    rank: 2
    order_code: "ROTEX {size} AFN {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1578
  BFN:
    rank: 2
    order_code: "ROTEX {size} BFN {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1578
  A-H:
    rank: 1
    order_code: "ROTEX {size} A-H {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1629
  CF:
    rank: 3
    order_code: "ROTEX {size} CF {element} {hub1} - {material} - Ø{bore1}"
    line: c:1691
  CFN:
    rank: 3
    order_code: "ROTEX {size} CFN {element} {hub1} - {material} - Ø{bore1}"
    line: c:1691
  DF:
    rank: 3
    order_code: "ROTEX {size} DF {element}"
    line: c:1691
  DFN:
    rank: 3
    order_code: "ROTEX {size} DFN {element}"
    line: c:1691
  ZS-DKM-H:
    rank: 1
    order_code: "ROTEX {size} ZS-DKM-H {gap} 98 Sh A-GS {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1749
  DKM:
    rank: 2
    order_code: "ROTEX {size} DKM {material} {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1786
  ZR:
    rank: 2
    order_code: "ROTEX {size} ZR {gap} {material} 98 Sh A-GS {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1832
  BTAN:
    rank: 3
    order_code: "ROTEX {size} BTAN Ø{brake_diameter_mm}x{brake_width_mm} {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1897
  SBAN:
    rank: 3
    order_code: "ROTEX {size} SBAN Ø{brake_diameter_mm}x{brake_width_mm} {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1897
  SD:
    rank: 3
    order_code: "ROTEX {size} SD {shift_gear} {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:1952
  FNN:
    rank: 3
    order_code: "ROTEX {size} FNN {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:2010
  CLAMPEX:
    rank: 3
    order_code: "ROTEX {size} {material} {element} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:2019 c:2164

elements:
  92ShA T-PUR: {rank: 0, code: 92 Sh A T-PUR}
  98ShA T-PUR: {rank: 1, code: 98 Sh A T-PUR}
  64ShD T-PUR: {rank: 2, code: 64 Sh D T-PUR}
  92ShA PUR: {rank: 2, code: 92 Sh A PUR, sizes: &to90 ["14", "19", "24", "28", "38", "42", "48", "55", "65", "75", "90"]}
  98ShA PUR: {rank: 2, code: 98 Sh A PUR, sizes: *to90}
  64ShD PUR: {rank: 2, code: 64 Sh D PUR, sizes: *to90}
  PA: {rank: 2, sizes: &to125 ["14", "19", "24", "28", "38", "42", "48", "55", "65", "75", "90", "100", "110", "125"]}
  PEEK: {rank: 2, sizes: *to125}
  wire: {rank: 2, sizes: *to90}

materials: {aluminium: Al, cast_iron: GJL, nodular_iron: GJS, steel: St, sintered_steel: Sint, stainless_steel: stainless}

series:
  - design: standard
    hub_material: aluminium
    elements: &soft [92ShA T-PUR, 98ShA T-PUR, 92ShA PUR, 98ShA PUR]
    sizes: ["14", "19", "24", "28"]
  - design: standard
    hub_material: cast_iron
    elements: [92ShA T-PUR, 98ShA T-PUR, 64ShD T-PUR, 92ShA PUR, 98ShA PUR, 64ShD PUR, wire]
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: standard
    hub_material: nodular_iron
    elements: [92ShA T-PUR, 98ShA T-PUR, 64ShD T-PUR, PA, PEEK]
    sizes: ["100", "110", "125", "140", "160", "180"]
  - design: standard
    hub_material: steel
    elements: &every [92ShA T-PUR, 98ShA T-PUR, 64ShD T-PUR, 92ShA PUR, 98ShA PUR, 64ShD PUR, PA, PEEK, wire]
    sizes: *to90
  - {design: standard, hub_material: sintered_steel, elements: *soft, sizes: ["14", "19"]}
  - {design: standard, hub_material: stainless_steel, elements: *every, sizes: ["19", "24", "28", "38", "42", "48"]}
  - design: taper bush
    hub_material: cast_iron
    elements: &two [92ShA T-PUR, 98ShA T-PUR]
    sizes: ["24", "28", "38", "42", "48", "55", "65", "75", "90", "125"]
  - design: clamping ring
    hub_material: steel
    elements: [92ShA T-PUR, 92ShA PUR]
    sizes: ["19", "24", "28", "38", "42", "48", "55"]
  - design: clamping ring
    hub_material: steel
    elements: [98ShA T-PUR, 98ShA PUR]
    sizes: ["19", "24", "28", "38", "42", "48", "55", "65", "75"]
  - design: clamping hub
    hub_material: steel
    elements: &three [92ShA T-PUR, 98ShA T-PUR, 64ShD T-PUR]
    sizes: ["19", "24", "28", "38", "42", "48", "55", "65", "75", "90"]
  - design: AFN
    hub_material: steel
    elements: *three
    sizes: ["24", "28", "38", "42", "48", "55", "65", "75", "90", "100", "110", "125", "140", "160", "180"]
  - design: BFN
    hub_material: cast_iron
    elements: *two
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: BFN
    hub_material: steel
    elements: *three
    sizes: ["24", "28", "38", "42", "48", "55", "65", "75", "90"]
  - design: BFN
    hub_material: nodular_iron
    elements: *three
    sizes: ["100", "110", "125", "140", "160", "180"]
  - design: A-H
    hub_material: steel
    elements: *three
    sizes: ["19", "24", "28", "38", "42", "48", "55", "65", "75", "90"]
  - design: A-H
    hub_material: nodular_iron
    elements: *three
    sizes: ["100", "110", "125"]
  - design: CF
    hub_material: cast_iron
    elements: *two
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: CF
    hub_material: steel
    elements: *three
    sizes: ["24", "28", "38", "42", "48", "55", "65", "75", "90"]
  - design: CF
    hub_material: nodular_iron
    elements: *three
    sizes: ["100", "110", "125", "140", "160", "180"]
  - design: CFN
    hub_material: cast_iron
    elements: *two
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: CFN
    hub_material: steel
    elements: *three
    sizes: ["24", "28", "38", "42", "48", "55", "65", "75", "90"]
  - design: CFN
    hub_material: nodular_iron
    elements: *three
    sizes: ["100", "110", "125", "140", "160", "180"]
  - design: DF
    hub_material: nodular_iron
    elements: *three
    sizes: ["24", "28", "38", "42", "48", "55", "65", "75", "90", "100", "110", "125", "140", "160", "180"]
  - design: DFN
    hub_material: steel
    elements: *three
    sizes: ["24", "28"]
  - design: DFN
    hub_material: nodular_iron
    elements: *three
    sizes: ["38", "42", "48", "55", "65", "75", "90", "100", "110", "125", "140", "160", "180"]
  - design: ZS-DKM-H
    hub_material: steel
    elements: [98ShA PUR]
    sizes: ["24", "28", "38", "42", "48", "55", "65", "75", "90"]
  - design: DKM
    hub_material: cast_iron
    elements: *two
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: DKM
    hub_material: steel
    elements: *two
    sizes: ["19", "24", "28", "38", "42", "48", "55", "65", "75", "90"]
  - design: ZR
    hub_material: steel
    elements: [98ShA PUR]
    sizes: ["19", "24", "28", "38", "42", "48", "55", "65", "75"]
  - design: BTAN
    hub_material: cast_iron
    elements: *two
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: BTAN
    hub_material: steel
    elements: *three
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: BTAN
    hub_material: nodular_iron
    elements: *three
    sizes: ["100", "110", "125"]
  - design: SBAN
    hub_material: cast_iron
    elements: *two
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: SBAN
    hub_material: steel
    elements: *three
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: SBAN
    hub_material: nodular_iron
    elements: *three
    sizes: ["100", "110", "125"]
  - design: SD
    hub_material: cast_iron
    elements: *two
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: SD
    hub_material: steel
    elements: *three
    sizes: ["24", "28", "38", "42", "48", "55", "65", "75", "90"]
  - design: SD
    hub_material: nodular_iron
    elements: *three
    sizes: ["100", "110", "125"]
  - design: FNN
    hub_material: cast_iron
    elements: *two
    sizes: ["38", "42", "48", "55", "65", "75", "90"]
  - design: FNN
    hub_material: steel
    elements: *three
    sizes: ["28", "38", "42", "48", "55", "65", "75", "90"]
  - design: CLAMPEX
    hub_material: steel
    elements: *three
    sizes: ["42", "48", "55", "65", "75", "90"]
  - design: CLAMPEX
    hub_material: nodular_iron
    elements: *three
    sizes: ["100", "110", "125", "140", "160", "180"]

facts:
  # The whole family
  - {line: "c:1196-1198", fail_safe: true, torsionally_rigid: false, needs_lubrication: false}
  - {line: "c:537", vertical: allowed}
  - {line: "c:2134", backlash_free: false}
  - {line: "c:878", rim_speed_max_m_s: 35, balance_above_m_s: 35}
  - {line: "c:878", hub_material: [steel, nodular_iron], balanced_overspeed: true}
  - {line: "c:2369", misalignment_rpm: 1500, misalignment_temperature_c: 30}
  - {line: "c:1062", design: standard, hub_material: cast_iron, material_grade: EN-GJL-250}
  - {line: "c:1263", hub_material: nodular_iron, material_grade: GJS}

  # Spiders
  - line: "c:800 c:802 c:804 c:667"
    element: [92ShA T-PUR, 98ShA T-PUR, 64ShD T-PUR]
    element_material: t-pur
    temperature_table: temperature.t-pur
    temperature_min_c: -50
    temperature_max_c: 120
    short_temperature_min_c: -50
    short_temperature_max_c: 150
  - line: "c:801 c:803 c:805 c:666 c:668"
    element: [92ShA PUR, 98ShA PUR, 64ShD PUR]
    element_material: pur
    temperature_table: temperature.pur
    temperature_min_c: -30
    temperature_max_c: 90
  - {line: "c:801", element: 92ShA PUR, short_temperature_min_c: -50, short_temperature_max_c: 120,
     stated_temperature_min_c: -40, stated_temperature_max_c: 90}
  - {line: "c:803", element: 98ShA PUR, short_temperature_min_c: -40, short_temperature_max_c: 120}
  - {line: "c:805", element: 64ShD PUR, short_temperature_min_c: -30, short_temperature_max_c: 130,
     stated_temperature_min_c: -30, stated_temperature_max_c: 110}
  - line: "c:806 c:1013-1014"
    element: PA
    element_material: polyamide
    temperature_table: temperature.rotex-pa
    temperature_min_c: -20
    temperature_max_c: 100
    short_temperature_min_c: -30
    short_temperature_max_c: 150
  - line: "c:807 c:1013 c:1015"
    element: PEEK
    element_material: peek
    temperature_table: temperature.rotex-peek
    temperature_min_c: -30
    temperature_max_c: 180
    short_temperature_max_c: 250
    atex_temperature_max_c: 160
  - line: "c:808 c:1013 c:1016"
    element: wire
    element_material: stainless_steel
    temperature_table: temperature.rotex-wire
    temperature_min_c: -30
    temperature_max_c: 250
  - {line: "c:541", element: 92ShA T-PUR, colour: orange}
  - {line: "c:541", element: 98ShA T-PUR, colour: purple}
  - {line: "c:541", element: 64ShD T-PUR, colour: pale green}
  - {line: "c:541", element: 92ShA PUR, colour: yellow}
  - {line: "c:541", element: 98ShA PUR, colour: red}
  - {line: "c:541", element: 64ShD PUR, colour: white with green marks}
  - line: "c:844 c:872-874"
    element: [92ShA T-PUR, 92ShA PUR]
    hardness: 92 Shore A
    relative_damping: 0.8
    resonance_factor: 7.9
    advised_hub_materials: [aluminium, cast_iron, nodular_iron, steel, sintered_steel, stainless_steel]
  - line: "c:893 c:921-923"
    element: [98ShA T-PUR, 98ShA PUR]
    hardness: 98 Shore A
    relative_damping: 0.8
    resonance_factor: 7.9
    advised_hub_materials: [steel, cast_iron, nodular_iron]
  - line: "c:897"
    element: [98ShA T-PUR, 98ShA PUR]
    size: ["65", "75", "90", "100", "110", "125", "140", "160", "180"]
    hardness: 95 Shore A
  - line: "c:940 c:968-970"
    element: [64ShD T-PUR, 64ShD PUR]
    hardness: 64 Shore D
    relative_damping: 0.75
    resonance_factor: 8.5
    advised_hub_materials: [steel, nodular_iron]
  - {line: "c:988", element: [PA, PEEK], advised_hub_materials: [steel]}
  - {line: "c:988", element: wire, advised_hub_materials: [steel, cast_iron]}

  # Standard design
  - {line: "c:553 c:1203", design: standard, hub_material: [cast_iron, nodular_iron], atex_category: 2}
  - {line: "c:553 c:1291", design: standard, hub_material: [steel, sintered_steel, stainless_steel], atex_category: 2}
  - {line: "c:553 c:1203 c:1276", design: standard, hub_material: aluminium, size: "14", atex_category: 2, material_grade: Al-H, material_code: Al-H}
  - {line: "c:1203 c:1234", design: standard, hub_material: aluminium, size: ["19", "24", "28"], atex_status: excluded, material_grade: Al-D, material_code: Al-D}
  - {line: "c:1278", design: standard, hub_material: cast_iron, material_code: GJL}
  - {line: "c:1263", design: standard, hub_material: nodular_iron, material_code: GJS}
  - {line: "c:1346", design: standard, hub_material: steel, material_code: St}
  - {line: "c:1062", design: standard, hub_material: sintered_steel, material_code: Sint}
  - {line: "c:1340", hub_material: stainless_steel, corrosion_resistant: true}
  - {line: "c:1342", hub_material: stainless_steel, size: ["19", "28", "42"], material_grade: "1.4305", material_code: "1.4305"}
  - {line: "c:1344", hub_material: stainless_steel, size: ["24", "38", "48"], material_grade: "1.4571", material_code: "1.4571"}

  # Other designs
  - {line: "c:1355", design: taper bush, atex_status: unmarked}
  - line: "c:1410 c:1414 c:553 c:1431 c:7141"
    design: clamping ring
    rim_speed_max_m_s: 40
    balanced_overspeed: false
    atex_category: 2
    atex_safety_factor: 2
  - {line: "c:1460 c:553", design: clamping hub, atex_category: 2}
  - {line: "c:1546 c:553", design: [AFN, BFN], atex_category: 2}
  - {line: "c:1541", design: AFN, element_change_in_place: true}
  - {line: "c:1588 c:1592 c:553", design: A-H, element_change_in_place: true, atex_category: 2}
  - {line: "c:1636-1637 c:1643 c:553", design: [CF, CFN, DF, DFN], flange_mounted: true, atex_category: 2}
  - {line: "c:1637", design: [DF, DFN], element_change_in_place: true}
  - line: "c:1699-1704 c:1747 c:553"
    design: ZS-DKM-H
    double_cardanic: true
    element_change_in_place: true
    vertical: excluded
    balanced_overspeed: false
    atex_category: 2
  - {line: "c:1714 c:1726", design: ZS-DKM-H, angular_deg: 1.0, angular_fast_deg: 0.75, misalignment_fast_rpm: 3000}
  - {line: "c:1755 c:1759 c:553", design: DKM, double_cardanic: true, balanced_overspeed: false, atex_category: 2}
  - line: "c:1792-1796 c:1823"
    design: ZR
    double_cardanic: true
    element_change_in_place: true
    gap_to_order: true
    critical_speed_referred: true
    balanced_overspeed: false
    atex_status: unmarked
  - {line: "c:1841", design: BTAN, brake: drum}
  - {line: "c:1842", design: SBAN, brake: disc}
  - {line: "c:1877", design: [BTAN, SBAN], rim_speed_max_m_s: 30, balanced_overspeed: false, atex_status: unmarked}
  - {line: "c:1905-1906", design: SD, shiftable: true, balanced_overspeed: false, atex_status: unmarked}
  - {line: "c:1958", design: FNN, atex_status: unmarked}
  - {line: "c:2013", design: CLAMPEX, on_request: true, atex_status: unmarked}

tables:
  - ratings.csv
  - stiffness.csv
  - spiders.csv
  - spider_widths.csv
  - misalignment.csv
  - dimensions.csv
  - taper-bush.csv
  - clamping.csv
  - flanges.csv
  - double-cardanic.csv
  - brake-designs.csv
  - shiftable.csv
  - fan.csv
  - clampex.csv
options:
  hubs: [hubs.csv, paired-hubs.csv, design-hubs.csv]
  friction: [friction.csv]
  spacers: [spacers.csv]
  brakes: [brakes.csv]
