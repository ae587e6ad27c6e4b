- name: A torque meter with its couplings
  line: c:15658 c:15693
  input: {task: torque_meter, torque_nm: 400, speed_rpm: 3000, shaft1_mm: 50, shaft2_mm: 60}
  output:
    status: selected
    best: {size: 42/500, tkn_nm: 500, tkmax_nm: 750, order_code: DATAFLEX 42/500 DF2 RADEX-N 60 NN Ø42/50-Ø42/60}
  fires: [meter.range, meter.overload, meter.couplings]
  silent: [meter.accuracy, meter.side_loads, meter.inputs]

- name: A meter must survive the motor's start
  line: c:15668
  note: 9550 · 60 / 1450 = 395 Nm. Twice that exceeds the 750 Nm that 42/500 bears.
  input: {task: torque_meter, power_kw: 60, speed_rpm: 1450}
  output:
    best: {size: 42/1000}
    wanted: [shaft1_mm]
  fires: [meter.inputs]

- name: DATAFLEX 22 is slower with its couplings
  line: c:15606 c:15627
  input: {task: torque_meter, torque_nm: 80, speed_rpm: 7000}
  output:
    best: {size: 22/100, order_code: DATAFLEX 22/100 DF2}
    says: [only to 6000 rpm]

- name: An accurate meter
  line: c:15531
  note: 22/20 covers the torque, with an error of 0.5 %.
  input: {task: torque_meter, torque_nm: 15, accuracy_percent: 0.1}
  output:
    best: {size: 16/30}
  fires: [meter.accuracy]

- name: Bending on a meter
  line: c:15535 c:15605
  input: {task: torque_meter, torque_nm: 8, bending_moment_nm: 4}
  output:
    best: {size: 22/20}
  fires: [meter.side_loads]

- name: Too hot for a meter
  line: c:15589
  input: {task: torque_meter, torque_nm: 80, temperature_c: 60}
  output: {status: none, relax: [temperature_c]}

- name: A meter without a torque
  input: {task: torque_meter, power_kw: 5}
  output: {status: needs_input, missing: [speed_rpm]}
  silent: [meter.range, meter.overload, meter.couplings]

- name: KTR-STOP brakes are referred
  line: c:424-458
  input: {family: ktr-stop}
  output: {status: refer}
