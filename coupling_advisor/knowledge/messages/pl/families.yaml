family:
  aluminium-tank: Zbiornik aluminiowy
  bellhousing: Aluminiowy łącznik pompa-silnik
  bellhousing-cast-iron: Żeliwny łącznik pompa-silnik
  bellhousing-damped: Łącznik pompa-silnik z pierścieniem tłumiącym
  bellhousing-nylon: Nylonowy łącznik pompa-silnik
  bellhousing-rectangular: Prostokątny łącznik pompa-silnik
  bowex: BoWex
  bowex-elastic: BoWex-ELASTIC
  bowex-fle-pa: BoWex FLE-PA
  bowex-hew-compact: BoWex HEW Compact
  clampex: CLAMPEX
  clamping-nut: Nakrętka zaciskowa KTR
  cleaning-cover: Pokrywa rewizyjna
  countex: COUNTEX
  damping-ring-d: Pierścień tłumiący pompy
  damping-ring-dt: Pierścień tłumiący zbiornika
  damping-rod: Listwa tłumiąca
  dataflex: DATAFLEX
  elastic-flange: Kołnierz elastyczny
  engine-pump-flange: Kołnierz pompy do silników spalinowych
  foot-flange: Podstawa łącznika
  gasket: Uszczelka łącznika
  gearex: GEARex
  industrial-controller: Przemysłowy regulator temperatury
  joint: Przegub precyzyjny KTR
  ktr-si: KTR-SI
  ktr-si-compact: KTR-SI Compact
  ktr-stop: KTR-STOP
  level-gauge: Wskaźnik poziomu oleju
  level-sensor: Elektroniczny czujnik poziomu i temperatury
  level-switch: Wyłącznik poziomu i temperatury
  minex-s: MINEX-S
  mmc: Chłodnica wieloobiegowa MMC
  monolastic: MONOLASTIC
  mounting-flange: Kołnierz montażowy zbiornika
  oac: Chłodnica olejowo-powietrzna OAC
  oil-filler: Wlew oleju z odpowietrznikiem
  oil-sump: Wanna olejowa
  opc: Agregat chłodzący z pompą OPC
  otv: Zawór termostatyczny OTV
  phe: Chłodnica płytowa PHE
  pik: Łącznik pompa-silnik z chłodnicą PIK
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
  sight-glass: Wziernik oleju
  special-tank: Zbiorniki specjalne, przegrody i certyfikaty
  steel-tank: Zbiornik stalowy
  syntex: SYNTEX
  tak: Chłodnica olejowo-wodna TAK
  tak-t: Chłodnica olejowo-wodna TAK/T
  tank-cover: Pokrywa zbiornika
  tank-heater: Grzałka zbiornika
  temperature-sensor: Czujnik temperatury
  temperature-switch: Wyłącznik temperaturowy
  toolflex: TOOLFLEX
