# Model-written and model-labelled messages, in the format of the requests in eval/gold.
# The task `coupling`, an electric motor and a machine's name may be read from any of them.
- {language: en, text: "We have a 22 kW motor at 1470 rpm. The coupling can't be more than 120 mm in diameter.",
   duty: {power_kw: 22, speed_rpm: 1470, max_outer_diameter_mm: 120}}
- {language: en, text: "The guard only leaves 150 mm. 30 kW, 1475 rpm, shafts 55/50.",
   duty: {power_kw: 30, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 50}, may: {max_outer_diameter_mm: 150}}
- {language: en, text: "Fan with an 800 mm diameter impeller, 11 kW, 1460 rpm",
   duty: {power_kw: 11, speed_rpm: 1460, application: [fan]}}
- {language: en, text: "Agitator, vessel diameter 600 mm, 4 kW at 95 rpm, shaft 50 mm",
   duty: {power_kw: 4, speed_rpm: 95, shaft1_mm: 50}, may: {shaft2_mm: 50}}
- {language: en, text: "Motor 45 kW 1480 rpm. Peak from the crusher is 1500 Nm, motor starting torque 700 Nm.",
   duty: {power_kw: 45, speed_rpm: 1480, load_peak_nm: 1500, drive_peak_nm: 700}}
- {language: en, text: "The shaft ends are 140 mm apart, 18.5 kW, 2940 rpm, diameters 42 and 32 mm",
   duty: {shaft_gap_mm: 140, power_kw: 18.5, speed_rpm: 2940, shaft1_mm: 42, shaft2_mm: 32}}
- {language: en, text: "Rated torque 200 Nm, starting torque 480 Nm, the pump takes 170 Nm. 1450 rpm",
   duty: {torque_nm: 200, drive_peak_nm: 480, load_torque_nm: 170, speed_rpm: 1450}}
- {language: en, text: "If the spider fails the hoist must still hold the load. 15 kW, 970 rpm.",
   duty: {fail_safe: true, power_kw: 15, speed_rpm: 970}}
- {language: en, text: "We can't get in there to grease it. 90 kW 990 rpm.",
   duty: {lubrication_free: true, power_kw: 90, speed_rpm: 990}}
- {language: en, text: "No current may pass through the coupling. 250 kW, 1490 rpm.",
   duty: {electrically_insulating: true, power_kw: 250, speed_rpm: 1490}}
- {language: en, text: "The conveyor runs forwards and backwards, 5.5 kW, 1440 rpm",
   duty: {reversing: true, power_kw: 5.5, speed_rpm: 1440}}
- {language: en, text: "Misalignment can be 0.3 mm in either direction. 7.5 kW 1450 rpm radial 0.3 mm",
   duty: {power_kw: 7.5, speed_rpm: 1450, radial_mm: 0.3}}
- {language: en, text: "Vertical offset of 0.4 mm between the shafts, 11 kW, 1460 rpm",
   duty: {power_kw: 11, speed_rpm: 1460, radial_mm: 0.4}}
- {language: en, text: "In plain terms: 3 kW, 1420 rpm, a small mixer",
   duty: {power_kw: 3, speed_rpm: 1420, application: [mix]}}
- {language: en, text: "Key data: 55 kW, 1480 rpm. The key thing is delivery time.",
   duty: {power_kw: 55, speed_rpm: 1480}}
- {language: en, text: "Area classified as Zone 21 (flour dust), 7,5 kW, 1455 rpm, rotary valve",
   duty: {atex_zone: 21, power_kw: 7.5, speed_rpm: 1455}}
- {language: en, text: "Stainless steel centrifugal pump, 4 kW, 2900 rpm",
   duty: {power_kw: 4, speed_rpm: 2900, application: [pump]}}
- {language: en, text: "Belt conveyor in a steel plant, 37 kW, 1475 rpm",
   duty: {power_kw: 37, speed_rpm: 1475, application: [conv]}}
- {language: en, text: "Pump for corrosive liquids, 11 kw 2930 rmp, shafts 42mm and 32mm",
   duty: {power_kw: 11, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 32}, may: {corrosion_resistant: true}}
- {language: en, text: "132 kW at 1488 rpm, motor shaft 80 mm dia x 170 mm long, fan shaft 75 mm dia x 140 mm long",
   duty: {power_kw: 132, speed_rpm: 1488, shaft1_mm: 80, shaft2_mm: 75}}
- {language: en, text: "Shaft centre line is 180 mm above the base. 18.5 kW, 1465 rpm, shafts 48 and 45.",
   duty: {power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 45}}
- {language: en, text: "Wood chipper, 55 kW, 1480 rpm, hard knocks when logs go in",
   duty: {power_kw: 55, speed_rpm: 1480, application: [chip]}, may: {shock: heavy}}
- {language: en, text: "It starts about 20 times an hour and stands in a hall at 35 degrees. 15 kW / 1460 rpm",
   duty: {starts_per_hour: 20, temperature_c: 35, power_kw: 15, speed_rpm: 1460}}
- {language: en, text: "The oven runs at 220 °C but at the coupling it's 60 °C. Fan 7.5 kW 1450 rpm.",
   duty: {temperature_c: 60, power_kw: 7.5, speed_rpm: 1450}}
- {language: en, text: "Hot water pump (water at 90 °C), 15 kW, 2930 rpm",
   duty: {power_kw: 15, speed_rpm: 2930}}
- {language: en, text: "Conveyor inclined at 15 degrees, 11 kW, 1460 rpm",
   duty: {power_kw: 11, speed_rpm: 1460}}
- {language: en, text: "Need zero play for an indexing table, 40 Nm, 2000 rpm, 19 and 24 mm",
   duty: {backlash_free: true, torque_nm: 40, speed_rpm: 2000, shaft1_mm: 19, shaft2_mm: 24}, may: {servo_drive: positioning}}
- {language: en, text: "motor inertia 0.14 kgm2, fan 6.5 kgm2, 22 kW, 1470 rpm",
   duty: {drive_inertia_kgm2: 0.14, load_inertia_kgm2: 6.5, power_kw: 22, speed_rpm: 1470}}
- {language: en, text: "The motor is 30 kW and the pump 26 kW, 2950 rpm. Pump shaft 32, motor 55.",
   duty: {power_kw: 30, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 32}}
- {language: en, text: "Bolts are tightened to 49 Nm. The drive is 15 kW, 1460 rpm.",
   duty: {power_kw: 15, speed_rpm: 1460}}
- {language: en, text: "I'd like to swap the rubber without sliding the motor back. 75 kW, 1480 rpm",
   duty: {element_change_in_place: true, power_kw: 75, speed_rpm: 1480}}
- {language: en, text: "Torque limiter for a chain conveyor, should trip at 350 Nm, normal running 220 Nm, shaft 35 mm, 60 rpm",
   duty: {task: torque_limiter, set_torque_nm: 350, torque_nm: 220, shaft1_mm: 35, speed_rpm: 60}}
- {language: en, text: "Clamping set for a 60 mm shaft, hub OD 140 mm, 2500 Nm, 30 kN axial",
   duty: {task: clamping_set, shaft1_mm: 60, hub_outer_mm: 140, torque_nm: 2500, axial_force_kn: 30}}
- {language: pl, text: "Sprzęgło nie może być większe niż 110 mm. 11 kW, 1460 obr/min, wały 42 i 38.",
   duty: {max_outer_diameter_mm: 110, power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 38}}
- {language: pl, text: "Mało miejsca, sprzęgło najwyżej fi 95. 150 Nm, 1400 obr/min",
   duty: {max_outer_diameter_mm: 95, torque_nm: 150, speed_rpm: 1400}}
- {language: pl, text: "Wentylator o średnicy 630 mm, 5,5 kW, 1440 obr/min",
   duty: {power_kw: 5.5, speed_rpm: 1440}}
- {language: pl, text: "Przenośnik ślimakowy, średnica ślimaka 250 mm, 4 kW, 60 obr/min, wał 50 mm",
   duty: {power_kw: 4, speed_rpm: 60, shaft1_mm: 50}, may: {shaft2_mm: 50}}
- {language: pl, text: "Silnik 55 kW, 1480 obr/min, moment rozruchowy 850 Nm. Maszyna potrzebuje 300 Nm.",
   duty: {power_kw: 55, speed_rpm: 1480, drive_peak_nm: 850, load_torque_nm: 300}}
- {language: pl, text: "Po zniszczeniu wkładki napęd ma się dalej kręcić. 22 kW 975 obr/min",
   duty: {fail_safe: true, power_kw: 22, speed_rpm: 975}}
- {language: pl, text: "Wkładkę chcemy wymieniać bez ściągania silnika, 90 kW, 1485 obr/min",
   duty: {element_change_in_place: true, power_kw: 90, speed_rpm: 1485}}
- {language: pl, text: "Pompa pracuje w 2 strefie zagrożenia wybuchem, 15 kW, 2940 obr/min",
   duty: {atex_zone: 2, power_kw: 15, speed_rpm: 2940}}
- {language: pl, text: "Kręci w obie strony, 3 kW, 1420 obr/min",
   duty: {reversing: true, power_kw: 3, speed_rpm: 1420}}
- {language: pl, text: "Na obie strony otwór 38 mm z rowkiem, 7,5 kW, 1450 obr/min",
   duty: {shaft1_mm: 38, shaft2_mm: 38, keyway: true, power_kw: 7.5, speed_rpm: 1450}}
- {language: pl, text: "Pompa ze stali nierdzewnej 2,2 kW 2850 obr/min",
   duty: {power_kw: 2.2, speed_rpm: 2850}}
- {language: pl, text: "Przesunięcie w pionie 0,3 mm, 15 kW, 1460 obr/min",
   duty: {power_kw: 15, speed_rpm: 1460}, may: {radial_mm: 0.3}}
- {language: pl, text: "Pilarka tarczowa 7,5 kW 2900 obr./min., wałki 38 i 35",
   duty: {application: [pil], power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 35}}
- {language: pl, text: "Rębak do drewna 30 kW, 1470 obr/mim",
   duty: {application: [reb], power_kw: 30, speed_rpm: 1470}}
- {language: pl, text: "Sprzęgło nie może przewodzić prądu. 200 kW, 1490 obr/min",
   duty: {electrically_insulating: true, power_kw: 200, speed_rpm: 1490}}
- {language: pl, text: "Nie chcemy nic smarować. 160 kW, 990 obr/min",
   duty: {lubrication_free: true, power_kw: 160, speed_rpm: 990}}
- {language: pl, text: "Taśmociąg nachylony pod kątem 18°, 15 kW, 1465 obr/min",
   duty: {power_kw: 15, speed_rpm: 1465}}
- {language: pl, text: "Odległość między czopami 100 mm, czop silnika 48 mm, czop pompy 42 mm, 22 kW, 2940 obr/min",
   duty: {shaft_gap_mm: 100, shaft1_mm: 48, shaft2_mm: 42, power_kw: 22, speed_rpm: 2940}}
- {language: pl, text: "Zakład w odległości 30 km od Poznania. Mieszadło 5,5 kW, 1450 obr/min",
   duty: {power_kw: 5.5, speed_rpm: 1450}}
- {language: pl, text: "Piec 300°C, przy sprzęgle około 70°C, 11 kW 1460 obr",
   duty: {temperature_c: 70, power_kw: 11, speed_rpm: 1460}}
- {language: pl, text: "Moment znamionowy 320 Nm, maksymalny 800 Nm, od strony kruszarki uderzenia do 1400 Nm, 980 obr/min",
   duty: {torque_nm: 320, drive_peak_nm: 800, load_peak_nm: 1400, speed_rpm: 980}, may: {shock: heavy}}
- {language: pl, text: "Silnik 11 kW 1460 obr/min, wał silnika 42, wał pompy taki sam, włączany 6 razy na godzinę",
   duty: {power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42, starts_per_hour: 6}}
- {language: pl, text: "Koło pasowe fi 200 na wale fi 40, potrzebny pierścień rozprężny, 600 Nm",
   duty: {task: clamping_set, shaft1_mm: 40, torque_nm: 600}, may: {hub_outer_mm: 200}}
- {language: pl, text: "Chłodnica oleju 12 kW, przepływ 80 l/min, olej 60°C, powietrze 30°C",
   duty: {task: hydraulics, component: cooler, cooling_power_kw: 12, oil_flow_l_min: 80, oil_temperature_c: 60, temperature_c: 30}, may: {coolant: air}}
- {language: pl, text: "Napęd nie powinien mieć żadnego luzu, 25 Nm, 3000 obr/min",
   duty: {backlash_free: true, torque_nm: 25, speed_rpm: 3000}}
- {language: pl, text: "Praca na zewnątrz od -30 do +40 stopni, dmuchawa 45 kW 2960 obr/min",
   duty: {min_temperature_c: -30, temperature_c: 40, power_kw: 45, speed_rpm: 2960}}
- {language: pl, text: "Poziom hałasu nieważny, pompa na poziomie -2, 4 kW, 2880 obr/min",
   duty: {power_kw: 4, speed_rpm: 2880}}
- {language: pl, text: "Wał pompy 32 mm. Silnik ma 15 kW, 2930 obr/min i 42 mm.",
   duty: {shaft2_mm: 32, power_kw: 15, speed_rpm: 2930}, may: {shaft1_mm: 42}}
- {language: ru, text: "Муфта должна быть не больше 130 мм по диаметру. 15 кВт, 1460 об/мин.",
   duty: {max_outer_diameter_mm: 130, power_kw: 15, speed_rpm: 1460}}
- {language: ru, text: "Вентилятор диаметром 500 мм, 4 кВт, 2880 об/мин",
   duty: {power_kw: 4, speed_rpm: 2880}}
- {language: ru, text: "Шнек диаметром 200 мм, вал 45 мм, 3 кВт, 70 об/мин",
   duty: {power_kw: 3, speed_rpm: 70, shaft1_mm: 45}, may: {shaft2_mm: 45, shaft1_mm: 45}}
- {language: ru, text: "Двигатель 30 кВт, 1470 об/мин, пусковой момент 450 Нм. Насосу нужно 160 Нм.",
   duty: {power_kw: 30, speed_rpm: 1470, drive_peak_nm: 450, load_torque_nm: 160}}
- {language: ru, text: "Если звёздочка развалится, момент всё равно должен передаваться. 500 Нм, 980 об/мин",
   duty: {fail_safe: true, torque_nm: 500, speed_rpm: 980}}
- {language: ru, text: "Упругий элемент надо менять, не раздвигая агрегаты. 110 кВт, 1485 об/мин",
   duty: {element_change_in_place: true, power_kw: 110, speed_rpm: 1485}}
- {language: ru, text: "Насос во 2-й зоне, 11 кВт, 2900 об/мин",
   duty: {atex_zone: 2, power_kw: 11, speed_rpm: 2900}}
- {language: ru, text: "Взрывоопасная зона 1-го класса, мешалка 7,5 кВт, 1450 об/мин",
   duty: {atex_zone: 1, power_kw: 7.5, speed_rpm: 1450}}
- {language: ru, text: "На обе стороны расточка 50 мм, 600 Нм, 740 об/мин",
   duty: {shaft1_mm: 50, shaft2_mm: 50, torque_nm: 600, speed_rpm: 740}}
- {language: ru, text: "Насос из нержавейки, 5,5 кВт, 2900 об/мни",
   duty: {power_kw: 5.5, speed_rpm: 2900}}
- {language: ru, text: "Смещение по вертикали 0,2 мм, 22 кВт, 1470 об/мин",
   duty: {power_kw: 22, speed_rpm: 1470}, may: {radial_mm: 0.2}}
- {language: ru, text: "Муфта не должна проводить ток. 315 кВт, 1490 об/мин",
   duty: {electrically_insulating: true, power_kw: 315, speed_rpm: 1490}}
- {language: ru, text: "Ленточная пила 5,5 кВт 1440 об/мин, валы 38 и 35",
   duty: {application: [пил], power_kw: 5.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 35}}
- {language: ru, text: "Конвейер с углом наклона 12°, 18,5 кВт, 1465 об/мин",
   duty: {power_kw: 18.5, speed_rpm: 1465}}
- {language: ru, text: "Концы валов 60 и 55 мм, между ними 120 мм, 45 кВт, 1475 об/мин",
   duty: {shaft1_mm: 60, shaft2_mm: 55, shaft_gap_mm: 120, power_kw: 45, speed_rpm: 1475}}
- {language: ru, text: "Дымосос, газы 180 °C, возле муфты до 50 °C, 75 кВт, 985 об/мин",
   duty: {temperature_c: 50, power_kw: 75, speed_rpm: 985}}
- {language: ru, text: "Момент затяжки болтов 120 Нм. Привод 37 кВт, 1470 об/мин.",
   duty: {power_kw: 37, speed_rpm: 1470}}
- {language: ru, text: "Колокол под двигатель 132S и шестерённый насос",
   duty: {task: hydraulics, component: bellhousing, motor_frame: 132S}}
- {language: ru, text: "Смазывать некому, 55 кВт, 735 об/мин, дробилка, удары сильные",
   duty: {lubrication_free: true, power_kw: 55, speed_rpm: 735, shock: heavy}}
- {language: ru, text: "Вращение то в одну, то в другую сторону, 2,2 кВт, 1420 об/мин",
   duty: {reversing: true, power_kw: 2.2, speed_rpm: 1420}}
- {language: ru, text: "Номинал 250 Нм, при пуске до 600 Нм, 1450 об/мин, 10 пусков в час",
   duty: {torque_nm: 250, drive_peak_nm: 600, speed_rpm: 1450, starts_per_hour: 10}}
- {language: ru, text: "Расстояние до стены 300 мм. 11 кВт, 1450 об/мин, валы 38/38.",
   duty: {power_kw: 11, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 38}}
- {language: ru, text: "Дизельный генератор в соседнем цехе не трогаем, нужен привод от электродвигателя 22 кВт 1470 об/мин",
   duty: {power_kw: 22, speed_rpm: 1470}}
- {language: ru, text: "Кардан, угол 25°, 80 Нм, 400 об/мин, валы по 20 мм",
   duty: {task: joint, angular_deg: 25, torque_nm: 80, speed_rpm: 400, shaft1_mm: 20, shaft2_mm: 20}}
- {language: en, text: "Good morning, we are overhauling line 3 and need a new coupling between a 18.5 kW motor (1465 rpm) and a gear pump. The motor side is 48 mm, the pump side 35 mm, both with keys.",
   duty: {power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 35, keyway: true, application: [pump]}}
- {language: en, text: "hi need coupling asap, hammer mill 90kw 1485rpm, 75 and 80mm shafts, gets a real beating",
   duty: {power_kw: 90, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 80, application: [mill]}, may: {shock: heavy}}
- {language: en, text: "Our compressor (screw type) is driven at 2970 rpm by a 110 kW motor. Room temperature rarely exceeds 45 C.",
   duty: {speed_rpm: 2970, power_kw: 110, temperature_c: 45, application: [compress]}}
- {language: en, text: "There's 8 mm between the shaft ends, each shaft is 28 mm, 3 kW, 1430 rpm",
   duty: {shaft_gap_mm: 8, shaft1_mm: 28, shaft2_mm: 28, power_kw: 3, speed_rpm: 1430}}
- {language: en, text: "The drive sits in a zone 2 hazardous area, gas group IIB, T3. 22 kW at 2940 rpm.",
   duty: {atex_zone: 2, gas_group: IIB, temperature_class: T3, power_kw: 22, speed_rpm: 2940}}
- {language: en, text: "Not an explosive area. Cooling tower fan, 30 kW, 980 rpm, shafts are 1800 mm apart",
   duty: {power_kw: 30, speed_rpm: 980, shaft_gap_mm: 1800, application: [fan, tower]}}
- {language: en, text: "Is there a coupling that takes 0.5 mm parallel and 1 degree angular offset plus 2 mm end float? 400 Nm, 1000 rpm",
   duty: {radial_mm: 0.5, angular_deg: 1, axial_mm: 2, torque_nm: 400, speed_rpm: 1000}}
- {language: en, text: "The motor gives 95 Nm continuously and up to 280 Nm when accelerating. 3000 rpm servo.",
   duty: {torque_nm: 95, drive_peak_nm: 280, speed_rpm: 3000, driver: servo}}
- {language: en, text: "I measured the shafts: 1.375\" on the motor and 1.25\" on the reducer. 10 HP 1750 RPM",
   duty: {shaft1_mm: 34.925, shaft2_mm: 31.75, power_kw: 7.457, speed_rpm: 1750}}
- {language: en, text: "Please use a service factor of 1.8. Kneader, 45 kW, 740 rpm.",
   duty: {service_factor: 1.8, power_kw: 45, speed_rpm: 740, application: [knead]}}
- {language: en, text: "It should be soft in torsion to smooth out the knocks. 600 Nm at 1500 rpm.",
   duty: {torsionally_rigid: false, torque_nm: 600, speed_rpm: 1500}}
- {language: en, text: "No twisting allowed, timing has to be exact. 120 Nm, 1500 rpm",
   duty: {torque_nm: 120, speed_rpm: 1500, torsionally_rigid: true}, may: {backlash_free: true}}
- {language: en, text: "It's on a ship's deck in salty air so it shouldn't go rusty. Winch, 11 kW, 960 rpm.",
   duty: {corrosion_resistant: true, power_kw: 11, speed_rpm: 960, application: [winch]}}
- {language: en, text: "The motor stands on top of the pump with its shaft pointing down. 15 kW, 2920 rpm.",
   duty: {vertical: true, power_kw: 15, speed_rpm: 2920}}
- {language: en, text: "We want to be able to uncouple the standby machine by hand when everything is stopped. 300 Nm, 1450 rpm",
   duty: {shiftable: true, torque_nm: 300, speed_rpm: 1450}}
- {language: en, text: "One side goes onto a flange, the other onto a 60 mm shaft. 900 Nm, 1500 rpm.",
   duty: {flange_mounted: true, torque_nm: 900, speed_rpm: 1500}, may: {shaft1_mm: 60, shaft2_mm: 60}}
- {language: en, text: "Crane hoist with a 400 mm brake drum, braking torque 1200 Nm, 55 kW, 985 rpm, 120 starts/h",
   duty: {brake: drum, brake_torque_nm: 1200, power_kw: 55, speed_rpm: 985, starts_per_hour: 120}}
- {language: en, text: "Maintenance-free please. Refinery pump to API 610, 160 kW, 2980 rpm, DBSE 180 mm",
   duty: {lubrication_free: true, api_610: true, power_kw: 160, speed_rpm: 2980, shaft_gap_mm: 180}}
- {language: en, text: "The old motor was 11 kW, we are now fitting 15 kW, speed stays 1460 rpm",
   duty: {power_kw: 15, speed_rpm: 1460}}
- {language: en, text: "Pump delivers 120 m3/h at 45 m head, motor 22 kW 2945 rpm, suction 100 mm, discharge 80 mm",
   duty: {power_kw: 22, speed_rpm: 2945}}
- {language: en, text: "Winter nights go down to minus 20, summer days up to 35 C. Conveyor 7.5 kW, 1450 rpm",
   duty: {min_temperature_c: -20, temperature_c: 35, power_kw: 7.5, speed_rpm: 1450}}
- {language: en, text: "Granulator, 75 kW, 1480 rpm, never runs backwards",
   duty: {application: [granul], power_kw: 75, speed_rpm: 1480}, may: {reversing: false}}
- {language: en, text: "Hubs should be steel, not aluminium. 250 Nm, 2900 rpm.",
   duty: {hub_material: steel, torque_nm: 250, speed_rpm: 2900}}
- {language: en, text: "Oil drips on it all the time. 5.5 kW, 1440 rpm",
   duty: {medium: [oil], power_kw: 5.5, speed_rpm: 1440}}
- {language: en, text: "Need something that slips at 80 Nm with a sprocket 8 mm wide on a 25 mm shaft",
   duty: {task: torque_limiter, set_torque_nm: 80, element_width_mm: 8, shaft1_mm: 25, drive_element: sprocket}, may: {limiter_kind: slip}}
- {language: en, text: "Want to log torque up to 500 Nm on our test bench at 3000 rpm, accuracy 0.2 %",
   duty: {task: torque_meter, torque_nm: 500, speed_rpm: 3000, accuracy_percent: 0.2}}
- {language: en, text: "The load peaks at 900 Nm and normally takes 350 Nm; the motor is 55 kW, 1480 rpm",
   duty: {load_peak_nm: 900, load_torque_nm: 350, power_kw: 55, speed_rpm: 1480}}
- {language: en, text: "The motor has a 55 mm shaft and weighs 240 kg; the fan has a 50 mm one. 30 kW, 1470 rpm",
   duty: {shaft1_mm: 55, shaft2_mm: 50, power_kw: 30, speed_rpm: 1470}}
- {language: pl, text: "Dzień dobry, modernizujemy linię nr 2 i szukamy sprzęgła do wytłaczarki. Silnik ma 75 kW i kręci 1485 obr/min. Wałek silnika 75 mm, a reduktora 60 mm.",
   duty: {power_kw: 75, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 60, application: [wytl]}}
- {language: pl, text: "potrzebne sprzeglo kruszarka szczekowa 55kw 985obr walki 75 i 80 mocno bije",
   duty: {power_kw: 55, speed_rpm: 985, shaft1_mm: 75, shaft2_mm: 80, application: [krusz]}, may: {shock: heavy}}
- {language: pl, text: "Temperatura w hali nie przekracza 45 stopni, sprężarka śrubowa 90 kW, 2970 obr/min",
   duty: {temperature_c: 45, power_kw: 90, speed_rpm: 2970}}
- {language: pl, text: "Między wałami jest 12 mm luzu, oba mają po 28 mm, 3 kW, 1430 obr/min",
   duty: {shaft_gap_mm: 12, shaft1_mm: 28, shaft2_mm: 28, power_kw: 3, speed_rpm: 1430}}
- {language: pl, text: "Strefa Ex 1, grupa IIC, klasa T4, pompa 7,5 kW, 2900 obr/min",
   duty: {atex_zone: 1, gas_group: IIC, temperature_class: T4, power_kw: 7.5, speed_rpm: 2900}}
- {language: pl, text: "Nie ma zagrożenia wybuchem. Wentylator chłodni 30 kW, 980 obr/min",
   duty: {power_kw: 30, speed_rpm: 980}}
- {language: pl, text: "Odchyłki: promieniowa 0,5 mm, kątowa 1°, osiowa 2 mm. 400 Nm, 1000 obr/min",
   duty: {radial_mm: 0.5, angular_deg: 1, axial_mm: 2, torque_nm: 400, speed_rpm: 1000}}
- {language: pl, text: "Serwo daje 18 Nm ciągle i 54 Nm przy przyspieszaniu, 3000 obr/min",
   duty: {driver: servo, torque_nm: 18, drive_peak_nm: 54, speed_rpm: 3000}}
- {language: pl, text: "Proszę przyjąć współczynnik 1,8. Mieszalnik 45 kW, 740 obr/min",
   duty: {service_factor: 1.8, power_kw: 45, speed_rpm: 740}}
- {language: pl, text: "Ma być miękkie skrętnie, żeby łagodziło szarpnięcia. 600 Nm, 1500 obr/min",
   duty: {torsionally_rigid: false, torque_nm: 600, speed_rpm: 1500}}
- {language: pl, text: "Stoi nad morzem, więc nie może łapać rdzy. Wciągarka 11 kW, 960 obr/min",
   duty: {corrosion_resistant: true, power_kw: 11, speed_rpm: 960}}
- {language: pl, text: "Silnik stoi na pompie wałem w dół, 15 kW, 2920 obr/min",
   duty: {vertical: true, power_kw: 15, speed_rpm: 2920}}
- {language: pl, text: "Chcemy ręcznie rozłączać napęd, gdy maszyna stoi. 300 Nm, 1450 obr/min",
   duty: {shiftable: true, torque_nm: 300, speed_rpm: 1450}}
- {language: pl, text: "Z jednej strony kołnierz, z drugiej wał 60 mm. 900 Nm, 1500 obr/min",
   duty: {flange_mounted: true, torque_nm: 900, speed_rpm: 1500}, may: {shaft1_mm: 60, shaft2_mm: 60}}
- {language: pl, text: "Suwnica, bęben hamulcowy 400 mm, moment hamowania 1200 Nm, 55 kW, 985 obr/min, 120 zał/h",
   duty: {brake: drum, brake_torque_nm: 1200, power_kw: 55, speed_rpm: 985, starts_per_hour: 120}}
- {language: pl, text: "Pompa 120 m3/h, wysokość podnoszenia 45 m, silnik 22 kW 2945 obr/min",
   duty: {power_kw: 22, speed_rpm: 2945}}
- {language: pl, text: "W zimie bywa minus 20, w lecie do 35 st. C. Przenośnik 7,5 kW, 1450 obr/min",
   duty: {min_temperature_c: -20, temperature_c: 35, power_kw: 7.5, speed_rpm: 1450}}
- {language: pl, text: "Granulator 75 kW, 1480 obr/min, kierunek obrotów się nie zmienia",
   duty: {application: [granul], power_kw: 75, speed_rpm: 1480}, may: {reversing: false}}
- {language: pl, text: "Piasty stalowe, nie aluminiowe. 250 Nm, 2900 obr/min",
   duty: {hub_material: steel, torque_nm: 250, speed_rpm: 2900}}
- {language: pl, text: "Cały czas kapie na nie olej. 5,5 kW, 1440 obr/min",
   duty: {medium: [olej], power_kw: 5.5, speed_rpm: 1440}}
- {language: pl, text: "Obciążenie normalnie 350 Nm, w szczycie 900 Nm; silnik 55 kW, 1480 obr/min",
   duty: {load_peak_nm: 900, load_torque_nm: 350, power_kw: 55, speed_rpm: 1480}}
- {language: pl, text: "Bezwładność silnika 0,25 kgm2, wirnika wentylatora 12 kgm2, 37 kW, 1475 obr/min",
   duty: {drive_inertia_kgm2: 0.25, load_inertia_kgm2: 12, power_kw: 37, speed_rpm: 1475}}
- {language: pl, text: "Łącznik pompy do silnika wielkości 132M",
   duty: {task: hydraulics, component: bellhousing, motor_frame: 132M}}
- {language: pl, text: "Grzałka do zbiornika 250 l, 1500 W, głębokość zanurzenia 400 mm",
   duty: {task: hydraulics, component: heater, heater_power_w: 1500, immersion_depth_mm: 400}, may: {tank_volume_l: 250}}
- {language: pl, text: "Wały bez rowków wpustowych, 14 i 19 mm, 10 Nm, 3000 obr/min",
   duty: {keyway: false, shaft1_mm: 14, shaft2_mm: 19, torque_nm: 10, speed_rpm: 3000}}
- {language: ru, text: "Здравствуйте! На участке №4 меняем муфту на экструдере. Двигатель 75 кВт, крутит 1485 об/мин. Вал двигателя 75 мм, у редуктора 60 мм.",
   duty: {power_kw: 75, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 60, application: [экстр]}}
- {language: ru, text: "нужна муфта щековая дробилка 55квт 985об валы 75 и 80 бьет сильно",
   duty: {power_kw: 55, speed_rpm: 985, shaft1_mm: 75, shaft2_mm: 80}, may: {shock: heavy}}
- {language: ru, text: "В цеху не выше 45 градусов, винтовой компрессор 90 кВт, 2970 об/мин",
   duty: {temperature_c: 45, power_kw: 90, speed_rpm: 2970}}
- {language: ru, text: "Между валами 12 мм, оба по 28 мм, 3 кВт, 1430 об/мин",
   duty: {shaft_gap_mm: 12, shaft1_mm: 28, shaft2_mm: 28, power_kw: 3, speed_rpm: 1430}}
- {language: ru, text: "Зона первая, смесь IIB, T4, насос 7,5 кВт, 2900 об/мин",
   duty: {atex_zone: 1, gas_group: IIB, temperature_class: T4, power_kw: 7.5, speed_rpm: 2900}}
- {language: ru, text: "Взрывозащита не нужна. Вентилятор градирни 30 кВт, 980 об/мин",
   duty: {power_kw: 30, speed_rpm: 980}}
- {language: ru, text: "Смещения: радиальное 0,5 мм, угловое 1°, осевое 2 мм. 400 Нм, 1000 об/мин",
   duty: {radial_mm: 0.5, angular_deg: 1, axial_mm: 2, torque_nm: 400, speed_rpm: 1000}}
- {language: ru, text: "Серводвигатель даёт 18 Нм постоянно и 54 Нм при разгоне, 3000 об/мин",
   duty: {driver: servo, torque_nm: 18, drive_peak_nm: 54, speed_rpm: 3000}}
- {language: ru, text: "Заложите коэффициент 1,8. Смеситель 45 кВт, 740 об/мин",
   duty: {service_factor: 1.8, power_kw: 45, speed_rpm: 740}}
- {language: ru, text: "Нужна мягкая на кручение, чтобы сглаживала рывки. 600 Нм, 1500 об/мин",
   duty: {torsionally_rigid: false, torque_nm: 600, speed_rpm: 1500}}
- {language: ru, text: "Стоит у моря, ржаветь не должна. Лебёдка 11 кВт, 960 об/мин",
   duty: {corrosion_resistant: true, power_kw: 11, speed_rpm: 960}}
- {language: ru, text: "Двигатель стоит на насосе валом вниз, 15 кВт, 2920 об/мин",
   duty: {vertical: true, power_kw: 15, speed_rpm: 2920}}
- {language: ru, text: "Хотим вручную разъединять валы, когда агрегат стоит. 300 Нм, 1450 об/мин",
   duty: {shiftable: true, torque_nm: 300, speed_rpm: 1450}}
- {language: ru, text: "С одной стороны фланец, с другой вал 60 мм. 900 Нм, 1500 об/мин",
   duty: {flange_mounted: true, torque_nm: 900, speed_rpm: 1500}, may: {shaft1_mm: 60, shaft2_mm: 60}}
- {language: ru, text: "Кран, тормозной шкив 400 мм, тормозной момент 1200 Нм, 55 кВт, 985 об/мин, 120 вкл/ч",
   duty: {brake: drum, brake_torque_nm: 1200, power_kw: 55, speed_rpm: 985, starts_per_hour: 120}}
- {language: ru, text: "Зимой бывает минус 20, летом до плюс 35. Конвейер 7,5 кВт, 1450 об/мин",
   duty: {min_temperature_c: -20, temperature_c: 35, power_kw: 7.5, speed_rpm: 1450}}
- {language: ru, text: "Гранулятор 75 кВт, 1480 об/мин, направление вращения не меняется",
   duty: {application: [гранул], power_kw: 75, speed_rpm: 1480}, may: {reversing: false}}
- {language: ru, text: "Ступицы стальные, не алюминий. 250 Нм, 2900 об/мин",
   duty: {hub_material: steel, torque_nm: 250, speed_rpm: 2900}}
- {language: ru, text: "На муфту постоянно капает масло. 5,5 кВт, 1440 об/мин",
   duty: {medium: [масл], power_kw: 5.5, speed_rpm: 1440}}
- {language: ru, text: "Нагрузка обычно 350 Нм, в пике 900 Нм; двигатель 55 кВт, 1480 об/мин",
   duty: {load_peak_nm: 900, load_torque_nm: 350, power_kw: 55, speed_rpm: 1480}}
- {language: ru, text: "Момент инерции ротора 0,25 кг·м², колеса вентилятора 12 кг·м², 37 кВт, 1475 об/мин",
   duty: {drive_inertia_kgm2: 0.25, load_inertia_kgm2: 12, power_kw: 37, speed_rpm: 1475}}
- {language: ru, text: "Зажимная втулка на вал 50 мм, шкив наружным диаметром 180 мм, 1200 Нм",
   duty: {task: clamping_set, shaft1_mm: 50, torque_nm: 1200}, may: {hub_outer_mm: 180}}
- {language: ru, text: "Магнитная муфта для насоса, 12 Нм, 2900 об/мин, стакан из хастеллоя",
   duty: {task: magnetic_coupling, torque_nm: 12, speed_rpm: 2900, shroud: hastelloy}}
- {language: ru, text: "Бак на 160 литров, алюминиевый",
   duty: {task: hydraulics, component: tank, tank_volume_l: 160, component_material: aluminium}}
- {language: ru, text: "Валы гладкие, без пазов, 14 и 19 мм, 10 Нм, 3000 об/мин",
   duty: {keyway: false, shaft1_mm: 14, shaft2_mm: 19, torque_nm: 10, speed_rpm: 3000}}
- {language: ru, text: "Габарит по диаметру ограничен 140 мм, 22 кВт, 1470 об/мин",
   duty: {max_outer_diameter_mm: 140, power_kw: 22, speed_rpm: 1470}}
- {language: en, text: "RFQ 5521\nDriver: induction motor, 200 kW, 1488 rpm, shaft Ø90 x 170\nDriven: ID fan, shaft Ø100 x 210\nAmbient: -10 to 45 °C\nQty: 2",
   duty: {power_kw: 200, speed_rpm: 1488, shaft1_mm: 90, shaft2_mm: 100, min_temperature_c: -10, temperature_c: 45}}
- {language: en, text: "Motor is 7.5 kW. Runs at 1440. Shaft is 38. Pump is 28.",
   duty: {power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 28}}
- {language: en, text: "The bore on the motor half has to be 42 mm and on the other half 40 mm. 11 kW, 2930 rpm",
   duty: {shaft1_mm: 42, shaft2_mm: 40, power_kw: 11, speed_rpm: 2930}}
- {language: en, text: "We've only got 100 mm of room around the shaft lengthwise. 4 kW, 1440 rpm, 28/28 mm",
   duty: {power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 28}}
- {language: en, text: "Roller table, rollers 250 mm, 3 kW, 120 rpm, reverses every 30 seconds",
   duty: {power_kw: 3, speed_rpm: 120, reversing: true}, may: {starts_per_hour: 120}}
- {language: en, text: "Twin screw extruder, melt temperature 240 °C, 132 kW, 1490 rpm",
   duty: {power_kw: 132, speed_rpm: 1490}}
- {language: en, text: "Mixer with a 2 m long shaft, 60 mm diameter, 11 kW, 90 rpm",
   duty: {power_kw: 11, speed_rpm: 90}, may: {shaft1_mm: 60, shaft2_mm: 60}}
- {language: en, text: "The coupling is in a bell housing with 160 mm inside diameter. 15 kW, 1460 rpm",
   duty: {power_kw: 15, speed_rpm: 1460}, may: {max_outer_diameter_mm: 160}}
- {language: en, text: "Boiler feed pump, 250 kW, 2980 rpm, feed water 105 °C, 40 bar",
   duty: {power_kw: 250, speed_rpm: 2980}}
- {language: en, text: "Site is at 1500 m above sea level. Compressor 75 kW, 2960 rpm.",
   duty: {power_kw: 75, speed_rpm: 2960}}
- {language: en, text: "Soft starter limits the start to 150 % of rated torque. 45 kW, 1475 rpm",
   duty: {power_kw: 45, speed_rpm: 1475}, may: {drive_peak_nm: 437}}
- {language: en, text: "Engine room temperature 55 °C, electric motor 18.5 kW, 1760 rpm, ballast pump",
   duty: {temperature_c: 55, power_kw: 18.5, speed_rpm: 1760, driver: electric_motor}}
- {language: en, text: "The motor has a brake. Lifting table, 4 kW, 1430 rpm",
   duty: {power_kw: 4, speed_rpm: 1430}}
- {language: en, text: "Fan on a turbine enclosure, 5.5 kW motor, 2900 rpm",
   duty: {power_kw: 5.5, speed_rpm: 2900}}
- {language: en, text: "Heating zone 2 of the dryer, circulation fan, 4 kW, 1440 rpm",
   duty: {power_kw: 4, speed_rpm: 1440}}
- {language: en, text: "The motor has an encoder and runs on a VFD, 22 kW, 1470 rpm, conveyor",
   duty: {power_kw: 22, speed_rpm: 1470, application: [conv]}}
- {language: en, text: "Gearbox has some backlash already so a bit of play is no problem. 300 Nm, 100 rpm",
   duty: {torque_nm: 300, speed_rpm: 100}, may: {backlash_free: false}}
- {language: en, text: "The motor is flange mounted, B5, 5.5 kW, 1450 rpm, pump shaft 25 mm",
   duty: {power_kw: 5.5, speed_rpm: 1450, shaft2_mm: 25}}
- {language: en, text: "The bearings need no lubrication. Blower 15 kW, 2930 rpm",
   duty: {power_kw: 15, speed_rpm: 2930}}
- {language: en, text: "We have no maintenance staff at night. Pump, 30 kW, 1470 rpm",
   duty: {power_kw: 30, speed_rpm: 1470}, may: {lubrication_free: true}}
- {language: en, text: "Motor has overload protection already. Need a coupling for 11 kW, 1460 rpm",
   duty: {power_kw: 11, speed_rpm: 1460}}
- {language: en, text: "The motor has insulated bearings, 315 kW, 1490 rpm",
   duty: {power_kw: 315, speed_rpm: 1490}}
- {language: en, text: "Shaft speed 960 rpm, shaft power 37 kW, shaft size 60",
   duty: {speed_rpm: 960, power_kw: 37, shaft1_mm: 60}, may: {shaft2_mm: 60}}
- {language: en, text: "15 kW, 1460 rpm. The hubs may be 60 mm long at most. Shafts 42 and 42.",
   duty: {power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}}
- {language: en, text: "Motor rated 98 Nm, breakdown 290 Nm, pump absorbs 80 Nm at 1465 rpm",
   duty: {torque_nm: 98, drive_peak_nm: 290, load_torque_nm: 80, speed_rpm: 1465}}
- {language: en, text: "gas zone 1, dust zone 21, mixer, 9.2 kW, 1455 rpm",
   duty: {power_kw: 9.2, speed_rpm: 1455}, may: {atex_zone: 1}}
- {language: pl, text: "Zapytanie 118/24\nNapęd: silnik 200 kW, 1488 obr/min, czop Ø90x170\nMaszyna: wentylator spalin, czop Ø100x210\nOtoczenie: od -10 do 45°C\nIlość: 2 szt.",
   duty: {power_kw: 200, speed_rpm: 1488, shaft1_mm: 90, shaft2_mm: 100, min_temperature_c: -10, temperature_c: 45}}
- {language: pl, text: "Silnik 7,5 kW. Obroty 1440. Wał 38. Pompa 28.",
   duty: {power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 28}}
- {language: pl, text: "Jedna połówka na 42 mm, druga na 40 mm. 11 kW, 2930 obr/min",
   duty: {shaft1_mm: 42, shaft2_mm: 40, power_kw: 11, speed_rpm: 2930}}
- {language: pl, text: "Samotok, rolki 250 mm, 3 kW, 120 obr/min, praca nawrotna",
   duty: {power_kw: 3, speed_rpm: 120, reversing: true}}
- {language: pl, text: "Wytłaczarka, temperatura tworzywa 240°C, 132 kW, 1490 obr/min",
   duty: {power_kw: 132, speed_rpm: 1490}}
- {language: pl, text: "Mieszadło z wałem długim na 2 m, średnica 60 mm, 11 kW, 90 obr/min",
   duty: {power_kw: 11, speed_rpm: 90}, may: {shaft1_mm: 60, shaft2_mm: 60}}
- {language: pl, text: "Pompa kotłowa 250 kW, 2980 obr/min, woda 105°C, 40 bar",
   duty: {power_kw: 250, speed_rpm: 2980}}
- {language: pl, text: "Wentylator w hali turbin, silnik 5,5 kW, 2900 obr/min",
   duty: {power_kw: 5.5, speed_rpm: 2900}}
- {language: pl, text: "Strefa grzewcza 2 suszarni, wentylator 4 kW, 1440 obr/min",
   duty: {power_kw: 4, speed_rpm: 1440}}
- {language: pl, text: "Silnik z enkoderem na falowniku, 22 kW, 1470 obr/min, przenośnik",
   duty: {power_kw: 22, speed_rpm: 1470, application: [przen]}}
- {language: pl, text: "Silnik mocowany kołnierzowo B5, 5,5 kW, 1450 obr/min, wał pompy 25 mm",
   duty: {power_kw: 5.5, speed_rpm: 1450, shaft2_mm: 25}}
- {language: pl, text: "Łożyska bezobsługowe. Dmuchawa 15 kW, 2930 obr/min",
   duty: {power_kw: 15, speed_rpm: 2930}}
- {language: pl, text: "Silnik ma zabezpieczenie przeciążeniowe. Potrzebne sprzęgło na 11 kW, 1460 obr/min",
   duty: {power_kw: 11, speed_rpm: 1460}}
- {language: pl, text: "Moc na wale 37 kW, obroty wału 960, średnica wału 60",
   duty: {speed_rpm: 960, power_kw: 37, shaft1_mm: 60}, may: {shaft2_mm: 60}}
- {language: pl, text: "Przenośnik z przegubowym ramieniem, sprzęgło do silnika 3 kW, 1420 obr/min",
   duty: {power_kw: 3, speed_rpm: 1420}}
- {language: pl, text: "Kruszarka, uziarnienie do 80 mm, 90 kW, 985 obr/min",
   duty: {power_kw: 90, speed_rpm: 985}}
- {language: pl, text: "Pompa do oleju napędowego, 4 kW, 2880 obr/min, strefa 2",
   duty: {power_kw: 4, speed_rpm: 2880, atex_zone: 2}}
- {language: pl, text: "Prasa o nacisku 100 t, silnik 15 kW, 970 obr/min, wały po 48",
   duty: {power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 48}}
- {language: pl, text: "Zmiana kierunku nie występuje, udarów brak, 18,5 kW, 1465 obr/min",
   duty: {power_kw: 18.5, speed_rpm: 1465, reversing: false}, may: {shock: light}}
- {language: pl, text: "Rozstaw łap silnika 254 mm, 11 kW, 1460 obr/min",
   duty: {power_kw: 11, speed_rpm: 1460}}
- {language: pl, text: "Wentylator osiowy 630 mm, 3 kW, 1430 obr/min",
   duty: {power_kw: 3, speed_rpm: 1430}}
- {language: pl, text: "Wentylator promieniowy, wał 35 mm, 7,5 kW, 2900 obr/min",
   duty: {power_kw: 7.5, speed_rpm: 2900}, may: {shaft1_mm: 35, shaft2_mm: 35}}
- {language: pl, text: "Silnik 160L, 15 kW, 1465 obr/min, klasa izolacji F, przyrost temperatury 80 K",
   duty: {motor_frame: 160L, power_kw: 15, speed_rpm: 1465}, may: {shaft1_mm: 42}}
- {language: pl, text: "Temperatura wynosi 50°C, a w nocy spada do 5°C. 22 kW, 975 obr/min",
   duty: {temperature_c: 50, min_temperature_c: 5, power_kw: 22, speed_rpm: 975}}
- {language: pl, text: "Moment na wale silnika 140 Nm, na wale pompy 120 Nm, 1470 obr/min",
   duty: {torque_nm: 140, load_torque_nm: 120, speed_rpm: 1470}}
- {language: pl, text: "Sprzęgło do młyna kulowego, 400 kW, 740 obr/min, silnik fi 110, młyn fi 130",
   duty: {power_kw: 400, speed_rpm: 740, shaft1_mm: 110, shaft2_mm: 130}}
- {language: ru, text: "Заявка 118/24\nПривод: электродвигатель 200 кВт, 1488 об/мин, вал Ø90х170\nМеханизм: дымосос, вал Ø100х210\nСреда: от -10 до +45 °C\nКол-во: 2 шт.",
   duty: {power_kw: 200, speed_rpm: 1488, shaft1_mm: 90, shaft2_mm: 100, min_temperature_c: -10, temperature_c: 45}}
- {language: ru, text: "Двигатель 7,5 кВт. Обороты 1440. Вал 38. Насос 28.",
   duty: {power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 28}}
- {language: ru, text: "Одна полумуфта на 42 мм, вторая на 40 мм. 11 кВт, 2930 об/мин",
   duty: {shaft1_mm: 42, shaft2_mm: 40, power_kw: 11, speed_rpm: 2930}}
- {language: ru, text: "Рольганг, ролики 250 мм, 3 кВт, 120 об/мин, с реверсом",
   duty: {power_kw: 3, speed_rpm: 120, reversing: true}}
- {language: ru, text: "Экструдер, температура расплава 240 °C, 132 кВт, 1490 об/мин",
   duty: {power_kw: 132, speed_rpm: 1490}}
- {language: ru, text: "Питательный насос 250 кВт, 2980 об/мин, вода 105 °C, 40 бар",
   duty: {power_kw: 250, speed_rpm: 2980}}
- {language: ru, text: "Вентилятор в турбинном цехе, двигатель 5,5 кВт, 2900 об/мин",
   duty: {power_kw: 5.5, speed_rpm: 2900}}
- {language: ru, text: "Зона нагрева 2, вентилятор сушилки 4 кВт, 1440 об/мин",
   duty: {power_kw: 4, speed_rpm: 1440}}
- {language: ru, text: "Двигатель с энкодером от частотника, 22 кВт, 1470 об/мин, конвейер",
   duty: {power_kw: 22, speed_rpm: 1470, application: [конв]}}
- {language: ru, text: "Двигатель крепится на фланец, 5,5 кВт, 1450 об/мин, вал насоса 25 мм",
   duty: {power_kw: 5.5, speed_rpm: 1450, shaft2_mm: 25}}
- {language: ru, text: "Подшипники необслуживаемые. Воздуходувка 15 кВт, 2930 об/мин",
   duty: {power_kw: 15, speed_rpm: 2930}}
- {language: ru, text: "У двигателя есть защита от перегрузки. Нужна муфта на 11 кВт, 1460 об/мин",
   duty: {power_kw: 11, speed_rpm: 1460}}
- {language: ru, text: "Мощность на валу 37 кВт, частота вращения вала 960, диаметр вала 60",
   duty: {speed_rpm: 960, power_kw: 37, shaft1_mm: 60}, may: {shaft2_mm: 60}}
- {language: ru, text: "Дробилка, куски до 80 мм, 90 кВт, 985 об/мин",
   duty: {power_kw: 90, speed_rpm: 985}}
- {language: ru, text: "Осевой вентилятор 630 мм, 3 кВт, 1430 об/мин",
   duty: {power_kw: 3, speed_rpm: 1430}}
- {language: ru, text: "Радиальный вентилятор с валом 35 мм, 7,5 кВт, 2900 об/мин",
   duty: {power_kw: 7.5, speed_rpm: 2900}, may: {shaft1_mm: 35, shaft2_mm: 35}}
- {language: ru, text: "Реверса нет, ударов нет, 18,5 кВт, 1465 об/мин",
   duty: {power_kw: 18.5, speed_rpm: 1465, reversing: false}, may: {shock: light}}
- {language: ru, text: "Зазор в подшипнике 0,1 мм, 11 кВт, 1460 об/мин",
   duty: {power_kw: 11, speed_rpm: 1460}}
- {language: ru, text: "Момент на валу двигателя 140 Нм, на валу насоса 120 Нм, 1470 об/мин",
   duty: {torque_nm: 140, load_torque_nm: 120, speed_rpm: 1470}}
- {language: ru, text: "Шаровая мельница, 400 кВт, 740 об/мин, двигатель ф110, мельница ф130",
   duty: {power_kw: 400, speed_rpm: 740, shaft1_mm: 110, shaft2_mm: 130}}
- {language: ru, text: "Насос для коррозионной среды, 11 кВт, 2930 об/мин",
   duty: {power_kw: 11, speed_rpm: 2930}, may: {corrosion_resistant: true}}
- {language: ru, text: "Конвейер на тракторном заводе, 15 кВт, 1460 об/мин",
   duty: {power_kw: 15, speed_rpm: 1460}}
- {language: ru, text: "Днём до +50, ночью опускается до +5 °C. 22 кВт, 975 об/мин",
   duty: {temperature_c: 50, min_temperature_c: 5, power_kw: 22, speed_rpm: 975}}
- {language: ru, text: "Насос качает масло температурой 120 °C, вокруг 30 °C, 7,5 кВт, 1450 об/мин",
   duty: {temperature_c: 30, power_kw: 7.5, speed_rpm: 1450}}
- {language: en, text: "Axial fan 630 mm, 3 kW, 1430 rpm",
   duty: {power_kw: 3, speed_rpm: 1430}}
- {language: en, text: "Radial fan with a 35 mm shaft, 7.5 kW, 2900 rpm",
   duty: {power_kw: 7.5, speed_rpm: 2900}, may: {shaft1_mm: 35, shaft2_mm: 35}}
- {language: en, text: "Crusher, feed size up to 80 mm, 90 kW, 985 rpm",
   duty: {power_kw: 90, speed_rpm: 985}}
- {language: en, text: "Could you size a coupling for our slurry pump? It's 90 kW at 990 rpm with an 80 mm motor shaft and a 75 mm pump shaft.",
   duty: {power_kw: 90, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 75, application: [pump]}}
- {language: en, text: "480 Nm at start-up, 190 Nm running, 1475 rpm",
   duty: {drive_peak_nm: 480, torque_nm: 190, speed_rpm: 1475}}
- {language: en, text: "bucket elevator 15kW 1460rpm, outside dia no more than 130mm",
   duty: {power_kw: 15, speed_rpm: 1460, max_outer_diameter_mm: 130, application: [elev]}}
- {language: en, text: "The two shaft ends measure 65 and 60 mm and sit 200 mm apart. 75 kW, 2970 rpm.",
   duty: {shaft1_mm: 65, shaft2_mm: 60, shaft_gap_mm: 200, power_kw: 75, speed_rpm: 2970}}
- {language: en, text: "Stepper, 2 Nm, 600 rpm, 8 mm to 10 mm, must have no slop",
   duty: {driver: servo, torque_nm: 2, speed_rpm: 600, shaft1_mm: 8, shaft2_mm: 10, backlash_free: true}}
- {language: en, text: "Six-cylinder diesel, 180 kW at 2100 rpm, SAE 11.5 flywheel, hydraulic pump",
   duty: {driver: combustion_engine, power_kw: 180, speed_rpm: 2100, sae_flange: '11.5'}, may: {hydrostatic: true, flange_mounted: true}}
- {language: en, text: "It will be used where there is solvent vapour, ATEX category 2G. Agitator 3 kW, 1420 rpm",
   duty: {atex_zone: 1, power_kw: 3, speed_rpm: 1420}}
- {language: en, text: "The load mustn't be dropped even when the elastomer has failed. Hoist 22 kW 975 rpm",
   duty: {fail_safe: true, power_kw: 22, speed_rpm: 975}}
- {language: en, text: "Thermal growth of about 3 mm along the shaft, 500 kW, 2985 rpm",
   duty: {axial_mm: 3, power_kw: 500, speed_rpm: 2985}}
- {language: en, text: "The shafts are out by 0.4 mm sideways and half a degree. 11 kW, 1450 rpm",
   duty: {radial_mm: 0.4, angular_deg: 0.5, power_kw: 11, speed_rpm: 1450}}
- {language: en, text: "Centrifuge, switched on 4 times per hour, 37 kW, 1475 rpm, bowl inertia 45 kgm²",
   duty: {starts_per_hour: 4, power_kw: 37, speed_rpm: 1475, load_inertia_kgm2: 45}}
- {language: en, text: "Runs 16 hours a day, 5 starts an hour, moderate shock, 30 kW, 1470 rpm",
   duty: {starts_per_hour: 5, shock: medium, power_kw: 30, speed_rpm: 1470}}
- {language: en, text: "cold store at -28 C, evaporator fan 4 kW 1440 rpm",
   duty: {min_temperature_c: -28, power_kw: 4, speed_rpm: 1440}, may: {temperature_c: -28}}
- {language: en, text: "We'd prefer cast iron hubs. 700 Nm, 980 rpm, 60 mm both sides",
   duty: {hub_material: cast_iron, torque_nm: 700, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 60}}
- {language: en, text: "Motor 180M, 18.5 kW, 4 pole, pump shaft 38 mm",
   duty: {motor_frame: 180M, power_kw: 18.5, shaft2_mm: 38}, may: {speed_rpm: 1500, shaft1_mm: 48}}
- {language: en, text: "Must be dry running, no oil or grease. 2 kNm, 500 rpm",
   duty: {lubrication_free: true, torque_nm: 2000, speed_rpm: 500}}
- {language: en, text: "The shafts have to be electrically separated. 400 kW, 1490 rpm",
   duty: {electrically_insulating: true, power_kw: 400, speed_rpm: 1490}}
- {language: en, text: "It turns clockwise only. 7.5 kW 2900 rpm",
   duty: {power_kw: 7.5, speed_rpm: 2900}, may: {reversing: false}}
- {language: en, text: "The spider should come out sideways, as neither machine can be moved. 132 kW, 1485 rpm.",
   duty: {element_change_in_place: true, power_kw: 132, speed_rpm: 1485}}
- {language: en, text: "Universal joint for 30 degrees, 40 Nm, 300 rpm, 16 mm bores",
   duty: {task: joint, angular_deg: 30, torque_nm: 40, speed_rpm: 300, shaft1_mm: 16, shaft2_mm: 16}}
- {language: en, text: "Shrink disc for a hollow shaft, outside 100 mm, inner shaft 80 mm, 9 kNm",
   duty: {task: clamping_set, shrink_disc: true, torque_nm: 9000}, may: {hub_outer_mm: 100, shaft1_mm: 80}}
- {language: en, text: "Oil cooler to take out 8 kW, oil at 60 °C, 50 l/min, air 30 °C",
   duty: {task: hydraulics, component: cooler, cooling_power_kw: 8, oil_temperature_c: 60, oil_flow_l_min: 50, temperature_c: 30}, may: {coolant: air}}
- {language: en, text: "Ball screw axis, 10 mm lead, table 300 kg, servo 8 Nm rated and 24 Nm peak, 3000 rpm",
   duty: {screw_pitch_mm: 10, moved_mass_kg: 300, driver: servo, torque_nm: 8, drive_peak_nm: 24, speed_rpm: 3000}, may: {servo_drive: positioning}}
- {language: en, text: "Fan needs 210 Nm, motor delivers 240 Nm, speed 1470 rpm",
   duty: {load_torque_nm: 210, torque_nm: 240, speed_rpm: 1470}}
- {language: en, text: "3 identical pumps, each 11 kW, 2930 rpm, shafts 42 mm motor / 24 mm pump",
   duty: {power_kw: 11, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 24}}
- {language: en, text: "The coupling must fit through a 140 mm opening. 22 kW, 1470 rpm",
   duty: {max_outer_diameter_mm: 140, power_kw: 22, speed_rpm: 1470}}
- {language: pl, text: "Czy dobierzecie sprzęgło do pompy szlamowej? 90 kW przy 990 obr/min, silnik ma wał 80 mm, a pompa 75 mm.",
   duty: {power_kw: 90, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 75, application: [pomp]}}
- {language: pl, text: "480 Nm przy rozruchu, 190 Nm w czasie pracy, 1475 obr/min",
   duty: {drive_peak_nm: 480, torque_nm: 190, speed_rpm: 1475}}
- {language: pl, text: "podnośnik kubełkowy 15kW 1460obr, średnica zewnętrzna do 130mm",
   duty: {power_kw: 15, speed_rpm: 1460, max_outer_diameter_mm: 130}}
- {language: pl, text: "Końcówki wałów mają 65 i 60 mm i są oddalone o 200 mm. 75 kW, 2970 obr/min",
   duty: {shaft1_mm: 65, shaft2_mm: 60, shaft_gap_mm: 200, power_kw: 75, speed_rpm: 2970}}
- {language: pl, text: "Krokowiec, 2 Nm, 600 obr/min, z 8 mm na 10 mm, zero luzu",
   duty: {torque_nm: 2, speed_rpm: 600, shaft1_mm: 8, shaft2_mm: 10, backlash_free: true}, may: {driver: servo}}
- {language: pl, text: "Sześciocylindrowy diesel 180 kW, 2100 obr/min, koło zamachowe SAE 11,5, pompa hydrauliczna",
   duty: {driver: combustion_engine, power_kw: 180, speed_rpm: 2100, sae_flange: '11.5'}, may: {hydrostatic: true, flange_mounted: true}}
- {language: pl, text: "Mieszadło w strefie dwudziestej drugiej, 3 kW, 1420 obr/min",
   duty: {atex_zone: 22, power_kw: 3, speed_rpm: 1420}}
- {language: pl, text: "Jak wkładka się rozleci, napęd ma się rozłączyć. 200 Nm, 1450 obr/min",
   duty: {fail_safe: false, torque_nm: 200, speed_rpm: 1450}}
- {language: pl, text: "Ładunek nie może spaść nawet po zniszczeniu elastomeru. Wciągnik 22 kW 975 obr/min",
   duty: {fail_safe: true, power_kw: 22, speed_rpm: 975}}
- {language: pl, text: "Wydłużenie cieplne wału około 3 mm, 500 kW, 2985 obr/min",
   duty: {axial_mm: 3, power_kw: 500, speed_rpm: 2985}}
- {language: pl, text: "Wirówka załączana 4 razy w ciągu godziny, 37 kW, 1475 obr/min, bezwładność bębna 45 kgm²",
   duty: {starts_per_hour: 4, power_kw: 37, speed_rpm: 1475, load_inertia_kgm2: 45}}
- {language: pl, text: "Praca 16 h na dobę, 5 rozruchów na godzinę, udary umiarkowane, 30 kW, 1470 obr/min",
   duty: {starts_per_hour: 5, shock: medium, power_kw: 30, speed_rpm: 1470}}
- {language: pl, text: "Wolelibyśmy piasty żeliwne. 700 Nm, 980 obr/min, 60 mm z obu stron",
   duty: {hub_material: cast_iron, torque_nm: 700, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 60}}
- {language: pl, text: "Ma pracować na sucho, bez oleju i smaru. 2 kNm, 500 obr/min",
   duty: {lubrication_free: true, torque_nm: 2000, speed_rpm: 500}}
- {language: pl, text: "Wały muszą być od siebie odizolowane. 400 kW, 1490 obr/min",
   duty: {electrically_insulating: true, power_kw: 400, speed_rpm: 1490}}
- {language: pl, text: "Obraca się tylko w prawo. 7,5 kW 2900 obr/min",
   duty: {power_kw: 7.5, speed_rpm: 2900}, may: {reversing: false}}
- {language: pl, text: "Wymiana wkładki musi być możliwa na miejscu, maszyn nie da się rozsunąć. 132 kW, 1485 obr/min",
   duty: {element_change_in_place: true, power_kw: 132, speed_rpm: 1485}}
- {language: pl, text: "Przegub na 30 stopni, 40 Nm, 300 obr/min, otwory 16 mm",
   duty: {task: joint, angular_deg: 30, torque_nm: 40, speed_rpm: 300, shaft1_mm: 16, shaft2_mm: 16}}
- {language: pl, text: "Śruba kulowa skok 10 mm, stół 300 kg, serwo 8 Nm, szczytowo 24 Nm, 3000 obr/min",
   duty: {screw_pitch_mm: 10, moved_mass_kg: 300, driver: servo, torque_nm: 8, drive_peak_nm: 24, speed_rpm: 3000}, may: {servo_drive: positioning}}
- {language: pl, text: "Wentylator wymaga 210 Nm, silnik daje 240 Nm, 1470 obr/min",
   duty: {load_torque_nm: 210, torque_nm: 240, speed_rpm: 1470}}
- {language: pl, text: "Osłona ma w środku 140 mm, sprzęgło musi się zmieścić. 22 kW, 1470 obr/min",
   duty: {power_kw: 22, speed_rpm: 1470}, may: {max_outer_diameter_mm: 140}}
- {language: pl, text: "Pompa próżniowa 5,5kw 1450 ob/min wał silnika fi38 wał pompy fi32 temp. 50st",
   duty: {power_kw: 5.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 32, temperature_c: 50}}
- {language: pl, text: "Obroty lewe i prawe, 2,2 kW, 940 obr/min",
   duty: {reversing: true, power_kw: 2.2, speed_rpm: 940}}
- {language: pl, text: "Duża częstość łączeń, ok. 200 na godzinę, 4 kW, 1440 obr/min",
   duty: {starts_per_hour: 200, power_kw: 4, speed_rpm: 1440}}
- {language: pl, text: "Sprzęgło z tarczą hamulcową 315 mm, 45 kW, 1480 obr/min, wały 60/65",
   duty: {brake: disc, power_kw: 45, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 65}}
- {language: ru, text: "Подберёте муфту на шламовый насос? 90 кВт при 990 об/мин, у двигателя вал 80 мм, а у насоса 75 мм.",
   duty: {power_kw: 90, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 75, application: [насос]}}
- {language: ru, text: "480 Нм при пуске, 190 Нм в работе, 1475 об/мин",
   duty: {drive_peak_nm: 480, torque_nm: 190, speed_rpm: 1475}}
- {language: ru, text: "нория 15кВт 1460об, наружный диаметр до 130мм",
   duty: {power_kw: 15, speed_rpm: 1460, max_outer_diameter_mm: 130}}
- {language: ru, text: "Концы валов 65 и 60 мм, разнесены на 200 мм. 75 кВт, 2970 об/мин",
   duty: {shaft1_mm: 65, shaft2_mm: 60, shaft_gap_mm: 200, power_kw: 75, speed_rpm: 2970}}
- {language: ru, text: "Шаговик, 2 Нм, 600 об/мин, с 8 мм на 10 мм, чтоб не люфтила",
   duty: {torque_nm: 2, speed_rpm: 600, shaft1_mm: 8, shaft2_mm: 10, backlash_free: true}, may: {driver: servo}}
- {language: ru, text: "Шестицилиндровый дизель 180 кВт, 2100 об/мин, маховик SAE 11,5, гидронасос",
   duty: {driver: combustion_engine, power_kw: 180, speed_rpm: 2100, sae_flange: '11.5'}, may: {hydrostatic: true, flange_mounted: true}}
- {language: ru, text: "Мешалка, зона двадцать один, 3 кВт, 1420 об/мин",
   duty: {atex_zone: 21, power_kw: 3, speed_rpm: 1420}}
- {language: ru, text: "Если вставка развалится, привод должен разъединиться. 200 Нм, 1450 об/мин",
   duty: {fail_safe: false, torque_nm: 200, speed_rpm: 1450}}
- {language: ru, text: "Груз не должен упасть даже при разрушении эластомера. Таль 22 кВт 975 об/мин",
   duty: {fail_safe: true, power_kw: 22, speed_rpm: 975}}
- {language: ru, text: "Тепловое удлинение вала около 3 мм, 500 кВт, 2985 об/мин",
   duty: {axial_mm: 3, power_kw: 500, speed_rpm: 2985}}
- {language: ru, text: "Центрифуга включается 4 раза в час, 37 кВт, 1475 об/мин, инерция барабана 45 кг·м²",
   duty: {starts_per_hour: 4, power_kw: 37, speed_rpm: 1475, load_inertia_kgm2: 45}}
- {language: ru, text: "Работа 16 часов в сутки, 5 пусков в час, удары умеренные, 30 кВт, 1470 об/мин",
   duty: {starts_per_hour: 5, shock: medium, power_kw: 30, speed_rpm: 1470}}
- {language: ru, text: "Лучше чугунные полумуфты. 700 Нм, 980 об/мин, по 60 мм с обеих сторон",
   duty: {hub_material: cast_iron, torque_nm: 700, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 60}}
- {language: ru, text: "Должна работать всухую, без масла. 2 кНм, 500 об/мин",
   duty: {lubrication_free: true, torque_nm: 2000, speed_rpm: 500}}
- {language: ru, text: "Валы надо изолировать друг от друга. 400 кВт, 1490 об/мин",
   duty: {electrically_insulating: true, power_kw: 400, speed_rpm: 1490}}
- {language: ru, text: "Вращается только по часовой. 7,5 кВт 2900 об/мин",
   duty: {power_kw: 7.5, speed_rpm: 2900}, may: {reversing: false}}
- {language: ru, text: "Звёздочку надо менять так, чтобы не двигать двигатель. 132 кВт, 1485 об/мин",
   duty: {element_change_in_place: true, power_kw: 132, speed_rpm: 1485}}
- {language: ru, text: "Шарнир на 30 градусов, 40 Нм, 300 об/мин, отверстия 16 мм",
   duty: {task: joint, angular_deg: 30, torque_nm: 40, speed_rpm: 300, shaft1_mm: 16, shaft2_mm: 16}}
- {language: ru, text: "ШВП с шагом 10 мм, стол 300 кг, серво 8 Нм, пиковый 24 Нм, 3000 об/мин",
   duty: {screw_pitch_mm: 10, moved_mass_kg: 300, driver: servo, torque_nm: 8, drive_peak_nm: 24, speed_rpm: 3000}, may: {servo_drive: positioning}}
- {language: ru, text: "Вентилятору требуется 210 Нм, двигатель выдаёт 240 Нм, 1470 об/мин",
   duty: {load_torque_nm: 210, torque_nm: 240, speed_rpm: 1470}}
- {language: ru, text: "Муфта должна влезть в 140 мм. 22 кВт, 1470 об/мин",
   duty: {power_kw: 22, speed_rpm: 1470, max_outer_diameter_mm: 140}}
- {language: ru, text: "Вакуумный насос 5,5квт 1450 об/м вал двиг ф38 вал насоса ф32 темп. 50гр",
   duty: {power_kw: 5.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 32, temperature_c: 50}}
- {language: ru, text: "Вращение левое и правое, 2,2 кВт, 940 об/мин",
   duty: {reversing: true, power_kw: 2.2, speed_rpm: 940}}
- {language: ru, text: "Муфта с тормозным диском 315 мм, 45 кВт, 1480 об/мин, валы 60/65",
   duty: {brake: disc, power_kw: 45, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 65}}
- {language: ru, text: "Биение вала 0,05 мм, вылет вала 110 мм, диаметр 42 мм, 11 кВт, 1460 об/мин",
   duty: {power_kw: 11, speed_rpm: 1460, shaft1_mm: 42}, may: {radial_mm: 0.05, shaft2_mm: 42}}
- {language: ru, text: "Вал выступает на 80 мм, диаметр вала 38 мм, 7,5 кВт, 1450 об/мин",
   duty: {power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38}, may: {shaft2_mm: 38}}
- {language: en, text: "Hi team, customer is after a coupling for a lobe pump. 5.5kW geared motor, 280rpm output, 35mm to 30mm. Cheers",
   duty: {power_kw: 5.5, speed_rpm: 280, shaft1_mm: 35, shaft2_mm: 30, application: [pump]}}
- {language: en, text: "The driven shaft is 2 inches, the driving one 1 7/8 inches; 40 hp, 1180 rpm",
   duty: {shaft2_mm: 50.8, shaft1_mm: 47.625, power_kw: 29.83, speed_rpm: 1180}}
- {language: en, text: "Nameplate says 22 kW, 400/690 V, 41 A, 1470 min-1, IE3. It turns a paddle mixer.",
   duty: {power_kw: 22, speed_rpm: 1470, application: [mix]}}
- {language: en, text: "max 2500 rpm, max torque 300 Nm, nominal 120 Nm, max temp 70 °C",
   duty: {speed_rpm: 2500, drive_peak_nm: 300, torque_nm: 120, temperature_c: 70}}
- {language: en, text: "Shafts are 40 mm with a 12 mm key. 7.5 kW, 960 rpm",
   duty: {shaft1_mm: 40, shaft2_mm: 40, power_kw: 7.5, speed_rpm: 960}, may: {keyway: true}}
- {language: en, text: "Pump in a tank farm, classified Zone 1. Power 30 kW; speed 2950 rpm; spacer 140 mm.",
   duty: {atex_zone: 1, power_kw: 30, speed_rpm: 2950, shaft_gap_mm: 140}}
- {language: en, text: "It's outside the Ex zone. 11 kW 1455 rpm, fan",
   duty: {power_kw: 11, speed_rpm: 1455}}
- {language: en, text: "Conveyor jams now and then, so we see heavy shocks. 15 kW, 1460 rpm",
   duty: {shock: heavy, power_kw: 15, speed_rpm: 1460}}
- {language: en, text: "Coupling for a vertical turbine pump, 55 kW, 1480 rpm",
   duty: {vertical: true, power_kw: 55, speed_rpm: 1480}}
- {language: en, text: "The machine is driven by a hydraulic motor at 400 rpm with 650 Nm. Winch.",
   duty: {driver: hydraulic_motor, speed_rpm: 400, torque_nm: 650, application: [winch]}}
- {language: en, text: "Alignment is within 0.1 mm radially and 0.2° angularly. 45 kW 2960 rpm",
   duty: {radial_mm: 0.1, angular_deg: 0.2, power_kw: 45, speed_rpm: 2960}}
- {language: en, text: "I don't need it to be backlash free, just cheap. 3 kW 1420 rpm",
   duty: {power_kw: 3, speed_rpm: 1420}, may: {backlash_free: false}}
- {language: en, text: "The drive changes direction about 10 times a minute. 1.5 kW 1400 rpm",
   duty: {reversing: true, power_kw: 1.5, speed_rpm: 1400}, may: {starts_per_hour: 600}}
- {language: en, text: "Stainless hubs for a dairy, 0.75 kW, 1390 rpm, 19 mm shafts",
   duty: {hub_material: stainless_steel, power_kw: 0.75, speed_rpm: 1390, shaft1_mm: 19, shaft2_mm: 19}, may: {corrosion_resistant: true}}
- {language: en, text: "We are changing the motor and the direction of the project; 4 kW 1440 rpm",
   duty: {power_kw: 4, speed_rpm: 1440}}
- {language: en, text: "The crusher can hit 4000 Nm when a stone sticks. Motor 110 kW, 990 rpm.",
   duty: {power_kw: 110, speed_rpm: 990, load_peak_nm: 4000}}
- {language: en, text: "Piston compressor, strong torsional vibration, 37 kW, 980 rpm",
   duty: {torsional_vibration: true, power_kw: 37, speed_rpm: 980}}
- {language: en, text: "Bore 1: 24 mm, bore 2: 28 mm, gap 18 mm, OD limit 70 mm, 35 Nm, 1400 rpm",
   duty: {shaft1_mm: 24, shaft2_mm: 28, shaft_gap_mm: 18, max_outer_diameter_mm: 70, torque_nm: 35, speed_rpm: 1400}}
- {language: en, text: "Temperatures between 5 and 40 degrees, 18.5 kW, 2940 rpm, 2 starts per hour",
   duty: {min_temperature_c: 5, temperature_c: 40, power_kw: 18.5, speed_rpm: 2940, starts_per_hour: 2}}
- {language: en, text: "Motor 15 kW / 1460 rpm with 42 mm shaft. The gearbox input is 38 mm, ratio 25.",
   duty: {power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 38}, may: {gear_ratio: 25}}
- {language: en, text: "Replacing a chain coupling on a screw conveyor: 900 Nm, 45 rpm, both ends 60 mm",
   duty: {torque_nm: 900, speed_rpm: 45, shaft1_mm: 60, shaft2_mm: 60}}
- {language: en, text: "A torque sensor is already installed. I only need a coupling: 200 Nm, 3000 rpm",
   duty: {torque_nm: 200, speed_rpm: 3000}}
- {language: en, text: "Steam turbine driving a feed pump, 400 kW, 4500 rpm, DBSE 250",
   duty: {driver: turbine, power_kw: 400, speed_rpm: 4500, shaft_gap_mm: 250}}
- {language: en, text: "Need it torsionally stiff and with no maintenance, 800 Nm, 3000 rpm",
   duty: {torsionally_rigid: true, lubrication_free: true, torque_nm: 800, speed_rpm: 3000}}
- {language: en, text: "Pump on a 500 litre tank, 7.5 kW, 1450 rpm, coupling bores 38 and 25",
   duty: {power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 25}}
- {language: en, text: "The fan weighs 120 kg and is 900 mm across. 11 kW, 970 rpm",
   duty: {power_kw: 11, speed_rpm: 970}}
- {language: en, text: "Lathe main drive, 7.5 kW, up to 4000 rpm",
   duty: {power_kw: 7.5, speed_rpm: 4000, application: [lathe]}, may: {servo_drive: spindle}}
- {language: pl, text: "Cześć, klient pyta o sprzęgło do pompy krzywkowej. Motoreduktor 5,5kW, 280 obr/min na wyjściu, 35mm na 30mm.",
   duty: {power_kw: 5.5, speed_rpm: 280, shaft1_mm: 35, shaft2_mm: 30, application: [pomp]}}
- {language: pl, text: "Wał napędzany ma 50 mm, napędzający 48 mm; 40 KM, 1180 obr/min",
   duty: {shaft2_mm: 50, shaft1_mm: 48, power_kw: 29.42, speed_rpm: 1180}}
- {language: pl, text: "Na tabliczce: 22 kW, 400/690 V, 41 A, 1470 min-1, IE3. Napędza mieszalnik łopatowy.",
   duty: {power_kw: 22, speed_rpm: 1470, application: [miesz]}}
- {language: pl, text: "maks. 2500 obr/min, moment maks. 300 Nm, znam. 120 Nm, temp. maks. 70°C",
   duty: {speed_rpm: 2500, drive_peak_nm: 300, torque_nm: 120, temperature_c: 70}}
- {language: pl, text: "Wały 40 mm z wpustem 12 mm. 7,5 kW, 960 obr/min",
   duty: {shaft1_mm: 40, shaft2_mm: 40, power_kw: 7.5, speed_rpm: 960}, may: {keyway: true}}
- {language: pl, text: "Pompa w bazie paliw, obszar zaliczony do strefy 1. Moc 30 kW; obroty 2950; tuleja dystansowa 140 mm.",
   duty: {atex_zone: 1, power_kw: 30, speed_rpm: 2950, shaft_gap_mm: 140}}
- {language: pl, text: "Przenośnik czasem się zacina, więc są mocne uderzenia. 15 kW, 1460 obr/min",
   duty: {shock: heavy, power_kw: 15, speed_rpm: 1460}}
- {language: pl, text: "Maszynę napędza silnik hydrauliczny, 400 obr/min i 650 Nm. Wciągarka.",
   duty: {driver: hydraulic_motor, speed_rpm: 400, torque_nm: 650}}
- {language: pl, text: "Osiowanie z dokładnością 0,1 mm promieniowo i 0,2° kątowo. 45 kW 2960 obr/min",
   duty: {radial_mm: 0.1, angular_deg: 0.2, power_kw: 45, speed_rpm: 2960}}
- {language: pl, text: "Nie musi być bezluzowe, byle tanie. 3 kW 1420 obr/min",
   duty: {power_kw: 3, speed_rpm: 1420}, may: {backlash_free: false}}
- {language: pl, text: "Piasty z nierdzewki, mleczarnia, 0,75 kW, 1390 obr/min, wałki 19 mm",
   duty: {hub_material: stainless_steel, power_kw: 0.75, speed_rpm: 1390, shaft1_mm: 19, shaft2_mm: 19}, may: {corrosion_resistant: true}}
- {language: pl, text: "Kruszarka potrafi szarpnąć 4000 Nm. Silnik 110 kW, 990 obr/min.",
   duty: {power_kw: 110, speed_rpm: 990, load_peak_nm: 4000}, may: {shock: heavy}}
- {language: pl, text: "Otwór 1: 24 mm, otwór 2: 28 mm, odstęp 18 mm, średnica sprzęgła do 70 mm, 35 Nm, 1400 obr/min",
   duty: {shaft1_mm: 24, shaft2_mm: 28, shaft_gap_mm: 18, max_outer_diameter_mm: 70, torque_nm: 35, speed_rpm: 1400}}
- {language: pl, text: "Temperatury między 5 a 40 stopni, 18,5 kW, 2940 obr/min, 2 rozruchy na godzinę",
   duty: {min_temperature_c: 5, temperature_c: 40, power_kw: 18.5, speed_rpm: 2940, starts_per_hour: 2}}
- {language: pl, text: "Silnik 15 kW / 1460 obr/min z wałem 42 mm. Wejście przekładni 38 mm, przełożenie 25.",
   duty: {power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 38}, may: {gear_ratio: 25}}
- {language: pl, text: "Wymieniamy sprzęgło łańcuchowe na podajniku ślimakowym: 900 Nm, 45 obr/min, oba końce 60 mm",
   duty: {torque_nm: 900, speed_rpm: 45, shaft1_mm: 60, shaft2_mm: 60}}
- {language: pl, text: "Czujnik momentu już mamy. Potrzebne tylko sprzęgło: 200 Nm, 3000 obr/min",
   duty: {torque_nm: 200, speed_rpm: 3000}}
- {language: pl, text: "Ma być sztywne skrętnie i bez konserwacji, 800 Nm, 3000 obr/min",
   duty: {torsionally_rigid: true, lubrication_free: true, torque_nm: 800, speed_rpm: 3000}}
- {language: pl, text: "Pompa na zbiorniku 500 l, 7,5 kW, 1450 obr/min, otwory sprzęgła 38 i 25",
   duty: {power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 25}}
- {language: pl, text: "Średnie obciążenie 200 Nm, 960 obr/min, śr. wału 45",
   duty: {speed_rpm: 960}, may: {torque_nm: 200, load_torque_nm: 200, shaft1_mm: 45, shaft2_mm: 45}}
- {language: pl, text: "Sprężarka tłokowa, występują drgania skrętne, 37 kW, 980 obr/min",
   duty: {torsional_vibration: true, power_kw: 37, speed_rpm: 980}}
- {language: pl, text: "Sprzęgło z otworem maks. 42 mm, 11 kW, 1460 obr/min",
   duty: {power_kw: 11, speed_rpm: 1460}, may: {shaft1_mm: 42, shaft2_mm: 42}}
- {language: pl, text: "Sprzęgło fi 38 na fi 42, 7,5 kW, 1450 obr/min",
   duty: {shaft1_mm: 38, shaft2_mm: 42, power_kw: 7.5, speed_rpm: 1450}}
- {language: pl, text: "Dmuchawa Rootsa 22kW 2940obr/min, układ poziomy, otoczenie +45C",
   duty: {power_kw: 22, speed_rpm: 2940, temperature_c: 45}, may: {vertical: false}}
- {language: pl, text: "Moment 1,2 kNm, 300 obr/min, strona napędu 70 mm, strona odbioru 75 mm",
   duty: {torque_nm: 1200, speed_rpm: 300, shaft1_mm: 70, shaft2_mm: 75}}
- {language: pl, text: "Wentylatory dachowe, 3 sztuki, po 2,2 kW, 1420 obr/min",
   duty: {power_kw: 2.2, speed_rpm: 1420, application: [wentyl]}}
- {language: ru, text: "Привет, клиент просит муфту на кулачковый насос. Мотор-редуктор 5,5кВт, на выходе 280 об/мин, 35мм на 30мм.",
   duty: {power_kw: 5.5, speed_rpm: 280, shaft1_mm: 35, shaft2_mm: 30, application: [насос]}}
- {language: ru, text: "Ведомый вал 50 мм, ведущий 48 мм; 40 л.с., 1180 об/мин",
   duty: {shaft2_mm: 50, shaft1_mm: 48, power_kw: 29.42, speed_rpm: 1180}}
- {language: ru, text: "На шильдике: 22 кВт, 380/660 В, 41 А, 1470 мин-1, IE3. Крутит лопастной смеситель.",
   duty: {power_kw: 22, speed_rpm: 1470, application: [смес]}}
- {language: ru, text: "макс. 2500 об/мин, момент макс. 300 Нм, ном. 120 Нм, темп. макс. 70°C",
   duty: {speed_rpm: 2500, drive_peak_nm: 300, torque_nm: 120, temperature_c: 70}}
- {language: ru, text: "Валы 40 мм со шпонкой 12 мм. 7,5 кВт, 960 об/мин",
   duty: {shaft1_mm: 40, shaft2_mm: 40, power_kw: 7.5, speed_rpm: 960}, may: {keyway: true}}
- {language: ru, text: "Насос на нефтебазе, помещение отнесено к зоне 1. Мощность 30 кВт; обороты 2950; проставка 140 мм.",
   duty: {atex_zone: 1, power_kw: 30, speed_rpm: 2950, shaft_gap_mm: 140}}
- {language: ru, text: "Конвейер иногда клинит, поэтому бывают сильные удары. 15 кВт, 1460 об/мин",
   duty: {shock: heavy, power_kw: 15, speed_rpm: 1460}}
- {language: ru, text: "Привод от гидромотора, 400 об/мин и 650 Нм. Лебёдка.",
   duty: {driver: hydraulic_motor, speed_rpm: 400, torque_nm: 650}}
- {language: ru, text: "Центровка в пределах 0,1 мм по радиусу и 0,2° по углу. 45 кВт 2960 об/мин",
   duty: {radial_mm: 0.1, angular_deg: 0.2, power_kw: 45, speed_rpm: 2960}}
- {language: ru, text: "Безлюфтовая не обязательно, главное дешевле. 3 кВт 1420 об/мин",
   duty: {power_kw: 3, speed_rpm: 1420}, may: {backlash_free: false}}
- {language: ru, text: "Дробилка может дать до 4000 Нм при заклинивании. Двигатель 110 кВт, 990 об/мин.",
   duty: {power_kw: 110, speed_rpm: 990, load_peak_nm: 4000}}
- {language: ru, text: "Отверстие 1: 24 мм, отверстие 2: 28 мм, зазор 18 мм, диаметр муфты до 70 мм, 35 Нм, 1400 об/мин",
   duty: {shaft1_mm: 24, shaft2_mm: 28, shaft_gap_mm: 18, max_outer_diameter_mm: 70, torque_nm: 35, speed_rpm: 1400}}
- {language: ru, text: "Двигатель 15 кВт / 1460 об/мин с валом 42 мм. Вход редуктора 38 мм, передаточное 25.",
   duty: {power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 38}, may: {gear_ratio: 25}}
- {language: ru, text: "Меняем цепную муфту на шнеке: 900 Нм, 45 об/мин, оба конца 60 мм",
   duty: {torque_nm: 900, speed_rpm: 45, shaft1_mm: 60, shaft2_mm: 60}}
- {language: ru, text: "Датчик момента уже стоит. Нужна только муфта: 200 Нм, 3000 об/мин",
   duty: {torque_nm: 200, speed_rpm: 3000}}
- {language: ru, text: "Паровая турбина на питательный насос, 400 кВт, 4500 об/мин, между торцами валов 250",
   duty: {driver: turbine, power_kw: 400, speed_rpm: 4500, shaft_gap_mm: 250}}
- {language: ru, text: "Нужна жёсткая на кручение и без обслуживания, 800 Нм, 3000 об/мин",
   duty: {torsionally_rigid: true, lubrication_free: true, torque_nm: 800, speed_rpm: 3000}}
- {language: ru, text: "Насос на баке 500 л, 7,5 кВт, 1450 об/мин, расточки муфты 38 и 25",
   duty: {power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 25}}
- {language: ru, text: "Муфта ф38 на ф42, 7,5 кВт, 1450 об/мин",
   duty: {shaft1_mm: 38, shaft2_mm: 42, power_kw: 7.5, speed_rpm: 1450}}
- {language: ru, text: "Момент 1,2 кН·м, 300 об/мин, со стороны привода 70 мм, со стороны механизма 75 мм",
   duty: {torque_nm: 1200, speed_rpm: 300, shaft1_mm: 70, shaft2_mm: 75}}
- {language: ru, text: "Крышные вентиляторы, 3 штуки, по 2,2 кВт, 1420 об/мин",
   duty: {power_kw: 2.2, speed_rpm: 1420, application: [вентил]}}
- {language: ru, text: "Нужна муфта до 3000 об/мин на момент не менее 250 Нм, валы 35",
   duty: {speed_rpm: 3000, torque_nm: 250, shaft1_mm: 35, shaft2_mm: 35}}
- {language: ru, text: "Температура не ниже -40, 55 кВт, 1480 об/мин, исполнение УХЛ1",
   duty: {min_temperature_c: -40, power_kw: 55, speed_rpm: 1480}}
- {language: ru, text: "АИР180М4, 30 кВт, 1470 об/мин, насос К100-65-200",
   duty: {power_kw: 30, speed_rpm: 1470}, may: {shaft1_mm: 55}}
- {language: ru, text: "Горизонтальный насос, 11 кВт, 2900 об/мин, зона 2, пуск 1 раз в час",
   duty: {power_kw: 11, speed_rpm: 2900, atex_zone: 2, starts_per_hour: 1}, may: {vertical: false}}
- {language: ru, text: "Поршневой компрессор, есть крутильные колебания, 37 кВт, 980 об/мин",
   duty: {torsional_vibration: true, power_kw: 37, speed_rpm: 980}}
- {language: ru, text: "Ступицы из нержавейки, молокозавод, 0,75 кВт, 1390 об/мин, валы 19 мм",
   duty: {hub_material: stainless_steel, power_kw: 0.75, speed_rpm: 1390, shaft1_mm: 19, shaft2_mm: 19}}
- {language: en, text: "Dear Sirs, kindly advise a suitable coupling for a bucket elevator. Installed power is 30 kW, the speed being 1475 rpm. The motor journal measures 55 mm and that of the gear unit 45 mm.",
   duty: {power_kw: 30, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 45, application: [elev]}}
- {language: en, text: "2.2kw 2850rpm 24mm 19mm water pump",
   duty: {power_kw: 2.2, speed_rpm: 2850, shaft1_mm: 24, shaft2_mm: 19}}
- {language: en, text: "What would you put on a 160 kW rock crusher doing 985 rpm? It's about 40 °C in the shed.",
   duty: {power_kw: 160, speed_rpm: 985, temperature_c: 40, application: [crush]}}
- {language: en, text: "T = 850 Nm; n = 740 1/min; d1 = 65; d2 = 70; z = 20/h",
   duty: {torque_nm: 850, speed_rpm: 740, shaft1_mm: 65, shaft2_mm: 70, starts_per_hour: 20}}
- {language: en, text: "Blower, 45 kW, 2960 rpm. Hazardous area: none. Keyed shafts.",
   duty: {power_kw: 45, speed_rpm: 2960, keyway: true}}
- {language: en, text: "Flour mill, dust explosion zone 22, roller mill 18.5 kW 970 rpm",
   duty: {atex_zone: 22, power_kw: 18.5, speed_rpm: 970}}
- {language: en, text: "The motor shaft is 48 mm, the pump's is 6 mm smaller. 22 kW, 2940 rpm",
   duty: {shaft1_mm: 48, power_kw: 22, speed_rpm: 2940}, may: {shaft2_mm: 42}}
- {language: en, text: "Largest OD we can accept is 105 mm. 130 Nm, 2900 rpm",
   duty: {max_outer_diameter_mm: 105, torque_nm: 130, speed_rpm: 2900}}
- {language: en, text: "Continuous torque 60 Nm with brief peaks of 150 Nm, 1500 rpm, reversing duty",
   duty: {torque_nm: 60, drive_peak_nm: 150, speed_rpm: 1500, reversing: true}}
- {language: en, text: "Motor peak 500 Nm, load peak 750 Nm, rated 200 Nm, 1450 rpm",
   duty: {drive_peak_nm: 500, load_peak_nm: 750, torque_nm: 200, speed_rpm: 1450}}
- {language: en, text: "There is a distance of 250 mm from one shaft end to the other. 55 kW, 2965 rpm",
   duty: {shaft_gap_mm: 250, power_kw: 55, speed_rpm: 2965}}
- {language: en, text: "Ambient can reach 75 °C next to the kiln. 11 kW, 960 rpm, fan",
   duty: {temperature_c: 75, power_kw: 11, speed_rpm: 960}}
- {language: en, text: "Should keep turning even with a destroyed spider, 350 Nm, 1450 rpm",
   duty: {fail_safe: true, torque_nm: 350, speed_rpm: 1450}}
- {language: en, text: "Smooth shafts without keyways, 12 and 14 mm, servo 4 Nm, 4000 rpm",
   duty: {keyway: false, shaft1_mm: 12, shaft2_mm: 14, driver: servo, torque_nm: 4, speed_rpm: 4000}}
- {language: en, text: "It gets sprayed with sea water. 4 kW, 1440 rpm",
   duty: {medium: [water], power_kw: 4, speed_rpm: 1440}, may: {corrosion_resistant: true}}
- {language: en, text: "The pump is 20 years old, the motor new: 15 kW, 2930 rpm, 42 mm",
   duty: {power_kw: 15, speed_rpm: 2930}, may: {shaft1_mm: 42}}
- {language: en, text: "Sawmill, circular saw with a 900 mm blade, 37 kW, 1470 rpm",
   duty: {power_kw: 37, speed_rpm: 1470, application: [saw]}}
- {language: en, text: "Belt 800 mm wide at 1.5 m/s, drum 400 mm, 11 kW, 72 rpm, drum shaft 80 mm",
   duty: {power_kw: 11, speed_rpm: 72, shaft2_mm: 80}}
- {language: en, text: "Will a ROTEX 42 take 18.5 kW at 1465 rpm with 48 and 42 mm shafts?",
   duty: {family: rotex, size: '42', power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 42}}
- {language: en, text: "Overload clutch, running torque 150 Nm, to release at 250 Nm, 30 mm shaft, 100 rpm",
   duty: {task: torque_limiter, torque_nm: 150, set_torque_nm: 250, shaft1_mm: 30, speed_rpm: 100}}
- {language: en, text: "Mag drive for a stirrer, 7 Nm, 500 rpm, PEEK shroud",
   duty: {task: magnetic_coupling, torque_nm: 7, speed_rpm: 500, shroud: peek}}
- {language: en, text: "Fan inertia is 3.2 kg m2 and the rotor 0.09 kg m2; 15 kW 1460 rpm, DOL start",
   duty: {load_inertia_kgm2: 3.2, drive_inertia_kgm2: 0.09, power_kw: 15, speed_rpm: 1460}}
- {language: en, text: "We need to allow for 1.5 mm of axial movement and an offset of 0.25 mm. 90 kW, 1480 rpm",
   duty: {axial_mm: 1.5, radial_mm: 0.25, power_kw: 90, speed_rpm: 1480}}
- {language: en, text: "No shocks to speak of, one start a day, 75 kW, 2975 rpm",
   duty: {power_kw: 75, speed_rpm: 2975}, may: {shock: light, starts_per_hour: 0.0417}}
- {language: en, text: "Aluminium frame motor 4 kW 1440 rpm driving a dosing pump",
   duty: {power_kw: 4, speed_rpm: 1440}}
- {language: en, text: "Speed 1480 rpm, power 55 kilowatts, minimum temperature minus 35",
   duty: {speed_rpm: 1480, power_kw: 55, min_temperature_c: -35}}
- {language: en, text: "Disc brake on the coupling, 500 mm disc, 110 kW, 990 rpm",
   duty: {brake: disc, power_kw: 110, speed_rpm: 990}}
- {language: pl, text: "Szanowni Państwo, proszę o dobór sprzęgła do elewatora. Moc zainstalowana wynosi 30 kW, prędkość 1475 obr/min. Czop silnika ma 55 mm, natomiast przekładni 45 mm.",
   duty: {power_kw: 30, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 45}}
- {language: pl, text: "2,2kw 2850obr 24mm 19mm pompa wody",
   duty: {power_kw: 2.2, speed_rpm: 2850, shaft1_mm: 24, shaft2_mm: 19}}
- {language: pl, text: "Co dać na kruszarkę 160 kW przy 985 obrotach? W wiacie jest około 40°C.",
   duty: {power_kw: 160, speed_rpm: 985, temperature_c: 40}}
- {language: pl, text: "M = 850 Nm; n = 740 1/min; d1 = 65; d2 = 70",
   duty: {torque_nm: 850, speed_rpm: 740, shaft1_mm: 65, shaft2_mm: 70}}
- {language: pl, text: "Dmuchawa 45 kW, 2960 obr/min. ATEX: nie. Wały z wpustami.",
   duty: {power_kw: 45, speed_rpm: 2960, keyway: true}}
- {language: pl, text: "Młyn zbożowy, zagrożenie wybuchem pyłu, strefa 22, 18,5 kW 970 obr/min",
   duty: {atex_zone: 22, power_kw: 18.5, speed_rpm: 970}}
- {language: pl, text: "Największa dopuszczalna średnica sprzęgła to 105 mm. 130 Nm, 2900 obr/min",
   duty: {max_outer_diameter_mm: 105, torque_nm: 130, speed_rpm: 2900}}
- {language: pl, text: "Moment ciągły 60 Nm, krótkie piki 150 Nm, 1500 obr/min, praca rewersyjna",
   duty: {torque_nm: 60, drive_peak_nm: 150, speed_rpm: 1500, reversing: true}}
- {language: pl, text: "Od końca jednego wału do drugiego jest 250 mm. 55 kW, 2965 obr/min",
   duty: {shaft_gap_mm: 250, power_kw: 55, speed_rpm: 2965}}
- {language: pl, text: "Przy piecu temperatura potrafi dojść do 90°C. 11 kW, 960 obr/min, wentylator",
   duty: {temperature_c: 90, power_kw: 11, speed_rpm: 960}}
- {language: pl, text: "Ma przenosić napęd nawet ze zniszczoną wkładką, 350 Nm, 1450 obr/min",
   duty: {fail_safe: true, torque_nm: 350, speed_rpm: 1450}}
- {language: pl, text: "Jest ochlapywane wodą morską. 4 kW, 1440 obr/min",
   duty: {medium: [wod], power_kw: 4, speed_rpm: 1440}, may: {corrosion_resistant: true}}
- {language: pl, text: "Tartak, piła z tarczą 900 mm, 37 kW, 1470 obr/min",
   duty: {power_kw: 37, speed_rpm: 1470}}
- {language: pl, text: "Taśma 800 mm, 1,5 m/s, bęben 400 mm, 11 kW, 72 obr/min, wał bębna 80 mm",
   duty: {power_kw: 11, speed_rpm: 72, shaft2_mm: 80}}
- {language: pl, text: "Czy ROTEX 42 wytrzyma 18,5 kW przy 1465 obr/min na wałach 48 i 42?",
   duty: {family: rotex, size: '42', power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 42}}
- {language: pl, text: "Sprzęgło przeciążeniowe, moment roboczy 150 Nm, ma puścić przy 250 Nm, wał 30, 100 obr/min",
   duty: {task: torque_limiter, torque_nm: 150, set_torque_nm: 250, shaft1_mm: 30, speed_rpm: 100}}
- {language: pl, text: "Trzeba skompensować 1,5 mm ruchu osiowego i 0,25 mm przesunięcia promieniowego. 90 kW, 1480 obr/min",
   duty: {axial_mm: 1.5, radial_mm: 0.25, power_kw: 90, speed_rpm: 1480}}
- {language: pl, text: "Silnik w korpusie aluminiowym 4 kW 1440 obr/min, pompa dozująca",
   duty: {power_kw: 4, speed_rpm: 1440}}
- {language: pl, text: "Obroty 1480, moc 55 kilowatów, najniższa temperatura minus 35",
   duty: {speed_rpm: 1480, power_kw: 55, min_temperature_c: -35}}
- {language: pl, text: "Szczyt po stronie silnika 500 Nm, po stronie maszyny 750 Nm, znamionowo 200 Nm, 1450 obr/min",
   duty: {drive_peak_nm: 500, load_peak_nm: 750, torque_nm: 200, speed_rpm: 1450}}
- {language: pl, text: "Oś silnika jest 0,3 mm wyżej niż oś pompy. 22 kW, 2940 obr/min",
   duty: {power_kw: 22, speed_rpm: 2940}, may: {radial_mm: 0.3}}
- {language: pl, text: "Prasa hydrauliczna, pompa zębata, 11 kW, 1460 obr/min, wał pompy 25, wał silnika 42",
   duty: {power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 25}}
- {language: pl, text: "Wał pionowy, mieszadło 7,5 kW, 120 obr/min, średnice 60 oraz 65",
   duty: {vertical: true, power_kw: 7.5, speed_rpm: 120, shaft1_mm: 60, shaft2_mm: 65}}
- {language: pl, text: "Do 30 startów na godzinę, współczynnik pracy 1,5, 5,5 kW, 1450 obr/min",
   duty: {starts_per_hour: 30, service_factor: 1.5, power_kw: 5.5, speed_rpm: 1450}}
- {language: pl, text: "Tuleja rozprężna, wał 45, piasta ze stali o granicy plastyczności 300 MPa, 800 Nm",
   duty: {task: clamping_set, shaft1_mm: 45, hub_yield_mpa: 300, torque_nm: 800}, may: {hub_material: steel}}
- {language: pl, text: "Zbiornik stalowy 400 litrów",
   duty: {task: hydraulics, component: tank, tank_volume_l: 400, component_material: steel}}
- {language: ru, text: "Уважаемые коллеги, просим подобрать муфту для элеватора. Установленная мощность составляет 30 кВт, частота вращения 1475 об/мин. Конец вала двигателя 55 мм, редуктора — 45 мм.",
   duty: {power_kw: 30, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 45}}
- {language: ru, text: "2,2квт 2850об 24мм 19мм водяной насос",
   duty: {power_kw: 2.2, speed_rpm: 2850, shaft1_mm: 24, shaft2_mm: 19}}
- {language: ru, text: "Что поставить на дробилку 160 кВт при 985 оборотах? Под навесом около 40°C.",
   duty: {power_kw: 160, speed_rpm: 985, temperature_c: 40}}
- {language: ru, text: "М = 850 Нм; n = 740 1/мин; d1 = 65; d2 = 70",
   duty: {torque_nm: 850, speed_rpm: 740, shaft1_mm: 65, shaft2_mm: 70}}
- {language: ru, text: "Воздуходувка 45 кВт, 2960 об/мин. Взрывоопасность: нет. Валы со шпонками.",
   duty: {power_kw: 45, speed_rpm: 2960, keyway: true}}
- {language: ru, text: "Мукомольный цех, взрывоопасная пыль, зона класса 22, 18,5 кВт 970 об/мин",
   duty: {atex_zone: 22, power_kw: 18.5, speed_rpm: 970}}
- {language: ru, text: "Наибольший допустимый диаметр муфты 105 мм. 130 Нм, 2900 об/мин",
   duty: {max_outer_diameter_mm: 105, torque_nm: 130, speed_rpm: 2900}}
- {language: ru, text: "Длительный момент 60 Нм, короткие пики 150 Нм, 1500 об/мин, реверсивный режим",
   duty: {torque_nm: 60, drive_peak_nm: 150, speed_rpm: 1500, reversing: true}}
- {language: ru, text: "От торца одного вала до другого 250 мм. 55 кВт, 2965 об/мин",
   duty: {shaft_gap_mm: 250, power_kw: 55, speed_rpm: 2965}}
- {language: ru, text: "У печи температура поднимается до 90°C. 11 кВт, 960 об/мин, вентилятор",
   duty: {temperature_c: 90, power_kw: 11, speed_rpm: 960}}
- {language: ru, text: "Должна передавать момент даже с разрушенной звёздочкой, 350 Нм, 1450 об/мин",
   duty: {fail_safe: true, torque_nm: 350, speed_rpm: 1450}}
- {language: ru, text: "Её забрызгивает морской водой. 4 кВт, 1440 об/мин",
   duty: {medium: [вод], power_kw: 4, speed_rpm: 1440}, may: {corrosion_resistant: true}}
- {language: ru, text: "Лента 800 мм, 1,5 м/с, барабан 400 мм, 11 кВт, 72 об/мин, вал барабана 80 мм",
   duty: {power_kw: 11, speed_rpm: 72, shaft2_mm: 80}}
- {language: ru, text: "Выдержит ли ROTEX 42 18,5 кВт при 1465 об/мин на валах 48 и 42?",
   duty: {family: rotex, size: '42', power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 42}}
- {language: ru, text: "Предохранительная муфта, рабочий момент 150 Нм, должна сработать при 250 Нм, вал 30, 100 об/мин",
   duty: {task: torque_limiter, torque_nm: 150, set_torque_nm: 250, shaft1_mm: 30, speed_rpm: 100}}
- {language: ru, text: "Надо скомпенсировать 1,5 мм осевого хода и 0,25 мм радиального смещения. 90 кВт, 1480 об/мин",
   duty: {axial_mm: 1.5, radial_mm: 0.25, power_kw: 90, speed_rpm: 1480}}
- {language: ru, text: "Двигатель в корпусе из алюминия 4 кВт 1440 об/мин, насос-дозатор",
   duty: {power_kw: 4, speed_rpm: 1440}}
- {language: ru, text: "Обороты 1480, мощность 55 киловатт, самая низкая температура минус 35",
   duty: {speed_rpm: 1480, power_kw: 55, min_temperature_c: -35}}
- {language: ru, text: "Пик со стороны двигателя 500 Нм, со стороны машины 750 Нм, номинально 200 Нм, 1450 об/мин",
   duty: {drive_peak_nm: 500, load_peak_nm: 750, torque_nm: 200, speed_rpm: 1450}}
- {language: ru, text: "Вал двигателя на 0,3 мм выше вала насоса. 22 кВт, 2940 об/мин",
   duty: {power_kw: 22, speed_rpm: 2940}, may: {radial_mm: 0.3}}
- {language: ru, text: "Гидравлический пресс, шестерённый насос, 11 кВт, 1460 об/мин, вал насоса 25, вал двигателя 42",
   duty: {power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 25}}
- {language: ru, text: "Вал вертикальный, мешалка 7,5 кВт, 120 об/мин, диаметры 60 и 65",
   duty: {vertical: true, power_kw: 7.5, speed_rpm: 120, shaft1_mm: 60, shaft2_mm: 65}}
- {language: ru, text: "До 30 включений в час, коэффициент запаса 1,5, 5,5 кВт, 1450 об/мин",
   duty: {starts_per_hour: 30, service_factor: 1.5, power_kw: 5.5, speed_rpm: 1450}}
- {language: ru, text: "Стальной бак 400 литров",
   duty: {task: hydraulics, component: tank, tank_volume_l: 400, component_material: steel}}
- {language: ru, text: "Нужна муфта с электроизоляцией и без смазки, 630 кВт, 990 об/мин",
   duty: {electrically_insulating: true, lubrication_free: true, power_kw: 630, speed_rpm: 990}}
- {language: ru, text: "Насос по API 610, 200 кВт, 2980 об/мин, расстояние между торцами валов 180 мм",
   duty: {api_610: true, power_kw: 200, speed_rpm: 2980, shaft_gap_mm: 180}}
- {language: ru, text: "Кран-балка, механизм подъёма, 7,5 кВт, 930 об/мин, 150 включений в час, с реверсом",
   duty: {power_kw: 7.5, speed_rpm: 930, starts_per_hour: 150, reversing: true}}
- {language: en, text: "morning - got a 37kW 4-pole (1475rpm) on a Roots blower, motor 60mm blower 48mm, what do you suggest",
   duty: {power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 48}}
- {language: en, text: "We run a paper machine roll at 450 rpm and about 3.5 kNm; it's humid and around 55 degrees there.",
   duty: {speed_rpm: 450, torque_nm: 3500, temperature_c: 55}}
- {language: en, text: "Coupling needed. Power: 0,55 kW. Speed: 1.380 rpm. Shafts: 14 / 19.",
   duty: {power_kw: 0.55, speed_rpm: 1380, shaft1_mm: 14, shaft2_mm: 19}}
- {language: en, text: "The pump is in Zone 2 but the motor is outside it. 18.5 kW, 2935 rpm",
   duty: {atex_zone: 2, power_kw: 18.5, speed_rpm: 2935}}
- {language: en, text: "Starting torque is 2.4 times rated. 22 kW, 1470 rpm, mixer",
   duty: {power_kw: 22, speed_rpm: 1470}, may: {drive_peak_nm: 343}}
- {language: en, text: "There's only room for 85 mm diameter. 70 Nm, 3000 rpm",
   duty: {max_outer_diameter_mm: 85, torque_nm: 70, speed_rpm: 3000}}
- {language: en, text: "The extruder demands 1900 Nm and the drive can supply 2200 Nm, 300 rpm",
   duty: {load_torque_nm: 1900, torque_nm: 2200, speed_rpm: 300}}
- {language: en, text: "Both machines are grouted in, so the elastomer has to be changeable in situ. 250 kW, 990 rpm",
   duty: {element_change_in_place: true, power_kw: 250, speed_rpm: 990}}
- {language: en, text: "No lubricant allowed (food plant). 3 kW, 1420 rpm",
   duty: {lubrication_free: true, power_kw: 3, speed_rpm: 1420}}
- {language: en, text: "It works outdoors in Norway, -30 C at worst, +25 C at best. 55 kW, 1480 rpm",
   duty: {min_temperature_c: -30, temperature_c: 25, power_kw: 55, speed_rpm: 1480}}
- {language: en, text: "Angular error up to 0.8°, parallel up to 0.3 mm, 300 Nm at 1450 rpm",
   duty: {angular_deg: 0.8, radial_mm: 0.3, torque_nm: 300, speed_rpm: 1450}}
- {language: en, text: "Has to work in both rotation directions. 11 kW, 1460 rpm",
   duty: {reversing: true, power_kw: 11, speed_rpm: 1460}}
- {language: en, text: "The drive is a 20 horsepower petrol engine at 3600 rpm with a 1\" shaft",
   duty: {driver: combustion_engine, power_kw: 14.91, speed_rpm: 3600, shaft1_mm: 25.4}}
- {language: en, text: "Frame 225S, 37 kW, 1480 rpm; the fan bore is 55",
   duty: {motor_frame: 225S, power_kw: 37, speed_rpm: 1480, shaft2_mm: 55}, may: {shaft1_mm: 60}}
- {language: en, text: "We want a rigid connection in torsion, but it must take misalignment. 500 Nm, 3000 rpm",
   duty: {torsionally_rigid: true, torque_nm: 500, speed_rpm: 3000}}
- {language: en, text: "Delivery within 10 days please, 2 off, 15 kW, 970 rpm, 48 mm both",
   duty: {power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 48}}
- {language: en, text: "Screw compressor, 132 kW, 2975 rpm, discharge 8 bar at 95 °C",
   duty: {power_kw: 132, speed_rpm: 2975}}
- {language: en, text: "Started twice an hour, light shocks, 9.2 kW, 1455 rpm",
   duty: {starts_per_hour: 2, shock: light, power_kw: 9.2, speed_rpm: 1455}}
- {language: en, text: "The shafts sit 5 mm from each other. 1.5 kW, 1410 rpm",
   duty: {shaft_gap_mm: 5, power_kw: 1.5, speed_rpm: 1410}}
- {language: en, text: "Motor shaft 42 mm long 110 mm, 11 kW, 1460 rpm",
   duty: {shaft1_mm: 42, power_kw: 11, speed_rpm: 1460}}
- {language: en, text: "Clamping element for a gear on a 35 mm shaft, 400 Nm, bending 120 Nm, must centre itself",
   duty: {task: clamping_set, shaft1_mm: 35, torque_nm: 400, bending_moment_nm: 120, self_centring: true}}
- {language: en, text: "Telescopic cardan shaft, 400 to 520 mm, 60 Nm, 500 rpm, 20°",
   duty: {task: joint, telescopic: true, min_length_mm: 400, max_length_mm: 520, torque_nm: 60, speed_rpm: 500, angular_deg: 20}, may: {double_joint: true}}
- {language: en, text: "Vibrating screen, 15 kW, 980 rpm, pretty severe impacts",
   duty: {shock: heavy, power_kw: 15, speed_rpm: 980}}
- {language: en, text: "It's a wet, salty place, so corrosion is a worry. 7.5 kW, 1450 rpm",
   duty: {power_kw: 7.5, speed_rpm: 1450}, may: {corrosion_resistant: true}}
- {language: en, text: "1450 rpm and 75 Nm; the gap is about 4 inches",
   duty: {speed_rpm: 1450, torque_nm: 75, shaft_gap_mm: 101.6}}
- {language: en, text: "Mine fan, 400 kW, 990 rpm, shaft diameters 110 and 140 mm",
   duty: {power_kw: 400, speed_rpm: 990, shaft1_mm: 110, shaft2_mm: 140}}
- {language: pl, text: "witam mam silnik 37kW 1475obr i dmuchawe, silnik 60mm dmuchawa 48mm, co polecacie",
   duty: {power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 48}}
- {language: pl, text: "Walec maszyny papierniczej, 450 obr/min i około 3,5 kNm; wilgotno i jakieś 55 stopni.",
   duty: {speed_rpm: 450, torque_nm: 3500, temperature_c: 55}}
- {language: pl, text: "Moment rozruchowy to 2,4 znamionowego. 22 kW, 1470 obr/min, mieszadło",
   duty: {power_kw: 22, speed_rpm: 1470}, may: {drive_peak_nm: 343}}
- {language: pl, text: "Miejsca starczy tylko na średnicę 85 mm. 70 Nm, 3000 obr/min",
   duty: {max_outer_diameter_mm: 85, torque_nm: 70, speed_rpm: 3000}}
- {language: pl, text: "Wytłaczarka bierze 1900 Nm, a napęd daje 2200 Nm, 300 obr/min",
   duty: {load_torque_nm: 1900, torque_nm: 2200, speed_rpm: 300}}
- {language: pl, text: "Smar niedozwolony (zakład spożywczy). 3 kW, 1420 obr/min",
   duty: {lubrication_free: true, power_kw: 3, speed_rpm: 1420}}
- {language: pl, text: "Stoi na dworze, w najgorszym razie -30°C, najwyżej +25°C. 55 kW, 1480 obr/min",
   duty: {min_temperature_c: -30, temperature_c: 25, power_kw: 55, speed_rpm: 1480}}
- {language: pl, text: "Trzpień silnika 28 mm, trzpień pompy 24 mm, 4 kW, 2880 obr/min",
   duty: {shaft1_mm: 28, shaft2_mm: 24, power_kw: 4, speed_rpm: 2880}}
- {language: pl, text: "Błąd kątowy do 0,8°, równoległy do 0,3 mm, 300 Nm przy 1450 obr/min",
   duty: {angular_deg: 0.8, radial_mm: 0.3, torque_nm: 300, speed_rpm: 1450}}
- {language: pl, text: "Musi pracować w obydwu kierunkach. 11 kW, 1460 obr/min",
   duty: {reversing: true, power_kw: 11, speed_rpm: 1460}}
- {language: pl, text: "Silnik benzynowy 20 koni, 3600 obr/min, wałek 25,4 mm",
   duty: {driver: combustion_engine, power_kw: 14.71, speed_rpm: 3600, shaft1_mm: 25.4}}
- {language: pl, text: "Dostawa do 10 dni, 2 szt., 15 kW, 970 obr/min, oba 48 mm",
   duty: {power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 48}}
- {language: pl, text: "Sprężarka śrubowa 132 kW, 2975 obr/min, na tłoczeniu 8 bar i 95°C",
   duty: {power_kw: 132, speed_rpm: 2975}}
- {language: pl, text: "Uruchamiany dwa razy na godzinę, lekkie udary, 9,2 kW, 1455 obr/min",
   duty: {starts_per_hour: 2, shock: light, power_kw: 9.2, speed_rpm: 1455}}
- {language: pl, text: "Wały są 15 mm od siebie. 1,5 kW, 1410 obr/min",
   duty: {shaft_gap_mm: 15, power_kw: 1.5, speed_rpm: 1410}}
- {language: pl, text: "Wał silnika 42 mm o długości 110 mm, 11 kW, 1460 obr/min",
   duty: {shaft1_mm: 42, power_kw: 11, speed_rpm: 1460}}
- {language: pl, text: "Przesiewacz 15 kW, 980 obr/min, dość silne wstrząsy",
   duty: {shock: heavy, power_kw: 15, speed_rpm: 980}}
- {language: pl, text: "Wentylator kopalniany 400 kW, 990 obr/min, średnice wałów 110 i 140 mm",
   duty: {power_kw: 400, speed_rpm: 990, shaft1_mm: 110, shaft2_mm: 140}}
- {language: pl, text: "Pompa stoi w strefie zagrożenia wybuchem nr 2, 18,5 kW, 2935 obr/min",
   duty: {atex_zone: 2, power_kw: 18.5, speed_rpm: 2935}}
- {language: pl, text: "Wielkość 225S, 37 kW, 1480 obr/min; otwór pod wentylator 55",
   duty: {motor_frame: 225S, power_kw: 37, speed_rpm: 1480, shaft2_mm: 55}, may: {shaft1_mm: 60}}
- {language: pl, text: "Luz niedopuszczalny, serwo 12 Nm, 3000 obr/min, wałki 19 i 22",
   duty: {backlash_free: true, driver: servo, torque_nm: 12, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 22}}
- {language: pl, text: "Momentomierz do 200 Nm, 5000 obr/min",
   duty: {task: torque_meter, torque_nm: 200, speed_rpm: 5000}}
- {language: pl, text: "Silnik 5,5 kW 1450 obr/min, 400 V, 11 A, masa 48 kg, wał 38",
   duty: {power_kw: 5.5, speed_rpm: 1450, shaft1_mm: 38}}
- {language: pl, text: "Pompa wirowa, moc 15kW, obroty 2900, temperatura medium 110°C, otoczenia 35°C",
   duty: {power_kw: 15, speed_rpm: 2900, temperature_c: 35}}
- {language: pl, text: "Sprzęgło kłowe 95 Nm 1400 obr/min otwory 24H7 i 28H7",
   duty: {torque_nm: 95, speed_rpm: 1400, shaft1_mm: 24, shaft2_mm: 28}}
- {language: pl, text: "Hamulec tarczowy na sprzęgle, moment hamulca 900 Nm, 45 kW, 985 obr/min",
   duty: {brake: disc, brake_torque_nm: 900, power_kw: 45, speed_rpm: 985}}
- {language: ru, text: "добрый день есть движок 37кВт 1475об и воздуходувка, движок 60мм воздуходувка 48мм, что посоветуете",
   duty: {power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 48}}
- {language: ru, text: "Каландр, 450 об/мин и около 3,5 кНм; влажно и где-то 55 градусов.",
   duty: {speed_rpm: 450, torque_nm: 3500, temperature_c: 55}}
- {language: ru, text: "Места хватит только на диаметр 85 мм. 70 Нм, 3000 об/мин",
   duty: {max_outer_diameter_mm: 85, torque_nm: 70, speed_rpm: 3000}}
- {language: ru, text: "Экструдер берёт 1900 Нм, а привод даёт 2200 Нм, 300 об/мин",
   duty: {load_torque_nm: 1900, torque_nm: 2200, speed_rpm: 300}}
- {language: ru, text: "Смазка запрещена (пищевое производство). 3 кВт, 1420 об/мин",
   duty: {lubrication_free: true, power_kw: 3, speed_rpm: 1420}}
- {language: ru, text: "Стоит на улице, в худшем случае -30°C, максимум +25°C. 55 кВт, 1480 об/мин",
   duty: {min_temperature_c: -30, temperature_c: 25, power_kw: 55, speed_rpm: 1480}}
- {language: ru, text: "Шейка двигателя 28 мм, шейка насоса 24 мм, 4 кВт, 2880 об/мин",
   duty: {shaft1_mm: 28, shaft2_mm: 24, power_kw: 4, speed_rpm: 2880}}
- {language: ru, text: "Перекос до 0,8°, параллельное смещение до 0,3 мм, 300 Нм при 1450 об/мин",
   duty: {angular_deg: 0.8, radial_mm: 0.3, torque_nm: 300, speed_rpm: 1450}}
- {language: ru, text: "Должна работать в любом направлении вращения. 11 кВт, 1460 об/мин",
   duty: {reversing: true, power_kw: 11, speed_rpm: 1460}}
- {language: ru, text: "Бензиновый мотор 20 лошадей, 3600 об/мин, вал 25,4 мм",
   duty: {driver: combustion_engine, power_kw: 14.71, speed_rpm: 3600, shaft1_mm: 25.4}}
- {language: ru, text: "Поставка до 10 дней, 2 шт., 15 кВт, 970 об/мин, оба 48 мм",
   duty: {power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 48}}
- {language: ru, text: "Винтовой компрессор 132 кВт, 2975 об/мин, на нагнетании 8 бар и 95°C",
   duty: {power_kw: 132, speed_rpm: 2975}}
- {language: ru, text: "Запускается дважды в час, лёгкие удары, 9,2 кВт, 1455 об/мин",
   duty: {starts_per_hour: 2, shock: light, power_kw: 9.2, speed_rpm: 1455}}
- {language: ru, text: "Валы в 15 мм друг от друга. 1,5 кВт, 1410 об/мин",
   duty: {shaft_gap_mm: 15, power_kw: 1.5, speed_rpm: 1410}}
- {language: ru, text: "Вал двигателя 42 мм длиной 110 мм, 11 кВт, 1460 об/мин",
   duty: {shaft1_mm: 42, power_kw: 11, speed_rpm: 1460}}
- {language: ru, text: "Грохот 15 кВт, 980 об/мин, довольно сильные толчки",
   duty: {shock: heavy, power_kw: 15, speed_rpm: 980}}
- {language: ru, text: "Шахтный вентилятор 400 кВт, 990 об/мин, диаметры валов 110 и 140 мм",
   duty: {power_kw: 400, speed_rpm: 990, shaft1_mm: 110, shaft2_mm: 140}}
- {language: ru, text: "Габарит 225S, 37 кВт, 1480 об/мин; расточка под вентилятор 55",
   duty: {motor_frame: 225S, power_kw: 37, speed_rpm: 1480, shaft2_mm: 55}, may: {shaft1_mm: 60}}
- {language: ru, text: "Люфт исключён, серво 12 Нм, 3000 об/мин, валы 19 и 22",
   duty: {backlash_free: true, driver: servo, torque_nm: 12, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 22}}
- {language: ru, text: "Датчик крутящего момента до 200 Нм, 5000 об/мин",
   duty: {task: torque_meter, torque_nm: 200, speed_rpm: 5000}}
- {language: ru, text: "Двигатель 5,5 кВт 1450 об/мин, 380 В, 11 А, масса 48 кг, вал 38",
   duty: {power_kw: 5.5, speed_rpm: 1450, shaft1_mm: 38}}
- {language: ru, text: "Центробежный насос, 15кВт, обороты 2900, температура перекачиваемой среды 110°C, воздуха 35°C",
   duty: {power_kw: 15, speed_rpm: 2900, temperature_c: 35}}
- {language: ru, text: "Кулачковая муфта 95 Нм 1400 об/мин отверстия 24H7 и 28H7",
   duty: {torque_nm: 95, speed_rpm: 1400, shaft1_mm: 24, shaft2_mm: 28}}
- {language: ru, text: "Дисковый тормоз на муфте, момент тормоза 900 Нм, 45 кВт, 985 об/мин",
   duty: {brake: disc, brake_torque_nm: 900, power_kw: 45, speed_rpm: 985}}
- {language: ru, text: "Агрегаты залиты бетоном, эластомер нужно менять на месте. 250 кВт, 990 об/мин",
   duty: {element_change_in_place: true, power_kw: 250, speed_rpm: 990}}
- {language: ru, text: "Нужна муфта на 1,5 кВт и 2800 оборотов, без шпонки, валы по 19",
   duty: {power_kw: 1.5, speed_rpm: 2800, keyway: false, shaft1_mm: 19, shaft2_mm: 19}}
- {language: en, text: "Hello, our maintenance lead asked me to get a coupling for the sump pump: 7.5 kW, 2900 rpm, 38 mm on the motor and 28 mm on the pump.",
   duty: {power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 28, application: [pump]}}
- {language: en, text: "rotary kiln drive, 12 kNm at 40 rpm, 140 mm shafts",
   duty: {torque_nm: 12000, speed_rpm: 40, shaft1_mm: 140, shaft2_mm: 140}}
- {language: en, text: "Keep the outside diameter under 200 mm. 75 kW, 1480 rpm.",
   duty: {max_outer_diameter_mm: 200, power_kw: 75, speed_rpm: 1480}}
- {language: en, text: "45 kW, 1475 rpm. The fan only draws 250 Nm.",
   duty: {power_kw: 45, speed_rpm: 1475, load_torque_nm: 250}}
- {language: en, text: "Zone 21 inside the silo, screw feeder 3 kW at 60 rpm",
   duty: {atex_zone: 21, power_kw: 3, speed_rpm: 60}}
- {language: en, text: "The spider needs changing without us pulling the pump. 30 kW, 2950 rpm",
   duty: {element_change_in_place: true, power_kw: 30, speed_rpm: 2950}}
- {language: en, text: "We can't tolerate any play in the drive. 15 Nm, 2500 rpm",
   duty: {backlash_free: true, torque_nm: 15, speed_rpm: 2500}}
- {language: en, text: "Sixty starts an hour, 2.2 kW, 1430 rpm, door drive",
   duty: {starts_per_hour: 60, power_kw: 2.2, speed_rpm: 1430}}
- {language: en, text: "The motor end is 65 mm, the driven end 70 mm, with 140 mm in between. 55 kW, 1480 rpm",
   duty: {shaft1_mm: 65, shaft2_mm: 70, shaft_gap_mm: 140, power_kw: 55, speed_rpm: 1480}}
- {language: en, text: "Hot area, 95 °C ambient, 5.5 kW, 1450 rpm",
   duty: {temperature_c: 95, power_kw: 5.5, speed_rpm: 1450}}
- {language: en, text: "Operating temperature up to 110 °C, 200 Nm, 1500 rpm",
   duty: {temperature_c: 110, torque_nm: 200, speed_rpm: 1500}}
- {language: en, text: "Shredder, reverses when it blocks, 2 x 55 mm shafts, 30 kW, 1470 rpm",
   duty: {reversing: true, shaft1_mm: 55, shaft2_mm: 55, power_kw: 30, speed_rpm: 1470}}
- {language: en, text: "It needs to dampen vibrations from a piston pump, 18.5 kW, 730 rpm",
   duty: {torsionally_rigid: false, power_kw: 18.5, speed_rpm: 730}, may: {torsional_vibration: true}}
- {language: en, text: "Genset, 250 kW diesel, 1500 rpm, SAE 14",
   duty: {driver: combustion_engine, power_kw: 250, speed_rpm: 1500, sae_flange: '14'}}
- {language: en, text: "Nodular iron hubs if possible, 4 kNm, 600 rpm",
   duty: {hub_material: nodular_iron, torque_nm: 4000, speed_rpm: 600}}
- {language: en, text: "Bellhousing for a 132M motor, at least 140 mm long",
   duty: {task: hydraulics, component: bellhousing, motor_frame: 132M, bellhousing_length_mm: 140}}
- {language: en, text: "11 killowatts, 1460 r.p.m., mixer",
   duty: {power_kw: 11, speed_rpm: 1460}}
- {language: en, text: "Peak demand of the press is 3 kNm; the motor is 45 kW at 985 rpm",
   duty: {load_peak_nm: 3000, power_kw: 45, speed_rpm: 985}}
- {language: en, text: "Mounted upright, agitator, 5.5 kW, 90 rpm",
   duty: {vertical: true, power_kw: 5.5, speed_rpm: 90}}
- {language: pl, text: "Dzień dobry, kierownik kazał zamówić sprzęgło do pompy ściekowej: 7,5 kW, 2900 obr/min, 38 mm na silniku i 28 mm na pompie.",
   duty: {power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 28, application: [pomp]}}
- {language: pl, text: "napęd pieca obrotowego, 12 kNm przy 40 obr/min, wały 140 mm",
   duty: {torque_nm: 12000, speed_rpm: 40, shaft1_mm: 140, shaft2_mm: 140}}
- {language: pl, text: "Średnica zewnętrzna poniżej 200 mm. 75 kW, 1480 obr/min.",
   duty: {max_outer_diameter_mm: 200, power_kw: 75, speed_rpm: 1480}}
- {language: pl, text: "45 kW, 1475 obr/min. Wentylator pobiera tylko 250 Nm.",
   duty: {power_kw: 45, speed_rpm: 1475, load_torque_nm: 250}}
- {language: pl, text: "W silosie jest strefa 21, podajnik 3 kW, 60 obr/min",
   duty: {atex_zone: 21, power_kw: 3, speed_rpm: 60}}
- {language: pl, text: "Łącznik trzeba móc wymienić bez demontowania pompy. 30 kW, 2950 obr/min",
   duty: {element_change_in_place: true, power_kw: 30, speed_rpm: 2950}}
- {language: pl, text: "W napędzie nie może być najmniejszego luzu. 15 Nm, 2500 obr/min",
   duty: {backlash_free: true, torque_nm: 15, speed_rpm: 2500}}
- {language: pl, text: "Sześćdziesiąt rozruchów na godzinę, 2,2 kW, 1430 obr/min",
   duty: {starts_per_hour: 60, power_kw: 2.2, speed_rpm: 1430}}
- {language: pl, text: "Od silnika 65 mm, od maszyny 70 mm, a pomiędzy 140 mm. 55 kW, 1480 obr/min",
   duty: {shaft1_mm: 65, shaft2_mm: 70, shaft_gap_mm: 140, power_kw: 55, speed_rpm: 1480}}
- {language: pl, text: "Temperatura pracy do 110°C, 200 Nm, 1500 obr/min",
   duty: {temperature_c: 110, torque_nm: 200, speed_rpm: 1500}}
- {language: pl, text: "Rozdrabniacz, cofa przy zablokowaniu, wały 2 x 55 mm, 30 kW, 1470 obr/min",
   duty: {shaft1_mm: 55, shaft2_mm: 55, power_kw: 30, speed_rpm: 1470}, may: {reversing: true}}
- {language: pl, text: "Ma tłumić drgania od pompy tłokowej, 18,5 kW, 730 obr/min",
   duty: {torsionally_rigid: false, power_kw: 18.5, speed_rpm: 730}, may: {torsional_vibration: true}}
- {language: pl, text: "Agregat prądotwórczy, diesel 250 kW, 1500 obr/min, SAE 14",
   duty: {driver: combustion_engine, power_kw: 250, speed_rpm: 1500, sae_flange: '14'}}
- {language: pl, text: "Najlepiej piasty z żeliwa sferoidalnego, 4 kNm, 600 obr/min",
   duty: {hub_material: nodular_iron, torque_nm: 4000, speed_rpm: 600}}
- {language: pl, text: "Moment szczytowy prasy 3 kNm; silnik 45 kW przy 985 obr/min",
   duty: {load_peak_nm: 3000, power_kw: 45, speed_rpm: 985}}
- {language: pl, text: "Zabudowa pionowa, mieszadło 5,5 kW, 90 obr/min",
   duty: {vertical: true, power_kw: 5.5, speed_rpm: 90}}
- {language: pl, text: "Temperatura eksploatacji 100°C, 11 kW, 1460 obr/min",
   duty: {temperature_c: 100, power_kw: 11, speed_rpm: 1460}}
- {language: pl, text: "Sprzęgło do dmuchawy, 18,5 kw, 2930 obrotow, osie 42 i 38",
   duty: {power_kw: 18.5, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 38}}
- {language: pl, text: "Moment 500 Nm, 750 obr/min, niewspółosiowość promieniowa do 0,4 mm",
   duty: {torque_nm: 500, speed_rpm: 750, radial_mm: 0.4}}
- {language: pl, text: "Na zewnątrz, zimą do -25, dźwig 22 kW, 975 obr/min",
   duty: {min_temperature_c: -25, power_kw: 22, speed_rpm: 975}}
- {language: ru, text: "Здравствуйте, механик просил заказать муфту на дренажный насос: 7,5 кВт, 2900 об/мин, 38 мм на двигателе и 28 мм на насосе.",
   duty: {power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 28, application: [насос]}}
- {language: ru, text: "привод вращающейся печи, 12 кНм при 40 об/мин, валы 140 мм",
   duty: {torque_nm: 12000, speed_rpm: 40, shaft1_mm: 140, shaft2_mm: 140}}
- {language: ru, text: "Наружный диаметр меньше 200 мм. 75 кВт, 1480 об/мин.",
   duty: {max_outer_diameter_mm: 200, power_kw: 75, speed_rpm: 1480}}
- {language: ru, text: "45 кВт, 1475 об/мин. Вентилятор потребляет всего 250 Нм.",
   duty: {power_kw: 45, speed_rpm: 1475, load_torque_nm: 250}}
- {language: ru, text: "В силосе 21 зона, питатель 3 кВт, 60 об/мин",
   duty: {atex_zone: 21, power_kw: 3, speed_rpm: 60}}
- {language: ru, text: "Вставку нужно заменять без снятия насоса. 30 кВт, 2950 об/мин",
   duty: {element_change_in_place: true, power_kw: 30, speed_rpm: 2950}}
- {language: ru, text: "В приводе не должно быть ни малейшего люфта. 15 Нм, 2500 об/мин",
   duty: {backlash_free: true, torque_nm: 15, speed_rpm: 2500}}
- {language: ru, text: "Шестьдесят пусков в час, 2,2 кВт, 1430 об/мин",
   duty: {starts_per_hour: 60, power_kw: 2.2, speed_rpm: 1430}}
- {language: ru, text: "У двигателя 65 мм, у машины 70 мм, промежуток 140 мм. 55 кВт, 1480 об/мин",
   duty: {shaft1_mm: 65, shaft2_mm: 70, shaft_gap_mm: 140, power_kw: 55, speed_rpm: 1480}}
- {language: ru, text: "Рабочая температура до 110°C, 200 Нм, 1500 об/мин",
   duty: {temperature_c: 110, torque_nm: 200, speed_rpm: 1500}}
- {language: ru, text: "Температура эксплуатации 100°C, 11 кВт, 1460 об/мин",
   duty: {temperature_c: 100, power_kw: 11, speed_rpm: 1460}}
- {language: ru, text: "Шредер, реверсирует при заклинивании, валы 2 х 55 мм, 30 кВт, 1470 об/мин",
   duty: {shaft1_mm: 55, shaft2_mm: 55, power_kw: 30, speed_rpm: 1470, reversing: true}}
- {language: ru, text: "Должна гасить вибрацию от поршневого насоса, 18,5 кВт, 730 об/мин",
   duty: {torsionally_rigid: false, power_kw: 18.5, speed_rpm: 730}, may: {torsional_vibration: true}}
- {language: ru, text: "Дизель-генератор 250 кВт, 1500 об/мин, SAE 14",
   duty: {driver: combustion_engine, power_kw: 250, speed_rpm: 1500, sae_flange: '14'}}
- {language: ru, text: "Желательно ступицы из высокопрочного чугуна, 4 кНм, 600 об/мин",
   duty: {hub_material: nodular_iron, torque_nm: 4000, speed_rpm: 600}}
- {language: ru, text: "Пиковый момент пресса 3 кНм; двигатель 45 кВт при 985 об/мин",
   duty: {load_peak_nm: 3000, power_kw: 45, speed_rpm: 985}}
- {language: ru, text: "Установка вертикальная, мешалка 5,5 кВт, 90 об/мин",
   duty: {vertical: true, power_kw: 5.5, speed_rpm: 90}}
- {language: ru, text: "Момент 500 Нм, 750 об/мин, радиальная несоосность до 0,4 мм",
   duty: {torque_nm: 500, speed_rpm: 750, radial_mm: 0.4}}
- {language: ru, text: "На улице, зимой до -25, кран 22 кВт, 975 об/мин",
   duty: {min_temperature_c: -25, power_kw: 22, speed_rpm: 975}}
- {language: ru, text: "Посадочные места 42 и 38 мм, 11 кВт, 1460 об/мин",
   duty: {shaft1_mm: 42, shaft2_mm: 38, power_kw: 11, speed_rpm: 1460}}
- {language: en, text: "Need a price for a coupling, 55 kW centrifuge, 1480 rpm, shafts of 65 mm and 60 mm",
   duty: {power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60}}
- {language: en, text: "The drive delivers 320 Nm at 990 rpm to a calender. Nothing explosive around.",
   duty: {torque_nm: 320, speed_rpm: 990, application: [calend]}}
- {language: en, text: "A 160 mm envelope is all we have. 37 kW, 1475 rpm",
   duty: {max_outer_diameter_mm: 160, power_kw: 37, speed_rpm: 1475}}
- {language: en, text: "Dust collector fan, zone 22, 22 kW, 2945 rpm, 10 starts per hour",
   duty: {atex_zone: 22, power_kw: 22, speed_rpm: 2945, starts_per_hour: 10}}
- {language: en, text: "It must not be electrically conductive. 90 kW, 2970 rpm",
   duty: {electrically_insulating: true, power_kw: 90, speed_rpm: 2970}}
- {language: en, text: "Pump side 1-3/8\", motor side 1-5/8\", 15 hp, 3520 rpm",
   duty: {shaft2_mm: 34.925, shaft1_mm: 41.275, power_kw: 11.19, speed_rpm: 3520}}
- {language: en, text: "Servo 6 Nm, max 18 Nm, 4500 rpm, zero backlash, 19 to 16 mm",
   duty: {driver: servo, torque_nm: 6, drive_peak_nm: 18, speed_rpm: 4500, backlash_free: true, shaft1_mm: 19, shaft2_mm: 16}}
- {language: en, text: "Shaft separation 180 mm, spacer type, 75 kW, 2975 rpm",
   duty: {shaft_gap_mm: 180, power_kw: 75, speed_rpm: 2975}}
- {language: en, text: "Medium shock, non-reversing, 600 Nm, 730 rpm, steel hubs",
   duty: {shock: medium, reversing: false, torque_nm: 600, speed_rpm: 730, hub_material: steel}}
- {language: en, text: "A 10 tonne hoist, 18.5 kW, 970 rpm, has to be fail-safe",
   duty: {power_kw: 18.5, speed_rpm: 970, fail_safe: true}}
- {language: en, text: "Pipe is 150 mm, pump 30 kW, 1470 rpm, pump shaft 42 mm",
   duty: {power_kw: 30, speed_rpm: 1470, shaft2_mm: 42}}
- {language: en, text: "Radial runout 0.2 mm, 4 kW, 2880 rpm",
   duty: {radial_mm: 0.2, power_kw: 4, speed_rpm: 2880}}
- {language: pl, text: "Poproszę cenę sprzęgła, wirówka 55 kW, 1480 obr/min, wały o średnicach 65 i 60 mm",
   duty: {power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60}}
- {language: pl, text: "Napęd oddaje 320 Nm przy 990 obr/min na kalander. Nic wybuchowego.",
   duty: {torque_nm: 320, speed_rpm: 990}}
- {language: pl, text: "Mamy tylko 160 mm miejsca na średnicy. 37 kW, 1475 obr/min",
   duty: {max_outer_diameter_mm: 160, power_kw: 37, speed_rpm: 1475}}
- {language: pl, text: "Wentylator odpylacza, strefa 22, 22 kW, 2945 obr/min, 10 włączeń na godzinę",
   duty: {atex_zone: 22, power_kw: 22, speed_rpm: 2945, starts_per_hour: 10}}
- {language: pl, text: "Od strony pompy 35 mm, od strony silnika 42 mm, 15 KM, 2920 obr/min",
   duty: {shaft2_mm: 35, shaft1_mm: 42, power_kw: 11.03, speed_rpm: 2920}}
- {language: pl, text: "Serwo 6 Nm, maks. 18 Nm, 4500 obr/min, bezluzowe, 19 na 16 mm",
   duty: {driver: servo, torque_nm: 6, drive_peak_nm: 18, speed_rpm: 4500, backlash_free: true, shaft1_mm: 19, shaft2_mm: 16}}
- {language: pl, text: "Dystans między wałami 180 mm, 75 kW, 2975 obr/min",
   duty: {shaft_gap_mm: 180, power_kw: 75, speed_rpm: 2975}}
- {language: pl, text: "Średnie udary, bez nawrotów, 600 Nm, 730 obr/min, piasty ze stali",
   duty: {shock: medium, reversing: false, torque_nm: 600, speed_rpm: 730, hub_material: steel}}
- {language: pl, text: "Wciągnik 10 ton, 18,5 kW, 970 obr/min",
   duty: {power_kw: 18.5, speed_rpm: 970}}
- {language: pl, text: "Rurociąg 150 mm, pompa 30 kW, 1470 obr/min, wał pompy 42 mm",
   duty: {power_kw: 30, speed_rpm: 1470, shaft2_mm: 42}}
- {language: pl, text: "Moment obciążenia 410 Nm, silnik 75 kW, 1485 obr/min",
   duty: {load_torque_nm: 410, power_kw: 75, speed_rpm: 1485}}
- {language: pl, text: "Nie może korodować, myjnia samochodowa, 1,1 kW, 1400 obr/min",
   duty: {corrosion_resistant: true, power_kw: 1.1, speed_rpm: 1400}}
- {language: pl, text: "Sprzęgło do reduktora, silnik 3 kW 1420 obr/min, wałki 28 i 24",
   duty: {power_kw: 3, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 24}}
- {language: ru, text: "Прошу цену на муфту, центрифуга 55 кВт, 1480 об/мин, валы диаметром 65 и 60 мм",
   duty: {power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60}}
- {language: ru, text: "Привод отдаёт 320 Нм при 990 об/мин на каландр. Ничего взрывоопасного.",
   duty: {torque_nm: 320, speed_rpm: 990}}
- {language: ru, text: "По диаметру есть только 160 мм места. 37 кВт, 1475 об/мин",
   duty: {max_outer_diameter_mm: 160, power_kw: 37, speed_rpm: 1475}}
- {language: ru, text: "Вентилятор аспирации, зона 22, 22 кВт, 2945 об/мин, 10 запусков в час",
   duty: {atex_zone: 22, power_kw: 22, speed_rpm: 2945, starts_per_hour: 10}}
- {language: ru, text: "Со стороны насоса 35 мм, со стороны мотора 42 мм, 15 л.с., 2920 об/мин",
   duty: {shaft2_mm: 35, shaft1_mm: 42, power_kw: 11.03, speed_rpm: 2920}}
- {language: ru, text: "Серво 6 Нм, макс. 18 Нм, 4500 об/мин, без люфта, 19 на 16 мм",
   duty: {driver: servo, torque_nm: 6, drive_peak_nm: 18, speed_rpm: 4500, backlash_free: true, shaft1_mm: 19, shaft2_mm: 16}}
- {language: ru, text: "Межвальное расстояние 180 мм, 75 кВт, 2975 об/мин",
   duty: {shaft_gap_mm: 180, power_kw: 75, speed_rpm: 2975}}
- {language: ru, text: "Средние удары, без реверса, 600 Нм, 730 об/мин, ступицы из стали",
   duty: {shock: medium, reversing: false, torque_nm: 600, speed_rpm: 730, hub_material: steel}}
- {language: ru, text: "Тельфер на 10 тонн, 18,5 кВт, 970 об/мин",
   duty: {power_kw: 18.5, speed_rpm: 970}}
- {language: ru, text: "Трубопровод 150 мм, насос 30 кВт, 1470 об/мин, вал насоса 42 мм",
   duty: {power_kw: 30, speed_rpm: 1470, shaft2_mm: 42}}
- {language: ru, text: "Момент нагрузки 410 Нм, двигатель 75 кВт, 1485 об/мин",
   duty: {load_torque_nm: 410, power_kw: 75, speed_rpm: 1485}}
- {language: ru, text: "Не должна ржаветь, автомойка, 1,1 кВт, 1400 об/мин",
   duty: {corrosion_resistant: true, power_kw: 1.1, speed_rpm: 1400}}
- {language: ru, text: "Муфта к редуктору, мотор 3 кВт 1420 об/мин, валы 28 и 24",
   duty: {power_kw: 3, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 24}}
- {language: en, text: "180 lb-ft 1,750 rpm 1-5/8\" x 1-3/8\"",
   duty: {torque_nm: 244, speed_rpm: 1750, shaft1_mm: 41.275, shaft2_mm: 34.925}}
- {language: en, text: "0.75 kW 1390 rpm, 19 to 20 mm",
   duty: {power_kw: 0.75, speed_rpm: 1390, shaft1_mm: 19, shaft2_mm: 20}}
- {language: en, text: "The motor shaft, which is 48 mm, turns at 1470 rpm",
   duty: {shaft1_mm: 48, speed_rpm: 1470}}
- {language: en, text: "It connects to a blower, which has a 38 mm shaft. 15 kW 1460",
   duty: {shaft2_mm: 38, power_kw: 15, speed_rpm: 1460}}
- {language: ru, text: "Двигатель 15 кВт вращает насос, вал которого 38 мм.",
   duty: {power_kw: 15, shaft2_mm: 38}}
- {language: pl, text: "Silnik i pompa mają wały 38 mm",
   duty: {shaft1_mm: 38, shaft2_mm: 38}}
- {language: pl, text: "Wał silnika 60, wał prądnicy 55. Zimą w budynku bywa minus 10.",
   duty: {shaft1_mm: 60, shaft2_mm: 55, min_temperature_c: -10}}
- {language: ru, text: "7,5 кВт, вокруг до +65",
   duty: {power_kw: 7.5, temperature_c: 65}}
- {language: ru, text: "Несоосность 0,3 мм, перекос полградуса",
   duty: {radial_mm: 0.3, angular_deg: 0.5}}
- {language: ru, text: "Расстояние между валами, мм: 180",
   duty: {shaft_gap_mm: 180}}
- {language: en, text: "15kw@1460",
   duty: {power_kw: 15, speed_rpm: 1460}}
- {language: en, text: "I work at a steel mill. The fan has a 90 kW motor.",
   duty: {application: [fan], power_kw: 90}}
- {language: en, text: "The pump of our grinding machine needs a coupling, 0.75 kW",
   duty: {application: [pump], power_kw: 0.75}}
- {language: en, text: "crusher discharge conveyor, 11 kW",
   duty: {application: [conveyor], power_kw: 11}}
- {language: en, text: "The motor has a PT100 in the windings, 110 kW 1485 rpm",
   duty: {power_kw: 110, speed_rpm: 1485}}
- {language: pl, text: "Moment nominalny 12 kNm, przy wejściu wsadu skacze do 30 kNm",
   duty: {torque_nm: 12000, drive_peak_nm: 30000}}
- {language: ru, text: "Тормоз ТКГ-300 на 800 Нм, 30 кВт",
   duty: {power_kw: 30, brake_torque_nm: 800}}
- {language: en, text: "DOL start with 2.5 times rated torque, 30 kW 1470 rpm",
   duty: {power_kw: 30, speed_rpm: 1470, drive_peak_nm: 487.2}}
- {language: en, text: "The unit uses HFC fluid and the coupling is wetted by it, 37 kW",
   duty: {medium: [hfc], power_kw: 37}}
- {language: ru, text: "При перегрузке упругий элемент должен срезаться и отключить привод",
   duty: {fail_safe: false}}
- {language: pl, text: "Po zużyciu elastomeru napęd ma się rozłączyć",
   duty: {fail_safe: false}}
- {language: ru, text: "Муфта не должна требовать смазки",
   duty: {lubrication_free: true}}
- {language: pl, text: "Rama ze stali, pompa 15 kW",
   duty: {power_kw: 15}}
- {language: pl, text: "Proszę o 6 przegubów podwójnych, 10 Nm",
   duty: {task: joint, double_joint: true, torque_nm: 10}}
- {language: pl, text: "Wał przegubowy, długość zmienia się od 300 do 420 mm",
   duty: {task: joint, telescopic: true, min_length_mm: 300, max_length_mm: 420}}
- {language: en, text: "joint to connect two shafts at 35°, 10 Nm",
   duty: {task: joint, angular_deg: 35, torque_nm: 10}}
- {language: en, text: "shrink disc for a hollow shaft with 80 mm outside diameter",
   duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 80}}
- {language: en, text: "clamping set to hold an impeller on the 55 mm fan shaft",
   duty: {task: clamping_set, shaft1_mm: 55}}
- {language: en, text: "clamping set, yield 355 MPa for the shaft",
   duty: {task: clamping_set, shaft_yield_mpa: 355}}
- {language: pl, text: "momentomierz, maksymalny moment 500 Nm",
   duty: {task: torque_meter, torque_nm: 500}}
- {language: ru, text: "Ограничитель момента, включается в том же угловом положении",
   duty: {task: torque_limiter, limiter_kind: synchronous}}
- {language: pl, text: "serwo, skok śruby kulowej 10 mm, stół waży 150 kg",
   duty: {driver: servo, screw_pitch_mm: 10, moved_mass_kg: 150}}
- {language: en, text: "bellhousing in steel",
   duty: {task: hydraulics, component: bellhousing, component_material: steel}}
- {language: ru, text: "Нам не хватает эластичного фланца для трубы через крышку бака",
   duty: {task: hydraulics, component: elastic_flange}}
- {language: ru, text: "магнит для гидробака",
   duty: {task: hydraulics}}
- {language: en, text: "a water-cooled oil cooler for 20 kW",
   duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 20}}
- {language: pl, text: "Wał silnika fi 38, bęben fi 40", duty: {shaft1_mm: 38, shaft2_mm: 40}}
- {language: pl, text: "Wał silnika fi 38, bęben fi 320", duty: {shaft1_mm: 38}}
- {language: en, text: "The oil pump leaks onto the floor, 11 kW", duty: {power_kw: 11}}
- {language: ru, text: "Муфта омывается минеральным маслом", duty: {medium: [минерал]}}
- {language: ru, text: "серво 5 Нм, вес редуктора 12 кг", duty: {driver: servo, torque_nm: 5}}
- {language: en, text: "We'd like to disconnect the motor to swap the worn spider, 11 kW", duty: {power_kw: 11}}
- {language: en, text: "spacer coupling 140mm between shafts 37kw 2960",
   duty: {shaft_gap_mm: 140, power_kw: 37, speed_rpm: 2960}}
- {language: en, text: "180 mm between shafts 22 kw 1470", duty: {shaft_gap_mm: 180, power_kw: 22, speed_rpm: 1470}}
- {language: ru, text: "Звезда ROTEX стала липкой", duty: {family: rotex}}
- {language: ru, text: "ROTEX стали ломаться, полумуфты стали болтаться", duty: {family: rotex}}
- {language: ru, text: "ROTEX 38 из стали", duty: {family: rotex, size: "38", hub_material: steel}}
- {language: pl, text: "Piasta stała się luźna, ROTEX 38", duty: {family: rotex, size: "38"}}
- {language: en, text: "Our ref. AFN 22/118: ROTEX 48, 30 kW", duty: {family: rotex, size: "48", power_kw: 30}}
- {language: pl, text: "Dot. zamówienia ZS/2291/11 – czy ROTEX 65 wystarczy?", duty: {family: rotex, size: "65"}}
- {language: pl, text: "Zapytanie nr 52/TM\nRADEX-N, 160 kW", duty: {family: radex-n, power_kw: 160}}
- {language: ru, text: "Заказ № GS-4471, ROTEX 38 выдержит 11 кВт?", duty: {family: rotex, size: "38", power_kw: 11}}
- {language: ru, text: "отв. 28Н7, 140 Нм", duty: {shaft1_mm: 28, torque_nm: 140}}
- {language: en, text: "tapered shaft 1:10, 30 kW 980 rpm", duty: {power_kw: 30, speed_rpm: 980}}
- {language: ru, text: "вал из стали 45, диаметр 60", duty: {shaft1_mm: 60}}
- {language: ru, text: "вал из стали 45 мм", duty: {shaft1_mm: 45}}
- {language: pl, text: "wał ze stali 45, średnica 60", duty: {shaft1_mm: 60}}
- {language: ru, text: "вал шлицевой 6х25х30, 15 кВт", duty: {power_kw: 15}}
- {language: pl, text: "silnik 15 kW klasa F 155°C", duty: {power_kw: 15}}
- {language: ru, text: "двигатель греется до 80 градусов, 15 кВт", duty: {power_kw: 15}}
- {language: ru, text: "дизель Д-245 77 кВт 2200 об",
   duty: {driver: combustion_engine, power_kw: 77, speed_rpm: 2200}}
- {language: ru, text: "скорость линии 120, двигатель 11 кВт", duty: {power_kw: 11}}
- {language: en, text: "The line started in 2019. The next run starts 15 March. 30 kW", duty: {power_kw: 30}}
- {language: en, text: "400 Nm but when it starts it goes to about 1000", duty: {torque_nm: 400, drive_peak_nm: 1000}}
- {language: ru, text: "обычно 400 Нм, но при пуске скачет до 1000", duty: {torque_nm: 400, drive_peak_nm: 1000}}
- {language: en, text: "gets switched on roughly every 2 minutes", duty: {starts_per_hour: 30}}
- {language: pl, text: "włącza się średnio co 2 minuty", duty: {starts_per_hour: 30}}
- {language: ru, text: "включается примерно раз в 5 минут", duty: {starts_per_hour: 12}}
- {language: en, text: "coupling with intermediate shaft 1500 mm", duty: {shaft_gap_mm: 1500}}
- {language: ru, text: "муфта должна пролезть в отверстие 100 мм", duty: {max_outer_diameter_mm: 100}}
- {language: pl, text: "max średnica zewn. 80 mm", duty: {max_outer_diameter_mm: 80}}
- {language: ru, text: "Мощность, кВт — 45\nЧастота вращения, об/мин — 1475", duty: {power_kw: 45, speed_rpm: 1475}}
- {language: ru, text: "мотор 4 кв 1500 об", duty: {power_kw: 4, speed_rpm: 1500}}
- {language: ru, text: "двигатель 6 кВ 1490 об/мин", duty: {speed_rpm: 1490}}
- {language: ru, text: "двигатель 5,5 на 1500", duty: {speed_rpm: 1500}}
- {language: pl, text: "silnik kręci 1450, mocy nie znam", duty: {speed_rpm: 1450}}
- {language: en, text: "The plant runs 365, motor 15 kW", duty: {power_kw: 15}}
- {language: en, text: "encoder coupling 6 to 8 mm", duty: {servo_drive: encoder, shaft1_mm: 6, shaft2_mm: 8}}
- {language: pl, text: "sprzęgło 8 na 10 do silnika krokowego", duty: {driver: servo, shaft1_mm: 8, shaft2_mm: 10}}
- {language: en, text: "couplings 24 and 28, 5 each", duty: {}}
- {language: ru, text: "муфта между валами 50 и 55 мм", duty: {shaft1_mm: 50, shaft2_mm: 55}}
- {language: pl, text: "ogranicznik między dwoma wałami 40 i 45 mm",
   duty: {task: torque_limiter, drive_element: coupling, shaft1_mm: 40, shaft2_mm: 45}}
- {language: en, text: "locking assembly 50mm 1500Nm", duty: {task: clamping_set, shaft1_mm: 50, torque_nm: 1500}}
- {language: ru, text: "ограничитель со звездочкой 600нм",
   duty: {task: torque_limiter, drive_element: sprocket, set_torque_nm: 600}}
- {language: ru, text: "магнитная 4квт 2900об", duty: {task: magnetic_coupling, power_kw: 4, speed_rpm: 2900}}
- {language: en, text: "Magnetic filter is fitted, 15 kW", duty: {power_kw: 15}}
- {language: en, text: "magnetic coupling for a chemical pump", duty: {task: magnetic_coupling}}
- {language: pl, text: "Momentomierz obrotowy, 200 Nm", duty: {task: torque_meter, torque_nm: 200}}
- {language: pl, text: "pierścień zaciskowy zewnętrzny", duty: {task: clamping_set, shrink_disc: true}}
- {language: ru, text: "стяжная (усадочная) шайба", duty: {task: clamping_set, shrink_disc: true}}
- {language: en, text: "thermostatic oil valve opening at 45C",
   duty: {task: hydraulics, component: thermostat_valve, switch_temperature_c: 45}}
- {language: en, text: "oil tank heater 1kW", duty: {task: hydraulics, component: heater, heater_power_w: 1000}}
- {language: ru, text: "маслоохладитель с вентилятором 4 кВт",
   duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 4}}
- {language: en, text: "gear pump, 60°C inside the bellhousing, 7.5 kW", duty: {power_kw: 7.5, temperature_c: 60}}
- {language: en, text: "servo datasheet: M0 5 Nm, J 6.7 kgcm2",
   duty: {driver: servo, torque_nm: 5, drive_inertia_kgm2: 0.00067}}
- {language: en, text: "a cardan shaft that slides from 10 to 14 inches long",
   duty: {task: joint, telescopic: true, min_length_mm: 254, max_length_mm: 355.6}}
- {language: ru, text: "дизель 49 л.с. на гидронасос",
   duty: {driver: combustion_engine, power_kw: 36.04, hydrostatic: true}}
- {language: ru, text: "Если резинка срежется, привод должен разъединиться", duty: {fail_safe: false}}
- {language: en, text: "If the rubber tears it still has to pull", duty: {fail_safe: true}}
- {language: ru, text: "Конвейер ходит то влево, то вправо", duty: {reversing: true}}
- {language: ru, text: "Муфта крепится фланцем к машине", duty: {flange_mounted: true}}
- {language: en, text: "Shafts don't line up by about 1 mm and maybe 2 degrees", duty: {radial_mm: 1, angular_deg: 2}}
- {language: en, text: "oil tank level switch", duty: {task: hydraulics, component: level_switch}}
