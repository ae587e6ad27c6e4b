family:
  aluminium-tank: Aluminium tank
  bellhousing: Aluminium bellhousing
  bellhousing-cast-iron: Cast-iron bellhousing
  bellhousing-damped: Bellhousing with damping ring
  bellhousing-nylon: Nylon bellhousing
  bellhousing-rectangular: Rectangular bellhousing
  bowex: BoWex
  bowex-elastic: BoWex-ELASTIC
  bowex-fle-pa: BoWex FLE-PA
  bowex-hew-compact: BoWex HEW Compact
  clampex: CLAMPEX
  clamping-nut: KTR clamping nut
  cleaning-cover: Cleaning cover
  countex: COUNTEX
  damping-ring-d: Pump damping ring
  damping-ring-dt: Tank damping ring
  damping-rod: Damping rod
  dataflex: DATAFLEX
  elastic-flange: Elastic flange
  engine-pump-flange: Pump mounting flange for engines
  foot-flange: Foot flange
  gasket: Bellhousing gasket
  gearex: GEARex
  industrial-controller: Industrial temperature controller
  joint: KTR precision joint
  ktr-si: KTR-SI
  ktr-si-compact: KTR-SI Compact
  ktr-stop: KTR-STOP
  level-gauge: Oil level gauge
  level-sensor: Electronic level and temperature sensor
  level-switch: Level and temperature switch
  minex-s: MINEX-S
  mmc: MMC multi-circuit cooler
  monolastic: MONOLASTIC
  mounting-flange: Tank mounting flange
  oac: OAC oil-air cooler
  oil-filler: Filler breather
  oil-sump: Oil sump
  opc: OPC cooler-pump unit
  otv: OTV oil thermostat valve
  phe: PHE plate cooler
  pik: PIK bellhousing cooler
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
  sight-glass: Oil sight glass
  special-tank: Special tanks, baffles and certificates
  steel-tank: Steel tank
  syntex: SYNTEX
  tak: TAK oil-water cooler
  tak-t: TAK/T oil-water cooler
  tank-cover: Tank cover
  tank-heater: Tank heater
  temperature-sensor: Temperature sensor
  temperature-switch: Temperature switch
  toolflex: TOOLFLEX
