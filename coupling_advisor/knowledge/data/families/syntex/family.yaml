id: syntex
name: SYNTEX
task: torque_limiter
method: torque_limiter
coverage: sized
coverage_reason: Setting ranges, bores, speeds and the clamped hub's friction torques are tabulated.
line: c:12716-13042
sizes: ["20", "25", "35", "50"]
designs:
  standard: {rank: 0, order_code: "SYNTEX {size} {element} Ø{bore1} {hub1} {set_torque_nm} Nm", line: "c:12820"}
  sprocket:
    rank: 1
    order_code: "SYNTEX {size} {element} Ø{bore1} {hub1} {sprocket} {set_torque_nm} Nm"
    line: c:12871
  pulley:
    rank: 1
    order_code: "SYNTEX {size} {element} Ø{bore1} {hub1} AT10 z={pulley_teeth_min} {element_width_mm} {set_torque_nm} Nm"
    line: c:12919
  with ROTEX GS:
    rank: 1
    order_code: "SYNTEX {size} {element} {hub1} Ø{bore1} {coupling} 1.0 Ø{bore2} {set_torque_nm} Nm"
    line: c:12948
elements:
  DK1: {rank: 0}
  DK2: {rank: 0}
  SK1: {rank: 1}
  SK2: {rank: 1}
series:
  - {design: standard, elements: [DK1, DK2, SK1, SK2], sizes: ["20", "25", "35", "50"]}
  - {design: sprocket, elements: [DK1, DK2, SK1, SK2], sizes: ["20", "25", "35", "50"]}
  - {design: pulley, elements: [DK1, DK2, SK1, SK2], sizes: ["20", "25", "35", "50"]}
  - {design: with ROTEX GS, elements: [DK1, DK2, SK1, SK2], sizes: ["20", "25", "35", "50"]}
facts:
  - {line: "c:12730", backlash_free: true, torsionally_rigid: true}
  - {line: "c:12754-12760", element: [DK1, DK2], limiter_kind: ratcheting}
  - {line: "c:12762-12768", element: [SK1, SK2], limiter_kind: synchronous}
  - {line: "c:12787", design: standard, drive_elements: [flange]}
  - {line: "c:12826", design: sprocket, drive_elements: [sprocket]}
  - {line: "c:12877", design: pulley, drive_elements: [pulley]}
  - {line: "c:12926 c:12396", design: with ROTEX GS, drive_elements: [coupling], torsionally_rigid: false, temperature_table: temperature.gs-pur}
tables: [springs.csv, dimensions.csv, designs.csv, couplings.csv]
options: {hubs: [hubs.csv], friction: [friction.csv]}
