family:
  aluminium-tank: Алюминиевый бак
  bellhousing: Алюминиевый колокол
  bellhousing-cast-iron: Чугунный колокол
  bellhousing-damped: Колокол с демпфирующим кольцом
  bellhousing-nylon: Нейлоновый колокол
  bellhousing-rectangular: Прямоугольный колокол
  bowex: BoWex
  bowex-elastic: BoWex-ELASTIC
  bowex-fle-pa: BoWex FLE-PA
  bowex-hew-compact: BoWex HEW Compact
  clampex: CLAMPEX
  clamping-nut: Зажимная гайка KTR
  cleaning-cover: Ревизионный люк
  countex: COUNTEX
  damping-ring-d: Демпфирующее кольцо насоса
  damping-ring-dt: Демпфирующее кольцо бака
  damping-rod: Демпфирующая планка
  dataflex: DATAFLEX
  elastic-flange: Эластичный фланец
  engine-pump-flange: Фланец насоса для ДВС
  foot-flange: Опорный фланец
  gasket: Прокладка колокола
  gearex: GEARex
  industrial-controller: Промышленный регулятор температуры
  joint: Прецизионный шарнир KTR
  ktr-si: KTR-SI
  ktr-si-compact: KTR-SI Compact
  ktr-stop: KTR-STOP
  level-gauge: Указатель уровня масла
  level-sensor: Электронный датчик уровня и температуры
  level-switch: Реле уровня и температуры
  minex-s: MINEX-S
  mmc: Многоконтурный охладитель MMC
  monolastic: MONOLASTIC
  mounting-flange: Монтажный фланец бака
  oac: Воздушный маслоохладитель OAC
  oil-filler: Заливная горловина с сапуном
  oil-sump: Масляный поддон
  opc: Охладитель с насосом OPC
  otv: Термостатический клапан OTV
  phe: Пластинчатый охладитель PHE
  pik: Колокол с охладителем PIK
  poly: POLY
  poly-norm: POLY-NORM
  radex-n: RADEX-N
  radex-nc: RADEX-NC
  revolex: REVOLEX
  rigiflex-hp: RIGIFLEX-HP
  rigiflex-n: RIGIFLEX-N
  rotex: ROTEX
  rotex-gs: ROTEX GS
  ruflex: RUFLEX
  sight-glass: Смотровое стекло
  special-tank: Специальные баки, перегородки и сертификаты
  steel-tank: Стальной бак
  syntex: SYNTEX
  tak: Водяной маслоохладитель TAK
  tak-t: Водяной маслоохладитель TAK/T
  tank-cover: Крышка бака
  tank-heater: Нагреватель бака
  temperature-sensor: Датчик температуры
  temperature-switch: Термореле
  toolflex: TOOLFLEX
