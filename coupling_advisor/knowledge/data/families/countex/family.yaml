id: countex
name: COUNTEX
task: coupling
method: encoder
coverage: lookup
coverage_reason: An encoder coupling carries little torque and is chosen by its bores. No speed limit is printed.
line: c:8226-8256
peak_ratio: [2]
sizes: ["6", "14"]
designs:
  standard:
    rank: 0
    order_code: "COUNTEX {size} Ø{bore1} Ø{bore2}"
    line: c:8255
series:
  - {design: standard, sizes: ["6", "14"]}
facts:
  - {line: "c:8230-8231 g:852-855", backlash_free: true, torsionally_rigid: true, double_cardanic: true,
     needs_lubrication: false}
  - {line: "c:8235", temperature_min_c: -40, temperature_max_c: 160}
tables: [ratings.csv]
options: {hubs: [hubs.csv]}
