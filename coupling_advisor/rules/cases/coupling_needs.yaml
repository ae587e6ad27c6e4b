# Wanted properties, hubs, speed and mounting.

- name: It must shear on overload
  line: g:16-40
  input: {torque_nm: 100, fail_safe: false}
  output: {includes: [{family: poly}, {family: bowex}], excludes: [{family: rotex}, {family: poly-norm}]}
  fires: [need.overload]

- name: It must keep driving
  line: g:16-40
  input: {torque_nm: 100, fail_safe: true}
  output: {best: {family: rotex}, excludes: [{family: poly}, {family: bowex}]}

- name: No backlash
  input: {torque_nm: 20, speed_rpm: 3000, backlash_free: true}
  output: {best: {family: rotex-gs}, excludes: [{family: rotex}, {family: bowex}]}
  fires: [need.backlash_free]

- name: A coupling with backlash, where none is allowed
  input: {family: gearex, torque_nm: 500, backlash_free: true}
  output: {status: none, relax: [backlash_free]}

- name: Torsionally rigid
  input: {torque_nm: 100, torsionally_rigid: true}
  output: {includes: [{family: radex-n}], excludes: [{family: rotex}, {family: poly-norm}]}
  fires: [need.stiffness]

- name: Double-cardanic
  line: c:1699
  input: {family: rotex, torque_nm: 100, double_cardanic: true}
  output: {best: {design: ZS-DKM-H}, excludes: [{design: standard}]}
  fires: [need.double_cardanic]

- name: The element is changed in place
  input: {family: poly-norm, torque_nm: 100, element_change_in_place: true}
  output: {includes: [{design: ADR}], excludes: [{design: AR}]}
  fires: [need.change_in_place]

- name: An API 610 pump
  line: c:6616
  input: {torque_nm: 300, speed_rpm: 2950, api_610: true}
  output: {includes: [{family: rigiflex-n}, {family: radex-n, design: NANA 3}], excludes: [{family: rotex}]}
  fires: [need.api_610]

- name: No lubrication
  input: {torque_nm: 20000, lubrication_free: true}
  output: {best: {family: revolex}, excludes: [{family: gearex}]}
  fires: [need.no_lubrication]

- name: Electrical insulation
  input: {torque_nm: 50, electrically_insulating: true}
  output: {includes: [{family: bowex, design: M}, {family: rotex-gs}], excludes: [{family: radex-n}, {design: M-C}]}
  fires: [need.insulation]

- name: Corrosion
  line: c:1340
  input: {family: rotex, torque_nm: 100, corrosion_resistant: true}
  output: {best: {size: "38", hub_material: stainless_steel}}
  fires: [need.corrosion]

- name: Shiftable at standstill
  line: c:1905
  input: {torque_nm: 100, shiftable: true}
  output: {best: {family: rotex, design: SD}, includes: [{family: bowex}], excludes: [{family: poly-norm}]}
  fires: [need.shiftable]

- name: One half bolts to a flange
  line: c:1636
  input: {family: rotex, torque_nm: 100, flange_mounted: true, shaft1_mm: 38}
  output: {includes: [{design: CF}], excludes: [{design: standard}, {design: DF}]}
  fires: [need.flange]

- name: A brake disc
  line: c:1841
  input: {family: rotex, torque_nm: 100, speed_rpm: 1450, brake: disc}
  output: {best: {design: SBAN, size: "38"}, excludes: [{design: BTAN}], says: [side with more inertia]}
  fires: [need.brake, brake.part]

- name: A fast brake disc must be balanced
  line: c:2866
  note: The smallest disc, 200 mm, runs at π · 0.2 · 5500 / 60 = 57.6 m/s.
  input: {family: poly-norm, design: SBA, torque_nm: 40, speed_rpm: 5500, shaft1_mm: 30, shaft2_mm: 30}
  output: {best: {balanced: true}, says: [57.6 m/s]}

- name: The braking torque decides
  line: c:1845
  note: 700 Nm is above size 48's T_Kmax of 620, and within size 55's 820.
  input: {family: rotex, element: 92ShA T-PUR, torque_nm: 100, speed_rpm: 1000, brake_torque_nm: 700}
  output: {best: {size: "55"}, excludes: [{design: standard}]}
  fires: [brake.wanted, brake.torque]

- name: Vertical shafts
  line: c:5705
  input: {family: gearex, torque_nm: 500, vertical: true}
  output: {status: none, relax: [vertical]}
  fires: [need.vertical]

- name: A version made on request
  input: {family: revolex, design: KX, hub_material: steel, torque_nm: 3000}
  output: {says: [on request only]}
  fires: [need.on_request]

- name: Plain shafts
  line: c:2126-2203
  input: {torque_nm: 50, speed_rpm: 1450, shaft1_mm: 30, shaft2_mm: 30, keyway: false}
  output: {status: selected, excludes: [{family: rotex, design: standard}, {family: poly-norm}], says: [need a keyway]}
  fires: [hubs.connection]

- name: The clamp holds less than the spider
  line: c:7664
  note: Size 38 is rated 325 Nm, but its hub 2.5 grips with 130 Nm at most.
  input: {family: rotex-gs, design: standard, size: "38", element: 98ShA, torque_nm: 60, drive_peak_nm: 150,
    service_factor: 2, shaft1_mm: 30, shaft2_mm: 30, keyway: false}
  output: {status: none}

- name: Heavy reversing
  line: c:2134
  input: {family: rotex, torque_nm: 50, reversing: true, shock: heavy, shaft1_mm: 30, shaft2_mm: 30}
  output: {status: selected, excludes: [{design: standard}]}

- name: Light reversing
  line: c:2134
  input: {family: rotex, torque_nm: 50, reversing: true}
  output: {best: {design: standard}, says: [not for heavy reversing]}
  fires: [hubs.reversing]

- name: POLY's unlike halves are swapped
  line: c:3716-3731
  note: Size 9 takes 28 mm in hub 1 and 38 mm in hub 2Z.
  input: {family: poly, torque_nm: 20, shaft1_mm: 38, shaft2_mm: 28}
  output: {best: {size: "9", hub1: 2Z, hub2: "1"}}
  fires: [hubs.halves]

- name: A shaft below the least bore
  line: c:3295-3308
  input: {family: revolex, torque_nm: 1000, shaft1_mm: 20, shaft2_mm: 20, design: KX, hub_material: cast_iron}
  output: {status: none, says: [thinner than the least bore]}

- name: The key presses too hard
  line: g:265-269
  note: A 20 mm shaft has a 6 × 6 key, 2.5 mm of it in the hub. 2000 · 120 / (20 · 2.5 · 26) = 184.6, above 110.
  input: {family: rotex, hub_material: aluminium, torque_nm: 60, shaft1_mm: 20, shaft2_mm: 20}
  output: {status: selected, best: {size: "28"}, values: {required: 184.6}, says: [above the permitted 110]}

- name: Faster than the size that carries the torque
  line: c:2562-2578
  note: 500 Nm and its start need size 75, which runs to 4200 rpm.
  input: {family: poly-norm, torque_nm: 500, speed_rpm: 5000}
  output: {status: none, relax: [speed_rpm]}

- name: Above 35 m/s ROTEX needs balanced steel hubs
  line: c:878
  note: Size 38 is 80 mm across, so π · 0.08 · 9000 / 60 = 37.7 m/s.
  input: {family: rotex, element: 92ShA T-PUR, torque_nm: 100, speed_rpm: 9000}
  output: {best: {size: "38", hub_material: steel, balanced: true}, values: {required: 37.7}, says: [dynamically balanced]}
  fires: [speed.rim, speed.balancing]

- name: A spacer for a pump
  line: c:2909
  input: {family: poly-norm, torque_nm: 100, speed_rpm: 1450, shaft_gap_mm: 140}
  output: {best: {design: AZR, gap_mm: 140}, excludes: [{design: AR}]}

- name: A spacer does not fit a shorter gap
  input: {family: radex-n, design: NANA 1, size: "38", torque_nm: 30, shaft_gap_mm: 4}
  output: {status: none, relax: [shaft_gap_mm]}

- name: A long spacer takes more offset, which KTR confirms
  line: c:8096
  note: About 1000 · tan 0.9° = 15 mm.
  input: {family: rotex-gs, design: ZR3, torque_nm: 10, shaft_gap_mm: 1000, speed_rpm: 1000, radial_mm: 5}
  output: {status: refer, best: {design: ZR3}}

- name: A composite spacer above 1500 rpm
  line: c:6691
  input: {family: radex-n, design: NANA 4 CFK, torque_nm: 300, shaft_gap_mm: 2000, speed_rpm: 1800}
  output: {status: refer, best: {size: "70"}}

- name: A composite spacer has no printed heat limit
  input: {family: radex-n, design: NANA 4 CFK, torque_nm: 300, shaft_gap_mm: 2000, min_temperature_c: 45}
  output: {status: refer}

- name: Shares of misalignment add up
  line: c:2371
  note: Size 38 takes 0.28 mm or 1°. 0.2 mm and 0.5° are 71 + 50 %.
  input: {family: rotex, design: standard, size: "38", element: 92ShA T-PUR, torque_nm: 100, speed_rpm: 1450,
    radial_mm: 0.2, angular_deg: 0.5}
  output: {status: none, says: [121.4 %]}

- name: POLY takes more misalignment when slow
  line: c:3823
  note: 0.8 mm at 750 rpm, against 0.5 at 1500. The start, 2 · 40 · 1.5 = 120 Nm, needs size 9.
  input: {family: poly, design: PKZ, torque_nm: 40, speed_rpm: 750, radial_mm: 0.7}
  output: {best: {size: "9"}}

- name: A single disc pack takes no radial offset
  line: c:6296
  input: {family: radex-n, design: NN, torque_nm: 100, radial_mm: 0.1}
  output: {status: none, relax: [radial_mm]}

- name: Little room
  note: 92 ShA needs size 38, 80 mm across; 98 ShA carries 100 Nm and its start in size 28, 65 mm across.
  input: {family: rotex, torque_nm: 100, max_outer_diameter_mm: 70}
  output: {best: {size: "28", element: 98ShA T-PUR}}
  fires: [room.diameter]

- name: A shaft too thin for its torque
  note: 16000 · 2000 / (π · 10³) = 10186 N/mm².
  input: {torque_nm: 2000, shaft1_mm: 10}
  output: {says: [10186 N/mm²]}
  fires: [advice.thin_shaft]

- name: A wide gap is no reason for a huge size
  note: ROTEX 100 A-H happens to have about this gap, and is rated 33 times the torque.
  input: {family: rotex, torque_nm: 100, speed_rpm: 1450, shaft_gap_mm: 60}
  output: {excludes: [{size: "100"}]}

# A limit that the text lacks is referred, but is no way round the limits that it has.

- name: A shaft thicker than any bore
  input: {torque_nm: 100, speed_rpm: 100, shaft1_mm: 900, shaft2_mm: 900}
  output: {status: none}

- name: A speed beyond any coupling
  input: {torque_nm: 100, speed_rpm: 90000}
  output: {status: none, relax: [speed_rpm]}

- name: An angle beyond any coupling
  input: {torque_nm: 100, speed_rpm: 1450, angular_deg: 20}
  output: {status: none, relax: [angular_deg]}

- name: A size whose bores are lost takes no more than the next one
  line: c:4318-4332
  input: {family: bowex-fle-pa, design: FLE-PA, torque_nm: 60, shaft2_mm: 54}
  output: {best: {size: T 55}, excludes: [{size: "32"}]}
