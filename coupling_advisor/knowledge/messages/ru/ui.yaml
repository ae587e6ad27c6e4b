ui:
  language: Язык
  verdict: {pass: проходит, fail: не проходит, unknown: не подтверждено, warning: внимание}
  card:
    order_code: Обозначение для заказа
    code_open: «…» означает величину, которую ещё нужно указать.
    tkn_nm: Номинальный момент
    tkmax_nm: Максимальный момент
    needed: "требуется: {value}"
    utilisation: Использование допустимых значений
    preliminary: "Предварительно: подтверждает инженер"
    details: Размеры и подробности
    warnings: Обратите внимание
    assumptions: Допущения
    others: Другие варианты
  detail:
    hub1: ступица со стороны привода
    hub2: ступица со стороны машины
    bore1_mm: отверстие со стороны привода
    bore2_mm: отверстие со стороны машины
    hub_min_diameter_mm: наименьший наружный диаметр ступицы
    design_torque_nm: расчётный момент
    angle_factor: коэффициент угла
    required_cooling_kw_k: требуемая удельная мощность охлаждения
  trace:
    title: Расчёт и обоснование
    candidate: Почему {product}
    duty: Из данных привода
    assumed: Допущения
    rejected: Почему не другие семейства
    outcome: Предупреждения, порядок и итог
    margin: запас {share}
    rule: правило {rule}
    version: Версия базы знаний {version}
