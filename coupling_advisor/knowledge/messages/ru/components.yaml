rule:
  component.start: 'Пусковой момент принят равным {ratio}-кратному номинальному: {value} Н·м.'
  component.highest_torque: Наибольший момент равен {value} Н·м.
  component.highest_torque.rated: За наибольший рабочий момент принято {value} Н·м. Если при пуске или ударах
    он выше, укажите его.
  component.torque: Нужен крутящий момент либо мощность и частота вращения.
  component.torque.speed: Чтобы пересчитать мощность в момент, нужна частота вращения.
  component.speed: Частота вращения
  component.temperature: Температура
  component.temperature.beyond: В каталоге нет температурного предела для этого изделия, а {stated} °C выходит
    за обычный диапазон от {low} до {high} °C. Нужно подтверждение KTR.
  component.temperature.ordinary: Температура в обычном диапазоне от {low} до {high} °C; предел в каталоге не
    указан.
  component.room: Наружный диаметр
  component.room.unprinted: В каталоге нет наружного диаметра этого исполнения.
  component.unrated_demand: 'В разделе об этом изделии нет данных по следующему: {fields}. Нужно подтверждение
    KTR.'
  limiter.setting: Момент срабатывания должен быть не менее {value} Н·м, на {margin} % выше наибольшего рабочего.
  limiter.setting.stated: Момент срабатывания {value} Н·м выше наибольшего рабочего не менее чем на {margin} %.
  limiter.setting.too_low: При настройке {set_torque_nm} Н·м муфта будет срабатывать в обычной работе. Нужно не
    менее {least} Н·м, на {margin} % выше наибольшего рабочего момента.
  limiter.stated_setting: Муфта настраивается на указанные {value} Н·м.
  limiter.stated_setting.working: Чтобы сохранить запас {margin} %, рабочий момент не должен превышать {most}
    Н·м.
  limiter.order: 'Предохранительные муфты предлагаются в таком порядке: {names}.'
  limiter.two_shafts: Соединяются два вала, поэтому нужно исполнение с соединительной муфтой.
  limiter.inputs: Нужен наибольший рабочий момент, мощность с частотой вращения или момент срабатывания.
  limiter.inputs.speed: Чтобы пересчитать мощность в момент, нужна частота вращения.
  limiter.inputs.limiter_kind: 'Что муфта должна делать при перегрузке: проскальзывать, прощёлкивать, включаться
    в том же положении или полностью размыкаться?'
  limiter.inputs.shaft1_mm: Диаметр вала может потребовать большего типоразмера.
  limiter.inputs.drive_element: 'Исполнение зависит от ведомого элемента: второй вал, фланец, звёздочка или шкив.'
  limiter.inputs.speed_rpm: Частота вращения не проверена.
  limiter.kind: Тип предохранительной муфты
  limiter.kind.other: Это не запрошенный тип ({wanted}).
  limiter.kind.signal_only: Только сигнализирует о перегрузке и не размыкает привод.
  limiter.traits: Люфт и жёсткость
  limiter.traits.backlash_free: Не является беззазорной.
  limiter.traits.torsionally_rigid: Не является крутильно-жёсткой.
  limiter.drive_element: Ведомый элемент
  limiter.drive_element.other: Это исполнение не подходит к ведомому элементу ({wanted}).
  limiter.drive_element.one_shaft: Это исполнение соединяет два вала, а второй вал не указан.
  limiter.short_of_space: Три пружины
  limiter.short_of_space.ample: Исполнение с тремя пружинами быстро изнашивается и годится только при нехватке
    места.
  limiter.range: Момент срабатывания
  limiter.range.below: Её нельзя настроить ниже {low} Н·м, а нужно {t_set} Н·м; машине придётся выдерживать этот
    больший момент.
  limiter.behaviour: Действие при перегрузке
  limiter.behaviour.kind: 'Тип муфты: {does}.'
  limiter.behaviour.signal_only: SGR только сигнализирует о перегрузке и не размыкает привод.
  limiter.behaviour.by_hand: После перегрузки исполнение со свободным выбегом остаётся расцепленным, пока его не
    включат вручную.
  limiter.behaviour.wears: С тремя пружинами накладки быстро изнашиваются. Применяйте только при нехватке места.
  limiter.hub: Отверстие предохранительной муфты
  limiter.hub.small: Вал меньше наименьшего отверстия {least} мм.
  limiter.hub.absent: У этого исполнения нет ступицы нужного типа.
  limiter.friction: Момент трения ступицы
  limiter.friction.keyed: В шпоночной ступице есть люфт; полностью беззазорна только зажимная.
  limiter.friction.no_shaft: Момент трения зажимной ступицы зависит от диаметра вала, а он не указан.
  limiter.friction.unprinted: В каталоге нет момента трения этой зажимной ступицы при таком отверстии. KTR должна
    подтвердить, что она удержит момент срабатывания.
  limiter.coupling: Соединительная муфта
  limiter.coupling.rated: Номинальный момент соединительной муфты
  limiter.coupling.maximum: Максимальный момент соединительной муфты
  limiter.coupling.bore: Отверстие соединительной муфты
  limiter.coupling.unpaired: В каталоге не указан типоразмер соединительной муфты для этого исполнения. Его должна
    подобрать KTR.
  limiter.coupling.temperature: Температура вне диапазона соединительной муфты.
  limiter.coupling.plain: Для вала без шпонки нужен момент трения ступицы соединительной муфты, а в этой таблице
    его нет.
  limiter.width: Ширина ведомого элемента
  limiter.width.thin: Элемент тоньше требуемых {least} мм.
  limiter.cut_out: Установите выключатель, останавливающий привод при перегрузке. Длительное проскальзывание разрушает
    муфту.
  limiter.run_down: Выбег после срабатывания
  limiter.run_down.masses: После срабатывания вращающаяся масса будет останавливаться около {seconds} с, изнашивая
    муфту. Обратитесь в KTR; рекомендуется размыкающая KTR-SI.
  limiter.run_down.fast: При {speed_rpm} об/мин муфта быстро изнашивается на выбеге. Рассмотрите размыкающую KTR-SI.
  clamping.scope: 'Задача относится к: {names}.'
  clamping.lost: Данные этой втулки {design} в тексте каталога утрачены. Посмотрите печатный каталог или обратитесь
    в KTR.
  clamping.hub_yield: Предел текучести ступицы принят {value} Н/мм², как в примере каталога.
  clamping.hub_yield.material: Предел текучести ступицы принят {value} Н/мм², наименьший в таблице для её материала
    ({material}).
  clamping.hub_shape: Принят самый безопасный коэффициент формы ступицы, C = {value}.
  clamping.inputs: Нужен наибольший момент, мощность с частотой вращения или осевая сила.
  clamping.inputs.speed: Чтобы пересчитать мощность в момент, нужна частота вращения.
  clamping.inputs.thread: Зажимную гайку выбирают по резьбе, например M36.
  clamping.inputs.shaft: Зажимная втулка делается под один диаметр вала, поэтому он нужен.
  clamping.inputs.shaft_yield: Для проверки стенки полого вала нужен его предел текучести.
  clamping.inputs.hub_yield: От предела текучести ступицы зависит её наименьший наружный диаметр.
  clamping.type: Тип втулки
  clamping.type.inside: Ставится внутрь ступицы и не является стяжной муфтой.
  clamping.type.outside: Это стяжная муфта, она ставится снаружи полого вала.
  clamping.type.centring: Не является самоцентрирующейся.
  clamping.type.shifts: При затяжке может сдвинуть ступицу по оси.
  clamping.type.bending: Для неё нет данных по изгибу.
  clamping.type.rings: В каталоге нет данных для нескольких втулок этого типа подряд.
  clamping.shaft: Диаметр вала
  clamping.shaft.fits: Рассчитана на вал {diameter} мм.
  clamping.shaft.other: Не рассчитана на вал {diameter} мм.
  clamping.shaft.lost: Её данные в тексте каталога утрачены.
  clamping.shaft.bored: Её данные относятся к сплошному валу {diameter} мм в полом валу с таким же отверстием.
    Для отверстия {shaft_bore_mm} мм их должна подтвердить KTR.
  clamping.shaft.hollow: Нужен полый вал наружным диаметром {inner} мм.
  clamping.torque: Результирующий момент
  clamping.torque.axial: Осевая сила
  clamping.torque.unloaded: Нагрузка не указана и не проверена. Втулка передаёт не более {carried} Н·м.
  clamping.torque.series: 'Число втулок подряд: {rings}; вместе они передают {factor}-кратный момент одной.'
  clamping.bending: Изгибающий момент
  clamping.bending.deflection: При изгибе действуют пониженные нагрузки и момент затяжки, а прогиб вала не должен
    превышать предел каталога.
  clamping.hub: Наружный диаметр ступицы
  clamping.hub.least: Наружный диаметр ступицы должен быть не менее {least} мм (предел текучести {hub_yield_mpa}
    Н/мм², C = {hub_shape_factor}).
  clamping.hub.yields: Ступица с пределом текучести {hub_yield_mpa} Н/мм² не выдержит давления {pressure} Н/мм².
  clamping.hub.strength: Без предела текучести материала ступицу проверить нельзя.
  clamping.hollow_shaft: Отверстие полого вала
  clamping.mounting: Монтаж
  clamping.mounting.seats: 'Допуски: вал {shaft_tolerance}, ступица {hub_tolerance}; шероховатость не более Rz
    {roughness_um} мкм.'
  clamping.mounting.seats_unprinted: В каталоге нет допусков для этого вала; уточните в KTR. Шероховатость не
    более Rz {roughness_um} мкм.
  clamping.mounting.screws: Затяните винты ({count} x {screw}) равномерно моментом {torque} Н·м.
  clamping.mounting.flush: Затягивайте винты ({count} x {screw}) равномерно, пока торцы обоих колец не встанут
    заподлицо, моментом не более {torque} Н·м.
  clamping.mounting.sleeve: Наружный диаметр полого вала выполняется с допуском {tolerance}.
  clamping.mounting.nut: Затяните центральную гайку моментом {torque} Н·м.
  clamping.mounting.flange: Нужен нажимной фланец (KTR его не поставляет), винты которого дают усилие {force}
    Н.
  clamping.mounting.oil: Данные верны для слегка смазанных маслом поверхностей. Не применяйте пластичную смазку
    и масло с MoS2 или противозадирными присадками.
  clamping.mounting.dry: 'Обезжирьте вал и отверстие полого вала: в этом контакте не должно быть масла и MoS2.'
  clamping.mounting.not_centring: Втулка не самоцентрируется, поэтому ступице нужен свой центрирующий поясок.
  clamping.unpaired: Для этого вала и нагрузки в каталоге есть {type}, но из текста не видно его типоразмера.
    Посмотрите страницу {page} печатного каталога или обратитесь в KTR.
  clamping.nearest_shafts: 'Для вала {shaft1_mm} мм втулок нет. Ближайшие стандартные диаметры, мм: {nearest}.'
  nut.bolt_class: Класс прочности болта
  nut.bolt_class.other: Эти данные относятся к другому классу прочности.
  nut.thread: Резьба
  nut.thread.force: Усилие затяжки
  nut.thread.other: Её резьба не {wanted}.
  nut.thread.tighten: На болте класса {bolt} затяните каждый нажимной винт ({screw_count} x {screw}) моментом
    {screw_torque_nm} Н·м; усилие составит {clamping_force_n} Н.
  joint.inputs: Шарнир выбирают по частоте вращения и рабочему углу.
  joint.inputs.speed_rpm: 'Нужна частота вращения: от неё зависит выбор подшипников скольжения или игольчатых.'
  joint.inputs.angular_deg: 'Нужен рабочий угол: с ним растёт расчётный момент.'
  joint.no_shaft: 'Подходит тип {type}; расчётный момент {torque} Н·м при {speed_rpm} об/мин. Типоразмер определите
    по графику на странице {page} печатного каталога или в KTR: в тексте график утрачен.'
  joint.no_shaft.shaft: Диаметр вала позволяет предварительно выбрать типоразмер.
  joint.no_shaft.torque: С угловым коэффициентом {factor} расчётный момент равен {value} Н·м.
  joint.type: Тип шарнира
  joint.type.telescopic: Не является телескопическим.
  joint.type.corrosion_resistant: Не из нержавеющей стали.
  joint.type.quick_release: Не имеет быстросъёмного замка.
  joint.type.double_joint: У него одна крестовина, а нужны две.
  joint.type.unasked: Это специальный тип, который задачей не требуется.
  joint.speed: Частота вращения
  joint.angle: Угол одной крестовины
  joint.angle.shared: Обе крестовины должны делить угол поровну, по {each}°.
  joint.torque: Расчётный момент
  joint.torque.chart: 'Расчётный момент равен {t_design} Н·м (угловой коэффициент {factor}) при {speed_rpm} об/мин.
    Проверьте типоразмер по графику на странице {page} печатного каталога или в KTR: в тексте график утрачен.'
  joint.torque.too_small: В примере каталога уже для {point_nm} Н·м при {point_rpm} об/мин нужен типоразмер {point_size}.
  joint.torque.no_size: Без диаметра вала ничто не указывает на этот типоразмер.
  joint.torque.example: Типоразмер взят из примера каталога для {point_nm} Н·м при {point_rpm} об/мин, который
    покрывает этот случай.
  joint.torque.application: Каталог требует ещё коэффициент режима работы, но не приводит его. При неравномерной
    нагрузке укажите его.
  joint.bore: Отверстие
  joint.bore.other: Стандартное отверстие {made} мм. Отверстие {shaft} мм нужно согласовать с KTR.
  joint.length: Длина телескопического вала
  joint.length.unstated: Не указаны наименьшая и наибольшая рабочие длины.
  joint.length.standard: Стандартная длина от {closed_length_mm} до {open_length_mm} мм покрывает нужный ход.
  joint.length.short: Чтобы раздвигаться до {drawn} мм, он не может складываться короче {least} мм.
  joint.length.to_order: Стандартной длины от {closed} до {drawn} мм нет. Вал делается на заказ, и KTR должна
    проверить его на эту частоту вращения.
  joint.boot: Защитный чехол
  joint.boot.made: Подходит защитный чехол {boot}.
  minex.shroud: Разделительный стакан
  minex.shroud.other: Стакан не из запрошенного материала ({wanted}).
  minex.shroud.on_request: Такой стакан делается только на заказ.
  minex.breakaway: Момент срыва
  minex.bores: Отверстия
  minex.bores.outer: Отверстие наружного ротора
  minex.bores.inner: Отверстие внутреннего ротора
  minex.bores.small: Вал {shaft} мм меньше наименьшего отверстия {least} мм.
  minex.bores.wide: Вал {shaft} мм по диаметру не меньше всего наружного ротора.
  minex.bores.flange_hub: Наружный ротор крепится к фланцевой ступице, которую делают на заказ под ведущий вал.
  minex.pressure: Давление в стакане
  minex.derating: Снижение момента при нагреве
  minex.derating.chart: Момент срыва {torque} Н·м статический, дан при {rated_c} °C и без коэффициента запаса.
    При нагреве он падает по графику на странице {page}, утраченному в тексте.
  minex.enquiry: 'Магнитные муфты подбирает KTR. Предварительный список по моменту срыва: {sizes}. Для опросного
    листа (страница {page}) нужны: {fields}.'
  minex.enquiry.size: '{size} ({torque} Н·м)'
  minex.enquiry.pressure_bar: давление среды
  minex.enquiry.viscosity_cst: вязкость среды
  minex.enquiry.wanted: 'KTR также запросит: {name}.'
  meter.range: Диапазон измерения
  meter.overload: Наибольшая статическая нагрузка
  meter.overload.limit: Ни пуск, ни удар не должны превышать {most} Н·м.
  meter.accuracy: Погрешность измерения
  meter.side_loads: Дополнительные нагрузки
  meter.side_loads.bending_moment_nm: Изгибающий момент
  meter.side_loads.axial_force_kn: Осевая сила
  meter.couplings: Подходящие муфты
  meter.couplings.match: К нему подходят две муфты {coupling}, до {fastest} об/мин и отверстия {widest} мм.
  meter.couplings.on_request: Муфты для этого датчика поставляются на заказ.
  meter.couplings.slow: С муфтами {coupling} он работает только до {most} об/мин. Более быстроходные запросите
    в KTR.
  meter.couplings.narrow: Его муфты {coupling} подходят для валов только до {most} мм. Нужно подобрать другие.
  meter.inputs: Частота вращения и валы не проверены.
  meter.inputs.speed_rpm: Частота вращения не проверена.
  meter.inputs.shaft1_mm: Диаметры валов нужны для заказа муфт.
limiter_kind:
  slip: фрикционная
  ratcheting: несинхронная
  synchronous: синхронная
  free_running: размыкающая
  signal_only: только сигнализирующая
drive_element:
  coupling: второй вал
  flange: фланец
  sprocket: звёздочка
  pulley: шкив
shroud:
  stainless_steel: нержавеющая сталь
  hastelloy: хастеллой
  ceramic: керамика
  peek: PEEK
field:
  limiter_kind: тип предохранительной муфты
  set_torque_nm: момент срабатывания
  drive_element: ведомый элемент
  element_width_mm: ширина звёздочки или шкива
  axial_force_kn: осевая сила
  bending_moment_nm: изгибающий момент
  self_centring: самоцентрирование
  hub_must_not_shift: без осевого сдвига ступицы
  shrink_disc: стяжная муфта
  rings: число втулок
  hub_yield_mpa: предел текучести ступицы
  hub_shape_factor: коэффициент формы ступицы
  hub_outer_mm: наружный диаметр ступицы
  shaft_bore_mm: отверстие полого вала
  shaft_yield_mpa: предел текучести вала
  thread: резьба
  bolt_class: класс прочности болта
  double_joint: двойной шарнир
  telescopic: телескопический
  quick_release: быстросъёмный замок
  min_length_mm: наименьшая длина
  max_length_mm: наибольшая длина
  shroud: разделительный стакан
  accuracy_percent: погрешность измерения
property:
  engagement: способ включения
  spring_set: комплект пружин
