- kind: conflict
  element: [92ShA, 98ShA]
  properties: [temperature_max_c]
  printed: '90'
  used: '80'
  line: c:7239 c:7101-7102 g:1006-1007
  reason: The 2011 factor table ends at 80 °C, below the range stated for this spider and the guide's table. The
    stricter limit holds.
  when:
    temperature_c: [80, 90]

- kind: conflict
  element: [64ShD, 72ShD]
  size: ['7', '9', '12', '14', '19', '24', '28', '38']
  properties: [temperature_max_c]
  printed: '120'
  used: '80'
  line: c:7239 c:7103 c:7105 g:1010-1011
  reason: The 2011 factor table ends at 80 °C, below the range stated for this spider and the guide's table. The
    stricter limit holds.
  when:
    temperature_c: [80, 120]

- kind: conflict
  element: [64ShD, 72ShD]
  size: ['42', '48', '55', '65', '75']
  properties: [temperature_max_c]
  printed: '110 (guide: 100)'
  used: '80'
  line: c:7239 c:7104 c:7106 g:1008-1009
  reason: The 2011 factor table ends at 80 °C, below the range stated for this spider and the guide's table. The
    stricter limit holds.
  when:
    temperature_c: [80, 110]

- kind: conflict
  element: 80ShA
  properties: [temperature_min_c]
  printed: '-50'
  used: '-30'
  line: c:7239 c:7100 g:1005
  reason: The 2011 factor table starts at -30 °C, above the range stated for this spider and the guide's table.
    The stricter limit holds.
  when:
    min_temperature_c: [-50, -30]

- kind: conflict
  element: 92ShA
  properties: [temperature_min_c]
  printed: '-40'
  used: '-30'
  line: c:7239 c:7101 g:1006
  reason: The 2011 factor table starts at -30 °C, above the range stated for this spider and the guide's table.
    The stricter limit holds.
  when:
    min_temperature_c: [-40, -30]

- kind: conflict
  element: [64ShD, 72ShD]
  size: ['7', '9', '12', '14', '19', '24', '28', '38']
  properties: [temperature_min_c]
  printed: '-50'
  used: '-30'
  line: c:7239 c:7103 c:7105 g:1010-1011
  reason: The 2011 factor table starts at -30 °C, above the range stated for this spider and the guide's table.
    The stricter limit holds.
  when:
    min_temperature_c: [-50, -30]

- kind: conflict
  element: 80ShA
  size: '24'
  properties: [tkn_nm, tkmax_nm]
  printed: sizes 5 to 24
  used: sizes 5 to 19
  line: c:7100 c:7173-7177
  reason: The spider list offers 80 Sh A in size 24, but no table rates it.

- kind: conflict
  element: 72ShD
  properties: [advised_hub_materials]
  printed: 'factor of at least 4 and steel hubs (guide: either)'
  used: steel hubs are advised; without them the factor is at least 4
  line: c:7252 g:1077-1078
  reason: The guide governs the factor. The stricter 2011 advice on the hub material stays, as a warning.

- kind: conflict
  design: ring light
  size: ['38', '42']
  properties: [friction_nm]
  printed: 563 (size 38) and 645 (size 42) at Ø30
  used: 452 and 508
  line: c:7713-7714 g:1223 g:1303
  reason: The guide's examples use higher friction torques than the 2011 table, which governs ratings.

- kind: conflict
  design: A-H
  size: '42'
  properties: [material_grade]
  printed: Al-H
  used: Al-H
  line: c:7884 c:7904 c:7702
  reason: The page names aluminium for all sizes, but a hub of 1.77 kg suggests steel. Aluminium has the stricter
    rules and is kept.

- kind: ocr
  design: [standard]
  size: '75'
  properties: [bore_mm, friction_nm]
  printed: from Ø45, ending beyond Ø80
  used: Ø42 to Ø80
  line: c:7669 c:7660
  reason: The row of hub 2.5 sits one column right. Moved left, it ends at the largest bore and rises evenly with
    the bore.

- kind: ocr
  design: Compact
  size: '28'
  properties: [bore_mm, friction_nm, bore_min_mm]
  printed: Ø12 to Ø32
  used: Ø14 to Ø35
  line: c:7860 c:7853 c:7917
  reason: The row sits one column left, which overstates the torque. The split hub with the same screw carries 54
    Nm at Ø14.

- kind: ocr
  design: Compact
  size: '38'
  properties: [bore_mm, friction_nm, bore_min_mm]
  printed: Ø14 to Ø42
  used: Ø15 to Ø45
  line: c:7861 c:7853
  reason: The row sits one column left, which overstates the torque. Moved right, it is proportional to the bore
    and ends at the largest bore.

- kind: ocr
  design: [ring steel, P, P37.5, P50]
  properties: [hardness]
  printed: 64 Sh A, or headings out of place
  used: 98 Sh A, then 64 Sh D, each with T_KN and T_Kmax
  line: c:7737 c:7783 c:7151
  reason: The headings are garbled. The figures under them match the general table for 98 Sh A and 64 Sh D.

- kind: misprint
  properties: [hub_mass_kg, hub_inertia_kgm2, element_mass_kg, element_inertia_kgm2]
  printed: kg and kg·m²
  used: g and 1e-6 kg·m²
  line: c:7151 c:7900
  reason: The general table lost its powers of ten; the split-hub table shows them. Its figures are for hub 1.0
    at half the largest bore.

- kind: derived
  design: [ring light, ring steel, P, P37.5, P50]
  properties: [envelope_diameter_mm]
  printed: D_H + 2 mm
  used: D_H + 2 mm
  line: c:7705 c:7749 c:7796
  reason: The spider widens by 2 mm at high speed.

- kind: derived
  design: [P, P37.5, P50]
  properties: [hub_mass_kg]
  printed: not given
  used: steel hubs
  line: c:7785-7794 c:7739-7745
  reason: The page names no hub material. The masses and screw torques are those of the steel ring hubs.

- kind: derived
  design: ring steel
  element: 72ShD
  properties: [tkn_nm, tkmax_nm]
  printed: not given
  used: the general table
  line: c:7207 c:7252
  reason: The design page lists two spiders. 72 Sh D is added because it calls for steel hubs, which up to size
    38 only this design has.

- kind: derived
  design: Compact
  size: ['24', '28', '38']
  properties: [speed_max_rpm]
  printed: not given
  used: the speed of hubs 2.0 to 2.6
  line: c:7152
  reason: No speed is printed for hubs 2.8 and 2.9. They take the lowest column, that of the other clamping hubs.

- kind: derived
  design: ZR3
  properties: [speed_max_rpm]
  printed: not given
  used: the speed of the clamping hubs
  line: c:7152 c:7900 c:8135
  reason: This is only an upper bound. The chart of critical speeds is missing from the text, so KTR must check
    each length.

- kind: derived
  design: ZR1
  properties: [tkn_nm, tkmax_nm]
  printed: not given
  used: the lower of the spider's rating and the clamp's torque
  line: c:8031 c:8046-8050
  reason: The clamp on the intermediate shaft limits the torque of ZR1.

- kind: derived
  design: [ZR1, ZR2, ZR3]
  properties: [radial_mm, flex_offset_mm]
  printed: the offset at an overall length of 1000 mm
  used: the offset at the shortest gap
  line: c:8096 c:8123
  reason: 'The permitted offset grows with the length: (gap - flex_offset_mm) x tan 0.9°.'

- kind: lost
  design: [standard, DKM]
  size: '5'
  properties: [friction_nm]
  printed: '*'
  used: unknown
  line: c:7584 c:7590
  reason: The slotted screw of this size has no tightening torque, so no friction torque is given.

- kind: lost
  design: [standard, ring light, ring steel]
  size: ['9', '12', '14', '19', '24', '28', '38']
  properties: [stock_bores_mm]
  printed: unreadable marks
  used: unknown
  line: c:7479-7517
  reason: The stock marks of these sizes are missing or run outside the range of bores.

- kind: derived
  element: 70ShA
  properties: [temperature_min_c, temperature_max_c]
  printed: not given
  used: -30 to 80 °C
  line: c:7239 c:7153
  reason: The spider list omits this spider, so it takes the range of the factor table for the whole family.

- kind: conflict
  design: Compact
  size: '14'
  properties: [screw, screw_torque_nm]
  printed: M4 at 2.9 Nm; M3 at 1.34 Nm for Ø14 to Ø16
  used: M4 at 2.9 Nm, which holds up to Ø12 only
  line: c:7846 c:7857 c:7863
  reason: The largest bores leave room only for a smaller screw.

- kind: conflict
  design: Compact
  size: '19'
  properties: [screw, screw_torque_nm]
  printed: M6 at 10 Nm; M5 at 6 Nm for Ø24
  used: M6 at 10 Nm, which holds up to Ø20 only
  line: c:7847 c:7858 c:7863
  reason: The largest bore leaves room only for a smaller screw.

- kind: conflict
  design: [standard, DKM]
  size: '19'
  properties: [screw, screw_torque_nm]
  printed: M6 at 10.5 Nm; two M4 screws, with no torque given, for Ø22 and Ø24
  used: M6 at 10.5 Nm, which holds up to Ø20 only
  line: c:7648 c:7661 c:7673
  reason: The clamping hub has one slot and smaller screws at its largest bores.
