- kind: derived
  design: DK
  properties: [angular_deg]
  printed: 1 for each disc pack
  used: '2'
  line: c:8856-8862 c:8874
  reason: DK has two disc packs.

- kind: derived
  design: EK
  properties: [radial_mm]
  printed: —
  used: '0'
  line: c:8856-8862
  reason: A single disc pack takes no radial offset.

- kind: conflict
  properties: [temperature_table]
  printed: no temperature factor in 2011
  used: S_t 1.1 above 120 °C
  line: g:1018 c:8800
  reason: The selection guide governs the factors.
  when:
    temperature_c: [120, 200]
