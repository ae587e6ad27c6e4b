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
- {language: en, text: "fan drive, 18.5kW @ 2935rpm, 42mm motor shaft, 40mm fan shaft",
   duty: {application: [fan, ventilat], power_kw: 18.5, speed_rpm: 2935, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "What would you recommend between a 75 horsepower induction motor (1,185 rpm) and a slurry pump?",
   duty: {power_kw: 55.927, speed_rpm: 1185, driver: electric_motor, application: [pump]}, may: {medium: [slurry], task: coupling}}
- {language: en, text: "Dear Sir or Madam,\nfor project 24-117 we require a flexible coupling for a rotary blower. The drive is rated 37 kW at 2955 rpm; shaft ends are 55 mm (motor) and 48 mm (blower).\nKind regards\nProject Engineer\nPhone 0161 496 0754",
   duty: {application: [blow], power_kw: 37, speed_rpm: 2955, shaft1_mm: 55, shaft2_mm: 48}, may: {torsionally_rigid: false, task: coupling, driver: electric_motor}}
- {language: en, text: "From the rating plate: IEC 180L, 22 kW, Δ400/Y690 V, 41.3/24 A, 1470 min-1, IE3, Ins.cl. F, 170 kg",
   duty: {motor_frame: 180L, power_kw: 22, speed_rpm: 1470}, may: {driver: electric_motor, shaft1_mm: 48, task: coupling}}
- {language: en, text: "Two 60 mm shafts, 1.1 kNm, 480 revs per minute",
   duty: {shaft1_mm: 60, shaft2_mm: 60, torque_nm: 1100, speed_rpm: 480}, may: {task: coupling}}
- {language: en, text: "Transmitting 420 ft-lbs at 875 rpm; bores are 2-3/8 in and 2-1/8 in",
   duty: {torque_nm: 569.44, speed_rpm: 875, shaft1_mm: 60.325, shaft2_mm: 53.975}, may: {task: coupling}}
- {language: en, text: "250 watt motor, 1350 rpm, 14mm dia shaft",
   duty: {power_kw: 0.25, speed_rpm: 1350, shaft1_mm: 14}, may: {shaft2_mm: 14, task: coupling, driver: electric_motor}}
- {language: en, text: "jaw crusher, severe shock loads, 110kW, 985rpm",
   duty: {application: [crush], shock: heavy, power_kw: 110, speed_rpm: 985}, may: {task: coupling}}
- {language: en, text: "need coupeling for conveyer 5,5 kw 1445 rmp",
   duty: {application: [convey, belt], power_kw: 5.5, speed_rpm: 1445}, may: {task: coupling}}
- {language: en, text: "The pump stands in a hazardous area (Zone 2). 45 kW, 2960 rpm.",
   duty: {application: [pump], atex_zone: 2, power_kw: 45, speed_rpm: 2960}, may: {task: coupling}}
- {language: en, text: "Safe area, non-ATEX. Mixer 11 kW, 965 rpm, runs in one direction only.",
   duty: {application: [mix, agitat, stirr], power_kw: 11, speed_rpm: 965}, may: {reversing: false, task: coupling}}
- {language: en, text: "Ambient between -20 and 55 °C; 30 kW; 980 rpm; belt conveyor",
   duty: {min_temperature_c: -20, temperature_c: 55, power_kw: 30, speed_rpm: 980, application: [convey, belt]}, may: {task: coupling}}
- {language: en, text: "Kiln fan, surroundings reach 176 F, 100 hp, 1780 rpm",
   duty: {application: [fan, ventilat], temperature_c: 80, power_kw: 74.57, speed_rpm: 1780}, may: {task: coupling}}
- {language: en, text: "six pole motor, 7.5 kW, on an agitator",
   duty: {power_kw: 7.5, application: [mix, agitat, stirr]}, may: {speed_rpm: [920, 1200], task: coupling, driver: electric_motor}}
- {language: en, text: "Coupling goes on the slow shaft of a gearbox with ratio 12.5. The motor is 4 kW, 1440 rpm.",
   duty: {power_kw: 4, speed_rpm: 115.2}, may: {torque_nm: [298, 332], gear_ratio: 12.5, application: [gear, reduc], task: coupling, driver: electric_motor}}
- {language: en, text: "Backlash-free type for a servo axis: nominal 4.5 Nm, max torque 16 Nm, 4000 rpm",
   duty: {backlash_free: true, driver: servo, torque_nm: 4.5, drive_peak_nm: 16, speed_rpm: 4000}, may: {application: [screw, position], servo_drive: positioning, task: coupling}}
- {language: en, text: "Genset: 6-cylinder diesel, 200 kW, 1500 rpm",
   duty: {driver: combustion_engine, power_kw: 200, speed_rpm: 1500}, may: {application: [generat, genset], task: coupling, torsional_vibration: true}}
- {language: en, text: "Can I use POLY-NORM 55 on 22 kW / 1465 rpm?",
   duty: {family: poly-norm, size: '55', power_kw: 22, speed_rpm: 1465}, may: {task: coupling}}
- {language: en, text: "We standardise on Rotex. 9.2 kW, 1455 rpm, bores ø38 / ø35.",
   duty: {family: rotex, power_kw: 9.2, speed_rpm: 1455, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling}}
- {language: en, text: "Re: PO 7731902, item 20 - 400 kW, 3.3 kV, 84 A, 1492 rpm",
   duty: {power_kw: 400, speed_rpm: 1492}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "Crane travel drive, forward and reverse, up to 200 starts/h, 5.5 kW, 950 rpm",
   duty: {application: [hoist, crane, winch, lift], reversing: true, starts_per_hour: 200, power_kw: 5.5, speed_rpm: 950}, may: {task: coupling}}
- {language: en, text: "Indexing duty, 5 starts per minute, 60 Nm, 700 rpm",
   duty: {starts_per_hour: 300, torque_nm: 60, speed_rpm: 700}, may: {task: coupling}}
- {language: en, text: "Refinery pump to API 610 with a 140 mm gap between the shaft ends; 90 kW; 2975 rpm",
   duty: {application: [pump], api_610: true, shaft_gap_mm: 140, power_kw: 90, speed_rpm: 2975}, may: {task: coupling}}
- {language: en, text: "Keyless shafts, 24 mm each side, 45 N·m, 2500 rpm",
   duty: {keyway: false, shaft1_mm: 24, shaft2_mm: 24, torque_nm: 45, speed_rpm: 2500}, may: {task: coupling}}
- {language: en, text: "I'd like the hubs in aluminum. 1.5 kW, 2850 rpm.",
   duty: {hub_material: aluminium, power_kw: 1.5, speed_rpm: 2850}, may: {task: coupling}}
- {language: en, text: "Deck winch exposed to sea water, 15 kW, 1160 rpm",
   duty: {application: [hoist, crane, winch, lift], medium: [salt, sea], power_kw: 15, speed_rpm: 1160}, may: {corrosion_resistant: true, task: coupling}}
- {language: en, text: "Shafts are offset radially by 0.5 mm with 1 degree of angular misalignment. 11 kW, 1460 rpm.",
   duty: {radial_mm: 0.5, angular_deg: 1, power_kw: 11, speed_rpm: 1460}, may: {task: coupling}}
- {language: en, text: "Fail-safe design needed for a hoist, 650 Nm, 730 rpm",
   duty: {fail_safe: true, application: [hoist, crane, winch, lift], torque_nm: 650, speed_rpm: 730}, may: {task: coupling}}
- {language: en, text: "The insert has to be replaceable without shifting either machine. 160 kW at 990 rpm.",
   duty: {element_change_in_place: true, power_kw: 160, speed_rpm: 990}, may: {task: coupling}}
- {language: en, text: "Test stand, 9,000 rpm, 300 Nm, must be torsionally rigid",
   duty: {speed_rpm: 9000, torque_nm: 300, torsionally_rigid: true}, may: {application: [test], task: coupling}}
- {language: en, text: "Ex II 2D Ex tb IIIC on the motor, 5.5 kW, 1450 rpm",
   duty: {atex_zone: 21, gas_group: IIIC, power_kw: 5.5, speed_rpm: 1450}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "ATEX zone 1 IIB T3, solvent pump, 4kW 2890rpm",
   duty: {atex_zone: 1, gas_group: IIB, temperature_class: T3, application: [pump], power_kw: 4, speed_rpm: 2890}, may: {medium: solvent, task: coupling}}
- {language: en, text: "frame size 250M, 55 kW, 1480 rpm; the compressor has a 60 mm shaft",
   duty: {motor_frame: 250M, power_kw: 55, speed_rpm: 1480, application: [compress], shaft2_mm: 60}, may: {shaft1_mm: 65, driver: electric_motor, task: coupling}}
- {language: en, text: "15HP 254T frame motor, 1765 RPM, 230/460V, 60 Hz",
   duty: {power_kw: 11.185, speed_rpm: 1765}, may: {shaft1_mm: 41.275, motor_frame: [254T, NEMA 254T], task: coupling, driver: electric_motor}}
- {language: en, text: "1,200 lb-in, 1150 rpm, driver shaft 1.125\", driven shaft 1.25\"",
   duty: {torque_nm: 135.58, speed_rpm: 1150, shaft1_mm: 28.575, shaft2_mm: 31.75}, may: {task: coupling}}
- {language: en, text: "servomotor 20 Nm, J motor = 0.0048 kgm², J load = 0.011 kgm²",
   duty: {driver: servo, torque_nm: 20, drive_inertia_kgm2: 0.0048, load_inertia_kgm2: 0.011}, may: {task: coupling, backlash_free: true}}
- {language: en, text: "Motor 75 kW, 1485 rpm, starting torque 1100 Nm. The driven machine needs 430 Nm.",
   duty: {power_kw: 75, speed_rpm: 1485, drive_peak_nm: 1100, load_torque_nm: 430}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Our spec calls for a service factor of 2.5: 45 kW, 740 rpm, hammer mill",
   duty: {service_factor: 2.5, power_kw: 45, speed_rpm: 740, application: [mill]}, may: {task: coupling}}
- {language: en, text: "gas turbine driving a generator, 3 MW, 6000 rpm",
   duty: {driver: turbine, application: [generat], power_kw: 3000, speed_rpm: 6000}, may: {task: coupling}}
- {language: en, text: "Winch driven by a hydraulic motor, 1 250 Nm at 90 rpm",
   duty: {application: [hoist, crane, winch, lift], driver: hydraulic_motor, torque_nm: 1250, speed_rpm: 90}, may: {task: coupling}}
- {language: en, text: "Shafts are mounted vertically. Stirrer, 7.5 kW, 720 rpm.",
   duty: {vertical: true, application: [mix, agitat, stirr], power_kw: 7.5, speed_rpm: 720}, may: {task: coupling}}
- {language: en, text: "The coupling OD must not exceed 65 mm; 50 Nm; 3000 rpm",
   duty: {max_outer_diameter_mm: 65, torque_nm: 50, speed_rpm: 3000}, may: {task: coupling}}
- {language: en, text: "Downhill conveyor 132 kW 1485 rpm, needs a brake disc on the coupling",
   duty: {application: [convey, belt], power_kw: 132, speed_rpm: 1485, brake: disc}, may: {task: coupling}}
- {language: en, text: "Washdown area so it must not rust. 2.2 kW, 1420 rpm.",
   duty: {corrosion_resistant: true, power_kw: 2.2, speed_rpm: 1420}, may: {medium: [water], task: coupling}}
- {language: en, text: "900 kW at 1000 rpm, shafts 14 mm",
   duty: {}, may: {power_kw: 900, speed_rpm: 1000, shaft1_mm: 14, shaft2_mm: 14, task: coupling}, asks: true}
- {language: en, text: "fan 37 / 1480 / 60",
   duty: {application: [fan, ventilat]}, may: {speed_rpm: 1480, task: coupling}, asks: true}
- {language: en, text: "30 kW, and it runs at 1000 or 1500 rpm, not sure which",
   duty: {power_kw: 30}, may: {task: coupling}, asks: true}
- {language: en, text: "Do you have something to connect a motor to a blower?",
   duty: {application: [blow]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: en, text: "Hi there, hope you can help. I look after 3 pumping stations and at station 2 the rubber bits are worn out after 8 years. The pump is driven by a 30 kW electric motor which does 1475 rpm, and I measured 55 mm on the motor shaft and 42 mm on the pump shaft. Budget is about 400 EUR.",
   duty: {application: [pump], power_kw: 30, driver: electric_motor, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 42}, may: {task: coupling}}
- {language: en, text: "T = 85 Nm, n = 1400 1/min, shafts 25/30 mm",
   duty: {torque_nm: 85, speed_rpm: 1400, shaft1_mm: 25, shaft2_mm: 30}, may: {task: coupling}}
- {language: en, text: "gearex, 14 kNm, 85 rpm, 120 mm shafts both sides",
   duty: {family: gearex, torque_nm: 14000, speed_rpm: 85, shaft1_mm: 120, shaft2_mm: 120}, may: {task: coupling}}
- {language: en, text: "Lowest temperature -40°F, highest 104°F. 25 hp, 1760 rpm.",
   duty: {min_temperature_c: -40, temperature_c: 40, power_kw: 18.642, speed_rpm: 1760}, may: {task: coupling}}
- {language: en, text: "It drives a fan, not a pump. 15 kW, 970 rpm, no explosion protection needed.",
   duty: {application: [fan, ventilat], power_kw: 15, speed_rpm: 970}, may: {task: coupling}}
- {language: en, text: "check ROTEX GS 28 for a servo with 30 Nm at 2000 rpm",
   duty: {family: rotex-gs, size: '28', driver: servo, torque_nm: 30, speed_rpm: 2000}, may: {task: coupling, backlash_free: true}}
- {language: en, text: "light shocks only, 6 starts an hour, 22kW, 2940rpm, cast iron hubs",
   duty: {shock: light, starts_per_hour: 6, power_kw: 22, speed_rpm: 2940, hub_material: cast_iron}, may: {task: coupling}}
- {language: en, text: "Data sheet\nDriver: electric motor\nRated output: 132 kW\nRated speed: 1,488 rpm\nDriven equipment: centrifugal compressor\nMotor shaft dia.: 80 mm\nCompressor shaft dia.: 70 mm\nDelivery: 6 weeks",
   duty: {driver: electric_motor, power_kw: 132, speed_rpm: 1488, application: [compress], shaft1_mm: 80, shaft2_mm: 70}, may: {task: coupling}}
- {language: en, text: "Ball screw with 20 mm lead moving a 600 kg table, servo 18 Nm, no play",
   duty: {screw_pitch_mm: 20, moved_mass_kg: 600, driver: servo, torque_nm: 18, backlash_free: true}, may: {application: [screw, position], servo_drive: positioning, task: coupling}}
- {language: en, text: "Should run dry, without lubrication. 1800 Nm, 450 rpm, shafts with keyways.",
   duty: {lubrication_free: true, torque_nm: 1800, speed_rpm: 450, keyway: true}, may: {task: coupling}}
- {language: en, text: "We need to disconnect the drive at standstill. 18.5 kW, 1470 rpm.",
   duty: {shiftable: true, power_kw: 18.5, speed_rpm: 1470}, may: {task: coupling}}
- {language: en, text: "Something to protect the gearbox from jams - it should trip at 450 Nm. Shaft is 40 mm.",
   duty: {task: torque_limiter, set_torque_nm: 450, shaft1_mm: 40}, may: {shaft2_mm: 40, application: [gear, reduc]}}
- {language: en, text: "friction torque limiter for a V-belt pulley, 55 Nm working torque, 900 rpm",
   duty: {task: torque_limiter, limiter_kind: slip, drive_element: pulley, torque_nm: 55, speed_rpm: 900}, may: {}}
- {language: en, text: "Safety clutch that runs free after an overload, setting 700 Nm",
   duty: {task: torque_limiter, limiter_kind: free_running, set_torque_nm: 700}, may: {}}
- {language: en, text: "Keyless locking assembly to fix a hub on a 40mm shaft, 700 Nm",
   duty: {task: clamping_set, shaft1_mm: 40, torque_nm: 700}, may: {shaft2_mm: 40, keyway: false}}
- {language: en, text: "CLAMPEX for shaft Ø90, torque 6.5 kNm, thrust 35 kN",
   duty: {family: clampex, shaft1_mm: 90, torque_nm: 6500, axial_force_kn: 35}, may: {task: clamping_set, shaft2_mm: 90}}
- {language: en, text: "telescopic cardan shaft, 12 Nm, 800 rpm, 25° angle",
   duty: {task: joint, telescopic: true, torque_nm: 12, speed_rpm: 800, angular_deg: 25}, may: {}}
- {language: en, text: "Hermetically sealed magnet drive coupling, 40 Nm, 1450 rpm",
   duty: {task: magnetic_coupling, torque_nm: 40, speed_rpm: 1450}, may: {}}
- {language: en, text: "Looking for a torque sensor, 50 Nm, 6000 rpm",
   duty: {task: torque_meter, torque_nm: 50, speed_rpm: 6000}, may: {}}
- {language: en, text: "pump bell housing to suit IEC frame 180M",
   duty: {task: hydraulics, component: bellhousing, motor_frame: 180M}, may: {application: [pump], driver: electric_motor}}
- {language: en, text: "2 kW immersion heater for a hydraulic oil tank",
   duty: {task: hydraulics, component: heater, heater_power_w: 2000}, may: {medium: [oil]}}
- {language: en, text: "steel reservoir for a hydraulic power pack, 160 l",
   duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 160}, may: {}}
- {language: pl, text: "wentylator promieniowy, 15kW, 2930obr/min, czop silnika 42, czop wentylatora 40",
   duty: {application: [wentylator, fan, ventilat], power_kw: 15, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Co polecacie między silnik indukcyjny 18,5 kW (1.465 obr/min) a pompę zębatą?",
   duty: {driver: electric_motor, power_kw: 18.5, speed_rpm: 1465, application: [pomp, pump]}, may: {task: coupling}}
- {language: pl, text: "Szanowni Państwo,\nw nawiązaniu do oferty 315/24 prosimy o dobranie sprzęgła dla dmuchawy. Napęd ma 55 kW przy 2 965 obr/min, średnice wałów: 60 mm (silnik) i 55 mm (dmuchawa).\nZ poważaniem\nSpecjalista ds. zakupów\nkom. +48 501 234 567",
   duty: {application: [dmuchaw, blow], power_kw: 55, speed_rpm: 2965, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Z tabliczki znamionowej: IEC 132M, 7,5 kW, 400 V, 14,6 A, cosφ 0,85, 1455 1/min, klasa F, 68 kg",
   duty: {motor_frame: 132M, power_kw: 7.5, speed_rpm: 1455}, may: {driver: electric_motor, shaft1_mm: 38, task: coupling}}
- {language: pl, text: "Dwa wały po 70 mm, 1,6 kNm, 350 obrotów",
   duty: {shaft1_mm: 70, shaft2_mm: 70, torque_nm: 1600, speed_rpm: 350}, may: {task: coupling}}
- {language: pl, text: "Diesel o mocy 60 koni, 2200 obr/min, do prądnicy",
   duty: {driver: combustion_engine, power_kw: 44.13, speed_rpm: 2200, application: [generat, prądnic]}, may: {task: coupling, torsional_vibration: true}}
- {language: pl, text: "prosze o sprzeglo do przenosnika tasmowego 11kw 970 obr/min waly 42 i 45",
   duty: {application: [przeno, taśm, tasm, convey, belt], power_kw: 11, speed_rpm: 970, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling}}
- {language: pl, text: "silniczek 180 W, 2750 obr./min, średnica wałka 11 mm",
   duty: {power_kw: 0.18, speed_rpm: 2750, shaft1_mm: 11}, may: {shaft2_mm: 11, driver: electric_motor, task: coupling}}
- {language: pl, text: "kruszarka szczękowa, duże uderzenia, 132 kW, 740 obr/min",
   duty: {application: [krusz, crush], shock: heavy, power_kw: 132, speed_rpm: 740}, may: {task: coupling}}
- {language: pl, text: "sprzęgło do wentylaotra 2,2 kw 2860 orb/min",
   duty: {application: [wentylator, fan, ventilat, wentylaotra], power_kw: 2.2, speed_rpm: 2860}, may: {task: coupling}}
- {language: pl, text: "Mieszalnik pracuje w strefie Ex 2. Moc 9,2 kW, 1450 obr/min.",
   duty: {application: [miesza, mix, agitat, stirr], atex_zone: 2, power_kw: 9.2, speed_rpm: 1450}, may: {task: coupling}}
- {language: pl, text: "Nie ma zagrożenia wybuchem. Pompa 30 kW, 1470 obr/min, praca nienawrotna.",
   duty: {application: [pomp, pump], power_kw: 30, speed_rpm: 1470, reversing: false}, may: {task: coupling}}
- {language: pl, text: "Otoczenie -25…+50 °C, taśmociąg, 37 kW, 1480 obr/min",
   duty: {min_temperature_c: -25, temperature_c: 50, application: [przeno, taśm, tasm, convey, belt], power_kw: 37, speed_rpm: 1480}, may: {task: coupling}}
- {language: pl, text: "W hali bywa do 65 st. C, sprężarka 45 kW, 2955 obr/min",
   duty: {temperature_c: 65, application: [spręż, sprez, kompres, compress], power_kw: 45, speed_rpm: 2955}, may: {task: coupling}}
- {language: pl, text: "4-biegunowy silnik 22 kW, pompa wody",
   duty: {power_kw: 22, application: [pomp, pump]}, may: {speed_rpm: [1380, 1500], medium: [wod, water], task: coupling, driver: electric_motor}}
- {language: pl, text: "Sprzęgło na wale wyjściowym reduktora o przełożeniu 16:1. Silnik ma 7,5 kW i 1440 obr/min.",
   duty: {power_kw: 7.5, speed_rpm: 90}, may: {torque_nm: [715, 796], gear_ratio: 16, application: [przekład, przeklad, redukt, gear, reduc], task: coupling, driver: electric_motor}}
- {language: pl, text: "Bez luzu, do serwosilnika: nominalnie 11 Nm, moment maksymalny 33 Nm, 3000 obr/min",
   duty: {backlash_free: true, driver: servo, torque_nm: 11, drive_peak_nm: 33, speed_rpm: 3000}, may: {task: coupling}}
- {language: pl, text: "Mam BoWex 42, czy wystarczy na 15 kW i 1460 obr/min?",
   duty: {family: bowex, size: '42', power_kw: 15, speed_rpm: 1460}, may: {task: coupling}}
- {language: pl, text: "Chcemy zostać przy Rotexie. 5,5 kW, 1445 obr/min, otwory Ø38/Ø32.",
   duty: {family: rotex, power_kw: 5.5, speed_rpm: 1445, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling}}
- {language: pl, text: "Zlecenie 880214, poz. 3: 500 kW, 6 kV, 58 A, 992 obr/min",
   duty: {power_kw: 500, speed_rpm: 992}, may: {driver: electric_motor, task: coupling}}
- {language: pl, text: "Jazda suwnicy, obroty lewo-prawo, do 240 włączeń/h, 4 kW, 930 obr/min",
   duty: {application: [wciąg, wciag, suwnic, dźwig, hoist, crane, winch, lift], reversing: true, starts_per_hour: 240, power_kw: 4, speed_rpm: 930}, may: {task: coupling}}
- {language: pl, text: "Napęd rusza 3 razy na minutę, 75 Nm, 900 obr/min",
   duty: {starts_per_hour: 180, torque_nm: 75, speed_rpm: 900}, may: {task: coupling}}
- {language: pl, text: "Zgodne z API 610, rozstaw wałów 250 mm, pompa 315 kW, 2985 obr/min",
   duty: {api_610: true, shaft_gap_mm: 250, application: [pomp, pump], power_kw: 315, speed_rpm: 2985}, may: {task: coupling}}
- {language: pl, text: "Wałki nie mają rowków wpustowych, 19 i 22 mm, 25 Nm, 3000 obr/min",
   duty: {keyway: false, shaft1_mm: 19, shaft2_mm: 22, torque_nm: 25, speed_rpm: 3000}, may: {task: coupling}}
- {language: pl, text: "Zależy mi na stalowych piastach. 45 kW, 985 obr/min.",
   duty: {hub_material: steel, power_kw: 45, speed_rpm: 985}, may: {task: coupling}}
- {language: pl, text: "Wciągarka pokładowa zalewana wodą morską, 11 kW, 960 obr/min",
   duty: {application: [wciąg, wciag, suwnic, dźwig, hoist, crane, winch, lift], medium: [morsk, słon, salt, sea], power_kw: 11, speed_rpm: 960}, may: {corrosion_resistant: true, task: coupling}}
- {language: pl, text: "Przesunięcie osiowe 1,5 mm, niewspółosiowość promieniowa 0,3 mm; 18,5 kW; 1470 obr/min",
   duty: {axial_mm: 1.5, radial_mm: 0.3, power_kw: 18.5, speed_rpm: 1470}, may: {task: coupling}}
- {language: pl, text: "Sprzęgło ma dalej napędzać, nawet gdy pęknie elastomer. 800 Nm, 720 obr/min.",
   duty: {fail_safe: true, torque_nm: 800, speed_rpm: 720}, may: {task: coupling}}
- {language: pl, text: "Łącznik musi dać się wymienić bez przesuwania maszyn, 200 kW, 1488 obr/min",
   duty: {element_change_in_place: true, power_kw: 200, speed_rpm: 1488}, may: {task: coupling}}
- {language: pl, text: "Stanowisko badawcze, 8000 obr/min, 350 Nm, wymagana sztywność skrętna",
   duty: {speed_rpm: 8000, torque_nm: 350, torsionally_rigid: true}, may: {application: [stanowisk, test], task: coupling}}
- {language: pl, text: "Na silniku jest oznaczenie Ex II 2G Ex de IIB T4, 30 kW, 1470 obr/min",
   duty: {atex_zone: 1, gas_group: IIB, temperature_class: T4, power_kw: 30, speed_rpm: 1470}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Młyn, pył węglowy, ATEX strefa 22, 75 kW, 985 obr/min",
   duty: {application: [młyn, mlyn, mill], atex_zone: 22, power_kw: 75, speed_rpm: 985}, may: {task: coupling}}
- {language: pl, text: "wielkość mechaniczna 280S, 75 kW, 1482 obr/min, sprężarka ma wał 65 mm",
   duty: {motor_frame: 280S, power_kw: 75, speed_rpm: 1482, application: [spręż, sprez, kompres, compress], shaft2_mm: 65}, may: {shaft1_mm: 75, driver: electric_motor, task: coupling}}
- {language: pl, text: "W dokumentacji jest 150 lb-ft i 1750 rpm, wały 1 3/8\"",
   duty: {torque_nm: 203.37, speed_rpm: 1750, shaft1_mm: 34.925, shaft2_mm: 34.925}, may: {task: coupling}}
- {language: pl, text: "serwomotor 16 Nm, J silnika 0,0035 kgm2, J obciążenia 0,009 kgm2",
   duty: {driver: servo, torque_nm: 16, drive_inertia_kgm2: 0.0035, load_inertia_kgm2: 0.009}, may: {task: coupling, backlash_free: true}}
- {language: pl, text: "Silnik 90 kW, 1485 obr/min. Maszyna robocza pobiera 520 Nm, a szczytowy moment obciążenia to 1300 Nm.",
   duty: {power_kw: 90, speed_rpm: 1485, load_torque_nm: 520, load_peak_nm: 1300}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Proszę przyjąć współczynnik bezpieczeństwa 1,5; prasa 30 kW, 980 obr/min",
   duty: {service_factor: 1.5, application: [pras, press], power_kw: 30, speed_rpm: 980}, may: {task: coupling}}
- {language: pl, text: "pompa zasilająca napędzana turbiną, 1,5 MW, 4800 obr/min",
   duty: {application: [pomp, pump], driver: turbine, power_kw: 1500, speed_rpm: 4800}, may: {task: coupling}}
- {language: pl, text: "Napęd silnikiem hydraulicznym, 1 100 Nm przy 120 obr/min",
   duty: {driver: hydraulic_motor, torque_nm: 1100, speed_rpm: 120}, may: {task: coupling}}
- {language: pl, text: "Pompa pionowa, 55 kW, 1480 obr/min",
   duty: {application: [pomp, pump], vertical: true, power_kw: 55, speed_rpm: 1480}, may: {task: coupling}}
- {language: pl, text: "Mało miejsca, średnica sprzęgła nie więcej niż 95 mm. 220 Nm, 1450 obr/min.",
   duty: {max_outer_diameter_mm: 95, torque_nm: 220, speed_rpm: 1450}, may: {task: coupling}}
- {language: pl, text: "Wciągarka 37 kW, 735 obr/min, z bębnem hamulcowym, moment hamowania 1000 Nm",
   duty: {application: [wciąg, wciag, suwnic, dźwig, hoist, crane, winch, lift], power_kw: 37, speed_rpm: 735, brake: drum, brake_torque_nm: 1000}, may: {task: coupling}}
- {language: pl, text: "Ma być odporne na korozję, 3 kW, 1420 obr/min",
   duty: {corrosion_resistant: true, power_kw: 3, speed_rpm: 1420}, may: {task: coupling}}
- {language: pl, text: "630 kW, 740 obr/min, wał 15 mm",
   duty: {}, may: {power_kw: 630, speed_rpm: 740, shaft1_mm: 15, shaft2_mm: 15, task: coupling}, asks: true}
- {language: pl, text: "pompa 11/2900/38",
   duty: {application: [pomp, pump]}, may: {speed_rpm: 2900, task: coupling}, asks: true}
- {language: pl, text: "Moc chyba 30 lub 37 kW, tabliczka zamalowana, 1475 obr/min",
   duty: {speed_rpm: 1475}, may: {task: coupling}, asks: true}
- {language: pl, text: "Jakie sprzęgło dać do wytłaczarki?",
   duty: {application: [wytłacz, wytlacz, ekstrud, extru]}, may: {task: coupling}, asks: true}
- {language: pl, text: "Dzień dobry, piszę z oczyszczalni. Mamy 2 dmuchawy z 2011 roku, chodzą po 20 godzin na dobę i w jednej trzeba założyć nowe sprzęgło. Silnik elektryczny ma 37 kilowatów i kręci się 2950 obr/min. Zmierzyłem wały: na silniku 55 mm, na dmuchawie 50 mm. Budżet do 1500 zł.",
   duty: {application: [dmuchaw, blow], driver: electric_motor, power_kw: 37, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling}}
- {language: pl, text: "M=140Nm, n=960 min-1, wały 35/40",
   duty: {torque_nm: 140, speed_rpm: 960, shaft1_mm: 35, shaft2_mm: 40}, may: {task: coupling}}
- {language: pl, text: "revolex, 32 kNm, 250 obr/min, obie strony fi 160",
   duty: {family: revolex, torque_nm: 32000, speed_rpm: 250, shaft1_mm: 160, shaft2_mm: 160}, may: {task: coupling}}
- {language: pl, text: "Zimą spada do -35°C, latem do 35°C. 7,5 kW, 965 obr/min.",
   duty: {min_temperature_c: -35, temperature_c: 35, power_kw: 7.5, speed_rpm: 965}, may: {task: coupling}}
- {language: pl, text: "Napęd elektryczny, nie spalinowy. 22 kW, 1465 obr/min, ATEX nie dotyczy.",
   duty: {driver: electric_motor, power_kw: 22, speed_rpm: 1465}, may: {task: coupling}}
- {language: pl, text: "sprawdźcie POLY-NORM 65 dla 45 kW 1478 obr/min",
   duty: {family: poly-norm, size: '65', power_kw: 45, speed_rpm: 1478}, may: {task: coupling}}
- {language: pl, text: "umiarkowane udary, 20 rozruchów na godz., 15 kW, 730 obr/min",
   duty: {shock: medium, starts_per_hour: 20, power_kw: 15, speed_rpm: 730}, may: {task: coupling}}
- {language: pl, text: "Dane napędu:\n- silnik elektryczny\n- moc: 160 kW\n- prędkość obrotowa: 990 obr/min\n- maszyna: młyn młotkowy\n- wał silnika: 80 mm\n- wał młyna: 90 mm\n- termin: 4 tygodnie",
   duty: {driver: electric_motor, power_kw: 160, speed_rpm: 990, application: [młyn, mlyn, mill], shaft1_mm: 80, shaft2_mm: 90}, may: {task: coupling}}
- {language: pl, text: "Bezluzowe do enkodera, wałki 8 i 10 mm, 0,3 Nm",
   duty: {backlash_free: true, shaft1_mm: 8, shaft2_mm: 10, torque_nm: 0.3}, may: {application: [enkoder, encoder], servo_drive: encoder, task: coupling}}
- {language: pl, text: "Nie chcemy niczego smarować. 2100 Nm, 400 obr/min, połączenie wpustowe.",
   duty: {lubrication_free: true, torque_nm: 2100, speed_rpm: 400, keyway: true}, may: {task: coupling}}
- {language: pl, text: "Koparka, silnik wysokoprężny 85 kW, 2200 obr/min, koło zamachowe SAE 11,5, pompa hydrauliczna",
   duty: {driver: combustion_engine, power_kw: 85, speed_rpm: 2200, sae_flange: '11.5'}, may: {application: [pomp, pump, koparka], hydrostatic: true, flange_mounted: true, task: coupling, torsional_vibration: true}}
- {language: pl, text: "Piła taśmowa 4 kW, 1430 obr/min, piasty aluminiowe",
   duty: {application: [pił, pil, trak, saw], power_kw: 4, speed_rpm: 1430, hub_material: aluminium}, may: {task: coupling}}
- {language: pl, text: "Zabezpieczenie przed przeciążeniem, ma zadziałać przy 350 Nm, wał fi 35",
   duty: {task: torque_limiter, set_torque_nm: 350, shaft1_mm: 35}, may: {shaft2_mm: 35}}
- {language: pl, text: "sprzęgło poślizgowe pod koło pasowe, moment pracy 45 Nm, 700 obr/min",
   duty: {task: torque_limiter, limiter_kind: slip, drive_element: pulley, torque_nm: 45, speed_rpm: 700}, may: {}}
- {language: pl, text: "Ogranicznik momentu synchroniczny, nastawiony na 120 Nm",
   duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 120}, may: {}}
- {language: pl, text: "Pierścień zaciskowy do osadzenia piasty na wale 55 mm, 1,8 kNm",
   duty: {task: clamping_set, shaft1_mm: 55, torque_nm: 1800}, may: {shaft2_mm: 55}}
- {language: pl, text: "CLAMPEX na wał Ø80, moment 4200 Nm, obciążenie osiowe 30 kN",
   duty: {family: clampex, shaft1_mm: 80, torque_nm: 4200, axial_force_kn: 30}, may: {task: clamping_set, shaft2_mm: 80}}
- {language: pl, text: "Przegub Cardana, kąt pracy 25 stopni, 18 Nm, 500 obr/min",
   duty: {task: joint, angular_deg: 25, torque_nm: 18, speed_rpm: 500}, may: {}}
- {language: pl, text: "Hermetyczne sprzęgło magnetyczne, pompa 4 kW, 2900 obr/min",
   duty: {task: magnetic_coupling, application: [pomp, pump], power_kw: 4, speed_rpm: 2900}, may: {}}
- {language: pl, text: "Chcę mierzyć moment obrotowy do 300 Nm przy 5000 obr/min",
   duty: {task: torque_meter, torque_nm: 300, speed_rpm: 5000}, may: {}}
- {language: pl, text: "Chłodnica oleju, do odprowadzenia 6 kW, przepływ 60 l/min",
   duty: {task: hydraulics, component: cooler, cooling_power_kw: 6, oil_flow_l_min: 60}, may: {medium: [olej, oil]}}
- {language: pl, text: "zbiornik aluminiowy do zasilacza hydraulicznego, 30 l",
   duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 30}, may: {}}
- {language: pl, text: "Listwy tłumiące pod silnik 180L",
   duty: {task: hydraulics, component: damping_rod, motor_frame: 180L}, may: {driver: electric_motor}}
- {language: ru, text: "дымосос (вентилятор) 30кВт, 980об/мин, вал мотора 60, вал вентилятора 55",
   duty: {application: [вентилятор, fan, ventilat, дымосос], power_kw: 30, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Что поставить между асинхронным двигателем 11 кВт (2 920 об/мин) и шестерённым насосом?",
   duty: {driver: electric_motor, power_kw: 11, speed_rpm: 2920, application: [насос, pump]}, may: {task: coupling}}
- {language: ru, text: "Уважаемые коллеги!\nВ рамках договора 18/24 просим предложить муфту для воздуходувки. Мощность привода 75 кВт при 2970 об/мин, диаметры валов: 65 мм (двигатель) и 60 мм (воздуходувка).\nГлавный механик\nмоб. 8 900 123-45-67, mech@example.com",
   duty: {application: [воздуходув, blow], power_kw: 75, speed_rpm: 2970, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "На табличке: АИР160S4, 15 кВт, 220/380 В, 52/30 А, 1450 об/мин, cosφ 0,86, 120 кг",
   duty: {power_kw: 15, speed_rpm: 1450}, may: {driver: electric_motor, motor_frame: 160S, shaft1_mm: 48, task: coupling}}
- {language: ru, text: "Два вала по 80 мм, 2,2 кН·м, 300 оборотов",
   duty: {shaft1_mm: 80, shaft2_mm: 80, torque_nm: 2200, speed_rpm: 300}, may: {task: coupling}}
- {language: ru, text: "ДВС 75 лошадиных сил, 2400 об/мин, крутит насос",
   duty: {driver: combustion_engine, power_kw: 55.162, speed_rpm: 2400, application: [насос, pump]}, may: {hydrostatic: true, task: coupling, torsional_vibration: true}}
- {language: ru, text: "подскажите муфту на ленточный транспортер 7.5квт 960 об/мин валы 42 и 45",
   duty: {application: [конвейер, транспорт, convey, belt], power_kw: 7.5, speed_rpm: 960, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling}}
- {language: ru, text: "моторчик 250 ватт, 2760 об./мин., диаметр вала 11 мм",
   duty: {power_kw: 0.25, speed_rpm: 2760, shaft1_mm: 11}, may: {shaft2_mm: 11, task: coupling, driver: electric_motor}}
- {language: ru, text: "щековая дробилка, тяжёлые ударные нагрузки, 160 кВт, 740 об/мин",
   duty: {application: [дробил, crush], shock: heavy, power_kw: 160, speed_rpm: 740}, may: {task: coupling}}
- {language: ru, text: "мувта для компресора 22 квт 2940 об/мин",
   duty: {application: [компрессор, compress, компресора], power_kw: 22, speed_rpm: 2940}, may: {task: coupling}}
- {language: ru, text: "Смеситель стоит в зоне 1 по ATEX. Мощность 5,5 кВт, 1440 об/мин.",
   duty: {application: [мешал, смесит, mix, agitat, stirr], atex_zone: 1, power_kw: 5.5, speed_rpm: 1440}, may: {task: coupling}}
- {language: ru, text: "Среда невзрывоопасная. Насос 45 кВт, 1475 об/мин, привод нереверсивный.",
   duty: {application: [насос, pump], power_kw: 45, speed_rpm: 1475, reversing: false}, may: {task: coupling}}
- {language: ru, text: "Окружающая температура -30…+45 °C, конвейер, 18,5 кВт, 1465 об/мин",
   duty: {min_temperature_c: -30, temperature_c: 45, application: [конвейер, транспорт, convey, belt], power_kw: 18.5, speed_rpm: 1465}, may: {task: coupling}}
- {language: ru, text: "Рядом печь, воздух нагревается до +90°С. Рольганг, 11 кВт, 720 об/мин.",
   duty: {temperature_c: 90, application: [рольганг, roll], power_kw: 11, speed_rpm: 720}, may: {task: coupling}}
- {language: ru, text: "8-полюсный мотор 15 кВт, мешалка",
   duty: {power_kw: 15, application: [мешал, смесит, mix, agitat, stirr]}, may: {speed_rpm: [690, 750], task: coupling, driver: electric_motor}}
- {language: ru, text: "Муфта стоит после редуктора i=40, на конвейер. Двигатель 3 кВт, 1420 об/мин.",
   duty: {power_kw: 3, speed_rpm: 35.5, application: [конвейер, транспорт, convey, belt]}, may: {torque_nm: [725, 808], gear_ratio: 40, task: coupling, driver: electric_motor}}
- {language: ru, text: "Без люфта, под сервомотор: номинал 14 Нм, максимальный момент 42 Нм, 2000 об/мин",
   duty: {backlash_free: true, driver: servo, torque_nm: 14, drive_peak_nm: 42, speed_rpm: 2000}, may: {task: coupling}}
- {language: ru, text: "Есть POLY-NORM 60, хватит ли её на 30 кВт и 1470 об/мин?",
   duty: {family: poly-norm, size: '60', power_kw: 30, speed_rpm: 1470}, may: {task: coupling}}
- {language: ru, text: "Хотим именно BoWex. 2,2 кВт, 1420 об/мин, отверстия Ø24/Ø22.",
   duty: {family: bowex, power_kw: 2.2, speed_rpm: 1420, shaft1_mm: 24, shaft2_mm: 22}, may: {task: coupling}}
- {language: ru, text: "Заказ 660412, поз. 7: 630 кВт, 10 кВ, 44 А, 994 об/мин",
   duty: {power_kw: 630, speed_rpm: 994}, may: {driver: electric_motor, task: coupling}}
- {language: ru, text: "Механизм передвижения крана, с реверсом, до 180 вкл/ч, 7,5 кВт, 945 об/мин",
   duty: {application: [лебед, лебёд, кран, подъ, hoist, crane, winch, lift], reversing: true, starts_per_hour: 180, power_kw: 7.5, speed_rpm: 945}, may: {task: coupling}}
- {language: ru, text: "Привод запускается 2 раза в минуту, 110 Нм, 750 об/мин",
   duty: {starts_per_hour: 120, torque_nm: 110, speed_rpm: 750}, may: {task: coupling}}
- {language: ru, text: "Исполнение API 610, между валами 180 мм, насос 132 кВт, 2978 об/мин",
   duty: {api_610: true, shaft_gap_mm: 180, application: [насос, pump], power_kw: 132, speed_rpm: 2978}, may: {task: coupling}}
- {language: ru, text: "Валы гладкие, шпоночных пазов нет, 16 и 19 мм, 18 Нм, 3000 об/мин",
   duty: {keyway: false, shaft1_mm: 16, shaft2_mm: 19, torque_nm: 18, speed_rpm: 3000}, may: {task: coupling}}
- {language: ru, text: "Нужны ступицы из нержавейки. 4 кВт, 1430 об/мин.",
   duty: {hub_material: stainless_steel, power_kw: 4, speed_rpm: 1430}, may: {corrosion_resistant: true, task: coupling}}
- {language: ru, text: "Муфта работает в минеральном масле, 15 кВт, 1460 об/мин",
   duty: {medium: [масл, oil], power_kw: 15, speed_rpm: 1460}, may: {task: coupling}}
- {language: ru, text: "Несоосность: радиальная 0,4 мм, перекос 0,5 градуса; 37 кВт; 1475 об/мин",
   duty: {radial_mm: 0.4, angular_deg: 0.5, power_kw: 37, speed_rpm: 1475}, may: {task: coupling}}
- {language: ru, text: "Даже если вставка порвётся, привод не должен расцепиться. 900 Нм, 730 об/мин.",
   duty: {fail_safe: true, torque_nm: 900, speed_rpm: 730}, may: {task: coupling}}
- {language: ru, text: "Упругий элемент надо менять, не отодвигая двигатель, 250 кВт, 1490 об/мин",
   duty: {element_change_in_place: true, power_kw: 250, speed_rpm: 1490}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Испытательный стенд, 10 000 об/мин, 200 Нм, жёсткая на кручение",
   duty: {speed_rpm: 10000, torque_nm: 200, torsionally_rigid: true}, may: {application: [стенд, test], task: coupling}}
- {language: ru, text: "Двигатель во взрывозащите II 3G Ex nA IIB T3, 18,5 кВт, 2935 об/мин",
   duty: {atex_zone: 2, gas_group: IIB, temperature_class: T3, power_kw: 18.5, speed_rpm: 2935}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Мельница, угольная пыль, 22-я зона, 55 кВт, 985 об/мин",
   duty: {application: [мельниц, mill], atex_zone: 22, power_kw: 55, speed_rpm: 985}, may: {task: coupling}}
- {language: ru, text: "типоразмер мотора IEC 200L, 30 кВт, 1468 об/мин, у компрессора вал 50 мм",
   duty: {motor_frame: 200L, power_kw: 30, speed_rpm: 1468, application: [компрессор, compress], shaft2_mm: 50}, may: {shaft1_mm: 55, task: coupling, driver: electric_motor}}
- {language: ru, text: "В паспорте 300 lb-ft и 1180 rpm, валы 1 7/8\"",
   duty: {torque_nm: 406.75, speed_rpm: 1180, shaft1_mm: 47.625, shaft2_mm: 47.625}, may: {task: coupling}}
- {language: ru, text: "сервопривод 22 Нм, инерция ротора 0,005 кг·м², инерция нагрузки 0,012 кг·м²",
   duty: {driver: servo, torque_nm: 22, drive_inertia_kgm2: 0.005, load_inertia_kgm2: 0.012}, may: {task: coupling, backlash_free: true}}
- {language: ru, text: "Двигатель 55 кВт, 1480 об/мин. Момент на рабочей машине 310 Нм, пиковый момент нагрузки 900 Нм.",
   duty: {power_kw: 55, speed_rpm: 1480, load_torque_nm: 310, load_peak_nm: 900}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Примите коэффициент запаса 2,2; пресс 37 кВт, 980 об/мин",
   duty: {service_factor: 2.2, application: [пресс, press], power_kw: 37, speed_rpm: 980}, may: {task: coupling}}
- {language: ru, text: "генератор с приводом от паровой турбины, 1,6 МВт, 3000 об/мин",
   duty: {application: [генератор, generat], driver: turbine, power_kw: 1600, speed_rpm: 3000}, may: {task: coupling}}
- {language: ru, text: "Лебёдка от гидромотора, 1 400 Нм при 100 об/мин",
   duty: {application: [лебед, лебёд, кран, подъ, hoist, crane, winch, lift], driver: hydraulic_motor, torque_nm: 1400, speed_rpm: 100}, may: {task: coupling}}
- {language: ru, text: "Валы расположены вертикально, мешалка 22 кВт, 975 об/мин",
   duty: {vertical: true, application: [мешал, смесит, mix, agitat, stirr], power_kw: 22, speed_rpm: 975}, may: {task: coupling}}
- {language: ru, text: "Места мало, муфта максимум 90 мм в диаметре. 170 Нм, 1450 об/мин.",
   duty: {max_outer_diameter_mm: 90, torque_nm: 170, speed_rpm: 1450}, may: {task: coupling}}
- {language: ru, text: "Конвейер 110 кВт, 1485 об/мин, с тормозным диском, тормозной момент 1500 Нм",
   duty: {application: [конвейер, транспорт, convey, belt], power_kw: 110, speed_rpm: 1485, brake: disc, brake_torque_nm: 1500}, may: {task: coupling}}
- {language: ru, text: "Должна быть коррозионностойкой, 1,1 кВт, 1400 об/мин",
   duty: {corrosion_resistant: true, power_kw: 1.1, speed_rpm: 1400}, may: {task: coupling}}
- {language: ru, text: "800 кВт, 600 об/мин, валы по 16 мм",
   duty: {}, may: {power_kw: 800, speed_rpm: 600, shaft1_mm: 16, shaft2_mm: 16, task: coupling}, asks: true}
- {language: ru, text: "вентилятор 15/1450/42",
   duty: {application: [вентилятор, fan, ventilat]}, may: {speed_rpm: 1450, task: coupling}, asks: true}
- {language: ru, text: "45 кВт, обороты 1500 или 3000, точно не помню",
   duty: {power_kw: 45}, may: {task: coupling}, asks: true}
- {language: ru, text: "Какую муфту взять на дробилку?",
   duty: {application: [дробил, crush]}, may: {task: coupling}, asks: true}
- {language: ru, text: "Добрый вечер, пишу из котельной. У нас 3 сетевых насоса 2014 года, на насосе № 2 пора ставить новую муфту. Электродвигатель на 55 киловатт, даёт 1480 оборотов в минуту. Замерили валы: со стороны двигателя 65 мм, со стороны насоса 50 мм. Бюджет 40 000 руб.",
   duty: {application: [насос, pump], driver: electric_motor, power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 50}, may: {task: coupling}}
- {language: ru, text: "Мкр=260Нм, n=730 мин-1, валы 45/48",
   duty: {torque_nm: 260, speed_rpm: 730, shaft1_mm: 45, shaft2_mm: 48}, may: {task: coupling}}
- {language: ru, text: "GEARex, 22 кНм, 95 об/мин, с обеих сторон ф140",
   duty: {family: gearex, torque_nm: 22000, speed_rpm: 95, shaft1_mm: 140, shaft2_mm: 140}, may: {task: coupling}}
- {language: ru, text: "Морозы до -45 °C, летом до +30 °C. 11 кВт, 970 об/мин.",
   duty: {min_temperature_c: -45, temperature_c: 30, power_kw: 11, speed_rpm: 970}, may: {task: coupling}}
- {language: ru, text: "Это вентилятор, а не насос. 4 кВт, 2870 об/мин, ATEX не требуется.",
   duty: {application: [вентилятор, fan, ventilat], power_kw: 4, speed_rpm: 2870}, may: {task: coupling}}
- {language: ru, text: "проверьте ротекс 55 на 45 кВт 1475 об/мин",
   duty: {family: rotex, size: '55', power_kw: 45, speed_rpm: 1475}, may: {task: coupling}}
- {language: ru, text: "лёгкие толчки, 8 пусков/час, 9,2 кВт, 1450 об/мин",
   duty: {shock: light, starts_per_hour: 8, power_kw: 9.2, speed_rpm: 1450}, may: {task: coupling}}
- {language: ru, text: "Опросный лист\nПривод: электродвигатель\nМощность, кВт: 200\nЧастота вращения, об/мин: 988\nМеханизм: шаровая мельница\nВал двигателя, мм: 90\nВал мельницы, мм: 100\nСрок: 5 недель",
   duty: {driver: electric_motor, power_kw: 200, speed_rpm: 988, application: [мельниц, mill], shaft1_mm: 90, shaft2_mm: 100}, may: {task: coupling}}
- {language: ru, text: "Беззазорная муфта на энкодер, валы 6 и 8 мм, 0,15 Нм",
   duty: {backlash_free: true, shaft1_mm: 6, shaft2_mm: 8, torque_nm: 0.15}, may: {application: [энкодер, encoder], servo_drive: encoder, task: coupling}}
- {language: ru, text: "Смазывать некому, нужна необслуживаемая. 2800 Нм, 350 об/мин, шпоночное соединение.",
   duty: {lubrication_free: true, torque_nm: 2800, speed_rpm: 350, keyway: true}, may: {task: coupling}}
- {language: ru, text: "Нужно расцеплять валы при остановке, 22 кВт, 1465 об/мин",
   duty: {shiftable: true, power_kw: 22, speed_rpm: 1465}, may: {task: coupling}}
- {language: ru, text: "Экструдер 90 кВт, 1480 об/мин, полумуфты чугунные",
   duty: {application: [экструдер, extru], power_kw: 90, speed_rpm: 1480, hub_material: cast_iron}, may: {task: coupling}}
- {language: ru, text: "Защита от перегрузки, должна срабатывать при 600 Нм, вал ф45",
   duty: {task: torque_limiter, set_torque_nm: 600, shaft1_mm: 45}, may: {shaft2_mm: 45}}
- {language: ru, text: "муфта предельного момента с проскальзыванием, со звёздочкой под цепь, рабочий момент 140 Нм",
   duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, torque_nm: 140}, may: {}}
- {language: ru, text: "KTR-SI, момент отключения 250 Нм, 500 об/мин",
   duty: {family: ktr-si, set_torque_nm: 250, speed_rpm: 500}, may: {task: torque_limiter}}
- {language: ru, text: "Бесшпоночная зажимная муфта-втулка для посадки ступицы на вал 60 мм, 2,4 кНм",
   duty: {task: clamping_set, shaft1_mm: 60, torque_nm: 2400}, may: {shaft2_mm: 60, keyway: false}}
- {language: ru, text: "Стяжная шайба (усадочный диск) на вал 75 мм, 3500 Нм",
   duty: {task: clamping_set, shrink_disc: true, shaft1_mm: 75, torque_nm: 3500}, may: {shaft2_mm: 75}}
- {language: ru, text: "Двойной кардан, рабочий угол 35°, 22 Нм, 300 об/мин",
   duty: {task: joint, double_joint: true, angular_deg: 35, torque_nm: 22, speed_rpm: 300}, may: {}}
- {language: ru, text: "Герметичная магнитная муфта, 60 Нм, 1450 об/мин, стакан из хастеллоя",
   duty: {task: magnetic_coupling, torque_nm: 60, speed_rpm: 1450, shroud: hastelloy}, may: {}}
- {language: ru, text: "Нужно измерять крутящий момент до 2 кНм при 1500 об/мин",
   duty: {task: torque_meter, torque_nm: 2000, speed_rpm: 1500}, may: {}}
- {language: ru, text: "ТЭН для подогрева масла в гидробаке, 1 кВт",
   duty: {task: hydraulics, component: heater, heater_power_w: 1000}, may: {medium: [масл, oil]}}
- {language: ru, text: "стальной бак для гидростанции, объём 400 л",
   duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 400}, may: {}}
- {language: ru, text: "Колокол насоса под мотор габарита 160M",
   duty: {task: hydraulics, component: bellhousing, motor_frame: 160M}, may: {application: [насос, pump], driver: electric_motor}}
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
