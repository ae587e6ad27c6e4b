- kind: derived
  properties: [tkmax_nm]
  printed: not given
  used: T_KN
  line: c:8294
  reason: No T_Kmax is tabulated. The peak torque must stay within T_KN, because the bellows deforms above it.

- kind: misprint
  design: M
  size: ['16', '20', '30', '38', '42', '45', '55']
  properties: [inertia_kgm2]
  printed: x 1e-4 kg·m²
  used: x 1e-6 kg·m²
  line: c:8438 c:8495
  reason: 'The unit is a hundred times too large: type S, of almost the same mass, has like figures in 1e-6 kg·m².'

- kind: ocr
  design: S-CF
  properties: [stiffness_nm_rad]
  printed: 14800, 24900, 36500, 64000, 96100
  used: 17800, 37400, 54700, 95800, 144100
  line: c:8668-8676 c:8499-8503
  reason: The S rows carry the torsional stiffness of the M bellows. Their other figures match type S, so its stiffness
    is used.

- kind: ocr
  design: M-CF
  properties: [stiffness_nm_rad, axial_stiffness_n_mm, radial_stiffness_n_mm, axial_mm, radial_mm, angular_deg]
  printed: empty rows
  used: the figures of type M
  line: c:8669-8677 c:8442-8446
  reason: The M rows are empty. The bellows is that of type M.

- kind: derived
  design: [M-KN, S-KN]
  properties: [stiffness_nm_rad, axial_stiffness_n_mm, radial_stiffness_n_mm, axial_mm, radial_mm, angular_deg]
  printed: not given
  used: the figures of types M and S
  line: c:8555-8557 c:8442-8446 c:8499-8503
  reason: The KN page gives no stiffness or misalignment. Its bellows are those of types M and S.

- kind: conflict
  design: [M miniature, S miniature]
  properties: [temperature_max_c]
  printed: '200'
  used: '100'
  line: c:8348 g:1015
  reason: The guide allows 200 °C from size 16, but the glued miniature couplings are limited to 100 °C. The stricter
    limit holds.
  when:
    temperature_c: [100, 200]

- kind: conflict
  design: [M-CF, S-CF]
  size: '30'
  properties: [bore_max_mm]
  printed: friction torques up to Ø30
  used: '20'
  line: c:8653 c:8682
  reason: The friction table runs past the largest bore of the dimension table. The smaller bore holds.

- kind: derived
  design: [M, S]
  size: ['5', '7', '9', '12']
  properties: [gap_mm]
  printed: not given
  used: overall length less both hubs
  line: c:8364-8371 c:8384-8389
  reason: The miniature tables give no gap.

- kind: derived
  design: [M miniature, S miniature]
  properties: [gap_mm]
  printed: not given
  used: overall length less both hubs
  line: c:8372-8375
  reason: The miniature tables give no gap.

- kind: lost
  design: [PI-M, PI-S]
  properties: [axial_mm]
  printed: not given
  used: unknown
  line: c:8604-8605
  reason: No axial displacement is tabulated for the plug-in type.

- kind: lost
  design: [M-KN, S-KN]
  properties: [gap_mm, stock_bores_mm]
  printed: not given
  used: unknown
  line: c:8538-8545 c:8738-8742
  reason: No gap is tabulated, and the stock marks run past the largest bores.

- kind: lost
  design: [M, S]
  size: ['9', '12', '16', '30', '38', '42', '45']
  properties: [stock_bores_mm]
  printed: unreadable marks
  used: unknown
  line: c:8707-8720
  reason: The stock marks of the clamping hubs run past the largest bore.

- kind: conflict
  size: ['16', '20', '30', '38', '42', '45', '55']
  properties: [temperature_table]
  printed: no temperature factor in 2011
  used: S_t 1.1 above 120 °C
  line: g:1015 c:8318
  reason: The selection guide governs the factors.
  when:
    temperature_c: [120, 200]

- kind: derived
  design: [M, S, M miniature, S miniature]
  size: ['7', '9', '12', '16', '20']
  properties: [connection]
  printed: a keyway is possible from Ø6
  used: hub 1.1 with a keyway is not backlash-free
  line: c:8349 c:7378
  reason: A key with a set screw and no clamp has backlash, as the catalogue says of the like ROTEX GS hub.
