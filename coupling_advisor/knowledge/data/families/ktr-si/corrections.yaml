- kind: ocr
  design: with ROTEX
  size: "7"
  properties: [coupling_bore_max_mm]
  printed: "a row for ROTEX 110 with no KTR-SI size"
  used: "size 7 with ROTEX 110, bore to 125"
  line: c:13283 c:13264
  reason: The torque table on the same page pairs size 7 with ROTEX 110.
