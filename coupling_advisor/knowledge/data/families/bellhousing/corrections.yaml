- kind: ocr
  size:
    - '200'
    - '350'
  properties:
    - motor_frames
  printed: no frame beside 1,1 and 1,5 kW, nor beside 18,5 and 22 kW
  used: 90S and 90L on size 200; 180M and 180L on size 350
  line: c:9366 c:9378 c:9409 c:9425
  reason: The table of further bellhousings names these frames for the same flanges.
- kind: ocr
  size: '660'
  properties:
    - bellhousing_lengths_mm
  printed: PK 660/2, 310 mm, in the rows of size 550
  used: 310 mm under size 660
  line: c:9391
  reason: The designation carries the flange size.
- kind: misprint
  size: '800'
  properties:
    - motor_flange_mm
  printed: PK 880/1
  used: PK 800/1
  line: c:9396 c:9443
  reason: The flange of that row is 800 mm, and the next table spells it so.
- kind: lost
  properties:
    - variant
  printed: model codes beside lengths
  used: the VDMA lengths of each size, without model codes
  line: c:9362-9444
  reason: Rows have dropped out, so codes repeat and stand beside the wrong lengths.
