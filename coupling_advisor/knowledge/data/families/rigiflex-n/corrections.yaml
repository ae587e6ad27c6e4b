- kind: conflict
  method: true
  properties: [tkn_nm]
  printed: "2011: peak (T_N + T_S) · S_B · S_t · S_R, and its own S_B (generator 1.0)"
  used: "peak (T_N + T_S) · S_Z · S_t · S_R (generator 1.5-2.0)"
  line: g:741 g:657 c:6183 c:6104
  reason: >-
    The selection guide governs the method and the service factors.
- kind: derived
  properties: [angular_deg]
  printed: "the angle of one disc pack"
  used: "twice that angle"
  line: c:6129
  reason: >-
    A coupling with two disc packs flexes at both.
- kind: derived
  size: ["196"]
  properties: [tkn_nm, tkmax_nm]
  printed: "two ranges, 166-406 and 168-408"
  used: "one range, by outer diameter"
  line: c:6773 c:6779
  reason: >-
    Size 196 is larger than the eight-bolt size 168 and takes larger bores, but is rated a little lower.
- kind: misprint
  properties: [hub_inertia_kgm2, spacer_inertia_kgm2]
  printed: "× 10⁻³ kg·m²"
  used: "kg·m²"
  line: c:6853-6855
  reason: >-
    The column headings say kg·m², and only that agrees with the masses and diameters.
- kind: conflict
  size: ["120"]
  properties: [gap_mm]
  printed: "140 mm has a radial limit and a stiffness, but no dimensions or mass"
  used: "180, 200 and 250 mm"
  line: c:6911 c:6862 c:6769 c:6829
  reason: >-
    The dimension table decides which spacers are standard.
  when: {shaft_gap_mm: [140, 140]}
- kind: conflict
  size: ["346"]
  properties: [axial_mm]
  printed: "6.7; 6.75 in the table of combined misalignment"
  used: "6.7"
  line: c:6777 c:6808
  reason: >-
    The lower figure is used.
  when: {axial_mm: [6.7, 6.75]}
- kind: derived
  properties: [length_mm]
  printed: "not tabulated"
  used: "gap + 2 hub lengths"
  line: c:6905-6913
  reason: >-
    The table gives the gap and the hub length.
- kind: lost
  size: ["166", "168", "196", "198", "216", "218", "256", "258", "306", "308", "346", "348", "406", "408"]
  properties: [radial_mm]
  printed: "depends on the ordered length"
  used: "unknown"
  line: c:6779
  reason: >-
    These sizes have no standard spacer.
- kind: lost
  size: ["168"]
  properties: [screw, screw_torque_nm]
  printed: "empty cells"
  used: "unknown"
  line: c:6921
  reason: >-
    The row has no screw data.
