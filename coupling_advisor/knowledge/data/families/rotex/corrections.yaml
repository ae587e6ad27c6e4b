- kind: conflict
  element: 92ShA PUR
  properties: [temperature_min_c]
  printed: "-40 °C"
  used: "-30 °C"
  line: c:801 c:668
  reason: The spider is listed down to -40 °C, but its temperature factors start at -30 °C.
  when: {min_temperature_c: [-40, -30]}
- kind: conflict
  element: 64ShD PUR
  properties: [temperature_table]
  printed: "1.5 / 1.6 / 1.8 at 70 / 80 / 90 °C"
  used: "1.55 / 1.8 / 2.2"
  line: c:966 c:668 g:243
  reason: The page of this spider has lower factors than the selection chapter and the guide, which governs.
  when: {temperature_c: [60, 90]}
- kind: conflict
  element: 64ShD PUR
  properties: [temperature_max_c]
  printed: "110 °C"
  used: "90 °C"
  line: c:805 c:966 g:243
  reason: The spider is listed up to 110 °C, but the guide has no factor for PUR above 90 °C.
  when: {temperature_c: [90, 110]}
- kind: conflict
  element: PA
  properties: [temperature_max_c]
  printed: "130 °C"
  used: "100 °C"
  line: c:806 c:1014
  reason: The spider is listed up to 130 °C, but its temperature factors end at 100 °C.
  when: {temperature_c: [100, 130]}
- kind: conflict
  element: PA
  properties: [temperature_min_c]
  printed: "-30 °C"
  used: "-20 °C"
  line: c:1013-1014 c:806
  reason: The temperature factors start at -30 °C, but the spider is listed only down to -20 °C.
  when: {min_temperature_c: [-30, -20]}
- kind: conflict
  element: wire
  properties: [temperature_max_c]
  printed: "250 °C"
  used: "180 °C"
  line: c:808 c:1016 c:670
  reason: The wire spider is listed up to 250 °C and said to need no factor, but its factor table ends at 180 °C. Ask KTR above that.
  when: {temperature_c: [180, 250]}
- kind: conflict
  element: [PA, PEEK]
  size: "14"
  properties: [tkn_nm, tkmax_nm]
  printed: "none"
  used: "22 / 44"
  line: c:817 c:996
  reason: The overview leaves this size blank; the table of special spiders rates it.
- kind: conflict
  element: [64ShD T-PUR, 64ShD PUR]
  size: "19"
  properties: [element_material]
  printed: "64 Sh D-H only"
  used: "64 Sh D"
  line: c:946 c:976 c:1308
  reason: The hub table lists the ordinary spider, but a footnote says this size is supplied only as 64 Sh D-H.
- kind: misprint
  size: "160"
  properties: [element_inertia_kgm2]
  printed: "0.63228"
  used: "0.063228"
  line: c:2256
  reason: A zero is missing; sizes 140 and 180 have 0.03129 and 0.13789.
- kind: ocr
  design: standard
  hub_material: cast_iron
  size: "65"
  properties: [outer_diameter_mm, gap_mm, setscrew, setscrew_torque_nm, bore_min_mm, bore_max_mm]
  printed: "a row without a size"
  used: "size 65, bore 22-70"
  line: c:1259 c:1322
  reason: The label and most cells are lost. Length 185 and hub length 75 identify size 65; the rest comes from the steel table.
- kind: lost
  design: standard
  hub_material: [aluminium, cast_iron, steel]
  properties: [stock_bores_mm]
  printed: "dots that run past the largest bore"
  used: "unknown"
  line: c:1037-1060
  reason: The dots of the stock table are smeared across the rows and cannot be assigned to bores.
