- kind: conflict
  method: true
  properties: [tkn_nm]
  printed: "2011: T_N · S_B · S_t"
  used: "T_N · S_B · S_t · S_R, and a peak check with S_Z"
  line: g:736-741 c:2989
  reason: >-
    The selection guide governs the method. It adds a direction factor of 1.7 for reversing torque and a
    check of the peak.
- kind: conflict
  method: true
  properties: [tkn_nm]
  printed: "2011: light centrifugal pump 1.0, turbo compressor 1.0, centrifugal fan 1.75"
  used: "1.5-2.0, 2.0-2.5, 1.25-1.5"
  line: g:651 g:667 g:674 c:3129 c:3187 c:3192
  reason: >-
    The selection guide governs service factors. Most of its values are higher than those of 2011; for fans
    some are lower.
- kind: conflict
  method: true
  properties: [tkn_nm]
  printed: "2011: ask KTR above 10 starts an hour"
  used: "S_Z up to 50 starts an hour"
  line: g:619-621 c:3005
  reason: >-
    The selection guide gives a start factor where the 2011 catalogue asks for a consultation with KTR.
  when: {starts_per_hour: [10, 1000000]}
- kind: misprint
  properties: [tkmax_nm]
  printed: "T_Kmax ≥ 2 · T_KN"
  used: "peak ≤ T_Kmax = 2 · T_KN"
  line: c:2995 c:2993
  reason: >-
    As printed the condition is always true. The sentence above it limits the peak to twice the rated
    torque.
- kind: lost
  element: ["NR"]
  properties: [tkn_nm, tkmax_nm]
  printed: "ratings for NBR only"
  used: "unknown"
  line: c:3202 c:2960 g:612-614
  reason: >-
    Below -30 °C only natural rubber may be used, but its ratings are not tabulated and the temperature
    factor starts at -30 °C.
- kind: misprint
  design: ["KX", "KX SB"]
  size: ["265"]
  properties: [stiffness_75_nm_rad]
  printed: "5.583e7"
  used: "unknown"
  line: c:3213
  reason: >-
    The figure exceeds the stiffness at full rated torque, unlike that of any other size.
- kind: lost
  size: ["370"]
  properties: [radial_mm, angular_mm, angular_deg]
  printed: "13 values for 14 sizes"
  used: "unknown"
  line: c:3248-3254
  reason: >-
    The values are read from the smallest size on, which leaves none for size 370.
- kind: lost
  size: ["470", "520", "590", "650"]
  properties: [radial_mm, angular_mm, angular_deg, axial_mm, stiffness_nm_rad, tkw_nm]
  printed: "not tabulated"
  used: "unknown"
  line: c:3246 c:3439-3442
  reason: >-
    The technical data end at size 370.
- kind: derived
  design: ["KX-D"]
  size: ["470"]
  properties: [bore_max_mm]
  printed: "470, after 550 for size 370"
  used: "470"
  line: c:3438-3439
  reason: >-
    The figure is sound: size 470 begins a range with longer and slimmer hubs.
- kind: derived
  properties: [angular_deg]
  printed: "gap difference in mm, by speed"
  used: "arctan(gap difference / outer diameter), rounded down"
  line: c:3248-3254
  reason: >-
    Radial and angular limits fall with speed. A product carries those of the tabulated speed that covers
    its own highest speed.
- kind: derived
  design: ["KX SB", "KX-D SB"]
  properties: [speed_max_rpm]
  printed: "60 m/s at the brake disc"
  used: "60 m/s / (π · disc diameter), rounded down"
  line: c:3515
  reason: >-
    The limit of a disc is printed as a peripheral speed.
- kind: derived
  design: ["KX"]
  hub_material: ["steel"]
  properties: [bore_min_mm, outer_diameter_mm]
  printed: "greatest bores and speeds only"
  used: "least bores and dimensions of the cast-iron KX"
  line: c:3205-3218 c:3295-3308
  reason: >-
    The steel KX is made on request and has no dimension table of its own.
- kind: misprint
  design: ["KX", "KX SB"]
  size: ["240"]
  properties: [stiffness_50_nm_rad]
  printed: "1.075e7"
  used: "unknown"
  line: c:3212 c:3231
  reason: >-
    At the other three loads KX has 71 % of the stiffness of KX-D, as its 10 pins to 14 suggest. This
    figure is 46 %.
- kind: conflict
  design: ["KX-D"]
  hub_material: ["steel"]
  size: ["355", "370"]
  properties: [mass_kg]
  printed: "1967 and 2367 kg in steel; 2275 and 2853 kg in cast iron"
  used: "1967 and 2367 kg, though they look too low"
  line: c:3437-3438 c:3372-3373
  reason: >-
    Every smaller size is heavier in steel than in cast iron. Confirm the mass before planning a lift.
- kind: conflict
  design: ["KX-D SB"]
  size: ["215", "240"]
  properties: [pin_removal_mm]
  printed: "145 and 167 with the brake disc; 130 and 170 without"
  used: "145 and 170"
  line: c:3488-3489 c:3366-3367
  reason: >-
    The brake table has one column for KX and KX-D. The larger room is used.
