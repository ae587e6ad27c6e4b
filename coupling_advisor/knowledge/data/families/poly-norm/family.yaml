id: poly-norm
name: POLY-NORM
task: coupling
method: din740
coverage: sized
coverage_reason: Ratings and the DIN 740-2 procedure are both tabulated. The Viton ring has no data.
line: c:2430-2940
peak_ratio: [2]
sizes: ["28", "32", "38", "42", "48", "55", "60", "65", "75", "85", "90", "100", "110", "125", "140", "160", "180"]
designs:
  AR: {rank: 0, order_code: "POLY-NORM {size} AR Ø{bore1} Ø{bore2}", line: "c:2751"}
  ADR: {rank: 1, order_code: "POLY-NORM {size} ADR d1 = Ø{bore1} d2 = Ø{bore2}", line: "c:2811"}
  AZR: {rank: 1, order_code: "POLY-NORM {size} AZR {gap} Ø{bore1} Ø{bore2}", line: "c:2939"}
  taper bush: {rank: 2, order_code: "POLY-NORM {size} AR {hub1} Ø{bore1} {hub2} Ø{bore2}", line: "c:2733-2751"}
  BTA:
    rank: 3
    order_code: "POLY-NORM {size} AR-BTA Ø{brake_diameter_mm} x {brake_width_mm} d1 - Ø{bore1} NnD d3 - Ø{bore2} NnD"
    line: c:2870
  SBA:
    rank: 3
    order_code: "POLY-NORM {size} AR-SBA Ø{brake_diameter_mm} x {brake_width_mm} d1 - Ø{bore1} NnD d3 - Ø{bore2} NnD"
    line: c:2870
  ADR-BTA:
    rank: 3
    order_code: "POLY-NORM {size} ADR-BTA Ø{brake_diameter_mm} x {brake_width_mm} d2 - Ø{bore1} NnD d3 - Ø{bore2} NnD"
    line: c:2870
  ADR-SBA:
    rank: 3
    order_code: "POLY-NORM {size} ADR-SBA Ø{brake_diameter_mm} x {brake_width_mm} d2 - Ø{bore1} NnD d3 - Ø{bore2} NnD"
    line: c:2870
elements:
  78ShA NBR: {rank: 0, code: NBR 78 Sh A}
materials: {cast_iron: GJL, steel: St}
series:
  - {design: AR, hub_material: cast_iron, elements: [78ShA NBR], sizes: ["28", "32", "38", "42", "48", "55", "60", "65", "75", "85", "90", "100", "110", "125", "140", "160", "180"]}
  - {design: ADR, hub_material: cast_iron, elements: [78ShA NBR], sizes: &from38 ["38", "42", "48", "55", "60", "65", "75", "85", "90", "100", "110", "125", "140", "160", "180"]}
  - {design: AZR, hub_material: steel, elements: [78ShA NBR], sizes: ["28", "32", "38", "42", "48", "55", "60", "65", "75", "85", "90", "100"]}
  - {design: taper bush, hub_material: cast_iron, elements: [78ShA NBR], sizes: ["32", "48", "60", "75", "85", "90", "100", "125"]}
  - {design: BTA, hub_material: cast_iron, elements: [78ShA NBR], sizes: *from38}
  - {design: SBA, hub_material: cast_iron, elements: [78ShA NBR], sizes: *from38}
  - {design: ADR-BTA, hub_material: cast_iron, elements: [78ShA NBR], sizes: *from38}
  - {design: ADR-SBA, hub_material: cast_iron, elements: [78ShA NBR], sizes: *from38}
facts:
  - {line: "c:2604", element_material: nbr, hardness: 78 Shore A}
  - {line: "c:2605 g:246", temperature_min_c: -30, temperature_max_c: 80, temperature_table: temperature.nbr}
  - {line: "c:2606", short_temperature_min_c: -50, short_temperature_max_c: 120}
  - {line: "c:2580", misalignment_rpm: 1500}
  - {line: "g:22-24", fail_safe: true, torsionally_rigid: false, needs_lubrication: false}
  - {line: "c:2452 c:2685 c:2765 c:2881", design: [AR, taper bush, ADR, AZR], atex_category: 2}
  - {line: "c:2814-2822", design: [BTA, SBA, ADR-BTA, ADR-SBA], atex_status: unmarked}
  - {line: "c:2697", hub_material: cast_iron, material_grade: GJL}
  - {line: "c:2759 c:2878", design: [ADR, AZR, ADR-BTA, ADR-SBA], element_change_in_place: true}
  - {line: "c:2818", design: [BTA, ADR-BTA], brake: drum}
  - {line: "c:2819", design: [SBA, ADR-SBA], brake: disc}
tables: [ratings.csv, dimensions.csv]
options: {hubs: [hubs.csv], spacers: [spacers.csv], brakes: [brakes.csv]}
