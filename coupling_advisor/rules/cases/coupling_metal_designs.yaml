# Limits of single designs of REVOLEX, GEARex, the disc couplings and the backlash-free couplings.

- name: The steel KX-D has no least bore in its smallest size
  line: c:3425
  input: {family: revolex, torque_nm: 200, shaft1_mm: 30}
  output: {status: selected, best: {design: KX-D, size: "105", hub_material: steel}}

- name: The thicker shaft goes into the wider half of REVOLEX KX
  line: c:3295
  input: {family: revolex, design: KX, torque_nm: 2000, shaft1_mm: 120, shaft2_mm: 100}
  output: {best: {size: "105", hub_material: cast_iron, hub1: "2", hub2: "1"}}

- name: REVOLEX needs balancing below its highest speed
  line: c:3239
  input: {family: revolex, design: KX, torque_nm: 2000, speed_rpm: 1900}
  output: {status: selected, best: {size: "105", balanced: true}}

- name: REVOLEX ends at 80 °C
  line: c:3004
  input: {family: revolex, torque_nm: 2000, temperature_c: 85}
  output: {status: none, relax: [temperature_c]}

- name: A reversing REVOLEX takes the direction factor
  line: g:736
  input: {family: revolex, design: KX, torque_nm: 3000, service_factor: 1.5, reversing: true}
  output: {best: {size: "120", required_tkn_nm: 7650}}

- name: REVOLEX takes less offset at a higher speed
  line: c:3251
  input: {family: revolex, design: KX, torque_nm: 2000, speed_rpm: 1000, radial_mm: 0.65}
  output: {status: selected, best: {size: "120"}}

- name: REVOLEX 370 has no radial limit
  line: c:3248-3254
  input: {family: revolex, size: "370", torque_nm: 2000, speed_rpm: 200, radial_mm: 1}
  output: {status: refer}

- name: A brake stronger than REVOLEX 105
  line: c:3466
  input: {family: revolex, design: KX SB, torque_nm: 2000, brake_torque_nm: 14000}
  output: {status: selected, best: {size: "120"}}

- name: The smallest REVOLEX disc reaches 60 m/s at 2046 rpm
  line: c:3515
  input: {family: revolex, design: KX-D SB, torque_nm: 2000, speed_rpm: 2100}
  output: {status: none, relax: [speed_rpm]}

- name: REVOLEX with a brake disc is not marked for ATEX
  line: c:3465-3472
  input: {family: revolex, design: KX SB, torque_nm: 2000, atex_zone: 1}
  output: {status: refer}

- name: GEARex ends at -20 °C
  line: c:5763
  input: {family: gearex, torque_nm: 400, min_temperature_c: -25}
  output: {status: none, relax: [min_temperature_c]}

- name: The D types of GEARex are not marked for ATEX
  line: c:5882-5887
  input: {family: gearex, torque_nm: 100000, service_factor: 2, atex_zone: 1}
  output: {status: refer, best: {design: DA, size: "85"}}

- name: The GEARex spacer type has no speed limit
  line: c:5939-5956
  input: {family: gearex, torque_nm: 400, speed_rpm: 1000, shaft_gap_mm: 300}
  output: {status: refer, best: {design: FH, size: "10"}}

- name: GEARex started more often than its table covers
  line: c:5799
  input: {family: gearex, torque_nm: 400, starts_per_hour: 60}
  output: {status: refer}

- name: A shaft below the GEARex pilot bore
  line: c:5839
  input: {family: gearex, torque_nm: 100, shaft1_mm: 20}
  output: {status: none, relax: [shaft1_mm]}

- name: A vertical RADEX-N needs its spacer supported
  line: c:6269
  input: {family: radex-n, torque_nm: 100, vertical: true}
  output: {status: selected, says: [must be supported]}

- name: Keyless RADEX-N hubs have no friction torque
  line: c:6437
  input: {family: radex-n, torque_nm: 100, service_factor: 2, keyway: false, shaft1_mm: 30, atex_zone: 1}
  output: {status: refer, best: {size: "60", required_tkn_nm: 400}}

- name: NANA 3 in size 85 takes only 2.3 mm axially
  line: c:6638
  input: {family: radex-n, design: NANA 3, size: "85", torque_nm: 500, axial_mm: 2.5}
  output: {status: none}

- name: A composite tube lowers the rating
  line: c:6686-6687
  input: {family: radex-n, design: NANA 4 CFK, torque_nm: 500, service_factor: 2, speed_rpm: 1480, shaft_gap_mm: 3000}
  output: {best: {size: "85", tkn_nm: 1800}}

- name: A composite tube under ATEX is a special build
  line: c:6678
  input: {family: radex-n, design: NANA 4 CFK, torque_nm: 300, shaft_gap_mm: 2000, atex_zone: 2}
  output: {status: refer, says: [special build]}

- name: A long steel spacer needs its critical speed checked
  line: c:6565
  input: {family: radex-n, design: NANA 4, torque_nm: 300, speed_rpm: 900, shaft_gap_mm: 3000}
  output: {status: refer, says: [critical speed]}

- name: RIGIFLEX-N 85 takes 1.2 mm axially at 0.3° a disc pack
  line: c:6798
  input: {family: rigiflex-n, size: "85", torque_nm: 300, angular_deg: 0.6, axial_mm: 1.15}
  output: {status: selected}

- name: RIGIFLEX-N 85 does not take 1.3 mm at that angle
  line: c:6798
  input: {family: rigiflex-n, size: "85", torque_nm: 300, angular_deg: 0.6, axial_mm: 1.3}
  output: {status: none}

- name: A positioning drive takes the guide's factor of 4
  line: g:1030
  input: {family: rotex-gs, element: 98ShA, servo_drive: positioning, torque_nm: 10, drive_peak_nm: 20}
  output: {best: {size: "28", required_tkn_nm: 80}}

- name: Aluminium hubs are advised against with 72 Sh D
  line: c:7252
  input: {family: rotex-gs, design: standard, size: "24", element: 72ShD, torque_nm: 10, drive_peak_nm: 20, service_factor: 2}
  output: {best: {required_tkn_nm: 80}, says: [advised hub materials are steel]}

- name: Steel hubs lift the least factor of a Shore D spider
  line: g:1077-1078
  input: {family: rotex-gs, design: ring steel, element: 72ShD, torque_nm: 40, drive_peak_nm: 40, service_factor: 2}
  output: {best: {size: "24", required_tkn_nm: 80}}

- name: A servo-hydraulic drive on aluminium hubs takes at least 1.5
  line: g:1103
  input: {family: rotex-gs, hub_material: aluminium, element: 98ShA, servo_drive: servo_hydraulic, torque_nm: 10, drive_peak_nm: 20}
  output: {best: {required_tkn_nm: 30}}

- name: ROTEX GS ends at 80 °C
  line: c:7239
  input: {family: rotex-gs, torque_nm: 5, temperature_c: 85}
  output: {status: none, relax: [temperature_c]}

- name: The softest ROTEX GS spider
  line: c:7153
  input: {family: rotex-gs, element: 70ShA, torque_nm: 0.04, shaft1_mm: 4, shaft2_mm: 4}
  output: {best: {size: "5", tkn_nm: 0.2}}

- name: A keyless ROTEX GS clamp is not for zone 1
  line: c:7402
  input: {family: rotex-gs, design: standard, torque_nm: 5, keyway: false, shaft1_mm: 19, atex_zone: 1}
  output: {status: none, relax: [atex_zone]}

- name: A keyless ROTEX GS clamp does for zone 2 at twice the torque
  line: c:7141
  input: {family: rotex-gs, design: standard, torque_nm: 5, drive_peak_nm: 10, service_factor: 2, keyway: false, shaft1_mm: 19, shaft2_mm: 19, atex_zone: 2}
  output: {status: selected, best: {size: "24", required_tkn_nm: 40}}

- name: A keyless clamp is not for zone 1 on an intermediate shaft either
  line: c:7141
  input: {family: rotex-gs, design: ZR3, torque_nm: 5, keyway: false, shaft1_mm: 19, shaft_gap_mm: 1000, atex_zone: 1}
  output: {status: none}

- name: An intermediate shaft is not marked for ATEX
  line: c:7977-7984
  input: {family: rotex-gs, design: ZR3, torque_nm: 5, keyway: true, shaft1_mm: 19, shaft_gap_mm: 1000, atex_zone: 1}
  output: {status: refer, says: [not marked]}

- name: Compact 28 holds 54 Nm on a 14 mm shaft
  line: c:7860
  input: {family: rotex-gs, design: Compact, size: "28", torque_nm: 30, drive_peak_nm: 56, service_factor: 2, keyway: false, shaft1_mm: 14}
  output: {status: none, says: [54 Nm]}

- name: The keyed clamp of ROTEX GS 42 ends at 45 mm
  line: c:7653
  input: {family: rotex-gs, design: standard, size: "42", hub: "2.6", torque_nm: 30, shaft1_mm: 48}
  output: {status: none, relax: [shaft1_mm]}

- name: The slim spindle coupling has its own rating
  line: c:7788
  input: {family: rotex-gs, design: P50, element: 98ShA, torque_nm: 25, drive_peak_nm: 25, service_factor: 2}
  output: {status: none}

- name: Steel ring hubs end at 40 m/s
  line: c:7728
  input: {family: rotex-gs, design: ring steel, size: "38", torque_nm: 30, speed_rpm: 10000}
  output: {status: none, relax: [speed_rpm]}

- name: ZR1 ends at 1500 rpm
  line: c:8029
  input: {family: rotex-gs, design: ZR1, torque_nm: 10, speed_rpm: 1600, shaft_gap_mm: 1000}
  output: {status: none, relax: [speed_rpm]}

- name: The shaft of ZR2 comes out sideways
  line: c:8030
  input: {family: rotex-gs, design: ZR2, torque_nm: 10, shaft_gap_mm: 1000, element_change_in_place: true}
  output: {status: refer, best: {design: ZR2}}

- name: A hot TOOLFLEX takes a temperature factor
  line: g:1015
  input: {family: toolflex, torque_nm: 10, drive_peak_nm: 16, service_factor: 2, temperature_c: 150}
  output: {best: {size: "38", required_tkn_nm: 35.2}, says: [S_t 1.1]}

- name: A miniature TOOLFLEX clamp ends at 20 m/s
  line: c:8406
  input: {family: toolflex, design: M, size: "9", torque_nm: 0.2, keyway: false, shaft1_mm: 6, speed_rpm: 20000}
  output: {status: none, relax: [speed_rpm]}

- name: Only ring hubs take TOOLFLEX 30 past 8700 rpm
  line: c:8531
  input: {family: toolflex, size: "30", torque_nm: 5, keyway: false, shaft1_mm: 16, speed_rpm: 12000}
  output: {status: selected, best: {design: M-KN}}

- name: A miniature TOOLFLEX takes its largest bore with a key
  line: c:8349
  input: {family: toolflex, design: M, size: "12", torque_nm: 0.4, keyway: true, backlash_free: false, shaft1_mm: 14}
  output: {status: selected, best: {hub1: 1.1 keyed}}

- name: A hot RADEX-NC takes a temperature factor
  line: g:1018
  input: {family: radex-nc, torque_nm: 5, drive_peak_nm: 10, service_factor: 2, temperature_c: 150}
  output: {best: {size: "20", required_tkn_nm: 22}, says: [S_t 1.1]}

- name: RADEX-NC EK takes no radial offset
  line: c:8856
  input: {family: radex-nc, design: EK, torque_nm: 5, radial_mm: 0.05}
  output: {status: none, relax: [radial_mm]}

- name: A keyed RADEX-NC does for zone 1 at twice the torque
  line: c:8770
  input: {family: radex-nc, torque_nm: 5, drive_peak_nm: 10, service_factor: 2, keyway: true, shaft1_mm: 19, shaft2_mm: 19, atex_zone: 1}
  output: {status: selected, best: {size: "25", required_tkn_nm: 40}}

- name: A keyless RADEX-NC is not for zone 1
  line: c:8832
  input: {family: radex-nc, torque_nm: 5, keyway: false, shaft1_mm: 19, atex_zone: 1}
  output: {status: none, relax: [atex_zone]}

- name: COUNTEX has no ATEX statement
  line: c:8230-8236
  input: {family: countex, shaft1_mm: 6, shaft2_mm: 10, atex_zone: 2}
  output: {status: none, relax: [atex_zone]}
