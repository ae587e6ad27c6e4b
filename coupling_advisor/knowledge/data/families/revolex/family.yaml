id: revolex
name: REVOLEX
task: coupling
method: service_factor
coverage: sized
coverage_reason: Ratings and the service-factor method are both tabulated. Types AB and SD are only named.
line: c:2942-3576
peak_ratio: [2]
sizes: ["105", "120", "135", "150", "170", "190", "215", "240", "265", "280", "305", "330", "355", "370", "470", "520", "590", "650"]
designs:
  KX:
    rank: 0
    name: REVOLEX KX {size}
    order_code: "REVOLEX KX {size} {material} part {hub1} Ø{bore1} part {hub2} Ø{bore2}"
    line: c:3324
  KX-D:
    rank: 1
    name: REVOLEX KX-D {size}
    order_code: "REVOLEX KX-D {size} {material} Ø{bore1} Ø{bore2}"
    line: c:3389 c:3458
  KX SB:
    rank: 3
    name: REVOLEX KX {size} SB
    order_code: "REVOLEX KX {size} SB Ø{brake_diameter_mm}x{brake_width_mm} {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:3519
  KX-D SB:
    rank: 3
    name: REVOLEX KX-D {size} SB
    order_code: "REVOLEX KX-D {size} SB {material} Ø{brake_diameter_mm}x{brake_width_mm} Ø{bore1} Ø{bore2}"
    line: c:3519
elements:
  NBR: {rank: 0, code: NBR 80 Sh A}
  NBR insulating: {rank: 3, code: NBR 80 Sh A blue}
  NR: {rank: 3, code: NR 80 Sh A}
materials: {cast_iron: GJL, nodular_iron: GJS, steel: steel}
series:
  - {design: KX, hub_material: cast_iron, sizes: &to_370 ["105", "120", "135", "150", "170", "190", "215", "240", "265", "280", "305", "330", "355", "370"]}
  - {design: KX-D, hub_material: cast_iron, sizes: *to_370}
  - {design: KX-D, hub_material: steel}
  - {design: KX, hub_material: steel, elements: [NBR], sizes: *to_370}
  - {design: KX, hub_material: nodular_iron, elements: [NBR], sizes: *to_370}
  - {design: KX-D, hub_material: nodular_iron, elements: [NBR], sizes: *to_370}
  - {design: KX SB, hub_material: cast_iron, elements: [NBR], sizes: &to_240 ["105", "120", "135", "150", "170", "190", "215", "240"]}
  - {design: KX-D SB, hub_material: cast_iron, elements: [NBR], sizes: *to_240}
  - {design: KX-D SB, hub_material: steel, elements: [NBR], sizes: *to_240}
facts:
  - {line: "g:614", temperature_table: temperature.revolex}
  - {line: "g:529-531 c:2951", torsionally_rigid: false, fail_safe: true, needs_lubrication: false}
  - {line: "c:3470 c:3266 c:2946", element_change_in_place: true}
  - {line: "c:3204 c:3224", hub_material: cast_iron, speed_basis_m_s: 35}
  - {line: "c:3204 c:3224", hub_material: steel, speed_basis_m_s: 60}
  - {line: "c:3239", balance_above_m_s: 30}
  - {line: "c:3258", misalignment_temperature_c: 30}
  - {line: "c:2959", hardness: 80 Shore A}
  - {line: "c:2958-2962", element: NBR, element_material: nbr, colour: black, temperature_min_c: -30,
     temperature_max_c: 80, short_temperature_min_c: -50, short_temperature_max_c: 120}
  - {line: "c:2958-2963", element: NBR insulating, element_material: nbr, colour: blue, temperature_min_c: -30,
     temperature_max_c: 80, electrically_insulating: true}
  - {line: "c:2958-2963", element: NR, element_material: natural_rubber, colour: black, temperature_min_c: -50,
     temperature_max_c: 70}
  - {line: "c:2968 c:3271 c:3338 c:3403", design: [KX, KX-D], element: NBR, atex_category: 2}
  - {line: "c:2963 c:2968", element: [NBR insulating, NR], atex_status: unmarked}
  - {line: "c:3465-3472", design: [KX SB, KX-D SB], brake: disc, atex_status: unmarked}
  - {line: "c:3270", hub_material: cast_iron, material_grade: GJL}
  - {line: "c:3270 c:3335", hub_material: nodular_iron, material_grade: GJS, on_request: true}
  - {line: "c:3270", design: KX, hub_material: steel, on_request: true}
tables: [ratings.csv, speeds.csv, dimensions.csv, masses.csv, pins.csv, misalignment.csv, pin_diameters.csv]
options: {hubs: [hubs.csv], brakes: [brakes.csv], misalignment: [misalignment_by_speed.csv]}
