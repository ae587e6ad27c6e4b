property:
  tkn_nm: номинальный момент T_KN
  tkmax_nm: максимальный момент T_Kmax
  tkw_nm: знакопеременный момент T_KW
  damping_power_w: мощность демпфирования P_KW при 30 °C
  damping_power_60c_w: мощность демпфирования P_KW при 60 °C
  damping_power_80c_w: мощность демпфирования P_KW при 80 °C
  power_max_kw: максимальная мощность привода
  speed_max_rpm: максимальная частота вращения
  rim_speed_max_m_s: максимальная окружная скорость
  speed_basis_m_s: базовая окружная скорость
  balance_above_m_s: порог окружной скорости для балансировки
  balanced_overspeed: повышенная скорость после балансировки
  stiffness_nm_rad: крутильная жёсткость
  stiffness_75_nm_rad: крутильная жёсткость при 0,75 T_KN
  stiffness_50_nm_rad: крутильная жёсткость при 0,5 T_KN
  stiffness_25_nm_rad: крутильная жёсткость при 0,25 T_KN
  static_stiffness_nm_rad: статическая крутильная жёсткость
  radial_stiffness_n_mm: радиальная жёсткость
  axial_stiffness_n_mm: осевая жёсткость
  twist_deg: угол закручивания при T_KN
  twist_max_deg: угол закручивания при T_Kmax
  relative_damping: относительное демпфирование ψ
  resonance_factor: коэффициент резонанса V_R
  temperature_min_c: минимальная длительная температура
  temperature_max_c: максимальная длительная температура
  short_temperature_min_c: минимальная кратковременная температура
  short_temperature_max_c: максимальная кратковременная температура
  stated_temperature_min_c: заявленная минимальная температура элемента
  stated_temperature_max_c: заявленная максимальная температура элемента
  temperature_table: таблица температурного коэффициента
  atex_category: категория ATEX
  atex_status: статус ATEX
  atex_gas_only: ATEX только для газа
  atex_temperature_max_c: максимальная температура в зоне ATEX
  atex_safety_factor: коэффициент запаса ATEX
  element_material: материал упругого элемента
  hardness: твёрдость
  colour: цвет
  advised_hub_materials: рекомендуемые материалы ступиц
  material_grade: марка материала
  material_code: код материала
  radial_mm: радиальное смещение
  radial_750_rpm_mm: радиальное смещение при 750 об/мин
  radial_1000_rpm_mm: радиальное смещение при 1000 об/мин
  radial_starting_mm: радиальное смещение при пуске
  radial_fast_mm: радиальное смещение при повышенной скорости
  radial_at_1m_mm: радиальное смещение при длине 1 м
  angular_deg: угловое смещение
  angular_mm: угловое смещение как разность зазора
  angular_fast_deg: угловое смещение при повышенной скорости
  angular_per_plane_deg: угловое смещение на одну плоскость
  axial_mm: осевое смещение
  axial_plus_mm: осевое смещение при раздвигании
  misalignment_rpm: базовая частота вращения для смещений
  misalignment_fast_rpm: повышенная базовая частота вращения для смещений
  misalignment_temperature_c: базовая температура для смещений
  outer_diameter_mm: наружный диаметр
  envelope_diameter_mm: наибольший диаметр вращения
  length_mm: общая длина
  gap_mm: расстояние между торцами валов
  gap_to_order: проставка по заказной длине
  gap_min_mm: наименьшее расстояние между торцами валов
  gap_max_mm: наибольшее расстояние между торцами валов
  other_gaps_on_request: другие длины проставки по запросу
  critical_speed_referred: критическую скорость проверяет KTR
  mass_kg: масса
  inertia_kgm2: момент инерции
  element_mass_kg: масса упругого элемента
  element_inertia_kgm2: момент инерции упругого элемента
  screw: резьба винтов
  screw_count: число винтов
  screw_torque_nm: момент затяжки винтов
  setscrew: резьба установочного винта
  setscrew_torque_nm: момент затяжки установочного винта
  stock_bores_mm: стандартные готовые отверстия
  variant: вариант
  hub: тип ступицы
  connection: соединение с валом
  side: сторона муфты
  bore_min_mm: минимальное отверстие
  bore_max_mm: максимальное отверстие
  bores_mm: доступные отверстия
  bore_mm: отверстие
  hub_length_mm: длина ступицы
  hub_diameter_mm: диаметр ступицы
  hub_mass_kg: масса одной ступицы
  hub_inertia_kgm2: момент инерции одной ступицы
  friction_nm: момент трения T_R
  taper_bush: коническая втулка
  brake: тормозной элемент
  brake_diameter_mm: диаметр тормоза
  brake_width_mm: ширина тормоза
  brake_part_mass_kg: масса тормозного барабана или диска
  brake_part_inertia_kgm2: момент инерции тормозного барабана или диска
  sae_flange: фланец SAE
  flange_diameter_mm: диаметр фланца
  bolt_circle_mm: диаметр окружности болтов
  flange_hole_mm: диаметр отверстий фланца
  flange_hole_count: число отверстий фланца
  fail_safe: передаёт момент после разрушения элемента
  backlash_free: беззазорная
  torsionally_rigid: крутильно-жёсткая
  double_cardanic: двухкарданная
  element_change_in_place: замена элемента без сдвига машин
  vertical: вертикальный монтаж
  api_610: соответствие API 610
  needs_lubrication: требует смазки
  electrically_insulating: электрическая изоляция
  corrosion_resistant: коррозионная стойкость
  shiftable: переключается при остановке
  flange_mounted: фланцевое крепление
  on_request: изготавливается по запросу
  elastomer_count: число упругих элементов
  sleeve_diameter_mm: диаметр втулки
  sleeve_length_mm: длина втулки
  extended_hub_length_mm: длина удлинённой ступицы
  shifting_force_n: усилие переключения
  shift_force_n: усилие переключения
  shifting_ring_size: размер кольца скольжения
  shifting_linkage_size: размер механизма переключения
  shift_gear: кольцо скольжения и рычаг
  short_mounting_length_mm: короткая монтажная длина
  long_mounting_length_mm: длинная монтажная длина
  engine_flange_mass_kg: масса фланца маховика
  engine_side_inertia_kgm2: момент инерции со стороны двигателя J_A
  driven_side_inertia_kgm2: момент инерции ведомой стороны J_L
  drop_out_length_mm: длина съёмной проставки
  limiter_kind: действие при перегрузке
  set_torque_min_nm: наименьший момент настройки
  set_torque_max_nm: наибольший момент настройки
  drive_elements: приводные элементы
  only_where_space_is_short: только при нехватке места
  element_width_min_mm: наименьшая ширина приводного элемента
  element_width_max_mm: наибольшая ширина приводного элемента
  element_bore_mm: отверстие приводного элемента
  sprocket: стандартная цепная звёздочка
  pulley_teeth_min: наименьшее число зубьев шкива
  stroke_mm: ход при перегрузке
  coupling: подходящая муфта
  coupling_tkn_nm: номинальный момент подходящей муфты
  coupling_tkmax_nm: максимальный момент подходящей муфты
  coupling_bore_max_mm: максимальное отверстие подходящей муфты
  coupling_speed_max_rpm: максимальная частота вращения с подходящей муфтой
  inner_diameter_mm: внутренний диаметр
  transmissible_nm: передаваемый момент
  axial_force_max_kn: максимальная осевая сила
  shaft_pressure_mpa: контактное давление на вал
  hub_pressure_mpa: контактное давление на ступицу
  hollow_shaft_pressure_mpa: контактное давление на полый вал
  bending_moment_max_nm: максимальный изгибающий момент
  bending_transmissible_nm: передаваемый момент при изгибе
  bending_axial_force_max_kn: осевая сила при изгибе
  bending_screw_torque_nm: момент затяжки винтов при изгибе
  bending_shaft_pressure_mpa: давление на вал при изгибе
  bending_hub_pressure_mpa: давление на ступицу при изгибе
  series_factors: множители момента при последовательной установке
  self_centring: самоцентрирование
  hub_shifts: ступица сдвигается при затяжке
  shrink_disc: стяжная шайба
  needs_pressure_flange: нужен нажимной фланец
  shaft_tolerance: допуск вала
  sleeve_tolerance: допуск полого вала
  tightened_flush: затягивается заподлицо
  hub_tolerance: допуск ступицы
  roughness_um: шероховатость Rz
  runout_mm: биение
  spanner_mm: размер под ключ
  clamping_force_n: усилие зажима
  thread: резьба
  designation: обозначение
  din_808: обозначение по DIN 808
  bearing: тип подшипников
  cross_angle_max_deg: максимальный угол одной крестовины
  double_joint: двойной шарнир
  telescopic: телескопический
  quick_release: быстросъёмный замок
  boot: защитный чехол
  joint_length_mm: длина каждого шарнира
  spline_length_mm: длина шлицев
  closed_length_mm: длина в сложенном виде
  open_length_mm: длина в раздвинутом виде
  shroud: материал стакана
  shroud_pressure_max_bar: номинальное давление стакана
  torque_loss_percent: потеря момента
  inner_bore_min_mm: минимальное отверстие внутреннего ротора
  inner_bore_max_mm: максимальное отверстие внутреннего ротора
  outer_bore_min_mm: минимальное отверстие наружного ротора
  outer_bore_max_mm: максимальное отверстие наружного ротора
  error_percent: погрешность измерения
  overload_percent: допустимая перегрузка
  breaking_percent: разрушающий момент
  radial_force_max_n: максимальная радиальная сила
  shaft_diameter_mm: диаметр вала
  sampling_khz: частота измерения
  pulses_per_turn: импульсов на оборот
  component: вид компонента
  wetted: контактирует с маслом
  motor_frames: габариты двигателей IEC
  motor_flange_mm: диаметр фланца двигателя
  fits_families: подходит к изделиям
  fits_designs: подходит к исполнениям
  fits_sizes: подходит к размерам
  seal: уплотнение
  port_thread: присоединительная резьба
  vertical_only: только вертикальный монтаж
  pressure_max_bar: максимальное рабочее давление
  static_pressure_max_bar: максимальное статическое давление
  water_pressure_max_bar: максимальное давление воды
  air_temperature_max_c: максимальная температура воздуха
  fluid: жидкость
  fluid_part: деталь в контакте с жидкостью
  fluid_resistance: стойкость к жидкости
  bellhousing_lengths_mm: длины колокола
  spigot_mm: диаметр центрирующего буртика
  pump_bore_min_mm: минимальное центрирующее отверстие насоса
  pump_bore_max_mm: максимальное центрирующее отверстие насоса
  paired_flanges_mm: подходящие размеры колоколов
  load_max_n: допустимая нагрузка
  load_lever_mm: расстояние до центра тяжести
  load_moment_max_nm: допустимый изгибающий момент
  load_temperature_c: базовая температура для нагрузки
  noise_reduction_min_db: наименьшее снижение шума
  noise_reduction_max_db: наибольшее снижение шума
  pipe_diameters_mm: диаметры труб
  pilot_hole_mm: предварительное отверстие
  volume_l: объём
  overall_width_mm: общая ширина
  overall_height_mm: общая высота
  sheet_thickness_mm: толщина крышки
  cleaning_cover: ревизионный люк
  filter_um: тонкость фильтрации
  air_flow_m3_h: расход воздуха
  breather_flow_m3_min: расход воздуха через сапун
  immersion_mm: длина погружения
  immersion_lengths_mm: длины зонда
  switch_temperatures_c: температуры срабатывания
  switch_min_c: наименьшая уставка температуры
  switch_max_c: наибольшая уставка температуры
  full_flow_temperature_c: температура полного открытия
  hysteresis_k: гистерезис
  heating_power_w: мощность нагрева
  surface_load_w_cm2: поверхностная нагрузка
  power_supply: напряжение питания
  ip_rating: степень защиты
  cooled_by: охлаждающая среда
  specific_cooling_kw_k: удельная мощность охлаждения
  rated_cooling_kw: номинальная мощность охлаждения
  series_cooling_max_kw: наибольшая мощность охлаждения в серии
  rated_oil_flow_l_min: расход масла в номинальной точке
  salt_water_flow_min_l_min: наименьший расход солёной воды
  salt_water_flow_max_l_min: наибольший расход солёной воды
  one_pass_water_flow_max_l_min: наибольший расход воды одноходового исполнения
  two_pass_water_flow_max_l_min: наибольший расход воды двухходового исполнения
  takes_lock_nut: место для контргайки
  rated_water_flow_l_min: расход воды в номинальной точке
  rated_oil_temperature_c: температура масла на входе в номинальной точке
  rated_water_temperature_c: температура воды на входе в номинальной точке
  rated_pressure_loss_bar: потеря давления в номинальной точке
  pump_flow_l_min: подача насоса
  oil_flow_max_l_min: максимальный расход масла
  oil_flow_max_m3_h: максимальный расход масла
  exchange_area_m2: площадь теплообмена
  plate_count: число пластин
  motor_power_kw: мощность двигателя
  fan_drive: привод вентилятора
  fan_power_w: мощность вентилятора
  steel_fan_from_rpm: порог оборотов для стального вентилятора
  noise_db: уровень шума
  capacity_chart: график мощности
  salt_water_code: код исполнения для морской воды
  spider_bore_mm: диаметр отверстия звёздочки
  spider_shaft_max_mm: наибольший входящий в звёздочку вал
  pair_length_mm: общая длина с двумя такими ступицами
  spacer_tube: промежуточная труба
  spacer_tube_stiffness_nm2_rad: жёсткость с трубой длиной 1 м
  largest_clamping_set: наибольший зажимной элемент
  spider_code: код звёздочки
  spider_gap_mm: зазор у звёздочки
  flex_offset_mm: отступ плоскостей изгиба
  tube_stiffness_nm2_rad: жёсткость трубы на метр
  tube_metre_inertia_kgm2: момент инерции трубы на метр
  tube_hub_inertia_kgm2: момент инерции ступицы на трубе
  pin_count: число пальцев
  pin_removal_mm: место для извлечения пальца
  grease_dm3: количество смазки на полумуфту
  service_room_mm: место для центровки
  sleeve_half_mass_kg: масса одной обоймы
  disc_stiffness_nm_rad: крутильная жёсткость пакета пластин
  disc_bending_stiffness_nm_rad: угловая жёсткость пакета пластин
  disc_width_mm: ширина пакета пластин
  spacer_mass_kg: масса проставки
  spacer_inertia_kgm2: момент инерции проставки
  spacer_diameter_mm: диаметр проставки
  outer_rotor_mass_kg: масса наружного ротора
  inner_rotor_mass_kg: масса внутреннего ротора
  outer_rotor_inertia_kgm2: момент инерции наружного ротора
  inner_rotor_inertia_kgm2: момент инерции внутреннего ротора
  output_signal: выходной сигнал
  coupled_length_mm: длина с муфтами
  coupled_mass_kg: масса с муфтами
  pin_diameter_mm: диаметр пальца
  spider_width_mm: ширина звёздочки
  spider_clearance_mm: промежуток у звёздочки
  current_a: потребляемый ток
  motor_speed_rpm: частота вращения двигателя
  twin_fan_power_kw: мощность каждого из двух вентиляторов
  fan_diameter_mm: диаметр вентилятора
  fan_displacement_cm3: рабочий объём гидромотора
  oil_volume_l: объём масла
  water_volume_l: объём воды
  water_pressure_loss_bar: потеря давления воды
  mass_with_feet_kg: масса с опорами
  contact_voltage_max_v: максимальное напряжение контакта
  contact_current_max_a: максимальный ток контакта
  switch_tolerance_k: точность переключения
