id: ktr-si
name: KTR-SI
task: torque_limiter
method: torque_limiter
coverage: sized
coverage_reason: >-
  Setting ranges and bores are tabulated. Only the free-running type has a speed limit, so a stated speed
  makes the other types preliminary.
line: c:13044-13288
sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]
designs:
  FT: {rank: 0, order_code: "KTR-SI {size} {engagement} FT {spring_set} Ø{bore1} {set_torque_nm} Nm", line: "c:13235"}
  KT: {rank: 3, order_code: "KTR-SI {size} {engagement} KT {spring_set} Ø{bore1} {set_torque_nm} Nm", line: "c:13235"}
  LT: {rank: 3, order_code: "KTR-SI {size} {engagement} LT {spring_set} Ø{bore1} {set_torque_nm} Nm", line: "c:13235"}
  with ROTEX:
    rank: 1
    order_code: "KTR-SI {size} {element} Ø{bore1} {coupling} Ø{bore2} {set_torque_nm} Nm"
    line: c:13287
elements:
  DK T1: {rank: 0, sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]}
  DK T2: {rank: 0, sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]}
  DK T3: {rank: 0, sizes: ["1", "2", "3", "4", "5", "6", "7"]}
  DK T4: {rank: 0, sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]}
  SR T1: {rank: 1, sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]}
  SR T2: {rank: 1, sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]}
  SR T3: {rank: 1, sizes: ["1", "2", "3", "4", "5", "6", "7"]}
  SR T4: {rank: 1, sizes: ["4", "5", "6", "7"]}
  FR T1: {rank: 1, sizes: ["1", "2", "3", "4", "5"]}
  FR T2: {rank: 1, sizes: ["1", "2", "3", "4", "5"]}
  FR T3: {rank: 1, sizes: ["1", "2", "3", "4", "5"]}
  SGR T1: {rank: 2, sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]}
  SGR T2: {rank: 2, sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]}
  SGR T3: {rank: 2, sizes: ["1", "2", "3", "4", "5", "6", "7"]}
  SGR T4: {rank: 2, sizes: ["4", "5", "6", "7"]}
series:
  - design: FT
    elements: &springs [DK T1, DK T2, DK T3, DK T4, SR T1, SR T2, SR T3, SR T4,
      FR T1, FR T2, FR T3, SGR T1, SGR T2, SGR T3, SGR T4]
    sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]
  - {design: KT, elements: *springs, sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]}
  - {design: LT, elements: *springs, sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]}
  - {design: with ROTEX, elements: *springs, sizes: ["0", "1", "2", "3", "4", "5", "6", "7"]}
facts:
  - {line: "c:13101-13107", element: [DK T1, DK T2, DK T3, DK T4], engagement: DK, limiter_kind: ratcheting}
  - {line: "c:13109-13115", element: [SR T1, SR T2, SR T3, SR T4], engagement: SR, limiter_kind: synchronous}
  - {line: "c:13117-13123", element: [SGR T1, SGR T2, SGR T3, SGR T4], engagement: SGR, limiter_kind: signal_only}
  - {line: "c:13130-13131", element: [FR T1, FR T2, FR T3], engagement: FR, limiter_kind: free_running}
  - {line: "c:13185 c:12397", design: [FT, KT, LT], drive_elements: [flange, sprocket, pulley]}
  - {line: "c:13242 c:12398", design: with ROTEX, drive_elements: [coupling], torsionally_rigid: false, temperature_table: temperature.pur}
  - {line: "c:13207 c:13158", element: [DK T1, SR T1, FR T1, SGR T1], spring_set: T1}
  - {line: "c:13207 c:13158", element: [DK T2, SR T2, FR T2, SGR T2], spring_set: T2}
  - {line: "c:13207 c:13158", element: [DK T3, SR T3, FR T3, SGR T3], spring_set: T3}
  - {line: "c:13207 c:13158", element: [DK T4, SR T4, SGR T4], spring_set: T4}
tables: [springs.csv, dimensions.csv, speeds.csv, couplings.csv, travel.csv]
options: {hubs: [hubs.csv]}
