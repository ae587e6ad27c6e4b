field.task: вид изделия
field.family: семейство
field.design: исполнение
field.size: размер
field.element: упругий элемент
field.hub: тип ступицы
field.power_kw: мощность
field.speed_rpm: частота вращения
field.torque_nm: крутящий момент
field.load_torque_nm: момент нагрузки
field.drive_peak_nm: пиковый момент привода
field.load_peak_nm: пиковый момент нагрузки
field.drive_inertia_kgm2: момент инерции привода
field.load_inertia_kgm2: момент инерции нагрузки
field.driver: привод
field.application: приводимая машина
field.service_factor: коэффициент эксплуатации
field.shock: удары
field.starts_per_hour: пуски в час
field.reversing: реверс
field.torsional_vibration: крутильные колебания
field.temperature_c: температура окружающей среды
field.min_temperature_c: минимальная температура
field.atex_zone: зона ATEX
field.temperature_class: температурный класс
field.gas_group: группа газов
field.medium: среда
field.hub_material: материал ступиц
field.shaft1_mm: ведущий вал
field.shaft2_mm: ведомый вал
field.keyway: валы со шпонкой
field.shaft_gap_mm: расстояние между торцами валов
field.motor_frame: габарит двигателя
field.max_outer_diameter_mm: допустимый наружный диаметр
field.radial_mm: радиальное смещение
field.angular_deg: угол между валами
field.axial_mm: осевое смещение
field.backlash_free: без люфта
field.fail_safe: передача момента при разрушении элемента
field.torsionally_rigid: крутильно-жёсткая
field.double_cardanic: двухкарданная
field.element_change_in_place: замена элемента без сдвига машин
field.vertical: вертикальный монтаж
field.api_610: API 610
field.lubrication_free: без смазки
field.electrically_insulating: электроизоляция
field.corrosion_resistant: коррозионная стойкость
field.shiftable: расцепляемая
field.flange_mounted: фланцевое крепление
field.brake: тормоз
field.brake_torque_nm: тормозной момент
field.servo_drive: вид сервопривода
field.moved_mass_kg: перемещаемая масса
field.screw_pitch_mm: шаг винта
field.gear_ratio: передаточное число
field.preload_torque_nm: момент предварительной нагрузки
field.excitation_hz: частота возбуждения
field.hydrostatic: гидростатический привод
field.sae_flange: размер маховика SAE
value.task.coupling: муфта
value.task.torque_limiter: ограничитель момента
value.task.clamping_set: зажимная втулка
value.task.joint: карданный шарнир
value.task.magnetic_coupling: магнитная муфта
value.task.torque_meter: датчик момента
value.task.hydraulics: гидравлический компонент
value.driver.electric_motor: электродвигатель
value.driver.servo: серводвигатель
value.driver.combustion_engine: двигатель внутреннего сгорания
value.driver.hydraulic_motor: гидромотор
value.driver.turbine: турбина
value.shock.light: лёгкие удары
value.shock.medium: средние удары
value.shock.heavy: сильные удары
value.hub_material.aluminium: алюминий
value.hub_material.cast_iron: серый чугун
value.hub_material.nodular_iron: высокопрочный чугун
value.hub_material.steel: сталь
value.hub_material.stainless_steel: нержавеющая сталь
value.hub_material.sintered_steel: спечённая сталь
value.hub_material.polyamide: полиамид
value.brake.drum: тормозной барабан
value.brake.disc: тормозной диск
value.brake.any: барабан или диск
value.servo_drive.positioning: позиционирующий привод
value.servo_drive.spindle: шпиндель
value.servo_drive.gearbox: редуктор
value.servo_drive.servo_hydraulic: сервогидравлический привод
value.servo_drive.encoder: энкодер
