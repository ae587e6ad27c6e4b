# Limits of single designs of ROTEX, POLY-NORM, POLY, BoWex and the engine flange couplings.

- name: ROTEX 14 is forged aluminium, which ATEX allows
  line: c:1276
  input: {family: rotex, size: "14", hub_material: aluminium, torque_nm: 3, atex_zone: 1}
  output: {status: selected}

- name: The keyless split hub is not for zone 1
  line: c:2198
  input: {family: rotex, design: A-H, torque_nm: 60, keyway: false, shaft1_mm: 25, atex_zone: 1}
  output: {status: none, relax: [atex_zone]}

- name: ZS-DKM-H carries only the softer spider's torque
  line: c:1740-1741
  input: {family: rotex, design: ZS-DKM-H, size: "28", torque_nm: 100, drive_peak_nm: 100}
  output: {status: none}

- name: The screw heads of a split hub need room
  line: c:1609
  input: {family: rotex, design: ZS-DKM-H, torque_nm: 60, max_outer_diameter_mm: 66}
  output: {status: none, relax: [max_outer_diameter_mm]}

- name: DZ segments need room in a flange design too
  line: c:1265
  input: {family: rotex, design: AFN, size: "100", torque_nm: 2000, max_outer_diameter_mm: 230}
  output: {status: none}

- name: The smallest ROTEX drum ends at 3550 rpm
  line: c:1879
  input: {family: rotex, design: BTAN, torque_nm: 60, speed_rpm: 3600}
  output: {status: none, relax: [speed_rpm]}

- name: ROTEX ring hubs end at 40 m/s
  line: c:1410
  note: Ø95 at 8100 rpm is 40.3 m/s.
  input: {family: rotex, design: clamping ring, size: "42", torque_nm: 60, speed_rpm: 8100}
  output: {status: none}

- name: An intermediate shaft is referred for its critical speed
  line: c:1823
  input: {family: rotex, design: ZR, torque_nm: 60, speed_rpm: 1500, shaft_gap_mm: 1000}
  output: {status: refer, says: [critical speed]}

- name: No taper bush is made for a 6 mm shaft
  line: c:1389
  input: {family: poly-norm, design: taper bush, torque_nm: 5, shaft1_mm: 6}
  output: {status: none}

- name: POLY must be balanced below its listed speed
  line: c:3735
  note: Ø195 at 3200 rpm is 32.7 m/s; the table allows 3500 rpm.
  input: {family: poly, size: "19", torque_nm: 300, speed_rpm: 3200}
  output: {status: selected}
  fires: [speed.balancing]

- name: BoWex SD ends at 20 m/s
  line: c:4446
  note: Ø78 at 5000 rpm is 20.4 m/s; design M runs to 10600 rpm.
  input: {family: bowex, design: SD, size: "24", torque_nm: 10, speed_rpm: 5000}
  output: {status: none}

- name: BoWex ZR ends at 1000 rpm
  line: c:4628
  input: {family: bowex, design: ZR, torque_nm: 10, speed_rpm: 1200, shaft_gap_mm: 500}
  output: {status: none, relax: [speed_rpm]}

- name: BoWex ZR ends at two metres
  line: c:4628
  input: {family: bowex, design: ZR, torque_nm: 10, speed_rpm: 900, shaft_gap_mm: 2100}
  output: {status: none, relax: [shaft_gap_mm]}

- name: BoWex-ELASTIC has no factor above 120 starts an hour
  line: c:5578
  input: {family: bowex-elastic, torque_nm: 100, driver: combustion_engine, starts_per_hour: 130}
  output: {status: refer, says: [table of starts ends]}

- name: FLE-PA takes the guide's temperature factor
  line: g:262 g:320
  note: 150 · 1.4 · 1.4 = 294 Nm; without S_t size 48 would do.
  input: {family: bowex-fle-pa, torque_nm: 150, speed_rpm: 1500, temperature_c: 100, driver: combustion_engine, application: hydraulic excavator}
  output: {best: {size: T 48, required_tkn_nm: 294}}

- name: A small FLE-PA takes no more power than a larger one
  line: c:5023-5027
  note: T 55 carries the 393 Nm, but even size 65 ends at 90 kW.
  input: {family: bowex-fle-pa, power_kw: 100, speed_rpm: 3400, driver: combustion_engine, application: hydraulic excavator}
  output: {best: {size: T 70}}

- name: MONOLASTIC 50-140 is weaker than its label suggests
  line: c:4814
  note: 200 · 1.4 = 280 Nm, against 260 Nm.
  input: {family: monolastic, size: 50-140, torque_nm: 200, speed_rpm: 2000, driver: combustion_engine, application: hydraulic excavator}
  output: {status: none}
