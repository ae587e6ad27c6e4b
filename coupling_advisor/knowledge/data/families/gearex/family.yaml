id: gearex
name: GEARex
task: coupling
method: service_factor
coverage: sized
coverage_reason: >-
  Ratings and the service-factor method are both tabulated. The spacer types have no speed limit;
  the brake types and the vertical type VD are only named.
line: c:5680-6048
peak_ratio: [2]
sizes: ["10", "15", "20", "25", "30", "35", "40", "45", "50", "55", "60", "70", "80", "85", "90", "100"]
designs:
  FA:
    rank: 0
    name: GEARex FA {size}
    order_code: "GEARex FA {size} d1 Ø{bore1} d2 Ø{bore2}"
    line: c:5875
  DA:
    rank: 0
    name: GEARex DA {size}
    order_code: "GEARex DA {size} d1 Ø{bore1} d2 Ø{bore2}"
    line: c:5921
  FB:
    rank: 1
    name: GEARex FB {size}
    order_code: "GEARex FB {size} d1 Ø{bore1} d2 Ø{bore2}"
    line: c:5875
  FAB:
    rank: 1
    name: GEARex FAB {size}
    order_code: "GEARex FAB {size} d1 Ø{bore1} d2 Ø{bore2}"
    line: c:5875
  DB:
    rank: 1
    name: GEARex DB {size}
    order_code: "GEARex DB {size} d1 Ø{bore1} d2 Ø{bore2}"
    line: c:5921
  DAB:
    rank: 1
    name: GEARex DAB {size}
    order_code: "GEARex DAB {size} d1 Ø{bore1} d2 Ø{bore2}"
    line: c:5921
  FH:
    rank: 2
    name: GEARex FH {size}
    order_code: "GEARex FH {size} d1 Ø{bore1} d2 Ø{bore2} {gap}"
    line: c:5962
  DH:
    rank: 2
    name: GEARex DH {size}
    order_code: "GEARex DH {size} d1 Ø{bore1} d2 Ø{bore2} {gap}"
    line: c:5962
materials: {steel: steel}
series:
  - {design: FA, hub_material: steel, sizes: &f_sizes ["10", "15", "20", "25", "30", "35", "40", "45", "50", "55", "60", "70"]}
  - {design: DA, hub_material: steel, sizes: &d_sizes ["80", "85", "90", "100"]}
  - {design: FB, hub_material: steel, sizes: *f_sizes}
  - {design: FAB, hub_material: steel, sizes: *f_sizes}
  - {design: DB, hub_material: steel, sizes: *d_sizes}
  - {design: DAB, hub_material: steel, sizes: *d_sizes}
  - {design: FH, hub_material: steel, sizes: *f_sizes}
  - {design: DH, hub_material: steel, sizes: *d_sizes}
facts:
  - {line: "c:5763 g:615", temperature_min_c: -20, temperature_max_c: 80, temperature_table: temperature.gearex}
  - {line: "g:538-543", torsionally_rigid: true, fail_safe: true, double_cardanic: true, element_material: steel}
  - {line: "c:5703 c:5715", needs_lubrication: true}
  - {line: "c:5705 c:6047-6048", vertical: excluded}
  - {line: "c:5990", angular_per_plane_deg: 0.5, angular_deg: 1.0}
  - {line: "c:5723 c:5821", design: [FA, FB, FAB], atex_category: 2}
  - {line: "c:5882-5887", design: [DA, DB, DAB], atex_status: unmarked}
  - {line: "c:5930-5934 c:5962", design: [FH, DH], atex_status: unmarked, gap_to_order: true,
     critical_speed_referred: true}
tables: [ratings.csv, speeds_masses.csv, dimensions.csv, lengths.csv, misalignment.csv]
options: {hubs: [hubs.csv]}
