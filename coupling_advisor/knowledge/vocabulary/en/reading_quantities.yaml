# Words for the figures other than a shaft's. `reading.yaml` describes the syntax.
cues:
  preload_torque_nm: (preload|pre load|pretension*) (torque|)
  power_kw: power, powers, rating, rated at, wattage, horsepower, p =, (p|pn|p2) (=|:), motor output, p1 (=|:), pnom,
    prated, pmot, shaft power, brake power, bkw
  speed_rpm: speed, speeds, revs, revolutions, (n|nn|n1) (=|:), n2 (=|:), n1, n2, nn, nnom, nmax, nmot
  torque_nm: torque, torques, (t|m) (n|an) (=|:), (tn|tan|mn|t_n|t_an) (=|:), t_n, tn, (m2|t2) (=|:),
    tnom, mnom, trated, m2, mn, tout, mout
  load_torque_nm: tln, t_ln, tload, mload
  drive_peak_nm: tas, t_as, tmax, mmax, (ts|ta|tl|tb|tk|tmax|ms|ma|mk|mmax|mr)/(tn|mn), tpeak, mpeak, tstart, mstart
  load_peak_nm: tls, t_ls
  inertia: inertia*, moment* of inertia, mass moment*, j =, wk2, wr2, gd2, gd², flywheel (moment|effect)
  drive_inertia_kgm2: (ja|j_a|jm) (=|:), j_a
  load_inertia_kgm2: jl, j_l
  service_factor: (service|safety|application|operating|duty) factor, sf, s.f., sb, s_b, factor of safety, fos,
    (use|apply|assume|take) a factor, ksf, (shock|overload) factor, (safety|torque) (margin|reserve), k factor,
    (safety|service) coefficient, coefficient of (safety|service), security factor
  starts_per_hour: starts, start ups, startups, (starting|start|switching) frequency, (starts|started) about, started,
    startings, operations, switchings, switch ons, (start|starting|start stop|start / stop|switching) cycles
  start_interval: start stop every, (starts|start) and (stops|stop) every,
    (starts|started|start|starting|stops|restarts) (once|) every, every, once every
  temperature_c: amb, temperature*, temp, temps, ambient, ta, tamb, under (bonnet|hood) (temperature*|temp|),
    (engine bay|engine room|room) (temp|temperature*)
  atex_zone: zone (no|no.|number), zone z, (ex|hazardous) zone, zone, zones, atex zone
  atex_category: category, cat
  radial_mm: radial*, parallel, offset, lateral, eccentricity, off (centre|center), out of (centre|center), runout,
    sideways, side to side, (centre|center|centreline|centerline|height) (offset|difference|mismatch),
    (centres|centers|centrelines|centerlines|axes) (are|) (off|offset|out), δkr, kr =
  angular_deg: angular*, angle, angles, deflection, bend, (to|from) each other, inclined, inclination, tilt*, skew*,
    articulation, kink, angular offset, angle between (the|) (two|) shafts, δkw
  axial_mm: axial*, end float, endfloat, thermal (growth|expansion), axial offset, thermal elongation, end play,
    (endwise|lengthwise|longitudinal) (float|movement|displacement|travel),
    shaft* (grows|grow|expands|lengthens) (by|), δka
  misalignment: misalign*, displacement, out of line,
    (don't|dont|do not) (quite|) line up, (not|aren't) (quite|) (in line|aligned|lined up), out of alignment
  brake_torque_nm: (brake|braking|breaking) torque, brake (is|) rated (at|for|), (stops|holds|brakes) (the|) load with,
    (tb|mbr|tbr) =, tbrake, mbrake
  moved_mass_kg: (moved|moving|table|slide|carriage|workpiece) (mass|weight), mass, moves, moving, weighs, weighing,
    weight, payload
  screw_pitch_mm: pitch, screw lead, lead
  excitation_hz: excitation*, exciting frequency, (disturbing|forcing|disturbance) frequency
  poles: poles, number of poles, 2p =
  set_torque_nm: (set|setting|slip|slipping|release|trip|tripping|overload|disengagement|limit) torque,
    torque (setting|limit), set (to|at|for), setting,
    (slip|slips|release|releases|trip|trips|disengage|disengages) (at|above), limit (the|) torque (to|at), disengag*,
    release, releases, releasing, slip, slips, trip, trips, cut out, let go, limit, limited, break away, tset, tslip
  element_width_mm: (sprocket|pulley) (width|thickness), wide, thick, width, thickness
  axial_force_kn: (axial|thrust) (force|load), thrust
  bending_moment_nm: bending (moment|torque|), mb =, bends
  rings: (number of|) (rings|sets) in series, number of (rings|sets), in (a row|tandem|series)
  hub_yield_mpa: yield*, hub yield*, rp0.2, re (=|:), reh, proof (stress|strength), (hub|iron|steel) re
  shaft_yield_mpa: shaft yield*, yield* (strength|stress|point|) of the (hollow|) shaft, shaft re
  hub_shape_factor: (hub|shape|form) factor (c|), factor c, c =
  hub_outer_mm: hub (outer|outside|external|) (diameter|dia|od|⌀), (outer|outside) diameter of the (hub|hollow shaft),
    hollow shaft (outer|outside) diameter, hollow shaft od
  shaft_bore_mm: (inner|inside|internal) (diameter|dia), hollow shaft bore, id, bore of the hollow shaft,
    (bore|hole) (in|through) the shaft
  min_length_mm: (compressed|closed|retracted|collapsed|minimum|min|shortest) length, retracted, compressed, collapsed,
    length, closed, pushed together, shortest, telescoped, (pushed|slid) in, lmin, l min,
    (closes|retracts|collapses|compresses|shortens) (down|) to
  max_length_mm: (extended|open|maximum|max|longest) length, extended, (extends|extending) to, open, drawn out,
    pulled out, longest, stretched, expanded, lmax, l max,
    (opens|stretches|pulls|draws|lengthens) (out|up|) to
  accuracy_percent: accuracy, accurate to, error, precision, accuracy class, uncertainty, linearity
  bellhousing_length_mm: (bellhousing|bell housing) length, length, long, (minimum|min|least) length
  pump_weight_n: weight, weighs, weighing, mass
  pump_lever_mm: lever (arm|), (centre|center) of gravity, cog, overhang, cg, c of g, (centre|center) of mass
  pipe_diameter_mm: pipe, pipes, tube
  tank_volume_l: volume, capacity
  heater_power_w: (heating|heater) (power|capacity|output)
  immersion_depth_mm: immersion (depth|length|), depth, deep, immerse, insertion (depth|length)
  switch_temperature_c: (switching|switch|set|trip|opening) (temperature|point), (switch|switches|switching|opens|opening) at, setpoint
  cooling_power_kw: cooling (power|capacity|duty), heat (load|loss|losses|input), power (loss|losses), dissipat*,
    of heat, remove, get rid of, heat, reject*, losses, to (shed|lose|dump)
  oil_flow_l_min: flow, flow rate, flowrate
  viscosity_cst: viscosity
  pressure_bar: pressure
  pressure_loss_bar: pressure (loss|drop), δp, dp, delta p, drop, (flow|hydraulic) resistance
  irrelevant: dn, pn, tel, phone, telephone, mobile, mob, fax, call me (on|at), order, po, invoice, quote, quotation,
    rfq, ref, reference, serial, s/n, sn, part, article, item, number, nr,
    (order|part|serial|ref|item|article) (no|number), qty, quantity, price, cost, costs, budget, cos, cos (⌀|phi|fi),
    cos⌀, pf, power factor, efficiency, eff, ip, ie, din, iso, en, class, year, built, since, vat, zip, postcode, page,
    model, type, voltage, current, vg, hlp, ext, pos, position, line, january, february, march, april, june, july,
    august, september, october, november, december, aisi, shore, (temp|temperature) rise, humidity, week,
    (heating|cooling|drying|loading|barrel|climate|time|temperature|seismic|washing|packing) zone*,
    (line|belt|travel|web|feed|lifting|hoisting|wind) speed, (load|ip|protection) rating,
    (inertia|compression|pressure|turndown|aspect|mixing|mix) ratio, inertia mismatch
  other_torque: m0
  min_temperature_c: tmin, t min

# Words that say which one, once the unit or a cue has said what kind of quantity it is.
qualifiers:
  torque_nm: rated, nominal, continuous, full load, normal, running, continuously, normally, steady, nom, cont
  drive_peak_nm: peak*, max, maximum, starting, start up, startup, start, breakdown, pull out, locked rotor, stall, shock, shocks,
    spike*, acceleration, surge*, breakaway, impact*, jam*, accelerat*, briefly, momentar*, short term, intermittent*,
    starting up, (can|may) (hit|reach), hits, jolt*, kick*,
    (when|as|while) (it|the motor|the drive|the machine) starts (up|), short circuit, maximal, maximally, picks
  brake_torque_nm: brake, braking, brakes
  temperature_c: air, ambient, max, maximum, highest, up to, summer, at most, hot, hottest,
    (not|no) (more|higher) than, below, under, (at|around|near) the coupling, room, hall, workshop, surrounding*,
    environment, (never|doesn't|does not|won't) (go|goes|get|gets|rise|rises) (above|over), under the (bonnet|hood),
    never (above|over)
  min_temperature_c: min, minimum, lowest, down to, as low as, winter, (drops|drop|falls|fall) to, coldest,
    (not|never) below, frost, (never|doesn't|does not|won't) (drop|drops|fall|falls|go|goes|get|gets) below,
    (not|no) (lower|less|colder) than, lows, winters, as cold as, frosty, never (gets|goes|) (colder|lower) than
  oil_temperature_c: oil, fluid
  water_temperature_c: water, (cooling|with|sea|salt) water, seawater, sea, river, (river|mains|well|tap) water
  other_temperature: product, medium, liquid, process, gas, gases, steam, winding*, rise, bearing*, surface, exhaust,
    pumped, pumping, pumps, duct, inside the (duct|oven|furnace|dryer|kiln|tank|pipe), flue*, material, slurry, melt,
    storage, stored, transport, (oven|furnace) (runs|is), discharge, outlet, (temp|temperature) rise,
    (oven|furnace|kiln|dryer) itself, evaporating, evaporation, condensing, boiling point, melting point
  other_power: heater
  moved_mass_kg: table, slide, carriage, workpiece, load, gantry, axis, saddle, portal, platform, bridge, fixture,
    carries, carrying
  other_torque: tighten*, torqued
  other_speed: idle, idling, idles, overspeed, critical, resonan*, bearing*, runaway, trip, first critical

numbers: {0: zero, 0.25: quarter, 0.5: half, 1: "one, once", 2: "two, twice", 3: three, 4: four, 5: five, 6: six, 7: seven,
  8: eight, 9: nine, 10: ten, 11: eleven, 12: "twelve, dozen", 13: thirteen, 14: fourteen, 15: fifteen, 16: sixteen,
  17: seventeen, 18: eighteen, 19: nineteen, 20: twenty, 30: thirty, 40: forty, 50: fifty, 60: sixty, 70: seventy,
  80: eighty, 90: ninety, 100: hundred, 1000: thousand}
denominators: {2: half, 3: third(|s), 4: quarter(|s), 8: eighth(|s), 16: sixteenth(|s)}

# `link` joins the words of a number, `of` follows a fraction, `about` may stand between a unit and the number
# behind it, `is` between a number and its unit,
# `one` is a unit that can stand for one of itself, and `half` is written together with a unit.
number_words:
  link: and, a
  of: of, a, an
  point: point
  one: inch, kilowatt
  is: is, was, the
  multiple: twice

words:
  plus: plus
