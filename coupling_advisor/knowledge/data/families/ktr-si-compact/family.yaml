id: ktr-si-compact
name: KTR-SI Compact
task: torque_limiter
method: torque_limiter
coverage: sized
coverage_reason: >-
  Setting ranges, bores and speeds are tabulated. The clamped hubs have no friction torques, so designs
  that use them are preliminary.
line: c:13290-13415
sizes: ["01", "0", "1", "2", "3"]
designs:
  FT: {rank: 0, order_code: "KTR-SI Compact {size} {element} Ø{bore1} {hub1} {set_torque_nm} Nm", line: "c:13373"}
  FT-4.5: {rank: 1, order_code: "KTR-SI Compact {size} {element} Ø{bore1} {hub1} {set_torque_nm} Nm", line: "c:13373"}
  with ROTEX GS:
    rank: 1
    order_code: "KTR-SI Compact {size} {element} Ø{bore1} {hub1} {coupling} Ø{bore2} {set_torque_nm} Nm"
    line: c:13361
  with TOOLFLEX:
    rank: 2
    order_code: "KTR-SI Compact {size} {coupling} {element} Ø{bore1} Ø{bore2} {set_torque_nm} Nm"
    line: c:13414
elements:
  DK T1: {rank: 0}
  DK T2: {rank: 0}
  DK T3: {rank: 0}
  synchronous T1: {rank: 1}
  synchronous T2: {rank: 1}
  synchronous T3: {rank: 1}
series:
  - design: FT
    elements: &springs [DK T1, DK T2, DK T3, synchronous T1, synchronous T2, synchronous T3]
    sizes: ["01", "0", "1", "2", "3"]
  - {design: FT-4.5, elements: *springs, sizes: ["01", "0", "1", "2", "3"]}
  - {design: with ROTEX GS, elements: *springs, sizes: ["01", "0", "1", "2", "3"]}
  - {design: with TOOLFLEX, elements: [DK T1, DK T2, synchronous T1, synchronous T2], sizes: ["01", "0", "1", "2"]}
facts:
  - {line: "c:13290", backlash_free: true, torsionally_rigid: true}
  - {line: "c:13318", element: [DK T1, DK T2, DK T3], limiter_kind: ratcheting}
  - {line: "c:13318", element: [synchronous T1, synchronous T2, synchronous T3], limiter_kind: synchronous}
  - {line: "c:13297", design: [FT, FT-4.5], drive_elements: [flange, sprocket, pulley]}
  - {line: "c:13316", design: with ROTEX GS, drive_elements: [coupling], torsionally_rigid: false, temperature_table: temperature.gs-pur}
  - {line: "c:13378", design: with TOOLFLEX, drive_elements: [coupling], temperature_table: temperature.servo-metal}
tables: [springs.csv, dimensions.csv, designs.csv, couplings.csv]
options: {hubs: [hubs.csv]}
