- kind: ocr
  size: "20"
  properties: [friction_nm]
  printed: "45 at Ø12, the larger bores blank"
  used: "45 to 127 for Ø12 to Ø20"
  line: c:12815 c:12914 c:12864
  reason: The table is printed three times; the copy on the sprocket page is whole.
