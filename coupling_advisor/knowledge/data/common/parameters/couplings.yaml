# What is assumed where the duty is silent
duty.torque_tolerance:
  description: Share by which a stated torque may differ from 9550 · P / n
  basis: Covers slip, when the synchronous speed is quoted beside the nameplate torque.
  value: 0.12
default.temperature: {description: Ambient temperature, unit: °C, line: "c:790", value: 30}
default.starts_below: {description: Starts an hour are taken to be fewer than this, line: "g:619", value: 10}
default.start_ratio: {description: Starting torque as a multiple of the rated torque, line: "c:731", value: 2}
default.service_factor:
  description: S_B of an application that is not stated or not listed
  basis: The commonest upper end in the guide's table.
  value: 2.0

# DIN 740-2
din740.starts:
  description: Starting factor S_Z
  line: g:221-222
  unit: 1/h
  steps: [{below: 100, factor: 1.0}, {below: 200, factor: 1.2}, {below: 400, factor: 1.4}, {below: 800, factor: 1.6}]
din740.shock: {description: "Shock factors S_A and S_L", line: "g:233-235", value: {light: 1.5, medium: 1.8, heavy: 2.5}}
din740.large_load_ratio:
  description: J_L / J_A above which an AC motor's start should be simulated
  basis: The catalogue says "larger masses" and gives no figure.
  value: 10
din740.rough_factor:
  description: Least S_B from which a machine is unlikely to have only light shocks
  basis: The lower end of the guide's range for mills, shears, crushers and rolling mills.
  value: 2.0
elastic.starts:
  description: Starting factor S_Z of BoWex-ELASTIC
  line: g:226-227
  unit: 1/h
  steps: [{below: 10, factor: 1.0}, {below: 60, factor: 1.5}, {below: 120, factor: 2.0}]

# Service factors
factor.starts:
  description: Starting factor S_Z
  line: g:619-621
  unit: 1/h
  steps: [{below: 10, factor: 1.0}, {below: 25, factor: 1.2}, {below: 50, factor: 1.4}]
factor.direction: {description: Direction factor S_R, line: "g:624-626", value: {constant: 1.0, reversing: 1.7}}
factor.referred_starts: {description: Starts an hour above which KTR must be consulted, line: "c:3005", value: {revolex: 10}}
flange.highest_factor: {description: Upper end of S_B for hydrostatic drives, line: "c:5639", value: 1.6}
flange.pumps:
  description: Applications that make an engine drive hydrostatic
  basis: These are the pumps of a hydrostatic drive.
  value: [gear_vane_pump, piston_pump]

# Backlash-free drives
servo.starts:
  description: Starting factor S_Z
  line: g:1050-1055
  unit: 1/min
  steps:
    - {below: 20, factor: 1.0}
    - {below: 60, factor: 1.2}
    - {below: 120, factor: 1.4}
    - {below: 180, factor: 1.6}
    - {below: 240, factor: 1.8}
    - {factor: 2.0}
servo.spindle_shock: {description: Shock factor S_A of a spindle, line: "g:1059-1061", value: {light: 1.0, medium: 1.4, heavy: 1.8}}
servo.spindle: {description: "S_B of ROTEX GS on a spindle, upper ends", line: "g:1025-1027", value: {light: 2.0, medium: 3.0, heavy: 5.0}}
servo.positioning: {description: "S_B of ROTEX GS on a positioning drive, upper end", line: "g:1030", value: 4.0}
servo.gearbox:
  description: S_B of ROTEX GS on a gearbox, by its ratio
  line: g:1033-1036
  lowest: 3
  steps: [{up_to: 5, factor: 8.0}, {up_to: 7, factor: 5.0}, {factor: 3.0}]
servo.hydraulic: {description: "S_B of ROTEX GS on a servo-hydraulic drive, upper ends", line: "g:1039-1040", value: {pulsating: 1.3, reversing: 1.5}}
servo.hydraulic_aluminium: {description: Least S_t · S_B with aluminium hubs on a servo-hydraulic drive, line: "g:1103", value: 1.5}
servo.hard_spiders: {description: Least S_B of the Shore D spiders without steel hubs, line: "g:1077", value: {64ShD: 4, 72ShD: 4}}
servo.metal: {description: "S_B of TOOLFLEX and RADEX-NC, upper ends", line: "g:1043-1045", value: {light: 1.5, medium: 2.0, heavy: 4.0}}
servo.frequency_ratio: {description: Least ratio of natural to excitation frequency, line: "c:8338", value: 2}
servo.pitch_limit: {description: Screw lead from which ROTEX GS needs KTR's approval, unit: mm, line: "c:7024", value: 40}
servo.ratio_limit: {description: Gear ratio below which a torsionally rigid coupling is advised, line: "c:7042", value: 7}

# Explosive atmospheres
atex.categories:
  description: Equipment category that each zone needs
  basis: Directive 1999/92/EC, annex II B.
  value: {0: 1, 20: 1, 1: 2, 21: 2, 2: 3, 22: 3}

# Hubs, speed and mounting
key.pressure:
  description: Permitted pressure on the keyway wall
  line: g:266-269
  unit: N/mm²
  value: {cast_iron: 225, nodular_iron: 225, steel: 250, sintered_steel: 180, aluminium: 110, Al-H: 200, polyamide: 30}
key.polyamide_temperature: {description: Temperature up to which polyamide's keyway pressure holds, unit: °C, line: "g:269", value: 40}
key.bearing_length: {description: Greatest bearing length of a key over the shaft diameter, basis: "DIN 6892, method C.", value: 1.3}
key.not_reversing: {description: Families whose plain keyed hub is not for heavy reversing, line: "c:2134 c:7378", value: [rotex, rotex-gs]}
speed.balanced_limit:
  description: Peripheral speed up to which balanced steel or nodular iron hubs are selected without KTR
  line: c:1410
  basis: The catalogue prints no upper limit for them; this is the highest it prints for any ROTEX hub.
  unit: m/s
  value: 40
speed.referred_limit:
  description: Peripheral speed up to which faster jaw hubs are referred to KTR rather than refused
  line: c:7774
  basis: The highest that the catalogue prints for any jaw coupling.
  unit: m/s
  value: 75
shaft.shear_limit:
  description: Shear stress at rated torque above which a stated shaft is doubted
  basis: About where a quenched and tempered steel shaft yields in torsion.
  unit: N/mm²
  value: 400
medium.corrosive:
  description: Media in which hubs need a statement of their own, and what follows where the catalogue has none
  basis: They attack iron, steel and aluminium.
  value: {acids: unknown, alkalis: unknown, chemicals: unknown, salt_water: warning}
brake.balance_above: {description: Rim speed of a brake drum or disc above which it must be balanced, unit: m/s, line: "c:1877 c:2866", value: 30}
gap.oversize_ratio:
  description: Stated over own shaft gap, beyond which no larger size is tried for its wider gap
  basis: Half as wide again is about four sizes up.
  value: 1.5
gap.tolerance:
  description: Difference between the stated and the tabulated shaft gap that the hubs' position can take up
  basis: About the axial play of the smallest couplings on each side.
  unit: mm
  value: 2

# Ranking
ranking.candidates:
  description: How many candidates are offered
  basis: Enough to compare, few enough to read.
  value: {in_all: 5, within_family: 3}
ranking.heavy_torque:
  description: Torque from which a drive ranks as heavy
  basis: About where the jaw couplings' largest sizes begin.
  unit: Nm
  value: 8000
ranking.families:
  description: For each kind of drive, the families in groups, the most suitable group first
  basis: The uses that each family's chapter names.
  value:
    general: [[rotex], [poly-norm, bowex, poly], [radex-n, revolex, gearex, rigiflex-n]]
    pump: [[rotex], [poly-norm, poly], [bowex, radex-n, rigiflex-n], [revolex, gearex]]
    heavy: [[revolex, gearex], [rotex, poly-norm, radex-n, rigiflex-n], [poly, bowex]]
    backlash_free: [[rotex-gs], [radex-nc, toolflex], [radex-n, rigiflex-n]]
    stiff: [[radex-nc, toolflex], [radex-n, rigiflex-n], [rotex-gs]]
    encoder: [[countex], [rotex-gs, toolflex, radex-nc]]
    hydrostatic: [[bowex-fle-pa, monolastic]]
    engine: [[bowex-elastic], [rotex, poly-norm, revolex, poly]]
