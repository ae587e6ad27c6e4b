id: ruflex
name: RUFLEX
task: torque_limiter
method: torque_limiter
coverage: sized
coverage_reason: Setting ranges, bores and speeds are tabulated. The catalogue has no data on the heat of slipping.
line: c:12418-12714
sizes: ["00", "0", "01", "1", "2", "3", "4", "5", "6", "7", "8"]
designs:
  standard: {rank: 0, order_code: "RUFLEX {size} {element} {element_width_mm} Ø{bore1} {set_torque_nm} Nm", line: "c:12550"}
  sprocket: {rank: 1, order_code: "RUFLEX {size} {element} {sprocket} Ø{bore1} {set_torque_nm} Nm", line: "c:12585"}
  max: {rank: 2, order_code: "RUFLEX max. {size} {element} {element_width_mm} Ø{bore1} {set_torque_nm} Nm", line: "c:12625"}
  with ROTEX:
    rank: 1
    order_code: "RUFLEX {size} {element} Ø{bore1} {coupling} Ø{bore2} {set_torque_nm} Nm"
    line: c:12671
  with BoWex:
    rank: 2
    order_code: "RUFLEX {size} {element} {coupling} Ø{bore1} Ø{bore2} {set_torque_nm} Nm"
    line: c:12713
elements:
  1TF: {rank: 0}
  2TF: {rank: 0}
  3TF: {rank: 2, sizes: ["1", "2", "3", "4", "5"]}
  1TFD: {rank: 3}
series:
  - {design: standard, elements: [1TF, 2TF, 3TF, 1TFD], sizes: ["00", "0", "01", "1", "2", "3", "4", "5", "6", "7", "8"]}
  - {design: sprocket, elements: [1TF, 2TF, 3TF], sizes: ["01", "1", "2", "3"]}
  - {design: max, elements: [1TF, 2TF, 3TF], sizes: ["01", "1", "2", "3", "4"]}
  - {design: with ROTEX, elements: [1TF, 2TF, 3TF], sizes: ["00", "0", "01", "1", "2", "3", "4", "5", "6", "7", "8"]}
  - {design: with BoWex, elements: [1TF, 2TF, 3TF], sizes: ["00", "0", "01", "1", "2"]}
facts:
  - {line: "c:12435-12436", limiter_kind: slip, atex_status: special_build}
  - {line: "c:12538", element: 3TF, only_where_space_is_short: true}
  - {line: "c:12469", design: [standard, max], drive_elements: [flange, sprocket, pulley]}
  - {line: "c:12557", design: sprocket, drive_elements: [sprocket]}
  - {line: "c:12632", design: with ROTEX, drive_elements: [coupling], torsionally_rigid: false, temperature_table: temperature.pur}
  - {line: "c:12680-12683", design: with BoWex, drive_elements: [coupling], torsionally_rigid: true, temperature_table: temperature.bowex-pa}
tables: [springs.csv, dimensions.csv, designs.csv, couplings.csv]
options: {hubs: [hubs.csv]}
