# Model-written and model-labelled, without sight of the parser.
# duty: every field the text plainly states, in Duty units; numbers match within 1 %.
# may: fields that a careful reader may fill or leave empty. Any other filled field is a misread.
# A label is a value, a [low, high] range, or a list of accepted words (stems, for application and medium).
# Behind a gearbox the speed is that at the coupling; the torque follows from it and the power.
# An item is one message: language, text, duty, may, and `asks: true` when the right reply is a question.
- language: en
  text: 37kW 2955rpm pump 55/42mm shafts
  duty:
    power_kw: 37
    speed_rpm: 2955
    application: [pump, pomp, насос]
    shaft1_mm: 55
    shaft2_mm: 42
  may: {task: coupling}
- language: en
  text: 'Hi,

    re PO 448120: our fan takes 18.5 kW at 1,465 rpm. Both shafts 48 mm.

    Buyer, buy@example.com'
  duty:
    application: [fan, ventilat, wentyl, вентил]
    power_kw: 18.5
    speed_rpm: 1465
    shaft1_mm: 48
    shaft2_mm: 48
  may: {task: coupling}
- language: en
  text: 40 HP 1775 RPM, 2-1/8" motor shaft, 1-7/8" pump shaft
  duty:
    power_kw: 29.828
    speed_rpm: 1775
    shaft1_mm: 53.975
    shaft2_mm: 47.625
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor}
- language: en
  text: 3~ 400V 21.4A 11kW 1455/min 50Hz IP55
  duty: {power_kw: 11, speed_rpm: 1455}
  may: {task: coupling, driver: electric_motor}
- language: en
  text: 220 lb-ft at 900 rpm
  duty: {torque_nm: 298.28, speed_rpm: 900}
  may: {task: coupling}
- language: en
  text: 850 in-lbs, 1150 rpm, 1 inch shaft
  duty: {torque_nm: 96.037, speed_rpm: 1150, shaft1_mm: 25.4}
  may: {task: coupling, shaft2_mm: 25.4}
- language: en
  text: crusher, 3.2 kNm, 740 rpm, heavy shocks
  duty:
    application: [crush, krusz, дробил]
    torque_nm: 3200
    speed_rpm: 740
    shock: heavy
  may: {task: coupling}
- language: en
  text: 750 W 1390 rpm dia 19
  duty: {power_kw: 0.75, speed_rpm: 1390, shaft1_mm: 19}
  may: {task: coupling, shaft2_mm: 19}
- language: en
  text: couplng for compresor 45kw 2960rmp
  duty:
    application: [compress, spręż, компресс]
    power_kw: 45
    speed_rpm: 2960
  may: {task: coupling}
- language: en
  text: outdoor conveyor -30 to +45 °C, 9.2 kW
  duty:
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
    min_temperature_c: -30
    temperature_c: 45
    power_kw: 9.2
  may: {task: coupling}
- language: en
  text: 20 hp fan, ambient 140°F
  duty:
    power_kw: 14.914
    application: [fan, ventilat, wentyl, вентил]
    temperature_c: 60
  may: {task: coupling}
- language: en
  text: 4-pole 30 kW electric motor on a mixer
  duty:
    power_kw: 30
    driver: electric_motor
    application: [mix, agitat, miesza, мешал, смесит]
  may:
    task: coupling
    speed_rpm: [1400, 1500]
- language: en
  text: Frame 132S, 5.5 kW, 1440 rpm
  duty: {motor_frame: 132S, power_kw: 5.5, speed_rpm: 1440}
  may: {task: coupling, driver: electric_motor, shaft1_mm: 38}
- language: en
  text: 22 kW 1470 rpm into a 10:1 gearbox, coupling on the output
  duty: {power_kw: 22, speed_rpm: 147}
  may: {task: coupling, torque_nm: 1429, gear_ratio: 10}
- language: en
  text: Zone 1 IIB T4, pump 15 kW 2930 rpm
  duty:
    atex_zone: 1
    gas_group: IIB
    temperature_class: T4
    application: [pump, pomp, насос]
    power_kw: 15
    speed_rpm: 2930
  may: {task: coupling}
- language: en
  text: no ATEX, no reversing, 4 kW 960 rpm
  duty: {reversing: false, power_kw: 4, speed_rpm: 960}
  may: {task: coupling}
- language: en
  text: servo, 12 Nm rated, 36 Nm peak, zero backlash
  duty: {driver: servo, torque_nm: 12, drive_peak_nm: 36, backlash_free: true}
  may: {task: coupling}
- language: en
  text: diesel 120 kW @ 1800 rpm, generator
  duty:
    driver: combustion_engine
    power_kw: 120
    speed_rpm: 1800
    application: [generat, генерат]
  may: {task: coupling, torsional_vibration: true}
- language: en
  text: 55 kW 2970 rpm DBSE 140 mm API 610
  duty: {power_kw: 55, speed_rpm: 2970, shaft_gap_mm: 140, api_610: true}
  may:
    task: coupling
    application: [pump, pomp, насос]
- language: en
  text: 3 kW conveyor starting twice a minute
  duty:
    power_kw: 3
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
    starts_per_hour: 120
  may: {task: coupling}
- language: en
  text: Is ROTEX 48 ok for 30 kW at 980 rpm?
  duty: {family: rotex, size: '48', power_kw: 30, speed_rpm: 980}
  may: {task: coupling}
- language: en
  text: 400 Nm, stainless hubs please
  duty: {torque_nm: 400, hub_material: stainless_steel}
  may: {task: coupling, corrosion_resistant: true}
- language: en
  text: plain shafts without keyways, 20 and 24 mm, 35 Nm
  duty: {keyway: false, shaft1_mm: 20, shaft2_mm: 24, torque_nm: 35}
  may: {task: coupling}
- language: en
  text: 600 Nm, 0.3 mm radial offset, 0.5° angular
  duty: {torque_nm: 600, radial_mm: 0.3, angular_deg: 0.5}
  may: {task: coupling}
- language: en
  text: extruder 90 kW, service factor 1.75
  duty:
    application: [extru, wytłacz, экструд]
    power_kw: 90
    service_factor: 1.75
  may: {task: coupling}
- language: en
  text: has to keep driving if the spider fails. 800 Nm
  duty: {fail_safe: true, torque_nm: 800}
  may: {task: coupling}
- language: en
  text: Only room for 95 mm OD. 250 Nm, 1500 rpm
  duty: {max_outer_diameter_mm: 95, torque_nm: 250, speed_rpm: 1500}
  may: {task: coupling}
- language: en
  text: vertical pump, 75 kW, call 020 7946 0555
  duty:
    vertical: true
    application: [pump, pomp, насос]
    power_kw: 75
  may: {task: coupling}
- language: en
  text: 2500 Nm 1450 rpm shafts 12/12
  duty: {torque_nm: 2500, speed_rpm: 1450, shaft1_mm: 12, shaft2_mm: 12}
  may: {task: coupling}
  asks: true
- language: en
  text: I need a coupling for our agitator
  duty:
    application: [mix, agitat, miesza, мешал, смесит]
  may: {task: coupling}
  asks: true
- language: en
  text: torque limiter to slip at 180 Nm, 30 mm shaft
  duty: {task: torque_limiter, set_torque_nm: 180, shaft1_mm: 30}
  may: {shaft2_mm: 30, limiter_kind: slip}
- language: en
  text: clamping set, 60 mm shaft, 2 kNm, 25 kN axial
  duty: {task: clamping_set, shaft1_mm: 60, torque_nm: 2000, axial_force_kn: 25}
  may: {shaft2_mm: 60}
- language: en
  text: universal joint 25 Nm 400 rpm at 20 degrees
  duty: {task: joint, torque_nm: 25, speed_rpm: 400, angular_deg: 20}
  may: {}
- language: en
  text: magnetic coupling 14 Nm 2900 rpm
  duty: {task: magnetic_coupling, torque_nm: 14, speed_rpm: 2900}
  may: {}
- language: en
  text: torque sensor for 500 Nm, 3000 rpm
  duty: {task: torque_meter, torque_nm: 500, speed_rpm: 3000}
  may: {}
- language: en
  text: bellhousing for a 180M motor
  duty: {task: hydraulics, component: bellhousing, motor_frame: 180M}
  may: {driver: electric_motor, shaft1_mm: 48}
- language: pl
  text: pompa 18,5kW 2940obr/min wały 42/32
  duty:
    application: [pump, pomp, насос]
    power_kw: 18.5
    speed_rpm: 2940
    shaft1_mm: 42
    shaft2_mm: 32
  may: {task: coupling}
- language: pl
  text: 'Dzień dobry,

    proszę o ofertę na sprzęgło do wentylatora 45 kW, 1.480 obr/min.

    Dział zakupów, tel. 600 100 200'
  duty:
    application: [fan, ventilat, wentyl, вентил]
    power_kw: 45
    speed_rpm: 1480
  may: {task: coupling}
- language: pl
  text: sprzeglo do mieszadla 5,5 kw 720 obr fi 42
  duty:
    application: [mix, agitat, miesza, мешал, смесит]
    power_kw: 5.5
    speed_rpm: 720
    shaft1_mm: 42
  may: {task: coupling, shaft2_mm: 42}
- language: pl
  text: diesel 95 KM przy 2200 obr./min
  duty: {driver: combustion_engine, power_kw: 69.872, speed_rpm: 2200}
  may: {task: coupling, torsional_vibration: true}
- language: pl
  text: 'Tabliczka: 7,5kW 400/690V 14,6A 1 455 min-1 cosφ 0,83'
  duty: {power_kw: 7.5, speed_rpm: 1455}
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: kruszarka, moment 4,5 kNm, silne udary
  duty:
    application: [crush, krusz, дробил]
    torque_nm: 4500
    shock: heavy
  may: {task: coupling}
- language: pl
  text: przenośnik 11 kW, temp. -25…+50 °C
  duty:
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
    power_kw: 11
    min_temperature_c: -25
    temperature_c: 50
  may: {task: coupling}
- language: pl
  text: silnik elektryczny 4-biegunowy 15 kW
  duty: {driver: electric_motor, power_kw: 15}
  may:
    task: coupling
    speed_rpm: [1400, 1500]
- language: pl
  text: silnik 200L 30kW 1470 obr
  duty: {motor_frame: 200L, power_kw: 30, speed_rpm: 1470}
  may: {task: coupling, driver: electric_motor, shaft1_mm: 55}
- language: pl
  text: Silnik 4 kW 1440 obr/min, sprzęgło za przekładnią i=20
  duty: {power_kw: 4, speed_rpm: 72}
  may: {task: coupling, driver: electric_motor, torque_nm: 530.5, gear_ratio: 20}
- language: pl
  text: strefa 22, przenośnik taśmowy 2,2 kW
  duty:
    atex_zone: 22
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
    power_kw: 2.2
  may: {task: coupling}
- language: pl
  text: II 2G Ex h IIC T4, 37 kW, 2950 obr/min
  duty: {power_kw: 37, speed_rpm: 2950, gas_group: IIC, temperature_class: T4}
  may: {task: coupling, atex_zone: 1}
- language: pl
  text: bezluzowe do serwa 8 Nm, wałki 14 i 16
  duty: {backlash_free: true, driver: servo, torque_nm: 8, shaft1_mm: 14, shaft2_mm: 16}
  may: {task: coupling}
- language: pl
  text: praca nawrotna, 60 załączeń na godzinę, 320 Nm
  duty: {reversing: true, starts_per_hour: 60, torque_nm: 320}
  may: {task: coupling}
- language: pl
  text: wał silnika Ø65, wał sprężarki Ø55, 75 kW
  duty:
    shaft1_mm: 65
    shaft2_mm: 55
    application: [compress, spręż, компресс]
    power_kw: 75
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: od strony pompy 28 mm, od silnika 38 mm, 7,5 kW
  duty:
    application: [pump, pomp, насос]
    shaft1_mm: 38
    shaft2_mm: 28
    power_kw: 7.5
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: Czy BoWex 42 przeniesie 90 Nm?
  duty: {family: bowex, size: '42', torque_nm: 90}
  may: {task: coupling}
- language: pl
  text: odległość między czopami 180 mm, 110 kW
  duty: {shaft_gap_mm: 180, power_kw: 110}
  may: {task: coupling}
- language: pl
  text: piasty stalowe, 900 Nm, zam. nr 2026/1145
  duty: {hub_material: steel, torque_nm: 900}
  may: {task: coupling}
- language: pl
  text: skrętnie sztywne, 1200 Nm, 3000 obr/min
  duty: {torsionally_rigid: true, torque_nm: 1200, speed_rpm: 3000}
  may: {task: coupling}
- language: pl
  text: wymiana wkładki bez rozsuwania maszyn, 55 kW
  duty: {element_change_in_place: true, power_kw: 55}
  may: {task: coupling}
- language: pl
  text: 550 W, 1380 obrotów, wałek 14 z wpustem
  duty: {power_kw: 0.55, speed_rpm: 1380, shaft1_mm: 14, keyway: true}
  may: {task: coupling, shaft2_mm: 14}
- language: pl
  text: wytłaczarka 132kW, w hali do 55 stopni
  duty:
    application: [extru, wytłacz, экструд]
    power_kw: 132
    temperature_c: 55
  may: {task: coupling}
- language: pl
  text: moment znamionowy 200 Nm, rozruchowy 480 Nm
  duty: {torque_nm: 200, drive_peak_nm: 480}
  may: {task: coupling}
- language: pl
  text: z bębnem hamulcowym, 45 kW 985 obr
  duty: {brake: drum, power_kw: 45, speed_rpm: 985}
  may: {task: coupling}
- language: pl
  text: wentyltor 3kW 2880obr bez atexu
  duty:
    application: [fan, ventilat, wentyl, вентил]
    power_kw: 3
    speed_rpm: 2880
  may: {task: coupling}
- language: pl
  text: współczynnik pracy 1,5; 160 kW; 990 obr/min
  duty: {service_factor: 1.5, power_kw: 160, speed_rpm: 990}
  may: {task: coupling}
- language: pl
  text: 3000 Nm, wały 14/14, 1000 obr/min
  duty: {torque_nm: 3000, shaft1_mm: 14, shaft2_mm: 14, speed_rpm: 1000}
  may: {task: coupling}
  asks: true
- language: pl
  text: ogranicznik momentu, nastawa 250 Nm, wał 35
  duty: {task: torque_limiter, set_torque_nm: 250, shaft1_mm: 35}
  may: {shaft2_mm: 35}
- language: pl
  text: tuleja rozprężno-zaciskowa samocentrująca na wał 50, 1500 Nm
  duty: {task: clamping_set, self_centring: true, shaft1_mm: 50, torque_nm: 1500}
  may: {shaft2_mm: 50}
- language: pl
  text: przegub podwójny 40 Nm, 300 obr/min
  duty: {task: joint, double_joint: true, torque_nm: 40, speed_rpm: 300}
  may: {}
- language: pl
  text: sprzęgło magnetyczne 30 Nm, osłona ceramiczna
  duty: {task: magnetic_coupling, torque_nm: 30, shroud: ceramic}
  may: {}
- language: pl
  text: zbiornik oleju aluminiowy 40 litrów
  duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 40}
  may:
    medium: [oil, olej]
- language: ru
  text: насос 22квт 2940об/мин валы 48/38
  duty:
    application: [pump, pomp, насос]
    power_kw: 22
    speed_rpm: 2940
    shaft1_mm: 48
    shaft2_mm: 38
  may: {task: coupling}
- language: ru
  text: 'Добрый день!

    По заявке №5812 нужна муфта для вентилятора 55 кВт, 1 480 об/мин.

    Снабжение, snab@example.com'
  duty:
    application: [fan, ventilat, wentyl, вентил]
    power_kw: 55
    speed_rpm: 1480
  may: {task: coupling}
- language: ru
  text: дизель 150 л.с., 2100 об/мин
  duty: {driver: combustion_engine, power_kw: 110.325, speed_rpm: 2100}
  may: {task: coupling, torsional_vibration: true}
- language: ru
  text: 'Шильдик: 15 кВт 380 В 29,5 А 1460 мин-1 КПД 89%'
  duty: {power_kw: 15, speed_rpm: 1460}
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: дробилка 6,3 кН·м, сильные удары
  duty:
    application: [crush, krusz, дробил]
    torque_nm: 6300
    shock: heavy
  may: {task: coupling}
- language: ru
  text: конвейер на улице от -40 до +35, 18,5 кВт
  duty:
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
    min_temperature_c: -40
    temperature_c: 35
    power_kw: 18.5
  may: {task: coupling}
- language: ru
  text: четырёхполюсный электродвигатель 7,5 кВт
  duty: {driver: electric_motor, power_kw: 7.5}
  may:
    task: coupling
    speed_rpm: [1400, 1500]
- language: ru
  text: габарит 225M, 45 кВт, 1475 об/мин
  duty: {motor_frame: 225M, power_kw: 45, speed_rpm: 1475}
  may: {task: coupling, driver: electric_motor, shaft1_mm: 60}
- language: ru
  text: двигатель 11 кВт 1450 об/мин, муфта после редуктора i=25
  duty: {power_kw: 11, speed_rpm: 58}
  may: {task: coupling, driver: electric_motor, torque_nm: 1811, gear_ratio: 25}
- language: ru
  text: взрывоопасная зона 2, компрессор 90 кВт
  duty:
    atex_zone: 2
    application: [compress, spręż, компресс]
    power_kw: 90
  may: {task: coupling}
- language: ru
  text: серводвигатель 18 Н·м, без люфта, валы 24 и 20
  duty: {driver: servo, torque_nm: 18, backlash_free: true, shaft1_mm: 24, shaft2_mm: 20}
  may: {task: coupling}
- language: ru
  text: реверс, 120 пусков в час, 140 Нм
  duty: {reversing: true, starts_per_hour: 120, torque_nm: 140}
  may: {task: coupling}
- language: ru
  text: вал мешалки 60 мм, вал двигателя 42 мм
  duty:
    application: [mix, agitat, miesza, мешал, смесит]
    shaft1_mm: 42
    shaft2_mm: 60
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: Выдержит ли ROTEX 65 момент 700 Нм?
  duty: {family: rotex, size: '65', torque_nm: 700}
  may: {task: coupling}
- language: ru
  text: между торцами валов 100 мм, 30 кВт
  duty: {shaft_gap_mm: 100, power_kw: 30}
  may: {task: coupling}
- language: ru
  text: ступицы чугунные, 450 Нм
  duty: {hub_material: cast_iron, torque_nm: 450}
  may: {task: coupling}
- language: ru
  text: 370 Вт 1370 оборотов вал ф14
  duty: {power_kw: 0.37, speed_rpm: 1370, shaft1_mm: 14}
  may: {task: coupling, shaft2_mm: 14}
- language: ru
  text: валы без шпонки Ø25 и Ø30, 70 Нм
  duty: {keyway: false, shaft1_mm: 25, shaft2_mm: 30, torque_nm: 70}
  may: {task: coupling}
- language: ru
  text: муфта на экструдр 75 квт 985 об
  duty:
    application: [extru, wytłacz, экструд]
    power_kw: 75
    speed_rpm: 985
  may: {task: coupling}
- language: ru
  text: 50 кгс·м при 750 об/мин
  duty: {torque_nm: 490.3, speed_rpm: 750}
  may: {task: coupling}
- language: ru
  text: радиальное смещение 0,4 мм, осевое 2 мм, 1000 Нм
  duty: {radial_mm: 0.4, axial_mm: 2, torque_nm: 1000}
  may: {task: coupling}
- language: ru
  text: не требующая смазки, 250 кВт, тел. +7 900 000-11-22
  duty: {lubrication_free: true, power_kw: 250}
  may: {task: coupling}
- language: ru
  text: нужна муфта на транспортёр
  duty:
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
  may: {task: coupling}
  asks: true
- language: ru
  text: предохранительная муфта, срабатывание при 400 Нм
  duty: {task: torque_limiter, set_torque_nm: 400}
  may: {}
- language: ru
  text: зажимная втулка на вал 80 мм, 5 кНм
  duty: {task: clamping_set, shaft1_mm: 80, torque_nm: 5000}
  may: {shaft2_mm: 80}
- language: ru
  text: карданный шарнир, угол 30°, 15 Нм
  duty: {task: joint, angular_deg: 30, torque_nm: 15}
  may: {}
- language: ru
  text: магнитная муфта 60 Нм 1450 об/мин
  duty: {task: magnetic_coupling, torque_nm: 60, speed_rpm: 1450}
  may: {}
- language: ru
  text: датчик крутящего момента до 1000 Нм
  duty: {task: torque_meter, torque_nm: 1000}
  may: {}
- language: en
  text: 'Good morning,


    We are overhauling line 3 in January. The belt conveyor there is driven by an electric motor rated 45 kW at 1478 rpm. The motor shaft measures 60 mm and the driven shaft 65 mm. We need 2 pieces within
    4 weeks.


    Maintenance Planner

    planner@example.com'
  duty:
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
    driver: electric_motor
    power_kw: 45
    speed_rpm: 1478
    shaft1_mm: 60
    shaft2_mm: 65
  may: {task: coupling}
- language: en
  text: NEMA 256T, 20 hp, 1760 rpm, centrifugal pump
  duty:
    power_kw: 14.914
    speed_rpm: 1760
    application: [pump, pomp, насос]
  may: {task: coupling, shaft1_mm: 41.275, driver: electric_motor}
- language: en
  text: kW 75 / RPM 1485 / V 400 / A 134 / Hz 50
  duty: {power_kw: 75, speed_rpm: 1485}
  may: {task: coupling, driver: electric_motor}
- language: en
  text: 'Power: 110 kW

    Speed: 990 rpm

    Driven machine: jaw crusher

    Drive shaft: 80 mm

    Driven shaft: 90 mm

    Ambient: 40 C'
  duty:
    power_kw: 110
    speed_rpm: 990
    application: [crush, krusz, дробил]
    shaft1_mm: 80
    shaft2_mm: 90
    temperature_c: 40
  may: {task: coupling}
- language: en
  text: steam turbine driving a generator, 1.2 MW, 3000 rpm
  duty:
    driver: turbine
    application: [generat, генерат]
    power_kw: 1200
    speed_rpm: 3000
  may: {task: coupling}
- language: en
  text: hydraulic motor, 650 Nm at 180 rpm, shaft 40mm, runs in both directions
  duty: {driver: hydraulic_motor, torque_nm: 650, speed_rpm: 180, shaft1_mm: 40, reversing: true}
  may: {task: coupling, shaft2_mm: 40}
- language: en
  text: 1/2 hp, 1725 rpm, 5/8" both sides
  duty: {power_kw: 0.373, speed_rpm: 1725, shaft1_mm: 15.875, shaft2_mm: 15.875}
  may: {task: coupling}
- language: en
  text: Servo 6 Nm, motor inertia 12 kg·cm², load inertia 30 kg·cm²
  duty: {driver: servo, torque_nm: 6, drive_inertia_kgm2: 0.0012, load_inertia_kgm2: 0.003}
  may: {task: coupling}
- language: en
  text: It's a fan, not a pump. 7.5 kW, 2900 rpm
  duty:
    application: [fan, ventilat, wentyl, вентил]
    power_kw: 7.5
    speed_rpm: 2900
  may: {task: coupling}
- language: en
  text: motor is marked II 2D Ex tb IIIC, 11 kW 1460 rpm, mixer
  duty:
    power_kw: 11
    speed_rpm: 1460
    application: [mix, agitat, miesza, мешал, смесит]
    gas_group: IIIC
  may: {task: coupling, driver: electric_motor, atex_zone: 21}
- language: en
  text: 6 pole motor 18.5kw, screw compressor, 55mm shaft
  duty:
    power_kw: 18.5
    application: [compress, spręż, компресс]
    shaft1_mm: 55
  may:
    task: coupling
    driver: electric_motor
    shaft2_mm: 55
    speed_rpm: [940, 1000]
- language: en
  text: Could you size a POLY-NORM for 22 kW / 1465 rpm? Shafts are Ø48 and Ø45.
  duty: {family: poly-norm, power_kw: 22, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 45}
  may: {task: coupling}
- language: en
  text: coupling sits in mineral oil at 80 deg C, 120 Nm, 1500 rpm
  duty:
    medium: [oil]
    temperature_c: 80
    torque_nm: 120
    speed_rpm: 1500
  may: {task: coupling}
- language: en
  text: cold store fan, down to minus 35 C, 2.2kW 940rpm
  duty:
    application: [fan, ventilat, wentyl, вентил]
    min_temperature_c: -35
    power_kw: 2.2
    speed_rpm: 940
  may: {task: coupling}
- language: en
  text: Geared motor 1.5 kW, output speed 56 rpm, output shaft 35 mm, to a conveyor with a 40 mm shaft
  duty:
    power_kw: 1.5
    speed_rpm: 56
    shaft1_mm: 35
    shaft2_mm: 40
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
  may: {task: coupling, driver: electric_motor, torque_nm: 255.8}
- language: en
  text: must be electrically insulating, 300 Nm at 1800 rpm
  duty: {electrically_insulating: true, torque_nm: 300, speed_rpm: 1800}
  may: {task: coupling}
- language: en
  text: pump end is 24mm, motor end 38mm, 7.5kW, 2900 1/min
  duty:
    application: [pump, pomp, насос]
    shaft1_mm: 38
    shaft2_mm: 24
    power_kw: 7.5
    speed_rpm: 2900
  may: {task: coupling, driver: electric_motor}
- language: en
  text: Rated torque 1,250 Nm, speed 1,000 rpm, 10 starts/h, light shocks
  duty: {torque_nm: 1250, speed_rpm: 1000, starts_per_hour: 10, shock: light}
  may: {task: coupling}
- language: en
  text: 'We''d like something torsionally stiff for a test bench: 500 N·m, 6000 r/min.'
  duty: {torsionally_rigid: true, torque_nm: 500, speed_rpm: 6000}
  may:
    task: coupling
    application: [test, bench]
- language: en
  text: Your quote 77310 refers. Drive has changed to 90 kW, 1485 rpm, 690 V. Please resize.
  duty: {power_kw: 90, speed_rpm: 1485}
  may: {task: coupling, driver: electric_motor}
- language: en
  text: need to disengage it at standstill, 350 Nm, 40/40 shafts
  duty: {shiftable: true, torque_nm: 350, shaft1_mm: 40, shaft2_mm: 40}
  may: {task: coupling}
- language: en
  text: with brake disc, braking torque 1800 Nm, motor 75 kW 985 rpm
  duty: {brake: disc, brake_torque_nm: 1800, power_kw: 75, speed_rpm: 985}
  may: {task: coupling, driver: electric_motor}
- language: en
  text: ROTEX GS 24 with 98 ShA spider, will it take 40 Nm?
  duty: {family: rotex-gs, size: '24', element: 98ShA, torque_nm: 40}
  may: {task: coupling, backlash_free: true}
- language: en
  text: FAN 15KW 970RPM SHAFT 48MM KEYED NON HAZARDOUS AREA
  duty:
    application: [fan, ventilat, wentyl, вентил]
    power_kw: 15
    speed_rpm: 970
    shaft1_mm: 48
    keyway: true
  may: {task: coupling, shaft2_mm: 48}
- language: en
  text: the motor gives 190 Nm, the pump absorbs 160 Nm, 1475 rpm
  duty:
    torque_nm: 190
    load_torque_nm: 160
    application: [pump, pomp, насос]
    speed_rpm: 1475
  may: {task: coupling, driver: electric_motor}
- language: en
  text: agitator in zone 21, 4kW, 720 rpm, shafts 42 & 45, max ambient 104 F
  duty:
    application: [mix, agitat, miesza, мешал, смесит]
    atex_zone: 21
    power_kw: 4
    speed_rpm: 720
    shaft1_mm: 42
    shaft2_mm: 45
    temperature_c: 40
  may: {task: coupling}
- language: en
  text: double cardanic please, 37 kW, 1480 rpm, 120 mm between shaft ends
  duty: {double_cardanic: true, power_kw: 37, speed_rpm: 1480, shaft_gap_mm: 120}
  may: {task: coupling}
- language: en
  text: pump, 15, 1450
  duty:
    application: [pump, pomp, насос]
  may: {task: coupling, power_kw: 15, speed_rpm: 1450}
  asks: true
- language: en
  text: IEC 280S 75kW 1485rpm fan, fan shaft 70
  duty:
    motor_frame: 280S
    power_kw: 75
    speed_rpm: 1485
    application: [fan, ventilat, wentyl, вентил]
    shaft2_mm: 70
  may: {task: coupling, shaft1_mm: 75, driver: electric_motor}
- language: en
  text: sorry not my field. the plate says 3 kW and 1420 rpm and it turns a small water pump
  duty:
    power_kw: 3
    speed_rpm: 1420
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor}
- language: en
  text: Overload clutch that re-engages in the same position, trips at 90 Nm, 200 rpm
  duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 90, speed_rpm: 200}
  may: {}
- language: en
  text: shrink disc for a 100 mm shaft, 12 kNm
  duty: {task: clamping_set, shrink_disc: true, torque_nm: 12000, shaft1_mm: 100}
  may: {shaft2_mm: 100}
- language: en
  text: oil/air cooler to remove 8 kW, flow 60 l/min
  duty: {task: hydraulics, cooling_power_kw: 8, oil_flow_l_min: 60, coolant: air, component: cooler}
  may:
    medium: [oil]
- language: en
  text: Looking for a backlash free coupling on a ball screw axis, servo 4.5 Nm, 3000 rpm, bores 19 and 16
  duty: {backlash_free: true, driver: servo, torque_nm: 4.5, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 16}
  may:
    task: coupling
    servo_drive: positioning
    application: [screw, position]
- language: pl
  text: 'Witam,


    w nawiązaniu do rozmowy z 14.12 przesyłam dane: silnik elektryczny o mocy 55 kW i prędkości 1475 obr/min napędza kruszarkę młotkową. Czop silnika 65 mm, czop kruszarki 70 mm. Potrzebujemy 3 szt.


    Utrzymanie ruchu

    ur@example.com'
  duty:
    driver: electric_motor
    power_kw: 55
    speed_rpm: 1475
    application: [crush, krusz, дробил]
    shaft1_mm: 65
    shaft2_mm: 70
  may: {task: coupling}
- language: pl
  text: 'Moc: 90 kW

    Obroty: 2970

    Maszyna: pompa wirowa

    Wał napędowy: 65

    Wał napędzany: 48

    Temp. otoczenia: 35°C'
  duty:
    power_kw: 90
    speed_rpm: 2970
    application: [pump, pomp, насос]
    shaft1_mm: 65
    shaft2_mm: 48
    temperature_c: 35
  may: {task: coupling}
- language: pl
  text: silnik hydrauliczny 420 Nm 250 obr/min, praca lewo-prawo
  duty: {driver: hydraulic_motor, torque_nm: 420, speed_rpm: 250, reversing: true}
  may: {task: coupling}
- language: pl
  text: 'maszyna z USA: 25 hp, 1770 rpm, wał 1 7/8 cala'
  duty: {power_kw: 18.643, speed_rpm: 1770, shaft1_mm: 47.625}
  may: {task: coupling, shaft2_mm: 47.625}
- language: pl
  text: serwo 10 Nm, bezwładność silnika 25 kgcm2, szczytowo 30 Nm
  duty: {driver: servo, torque_nm: 10, drive_inertia_kgm2: 0.0025, drive_peak_nm: 30}
  may: {task: coupling}
- language: pl
  text: to nie pompa tylko sprężarka śrubowa, 37 kW, 2950 obr
  duty:
    application: [compress, spręż, компресс]
    power_kw: 37
    speed_rpm: 2950
  may: {task: coupling}
- language: pl
  text: dobierzcie prosze rotexa do przenosnika tasmowego 7,5kw 1450obr walki 38 i 40
  duty:
    family: rotex
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
    power_kw: 7.5
    speed_rpm: 1450
    shaft1_mm: 38
    shaft2_mm: 40
  may: {task: coupling}
- language: pl
  text: sprzęgło pracuje w oleju mineralnym, 70 st. C, 150 Nm
  duty:
    medium: [oil, olej]
    temperature_c: 70
    torque_nm: 150
  may: {task: coupling}
- language: pl
  text: mroźnia, do minus 28 stopni, wentylator 1,1 kW 930 obr/min
  duty:
    min_temperature_c: -28
    application: [fan, ventilat, wentyl, вентил]
    power_kw: 1.1
    speed_rpm: 930
  may: {task: coupling}
- language: pl
  text: motoreduktor 2,2 kW, na wyjściu 47 obr/min, wał 40 mm, mieszalnik
  duty:
    power_kw: 2.2
    speed_rpm: 47
    shaft1_mm: 40
    application: [mix, agitat, miesza, мешал, смесит]
  may: {task: coupling, driver: electric_motor, shaft2_mm: 40, torque_nm: 447}
- language: pl
  text: Moment 1 800 Nm, 740 obr./min, 5 rozruchów/h, średnie uderzenia
  duty: {torque_nm: 1800, speed_rpm: 740, starts_per_hour: 5, shock: medium}
  may: {task: coupling}
- language: pl
  text: rozłączalne na postoju, 280 Nm, oba wały 35 mm
  duty: {shiftable: true, torque_nm: 280, shaft1_mm: 35, shaft2_mm: 35}
  may: {task: coupling}
- language: pl
  text: z tarczą hamulcową, moment hamowania 900 Nm, 30 kW, 980 obr/min
  duty: {brake: disc, brake_torque_nm: 900, power_kw: 30, speed_rpm: 980}
  may: {task: coupling}
- language: pl
  text: mam POLY-NORM 55, wystarczy do 18,5 kW przy 1460 obrotach?
  duty: {family: poly-norm, size: '55', power_kw: 18.5, speed_rpm: 1460}
  may: {task: coupling}
- language: pl
  text: POMPA 11KW 2930OBR STREFA 1 IIB T3
  duty:
    application: [pump, pomp, насос]
    power_kw: 11
    speed_rpm: 2930
    atex_zone: 1
    gas_group: IIB
    temperature_class: T3
  may: {task: coupling}
- language: pl
  text: niewspółosiowość promieniowa 0,25 mm, kątowa 0,8°, 500 Nm
  duty: {radial_mm: 0.25, angular_deg: 0.8, torque_nm: 500}
  may: {task: coupling}
- language: pl
  text: mało miejsca, średnica zewnętrzna max 80 mm, 160 Nm, 1400 obr
  duty: {max_outer_diameter_mm: 80, torque_nm: 160, speed_rpm: 1400}
  may: {task: coupling}
- language: pl
  text: wały gładkie bez rowka, fi20 i fi22, 45Nm
  duty: {keyway: false, shaft1_mm: 20, shaft2_mm: 22, torque_nm: 45}
  may: {task: coupling}
- language: pl
  text: pompa pionowa 132 kW 1485 obr/min wg API 610
  duty:
    application: [pump, pomp, насос]
    vertical: true
    power_kw: 132
    speed_rpm: 1485
    api_610: true
  may: {task: coupling}
- language: pl
  text: silnik sześciobiegunowy 11 kW, wielkość 160L, do wentylatora
  duty:
    power_kw: 11
    motor_frame: 160L
    application: [fan, ventilat, wentyl, вентил]
  may:
    task: coupling
    driver: electric_motor
    speed_rpm: [940, 1000]
    shaft1_mm: 42
- language: pl
  text: po zniszczeniu wkładki napęd musi dalej działać, 650 Nm
  duty: {fail_safe: true, torque_nm: 650}
  may: {task: coupling}
- language: pl
  text: bez nawrotów, bez strefy Ex, 22kW/1470obr, wały 48/50
  duty: {reversing: false, power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 50}
  may: {task: coupling}
- language: pl
  text: Potrzebuję sprzęgła do wytłaczarki, co polecacie?
  duty:
    application: [extru, wytłacz, экструд]
  may: {task: coupling}
  asks: true
- language: pl
  text: Dot. oferty 3318/26. Zmieniamy silnik na 160 kW, 1488 obr/min, 6 kV. Proszę o ponowny dobór.
  duty: {power_kw: 160, speed_rpm: 1488}
  may: {task: coupling, driver: electric_motor}
- language: pl
  text: piasty ze stali nierdzewnej, mieszadło 1,5 kW 700 obr/min
  duty:
    hub_material: stainless_steel
    application: [mix, agitat, miesza, мешал, смесит]
    power_kw: 1.5
    speed_rpm: 700
  may: {task: coupling, corrosion_resistant: true}
- language: pl
  text: 85 daNm przy 600 obr/min
  duty: {torque_nm: 850, speed_rpm: 600}
  may: {task: coupling}
- language: pl
  text: dwukardanowe, 75kW, 2970 1/min, rozstaw wałów 140mm
  duty: {double_cardanic: true, power_kw: 75, speed_rpm: 2970, shaft_gap_mm: 140}
  may: {task: coupling}
- language: pl
  text: Nie znam się na tym. Na silniku pisze 4 kW 1435 obr, wałek ma 28 mm, kręci pompą.
  duty:
    power_kw: 4
    speed_rpm: 1435
    shaft1_mm: 28
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor, shaft2_mm: 28}
- language: pl
  text: silnik spalinowy 60 kW 2400 obr/min, koło zamachowe SAE 10
  duty: {driver: combustion_engine, power_kw: 60, speed_rpm: 2400, sae_flange: '10'}
  may: {task: coupling, flange_mounted: true, torsional_vibration: true}
- language: pl
  text: ma nie wymagać smarowania; 12 kNm; 350 obr/min; czopy 120/130
  duty: {lubrication_free: true, torque_nm: 12000, speed_rpm: 350, shaft1_mm: 120, shaft2_mm: 130}
  may: {task: coupling}
- language: pl
  text: 0,75kW 1390obr/min 230/400V 3,3/1,9A IP54 wał 19mm
  duty: {power_kw: 0.75, speed_rpm: 1390, shaft1_mm: 19}
  may: {task: coupling, shaft2_mm: 19, driver: electric_motor}
- language: pl
  text: Silnik 15 kW 1460 obr/min, sprzęgło między silnikiem a przekładnią o przełożeniu 31,5
  duty: {power_kw: 15, speed_rpm: 1460}
  may:
    task: coupling
    driver: electric_motor
    gear_ratio: 31.5
    application: [gear, przekł]
- language: pl
  text: sprzęgło przeciążeniowe cierne z kołem łańcuchowym, poślizg przy 140 Nm
  duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 140}
  may: {}
- language: pl
  text: momentomierz do 200 Nm, 4000 obr/min
  duty: {task: torque_meter, torque_nm: 200, speed_rpm: 4000}
  may: {}
- language: pl
  text: CLAMPEX na wał 45 mm, 900 Nm i siła osiowa 12 kN
  duty: {family: clampex, shaft1_mm: 45, torque_nm: 900, axial_force_kn: 12}
  may: {task: clamping_set, shaft2_mm: 45}
- language: ru
  text: 'Здравствуйте!


    В цехе №2 меняем привод ленточного конвейера. Электродвигатель мощностью 37 кВт, частота вращения 980 об/мин. Диаметр вала двигателя 65 мм, ведомого вала 70 мм. Нужно 4 шт. до 15 февраля.


    Главный механик

    mech@example.com'
  duty:
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
    driver: electric_motor
    power_kw: 37
    speed_rpm: 980
    shaft1_mm: 65
    shaft2_mm: 70
  may: {task: coupling}
- language: ru
  text: 'Мощность: 132 кВт

    Обороты: 2975

    Механизм: центробежный насос

    Ведущий вал: 70

    Ведомый вал: 55

    Температура: +45°С'
  duty:
    power_kw: 132
    speed_rpm: 2975
    application: [pump, pomp, насос]
    shaft1_mm: 70
    shaft2_mm: 55
    temperature_c: 45
  may: {task: coupling}
- language: ru
  text: паровая турбина 1,5 МВт, 3000 об/мин, на генератор
  duty:
    driver: turbine
    power_kw: 1500
    speed_rpm: 3000
    application: [generat, генерат]
  may: {task: coupling}
- language: ru
  text: гидромотор 800 Нм 160 об/мин, вращение в обе стороны
  duty: {driver: hydraulic_motor, torque_nm: 800, speed_rpm: 160, reversing: true}
  may: {task: coupling}
- language: ru
  text: импортный мотор 15 hp 1760 rpm, вал 1 5/8"
  duty: {power_kw: 11.186, speed_rpm: 1760, shaft1_mm: 41.275}
  may: {task: coupling, driver: electric_motor, shaft2_mm: 41.275}
- language: ru
  text: сервопривод 7 Нм, пиковый 21 Нм, инерция двигателя 9 кг·см²
  duty: {driver: servo, torque_nm: 7, drive_peak_nm: 21, drive_inertia_kgm2: 0.0009}
  may: {task: coupling}
- language: ru
  text: не насос, а вентилятор, 5,5 кВт 2900 об/мин
  duty:
    application: [fan, ventilat, wentyl, вентил]
    power_kw: 5.5
    speed_rpm: 2900
  may: {task: coupling}
- language: ru
  text: подберите ротекс на винтовой компрессор 45квт 2950об валы 55х45
  duty:
    family: rotex
    application: [compress, spręż, компресс]
    power_kw: 45
    speed_rpm: 2950
    shaft1_mm: 55
    shaft2_mm: 45
  may: {task: coupling}
- language: ru
  text: работа в минеральном масле при 75 градусах, 210 Нм
  duty:
    medium: [oil, масл]
    temperature_c: 75
    torque_nm: 210
  may: {task: coupling}
- language: ru
  text: зимой до минус 45, дробилка 110 кВт 740 об/мин
  duty:
    min_temperature_c: -45
    application: [crush, krusz, дробил]
    power_kw: 110
    speed_rpm: 740
  may: {task: coupling}
- language: ru
  text: мотор-редуктор 3 кВт, на выходе 35 об/мин, вал 50 мм, смеситель
  duty:
    power_kw: 3
    speed_rpm: 35
    shaft1_mm: 50
    application: [mix, agitat, miesza, мешал, смесит]
  may: {task: coupling, driver: electric_motor, shaft2_mm: 50, torque_nm: 818.5}
- language: ru
  text: Мкр = 2 400 Н*м, n = 590 об/мин, 6 включений в час
  duty: {torque_nm: 2400, speed_rpm: 590, starts_per_hour: 6}
  may: {task: coupling}
- language: ru
  text: N=18,5 кВт; n=1470 об/мин; d1=48 мм; d2=42 мм
  duty: {power_kw: 18.5, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 42}
  may: {task: coupling}
- language: ru
  text: с тормозным барабаном, тормозной момент 630 Нм, 22 кВт 970 об/мин
  duty: {brake: drum, brake_torque_nm: 630, power_kw: 22, speed_rpm: 970}
  may: {task: coupling}
- language: ru
  text: стоит BoWex 48, потянет 11 кВт на 1450 оборотах?
  duty: {family: bowex, size: '48', power_kw: 11, speed_rpm: 1450}
  may: {task: coupling}
- language: ru
  text: двигатель 1Ex d IIB T4 Gb, 30 кВт, 2940 об/мин, насос
  duty:
    gas_group: IIB
    temperature_class: T4
    power_kw: 30
    speed_rpm: 2940
    application: [pump, pomp, насос]
  may: {task: coupling, driver: electric_motor, atex_zone: 1}
- language: ru
  text: наружный диаметр не более 120 мм, момент 500 Нм
  duty: {max_outer_diameter_mm: 120, torque_nm: 500}
  may: {task: coupling}
- language: ru
  text: вертикальный насос 75 кВт 1480 об/мин, валы со шпонками 75 и 60
  duty:
    vertical: true
    application: [pump, pomp, насос]
    power_kw: 75
    speed_rpm: 1480
    keyway: true
    shaft1_mm: 75
    shaft2_mm: 60
  may: {task: coupling}
- language: ru
  text: двигатель 6 полюсов, 22 кВт, мешалка
  duty:
    power_kw: 22
    application: [mix, agitat, miesza, мешал, смесит]
  may:
    task: coupling
    driver: electric_motor
    speed_rpm: [940, 1000]
- language: ru
  text: замена упругого элемента без сдвига агрегатов, 90 кВт 1485 об/мин
  duty: {element_change_in_place: true, power_kw: 90, speed_rpm: 1485}
  may: {task: coupling, driver: electric_motor, torsionally_rigid: false}
- language: ru
  text: без реверса, зона не взрывоопасная, 7,5кВт/1440, валы 38/35
  duty: {reversing: false, power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 35}
  may: {task: coupling}
- language: ru
  text: 5000 Нм на валах 15 и 15 мм, 1500 об/мин
  duty: {torque_nm: 5000, shaft1_mm: 15, shaft2_mm: 15, speed_rpm: 1500}
  may: {task: coupling}
  asks: true
- language: ru
  text: 'По счёту 2291 от 03.12: двигатель заменили на 200 кВт, 6000 В, 1490 об/мин. Пересчитайте.'
  duty: {power_kw: 200, speed_rpm: 1490}
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: ступицы из нержавейки, 95 Нм, 900 об/мин
  duty: {hub_material: stainless_steel, torque_nm: 95, speed_rpm: 900}
  may: {task: coupling, corrosion_resistant: true}
- language: ru
  text: крутильно-жёсткая, 3,5 кНм, 4200 об/мин, по API 610
  duty: {torsionally_rigid: true, torque_nm: 3500, speed_rpm: 4200, api_610: true}
  may: {task: coupling}
- language: ru
  text: коэффициент эксплуатации 2, дробилка 160 кВт, 985 об/мин
  duty:
    service_factor: 2
    application: [crush, krusz, дробил]
    power_kw: 160
    speed_rpm: 985
  may: {task: coupling}
- language: ru
  text: АИР180М4 30 кВт 1470 об/мин, вентилятор
  duty:
    power_kw: 30
    speed_rpm: 1470
    application: [fan, ventilat, wentyl, вентил]
  may: {task: coupling, driver: electric_motor, motor_frame: 180M, shaft1_mm: 55}
- language: ru
  text: угловой перекос 1°, 750 Нм, 1000 об/мин
  duty: {angular_deg: 1, torque_nm: 750, speed_rpm: 1000}
  may: {task: coupling}
- language: ru
  text: я не специалист, на моторе написано 2,2 кВт и 2850 об/мин, крутит насос, вал 24 мм
  duty:
    power_kw: 2.2
    speed_rpm: 2850
    application: [pump, pomp, насос]
    shaft1_mm: 24
  may: {task: coupling, driver: electric_motor, shaft2_mm: 24}
- language: ru
  text: ДВС 80 кВт 2300 об/мин, маховик SAE 11,5
  duty: {driver: combustion_engine, power_kw: 80, speed_rpm: 2300, sae_flange: '11.5'}
  may: {task: coupling, flange_mounted: true, torsional_vibration: true}
- language: ru
  text: у насоса вал 32, у двигателя 48, мощность 22 киловатта
  duty:
    application: [pump, pomp, насос]
    shaft1_mm: 48
    shaft2_mm: 32
    power_kw: 22
  may: {task: coupling, driver: electric_motor}
- language: ru
  text: номинальный момент 350 Нм, пусковой 800 Нм, лёгкие толчки
  duty: {torque_nm: 350, drive_peak_nm: 800, shock: light}
  may: {task: coupling}
- language: ru
  text: нужна электроизолирующая муфта, 55 кВт 1500 об/мин, генератор
  duty:
    electrically_insulating: true
    power_kw: 55
    speed_rpm: 1500
    application: [generat, генерат]
  may: {task: coupling}
- language: ru
  text: транспортер 4 кВт, 3 пуска в минуту, -20…+40 °C
  duty:
    application: [convey, belt, przeno, taśm, конвейер, транспорт]
    power_kw: 4
    starts_per_hour: 180
    min_temperature_c: -20
    temperature_c: 40
  may: {task: coupling}
- language: ru
  text: ЭКСТРУДЕР 250 КВТ 1490 ОБ/МИН ВАЛЫ 100/95
  duty:
    application: [extru, wytłacz, экструд]
    power_kw: 250
    speed_rpm: 1490
    shaft1_mm: 100
    shaft2_mm: 95
  may: {task: coupling}
- language: ru
  text: отключаемая при остановке, 180 Нм, оба вала по 30 мм
  duty: {shiftable: true, torque_nm: 180, shaft1_mm: 30, shaft2_mm: 30}
  may: {task: coupling}
- language: ru
  text: зона 21, смеситель 5,5 кВт, 710 об/мин
  duty:
    atex_zone: 21
    application: [mix, agitat, miesza, мешал, смесит]
    power_kw: 5.5
    speed_rpm: 710
  may: {task: coupling}
- language: ru
  text: нужна упругая муфта 260 Нм 1450 об/мин
  duty: {torque_nm: 260, speed_rpm: 1450}
  may: {task: coupling, torsionally_rigid: false}
- language: ru
  text: фрикционный ограничитель момента со звёздочкой, настройка 300 Нм, вал 40
  duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 300, shaft1_mm: 40}
  may: {shaft2_mm: 40}
- language: ru
  text: колокол для гидронасоса под двигатель 132M
  duty: {task: hydraulics, component: bellhousing, motor_frame: 132M}
  may:
    driver: electric_motor
    application: [pump, pomp, насос]
    shaft1_mm: 38
    medium: [oil, масл]
- language: ru
  text: стальной гидробак на 250 л
  duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 250}
  may: {}
- language: ru
  text: телескопический карданный вал, 30 Нм, 800 об/мин, угол 10 градусов
  duty: {task: joint, telescopic: true, torque_nm: 30, speed_rpm: 800, angular_deg: 10}
  may: {}
