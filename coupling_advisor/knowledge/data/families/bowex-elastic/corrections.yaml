- kind: conflict
  properties: [temperature_min_c]
  printed: -40 / -30
  used: '-30'
  line: c:5570 g:256
  reason: The guide starts its factor table at -30 °C; the stricter limit holds.
  when:
    min_temperature_c: [-40, -30]

- kind: ocr
  element: 40ShA
  size: '100'
  properties: [stiffness_nm_rad, relative_damping, resonance_factor, radial_stiffness_n_mm]
  printed: '19000'
  used: '12000'
  line: c:5350 b:1554
  reason: The catalogue scan took the values of a harder element.

- kind: ocr
  element: 40ShA
  size: '150'
  properties: [stiffness_nm_rad]
  printed: 44000 in the brochure
  used: '42000'
  line: c:5359 b:1563
  reason: The brochure scan took the values of a harder element.

- kind: lost
  element: [50ShA, 65ShA, 70ShA]
  properties: [stiffness_nm_rad, twist_deg, relative_damping, resonance_factor, radial_stiffness_n_mm]
  printed: empty cells
  used: unknown
  line: c:5332-5361
  reason: These values survive for the softest element only.

- kind: misprint
  element: 40ShA
  size: '80'
  properties: [tkn_nm]
  printed: P/n 0,089
  used: 750 Nm from the torque column
  line: c:4017
  reason: The power column should read 0.079; the torque columns are used throughout.

- kind: lost
  design: [HE1, HE2, HE3, HE4]
  properties: [sae_flange]
  printed: availability marks
  used: only marks on a labelled row that both scans share, and the order examples
  line: c:5256-5265 c:5309-5321 b:1462-1471 b:1512-1525
  reason: The other marks drift between columns, so further flanges may exist.

- kind: lost
  design: HE-ZS
  properties: [sae_flange, drop_out_length_mm]
  printed: availability marks
  used: flanges of size 48, and those whose inertia matches another design
  line: c:5430-5439 b:1634-1643
  reason: The other marks for flanges, and those for spacer lengths, differ between the scans.

- kind: derived
  design: [HE1, HE2, HE3, HE4, HE-ZS, HEG1, HEG2]
  properties: [outer_diameter_mm]
  printed: depends on the flywheel
  used: the smallest known SAE flange, or the element where that is larger or no flange is known
  line: c:5297-5304
  reason: The flange is usually the largest part; each flange row has its own diameter.

- kind: conflict
  design: HEW2
  size: '80'
  properties: [length_mm]
  printed: '160'
  used: '160'
  line: c:5455 b:1659
  reason: Both scans print 160 mm, which is kept, although the hubs and the gap add up to 175 mm.

- kind: lost
  design: [HE1, HE2]
  size: '48'
  properties: [mass_kg, engine_side_inertia_kgm2]
  printed: 2,9 and 0,0106 / 3,1 and 0,0148
  used: unknown
  line: c:5258 b:1464
  reason: The two scans kept the rows of different flanges.

- kind: lost
  design: [HE3, HE4]
  size: G 65
  properties: [mass_kg, engine_side_inertia_kgm2]
  printed: 5,7 and 0,0372 / 5,3 and 0,0242
  used: unknown
  line: c:5313 b:1515
  reason: The two scans kept the rows of different flanges.
