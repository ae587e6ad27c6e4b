id: toolflex
name: TOOLFLEX
task: coupling
method: servo
coverage: sized
coverage_reason: Ratings, friction torques and the procedure for backlash-free drives are tabulated.
line: c:8258-8745
peak_ratio: [1]
sizes: ["5", "7", "9", "12", "16", "20", "30", "38", "42", "45", "55"]
# M has a bellows of six convolutions, S one of four. Sizes 5 to 12 of both are miniature couplings;
# the `miniature` designs are the glued set-screw versions of sizes 16 and 20.
designs:
  M:
    rank: 0
    order_code: "TOOLFLEX {size} M {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:8408 c:8464
  S:
    rank: 1
    order_code: "TOOLFLEX {size} S {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:8408 c:8519
  M-KN:
    rank: 1
    order_code: "TOOLFLEX {size} M-KN Ø{bore1} Ø{bore2}"
    line: c:8566
  S-KN:
    rank: 1
    order_code: "TOOLFLEX {size} S-KN Ø{bore1} Ø{bore2}"
    line: c:8566
  PI-M:
    rank: 2
    order_code: "TOOLFLEX {size} PI-M d1 - Ø{bore1} d2 - Ø{bore2}"
    line: c:8632
  PI-S:
    rank: 2
    order_code: "TOOLFLEX {size} PI-S d1 - Ø{bore1} d2 - Ø{bore2}"
    line: c:8632
  M-CF:
    rank: 3
    order_code: "TOOLFLEX {size} M-CF Ø{bore1} {hub2}"
    line: c:8696
  S-CF:
    rank: 3
    order_code: "TOOLFLEX {size} S-CF Ø{bore1} {hub2}"
    line: c:8696
  M miniature:
    rank: 3
    order_code: "TOOLFLEX {size} M {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:8408
  S miniature:
    rank: 3
    order_code: "TOOLFLEX {size} S {hub1} - Ø{bore1} {hub2} - Ø{bore2}"
    line: c:8408
series:
  - {design: M, hub_material: aluminium, sizes: ["5", "7", "9", "12", "16", "20", "30", "38", "42", "45"]}
  - {design: M, hub_material: steel, sizes: ["55"]}
  - {design: S, hub_material: aluminium, sizes: ["5", "7", "9", "12", "16", "20", "30", "38", "42", "45"]}
  - {design: S, hub_material: steel, sizes: ["55"]}
  - {design: M-KN, hub_material: aluminium, sizes: ["30", "38", "42", "45"]}
  - {design: M-KN, hub_material: steel, sizes: ["55"]}
  - {design: S-KN, hub_material: aluminium, sizes: ["30", "38", "42", "45"]}
  - {design: S-KN, hub_material: steel, sizes: ["55"]}
  - {design: PI-M, hub_material: aluminium, sizes: ["20", "30", "38", "42", "45"]}
  - {design: PI-S, hub_material: aluminium, sizes: ["20", "30", "38", "42", "45"]}
  - {design: M-CF, hub_material: aluminium, sizes: ["30", "38", "42", "45"]}
  - {design: M-CF, hub_material: steel, sizes: ["55"]}
  - {design: S-CF, hub_material: aluminium, sizes: ["30", "38", "42", "45"]}
  - {design: S-CF, hub_material: steel, sizes: ["55"]}
  - {design: M miniature, hub_material: aluminium, sizes: ["16", "20"]}
  - {design: S miniature, hub_material: aluminium, sizes: ["16", "20"]}
facts:
  - {line: "c:8344-8345 g:834-838", backlash_free: true, torsionally_rigid: true, needs_lubrication: false,
     fail_safe: false, double_cardanic: true}
  - {line: "c:8266 c:8420", element_material: stainless_steel}
  - {line: "c:8420 c:8577", hub_material: aluminium, corrosion_resistant: true}
  - {line: "c:8348 g:1000-1002 g:1014", size: ["5", "7", "9", "12"], temperature_min_c: -30, temperature_max_c: 100,
     temperature_table: temperature.toolflex-small}
  - {line: "c:8266 g:1000-1002 g:1015", size: ["16", "20", "30", "38", "42", "45", "55"], temperature_min_c: -30,
     temperature_max_c: 200, temperature_table: temperature.servo-metal}
  - {line: "c:8348", design: [M miniature, S miniature], temperature_max_c: 100}
  - {line: "c:8651", design: [M-CF, S-CF], flange_mounted: true}
tables: [ratings.csv, dimensions.csv]
options: {hubs: [hubs.csv], friction: [friction.csv]}
