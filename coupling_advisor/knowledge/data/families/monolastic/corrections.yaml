- kind: ocr
  size: 50-140
  properties: [tkn_nm, tkmax_nm, tkw_nm]
  printed: 300 / 750
  used: 260 / 650
  line: c:4814-4815 b:972-973
  reason: The size labels stand one row low. The row with the 140 mm bolt circle is size 50-140, which is weaker
    than its label suggests.

- kind: ocr
  size: ['28', '32']
  properties: [tkn_nm, tkmax_nm, tkw_nm]
  printed: labels on the 70 Shore A rows only
  used: '28: 70 and 100 Nm; 32: 160 and 225 Nm'
  line: c:4810-4813 c:4826-4829
  reason: Each of these sizes has a 65 and a 70 Shore A row, as the table of technical data shows.

- kind: ocr
  size: 50-165
  properties: [bolt_circle_mm]
  printed: '170'
  used: '165'
  line: c:4815-4816
  reason: The size labels stand one row low; the size is named after its bolt circle.

- kind: conflict
  properties: [temperature_table]
  printed: no S_t / with S_t
  used: with S_t
  line: c:5641 g:320 g:260
  reason: The guide adds a temperature factor that the 2011 formula lacks, and ends it at 80 °C.
  when:
    temperature_c: [60, 80]

- kind: derived
  properties: [bore_max_mm]
  printed: d
  used: greatest spline diameter
  line: c:4808-4820
  reason: The drawing is lost; the hub dimension d is read as the largest shaft it takes.

- kind: derived
  design: SAE
  properties: [outer_diameter_mm]
  printed: depends on the flywheel
  used: the smallest SAE flange of the size
  line: c:4818-4820 c:4861-4865
  reason: The flange is the largest part; each flange row has its own diameter.
