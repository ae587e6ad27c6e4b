- kind: ocr
  design: [GA, HA]
  size: "03"
  properties: [closed_length_mm, open_length_mm]
  printed: "rows of sizes 03 and 04 run together"
  used: "140/170, 160/200, 180/240, 230/330"
  line: c:15242-15244 j:211-212
  reason: The joint brochure has the same table undamaged.
