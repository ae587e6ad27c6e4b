# Model-written and model-labelled, without sight of the parser.
# duty: every field the text plainly states, in Duty units; numbers match within 1 %.
# may: fields that a careful reader may fill or leave empty. Any other filled field is a misread.
# A label is a value, a [low, high] range, or a list of accepted words (stems, for application and medium).
# Behind a gearbox the speed is that at the coupling; the torque follows from it and the power.
# An item is one message: language, text, duty, may, and `asks: true` when the right reply is a question.
- {language: en, text: "15 kW 1460 rpm centrifugal pump, shafts 42/38",
   duty: {power_kw: 15, speed_rpm: 1460, application: [pump], shaft1_mm: 42, shaft2_mm: 38}, may: {task: coupling}}
- {language: en, text: "Need a coupling for a 30 hp electric motor at 1,750 rpm driving a fan.",
   duty: {power_kw: 22.371, speed_rpm: 1750, driver: electric_motor, application: [fan, ventilat]}, may: {task: coupling}}
- {language: en, text: "Hello,\nplease quote a coupling for a belt conveyor, 22 kW, 1470 rpm. Motor shaft 48 mm, conveyor shaft 50 mm.\nRegards\nPurchasing, tel. +44 20 7946 0123, buying@example.com",
   duty: {power_kw: 22, speed_rpm: 1470, application: [convey, belt], shaft1_mm: 48, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "3~ Mot. 160M 400V 50Hz 11kW 21.5A 1465 r/min cos 0.84 IP55",
   duty: {motor_frame: 160M, power_kw: 11, speed_rpm: 1465}, may: {driver: electric_motor, shaft1_mm: 42, task: coupling}}
- {language: en, text: "torque 350 Nm, speed 980 rpm, both shafts 45mm",
   duty: {torque_nm: 350, speed_rpm: 980, shaft1_mm: 45, shaft2_mm: 45}, may: {task: coupling}}
- {language: en, text: "250 lb-ft at 1180 RPM, 1-7/8\" driving shaft and 1 5/8\" driven shaft",
   duty: {torque_nm: 338.95, speed_rpm: 1180, shaft1_mm: 47.625, shaft2_mm: 41.275}, may: {task: coupling}}
- {language: en, text: "small drive, 750 W, 2800 rpm, 19 mm shaft",
   duty: {power_kw: 0.75, speed_rpm: 2800, shaft1_mm: 19}, may: {shaft2_mm: 19, task: coupling}}
- {language: en, text: "ball mill 2.4 kNm 740 rpm heavy shocks",
   duty: {application: [mill], torque_nm: 2400, speed_rpm: 740, shock: heavy}, may: {task: coupling}}
- {language: en, text: "cuopling for 7.5kw moter 1440rpm, screw compresor",
   duty: {power_kw: 7.5, speed_rpm: 1440, application: [compress, compresor]}, may: {task: coupling}}
- {language: en, text: "Agitator in ATEX zone 1, 18.5 kW, 1475 rpm",
   duty: {application: [mix, agitat, stirr], atex_zone: 1, power_kw: 18.5, speed_rpm: 1475}, may: {task: coupling}}
- {language: en, text: "37 kW pump, 2950 rpm, no ATEX, not reversing",
   duty: {power_kw: 37, application: [pump], speed_rpm: 2950, reversing: false}, may: {task: coupling}}
- {language: en, text: "Outdoor fan, ambient -25…+60 °C, 45 kW at 1480 min-1",
   duty: {application: [fan, ventilat], min_temperature_c: -25, temperature_c: 60, power_kw: 45, speed_rpm: 1480}, may: {task: coupling}}
- {language: en, text: "It gets to 140°F in the compressor room. 50 HP, 3550 rpm.",
   duty: {temperature_c: 60, power_kw: 37.285, speed_rpm: 3550}, may: {application: [compress], task: coupling}}
- {language: en, text: "4-pole 55 kW motor for a blower",
   duty: {power_kw: 55, application: [blow]}, may: {speed_rpm: [1380, 1800], task: coupling, driver: electric_motor}}
- {language: en, text: "Motor 11 kW 1450 rpm, then a 20:1 gearbox; the coupling sits between the gearbox output and the conveyor.",
   duty: {power_kw: 11, speed_rpm: 72.5, application: [convey, belt]}, may: {torque_nm: [1300, 1450], gear_ratio: 20, task: coupling, driver: electric_motor}}
- {language: en, text: "Servo motor, 12 Nm rated, 36 Nm peak, 3000 rpm, no backlash allowed",
   duty: {driver: servo, torque_nm: 12, drive_peak_nm: 36, speed_rpm: 3000, backlash_free: true}, may: {task: coupling}}
- {language: en, text: "Diesel engine 120 kW at 2200 rpm driving a generator",
   duty: {driver: combustion_engine, power_kw: 120, speed_rpm: 2200, application: [generat]}, may: {task: coupling, torsional_vibration: true}}
- {language: en, text: "Is a ROTEX 42 enough for 30 kW at 1470 rpm?",
   duty: {family: rotex, size: '42', power_kw: 30, speed_rpm: 1470}, may: {task: coupling}}
- {language: en, text: "BoWex please, 4 kW, 1440 rpm, Ø28 and Ø24",
   duty: {family: bowex, power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling}}
- {language: en, text: "Order no. 450012873: coupling for 90 kW / 1485 rpm, 690 V, 94 A",
   duty: {power_kw: 90, speed_rpm: 1485}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "Hoist, 15 kW, 970 rpm, 120 starts per hour, reversing",
   duty: {application: [hoist, crane, winch, lift], power_kw: 15, speed_rpm: 970, starts_per_hour: 120, reversing: true}, may: {task: coupling}}
- {language: en, text: "The drive starts 3 times a minute. 5.5 kW, 1450 rpm.",
   duty: {starts_per_hour: 180, power_kw: 5.5, speed_rpm: 1450}, may: {task: coupling}}
- {language: en, text: "API 610 process pump, 160 kW, 2980 rpm, DBSE 180 mm",
   duty: {api_610: true, application: [pump], power_kw: 160, speed_rpm: 2980, shaft_gap_mm: 180}, may: {task: coupling}}
- {language: en, text: "200 Nm at 1500 rpm on plain 35 mm shafts without keyways",
   duty: {torque_nm: 200, speed_rpm: 1500, shaft1_mm: 35, shaft2_mm: 35, keyway: false}, may: {task: coupling}}
- {language: en, text: "Steel hubs required. 75 kW, 1480 rpm, crusher.",
   duty: {hub_material: steel, power_kw: 75, speed_rpm: 1480, application: [crush]}, may: {task: coupling}}
- {language: en, text: "3 kW 1420 rpm, the coupling will be splashed with mineral oil",
   duty: {power_kw: 3, speed_rpm: 1420, medium: [oil]}, may: {task: coupling}}
- {language: en, text: "misalignment 0.3 mm radial, 0.5° angular, 1 mm axial; 400 Nm; 1000 rpm",
   duty: {radial_mm: 0.3, angular_deg: 0.5, axial_mm: 1, torque_nm: 400, speed_rpm: 1000}, may: {task: coupling}}
- {language: en, text: "It must keep driving even if the elastomer fails. 22 kW, 975 rpm winch.",
   duty: {fail_safe: true, power_kw: 22, speed_rpm: 975, application: [hoist, crane, winch, lift]}, may: {task: coupling}}
- {language: en, text: "I want to change the spider without moving the motor or the pump. 110 kW, 1488 rpm.",
   duty: {element_change_in_place: true, power_kw: 110, speed_rpm: 1488}, may: {application: [pump], task: coupling, driver: electric_motor}}
- {language: en, text: "Torsionally stiff, maintenance-free coupling for 800 Nm and 6000 rpm",
   duty: {torsionally_rigid: true, torque_nm: 800, speed_rpm: 6000}, may: {lubrication_free: true, task: coupling}}
- {language: en, text: "Motor marked II 2G Ex db IIB T4 Gb, 15 kW, 2940 rpm",
   duty: {atex_zone: 1, gas_group: IIB, temperature_class: T4, power_kw: 15, speed_rpm: 2940}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Bucket elevator with grain dust, zone 22, 9.2 kW, 1455 rpm",
   duty: {application: [elevator, bucket], atex_zone: 22, power_kw: 9.2, speed_rpm: 1455}, may: {task: coupling}}
- {language: en, text: "IEC 132S motor, 5.5 kW, 1450 rpm, pump shaft 24 mm",
   duty: {motor_frame: 132S, power_kw: 5.5, speed_rpm: 1450, shaft2_mm: 24, application: [pump]}, may: {shaft1_mm: 38, task: coupling, driver: electric_motor}}
- {language: en, text: "NEMA 286T, 30 HP, 1770 RPM, 460 V",
   duty: {power_kw: 22.371, speed_rpm: 1770}, may: {driver: electric_motor, shaft1_mm: 47.625, motor_frame: [286T, NEMA 286T], task: coupling}}
- {language: en, text: "900 in-lb, 1725 rpm, 7/8 inch shafts",
   duty: {torque_nm: 101.69, speed_rpm: 1725, shaft1_mm: 22.225, shaft2_mm: 22.225}, may: {task: coupling}}
- {language: en, text: "Servo 8 Nm, rotor inertia 14 kg·cm², load inertia 42 kg·cm²",
   duty: {driver: servo, torque_nm: 8, drive_inertia_kgm2: 0.0014, load_inertia_kgm2: 0.0042}, may: {task: coupling, backlash_free: true}}
- {language: en, text: "132 kW, 1485 rpm, motor inertia 2.9 kgm2, load inertia 6.8 kgm2, load torque 800 Nm",
   duty: {power_kw: 132, speed_rpm: 1485, drive_inertia_kgm2: 2.9, load_inertia_kgm2: 6.8, load_torque_nm: 800}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Use service factor 1.75. Extruder, 200 kW, 990 rpm.",
   duty: {service_factor: 1.75, application: [extru], power_kw: 200, speed_rpm: 990}, may: {task: coupling}}
- {language: en, text: "Steam turbine to pump, 1.2 MW at 5,400 rpm",
   duty: {driver: turbine, application: [pump], power_kw: 1200, speed_rpm: 5400}, may: {task: coupling}}
- {language: en, text: "hydraulic motor, 600 Nm, 250 rpm, 40 mm shaft",
   duty: {driver: hydraulic_motor, torque_nm: 600, speed_rpm: 250, shaft1_mm: 40}, may: {shaft2_mm: 40, task: coupling}}
- {language: en, text: "Vertical pump 30 kW 1475 rpm",
   duty: {vertical: true, application: [pump], power_kw: 30, speed_rpm: 1475}, may: {task: coupling}}
- {language: en, text: "Only 100 mm of room for the outside diameter. 180 Nm, 1450 rpm.",
   duty: {max_outer_diameter_mm: 100, torque_nm: 180, speed_rpm: 1450}, may: {task: coupling}}
- {language: en, text: "Crane hoist, 45 kW, 985 rpm, coupling with a brake drum, braking torque 900 Nm",
   duty: {application: [hoist, crane, winch, lift], power_kw: 45, speed_rpm: 985, brake: drum, brake_torque_nm: 900}, may: {task: coupling}}
- {language: en, text: "We have had bearing currents so it needs to be electrically insulating. 250 kW, 1490 rpm.",
   duty: {electrically_insulating: true, power_kw: 250, speed_rpm: 1490}, may: {task: coupling}}
- {language: en, text: "2000 Nm on a 10 mm shaft at 1450 rpm",
   duty: {}, may: {torque_nm: 2000, shaft1_mm: 10, shaft2_mm: 10, speed_rpm: 1450, task: coupling}, asks: true}
- {language: en, text: "pump, 15, 1450, 42",
   duty: {application: [pump]}, may: {speed_rpm: 1450, task: coupling}, asks: true}
- {language: en, text: "The motor is either 11 or 15 kW, I can't read the plate. 1460 rpm.",
   duty: {speed_rpm: 1460}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: en, text: "I need a coupling for a mixer",
   duty: {application: [mix, agitat, stirr]}, may: {task: coupling}, asks: true}
- {language: en, text: "Good afternoon. We have been running this line for 12 years and the old coupling has finally given up. It connects an electric motor of 18.5 kW, turning at 1 470 rpm, to a centrifugal fan. The motor has a 48 mm shaft and the fan a 55 mm one. We would need 2 pieces within 3 weeks.",
   duty: {driver: electric_motor, power_kw: 18.5, speed_rpm: 1470, application: [fan, ventilat], shaft1_mm: 48, shaft2_mm: 55}, may: {task: coupling}}
- {language: en, text: "P=4kW n=2900/min d1=28 d2=22",
   duty: {power_kw: 4, speed_rpm: 2900, shaft1_mm: 28, shaft2_mm: 22}, may: {task: coupling}}
- {language: en, text: "RADEX-N for 315 kW, 2985 rpm, 250 mm between shaft ends, zone 2",
   duty: {family: radex-n, power_kw: 315, speed_rpm: 2985, shaft_gap_mm: 250, atex_zone: 2}, may: {task: coupling}}
- {language: en, text: "Cold store conveyor, down to minus 30 C, 2.2 kW, 940 rpm",
   duty: {application: [convey, belt], min_temperature_c: -30, power_kw: 2.2, speed_rpm: 940}, may: {task: coupling}}
- {language: en, text: "Not a diesel, it's an electric motor: 55 kW, 1480 rpm, piston compressor",
   duty: {driver: electric_motor, power_kw: 55, speed_rpm: 1480, application: [compress]}, may: {torsional_vibration: true, task: coupling}}
- {language: en, text: "ROTEX 65 with 98 Shore A spider, 75 kW, 1480 rpm - OK?",
   duty: {family: rotex, size: '65', element: [98ShA T-PUR, 98ShA PUR, 98ShA], power_kw: 75, speed_rpm: 1480}, may: {task: coupling}}
- {language: en, text: "Rated 500 Nm, load peaks up to 1400 Nm, 730 rpm, moderate shocks",
   duty: {torque_nm: 500, load_peak_nm: 1400, speed_rpm: 730, shock: medium}, may: {task: coupling}}
- {language: en, text: "Subject: RFQ 2291\n\nPower: 45 kW\nSpeed: 2,965 rpm\nDriver shaft: 55 mm\nDriven shaft: 42 mm\nAmbient: 50 deg C\nQty: 4",
   duty: {power_kw: 45, speed_rpm: 2965, shaft1_mm: 55, shaft2_mm: 42, temperature_c: 50}, may: {task: coupling}}
- {language: en, text: "Zero-backlash coupling for an encoder, 6 mm to 10 mm shaft, 0.2 Nm",
   duty: {backlash_free: true, shaft1_mm: 6, shaft2_mm: 10, torque_nm: 0.2}, may: {application: [encoder], servo_drive: encoder, task: coupling}}
- {language: en, text: "No greasing possible on site. 2500 Nm at 300 rpm, keyed 90 mm shafts.",
   duty: {lubrication_free: true, torque_nm: 2500, speed_rpm: 300, keyway: true, shaft1_mm: 90, shaft2_mm: 90}, may: {task: coupling}}
- {language: en, text: "Diesel 74 kW 2400 rpm, SAE 10 flywheel, drives a hydraulic pump",
   duty: {driver: combustion_engine, power_kw: 74, speed_rpm: 2400, sae_flange: '10', application: [pump]}, may: {hydrostatic: true, flange_mounted: true, task: coupling, torsional_vibration: true}}
- {language: en, text: "Torque limiter set to 300 Nm for a 30 mm shaft",
   duty: {task: torque_limiter, set_torque_nm: 300, shaft1_mm: 30}, may: {shaft2_mm: 30}}
- {language: en, text: "Need a slip clutch with a sprocket for a conveyor, running torque 120 Nm, 60 rpm",
   duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, application: [convey, belt], torque_nm: 120, speed_rpm: 60}, may: {}}
- {language: en, text: "Overload coupling that re-engages in the same position, release at 80 Nm, 25 mm shaft",
   duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 80, shaft1_mm: 25}, may: {shaft2_mm: 25, drive_element: coupling}}
- {language: en, text: "Self-centring clamping set for a 50 mm shaft, 1500 Nm and 20 kN axial force",
   duty: {task: clamping_set, self_centring: true, shaft1_mm: 50, torque_nm: 1500, axial_force_kn: 20}, may: {shaft2_mm: 50}}
- {language: en, text: "shrink disc for an 80 mm shaft, 4 kNm",
   duty: {task: clamping_set, shrink_disc: true, shaft1_mm: 80, torque_nm: 4000}, may: {shaft2_mm: 80}}
- {language: en, text: "Universal joint, 20 Nm, 400 rpm, working angle 30 degrees",
   duty: {task: joint, torque_nm: 20, speed_rpm: 400, angular_deg: 30}, may: {}}
- {language: en, text: "Magnetic coupling for a sealed pump, 3 kW, 2900 rpm, Hastelloy can",
   duty: {task: magnetic_coupling, application: [pump], power_kw: 3, speed_rpm: 2900, shroud: hastelloy}, may: {}}
- {language: en, text: "We want to measure torque up to 200 Nm at 4000 rpm on a test bench",
   duty: {task: torque_meter, torque_nm: 200, speed_rpm: 4000}, may: {application: [test]}}
- {language: en, text: "Bellhousing for a 132M motor",
   duty: {task: hydraulics, component: bellhousing, motor_frame: 132M}, may: {driver: electric_motor}}
- {language: en, text: "Aluminium hydraulic tank for 40 litres of oil",
   duty: {task: hydraulics, component: tank, tank_volume_l: 40, component_material: aluminium}, may: {medium: [oil]}}
- {language: en, text: "Oil cooler to remove 8 kW, oil at 60 °C, flow 50 l/min",
   duty: {task: hydraulics, component: cooler, cooling_power_kw: 8, oil_temperature_c: 60, oil_flow_l_min: 50}, may: {medium: [oil]}}
- {language: pl, text: "Sprzęgło do pompy wirowej 11 kW, 1460 obr/min, wały 42/38",
   duty: {application: [pomp, pump], power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 38}, may: {task: coupling}}
- {language: pl, text: "silnik elektryczny 7,5 kW 1.450 obr/min wentylator",
   duty: {driver: electric_motor, power_kw: 7.5, speed_rpm: 1450, application: [wentylator, fan, ventilat]}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\nproszę o dobór sprzęgła do przenośnika taśmowego. Moc 30 kW, obroty 1 475 obr./min, wał silnika fi 55, wał przenośnika fi 60.\nPozdrawiam\nDział Utrzymania Ruchu, tel. 600 100 200, ur@example.com",
   duty: {application: [przeno, taśm, tasm, convey, belt], power_kw: 30, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Tabliczka: 3~ 180M 400/690V 18,5kW 34,5A 1470 min-1 50Hz IP55",
   duty: {motor_frame: 180M, power_kw: 18.5, speed_rpm: 1470}, may: {driver: electric_motor, shaft1_mm: 48, task: coupling}}
- {language: pl, text: "moment 420 Nm przy 730 obrotach na minutę, oba wały 50 mm",
   duty: {torque_nm: 420, speed_rpm: 730, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling}}
- {language: pl, text: "Silnik spalinowy 95 KM, 2300 obr/min, napędza pompę",
   duty: {driver: combustion_engine, power_kw: 69.872, speed_rpm: 2300, application: [pomp, pump]}, may: {hydrostatic: true, task: coupling, torsional_vibration: true}}
- {language: pl, text: "potrzebuje sprzegla do sprezarki srubowej 55kw 2960obr",
   duty: {application: [spręż, sprez, kompres, compress], power_kw: 55, speed_rpm: 2960}, may: {task: coupling}}
- {language: pl, text: "550 W, 1380 obr/min, wałek Ø19",
   duty: {power_kw: 0.55, speed_rpm: 1380, shaft1_mm: 19}, may: {shaft2_mm: 19, task: coupling}}
- {language: pl, text: "Młyn kulowy, 6,5 kNm, 590 obr/min, silne udary",
   duty: {application: [młyn, mlyn, mill], torque_nm: 6500, speed_rpm: 590, shock: heavy}, may: {task: coupling}}
- {language: pl, text: "sprzeglo do mieszdla 4 kW 950 obr/mn",
   duty: {application: [miesza, mix, agitat, stirr, mieszdla], power_kw: 4, speed_rpm: 950}, may: {task: coupling}}
- {language: pl, text: "Pompa w strefie 1 zagrożenia wybuchem, 22 kW, 2940 obr/min",
   duty: {application: [pomp, pump], atex_zone: 1, power_kw: 22, speed_rpm: 2940}, may: {task: coupling}}
- {language: pl, text: "Dmuchawa 45 kW, 2965 obr/min, bez ATEX, bez nawrotów",
   duty: {application: [dmuchaw, blow], power_kw: 45, speed_rpm: 2965, reversing: false}, may: {task: coupling}}
- {language: pl, text: "Praca na zewnątrz od -30 do +40°C, 15 kW, 970 obr/min",
   duty: {min_temperature_c: -30, temperature_c: 40, power_kw: 15, speed_rpm: 970}, may: {task: coupling}}
- {language: pl, text: "Przy piecu jest 85 stopni. Wentylator 37 kW, 1480 obr/min.",
   duty: {temperature_c: 85, application: [wentylator, fan, ventilat], power_kw: 37, speed_rpm: 1480}, may: {task: coupling}}
- {language: pl, text: "Silnik sześciobiegunowy 11 kW do kruszarki",
   duty: {power_kw: 11, application: [krusz, crush]}, may: {speed_rpm: [920, 1000], task: coupling, driver: electric_motor}}
- {language: pl, text: "Silnik 5,5 kW 1440 obr/min, przekładnia i=30, sprzęgło za przekładnią, do mieszadła",
   duty: {power_kw: 5.5, speed_rpm: 48, application: [miesza, mix, agitat, stirr]}, may: {torque_nm: [980, 1095], gear_ratio: 30, task: coupling, driver: electric_motor}}
- {language: pl, text: "Serwonapęd, moment znamionowy 6 Nm, szczytowy 21 Nm, sprzęgło bezluzowe",
   duty: {driver: servo, torque_nm: 6, drive_peak_nm: 21, backlash_free: true}, may: {task: coupling}}
- {language: pl, text: "Czy ROTEX 38 wytrzyma 18,5 kW przy 1465 obr/min?",
   duty: {family: rotex, size: '38', power_kw: 18.5, speed_rpm: 1465}, may: {task: coupling}}
- {language: pl, text: "Poproszę POLY-NORM do pompy 75 kW 1485 obr/min, czopy 75 i 60 mm",
   duty: {family: poly-norm, application: [pomp, pump], power_kw: 75, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 60}, may: {task: coupling}}
- {language: pl, text: "Dot. zamówienia 2024/118: silnik 132 kW, 500 V, 186 A, 990 obr/min",
   duty: {power_kw: 132, speed_rpm: 990}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Wciągarka 13 kW, 720 obr/min, 150 załączeń na godzinę, praca nawrotna",
   duty: {application: [wciąg, wciag, suwnic, dźwig, hoist, crane, winch, lift], power_kw: 13, speed_rpm: 720, starts_per_hour: 150, reversing: true}, may: {task: coupling}}
- {language: pl, text: "2 rozruchy na minutę, 3 kW, 1420 obr/min",
   duty: {starts_per_hour: 120, power_kw: 3, speed_rpm: 1420}, may: {task: coupling}}
- {language: pl, text: "Pompa wg API 610, 200 kW, 2980 obr/min, odległość między czopami 140 mm",
   duty: {application: [pomp, pump], api_610: true, power_kw: 200, speed_rpm: 2980, shaft_gap_mm: 140}, may: {task: coupling}}
- {language: pl, text: "Wały gładkie bez wpustu, oba 28 mm, 90 Nm, 2000 obr/min",
   duty: {keyway: false, shaft1_mm: 28, shaft2_mm: 28, torque_nm: 90, speed_rpm: 2000}, may: {task: coupling}}
- {language: pl, text: "Piasty ze stali nierdzewnej, 1,5 kW, 1400 obr/min",
   duty: {hub_material: stainless_steel, power_kw: 1.5, speed_rpm: 1400}, may: {corrosion_resistant: true, task: coupling}}
- {language: pl, text: "Sprzęgło ma kontakt z olejem mineralnym, 9 kW, 1450 obr/min",
   duty: {medium: [olej, oil], power_kw: 9, speed_rpm: 1450}, may: {task: coupling}}
- {language: pl, text: "Odchyłka promieniowa 0,4 mm, kątowa 1°, moment 250 Nm",
   duty: {radial_mm: 0.4, angular_deg: 1, torque_nm: 250}, may: {task: coupling}}
- {language: pl, text: "Po zniszczeniu wkładki napęd musi dalej przenosić moment. 30 kW, 980 obr/min.",
   duty: {fail_safe: true, power_kw: 30, speed_rpm: 980}, may: {task: coupling}}
- {language: pl, text: "Wymiana wkładki bez odsuwania silnika, 90 kW, 1485 obr/min",
   duty: {element_change_in_place: true, power_kw: 90, speed_rpm: 1485}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Sprzęgło skrętnie sztywne 1200 Nm 4500 obr/min",
   duty: {torsionally_rigid: true, torque_nm: 1200, speed_rpm: 4500}, may: {task: coupling}}
- {language: pl, text: "Cecha silnika II 3G Ex ec IIC T3, 7,5 kW, 2900 obr/min",
   duty: {atex_zone: 2, gas_group: IIC, temperature_class: T3, power_kw: 7.5, speed_rpm: 2900}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Przenośnik ślimakowy, pył drzewny, strefa 21, 4 kW, 1430 obr/min",
   duty: {application: [przeno, taśm, tasm, convey, belt], atex_zone: 21, power_kw: 4, speed_rpm: 1430}, may: {task: coupling}}
- {language: pl, text: "Silnik wielkości 200L, 30 kW, 1470 obr/min, wał pompy 42",
   duty: {motor_frame: 200L, power_kw: 30, speed_rpm: 1470, shaft2_mm: 42, application: [pomp, pump]}, may: {shaft1_mm: 55, task: coupling, driver: electric_motor}}
- {language: pl, text: "Maszyna z USA: 20 hp, 1760 rpm, wał 1 5/8 cala",
   duty: {power_kw: 14.914, speed_rpm: 1760, shaft1_mm: 41.275}, may: {shaft2_mm: 41.275, task: coupling}}
- {language: pl, text: "Serwo 10 Nm, bezwładność silnika 25 kgcm2, bezwładność obciążenia 60 kgcm2",
   duty: {driver: servo, torque_nm: 10, drive_inertia_kgm2: 0.0025, load_inertia_kgm2: 0.006}, may: {task: coupling, backlash_free: true}}
- {language: pl, text: "160 kW, 1485 obr/min, moment obciążenia 930 Nm, moment rozruchowy 2100 Nm",
   duty: {power_kw: 160, speed_rpm: 1485, load_torque_nm: 930, drive_peak_nm: 2100}, may: {task: coupling}}
- {language: pl, text: "Wytłaczarka 110 kW, 1480 obr/min, współczynnik pracy 2,0",
   duty: {application: [wytłacz, wytlacz, ekstrud, extru], power_kw: 110, speed_rpm: 1480, service_factor: 2}, may: {task: coupling}}
- {language: pl, text: "Turbina parowa 0,8 MW, 3000 obr/min, generator",
   duty: {driver: turbine, power_kw: 800, speed_rpm: 3000, application: [generat, prądnic]}, may: {task: coupling}}
- {language: pl, text: "Silnik hydrauliczny 450 Nm, 300 obr/min",
   duty: {driver: hydraulic_motor, torque_nm: 450, speed_rpm: 300}, may: {task: coupling}}
- {language: pl, text: "Mieszadło, wały w pionie, 15 kW, 980 obr/min",
   duty: {application: [miesza, mix, agitat, stirr], vertical: true, power_kw: 15, speed_rpm: 980}, may: {task: coupling}}
- {language: pl, text: "Średnica zewnętrzna maks. 80 mm, 100 Nm, 2900 obr/min",
   duty: {max_outer_diameter_mm: 80, torque_nm: 100, speed_rpm: 2900}, may: {task: coupling}}
- {language: pl, text: "Sprzęgło z tarczą hamulcową do przenośnika, 75 kW, 1480 obr/min",
   duty: {brake: disc, application: [przeno, taśm, tasm, convey, belt], power_kw: 75, speed_rpm: 1480}, may: {task: coupling}}
- {language: pl, text: "Musi izolować elektrycznie. 55 kW, 1478 obr/min",
   duty: {electrically_insulating: true, power_kw: 55, speed_rpm: 1478}, may: {task: coupling}}
- {language: pl, text: "5000 Nm, wały 12 mm, 1000 obr/min",
   duty: {}, may: {torque_nm: 5000, shaft1_mm: 12, shaft2_mm: 12, speed_rpm: 1000, task: coupling}, asks: true}
- {language: pl, text: "wentylator 22 980 55",
   duty: {application: [wentylator, fan, ventilat]}, may: {speed_rpm: 980, task: coupling}, asks: true}
- {language: pl, text: "Silnik 18,5 kW, obroty 980 albo 1470, muszę sprawdzić",
   duty: {power_kw: 18.5}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: pl, text: "Szukam sprzęgła do kruszarki",
   duty: {application: [krusz, crush]}, may: {task: coupling}, asks: true}
- {language: pl, text: "Witam, mamy w zakładzie od 15 lat wentylator wyciągowy, pracuje na 3 zmiany. Napędza go silnik elektryczny o mocy 22 kW i prędkości 1465 obr/min. Wał silnika ma średnicę 48 mm, a wał wentylatora 45 mm. Potrzebujemy 2 sztuk.",
   duty: {application: [wentylator, fan, ventilat], driver: electric_motor, power_kw: 22, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling}}
- {language: pl, text: "P=2,2kW; n=1420; d1=28; d2=25",
   duty: {power_kw: 2.2, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 25}, may: {task: coupling}}
- {language: pl, text: "GEARex na 18 000 Nm, 120 obr/min, wały 130/130",
   duty: {family: gearex, torque_nm: 18000, speed_rpm: 120, shaft1_mm: 130, shaft2_mm: 130}, may: {task: coupling}}
- {language: pl, text: "Mroźnia, minus 28 stopni, przenośnik 1,1 kW, 920 obr/min",
   duty: {min_temperature_c: -28, application: [przeno, taśm, tasm, convey, belt], power_kw: 1.1, speed_rpm: 920}, may: {temperature_c: -28, task: coupling}}
- {language: pl, text: "To nie pompa tylko sprężarka tłokowa, 30 kW, 975 obr/min",
   duty: {application: [spręż, sprez, kompres, compress], power_kw: 30, speed_rpm: 975}, may: {torsional_vibration: true, task: coupling}}
- {language: pl, text: "rotex gs 24, serwo 15 Nm, 3000 obr/min, pasuje?",
   duty: {family: rotex-gs, size: '24', driver: servo, torque_nm: 15, speed_rpm: 3000}, may: {task: coupling, backlash_free: true}}
- {language: pl, text: "600 Nm, 960 obr/min, średnie udary, piasty żeliwne",
   duty: {torque_nm: 600, speed_rpm: 960, shock: medium, hub_material: cast_iron}, may: {task: coupling}}
- {language: pl, text: "Zapytanie nr 77/12\nMoc: 250 kW\nObroty: 1.490 obr/min\nWał napędzający: 95 mm\nWał napędzany: 90 mm\nTemperatura otoczenia: 45°C\nIlość: 3 szt.",
   duty: {power_kw: 250, speed_rpm: 1490, shaft1_mm: 95, shaft2_mm: 90, temperature_c: 45}, may: {task: coupling}}
- {language: pl, text: "Śruba kulowa o skoku 10 mm, masa stołu 400 kg, serwo 14 Nm",
   duty: {driver: servo, torque_nm: 14, screw_pitch_mm: 10, moved_mass_kg: 400}, may: {application: [śrub, srub, pozycjon, screw, position], servo_drive: positioning, task: coupling, backlash_free: true}}
- {language: pl, text: "Bez smarowania, 3200 Nm, 200 obr/min, wały z wpustem fi100",
   duty: {lubrication_free: true, torque_nm: 3200, speed_rpm: 200, keyway: true, shaft1_mm: 100, shaft2_mm: 100}, may: {task: coupling}}
- {language: pl, text: "Sprzęgło rozłączalne na postoju, 15 kW, 1450 obr/min",
   duty: {shiftable: true, power_kw: 15, speed_rpm: 1450}, may: {task: coupling}}
- {language: pl, text: "Wirówka 37 kW 2950 obr/min, lekkie udary, 5 rozruchów/h",
   duty: {application: [wirów, wirow, centrifuge], power_kw: 37, speed_rpm: 2950, shock: light, starts_per_hour: 5}, may: {task: coupling}}
- {language: pl, text: "Ogranicznik momentu, nastawa 500 Nm, wał 40 mm",
   duty: {task: torque_limiter, set_torque_nm: 500, shaft1_mm: 40}, may: {shaft2_mm: 40}}
- {language: pl, text: "Sprzęgło przeciążeniowe cierne z kołem łańcuchowym, moment roboczy 90 Nm",
   duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, torque_nm: 90}, may: {}}
- {language: pl, text: "SYNTEX, ma rozłączać przy 60 Nm, wałek 20",
   duty: {family: syntex, set_torque_nm: 60, shaft1_mm: 20}, may: {task: torque_limiter, shaft2_mm: 20}}
- {language: pl, text: "Pierścień rozprężno-zaciskowy na wał 70 mm, 3500 Nm, siła osiowa 15 kN",
   duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 3500, axial_force_kn: 15}, may: {shaft2_mm: 70}}
- {language: pl, text: "Tuleja zaciskowa samocentrująca fi 35, 400 Nm",
   duty: {task: clamping_set, self_centring: true, shaft1_mm: 35, torque_nm: 400}, may: {shaft2_mm: 35}}
- {language: pl, text: "Przegub podwójny, 15 Nm, 600 obr/min, kąt 40°",
   duty: {task: joint, double_joint: true, torque_nm: 15, speed_rpm: 600, angular_deg: 40}, may: {}}
- {language: pl, text: "Sprzęgło magnetyczne do mieszadła, 25 Nm, 1450 obr/min, osłona ceramiczna",
   duty: {task: magnetic_coupling, application: [miesza, mix, agitat, stirr], torque_nm: 25, speed_rpm: 1450, shroud: ceramic}, may: {}}
- {language: pl, text: "Momentomierz do 500 Nm, 3000 obr/min",
   duty: {task: torque_meter, torque_nm: 500, speed_rpm: 3000}, may: {}}
- {language: pl, text: "Łącznik pompa-silnik (dzwon) do silnika 160L",
   duty: {task: hydraulics, component: bellhousing, motor_frame: 160L}, may: {application: [pomp, pump], driver: electric_motor}}
- {language: pl, text: "Stalowy zbiornik oleju 250 litrów",
   duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 250}, may: {medium: [olej, oil]}}
- {language: pl, text: "Grzałka do zbiornika oleju 1500 W",
   duty: {task: hydraulics, component: heater, heater_power_w: 1500}, may: {medium: [olej, oil]}}
- {language: ru, text: "Муфта для центробежного насоса 18,5 кВт, 2930 об/мин, валы 42/32",
   duty: {application: [насос, pump], power_kw: 18.5, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 32}, may: {task: coupling}}
- {language: ru, text: "электродвигатель 5,5 кВт 1 440 об/мин, вентилятор",
   duty: {driver: electric_motor, power_kw: 5.5, speed_rpm: 1440, application: [вентилятор, fan, ventilat]}, may: {task: coupling}}
- {language: ru, text: "Добрый день!\nПрошу подобрать муфту для ленточного конвейера: 45 кВт, 1475 об/мин, вал двигателя 60 мм, вал конвейера 65 мм.\nС уважением, отдел снабжения\nтел. +7 495 000-12-34, snab@example.com",
   duty: {application: [конвейер, транспорт, convey, belt], power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 65}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Шильдик: 3ф 380В 50Гц 15кВт 29,8А 1460 об/мин КПД 89% IP54",
   duty: {power_kw: 15, speed_rpm: 1460}, may: {driver: electric_motor, task: coupling}}
- {language: ru, text: "момент 650 Н·м, 740 оборотов в минуту, оба вала по 60 мм",
   duty: {torque_nm: 650, speed_rpm: 740, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling}}
- {language: ru, text: "Дизель 130 л.с., 2100 об/мин, привод генератора",
   duty: {driver: combustion_engine, power_kw: 95.615, speed_rpm: 2100, application: [генератор, generat]}, may: {task: coupling, torsional_vibration: true}}
- {language: ru, text: "нужна муфта на винтовой компрессор 37квт 2950об",
   duty: {application: [компрессор, compress], power_kw: 37, speed_rpm: 2950}, may: {task: coupling}}
- {language: ru, text: "370 Вт, 1370 об/мин, вал Ø14",
   duty: {power_kw: 0.37, speed_rpm: 1370, shaft1_mm: 14}, may: {shaft2_mm: 14, task: coupling}}
- {language: ru, text: "Шаровая мельница, 12 кНм, 490 об/мин, сильные удары",
   duty: {application: [мельниц, mill], torque_nm: 12000, speed_rpm: 490, shock: heavy}, may: {task: coupling}}
- {language: ru, text: "муфта для вентилятра 3 квт 1410 об/мин",
   duty: {application: [вентилятор, fan, ventilat, вентилятра], power_kw: 3, speed_rpm: 1410}, may: {task: coupling}}
- {language: ru, text: "Насос во взрывоопасной зоне 2, 30 кВт, 2945 об/мин",
   duty: {application: [насос, pump], atex_zone: 2, power_kw: 30, speed_rpm: 2945}, may: {task: coupling}}
- {language: ru, text: "Воздуходувка 55 кВт, 2960 об/мин, взрывозащита не нужна, без реверса",
   duty: {application: [воздуходув, blow], power_kw: 55, speed_rpm: 2960, reversing: false}, may: {task: coupling}}
- {language: ru, text: "На улице, от -40 до +35 °С, 22 кВт, 975 об/мин",
   duty: {min_temperature_c: -40, temperature_c: 35, power_kw: 22, speed_rpm: 975}, may: {task: coupling}}
- {language: ru, text: "В цеху до 70 градусов, мешалка 11 кВт, 730 об/мин",
   duty: {temperature_c: 70, application: [мешал, смесит, mix, agitat, stirr], power_kw: 11, speed_rpm: 730}, may: {task: coupling}}
- {language: ru, text: "Двухполюсный двигатель 7,5 кВт на насос",
   duty: {power_kw: 7.5, application: [насос, pump]}, may: {speed_rpm: [2760, 3000], task: coupling, driver: electric_motor}}
- {language: ru, text: "Двигатель 15 кВт, 1460 об/мин, редуктор с передаточным числом 25, муфта на выходе редуктора",
   duty: {power_kw: 15, speed_rpm: 58.4}, may: {torque_nm: [2200, 2455], gear_ratio: 25, application: [редуктор, gear, reduc], task: coupling, driver: electric_motor}}
- {language: ru, text: "Серводвигатель, номинальный момент 9 Нм, пиковый 27 Нм, нужна безлюфтовая",
   duty: {driver: servo, torque_nm: 9, drive_peak_nm: 27, backlash_free: true}, may: {task: coupling}}
- {language: ru, text: "Подойдёт ли ROTEX 48 на 37 кВт при 1470 об/мин?",
   duty: {family: rotex, size: '48', power_kw: 37, speed_rpm: 1470}, may: {task: coupling}}
- {language: ru, text: "Нужен ротекс на 4 кВт 1430 об/мин, валы 28 и 30",
   duty: {family: rotex, power_kw: 4, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 30}, may: {task: coupling}}
- {language: ru, text: "По счёту № 5531: двигатель 315 кВт, 6000 В, 37 А, 1490 об/мин",
   duty: {power_kw: 315, speed_rpm: 1490}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Лебёдка 22 кВт, 715 об/мин, 90 пусков в час, реверсивный режим",
   duty: {application: [лебед, лебёд, кран, подъ, hoist, crane, winch, lift], power_kw: 22, speed_rpm: 715, starts_per_hour: 90, reversing: true}, may: {task: coupling}}
- {language: ru, text: "4 включения в минуту, 1,5 кВт, 1400 об/мин",
   duty: {starts_per_hour: 240, power_kw: 1.5, speed_rpm: 1400}, may: {task: coupling}}
- {language: ru, text: "Насос по API 610, 250 кВт, 2975 об/мин, расстояние между торцами валов 200 мм",
   duty: {application: [насос, pump], api_610: true, power_kw: 250, speed_rpm: 2975, shaft_gap_mm: 200}, may: {task: coupling}}
- {language: ru, text: "Валы без шпонки, оба 24 мм, 50 Нм, 3000 об/мин",
   duty: {keyway: false, shaft1_mm: 24, shaft2_mm: 24, torque_nm: 50, speed_rpm: 3000}, may: {task: coupling}}
- {language: ru, text: "Ступицы стальные, дробилка 90 кВт, 985 об/мин",
   duty: {hub_material: steel, application: [дробил, crush], power_kw: 90, speed_rpm: 985}, may: {task: coupling}}
- {language: ru, text: "На муфту попадает морская вода, 7,5 кВт, 1450 об/мин",
   duty: {medium: [морск, солен, salt, sea], power_kw: 7.5, speed_rpm: 1450}, may: {corrosion_resistant: true, task: coupling}}
- {language: ru, text: "Радиальное смещение 0,25 мм, угловое 0,8°, осевое 2 мм, момент 700 Нм",
   duty: {radial_mm: 0.25, angular_deg: 0.8, axial_mm: 2, torque_nm: 700}, may: {task: coupling}}
- {language: ru, text: "При разрушении упругого элемента муфта должна продолжать передавать момент. 18,5 кВт, 970 об/мин",
   duty: {fail_safe: true, power_kw: 18.5, speed_rpm: 970}, may: {task: coupling}}
- {language: ru, text: "Замена звёздочки без сдвига агрегатов, 132 кВт, 1485 об/мин",
   duty: {element_change_in_place: true, power_kw: 132, speed_rpm: 1485}, may: {task: coupling}}
- {language: ru, text: "Крутильно-жёсткая муфта, 950 Нм, 7000 об/мин",
   duty: {torsionally_rigid: true, torque_nm: 950, speed_rpm: 7000}, may: {task: coupling}}
- {language: ru, text: "Маркировка II 2G Ex d IIC T4, 11 кВт, 1455 об/мин",
   duty: {atex_zone: 1, gas_group: IIC, temperature_class: T4, power_kw: 11, speed_rpm: 1455}, may: {task: coupling}}
- {language: ru, text: "Нория, мучная пыль, зона 21, 7,5 кВт, 960 об/мин",
   duty: {application: [элеватор, нори, elevator, bucket], atex_zone: 21, power_kw: 7.5, speed_rpm: 960}, may: {task: coupling}}
- {language: ru, text: "Габарит двигателя IEC 225M, 45 кВт, 1478 об/мин, вал насоса 48 мм",
   duty: {motor_frame: 225M, power_kw: 45, speed_rpm: 1478, shaft2_mm: 48, application: [насос, pump]}, may: {shaft1_mm: 60, task: coupling, driver: electric_motor}}
- {language: ru, text: "Американский мотор 40 hp, 1775 rpm, вал 2 1/8 дюйма",
   duty: {power_kw: 29.828, speed_rpm: 1775, shaft1_mm: 53.975}, may: {shaft2_mm: 53.975, task: coupling, driver: electric_motor}}
- {language: ru, text: "Серво 5 Нм, момент инерции двигателя 8 кг·см², момент инерции нагрузки 20 кг·см²",
   duty: {driver: servo, torque_nm: 5, drive_inertia_kgm2: 0.0008, load_inertia_kgm2: 0.002}, may: {task: coupling, backlash_free: true}}
- {language: ru, text: "110 кВт, 1480 об/мин, момент нагрузки 620 Нм, пусковой момент 1500 Нм",
   duty: {power_kw: 110, speed_rpm: 1480, load_torque_nm: 620, drive_peak_nm: 1500}, may: {task: coupling}}
- {language: ru, text: "Экструдер 160 кВт, 990 об/мин, сервис-фактор 1,8",
   duty: {application: [экструдер, extru], power_kw: 160, speed_rpm: 990, service_factor: 1.8}, may: {task: coupling}}
- {language: ru, text: "Турбина 2,5 МВт, 3000 об/мин, компрессор",
   duty: {driver: turbine, power_kw: 2500, speed_rpm: 3000, application: [компрессор, compress]}, may: {task: coupling}}
- {language: ru, text: "Гидромотор, 800 Нм, 180 об/мин, вал 45",
   duty: {driver: hydraulic_motor, torque_nm: 800, speed_rpm: 180, shaft1_mm: 45}, may: {shaft2_mm: 45, task: coupling}}
- {language: ru, text: "Вертикальный насос 75 кВт 1480 мин-1",
   duty: {vertical: true, application: [насос, pump], power_kw: 75, speed_rpm: 1480}, may: {task: coupling}}
- {language: ru, text: "Наружный диаметр не более 120 мм, 300 Нм, 1500 об/мин",
   duty: {max_outer_diameter_mm: 120, torque_nm: 300, speed_rpm: 1500}, may: {task: coupling}}
- {language: ru, text: "Муфта с тормозным барабаном на кран, 30 кВт, 725 об/мин",
   duty: {brake: drum, application: [лебед, лебёд, кран, подъ, hoist, crane, winch, lift], power_kw: 30, speed_rpm: 725}, may: {task: coupling}}
- {language: ru, text: "Нужна электроизолирующая муфта, 200 кВт, 1488 об/мин",
   duty: {electrically_insulating: true, power_kw: 200, speed_rpm: 1488}, may: {task: coupling}}
- {language: ru, text: "3000 Нм, вал 8 мм, 1500 об/мин",
   duty: {}, may: {torque_nm: 3000, shaft1_mm: 8, shaft2_mm: 8, speed_rpm: 1500, task: coupling}, asks: true}
- {language: ru, text: "насос 30 2900 48",
   duty: {application: [насос, pump]}, may: {speed_rpm: 2900, task: coupling}, asks: true}
- {language: ru, text: "Мощность то ли 22, то ли 30 кВт, 1470 об/мин",
   duty: {speed_rpm: 1470}, may: {task: coupling}, asks: true}
- {language: ru, text: "Подберите муфту для компрессора",
   duty: {application: [компрессор, compress]}, may: {task: coupling}, asks: true}
- {language: ru, text: "Здравствуйте. У нас на участке 4 одинаковых насоса, работают 24 часа в сутки с 2009 года. Электродвигатели мощностью 30 кВт, частота вращения 1470 об/мин. Диаметр вала двигателя 55 мм, у насоса 42 мм. Что посоветуете?",
   duty: {application: [насос, pump], driver: electric_motor, power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 42}, may: {task: coupling}}
- {language: ru, text: "N=7,5кВт n=970об/мин d1=42 d2=40",
   duty: {power_kw: 7.5, speed_rpm: 970, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}
- {language: ru, text: "REVOLEX на 25 000 Нм, 300 об/мин, валы 140/150",
   duty: {family: revolex, torque_nm: 25000, speed_rpm: 300, shaft1_mm: 140, shaft2_mm: 150}, may: {task: coupling}}
- {language: ru, text: "Зимой до минус 35, транспортёр 4 кВт, 950 об/мин",
   duty: {min_temperature_c: -35, application: [конвейер, транспорт, convey, belt], power_kw: 4, speed_rpm: 950}, may: {task: coupling}}
- {language: ru, text: "Не дизель, а электромотор, 45 кВт, 980 об/мин",
   duty: {driver: electric_motor, power_kw: 45, speed_rpm: 980}, may: {task: coupling}}
- {language: ru, text: "BoWex M-42 потянет 11 кВт на 1450 оборотах?",
   duty: {family: bowex, size: '42', power_kw: 11, speed_rpm: 1450}, may: {design: M, task: coupling}}
- {language: ru, text: "Момент 40 кгс·м, 960 об/мин, умеренные удары",
   duty: {torque_nm: 392.27, speed_rpm: 960, shock: medium}, may: {task: coupling}}
- {language: ru, text: "Заявка 304\nМощность: 75 кВт\nОбороты: 2970\nВедущий вал: 65 мм\nВедомый вал: 50 мм\nТемпература: +50 °C\nКоличество: 6 шт.",
   duty: {power_kw: 75, speed_rpm: 2970, shaft1_mm: 65, shaft2_mm: 50, temperature_c: 50}, may: {task: coupling}}
- {language: ru, text: "ШВП с шагом 5 мм, масса стола 250 кг, сервопривод 7 Нм",
   duty: {driver: servo, torque_nm: 7, screw_pitch_mm: 5, moved_mass_kg: 250}, may: {application: [винт, швп, позицион, screw, position], servo_drive: positioning, task: coupling, backlash_free: true}}
- {language: ru, text: "Без смазки, 4500 Нм, 150 об/мин, валы 110 мм со шпонкой",
   duty: {lubrication_free: true, torque_nm: 4500, speed_rpm: 150, shaft1_mm: 110, shaft2_mm: 110, keyway: true}, may: {task: coupling}}
- {language: ru, text: "Дизель 56 кВт, 2600 об/мин, маховик SAE 7,5, на гидронасос",
   duty: {driver: combustion_engine, power_kw: 56, speed_rpm: 2600, sae_flange: '7.5', application: [насос, pump]}, may: {hydrostatic: true, flange_mounted: true, task: coupling, torsional_vibration: true}}
- {language: ru, text: "Центрифуга 22 кВт, 2940 об/мин, алюминиевые полумуфты",
   duty: {application: [центрифуг, centrifuge], power_kw: 22, speed_rpm: 2940, hub_material: aluminium}, may: {task: coupling}}
- {language: ru, text: "Предохранительная муфта, момент срабатывания 400 Нм, вал 35 мм",
   duty: {task: torque_limiter, set_torque_nm: 400, shaft1_mm: 35}, may: {shaft2_mm: 35, drive_element: coupling}}
- {language: ru, text: "Фрикционный ограничитель момента под шкив, рабочий момент 70 Нм, 300 об/мин",
   duty: {task: torque_limiter, limiter_kind: slip, drive_element: pulley, torque_nm: 70, speed_rpm: 300}, may: {}}
- {language: ru, text: "RUFLEX с настройкой на 150 Нм, вал 22",
   duty: {family: ruflex, set_torque_nm: 150, shaft1_mm: 22}, may: {task: torque_limiter, shaft2_mm: 22, limiter_kind: slip}}
- {language: ru, text: "Зажимная втулка на вал 45 мм, 900 Нм, осевая сила 10 кН",
   duty: {task: clamping_set, shaft1_mm: 45, torque_nm: 900, axial_force_kn: 10}, may: {shaft2_mm: 45}}
- {language: ru, text: "CLAMPEX самоцентрирующийся, вал 100, момент 9 кНм",
   duty: {family: clampex, self_centring: true, shaft1_mm: 100, torque_nm: 9000}, may: {task: clamping_set, shaft2_mm: 100}}
- {language: ru, text: "Карданный шарнир, 30 Нм, 250 об/мин, угол 20 градусов",
   duty: {task: joint, torque_nm: 30, speed_rpm: 250, angular_deg: 20}, may: {}}
- {language: ru, text: "Магнитная муфта для насоса 2,2 кВт, 2850 об/мин",
   duty: {task: magnetic_coupling, application: [насос, pump], power_kw: 2.2, speed_rpm: 2850}, may: {}}
- {language: ru, text: "Датчик крутящего момента до 1000 Нм, 2500 об/мин",
   duty: {task: torque_meter, torque_nm: 1000, speed_rpm: 2500}, may: {}}
- {language: ru, text: "Колокол для электродвигателя 112M",
   duty: {task: hydraulics, component: bellhousing, motor_frame: 112M}, may: {driver: electric_motor}}
- {language: ru, text: "Гидробак на 100 литров",
   duty: {task: hydraulics, component: tank, tank_volume_l: 100}, may: {}}
- {language: ru, text: "Воздушный маслоохладитель, отвести 5 кВт, расход масла 40 л/мин",
   duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 5, oil_flow_l_min: 40}, may: {medium: [масл, oil]}}
