# How a question names a property. Phrases are written as in products.yaml.
# `concepts` is per language. `topics` and the sections after it hold for every language and stand only here.
concepts:
  torque: [torque*, moment, nm, newton metre*|meter*, how strong, newtonmet*, tork, torq, tourque, newtons]
  tkn: [tkn, t kn, tn, tnom, mn, mnom]
  tkmax: [tkmax, tk max, t kmax, t k max, tmax, mmax]
  tkw: [tkw, t kw]
  pkw: [pkw, p kw]
  rated: [rated, nominal, continuous*, permanent*, long term, "all day long?", round|around the clock, non stop,
    nonstop, day in day out, constant*, sustained]
  max: [max, maximum, maximal, peak, top, highest, greatest, upper, largest, biggest, most, thickest, up to, hottest,
    heaviest, how high, as far as, at most, how hot, fattest, widest, topmost, top end, upper end, ceiling]
  min: ["max|maximum? negative|subzero", "max|maximum? sub zero", "up to what negative|low|subzero", min, minimum,
    minimal, lowest, least, lower, smallest, coldest, thinnest, down to, how cold, lightest, pilot, how low|small,
    skinniest, slimmest, narrowest, bottom end, low|lower end, from what|which]
  largest: [largest, biggest, strongest]
  smallest: [smallest]
  vibratory: [vibratory, alternating, fatigue, oscillating, vibration, reversal, pulsat*, pulsing, fluctuat*, ripple*,
    cyclic*, back and forth, to and fro, amplitude*, oscillation*, vibrations, vibrating, vibrational]
  friction: [friction*, tr, t r]
  transmit: [transmit*, transmissible, transfer*, carry, carries, holding, pass, grip|grips, transmitted]
  setting: [setting*, set, adjust*, settable, slip, slipping, release, trip, tripping, disengag*, kick|kicks in|out,
    cut|cuts out, break|breaks away, ratchet*, start|starts|begin|begins to slip]
  breakaway: [breakaway, break away, tear*, pull out, decoupl*, break|breaks loose|free, let|lets go, pullout, stall*,
    de coupling]
  tightening: [tighten*, ta, tight, torque* down|up, torque wrench, wrench, torqued, nip|nipped|nipping up, do|done up,
    how tight, how hard do|should|must i|we tighten|nip|do]
  speed: [speed*, rpm, revs, revolutions, how fast, nmax, faster, n max, rev limit, how quick|quickly]
  rim: [peripheral, circumferential, rim, surface speed]
  bore: [bore|bores, bored, hole|holes]
  stock: [stock bore*, "standard finish|finished? bores"]
  shaft: [shaft|shafts]
  diameter: [diameter*, dia, ø]
  outer: [outer, outside, external, the|max od, od of|for, o d]
  inner: [inner, inside, internal]
  length: [how long, longer, tip to tip, face to face, length|lengths, lgth, oal]
  width: [width*, how wide]
  height: [height*, how tall]
  thickness: [thickness, how thick]
  gap: [gap|gaps, dbse, "distance* between the? shaft|shafts end|ends?", "shaft end|ends? distance*|gap*|spacing|separation", dimension e, e dimension]
  mass: [mass, masses, weigh*, how heavy, kg, kilo|kilos|kilograms, heavier, lighter, heaviest, lightest, wt]
  inertia: [inertia*, "mass? moment|moments of inertia"]
  stiffness: [stiff*, rigidity, spring rate*|constant*, ct, c t, cdyn, ctdyn, stiffness, windup stiffness,
    wind up stiffness]
  torsional: [torsion*, dynamic]
  static: [static*]
  twist: [twist*, wind up, torsion|torsional angle*, windup, winds up, wound up]
  damping: [damping]
  resonance: [resonance factor*]
  power: [power, kw, wattage, watts, output, power consumption|input|draw]
  temperature: [temperature*, temp, how hot|cold, heat, hottest, coldest, frost]
  short: [short term|time, briefly, brief, momentar*, temporar*, intermittent*, short period*, short peaks,
    split second, fraction of a second, for a moment|second|instant, short spell*|while|duration, transient*,
    momentarily, short hot|cold spell*]
  misalignment: [misalign*, displacement*, offset*, deviation*, out of line|alignment, off centre|center, eccentric*,
    movement, float]
  radial: [radial*, parallel, lateral, off centre|center, eccentric*, sideways, side to side,
    higher|lower than the other, mismatch*, centreline*|centerline*]
  axial: [axial*, end float, lengthwise, longitudinal*, end play, along the|its shaft|axis, in and out,
    thermal growth|expansion, pull|move|drift apart, pull|move away from each other, endwise, end to end movement|play]
  angular: [angular*, angle*, tilt*, bend, articulat*, kink*, cocked, skew*]
  hardness: [hardness, how hard, shore]
  colour: [colour*, color*]
  material: [material*, made of|from]
  atex: [atex, explosion*, explosive, ex, hazardous]
  screw: [screw|screws, bolt|bolts, pinch|clamp|clamping bolt*|screw*]
  setscrew: [setscrew*, set|grub screw*]
  thread: [thread*]
  count: [how many, number of, count, quantity]
  hub: [hub|hubs, through bore, coupling half, boss, halves, coupling halves, hub barrel|body]
  element: [spider*, element|elements, insert*, elastomer*, rubber block*|element*|insert*|star, blocks, rubbers]
  sleeve: [sleeve*]
  spacer: [spacer*, drop out]
  flange: [flange*]
  sae: [sae, flywheel*]
  bolt_circle: ["bolt|pitch circle diameter?", pcd, bolt|hole spacing|pattern]
  brake: [brake*, brake drum|drums|disc|discs|disk, brake drum or disc]
  pin: [pin|pins]
  disc: [lamina*, disc|disk pack*|set*]
  taper: [taper bush*, taper lock*, tapered bush*]
  force: [force*, thrust]
  load: [load|loads]
  bending: [bending]
  pressure: [pressure*]
  loss: [loss, drop, lose|loses|lost, losses]
  water: [water]
  one_pass: [one pass, single pass]
  two_pass: [two pass, double pass]
  air: [air, ambient]
  volume: [volume*, litres|liters, how much oil, liter|litre capacity, contents]
  cooling: [cooling, dissipat*, heat rejection|removal, how much heat, heat capacity|transfer|load|output|duty,
    thermal capacity|power|rating]
  flow: [flow*, delivery rate, throughput, flowrate, "how much oil can? flow*|pass*"]
  noise: [noise*, sound, loud*, noisy, db, sound|noise pressure|level, decibel*, dba]
  voltage: [voltage*, power supply]
  protection: [ip, protection, ip|protection class|code|grade]
  accuracy: [accura*, inaccura*, error, precise, class of accuracy, how precisely]
  range: [range*, from what to what]
  tolerance: [tolerance*]
  grease: [grease, lubricant, how much lube, lube quantity|amount|fill]
  motor: [motor|motors, iec, frame|frames]
  fan: [fan|fans]
  area: [area]
  switching: [switch*, open|opens|opening, switch|switching|trip|set point*, begin|begins|start|starts to open,
    start|starts opening]
  backlash_free: [backlash|play free, zero|no|without backlash|play, backlash]
  fail_safe: [fail safe, failsafe]
  rigid: [torsionally rigid|stiff]
  flexible: [torsionally flexible|soft]
  lubrication: [lubricat*, greased, regreas*, need|needs|require|requires grease, grease it|them, greasing]
  unlubricated: [lubrication free]
  insulating: [insulat*]
  corrosion: [corrosion resistant|proof]
  api: [api 610]
  cardanic: [double cardan*]
  centring: [self centring|centering|center*|centre*]
  factor: [factor|factors, coefficient*]
  st: [s t, st]
  sz: [s z, sz]
  sb: [s b, sb]
  sa: [s a, sa, s l]
  starts: [start|starts|starting|startup*]
  per_minute: [per|a minute]
  shock: [shock*, impact*, jolt*, spike*, surge*, jerk|jerks, peaks, one off, sudden, short burst*, burst|bursts of]
  service: [service, operating, application, safety, duty]
  direction: [direction*, reversing]
  viscosity: [viscosity]
  light: [light, slight, mild, gentle]
  medium: [medium, moderate, average]
  heavy: [heavy, severe, strong]
  reversing: [reversing, alternating direction]
  advice: [mounted, install*, assembl*, select*, choose, recommend*, replace*, exceed*, better,
    should i use|take|pick, alternative*, "another|other|different ring|spider|sleeve|hub? material*",
    be increased|raised|boosted, i|we|to increase|raise|boost, combined|paired with, advise*, suggest*]
  spindle: [spindle*]
  positioning: [positioning]
  accepts: [takes, accept*, accommodate*]
  resists: [resist*, compatib*, suitable, withstand*, be used]
  measuring: [measuring|measurement range*, measure|measures, full scale]
  shroud: ["containment? shroud*", containment shell|can]
  probe: [probe*, immersion, immersed, immersion depth, insertion length|depth]
  commercial: [price*, cost|costs, cheap*, expensive, discount*, in stock, lead time, delivery, warranty,
    deliver to|by|within|it, you deliver]
  rating: [rating*, rated for|at|to, good for]
  degrees: [how many degrees]
  distance: [distance*, spacing, separation, clearance, space, apart]
  overload: [overload*]
  capacity: [performance, capacity, hold|holds]
  frequency: [frequency, hz, khz, hertz]
  sampling: [sampling, sample rate, bandwidth, measuring|measurement frequency, samples per|a second,
    update|measuring|measurement rate, "how fast does|can it? sample|measure", readings|measurements per|a second]
  pulses: ["pulse|pulses per revolution|rev|turn?", ppr, counts|lines|marks|increments per revolution|rev|turn]
  spigot: [spigot*, centring|centering diameter]
  port: [connection*, port|ports]
  plate: [plates]
  full: [fully, full, completely]
  preload: [preload*, clamping|tensioning force, pretension*]
  ring: [ring|rings]
  amount: [how much]
  bears: [take, handle*, withstand*, stand, bear, cope, copes, withstands, survive*, endure*, tolerate*]
  stroke: [stroke, travel]
  roughness: ["surface? roughness", surface finish, rz]
  teeth: [teeth]
  stacked: [in series, series factor*]
  rotor: [rotor|rotors]
  coupled: ["with|including its|both|the? couplings"]
  feet: ["with|on the? feet|legs", feet|legs]
  current: [current draw|consumption|rating, motor|rated|switching|contact current, amps, amperage, how much current,
    max|maximum current]
  signal: [output signal*|voltage, signal output]
  half: [half]
  quarter: [quarter]
  three_quarters: [three quarter|quarters, three fourths]
  salt: [sea|salt water, seawater, saltwater]
  size: [size|sizes]
  design: [design|designs, version|versions, variants, types]
  coupling: [coupling|couplings, product|products, famil*, series, ones]
  which: [which, list, any, what is|are approved|certified|rated|suitable|available|allowed, what can]
  exists: [exist*, is there, available, come|comes in, offer*, made in]
  every: [all, each, every, table]
  compare: [compar*, vs, versus, differ*]
  sheet: [data, datasheet, spec|specs, specification*, parameters, details, figures, characteristics]
  dimensions: [dimensions, measurements, how big]
  meaning: [mean|means|meaning, decode*, decipher*, stand|stands for, definition, define*, order|ordering code, designation]
  not: [not, "no", without, non, don]
  prose: [why, how does|do|to|is|are|can|should|would|often|come, explain*, describe*, what happens, calculat*,
    formula*, advantage*, benefit*, purpose, affect*, influence*, depend*, used for, principle, maintain, maintenance,
    simultaneous*, at the same time, at once, by what means, what|which method, without dismantling|disassembly,
    what|which technique|technology, what|which part|element|component carries|transmits|transfers,
    without moving|shifting|removing]
  untabulated: [lifetime, life, lifespan, packag*, shipping, storage, paint*, cad, drawing*, melting, efficiency,
    conductivity, density, critical speed, natural frequency, interval*, wear, "warm|start up time|delay|period",
    crate*, pallet*]
  temperature max: [hot spell*, overheat*, heat spike*|peak*|surge*, short hot spell*]
  temperature min: [cold snap*|spell*]
  radial load: [side|overhung|transverse load*]
  radial force: [side|transverse force*, belt pull]
  axial load: [end load*]
  axial force: [end thrust, pull|push off force]
  gap angular: [top to|and bottom gap|gaps, gap difference*, "gap differ|differs|vary from? top? to? bottom?",
    top to|and bottom gap difference*]
  diameter outer: [how big|wide|large across, across the outside]
  swept: [swept, swing|rotating|clearance|envelope diameter|circle]
  room: [how much room|space, elbow room, room|space needed|required]
  removal: [withdraw*, remov*, extract*, to pull|take|get out, slide|sliding|push|pushing back]
  balancing: [balanc*]
  spanner: [spanner*, across flats, wrench size]
  boot: [boot|boots, gaiter*]
  limit: [limit|limits]
  per_degree: [per degree|kelvin]
  flow pump: [pump delivery|flow|output]
  bending transmit: ["being? bent", under bending]
  compensates: [compensat*, make up for, soak|soaks up]
  bore max: [be opened up]
  part: [wall, walls, claw|claws, washer*, o ring*]
  thickness outer: [how fat]
  untabulated measure: [keyway|keyseat|key|keyways depth|width|length|height|tolerance|size*|dimension*,
    "depth|width|size of the? keyway|keyseat", chamfer*, tooth backlash|clearance|play, flank clearance,
    burst|bursting speed, gross weight|mass]
  rim speed: [vmax, v max]
  bears max: [maxes|max|maxed|tops|top out]
  end_to_end: [end to end]

# Concepts in one clause -> tiers, of which the first that the product states answers. In a tier, `~name` is
# shown beside the answer and `!` marks a stand-in. `#60` is a figure in the question, `@mm` its unit.
# More concepts beat fewer; among equals the earlier wins.
topics:
  partner torque max, partner tkmax, partner torque short, partner torque shock: coupling_tkmax_nm ~coupling
  partner torque rated, partner tkn, partner torque: coupling_tkn_nm ~coupling
  ? partner bore max, partner shaft max, partner bore diameter max, partner shaft diameter max, partner bore hub max,
    partner bore, partner bore diameter, partner shaft diameter
  : coupling_bore_max_mm ~coupling
  wheel thickness max, wheel width max, wheel max: element_width_max_mm
  wheel thickness min, wheel width min, wheel min: element_width_min_mm
  wheel thickness, wheel width, width accepts, thickness accepts: element_width_min_mm element_width_max_mm | overall_width_mm
  wheel bore diameter, wheel bore size, wheel bore max, wheel diameter inner, wheel bore: element_bore_mm
  count teeth min, teeth min: pulley_teeth_min | sprocket
  torque bending transmit, bending transmit: bending_transmissible_nm | bending_moment_max_nm
  torque bending shaft: bending_moment_max_nm bending_transmissible_nm
  ? screw torque tightening bending, screw tightening bending, torque tightening bending, tightening bending,
    screw torque bending
  : bending_screw_torque_nm
  force axial bending, load axial bending: bending_axial_force_max_kn
  pressure shaft bending: bending_shaft_pressure_mpa
  pressure hub bending: bending_hub_pressure_mpa
  pressure hub bore, pressure hub inner, pressure bore, pressure outer: hub_pressure_mpa | pressure_max_bar
  pressure loss flow: rated_pressure_loss_bar ~rated_oil_flow_l_min
  pressure loss water flow: water_pressure_loss_bar ~rated_water_flow_l_min
  flow water power cooling, flow water power, flow water cooling: rated_water_flow_l_min ~rated_cooling_kw
  flow power cooling, flow power, flow cooling: rated_oil_flow_l_min ~specific_cooling_kw_k ~rated_cooling_kw
  bore hub diameter max shaft, bore hub max shaft: bore_max_mm | bore_mm | ! outer_diameter_mm inner_diameter_mm
  twist load max, twist angular load max: twist_max_deg
  twist load rated, twist angular load rated, twist angular load: twist_deg
  flow pump: pump_flow_l_min
  temperature cooling compare, temperature cooling per_degree, cooling per_degree: specific_cooling_kw_k | rated_cooling_kw
  room pin, pin removal, room pin removal, distance pin removal, length pin removal: pin_removal_mm
  room sleeve, room removal, room sleeve removal: service_room_mm | pin_removal_mm
  room hub shaft, room hub, length hub shaft: hub_length_mm
  room length coupled: coupled_length_mm
  length compensates, length axial, length axial shaft: axial_mm axial_plus_mm
  room length, room axial shaft, room axial: length_mm
  ? balancing speed rim min, balancing speed rim, balancing speed min, balancing rim, balancing speed
  : balance_above_m_s
  force shifting: shifting_force_n | shift_force_n
  spanner size, spanner: spanner_mm
  boot size, boot: boot
  radial starts, misalignment radial starts, misalignment radial starts short, radial starts short, radial short: radial_starting_mm
  ? angular millimetres, misalignment angular millimetres, gap angular, gap angular millimetres
  : angular_mm ~misalignment_rpm | ! angular_deg
  stiffness linear radial: radial_stiffness_n_mm
  stiffness linear axial: axial_stiffness_n_mm
  stiffness linear: radial_stiffness_n_mm axial_stiffness_n_mm
  power vibratory temperature, power vibratory, power temperature element, power element, power cooling element, cooling element: damping_power_w | damping_power_60c_w damping_power_80c_w
  swept diameter hub screw, swept diameter screw, swept diameter hub, swept diameter, swept: envelope_diameter_mm | outer_diameter_mm
  thickness outer hub: hub_diameter_mm ~outer_diameter_mm | ! outer_diameter_mm
  thickness outer: outer_diameter_mm
  bore rotor outer max, shaft rotor outer max: outer_bore_max_mm
  bore rotor outer min, shaft rotor outer min, bore outer min: outer_bore_min_mm
  bore rotor inner max, shaft rotor inner max: inner_bore_max_mm
  bore rotor inner min, shaft rotor inner min, bore inner min: inner_bore_min_mm
  mass outer: outer_rotor_mass_kg | mass_kg
  mass inner: inner_rotor_mass_kg
  torque setting @mm, torque breakaway @mm: friction_nm | transmissible_nm | set_torque_min_nm set_torque_max_nm
  torque brake, torque motor, speed min, speed fan, misalignment min: ""
  speed motor: motor_speed_rpm | speed_max_rpm | ! rim_speed_max_m_s
  ? bore max element, bore diameter max element, shaft max element, shaft diameter max element, bore shaft max element
  : bore_max_mm
  bore min element, bore diameter min element: bore_min_mm
  bore range element: bore_min_mm bore_max_mm
  mass rotor outer: outer_rotor_mass_kg
  mass rotor inner: inner_rotor_mass_kg
  mass rotor: outer_rotor_mass_kg inner_rotor_mass_kg
  inertia rotor outer: outer_rotor_inertia_kgm2
  inertia rotor inner: inner_rotor_inertia_kgm2
  inertia rotor: outer_rotor_inertia_kgm2 inner_rotor_inertia_kgm2
  diameter rotor outer: outer_diameter_mm
  speed coupled: coupling_speed_max_rpm
  area cooling: exchange_area_m2
  mass coupled: coupled_mass_kg
  length coupled: coupled_length_mm
  mass brake not: mass_kg
  inertia brake not: inertia_kgm2
  mass element not, mass hub not, mass sleeve not, mass spacer not, length hub not, length spacer not: ""
  mass feet not: mass_kg
  mass feet: mass_with_feet_kg
  diameter fan, size fan: fan_diameter_mm
  diameter pin: pin_diameter_mm
  width element, thickness element: spider_width_mm | element_width_min_mm element_width_max_mm
  pressure loss water: water_pressure_loss_bar
  volume water: water_volume_l
  temperature flow full, temperature flow max: full_flow_temperature_c
  accuracy switching, tolerance switching: switch_tolerance_k
  voltage switching, voltage max: contact_voltage_max_v | power_supply
  current switching, current: current_a | contact_current_max_a
  signal voltage, signal current, signal: output_signal
  measuring torque max, measuring torque, measuring range: tkn_nm
  pressure shroud max, pressure shroud: shroud_pressure_max_bar
  material shroud: shroud
  length probe max, length probe: immersion_mm | immersion_lengths_mm
  temperature air max: air_temperature_max_c | temperature_max_c ~short_temperature_max_c
  temperature air min: temperature_min_c ~short_temperature_min_c
  temperature air: air_temperature_max_c | temperature_min_c temperature_max_c
  backlash_free angular degrees, backlash_free degrees, backlash_free millimetres: ""
  hardness part, colour part, material part, hardness hub, colour hub, hardness screw, hardness shaft, speed shaft min: ""
  degrees angular misalignment, degrees angular, degrees misalignment: angular_deg angular_per_plane_deg ~misalignment_rpm | angular_mm | cross_angle_max_deg
  degrees twist: twist_deg
  force tightening screw, force tightening: clamping_force_n ~screw_torque_nm | screw_torque_nm | setscrew_torque_nm
  ? torque shock max, torque shock, torque overload max, torque overload, torque short max, torque short,
    torque starts max, torque starts shock
  : tkmax_nm | overload_percent | set_torque_min_nm set_torque_max_nm
  overload percent range, overload percent max, overload percent, overload range: overload_percent
  breaking percent range, breaking torque, breaking: breaking_percent
  overload bears, overload capacity, overload volume: overload_percent | tkmax_nm
  torque reversing, torque vibratory torsional: tkw_nm
  room shaft, distance hub, distance shaft, distance gap: gap_mm | gap_min_mm gap_max_mm
  temperature switching full, temperature flow full switching: full_flow_temperature_c
  port thread size, port thread, port size: port_thread
  spigot diameter, spigot: spigot_mm
  count plate: plate_count
  count pulses, pulses: pulses_per_turn
  sampling, frequency measuring torque, frequency measuring, frequency signal: sampling_khz
  preload screw, preload max, preload: clamping_force_n
  capacity cooling: specific_cooling_kw_k ~rated_oil_flow_l_min | rated_cooling_kw ~rated_oil_flow_l_min
  material flange, material spacer, material screw, material shaft: ""
  material ring: element_material
  torque tightening setting, torque tightening pin: screw_torque_nm | setscrew_torque_nm
  thickness shaft: bore_max_mm | inner_diameter_mm | bore_mm | shaft_diameter_mm
  width outer: outer_diameter_mm | overall_width_mm
  misalignment angular disc, angular disc, misalignment angular hub: angular_per_plane_deg | angular_deg
  roughness shaft, roughness hub, roughness: roughness_um
  count teeth wheel, count teeth: sprocket | pulley_teeth_min
  stacked factor, stacked: series_factors
  factor temperature, st factor, st, st temperature: temperature_factor
  factor starts, sz factor, sz: start_factor
  factor shock, sa factor, sa shock, sa: shock_factor
  factor direction: direction_factor
  factor viscosity: viscosity_factor
  factor angular: angle_factor
  factor atex, factor atex service: atex_safety_factor
  factor damping: relative_damping
  factor service, sb factor, sb: service_factor
  ? "stiffness #0.75, stiffness #75, stiffness tkn #0.75, stiffness tkn #75, stiffness torque rated #75,
    stiffness torque rated #0.75, stiffness three_quarters, stiffness three_quarters tkn,
    stiffness three_quarters torque rated,
    stiffness three_quarters load rated, stiffness three_quarters load"
  : stiffness_75_nm_rad
  ? "stiffness #0.5, stiffness #50, stiffness tkn #0.5, stiffness tkn #50, stiffness torque rated #50,
    stiffness torque rated #0.5, stiffness half, stiffness half tkn, stiffness half torque rated,
    stiffness half load rated, stiffness half load"
  : stiffness_50_nm_rad
  ? "stiffness #0.25, stiffness #25, stiffness tkn #0.25, stiffness tkn #25, stiffness torque rated #25,
    stiffness torque rated #0.25, stiffness quarter, stiffness quarter tkn, stiffness quarter torque rated,
    stiffness quarter load rated, stiffness quarter load"
  : stiffness_25_nm_rad
  stiffness static, stiffness static torsional: static_stiffness_nm_rad
  stiffness radial: radial_stiffness_n_mm
  stiffness axial: axial_stiffness_n_mm
  stiffness angular, stiffness angular disc: disc_bending_stiffness_nm_rad
  stiffness disc: disc_stiffness_nm_rad
  "stiffness load rated, stiffness load full, stiffness tkn #1, stiffness tkn #100, stiffness tkn, stiffness torque rated, stiffness": stiffness_nm_rad ~static_stiffness_nm_rad | ! disc_stiffness_nm_rad
  twist torque max short, twist tkmax, twist torque max, twist max, twist angular tkmax, twist angular max, twist angular torque max: twist_max_deg
  twist tkn, twist torque rated, twist angular tkn, twist angular torque rated, twist angular, twist: twist_deg
  setscrew torque tightening, setscrew torque, setscrew tightening, setscrew applied: setscrew_torque_nm
  screw torque tightening, screw torque, screw tightening, screw applied: screw_torque_nm | ! setscrew_torque_nm
  torque tightening, tightening: screw_torque_nm | setscrew_torque_nm
  torque friction: friction_nm | transmissible_nm | set_torque_min_nm set_torque_max_nm
  friction: friction_nm | transmissible_nm
  torque transmit @mm, transmit hub @mm, transmit @mm, torque transmit hub: friction_nm | transmissible_nm | ! tkn_nm ~tkmax_nm
  torque bending, torque bending max, bears bending, amount bending: bending_moment_max_nm | load_moment_max_nm
  torque setting max: set_torque_max_nm
  torque setting min, torque min: set_torque_min_nm
  torque setting, torque setting range: set_torque_min_nm set_torque_max_nm | ! tkmax_nm
  torque breakaway static, torque static, torque breakaway, torque breakaway max, torque breakaway setting: tkmax_nm | set_torque_min_nm set_torque_max_nm
  torque vibratory max, torque vibratory, tkw torque, tkw: tkw_nm
  torque rated max, torque rated, tkn torque rated, tkn torque, tkn: tkn_nm | transmissible_nm | ! set_torque_min_nm set_torque_max_nm | ! tkmax_nm
  torque max, tkmax torque max, tkmax torque, tkmax: tkmax_nm | set_torque_max_nm | transmissible_nm | ! tkn_nm
  torque @mm: friction_nm | transmissible_nm | tkn_nm ~tkmax_nm
  "power damping #60, pkw #60": damping_power_60c_w
  "power damping #80, pkw #80": damping_power_80c_w
  power damping, pkw power damping, pkw: damping_power_w | damping_power_60c_w damping_power_80c_w
  power cooling, power temperature removal, temperature removal, cooling removal, volume cooling, cooling: specific_cooling_kw_k ~rated_oil_flow_l_min | rated_cooling_kw ~rated_oil_flow_l_min ~rated_water_flow_l_min | ! series_cooling_max_kw
  power motor: motor_power_kw twin_fan_power_kw | power_max_kw
  power fan motor, power fan, heavy motor fan: fan_power_w | motor_power_kw twin_fan_power_kw
  speed rim, rim: rim_speed_max_m_s | ! speed_basis_m_s
  temperature short max, temperature short rated max: short_temperature_max_c
  temperature short min loss, temperature short min: short_temperature_min_c
  temperature short, degrees short: short_temperature_min_c short_temperature_max_c
  temperature atex max, temperature atex: atex_temperature_max_c
  temperature switching, temperature setting: switch_temperatures_c | switch_min_c switch_max_c
  temperature max, degrees max: temperature_max_c ~short_temperature_max_c | air_temperature_max_c
  temperature min, degrees min, element min rated: temperature_min_c ~short_temperature_min_c
  force radial misalignment, force radial compensates: radial_mm ~misalignment_rpm
  force axial misalignment, force axial compensates: axial_mm axial_plus_mm
  force axial shaft, load axial shaft, force axial, load axial, force axial transmit: axial_force_max_kn | ! load_max_n
  force radial shaft, load radial shaft, force radial, load radial: radial_force_max_n | load_max_n
  "misalignment radial #750, radial #750": radial_750_rpm_mm | radial_mm ~misalignment_rpm
  "misalignment radial #1000, radial #1000": radial_1000_rpm_mm | radial_mm ~misalignment_rpm
  misalignment radial, radial: radial_mm ~misalignment_rpm | radial_at_1m_mm
  misalignment axial, axial: axial_mm axial_plus_mm
  misalignment angular, angular: angular_deg angular_per_plane_deg ~misalignment_rpm | angular_mm ~misalignment_rpm | cross_angle_max_deg
  count bore flange, count screw flange: flange_hole_count | screw_count
  bore flange max: bore_max_mm
  bore flange diameter, bore flange: flange_hole_mm
  bore element diameter, bore element, diameter inner element, bore element diameter inner: spider_bore_mm | element_bore_mm
  bore inner max: inner_bore_max_mm
  bore outer max: outer_bore_max_mm
  stock: stock_bores_mm | bores_mm
  pressure shaft: shaft_pressure_mpa | hollow_shaft_pressure_mpa
  pressure hub: hub_pressure_mpa
  pressure water: water_pressure_max_bar
  pressure static: static_pressure_max_bar | ! pressure_max_bar
  pressure loss: rated_pressure_loss_bar
  tolerance shaft: shaft_tolerance
  tolerance hub, tolerance bore, tolerance hub bore: hub_tolerance
  bore hub max, bore diameter hub max: bore_max_mm | bore_mm | ! outer_diameter_mm inner_diameter_mm | inner_bore_max_mm outer_bore_max_mm
  ? bore max, shaft max, bore diameter max, shaft diameter max, bore shaft max, bore shaft diameter max, shaft hub max,
    shaft diameter hub max, bore size max, shaft size max, diameter inner max
  : bore_max_mm | inner_diameter_mm | bore_mm | inner_bore_max_mm outer_bore_max_mm | pump_bore_max_mm | shaft_diameter_mm
  ? bore min, shaft min, bore diameter min, shaft diameter min, bore hub min, bore diameter hub min, shaft diameter hub min,
    bore size min, shaft size min
  : bore_min_mm | inner_diameter_mm | bore_mm | inner_bore_min_mm outer_bore_min_mm | pump_bore_min_mm | shaft_diameter_mm
  bore diameter hub, bore hub shaft, bore hub: bore_min_mm bore_max_mm | bore_mm | ! outer_diameter_mm inner_diameter_mm
  ? bore shaft diameter, bore diameter, bore shaft, shaft diameter, shaft size, bore size, diameter inner, bore
  : bore_min_mm bore_max_mm | inner_diameter_mm | bore_mm | inner_bore_min_mm inner_bore_max_mm outer_bore_min_mm outer_bore_max_mm | pump_bore_min_mm pump_bore_max_mm | shaft_diameter_mm
  mass hub: hub_mass_kg
  mass element: element_mass_kg
  mass sleeve, mass disc: element_mass_kg | sleeve_half_mass_kg
  mass spacer: spacer_mass_kg
  mass flange: engine_flange_mass_kg | ! mass_kg
  mass brake: brake_part_mass_kg
  inertia hub: hub_inertia_kgm2
  inertia element, inertia sleeve, inertia disc: element_inertia_kgm2
  inertia spacer: spacer_inertia_kgm2
  inertia brake: brake_part_inertia_kgm2
  length hub: hub_length_mm
  length sleeve, width sleeve: sleeve_length_mm
  gap max, length spacer max: gap_max_mm | gap_mm
  gap min, length spacer min: gap_min_mm | gap_mm
  length spacer, gap spacer, gap hub, gap length, gap width, gap: gap_mm | gap_min_mm gap_max_mm
  diameter outer hub, diameter hub: hub_diameter_mm ~outer_diameter_mm | ! outer_diameter_mm
  diameter outer flange, diameter flange, diameter flange motor: flange_diameter_mm | motor_flange_mm | ! outer_diameter_mm
  diameter outer sleeve, diameter sleeve: sleeve_diameter_mm | outer_diameter_mm
  diameter brake, size brake: brake_diameter_mm
  diameter spacer: spacer_diameter_mm
  width brake, thickness brake: brake_width_mm
  width disc, thickness disc: disc_width_mm
  diameter distance screw, bolt_circle diameter, bolt_circle flange, bolt_circle: bolt_circle_mm
  count screw: screw_count | ! pin_count
  count bore: flange_hole_count | screw_count
  count pin: pin_count
  count element: elastomer_count
  setscrew thread, setscrew size, setscrew: setscrew
  setscrew count, setscrew amount: setscrew_torque_nm setscrew
  screw thread, screw size, screw which: screw ~screw_count | setscrew
  material element, material sleeve, material disc: element_material
  material hub: hub_material
  flow salt max: salt_water_flow_max_l_min
  flow salt min: salt_water_flow_min_l_min
  flow salt: salt_water_flow_min_l_min salt_water_flow_max_l_min
  flow air: air_flow_m3_h | breather_flow_m3_min
  flow water max one_pass, flow water one_pass: one_pass_water_flow_max_l_min
  flow water max two_pass, flow water two_pass: two_pass_water_flow_max_l_min
  flow volume max, flow volume: oil_flow_max_l_min | oil_flow_max_m3_h | pump_flow_l_min | rated_oil_flow_l_min
  flow water max: one_pass_water_flow_max_l_min two_pass_water_flow_max_l_min | rated_water_flow_l_min ~salt_water_flow_max_l_min
  flow water: rated_water_flow_l_min | one_pass_water_flow_max_l_min two_pass_water_flow_max_l_min
  grease count, grease volume, grease: grease_dm3
  sae flange size, sae flange, sae size, flange size: sae_flange | motor_flange_mm
  torque range: set_torque_min_nm set_torque_max_nm | tkn_nm ~tkmax_nm | transmissible_nm
  torque limit: tkn_nm tkmax_nm | transmissible_nm | set_torque_min_nm set_torque_max_nm
  torque volume, torque: tkn_nm ~tkmax_nm | transmissible_nm | set_torque_min_nm set_torque_max_nm | tkmax_nm
  load volume, load: load_max_n
  speed: speed_max_rpm | ! rim_speed_max_m_s
  mass: mass_kg | ! hub_mass_kg element_mass_kg spacer_mass_kg engine_flange_mass_kg | ! outer_rotor_mass_kg inner_rotor_mass_kg
  inertia: inertia_kgm2 | engine_side_inertia_kgm2 driven_side_inertia_kgm2 | ! hub_inertia_kgm2 element_inertia_kgm2 spacer_inertia_kgm2 | ! outer_rotor_inertia_kgm2 inner_rotor_inertia_kgm2
  length: length_mm | closed_length_mm open_length_mm | immersion_mm | immersion_lengths_mm | bellhousing_lengths_mm | short_mounting_length_mm long_mounting_length_mm
  diameter outer, diameter, outer: outer_diameter_mm | ! motor_flange_mm
  width: overall_width_mm | ! outer_diameter_mm length_mm spider_width_mm
  height: overall_height_mm
  thickness: sheet_thickness_mm | element_width_min_mm element_width_max_mm | ! outer_diameter_mm
  degrees shaft, degrees compensates: angular_deg angular_per_plane_deg ~misalignment_rpm | angular_mm | cross_angle_max_deg
  temperature degrees, temperature, degrees element, degrees bears, degrees rating: temperature_min_c temperature_max_c | switch_temperatures_c full_flow_temperature_c | switch_min_c switch_max_c | air_temperature_max_c
  degrees: temperature_min_c temperature_max_c angular_deg cross_angle_max_deg | switch_temperatures_c full_flow_temperature_c | switch_min_c switch_max_c | air_temperature_max_c
  misalignment: radial_mm angular_deg angular_mm axial_mm ~misalignment_rpm
  damping: relative_damping
  resonance: resonance_factor
  power: heating_power_w | power_max_kw | specific_cooling_kw_k | rated_cooling_kw
  hardness: hardness
  colour: colour
  atex: atex_category atex_status ~atex_gas_only
  pressure: pressure_max_bar | shroud_pressure_max_bar | shaft_pressure_mpa hub_pressure_mpa | hollow_shaft_pressure_mpa
  force: clamping_force_n | axial_force_max_kn | shifting_force_n | shift_force_n | load_max_n
  flow: oil_flow_max_l_min | oil_flow_max_m3_h | pump_flow_l_min | breather_flow_m3_min | rated_oil_flow_l_min
  noise: noise_db | noise_reduction_min_db noise_reduction_max_db
  voltage: power_supply | fan_drive | contact_voltage_max_v
  protection: ip_rating
  accuracy: error_percent | switch_tolerance_k
  area: exchange_area_m2
  tolerance: shaft_tolerance hub_tolerance
  thread: thread | port_thread | screw | setscrew
  taper size: taper_bush
  extends length, extends: open_length_mm ~closed_length_mm
  retracts length, retracts: closed_length_mm ~open_length_mm
  stroke overload, stroke: stroke_mm
  volume: volume_l | oil_volume_l
  backlash_free: backlash_free
  fail_safe: fail_safe
  rigid, flexible: torsionally_rigid
  lubrication, unlubricated: needs_lubrication
  insulating: electrically_insulating
  corrosion: corrosion_resistant
  api: api_610
  cardanic: double_cardanic
  centring: self_centring

# The letters of the drawings, as concepts: for all families, or for those named. They count where no word asks.
symbols:
  all: {L: length, Lges: length, E: gap, l1: length hub, l2: length hub, DH: diameter outer, DA: diameter outer,
    OD: diameter outer, od: diameter outer, J: inertia, dmax: bore max, dmin: bore min, Kr: radial, Ka: axial,
    Kw: angular, ΔKr: radial, ΔKa: axial, ΔKw: angular, Fax: force axial, ψ: damping, VR: resonance,
    Vr: resonance, FAX: force axial, Fa: force axial, Fr: force radial, FR: force radial, lges: length, LGES: length,
    Cr: stiffness radial, CR: stiffness radial, cr: stiffness radial, Ca: stiffness axial, CA: stiffness axial,
    KR: radial, kr: radial, KA: axial, ka: axial}
  radex-n radex-nc rigiflex-n toolflex: {ca: stiffness axial}
  rotex rotex-gs: {dH: bore element}
  rotex: {b: width element}
  rotex poly-norm: {G: setscrew}
  clampex: {T: torque, D: diameter outer, PW: pressure shaft, PN: pressure hub, z: count screw,
    Pw: pressure shaft, pW: pressure shaft, pw: pressure shaft, Pn: pressure hub, pN: pressure hub, pn: pressure hub}

# Order codes that the rules write in another form than the design's own, which is `{code}`.
code_forms:
  dataflex: ["{code} {coupling} Ø{shaft_diameter_mm}/{bore1}-Ø{shaft_diameter_mm}/{bore2}"]
  tak: ["{salt_water_code}"]
  tak-t: ["{salt_water_code}"]

# Asked only where no topic above is.
fallback_topics:
  bending: bending_moment_max_nm | load_moment_max_nm
  compensates: radial_mm angular_deg angular_mm axial_mm ~misalignment_rpm
  transmit shaft: tkn_nm ~tkmax_nm | transmissible_nm
  amount air, count air: air_flow_m3_h | breather_flow_m3_min
  bears shock, bears short, bears max short: tkmax_nm
  frequency: sampling_khz | ! speed_max_rpm
  amount screw: screw_torque_nm | setscrew_torque_nm
  overload: overload_percent breaking_percent | tkmax_nm
  measuring: tkn_nm
  amount bears max, count bears max, bears max, capacity max: tkmax_nm | set_torque_max_nm | transmissible_nm | volume_l
  capacity: volume_l | specific_cooling_kw_k | rated_cooling_kw ~rated_oil_flow_l_min | tkn_nm ~tkmax_nm | transmissible_nm
  amount bears, count bears: tkn_nm ~tkmax_nm | transmissible_nm | load_max_n
  switching: switch_temperatures_c | switch_min_c switch_max_c
  taper: taper_bush
  motor: motor_frames
  breakaway: tkmax_nm
  port: port_thread
  probe: immersion_mm | immersion_lengths_mm
  sae: sae_flange
  spacer: gap_mm
  brake: brake_diameter_mm
  screw: screw ~screw_count | setscrew
  shaft: bore_min_mm bore_max_mm | inner_diameter_mm | bore_mm | shaft_diameter_mm
  end_to_end: length_mm
  setting min: set_torque_min_nm | switch_min_c
  setting max: set_torque_max_nm | switch_max_c
  transmit short, transmit max, rating max: tkmax_nm | transmissible_nm
  rated, rating, transmit: tkn_nm ~tkmax_nm | transmissible_nm
  setting: set_torque_min_nm set_torque_max_nm | switch_min_c switch_max_c
  range: set_torque_min_nm set_torque_max_nm | switch_min_c switch_max_c
  coupling which: coupling
  material: hub_material
  hub which, hub design, hub exists: hub
  element which, element exists: element
  design: design
  size: size

# Figures that are easily taken for one another. A question with a word left over gets all those of its entry,
# unless it has one of the concepts that settle which is meant.
kin:
  tkn_nm tkmax_nm tkw_nm: [tkn, tkmax, tkw, rated, vibratory]
  transmissible_nm bending_transmissible_nm bending_moment_max_nm: []
  transmissible_nm screw_torque_nm: []
  set_torque_min_nm set_torque_max_nm coupling_tkn_nm coupling_tkmax_nm: [range]
  screw_torque_nm setscrew_torque_nm bending_screw_torque_nm: [setscrew]
  temperature_min_c temperature_max_c short_temperature_min_c short_temperature_max_c air_temperature_max_c: []
  switch_temperatures_c full_flow_temperature_c switch_min_c switch_max_c: [full]
  radial_mm angular_deg angular_per_plane_deg angular_mm axial_mm axial_plus_mm: [radial, axial, angular]
  radial_mm radial_starting_mm: []
  angular_deg angular_per_plane_deg angular_mm: [degrees]
  stiffness_nm_rad radial_stiffness_n_mm axial_stiffness_n_mm: [torsional, radial, axial]
  stiffness_nm_rad static_stiffness_nm_rad: [static]
  twist_deg twist_max_deg: []
  bore_min_mm bore_max_mm coupling_bore_max_mm element_bore_mm: []
  inner_bore_min_mm inner_bore_max_mm outer_bore_min_mm outer_bore_max_mm: []
  inner_diameter_mm outer_diameter_mm: [inner, outer]
  outer_diameter_mm hub_diameter_mm envelope_diameter_mm sleeve_diameter_mm flange_diameter_mm: []
  length_mm hub_length_mm gap_mm coupled_length_mm: [gap]
  closed_length_mm open_length_mm joint_length_mm: []
  overall_width_mm overall_height_mm: []
  mass_kg hub_mass_kg coupled_mass_kg mass_with_feet_kg outer_rotor_mass_kg inner_rotor_mass_kg: []
  inertia_kgm2 hub_inertia_kgm2 engine_side_inertia_kgm2 driven_side_inertia_kgm2: []
  outer_rotor_inertia_kgm2 inner_rotor_inertia_kgm2: []
  speed_max_rpm coupling_speed_max_rpm motor_speed_rpm: []
  axial_force_max_kn radial_force_max_n: [axial, radial]
  axial_force_max_kn bending_axial_force_max_kn: []
  shaft_pressure_mpa hub_pressure_mpa hollow_shaft_pressure_mpa: []
  pressure_max_bar static_pressure_max_bar water_pressure_max_bar rated_pressure_loss_bar water_pressure_loss_bar: [loss]
  rated_pressure_loss_bar water_pressure_loss_bar: [water]
  oil_flow_max_l_min rated_oil_flow_l_min rated_water_flow_l_min pump_flow_l_min air_flow_m3_h: [air, water]
  one_pass_water_flow_max_l_min two_pass_water_flow_max_l_min salt_water_flow_min_l_min salt_water_flow_max_l_min: [salt]
  specific_cooling_kw_k rated_cooling_kw motor_power_kw fan_power_w: [cooling, fan, motor]
  volume_l oil_volume_l water_volume_l: []
  damping_power_w damping_power_60c_w damping_power_80c_w: []
  overload_percent breaking_percent: []
  setscrew setscrew_torque_nm: [torque, tightening, thread]
  screw_count screw_torque_nm: [torque, tightening]

groups:
  # Left unused by the topics, one of these may have asked for a related figure.
  telling: [max, min, vibratory, radial, axial, angular, static, short, inner, outer, bending, shock, overload,
    friction, tightening, setting, breakaway, transmit, loss, water, air, full, half, starts, coupled, rotor, screw,
    reversing, teeth, disc, grease, probe, backlash_free, partner, wheel, pump, removal, swept, room, distance]
  # ... unless the property's name has one of these parts.
  implied_max: [max, radial, axial, angular, transmissible, friction, tkw, volume, outer, envelope, load, stroke, open_]
  implied_min: [min]
  implied_transmit: [tk, transmissible, friction, force, power, element]
  implied_outer: [diameter]
  implied_setting: [screw_torque, gap, switch, tkmax, full_flow]
  implied_full: [volume, length, mass, flow]
  implied_half: [hub]
  implied_screw: [screw, clamping]
  hints: [vibratory, shock, overload, short, bending, reversing]  # the same, when they stand in the background
  settling: [torsional, range]  # no topic needs these, but they rule out related figures
  # These alone say too little to outweigh a word left over.
  open: [torque, temperature, degrees, pressure, force, diameter, bore, bore diameter, shaft, thickness, width, gap,
    gap max, angular, power, cooling, setting, amount bears, count bears, capacity, rating, torque limit, compensates,
    transmit, lubrication]
  blocking: [prose, untabulated, meaning, advice, commercial]
  # Left over beside a measure, one of these makes it another: "starting torque", "water temperature".
  qualifiers: [starts, shock, bending, water, static, loss, breakaway, cooling, short, vibratory, factor]
  # Alone, these are as likely to be part of a descriptive question: "Can it be mounted axially?"
  weak: [axial, radial, angular, damping, friction, misalignment, tightening, atex, taper, grease, gap, outer, rim,
    boot, spanner]
  fittings: [hub, element, sleeve, brake, spacer, flange, taper]  # after "with", these describe the product
  deniable: [bending, load, shock, grease]  # after "without", these ask nothing
  # The products of these tasks have no such parts, and are themselves called so.
  one_piece: [clamping_set, hydraulics]
  of_own_material: [element, sleeve, disc, ring, shroud, spacer, flange, screw]  # not that of the hubs
  product_nouns: [element, sleeve]
  # Every word of these labels counts: "the coupling" alone is the product itself.
  whole_labels: [coupling, coupling_tkn_nm, coupling_tkmax_nm, coupling_bore_max_mm, coupling_speed_max_rpm,
    coupled_length_mm, coupled_mass_kg]
  usual_fluids: [mineral_oil]  # "oil" alone asks nothing about resistance
  design_parts: [brake, taper]
  # Said of one size, these need no noun: "What is it rated at?"
  sure_alone: [rated, rating, transmit, setting, breakaway, switching, capacity, bears, probe, coupling, measuring,
    bending, compensates, end_to_end]
  # These leave open which of the limits is meant, so the sentence before may tell.
  open_ended: [bears]
  limits: [speed, temperature, misalignment, radial, axial, angular, pressure]
  counted: [screw, pin, bore, element, plate, teeth]
  # Families that are also a property of others.
  cleaning_cover: [cleaning-cover]
  seal: [gasket]
  no_standard_design: [clampex, radex-nc, revolex, toolflex]
  also_small_sizes: [M miniature, S miniature]  # designs whose name is also said of the small sizes of others
  sized_by_power: [tank-heater]
  lent_parts: [hub, setscrew, screw, element]
  modifiers: [max, min, rated, vibratory, radial, axial, angular, static, torsional, short, inner, outer, largest, smallest]
  cues: [which, exists, every, compare, sheet, coupling, range, not, service, accepts, resists, advice, rating, ring,
    amount, bears, capacity]
  parts: [hub, element, sleeve, spacer, flange, brake, screw, setscrew, pin, disc, shaft, fan, bore, thread, part,
    wheel]
  measures: [length, width, height, thickness, diameter, mass, inertia]
  # An unknown word beside one of these may make it something else: "keyway length", "curing temperature".
  general: [length, width, height, thickness, diameter, temperature, torque, force, pressure, tolerance, material, hardness, colour, count, power, angular, mass, speed]
  kinds: [coupling, element, size, hub, sleeve, screw]  # after "what", these ask for a list
  opposites: [flexible, unlubricated]
  # Words that say what a figure with this unit is.
  mm: [bore, shaft, diameter, gap, spacer, brake, probe]
  °C: [temperature]
  rpm: [speed, motor]
  Nm: [torque, tkn]
  l: [volume, capacity]
  zone: [atex]
  V: [voltage, fan]
  SAE: [flange, sae]
  element_families: [rotex, rotex-gs]
  internal: [temperature_table, capacity_chart, component, variant, hub, side, wetted, fluid, fluid_part,
    fluid_resistance, atex_status, material_code, salt_water_code, fits_families, fits_designs, fits_sizes, bore_mm,
    critical_speed_referred, only_where_space_is_short, designation]
  product_sheet: [tkn_nm, tkmax_nm, tkw_nm, transmissible_nm, set_torque_min_nm, set_torque_max_nm, speed_max_rpm, bore_max_mm,
    outer_diameter_mm, length_mm, gap_mm, mass_kg, stiffness_nm_rad, temperature_min_c, temperature_max_c, radial_mm, angular_deg, axial_mm]
  dimension_sheet: [outer_diameter_mm, length_mm, gap_mm, bore_max_mm, hub_length_mm, hub_diameter_mm, overall_width_mm, overall_height_mm]
  family_sheet: [tkn_nm, transmissible_nm, set_torque_max_nm, limiter_kind, bore_max_mm, speed_max_rpm, temperature_min_c, temperature_max_c,
    element_material, torsionally_rigid, backlash_free, fail_safe, needs_lubrication, atex_category, volume_l, pressure_max_bar]
  own_parts: [sprocket, pulley]  # designs named after a part that the customer may also bring
  continued: [tightening, screw, element, vibratory, axial, shock, wheel, salt]  # in the background, these add their figure to an open question
  implied_room: [gap, length, outer, room, removal]
  implied_distance: [gap, length, bolt_circle]
  implied_shock: [tkmax]
  implied_short: [tkmax, starting, short_]
  implied_vibratory: [tkw, damping]
  implied_pump: [pump, load]
  implied_friction: [element_width]
  unspecific: [max, min, size]  # ... which these leave open
  unlisted_parts: [part]  # any piece that has no figures of its own
  # The units that a question may ask for without naming a measure.
  in_degrees: ["°", "°C"]
  in_millimetres: [mm]
  in_percent: ["%"]

# The parameters of each factor, with the methods or families they are for.
factor_tables:
  start_factor:
    din740.starts: {for: [din740]}
    elastic.starts: {for: [elastic]}
    factor.starts: {for: [service_factor]}
    servo.starts: {for: [rotex-gs]}
  shock_factor:
    din740.shock: {for: [din740, elastic]}
    servo.spindle_shock: {for: [rotex-gs], case: spindle}
  direction_factor:
    factor.direction: {for: [service_factor]}
  service_factor:
    servo.spindle: {for: [rotex-gs], case: spindle, named: true}
    servo.positioning: {for: [rotex-gs], case: positioning, named: true}
    servo.metal: {for: [toolflex, radex-nc], named: true}
  angle_factor:
    joint.angle.plain: {for: [joint], case: plain_bearings, designs: [G, GD, GA, GR, X, XD]}
    joint.angle.needle: {for: [joint], case: needle_bearings, designs: [H, HD, HA, HR]}
  viscosity_factor:
    hydraulics.viscosity_factor: {for: [oac]}
