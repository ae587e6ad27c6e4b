# Coolers
- name: Oil-air cooler of the catalogue
  line: c:11012-11053
  worked_example: true
  note: 14 / (65 - 30) = 0.4 kW/°C; 0.41 x 35 = 14.35 kW; 0.45 x 0.75 = 0.3375 bar. The chart is lost, so OAC 400 is preliminary.
  input: {family: oac, cooling_power_kw: 14, oil_flow_l_min: 75, oil_temperature_c: 65, temperature_c: 30, viscosity_cst: 20}
  output:
    status: refer
    best: {size: "400", preliminary: true, heat_removed_kw: 14.35, corrected_loss_bar: 0.3375}
    values: {required_cooling_kw_k: 0.4, viscosity_factor: 0.75}
    says: [page 212]
  fires: [hydraulics.component, hydraulics.families, cooler.coolant, cooler.air_duty, cooler.viscosity, cooler.capacity]
  silent: [cooler.water, cooler.water_duty, cooler.pressure_loss, cooler.charts, cooler.kind, cooler.build,
    hydraulics.which, hydraulics.inputs, hydraulics.special, hydraulics.material, hydraulics.sizes,
    hydraulics.incomplete, hydraulics.fluid_named, hydraulics.pressure, hydraulics.oil_temperature,
    hydraulics.air_temperature, hydraulics.no_limit, hydraulics.flow, mounting.needs_frame, mounting.frame]
- name: The catalogue's cooling duty on a cooler-pump unit
  line: c:11268
  input: {task: hydraulics, cooling_power_kw: 14, oil_temperature_c: 65}
  output:
    status: selected
    best: {family: opc, size: "500", design: 16D, order_code: OPC 500-16-00, specific_cooling_kw_k: 0.4}
    excludes: [{family: oac}, {family: pik}, {family: tak-t}]
    says: [OAC 100 to OAC 1000, 0.4 kW/°C, own 21.5 l/min pump, The coolant is air, The fluid is mineral oil]
  fires: [cooler.charts, cooler.build, cooler.kind, mounting.needs_frame, hydraulics.fluid_assumed, hydraulics.product]
  silent: [cooler.viscosity]
- name: Cooling beyond the largest OPC is referred to the OAC chart
  note: 30 / 30 = 1 kW/°C against 0.73; OAC 900 and 1000 take only 10 bar.
  line: c:11173
  input: {task: hydraulics, cooling_power_kw: 30, oil_temperature_c: 60, pressure_bar: 12}
  output: {status: refer, excludes: [{component: cooler}], says: [OAC 100 to OAC 800, 1 kW/°C]}
- name: No oil-air cooler takes 27 bar
  line: c:10952
  input: {task: hydraulics, cooling_power_kw: 5, oil_temperature_c: 60, pressure_bar: 27}
  output: {status: none, relax: [pressure_bar]}
  fires: [hydraulics.pressure]
- name: Only the OAC has an ATEX build
  line: c:10959
  input: {task: hydraulics, cooling_power_kw: 5, oil_temperature_c: 60, atex_zone: 1}
  output: {status: refer, excludes: [{family: opc}], says: [OAC 200 to OAC 900]}
- name: Oil no hotter than the air cannot be cooled
  input: {task: hydraulics, cooling_power_kw: 5, oil_temperature_c: 40, temperature_c: 40}
  output: {status: none, relax: [oil_temperature_c]}
- name: A charted pressure loss at 70 cSt takes the factor of 80
  note: 0.5 x 2.1. The first printing of the table has no column for 80 cSt.
  line: c:11190
  input: {task: hydraulics, cooling_power_kw: 5, oil_temperature_c: 60, viscosity_cst: 70, pressure_loss_bar: 0.5}
  output: {values: {corrected_loss_bar: 1.05}}
  fires: [cooler.pressure_loss]
- name: Oil thicker than the viscosity table is referred
  input: {task: hydraulics, cooling_power_kw: 5, oil_temperature_c: 60, viscosity_cst: 150}
  output: {status: refer, says: [150 cSt]}
- name: Oil-water cooler at its rating point
  line: c:11481
  input: {task: hydraulics, coolant: water, cooling_power_kw: 40, oil_temperature_c: 60}
  output:
    status: refer
    best: {family: tak-t, size: "2542", preliminary: true}
    excludes: [{family: opc}]
    values: {required_cooling_kw_k: 1}
  fires: [cooler.water, cooler.water_duty]
  silent: [cooler.coolant, cooler.air_duty]
- name: Warm cooling water leaves the rating point, so no size is named
  input: {task: hydraulics, cooling_power_kw: 40, oil_temperature_c: 60, water_temperature_c: 35}
  output: {status: refer, excludes: [{component: cooler}], values: {required_cooling_kw_k: 1.6}, says: [page 220]}
- name: Salt water takes its own version
  line: c:11589
  input: {task: hydraulics, coolant: salt_water, cooling_power_kw: 9, oil_temperature_c: 60}
  output: {best: {order_code: TAK/T 2334 SW}, says: [salt-water version]}
- name: TAK/T series 27 takes only 20 bar
  line: c:11604
  input: {family: tak-t, size: "2712", pressure_bar: 25}
  output: {status: none}
- name: TAK/T series 25 takes 30 bar
  line: c:11586
  input: {family: tak-t, cooling_power_kw: 90, oil_temperature_c: 60, pressure_bar: 25}
  output: {status: refer, best: {size: "2582"}}
- name: TAK/T takes oil to 100 °C
  line: c:11563
  input: {family: tak-t, cooling_power_kw: 10, oil_temperature_c: 110}
  output: {status: none, relax: [oil_temperature_c]}
  fires: [hydraulics.oil_temperature]
- name: A bellhousing cooler on a two-pole motor needs a steel fan
  line: c:11327
  input: {family: pik, motor_frame: 112M, speed_rpm: 2900, cooling_power_kw: 1, oil_temperature_c: 60}
  output: {status: refer, best: {size: "250"}, says: [steel fan, page 218]}
- name: A bellhousing cooler takes 16 bar
  line: c:11376
  input: {family: pik, motor_frame: 112M, pressure_bar: 20}
  output: {status: none, relax: [pressure_bar]}
- name: A cooler asks for its own inputs
  input: {task: hydraulics, component: cooler}
  output: {status: needs_input, missing: [cooling_power_kw, oil_temperature_c]}
  fires: [hydraulics.inputs]
  silent: [hydraulics.component, cooler.capacity]

# Motor mounting
- name: A motor frame alone gives bellhousing, foot flange and rods
  line: c:9376 c:9739 c:10099 c:10049
  input: {task: hydraulics, motor_frame: 160M}
  output:
    status: selected
    best: {family: bellhousing, size: "350", bolt_circle_mm: 300}
    includes: [{order_code: PTFL 350 Al}, {order_code: DSFL 350}, {order_code: DSM 160M}]
    excludes: [{design: DSK}, {design: KPT}]
    says: [no pump data]
  fires: [mounting.frame, mounting.pump_side, mounting.rods, hydraulics.fluid]
  silent: [mounting.length, mounting.pipe, ring.inputs, ring.place, ring.pump_load, ring.bellhousing, ring.unit_load,
    ring.temperature, ring.vertical,
    tank.volume, tank.accessories, tank.fit, tank.special, heater.power, probe.room, probe.switching]
- name: The largest motors have no damping rods
  line: c:9396 c:9760
  input: {task: hydraulics, motor_frame: 355L}
  output: {status: selected, best: {size: "800"}, includes: [{order_code: PTFS 800 St}], says: [set is incomplete]}
  fires: [hydraulics.incomplete]
- name: A motor set without its bellhousing is referred
  line: c:9331
  input: {task: hydraulics, motor_frame: 160M, temperature_c: 110}
  output: {status: refer, excludes: [{component: bellhousing}], says: [set is incomplete]}
- name: No bellhousing is listed for frame 63
  input: {task: hydraulics, component: bellhousing, motor_frame: "63"}
  output: {status: none, relax: [motor_frame]}
- name: Frame 90 has a 200 mm flange, whatever the rectangular table's label
  line: c:9409 c:9501
  input: {family: bellhousing-rectangular, motor_frame: 90L}
  output: {best: {size: "200"}}
- name: The rectangular bellhousing is offered only when named
  input: {task: hydraulics, component: bellhousing, motor_frame: 132S}
  output: {includes: [{design: KPT}, {design: PG}], excludes: [{family: bellhousing-rectangular}]}
  fires: [hydraulics.special]
- name: A bellhousing takes the next length up
  line: c:9374
  input: {task: hydraulics, component: bellhousing, motor_frame: 132S, bellhousing_length_mm: 160}
  output: {best: {size: "300", length_mm: 168}}
  fires: [mounting.length]
- name: A nylon bellhousing ends at 60 °C
  line: c:9473
  input: {task: hydraulics, component: bellhousing, component_material: polyamide, motor_frame: 132S, temperature_c: 70}
  output: {status: none}
  fires: [hydraulics.material]
- name: A nylon bellhousing ends at -10 °C
  line: c:9473
  input: {family: bellhousing-nylon, motor_frame: 132S, min_temperature_c: -20}
  output: {status: none}
- name: A part with no printed temperature limit is referred in the cold
  input: {task: hydraulics, component: foot_flange, motor_frame: 132S, min_temperature_c: -35}
  output: {status: refer, says: [-35 °C]}
  fires: [hydraulics.no_limit]
- name: Motor rods need the frame's letter
  line: c:10049-10050
  input: {family: damping-rod, design: DSM, motor_frame: "160"}
  output: {status: refer, says: [frame's letter, no load along their length]}
- name: Elastic flange for a 35 mm pipe
  line: c:9889
  input: {task: hydraulics, pipe_diameter_mm: 35}
  output: {status: selected, best: {order_code: ERD 130-2.3}}
  fires: [mounting.pipe]
  silent: [mounting.pump_side, mounting.rods]

# Damping rings
- name: A pump ring at twice its rated lever arm
  note: D 190 carries 1800 x 100 / 200 = 900 N, D 230 carries 1500 N.
  line: c:9940-9948
  input: {task: hydraulics, pump_weight_n: 1000, pump_lever_mm: 200}
  output: {status: selected, best: {design: D, size: "230"}}
  fires: [ring.pump_load]
- name: A short lever arm does not raise a ring's load
  line: c:9944
  input: {task: hydraulics, pump_weight_n: 700, pump_lever_mm: 20}
  output: {best: {size: "190"}}
- name: A pump ring must go with the motor's bellhousing
  line: c:9661
  input: {task: hydraulics, pump_weight_n: 300, pump_lever_mm: 100, motor_frame: 200L}
  output: {status: selected, best: {design: D, size: "190"}}
  fires: [ring.bellhousing]
- name: Ring loads are not known above 60 °C
  line: c:9938
  input: {task: hydraulics, pump_weight_n: 300, pump_lever_mm: 100, temperature_c: 70}
  output: {status: refer, says: [hold at 60 °C]}
  fires: [ring.temperature]
- name: A pump's weight needs its lever arm
  input: {task: hydraulics, pump_weight_n: 300}
  output: {status: needs_input, missing: [pump_lever_mm]}
  fires: [ring.inputs]
- name: A tank ring within its load
  note: 1200 + 300 = 1500 N of 3600; 1200 x 0.4 - 300 x 0.2 = 420 Nm of 740.
  line: c:10005-10011
  input: {task: hydraulics, motor_frame: 160L, motor_weight_n: 1200, motor_lever_mm: 400, pump_weight_n: 300, pump_lever_mm: 200}
  output: {status: selected, best: {order_code: DT 350}, excludes: [{design: D}]}
  fires: [ring.unit_load, ring.place]
- name: A tank ring bent too far by a heavy pump
  note: 900 x 0.4 - 500 x 0.25 = 235 Nm against 175.
  line: c:10007
  input: {task: hydraulics, motor_frame: 132M, motor_weight_n: 500, motor_lever_mm: 250, pump_weight_n: 900, pump_lever_mm: 400}
  output: {status: none, says: ["235"]}
- name: DTV is not for a horizontal unit
  line: c:9967
  input: {family: damping-ring-dt, motor_frame: "71"}
  output: {status: none, says: [vertical mounting only]}
  fires: [ring.vertical]
- name: DTV on a vertical unit
  line: c:9987
  input: {task: hydraulics, component: damping_ring, motor_frame: "71", vertical: true}
  output: {best: {order_code: DTV 160}, says: [no permitted load]}

# Tanks, heaters and sensors
- name: A tank is chosen by its capacity, not its number
  note: BAK 30 holds 27 l and BEK 20 holds 26 l.
  line: c:10155 c:10211
  input: {task: hydraulics, tank_volume_l: 30}
  output:
    status: selected
    best: {order_code: BAK 40, volume_l: 40, tank_cover: "AL 44, ST 44", sump: BAKW 44}
    includes: [{order_code: BSK 40 E}, {order_code: BEK 35 E}]
  fires: [tank.volume, tank.accessories]
- name: A steel tank with its sump
  line: c:11956 c:12201
  input: {task: hydraulics, tank_volume_l: 250}
  output: {best: {order_code: BEK 225 E}, includes: [{order_code: BSK 300 E, sump: Ö 300}]}
- name: The lost capacity of BAK 100 is never a pass
  line: c:10227
  input: {task: hydraulics, tank_volume_l: 80, component_material: aluminium}
  output: {status: refer, best: {size: "100", preliminary: true}}
- name: No standard tank holds 1200 l
  line: c:12019
  input: {task: hydraulics, tank_volume_l: 1200}
  output: {status: none, says: [special tanks]}
  fires: [tank.special]
- name: A sump for 600 l
  line: c:12017 c:12204
  input: {task: hydraulics, component: sump, tank_volume_l: 600}
  output: {status: selected, best: {order_code: Ö 800}}
  fires: [tank.fit]
- name: The heater of the catalogue's order example
  line: c:10853 c:10861
  input: {task: hydraulics, heater_power_w: 1900, switch_temperature_c: 30}
  output: {status: selected, best: {order_code: EHP 1950-1300-G 2"-TI-1 x 230 V}}
  fires: [heater.power, probe.switching]
- name: A heater must fit the tank
  note: Within 400 mm only EHP G 2 and TEHM reach 1000 W.
  line: c:10845 c:10929
  input: {task: hydraulics, heater_power_w: 1000, immersion_depth_mm: 400}
  output: {best: {design: EHP G 2, size: "1000"}, includes: [{design: TEHM}], excludes: [{design: EHP G 1 1/2}]}
  fires: [probe.room]
- name: A thermostat valve for 70 l/min
  note: OTV 1 passes 4 m³/h, which is 66.7 l/min.
  line: c:11847
  input: {task: hydraulics, component: thermostat_valve, oil_flow_l_min: 70, switch_temperature_c: 55}
  output: {status: selected, best: {order_code: OTV 2-55}}
  fires: [hydraulics.flow]
- name: The electronic level sensor stands air to 70 °C
  line: c:10576
  input: {task: hydraulics, component: level_switch, temperature_c: 75}
  output: {best: {design: NVT}, excludes: [{design: NVT-E}], says: [NVT 45]}
  fires: [hydraulics.air_temperature, hydraulics.sizes]

# Fluids
- name: A level gauge does not resist HFD
  line: c:11877
  input: {task: hydraulics, component: level_gauge, medium: HFD-R}
  output: {status: none, relax: [medium]}
  fires: [hydraulics.fluid_named]
  silent: [hydraulics.fluid_assumed]
- name: A tank for HFC needs KTR's consent
  line: c:11872-11874
  input: {task: hydraulics, tank_volume_l: 50, medium: HFC}
  output: {status: refer, says: [consult KTR]}
- name: Only the EH heater resists HFC
  line: c:11891-11893
  input: {task: hydraulics, heater_power_w: 500, medium: HFC}
  output: {status: selected, best: {design: EH, size: "500"}, excludes: [{design: TEHM}]}
- name: An aluminium tank for HFD needs an EPDM seal
  line: c:11881
  input: {family: aluminium-tank, tank_volume_l: 50, medium: HFD}
  output: {status: selected, says: [EPDM]}
- name: HFC takes the cleaning cover made for it
  line: c:10298
  input: {task: hydraulics, component: cleaning_cover, medium: HFC}
  output: {status: selected, best: {order_code: V324-6/HFC}}
- name: A fluid that the table lacks is referred
  input: {task: hydraulics, tank_volume_l: 50, medium: molten chocolate}
  output: {status: refer, says: [molten chocolate]}
  silent: [hydraulics.fluid]

# Which component
- name: Hydraulics with no data asks for the component
  input: {task: hydraulics}
  output: {status: needs_input, missing: [component]}
  fires: [hydraulics.which]
  silent: [hydraulics.families, hydraulics.product]
- name: Data for two components ask which is wanted
  input: {task: hydraulics, tank_volume_l: 100, heater_power_w: 1000}
  output: {status: needs_input, missing: [component]}
- name: Pump flanges for engines are only described
  line: c:4779-4785
  input: {task: hydraulics, component: engine_pump_flange}
  output: {status: refer, says: [only describes]}
- name: A steel tank holds no more pressure than its cleaning cover
  line: c:10301 c:11953
  input: {family: steel-tank, design: BSK, tank_volume_l: 100, pressure_bar: 5}
  output: {status: none, relax: [pressure_bar]}
- name: Within the cover's pressure, the steel tank itself is still unrated
  input: {family: steel-tank, design: BSK, tank_volume_l: 100, pressure_bar: 0.5}
  output: {status: refer, best: {size: "160"}}
- name: The largest fitting on ERD 100 takes no lock nut
  line: c:9883 c:9897
  input: {task: hydraulics, pipe_diameter_mm: 42}
  output: {status: selected, best: {size: 100-2.5}, says: [lock nut]}
  silent: [heater.position]
- name: A screw-in heater must stay under the oil
  line: c:10814
  input: {task: hydraulics, heater_power_w: 2000}
  output: {status: selected, says: [below the lowest oil level]}
  fires: [heater.position]
- name: Salt water has a least and a highest flow
  line: c:11474
  input: {family: tak-t, coolant: salt_water, cooling_power_kw: 15, oil_temperature_c: 60}
  output: {status: refer, best: {size: "2342"}, says: [20 to 45 l/min]}
