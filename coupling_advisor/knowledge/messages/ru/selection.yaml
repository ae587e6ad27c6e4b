selection.notice: Данные взяты из каталога KTR 2011 года и руководства по подбору; сверьте их с действующим изданием. Этот помощник не является продуктом KTR.
trace.text: '{text}'
trace.product: '{text} ({parts})'
trace.about: '{product}: {text}'
trace.compare.pass: '{label}: {required} {unit} не превышает допустимых {permitted} {unit}.'
trace.compare.fail: '{label}: {required} {unit} превышает допустимые {permitted} {unit}.'
trace.compare.warning: '{label}: {required} {unit} при допустимых {permitted} {unit}.'
trace.compare.unknown: '{label}: в каталоге нет предела для сравнения с {required} {unit}; это должна подтвердить KTR.'
trace.smaller.fail: Меньший размер, {product}, не подходит. {reason}
trace.smaller.unknown: Меньший размер, {product}, нельзя подтвердить. {reason}
trace.rejection.fail: '{product} не подходит. {reason}'
trace.rejection.unknown: '{product} нельзя подтвердить. {reason}'
invalid.unknown_field: такого поля нет
invalid.unknown_field_near: такого поля нет; возможно, {near}?
invalid.gt: должно быть больше {bound}, а указано {value}
invalid.ge: должно быть не меньше {bound}, а указано {value}
invalid.le: должно быть не больше {bound}, а указано {value}
invalid.lt: должно быть меньше {bound}, а указано {value}
invalid.choice: «{value}» не входит в список {choices}
invalid.too_long: длиннее {bound} знаков
invalid.number: должно быть конечным числом, а указано «{value}»
invalid.boolean: должно быть true или false, а указано «{value}»
invalid.type: не может иметь значение «{value}»
invalid.mapping: 'должно быть набором пар «поле: значение», а указано «{value}»'
invalid.torque: '{torque} Н·м противоречит мощности и частоте вращения: {power} кВт при {speed} об/мин дают {computed} Н·м'
invalid.peak: пиковый момент {peak} Н·м меньше номинального {rated} Н·м
invalid.temperatures: минимальная температура {low} °C выше максимальной {high} °C
invalid.name: '«{value}» нет в таблицах каталога; в них есть: {choices}'
invalid.no_such: «{value}» не относится к этому семейству
invalid.task: '{family} относится к задаче {task}, а не {stated}'
invalid.sae: «{value}» не является размером маховика SAE, например 7,5 или 10
material.aluminium: алюминий
material.cast_iron: серый чугун
material.nodular_iron: высокопрочный чугун
material.steel: сталь
material.stainless_steel: нержавеющая сталь
material.sintered_steel: спечённая сталь
material.polyamide: полиамид
material.t-pur: T-PUR
material.pur: полиуретан
material.hytrel: Hytrel
material.nbr: NBR
material.natural_rubber: натуральный каучук
material.pa-cf: полиамид с углеволокном
material.pa-gf: полиамид со стекловолокном
material.peek: PEEK
material.composite: композит
material.element: упругий элемент
method.din740: DIN 740-2
method.service_factor: коэффициенты эксплуатации
method.servo: безлюфтовые приводы
method.encoder: по диаметрам отверстий
method.flange: гидростатические приводы
method.elastic: предварительный подбор по DIN 740-2
method.none: в каталоге отсутствует
drive_kind.general: привод общего назначения
drive_kind.pump: привод насоса
drive_kind.heavy: тяжёлый привод
drive_kind.backlash_free: безлюфтовый привод
drive_kind.stiff: безлюфтовый привод, требующий высокой жёсткости
drive_kind.encoder: привод энкодера
drive_kind.hydrostatic: гидростатический привод от ДВС
drive_kind.engine: привод от ДВС
rule.scope.pinned: По запросу рассматривается только {name}.
rule.scope.pinned.no_ratings: В каталоге есть описание {name}, но нет характеристик, поэтому подбор выполняет KTR.
rule.pin.design.other: Не выпускается в исполнении {design}.
rule.pin.element.other: Не выпускается с элементом {element}.
rule.pin.size.other: При остальных условиях не выпускается в размере {size}.
rule.pin.hub_material.other: 'В каталоге нет исполнения с таким материалом ступиц: {material}.'
rule.pin.hub: Тип ступицы
rule.pin.hub.other: Не выпускается со ступицей {hub}.
rule.size.smallest.first: '{product} — наименьший размер своей серии, и ни одна проверка его не исключает.'
rule.size.smallest.named: Проверено указанное изделие {product}; ни одна проверка его не исключает.
rule.size.smallest.decided: '{product} — наименьший подходящий размер своей серии. Решающая проверка: {check}.'
rule.size.smallest.conflict: 'Источники расходятся в значении для {product}. Напечатано: {printed}. Принято: {used}.'
rule.size.others.outranked: '{product} тоже подходит, но стоит ниже показанных вариантов.'
rule.size.others.instead: Вместо него подойдёт {product}.
rule.size.ranking: 'Порядок: по пригодности семейства для привода, затем стандартные исполнения перед специальными, затем по размеру: {products}.'
rule.verdict.refused: В каталоге нет подходящего изделия. {reason}
rule.verdict.needs_input: Нужны дополнительные данные. {reason}
rule.verdict.refer: Решение должен принять инженер. {reason}
rule.verdict.selected: 'Подобрано: {product}.'
rule.verdict.selected.named: '{product} проходит все проверки.'
rule.verdict.none: Для этих условий в каталоге нет подходящего изделия.
rule.verdict.none.one: 'Для этих условий ничего не подходит. Достаточно смягчить одно из них: {fields}.'
rule.verdict.none.several: 'Для этих условий ничего не подходит, и одного изменения недостаточно. Мешают: {fields}.'
rule.verdict.none.named: 'Нет: {reason}'
rule.pin.hub.named: Выпускается со ступицей {hub}, как и требуется.
rule.advice.unused: 'В этом подборе не учтено: {fields}.'
