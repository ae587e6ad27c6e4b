# Model-written and model-labelled, without sight of the parser.
# duty: every field the text plainly states, in Duty units; numbers match within 1 %.
# may: fields that a careful reader may fill or leave empty. Any other filled field is a misread.
# A label is a value, a [low, high] range, or a list of accepted words (stems, for application and medium).
# Behind a gearbox the speed is that at the coupling; the torque follows from it and the power.
# An item is one message: language, text, duty, may, and `asks: true` when the right reply is a question.
- language: en
  text: 18.5kW 2930rpm booster pump 42mm both ends
  duty:
    power_kw: 18.5
    speed_rpm: 2930
    application: [pump, pomp, насос]
    shaft1_mm: 42
    shaft2_mm: 42
  may: {task: coupling}
- language: en
  text: Hi, we're rebuilding the drive on a bucket elevator. The electric motor is 11 kW and turns at 970 rpm. Its shaft is 42 mm, the elevator's is 45
    mm. What would you suggest?
  duty:
    power_kw: 11
    speed_rpm: 970
    application: [elevat, bucket, convey, kubełk, przenośnik]
    driver: electric_motor
    shaft1_mm: 42
    shaft2_mm: 45
  may: {task: coupling}
- language: en
  text: 'Subject: RFQ 77410


    Dear Sales,

    please offer 4 flexible couplings for screw compressors.

    Power: 90 kW

    Speed: 2,975 rpm

    Motor shaft: 65 mm

    Compressor shaft: 55 mm

    Delivery by week 14.


    Buyer

    buyer@example.com'
  duty:
    power_kw: 90
    speed_rpm: 2975
    application: [compress, spręż, компрессор]
    shaft1_mm: 65
    shaft2_mm: 55
  may: {task: coupling, driver: electric_motor, torsionally_rigid: false}
- language: en
  text: 3~Mot IEC 132M 400/690V 50Hz 7.5kW 14.6/8.4A 1455 r/min cos 0.83 IP55 Ins.cl. F
  duty: {power_kw: 7.5, speed_rpm: 1455, motor_frame: 132M}
  may: {task: coupling, driver: electric_motor, shaft1_mm: 38}
- language: en
  text: 40 HP, 1775 RPM, motor shaft 2-1/8", blower shaft 1-7/8"
  duty:
    power_kw: 29.828
    speed_rpm: 1775
    shaft1_mm: 53.975
    shaft2_mm: 47.625
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
  may: {task: coupling, driver: electric_motor}
- language: en
  text: need cuopling for agitater 5,5 kw 720 rpm shafts 42 and 40
  duty:
    power_kw: 5.5
    speed_rpm: 720
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    shaft1_mm: 42
    shaft2_mm: 40
  may: {task: coupling}
- language: en
  text: Torque is 350 lb-ft at 1180 rpm, both shafts 1.75 in, keyed
  duty: {torque_nm: 474.5363, speed_rpm: 1180, shaft1_mm: 44.45, shaft2_mm: 44.45, keyway: true}
  may: {task: coupling}
- language: en
  text: Outdoor belt conveyor, ambient -30 to +45 °C, 37 kW at 1480 rpm, Ø60 / Ø65
  duty:
    application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
    min_temperature_c: -30
    temperature_c: 45
    power_kw: 37
    speed_rpm: 1480
    shaft1_mm: 60
    shaft2_mm: 65
  may: {task: coupling}
- language: en
  text: Servo motor to ball screw, 6 Nm rated, 19 Nm peak, 3000 rpm, shafts 19 and 16 mm, zero backlash please
  duty: {driver: servo, torque_nm: 6, drive_peak_nm: 19, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 16, backlash_free: true}
  may:
    task: coupling
    servo_drive: positioning
    application: [screw, feed, cnc, machine, śrub, posuw, швп, винт]
- language: en
  text: Solvent transfer pump in ATEX zone 1. 4 kW, 2890 rpm, 28 mm motor shaft, 24 mm pump shaft.
  duty:
    application: [pump, pomp, насос]
    atex_zone: 1
    power_kw: 4
    speed_rpm: 2890
    shaft1_mm: 28
    shaft2_mm: 24
  may:
    task: coupling
    driver: electric_motor
    medium: [solvent]
- language: en
  text: Not a hazardous area. Fan, 15 kW, 2940 1/min, shafts 42/40
  duty:
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    power_kw: 15
    speed_rpm: 2940
    shaft1_mm: 42
    shaft2_mm: 40
  may: {task: coupling}
- language: en
  text: 22 kW 4-pole motor, frame 180L, driving a gear pump with a 32 mm shaft
  duty:
    power_kw: 22
    motor_frame: 180L
    application: [pump, pomp, насос]
    shaft2_mm: 32
  may:
    task: coupling
    driver: electric_motor
    speed_rpm: [1400.0, 1500.0]
    shaft1_mm: 48
- language: en
  text: A 3 kW 1440 rpm motor goes into a 20:1 gearbox. I need the coupling between the gearbox output (40 mm) and the conveyor (40 mm).
  duty:
    power_kw: 3
    speed_rpm: 72
    shaft1_mm: 40
    shaft2_mm: 40
    application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
  may:
    task: coupling
    driver: electric_motor
    torque_nm: [360.0, 400.0]
    gear_ratio: 20
- language: en
  text: jaw crusher 132kW 990rpm heavy shocks, shafts 80 & 90
  duty:
    application: [crush, shred, kruszar, дробил]
    power_kw: 132
    speed_rpm: 990
    shock: heavy
    shaft1_mm: 80
    shaft2_mm: 90
  may: {task: coupling}
- language: en
  text: Diesel engine, 74 kW at 2200 rpm, SAE 11.5 flywheel, driving a hydraulic pump
  duty:
    driver: combustion_engine
    power_kw: 74
    speed_rpm: 2200
    sae_flange: ['11.5', '11,5']
    application: [pump, pomp, насос]
  may: {task: coupling, hydrostatic: true, flange_mounted: true}
- language: en
  text: Process pump to API 610, 110 kW / 2980 rpm, DBSE 180 mm, shafts 65 and 48 mm
  duty:
    application: [pump, pomp, насос]
    api_610: true
    power_kw: 110
    speed_rpm: 2980
    shaft_gap_mm: 180
    shaft1_mm: 65
    shaft2_mm: 48
  may: {task: coupling}
- language: en
  text: Is a ROTEX 48 enough for 30 kW at 1470 rpm?
  duty: {family: rotex, size: '48', power_kw: 30, speed_rpm: 1470}
  may: {task: coupling}
- language: en
  text: 750 W, 1390 rpm, 19 mm shaft
  duty: {power_kw: 0.75, speed_rpm: 1390, shaft1_mm: 19}
  may: {task: coupling, shaft2_mm: 19}
- language: en
  text: Roller table, reversing, 120 starts per hour, 9.2 kW, 960 rpm, shafts 42/45
  duty:
    application: [roll, samotok, рольганг]
    reversing: true
    starts_per_hour: 120
    power_kw: 9.2
    speed_rpm: 960
    shaft1_mm: 42
    shaft2_mm: 45
  may: {task: coupling}
- language: en
  text: It sits next to a kiln so it sees up to 176 °F. 20 hp, 1760 rpm, 1 5/8 inch shafts.
  duty: {temperature_c: 80, power_kw: 14.914, speed_rpm: 1760, shaft1_mm: 41.275, shaft2_mm: 41.275}
  may:
    task: coupling
    application: [kiln]
- language: en
  text: 2.4 kNm, 180 rpm, bores 75 and 80 mm, steel hubs
  duty: {torque_nm: 2400, speed_rpm: 180, shaft1_mm: 75, shaft2_mm: 80, hub_material: steel}
  may: {task: coupling}
- language: en
  text: We'd like to be able to replace the insert without moving the motor or the pump. 45 kW, 1475 rpm, shafts 60/55.
  duty:
    element_change_in_place: true
    application: [pump, pomp, насос]
    power_kw: 45
    speed_rpm: 1475
    shaft1_mm: 60
    shaft2_mm: 55
  may: {task: coupling, driver: electric_motor}
- language: en
  text: Hoist drive, 13 kW, 950 rpm, shafts 48 mm each. It has to keep driving even if the elastomer fails.
  duty:
    application: [hoist, winch, crane, lift, wciąg, suwnic, podnosz, лебед, кран]
    power_kw: 13
    speed_rpm: 950
    shaft1_mm: 48
    shaft2_mm: 48
    fail_safe: true
  may: {task: coupling}
- language: en
  text: Plain shafts, no keyways, 14 mm and 12 mm, 3 Nm, 2000 rpm
  duty: {keyway: false, shaft1_mm: 14, shaft2_mm: 12, torque_nm: 3, speed_rpm: 2000}
  may: {task: coupling}
- language: en
  text: Following up on order 4500213377, call me on 0161 496 0734. The new one is for a 55 kW extruder running at 1485 rpm.
  duty:
    power_kw: 55
    application: [extru, wytłacz, экструд]
    speed_rpm: 1485
  may: {task: coupling}
- language: en
  text: 75 kW 1480 rpm, offset 0.4 mm radial and 0.5 deg angular, shafts 75/70
  duty: {power_kw: 75, speed_rpm: 1480, radial_mm: 0.4, angular_deg: 0.5, shaft1_mm: 75, shaft2_mm: 70}
  may: {task: coupling}
- language: en
  text: Motor is marked II 2G Ex db IIB T4 Gb, 11 kW, 2945 rpm, shaft 42 mm. Pump shaft 32 mm.
  duty:
    power_kw: 11
    speed_rpm: 2945
    shaft1_mm: 42
    shaft2_mm: 32
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor, atex_zone: 1, gas_group: IIB, temperature_class: T4}
- language: en
  text: NEMA 254T motor, 15 hp, 1765 rpm, for a centrifugal pump
  duty:
    power_kw: 11.1855
    speed_rpm: 1765
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor, shaft1_mm: 41.275, motor_frame: 254T}
- language: en
  text: pump side 35, motor side 48, 18.5 kW, 1465 rpm
  duty:
    application: [pump, pomp, насос]
    shaft2_mm: 35
    shaft1_mm: 48
    power_kw: 18.5
    speed_rpm: 1465
  may: {task: coupling, driver: electric_motor}
- language: en
  text: Use service factor 1.75. 160 kW, 1490 rpm, 80 mm / 85 mm
  duty: {service_factor: 1.75, power_kw: 160, speed_rpm: 1490, shaft1_mm: 80, shaft2_mm: 85}
  may: {task: coupling}
- language: en
  text: Only 100 mm of room for the outside diameter. 7.5 kW, 1450 rpm, shafts 38 and 35.
  duty: {max_outer_diameter_mm: 100, power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 35}
  may: {task: coupling}
- language: en
  text: vertical pump 30kw 2950rpm motor shaft 55mm pump shaft 42mm
  duty:
    vertical: true
    application: [pump, pomp, насос]
    power_kw: 30
    speed_rpm: 2950
    shaft1_mm: 55
    shaft2_mm: 42
  may: {task: coupling, driver: electric_motor}
- language: en
  text: Stainless hubs needed for a dairy mixer, 2.2 kW, 940 rpm, shafts 28/30
  duty:
    hub_material: stainless_steel
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    power_kw: 2.2
    speed_rpm: 940
    shaft1_mm: 28
    shaft2_mm: 30
  may: {task: coupling, corrosion_resistant: true}
- language: en
  text: 800 in-lb, 1150 rpm, 1-1/8" to 1"
  duty: {torque_nm: 90.3879, speed_rpm: 1150, shaft1_mm: 28.575, shaft2_mm: 25.4}
  may: {task: coupling}
- language: en
  text: 'Servo: rated torque 11 Nm, peak torque 34 Nm, motor inertia 18 kg·cm², load inertia 42 kg·cm², shafts 24/22'
  duty: {driver: servo, torque_nm: 11, drive_peak_nm: 34, drive_inertia_kgm2: 0.0018, load_inertia_kgm2: 0.0042, shaft1_mm: 24, shaft2_mm: 22}
  may: {task: coupling}
- language: en
  text: Packaging machine, starts 3 times a minute, 1.5 kW, 1410 rpm, 24 mm shafts
  duty:
    application: [pack, pakuj, упаков]
    starts_per_hour: 180
    power_kw: 1.5
    speed_rpm: 1410
    shaft1_mm: 24
    shaft2_mm: 24
  may: {task: coupling}
- language: en
  text: Steam turbine driving a generator, 400 kW, 3000 rpm, torsionally stiff coupling, shafts 70 and 80 mm
  duty:
    driver: turbine
    application: [generat, prądn, agregat, генератор]
    power_kw: 400
    speed_rpm: 3000
    torsionally_rigid: true
    shaft1_mm: 70
    shaft2_mm: 80
  may: {task: coupling}
- language: en
  text: 'Hydraulic motor on a winch: 900 Nm, 250 rpm, shafts 50/55'
  duty:
    driver: hydraulic_motor
    application: [hoist, winch, crane, lift, wciąg, suwnic, podnosz, лебед, кран]
    torque_nm: 900
    speed_rpm: 250
    shaft1_mm: 50
    shaft2_mm: 55
  may: {task: coupling}
- language: en
  text: Can you size a BoWex for 4 kW, 1430 rpm, 28 and 25 mm shafts?
  duty: {family: bowex, power_kw: 4, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 25}
  may: {task: coupling}
- language: en
  text: Good afternoon. Our maintenance team has been struggling with an old coupling for about 12 years and we've finally got budget. The machine is a
    ball mill with a 250 kW motor running at 740 rpm. The motor shaft measures 100 mm and the mill shaft 110 mm. Many thanks in advance.
  duty:
    application: [mill, młyn, мельниц]
    power_kw: 250
    speed_rpm: 740
    shaft1_mm: 100
    shaft2_mm: 110
  may: {task: coupling, driver: electric_motor}
- language: en
  text: need a coupling for my pump
  duty:
    application: [pump, pomp, насос]
  may: {task: coupling}
  asks: true
- language: en
  text: 3000 Nm at 1450 rpm on 12 mm shafts
  duty: {}
  may: {task: coupling, torque_nm: 3000, speed_rpm: 1450, shaft1_mm: 12, shaft2_mm: 12}
  asks: true
- language: en
  text: motor 15, 1450, fan
  duty: {}
  may:
    task: coupling
    driver: electric_motor
    power_kw: 15
    speed_rpm: 1450
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
  asks: true
- language: en
  text: Conveyor drive with a brake drum, braking torque 600 Nm. Motor 45 kW, 1480 rpm, shafts 60/50.
  duty:
    application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
    brake: drum
    brake_torque_nm: 600
    power_kw: 45
    speed_rpm: 1480
    shaft1_mm: 60
    shaft2_mm: 50
  may: {task: coupling, driver: electric_motor}
- language: en
  text: No reversing, 5 starts an hour, 40°C max. 5.5 kW at 2900 rpm, both bores 38H7.
  duty: {reversing: false, starts_per_hour: 5, temperature_c: 40, power_kw: 5.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 38}
  may: {task: coupling}
- language: en
  text: Flour dust around, zone 22. Screw conveyor 4 kW, 95 rpm at the coupling, shafts 45/45
  duty:
    atex_zone: 22
    application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
    power_kw: 4
    speed_rpm: 95
    shaft1_mm: 45
    shaft2_mm: 45
  may:
    task: coupling
    medium: [flour, dust]
- language: en
  text: The coupling runs in mineral oil at 70 °C. 11 kW, 1460 rpm, 42/32 mm
  duty:
    medium: [oil]
    temperature_c: 70
    power_kw: 11
    speed_rpm: 1460
    shaft1_mm: 42
    shaft2_mm: 32
  may: {task: coupling, oil_temperature_c: 70}
- language: en
  text: P=200kW; n=1488rpm; d1=80mm; d2=90mm; distance between shaft ends 250mm
  duty: {power_kw: 200, speed_rpm: 1488, shaft1_mm: 80, shaft2_mm: 90, shaft_gap_mm: 250}
  may: {task: coupling}
- language: en
  text: We can't grease anything on this site, so it must be lubrication-free. Cooling tower fan, 37 kW, 985 rpm.
  duty:
    lubrication_free: true
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    power_kw: 37
    speed_rpm: 985
  may: {task: coupling}
- language: en
  text: Must electrically isolate the generator from the turbine. 60 kW, 1500 rpm, shafts 55 and 60.
  duty: {electrically_insulating: true, power_kw: 60, speed_rpm: 1500, shaft1_mm: 55, shaft2_mm: 60}
  may:
    task: coupling
    application: [generat, prądn, agregat, генератор]
    driver: turbine
- language: en
  text: encoder coupling, 6 mm to 6 mm, 6000 rpm
  duty: {shaft1_mm: 6, shaft2_mm: 6, speed_rpm: 6000}
  may:
    task: coupling
    servo_drive: encoder
    application: [encoder]
    backlash_free: true
    family: countex
- language: en
  text: 1.2 MW at 595 rpm, induced draught fan, shafts 160 mm and 170 mm
  duty:
    power_kw: 1200
    speed_rpm: 595
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    shaft1_mm: 160
    shaft2_mm: 170
  may: {task: coupling}
- language: en
  text: 460 V, 60 Hz, 29.5 A, 25 HP, 3545 RPM, TEFC. Drives a vacuum pump.
  duty:
    power_kw: 18.6425
    speed_rpm: 3545
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor}
- language: en
  text: ROTEX with 98 Shore A T-PUR spider, 280 Nm, 1000 rpm, shafts 40 and 42
  duty: {family: rotex, torque_nm: 280, speed_rpm: 1000, shaft1_mm: 40, shaft2_mm: 42, element: 98ShA T-PUR}
  may: {task: coupling}
- language: en
  text: Shredder, motor rated torque 480 Nm, starting torque 1150 Nm, 1475 rpm, shafts 65/70
  duty:
    application: [crush, shred, kruszar, дробил]
    torque_nm: 480
    drive_peak_nm: 1150
    speed_rpm: 1475
    shaft1_mm: 65
    shaft2_mm: 70
  may: {task: coupling, driver: electric_motor}
- language: en
  text: could u pls advise, 3kw motor 1420 revs per minute, dia 28 on the motor and dia 30 on the mixer, thx
  duty:
    power_kw: 3
    speed_rpm: 1420
    shaft1_mm: 28
    shaft2_mm: 30
    application: [mix, agitat, stirr, miesza, мешал, смесит]
  may: {task: coupling, driver: electric_motor}
- language: en
  text: Cold store at minus 28 °C, conveyor, 1.1 kW, 910 rpm, shafts 24/25
  duty:
    min_temperature_c: -28
    application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
    power_kw: 1.1
    speed_rpm: 910
    shaft1_mm: 24
    shaft2_mm: 25
  may: {task: coupling, temperature_c: -28}
- language: en
  text: Geared motor 2.2 kW, output speed 47 rpm, output shaft 40 mm, driving a mixer with a 45 mm shaft
  duty:
    power_kw: 2.2
    speed_rpm: 47
    shaft1_mm: 40
    shaft2_mm: 45
    application: [mix, agitat, stirr, miesza, мешал, смесит]
  may: {task: coupling, driver: electric_motor}
- language: en
  text: Backlash isn't a concern. 120 N·m, 1 450 rpm, Ø32 and Ø35
  duty: {torque_nm: 120, speed_rpm: 1450, shaft1_mm: 32, shaft2_mm: 35}
  may: {task: coupling, backlash_free: false}
- language: en
  text: Looking for a torque limiter that slips at 180 Nm, 30 mm shaft, 90 rpm
  duty: {task: torque_limiter, set_torque_nm: 180, shaft1_mm: 30, speed_rpm: 90}
  may: {limiter_kind: slip, shaft2_mm: 30}
- language: en
  text: Overload clutch that re-engages in the same position, trip torque 60 Nm, shaft 25 mm
  duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 60, shaft1_mm: 25}
  may: {shaft2_mm: 25}
- language: en
  text: Keyless locking assembly for a 70 mm shaft, 3500 Nm plus 25 kN axial force, self-centering
  duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 3500, axial_force_kn: 25, self_centring: true}
  may: {keyway: false, shaft2_mm: 70}
- language: en
  text: CLAMPEX for shaft 45 mm, 900 Nm, hub yield strength 320 MPa
  duty: {task: clamping_set, shaft1_mm: 45, torque_nm: 900, hub_yield_mpa: 320}
  may: {family: clampex, shaft2_mm: 45}
- language: en
  text: Universal joint, 25 Nm, 400 rpm, working angle 20°, bore 16 mm
  duty: {task: joint, torque_nm: 25, speed_rpm: 400, angular_deg: 20, shaft1_mm: 16}
  may: {family: joint, shaft2_mm: 16}
- language: en
  text: Magnetic coupling for a sealless pump, 2.2 kW, 2850 rpm, Hastelloy can
  duty:
    task: magnetic_coupling
    application: [pump, pomp, насос]
    power_kw: 2.2
    speed_rpm: 2850
    shroud: hastelloy
  may: {family: minex-s}
- language: en
  text: I want to measure torque up to 500 Nm at 3000 rpm on a test bench
  duty: {task: torque_meter, torque_nm: 500, speed_rpm: 3000}
  may:
    application: [test, bench]
    family: dataflex
- language: en
  text: Aluminium bellhousing for a 160M motor please
  duty: {task: hydraulics, component: bellhousing, component_material: aluminium, motor_frame: 160M}
  may: {driver: electric_motor}
- language: en
  text: Steel hydraulic tank, 250 litres
  duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 250}
  may: {}
- language: en
  text: Oil/air cooler to remove 9 kW, oil at 65 °C, ambient 30 °C, flow 80 l/min
  duty: {task: hydraulics, cooling_power_kw: 9, oil_temperature_c: 65, temperature_c: 30, oil_flow_l_min: 80, component: cooler, coolant: air}
  may:
    medium: [oil]
- language: en
  text: Double universal joint with 20 mm bores, 40 Nm at 300 rpm
  duty: {task: joint, double_joint: true, shaft1_mm: 20, shaft2_mm: 20, torque_nm: 40, speed_rpm: 300}
  may: {family: joint}
- language: pl
  text: Sprzęgło do pompy wirowej 11 kW, 2930 obr/min, wały 42/32
  duty:
    application: [pump, pomp, насос]
    power_kw: 11
    speed_rpm: 2930
    shaft1_mm: 42
    shaft2_mm: 32
  may: {task: coupling}
- language: pl
  text: 'Dzień dobry,

    proszę o ofertę na 2 szt. sprzęgieł do wentylatora spalin. Silnik elektryczny 55 kW, 1.480 obr/min, czop silnika fi 65, czop wentylatora fi 70.

    Pozdrawiam

    Dział Zakupów

    tel. 22 555 01 47

    zakupy@example.com'
  duty:
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    driver: electric_motor
    power_kw: 55
    speed_rpm: 1480
    shaft1_mm: 65
    shaft2_mm: 70
  may: {task: coupling}
- language: pl
  text: potrzebuje sprzeglo do mieszadla 4kw 720 obrotow walki 38 i 40
  duty:
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    power_kw: 4
    speed_rpm: 720
    shaft1_mm: 38
    shaft2_mm: 40
  may: {task: coupling}
- language: pl
  text: 'Z tabliczki: 3~ 160L 15kW 400V 28,5A 50Hz 1465 obr/min cosφ 0,86 IP55'
  duty: {motor_frame: 160L, power_kw: 15, speed_rpm: 1465}
  may: {task: coupling, driver: electric_motor, shaft1_mm: 42}
- language: pl
  text: Silnik spalinowy 60 KM przy 2400 obr./min napędza agregat prądotwórczy
  duty:
    driver: combustion_engine
    power_kw: 44.1299
    speed_rpm: 2400
    application: [generat, prądn, agregat, генератор]
  may: {task: coupling, torsional_vibration: true}
- language: pl
  text: Pilne!!! Stanęła nam linia. Rębak, 45kW/1475obr, na silniku czop 60, na maszynie 65. Hala nieogrzewana, -15…+35 °C.
  duty:
    application: [rębak, chip, shred, wood]
    power_kw: 45
    speed_rpm: 1475
    shaft1_mm: 60
    shaft2_mm: 65
    min_temperature_c: -15
    temperature_c: 35
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: moment 640 Nm, obroty 320, oba wały 55 mm z wpustem
  duty: {torque_nm: 640, speed_rpm: 320, shaft1_mm: 55, shaft2_mm: 55, keyway: true}
  may: {task: coupling}
- language: pl
  text: 'poz. 3 z listy: wentylator W-12, Pn = 18,5 kW, nn = 1 470 obr/min, Ø48 k6 / Ø50 k6'
  duty:
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    power_kw: 18.5
    speed_rpm: 1470
    shaft1_mm: 48
    shaft2_mm: 50
  may: {task: coupling}
- language: pl
  text: Serwonapęd, moment znamionowy 8 Nm, szczytowy 24 Nm, 3000 obr/min, wałki 19 i 20, sprzęgło bezluzowe
  duty: {driver: servo, torque_nm: 8, drive_peak_nm: 24, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 20, backlash_free: true}
  may: {task: coupling}
- language: pl
  text: Pompa w strefie 2 zagrożenia wybuchem, 7,5 kW, 2900 obr/min, średnice wałów 38 i 28 mm
  duty:
    application: [pump, pomp, насос]
    atex_zone: 2
    power_kw: 7.5
    speed_rpm: 2900
    shaft1_mm: 38
    shaft2_mm: 28
  may: {task: coupling}
- language: pl
  text: bez ATEX, dmuchawa 22 kW 2950 obr/min wały 48/45
  duty:
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    power_kw: 22
    speed_rpm: 2950
    shaft1_mm: 48
    shaft2_mm: 45
  may: {task: coupling}
- language: pl
  text: Silnik 6-biegunowy 5,5 kW, wielkość mechaniczna 132M, napęd podajnika ślimakowego
  duty:
    power_kw: 5.5
    motor_frame: 132M
    application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
  may:
    task: coupling
    driver: electric_motor
    speed_rpm: [930.0, 1000.0]
    shaft1_mm: 38
- language: pl
  text: Silnik 7,5 kW 1450 obr/min, dalej przekładnia i=25. Sprzęgło ma być za przekładnią, wały 60 i 60 mm.
  duty: {power_kw: 7.5, speed_rpm: 58, shaft1_mm: 60, shaft2_mm: 60}
  may:
    task: coupling
    driver: electric_motor
    torque_nm: [1100.0, 1240.0]
    gear_ratio: 25
    application: [gear, przekładn]
- language: pl
  text: Czy ROTEX 42 wytrzyma 22 kW przy 1470 obrotach?
  duty: {family: rotex, size: '42', power_kw: 22, speed_rpm: 1470}
  may: {task: coupling}
- language: pl
  text: mam silniczek 550 W 1380 obr z wałkiem fi19, co do niego pasuje
  duty: {power_kw: 0.55, speed_rpm: 1380, shaft1_mm: 19}
  may: {task: coupling, driver: electric_motor, shaft2_mm: 19}
- language: pl
  text: Napęd kręci raz w lewo, raz w prawo i rusza ok. 40 razy na godzinę. 260 Nm, 730 obr/min, wały 48/50.
  duty: {reversing: true, starts_per_hour: 40, torque_nm: 260, speed_rpm: 730, shaft1_mm: 48, shaft2_mm: 50}
  may: {task: coupling}
- language: pl
  text: 4,5 kNm przy 85 obr/min, otwory 90 i 100, piasty stalowe
  duty: {torque_nm: 4500, speed_rpm: 85, shaft1_mm: 90, shaft2_mm: 100, hub_material: steel}
  may: {task: coupling}
- language: pl
  text: Zależy nam na wymianie wkładki bez rozsuwania maszyn. Pompa 75 kW, 1485 obr/min, czopy 75 i 60 mm.
  duty:
    element_change_in_place: true
    application: [pump, pomp, насос]
    power_kw: 75
    speed_rpm: 1485
    shaft1_mm: 75
    shaft2_mm: 60
  may: {task: coupling}
- language: pl
  text: Silnik krokowy mi się nie sprawdził, teraz jest serwo 2,4 Nm, 3000 obr/min. Wałki 14 i 12 mm bez wpustu.
  duty: {driver: servo, torque_nm: 2.4, speed_rpm: 3000, shaft1_mm: 14, shaft2_mm: 12, keyway: false}
  may: {task: coupling}
- language: pl
  text: 'Nawiązując do zamówienia nr 2318/09: potrzebne jeszcze sprzęgło do sprężarki śrubowej 37 kW, 2960 obr/min. Kontakt 601 555 019.'
  duty:
    application: [compress, spręż, компрессор]
    power_kw: 37
    speed_rpm: 2960
  may: {task: coupling}
- language: pl
  text: Odchyłka promieniowa 0,3 mm, kątowa 0,8°, osiowa 1 mm. Moc 30 kW, prędkość 1475 obr/min, wały 55/55.
  duty: {radial_mm: 0.3, angular_deg: 0.8, axial_mm: 1, power_kw: 30, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 55}
  may: {task: coupling}
- language: pl
  text: Silnik Ex II 2G Ex eb IIC T3, 3 kW, 1420 obr/min, wał 28 mm, wał pompy 24 mm
  duty:
    power_kw: 3
    speed_rpm: 1420
    shaft1_mm: 28
    shaft2_mm: 24
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor, atex_zone: 1, gas_group: IIC, temperature_class: T3}
- language: pl
  text: od strony wentylatora 50 mm, od strony silnika 42 mm, 15 kW, 1460 obr
  duty:
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    shaft2_mm: 50
    shaft1_mm: 42
    power_kw: 15
    speed_rpm: 1460
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Proszę przyjąć współczynnik pracy 1,5. 90 kW, 990 obr/min, wały 80/80.
  duty: {service_factor: 1.5, power_kw: 90, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 80}
  may: {task: coupling}
- language: pl
  text: Mało miejsca, średnica zewnętrzna maks. 85 mm. 4 kW, 1440 obr/min, wały 28 i 30.
  duty: {max_outer_diameter_mm: 85, power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 30}
  may: {task: coupling}
- language: pl
  text: 'Do hydroforu: pompa 10 bar, 60 m3/h, silnik 22 kW 2 940 obr/min, wał 48 mm'
  duty:
    application: [pump, pomp, насос]
    power_kw: 22
    speed_rpm: 2940
    shaft1_mm: 48
  may: {task: coupling, driver: electric_motor, shaft2_mm: 48}
- language: pl
  text: Byle nie aluminium, piasty mają być żeliwne. 15 kW, 1460 obr/min, otwory 42 i 45.
  duty: {hub_material: cast_iron, power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 45}
  may: {task: coupling}
- language: pl
  text: Odległość między czopami 140 mm, pompa 30 kW 2955 obr/min, wały 55 i 42
  duty:
    shaft_gap_mm: 140
    application: [pump, pomp, насос]
    power_kw: 30
    speed_rpm: 2955
    shaft1_mm: 55
    shaft2_mm: 42
  may: {task: coupling}
- language: pl
  text: Betoniarka, siedem i pół kW, 1440 obr/min, obydwa wałki 38 mm
  duty:
    application: [beton, mix, concrete]
    power_kw: 7.5
    speed_rpm: 1440
    shaft1_mm: 38
    shaft2_mm: 38
  may: {task: coupling}
- language: pl
  text: 'Mała elektrownia wodna: turbina Kaplana oddaje 250 kW przy 750 obr/min na prądnicę. Czop turbiny 100 mm, prądnicy 95 mm.'
  duty:
    driver: turbine
    application: [generat, prądn, agregat, генератор]
    power_kw: 250
    speed_rpm: 750
    shaft1_mm: 100
    shaft2_mm: 95
  may: {task: coupling}
- language: pl
  text: Silnik daje 190 Nm, a maszyna pobiera 150 Nm. Obroty 1470, średnice czopów 48 i 45.
  duty: {torque_nm: 190, load_torque_nm: 150, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 45}
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Dobierzcie POLY-NORM do 18,5 kW i 1460 obr/min, wały 48/42
  duty: {family: poly-norm, power_kw: 18.5, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 42}
  may: {task: coupling}
- language: pl
  text: Witam, mamy w zakładzie wytłaczarkę z 1998 roku, pracuje na 3 zmiany. Silnik ma moc 132 kW i kręci się z prędkością 1488 obrotów na minutę. Wał
    silnika ma średnicę 80 mm, a wał wytłaczarki 75 mm. Co możecie zaproponować?
  duty:
    application: [extru, wytłacz, экструд]
    power_kw: 132
    speed_rpm: 1488
    shaft1_mm: 80
    shaft2_mm: 75
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: jakie sprzęgło do wentylatora? potrzebuję dobrać
  duty:
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
  may: {task: coupling}
  asks: true
- language: pl
  text: 5000 Nm, 1000 obr/min, wały 15 i 15 mm
  duty: {}
  may: {task: coupling, torque_nm: 5000, speed_rpm: 1000, shaft1_mm: 15, shaft2_mm: 15}
  asks: true
- language: pl
  text: Silnik 30 kW, obrotów nie znam, pompa
  duty:
    power_kw: 30
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor}
  asks: true
- language: pl
  text: Suwnica, mechanizm podnoszenia, sprzęgło z tarczą hamulcową, moment hamowania 800 Nm, 37 kW, 980 obr/min
  duty:
    application: [hoist, winch, crane, lift, wciąg, suwnic, podnosz, лебед, кран]
    brake: disc
    brake_torque_nm: 800
    power_kw: 37
    speed_rpm: 980
  may: {task: coupling}
- language: pl
  text: Praca bez rewersu, 10 rozruchów/h, temperatura otoczenia do 50 st. C, 9,2 kW, 1455 obr/min, wały 38/38
  duty: {reversing: false, starts_per_hour: 10, temperature_c: 50, power_kw: 9.2, speed_rpm: 1455, shaft1_mm: 38, shaft2_mm: 38}
  may: {task: coupling}
- language: pl
  text: Przenośnik kubełkowy do zboża, strefa 21, 11kW, 65obr/min, wały 70/70
  duty:
    application: [elevat, bucket, convey, kubełk, przenośnik]
    atex_zone: 21
    power_kw: 11
    speed_rpm: 65
    shaft1_mm: 70
    shaft2_mm: 70
  may: {task: coupling}
- language: pl
  text: Sprzęgło będzie zalewane wodą morską. 5,5 kW, 1440 obr/min, wały 38 i 35
  duty:
    medium: [mors, salt, sea]
    power_kw: 5.5
    speed_rpm: 1440
    shaft1_mm: 38
    shaft2_mm: 35
  may: {task: coupling, corrosion_resistant: true}
- language: pl
  text: P=160kW n=1490obr/min d1=80 d2=75
  duty: {power_kw: 160, speed_rpm: 1490, shaft1_mm: 80, shaft2_mm: 75}
  may: {task: coupling}
- language: pl
  text: Sprzęgło skrętnie sztywne, niewymagające smarowania, 850 Nm, 4500 obr/min, wały 50/50
  duty: {torsionally_rigid: true, lubrication_free: true, torque_nm: 850, speed_rpm: 4500, shaft1_mm: 50, shaft2_mm: 50}
  may: {task: coupling}
- language: pl
  text: Młyn kulowy 630 kW, 6 kV, 495 obr/min, czopy Ø140 i Ø160
  duty:
    application: [mill, młyn, мельниц]
    power_kw: 630
    speed_rpm: 495
    shaft1_mm: 140
    shaft2_mm: 160
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Moment bezwładności silnika 0,35 kgm2, maszyny 1,8 kgm2, 45 kW, 1478 obr/min, moment rozruchowy 720 Nm
  duty: {drive_inertia_kgm2: 0.35, load_inertia_kgm2: 1.8, power_kw: 45, speed_rpm: 1478, drive_peak_nm: 720}
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: sprzegło do pmpy zebatej, silnk 2,2kw 1420obr/min, wal silnika 28, wal pompy 18
  duty:
    application: [pump, pomp, насос]
    power_kw: 2.2
    speed_rpm: 1420
    shaft1_mm: 28
    shaft2_mm: 18
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Za motoreduktorem mam 410 Nm i 35 obr/min. Wyjście fi 40, bęben taśmociągu fi 45.
  duty:
    torque_nm: 410
    speed_rpm: 35
    shaft1_mm: 40
    shaft2_mm: 45
    application: [taśm, convey, belt, przenośnik]
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Diesel 55 kW, 2300 obr/min, koło zamachowe SAE 10, napęd pompy hydraulicznej w koparce
  duty:
    driver: combustion_engine
    power_kw: 55
    speed_rpm: 2300
    sae_flange: '10'
    application: [pomp, pump, kopar, excav]
  may: {task: coupling, hydrostatic: true, flange_mounted: true}
- language: pl
  text: Po zniszczeniu wkładki sprzęgło musi dalej przenosić napęd. 22 kW, 975 obr/min, wały 55/60
  duty: {fail_safe: true, power_kw: 22, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 60}
  may: {task: coupling}
- language: pl
  text: Musi się dać rozłączać na postoju. 200 Nm, 600 obr/min, wały 35 i 35
  duty: {shiftable: true, torque_nm: 200, speed_rpm: 600, shaft1_mm: 35, shaft2_mm: 35}
  may: {task: coupling}
- language: pl
  text: Pompa wg API 610, 200 kW, 2985 obr/min, rozstaw wałów 250 mm
  duty:
    application: [pump, pomp, насос]
    api_610: true
    power_kw: 200
    speed_rpm: 2985
    shaft_gap_mm: 250
  may: {task: coupling}
- language: pl
  text: Wentylator wyciągowy przy piecu, wokół sprzęgła bywa 85 stopni Celsjusza; 11 kW; 2930 obr/min; 42/40
  duty:
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    temperature_c: 85
    power_kw: 11
    speed_rpm: 2930
    shaft1_mm: 42
    shaft2_mm: 40
  may: {task: coupling}
- language: pl
  text: wał silnika 1 3/8 cala, wał pompy 30 mm, 10 KM, 1450 obr/min
  duty:
    shaft1_mm: 34.925
    shaft2_mm: 30
    application: [pump, pomp, насос]
    power_kw: 7.355
    speed_rpm: 1450
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: 'Temat: zapytanie 114/B


    maszyna: wirówka

    moc silnika: 18,5 kW

    obroty: 2940

    wał silnika: 42 mm

    wał maszyny: 40 mm

    ilość: 6 szt.


    Utrzymanie ruchu, ur@example.com'
  duty:
    application: [wirow, centrifug]
    power_kw: 18.5
    speed_rpm: 2940
    shaft1_mm: 42
    shaft2_mm: 40
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Sprężarka tłokowa, 15 kW, 970 obr/min, występują drgania skrętne, wały 48 i 45
  duty:
    application: [compress, spręż, компрессор]
    power_kw: 15
    speed_rpm: 970
    torsional_vibration: true
    shaft1_mm: 48
    shaft2_mm: 45
  may: {task: coupling}
- language: pl
  text: 'Oś posuwu CNC: serwo 12 Nm, śruba kulowa o skoku 10 mm, masa stołu 350 kg, wałki 24 i 20'
  duty: {driver: servo, torque_nm: 12, screw_pitch_mm: 10, moved_mass_kg: 350, shaft1_mm: 24, shaft2_mm: 20}
  may:
    task: coupling
    servo_drive: positioning
    application: [screw, feed, cnc, machine, śrub, posuw, швп, винт]
    backlash_free: true
- language: pl
  text: Piasty aluminiowe, 1,1 kW, 2840 obr/min, 19H7 i 16H7
  duty: {hub_material: aluminium, power_kw: 1.1, speed_rpm: 2840, shaft1_mm: 19, shaft2_mm: 16}
  may: {task: coupling}
- language: pl
  text: Silnik 400 V, 41 A, 22 kW, 1470 obr/min, lekkie udary, wały fi 48 / fi 45
  duty: {power_kw: 22, speed_rpm: 1470, shock: light, shaft1_mm: 48, shaft2_mm: 45}
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Mamy teraz BoWex M-32, czy wystarczy na 5,5 kW i 2900 obr/min?
  duty: {family: bowex, size: '32', power_kw: 5.5, speed_rpm: 2900}
  may: {task: coupling, design: M}
- language: pl
  text: Prasa, 3 tys. Nm, 120 obr/min, wały 85 i 90 mm
  duty:
    application: [pras, press]
    torque_nm: 3000
    speed_rpm: 120
    shaft1_mm: 85
    shaft2_mm: 90
  may: {task: coupling}
- language: pl
  text: Sprzęgło ma izolować elektrycznie. Prądnica 40 kW, 1500 obr/min, wały 50 i 55.
  duty:
    electrically_insulating: true
    application: [generat, prądn, agregat, генератор]
    power_kw: 40
    speed_rpm: 1500
    shaft1_mm: 50
    shaft2_mm: 55
  may: {task: coupling}
- language: pl
  text: Ogranicznik momentu z kołem łańcuchowym, nastawa 250 Nm, wał 35 mm
  duty: {task: torque_limiter, drive_element: sprocket, set_torque_nm: 250, shaft1_mm: 35}
  may: {shaft2_mm: 35}
- language: pl
  text: Szukam sprzęgła przeciążeniowego ciernego, ma się ślizgać przy 400 Nm, 60 obr/min, wałek 40
  duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 400, speed_rpm: 60, shaft1_mm: 40}
  may: {shaft2_mm: 40}
- language: pl
  text: Pierścień rozprężno-zaciskowy samocentrujący na wał 60 mm, moment 2200 Nm
  duty: {task: clamping_set, self_centring: true, shaft1_mm: 60, torque_nm: 2200}
  may: {family: clampex, shrink_disc: false, shaft2_mm: 60}
- language: pl
  text: Tuleja zaciskowa CLAMPEX, wał fi 100, 9 kNm, siła osiowa 40 kN
  duty: {task: clamping_set, shaft1_mm: 100, torque_nm: 9000, axial_force_kn: 40}
  may: {family: clampex, shaft2_mm: 100}
- language: pl
  text: Przegub Cardana, kąt 30 stopni, 15 Nm, 800 obr/min, otwór 14 mm
  duty: {task: joint, angular_deg: 30, torque_nm: 15, speed_rpm: 800, shaft1_mm: 14}
  may: {family: joint, shaft2_mm: 14}
- language: pl
  text: Sprzęgło magnetyczne do mieszadła, 35 Nm, 600 obr/min, osłona ceramiczna
  duty:
    task: magnetic_coupling
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    torque_nm: 35
    speed_rpm: 600
    shroud: ceramic
  may: {family: minex-s}
- language: pl
  text: Momentomierz do 200 Nm, obroty do 4000 obr/min
  duty: {task: torque_meter, torque_nm: 200, speed_rpm: 4000}
  may: {family: dataflex}
- language: pl
  text: Grzałka do zbiornika oleju o mocy 1500 W
  duty: {task: hydraulics, heater_power_w: 1500, component: heater}
  may:
    medium: [ole, oil]
- language: pl
  text: Zbiornik hydrauliczny aluminiowy 40 l
  duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 40}
  may: {}
- language: pl
  text: Chłodnica wodna oleju, do odebrania 15 kW, przepływ oleju 100 l/min, woda 20°C
  duty: {task: hydraulics, cooling_power_kw: 15, oil_flow_l_min: 100, coolant: water, water_temperature_c: 20, component: cooler}
  may:
    medium: [ole, oil]
- language: ru
  text: Нужна муфта на насос 37 кВт, 2940 об/мин, валы 55 и 42
  duty:
    application: [pump, pomp, насос]
    power_kw: 37
    speed_rpm: 2940
    shaft1_mm: 55
    shaft2_mm: 42
  may: {task: coupling}
- language: ru
  text: 'Добрый день!

    Прошу выставить КП на 3 муфты для дымососа. Электродвигатель 160 кВт, 985 об/мин, вал двигателя 90 мм, вал дымососа 100 мм.

    С уважением, отдел снабжения

    тел. +7 (495) 555-01-82, snab@example.com'
  duty:
    application: [дымос, вентил, fan, ventilat, draught, exhaust]
    driver: electric_motor
    power_kw: 160
    speed_rpm: 985
    shaft1_mm: 90
    shaft2_mm: 100
  may: {task: coupling}
- language: ru
  text: муфта на мешалку 3квт 950об/мин валы 32 и 35
  duty:
    application: [mix, agitat, stirr, miesza, мешал, смесит]
    power_kw: 3
    speed_rpm: 950
    shaft1_mm: 32
    shaft2_mm: 35
  may: {task: coupling}
- language: ru
  text: 'С шильдика: 3ф 380В 50Гц 11кВт 22,5А 1450 об/мин КПД 88% cos 0,85 IP54'
  duty: {power_kw: 11, speed_rpm: 1450}
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: Дизель 120 л.с., 2100 об/мин, привод генератора
  duty:
    driver: combustion_engine
    power_kw: 88.2599
    speed_rpm: 2100
    application: [generat, prądn, agregat, генератор]
  may: {task: coupling, torsional_vibration: true}
- language: ru
  text: Объект в Заполярье, исполнение на -50…+40 °С. Насос 30 кВт, 1 470 об/мин, Ø55/Ø50
  duty:
    application: [pump, pomp, насос]
    min_temperature_c: -50
    temperature_c: 40
    power_kw: 30
    speed_rpm: 1470
    shaft1_mm: 55
    shaft2_mm: 50
  may: {task: coupling}
- language: ru
  text: Крутящий момент 420 Н·м, 750 об/мин, оба вала по 45 мм, со шпонкой
  duty: {torque_nm: 420, speed_rpm: 750, shaft1_mm: 45, shaft2_mm: 45, keyway: true}
  may: {task: coupling}
- language: ru
  text: срочно!! грохот встал, движок 15 квт 970 оборотов, вал движка 48, вал грохота 50
  duty:
    application: [грохот, screen, sieve]
    power_kw: 15
    speed_rpm: 970
    shaft1_mm: 48
    shaft2_mm: 50
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: Серводвигатель, номинальный момент 4,5 Нм, пиковый 14 Нм, валы 14 и 16 мм, нужна безлюфтовая муфта
  duty: {driver: servo, torque_nm: 4.5, drive_peak_nm: 14, shaft1_mm: 14, shaft2_mm: 16, backlash_free: true}
  may: {task: coupling}
- language: ru
  text: Взрывоопасная зона 1, центробежный насос 18,5 кВт, 2930 об/мин, валы 42 и 38
  duty:
    atex_zone: 1
    application: [pump, pomp, насос]
    power_kw: 18.5
    speed_rpm: 2930
    shaft1_mm: 42
    shaft2_mm: 38
  may: {task: coupling}
- language: ru
  text: Взрывозащита не нужна. Вентилятор 5,5 кВт, 1430 об/мин, валы 38/35
  duty:
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    power_kw: 5.5
    speed_rpm: 1430
    shaft1_mm: 38
    shaft2_mm: 35
  may: {task: coupling}
- language: ru
  text: Двигатель четырёхполюсный 15 кВт, габарит 160L, на винтовой компрессор
  duty:
    power_kw: 15
    motor_frame: 160L
    application: [compress, spręż, компрессор]
  may:
    task: coupling
    driver: electric_motor
    speed_rpm: [1400.0, 1500.0]
    shaft1_mm: 42
- language: ru
  text: Двигатель 5,5 кВт 1440 об/мин, редуктор с передаточным числом 16, муфта между редуктором и шнеком, валы 50 и 50
  duty:
    power_kw: 5.5
    speed_rpm: 90
    shaft1_mm: 50
    shaft2_mm: 50
    application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
  may:
    task: coupling
    driver: electric_motor
    torque_nm: [520.0, 590.0]
    gear_ratio: 16
- language: ru
  text: Подойдёт ли ROTEX 55 на 45 кВт при 1480 об/мин?
  duty: {family: rotex, size: '55', power_kw: 45, speed_rpm: 1480}
  may: {task: coupling}
- language: ru
  text: Самодельный станок, моторчик 370 Вт на 1370 об/мин, вал у него 14 мм. Какую муфту взять?
  duty: {power_kw: 0.37, speed_rpm: 1370, shaft1_mm: 14}
  may:
    task: coupling
    driver: electric_motor
    application: [стан, machine]
    shaft2_mm: 14
- language: ru
  text: Вращение в обе стороны, включается раз 30 в час. Момент 180 Нм при 720 об/мин, валы 42 и 45.
  duty: {reversing: true, starts_per_hour: 30, torque_nm: 180, speed_rpm: 720, shaft1_mm: 42, shaft2_mm: 45}
  may: {task: coupling}
- language: ru
  text: 12 кНм, 45 об/мин, посадочные 120 и 130 мм, ступицы стальные
  duty: {torque_nm: 12000, speed_rpm: 45, shaft1_mm: 120, shaft2_mm: 130, hub_material: steel}
  may: {task: coupling}
- language: ru
  text: Агрегат тяжёлый, двигать его ради замены резинки не хотим — элемент должен меняться на месте. 90 кВт, 1480 об/мин, валы 75/70
  duty: {element_change_in_place: true, power_kw: 90, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 70}
  may: {task: coupling}
- language: ru
  text: Шпоночных пазов на валах нет. Ведущий 24 мм, ведомый 20 мм, передаём 18 Н*м на 2500 об/мин
  duty: {keyway: false, shaft1_mm: 24, shaft2_mm: 20, torque_nm: 18, speed_rpm: 2500}
  may: {task: coupling}
- language: ru
  text: По счёту № 5874 всё получили, спасибо. Теперь нужна муфта на экструдер 75 кВт, 1480 об/мин. Мой номер 8-900-555-01-36.
  duty:
    application: [extru, wytłacz, экструд]
    power_kw: 75
    speed_rpm: 1480
  may: {task: coupling}
- language: ru
  text: Радиальное смещение 0,5 мм, угловое 1°, мощность 22 кВт, частота вращения 980 об/мин, валы 55 и 55
  duty: {radial_mm: 0.5, angular_deg: 1, power_kw: 22, speed_rpm: 980, shaft1_mm: 55, shaft2_mm: 55}
  may: {task: coupling}
- language: ru
  text: Двигатель 1Ex d IIB T4 Gb, 7,5 кВт, 2900 об/мин, вал 38 мм, вал насоса 32 мм
  duty:
    power_kw: 7.5
    speed_rpm: 2900
    shaft1_mm: 38
    shaft2_mm: 32
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor, atex_zone: 1, gas_group: IIB, temperature_class: T4}
- language: ru
  text: Двигатель АИР180S2, 22 кВт, 2940 оборотов; у насоса вал 40, у двигателя 48
  duty:
    application: [pump, pomp, насос]
    shaft2_mm: 40
    shaft1_mm: 48
    power_kw: 22
    speed_rpm: 2940
  may: {task: coupling, driver: electric_motor, motor_frame: 180S}
- language: ru
  text: Коэффициент эксплуатации 2, мощность 110 кВт, 1485 об/мин, валы 80 и 75
  duty: {service_factor: 2, power_kw: 110, speed_rpm: 1485, shaft1_mm: 80, shaft2_mm: 75}
  may: {task: coupling}
- language: ru
  text: Наружный диаметр муфты не более 120 мм. 15 кВт, 1460 об/мин, валы 42/42
  duty: {max_outer_diameter_mm: 120, power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}
  may: {task: coupling}
- language: ru
  text: Насос К100-65-200, подача 100 м3/ч, напор 50 м, двигатель 30 кВт 2940 об/мин, валы ф48 и ф32
  duty:
    application: [pump, pomp, насос]
    power_kw: 30
    speed_rpm: 2940
    shaft1_mm: 48
    shaft2_mm: 32
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: Цех химводоочистки, всё ржавеет, нужна коррозионностойкая муфта. 4 кВт, 1420 об/мин, валы 28 и 32
  duty: {corrosion_resistant: true, power_kw: 4, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 32}
  may: {task: coupling, hub_material: stainless_steel}
- language: ru
  text: Расстояние между торцами валов 200 мм, 132 кВт, 2975 об/мин, валы 65 и 60, насос по API 610
  duty:
    shaft_gap_mm: 200
    power_kw: 132
    speed_rpm: 2975
    shaft1_mm: 65
    shaft2_mm: 60
    application: [pump, pomp, насос]
    api_610: true
  may: {task: coupling}
- language: ru
  text: Гильотинные ножницы, 2 пуска в минуту, мощность 11,0 кВт, 1440 об./мин., валы 38х40
  duty:
    starts_per_hour: 120
    power_kw: 11
    speed_rpm: 1440
    shaft1_mm: 38
    shaft2_mm: 40
    application: [ножниц, shear, guillot, cut]
  may: {task: coupling}
- language: ru
  text: Ведомый вал 70 мм, ведущий 75 мм. Привод — газовая турбина, 500 кВт, 6000 об/мин.
  duty: {driver: turbine, power_kw: 500, speed_rpm: 6000, shaft1_mm: 75, shaft2_mm: 70}
  may: {task: coupling}
- language: ru
  text: Привод от гидромотора, давление 210 бар, на валу 700 Нм и 200 об/мин, диаметр вала 40 мм
  duty: {driver: hydraulic_motor, torque_nm: 700, speed_rpm: 200, shaft1_mm: 40}
  may: {task: coupling, pressure_bar: 210, shaft2_mm: 40}
- language: ru
  text: Подберите GEARex на 315 кВт, 590 об/мин, валы 110 и 120
  duty: {family: gearex, power_kw: 315, speed_rpm: 590, shaft1_mm: 110, shaft2_mm: 120}
  may: {task: coupling}
- language: ru
  text: Здравствуйте. Я не механик, меня попросили узнать. В цехе № 2 есть сушильный барабан, работает по 16 часов в сутки. На двигателе написано 37 kW
    и 980 об/мин. Слесарь намерил на двигателе вал 65 мм, а на барабане 70 мм. Что нам заказать?
  duty:
    application: [суши, барабан, dry, drum]
    power_kw: 37
    speed_rpm: 980
    shaft1_mm: 65
    shaft2_mm: 70
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: помогите подобрать муфту для компрессора
  duty:
    application: [compress, spręż, компрессор]
  may: {task: coupling}
  asks: true
- language: ru
  text: Момент 4000 Нм, 1500 об/мин, валы по 14 мм
  duty: {}
  may: {task: coupling, torque_nm: 4000, speed_rpm: 1500, shaft1_mm: 14, shaft2_mm: 14}
  asks: true
- language: ru
  text: двигатель 22, обороты 1500, конвейер
  duty:
    speed_rpm: 1500
    application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
  may: {task: coupling, driver: electric_motor, power_kw: 22}
  asks: true
- language: ru
  text: Кран, муфта с тормозным шкивом, тормозной момент 500 Нм, 22 кВт, 960 об/мин
  duty:
    application: [hoist, winch, crane, lift, wciąg, suwnic, podnosz, лебед, кран]
    brake: drum
    brake_torque_nm: 500
    power_kw: 22
    speed_rpm: 960
  may: {task: coupling}
- language: ru
  text: Без реверса, 6 пусков в час, в помещении до 45 градусов, 11 кВт, 970 об/мин, валы 42 и 48
  duty: {reversing: false, starts_per_hour: 6, temperature_c: 45, power_kw: 11, speed_rpm: 970, shaft1_mm: 42, shaft2_mm: 48}
  may: {task: coupling}
- language: ru
  text: Нория на элеваторе, зона 22, 15 кВт, 70 об/мин, валы 80/80
  duty:
    application: [нори, элеват, elevat, bucket]
    atex_zone: 22
    power_kw: 15
    speed_rpm: 70
    shaft1_mm: 80
    shaft2_mm: 80
  may: {task: coupling}
- language: ru
  text: На муфту попадает минеральное масло, температура 60°C. 7,5 кВт, 1455 об/мин, валы 38 и 25
  duty:
    medium: [масл, oil]
    temperature_c: 60
    power_kw: 7.5
    speed_rpm: 1455
    shaft1_mm: 38
    shaft2_mm: 25
  may: {task: coupling}
- language: ru
  text: N=45 кВт, n=1475 об/мин, d1=60 мм, d2=55 мм
  duty: {power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55}
  may: {task: coupling}
- language: ru
  text: Нужна крутильно-жёсткая муфта без смазки, 1500 Нм, 3000 об/мин, валы 60 и 65
  duty: {torsionally_rigid: true, lubrication_free: true, torque_nm: 1500, speed_rpm: 3000, shaft1_mm: 60, shaft2_mm: 65}
  may: {task: coupling}
- language: ru
  text: 1,6 МВт, 10 кВ, 495 об/мин, шахтный вентилятор, валы 180 и 190 мм
  duty:
    power_kw: 1600
    speed_rpm: 495
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    shaft1_mm: 180
    shaft2_mm: 190
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: Момент инерции двигателя 0,12 кг·м², нагрузки 0,9 кг·м², 22 кВт, 1465 об/мин, пусковой момент 330 Нм
  duty: {drive_inertia_kgm2: 0.12, load_inertia_kgm2: 0.9, power_kw: 22, speed_rpm: 1465, drive_peak_nm: 330}
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: нужна муфат для вентелятора 2.2 квт 2850 об мин валы 24 и 24
  duty:
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    power_kw: 2.2
    speed_rpm: 2850
    shaft1_mm: 24
    shaft2_mm: 24
  may: {task: coupling}
- language: ru
  text: После мотор-редуктора 56 об/мин и 480 Нм, выходной вал 45 мм, вал мешалки 50 мм
  duty:
    torque_nm: 480
    speed_rpm: 56
    shaft1_mm: 45
    shaft2_mm: 50
    application: [mix, agitat, stirr, miesza, мешал, смесит]
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: Дизельный двигатель 85 кВт, 2200 об/мин, маховик SAE 11,5, привод гидронасоса
  duty:
    driver: combustion_engine
    power_kw: 85
    speed_rpm: 2200
    sae_flange: ['11.5', '11,5']
    application: [pump, pomp, насос]
  may: {task: coupling, hydrostatic: true, flange_mounted: true}
- language: ru
  text: При разрушении звёздочки муфта должна продолжать передавать момент. 18,5 кВт, 975 об/мин, валы 55 и 50
  duty: {fail_safe: true, power_kw: 18.5, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 50}
  may: {task: coupling}
- language: ru
  text: При заклинивании упругие элементы должны срезаться и разъединить валы. Насос 7,5 кВт, 1450 об/мин, валы 38/35
  duty:
    fail_safe: false
    application: [pump, pomp, насос]
    power_kw: 7.5
    speed_rpm: 1450
    shaft1_mm: 38
    shaft2_mm: 35
  may: {task: coupling}
- language: ru
  text: Зимой бывает до минус 45. Насос 30 кВт, 1470 об/мин, валы 55 и 48
  duty:
    min_temperature_c: -45
    application: [pump, pomp, насос]
    power_kw: 30
    speed_rpm: 1470
    shaft1_mm: 55
    shaft2_mm: 48
  may: {task: coupling}
- language: ru
  text: Вал двигателя 1 1/8 дюйма, вал насоса 25 мм, 5 л.с., 1750 об/мин
  duty:
    shaft1_mm: 28.575
    shaft2_mm: 25
    application: [pump, pomp, насос]
    power_kw: 3.6775
    speed_rpm: 1750
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: 'Заявка 0932

    Оборудование: центрифуга

    Мощность, кВт: 30

    Частота вращения, об/мин: 1470

    Вал двигателя, мм: 55

    Вал машины, мм: 50

    Количество: 2 шт.

    Главный механик, mech@example.com'
  duty:
    application: [центрифуг, centrifug]
    power_kw: 30
    speed_rpm: 1470
    shaft1_mm: 55
    shaft2_mm: 50
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: Поршневой компрессор 37 кВт, 735 об/мин, есть крутильные колебания, валы 75 и 70
  duty:
    application: [compress, spręż, компрессор]
    power_kw: 37
    speed_rpm: 735
    torsional_vibration: true
    shaft1_mm: 75
    shaft2_mm: 70
  may: {task: coupling}
- language: ru
  text: Шпиндель фрезерного станка, 12000 об/мин, 40 Нм, люфт недопустим, валы 28 и 28
  duty: {speed_rpm: 12000, torque_nm: 40, backlash_free: true, shaft1_mm: 28, shaft2_mm: 28}
  may:
    task: coupling
    servo_drive: spindle
    application: [шпиндел, фрез, стан, spindle, machine, mill]
    driver: servo
- language: ru
  text: Чугунные полумуфты, 30 кВт, 980 об/мин, расточки 60H7 и 55H7
  duty: {hub_material: cast_iron, power_kw: 30, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 55}
  may: {task: coupling}
- language: ru
  text: Асинхронник 380 В, 57 А, 30 кВт, 2945 об/мин, умеренные удары, валы 55/45
  duty: {power_kw: 30, speed_rpm: 2945, shock: medium, shaft1_mm: 55, shaft2_mm: 45}
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: Стоит ротекс 28, хватит ли его для 4 кВт и 1420 об/мин?
  duty: {family: rotex, size: '28', power_kw: 4, speed_rpm: 1420}
  may: {task: coupling}
- language: ru
  text: Момент 50 кгс·м, 300 об/мин, валы 50 и 55 мм
  duty: {torque_nm: 490.3325, speed_rpm: 300, shaft1_mm: 50, shaft2_mm: 55}
  may: {task: coupling}
- language: ru
  text: Воздуходувка 55 кВт, 3 тыс. об/мин, диаметры валов 55 и 60
  duty:
    application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
    power_kw: 55
    speed_rpm: 3000
    shaft1_mm: 55
    shaft2_mm: 60
  may: {task: coupling}
- language: ru
  text: Предохранительная муфта, момент срабатывания 320 Нм, вал 35 мм, 120 об/мин
  duty: {task: torque_limiter, set_torque_nm: 320, shaft1_mm: 35, speed_rpm: 120}
  may: {shaft2_mm: 35}
- language: ru
  text: Фрикционный ограничитель момента со звёздочкой, настройка 100 Нм, вал 25
  duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 100, shaft1_mm: 25}
  may: {shaft2_mm: 25}
- language: ru
  text: Зажимная втулка на вал 80 мм, момент 5 кНм, осевая сила 30 кН
  duty: {task: clamping_set, shaft1_mm: 80, torque_nm: 5000, axial_force_kn: 30}
  may: {family: clampex, shaft2_mm: 80}
- language: ru
  text: Нужен самоцентрирующийся CLAMPEX, вал 35, 450 Нм
  duty: {task: clamping_set, self_centring: true, shaft1_mm: 35, torque_nm: 450}
  may: {family: clampex, shaft2_mm: 35}
- language: ru
  text: Карданный шарнир, угол 25°, 30 Нм, 500 об/мин, отверстие 18 мм
  duty: {task: joint, angular_deg: 25, torque_nm: 30, speed_rpm: 500, shaft1_mm: 18}
  may: {family: joint, shaft2_mm: 18}
- language: ru
  text: Магнитная муфта для герметичного насоса 5,5 кВт, 2900 об/мин, температура 120 °C
  duty:
    task: magnetic_coupling
    application: [pump, pomp, насос]
    power_kw: 5.5
    speed_rpm: 2900
    temperature_c: 120
  may: {family: minex-s}
- language: ru
  text: Колокол для гидронасоса под двигатель 132S
  duty: {task: hydraulics, component: bellhousing, motor_frame: 132S}
  may:
    driver: electric_motor
    application: [pump, pomp, насос]
- language: ru
  text: Стальной гидробак на 400 литров
  duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 400}
  may: {}
- language: ru
  text: Воздушный маслоохладитель, отвести 6 кВт, масло 60 °C, воздух 25 °C
  duty: {task: hydraulics, cooling_power_kw: 6, oil_temperature_c: 60, temperature_c: 25, component: cooler, coolant: air}
  may:
    medium: [масл, oil]
- language: ru
  text: Телескопический карданный вал, 20 Нм, 350 об/мин, угол 15 градусов
  duty: {task: joint, telescopic: true, torque_nm: 20, speed_rpm: 350, angular_deg: 15}
  may: {family: joint, double_joint: true}
