property:
  tkn_nm: moment znamionowy T_KN
  tkmax_nm: moment maksymalny T_Kmax
  tkw_nm: moment zmienny T_KW
  damping_power_w: moc tłumienia P_KW przy 30 °C
  damping_power_60c_w: moc tłumienia P_KW przy 60 °C
  damping_power_80c_w: moc tłumienia P_KW przy 80 °C
  power_max_kw: maksymalna moc napędu
  speed_max_rpm: maksymalna prędkość obrotowa
  rim_speed_max_m_s: maksymalna prędkość obwodowa
  speed_basis_m_s: prędkość obwodowa przyjęta dla obrotów granicznych
  balance_above_m_s: prędkość obwodowa wymagająca wyważenia
  balanced_overspeed: wyższa prędkość po wyważeniu
  stiffness_nm_rad: sztywność skrętna
  stiffness_75_nm_rad: sztywność skrętna przy 0,75 T_KN
  stiffness_50_nm_rad: sztywność skrętna przy 0,5 T_KN
  stiffness_25_nm_rad: sztywność skrętna przy 0,25 T_KN
  static_stiffness_nm_rad: statyczna sztywność skrętna
  radial_stiffness_n_mm: sztywność promieniowa
  axial_stiffness_n_mm: sztywność osiowa
  twist_deg: kąt skręcenia przy T_KN
  twist_max_deg: kąt skręcenia przy T_Kmax
  relative_damping: tłumienie względne ψ
  resonance_factor: współczynnik rezonansu V_R
  temperature_min_c: najniższa temperatura pracy ciągłej
  temperature_max_c: najwyższa temperatura pracy ciągłej
  short_temperature_min_c: najniższa temperatura chwilowa
  short_temperature_max_c: najwyższa temperatura chwilowa
  stated_temperature_min_c: najniższa temperatura podana dla łącznika
  stated_temperature_max_c: najwyższa temperatura podana dla łącznika
  temperature_table: tabela współczynnika temperatury
  atex_category: kategoria ATEX
  atex_status: status ATEX
  atex_gas_only: ATEX tylko dla gazów
  atex_temperature_max_c: najwyższa temperatura w strefie ATEX
  atex_safety_factor: współczynnik bezpieczeństwa ATEX
  element_material: materiał łącznika
  hardness: twardość
  colour: kolor
  advised_hub_materials: zalecane materiały piast
  material_grade: gatunek materiału
  material_code: kod materiału
  radial_mm: odchyłka promieniowa
  radial_750_rpm_mm: odchyłka promieniowa przy 750 obr/min
  radial_1000_rpm_mm: odchyłka promieniowa przy 1000 obr/min
  radial_starting_mm: odchyłka promieniowa przy rozruchu
  radial_fast_mm: odchyłka promieniowa przy wyższej prędkości
  radial_at_1m_mm: odchyłka promieniowa przy długości 1 m
  angular_deg: odchyłka kątowa
  angular_mm: odchyłka kątowa jako różnica szczeliny
  angular_fast_deg: odchyłka kątowa przy wyższej prędkości
  angular_per_plane_deg: odchyłka kątowa na jedną płaszczyznę
  axial_mm: przesunięcie osiowe
  axial_plus_mm: przesunięcie osiowe przy rozsuwaniu
  misalignment_rpm: prędkość odniesienia dla odchyłek
  misalignment_fast_rpm: wyższa prędkość odniesienia dla odchyłek
  misalignment_temperature_c: temperatura odniesienia dla odchyłek
  outer_diameter_mm: średnica zewnętrzna
  envelope_diameter_mm: największa średnica wirująca
  length_mm: długość całkowita
  gap_mm: odległość między czopami wałów
  gap_to_order: element pośredni na wymiar
  gap_min_mm: najmniejsza odległość między czopami wałów
  gap_max_mm: największa odległość między czopami wałów
  other_gaps_on_request: inne długości elementu pośredniego na zamówienie
  critical_speed_referred: KTR sprawdza prędkość krytyczną
  mass_kg: masa
  inertia_kgm2: moment bezwładności
  element_mass_kg: masa łącznika
  element_inertia_kgm2: moment bezwładności łącznika
  screw: gwint śrub
  screw_count: liczba śrub
  screw_torque_nm: moment dokręcania śrub
  setscrew: gwint wkrętu ustalającego
  setscrew_torque_nm: moment dokręcania wkrętu ustalającego
  stock_bores_mm: standardowe otwory gotowe
  variant: wariant
  hub: typ piasty
  connection: połączenie z wałem
  side: połówka sprzęgła
  bore_min_mm: minimalny otwór
  bore_max_mm: maksymalny otwór
  bores_mm: dostępne otwory
  bore_mm: otwór
  hub_length_mm: długość piasty
  hub_diameter_mm: średnica piasty
  hub_mass_kg: masa jednej piasty
  hub_inertia_kgm2: moment bezwładności jednej piasty
  friction_nm: moment tarcia T_R
  taper_bush: tuleja stożkowa
  brake: element hamulca
  brake_diameter_mm: średnica hamulca
  brake_width_mm: szerokość hamulca
  brake_part_mass_kg: masa bębna lub tarczy hamulca
  brake_part_inertia_kgm2: moment bezwładności bębna lub tarczy hamulca
  sae_flange: kołnierz SAE
  flange_diameter_mm: średnica kołnierza
  bolt_circle_mm: średnica podziałowa śrub
  flange_hole_mm: średnica otworów w kołnierzu
  flange_hole_count: liczba otworów w kołnierzu
  fail_safe: przenosi napęd po zniszczeniu łącznika
  backlash_free: bezluzowe
  torsionally_rigid: skrętnie sztywne
  double_cardanic: dwukardanowe
  element_change_in_place: wymiana łącznika bez rozsuwania maszyn
  vertical: montaż pionowy
  api_610: zgodność z API 610
  needs_lubrication: wymaga smarowania
  electrically_insulating: izolacja elektryczna
  corrosion_resistant: odporność na korozję
  shiftable: przełączalne na postoju
  flange_mounted: mocowanie kołnierzowe
  on_request: wykonywane na zamówienie
  elastomer_count: liczba wkładek elastomerowych
  sleeve_diameter_mm: średnica tulei
  sleeve_length_mm: długość tulei
  extended_hub_length_mm: długość piasty przedłużonej
  shifting_force_n: siła przełączania
  shift_force_n: siła przełączania
  shifting_ring_size: rozmiar pierścienia ślizgowego
  shifting_linkage_size: rozmiar mechanizmu przełączającego
  shift_gear: pierścień ślizgowy i dźwignia
  short_mounting_length_mm: długość zabudowy krótkiej
  long_mounting_length_mm: długość zabudowy długiej
  engine_flange_mass_kg: masa kołnierza koła zamachowego
  engine_side_inertia_kgm2: moment bezwładności strony silnika J_A
  driven_side_inertia_kgm2: moment bezwładności strony napędzanej J_L
  drop_out_length_mm: długość wyjmowanego elementu
  limiter_kind: działanie przy przeciążeniu
  set_torque_min_nm: najmniejszy moment nastawy
  set_torque_max_nm: największy moment nastawy
  drive_elements: elementy napędowe
  only_where_space_is_short: tylko przy braku miejsca
  element_width_min_mm: najmniejsza szerokość elementu napędowego
  element_width_max_mm: największa szerokość elementu napędowego
  element_bore_mm: otwór elementu napędowego
  sprocket: standardowe koło łańcuchowe
  pulley_teeth_min: najmniejsza liczba zębów koła pasowego
  stroke_mm: skok przy przeciążeniu
  coupling: pasujące sprzęgło
  coupling_tkn_nm: moment znamionowy pasującego sprzęgła
  coupling_tkmax_nm: moment maksymalny pasującego sprzęgła
  coupling_bore_max_mm: maksymalny otwór pasującego sprzęgła
  coupling_speed_max_rpm: maksymalna prędkość z pasującym sprzęgłem
  inner_diameter_mm: średnica wewnętrzna
  transmissible_nm: przenoszony moment
  axial_force_max_kn: maksymalna siła osiowa
  shaft_pressure_mpa: nacisk powierzchniowy na wał
  hub_pressure_mpa: nacisk powierzchniowy na piastę
  hollow_shaft_pressure_mpa: nacisk powierzchniowy na wał drążony
  bending_moment_max_nm: maksymalny moment zginający
  bending_transmissible_nm: przenoszony moment przy zginaniu
  bending_axial_force_max_kn: siła osiowa przy zginaniu
  bending_screw_torque_nm: moment dokręcania śrub przy zginaniu
  bending_shaft_pressure_mpa: nacisk na wał przy zginaniu
  bending_hub_pressure_mpa: nacisk na piastę przy zginaniu
  series_factors: mnożniki momentu pierścieni w szeregu
  self_centring: samocentrujący
  hub_shifts: piasta przesuwa się przy dokręcaniu
  shrink_disc: pierścień skurczowy
  needs_pressure_flange: wymaga kołnierza dociskowego
  shaft_tolerance: tolerancja wału
  sleeve_tolerance: tolerancja wału drążonego
  tightened_flush: dokręcany do zlicowania
  hub_tolerance: tolerancja piasty
  roughness_um: chropowatość Rz
  runout_mm: bicie
  spanner_mm: rozmiar klucza
  clamping_force_n: siła zacisku
  thread: gwint
  designation: oznaczenie
  din_808: oznaczenie według DIN 808
  bearing: łożyskowanie
  cross_angle_max_deg: maksymalny kąt jednego krzyżaka
  double_joint: przegub podwójny
  telescopic: teleskopowy
  quick_release: szybkozłącze
  boot: osłona ochronna
  joint_length_mm: długość każdego przegubu
  spline_length_mm: długość wielowypustu
  closed_length_mm: długość po zsunięciu
  open_length_mm: długość po rozsunięciu
  shroud: materiał osłony
  shroud_pressure_max_bar: ciśnienie nominalne osłony
  torque_loss_percent: strata momentu
  inner_bore_min_mm: minimalny otwór wirnika wewnętrznego
  inner_bore_max_mm: maksymalny otwór wirnika wewnętrznego
  outer_bore_min_mm: minimalny otwór wirnika zewnętrznego
  outer_bore_max_mm: maksymalny otwór wirnika zewnętrznego
  error_percent: błąd pomiaru
  overload_percent: dopuszczalne przeciążenie
  breaking_percent: moment niszczący
  radial_force_max_n: maksymalna siła promieniowa
  shaft_diameter_mm: średnica wału
  sampling_khz: częstotliwość pomiaru
  pulses_per_turn: impulsy na obrót
  component: rodzaj elementu
  wetted: w kontakcie z olejem
  motor_frames: wielkości silników IEC
  motor_flange_mm: średnica kołnierza silnika
  fits_families: pasuje do wyrobów
  fits_designs: pasuje do wykonań
  fits_sizes: pasuje do rozmiarów
  seal: uszczelka
  port_thread: gwint przyłącza
  vertical_only: tylko montaż pionowy
  pressure_max_bar: maksymalne ciśnienie robocze
  static_pressure_max_bar: maksymalne ciśnienie statyczne
  water_pressure_max_bar: maksymalne ciśnienie wody
  air_temperature_max_c: najwyższa temperatura powietrza
  fluid: ciecz
  fluid_part: część w kontakcie z cieczą
  fluid_resistance: odporność na ciecz
  bellhousing_lengths_mm: długości łącznika pompa-silnik
  spigot_mm: średnica zamka centrującego
  pump_bore_min_mm: minimalny otwór centrujący pompy
  pump_bore_max_mm: maksymalny otwór centrujący pompy
  paired_flanges_mm: pasujące rozmiary łączników
  load_max_n: dopuszczalne obciążenie
  load_lever_mm: odległość środka ciężkości
  load_moment_max_nm: dopuszczalny moment zginający
  load_temperature_c: temperatura odniesienia dla obciążenia
  noise_reduction_min_db: najmniejsza redukcja hałasu
  noise_reduction_max_db: największa redukcja hałasu
  pipe_diameters_mm: średnice rur
  pilot_hole_mm: otwór wstępny
  volume_l: pojemność
  overall_width_mm: szerokość całkowita
  overall_height_mm: wysokość całkowita
  sheet_thickness_mm: grubość pokrywy
  cleaning_cover: pokrywa rewizyjna
  filter_um: dokładność filtracji
  air_flow_m3_h: przepływ powietrza
  breather_flow_m3_min: przepływ powietrza przez odpowietrznik
  immersion_mm: długość zanurzenia
  immersion_lengths_mm: długości sondy
  switch_temperatures_c: temperatury przełączania
  switch_min_c: najniższa nastawa temperatury
  switch_max_c: najwyższa nastawa temperatury
  full_flow_temperature_c: temperatura pełnego otwarcia
  hysteresis_k: histereza
  heating_power_w: moc grzewcza
  surface_load_w_cm2: obciążenie powierzchniowe
  power_supply: napięcie zasilania
  ip_rating: stopień ochrony
  cooled_by: czynnik chłodzący
  specific_cooling_kw_k: jednostkowa wydajność chłodzenia
  rated_cooling_kw: znamionowa wydajność chłodzenia
  series_cooling_max_kw: największa wydajność chłodzenia w serii
  rated_oil_flow_l_min: przepływ oleju w punkcie znamionowym
  salt_water_flow_min_l_min: najmniejszy przepływ słonej wody
  salt_water_flow_max_l_min: największy przepływ słonej wody
  one_pass_water_flow_max_l_min: największy przepływ wody chłodnicy jednoobiegowej
  two_pass_water_flow_max_l_min: największy przepływ wody chłodnicy dwuobiegowej
  takes_lock_nut: miejsce na nakrętkę kontrującą
  rated_water_flow_l_min: przepływ wody w punkcie znamionowym
  rated_oil_temperature_c: temperatura oleju na wlocie w punkcie znamionowym
  rated_water_temperature_c: temperatura wody na wlocie w punkcie znamionowym
  rated_pressure_loss_bar: spadek ciśnienia w punkcie znamionowym
  pump_flow_l_min: wydajność pompy
  oil_flow_max_l_min: maksymalny przepływ oleju
  oil_flow_max_m3_h: maksymalny przepływ oleju
  exchange_area_m2: powierzchnia wymiany ciepła
  plate_count: liczba płyt
  motor_power_kw: moc silnika
  fan_drive: napęd wentylatora
  fan_power_w: moc wentylatora
  steel_fan_from_rpm: prędkość wymagająca wentylatora stalowego
  noise_db: poziom hałasu
  capacity_chart: wykres wydajności
  salt_water_code: kod wersji do wody morskiej
  spider_bore_mm: średnica otworu w łączniku
  spider_shaft_max_mm: największy wał wchodzący w łącznik
  pair_length_mm: długość całkowita z dwiema takimi piastami
  spacer_tube: rura pośrednia
  spacer_tube_stiffness_nm2_rad: sztywność z rurą o długości 1 m
  largest_clamping_set: największy pierścień rozprężno-zaciskowy
  spider_code: kod łącznika
  spider_gap_mm: szczelina przy łączniku
  flex_offset_mm: odsunięcie płaszczyzn ugięcia
  tube_stiffness_nm2_rad: sztywność rury na metr
  tube_metre_inertia_kgm2: moment bezwładności rury na metr
  tube_hub_inertia_kgm2: moment bezwładności piasty na rurze
  pin_count: liczba sworzni
  pin_removal_mm: miejsce na wyjęcie sworznia
  grease_dm3: ilość smaru na połówkę sprzęgła
  service_room_mm: miejsce na osiowanie
  sleeve_half_mass_kg: masa jednej tulei
  disc_stiffness_nm_rad: sztywność skrętna pakietu płytek
  disc_bending_stiffness_nm_rad: sztywność kątowa pakietu płytek
  disc_width_mm: szerokość pakietu płytek
  spacer_mass_kg: masa elementu pośredniego
  spacer_inertia_kgm2: moment bezwładności elementu pośredniego
  spacer_diameter_mm: średnica elementu pośredniego
  outer_rotor_mass_kg: masa wirnika zewnętrznego
  inner_rotor_mass_kg: masa wirnika wewnętrznego
  outer_rotor_inertia_kgm2: moment bezwładności wirnika zewnętrznego
  inner_rotor_inertia_kgm2: moment bezwładności wirnika wewnętrznego
  output_signal: sygnał wyjściowy
  coupled_length_mm: długość ze sprzęgłami
  coupled_mass_kg: masa ze sprzęgłami
  pin_diameter_mm: średnica sworznia
  spider_width_mm: szerokość łącznika
  spider_clearance_mm: odstęp obok łącznika
  current_a: pobór prądu
  motor_speed_rpm: prędkość silnika
  twin_fan_power_kw: moc każdego z dwóch wentylatorów
  fan_diameter_mm: średnica wentylatora
  fan_displacement_cm3: pojemność skokowa silnika wentylatora
  oil_volume_l: objętość oleju
  water_volume_l: objętość wody
  water_pressure_loss_bar: strata ciśnienia wody
  mass_with_feet_kg: masa z łapami
  contact_voltage_max_v: maksymalne napięcie styku
  contact_current_max_a: maksymalny prąd styku
  switch_tolerance_k: dokładność przełączania
