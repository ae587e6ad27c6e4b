- kind: conflict
  size: '28'
  properties: [speed_max_rpm]
  printed: 9650 / 8300
  used: '9650'
  line: c:2562 r:188
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [8300, 9650]

- kind: conflict
  size: '32'
  properties: [speed_max_rpm]
  printed: 8550 / 7300
  used: '8550'
  line: c:2563 r:189
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [7300, 8550]

- kind: conflict
  size: '38'
  properties: [speed_max_rpm]
  printed: 7650 / 6500
  used: '7650'
  line: c:2564 r:190
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [6500, 7650]

- kind: conflict
  size: '42'
  properties: [speed_max_rpm]
  printed: 6950 / 5900
  used: '6950'
  line: c:2565 r:191
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [5900, 6950]

- kind: conflict
  size: '48'
  properties: [speed_max_rpm]
  printed: 6300 / 5400
  used: '6300'
  line: c:2566 r:192
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [5400, 6300]

- kind: conflict
  size: '55'
  properties: [speed_max_rpm]
  printed: 5650 / 4800
  used: '5650'
  line: c:2567 r:193
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [4800, 5650]

- kind: conflict
  size: '60'
  properties: [speed_max_rpm]
  printed: 5150 / 4400
  used: '5150'
  line: c:2568 r:194
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [4400, 5150]

- kind: conflict
  size: '65'
  properties: [speed_max_rpm]
  printed: 4750 / 4100
  used: '4750'
  line: c:2569 r:195
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [4100, 4750]

- kind: conflict
  size: '75'
  properties: [speed_max_rpm]
  printed: 4200 / 3600
  used: '4200'
  line: c:2570 r:196
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [3600, 4200]

- kind: conflict
  size: '85'
  properties: [speed_max_rpm]
  printed: 3650 / 3150
  used: '3650'
  line: c:2571 r:197
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [3150, 3650]

- kind: conflict
  size: '90'
  properties: [speed_max_rpm]
  printed: 3300 / 2900
  used: '3300'
  line: c:2572 r:198
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [2900, 3300]

- kind: conflict
  size: '100'
  properties: [speed_max_rpm]
  printed: 2950 / 2600
  used: '2950'
  line: c:2573 r:199
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [2600, 2950]

- kind: conflict
  size: '110'
  properties: [speed_max_rpm]
  printed: 2650 / 2300
  used: '2650'
  line: c:2574 r:200
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [2300, 2650]

- kind: conflict
  size: '125'
  properties: [speed_max_rpm]
  printed: 2350 / 2050
  used: '2350'
  line: c:2575 r:201
  reason: The 2011 speed is headed 30 m/s but is about 35 m/s at the rim; the older brochure gives the true 30 m/s.
  when:
    speed_rpm: [2050, 2350]

- kind: lost
  size: ['42', '85', '90']
  properties: [twist_deg, twist_max_deg]
  printed: merged cells
  used: unknown
  line: c:2563-2575
  reason: These sizes lie at the edges of merged cells and could belong to either.

- kind: ocr
  design: taper bush
  size: ['32', '48', '60']
  properties: [taper_bush]
  printed: 1610 under size 32, 2012 under size 48
  used: 1610 and 1615 for size 48, 2012 for size 60
  line: r:384-386 c:2737-2740
  reason: The size labels of the older brochure are a row off; the 2011 table is used.

- kind: conflict
  design: ADR
  size: '38'
  properties: [bore_max_mm]
  printed: 34 / 32
  used: '34'
  line: c:2777 r:434
  reason: The older brochure gives the flange hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: conflict
  design: ADR
  size: '42'
  properties: [bore_max_mm]
  printed: 38 / 35
  used: '38'
  line: c:2778 r:435
  reason: The older brochure gives the flange hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: conflict
  design: ADR
  size: '48'
  properties: [bore_max_mm]
  printed: 44 / 42
  used: '44'
  line: c:2779 r:436
  reason: The older brochure gives the flange hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: conflict
  design: ADR
  size: '55'
  properties: [bore_max_mm]
  printed: 50 / 48
  used: '50'
  line: c:2780 r:437
  reason: The older brochure gives the flange hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: conflict
  design: ADR
  size: '60'
  properties: [bore_max_mm]
  printed: 56 / 55
  used: '56'
  line: c:2781 r:438
  reason: The older brochure gives the flange hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: conflict
  design: ADR
  size: '75'
  properties: [bore_max_mm]
  printed: 68 / 65
  used: '68'
  line: c:2783 r:440
  reason: The older brochure gives the flange hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: conflict
  design: ADR
  size: '85'
  properties: [bore_max_mm]
  printed: 78 / 75
  used: '78'
  line: c:2784 r:441
  reason: The older brochure gives the flange hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: conflict
  design: ADR
  size: '100'
  properties: [bore_max_mm]
  printed: 95 / 90
  used: '95'
  line: c:2786 r:443
  reason: The older brochure gives the flange hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: conflict
  design: ADR
  size: '110'
  properties: [bore_max_mm]
  printed: 105 / 100
  used: '105'
  line: c:2787 r:444
  reason: The older brochure gives the flange hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: conflict
  design: ADR
  size: '125'
  properties: [bore_max_mm]
  printed: 115 / 110
  used: '115'
  line: c:2788 r:445
  reason: The older brochure gives the flange hub a smaller bore; the 2011 catalogue governs dimensions.

- kind: misprint
  design: [BTA, SBA, ADR-BTA, ADR-SBA]
  size: '42'
  properties: [length_mm]
  printed: '90'
  used: '88'
  line: c:2833 c:2708
  reason: Two 42 mm hubs and a 4 mm gap make 88 mm, as for design AR.

- kind: lost
  design: [BTA, ADR-BTA]
  size: ['140', '160', '180']
  properties: [brake_diameter_mm]
  printed: no cells for 630x236 and 710x265
  used: unknown
  line: c:2858-2859
  reason: The sizes that take the two largest drums are lost.

- kind: ocr
  design: [SBA, ADR-SBA]
  size: ['48', '100', '125', '180']
  properties: [brake_diameter_mm]
  printed: 500x16 from size 48; 900x25 from size 100
  used: 500x16 for 55-125; 900x25 for 110-180
  line: c:2855-2860
  reason: 'Both rows stand one column left: discs of equal thickness have the same offset N for a size.'

- kind: ocr
  design: AZR
  size: '55'
  properties: [gap_mm]
  printed: 100 mm row under size 48
  used: size 55
  line: c:2909
  reason: Its overall length of 210 mm is the gap plus two 55 mm hubs.

- kind: ocr
  design: AZR
  size: '55'
  properties: [inertia_kgm2]
  printed: 0,0232
  used: '0.0292'
  line: c:2911 r:504
  reason: The longest spacer cannot have less inertia than the shorter one.

- kind: derived
  design: taper bush
  size: ['32', '48', '60', '75', '85', '90', '100']
  properties: [bores_mm]
  printed: the greatest bore only
  used: the bores listed for the same bush, up to that one
  line: c:2737-2741 c:1389-1395
  reason: A taper bush comes in fixed bores, which the ROTEX chapter lists for every bush here but 4040.

- kind: derived
  design: taper bush
  size: '125'
  properties: [bore_min_mm]
  printed: the greatest bore only
  used: '55'
  line: c:2740 c:1396
  reason: The bores of bush 4040 are not listed, so the least bore of the next larger bush is applied.
