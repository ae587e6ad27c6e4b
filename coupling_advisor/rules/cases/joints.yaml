- name: A joint with plain bearings
  line: c:15396-15405
  worked_example: true
  input: {task: joint, torque_nm: 63, angular_deg: 30, speed_rpm: 400}
  output:
    status: refer
    best: {design: G, size: "6", required_tkn_nm: 138.6, preliminary: true}
  fires: [joint.torque, joint.speed, joint.angle, joint.boot]
  silent: [joint.inputs, joint.bore, joint.length, joint.type]

- name: A joint with needle bearings
  line: c:15428-15437
  worked_example: true
  input: {task: joint, torque_nm: 8.8, angular_deg: 20, speed_rpm: 2000}
  output:
    status: refer
    best: {design: H, size: "03", required_tkn_nm: 11}

- name: A joint by its bore, at the next angle up
  line: c:15165 c:15385
  note: 22° takes the factor of 25°; 20 · 1.8 = 36 Nm.
  input: {task: joint, torque_nm: 20, angular_deg: 22, speed_rpm: 500, shaft1_mm: 20}
  output:
    status: refer
    best: {design: G, size: "3", required_tkn_nm: 36, boot: M 3, order_code: 3 G Ø20 Ø20}
    says: [application factor]
  fires: [joint.bore]
  silent: [joint.no_shaft]

- name: A joint with no shaft has a type and a design torque
  note: 200 · 1.5 · 1.1 = 330 Nm.
  input: {task: joint, torque_nm: 200, service_factor: 1.5, angular_deg: 15, speed_rpm: 1500}
  output:
    status: refer
    values: {t_design: 330}
    says: [Type H]
    wanted: [shaft1_mm]
  fires: [joint.no_shaft]
  silent: [joint.torque, joint.speed, joint.angle, joint.boot]

- name: The example's duty rules out a smaller joint
  line: c:15405
  input: {task: joint, design: G, torque_nm: 63, angular_deg: 30, speed_rpm: 400, shaft1_mm: 20}
  output:
    best: {size: "6"}
    says: [must be agreed with KTR]

- name: Too fast for any joint
  input: {task: joint, torque_nm: 5, angular_deg: 10, speed_rpm: 4500, shaft1_mm: 20}
  output: {status: none, relax: [speed_rpm]}

- name: A stainless joint ends at 300 rpm
  line: c:15295
  input: {task: joint, torque_nm: 5, angular_deg: 10, speed_rpm: 400, shaft1_mm: 20, corrosion_resistant: true}
  output: {status: none}

- name: A steep angle takes a double joint
  note: Each cross takes 30°; 10 · 2.2 = 22 Nm.
  input: {task: joint, torque_nm: 10, angular_deg: 60, speed_rpm: 200, shaft1_mm: 16}
  output:
    best: {design: GD, size: "1", required_tkn_nm: 22}

- name: One cross ends at 45 degrees
  line: c:15139
  input: {task: joint, torque_nm: 10, angular_deg: 50, speed_rpm: 200, shaft1_mm: 16, double_joint: false}
  output: {status: none}

- name: A telescopic joint of a standard length
  line: j:221-222
  input: {task: joint, torque_nm: 10, angular_deg: 10, speed_rpm: 200, shaft1_mm: 20, min_length_mm: 330, max_length_mm: 430}
  output:
    best: {design: GA, size: "3", order_code: 3 GA Ø20 Ø20 320/440}
  fires: [joint.length]

- name: A telescopic joint cannot double its length
  line: c:15284
  note: (800 + 2 · 82 + 45) / 2 = 504.5 mm at the least.
  input: {task: joint, torque_nm: 10, angular_deg: 10, speed_rpm: 200, shaft1_mm: 20, min_length_mm: 400, max_length_mm: 800}
  output: {status: none}

- name: A joint without its angle and speed
  input: {task: joint, torque_nm: 10}
  output: {status: needs_input, missing: [speed_rpm, angular_deg]}
  fires: [joint.inputs]

- name: No telescopic joint is stainless
  input: {task: joint, torque_nm: 10, angular_deg: 10, speed_rpm: 200, telescopic: true, corrosion_resistant: true}
  output: {status: none}
  fires: [joint.type]

- name: A single joint named for too steep an angle
  line: c:15139
  input: {task: joint, design: G, torque_nm: 20, speed_rpm: 500, angular_deg: 50, shaft1_mm: 20}
  output: {status: none, relax: [angular_deg]}
