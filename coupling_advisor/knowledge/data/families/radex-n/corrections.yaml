- kind: conflict
  hub_material: ["steel"]
  properties: [temperature_max_c]
  printed: "280 °C; the S_t table ends at 270 °C"
  used: "270 °C"
  line: c:6176 c:6231 g:612
  reason: >-
    Of two temperature limits the stricter holds.
  when: {temperature_c: [270, 280]}
- kind: conflict
  method: true
  properties: [tkn_nm]
  printed: "2011: peak (T_N + T_S) · S_B · S_t · S_R, and its own S_B (generator 1.0)"
  used: "peak (T_N + T_S) · S_Z · S_t · S_R (generator 1.5-2.0)"
  line: g:741 g:657 c:6183 c:6104
  reason: >-
    The selection guide governs the method and the service factors.
- kind: derived
  design: ["NANA 1", "NANA 2", "NANA 3", "NANA 4", "NNW", "NNZ", "NENA 1", "NENA 2", "NENE 1"]
  properties: [angular_deg]
  printed: "the angle of one disc pack"
  used: "twice that angle"
  line: c:6129
  reason: >-
    A coupling with two disc packs flexes at both.
- kind: conflict
  design: ["NANA 1", "NANA 2", "NANA 3", "NANA 4", "NNW", "NNZ", "NENA 1", "NENA 2", "NENE 1"]
  size: ["85"]
  properties: [axial_mm]
  printed: "2.6 for NANA 1 and 2; 2.3 for NANA 3"
  used: "each where it is printed; 2.3 for the other types with two disc packs"
  line: c:6342 c:6638
  reason: >-
    In every other size the two tables agree.
  when: {axial_mm: [2.3, 2.6]}
- kind: misprint
  design: ["NN"]
  size: ["288"]
  properties: [axial_mm]
  printed: "2.40"
  used: "2.25"
  line: c:6359
  reason: >-
    In every other size one disc pack takes half the displacement of two, here 4.5 mm. The lower figure is
    used.
- kind: conflict
  design: ["NNZ"]
  size: ["60", "70"]
  properties: [radial_mm]
  printed: "0.8 and 1.0, in a column shared with NANA 2"
  used: "0.4"
  line: c:6339-6340 c:6135 c:6547-6548
  reason: >-
    The disc packs of NNZ are only 23 and 25 mm apart, for which the catalogue's formula g · tan 1° gives
    0.4 mm.
  when: {radial_mm: [0.4, 1.0]}
- kind: derived
  design: ["NENA 1", "NENA 2", "NENE 1"]
  properties: [radial_mm, axial_mm]
  printed: "not tabulated for these types"
  used: "those of NANA 1 (NENA 1, NENE 1) and NANA 2 (NENA 2)"
  line: c:6339-6345 c:6547-6553
  reason: >-
    The lengths show that these types are NANA 1 and NANA 2 with one or both hubs turned inwards.
- kind: derived
  design: ["NANA 4", "NNW"]
  properties: [axial_mm]
  printed: "not tabulated for these types"
  used: "that of the other types with two disc packs"
  line: c:6333-6360
  reason: >-
    Axial displacement is taken by the disc packs, whatever the spacer.
- kind: lost
  design: ["NANA 3", "NANA 4", "NNW"]
  properties: [radial_mm]
  printed: "g · tan(angle of one disc pack)"
  used: "unknown"
  line: c:6135
  reason: >-
    The distance g between the disc packs is not tabulated for these types.
- kind: lost
  design: ["NANA 1", "NANA 2"]
  size: ["136", "138", "156", "158", "166", "168", "206", "208", "246", "248", "286", "288", "336", "338"]
  properties: [radial_mm]
  printed: "depends on the ordered length"
  used: "unknown"
  line: c:6354
  reason: >-
    These sizes have no standard spacer.
- kind: derived
  design: ["NANA 3"]
  properties: [length_mm]
  printed: "not tabulated"
  used: "gap + 2 hub lengths"
  line: c:6633-6642
  reason: >-
    The table gives the gap and the hub length.
- kind: derived
  design: ["NANA 4"]
  properties: [gap_max_mm]
  printed: "6 m"
  used: "6000 mm"
  line: c:6565
  reason: >-
    Converted to millimetres.
- kind: conflict
  design: ["NANA 4", "NNW"]
  size: ["336", "338"]
  properties: [hub_length_mm]
  printed: "300; 330 for the other types"
  used: "300"
  line: c:6602 c:6609 c:6498 c:6505
  reason: >-
    The shorter hub is the safer one for the key.
- kind: lost
  design: ["NN", "NANA 1", "NANA 2", "NNZ"]
  properties: [friction_nm]
  printed: "not tabulated"
  used: "unknown"
  line: c:6435-6448
  reason: >-
    Keyless hubs are offered without bores or friction torques.
- kind: lost
  design: ["NANA 4 CFK"]
  properties: [temperature_max_c, radial_mm, angular_deg, axial_mm]
  printed: "not stated"
  used: "unknown"
  line: c:6674-6693
  reason: >-
    The limits of the all-steel types cannot be assumed for a bonded composite tube.
- kind: lost
  design: ["NNZ"]
  size: ["80", "85", "90", "105", "115"]
  properties: [gap_mm, length_mm]
  printed: "masses, but no dimensions"
  used: "not offered"
  line: c:6394-6398 c:6549-6553 c:6301
  reason: >-
    NNZ is standard only up to size 70. Larger sizes must be asked of KTR.
