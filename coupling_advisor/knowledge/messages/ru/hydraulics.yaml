hydraulics:
  component.bellhousing: колокол насоса
  component.foot_flange: опора колокола
  component.mounting_flange: монтажный фланец
  component.gasket: прокладка
  component.elastic_flange: упругий фланец
  component.damping_ring: демпфирующее кольцо
  component.damping_rod: демпфирующие опоры
  component.tank: бак
  component.tank_cover: крышка бака
  component.sump: масляный поддон
  component.cleaning_cover: крышка смотрового люка
  component.filler: заливная горловина
  component.sight_glass: смотровое стекло
  component.level_gauge: указатель уровня масла
  component.level_switch: датчик уровня
  component.temperature_sensor: датчик температуры
  component.temperature_switch: температурное реле
  component.controller: регулятор температуры
  component.heater: нагреватель
  component.cooler: маслоохладитель
  component.thermostat_valve: термостатический клапан
  component.engine_pump_flange: фланец для установки насоса на двигатель
  component.motor_set: колокол, опора и демпфирующие опоры
  coolant.air: воздух
  coolant.water: пресная вода
  coolant.salt_water: морская вода
rule:
  hydraulics.component: 'Подбираемый компонент: {name}.'
  hydraulics.component.motor_set: Для двигателя {frame} подбираются детали крепления двигателя и насоса.
  hydraulics.which: 'Какой компонент гидравлики нужен: колокол насоса, демпфирующее кольцо, бак, нагреватель, охладитель,
    датчик или клапан?'
  hydraulics.families: 'Рассматриваются семейства, в которых есть: {names}.'
  hydraulics.families.unrated: В каталоге этот компонент ({name}) только описан; его должна подобрать KTR.
  hydraulics.families.other: Указанное изделие не является искомым компонентом ({name}).
  hydraulics.inputs: 'Для подбора ({name}) нужны данные: {fields}.'
  hydraulics.special: Специальное исполнение
  hydraulics.special.unnamed: Это исполнение для особого применения; оно предлагается, только если названо.
  hydraulics.material: Материал
  hydraulics.material.other: В каталоге нет исполнения из требуемого материала ({material}).
  hydraulics.product: Доступность
  hydraulics.product.listed: Каталожное изделие ({name}).
  hydraulics.product.on_request: Изготавливается только по запросу.
  hydraulics.sizes: 'Условия работы не определяют размер, поэтому показан первый подходящий. Весь ряд: {products}.'
  hydraulics.incomplete: 'Комплект неполный. Для этих условий в каталоге отсутствует: {names}.'
  hydraulics.fluid_named: 'Принятая жидкость: {names}.'
  hydraulics.fluid_named.unknown: В таблице стойкости нет среды «{medium}»; материалы должна подтвердить KTR.
  hydraulics.fluid_assumed: Рабочая жидкость — минеральное масло.
  hydraulics.fluid: Стойкость к жидкости
  hydraulics.fluid.resistant: 'Изделие стойко к среде: {fluid}.'
  hydraulics.fluid.splash_only: Изделие выдерживает только брызги ({fluid}); постоянное смачивание недопустимо.
  hydraulics.fluid.epdm_seal: Уплотнение NBR выдерживает только брызги ({fluid}); при постоянном смачивании закажите
    уплотнение из EPDM.
  hydraulics.fluid.primer: Для этой среды ({fluid}) изделие нужно загрунтовать.
  hydraulics.fluid.coating: Для этой среды ({fluid}) нужно эпоксидное покрытие или лак DD.
  hydraulics.fluid.not_resistant: 'Изделие нестойко к среде: {fluid}.'
  hydraulics.fluid.consult: Для этой среды ({fluid}) таблица стойкости требует консультации с KTR.
  hydraulics.fluid.unexplained: Отметка для этой среды ({fluid}) не расшифрована; обратитесь в KTR.
  hydraulics.fluid.unlisted: В каталоге нет данных о стойкости к этой среде ({fluid}); обратитесь в KTR.
  hydraulics.pressure: Давление масла
  hydraulics.pressure.cover: Давление на крышку люка
  hydraulics.oil_temperature: Температура масла
  hydraulics.oil_temperature.cold: Температура масла {oil_temperature_c} °C ниже предельной {lowest} °C.
  hydraulics.air_temperature: Температура воздуха у головки
  hydraulics.no_limit: Диапазон температур
  hydraulics.no_limit.beyond: В каталоге нет диапазона температур, охватывающего {temperature} °C; это должна подтвердить
    KTR.
  hydraulics.flow: Расход масла
  mounting.needs_frame: Габарит двигателя
  mounting.needs_frame.missing: Подбирается по габариту двигателя, который не указан.
  mounting.frame: Габарит двигателя
  mounting.frame.listed: Подходит к двигателю габарита {motor_frame}.
  mounting.frame.other: Подходит к двигателям {frames}, но не к {motor_frame}.
  mounting.frame.length: Указано только для двигателей {frames}. Уточните букву габарита ({motor_frame}) или подтвердите
    совместимость в KTR.
  mounting.length: Длина колокола
  mounting.length.longer: Стандартные длины заканчиваются на {longest} мм; исполнение {bellhousing_length_mm} мм
    должна подобрать KTR.
  mounting.pump_side: Сторона насоса
  mounting.pump_side.open: В каталоге нет данных насосов. Сообщите KTR точный тип насоса, чтобы подтвердить совместимость
    и дополнить код заказа.
  mounting.rods: Место установки опор
  mounting.rods.under: Эти опоры ставятся под {part}; продольная нагрузка недопустима.
  mounting.rods.under_motor: Эти опоры ставятся под лапы двигателя IM B35; продольная нагрузка недопустима.
  mounting.pipe: Диаметр трубы
  mounting.pipe.listed: Подходит к переборочному штуцеру {pipe_diameter_mm} мм с резьбой {thread}; у лёгкой и тяжёлой
    серий резьба разная.
  mounting.pipe.no_lock_nut: Подходит для переборочного штуцера {pipe_diameter_mm} мм с резьбой {thread}, но
    места для контргайки нет.
  mounting.pipe.other: Не предусмотрен для трубы {pipe_diameter_mm} мм.
  ring.inputs: 'Демпфирующее кольцо подбирается по нагрузке; нужны данные: {fields}.'
  ring.inputs.unchecked: Зная веса и их плечи, можно проверить нагрузку на кольцо.
  ring.place: Место установки кольца
  ring.vertical: Положение монтажа
  ring.vertical.only: DTV предназначено только для вертикального монтажа.
  ring.place.pump_only: Оно несёт только насос, без двигателя.
  ring.place.no_weight: Подбирается по весу насоса, который не указан.
  ring.pump_load: Вес насоса на кольце
  ring.bellhousing: Совместимость с колоколом
  ring.bellhousing.paired: Приведено в таблице с колоколом размера {flange}.
  ring.bellhousing.unpaired: В таблице нет сочетания с колоколом двигателя {motor_frame}; его должна подтвердить
    KTR.
  ring.unit_load: Вес двигателя и насоса
  ring.unit_load.moment: Изгибающий момент
  ring.unit_load.unrated: В каталоге нет допустимой нагрузки этого кольца; её должна подтвердить KTR.
  ring.unit_load.unchecked: Нагрузка не проверена. Двигатель и насос вместе могут нагружать это кольцо не более
    чем на {force} Н и {moment} Н·м.
  ring.unit_load.axial: Приведены только радиальная и изгибающая нагрузки; осевую при вертикальном монтаже должна
    подтвердить KTR.
  ring.temperature: Температура, для которой дана нагрузка
  ring.temperature.hotter: Допустимые нагрузки даны для {rated} °C; при более высокой температуре их должна подтвердить
    KTR.
  tank.volume: Вместимость
  tank.volume.lost: Вместимость {tank} в тексте утрачена; его поддон вмещает {bound} л, значит, бак не больше.
  tank.accessories: Крышки и поддон
  tank.accessories.listed: 'В комплект — {name}: {parts}.'
  tank.accessories.fluid: 'С этой жидкостью эти принадлежности требуют грунтовки или согласования с KTR: {parts}.'
  tank.fit: Совместимость с баком
  tank.fit.listed: Подходит к {tanks} — наименьшему в ряду баку, вмещающему {tank_volume_l} л. Проверьте, что это
    ваш бак.
  tank.fit.small: Подходит к {tanks}, который мал для {tank_volume_l} л.
  tank.fit.lost: Подходит к {tanks}, вместимость которого в тексте утрачена.
  tank.special: KTR также изготавливает специальные баки на заказ.
  heater.power: Мощность нагрева
  heater.position: Положение нагревателя
  heater.position.submerged: Устанавливайте его горизонтально, ниже минимального уровня масла.
  probe.room: Длина в баке
  probe.switching: Температура срабатывания
  probe.switching.fixed: Срабатывает при {points} °C; требуется {switch_temperature_c} °C.
  probe.switching.range: Диапазон настройки — от {low} до {high} °C; требуется {switch_temperature_c} °C.
  probe.switching.none: Термостата нет.
  cooler.coolant: 'Охлаждающая среда: {name}.'
  cooler.water: Температура охлаждающей воды на входе — {value} °C.
  cooler.air_duty: Для отвода {cooling_power_kw} кВт от масла при {oil_temperature_c} °C воздухом {cold} °C нужно
    {value} кВт/°C.
  cooler.air_duty.no_difference: Воздух при {cold} °C не может охладить масло при {oil_temperature_c} °C.
  cooler.water_duty: Для отвода {cooling_power_kw} кВт от масла при {oil_temperature_c} °C водой {cold} °C нужно
    {value} кВт/°C.
  cooler.water_duty.no_difference: Вода при {cold} °C не может охладить масло при {oil_temperature_c} °C.
  cooler.viscosity: При {viscosity_cst} сСт потеря давления по графику умножается на {value}.
  cooler.viscosity.beyond: Вязкость {viscosity_cst} сСт выходит за пределы таблицы коэффициентов; охладитель должна
    подтвердить KTR.
  cooler.pressure_loss: Значение {pressure_loss_bar} бар по графику даёт при этой вязкости потерю давления {value}
    бар.
  cooler.kind: Охлаждающая среда
  cooler.kind.other: Не предназначен для этой охлаждающей среды ({name}).
  cooler.build: Исполнение охладителя
  cooler.build.own_pump: Охлаждает в отдельном контуре собственным насосом {flow} л/мин; поток системы через него
    не проходит.
  cooler.build.steel_fan: От {limit} об/мин его нужно заказывать со стальным вентилятором.
  cooler.build.salt_water: Закажите исполнение для морской воды (SW).
  cooler.build.salt_water_flow: Расход солёной воды должен быть от {least} до {most} л/мин.
  cooler.capacity: Охлаждающая способность
  cooler.capacity.no_duty: 'Охлаждение не проверено: не указана тепловая мощность или температура масла.'
  cooler.capacity.chart: 'Производительность дана только на графике, которого нет в тексте: найдите {cooling_power_kw}
    кВт, то есть {required_cooling_kw_k} кВт/°C, на странице {page}.'
  cooler.capacity.enquiry: Производительность не приведена (страница {page}); KTR должна подобрать его на {cooling_power_kw}
    кВт, то есть {required_cooling_kw_k} кВт/°C.
  cooler.capacity.air_point: При этом расходе пример из каталога даёт {permitted} кВт/°C, то есть {heat} кВт, при
    требуемых {required} кВт/°C. Проверьте по графику на странице {page}.
  cooler.capacity.water_point: Отводит {permitted} кВт (нужно {required} кВт) только при {flow} л/мин масла VG 37
    при {oil} °C и {water_flow} л/мин пресной воды при {water} °C. Проверьте свои условия по графику на странице
    {page} или в KTR.
  cooler.charts: 'Производительность от {first} до {last} дана на графиках, которых нет в тексте: найдите {cooling_power_kw}
    кВт, то есть {required_cooling_kw_k} кВт/°C, со страницы {page} или обратитесь в KTR.'
  cooler.charts.enquiry: Для охладителей от {first} до {last} производительность не приведена (страница {page});
    размер на {cooling_power_kw} кВт, то есть {required_cooling_kw_k} кВт/°C, подбирает KTR.
property:
  tank_cover: крышка бака
  sump: масляный поддон
  required_cooling_kw_k: требуемое охлаждение, кВт/°C
  heat_removed_kw: отводимое тепло, кВт
  corrected_loss_bar: потеря давления, бар
field:
  component: компонент
  component_material: материал
  bellhousing_length_mm: длина колокола
  pump_weight_n: вес насоса
  pump_lever_mm: расстояние до центра тяжести насоса
  motor_weight_n: вес двигателя
  motor_lever_mm: расстояние до центра тяжести двигателя
  pipe_diameter_mm: диаметр трубы
  tank_volume_l: объём бака
  heater_power_w: мощность нагрева
  immersion_depth_mm: глубина погружения
  switch_temperature_c: температура срабатывания
  cooling_power_kw: отводимое тепло
  coolant: охлаждающая среда
  oil_temperature_c: температура масла
  water_temperature_c: температура воды
  pressure_bar: давление масла
  oil_flow_l_min: расход масла
  viscosity_cst: вязкость масла
  pressure_loss_bar: потеря давления по графику
