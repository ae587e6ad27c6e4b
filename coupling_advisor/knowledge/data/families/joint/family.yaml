id: joint
name: KTR precision joint
task: joint
method: joint
coverage: partly_sized
coverage_reason: >-
  Type, bore, speed, angle and design torque are worked out. Both torque-speed charts are lost, so the
  size's torque is referred.
line: c:15133-15439
# 6-1 is size 6 with the 32 mm bore: 6 G1, 6 GD1, 6 H1, 6 HD1.
sizes: ["01", "02", "03", "04", "05", "1", "2", "3", "4", "5", "6", "6-1", "7", "8", "9"]
designs:
  G: {rank: 0, name: "KTR joint {size} G", order_code: "{designation} Ø{bore_mm} Ø{bore_mm}", line: "c:15174"}
  H: {rank: 1, name: "KTR joint {size} H", order_code: "{designation} Ø{bore_mm} Ø{bore_mm}", line: "c:15219"}
  GD: {rank: 1, name: "KTR joint {size} GD", order_code: "{designation} Ø{bore_mm} Ø{bore_mm}", line: "c:15174"}
  HD: {rank: 1, name: "KTR joint {size} HD", order_code: "{designation} Ø{bore_mm} Ø{bore_mm}", line: "c:15219"}
  GA: {rank: 2, name: "KTR joint {size} GA", order_code: "{designation} Ø{bore_mm} Ø{bore_mm} {closed_length_mm}/{open_length_mm}", line: "c:15289"}
  HA: {rank: 2, name: "KTR joint {size} HA", order_code: "{designation} Ø{bore_mm} Ø{bore_mm} {closed_length_mm}/{open_length_mm}", line: "c:15289"}
  GR: {rank: 2, name: "KTR joint {size} GR", order_code: "{designation} Ø{bore_mm} Ø{bore_mm}", line: "c:15372"}
  HR: {rank: 2, name: "KTR joint {size} HR", order_code: "{designation} Ø{bore_mm} Ø{bore_mm}", line: "c:15372"}
  X: {rank: 2, name: "KTR joint {size} X", order_code: "{designation} Ø{bore_mm} Ø{bore_mm}", line: "c:15324"}
  XD: {rank: 2, name: "KTR joint {size} XD", order_code: "{designation} Ø{bore_mm} Ø{bore_mm}", line: "c:15324"}
series:
  - {design: G, sizes: ["01", "02", "03", "04", "05", "1", "2", "3", "4", "5", "6", "6-1", "7", "8", "9"]}
  - {design: H, sizes: ["03", "04", "05", "1", "2", "3", "4", "5", "6", "6-1", "7", "8", "9"]}
  - {design: GD, sizes: ["01", "02", "03", "04", "05", "1", "2", "3", "4", "5", "6", "6-1", "7", "8", "9"]}
  - {design: HD, sizes: ["03", "04", "05", "1", "2", "3", "4", "5", "6", "6-1", "7", "8", "9"]}
  - {design: GA, sizes: ["01", "02", "03", "04", "05", "1", "2", "3", "4", "5", "6", "7", "8", "9"]}
  - {design: HA, sizes: ["03", "04", "05", "1", "2", "3", "4", "5", "6", "7", "8", "9"]}
  - {design: GR, sizes: ["02", "03", "04", "05", "1", "2", "3", "4", "5", "6"]}
  - {design: HR, sizes: ["03", "04", "05", "1", "2", "3", "4", "5", "6"]}
  - {design: X, sizes: ["01", "02", "03", "04", "1", "3", "5", "6"]}
  - {design: XD, sizes: ["01", "02", "03", "04", "1", "3", "5", "6"]}
facts:
  - {line: "c:15139 c:15183 c:15226 c:15298 c:15335", cross_angle_max_deg: 45}
  - {line: "c:15136 c:15228 c:15333", design: [G, GD, GA, GR], speed_max_rpm: 1000, bearing: plain}
  - {line: "c:15180 c:15229 c:15334", design: [H, HD, HA, HR], speed_max_rpm: 4000, bearing: needle}
  - {line: "c:15292-15295", design: [X, XD], speed_max_rpm: 300, bearing: plain, corrosion_resistant: true, material_grade: "1.4301"}
  - {line: "c:15137 c:15181 c:15296 c:15332", design: [G, H, X, GR, HR], double_joint: false}
  - {line: "c:15138 c:15182 c:15297 c:15226", design: [GD, HD, XD, GA, HA], double_joint: true}
  - {line: "c:15226-15227", design: [GA, HA], telescopic: true}
  - {line: "c:15332", design: [GR, HR], quick_release: true}
tables: [dimensions.csv, boots.csv]
options: {lengths: [lengths.csv]}
