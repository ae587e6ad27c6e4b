field.task: rodzaj produktu
field.family: rodzina
field.design: wykonanie
field.size: rozmiar
field.element: łącznik
field.hub: wykonanie piasty
field.power_kw: moc
field.speed_rpm: prędkość obrotowa
field.torque_nm: moment obrotowy
field.load_torque_nm: moment obciążenia
field.drive_peak_nm: moment szczytowy napędu
field.load_peak_nm: moment szczytowy obciążenia
field.drive_inertia_kgm2: bezwładność napędu
field.load_inertia_kgm2: bezwładność obciążenia
field.driver: napęd
field.application: maszyna napędzana
field.service_factor: współczynnik pracy
field.shock: udary
field.starts_per_hour: załączenia na godzinę
field.reversing: praca nawrotna
field.torsional_vibration: drgania skrętne
field.temperature_c: temperatura otoczenia
field.min_temperature_c: najniższa temperatura
field.atex_zone: strefa ATEX
field.temperature_class: klasa temperaturowa
field.gas_group: grupa gazów
field.medium: medium
field.hub_material: materiał piast
field.shaft1_mm: wał napędzający
field.shaft2_mm: wał napędzany
field.keyway: wały z wpustem
field.shaft_gap_mm: odległość między końcami wałów
field.motor_frame: wielkość silnika
field.max_outer_diameter_mm: dopuszczalna średnica zewnętrzna
field.radial_mm: odchyłka promieniowa
field.angular_deg: kąt między wałami
field.axial_mm: odchyłka osiowa
field.backlash_free: bezluzowe
field.fail_safe: napęd mimo zniszczenia łącznika
field.torsionally_rigid: skrętnie sztywne
field.double_cardanic: dwukardanowe
field.element_change_in_place: wymiana łącznika bez rozsuwania maszyn
field.vertical: montaż pionowy
field.api_610: API 610
field.lubrication_free: bez smarowania
field.electrically_insulating: izolacja elektryczna
field.corrosion_resistant: odporność na korozję
field.shiftable: rozłączalne
field.flange_mounted: mocowanie kołnierzowe
field.brake: hamulec
field.brake_torque_nm: moment hamowania
field.servo_drive: rodzaj serwonapędu
field.moved_mass_kg: przesuwana masa
field.screw_pitch_mm: skok śruby
field.gear_ratio: przełożenie
field.preload_torque_nm: moment wstępny
field.excitation_hz: częstotliwość wzbudzenia
field.hydrostatic: napęd hydrostatyczny
field.sae_flange: rozmiar koła zamachowego SAE
value.task.coupling: sprzęgło
value.task.torque_limiter: sprzęgło przeciążeniowe
value.task.clamping_set: pierścień rozprężno-zaciskowy
value.task.joint: przegub
value.task.magnetic_coupling: sprzęgło magnetyczne
value.task.torque_meter: miernik momentu
value.task.hydraulics: element hydrauliki
value.driver.electric_motor: silnik elektryczny
value.driver.servo: serwosilnik
value.driver.combustion_engine: silnik spalinowy
value.driver.hydraulic_motor: silnik hydrauliczny
value.driver.turbine: turbina
value.shock.light: lekkie udary
value.shock.medium: średnie udary
value.shock.heavy: silne udary
value.hub_material.aluminium: aluminium
value.hub_material.cast_iron: żeliwo szare
value.hub_material.nodular_iron: żeliwo sferoidalne
value.hub_material.steel: stal
value.hub_material.stainless_steel: stal nierdzewna
value.hub_material.sintered_steel: stal spiekana
value.hub_material.polyamide: poliamid
value.brake.drum: bęben hamulcowy
value.brake.disc: tarcza hamulcowa
value.brake.any: bęben lub tarcza
value.servo_drive.positioning: napęd pozycjonujący
value.servo_drive.spindle: wrzeciono
value.servo_drive.gearbox: przekładnia
value.servo_drive.servo_hydraulic: napęd serwohydrauliczny
value.servo_drive.encoder: enkoder
