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
- {language: en, text: "cplg reqd 37kw 2955rpm boiler feed pump 55x42 bores", duty: {power_kw: 37, speed_rpm: 2955, application: [pump], shaft1_mm: 55, shaft2_mm: 42}, may: {task: coupling}}
- {language: en, text: "ID fan 160 KW / 990 RPM, motor dia 80, fan dia 90, pls suggest", duty: {application: [fan, ventilat], power_kw: 160, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 90}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "7.5kW 4 pole onto a gear pump, 38 and 25", duty: {power_kw: 7.5, application: [pump], shaft1_mm: 38, shaft2_mm: 25}, may: {task: coupling, driver: electric_motor, speed_rpm: [1400, 1500]}}
- {language: en, text: "rotex for 200L frame 30kw 1470, driven side 50", duty: {family: rotex, motor_frame: 200L, power_kw: 30, speed_rpm: 1470, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor, shaft1_mm: 55}}
- {language: en, text: "stainless hubs, 1.5kW 1400rpm, 24 into 20, max OD 70", duty: {hub_material: stainless_steel, power_kw: 1.5, speed_rpm: 1400, shaft1_mm: 24, shaft2_mm: 20, max_outer_diameter_mm: 70}, may: {task: coupling, corrosion_resistant: true}}
- {language: en, text: "NEMA 256T 20hp 1765rpm to blower w/ 1-1/2\" shaft", duty: {power_kw: 14.914, speed_rpm: 1765, application: [blow, fan], shaft2_mm: 38.1}, may: {task: coupling, driver: electric_motor, motor_frame: 256T, shaft1_mm: 41.275}}
- {language: en, text: "locking assy 70mm shaft 4500Nm self centring", duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 4500, self_centring: true}, may: {shrink_disc: false}}
- {language: en, text: "UJ 20mm bore, 35 Nm, 300rpm, 25 deg", duty: {task: joint, shaft1_mm: 20, torque_nm: 35, speed_rpm: 300, angular_deg: 25}, may: {shaft2_mm: 20}}
- {language: en, text: "ally bell housing for 132M motor, min 155 long", duty: {task: hydraulics, component: bellhousing, component_material: aluminium, motor_frame: 132M, bellhousing_length_mm: 155}, may: {driver: electric_motor, shaft1_mm: 38, family: bellhousing}}
- {language: en, text: "We search a elastic coupling for a extruder with 75 kW by 980 turns per minute. The both shafts have 80 mm with feather key.", duty: {application: [extru], power_kw: 75, speed_rpm: 980, shaft1_mm: 80, shaft2_mm: 80, keyway: true}, may: {task: coupling, torsionally_rigid: false}}
- {language: en, text: "The coupling goes after a 20:1 gearbox, between its 60 mm output and the 65 mm head shaft of a belt conveyor. Motor is 5.5 kW, 1440 rpm.", duty: {speed_rpm: 72, shaft1_mm: 60, shaft2_mm: 65, application: [convey, belt]}, may: {task: coupling, driver: electric_motor, power_kw: 5.5, torque_nm: [680, 735], gear_ratio: 20}}
- {language: en, text: "I am having one 30 kW motor, 1470 rpm, but I have doubt whether the shaft is 55 or 60. Application is roots blower.", duty: {power_kw: 30, speed_rpm: 1470, application: [blow, roots]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: en, text: "For main spindle of milling machine we need coupling without clearance, 12.000 rpm, 45 Nm, smooth shafts 28 mm and 25 mm.", duty: {backlash_free: true, speed_rpm: 12000, torque_nm: 45, keyway: false, shaft1_mm: 28, shaft2_mm: 25}, may: {task: coupling, servo_drive: spindle, application: [spindle, milling, "machine tool"]}}
- {language: en, text: "Blast freezer conveyor, as cold as minus 35 and never above plus 10. The motor is three quarters of a kilowatt at 1390 rpm with 19 mm shafts.", duty: {application: [convey], min_temperature_c: -35, temperature_c: 10, power_kw: 0.75, speed_rpm: 1390, shaft1_mm: 19, shaft2_mm: 19}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "We require gear coupling for cement mill, 1.4 MW at 740 RPM, 6.6 kV slip ring motor. Bores 170 mm and 160 mm respectively.", duty: {application: [mill], power_kw: 1400, speed_rpm: 740, driver: electric_motor, shaft1_mm: 170, shaft2_mm: 160}, may: {task: coupling, family: gearex}}
- {language: en, text: "If the pump seizes I'd rather the coupling sheared and stopped driving than wreck the motor. 11 kW, 1460 rpm, 42 to 35.", duty: {fail_safe: false, application: [pump], power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Could you size a bellows coupling for a 400 W servo, 1.27 Nm continuous and 3.8 Nm max at 3000 rpm? 14 mm on the motor, 12 mm on the linear unit.", duty: {driver: servo, power_kw: 0.4, torque_nm: 1.27, drive_peak_nm: 3.8, speed_rpm: 3000, shaft1_mm: 14, shaft2_mm: 12}, may: {task: coupling, family: toolflex, backlash_free: true, torsionally_rigid: true, servo_drive: positioning, application: [linear, position]}}
- {language: en, text: "Twin-cylinder reciprocating compressor with a lot of torsional pulsation, driven by a 45 kW electric motor at 590 rpm. Shafts 80 and 75.", duty: {application: [compress], torsional_vibration: true, power_kw: 45, driver: electric_motor, speed_rpm: 590, shaft1_mm: 80, shaft2_mm: 75}, may: {task: coupling}}
- {language: en, text: "We need safety coupling between two shafts 45 mm and 50 mm, which at 900 Nm disconnects completely and turns free until we reset. Speed 750 rpm.", duty: {task: torque_limiter, shaft1_mm: 45, shaft2_mm: 50, set_torque_nm: 900, limiter_kind: free_running, speed_rpm: 750}, may: {drive_element: coupling}}
- {language: en, text: "We want to go sealless on a 4 kW isocyanate pump running at 1450 rpm, so a magnetic drive coupling. There is 12 bar inside and we would prefer a ceramic shroud.", duty: {task: magnetic_coupling, power_kw: 4, speed_rpm: 1450, application: [pump], medium: [isocyan], pressure_bar: 12, shroud: ceramic}, may: {}}
- {language: en, text: "The power pack is sluggish on winter mornings. Have you a 1 kW tank heater that will go into 450 mm of space?", duty: {task: hydraulics, component: heater, heater_power_w: 1000, immersion_depth_mm: 450}, may: {family: tank-heater, application: ["power pack", hydraul]}}
- {language: en, text: "Need a switch for the hydraulic reservoir that cuts out when the oil temperature reaches 70 °C.", duty: {task: hydraulics, component: temperature_switch, switch_temperature_c: 70}, may: {family: temperature-switch, medium: [oil], oil_temperature_c: 70}}
- {language: en, text: "Dear Ladies and Gentlemen,\n\nwe are since 1987 a builder of woodworking machines. For a new chipper we need a coupling. The E-motor makes 55 kW by 1.480 1/min. Shaft motor Ø65, shaft rotor Ø70. It gives strong shocks. Yearly need ca. 120 pieces.\n\nWith friendly greetings\nConstruction Department", duty: {application: [chip, wood], power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 70, shock: heavy, driver: electric_motor}, may: {task: coupling}}
- {language: en, text: "Hi team,\n\nChap at the trade counter wants a jaw coupling for a log splitter he's building. Petrol engine, 13 hp at 3600 rpm, 1\" crank, going to a hydraulic pump with an 18 mm shaft. What do I sell him?\n\nTa,\nBranch 42, Internal Sales", duty: {driver: combustion_engine, power_kw: 9.694, speed_rpm: 3600, shaft1_mm: 25.4, shaft2_mm: 18, application: [pump, split]}, may: {task: coupling, family: rotex, hydrostatic: true, torsional_vibration: true}}
- {language: en, text: "Hello,\n\nWe're repowering our 3.5 tonne dumper with a Stage V diesel, 42 kW at 2600 rpm. The transmission pump is a closed-loop hydrostatic unit bolted straight to the engine, and the flywheel is SAE 7 1/2. Under-bonnet temperature reaches 95 °C. What flange coupling do you suggest?\n\nRegards,\nPowertrain Design", duty: {driver: combustion_engine, power_kw: 42, speed_rpm: 2600, hydrostatic: true, sae_flange: '7.5', temperature_c: 95, flange_mounted: true}, may: {task: coupling, application: [pump, dumper, hydr], torsional_vibration: true}}
- {language: en, text: "Hi there,\n\nAt present it takes two fitters 6 hours to shift the motor and realign every time a spider goes on our vacuum pump. We'd like something where the element comes out with both machines left bolted down. 75 kW, 990 rpm, 80 mm on the motor, 75 mm on the pump. Runs 24/7.\n\nThanks,\nReliability Engineer, PM4", duty: {element_change_in_place: true, application: [pump, vacuum], power_kw: 75, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 75}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hello,\n\nWe've inherited an American-built granulator. The motor plate says 50 HP, 1,770 RPM, frame 326T. I've miked the shafts at 2.125\" on the motor and 2-3/8\" on the rotor, both keyed. Could you suggest a coupling you stock over here?\n\nKind regards,\nWorks Engineer\nUnit 12, Riverside Estate", duty: {application: [granulat], power_kw: 37.285, speed_rpm: 1770, shaft1_mm: 53.975, shaft2_mm: 60.325, keyway: true}, may: {task: coupling, driver: electric_motor, motor_frame: 326T}}
- {language: en, text: "Good morning,\n\nWe need to link two screw jacks on a lifting table, with 1,250 mm between the shaft ends. Torque is 45 Nm at 1400 rpm, it runs in both directions, and the jacks each have a 20 mm keyed shaft. Drawing 3071-02 rev C to follow.\n\nBest,\nDrawing Office\n\nThis e-mail is confidential. Registered in England no. 00000000.", duty: {shaft_gap_mm: 1250, torque_nm: 45, speed_rpm: 1400, reversing: true, shaft1_mm: 20, shaft2_mm: 20, keyway: true, application: [jack, lift]}, may: {task: coupling, double_cardanic: true}}
- {language: en, text: "Dear Sir/Madam,\n\nIn our TMT bar rolling mill the coupling is getting failed every 3 months. Running torque is 18 kNm and during billet bite the peak from the stand goes to 42 kNm. Speed 210 RPM, non-reversing, heavy shock. Driving shaft 150 mm, driven shaft 160 mm. Request you to suggest the correct size for the same.\n\nAGM Mechanical", duty: {application: [roll, mill], torque_nm: 18000, load_peak_nm: 42000, speed_rpm: 210, reversing: false, shock: heavy, shaft1_mm: 150, shaft2_mm: 160}, may: {task: coupling}}
- {language: en, text: "Dear KTR team,\n\nfor a feed axis we look for a backlash-free overload coupling, shaft to shaft. Release moment 40 Nm, it shall ratchet through and engage at the next possible position. Servomotor shaft 24 mm, spindle 20 mm, 2.000 rpm. Our project number is 24-0815.\n\nBest regards\ni.A. Mechanical Design", duty: {task: torque_limiter, backlash_free: true, drive_element: coupling, set_torque_nm: 40, limiter_kind: ratcheting, shaft1_mm: 24, shaft2_mm: 20, speed_rpm: 2000}, may: {driver: servo, servo_drive: positioning, application: [feed, axis, spindle]}}
- {language: en, text: "Hello,\n\nThe keyway on our press flywheel keeps fretting, so we're going over to clamping elements. There's room for two sets one behind the other on the 90 mm shaft. Total torque 11 kNm. They don't need to centre the hub as it has its own register.\n\nRegards,\nToolroom\ntoolroom@example.com", duty: {task: clamping_set, rings: 2, shaft1_mm: 90, torque_nm: 11000, self_centring: false}, may: {application: [press, flywheel], shrink_disc: false, keyway: false}}
- {language: en, text: "Hello,\n\nOur lab is building a stirred autoclave and can't tolerate any leakage of toluene, so we're after a magnetic coupling. The stirrer needs 22 Nm at 600 rpm. Vessel pressure is 16 bar, and a stainless containment can will be fine. The grant runs out on 31 July.\n\nThank you,\nChemical Engineering Workshop", duty: {task: magnetic_coupling, medium: [toluen], torque_nm: 22, speed_rpm: 600, pressure_bar: 16, shroud: stainless_steel, application: [stir, agitat, mix, autoclav]}, may: {load_torque_nm: 22}}
- {language: en, text: "Dear Sir,\n\nOil of our 450 ton injection moulding machine is overheating in summer season. We require water cooled oil cooler for heat load of 18 kW. Oil flow is 90 LPM at 55 deg C inlet, viscosity 46 cSt, return line pressure 6 bar. Cooling tower water is available at 32 deg C.\n\nRegards,\nPlant Head", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 18, oil_flow_l_min: 90, oil_temperature_c: 55, viscosity_cst: 46, pressure_bar: 6, water_temperature_c: 32}, may: {medium: [oil], application: [inject, mould]}}
- {language: en, text: "3 PH SQ. CAGE INDUCTION MOTOR IS:12615\nFRAME 132S  kW(HP) 5.5(7.5)  RPM 1445\nVOLTS 415±10%  AMPS 10.8  EFF 89.6%  DUTY S1  AMB 50°C\nsuitable coupling required, driven shaft 32 mm", duty: {driver: electric_motor, motor_frame: 132S, power_kw: 5.5, speed_rpm: 1445, temperature_c: 50, shaft2_mm: 32}, may: {task: coupling, shaft1_mm: 38}}
- {language: en, text: "OIL COOLER ENQUIRY FORM\nCooling medium: air\nHeat to dissipate: 14 kW\nOil: HLP 32\nOil flow: 110 l/min\nOil inlet: 70 °C\nAir temp max: 35 °C\nWorking pressure: 10 bar\nFan supply: 24 V DC", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 14, oil_flow_l_min: 110, oil_temperature_c: 70, temperature_c: 35, pressure_bar: 10}, may: {medium: [oil, hlp], viscosity_cst: 32}}
- {language: en, text: "need cplg 25hp 1770rpm water pump 1 7/8 x 1 3/8 shafts thx", duty: {power_kw: 18.643, speed_rpm: 1770, application: [pump], shaft1_mm: 47.625, shaft2_mm: 34.925}, may: {task: coupling, medium: [water]}}
- {language: en, text: "copling for convayor 5.5kw 960rmp shafts 38 n 35", duty: {power_kw: 5.5, speed_rpm: 960, application: [conv], shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling}}
- {language: en, text: "900 in-lbs 1750rpm no backlash 1\" x 1-1/8\"", duty: {torque_nm: 101.69, speed_rpm: 1750, backlash_free: true, shaft1_mm: 25.4, shaft2_mm: 28.575}, may: {task: coupling}}
- {language: en, text: "D180M 22kw 2950rpm fan, fan shaft 45mil", duty: {power_kw: 22, speed_rpm: 2950, application: [fan], shaft2_mm: 45}, may: {task: coupling, driver: electric_motor, motor_frame: 180M, shaft1_mm: 48}}
- {language: en, text: "u joint 3/4 bore 20 deg 300rpm 200 in lb", duty: {task: joint, shaft1_mm: 19.05, angular_deg: 20, speed_rpm: 300, torque_nm: 22.6}, may: {shaft2_mm: 19.05, double_joint: false}}
- {language: en, text: "Got a 40 horse electric motor turning 1775 that runs the manure pump at our dairy. Motor shaft mics at 2.125 and the pump is 1.750. What coupler do I want?", duty: {power_kw: 29.828, driver: electric_motor, speed_rpm: 1775, application: [pump], shaft1_mm: 53.975, shaft2_mm: 44.45}, may: {task: coupling, medium: [manure]}}
- {language: en, text: "The pump shed hits 48 degrees in summer and about minus 3 on a frosty morning. Bore pump is 30 kW at 2950 rpm, 55 mm on the motor and 40 on the pump, what do you reckon?", duty: {temperature_c: 48, min_temperature_c: -3, application: [pump], power_kw: 30, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "My guys are sick of dragging the motor back every time the rubber wears out, so I want one where you can swap the insert with everything bolted down. It's a 75 hp cooling water pump, 1,780 rpm, 2-3/8\" shafts.", duty: {element_change_in_place: true, power_kw: 55.93, speed_rpm: 1780, application: [pump], shaft1_mm: 60.325, shaft2_mm: 60.325}, may: {task: coupling, driver: electric_motor, medium: [water]}}
- {language: en, text: "hey im out at the pit and cant get to a computer. wash plant screen is 18.5kw 1465rpm, motor shaft 48 other side 50. need somthing by thursday", duty: {application: [screen], power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "I'm building a log splitter with a 9 hp gas engine at 3600 rpm. Crank is 1 inch and the two stage pump has a 1/2 inch shaft.", duty: {power_kw: 6.711, driver: combustion_engine, speed_rpm: 3600, shaft1_mm: 25.4, shaft2_mm: 12.7}, may: {task: coupling, application: [pump, split], hydrostatic: true, torsional_vibration: true}}
- {language: en, text: "Our agitator hangs straight down off the tank lid, so the shafts are vertical. 4 kW at 720 rpm, 42 mm driving and 40 mm driven, never reverses.", duty: {application: [agitat, mix], vertical: true, power_kw: 4, speed_rpm: 720, shaft1_mm: 42, shaft2_mm: 40, reversing: false}, may: {task: coupling}}
- {language: en, text: "A hydraulic motor drives the mixing drum directly, 1,100 lb-ft at 120 rpm. Motor side is 2\" and the drum side is 2-1/2\".", duty: {driver: hydraulic_motor, application: [mix, drum], torque_nm: 1491.4, speed_rpm: 120, shaft1_mm: 50.8, shaft2_mm: 63.5}, may: {task: coupling}}
- {language: en, text: "We went up from 45 kW to a 55 kW motor last shutdown and the old coupling isn't coping. Still 1480 rpm on the same belt conveyor, 65 mm into a 50 mm gearbox input.", duty: {power_kw: 55, speed_rpm: 1480, application: [convey, belt], shaft1_mm: 65, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Need to be able to throw the standby pump in and out of gear by hand when it's stopped. Drive's 15 kW at 1450, shafts are 42 mm each.", duty: {shiftable: true, application: [pump], power_kw: 15, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}
- {language: en, text: "Back pressure steam turbine at the sugar mill, 900 kW at 4200 rpm into a boiler feed pump. The engineer wants it torsionally stiff with nothing to lubricate.", duty: {driver: turbine, power_kw: 900, speed_rpm: 4200, application: [pump], torsionally_rigid: true, lubrication_free: true}, may: {task: coupling}}
- {language: en, text: "Our bottle labeller needs an overload clutch that drops back in at the same spot so we don't lose timing. Trip at 60 Nm, 25 mm shaft, 180 rpm, with a timing pulley on it.", duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 60, shaft1_mm: 25, speed_rpm: 180, drive_element: pulley}, may: {application: [label, bottl, packag]}}
- {language: en, text: "The oil in our baler power unit is like molasses on January mornings. Need a 1500 watt tank heater, and there's 18 inches of room for it to stick in.", duty: {task: hydraulics, component: heater, heater_power_w: 1500, immersion_depth_mm: 457.2}, may: {application: [baler, "power unit"], medium: [oil], family: tank-heater}}
- {language: en, text: "Do you have a temp switch for a hydraulic tank that'll kick the fan on at 140°F?", duty: {task: hydraulics, component: temperature_switch, switch_temperature_c: 60}, may: {family: temperature-switch}}
- {language: en, text: "The power pack is making a racket and the office is whingeing. Can I get a damping ring for the bellhousing? Motor's a 160L, pump weighs 350 N with its centre of gravity 120 mm out from the ring.", duty: {task: hydraulics, component: damping_ring, motor_frame: 160L, pump_weight_n: 350, pump_lever_mm: 120}, may: {driver: electric_motor, shaft1_mm: 42, application: [pump, "power pack"]}}
- {language: en, text: "Hi team,\n\nSorry for the slow reply, I've been on my 7 days off. The fitters finally got the guard off the ball mill and measured up. Motor shaft 140 mm, pinion shaft 160 mm, gap between them 12 mm. It's 630 kW at 740 rpm on 3.3 kV. Boss doesn't want anything that needs greasing because, let's be honest, it won't get done.\n\nNext shut is 14 March.\n\nRegards\nMaintenance Planner | Processing", duty: {application: [mill], shaft1_mm: 140, shaft2_mm: 160, shaft_gap_mm: 12, power_kw: 630, speed_rpm: 740, lubrication_free: true}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Folks,\n\nI'm 71 and not much for computers so bear with me. My grandson set this up. I have a sawmill edger with a 25 horse three phase motor, tag says 1760 RPM. Both shafts measure an inch and seven eighths and have keyways. The building isn't heated and it'll get to 10 below zero Fahrenheit up here.\n\nMuch obliged,\nOwner", duty: {application: [saw, edger, wood], power_kw: 18.643, speed_rpm: 1760, shaft1_mm: 47.625, shaft2_mm: 47.625, keyway: true, min_temperature_c: -23.33}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "To whom it may concern:\n\nThe City is replacing the drive shaft on cooling tower cell 3 (Bid No. 2291). The fan is driven by a 50 HP, 1,770 RPM motor. Distance between shaft ends is 72 inches. Motor shaft 2.125\", gearbox input 1.875\". It is constantly wet up there, so corrosion resistance is a must.\n\nRespectfully,\nFacilities Division\n100 Main Street, Suite 210", duty: {application: [fan, "cooling tower"], power_kw: 37.285, speed_rpm: 1770, shaft_gap_mm: 1828.8, shaft1_mm: 53.975, shaft2_mm: 47.625, corrosion_resistant: true}, may: {task: coupling, driver: electric_motor, double_cardanic: true}}
- {language: en, text: "Hi all\n\nCustomer dropped in with a bucket of bits that used to be a coupling. Off a pressure cleaner pump. All he could tell me was 15, 28 and 24 and then he shot through to pick the kids up. Any ideas what to sell him?\n\nCounter Sales\nBranch 07", duty: {application: [pump, clean]}, may: {task: coupling, shaft1_mm: 28, shaft2_mm: 24}, asks: true}
- {language: en, text: "Hi,\n\nJust back from the laser alignment on the kiln fan, in 39 years I've not seen one move so much when it warms up. We need to allow 2 mm axial, 0.4 mm parallel offset and half a degree angular. 250 kW, 990 rpm, Ø100 motor and Ø110 fan. Ambient near the bearing is 70°C.\n\nRegards,\nReliability Technician\nM: 0491 570 110", duty: {application: [fan], axial_mm: 2, radial_mm: 0.4, angular_deg: 0.5, power_kw: 250, speed_rpm: 990, shaft1_mm: 100, shaft2_mm: 110, temperature_c: 70}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Howdy,\n\nGot a saltwater disposal well 30 miles out of town with a triplex plunger pump on it. Electric motor, not the old gas engine, we pulled that in 2019. Seventy-five horsepower, 1180 rpm, pulls 88 amps. Motor shaft's 2 7/8 and pump's 2 1/2. Send me whatever will hold up.\n\nLease Operator\n432-555-0119", duty: {application: [pump], driver: electric_motor, power_kw: 55.93, speed_rpm: 1180, shaft1_mm: 73.025, shaft2_mm: 63.5}, may: {task: coupling, medium: [salt], torsional_vibration: true}}
- {language: en, text: "Hi,\n\nA pallet went sideways on our chain conveyor Tuesday and took out a $6,000 gearbox, so now management suddenly believes in torque limiters. It should let go at 3,500 in-lbs. Shaft is 1-7/16\", 45 rpm, and it'll carry a sprocket. Plain slip type is fine.\n\nThanks,\n2nd Shift Maintenance", duty: {task: torque_limiter, application: [convey], set_torque_nm: 395.4, shaft1_mm: 36.513, speed_rpm: 45, drive_element: sprocket, limiter_kind: slip}, may: {}}
- {language: en, text: "copied off the tag w my phone camera\nMODEL C6T17FC2  HP 3/4  RPM 1725  FR 56C  V 115/208-230  FLA 10.8/5.4  DUTY CONT  SER 0419\nother shaft is 3/4 inch", duty: {power_kw: 0.5593, speed_rpm: 1725, shaft2_mm: 19.05}, may: {task: coupling, driver: electric_motor, motor_frame: 56C, shaft1_mm: 15.875}}
- {language: en, text: "Gearmotor plate, coupling goes on the output to a drum:\nP1 4 kW | n1 1440 rpm | i 28.8 | n2 50 rpm | M2 730 Nm | output shaft 50 k6 | oil 2.1 L VG220\nDrum shaft 55", duty: {speed_rpm: 50, torque_nm: 730, shaft1_mm: 50, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor, power_kw: 4, gear_ratio: 28.8, application: [drum]}}
- {language: en, text: "ENGINE SPEC\nType: 6 cyl turbo diesel, 6.7 L, Tier 4F\nRating: 225 bhp @ 2100 rpm\nFlywheel: SAE 11.5\nHousing: SAE #3\nElectrical: 24 V\nDriven: centrifugal dewatering pump, 2.5 in shaft", duty: {driver: combustion_engine, power_kw: 167.78, speed_rpm: 2100, sae_flange: '11.5', application: [pump], shaft2_mm: 63.5}, may: {task: coupling, flange_mounted: true, torsional_vibration: true, hydrostatic: false}}
- {language: en, text: "OIL COOLER REQUIREMENT - HPU-3\nCooling medium: ambient air, 45 °C max\nHeat load: 18 kW\nOil: ISO VG 46\nOil flow: 140 L/min\nOil inlet: 70 °C\nWorking pressure: 10 bar\nFan supply: 415 V 3 ph", duty: {task: hydraulics, component: cooler, coolant: air, temperature_c: 45, cooling_power_kw: 18, oil_flow_l_min: 140, oil_temperature_c: 70, pressure_bar: 10}, may: {viscosity_cst: 46, medium: [oil]}}
- {language: en, text: "grain auger, 7.5 horse, 1160 rpm, inch and three eighths both ends", duty: {application: [screw, auger, convey, ślimak, slimak, przeno, шнек, конвейер], power_kw: 5.593, speed_rpm: 1160, shaft1_mm: 34.925, shaft2_mm: 34.925}, may: {task: coupling}}
- {language: en, text: "286T 30HP 1770RPM -> chilled water pump w/ 1-3/8 shaft", duty: {power_kw: 22.371, speed_rpm: 1770, application: [pump, pomp, насос], shaft2_mm: 34.925}, may: {task: coupling, driver: electric_motor, motor_frame: 286T, shaft1_mm: 47.625, medium: [water, wod, вод]}}
- {language: en, text: "something to join a motor to a winch drum?", duty: {application: [hoist, crane, winch, wciąg, suwnic, podnosz, кран, лебёд, лебед, подъ]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: en, text: "diesel 129kW/2200, SAE 10 flywheel, hydrostatic drive", duty: {driver: combustion_engine, power_kw: 129, speed_rpm: 2200, sae_flange: '10', hydrostatic: true}, may: {task: coupling, flange_mounted: true, torsional_vibration: true, application: [pump, hydraul, pomp, насос, гидро]}}
- {language: en, text: "I look after a fish farm and anything in plain steel rusts away in months. Need a corrosion-proof coupling for a 4 kW pump at 2880 rpm, 28 and 24 mm.", duty: {corrosion_resistant: true, application: [pump, pomp, насос], power_kw: 4, speed_rpm: 2880, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling}}
- {language: en, text: "No ATEX, no brake, never runs backwards. Just a simple belt conveyor with 9.2 kW at 1455 rpm.", duty: {reversing: false, application: [convey, belt, przeno, taśm, tasm, конвейер, транспорт], power_kw: 9.2, speed_rpm: 1455}, may: {task: coupling}}
- {language: en, text: "Between the 4 kW, 1435 rpm motor and the input of a 25:1 worm box I need a flexible coupling, 28 mm to 25 mm.", duty: {power_kw: 4, speed_rpm: 1435, shaft1_mm: 28, shaft2_mm: 25}, may: {task: coupling, driver: electric_motor, gear_ratio: 25, torsionally_rigid: false, application: [gear, worm]}}
- {language: en, text: "G'day,\nWe run a limestone quarry doing about 300 t/h. The cone crusher is getting a new 220 kW motor, 990 rpm, 100 mm shaft. Countershaft is 95 mm. She cops heavy shocks and it's 46 °C in summer. What would you put on it?\nCheers,\nFixed Plant Supervisor", duty: {application: [crush, krusz, дробил], power_kw: 220, speed_rpm: 990, shaft1_mm: 100, shaft2_mm: 95, shock: heavy, temperature_c: 46}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hello,\nsorry for my english. We are producer of machine for olive oil. For the hammer crusher we use motor of 22 kw with 2 poles, axis of motor 48 mm and axis of crusher 45 mm. Which joint elastic you advise? We make 40 machines for year.\nTechnical Office", duty: {application: [crush, krusz, дробил], power_kw: 22, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor, speed_rpm: [2850, 3000], torsionally_rigid: false}}
- {language: en, text: "Hi,\nYou supplied a POLY-NORM 55 on order 771204 and we're happy with it. Same type again please, sized for a new dust extraction fan: 55 kW, 1475 rpm, bores 65 and 60, zone 22.\nStores, Furniture Plant 2", duty: {application: [fan, ventilat, wentyl, вентил], power_kw: 55, speed_rpm: 1475, shaft1_mm: 65, shaft2_mm: 60, atex_zone: 22}, may: {task: coupling, family: poly-norm}}
- {language: en, text: "Engine: diesel, 4 cyl, 3.6 L\nRating: 85 kW @ 2200 rpm\nPeak torque: 460 Nm\nFlywheel: SAE 11.5\nElectrics: 24 V\nDriven: fire pump, shaft 45 mm", duty: {driver: combustion_engine, power_kw: 85, speed_rpm: 2200, drive_peak_nm: 460, sae_flange: '11.5', application: [pump, pomp, насос], shaft2_mm: 45}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: en, text: "On a stage hoist the drive must never separate. I only want an overload device that gives a signal at 300 Nm; 35 mm shaft, 200 rpm.", duty: {task: torque_limiter, limiter_kind: signal_only, set_torque_nm: 300, shaft1_mm: 35, speed_rpm: 200}, may: {application: [hoist, crane, winch, wciąg, suwnic, podnosz, кран, лебёд, лебед, подъ], fail_safe: true}}
- {language: en, text: "Hello,\nWe're converting an isocyanate pump to sealless and want a magnetic coupling. Motor 5.5 kW at 1450 rpm, system pressure 16 bar. A ceramic containment shroud is preferred to avoid eddy heating.\nRegards,\nProcess Engineering", duty: {task: magnetic_coupling, application: [pump, pomp, насос], power_kw: 5.5, speed_rpm: 1450, pressure_bar: 16, shroud: ceramic}, may: {driver: electric_motor, medium: [isocyan]}}
- {language: en, text: "conveyer 18.5kw 4 pole 48/50", duty: {application: [convey], power_kw: 18.5, shaft1_mm: 48, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor, speed_rpm: [1420, 1800]}}
- {language: en, text: "zero backlash 8mm x 10mm, 1.3 Nm servo, 3000rpm", duty: {backlash_free: true, shaft1_mm: 8, shaft2_mm: 10, torque_nm: 1.3, driver: servo, speed_rpm: 3000}, may: {task: coupling, servo_drive: positioning}}
- {language: en, text: "copling for screw compresor 110 kw 2980 rmp shafts 65 n 60", duty: {application: [compres], power_kw: 110, speed_rpm: 2980, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling}}
- {language: en, text: "petrol engine 9hp 3600rpm 1\" crank to water pump 3/4\"", duty: {driver: combustion_engine, power_kw: 6.711, speed_rpm: 3600, shaft1_mm: 25.4, shaft2_mm: 19.05, application: [pump]}, may: {task: coupling, torsional_vibration: true, medium: [water]}}
- {language: en, text: "single UJ 12mm bores 8Nm 1000rpm 15deg", duty: {task: joint, double_joint: false, shaft1_mm: 12, torque_nm: 8, speed_rpm: 1000, angular_deg: 15}, may: {shaft2_mm: 12, family: joint}}
- {language: en, text: "70 litre ally hydraulic reservoir", duty: {task: hydraulics, component: tank, tank_volume_l: 70, component_material: aluminium}, may: {family: aluminium-tank}}
- {language: en, text: "A 15 kW, 1,460 rpm motor goes through a 40:1 reducer, and the coupling sits between the reducer and an apron feeder. Output shaft is 90 mm, head shaft 100 mm.", duty: {speed_rpm: 36.5, application: [feed, apron, convey], shaft1_mm: 90, shaft2_mm: 100}, may: {task: coupling, driver: electric_motor, power_kw: 15, gear_ratio: 40, torque_nm: [3600, 3960]}}
- {language: en, text: "It's for a fish processing conveyor that gets hosed with seawater, so it can't rust. 2.2 kW at 940 rpm, both shafts 28 mm.", duty: {application: [convey], medium: [sea, salt], corrosion_resistant: true, power_kw: 2.2, speed_rpm: 940, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}}
- {language: en, text: "Nothing fancy, no ATEX and it never runs backwards. Just a 7.5 kW vacuum pump at 1440 rpm, 38 to 32 mm.", duty: {reversing: false, application: [pump, vacuum], power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling}}
- {language: en, text: "Can you suggest a coupling we can throw out of mesh by hand when the machine's stopped? It's a barring drive, 350 Nm at 60 rpm, 40 mm shafts.", duty: {shiftable: true, torque_nm: 350, speed_rpm: 60, shaft1_mm: 40, shaft2_mm: 40}, may: {task: coupling, application: [barring]}}
- {language: en, text: "A hydraulic motor with a 1.25 inch shaft drives our salt spreader auger, which is 1.5 inch. About 2,400 lb-in at 200 rpm, and it sees -22°F in winter.", duty: {driver: hydraulic_motor, shaft1_mm: 31.75, shaft2_mm: 38.1, application: [auger, spread, screw], torque_nm: 271.2, speed_rpm: 200, min_temperature_c: -30}, may: {task: coupling, medium: [salt]}}
- {language: en, text: "I need to fit a rotary encoder with a 6 mm shaft to a roller stub that's also 6 mm. Top speed is 1500 rpm and there mustn't be any play.", duty: {shaft1_mm: 6, shaft2_mm: 6, speed_rpm: 1500, backlash_free: true}, may: {task: coupling, servo_drive: encoder, application: [encod, roller]}}
- {language: en, text: "Realigning takes us a whole shift, so the element should come out without shifting either machine. ID fan, 250 kW, 990 rpm, shafts 100 and 110.", duty: {element_change_in_place: true, application: [fan], power_kw: 250, speed_rpm: 990, shaft1_mm: 100, shaft2_mm: 110}, may: {task: coupling}}
- {language: en, text: "We're converting a methanol pump to sealless and need the magnetic coupling. It's 5.5 kW at 2,900 rpm, with a stainless containment shell.", duty: {task: magnetic_coupling, application: [pump], medium: [methanol], power_kw: 5.5, speed_rpm: 2900, shroud: stainless_steel}, may: {family: minex-s}}
- {language: en, text: "What have you got for measuring shaft torque up to 350 lb-ft at 2,500 rpm? One percent of full scale is good enough.", duty: {task: torque_meter, torque_nm: 474.5, speed_rpm: 2500, accuracy_percent: 1}, may: {family: dataflex}}
- {language: en, text: "Our power pack needs to lose 5 kW of heat through an air blast cooler. Return flow is 45 l/min at 55°C and the shop gets to 28°C.", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 5, oil_flow_l_min: 45, oil_temperature_c: 55, temperature_c: 28}, may: {family: oac, application: ["power pack", hydraul]}}
- {language: en, text: "The oil's like treacle on cold mornings. Have you a 2 kW immersion heater for a hydraulic tank that goes in no further than 600 mm?", duty: {task: hydraulics, component: heater, heater_power_w: 2000, immersion_depth_mm: 600}, may: {family: tank-heater, medium: [oil]}}
- {language: en, text: "Which damping rods go under a 225M foot-mounted motor on a hydraulic unit?", duty: {task: hydraulics, component: damping_rod, motor_frame: 225M}, may: {family: damping-rod, driver: electric_motor, shaft1_mm: [55, 60], application: [hydraul]}}
- {language: en, text: "Subject: RFQ 60418 - couplings\n\nGood morning,\n\nPlease select and quote 4 off couplings for the raw water pumps at Works 2. Electric motors are 132 kW, 415 V, 1,488 rpm. Motor shaft 80 mm, pump shaft 70 mm, both keyed. Max 6 starts per hour.\n\nQuotes close on the 21st.\n\nKind regards,\nProcurement\n01632 960 480", duty: {application: [pump], driver: electric_motor, power_kw: 132, speed_rpm: 1488, shaft1_mm: 80, shaft2_mm: 70, keyway: true, starts_per_hour: 6}, may: {task: coupling, medium: [water]}}
- {language: en, text: "Good afternoon,\n\nStores have raised requisition 88213 for \"coupling, compressor, 1 ea\". I have no drawing or part number. Could you advise a suitable item and price?\n\nMany thanks,\nBuyer, Indirect Materials\next. 2240", duty: {application: [compress]}, may: {task: coupling}, asks: true}
- {language: en, text: "Hello,\n\nPlease ignore the 970 rpm in my earlier note; that was the old motor. The replacement runs at 1,475 rpm and is rated 37 kW. It's the same lobe blower, 60 mm on the motor and 48 mm on the blower.\n\nQuote ref Q-5190 will need revising.\n\nRegards,\nContracts Desk", duty: {speed_rpm: 1475, power_kw: 37, application: [blow], shaft1_mm: 60, shaft2_mm: 48}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Good day,\n\nAt our palm oil mill a back-pressure steam turbine drives an alternator through a gearbox. The coupling to be replaced is on the turbine shaft itself: 1.2 MW, 5,400 rpm, shafts 85 mm and 90 mm, gap between shaft ends 300 mm. Shutdown is planned for 14 days in August.\n\nYours faithfully,\nMill Engineer", duty: {driver: turbine, application: [alternat, generat], power_kw: 1200, speed_rpm: 5400, shaft1_mm: 85, shaft2_mm: 90, shaft_gap_mm: 300}, may: {task: coupling}}
- {language: en, text: "Website enquiry #3092\nName: (not given)\nEmail: workshop@example.com\nPostcode: 4870\nMessage: Rebuilding a sawmill bandsaw. 22kw electric motor doing 960rpm, 55mm shaft onto a 60mm. Gets to 42 degrees in the shed in summer. What do I need?\nConsent to marketing: No", duty: {application: [saw, bandsaw], power_kw: 22, driver: electric_motor, speed_rpm: 960, shaft1_mm: 55, shaft2_mm: 60, temperature_c: 42}, may: {task: coupling}}
- {language: en, text: "3~ MOT IEC 200L  IE3  30kW  400V D  54.5A  50Hz  1478 min-1  cos 0.85  II 2D Ex tb IIIC T125°C Db  IP66  brg DE 6312  245kg\ncoupling to a screw conveyor, 50 mm", duty: {motor_frame: 200L, power_kw: 30, speed_rpm: 1478, gas_group: IIIC, application: [convey, screw], shaft2_mm: 50}, may: {task: coupling, driver: electric_motor, atex_zone: 21, shaft1_mm: 55}}
- {language: en, text: "Geared motor plate: 2.2 kW, output speed 48 rpm, output torque 430 Nm, 230/400 V, mounting B3, oil VG220 1.1 L. Output shaft 40k6. Couples to a drum screen with a 45 mm journal.", duty: {speed_rpm: 48, torque_nm: 430, shaft1_mm: 40, shaft2_mm: 45, application: [screen, drum]}, may: {task: coupling, driver: electric_motor, power_kw: 2.2}}
- {language: en, text: "encoder coupling 1/4 inch to 10mm pls", duty: {shaft1_mm: 6.35, shaft2_mm: 10}, may: {task: coupling, servo_drive: encoder, application: [encod], backlash_free: true}}
- {language: en, text: "oil cooler needed asap", duty: {task: hydraulics, component: cooler}, may: {medium: [oil]}, asks: true}
- {language: en, text: "I'm 74 and restoring a bandsaw in my shed. The motor is two horsepower at 1425 revs with a 7/8 inch spindle, and the saw's shaft is one inch. What would join them?", duty: {application: [saw], power_kw: 1.4914, speed_rpm: 1425, shaft1_mm: 22.225, shaft2_mm: 25.4}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "The guard only leaves room for 4 inches of outside diameter. Load is 1,500 in-lbs at 1750 rpm.", duty: {max_outer_diameter_mm: 101.6, torque_nm: 169.48, speed_rpm: 1750}, may: {task: coupling}}
- {language: en, text: "If the rubber bit fails I want the drive to let go rather than keep turning. It's a 4 kW lobe pump at 720 rpm on 32 mm shafts.", duty: {fail_safe: false, application: [pump], power_kw: 4, speed_rpm: 720, shaft1_mm: 32, shaft2_mm: 32}, may: {task: coupling}}
- {language: en, text: "Neither shaft has a keyway and I'd rather not cut one. They're 25 and 28 mm, carrying 70 Nm at 1800 rpm.", duty: {keyway: false, shaft1_mm: 25, shaft2_mm: 28, torque_nm: 70, speed_rpm: 1800}, may: {task: coupling}}
- {language: en, text: "Motor sits on top of the tank with the shaft pointing straight down into the agitator. 5.5 kW, 960 rpm, 38 to 45 mm, light shocks only.", duty: {vertical: true, application: [agitat, mix], power_kw: 5.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 45, shock: light}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "We used to run 22 kW but have upgraded to 30 kW. Same vacuum pump, 1470 rpm, 55 mm on the motor and 50 on the pump.", duty: {power_kw: 30, application: [pump], speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "No brake, no spacer, nothing fancy. Just a flexible coupling for 9.2 kW at 1455 rpm on a pair of 38s.", duty: {power_kw: 9.2, speed_rpm: 1455, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling, torsionally_rigid: false}}
- {language: en, text: "Swapping the element shouldn't mean unbolting the motor, we've only a two hour window. Ash conveyor, 37 kW, 1480 rpm, 60/60.", duty: {element_change_in_place: true, application: [convey], power_kw: 37, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Bottle filler starwheel needs an overload clutch that picks up again at the same angle so we keep timing. Trip at 85 Nm, 120 rpm, 25 mm shaft.", duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 85, speed_rpm: 120, shaft1_mm: 25}, may: {application: [fill, bottl, pack]}}
- {language: en, text: "The baler's hydraulic oil is hitting 160°F and we have no water supply. Need a fan-cooled unit to dump 10 kW at 80 l/min.", duty: {task: hydraulics, component: cooler, coolant: air, oil_temperature_c: 71.11, cooling_power_kw: 10, oil_flow_l_min: 80}, may: {medium: [oil], application: [baler, press]}}
- {language: en, text: "G'day,\nCone crusher at the quarry chewed its coupling at 3am and we're losing 200 tonne an hour. 185 kW, 1485 rpm, 90 mil on the motor and 85 mil on the crusher. Heavy shock loading.\nCheers,\nPit supervisor\nSent from my phone", duty: {application: [crush], power_kw: 185, speed_rpm: 1485, shaft1_mm: 90, shaft2_mm: 85, shock: heavy}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Howdy,\nGot a cooling tower fan, cell 4, with 72 inches between the motor and gearbox shaft ends. 75 HP, 1775 RPM. Motor 2.375\", gearbox 1.875\". Runs from 10 to 115 °F.\nPlant maintenance", duty: {application: [fan, cooling], shaft_gap_mm: 1828.8, power_kw: 55.93, speed_rpm: 1775, shaft1_mm: 60.325, shaft2_mm: 47.625, min_temperature_c: -12.22, temperature_c: 46.11}, may: {task: coupling, driver: electric_motor, double_cardanic: true}}
- {language: en, text: "Good morning,\nOur 350 ton moulding machine needs a water-cooled oil cooler. Heat load is 28 kW, oil comes in at 58 °C and 140 l/min, tower water at 24 °C. Return line pressure 6 bar.\nThanks,\nTool room", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 28, oil_temperature_c: 58, oil_flow_l_min: 140, water_temperature_c: 24, pressure_bar: 6}, may: {medium: [oil, water], application: [mould, mold]}}
- {language: en, text: "Hi there,\nI'm a sculptor making a kinetic piece 4 m tall. Two 12 mm rods meet at 35 degrees and I'm told I need a universal joint. It only turns at 15 rpm with about 8 Nm.\nWarm wishes,\nThe studio", duty: {task: joint, shaft1_mm: 12, shaft2_mm: 12, angular_deg: 35, speed_rpm: 15, torque_nm: 8}, may: {application: [kinetic, sculpt]}}
- {language: en, text: "Team,\nOn the stage lift the overload device must never release the load, only trip a switch at 300 Nm. It's a 40 mm shaft at 45 rpm with a chain sprocket. What fits?\nTechnical Director", duty: {task: torque_limiter, limiter_kind: signal_only, set_torque_nm: 300, shaft1_mm: 40, speed_rpm: 45, drive_element: sprocket}, may: {application: [lift, hoist, stage]}}
- {language: en, text: "Hi,\nWe need a clamping set for a cam on a hollow shaft, 50 mm outside with a 25 mm bore. Shaft steel yields at 420 N/mm². Torque 700 Nm. The cam can't creep along the shaft as the screws are done up.\nThanks,\nMachine design", duty: {task: clamping_set, shaft1_mm: 50, shaft_bore_mm: 25, shaft_yield_mpa: 420, torque_nm: 700, hub_must_not_shift: true}, may: {shrink_disc: false, application: [cam]}}
- {language: en, text: "3~Motor M3BP 250SMA 4\n400 V D 50 Hz 55 kW 1479 r/min 99 A cos 0.84\nIP55 Ins.cl. F 414 kg\ndrives a screw compressor, 60 mm shaft", duty: {power_kw: 55, speed_rpm: 1479, application: [compress], shaft2_mm: 60}, may: {task: coupling, driver: electric_motor, shaft1_mm: 65, motor_frame: [250SMA, 250M, 250S, 250SM, '250']}}
- {language: en, text: "Equipment,Power (hp),Speed (rpm),Driver shaft (in),Driven shaft (in)\nExhaust fan,125,1785,3.375,2.9375", duty: {application: [fan], power_kw: 93.21, speed_rpm: 1785, shaft1_mm: 85.725, shaft2_mm: 74.61}, may: {task: coupling}}
- {language: en, text: "all I can read off the plate: SER 0419772  575V  60HZ  CLASS F  1175 RPM  WT 410 LBS", duty: {speed_rpm: 1175}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: en, text: "First week as an apprentice and I've been told to find a coupling for the laundry's extractor fan. I measured 24 mm on the motor and 25 on the fan, and the label says 1.5 kW 1410 rpm.", duty: {application: [fan], shaft1_mm: 24, shaft2_mm: 25, power_kw: 1.5, speed_rpm: 1410}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "bowl chopper 55kw 1475rpm 65/60", duty: {application: [chopper, cutter], power_kw: 55, speed_rpm: 1475, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling}}
- {language: en, text: "flotation cell 90 kW, 6 pole, 80mm both ends", duty: {application: [flotat], power_kw: 90, shaft1_mm: 80, shaft2_mm: 80}, may: {driver: electric_motor, speed_rpm: [950, 1000], task: coupling}}
- {language: en, text: "servo 8 Nm rated 24 Nm peak, 19 to 16, zero backlash", duty: {driver: servo, torque_nm: 8, drive_peak_nm: 24, shaft1_mm: 19, shaft2_mm: 16, backlash_free: true}, may: {task: coupling}}
- {language: en, text: "dough kneader 11 kW 720 rpm no reversing, med. shocks", duty: {application: [knead, mix], power_kw: 11, speed_rpm: 720, reversing: false, shock: medium}, may: {medium: [dough], task: coupling}}
- {language: en, text: "vert. turbine pump, 200 hp elec motor, 1785 rpm, SF 1.5", duty: {application: [pump], vertical: true, power_kw: 149.14, driver: electric_motor, speed_rpm: 1785, service_factor: 1.5}, may: {task: coupling}}
- {language: en, text: "overload clutch for capper?", duty: {task: torque_limiter, application: [capp]}, may: {}, asks: true}
- {language: en, text: "Our sugar beet slicer runs off a 75 kW electric motor at 985 rpm. The motor end is 80 mm and the slicer end 75 mm, both keyed.", duty: {application: [slicer], power_kw: 75, driver: electric_motor, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 75, keyway: true}, may: {task: coupling}}
- {language: en, text: "I'm rebuilding the bow thruster on a small ferry: 160 kW, 1,780 rpm, motor standing vertically over the tunnel. Shafts 80 and 70.", duty: {application: [thruster], power_kw: 160, speed_rpm: 1780, vertical: true, shaft1_mm: 80, shaft2_mm: 70}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "The apron feeder has a 30 kW 1470 rpm motor into a 35:1 reducer, and the coupling I want sits on the reducer output. Output shaft 110, head shaft 120.", duty: {application: [feeder, convey], speed_rpm: 42, shaft1_mm: 110, shaft2_mm: 120}, may: {driver: electric_motor, power_kw: 30, gear_ratio: 35, torque_nm: [6200, 6900], task: coupling}}
- {language: en, text: "For an orchestra pit lift I need a coupling that keeps driving even if the rubber is gone. 7.5 kW, 1455 rpm, 38 mm each side, runs up and down so torque reverses.", duty: {application: [lift, hoist], fail_safe: true, power_kw: 7.5, speed_rpm: 1455, shaft1_mm: 38, shaft2_mm: 38, reversing: true}, may: {task: coupling}}
- {language: en, text: "There's only 95 mm diameter available inside the guard. Carton erector, 60 Nm at 300 rpm, 25 mm shafts either side.", duty: {max_outer_diameter_mm: 95, application: [carton, erector, packag], torque_nm: 60, speed_rpm: 300, shaft1_mm: 25, shaft2_mm: 25}, may: {task: coupling}}
- {language: en, text: "A hydraulic motor turns our net drum with 2,600 Nm at 45 rpm. Motor shaft 60, drum shaft 80, open deck so it must not corrode.", duty: {driver: hydraulic_motor, application: [drum, winch], torque_nm: 2600, speed_rpm: 45, shaft1_mm: 60, shaft2_mm: 80, corrosion_resistant: true}, may: {task: coupling}}
- {language: en, text: "If the screw press jams I'd rather the coupling shear and drop the drive than keep turning. 9.2 kW, 1450 rpm, 38 and 40 mm.", duty: {application: [press], fail_safe: false, power_kw: 9.2, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 40}, may: {task: coupling}}
- {language: en, text: "A folder gluer needs a telescopic cardan shaft, 380 mm closed and 500 mm open. It carries 35 Nm at 400 rpm with a 15° working angle.", duty: {task: joint, application: [folder, gluer], telescopic: true, min_length_mm: 380, max_length_mm: 500, torque_nm: 35, speed_rpm: 400, angular_deg: 15}, may: {double_joint: true}}
- {language: en, text: "The oil in our sluice gate power pack is too thick in winter. I'm after a 1,500 W tank heater, and there's 450 mm of room for it to go in.", duty: {task: hydraulics, component: heater, heater_power_w: 1500, immersion_depth_mm: 450}, may: {medium: [oil], application: [gate, sluice, "power pack"]}}
- {language: en, text: "Need a switch that trips when the hydraulic oil in the reservoir reaches 70 °C.", duty: {task: hydraulics, component: temperature_switch, switch_temperature_c: 70}, may: {medium: [oil], oil_temperature_c: 70}}
- {language: en, text: "Hello,\n\nWe are repowering a 17 m workboat. The diesel is rated 220 kW at 2,100 rpm with a 14 inch SAE flywheel and drives a waterjet through a 60 mm input shaft. The engine room reaches 55 °C. What do you propose?\n\nYard Engineering Office\nrefit@example.com", duty: {driver: combustion_engine, power_kw: 220, speed_rpm: 2100, sae_flange: '14', application: [waterjet, jet], shaft2_mm: 60, temperature_c: 55}, may: {flange_mounted: true, torsional_vibration: true, task: coupling}}
- {language: en, text: "FW: winder coupling\n\nCan you help this customer?\n\n> The rewinder on PM2 has a 90 kW drive at 1,500 rpm. It brakes and reverses every set, about 12 starts per hour. Shafts are 75 mm (motor) and 70 mm (drum). The gear coupling we have now leaks grease onto the paper so we want a dry one.\n> Mill Reliability Team", duty: {application: [winder], power_kw: 90, speed_rpm: 1500, reversing: true, starts_per_hour: 12, shaft1_mm: 75, shaft2_mm: 70, lubrication_free: true}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "Hello,\n\nThe revolve in our main house (12 m across) is being refurbished. The geared motor delivers 850 Nm at 28 rpm from a 50 mm shaft to a 55 mm pinion shaft. It turns both ways during a show.\n\nBest wishes,\nStage Automation Department", duty: {torque_nm: 850, speed_rpm: 28, shaft1_mm: 50, shaft2_mm: 55}, may: {reversing: true, driver: electric_motor, application: [revolv, stage, pinion], task: coupling}}
- {language: en, text: "Good afternoon,\n\nour lab is building a small rheometer. The stepper provides 0.8 Nm at up to 600 rpm, and the shafts are 6.35 mm and 8 mm without keyways. We need no backlash and would prefer aluminium hubs. Purchase order 4500188213 will follow.\n\nFluid Mechanics Laboratory", duty: {application: [rheomet], torque_nm: 0.8, speed_rpm: 600, shaft1_mm: 6.35, shaft2_mm: 8, keyway: false, backlash_free: true, hub_material: aluminium}, may: {driver: [servo, electric_motor], task: coupling}}
- {language: en, text: "Hi,\n\nThe spiral freezer belt drive at our fish plant lives at -38 °C. 3 kW, 1,420 rpm, 28 mm on both sides. It's washed down with caustic soda every night. The last spider lasted 5 months.\n\nCheers,\nNight Shift Engineering", duty: {application: [freezer, belt, convey], min_temperature_c: -38, power_kw: 3, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 28, medium: [caustic, soda]}, may: {temperature_c: -38, corrosion_resistant: true, task: coupling}}
- {language: en, text: "Hello,\n\nOur RO high-pressure pump (62 bar, 180 m3/h) and its 355 kW motor are both hard-piped and doweled, so the flexible element has to come out without shifting either one. Speed is 2,985 rpm, shafts are 75 and 60 mm.\n\nRegards,\nDesalination O&M", duty: {application: [pump], power_kw: 355, speed_rpm: 2985, shaft1_mm: 75, shaft2_mm: 60, element_change_in_place: true}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "Hi,\n\nWe build self-propelled crop sprayers. For the 2026 model a 129 kW diesel at 2,200 rpm will drive a tandem hydrostatic pump mounted straight on the flywheel housing. Flywheel SAE 11 1/2. Under-hood temperature up to 95 °C.\n\nPowertrain Engineering", duty: {driver: combustion_engine, power_kw: 129, speed_rpm: 2200, hydrostatic: true, sae_flange: '11.5', temperature_c: 95}, may: {flange_mounted: true, application: [pump, sprayer], task: coupling}}
- {language: en, text: "Dear Sir or Madam,\n\nwe search a coupling for chocolate conche. Motor have 45 kW and 1.480 rpm, shaft diameter 60 mm, on machine side 55 mm. Start is 1 time in hour, only light shocks. Please your best offer.\n\nWith friendly greetings\nTechnical Purchase", duty: {application: [conche], power_kw: 45, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 55, starts_per_hour: 1, shock: light}, may: {driver: electric_motor, medium: [chocolate], task: coupling}}
- {language: en, text: "Hello,\n\nI look after a heritage water mill with a small generator. The wheel gearing gives about 6 kW at 760 rpm. The layshaft is an inch and a half and the generator shaft is 42 mm. Alignment is never great, so it needs to be a torsionally flexible type.\n\nMany thanks,\nVolunteer engineer", duty: {application: [generat], power_kw: 6, speed_rpm: 760, shaft1_mm: 38.1, shaft2_mm: 42, torsionally_rigid: false}, may: {driver: turbine, task: coupling}}
- {language: en, text: "Dear all,\n\nFor blister packer BP-400 we need a backlash-free overload clutch with a timing belt pulley on it. Trip torque 25 Nm, 19 mm shaft, 450 rpm. Ratcheting is fine, we don't need it to keep its timing.\n\nR&D Packaging", duty: {task: torque_limiter, application: [pack], backlash_free: true, drive_element: pulley, set_torque_nm: 25, shaft1_mm: 19, speed_rpm: 450, limiter_kind: ratcheting}, may: {}}
- {language: en, text: "Good morning,\n\nWe want to get rid of the key in a jaw crusher flywheel and use a clamping set. Shaft 180 mm, torque 32 kNm. The hub is 340 mm outside diameter with a yield strength of 250 N/mm². Drawing 1180-22 rev C.\n\nQuarry Workshop", duty: {task: clamping_set, shaft1_mm: 180, torque_nm: 32000, hub_outer_mm: 340, hub_yield_mpa: 250}, may: {application: [crush, flywheel], keyway: false}}
- {language: en, text: "Hi,\n\nOur institute tests tidal turbine gearboxes. We need a torque measuring shaft for 5 kNm at no more than 400 rpm, error 0.2 % of full scale or better. Supply is 24 V, output 0-10 V.\n\nTest Hall 2", duty: {task: torque_meter, torque_nm: 5000, speed_rpm: 400, accuracy_percent: 0.2}, may: {application: [test, gearbox, turbine]}}
- {language: en, text: "Hello,\n\nThe deck crane power unit on one of our trawlers overheats. We need a seawater cooled oil cooler to take out 28 kW. Oil flow 120 l/min, oil in at 60 °C, sea at 25 °C.\n\nFleet Superintendent\nfleet@example.com", duty: {task: hydraulics, component: cooler, coolant: salt_water, cooling_power_kw: 28, oil_flow_l_min: 120, oil_temperature_c: 60, water_temperature_c: 25}, may: {application: [crane], medium: [sea, oil]}}
- {language: en, text: "3~ MOT  IEC 225M  IM B3\n400/690 V  50 Hz  81/47 A\n45 kW  1478 min-1  cos φ 0.86\nIP55  Ins.cl. F  325 kg\ndrives a stock pump, shaft 48", duty: {motor_frame: 225M, power_kw: 45, speed_rpm: 1478, application: [pump], shaft2_mm: 48}, may: {driver: electric_motor, shaft1_mm: 60, task: coupling}}
- {language: en, text: "MARINE AUX DIESEL\nCyl: 6   Displ: 7.1 L\nPrime power: 150 kW @ 1500 rpm\nFlywheel: SAE 14\nStarter: 24 V\nDriven: two-bearing alternator, shaft 75 mm", duty: {driver: combustion_engine, power_kw: 150, speed_rpm: 1500, sae_flange: '14', application: [alternat, generat], shaft2_mm: 75}, may: {flange_mounted: true, torsional_vibration: true, task: coupling}}
- {language: en, text: "Gearmotor plate: P1 4 kW, n1 1440, i=24, n2 60 rpm, M2 610 Nm, output shaft 50k6, oil 2.4 l. Coupling goes on the output to a flocculator paddle, 55 mm.", duty: {speed_rpm: 60, shaft1_mm: 50, shaft2_mm: 55, application: [floccul, paddle, mix]}, may: {torque_nm: [605, 640], power_kw: 4, gear_ratio: 24, driver: electric_motor, task: coupling}}
- {language: en, text: "Ex db IIB T4 Gb  II 2G\nFrame 160L  2 poles  18,5 kW\n400 V 33 A  2935 r/min\nfor ethanol transfer pump, 35 mm shaft", duty: {motor_frame: 160L, power_kw: 18.5, speed_rpm: 2935, application: [pump], shaft2_mm: 35, gas_group: IIB, temperature_class: T4}, may: {driver: electric_motor, shaft1_mm: 42, atex_zone: 1, medium: [ethanol], task: coupling}}
- {language: en, text: "OIL COOLER ENQUIRY\nHeat load: 14 kW\nCooling medium: fresh water, 18 °C inlet\nOil inlet: 55 °C\nOil flow: 85 l/min\nViscosity: 32 cSt\nOil pressure: 8 bar", duty: {task: hydraulics, component: cooler, cooling_power_kw: 14, coolant: water, water_temperature_c: 18, oil_temperature_c: 55, oil_flow_l_min: 85, viscosity_cst: 32, pressure_bar: 8}, may: {medium: [oil, water]}}
- {language: en, text: "Item 14: hydraulic clamping nut alternative / clamping nut\nThread: M48\nBolt grade: 10.9\nQty: 8\nUsed on: filter press tie rods", duty: {thread: M48, bolt_class: '10.9'}, may: {task: clamping_set, family: clamping-nut, application: [press]}}
- {language: en, text: "Torque limiter spec\nMachine: egg grader\nRelease torque: 160 in-lb\nBore: 3/4 in\nSpeed: 120 rpm\nRe-engagement: synchronous, after 360°", duty: {task: torque_limiter, application: [grader, egg], set_torque_nm: 18.078, shaft1_mm: 19.05, speed_rpm: 120, limiter_kind: synchronous}, may: {}}
- {language: en, text: "ash screw 4kw 56rpm 50mm both ends", duty: {application: [screw, ash, convey], power_kw: 4, speed_rpm: 56, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling}}
- {language: en, text: "cplg reqd. boiler ID fan. 160kW/990. mtr 80 fan 90", duty: {application: [fan], power_kw: 160, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 90}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "dough mixer 7.5 kw 4 pole, 38 n 40mm shafts", duty: {application: [mix, dough], power_kw: 7.5, shaft1_mm: 38, shaft2_mm: 40}, may: {driver: electric_motor, speed_rpm: [1400, 1800], task: coupling}}
- {language: en, text: "256T 20hp 1765rpm -> gear pump w/ 1-1/4\" shaft", duty: {power_kw: 14.914, speed_rpm: 1765, application: [pump], shaft2_mm: 31.75}, may: {driver: electric_motor, shaft1_mm: 41.275, motor_frame: 256T, task: coupling}}
- {language: en, text: "The motor is 11 kW at 1460 rpm and goes through a 20:1 reducer. The coupling sits between the reducer's 60 mm output and the 65 mm head shaft of a bucket elevator.", duty: {speed_rpm: 73, shaft1_mm: 60, shaft2_mm: 65, application: [elevat, bucket]}, may: {driver: electric_motor, power_kw: 11, torque_nm: [1330, 1445], gear_ratio: 20, task: coupling}}
- {language: en, text: "We've had bearing currents since fitting the inverter, so the coupling must isolate the shafts electrically. 132 kW, 1488 rpm, 690 V, 80 mm at each end.", duty: {electrically_insulating: true, power_kw: 132, speed_rpm: 1488, shaft1_mm: 80, shaft2_mm: 80}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "The driven shaft is 35 mm and the driving one is 42 mm. It's a vacuum pump taking 15 kW at 1455 rpm, never reversed.", duty: {shaft1_mm: 42, shaft2_mm: 35, application: [pump, vacuum], power_kw: 15, speed_rpm: 1455, reversing: false}, may: {task: coupling}}
- {language: en, text: "It's a stage lift, so it must carry on driving even if the elastomer fails. 9.2 kW, 1450 rpm, 38 mm shafts.", duty: {application: [lift, stage], fail_safe: true, power_kw: 9.2, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling}}
- {language: en, text: "No ATEX and no brake needed, just a plain flexible coupling. Cooling tower fan, 26 kW, 735 rpm, 60 mm shafts.", duty: {application: [fan, "cooling tower"], power_kw: 26, speed_rpm: 735, shaft1_mm: 60, shaft2_mm: 60}, may: {torsionally_rigid: false, task: coupling}}
- {language: en, text: "Printing cylinder needs a torsionally stiff coupling to hold register: 320 Nm, 600 rpm, 40 mm into 45 mm.", duty: {application: [print], torsionally_rigid: true, torque_nm: 320, speed_rpm: 600, shaft1_mm: 40, shaft2_mm: 45}, may: {backlash_free: true, task: coupling}}
- {language: en, text: "Bench dyno for a petrol kart engine: 19 Nm at 9,500 rpm with strong torsional vibration. Crank is 20 mm, dyno shaft 25 mm.", duty: {driver: combustion_engine, torque_nm: 19, speed_rpm: 9500, torsional_vibration: true, shaft1_mm: 20, shaft2_mm: 25}, may: {application: [dyno, test], task: coupling}}
- {language: en, text: "Hello support,\nfor the cement mill fan please check with inertias: motor 315 kW, 992 rpm, J = 9.8 kgm², starting torque 6,400 Nm; fan J = 145 kgm². Shafts 100 / 110 mm.\nBest regards\nProject Office, ext. 218", duty: {application: [fan], power_kw: 315, speed_rpm: 992, drive_inertia_kgm2: 9.8, drive_peak_nm: 6400, load_inertia_kgm2: 145, shaft1_mm: 100, shaft2_mm: 110}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "Dear Sales,\nPlease send a proposal for 12 couplings for our new packaging line, project 2207. I will forward the motor details when the supplier sends them.\nRegards,\nJunior Buyer\nbuying@example.com", duty: {}, may: {application: [packag], task: coupling}, asks: true}
- {language: en, text: "Hello,\nI manage a hotel laundry. The service man says the coupling on the big washing machine is finished. His note reads: 7.5kW, 1450rpm, 38mm motor, 35mm machine, goes both directions. We have 180 rooms to supply so it is rather urgent.\nHousekeeping", duty: {application: [wash, laundr], power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 35, reversing: true}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "GEARMOTOR  P 3 kW  n1 1430 rpm  n2 65 rpm  M2 420 Nm  output shaft 40 x 80. Coupling goes on the output, to a chain conveyor.", duty: {speed_rpm: 65, shaft1_mm: 40, application: [convey]}, may: {driver: electric_motor, power_kw: 3, torque_nm: [420, 441], gear_ratio: 22, task: coupling}}
- {language: en, text: "mag coupling 4kW 2900rpm pump, hastelloy can, 16 bar", duty: {task: magnetic_coupling, power_kw: 4, speed_rpm: 2900, application: [pump], shroud: hastelloy, pressure_bar: 16}, may: {}}
- {language: en, text: "bellhousing for 160L motor, ally, min 180 long", duty: {task: hydraulics, component: bellhousing, motor_frame: 160L, component_material: aluminium, bellhousing_length_mm: 180}, may: {driver: electric_motor, shaft1_mm: 42, family: bellhousing}}
- {language: en, text: "Hi,\nThe neighbours complain about our power unit. Which damping ring suits a 132M motor? The pump weighs 280 N and its centre of gravity is 110 mm from the ring.\nWorkshop Owner", duty: {task: hydraulics, component: damping_ring, motor_frame: 132M, pump_weight_n: 280, pump_lever_mm: 110}, may: {driver: electric_motor, application: [pump], shaft1_mm: 38}}
- {language: en, text: "Limiter spec: friction type | slip torque 1.1 kNm | shaft-to-shaft 55/60 mm | 35 rpm", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 1100, shaft1_mm: 55, shaft2_mm: 60, speed_rpm: 35}, may: {drive_element: coupling}}
- {language: en, text: "cplg for 4-pole 11kW, gear pump, Ø42 x Ø25", duty: {application: [pump], power_kw: 11, shaft1_mm: 42, shaft2_mm: 25}, may: {driver: electric_motor, speed_rpm: [1400, 1800], task: coupling}}
- {language: en, text: "zero backlash 12 Nm 4000 rpm 14 to 16", duty: {backlash_free: true, torque_nm: 12, speed_rpm: 4000, shaft1_mm: 14, shaft2_mm: 16}, may: {task: coupling}}
- {language: en, text: "The VFD keeps pitting the gearbox bearings, so we want a coupling that is electrically isolating. Motor is 132 kW, 1488 rpm, 80 mm; gearbox input 70 mm.", duty: {electrically_insulating: true, power_kw: 132, speed_rpm: 1488, shaft1_mm: 80, shaft2_mm: 70}, may: {driver: electric_motor, application: [gear], task: coupling}}
- {language: en, text: "Only 110 mm of diameter is free inside the guard. Can you find something for 11 kW at 1465 rpm, shafts 42 and 40?", duty: {max_outer_diameter_mm: 110, power_kw: 11, speed_rpm: 1465, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}
- {language: en, text: "I'm building a go-kart dyno in my garage with a 13 hp petrol engine at 3600 rpm. Crank is 1 inch and the alternator shaft is 28 mm.", duty: {driver: combustion_engine, power_kw: 9.694, speed_rpm: 3600, shaft1_mm: 25.4, shaft2_mm: 28}, may: {application: [alternat, generat, dyno], torsional_vibration: true, task: coupling}}
- {language: en, text: "Hello,\n\nAt our limestone quarry the cone crusher coupling is due for renewal. The motor is 200 kW, 990 rpm, 690 V. Motor shaft 100 mm, countershaft 95 mm. Shocks are heavy.\n\nPlease quote against RFQ 77412.\n\nQuarry Maintenance\n+44 1632 960 412", duty: {application: [crush], power_kw: 200, speed_rpm: 990, shaft1_mm: 100, shaft2_mm: 95, shock: heavy}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "Dear Sir/Madam,\n\nWe are a genset packager. For a new 250 kVA set kindly propose a flywheel coupling:\n- diesel engine, 220 kW at 1500 rpm\n- flywheel SAE 14\n- two-bearing alternator, shaft 80 mm\n- enclosure temperature max 60 °C\n\nYours faithfully,\nProcurement Department", duty: {driver: combustion_engine, power_kw: 220, speed_rpm: 1500, sae_flange: '14', application: [alternat, generat], shaft2_mm: 80, temperature_c: 60}, may: {flange_mounted: true, torsional_vibration: true, task: coupling}}
- {language: en, text: "FW: coupling enquiry\n\nCan you pick this one up? Customer 30551.\n\n> Our paint disperser is in Zone 1, IIB T4. It has a 30 kW motor\n> turning 1475 rpm. Shafts are 55 mm (motor) and 50 mm.\n> Delivery by week 38 please.\n\nInside Sales", duty: {application: [dispers, mix], atex_zone: 1, gas_group: IIB, temperature_class: T4, power_kw: 30, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 50}, may: {driver: electric_motor, medium: [paint], task: coupling}}
- {language: en, text: "Hello team,\n\nThe campaign starts on 15 September and the beet slicer still has no coupling. It sits on the gearbox output: 4.8 kNm at 60 rpm, gearbox shaft 100 mm, slicer shaft 110 mm. Medium shocks.\n\nCall me on 01632 960 877.\nFactory Engineer", duty: {application: [slic, cut], torque_nm: 4800, speed_rpm: 60, shaft1_mm: 100, shaft2_mm: 110, shock: medium}, may: {task: coupling}}
- {language: en, text: "3~ MOT 200L  IE3\n400/690 V  55.2/32 A  50 Hz\n30 kW  1475 min-1  cos φ 0.84\nIP55  Cl. F  245 kg\ndriven: centrifugal fan, shaft 50 mm", duty: {motor_frame: 200L, power_kw: 30, speed_rpm: 1475, application: [fan], shaft2_mm: 50}, may: {driver: electric_motor, shaft1_mm: 55, task: coupling}}
- {language: en, text: "GEARMOTOR\nP1 3 kW\nn2 47 rpm\nM2 580 Nm\nOutput shaft 40 x 80\nOil 2.1 l\nLoad: chain conveyor, shaft 45", duty: {speed_rpm: 47, torque_nm: 580, shaft1_mm: 40, shaft2_mm: 45, application: [convey]}, may: {driver: electric_motor, power_kw: 3, task: coupling}}
- {language: en, text: "Machine; centrifuge\nPower; 37 kW\nSpeed; 1480 rpm\nMotor inertia; 0.42 kgm2\nLoad inertia; 18 kgm2\nStarts/h; 6\nd1; 60\nd2; 65", duty: {application: [centrifug], power_kw: 37, speed_rpm: 1480, drive_inertia_kgm2: 0.42, load_inertia_kgm2: 18, starts_per_hour: 6, shaft1_mm: 60, shaft2_mm: 65}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "coupling for a carding machine, 1450 rpm, size of the shaft is either 38 or 42, not sure", duty: {application: [card, textile], speed_rpm: 1450}, may: {shaft1_mm: [38, 42], task: coupling}, asks: true}
- {language: en, text: "torque limiter trip at 75 Nm 600 rpm shaft to shaft 25/25", duty: {task: torque_limiter, set_torque_nm: 75, speed_rpm: 600, shaft1_mm: 25, shaft2_mm: 25}, may: {drive_element: coupling}}
- {language: en, text: "Hi,\n\nThe dock leveller power unit is sluggish on winter mornings. Please suggest a 1,000 W tank heater; there's 400 mm of room for it and the tank holds 160 l.\n\nWarehouse Maintenance", duty: {task: hydraulics, component: heater, heater_power_w: 1000, immersion_depth_mm: 400, tank_volume_l: 160}, may: {application: [dock, level], family: tank-heater}}
- {language: pl, text: "wentylator spalin 90 kW / 1 485 obr/min / 75-80 mm / otoczenie do +70°C", duty: {application: [wentyl, fan, ventilat], power_kw: 90, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 80, temperature_c: 70}, may: {task: coupling}}
- {language: pl, text: "Projektuję napęd przenośnika taśmowego: silnik 7,5 kW, 1450 obr/min, za nim reduktor i=25. Sprzęgło ma siedzieć między wyjściem reduktora (Ø60) a bębnem napędowym (Ø65).", duty: {application: [przeno, taśm, convey, belt], speed_rpm: 58, shaft1_mm: 60, shaft2_mm: 65}, may: {task: coupling, driver: electric_motor, power_kw: 7.5, gear_ratio: 25, torque_nm: [1110, 1240]}}
- {language: pl, text: "Proszę o wskazanie sprzęgła elastycznego do pompy wirowej o mocy 55 kW i prędkości 2970 obr/min. Czop silnika ma średnicę 60 mm, czop pompy 42 mm, a odległość między ich czołami wynosi 180 mm.", duty: {application: [pomp, pump], power_kw: 55, speed_rpm: 2970, shaft1_mm: 60, shaft2_mm: 42, shaft_gap_mm: 180}, may: {task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: pl, text: "Silnik hydrauliczny daje 900 Nm przy 160 obr/min i kręci ślimakiem podającym. Wałek silnika 40, ślimaka 50, udary umiarkowane.", duty: {driver: hydraulic_motor, torque_nm: 900, speed_rpm: 160, application: [ślimak, screw, auger, convey, feed], shaft1_mm: 40, shaft2_mm: 50, shock: medium}, may: {task: coupling}}
- {language: pl, text: "Chodzi o połączenie enkodera z rolką pomiarową. Wałek rolki 10 mm, wałek enkodera 6 mm, do 1200 obr/min, moment rzędu 0,1 Nm.", duty: {shaft1_mm: 10, shaft2_mm: 6, speed_rpm: 1200, torque_nm: 0.1}, may: {task: coupling, servo_drive: encoder, backlash_free: true, application: [enkod, encod]}}
- {language: pl, text: "Silnik NEMA 286T, 30 HP, 1770 obr/min, ma napędzać pompę próżniową z czopem 45 mm. Proszę o dobór sprzęgła.", duty: {power_kw: 22.371, speed_rpm: 1770, application: [pomp, pump, vacuum], shaft2_mm: 45}, may: {task: coupling, driver: electric_motor, shaft1_mm: 47.625, motor_frame: 286T}}
- {language: pl, text: "Z oleju trzeba odebrać 20 kW ciepła przy przepływie 90 l/min i temperaturze na wlocie 55 °C. Do chłodzenia mamy wodę o temperaturze 18 °C. Która chłodnica?", duty: {task: hydraulics, component: cooler, cooling_power_kw: 20, oil_flow_l_min: 90, oil_temperature_c: 55, coolant: water, water_temperature_c: 18}, may: {medium: [olej, oil]}}
- {language: pl, text: "Szanowni Państwo,\n\nna pokładzie pogłębiarki pracuje wciągarka, której sprzęgło jest stale ochlapywane wodą morską. Oczekujemy wykonania ze stali nierdzewnej. Silnik elektryczny 4 kW, 950 obr/min, wał 38 mm; wał po stronie wciągarki 35 mm. Jednostka stoi w doku do 20.11.\n\nInspektor techniczny armatora", duty: {application: [wciąg, winch, hoist], medium: [wod, morsk, water, sea], hub_material: stainless_steel, driver: electric_motor, power_kw: 4, speed_rpm: 950, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling, corrosion_resistant: true}}
- {language: pl, text: "Dzień dobry,\nklient chce zrezygnować z wpustu i zamocować koło pasowe tuleją zaciskową. Wałek 45 mm, silnik 18,5 kW, 730 obr/min. Samocentrowanie nie jest konieczne. Co możemy mu zaoferować?\n\nHurtownia techniczna, punkt nr 3", duty: {task: clamping_set, shaft1_mm: 45, power_kw: 18.5, speed_rpm: 730}, may: {self_centring: false, keyway: false, driver: electric_motor, drive_element: pulley, application: [pasow, pulley]}}
- {language: pl, text: "Dzień dobry,\n\nbudujemy autoklaw z mieszadłem i potrzebujemy sprzęgła magnetycznego. Moment roboczy 22 Nm, 600 obr/min, temperatura 140°C, ciśnienie 12 bar. Osłona separująca ze stali nierdzewnej.\n\nPozdrawiam\nDział Aparatury Procesowej", duty: {task: magnetic_coupling, torque_nm: 22, speed_rpm: 600, temperature_c: 140, pressure_bar: 12, shroud: stainless_steel}, may: {application: [miesza, mix, agitat, stirr, autokla], family: minex-s}}
- {language: pl, text: "Z tabliczki motoreduktora:\nP1 4,0 kW   n1 1440 obr/min\ni = 20   n2 72 obr/min\nM2 505 Nm   olej 2,3 l\nWał wyjściowy fi 50, wał przenośnika rolkowego fi 45", duty: {speed_rpm: 72, torque_nm: 505, shaft1_mm: 50, shaft2_mm: 45, application: [przeno, rolk, convey, roller]}, may: {task: coupling, driver: electric_motor, power_kw: 4, gear_ratio: 20}}
- {language: pl, text: "Silnik wysokoprężny, 4 cylindry, 4,5 dm3\nMoc znamionowa ..... 97 kW\nObroty znamionowe ..... 2200 obr/min\nKoło zamachowe ..... SAE 11 1/2\nInstalacja ..... 24 V\nOdbiornik ..... pompa pożarowa, wał 50 mm", duty: {driver: combustion_engine, power_kw: 97, speed_rpm: 2200, sae_flange: '11.5', application: [pomp, pump], shaft2_mm: 50}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: pl, text: "Element: pierścień zaciskowy wał-piasta\nd wału: 50 h8\nMoment: 1 100 Nm\nSiła osiowa: 8 kN\nRe piasty: 250 N/mm²\nWspółczynnik kształtu piasty C: 0,8\nSamocentrujący: tak", duty: {task: clamping_set, shaft1_mm: 50, torque_nm: 1100, axial_force_kn: 8, hub_yield_mpa: 250, hub_shape_factor: 0.8, self_centring: true}, may: {shrink_disc: false}}
- {language: pl, text: "dmuchawa do zborza 7,5 kw na 2900, wałek slinika 38 wirnika 35", duty: {application: [dmuchaw, blow, fan], power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "ile za sprzęgiełko do betoniarki i jakie by pasowało", duty: {application: [betoniar, mix, concrete]}, may: {task: coupling}, asks: true}
- {language: pl, text: "hydrofor 1,5kw 2850 obr 230v ośki 19 i 16", duty: {power_kw: 1.5, speed_rpm: 2850, shaft1_mm: 19, shaft2_mm: 16}, may: {task: coupling, driver: electric_motor, application: [hydrofor, pomp, pump]}}
- {language: pl, text: "chlodnica oleju z wiatrakiem 6kw do odebrania 50l/min olej 60st powietrze 30st", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 6, oil_flow_l_min: 50, oil_temperature_c: 60, temperature_c: 30}, may: {medium: [olej, oil]}}
- {language: pl, text: "magnetyczne sprzeglo 8 Nm 1400obr oslona z nierdzewki", duty: {task: magnetic_coupling, torque_nm: 8, speed_rpm: 1400, shroud: stainless_steel}, may: {family: minex-s}}
- {language: pl, text: "Remontuję ładowarkę, diesel 60 KM przy 2400 obr, koło zamachowe SAE 10. Na to idzie bezpośrednio pompa jazdy (hydrostat). Jakie sprzęgło?", duty: {driver: combustion_engine, power_kw: 44.13, speed_rpm: 2400, sae_flange: '10', hydrostatic: true}, may: {task: coupling, flange_mounted: true, torsional_vibration: true, application: [pomp, pump, ładowar, loader]}}
- {language: pl, text: "Ramę spawał szwagier, to i wały się mijają o jakieś 0,5 mm i do tego 1 stopień kąta. Wentylator 5,5 kW, 1450 obr, 38 na 35. Coś to wybaczy?", duty: {radial_mm: 0.5, angular_deg: 1, application: [wentyl, fan], power_kw: 5.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling}}
- {language: pl, text: "Wywaliliśmy diesla i teraz sprężarkę tłokową kręci zwykły elektryk 18,5 kW, 975 obr/min. Wał silnika 55, sprężarki 50.", duty: {driver: electric_motor, application: [spręż, sprez, compress], power_kw: 18.5, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling, torsional_vibration: true}}
- {language: pl, text: "Majster kazał liczyć z zapasem, współczynnik 2. Rozdrabniacz do palet, 37 kW, 1 480 obr/min, wały 60 i 65, kręci tylko w jedną stronę.", duty: {service_factor: 2, application: [rozdrab, shred, crush], power_kw: 37, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 65, reversing: false}, may: {task: coupling}}
- {language: pl, text: "Przy młynie mamy małą turbinę wodną, daje 28 kW przy 750 obrotach. Z turbiny wychodzi wał 60, generator ma 55. Co byście dali?", duty: {driver: turbine, power_kw: 28, speed_rpm: 750, shaft1_mm: 60, shaft2_mm: 55, application: [generat, prądnic]}, may: {task: coupling}}
- {language: pl, text: "W zgarniaczu obornika co chwilę ścina mi kołek, jak coś przymarznie. Chcę zamiast tego sprzęgło poślizgowe ustawione na 500 Nm, wał 40 mm, 12 obr/min, koło łańcuchowe grube na 15 mm.", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 500, shaft1_mm: 40, speed_rpm: 12, drive_element: sprocket, element_width_mm: 15}, may: {application: [zgarn, scrap], medium: [obornik, manure]}}
- {language: pl, text: "Jak wpadnie kamień do ślimaka to urywa mi przekładnię. Macie jakiś ogranicznik momentu?", duty: {task: torque_limiter}, may: {application: [ślimak, slimak, screw, auger]}, asks: true}
- {language: pl, text: "Rowek na wale wyklepany już trzeci raz, więc chcę osadzić koło na pierścieniu rozprężno-zaciskowym. Wał 60 mm, moment 2200 Nm, piasta ma z zewnątrz 140 mm.", duty: {task: clamping_set, shaft1_mm: 60, torque_nm: 2200, hub_outer_mm: 140}, may: {keyway: false, shrink_disc: false}}
- {language: pl, text: "Potrzebny pierścień skurczowy zaciskany z zewnątrz na tulei drążonej reduktora. Tuleja ma 80 mm średnicy zewnętrznej, wał w środku 65, do przeniesienia 3000 Nm.", duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 80, shaft1_mm: 65, torque_nm: 3000}, may: {application: [redukt, gear]}}
- {language: pl, text: "Olej w prasie dochodzi do 65 stopni i zaczyna mulić. Mam wodę ze studni 12°C, więc chłodnica wodna, przepływ oleju 80 l/min, do zabrania około 15 kW.", duty: {task: hydraulics, component: cooler, coolant: water, oil_temperature_c: 65, water_temperature_c: 12, oil_flow_l_min: 80, cooling_power_kw: 15}, may: {application: [pras, press], medium: [olej, oil, wod, water]}}
- {language: pl, text: "Uczeń stłukł wskaźnik poziomu oleju na boku zbiornika, ten podłużny ze szkiełkiem. Co macie w to miejsce?", duty: {task: hydraulics, component: [level_gauge, sight_glass]}, may: {family: level-gauge, medium: [olej, oil]}}
- {language: pl, text: "Dzień dobry\nMam po ojcu młynek do zboża, ma ze 40 lat ale chodzi jak złoto. Dokupiłem silnik sześciobiegunowy 5,5 kW, wałek 38. Młynek ma wałek 40. Do tej pory szło na pasach ale chcę na wprost. Proszę coś doradzić tylko nie za drogo\nrolnik z Podlasia", duty: {application: [młyn, mlyn, mill], power_kw: 5.5, shaft1_mm: 38, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor, speed_rpm: [920, 1000]}}
- {language: pl, text: "Witam,\nbudujemy agregat na wypadek braku prądu, bo przy 120 krowach nie ma żartów. Diesel 75 kW, 1500 obr/min, koło zamachowe SAE 11 1/2, prądnica dwułożyskowa z wałem 60 mm. Mechanik ostrzegał, że będą drgania skrętne. Co proponujecie?\nFerma bydła mlecznego", duty: {driver: combustion_engine, power_kw: 75, speed_rpm: 1500, sae_flange: '11.5', application: [prądnic, generat, agregat], shaft2_mm: 60, torsional_vibration: true}, may: {task: coupling, flange_mounted: true}}
- {language: pl, text: "Cześć,\nustawiamy koło zębate co do dziesiątki, a po dokręceniu tulei z marketu ucieka w bok i cała robota od nowa. Dobierzcie tuleję rozprężną, przy której piasta nie przesuwa się osiowo podczas dokręcania. Wałek fi 40, 600 Nm.\nNarzędziownia", duty: {task: clamping_set, hub_must_not_shift: true, shaft1_mm: 40, torque_nm: 600}, may: {shrink_disc: false, application: [koło, gear]}}
- {language: pl, text: "SILNIK INDUKCYJNY TYP SZJe 54b\nNr 318842 rok 1974\n7 kW 220/380 V 24,6/14,2 A\n1440 obr/min praca C\nwałek zmierzyłem 35, na sieczkarni 40", duty: {driver: electric_motor, power_kw: 7, speed_rpm: 1440, shaft1_mm: 35, shaft2_mm: 40, application: [sieczk, chop, cutt, chaff]}, may: {task: coupling}}
- {language: pl, text: "Rys. 04-118, osadzenie koła łańcuchowego na pierścieniu rozprężnym\nwał: Ø70 h8\nMs = 3 200 Nm\nsiła osiowa = 20 kN\npiasta: średnica zewn. 170, Re = 300 N/mm²\nsamocentrowanie: tak", duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 3200, axial_force_kn: 20, hub_outer_mm: 170, hub_yield_mpa: 300, self_centring: true}, may: {drive_element: sprocket, shrink_disc: false}}
- {language: pl, text: "W mieszalni pasz mamy ślimak z motoreduktorem 4 kW, silnik 1440 obr/min, przełożenie 1:24. Sprzęgło ma być za reduktorem, oba wały 50 mm.", duty: {application: [screw, auger, convey, ślimak, slimak, przeno, шнек, конвейер], speed_rpm: 60, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor, power_kw: 4, torque_nm: [570, 640], gear_ratio: 24}}
- {language: pl, text: "Do jazdy suwnicy potrzebuję sprzęgła z bębnem hamulcowym. Silnik 13 kW, 955 obr/min, 150 łączeń na godzinę, moment hamowania 260 Nm.", duty: {application: [hoist, crane, winch, wciąg, suwnic, podnosz, кран, лебёд, лебед, подъ], brake: drum, power_kw: 13, speed_rpm: 955, starts_per_hour: 150, brake_torque_nm: 260}, may: {task: coupling, driver: electric_motor, reversing: true}}
- {language: pl, text: "Oś Z frezarki: serwo 6 Nm, szczytowo 18 Nm, 3000 obr/min. Śruba kulowa o skoku 5 mm przesuwa 140 kg.", duty: {driver: servo, torque_nm: 6, drive_peak_nm: 18, speed_rpm: 3000, screw_pitch_mm: 5, moved_mass_kg: 140}, may: {task: coupling, servo_drive: positioning, backlash_free: true, application: [frez, mill, screw, śrub, position]}}
- {language: pl, text: "Szczotkę zamiatarki kręci silnik hydrauliczny, 220 Nm i jakieś 250 obr/min. Wałek silnika 25, szczotki 30.", duty: {driver: hydraulic_motor, torque_nm: 220, speed_rpm: 250, shaft1_mm: 25, shaft2_mm: 30}, may: {task: coupling, application: [szczot, zamiat, brush, sweep]}}
- {language: pl, text: "Cześć,\nklient z papierni (zgł. 55102) pyta o sprzęgło do rozwłókniacza. Podał 250 kW, 740 obr/min, silne uderzenia, wały 110/120. Dobierzesz coś do 14:00?\nDzięki\nHandlowy Południe", duty: {application: [rozwłók, pulp], power_kw: 250, speed_rpm: 740, shock: heavy, shaft1_mm: 110, shaft2_mm: 120}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\nbudujemy agregat kogeneracyjny dla biogazowni. Silnik gazowy tłokowy 12-cylindrowy, 530 kW przy 1500 obr/min, koło zamachowe SAE 18. Wał prądnicy 110 mm. W kontenerze bywa 55 °C.\nPozdrawiam\nDział Konstrukcyjny", duty: {driver: combustion_engine, power_kw: 530, speed_rpm: 1500, sae_flange: '18', application: [generat, alternat, genset, prądnic, agregat, генератор], shaft2_mm: 110, temperature_c: 55}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: pl, text: "Dzień dobry,\ndot. zamówienia ZZ/0921. Wyciągarka ma dostać sprzęgło z tarczą hamulcową. Silnik 75 kW, wielkość 280S, 1480 obr/min, wał reduktora 65 mm, 40 rozruchów na godzinę.\nŁączę pozdrowienia\nGłówny Mechanik", duty: {application: [wyciąg, winch, hoist], brake: disc, power_kw: 75, motor_frame: 280S, speed_rpm: 1480, shaft2_mm: 65, starts_per_hour: 40}, may: {task: coupling, driver: electric_motor, shaft1_mm: 75}}
- {language: pl, text: "Dzień dobry,\nw podajniku zrębki do kotła 500 kW ciągle zrywa łańcuch. Chcemy założyć sprzęgło poślizgowe z kołem łańcuchowym o szerokości 15 mm, nastawa 600 Nm. Wał 45 mm, 12 obr/min.\nKotłownia", duty: {task: torque_limiter, drive_element: sprocket, element_width_mm: 15, set_torque_nm: 600, shaft1_mm: 45, speed_rpm: 12}, may: {limiter_kind: slip, application: [podajnik, feed, convey]}}
- {language: pl, text: "przeciążeniowe zapadkowe pod koło pasowe, 45 Nm, fi 20", duty: {task: torque_limiter, limiter_kind: ratcheting, drive_element: pulley, set_torque_nm: 45, shaft1_mm: 20}, may: {}}
- {language: pl, text: "Czym zabezpieczyć ślimak przed przeciążeniem? Myślałem o ograniczniku momentu.", duty: {task: torque_limiter}, may: {application: [screw, auger, convey, ślimak, slimak, przeno, шнек, конвейер]}, asks: true}
- {language: pl, text: "Chcę osadzić koło zębate na wale 45 mm tuleją zaciskową, która sama je wycentruje. Moment 950 Nm, siła osiowa 12 kN.", duty: {task: clamping_set, shaft1_mm: 45, self_centring: true, torque_nm: 950, axial_force_kn: 12}, may: {application: [zębat, gear], keyway: false}}
- {language: pl, text: "nakrętka napinająca M30 do śruby 8.8", duty: {thread: M30, bolt_class: '8.8'}, may: {task: clamping_set, family: clamping-nut}}
- {language: pl, text: "Dzień dobry,\nmieszadło autoklawu musi być hermetyczne, dlatego szukamy sprzęgła magnetycznego. 2,2 kW, 700 obr/min, ciśnienie 20 bar, osłona rozdzielająca ze stali nierdzewnej. Medium: metanol.\nLaboratorium B+R", duty: {task: magnetic_coupling, application: [mix, agitat, stirr, miesza, мешал, смесит], power_kw: 2.2, speed_rpm: 700, pressure_bar: 20, shroud: stainless_steel, medium: [metanol, methanol]}, may: {}}
- {language: pl, text: "Chłodnica olej-powietrze\nMoc chłodzenia: 6,5 kW\nTemp. oleju: 70 °C\nTemp. otoczenia: 32 °C\nPrzepływ: 45 l/min\nLepkość: 46 cSt", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 6.5, oil_temperature_c: 70, temperature_c: 32, oil_flow_l_min: 45, viscosity_cst: 46}, may: {medium: [oil, hydraul, olej, масл], family: oac}}
- {language: pl, text: "Zestaw zaciskowy – dane\nd wału = 55 mm\nT = 1 400 Nm\nRe piasty = 250 N/mm²\nwspółczynnik kształtu piasty C = 0,8\nprzesunięcie piasty przy dokręcaniu: niedopuszczalne", duty: {task: clamping_set, shaft1_mm: 55, torque_nm: 1400, hub_yield_mpa: 250, hub_shape_factor: 0.8, hub_must_not_shift: true}, may: {}}
- {language: pl, text: "macie sprzęgła do betoniarki?", duty: {application: [betoniar, mix]}, may: {task: coupling}, asks: true}
- {language: pl, text: "przeciazeniowe cierne 80Nm na walek 22 pod kolo pasowe", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 80, shaft1_mm: 22, drive_element: pulley}, may: {}}
- {language: pl, text: "Silnik ma 1400 albo 2800 obrotów, nie da się odczytać. Moc 4 kW, napędza piłę.", duty: {power_kw: 4, application: [pił, saw]}, may: {task: coupling, driver: electric_motor, speed_rpm: [1400, 2800]}, asks: true}
- {language: pl, text: "Pompa dozuje izocyjanian i nie może być żadnego wycieku, dlatego myślimy o sprzęgle magnetycznym. Silnik 2,2 kW, 950 obr/min.", duty: {task: magnetic_coupling, application: [pomp, pump], medium: [izocyjan, isocyan], power_kw: 2.2, speed_rpm: 950}, may: {family: minex-s, driver: electric_motor}}
- {language: pl, text: "Do zasilacza hydraulicznego z silnikiem 112M brakuje mi aluminiowej podstawy (łapy) pod łącznik pompy.", duty: {task: hydraulics, component: foot_flange, motor_frame: 112M, component_material: aluminium}, may: {family: foot-flange, driver: electric_motor, shaft1_mm: 28, application: [pomp, pump, zasilacz, hydraul]}}
- {language: pl, text: "Dzień dobry,\ndla pompy procesowej 210-P-04 A/B potrzebujemy sprzęgła zgodnego z API 610, z tuleją dystansową 140 mm. Moc 75 kW, prędkość 2970 obr/min, wały 65 i 42 mm. Strefa 1, grupa IIC, klasa T4. Otoczenie od -29 do +40 °C.\nWymagany certyfikat 3.1.\nBranża mechaniczna, biuro projektów", duty: {application: [pomp, pump], api_610: true, shaft_gap_mm: 140, power_kw: 75, speed_rpm: 2970, shaft1_mm: 65, shaft2_mm: 42, atex_zone: 1, gas_group: IIC, temperature_class: T4, min_temperature_c: -29, temperature_c: 40}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\nbudujemy agregat kogeneracyjny dla biogazowni. Silnik gazowy tłokowy 190 kW, 1500 obr/min, koło zamachowe SAE 11,5. Prądnica z czopem 75 mm. Pod obudową panuje do 65°C, praca 8000 godzin rocznie.\nProszę o propozycję sprzęgła.\nDział Konstrukcyjny\nkonstrukcja@example.com", duty: {driver: combustion_engine, power_kw: 190, speed_rpm: 1500, sae_flange: '11.5', application: [prądnic, agregat, generat], shaft2_mm: 75, temperature_c: 65}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: pl, text: "Witam,\nw nawiązaniu do rozmowy: klient zmienił silnik z 11 kW na 15 kW. Obroty zostają 2930, wentylator promieniowy, wał silnika 42, wał wentylatora 40. Proszę o aktualizację oferty 873/B.\nPozdrawiam\nDział Handlowy", duty: {power_kw: 15, speed_rpm: 2930, application: [wentylat, fan], shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Witam,\nw reduktorze z wałem drążonym zgubiono przy remoncie pierścień skurczowy zaciskany od zewnątrz. Średnica zewnętrzna tulei 90 mm, wał pełny w środku 70 mm, moment 5200 Nm. Zlecenie 24/0611.\nProszę o dobór zamiennika.\nSerwis przekładni", duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 90, shaft1_mm: 70, torque_nm: 5200}, may: {family: clampex, application: [reduktor, przekład, gear]}}
- {language: pl, text: "Dzień dobry,\nlatem wtryskarka wyłącza się od przegrzania oleju. Chcemy dołożyć chłodnicę wodną: do odebrania 14 kW, przepływ oleju 60 l/min, olej ma 58°C, woda z obiegu 18°C. Lepkość 32 cSt.\nProszę o kontakt do godz. 15.\nKierownik wtryskowni", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 14, oil_flow_l_min: 60, oil_temperature_c: 58, water_temperature_c: 18, viscosity_cst: 32}, may: {application: [wtrysk, inject], medium: [olej, oil]}}
- {language: pl, text: "Silnik Diesla 4,5 l turbo / moc 130 KM przy 2200 obr/min / koło zamachowe SAE 11,5 / instalacja 24 V / odbiornik: pompa pożarnicza, wał 50 mm", duty: {driver: combustion_engine, power_kw: 95.6, speed_rpm: 2200, sae_flange: '11.5', application: [pomp, pump], shaft2_mm: 50}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: pl, text: "śrutownik 11 kW / 2930 / fi42 / fi35", duty: {power_kw: 11, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 35}, may: {task: coupling, application: [śrut, mill, młyn, grind, crush]}}
- {language: pl, text: "macie coś do podajnika ślimakowego?", duty: {application: [podajn, ślimak, convey, feed, screw]}, may: {task: coupling}, asks: true}
- {language: pl, text: "dozownik 370 W, 1380 obr, ośki 14 i 12", duty: {power_kw: 0.37, speed_rpm: 1380, shaft1_mm: 14, shaft2_mm: 12}, may: {task: coupling, application: [dozown, dos, feed]}}
- {language: pl, text: "piasty stalowe, 900 Nm, 1000 obr, 2x fi 65", duty: {hub_material: steel, torque_nm: 900, speed_rpm: 1000, shaft1_mm: 65, shaft2_mm: 65}, may: {task: coupling}}
- {language: pl, text: "nakrętka napinająca M42 śruba 10.9", duty: {thread: M42, bolt_class: '10.9'}, may: {task: clamping_set, family: clamping-nut}}
- {language: pl, text: "impulsator na osi 10mm, po stronie silnika 11mm, jakie sprzęgło", duty: {shaft1_mm: 11, shaft2_mm: 10}, may: {task: coupling, servo_drive: encoder, backlash_free: true, application: [impuls, enkod, encod], driver: electric_motor}}
- {language: pl, text: "Maszyny stoją na fundamencie i nie da się ich rozsunąć, a wkładkę trzeba jakoś wymieniać. Dmuchawa 55 kW, 1480 obr/min, wały 65/60.", duty: {element_change_in_place: true, application: [dmuch, blow], power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling}}
- {language: pl, text: "To nie jest silnik spalinowy, tylko zwykły elektryk 7,5 kW 1450 obr. Napędza łuparkę do drewna, kręci się zawsze w jedną stronę.", duty: {driver: electric_motor, power_kw: 7.5, speed_rpm: 1450, reversing: false}, may: {task: coupling, application: [łupar, drewn, wood, split]}}
- {language: pl, text: "Sprzęgło będzie cały czas chlapane olejem hydraulicznym, temperatura do 75 stopni. 9,2 kW, 1450 obr/min, 38/25.", duty: {medium: [olej, oil], temperature_c: 75, power_kw: 9.2, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 25}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry, ile by kosztowało sprzęgło do młynka 5,5 kW 2900 obr, wałki 38 i 30? Wezmę 3 sztuki.", duty: {application: [młyn, mill], power_kw: 5.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 30}, may: {task: coupling}}
- {language: pl, text: "Jak w zgarniaczu obornika coś się zablokuje, to rwie łańcuch. Chcę sprzęgło, co się poślizgnie przy 350 Nm, pod koło łańcuchowe grubości 12 mm, na wałek 35.", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 350, drive_element: sprocket, element_width_mm: 12, shaft1_mm: 35}, may: {application: [zgarn, scrap, convey]}}
- {language: pl, text: "W kartoniarce po przeciążeniu napęd musi się zazębić dokładnie w tym samym położeniu. Wyzwalanie przy 60 Nm, 250 obr/min, wałek 22 mm.", duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 60, speed_rpm: 250, shaft1_mm: 22}, may: {application: [karton, pack]}}
- {language: pl, text: "Szukam pierścienia skurczowego zaciskanego z zewnątrz na wale drążonym przekładni. Tuleja ma 100 mm na zewnątrz, wał w środku 80 mm, 7,5 kNm.", duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 100, shaft1_mm: 80, torque_nm: 7500}, may: {}}
- {language: pl, text: "Temat: ZO/418/2025\nSzanowni Państwo,\nzapraszamy do złożenia oferty na 2 szt. sprzęgieł do młyna cementu.\n- moc: 630 kW\n- napięcie: 6 kV\n- prędkość: 742 obr/min\n- wał silnika: 130 mm\n- wał przekładni: 120 mm\nTermin płatności 60 dni.\nBiuro Zakupów, zakupy@example.com", duty: {application: [młyn, mill], power_kw: 630, speed_rpm: 742, shaft1_mm: 130, shaft2_mm: 120}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Panowie,\nw rozdrabniaczu opon znowu zmieliło wkładkę, wytrzymała 6 tygodni. Uderzenia są bardzo silne, maszyna co chwilę cofa (rewers). Napęd 75 kW, 985 obr/min, wały po 80. Proszę dobrać coś mocniejszego.\nKierownik zmiany", duty: {application: [rozdrab, shred, crush], shock: heavy, reversing: true, power_kw: 75, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 80}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\npompa do izocyjanianu musi być całkowicie hermetyczna, myślimy o MINEX-S. Silnik 4 kW, 1440 obr/min, wał 28 mm. Garnek ze stali nierdzewnej.\nTechnolog, linia 5", duty: {task: magnetic_coupling, application: [pomp, pump], power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shroud: stainless_steel}, may: {family: minex-s, driver: electric_motor, medium: [izocyj, isocyan]}}
- {language: pl, text: "Dzień dobry,\nproszę o ofertę na stalowy zbiornik oleju hydraulicznego o pojemności 250 l. Dostawa na budowę, brama 4, w godz. 8-14.\nLogistyka\nlogistyka@example.com", duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 250}, may: {family: steel-tank, medium: [olej, oil]}}
- {language: pl, text: "Dzień dobry,\nczy dobiorą Państwo pierścień rozprężny do koła zębatego? Wał 70 mm, 3200 Nm. Ważne, żeby piasta nie przesunęła się osiowo przy dokręcaniu śrub. Średnica zewnętrzna piasty 160 mm.\nNarzędziownia", duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 3200, hub_must_not_shift: true, hub_outer_mm: 160}, may: {shrink_disc: false}}
- {language: pl, text: "Silnik spalinowy 4-cyl., poj. 3,6 l\nMoc 74,4 kW / 2200 obr/min\nKoło zamachowe: SAE 11,5\"\nInstalacja 24 V\nOdbiornik: sprężarka śrubowa, wał 50 mm", duty: {driver: combustion_engine, power_kw: 74.4, speed_rpm: 2200, sae_flange: '11.5', application: [spręż, compress], shaft2_mm: 50}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: pl, text: "Specyfikacja: pierścień zaciskowy | d = 60 mm | T = 2400 Nm | Fax = 20 kN | Re piasty = 250 N/mm2 | wsp. kształtu C = 0,8 | rys. 12-340", duty: {task: clamping_set, shaft1_mm: 60, torque_nm: 2400, axial_force_kn: 20, hub_yield_mpa: 250, hub_shape_factor: 0.8}, may: {}}
- {language: pl, text: "masownica do mięsa 7,5kW 720obr wały 48/50", duty: {application: [masownic, tumbler], power_kw: 7.5, speed_rpm: 720, shaft1_mm: 48, shaft2_mm: 50}, may: {task: coupling}}
- {language: pl, text: "serwo 5 Nm, szczyt 16 Nm, 19/15, bezluzowe", duty: {driver: servo, torque_nm: 5, drive_peak_nm: 16, shaft1_mm: 19, shaft2_mm: 15, backlash_free: true}, may: {task: coupling}}
- {language: pl, text: "jakie sprzeglo do sieczkarni", duty: {application: [sieczkar, chopper]}, may: {task: coupling}, asks: true}
- {language: pl, text: "krajarka tektury 320 Nm 1.200 obr/min 45/45", duty: {application: [krajar, cutter, slitter], torque_nm: 320, speed_rpm: 1200, shaft1_mm: 45, shaft2_mm: 45}, may: {task: coupling}}
- {language: pl, text: "wytrząsarka lab. 60 W 1300 obr/min wałki 8 i 8", duty: {application: [wytrząs, wytrzas, shaker], power_kw: 0.06, speed_rpm: 1300, shaft1_mm: 8, shaft2_mm: 8}, may: {task: coupling}}
- {language: pl, text: "zapadnia sceniczna 11 kW 1455 obr/min 30 załączeń/h", duty: {application: [zapadni, lift, stage], power_kw: 11, speed_rpm: 1455, starts_per_hour: 30}, may: {task: coupling}}
- {language: pl, text: "zwałowarka 200 kW 990 obr/min -25…+40°C", duty: {application: [zwałowar, zwalowar, stacker, spreader], power_kw: 200, speed_rpm: 990, min_temperature_c: -25, temperature_c: 40}, may: {task: coupling}}
- {language: pl, text: "suwnica 45 kW 735 obr/min z bębnem hamulcowym 75/70", duty: {application: [suwnic, crane], power_kw: 45, speed_rpm: 735, brake: drum, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling}}
- {language: pl, text: "przeciążeniowe zapadkowe, nastawa 70Nm, wał 24", duty: {task: torque_limiter, limiter_kind: ratcheting, set_torque_nm: 70, shaft1_mm: 24}, may: {}}
- {language: pl, text: "Wilk do mrożonych bloków napędza silnik elektryczny 55 kW, 985 obr/min, uderzenia są silne. Czop silnika 75, czop maszyny 70, oba z wpustem.", duty: {application: [wilk, grind, minc], driver: electric_motor, power_kw: 55, speed_rpm: 985, shock: heavy, shaft1_mm: 75, shaft2_mm: 70, keyway: true}, may: {task: coupling}}
- {language: pl, text: "Na kutrze pompa pokładowa stoi w bryzgach wody morskiej, więc sprzęgło musi być odporne na korozję. 3 kW, 2870 obr/min, 28 na 22.", duty: {application: [pomp, pump], medium: [morsk, sea, salt], corrosion_resistant: true, power_kw: 3, speed_rpm: 2870, shaft1_mm: 28, shaft2_mm: 22}, may: {task: coupling}}
- {language: pl, text: "Bęben deszczowni napędza silnik hydrauliczny, 750 Nm przy 18 obr/min. Wał silnika 40, bębna 50.", duty: {application: [bęben, deszczown, drum, reel], driver: hydraulic_motor, torque_nm: 750, speed_rpm: 18, shaft1_mm: 40, shaft2_mm: 50}, may: {task: coupling}}
- {language: pl, text: "Maszyna ze Stanów, obieraczka do ziemniaków: 10 HP, 1750 rpm, wały 1 3/8\" i 1 1/2\", otoczenie do 100°F.", duty: {application: [obieracz, peel], power_kw: 7.457, speed_rpm: 1750, shaft1_mm: 34.925, shaft2_mm: 38.1, temperature_c: 37.778}, may: {task: coupling}}
- {language: pl, text: "Kartoniarka po zacięciu musi wrócić dokładnie w to samo położenie kątowe. Ogranicznik momentu na 38 Nm, wałek 20 mm, 180 obr/min.", duty: {task: torque_limiter, application: [kartoniar, carton], limiter_kind: synchronous, set_torque_nm: 38, shaft1_mm: 20, speed_rpm: 180}, may: {}}
- {language: pl, text: "Czym zmierzę moment na wale śruby napędowej modelu w basenie badawczym? Do 100 Nm, 2500 obr/min, błąd najwyżej 0,1%.", duty: {task: torque_meter, torque_nm: 100, speed_rpm: 2500, accuracy_percent: 0.1}, may: {application: [śrub, propeller]}}
- {language: pl, text: "Jaka stopa (podstawa kołnierzowa) do łącznika pompy przy silniku 132S? Wolałbym stalową.", duty: {task: hydraulics, component: foot_flange, motor_frame: 132S, component_material: steel}, may: {driver: electric_motor, shaft1_mm: 38, application: [pomp, pump]}}
- {language: pl, text: "Szanowni Państwo,\n\nw oczyszczalni (45 000 RLM) remontujemy rotor napowietrzający. Silnik 30 kW, 1470 obr/min, reduktor i=21. Potrzebujemy sprzęgła na wolnym wale: reduktor 95 mm, rotor 100 mm. Praca na zewnątrz, zimą do -25°C.\n\nKierownik oczyszczalni", duty: {application: [rotor, napowietrz, aerat], speed_rpm: 70, shaft1_mm: 95, shaft2_mm: 100, min_temperature_c: -25}, may: {driver: electric_motor, power_kw: 30, gear_ratio: 21, torque_nm: [3700, 4120], task: coupling}}
- {language: pl, text: "Temat: kogeneracja w biogazowni\n\nDzień dobry,\nsilnik gazowy tłokowy 499 kW, 1500 obr/min napędza generator dwułożyskowy z wałem 100 mm. Koło zamachowe SAE 18. W kontenerze jest do 65°C. Obecne sprzęgło ma 32 000 motogodzin.\n\nSerwis agregatów", duty: {driver: combustion_engine, power_kw: 499, speed_rpm: 1500, application: [generat], shaft2_mm: 100, sae_flange: '18', temperature_c: 65}, may: {flange_mounted: true, torsional_vibration: true, task: coupling}}
- {language: pl, text: "Szanowni Państwo,\n\ndo tribometru w naszym laboratorium szukamy sprzęgła bezluzowego z piastami aluminiowymi. Moment 1,5 Nm, prędkość do 5000 obr/min, wałki 9 i 10 mm bez wpustów. Zakup z grantu nr 2024/53.\n\nZakład Tribologii", duty: {application: [tribomet], backlash_free: true, hub_material: aluminium, torque_nm: 1.5, speed_rpm: 5000, shaft1_mm: 9, shaft2_mm: 10, keyway: false}, may: {task: coupling}}
- {language: pl, text: "Witam,\n\nw rozlewni myjka butelek ma napęd 5,5 kW, 955 obr/min, wały 38 i 40. Na sprzęgło kapie ług sodowy, dlatego piasty mają być ze stali nierdzewnej. Linia robi 24 000 butelek na godzinę.\n\nMistrz zmiany", duty: {application: [myjk, wash], power_kw: 5.5, speed_rpm: 955, shaft1_mm: 38, shaft2_mm: 40, medium: [ług, lug, caustic, soda], hub_material: stainless_steel}, may: {corrosion_resistant: true, task: coupling}}
- {language: pl, text: "Dzień dobry,\n\nproszę o ofertę na sprzęgła do dmuchaw, takie jak rozmawialiśmy na targach w Kielcach, stoisko 41. Na początek 6 sztuk, płatność 30 dni.\n\nDział Zakupów", duty: {application: [dmuchaw, blower]}, may: {task: coupling}, asks: true}
- {language: pl, text: "Witam,\n\nw chłodni kominowej, celka nr 3, silnik stoi poza dyfuzorem, więc między czopami jest 2100 mm. Wentylator, 75 kW, 1480 obr/min, czop silnika 75, przekładni 60.\n\nZ poważaniem\nWydział Gospodarki Wodnej", duty: {application: [wentyl, fan], shaft_gap_mm: 2100, power_kw: 75, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 60}, may: {driver: electric_motor, double_cardanic: true, task: coupling}}
- {language: pl, text: "Dzień dobry,\n\nwytłaczarka do chrupek pobiera 610 Nm, a silnik ma 110 kW przy 1.485 obr/min. Nasza norma zakładowa wymaga współczynnika bezpieczeństwa 1,6. Czopy: 80 silnik, 65 wytłaczarka.\n\nInżynier procesu, wew. 318", duty: {application: [wytłacz, wytlacz, extru], load_torque_nm: 610, power_kw: 110, speed_rpm: 1485, service_factor: 1.6, shaft1_mm: 80, shaft2_mm: 65}, may: {driver: electric_motor, task: coupling}}
- {language: pl, text: "Witam,\n\nmamy flotownik, 45 kW, 985 obr/min, wał silnika 75. Wał po stronie maszyny ma według DTR 70 mm, a mechanik zmierzył 80 i nie wiemy, która wartość jest dobra.\n\nZakład Wzbogacania Rud", duty: {application: [flotown, flotat], power_kw: 45, speed_rpm: 985, shaft1_mm: 75}, may: {driver: electric_motor, shaft2_mm: [70, 80], task: coupling}, asks: true}
- {language: pl, text: "Koledzy,\n\nzgłoszenie 66012: huta szkła, kruszarka stłuczki 15 kW, 730 obr/min, wały 55/55. Klient chce, żeby przy zablokowaniu łącznik się ściął i przerwał napęd.\n\nBiuro Obsługi Klienta", duty: {application: [kruszar, crush], power_kw: 15, speed_rpm: 730, shaft1_mm: 55, shaft2_mm: 55, fail_safe: false}, may: {task: coupling}}
- {language: pl, text: "Szanowni Państwo,\n\nżuraw portowy, mechanizm obrotu: 37 kW, 975 obr/min, do 120 rozruchów na godzinę, średnie udary. Wały 65 i 55 mm. Sprzęgło musi mieć element pod hamulec, bęben lub tarczę, obojętnie.\n\nDział Techniczny terminalu", duty: {application: [żuraw, zuraw, crane], power_kw: 37, speed_rpm: 975, starts_per_hour: 120, shock: medium, shaft1_mm: 65, shaft2_mm: 55, brake: any}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\n\nna kracie schodkowej chcemy ogranicznik momentu, który niczego nie rozłącza, tylko daje sygnał do sterownika przy 240 Nm. Wał 35 mm, 14 obr/min, czujnik 24 V.\n\nAutomatyk zakładu wodociągów", duty: {task: torque_limiter, application: [krat, screen], limiter_kind: signal_only, set_torque_nm: 240, shaft1_mm: 35, speed_rpm: 14}, may: {}}
- {language: pl, text: "Witam,\n\ndo krajalnicy sera potrzebujemy bezluzowego sprzęgła przeciążeniowego pod koło pasowe zębate. Moment wyzwalania 55 Nm, wałek 25 mm, 300 obr/min. Zamówienie 4500771 wyślemy po ofercie.\n\nKonstrukcja maszyn spożywczych", duty: {task: torque_limiter, application: [krajal, slicer], backlash_free: true, drive_element: pulley, set_torque_nm: 55, shaft1_mm: 25, speed_rpm: 300}, may: {}}
- {language: pl, text: "Dzień dobry,\n\nbęben linowy sztankietu siedzi na wale rurowym 60 mm z otworem 30 mm. Szukamy tulei rozprężnej na 1100 Nm, przy której piasta nie przesunie się podczas dokręcania.\n\nPracownia techniki scenicznej", duty: {task: clamping_set, shaft1_mm: 60, shaft_bore_mm: 30, torque_nm: 1100, hub_must_not_shift: true}, may: {application: [bęben, sztankiet, drum], shrink_disc: false}}
- {language: pl, text: "Silnik 3~ Sg 280S-4\n75 kW  400/690 V  134/77 A\n1483 obr/min  cosφ 0,87  IP55\nmasa 560 kg  rok 2009\nnapędza rozwłókniacz, czop 80", duty: {power_kw: 75, speed_rpm: 1483, application: [rozwłókn, rozwlokn, pulper], shaft2_mm: 80}, may: {driver: electric_motor, motor_frame: 280S, shaft1_mm: 75, task: coupling}}
- {language: pl, text: "II 3G Ex ec IIC T3 Gc | wielkość 132S | 5,5 kW | 2925 min-1 | 400 V 10,4 A | dmuchawa biogazu, wałek 32", duty: {gas_group: IIC, temperature_class: T3, motor_frame: 132S, power_kw: 5.5, speed_rpm: 2925, application: [dmuchaw, blower], shaft2_mm: 32}, may: {driver: electric_motor, shaft1_mm: 38, atex_zone: 2, medium: [biogaz, gas], task: coupling}}
- {language: pl, text: "SERWOSILNIK nr ser. 7731902\nMn = 2,9 Nm\nMmax = 10,5 Nm\nnn = 6000 obr/min\nJ = 2,7 kgcm2\nwałek 14x30\nstrona napędzana: 16 mm", duty: {driver: servo, torque_nm: 2.9, drive_peak_nm: 10.5, speed_rpm: 6000, drive_inertia_kgm2: 0.00027, shaft1_mm: 14, shaft2_mm: 16}, may: {backlash_free: true, task: coupling}}
- {language: pl, text: "Silnik Diesla, 4 cyl., 3,6 l\nMoc: 90 kW przy 2300 obr/min\nKoło zamachowe: SAE 11,5\nInstalacja 12 V\nOdbiornik: pompa pożarowa, wał 48 mm", duty: {driver: combustion_engine, power_kw: 90, speed_rpm: 2300, sae_flange: '11.5', application: [pomp, pump], shaft2_mm: 48}, may: {flange_mounted: true, task: coupling}}
- {language: pl, text: "Lp.;Urządzenie;Moc kW;Obr/min;Czop silnika;Czop maszyny\n7;Podnośnik kubełkowy PK-2;15;970;48;55", duty: {application: [podnośnik, kubeł, elevator], power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 55}, may: {driver: electric_motor, task: coupling}}
- {language: pl, text: "Poz. 22 nakrętka zaciskowa KTR\ngwint: M30\nklasa śruby: 10.9\nilość: 12 szt.", duty: {thread: M30, bolt_class: '10.9'}, may: {task: clamping_set, family: clamping-nut}}
- {language: pl, text: "Ogranicznik momentu - specyfikacja\nUrządzenie: wygarniacz żużla\nNastawa: 1,2 kNm\nDziałanie: poślizg\nOtwór: 55 H7\nObroty: 8 obr/min", duty: {task: torque_limiter, application: [wygarn, żużl, scraper, slag], set_torque_nm: 1200, limiter_kind: slip, shaft1_mm: 55, speed_rpm: 8}, may: {}}
- {language: pl, text: "Wyciąg orczykowy ma napęd 45 kW przy 1475 obr/min. Wał napędzany 50 mm, napędzający 60 mm, mrozy do minus 30.", duty: {application: [wyciąg, orczyk, lift], power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 50, min_temperature_c: -30}, may: {task: coupling}}
- {language: pl, text: "Temperówka do czekolady, półtora kilowata, 1400 obrotów. Wałki po 24 mm, przy sprzęgle jest do 50 stopni.", duty: {application: [temper], power_kw: 1.5, speed_rpm: 1400, shaft1_mm: 24, shaft2_mm: 24, temperature_c: 50}, may: {medium: [czekolad, chocolate], task: coupling}}
- {language: pl, text: "siema, co do betoniarki 2,2kw 1400obr? ośki po 28", duty: {application: [betoniar, mix], power_kw: 2.2, speed_rpm: 1400, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}}
- {language: pl, text: "Jestem na emeryturze i składam sobie w garażu tokarkę do drewna. Silnik ma 1,5 kW i 1410 obrotów, jego wałek 24 mm, a wrzeciono 25 mm. Czym to połączyć?", duty: {application: [tokar, lathe], power_kw: 1.5, speed_rpm: 1410, shaft1_mm: 24, shaft2_mm: 25}, may: {driver: electric_motor, task: coupling}}
- {language: pl, text: "Silnik 5,5 kW, 1440 obr/min, za nim reduktor o przełożeniu 30. Sprzęgło ma być między reduktorem (wał 55) a ślimakiem do osadu (wał 60).", duty: {speed_rpm: 48, shaft1_mm: 55, shaft2_mm: 60, application: [ślimak, screw]}, may: {driver: electric_motor, power_kw: 5.5, torque_nm: [1000, 1100], gear_ratio: 30, medium: [osad, sludge], task: coupling}}
- {language: pl, text: "W dzwonie jest mało miejsca, średnica zewnętrzna najwyżej 70 mm. Pompa zębata, 4 kW, 1440 obr/min, wałki 28 i 18.", duty: {max_outer_diameter_mm: 70, application: [pomp, pump], power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 18}, may: {task: coupling}}
- {language: pl, text: "Szczotkę zamiatarki kręci silnik hydrauliczny, 220 Nm i 300 obr/min. Wałek silnika 25, szczotki 30.", duty: {driver: hydraulic_motor, torque_nm: 220, speed_rpm: 300, shaft1_mm: 25, shaft2_mm: 30}, may: {application: [szczot, zamiat, brush, sweep], task: coupling}}
- {language: pl, text: "Mąż prosił, żebym zamówiła sprzęgło do młynka, ale nie powiedział jakie. Pomożecie?", duty: {}, may: {application: [młyn, mill], task: coupling}, asks: true}
- {language: pl, text: "Cześć,\ndane osi Z wypalarki: serwosilnik 3,2 Nm, moment maks. 9,6 Nm, 3000 obr/min, bezwładność wirnika 2,6 kg·cm². Śruba kulowa o skoku 5 mm, masa suportu 45 kg. Wałek silnika 14, śruby 12. Luz niedopuszczalny.\nDział Konstrukcyjny\nkonstrukcja@example.com", duty: {driver: servo, torque_nm: 3.2, drive_peak_nm: 9.6, speed_rpm: 3000, drive_inertia_kgm2: 0.00026, screw_pitch_mm: 5, moved_mass_kg: 45, shaft1_mm: 14, shaft2_mm: 12, backlash_free: true}, may: {servo_drive: positioning, application: [śrub, screw, wypal, position], task: coupling}}
- {language: pl, text: "Dzień dobry,\npotrzebujemy 6 sprzęgieł na linię rozlewniczą. Parametry dośle technolog po urlopie. Faktura na NIP 000-000-00-00.\nZaopatrzenie", duty: {}, may: {application: [rozlew, bottl, fill], task: coupling}, asks: true}
- {language: pl, text: "Szanowni Państwo,\nturbina parowa 1,2 MW napędza u nas sprężarkę odśrodkową przy 6000 obr/min. Wały 75/70, rozstaw czół 300 mm. Sprzęgło nie może wymagać smarowania.\nWydział Amoniaku", duty: {driver: turbine, power_kw: 1200, application: [spręż, compress], speed_rpm: 6000, shaft1_mm: 75, shaft2_mm: 70, shaft_gap_mm: 300, lubrication_free: true}, may: {task: coupling}}
- {language: pl, text: "MOTOREDUKTOR 1,5kW n1=1400 n2=35 obr/min M2=370Nm wał wyjściowy 35k6 -> przenośnik rolkowy", duty: {speed_rpm: 35, shaft1_mm: 35, application: [przeno, convey]}, may: {driver: electric_motor, power_kw: 1.5, torque_nm: [370, 410], gear_ratio: 40, task: coupling}}
- {language: pl, text: "Silnik spalinowy ZS, 6 cyl., 6,7 l\nMoc: 129 kW / 2200 obr/min\nKoło zamachowe: SAE 11.5\nOdbiornik: pompa wodna, wał 55 mm", duty: {driver: combustion_engine, power_kw: 129, speed_rpm: 2200, sae_flange: '11.5', application: [pomp, pump], shaft2_mm: 55}, may: {flange_mounted: true, torsional_vibration: true, medium: [wod, water], task: coupling}}
- {language: pl, text: "przeciążeniowe cierne pod koło łańcuchowe 150Nm wałek 30", duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 150, shaft1_mm: 30}, may: {}}
- {language: pl, text: "Dzień dobry,\nkamienie blokują nam podajnik pelletu. Szukamy sprzęgła przeciążeniowego między dwa wały 25 mm, ma się ślizgać przy 80 Nm. Obroty 20 na minutę.\nProducent kotłów, dział rozwoju", duty: {task: torque_limiter, shaft1_mm: 25, shaft2_mm: 25, limiter_kind: slip, set_torque_nm: 80, speed_rpm: 20}, may: {drive_element: coupling, application: [podajn, feed, convey]}}
- {language: pl, text: "jakis ogranicznik momentu do bramy", duty: {task: torque_limiter}, may: {application: [bram, gate]}, asks: true}
- {language: pl, text: "Szanowni Państwo,\nreaktor pilotażowy wymaga szczelnego napędu mieszadła. Prosimy o sprzęgło magnetyczne na 45 Nm, 400 obr/min, ciśnienie 20 bar, osłona z Hastelloyu.\nZakład Syntezy", duty: {task: magnetic_coupling, application: [miesza, agitat, mix], torque_nm: 45, speed_rpm: 400, pressure_bar: 20, shroud: hastelloy}, may: {}}
- {language: pl, text: "Chłodnica olej/powietrze\nMoc cieplna: 14 kW\nPrzepływ: 110 l/min\nT oleju: 65 °C\nT powietrza: 35 °C\nLepkość: 32 cSt", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 14, oil_flow_l_min: 110, oil_temperature_c: 65, temperature_c: 35, viscosity_cst: 32}, may: {medium: [olej, oil], family: oac}}
- {language: pl, text: "sprzeglo do slimaka 480 Nm 62 obr/min oba walki 45", duty: {application: [slimak, ślimak, screw], torque_nm: 480, speed_rpm: 62, shaft1_mm: 45, shaft2_mm: 45}, may: {task: coupling}}
- {language: pl, text: "180 W 1360 obr/min podajnik pelletu 11/12", duty: {power_kw: 0.18, speed_rpm: 1360, application: [podajnik, feeder], shaft1_mm: 11, shaft2_mm: 12}, may: {task: coupling}}
- {language: pl, text: "rotex 5,5kw 2900obr 38 na 28 piasty żeliwne", duty: {power_kw: 5.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 28, hub_material: cast_iron}, may: {family: rotex, task: coupling}}
- {language: pl, text: "kuter masarski 37 kW 2950 obr wsp. pracy 1,6", duty: {application: [kuter, cut], power_kw: 37, speed_rpm: 2950, service_factor: 1.6}, may: {task: coupling}}
- {language: pl, text: "Oś Z frezarki: serwo 8,5 Nm, szczytowo 25 Nm, 3000 obr/min. Śruba kulowa o skoku 10 mm przesuwa 180 kg, wałki 24 i 18.", duty: {driver: servo, torque_nm: 8.5, drive_peak_nm: 25, speed_rpm: 3000, screw_pitch_mm: 10, moved_mass_kg: 180, shaft1_mm: 24, shaft2_mm: 18}, may: {servo_drive: positioning, backlash_free: true, application: [frez, śrub, screw, mill], task: coupling}}
- {language: pl, text: "Myjka do warzyw pracuje cały czas na mokro, więc sprzęgło musi być odporne na korozję. 1,1 kW, 910 obr/min, wałki 24 mm.", duty: {application: [myjk, wash], corrosion_resistant: true, power_kw: 1.1, speed_rpm: 910, shaft1_mm: 24, shaft2_mm: 24}, may: {medium: [wod, water], task: coupling}}
- {language: pl, text: "Podnośnik samochodowy, 7,5 kW, 960 obr/min, wały 42/40. Po zniszczeniu wkładki sprzęgło musi dalej przenosić napęd.", duty: {application: [podnośnik, lift, hoist], power_kw: 7.5, speed_rpm: 960, shaft1_mm: 42, shaft2_mm: 40, fail_safe: true}, may: {task: coupling}}
- {language: pl, text: "Silnik hydrauliczny obraca ślimak paszowozu z momentem 1400 Nm przy 45 obr/min. Wałek silnika 50, ślimaka 60.", duty: {driver: hydraulic_motor, application: [ślimak, screw, paszow], torque_nm: 1400, speed_rpm: 45, shaft1_mm: 50, shaft2_mm: 60}, may: {task: coupling}}
- {language: pl, text: "Do przekrawacza tektury potrzebne sprzęgło skrętnie sztywne i niewymagające smarowania. 650 Nm, 900 obr/min, czopy 55 mm.", duty: {application: [przekraw, cut], torsionally_rigid: true, lubrication_free: true, torque_nm: 650, speed_rpm: 900, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}}
- {language: pl, text: "Potrzebuję sprzęgła do szarpaka, 1460 obr/min. Moc 15 albo 22 kW, jeszcze nie zdecydowaliśmy.", duty: {application: [szarpak, shred], speed_rpm: 1460}, may: {power_kw: [15, 22], task: coupling}, asks: true}
- {language: pl, text: "Dzień dobry,\n\nna jednostce nr 642 wymieniamy napęd windy kotwicznej. Na sprzęgle jest 5,5 kNm przy 25 obr/min, praca w obu kierunkach, oba wały 95 mm. Wodowanie za 5 tygodni.\n\nBiuro Techniczne Stoczni", duty: {application: [wind, winch, kotwic], torque_nm: 5500, speed_rpm: 25, reversing: true, shaft1_mm: 95, shaft2_mm: 95}, may: {task: coupling}}
- {language: pl, text: "Witam,\n\nw papierni mamy rafiner z silnikiem czterobiegunowym 250 kW. Czop silnika 95 mm, rafinera 85 mm. Piasty wyłącznie stalowe. Pracujemy 24/7.\n\nPlanista remontów, wew. 418", duty: {application: [rafin, refin], power_kw: 250, shaft1_mm: 95, shaft2_mm: 85, hub_material: steel}, may: {driver: electric_motor, speed_rpm: [1400, 1500], task: coupling}}
- {language: pl, text: "Dzień dobry,\n\nturbina parowa 420 kW napędza u nas pompę zasilającą kocioł, 3600 obr/min. Wały 70 i 60 mm. Nie chcemy sprzęgła, które trzeba smarować. Postój planujemy na 32 tydzień.\n\nElektrociepłownia, Dział Maszynowy", duty: {driver: turbine, power_kw: 420, application: [pomp, pump], speed_rpm: 3600, shaft1_mm: 70, shaft2_mm: 60, lubrication_free: true}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\n\nw sortowni odpadów rozdrabniacz blokuje się na twardych kawałkach i moment od strony maszyny skacze do 3200 Nm. Silnik 90 kW, 1480 obr/min, wały 75 i 80. Proszę o pomoc w doborze.\n\nBrygadzista", duty: {application: [rozdrab, shred], load_peak_nm: 3200, power_kw: 90, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 80}, may: {driver: electric_motor, shock: heavy, task: coupling}}
- {language: pl, text: "Dzień dobry,\n\nzasilacz na jazie stoi pod wiatą i zimą olej gęstnieje. Prosimy o grzałkę 1,5 kW do zbiornika 300 l, miejsce na zanurzenie to 550 mm.\n\nNadzór Wodny", duty: {task: hydraulics, component: heater, heater_power_w: 1500, tank_volume_l: 300, immersion_depth_mm: 550}, may: {medium: [olej, oil], family: tank-heater, application: [jaz, zasilacz]}}
- {language: pl, text: "Chłodnica oleju – dane\nCzynnik chłodzący: powietrze\nMoc cieplna: 20 kW\nPrzepływ: 140 l/min\nOlej na wlocie: 70 °C\nOtoczenie: 38 °C\nLepkość: 68 cSt\nCiśnienie: 8 bar", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 20, oil_flow_l_min: 140, oil_temperature_c: 70, temperature_c: 38, viscosity_cst: 68, pressure_bar: 8}, may: {medium: [olej, oil]}}
- {language: pl, text: "Dzień dobry,\n\ndo zamówienia 5530 brakuje nam jeszcze łapy (kołnierza stopowego) pod łącznik dla silnika 132S. Ma być aluminiowa.\n\nMontaż Hydrauliki", duty: {task: hydraulics, component: foot_flange, motor_frame: 132S, component_material: aluminium}, may: {driver: electric_motor, shaft1_mm: 38, family: foot-flange}}
- {language: pl, text: "Szanowni Państwo,\n\ndo bębna garbarskiego potrzebujemy sprzęgła między silnik a przekładnię. Silnik 22 kW, 975 obr/min, czop 55 mm, wejście przekładni 45 mm. Kierunek obrotów się zmienia.\n\nGarbarnia, warsztat", duty: {application: [bęb, garbar, drum], power_kw: 22, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 45, reversing: true}, may: {driver: electric_motor, task: coupling}}
- {language: ru, text: "эл.двиг. 11 кВт шестиполюсный, нория, валы 48/45", duty: {driver: electric_motor, power_kw: 11, application: [нори, elevat, элеватор], shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling, speed_rpm: [930, 1000]}}
- {language: ru, text: "Раздвигать агрегаты ради замены звёздочки нам нельзя, всё обвязано трубопроводами. Насос на 75 кВт, 1480 оборотов в минуту, валы 75 и 55.", duty: {element_change_in_place: true, application: [насос, pump], power_kw: 75, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 55}, may: {task: coupling}}
- {language: ru, text: "Подскажите типоразмер REVOLEX для шаровой мельницы. Синхронный двигатель 1 250 кВт, 10 кВ, 500 об/мин, шейки валов 200 и 180 мм.", duty: {family: revolex, application: [мельниц, mill], driver: electric_motor, power_kw: 1250, speed_rpm: 500, shaft1_mm: 200, shaft2_mm: 180}, may: {task: coupling}}
- {language: ru, text: "Отделу снабжения поручено закупить 8 муфт для насосной станции. Какие данные вам нужны для подбора?", duty: {}, may: {task: coupling, application: [насос, pump]}, asks: true}
- {language: ru, text: "Упаковочный автомат делает 3 пуска в минуту, с изменением направления вращения. Мотор 0,75 кВт, 1390 об/мин, валы 19 и 20 мм со шпонками.", duty: {application: [упаков, pack], starts_per_hour: 180, reversing: true, power_kw: 0.75, speed_rpm: 1390, shaft1_mm: 19, shaft2_mm: 20, keyway: true}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Хотим уйти от шпонки и посадить шкив на вал Ø80 через самоцентрирующийся зажимной элемент. Момент 4,5 кН·м, осевая сила 25 кН.", duty: {task: clamping_set, shaft1_mm: 80, self_centring: true, torque_nm: 4500, axial_force_kn: 25}, may: {keyway: false, drive_element: pulley}}
- {language: ru, text: "Здравствуйте!\nНа центрифуге меняем двигатель: раньше стоял 22 кВт, теперь будет 30 кВт, 2940 об/мин, вал 55 мм. Вал центрифуги остаётся прежним, 45 мм. Под кожухом помещается муфта диаметром максимум 150 мм.\nПрошу предложить вариант.\nИнженер-механик участка\n", duty: {application: [центрифуг, centrifug], power_kw: 30, speed_rpm: 2940, shaft1_mm: 55, shaft2_mm: 45, max_outer_diameter_mm: 150}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый день!\nНужна муфта на импортный измельчитель. Двигатель NEMA 326T, 50 hp, 1770 об/мин, 460 В, 60 Гц. Вал измельчителя 60 мм.\nОплата по безналу, реквизиты вышлем.\nРемонтная служба\n", duty: {application: [измельч, shred, crush, grind], power_kw: 37.285, speed_rpm: 1770, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor, motor_frame: 326T, shaft1_mm: 53.975}}
- {language: ru, text: "Уважаемые господа!\nСогласно п. 4.2 технического задания при аварийной перегрузке упругие элементы муфты должны срезаться и разъединять валы. Привод дымососа: 45 кВт, 980 об/мин, концы валов 75 и 70 мм. Удары отсутствуют либо лёгкие.\nПросим дать рекомендацию.\nПроектный институт, тепломеханический отдел\n", duty: {fail_safe: false, application: [дымосос, fan, вентил], power_kw: 45, speed_rpm: 980, shaft1_mm: 75, shaft2_mm: 70, shock: light}, may: {task: coupling, torsionally_rigid: false}}
- {language: ru, text: "Коллеги, добрый день.\nЗаказчику нужен чугунный колокол (переходник двигатель — насос) для шахтной гидростанции. Электродвигатель 22 кВт, габарит 180L, длина колокола не меньше 228 мм. Алюминий под землёй запрещён.\nМенеджер направления «Гидравлика»\n", duty: {task: hydraulics, component: bellhousing, component_material: cast_iron, motor_frame: 180L, power_kw: 22, bellhousing_length_mm: 228}, may: {driver: electric_motor, shaft1_mm: 48, family: bellhousing-cast-iron, application: [насос, гидростанц, pump, hydraul]}}
- {language: ru, text: "Двигатель асинхронный АИР180М4 У3 IM1081\n3~ 50 Hz Δ/Y 380/660 V 56,3/32,4 A\n30 kW 1470 min-1 КПД 91,4% cos φ 0,86\nIP55 S1 кл. изол. F 190 kg № 048213\nнужна муфта к нему, ответный вал 50 мм\n", duty: {power_kw: 30, speed_rpm: 1470, driver: electric_motor, shaft2_mm: 50}, may: {task: coupling, motor_frame: 180M, shaft1_mm: [48, 55]}}
- {language: ru, text: "Дизель, 4 цилиндра, 4,75 л\nНоминальная мощность 122 л.с. при 2200 об/мин\nКартер маховика SAE 3, маховик SAE 11,5\"\nБортовая сеть 24 В\nПотребитель: винтовой компрессор, вал 50 мм\n", duty: {driver: combustion_engine, power_kw: 89.73, speed_rpm: 2200, sae_flange: '11.5', application: [компрессор, compress], shaft2_mm: 50}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: ru, text: "здрасте муфту на зернодробилку 18.5квт 2930об валы 42 и 40", duty: {application: [дробил, crush, mill], power_kw: 18.5, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}
- {language: ru, text: "насосик 750вт 2800об валики 19 и 16", duty: {application: [насос, pump], power_kw: 0.75, speed_rpm: 2800, shaft1_mm: 19, shaft2_mm: 16}, may: {task: coupling}}
- {language: ru, text: "бензиновый 15 лс 3600об вал дюйм, помпа вал 20мм", duty: {driver: combustion_engine, power_kw: 11.03, speed_rpm: 3600, shaft1_mm: 25.4, shaft2_mm: 20, application: [помп, насос, pump]}, may: {task: coupling, torsional_vibration: true}}
- {language: ru, text: "вальцы 3,2кНм 85 об/мин д80 д90 удары средние", duty: {application: [вальц, roll, calend], torque_nm: 3200, speed_rpm: 85, shaft1_mm: 80, shaft2_mm: 90, shock: medium}, may: {task: coupling}}
- {language: ru, text: "на энкодер надо 10 на 6 валы, крутится до 1200 об", duty: {shaft1_mm: 10, shaft2_mm: 6, speed_rpm: 1200}, may: {task: coupling, servo_drive: encoder, backlash_free: true, application: [энкодер, encod]}}
- {language: ru, text: "мувта нужна ценрифуга 15 кыт 2920 об/мтн валы 42 и 42", duty: {application: [ценрифуг, центрифуг, centrifug], power_kw: 15, speed_rpm: 2920, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}
- {language: ru, text: "3квт 1410об валы по 28 без шпонки снаружи не больше 70мм", duty: {power_kw: 3, speed_rpm: 1410, shaft1_mm: 28, shaft2_mm: 28, keyway: false, max_outer_diameter_mm: 70}, may: {task: coupling}}
- {language: ru, text: "щепорез 45квт 1475об, на моторе 60 на щепорезе 65, сильные удары((", duty: {application: [щепорез, рубит, дробил, chip, shred], power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 65, shock: heavy}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "гидробак алюминевый литров на 40", duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 40}, may: {family: aluminium-tank}}
- {language: ru, text: "Муфта нужна между электродвигателем и редуктором ленточного конвейера, то есть на быстрой стороне. 15 кВт, 1460 об/мин, вал двигателя 48, входной вал редуктора 35.", duty: {driver: electric_motor, application: [конвейер, ленточ, convey, belt], power_kw: 15, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 35}, may: {task: coupling}}
- {language: ru, text: "Перекидываем на погрузчик другой дизель, 68 л.с. при 2400 об/мин. Маховик SAE 10, прямо от него надо крутить гидронасос.", duty: {driver: combustion_engine, power_kw: 50.01, speed_rpm: 2400, sae_flange: '10', hydrostatic: true}, may: {task: coupling, flange_mounted: true, torsional_vibration: true, application: [насос, погрузчик, pump, loader]}}
- {language: ru, text: "Реверса нет, взрывозащита не нужна, обычный цех. Поршневой компрессор на 18,5 кВт, 730 об/мин, валы 60 и 55, за час запускается раз 15.", duty: {reversing: false, application: [компрессор, compress], power_kw: 18.5, speed_rpm: 730, shaft1_mm: 60, shaft2_mm: 55, starts_per_hour: 15}, may: {task: coupling, torsional_vibration: true}}
- {language: ru, text: "Шприцевать у нас всё равно никто не будет, так что давайте без смазки. Барабан сушильный, момент 4 500 Нм, 18 об/мин, валы 90 и 100.", duty: {lubrication_free: true, application: [барабан, суши, drum, dry], torque_nm: 4500, speed_rpm: 18, shaft1_mm: 90, shaft2_mm: 100}, may: {task: coupling}}
- {language: ru, text: "Важно, чтобы привод продолжал крутить, даже если вкладыш развалится, это пожарный насос. 75 кВт, 2965 об/мин, валы 65 и 50.", duty: {fail_safe: true, application: [насос, pump], power_kw: 75, speed_rpm: 2965, shaft1_mm: 65, shaft2_mm: 50}, may: {task: coupling}}
- {language: ru, text: "Экструдер кормовой, номинал 360 Нм при 1470 об/мин, но при пуске мотор даёт до 900 Нм. Валы 60 и 55, ударов сильных нет, только лёгкие.", duty: {application: [экструд, extru], torque_nm: 360, speed_rpm: 1470, drive_peak_nm: 900, shaft1_mm: 60, shaft2_mm: 55, shock: light}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "У меня на плющилке разбило муфту, мотор 7,5 кВт. Обороты и валы гляну завтра, сейчас в поле. Что-то можете предложить?", duty: {application: [плющил, вальц, roll, mill, crush], power_kw: 7.5}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: ru, text: "На фасовочный автомат нужна предохранительная муфта, чтобы после срабатывания вставала в то же положение, иначе цикл сбивается. Отключать на 70 Нм, 200 об/мин, вал 25.", duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 70, speed_rpm: 200, shaft1_mm: 25}, may: {application: [фасов, упаков, pack, fill]}}
- {language: ru, text: "нужна трещетка от перегруза между двумя валами 30 и 32, чтоб прощелкивала при 150 нм. оборотов 100", duty: {task: torque_limiter, limiter_kind: ratcheting, set_torque_nm: 150, speed_rpm: 100, shaft1_mm: 30, shaft2_mm: 32}, may: {drive_element: coupling}}
- {language: ru, text: "Подберите CLAMPEX для шестерни на вал 60: 2 кНм и осевая 15 кН. При затяжке ступица не должна уползать вдоль вала.", duty: {task: clamping_set, shaft1_mm: 60, torque_nm: 2000, axial_force_kn: 15, hub_must_not_shift: true}, may: {family: clampex, application: [шестерн, gear]}}
- {language: ru, text: "Доброго здоровья!\nХозяйство у нас 1200 га, из них 300 на поливе. Ставим у пруда насосную с дизелем, электричества там нет и не будет. Дизель 130 л.с., рабочие обороты 1800, маховик SAE 11,5. Насос центробежный, вал 55 мм. Летом под навесом до +45.\nЧем их соединить?\nГлава КФХ", duty: {driver: combustion_engine, power_kw: 95.6, speed_rpm: 1800, sae_flange: '11.5', application: [насос, pump], shaft2_mm: 55, temperature_c: 45}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: ru, text: "С прошедшими вас!\nПока все отдыхали, у нас на очистных воздуходувка съела очередной вкладыш. Данные такие: 45 кВт, 2945 оборотов в минуту, со стороны двигателя Ø55, со стороны воздуходувки Ø48. Работает 24 часа 7 дней в неделю. В машзале градусов 40. Двигатель тяжеленный, тали нет, так что упругий элемент должен меняться без сдвижки агрегатов.\nДежурный слесарь", duty: {application: [воздуходув, blow], power_kw: 45, speed_rpm: 2945, shaft1_mm: 55, shaft2_mm: 48, temperature_c: 40, element_change_in_place: true}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый вечер!\nИзвините, что поздно, только с дойки. Вакуумный насос на ферме (200 голов) стал греметь, разобрали, а там от муфты одни крошки. Моторчик 4 кВт, 1430 оборотов. Валы одинаковые, 28 мм. Включаем 3 раза в сутки. Хотелось бы со стальными ступицами, силумин уже был.\nЗаранее спасибо, фермер", duty: {application: [насос, вакуум, pump, vacuum], power_kw: 4, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 28, hub_material: steel}, may: {task: coupling, driver: electric_motor, starts_per_hour: [0.1, 3]}}
- {language: ru, text: "Здравствуйте!\nЗаявка 37/15. Для наклонного конвейера на щебне требуется муфта с тормозным диском, иначе гружёная лента едет назад (уже проверили, откапывали полдня). Двигатель 55 кВт, 1475 об/мин, вал 65. Вал редуктора 50. Тормоз даёт до 700 Нм.\nСлужба механика ДСК", duty: {application: [конвейер, convey, belt], brake: disc, power_kw: 55, speed_rpm: 1475, shaft1_mm: 65, shaft2_mm: 50, brake_torque_nm: 700}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "добрый день пишу с телефона извините за ошибки\nу нас мойка картофеля барабан крутит мотор редуктор 2.2 квт на выходе 28 об мин вал 40 и у барабана 40 муфту все время поливает водой старая вся сгнила нужна чтоб не ржавела\nовощехранилище", duty: {power_kw: 2.2, speed_rpm: 28, shaft1_mm: 40, shaft2_mm: 40, corrosion_resistant: true, application: [мойк, барабан, wash, drum]}, may: {task: coupling, driver: electric_motor, medium: [вод, water]}}
- {language: ru, text: "Мужики, здорово.\nСтоит у нас МУВП ещё советская, втулки точим из транспортёрной ленты, хватает на месяц. Хотим нормальную упругую. Шаровая мельница, 160 кВт, 735 об/мин, валы сто и сто десять миллиметров. Цех пыльный, но не взрывоопасный.\nБригадир ремонтников", duty: {application: [мельниц, mill], power_kw: 160, speed_rpm: 735, shaft1_mm: 100, shaft2_mm: 110}, may: {task: coupling, torsionally_rigid: false}}
- {language: ru, text: "Здравствуйте.\nВосстанавливаем каток, хозяин купил его за 350 тысяч и теперь плачет. Мотор дизельный трёхцилиндровый, 24 кВт на 2600 об/мин. К маховику SAE 7,5 через фланцевую муфту цепляется гидравлический насос хода. Под капотом градусов 80 будет.\nЧто туда идёт?\nСервис спецтехники, бокс 12", duty: {driver: combustion_engine, power_kw: 24, speed_rpm: 2600, sae_flange: '7.5', hydrostatic: true, flange_mounted: true, temperature_c: 80}, may: {task: coupling, torsional_vibration: true, application: [насос, каток, pump, roller]}}
- {language: ru, text: "Добрый день!\nУ нас в типографии на печатной машине плывёт приводка, наладчик грешит на резиновую муфту. Просит жёсткую на кручение и без зазора. Момент 220 Нм, скорость 900 об/мин, валы 35 и 35, несоосность по индикатору 0,2 мм. Сам он придёт только в четверг после 15:00.\nЗавхоз", duty: {application: [печат, print], torsionally_rigid: true, backlash_free: true, torque_nm: 220, speed_rpm: 900, shaft1_mm: 35, shaft2_mm: 35, radial_mm: 0.2}, may: {task: coupling}}
- {language: ru, text: "Здравствуйте, нашёл вас через знакомого.\nЕсть измельчитель соломы, хочу перевести его с трактора на электричество, солярка нынче золотая. Электромотор уже купил, 22 кВт, 4 полюса, габарит 180S. Вал измельчителя 40 мм. Нужна 1 штука, если понравится, возьму ещё 2.\nЛПХ", duty: {application: [измельч, shred, chop, crush], driver: electric_motor, power_kw: 22, motor_frame: 180S, shaft2_mm: 40}, may: {task: coupling, speed_rpm: [1400, 1500], shaft1_mm: [48, 55]}}
- {language: ru, text: "Добрый день.\nНа птичнике № 6 разлетелась муфта на вытяжном вентиляторе, а там 20 000 голов и жара обещана. Фото приложить не могу, интернет еле дышит. Скажите, что нужно замерить, я сбегаю.\nИнженер птицефабрики, 8-900-000-29-00", duty: {application: [вентил, fan]}, may: {task: coupling}, asks: true}
- {language: ru, text: "Приветствую.\nДолбёжник у нас умер, шпонку резать нечем, поэтому барабан конвейера хотим посадить на зажимные втулки. Вал 90 мм, крутящий момент 6,5 кНм, изгибающий 1200 Нм. Ступица наружным диаметром 190, сталь 45, предел текучести берите 350 МПа.\nСроки как всегда, вчера.\nТокарный участок", duty: {task: clamping_set, shaft1_mm: 90, torque_nm: 6500, bending_moment_nm: 1200, hub_outer_mm: 190, hub_yield_mpa: 350}, may: {application: [конвейер, барабан, convey, drum], keyway: false, hub_material: steel}}
- {language: ru, text: "Здравствуйте.\nВарим лаки, запах такой, что соседи пишут жалобы. Хотим герметизировать мешалку через магнитную муфту. Привод 1,5 кВт, 700 об/мин, вал 28. В аппарате растворитель, давление 6 бар. Стакан технолог просит из хастеллоя.\nМеханик производства", duty: {task: magnetic_coupling, application: [мешал, mix, agitat], power_kw: 1.5, speed_rpm: 700, shaft1_mm: 28, pressure_bar: 6, shroud: hastelloy}, may: {family: minex-s, medium: [раствор, solvent], driver: electric_motor}}
- {language: ru, text: "Привет.\nСобираем станцию для подъёмника в автосервис. Алюминиевый колокол лопнул, когда на него уронили коробку от газели, теперь хотим чугунный. Электродвигатель габарита 160M, длина колокола нужна не меньше 190 мм. Муфта есть, её не надо.\nАвтосервис, с 9 до 20", duty: {task: hydraulics, component: bellhousing, component_material: cast_iron, motor_frame: 160M, bellhousing_length_mm: 190}, may: {driver: electric_motor, family: bellhousing-cast-iron, shaft1_mm: [42, 48], application: [подъ, lift, hoist]}}
- {language: ru, text: "Мотор-редуктор, что читается:\nP1 3 kW\nn1 1400\ni 40\nn2 35 об/мин\nM2 640 Nm\nвых. вал 42\nМуфта на выход, к шнеку, там 45", duty: {speed_rpm: 35, torque_nm: 640, shaft1_mm: 42, shaft2_mm: 45, application: [шнек, screw, auger, convey]}, may: {task: coupling, driver: electric_motor, power_kw: 3, gear_ratio: 40}}
- {language: ru, text: "Серводвигатель 130ST-M06025\nНом. момент 6 Нм\nПиковый 18 Нм\n2500 об/мин, 220 В, 6 А\nИнерция ротора 12,6 кг·см²\nВал 22 мм\nна ось плазмореза, винт 16 мм, надо беззазорную", duty: {driver: servo, torque_nm: 6, drive_peak_nm: 18, speed_rpm: 2500, drive_inertia_kgm2: 0.00126, shaft1_mm: 22, shaft2_mm: 16, backlash_free: true}, may: {task: coupling, servo_drive: positioning, application: [плазм, ось, винт, plasma, axis, screw, position]}}
- {language: ru, text: "движок 15 л.с. 3600 оборотов бензиновый, на помпу, вал 25,4", duty: {driver: combustion_engine, power_kw: 11.03, speed_rpm: 3600, application: [помп, pump, насос], shaft1_mm: 25.4}, may: {task: coupling, torsional_vibration: true, shaft2_mm: 25.4}}
- {language: ru, text: "центрифуга 30/1470 (кВт/об), наружный диаметр не более 140", duty: {application: [centrifug, decanter, wirów, центрифуг], power_kw: 30, speed_rpm: 1470, max_outer_diameter_mm: 140}, may: {task: coupling}}
- {language: ru, text: "Утилизационная паровая турбина крутит нагнетатель: 750 кВт, 5200 об/мин. Между торцами валов 300 мм, смазывать муфту мы не хотим.", duty: {driver: turbine, application: [нагнетат, blow, compress], power_kw: 750, speed_rpm: 5200, shaft_gap_mm: 300, lubrication_free: true}, may: {task: coupling}}
- {language: ru, text: "Здравствуйте, я снабженец и в технике не разбираюсь. В служебной записке написано: «муфта на маслопресс, 55 кВт, 980 об., посадка 75 и 70». ИНН 0000000000, оплата по безналу. Что нам заказать?", duty: {application: [пресс, press], power_kw: 55, speed_rpm: 980, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling}}
- {language: ru, text: "Здравствуйте!\nМуфта будет работать внутри бака, постоянно в гидравлическом масле. Двигатель 11 кВт, 1460 об/мин, вал 42 мм, у насоса вал 25 мм. Чертёж ГС-160.02 вышлем позже.\nУчасток гидропривода", duty: {medium: [oil, hydraul, olej, масл], power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 25, application: [pump, pomp, насос]}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "предохранительная с трещоткой на шкив, 70 Нм, ф25", duty: {task: torque_limiter, limiter_kind: ratcheting, drive_element: pulley, set_torque_nm: 70, shaft1_mm: 25}, may: {}}
- {language: ru, text: "Ищу двойной шарнир с быстросъёмным замком, отверстия 18 мм. Нагрузка 22 Нм на 350 об/мин.", duty: {task: joint, double_joint: true, quick_release: true, shaft1_mm: 18, torque_nm: 22, speed_rpm: 350}, may: {shaft2_mm: 18}}
- {language: ru, text: "Добрый день.\nУходим от торцевых уплотнений на насосе серной кислоты, нужна магнитная муфта. Двигатель 7,5 кВт, 2900 об/мин, давление 10 бар, герметизирующий стакан из хастеллоя.\nТехнологический отдел, цех 12", duty: {task: magnetic_coupling, application: [pump, pomp, насос], power_kw: 7.5, speed_rpm: 2900, pressure_bar: 10, shroud: hastelloy}, may: {driver: electric_motor, medium: [кислот, серн, acid], corrosion_resistant: true}}
- {language: ru, text: "Теплообменник масло/вода\nОтводимая мощность: 40 кВт\nМасло на входе: 58 °C\nВода на входе: 18 °C\nРасход масла: 200 л/мин\nДавление масла: 8 бар", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 40, oil_temperature_c: 58, water_temperature_c: 18, oil_flow_l_min: 200, pressure_bar: 8}, may: {medium: [масл, oil, вод, water]}}
- {language: ru, text: "Какое демпфирующее кольцо взять к двигателю 160M? Насос весит 350 Н, до его центра тяжести от кольца 130 мм.", duty: {task: hydraulics, component: damping_ring, motor_frame: 160M, pump_weight_n: 350, pump_lever_mm: 130}, may: {driver: electric_motor, shaft1_mm: 42, application: [pump, pomp, насос]}}
- {language: ru, text: "бензомотор 13 л.с. 3600 об, вал 25,4, на помпу вал 20", duty: {driver: combustion_engine, power_kw: 9.56, speed_rpm: 3600, shaft1_mm: 25.4, shaft2_mm: 20, application: [помп, насос, pump]}, may: {task: coupling, torsional_vibration: true}}
- {language: ru, text: "гидробак стальной литров на 160", duty: {task: hydraulics, component: tank, component_material: steel, tank_volume_l: 160}, may: {family: steel-tank}}
- {language: ru, text: "тэн в маслобак 1,5 кВт, погружная часть до 450 мм", duty: {task: hydraulics, component: heater, heater_power_w: 1500, immersion_depth_mm: 450}, may: {family: tank-heater, medium: [масл, oil]}}
- {language: ru, text: "Нужно посадить энкодер с валиком 10 мм на ведущий вал, тоже 10 мм. Скорость до 4000 об/мин, люфт недопустим.", duty: {shaft1_mm: 10, shaft2_mm: 10, speed_rpm: 4000, backlash_free: true}, may: {task: coupling, servo_drive: encoder, application: [энкодер, encod]}}
- {language: ru, text: "Пульпер запускают примерно два раза в минуту. Привод 37 кВт, 980 об/мин, пусковой момент двигателя 790 Нм.", duty: {application: [пульпер, pulp], starts_per_hour: 120, power_kw: 37, speed_rpm: 980, drive_peak_nm: 790}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Шнек иногда клинит, и ломает редуктор. Нужна муфта, проскальзывающая при 500 Нм, между двумя валами 40 и 45 мм, 60 об/мин.", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 500, shaft1_mm: 40, shaft2_mm: 45, speed_rpm: 60}, may: {drive_element: coupling, application: [шнек, screw, convey]}}
- {language: ru, text: "Хотим отказаться от торцевого уплотнения на мешалке и передавать момент магнитами через стенку. 30 Нм, 600 об/мин, среда — толуол, экран керамический.", duty: {task: magnetic_coupling, torque_nm: 30, speed_rpm: 600, medium: [толуол, toluene], shroud: ceramic, application: [мешал, mix, agitat]}, may: {family: minex-s}}
- {language: ru, text: "Здравствуйте!\nМы собираем дизель-генераторы в контейнерах. Дизель шестицилиндровый, 240 кВт при 1500 об/мин, маховик SAE 14. Генератор двухопорный, вал 85 мм, 400 В, 50 Гц. В контейнере бывает до 60 °С.\nПотребность около 30 штук в год.\nТехнический отдел, dgu@example.com", duty: {driver: combustion_engine, application: [генератор, generat], power_kw: 240, speed_rpm: 1500, sae_flange: '14', shaft2_mm: 85, temperature_c: 60}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: ru, text: "добрый день нам нужна муфта на пилораму мотор 22 квт 1460 оборотов вал у мотора 48 у пилы 50 зимой в ангаре до минус 30 отправка транспортной в Киров сколько будет стоить\n\nОтправлено с телефона", duty: {application: [пил, saw], power_kw: 22, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 50, min_temperature_c: -30}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый день!\nОбъявляем закупку соединительных муфт на 2025 год, лот 7. Техническое задание пришлём позднее. Какие данные вам нужны, чтобы подобрать муфту для наших вентиляторов?\nТендерный отдел\n8 (000) 555-14-60", duty: {application: [вентилят, fan]}, may: {task: coupling}, asks: true}
- {language: ru, text: "Здравствуйте!\nВ прошлом письме я ошибочно указала 45 кВт. Верная мощность — 55 кВт. Остальное без изменений: центрифуга, 1480 об/мин, валы 65 и 60 мм.\nПрошу пересчитать подбор и обновить счёт № 1207.\nМенеджер по закупкам", duty: {power_kw: 55, application: [центрифуг, centrifug], speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling}}
- {language: ru, text: "Здравствуйте.\nЭлеватор на 40 тысяч тонн, меняем приводы цепных транспортёров. Помещение запылённое, зона 22. Электромотор 15 кВт, 1460 об/мин, вал 48 мм, входной вал редуктора 35 мм. Температура от -35 до +40.\nОплата по безналу, НДС 20 %.\nИнженер-механик, elevator@example.com", duty: {application: [транспорт, цепн, convey], atex_zone: 22, driver: electric_motor, power_kw: 15, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 35, min_temperature_c: -35, temperature_c: 40}, may: {task: coupling}}
- {language: ru, text: "ТЗ на зажимное соединение вал-ступица\nДиаметр вала — 35 мм\nПередаваемый момент — 420 Нм\nОсевая сила — 6 кН\nПредел текучести ступицы — 250 Н/мм²\nОсевой сдвиг ступицы при затяжке — не допускается", duty: {task: clamping_set, shaft1_mm: 35, torque_nm: 420, axial_force_kn: 6, hub_yield_mpa: 250, hub_must_not_shift: true}, may: {family: clampex}}
- {language: ru, text: "муфта на зернодробилку 7,5 кВт 3000 оборотов ф32/ф30", duty: {application: [дробил, зернодроб, crush], power_kw: 7.5, speed_rpm: 3000, shaft1_mm: 32, shaft2_mm: 30}, may: {task: coupling}}
- {language: ru, text: "предохранительная фрикционная 90 Нм вал 25", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 90, shaft1_mm: 25}, may: {}}
- {language: ru, text: "магнитная муфта 3 кВт 2870 об стакан нерж", duty: {task: magnetic_coupling, power_kw: 3, speed_rpm: 2870, shroud: stainless_steel}, may: {}}
- {language: ru, text: "nasos 11 kVt 2900 ob/min valy 38 i 32", duty: {power_kw: 11, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling, application: [nasos, насос, pump]}}
- {language: ru, text: "Я на пенсии, собираю в гараже токарный станочек. Мотор 1,1 кВт на 1400 оборотов, вал у него 22, а у коробки 20. Подскажите, чем соединить.", duty: {power_kw: 1.1, speed_rpm: 1400, shaft1_mm: 22, shaft2_mm: 20}, may: {task: coupling, driver: electric_motor, application: [токар, стано, lathe, machine]}}
- {language: ru, text: "Делаю плазморез с ЧПУ, серва 1,27 Нм, в пике 3,8. ШВП с шагом 10 мм тянет портал 35 кг, валы 14 и 10, люфт недопустим.", duty: {driver: servo, torque_nm: 1.27, drive_peak_nm: 3.8, screw_pitch_mm: 10, moved_mass_kg: 35, shaft1_mm: 14, shaft2_mm: 10, backlash_free: true}, may: {task: coupling, servo_drive: positioning, application: [чпу, швп, плазм, screw, machine, cnc]}}
- {language: ru, text: "Места мало, по наружному диаметру не больше 120 мм. Передать надо 380 Нм при 1500 об/мин, валы сорок пять и сорок.", duty: {max_outer_diameter_mm: 120, torque_nm: 380, speed_rpm: 1500, shaft1_mm: 45, shaft2_mm: 40}, may: {task: coupling}}
- {language: ru, text: "Скважинный насос, двигатель стоит вертикально. 45 кВт, 1475 об/мин, вал двигателя 60 мм, трансмиссионный 45 мм.", duty: {application: [насос, pump], vertical: true, power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Гидромотор вращает щётку коммунальной машины, 260 Нм на 300 оборотах. Вал гидромотора 32, щётки 35, зимой до минус 30.", duty: {driver: hydraulic_motor, torque_nm: 260, speed_rpm: 300, shaft1_mm: 32, shaft2_mm: 35, min_temperature_c: -30}, may: {task: coupling, application: [щётк, щетк, brush], temperature_c: -30}}
- {language: ru, text: "На муфту попадает керосин, вокруг градусов 50. Насос 2,2 кВт, 2850 об/мин, валы 24 и 19.", duty: {medium: [керосин, keros], temperature_c: 50, application: [насос, pump], power_kw: 2.2, speed_rpm: 2850, shaft1_mm: 24, shaft2_mm: 19}, may: {task: coupling}}
- {language: ru, text: "Гильотинные ножницы: номинальный момент 290 Нм, а при резе со стороны нагрузки бывает до 900 Нм. Обороты 970, валы 55/55.", duty: {torque_nm: 290, load_peak_nm: 900, speed_rpm: 970, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling, application: [ножниц, гильотин, shear]}}
- {language: ru, text: "В старом паспорте указан момент 50 кгс·м при 600 об/мин. Это глиномешалка, валы по 60 мм.", duty: {torque_nm: 490.3, speed_rpm: 600, application: [мешал, глин, mix], shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling}}
- {language: ru, text: "Шпонку на шестерне разбивает, хотим перейти на самоцентрирующуюся зажимную втулку. Вал 75 мм, 3600 Нм, осевая нагрузка 25 кН.", duty: {task: clamping_set, self_centring: true, shaft1_mm: 75, torque_nm: 3600, axial_force_kn: 25}, may: {keyway: false}}
- {language: ru, text: "Какое демпфирующее кольцо выдержит двигатель весом 900 Н? До его центра тяжести от кольца 250 мм.", duty: {task: hydraulics, component: damping_ring, motor_weight_n: 900, motor_lever_mm: 250}, may: {driver: electric_motor}}
- {language: ru, text: "Привет!\nКлиент с птицефабрики висит на второй линии. Кормосмеситель, на выходе мотор-редуктора 720 Нм и 45 об/мин, валы 55 и 60. Глянь до 15:00, пожалуйста.\nОтдел продаж, доб. 118", duty: {application: [смесител, кормосмес, mix], torque_nm: 720, speed_rpm: 45, shaft1_mm: 55, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый вечер.\nОбслуживаем эскалаторы в торговом центре, их 8 штук. Двигатель типоразмера 160L, 11 кВт, 6 полюсов, вал редуктора 40 мм. Направление движения периодически меняется. Нужна муфта.\nСервисная служба", duty: {motor_frame: 160L, power_kw: 11, shaft2_mm: 40, reversing: true}, may: {task: coupling, application: [эскалатор, escalat], speed_rpm: [940, 1000], shaft1_mm: 42, driver: electric_motor}}
- {language: ru, text: "Добрый день!\nПросим подобрать предохранительную муфту между двумя валами, 50 и 55 мм, на шредер. При 1200 Нм она должна полностью расцепиться и свободно вращаться до ручного включения. 320 об/мин.\nКонструкторский отдел", duty: {task: torque_limiter, drive_element: coupling, shaft1_mm: 50, shaft2_mm: 55, set_torque_nm: 1200, limiter_kind: free_running, speed_rpm: 320}, may: {application: [шредер, shred]}}
- {language: ru, text: "Мотор-редуктор: 2,2 кВт, i=25, n вых = 56 об/мин, Т вых = 355 Н·м, вал 45 мм, масса 62 кг. Муфта на выход, ответный вал 45", duty: {speed_rpm: 56, shaft1_mm: 45, shaft2_mm: 45}, may: {task: coupling, power_kw: 2.2, torque_nm: [350, 378], gear_ratio: 25, driver: electric_motor}}
- {language: ru, text: "Серводвигатель 130ST\nНом. момент 10 Нм\nПиковый момент 30 Нм\nСкорость 2500 об/мин\nТок 10 А\nЭнкодер 2500 имп/об\nВал 22 мм", duty: {driver: servo, torque_nm: 10, drive_peak_nm: 30, speed_rpm: 2500, shaft1_mm: 22}, may: {task: coupling, backlash_free: true, servo_drive: positioning}}
- {language: ru, text: "Дизель Д-245: 4 цилиндра, 4,75 л, 77 кВт (105 л.с.), 2200 об/мин, масса 430 кг. Потребитель: пожарный насос, вал 45 мм", duty: {driver: combustion_engine, power_kw: 77, speed_rpm: 2200, application: [насос, pump], shaft2_mm: 45}, may: {task: coupling, torsional_vibration: true, flange_mounted: true}}
- {language: ru, text: "с бирки: 220/380В 50Гц 11,4/6,6А ГОСТ 183-74 1989г, остальное стёрто. муфту бы", duty: {}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: ru, text: "Поз. 7 | Втулка зажимная | вал 30h8 | Мкр 340 Н·м | Fос 4 кН | осевое смещение ступицы при затяжке не допускается | 24 шт.", duty: {task: clamping_set, shaft1_mm: 30, torque_nm: 340, axial_force_kn: 4, hub_must_not_shift: true}, may: {}}
- {language: ru, text: "брашпиль 30 кВт 690 об/мин реверс", duty: {application: [брашпил, windlass, winch], power_kw: 30, speed_rpm: 690, reversing: true}, may: {task: coupling}}
- {language: ru, text: "4,6 кНм 38 об/мин барабан-окомкователь Ø100/Ø110", duty: {torque_nm: 4600, speed_rpm: 38, application: [барабан, окомков, drum], shaft1_mm: 100, shaft2_mm: 110}, may: {task: coupling}}
- {language: ru, text: "маслопресс 37 980 65", duty: {application: [пресс, press]}, may: {power_kw: 37, speed_rpm: 980, shaft1_mm: 65, task: coupling}, asks: true}
- {language: ru, text: "вакуум-фильтр 5,5 кВт, 950 об/мин, 38х35", duty: {application: [фильтр, filter], power_kw: 5.5, speed_rpm: 950, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling}}
- {language: ru, text: "штанкетный подъём 2,2 кВт 1420 об/мин 60 вкл/час", duty: {application: [штанкет, подъ, hoist], power_kw: 2.2, speed_rpm: 1420, starts_per_hour: 60}, may: {task: coupling}}
- {language: ru, text: "габарит 200L 30 кВт 4 полюса, гидроразбиватель вал 60", duty: {motor_frame: 200L, power_kw: 30, application: [гидроразбив, pulper], shaft2_mm: 60}, may: {driver: electric_motor, shaft1_mm: 55, speed_rpm: [1420, 1500], task: coupling}}
- {language: ru, text: "тестомес 4 кВт 14500 об/мин валы 28/30", duty: {application: [тестомес, knead, mix], power_kw: 4, shaft1_mm: 28, shaft2_mm: 30}, may: {speed_rpm: 14500, task: coupling}, asks: true}
- {language: ru, text: "жомосушка 2200 Нм 95 об/мин коэф. запаса 1,75", duty: {application: [суш, dryer], torque_nm: 2200, speed_rpm: 95, service_factor: 1.75}, may: {task: coupling}}
- {language: ru, text: "На волчок для мяса ставим электродвигатель 22 кВт, 970 об/мин. Вал двигателя 55, вал волчка 50, оба со шпонкой.", duty: {application: [волч, grind, minc], driver: electric_motor, power_kw: 22, speed_rpm: 970, shaft1_mm: 55, shaft2_mm: 50, keyway: true}, may: {task: coupling}}
- {language: ru, text: "Спиральный классификатор: мотор 11 кВт, 960 об/мин, дальше редуктор с передаточным 48. Муфта нужна после редуктора, валы 100 и 105.", duty: {application: [классификатор, classifier], speed_rpm: 20, shaft1_mm: 100, shaft2_mm: 105}, may: {driver: electric_motor, power_kw: 11, gear_ratio: 48, torque_nm: [4700, 5300], task: coupling}}
- {language: ru, text: "Сушильный цилиндр картоноделательной машины, момент 3100 Нм, 120 об/мин, рядом до 90 °С. Смазывать возможности нет.", duty: {application: [сушил, цилиндр, картон, dryer, paper], torque_nm: 3100, speed_rpm: 120, temperature_c: 90, lubrication_free: true}, may: {task: coupling}}
- {language: ru, text: "Ось Y плазменного станка: ШВП с шагом 20 мм, портал 180 кг. Сервомотор 7,2 Нм, максимум 21 Нм, инерция ротора 12 кг·см², валы 22 и 17.", duty: {driver: servo, screw_pitch_mm: 20, moved_mass_kg: 180, torque_nm: 7.2, drive_peak_nm: 21, drive_inertia_kgm2: 0.0012, shaft1_mm: 22, shaft2_mm: 17}, may: {application: [станк, станок, швп, screw, machine], servo_drive: positioning, backlash_free: true, task: coupling}}
- {language: ru, text: "Стенд для испытания электромоторов, 350 Н·м до 9000 об/мин. Хотим жёсткую на кручение муфту, валы гладкие, без шпонок, 40 и 45 мм.", duty: {application: [стенд, test], torque_nm: 350, speed_rpm: 9000, torsionally_rigid: true, keyway: false, shaft1_mm: 40, shaft2_mm: 45}, may: {driver: electric_motor, task: coupling}}
- {language: ru, text: "В корпус разливочного автомата влезет муфта не больше 60 мм по наружному диаметру. Передаём 28 Нм на 500 об/мин, валы 18 и 20.", duty: {application: [разлив, fill, автомат], max_outer_diameter_mm: 60, torque_nm: 28, speed_rpm: 500, shaft1_mm: 18, shaft2_mm: 20}, may: {task: coupling}}
- {language: ru, text: "Делительный стол запускается 12 раз в минуту, зазор в муфте недопустим. Момент 45 Нм, 800 об/мин, валы 24/25.", duty: {application: [стол, table, index], starts_per_hour: 720, backlash_free: true, torque_nm: 45, speed_rpm: 800, shaft1_mm: 24, shaft2_mm: 25}, may: {servo_drive: positioning, task: coupling}}
- {language: ru, text: "Мешалка в сыроварне, каждый день моем азотной кислотой, ступицы только из нержавейки. 1,1 кВт, 45 об/мин, валы 35.", duty: {application: [мешал, mix, agitat], medium: [азотн, кислот, acid], hub_material: stainless_steel, power_kw: 1.1, speed_rpm: 45, shaft1_mm: 35}, may: {shaft2_mm: 35, corrosion_resistant: true, task: coupling}}
- {language: ru, text: "В механические грабли попадают брёвна и рвут цепь. Нужна муфта предельного момента с проскальзыванием на 900 Нм, вал 50, звёздочка толщиной 16 мм.", duty: {task: torque_limiter, application: [грабл, rake], limiter_kind: slip, set_torque_nm: 900, shaft1_mm: 50, drive_element: sprocket, element_width_mm: 16}, may: {}}
- {language: ru, text: "Нужен ограничитель момента, который привод не разрывает, а только даёт сигнал на концевик при 120 Нм. Вал 30, подъёмная площадка сцены.", duty: {task: torque_limiter, limiter_kind: signal_only, set_torque_nm: 120, shaft1_mm: 30, application: [подъ, площадк, сцен, lift, stage]}, may: {}}
- {language: ru, text: "Подберите CLAMPEX для шестерни: вал 45, 850 Нм, ступица снаружи 95 мм, предел текучести 300 МПа.", duty: {task: clamping_set, shaft1_mm: 45, torque_nm: 850, hub_outer_mm: 95, hub_yield_mpa: 300}, may: {family: clampex, application: [шестерн, gear]}}
- {language: ru, text: "Хотим мерить момент на валу отбора мощности трактора, до 2000 Нм при 540 об/мин. Погрешность не хуже 0,5 %.", duty: {task: torque_meter, torque_nm: 2000, speed_rpm: 540, accuracy_percent: 0.5}, may: {application: [трактор, отбор, tractor, pto]}}
- {language: ru, text: "Добрый день.\n\nНа дожимной станции работает поршневой газовый компрессор с приводом от газопоршневого двигателя 280 кВт, 1200 об/мин. Расчёт показал крутильные колебания. Вал компрессора 95 мм, вал привода 100 мм. Взрывоопасная зона 2.\n\nСлужба главного механика промысла", duty: {application: [компрессор, compress], driver: combustion_engine, power_kw: 280, speed_rpm: 1200, torsional_vibration: true, shaft1_mm: 100, shaft2_mm: 95, atex_zone: 2}, may: {medium: [газ, gas], task: coupling}}
- {language: ru, text: "Здравствуйте,\n\nна линии макарон вышла из строя муфта шнекового пресса (инв. № 004512). Шнек потребляет 1400 Нм, мотор-редуктор выдаёт 1750 Нм при 60 об/мин. Вал редуктора 70, шнека 65. Смазка рядом с продуктом запрещена.\n\nГлавный инженер фабрики", duty: {application: [пресс, шнек, press, screw], load_torque_nm: 1400, torque_nm: 1750, speed_rpm: 60, shaft1_mm: 70, shaft2_mm: 65, lubrication_free: true}, may: {driver: electric_motor, task: coupling}}
- {language: ru, text: "Добрый день!\n\nПо паспорту у окорочного барабана 980 об/мин на валу двигателя, а на шильдике выбито 1480, кому верить, не знаем. Мощность 160 кВт, валы 90 и 85.\n\nДревесно-подготовительный цех", duty: {application: [окороч, барабан, debark, drum], power_kw: 160, shaft1_mm: 90, shaft2_mm: 85}, may: {driver: electric_motor, speed_rpm: [980, 1480], task: coupling}, asks: true}
- {language: ru, text: "Здравствуйте.\n\nДля вертикальной мешалки реагентного хозяйства нужна муфта: 3 кВт, 950 об/мин, валы 32 и 30 мм. Возможны брызги гипохлорита натрия. Работа 24 часа в сутки, 365 дней.\n\nЦех водоподготовки", duty: {application: [мешал, mix, agitat], vertical: true, power_kw: 3, speed_rpm: 950, shaft1_mm: 32, shaft2_mm: 30, medium: [гипохлорит, hypochlor]}, may: {corrosion_resistant: true, task: coupling}}
- {language: ru, text: "Добрый день!\n\nПри заклинивании вальцов плющилки муфта должна срезаться и разъединить привод, а не тянуть дальше. Двигатель 30 кВт, 980 об/мин, вал 60; у плющилки вал 55.\n\nКомбикормовый цех, доб. 214", duty: {application: [вальц, плющ, roll, mill], fail_safe: false, power_kw: 30, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 55}, may: {driver: electric_motor, task: coupling}}
- {language: ru, text: "Добрый день.\n\nНа карусель укупорки (6000 бутылок в час) нужна беззазорная предохранительная муфта. Срабатывание при 150 Нм, повторное включение строго в том же положении. Вал 32 мм, 50 об/мин, на муфту крепится зубчатый шкив.\n\nСлужба КИПиА", duty: {task: torque_limiter, application: [укупор, карусел, capp], backlash_free: true, set_torque_nm: 150, limiter_kind: synchronous, shaft1_mm: 32, speed_rpm: 50, drive_element: pulley}, may: {}}
- {language: ru, text: "Добрый день!\n\nРычаг баллера руля хотим закрепить двумя зажимными кольцами, установленными последовательно. Вал 120 мм, момент 16 000 Нм, коэффициент формы ступицы 0,8.\n\nСудоремонтный завод, техбюро", duty: {task: clamping_set, rings: 2, shaft1_mm: 120, torque_nm: 16000, hub_shape_factor: 0.8}, may: {application: [рул, баллер, rudder]}}
- {language: ru, text: "Добрый день!\n\nКафедре для учебного стенда нужен измеритель крутящего момента на 50 Нм, частота вращения до 6000 об/мин, точность 0,1 % от диапазона. Бюджет 2026 года, аудитория 312.\n\nКафедра электропривода", duty: {task: torque_meter, torque_nm: 50, speed_rpm: 6000, accuracy_percent: 0.1}, may: {application: [стенд, test]}}
- {language: ru, text: "ВА160M6  1Ex d IIB T4 Gb\n15 кВт 970 мин-1 660 В\nвыходной конец 48х110\nмешалка спиртового бака, вал 50", duty: {power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 50, application: [мешал, mix, agitat], gas_group: IIB, temperature_class: T4}, may: {driver: electric_motor, motor_frame: 160M, atex_zone: 1, medium: [спирт, alcohol], task: coupling}}
- {language: ru, text: "Дизель Д-245\nМощность 105 л.с.\nНоминальная частота 2200 об/мин\nМакс. момент 385 Нм\nОбъём 4,75 л\nНагрузка: оросительный насос, вал 42", duty: {driver: combustion_engine, power_kw: 77.228, speed_rpm: 2200, application: [насос, pump], shaft2_mm: 42}, may: {drive_peak_nm: 385, task: coupling}}
- {language: ru, text: "Муфта предохранительная\nОборудование: тестоделитель\nМомент срабатывания: 95 Н·м\nЧастота: 85 об/мин\nСоединение: вал-вал, 25/28", duty: {task: torque_limiter, application: [тестодел, dough], set_torque_nm: 95, speed_rpm: 85, drive_element: coupling, shaft1_mm: 25, shaft2_mm: 28}, may: {}}
- {language: ru, text: "Подруливающее устройство катера, электромотор 45 кВт на 1760 об/мин. Со стороны мотора 55 мм, со стороны колонки 45.", duty: {application: [подрулив, thruster], driver: electric_motor, power_kw: 45, speed_rpm: 1760, shaft1_mm: 55, shaft2_mm: 45}, may: {task: coupling}}
- {language: ru, text: "Льномялка старая, привод 7,5 киловатт, 960 оборотов. Ведомый вал 45, ведущий 38, толчки лёгкие.", duty: {application: [льномял, мял, flax], power_kw: 7.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 45, shock: light}, may: {task: coupling}}
- {language: ru, text: "Добрый день!\n\nНа рыбзаводе в скороморозильном туннеле № 4 меняем муфту конвейера. Там постоянно минус 35. Привод 2,2 кВт, 940 об/мин, валы 28 и 30 мм.\n\nХолодильный цех", duty: {application: [конвейер, convey], min_temperature_c: -35, power_kw: 2.2, speed_rpm: 940, shaft1_mm: 28, shaft2_mm: 30}, may: {temperature_c: -35, task: coupling}}
- {language: ru, text: "мотопомпа бензиновая 9 л.с. 3600 об валы 25 и 20", duty: {driver: combustion_engine, application: [помп, pump, насос], power_kw: 6.62, speed_rpm: 3600, shaft1_mm: 25, shaft2_mm: 20}, may: {torsional_vibration: true, task: coupling}}
- {language: ru, text: "габарит IEC 225S 37кВт 1475об на мешалку с валом 55", duty: {motor_frame: 225S, power_kw: 37, speed_rpm: 1475, application: [мешал, agitat, mix], shaft2_mm: 55}, may: {driver: electric_motor, shaft1_mm: 60, task: coupling}}
- {language: ru, text: "Двигатель весит две тонны, двигать его ради замены упругого элемента мы не будем. Воздуходувка 250 кВт, 1490 об/мин, валы 100 и 90.", duty: {element_change_in_place: true, application: [воздуходув, blow], power_kw: 250, speed_rpm: 1490, shaft1_mm: 100, shaft2_mm: 90}, may: {driver: electric_motor, task: coupling}}
- {language: ru, text: "Возле сушильного барабана до 80 градусов, осевой ход вала 2,5 мм. Момент 3,2 кН·м, скорость 75 об/мин.", duty: {application: [сушил, барабан, dry, drum], temperature_c: 80, axial_mm: 2.5, torque_nm: 3200, speed_rpm: 75}, may: {task: coupling}}
- {language: ru, text: "Добрый вечер.\nЯ завхоз бассейна, у нас гремит насос фильтрации. На моторе 7,5 кВт и 2900 об/мин, валы слесарь намерил 32 и 28. Дети приходят с 1 сентября.\nСпортшкола № 4", duty: {application: [насос, pump], power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 32, shaft2_mm: 28}, may: {driver: electric_motor, task: coupling}}
- {language: ru, text: "Тип: дизельный, 4 цил., 4,75 л\nМощность 90 кВт при 2200 об/мин\nМаховик SAE 11,5\nНагрузка: винтовой компрессор, вал 50 мм\nЗав. № 603118", duty: {driver: combustion_engine, power_kw: 90, speed_rpm: 2200, sae_flange: '11.5', application: [компрессор, compress], shaft2_mm: 50}, may: {flange_mounted: true, torsional_vibration: true, task: coupling}}
- {language: ru, text: "фрикционная предохранительная под звездочку цепи 300Нм вал 40", duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 300, shaft1_mm: 40}, may: {}}
- {language: ru, text: "Какой клампекс взять на вал 28 мм и 240 Нм? При затяжке ступица не должна уезжать по оси.", duty: {family: clampex, shaft1_mm: 28, torque_nm: 240, hub_must_not_shift: true}, may: {task: clamping_set}}
- {language: ru, text: "магнитная муфта насос 7,5квт 2900об стакан нерж 16 бар", duty: {task: magnetic_coupling, application: [насос, pump], power_kw: 7.5, speed_rpm: 2900, shroud: stainless_steel, pressure_bar: 16}, may: {}}
- {language: ru, text: "навозный транспортер 850Нм 14об 50/55 мороз до -30", duty: {application: [транспорт, convey], torque_nm: 850, speed_rpm: 14, shaft1_mm: 50, shaft2_mm: 55, min_temperature_c: -30}, may: {task: coupling}}
- {language: ru, text: "ротекс на 7,5 кВт 1440 об/мин 38/32 ступицы стальные", duty: {power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 32, hub_material: steel}, may: {family: rotex, task: coupling}}
- {language: ru, text: "гранулятор 110квт 1485об/мин кэф запаса 2", duty: {application: [гранул, granul, pellet], power_kw: 110, speed_rpm: 1485, service_factor: 2}, may: {task: coupling}}
- {language: ru, text: "шредер 37 кВт 980 об/мин тяжёлые удары 65 на 70", duty: {application: [шредер, shred], power_kw: 37, speed_rpm: 980, shock: heavy, shaft1_mm: 65, shaft2_mm: 70}, may: {task: coupling}}
- {language: ru, text: "градирня, вентилятор 30 кВт, 730 об/мин, несоосность 0,8 мм", duty: {application: [вентилят, fan], power_kw: 30, speed_rpm: 730, radial_mm: 0.8}, may: {task: coupling}}
- {language: ru, text: "Подойдёт ли ROTEX 65 на глиномешалку 45 кВт, 735 об/мин? Валы 75 и 70.", duty: {application: [мешал, mix], power_kw: 45, speed_rpm: 735, shaft1_mm: 75, shaft2_mm: 70}, may: {family: rotex, size: '65', task: coupling}}
- {language: ru, text: "Эскалатор, 15 кВт, 960 об/мин, валы 48/45. При разрушении упругого элемента момент должен передаваться дальше.", duty: {application: [эскалатор, escalat], power_kw: 15, speed_rpm: 960, shaft1_mm: 48, shaft2_mm: 45, fail_safe: true}, may: {task: coupling}}
- {language: ru, text: "Делаю самодельную пилораму, бензиновый мотор 15 лошадиных сил, 3600 оборотов. Вал мотора 25 мм, пилы 30.", duty: {application: [пил, saw], driver: combustion_engine, power_kw: 11.033, speed_rpm: 3600, shaft1_mm: 25, shaft2_mm: 30}, may: {torsional_vibration: true, task: coupling}}
- {language: ru, text: "Паровая турбина мощностью 0,8 МВт вращает нагнетатель на 5200 об/мин. Концы валов по 80 мм.", duty: {driver: turbine, power_kw: 800, application: [нагнетател, blow, compress], speed_rpm: 5200, shaft1_mm: 80, shaft2_mm: 80}, may: {task: coupling}}
- {language: ru, text: "Вальцы для резины, 160 кВт, 740 об/мин. Коэффициент эксплуатации возьмите 1,75, пусков не больше трёх в час.", duty: {application: [вальц, roll, mill], power_kw: 160, speed_rpm: 740, service_factor: 1.75, starts_per_hour: 3}, may: {task: coupling}}
- {language: ru, text: "Нужна муфта на флотомашину, 30 кВт. Обороты то ли 750, то ли 1000, табличка стёрта.", duty: {application: [флот, flot], power_kw: 30}, may: {speed_rpm: [750, 1000], task: coupling}, asks: true}
- {language: ru, text: "Приветствую.\n\nНа картонной фабрике гидроразбиватель с шестиполюсным двигателем 110 кВт. Вал двигателя 80 мм, ротора 90 мм. Работаем в 3 смены, 2 пуска в час. Подскажите типоразмер.\n\nСлужба ремонта", duty: {application: [разбивател, pulp], power_kw: 110, shaft1_mm: 80, shaft2_mm: 90, starts_per_hour: 2}, may: {driver: electric_motor, speed_rpm: [930, 1000], task: coupling}}
- {language: ru, text: "АИР180М4 У2\n3ф ~50 Гц 380/660 В\n30 кВт 1470 об/мин\n56,3/32,5 А КПД 91,5%\nIP55 190 кг\nпривод конвейера, вал редуктора 45", duty: {power_kw: 30, speed_rpm: 1470, application: [конвейер, convey], shaft2_mm: 45}, may: {driver: electric_motor, motor_frame: 180M, shaft1_mm: [48, 55], task: coupling}}
- {language: ru, text: "Здравствуйте!\n\nНа щековой дробилке при попадании недробимого куска момент со стороны нагрузки доходит до 6 кНм. Двигатель 110 кВт, 590 об/мин, валы по 100 мм. Что посоветуете?\n\nМеханик карьера", duty: {application: [дробил, crush], load_peak_nm: 6000, power_kw: 110, speed_rpm: 590, shaft1_mm: 100, shaft2_mm: 100}, may: {driver: electric_motor, shock: heavy, task: coupling}}
- {language: ru, text: "Чтобы снизить шум станции, хотим демпфирующие рейки под двигатель габарита 180L.", duty: {task: hydraulics, component: damping_rod, motor_frame: 180L}, may: {driver: electric_motor, shaft1_mm: 48, family: damping-rod}}
- {language: ru, text: "Поз. 14 — втулка зажимная\nВал: Ø80 h8\nМкр: 5200 Н·м\nFос: 30 кН\nСмещение ступицы при затяжке: не допускается\nКол-во: 6", duty: {task: clamping_set, shaft1_mm: 80, torque_nm: 5200, axial_force_kn: 30, hub_must_not_shift: true}, may: {}}
- {language: ru, text: "Уважаемые партнёры!\n\nДля чесальной машины 1987 года выпуска ищем муфту. Двигатель 5,5 кВт, 950 об/мин, вал 38 мм; вал машины 35 мм. По месту диаметр муфты не больше 100 мм.\n\nПрядильная фабрика", duty: {application: [чесал, card], power_kw: 5.5, speed_rpm: 950, shaft1_mm: 38, shaft2_mm: 35, max_outer_diameter_mm: 100}, may: {driver: electric_motor, task: coupling}}
- {language: en, text: "screw conveyor 5.5kw 96rpm at the cplg, 50 into 45", duty: {application: [screw, convey], power_kw: 5.5, speed_rpm: 96, shaft1_mm: 50, shaft2_mm: 45}, may: {task: coupling}}
- {language: en, text: "7-1/2 HP 1760 RPM gear pump 1-3/8 x 7/8 in shafts", duty: {power_kw: 5.593, speed_rpm: 1760, application: [pump], shaft1_mm: 34.925, shaft2_mm: 22.225}, may: {task: coupling}}
- {language: en, text: "encoder coupling 10mm x 3/8\"", duty: {shaft1_mm: 10, shaft2_mm: 9.525}, may: {task: coupling, servo_drive: encoder, application: [encod], backlash_free: true}}
- {language: en, text: "286T 30hp 1770rpm to a vacuum pump w/ 1-5/8\" shaft", duty: {power_kw: 22.371, speed_rpm: 1770, application: [pump, vacuum], shaft2_mm: 41.275}, may: {task: coupling, driver: electric_motor, motor_frame: 286T, shaft1_mm: 47.625}}
- {language: en, text: "hyd motor -> auger, 900 Nm 160 rpm, 40mm / 50mm", duty: {driver: hydraulic_motor, application: [auger, screw], torque_nm: 900, speed_rpm: 160, shaft1_mm: 40, shaft2_mm: 50}, may: {task: coupling}}
- {language: en, text: "ID fan 0.8MW 745rpm motor side 130 fan side 140", duty: {application: [fan], power_kw: 800, speed_rpm: 745, shaft1_mm: 130, shaft2_mm: 140}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "I run a small cider press and the coupling on the apple mill has given up. The motor says 4 kW and 1440 rpm, and my calipers read 28 mm on the motor and 25 mm on the mill.", duty: {application: [mill], power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 25}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "The coupling sits after a 20:1 gearbox, between its 60 mm output and the 65 mm head shaft of a chain conveyor. The motor is 7.5 kW at 1460 rpm.", duty: {speed_rpm: 73, shaft1_mm: 60, shaft2_mm: 65, application: [convey, chain]}, may: {task: coupling, driver: electric_motor, power_kw: 7.5, gear_ratio: 20, torque_nm: [900, 1000]}}
- {language: en, text: "We have three identical sludge presses, each 9.2 kW at 1450 rpm, and need six couplings including spares. Shafts are 38 mm all round.", duty: {application: [press], power_kw: 9.2, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling, medium: [sludge]}}
- {language: en, text: "Fitters are fed up with sliding the motor back every time the spider wears. Is there a type where they would not have to, for 37 kW, 1478 rpm, 60 and 55 mm?", duty: {element_change_in_place: true, power_kw: 37, speed_rpm: 1478, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Cotton gin fan, fifty horsepower, 1770 rpm. Both shafts mic at 2.125 inches with keyseats.", duty: {application: [fan], power_kw: 37.285, speed_rpm: 1770, shaft1_mm: 53.975, shaft2_mm: 53.975, keyway: true}, may: {task: coupling}}
- {language: en, text: "A little 13 hp petrol engine with a 1 inch crank drives my log splitter pump at 3600 rpm. The pump shaft is half an inch.", duty: {driver: combustion_engine, power_kw: 9.694, shaft1_mm: 25.4, speed_rpm: 3600, application: [pump, split], shaft2_mm: 12.7}, may: {task: coupling, hydrostatic: true, torsional_vibration: true}}
- {language: en, text: "I was told the torque is 900, not sure in what units. It is a rotary feeder at 40 rpm with 50 mm shafts.", duty: {application: [feed], speed_rpm: 40, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling, torque_nm: 900}, asks: true}
- {language: en, text: "Weight matters on this one, so aluminium hubs. It is a portable grout pump, 2.2 kW and 2840 rpm, 24 mm driving and 20 mm driven.", duty: {hub_material: aluminium, application: [pump], power_kw: 2.2, speed_rpm: 2840, shaft1_mm: 24, shaft2_mm: 20}, may: {task: coupling, medium: [grout]}}
- {language: en, text: "On overload the extruder must disconnect completely and spin free until someone resets it. Release torque 1.5 kNm, 1480 rpm, shaft to shaft 55 and 50 mm.", duty: {task: torque_limiter, application: [extru], limiter_kind: free_running, set_torque_nm: 1500, speed_rpm: 1480, shaft1_mm: 55, shaft2_mm: 50}, may: {drive_element: coupling}}
- {language: en, text: "Is there a torque limiter that only trips a switch but keeps holding the load? It is for a stage hoist, 35 mm shaft, set to 220 Nm.", duty: {task: torque_limiter, limiter_kind: signal_only, application: [hoist], shaft1_mm: 35, set_torque_nm: 220}, may: {}}
- {language: en, text: "Which clamping element takes 2 kNm on a 60 mm shaft if the hub is 130 mm outside and has a yield strength of 250 MPa?", duty: {task: clamping_set, torque_nm: 2000, shaft1_mm: 60, hub_outer_mm: 130, hub_yield_mpa: 250}, may: {family: clampex}}
- {language: en, text: "Our shaft is a tube, 80 mm outside and 40 mm inside, and needs a locking assembly for 3000 Nm. The tube steel yields at 355 N/mm².", duty: {task: clamping_set, shaft1_mm: 80, shaft_bore_mm: 40, torque_nm: 3000, shaft_yield_mpa: 355}, may: {family: clampex, shrink_disc: false}}
- {language: en, text: "I need a telescopic cardan shaft that closes to 300 mm and opens to 420 mm. It works at 15 degrees, 30 Nm and 500 rpm.", duty: {task: joint, telescopic: true, min_length_mm: 300, max_length_mm: 420, angular_deg: 15, torque_nm: 30, speed_rpm: 500}, may: {family: joint, double_joint: true}}
- {language: en, text: "Have you a magnetic coupling for a lab stirrer, 3 Nm at 600 rpm, with the vessel at 10 bar?", duty: {task: magnetic_coupling, application: [stirr, mix, agitat], torque_nm: 3, speed_rpm: 600, pressure_bar: 10}, may: {family: minex-s}}
- {language: en, text: "I have to get 25 kW of heat out of 120 l/min of oil at 55 °C. Tower water is available at 22 °C.", duty: {task: hydraulics, component: cooler, cooling_power_kw: 25, oil_flow_l_min: 120, oil_temperature_c: 55, coolant: water, water_temperature_c: 22}, may: {medium: [oil, water]}}
- {language: en, text: "Subject: Re: Re: debarker\n\nIgnore the 1200 rpm in my last mail, that was the old motor. The new one is 100 hp at 1780 rpm with a 2-7/8 in shaft; the debarker side is 3 in. It's outdoors and drops to -22 °F in January.\n\nMillwright shop", duty: {power_kw: 74.57, speed_rpm: 1780, shaft1_mm: 73.025, shaft2_mm: 76.2, min_temperature_c: -30, application: [debark, wood]}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hi,\n\nThe hospital's air handling unit 7 is getting a direct drive fan. 160L motor, 15 kW, 1465 rpm; fan shaft 40 mm. Access is poor, so we want nothing that needs lubricating. Work order 55-20931.\n\nMany thanks,\nEstates Department", duty: {application: [fan], motor_frame: 160L, power_kw: 15, speed_rpm: 1465, shaft2_mm: 40, lubrication_free: true}, may: {task: coupling, driver: electric_motor, shaft1_mm: 42}}
- {language: en, text: "Hello,\n\nWe are packaging a biogas CHP set. The gas engine delivers 250 kW at 1500 rpm through a 14 inch SAE flywheel to a two-bearing generator with a 75 mm shaft. Could you propose a highly flexible coupling?\n\nProject office\nwww.example.com", duty: {driver: combustion_engine, power_kw: 250, speed_rpm: 1500, sae_flange: '14', application: [generat], shaft2_mm: 75}, may: {task: coupling, flange_mounted: true, torsionally_rigid: false, torsional_vibration: true, family: bowex-elastic}}
- {language: en, text: "Hi,\n\nStores have a ROTEX 42 on the shelf (bin 17C). Before I book it out, is it up to a 22 kW, 1465 rpm gear pump, with shafts of 48 and 35 mm?\n\nThanks\nNight shift fitter", duty: {family: rotex, size: '42', power_kw: 22, speed_rpm: 1465, application: [pump], shaft1_mm: 48, shaft2_mm: 35}, may: {task: coupling}}
- {language: en, text: "Hello,\n\nI look after the machinery at a heritage watermill. We are adding an electric motor for dry summers: 7.5 kW, with the coupling turning at 120 rpm. It needs to be thrown out of engagement, at rest, when the wheel is in use. Both shafts are 2 inches.\n\nWith thanks,\nVolunteer engineer", duty: {driver: electric_motor, power_kw: 7.5, speed_rpm: 120, shiftable: true, shaft1_mm: 50.8, shaft2_mm: 50.8}, may: {task: coupling, application: [mill]}}
- {language: en, text: "Afternoon,\n\nCustomer's note reads \"granulator, 55, 1480, 65/60\". That's all I have and he is on holiday until the 19th. Can we select a coupling from that?\n\nTrade counter", duty: {application: [granul]}, may: {task: coupling, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60, power_kw: 55}, asks: true}
- {language: en, text: "Hi,\n\nFollowing invoice 90417 (paid on Friday), we have another job. Industrial laundry, washing machine drum drive, 11 kW at 960 rpm. It changes direction constantly and starts twice a minute. 42 mm shafts on both sides.\n\nBest,\nService Coordinator", duty: {application: [wash, laundr], power_kw: 11, speed_rpm: 960, reversing: true, starts_per_hour: 120, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}
- {language: en, text: "Hello,\n\nWe maintain escalators for the metro. Specification 14.3 says the coupling shall still transmit torque after loss of the elastomer. Drive data: 15 kW, 975 rpm, shafts 48 mm and 40 mm. Quantity 26.\n\nKind regards,\nAsset Renewals", duty: {fail_safe: true, power_kw: 15, speed_rpm: 975, shaft1_mm: 48, shaft2_mm: 40}, may: {task: coupling, application: [escalat]}}
- {language: en, text: "Good afternoon,\n\nWe manufacture conveyor pulleys. For a 630 mm drum we need locking assemblies on a 120 mm shaft, each carrying 11 kNm of torque and a bending moment of 2500 Nm. They have to be self-centring. Quantity 8.\n\nDrawing Office", duty: {task: clamping_set, shaft1_mm: 120, torque_nm: 11000, bending_moment_nm: 2500, self_centring: true}, may: {family: clampex, application: [convey, pulley, drum], shrink_disc: false, drive_element: pulley}}
- {language: en, text: "Hi,\n\nThe keyway on our flywheel keeps wallowing out, so we want to bore it for a CLAMPEX. Shaft is 2-1/2 in, torque 1,800 lb-ft, axial load 10 kN. The hub measures 6 in outside.\n\nThank you,\nToolroom, Stamping Plant 2", duty: {task: clamping_set, shaft1_mm: 63.5, torque_nm: 2440.5, axial_force_kn: 10, hub_outer_mm: 152.4}, may: {family: clampex, application: [flywheel, stamp], keyway: false, shrink_disc: false}}
- {language: en, text: "Dear Sirs,\n\nOn our edge banding machine the glue roller moves, so we need an extendable shaft with universal joints, 250 mm compressed and 330 mm extended. Power 0,37 kW, speed 180 rpm, angle up to 25°, bores 14 mm. Annual need 150 pcs.\n\nStrategic Purchasing", duty: {task: joint, telescopic: true, min_length_mm: 250, max_length_mm: 330, power_kw: 0.37, speed_rpm: 180, angular_deg: 25, shaft1_mm: 14}, may: {family: joint, shaft2_mm: 14, double_joint: true, application: [roll, band, wood], medium: [glue]}}
- {language: en, text: "Hello,\n\nOur isocyanate metering pump leaks at the seal every 3 months. We'd like to convert it to a magnetic coupling with a stainless steel containment shroud. The motor is 4 kW, 1450 rpm, 28 mm shaft; the pump shaft is 20 mm. System pressure is 16 bar.\n\nFoam Plant Engineering", duty: {task: magnetic_coupling, application: [pump], shroud: stainless_steel, power_kw: 4, speed_rpm: 1450, shaft1_mm: 28, shaft2_mm: 20, pressure_bar: 16}, may: {family: minex-s, driver: electric_motor, medium: [isocyan]}}
- {language: en, text: "Morning,\n\nWe're building 5 power packs for dock levellers and need aluminium bellhousings. Motors are 100L, 3 kW, 1430 rpm. Could you tell us which one fits?\n\nCheers,\nHydraulics Workshop", duty: {task: hydraulics, component: bellhousing, component_material: aluminium, motor_frame: 100L, power_kw: 3, speed_rpm: 1430}, may: {family: bellhousing, driver: electric_motor, shaft1_mm: 28, application: ["power pack", dock, hydraul]}}
- {language: en, text: "Dear Sir,\n\nOur dredger's hydraulics overheat. We need a seawater-cooled oil cooler to remove 40 kW. Oil flow is 150 l/min, entering at 65 °C; the sea is 28 °C at its warmest. Line pressure 10 bar.\n\nFleet Superintendent", duty: {task: hydraulics, component: cooler, coolant: salt_water, cooling_power_kw: 40, oil_flow_l_min: 150, oil_temperature_c: 65, water_temperature_c: 28, pressure_bar: 10}, may: {medium: [oil, sea, salt], application: [dredg]}}
- {language: en, text: "Hello,\n\nThe lock gate hydraulics are sluggish on winter mornings. Please offer a 1.5 kW immersion heater for the 400 litre tank. There is 600 mm of room for the element, and the supply is 400 V.\n\nWaterways Maintenance, Depot 6", duty: {task: hydraulics, component: heater, heater_power_w: 1500, tank_volume_l: 400, immersion_depth_mm: 600}, may: {family: tank-heater, application: [gate, lock]}}
- {language: en, text: "Hi,\n\nOur scrap shear needs a fan-type oil cooler, as there's no water on site. Heat load is 15 kW, flow 30 US gpm, oil in at 140 °F, and the air reaches 95 °F.\n\nThanks,\nYard Manager\n555-0172", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 15, oil_flow_l_min: 113.56, oil_temperature_c: 60, temperature_c: 35}, may: {family: oac, medium: [oil], application: [shear]}}
- {language: en, text: "Off the gearmotor tag:\nP 4.0 kW  n1 1440 rpm  n2 60 rpm  i 24\nOutput shaft 50 mm  Oil 2.3 l\nCoupling goes from the output to a screw conveyor, 50 mm", duty: {speed_rpm: 60, shaft1_mm: 50, shaft2_mm: 50, application: [convey, screw]}, may: {task: coupling, driver: electric_motor, power_kw: 4, gear_ratio: 24, torque_nm: [590, 640]}}
- {language: en, text: "Ex motor 132S  5,5 kW  1455/min  400V 11,2A\nII 3D Ex tc IIIB T125°C Dc\nfor rotary valve, shaft 35 mm", duty: {motor_frame: 132S, power_kw: 5.5, speed_rpm: 1455, gas_group: IIIB, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor, atex_zone: 22, shaft1_mm: 38, application: [valve, rotary, feed], temperature_class: [T125, T125°C]}}
- {language: en, text: "Orbital hydraulic motor, 200 cc/rev\nCont. torque 510 Nm\nSpeed 375 rpm\nShaft 32 mm keyed\nCoupling wanted to a sweeper brush, 35 mm", duty: {driver: hydraulic_motor, torque_nm: 510, speed_rpm: 375, shaft1_mm: 32, shaft2_mm: 35, keyway: true}, may: {task: coupling, application: [sweep, brush]}}
- {language: en, text: "Mag-drive coupling spec\nTorque: 45 Nm\nSpeed: 1450 rpm\nFluid: toluene\nContainment shell: PEEK\nHazardous area: zone 1", duty: {task: magnetic_coupling, torque_nm: 45, speed_rpm: 1450, medium: [toluene], shroud: peek, atex_zone: 1}, may: {family: minex-s}}
- {language: en, text: "frame 225M, 45 kW, 4P, lobe blower w/ 55 shaft", duty: {motor_frame: 225M, power_kw: 45, shaft2_mm: 55, application: [blow]}, may: {task: coupling, driver: electric_motor, speed_rpm: [1400, 1500], shaft1_mm: 60}}
- {language: en, text: "servo 6.4 Nm cont / 19 Nm peak, 3000 rpm, 19→14, zero lash", duty: {driver: servo, torque_nm: 6.4, drive_peak_nm: 19, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 14, backlash_free: true}, may: {task: coupling, servo_drive: positioning}}
- {language: en, text: "OD max 80mm!! 7.5kW 2900rpm 28/28", duty: {max_outer_diameter_mm: 80, power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}}
- {language: en, text: "tannery drum 15kw 415v 28A 960rpm", duty: {power_kw: 15, speed_rpm: 960, application: [drum, tann]}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "hyd motor 380Nm 220rpm to salt spreader, 32 / 35", duty: {driver: hydraulic_motor, torque_nm: 380, speed_rpm: 220, shaft1_mm: 32, shaft2_mm: 35}, may: {task: coupling, application: [spread], medium: [salt]}}
- {language: en, text: "offset 0.4mm angle 0.8deg 18.5kW 1465rpm 48-48", duty: {radial_mm: 0.4, angular_deg: 0.8, power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}}
- {language: en, text: "4kW 1440rpm motor thru 20:1 box, coupling on output, 50/50", duty: {speed_rpm: 72, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor, power_kw: 4, torque_nm: [470, 535], gear_ratio: 20}}
- {language: en, text: "locking assy self centering d=45 900 Nm + 12 kN thrust", duty: {task: clamping_set, self_centring: true, shaft1_mm: 45, torque_nm: 900, axial_force_kn: 12}, may: {}}
- {language: en, text: "It's for a theatre stage lift, so it must go on transmitting torque even if the rubber bit fails. 7.5 kW, 1455 rpm, 38 mm shafts.", duty: {fail_safe: true, power_kw: 7.5, speed_rpm: 1455, shaft1_mm: 38, shaft2_mm: 38, application: [lift, stage, hoist, elevat]}, may: {task: coupling}}
- {language: en, text: "What fits a 125 HP, 3,560 RPM motor on a multistage pump at a desalination plant? Shafts are 2.375 and 1.875 inches and it has to stand up to corrosion from salt spray.", duty: {power_kw: 93.21, speed_rpm: 3560, application: [pump], shaft1_mm: 60.325, shaft2_mm: 47.625, corrosion_resistant: true}, may: {task: coupling, driver: electric_motor, medium: [salt, sea]}}
- {language: en, text: "Thermal growth pushes the shafts together by 2 mm and there's about 0.5 mm of parallel offset. The drive is a 45 kW flue gas fan at 985 rpm, 75 and 70 mm.", duty: {axial_mm: 2, radial_mm: 0.5, power_kw: 45, application: [fan], speed_rpm: 985, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling}}
- {language: en, text: "so its a car wash brush, point five five kilowatts, about 90 rpm at the brush where the coupling is and both shafts are 25 millimetres", duty: {power_kw: 0.55, speed_rpm: 90, shaft1_mm: 25, shaft2_mm: 25}, may: {task: coupling, application: [brush, wash]}}
- {language: en, text: "The old motor was 30 kW but we've gone up to 37 kW, still 1475 rpm. New shaft is 60 mm, the granulator stays at 55.", duty: {power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55, application: [granul]}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Weight matters on this airport ground cart, so aluminium hubs please. 9 kW at 3600 rpm, 25 mm driving and 22 mm driven.", duty: {hub_material: aluminium, power_kw: 9, speed_rpm: 3600, shaft1_mm: 25, shaft2_mm: 22}, may: {task: coupling, application: [cart]}}
- {language: en, text: "I don't want anything torsionally rigid, it has to be flexible to cushion the vibrating screen. 22 kW, 970 rpm, moderate shocks, 55 and 60 mm.", duty: {torsionally_rigid: false, application: [screen], power_kw: 22, speed_rpm: 970, shock: medium, shaft1_mm: 55, shaft2_mm: 60}, may: {task: coupling, torsional_vibration: true}}
- {language: en, text: "Restoring a narrowboat with a little 28 hp diesel. Where the coupling goes, the prop shaft turns at 1200 rpm and is 1.5 inch, same as the gearbox stub.", duty: {driver: combustion_engine, power_kw: 20.88, speed_rpm: 1200, shaft1_mm: 38.1, shaft2_mm: 38.1}, may: {task: coupling, application: [prop, boat, marine], torsional_vibration: true}}
- {language: en, text: "Rotor inertia 12.5 kg·cm², load inertia 38 kg·cm², servo rated at 11 Nm with a 33 Nm peak. It positions a laser cutter gantry at 2500 rpm, 24 mm to 20 mm.", duty: {drive_inertia_kgm2: 0.00125, load_inertia_kgm2: 0.0038, driver: servo, torque_nm: 11, drive_peak_nm: 33, speed_rpm: 2500, shaft1_mm: 24, shaft2_mm: 20}, may: {task: coupling, servo_drive: positioning, backlash_free: true, application: [laser, gantry, position, cutter]}}
- {language: en, text: "The guard only leaves 130 mm of diameter and I can't change it. Industrial laundry extractor, 18.5 kW, 1470 rpm, 20 starts per hour, 48 mm shafts.", duty: {max_outer_diameter_mm: 130, application: [laundr, extract, wash, centrifug], power_kw: 18.5, speed_rpm: 1470, starts_per_hour: 20, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}}
- {language: en, text: "On overload at 90 Nm the limiter should only trip a switch, it mustn't drop the load. Shaft is 28 mm, 35 rpm.", duty: {task: torque_limiter, set_torque_nm: 90, limiter_kind: signal_only, shaft1_mm: 28, speed_rpm: 35}, may: {}}
- {language: en, text: "My shaft is a tube, 60 mm outside and 30 mm inside, yield 420 N/mm². Which clamping set holds a gear on it at 1,400 Nm?", duty: {task: clamping_set, shaft1_mm: 60, shaft_bore_mm: 30, shaft_yield_mpa: 420, torque_nm: 1400}, may: {application: [gear]}}
- {language: en, text: "Hi folks,\n\nSaw your booth (#1432) at the show. We build about 60 feed mixers a year and would like to standardize on one coupling. Can you tell me what you'd use?\n\nThanks,\nVP Engineering\n(402) 555-0119", duty: {application: [mix]}, may: {task: coupling}, asks: true}
- {language: en, text: "hi\n\nneed coupling for the slurry stirrer on the dairy. motor 11kw 1450. both shafts 42mm. old one rusted solid so something that wont corrode\n\nSent from my iPhone", duty: {application: [stirr, agitat, mix], power_kw: 11, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 42, corrosion_resistant: true}, may: {task: coupling, driver: electric_motor, medium: [slurry]}}
- {language: en, text: "Bonjour,\n\nWe manufacture grape presses since 1962. For the new model we search an elastic coupling, 2,2 kW at 1 420 tr/min, shafts of 28 and 25 mm. The machine turns in the two directions and starts 30 times per hour.\n\nCordialement,\nBureau d'études", duty: {application: [press], power_kw: 2.2, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 25, reversing: true, starts_per_hour: 30}, may: {task: coupling, torsionally_rigid: false}}
- {language: en, text: "Hola,\n\nIn our copper concentrator (3,200 m above sea level) we must change the coupling of a flotation cell agitator. Vertical shaft, 132 kW, 990 rpm, diameters 80 and 85 mm. Our standard asks for service factor 2.\n\nSaludos,\nMaintenance Planning", duty: {application: [agitat, flotat, mix], vertical: true, power_kw: 132, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 85, service_factor: 2}, may: {task: coupling}}
- {language: en, text: "Hi,\n\nWe're a startup of 6 people building a test bench for EV motors. Need a torsionally stiff, backlash-free coupling good for 350 Nm and 12,000 rpm. The device under test has a 35 mm shaft and the dyno 40 mm. Budget is around $900.\n\nCo-founder\nhardware@example.com", duty: {torsionally_rigid: true, backlash_free: true, torque_nm: 350, speed_rpm: 12000, shaft1_mm: 35, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor, application: [test, dyno]}}
- {language: en, text: "Dear Sir,\n\nOur spinning mill requires coupling for carding machine. Motor is 7.5 HP, 4 pole, 50 Hz, 400 V. Motor shaft 38 mm, machine shaft 32 mm. Load is smooth with only light shocks. Please do the needful.\n\nAsst. General Manager (Utility)\nGazipur", duty: {application: [card, spinn, textil], power_kw: 5.593, shaft1_mm: 38, shaft2_mm: 32, shock: light}, may: {task: coupling, driver: electric_motor, speed_rpm: [1400, 1500]}}
- {language: en, text: "Hi,\n\nOn order 4500183377 you supplied couplings for our 55 kW fans and they've been fine. This enquiry is for something different: a dosing pump of 0.25 kW, 1380 rpm, 14 mm motor shaft and 12 mm pump shaft.\n\nThanks,\nSite Buyer, Energy from Waste", duty: {application: [pump], power_kw: 0.25, speed_rpm: 1380, shaft1_mm: 14, shaft2_mm: 12}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hi there,\n\nI need a coupling for the asphalt plant's drying drum. I'm told the drive is 45,000 kW at 1470 rpm, with 60 mm shafts. Could you get back to me before Friday?\n\nPurchasing Trainee", duty: {application: [dry, drum], speed_rpm: 1470, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling, power_kw: [45, 45000]}, asks: true}
- {language: en, text: "Hello,\n\nOur forging press has M64 tie bolts, grade 8.8, and no space to swing a big wrench. I understand you make clamping nuts tightened with small screws. Which one fits? We'd need 4.\n\nToolroom", duty: {thread: M64, bolt_class: '8.8'}, may: {task: clamping_set, family: clamping-nut, application: [press, forg]}}
- {language: en, text: "Hello,\n\nOur end-of-line rig tests 120 tractor gearboxes a day. We want to add a rotating torque sensor for up to 3,700 lb-ft at speeds to 1,000 rpm. Accuracy of 0.5% full scale is adequate. Output should be 0-10 V.\n\nQuality Engineering", duty: {task: torque_meter, torque_nm: 5016.5, speed_rpm: 1000, accuracy_percent: 0.5}, may: {application: [test, gear, rig]}}
- {language: en, text: "Hi,\n\nWe're building a power unit for an underground coal mine, where aluminium is banned. Please select a cast iron bellhousing for a 225S motor, at least 262 mm long.\n\nRegards,\nHydraulics Workshop, Mackay", duty: {task: hydraulics, component: bellhousing, component_material: cast_iron, motor_frame: 225S, bellhousing_length_mm: 262}, may: {driver: electric_motor, family: bellhousing-cast-iron, shaft1_mm: 60, application: [min]}}
- {language: en, text: "3~Mot IEC 180L  IP55  IMB3  Ins.cl. F\n400/690 V  50 Hz  22 kW  41.3/23.9 A\n1470 r/min  cos 0.83  IE3-93.0%\n178 kg  No. 2207-55190\n\ndrives a screw conveyor, 50 mm shaft", duty: {motor_frame: 180L, power_kw: 22, speed_rpm: 1470, application: [convey, screw], shaft2_mm: 50}, may: {task: coupling, driver: electric_motor, shaft1_mm: 48}}
- {language: en, text: "ENGINE DATA\nType: 4-cyl turbo diesel, 4.5 L\nRated output: 104 kW @ 2200 rpm\nFlywheel: SAE J620 11.5\"\nHousing: SAE 3\nElectrics: 24 V\nDriven: screw compressor, shaft 55 mm", duty: {driver: combustion_engine, power_kw: 104, speed_rpm: 2200, sae_flange: '11.5', application: [compress], shaft2_mm: 55}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: en, text: "Item\tValue\nMachine\tBucket wheel reclaimer\nPower\t200 kW\nSpeed\t1 485 rpm\nShaft A (motor)\t90 mm\nShaft B (gearbox)\t75 mm\nStarts/h\t8\nShock\tmedium\nQty\t2", duty: {application: [bucket, reclaim], power_kw: 200, speed_rpm: 1485, shaft1_mm: 90, shaft2_mm: 75, starts_per_hour: 8, shock: medium}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "photo text: MOT 3~ TYP 1?2M  kW ▒▒  V 380  A 8.7  1/min 1435  IP44\nwhat coupling for this, its on a cement mixer", duty: {speed_rpm: 1435, application: [mix]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: en, text: "ORBITAL HYDRAULIC MOTOR\nDisplacement 200 cc/rev\nTorque cont. 510 Nm\nSpeed 300 rpm\nShaft 32 mm parallel key\n---\nto drive road sweeper brush, 30 mm", duty: {driver: hydraulic_motor, torque_nm: 510, speed_rpm: 300, shaft1_mm: 32, shaft2_mm: 30}, may: {task: coupling, keyway: true, application: [sweep, brush]}}
- {language: en, text: "OIL COOLER SPECIFICATION\nCooling medium: air\nHeat to dissipate: 7.5 kW\nOil flow: 55 L/min\nOil inlet: 65 °C\nAmbient: 30 °C\nViscosity: 32 cSt\nFan supply: 24 VDC", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 7.5, oil_flow_l_min: 55, oil_temperature_c: 65, temperature_c: 30, viscosity_cst: 32}, may: {family: oac, medium: [oil]}}
- {language: pl, text: "macie cos do prasy do peletu?", duty: {application: [pras, pelet, press, pellet]}, may: {task: coupling}, asks: true}
- {language: pl, text: "sprężarka śrubowa 90kW 2975obr/min 65/55 temp. do 65C", duty: {application: [spręż, sprez, compress], power_kw: 90, speed_rpm: 2975, shaft1_mm: 65, shaft2_mm: 55, temperature_c: 65}, may: {task: coupling}}
- {language: pl, text: "przeciążeniowe cierne 180 Nm pod koło łańcuchowe, wał 30", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 180, drive_element: sprocket, shaft1_mm: 30}, may: {}}
- {language: pl, text: "magnetyczne sprzęgło 12Nm 2850obr osłona hastelloy", duty: {task: magnetic_coupling, torque_nm: 12, speed_rpm: 2850, shroud: hastelloy}, may: {family: minex-s}}
- {language: pl, text: "chlodnica olej-powietrze 6kW, 55 l/min", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 6, oil_flow_l_min: 55}, may: {family: oac, medium: [olej, oil]}}
- {language: pl, text: "Buduję sobie piłę tarczową do drewna, silnik mam z odzysku 5,5 kW 2900 obrotów. Oś piły wytoczona na 30, na silniku jest 38.", duty: {application: [pił, pil, saw], power_kw: 5.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 30}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Potrzebuję rozłączać drugi napęd na postoju. Moment 450 Nm, 300 obr/min, obydwa wały pięćdziesiątki.", duty: {shiftable: true, torque_nm: 450, speed_rpm: 300, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling}}
- {language: pl, text: "Wymieniliśmy silnik z 15 na 22 kW, obroty zostały 1470. Nowy ma wał 48, pompa dalej 38. Jakie sprzęgło teraz?", duty: {power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 38, application: [pomp, pump]}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Na sprzęgło będzie kapał olej napędowy. Pompa przeładunkowa 9,2 kW, 1450 obr/min, strefa 2, wały 38 i 32.", duty: {medium: [olej, diesel, oil], application: [pomp, pump], power_kw: 9.2, speed_rpm: 1450, atex_zone: 2, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling}}
- {language: pl, text: "Strona napędzana to walce kalandra, czop 110. Od reduktora wychodzi 100 mm, 6,5 kNm i 42 obr/min.", duty: {application: [kaland, calend], shaft2_mm: 110, shaft1_mm: 100, torque_nm: 6500, speed_rpm: 42}, may: {task: coupling}}
- {language: pl, text: "Zgarniacz obornika ciągle ścina kołki. Chcę zamiast nich coś, co się poślizgnie przy 900 Nm, na wał 50 z kołem łańcuchowym szerokości 18 mm.", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 900, shaft1_mm: 50, drive_element: sprocket, element_width_mm: 18}, may: {application: [zgarni, scrap, convey]}}
- {language: pl, text: "Temat: ZO/4471/25 – przenośnik T-12\n\nSzanowni Państwo,\nzapraszamy do złożenia oferty na 3 szt. sprzęgieł do przenośnika taśmowego (taśma 1200 mm, długość 340 m). Moc 200 kW, 1488 obr/min, wał silnika Ø90, wał wejściowy przekładni Ø75. Praca na zewnątrz, -25…+40 °C. Termin płatności 60 dni.\n\nBiuro Zakupów Kopalni\nzakupy@example.com", duty: {application: [przeno, taśm, convey, belt], power_kw: 200, speed_rpm: 1488, shaft1_mm: 90, shaft2_mm: 75, min_temperature_c: -25, temperature_c: 40}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Witam,\nw nocy rozsypało się sprzęgło na rozdrabniaczu palet i stoimy. Nie ma na nim żadnych oznaczeń. Silnik 75kW 990obr, wałki zmierzone suwmiarką 80 i 85. Maszyna cofa przy zakleszczeniu, uderzenia bardzo silne.\nPozdrawiam, kierownik zmiany\n\nWysłane z telefonu", duty: {application: [rozdrab, shred, crush], power_kw: 75, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 85, shock: heavy}, may: {task: coupling, driver: electric_motor, reversing: true}}
- {language: pl, text: "Dzień dobry,\nna maszynie papierniczej MP2 chcemy odejść od sprzęgieł, które trzeba smarować. Moment roboczy 4 200 Nm, szczytowy z napędu 8 000 Nm, 310 obr/min. Wały 100/110 mm, odległość między czołami 250 mm.\n\nUtrzymanie Ruchu, wew. 214", duty: {application: [papier, paper], lubrication_free: true, torque_nm: 4200, drive_peak_nm: 8000, speed_rpm: 310, shaft1_mm: 100, shaft2_mm: 110, shaft_gap_mm: 250}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\nzakład ceramiki budowlanej, prasa ślimakowa do gliny. Zależy nam, żeby przy przeciążeniu wkładki się ścięły i napęd został przerwany, bo ostatnio poszła przekładnia za 40 tys. zł. Silnik 37 kW, 980 obr/min, wały 65 i 60. Chodzi o zwykłe sprzęgło elastyczne.\n\nMistrz warsztatu", duty: {application: [pras, press, extru], fail_safe: false, power_kw: 37, speed_rpm: 980, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: pl, text: "Z tabliczki:\nTyp 2Sg 280S6\nNr 774120 rok 2009\n45 kW S1\n985 1/min\n50 Hz 80 A\nnapędza wentylator, wał 70", duty: {power_kw: 45, speed_rpm: 985, application: [wentylat, fan], shaft2_mm: 70}, may: {task: coupling, driver: electric_motor, motor_frame: 280S, shaft1_mm: 75}}
- {language: pl, text: "Motoreduktor: P1=2,2kW n1=1420 i=31,5 n2=45 obr/min M2=440Nm wał wyj. 40k6. Sprzęgło na wyjście, do wału 40.", duty: {speed_rpm: 45, torque_nm: 440, shaft1_mm: 40, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor, power_kw: 2.2, gear_ratio: 31.5}}
- {language: pl, text: "enkoder 10mm, wałek maszyny też 10, max 6000 obr, zero luzu", duty: {shaft1_mm: 10, shaft2_mm: 10, speed_rpm: 6000, backlash_free: true}, may: {task: coupling, servo_drive: encoder, application: [enkod, encod]}}
- {language: pl, text: "diesel 74kW@2400, SAE 10, pompa jazdy hydrostat", duty: {driver: combustion_engine, power_kw: 74, speed_rpm: 2400, sae_flange: '10', hydrostatic: true}, may: {task: coupling, flange_mounted: true, application: [pomp, pump, hydrost]}}
- {language: pl, text: "nierdzewne 1,5kW 1400obr 24/24 do myjki skrzynek", duty: {power_kw: 1.5, speed_rpm: 1400, shaft1_mm: 24, shaft2_mm: 24, application: [myjk, wash]}, may: {task: coupling, corrosion_resistant: true, hub_material: stainless_steel}}
- {language: pl, text: "silnik hydrauliczny 480 Nm 160 obr wałek 32, szczotka zamiatarki 35", duty: {driver: hydraulic_motor, torque_nm: 480, speed_rpm: 160, shaft1_mm: 32, shaft2_mm: 35, application: [szczot, zamiat, brush, sweep]}, may: {task: coupling}}
- {language: pl, text: "mam wałki 24 i 28 czym to spiąć??", duty: {shaft1_mm: 24, shaft2_mm: 28}, may: {task: coupling}, asks: true}
- {language: pl, text: "elewator kubełkowy 18,5kW 48obr/min ATEX 22 wały 90/90", duty: {application: [elewator, kubeł, elevator, bucket], power_kw: 18.5, speed_rpm: 48, atex_zone: 22, shaft1_mm: 90, shaft2_mm: 90}, may: {task: coupling}}
- {language: pl, text: "Robię po ojcu stary śrutownik. Silnik elektryczny ma 7,5 kW i kręci 2880 na minutę, wałek 38 mm, a w śrutowniku jest 30 mm. Co mam kupić?", duty: {application: [śrutow, mill, grind], driver: electric_motor, power_kw: 7.5, speed_rpm: 2880, shaft1_mm: 38, shaft2_mm: 30}, may: {task: coupling}}
- {language: pl, text: "Na projekt z PKM muszę dobrać sprzęgło podatne przenoszące 9 kW przy 720 obr/min. Współczynnik przeciążenia prowadzący kazał wziąć 1,5, średnice czopów wyszły mi 35 mm.", duty: {power_kw: 9, speed_rpm: 720, service_factor: 1.5, shaft1_mm: 35, shaft2_mm: 35}, may: {task: coupling, torsionally_rigid: false}}
- {language: pl, text: "Do wciągnika scenicznego potrzebuję sprzęgła, które dalej przeniesie napęd, nawet gdy guma się rozsypie. 4 kW, 1430 obr/min, wałki 28 i 28.", duty: {application: [wciągn, hoist], fail_safe: true, power_kw: 4, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}}
- {language: pl, text: "W mleczarni mamy homogenizator 37 kW, 980 obr/min, wały 65 i 60 mm. Żadnego smarowania, i ma nie rdzewieć, bo myjemy wszystko codziennie.", duty: {application: [homogeni], power_kw: 37, speed_rpm: 980, shaft1_mm: 65, shaft2_mm: 60, lubrication_free: true, corrosion_resistant: true}, may: {task: coupling}}
- {language: pl, text: "Agregat prądotwórczy z dieslem 160 kW, 1500 obr/min, koło zamachowe SAE 14. Prądnica dwułożyskowa z wałem 75 mm.", duty: {driver: combustion_engine, power_kw: 160, speed_rpm: 1500, sae_flange: '14', application: [prądn, prądotw, generat], shaft2_mm: 75}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: pl, text: "Motoreduktor 5,5 kW ma na wyjściu 93 obr/min i wał 50 mm. Będzie kręcił bębnem płuczki do marchwi, czop 55 mm.", duty: {speed_rpm: 93, shaft1_mm: 50, shaft2_mm: 55, application: [płucz, bęb, wash, drum], power_kw: 5.5}, may: {task: coupling, driver: electric_motor, torque_nm: 564.8}}
- {language: pl, text: "Maszyna z USA, silnik NEMA 286T, 30 hp, 1770 rpm. Po drugiej stronie pompa próżniowa z wałem 1-1/2\".", duty: {power_kw: 22.371, speed_rpm: 1770, application: [pomp, pump], shaft2_mm: 38.1}, may: {task: coupling, driver: electric_motor, motor_frame: 286T, shaft1_mm: 47.625}}
- {language: pl, text: "Nie wiem, czy ten silnik ma 15 kW, czy 15 koni, bo tabliczka jest zdrapana. Obroty 1450, napędza piłę tarczową.", duty: {speed_rpm: 1450, application: [pił, saw]}, may: {task: coupling, driver: electric_motor, power_kw: [11, 15]}, asks: true}
- {language: pl, text: "Mamy dwadzieścia lat starą przędzarkę i trzeba wymienić sprzęgło. Wałki 32 i 30 mm, 1440 obr/min, mocy nikt nie pamięta.", duty: {application: [przędz, spinn, textil], shaft1_mm: 32, shaft2_mm: 30, speed_rpm: 1440}, may: {task: coupling}, asks: true}
- {language: pl, text: "Nożyca do blachy: moment znamionowy 290 Nm, przy cięciu od strony maszyny skacze do 1100 Nm. 1475 obr/min, wały 60/60.", duty: {application: [nożyc, shear], torque_nm: 290, load_peak_nm: 1100, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling, shock: heavy}}
- {language: pl, text: "Wymieniliśmy silnik z 11 na 15 kW i trzeba nowe sprzęgło. Nadal 2930 obr/min i wałek 42, hydrofor ma 28.", duty: {power_kw: 15, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 28, application: [hydrofor, pomp, pump]}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Temat: Zapytanie 118/24 – krajalnica\n\nSzanowni Państwo,\nprzed kampanią wymieniamy napęd krajalnicy buraków. Moc 132 kW, obroty 740 min-1, średnie udary, czopy Ø90 (silnik) i Ø95 (maszyna). Na hali jest do 45°C.\nProszę o propozycję.\n\nGłówny Mechanik Cukrowni", duty: {application: [krajal, slic, cutt], power_kw: 132, speed_rpm: 740, shock: medium, shaft1_mm: 90, shaft2_mm: 95, temperature_c: 45}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "FW: awaria na kopalni\n\n> Panowie, na przenośniku taśmowym nr 7 urwało sprzęgło.\n> Silnik 250 kW, 1488 obr/min, 1000 V, wał 100.\n> Wejście przekładni 80.\n> Musi być bęben pod hamulec, hamowanie 2500 Nm.\n> Sztygar zmianowy\n\nProszę o szybki dobór.", duty: {application: [przeno, convey, belt], power_kw: 250, speed_rpm: 1488, shaft1_mm: 100, shaft2_mm: 80, brake: drum, brake_torque_nm: 2500}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Hej,\nrobimy hamownię do silników z bolidu studenckiego. Silnik elektryczny 140 Nm, chwilowo 230 Nm, do 5500 obr/min. Wał 30 mm, po stronie hamowni 35 mm. Moment działa w obie strony. Budżet mamy ok. 1500 zł :)\nKoło naukowe", duty: {driver: electric_motor, torque_nm: 140, drive_peak_nm: 230, speed_rpm: 5500, shaft1_mm: 30, shaft2_mm: 35, reversing: true}, may: {task: coupling, application: [hamown, test, dyna]}}
- {language: pl, text: "Dzień dobry,\nw biogazowni mamy silnik gazowy tłokowy 530 kW, 1500 obr/min, który napędza generator. Przyłącze koła zamachowego SAE 18, wał generatora 100 mm. Pracuje 8200 h rocznie. Szukamy sprzęgła wysokoelastycznego.\nSerwis kogeneracji", duty: {driver: combustion_engine, power_kw: 530, speed_rpm: 1500, application: [generat], sae_flange: '18', shaft2_mm: 100}, may: {task: coupling, flange_mounted: true, torsional_vibration: true, torsionally_rigid: false, family: bowex-elastic}}
- {language: pl, text: "Dzień dobry,\nwyciąg orczykowy, długość trasy 650 m. Między silnikiem 45 kW (1478 obr/min, wał 60) a przekładnią (wał 50) ma być sprzęgło z tarczą hamulcową. Zakres temperatur od -30 do +25 st. C.\nKierownik ruchu stacji narciarskiej", duty: {application: [wyciąg, lift, ski], power_kw: 45, speed_rpm: 1478, shaft1_mm: 60, shaft2_mm: 50, brake: disc, min_temperature_c: -30, temperature_c: 25}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Witam,\nzakład mięsny, wilk do mięsa. Silnik czterobiegunowy 22 kW, 50 Hz, wałek 48 mm, z drugiej strony 45 mm. Załączany około 30 razy w ciągu godziny. Proszę o dobór, dostawa na magazyn nr 5.\nElektromechanik", duty: {application: [wilk, minc, grind], power_kw: 22, shaft1_mm: 48, shaft2_mm: 45, starts_per_hour: 30}, may: {task: coupling, driver: electric_motor, speed_rpm: [1400, 1500]}}
- {language: pl, text: "Dzień dobry,\nw walcarce do gumy nie ma jak ruszyć ani silnika, ani przekładni, więc elementy elastyczne muszą dać się wymienić na miejscu. 185 kW, 985 obr/min, wały 95 i 90 mm, duże udary.\nPlanista remontów\nremonty@example.com", duty: {application: [walcar, gum, rubber, roll, mill], element_change_in_place: true, power_kw: 185, speed_rpm: 985, shaft1_mm: 95, shaft2_mm: 90, shock: heavy}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "przepisuje z blaszki: АИР180М6 18,5 кВт 980 об/мин 380 В 37 А. wałek 55, idzie na trak, tam jest 60", duty: {power_kw: 18.5, speed_rpm: 980, shaft1_mm: 55, shaft2_mm: 60, application: [trak, saw]}, may: {task: coupling, driver: electric_motor, motor_frame: 180M}}
- {language: pl, text: "Silnik 1-faz. 230V 50Hz 0,55kW 1390obr/min kondensator 20uF wielkość 80 wał 19mm / polerka wał 16mm", duty: {power_kw: 0.55, speed_rpm: 1390, shaft1_mm: 19, shaft2_mm: 16, application: [poler, polish]}, may: {task: coupling, driver: electric_motor, motor_frame: '80'}}
- {language: pl, text: "ogranicznik momentu do slimaka w kotle, cos macie?", duty: {task: torque_limiter}, may: {application: [slimak, ślimak, screw, auger]}, asks: true}
- {language: pl, text: "bezpiecznik momentu 25Nm bezluzowy 1500obr wał-wał 19/19", duty: {task: torque_limiter, set_torque_nm: 25, backlash_free: true, speed_rpm: 1500, shaft1_mm: 19, shaft2_mm: 19}, may: {drive_element: coupling}}
- {language: pl, text: "Jak do rozdrabniacza wpadnie złom, napęd ma się całkiem odłączyć przy 2,5 kNm i kręcić luzem, aż go ręcznie załączymy. Wały 70 i 70, 300 obr/min.", duty: {task: torque_limiter, limiter_kind: free_running, set_torque_nm: 2500, shaft1_mm: 70, shaft2_mm: 70, speed_rpm: 300, application: [rozdrab, shred]}, may: {drive_element: coupling}}
- {language: pl, text: "Mam dość wymieniania kołków ścinanych w zgarniaczu obornika. Chcę coś, co się poślizgnie przy 450 Nm; wałek 40 mm, koło łańcuchowe grubości 12 mm.", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 450, shaft1_mm: 40, drive_element: sprocket, element_width_mm: 12}, may: {application: [zgarn, scrap]}}
- {language: pl, text: "Szanowni Państwo,\nprodukujemy bramy przemysłowe. Do nowego modelu BP-600 szukamy piasty poślizgowej nastawionej na 140 Nm, pod koło łańcuchowe o szerokości 8 mm. Wałek 25 mm, 24 obr/min. Rocznie około 300 szt.\nDział Rozwoju", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 140, drive_element: sprocket, element_width_mm: 8, shaft1_mm: 25, speed_rpm: 24}, may: {application: [bram, gate, door]}}
- {language: pl, text: "tarcza skurczowa, wał drążony zewn. 100, wał pełny 80, 7 kNm", duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 100, shaft1_mm: 80, torque_nm: 7000}, may: {}}
- {language: pl, text: "nakrętka napinająca M42 do śruby 10.9", duty: {thread: M42, bolt_class: '10.9'}, may: {task: clamping_set, family: clamping-nut}}
- {language: pl, text: "Wybiło mi rowek w kole zamachowym i kolega poradził tuleję rozprężną. Wałek ma 40 mm.", duty: {task: clamping_set, shaft1_mm: 40}, may: {keyway: false}, asks: true}
- {language: pl, text: "Witam,\nw maszynie do obróbki ryb mocujemy tarczę na wałku 25 mm. Potrzebna tuleja zaciskowa odporna na korozję, 130 Nm, sama ma centrować piastę. Proszę powołać się na zapytanie ZO/61.\nWarsztat przetwórni", duty: {task: clamping_set, shaft1_mm: 25, corrosion_resistant: true, torque_nm: 130, self_centring: true}, may: {application: [ryb, fish, food]}}
- {language: pl, text: "Połączenie wał-piasta (zestaw zaciskowy)\nd wału = 70 mm\notwór w wale = 30 mm\nRe wału = 420 MPa\nRe piasty = 300 MPa\nT = 3000 Nm\nFax = 20 kN\nwsp. kształtu piasty C = 0,8", duty: {task: clamping_set, shaft1_mm: 70, shaft_bore_mm: 30, shaft_yield_mpa: 420, hub_yield_mpa: 300, torque_nm: 3000, axial_force_kn: 20, hub_shape_factor: 0.8}, may: {}}
- {language: pl, text: "Mieszadło autoklawu trzeba napędzić hermetycznie, magnesami przez ściankę. 15 Nm, 600 obr/min, 16 bar, temperatura 140°C, osłona z Hastelloyu.", duty: {task: magnetic_coupling, application: [miesza, mix, agitat], torque_nm: 15, speed_rpm: 600, pressure_bar: 16, temperature_c: 140, shroud: hastelloy}, may: {}}
- {language: pl, text: "Szanowni Państwo,\nuszczelnienia w pompie izocyjanianu ciekną co 2 miesiące, dlatego przechodzimy na sprzęgło magnetyczne. Silnik 7,5 kW, 1450 obr/min, moment rozruchowy 115 Nm. Osłona separująca ze stali nierdzewnej.\nInżynier procesu", duty: {task: magnetic_coupling, application: [pomp, pump], power_kw: 7.5, speed_rpm: 1450, drive_peak_nm: 115, shroud: stainless_steel}, may: {driver: electric_motor, medium: [izocyj, isocyan]}}
- {language: pl, text: "Dzień dobry,\nwyposażamy stanowisko kontroli końcowej przekładni. Prosimy o wał pomiarowy momentu: 750 Nm roboczo, szczyty z napędu do 950 Nm, 2500 obr/min. Karta pomiarowa przyjmuje ±10 V, zasilanie 24 V.\nDział Jakości", duty: {task: torque_meter, torque_nm: 750, drive_peak_nm: 950, speed_rpm: 2500}, may: {application: [stanowisk, test, przekładn]}}
- {language: pl, text: "zbiornik oleju 63l aluminiowy", duty: {component: tank, tank_volume_l: 63, component_material: aluminium}, may: {task: hydraulics, family: aluminium-tank, medium: [olej, oil]}}
- {language: pl, text: "Olej we wtryskarce się przegrzewa, trzeba odebrać 22 kW ciepła. Mamy wodę 18°C, olej wchodzi z temperaturą 55°C, przepływ oleju 110 l/min.", duty: {component: cooler, cooling_power_kw: 22, coolant: water, water_temperature_c: 18, oil_temperature_c: 55, oil_flow_l_min: 110}, may: {task: hydraulics, application: [wtrysk, inject], medium: [olej, oil, wod, water]}}
- {language: pl, text: "Dzień dobry,\nrampa przeładunkowa po mroźnej nocy ledwo się podnosi. Chcemy dołożyć grzałkę 1,5 kW do zbiornika, zasilanie 230 V. W środku jest na nią 550 mm miejsca.\nAdministrator centrum logistycznego", duty: {component: heater, heater_power_w: 1500, immersion_depth_mm: 550}, may: {task: hydraulics, family: tank-heater, application: [ramp]}}
- {language: pl, text: "CHŁODNICA OLEJ/POWIETRZE – dane\nMoc chłodzenia: 18 kW\nPrzepływ oleju: 140 l/min\nTemp. oleju na wlocie: 65 °C\nTemp. otoczenia: 35 °C\nLepkość: 46 cSt\nZasilanie: 400 V", duty: {component: cooler, coolant: air, cooling_power_kw: 18, oil_flow_l_min: 140, oil_temperature_c: 65, temperature_c: 35, viscosity_cst: 46}, may: {task: hydraulics, family: oac, medium: [olej, oil]}}
- {language: pl, text: "Silnik: IEC 100L B5, 3 kW, 1430 obr/min, 400 V, 6,4 A\nPompa: zębata gr. 2\nSzukany element: łącznik dzwonowy, L min. 120 mm", duty: {component: bellhousing, motor_frame: 100L, bellhousing_length_mm: 120}, may: {task: hydraulics, driver: electric_motor, power_kw: 3, speed_rpm: 1430, shaft1_mm: 28, application: [pomp, pump], family: bellhousing}}
- {language: pl, text: "Sprzęgło magnetyczne, arkusz 2/3\nP = 11 kW\nn = 2940 obr/min\nMedium: toluen\nCiśnienie: 20 bar\nOsłona: Hastelloy\nStrefa Ex: 1", duty: {task: magnetic_coupling, power_kw: 11, speed_rpm: 2940, medium: [toluen], pressure_bar: 20, shroud: hastelloy, atex_zone: 1}, may: {}}
- {language: ru, text: "шаговик 3 Нм 600 об, 14 на ШВП 10, без люфта", duty: {torque_nm: 3, speed_rpm: 600, shaft1_mm: 14, shaft2_mm: 10, backlash_free: true}, may: {task: coupling, driver: [servo, electric_motor], servo_drive: positioning, application: [швп, screw]}}
- {language: ru, text: "370 Вт 2750 об/мин валики 11/12", duty: {power_kw: 0.37, speed_rpm: 2750, shaft1_mm: 11, shaft2_mm: 12}, may: {task: coupling}}
- {language: ru, text: "полупогружной насос вертик. 22 кВт 1465 об 48/40", duty: {application: [насос, pump], vertical: true, power_kw: 22, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 40}, may: {task: coupling}}
- {language: ru, text: "предохранительная фрикционная 500 Нм вал 45 под шкив", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 500, shaft1_mm: 45, drive_element: pulley}, may: {}}
- {language: ru, text: "На маслопрессе для подсолнечника стоит двигатель 37 кВт, 980 об/мин. С его стороны вал 65, со стороны редуктора 50. Что посоветуете?", duty: {application: [пресс, press], power_kw: 37, speed_rpm: 980, shaft1_mm: 65, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Паровая турбина 800 кВт вращает нагнетатель на 6200 об/мин. Концы валов 75 и 70, между торцами 300 мм.", duty: {driver: turbine, power_kw: 800, speed_rpm: 6200, application: [нагнетат, blow, compress], shaft1_mm: 75, shaft2_mm: 70, shaft_gap_mm: 300}, may: {task: coupling}}
- {language: ru, text: "Для грузового лифта нужна муфта, которая не разомкнётся при разрушении эластомера. 9 кВт, 920 об/мин, 90 включений в час, валы 42/45.", duty: {application: [лифт, lift, elevat], fail_safe: true, power_kw: 9, speed_rpm: 920, starts_per_hour: 90, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling}}
- {language: ru, text: "Для продольно-резательного станка ищем жёсткую на кручение муфту, смазывать её возможности нет. 520 Нм, 2200 об/мин, 50 и 48 мм.", duty: {torsionally_rigid: true, lubrication_free: true, torque_nm: 520, speed_rpm: 2200, shaft1_mm: 50, shaft2_mm: 48}, may: {task: coupling, application: [резат, станк, станок, slit, cut, machine]}}
- {language: ru, text: "Привод стоит внутри сушильной камеры, вокруг постоянно +85. Вентилятор на 3 кВт, 1410 об/мин, валы 28 мм с обеих сторон.", duty: {temperature_c: 85, application: [вентил, fan], power_kw: 3, speed_rpm: 1410, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}}
- {language: ru, text: "Газопоршневой двигатель 315 кВт, 1500 об/мин на генератор, крепление к маховику SAE 14. Вал генератора 90 мм.", duty: {driver: combustion_engine, power_kw: 315, speed_rpm: 1500, application: [генерат, generat], sae_flange: '14', shaft2_mm: 90}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: ru, text: "В старом паспорте вальцов указан момент 250 кгс·м при 48 об/мин. Валы 85 и 90.", duty: {application: [вальц, roll], torque_nm: 2452, speed_rpm: 48, shaft1_mm: 85, shaft2_mm: 90}, may: {task: coupling}}
- {language: ru, text: "На фасовочном автомате при заклинивании муфта должна прощёлкивать, как трещотка. Порог 30 Нм, вал 20, 150 об/мин.", duty: {task: torque_limiter, limiter_kind: ratcheting, set_torque_nm: 30, shaft1_mm: 20, speed_rpm: 150}, may: {application: [фасов, pack, fill]}}
- {language: ru, text: "Шпонку на маховике пресса постоянно разбивает, хотим посадить его на конусную зажимную втулку. Вал 100 мм, момент 7,5 кНм, ступица снаружи 220 мм.", duty: {task: clamping_set, shaft1_mm: 100, torque_nm: 7500, hub_outer_mm: 220}, may: {family: clampex, keyway: false, application: [пресс, press, махов]}}
- {language: ru, text: "У термопластавтомата греется гидравлика, воды рядом нет, нужен воздушный охладитель. Отвести 14 кВт, масло 58 градусов, 100 л/мин, в цехе 35.", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 14, oil_temperature_c: 58, oil_flow_l_min: 100, temperature_c: 35}, may: {family: oac, medium: [масл, oil], application: [термопласт, inject, mould]}}
- {language: ru, text: "Полый вал редуктора надо обжать снаружи стяжной шайбой. Его наружный диаметр 110, внутри вал 85, момент 8200 Нм.", duty: {task: clamping_set, shrink_disc: true, hub_outer_mm: 110, shaft1_mm: 85, torque_nm: 8200}, may: {family: clampex, application: [редукт, gear]}}
- {language: ru, text: "Добрый день.\nВ рамках капремонта энергоблока № 3 (210 МВт) заменяем муфту дутьевого вентилятора. Привод 800 кВт, 745 об/мин, концы валов 130 и 140 мм. Не более 2 пусков в час.\n\nЦех централизованного ремонта", duty: {application: [вентил, fan], power_kw: 800, speed_rpm: 745, shaft1_mm: 130, shaft2_mm: 140, starts_per_hour: 2}, may: {task: coupling}}
- {language: ru, text: "здравствуйте у нас крестьянское хозяйство 120 голов купили кормосмеситель б/у без муфты мотор 15 квт 970 оборотов вал на моторе 48 на смесителе 45 подскажите какую брать\nтел 8 900 000 11 22", duty: {application: [мешал, смесит, mix, agitat], power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Re: счёт 1187\n\nСчёт пока не оплачиваем: перемерили вал вакуумного насоса, там 45, а не 50. Двигатель прежний, 18,5 кВт, 1460 об/мин, вал 48. Подберите заново, пожалуйста.\n\nСнабжение", duty: {application: [насос, pump], power_kw: 18.5, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый вечер.\nДелаем карусель для парка, 24 посадочных места. На выходе мотор-редуктора 1600 Нм и 8 об/мин, вал 70 мм, вал карусели 75 мм, ось вертикальная. Около 15 запусков в час.\n\nМастерская аттракционов", duty: {torque_nm: 1600, speed_rpm: 8, shaft1_mm: 70, shaft2_mm: 75, vertical: true, starts_per_hour: 15}, may: {task: coupling, driver: electric_motor, application: [карусел, carousel]}}
- {language: ru, text: "Здравствуйте.\nПрошу подобрать CLAMPEX для крепления рабочего колеса, чертёж 41.02.003. Вал 75 мм, момент 2900 Нм, осевая сила 22 кН. Предел текучести материала ступицы 250 МПа. Смещение ступицы при затяжке недопустимо.\n\nВедущий конструктор", duty: {task: clamping_set, shaft1_mm: 75, torque_nm: 2900, axial_force_kn: 22, hub_yield_mpa: 250, hub_must_not_shift: true}, may: {family: clampex, application: [колес, impell]}}
- {language: ru, text: "Здравствуйте!\nДля гидростанции шлюза нужен чугунный колокол под двигатель 200L (30 кВт), длиной не менее 250 мм. Алюминиевый не согласуют.\n\nОтдел гидропривода\nhydro@example.com", duty: {task: hydraulics, component: bellhousing, component_material: cast_iron, motor_frame: 200L, bellhousing_length_mm: 250}, may: {family: bellhousing-cast-iron, power_kw: 30, driver: electric_motor, shaft1_mm: 55, application: [гидростанц, hydraul]}}
- {language: ru, text: "Добрый день.\nНа системе смазки прокатного стана меняем теплообменник. Масло 68 сСт, 200 л/мин, на входе 55 °C, давление 6 бар. Охлаждение оборотной водой 25 °C, отводимая мощность 45 кВт.\n\nУчасток гидравлики и смазки", duty: {task: hydraulics, component: cooler, viscosity_cst: 68, oil_flow_l_min: 200, oil_temperature_c: 55, pressure_bar: 6, coolant: water, water_temperature_c: 25, cooling_power_kw: 45}, may: {medium: [масл, oil, вод, water], application: [прокат, roll]}}
- {language: ru, text: "Servo 130ST-M10015\nPn 1.5 kW\nMn 10 Nm\nMmax 25 Nm\nnN 1500 rpm\nIn 6 A\nвал 22, ответный 20, нужна безлюфтовая", duty: {driver: servo, power_kw: 1.5, torque_nm: 10, drive_peak_nm: 25, speed_rpm: 1500, shaft1_mm: 22, shaft2_mm: 20, backlash_free: true}, may: {task: coupling, servo_drive: positioning}}
- {language: ru, text: "Механизм | конусная дробилка\nN, кВт | 250\nn, об/мин | 740\nd1, мм | 110\nd2, мм | 100\nРеверс | нет\nПусков в час | 4", duty: {application: [дробил, crush], power_kw: 250, speed_rpm: 740, shaft1_mm: 110, shaft2_mm: 100, reversing: false, starts_per_hour: 4}, may: {task: coupling}}
- {language: ru, text: "Из паспорта: дизель Д-245, 4 цилиндра, 4,75 л, 105 л.с., 2200 об/мин, маховик SAE 11,5. Потребитель — пожарный насос, вал 45 мм.", duty: {driver: combustion_engine, power_kw: 77.23, speed_rpm: 2200, sae_flange: '11.5', application: [насос, pump], shaft2_mm: 45}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: ru, text: "NEMA 256T / 20 HP / 1765 RPM / 230-460 V / 48-24 A. Стоит на вентиляторе, у того вал 40 мм", duty: {power_kw: 14.914, speed_rpm: 1765, application: [вентил, fan], shaft2_mm: 40}, may: {task: coupling, driver: electric_motor, motor_frame: 256T, shaft1_mm: 41.275}}
- {language: ru, text: "3~Motor IEC 315S-2 IE3\n50 Hz 400 V 110 kW 186 A 2982 r/min\nBrg 6316/C3\nAmb. -20…+45°C\nподберите муфту к компрессору, вал 55", duty: {motor_frame: 315S, power_kw: 110, speed_rpm: 2982, min_temperature_c: -20, temperature_c: 45, application: [компрес, compress], shaft2_mm: 55}, may: {task: coupling, driver: electric_motor, shaft1_mm: 65}}
- {language: ru, text: "4-полюсный 18,5 кВт габарит 180M на транспортер, вал с той стороны 45", duty: {power_kw: 18.5, motor_frame: 180M, application: [транспорт, convey], shaft2_mm: 45}, may: {task: coupling, speed_rpm: [1400, 1500], driver: electric_motor, shaft1_mm: 48}}
- {language: ru, text: "лебедка 22 квт 710 об/мин с тормозным шкивом валы 60 и 55", duty: {application: [лебед, лебёд, winch, hoist], power_kw: 22, speed_rpm: 710, brake: drum, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}}
- {language: ru, text: "гидромотор → барабан, 1400 Нм, 120 об/мин, 50→60", duty: {driver: hydraulic_motor, torque_nm: 1400, speed_rpm: 120, shaft1_mm: 50, shaft2_mm: 60}, may: {task: coupling, application: [барабан, drum]}}
- {language: ru, text: "щепорез 75 кВт, 1 480 об/мин, К=2,5", duty: {power_kw: 75, speed_rpm: 1480, service_factor: 2.5}, may: {task: coupling, application: [щепорез, chip, wood]}}
- {language: ru, text: "генератор от турбины 800 кВт 3000 об/мин 90/95 срочно!!!", duty: {application: [генератор, generat], driver: turbine, power_kw: 800, speed_rpm: 3000, shaft1_mm: 90, shaft2_mm: 95}, may: {task: coupling}}
- {language: ru, text: "предохранительная фрикционная 180 Нм вал 30 под звездочку цепи", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 180, shaft1_mm: 30, drive_element: sprocket}, may: {family: ruflex}}
- {language: ru, text: "гидробак 70л алюминевый", duty: {task: hydraulics, component: tank, tank_volume_l: 70, component_material: aluminium}, may: {family: aluminium-tank}}
- {language: ru, text: "виброопоры-рейки (демпфирующие) под двигатель 200L", duty: {task: hydraulics, component: damping_rod, motor_frame: 200L}, may: {driver: electric_motor, family: damping-rod, shaft1_mm: 55}}
- {language: ru, text: "Я на пенсии, собираю в гараже дровокол. Мотор электрический на 4 кВт, 1430 оборотов, вал у него 28, а у насоса 18. Чем их соединить, подскажите старику.", duty: {driver: electric_motor, power_kw: 4, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 18, application: [насос, pump, дровокол]}, may: {task: coupling}}
- {language: ru, text: "Для курсового нужно выбрать упругую муфту: крутящий момент 245 Н·м, частота вращения 480 об/мин, диаметры концов валов 40 и 42 мм. Коэффициент режима преподаватель велел брать 1,4.", duty: {torque_nm: 245, speed_rpm: 480, shaft1_mm: 40, shaft2_mm: 42, service_factor: 1.4}, may: {task: coupling, torsionally_rigid: false}}
- {language: ru, text: "здравствуйте у нас на ферме навозный насос стоит вертикально мотор одиннадцать киловатт 1450 оборотов валы сорок два и тридцать пять", duty: {application: [насос, pump], vertical: true, power_kw: 11, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor, medium: [навоз, manure, slurry]}}
- {language: ru, text: "Собираем ДГУ: дизель 240 кВт на 1500 об/мин, маховик SAE 14, генератор двухопорный с валом 80 мм.", duty: {driver: combustion_engine, power_kw: 240, speed_rpm: 1500, sae_flange: '14', application: [генератор, generat], shaft2_mm: 80}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: ru, text: "Холодильный поршневой компрессор даёт заметные крутильные колебания. Привод электрический, 110 кВт, 985 об/мин, вал компрессора 90, двигателя 80.", duty: {application: [компрессор, compress], torsional_vibration: true, driver: electric_motor, power_kw: 110, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 90}, may: {task: coupling}}
- {language: ru, text: "Пилорама, главный привод 37 кВт и 1470 об/мин. Места под кожухом мало, муфта должна быть не шире 160 мм в диаметре. Валы 60 и 50.", duty: {application: [пилорам, saw], power_kw: 37, speed_rpm: 1470, max_outer_diameter_mm: 160, shaft1_mm: 60, shaft2_mm: 50}, may: {task: coupling}}
- {language: ru, text: "Двигатель 3 кВт 1420 об/мин, за ним червячный редуктор 1:40, а уже потом муфта на шнек. Валы в этом месте 45 и 45.", duty: {speed_rpm: 35.5, application: [шнек, screw, auger], shaft1_mm: 45, shaft2_mm: 45}, may: {task: coupling, power_kw: 3, torque_nm: [550, 812], gear_ratio: 40, driver: electric_motor}}
- {language: ru, text: "Хочу, чтобы при срезе эластомера привод разъединялся, а не молотил кулачками. Шестеренный насос, 4 кВт, 960 об/мин, валы 38 и 28.", duty: {fail_safe: false, application: [насос, pump], power_kw: 4, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 28}, may: {task: coupling}}
- {language: ru, text: "Малая ГЭС: гидротурбина 320 кВт, 600 об/мин, вал 110, соединяем с генератором, у него 100. В машзале от +5 до +30.", duty: {driver: turbine, power_kw: 320, speed_rpm: 600, shaft1_mm: 110, shaft2_mm: 100, application: [генератор, generat], min_temperature_c: 5, temperature_c: 30}, may: {task: coupling}}
- {language: ru, text: "По старому паспорту момент на валу 65 кгс·м, 740 об/мин. Машина — вальцы для резины, валы 70 и 70.", duty: {torque_nm: 637.4, speed_rpm: 740, application: [вальц, roll, mill, rubber], shaft1_mm: 70, shaft2_mm: 70}, may: {task: coupling}}
- {language: ru, text: "Цепной транспортёр иногда клинит, и рвёт цепь. Нужна штука, которая проскальзывает при 350 Нм; вал 40 мм, звёздочка толщиной 12 мм, 45 об/мин.", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 350, shaft1_mm: 40, drive_element: sprocket, element_width_mm: 12, speed_rpm: 45}, may: {application: [транспорт, convey], family: ruflex}}
- {language: ru, text: "Шпонку на шкиве разбило уже третий раз, хочу посадить его на зажимную втулку. Вал 45, момент 700 Нм, ступица снаружи 110 мм.", duty: {task: clamping_set, shaft1_mm: 45, torque_nm: 700, hub_outer_mm: 110}, may: {family: clampex, drive_element: pulley, keyway: false}}
- {language: ru, text: "Надо закрепить шестерню на валу 80 мм зажимным комплектом так, чтобы при затяжке она не уехала по оси. Момент 4,5 кН·м, осевая сила 25 кН.", duty: {task: clamping_set, shaft1_mm: 80, hub_must_not_shift: true, torque_nm: 4500, axial_force_kn: 25}, may: {family: clampex}}
- {language: ru, text: "Для лабораторного реактора нужен герметичный магнитный привод мешалки: 6 Нм, 800 об/мин, разделительный стакан из PEEK.", duty: {task: magnetic_coupling, application: [мешал, mix, agitat, stirr], torque_nm: 6, speed_rpm: 800, shroud: peek}, may: {family: minex-s}}
- {language: ru, text: "Приветствую!\nНа комбикормовом заводе ставим новый смеситель на 2 тонны. Мотор 22 кВт, четыре полюса, типоразмер 180L. Ответный вал 42 мм. Помещение отнесено к зоне 21, пыль IIIB.\nЖду вариант.\nГлавный инженер", duty: {application: [смесит, mix], power_kw: 22, motor_frame: 180L, shaft2_mm: 42, atex_zone: 21, gas_group: IIIB}, may: {task: coupling, driver: electric_motor, speed_rpm: [1400, 1500], shaft1_mm: 48, medium: [пыл, dust]}}
- {language: ru, text: "Уважаемая техподдержка!\nНа очистных три воздуходувки Рутса, по 45 кВт каждая, 2950 об/мин. Валы 55 и 48 мм. Агрегаты залиты в фундамент, поэтому упругий элемент должен меняться без их сдвига. Работа круглосуточная, 8000 часов в год.\nУчасток аэрации", duty: {application: [воздуходув, blow], power_kw: 45, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 48, element_change_in_place: true}, may: {task: coupling}}
- {language: ru, text: "Здравствуйте!\nНаша верфь строит буксир, проект 0452. Для палубной лебёдки с приводом от гидромотора нужна муфта: 2400 Нм, 90 об/мин, валы 65 и 75. Её будет заливать морской водой, так что стойкость к коррозии обязательна.\nОтдел судовых устройств", duty: {application: [лебёд, лебед, winch], driver: hydraulic_motor, torque_nm: 2400, speed_rpm: 90, shaft1_mm: 65, shaft2_mm: 75, corrosion_resistant: true, medium: [морск, sea, salt]}, may: {task: coupling}}
- {language: ru, text: "Добрый день.\nЦементный завод, вращающаяся печь 4×60 м. Интересует REVOLEX между главным двигателем и редуктором. 400 кВт, 745 об/мин, валы 120 и 110 мм. Коэффициент эксплуатации по нашему стандарту 2,0.\nОтдел главного механика\nogm@example.com", duty: {application: [печ, kiln], power_kw: 400, speed_rpm: 745, shaft1_mm: 120, shaft2_mm: 110, service_factor: 2}, may: {task: coupling, family: revolex, driver: electric_motor}}
- {language: ru, text: "Добрый день!\nУ нас текстильная фабрика, чесальная машина 1987 года выпуска. Электродвигатель 5,5 кВт, 14500 об/мин (так записано в журнале, может, ошибка), валы 38 и 35. Нужна муфта взамен изношенной.\nРемонтный участок", duty: {driver: electric_motor, power_kw: 5.5, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling, speed_rpm: 14500, application: [чесал, текстил, textil, card]}, asks: true}
- {language: ru, text: "Здравствуйте, я завхоз в бассейне. У циркуляционного насоса застучала муфта. Слесарь говорит, двигатель 7,5 кВт на 1440 оборотов, ось у двигателя 38 миллиметров, у насоса 32. Дети занимаются с 8 утра, надолго закрыть не можем. Что заказать?\nС уважением, администрация", duty: {application: [насос, pump], power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Здравствуйте!\nНа кирпичном заводе в глиномешалке разрушилась муфта. Знаем только валы: ведущий 70 мм, ведомый 80 мм. Табличка с двигателя утеряна, фото во вложении (3 шт.). Помогите подобрать.\nМастер смены", duty: {application: [мешал, mix], shaft1_mm: 70, shaft2_mm: 80}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: ru, text: "Здравствуйте!\nВ мясорубку-волчок иногда попадает кость, после чего меняем шестерни. Нам посоветовали вашу муфту предельного момента. Характеристик под рукой нет, машина 2009 года. С чего начать?\nТехнолог колбасного цеха", duty: {task: torque_limiter}, may: {application: [мясоруб, волчок, minc, grind]}, asks: true}
- {language: ru, text: "AC SERVO MOTOR\nНоминальный момент 9,55 N·m\nМакс. момент 28,6 N·m\nНом. скорость 2000 r/min\nJ ротора 14,6 кг·см²\n220 V 11 A\nВал 22 мм без паза\nответный вал 25, нужна безлюфтовая", duty: {driver: servo, torque_nm: 9.55, drive_peak_nm: 28.6, speed_rpm: 2000, drive_inertia_kgm2: 0.00146, shaft1_mm: 22, shaft2_mm: 25, keyway: false, backlash_free: true}, may: {task: coupling}}
- {language: ru, text: "что осталось на бирке: ...ИР 100 ... 220/380 В ... 11,6/6,7 А ... 50 Гц ... 1410 об/мин. муфту бы к нему", duty: {speed_rpm: 1410}, may: {task: coupling, driver: electric_motor, motor_frame: ['100', 100L, 100S], shaft1_mm: 28}, asks: true}
- {language: ru, text: "Теплообменник масло/вода — опросный лист\nТепловая мощность: 48 кВт\nРасход масла: 200 л/мин\nТ масла на входе: 58 °С\nТ воды на входе: 18 °С\nВязкость: 32 сСт\nРабочее давление: 12 бар", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 48, oil_flow_l_min: 200, oil_temperature_c: 58, water_temperature_c: 18, viscosity_cst: 32, pressure_bar: 12}, may: {medium: [масл, oil, вод, water]}}
- {language: ru, text: "Наименование: муфта магнитная\nАгрегат: насос шестерённый\nСреда: толуол\nМомент: 48 Н·м\nСкорость: 980 об/мин\nЭкран (стакан): Hastelloy\nЗона ATEX: 1", duty: {task: magnetic_coupling, application: [насос, pump], medium: [толуол, toluen], torque_nm: 48, speed_rpm: 980, shroud: hastelloy, atex_zone: 1}, may: {family: minex-s}}
- {language: ru, text: "mufta na nasos 15 kvt 1460 ob/min valy 42 i 35", duty: {application: [nasos, насос, pump], power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 35}, may: {task: coupling}}
- {language: en, text: "The coupling on our effluent pump let go on nights. Motor's a 15 kW running 1465, 42 mil shaft, and the pump end mics up at 35.", duty: {application: [pump], power_kw: 15, speed_rpm: 1465, shaft1_mm: 42, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor, medium: [effluent]}}
- {language: en, text: "I have an ANSI process pump with a 3.5 inch gap between the shaft ends and want a drop-out spacer. Driver is a 20 HP 3525 RPM motor with a 1.625 shaft; pump shaft is 1.125.", duty: {application: [pump], shaft_gap_mm: 88.9, power_kw: 14.914, speed_rpm: 3525, shaft1_mm: 41.275, shaft2_mm: 28.575}, may: {task: coupling, driver: electric_motor, element_change_in_place: true}}
- {language: en, text: "On our flexo press the print roller has to hold register, so I want it torsionally stiff with no play. Torque is 85 Nm at up to 900 rpm; plain 28 mm shafts, no keyways.", duty: {application: [print, flexo, press, roller], torsionally_rigid: true, backlash_free: true, torque_nm: 85, speed_rpm: 900, shaft1_mm: 28, shaft2_mm: 28, keyway: false}, may: {task: coupling, servo_drive: positioning}}
- {language: en, text: "Triplex plunger pump on a sewer jetter, 75 horse electric motor at 1180. Motor shaft is 2 7/8 and the crank is 50 mm.", duty: {application: [pump], power_kw: 55.928, driver: electric_motor, speed_rpm: 1180, shaft1_mm: 73.025, shaft2_mm: 50}, may: {task: coupling, torsional_vibration: true}}
- {language: en, text: "The keyway keeps wallowing out on a 2\" shaft so we want to go to a keyless bushing. Torque is about 900 lb-ft and it needs to center the gear by itself.", duty: {task: clamping_set, shaft1_mm: 50.8, torque_nm: 1220.2, self_centring: true}, may: {family: clampex, keyway: false, shrink_disc: false}}
- {language: en, text: "We're flogging spanners to tighten the M48 grade 10.9 tie bolts on a press. Which of your clamping nuts would fit?", duty: {thread: M48, bolt_class: '10.9'}, may: {task: clamping_set, family: clamping-nut, application: [press]}}
- {language: en, text: "Team,\n\nWorking on the rotary axis for a new laser welder. Servo motor into a planetary gearbox, 10:1, and the coupling sits between the motor and the gearbox input. Motor: 8 Nm rated, 24 Nm peak, 4000 rpm, rotor inertia 12 kg·cm². Both shafts are 24 mm, smooth. Zero backlash is a must.\n\nPlease send a part number and I'll drop it in the model.\n\nBest,\nMechanical Engineer II, Automation", duty: {driver: servo, torque_nm: 8, drive_peak_nm: 24, speed_rpm: 4000, drive_inertia_kgm2: 0.0012, shaft1_mm: 24, shaft2_mm: 24, backlash_free: true, gear_ratio: 10}, may: {task: coupling, keyway: false, servo_drive: gearbox, application: [weld, laser, gearbox, rotary]}}
- {language: en, text: "Hi folks,\n\nWe're upsizing the motor on our paper machine vacuum pump from 150 to 200 hp. Speed stays at 890 rpm. The new motor has a 3-3/8\" shaft and the pump is 4-1/8\". We get about 1/16\" of axial movement when it warms up. Need a coupling good for the new motor.\n\nThanks,\nMillwright Planner, PM2", duty: {application: [pump, vacuum], power_kw: 149.14, speed_rpm: 890, shaft1_mm: 85.725, shaft2_mm: 104.775, axial_mm: 1.588}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hi,\n\nOn our peristaltic pump skids we'd rather the coupling element sheared and stopped driving than have it carry on metal to metal. Duty is 4 kW at 960 rpm, shafts 38 mm and 35 mm. Can you point me at the right type and size? Drawing 3310-A to follow.\n\nThanks,\nApplications Engineer", duty: {application: [pump], fail_safe: false, power_kw: 4, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling}}
- {language: en, text: "Compressor data\nType: reciprocating, 2 stage\nDischarge: 175 psig\nCapacity: 98 cfm\nMotor: 25 HP, 870 RPM, direct coupled\nMotor shaft dia: 2-1/8\"\nCrankshaft dia: 1-3/4\"", duty: {application: [compress], power_kw: 18.643, speed_rpm: 870, shaft1_mm: 53.975, shaft2_mm: 44.45}, may: {task: coupling, driver: electric_motor, torsional_vibration: true}}
- {language: en, text: "Oil cooler enquiry\nCooling: air\nHeat to dissipate: 12 kW\nOil: ISO VG 46, 30 cSt at working temp\nFlow: 90 L/min\nOil inlet: 70 °C\nMax air temp: 35 °C\nFan supply: 24 V DC", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 12, viscosity_cst: 30, oil_flow_l_min: 90, oil_temperature_c: 70, temperature_c: 35}, may: {medium: [oil], family: oac}}
- {language: en, text: "reqd. pin bush coupling 160 KW 740 RPM cane cutter, bore 100 x 110", duty: {power_kw: 160, speed_rpm: 740, application: [cane, cut], shaft1_mm: 100, shaft2_mm: 110}, may: {task: coupling, family: revolex}}
- {language: en, text: "lamella coupling 2.200 Nm, 2.980 rpm, shafts 70 and 65, DBSE 200", duty: {torque_nm: 2200, speed_rpm: 2980, shaft1_mm: 70, shaft2_mm: 65, shaft_gap_mm: 200}, may: {task: coupling, torsionally_rigid: true, family: [radex-n, rigiflex-n]}}
- {language: en, text: "SAG mill inching drive 75kW 1480rpm disc brake needed 75/70", duty: {application: [mill], power_kw: 75, speed_rpm: 1480, brake: disc, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling}}
- {language: en, text: "resolver coupling shafts 10 mm, 6000 rpm, no play", duty: {shaft1_mm: 10, shaft2_mm: 10, speed_rpm: 6000, backlash_free: true}, may: {task: coupling, servo_drive: encoder, application: [resolver, encod]}}
- {language: en, text: "We search a coupling for a kneader. The motor has 45 kW by 1.480 rpm, the shafts are 60 mm and 65 mm with feather key. There are coming middle shocks.", duty: {application: [knead, mix], power_kw: 45, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 65, keyway: true, shock: medium}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "The servomotor has nominal moment 11 Nm and maximal 33 Nm, 3000 rpm. It drives ball screw with pitch 20 mm, the table has 450 kg. Shafts are 24 and 25 mm without key groove.", duty: {driver: servo, torque_nm: 11, drive_peak_nm: 33, speed_rpm: 3000, screw_pitch_mm: 20, moved_mass_kg: 450, shaft1_mm: 24, shaft2_mm: 25, keyway: false}, may: {task: coupling, servo_drive: positioning, backlash_free: true, application: [screw, position, table]}}
- {language: en, text: "In our rubber mixing mill the existing gear coupling is failing frequently due to heavy jerk loads. Torque is 32 kNm at 98 RPM and both side bores are 170 mm.", duty: {application: [mill, mix, rubber], shock: heavy, torque_nm: 32000, speed_rpm: 98, shaft1_mm: 170, shaft2_mm: 170}, may: {task: coupling, family: gearex}}
- {language: en, text: "Please which coupling for ski lift drive, 200 kW, 1490 rpm, shafts 80 and 85? Temperature can be minus 30 degrees. It must transmit torque also when the elastomer is destroyed.", duty: {application: [lift, ski], power_kw: 200, speed_rpm: 1490, shaft1_mm: 80, shaft2_mm: 85, min_temperature_c: -30, fail_safe: true}, may: {task: coupling}}
- {language: en, text: "We are producer of pasta machines. For the extruder screw I need a joint elastic type ROTEX, 950 Nm at 35 rpm, holes 60 and 60.", duty: {application: [extru], family: rotex, torque_nm: 950, speed_rpm: 35, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling, torsionally_rigid: false}}
- {language: en, text: "Back pressure steam turbine of 750 kW is driving a sugarcane fibrizer through gearbox. Speed at the coupling is 1000 rpm and shafts are 130 mm and 140 mm.", duty: {driver: turbine, power_kw: 750, speed_rpm: 1000, shaft1_mm: 130, shaft2_mm: 140}, may: {task: coupling, application: [fibriz, cane, shred, sugar], medium: [steam]}}
- {language: en, text: "The paper winder has 1.100 Nm at 1.200 rpm and shafts of 65 mm. We expect 0,8° angle error and 2 mm axial movement, so we think on a double cardanic execution.", duty: {application: [wind, paper], torque_nm: 1100, speed_rpm: 1200, shaft1_mm: 65, shaft2_mm: 65, angular_deg: 0.8, axial_mm: 2, double_cardanic: true}, may: {task: coupling}}
- {language: en, text: "Kindly select locking assembly for hollow shaft of 90 mm OD and 50 mm ID, which goes inside the drum hub. Torque to be transmitted is 5000 Nm.", duty: {task: clamping_set, shaft1_mm: 90, shaft_bore_mm: 50, torque_nm: 5000}, may: {family: clampex, shrink_disc: false, application: [drum]}}
- {language: en, text: "The pump handles cyanide solution at a gold plant so no leakage is allowed, and we want to go magnetic drive. It is 7,5 kW at 2 900 rpm. Please size the magnetic coupling.", duty: {task: magnetic_coupling, power_kw: 7.5, speed_rpm: 2900, medium: [cyanid]}, may: {family: minex-s, application: [pump], corrosion_resistant: true}}
- {language: en, text: "For my master thesis I must measure the torque of a small wind turbine, maximum 45 Nm at 600 rpm. The error should be not more than 1 % of range. Which sensor do you propose?", duty: {task: torque_meter, torque_nm: 45, speed_rpm: 600, accuracy_percent: 1}, may: {family: dataflex, driver: turbine, application: [wind, turbin]}}
- {language: en, text: "Good morning,\n\nwe are a distributor of transmission organs in the north of Italy. Our client builds machines for cutting marble and asks a coupling for the saw with these datas: power 55 kW, 1475 rpm, motor shaft 65 mm, machine shaft 60 mm, 20 startings per hour.\n\nWaiting your kind reply, best regards\nCommercial Office", duty: {application: [saw, cut, marble], power_kw: 55, speed_rpm: 1475, shaft1_mm: 65, shaft2_mm: 60, starts_per_hour: 20}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hi there\n\nWe are refurbishing a thickener underflow pump for a platinum concentrator near Rustenburg. Absorbed power is 61 kW but please size on the installed motor, which is 75 kW at 1 480 rpm. Shafts are 75 mm drive and 70 mm driven. The mine insists on steel hubs, no cast iron.\n\nMany thanks\nWorkshop Manager", duty: {application: [pump], power_kw: 75, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 70, hub_material: steel}, may: {task: coupling, driver: electric_motor, load_torque_nm: 393.6}}
- {language: en, text: "Dear Sirs,\n\nOur company produces cooling towers in Portugal. We need a long coupling from the motor to the fan gearbox, the distance between the shaft tips is 2.400 mm. Motor of 45 kW, 1.475 rpm, shaft 60 mm. Gearbox shaft 48 mm. The air is saturated and the coupling must resist to corrosion.\n\nBest compliments,\nTechnical Department", duty: {application: [fan, cooling, tower], shaft_gap_mm: 2400, power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 48, corrosion_resistant: true}, may: {task: coupling, driver: electric_motor, double_cardanic: true}}
- {language: en, text: "Servo data: Mn 3,2 Nm | Mmax 10 Nm | nN 4500 rpm | J 2,9 kgcm² | shaft 19 x 40 smooth\nOther side: linear axis, pin 16 mm\nWanted: metal bellow coupling", duty: {driver: servo, torque_nm: 3.2, drive_peak_nm: 10, speed_rpm: 4500, drive_inertia_kgm2: 0.00029, shaft1_mm: 19, shaft2_mm: 16}, may: {task: coupling, family: toolflex, keyway: false, backlash_free: true, torsionally_rigid: true, servo_drive: positioning, application: [linear, axis, position]}}
- {language: en, text: "Pulley schedule, drive pulley DP-02\nItem required: locking assembly\nShaft at hub: 220 mm\nTorque: 48 kNm\nBending moment: 12 kNm\nHub OD: 430 mm\nHub yield strength: 300 MPa", duty: {task: clamping_set, shaft1_mm: 220, torque_nm: 48000, bending_moment_nm: 12000, hub_outer_mm: 430, hub_yield_mpa: 300}, may: {family: clampex, shrink_disc: false, drive_element: pulley, application: [pulley, convey]}}
- {language: en, text: "Cooler request\nType: oil-air\nPower loss to remove: 4,5 kW\nQ = 35 l/min\nT oil in = 60 °C\nT ambient = 25 °C\np max = 10 bar", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 4.5, oil_flow_l_min: 35, oil_temperature_c: 60, temperature_c: 25, pressure_bar: 10}, may: {family: oac, medium: [oil]}}
- {language: en, text: "zero backlash 14 x 16 bore, servo 4.8Nm, 3000rpm", duty: {backlash_free: true, shaft1_mm: 14, shaft2_mm: 16, driver: servo, torque_nm: 4.8, speed_rpm: 3000}, may: {task: coupling}}
- {language: en, text: "old 10hp motor 1 3/8 shaft 1440rpm, saw shaft is 35mm", duty: {power_kw: 7.457, shaft1_mm: 34.925, speed_rpm: 1440, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor, application: [saw]}}
- {language: en, text: "Hello,\n\nWe run an anaerobic digester and the feed macerator keeps eating inserts, three in the last 12 months. It is 11 kW at 1460 rpm with heavy shock loading whenever a stone goes through. Shafts are 42 mm and 40 mm.\n\nWhat would you fit instead?\n\nRegards\nPlant Operator", duty: {application: [macerat], power_kw: 11, speed_rpm: 1460, shock: heavy, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}
- {language: en, text: "Hi,\n\nThanks for quote 88213. The customer has now changed the duty, so please could you reselect. The extruder will run at 1180 rpm with a 132 kW motor. Shafts stay at 80 mm motor side and 70 mm driven side. They want a service factor of 1.75 applied.\n\nBest,\nContracts", duty: {application: [extru], speed_rpm: 1180, power_kw: 132, shaft1_mm: 80, shaft2_mm: 70, service_factor: 1.75}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Our millwrights want a drop-out style so they can change the element without moving the motor. It's a stock pump, 75 hp, 1785 rpm, 2-3/8 motor shaft and 1-7/8 pump shaft.", duty: {element_change_in_place: true, application: [pump], power_kw: 55.928, speed_rpm: 1785, shaft1_mm: 60.325, shaft2_mm: 47.625}, may: {task: coupling, driver: electric_motor, medium: [stock]}}
- {language: en, text: "The irrigation pump turns 1,760 rpm and has a 1-11/16 shaft. I don't know the horsepower, the tag is gone.", duty: {application: [pump], speed_rpm: 1760, shaft2_mm: 42.863}, may: {task: coupling}, asks: true}
- {language: en, text: "The pipeline has cathodic protection, so the coupling can't conduct between the two shafts. Pump is 150 hp at 1,785 rpm.", duty: {electrically_insulating: true, application: [pump], power_kw: 111.86, speed_rpm: 1785}, may: {task: coupling}}
- {language: en, text: "We go through shear pins every week on the lumber transfer chain. I want a friction torque limiter with a sprocket, set around 450 ft-lb, for a 1-15/16 shaft at 60 rpm.", duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 610.12, shaft1_mm: 49.213, speed_rpm: 60}, may: {application: [chain, transfer, convey]}}
- {language: en, text: "Do you carry a telescoping U-joint shaft that goes from 12 to 16 inches? 5/8\" bores, 150 in-lb, 400 rpm.", duty: {task: joint, telescopic: true, min_length_mm: 304.8, max_length_mm: 406.4, shaft1_mm: 15.875, torque_nm: 16.95, speed_rpm: 400}, may: {shaft2_mm: 15.875, family: joint, double_joint: true}}
- {language: en, text: "Hi,\n\nWe have an outage starting 10/14 and want to replace the grid coupling on the #2 fan pump with something we don't have to grease. Motor is 500 HP, 1,190 RPM, 4160 V. Motor shaft is 4.125\", pump shaft is 3.75\".\n\nPlease send your recommendation and lead time.\n\nThanks,\nMaintenance Planner\n(207) 555-0142", duty: {application: [pump], lubrication_free: true, power_kw: 372.85, speed_rpm: 1190, shaft1_mm: 104.775, shaft2_mm: 95.25}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Subject: RFQ - crude booster couplings\n\nGood morning,\n\nPlease quote (3) spacer couplings per API 610 for crude oil booster pumps.\n\nDriver: 300 HP induction motor, 3,570 RPM\nMotor shaft: 2.375 in\nPump shaft: 2.125 in\nDBSE: 7 in\nService factor: 1.5 min.\n\nBids are due 3/22 at 2:00 PM CST.\n\nRegards,\nProcurement", duty: {api_610: true, application: [pump], driver: electric_motor, power_kw: 223.71, speed_rpm: 3570, shaft1_mm: 60.325, shaft2_mm: 53.975, shaft_gap_mm: 177.8, service_factor: 1.5}, may: {task: coupling, medium: [crude, oil]}}
- {language: en, text: "From the fan schedule:\nTAG SF-3 | 24,000 CFM | 3.5 in. w.g. | MOTOR 30 HP | 1180 RPM | 460/3/60 | DIRECT COUPLED\nShafts are both 2-1/8\".", duty: {application: [fan], power_kw: 22.371, speed_rpm: 1180, shaft1_mm: 53.975, shaft2_mm: 53.975}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "rotex gs 24 for servo 10Nm peak 32Nm ok?", duty: {family: rotex-gs, size: '24', driver: servo, torque_nm: 10, drive_peak_nm: 32}, may: {task: coupling, backlash_free: true}}
- {language: en, text: "overload clutch ratchet type 90 Nm 200 rpm bore 28", duty: {task: torque_limiter, limiter_kind: ratcheting, set_torque_nm: 90, speed_rpm: 200, shaft1_mm: 28}, may: {}}
- {language: en, text: "When the extruder is blocked, the safety clutch must separate at 2.500 Nm and run free until manual reset. It connects two shafts of 70 and 65 mm at 990 rpm.", duty: {task: torque_limiter, set_torque_nm: 2500, limiter_kind: free_running, shaft1_mm: 70, shaft2_mm: 65, speed_rpm: 990}, may: {drive_element: coupling, application: [extru]}}
- {language: en, text: "For a tile glazing line we need an extensible cardan shaft, length from 350 to 500 mm. Holes 18 mm, torque 20 Nm, 150 rpm, angle 12 degrees.", duty: {task: joint, telescopic: true, min_length_mm: 350, max_length_mm: 500, shaft1_mm: 18, torque_nm: 20, speed_rpm: 150, angular_deg: 12}, may: {shaft2_mm: 18, family: joint, double_joint: true, application: [glaz, tile]}}
- {language: en, text: "RE: RE: Enquiry 7781\n\nHi,\n\nAnswers to your questions below.\n\nWhat is the machine? - Screw compressor\nPower? - 250 kW\nSpeed? - 2985 rpm\nShaft sizes? - 70 mm motor, 60 mm compressor\nGap between shafts? - 140 mm\nHazardous area? - No\n\nPlease revert with the coupling model.\n\nRgds,\nService Coordinator", duty: {application: [compress], power_kw: 250, speed_rpm: 2985, shaft1_mm: 70, shaft2_mm: 60, shaft_gap_mm: 140}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hi there,\n\nWe're putting together a couple of irrigation sets for an almond orchard. Each has a 280M motor, 90 kW at 1480 rpm, on an end suction pump with a 48 mm shaft. We want a 180 mm spacer so the seal can be done without pulling the pipework.\n\nWhat do you reckon?\n\nThanks,\nWorkshop\n(08) 5550 1274", duty: {application: [pump], motor_frame: 280M, power_kw: 90, speed_rpm: 1480, shaft2_mm: 48, shaft_gap_mm: 180}, may: {task: coupling, driver: electric_motor, shaft1_mm: 75, element_change_in_place: true}}
- {language: en, text: "Hello,\n\nIn our solar tracker prototype the drive tube changes direction by 18°, so we think to use a simple universal joint, with only one cross. The shafts are 30 mm, torque 150 Nm and the speed is very low, 2 rpm.\n\nCould you tell us the reference?\n\nGreetings,\nEngineering Area", duty: {task: joint, double_joint: false, angular_deg: 18, shaft1_mm: 30, torque_nm: 150, speed_rpm: 2}, may: {shaft2_mm: 30, family: joint, application: [solar, track]}}
- {language: en, text: "AIR/OIL COOLER - DATA\nDissipation: 6,5 kW\nOil flow rate: 45 l/min\nOil inlet temp.: 60 °C\nAir temp.: 35 °C\nViscosity: 30 cSt\nFan supply: 24 V DC", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 6.5, oil_flow_l_min: 45, oil_temperature_c: 60, temperature_c: 35, viscosity_cst: 30}, may: {medium: [oil], family: oac, application: [fan]}}
- {language: en, text: "coupling pls, 18.5kw 2 pole motor to booster pump, 42mm and 32mm", duty: {power_kw: 18.5, driver: electric_motor, application: [pump, booster], shaft1_mm: 42, shaft2_mm: 32}, may: {task: coupling, speed_rpm: [2800, 3600]}}
- {language: en, text: "disc pack coupling 160kW 2980rpm API 610 65/55 dbse 180mm", duty: {power_kw: 160, speed_rpm: 2980, api_610: true, shaft1_mm: 65, shaft2_mm: 55, shaft_gap_mm: 180}, may: {task: coupling, torsionally_rigid: true, application: [pump], double_cardanic: true, family: [radex-n, rigiflex-n]}}
- {language: en, text: "I'd like a price on a coupling for a three-cylinder plunger pump. The six-pole motor is 45 kW and the shafts are 75 and 65 mm.", duty: {application: [pump, plunger, piston], power_kw: 45, driver: electric_motor, shaft1_mm: 75, shaft2_mm: 65}, may: {task: coupling, speed_rpm: [920, 1200], torsional_vibration: true}}
- {language: en, text: "Hi,\n\nThe ballast pump on one of our workboats needs a new coupling. The last one rusted solid in 18 months, so it has to be corrosion resistant as it gets sea water over it. Motor 5.5 kW, 1750 rpm (440 V 60 Hz), shaft 38 mm. Pump shaft 28 mm.\n\nThe vessel is alongside until the 21st.\n\nFleet Technical Superintendent\n", duty: {application: [pump], corrosion_resistant: true, medium: [sea, salt, water], power_kw: 5.5, speed_rpm: 1750, shaft1_mm: 38, shaft2_mm: 28}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Dear Sir/Madam,\n\nWe're building a pilot reactor and the stirrer has to be hermetically sealed, so we are considering a magnetic coupling. The stirrer needs 18 Nm at 600 rpm. The temperature at the coupling will be 120 °C. A stainless steel containment shroud is acceptable.\n\nPlease let us know which size applies.\n\nChemical Engineering Workshop\nworkshop@example.com\n", duty: {task: magnetic_coupling, application: [stirr, agitat, mix, reactor], torque_nm: 18, speed_rpm: 600, temperature_c: 120, shroud: stainless_steel}, may: {family: minex-s, load_torque_nm: 18}}
- {language: en, text: "flake ice maker 4,200 in-lb @ 14rpm down to -22F shafts 1.75\" both", duty: {application: [ice], torque_nm: 474.54, speed_rpm: 14, min_temperature_c: -30, shaft1_mm: 44.45, shaft2_mm: 44.45}, may: {task: coupling}}
- {language: en, text: "tacho encoder on mine winder 12mm stub to 10mm encoder 900rpm", duty: {shaft1_mm: 12, shaft2_mm: 10, speed_rpm: 900}, may: {task: coupling, servo_drive: encoder, backlash_free: true, application: [encod, wind, tacho]}}
- {language: en, text: "mag drive coupling 22Nm 2900rpm peek can, ferric chloride", duty: {task: magnetic_coupling, torque_nm: 22, speed_rpm: 2900, shroud: peek, medium: [ferric, chlorid]}, may: {family: minex-s, corrosion_resistant: true}}
- {language: en, text: "Looking for a coupling for the wave machine at a leisure pool, 45 kW at 980 rpm, 75 mm and 70 mm shafts. The plant room air is full of chlorine so it has to be corrosion resistant.", duty: {application: [wave], power_kw: 45, speed_rpm: 980, shaft1_mm: 75, shaft2_mm: 70, corrosion_resistant: true}, may: {task: coupling, medium: [chlorin]}}
- {language: en, text: "i run a small tannery and the fleshing machine needs a new coupling its 15kw 1460 revs 42mm on the motor 45 on the blade cylinder, gets splashed with brine all day", duty: {application: [flesh, tann], power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 45, medium: [brine, salt]}, may: {task: coupling, driver: electric_motor, corrosion_resistant: true}}
- {language: en, text: "The lime slaker's gearmotor puts out 2.1 kNm at 36 rpm, 70 mm to 75 mm. Best we can line it up is 0.6 mm offset and about 0.75 of a degree.", duty: {application: [slak, lime], torque_nm: 2100, speed_rpm: 36, shaft1_mm: 70, shaft2_mm: 75, radial_mm: 0.6, angular_deg: 0.75}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Customer says his soap plodder needs a coupling good for 400 at 60 rpm. He didn't say whether that's Nm or foot pounds. Both shafts 50 mm.", duty: {application: [plodd, soap, extru], speed_rpm: 60, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling}, asks: true}
- {language: en, text: "Could you size a torsionally stiff coupling for a corrugator cut-off knife? Running torque 900 Nm, the knife side peaks at 2,600 Nm, 600 rpm, 60 mm shafts.", duty: {application: [corrugat, knife, cut], torsionally_rigid: true, torque_nm: 900, load_peak_nm: 2600, speed_rpm: 600, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling, load_torque_nm: 900}}
- {language: en, text: "It's for a tea leaf rotorvane, not the dryer fan I rang about. 15 kW, 4 pole on 50 Hz, frame 160L, and the gearbox input is 38 mm.", duty: {application: [rotorvane, tea], power_kw: 15, motor_frame: 160L, shaft2_mm: 38}, may: {task: coupling, driver: electric_motor, speed_rpm: [1420, 1500], shaft1_mm: 42}}
- {language: en, text: "Whisky distillery wants a BoWex on the malt mill, 5.5kW 1440rpm, 38mm to 32mm. The still house is zone 1 but the mill room where this goes is zone 22.", duty: {family: bowex, application: [mill], power_kw: 5.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 32, atex_zone: 22}, may: {task: coupling}}
- {language: en, text: "need one for a wool carding engine, its electric, three quarter horse, 1725 rpm, 5/8 shaft on the motor and 3/4 on the carder", duty: {application: [card, wool], driver: electric_motor, power_kw: 0.5593, speed_rpm: 1725, shaft1_mm: 15.875, shaft2_mm: 19.05}, may: {task: coupling}}
- {language: en, text: "The rolls on our pasta sheeter open and close so I need a telescoping universal shaft, 12 inches closed and 16 open. 40 Nm at 110 rpm, up to 20 degrees, 20 mm bores.", duty: {task: joint, telescopic: true, min_length_mm: 304.8, max_length_mm: 406.4, torque_nm: 40, speed_rpm: 110, angular_deg: 20, shaft1_mm: 20, shaft2_mm: 20}, may: {family: joint, double_joint: true, application: [sheet, pasta, roll]}}
- {language: en, text: "Car wash side brush, 0.75 kW gearmotor with 95 rpm at the output, 25 mm to 30 mm. It swaps direction for each pass and starts roughly 40 times an hour.", duty: {application: [brush, wash], speed_rpm: 95, power_kw: 0.75, shaft1_mm: 25, shaft2_mm: 30, reversing: true, starts_per_hour: 40}, may: {task: coupling, driver: electric_motor, torque_nm: [67, 76.2]}}
- {language: en, text: "Morning,\n\nThe two couplings you sent for the 11 kW stickwater pumps are in and fine. Next on the list is the twin screw fishmeal press. Coupling goes between motor and gearbox: 75 kW, 1480 rpm, 75 mm motor, 60 mm gearbox. The screws themselves only turn at 5 rpm. Ambient about 40 C.\n\nSeason opens on the 14th so fairly urgent.\n\nChief Engineer\nMeal & Oil Plant", duty: {application: [press], power_kw: 75, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 60, temperature_c: 40}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Subject: RE: FW: debarker - revised\n\nScratch the 125 HP, the mill found a 150 HP motor in stores and is going with that. 1,185 RPM, 3-3/8\" shaft. Debarker input is still 3-7/16\". Unheated building, sees -20 F in January.\n\nInside Sales, Branch 212\n\n-----Original Message-----\nPls quote coupling for ring debarker, 125 HP 1,780 RPM", duty: {application: [debark, bark], power_kw: 111.855, speed_rpm: 1185, shaft1_mm: 85.725, shaft2_mm: 87.313, min_temperature_c: -28.89}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hello,\n\nI volunteer at a heritage railway and we are motorising our 60 ft turntable, which until now was pushed round by four people. We have been given a 4 kW motor (1,440 rpm) and a 60:1 worm box. The coupling is wanted on the output of the box, 50 mm, to the pinion shaft, which is 2 inch. It must run in both directions. The heaviest loco is 126 tons.\n\nMany thanks,\nWorkshop volunteer", duty: {application: [turntable], speed_rpm: 24, shaft1_mm: 50, shaft2_mm: 50.8, reversing: true}, may: {task: coupling, driver: electric_motor, power_kw: 4, gear_ratio: 60, torque_nm: [950, 1610]}}
- {language: en, text: "Team,\n\nRFQ 77-3105, lean amine pump at the gas plant. Spacer coupling to API 610, non-lubricated. Driver is a steam turbine, 310 kW at 3,560 rpm, turbine shaft 65 mm, pump 55 mm, DBSE 250 mm. Zone 2, IIB T3. The motor-driven standby (355 kW) was done last turnaround and is not part of this. API 671 not required.\n\nRotating Equipment\nrfq@example.com", duty: {application: [pump], api_610: true, lubrication_free: true, driver: turbine, power_kw: 310, speed_rpm: 3560, shaft1_mm: 65, shaft2_mm: 55, shaft_gap_mm: 250, atex_zone: 2, gas_group: IIB, temperature_class: T3}, may: {task: coupling, medium: [amine]}}
- {language: en, text: "hey guys\n\nfeed mill here. had a lovejoy L190 on the roller mill and it chewed 3 spiders since harvest, dont want another one of those. motor is 40hp 1770 with a 2 1/8 shaft, roll is 1 15/16. starts maybe 5 times an hour. the 10hp auger under it is fine leave that\n\ncall the shop 555-0142\nSent from my phone", duty: {application: [mill], power_kw: 29.828, speed_rpm: 1770, shaft1_mm: 53.975, shaft2_mm: 49.213, starts_per_hour: 5}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hi,\n\nWe're designing a coater for battery foil (650 mm web, 80 m/min). The backing roll is driven directly by a servo: 18 Nm continuous, 54 Nm peak, 400 rpm max. Rotor inertia 46 kg·cm², roll 0.21 kg·m². Shafts 32 and 30 mm, plain. Any backlash shows up as bars in the coating, so none allowed. The oven downstream runs at 130°C but the drive is in the dry room at 25°C.\n\nMechanical Design", duty: {driver: servo, torque_nm: 18, drive_peak_nm: 54, speed_rpm: 400, drive_inertia_kgm2: 0.0046, load_inertia_kgm2: 0.21, shaft1_mm: 32, shaft2_mm: 30, keyway: false, backlash_free: true, temperature_c: 25}, may: {task: coupling, servo_drive: positioning, application: [coat, roll]}}
- {language: en, text: "Hello,\n\nI've been asked to order a replacement coupling for the cremulator at our site. The engineer who looked after it has retired. All I have is the asset number, 4475, and a note saying it was last changed in 2016 and cost £180. It plugs into a 16 A socket. What else do you need from me?\n\nFacilities Office", duty: {application: [cremul, grind, mill]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: en, text: "G'day,\n\nGot a log washer at the sand plant, 110kW at 985rpm, 80mm on the motor and 90 on the box. Heavy shock when the clay balls come through. There's a new ROTEX 90 on the shelf that was bought for the 132kW cone crusher and never fitted. Will it do the job? Gets to 46 degrees here in Feb.\n\nCheers\nMaintenance Planner", duty: {application: [wash], power_kw: 110, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 90, shock: heavy, family: rotex, size: '90', temperature_c: 46}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Dear all,\n\nplease we need offer for coupling of marble gang saw. Motor 132 kW, 1.485 rpm, axis of motor Ø80, axis of machine Ø85. In the old offer n. 2219 was written 90 kW but this was for the polishing line. Start is 2 per hour, no inversion of rotation. Hubs in steel please, no cast iron.\n\nBest regards\nUfficio Tecnico", duty: {application: [saw], power_kw: 132, speed_rpm: 1485, shaft1_mm: 80, shaft2_mm: 85, starts_per_hour: 2, reversing: false, hub_material: steel}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hi,\n\nOur gondola's evacuation drive is due for overhaul before the winter. The main drive (450 kW) is not affected. The evacuation unit is a hydraulic motor giving 1,350 Nm at 210 rpm, 50 mm shaft, onto a 60 mm pinion shaft. It has to be disconnected at standstill in normal service. Station temperature -28 to +25 °C.\n\nLift Maintenance Supervisor", duty: {application: [gondola, lift, ropeway, evacuat], driver: hydraulic_motor, torque_nm: 1350, speed_rpm: 210, shaft1_mm: 50, shaft2_mm: 60, shiftable: true, min_temperature_c: -28, temperature_c: 25}, may: {task: coupling}}
- {language: en, text: "Folks,\n\nWe're getting rid of the grid coupling on the No. 3 wire bull block because nobody greases it; the replacement must be lube-free. Motor is 200 HP, 1,190 RPM. Shafts 3.375\" and 3.250\", both keyed. Our plant standard calls for a 1.75 service factor. Blocks 1 and 2 (100 HP each) will follow next fiscal year, don't quote them yet.\n\nReliability Group, ext. 4410", duty: {application: [wire, block, draw], lubrication_free: true, power_kw: 149.14, speed_rpm: 1190, shaft1_mm: 85.725, shaft2_mm: 82.55, keyway: true, service_factor: 1.75}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hi,\n\nFollowing up on quote Q-58812 for the cigar wrapping machine. We asked for 25 Nm originally but trials show the leaf tears well before that, so please reselect the SYNTEX to release at 12 Nm. Bore 16 mm, 140 rpm, sprocket version. Ratcheting type is fine, position doesn't matter.\n\nProjects Dept.", duty: {family: syntex, set_torque_nm: 12, shaft1_mm: 16, speed_rpm: 140, drive_element: sprocket, limiter_kind: ratcheting}, may: {task: torque_limiter, design: DK, application: [wrap, cigar]}}
- {language: en, text: "Good morning,\n\nWe are building a 9 m kinetic sculpture for a station concourse. The main arm sits on a 100 mm shaft and we want a CLAMPEX rather than a key. Torque 4.8 kNm, bending moment 2.2 kNm, axial load 15 kN. The hub mustn't creep along the shaft as the screws are tightened, because there's just 3 mm to the next arm. The 60 mm upper arms are welded and need nothing.\n\nFabrication studio", duty: {family: clampex, shaft1_mm: 100, torque_nm: 4800, bending_moment_nm: 2200, axial_force_kn: 15, hub_must_not_shift: true}, may: {task: clamping_set, keyway: false, shrink_disc: false, application: [sculpt, arm]}}
- {language: en, text: "Dear colleagues,\n\nFor a tidal turbine model in our flume we need a DATAFLEX measuring up to 50 Nm at up to 450 rpm. The 500 Nm one we bought in 2019 for the gearbox rig is far too coarse for this. We have our own logger, so no display is required. Grant code EP-30417.\n\nHydraulics Laboratory\nSchool of Engineering", duty: {family: dataflex, torque_nm: 50, speed_rpm: 450}, may: {task: torque_meter, driver: turbine, application: [turbin, tidal, flume, test]}}
- {language: en, text: "Hello,\n\nThe orchestra pit lift can be heard during quiet passages (52 dB in row A). We already put damping rods under the motor. Now we'd like a damping ring between the bellhousing and the pump. The pump weighs 350 N with its centre of gravity 130 mm from the ring face.\n\nHead of Stage Engineering", duty: {task: hydraulics, component: damping_ring, pump_weight_n: 350, pump_lever_mm: 130}, may: {family: damping-ring-d, driver: electric_motor, application: [lift, pump]}}
- {language: en, text: "Hi,\n\nWe blend fragrances and lose product past the lip seal on a 200 litre vessel's agitator. We'd like to convert it to a magnetic coupling with a stainless can. Drive is 1.1 kW at 920 rpm, contents are ethanol, area is Zone 1. The larger 5.5 kW vessel has a double mechanical seal and stays as it is.\n\nProcess Engineering", duty: {task: magnetic_coupling, shroud: stainless_steel, power_kw: 1.1, speed_rpm: 920, medium: [ethanol, alcohol], atex_zone: 1}, may: {family: minex-s, application: [agitat, mix]}}
- {language: en, text: "off the hay cuber motor:\nHP 250  RPM 1785  FR 449T\nVOLTS 460  AMPS 279  HZ 60  PH 3\nDES B  CODE G  INS F  ENCL TEFC\nNOM EFF 96.2  MAX AMB 40C\ncuber shaft measures 3-1/2", duty: {application: [cuber, hay], power_kw: 186.425, speed_rpm: 1785, shaft2_mm: 88.9}, may: {task: coupling, driver: electric_motor, motor_frame: 449T, shaft1_mm: 85.725, temperature_c: 40}}
- {language: en, text: "Plate on the salt dryer motor says\n2 SPEED  POLE CHANGING\n14 / 4.5 kW\n1465 / 730 min-1\n400V 27.5/13A\nWe only ever use the high speed. Shafts 42 and 45.", duty: {application: [dry], power_kw: 14, speed_rpm: 1465, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "hi need cplg for bark drum infeed conveyor 18.5kw 1470rpm 48 motor side 45 other end thx", duty: {application: [convey, bark, infeed], power_kw: 18.5, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Morning,\n\nWe run a rendering plant and the coupling on the bone pre-breaker let go on Saturday. It was a grid type, about 14 years old, and nobody wants to pack grease any more so the next one has to be grease free. Motor is 90 kW, 985 rpm with an 80 mm shaft, breaker side is 85 mm. Heavy shocks whenever a skull goes in.\n\nThe 160 kW cooker next to it is fine, don't quote for that.\n\nMaintenance planner\next. 2240", duty: {application: [breaker, crush], lubrication_free: true, power_kw: 90, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 85, shock: heavy}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hello,\nthe power pack on our cardboard baler trips on temperature every afternoon since we added the second shift. We've worked out that 9 kW of heat has to go. Return flow is 70 l/min, oil gets to the cooler at 60 °C and the shed is 32 °C at worst. There is no water at that end of the yard so it has to be air blast. A 4 kW cooler off an old machine was tried and did next to nothing.\nTank and filters are OK.\nSite services, recycling depot", duty: {task: hydraulics, component: cooler, cooling_power_kw: 9, oil_flow_l_min: 70, oil_temperature_c: 60, temperature_c: 32, coolant: air}, may: {application: [baler, "power pack", press], medium: [oil], family: oac}}
- {language: en, text: "Good afternoon\n\nOn our cork stopper printing carousel a jam currently bends the transfer arms, 600 euros a time. We tried a friction clutch but after slipping the stations are out of time, so what we want is an overload clutch that comes back in at exactly the same position. Trip torque 45 Nm. It goes on a 22 mm shaft at 140 rpm and carries a toothed belt pulley.\n\nThe two newer lines have servo monitoring and need nothing.\n\nProcess engineering", duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 45, shaft1_mm: 22, speed_rpm: 140, drive_element: pulley}, may: {application: [carousel, print, cork]}}
- {language: en, text: "Hi,\n\nThe keyway in the head drum of our salt stacker has been welded up and recut twice and we're done with it. New shaft will be plain, 110 mm, and I'd like an internal clamping set. Torque is 11,500 Nm with a bending moment of 2,800 Nm from the belt pull. Hub is 240 mm OD in steel with 355 N/mm² yield.\n\nThe tail drum (80 mm) stays as it is. No bearings needed, we have those.\n\nThanks\nReliability, solar salt works", duty: {task: clamping_set, shaft1_mm: 110, torque_nm: 11500, bending_moment_nm: 2800, hub_outer_mm: 240, hub_yield_mpa: 355}, may: {family: clampex, keyway: false, shrink_disc: false, hub_material: steel, application: [stacker, drum, convey, belt], medium: [salt]}}
- {language: en, text: "Hello\n\nStray currents from the pot line have pitted two sets of bearings on our alumina blower, so the replacement coupling has to insulate one shaft from the other electrically. Blower takes a 45 kW motor, 2960 rpm, motor shaft 55 mm, blower 48 mm.\n\nFor what it's worth the line runs at 320 kA and the cells are at 960 °C, but the blower room is 45 °C max. It is not a hazardous area and we don't need a spacer.\n\nSmelter maintenance, area 2", duty: {electrically_insulating: true, application: [blower, fan], power_kw: 45, speed_rpm: 2960, shaft1_mm: 55, shaft2_mm: 48, temperature_c: 45}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Our chairlift has a standby motor that is only coupled up for evacuations, so I need something that can be engaged and disengaged at standstill. That motor is 30 kW, 1470 rpm (the main drive is 250 kW but has its own coupling). 55 mm shafts on both sides.", duty: {shiftable: true, power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 55, application: [chairlift, lift]}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "potters wheel 550 kW 1400rpm 14mm shafts", duty: {application: [potter, wheel], speed_rpm: 1400, shaft1_mm: 14, shaft2_mm: 14}, may: {task: coupling, power_kw: 550}, asks: true}
- {language: en, text: "Hi there\n\nWe make seed drills and are building a bench to check PTO gearboxes before they go out. I need a torque measuring shaft for 850 Nm at up to 1000 rpm, error no worse than 0.5 % of range. The university lent us a 200 Nm one last summer which was much too small. We have our own logger (0-10 V) so no display or software.\n\nCheers\nTest shop\n+44 1632 960 418", duty: {task: torque_meter, torque_nm: 850, speed_rpm: 1000, accuracy_percent: 0.5}, may: {family: dataflex, application: [bench, test, gearbox]}}
- {language: en, text: "To whom it may concern\n\nOur brickworks has a clay extruder that was installed in 1974 with a pin coupling of unknown make, 10 pins, roughly 400 mm across. Getting the bushes changed means dragging the motor back, which takes two men a day. Whatever replaces it must let us change the elements with both machines left where they are.\n\nMotor 200 kW, 990 rpm, 3.3 kV. Motor shaft 100 mm, gearbox input 90 mm. We once had a price for a fluid coupling and are not interested in going that way.\n\nWorks Manager", duty: {application: [extru], element_change_in_place: true, power_kw: 200, speed_rpm: 990, shaft1_mm: 100, shaft2_mm: 90}, may: {task: coupling, driver: electric_motor}}
- {language: en, text: "Hi,\n\nFollowing the site visit at the landfill: engine no. 2 is the one to quote. It's a gas engine, 330 kW at 1500 rpm, SAE 14 flywheel, driving a two-bearing generator with a 90 mm shaft. Container gets to 55 °C in summer. The rubber element on it has cracked after 21,000 hours.\n\nEngines 1 and 3 are 620 kW units and still under the maker's contract.\n\nBest\nField service coordinator", duty: {driver: combustion_engine, power_kw: 330, speed_rpm: 1500, sae_flange: '14', application: [generat], shaft2_mm: 90, temperature_c: 55}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: en, text: "For a banknote paper calender the print people insist on a torsionally stiff coupling, no rubber. Running torque is 1.35 kNm at 620 rpm, with peaks of 3 kNm from the roll side. Both journals 70 mm.", duty: {application: [calender], torsionally_rigid: true, torque_nm: 1350, speed_rpm: 620, load_peak_nm: 3000, shaft1_mm: 70, shaft2_mm: 70}, may: {task: coupling, load_torque_nm: 1350}}
- {language: en, text: "hi\n\nbought a second hand hemp decorticator at auction, came without the motor or coupling. seller thought it had a 30 or maybe a 45 kw on it, we havent bought one yet. machine shaft measures 60mm and the manual says 960 rpm. our straw chopper uses one of your orange ones and thats been good for 6 years\n\nwhat would we need\n\nsent from my phone", duty: {application: [decortic, hemp], shaft2_mm: 60, speed_rpm: 960}, may: {task: coupling, driver: electric_motor, power_kw: [30, 45]}, asks: true}
- {language: en, text: "COOLER ENQUIRY - mussel dredger deck hydraulics\nHeat to remove ....... 22 kW\nOil .................. ISO VG 46\nOil flow ............. 110 l/min\nOil in ............... 58 C\nCooling medium ....... sea water\nWater in ............. 19 C\nPressure at cooler ... 6 bar\nMain engine (info) ... 340 hp", duty: {task: hydraulics, component: cooler, cooling_power_kw: 22, oil_flow_l_min: 110, oil_temperature_c: 58, coolant: salt_water, water_temperature_c: 19, pressure_bar: 6}, may: {viscosity_cst: 46, medium: [oil, sea, salt], application: [dredg, deck], corrosion_resistant: true}}
- {language: en, text: "Dear supplier,\n\nAt our dive centre the breathing air compressor (3 cylinder piston type, 300 bar) is being changed from petrol engine to an electric motor because of the neighbours. The engine was 13 hp at 3600. The motor we've bought is 7.5 kW, 1450 rpm, with a 38 mm shaft, and the crank end is 32 mm. Both have keyways.\n\nCould you suggest a coupling? Pulleys and belts not wanted, we're going direct.\n\nThanks, the workshop", duty: {application: [compress], driver: electric_motor, power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 32, keyway: true}, may: {task: coupling, torsional_vibration: true}}
- {language: pl, text: "srutownik bijakowy 18,5kw 2930 obr silnik fi42 wirnik fi40", duty: {application: [srutown, śrutown, bijak, hammer, mill], power_kw: 18.5, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Rozdrabniacz do palet ma silnik 55 kW, 1480 obr/min i przy każdym zakleszczeniu zmienia kierunek obrotów. Udary są silne. Wały 65 i 60 mm, piasty chcemy stalowe.", duty: {application: [rozdrab, shred], power_kw: 55, speed_rpm: 1480, reversing: true, shock: heavy, shaft1_mm: 65, shaft2_mm: 60, hub_material: steel}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Wałki są gładkie, bez rowków: 14 mm na serwie i 12 mm na module liniowym. Moment 2,4 Nm, do 3000 obr/min, pozycjonowanie, więc zero luzu.", duty: {keyway: false, shaft1_mm: 14, shaft2_mm: 12, driver: servo, torque_nm: 2.4, speed_rpm: 3000, backlash_free: true, servo_drive: positioning}, may: {task: coupling, application: [moduł, liniow, linear, pozycjon, position]}}
- {language: pl, text: "Mam silniczek 370 W na 1370 obrotów i chcę nim kręcić miodarkę. Ośka silnika 14, ośka kosza 12. Coś prostego i taniego poproszę.", duty: {power_kw: 0.37, speed_rpm: 1370, application: [miodar, honey, centrifug], shaft1_mm: 14, shaft2_mm: 12}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Walec suszący się nagrzewa i wał rośnie o jakieś 3 mm w osi. Trzeba przenieść 1,6 kNm przy 210 obr/min, średnice 70 i 75 mm, strefy Ex nie ma.", duty: {axial_mm: 3, torque_nm: 1600, speed_rpm: 210, shaft1_mm: 70, shaft2_mm: 75}, may: {task: coupling, application: [walec, susz, dry, roll]}}
- {language: pl, text: "W kartoniarce potrzebujemy sprzęgła przeciążeniowego, które po zadziałaniu wraca dokładnie w to samo położenie kątowe. Ma rozłączać przy 90 Nm, łączy dwa wałki 25 mm, 120 obr/min.", duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 90, shaft1_mm: 25, shaft2_mm: 25, speed_rpm: 120}, may: {drive_element: coupling, application: [karton, carton, pack]}}
- {language: pl, text: "Koło zębate ma być osadzone bez wpustu na wale 80 mm i przenieść 5200 Nm. Piasta ma 170 mm średnicy zewnętrznej, stal o Re 355 MPa. Podczas dokręcania koło nie może się przesunąć po wale.", duty: {task: clamping_set, shaft1_mm: 80, torque_nm: 5200, hub_outer_mm: 170, hub_yield_mpa: 355, hub_must_not_shift: true}, may: {family: clampex, keyway: false, hub_material: steel, shrink_disc: false, application: [koło, zębat, gear]}}
- {language: pl, text: "Szanowni Państwo,\n\nbudujemy prototyp wozidła gąsienicowego z napędem hydrostatycznym. Silnik wysokoprężny ma 55,4 kW przy 2200 obr/min, koło zamachowe SAE 8\". Pompa jazdy będzie przykręcona wprost do obudowy koła. Pod maską spodziewamy się 85°C. Które sprzęgło kołnierzowe będzie właściwe?\n\nDział Badań i Rozwoju\nbr@example.com", duty: {driver: combustion_engine, hydrostatic: true, power_kw: 55.4, speed_rpm: 2200, sae_flange: '8', temperature_c: 85, flange_mounted: true}, may: {task: coupling, application: [pomp, pump, wozid, dumper], torsional_vibration: true}}
- {language: pl, text: "FW: awaria dmuchawy D3\n\nPrzesyłam dalej, proszę o dobór.\n\n> Na oczyszczalni stanęła dmuchawa napowietrzająca. Silnik 250M, 55 kW, 2965 obr/min, czop 60.\n> Po stronie dmuchawy czop 45. Załącza się 4 razy na godzinę, w obudowie dźwiękochłonnej jest 50 st. C.\n> Brygadzista zmiany, tel. 600 000 111", duty: {application: [dmuchaw, blower], motor_frame: 250M, power_kw: 55, speed_rpm: 2965, shaft1_mm: 60, shaft2_mm: 45, starts_per_hour: 4, temperature_c: 50}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Witam,\nna kutrze rybackim trzeba wymienić chłodnicę oleju od hydrauliki wciągarek. Chłodzenie wodą morską, latem ma ona do 22°C. Do odprowadzenia 25 kW, oleju idzie 140 l/min, ciśnienie na powrocie 8 bar.\nProszę o typ.\nStocznia remontowa, dział maszynowy", duty: {task: hydraulics, component: cooler, coolant: salt_water, water_temperature_c: 22, cooling_power_kw: 25, oil_flow_l_min: 140, pressure_bar: 8}, may: {medium: [olej, oil, morsk, sea], application: [wciąg, winch, kutr], corrosion_resistant: true}}
- {language: pl, text: "Formularz doboru\nZastosowanie: nożyca do złomu\nTN = 2 400 Nm\nMoment szczytowy maszyny roboczej TLS = 6 000 Nm\nn = 590 obr/min\nd1 = 90 H7, d2 = 85 H7, rowki wg DIN 6885\nUderzenia: ciężkie\nMateriał piast: żeliwo sferoidalne", duty: {application: [nożyc, shear], torque_nm: 2400, load_peak_nm: 6000, speed_rpm: 590, shaft1_mm: 90, shaft2_mm: 85, keyway: true, shock: heavy, hub_material: nodular_iron}, may: {task: coupling}}
- {language: pl, text: "Połączenie wał-piasta (pierścień zaciskowy wewnętrzny)\nd wału = 50 mm, wał drążony, otwór 20 mm\nRe wału = 420 MPa\nT = 1100 Nm\nFax = 15 kN\nD piasty = 120 mm\nRe piasty = 250 MPa\nwsp. kształtu piasty C = 0,8", duty: {task: clamping_set, shaft1_mm: 50, shaft_bore_mm: 20, shaft_yield_mpa: 420, torque_nm: 1100, axial_force_kn: 15, hub_outer_mm: 120, hub_yield_mpa: 250, hub_shape_factor: 0.8}, may: {family: clampex, shrink_disc: false}}
- {language: pl, text: "kołowrót 55 kW 980 obr/min, 75/70, z bębnem hamulcowym, Mham 1100 Nm", duty: {application: [kołowr, kolowr, winch, hoist], power_kw: 55, speed_rpm: 980, shaft1_mm: 75, shaft2_mm: 70, brake: drum, brake_torque_nm: 1100}, may: {task: coupling}}
- {language: pl, text: "mam dwa wałki 25 i 30 czym to połączyć elastycznie", duty: {shaft1_mm: 25, shaft2_mm: 30}, may: {task: coupling, torsionally_rigid: false}, asks: true}
- {language: pl, text: "W kartoniarce potrzebuję sprzęgła przeciążeniowego, które rozłączy przy 60 Nm i załączy się z powrotem dokładnie w tym samym położeniu. Ma na nim siedzieć koło pasa zębatego, wałek 25 mm, 150 obr/min.", duty: {task: torque_limiter, set_torque_nm: 60, limiter_kind: synchronous, drive_element: pulley, shaft1_mm: 25, speed_rpm: 150}, may: {application: [karton, carton, packag]}}
- {language: pl, text: "Szanowni Państwo,\nopracowujemy projekt wykonawczy modernizacji młyna cementu nr 2. Sprzęgło będzie zabudowane pomiędzy silnikiem pierścieniowym 1,4 MW (6000 V, 742 obr/min) a przekładnią główną. Średnice czopów odpowiednio 160 mm i 150 mm. Przewidujemy najwyżej 2 rozruchy na godzinę. Inwestor preferuje sprzęgło sworzniowe REVOLEX.\nZ wyrazami szacunku\nGłówny Projektant\nprojekty@example.com\n", duty: {application: [młyn, mlyn, mill], power_kw: 1400, speed_rpm: 742, shaft1_mm: 160, shaft2_mm: 150, starts_per_hour: 2}, may: {task: coupling, driver: electric_motor, family: revolex}}
- {language: pl, text: "Dzień dobry,\ndostałem od klienta z cegielni tylko tyle: \"gniotownik, silnik 45, obroty 980, wał 75 i 80, potrzebne sprzęgło na wczoraj\". Nie napisał, czy te 45 to kilowaty, czy konie. Da się coś z tego dobrać?\nPrzedstawiciel handlowy, region południe\n", duty: {application: [gniotown, mill, crush], speed_rpm: 980, shaft1_mm: 75, shaft2_mm: 80}, may: {task: coupling, driver: electric_motor, power_kw: [33, 45]}, asks: true}
- {language: pl, text: "Dzień dobry,\nw tunelu zamrażalniczym do owoców (stale -35°C) pracuje taśma napędzana motoreduktorem. Moment na wyjściu 420 Nm, 18 obr/min, wałki 40 mm po obu stronach. Napęd chodzi równo, bez nawrotów. Poprzednie wkładki kruszyły się od mrozu, proszę o dobór czegoś odpowiedniego.\nZ pozdrowieniami\nGłówny mechanik\nur@example.com | wewn. 214\n", duty: {application: [taśm, tasm, przeno, convey, belt], min_temperature_c: -35, torque_nm: 420, speed_rpm: 18, shaft1_mm: 40, shaft2_mm: 40, reversing: false}, may: {task: coupling, temperature_c: -35, driver: electric_motor, shock: light}}
- {language: pl, text: "Karta serwosilnika:\nMoment znamionowy: 11,5 Nm\nMoment maksymalny: 41 Nm\nPrędkość znamionowa: 3000 min⁻¹\nPrąd znamionowy: 7,8 A\nBezwładność wirnika: 15,2 kgcm²\nWał: 24 x 50 mm, gładki\nPotrzebne sprzęgło bezluzowe do śruby kulowej, czop 22 mm, skok 20 mm, masa suportu 340 kg.\n", duty: {driver: servo, torque_nm: 11.5, drive_peak_nm: 41, speed_rpm: 3000, drive_inertia_kgm2: 0.00152, shaft1_mm: 24, keyway: false, backlash_free: true, shaft2_mm: 22, screw_pitch_mm: 20, moved_mass_kg: 340}, may: {task: coupling, servo_drive: positioning, application: [śrub, srub, screw, position]}}
- {language: pl, text: "P=200kW; n=1487; wały φ90/φ80; ssawa spiekalni", duty: {power_kw: 200, speed_rpm: 1487, shaft1_mm: 90, shaft2_mm: 80, application: [ssaw, fan, exhaust, blower]}, may: {task: coupling}}
- {language: pl, text: "brama przesuwna 120 Nm 30 obr/min, 1 start na minutę, wałki 25", duty: {application: [bram, gate, door], torque_nm: 120, speed_rpm: 30, starts_per_hour: 60, shaft1_mm: 25}, may: {task: coupling, shaft2_mm: 25, reversing: true}}
- {language: pl, text: "dozownik 0,25kW 1380obr, plastikowe piasty (poliamid), 14/14", duty: {application: [dozow, dos, feed, meter], power_kw: 0.25, speed_rpm: 1380, hub_material: polyamide, shaft1_mm: 14, shaft2_mm: 14}, may: {task: coupling}}
- {language: pl, text: "kołowrót 55 kW, 980 obr/min, tarcza hamulcowa, Mham 1100 Nm, wały 75/70", duty: {application: [kołowr, winch, hoist], power_kw: 55, speed_rpm: 980, brake: disc, brake_torque_nm: 1100, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling}}
- {language: pl, text: "tuleja zaciskowa bezwpustowa fi 25, 200 Nm, piasta zewn. 60", duty: {task: clamping_set, shaft1_mm: 25, torque_nm: 200, hub_outer_mm: 60}, may: {family: clampex, keyway: false}}
- {language: pl, text: "czujnik temperatury PT100 do zbiornika oleju, sonda do 300 mm", duty: {task: hydraulics, component: temperature_sensor, immersion_depth_mm: 300}, may: {family: temperature-sensor, medium: [olej, oil]}}
- {language: pl, text: "W oborze mam pompę próżniową od dojarki, silnik 3 kW na 1430 obrotów. Chcę wyrzucić paski i spiąć to na wprost, jeden i drugi wałek ma 28 mm.", duty: {application: [pomp, pump, próżn, vacuum], power_kw: 3, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Mam dwa podnośniki śrubowe oddalone od siebie i muszę je zsynchronizować wałem pośrednim. Od czopa do czopa jest 1,2 m, oba czopy 20 mm, moment 40 Nm przy 700 obr/min.", duty: {shaft_gap_mm: 1200, shaft1_mm: 20, shaft2_mm: 20, torque_nm: 40, speed_rpm: 700, application: [podnośnik, jack, lift, screw]}, may: {task: coupling, double_cardanic: true}}
- {language: pl, text: "Silnik i przekładnia są zalane na fundamencie i nikt ich nie będzie ruszał, łącznik trzeba więc wyjmować promieniowo. Przenośnik płytowy, 75 kW, 1482 obr/min, 75 mm i 60 mm.", duty: {element_change_in_place: true, application: [przeno, convey], power_kw: 75, speed_rpm: 1482, shaft1_mm: 75, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Do łodzi wstawiam diesla 29 KM, 3000 obr/min. Sprzęgło ma łączyć koło zamachowe SAE 6,5 z wałkiem przekładni 25 mm i tłumić drgania skrętne.", duty: {driver: combustion_engine, power_kw: 21.33, speed_rpm: 3000, sae_flange: '6.5', shaft2_mm: 25, torsional_vibration: true}, may: {task: coupling, flange_mounted: true, torsionally_rigid: false, application: [łodz, łódź, boat, marine, przekład, gear]}}
- {language: pl, text: "Odprężarka w hucie szkła: przy napędzie rolek panuje 95°C. Potrzebujemy przenieść 260 Nm przy 25 obr/min z wału 35 na wał 40.", duty: {application: [odpręż, rol, lehr, convey], temperature_c: 95, torque_nm: 260, speed_rpm: 25, shaft1_mm: 35, shaft2_mm: 40}, may: {task: coupling}}
- {language: pl, text: "To nie jest silnik spalinowy, tylko zwykły elektryczny 11 kW, 1460 obr/min, i ma napędzać pompę tłokową opryskiwacza stacjonarnego. Wałki: 42 na silniku, 30 na pompie.", duty: {driver: electric_motor, power_kw: 11, speed_rpm: 1460, application: [pomp, pump], shaft1_mm: 42, shaft2_mm: 30}, may: {task: coupling, torsional_vibration: true}}
- {language: pl, text: "Napęd awaryjny jazu ma być na co dzień odłączony i załączany ręcznie przy stojących wałach. 300 Nm, 90 obr/min, średnice po 40 mm.", duty: {shiftable: true, torque_nm: 300, speed_rpm: 90, shaft1_mm: 40, shaft2_mm: 40}, may: {task: coupling, application: [jaz, weir, gate]}}
- {language: pl, text: "Potrzebuję małego sprzęgła do przetwornika obrotowo-impulsowego (enkodera). Wałek maszyny 12 mm, enkodera 10 mm, 3000 obr/min, miejsca jest na średnicę 35 mm.", duty: {shaft1_mm: 12, shaft2_mm: 10, speed_rpm: 3000, max_outer_diameter_mm: 35}, may: {task: coupling, servo_drive: encoder, backlash_free: true, application: [enkod, encod]}}
- {language: pl, text: "Odbudowuję małą elektrownię wodną przy starym młynie. Turbina Francisa daje 40 kW przy 250 obr/min, jej wał ma 90 mm, a wał multiplikatora przed generatorem 70 mm.", duty: {driver: turbine, power_kw: 40, speed_rpm: 250, shaft1_mm: 90, shaft2_mm: 70}, may: {task: coupling, application: [generat, multiplik, gear]}}
- {language: pl, text: "Taśma do jaj w kurniku lubi się zaciąć i wtedy rwie łańcuch. Szukam sprzęgiełka ślizgowego ustawionego na 35 Nm, na wałek 20 mm, z kołem łańcuchowym.", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 35, shaft1_mm: 20, drive_element: sprocket}, may: {family: ruflex, application: [taśm, belt, convey]}}
- {language: pl, text: "Napęd ma przejść przez ściankę autoklawu bez żadnego uszczelnienia, na magnesach. Potrzeba 30 Nm przy 600 obr/min, temperatura 120°C.", duty: {task: magnetic_coupling, torque_nm: 30, speed_rpm: 600, temperature_c: 120}, may: {family: minex-s, application: [autoklaw, autoclav]}}
- {language: pl, text: "W harwesterze trzeba dołożyć chłodnicę z wentylatorem. Olej dochodzi do 80 stopni przy 32 na zewnątrz, płynie 120 litrów na minutę, a do zbicia jest ok. 20 kW ciepła.", duty: {task: hydraulics, component: cooler, coolant: air, oil_temperature_c: 80, temperature_c: 32, oil_flow_l_min: 120, cooling_power_kw: 20}, may: {family: oac, medium: [olej, oil], application: [harwest, harvest]}}
- {language: pl, text: "Śruby kotwiące młota to M64 w klasie 8.8 i nie mamy jak ich dociągnąć kluczem. Którą nakrętkę napinającą KTR wybrać?", duty: {thread: M64, bolt_class: '8.8'}, may: {task: clamping_set, family: clamping-nut, application: [młot, hammer]}}
- {language: pl, text: "Który właz rewizyjny (pokrywę wyczystkową) ze stali polecacie do spawanego zbiornika oleju?", duty: {task: hydraulics, component: cleaning_cover, component_material: steel}, may: {family: cleaning-cover, medium: [olej, oil]}}
- {language: pl, text: "Hej,\nz nocnej zmiany: na L4 poszło sprzęgło od młynka nożowego. Silnik 45kW 1475obr, fi60, wirnik fi65. Bije tam konkretnie, silne uderzenia. Linia stoi od 3:20, dobierzcie coś na już.\n--\nUR / recykling tworzyw\n+48 500 000 222", duty: {application: [młyn, mill, granul], power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 65, shock: heavy}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Szczęść Boże,\nmam w gospodarstwie stary dmuchawowy transporter do ziarna. Dokupiłem silnik siłowy 380 V, 7,5 kW, 2900 obrotów. Wałek w silniku 38 mm, w dmuchawie 30 mm. Nie znam się na tych sprzęgłach, proszę coś doradzić, żeby zdążyć przed żniwami.\nRolnik z Podlasia", duty: {application: [dmuchaw, blower], power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 30}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Szanowni Państwo,\nprosimy o dobór sprzęgła GEARex do zwijarki taśmy stalowej. Moment znamionowy napędu 28 kNm, szczytowy napędu 56 kNm, prędkość maksymalna 320 obr/min. Czopy: 170 mm i 160 mm. Kierunek momentu zmienia się, 25 rozruchów na godzinę.\nZ poważaniem\nBiuro Techniczne Walcowni Zimnej", duty: {application: [zwijar, coil, wind, reel], torque_nm: 28000, drive_peak_nm: 56000, speed_rpm: 320, shaft1_mm: 170, shaft2_mm: 160, reversing: true, starts_per_hour: 25}, may: {task: coupling, family: gearex}}
- {language: pl, text: "Witam,\nserwisujemy karuzele w parku rozrywki. W jednej z nich trzeba wymienić sprzęgło między silnikiem 11 kW (965 obr/min, czop 42) a przekładnią (czop 38). Ma mieć bęben pod hamulec szczękowy, moment hamulca 200 Nm. Karuzela rusza 12 razy w ciągu godziny i zabiera 24 osoby.\nPozdrawiam\nKonserwator", duty: {application: [karuzel, carousel, ride], power_kw: 11, speed_rpm: 965, shaft1_mm: 42, shaft2_mm: 38, brake: drum, brake_torque_nm: 200, starts_per_hour: 12}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dzień dobry,\nw tabletkarce rotacyjnej szukamy sprzęgła całkowicie metalowego, sztywnego skrętnie i bez luzu. Do pomieszczenia czystego nie wolno wprowadzać smaru, więc musi pracować na sucho. 140 Nm, 1100 obr/min, wały 35 mm i 32 mm. Linia produkuje 300 000 tabletek na godzinę.\nDział Inżynieryjny, zakład farmaceutyczny", duty: {application: [tablet, press], torsionally_rigid: true, backlash_free: true, lubrication_free: true, torque_nm: 140, speed_rpm: 1100, shaft1_mm: 35, shaft2_mm: 32}, may: {task: coupling}}
- {language: pl, text: "Szanowni Państwo,\nw zakładzie płyt wiórowych planujemy wymianę sprzęgła skrawarki pierścieniowej. Silnik 315 kW, 1488 obr/min, J = 6,2 kgm². Wirnik skrawarki J = 95 kgm². Wały odpowiednio 90 i 100 mm. Nasz standard zakładowy narzuca współczynnik pracy nie mniejszy niż 2,0 i piasty ze stali.\nZ poważaniem\nGłówny Inżynier", duty: {application: [skrawar, flak, chipp], power_kw: 315, speed_rpm: 1488, drive_inertia_kgm2: 6.2, load_inertia_kgm2: 95, shaft1_mm: 90, shaft2_mm: 100, service_factor: 2, hub_material: steel}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dzień dobry,\n\ndo wytłaczarki dwuślimakowej potrzebujemy sprzęgła przeciążeniowego między silnik a przekładnię. Po przekroczeniu 950 Nm ma odłączyć napęd na stałe, bez samoczynnego ponownego zazębienia. Silnik 110 kW, 1485 obr/min, czopy 80 i 55 mm. Ostatnia awaria ślimaków kosztowała nas 140 tys. zł.\n\nKierownik produkcji granulatu", duty: {task: torque_limiter, set_torque_nm: 950, limiter_kind: free_running, power_kw: 110, speed_rpm: 1485, shaft1_mm: 80, shaft2_mm: 55}, may: {family: ktr-si, drive_element: coupling, driver: electric_motor, application: [wytłacz, extru]}}
- {language: pl, text: "Dzień dobry,\n\nw układzie smarowania przekładni młyna chcemy zastosować płytowy wymiennik olej/woda. Moc do odprowadzenia: 35 kW. Olej: 150 l/min, 60°C na wlocie, lepkość 68 cSt. Woda: 25°C na wlocie.\n\nProszę o dobór.\nInżynier ds. smarowania", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 35, oil_flow_l_min: 150, oil_temperature_c: 60, viscosity_cst: 68, water_temperature_c: 25}, may: {family: phe, medium: [olej, oil], application: [młyn, mill, przekład, gear]}}
- {language: pl, text: "dzien dobry mam silnik 7.5kw od starej mlocarni 1450 obrotow walek 38 i chce nim napedzac pile tarczowa walek 35 jakie sprzeglo", duty: {power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 35, application: [pil, pił, saw]}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Czy POLY-NORM nada się do pompy sieciowej 132 kW, 1488 obr/min? Silnik w wielkości 315M, wał pompy 65 mm.", duty: {family: poly-norm, application: [pomp, pump], power_kw: 132, speed_rpm: 1488, motor_frame: 315M, shaft2_mm: 65}, may: {task: coupling, driver: electric_motor, shaft1_mm: 80}}
- {language: pl, text: "Krajalnica do buraków, moment roboczy maszyny 2600 Nm, przy kamieniu skacze do 6500 Nm. Obroty 75 na minutę, wały 90 mm.", duty: {application: [krajal, slic, cutt], load_torque_nm: 2600, load_peak_nm: 6500, speed_rpm: 75, shaft1_mm: 90, shaft2_mm: 90}, may: {task: coupling, shock: heavy}}
- {language: pl, text: "Witam serdecznie\nprowadzę małą tłocznię soków i robię sam rozdrabniacz do jabłek. Kupiłem silnik 2,2 kW 2840 obrotów z wałkiem 24mm, wałek od noży będzie toczony na 25. Nie znam się na sprzęgłach, proszę coś doradzić, byle niedrogo.\n\nWysłane z telefonu", duty: {application: [rozdrab, shred, crush, grind], power_kw: 2.2, speed_rpm: 2840, shaft1_mm: 24, shaft2_mm: 25}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dzień dobry,\nna hydropulperze wymieniamy silnik. Dotychczasowy miał 90 kW, nowy będzie miał 110 kW i 990 obr/min. Wał nowego silnika 80 mm, wał maszyny bez zmian 90 mm. Proszę dobrać sprzęgło pod nowy napęd.\nPozdrawiam\nMistrz utrzymania ruchu, makulaturownia", duty: {application: [pulper, rozwłók], power_kw: 110, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 90}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dzień dobry,\n\nzimą olej w układzie hydraulicznym jazu gęstnieje i pompa nie chce ruszyć. Zbiornik ma 250 l. Prosimy o grzałkę o mocy 2 kW, zasilanie 400 V; w zbiorniku jest na nią 600 mm miejsca.\n\nZ poważaniem\nKierownik stopnia wodnego", duty: {task: hydraulics, component: heater, tank_volume_l: 250, heater_power_w: 2000, immersion_depth_mm: 600}, may: {family: tank-heater, medium: [olej, oil], application: [jaz, weir, pomp, pump]}}
- {language: pl, text: "hej, krokowiec 3Nm wałek 14 na śrubę kulową 12, max 1000 obr, bez luzu", duty: {torque_nm: 3, shaft1_mm: 14, shaft2_mm: 12, speed_rpm: 1000, backlash_free: true}, may: {task: coupling, driver: [servo, electric_motor], servo_drive: positioning, application: [śrub, screw, position]}}
- {language: pl, text: "Rotex GS 24 98ShA - starczy na serwo 18Nm/54Nm peak, 3000rpm?", duty: {family: rotex-gs, size: '24', element: [98ShA, 98ShA-GS, "98ShA GS", "98ShA PUR", "98ShA T-PUR"], driver: servo, torque_nm: 18, drive_peak_nm: 54, speed_rpm: 3000}, may: {task: coupling, backlash_free: true}}
- {language: pl, text: "8-biegunowy 30kW, bęben do czyszczenia odlewów, czopy 65 i 70", duty: {power_kw: 30, application: [bęb, drum, tumbl], shaft1_mm: 65, shaft2_mm: 70}, may: {task: coupling, driver: electric_motor, speed_rpm: [700, 750]}}
- {language: pl, text: "dyspergator farb 37 kW, 1475 obr./min, pion, strefa 1, wał 60 na 55", duty: {application: [dysperg, dispers, mix], power_kw: 37, speed_rpm: 1475, vertical: true, atex_zone: 1, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling, medium: [farb, paint]}}
- {language: pl, text: "poly norm 22kW/2940 pompa chemiczna 48-32 przerwa między wałami 100mm", duty: {family: poly-norm, power_kw: 22, speed_rpm: 2940, application: [pomp, pump], shaft1_mm: 48, shaft2_mm: 32, shaft_gap_mm: 100}, may: {task: coupling}}
- {language: pl, text: "wskaźnik poziomu oleju na ściankę zbiornika, jaki macie do agregatu?", duty: {task: hydraulics, component: level_gauge}, may: {family: level-gauge, medium: [olej, oil], application: [agregat, power]}}
- {language: pl, text: "Sprzęgło ma iść za reduktorem 1:15, na wał gniotownika. Silnik przed reduktorem to 22 kW i 1470 obr/min, wały po 80 mm.", duty: {speed_rpm: 98, application: [gniotown, knead, mill], shaft1_mm: 80, shaft2_mm: 80}, may: {task: coupling, driver: electric_motor, power_kw: 22, gear_ratio: 15, torque_nm: [1990, 2170]}}
- {language: pl, text: "Wolimy, żeby przy awarii wkładki się ścięły i odłączyły napęd, niż żeby poszła pompa. Pompa śrubowa, 11 kW, 1460 obr/min, wały 42/38.", duty: {fail_safe: false, application: [pomp, pump], power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 38}, may: {task: coupling}}
- {language: pl, text: "Przerabiam łódkę na napęd elektryczny. Silnik BLDC 10 kW kręci 1500 obr/min i ma wałek 28 mm, a wał śruby napędowej ma 30 mm. Jakie sprzęgło dać?", duty: {power_kw: 10, speed_rpm: 1500, shaft1_mm: 28, shaft2_mm: 30}, may: {task: coupling, driver: electric_motor, application: [śrub, łód, propel, boat, marine]}}
- {language: pl, text: "Walcarka do gumy stoi na fundamencie i ani silnika, ani przekładni nie ruszymy, a łącznik elastyczny trzeba będzie kiedyś wymieniać. 132 kW, 990 obr/min, czopy 80 i 75.", duty: {application: [walcar, gum, mill, roll, rubber], element_change_in_place: true, power_kw: 132, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 75}, may: {task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: pl, text: "Do mocowania stempla w prasie szukamy nakrętki zaciskowej z gwintem M56, śruba jest klasy 8.8.", duty: {thread: M56, bolt_class: '8.8'}, may: {task: clamping_set, family: clamping-nut, application: [pras, press]}}
- {language: pl, text: "Szukam zaworu termostatycznego do chłodnicy oleju, który zacznie puszczać wodę przy 45°C.", duty: {task: hydraulics, component: thermostat_valve, switch_temperature_c: 45}, may: {family: otv, coolant: water, medium: [olej, oil, wod, water]}}
- {language: pl, text: "Witam,\nw sortowni odpadów mamy sito bębnowe. Silnik 15 kW / 1460 obr/min idzie na przekładnię o przełożeniu 40, a sprzęgło jest między przekładnią a rolką napędową. Wały 90 i 85 mm. Udary średnie, praca na 2 zmiany.\nProszę o dobór.\n\nKierownik instalacji", duty: {application: [sito, bęb, screen, drum, trommel], speed_rpm: 36.5, shaft1_mm: 90, shaft2_mm: 85, shock: medium}, may: {task: coupling, driver: electric_motor, power_kw: 15, gear_ratio: 40, torque_nm: [3640, 3965]}}
- {language: pl, text: "Szanowni Państwo,\n\nzapraszamy do złożenia oferty w postępowaniu ZP/41/2025 na dostawę sprzęgła do wentylatora strumieniowego w tunelu. Parametry techniczne zostaną udostępnione w załączniku nr 2 do SWZ. Prosimy o wskazanie proponowanego typu. Wadium nie jest wymagane.\n\nSekcja Zamówień Publicznych", duty: {application: [wentyl, fan]}, may: {task: coupling}, asks: true}
- {language: pl, text: "Witam,\n\nprojektuję mały agregat do windy samochodowej. Proszę o wskazanie zbiornika z aluminium, który pomieści 25 litrów oleju. Na początek 1 szt. do prototypu, potem serie po 10.\n\nPozdrawiam\nProjektant hydrauliki\ntel. 512 000 630", duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 25}, may: {family: aluminium-tank, medium: [olej, oil], application: [wind, agregat, lift, elevat]}}
- {language: pl, text: "Dzień dobry,\n\nagregat hydrauliczny zapadni słychać na widowni. Chcemy posadowić silnik (wielkość 132S) na listwach tłumiących. Które będą pasować? Przerwa w spektaklach zaczyna się 1 lipca.\n\nPozdrawiam\nKierownik techniczny teatru", duty: {task: hydraulics, component: damping_rod, motor_frame: 132S}, may: {family: damping-rod, driver: electric_motor, shaft1_mm: 38, application: [agregat, zapadn, power, hydraul]}}
- {language: pl, text: "Witam,\nna chłodni wentylatorowej silnik stoi poza dyfuzorem i od jego wału do wału przekładni jest 1850 mm. Potrzebne sprzęgło z długim wałem pośrednim, odporne na korozję (cały czas mgła wodna). 45 kW, 1480 obr/min, czopy 60 i 48.\n\nMistrz ds. mechanicznych\nElektrociepłownia, blok 2", duty: {shaft_gap_mm: 1850, corrosion_resistant: true, power_kw: 45, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 48}, may: {task: coupling, driver: electric_motor, application: [wentyl, chłodni, fan, cooling], double_cardanic: true, medium: [wod, water]}}
- {language: pl, text: "Witam,\nna kracie w oczyszczalni ciągle ścinamy kołki zabezpieczające. Chcemy je zastąpić sprzęgłem przeciążeniowym, które po zadziałaniu całkiem rozłączy napęd i będzie się kręcić luzem do ręcznego załączenia. Moment wyłączenia 1200 Nm, 9 obr/min, wał motoreduktora 50 mm, wał kraty 55 mm.\n\nBrygadzista, oczyszczalnia ścieków", duty: {task: torque_limiter, limiter_kind: free_running, set_torque_nm: 1200, speed_rpm: 9, shaft1_mm: 50, shaft2_mm: 55}, may: {drive_element: coupling, driver: electric_motor, application: [krat, kracie, screen, rake]}}
- {language: pl, text: "Połączenie wał-piasta, pierścień zaciskowy\nd wału: 100 mm\nT: 9,5 kNm\nF osiowa: 40 kN\nRe piasty: 300 N/mm2\nwsp. kształtu piasty C: 0,8", duty: {task: clamping_set, shaft1_mm: 100, torque_nm: 9500, axial_force_kn: 40, hub_yield_mpa: 300, hub_shape_factor: 0.8}, may: {family: clampex}}
- {language: pl, text: "hej, krokowiec 3 Nm, 600 rpm, oś 14 na śrubę 10, coś bezluzowego", duty: {torque_nm: 3, speed_rpm: 600, shaft1_mm: 14, shaft2_mm: 10, backlash_free: true}, may: {task: coupling, driver: [servo, electric_motor], servo_drive: positioning, application: [śrub, srub, screw]}}
- {language: pl, text: "jazda żurawia portowego 22 kW 970 obr/min, tarcza hamulcowa", duty: {application: [żuraw, zuraw, crane], power_kw: 22, speed_rpm: 970, brake: disc}, may: {task: coupling, reversing: true}}
- {language: pl, text: "poślizgowe między dwa wały 24 i 25, ustawione na 60Nm", duty: {task: torque_limiter, limiter_kind: slip, shaft1_mm: 24, shaft2_mm: 25, set_torque_nm: 60}, may: {drive_element: coupling, family: ruflex}}
- {language: pl, text: "Tabletkarka stoi w pomieszczeniu czystym, żadnego smaru tam nie dopuszczamy. Napęd 4 kW, 1445 obr/min, wałki po 28 mm, piasty ze stali nierdzewnej.", duty: {lubrication_free: true, power_kw: 4, speed_rpm: 1445, shaft1_mm: 28, shaft2_mm: 28, hub_material: stainless_steel}, may: {task: coupling, corrosion_resistant: true, application: [tablet, pras, press]}}
- {language: pl, text: "Do wciągarki sztankietu w teatrze szukam sprzęgła, które nie puści napędu po awarii elastomeru. Moment 380 Nm, 35 obr/min, wały 45 mm.", duty: {application: [wciąg, wciag, winch, hoist], fail_safe: true, torque_nm: 380, speed_rpm: 35, shaft1_mm: 45, shaft2_mm: 45}, may: {task: coupling}}
- {language: pl, text: "Brama przesuwna ma napęd 0,55 kW i 30 obr/min na wałku 25 mm. Chciałbym dać sprzęgło poślizgowe z kołem łańcuchowym, żeby przy 150 Nm przestawała ciągnąć.", duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, power_kw: 0.55, speed_rpm: 30, shaft1_mm: 25, set_torque_nm: 150}, may: {family: ruflex, application: [bram, gate]}}
- {language: pl, text: "Dzień dobry,\npodajnik kiszonki w naszej biogazowni (0,5 MW) potrzebuje nowego sprzęgła. Motoreduktor podajnika ma 7,5 kW i 16 obr/min na wyjściu. Czop 90 mm, ślimak 80 mm. Włącza się 4 razy na godzinę.\n\nOperator instalacji\n698 555 403", duty: {application: [podajn, ślimak, feed, screw, convey], power_kw: 7.5, speed_rpm: 16, shaft1_mm: 90, shaft2_mm: 80, starts_per_hour: 4}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dzień dobry,\n\nw suwnicy kontenerowej modernizujemy napęd wózka. Dane:\n1) silnik 37 kW, 980 obr/min,\n2) czopy 65 mm (silnik) i 55 mm (przekładnia),\n3) 90 cykli rozruchowych na godzinę, praca dwukierunkowa,\n4) hamulec tarczowy na sprzęgle, 650 Nm,\n5) temperatura -25/+40°C.\n\nDział Techniki Terminala", duty: {application: [suwnic, wózk, crane, trolley], power_kw: 37, speed_rpm: 980, shaft1_mm: 65, shaft2_mm: 55, starts_per_hour: 90, reversing: true, brake: disc, brake_torque_nm: 650, min_temperature_c: -25, temperature_c: 40}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dzień dobry,\n\nw śmieciarce z zabudową zgniatającą olej latem dochodzi do 75°C. Potrzebna chłodnica z wentylatorem 24 V, która odda 9 kW przy 35°C na zewnątrz. Przez chłodnicę popłynie 65 l/min, ciśnienie na powrocie 5 bar.\n\nBaza transportu, warsztat", duty: {task: hydraulics, component: cooler, coolant: air, oil_temperature_c: 75, cooling_power_kw: 9, temperature_c: 35, oil_flow_l_min: 65, pressure_bar: 5}, may: {family: oac, medium: [olej, oil], application: [śmieciar, refuse, garbage]}}
- {language: pl, text: "Silnik 180L 22kW 1470rpm 400V 41A Ex II 3D Ex tc IIIB T125°C Dc IP65 - do śluzy celkowej pod silosem granulatu, przez reduktor, sprzęgło na wejściu reduktora fi 38", duty: {motor_frame: 180L, power_kw: 22, speed_rpm: 1470, gas_group: IIIB, shaft2_mm: 38}, may: {task: coupling, driver: electric_motor, atex_zone: 22, shaft1_mm: 48, temperature_class: [T125, T125°C], application: [śluz, sluz, rotary, feed, reduktor, gear]}}
- {language: pl, text: "750W 1380 obr/min mieszadełko, wałki po 19", duty: {power_kw: 0.75, speed_rpm: 1380, application: [miesza, mix, agitat, stirr], shaft1_mm: 19, shaft2_mm: 19}, may: {task: coupling}}
- {language: pl, text: "enkoder wałek 10, z drugiej strony 12, do 6000 obr", duty: {speed_rpm: 6000, shaft1_mm: [10, 12], shaft2_mm: [10, 12]}, may: {task: coupling, servo_drive: encoder, application: [enkod, encod], backlash_free: true}}
- {language: pl, text: "Wał wentylatora ma 60 mm, a silnika 55. Moc 30 kW przy 1470 obrotach, w suszarni bywa do 75 stopni.", duty: {application: [wentyl, fan, ventilat], shaft1_mm: 55, shaft2_mm: 60, power_kw: 30, speed_rpm: 1470, temperature_c: 75}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dobieram sprzęgło do rozwłókniacza makulatury. Silnik indukcyjny o mocy 250 kW kręci się 990 razy na minutę, czop ma 100 mm, a po stronie maszyny jest 110 mm.", duty: {application: [rozwłók, rozwlok, pulper], driver: electric_motor, power_kw: 250, speed_rpm: 990, shaft1_mm: 100, shaft2_mm: 110}, may: {task: coupling}}
- {language: pl, text: "W galwanizerni opary zjadają wszystko, dlatego sprzęgło musi być nierdzewne. Chodzi o pompę 3 kW, 2870 obr/min, wałki 28 i 22.", duty: {application: [pomp, pump], power_kw: 3, speed_rpm: 2870, shaft1_mm: 28, shaft2_mm: 22, corrosion_resistant: true}, may: {task: coupling, hub_material: stainless_steel, medium: [opar, vapo, fume]}}
- {language: pl, text: "Chłodnia wentylatorowa, między silnikiem a przekładnią jest 2,2 m. Moc 75 kW, 1485 obr/min, wał silnika 75, przekładni 55.", duty: {shaft_gap_mm: 2200, power_kw: 75, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 55, application: [chłodni, chlodni, wentyl, cooling, fan]}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Mikser do gumy pobiera 5200 Nm, a przy zasypie skacze do 11 000 Nm. Obroty 140 na minutę, wały 110 i 120 mm.", duty: {application: [mikser, mix, knead], speed_rpm: 140, shaft1_mm: 110, shaft2_mm: 120, load_torque_nm: 5200, load_peak_nm: 11000}, may: {task: coupling, torque_nm: 5200, shock: heavy}}
- {language: pl, text: "Robię wyciągarkę do łodzi z silnikiem 1,5 kW. Za ślimakiem mam 28 obr/min, wałek 35 mm, bęben też na 35. Jakie sprzęgło wstawić?", duty: {application: [wyciągar, wyciagar, winch], power_kw: 1.5, speed_rpm: 28, shaft1_mm: 35, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dzień dobry,\nprowadzimy recykling opon. W rozdrabniaczu mamy sprzęgło innej firmy, do którego nie ma już części, i chcemy założyć Wasze. Napęd 132 kW, 985 obr/min, oba czopy 90 mm. Maszyna cofa przy każdym zakleszczeniu, wychodzi około 30 rozruchów na godzinę, uderzenia silne.\n\nWłaściciel\n510 200 300", duty: {application: [rozdrab, shred], power_kw: 132, speed_rpm: 985, shaft1_mm: 90, shaft2_mm: 90, reversing: true, starts_per_hour: 30, shock: heavy}, may: {task: coupling}}
- {language: pl, text: "Szanowni Państwo,\nna stanowisku prób silników trakcyjnych łączymy badany silnik z prądnicą hamującą. Moment 1900 Nm, prędkość maksymalna 4500 obr/min, wały 70 i 75 mm, odstęp między nimi 300 mm. Sprzęgło powinno być sztywne skrętnie i dwuprzegubowe, bo niewspółosiowość promieniowa sięga 0,6 mm.\n\nLaboratorium Zakładów Naprawczych Taboru", duty: {torque_nm: 1900, speed_rpm: 4500, shaft1_mm: 70, shaft2_mm: 75, shaft_gap_mm: 300, torsionally_rigid: true, double_cardanic: true, radial_mm: 0.6, application: [prądnic, pradnic, generat, stanowisk, test]}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dyspergator do lakierów rozpuszczalnikowych, wał pionowy, 22 kW, 1470 obr/min, 48 na 45 mm. Strefa 1, IIB T4.", duty: {application: [dysperg, dispers, mix], vertical: true, power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 45, atex_zone: 1, gas_group: IIB, temperature_class: T4}, may: {task: coupling, medium: [lakier, rozpuszcz, solvent, paint]}}
- {language: pl, text: "prosze o dobor poly-norm do brykieciarki 55kw 1480obr walki 65 i 60, wspolczynnik pracy dajcie 2 bo na 1,3 juz raz sie przejechalismy", duty: {family: poly-norm, application: [brykiec, briquet], power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60, service_factor: 2}, may: {task: coupling}}
- {language: pl, text: "Frez do asfaltu napędzany silnikiem hydraulicznym, 780 Nm przy 320 obr/min, wałek silnika 40, frezu 50. Piasty tylko stalowe, żeliwne nam pękały.", duty: {application: [frez, mill, cutter], driver: hydraulic_motor, torque_nm: 780, speed_rpm: 320, shaft1_mm: 40, shaft2_mm: 50, hub_material: steel}, may: {task: coupling}}
- {language: pl, text: "Oczyszczarka śrutowa, turbinka rzutowa napędzana silnikiem elektrycznym 15 kW 2930 obr. Wałek silnika 42, turbinki 38... przepraszam, 40, źle spojrzałem.", duty: {application: [oczyszczar, śrut, rzutow, blast], driver: electric_motor, power_kw: 15, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}
- {language: pl, text: "Szanowni Państwo,\n\nw ramach postępowania ZP/41/2025 modernizujemy mechanizm podnoszenia suwnicy lejniczej Q=32 t. Między silnik (75 kW, 735 obr/min, czop Ø90) a przekładnię (czop Ø80) potrzebne jest sprzęgło z tarczą hamulcową. Moment hamowania 1900 Nm, 120 włączeń na godzinę, otoczenie do 60°C. Mechanizmy jazdy (2 x 11 kW) nie wchodzą w zakres zapytania.\n\nZ poważaniem\nBiuro Zakupów Odlewni", duty: {application: [suwnic, podnosz, crane, hoist], power_kw: 75, speed_rpm: 735, shaft1_mm: 90, shaft2_mm: 80, brake: disc, brake_torque_nm: 1900, starts_per_hour: 120, temperature_c: 60}, may: {task: coupling, driver: electric_motor, reversing: true}}
- {language: pl, text: "Cześć,\nwrzucam od klienta z huty szkła. Kruszarka stłuczki, 22 kW / 975 obr., wały 55 i 60. Stoi w piwnicy pod wanną, w piecu jest 1500°C, ale przy napędzie mierzyli najwyżej 55°C. Teraz mają tam Flendera N-Eupex 140, nie musi być zamiennik 1:1, dobierzcie po danych.\nDzięki\nHandlowy, oddział Śląsk", duty: {application: [krusz, crush], power_kw: 22, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 60, temperature_c: 55}, may: {task: coupling}}
- {language: pl, text: "Witam,\n\nna biogazowni (kogeneracja 999 kW) mamy macerator przed komorą fermentacyjną i to do niego szukamy sprzęgła. Silnik maceratora 7,5 kW, 1455 obr/min, wałek 38, wałek noży 35. Włącza się 6 razy na godzinę, uderzenia średnie. Rozważaliśmy przeciążeniowe, ale falownik ma ograniczenie prądu, więc wystarczy zwykłe elastyczne.\n\nOperator instalacji", duty: {application: [macera], power_kw: 7.5, speed_rpm: 1455, shaft1_mm: 38, shaft2_mm: 35, starts_per_hour: 6, shock: medium}, may: {task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: pl, text: "Szanowni Państwo,\n\nna maszynie papierniczej MP2 zwiększamy prędkość z 650 do 800 m/min. Potrzebujemy sprzęgła płytkowego RADEX-N do walca prasy: moment 5,4 kNm, 320 obr/min, czop przekładni 90 mm, czop walca 100 mm, odległość między czołami wałów 1200 mm. Wydłużenie cieplne osiowo do 2 mm. Obecny wał Cardana zostaje jako rezerwa.\n\nInżynier niezawodności", duty: {family: radex-n, application: [papier, walc, pras, paper, press, roll], torque_nm: 5400, speed_rpm: 320, shaft1_mm: 90, shaft2_mm: 100, shaft_gap_mm: 1200, axial_mm: 2}, may: {task: coupling, torsionally_rigid: true, double_cardanic: true}}
- {language: pl, text: "Dzień dobry,\npo przeglądzie karuzeli łańcuchowej (24 krzesełka) inspektor kazał wymienić sprzęgło silnik–przekładnia. Silnik 160L, 15 kW, 1465 obr/min, wałek wejściowy przekładni 38 mm. Sama karuzela robi 9 obr/min. Około 12 startów na godzinę, zawsze w jedną stronę, bez rewersu.\nSezon zaczynamy 25 kwietnia.\nSerwis lunaparku", duty: {application: [karuzel, carousel], motor_frame: 160L, power_kw: 15, speed_rpm: 1465, shaft2_mm: 38, starts_per_hour: 12, reversing: false}, may: {task: coupling, driver: electric_motor, shaft1_mm: 42}}
- {language: pl, text: "Dzień dobry,\n\nmamy na magazynie nowe ROTEX 65, zostało po zlikwidowanej dmuchawie 55 kW. Czy można je wykorzystać do mieszarki masy formierskiej? Mieszarka ma silnik 75 kW, 1480 obr/min, wały 75 i 65 mm, do 20 rozruchów na godzinę, w hali do 40°C.\n\nMistrz UR\nOdlewnia Żeliwa", duty: {family: rotex, size: '65', application: [mieszar, mix], power_kw: 75, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 65, starts_per_hour: 20, temperature_c: 40}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Witam serdecznie,\nprzerabiam łódź 7,5 m na prąd. Wyleciał stary diesel 18 KM, wstawiam silnik elektryczny 10 kW, 48 V, 1500 obr/min, bez przekładni prosto na wał śruby napędowej. Wałek silnika 28, wał śruby 25. Wsteczny robię zmianą kierunku obrotów. Łożysko oporowe mam osobno. Jakie sprzęgło?\nPozdrowienia z Mazur", duty: {driver: electric_motor, power_kw: 10, speed_rpm: 1500, shaft1_mm: 28, shaft2_mm: 25, reversing: true, application: [śrub, srub, łód, łodz, propel, boat, marine]}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\n\nFW z zakładu ceramiki sanitarnej:\n\n\"Młyn kulowy do szkliwa, wsad 3 t. Silnik 30 kW 980 obr/min. Pomiar wykazał, że młyn w ruchu ustalonym bierze na wale silnika 240 Nm, a przy ruszaniu z osiadłym wsadem szczyt po stronie młyna dochodzi do 700 Nm. Czopy 60 i 55. Sprzęgła hydrokinetycznego już nie chcemy, jest softstart.\"\n\nProszę o dobór do piątku.\nBOK", duty: {application: [młyn, mlyn, mill], power_kw: 30, speed_rpm: 980, load_torque_nm: 240, load_peak_nm: 700, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dzień dobry,\n\nw rozdrabniaczu opon urwaliśmy w tym roku już 2 wały przekładni. Chcemy wstawić sprzęgło przeciążeniowe między silnik a przekładnię (wały 60 i 55 mm), które po zadziałaniu całkiem się rozłącza i kręci luzem aż do ręcznego załączenia. Silnik 45 kW, 1475 obr/min, nastawa 750 Nm. Cierne ustawione na 900 Nm już mieliśmy, paliło okładziny.\n\nKierownik produkcji\nRecykling Gumy", duty: {task: torque_limiter, limiter_kind: free_running, set_torque_nm: 750, power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55}, may: {drive_element: coupling, driver: electric_motor, application: [rozdrab, shred]}}
- {language: pl, text: "Witam,\nw fermie niosek (40 tys. sztuk) zbiór jaj napędza motoreduktor przez łańcuch 08B. Potrzebuję RUFLEX z kołem łańcuchowym na wałek 25 mm, 22 obr/min, poślizg przy 90 Nm. W mailu z wtorku pisałem 140 Nm, ale to było z paszociągu, pomyliłem się.\nKonserwator", duty: {family: ruflex, drive_element: sprocket, shaft1_mm: 25, speed_rpm: 22, set_torque_nm: 90}, may: {task: torque_limiter, limiter_kind: slip, driver: electric_motor, application: [jaj, zbiór, egg, convey]}}
- {language: pl, text: "Dzień dobry,\n\nbudujemy stanowisko do badania wałków odbioru mocy maszyn rolniczych (projekt nr 2024/0731). Szukamy przetwornika momentu obrotowego: do 1800 Nm, do 1000 obr/min, dokładność 1% zakresu. Mamy już mały na 200 Nm i zostaje on na drugim stanowisku. Karty pomiarowej nie potrzebujemy, wystarczy wyjście 0–10 V.\n\nLaboratorium Badań Maszyn", duty: {task: torque_meter, torque_nm: 1800, speed_rpm: 1000, accuracy_percent: 1}, may: {family: dataflex, application: [stanowisk, badan, test]}}
- {language: pl, text: "Witam,\n\nlatem w prasonożycy do złomu olej dochodził do 80 stopni i maszyna stawała. Wody na placu nie ma, więc chłodnica musi być powietrzna. Do odprowadzenia 18 kW, przepływ 110 l/min, olej na wlocie ma mieć 60°C, powietrze do 35°C. Silnik główny ma 90 kW, ale to chyba bez znaczenia.\n\nSkup Złomu, warsztat", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 18, oil_flow_l_min: 110, oil_temperature_c: 60, temperature_c: 35}, may: {family: [oac, opc], power_kw: 90, driver: electric_motor, medium: [olej, oil], application: [praso, nożyc, shear, press]}}
- {language: pl, text: "Dzień dobry,\nw szklarni (2,4 ha) wał od cieniówek musi ominąć słup. Potrzebny przegub podwójny, kąt łącznie 50 stopni, wałki 25 mm po obu stronach, 60 Nm, 5 obr/min. Pojedynczy próbowaliśmy i się zacinał. Rozsuwany być nie musi.\nGospodarstwo ogrodnicze", duty: {task: joint, double_joint: true, angular_deg: 50, shaft1_mm: 25, shaft2_mm: 25, torque_nm: 60, speed_rpm: 5}, may: {family: joint, telescopic: false, application: [cieni, szklar, greenhouse, shad]}}
- {language: pl, text: "Lp.\tMaszyna\tMoc\tObroty\tWał siln.\tWał masz.\tSzt.\n17\tdefibrator\t400 kW\t1490 obr/min\t100 mm\t110 mm\t2", duty: {application: [defibr], power_kw: 400, speed_rpm: 1490, shaft1_mm: 100, shaft2_mm: 110}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Wczoraj podałem 1450 obrotów, ale elektryk sprawdził i silnik ma 960. Reszta bez zmian, czyli prasa do oleju rzepakowego, 22 kW, wały 55 i 60.", duty: {speed_rpm: 960, application: [pras, press], power_kw: 22, shaft1_mm: 55, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor, medium: [olej, oil]}}
- {language: pl, text: "Dzień dobry,\nprasa do sklejki grzeje nam olej, odkąd skróciliśmy cykl z 6 do 4 minut. Potrzebna chłodnica wodna, do odebrania 18 kW. Przepływ oleju 90 l/min, olej na wlocie 62°C, woda ze studni ma 12°C. Powietrznej nie chcemy, bo poprzednia zapychała się pyłem co tydzień.\nSilnik agregatu ma 45 kW, ale tam wszystko jest w porządku.\nUtrzymanie ruchu", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 18, oil_flow_l_min: 90, oil_temperature_c: 62, water_temperature_c: 12}, may: {application: [pras, press], medium: [olej, oil, wod, water], driver: electric_motor}}
- {language: pl, text: "rozsypalo sie to gumowe w maglu, pralnia stoi, silnik na 400V. macie cos takiego?", duty: {application: [magl, magiel, mangle, ironer, praln]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: pl, text: "W starym młynie uruchamiamy turbinę Francisa, daje 32 kW przy 260 obr/min i ma kręcić prądnicą wolnoobrotową. Wał prądnicy 75, turbiny 85. Spad 3,2 m.", duty: {driver: turbine, power_kw: 32, speed_rpm: 260, application: [prądnic, generat], shaft1_mm: 85, shaft2_mm: 75}, may: {task: coupling}}
- {language: pl, text: "witam\nmamy zwirownie i na refulerze jest kolo czerpakowe napedzane silnikiem hydraulicznym. moment 5,2 kNm obroty 45. walek silnika 80 a kola 95. jak trafi na kamien to sa mocne udary i wtedy operator cofa wiec chodzi w obie strony. glowny diesel ma 400 koni ale on ciagnie pompe gruntowa i tam sprzeglo jest dobre\nprosze o dobor bo sezon sie zaczyna\n600 000 215", duty: {application: [czerpak, refuler, bucket, dredg], driver: hydraulic_motor, torque_nm: 5200, speed_rpm: 45, shaft1_mm: 80, shaft2_mm: 95, shock: heavy, reversing: true}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\n\nw zajezdni budujemy stanowisko do prób silników tramwajowych po przezwojeniu. Badany silnik (41,5 kW, 1890 obr/min, 600 V DC) będzie napędzał prądnicę obciążającą. Czopy: silnik 50 mm, prądnica 60 mm. Sprzęgło musi izolować elektrycznie jeden wał od drugiego, bo inaczej fałszuje nam pomiar upływu.\n\nMomentomierza nie potrzebujemy, moment liczymy z prądu. Silniki 95 kW z nowych wagonów wysyłamy do producenta.\n\nWydział Napraw Taboru", duty: {power_kw: 41.5, speed_rpm: 1890, application: [prądnic, generat, stanowisk, test], shaft1_mm: 50, shaft2_mm: 60, electrically_insulating: true}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Dzień dobry,\n\nrozwłókniacz makulatury w naszej tekturowni ma sprzęgło palcowe, 12 sworzni, jeszcze z NRD. Żeby zmienić gumy, trzeba suwnicą odstawić silnik i potem pół zmiany osiować. W nowym wkładki mają się dać wymienić bez ruszania maszyn.\n\nSilnik 250 kW, 6 kV, 740 obr/min, czop 110 mm. Czop rozwłókniacza po regeneracji ma 115 mm (w DTR jest 120, proszę się tym nie sugerować). Udary średnie.\n\nPostój planujemy na 32 tydzień.\nGłówny Mechanik", duty: {application: [rozwłókn, pulp], element_change_in_place: true, power_kw: 250, speed_rpm: 740, shaft1_mm: 110, shaft2_mm: 115, shock: medium}, may: {task: coupling, driver: electric_motor}}
- {language: pl, text: "Do ślimaka wygarniającego żużel z kotła na słomę potrzebny ogranicznik momentu łączący dwa wały, 45 od napędu i 50 od ślimaka. Przy 750 Nm ma całkiem rozłączyć i kręcić się luzem do ręcznego załączenia. 16 obr/min.", duty: {task: torque_limiter, shaft1_mm: 45, shaft2_mm: 50, set_torque_nm: 750, limiter_kind: free_running, speed_rpm: 16}, may: {drive_element: coupling, application: [ślimak, screw, convey]}}
- {language: pl, text: "rotex do pompy parafiny (swieczki) 2,2kw 940obr 28/24 lacznik 92 shore", duty: {family: rotex, application: [pomp, pump], power_kw: 2.2, speed_rpm: 940, shaft1_mm: 28, shaft2_mm: 24, element: ["92ShA T-PUR", "92ShA PUR", 92ShA]}, may: {task: coupling, medium: [parafin, paraffin]}}
- {language: pl, text: "Przekrawacz tektury falistej gubi format, więc zamiast kłowego chcemy sprzęgło skrętnie sztywne. Moment znamionowy napędu 640 Nm, szczytowy napędu 1500 Nm, 900 obr/min, oba czopy 55.", duty: {application: [przekrawa, cut], torsionally_rigid: true, torque_nm: 640, drive_peak_nm: 1500, speed_rpm: 900, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}}
- {language: pl, text: "Dzień dobry,\n\nw przechowalni jabłek przerabiamy sprężarkę tłokową amoniaku z pasów na napęd bezpośredni. Dotąd był silnik 1470 obr/min i 5 pasów SPB, nowy ma 55 kW i 735 obr/min. Wał silnika 75 mm, wał sprężarki 65 mm. Producent sprężarki uprzedza o drganiach skrętnych.\n\nW komorach trzymamy +2°C, ale maszynownia jest osobno i tam dochodzi do 38°C.\n\nGrupa producencka, dział chłodnictwa", duty: {application: [spręż, compress], power_kw: 55, speed_rpm: 735, shaft1_mm: 75, shaft2_mm: 65, torsional_vibration: true, temperature_c: 38}, may: {task: coupling, driver: electric_motor, medium: [amoniak, ammonia]}}
- {language: ru, text: "Ищем муфту для рубительной машины на щепу. Асинхронник 132 кВт, 990 оборотов, пиковый момент со стороны ротора рубилки доходит до 4200 Нм. Валы 90 и 95.", duty: {application: [рубит, рубил, щеп, chip], driver: electric_motor, power_kw: 132, speed_rpm: 990, load_peak_nm: 4200, shaft1_mm: 90, shaft2_mm: 95}, may: {task: coupling, shock: heavy}}
- {language: ru, text: "Главный шпиндель расточного станка, прямой привод, 70 Нм, до 9000 об/мин. Валы 32 и 30 без шпоночных пазов, зазор в муфте недопустим.", duty: {servo_drive: spindle, torque_nm: 70, speed_rpm: 9000, shaft1_mm: 32, shaft2_mm: 30, keyway: false, backlash_free: true}, may: {task: coupling, application: [шпиндел, станк, станок, расточ, spindle, "machine tool"]}}
- {language: ru, text: "Для печатной секции флексомашины требуется жёсткая на кручение муфта с двумя пакетами дисков. Момент 240 Нм, 1200 об/мин, валы 35 и 35, осевое смещение до 1 мм.", duty: {application: [печат, флексо, print], torsionally_rigid: true, double_cardanic: true, torque_nm: 240, speed_rpm: 1200, shaft1_mm: 35, shaft2_mm: 35, axial_mm: 1}, may: {task: coupling, backlash_free: true, family: radex-n}}
- {language: ru, text: "Добрый день!\nПо внутреннему стандарту комбината чугунные полумуфты в прокатном цехе запрещены, только сталь. Нужна муфта на летучие ножницы: номинальный момент 8,5 кН·м, 420 об/мин, работа с реверсом, 4 пуска в минуту, тяжёлые удары. Валы Ø120 и Ø125.\n\nМеханик сортопрокатного цеха\nmech@example.com", duty: {hub_material: steel, application: [ножниц, shear], torque_nm: 8500, speed_rpm: 420, reversing: true, starts_per_hour: 240, shock: heavy, shaft1_mm: 120, shaft2_mm: 125}, may: {task: coupling}}
- {language: ru, text: "Коллеги, здравствуйте.\nНа кирпичном заводе у глиномешалки дважды ломало зубья редуктора. Хотим упругую муфту, у которой при аварии срезаются эластичные элементы и связь валов разрывается; аварийное зацепление кулачков нам как раз не нужно. Двигатель 37 кВт, 980 об/мин, валы 65 и 55.\n\nОГМ", duty: {application: [мешал, глин, mix, clay], fail_safe: false, power_kw: 37, speed_rpm: 980, shaft1_mm: 65, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: ru, text: "Здравствуйте!\nПодскажите муфту для бурового насоса. По паспорту установки привод электрический, 500 кВт, 1000 об/мин. Подача насоса 40 л/с. Валы замерили штангенциркулем: ведущий 120, ведомый 125 мм. Эксплуатация на кусте, температура воздуха от минус 45 до плюс 35.\n\nСлужба главного механика бурового управления", duty: {application: [насос, pump], driver: electric_motor, power_kw: 500, speed_rpm: 1000, shaft1_mm: 120, shaft2_mm: 125, min_temperature_c: -45, temperature_c: 35}, may: {task: coupling}}
- {language: ru, text: "Добрый день.\nВ заявке из красильного цеха написано: «муфта на промывочную машину, 1450, вал 28, нагрузка 40». Что за 40, уточнить не у кого, механик в отпуске. Можно по этому что-то подобрать?\n\nСнабжение текстильной фабрики", duty: {}, may: {task: coupling, application: [промыв, wash], speed_rpm: 1450, shaft1_mm: 28, shaft2_mm: 28}, asks: true}
- {language: ru, text: "Добрый день!\nНа молокозаводе меняем муфту гомогенизатора. Электродвигатель 30 кВт, четырёхполюсный, 50 Гц. Его вал 55 мм, вал машины 50 мм. На муфту попадает моющий раствор каустической соды.\nСчёт просим направить на zakupki@example.com.\n\nИнженер-механик", duty: {application: [гомоген, homogen], driver: electric_motor, power_kw: 30, shaft1_mm: 55, shaft2_mm: 50, medium: [каустич, сод, щёлоч, щелоч, caustic, soda, sodium]}, may: {task: coupling, speed_rpm: [1420, 1500], corrosion_resistant: true}}
- {language: ru, text: "Здравствуйте.\nШнек выгрузки золы периодически клинит, уже сожгли два мотор-редуктора. Просим подобрать RUFLEX для соединения двух валов, 40 и 45 мм. Рабочий момент привода 350 Нм при 35 об/мин, настроить нужно на 500 Нм.\n\nГлавный механик котельной\nтел. 8-900-000-31-08", duty: {task: torque_limiter, family: ruflex, drive_element: coupling, shaft1_mm: 40, shaft2_mm: 45, torque_nm: 350, speed_rpm: 35, set_torque_nm: 500}, may: {limiter_kind: slip, application: [шнек, screw, auger, convey], driver: electric_motor}}
- {language: ru, text: "Добрый день, коллеги!\nПереводим приводные барабаны конвейеров со шпонок на зажимные элементы. Вал 160 мм, крутящий момент 28 кН·м, изгибающий момент в месте посадки 9 кН·м. Ступица наружным диаметром 340 мм, σт = 320 МПа. Прошу рекомендовать тип.\n\nНачальник КБ конвейерного оборудования", duty: {task: clamping_set, shaft1_mm: 160, torque_nm: 28000, bending_moment_nm: 9000, hub_outer_mm: 340, hub_yield_mpa: 320}, may: {application: [конвейер, барабан, convey, drum, pulley], keyway: false, shrink_disc: false}}
- {language: ru, text: "Бесшпоночное соединение вал-ступица, черт. 412.03.000\nd вала = 70 h8\nT = 3200 Н·м\nFос = 35 кН\nD ступицы = 170 мм\nПредел текучести ступицы 355 Н/мм²\nКоэффициент формы ступицы C = 0,8", duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 3200, axial_force_kn: 35, hub_outer_mm: 170, hub_yield_mpa: 355, hub_shape_factor: 0.8}, may: {keyway: false}}
- {language: ru, text: "муфточка под энкодер вал 10 на вал 6", duty: {shaft1_mm: 10, shaft2_mm: 6}, may: {task: coupling, servo_drive: encoder, application: [энкодер, encod], backlash_free: true}}
- {language: ru, text: "Хотим менять упругий элемент, не откатывая двигатель, потому что потом полсмены центруем. Это сетевой насос в котельной, 132 кВт и 1485 оборотов, валы 80 и 65.", duty: {element_change_in_place: true, application: [насос, pump], power_kw: 132, speed_rpm: 1485, shaft1_mm: 80, shaft2_mm: 65}, may: {task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: ru, text: "Меняем муфту на волчке в колбасном цехе. Знаю только, что мотор на 15 киловатт, табличка с оборотами затёрта.", duty: {application: [волч, grind, minc, мясоруб], power_kw: 15}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: ru, text: "На этикетировочной машине при заклинивании привод должен отключаться на 60 Нм, а потом включаться строго в том же угловом положении. Вал 25 мм, 200 об/мин, ограничитель ставим под зубчатый шкив.", duty: {task: torque_limiter, set_torque_nm: 60, limiter_kind: synchronous, shaft1_mm: 25, speed_rpm: 200, drive_element: pulley}, may: {application: [этикет, label]}}
- {language: ru, text: "Здравствуйте! Мы молочный комбинат. На приводе маслоизготовителя третий раз за год рассыпалась резиновая звёздочка, хотим поставить нормальную муфту. Мотор 11 кВт, 960 об/мин, вал мотора 48, ответный 45. Оборудование каждую смену моют раствором каустической соды, он попадает на муфту.\nСлужба главного инженера\nmilk@example.com\n", duty: {application: [маслоизготов, churn, butter], power_kw: 11, speed_rpm: 960, shaft1_mm: 48, shaft2_mm: 45, medium: [каустич, сод, caustic, soda, sodium]}, may: {task: coupling, driver: electric_motor, corrosion_resistant: true}}
- {language: ru, text: "Добрый день.\nГотовим тендерную заявку, лот 7: муфты для пластинчатых питателей на карьере. По ТЗ электродвигатель шестиполюсный, 50 Гц, 45 кВт, габарит 280S по IEC. Вал со стороны питателя 60 мм. Нагрузка со средними ударами, 15 пусков в час. Гарантия не менее 24 месяцев.\nТендерный отдел\n", duty: {application: [питател, feeder], driver: electric_motor, power_kw: 45, motor_frame: 280S, shaft2_mm: 60, shock: medium, starts_per_hour: 15}, may: {task: coupling, speed_rpm: [930, 1000], shaft1_mm: 75}}
- {language: ru, text: "Добрый день!\nНужно закрепить шкив на полом валу зажимным комплектом CLAMPEX, который ставится внутрь ступицы. Вал снаружи 60 мм, отверстие в нём 25 мм, предел текучести вала 420 МПа. Момент 1100 Нм, осевое усилие 8 кН. Счёт просим на zakupki@example.com.\nКонструктор опытного цеха\n", duty: {task: clamping_set, shaft1_mm: 60, shaft_bore_mm: 25, shaft_yield_mpa: 420, torque_nm: 1100, axial_force_kn: 8}, may: {family: clampex, shrink_disc: false, drive_element: pulley, application: [шкив, pulley]}}
- {language: ru, text: "Муфты на компрессор подбираете?", duty: {application: [компрессор, compress]}, may: {task: coupling}, asks: true}
- {language: ru, text: "галтовочный барабан 1,1квт 920об 24 и 25 мм шпонки есть", duty: {application: [галтов, барабан, tumbl, drum], power_kw: 1.1, speed_rpm: 920, shaft1_mm: 24, shaft2_mm: 25, keyway: true}, may: {task: coupling}}
- {language: ru, text: "втулочно-пальцевая REVOLEX, 560 кВт, 590 об/мин, землесос, валы 140 и 150", duty: {family: revolex, power_kw: 560, speed_rpm: 590, application: [землесос, насос, dredg, pump], shaft1_mm: 140, shaft2_mm: 150}, may: {task: coupling}}
- {language: ru, text: "Шарнир Гука сдвоенный 22х22, 50 Нм, 200 об/мин, 40°", duty: {task: joint, double_joint: true, shaft1_mm: 22, shaft2_mm: 22, torque_nm: 50, speed_rpm: 200, angular_deg: 40}, may: {family: joint}}
- {language: ru, text: "Делаю себе гриндер в гараж, двигатель 2,2 кВт на 2850, вал 22 мм. Ведущее колесо на отдельном валу 20 мм в подшипниках. Какую кулачковую муфту между ними поставить?", duty: {application: [гриндер, grind, шлиф], power_kw: 2.2, speed_rpm: 2850, shaft1_mm: 22, shaft2_mm: 20}, may: {task: coupling, driver: electric_motor, family: rotex}}
- {language: ru, text: "В координатном столе сервомотор соединяется с шарико-винтовой парой напрямую. Длительный момент 3,2 Нм, кратковременный 9,6 Нм, 4000 об/мин; вал мотора 16, конец винта 14. Ход винта 20 мм на оборот, перемещаем 60 кг.", duty: {driver: servo, torque_nm: 3.2, drive_peak_nm: 9.6, speed_rpm: 4000, shaft1_mm: 16, shaft2_mm: 14, screw_pitch_mm: 20, moved_mass_kg: 60}, may: {task: coupling, servo_drive: positioning, backlash_free: true, application: [стол, винт, координат, screw, table, position]}}
- {language: ru, text: "Требуется муфта на скиповый подъёмник, 90 кВт, 590 об/мин, валы 100 и 90 мм. По правилам безопасности она не должна терять зацепление, даже если вставка выгорит. Нужен также тормозной барабан.", duty: {application: [скип, подъём, подъем, hoist, lift], power_kw: 90, speed_rpm: 590, shaft1_mm: 100, shaft2_mm: 90, fail_safe: true, brake: drum}, may: {task: coupling}}
- {language: ru, text: "Насос перекачивает мазут, и на муфту он периодически капает. Двигатель 11 кВт, 1450 об/мин, валы 38 и 32. Что из вашего такое выдержит?", duty: {application: [насос, pump], medium: [мазут, fuel, oil], power_kw: 11, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Диссольвер для красок стоит во взрывоопасной зоне класса 1, смесь IIA, температурный класс T3. Мощность 18,5 кВт, 1460 об/мин, вал вертикальный, диаметры 48 и 50.", duty: {application: [диссольвер, dissolv, mix, мешал], atex_zone: 1, gas_group: IIA, temperature_class: T3, power_kw: 18.5, speed_rpm: 1460, vertical: true, shaft1_mm: 48, shaft2_mm: 50}, may: {task: coupling, medium: [крас, paint]}}
- {language: ru, text: "Нужна ROTEX со стальными ступицами и звёздочкой 64 ShD для кривошипного пресса. 15 кВт, 970 об/мин, отверстия 48 и 45 со шпонпазом.", duty: {family: rotex, hub_material: steel, element: ["64ShD T-PUR", "64ShD PUR", 64ShD], application: [пресс, press], power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 45, keyway: true}, may: {task: coupling}}
- {language: ru, text: "Мотор-генераторная установка на подстанции, 75 кВт, 1500 об/мин, валы 70 и 70. Между машинами не должно быть электрического контакта через муфту.", duty: {application: [генератор, generat], power_kw: 75, speed_rpm: 1500, shaft1_mm: 70, shaft2_mm: 70, electrically_insulating: true}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "На конвейер обжиговых тележек ставим резервный привод, который подключается только на время ремонта, поэтому муфта должна выключаться в покое. 320 Нм, 48 об/мин, валы 40 и 45.", duty: {application: [конвейер, convey], shiftable: true, torque_nm: 320, speed_rpm: 48, shaft1_mm: 40, shaft2_mm: 45}, may: {task: coupling}}
- {language: ru, text: "Вибропресс для тротуарной плитки, мотор 5,5 кВт, 2900 оборотов, запускается два раза в минуту. Валы 32 и 35. Китайские муфты живут месяц.", duty: {application: [пресс, вибро, press, vibrat], power_kw: 5.5, speed_rpm: 2900, starts_per_hour: 120, shaft1_mm: 32, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "В приводе подъёмных ворот нужна муфта, которая при превышении 220 Нм только подаёт сигнал на концевик, но передачу не размыкает. Вал 35 мм, 30 об/мин.", duty: {task: torque_limiter, limiter_kind: signal_only, set_torque_nm: 220, shaft1_mm: 35, speed_rpm: 30}, may: {application: [ворот, gate, door, lift], fail_safe: true}}
- {language: ru, text: "Хотим защитить ШВП от наезда на упор беззазорной предохранительной муфтой. Отключение при 25 Нм, ставится между валом серводвигателя 24 мм и винтом 20 мм, до 3000 об/мин.", duty: {task: torque_limiter, backlash_free: true, set_torque_nm: 25, driver: servo, shaft1_mm: 24, shaft2_mm: 20, speed_rpm: 3000}, may: {drive_element: coupling, servo_drive: positioning, application: [швп, винт, screw]}}
- {language: ru, text: "На валу 50 мм разбило шпоночный паз, хотим проточить до чистого и закрепить звёздочку конусной зажимной втулкой. После проточки будет 45 мм. Момент 650 Нм.", duty: {task: clamping_set, shaft1_mm: 45, torque_nm: 650}, may: {keyway: false, drive_element: sprocket, application: [звёздочк, звездочк, sprocket]}}
- {language: ru, text: "Подогреватель масла для гидробака лесопильной линии, ватт на 800. Длиннее 35 см в бак не войдёт.", duty: {task: hydraulics, component: heater, heater_power_w: 800, immersion_depth_mm: 350}, may: {family: tank-heater, medium: [масл, oil], application: [лесопил, saw]}}
- {language: ru, text: "Доброе утро.\n\nНочью на аглофабрике встал эксгаустер, причина — разрушение муфты, отработавшей 11 лет. Родную ждать полгода. Что имеем: синхронный электродвигатель 2000 кВт, 1500 об/мин, шейка 160 мм, шейка ротора эксгаустера 150 мм. В машзале до 45 градусов.\nНужен ваш вариант сегодня.\n\nГлавный механик аглопроизводства\nвн. 23-41", duty: {application: [эксгаустер, exhaust, fan, вентилят], driver: electric_motor, power_kw: 2000, speed_rpm: 1500, shaft1_mm: 160, shaft2_mm: 150, temperature_c: 45}, may: {task: coupling}}
- {language: ru, text: "Добрый день!\n\nНаше КБ ведёт разработку крутильной машины для кабельного завода. Между двигателем и клетью хотим заложить вашу муфту.\n1) Мощность 75 кВт.\n2) Частота вращения 1000 об/мин.\n3) Момент инерции клети 38 кг·м², ротора двигателя 1,6 кг·м².\n4) Валы: двигателя 80 мм, клети 85 мм.\n5) Аварийное торможение дисковым тормозом на муфте, 2200 Н·м.\nЕсли есть 3D-модель, приложите.\n\nВедущий инженер-конструктор", duty: {application: [крутиль, кабел, клет, strand, cable], power_kw: 75, speed_rpm: 1000, load_inertia_kgm2: 38, drive_inertia_kgm2: 1.6, shaft1_mm: 80, shaft2_mm: 85, brake: disc, brake_torque_nm: 2200}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Здравствуйте. Мы автосервис, чиним свой тормозной стенд. Там мотор-редуктор крутит ролик, муфта между ними рассыпалась, маркировки нет. Момент по паспорту 700 Нм, ролик делает 130 оборотов в минуту, оба вала сороковка со шпонкой. Нужна одна штука, можно за наличные?\nтел. 8 900 000 72 15", duty: {torque_nm: 700, speed_rpm: 130, shaft1_mm: 40, shaft2_mm: 40, keyway: true}, may: {task: coupling, driver: electric_motor, application: [стенд, ролик, test, roller]}}
- {language: ru, text: "Re: Re: муфта для калийного рудника\n\nДобрый день, отвечаю на ваши вопросы.\nМеханизм — скребковый конвейер. Мощность привода 160 кВт. Обороты 1480. Вал двигателя 80, вал редуктора 70. Число пусков до 15 в час, удары средней силы. Среда агрессивная, обычная сталь быстро корродирует, нужно стойкое исполнение.\n\n--\nМеханик подземного участка", duty: {application: [конвейер, скребк, convey, scraper], power_kw: 160, speed_rpm: 1480, shaft1_mm: 80, shaft2_mm: 70, starts_per_hour: 15, shock: medium, corrosion_resistant: true}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Служебная записка (копия поставщику)\n\nПо результатам вибродиагностики циркуляционного насоса ст. № 5 (виброскорость 7,1 мм/с) рекомендована замена муфты. Агрегат вертикальный, мощность 315 кВт, частота вращения 590 об/мин. Диаметр вала электродвигателя 110 мм, вала насоса 100 мм. Прошу подобрать упругую муфту.\n\nНачальник цеха централизованного ремонта", duty: {application: [насос, pump], vertical: true, power_kw: 315, speed_rpm: 590, driver: electric_motor, shaft1_mm: 110, shaft2_mm: 100}, may: {task: coupling, torsionally_rigid: false}}
- {language: ru, text: "Коллеги, привет.\nДелаем поворотный стол для сварочного робота. От сервопривода на редуктор (i=50) нужна муфта с нулевым люфтом, ставим на быстроходную сторону. Мотор: 9,5 Нм номинал, 28,6 Нм максимум, 2000 об/мин, вал 22 без шпонки. Вход редуктора 19. Циклов много, порядка 10 разгонов в минуту.\n\nГруппа механики, интегратор РТК", duty: {driver: servo, gear_ratio: 50, backlash_free: true, torque_nm: 9.5, drive_peak_nm: 28.6, speed_rpm: 2000, shaft1_mm: 22, shaft2_mm: 19, keyway: false, starts_per_hour: 600}, may: {task: coupling, servo_drive: gearbox, application: [стол, робот, редуктор, table, robot, gear]}}
- {language: ru, text: "Добрый день.\n\nНа шинном заводе резиносмеситель, главный привод 1000 кВт при 990 об/мин. При загрузке каучука фиксируем броски момента со стороны машины до 24 кН·м. Валы 150 мм (двигатель) и 140 мм (редуктор). Сейчас стоит зубчатая муфта, менять тип не хотим — интересует GEARex.\n\nГлавный механик подготовительного цеха", duty: {application: [смесит, mix], power_kw: 1000, speed_rpm: 990, load_peak_nm: 24000, shaft1_mm: 150, shaft2_mm: 140, family: gearex}, may: {task: coupling, driver: electric_motor, shock: heavy}}
- {language: ru, text: "Добрый вечер! Держим небольшую пивоварню. На заторном баке мешалка, сверху мотор-редуктор 0,75 кВт, на выходе 28 оборотов. Вал редуктора 30, вал мешалки тоже 30, стоят вертикально. От пара там градусов 70. Какую муфту купить?\n\nОтправлено из мобильной почты", duty: {application: [мешал, mix, agitat], power_kw: 0.75, speed_rpm: 28, shaft1_mm: 30, shaft2_mm: 30, vertical: true, temperature_c: 70}, may: {task: coupling, driver: electric_motor, torque_nm: [230, 258], medium: [пар, steam]}}
- {language: ru, text: "Уважаемые коллеги,\n\nдля продольно-резательного станка (гофрокартон) нужна дисковая муфта, жёсткая на скручивание и не требующая смазывания. Передаваемый момент 550 Н·м, максимальная скорость 2400 об/мин. Концы валов Ø45k6 и Ø50k6, расстояние между ними 120 мм. Ожидаемая несоосность 0,4 мм.\n\nС наилучшими пожеланиями,\nконструкторская группа", duty: {application: [резат, станк, станок, slit, cut], torsionally_rigid: true, lubrication_free: true, torque_nm: 550, speed_rpm: 2400, shaft1_mm: 45, shaft2_mm: 50, shaft_gap_mm: 120, radial_mm: 0.4}, may: {task: coupling, double_cardanic: true}}
- {language: ru, text: "Здравствуйте.\nХозяйство занимается поливом, 600 га. Насосную станцию переводим на тракторный дизель 81 л.с., рабочие обороты 1800. С дизеля выведен вал 50 мм, у центробежного насоса вал 42 мм. Подберите муфту, чтобы не разбивала подшипники.\n\nИнженер по механизации", duty: {driver: combustion_engine, power_kw: 59.576, speed_rpm: 1800, shaft1_mm: 50, shaft2_mm: 42, application: [насос, pump]}, may: {task: coupling, torsional_vibration: true, torsionally_rigid: false}}
- {language: ru, text: "Коллеги, добрый день.\nНа земснаряде меняем муфту папильонажной лебёдки. Двигатель 15 кВт, восьмиполюсный, сеть 380 В 50 Гц. Валы 55 и 45. Лебёдка постоянно травит и выбирает, то есть реверс, включений около 40 за час. Полумуфты просим из высокопрочного чугуна с шаровидным графитом.\n\nГрупповой механик флота", duty: {application: [лебёд, лебед, winch], power_kw: 15, shaft1_mm: 55, shaft2_mm: 45, reversing: true, starts_per_hour: 40, hub_material: nodular_iron}, may: {task: coupling, driver: electric_motor, speed_rpm: [700, 750]}}
- {language: ru, text: "Добрый день!\nВ кулачковом механизме картонажной машины нужно выставлять фазу, поэтому кулачок сажаем на зажимное кольцо вместо шпонки. Вал 35 мм, момент до 380 Нм. Кольцо должно само центрировать кулачок, осевой сдвиг ступицы при затяжке не допускается. Ступица Ø80, сталь 45, предел текучести 360 Н/мм².\n\nИнженер-конструктор", duty: {task: clamping_set, shaft1_mm: 35, torque_nm: 380, self_centring: true, hub_must_not_shift: true, hub_outer_mm: 80, hub_yield_mpa: 360}, may: {keyway: false, hub_material: steel, shrink_disc: false, application: [кулач, картон, cam, carton]}}
- {language: ru, text: "Коллеги, здравствуйте!\nВ станции смазки редуктора мельницы выходит из строя старый холодильник. Нужен новый маслоохладитель на технической воде: теплосъём 35 кВт, масло 150 л/мин с температурой 55 °C на входе, вязкость 100 сСт. Вода приходит с температурой 20 °C. Рабочее давление масла 0,6 МПа.\n\nИнженер по смазке и гидравлике, ОГМ", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 35, oil_flow_l_min: 150, oil_temperature_c: 55, viscosity_cst: 100, water_temperature_c: 20, pressure_bar: 6}, may: {medium: [масл, вод, oil, water], application: [мельниц, редуктор, mill, gear]}}
- {language: ru, text: "Результаты расчёта привода тележки (вал 1, двигатель — редуктор):\nPном = 6,3 кВт\nn = 920 мин⁻¹\nTпуск = 165 Н·м\nJдв = 0,056 кг·м²\nJнагр (привед.) = 0,42 кг·м²\nZ = 150 вкл/ч\nреверс — да\nd1 = 35, d2 = 30", duty: {power_kw: 6.3, speed_rpm: 920, drive_peak_nm: 165, drive_inertia_kgm2: 0.056, load_inertia_kgm2: 0.42, starts_per_hour: 150, reversing: true, shaft1_mm: 35, shaft2_mm: 30}, may: {task: coupling, driver: electric_motor, application: [тележк, trolley, travel]}}
- {language: ru, text: "Требования к средству измерений\nИзмеряемая величина: крутящий момент на вращающемся валу\nВерхний предел: 10 кН·м\nЧастота вращения: до 1200 об/мин\nПриведённая погрешность: не более 1 %\nВыходной сигнал: 4–20 мА", duty: {task: torque_meter, torque_nm: 10000, speed_rpm: 1200, accuracy_percent: 1}, may: {family: dataflex}}
- {language: ru, text: "Перечень элементов гидросхемы, АТ1\nАппарат теплообменный воздушный\nРассеиваемая мощность — 20 кВт\nПоток масла — 140 л/мин\nt масла на входе — 70 °С\nt окружающего воздуха — 40 °С\nДавление — до 16 бар\nПитание вентилятора — 24 В", duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 20, oil_flow_l_min: 140, oil_temperature_c: 70, temperature_c: 40, pressure_bar: 16}, may: {family: oac, medium: [масл, oil]}}
- {language: ru, text: "надо соеденить валы 35 и 30 мм, что есть?", duty: {shaft1_mm: 35, shaft2_mm: 30}, may: {task: coupling}, asks: true}
- {language: ru, text: "Fwd: муфта на дымосос\n\nПосмотрите, пожалуйста, что можно предложить клиенту.\n\n> Котельная № 7, дымосос ДН-12,5. Двигатель 75 кВт, 1500 об/мин.\n> Диаметр вала двигателя 75 мм, ходовой части 65 мм.\n> В помещении летом до 50 °С.\n> Оплата по безналу, ИНН пришлём.", duty: {application: [дымосос, вентилят, fan], power_kw: 75, speed_rpm: 1500, shaft1_mm: 75, shaft2_mm: 65, temperature_c: 50}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Здравствуйте, коллеги.\nНа прокатном стане меняем зубчатую муфту МЗ-9 на что-то современное. Рабочий момент 28 кН·м, при захвате заготовки со стороны валков бывают пики до 60 кН·м. Скорость 210 об/мин, работа реверсивная, удары тяжёлые. Оба вала Ø150.\nСлужба ремонта прокатного цеха", duty: {application: [прокат, стан, roll], torque_nm: 28000, load_peak_nm: 60000, speed_rpm: 210, reversing: true, shock: heavy, shaft1_mm: 150, shaft2_mm: 150}, may: {task: coupling, family: gearex}}
- {language: ru, text: "добрый день нужна муфта на пилораму на окорочный станок двигатель 18,5квт 970об вал 55 на станке вал 50 цех не отапливается зимой до -25 сколько будет стоить и когда привезете\n\nОтправлено с телефона", duty: {application: [окороч, пилорам, bark, saw, wood], power_kw: 18.5, speed_rpm: 970, shaft1_mm: 55, shaft2_mm: 50, min_temperature_c: -25}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый день.\nСкважинный насос с полупогружной колонной, двигатель сверху, валы расположены вертикально. 22 кВт, 1465 об/мин, ток 43 А. Верхний (моторный) вал 48 мм, нижний 40 мм. Пускается по уровню, примерно 12 раз в час.\nПодберите муфту, пожалуйста.\nУчасток водоотлива, тел. 2-14-60", duty: {application: [насос, pump], vertical: true, power_kw: 22, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 40, starts_per_hour: 12}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Из ТЗ на зажимное соединение вал-ступица: d вала = 90 мм; Мкр = 8500 Нм; Fос = 40 кН; σт ступицы = 300 МПа; D ступицы = 210 мм; коэффициент формы ступицы C = 0,8.", duty: {task: clamping_set, shaft1_mm: 90, torque_nm: 8500, axial_force_kn: 40, hub_yield_mpa: 300, hub_outer_mm: 210, hub_shape_factor: 0.8}, may: {family: clampex}}
- {language: ru, text: "Мкр 75 Н*м, n 2800, валы 28х28", duty: {torque_nm: 75, speed_rpm: 2800, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}}
- {language: ru, text: "шаговик 3 Нм, 600 об/мин, вал 14 на винт 10, чтоб без люфта", duty: {torque_nm: 3, speed_rpm: 600, shaft1_mm: 14, shaft2_mm: 10, backlash_free: true}, may: {task: coupling, driver: [servo, electric_motor], servo_drive: positioning, application: [винт, screw]}}
- {language: ru, text: "мукомольный вальцевый станок, зона 21, 18,5 кВт, 975 об/мин", duty: {application: [вальц, мукомол, mill, roll], atex_zone: 21, power_kw: 18.5, speed_rpm: 975}, may: {task: coupling}}
- {language: ru, text: "муфта для датчика угла поворота, с 6 на 10 мм, до 4000 об/мин", duty: {shaft1_mm: 6, shaft2_mm: 10, speed_rpm: 4000}, may: {task: coupling, servo_drive: encoder, backlash_free: true, application: [датчик, энкодер, encod]}}
- {language: ru, text: "ну смотрите у нас стоит насос на полив мотор там тридцать киловатт обороты три тысячи вал на моторе сорок восемь на насосе сорок вот какую муфту нам надо", duty: {application: [насос, pump], power_kw: 30, speed_rpm: 3000, shaft1_mm: 48, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Мне для дровокола: двигатель от мотоблока, бензиновый, 6,5 л.с., 3600 оборотов, вал 20 мм. У гидронасоса вал 12,7 мм. Что купить?", duty: {driver: combustion_engine, power_kw: 4.781, speed_rpm: 3600, shaft1_mm: 20, shaft2_mm: 12.7, application: [насос, дровокол, pump, split]}, may: {task: coupling, hydrostatic: true, torsional_vibration: true}}
- {language: ru, text: "Муфта пойдёт в чистое помещение, никакой смазки там быть не должно. Таблеточный пресс, 5,5 кВт, 1445 об/мин, посадки 38 и 32 мм.", duty: {lubrication_free: true, application: [пресс, таблет, press], power_kw: 5.5, speed_rpm: 1445, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling}}
- {language: ru, text: "Для театральной лебёдки нужна муфта, которая не потеряет зацепление при разрушении вставки, под грузом ходят люди. 7,5 кВт, 1440 об/мин, реверс, 30 пусков в час, валы 38/38.", duty: {application: [лебёд, лебед, winch, hoist], fail_safe: true, power_kw: 7.5, speed_rpm: 1440, reversing: true, starts_per_hour: 30, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling}}
- {language: ru, text: "Асфальтосмеситель, два раза в час запускаем под нагрузкой. Двигатель 55 кВт, 1475 об/мин, возле муфты до +80. Диаметры скажу позже, пока хотя бы примерный размер.", duty: {application: [асфальт, смесит, mix, asphalt], starts_per_hour: 2, power_kw: 55, speed_rpm: 1475, temperature_c: 80}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "В краскоприготовительном отделении диссольвер с вертикальным валом, взрывоопасная зона 1, группа IIA, класс Т3. 15 кВт, 1460 об/мин, валы 42 и 50.", duty: {application: [диссольвер, мешал, dissolv, mix], vertical: true, atex_zone: 1, gas_group: IIA, temperature_class: T3, power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 50}, may: {task: coupling, medium: [краск, paint]}}
- {language: ru, text: "Стиральная машина промышленная, на барабане тормоз не нужен, просто муфта от двигателя. 11 кВт, 960 об/мин, меняет направление постоянно, валы 42 и 45.", duty: {application: [стирал, wash, laundr], power_kw: 11, speed_rpm: 960, reversing: true, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Здравствуйте, мы из Ташкента, хлопковый завод. Для джина нужен муфта, мотор 75 квт, оборот 730, вал мотора 80 мм, вал машины 70 мм, летом жара 48 градус.", duty: {application: [джин, хлоп, gin, cotton], power_kw: 75, speed_rpm: 730, shaft1_mm: 80, shaft2_mm: 70, temperature_c: 48}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Какой переходной колокол нужен между мотором 80-го габарита и шестерёнчатым насосом? Можно пластиковый, из полиамида.", duty: {task: hydraulics, component: bellhousing, motor_frame: '80'}, may: {component_material: polyamide, driver: electric_motor, shaft1_mm: 19, application: [насос, pump], family: bellhousing-nylon}}
- {language: ru, text: "Нужен датчик температуры масла PT100 для гидробака, зонд не длиннее 200 мм.", duty: {task: hydraulics, component: temperature_sensor, immersion_depth_mm: 200}, may: {family: temperature-sensor, medium: [масл, oil]}}
- {language: ru, text: "Добрый день!\nВ прошлом году брали у вас ROTEX 65 для другой линии, всё отлично. Сейчас вопрос по новому агломератору плёнки, марка муфты любая. Двигатель 75 кВт, 1480 об/мин, валы 75 и 70 мм, до 10 пусков в час.\nСчёт можно на ту же организацию.\nДиректор производства", duty: {application: [агломерат, agglomer], power_kw: 75, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 70, starts_per_hour: 10}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Здравствуйте!\nВ типографии на ротационной высечке нужно закрепить зубчатое колесо на гладком валу 50 мм. Момент 950 Нм. Ищем зажимную втулку, которая сама центрирует колесо и не сдвигает его вдоль вала при затяжке. Ступица снаружи 115 мм.\nНужно 12 шт. к 20 числу.\nСервисный инженер", duty: {task: clamping_set, shaft1_mm: 50, torque_nm: 950, self_centring: true, hub_must_not_shift: true, hub_outer_mm: 115}, may: {family: clampex, keyway: false, application: [высеч, типограф, колес, print, cut, gear]}}
- {language: ru, text: "Добрый день!\nГидростанция перегрузочной рампы стоит на улице, по утрам масло густое. Хотим врезать в бак нагреватель на 2 кВт, 380 В. Масла в баке 160 л, по длине внутри свободно 600 мм. Отключаться он должен при 25 °C.\nСлужба эксплуатации склада", duty: {task: hydraulics, component: heater, heater_power_w: 2000, tank_volume_l: 160, immersion_depth_mm: 600, switch_temperature_c: 25}, may: {family: tank-heater, medium: [масл, oil], application: [рамп, гидростанц, ramp]}}
- {language: ru, text: "Шильд редуктора: 1Ц2У-200, i=16, Твых=2500 Н·м, nвых=60 об/мин, вал вых. 70 мм, масса 170 кг. Муфта с выхода на барабан моечной машины, у барабана 75 мм.", duty: {torque_nm: 2500, speed_rpm: 60, shaft1_mm: 70, shaft2_mm: 75, application: [барабан, моеч, drum, wash]}, may: {task: coupling, gear_ratio: 16}}
- {language: ru, text: "Газопоршневая установка, выписка из паспорта\nДвигатель: газовый, V12\nМощность на валу: 520 кВт\nОбороты: 1500 мин-1\nМаховик: SAE J620 18\"\nГенератор: 400 В, 50 Гц, вал Ø110\nПодобрать муфту", duty: {driver: combustion_engine, power_kw: 520, speed_rpm: 1500, sae_flange: '18', application: [генератор, generat], shaft2_mm: 110}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: ru, text: "МУФТА ПРЕДОХРАНИТЕЛЬНАЯ (данные со старой бирки)\nМ сраб. 16 кгс·м\nn 250 об/мин\nd 32 мм\nсо шкивом\nзав. № 2207, 1991 г.\nНужна замена", duty: {task: torque_limiter, set_torque_nm: 156.9, speed_rpm: 250, shaft1_mm: 32, drive_element: pulley}, may: {}}
- {language: ru, text: "эл.двиг. 5,5х1500 + шестерённый насос, валы 32/25", duty: {driver: electric_motor, power_kw: 5.5, speed_rpm: 1500, application: [насос, pump], shaft1_mm: 32, shaft2_mm: 25}, may: {task: coupling}}
- {language: ru, text: "Табличка затёрта, читается только: 4АМ…УЗ, 220/380 V, 50 Hz, …65 об/мин, 21,5/12,4 А, IP44. Стоит на транспортёре. Сможете подобрать муфту?", duty: {application: [транспорт, convey]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: ru, text: "вентелятор приточки 7,5кв двухполюсный мотор, вал 32, крыльчатка вал 30", duty: {application: [вентел, вентил, fan], power_kw: 7.5, shaft1_mm: 32, shaft2_mm: 30}, may: {task: coupling, driver: electric_motor, speed_rpm: [2800, 3000]}}
- {language: ru, text: "муфту с алюм. ступицами 0,55 кВт 2750 об/мин ф14 ф14", duty: {hub_material: aluminium, power_kw: 0.55, speed_rpm: 2750, shaft1_mm: 14, shaft2_mm: 14}, may: {task: coupling}}
- {language: ru, text: "Нужно соединить сервомотор с планетарным редуктором (i=10) на укладчике, муфта стоит перед редуктором. У мотора 4,8 Нм номинал и 14,3 Нм в пике, 3000 об/мин, валы 19 и 16. Зазор недопустим.", duty: {driver: servo, gear_ratio: 10, torque_nm: 4.8, drive_peak_nm: 14.3, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 16, backlash_free: true}, may: {task: coupling, servo_drive: gearbox, application: [укладчик, редуктор, stack, gear, pallet]}}
- {language: ru, text: "Для театральной штанкетной лебёдки нужна муфта с тормозным диском. Двигатель 7,5 кВт, 1440 об/мин, валы 38 и 35, тормоз даёт 100 Нм. Под грузом люди, поэтому при износе вставки связь валов пропадать не должна.", duty: {application: [лебёд, лебед, winch, hoist], brake: disc, power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 35, brake_torque_nm: 100, fail_safe: true}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "На мясорубке-волчке раньше стоял мотор 11 кВт, сейчас поставили 15 кВт, 1460 об/мин, и старая муфта не налезает. Новый вал 48, на волчке 40.", duty: {application: [мясоруб, волч, grind, minc], power_kw: 15, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Декантерная центрифуга на маслозаводе, 37 кВт, 2950 об/мин, валы 55 и 50. Разгон тяжёлый: момент инерции ротора центрифуги 6,5 кг·м², у двигателя 0,2 кг·м².", duty: {application: [центрифуг, декант, centrifug], power_kw: 37, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 50, load_inertia_kgm2: 6.5, drive_inertia_kgm2: 0.2}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Для привода свеклорезки нужна муфта, мощность 55 кВт, обороты 14750, валы 65 и 60 мм. Двигатель обычный асинхронный, четырёхполюсный.", duty: {power_kw: 55, shaft1_mm: 65, shaft2_mm: 60, driver: electric_motor}, may: {task: coupling, application: [свеклорез, slic, cut], speed_rpm: [1400, 14750]}, asks: true}
- {language: ru, text: "Со стороны привода вал 50 мм, а у барабана вала нет, только фланец с отверстиями, поэтому муфта нужна вал-фланец. Галтовочный барабан, 480 Нм, 60 об/мин.", duty: {shaft1_mm: 50, flange_mounted: true, torque_nm: 480, speed_rpm: 60, application: [галтов, барабан, tumbl, drum]}, may: {task: coupling}}
- {language: ru, text: "Здравствуйте.\nДля защиты шнеков двухшнекового экструдера нужна предохранительная муфта между двигателем и редуктором. Двигатель 75 кВт, 1480 об/мин. Момент отключения 750 Нм, после срабатывания двигатель должен свободно выбегать, включение обратно вручную. Валы 75 и 55 мм.\n\nЗавод полимерных компаундов, ОГМ", duty: {task: torque_limiter, application: [экструд, extru], power_kw: 75, speed_rpm: 1480, set_torque_nm: 750, limiter_kind: free_running, shaft1_mm: 75, shaft2_mm: 55}, may: {driver: electric_motor, drive_element: coupling, family: ktr-si}}
- {language: ru, text: "Табличка мотор-редуктора на паллетном конвейере:\nR77 DRN100L4\nkW 3  r/min 1456/62\ni 23,37  Ma 460 Nm\nV 230/400  Hz 50  kg 68\nВыходной вал 40, вал конвейера 40. Нужна муфта между ними.", duty: {application: [конвейер, convey], speed_rpm: 62, shaft1_mm: 40, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor, power_kw: 3, torque_nm: 460, gear_ratio: 23.37, motor_frame: 100L}}
- {language: ru, text: "Компрессор аммиачный винтовой\nХолодопроизводительность 410 кВт\nМощность электродвигателя 160 кВт\nЧастота вращения 2970 об/мин\nДавление нагнетания 13,5 бар\nВал двигателя 70 мм, вал компрессора 57 мм\nподберите муфту по этим данным", duty: {application: [компрессор, compress], driver: electric_motor, power_kw: 160, speed_rpm: 2970, shaft1_mm: 70, shaft2_mm: 57}, may: {task: coupling, medium: [аммиа, ammonia]}}
- {language: ru, text: "Заявка на подбор муфты\n1) Что приводим: сушильный барабан для опилок\n2) Двигатель: электрический\n3) Крутящий момент на муфте: 3 200 Н·м\n4) Обороты на муфте: 36 об/мин\n5) Валы (привод/машина): 85/90\n6) Удары: средние\n7) Температура: до 65 °C\n8) Взрывозащита: нет\n9) Количество: 1", duty: {application: [сушил, барабан, dry, drum], driver: electric_motor, torque_nm: 3200, speed_rpm: 36, shaft1_mm: 85, shaft2_mm: 90, shock: medium, temperature_c: 65}, may: {task: coupling}}
- {language: ru, text: "Здравствуйте.\nНа ТЭЦ питательный насос приводится паровой турбиной, 900 кВт, 4500 об/мин. Сейчас стоит зубчатая муфта, течёт масло. Хотим сухую, не требующую смазки. Валы: турбина 75, насос 70, между торцами 250 мм.\nТурбинный цех", duty: {application: [насос, pump], driver: turbine, power_kw: 900, speed_rpm: 4500, lubrication_free: true, shaft1_mm: 75, shaft2_mm: 70, shaft_gap_mm: 250}, may: {task: coupling}}
- {language: ru, text: "намотчик плёнки: 60 Нм, 800 об/мин, 25 и 30, D муфты макс 70", duty: {application: [намот, wind], torque_nm: 60, speed_rpm: 800, shaft1_mm: 25, shaft2_mm: 30, max_outer_diameter_mm: 70}, may: {task: coupling}}
- {language: ru, text: "Есть ли у вас муфта на окорочный барабан? После редуктора 28 кНм и 18 об/мин, валы 150 и 160, перекос осей до полуградуса.", duty: {application: [окор, барабан, bark, drum], torque_nm: 28000, speed_rpm: 18, shaft1_mm: 150, shaft2_mm: 160, angular_deg: 0.5}, may: {task: coupling}}
- {language: ru, text: "Мешалка в биогазовом реакторе, мотор 15 кВт, то ли 970, то ли 1460 оборотов — в паспорте одно, на табличке другое. Валы 48 и 45.", duty: {application: [мешал, agitat, mix], power_kw: 15, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor, speed_rpm: [970, 1460]}, asks: true}
- {language: ru, text: "Здравствуйте!\nДля насосной станции оснежения горнолыжного курорта нужны три муфты. Насосы многоступенчатые, 40 бар, с электродвигателями 355 кВт, 2980 об/мин. Вал двигателя 75, вал насоса 60. Коэффициент запаса по ТЗ 1,5. В здании не ниже +5.\nТехническая служба курорта", duty: {application: [насос, pump], driver: electric_motor, power_kw: 355, speed_rpm: 2980, shaft1_mm: 75, shaft2_mm: 60, service_factor: 1.5, min_temperature_c: 5}, may: {task: coupling, pressure_bar: 40}}
- {language: ru, text: "Здравствуйте.\nНужна муфта на вальцы для резины. Рабочий момент вальцов 6,5 кН·м, при закусывании заготовки до 15 кН·м. Привод развивает номинально 7,2 кН·м при 100 об/мин. Валы 110 и 120. Есть аварийный реверс.\nОГМ шинного завода\nфакс (000) 000-72-10", duty: {application: [вальц, roll, mill, rubber], load_torque_nm: 6500, load_peak_nm: 15000, torque_nm: 7200, speed_rpm: 100, shaft1_mm: 110, shaft2_mm: 120}, may: {task: coupling, reversing: true}}
- {language: ru, text: "RUFLEX на 120 Нм, вал 25, 50 об/мин, звезда шириной 8 мм", duty: {task: torque_limiter, set_torque_nm: 120, shaft1_mm: 25, speed_rpm: 50, drive_element: sprocket, element_width_mm: 8}, may: {family: ruflex, limiter_kind: slip}}
- {language: ru, text: "Валик клеенаносящего станка регулируется по высоте, поэтому нужен раздвижной шарнирный вал длиной от 280 до 360 мм. Концы 18 мм, 20 Нм, 150 об/мин, угол до 12°.", duty: {task: joint, telescopic: true, min_length_mm: 280, max_length_mm: 360, shaft1_mm: 18, torque_nm: 20, speed_rpm: 150, angular_deg: 12}, may: {shaft2_mm: 18, double_joint: true, family: joint, application: [валик, клее, станк, станок, roll, glue, machine]}}
- {language: ru, text: "Добрый день!\n\nНа кондитерской фабрике шнек подачи шоколадной массы заклинивает, когда масса застывает. Просим подобрать ограничитель момента в комплекте с упругой муфтой. Валы 35 и 40 мм, 110 об/мин. Рабочий момент привода 190 Нм, отключать нужно при 280 Нм.\n\nИнженер по оборудованию", duty: {task: torque_limiter, application: [шнек, screw, auger], shaft1_mm: 35, shaft2_mm: 40, speed_rpm: 110, torque_nm: 190, set_torque_nm: 280, drive_element: coupling}, may: {torsionally_rigid: false, medium: [шоколад, chocol]}}
- {language: ru, text: "куттер колбасный 55квт 2940об валы 55и50 муфту подберите пож", duty: {application: [куттер, cutter], power_kw: 55, speed_rpm: 2940, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling}}
- {language: ru, text: "здрасте. рубительная машина, движок 160 кВт 990 обор, удары сильные, ф90 на ф100", duty: {application: [рубител, chip], power_kw: 160, speed_rpm: 990, shock: heavy, shaft1_mm: 90, shaft2_mm: 100}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "канатка бугельная, 22квт 1470об, зимой до -42, валы 48 и 45, тормоз не нужен", duty: {application: [канат, бугел, rope, lift, cable], power_kw: 22, speed_rpm: 1470, min_temperature_c: -42, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling}}
- {language: ru, text: "ограничитель момента на укупорщик 12 Нм вал 16 60об, с возвратом в то же положение", duty: {task: torque_limiter, set_torque_nm: 12, shaft1_mm: 16, speed_rpm: 60, limiter_kind: synchronous}, may: {application: [укупор, capp]}}
- {language: ru, text: "датчик крут.момента для проверки шуруповертов до 80нм 2000об есть?", duty: {task: torque_meter, torque_nm: 80, speed_rpm: 2000}, may: {family: dataflex, application: [шурупов, screw, test, провер]}}
- {language: ru, text: "тэн в гидробак мусорного пресса 1,5 квт, влезет не длиннее 400", duty: {task: hydraulics, component: heater, heater_power_w: 1500, immersion_depth_mm: 400}, may: {family: tank-heater, application: [пресс, press]}}
- {language: ru, text: "колокол под двиг 112М люминиевый длина от 124", duty: {task: hydraulics, component: bellhousing, motor_frame: 112M, component_material: aluminium, bellhousing_length_mm: 124}, may: {family: bellhousing, driver: electric_motor, shaft1_mm: [28, 32]}}
- {language: ru, text: "Собираю катер, дизелёк 38 лошадей, на выходе реверс-редуктора 1200 об/мин. Вал редуктора 30, гребной вал 35, что между ними поставить?", duty: {driver: combustion_engine, speed_rpm: 1200, shaft1_mm: 30, shaft2_mm: 35}, may: {power_kw: 27.95, task: coupling, application: [гребн, катер, propel, boat, marine], reversing: true, torsional_vibration: true, torque_nm: [210, 225]}}
- {language: ru, text: "Печь отжига стеклотары, привод роликов: 420 Нм, 25 об/мин, валы 45. В самой печи 560 градусов, но там где муфта не выше 85.", duty: {torque_nm: 420, speed_rpm: 25, shaft1_mm: 45, shaft2_mm: 45, temperature_c: 85}, may: {task: coupling, application: [ролик, печ, roll, kiln, furnace, lehr]}}
- {language: ru, text: "Стол гравёра по камню: серводвигатель 2,4 Нм, максимум 7,2 Нм, 3000 об/мин, ротор 1,1 кг·см². ШВП с шагом 5 мм возит 140 кг, валы 19 и 14 гладкие, без шпонок.", duty: {driver: servo, torque_nm: 2.4, drive_peak_nm: 7.2, speed_rpm: 3000, drive_inertia_kgm2: 0.00011, screw_pitch_mm: 5, moved_mass_kg: 140, shaft1_mm: 19, shaft2_mm: 14, keyway: false}, may: {task: coupling, servo_drive: positioning, backlash_free: true, application: [швп, стол, грав, screw, table, engrav, position]}}
- {language: ru, text: "Биогазовый поршневой мотор 250 кВт крутит генератор на 1500 об/мин, маховик SAE 14, у генератора вал 90. В контейнере летом бывает 55 °С.", duty: {driver: combustion_engine, power_kw: 250, speed_rpm: 1500, application: [генератор, generat], sae_flange: '14', shaft2_mm: 90, temperature_c: 55}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: ru, text: "Ротационная печатная машина, продольный вал между секциями: 310 Нм, 1800 об/мин, концы по 42. Муфта нужна жёсткая на кручение и без зазора, иначе уходит приводка красок.", duty: {application: [печат, print], torque_nm: 310, speed_rpm: 1800, shaft1_mm: 42, shaft2_mm: 42, torsionally_rigid: true, backlash_free: true}, may: {task: coupling}}
- {language: ru, text: "у нас прачечная, каток гладильный встал. моторчик 1,1 квт 1400 об вал 22 а на червяке 20, стояла какаято пластмассовая с зубьями, рядом жарко градусов 60", duty: {application: [каток, гладил, iron, laundr, calend], power_kw: 1.1, speed_rpm: 1400, shaft1_mm: 22, shaft2_mm: 20, temperature_c: 60}, may: {task: coupling, driver: electric_motor, family: bowex}}
- {language: ru, text: "Торфяной фрезер переделали с трактора на электромотор, так что дизеля там больше нет. Мотор 55 кВт шестиполюсный, вал 75, у фрезы 60, по пням бьёт сильно.", duty: {application: [фрез, торф, peat, mill, cut], driver: electric_motor, power_kw: 55, shaft1_mm: 75, shaft2_mm: 60, shock: heavy}, may: {task: coupling, speed_rpm: [930, 1000]}}
- {language: ru, text: "На шнеке подачи пеллет постоянно срезает штифт М6, хотим вместо него проскальзывающую муфту между двумя валами по 25 мм. Рабочий момент 60 Нм, буксовать должна со 110, оборотов всего 14 в минуту.", duty: {task: torque_limiter, limiter_kind: slip, drive_element: coupling, shaft1_mm: 25, shaft2_mm: 25, torque_nm: 60, set_torque_nm: 110, speed_rpm: 14, application: [шнек, screw, auger]}, may: {load_torque_nm: 60}}
- {language: ru, text: "дисковые ножи на бобинорезке выставлены в размер, поэтому нужен бесшпоночный зажим чтоб при затяжке ступицу вдоль вала не тянуло. вал 45, 380 нм", duty: {task: clamping_set, hub_must_not_shift: true, shaft1_mm: 45, torque_nm: 380}, may: {family: clampex, keyway: false, application: [бобинорез, нож, slit, knife]}}
- {language: ru, text: "На кафедре строим стенд для лодочных моторов, надо мерить крутящий момент на валу до 150 Нм при 5500 об/мин. Погрешность не хуже 0,5 % от диапазона, наш самодельный рычаг с весами врёт процентов на 8.", duty: {task: torque_meter, torque_nm: 150, speed_rpm: 5500, accuracy_percent: 0.5}, may: {family: dataflex, application: [стенд, test, лодоч], driver: combustion_engine}}
- {language: ru, text: "Тема: Fwd: Re: вакуум-пресс\nКоллеги, по прошлому запросу отбой, вариант на 110 кВт директор не утвердил.\nОстаёмся на шнековом прессе для кирпича с двигателем 75 кВт, 985 об/мин. Валы 80 (двигатель) и 70 (редуктор), муфта на быстроходной стороне. Пускаем не чаще 4 раз в час. Производительность 6000 шт/час, если это важно.\nКП нужно до пятницы, с НДС 20%.\n--\nснабжение кирпичного завода, доб. 214\n", duty: {application: [пресс, press, extru, brick], power_kw: 75, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 70, starts_per_hour: 4}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "здраствуйте пишу с телефона с фермы\nу нас кормосмеситель стационарный 12 кубов, стадо 400 голов так что стоять нельзя. муфта цепная развалилась цепь шаг 25,4. мотор 30 квт 1470 оборотов вал 55 на редукторе 45. масло лить в нее некому нужна такая чтоб не смазывать. зимой в кормоцехе до -20\nзвоните 8 900 000 12 34\nОтправлено с iPhone\n", duty: {application: [смесител, mix], power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 45, lubrication_free: true, min_temperature_c: -20}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый день.\nРемоторизуем ратрак 2004 года. Родной мотор на 330 л.с. списан, ставим дизель 280 л.с., номинал 2100 об/мин, маховик SAE 11,5. От маховика напрямую работает тандем гидронасосов хода, рабочее давление 420 бар. Ночью на склоне бывает до -35 °C.\nНужна только муфта, переходную плиту выточим сами.\nГараж горнолыжного комплекса\n", duty: {driver: combustion_engine, power_kw: 205.94, speed_rpm: 2100, sae_flange: '11.5', min_temperature_c: -35}, may: {task: coupling, hydrostatic: true, flange_mounted: true, torsional_vibration: true, pressure_bar: 420, application: [насос, pump, ратрак, snow]}}
- {language: ru, text: "Добрый день! Мы небольшая шоколадная фабрика, купили с аукциона конш-машину 1987 года на 3 тонны массы. Документов нет, двигатель прежний хозяин снял, новый ещё не выбрали. На валу машины осталась половинка старой муфты, сам вал 65 мм.\nПодскажите, какую муфту заказывать? Хотим запуститься к 1 сентября.\nТехнолог\nchoco@example.com\n", duty: {application: [конш, conch], shaft2_mm: 65}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: ru, text: "Исх. № 318/07 от 12.02\nПросим предложить муфту для агрегата откачки жидкой серы, поз. Н-204.\nНасос центробежный, исполнение по API 610. Привод от паровой турбины 185 кВт, 2980 об/мин (пар 12 бар, 250 °С). Валы: турбина 55 мм, насос 48 мм, расстояние между торцами 250 мм. Зона 2, IIB T3. Воздух в укрытии не выше +45 °С.\nРезервный агрегат с электродвигателем 200 кВт в данном запросе не рассматривается.\nОтдел оборудования ГПЗ\n", duty: {application: [насос, pump], api_610: true, driver: turbine, power_kw: 185, speed_rpm: 2980, shaft1_mm: 55, shaft2_mm: 48, shaft_gap_mm: 250, atex_zone: 2, gas_group: IIB, temperature_class: T3, temperature_c: 45}, may: {task: coupling, medium: [сер, sulf, sulph]}}
- {language: ru, text: "Здравствуйте!\nЛедовая арена, холодильный цех. На поршневом аммиачном компрессоре (4 цилиндра, холодопроизводительность 310 кВт, кипение -12 °С) выкрошилась упругая оболочка муфты, отработала 18 000 часов.\nМотор 110 кВт, 985 об/мин, валы 80 и 70. Виброобследование показало заметные крутильные колебания. В машзале до 35 °С.\nЧем заменить? Сезон открываем через 3 недели.\nСлужба эксплуатации\n", duty: {application: [компрессор, compress], power_kw: 110, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 70, torsional_vibration: true, temperature_c: 35}, may: {task: coupling, driver: electric_motor, medium: [аммиа, ammon], torsionally_rigid: false}}
- {language: ru, text: "Добрый день, отвечаю по пунктам.\n> Что за машина?\nтрепальная, для льна\n> Мощность и обороты?\nпо проекту было 11, по факту стоит 15 кВт, 970 об/мин\n> Диаметры валов?\nмотор 48, машина 45, шпонки есть\n> Нужен ли тормоз?\nнет\n> Реверс?\nтоже нет\nМастер цеха, льнозавод\n", duty: {application: [трепал, льн, scutch, flax, textil], power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 45, keyway: true, reversing: false}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый день.\nПивоварня, градирня на крыше варочного цеха. Мотор вынесен за диффузор, до редуктора вентилятора далеко: между концами валов 1450 мм. Сейчас там кардан от грузовика, гремит на весь посёлок.\nМотор 18,5 кВт, 1470 об/мин, валы 48 и 42. Колесо диаметром 3,6 м, 6 лопастей. Постоянно мокро, нужна защита от коррозии. Кардан больше не предлагайте, хотим муфту с промежуточным валом.\nГлавный энергетик\n", duty: {application: [градир, вентилят, cooling, fan], shaft_gap_mm: 1450, power_kw: 18.5, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 42, corrosion_resistant: true}, may: {task: coupling, driver: electric_motor, double_cardanic: true}}
- {language: ru, text: "Уважаемый поставщик,\nизвините за мой русский. Мы монтажная фирма, строим линию гипсокартона. Для молотковая дробилка гипса нужно эластичная муфта. Мотор есть 200 kW, 1.485 rpm, вал 90 mm. Вал дробилки 100 mm. Удар тяжелый. Количество 2 штука, доставка на площадку 340 км от порта.\nМотор 4 kW от шлюзовой затвор уже имеет муфта.\nBest regards,\nProcurement Dept.\n", duty: {application: [дробил, crush, hammer], power_kw: 200, speed_rpm: 1485, shaft1_mm: 90, shaft2_mm: 100, shock: heavy}, may: {task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: ru, text: "Здравствуйте, это музей узкоколейной железной дороги. Восстанавливаем поворотный круг 1936 года, длина фермы 12 м, паровоз весит 16 т. Раньше его толкали вчетвером, теперь спонсор подарил мотор-редуктор: на выходном валу 1250 Нм и 9 об/мин, диаметр 60. Вал ведущего катка 70. Ездить будет вперёд и назад, раз 6 в час в дни экскурсий.\nКакая муфта подойдёт? Бюджет тысяч 40.\nРеставрационная мастерская\n", duty: {application: [поворот, круг, turnt, slew], torque_nm: 1250, speed_rpm: 9, shaft1_mm: 60, shaft2_mm: 70, reversing: true, starts_per_hour: 6}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Коллеги, нужен проверочный подбор для правильной машины листа (11 роликов, лист до 16 мм).\nДвигатель 160 кВт, 740 об/мин, максимальный момент 4,6 кНм, момент инерции 7,8 кг·м². Со стороны машины: номинальный момент 1750 Нм, пик при захвате листа 3900 Нм, приведённый момент инерции 12 кг·м². Работа реверсивная, 60 пусков в час. Валы 100 и 95.\nЦифру 2,2 кНм из письма от 3 июня не используйте, она относилась к ножницам.\nБюро приводов\n", duty: {application: [правил, straight, level], power_kw: 160, speed_rpm: 740, drive_peak_nm: 4600, drive_inertia_kgm2: 7.8, load_torque_nm: 1750, load_peak_nm: 3900, load_inertia_kgm2: 12, reversing: true, starts_per_hour: 60, shaft1_mm: 100, shaft2_mm: 95}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый день! На земснаряде разрыхлитель, от гидромотора. Сам дизель 500 л.с. стоит в трюме и к этой муфте отношения не имеет.\nГидромотор отдаёт 7200 Нм при 32 об/мин, вал 100, вал фрезы 110. Попадаются валуны, удары очень сильные. Узел всё время в речной воде с песком.\nНавигация с 20 апреля, успеете?\nМеханик-наставник, карьер\n", duty: {application: [разрыхл, земснаряд, фрез, dredg, cutter], driver: hydraulic_motor, torque_nm: 7200, speed_rpm: 32, shaft1_mm: 100, shaft2_mm: 110, shock: heavy}, may: {task: coupling, medium: [вод, water], corrosion_resistant: true}}
- {language: ru, text: "Здравствуйте. На всех 14 прядильных машинах у нас стоят BoWex, слесаря к ним привыкли, так что и на новую сновальную хотим из этой же серии. Сновальная: 11 кВт, 1455 об/мин, вал двигателя 42, вал машины 38. Обрывы нити частые, выходит до 40 пусков в час.\nЗапасные гильзы в счёт не включайте, их ещё 25 штук.\nКамвольный комбинат, ОГМ\n", duty: {application: [сновал, warp, textil], power_kw: 11, speed_rpm: 1455, shaft1_mm: 42, shaft2_mm: 38, starts_per_hour: 40}, may: {task: coupling, driver: electric_motor, family: bowex}}
- {language: ru, text: "Добрый день.\nНа стенде для разгонных испытаний абразивных кругов стояла пластинчатая муфта другого производителя, он больше не поставляет. Наружный диаметр у неё был 104, но места вокруг полно, повторять размер не нужно.\nПривод 15 кВт, на муфте 9000 об/мин, валы 32 и 30, промежуток между торцами 100 мм. Нужна крутильно-жёсткая, двухкарданная, с двумя пакетами пластин. Датчик момента не требуется.\nИспытательная лаборатория\n", duty: {application: [стенд, test], power_kw: 15, speed_rpm: 9000, shaft1_mm: 32, shaft2_mm: 30, shaft_gap_mm: 100, torsionally_rigid: true, double_cardanic: true}, may: {task: coupling, family: [radex-n, rigiflex-n]}}
- {language: ru, text: "Добрый день, пишет винодельня. В прошлый сезон в гребнеотделитель попал секатор, кулачки муфты упёрлись друг в друга и свернуло вал, ремонт вышел в 180 тыс. Хотим обычную упругую муфту, но такую, чтобы при разрушении резинового элемента валы разъединялись, а не шли металлом по металлу.\nМотор 5,5 кВт, 960 об/мин, вал 38, у машины 35. Перерабатываем 20 т/ч, два месяца в году.\nИнженер цеха первичной переработки\n", duty: {application: [гребнеотдел, destem], fail_safe: false, power_kw: 5.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor, torsionally_rigid: false}}
- {language: ru, text: "Здравствуйте!\nПтицефабрика, элеватор яйцесбора, 8 корпусов по 60 тыс. несушек. При заклинивании рвёт цепь. Заводская трещотка была на 90 Нм и срабатывала слишком поздно.\nНужен фрикционный ограничитель момента с настройкой 55 Нм. В него зажимается звёздочка z=19 толщиной 7 мм, вал 25, 22 об/мин. Сами звёздочки у нас есть.\nСлужба механизации\n", duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 55, drive_element: sprocket, element_width_mm: 7, shaft1_mm: 25, speed_rpm: 22}, may: {application: [элеватор, яйц, elevat, egg, convey]}}
- {language: ru, text: "Коллеги, здравствуйте.\nМеняем обводной шкив грузовой канатной дороги на руднике (шкив 2,4 м, канат 32 мм). Старый сидел с натягом, снимали двое суток домкратом на 100 т. Новый хотим на зажимном элементе.\nВал 160 мм, крутящий момент 28 кНм, изгибающий 6 кНм, осевая сила 35 кН. Ступица наружным диаметром 340 мм, предел текучести 355 МПа. Центрирующего пояска нет, центрировать должен сам элемент.\nПроектная группа\n", duty: {task: clamping_set, shaft1_mm: 160, torque_nm: 28000, bending_moment_nm: 6000, axial_force_kn: 35, hub_outer_mm: 340, hub_yield_mpa: 355, self_centring: true}, may: {family: clampex, application: [канат, шкив, rope, sheave, pulley], drive_element: pulley, shrink_disc: false, keyway: false}}
- {language: ru, text: "Добрый день!\nУ нас стан для профнастила, 18 клетей, металл 0,5–0,8 мм. Верхние ролики последней клети приводятся через шарнирные валы, родные турецкие разболтались за 4 года.\nНужен телескопический, с двумя шарнирами: сложенный 400 мм, выдвинутый 520 мм. На один вал приходится 120 Нм при 70 об/мин, угол 12°, посадка 25 мм с каждой стороны. Быстросъёмный замок не нужен.\nГлавный привод 11 кВт не трогаем.\nНачальник производства\n", duty: {task: joint, telescopic: true, double_joint: true, min_length_mm: 400, max_length_mm: 520, torque_nm: 120, speed_rpm: 70, angular_deg: 12, shaft1_mm: 25, shaft2_mm: 25, quick_release: false}, may: {family: joint, application: [стан, профнаст, ролик, roll, form]}}
- {language: ru, text: "Здравствуйте.\nВулканизационный пресс усилием 400 т после перехода на три смены стал перегревать масло. Воздушный радиатор на 6 кВт не справляется и забивается тальком, его снимаем.\nНужен водяной маслоохладитель на 18 кВт отводимого тепла. Масло на входе 58 °С, расход 75 л/мин, вязкость 32 сСт, в сливной линии 6 бар. Вода оборотная пресная, 20 °С.\nЗавод РТИ, бюро гидравлики\n", duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 18, oil_temperature_c: 58, oil_flow_l_min: 75, viscosity_cst: 32, pressure_bar: 6, water_temperature_c: 20}, may: {application: [пресс, press], medium: [масл, oil, вод, water]}}
- {language: ru, text: "Добрый день, у нас разводной понтонный мост, гидростанция в неотапливаемой будке. По утрам масло как мёд, первые 20 минут ничего не едет. Грели тепловой пушкой на 5 кВт, пожарный инспектор запретил.\nПодберите нагреватель в бак, на 2000 Вт. Масла в баке 300 л, погружная часть не более 600 мм. Охладитель не нужен, летом всё нормально.\nМастер переправы\n", duty: {task: hydraulics, component: heater, heater_power_w: 2000, tank_volume_l: 300, immersion_depth_mm: 600}, may: {family: tank-heater, medium: [масл, oil], application: [мост, bridge, гидростанц]}}
- {language: ru, text: "Шильдик с экстрактора (маслозавод), нужна муфта:\n3~Mot IEC 160L  IM B3  IP66\nII 2G Ex db IIB T4 Gb\n400 V  50 Hz  28,9 A\n15 kW  1465 min-1\nTamb -20...+40°C\nDE 6309 C3 / NDE 6209 C3\nвал редуктора 40\n", duty: {application: [экстрактор, extract], motor_frame: 160L, power_kw: 15, speed_rpm: 1465, gas_group: IIB, temperature_class: T4, atex_zone: 1, min_temperature_c: -20, temperature_c: 40, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor, shaft1_mm: 42}}
- {language: ru, text: "Из паспорта коммунальной подметальной машины:\nДвигатель вспомогательный: дизельный, 4 цил., 3,3 л\nМощность: 55,4 кВт при 2400 об/мин\nМакс. крутящий момент: 265 Н·м\nКартер SAE 4, маховик 7,5\"\nПотребитель: аксиально-поршневой гидронасос 45 см³\nБортсеть 24 В\nНужна муфта на маховик.\n", duty: {driver: combustion_engine, power_kw: 55.4, speed_rpm: 2400, sae_flange: '7.5', flange_mounted: true}, may: {task: coupling, drive_peak_nm: 265, torque_nm: 265, hydrostatic: true, torsional_vibration: true, application: [насос, pump, подмет, sweep]}}
- {language: ru, text: "вышивальный автомат, привод пялец, с наклейки:\nAC SERVO MOTOR 750W\nRated torque 2.39 N.m / Max 7.16 N.m\n3000 r/min  200V 4.4A\nEncoder 17bit  IP65\nвал мотора 19, приводной вал 15, муфту надо беззазорную\n", duty: {driver: servo, power_kw: 0.75, torque_nm: 2.39, drive_peak_nm: 7.16, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 15, backlash_free: true}, may: {task: coupling, servo_drive: positioning, application: [вышив, пял, embroid, textil, position]}}
- {language: ru, text: "Карта заказа: муфта предельного момента\nМашина: грабельная решётка КНС\nТип: храповая (с прощёлкиванием)\nМомент рабочий: 210 Н·м\nМомент срабатывания: 320 Н·м\nОбороты: 11 об/мин\nВал: 40 H7, шпонка 12х8\nВыход: звёздочка\nЗаменяет: срезной палец Ø5\n", duty: {task: torque_limiter, limiter_kind: ratcheting, torque_nm: 210, set_torque_nm: 320, speed_rpm: 11, shaft1_mm: 40, keyway: true, drive_element: sprocket}, may: {application: [грабел, решёт, решет, rake, screen], load_torque_nm: 210}}
- {language: ru, text: "Гидростанция опрокидывателя свекловозов, ведомость:\n1. Электродвигатель 180L, 22 кВт, 1470 об/мин, B5 - в наличии\n2. Насос шестерённый 50 см³ - в наличии\n3. Муфта - в наличии\n4. Колокол чугунный, длина не менее 228 мм - ПОДОБРАТЬ\n", duty: {task: hydraulics, component: bellhousing, component_material: cast_iron, bellhousing_length_mm: 228, motor_frame: 180L, power_kw: 22, speed_rpm: 1470}, may: {family: bellhousing-cast-iron, driver: electric_motor, shaft1_mm: 48, application: [насос, pump, опрокид, tip, гидростанц]}}
- {language: ru, text: "Добрый день!\n\nНа промприборе (россыпное золото) скруббер-бутара, между двигателем и редуктором стоит МУВП, пальцы меняем каждые две недели. Двигатель 55 кВт, 985 об/мин, вал 75 мм, быстроходный вал редуктора 60 мм. Удары сильные, идут валуны до 300 мм. Работаем до конца октября, по утрам до -25.\n\nПитание от ДЭС 400 кВт, к ней вопросов нет. Завоз только по зимнику, поэтому возьмём сразу 3 шт.\n\nГлавный механик артели", duty: {application: [скруббер, бутар, промприбор, scrubber, trommel], power_kw: 55, speed_rpm: 985, shaft1_mm: 75, shaft2_mm: 60, shock: heavy, min_temperature_c: -25}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "В заявке от вторника ошибка, 30 кВт это соседний агрегат. На нашем насосе барды стоит 18,5 кВт, 2940 об/мин, вал двигателя 42, насоса 32. Пересчитайте пожалуйста.", duty: {application: [насос, pump], power_kw: 18.5, speed_rpm: 2940, shaft1_mm: 42, shaft2_mm: 32}, may: {task: coupling, driver: electric_motor, medium: [бард, stillage]}}
- {language: ru, text: "Печь для обжига керамзита, вспомогательный привод. Подключаем его только на остановленной печи, поэтому муфта нужна расцепляемая. 7,5 кВт, 1440 об/мин, валы 38 и 40, рядом с корпусом до +70 °С (основной привод 90 кВт не трогаем).", duty: {application: [печ, kiln], shiftable: true, power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 40, temperature_c: 70}, may: {task: coupling}}
- {language: ru, text: "здраствуйте на шерстобитке резинка между мотором и валом стерлась, станок дедовский 380 вольт. какую надо", duty: {application: [шерстобит, wool, card]}, may: {task: coupling, driver: electric_motor}, asks: true}
- {language: ru, text: "Коллеги, добрый день.\n\nПлавзавод, гидростанция траловых лебёдок. Штатный теплообменник потёк, заглушили уже 14 трубок из 60. Нужен новый маслоохладитель на забортную морскую воду: отвести 35 кВт, расход масла 160 л/мин, масло на входе 60 °С, вода на входе до 24 °С.\n\nНасос забортной воды свой (5,5 кВт), предлагать не надо. Стоим в порту до 28 числа.\n\nСудомеханическая служба", duty: {task: hydraulics, component: cooler, coolant: salt_water, cooling_power_kw: 35, oil_flow_l_min: 160, oil_temperature_c: 60, water_temperature_c: 24}, may: {application: [лебёд, лебед, winch, гидростанц], medium: [масл, oil, морск, sea], corrosion_resistant: true}}
- {language: ru, text: "Fwd: Re: Re: по дефибреру\n\nПересылаю ответ цеха, прошу подобрать и выставить счёт.\n\n> двигатель синхронный 630 кВт, 10 кВ, 500 об/мин\n> конец вала двигателя 160, дефибрера 150\n> стояла МЗ-9, масло из неё летит в массу, нужна такая чтоб вообще не смазывать\n> удары средние\n> 1000 об/мин в прошлом письме это про сортировку, не обращайте внимания\n\nОтдел снабжения, snab@example.com", duty: {application: [дефибрер, grind, defib], driver: electric_motor, power_kw: 630, speed_rpm: 500, shaft1_mm: 160, shaft2_mm: 150, lubrication_free: true, shock: medium}, may: {task: coupling}}
- {language: ru, text: "Уважаемые господа!\n\nВ рамках капремонта судоподъёмного слипа (8 тележек, суда до 600 т) заменяем приводы лебёдок. Вместо крановых двигателей 1978 года по 16 кВт будут частотные 22 кВт, 975 об/мин, вал 55 мм; вал редуктора 50 мм. Требуется муфта с тормозным шкивом под колодочный тормоз, тормозной момент 400 Н·м. Работа реверсивная, до 20 включений в час.\n\nСами тормоза закуплены по договору № 112/24 и в поставку не входят.\n\nТехнический отдел судоремонтного завода", duty: {application: [лебёд, лебед, winch], power_kw: 22, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 50, brake: drum, brake_torque_nm: 400, reversing: true, starts_per_hour: 20}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "Добрый день.\n\nПельменный автомат, при попадании косточки клинит штампующий барабан, за квартал сломали два по 85 тыс. руб. Хотим поставить предохранительную муфту между мотор-редуктором (вал 30) и барабаном (вал 25). Отключать должна при 110 Нм, а после срабатывания вставать строго в то же угловое положение. На валу 35 об/мин.\n\nФрикционная на 200 Нм у нас есть на тестораскатке, такой вариант сюда не годится.\n\nИнженер по оборудованию", duty: {task: torque_limiter, limiter_kind: synchronous, set_torque_nm: 110, shaft1_mm: 30, shaft2_mm: 25, speed_rpm: 35}, may: {drive_element: coupling, driver: electric_motor, application: [пельмен, барабан, автомат, drum]}}
- {language: ru, text: "добрый день пишу с торфопредприятия\nна фрезерном барабане убрали кардан от трактора и поставили гидромотор. момент у него 850 нм обороты 320 вал 40 а у барабана 50. место мало, снаружи муфта не больше 160 мм иначе цепляет за раму. трактор 150 лс но это я так, для сведения. пробовали цепную, забивается и рвет\nчто посоветуете\nтел 8 900 000 41 17", duty: {application: [фрез, барабан, mill, drum], driver: hydraulic_motor, torque_nm: 850, speed_rpm: 320, shaft1_mm: 40, shaft2_mm: 50, max_outer_diameter_mm: 160}, may: {task: coupling}}
- {language: ru, text: "Из паспорта:\nМотор-редуктор 4МЦ2С-100-56, зав. № 30571\nМощность двигателя 3,0 кВт\nЧастота вращения выходного вала 56 об/мин\nКрутящий момент на выходном валу 490 Н·м\nВыходной вал 45 мм, масса 82 кг, масло 1,8 л\nНужно соединить с валом шнека для лузги, он 50 мм", duty: {speed_rpm: 56, shaft1_mm: 45, shaft2_mm: 50, application: [шнек, screw, convey]}, may: {task: coupling, driver: electric_motor, power_kw: 3, torque_nm: 490}}
- {language: ru, text: "Здравствуйте!\n\nТоннельный вентилятор в метро, камера тесная, двигатель весит 1,4 т и сдвинуть его некуда, а окно на работы всего 3 часа ночью. Поэтому главное условие: упругий элемент должен меняться без смещения агрегатов. 90 кВт, 490 об/мин, вал двигателя 90 мм, вентилятора 100 мм. Бывает реверс (режим дымоудаления).\n\nНа соседней шахте стоят осевые по 45 кВт с колесом прямо на валу, им муфты не требуются.\n\nЭлектромеханическая служба", duty: {application: [вентилят, fan], element_change_in_place: true, power_kw: 90, speed_rpm: 490, shaft1_mm: 90, shaft2_mm: 100, reversing: true}, may: {task: coupling, driver: electric_motor}}
- {language: ru, text: "На электролизе меди по валу насоса электролита идёт ток утечки и съедает подшипники. Нужна муфта, которая электрически развяжет валы. 37 кВт, 1470 об/мин, двигатель Ø55, насос Ø50.", duty: {application: [насос, pump], electrically_insulating: true, power_kw: 37, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor, medium: [электролит, electrolyt]}}
- {language: ru, text: "Добрый день.\n\nТепличный комбинат, 12 га. На газопоршневой установке № 3 после 26 000 моточасов пошли трещины по резине муфты. Двигатель 500 кВт при 1500 об/мин, маховик SAE 14, генератор двухопорный, вал 100 мм. Внутри кожуха до +60 °С.\n\nДве другие машины по 1,2 МВт ещё на гарантии. Оригинал ждать 9 месяцев, рассмотрим ваш вариант.\n\nЭнергоцентр", duty: {driver: combustion_engine, power_kw: 500, speed_rpm: 1500, sae_flange: '14', application: [генератор, generat], shaft2_mm: 100, temperature_c: 60}, may: {task: coupling, flange_mounted: true, torsional_vibration: true}}
- {language: ru, text: "Машина для печати обоев, из-за резиновой вставки плывёт раппорт. Хотим жёсткую на кручение, 280 Нм, 450 об/мин, оба вала 40 мм, гладкие, без пазов.", duty: {application: [печат, print], torsionally_rigid: true, torque_nm: 280, speed_rpm: 450, shaft1_mm: 40, shaft2_mm: 40, keyway: false}, may: {task: coupling, backlash_free: true}}
- {language: ru, text: "Здравствуйте.\n\nУ нас гвоздильный цех, на правильно-отрезном автомате ролики разводятся под разную проволоку, от 3 до 8 мм. Стоял самодельный карданчик из рулевого вала, хватает на месяц. Нужен нормальный телескопический шарнирный вал: в сжатом виде 340 мм, в растянутом 460 мм, угол до 12°, момент 55 Нм, 600 об/мин.\n\nЧехлы не нужны, там всё под кожухом.\n\nМастер участка", duty: {task: joint, telescopic: true, min_length_mm: 340, max_length_mm: 460, angular_deg: 12, torque_nm: 55, speed_rpm: 600}, may: {family: joint, double_joint: true, application: [правильн, автомат, ролик, straighten]}}
- {language: ru, text: "Добрый день.\n\nЛаборатория при заводе катализаторов. У реактора на 50 л мешалка сейчас с сальником, пары соляной кислоты идут в помещение. Хотим перейти на магнитную муфту со стаканом из хастеллоя. Момент на мешалке 18 Нм при 450 об/мин.\n\nНа малом реакторе (5 л) стоит китайская на 2 Нм, она устраивает. Двигатель и частотник оставляем свои.\n\nЗаведующий лабораторией", duty: {task: magnetic_coupling, shroud: hastelloy, torque_nm: 18, speed_rpm: 450}, may: {family: minex-s, application: [мешал, agitat, stirr, mix], medium: [кислот, acid], driver: electric_motor, load_torque_nm: 18, corrosion_resistant: true}}
- {language: ru, text: "Приветствую.\n\nПо канатной машине, о которой говорили по телефону. Та муфта, что брали по счёту 2291 (на 160 Нм), стоит на укладчике и работает нормально. Теперь нужна на тяговый шкив, за редуктором. Двигатель 30 кВт, 1470 об/мин, передаточное число 12,25, на выходе получается 120 об/мин. Тихоходный вал 85 мм, вал шкива 90 мм. Вращение всегда в одну сторону.\n\nРасточку и пазы сделаем в своём РМЦ.\n\nБюро ремонта, сталепроволочный цех", duty: {application: [канат, тягов, rope, strand, capstan], speed_rpm: 120, shaft1_mm: 85, shaft2_mm: 90, reversing: false}, may: {task: coupling, driver: electric_motor, power_kw: 30, torque_nm: 2387.5, gear_ratio: 12.25, keyway: true}}
- {language: ru, text: "Рубительная машина для щепы, 110 кВт, 740 об/мин, валы 90/85. На мёрзлом бревне со стороны диска бывают пики до 4,5 кН·м. Прежняя муфта была на 2000 Нм и не выдержала.", duty: {application: [рубител, chip], power_kw: 110, speed_rpm: 740, shaft1_mm: 90, shaft2_mm: 85, load_peak_nm: 4500}, may: {task: coupling, shock: heavy}}
