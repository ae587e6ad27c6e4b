id: radex-nc
name: RADEX-NC
task: coupling
method: servo
coverage: sized
coverage_reason: Ratings, friction torques and the procedure for backlash-free drives are tabulated.
line: c:8752-8877
peak_ratio: [2]
sizes: ["5", "10", "15", "20", "25", "35", "42"]
designs:
  DK:
    rank: 0
    order_code: "RADEX-NC {size} DK Ø{bore1} Ø{bore2}"
    line: c:8876
  EK:
    rank: 1
    order_code: "RADEX-NC {size} EK Ø{bore1} Ø{bore2}"
    line: c:8876
series:
  - {design: DK, hub_material: aluminium, sizes: ["5", "10", "15", "20", "25", "35"]}
  - {design: DK, hub_material: steel, sizes: ["42"]}
  - {design: EK, hub_material: aluminium, sizes: ["5", "10", "15", "20", "25", "35"]}
  - {design: EK, hub_material: steel, sizes: ["42"]}
facts:
  - {line: "c:8754 g:844-845", backlash_free: true, torsionally_rigid: true, needs_lubrication: false,
     element_material: stainless_steel}
  - {line: "c:8829 g:1000-1002 g:1018", temperature_min_c: -30, temperature_max_c: 200,
     temperature_table: temperature.servo-metal}
  - {line: "c:8856-8862 c:8874", angular_per_plane_deg: 1}
  - {line: "c:8766", atex_category: 2}
  - {line: "c:8855 g:847", design: DK, double_cardanic: true}
  - {line: "c:8855 g:847", design: EK, double_cardanic: false}
tables: [ratings.csv, dimensions.csv]
options: {hubs: [hubs.csv], friction: [friction.csv]}
