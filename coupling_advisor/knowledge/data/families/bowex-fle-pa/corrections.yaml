- kind: conflict
  design: FLE-PA
  properties: [temperature_max_c]
  printed: 130 / 120
  used: '120'
  line: c:4849 g:262
  reason: The flange is said to stand 130 °C, but its factor table ends at 120 °C.
  when:
    temperature_c: [120, 130]

- kind: conflict
  design: FLE-PA
  properties: [temperature_table]
  printed: no S_t / with S_t
  used: with S_t
  line: c:5641 g:320
  reason: The guide adds a temperature factor that the 2011 formula lacks, and the guide governs methods.
  when:
    temperature_c: [80, 120]

- kind: conflict
  design: FLE-PAC
  properties: [temperature_table]
  printed: no S_t / with S_t
  used: with S_t
  line: c:5641 g:320
  reason: The guide adds a temperature factor that the 2011 formula lacks, and the guide governs methods.
  when:
    temperature_c: [60, 120]

- kind: misprint
  design: FLE-PA
  size: T 80
  properties: [tkmax_nm]
  printed: P/n 0,039
  used: 3750 Nm from the torque column
  line: c:4001
  reason: The power column should read 0.39; the torque columns are used throughout.

- kind: misprint
  design: FLE-PA
  size: ['48', T 48, T 55]
  properties: [bolt_circle_mm]
  printed: 225,25
  used: '222.25'
  line: c:5032 c:4862
  reason: Every other table gives 222.25 mm for the SAE 7.5 flywheel.

- kind: ocr
  properties: [sae_flange]
  printed: availability marks
  used: the flanges that have a tabulated mass
  line: c:4879-4886 c:4891-4912 c:4946-4964
  reason: The marks drift between columns; a mass shows that a flange exists.

- kind: derived
  properties: [outer_diameter_mm]
  printed: depends on the flywheel
  used: the smallest SAE flange of the size
  line: c:4861-4866
  reason: The flange is the largest part; each flange row has its own diameter.

- kind: derived
  size: ['48', T 48, '65', T 65, '80', T 80]
  properties: [power_max_kw]
  printed: 30, 90 and 180 kW for FLE-PA 48, 65 and 80
  used: the same for their T and FLE-PAC versions
  line: c:5019-5027
  reason: No limit is printed for these versions, so they keep that of the size they are built on.

- kind: derived
  size: [T 55, T 70]
  properties: [power_max_kw]
  printed: none
  used: 90 and 180 kW, as sizes 65 and 80
  line: c:5019-5027
  reason: No limit is printed for these sizes, and neither can take more than the next larger one.

- kind: derived
  design: FLE-PA
  properties: [screw, screw_torque_nm]
  printed: torques by thread
  used: the thread that fits the hole
  line: c:5008-5010 c:4861-4866
  reason: Holes of 9, 11 and 13 mm take M8, M10 and M12.

- kind: lost
  design: FLE-PAC
  properties: [speed_max_rpm]
  printed: none
  used: unknown
  line: c:4951-4964
  reason: FLE-PAC has no speed of its own in any table.

- kind: lost
  design: FLE-PA
  size: ['28', '32']
  properties: [outer_diameter_mm, bore_max_mm, sae_flange]
  printed: none
  used: unknown
  line: c:3992-3993
  reason: Sizes 28 and 32 have ratings but no dimension table.
