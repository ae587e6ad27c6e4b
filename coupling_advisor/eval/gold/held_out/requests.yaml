# Model-written and model-labelled, without sight of the parser.
# duty: every field the text plainly states, in Duty units; numbers match within 1 %.
# may: fields that a careful reader may fill or leave empty. Any other filled field is a misread.
# A label is a value, a [low, high] range, or a list of accepted words (stems, for application and medium).
# Behind a gearbox the speed is that at the coupling; the torque follows from it and the power.
# An item is one message: language, text, duty, may, and `asks: true` when the right reply is a question.
- language: en
  text: centrifugal pump 18.5kW 2940rpm shafts 42/32
  duty:
    application: [pump, pomp, насос]
    power_kw: 18.5
    speed_rpm: 2940
    shaft1_mm: 42
    shaft2_mm: 32
  may: {task: coupling}
- language: en
  text: 40 hp 1,775 rpm blower, 2-1/8" and 1-7/8" shafts
  duty:
    power_kw: 29.83
    speed_rpm: 1775
    application: [blow, dmuchaw, воздуходув]
    shaft1_mm: 53.975
    shaft2_mm: 47.625
  may: {task: coupling}
- language: en
  text: rotex for 7.5 kw 4 pole
  duty:
    family: rotex
    power_kw: 7.5
  may: {task: coupling, driver: electric_motor, speed_rpm: [1420, 1500]}
- language: en
  text: 1.8 kNm @ 95 rpm, bucket elevator
  duty:
    torque_nm: 1800
    speed_rpm: 95
    application: [elevat, bucket, kubeł, kubel, przenośnik, элеватор, нори]
  may: {task: coupling}
- language: en
  text: need cuopling for convayor 5,5kw 960 rmp
  duty:
    application: [convey, convay, przenośn, przenosn, конве, транспорт]
    power_kw: 5.5
    speed_rpm: 960
  may: {task: coupling}
- language: en
  text: zero backlash, servo, 12 Nm rated 36 Nm peak, Ø19/Ø16
  duty: {backlash_free: true, driver: servo, torque_nm: 12, drive_peak_nm: 36, shaft1_mm: 19, shaft2_mm: 16}
  may:
    task: coupling
    family: [rotex-gs, toolflex, radex-nc, countex]
- language: en
  text: 160L 15kW 1465rpm zone 22
  duty: {motor_frame: 160L, power_kw: 15, speed_rpm: 1465, atex_zone: 22}
  may: {task: coupling, driver: electric_motor, shaft1_mm: 42}
- language: en
  text: 320 lb-ft 1180 rpm heavy shocks
  duty: {torque_nm: 433.9, speed_rpm: 1180, shock: heavy}
  may: {task: coupling}
- language: en
  text: is poly-norm 55 ok for 30kW/1470?
  duty: {family: poly-norm, size: '55', power_kw: 30, speed_rpm: 1470}
  may: {task: coupling}
- language: en
  text: coupling for a 37 kW screw compressor
  duty:
    power_kw: 37
    application: [compress, spręż, sprez, компресс]
  may: {task: coupling}
  asks: true
- language: en
  text: 750W 1380rpm 19mm both sides
  duty: {power_kw: 0.75, speed_rpm: 1380, shaft1_mm: 19, shaft2_mm: 19}
  may: {task: coupling}
- language: en
  text: DBSE 180, 110 kW, 2980 rpm, API 610
  duty: {shaft_gap_mm: 180, power_kw: 110, speed_rpm: 2980, api_610: true}
  may:
    task: coupling
    application: [pump, pomp, насос]
    double_cardanic: true
    torsionally_rigid: true
- language: en
  text: 900 in-lb, 1750 rpm, ambient 140°F
  duty: {torque_nm: 101.7, speed_rpm: 1750, temperature_c: 60}
  may: {task: coupling}
- language: en
  text: mixer 22 1450
  duty:
    application: [mix, agitat, miesza, мешал, смесит]
  may: {task: coupling, power_kw: 22, speed_rpm: 1450}
  asks: true
- language: en
  text: gear coupling 14000 Nm 180 rpm reversing
  duty: {torque_nm: 14000, speed_rpm: 180, reversing: true}
  may:
    task: coupling
    family: [gearex, bowex]
- language: en
  text: 4kW 1440rpm, no atex, not reversing, -20…+45 °C
  duty: {power_kw: 4, speed_rpm: 1440, reversing: false, min_temperature_c: -20, temperature_c: 45}
  may: {task: coupling}
- language: en
  text: 400 kW 740 rpm, both shafts 20 mm
  duty: {power_kw: 400, speed_rpm: 740, shaft1_mm: 20, shaft2_mm: 20}
  may: {task: coupling}
  asks: true
- language: en
  text: slip clutch w/ sprocket, set 180 Nm, bore 30
  duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 180, shaft1_mm: 30}
  may: {family: ruflex}
- language: en
  text: clampex 60mm shaft 2100 Nm self centering
  duty: {task: clamping_set, shaft1_mm: 60, torque_nm: 2100, self_centring: true}
  may: {family: clampex}
- language: en
  text: double u-joint 16 bore 40 deg 300rpm
  duty: {task: joint, double_joint: true, shaft1_mm: 16, angular_deg: 40, speed_rpm: 300}
  may: {shaft2_mm: 16, family: joint}
- language: en
  text: torque transducer for 350 Nm, 4000 rpm
  duty: {task: torque_meter, torque_nm: 350, speed_rpm: 4000}
  may: {family: dataflex}
- language: en
  text: steel hydraulic tank 250 litres
  duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 250}
  may: {}
- language: en
  text: mag coupling 45Nm hastelloy can
  duty: {task: magnetic_coupling, torque_nm: 45, shroud: hastelloy}
  may: {family: minex-s}
- language: en
  text: We're replacing the coupling on a belt conveyor driven by a 30 kW electric motor at 1,470 rpm. The motor
    shaft is 55 mm and the other one is 50 mm.
  duty:
    application: [convey, convay, przenośn, przenosn, конве, транспорт]
    power_kw: 30
    driver: electric_motor
    speed_rpm: 1470
    shaft1_mm: 55
    shaft2_mm: 50
  may: {task: coupling}
- language: en
  text: The motor is 11 kW at 1450 rpm and goes through a 25:1 reducer; I need the coupling between the reducer
    output and the agitator.
  duty:
    speed_rpm: 58
    application: [mix, agitat, miesza, мешал, смесит]
  may:
    task: coupling
    power_kw: 11
    torque_nm: [1600, 1830]
    gear_ratio: 25
    driver: electric_motor
- language: en
  text: Our cooling tower fan takes 45 kW at 1480 rpm and the shaft ends are 1.6 m apart, what do you have for that?
  duty:
    application: [fan, ventilat, wentyl, вентил, cooling tower]
    power_kw: 45
    speed_rpm: 1480
    shaft_gap_mm: 1600
  may: {task: coupling, double_cardanic: true, corrosion_resistant: true}
- language: en
  text: Could you check whether a ROTEX 48 with the 98 ShA T-PUR spider will take 380 Nm at 980 rpm when it's 55
    °C around it?
  duty: {family: rotex, size: '48', element: 98ShA T-PUR, torque_nm: 380, speed_rpm: 980, temperature_c: 55}
  may: {task: coupling}
- language: en
  text: I have a six-pole 18.5 kW motor on a hammer mill that gets started about twice a minute.
  duty:
    power_kw: 18.5
    application: [mill, młyn, mlyn, мельниц]
    starts_per_hour: 120
  may: {task: coupling, driver: electric_motor, speed_rpm: [940, 1000], shock: heavy}
- language: en
  text: It's for a hoist, so the drive must not let go if the spider fails; 13 kW, 720 rpm, with a brake drum on
    the coupling.
  duty:
    application: [hoist, lift, crane, podnos, wciąg, подъ, кран]
    fail_safe: true
    power_kw: 13
    speed_rpm: 720
    brake: drum
  may: {task: coupling}
- language: en
  text: Looking for something to join a 74 hp diesel at 2200 rpm to a hydraulic pump, the flywheel is SAE 10.
  duty: {power_kw: 55.18, driver: combustion_engine, speed_rpm: 2200, sae_flange: '10'}
  may:
    task: coupling
    application: [pump, pomp, насос, hydraul, гидр, power pack]
    hydrostatic: true
    flange_mounted: true
    torsional_vibration: true
    family: [bowex-fle-pa, monolastic]
- language: en
  text: The coupling will sit in HFC fluid inside a power pack and has to carry 95 Nm at 1450 rpm.
  duty:
    medium: [hfc]
    torque_nm: 95
    speed_rpm: 1450
  may:
    task: coupling
    application: [pump, pomp, насос, hydraul, гидр, power pack]
- language: en
  text: Which coupling do you recommend between a motor and a gear pump? I don't have the nameplate with me right
    now.
  duty:
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor}
  asks: true
- language: en
  text: We can't get the alignment better than 0.4 mm parallel and 0.8 degrees, and the drive is 9.2 kW at 1455
    rpm.
  duty: {radial_mm: 0.4, angular_deg: 0.8, power_kw: 9.2, speed_rpm: 1455}
  may: {task: coupling}
- language: en
  text: I need a torsionally stiff coupling that needs no greasing for a paper machine roll, 2,400 Nm at 600 rpm,
    ambient up to 90 °C.
  duty:
    torsionally_rigid: true
    lubrication_free: true
    application: [paper, papier, бума]
    torque_nm: 2400
    speed_rpm: 600
    temperature_c: 90
  may: {task: coupling}
- language: en
  text: There is only room for 90 mm outside diameter, and we have to transmit 150 Nm at 3000 rpm from a 28 mm shaft
    to a 32 mm one.
  duty: {max_outer_diameter_mm: 90, torque_nm: 150, speed_rpm: 3000, shaft1_mm: 28, shaft2_mm: 32}
  may: {task: coupling}
- language: en
  text: Washdown area, so the hubs have to be stainless steel. The motor is 2.2 kW, 1430 rpm, 400 V, 4.7 A.
  duty: {hub_material: stainless_steel, power_kw: 2.2, speed_rpm: 1430}
  may:
    task: coupling
    corrosion_resistant: true
    driver: electric_motor
    medium: [water, wash]
- language: en
  text: What would you put on an encoder with a 6 mm shaft, driven from a 10 mm stub at up to 3000 rpm? No backlash
    please.
  duty: {speed_rpm: 3000, backlash_free: true, shaft1_mm: 10, shaft2_mm: 6}
  may:
    task: coupling
    servo_drive: encoder
    application: [encoder]
    family: [rotex-gs, toolflex, radex-nc, countex]
- language: en
  text: The pump end is 38 mm and the motor end is 48 mm, 22 kW at 2950 rpm, and we'd like to swap the insert without
    moving either machine.
  duty:
    application: [pump, pomp, насос]
    shaft1_mm: 48
    shaft2_mm: 38
    power_kw: 22
    speed_rpm: 2950
    element_change_in_place: true
  may: {task: coupling, driver: electric_motor}
- language: en
  text: A hydraulic motor turns our winch with 1.2 kNm at 140 rpm, in both directions, outdoors down to minus 30
    C.
  duty:
    driver: hydraulic_motor
    application: [winch, hoist, wciąg, лебед, лебёд]
    torque_nm: 1200
    speed_rpm: 140
    reversing: true
    min_temperature_c: -30
  may: {task: coupling}
- language: en
  text: Somebody wrote 55 on the motor but I can't tell if that's horsepower or kilowatts; it runs at 1475 rpm.
  duty: {speed_rpm: 1475}
  may: {task: coupling, driver: electric_motor}
  asks: true
- language: en
  text: I want an overload clutch that trips at 120 Nm and re-engages in the same position, on a 25 mm shaft turning
    at 200 rpm.
  duty: {task: torque_limiter, set_torque_nm: 120, limiter_kind: synchronous, shaft1_mm: 25, speed_rpm: 200}
  may:
    family: [syntex, ktr-si]
- language: en
  text: We need a keyless locking assembly to hold a gear on an 80 mm shaft, with 4.5 kNm of torque and 20 kN of
    thrust.
  duty: {task: clamping_set, shaft1_mm: 80, torque_nm: 4500, axial_force_kn: 20}
  may:
    keyway: false
    family: clampex
    application: [gear]
    shrink_disc: false
- language: en
  text: Do you have a telescopic universal joint shaft that goes from 350 mm closed to 480 mm extended, for 25 Nm
    at 400 rpm?
  duty: {task: joint, telescopic: true, min_length_mm: 350, max_length_mm: 480, torque_nm: 25, speed_rpm: 400}
  may: {double_joint: true, family: joint}
- language: en
  text: I'm after an air-cooled oil cooler to get rid of 9 kW of heat, with 60 l/min of oil coming in at 65 °C.
  duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 9, oil_flow_l_min: 60, oil_temperature_c: 65}
  may:
    medium: [oil, olej, масл]
- language: en
  text: The oil is too thick on winter mornings, so we want a 1000 W tank heater, and it can't reach more than 400
    mm into the tank.
  duty: {task: hydraulics, component: heater, heater_power_w: 1000, immersion_depth_mm: 400}
  may:
    medium: [oil, olej, масл]
- language: en
  text: For our test bench we need to measure torque up to 85 Nm at 6000 rpm with an error no worse than 0.5 %.
  duty: {task: torque_meter, torque_nm: 85, speed_rpm: 6000, accuracy_percent: 0.5}
  may:
    application: [test, bench]
    family: dataflex
- language: en
  text: Can you suggest a magnetic coupling with a ceramic shroud for a sealless pump of 4 kW at 2900 rpm?
  duty:
    task: magnetic_coupling
    shroud: ceramic
    application: [pump, pomp, насос]
    power_kw: 4
    speed_rpm: 2900
  may: {family: minex-s}
- language: en
  text: 'Subject: RFQ 40718 - pump coupling


    Hello,

    please propose a spacer coupling for the following:

    Driver: electric motor, 75 kW, 2975 rpm

    Driven: centrifugal pump

    Motor shaft: 65 mm

    Pump shaft: 42 mm

    DBSE: 140 mm

    Area: ATEX zone 2, IIB T3


    Regards,

    Procurement

    buying@example.com'
  duty:
    driver: electric_motor
    power_kw: 75
    speed_rpm: 2975
    application: [pump, pomp, насос]
    shaft1_mm: 65
    shaft2_mm: 42
    shaft_gap_mm: 140
    atex_zone: 2
    gas_group: IIB
    temperature_class: T3
  may: {task: coupling, double_cardanic: true}
- language: en
  text: '3~ Mot. IEC 180M  IE3

    400/690 V  50 Hz  34.5/20 A

    18.5 kW  1470 min-1  cos φ 0.84

    IP55  Ins.cl. F  IM B3  168 kg


    this drives a radial fan, which coupling?'
  duty:
    motor_frame: 180M
    power_kw: 18.5
    speed_rpm: 1470
    application: [fan, ventilat, wentyl, вентил]
  may: {task: coupling, driver: electric_motor, shaft1_mm: 48}
- language: en
  text: 'Nameplate reads:

    HP 25   RPM 1770   FRAME 284T

    VOLTS 230/460  AMPS 60/30  HZ 60

    DUTY CONT   ENCL TEFC

    The pump shaft measures 1 3/8 in. Need a jaw coupling.'
  duty:
    power_kw: 18.64
    speed_rpm: 1770
    application: [pump, pomp, насос]
    shaft2_mm: 34.925
  may:
    task: coupling
    shaft1_mm: 47.625
    motor_frame: 284T
    driver: electric_motor
    family: [rotex, poly-norm]
- language: en
  text: 'Good morning,


    The coupling on our jaw crusher let go over the weekend and the line is down. Motor is 160 kW, 990 rpm, shaft
    Ø90; crusher shaft Ø100. Shock loads are heavy. Please advise a replacement today if you can.


    Maintenance Dept., quarry no. 2

    Tel. +44 1632 960 415'
  duty:
    application: [crush, krusz, дробил]
    power_kw: 160
    speed_rpm: 990
    shaft1_mm: 90
    shaft2_mm: 100
    shock: heavy
  may: {task: coupling, driver: electric_motor}
- language: en
  text: 'Hi team,

    we''re designing the X axis of a milling machine. Servo motor: rated torque 18 Nm, peak 54 Nm, rotor inertia
    62 kg·cm², 3000 rpm, plain shaft 32 mm. Ball screw: lead 10 mm, journal 25 mm without keyway. Table plus workpiece
    650 kg. Must be backlash-free.

    Thanks'
  duty: {driver: servo, torque_nm: 18, drive_peak_nm: 54, drive_inertia_kgm2: 0.0062, speed_rpm: 3000, shaft1_mm: 32,
    shaft2_mm: 25, keyway: false, screw_pitch_mm: 10, moved_mass_kg: 650, backlash_free: true}
  may:
    task: coupling
    servo_drive: positioning
    family: [rotex-gs, toolflex, radex-nc, countex]
    application: [mill, machine tool, ball screw, axis]
- language: en
  text: 'FW: motor data for the solvent agitator


    > Type 132S-4, 5.5 kW, 1455 r/min

    > II 2G Ex db IIC T4 Gb

    > Tamb -20 °C to +50 °C

    > S/N 7731902


    Can you pick a coupling from this? Agitator side is 35 mm.'
  duty:
    application: [mix, agitat, miesza, мешал, смесит]
    motor_frame: 132S
    power_kw: 5.5
    speed_rpm: 1455
    atex_zone: 1
    gas_group: IIC
    temperature_class: T4
    min_temperature_c: -20
    temperature_c: 50
    shaft2_mm: 35
  may:
    task: coupling
    shaft1_mm: 38
    driver: electric_motor
    medium: [solvent]
- language: en
  text: 'Dear Sirs,

    Our screw conveyor has a geared motor: 4 kW, motor speed 1440 rpm, ratio i = 32, output speed 45 rpm, output
    shaft 50 mm. The coupling goes on the output; the screw''s shaft is 55 mm. Kindly select a suitable size.

    Yours faithfully,

    Engineering Office'
  duty:
    application: [screw, convey, feeder, ślimak, podajnik, шнек, конве]
    speed_rpm: 45
    shaft1_mm: 50
    shaft2_mm: 55
  may:
    task: coupling
    power_kw: 4
    torque_nm: [760, 858]
    gear_ratio: 32
    driver: electric_motor
- language: en
  text: 'Re: order 4500218833


    You supplied a BoWex M-42 last year. We are now uprating the unit to 11 kW at 1460 rpm with shafts of 42 and
    35 mm. Will the same coupling still do?


    Sent from my phone'
  duty: {family: bowex, size: '42', power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 35}
  may: {task: coupling, design: M}
- language: en
  text: 'Web enquiry form

    Company: (not given)

    E-mail: plant@example.com

    Machine: extruder

    Power [kW]: 90

    Speed [rpm]: 1485

    Starts per hour: 4

    Ambient [°C]: 45

    Shaft 1 [mm]: 75

    Shaft 2 [mm]: 70

    ATEX: no

    Comments: -'
  duty:
    application: [extru, wytłacz, экструд]
    power_kw: 90
    speed_rpm: 1485
    starts_per_hour: 4
    temperature_c: 45
    shaft1_mm: 75
    shaft2_mm: 70
  may: {task: coupling}
- language: en
  text: 'Hello,


    We build packaging lines and would like to start using your couplings. Could somebody help us choose one for
    a new roller conveyor? The shafts will be 24 mm on both sides; the drive hasn''t been chosen yet.


    Best regards

    Design team | 020 7946 0321'
  duty:
    application: [roll, convey, samotok, рольганг, конве]
    shaft1_mm: 24
    shaft2_mm: 24
  may: {task: coupling}
  asks: true
- language: en
  text: 'Data from our calculation sheet:

    Motor 132 kW / 1485 rpm, J = 2.6 kgm²

    Motor starting torque 1950 Nm

    Screw compressor, load torque 790 Nm, J = 5.4 kgm²

    8 starts/h, 60 °C

    Please size a ROTEX.'
  duty:
    power_kw: 132
    speed_rpm: 1485
    drive_inertia_kgm2: 2.6
    drive_peak_nm: 1950
    application: [compress, spręż, sprez, компресс]
    load_torque_nm: 790
    load_inertia_kgm2: 5.4
    starts_per_hour: 8
    temperature_c: 60
    family: rotex
  may: {task: coupling, driver: electric_motor}
- language: en
  text: 'Hi, genset project, ref. GS-2207.

    Engine: 6-cylinder diesel, 210 kW at 1500 rpm, flywheel SAE 14.

    Two-bearing generator, shaft 80 mm.

    We''d like a highly flexible flange coupling. What can you offer?'
  duty:
    driver: combustion_engine
    power_kw: 210
    speed_rpm: 1500
    sae_flange: '14'
    application: [generat, genset, prądnic, pradnic, генерат]
    shaft2_mm: 80
    flange_mounted: true
  may: {task: coupling, torsionally_rigid: false, torsional_vibration: true, family: bowex-elastic}
- language: en
  text: 'Spec excerpt, section 6.3:

    "The vertical seawater lift pump shall be coupled to its 55 kW, 1480 rpm motor by a corrosion-resistant coupling.
    A service factor of 1.75 shall be applied. The coupling will be exposed to salt water spray."

    What complies?'
  duty:
    vertical: true
    application: [pump, pomp, насос]
    power_kw: 55
    speed_rpm: 1480
    corrosion_resistant: true
    service_factor: 1.75
    medium: [salt, sea, morsk, słon, морск, солен]
  may: {task: coupling, driver: electric_motor}
- language: en
  text: Hey there - sawmill in Oregon here. Got a wood chipper, 150 HP at 1,185 RPM, motor shaft 3-3/8", chipper
    shaft 3". Shed runs from 14°F in winter to 104°F in summer. What should we be using? Call 503-555-0142 if that's
    easier.
  duty:
    application: [chip, wood, saw]
    power_kw: 111.9
    speed_rpm: 1185
    shaft1_mm: 85.725
    shaft2_mm: 76.2
    min_temperature_c: -10
    temperature_c: 40
  may: {task: coupling, driver: electric_motor, shock: heavy}
- language: en
  text: 'Ticket #88214

    Customer wants a steam turbine coupled to a boiler feed pump. 630 kW, 4,800 rpm, shafts 70/60, 250 mm between
    shaft ends, axial growth 1.5 mm. RIGIFLEX-N preferred.'
  duty:
    driver: turbine
    application: [pump, pomp, насос]
    power_kw: 630
    speed_rpm: 4800
    shaft1_mm: 70
    shaft2_mm: 60
    shaft_gap_mm: 250
    axial_mm: 1.5
    family: rigiflex-n
  may: {task: coupling, double_cardanic: true, torsionally_rigid: true}
- language: en
  text: 'Copied from the customer''s message:

    "small dosing pump, motor 0.37 kW, speed 138000 rpm, shafts 14 and 11 mm"

    Please select.'
  duty:
    application: [pump, pomp, насос]
    power_kw: 0.37
    shaft1_mm: 14
    shaft2_mm: 11
  may: {task: coupling, speed_rpm: 138000, driver: electric_motor}
  asks: true
- language: en
  text: 'Subject: overload protection, chain conveyor


    Jams keep breaking our chain. We''d like a friction torque limiter holding a sprocket 12 mm wide, slipping at
    450 Nm. Shaft 40 mm, 60 rpm.


    Thanks,

    Workshop

    workshop@example.com'
  duty:
    task: torque_limiter
    limiter_kind: slip
    drive_element: sprocket
    element_width_mm: 12
    set_torque_nm: 450
    shaft1_mm: 40
    speed_rpm: 60
    application: [convey, convay, przenośn, przenosn, конве, транспорт]
  may: {family: ruflex}
- language: en
  text: 'Hello,

    please select a shrink disc for a hollow shaft (drawing 220-1147 rev. C):

    - solid shaft 85 mm

    - hollow shaft outside diameter 110 mm

    - torque 7,500 Nm

    Qty 6.

    Kind regards'
  duty: {task: clamping_set, shrink_disc: true, shaft1_mm: 85, hub_outer_mm: 110, torque_nm: 7500}
  may: {family: clampex}
- language: en
  text: 'Enquiry 0931

    Item: clamping set for a conveyor drum

    Shaft: 120 mm

    Torque: 11 kNm

    Bending moment: 3200 Nm

    Hub yield strength: 355 N/mm²

    The hub must not move axially during tightening.'
  duty: {task: clamping_set, shaft1_mm: 120, torque_nm: 11000, bending_moment_nm: 3200, hub_yield_mpa: 355, hub_must_not_shift: true}
  may:
    application: [convey, drum]
    family: clampex
    hub_material: steel
- language: en
  text: 'Dear support,

    our hydraulic unit is too loud and we want to add a damping ring. The pump weighs 380 N and its centre of gravity
    is 150 mm from the ring. Motor frame is 180L.

    Many thanks,

    Service dept., ext. 2240'
  duty: {task: hydraulics, component: damping_ring, pump_weight_n: 380, pump_lever_mm: 150, motor_frame: 180L}
  may:
    application: [pump, pomp, насос, hydraul, гидр, power pack]
    driver: electric_motor
    shaft1_mm: 48
- language: en
  text: 'Deck machinery, hull 512

    Oil cooler required, cooled by seawater

    Heat to be removed: 28 kW

    Oil: 120 l/min, 46 cSt, inlet 60 °C, 10 bar

    Water inlet: 28 °C'
  duty: {task: hydraulics, component: cooler, coolant: salt_water, cooling_power_kw: 28, oil_flow_l_min: 120, viscosity_cst: 46,
    oil_temperature_c: 60, pressure_bar: 10, water_temperature_c: 28}
  may:
    medium: [oil, sea, salt]
    application: [deck, marine, ship]
    corrosion_resistant: true
- language: en
  text: 'Hi,

    for a labelling machine we need 20 single precision joints with quick release. Bore 14 mm, working angle 20°,
    8 Nm at 750 rpm.

    Our ref: LM-77/3

    Cheers'
  duty: {task: joint, double_joint: false, quick_release: true, shaft1_mm: 14, angular_deg: 20, torque_nm: 8, speed_rpm: 750}
  may:
    shaft2_mm: 14
    application: [label, pack]
    family: joint
- language: en
  text: 'To whom it may concern,

    Our university lab is building a gearbox test rig and is considering a DATAFLEX measuring shaft. The torque
    is 1,500 lb-ft at 900 rpm. Which size would be right?

    lab@example.com'
  duty: {task: torque_meter, torque_nm: 2033.7, speed_rpm: 900}
  may:
    family: dataflex
    application: [test, rig, gear]
- language: pl
  text: pompa wirowa 15kW 2930obr wały 42/32
  duty:
    application: [pump, pomp, насос]
    power_kw: 15
    speed_rpm: 2930
    shaft1_mm: 42
    shaft2_mm: 32
  may: {task: coupling}
- language: pl
  text: sprzeglo do przenosnika tasmowego 7,5 kw 1.440 obr/min
  duty:
    application: [convey, convay, przenośn, przenosn, конве, транспорт]
    power_kw: 7.5
    speed_rpm: 1440
  may: {task: coupling}
- language: pl
  text: rotex 38 wytrzyma 160 Nm przy 1450 obr?
  duty: {family: rotex, size: '38', torque_nm: 160, speed_rpm: 1450}
  may: {task: coupling}
- language: pl
  text: silnik 6-biegunowy 11 kW, mieszadło
  duty:
    power_kw: 11
    application: [mix, agitat, miesza, мешал, смесит]
  may: {task: coupling, driver: electric_motor, speed_rpm: [940, 1000]}
- language: pl
  text: 3,2 kNm, 48 obr/min, fi 80 i fi 90
  duty: {torque_nm: 3200, speed_rpm: 48, shaft1_mm: 80, shaft2_mm: 90}
  may: {task: coupling}
- language: pl
  text: bezluzowe 8 Nm serwo 14/14 bez wpustu
  duty: {backlash_free: true, torque_nm: 8, driver: servo, shaft1_mm: 14, shaft2_mm: 14, keyway: false}
  may:
    task: coupling
    family: [rotex-gs, toolflex, radex-nc, countex]
- language: pl
  text: 20 KM 2900 obr dmuchawa
  duty:
    power_kw: 14.71
    speed_rpm: 2900
    application: [blow, dmuchaw, воздуходув]
  may: {task: coupling}
- language: pl
  text: strefa 21, podajnik ślimakowy, 3kW 1420obr/min
  duty:
    atex_zone: 21
    application: [screw, convey, feeder, ślimak, podajnik, шнек, конве]
    power_kw: 3
    speed_rpm: 1420
  may: {task: coupling}
- language: pl
  text: jakie sprzęgło do silnika 5,5 kW
  duty: {power_kw: 5.5}
  may: {task: coupling, driver: electric_motor}
  asks: true
- language: pl
  text: 200L 30 kW 1 470 obr., drugi wał Ø50
  duty: {motor_frame: 200L, power_kw: 30, speed_rpm: 1470, shaft2_mm: 50}
  may: {task: coupling, shaft1_mm: 55, driver: electric_motor}
- language: pl
  text: bowex 550W 1400 obr
  duty: {family: bowex, power_kw: 0.55, speed_rpm: 1400}
  may: {task: coupling}
- language: pl
  text: sprzęgło z tarczą hamulcową 55kW 985obr suwnica
  duty:
    brake: disc
    power_kw: 55
    speed_rpm: 985
    application: [crane, hoist, suwnic, dźwig, кран]
  may: {task: coupling}
- language: pl
  text: wentyaltor 37kw 1480 obr, -25…+60 °C
  duty:
    application: [fan, ventilat, wentyl, wentyal, вентил]
    power_kw: 37
    speed_rpm: 1480
    min_temperature_c: -25
    temperature_c: 60
  may: {task: coupling}
- language: pl
  text: sprzęgło 45 na 1500
  duty: {}
  may: {task: coupling, power_kw: 45, speed_rpm: 1500}
  asks: true
- language: pl
  text: 420 Nm 730 obr praca nawrotna 90 zał/h
  duty: {torque_nm: 420, speed_rpm: 730, reversing: true, starts_per_hour: 90}
  may: {task: coupling}
- language: pl
  text: piasty stalowe, 900 Nm, 300 obr/min, silne udary
  duty: {hub_material: steel, torque_nm: 900, speed_rpm: 300, shock: heavy}
  may: {task: coupling}
- language: pl
  text: 8000 Nm 980 obr walki 16 i 18
  duty: {torque_nm: 8000, speed_rpm: 980, shaft1_mm: 16, shaft2_mm: 18}
  may: {task: coupling}
  asks: true
- language: pl
  text: ogranicznik momentu cierny 300 Nm wał 35
  duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 300, shaft1_mm: 35}
  may: {family: ruflex}
- language: pl
  text: pierścień rozprężno-zaciskowy fi45 950Nm
  duty: {task: clamping_set, shaft1_mm: 45, torque_nm: 950}
  may: {family: clampex, shrink_disc: false}
- language: pl
  text: przegub pojedynczy otwór 20, kąt 25°, 500 obr
  duty: {task: joint, double_joint: false, shaft1_mm: 20, angular_deg: 25, speed_rpm: 500}
  may: {shaft2_mm: 20, family: joint}
- language: pl
  text: zbiornik aluminiowy na 40 l oleju
  duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 40}
  may:
    medium: [oil, olej, масл]
- language: pl
  text: momentomierz do 180 Nm
  duty: {task: torque_meter, torque_nm: 180}
  may: {family: dataflex}
- language: pl
  text: grzałka do zbiornika oleju 1,5 kW
  duty: {task: hydraulics, component: heater, heater_power_w: 1500}
  may:
    medium: [oil, olej, масл]
- language: pl
  text: nakrętka zaciskowa M42 śruba 10.9
  duty: {thread: M42, bolt_class: '10.9', task: clamping_set}
  may:
    family: [clamping-nut, clamping-nuts, clampex]
- language: pl
  text: Szukam sprzęgła do sprężarki śrubowej napędzanej silnikiem elektrycznym 45 kW, 2960 obr/min, oba wały po
    55 mm.
  duty:
    application: [compress, spręż, sprez, компресс]
    driver: electric_motor
    power_kw: 45
    speed_rpm: 2960
    shaft1_mm: 55
    shaft2_mm: 55
  may: {task: coupling}
- language: pl
  text: Silnik ma 7,5 kW i 1440 obrotów, za nim jest przekładnia 1:20, a sprzęgło ma być między przekładnią a bębnem
    przenośnika.
  duty:
    speed_rpm: 72
    application: [convey, convay, przenośn, przenosn, конве, транспорт]
  may:
    task: coupling
    power_kw: 7.5
    torque_nm: [890, 1005]
    gear_ratio: 20
    driver: electric_motor
- language: pl
  text: Czy POLY-NORM AR 60 nada się do pompy o mocy 37 kW przy 1475 obr/min?
  duty:
    family: poly-norm
    design: AR
    size: '60'
    application: [pump, pomp, насос]
    power_kw: 37
    speed_rpm: 1475
  may: {task: coupling}
- language: pl
  text: Między czopami mamy 120 mm odstępu, napęd to 22 kW przy 2940 obr/min, strefy wybuchowej nie ma.
  duty: {shaft_gap_mm: 120, power_kw: 22, speed_rpm: 2940}
  may: {task: coupling, double_cardanic: true}
- language: pl
  text: Potrzebuję sprzęgła, które przy przeciążeniu się zetnie i rozłączy napęd, moment roboczy 240 Nm, 960 obr/min.
  duty: {fail_safe: false, torque_nm: 240, speed_rpm: 960}
  may: {task: coupling, family: poly}
- language: pl
  text: Mamy rozdrabniacz z silnikiem czterobiegunowym 55 kW, rusza mniej więcej raz na minutę.
  duty:
    application: [shred, rozdrab, crush, измельч]
    power_kw: 55
    starts_per_hour: 60
  may: {task: coupling, driver: electric_motor, speed_rpm: [1440, 1500]}
- language: pl
  text: Sprzęgło będzie stale chlapane olejem mineralnym, w komorze jest do 75 stopni, a przenosi 130 Nm przy 1500
    obr/min.
  duty:
    medium: [mineral, oil, olej, масл, минерал]
    temperature_c: 75
    torque_nm: 130
    speed_rpm: 1500
  may: {task: coupling}
- language: pl
  text: Dzień dobry, rozsypało mi się sprzęgło w betoniarce i nie wiem, jakie kupić.
  duty:
    application: [concrete, beton, mix, бетон]
  may: {task: coupling}
  asks: true
- language: pl
  text: Wał maszyny ma 60 mm, a wał silnika 48 mm; moc 18,5 kW, obroty 1465, uderzenia umiarkowane.
  duty: {shaft1_mm: 48, shaft2_mm: 60, power_kw: 18.5, speed_rpm: 1465, shock: medium}
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Zależy mi na sprzęgle skrętnie sztywnym i niewymagającym smarowania, 1100 Nm przy 3000 obr/min, odchyłka
    kątowa do 0,7°.
  duty: {torsionally_rigid: true, lubrication_free: true, torque_nm: 1100, speed_rpm: 3000, angular_deg: 0.7}
  may: {task: coupling}
- language: pl
  text: W ładowarce mamy diesla 85 KM, 2400 obr/min, koło zamachowe SAE 11,5, i trzeba do niego podpiąć pompę hydrauliczną.
  duty: {driver: combustion_engine, power_kw: 62.52, speed_rpm: 2400, sae_flange: '11.5'}
  may:
    task: coupling
    application: [pump, pomp, hydraul, ładowar, loader]
    hydrostatic: true
    flange_mounted: true
    torsional_vibration: true
    family: [bowex-fle-pa, monolastic]
- language: pl
  text: Czy macie coś, co da się rozłączyć na postoju? Napęd pomocniczy 4 kW, 710 obr/min, wałki 38 i 35.
  duty: {shiftable: true, power_kw: 4, speed_rpm: 710, shaft1_mm: 38, shaft2_mm: 35}
  may: {task: coupling}
- language: pl
  text: Sprzegło musi izolowac elektrycznie silnik od pradnicy, 15 kW, 3000 obr, srednica zewnetrzna max 120 mm.
  duty:
    electrically_insulating: true
    application: [generat, genset, prądnic, pradnic, генерат]
    power_kw: 15
    speed_rpm: 3000
    max_outer_diameter_mm: 120
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Do wrzeciona frezarki potrzebuję bezluzowego ROTEX GS na 35 Nm i 12 000 obr/min.
  duty: {backlash_free: true, family: rotex-gs, torque_nm: 35, speed_rpm: 12000}
  may:
    task: coupling
    servo_drive: spindle
    application: [wrzecion, frez, spindle, mill, machine tool, obrabiar]
- language: pl
  text: Pompa stoi pionowo, silnik 11 kW 2920 obr/min, i chcemy wymieniać wkładkę bez odsuwania silnika.
  duty:
    application: [pump, pomp, насос]
    vertical: true
    power_kw: 11
    speed_rpm: 2920
    element_change_in_place: true
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Na tabliczce zostało tylko 400 V, 21 A i 1460 obr/min, reszta jest starta. Da się coś dobrać?
  duty: {speed_rpm: 1460}
  may: {task: coupling, driver: electric_motor}
  asks: true
- language: pl
  text: Proszę o dobór sprzęgła do młyna kulowego 315 kW, 740 obr/min, ze współczynnikiem pracy 2,2.
  duty:
    application: [mill, młyn, mlyn, мельниц]
    power_kw: 315
    speed_rpm: 740
    service_factor: 2.2
  may: {task: coupling}
- language: pl
  text: Potrzebne sprzęgło przeciążeniowe, które po zadziałaniu przy 600 Nm całkiem rozłączy napęd i będzie się
    obracać swobodnie; wał 45 mm.
  duty: {task: torque_limiter, set_torque_nm: 600, limiter_kind: free_running, shaft1_mm: 45}
  may: {family: ktr-si}
- language: pl
  text: Chcę osadzić koło pasowe na wale 35 mm samocentrującym pierścieniem CLAMPEX, moment 480 Nm.
  duty: {task: clamping_set, shaft1_mm: 35, self_centring: true, torque_nm: 480}
  may:
    family: clampex
    drive_element: pulley
    application: [pasow, pulley]
    keyway: false
- language: pl
  text: Szukamy sprzęgła magnetycznego do mieszadła w reaktorze, 60 Nm przy 400 obr/min, z osłoną separującą z hastelloyu.
  duty:
    task: magnetic_coupling
    application: [mix, agitat, miesza, мешал, смесит]
    torque_nm: 60
    speed_rpm: 400
    shroud: hastelloy
  may: {family: minex-s}
- language: pl
  text: Jaki aluminiowy łącznik pompa-silnik pasuje do silnika 112M, jeśli musi mieć co najmniej 135 mm długości?
  duty: {task: hydraulics, component: bellhousing, component_material: aluminium, motor_frame: 112M, bellhousing_length_mm: 135}
  may:
    driver: electric_motor
    shaft1_mm: 28
    application: [pump, pomp, насос, hydraul, гидр, power pack]
- language: pl
  text: Olej w zasilaczu się przegrzewa, trzeba odebrać 14 kW chłodnicą wodną przy przepływie oleju 80 l/min; woda
    ma na wlocie 18 °C.
  duty: {task: hydraulics, component: cooler, cooling_power_kw: 14, coolant: water, oil_flow_l_min: 80, water_temperature_c: 18}
  may:
    medium: [olej, oil, wod, water]
    application: [zasilacz, hydraul, power]
- language: pl
  text: Potrzebuję rozsuwanego wałka przegubowego, złożony 280 mm, rozsunięty 390 mm, na 18 Nm i 250 obr/min.
  duty: {task: joint, telescopic: true, min_length_mm: 280, max_length_mm: 390, torque_nm: 18, speed_rpm: 250}
  may: {double_joint: true, family: joint}
- language: pl
  text: Czy dostanę u was wyłącznik temperaturowy do zbiornika hydraulicznego, który zadziała przy 70 °C?
  duty: {task: hydraulics, component: temperature_switch, switch_temperature_c: 70}
  may: {}
- language: pl
  text: 'Temat: Zapytanie ofertowe nr 117/ZK


    Dzień dobry,

    proszę o dobór sprzęgła elastycznego do wentylatora spalin.

    Silnik elektryczny: 90 kW, 1485 obr/min

    Czop silnika: Ø75

    Czop wentylatora: Ø70

    Temperatura otoczenia: do 55°C


    Z poważaniem

    Dział Zakupów

    tel. 32 555 01 47'
  duty:
    application: [fan, ventilat, wentyl, вентил]
    driver: electric_motor
    power_kw: 90
    speed_rpm: 1485
    shaft1_mm: 75
    shaft2_mm: 70
    temperature_c: 55
  may: {task: coupling, torsionally_rigid: false}
- language: pl
  text: 'Przepisuję tabliczkę:

    Silnik 3~ Typ Sg 160M-4

    11 kW  S1  1460 obr/min

    400/690 V  20,9/12,1 A  50 Hz

    cos φ 0,85  IP55  Nr 482913

    Napędza pompę zębatą z wałkiem 25 mm.'
  duty:
    motor_frame: 160M
    power_kw: 11
    speed_rpm: 1460
    application: [pump, pomp, насос]
    shaft2_mm: 25
  may: {task: coupling, shaft1_mm: 42, driver: electric_motor}
- language: pl
  text: 'Witam,

    w lakierni wymieniamy napęd mieszalnika. Silnik 4 kW, 1435 obr/min, cecha II 2G Ex eb IIB T3 Gb. Wały 28/30.
    Sprzęgło musi mieć odpowiedni certyfikat.

    Pozdrawiam

    Utrzymanie Ruchu

    ur@example.com'
  duty:
    application: [mix, agitat, miesza, мешал, смесит]
    power_kw: 4
    speed_rpm: 1435
    atex_zone: 1
    gas_group: IIB
    temperature_class: T3
    shaft1_mm: 28
    shaft2_mm: 30
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: 'Szanowni Państwo,

    modernizujemy przenośnik kubełkowy. Motoreduktor 9,2 kW, n1 = 1450 obr/min, n2 = 58 obr/min, wał wyjściowy fi
    60. Sprzęgło ma łączyć go z wałem przenośnika fi 65. Praca na zewnątrz, od -25 do +35°C.

    Z wyrazami szacunku

    Biuro Konstrukcyjne'
  duty:
    application: [elevat, bucket, kubeł, kubel, przenośnik, элеватор, нори]
    speed_rpm: 58
    shaft1_mm: 60
    shaft2_mm: 65
    min_temperature_c: -25
    temperature_c: 35
  may:
    task: coupling
    power_kw: 9.2
    torque_nm: [1360, 1530]
    gear_ratio: 25
    driver: electric_motor
- language: pl
  text: 'Dot. zamówienia ZS/20418/07


    Klient ma u siebie ROTEX 65 z łącznikiem 92 ShA T-PUR i pyta, czy może zostać po zmianie silnika na 55 kW 1480
    obr/min. Maszyna to wytłaczarka. Proszę o sprawdzenie.'
  duty:
    family: rotex
    size: '65'
    element: 92ShA T-PUR
    power_kw: 55
    speed_rpm: 1480
    application: [extru, wytłacz, экструд]
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: 'Formularz kontaktowy

    Maszyna: kruszarka młotkowa

    Moc: 132 kW

    Obroty: 1 485

    Wał 1: 80

    Wał 2: 85

    Rozruchy na godzinę: 6

    Udary: silne

    ATEX: nie dotyczy

    NIP: 000-000-00-00'
  duty:
    application: [crush, krusz, дробил]
    power_kw: 132
    speed_rpm: 1485
    shaft1_mm: 80
    shaft2_mm: 85
    starts_per_hour: 6
    shock: heavy
  may: {task: coupling}
- language: pl
  text: 'Cześć,

    dane osi Z plotera: serwosilnik, moment znamionowy 4,8 Nm, szczytowy 14,3 Nm, bezwładność wirnika 7,6 kg·cm²,
    3000 obr/min, wałek 19. Śruba kulowa o skoku 5 mm, czop 15, masa przesuwana 120 kg. Sprzęgło bez luzu.

    Dzięki!'
  duty: {driver: servo, torque_nm: 4.8, drive_peak_nm: 14.3, drive_inertia_kgm2: 0.00076, speed_rpm: 3000, shaft1_mm: 19,
    shaft2_mm: 15, screw_pitch_mm: 5, moved_mass_kg: 120, backlash_free: true}
  may:
    task: coupling
    servo_drive: positioning
    family: [rotex-gs, toolflex, radex-nc, countex]
    application: [plot, śrub, screw, oś, osi]
- language: pl
  text: 'Dzień dobry,

    prosimy o pilny dobór sprzęgła do pompy ścieków w przepompowni P-4. Silnik kręci 1450 obr/min, wały mają 38
    i 32 mm. Dokumentacja niestety zaginęła.

    Zakład Wodociągów, tel. 600 000 214'
  duty:
    application: [pump, pomp, насос]
    speed_rpm: 1450
    shaft1_mm: 38
    shaft2_mm: 32
  may:
    task: coupling
    driver: electric_motor
    medium: [ściek, sewage, waste]
  asks: true
- language: pl
  text: 'Wyciąg ze specyfikacji, poz. 3.2:

    - pompa procesowa, sprzęgło płytkowe zgodne z API 610

    - moc 160 kW, 2 980 obr/min

    - odległość między końcami wałów 180 mm

    - strefa 1, IIC, T4

    - wał silnika 65 mm, wał pompy 50 mm'
  duty:
    application: [pump, pomp, насос]
    api_610: true
    power_kw: 160
    speed_rpm: 2980
    shaft_gap_mm: 180
    atex_zone: 1
    gas_group: IIC
    temperature_class: T4
    shaft1_mm: 65
    shaft2_mm: 50
  may:
    task: coupling
    double_cardanic: true
    driver: electric_motor
    family: [radex-n, rigiflex-n]
    torsionally_rigid: true
- language: pl
  text: 'PD: samotok na walcowni


    > Moment znamionowy 6,5 kNm, szczytowy napędu 15 kNm

    > 120 obr/min, praca rewersyjna

    > 3 rozruchy na minutę

    > czopy 100/100


    Dobierzcie proszę GEARex.'
  duty:
    application: [samotok, walc, roll]
    torque_nm: 6500
    drive_peak_nm: 15000
    speed_rpm: 120
    reversing: true
    starts_per_hour: 180
    shaft1_mm: 100
    shaft2_mm: 100
    family: gearex
  may: {task: coupling}
- language: pl
  text: 'Witam, mam maszyne sprowadzona z USA, na silniku jest: 15 HP, 1760 RPM, FRAME 254T, 460V 60Hz. Walek od
    strony pompy ma 1 1/4 cala. Jakie sprzeglo tu pasuje? Prosze o odpowiedz na warsztat@example.com'
  duty:
    power_kw: 11.19
    speed_rpm: 1760
    application: [pump, pomp, насос]
    shaft2_mm: 31.75
  may: {task: coupling, shaft1_mm: 41.275, motor_frame: 254T, driver: electric_motor}
- language: pl
  text: 'Dzień dobry,

    do wciągarki potrzebujemy sprzęgła z bębnem hamulcowym. Silnik 22 kW, 970 obr/min, moment hamowania maks. 450
    Nm, 40 załączeń na godzinę. Wał silnika 55 mm, wał reduktora 45 mm.

    Ilość: 2 szt.

    Pozdrawiamy'
  duty:
    application: [winch, hoist, wciąg, лебед, лебёд]
    brake: drum
    power_kw: 22
    speed_rpm: 970
    brake_torque_nm: 450
    starts_per_hour: 40
    shaft1_mm: 55
    shaft2_mm: 45
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: 'Zgłoszenie 5531

    Sprężarka tłokowa dwucylindrowa, silnik elektryczny 30 kW / 980 obr/min. W napędzie występują okresowe drgania
    skrętne. Klient prosi o propozycję sprzęgła, oddzwonić po 14:00.'
  duty:
    application: [compress, spręż, sprez, компресс]
    driver: electric_motor
    power_kw: 30
    speed_rpm: 980
    torsional_vibration: true
  may: {task: coupling}
- language: pl
  text: 'Dzień dobry,

    linia w mleczarni, pompa 1,5 kW 2850 obr/min, wałki Ø24 i Ø20. Wymagane piasty ze stali nierdzewnej. Po montażu
    zostaje ok. 0,2 mm przesunięcia promieniowego i 1 mm osiowego.

    Dział Techniczny, wew. 318'
  duty:
    application: [pump, pomp, насос]
    power_kw: 1.5
    speed_rpm: 2850
    shaft1_mm: 24
    shaft2_mm: 20
    hub_material: stainless_steel
    radial_mm: 0.2
    axial_mm: 1
  may: {task: coupling, corrosion_resistant: true}
- language: pl
  text: 'Dane od projektanta:

    PN = 250 kW, n = 990 obr/min

    J silnika = 7,2 kgm2

    J wentylatora = 95 kgm2

    moment obciążenia 2150 Nm

    Czy da się tu zastosować REVOLEX?'
  duty:
    power_kw: 250
    speed_rpm: 990
    drive_inertia_kgm2: 7.2
    load_inertia_kgm2: 95
    load_torque_nm: 2150
    application: [fan, ventilat, wentyl, вентил]
    family: revolex
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: 'Witam,

    proszę o sprzęgło do małej pompki obiegowej. Z tabliczki: 750 kW, 1390 obr/min, 230 V, wałek silnika 19 mm,
    pompy 14 mm.

    Z góry dziękuję'
  duty:
    application: [pump, pomp, насос]
    speed_rpm: 1390
    shaft1_mm: 19
    shaft2_mm: 14
  may: {task: coupling, power_kw: 750, driver: electric_motor}
  asks: true
- language: pl
  text: 'Temat: zabezpieczenie pakowaczki


    Szukamy sprzęgła przeciążeniowego synchronicznego (po zadziałaniu ma wrócić w to samo położenie), z kołem pasowym.
    Nastawa 70 Nm, wałek 22 mm, 150 obr/min.


    automatyka@example.com'
  duty: {task: torque_limiter, limiter_kind: synchronous, drive_element: pulley, set_torque_nm: 70, shaft1_mm: 22,
    speed_rpm: 150}
  may:
    application: [pak, pack]
    family: [syntex, ktr-si]
- language: pl
  text: 'Dzień dobry,

    rys. 14-220-03, poz. 8: pierścień zaciskowy pod koło zębate.

    Wał: 100 mm

    Moment: 8,5 kNm

    Siła osiowa: 35 kN

    Średnica zewnętrzna piasty: 220 mm, Re = 300 MPa

    Proszę o wskazanie typu.'
  duty: {task: clamping_set, shaft1_mm: 100, torque_nm: 8500, axial_force_kn: 35, hub_outer_mm: 220, hub_yield_mpa: 300}
  may:
    family: clampex
    application: [zębat, gear]
    shrink_disc: false
- language: pl
  text: 'Szanowni Państwo,

    w ramach postępowania 12/WM kompletujemy stanowisko badawcze. Potrzebujemy wału do pomiaru momentu: do 900 Nm,
    3500 obr/min, błąd nie większy niż 1%.

    Laboratorium Napędów'
  duty: {task: torque_meter, torque_nm: 900, speed_rpm: 3500, accuracy_percent: 1}
  may:
    family: dataflex
    application: [stanowisk, badaw, test]
- language: pl
  text: 'Zapytanie z serwisu:

    chłodnica olejowo-powietrzna do prasy

    moc do odprowadzenia 6,5 kW

    przepływ 45 l/min

    olej na wlocie 60°C, lepkość 32 cSt

    otoczenie 30°C

    zasilanie 400 V'
  duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 6.5, oil_flow_l_min: 45, oil_temperature_c: 60,
    viscosity_cst: 32, temperature_c: 30}
  may:
    application: [pras, press]
    medium: [oil, olej, масл]
- language: pl
  text: 'Dzień dobry,

    budujemy zasilacz hydrauliczny (projekt H-309) i brakuje nam tylko stalowego zbiornika na 400 litrów. Jaki typ
    Państwo polecają?

    Pozdrawiam

    biuro@example.com, 12 555 03 80'
  duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 400}
  may:
    application: [zasilacz, hydraul, power]
- language: pl
  text: 'Witam,

    chcemy zrezygnować z uszczelnienia mechanicznego w pompie do izocyjanianu i dać MINEX-S. Silnik 2,2 kW, 1430
    obr/min, wał silnika 28 mm. Która wielkość wchodzi w grę?

    Dział Rozwoju'
  duty:
    task: magnetic_coupling
    application: [pump, pomp, насос]
    power_kw: 2.2
    speed_rpm: 1430
    shaft1_mm: 28
  may:
    family: minex-s
    medium: [izocyj, isocyan]
    driver: electric_motor
- language: ru
  text: муфта на насос 30 кВт 2950 об/мин валы 55/42
  duty:
    application: [pump, pomp, насос]
    power_kw: 30
    speed_rpm: 2950
    shaft1_mm: 55
    shaft2_mm: 42
  may: {task: coupling}
- language: ru
  text: дымосос 110квт 985об
  duty:
    application: [дымосос, fan, вентил, wentyl, exhaust, draught, draft]
    power_kw: 110
    speed_rpm: 985
  may: {task: coupling}
- language: ru
  text: ротекс 28 потянет 4 кВт на 1430 об?
  duty: {family: rotex, size: '28', power_kw: 4, speed_rpm: 1430}
  may: {task: coupling}
- language: ru
  text: 2,4 кНм 75 об/мин реверс
  duty: {torque_nm: 2400, speed_rpm: 75, reversing: true}
  may: {task: coupling}
- language: ru
  text: двигатель 2-полюсный 7,5 кВт, Ø38 и Ø32
  duty:
    power_kw: 7.5
    shaft1_mm: 38
    shaft2_mm: 32
  may: {task: coupling, driver: electric_motor, speed_rpm: [2850, 3000]}
- language: ru
  text: безлюфтовая 20 Нм, серво, 4000 об/мин, 24/20
  duty: {backlash_free: true, torque_nm: 20, driver: servo, speed_rpm: 4000, shaft1_mm: 24, shaft2_mm: 20}
  may:
    task: coupling
    family: [rotex-gs, toolflex, radex-nc, countex]
- language: ru
  text: 50 л.с. 1 470 об/мин дробилка
  duty:
    power_kw: 36.77
    speed_rpm: 1470
    application: [crush, krusz, дробил]
  may: {task: coupling}
- language: ru
  text: нужна муфта на вал 42
  duty: {}
  may: {task: coupling, shaft1_mm: 42}
  asks: true
- language: ru
  text: конвеер ленточный 15 квт 970 об мин, зона 22
  duty:
    application: [convey, convay, przenośn, przenosn, конве, транспорт]
    power_kw: 15
    speed_rpm: 970
    atex_zone: 22
  may: {task: coupling}
- language: ru
  text: 370 Вт 1370 об/мин валы 14 и 12
  duty: {power_kw: 0.37, speed_rpm: 1370, shaft1_mm: 14, shaft2_mm: 12}
  may: {task: coupling}
- language: ru
  text: габарит 225M, 55 кВт, 2960 об/мин
  duty: {motor_frame: 225M, power_kw: 55, speed_rpm: 2960}
  may: {task: coupling, shaft1_mm: 55, driver: electric_motor}
- language: ru
  text: кран, 37 кВт 725 об/мин, с тормозным барабаном
  duty:
    application: [crane, hoist, suwnic, dźwig, кран]
    power_kw: 37
    speed_rpm: 725
    brake: drum
  may: {task: coupling}
- language: ru
  text: 600 Нм 1000 об/мин −40…+40 °С
  duty: {torque_nm: 600, speed_rpm: 1000, min_temperature_c: -40, temperature_c: 40}
  may: {task: coupling}
- language: ru
  text: компрессор 75 3000
  duty:
    application: [compress, spręż, sprez, компресс]
  may: {task: coupling, power_kw: 75, speed_rpm: 3000}
  asks: true
- language: ru
  text: poly-norm 18,5кВт 1460об без ударов
  duty: {family: poly-norm, power_kw: 18.5, speed_rpm: 1460}
  may: {task: coupling, shock: light}
- language: ru
  text: с проставкой, между валами 100 мм, 11 кВт 2900 об/мин
  duty: {shaft_gap_mm: 100, power_kw: 11, speed_rpm: 2900}
  may: {task: coupling, double_cardanic: true}
- language: ru
  text: 500 кВт 600 об/мин валы 25/25
  duty: {power_kw: 500, speed_rpm: 600, shaft1_mm: 25, shaft2_mm: 25}
  may: {task: coupling}
  asks: true
- language: ru
  text: предохранительная муфта фрикционная, срабатывание 90 Нм, вал 20
  duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 90, shaft1_mm: 20}
  may: {family: ruflex}
- language: ru
  text: зажимная втулка на вал 70, 3 кНм
  duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 3000}
  may: {family: clampex}
- language: ru
  text: двойной шарнир 12 Нм 600 об/мин угол 50°
  duty: {task: joint, double_joint: true, torque_nm: 12, speed_rpm: 600, angular_deg: 50}
  may: {family: joint}
- language: ru
  text: магнитная муфта 22 Нм, стакан из нержавейки
  duty: {task: magnetic_coupling, torque_nm: 22, shroud: stainless_steel}
  may: {family: minex-s, corrosion_resistant: true}
- language: ru
  text: колокол под двигатель 160L
  duty: {task: hydraulics, component: bellhousing, motor_frame: 160L}
  may: {driver: electric_motor, shaft1_mm: 42}
- language: ru
  text: датчик крутящего момента 40 Нм 5000 об/мин
  duty: {task: torque_meter, torque_nm: 40, speed_rpm: 5000}
  may: {family: dataflex}
- language: ru
  text: 'Подберите, пожалуйста, муфту для мешалки: электродвигатель 5,5 кВт, 960 об/мин, вал двигателя 38 мм, вал
    мешалки 40 мм.'
  duty:
    application: [mix, agitat, miesza, мешал, смесит]
    driver: electric_motor
    power_kw: 5.5
    speed_rpm: 960
    shaft1_mm: 38
    shaft2_mm: 40
  may: {task: coupling}
- language: ru
  text: Двигатель 15 кВт на 1460 оборотов работает через редуктор с передаточным числом 40, муфта нужна на выходе
    редуктора, к шнеку.
  duty:
    speed_rpm: 36.5
    application: [screw, convey, feeder, ślimak, podajnik, шнек, конве]
  may:
    task: coupling
    power_kw: 15
    torque_nm: [3500, 3965]
    gear_ratio: 40
    driver: electric_motor
- language: ru
  text: Хватит ли BoWex 48 для гидронасоса с приводом 15 кВт при 1450 об/мин?
  duty:
    family: bowex
    size: '48'
    application: [pump, pomp, насос, hydraul, гидр, power pack]
    power_kw: 15
    speed_rpm: 1450
  may: {task: coupling}
- language: ru
  text: У нас восьмиполюсный мотор на 45 кВт крутит шаровую мельницу, удары сильные.
  duty:
    power_kw: 45
    application: [mill, młyn, mlyn, мельниц]
    shock: heavy
  may: {task: coupling, driver: electric_motor, speed_rpm: [700, 750]}
- language: ru
  text: Нужна крутильно-жёсткая муфта без смазки на 750 Нм и 4500 об/мин, рядом печь, температура до 130 градусов.
  duty: {torsionally_rigid: true, lubrication_free: true, torque_nm: 750, speed_rpm: 4500, temperature_c: 130}
  may: {task: coupling}
- language: ru
  text: Муфта будет стоять на палубе, на неё попадает морская вода; лебёдка 18,5 кВт, 950 об/мин.
  duty:
    medium: [salt, sea, morsk, słon, морск, солен]
    application: [winch, hoist, wciąg, лебед, лебёд]
    power_kw: 18.5
    speed_rpm: 950
  may: {task: coupling, corrosion_resistant: true}
- language: ru
  text: Здравствуйте, посоветуйте муфту для центрифуги, старая постоянно рвётся.
  duty:
    application: [centrifug, центрифуг, wirów]
  may: {task: coupling}
  asks: true
- language: ru
  text: Валы гладкие, без шпонок, 16 и 19 мм, момент 9 Нм при 3000 об/мин, люфт недопустим.
  duty: {keyway: false, shaft1_mm: 16, shaft2_mm: 19, torque_nm: 9, speed_rpm: 3000, backlash_free: true}
  may:
    task: coupling
    family: [rotex-gs, toolflex, radex-nc, countex]
- language: ru
  text: Привод рольганга включается пять раз в минуту, мощность 7,5 кВт, на муфте 720 об/мин.
  duty:
    application: [roll, convey, samotok, рольганг, конве]
    starts_per_hour: 300
    power_kw: 7.5
    speed_rpm: 720
  may: {task: coupling}
- language: ru
  text: Надо соединить дизель 130 л.с. при 2200 об/мин с гидронасосом, маховик SAE 11,5.
  duty: {driver: combustion_engine, power_kw: 95.61, speed_rpm: 2200, sae_flange: '11.5'}
  may:
    task: coupling
    application: [pump, pomp, насос, hydraul, гидр, power pack]
    hydrostatic: true
    flange_mounted: true
    torsional_vibration: true
    family: [bowex-fle-pa, monolastic]
- language: ru
  text: Даже если упругий элемент разрушится, муфта должна продолжать передавать момент; это пожарный насос, 75
    кВт, 2970 об/мин.
  duty:
    fail_safe: true
    application: [pump, pomp, насос]
    power_kw: 75
    speed_rpm: 2970
  may: {task: coupling}
- language: ru
  text: Рама слабая, радиальное смещение доходит до 1,2 мм, угловое до 1°, а передать надо 300 Нм на 500 оборотах.
  duty: {radial_mm: 1.2, angular_deg: 1, torque_nm: 300, speed_rpm: 500}
  may: {task: coupling, double_cardanic: true}
- language: ru
  text: Ищу муфту с алюминиевыми ступицами не больше 60 мм по наружному диаметру, на 1,1 кВт и 2800 об/мин.
  duty: {hub_material: aluminium, max_outer_diameter_mm: 60, power_kw: 1.1, speed_rpm: 2800}
  may: {task: coupling}
- language: ru
  text: Зона не взрывоопасная, реверса нет, обычный вентилятор на 22 киловатта и 1470 оборотов в минуту.
  duty:
    reversing: false
    application: [fan, ventilat, wentyl, вентил]
    power_kw: 22
    speed_rpm: 1470
  may: {task: coupling}
- language: ru
  text: У насоса вал 35, у двигателя 48, мощность 22 кВт, а обороты я пока не знаю.
  duty:
    application: [pump, pomp, насос]
    shaft1_mm: 48
    shaft2_mm: 35
    power_kw: 22
  may: {task: coupling, driver: electric_motor}
  asks: true
- language: ru
  text: Хотим менять звёздочку, не сдвигая агрегаты; воздуходувка 55 кВт, 1480 об/мин, валы по 65 мм.
  duty:
    element_change_in_place: true
    application: [blow, dmuchaw, воздуходув]
    power_kw: 55
    speed_rpm: 1480
    shaft1_mm: 65
    shaft2_mm: 65
  may: {task: coupling, family: rotex}
- language: ru
  text: Гидромотор выдаёт 850 Нм при 200 об/мин, пиковый момент у него 1400 Нм, какую муфту поставить?
  duty: {driver: hydraulic_motor, torque_nm: 850, speed_rpm: 200, drive_peak_nm: 1400}
  may: {task: coupling}
- language: ru
  text: Нужен ограничитель момента с цепной звёздочкой, чтобы проскальзывал при 700 Нм, вал 50 мм, 40 об/мин.
  duty: {task: torque_limiter, drive_element: sprocket, limiter_kind: slip, set_torque_nm: 700, shaft1_mm: 50, speed_rpm: 40}
  may: {family: ruflex}
- language: ru
  text: Какой самоцентрирующийся CLAMPEX удержит на валу 55 мм момент 1500 Нм и осевую силу 12 кН?
  duty: {task: clamping_set, self_centring: true, shaft1_mm: 55, torque_nm: 1500, axial_force_kn: 12}
  may: {family: clampex}
- language: ru
  text: Подскажите быстросъёмный карданный шарнир на вал 18 мм, угол 15 градусов, момент около 30 Нм.
  duty: {task: joint, quick_release: true, shaft1_mm: 18, angular_deg: 15, torque_nm: 30}
  may: {shaft2_mm: 18, family: joint}
- language: ru
  text: Требуется воздушный маслоохладитель, чтобы отводить 12 кВт при расходе масла 90 л/мин.
  duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 12, oil_flow_l_min: 90}
  may:
    medium: [oil, olej, масл]
- language: ru
  text: Есть ли у вас нагреватель масла в бак на 2 кВт с погружной частью не длиннее 600 мм?
  duty: {task: hydraulics, component: heater, heater_power_w: 2000, immersion_depth_mm: 600}
  may:
    medium: [oil, olej, масл]
- language: ru
  text: Для герметичного насоса на 7,5 кВт и 2920 об/мин ищем магнитную муфту с керамическим экраном.
  duty:
    task: magnetic_coupling
    application: [pump, pomp, насос]
    power_kw: 7.5
    speed_rpm: 2920
    shroud: ceramic
  may: {family: minex-s}
- language: ru
  text: Чтобы вибрация не шла на бак, нужен эластичный фланец под трубу наружным диаметром 42 мм.
  duty: {task: hydraulics, component: elastic_flange, pipe_diameter_mm: 42}
  may: {}
- language: ru
  text: 'Тема: Заявка № 2714


    Добрый день!

    Просим подобрать муфту для центробежного насоса.

    Электродвигатель: 132 кВт, 1480 об/мин

    Вал двигателя: 80 мм

    Вал насоса: 60 мм

    Температура в помещении: +5…+40 °C


    С уважением,

    отдел снабжения

    +7 (495) 555-01-38'
  duty:
    application: [pump, pomp, насос]
    driver: electric_motor
    power_kw: 132
    speed_rpm: 1480
    shaft1_mm: 80
    shaft2_mm: 60
    min_temperature_c: 5
    temperature_c: 40
  may: {task: coupling}
- language: ru
  text: 'С шильдика:

    ДВИГАТЕЛЬ АСИНХРОННЫЙ 3~ 50 Гц

    IEC 132M  7,5 kW  1455 об/мин

    Δ/Y 380/660 В  15,4/8,9 А

    КПД 88,7%  cos φ 0,83  IP54  № 061842

    Стоит на вентиляторе, нужна муфта.'
  duty:
    motor_frame: 132M
    power_kw: 7.5
    speed_rpm: 1455
    application: [fan, ventilat, wentyl, вентил]
  may: {task: coupling, driver: electric_motor, shaft1_mm: 38}
- language: ru
  text: 'Здравствуйте.

    На нефтебазе меняем насосный агрегат. Двигатель 45 кВт, 2955 об/мин, маркировка II 2G Ex d IIB T4. Валы 55 и
    45 мм, расстояние между торцами 140 мм. Что можете предложить?

    Служба главного механика

    ogm@example.com'
  duty:
    application: [pump, pomp, насос]
    power_kw: 45
    speed_rpm: 2955
    atex_zone: 1
    gas_group: IIB
    temperature_class: T4
    shaft1_mm: 55
    shaft2_mm: 45
    shaft_gap_mm: 140
  may: {task: coupling, double_cardanic: true, driver: electric_motor}
- language: ru
  text: 'Коллеги, добрый день.

    Мотор-редуктор 3 кВт, на входе 1400 об/мин, на выходе 28 об/мин, выходной вал Ø50. Муфта ставится между ним
    и валом скребкового конвейера Ø55. Прошу подобрать типоразмер.

    Договор 48/П'
  duty:
    speed_rpm: 28
    shaft1_mm: 50
    shaft2_mm: 55
    application: [convey, convay, przenośn, przenosn, конве, транспорт]
  may:
    task: coupling
    power_kw: 3
    torque_nm: [910, 1034]
    gear_ratio: 50
    driver: electric_motor
- language: ru
  text: 'Re: счёт 90517


    В проект заложена POLY-NORM AR 75. Заказчик поменял двигатель на 90 кВт, 1480 об/мин, валы теперь 75 и 65. Проверьте,
    пожалуйста, проходит ли муфта.'
  duty: {family: poly-norm, design: AR, size: '75', power_kw: 90, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 65}
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: 'ОПРОСНЫЙ ЛИСТ

    1. Механизм: экструдер

    2. Мощность, кВт: 160

    3. Частота вращения, об/мин: 1490

    4. Пусков в час: 2

    5. Ведущий вал, мм: 80

    6. Ведомый вал, мм: 75

    7. Температура среды, °С: до 50

    8. Взрывозащита: не требуется

    9. Количество, шт.: 3'
  duty:
    application: [extru, wytłacz, экструд]
    power_kw: 160
    speed_rpm: 1490
    starts_per_hour: 2
    shaft1_mm: 80
    shaft2_mm: 75
    temperature_c: 50
  may: {task: coupling}
- language: ru
  text: 'Добрый день! Проектируем подачу токарного станка с ЧПУ. Серводвигатель: номинал 11 Нм, максимум 33 Нм,
    инерция ротора 28 кг·см², 2000 об/мин, вал 24 мм. ШВП с шагом 10 мм, шейка 20 мм, масса суппорта 300 кг. Нужна
    беззазорная муфта.'
  duty: {driver: servo, torque_nm: 11, drive_peak_nm: 33, drive_inertia_kgm2: 0.0028, speed_rpm: 2000, shaft1_mm: 24,
    shaft2_mm: 20, screw_pitch_mm: 10, moved_mass_kg: 300, backlash_free: true}
  may:
    task: coupling
    servo_drive: positioning
    family: [rotex-gs, toolflex, radex-nc, countex]
    application: [стан, токар, lathe, machine tool, швп, screw]
- language: ru
  text: 'Уважаемые господа!

    Нашему предприятию требуются 4 муфты для ленточных конвейеров, исх. № 315/02. Напряжение сети 380 В, работа
    в три смены. Сообщите, какие данные нужны для подбора.

    Тел. 8 800 555-01-90'
  duty:
    application: [convey, convay, przenośn, przenosn, конве, транспорт]
  may: {task: coupling, driver: electric_motor}
  asks: true
- language: ru
  text: 'Пересылаю данные расчёта:

    двигатель 200 кВт, 1488 об/мин, J = 3,9 кг·м²

    пусковой момент 2900 Нм

    винтовой компрессор: момент нагрузки 1180 Нм, J = 7,5 кг·м²

    10 пусков в час

    Интересует ROTEX.'
  duty:
    power_kw: 200
    speed_rpm: 1488
    drive_inertia_kgm2: 3.9
    drive_peak_nm: 2900
    application: [compress, spręż, sprez, компресс]
    load_torque_nm: 1180
    load_inertia_kgm2: 7.5
    starts_per_hour: 10
    family: rotex
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: 'Выписка из ТЗ, п. 4.7:

    «Привод вращающейся печи оснастить зубчатой муфтой GEARex. Номинальный момент 42 кН·м, частота вращения 35 об/мин,
    диаметры валов 160 и 170 мм. Коэффициент эксплуатации принять равным 2».'
  duty:
    application: [печ, kiln, piec, furnace]
    family: gearex
    torque_nm: 42000
    speed_rpm: 35
    shaft1_mm: 160
    shaft2_mm: 170
    service_factor: 2
  may: {task: coupling}
- language: ru
  text: Здравствуйте, пришла американская установка, на моторе написано 60 HP 3550 RPM 460 V. Вал мотора 1 7/8 дюйма,
    вал насоса 1 1/2 дюйма. В паспорте указана окружающая температура до 122 °F. Родной муфты нет, помогите с заменой.
  duty:
    power_kw: 44.74
    speed_rpm: 3550
    shaft1_mm: 47.625
    shaft2_mm: 38.1
    application: [pump, pomp, насос]
    temperature_c: 50
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: 'Обращение 7042

    Дизель-генератор: 4-цилиндровый дизель 64 кВт, 1500 об/мин, маховик SAE 10, вал генератора 55 мм. Клиент жалуется
    на крутильные колебания, просит высокоэластичную муфту.'
  duty:
    driver: combustion_engine
    application: [generat, genset, prądnic, pradnic, генерат]
    power_kw: 64
    speed_rpm: 1500
    sae_flange: '10'
    shaft2_mm: 55
    torsional_vibration: true
  may: {task: coupling, flange_mounted: true, torsionally_rigid: false, family: bowex-elastic}
- language: ru
  text: 'Добрый день.

    Для механизма подъёма нужна муфта с тормозным диском. Двигатель 75 кВт, 985 об/мин, тормозной момент 1600 Нм,
    до 120 включений в час, работа с реверсом. Валы 80/70.

    Конструкторское бюро, доб. 412'
  duty:
    application: [hoist, lift, crane, podnos, wciąg, подъ, кран]
    brake: disc
    power_kw: 75
    speed_rpm: 985
    brake_torque_nm: 1600
    starts_per_hour: 120
    reversing: true
    shaft1_mm: 80
    shaft2_mm: 70
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: 'Тема: турбопривод


    Паровая турбина 400 кВт, 5 200 об/мин, приводит питательный насос. Муфта по API 610, расстояние между валами
    200 мм, тепловое осевое перемещение 2 мм.

    Ответ прошу направить на tec@example.com'
  duty:
    driver: turbine
    power_kw: 400
    speed_rpm: 5200
    application: [pump, pomp, насос]
    api_610: true
    shaft_gap_mm: 200
    axial_mm: 2
  may: {task: coupling, double_cardanic: true, torsionally_rigid: true}
- language: ru
  text: 'здраствуйте нужна муфта на маслостанцию мотор стоит вертикально 4 квт 1440 оборотов вал 28 у насоса вал
    18 муфта в минеральном масле

    звоните 8-900-555-01-62


    Отправлено с телефона'
  duty:
    vertical: true
    power_kw: 4
    speed_rpm: 1440
    shaft1_mm: 28
    shaft2_mm: 18
    medium: [mineral, oil, olej, масл, минерал]
    application: [pump, pomp, насос, маслостанц, hydraul, гидр]
  may:
    task: coupling
    driver: electric_motor
- language: ru
  text: 'Клиент прислал одной строкой: «вентилятор, 1450 кВт, 5,5 об/мин, валы 38 и 35». Подберите муфту, пожалуйста.

    Заявка 3318'
  duty:
    application: [fan, ventilat, wentyl, вентил]
    shaft1_mm: 38
    shaft2_mm: 35
  may:
    task: coupling
    power_kw: [5.5, 1450]
    speed_rpm: [5.5, 1450]
  asks: true
- language: ru
  text: 'Добрый день!

    На разливочном автомате нужна предохранительная муфта между двумя валами, 25 и 28 мм. Момент срабатывания 150
    Нм, после перегрузки должна включаться строго в том же положении. 300 об/мин.

    С уважением, техотдел'
  duty: {task: torque_limiter, shaft1_mm: 25, shaft2_mm: 28, set_torque_nm: 150, limiter_kind: synchronous, speed_rpm: 300}
  may:
    drive_element: coupling
    application: [разлив, fill, bottl]
    family: [syntex, ktr-si]
- language: ru
  text: 'Запрос по чертежу 07.412.00

    Стяжная шайба (наружный зажим) на полый вал

    Диаметр сплошного вала: 60 мм

    Наружный диаметр полого вала: 75 мм

    Крутящий момент: 2 300 Нм

    Количество: 10 шт.'
  duty: {task: clamping_set, shrink_disc: true, shaft1_mm: 60, hub_outer_mm: 75, torque_nm: 2300}
  may: {family: clampex}
- language: ru
  text: 'Здравствуйте!

    Для испытательного стенда подбираем измеритель крутящего момента DATAFLEX. Момент до 4 кНм, частота вращения
    до 1800 об/мин, погрешность не более 1 %. Питание 24 В есть.

    lab@example.com'
  duty: {task: torque_meter, torque_nm: 4000, speed_rpm: 1800, accuracy_percent: 1}
  may:
    family: dataflex
    application: [стенд, испыт, test]
- language: ru
  text: 'Тема: теплообменник для гидросистемы


    Нужен водяной маслоохладитель.

    Отводимая мощность 35 кВт

    Масло: 150 л/мин, на входе 55 °C, давление 8 бар

    Вода пресная, на входе 20 °C


    Цех № 6'
  duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 35, oil_flow_l_min: 150, oil_temperature_c: 55,
    pressure_bar: 8, water_temperature_c: 20}
  may:
    medium: [масл, oil, вод, water]
    application: [гидр, hydraul]
- language: ru
  text: 'Добрый день, по проекту ГС-118 просим подобрать демпфирующее кольцо. Вес насоса 520 Н, от кольца до центра
    тяжести насоса 180 мм. Двигатель габарита 200L.

    Спасибо.'
  duty: {task: hydraulics, component: damping_ring, pump_weight_n: 520, pump_lever_mm: 180, motor_frame: 200L}
  may:
    application: [pump, pomp, насос, hydraul, гидр, power pack]
    driver: electric_motor
    shaft1_mm: 55
- language: ru
  text: 'Позиция 14 спецификации:

    вал карданный телескопический, длина в сжатом виде 400 мм, в раздвинутом 560 мм, отверстия 20 мм с обеих сторон,
    35 Нм, 350 об/мин, рабочий угол 20°.

    Есть что-то подходящее?'
  duty: {task: joint, telescopic: true, min_length_mm: 400, max_length_mm: 560, shaft1_mm: 20, torque_nm: 35, speed_rpm: 350,
    angular_deg: 20, shaft2_mm: 20}
  may: {double_joint: true, family: joint}
- language: en
  text: Our mixer's lid is fitted with a sprocket drive that jams now and then, so I'd like a ratcheting limiter
    set to 55 Nm on the 20 mm shaft.
  duty: {task: torque_limiter, limiter_kind: ratcheting, set_torque_nm: 55, shaft1_mm: 20}
  may:
    drive_element: sprocket
    application: [mix, agitat, miesza, мешал, смесит]
    family: [syntex, ktr-si]
- language: pl
  text: Silnik hydrauliczny daje 380 Nm przy 320 obr/min, ma wałek 32 mm, a po drugiej stronie jest czop 40 mm.
  duty: {driver: hydraulic_motor, torque_nm: 380, speed_rpm: 320, shaft1_mm: 32, shaft2_mm: 40}
  may: {task: coupling}
- language: pl
  text: magnetyczne 9 Nm 2800 obr osłona ceramiczna
  duty: {task: magnetic_coupling, torque_nm: 9, speed_rpm: 2800, shroud: ceramic}
  may: {family: minex-s}
- language: ru
  text: RADEX-N 1300 Нм 3600 об/мин валы 60/65
  duty: {family: radex-n, torque_nm: 1300, speed_rpm: 3600, shaft1_mm: 60, shaft2_mm: 65}
  may: {task: coupling, torsionally_rigid: true}
- language: ru
  text: 'Добрый день.

    В дополнение к письму № 64: для станции смазки нужен ещё температурный выключатель в бак, срабатывание при 60
    °C, питание 24 В, 2 шт.

    Отдел комплектации'
  duty: {task: hydraulics, component: temperature_switch, switch_temperature_c: 60}
  may:
    application: [смаз, lubric]
