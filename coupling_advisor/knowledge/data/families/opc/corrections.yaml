- kind: ocr
  design: [40D]
  size: '500'
  properties: [mass_kg, port_thread]
  printed: 96, G 1
  used: 77, SAE 1 1/2
  line: c:11269-11271
  reason: The dimensions of OPC 600 begin one row too high, on the last row of OPC 500.
- kind: ocr
  design: [16D]
  size: '600'
  properties: [mass_kg, port_thread]
  printed: 98, SAE 1 1/2
  used: 96, G 1
  line: c:11271-11272
  reason: The dimensions of OPC 600 begin one row too high, on the last row of OPC 500.
