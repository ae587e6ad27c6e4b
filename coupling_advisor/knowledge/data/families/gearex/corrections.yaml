- kind: conflict
  properties: [temperature_min_c]
  printed: "-20 °C; the S_t table starts at -30 °C"
  used: "-20 °C"
  line: c:5763 g:611-615
  reason: >-
    Of two temperature limits the stricter holds.
  when: {min_temperature_c: [-30, -20]}
- kind: conflict
  properties: [temperature_min_c]
  printed: "-20 °C; the S_t table starts at -30 °C"
  used: "-20 °C"
  line: c:5763 g:611-615
  reason: >-
    Of two temperature limits the stricter holds.
  when: {temperature_c: [-30, -20]}
- kind: conflict
  method: true
  properties: [tkn_nm]
  printed: "2011: T_N · S_Z · S_B, with its own factors (piston pump 1.25; one-way cold mill both 1.5 and 2.0)"
  used: "T_N · S_B · S_t · S_R (piston pump and cold mill 2.0-2.5)"
  line: g:736 g:654 g:686 c:5739 c:5806-5808
  reason: >-
    The selection guide governs the method and the service factors.
- kind: conflict
  size: ["80", "85", "90", "100"]
  properties: [tkn_nm]
  printed: "the description ends the range at 135000 Nm"
  used: "175000 to 500000 Nm"
  line: c:5916-5919 c:5707
  reason: >-
    The description covers only the F types. The D types are rated in two tables that agree.
- kind: derived
  properties: [angular_deg]
  printed: "0.5° for each hub"
  used: "1.0°"
  line: c:5990
  reason: >-
    The coupling flexes at both hubs.
- kind: lost
  properties: [axial_mm]
  printed: "±1.0, ±1.5 and ±2.0 in merged cells"
  used: "1.0 to size 50, 1.5 from 55, 2.0 from 90"
  line: c:5982-5997
  reason: >-
    Where one value ends is lost. Each is used only from the size on whose row it stands.
- kind: lost
  design: ["FH", "DH"]
  properties: [speed_max_rpm]
  printed: "not tabulated"
  used: "unknown"
  line: c:5939-5956
  reason: >-
    The speed of a spacer type depends on its length.
