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
  duty: {speed_rpm: 740}
  may: {task: coupling, power_kw: 400, shaft1_mm: 20, shaft2_mm: 20}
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
  duty: {speed_rpm: 980}
  may: {task: coupling, torque_nm: 8000, shaft1_mm: 16, shaft2_mm: 18}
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
  may: {task: coupling, torsionally_rigid: false, medium: [spalin, flue, exhaust]}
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
  duty: {speed_rpm: 600}
  may: {task: coupling, power_kw: 500, shaft1_mm: 25, shaft2_mm: 25}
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
- {language: en, text: "bucket elevator 18.5kw 975rpm 55mm in 60mm out", duty: {application: [bucket, elevat], power_kw: 18.5, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 60}, may: {task: coupling}}
- {language: en, text: "cplg for 7.5HP 3,510 RPM booster pump, 1-3/8\" x 1-1/8\" bores", duty: {power_kw: 5.593, speed_rpm: 3510, application: [pump, booster], shaft1_mm: 34.925, shaft2_mm: 28.575}, may: {task: coupling}}
- {language: en, text: "4 pole 11kW frame 160M onto gear pump w/ 25mm shaft", duty: {power_kw: 11, motor_frame: 160M, application: [pump], shaft2_mm: 25}, may: {task: coupling, driver: electric_motor, speed_rpm: [1400, 1800], shaft1_mm: 42}}
- {language: en, text: "wood chiper 90 kw 1485 rmp heavy shocks shafts 75 & 80", duty: {application: [chip, wood], power_kw: 90, speed_rpm: 1485, shock: heavy, shaft1_mm: 75, shaft2_mm: 80}, may: {task: coupling}}
- {language: en, text: "6.2 kNm @ 85 rpm, rotary kiln, Ø110 both ends", duty: {torque_nm: 6200, speed_rpm: 85, application: [kiln], shaft1_mm: 110, shaft2_mm: 110}, may: {task: coupling}}
- {language: en, text: "zero backlash, servo 4.8 Nm rated 14 Nm peak, 3000 rpm, 19 to 16 mm", duty: {backlash_free: true, driver: servo, torque_nm: 4.8, drive_peak_nm: 14, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 16}, may: {task: coupling, servo_drive: positioning}}
- {language: en, text: "mixer 45 55 960", duty: {application: [mix]}, may: {task: coupling, speed_rpm: 960}, asks: true}
- {language: en, text: "solvent pump zone 1 IIB T3, 5.5kW 2920rpm, 38/24", duty: {application: [pump], atex_zone: 1, gas_group: IIB, temperature_class: T3, power_kw: 5.5, speed_rpm: 2920, shaft1_mm: 38, shaft2_mm: 24}, may: {task: coupling, medium: [solvent]}}
- {language: en, text: "320 lb-ft 1160 rpm reversing roller table 40 starts/hr", duty: {torque_nm: 433.86, speed_rpm: 1160, reversing: true, application: [roll], starts_per_hour: 40}, may: {task: coupling}}
- {language: en, text: "370W 1380rpm dosing pump 14mm/11mm", duty: {power_kw: 0.37, speed_rpm: 1380, application: [pump, dosing], shaft1_mm: 14, shaft2_mm: 11}, may: {task: coupling}}
- {language: en, text: "DBSE 180, 132 kW, 2975 rpm, API 610 pls, shafts 65/55", duty: {shaft_gap_mm: 180, power_kw: 132, speed_rpm: 2975, api_610: true, shaft1_mm: 65, shaft2_mm: 55}, may: {task: coupling, application: [pump]}}
- {language: en, text: "need something for our sawmill conveyor", duty: {application: [convey, saw]}, may: {task: coupling}, asks: true}
- {language: en, text: "snow gun fan, -35…+10 °C, 15 kW, 2 930 rpm, dia 42 / dia 40", duty: {application: [fan, snow], min_temperature_c: -35, temperature_c: 10, power_kw: 15, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}
- {language: en, text: "25 hp 284T 1,770 rpm -> screw compressor 1.5\" shaft", duty: {power_kw: 18.643, speed_rpm: 1770, application: [compress], shaft2_mm: 38.1}, may: {task: coupling, driver: electric_motor, motor_frame: 284T, shaft1_mm: 47.625}}
- {language: en, text: "is rotex 42 enough for 37kW 1475rpm, shafts 55 and 48?", duty: {power_kw: 37, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 48}, may: {task: coupling, family: rotex, size: '42'}}
- {language: en, text: "blower 2200 kW 2900 rpm shafts 24/24", duty: {application: [blow, fan]}, may: {task: coupling, power_kw: 2200, speed_rpm: 2900, shaft1_mm: 24, shaft2_mm: 24}, asks: true}
- {language: en, text: "slip clutch for chain sprocket, slip at 180 Nm, 30mm shaft, 60 rpm", duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 180, shaft1_mm: 30, speed_rpm: 60}, may: {}}
- {language: en, text: "keyless locking assembly 70 mm shaft 4.5 kNm self centering", duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 4500, self_centring: true}, may: {keyway: false}}
- {language: en, text: "u-joint 16mm bore, 25 deg, 12 Nm, 600rpm", duty: {task: joint, shaft1_mm: 16, angular_deg: 25, torque_nm: 12, speed_rpm: 600}, may: {shaft2_mm: 16}}
- {language: en, text: "inline torque sensor 0-40 Nm, 0.1% accuracy, 5000 rpm", duty: {task: torque_meter, torque_nm: 40, accuracy_percent: 0.1, speed_rpm: 5000}, may: {}}
- {language: en, text: "steel hydraulic reservoir 230 litres", duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 230}, may: {family: steel-tank}}
- {language: en, text: "alu bell housing for 132M motor, min 155 long", duty: {task: hydraulics, component: bellhousing, component_material: aluminium, motor_frame: 132M, bellhousing_length_mm: 155}, may: {driver: electric_motor, shaft1_mm: 38, family: bellhousing}}
- {language: en, text: "mag drive coupling 22 Nm 2900rpm hastelloy can", duty: {task: magnetic_coupling, torque_nm: 22, speed_rpm: 2900, shroud: hastelloy}, may: {family: minex-s}}
- {language: en, text: "encoder coupling 10mm to 1/4 inch", duty: {shaft1_mm: 10, shaft2_mm: 6.35}, may: {task: coupling, servo_drive: encoder, application: [encod], backlash_free: true}}
- {language: en, text: "We run a dough kneader off a 22 kW electric motor at 730 rpm and it gets hosed down every night, so nothing on the coupling may rust. The motor end is 60 mm and the kneader end 55.", duty: {application: [knead, dough, mix], power_kw: 22, driver: electric_motor, speed_rpm: 730, corrosion_resistant: true, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling, medium: [water]}}
- {language: en, text: "A 5.5 kW motor doing 1440 rpm goes through a 20:1 reducer, and the coupling sits between the reducer and a screw conveyor. Reducer output is 50 mm, screw shaft is 60 mm.", duty: {speed_rpm: 72, application: [convey, screw], shaft1_mm: 50, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor, power_kw: 5.5, torque_nm: [650, 735], gear_ratio: 20}}
- {language: en, text: "Looking for a hoist coupling with a brake drum on it. Drive is 30 kW at 970 rpm, about 120 starts an hour, and the brake gives 630 Nm at most.", duty: {application: [hoist, crane], brake: drum, power_kw: 30, speed_rpm: 970, starts_per_hour: 120, brake_torque_nm: 630}, may: {task: coupling, reversing: true}}
- {language: en, text: "Our skid steer prototype has a 55 kW diesel running at 2,600 rpm with an SAE 7.5 flywheel, and the hydrostatic pump hangs straight off it. What goes in between?", duty: {driver: combustion_engine, power_kw: 55, speed_rpm: 2600, sae_flange: '7.5', hydrostatic: true}, may: {task: coupling, flange_mounted: true, application: [pump, skid, hydrostat], torsional_vibration: true}}
- {language: en, text: "The pump shaft is 32 mm and the motor shaft is 48 mm. It is a 22 kW, 2,945 rpm chilled water pump, no explosive atmosphere and it never reverses.", duty: {application: [pump], shaft1_mm: 48, shaft2_mm: 32, power_kw: 22, speed_rpm: 2945, reversing: false}, may: {task: coupling, driver: electric_motor, medium: [water]}}
- {language: en, text: "I'm sizing a ball screw axis: servo with 11 Nm continuous and 33 Nm peak, rotor inertia 18 kg·cm², table mass 350 kg, 10 mm lead. Motor shaft 24, screw journal 20, neither has a keyway.", duty: {driver: servo, torque_nm: 11, drive_peak_nm: 33, drive_inertia_kgm2: 0.0018, moved_mass_kg: 350, screw_pitch_mm: 10, shaft1_mm: 24, shaft2_mm: 20, keyway: false}, may: {task: coupling, servo_drive: positioning, backlash_free: true, application: [ball, screw, axis, position]}}
- {language: en, text: "We keep getting bearing currents from the VFD, so I'd like a coupling that isolates the two shafts electrically. 75 kW fan, 1488 rpm, 75 mm shafts on each side.", duty: {electrically_insulating: true, power_kw: 75, application: [fan], speed_rpm: 1488, shaft1_mm: 75, shaft2_mm: 75}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Oven recirculation fan, ten horsepower, 1,755 rpm. It reaches 210°F where the coupling lives and we don't want anything that needs greasing.", duty: {application: [fan], power_kw: 7.457, speed_rpm: 1755, temperature_c: 98.9, lubrication_free: true}, may: {task: coupling}}
- {language: en, text: "There is only room for 110 mm outside diameter inside the lantern. Can you find a coupling for 240 Nm at 1450 rpm, 42 mm to 35 mm, with the shafts upright?", duty: {max_outer_diameter_mm: 110, torque_nm: 240, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 35, vertical: true}, may: {task: coupling}}
- {language: en, text: "The frame flexes, so expect 0.8 mm parallel offset, half a degree of angle and 2 mm end float. Drive is 9.2 kW at 1,460 rpm on a vibrating screen.", duty: {radial_mm: 0.8, angular_deg: 0.5, axial_mm: 2, power_kw: 9.2, speed_rpm: 1460, application: [screen, vibrat]}, may: {task: coupling}}
- {language: en, text: "For a stage winch the coupling has to carry on transmitting even if the rubber is destroyed. 4 kW, 950 rpm, both shafts 38 mm, runs in both directions.", duty: {application: [winch], fail_safe: true, power_kw: 4, speed_rpm: 950, shaft1_mm: 38, shaft2_mm: 38, reversing: true}, may: {task: coupling}}
- {language: en, text: "Small hydro scheme here: a Francis turbine gives 280 kW at 750 rpm into the generator. Turbine shaft 100 mm, generator 95 mm, and our consultant wants a service factor of 1.75.", duty: {driver: turbine, power_kw: 280, speed_rpm: 750, application: [generat], shaft1_mm: 100, shaft2_mm: 95, service_factor: 1.75}, may: {task: coupling}}
- {language: en, text: "I want to be able to disconnect the standby pump by hand when everything is stopped. It takes 3 kW at 1420 rpm and the shafts are both 28.", duty: {shiftable: true, application: [pump], power_kw: 3, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}}
- {language: en, text: "An orbital hydraulic motor turns our sweeper brush at 220 rpm with 2,400 in-lb. Motor shaft is 1 inch, brush shaft 1 1/4 inch, both keyed.", duty: {driver: hydraulic_motor, application: [sweep, brush], speed_rpm: 220, torque_nm: 271.16, shaft1_mm: 25.4, shaft2_mm: 31.75, keyway: true}, may: {task: coupling}}
- {language: en, text: "hi the thing between the motor and the pump on our irrigation set has fallen apart. motor says 15 and i think its the fast one, what do i buy", duty: {application: [pump, irrigat]}, may: {task: coupling, driver: electric_motor, power_kw: 15}, asks: true}
- {language: en, text: "Could you size a gear coupling for a rolling mill stand? Running torque is 21 kNm at 180 rpm, peaks from the mill reach 48 kNm, and the shafts are 150 and 160 mm.", duty: {application: [mill, roll], torque_nm: 21000, speed_rpm: 180, load_peak_nm: 48000, shaft1_mm: 150, shaft2_mm: 160}, may: {task: coupling, family: [gearex, bowex], load_torque_nm: 21000}}
- {language: en, text: "The register on our printing press drifts with a rubber coupling, so this time it has to be torsionally stiff and free of play. 160 Nm, 1200 rpm, 35 mm either side.", duty: {application: [print, press], torsionally_rigid: true, backlash_free: true, torque_nm: 160, speed_rpm: 1200, shaft1_mm: 35, shaft2_mm: 35}, may: {task: coupling}}
- {language: en, text: "Flour mill rotary valve in a zone 21 area, 1.5 kW with 28 rpm at the coupling. Shafts are 40 mm and I would prefer steel hubs.", duty: {application: [valve, rotary, mill, flour], atex_zone: 21, power_kw: 1.5, speed_rpm: 28, shaft1_mm: 40, shaft2_mm: 40, hub_material: steel}, may: {task: coupling}}
- {language: en, text: "Milling spindle, direct drive, 48 Nm nominal and 70 Nm maximum, up to 14,000 rpm. Plain 28 mm shafts on both sides and it must be backlash-free.", duty: {torque_nm: 48, drive_peak_nm: 70, speed_rpm: 14000, shaft1_mm: 28, shaft2_mm: 28, keyway: false, backlash_free: true}, may: {task: coupling, servo_drive: spindle, application: [spindle, mill], driver: [servo, electric_motor]}}
- {language: en, text: "When a bottle jams, the star wheel should trip out at 55 Nm and come back in at exactly the same position so we don't lose timing. The limiter goes on a 25 mm shaft with a toothed belt pulley, 140 rpm.", duty: {task: torque_limiter, set_torque_nm: 55, limiter_kind: synchronous, shaft1_mm: 25, drive_element: pulley, speed_rpm: 140}, may: {application: [bottl, star]}}
- {language: en, text: "I need a shrink disc for a gearbox hollow shaft, 100 mm on the outside, over an 80 mm solid shaft. The torque is 7,000 Nm.", duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 100, shaft1_mm: 80, torque_nm: 7000}, may: {application: [gear]}}
- {language: en, text: "Do you do a telescopic double-jointed shaft that closes to 380 mm and opens to 520 mm? It only sees 30 Nm at 250 rpm, with 20 mm bores at both ends.", duty: {task: joint, telescopic: true, min_length_mm: 380, max_length_mm: 520, torque_nm: 30, speed_rpm: 250, shaft1_mm: 20, shaft2_mm: 20, double_joint: true}, may: {}}
- {language: en, text: "Our baler power pack runs hot. I need to lose 9 kW with an air blast cooler at 60 l/min, oil going in at 65 °C and the shed at 32 °C in summer.", duty: {task: hydraulics, component: cooler, cooling_power_kw: 9, coolant: air, oil_flow_l_min: 60, oil_temperature_c: 65, temperature_c: 32}, may: {application: [baler, "power pack", hydraul], medium: [oil], family: oac}}
- {language: en, text: "Which immersion heater would suit an oil tank if I want 1.2 kW and can only go 650 mm into the tank?", duty: {task: hydraulics, component: heater, heater_power_w: 1200, immersion_depth_mm: 650}, may: {medium: [oil], family: tank-heater}}
- {language: en, text: "We're building a dyno for e-scooter motors and want to measure up to 85 Nm at no more than 6,500 rpm. Half a percent error is fine.", duty: {task: torque_meter, torque_nm: 85, speed_rpm: 6500, accuracy_percent: 0.5}, may: {application: [dyno, test, scooter], driver: electric_motor}}
- {language: en, text: "Shredder protection: I'm after an overload clutch that lets go completely at 1,400 Nm and freewheels until someone resets it. It joins two shafts, 55 and 60 mm, at 980 rpm.", duty: {task: torque_limiter, application: [shred], set_torque_nm: 1400, limiter_kind: free_running, drive_element: coupling, shaft1_mm: 55, shaft2_mm: 60, speed_rpm: 980}, may: {}}
- {language: en, text: "Please suggest a clamping nut for M42 tie bolts, grade 10.9.", duty: {thread: M42, bolt_class: '10.9'}, may: {task: clamping_set, family: clamping-nut}}
- {language: en, text: "The pump weighs 450 N and its centre of gravity is 160 mm out from the ring face. Which damping ring will hold it?", duty: {task: hydraulics, component: damping_ring, pump_weight_n: 450, pump_lever_mm: 160}, may: {application: [pump], family: damping-ring-d}}
- {language: en, text: "Good morning,\n\nDuring last week's shutdown we found the coupling on No. 2 stock pump cracked through. The motor is 110 kW, 1487 rpm, 690 V, with an 80 mm shaft; the pump shaft is 65 mm. It is a back pull-out pump and we have 140 mm between the shaft ends.\n\nPlease quote against enquiry 44718.\n\nRegards,\nMechanical Planner, Paper Machine 2\nTel. 01632 960 418", duty: {application: [pump], power_kw: 110, speed_rpm: 1487, shaft1_mm: 80, shaft2_mm: 65, shaft_gap_mm: 140}, may: {medium: [stock, pulp], task: coupling, driver: electric_motor, element_change_in_place: true}}
- {language: en, text: "Subject: RFQ 2291 - quarry belt\n\nHi team,\n\nWe are rebuilding a 36 inch wide belt conveyor at our limestone pit. New motor is 60 HP, 1,780 RPM, 460 V, shaft 2-3/8\". The coupling goes on the high speed side; reducer input is 1-3/4\". Outdoors all year, -10°F to 105°F. Around 6 starts per hour.\n\nThanks,\nMaintenance Superintendent\n(555) 010-4470", duty: {application: [convey, belt], power_kw: 44.742, speed_rpm: 1780, shaft1_mm: 60.325, shaft2_mm: 44.45, min_temperature_c: -23.3, temperature_c: 40.6, starts_per_hour: 6}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Dear Sir/Madam,\n\nWe are EPC contractor for a 40 MLD sewage treatment plant. Kindly suggest suitable coupling for aeration blower, qty 6 nos. Motor rating 160 KW, speed 2980 RPM, motor shaft dia 65 mm, blower shaft dia 60 mm. Design ambient is 50 deg C. Kindly revert at the earliest.\n\nThanks & regards,\nProcurement Cell\npurchase@example.com", duty: {application: [blow, fan, aerat], power_kw: 160, speed_rpm: 2980, shaft1_mm: 65, shaft2_mm: 60, temperature_c: 50}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "FW: genset job\n\nCan you look at this one for me?\n\n> We are packaging a six-cylinder diesel, 210 kW at 1500 rpm, with a two-bearing alternator.\n> The flywheel is SAE 14 and the alternator shaft is 75 mm. Engine room gets to 55 °C.\n> First of 3 sets is due in week 38.\n\nInside Sales", duty: {driver: combustion_engine, power_kw: 210, speed_rpm: 1500, application: [alternat, generat, genset], sae_flange: '14', shaft2_mm: 75, temperature_c: 55}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: en, text: "Hello,\n\nAt the brewery it takes two fitters most of a shift to slide the motor back each time the insert on the mash agitator wears out. We would like a design where the insert comes out with both machines left bolted down.\n\nTorque at the coupling is 1,150 Nm at 48 rpm. Gearbox side 70 mm, agitator side 65 mm.\n\nCheers,\nEngineering Stores", duty: {application: [agitat, mix, mash], element_change_in_place: true, torque_nm: 1150, speed_rpm: 48, shaft1_mm: 70, shaft2_mm: 65}, may: {medium: [mash], task: coupling, driver: electric_motor}}
- {language: en, text: "Hi,\n\nCell 4 of our cooling tower needs a new drive shaft. The 45 kW motor (1,478 rpm, 60 mm shaft) sits outside the stack and the fan gearbox input (48 mm) is 2,350 mm away, measured end to end. The old carbon steel one rusted out in five years, so corrosion resistance is a must.\n\nBest,\nUtilities Reliability Group\nreliability@example.com", duty: {application: ["cooling tower", fan, tower], power_kw: 45, speed_rpm: 1478, shaft1_mm: 60, shaft2_mm: 48, shaft_gap_mm: 2350, corrosion_resistant: true}, may: {task: coupling, driver: electric_motor, double_cardanic: true}}
- {language: en, text: "Dear colleagues,\n\nsorry for my English. We make machines for plastic recycling since 1994. For new extruder we need elastic coupling between motor and gearbox. Motor have 200 kW by 1.490 rpm, shaft 80 mm. Gearbox shaft is 70 mm. Starting torque of motor 2.900 Nm. Shocks are medium.\n\nWith friendly greetings\nDesign office", duty: {application: [extru], power_kw: 200, speed_rpm: 1490, shaft1_mm: 80, shaft2_mm: 70, drive_peak_nm: 2900, shock: medium}, may: {task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: en, text: "Afternoon,\n\nCustomer on the phone wants a coupling for a hammer mill at a feed plant, says it's urgent as the line has been down since 6 am. He had no motor details to hand and will ring back after 3. Account no. 70552.\n\nWhat can we offer him?\n\nTrade Counter", duty: {application: [hammer, mill]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: en, text: "To whom it may concern,\n\nFor a ship-to-shore crane trolley refit we require couplings fitted with a brake disc. Each drive is 90 kW at 990 rpm, reverses on every cycle and starts roughly twice a minute. Maximum braking torque is 1.9 kNm. Motor and gearbox shafts are both 80 mm.\n\nYours faithfully,\nTerminal Engineering, Berth 7", duty: {application: [crane, trolley], brake: disc, power_kw: 90, speed_rpm: 990, reversing: true, starts_per_hour: 120, brake_torque_nm: 1900, shaft1_mm: 80, shaft2_mm: 80}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hi there,\n\nThanks for the call earlier. One correction to what I told you: the vacuum pump motor is 18.5 kW, not 15 kW. Speed is still 1465 rpm. I've now had the calipers on it and get 48 mm on the motor and 42 mm on the pump.\n\nSent from my phone\nDairy Site Services", duty: {application: [pump, vacuum], power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 42}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hello KTR,\n\nOur carton erector uses a servo motor (7 Nm rated, 21 Nm peak, 4,500 rpm) driving a 5:1 planetary gearhead. The coupling goes between the servo and the gearhead input, 22 mm and 19 mm respectively. It indexes 30 times a minute and any lost motion shows up on the pack, so no backlash please.\n\nKind regards,\nAutomation Design", duty: {driver: servo, torque_nm: 7, drive_peak_nm: 21, speed_rpm: 4500, shaft1_mm: 22, shaft2_mm: 19, backlash_free: true, gear_ratio: 5}, may: {task: coupling, starts_per_hour: 1800, servo_drive: gearbox, application: [carton, pack, gear, erect]}}
- {language: en, text: "G'day,\n\nWe've got a triplex plunger pump on a drill rig wash-down skid that eats spiders. Electric motor, 55 kW, 985 rpm. The vibe tech reckons there's strong torsional vibration from the plungers. Shafts are 75 motor and 70 pump, and it hits 47 °C in the shade out here.\n\nWhat would you put on it?\n\nWorkshop Leading Hand", duty: {application: [pump, plunger], driver: electric_motor, power_kw: 55, speed_rpm: 985, torsional_vibration: true, shaft1_mm: 75, shaft2_mm: 70, temperature_c: 47}, may: {family: rotex, task: coupling}}
- {language: en, text: "Dear Sales,\n\nWe are replacing the drive on a sugar beet washer before the campaign starts on 15 September. An 11 kW motor at 1,470 rpm feeds a gearbox with i = 35, and we need the coupling on the gearbox output (80 mm) to the washer drum (85 mm). No brake is needed.\n\nMany thanks,\nFactory Projects\nprojects@example.com", duty: {application: [wash, drum, beet], speed_rpm: 42, shaft1_mm: 80, shaft2_mm: 85}, may: {task: coupling, driver: electric_motor, power_kw: 11, torque_nm: [2240, 2510], gear_ratio: 35}}
- {language: en, text: "Hello,\n\nWe want to get rid of the mechanical seal on a pump handling sulphuric acid and go to a magnetic coupling. The motor is 7.5 kW at 2,900 rpm. Our process engineer insists on a ceramic containment shell to avoid eddy current heating.\n\nPlease advise a size.\n\nPlant Engineering, Building 12", duty: {task: magnetic_coupling, application: [pump], power_kw: 7.5, speed_rpm: 2900, shroud: ceramic}, may: {medium: [acid, sulphur, sulfur], driver: electric_motor, family: minex-s, corrosion_resistant: true}}
- {language: en, text: "Hi,\n\nRe drawing 5510-03 rev B. We'd like to fix the conveyor head drum to its 120 mm shaft with locking assemblies instead of keys. One set has to take 14 kNm of torque together with a 3,000 Nm bending moment. The hub is 250 mm OD with a yield strength of 355 MPa.\n\nRegards,\nBulk Handling Drawing Office", duty: {task: clamping_set, shaft1_mm: 120, torque_nm: 14000, bending_moment_nm: 3000, hub_outer_mm: 250, hub_yield_mpa: 355}, may: {application: [convey, drum], keyway: false, rings: 1, shrink_disc: false}}
- {language: en, text: "Good day,\n\nOur trawler is in dry dock until the 22nd and the oil cooler for the deck hydraulics is beyond repair. We need a sea water cooled replacement to remove 28 kW. Oil flow is 110 l/min at 60 °C and 12 bar; the sea water comes in at 18 °C at worst.\n\nBrgds,\nChief Engineer", duty: {task: hydraulics, component: cooler, coolant: salt_water, cooling_power_kw: 28, oil_flow_l_min: 110, oil_temperature_c: 60, pressure_bar: 12, water_temperature_c: 18}, may: {application: [trawl, deck, hydraul], medium: [oil, sea, salt, water], corrosion_resistant: true}}
- {language: en, text: "Hello,\n\nThe manure scrapers we build for poultry houses snap their chains when something freezes in the gutter. We'd like to add a friction type torque limiter holding a 9 mm thick sprocket. Normal running torque is 210 Nm and it should slip at 300 Nm. Shaft 35 mm, 18 rpm. We would use about 150 a year.\n\nThank you,\nProduct Development", duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, element_width_mm: 9, torque_nm: 210, set_torque_nm: 300, shaft1_mm: 35, speed_rpm: 18, application: [scrap, manure, chain]}, may: {load_torque_nm: 210}}
- {language: en, text: "Dear Sir or Madam,\n\nOur university tribology lab (room 214) has funding for a rotating torque transducer on a gearbox test rig. The highest torque will be 1.6 kNm and the highest speed 2,200 rpm. The lab is held at 22 °C.\n\nWhich model would you propose?\n\nLaboratory Technician\nlab@example.com", duty: {task: torque_meter, speed_rpm: 2200, torque_nm: 1600, temperature_c: 22}, may: {min_temperature_c: 22, application: [test, rig, gear], drive_peak_nm: 1600}}
- {language: en, text: "Hi,\n\nFollowing on from PO 88310, we also need a thermostatic bypass valve for the lube circuit so the oil skips the cooler while it is cold. It should start opening at 55 °C and pass 90 l/min.\n\nThanks,\nAssembly Planning", duty: {task: hydraulics, component: thermostat_valve, switch_temperature_c: 55, oil_flow_l_min: 90}, may: {medium: [oil], family: otv, application: [lub]}}
- {language: en, text: "Hello,\n\nOn our seed drills the metering roller has to be unhooked without tools for cleaning. I'm looking for a single universal joint with a quick-release end, 14 mm bore, working at 18 degrees. It carries 9 Nm at 120 rpm.\n\nBest wishes,\nR&D Workshop\n+44 1632 960 072", duty: {task: joint, double_joint: false, quick_release: true, shaft1_mm: 14, angular_deg: 18, torque_nm: 9, speed_rpm: 120}, may: {shaft2_mm: 14, application: [seed, drill, roller, meter]}}
- {language: en, text: "3~ MOT  IEC 200L  IE3\n400/690 V  50 Hz  54.8/31.8 A\n30 kW  1472 min-1  cos φ 0.84\nIP55  Ins.cl. F  S1  248 kg\nNo. 2207-55183\n\ncoupling for this to a centrifugal pump, pump shaft 42", duty: {motor_frame: 200L, power_kw: 30, speed_rpm: 1472, application: [pump], shaft2_mm: 42}, may: {task: coupling, driver: electric_motor, shaft1_mm: 55}}
- {language: en, text: "HP 50 | RPM 1775 | FRAME 326T | VOLTS 230/460 | AMPS 118/59 | HZ 60 | PH 3 | NEMA DES B | TEFC | NOM EFF 94.5\ndrives a rotary lobe blower with a 1 5/8 in shaft", duty: {power_kw: 37.285, speed_rpm: 1775, application: [blow, lobe], shaft2_mm: 41.275}, may: {task: coupling, driver: electric_motor, motor_frame: 326T, shaft1_mm: 53.975}}
- {language: en, text: "COUPLING DATA SHEET  Tag P-2104 A/B\nService: naphtha reflux pump\nDriver: induction motor\nRated power: 185 kW\nSpeed: 2,982 rpm\nDriver shaft: 70 mm\nDriven shaft: 58 mm\nDBSE: 200 mm\nStandard: API 610\nArea: Zone 2, IIA, T3\nAmbient: -20 / +45 °C\nMin. service factor: 1.5", duty: {application: [pump], driver: electric_motor, power_kw: 185, speed_rpm: 2982, shaft1_mm: 70, shaft2_mm: 58, shaft_gap_mm: 200, api_610: true, atex_zone: 2, gas_group: IIA, temperature_class: T3, min_temperature_c: -20, temperature_c: 45, service_factor: 1.5}, may: {task: coupling, medium: [naphtha]}}
- {language: en, text: "Plate off the paint stirrer motor:\nII 2G Ex db IIC T4 Gb\n112M  4 kW  1445 r/min\n400 V  8.1 A\nTamb -20°C to +40°C\nStirrer shaft is 30 mm. Which coupling?", duty: {application: [stirr, mix, agitat], gas_group: IIC, temperature_class: T4, motor_frame: 112M, power_kw: 4, speed_rpm: 1445, min_temperature_c: -20, temperature_c: 40, shaft2_mm: 30, atex_zone: 1}, may: {task: coupling, driver: electric_motor, shaft1_mm: 28, medium: [paint]}}
- {language: en, text: "GEARED MOTOR\nP1 = 3.0 kW   n1 = 1430 rpm\ni = 24.66   n2 = 58 rpm\nM2 = 475 Nm\nOil: CLP 220, 2.3 l\nOutput shaft 40 x 80\n\nNeed a coupling from the output to a slat conveyor, 45 mm shaft.", duty: {speed_rpm: 58, shaft1_mm: 40, shaft2_mm: 45, application: [convey, slat]}, may: {task: coupling, driver: electric_motor, power_kw: 3, torque_nm: [470, 496], gear_ratio: 24.66, medium: [oil]}}
- {language: en, text: "AC SERVO MOTOR\nRated torque\t19 Nm\nMax torque\t57 Nm\nRated speed\t2000 rpm\nRotor inertia\t46 kg·cm²\nRated current\t14.2 A\nShaft\t32 mm, smooth\nLoad: rotary indexing table, 120 kg·cm², shaft 30 mm", duty: {application: [index, table, rotary], driver: servo, torque_nm: 19, drive_peak_nm: 57, speed_rpm: 2000, drive_inertia_kgm2: 0.0046, load_inertia_kgm2: 0.012, shaft1_mm: 32, shaft2_mm: 30}, may: {task: coupling, servo_drive: positioning, backlash_free: true, keyway: false}}
- {language: en, text: "Equipment: ID fan, boiler 3\nMotor: 710 kW / 6.6 kV / 8-pole / 744 rpm\nMotor inertia: 38 kgm2\nFan inertia: 410 kgm2\nMotor shaft Ø130\nFan shaft Ø140\nStarts: 2 per hour\nReversing: no", duty: {application: [fan], power_kw: 710, speed_rpm: 744, drive_inertia_kgm2: 38, load_inertia_kgm2: 410, shaft1_mm: 130, shaft2_mm: 140, starts_per_hour: 2, reversing: false}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Item 14 - CLAMPING SET\nShaft diameter: 45 mm\nTorque: 850 Nm\nAxial load: 12 kN\nSelf-centring: required\nAxial movement of hub during tightening: not permitted\nQty: 8", duty: {task: clamping_set, shaft1_mm: 45, torque_nm: 850, axial_force_kn: 12, self_centring: true, hub_must_not_shift: true}, may: {}}
- {language: pl, text: "srutownik bijakowy 22kw 2940obr walki 48 i 45", duty: {application: [srutown, śrutown, bijak, mill, hammer, młyn], power_kw: 22, speed_rpm: 2940, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling}}
- {language: pl, text: "sprzęgło do betoniarki 7,5 kW, 1.440 obr/min, fi38/fi40", duty: {application: [betoniar, mix, concrete], power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 40}, may: {task: coupling}}
- {language: pl, text: "walcarka 12,5 kNm 95 obr/min nawrotna czopy Ø130", duty: {application: [walcar, roll, mill], torque_nm: 12500, speed_rpm: 95, reversing: true, shaft1_mm: 130, shaft2_mm: 130}, may: {task: coupling}}
- {language: pl, text: "silnik 90L 1,5kW 4-biegunowy + pompa zębata wałek 18", duty: {motor_frame: 90L, power_kw: 1.5, application: [pomp, pump], shaft2_mm: 18}, may: {task: coupling, driver: electric_motor, speed_rpm: [1380, 1500], shaft1_mm: 24}}
- {language: pl, text: "rębak, spalinowy 35 KM, 3000 obr, wał silnika 28, wał rębaka 40", duty: {application: [rębak, rebak, chip], driver: combustion_engine, power_kw: 25.743, speed_rpm: 3000, shaft1_mm: 28, shaft2_mm: 40}, may: {task: coupling, torsional_vibration: true}}
- {language: pl, text: "dmuchawa 55 75 1480", duty: {application: [dmuchaw, blow, fan]}, may: {task: coupling, speed_rpm: 1480}, asks: true}
- {language: pl, text: "bezluzowe 14/12 mm, serwo 2,4 Nm, szczyt 7,2 Nm, 3000 obr", duty: {backlash_free: true, shaft1_mm: 14, shaft2_mm: 12, driver: servo, torque_nm: 2.4, drive_peak_nm: 7.2, speed_rpm: 3000}, may: {task: coupling, servo_drive: positioning}}
- {language: pl, text: "podajnik pyłu węglowego strefa 22, 3 kW, 710 obr/min, wały 38/35", duty: {application: [podajnik, feed, convey], atex_zone: 22, power_kw: 3, speed_rpm: 710, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling, medium: [pył, dust, węgl, coal]}}
- {language: pl, text: "wciągarka 13kW 935obr/min z bębnem hamulcowym, 90 zał./h", duty: {application: [wciągar, winch, hoist], power_kw: 13, speed_rpm: 935, brake: drum, starts_per_hour: 90}, may: {task: coupling}}
- {language: pl, text: "550 W, 1 390 obr/min, mieszadełko, oba wałki 19", duty: {power_kw: 0.55, speed_rpm: 1390, application: [miesza, mix, agitat, stirr], shaft1_mm: 19, shaft2_mm: 19}, may: {task: coupling}}
- {language: pl, text: "jakie sprzeglo do traka?", duty: {application: [trak, saw, pił]}, may: {task: coupling}, asks: true}
- {language: pl, text: "zgarniacz osadu 2200 Nm, 12 obr/min, -25…+40 °C, wały 80/80", duty: {application: [zgarnia, scrap], torque_nm: 2200, speed_rpm: 12, min_temperature_c: -25, temperature_c: 40, shaft1_mm: 80, shaft2_mm: 80}, may: {task: coupling, medium: [osad, sludge]}}
- {language: pl, text: "bowex na 4kW 1430obr 28/24 jaki rozmiar", duty: {power_kw: 4, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling, family: bowex}}
- {language: pl, text: "sprężrka śrubowa 75kW 2970 obr/mn, wały 65 i 50, odstęp między wałami 100", duty: {application: [spręż, compress], power_kw: 75, speed_rpm: 2970, shaft1_mm: 65, shaft2_mm: 50, shaft_gap_mm: 100}, may: {task: coupling}}
- {language: pl, text: "pompa 11 kW, 146000 obr/min, wały 42/32", duty: {application: [pomp, pump], power_kw: 11, shaft1_mm: 42, shaft2_mm: 32}, may: {task: coupling, speed_rpm: 146000}, asks: true}
- {language: pl, text: "wirówka 18,5kW 2935obr pionowo, piasty stalowe, fi 42 / fi 45", duty: {application: [wirów, centrifug], power_kw: 18.5, speed_rpm: 2935, vertical: true, hub_material: steel, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling}}
- {language: pl, text: "ogranicznik momentu cierny 90 Nm na wałek 22 pod koło pasowe", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 90, shaft1_mm: 22, drive_element: pulley}, may: {}}
- {language: pl, text: "tuleja rozprężno-zaciskowa wał fi 35, 520 Nm", duty: {task: clamping_set, shaft1_mm: 35, torque_nm: 520}, may: {family: clampex}}
- {language: pl, text: "przegub podwójny otwory 25, kąt 50°, 40 Nm, 180 obr", duty: {task: joint, double_joint: true, shaft1_mm: 25, angular_deg: 50, torque_nm: 40, speed_rpm: 180}, may: {shaft2_mm: 25}}
- {language: pl, text: "zbiornik aluminiowy na 60 l oleju", duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 60}, may: {family: aluminium-tank, medium: [olej, oil]}}
- {language: pl, text: "grzalka do oleju 750W, zanurzenie max 400mm", duty: {task: hydraulics, component: heater, heater_power_w: 750, immersion_depth_mm: 400}, may: {family: tank-heater, medium: [olej, oil]}}
- {language: pl, text: "czujnik momentu obrotowego 4 kNm, do 1200 obr/min", duty: {task: torque_meter, torque_nm: 4000, speed_rpm: 1200}, may: {}}
- {language: pl, text: "kołnierz elastyczny na rurę ssawną 42 mm", duty: {task: hydraulics, component: elastic_flange, pipe_diameter_mm: 42}, may: {family: elastic-flange}}
- {language: pl, text: "dwukardanowe, 310 Nm, 1450 obr, przesunięcie promieniowe 1,2 mm, wały 45/45", duty: {double_cardanic: true, torque_nm: 310, speed_rpm: 1450, radial_mm: 1.2, shaft1_mm: 45, shaft2_mm: 45}, may: {task: coupling}}
- {language: pl, text: "Składam brykieciarkę do trocin. Silnik elektryczny ma 15 kW i 970 obrotów, czop 48 mm, a po stronie maszyny jest 50 mm. Szarpie dość mocno, więc proszę liczyć silne udary.", duty: {application: [brykiec, briquet, press], driver: electric_motor, power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 50, shock: heavy}, may: {task: coupling}}
- {language: pl, text: "Silnik 4 kW, 1440 obr/min napędza przekładnię o przełożeniu 30, a sprzęgło ma być za przekładnią, na wale przenośnika zgrzebłowego. Wyjście z przekładni fi 50, wał przenośnika fi 55.", duty: {speed_rpm: 48, application: [przeno, convey, zgrzeb], shaft1_mm: 50, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor, power_kw: 4, torque_nm: [710, 800], gear_ratio: 30}}
- {language: pl, text: "W myjni samochodowej wszystko nam rdzewieje, więc szukam sprzęgła odpornego na korozję do napędu szczotki. To tylko 0,75 kW przy 140 obr/min, wałki po 25 mm.", duty: {corrosion_resistant: true, application: [szczot, brush, myjn, wash], power_kw: 0.75, speed_rpm: 140, shaft1_mm: 25, shaft2_mm: 25}, may: {medium: [wod, water], task: coupling}}
- {language: pl, text: "Wał wentylatora ma 70 mm, a silnika 65 mm. Moc 55 kW, obroty 1480, rozruch najwyżej dwa razy na godzinę, strefy zagrożenia wybuchem nie ma.", duty: {application: [wentyl, fan], shaft1_mm: 65, shaft2_mm: 70, power_kw: 55, speed_rpm: 1480, starts_per_hour: 2}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Do kombajnu do porzeczek wstawiamy diesla 75 KM (2400 obr/min), który przez koło zamachowe SAE 10 będzie kręcił pompą jazdy hydrostatycznej. Co polecacie?", duty: {driver: combustion_engine, power_kw: 55.163, speed_rpm: 2400, sae_flange: '10', hydrostatic: true}, may: {task: coupling, flange_mounted: true, application: [kombajn, harvest, pomp, pump, hydrostat], torsional_vibration: true}}
- {language: pl, text: "Oś Z frezarki: serwosilnik 8 Nm, chwilowo 24 Nm, bezwładność wirnika 12 kg·cm². Śruba kulowa o skoku 5 mm przesuwa 180 kg, wałki gładkie 24 i 17 mm.", duty: {driver: servo, torque_nm: 8, drive_peak_nm: 24, drive_inertia_kgm2: 0.0012, screw_pitch_mm: 5, moved_mass_kg: 180, keyway: false, shaft1_mm: 24, shaft2_mm: 17}, may: {task: coupling, servo_drive: positioning, backlash_free: true, application: [frezar, mill, śrub, screw, "machine tool"]}}
- {language: pl, text: "Zależy mi, żeby wkładkę dało się wymienić bez odsuwania silnika, bo potem pół dnia osiujemy. Pompa sieciowa 90 kW, 1485 obr/min, średnice 75 i 60.", duty: {element_change_in_place: true, application: [pomp, pump], power_kw: 90, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Potrzebuję sprzęgła, które przy zablokowaniu maszyny zetnie wkładki i nie będzie dalej przenosić napędu. Rozdrabniacz 11 kW, 1460 obr/min, 42 na 42.", duty: {fail_safe: false, application: [rozdrab, shred, crush], power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}
- {language: pl, text: "Przy piecu hartowniczym mamy stale około 140 stopni i guma nie wytrzymuje, a smarować nie ma kto. Samotok, 380 Nm, 120 obr/min, wały 50 mm. Najlepiej coś bez smarowania.", duty: {temperature_c: 140, lubrication_free: true, application: [samotok, roll], torque_nm: 380, speed_rpm: 120, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling}}
- {language: pl, text: "Czy ROTEX 28 z łącznikiem 98 ShA wystarczy do pompy śrubowej 7,5 kW przy 1455 obr/min? Wał silnika 38, pompy 28.", duty: {application: [pomp, pump], power_kw: 7.5, speed_rpm: 1455, shaft1_mm: 38, shaft2_mm: 28}, may: {task: coupling, driver: electric_motor, family: rotex, size: '28', element: ["98ShA T-PUR", "98ShA PUR", 98ShA]}}
- {language: pl, text: "Sprzęgło musi wejść w osłonę, więc średnica zewnętrzna najwyżej 85 mm. Moment 130 Nm, 2900 obrotów na minutę, wałki 32 i 30 z wpustami.", duty: {max_outer_diameter_mm: 85, torque_nm: 130, speed_rpm: 2900, shaft1_mm: 32, shaft2_mm: 30, keyway: true}, may: {task: coupling}}
- {language: pl, text: "Amerykańska prasa ma silnik 15 hp, 1765 rpm, z wałem 1 5/8 cala. Wał prasy dorobiliśmy na 40 mm. Jakie sprzęgło to połączy?", duty: {application: [pras, press], power_kw: 11.186, speed_rpm: 1765, shaft1_mm: 41.275, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Silnik hydrauliczny obraca bęben przesiewacza do kompostu, daje 750 Nm przy 35 obr/min. Kierunek się nie zmienia, udary lekkie, wały 40 i 50 mm.", duty: {driver: hydraulic_motor, application: [przesiew, screen, bęb, drum], torque_nm: 750, speed_rpm: 35, reversing: false, shock: light, shaft1_mm: 40, shaft2_mm: 50}, may: {task: coupling}}
- {language: pl, text: "dzien dobry mam hydrofor i rozsypala sie ta gumowa gwiazdka razem z tym metalowym, silnik jest na sile, co mam kupic", duty: {}, may: {task: coupling, application: [hydrofor, pomp, pump], driver: electric_motor, family: rotex}, asks: true}
- {language: pl, text: "Napęd kolejki linowej, 132 kW i 990 obr/min, czopy 80 oraz 90 mm. Dozór wymaga, aby sprzęgło izolowało elektrycznie oba wały, a zimą bywa minus 27.", duty: {application: [kolej, linow, rope, cable], power_kw: 132, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 90, electrically_insulating: true, min_temperature_c: -27}, may: {task: coupling}}
- {language: pl, text: "Szukam sprzęgła skrętnie sztywnego do przewijarki folii: 95 Nm, 1800 obr/min, wały 30/30. Odchyłka kątowa dochodzi do 0,7°, osiowa do 1,5 mm.", duty: {torsionally_rigid: true, application: [przewij, wind, rewind], torque_nm: 95, speed_rpm: 1800, shaft1_mm: 30, shaft2_mm: 30, angular_deg: 0.7, axial_mm: 1.5}, may: {task: coupling}}
- {language: pl, text: "Chcemy na postoju dźwignią odłączać napęd pomocniczy suszarni bębnowej. Ma on 5,5 kW i 720 obr/min, oba wały po 42 mm.", duty: {shiftable: true, application: [suszar, dry, bęb, drum], power_kw: 5.5, speed_rpm: 720, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}
- {language: pl, text: "Robię projekt na studia i mam dobrać sprzęgło podatne do elewatora kubełkowego. Dane z tematu: P = 9 kW, n = 960 obr/min, współczynnik pracy 1,6, d1 = d2 = 42 mm.", duty: {application: [elewator, elevat, kubeł, bucket], power_kw: 9, speed_rpm: 960, service_factor: 1.6, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling, torsionally_rigid: false}}
- {language: pl, text: "Do etykieciarki potrzebuję bezluzowego sprzęgła przeciążeniowego między dwa wałki 20 mm. Ma puszczać przy 35 Nm i zazębiać się z powrotem w tym samym położeniu, obroty 300 na minutę.", duty: {task: torque_limiter, backlash_free: true, drive_element: coupling, shaft1_mm: 20, shaft2_mm: 20, set_torque_nm: 35, limiter_kind: synchronous, speed_rpm: 300, application: [etykiec, label]}, may: {}}
- {language: pl, text: "Chcę osadzić krzywkę na wale 40 mm pierścieniem zaciskowym, tak żeby przy dokręcaniu nie przesunęła się wzdłuż wału. Moment 600 Nm, piasta ma 95 mm średnicy zewnętrznej.", duty: {task: clamping_set, shaft1_mm: 40, hub_must_not_shift: true, torque_nm: 600, hub_outer_mm: 95}, may: {application: [krzyw, cam], family: clampex}}
- {language: pl, text: "Reaktor laboratoryjny musi być hermetyczny, więc mieszadło chcemy napędzać przez sprzęgło magnetyczne. Wystarczy 5 Nm przy 800 obr/min, osłona ze stali nierdzewnej.", duty: {task: magnetic_coupling, application: [miesza, mix, agitat, stirr, reaktor], torque_nm: 5, speed_rpm: 800, shroud: stainless_steel}, may: {family: minex-s}}
- {language: pl, text: "Jaką chłodnicę wodną dać do wtryskarki, jeśli trzeba odebrać 16 kW? Olej ma 55 °C i płynie 80 l/min, woda z obiegu ma 22 °C.", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 16, oil_temperature_c: 55, oil_flow_l_min: 80, water_temperature_c: 22}, may: {application: [wtrysk, inject], medium: [olej, oil, wod, water]}}
- {language: pl, text: "Proszę o dobór żeliwnego łącznika pompa-silnik do silnika wielkości 225M, długość co najmniej 260 mm.", duty: {task: hydraulics, component: bellhousing, component_material: cast_iron, motor_frame: 225M, bellhousing_length_mm: 260}, may: {driver: electric_motor, family: bellhousing-cast-iron, application: [pomp, pump], shaft1_mm: [55, 60]}}
- {language: pl, text: "Potrzebny wałek przegubowy rozsuwany do okleiniarki, złożony 300 mm, rozciągnięty 410 mm. Otwory 16 mm, 1400 obr/min, moment 8 Nm, kąt pracy około 15 stopni.", duty: {task: joint, telescopic: true, min_length_mm: 300, max_length_mm: 410, shaft1_mm: 16, speed_rpm: 1400, torque_nm: 8, angular_deg: 15}, may: {shaft2_mm: 16, double_joint: true, application: [oklein, edge]}}
- {language: pl, text: "Szukam wyłącznika temperaturowego do zbiornika zasilacza, który zadziała, gdy olej dojdzie do 70 °C.", duty: {task: hydraulics, component: temperature_switch, switch_temperature_c: 70}, may: {family: temperature-switch, medium: [olej, oil], oil_temperature_c: 70, application: [zasilacz, "power pack", hydraul]}}
- {language: pl, text: "W podnośniku nie wolno rozłączyć napędu, więc sprzęgło przeciążeniowe ma tylko dać sygnał przy 400 Nm. Wał 38 mm, 70 obr/min.", duty: {task: torque_limiter, limiter_kind: signal_only, set_torque_nm: 400, shaft1_mm: 38, speed_rpm: 70, application: [podnośn, lift, hoist]}, may: {fail_safe: true}}
- {language: pl, text: "Turbina parowa 850 kW kręci pompą wody zasilającej z prędkością 5200 obr/min. Wymagane API 610, między czołami wałów jest 250 mm, oba czopy 70 mm.", duty: {driver: turbine, power_kw: 850, application: [pomp, pump], speed_rpm: 5200, api_610: true, shaft_gap_mm: 250, shaft1_mm: 70, shaft2_mm: 70}, may: {task: coupling, medium: [wod, water]}}
- {language: pl, text: "Mam silnik sześciobiegunowy 37 kW i chcę nim napędzać gniotownik. Wał silnika 65 mm, wał maszyny 70 mm.", duty: {power_kw: 37, application: [gniotow, knead, mill, crush], shaft1_mm: 65, shaft2_mm: 70}, may: {task: coupling, driver: electric_motor, speed_rpm: [940, 1000]}}
- {language: pl, text: "Dzień dobry,\n\nw związku z remontem planowanym na 12–16 maja proszę o ofertę na 2 szt. sprzęgieł do młyna cementu. Silnik 630 kW, 6 kV, 742 obr/min, czop Ø130. Wał wejściowy przekładni Ø120, sprzęgło pracuje przed przekładnią. Temperatura w hali do 45°C.\n\nNr zapytania: ZO/318/25\n\nZ poważaniem\nDział Utrzymania Ruchu\ntel. 41 000 12 34", duty: {application: [młyn, mill], power_kw: 630, speed_rpm: 742, shaft1_mm: 130, shaft2_mm: 120, temperature_c: 45}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Szanowni Państwo,\n\nmodernizujemy przepompownię ścieków nr 3. Pompy będą ustawione pionowo, każda z silnikiem 37 kW / 400 V / 1475 obr./min. Średnica wału silnika wynosi 60 mm, wału pompy 55 mm. Przewidujemy do 15 załączeń na godzinę.\n\nUprzejmie prosimy o dobór sprzęgła.\n\nWydział Techniczny\nwodociagi@example.com", duty: {application: [pomp, pump], vertical: true, power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55, starts_per_hour: 15}, may: {task: coupling, driver: electric_motor, medium: [ściek, sewage, waste]}}
- {language: pl, text: "Witam,\n\nna suwnicy 20 t wymieniamy mechanizm jazdy mostu. Potrzebne sprzęgło z tarczą hamulcową, moment hamowania 250 Nm. Silnik 11 kW, 955 obr/min, praca nawrotna, 150 włączeń/h. Czopy 42 (silnik) i 40 (reduktor).\n\nPozdrawiam\nSerwis Dźwignic\nkom. 600 000 417", duty: {application: [suwnic, crane], brake: disc, brake_torque_nm: 250, power_kw: 11, speed_rpm: 955, reversing: true, starts_per_hour: 150, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "PD: zapytanie gorzelnia\n\nZerknij proszę, klient czeka od wtorku.\n\n> Pompa do spirytusu stoi w strefie 1, grupa IIA, klasa temperaturowa T2.\n> Silnik 4 kW, 2890 obr/min, wałek 28 mm, po stronie pompy 24 mm.\n> Faktura jak poprzednio, NIP 000-111-22-33.\n\nBiuro Handlowe", duty: {application: [pomp, pump], atex_zone: 1, gas_group: IIA, temperature_class: T2, power_kw: 4, speed_rpm: 2890, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling, driver: electric_motor, medium: [spiryt, alcohol, ethanol, spirit]}}
- {language: pl, text: "Dzień dobry,\n\nbudujemy agregat kogeneracyjny dla biogazowni. Silnik gazowy tłokowy 250 kW, 1500 obr/min, koło zamachowe SAE 14\", napędza prądnicę z wałem 80 mm. W kontenerze będzie do 60 st. C.\n\nProszę o propozycję sprzęgła kołnierzowego.\n\nBiuro Konstrukcyjne", duty: {driver: combustion_engine, power_kw: 250, speed_rpm: 1500, sae_flange: '14', application: [prądnic, generat, agregat], shaft2_mm: 80, temperature_c: 60, flange_mounted: true}, may: {task: coupling, torsional_vibration: true}}
- {language: pl, text: "Dzień dobry,\n\nproszę o wycenę sprzęgła do kutra masarskiego, 1 sztuka, z dostawą do zakładu nr 2. Niestety tabliczka na silniku jest zamalowana, a mechanik wraca dopiero 8 lipca.\n\nZ góry dziękuję\nDział Zakupów\nzakupy@example.com", duty: {application: [kutr, kuter, cutter]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: pl, text: "Cześć,\n\nwracam do tematu taśmociągu na żwirowni (taśma 800 mm, 45 m długości). Motoreduktor ma 15 kW, silnik kręci 1460 obr/min, i=20. Sprzęgło idzie między wyjście motoreduktora fi 70 a bęben fi 75. Stoi pod chmurką, od -20 do +35 stopni.\n\nDzięki\nKierownik Ruchu", duty: {application: [taśm, convey, belt], speed_rpm: 73, shaft1_mm: 70, shaft2_mm: 75, min_temperature_c: -20, temperature_c: 35}, may: {task: coupling, driver: electric_motor, power_kw: 15, torque_nm: [1760, 1970], gear_ratio: 20}}
- {language: pl, text: "Szanowni Państwo,\n\nw maszynowni chłodniczej mamy amoniakalną sprężarkę tłokową z 1987 roku. Po wymianie silnika na nowy (90 kW, 985 obr/min, wał 80 mm) pomiary wykazały drgania skrętne. Wał sprężarki ma 75 mm.\n\nJakie sprzęgło mogą Państwo zaproponować?\n\nGłówny Energetyk", duty: {application: [spręż, compress], power_kw: 90, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 75, torsional_vibration: true}, may: {task: coupling, driver: electric_motor, medium: [amoniak, ammonia]}}
- {language: pl, text: "Dzień dobry,\n\nprojektujemy manipulator do paletyzacji. Serwonapęd ma moment znamionowy 16 Nm, maksymalny 45 Nm i 3000 obr/min. Wykonuje 12 rozruchów na minutę. Wałek serwa 28 mm, wałek modułu liniowego 25 mm. Luz jest niedopuszczalny.\n\nPozdrawiam\nDział Automatyki\nwew. 214", duty: {driver: servo, torque_nm: 16, drive_peak_nm: 45, speed_rpm: 3000, starts_per_hour: 720, shaft1_mm: 28, shaft2_mm: 25, backlash_free: true}, may: {task: coupling, servo_drive: positioning, application: [manipul, palet, pallet, robot, linear, liniow]}}
- {language: pl, text: "Witam ponownie,\n\nw poprzednim mailu wkradł się błąd: rozwłókniacz ma 735 obr/min, a nie 985. Reszta bez zmian, czyli 160 kW i wały 100/110 mm. Udary średnie. Hamulec nie jest potrzebny.\n\nPrzepraszam za zamieszanie\nMistrz Warsztatu Mechanicznego", duty: {application: [rozwłók, pulp], speed_rpm: 735, power_kw: 160, shaft1_mm: 100, shaft2_mm: 110, shock: medium}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\n\nw tunelu lakierniczym chcemy wynieść silnik za ścianę, przez co końce wałów będą oddalone o 1,2 m. Wentylator 5,5 kW, 1445 obr/min, wał silnika 38, wał wirnika 35. Czy mają Państwo coś z wałem pośrednim?\n\nZ wyrazami szacunku\nTechnolog Lakierni", duty: {application: [wentyl, fan], shaft_gap_mm: 1200, power_kw: 5.5, speed_rpm: 1445, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor, double_cardanic: true}}
- {language: pl, text: "Szczęść Boże,\n\nna zakładzie przeróbczym kopalni pracuje kruszarka młotkowa z silnikiem 250 kW, 1488 obr/min, 500 V. Producent podaje momenty udarowe od strony kruszarki do 5,5 kNm. Średnice wałów: silnik 100 mm, kruszarka 110 mm. Interesuje nas sprzęgło REVOLEX.\n\nOddział Mechaniczny, sprawa 77/M", duty: {application: [krusz, crush], power_kw: 250, speed_rpm: 1488, load_peak_nm: 5500, shaft1_mm: 100, shaft2_mm: 110}, may: {task: coupling, driver: electric_motor, family: revolex, shock: heavy}}
- {language: pl, text: "Dzień dobry,\n\nprodukujemy kotły na pellet i zrębkę. W podajniku ślimakowym zrywają się zawleczki, dlatego chcemy zastosować sprzęgło przeciążeniowe poślizgowe z kołem łańcuchowym o szerokości 7 mm. Nastawa 140 Nm, wałek 25 mm, 6 obr/min. Na początek 40 sztuk.\n\nDział Rozwoju\nrozwoj@example.com", duty: {task: torque_limiter, application: [podajnik, ślimak, screw, feed, convey], limiter_kind: slip, drive_element: sprocket, element_width_mm: 7, set_torque_nm: 140, shaft1_mm: 25, speed_rpm: 6}, may: {}}
- {language: pl, text: "Szanowni Państwo,\n\nproszę o dobór samocentrującego pierścienia CLAMPEX do koła zamachowego wg rys. 204-11. Wał 90 mm, moment 6,8 kNm, siła osiowa 25 kN. Granica plastyczności materiału piasty to 250 MPa.\n\nŁączę pozdrowienia\nKonstruktor prowadzący", duty: {task: clamping_set, self_centring: true, shaft1_mm: 90, torque_nm: 6800, axial_force_kn: 25, hub_yield_mpa: 250}, may: {family: clampex, application: [zamach, flywheel]}}
- {language: pl, text: "Dzień dobry,\n\nlatem przegrzewa nam się hydraulika prasonożyc na złomowisku. Potrzebna chłodnica olejowo-powietrzna na 21 kW. Przepływ 130 l/min, olej na wlocie 70°C, lepkość 32 cSt, powietrze do 35°C. Zasilanie mamy 400 V.\n\nPozdrawiam\nBrygadzista\n22 000 45 67", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 21, oil_flow_l_min: 130, oil_temperature_c: 70, viscosity_cst: 32, temperature_c: 35}, may: {family: oac, application: [pras, nożyc, shear, press, hydraul], medium: [olej, oil]}}
- {language: pl, text: "Dzień dobry,\n\nw ramach postępowania nr 14/2025 wyposażamy stanowisko do badania wkrętarek. Szukamy momentomierza o zakresie do 25 Nm i błędzie nie większym niż 0,2%. Prędkość nie przekroczy 2500 obr/min.\n\nLaboratorium Badawcze\nlab@example.com", duty: {task: torque_meter, torque_nm: 25, accuracy_percent: 0.2, speed_rpm: 2500}, may: {application: [stanowisk, test, wkrętar, badan]}}
- {language: pl, text: "Witam,\n\ndo zamówienia 5127 chcielibyśmy dorzucić listwy tłumiące pod silnik 180L, bo klient narzeka na hałas. Które będą pasować?\n\nPozdrawiam\nMontaż Hydrauliki", duty: {task: hydraulics, component: damping_rod, motor_frame: 180L}, may: {family: damping-rod, driver: electric_motor, shaft1_mm: 48, application: [hydraul]}}
- {language: pl, text: "Dzień dobry,\n\npompa dozująca izocyjanian stale cieknie na dławnicy i BHP kazało nam to rozwiązać do końca kwartału. Myślimy o sprzęgle magnetycznym MINEX z osłoną z PEEK. Napęd 2,2 kW, 1430 obr/min.\n\nProszę o wskazanie wielkości.\n\nUtrzymanie Ruchu, Wydział Pianek", duty: {task: magnetic_coupling, application: [pomp, pump], shroud: peek, power_kw: 2.2, speed_rpm: 1430}, may: {family: minex-s, medium: [izocyjan, isocyan]}}
- {language: pl, text: "Dobry wieczór,\n\nodnawiam młyn wodny po dziadku i chcę z niego mieć prąd. Turbina daje około 12 kW przy 310 obr/min i będzie połączona wprost z wolnoobrotową prądnicą. Wał turbiny zmierzyłem suwmiarką: 60 mm, prądnica ma 55 mm.\n\nBędę wdzięczny za podpowiedź, jakie sprzęgło kupić.\nWłaściciel", duty: {driver: turbine, power_kw: 12, speed_rpm: 310, application: [prądnic, generat], shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}}
- {language: pl, text: "Temat: sprzęgło zębate - prostownica blach\n\nDzień dobry,\n\nprosimy o dobór całostalowego sprzęgła GEARex. Moment roboczy 8 400 Nm, 60 obr/min, obroty w obie strony, 20 rozruchów na godzinę. Otwory 100 i 105 mm, z rowkami wpustowymi. Termin: 30 dni od zamówienia.\n\nZaopatrzenie", duty: {application: [prostown, straight, level], torque_nm: 8400, speed_rpm: 60, reversing: true, starts_per_hour: 20, shaft1_mm: 100, shaft2_mm: 105, keyway: true}, may: {task: coupling, family: gearex, hub_material: steel}}
- {language: pl, text: "Silnik indukcyjny 3~  Typ Sg 180M-4\n18,5 kW  400/690 V  34,5/19,9 A\n1470 obr/min  50 Hz  cosφ 0,86\nIP55  kl. izol. F  165 kg  Nr 084412\n\ndo tego pompa wirowa z wałkiem 32, jakie sprzęgło?", duty: {driver: electric_motor, power_kw: 18.5, speed_rpm: 1470, application: [pomp, pump], shaft2_mm: 32}, may: {task: coupling, motor_frame: 180M, shaft1_mm: 48}}
- {language: pl, text: "KARTA DOBORU\nMaszyna robocza: wytłaczarka\nNapęd: silnik elektryczny\nMoc [kW]: 110\nObroty [1/min]: 1486\nMoment rozruchowy [Nm]: 1650\nWał napędzający [mm]: 80\nWał napędzany [mm]: 65\nRozruchy [1/h]: 4\nTemp. otoczenia [°C]: 50\nATEX: nie dotyczy", duty: {application: [wytłacz, extru], driver: electric_motor, power_kw: 110, speed_rpm: 1486, drive_peak_nm: 1650, shaft1_mm: 80, shaft2_mm: 65, starts_per_hour: 4, temperature_c: 50}, may: {task: coupling}}
- {language: pl, text: "z tabliczki: II 2D Ex tb IIIC T125°C Db / 132M / 7,5kW / 1455 min-1 / 400V 14,6A / IP66\nnapędza przenośnik ślimakowy do cukru, wał 40", duty: {atex_zone: 21, gas_group: IIIC, motor_frame: 132M, power_kw: 7.5, speed_rpm: 1455, application: [przeno, convey, ślimak, screw], shaft2_mm: 40}, may: {task: coupling, driver: electric_motor, shaft1_mm: 38, temperature_class: [T125, T125°C], medium: [cukr, sugar]}}
- {language: pl, text: "Motoreduktor walcowo-stożkowy\nP=2,2 kW; n1=1420 obr/min; i=44,4; n2=32 obr/min; M2=630 Nm\nwał wyjściowy Ø50k6 x 100\nolej 3,1 l\nSprzęgło na wyjściu, do mieszalnika pasz, wał Ø50", duty: {speed_rpm: 32, shaft1_mm: 50, shaft2_mm: 50, application: [miesza, mix]}, may: {task: coupling, driver: electric_motor, power_kw: 2.2, torque_nm: [625, 660], gear_ratio: 44.4, medium: [olej, oil]}}
- {language: pl, text: "Silnik wysokoprężny, 4 cyl., 3,6 l\nMoc: 74,4 kW przy 2200 obr/min\nKoło zamachowe: SAE 11,5\"\nInstalacja 24 V\nOdbiornik: pompa hydrauliczna tłoczkowa ładowarki\nTemp. w komorze silnika: do 90°C", duty: {driver: combustion_engine, power_kw: 74.4, speed_rpm: 2200, sae_flange: '11.5', temperature_c: 90}, may: {task: coupling, hydrostatic: true, flange_mounted: true, application: [pomp, pump, ładowar, loader], torsional_vibration: true}}
- {language: pl, text: "Poz. 7 | sprzęgło elastyczne | wentylator spalin WS-2 | 315 kW | 992 obr/min | J silnika 9,5 kgm2 | J wirnika wentylatora 120 kgm2 | d1 100 | d2 110 | 2 kpl.", duty: {application: [wentyl, fan], power_kw: 315, speed_rpm: 992, drive_inertia_kgm2: 9.5, load_inertia_kgm2: 120, shaft1_mm: 100, shaft2_mm: 110}, may: {medium: [spalin, flue, exhaust], task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: pl, text: "Pierścień zaciskowy zewnętrzny (tarcza skurczowa)\nśrednica zewn. wału drążonego: 80 mm\nśrednica wału pełnego: 65 mm\nmoment: 3 200 Nm\nilość: 4 szt.", duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 80, shaft1_mm: 65, torque_nm: 3200}, may: {family: clampex}}
- {language: pl, text: "Specyfikacja, pkt 4.2: zbiornik oleju hydraulicznego\nmateriał: stal\npojemność użyteczna: min. 350 dm3\nkolor: RAL 7035\nilość: 1", duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 350}, may: {family: steel-tank, medium: [olej, oil]}}
- {language: ru, text: "дымосос 132квт 985об валы 90 и 95", duty: {application: [дымосос, fan, вентил], power_kw: 132, speed_rpm: 985, shaft1_mm: 90, shaft2_mm: 95}, may: {task: coupling}}
- {language: ru, text: "муфта на норию 11 кВт, 1 450 об/мин, ф38/ф45, зона 22", duty: {application: [нори, elevat, bucket], power_kw: 11, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 45, atex_zone: 22}, may: {task: coupling}}
- {language: ru, text: "мотопомпа бензин 13 л.с. 3600 об вал двигателя 25,4 насоса 24", duty: {application: [помп, насос, pump], driver: combustion_engine, power_kw: 9.562, speed_rpm: 3600, shaft1_mm: 25.4, shaft2_mm: 24}, may: {task: coupling, torsional_vibration: true, medium: [бензин, petrol, gasoline]}}
- {language: ru, text: "окомкователь 34 кНм, 22 об/мин, оба вала Ø180", duty: {application: [окомков, pellet, drum], torque_nm: 34000, speed_rpm: 22, shaft1_mm: 180, shaft2_mm: 180}, may: {task: coupling}}
- {language: ru, text: "транспортер 7,5 38 40", duty: {application: [транспорт, convey]}, may: {task: coupling, power_kw: 7.5, shaft1_mm: 38, shaft2_mm: 40}, asks: true}
- {language: ru, text: "безлюфтовая на серву 1,3 Нм (пик 3,9), 3000 об, 14 на 10", duty: {backlash_free: true, driver: servo, torque_nm: 1.3, drive_peak_nm: 3.9, speed_rpm: 3000, shaft1_mm: 14, shaft2_mm: 10}, may: {task: coupling, servo_drive: positioning}}
- {language: ru, text: "двухполюсный 5,5 кВт, вал 32, на вихревой насос вал 25", duty: {power_kw: 5.5, shaft1_mm: 32, shaft2_mm: 25, application: [насос, pump]}, may: {task: coupling, driver: electric_motor, speed_rpm: [2830, 3000]}}
- {language: ru, text: "канвеер 18.5квт 730 оборотов валы 60/65 улица -45…+35", duty: {application: [канвеер, конвей, convey], power_kw: 18.5, speed_rpm: 730, shaft1_mm: 60, shaft2_mm: 65, min_temperature_c: -45, temperature_c: 35}, may: {task: coupling}}
- {language: ru, text: "лебедка 30 кВт 715 об/мин с тормозным шкивом, реверс, 60 вкл/час", duty: {application: [лебед, лебёд, winch, hoist], power_kw: 30, speed_rpm: 715, brake: drum, reversing: true, starts_per_hour: 60}, may: {task: coupling}}
- {language: ru, text: "дозатор 180 Вт 1350 об/мин валы 11 и 12", duty: {application: [дозатор, dos, feed], power_kw: 0.18, speed_rpm: 1350, shaft1_mm: 11, shaft2_mm: 12}, may: {task: coupling}}
- {language: ru, text: "нужна муфта на гранулятор срочно", duty: {application: [гранулят, granul, pellet]}, may: {task: coupling}, asks: true}
- {language: ru, text: "ротекс 65 потянет 55 кВт 980 об/мин? валы 75/70", duty: {power_kw: 55, speed_rpm: 980, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling, family: rotex, size: '65'}}
- {language: ru, text: "с проставкой 140 мм, консольный насос 37кВт 2940, валы 55/42", duty: {shaft_gap_mm: 140, application: [насос, pump], power_kw: 37, speed_rpm: 2940, shaft1_mm: 55, shaft2_mm: 42}, may: {task: coupling}}
- {language: ru, text: "мешалка 4000 кВт 1420 об/мин валы 28 и 28", duty: {application: [мешал, mix, agitat]}, may: {task: coupling, power_kw: 4000, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 28}, asks: true}
- {language: ru, text: "градирня, вертикальный вал, 75 кВт, 178 об/мин, d=110 и 100", duty: {application: [градирн, "cooling tower", fan], vertical: true, power_kw: 75, speed_rpm: 178, shaft1_mm: 110, shaft2_mm: 100}, may: {task: coupling}}
- {language: ru, text: "420 Н·м, 1500 мин-1, без шпонки, валы по 45, наружный диаметр до 120", duty: {torque_nm: 420, speed_rpm: 1500, keyway: false, shaft1_mm: 45, shaft2_mm: 45, max_outer_diameter_mm: 120}, may: {task: coupling}}
- {language: ru, text: "предохранительная фрикционная под звездочку, срабатывание 700 Нм, вал 50", duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 700, shaft1_mm: 50}, may: {}}
- {language: ru, text: "зажимная втулка на вал 25, момент 210 Нм, осевая 4 кН", duty: {task: clamping_set, shaft1_mm: 25, torque_nm: 210, axial_force_kn: 4}, may: {}}
- {language: ru, text: "карданный шарнир одинарный ф12, 5 Нм, 2500 об/мин, угол 10°", duty: {task: joint, double_joint: false, shaft1_mm: 12, torque_nm: 5, speed_rpm: 2500, angular_deg: 10}, may: {shaft2_mm: 12}}
- {language: ru, text: "колокол для гидростанции под двигатель 160L алюминиевый", duty: {task: hydraulics, component: bellhousing, motor_frame: 160L, component_material: aluminium}, may: {driver: electric_motor, family: bellhousing, shaft1_mm: [42, 48], application: [гидростанц, hydraul, "power pack"]}}
- {language: ru, text: "гидробак стальной литров на 140", duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 140}, may: {family: steel-tank}}
- {language: ru, text: "датчик крутящего момента до 9 кНм 900 об/мин", duty: {task: torque_meter, torque_nm: 9000, speed_rpm: 900}, may: {}}
- {language: ru, text: "магнитная муфта 75 Нм 1450 об стакан керамика", duty: {task: magnetic_coupling, torque_nm: 75, speed_rpm: 1450, shroud: ceramic}, may: {family: minex-s}}
- {language: ru, text: "пилорама 22кВт 1460об валы 48/50 удары средние без реверса", duty: {application: [пилорам, saw], power_kw: 22, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 50, shock: medium, reversing: false}, may: {task: coupling}}
- {language: ru, text: "Подскажите муфту для маслопресса: электродвигатель 45 кВт, 980 оборотов в минуту. У двигателя вал 75 мм, у пресса 70 мм, в цехе бывает до 55 градусов.", duty: {application: [пресс, маслопресс, press], driver: electric_motor, power_kw: 45, speed_rpm: 980, shaft1_mm: 75, shaft2_mm: 70, temperature_c: 55}, may: {task: coupling}}
- {language: ru, text: "Двигатель 7,5 кВт на 1440 об/мин крутит редуктор с передаточным числом 40, муфта нужна после редуктора, на барабан сушилки. Тихоходный вал 70, цапфа барабана 80.", duty: {speed_rpm: 36, application: [барабан, сушил, drum, dry], shaft1_mm: 70, shaft2_mm: 80}, may: {task: coupling, driver: electric_motor, power_kw: 7.5, torque_nm: [1780, 2000], gear_ratio: 40}}
- {language: ru, text: "На рыбзаводе конвейер постоянно заливает рассолом, поэтому муфта нужна коррозионностойкая. Мощность 1,1 кВт, на муфте 90 об/мин, валы по 30 мм.", duty: {application: [конвей, convey], corrosion_resistant: true, power_kw: 1.1, speed_rpm: 90, shaft1_mm: 30, shaft2_mm: 30}, may: {task: coupling, medium: [рассол, brine, salt]}}
- {language: ru, text: "У компрессора вал 50 мм, у мотора 65. Компрессор винтовой, 90 кВт, 2965 об/мин, взрывозащита не требуется.", duty: {application: [компрессор, compress], shaft1_mm: 65, shaft2_mm: 50, power_kw: 90, speed_rpm: 2965}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Ставим на дорожный каток дизель 110 л.с., 2300 об/мин, маховик SAE 11,5. От него напрямую работает насос гидростатической трансмиссии, нужна фланцевая муфта.", duty: {driver: combustion_engine, power_kw: 80.905, speed_rpm: 2300, sae_flange: '11.5', hydrostatic: true, flange_mounted: true}, may: {task: coupling, application: [каток, катк, roller, насос, pump, hydrostat], torsional_vibration: true}}
- {language: ru, text: "Портал плазменного станка весит 240 кг и ходит на ШВП с шагом 20 мм. Серводвигатель 6 Нм, в пике 18 Нм, инерция ротора 8,5 кг·см², вал 19 мм, хвостовик винта 15 мм.", duty: {moved_mass_kg: 240, screw_pitch_mm: 20, driver: servo, torque_nm: 6, drive_peak_nm: 18, drive_inertia_kgm2: 0.00085, shaft1_mm: 19, shaft2_mm: 15}, may: {task: coupling, servo_drive: positioning, backlash_free: true, application: [станк, станок, швп, портал, screw, "machine tool", plasma]}}
- {language: ru, text: "Агрегат обвязан трубами, сдвинуть ничего нельзя, так что упругий элемент должен меняться на месте. Насос 160 кВт, 1485 об/мин, валы 80 и 75 мм.", duty: {element_change_in_place: true, application: [насос, pump], power_kw: 160, speed_rpm: 1485, shaft1_mm: 80, shaft2_mm: 75}, may: {task: coupling}}
- {language: ru, text: "Для грузового подъёмника важно, чтобы при разрушении эластомера муфта продолжала передавать момент. Привод 9 кВт, 915 об/мин, до 3 пусков в минуту, валы 42 и 40.", duty: {application: [подъ, lift, hoist, elevat], fail_safe: true, power_kw: 9, speed_rpm: 915, starts_per_hour: 180, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}
- {language: ru, text: "Фундамент просел, точнее чем 1,5 мм по радиусу и 1 градус по углу выставить не получается. Что выдержит такую расцентровку при 15 кВт и 970 об/мин? Валы 48/48.", duty: {radial_mm: 1.5, angular_deg: 1, power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}}
- {language: ru, text: "Нужна дисковая муфта RADEX-N на турбокомпрессор, 400 кВт при 6000 об/мин. Расстояние между торцами валов 200 мм, оба вала 60 мм, коэффициент эксплуатации примите 2.", duty: {application: [компрессор, турбокомпрессор, compress], power_kw: 400, speed_rpm: 6000, shaft_gap_mm: 200, shaft1_mm: 60, shaft2_mm: 60, service_factor: 2}, may: {task: coupling, family: radex-n, torsionally_rigid: true}}
- {language: ru, text: "Гидромотор вращает шнек буровой установки, момент 1,8 кН·м на 80 оборотах. Бывают тяжёлые удары и обратный ход, валы 50 и 65 мм со шпонками.", duty: {driver: hydraulic_motor, application: [шнек, буров, auger, screw, drill], torque_nm: 1800, speed_rpm: 80, shock: heavy, reversing: true, shaft1_mm: 50, shaft2_mm: 65, keyway: true}, may: {task: coupling}}
- {language: ru, text: "здравствуйте у нас в котельной стучит муфта на насосе хочу поставить вашу какая подойдет", duty: {application: [насос, pump]}, may: {task: coupling}, asks: true}
- {language: ru, text: "В электролизном цехе валы насоса и двигателя должны быть электрически изолированы друг от друга. Мощность 18,5 кВт, 1460 об/мин, вал двигателя 48, вал насоса 38.", duty: {electrically_insulating: true, application: [насос, pump], power_kw: 18.5, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 38}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Купили б/у американский измельчитель, на моторе написано 40 HP, 1180 RPM. Вал мотора 2 3/8 дюйма, вал измельчителя ровно 2 дюйма.", duty: {application: [измельч, shred, crush, grind], power_kw: 29.828, speed_rpm: 1180, shaft1_mm: 60.325, shaft2_mm: 50.8}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Ищу муфту, которую можно расцеплять на остановленной машине, чтобы проворачивать ткацкий станок вручную. Момент 70 Нм, 950 об/мин, валы 32 мм.", duty: {shiftable: true, application: [ткац, loom, weav, textil], torque_nm: 70, speed_rpm: 950, shaft1_mm: 32, shaft2_mm: 32}, may: {task: coupling}}
- {language: ru, text: "Шпиндель шлифовального станка, 11 кВт на 12 000 об/мин, люфт исключён. Валы гладкие, 24 и 22 мм.", duty: {power_kw: 11, speed_rpm: 12000, backlash_free: true, keyway: false, shaft1_mm: 24, shaft2_mm: 22}, may: {task: coupling, servo_drive: spindle, application: [шпиндел, шлиф, spindle, grind, станк]}}
- {language: ru, text: "Надоело шприцевать зубчатую муфту на рольганге, хотим перейти на такую, которой смазка не нужна. Момент 2600 Нм, 150 об/мин, валы 85 и 90, ступицы только стальные.", duty: {lubrication_free: true, application: [рольганг, roll], torque_nm: 2600, speed_rpm: 150, shaft1_mm: 85, shaft2_mm: 90, hub_material: steel}, may: {task: coupling}}
- {language: ru, text: "Двигатель даёт 195 Нм, а вентилятор потребляет 160 Нм, частота вращения 1470 об/мин. Диаметры валов 55 и 50 мм, какую упругую муфту взять?", duty: {torque_nm: 195, load_torque_nm: 160, application: [вентил, fan], speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: ru, text: "На фасовочный автомат нужен шариковый ограничитель момента, который при перегрузке просто прощёлкивает, положение после срабатывания неважно. Порог 60 Нм, вал 22 мм, 200 об/мин, на него сядет шкив.", duty: {task: torque_limiter, limiter_kind: ratcheting, set_torque_nm: 60, shaft1_mm: 22, speed_rpm: 200, drive_element: pulley, application: [фасов, pack]}, may: {}}
- {language: ru, text: "Надо закрепить шестерню зажимным кольцом на полом валу: снаружи 60 мм, отверстие в валу 30 мм. Передаём 1500 Нм, кольцо должно само центрировать ступицу.", duty: {task: clamping_set, shaft1_mm: 60, shaft_bore_mm: 30, torque_nm: 1500, self_centring: true}, may: {shrink_disc: false, application: [шестерн, gear]}}
- {language: ru, text: "Нужен раздвижной карданный валик для листогиба, в сжатом виде 450 мм, в растянутом 620. Посадка 25 мм с обеих сторон, 55 Нм при 100 об/мин.", duty: {task: joint, telescopic: true, min_length_mm: 450, max_length_mm: 620, shaft1_mm: 25, shaft2_mm: 25, torque_nm: 55, speed_rpm: 100}, may: {double_joint: true, application: [листогиб, bend]}}
- {language: ru, text: "Зимой масло в гидростанции густеет, хочу врезать в бак ТЭН на 2 кВт. По длине войдёт не больше 900 мм.", duty: {task: hydraulics, component: heater, heater_power_w: 2000, immersion_depth_mm: 900}, may: {family: tank-heater, medium: [масл, oil], application: [гидростанц, hydraul, "power pack"]}}
- {language: ru, text: "Подберите воздушный маслоохладитель, отвести надо 6 кВт. Расход масла 40 л/мин, его температура 60 °C, воздух в помещении 25 °C.", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 6, oil_flow_l_min: 40, oil_temperature_c: 60, temperature_c: 25}, may: {family: oac, medium: [масл, oil]}}
- {language: ru, text: "Какая зажимная гайка подойдёт на шпильку М56 класса прочности 8.8?", duty: {thread: M56, bolt_class: '8.8'}, may: {task: clamping_set, family: clamping-nut}}
- {language: ru, text: "Для диссертации собираю стенд и хочу измерять момент на валу маленького ветрогенератора, максимум 8 Нм и 700 об/мин. Погрешность нужна не хуже 0,1 %.", duty: {task: torque_meter, torque_nm: 8, speed_rpm: 700, accuracy_percent: 0.1}, may: {application: [стенд, test, ветрогенер, generat, wind], drive_peak_nm: 8}}
- {language: ru, text: "Нужно демпфирующее кольцо между колоколом и насосом. Насос весит 700 Н, до его центра тяжести от кольца 210 мм.", duty: {task: hydraulics, component: damping_ring, pump_weight_n: 700, pump_lever_mm: 210}, may: {family: damping-ring-d, application: [насос, pump]}}
- {language: ru, text: "Газовая турбина мощностью 2,5 МВт через редуктор вращает генератор, муфта стоит на валу генератора, там 1500 об/мин. Валы 140 и 150 мм.", duty: {driver: turbine, application: [генератор, generat], speed_rpm: 1500, shaft1_mm: 140, shaft2_mm: 150}, may: {task: coupling, power_kw: 2500, torque_nm: [15000, 16000]}}
- {language: ru, text: "Чем соединить вал намотчика 12 мм с энкодером, у которого вал 10 мм? Обороты до 600 в минуту, нагрузки почти никакой.", duty: {shaft1_mm: 12, shaft2_mm: 10, speed_rpm: 600}, may: {task: coupling, servo_drive: encoder, backlash_free: true, application: [энкодер, encod, намот, wind]}}
- {language: ru, text: "Добрый день!\n\nВ рамках капремонта обогатительной фабрики (заявка № 1187 от 03.02) просим подобрать муфту для грунтового насоса. Электродвигатель 500 кВт, 6 кВ, 590 об/мин. Вал двигателя 140 мм, вал насоса 125 мм. Количество — 4 шт.\n\nС уважением,\nОтдел главного механика\nтел. +7 (000) 123-45-67", duty: {application: [насос, pump], driver: electric_motor, power_kw: 500, speed_rpm: 590, shaft1_mm: 140, shaft2_mm: 125}, may: {task: coupling}}
- {language: ru, text: "Уважаемые коллеги!\n\nДля насоса перекачки газового конденсата требуется муфта по API 610. Мощность привода 250 кВт, 2980 об/мин, валы 75 и 65 мм, между торцами 180 мм. Установка на открытой площадке, от минус 40 до плюс 38 °С, взрывоопасная зона 2, IIB T3.\n\nКП просим направить до 20 числа на snab@example.com.\n\nУправление МТО", duty: {application: [насос, pump], api_610: true, power_kw: 250, speed_rpm: 2980, shaft1_mm: 75, shaft2_mm: 65, shaft_gap_mm: 180, min_temperature_c: -40, temperature_c: 38, atex_zone: 2, gas_group: IIB, temperature_class: T3}, may: {task: coupling, medium: [конденсат, condensate]}}
- {language: ru, text: "Здравствуйте.\n\nНа кирпичном заводе стоит глиномешалка, сейчас на ней МУВП, пальцы меняем каждые 2 месяца. Хотим что-то долговечнее. Двигатель 55 кВт, 735 об/мин, вал 80 мм, со стороны машины 70 мм. Работа в 3 смены, пусков не более 5 в час.\n\nМеханик формовочного цеха", duty: {application: [мешал, глиномешал, mix], power_kw: 55, speed_rpm: 735, shaft1_mm: 80, shaft2_mm: 70, starts_per_hour: 5}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Fwd: запрос с верфи\n\nКоллеги, посмотрите, пожалуйста.\n\n> На буксир проекта 908 ставим пожарный насос с приводом от дизеля 300 л.с., 1800 об/мин.\n> Маховик SAE 14, вал насоса 60 мм. В машинном отделении до +50.\n> Срок сдачи судна — ноябрь.\n\nМенеджер по продажам, доб. 118", duty: {application: [насос, pump], driver: combustion_engine, power_kw: 220.65, speed_rpm: 1800, sae_flange: '14', shaft2_mm: 60, temperature_c: 50}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: ru, text: "Добрый день.\n\nПрошу выставить счёт на муфту для сепаратора, 2 штуки. Реквизиты во вложении, ИНН 0000123456. Технические данные запросила у цеха, пока не ответили.\n\nСпециалист по закупкам", duty: {application: [сепаратор, separat, centrifug]}, may: {task: coupling}, asks: true}
- {language: ru, text: "Здравствуйте!\n\nПроектируем механизм подъёма козлового крана г/п 32 т. Между двигателем (75 кВт, 730 об/мин, вал 90 мм) и редуктором (вал 80 мм) нужна муфта с тормозным диском. Тормозной момент 2000 Н·м. Режим реверсивный, 180 включений в час.\n\nС уважением,\nконструкторское бюро ПТО\nkb@example.com", duty: {application: [кран, crane, hoist, подъ], power_kw: 75, speed_rpm: 730, shaft1_mm: 90, shaft2_mm: 80, brake: disc, brake_torque_nm: 2000, reversing: true, starts_per_hour: 180}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Ассалому алайкум!\n\nПишем с хлопкоочистительного завода. Нужна муфта на винтовой конвейер семян длиной 18 метров. Мотор 5,5 кВт 960 об/мин, дальше редуктор 1:16, муфта между редуктором и шнеком. Выходной вал редуктора 55 мм, шнек 50 мм. Летом у нас +48.\n\nГлавный инженер", duty: {application: [конвей, шнек, convey, screw], speed_rpm: 60, shaft1_mm: 55, shaft2_mm: 50, temperature_c: 48}, may: {task: coupling, driver: electric_motor, power_kw: 5.5, torque_nm: [780, 880], gear_ratio: 16}}
- {language: ru, text: "Добрый вечер!\n\nВ дополнение к письму исх. 45/2: перемерили вал дефибрёра, он не 100, а 110 мм. Вал двигателя 100 мм. Мощность 315 кВт, обороты 990. Пиковый момент со стороны машины доходит до 7 кНм.\n\nИзвините за путаницу.\nРемонтная служба ЦБК", duty: {application: [дефибр, grind, pulp, defibr], shaft1_mm: 100, shaft2_mm: 110, power_kw: 315, speed_rpm: 990, load_peak_nm: 7000}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Здравствуйте,\n\nмы делаем блистерные машины для фармацевтики. На поворотный стол нужна сильфонная муфта TOOLFLEX без зазора. Сервомотор: номинал 9,5 Нм, максимум 28 Нм, 2000 об/мин. Валы 22 и 25 мм. Потребность около 60 шт. в год.\n\nОтдел разработки", duty: {driver: servo, backlash_free: true, torque_nm: 9.5, drive_peak_nm: 28, speed_rpm: 2000, shaft1_mm: 22, shaft2_mm: 25}, may: {task: coupling, family: toolflex, servo_drive: positioning, torsionally_rigid: true, application: [стол, table, блистер, blister, pack, index]}}
- {language: ru, text: "Добрый день!\n\nНа буровом поршневом насосе привод электрический, 400 кВт, 1000 об/мин. По результатам вибродиагностики есть выраженные крутильные колебания, прежняя муфта отходила 900 часов. Валы 110 и 120 мм.\n\nЧто можете предложить?\n\nСлужба главного энергетика", duty: {application: [насос, pump], driver: electric_motor, power_kw: 400, speed_rpm: 1000, torsional_vibration: true, shaft1_mm: 110, shaft2_mm: 120}, may: {task: coupling}}
- {language: ru, text: "Приветствую!\n\nУ меня небольшое хозяйство, 120 голов. Собираю плющилку для зерна, мотор взял на 4 киловатта, 1410 оборотов, вал у него 28. На вальце вал 35. Тормозов и прочих наворотов не надо, лишь бы работало.\n\nЗвоните после 18:00, 8-000-555-01-02\nГлава КФХ", duty: {application: [плющил, вальц, roll, mill, crush], power_kw: 4, speed_rpm: 1410, shaft1_mm: 28, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Тема: трансмиссионный вал вентилятора\n\nДобрый день.\n\nВ сушильной камере № 5 двигатель вынесен наружу, расстояние между концами валов 1,6 м. Вентилятор 11 кВт, 1450 об/мин, валы 38 и 40 мм. Возле муфты 85 °С. Просим подобрать муфту с промежуточным валом.\n\nТехотдел деревообрабатывающего комбината", duty: {application: [вентил, fan], shaft_gap_mm: 1600, power_kw: 11, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 40, temperature_c: 85}, may: {task: coupling, driver: electric_motor, double_cardanic: true}}
- {language: ru, text: "Здравствуйте!\n\nВ экструдер иногда попадает металл, за год дважды чинили редуктор. Нужна предохранительная муфта вал-вал, которая при 900 Нм полностью расцепляется и свободно вращается до ручного включения. Рабочий момент 580 Нм, 1480 об/мин, валы 60 и 55 мм.\n\nНачальник участка комбикормов", duty: {task: torque_limiter, application: [экструд, extru], drive_element: coupling, set_torque_nm: 900, limiter_kind: free_running, torque_nm: 580, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 55}, may: {load_torque_nm: 580}}
- {language: ru, text: "Добрый день!\n\nПо чертежу 31.406 СБ требуется стяжная шайба (наружное зажимное кольцо) на полый вал редуктора. Наружный диаметр полого вала 140 мм, вал машины 110 мм, крутящий момент 16 кН·м.\n\nПросим подобрать типоразмер.\n\nИнженер-конструктор 2 категории", duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 140, shaft1_mm: 110, torque_nm: 16000}, may: {application: [редуктор, gear], family: clampex}}
- {language: ru, text: "Уважаемые господа!\n\nДля ковочного пресса усилием 1250 тс нужен водяной теплообменник в гидросистему. Отводимая мощность 45 кВт, расход масла 170 л/мин, масло на входе 58 °С, давление в линии 8 бар. Вода оборотная, пресная, 24 °С.\n\nБюро гидравлики\ngidro@example.com", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 45, oil_flow_l_min: 170, oil_temperature_c: 58, pressure_bar: 8, water_temperature_c: 24}, may: {application: [пресс, press], medium: [масл, oil, вод, water]}}
- {language: ru, text: "Здравствуйте.\n\nРазрабатываем герметичный насос для метанола, утечки недопустимы. Просим подобрать магнитную муфту: 15 кВт, 2920 об/мин, защитный экран из хастеллоя. Зона 1.\n\nДоговор 22-117.\nНИОКР, химическое машиностроение", duty: {task: magnetic_coupling, application: [насос, pump], power_kw: 15, speed_rpm: 2920, shroud: hastelloy, atex_zone: 1}, may: {medium: [метанол, methanol], family: minex-s}}
- {language: ru, text: "Добрый день!\n\nПолучили от вас 3 бака по накладной 6045, спасибо. Теперь нужен датчик температуры масла в бак, глубина погружения 200 мм. Питание в шкафу 24 В.\n\nУчасток КИПиА", duty: {task: hydraulics, component: temperature_sensor, immersion_depth_mm: 200}, may: {family: temperature-sensor, medium: [масл, oil]}}
- {language: ru, text: "Здравствуйте!\n\nВ приводе форточек теплицы (блок 4 га) валы сходятся под углом 60 градусов, поэтому нужен двойной шарнир. Отверстия 30 мм, момент 120 Нм, всего 5 об/мин.\n\nЗаранее спасибо,\nинженерная служба тепличного комбината", duty: {task: joint, double_joint: true, angular_deg: 60, shaft1_mm: 30, torque_nm: 120, speed_rpm: 5}, may: {shaft2_mm: 30, application: [теплиц, форточ, greenhouse, vent]}}
- {language: ru, text: "Добрый день.\n\nМетрополитен проводит закупку № 0372-25 на муфты для привода эскалатора. Асинхронный двигатель 110 кВт, 585 об/мин. Концы валов цилиндрические со шпонкой, 90 мм с обеих сторон. Нагрузка с лёгкими толчками, окружающая температура от +5 до +35 °С.\n\nЭскалаторная служба", duty: {application: [эскалатор, escalat], driver: electric_motor, power_kw: 110, speed_rpm: 585, keyway: true, shaft1_mm: 90, shaft2_mm: 90, shock: light, min_temperature_c: 5, temperature_c: 35}, may: {task: coupling}}
- {language: ru, text: "Коллеги, привет!\n\nКлиент (шинный завод) просит POLY-NORM на резиносмеситель. Данные такие: 200 кВт, 1485 об/мин, вал мотора 90, ответный вал 85, осевое смещение до 2 мм. Ответить надо сегодня до 16:00.\n\nФилиал, отдел продаж", duty: {application: [смесит, резиносмесит, mix], power_kw: 200, speed_rpm: 1485, shaft1_mm: 90, shaft2_mm: 85, axial_mm: 2}, may: {task: coupling, driver: electric_motor, family: poly-norm}}
- {language: ru, text: "ДВИГАТЕЛЬ АСИНХРОННЫЙ 5А200М2 У3\n37 kW  2940 об/мин  50 Hz\nΔ/Y 380/660 V  68/39 A\nКПД 93%  cos φ 0,89  IP54  S1  235 kg\n\nнужна муфта к воздуходувке, валы 55 и 50", duty: {driver: electric_motor, power_kw: 37, speed_rpm: 2940, application: [воздуходув, blow, fan], shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling, motor_frame: 200M}}
- {language: ru, text: "ОПРОСНЫЙ ЛИСТ\n1. Механизм: ленточный конвейер\n2. Привод: электродвигатель\n3. Мощность, кВт: 250\n4. Частота вращения, об/мин: 1490\n5. Ведущий вал, мм: 100\n6. Ведомый вал, мм: 90\n7. Пусков в час: 8\n8. Реверс: нет\n9. Температура, °С: -30...+40\n10. Взрывозащита: нет", duty: {application: [конвей, convey, belt], driver: electric_motor, power_kw: 250, speed_rpm: 1490, shaft1_mm: 100, shaft2_mm: 90, starts_per_hour: 8, reversing: false, min_temperature_c: -30, temperature_c: 40}, may: {task: coupling}}
- {language: ru, text: "Шильдик: IEC 160M, 11 kW, 2935 rpm, 400 V, 20,1 A, II 3G Ex ec IIC T3 Gc\nНасос центробежный, вал 32 мм. Подберите муфту", duty: {motor_frame: 160M, power_kw: 11, speed_rpm: 2935, atex_zone: 2, gas_group: IIC, temperature_class: T3, application: [насос, pump], shaft2_mm: 32}, may: {task: coupling, driver: electric_motor, shaft1_mm: 42}}
- {language: ru, text: "Мотор-редуктор 4МЦ2С-100\nМощность 4 кВт\nЧастота вращения выходного вала 71 об/мин\nМомент на выходе 520 Н·м\nВыходной вал 45 мм\nМасса 95 кг\nМуфта на выход, к цепному транспортёру, вал 50 мм", duty: {speed_rpm: 71, shaft1_mm: 45, shaft2_mm: 50, application: [транспорт, convey, chain]}, may: {task: coupling, driver: electric_motor, power_kw: 4, torque_nm: [515, 540]}}
- {language: ru, text: "Серводвигатель\nMном = 28 Нм\nMмакс = 84 Нм\nnном = 1500 об/мин\nJ = 0,0089 кг·м²\nIном = 17 А\nвал 35 мм\nНагрузка: летучие ножницы, J = 0,021 кг·м², вал 32 мм, без люфта", duty: {driver: servo, torque_nm: 28, drive_peak_nm: 84, speed_rpm: 1500, drive_inertia_kgm2: 0.0089, load_inertia_kgm2: 0.021, shaft1_mm: 35, shaft2_mm: 32, backlash_free: true, application: [ножниц, shear]}, may: {task: coupling, servo_drive: positioning}}
- {language: ru, text: "Из паспорта агрегата: насос Д320-50; подача 320 м3/ч; напор 50 м; двигатель 75 кВт, 1480 об/мин, 380 В; вал двигателя Ø75; вал насоса Ø55; год выпуска 2009. Нужна муфта.", duty: {application: [насос, pump], power_kw: 75, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Поз. 12. Ограничитель крутящего момента\nТип: синхронный, повторное включение через 360°\nМомент срабатывания: 240 Н·м\nДиаметр вала: 40 мм\nЧастота вращения: 90 об/мин\nИсполнение: с фланцем\nКол-во: 6", duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 240, shaft1_mm: 40, speed_rpm: 90, drive_element: flange}, may: {flange_mounted: true}}
- {language: ru, text: "ТЗ, п. 3.4: клапан термостатический масляный\nтемпература начала открытия 45 °С\nрасход 50 л/мин\nрабочее давление 10 бар\n2 шт.", duty: {task: hydraulics, component: thermostat_valve, switch_temperature_c: 45, oil_flow_l_min: 50, pressure_bar: 10}, may: {family: otv, medium: [масл, oil]}}
- {language: en, text: "screw conveyor 4kw 1440rpm 28mm to 35mm", duty: {application: [screw, convey], power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 35}, may: {task: coupling}}
- {language: en, text: "cplg for 25HP 284T 1770RPM, pump end 1-3/8", duty: {power_kw: 18.643, speed_rpm: 1770, application: [pump], shaft2_mm: 34.925}, may: {task: coupling, driver: electric_motor, motor_frame: 284T, shaft1_mm: 47.625}}
- {language: en, text: "37kW 2 pole, 200L frame, screw compresor w/ 45 shaft", duty: {power_kw: 37, motor_frame: 200L, application: [compres, screw], shaft2_mm: 45}, may: {task: coupling, driver: electric_motor, speed_rpm: [2850, 3600], shaft1_mm: 55}}
- {language: en, text: "620 lb-ft @ 880 rpm, reversing, both bores 2.25\"", duty: {torque_nm: 840.61, speed_rpm: 880, reversing: true, shaft1_mm: 57.15, shaft2_mm: 57.15}, may: {task: coupling}}
- {language: en, text: "hiya need somthing to join a motor to a mixer", duty: {application: [mix]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: en, text: "zone 21 rotary valve 750W 1390 r/min 19/20mm", duty: {atex_zone: 21, application: [rotary, valve, feeder], power_kw: 0.75, speed_rpm: 1390, shaft1_mm: 19, shaft2_mm: 20}, may: {task: coupling}}
- {language: en, text: "servo, zero backlash, 6.4Nm cont / 19Nm peak, 3000rpm, Ø19 x Ø16", duty: {driver: servo, backlash_free: true, torque_nm: 6.4, drive_peak_nm: 19, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 16}, may: {task: coupling}}
- {language: en, text: "Rotex 48 ok for 30kW at 1470? bucket elevator, 55 & 50 shafts", duty: {family: rotex, size: '48', power_kw: 30, speed_rpm: 1470, application: [bucket, elevat], shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling}}
- {language: en, text: "gear coupling 14 kNm 95 rpm bores 130/140 heavy shocks", duty: {torque_nm: 14000, speed_rpm: 95, shaft1_mm: 130, shaft2_mm: 140, shock: heavy}, may: {task: coupling, family: gearex}}
- {language: en, text: "DBSE 180, 90 kW, 2975 rpm, 65 drive 48 driven", duty: {shaft_gap_mm: 180, power_kw: 90, speed_rpm: 2975, shaft1_mm: 65, shaft2_mm: 48}, may: {task: coupling}}
- {language: en, text: "1/2 hp 1725 rpm gear pump 5/8\" and 1/2\" keyed", duty: {power_kw: 0.37285, speed_rpm: 1725, application: [pump], shaft1_mm: 15.875, shaft2_mm: 12.7, keyway: true}, may: {task: coupling}}
- {language: en, text: "encoder coupling 10mm-6mm, 6000 rpm max", duty: {shaft1_mm: 10, shaft2_mm: 6, speed_rpm: 6000}, may: {task: coupling, servo_drive: encoder, application: [encod], backlash_free: true}}
- {language: en, text: "2200 kW fan, 1450 rpm, shafts 24 and 24", duty: {application: [fan], speed_rpm: 1450}, may: {task: coupling, power_kw: 2200, shaft1_mm: 24, shaft2_mm: 24}, asks: true}
- {language: en, text: "slip clutch 180Nm for a sprocket, 30mm shaft, 45rpm", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 180, drive_element: sprocket, shaft1_mm: 30, speed_rpm: 45}, may: {}}
- {language: en, text: "keyless bushing 2\" shaft 1100 ft-lbs", duty: {task: clamping_set, shaft1_mm: 50.8, torque_nm: 1491.4}, may: {keyway: false, family: clampex}}
- {language: en, text: "u-joint 16mm bores, 25 deg, 12 Nm, 400rpm", duty: {task: joint, shaft1_mm: 16, shaft2_mm: 16, angular_deg: 25, torque_nm: 12, speed_rpm: 400}, may: {family: joint}}
- {language: en, text: "bell housing for 132M motor, ally pls", duty: {task: hydraulics, component: bellhousing, motor_frame: 132M, component_material: aluminium}, may: {driver: electric_motor, shaft1_mm: 38, family: bellhousing}}
- {language: en, text: "rotary torque transducer up to 200 Nm / 5000 rpm", duty: {task: torque_meter, torque_nm: 200, speed_rpm: 5000}, may: {family: dataflex}}
- {language: en, text: "250 litre steel hyd reservoir?", duty: {task: hydraulics, component: tank, tank_volume_l: 250, component_material: steel}, may: {family: steel-tank}}
- {language: en, text: "clamping nut M42 for 10.9 studs", duty: {thread: M42, bolt_class: '10.9'}, may: {task: clamping_set, family: clamping-nut}}
- {language: en, text: "We're rebuilding a hammer mill for animal feed. The motor is 75 kW at 2,960 rpm with a 65 mm shaft, and the rotor stub is 70 mm. What would you fit?", duty: {application: [hammer, mill], power_kw: 75, speed_rpm: 2960, shaft1_mm: 65, shaft2_mm: 70}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "A 7.5 kW 1450 rpm motor goes into a 25:1 reducer, and the coupling sits between the reducer's 60 mm output and the 65 mm head shaft of a belt conveyor.", duty: {speed_rpm: 58, shaft1_mm: 60, shaft2_mm: 65, application: [belt, convey]}, may: {task: coupling, driver: electric_motor, power_kw: 7.5, gear_ratio: 25, torque_nm: [1110, 1245]}}
- {language: en, text: "Looking for a coupling with stainless hubs for a fish processing line, as the ones we have rust within months. 2.2 kW, 1420 rpm, 28 mm on the motor and 25 mm on the conveyor.", duty: {hub_material: stainless_steel, power_kw: 2.2, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 25, application: [convey]}, may: {task: coupling, driver: electric_motor, corrosion_resistant: true}}
- {language: en, text: "The pump shaft is 32 and the motor shaft is 42. Eleven kilowatts, 2930 rpm, and it is not in a hazardous area.", duty: {application: [pump], shaft1_mm: 42, shaft2_mm: 32, power_kw: 11, speed_rpm: 2930}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Our hoist needs a coupling with a brake drum on it. Motor 22 kW, 975 rpm, 120 starts an hour in both directions, max braking torque 450 Nm, shafts 55 and 50.", duty: {application: [hoist, crane], brake: drum, power_kw: 22, speed_rpm: 975, starts_per_hour: 120, reversing: true, brake_torque_nm: 450, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "I'm putting a 49 hp Kubota diesel in a skid steer, 2600 rpm, SAE 7.5 flywheel, driving the hydrostatic pump directly. Which flywheel coupling do I want?", duty: {driver: combustion_engine, power_kw: 36.539, speed_rpm: 2600, sae_flange: '7.5', hydrostatic: true}, may: {task: coupling, flange_mounted: true, application: [pump, skid, hydr, loader], torsional_vibration: true}}
- {language: en, text: "It lives outdoors in Alberta, so anywhere from -31 °F to 95 °F. 60 HP, 1,180 RPM exhaust fan, 2-7/8\" motor shaft and 2-7/16\" fan shaft.", duty: {min_temperature_c: -35, temperature_c: 35, power_kw: 44.742, speed_rpm: 1180, application: [fan, exhaust], shaft1_mm: 73.025, shaft2_mm: 61.913}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "If the agitator jams I'd rather the coupling let go than wreck the gearbox, so it should shear and not keep driving. 320 Nm at 290 rpm, 45 mm shafts.", duty: {application: [agitat, mix], fail_safe: false, torque_nm: 320, speed_rpm: 290, shaft1_mm: 45, shaft2_mm: 45}, may: {task: coupling}}
- {language: en, text: "We've had bearing currents from the VFD and want the coupling to isolate the two shafts electrically. 18.5 kW motor on 400 V, 1465 rpm, 48 mm to 40 mm.", duty: {electrically_insulating: true, power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Only 100 mm diameter available inside the guard. Can you get 160 Nm at 1000 rpm through that with 38 mm shafts each side?", duty: {max_outer_diameter_mm: 100, torque_nm: 160, speed_rpm: 1000, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling}}
- {language: en, text: "The frame flexes, so we see about 0.6 mm parallel offset, 0.8° angular and 1.5 mm end float. Drive is 15 kW at 970 rpm with a 48 mm shaft into a 45 mm one.", duty: {radial_mm: 0.6, angular_deg: 0.8, axial_mm: 1.5, power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling}}
- {language: en, text: "Could you size a bellows coupling for a pick-and-place positioning axis? The servo peaks at 1,400 in-lb, rated 450 in-lb at 2000 rpm. Both shafts are 1 1/4 inch, plain with no keyways.", duty: {driver: servo, drive_peak_nm: 158.18, torque_nm: 50.843, speed_rpm: 2000, shaft1_mm: 31.75, shaft2_mm: 31.75, keyway: false}, may: {task: coupling, family: toolflex, servo_drive: positioning, backlash_free: true, torsionally_rigid: true, application: [pick, position]}}
- {language: en, text: "Our press cycles 3 starts a minute with moderate shocks and never reverses. The motor gives 11 kW at 1460 rpm and both shafts are 42 mm.", duty: {application: [press], starts_per_hour: 180, shock: medium, reversing: false, power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "I want to be able to disconnect the standby generator by hand while everything is stopped. It's driven by a small water turbine, 9 kW at 1000 rpm, 35 mm turbine shaft and 38 mm on the generator.", duty: {shiftable: true, application: [generat], driver: turbine, power_kw: 9, speed_rpm: 1000, shaft1_mm: 35, shaft2_mm: 38}, may: {task: coupling}}
- {language: en, text: "Hydraulic motor turning a winch, 2,400 Nm at 35 rpm. Its shaft is 50 mm and the drum shaft 70 mm. Use a service factor of 1.75 please.", duty: {driver: hydraulic_motor, application: [winch], torque_nm: 2400, speed_rpm: 35, shaft1_mm: 50, shaft2_mm: 70, service_factor: 1.75}, may: {task: coupling}}
- {language: en, text: "I have a 5.5 kW motor and a vacuum pump and need the bit that goes in between. The plate is too worn to read the speed.", duty: {power_kw: 5.5, application: [vacuum, pump]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: en, text: "We'd like to stay with BoWex as the rest of the plant uses it. New duty is a 3 kW lube oil pump mounted vertically, 1430 rpm, motor 28 mm, pump 22 mm.", duty: {family: bowex, power_kw: 3, application: [pump], vertical: true, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 22}, may: {task: coupling, driver: electric_motor, medium: [oil, lube]}}
- {language: en, text: "I need an overload clutch for a cartoning machine that trips at 70 Nm and re-engages in exactly the same position so we keep timing. It carries a toothed belt pulley on a 25 mm shaft at 150 rpm.", duty: {task: torque_limiter, set_torque_nm: 70, limiter_kind: synchronous, drive_element: pulley, shaft1_mm: 25, speed_rpm: 150}, may: {application: [carton, packag]}}
- {language: en, text: "Which shrink disc would clamp a hollow gearbox shaft of 100 mm OD onto an 80 mm solid shaft? Torque is 7.5 kNm.", duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 100, shaft1_mm: 80, torque_nm: 7500}, may: {family: clampex, application: [gear]}}
- {language: en, text: "We pump isocyanate and cannot have a shaft seal, so we are after a magnetic coupling with a Hastelloy can. The motor is 4 kW at 2900 rpm.", duty: {task: magnetic_coupling, shroud: hastelloy, power_kw: 4, speed_rpm: 2900}, may: {family: minex-s, driver: electric_motor, application: [pump], medium: [isocyan]}}
- {language: en, text: "Power pack is running hot. I reckon I need an air blast cooler to dump 8 kW, with 70 l/min of oil going in at 60 °C and the shop at 30 °C.", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 8, oil_flow_l_min: 70, oil_temperature_c: 60, temperature_c: 30}, may: {family: oac, medium: [oil], application: ["power pack", hydr]}}
- {language: en, text: "Do you do a screw-in oil tank heater of about 1.5 kW? There is only 600 mm of room for the element inside.", duty: {task: hydraulics, component: heater, heater_power_w: 1500, immersion_depth_mm: 600}, may: {family: tank-heater, medium: [oil]}}
- {language: en, text: "Need a telescoping double universal joint shaft for an adjustable roller, 400 mm closed and 520 mm extended. It takes 30 Nm at 250 rpm, works at 15 degrees, and both ends are 20 mm.", duty: {task: joint, telescopic: true, min_length_mm: 400, max_length_mm: 520, torque_nm: 30, speed_rpm: 250, angular_deg: 15, shaft1_mm: 20, shaft2_mm: 20}, may: {double_joint: true, family: joint, application: [roll]}}
- {language: en, text: "Can you recommend a torque limiter to protect our auger? It keeps snapping shear pins.", duty: {task: torque_limiter}, may: {application: [auger, screw, convey]}, asks: true}
- {language: en, text: "I want to mount a gear on a 45 mm shaft with a self-centering locking assembly. It sees 900 Nm plus 12 kN of thrust, and the gear must not creep along the shaft as the screws are tightened.", duty: {task: clamping_set, shaft1_mm: 45, self_centring: true, torque_nm: 900, axial_force_kn: 12, hub_must_not_shift: true}, may: {family: clampex, application: [gear], keyway: false}}
- {language: en, text: "Subject: RFQ 24-1187 - final effluent pump 3\n\nGood morning,\n\nWe have a shutdown in week 38 and would like to replace the coupling on one of our centrifugal pumps. The motor is rated 55 kW, 1480 rpm, 400 V. Motor shaft is 65 mm, pump shaft 48 mm, and there is 140 mm between the shaft ends.\n\nCould you let me know what you would offer? Qty 2.\n\nKind regards,\nMechanical Maintenance Planner\nTel 01632 960 418\n", duty: {application: [pump], power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 48, shaft_gap_mm: 140}, may: {task: coupling, driver: electric_motor, medium: [effluent, water]}}
- {language: en, text: "Hello,\n\nPlease propose a disc pack spacer coupling to API 610 for a naphtha reflux pump.\n\nDriver: induction motor, 250 HP at 3,570 RPM\nDriver shaft: 2.375 in\nPump shaft: 1.875 in\nDBSE: 7 in\nMinimum service factor: 1.5\n\nReference our project 40715 on all correspondence.\n\nThanks,\nRotating Equipment Group\nrotating@example.com | (713) 555-0142\n", duty: {api_610: true, application: [pump], driver: electric_motor, power_kw: 186.43, speed_rpm: 3570, shaft1_mm: 60.325, shaft2_mm: 47.625, shaft_gap_mm: 177.8, service_factor: 1.5}, may: {task: coupling, torsionally_rigid: true, double_cardanic: true, medium: [naphtha]}}
- {language: en, text: "Hi team\n\nCustomer of ours runs a quarry and has chewed through 3 tyre couplings in 18 months on the cone crusher. Wants something better. All I've got from site is 160kW, 990 revs, 80mm on the motor and 90mm on the countershaft. Says it takes a real hammering - heavy shock loading.\n\nAny ideas?\n\nCheers\nTrade Counter, Branch 12\nSent from my iPhone\n", duty: {application: [crush], power_kw: 160, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 90, shock: heavy}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Dear Sir/Madam,\n\nWe are manufacturer of CNC routers since 2009. For new model X axis we require backlash free coupling between servo motor and ball screw. Servo rated torque 8 Nm, peak 24 Nm, speed 3000 rpm, rotor inertia 12.5 kg·cm². Screw lead is 10 mm and table mass 220 kg. Motor shaft 24 mm, screw end 20 mm. Annual quantity approx 300 pcs.\n\nKindly do the needful and revert with suitable model.\n\nRegards,\nDesign Department\n", duty: {backlash_free: true, driver: servo, torque_nm: 8, drive_peak_nm: 24, speed_rpm: 3000, drive_inertia_kgm2: 0.00125, screw_pitch_mm: 10, moved_mass_kg: 220, shaft1_mm: 24, shaft2_mm: 20}, may: {task: coupling, servo_drive: positioning, application: [cnc, router, screw, "machine tool", position, axis]}}
- {language: en, text: "Afternoon,\n\nFollowing last month's DSEAR survey our solvent store has been classified Zone 1, IIB T4. The transfer pump in there needs a certified coupling. It's a 7.5 kW motor doing 2,900 rpm, 38 mm motor shaft and 24 mm on the pump. Ambient never goes above 35 C.\n\nPlease advise a part. PO to follow from accounts (supplier no. 88214).\n\nSite Engineer\n", duty: {atex_zone: 1, gas_group: IIB, temperature_class: T4, application: [pump], power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 24, temperature_c: 35}, may: {task: coupling, driver: electric_motor, medium: [solvent]}}
- {language: en, text: "FW: genset enquiry\n\nCan you pick this one up please?\n\n-----Original Message-----\nFrom: projects@example.com\nSent: 14 March 09:32\n\nWe are packaging a six-cylinder diesel, 280 kW at 1500 rpm, with a two-bearing alternator. The flywheel is SAE 14 and the alternator shaft is 90 mm. We need a highly flexible coupling that bolts to the flywheel. Engine room reaches 55 °C.\n\nProjects Office\n", duty: {driver: combustion_engine, power_kw: 280, speed_rpm: 1500, application: [alternat, generat, genset], sae_flange: '14', shaft2_mm: 90, flange_mounted: true, temperature_c: 55}, may: {task: coupling, torsionally_rigid: false, torsional_vibration: true}}
- {language: en, text: "Hi,\n\nLast time it took two fitters 6 hours to shift the motor back just to swap a rubber insert on the kiln ID fan, and I don't want a repeat. Whatever goes in next has to let us change the element with both machines left bolted down.\n\n132 kW, 1485 rpm, 80 mm shaft on the motor, 75 mm on the fan. It gets up to 60 degrees C where the coupling is.\n\nThanks\nReliability Engineer, Line 2\n", duty: {application: [fan], element_change_in_place: true, power_kw: 132, speed_rpm: 1485, shaft1_mm: 80, shaft2_mm: 75, temperature_c: 60}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hello,\n\nI've been asked by our workshop to get a price for a coupling for the number 4 conveyor. I'm afraid I'm not technical. The requisition (no. 55302) just says \"flexible, 40 mm both ends\". What else do you need from me?\n\nMany thanks,\nPurchasing Assistant\next. 2210\n", duty: {application: [convey], shaft1_mm: 40, shaft2_mm: 40}, may: {task: coupling, torsionally_rigid: false}, asks: true}
- {language: en, text: "Dear KTR,\n\nCould you check a selection to DIN 740 for a screw compressor package?\n\nElectric motor 110 kW at 1485 rpm, inertia 2.3 kgm2, starting torque 1,650 Nm. The compressor absorbs 640 Nm and has an inertia of 4.1 kgm2. We expect 6 starts per hour and 45 °C in the enclosure. Shafts are 80 mm (motor) and 70 mm (compressor).\n\nBest regards,\nPackage Engineering\n", duty: {application: [compress, screw], driver: electric_motor, power_kw: 110, speed_rpm: 1485, drive_inertia_kgm2: 2.3, drive_peak_nm: 1650, load_torque_nm: 640, load_inertia_kgm2: 4.1, starts_per_hour: 6, temperature_c: 45, shaft1_mm: 80, shaft2_mm: 70}, may: {task: coupling}}
- {language: en, text: "G'day,\n\nWe're upgrading the drive on our twin screw extruder. The old motor was 45 kW; the new one is 55 kW, still 1475 rpm. New motor shaft is 65 and the gearbox input is 55. We're sick of greasing the grid coupling so it has to be something that needs no lubrication.\n\nSite is 300 km from the nearest stockist so we'll take a spare too.\n\nTa,\nPlant Supervisor\n", duty: {application: [extru], power_kw: 55, speed_rpm: 1475, shaft1_mm: 65, shaft2_mm: 55, lubrication_free: true}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Good afternoon\n\nOur drawing 7731-B calls up a ROTEX 65 with the 98 Shore A spider and steel hubs. Before we release it, would you confirm this is adequate for a roller table at 520 Nm and 740 rpm, reversing, 200 starts/hr? Bores are 60 and 65 mm with keyways to BS 4235.\n\nRegards\nDrawing Office\n", duty: {family: rotex, size: '65', element: ["98ShA T-PUR", "98ShA PUR", 98ShA], hub_material: steel, application: [roller], torque_nm: 520, speed_rpm: 740, reversing: true, starts_per_hour: 200, shaft1_mm: 60, shaft2_mm: 65, keyway: true}, may: {task: coupling}}
- {language: en, text: "Hi there,\n\nWe build cooling towers and have a job needing a long floating shaft for the fan drive. Motor is 30 kW, 1470 rpm, 55 mm shaft. Gearbox input is 42 mm. The shaft ends are 1.8 m apart. It sits in saturated air all year so it must be corrosion resistant.\n\nTender closes on the 22nd.\n\nEstimating Dept\nwww.example.com\n", duty: {application: ["cooling tower", fan], power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 42, shaft_gap_mm: 1800, corrosion_resistant: true}, may: {task: coupling, driver: electric_motor, double_cardanic: true}}
- {language: en, text: "Dear Sales,\n\nOur lab is putting together a test bench for e-bike and scooter motors under grant 2291. We need a torque measuring shaft for up to 50 Nm at speeds to 8,000 rpm, with an error no worse than 0.1% of full scale. Our DAQ takes ±10 V and we have a 24 V supply.\n\nWhich model should we budget for?\n\nLaboratory Technician\nSchool of Engineering\n", duty: {task: torque_meter, torque_nm: 50, speed_rpm: 8000, accuracy_percent: 0.1}, may: {family: dataflex, application: [test, bench], driver: electric_motor}}
- {language: en, text: "Hello,\n\nWe had a bolt go through the shredder on 3 May and it cost us a gearbox. We now want a safety coupling between the gearbox (60 mm) and the cutter shaft (65 mm) that disconnects completely at 1,800 Nm and spins free until someone resets it. Running speed is 85 rpm.\n\nPlease call 0161 496 0733 if anything is unclear.\n\nOperations Manager\n", duty: {task: torque_limiter, limiter_kind: free_running, set_torque_nm: 1800, shaft1_mm: 60, shaft2_mm: 65, speed_rpm: 85}, may: {drive_element: coupling, application: [shred, cutter]}}
- {language: en, text: "Morning,\n\nWe're redesigning a conveyor drum and want to get away from keys. Please select a CLAMPEX locking assembly for:\n- shaft 120 mm\n- torque 11 kNm\n- bending moment 3,200 Nm\n- hub outside diameter 260 mm, yield 355 MPa\n\nThere are 8 drums in the order.\n\nRegards,\nBulk Handling Design\n", duty: {task: clamping_set, family: clampex, shaft1_mm: 120, torque_nm: 11000, bending_moment_nm: 3200, hub_outer_mm: 260, hub_yield_mpa: 355}, may: {application: [convey, drum], keyway: false}}
- {language: en, text: "Hi,\n\nFor a deck crane HPU on a workboat we need an oil cooler running on seawater. Heat load is 20 kW, oil flow 110 l/min at 55 °C inlet, and the sea water comes in at 25 °C. Return line pressure is 6 bar.\n\nVessel is in dock until the 30th.\n\nThanks,\nTechnical Superintendent\nfleet@example.com\n", duty: {task: hydraulics, component: cooler, coolant: salt_water, cooling_power_kw: 20, oil_flow_l_min: 110, oil_temperature_c: 55, water_temperature_c: 25, pressure_bar: 6}, may: {medium: [sea, salt, oil], application: [crane, hpu, hydr], corrosion_resistant: true}}
- {language: en, text: "Hello,\n\nOur customer is complaining about noise from a power unit we supplied (job 6043). We would like to add a damping ring between the bellhousing and the pump. The pump weighs 380 N and its centre of gravity is 140 mm out from the ring. Motor frame is 180M.\n\nWhich ring will carry it?\n\nService Desk\n", duty: {task: hydraulics, component: damping_ring, pump_weight_n: 380, pump_lever_mm: 140, motor_frame: 180M}, may: {family: damping-ring-d, driver: electric_motor, shaft1_mm: 48, application: [pump, "power unit", hydr]}}
- {language: en, text: "3~Mot IEC 180L  IM B3  IP55  Th.Cl.F\n400/690 V  50 Hz  41.0/23.8 A\n22 kW  1470 min-1  cos phi 0.84  IE3 93.0%\nDE 6310-C3  NDE 6210-C3  178 kg\ngoes on a dust extraction fan with a 45mm shaft, what coupling\n", duty: {motor_frame: 180L, power_kw: 22, speed_rpm: 1470, application: [fan, extract], shaft2_mm: 45}, may: {task: coupling, driver: electric_motor, shaft1_mm: 48, medium: [dust]}}
- {language: en, text: "HP 50   RPM 1775   FRAME 326T\nVOLTS 230/460   AMPS 118/59   HZ 60   PH 3\nDES B   CODE G   ENCL TEFC   DUTY CONT\nCoupling needed to a centrifugal pump, 1-5/8\" shaft\n", duty: {power_kw: 37.285, speed_rpm: 1775, application: [pump], shaft2_mm: 41.275}, may: {task: coupling, driver: electric_motor, motor_frame: 326T, shaft1_mm: 53.975}}
- {language: en, text: "COUPLING DATA SHEET   Tag: K-2104   Rev 2\nDriven equipment ...... centrifugal compressor\nDriver ................ steam turbine\nRated power ........... 850 kW\nSpeed ................. 5,200 rpm\nDriver shaft dia ...... 75 mm\nDriven shaft dia ...... 70 mm\nShaft separation ...... 250 mm\nAmbient ............... -20…+45 °C\nArea .................. Zone 2, IIC, T3\nType .................. torsionally rigid, non-lubricated\n", duty: {application: [compress], driver: turbine, power_kw: 850, speed_rpm: 5200, shaft1_mm: 75, shaft2_mm: 70, shaft_gap_mm: 250, min_temperature_c: -20, temperature_c: 45, atex_zone: 2, gas_group: IIC, temperature_class: T3, torsionally_rigid: true, lubrication_free: true}, may: {task: coupling}}
- {language: en, text: "Off the geared motor label:\nP 3.0 kW | n1 1440 | n2 72 rpm | i = 20 | M2 380 Nm | 400V 6.3A | oil CLP220 1.1 L\nOutput shaft 40 mm. Want to couple it to a paddle mixer, also 40 mm.\n", duty: {speed_rpm: 72, shaft1_mm: 40, shaft2_mm: 40, application: [mix, paddle]}, may: {task: coupling, driver: electric_motor, power_kw: 3, torque_nm: [376, 400], gear_ratio: 20, medium: [oil]}}
- {language: en, text: "Ex II 2G Ex db IIC T4 Gb\nFrame 160M  11kW  1465r/min\n415V 50Hz 20.6A  S1\nTamb -20 to +50C\nSer. 2108-44719\nNeed a coupling for this one. Lobe pump, shaft 38.\n", duty: {gas_group: IIC, temperature_class: T4, motor_frame: 160M, power_kw: 11, speed_rpm: 1465, min_temperature_c: -20, temperature_c: 50, application: [pump, lobe], shaft2_mm: 38}, may: {task: coupling, driver: electric_motor, atex_zone: 1, shaft1_mm: 42}}
- {language: en, text: "Overload protection - spec from OEM manual\nType: friction torque limiter\nSlip setting: 2,200 in-lb\nBore: 1-1/4\"\nDrive member: #60 plate sprocket, 12 mm thick\nShaft speed: 38 RPM\nWhat's your equivalent?\n", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 248.57, shaft1_mm: 31.75, drive_element: sprocket, element_width_mm: 12, speed_rpm: 38}, may: {}}
- {language: en, text: "Item 14 - OIL/WATER HEAT EXCHANGER - 1 off\nDuty: 12 kW\nOil: mineral, 46 cSt\nOil flow: 60 L/min\nOil in: 140 °F\nCooling water in: 68 °F (fresh)\nWorking pressure: 10 bar\n", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 12, viscosity_cst: 46, oil_flow_l_min: 60, oil_temperature_c: 60, water_temperature_c: 20, pressure_bar: 10}, may: {medium: [oil, mineral, water]}}
- {language: pl, text: "sprzeglo do srutownika 18,5kw 2930obr walki fi42 fi40", duty: {application: [srutown, śrutown, mill, młyn, grind, crush], power_kw: 18.5, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}
- {language: pl, text: "hydrofor 3 kW / 2.880 obr/min / wały 28/22", duty: {power_kw: 3, speed_rpm: 2880, shaft1_mm: 28, shaft2_mm: 22}, may: {task: coupling, application: [hydrofor, pomp, pump]}}
- {language: pl, text: "silnik 225M 45kW czterobiegunowy + dmuchawa z czopem 55", duty: {motor_frame: 225M, power_kw: 45, application: [dmuchaw, blow], shaft2_mm: 55}, may: {task: coupling, driver: electric_motor, speed_rpm: [1420, 1500], shaft1_mm: 60}}
- {language: pl, text: "kłowe na 350 Nm, 720 obr, otwory 48 i 50 z rowkiem pod wpust", duty: {torque_nm: 350, speed_rpm: 720, shaft1_mm: 48, shaft2_mm: 50, keyway: true}, may: {task: coupling, family: rotex}}
- {language: pl, text: "witam potrzebne sprzęgło do betoniarki", duty: {application: [beton, mix, concrete]}, may: {task: coupling}, asks: true}
- {language: pl, text: "podajnik celkowy strefa 22, 0,55 kW, 900 obr/min, Ø19/Ø20", duty: {application: [podajnik, celkow, feed, rotary], atex_zone: 22, power_kw: 0.55, speed_rpm: 900, shaft1_mm: 19, shaft2_mm: 20}, may: {task: coupling}}
- {language: pl, text: "bezluzowe pod serwo 750W 3000obr 19 na 14", duty: {backlash_free: true, driver: servo, power_kw: 0.75, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 14}, may: {task: coupling}}
- {language: pl, text: "mieszadło 22 48 960", duty: {application: [miesza, mix, agitat]}, may: {task: coupling, speed_rpm: 960}, asks: true}
- {language: pl, text: "czy bowex 42 pociągnie 7,5 kW przy 1 440 obr? wały po 38", duty: {family: bowex, size: '42', power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling}}
- {language: pl, text: "walcarka 22 kNm, 60 obr/min, nawrotna, czopy 160/160", duty: {application: [walcar, roll], torque_nm: 22000, speed_rpm: 60, reversing: true, shaft1_mm: 160, shaft2_mm: 160}, may: {task: coupling}}
- {language: pl, text: "spalinowy 13 KM 3600 obr wałek 1 cal, rębak wałek 30mm", duty: {driver: combustion_engine, power_kw: 9.5615, speed_rpm: 3600, shaft1_mm: 25.4, shaft2_mm: 30, application: [rębak, rebak, chip]}, may: {task: coupling, torsional_vibration: true}}
- {language: pl, text: "wentyaltor 30kW 1475obr, -25…+50 °C, wały 55/60", duty: {application: [wenty, fan, ventilat], power_kw: 30, speed_rpm: 1475, min_temperature_c: -25, temperature_c: 50, shaft1_mm: 55, shaft2_mm: 60}, may: {task: coupling}}
- {language: pl, text: "POLY-NORM do pompy 37 kW 2950 min-1, fi 55 i fi 42", duty: {family: poly-norm, application: [pomp, pump], power_kw: 37, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 42}, may: {task: coupling}}
- {language: pl, text: "taśmociąg 4 kW, 145000 obr/min, wały 28/28", duty: {application: [taśm, tasm, convey, belt], power_kw: 4, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling, speed_rpm: 145000}, asks: true}
- {language: pl, text: "ogranicznik momentu cierny, nastawa 120 Nm, wałek 25, pod koło łańcuchowe", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 120, shaft1_mm: 25, drive_element: sprocket}, may: {}}
- {language: pl, text: "pierscien rozprezno-zaciskowy na wal 70, 3500Nm", duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 3500}, may: {family: clampex}}
- {language: pl, text: "przegub krzyżakowy pojedynczy 2x fi 12, kąt 20°, 6 Nm, 300 obr", duty: {task: joint, double_joint: false, shaft1_mm: 12, shaft2_mm: 12, angular_deg: 20, torque_nm: 6, speed_rpm: 300}, may: {family: joint}}
- {language: pl, text: "łącznik silnik-pompa (dzwon) do silnika 112M, dł. min. 120 mm", duty: {task: hydraulics, component: bellhousing, motor_frame: 112M, bellhousing_length_mm: 120}, may: {driver: electric_motor, shaft1_mm: 28, application: [pomp, pump], family: bellhousing}}
- {language: pl, text: "grzałka do oleju w zbiorniku 1000W, max 450 mm zanurzenia", duty: {task: hydraulics, component: heater, heater_power_w: 1000, immersion_depth_mm: 450}, may: {family: tank-heater, medium: [olej, oil]}}
- {language: pl, text: "sprzęgło magnetyczne 25 Nm 1450 obr osłona ceramiczna", duty: {task: magnetic_coupling, torque_nm: 25, speed_rpm: 1450, shroud: ceramic}, may: {family: minex-s}}
- {language: pl, text: "wał pomiarowy momentu do 2 kNm, 1500 obr/min", duty: {task: torque_meter, torque_nm: 2000, speed_rpm: 1500}, may: {family: dataflex}}
- {language: pl, text: "Składam napęd do traka taśmowego. Silnik mam 15-kilowatowy na 1460 obrotów, oś silnika 42 mm, a w traku 50 mm. Co będzie pasować?", duty: {application: [trak, pił, saw], power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Silnik 5,5 kW 1440 obr/min napędza przekładnię o przełożeniu 1:30. Sprzęgło ma być za przekładnią, między jej wałem fi 55 a wałem przenośnika ślimakowego fi 60.", duty: {speed_rpm: 48, shaft1_mm: 55, shaft2_mm: 60, application: [przeno, ślimak, convey, screw]}, may: {task: coupling, driver: electric_motor, power_kw: 5.5, gear_ratio: 30, torque_nm: [980, 1105]}}
- {language: pl, text: "W mleczarni wszystko jest codziennie myte, więc sprzęgło musi być odporne na korozję. Pompa 4 kW, 2890 obr/min, wałek silnika 28, wałek pompy 24.", duty: {corrosion_resistant: true, application: [pomp, pump], power_kw: 4, speed_rpm: 2890, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Od strony wentylatora jest czop 70 mm, od strony silnika 75 mm. Moc 90 kW przy 1485 obr./min, hamulca nie przewidujemy.", duty: {application: [wentylat, fan], shaft1_mm: 75, shaft2_mm: 70, power_kw: 90, speed_rpm: 1485}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Szukam sprzęgła z tarczą hamulcową do jazdy suwnicy. 11 kW, 960 obr/min, 150 załączeń na godzinę, praca lewo-prawo, moment hamowania 200 Nm, czopy 42 i 40.", duty: {brake: disc, application: [suwnic, crane], power_kw: 11, speed_rpm: 960, starts_per_hour: 150, reversing: true, brake_torque_nm: 200, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}
- {language: pl, text: "Do ładowarki wstawiamy diesla Deutz 75 KM, 2300 obr/min, z kołem zamachowym SAE 10. Bezpośrednio z niego ma iść pompa hydrauliczna jazdy. Jakie sprzęgło kołnierzowe?", duty: {driver: combustion_engine, power_kw: 55.163, speed_rpm: 2300, sae_flange: '10', flange_mounted: true}, may: {task: coupling, hydrostatic: true, application: [pomp, pump, ładowar, loader, hydr], torsional_vibration: true}}
- {language: pl, text: "Zależy mi, żeby wkładkę dało się wymienić bez odsuwania silnika. Sprężarka śrubowa 75 kW, 2970 obrotów, oba wały 65 mm.", duty: {element_change_in_place: true, application: [spręż, compress], power_kw: 75, speed_rpm: 2970, shaft1_mm: 65, shaft2_mm: 65}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "To napęd wciągarki, więc po zniszczeniu elastomeru sprzęgło musi dalej przenosić moment. Mamy 480 Nm przy 730 obr/min, wały 60 i 55.", duty: {application: [wciąg, winch, hoist], fail_safe: true, torque_nm: 480, speed_rpm: 730, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}}
- {language: pl, text: "Nie da się tego lepiej wyosiować, zostaje 0,4 mm przesunięcia promieniowego i 0,7 stopnia kątowo. Napęd 7,5 kW, 965 obr/min, wały 42/42.", duty: {radial_mm: 0.4, angular_deg: 0.7, power_kw: 7.5, speed_rpm: 965, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}
- {language: pl, text: "potrzebuje czegos z piastami aluminiowymi, srednica zewnetrzna nie wiecej niz 66 mm bo nie wejdzie w obudowe. 2,2 kW 1420 obr, walki 28 i 18", duty: {hub_material: aluminium, max_outer_diameter_mm: 66, power_kw: 2.2, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 18}, may: {task: coupling}}
- {language: pl, text: "Gilotyna rusza 4 razy na minutę i mocno szarpie, uderzenia są silne. Silnik elektryczny 9,2 kW, 1450 obr/min, wały 38 i 45 mm.", duty: {application: [gilotyn, shear, guillot, noży, cut], starts_per_hour: 240, shock: heavy, driver: electric_motor, power_kw: 9.2, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 45}, may: {task: coupling}}
- {language: pl, text: "Do wrzeciona frezarki potrzebuję sprzęgła bez luzu: 35 Nm, szczytowo 70 Nm, 12 000 obr/min. Wałki gładkie, bez wpustów, 28 i 25 mm.", duty: {backlash_free: true, torque_nm: 35, drive_peak_nm: 70, speed_rpm: 12000, keyway: false, shaft1_mm: 28, shaft2_mm: 25}, may: {task: coupling, servo_drive: spindle, application: [wrzecion, frez, spindle, mill, "machine tool"], driver: servo}}
- {language: pl, text: "Mała elektrownia wodna: turbina Kaplana 110 kW, 500 obr/min, wał 100 mm, prądnica ma wał 90 mm. Proszę liczyć ze współczynnikiem bezpieczeństwa 2.", duty: {driver: turbine, power_kw: 110, speed_rpm: 500, shaft1_mm: 100, shaft2_mm: 90, application: [prądnic, generat], service_factor: 2}, may: {task: coupling}}
- {language: pl, text: "Pompa stoi w pionie, silnik jest u góry, 22 kW i 1470 obr/min. Czop silnika 48x110, czop pompy 40x80.", duty: {application: [pomp, pump], vertical: true, power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Czy macie sprzęgło, które można rozłączyć dźwignią na postoju? Napęd awaryjny pieca obrotowego, 200 Nm, 750 obr/min, wały po 40 mm.", duty: {shiftable: true, application: [piec, kiln, furnace], torque_nm: 200, speed_rpm: 750, shaft1_mm: 40, shaft2_mm: 40}, may: {task: coupling}}
- {language: pl, text: "Mam dwa wałki, jeden 35, drugi 30 milimetrów, i chciałbym je połączyć jakimś sprzęgłem. Mocy nie znam, bo tabliczka jest zamalowana.", duty: {shaft1_mm: 35, shaft2_mm: 30}, may: {task: coupling}, asks: true}
- {language: pl, text: "Na stanowisko badawcze potrzebne jest sprzęgło skrętnie sztywne, dwukardanowe, na 900 Nm i 4500 obr/min. Wały 50 i 55 mm, odległość między czołami 100 mm.", duty: {torsionally_rigid: true, double_cardanic: true, torque_nm: 900, speed_rpm: 4500, shaft1_mm: 50, shaft2_mm: 55, shaft_gap_mm: 100}, may: {task: coupling, application: [stanowisk, badaw, test]}}
- {language: pl, text: "W etykieciarce chcę dać sprzęgło przeciążeniowe, które wypnie przy 45 Nm i załączy się z powrotem w tym samym położeniu. Ma łączyć dwa wałki fi 20, obroty 120 na minutę.", duty: {task: torque_limiter, set_torque_nm: 45, limiter_kind: synchronous, drive_element: coupling, shaft1_mm: 20, shaft2_mm: 20, speed_rpm: 120}, may: {application: [etykiec, label, packag]}}
- {language: pl, text: "Muszę osadzić koło pasowe na wale 40 mm tuleją zaciskową, najlepiej samocentrującą. Moment 550 Nm, piasta ma 90 mm średnicy zewnętrznej i jest z żeliwa o granicy plastyczności 250 MPa.", duty: {task: clamping_set, shaft1_mm: 40, self_centring: true, torque_nm: 550, hub_outer_mm: 90, hub_yield_mpa: 250}, may: {family: clampex, hub_material: cast_iron, drive_element: pulley, application: [pasow, pulley]}}
- {language: pl, text: "Olej w prasie grzeje się nam do 65 stopni. Jaka chłodnica powietrzna odbierze 6 kW przy przepływie 45 l/min, jeśli na hali jest 28 °C?", duty: {task: hydraulics, component: cooler, coolant: air, oil_temperature_c: 65, cooling_power_kw: 6, oil_flow_l_min: 45, temperature_c: 28}, may: {family: oac, medium: [olej, oil], application: [pras, press]}}
- {language: pl, text: "Buduję zasilacz hydrauliczny i szukam aluminiowego zbiornika, do którego wejdzie 55 litrów oleju.", duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 55}, may: {family: aluminium-tank, medium: [olej, oil], application: [zasilacz, hydr, "power pack"]}}
- {language: pl, text: "Potrzebny wałek przegubowy rozsuwany, po zsunięciu 300 mm, po rozsunięciu 380 mm, z szybkozłączem. Otwory 16 mm z obu stron, 15 Nm, 500 obr/min, kąt pracy 10 stopni.", duty: {task: joint, telescopic: true, min_length_mm: 300, max_length_mm: 380, quick_release: true, shaft1_mm: 16, shaft2_mm: 16, torque_nm: 15, speed_rpm: 500, angular_deg: 10}, may: {family: joint, double_joint: true}}
- {language: pl, text: "Proszę o dobranie pierścienia CLAMPEX do koła zębatego. Wymiary podam, tylko nie wiem, które są potrzebne.", duty: {task: clamping_set, family: clampex}, may: {application: [zębat, gear]}, asks: true}
- {language: pl, text: "Szukam wyłącznika temperaturowego do zbiornika hydrauliki, który zadziała przy 70 °C. Sterowanie mamy na 24 V.", duty: {task: hydraulics, component: temperature_switch, switch_temperature_c: 70}, may: {family: temperature-switch, application: [hydr]}}
- {language: pl, text: "Temat: Zapytanie ofertowe nr 317/UR/2024\n\nDzień dobry,\n\nzwracam się z prośbą o dobór i wycenę 2 szt. sprzęgieł do pomp sieciowych w naszej ciepłowni. Silniki mają po 160 kW, 1488 obr/min, zasilanie 690 V. Średnica wału silnika 80 mm, pompy 65 mm. Potrzebne wykonanie z elementem pośrednim, odstęp między wałami wynosi 180 mm.\n\nZ poważaniem\nSpecjalista ds. zaopatrzenia\ntel. 32 555 01 47, NIP 000-000-00-00\n", duty: {application: [pomp, pump], power_kw: 160, speed_rpm: 1488, shaft1_mm: 80, shaft2_mm: 65, shaft_gap_mm: 180}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Cześć,\n\nmam klienta ze żwirowni, stoi mu od wczoraj przesiewacz. Stare sprzęgło oponowe rozerwało po 8 latach. Podał mi tyle: 18,5 kW, 975 obrotów, silnik fi 55, maszyna fi 50. Pracuje pod chmurką, zimą do minus 20.\n\nDasz znać do 14:00, co mu zaproponować?\n\nPozdrawiam\nHandlowiec, oddział Kielce\n", duty: {application: [przesiew, screen, sieve], power_kw: 18.5, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 50, min_temperature_c: -20}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Szanowni Państwo,\n\nw związku z modernizacją instalacji rozładunku (zadanie 4.2) prosimy o propozycję sprzęgła do pompy metanolu. Urządzenie pracuje w strefie 1 zagrożenia wybuchem, grupa IIA, klasa temperaturowa T2. Napęd stanowi silnik elektryczny o mocy 15 kW i prędkości 2.940 obr/min. Wały: napędowy Ø42, napędzany Ø32. Temperatura otoczenia od -20 do +40 °C.\n\nZ wyrazami szacunku\nBiuro Projektów\nprojekty@example.com\n", duty: {application: [pomp, pump], atex_zone: 1, gas_group: IIA, temperature_class: T2, driver: electric_motor, power_kw: 15, speed_rpm: 2940, shaft1_mm: 42, shaft2_mm: 32, min_temperature_c: -20, temperature_c: 40}, may: {task: coupling, medium: [metanol, methanol]}}
- {language: pl, text: "Dzień dobry,\n\nprojektujemy oś posuwu wycinarki laserowej i potrzebujemy sprzęgła bezluzowego między serwomotor a śrubę kulową.\n- moment znamionowy 4,8 Nm, maksymalny 14,3 Nm\n- 3000 obr/min\n- bezwładność wirnika 6,7 kg·cm²\n- skok śruby 20 mm, masa suportu 85 kg\n- wałek serwa 22 mm, czop śruby 15 mm\n\nNa początek 4 sztuki do prototypu.\n\nPozdrawiam\nKonstruktor\n", duty: {backlash_free: true, driver: servo, torque_nm: 4.8, drive_peak_nm: 14.3, speed_rpm: 3000, drive_inertia_kgm2: 0.00067, screw_pitch_mm: 20, moved_mass_kg: 85, shaft1_mm: 22, shaft2_mm: 15}, may: {task: coupling, servo_drive: positioning, application: [posuw, wycinar, laser, śrub, screw, position, feed, "machine tool"]}}
- {language: pl, text: "Witam,\n\nw nawiązaniu do rozmowy z 12.06 przesyłam dane młyna kulowego. Silnik pierścieniowy 630 kW, 6 kV, 740 obr/min. Wał silnika 130 mm, wał wejściowy reduktora 120 mm. Rozruchy rzadko, najwyżej 2 na godzinę. Interesuje nas REVOLEX, bo taki pracuje już na linii nr 1.\n\nGłówny Mechanik\nkom. 600 000 218\n", duty: {application: [młyn, mill], power_kw: 630, speed_rpm: 740, shaft1_mm: 130, shaft2_mm: 120, starts_per_hour: 2, family: revolex}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "PD: agregat biogazowy\n\nPrzekazuję poniżej, proszę o dobór.\n\n> Dzień dobry, remontujemy agregat kogeneracyjny po 42 000 motogodzin.\n> Silnik spalinowy gazowy 190 kW, 1500 obr/min, koło zamachowe SAE 11,5.\n> Generator ma wał 75 mm. W kontenerze bywa do 60 st. C.\n> Sprzęgło ma być przykręcane do koła zamachowego.\n> Serwis Biogazowni\n", duty: {driver: combustion_engine, power_kw: 190, speed_rpm: 1500, sae_flange: '11.5', application: [generat, agregat, prądnic], shaft2_mm: 75, temperature_c: 60, flange_mounted: true}, may: {task: coupling, torsional_vibration: true}}
- {language: pl, text: "Dzień dobry,\n\nproszę o ofertę na sprzęgło do wytłaczarki z hali nr 3, silnik 55 kW. Więcej danych na razie nie dostałam z produkcji. Płatność przelewem 30 dni, dostawa na magazyn główny.\n\nPozdrawiam serdecznie\nDział Zakupów\nzakupy@example.com\n", duty: {application: [wytłacz, extru], power_kw: 55}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: pl, text: "Dzień dobry,\n\nw dokumentacji maszyny z 2008 r. jest ROTEX 55 z łącznikiem 92 ShA. Wymieniamy silnik z 22 kW na 30 kW, obroty zostają 1470. Czy to sprzęgło może zostać? Napędzany jest przenośnik kubełkowy, oba wały mają 55 mm.\n\nZ góry dziękuję\nMistrz utrzymania ruchu\n", duty: {family: rotex, size: '55', element: ["92ShA T-PUR", "92ShA PUR", 92ShA], power_kw: 30, speed_rpm: 1470, application: [przeno, kubeł, bucket, elevat, convey], shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Szanowni Państwo,\n\nproszę o dobór sprzęgła do wirówki z uwzględnieniem rozruchu. Silnik asynchroniczny 45 kW, 1478 obr/min, moment rozruchowy 730 Nm, moment bezwładności 0,49 kgm2. Po stronie wirówki moment obciążenia 240 Nm, bezwładność 12 kgm2. Przewidujemy 8 rozruchów na godzinę, bez zmiany kierunku obrotów. Wały odpowiednio 60 i 55 mm.\n\nŁączę pozdrowienia\nDział Badań i Rozwoju\n", duty: {application: [wirów, centrifug], driver: electric_motor, power_kw: 45, speed_rpm: 1478, drive_peak_nm: 730, drive_inertia_kgm2: 0.49, load_torque_nm: 240, load_inertia_kgm2: 12, starts_per_hour: 8, reversing: false, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}}
- {language: pl, text: "Witam\n\nna maszynie papierniczej mamy sprzegla ktore trzeba smarowac co 3 miesiace i chcemy od tego uciec, nowe ma byc bezsmarowe. Naped walca suszacego 3,2 kNm przy 180 obr/min, czopy 90 i 100. Przy cylindrach jest goraco, okolo 85 stopni.\n\npozdrawiam\nBrygadzista mechanikow\nWyslane z telefonu\n", duty: {application: [papier, paper, walc, susz, dry, roll], lubrication_free: true, torque_nm: 3200, speed_rpm: 180, shaft1_mm: 90, shaft2_mm: 100, temperature_c: 85}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\n\ndo postępowania nr 5600012984 potrzebujemy sprzęgła płytkowego zgodnego z API 610 do pompy procesowej, poz. P-204 A/B. Moc 110 kW, prędkość 2980 obr/min, wał silnika 65 mm, wał pompy 55 mm, DBSE 140 mm. Strefa 2.\n\nTermin składania ofert mija 28 października.\n\nInżynier ds. maszyn wirujących\n", duty: {api_610: true, application: [pomp, pump], power_kw: 110, speed_rpm: 2980, shaft1_mm: 65, shaft2_mm: 55, shaft_gap_mm: 140, atex_zone: 2}, may: {task: coupling, driver: electric_motor, torsionally_rigid: true, double_cardanic: true}}
- {language: pl, text: "Dzień dobry,\n\nmamy w chłodni amoniakalnej sprężarkę tłokową, 4 cylindry, rok produkcji 1994. Napędza ją silnik elektryczny 55 kW, 980 obr/min. Pomiary wykazały wyraźne drgania skrętne. Wał silnika 75 mm, sprężarki 70 mm. Co Państwo polecają?\n\nKierownik maszynowni\ntel. 58 555 02 90 wew. 114\n", duty: {application: [spręż, compress], driver: electric_motor, power_kw: 55, speed_rpm: 980, torsional_vibration: true, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling, medium: [amoniak, ammonia]}}
- {language: pl, text: "Dzień dobry,\n\nna zgarniaczu osadu już drugi raz w tym roku zerwało nam łańcuch. Chcemy założyć na wał motoreduktora (fi 50, 12 obr/min) sprzęgło poślizgowe z kołem łańcuchowym o szerokości 18 mm. Poślizg powinien następować przy 900 Nm.\n\nProszę o wskazanie typu.\n\nOczyszczalnia Ścieków, Dział Techniczny\n", duty: {task: torque_limiter, limiter_kind: slip, shaft1_mm: 50, speed_rpm: 12, drive_element: sprocket, element_width_mm: 18, set_torque_nm: 900}, may: {application: [zgarnia, scrap], driver: electric_motor, medium: [osad, sludge]}}
- {language: pl, text: "Szanowni Państwo,\n\nKatedra planuje zakup momentomierza obrotowego do hamowni dydaktycznej. Mierzony moment do 100 Nm, prędkość do 6000 obr/min, błąd nie większy niż 0,2% zakresu. Mamy na to 15 000 zł netto z projektu nr 2023/51.\n\nKtóry model byłby odpowiedni?\n\nZ poważaniem\nOpiekun laboratorium\n", duty: {task: torque_meter, torque_nm: 100, speed_rpm: 6000, accuracy_percent: 0.2}, may: {family: dataflex, application: [hamown, test, dynamom]}}
- {language: pl, text: "Witam,\n\nregenerujemy reduktor z wałem drążonym i brakuje do niego pierścienia skurczowego zaciskanego od zewnątrz. Tuleja ma średnicę zewnętrzną 140 mm, wchodzi w nią wał 110 mm. Do przeniesienia 18 kNm oraz siła osiowa 40 kN. Nasze zlecenie: R-2291.\n\nPozdrawiam\nTechnolog, Zakład Remontowy\n", duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 140, shaft1_mm: 110, torque_nm: 18000, axial_force_kn: 40}, may: {family: clampex, application: [redukt, gear]}}
- {language: pl, text: "Dzień dobry,\n\ndo wtryskarki potrzebujemy wodnej chłodnicy oleju. Do odprowadzenia jest 15 kW ciepła. Przepływ oleju 80 l/min, temperatura oleju na wlocie 55 °C, woda z obiegu ma 18 °C. Ciśnienie na powrocie nie przekracza 8 bar.\n\nProszę o propozycję na adres ur@example.com.\n\nUtrzymanie Ruchu\n", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 15, oil_flow_l_min: 80, oil_temperature_c: 55, water_temperature_c: 18, pressure_bar: 8}, may: {medium: [olej, oil, wod, water], application: [wtrysk, inject]}}
- {language: pl, text: "Dzień dobry,\n\nw reaktorze o pojemności 250 l chcemy zrezygnować z uszczelnienia mechanicznego i napędzać mieszadło przez sprzęgło magnetyczne. Silnik 1,5 kW, 930 obr/min. Medium to toluen. Osłona separująca może być ze stali nierdzewnej.\n\nCzy znajdzie się coś w Państwa programie?\n\nDział Inwestycji\n", duty: {task: magnetic_coupling, power_kw: 1.5, speed_rpm: 930, medium: [toluen], shroud: stainless_steel}, may: {family: minex-s, driver: electric_motor, application: [miesza, mix, agitat, reaktor]}}
- {language: pl, text: "Spisane z tabliczki:\nSilnik 3~ Typ Sg 160L-4  Nr 284517\n15 kW  400Δ/690Y V  28,3/16,4 A\n1460 obr/min  50 Hz  cos φ 0,86\nIP55  Izol. F  S1  130 kg\nMa napędzać pompę wirową z wałkiem 38 mm.\n", duty: {power_kw: 15, speed_rpm: 1460, application: [pomp, pump], shaft2_mm: 38}, may: {task: coupling, driver: electric_motor, motor_frame: 160L, shaft1_mm: 42}}
- {language: pl, text: "KARTA DOBORU SPRZĘGŁA\nMaszyna robocza: kruszarka młotkowa\nNapęd: silnik elektryczny\nMoc [kW]: 200\nObroty [1/min]: 990\nWał napędowy [mm]: 100\nWał napędzany [mm]: 110\nLiczba rozruchów [1/h]: 4\nUderzenia: silne\nTemp. otoczenia [°C]: 35\nPraca nawrotna: NIE\nATEX: nie dotyczy\n", duty: {application: [krusz, crush], driver: electric_motor, power_kw: 200, speed_rpm: 990, shaft1_mm: 100, shaft2_mm: 110, starts_per_hour: 4, shock: heavy, temperature_c: 35, reversing: false}, may: {task: coupling}}
- {language: pl, text: "Motoreduktor walcowy\nP1=2,2 kW  n1=1400 obr/min  i=40  n2=35 obr/min  M2=570 Nm\n230/400 V  8,3/4,8 A\nwał wyjściowy Ø45k6\n-> sprzęgło na bęben taśmociągu Ø50\n", duty: {speed_rpm: 35, shaft1_mm: 45, shaft2_mm: 50, application: [taśm, convey, belt]}, may: {task: coupling, driver: electric_motor, power_kw: 2.2, gear_ratio: 40, torque_nm: [564, 606]}}
- {language: pl, text: "II 2D Ex tb IIIC T125°C Db\nwielkość mech. 132M, B3\n7,5 kW  1455 1/min  400 V  14,6 A\nTaki silnik idzie na wentylator odpylania mąki (wał 35), strefa 21. Jakie sprzęgło?\n", duty: {gas_group: IIIC, atex_zone: 21, motor_frame: 132M, power_kw: 7.5, speed_rpm: 1455, application: [wentylat, fan], shaft2_mm: 35}, may: {task: coupling, driver: electric_motor, shaft1_mm: 38, temperature_class: [T125, T125°C], medium: [mąk, flour, dust, pył]}}
- {language: pl, text: "Z DTR zespołu pompowego:\nWydajność Q = 120 m3/h\nWysokość podnoszenia H = 48 m\nKróćce DN100/DN80\nMoc silnika 30 kW\nPrędkość obrotowa 2 950 obr/min\nCzop silnika 55 mm / czop pompy 32 mm\nMasa zespołu 410 kg\nProszę dobrać sprzęgło.\n", duty: {application: [pomp, pump], power_kw: 30, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 32}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Poz. 7 | Zbiornik oleju hydraulicznego\nMateriał | stal\nPojemność użytkowa | 400 dm3\nKolor | RAL 5010\nIlość | 3 szt.\n", duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 400}, may: {family: steel-tank, medium: [olej, oil, hydraul]}}
- {language: pl, text: "Specyfikacja wg rys. 12-340-02\nElement: sprzęgło przeciążeniowe kulkowe, zapadkowe\nMoment roboczy: 90 Nm\nMoment rozłączenia: 140 Nm\nObroty: 250 obr/min\nOtwór: 30 H7\nOdbiór napędu: koło pasowe\n", duty: {task: torque_limiter, limiter_kind: ratcheting, torque_nm: 90, set_torque_nm: 140, speed_rpm: 250, shaft1_mm: 30, drive_element: pulley}, may: {}}
- {language: pl, text: "Aerator na stawie chodzi całą dobę, w obudowie bywa do 45 stopni. Silnik 3 kW robi 1415 obr/min i ma wałek 28 mm, a po drugiej stronie jest 32 mm. Jakie sprzęgło polecacie?", duty: {application: [aerat], temperature_c: 45, power_kw: 3, speed_rpm: 1415, shaft1_mm: 28, shaft2_mm: 32}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "нория, двиг. 11/1500, кВт и обороты соотв., валы ф38 ф40", duty: {application: [нори, elevat, bucket], power_kw: 11, speed_rpm: 1500, shaft1_mm: 38, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "18,5 кВт 6 полюсов, шнек, посадка 55 на 50", duty: {power_kw: 18.5, application: [шнек, screw, auger, convey], shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor, speed_rpm: [930, 1000]}}
- {language: ru, text: "кулачковая со звездочкой 250 Н*м 1000 об/мин d=42 обе полумуфты, под шпонку", duty: {torque_nm: 250, speed_rpm: 1000, shaft1_mm: 42, shaft2_mm: 42, keyway: true}, may: {task: coupling, family: rotex}}
- {language: ru, text: "здрасте нужна муфта на гранулятор", duty: {application: [гранул, granul, pellet]}, may: {task: coupling}, asks: true}
- {language: ru, text: "ДВС 15 л.с. 3600 об, вал 25 мм, на помпу вал 20", duty: {driver: combustion_engine, power_kw: 11.033, speed_rpm: 3600, shaft1_mm: 25, shaft2_mm: 20, application: [помп, насос, pump]}, may: {task: coupling, torsional_vibration: true}}
- {language: ru, text: "безлюфтовая на серву 400 Вт 3000 об/мин 14х12", duty: {backlash_free: true, driver: servo, power_kw: 0.4, speed_rpm: 3000, shaft1_mm: 14, shaft2_mm: 12}, may: {task: coupling}}
- {language: ru, text: "компрессор 45 60 55", duty: {application: [компрессор, compress]}, may: {task: coupling}, asks: true}
- {language: ru, text: "ротекс 42 потянет 22 кВт 1 460 об/мин? валы 48/45", duty: {family: rotex, size: '42', power_kw: 22, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling}}
- {language: ru, text: "рольганг 5,6 кНм, 110 об/мин, реверс, Ø100/Ø95", duty: {application: [рольганг, roller], torque_nm: 5600, speed_rpm: 110, reversing: true, shaft1_mm: 100, shaft2_mm: 95}, may: {task: coupling}}
- {language: ru, text: "вентелятор 7.5 кВт 2900 об зона 2 валы 32 и 30", duty: {application: [вентел, вентил, fan], power_kw: 7.5, speed_rpm: 2900, atex_zone: 2, shaft1_mm: 32, shaft2_mm: 30}, may: {task: coupling}}
- {language: ru, text: "транспортер 5,5кВт 960об/мин, улица -40…+35, валы 38/40", duty: {application: [транспорт, конвейер, convey], power_kw: 5.5, speed_rpm: 960, min_temperature_c: -40, temperature_c: 35, shaft1_mm: 38, shaft2_mm: 40}, may: {task: coupling}}
- {language: ru, text: "с проставкой 140 мм, насос 45 кВт 2940 мин-1, 55/42", duty: {shaft_gap_mm: 140, application: [насос, pump], power_kw: 45, speed_rpm: 2940, shaft1_mm: 55, shaft2_mm: 42}, may: {task: coupling}}
- {language: ru, text: "мешалка 5500 кВт 1430 об/мин валы 28 и 28", duty: {application: [мешал, mix, agitat], speed_rpm: 1430}, may: {task: coupling, power_kw: 5500, shaft1_mm: 28, shaft2_mm: 28}, asks: true}
- {language: ru, text: "предохранительная фрикционная, срабатывание 250 Нм, вал 35, под звёздочку цепи", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 250, shaft1_mm: 35, drive_element: sprocket}, may: {}}
- {language: ru, text: "зажимная втулка бесшпоночная вал 50 момент 1,4 кН·м", duty: {task: clamping_set, shaft1_mm: 50, torque_nm: 1400}, may: {family: clampex, keyway: false}}
- {language: ru, text: "шарнир карданный двойной, отв. 20 и 20, угол 50 град, 25 Нм, 200 об/мин", duty: {task: joint, double_joint: true, shaft1_mm: 20, shaft2_mm: 20, angular_deg: 50, torque_nm: 25, speed_rpm: 200}, may: {family: joint}}
- {language: ru, text: "колокол под двигатель габарит 160M чугунный", duty: {task: hydraulics, component: bellhousing, motor_frame: 160M, component_material: cast_iron}, may: {driver: electric_motor, shaft1_mm: [42, 48], family: bellhousing-cast-iron}}
- {language: ru, text: "ТЭН в маслобак 2 кВт 380В", duty: {task: hydraulics, component: heater, heater_power_w: 2000}, may: {family: tank-heater, medium: [масл, oil]}}
- {language: ru, text: "датчик крутящего момента до 1000 Нм, 2500 об", duty: {task: torque_meter, torque_nm: 1000, speed_rpm: 2500}, may: {family: dataflex}}
- {language: ru, text: "гайка зажимная М48, шпилька класса 8.8", duty: {thread: M48, bolt_class: '8.8'}, may: {task: clamping_set, family: clamping-nut}}
- {language: ru, text: "Подскажите, что поставить между электродвигателем на 30 киловатт и центробежным насосом. Крутится 1470 оборотов, у двигателя вал 55, у насоса 42.", duty: {driver: electric_motor, power_kw: 30, application: [насос, pump], speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 42}, may: {task: coupling}}
- {language: ru, text: "Двигатель 15 кВт, 1460 об/мин, дальше редуктор с передаточным числом 20. Муфта нужна на тихоходный вал редуктора 70 мм, к барабану ленточного конвейера 80 мм.", duty: {speed_rpm: 73, shaft1_mm: 70, shaft2_mm: 80, application: [конвейер, ленточ, convey, belt]}, may: {task: coupling, driver: electric_motor, power_kw: 15, gear_ratio: 20, torque_nm: [1760, 1980]}}
- {language: ru, text: "Для тестомеса нужна муфта со ступицами из нержавейки. Момент 140 Н·м, 280 об/мин, оба вала по 35 мм.", duty: {application: [тестомес, knead, mix, dough], hub_material: stainless_steel, torque_nm: 140, speed_rpm: 280, shaft1_mm: 35, shaft2_mm: 35}, may: {task: coupling, corrosion_resistant: true}}
- {language: ru, text: "У воздуходувки вал 48 мм, а у мотора 60. Мощность 37 кВт при 1475 об/мин, взрывозащита не требуется, реверса нет.", duty: {application: [воздуходув, blow], shaft1_mm: 60, shaft2_mm: 48, power_kw: 37, speed_rpm: 1475, reversing: false}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "На механизм подъёма мостового крана требуется муфта с тормозным шкивом под колодочный тормоз. 30 кВт, 725 об/мин, до 90 включений в час, тормозной момент 800 Нм, валы 65 и 60.", duty: {application: [кран, подъ, crane, hoist], brake: drum, power_kw: 30, speed_rpm: 725, starts_per_hour: 90, brake_torque_nm: 800, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling, reversing: true}}
- {language: ru, text: "Ставим на буровую установку дизель 130 л.с., 2200 об/мин, маховик SAE 11.5. От него напрямую работает аксиально-поршневой гидронасос. Какая фланцевая муфта подойдёт?", duty: {driver: combustion_engine, power_kw: 95.615, speed_rpm: 2200, sae_flange: '11.5', flange_mounted: true}, may: {task: coupling, hydrostatic: true, application: [насос, pump, буров, drill, hydr], torsional_vibration: true}}
- {language: ru, text: "Надоело каждый раз снимать двигатель и заново центровать, хочу менять упругий элемент, не сдвигая агрегаты. Насос 90 кВт, 1480 об/мин, валы 75 и 60.", duty: {element_change_in_place: true, application: [насос, pump], power_kw: 90, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Фундамент просел, и несоосность полностью не убрать: радиальное смещение 0,5 мм, перекос 1 градус, осевое до 2 мм. Привод 22 кВт, 735 об/мин, валы по 60.", duty: {radial_mm: 0.5, angular_deg: 1, axial_mm: 2, power_kw: 22, speed_rpm: 735, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling}}
- {language: ru, text: "Места мало, наружный диаметр муфты не больше 85 мм. Передать надо 110 ньютон-метров на 1500 оборотах, валы 32 и 30.", duty: {max_outer_diameter_mm: 85, torque_nm: 110, speed_rpm: 1500, shaft1_mm: 32, shaft2_mm: 30}, may: {task: coupling}}
- {language: ru, text: "Дозатор включается 5 раз в минуту, толчки лёгкие. Мотор 1,1 кВт, 1400 об/мин, вал 22 мм, ответный 20 мм.", duty: {application: [дозатор, dos, feed, meter], starts_per_hour: 300, shock: light, power_kw: 1.1, speed_rpm: 1400, shaft1_mm: 22, shaft2_mm: 20}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Нужна муфта, которая не проводит ток с вала на вал. Стенд с генератором, 40 кВт, 3000 об/мин, оба конца 48 мм.", duty: {electrically_insulating: true, application: [генератор, generat, стенд, test], power_kw: 40, speed_rpm: 3000, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}}
- {language: ru, text: "Ищу маленькую муфту без люфта на энкодер. Со стороны привода гладкий валик 8 мм, у энкодера 6 мм, шпонок нет, до 3000 об/мин.", duty: {backlash_free: true, shaft1_mm: 8, shaft2_mm: 6, keyway: false, speed_rpm: 3000}, may: {task: coupling, servo_drive: encoder, application: [энкодер, encod]}}
- {language: ru, text: "Гидромотор вращает барабан бетоносмесителя, момент 1600 Нм, 45 об/мин. Вал гидромотора 50, барабана 65. Коэффициент запаса возьмите 1,6.", duty: {driver: hydraulic_motor, application: [бетон, смесит, mix, concrete], torque_nm: 1600, speed_rpm: 45, shaft1_mm: 50, shaft2_mm: 65, service_factor: 1.6}, may: {task: coupling}}
- {language: ru, text: "Полупогружной насос, валы расположены вертикально, 55 кВт, 1480 об/мин, 65 и 55 мм. Смазывать муфту там некому, так что нужна без смазки.", duty: {application: [насос, pump], vertical: true, power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 55, lubrication_free: true}, may: {task: coupling}}
- {language: ru, text: "Импортный компрессор, всё в дюймах: мотор 40 hp, 1770 rpm, вал 2 1/8\", у компрессора 1 3/4\". Подберёте муфту?", duty: {application: [компрессор, compress], power_kw: 29.828, speed_rpm: 1770, shaft1_mm: 53.975, shaft2_mm: 44.45}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Есть двигатель на 1500 оборотов и лебёдка, надо их соединить. Что у вас для этого имеется?", duty: {speed_rpm: 1500, application: [лебёд, лебед, winch]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: ru, text: "По старым чертежам момент 80 кгс·м, частота вращения 590 об/мин, валы 70 и 75 мм. Это привод грохота, удары средние. Нужна упругая муфта.", duty: {torque_nm: 784.53, speed_rpm: 590, shaft1_mm: 70, shaft2_mm: 75, application: [грохот, screen, sieve], shock: medium}, may: {task: coupling, torsionally_rigid: false}}
- {language: ru, text: "На карусель линии розлива нужен ограничитель момента на 160 Нм, чтобы после срабатывания вставал в то же угловое положение. Вал 30 мм, 40 об/мин, на ограничителе сидит шкив.", duty: {task: torque_limiter, set_torque_nm: 160, limiter_kind: synchronous, shaft1_mm: 30, speed_rpm: 40, drive_element: pulley}, may: {application: [розлив, карусел, fill, bottl]}}
- {language: ru, text: "Надо закрепить шестерню на валу 65 мм зажимным элементом с самоцентрированием. Момент 2800 Нм, осевая сила 18 кН, при затяжке ступица не должна смещаться по оси.", duty: {task: clamping_set, shaft1_mm: 65, self_centring: true, torque_nm: 2800, axial_force_kn: 18, hub_must_not_shift: true}, may: {family: clampex, application: [шестерн, gear]}}
- {language: ru, text: "Летом перегревается гидростанция. Нужен воздушный маслоохладитель на 10 кВт: расход 90 л/мин, масло на входе 70 °C, воздух до 35 °C.", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 10, oil_flow_l_min: 90, oil_temperature_c: 70, temperature_c: 35}, may: {family: oac, medium: [масл, oil], application: [гидростанц, hydr, "power pack"]}}
- {language: ru, text: "Какой стальной гидробак у вас есть, чтобы вмещал 160 литров масла?", duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 160}, may: {family: steel-tank, medium: [масл, oil]}}
- {language: ru, text: "Нужен телескопический карданный валик: в сжатом виде 350 мм, в растянутом 470. Передаёт 40 Нм при 150 об/мин под углом 20°, отверстия с обеих сторон 22 мм.", duty: {task: joint, telescopic: true, min_length_mm: 350, max_length_mm: 470, torque_nm: 40, speed_rpm: 150, angular_deg: 20, shaft1_mm: 22, shaft2_mm: 22}, may: {family: joint, double_joint: true}}
- {language: ru, text: "Интересует магнитная муфта для герметичного насоса. Какие данные вам дать для подбора?", duty: {task: magnetic_coupling}, may: {family: minex-s, application: [насос, pump]}, asks: true}
- {language: ru, text: "Подберите термостатический клапан на байпас маслоохладителя, чтобы открывался при 45 градусах. Поток масла 60 л/мин.", duty: {task: hydraulics, component: thermostat_valve, switch_temperature_c: 45, oil_flow_l_min: 60}, may: {family: otv, medium: [масл, oil]}}
- {language: ru, text: "Исх. № 418/07 от 15.04\n\nУважаемые коллеги!\n\nПросим подобрать и выставить коммерческое предложение на муфту для насосного агрегата второго подъёма в количестве 3 шт. Электродвигатель 250 кВт, 1485 об/мин, 6000 В. Диаметр вала двигателя 100 мм, насоса 80 мм. Температура в машинном зале от +5 до +35 °С.\n\nКарточка предприятия во вложении.\n\nС уважением,\nотдел материально-технического снабжения\n+7 (000) 555-14-20, доб. 312\n", duty: {application: [насос, pump], driver: electric_motor, power_kw: 250, speed_rpm: 1485, shaft1_mm: 100, shaft2_mm: 80, min_temperature_c: 5, temperature_c: 35}, may: {task: coupling}}
- {language: ru, text: "Добрый день.\n\nНа конусной дробилке стоит МУВП, пальцы срезает каждые 2-3 месяца, хотим уйти на что-то понадёжнее. Двигатель 200 кВт, 740 об/мин, вал 100 мм, приводной вал дробилки 110 мм. Нагрузка с сильными ударами. Работаем в 3 смены.\n\nЧто предложите?\n\nМеханик дробильно-сортировочного участка\n", duty: {application: [дробил, crush], power_kw: 200, speed_rpm: 740, shaft1_mm: 100, shaft2_mm: 110, shock: heavy}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Здравствуйте!\n\nВ рамках тендера № 32413-77 требуется пластинчатая муфта по API 610 для насоса перекачки дизельного топлива. Привод электрический, 132 кВт, 2975 об/мин. Концы валов: двигатель 70 мм, насос 60 мм, расстояние между торцами 200 мм. Взрывоопасная зона класса 1, смесь IIB, Т3.\n\nСрок подачи предложений до 20 ноября.\n\nВедущий инженер отдела комплектации\ntender@example.com\n", duty: {api_610: true, application: [насос, pump], driver: electric_motor, power_kw: 132, speed_rpm: 2975, shaft1_mm: 70, shaft2_mm: 60, shaft_gap_mm: 200, atex_zone: 1, gas_group: IIB, temperature_class: T3}, may: {task: coupling, torsionally_rigid: true, double_cardanic: true, medium: [дизел, топлив, diesel, fuel]}}
- {language: ru, text: "Добрый день!\n\nМодернизируем токарный станок 16К20 под ЧПУ. На продольную подачу нужна беззазорная муфта между серводвигателем и ШВП. Номинальный момент 10 Нм, пиковый 30 Нм, 2000 об/мин, момент инерции ротора 19,4 кг·см². Шаг винта 10 мм, масса суппорта 150 кг. Вал двигателя 22 мм, хвостовик винта 25 мм.\n\nСпасибо.\nКонструкторское бюро\n", duty: {backlash_free: true, driver: servo, torque_nm: 10, drive_peak_nm: 30, speed_rpm: 2000, drive_inertia_kgm2: 0.00194, screw_pitch_mm: 10, moved_mass_kg: 150, shaft1_mm: 22, shaft2_mm: 25}, may: {task: coupling, servo_drive: positioning, application: [станок, станк, токар, подач, швп, lathe, "machine tool", screw, position, feed]}}
- {language: ru, text: "Fwd: Re: заявка 9056\n\nКоллеги, посмотрите, пожалуйста, клиент ждёт сегодня.\n\n-------- Пересылаемое сообщение --------\nСобираем дизель-генератор. Дизель 315 кВт при 1500 об/мин, маховик SAE 14, генератор двухопорный с валом 95 мм. Нужна высокоэластичная муфта с креплением на маховик. Под капотом до +65 °C.\nПроизводственный отдел\n", duty: {driver: combustion_engine, power_kw: 315, speed_rpm: 1500, sae_flange: '14', application: [генератор, generat], shaft2_mm: 95, flange_mounted: true, temperature_c: 65}, may: {task: coupling, torsionally_rigid: false, torsional_vibration: true}}
- {language: ru, text: "Здравствуйте.\n\nПрошу выставить счёт на муфту для вентилятора градирни, 2 штуки. В заявке от цеха указаны только валы: 60 и 55 мм. Доставка транспортной компанией до терминала, оплата 100%.\n\nМенеджер по закупкам\nИНН 0000000000\n", duty: {application: [вентилят, градир, fan, "cooling tower"], shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}, asks: true}
- {language: ru, text: "Добрый день!\n\nВ проект заложена муфта ROTEX 75 со стальными ступицами и венцом 98 Shore A. Экспертиза просит подтвердить выбор. Привод пластинчатого питателя: 1100 Нм, 490 об/мин, 15 пусков в час, температура до 45 °C, валы 75 и 80 мм. Проходит ли она?\n\nС уважением,\nглавный инженер проекта\n", duty: {family: rotex, size: '75', hub_material: steel, element: ["98ShA T-PUR", "98ShA PUR", 98ShA], application: [питател, feed, apron], torque_nm: 1100, speed_rpm: 490, starts_per_hour: 15, temperature_c: 45, shaft1_mm: 75, shaft2_mm: 80}, may: {task: coupling}}
- {language: ru, text: "Уважаемые господа!\n\nПросим выполнить расчёт муфты для тягодутьевого вентилятора с тяжёлым пуском. Асинхронный двигатель 160 кВт, 990 об/мин, максимальный момент 3700 Нм, момент инерции 6,1 кг·м². Момент сопротивления вентилятора 1350 Нм, момент инерции рабочего колеса 95 кг·м². Не более 3 пусков в час. Валы 90 мм (двигатель) и 85 мм (вентилятор).\n\nРасчётный отдел\n", duty: {application: [вентилят, fan], driver: electric_motor, power_kw: 160, speed_rpm: 990, drive_peak_nm: 3700, drive_inertia_kgm2: 6.1, load_torque_nm: 1350, load_inertia_kgm2: 95, starts_per_hour: 3, shaft1_mm: 90, shaft2_mm: 85}, may: {task: coupling}}
- {language: ru, text: "Привет!\n\nЗвонил заказчик с маслозавода, у них шнековый пресс. Сначала говорили про 45 кВт, но по факту двигатель 55 кВт, 980 оборотов. Вал мотора 75, входной вал редуктора 60. На муфту постоянно попадает подсолнечное масло. Кинь вариант, я до 17:30 на связи.\n\nОтдел продаж, филиал\nОтправлено с телефона\n", duty: {application: [пресс, press], power_kw: 55, speed_rpm: 980, shaft1_mm: 75, shaft2_mm: 60, medium: [масл, подсолн, oil]}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый день.\n\nНа ТЭЦ в ремонтную кампанию 2025 года планируем замену муфты питательного турбонасоса ст. № 4. Привод от паровой турбины 1,25 МВт, 4200 об/мин. Оба вала 90 мм, между торцами 250 мм. Муфта должна быть жёсткой на кручение и не требовать смазки.\n\nНачальник турбинного цеха\nтел. 8 (000) 555-03-61\n", duty: {application: [насос, pump], driver: turbine, power_kw: 1250, speed_rpm: 4200, shaft1_mm: 90, shaft2_mm: 90, shaft_gap_mm: 250, torsionally_rigid: true, lubrication_free: true}, may: {task: coupling}}
- {language: ru, text: "Здравствуйте!\n\nОборудование стоит на причале, от солёного тумана обычные полумуфты сгнивают за 2 сезона, поэтому нужно коррозионностойкое исполнение. Шпиль, 7,5 кВт, 950 об/мин, вращение в обе стороны, валы 38 и 42 мм. Зимой бывает до минус 25.\n\nЗаранее благодарим.\nСлужба главного механика порта\n", duty: {corrosion_resistant: true, power_kw: 7.5, speed_rpm: 950, reversing: true, shaft1_mm: 38, shaft2_mm: 42, min_temperature_c: -25, application: [шпил, capstan, winch]}, may: {task: coupling, medium: [сол, salt, туман]}}
- {language: ru, text: "Добрый день!\n\nУ нас на элеваторе (вместимость 50 000 т) меняется привод скребкового конвейера. По пыли это зона 22. Мотор-редуктор 11 кВт, на выходе 56 об/мин, выходной вал 70 мм, вал конвейера тоже 70 мм.\n\nПрошу подобрать муфту и указать обозначение для заказа.\n\nИнженер по оборудованию\nelevator@example.com\n", duty: {application: [конвейер, скребк, convey], atex_zone: 22, speed_rpm: 56, shaft1_mm: 70, shaft2_mm: 70}, may: {task: coupling, power_kw: 11, driver: electric_motor, torque_nm: [1780, 1895], medium: [пыл, dust]}}
- {language: ru, text: "Здравствуйте.\n\nПосле заклинивания экструдера в марте меняли редуктор, повторять не хотим. Нужна предохранительная муфта между двумя валами 55 и 50 мм, которая при 950 Нм полностью расцепляется и свободно вращается до ручного взвода. Рабочий момент 600 Нм, частота 1480 об/мин.\n\nС уважением,\nтехнический директор\n", duty: {task: torque_limiter, limiter_kind: free_running, set_torque_nm: 950, torque_nm: 600, speed_rpm: 1480, shaft1_mm: 55, shaft2_mm: 50, drive_element: coupling}, may: {application: [экструд, extru]}}
- {language: ru, text: "Добрый день!\n\nИспытательная лаборатория оснащает стенд обкатки редукторов. Требуется измеритель крутящего момента с пределом 5 кН·м, частота вращения до 1200 об/мин, погрешность не хуже 0,5 %. Выходной сигнал желательно 4-20 мА.\n\nПросим сообщить подходящую модель.\n\nМетрологическая служба\n", duty: {task: torque_meter, torque_nm: 5000, speed_rpm: 1200, accuracy_percent: 0.5}, may: {family: dataflex, application: [стенд, test, редукт, gear]}}
- {language: ru, text: "Уважаемые партнёры!\n\nПо договору 14-П изготавливаем партию химических насосов и рассматриваем магнитную муфту MINEX-S. Двигатель 5,5 кВт, 2900 об/мин. Перекачиваемая среда: серная кислота. Герметизирующий стакан нужен из хастеллоя.\n\nПросим рекомендовать типоразмер.\n\nОтдел главного конструктора\n", duty: {task: magnetic_coupling, family: minex-s, power_kw: 5.5, speed_rpm: 2900, medium: [серн, кислот, acid, sulf, sulph], shroud: hastelloy}, may: {driver: electric_motor, application: [насос, pump], corrosion_resistant: true}}
- {language: ru, text: "Добрый день.\n\nНа насадном редукторе лопнула стяжная муфта (усадочный диск), маркировка не читается. Она обжимает полый вал снаружи, его наружный диаметр 125 мм, внутрь входит вал машины 95 мм. Крутящий момент 12 000 Нм.\n\nПодберите замену из CLAMPEX, линия стоит с 6 утра.\n\nРемонтная служба\n", duty: {task: clamping_set, family: clampex, shrink_disc: true, hub_outer_mm: 125, shaft1_mm: 95, torque_nm: 12000}, may: {application: [редукт, gear]}}
- {language: ru, text: "Здравствуйте!\n\nСдаём маслостанцию (заказ 771), по шуму не укладываемся в 80 дБ. Хотим поставить демпфирующее кольцо между колоколом и насосом. Вес насоса 450 Н, от кольца до его центра тяжести 160 мм. Электродвигатель габарита 200L.\n\nКакое кольцо выдержит?\n\nУчасток сборки гидроприводов\n", duty: {task: hydraulics, component: damping_ring, pump_weight_n: 450, pump_lever_mm: 160, motor_frame: 200L}, may: {family: damping-ring-d, driver: electric_motor, shaft1_mm: [55, 60], application: [насос, pump, маслостанц, hydr]}}
- {language: ru, text: "С шильдика:\nДВИГАТЕЛЬ АСИНХРОННЫЙ 5АИ 180 М4 У2 № 07731\n3Ф ~50 Гц Δ/Y 380/660 В 57,6/33,2 А\n30 кВт 1470 об/мин КПД 91,4% cos φ 0,86\nIM1081 IP55 190 кг\nВал замерили, 55 мм. Нужна муфта к насосу с валом 45.\n", duty: {driver: electric_motor, power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 45, application: [насос, pump]}, may: {task: coupling, motor_frame: 180M}}
- {language: ru, text: "ОПРОСНЫЙ ЛИСТ НА МУФТУ\n1. Приводимая машина: шаровая мельница\n2. Тип привода: электродвигатель\n3. Мощность, кВт: 500\n4. Частота вращения, об/мин: 590\n5. Диаметр ведущего вала, мм: 140\n6. Диаметр ведомого вала, мм: 150\n7. Шпоночные пазы: да\n8. Пусков в час: 2\n9. Реверс: нет\n10. Температура окружающей среды, °С: -10…+40\n11. Количество, шт.: 4\n", duty: {application: [мельниц, mill], driver: electric_motor, power_kw: 500, speed_rpm: 590, shaft1_mm: 140, shaft2_mm: 150, keyway: true, starts_per_hour: 2, reversing: false, min_temperature_c: -10, temperature_c: 40}, may: {task: coupling}}
- {language: ru, text: "ВА132М2  1Ex d IIB T4 Gb\n11 kW  2910 r/min  380 V  21,1 A  S1\n-45°C ≤ Ta ≤ +40°C\nвал двигателя 38, вал бензинового насоса 32, какую муфту?\n", duty: {gas_group: IIB, temperature_class: T4, power_kw: 11, speed_rpm: 2910, min_temperature_c: -45, temperature_c: 40, shaft1_mm: 38, shaft2_mm: 32, application: [насос, pump]}, may: {task: coupling, driver: electric_motor, atex_zone: 1, motor_frame: 132M, medium: [бензин, petrol, gasoline]}}
- {language: ru, text: "Паспорт мотор-редуктора\nМощность двигателя 4 кВт\nОбороты двигателя 1420 об/мин\nПередаточное отношение 31,5\nОбороты выходного вала 45 об/мин\nМомент на выходе 810 Н·м\nВыходной вал 50 мм\nМасса 96 кг\nНужна муфта с выхода на мешалку, у неё вал 55 мм.\n", duty: {speed_rpm: 45, shaft1_mm: 50, shaft2_mm: 55, application: [мешал, mix, agitat]}, may: {task: coupling, driver: electric_motor, power_kw: 4, gear_ratio: 31.5, torque_nm: [802, 857]}}
- {language: ru, text: "Агрегат 1Д315-71, насос двустороннего входа\nПодача 315 м3/ч; напор 71 м\nn = 2900 об/мин; N дв. = 110 кВт\nd вала двигателя = 70 мм; d вала насоса = 36 мм\nЗав. № 1148, 2016 г.\nтребуется муфта\n", duty: {application: [насос, pump], speed_rpm: 2900, power_kw: 110, shaft1_mm: 70, shaft2_mm: 36}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "ТЗ, п. 3.4. Маслоохладитель водяной\nОтводимая тепловая мощность: 25 кВт\nРасход масла: 120 л/мин\nВязкость: 32 сСт\nТемпература масла на входе: 58 °С\nТемпература воды на входе: 22 °С\nДавление масла: 1,2 МПа\n", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 25, oil_flow_l_min: 120, viscosity_cst: 32, oil_temperature_c: 58, water_temperature_c: 22, pressure_bar: 12}, may: {medium: [масл, oil, вод, water]}}
- {language: ru, text: "Поз. 12 по спецификации: втулка зажимная коническая\nДиаметр вала — 90 мм\nКрутящий момент — 6,5 кН·м\nИзгибающий момент — 1500 Н·м\nНаружный диаметр ступицы — 200 мм\nПредел текучести материала ступицы — 340 МПа\nКол-во — 6\n", duty: {task: clamping_set, shaft1_mm: 90, torque_nm: 6500, bending_moment_nm: 1500, hub_outer_mm: 200, hub_yield_mpa: 340}, may: {family: clampex}}
- {language: ru, text: "Резервный вентилятор хотим отсоединять вручную, когда привод остановлен, то есть нужна переключаемая муфта. Мощность 5,5 кВт, 1440 об/мин, ведущий вал 32 мм, ведомый 35.", duty: {application: [вентилят, fan], shiftable: true, power_kw: 5.5, speed_rpm: 1440, shaft1_mm: 32, shaft2_mm: 35}, may: {task: coupling}}
