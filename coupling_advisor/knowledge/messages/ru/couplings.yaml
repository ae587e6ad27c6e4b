rule.duty.drive_torque: Номинальный момент привода равен {value} Н·м.
rule.duty.stated_torque: Указанный номинальный момент привода равен {value} Н·м.
rule.duty.rated_torque: Для подбора принято T_N = {value} Н·м.
rule.duty.rated_torque.both: 'Для подбора принят больший из моментов привода и нагрузки: {value} Н·м.'
rule.duty.frame_shaft: У двигателя IEC {motor_frame} при этой частоте вращения вал {value} мм.
rule.duty.frame_shaft.four_poles: У двигателя IEC {motor_frame} не менее четырёх полюсов, то есть вал {value} мм.
rule.duty.frame_shaft.differs: У двигателя IEC {motor_frame} обычно вал {shaft} мм; приняты указанные {shaft1_mm} мм.
rule.duty.load_inertia: С учётом перемещаемой массы момент инерции нагрузки равен {value} кг·м².
rule.duty.load_inertia.plain: Момент инерции нагрузки равен {value} кг·м².
rule.duty.peak: Указанный пиковый момент привода T_AS равен {value} Н·м.
rule.assume.start_torque: Пусковой момент равен {ratio} × номинальный, то есть {value} Н·м.
rule.assume.starts: Менее {below} пусков в час.
rule.assume.shock: Лёгкие удары.
rule.assume.masses: Моменты инерции неизвестны, поэтому весь удар приходится на муфту (M_A = M_L = 1).
rule.assume.keyway: Валы со шпонками.
rule.assume.temperature: Температура окружающей среды {value} °C.
rule.assume.no_atex: 'Зоны ATEX нет: результат не относится к взрывоопасной среде.'
rule.assume.service_factor: Для пальцевых, зубчатых и дисковых муфт коэффициент S_B равен {value}, так как приводимая машина не указана.
rule.assume.service_factor.unlisted: Для пальцевых, зубчатых и дисковых муфт S_B равен {value}, так как в руководстве нет коэффициента для этой машины.
rule.assume.direction: Момент не меняет направления (S_R = {value}).
rule.ask.torque: 'Размер зависит прежде всего от момента: укажите мощность и частоту вращения или сам момент.'
rule.ask.torque.speed: Момент определяется по мощности только вместе с частотой вращения.
rule.ask.torque.power: 'Размер зависит от момента: укажите мощность или сам момент.'
rule.ask.shafts: Толстый вал может потребовать большего размера, чем момент.
rule.ask.speed: У каждого размера есть предельная частота вращения.
rule.ask.speed.unchecked: Частота вращения не указана, поэтому её предел не проверен.
rule.ask.application: Приводимая машина определяет коэффициент эксплуатации, а поршневым машинам нужен расчёт колебаний.
rule.ask.atex: Во взрывоопасной среде допустимы только сертифицированные исполнения и материалы.
rule.ask.temperature: Выше 30 °C эластомер передаёт меньший момент.
rule.ask.servo.peak: Безлюфтовую муфту подбирают по пиковому моменту, который у серводвигателя бывает в несколько раз выше номинального.
rule.ask.servo.kind: Коэффициент эксплуатации составляет от 1,2 до 8 в зависимости от вида привода.
rule.ask.servo.ratio: Чем больше передаточное число, тем ниже коэффициент эксплуатации.
rule.ask.encoder: Муфту для энкодера подбирают по диаметрам валов.
rule.ask.flywheel: Фланец должен подходить к маховику двигателя.
rule.ask.flywheel.hydrostatic: Двигатель с гидронасосом можно рассчитать здесь; любой другой привод от ДВС требует расчёта KTR.
rule.application.match: 'Приводимая машина распознана как: {names}.'
rule.application.hydrostatic: 'Это гидростатический привод: двигатель вращает гидронасос.'
rule.vibration.referral.stated: Привод с периодическими крутильными колебаниями требует расчёта KTR; показанные размеры предварительные.
rule.vibration.referral.engine: Двигатель внутреннего сгорания возбуждает крутильные колебания, которые должна рассчитать KTR; показанные размеры предварительные.
rule.vibration.referral.machine: Эта машина ({name}) возбуждает крутильные колебания, которые должна рассчитать KTR; показанные размеры предварительные.
rule.vibration.referral.possible: 'Если это машина такого типа ({name}), результат недействителен: KTR должна рассчитать крутильные колебания.'
rule.vibration.data: 'KTR нужны (стандарт KTR 20004): тип двигателя, тактность, число и расположение цилиндров, диаметр и ход поршня; номинальный и пиковый момент; холостые и рабочие обороты; моменты инерции двигателя и маховика; а также тип приводимой машины, число её цилиндров, моменты и момент инерции.'
rule.factor.stated: Указанный коэффициент эксплуатации S_B равен {value}.
rule.factor.application: 'S_B равен {value}: верхняя граница диапазона {low}–{value} ({name}).'
rule.factor.application.several: Для пальцевых, зубчатых и дисковых муфт S_B = {value}, наибольший из строк руководства, подходящих к машине ({name}).
rule.advice.large_inertia: 'Момент инерции нагрузки в {ratio} раз больше, чем у двигателя. Закажите у KTR моделирование пуска: пик может быть выше расчётного.'
rule.advice.named_variant: Этот размер подходит только как {product}; стандартный {plain} не подходит.
rule.scope.servo_drive: 'Это безлюфтовый привод: {kind}.'
rule.scope.servo_data: 'Данные описывают безлюфтовый привод: {kind}.'
rule.scope.servo_backlash: Сервоприводу нужна безлюфтовая муфта.
rule.scope.methods: 'Это {kind}. Семейства по пригодности: {order}.'
rule.scope.methods.pinned: 'Метод подбора для этого семейства: {method}.'
rule.scope.method.general: Это муфта общего назначения, не для такого привода.
rule.scope.method.servo: Предназначена для безлюфтовых сервоприводов.
rule.scope.method.encoder: Предназначена для энкодеров.
rule.scope.method.flange: Предназначена для маховика двигателя в гидростатическом приводе.
rule.scope.method.elastic: Предназначена для приводов от ДВС, требующих расчёта колебаний.
rule.scope.special_design.unasked: Исполнение {design} имеет специальное назначение, которое не запрашивалось.
rule.atex.category: Зона ATEX {atex_zone} требует оборудования категории {value}{kind}.
rule.atex.refusal: Зона ATEX {atex_zone} требует оборудования категории 1, а в каталоге нет сертификатов выше категории 2. Привод пришлось бы вынести из этой зоны.
rule.atex.certificate: Каталог ссылается на директиву ATEX 94/9/EC, заменённую в апреле 2016 года на 2014/34/EU, и не указывает температурных классов и групп газов. Проверьте действующий сертификат и инструкцию по монтажу KTR.
rule.atex.marking: 'Не проверено, так как в каталоге нет температурных классов и групп газов: {marking}.'
rule.atex.marking.no_zone: '{marking} указывает на взрывоопасную среду, но зона ATEX не задана, поэтому допуск не проверен.'
rule.atex.marking.zone: От зоны зависит, какие изделия сертифицированы.
rule.atex.product: Допуск ATEX
rule.atex.product.approved: Сертификат ATEX категории {category} охватывает зону {zone}.
rule.atex.product.category: Имеет только категорию ATEX {category}, которая не охватывает зону {zone}.
rule.atex.product.excluded: Это исполнение или материал исключены из сертификата ATEX.
rule.atex.product.no_statement: В каталоге нет сведений о допуске ATEX.
rule.atex.product.unmarked: Семейство сертифицировано по ATEX, но это исполнение так не отмечено; нужно подтверждение KTR.
rule.atex.product.special_build: Версия ATEX — специальное исполнение, которое должна подтвердить KTR.
rule.atex.product.no_category: Допуск ATEX есть, но категория в каталоге не указана; нужно подтверждение KTR.
rule.atex.product.gas_only: Сертификат ATEX охватывает только газы, но не пыль.
rule.atex.temperature: Температура в зоне ATEX
rule.atex.hub: Допуск ATEX для ступицы
rule.atex.hub.approved: Ступица {hub} имеет категорию ATEX {category}, которая охватывает зону {zone}.
rule.atex.hub.category: Ступица {hub} имеет только категорию ATEX {category}, которая не охватывает зону {zone}.
rule.atex.hub.excluded: Ступица {hub} не может быть сертифицирована по ATEX.
rule.atex.hub.no_statement: В каталоге нет категории ATEX для ступицы {hub}.
rule.atex.hub.unmarked: Ступица {hub} не отмечена как сертифицированная по ATEX; нужно подтверждение KTR.
rule.atex.hub.special_build: Ступица {hub} для ATEX — специальное исполнение, которое должна подтвердить KTR.
rule.atex.hub.no_category: Категория ATEX ступицы {hub} не указана; нужно подтверждение KTR.
rule.atex.safety: Коэффициент запаса ATEX
rule.atex.safety.rating: Номинальный момент с запасом ATEX
rule.atex.safety.grip: Момент трения с запасом ATEX
rule.atex.safety.no_bore: В зоне ATEX ступица {hub} должна передавать трением {required} Н·м; проверьте это, когда будет известен диаметр.
rule.atex.safety.untabulated: Для ступицы {hub} при диаметре {shaft} мм момент трения не указан.
rule.temperature.range: Температура окружающей среды от {value} до {temperature_c} °C.
rule.temperature.highest: Максимальная температура
rule.temperature.lowest: Минимальная температура
rule.temperature.lowest.within: 'Минимальная температура: {required} °C не ниже допустимых {permitted} °C.'
rule.temperature.lowest.below: 'Минимальная температура: {required} °C ниже допустимых {permitted} °C.'
rule.temperature.lowest.unknown: В каталоге нет минимальной температуры; {lowest_c} °C должна подтвердить KTR.
rule.temperature.factor: Температурный коэффициент
rule.temperature.factor.found: Температурный коэффициент при {temperature_c} °C равен S_t = {s_t}.
rule.temperature.factor.beyond: '{temperature_c} °C выходит за пределы таблицы температурных коэффициентов.'
rule.temperature.factor.unknown: В каталоге нет температурного коэффициента для этого элемента.
rule.medium.match: 'Среда распознана как: {names}.'
rule.medium.match.unknown: В каталоге нет данных о стойкости материалов к указанной среде, поэтому её должна подтвердить KTR.
rule.medium.resistance: Стойкость к среде
rule.medium.resistance.resistant: 'Стойкость к среде ({medium}): материал стоек ({material}).'
rule.medium.resistance.not_resistant: 'Стойкость к среде ({medium}): материал нестоек ({material}).'
rule.medium.resistance.splash_only: 'Стойкость к среде ({medium}): {material} выдерживает только брызги, но не погружение.'
rule.medium.resistance.primer: 'Стойкость к среде ({medium}): {material} требует грунтовки.'
rule.medium.resistance.coating: 'Стойкость к среде ({medium}): {material} требует эпоксидного покрытия.'
rule.medium.resistance.compound: Стойкость к среде ({medium}) зависит от состава ({material}); укажите среду в заказе.
rule.medium.resistance.consult: 'Стойкость к среде ({medium}): для этого материала ({material}) каталог требует консультации с KTR.'
rule.medium.resistance.silent: 'Стойкость к среде ({medium}): для этого материала ({material}) в каталоге нет данных; нужно подтверждение KTR.'
rule.material.advice: Материал ступиц
rule.material.advice.not_advised: 'С элементом {element} рекомендуются материалы ступиц: {advised}, а не {material}.'
rule.need.overload: Поведение при перегрузке
rule.need.overload.has: Продолжает передавать момент при разрушении элемента.
rule.need.overload.lacks: По каталогу не гарантирует передачу момента при разрушении элемента.
rule.need.overload.shear_has: Срезается при перегрузке.
rule.need.overload.shear_lacks: Не рассчитана на срез при перегрузке.
rule.need.backlash_free: Отсутствие люфта
rule.need.backlash_free.has: Не имеет люфта.
rule.need.backlash_free.lacks: Не является безлюфтовой.
rule.need.stiffness: Крутильная жёсткость
rule.need.stiffness.has: Крутильно-жёсткая.
rule.need.stiffness.lacks: Не является крутильно-жёсткой.
rule.need.stiffness.flexible_has: Крутильно-упругая и гасит колебания.
rule.need.stiffness.flexible_lacks: Не является крутильно-упругой.
rule.need.double_cardanic: Двухкарданное исполнение
rule.need.double_cardanic.has: Двухкарданная.
rule.need.double_cardanic.lacks: Не является двухкарданной.
rule.need.change_in_place: Замена элемента без сдвига машин
rule.need.change_in_place.has: Элемент можно заменить, не сдвигая машины.
rule.need.change_in_place.lacks: В каталоге не сказано, что элемент можно заменить, не сдвигая машины.
rule.need.api_610: API 610
rule.need.api_610.has: Соответствует API 610.
rule.need.api_610.lacks: Каталог не заявляет соответствия API 610.
rule.need.no_lubrication: Без смазки
rule.need.no_lubrication.has: Не требует смазки.
rule.need.no_lubrication.lacks: Не работает без смазки.
rule.need.insulation: Электроизоляция
rule.need.insulation.has: Электрически изолирует валы друг от друга.
rule.need.insulation.lacks: В каталоге не указана электроизоляция.
rule.need.corrosion: Коррозионная стойкость
rule.need.corrosion.has: Изготовлена из коррозионно-стойких материалов.
rule.need.corrosion.lacks: В каталоге нет коррозионно-стойкого исполнения.
rule.need.shiftable: Расцепляемость
rule.need.shiftable.has: Расцепляется при остановке.
rule.need.shiftable.lacks: Не расцепляется.
rule.need.flange: Фланцевое крепление
rule.need.flange.has: Крепится к фланцу.
rule.need.flange.lacks: Не крепится к фланцу.
rule.need.brake: Тормоз
rule.need.brake.has: Имеет требуемый тормозной барабан или диск.
rule.need.brake.lacks: Не имеет требуемого тормозного барабана или диска.
rule.need.vertical: Вертикальный монтаж
rule.need.vertical.allowed: Допускает вертикальный монтаж.
rule.need.vertical.supported: При вертикальном монтаже проставке нужна опора.
rule.need.vertical.excluded: Только для горизонтальных валов.
rule.need.vertical.silent: В каталоге не сказано, допустим ли вертикальный монтаж; нужно подтверждение KTR.
rule.need.on_request: Доступность
rule.need.on_request.warning: Эта версия изготавливается только по запросу.
rule.hubs.halves: Ступицы
rule.hubs.halves.lost: Отверстия этого размера в каталоге не читаются; нужно подтверждение KTR.
rule.hubs.halves.no_bore: Обе половины фланцевые, на вал она не ставится.
rule.hubs.connection: Соединение с валом
rule.hubs.connection.needs_key: Ступицам нужна шпонка, а на валу её нет.
rule.hubs.connection.spline: 'Ступица шлицевая: укажите в заказе шлицы вала.'
rule.hubs.connection.setscrew: В каталоге нет момента для ступицы, закреплённой только установочным винтом.
rule.hubs.connection.without_key: Ступица {hub} держится трением и не имеет паза, поэтому шпонка не используется.
rule.hubs.reversing: Ступица при реверсивной нагрузке
rule.hubs.reversing.backlash: Обычная шпоночная ступица имеет люфт.
rule.hubs.reversing.heavy: Обычная шпоночная ступица не годится для тяжёлого реверса.
rule.hubs.reversing.light: Обычная шпоночная ступица не годится для тяжёлого реверса; при резких реверсах возьмите зажимную.
rule.hubs.bore: Диаметр отверстия
rule.hubs.bore.shaft1_mm: Отверстие под ведущий вал
rule.hubs.bore.shaft2_mm: Отверстие под ведомый вал
rule.hubs.bore.least: Вал {shaft} мм тоньше наименьшего отверстия, {least} мм.
rule.hubs.bore.unlisted: Ступица не выпускается с отверстием {shaft} мм, только {bores} мм.
rule.hubs.friction: Момент трения ступицы
rule.hubs.friction.no_bore: Ступица {hub} должна передавать трением {required} Н·м. Она держит не более {permitted} Н·м, а на тонком валу меньше, поэтому нужно проверить диаметр вала.
rule.hubs.friction.untabulated: Для ступицы {hub} при диаметре {shaft} мм момент трения не указан.
rule.hubs.key_pressure: Давление в шпоночном пазу
rule.hubs.key_pressure.at: Давление в пазу, Ø{shaft}
rule.hubs.key_pressure.exceeded: При пиковом моменте одна шпонка на валу {shaft} мм давит с {required} Н/мм², что выше допустимых {permitted} Н/мм². Рассмотрите вторую шпонку либо более прочную или зажимную ступицу.
rule.hubs.key_pressure.warm_polyamide: Допустимое давление в пазу для полиамида действует только до 40 °C, поэтому оно не проверено.
rule.hubs.chosen: Типы ступиц
rule.hubs.chosen.types: 'Типы ступиц: {hubs}.'
rule.din740.starting_factor: Пусковой коэффициент по DIN 740 равен S_Z = {value}.
rule.din740.starting_factor.beyond: Число пусков выходит за таблицу DIN 740; её последняя ступень, S_Z = {value}, даёт предварительный размер.
rule.din740.shock_factor: Коэффициент ударов равен S_A = S_L = {value} ({severity}).
rule.din740.starts: Пуски в час
rule.din740.starts.beyond: Таблица пусков заканчивается ниже {bound} в час; {starts_per_hour} должна подтвердить KTR.
rule.din740.rated: Номинальный момент
rule.din740.drive_peak: Пиковый момент от привода
rule.din740.load_peak: Пиковый момент от нагрузки
rule.factor.starting_factor: Пусковой коэффициент в методе коэффициентов эксплуатации равен S_Z = {value}.
rule.factor.starting_factor.beyond: Число пусков выходит за таблицу метода коэффициентов; её последняя ступень, S_Z = {value}, даёт предварительный размер.
rule.factor.direction.reversing: Момент меняет направление, поэтому S_R = {value}.
rule.factor.direction.constant: Момент не меняет направления, поэтому S_R = {value}.
rule.factor.starts: Пуски в час
rule.factor.starts.beyond: Таблица пусков заканчивается ниже {bound} в час; {starts_per_hour} должна подтвердить KTR.
rule.factor.starts.consult: При числе пусков свыше {bound} в час каталог требует для этого семейства консультации с KTR.
rule.factor.rated: Номинальный момент
rule.factor.drive_peak: Пиковый момент от привода
rule.factor.load_peak: Пиковый момент от нагрузки
rule.servo.starting_factor: Пусковой коэффициент безлюфтового привода равен S_Z = {value}.
rule.servo.starting_factor.spindle: Коэффициент ударов шпинделя, {value}, выше пускового и заменяет его.
rule.servo.elastomer_factor.stated: Указанный коэффициент эксплуатации кулачковой муфты равен S_B = {value}.
rule.servo.elastomer_factor.positioning: 'Кулачковая муфта в позиционирующем приводе: S_B = {value}.'
rule.servo.elastomer_factor.spindle: 'Кулачковая муфта в приводе шпинделя: S_B = {value} ({severity}).'
rule.servo.elastomer_factor.spindle_any: Удары шпинделя не указаны, поэтому для кулачковой муфты принят наибольший коэффициент, S_B = {value}.
rule.servo.elastomer_factor.gearbox: 'Кулачковая муфта при редукторе с таким передаточным числом: S_B = {value}.'
rule.servo.elastomer_factor.gearbox_any: Без табличного передаточного числа для кулачковой муфты принят наибольший коэффициент, S_B = {value}.
rule.servo.elastomer_factor.servo_hydraulic: 'Кулачковая муфта в этом сервогидравлическом приводе: S_B = {value}.'
rule.servo.elastomer_factor.unknown: Вид безлюфтового привода не указан, поэтому S_B = {value}; для ШВП, шпинделя или редуктора может потребоваться больше.
rule.servo.metal_factor: 'Сильфонная или дисковая муфта при таком движении: S_B = {value}.'
rule.servo.metal_factor.stated: Указанный коэффициент эксплуатации сильфонной или дисковой муфты равен S_B = {value}.
rule.servo.metal_factor.uneven: Движение неравномерное, но без ударов, поэтому для сильфонной или дисковой муфты S_B = {value}.
rule.encoder.torque: Пиковый момент
rule.servo.suitability: Пригодность для привода
rule.servo.suitability.steel_hubs: Реверсивному сервогидравлическому приводу нужны стальные ступицы.
rule.servo.suitability.pitch: При шаге винта от {bound} мм кулачковая муфта требует согласования с KTR.
rule.servo.suitability.no_factor: В руководстве нет коэффициента для передаточных чисел ниже {bound}.
rule.servo.suitability.ratio: При передаточном числе ниже {bound} каталог рекомендует крутильно-жёсткую муфту.
rule.servo.least_factor: Наименьший коэффициент эксплуатации
rule.servo.least_factor.hard: Звёздочка Shore D без стальных ступиц повышает S_B до {s_b}.
rule.servo.least_factor.aluminium: Алюминиевые ступицы в сервогидравлическом приводе повышают S_B до {s_b}.
rule.servo.rated: Номинальный момент
rule.servo.drive_peak: Пиковый момент от привода
rule.servo.load_peak: Пиковый момент от нагрузки
rule.servo.resonance: Удвоенная частота возбуждения
rule.servo.resonance.unchecked: 'Собственная частота не проверена: нужны оба момента инерции и жёсткость муфты.'
rule.servo.resonance.no_masses: Резонанс при {excitation_hz} Гц нельзя исключить без обоих моментов инерции и жёсткости муфты.
rule.servo.resonance.no_excitation: Собственная частота равна {frequency} Гц, поэтому частота возбуждения должна быть ниже {highest} Гц.
rule.flange.hydrostatic: 'Привод гидростатический: двигатель вращает гидронасос с малым моментом инерции.'
rule.flange.hydrostatic.other: Приводимая машина не является гидростатическим приводом.
rule.flange.referral: Вне гидростатических приводов эта фланцевая муфта требует расчёта крутильных колебаний в KTR.
rule.flange.factor: Коэффициент эксплуатации этого гидростатического привода равен S_B = {value} ({name}).
rule.flange.factor.stated: Указанный коэффициент эксплуатации S_B равен {value}.
rule.flange.factor.highest: Машины нет в списке гидростатических приводов, поэтому принято наибольшее значение S_B, {value}.
rule.flange.rated: Номинальный момент
rule.flange.peak: Пиковый момент
rule.flange.power: Мощность двигателя
rule.flange.sae: Фланец маховика
rule.flange.sae.fits: Выпускается с фланцем под маховик SAE {sae_flange}".
rule.flange.sae.other: 'Её фланцы: SAE {sizes}, а не {sae_flange}.'
rule.flange.sae.none: Не имеет фланца SAE под маховик.
rule.flange.sae.lost: Фланцы этого размера в каталоге не читаются; SAE {sae_flange} должна подтвердить KTR.
rule.elastic.starting_factor: Пусковой коэффициент высокоэластичной муфты равен S_Z = {value}.
rule.elastic.starting_factor.beyond: Число пусков выходит за таблицу высокоэластичных муфт; её последняя ступень, S_Z = {value}, даёт предварительный размер.
rule.elastic.simulation: Моделирование колебаний
rule.elastic.simulation.always: KTR моделирует каждый привод с этой муфтой и выбирает твёрдость.
rule.elastic.simulation.beyond: Таблица пусков заканчивается ниже {bound} в час; {starts_per_hour} должна подтвердить KTR.
rule.elastic.referral: 'Высокоэластичная муфта подбирается здесь лишь предварительно: KTR моделирует крутильные колебания каждого такого привода.'
rule.speed.highest: Частота вращения
rule.speed.rim: Окружная скорость
rule.speed.rim.no_diameter: Наружный диаметр неизвестен, поэтому окружную скорость проверить нельзя.
rule.speed.rim.beyond: Окружная скорость {required} м/с выше всех указанных в каталоге для этих ступиц ({permitted} м/с); нужно подтверждение KTR.
rule.speed.balancing: Балансировка
rule.speed.balancing.needed: 'Окружная скорость {speed} м/с выше {above} м/с: заказывайте с динамической балансировкой.'
rule.brake.wanted: Муфта должна нести тормозной барабан или диск.
rule.brake.torque: Тормозной момент
rule.brake.part: Частота вращения тормозного барабана или диска
rule.brake.part.lost: В каталоге нет барабана или диска для этого размера; нужно подтверждение KTR.
rule.brake.part.side: Указан наименьший барабан или диск, Ø{diameter} мм; согласуйте его с тормозом и установите на стороне с большим моментом инерции.
rule.gap.fit: Расстояние между торцами валов
rule.gap.fit.spacer: Стандартная проставка перекрывает {gap} мм между торцами валов.
rule.gap.fit.own: Требует {gap} мм между торцами валов, что совпадает.
rule.gap.fit.to_order: Проставка изготавливается на заказ под {shaft_gap_mm} мм.
rule.gap.fit.critical_speed: KTR должна проверить критическую частоту вращения проставки, изготовленной под размер.
rule.gap.fit.on_request: 'Стандартные проставки: {gaps} мм; {shaft_gap_mm} мм изготавливается по запросу, что должна подтвердить KTR.'
rule.gap.fit.too_short: Требует не менее {least} мм между торцами валов, а не {shaft_gap_mm} мм.
rule.gap.fit.too_long: Перекрывает не более {most} мм между торцами валов, а не {shaft_gap_mm} мм.
rule.gap.fit.no_spacer: Её проставки перекрывают {gaps} мм между торцами валов, а не {shaft_gap_mm} мм.
rule.gap.fit.lost: В каталоге нет расстояния между валами; {shaft_gap_mm} мм должна подтвердить KTR.
rule.gap.fit.beyond: Не перекроет {shaft_gap_mm} мм между торцами валов.
rule.gap.fit.move_apart: 'Расстояние между ступицами {gap} мм, а между торцами валов {shaft_gap_mm} мм: раздвиньте машины или проверьте, могут ли валы выступать за ступицы.'
rule.gap.fit.too_wide: Перекрывает {gap} мм между торцами валов, а не {shaft_gap_mm} мм.
rule.misalignment.stated: Смещения заданы, поэтому они проверяются.
rule.misalignment.combined: Суммарное смещение
rule.misalignment.combined.none_taken: Не компенсирует смещение указанного вида.
rule.misalignment.combined.lost: В каталоге нет предела для указанного смещения; нужно подтверждение KTR.
rule.misalignment.combined.fast: Пределы смещений действуют до {holds_to} об/мин. Уменьшенные пропорционально скорости, они дают {permitted} %, из которых использовано {required} %; точные значения есть у KTR.
rule.misalignment.combined.too_fast: Смещения используют {required} % пределов, действующих только до {holds_to} об/мин; при этой скорости нужно подтверждение KTR.
rule.misalignment.combined.warm: Пределы смещений даны для {holds_to} °C; значения для {temperature_c} °C запросите у KTR.
rule.room.diameter: Наружный диаметр
rule.room.diameter.lost: В каталоге нет её наружного диаметра.
rule.hubs.halves.swapped: Полумуфты разные, поэтому вторая ставится на ведущий вал, а первая — на ведомый.
rule.hubs.connection.keyed: Ступица соединяется с валом шпонкой.
rule.din740.service_factor: Коэффициент эксплуатации
rule.din740.service_factor.lower: Подбор по DIN 740 не использует коэффициент эксплуатации. Номинальный момент муфты лишь в {in_hand} раза больше момента привода; если по спецификации нужно {service_factor}, возьмите больший размер.
rule.duty.speed: Из мощности и момента следует частота вращения {value} об/мин.
rule.advice.rough_machine: Такая машина (S_B от {least}) редко работает с лёгкими ударами, как принято в расчёте. При средних или сильных ударах может понадобиться больший размер.
rule.advice.rough_machine.why: Сильные удары повышают пиковый момент на две трети.
rule.hubs.halves.too_thick: Для вала {shaft} мм нужен больший размер.
rule.advice.thin_shaft: При {t_n} Н·м касательное напряжение в вале {shaft} мм составляет {stress} Н/мм², больше, чем выдерживает сталь. Проверьте момент и диаметр.
rule.brake.part.balance: 'Окружная скорость барабана или диска {speed} м/с выше {above} м/с: закажите динамическую балансировку.'
rule.servo.suitability.blows: Средние удары приняты как неравномерное движение. При настоящих ударах руководство требует S_B от 2,5 до 4, поэтому укажите сильные удары.
