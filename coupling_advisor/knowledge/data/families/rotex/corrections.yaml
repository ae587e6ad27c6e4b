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
  printed: "factors up to 180 °C"
  used: "250 °C"
  line: c:808 c:1016 c:670
  reason: The factor table has no column above 180 °C, but the wire spider is listed up to 250 °C and said to need no factor.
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
- kind: ocr
  design: [BFN, CF, CFN, DKM, BTAN, SBAN, SD, FNN]
  hub_material: cast_iron
  size: "65"
  properties: [bore_min_mm, bore_max_mm]
  printed: "a row without a size"
  used: "size 65, bore 22-70"
  line: c:1259
  reason: The label is lost. Size 65 has no large hub 1a, so its greatest bore is below that of size 55.
- kind: lost
  element: wire
  properties: [radial_mm, angular_deg, axial_mm]
  printed: "no table"
  used: "unknown"
  line: c:2348-2367
  reason: Misalignment is tabulated for every spider except the wire one.
- kind: lost
  design: taper bush
  properties: [material_grade]
  printed: "no material"
  used: "grey cast iron"
  line: c:1351-1376
  reason: The page names no hub material. The limits of grey cast iron are applied, as the stricter of the irons.
- kind: misprint
  design: taper bush
  size: "125"
  properties: [outer_diameter_mm]
  printed: "230"
  used: "290"
  line: c:1376 c:1267
  reason: Outer and boss diameter are swapped; size 125 measures 290 mm in every other design.
- kind: lost
  design: taper bush
  size: ["75", "125"]
  properties: [taper_bush]
  printed: "a second row without a bush number"
  used: "the first bush only"
  line: c:1374 c:1377 c:1379
  reason: These sizes also take a larger bush, but its number is lost. Ask KTR for larger bores.
- kind: misprint
  design: clamping ring
  element: [92ShA T-PUR, 92ShA PUR]
  size: "55"
  properties: [tkn_nm, tkmax_nm]
  printed: "375 / 750"
  used: "410 / 820"
  line: c:1427 c:824
  reason: Every other table rates this spider at 410 Nm.
- kind: ocr
  design: clamping ring
  size: "42"
  properties: [bore_mm, bores_mm, friction_nm]
  printed: "Ø30 to Ø60"
  used: "Ø25 to Ø50"
  line: c:1439 c:7757
  reason: The row sits two columns too far right. The same hub in the ROTEX GS chapter starts at Ø25.
- kind: conflict
  design: clamping ring
  properties: [backlash_free]
  printed: "backlash-free"
  used: "not backlash-free"
  line: c:1409 c:1449
  reason: The page calls the coupling backlash-free, but orders it as a ROTEX GS. For no backlash choose that family.
- kind: ocr
  design: clamping hub
  size: "90"
  properties: [bore_mm, bore_min_mm, friction_nm]
  printed: "from Ø45"
  used: "from Ø42"
  line: c:1498
  reason: The row sits one column too far right. Its steps fit only from Ø42, and it then ends at the largest bore.
- kind: derived
  design: BFN
  properties: [gap_mm]
  printed: "not tabulated"
  used: "overall length less both hub lengths"
  line: c:1555-1570
  reason: The table gives the shaft distance only for AFN.
- kind: conflict
  design: A-H
  properties: [atex_category]
  printed: "certified"
  used: "category 3 for hub 7.8"
  line: c:1592 c:2198
  reason: The page of the design makes no exception, but the list of hubs limits the keyless one to category 3.
- kind: lost
  design: [A-H, ZS-DKM-H]
  properties: [friction_nm]
  printed: "no table"
  used: "unknown"
  line: c:2186 c:2198
  reason: No friction torques are given for the keyless split hubs 7.5 and 7.8 of this family.
- kind: misprint
  design: DF
  size: "65"
  properties: [inertia_kgm2]
  printed: "0.003037"
  used: "0.03037"
  line: c:2276
  reason: One zero too many; sizes 55 and 75 have 0.02131 and 0.05741.
- kind: conflict
  design: ZS-DKM-H
  properties: [tkn_nm, tkmax_nm]
  printed: "98 Sh A-GS spider"
  used: "rated as 92 Sh A"
  line: c:1740-1741
  reason: The design is fitted with the harder spider but carries only the torque of the softer one.
- kind: lost
  design: [ZS-DKM-H, ZR]
  properties: [material_grade]
  printed: "no material in the table"
  used: "steel"
  line: c:1602 c:1832
  reason: The split hubs are taken to be steel, as in design A-H and in the order example of ZR.
- kind: lost
  design: ZR
  properties: [speed_max_rpm, radial_mm]
  printed: "a chart"
  used: "unknown"
  line: c:1823 c:1830
  reason: The speed chart is lost, and the radial offset depends on the length. KTR checks the critical speed.
- kind: lost
  design: ZR
  properties: [tkn_nm, tkmax_nm]
  printed: "no rating"
  used: "the rating of the spider"
  line: c:1826-1827
  reason: The clamped joints may slip below the rating of the spider, and their friction torques are on a separate sheet. KTR must confirm the torque.
- kind: ocr
  design: [BTAN, SBAN]
  size: ["48", "55", "65", "75", "90", "100", "110", "125"]
  properties: [length_mm, gap_mm, screw, screw_torque_nm, hub_length_mm]
  printed: "the figures of the next size"
  used: "moved down one row"
  line: c:1865-1872 c:1983 c:1560
  reason: The right half of the table lost the row of size 48, which is taken from FNN and AFN.
- kind: ocr
  design: SBAN
  properties: [brake_diameter_mm]
  printed: "columns shifted"
  used: "sizes found from dimension N"
  line: c:1879-1887
  reason: The disc rows have lost cells. N depends on the size alone for one thickness, which identifies each column.
- kind: ocr
  design: SD
  size: ["65", "75"]
  properties: [speed_max_rpm]
  printed: "1710 in the row of size 65"
  used: "1710 for both"
  line: c:1940-1942
  reason: The merged cell may belong to size 75 alone; the lower speed is applied to both.
- kind: misprint
  design: SD
  size: "48"
  properties: [inertia_kgm2]
  printed: "0.00223"
  used: "unknown"
  line: c:2274
  reason: The figure is below that of size 38, and the right one cannot be told.
- kind: misprint
  design: CLAMPEX
  size: "180"
  properties: [largest_clamping_set]
  printed: "120 x 135"
  used: "120x165"
  line: c:15006 c:2034
  reason: The CLAMPEX chapter prints an outer diameter below that of the next smaller set.
- kind: conflict
  design: CLAMPEX
  size: ["100", "110", "125", "140", "160", "180"]
  properties: [material_grade]
  printed: "steel"
  used: "nodular iron"
  line: c:2023 c:15001-15006
  reason: The ROTEX chapter names only steel; the CLAMPEX chapter gives nodular iron for the large sizes, as in the standard design.
- kind: derived
  design: [taper bush, AFN, BFN, A-H, CFN, DFN, BTAN, SBAN, SD, CLAMPEX]
  size: ["100", "110", "125", "140", "160", "180"]
  properties: [envelope_diameter_mm]
  printed: "only for the standard design"
  used: "the same diameter D_Z"
  line: c:541 c:1265-1270
  reason: From size 100 the spider is made of DZ segments, which stand proud of the hubs in every design.
- kind: derived
  design: [ZS-DKM-H, ZR]
  size: ["19", "24", "28", "38", "42", "48", "55"]
  properties: [envelope_diameter_mm]
  printed: "not tabulated"
  used: "that of design A-H"
  line: c:1607-1616 c:1716-1726 c:1813-1819
  reason: The split hubs have the bores, lengths and screws of design A-H, whose screw heads stand proud.
- kind: derived
  design: clamping ring
  properties: [envelope_diameter_mm]
  printed: "D_H + 2 mm"
  used: "D_H + 2 mm"
  line: c:1431
  reason: The spider widens by 2 mm at high speed.
- kind: misprint
  design: [AFN, BFN]
  size: "110"
  properties: [hub_inertia_kgm2]
  printed: "0.2824"
  used: "unknown"
  line: c:2250 c:2280
  reason: Two such hubs would have more inertia than the whole AFN coupling, which has 0.5385.
- kind: conflict
  design: taper bush
  size: ["28", "38", "42", "48"]
  properties: [bores_mm]
  printed: "keyways to DIN 6885/1"
  used: "a shallow keyway to DIN 6885/3 at the largest bore"
  line: c:1387 c:1389-1391 c:1398
  reason: A footnote gives Ø28 in bush 1108, and Ø42 in bushes 1610 and 1615, a shallow keyway, so the shaft needs a flat key.
