- id: joint.g
  family: [joint]
  line: c:15133-15141
  title: Precision joints G and GD
  text: G is a single and GD a double universal joint to DIN 808, with maintenance-free plain bearings,
    for up to 1000 rpm. Each cross works at up to 45°.
  keywords: [cardan, angle, bearing type, lubrication, difference, single, double, precision joint, standard, bend,
    how far]

- id: joint.h
  family: [joint]
  line: c:15177-15186
  title: Precision joints H and HD
  text: H (single) and HD (double) have maintenance-free needle bearings instead of plain ones, so
    they take high dynamic loads and up to 4000 rpm. Each cross works at up to 45°.
  keywords: [universal joint, difference from G, bearing type, high speed, faster]

- id: joint.telescopic
  family: [joint]
  line: c:15222-15230
  title: Telescopic joints GA and HA
  text: GA and HA are extendable double joints that let the shaft distance vary. GA has plain bearings,
    for up to 1000 rpm; HA has needle bearings, for up to 4000 rpm.
  keywords: [sliding shaft, change length, length compensation, precision joint, longer and shorter, distance changes]

- id: joint.stainless
  family: [joint]
  line: c:15292-15299
  title: Stainless joints X and XD
  text: X (single) and XD (double) are plain-bearing joints of stainless steel 1.4301, for up to 300
    rpm and 45° a cross.
  keywords: [corrosion]

- id: joint.quick
  family: [joint]
  line: c:15329-15336
  title: Quick-release joints GR and HR
  text: GR (plain bearings, 1000 rpm) and HR (needle bearings, 4000 rpm) are single joints with a
    snap-on connector. The connector comes only with a keyed H7 bore or a hexagon bore.
  keywords: [quick lock, disconnect, snap on, clip on, quick change]

- id: joint.bores
  family: [joint]
  line: c:15133-15141
  title: Bores of precision joints
  text: Precision joints have H7 bores, also with a keyway. Hexagon and square bores are made on request.
    The joints are made to DIN 808.
  keywords: [tolerance, round, bore shapes, shape, standard, apart from round, hex, square hole]

- id: joint.boots
  family: [joint]
  line: c:15354
  title: Protective boots for joints
  text: Protective boots are available for joint types G, H, GA, HA and X.
  keywords: [gaiter, dust cover, keep dirt out, rubber cover, sleeve, bellows]

- id: joint.selection
  family: [joint]
  line: c:15392-15394
  title: How a precision joint is selected
  text: Multiply the torque, including the application's service factor, by a correction factor for
    the working angle, then read the size from the chart at the working speed. For telescopic joints
    the overall length counts too, and KTR should be consulted.
  keywords: [sizing]
