lookup:
  line: '{product}: {figures}.'
  figure: '{label} – {value}'
  source: 'Источник: {places}.'
  place: '{document}, {pages}'
  document:
    c: каталог KTR 2011
    g: руководство KTR по подбору
    b: брошюра KTR BoWex
    j: брошюра KTR о шарнирах
    r: брошюра KTR POLY-NORM и POLY
  key:
    product: изделие
    size: размер
    design: исполнение
    element: элемент
    springs: набор тарельчатых пружин
    set_torque_nm: настроенный момент
    element_width_mm: ширина приводного элемента
    hub_material: материал ступиц
    hub: ступица
  list:
    size: '{product} – размеры: {names}.'
    design: '{product} – исполнения: {names}.'
    element: '{product} – элементы: {names}.'
    hub_material: '{product} – материалы ступиц: {names}.'
    hub: '{product} – типы ступиц: {names}.'
  size_count: 'Число размеров: {count}, от {first} до {last}.'
  exists: Да, в каталоге есть {product}.
  no_size: 'В каталоге нет изделия {product} размера {size}. Ближайшие размеры: {sizes}.'
  size_elsewhere: Этот размер есть у {products}.
  not_made: 'В каталоге нет изделия {product} в варианте: {key} {name}.'
  not_stated: 'В моих таблицах для изделия {product} не указано: {labels}.'
  drawings: Размер, обозначенный только буквой, может быть на чертеже; чертежи я не читаю.
  not_tabulated: 'Для изделия {product} в каталоге нет позиции: {label} {value}. Указаны: {values}.'
  substitute: Каталог не указывает величину «{label}» для изделия {product}, только следующие данные.
  no_bore: 'В каталоге нет изделия {product} на диаметр {bore} мм. Ближайшие диаметры: {bores} мм.'
  rim_speed: При диаметре {diameter} мм это соответствует примерно {speed} об/мин (расчётное значение).
  balanced: Ступицы из стали и высокопрочного чугуна после динамической балансировки могут вращаться быстрее.
  fluid:
    line: '{product}, {part}, жидкость {fluid}: {rating}.'
    resistant: материал стоек
    splash_only: стойкость только к брызгам
    epdm_seal: стойкость только к брызгам; при постоянном контакте нужно уплотнение из EPDM
    primer: стойкость после грунтования
    coating: стойкость после нанесения покрытия
    not_resistant: материал не стоек
    consult: нужно запросить KTR
    unexplained: знак в таблице не пояснён; нужно запросить KTR
  kin: 'Не все слова мне ясны ({words}), поэтому привожу каждую величину, о которой может идти речь.'
  offers: 'Зато в таблицах есть: {labels}. Если нужна одна из этих величин, спросите о ней.'
  readings: Вопрос можно понять по-разному, поэтому привожу каждую величину, о которой может идти речь.
  other_designs: У других исполнений этого размера значения иные; назовите исполнение.
  by_hub: 'По ступицам:'
  unbored: Минимальное отверстие 0 означает, что ступица поставляется и без отверстия.
  range: '{product}: {label} от {low} ({lowest}) до {high} ({highest}).'
  name_size: Укажите размер, чтобы получить точное значение.
  more_rows: 'Не показано строк: {count}. Укажите размер, исполнение или ступицу, чтобы сузить таблицу.'
  stated_range: Это диапазон, указанный для материала. Таблицы подбора его не охватывают, поэтому работу при такой температуре согласуйте с KTR.
  as_tabulated: 'Это табличные значения без учёта условия: {conditions}. Конкретный привод проверяется подбором.'
  correction:
    ocr: 'Примечание ({label}): текст каталога здесь повреждён, значение восстановлено.'
    misprint: 'Примечание ({label}): исправлена опечатка каталога.'
    conflict: 'Примечание ({label}): страницы или издания KTR расходятся.'
    derived: 'Примечание ({label}): значение выведено, прямо оно не напечатано.'
    lost: 'Примечание ({label}): часть таблицы в тексте каталога утрачена.'
    figures: 'Напечатано: {printed}; принято: {used}.'
  atex:
    caveat: Каталог указывает сертификацию по 94/9/EC, заменённой в 2016 году на 2014/34/EU; проверьте действующий
      сертификат. Допуск может зависеть от исполнения, ступицы и материала.
    zone: Для зоны {zone} нужно оборудование категории {category} или выше (меньший номер).
    nothing: Ни одно изделие каталога не имеет этой категории.
    zones: Категория 2 охватывает зоны 1, 2, 21 и 22; категория 3 – только зоны 2 и 22.
    zone_name: зона {zone}
  found: 'По таблицам каталога условию «{conditions}» отвечают:'
  found_none: 'В таблицах каталога ничто не отвечает условию: {conditions}.'
  every: все
  some: некоторые варианты
  smallest: 'Наименьший размер для условия «{conditions}» – {product}: {figures}.'
  not_a_selection: Это лишь сравнение с табличными пределами, без коэффициентов. Весь привод проверяется подбором.
  temperature: температура
  varies: зависит от варианта
  code:
    title: 'Обозначение {code} читается так:'
    half: '{label}, сторона {number}'
    rest: 'Не расшифровано: {rest}.'
    outside: Отверстие {bore} мм выходит за табличный диапазон этой ступицы ({low}–{high} мм).
    part: позиция
    meaning: значение
  factor:
    temperature_factor: температурный коэффициент S_t
    start_factor: коэффициент частоты пусков S_Z
    shock_factor: коэффициент ударов S_A, S_L
    service_factor: эксплуатационный коэффициент S_B
    direction_factor: коэффициент направления S_R
    angle_factor: угловой коэффициент
    viscosity_factor: коэффициент вязкости
    at: '{label} при {argument}'
    up_to: до {bound}
    below: менее {bound}
    any: свыше
    beyond: вне таблицы
    step: Между ступенями действует следующая, более высокая.
    range: Из диапазона советник берёт верхнее значение.
    hydrostatic: гидростатические приводы
  motor:
    name: Двигатель IEC {frame}
    poles: число полюсов
    power: мощность
    shaft_mm: диаметр вала
    shaft_length_mm: длина конца вала
    unknown: 'В таблицах двигателей нет габарита {frame}. Есть: {frames}.'
  value:
    light: лёгкие удары
    medium: средние удары
    heavy: сильные удары
    allowed: допускается
    excluded: исключено
    supported: с опорой проставки
    approved: допущено
    no_statement: нет сведений, поэтому не допущено
    no_category: допущено, категория не указана
    unmarked: для этого исполнения не указано; уточните в KTR
    special_build: специальное исполнение по запросу
    pa-cf: полиамид с углеволокном
    pa-gf: полиамид со стекловолокном
    natural_rubber: натуральный каучук
    nbr: NBR (пербунан)
    t-pur: полиуретан T-PUR
    pur: полиуретан (PUR)
    peek: PEEK
    hytrel: Hytrel
    hastelloy: хастеллой
    ceramic: керамика
    keyed: шпонка
    flange: фланец
    spline: шлицы
    setscrew: установочный винт
    clamping_ring: зажимное кольцо
    clamping_hub: зажимная ступица
    taper_bush: коническая втулка
    clamp: зажим
    keyed_clamp: зажим со шпонкой
    clamping_set: зажимной элемент
    plain: скольжения
    needle: игольчатые
    ratcheting: проскакивает
    synchronous: включается синхронно
    signal_only: подаёт сигнал без расцепления
    free_running: расцепляется и вращается свободно
    slip: проскальзывает
    sprocket: цепная звёздочка
    pulley: шкив
    coupling: муфта
    air: воздух
    water: вода
    salt_water: морская вода
    hydraulic: гидравлический
    drum: барабан
    disc: диск
    standard: стандартное
    wire: проволочный
    black: чёрный
    blue: синий
    orange: оранжевый
    purple: фиолетовый
    pale_green: светло-зелёный
    yellow: жёлтый
    red: красный
    white_with_green_marks: белый с зелёной маркировкой
    green: зелёный
    grey: серый
    body: корпус
    seal: уплотнение
    positioning: позиционирующие приводы
    spindle: приводы шпинделей
    plain_bearings: подшипники скольжения
    needle_bearings: игольчатые подшипники
    constant: одно направление
    reversing: реверс
  largest_size: '{family} – наибольший размер: {product}.'
  smallest_size: '{family} – наименьший размер: {product}.'
  smallest_each: 'Наименьшие типоразмеры для условия «{conditions}»:'
  above: 'Значение {value} выше табличного предела.'
