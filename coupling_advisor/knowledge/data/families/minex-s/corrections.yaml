- kind: lost
  properties: [speed_max_rpm]
  printed: "empty cells for speed, and for pressure in all but three sizes"
  used: "unknown"
  line: c:8962-8983
  reason: The merged cells of the table did not survive in the text.
- kind: derived
  size: ["SA 34/10", "SA 46/6", "SA 60/8", "SB 60/8"]
  properties: [length_mm]
  printed: "46-49.5, 68.5-69.5, 80-81.3, 105-108"
  used: "49.5, 69.5, 81.3, 108"
  line: c:9035-9038
  reason: The overall length depends on the inner rotor's position. The greatest is the room needed.
