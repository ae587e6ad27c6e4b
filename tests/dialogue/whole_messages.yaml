# `duty` is the whole duty after the message, apart from the machine; `machine` is its name.
ordinary words:
  - {text: "Silnik 160 kW, 1488 obr/min. Proszę o ponowny dobór.", duty: {power_kw: 160, speed_rpm: 1488}}
  - {text: "Dzwoniłem wczoraj. Silnik 15 kW 1450 obr/min", duty: {power_kw: 15, speed_rpm: 1450}}
  - {text: "A reminder: 15 kW, 1450 rpm", duty: {power_kw: 15, speed_rpm: 1450}}
  - {text: "Наконец узнал: 15 кВт, 1450 об/мин", duty: {power_kw: 15, speed_rpm: 1450}}
  - {text: "rotex 38 da rade 11 kW 1460 obr/min?", duty: {family: rotex, size: "38", power_kw: 11, speed_rpm: 1460}}
  - {text: "just a plain 3 kW fan at 2880 rpm", duty: {power_kw: 3, speed_rpm: 2880}, machine: fan}
  - {text: "We build 60 power supplies a year. 200 Nm, 1450 rpm", duty: {torque_nm: 200, speed_rpm: 1450}}
rates:
  - {text: "3 kW conveyor starting twice a minute", duty: {power_kw: 3, starts_per_hour: 120}, machine: conveyor}
  - {text: "It jams twice a week. 3 kW, 1440 rpm", duty: {power_kw: 3, speed_rpm: 1440}}
  - {text: "Kartony klinują się 5 razy na zmianę. 3 kW, 1440 obr/min", duty: {power_kw: 3, speed_rpm: 1440}}
  - {text: "4 пуска за смену, 3 кВт, 1440 об/мин", duty: {power_kw: 3, speed_rpm: 1440, starts_per_hour: 0.5}}
asides:
  - text: Obok stoi pompa 45 kW. Sprzęgła potrzebuję do wentylatora 7,5 kW, 2900 obr/min.
    duty: {power_kw: 7.5, speed_rpm: 2900}
    machine: wentylator
  - text: Рядом стоит компрессор на 75 кВт. Муфта нужна на конвейер, 4 кВт, 950 об/мин.
    duty: {power_kw: 4, speed_rpm: 950}
    machine: конвейер
  - text: "The motor is fine, it has 15 kW. We need a coupling for 1450 rpm."
    duty: {power_kw: 15, speed_rpm: 1450}
  - text: "The oil coolers you sent are working well. Now a coupling for 90 kW, 1480 rpm."
    duty: {power_kw: 90, speed_rpm: 1480}
  - {text: "It is 35 degrees in the office. Coupling for 4 kW, 1440 rpm", duty: {power_kw: 4, speed_rpm: 1440}}
  - {text: "The office says zone 1. Coupling for 4 kW, 1440 rpm", duty: {power_kw: 4, speed_rpm: 1440, atex_zone: 1}}
  - text: Last year we bought a ROTEX 42 for another machine. Now I need a coupling for 4 kW, 960 rpm.
    duty: {power_kw: 4, speed_rpm: 960}
  - {text: "ООО «Насосы Урала», ул. Валовая, д. 42. 11 кВт 1460 об/мин", duty: {power_kw: 11, speed_rpm: 1460}}
  - {text: "Mam do was 120 km. Sprzęgło 200 Nm 1450 obr", duty: {torque_nm: 200, speed_rpm: 1450}}
  - {text: "motor 15 kW on a 22 kW inverter, 1450 rpm", duty: {power_kw: 15, speed_rpm: 1450}}
limiters:
  - {text: "sprzęgło przeciążeniowe, próg 140 Nm", duty: {task: torque_limiter, set_torque_nm: 140}}
  - {text: "overload clutch opening at 90 Nm", duty: {task: torque_limiter, set_torque_nm: 90}}
  - {text: "torque limiter, running torque 90 Nm", duty: {task: torque_limiter, torque_nm: 90}}
  - text: SYNTEX под шкив, отключение при 70 Нм
    duty: {task: torque_limiter, family: syntex, drive_element: pulley, set_torque_nm: 70}
other parts:
  - text: "shrink disc: hollow shaft 62/50, 1500 Nm"
    duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 62, shaft1_mm: 50, torque_nm: 1500}
  - text: "Pierścień zaciskowy, wał drążony Ø90 z otworem Ø45, 6000 Nm"
    duty: {task: clamping_set, shaft1_mm: 90, shaft_bore_mm: 45, torque_nm: 6000}
  - text: "Oil cooler, 25 kW\nOil 120 l/min, 55 °C inlet"
    duty: {task: hydraulics, component: cooler, cooling_power_kw: 25, oil_flow_l_min: 120, oil_temperature_c: 55}
  - {text: "OAC for 8 kW", duty: {task: hydraulics, family: oac, cooling_power_kw: 8}}
  - {text: "oil cooler for a 45 kW power pack", duty: {task: hydraulics, component: cooler}}
  - text: "heater 2 kW, max 500 mm long"
    duty: {task: hydraulics, component: heater, heater_power_w: 2000, immersion_depth_mm: 500}
  - text: "Agregat hałasuje, poproszę listwy tłumiące pod silnik 180M."
    duty: {task: hydraulics, component: damping_rod, motor_frame: 180M}
  - {text: 'u-joint 3/4" bore, 20 Nm', duty: {task: joint, shaft1_mm: 19.05, torque_nm: 20}}
notation:
  - text: "Moc [kW] 22\nObroty [1/min] 1470\nWał 1 [mm] 48\nWał 2 [mm] 42"
    duty: {power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 42}
  - {text: "3kW 1456/62 r/min i=23.37 Ma 460Nm", duty: {power_kw: 3, speed_rpm: 62, torque_nm: 460}}
  - {text: "3ф 50 Гц 7,5 кВт 1440 об/мин", duty: {power_kw: 7.5, speed_rpm: 1440}}
  - {text: "15 kW, fourteen fifty rpm", duty: {power_kw: 15, speed_rpm: 1450}}
  - {text: "Moc: 11 kW\nPionowo: -\nObroty ...... 1460", duty: {power_kw: 11, speed_rpm: 1460}}
  - {text: "шарнир, 21 градус, 20 Нм", duty: {task: joint, angular_deg: 21, torque_nm: 20}}
  - text: "engine 90 kW at 2400 rpm, max torque 450 Nm at 1600 rpm"
    duty: {driver: combustion_engine, power_kw: 90, speed_rpm: 2400, drive_peak_nm: 450}
look-ups:
  - {text: "Długość grzałki TEHM 500 W", duty: {}}
checks:
  - text: ROTEX GS 24 with 98 ShA spider, will it take 40 Nm?
    duty: {family: rotex-gs, size: "24", element: 98ShA, torque_nm: 40}
  - {text: "ROTEX 38, czy da 200 Nm?", duty: {family: rotex, size: "38", torque_nm: 200}}
a limiter rated by its setting:
  - text: Интересует KTR-SI со свободным вращением после срабатывания. Момент отключения 900 Нм, валы 50 и 55 мм, 300 об/мин.
    duty: {task: torque_limiter, family: ktr-si, limiter_kind: free_running, set_torque_nm: 900, shaft1_mm: 50, shaft2_mm: 55, speed_rpm: 300}
