# Model-written and model-labelled, without sight of the parser.
# duty: every field the text plainly states, in Duty units; numbers match within 1 %.
# may: fields that a careful reader may fill or leave empty. Any other filled field is a misread.
# A label is a value, a [low, high] range, or a list of accepted words (stems, for application and medium).
# Behind a gearbox the speed is that at the coupling; the torque follows from it and the power.
# An item is one message: language, text, duty, may, and `asks: true` when the right reply is a question.
- language: en
  text: "18.5kW 2940rpm booster pump 42mm/32mm shafts"
  duty:
    power_kw: 18.5
    speed_rpm: 2940
    application: [pump, pomp, насос]
    shaft1_mm: 42
    shaft2_mm: 32
  may: {task: coupling}
- language: en
  text: "Hi, we're overhauling the extract fan in our paint shop. It has a 37 kW electric motor doing 1475 rpm. Motor shaft is 60 mm and the fan shaft is 55 mm. What would you suggest?"
  duty:
    power_kw: 37
    speed_rpm: 1475
    driver: electric_motor
    application: [fan, ventilat, wentylat, вентилят]
    shaft1_mm: 60
    shaft2_mm: 55
  may: {task: coupling}
- language: en
  text: "50 HP, 1780 RPM, motor shaft 2-1/8\", pump shaft 1-5/8\""
  duty:
    power_kw: 37.285
    speed_rpm: 1780
    shaft1_mm: 53.975
    shaft2_mm: 41.275
    application: [pump, pomp, насос]
  may: {driver: electric_motor, task: coupling}
- language: en
  text: "Subject: RFQ 77310\n\nGood morning,\n\nPlease quote 3 off flexible couplings for a bucket elevator.\nPower: 30 kW\nSpeed: 980 rpm\nDrive shaft: 60 mm\nDriven shaft: 70 mm\nAmbient: up to 45 °C\nDelivery is needed within 4 weeks.\n\nKind regards\nMaintenance Planner\nT: +44 113 496 0871\nplanner@example.com"
  duty:
    power_kw: 30
    speed_rpm: 980
    shaft1_mm: 60
    shaft2_mm: 70
    temperature_c: 45
    application: [elevat, elewat, bucket, kubeł, элеватор, нори]
  may: {torsionally_rigid: false, task: coupling}
- language: en
  text: "Nameplate says: 3~ Mot 180L  400/690 V  41.3/23.9 A  50 Hz  22 kW  1465 min-1  cos φ 0.84  IP55  Ins.Cl. F. It drives a screw compressor."
  duty:
    motor_frame: 180L
    power_kw: 22
    speed_rpm: 1465
    application: [compress, spręż, kompres, компрессор]
  may: {driver: electric_motor, shaft1_mm: 48, task: coupling}
- language: en
  text: "need a cupling for a convayor, 7.5kw 1440 rmp, both shafts 38mm"
  duty:
    power_kw: 7.5
    speed_rpm: 1440
    shaft1_mm: 38
    shaft2_mm: 38
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
  may: {task: coupling}
- language: en
  text: "420 Nm at 730 rpm, Ø55 to Ø60, medium shocks"
  duty: {torque_nm: 420, speed_rpm: 730, shaft1_mm: 55, shaft2_mm: 60, shock: medium}
  may: {task: coupling}
- language: en
  text: "4-pole 11 kW motor in a 160M frame driving a gear pump with a 25 mm shaft"
  duty:
    power_kw: 11
    motor_frame: 160M
    application: [pump, pomp, насос]
    shaft2_mm: 25
  may:
    driver: electric_motor
    speed_rpm: [1400, 1500]
    shaft1_mm: 42
    task: coupling
- language: en
  text: "Agitator drive: 5.5 kW motor at 1,450 rpm into a 25:1 gearbox. The coupling goes between the gearbox output (60 mm) and the agitator shaft (65 mm)."
  duty:
    power_kw: 5.5
    speed_rpm: 58
    shaft1_mm: 60
    shaft2_mm: 65
    application: [mix, agitat, stirr, miesza, мешал, смесит]
  may:
    driver: electric_motor
    torque_nm: [796.9, 914.7]
    gear_ratio: 25
    task: coupling
- language: en
  text: "Solvent transfer pump in ATEX zone 1, IIB T4. 4 kW, 2,880 rpm, shafts 28 and 24 mm."
  duty:
    application: [pump, pomp, насос]
    atex_zone: 1
    gas_group: IIB
    temperature_class: T4
    power_kw: 4
    speed_rpm: 2880
    shaft1_mm: 28
    shaft2_mm: 24
  may:
    medium: [solvent]
    task: coupling
- language: en
  text: "Outdoor belt conveyor at a quarry, -25…+40 °C, 55 kW, 1480 rpm, 12 starts per hour, shafts 65/70"
  duty:
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
    min_temperature_c: -25
    temperature_c: 40
    power_kw: 55
    speed_rpm: 1480
    starts_per_hour: 12
    shaft1_mm: 65
    shaft2_mm: 70
  may: {task: coupling}
- language: en
  text: "Servo motor to ball screw, rated 9.5 Nm, peak 28 Nm, 3000 rpm, motor shaft 24 mm, screw end 20 mm, zero backlash please"
  duty: {driver: servo, torque_nm: 9.5, drive_peak_nm: 28, speed_rpm: 3000, shaft1_mm: 24, shaft2_mm: 20, backlash_free: true}
  may:
    servo_drive: positioning
    application: [screw, axis, position, tool, cnc, śrub, oś, frezar, obrabiar, швп, винт, ось, стан]
    task: coupling
- language: en
  text: "We have 350 lb-ft at 1160 rpm on a mixer, and the room gets up to 122°F. Shafts are both 1.875 in."
  duty:
    torque_nm: 474.54
    speed_rpm: 1160
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    temperature_c: 50.0
    shaft1_mm: 47.625
    shaft2_mm: 47.625
  may: {task: coupling}
- language: en
  text: "Process pump to API 610, 132 kW @ 2975 rpm, DBSE 180 mm, driver shaft 65, pump shaft 48"
  duty:
    application: [pump, pomp, насос]
    api_610: true
    power_kw: 132
    speed_rpm: 2975
    shaft_gap_mm: 180
    shaft1_mm: 65
    shaft2_mm: 48
  may: {task: coupling}
- language: en
  text: "Is a ROTEX 48 OK for 30 kW at 1470 rpm?"
  duty: {family: rotex, size: '48', power_kw: 30, speed_rpm: 1470}
  may: {task: coupling}
- language: en
  text: "Torque limiter for a packaging machine, should trip at 85 Nm, 240 rpm, 25 mm shaft"
  duty:
    task: torque_limiter
    set_torque_nm: 85
    speed_rpm: 240
    shaft1_mm: 25
    application: [pack, pak, упаков]
  may: {shaft2_mm: 25}
- language: en
  text: "750 W motor, 1390 rpm, 19 mm shaft, small dosing pump"
  duty:
    power_kw: 0.75
    speed_rpm: 1390
    shaft1_mm: 19
    application: [pump, pomp, насос]
  may: {driver: electric_motor, shaft2_mm: 19, task: coupling}
- language: en
  text: "Jaw crusher, heavy shock loads, 160 kW, 990 rpm. Motor 90 mm, crusher 100 mm."
  duty:
    application: [crush, krusz, дробил]
    shock: heavy
    power_kw: 160
    speed_rpm: 990
    shaft1_mm: 90
    shaft2_mm: 100
  may: {driver: electric_motor, task: coupling}
- language: en
  text: "NEMA 286T motor, 30 hp, 1765 rpm, on a centrifugal blower with a 1 1/2 inch shaft"
  duty:
    power_kw: 22.371
    speed_rpm: 1765
    application: [blow, dmuchaw, воздуходув, fan]
    shaft2_mm: 38.1
  may:
    driver: electric_motor
    motor_frame:
    - 286T
    - "NEMA 286T"
    shaft1_mm: 47.625
    task: coupling
- language: en
  text: "We can't move the motor or the pump once they're grouted in, so the insert has to be replaceable in situ. 45 kW, 1480 rpm, 60 mm both sides."
  duty:
    element_change_in_place: true
    power_kw: 45
    speed_rpm: 1480
    shaft1_mm: 60
    shaft2_mm: 60
    application: [pump, pomp, насос]
  may: {driver: electric_motor, task: coupling}
- language: en
  text: "It's not a hazardous area and the drive never reverses. Cooling water pump, 15 kW, 2930 rpm, 42 / 35 mm."
  duty:
    reversing: false
    application: [pump, pomp, насос]
    power_kw: 15
    speed_rpm: 2930
    shaft1_mm: 42
    shaft2_mm: 35
  may:
    medium: [water, wod, вод]
    task: coupling
- language: en
  text: "Diesel engine, 74 kW at 2200 rpm, SAE 11.5 flywheel, driving a hydraulic pump on a wheel loader"
  duty: {driver: combustion_engine, power_kw: 74, speed_rpm: 2200, sae_flange: '11.5'}
  may:
    hydrostatic: true
    application: [pump, pomp, насос, loader]
    flange_mounted: true
    torsional_vibration: true
    task: coupling
- language: en
  text: "Looking for a keyless locking assembly for a 70 mm shaft, 3.2 kNm plus 25 kN axial load, has to be self-centering"
  duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 3200, axial_force_kn: 25, self_centring: true}
  may: {keyway: false, family: clampex}
- language: en
  text: "2000 Nm at 1500 rpm, shafts 12 mm and 12 mm"
  duty: {}
  may: {torque_nm: 2000, speed_rpm: 1500, shaft1_mm: 12, shaft2_mm: 12, task: coupling}
  asks: true
- language: en
  text: "Could you recommend something for a pump? The motor is a 15, I think."
  duty: {}
  may:
    application: [pump, pomp, насос]
    driver: electric_motor
    task: coupling
  asks: true
- language: en
  text: "P = 90 kW; n = 1485 1/min; d1 = 75 mm; d2 = 80 mm; service factor 1.75"
  duty: {power_kw: 90, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 80, service_factor: 1.75}
  may: {task: coupling}
- language: en
  text: "The pump shaft is 32 mm and the motor shaft is 38 mm. It's a 7.5 kW running at 2900 rpm."
  duty:
    application: [pump, pomp, насос]
    shaft2_mm: 32
    shaft1_mm: 38
    power_kw: 7.5
    speed_rpm: 2900
  may: {driver: electric_motor, task: coupling}
- language: en
  text: "reversing roller table, 11 kW, 720 rpm, 3 starts a minute, 48 mm shafts both ends"
  duty:
    reversing: true
    application: [roll, samotok, рольганг, convey]
    power_kw: 11
    speed_rpm: 720
    starts_per_hour: 180
    shaft1_mm: 48
    shaft2_mm: 48
  may: {task: coupling}
- language: en
  text: "Stainless steel hubs needed for a dairy mixer. 2.2 kW, 940 rpm, bores 28 and 30."
  duty:
    hub_material: stainless_steel
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    power_kw: 2.2
    speed_rpm: 940
    shaft1_mm: 28
    shaft2_mm: 30
  may: {corrosion_resistant: true, task: coupling}
- language: en
  text: "Following up on PO 4500218876 from 14.03: we need one more coupling, this time for a 75 kW fan at 1485 rpm, shafts 75/70 mm. Call me on 0161 496 0233."
  duty:
    power_kw: 75
    application: [fan, ventilat, wentylat, вентилят]
    speed_rpm: 1485
    shaft1_mm: 75
    shaft2_mm: 70
  may: {task: coupling}
- language: en
  text: "Universal joint, 16 mm bore, 18 Nm, 600 rpm, working angle 25°"
  duty: {task: joint, shaft1_mm: 16, torque_nm: 18, speed_rpm: 600, angular_deg: 25}
  may: {shaft2_mm: 16, family: joint}
- language: en
  text: "encoder coupling 6mm to 10mm, 6000 rpm max"
  duty: {shaft1_mm: 6, shaft2_mm: 10, speed_rpm: 6000}
  may:
    servo_drive: encoder
    application: [encod, enkod, энкодер]
    backlash_free: true
    task: coupling
- language: en
  text: "Alignment is poor on this skid: about 0.4 mm parallel offset and 0.8 degrees angular. 22 kW at 1470 rpm, 48/45 mm shafts."
  duty: {radial_mm: 0.4, angular_deg: 0.8, power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 45}
  may: {task: coupling}
- language: en
  text: "Crane hoist, 37 kW at 985 rpm. If the elastomer fails the coupling must still hold the load. We also need a brake drum on it, braking torque 800 Nm."
  duty:
    application: [hoist, crane, winch, lift, wciąg, suwnic, dźwig, podnos, лебед, кран, подъем]
    power_kw: 37
    speed_rpm: 985
    fail_safe: true
    brake: drum
    brake_torque_nm: 800
  may: {task: coupling}
- language: en
  text: "Ball mill 1.2 MW, 740 rpm, shafts 150 / 160 mm, 6 kV motor"
  duty:
    application: [mill, młyn, мельниц]
    power_kw: 1200
    speed_rpm: 740
    shaft1_mm: 150
    shaft2_mm: 160
  may: {driver: electric_motor, task: coupling}
- language: en
  text: "Motor marked II 2G Ex db IIC T4 Gb, 18.5 kW, 1470 rpm, 48 mm shaft. Pump end is 42 mm."
  duty:
    gas_group: IIC
    temperature_class: T4
    power_kw: 18.5
    speed_rpm: 1470
    shaft1_mm: 48
    shaft2_mm: 42
    application: [pump, pomp, насос]
  may: {atex_zone: 1, driver: electric_motor, task: coupling}
- language: en
  text: "torque 900 in-lb, speed 1750 rpm, shafts 1-1/8\" and 7/8\""
  duty: {torque_nm: 101.69, speed_rpm: 1750, shaft1_mm: 28.575, shaft2_mm: 22.225}
  may: {task: coupling}
- language: en
  text: "Magnetic coupling for a sealless pump, 12 Nm, 2900 rpm, Hastelloy can"
  duty: {task: magnetic_coupling, torque_nm: 12, speed_rpm: 2900, shroud: hastelloy}
  may:
    application: [pump, pomp, насос]
    family: minex-s
    corrosion_resistant: true
- language: en
  text: "There's only room for 100 mm outside diameter inside the guard. 9.2 kW, 1455 rpm, 38 mm to 35 mm."
  duty: {max_outer_diameter_mm: 100, power_kw: 9.2, speed_rpm: 1455, shaft1_mm: 38, shaft2_mm: 35}
  may: {task: coupling}
- language: en
  text: "Screw compressor. Motor 110 kW, 1485 rpm, rotor inertia 2.3 kgm², starting torque 1600 Nm. Compressor inertia 5.1 kgm². 6 starts/h, 55 °C."
  duty:
    application: [compress, spręż, kompres, компрессор]
    power_kw: 110
    speed_rpm: 1485
    drive_inertia_kgm2: 2.3
    drive_peak_nm: 1600
    load_inertia_kgm2: 5.1
    starts_per_hour: 6
    temperature_c: 55
  may: {driver: electric_motor, task: coupling}
- language: en
  text: "Vertical shaft sump pump, 5.5kW/2900rpm, coupling gets splashed with sea water"
  duty:
    vertical: true
    application: [pump, pomp, насос]
    power_kw: 5.5
    speed_rpm: 2900
    medium: [salt, sea, morsk, słon, морск, солен]
  may: {corrosion_resistant: true, task: coupling}
- language: en
  text: "Bellhousing for a 132M motor, aluminium"
  duty: {task: hydraulics, component: bellhousing, motor_frame: 132M, component_material: aluminium}
  may: {driver: electric_motor, shaft1_mm: 38}
- language: en
  text: "We'd like a torsionally stiff, all-steel coupling that needs no greasing. Steam turbine to generator, 400 kW, 3000 rpm, 70 mm shafts on each."
  duty:
    torsionally_rigid: true
    lubrication_free: true
    driver: turbine
    application: [generat, alternat, prądnic, генератор]
    power_kw: 400
    speed_rpm: 3000
    shaft1_mm: 70
    shaft2_mm: 70
  may: {hub_material: steel, task: coupling}
- language: en
  text: "HELLO NEED COUPLING 45KW 1475RPM 415V 80A HAMMER MILL SHAFT 60MM AND 65MM URGENT"
  duty:
    power_kw: 45
    speed_rpm: 1475
    application: [mill, młyn, мельниц]
    shaft1_mm: 60
    shaft2_mm: 65
  may: {task: coupling}
- language: en
  text: "Plain shafts, no keyways, 14 mm and 16 mm. Servo with 3.2 Nm continuous, 4500 rpm. Motor inertia 2.6 kg·cm², load inertia 7.8 kg·cm²."
  duty: {keyway: false, shaft1_mm: 14, shaft2_mm: 16, driver: servo, torque_nm: 3.2, speed_rpm: 4500, drive_inertia_kgm2: 0.00026, load_inertia_kgm2: 0.00078}
  may: {backlash_free: true, task: coupling}
- language: en
  text: "The gearmotor puts out 640 Nm at 45 rpm on a 50 mm shaft and turns a screw conveyor with a 55 mm shaft."
  duty:
    torque_nm: 640
    speed_rpm: 45
    shaft1_mm: 50
    shaft2_mm: 55
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт, screw, auger, ślimak, шнек]
  may: {driver: electric_motor, task: coupling}
- language: en
  text: "Flour dust around, zone 22. Screw conveyor, 3 kW, 1420 rpm, 28/30 keyed shafts."
  duty:
    atex_zone: 22
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт, screw, auger, ślimak, шнек]
    power_kw: 3
    speed_rpm: 1420
    shaft1_mm: 28
    shaft2_mm: 30
    keyway: true
  may:
    medium: [dust, flour]
    task: coupling
- language: en
  text: "Can you size a BoWex for a hydraulic power pack? 4 kW, 1440 rpm, motor 28 mm, pump 19 mm."
  duty:
    family: bowex
    power_kw: 4
    speed_rpm: 1440
    shaft1_mm: 28
    shaft2_mm: 19
    application: [pump, pomp, насос, hydraul]
  may: {driver: electric_motor, task: coupling}
- language: en
  text: "I need to measure torque on a test bench, up to 450 Nm at 4000 rpm"
  duty: {task: torque_meter, torque_nm: 450, speed_rpm: 4000}
  may:
    application: [test, bench, rig, stanowisk, hamown, стенд]
    family: dataflex
- language: en
  text: "Six pole, 15 kW, 50 Hz. Driven machine is a plastics extruder. Shafts 48 and 50."
  duty:
    power_kw: 15
    application: [extru, wytłacz, экструд]
    shaft1_mm: 48
    shaft2_mm: 50
  may:
    speed_rpm: [920, 1000]
    driver: electric_motor
    task: coupling
- language: en
  text: "Good afternoon. Our plant was built in 1998 and has 6 identical raw water pumps, each delivering 320 m3/h at 4.5 bar. The couplings are worn out after 20 years and nobody knows the make. Motors are 55 kW and turn at 1480 rpm. I measured 65 mm on the motor and 55 mm on the pump, with 140 mm between the shaft ends. Thanks in advance."
  duty:
    application: [pump, pomp, насос]
    power_kw: 55
    speed_rpm: 1480
    shaft1_mm: 65
    shaft2_mm: 55
    shaft_gap_mm: 140
  may:
    driver: electric_motor
    medium: [water, wod, вод]
    task: coupling
- language: en
  text: "Slip clutch with a sprocket for a chain conveyor, slipping torque 300 Nm, bore 35 mm, 60 rpm"
  duty:
    task: torque_limiter
    limiter_kind: slip
    drive_element: sprocket
    set_torque_nm: 300
    shaft1_mm: 35
    speed_rpm: 60
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
  may: {}
- language: en
  text: "2.4 kNm, 320 rpm, 80 mm shafts, steel hubs rather than cast iron"
  duty: {torque_nm: 2400, speed_rpm: 320, shaft1_mm: 80, hub_material: steel}
  may: {shaft2_mm: 80, task: coupling}
- language: en
  text: "We're getting bearing currents from the VFD, so the coupling should electrically isolate the two shafts. 75 kW, 1480 rpm, 75 and 65 mm."
  duty: {electrically_insulating: true, power_kw: 75, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 65}
  may: {driver: electric_motor, task: coupling}
- language: en
  text: "Freezer tunnel fan, down to minus 35 C. 5.5 kW, 1450 rpm, dia 38 both."
  duty:
    application: [fan, ventilat, wentylat, вентилят]
    min_temperature_c: -35
    power_kw: 5.5
    speed_rpm: 1450
    shaft1_mm: 38
    shaft2_mm: 38
  may: {task: coupling}
- language: en
  text: "Oil cooler needed: 9 kW of heat to remove, oil at 60 °C, air cooled, flow 70 l/min"
  duty: {task: hydraulics, component: cooler, cooling_power_kw: 9, oil_temperature_c: 60, coolant: air, oil_flow_l_min: 70}
  may:
    medium: [oil, olej, масл]
- language: en
  text: "Currently running a POLY-NORM 55 but the motor is being upgraded to 37 kW, 1475 rpm, 60 mm shaft. Pump shaft stays 50 mm."
  duty:
    power_kw: 37
    speed_rpm: 1475
    shaft1_mm: 60
    shaft2_mm: 50
    application: [pump, pomp, насос]
  may: {family: poly-norm, size: '55', driver: electric_motor, task: coupling}
- language: en
  text: "Two cylinder piston compressor, 18,5 kW, 970 rpm, shafts Ø55/Ø50"
  duty:
    application: [compress, spręż, kompres, компрессор]
    power_kw: 18.5
    speed_rpm: 970
    shaft1_mm: 55
    shaft2_mm: 50
  may: {torsional_vibration: true, task: coupling}
- language: en
  text: "Hydraulic motor driving a winch, 1,100 Nm, 150 rpm, runs in both directions, shafts 50 and 60 mm"
  duty:
    driver: hydraulic_motor
    application: [hoist, crane, winch, lift, wciąg, suwnic, dźwig, podnos, лебед, кран, подъем]
    torque_nm: 1100
    speed_rpm: 150
    reversing: true
    shaft1_mm: 50
    shaft2_mm: 60
  may: {task: coupling}
- language: en
  text: "Motor is 400 V, 29 A, and I can't read the rest of the plate. It's on a fan. Which coupling?"
  duty:
    application: [fan, ventilat, wentylat, вентилят]
  may: {driver: electric_motor, task: coupling}
  asks: true
- language: en
  text: "Shrink disc for a hollow gearbox shaft. Solid shaft inside is 60 mm, torque 2,500 Nm."
  duty: {task: clamping_set, shrink_disc: true, shaft1_mm: 60, torque_nm: 2500}
  may:
    application: [gear, reduc, przekład, redukt, редукт]
    family: clampex
- language: en
  text: "Backlash doesn't matter here. Circular saw, 11 kW, 2930 rpm, 42 mm motor shaft, 40 mm arbor."
  duty:
    application: [saw, pił, pilar, trak, пил]
    power_kw: 11
    speed_rpm: 2930
    shaft1_mm: 42
    shaft2_mm: 40
  may: {backlash_free: false, driver: electric_motor, task: coupling}
- language: en
  text: "Item\tValue\nEquipment\tDecanter centrifuge\nRated power (kW)\t45\nSpeed (rpm)\t2960\nMotor shaft (mm)\t55\nMachine shaft (mm)\t50\nStarts per hour\t4\nQty\t2"
  duty:
    application: [centrifuge, wirów, центрифуг]
    power_kw: 45
    speed_rpm: 2960
    shaft1_mm: 55
    shaft2_mm: 50
    starts_per_hour: 4
  may: {driver: electric_motor, task: coupling}
- language: en
  text: "100hp 1,185rpm slurry pump, SF 2.0, ambient 14 to 104 °F"
  duty:
    power_kw: 74.57
    speed_rpm: 1185
    application: [pump, pomp, насос]
    service_factor: 2
    min_temperature_c: -10.0
    temperature_c: 40.0
  may:
    medium: [slurry]
    task: coupling
- language: en
  text: "steel hydraulic tank, about 250 litres"
  duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 250}
  may: {}
- language: en
  text: "Coupling between a 15 kW, 1460 rpm motor and the input of a gearbox (i = 31.5). Motor shaft 42 mm, gearbox input shaft 35 mm."
  duty: {power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 35}
  may:
    driver: electric_motor
    application: [gear, reduc, przekład, redukt, редукт]
    gear_ratio: 31.5
    task: coupling
- language: en
  text: "Need to be able to disconnect the standby pump by hand when it's stopped. 11 kW, 1460 rpm, 42 and 40 mm."
  duty:
    shiftable: true
    application: [pump, pomp, насос]
    power_kw: 11
    speed_rpm: 1460
    shaft1_mm: 42
    shaft2_mm: 40
  may: {task: coupling}
- language: en
  text: "ROTEX GS with the 98 Shore A spider for a grinding spindle, 25 Nm, 9000 rpm, 24 mm each side"
  duty: {family: rotex-gs, element: 98ShA, torque_nm: 25, speed_rpm: 9000, shaft1_mm: 24, shaft2_mm: 24}
  may:
    servo_drive: spindle
    application: [spindle, wrzecion, шпиндел, tool, mill, grind, szlif, стан]
    backlash_free: true
    task: coupling
- language: en
  text: "Overload clutch that re-engages in the same angular position, release at 150 Nm, shaft 30 mm"
  duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 150, shaft1_mm: 30}
  may: {shaft2_mm: 30}
- language: en
  text: "Kiln fan, the shaft grows 2 mm axially when hot and it's 85 degrees C at the coupling. 200 kW, 1488 rpm, shafts 80 and 90."
  duty:
    application: [fan, ventilat, wentylat, вентилят]
    axial_mm: 2
    temperature_c: 85
    power_kw: 200
    speed_rpm: 1488
    shaft1_mm: 80
    shaft2_mm: 90
  may: {task: coupling}
- language: pl
  text: "pompa wirowa 5,5 kW 2900 obr/min wały 38/32"
  duty:
    application: [pump, pomp, насос]
    power_kw: 5.5
    speed_rpm: 2900
    shaft1_mm: 38
    shaft2_mm: 32
  may: {task: coupling}
- language: pl
  text: "Dzień dobry,\nproszę o dobór i wycenę sprzęgła do przenośnika taśmowego. Silnik elektryczny 45 kW, 1.480 obr/min, czop silnika fi 60, czop po stronie przenośnika fi 55. Ilość: 2 szt.\n\nZ poważaniem\nDział Utrzymania Ruchu\ntel. 32 555 01 47\nur@example.com"
  duty:
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
    driver: electric_motor
    power_kw: 45
    speed_rpm: 1480
    shaft1_mm: 60
    shaft2_mm: 55
  may: {task: coupling}
- language: pl
  text: "potrzebuje sprzeglo do mieszadla 4kw 950obr walki 38 i 40"
  duty:
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    power_kw: 4
    speed_rpm: 950
    shaft1_mm: 38
    shaft2_mm: 40
  may: {task: coupling}
- language: pl
  text: "Z tabliczki: 3~ 160L, 15 kW, 400/690 V, 28,7/16,6 A, 1 460 min-1, cosφ 0,85, IP55, nr fabr. 482913, rok 2009. Napędza wentylator."
  duty:
    motor_frame: 160L
    power_kw: 15
    speed_rpm: 1460
    application: [fan, ventilat, wentylat, вентилят]
  may: {driver: electric_motor, shaft1_mm: 42, task: coupling}
- language: pl
  text: "Moment 780 Nm, obroty 490, średnice wałów 65 i 70 mm"
  duty: {torque_nm: 780, speed_rpm: 490, shaft1_mm: 65, shaft2_mm: 70}
  may: {task: coupling}
- language: pl
  text: "Silnik spalinowy 60 KM przy 2400 obr./min napędza prądnicę, wał prądnicy 45 mm"
  duty:
    driver: combustion_engine
    power_kw: 44.13
    speed_rpm: 2400
    application: [generat, alternat, prądnic, генератор]
    shaft2_mm: 45
  may: {torsional_vibration: true, task: coupling}
- language: pl
  text: "Kruszarka młotkowa, silne uderzenia, 110 kW, 985 obr/min, Ø80/Ø90"
  duty:
    application: [crush, krusz, дробил]
    shock: heavy
    power_kw: 110
    speed_rpm: 985
    shaft1_mm: 80
    shaft2_mm: 90
  may: {task: coupling}
- language: pl
  text: "Silnik 7,5 kW 1440 obr/min, za nim przekładnia i=20. Sprzęgło ma być na wyjściu z przekładni, wał 60 mm, bęben przenośnika też 60 mm."
  duty:
    power_kw: 7.5
    speed_rpm: 72
    shaft1_mm: 60
    shaft2_mm: 60
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
  may:
    driver: electric_motor
    torque_nm: [875.4, 1004.7]
    gear_ratio: 20
    task: coupling
- language: pl
  text: "Pompa w strefie 2 zagrożenia wybuchem, IIA T3, moc 18,5 kW, 2930 obr/min, wał silnika 42, wał pompy 32"
  duty:
    application: [pump, pomp, насос]
    atex_zone: 2
    gas_group: IIA
    temperature_class: T3
    power_kw: 18.5
    speed_rpm: 2930
    shaft1_mm: 42
    shaft2_mm: 32
  may: {driver: electric_motor, task: coupling}
- language: pl
  text: "Praca na zewnątrz od -30 do +45°C. Podnośnik kubełkowy 11 kW, 730 obr/min, oba wały 48 mm."
  duty:
    min_temperature_c: -30
    temperature_c: 45
    application: [elevat, elewat, bucket, kubeł, элеватор, нори]
    power_kw: 11
    speed_rpm: 730
    shaft1_mm: 48
    shaft2_mm: 48
  may: {task: coupling}
- language: pl
  text: "Szukam sprzęgła bezluzowego do serwonapędu ze śrubą kulową. Moment znamionowy 6 Nm, szczytowy 18 Nm, 3000 obr/min, wałki 19 i 16 mm, skok śruby 10 mm, masa stołu 180 kg."
  duty: {backlash_free: true, driver: servo, torque_nm: 6, drive_peak_nm: 18, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 16, screw_pitch_mm: 10, moved_mass_kg: 180}
  may:
    servo_drive: positioning
    application: [screw, axis, position, tool, cnc, śrub, oś, frezar, obrabiar, швп, винт, ось, стан]
    task: coupling
- language: pl
  text: "silnik czterobiegunowy 22 kW wielkość 180L, sprężarka śrubowa z czopem 45 mm"
  duty:
    power_kw: 22
    motor_frame: 180L
    application: [compress, spręż, kompres, компрессор]
    shaft2_mm: 45
  may:
    driver: electric_motor
    speed_rpm: [1400, 1500]
    shaft1_mm: 48
    task: coupling
- language: pl
  text: "Czy ROTEX 55 wytrzyma 37 kW przy 980 obrotach?"
  duty: {family: rotex, size: '55', power_kw: 37, speed_rpm: 980}
  may: {task: coupling}
- language: pl
  text: "Sprzęgło przeciążeniowe cierne, moment poślizgu 450 Nm, wał 40 mm, 35 obr/min"
  duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 450, shaft1_mm: 40, speed_rpm: 35}
  may: {shaft2_mm: 40}
- language: pl
  text: "Pierścień rozprężno-zaciskowy na wał fi 50, moment 1,4 kNm, siła osiowa 12 kN"
  duty: {task: clamping_set, shaft1_mm: 50, torque_nm: 1400, axial_force_kn: 12}
  may: {family: clampex}
- language: pl
  text: "370 W, 1370 obr/min, wałek 14 mm, pompka zębata z wałkiem 12 mm"
  duty:
    power_kw: 0.37
    speed_rpm: 1370
    shaft1_mm: 14
    shaft2_mm: 12
    application: [pump, pomp, насос]
  may: {task: coupling}
- language: pl
  text: "Witam, nawiązując do zamówienia ZS/0418/26 potrzebujemy jeszcze sprzęgła do dmuchawy 30 kW, 2950 obr/min. Wały 55 i 48. Termin do 15 stycznia. Kontakt 601 555 019."
  duty:
    application: [blow, dmuchaw, воздуходув, fan]
    power_kw: 30
    speed_rpm: 2950
    shaft1_mm: 55
    shaft2_mm: 48
  may: {task: coupling}
- language: pl
  text: "Nie ma strefy Ex, praca bez nawrotów. Wentylator promieniowy 55 kW, 1480 obr/min, wały 65/60."
  duty:
    reversing: false
    application: [fan, ventilat, wentylat, вентилят]
    power_kw: 55
    speed_rpm: 1480
    shaft1_mm: 65
    shaft2_mm: 60
  may: {task: coupling}
- language: pl
  text: "Zależy nam, żeby wkładkę dało się wymienić bez odsuwania silnika. Pompa 75 kW, 1485 obr/min, czopy 75 i 60 mm."
  duty:
    element_change_in_place: true
    application: [pump, pomp, насос]
    power_kw: 75
    speed_rpm: 1485
    shaft1_mm: 75
    shaft2_mm: 60
  may: {driver: electric_motor, task: coupling}
- language: pl
  text: "Wciągarka suwnicy 22 kW, 965 obr/min, 120 załączeń na godzinę, praca rewersyjna, sprzęgło z bębnem hamulcowym"
  duty:
    application: [hoist, crane, winch, lift, wciąg, suwnic, dźwig, podnos, лебед, кран, подъем]
    power_kw: 22
    speed_rpm: 965
    starts_per_hour: 120
    reversing: true
    brake: drum
  may: {task: coupling}
- language: pl
  text: "sprzegło do wentylatroa 3 kW 1420 obr/mni, srednica obu walow 28"
  duty:
    application: [fan, ventilat, wentylat, вентилят]
    power_kw: 3
    speed_rpm: 1420
    shaft1_mm: 28
    shaft2_mm: 28
  may: {task: coupling}
- language: pl
  text: "Silnik 90 kW, 1480 obr/min, wały po 14 mm"
  duty: {}
  may: {power_kw: 90, speed_rpm: 1480, shaft1_mm: 14, shaft2_mm: 14, driver: electric_motor, task: coupling}
  asks: true
- language: pl
  text: "Mam silnik jedenastkę i pompę, jakie sprzęgło będzie pasować?"
  duty:
    application: [pump, pomp, насос]
  may: {driver: electric_motor, power_kw: 11, task: coupling}
  asks: true
- language: pl
  text: "N=160 kW, n=742 obr/min, d1=100 mm, d2=110 mm, młyn kulowy"
  duty:
    power_kw: 160
    speed_rpm: 742
    shaft1_mm: 100
    shaft2_mm: 110
    application: [mill, młyn, мельниц]
  may: {task: coupling}
- language: pl
  text: "Po stronie pompy mam 24 mm, a po stronie silnika 28 mm. Moc 3 kW, prędkość 2880 obr/min."
  duty:
    application: [pump, pomp, насос]
    shaft1_mm: 28
    shaft2_mm: 24
    power_kw: 3
    speed_rpm: 2880
  may: {driver: electric_motor, task: coupling}
- language: pl
  text: "Przegub krzyżakowy podwójny, otwór 20 mm, kąt pracy 50 stopni, 25 Nm, 300 obr/min"
  duty: {task: joint, double_joint: true, shaft1_mm: 20, angular_deg: 50, torque_nm: 25, speed_rpm: 300}
  may: {shaft2_mm: 20, family: joint}
- language: pl
  text: "Piasty ze stali nierdzewnej, mieszalnik w przetwórni ryb, 1,5 kW, 920 obr/min, otwory 28 i 25 z rowkiem wpustowym"
  duty:
    hub_material: stainless_steel
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    power_kw: 1.5
    speed_rpm: 920
    shaft1_mm: 28
    shaft2_mm: 25
    keyway: true
  may: {corrosion_resistant: true, task: coupling}
- language: pl
  text: "Odległość między końcami wałów 140 mm, pompa procesowa wg API 610, 55 kW, 2970 obr/min, 60/42"
  duty:
    shaft_gap_mm: 140
    application: [pump, pomp, насос]
    api_610: true
    power_kw: 55
    speed_rpm: 2970
    shaft1_mm: 60
    shaft2_mm: 42
  may: {task: coupling}
- language: pl
  text: "Niewspółosiowość promieniowa do 0,3 mm, kątowa 0,5°, przesunięcie osiowe 1,5 mm. Moment 240 Nm przy 1450 obr/min."
  duty: {radial_mm: 0.3, angular_deg: 0.5, axial_mm: 1.5, torque_nm: 240, speed_rpm: 1450}
  may: {task: coupling}
- language: pl
  text: "Na silniku jest oznaczenie II 2D Ex tb IIIC T125°C Db. 5,5 kW, 1445 obr/min, przenośnik ślimakowy, wały 38 i 40."
  duty:
    power_kw: 5.5
    speed_rpm: 1445
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт, screw, auger, ślimak, шнек]
    shaft1_mm: 38
    shaft2_mm: 40
  may:
    atex_zone: 21
    gas_group: IIIC
    temperature_class: [T125, T125°C, T125C]
    driver: electric_motor
    task: coupling
- language: pl
  text: "Łącznik pompa-silnik (dzwon) do silnika 112M"
  duty: {task: hydraulics, component: bellhousing, motor_frame: 112M}
  may:
    driver: electric_motor
    application: [pump, pomp, насос]
    shaft1_mm: 28
- language: pl
  text: "Motoreduktor 2,2 kW, na wyjściu 56 obr/min, wał 40 mm. Napędza taśmociąg z wałem 45 mm."
  duty:
    power_kw: 2.2
    speed_rpm: 56
    shaft1_mm: 40
    shaft2_mm: 45
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
  may:
    driver: electric_motor
    torque_nm: [330.2, 378.9]
    task: coupling
- language: pl
  text: "Wytłaczarka, 3,6 kNm, 180 obr/min, temperatura otoczenia ok. 60 st. C, wały 90 mm i 85 mm"
  duty:
    application: [extru, wytłacz, экструд]
    torque_nm: 3600
    speed_rpm: 180
    temperature_c: 60
    shaft1_mm: 90
    shaft2_mm: 85
  may: {task: coupling}
- language: pl
  text: "Sprzęgło skrętnie sztywne, bez smarowania, 250 kW, 2980 obr/min, turbosprężarka, wały 70/65"
  duty:
    torsionally_rigid: true
    lubrication_free: true
    power_kw: 250
    speed_rpm: 2980
    application: [compress, spręż, kompres, компрессор]
    shaft1_mm: 70
    shaft2_mm: 65
  may: {task: coupling}
- language: pl
  text: "Maszyna z USA: silnik 25 HP, 1770 rpm, wał 1 7/8 cala, pompa ma wał 1 1/4 cala"
  duty:
    power_kw: 18.642
    speed_rpm: 1770
    shaft1_mm: 47.625
    shaft2_mm: 31.75
    application: [pump, pomp, насос]
  may: {driver: electric_motor, task: coupling}
- language: pl
  text: "Sprzęgło magnetyczne do mieszadła w reaktorze, 40 Nm, 700 obr/min, osłona ceramiczna"
  duty: {task: magnetic_coupling, torque_nm: 40, speed_rpm: 700, shroud: ceramic}
  may:
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    family: minex-s
- language: pl
  text: "Mało miejsca, średnica zewnętrzna max 80 mm. 5,5 kW, 1450 obr/min, wały 38 i 28."
  duty: {max_outer_diameter_mm: 80, power_kw: 5.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 28}
  may: {task: coupling}
- language: pl
  text: "Dane napędu:\n- moc: 132 kW\n- obroty: 1485 1/min\n- moment rozruchowy: 2100 Nm\n- moment bezwładności silnika: 2,9 kgm2\n- moment bezwładności maszyny: 7,4 kgm2\n- liczba rozruchów: 5/h\n- maszyna robocza: sprężarka śrubowa"
  duty:
    power_kw: 132
    speed_rpm: 1485
    drive_peak_nm: 2100
    drive_inertia_kgm2: 2.9
    load_inertia_kgm2: 7.4
    starts_per_hour: 5
    application: [compress, spręż, kompres, компрессор]
  may: {driver: electric_motor, task: coupling}
- language: pl
  text: "Pompa pionowa (wały w pionie), 37 kW, 1475 obr, fi60 / fi50"
  duty:
    vertical: true
    application: [pump, pomp, насос]
    power_kw: 37
    speed_rpm: 1475
    shaft1_mm: 60
    shaft2_mm: 50
  may: {task: coupling}
- language: pl
  text: "Poproszę BoWexa do zasilacza hydraulicznego, 2,2 kW, 1420 obr/min, wały 28 i 18, sprzęgło pracuje w mgle oleju mineralnego"
  duty:
    family: bowex
    power_kw: 2.2
    speed_rpm: 1420
    shaft1_mm: 28
    shaft2_mm: 18
    medium: [oil, olej, масл]
  may:
    application: [pump, pomp, насос, hydraul]
    task: coupling
- language: pl
  text: "Momentomierz na stanowisko badawcze, zakres do 100 Nm, 5000 obr/min"
  duty: {task: torque_meter, torque_nm: 100, speed_rpm: 5000}
  may:
    application: [test, bench, rig, stanowisk, hamown, стенд]
    family: dataflex
- language: pl
  text: "Szanowni Państwo, modernizujemy przepompownię z 1987 roku. Pracują tam 3 pompy o wydajności 450 m3/h i wysokości podnoszenia 38 m. Nowe silniki będą miały po 75 kW i 1480 obrotów na minutę, zasilanie 400 V. Średnica wału silnika wynosi 75 mm, a wału pompy 55 mm. W hali jest najwyżej 35 °C. Prosimy o propozycję sprzęgieł."
  duty:
    application: [pump, pomp, насос]
    power_kw: 75
    speed_rpm: 1480
    shaft1_mm: 75
    shaft2_mm: 55
    temperature_c: 35
  may: {driver: electric_motor, task: coupling}
- language: pl
  text: "PILNE!!! PILARKA TARCZOWA 15KW 2920OBR WAŁY 42 I 45"
  duty:
    application: [saw, pił, pilar, trak, пил]
    power_kw: 15
    speed_rpm: 2920
    shaft1_mm: 42
    shaft2_mm: 45
  may: {task: coupling}
- language: pl
  text: "sprzęgiełko do enkodera, wałki 6 i 8 mm"
  duty: {shaft1_mm: 6, shaft2_mm: 8}
  may:
    servo_drive: encoder
    application: [encod, enkod, энкодер]
    backlash_free: true
    task: coupling
- language: pl
  text: "Grzałka do zbiornika oleju hydraulicznego, 1500 W"
  duty: {task: hydraulics, component: heater, heater_power_w: 1500}
  may:
    medium: [oil, olej, масл]
- language: pl
  text: "Samotok, 9 kW, 710 obr/min, 2 rozruchy na minutę, zmienny kierunek obrotów, do 80°C"
  duty:
    application: [roll, samotok, рольганг, convey]
    power_kw: 9
    speed_rpm: 710
    starts_per_hour: 120
    reversing: true
    temperature_c: 80
  may: {task: coupling}
- language: pl
  text: "Proszę przyjąć współczynnik pracy 1,8. Moc 18,5 kW, 975 obr/min, wały 55 mm z obu stron."
  duty: {service_factor: 1.8, power_kw: 18.5, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 55}
  may: {task: coupling}
- language: pl
  text: "Mamy teraz POLY-NORM 48, ale zmieniamy silnik na 22 kW 1470 obr/min z wałem 48 mm. Wał pompy 42 mm."
  duty:
    power_kw: 22
    speed_rpm: 1470
    shaft1_mm: 48
    shaft2_mm: 42
    application: [pump, pomp, насос]
  may: {family: poly-norm, size: '48', driver: electric_motor, task: coupling}
- language: pl
  text: "Wałki gładkie, bez wpustów, 12 i 14 mm. Serwo 2,4 Nm, 3000 obr/min, nie może być żadnego luzu."
  duty: {keyway: false, shaft1_mm: 12, shaft2_mm: 14, driver: servo, torque_nm: 2.4, speed_rpm: 3000, backlash_free: true}
  may: {task: coupling}
- language: pl
  text: "Koparka, diesel 55 kW, 2200 obr/min, koło zamachowe SAE 10, napęd pompy hydraulicznej"
  duty: {driver: combustion_engine, power_kw: 55, speed_rpm: 2200, sae_flange: '10'}
  may:
    hydrostatic: true
    application: [pump, pomp, насос, kopar, excav]
    flange_mounted: true
    torsional_vibration: true
    task: coupling
- language: pl
  text: "Po zniszczeniu wkładki sprzęgło musi dalej przenosić napęd. Wentylator oddymiający 18,5 kW, 1465 obr/min, 48/48."
  duty:
    fail_safe: true
    application: [fan, ventilat, wentylat, вентилят]
    power_kw: 18.5
    speed_rpm: 1465
    shaft1_mm: 48
    shaft2_mm: 48
  may: {task: coupling}
- language: pl
  text: "Ogranicznik momentu z kołem łańcuchowym, ma zadziałać przy 120 Nm, wałek 25, 80 obr/min"
  duty: {task: torque_limiter, drive_element: sprocket, set_torque_nm: 120, shaft1_mm: 25, speed_rpm: 80}
  may: {}
- language: pl
  text: "silnik 6-biegunowy 7,5kW, wirówka, wały 42/40"
  duty:
    power_kw: 7.5
    application: [centrifuge, wirów, центрифуг]
    shaft1_mm: 42
    shaft2_mm: 40
  may:
    speed_rpm: [920, 1000]
    driver: electric_motor
    task: coupling
- language: pl
  text: "Sprzęgło między silnikiem 30 kW 1470 obr/min a reduktorem o przełożeniu 1:40. Wał silnika 55, wał wejściowy reduktora 45."
  duty: {power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 45}
  may:
    driver: electric_motor
    application: [gear, reduc, przekład, redukt, редукт]
    gear_ratio: 40
    task: coupling
- language: pl
  text: "Chłodnica wodna oleju, do odprowadzenia 14 kW, przepływ oleju 90 l/min, temperatura oleju 55 °C"
  duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 14, oil_flow_l_min: 90, oil_temperature_c: 55}
  may:
    medium: [oil, olej, масл]
- language: pl
  text: "Piasty stalowe, nie żeliwne. 1250 Nm, 590 obr/min, umiarkowane uderzenia, otwory 70 i 75."
  duty: {hub_material: steel, torque_nm: 1250, speed_rpm: 590, shock: medium, shaft1_mm: 70, shaft2_mm: 75}
  may: {task: coupling}
- language: pl
  text: "Silnik hydrauliczny 520 Nm, 210 obr/min, wał 40 mm, napęd ślimaka z wałem 50 mm"
  duty: {driver: hydraulic_motor, torque_nm: 520, speed_rpm: 210, shaft1_mm: 40, shaft2_mm: 50}
  may:
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт, screw, auger, ślimak, шнек]
    task: coupling
- language: pl
  text: "Potrzebne sprzęgło do przenośnika, silnik 400V 15A, więcej danych nie mam"
  duty:
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
  may: {driver: electric_motor, task: coupling}
  asks: true
- language: pl
  text: "chlodnia, minus 28 stopni, wentylator 2,2kw 1400obr/min waly fi28 i fi25"
  duty:
    min_temperature_c: -28
    application: [fan, ventilat, wentylat, вентилят]
    power_kw: 2.2
    speed_rpm: 1400
    shaft1_mm: 28
    shaft2_mm: 25
  may: {temperature_c: -28, task: coupling}
- language: pl
  text: "Tuleja zaciskowa CLAMPEX do koła pasowego, wał 35 mm, 400 Nm, samocentrująca"
  duty: {shaft1_mm: 35, torque_nm: 400, self_centring: true, task: clamping_set}
  may:
    family: clampex
    drive_element: pulley
    application: [pas, pulley]
- language: pl
  text: "Turbina wodna 85 kW, 750 obr/min, generator, wały 70 i 75 mm"
  duty:
    driver: turbine
    power_kw: 85
    speed_rpm: 750
    application: [generat, alternat, prądnic, генератор]
    shaft1_mm: 70
    shaft2_mm: 75
  may: {task: coupling}
- language: pl
  text: "Sprzęgło rozłączalne na postoju, 7,5 kW, 1450 obr/min, oba czopy Ø38"
  duty: {shiftable: true, power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 38}
  may: {task: coupling}
- language: pl
  text: "Sprzęgło zębate GEARex, 12 000 Nm, 120 obr/min, wały 110/120 mm"
  duty: {family: gearex, torque_nm: 12000, speed_rpm: 120, shaft1_mm: 110, shaft2_mm: 120}
  may: {task: coupling}
- language: pl
  text: "Elewator zbożowy, strefa 21, 9,2 kW, 1450 obr/min, wał 38H7 i 40H7"
  duty:
    application: [elevat, elewat, bucket, kubeł, элеватор, нори]
    atex_zone: 21
    power_kw: 9.2
    speed_rpm: 1450
    shaft1_mm: 38
    shaft2_mm: 40
  may: {task: coupling}
- language: pl
  text: "Sprzęgło z tarczą hamulcową do taśmociągu, 200 kW, 1 488 obr/min, moment hamowania 2400 Nm, wały 90 i 80"
  duty:
    brake: disc
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
    power_kw: 200
    speed_rpm: 1488
    brake_torque_nm: 2400
    shaft1_mm: 90
    shaft2_mm: 80
  may: {task: coupling}
- language: pl
  text: "Zbiornik aluminiowy na 40 litrów oleju do agregatu hydraulicznego"
  duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 40}
  may:
    medium: [oil, olej, масл]
    application: [hydraul]
- language: pl
  text: "Silnik 132S 5,5kW/1450, czop 38x80, pompa czop 28x60"
  duty:
    motor_frame: 132S
    power_kw: 5.5
    speed_rpm: 1450
    shaft1_mm: 38
    shaft2_mm: 28
    application: [pump, pomp, насос]
  may: {driver: electric_motor, task: coupling}
- language: pl
  text: "Wał kardana rozsuwany, 30 Nm, 500 obr/min, kąt 15°, otwory 18 mm"
  duty: {task: joint, telescopic: true, torque_nm: 30, speed_rpm: 500, angular_deg: 15, shaft1_mm: 18}
  may: {shaft2_mm: 18, family: joint}
- language: pl
  text: "Silnik ma moment znamionowy 98 Nm, a pompa pobiera 80 Nm. 1460 obr/min, wały 42 i 38."
  duty:
    torque_nm: 98
    load_torque_nm: 80
    application: [pump, pomp, насос]
    speed_rpm: 1460
    shaft1_mm: 42
    shaft2_mm: 38
  may: {driver: electric_motor, task: coupling}
- language: pl
  text: "Sprzęgło powinno izolować elektrycznie wały. Prądnica 40 kW, 1500 obr/min, średnice 55 oraz 60 mm."
  duty:
    electrically_insulating: true
    application: [generat, alternat, prądnic, генератор]
    power_kw: 40
    speed_rpm: 1500
    shaft1_mm: 55
    shaft2_mm: 60
  may: {task: coupling}
- language: ru
  text: "насос 30 кВт 2940 об/мин валы 55/42"
  duty:
    application: [pump, pomp, насос]
    power_kw: 30
    speed_rpm: 2940
    shaft1_mm: 55
    shaft2_mm: 42
  may: {task: coupling}
- language: ru
  text: "Добрый день!\nПросим подобрать муфту для ленточного конвейера по заявке № 2291 от 12.11.\nЭлектродвигатель 75 кВт, 1 480 об/мин, 380 В.\nВал двигателя 75 мм, вал конвейера 70 мм.\nКоличество — 4 шт.\n\nС уважением,\nотдел снабжения\n+7 (495) 555-01-38\nsnab@example.com"
  duty:
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
    driver: electric_motor
    power_kw: 75
    speed_rpm: 1480
    shaft1_mm: 75
    shaft2_mm: 70
  may: {task: coupling}
- language: ru
  text: "нужна муфта на вентилятор 5,5квт 1450об валы 32 и 35"
  duty:
    application: [fan, ventilat, wentylat, вентилят]
    power_kw: 5.5
    speed_rpm: 1450
    shaft1_mm: 32
    shaft2_mm: 35
  may: {task: coupling}
- language: ru
  text: "С шильдика: 3ф ~50 Гц, 11 kW, 220/380 V, 38,1/22,0 A, 1450 об/мин, КПД 88,4 %, cos φ 0,85, IP54, S1, 84 кг. Стоит на мешалке."
  duty:
    power_kw: 11
    speed_rpm: 1450
    application: [mix, agitat, stirr, miesza, мешал, смесит]
  may: {driver: electric_motor, task: coupling}
- language: ru
  text: "Крутящий момент 950 Н·м, частота вращения 590 мин-1, диаметры валов 70 и 75 мм"
  duty: {torque_nm: 950, speed_rpm: 590, shaft1_mm: 70, shaft2_mm: 75}
  may: {task: coupling}
- language: ru
  text: "Дизель 130 л.с., 2100 об/мин, маховик SAE 11,5, привод гидронасоса"
  duty: {driver: combustion_engine, power_kw: 95.615, speed_rpm: 2100, sae_flange: '11.5'}
  may:
    hydrostatic: true
    application: [pump, pomp, насос]
    flange_mounted: true
    torsional_vibration: true
    task: coupling
- language: ru
  text: "Щековая дробилка, сильные удары, 132 кВт, 740 об/мин, Ø90 и Ø100"
  duty:
    application: [crush, krusz, дробил]
    shock: heavy
    power_kw: 132
    speed_rpm: 740
    shaft1_mm: 90
    shaft2_mm: 100
  may: {task: coupling}
- language: ru
  text: "Двигатель 11 кВт 1460 об/мин, редуктор с передаточным числом 16. Муфта стоит после редуктора: выходной вал 65 мм, вал шнека 60 мм."
  duty:
    power_kw: 11
    speed_rpm: 91.25
    shaft1_mm: 65
    shaft2_mm: 60
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт, screw, auger, ślimak, шнек]
  may:
    driver: electric_motor
    torque_nm: [1013.1, 1162.7]
    gear_ratio: 16
    task: coupling
- language: ru
  text: "Взрывоопасная зона 1, IIB T3. Центробежный насос 22 кВт, 2940 об/мин, валы 48 и 40."
  duty:
    atex_zone: 1
    gas_group: IIB
    temperature_class: T3
    application: [pump, pomp, насос]
    power_kw: 22
    speed_rpm: 2940
    shaft1_mm: 48
    shaft2_mm: 40
  may: {task: coupling}
- language: ru
  text: "Улица, -40…+35 °С. Транспортёр 15 кВт, 975 об/мин, оба вала по 48 мм."
  duty:
    min_temperature_c: -40
    temperature_c: 35
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
    power_kw: 15
    speed_rpm: 975
    shaft1_mm: 48
    shaft2_mm: 48
  may: {task: coupling}
- language: ru
  text: "Безлюфтовая муфта между серводвигателем и ШВП: номинальный момент 4,8 Нм, пиковый 14,3 Нм, 3000 об/мин, валы 22 и 15 мм"
  duty: {backlash_free: true, driver: servo, torque_nm: 4.8, drive_peak_nm: 14.3, speed_rpm: 3000, shaft1_mm: 22, shaft2_mm: 15}
  may:
    servo_drive: positioning
    application: [screw, axis, position, tool, cnc, śrub, oś, frezar, obrabiar, швп, винт, ось, стан]
    task: coupling
- language: ru
  text: "Двухполюсный двигатель 18,5 кВт, габарит 160L по IEC, насос с валом 32 мм"
  duty:
    power_kw: 18.5
    motor_frame: 160L
    application: [pump, pomp, насос]
    shaft2_mm: 32
  may:
    driver: electric_motor
    speed_rpm: [2800, 3000]
    shaft1_mm: 42
    task: coupling
- language: ru
  text: "Подойдёт ли ROTEX 65 на 55 кВт при 1480 об/мин?"
  duty: {family: rotex, size: '65', power_kw: 55, speed_rpm: 1480}
  may: {task: coupling}
- language: ru
  text: "Предохранительная муфта, момент срабатывания 250 Нм, вал 35 мм, 140 об/мин"
  duty: {task: torque_limiter, set_torque_nm: 250, shaft1_mm: 35, speed_rpm: 140}
  may: {shaft2_mm: 35}
- language: ru
  text: "Зажимная втулка на вал 80 мм, момент 4,5 кНм, осевое усилие 30 кН, самоцентрирующаяся"
  duty: {task: clamping_set, shaft1_mm: 80, torque_nm: 4500, axial_force_kn: 30, self_centring: true}
  may: {family: clampex}
- language: ru
  text: "моторчик 550 Вт, 2750 оборотов, вал 14, насос вал 12"
  duty:
    power_kw: 0.55
    speed_rpm: 2750
    shaft1_mm: 14
    shaft2_mm: 12
    application: [pump, pomp, насос]
  may: {driver: electric_motor, task: coupling}
- language: ru
  text: "По счёту 10457 брали у вас муфты, теперь нужна ещё одна на воздуходувку 45 кВт, 2955 об/мин, валы 55 и 50 мм. Тел. 8 912 555-01-72"
  duty:
    application: [blow, dmuchaw, воздуходув, fan]
    power_kw: 45
    speed_rpm: 2955
    shaft1_mm: 55
    shaft2_mm: 50
  may: {task: coupling}
- language: ru
  text: "Взрывозащита не требуется, реверса нет. Винтовой компрессор 37 кВт, 2950 об/мин, валы 55/45."
  duty:
    reversing: false
    application: [compress, spręż, kompres, компрессор]
    power_kw: 37
    speed_rpm: 2950
    shaft1_mm: 55
    shaft2_mm: 45
  may: {task: coupling}
- language: ru
  text: "Нужно менять упругий элемент, не сдвигая двигатель с рамы. Насос 90 кВт, 1480 об/мин, валы 75 и 65."
  duty:
    element_change_in_place: true
    application: [pump, pomp, насос]
    power_kw: 90
    speed_rpm: 1480
    shaft1_mm: 75
    shaft2_mm: 65
  may: {driver: electric_motor, task: coupling}
- language: ru
  text: "Механизм подъёма крана, 30 кВт, 725 об/мин, 150 включений в час, реверсивный режим, муфта с тормозным барабаном"
  duty:
    application: [hoist, crane, winch, lift, wciąg, suwnic, dźwig, podnos, лебед, кран, подъем]
    power_kw: 30
    speed_rpm: 725
    starts_per_hour: 150
    reversing: true
    brake: drum
  may: {task: coupling}
- language: ru
  text: "падберите муфту для венитлятора 7.5 квт 960 об/мин диаметр валов 38 и 42"
  duty:
    application: [fan, ventilat, wentylat, вентилят]
    power_kw: 7.5
    speed_rpm: 960
    shaft1_mm: 38
    shaft2_mm: 42
  may: {task: coupling}
- language: ru
  text: "Момент 5000 Нм, 1000 об/мин, оба вала 15 мм"
  duty: {}
  may: {torque_nm: 5000, speed_rpm: 1000, shaft1_mm: 15, shaft2_mm: 15, task: coupling}
  asks: true
- language: ru
  text: "Здравствуйте, нужна муфта на 200, для насоса"
  duty:
    application: [pump, pomp, насос]
  may: {task: coupling}
  asks: true
- language: ru
  text: "N=315 кВт; n=990 об/мин; d1=100 мм; d2=110 мм; шаровая мельница"
  duty:
    power_kw: 315
    speed_rpm: 990
    shaft1_mm: 100
    shaft2_mm: 110
    application: [mill, młyn, мельниц]
  may: {task: coupling}
- language: ru
  text: "У насоса вал 28 мм, у двигателя 38 мм. Мощность 7,5 кВт, обороты 2900."
  duty:
    application: [pump, pomp, насос]
    shaft1_mm: 38
    shaft2_mm: 28
    power_kw: 7.5
    speed_rpm: 2900
  may: {driver: electric_motor, task: coupling}
- language: ru
  text: "Карданный шарнир одинарный, отверстие 14 мм, угол 20 градусов, 10 Нм, 800 об/мин"
  duty: {task: joint, double_joint: false, shaft1_mm: 14, angular_deg: 20, torque_nm: 10, speed_rpm: 800}
  may: {shaft2_mm: 14, family: joint}
- language: ru
  text: "Ступицы из нержавейки, пищевой смеситель 3 кВт, 1410 об/мин, валы 28 и 32 со шпонкой"
  duty:
    hub_material: stainless_steel
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    power_kw: 3
    speed_rpm: 1410
    shaft1_mm: 28
    shaft2_mm: 32
    keyway: true
  may: {corrosion_resistant: true, task: coupling}
- language: ru
  text: "Нефтяной насос по API 610, 160 кВт, 2975 об/мин, расстояние между торцами валов 250 мм, валы 70 и 55"
  duty:
    application: [pump, pomp, насос]
    api_610: true
    power_kw: 160
    speed_rpm: 2975
    shaft_gap_mm: 250
    shaft1_mm: 70
    shaft2_mm: 55
  may:
    medium: [oil, olej, масл, нефт]
    task: coupling
- language: ru
  text: "Радиальное смещение до 0,5 мм, перекос 1°. Момент 380 Нм, 980 об/мин, валы 55 мм оба."
  duty: {radial_mm: 0.5, angular_deg: 1, torque_nm: 380, speed_rpm: 980, shaft1_mm: 55, shaft2_mm: 55}
  may: {task: coupling}
- language: ru
  text: "Двигатель с маркировкой 1Ex d IIB T4 Gb, 15 кВт, 2930 об/мин, вал 42 мм; вал насоса 35 мм"
  duty:
    gas_group: IIB
    temperature_class: T4
    power_kw: 15
    speed_rpm: 2930
    shaft1_mm: 42
    shaft2_mm: 35
    application: [pump, pomp, насос]
  may: {atex_zone: 1, driver: electric_motor, task: coupling}
- language: ru
  text: "Нужен колокол для гидростанции под двигатель 160M"
  duty: {task: hydraulics, component: bellhousing, motor_frame: 160M}
  may:
    driver: electric_motor
    shaft1_mm: 42
    application: [гидро, hydraul]
- language: ru
  text: "Мотор-редуктор, на выходе 35 об/мин и 1100 Нм, вал 60 мм. Приводит цепной конвейер, вал 65 мм."
  duty:
    speed_rpm: 35
    torque_nm: 1100
    shaft1_mm: 60
    shaft2_mm: 65
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
  may: {driver: electric_motor, task: coupling}
- language: ru
  text: "Экструдер, 2,8 кН·м при 240 об/мин, в цеху до 50 градусов, валы ф80 и ф85"
  duty:
    application: [extru, wytłacz, экструд]
    torque_nm: 2800
    speed_rpm: 240
    temperature_c: 50
    shaft1_mm: 80
    shaft2_mm: 85
  may: {task: coupling}
- language: ru
  text: "Нужна крутильно-жёсткая муфта, не требующая смазки. Паровая турбина 500 кВт, 3000 об/мин, на генератор, валы 80/80."
  duty:
    torsionally_rigid: true
    lubrication_free: true
    driver: turbine
    power_kw: 500
    speed_rpm: 3000
    application: [generat, alternat, prądnic, генератор]
    shaft1_mm: 80
    shaft2_mm: 80
  may: {task: coupling}
- language: ru
  text: "Импортный насос, двигатель 40 hp, 1775 rpm, вал двигателя 2 1/8\", вал насоса 1,5 дюйма"
  duty:
    application: [pump, pomp, насос]
    power_kw: 29.828
    speed_rpm: 1775
    shaft1_mm: 53.975
    shaft2_mm: 38.1
  may: {driver: electric_motor, task: coupling}
- language: ru
  text: "Магнитная муфта для герметичного насоса, 22 Нм, 1450 об/мин, температура 120 °C"
  duty: {task: magnetic_coupling, torque_nm: 22, speed_rpm: 1450, temperature_c: 120}
  may:
    application: [pump, pomp, насос]
    family: minex-s
- language: ru
  text: "Наружный диаметр муфты не более 120 мм. 15 кВт, 1460 об/мин, валы 42 и 45."
  duty: {max_outer_diameter_mm: 120, power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 45}
  may: {task: coupling}
- language: ru
  text: "Опросный лист\n1. Механизм: центрифуга\n2. Мощность, кВт: 55\n3. Частота вращения, об/мин: 1475\n4. Диаметр ведущего вала, мм: 65\n5. Диаметр ведомого вала, мм: 60\n6. Пусков в час: 8\n7. Температура окружающей среды, °C: 40"
  duty:
    application: [centrifuge, wirów, центрифуг]
    power_kw: 55
    speed_rpm: 1475
    shaft1_mm: 65
    shaft2_mm: 60
    starts_per_hour: 8
    temperature_c: 40
  may: {task: coupling}
- language: ru
  text: "Валы расположены вертикально, мешалка 18,5 кВт, 730 об/мин, 60 и 55 мм"
  duty:
    vertical: true
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    power_kw: 18.5
    speed_rpm: 730
    shaft1_mm: 60
    shaft2_mm: 55
  may: {task: coupling}
- language: ru
  text: "Интересует POLY-NORM для насоса 37 кВт, 1470 об/мин, посадочные 60 и 48"
  duty:
    family: poly-norm
    application: [pump, pomp, насос]
    power_kw: 37
    speed_rpm: 1470
    shaft1_mm: 60
    shaft2_mm: 48
  may: {task: coupling}
- language: ru
  text: "Датчик крутящего момента для испытательного стенда, до 1000 Нм, 3500 об/мин"
  duty: {task: torque_meter, torque_nm: 1000, speed_rpm: 3500}
  may:
    application: [test, bench, rig, stanowisk, hamown, стенд]
    family: dataflex
- language: ru
  text: "Коллеги, добрый день. У нас на котельной с 2004 года работают 2 сетевых насоса, подача 500 м3/ч, напор 70 м. Старые пальцевые муфты разбило, хотим поставить что-то современное. Двигатели асинхронные, по 160 кВт, 1485 оборотов в минуту. Диаметр вала двигателя 80 мм, насоса — 65 мм. Что посоветуете?"
  duty:
    application: [pump, pomp, насос]
    power_kw: 160
    speed_rpm: 1485
    shaft1_mm: 80
    shaft2_mm: 65
  may: {driver: electric_motor, task: coupling}
- language: ru
  text: "СРОЧНО МУФТА НА НОРИЮ 11КВТ 970ОБ/МИН ВАЛЫ 48 И 50"
  duty:
    application: [elevat, elewat, bucket, kubeł, элеватор, нори]
    power_kw: 11
    speed_rpm: 970
    shaft1_mm: 48
    shaft2_mm: 50
  may: {task: coupling}
- language: ru
  text: "муфта для энкодера, валы 10 и 10 мм, 3000 об/мин"
  duty: {shaft1_mm: 10, shaft2_mm: 10, speed_rpm: 3000}
  may:
    servo_drive: encoder
    application: [encod, enkod, энкодер]
    backlash_free: true
    task: coupling
- language: ru
  text: "Воздушный маслоохладитель, отвести 6 кВт тепла, расход масла 45 л/мин, температура масла 65 °C"
  duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 6, oil_flow_l_min: 45, oil_temperature_c: 65}
  may:
    medium: [oil, olej, масл]
- language: ru
  text: "Рольганг, 7,5 кВт, 715 об/мин, 4 пуска в минуту, вращение в обе стороны"
  duty:
    application: [roll, samotok, рольганг, convey]
    power_kw: 7.5
    speed_rpm: 715
    starts_per_hour: 240
    reversing: true
  may: {task: coupling}
- language: ru
  text: "Коэффициент эксплуатации 2, мощность 45 кВт, 985 об/мин, валы 75 и 70 мм"
  duty: {service_factor: 2, power_kw: 45, speed_rpm: 985, shaft1_mm: 75, shaft2_mm: 70}
  may: {task: coupling}
- language: ru
  text: "Сейчас стоит BoWex 42, меняем мотор на 7,5 кВт 1450 об/мин, вал 38. У насоса вал 25."
  duty:
    power_kw: 7.5
    speed_rpm: 1450
    shaft1_mm: 38
    shaft2_mm: 25
    application: [pump, pomp, насос]
  may: {family: bowex, size: '42', driver: electric_motor, task: coupling}
- language: ru
  text: "Валы гладкие, без шпоночного паза, 19 и 20 мм. Сервопривод 7 Нм, 2000 об/мин, момент инерции двигателя 12 кг·см², нагрузки 30 кг·см²."
  duty: {keyway: false, shaft1_mm: 19, shaft2_mm: 20, driver: servo, torque_nm: 7, speed_rpm: 2000, drive_inertia_kgm2: 0.0012, load_inertia_kgm2: 0.003}
  may: {backlash_free: true, task: coupling}
- language: ru
  text: "При разрушении эластомера муфта должна продолжать передавать момент. Пожарный насос 75 кВт, 2965 об/мин, валы 65 и 50."
  duty:
    fail_safe: true
    application: [pump, pomp, насос]
    power_kw: 75
    speed_rpm: 2965
    shaft1_mm: 65
    shaft2_mm: 50
  may: {task: coupling}
- language: ru
  text: "Фрикционный ограничитель момента со звёздочкой, настройка 600 Нм, вал 45, 50 об/мин"
  duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 600, shaft1_mm: 45, speed_rpm: 50}
  may: {}
- language: ru
  text: "двигатель 8 полюсов, 22 кВт, дымосос, валы 60 и 65"
  duty:
    power_kw: 22
    application: [fan, ventilat, wentylat, вентилят, дымосос]
    shaft1_mm: 60
    shaft2_mm: 65
  may:
    speed_rpm: [690, 750]
    driver: electric_motor
    task: coupling
- language: ru
  text: "Муфта между двигателем (18,5 кВт, 1465 об/мин, вал 48) и быстроходным валом редуктора (35 мм), i=25"
  duty: {power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 35}
  may:
    driver: electric_motor
    application: [gear, reduc, przekład, redukt, редукт]
    gear_ratio: 25
    task: coupling
- language: ru
  text: "Гидробак стальной на 160 литров"
  duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 160}
  may: {}
- language: ru
  text: "Полумуфты стальные, чугун не подходит. 1600 Нм, 480 об/мин, умеренные толчки, расточки 75 и 80."
  duty: {hub_material: steel, torque_nm: 1600, speed_rpm: 480, shock: medium, shaft1_mm: 75, shaft2_mm: 80}
  may: {task: coupling}
- language: ru
  text: "Гидромотор крутит лебёдку, 850 Нм, 120 об/мин, валы 45 и 55 мм"
  duty:
    driver: hydraulic_motor
    application: [hoist, crane, winch, lift, wciąg, suwnic, dźwig, podnos, лебед, кран, подъем]
    torque_nm: 850
    speed_rpm: 120
    shaft1_mm: 45
    shaft2_mm: 55
  may: {task: coupling}
- language: ru
  text: "Двигатель 380 В, ток 57 А, табличка затёрта. Нужна муфта на компрессор."
  duty:
    application: [compress, spręż, kompres, компрессор]
  may: {driver: electric_motor, task: coupling}
  asks: true
- language: ru
  text: "Насос на судне, на муфту попадает морская вода. 4 кВт, 2850 об/мин, валы 28/24."
  duty:
    application: [pump, pomp, насос]
    medium: [salt, sea, morsk, słon, морск, солен]
    power_kw: 4
    speed_rpm: 2850
    shaft1_mm: 28
    shaft2_mm: 24
  may: {corrosion_resistant: true, task: coupling}
- language: ru
  text: "Стяжная муфта (усадочный диск) на полый вал редуктора, внутренний вал 75 мм, 5200 Нм"
  duty: {task: clamping_set, shrink_disc: true, shaft1_mm: 75, torque_nm: 5200}
  may:
    application: [gear, reduc, przekład, redukt, редукт]
    family: clampex
- language: ru
  text: "Момент 45 кгс·м, 750 об/мин, валы 55 и 60"
  duty: {torque_nm: 441.3, speed_rpm: 750, shaft1_mm: 55, shaft2_mm: 60}
  may: {task: coupling}
- language: ru
  text: "Муфта с возможностью расцепления при остановке, 15 кВт, 970 об/мин, оба вала Ø48"
  duty: {shiftable: true, power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 48}
  may: {task: coupling}
- language: ru
  text: "Вентилятор главного проветривания 1,6 МВт, 595 об/мин, 6000 В, валы 180 и 190 мм"
  duty:
    application: [fan, ventilat, wentylat, вентилят]
    power_kw: 1600
    speed_rpm: 595
    shaft1_mm: 180
    shaft2_mm: 190
  may: {driver: electric_motor, task: coupling}
- language: ru
  text: "Мучная пыль, зона 22, шнековый транспортер 2,2 кВт, 940 об/мин, валы 28 и 30 мм"
  duty:
    atex_zone: 22
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт, screw, auger, ślimak, шнек]
    power_kw: 2.2
    speed_rpm: 940
    shaft1_mm: 28
    shaft2_mm: 30
  may:
    medium: [пыль, dust]
    task: coupling
- language: ru
  text: "Поршневой компрессор, есть крутильные колебания, 30 кВт, 735 об/мин, валы 65/60"
  duty:
    application: [compress, spręż, kompres, компрессор]
    torsional_vibration: true
    power_kw: 30
    speed_rpm: 735
    shaft1_mm: 65
    shaft2_mm: 60
  may: {task: coupling}
- language: ru
  text: "Указатель уровня масла для гидробака"
  duty:
    task: hydraulics
    component: [level_gauge, sight_glass]
  may:
    medium: [oil, olej, масл]
- language: ru
  text: "эл.двигатель 4/1500 (4 кВт, 1500 об.), вал 28х60, шестерёнчатый насос, вал 20 мм"
  duty:
    driver: electric_motor
    power_kw: 4
    speed_rpm: 1500
    shaft1_mm: 28
    shaft2_mm: 20
    application: [pump, pomp, насос]
  may: {task: coupling}
- language: ru
  text: "Морозы до минус 45, конвейер в карьере, 110 кВт, 1480 об/мин, валы 80 и 80"
  duty:
    min_temperature_c: -45
    application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
    power_kw: 110
    speed_rpm: 1480
    shaft1_mm: 80
    shaft2_mm: 80
  may: {task: coupling}
- language: ru
  text: "Номинальный момент двигателя 290 Нм, пусковой 640 Нм, 1475 об/мин. Вентилятор, момент инерции крыльчатки 12 кг·м²."
  duty:
    torque_nm: 290
    drive_peak_nm: 640
    speed_rpm: 1475
    application: [fan, ventilat, wentylat, вентилят]
    load_inertia_kgm2: 12
  may: {driver: electric_motor, task: coupling}
- language: ru
  text: "Здравствуйте! Pump unit P-204: 22 kW, 1470 rpm. Валы 48/42 мм, подберите, пожалуйста, муфту."
  duty:
    power_kw: 22
    speed_rpm: 1470
    shaft1_mm: 48
    shaft2_mm: 42
    application: [pump, pomp, насос]
  may: {task: coupling}
- language: ru
  text: "Сильфонная муфта TOOLFLEX, 12 Нм, 4000 об/мин, отверстия 16 и 19 мм"
  duty: {family: toolflex, torque_nm: 12, speed_rpm: 4000, shaft1_mm: 16, shaft2_mm: 19}
  may: {backlash_free: true, torsionally_rigid: true, task: coupling}
