- kind: lost
  properties: [speed_max_rpm]
  printed: "empty cells for speed, and for pressure in all but three sizes"
  used: "unknown"
  line: c:8962-8983
  reason: The merged cells of the table did not survive in the text.
