# A message, and every value that it states. `asks` lists the fields of its ambiguities.
whole requests:
  - text: I need a coupling for a 75 kW electric motor at 1485 rpm driving a centrifugal pump, shafts 75 and 60 mm
    values: {power_kw: 75, speed_rpm: 1485, driver: electric_motor, application: centrifugal pump, shaft1_mm: 75, shaft2_mm: 60}
  - text: "Potrzebuję sprzęgła: silnik 22 kW, 1.450 obr/min, wały 42/38, temp. -25…+60 °C, strefa 1"
    values: {power_kw: 22, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 38, min_temperature_c: -25, temperature_c: 60, atex_zone: 1}
  - text: момент 1,2 кНм, частота вращения 750 мин-1, диаметры валов 60 и 65 мм, температура от минус 40 до плюс 40 °С
    values: {torque_nm: 1200, speed_rpm: 750, shaft1_mm: 60, shaft2_mm: 65, min_temperature_c: -40, temperature_c: 40}
  - text: sprzeglo do wentylatora 55 kW 985 obr, srednica walu silnika 75, wal wentylatora 70 mm
    values: {application: wentylator, power_kw: 55, speed_rpm: 985, shaft1_mm: 75, shaft2_mm: 70}
  - text: powr 15 kW, sped 1450, shfat 42, temprature 60
    values: {power_kw: 15, speed_rpm: 1450, shaft1_mm: 42, temperature_c: 60}
  - text: need something for 45 kW, 1475 rpm, 60/55, non-hazardous area, 35C
    values: {power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55, temperature_c: 35}
    cleared: [atex_zone]
  - text: "Motor:\n- power 55 kW\n- shaft 65 mm\nPump:\n- shaft 48 mm\n- inertia 0.4 kgm2"
    values: {power_kw: 55, shaft1_mm: 65, shaft2_mm: 48, load_inertia_kgm2: 0.4, application: Pump}
  - text: "Power [kW]: 45\nSpeed [rpm]: 980\nShaft 1: 75\nShaft 2: 70"
    values: {power_kw: 45, speed_rpm: 980, shaft1_mm: 75, shaft2_mm: 70}
  - text: "-15 kW\n-1450 rpm"
    values: {power_kw: 15, speed_rpm: 1450}

units and numbers:
  - {text: '50 hp, 1,750 rpm, 1 7/8" shaft, 122 °F', values: {power_kw: 37.285, speed_rpm: 1750, shaft1_mm: 47.625, temperature_c: 50}}
  - {text: "Moc 10 KM, obroty 2900", values: {power_kw: 7.355, speed_rpm: 2900}}
  - {text: "100 л.с., 1 450 об/мин", values: {power_kw: 73.55, speed_rpm: 1450}}
  - {text: "250 lb-ft; both shafts 1.5 in", values: {torque_nm: 338.95, shaft1_mm: 38.1, shaft2_mm: 38.1}}
  - {text: "torque 900 in-lbs, shafts 7/8 and 3/4", values: {torque_nm: 101.69, shaft1_mm: 22.225, shaft2_mm: 19.05}}
  - {text: "1/2 hp, shaft 1-3/8 in", values: {power_kw: 0.37285, shaft1_mm: 34.925}}
  - {text: крутящий момент 12 кгс·м, values: {torque_nm: 117.68}}
  - {text: "750 W, 3k rpm", values: {power_kw: 0.75, speed_rpm: 3000}}
  - {text: "1,500 Nm at 1,480 rpm", values: {torque_nm: 1500, speed_rpm: 1480}}
  - {text: moment 2.400 Nm, values: {torque_nm: 2400}}
  - {text: "1.500 Nm at 1.480 rpm", values: {torque_nm: 1500, speed_rpm: 1480}}
  - {text: "1.500 Nm at 1480 rpm", values: {speed_rpm: 1480}, asks: [torque_nm]}
  - {text: "moc 1,500 kW", values: {}, asks: [power_kw]}
  - {text: wał 42 750 obr/min, values: {shaft1_mm: 42, speed_rpm: 750}}
  - {text: the shaft is 42 in diameter, values: {shaft1_mm: 42}}
  - {text: "rotor inertia 108 kg·cm², load 12x10^-3 kg m2", values: {drive_inertia_kgm2: 0.0108, load_inertia_kgm2: 0.012}}
  - {text: 2 starts per minute, values: {starts_per_hour: 120}}
  - {text: starts every 5 minutes, values: {starts_per_hour: 12}}
  - {text: "ilość rozruchów na godzinę: 15", values: {starts_per_hour: 15}}
  - {text: "power -5 kW", values: {power_kw: -5}}
  - {text: "15 kW (20 hp)", values: {power_kw: 15}}
  - {text: 14 to 104 °F, values: {min_temperature_c: -10, temperature_c: 40}}
  - {text: "zimą do -25 stopni, latem do 35", values: {min_temperature_c: -25, temperature_c: 35}}
  - {text: "-30 °C", values: {min_temperature_c: -30}}

whose figure:
  - {text: "driven shaft is 28 mm, the motor's is 38 mm", values: {shaft1_mm: 38, shaft2_mm: 28}}
  - {text: shafts 55 mm (load) and 60 mm (motor), values: {shaft1_mm: 60, shaft2_mm: 55}}
  - {text: 32 mm load shaft 42 mm motor shaft, values: {shaft1_mm: 42, shaft2_mm: 32}}
  - {text: "ведомый вал 55, ведущий 60, расстояние между валами 140", values: {shaft1_mm: 60, shaft2_mm: 55, shaft_gap_mm: 140}}
  - {text: shafts 42 mm and 100 mm gap, values: {shaft1_mm: 42, shaft2_mm: 42, shaft_gap_mm: 100}}
  - {text: "shafts 42k6 and 38h7, shaft length 110 mm", values: {shaft1_mm: 42, shaft2_mm: 38}}
  - {text: shaft 42x110 mm, values: {shaft1_mm: 42}}
  - {text: вал двигателя 90 мм, values: {shaft1_mm: 90}}
  - text: rated torque 120 Nm, peak 300 Nm, load torque 100 Nm, load peak 250 Nm
    values: {torque_nm: 120, drive_peak_nm: 300, load_torque_nm: 100, load_peak_nm: 250}
  - {text: 43 Nm rated 144 Nm peak, values: {torque_nm: 43, drive_peak_nm: 144}}
  - {text: "100 Nm, starting torque 2.5 x rated", values: {torque_nm: 100, drive_peak_nm: 250}}
  - {text: "radial misalignment 0.3 mm, angular 0.5°, axial ±1 mm", values: {radial_mm: 0.3, angular_deg: 0.5, axial_mm: 1}}

questions instead of guesses:
  - {text: J = 0.5 kgm2, values: {}, asks: [drive_inertia_kgm2, load_inertia_kgm2]}
  - {text: misalignment 0.5 mm, values: {}, asks: [radial_mm, axial_mm]}
  - {text: 15 kW or 18.5 kW, values: {}, asks: [power_kw]}
  - {text: speed 500-1500 rpm, values: {}, asks: [speed_rpm]}
  - {text: water at 120 °C, values: {}, asks: [temperature_c]}
  - {text: "coupling after the gearbox, motor 1450 rpm", values: {}, asks: [speed_rpm]}
  - {text: shaft 45, known: {shaft1_mm: 42, shaft2_mm: 38}, values: {}, asks: [shaft1_mm, shaft2_mm]}
  - {text: 22 not 15, known: {power_kw: 15, starts_per_hour: 15}, values: {}, asks: [power_kw, starts_per_hour]}

motors and gearboxes:
  - {text: "30 kW 4-pole, frame 200L", values: {power_kw: 30, speed_rpm: 1500, motor_frame: 200L}}
  - {text: 4 pole 60 Hz motor, values: {speed_rpm: 1800}}
  - {text: "2 pole motor, 2955 rpm", values: {speed_rpm: 2955, driver: electric_motor}}
  - {text: "четырёхполюсный двигатель, 380 В, 50 Гц, 43 А", values: {speed_rpm: 1500, driver: electric_motor}}
  - {text: двигатель АИР160S4 15 кВт, values: {power_kw: 15}}
  - {text: V 400 Hz 50 kW 15 A 29 rpm 1460 cos 0.85, values: {power_kw: 15, speed_rpm: 1460}}
  - text: 3~ Mot. 1LE1003-1DB23 IEC 160M IP55 400/690 V 50 Hz 11 kW 20.5/11.9 A cos φ 0.84 1475 1/min IE3 91.4%
    values: {motor_frame: 160M, power_kw: 11, speed_rpm: 1475}
  - text: HP 40 RPM 1775 FRAME 324T VOLTS 230/460 AMPS 96/48 SF 1.15 AMB 40C
    values: {power_kw: 29.828, speed_rpm: 1775, shaft1_mm: 53.975, temperature_c: 40}
  - {text: "motoreduktor 3 kW, 1420 obr/min, przełożenie 1:25", values: {power_kw: 3, speed_rpm: 1420}, ratio: 25}
  - {text: "муфта после редуктора, i=31,5, двигатель 1460 об/мин", values: {speed_rpm: 1460}, ratio: 31.5}
  - {text: "1450 rpm, gearbox ratio 15:1, coupling between the motor and the gearbox", values: {speed_rpm: 1450}}
  - {text: "geared motor 3 kW, motor speed 1420 rpm, output speed 57 rpm", values: {power_kw: 3, speed_rpm: 57}}

explosive atmospheres:
  - {text: II 2G Ex db IIB T4 Gb, values: {atex_zone: 1, gas_group: IIB, temperature_class: T4}}
  - {text: Ex tb IIIC T135°C Db, values: {atex_zone: 21, gas_group: IIIC}}
  - {text: 1Ex d IIВ Т4, values: {atex_zone: 1, gas_group: IIB, temperature_class: T4}}
  - {text: "ATEX category 3, dust", values: {atex_zone: 22}}
  - {text: Ex-zone 2 or 1, values: {atex_zone: 1}}
  - {text: ATEX zone 1 750 rpm, values: {atex_zone: 1, speed_rpm: 750}}
  - {text: it is not in an ATEX zone, values: {}, cleared: [atex_zone]}
  - {text: взрывозащита не требуется, values: {}, cleared: [atex_zone]}
  - {text: nie ma zagrożenia wybuchem, values: {}, cleared: [atex_zone]}
  - {text: I'm not sure if it's ATEX, values: {}}

no field:
  - text: "Please quote 4 pcs, order no. 4500123456 of 12.03.2024, 400 V. The motor is 90 kW.\n\nBest regards,\nAcme Pump Works Ltd\n12 Mill Road\nTel +44 113 496 0123"
    values: {power_kw: 90}
  - text: "Proszę o 2 szt. Silnik 132 kW, 235 A.\nPozdrawiam\nFabryka Pomp Sp. z o.o.\nul. Młyńska 15, 40-123 Katowice\nNIP 634-012-34-56"
    values: {power_kw: 132}
  - {text: "We ordered 12 in 2019, price was 1,450 EUR, delivery in 3 weeks", values: {}}
  - {text: "impeller diameter 320 mm, flow 120 m3/h, head 45 m", values: {}}
  - {text: the hub is 80 mm in diameter, values: {}}
  - {text: "silnik 11 kW, masa 85 kg", values: {power_kw: 11}}
  - {text: "What's the rated torque of size 42?", values: {}}

wishes:
  - {text: "backlash-free and torsionally rigid, no keyway", values: {backlash_free: true, torsionally_rigid: true, keyway: false}}
  - {text: doesn't need to be fail-safe, values: {}, cleared: [fail_safe]}
  - {text: "Keyway: yes\nReversing: no", values: {keyway: true, reversing: false}}
  - {text: "реверс, умеренные удары, без шпонки", values: {reversing: true, shock: medium, keyway: false}}
  - {text: "steel hubs, exposed to mineral oil", values: {hub_material: steel, medium: mineral oil}}
  - {text: stainless steel shaft 28 mm, values: {shaft1_mm: 28}}
  - {text: "not an electric motor, a diesel", values: {driver: combustion_engine}, negated: {driver: electric_motor}}

products:
  - {text: "will my ROTEX 38 do for 150 Nm?", values: {family: rotex, size: "38", torque_nm: 150}}
  - {text: ROTEX 15 kW, values: {family: rotex, power_kw: 15}}
  - {text: Подойдёт ли РОТЕКС 55 с красной звездочкой, values: {family: rotex, size: "55", element: 98ShA PUR}}
  - {text: "ROTEX, shaft size 42, frame size 160M", values: {family: rotex, shaft1_mm: 42, motor_frame: 160M}}
  - {text: "not ROTEX, I want a BoWex", values: {family: bowex}, negated: {family: rotex}}
  - {text: size 48 and shaft 42, known: {family: rotex}, values: {size: "48", shaft1_mm: 42}}

tasks:
  - text: torque limiter with a sprocket, working torque 150 Nm, should slip at 220 Nm
    values: {task: torque_limiter, drive_element: sprocket, limiter_kind: slip, torque_nm: 150, set_torque_nm: 220}
  - text: нужна зажимная втулка на вал 40 мм, момент 600 Нм, осевая сила 10 кН
    values: {task: clamping_set, shaft1_mm: 40, torque_nm: 600, axial_force_kn: 10}
  - {text: "clamping nut M36, class 10.9", values: {task: clamping_set, thread: M36, bolt_class: "10.9"}}
  - {text: "przegub podwójny, kąt 40°, 20 Nm", values: {task: joint, double_joint: true, angular_deg: 40, torque_nm: 20}}
  - {text: "magnetic coupling 20 Nm, ceramic shroud", values: {task: magnetic_coupling, torque_nm: 20, shroud: ceramic}}
  - {text: "I want to measure torque up to 500 Nm, accuracy 0.5 %", values: {task: torque_meter, torque_nm: 500, accuracy_percent: 0.5}}
  - text: oil cooler for 12 kW, oil 60 °C, ambient 30 °C, flow 80 l/min
    values: {task: hydraulics, component: cooler, cooling_power_kw: 12, oil_temperature_c: 60, temperature_c: 30, oil_flow_l_min: 80}
  - {text: tank heater 1.5 kW, values: {task: hydraulics, component: heater, heater_power_w: 1500}}
  - {text: нужен бак на 40 л, values: {task: hydraulics, component: tank, tank_volume_l: 40}}
  - {text: "coupling inside a bellhousing, 11 kW", values: {power_kw: 11}}

corrections:
  - {text: "22 kW, not 15", values: {power_kw: 22}, negated: {power_kw: 15}}
  - {text: "не 15, а 22", known: {power_kw: 15}, values: {power_kw: 22}, negated: {power_kw: 15}}
  - {text: nie 15 tylko 22, known: {power_kw: 15}, values: {power_kw: 22}, negated: {power_kw: 15}}
  - {text: zamiast 1450 ma być 960, known: {speed_rpm: 1450}, values: {speed_rpm: 960}, negated: {speed_rpm: 1450}}
  - {text: the shaft is 40 not 42, known: {shaft1_mm: 38, shaft2_mm: 42}, values: {shaft2_mm: 40}, negated: {shaft2_mm: 42}}
  - {text: Change the power from 15 to 22 kW, values: {power_kw: 22}, negated: {power_kw: 15}}
  - {text: "it's 22 kW, sorry 30 kW", values: {power_kw: 30}}
  - {text: "sorry, the pump shaft is 35", known: {application: centrifugal pump}, values: {shaft2_mm: 35}}

answers:
  - {text: 42 and 38, expecting: [shaft1_mm, shaft2_mm], values: {shaft1_mm: 42, shaft2_mm: 38}}
  - {text: 110 100, expecting: [shaft1_mm, shaft2_mm], values: {shaft1_mm: 110, shaft2_mm: 100}}
  - {text: po 40, expecting: [shaft1_mm, shaft2_mm], values: {shaft1_mm: 40, shaft2_mm: 40}}
  - {text: "42,38", expecting: [shaft1_mm, shaft2_mm], values: {}, asks: [shaft1_mm, shaft2_mm]}
  - {text: 38 mm, expecting: [shaft2_mm], known: {shaft1_mm: 42}, values: {shaft2_mm: 38}}
  - {text: the same, expecting: [shaft2_mm], known: {shaft1_mm: 42}, values: {shaft2_mm: 42}}
  - {text: 15 and 1450, expecting: [power_kw, speed_rpm], values: {power_kw: 15, speed_rpm: 1450}}
  - {text: "15", expecting: [power_kw, torque_nm], values: {}, asks: [power_kw, torque_nm]}
  - {text: 500 Nm, expecting: [load_peak_nm], values: {load_peak_nm: 500}}
  - {text: give me 2 options, expecting: [power_kw], values: {}}
  - {text: "no", expecting: [atex_zone], values: {}, cleared: [atex_zone]}
  - {text: "no, I don't know", expecting: [atex_zone], values: {}}
  - {text: "nie, 22 kW", expecting: [atex_zone], known: {power_kw: 15}, values: {power_kw: 22}}
  - {text: nie mam pojęcia, expecting: [keyway], values: {}}
  - {text: нет, expecting: [keyway], values: {keyway: false}}
  - {text: light, expecting: [shock], values: {shock: light}}
  - {text: wentylator, expecting: [application], values: {application: wentylator}}

near misses:
  - {text: Bore 1 is 45 and bore 2 is 50, values: {shaft1_mm: 45, shaft2_mm: 50}}
  - {text: "input shaft 40, output shaft 45", values: {shaft1_mm: 40, shaft2_mm: 45}}
  - {text: "moment rozruchowy 2,2 x Mn, Mn = 100 Nm", values: {torque_nm: 100, drive_peak_nm: 220}}
  - {text: starting torque 2.5, values: {}}
  - {text: "максимальный момент 900 Нм, номинальный 300", values: {drive_peak_nm: 900, torque_nm: 300}}
  - {text: dia 24 to dia 28, values: {shaft1_mm: 24, shaft2_mm: 28}}
  - {text: 2ExeIIT3, values: {atex_zone: 2, temperature_class: T3}}
  - {text: kategoria 2G, values: {atex_zone: 1}}
  - {text: "czop silnika 55, czop pompy 42, strefa Z2", values: {shaft1_mm: 55, shaft2_mm: 42, atex_zone: 2, application: pompa}}
  - {text: "Th.Cl. 155(F), 40°C", values: {temperature_c: 40}}
  - {text: space is limited to 150 mm diameter, values: {max_outer_diameter_mm: 150}}
  - {text: średnica 2 cale, values: {shaft1_mm: 50.8}}
  - {text: мощность 15 обороты 1450, values: {power_kw: 15, speed_rpm: 1450}}
  - {text: wał silnika 42 pompy 38, values: {shaft1_mm: 42, shaft2_mm: 38, application: pompa}}
  - {text: size 90 132 kW, values: {power_kw: 132}}
  - {text: DN 80 200 Nm, values: {torque_nm: 200}}
  - {text: вал 42 с одной стороны и 38 с другой, values: {shaft1_mm: 42, shaft2_mm: 38}}
  - {text: 15 kW 1450, expecting: [power_kw, speed_rpm], values: {power_kw: 15, speed_rpm: 1450}}
  - {text: 200 Nm 1450, values: {torque_nm: 200}, asks: [speed_rpm]}
numbers in words:
  - {text: about five hundred Nm at 1000 rpm, values: {torque_nm: 500, speed_rpm: 1000}}
  - {text: seven and a half kW, values: {power_kw: 7.5}}
  - {text: półtora kW, values: {power_kw: 1.5}}
  - {text: 11 киловатт полторы тысячи оборотов, values: {power_kw: 11, speed_rpm: 1500}}
  - {text: zone two, values: {atex_zone: 2}}
  - {text: one of two motors, values: {}}
what is being replaced:
  - {text: "The old coupling was rated 450 Nm and 120 mm OD. Motor is 22 kW.", values: {power_kw: 22}}
  - {text: Stare sprzęgło miało 300 Nm i średnicę 95 mm. Silnik 15 kW, values: {power_kw: 15}}
  - {text: "Старая муфта была на 500 Нм, сейчас ставим двигатель 45 кВт", values: {power_kw: 45}}
  - {text: the old coupling transmits 200 Nm, values: {torque_nm: 200}}
  - {text: "Motor is 30 kW.\n> Motor is 22 kW, 1470 rpm", values: {power_kw: 30, speed_rpm: 1470}}
figures of something else:
  - {text: "15 kW, suction 80 mm, discharge 65 mm", values: {power_kw: 15}}
  - {text: "drum 400 mm, shaft 70", values: {shaft1_mm: 70}}
  - {text: "shafts have 12 mm keyways, dia 42", values: {shaft1_mm: 42, keyway: true}}
  - {text: "storage -40 °C, operation 0 to 40 °C", values: {min_temperature_c: 0, temperature_c: 40}}
  - {text: Motor shaft 55; the other one is 5 mm smaller, values: {shaft1_mm: 55}}
  - {text: "22 kW, 150 c/h", values: {power_kw: 22, starts_per_hour: 150}}
  - {text: it fails every 500 hours, values: {}}
  - {text: на муфту попадает дизельное топливо, values: {medium: дизельное топливо}}
  - {text: "it's 48", expecting: [atex_zone], values: {}}
sides and limits:
  - {text: P=4kW n=2900/min d1=28 d2=22, values: {power_kw: 4, speed_rpm: 2900, shaft1_mm: 28, shaft2_mm: 22}}
  - {text: gear pump with 3/4 in shaft, values: {application: gear pump, shaft2_mm: 19.05}}
  - {text: валы 80х170 и 90х170, values: {shaft1_mm: 80, shaft2_mm: 90}}
  - {text: "wał napędzany 60, napędzający 55", values: {shaft1_mm: 55, shaft2_mm: 60}}
  - {text: Temperature never drops below -10 and never goes above 50, values: {min_temperature_c: -10, temperature_c: 50}}
  - {text: "zimą -25, latem +35", values: {min_temperature_c: -25, temperature_c: 35}}
  - {text: мороз до 40, values: {min_temperature_c: -40}}
  - {text: "The machine takes 280 Nm, with spikes to 900 Nm. Motor 55 kW", values: {power_kw: 55, load_torque_nm: 280, load_peak_nm: 900}}
  - {text: GD2 of the load is 48 kgm2, values: {load_inertia_kgm2: 12}}
  - {text: "1450 rpm, coupling between motor and worm gearbox i=30", values: {speed_rpm: 1450}}
  - {text: "input 1450 rpm, output 145 rpm, coupling on the input side", values: {speed_rpm: 1450}}
  - {text: "chyba 1450 obrotów, ale może 2900", values: {}, asks: [speed_rpm]}
  - {text: "Мощность то ли 22, то ли 30 кВт", values: {}, asks: [power_kw]}
  - {text: "make it 250 Nm", known: {task: torque_limiter, set_torque_nm: 200}, values: {set_torque_nm: 250}}
described needs:
  - {text: something to protect the gearbox when it jams, values: {task: torque_limiter}}
  - {text: закрепить шкив на валу 50 мм без шпонки, values: {task: clamping_set, shaft1_mm: 50, keyway: false}}
  - {text: transmit 10 Nm through a sealed wall, values: {task: magnetic_coupling, torque_nm: 10}}
  - {text: two shafts at 25° to each other, values: {task: joint, angular_deg: 25}}
  - text: olej w zasilaczu się przegrzewa, trzeba odebrać 5 kW
    values: {task: hydraulics, component: cooler, cooling_power_kw: 5}
  - {text: It must keep driving even if the elastomer fails, values: {fail_safe: true}}
  - {text: Nobody can get in there to grease it, values: {lubrication_free: true}}
  - {text: nie może rdzewieć, values: {corrosion_resistant: true}}
  - {text: нужна электрическая развязка валов, values: {electrically_insulating: true}}
  - {text: "it doesn't reverse", values: {reversing: false}}
  - {text: "It doesn't need to be backlash-free", values: {backlash_free: false}}
  - {text: "We already have a torque limiter, just need a coupling for 4 kW", values: {power_kw: 4}}
  - {text: "The motor trips on overload, 22 kW", values: {power_kw: 22}}
  - {text: "I don't want ROTEX", values: {}, negated: {family: rotex}}
words in between:
  - {text: "Температура, °C: 45", values: {temperature_c: 45}}
  - {text: nie pracuje nawrotnie, values: {reversing: false}}
  - {text: "11 kW pump pumping diesel", values: {power_kw: 11, application: pump}}
  - {text: "next to a kiln, 7.5 kW", values: {power_kw: 7.5}}
  - {text: reciprocating pump 3 plungers, values: {application: reciprocating pump}}
  - {text: 180 kW @ 2100, values: {power_kw: 180, speed_rpm: 2100}}
  - {text: "servo, stall torque 8 Nm, peak 24 Nm", values: {driver: servo, torque_nm: 8, drive_peak_nm: 24}}
  - {text: "100 Нм, Мпуск/Мном = 2,2", values: {torque_nm: 100, drive_peak_nm: 220}}
  - {text: "moment obciążenia 930 Nm, moment rozruchowy 2100 Nm", values: {load_torque_nm: 930, drive_peak_nm: 2100}}
  - {text: "Two pumps: one 11 kW and one 22 kW", values: {application: pump}, asks: [power_kw]}
  - {text: "Stare sprzęgło się zużyło, moment 250 Nm", values: {torque_nm: 250}}
  - {text: "silnik z hamulcem, 3 kW, załączanie ręcznie", values: {power_kw: 3}}
  - {text: "2900, sorry", known: {power_kw: 11, speed_rpm: 1450}, values: {speed_rpm: 2900}}
  - {text: the fan is replaced by a crusher, known: {application: fan}, values: {application: crusher}}
  - {text: 0.625 in. shafts, values: {shaft1_mm: 15.875, shaft2_mm: 15.875}}
  - text: oil cooler, oil 55 °C, cooling water 20 °C
    values: {task: hydraulics, component: cooler, coolant: water, oil_temperature_c: 55, water_temperature_c: 20}
  - {text: musi pracować w wodzie morskiej, values: {medium: wodzie morskiej}}
  - {text: "n=750 мин⁻¹, t=-40…+40°C", values: {speed_rpm: 750, min_temperature_c: -40, temperature_c: 40}}
