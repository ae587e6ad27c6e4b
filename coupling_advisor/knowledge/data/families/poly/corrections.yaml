- kind: derived
  properties: [tkmax_nm]
  printed: T_Kmax = 2 x T_KN
  used: twice the rated torque
  line: c:3733
  reason: The table prints only T_KN; a footnote gives the ratio.

- kind: conflict
  size: '12'
  properties: [speed_max_rpm]
  printed: 5000, said to be 30 m/s
  used: 5000, balanced above 4373
  line: c:3719 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [4373, 5000]

- kind: conflict
  size: '14'
  properties: [speed_max_rpm]
  printed: 4800, said to be 30 m/s
  used: 4800, balanced above 4034
  line: c:3720 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [4034, 4800]

- kind: conflict
  size: '15'
  properties: [speed_max_rpm]
  printed: 4300, said to be 30 m/s
  used: 4300, balanced above 3649
  line: c:3721 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [3649, 4300]

- kind: conflict
  size: '17'
  properties: [speed_max_rpm]
  printed: 3800, said to be 30 m/s
  used: 3800, balanced above 3255
  line: c:3722 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [3255, 3800]

- kind: conflict
  size: '19'
  properties: [speed_max_rpm]
  printed: 3500, said to be 30 m/s
  used: 3500, balanced above 2938
  line: c:3723 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [2938, 3500]

- kind: conflict
  size: '20'
  properties: [speed_max_rpm]
  printed: 3300, said to be 30 m/s
  used: 3300, balanced above 2794
  line: c:3724 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [2794, 3300]

- kind: conflict
  size: '22'
  properties: [speed_max_rpm]
  printed: 3000, said to be 30 m/s
  used: 3000, balanced above 2557
  line: c:3725 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [2557, 3000]

- kind: conflict
  size: '25'
  properties: [speed_max_rpm]
  printed: 2700, said to be 30 m/s
  used: 2700, balanced above 2229
  line: c:3726 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [2229, 2700]

- kind: conflict
  size: '28'
  properties: [speed_max_rpm]
  printed: 2350, said to be 30 m/s
  used: 2350, balanced above 1989
  line: c:3727 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [1989, 2350]

- kind: conflict
  size: '30'
  properties: [speed_max_rpm]
  printed: 2200, said to be 30 m/s
  used: 2200, balanced above 1860
  line: c:3728 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [1860, 2200]

- kind: conflict
  size: '35'
  properties: [speed_max_rpm]
  printed: 1850, said to be 30 m/s
  used: 1850, balanced above 1536
  line: c:3729 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [1536, 1850]

- kind: conflict
  size: '40'
  properties: [speed_max_rpm]
  printed: 1600, said to be 30 m/s
  used: 1600, balanced above 1354
  line: c:3730 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [1354, 1600]

- kind: conflict
  size: '45'
  properties: [speed_max_rpm]
  printed: 1400, said to be 30 m/s
  used: 1400, balanced above 1211
  line: c:3731 c:3735
  reason: The listed speed is about 35 m/s at the rim, so it already calls for balancing.
  when:
    speed_rpm: [1211, 1400]

- kind: conflict
  design: [PKZ, PKD]
  size: '20'
  properties: [bore_max_mm]
  printed: 65 after 75
  used: '65'
  line: c:3723-3724 r:709-710
  reason: The inner hub of size 20 is slimmer than that of size 19 and takes a smaller bore, in both editions.

- kind: conflict
  design: PKZ
  size: '14'
  properties: [bore_max_mm]
  printed: 45 / 44
  used: '45'
  line: c:3720 r:706
  reason: The older brochure gives the inner hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: misprint
  design: PKD
  size: '22'
  properties: [bore_max_mm]
  printed: 22 (Z)
  used: made as PKZ and PKD
  line: c:3725 c:3711 c:3837
  reason: The row is marked Z only, yet it has a PKD bore, lies in the PKD range and has PKD screws.

- kind: ocr
  design: PKA
  size: ['12', '14', '15', '17', '19', '20', '22', '25', '28']
  properties: [gap_mm]
  printed: spacer rows under the neighbouring size
  used: each row under the size whose hubs give its overall length
  line: c:3778-3803
  reason: Overall length is the gap plus two hub lengths, which fits exactly one size.

- kind: ocr
  design: PKA
  size: '28'
  properties: [gap_mm, length_mm, mass_kg]
  printed: 180 mm row twice
  used: 140 and 180 mm
  line: c:3802-3804 c:3808 r:866
  reason: The repeated row displaced the 140 mm spacer, which the order example names and the older brochure lists.

- kind: conflict
  design: PKD
  size: ['20', '40']
  properties: [screw_torque_nm]
  printed: 25 Nm for M10 and 295 Nm for M16, against 49 and 210 Nm in the next sizes
  used: as printed
  line: c:3837-3840 r:784
  reason: Both editions print these torques, although other sizes tighten the same thread differently. Check the assembly instructions.
