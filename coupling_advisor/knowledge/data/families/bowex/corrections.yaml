- kind: conflict
  element: PA
  properties: [temperature_min_c]
  printed: -25 / -40 / -50
  used: '-25'
  line: c:4256 c:4347 c:4074 g:251
  reason: The design pages allow the polyamide sleeve down to -25 °C, the factor tables to -40 and -50 °C. The strictest
    holds for every design with this sleeve.
  when:
    min_temperature_c: [-50, -25]

- kind: conflict
  element: PA-CF
  properties: [temperature_min_c]
  printed: -40 / -50
  used: '-40'
  line: c:4074 g:252
  reason: The factor table of 2011 starts at -40 °C and that of the guide at -50 °C; the stricter holds.
  when:
    min_temperature_c: [-50, -40]

- kind: conflict
  design: ZR
  properties: [tkmax_nm]
  printed: 3 T_KN / 2 T_KN
  used: 2 T_KN
  line: c:3972-3979 c:4611-4614
  reason: Design ZR has its own, lower maximum torques.

- kind: misprint
  design: [junior, junior M]
  size: '14'
  properties: [tkmax_nm]
  printed: P/n 0,010
  used: 10 Nm from the torque column
  line: c:3969
  reason: The power column should read 0.0010; the torque columns are used throughout.

- kind: derived
  design: [SD, SD1]
  properties: [speed_max_rpm]
  printed: 20 m/s at D_A
  used: that rim speed in rpm, rounded down
  line: c:4446 c:4492
  reason: The shifting ring limits the speed well below that of design M, whose torques apply.

- kind: derived
  size: '45'
  properties: [axial_mm, radial_mm, radial_fast_mm, angular_deg, angular_fast_deg]
  printed: no column for size 45
  used: the values of size 48
  line: c:4137-4142
  reason: Sizes 42 and 48 on either side have the same limits.

- kind: ocr
  design: SD
  size: '65'
  properties: [length_mm]
  printed: '114'
  used: '129'
  line: c:4459 b:610
  reason: Hubs of 55 and 70 mm and a 4 mm gap make 129 mm, as the brochure prints.

- kind: misprint
  design: SD1
  size: '80'
  properties: [length_mm]
  printed: '1186'
  used: '186'
  line: c:4509 c:4460
  reason: Two 90 mm hubs and a 6 mm gap make 186 mm.

- kind: misprint
  design: [SD, SD1]
  size: '125'
  properties: [hub_mass_kg]
  printed: 9,44
  used: '19.44'
  line: c:4462 c:4332
  reason: The same hub, with the same inertia, weighs 19.44 kg in design I.

- kind: conflict
  design: [M, M-C]
  size: '14'
  properties: [mass_kg]
  printed: 0,10
  used: '0.10'
  line: c:4321
  reason: The printed total is kept, although the sleeve and two hubs add up to 0.17 kg.

- kind: conflict
  design: [junior, junior M]
  size: '19'
  properties: [outer_diameter_mm]
  printed: 47 / 48
  used: '47'
  line: c:4275 c:4561
  reason: The page of the design gives 47 mm and the page on corrosion resistance 48 mm.

- kind: ocr
  design: [junior, junior M]
  properties: [bores_mm]
  printed: bore cells scrambled
  used: the bores of the second junior table
  line: c:4272-4282 c:4558-4567 b:425-427
  reason: The first table mixes its rows. The second lost the Ø19 of the size 19 sleeve hub, which the brochure
    has.

- kind: lost
  size: ['32', '38', '42', '45', '48', '65', '80', '100', '125']
  properties: [stock_bores_mm]
  printed: marks beyond the greatest bore
  used: unknown
  line: c:4188-4193
  reason: From size 32 the marks drift across the columns and differ between the two scans.

- kind: ocr
  size: ['42', '45', '48', '65', '80', '100', '125']
  properties: [setscrew, setscrew_torque_nm]
  printed: six cells under seven columns of sizes
  used: M8 for 28-48, M10 for 65 and 80, M12 for 100, M16 for 125
  line: c:4161-4166 c:4176 c:4329
  reason: The footnote on the third cell names hubs of 55 and 70 mm, which only size 65 has. So the second cell
    spans sizes 28 to 48, and the last four belong to 65, 80, 100 and 125.

- kind: ocr
  design: SD1
  size: '45'
  properties: [bore_max_mm, hub_length_mm]
  printed: a second row, 48 / 48 / 50 / 114
  used: bores up to 48 mm, with a 50 mm driving hub
  line: c:4507 b:658
  reason: The row lost its empty cells. Hubs of 50 and 60 mm and a 4 mm gap make its length of 114 mm.

- kind: conflict
  design: SD1
  size: '65'
  properties: [hub_diameter_mm]
  printed: 95 / 96
  used: '95'
  line: c:4459 c:4508
  reason: The tables of SD and SD1 differ by a millimetre on the same driving hub.
