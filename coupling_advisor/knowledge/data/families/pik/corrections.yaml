- kind: misprint
  size: '250'
  properties:
    - motor_frames
    - bellhousing_lengths_mm
  printed: 100L / 100M; PIK 200/4
  used: 100L and 112M; PIK 250/4
  line: c:11317-11318 c:9368
  reason: The 28 mm shaft belongs to 100L and 112M, and the row has the dimensions of size 250.
