# Words for reading a duty from a message. The vocabularies of all languages apply at once.
# Commas separate phrases, `(a|b|)` offers options, and `*` ends a stem. Case, diacritics and hyphens
# do not matter, a long word may have one typo, and the longest phrase wins.
language:
  decimal: "."
  thousands: ","
  # A shaft's owner stands before the word for it, and an unknown word with such an ending is taken for one.
  owner_leads: true
  owner_endings: er, or
  # An unknown word with such an ending only describes the shaft.
  quality_endings: al, ed, ard, ic, ive, ous, om
  spelling: th, ing, ght, tion, ould, wh, ee
  common: the, an, of, is, are, it, its, and, for, with, what, which, why, how, need, have, has, my, our, your,
    you, can, will, would, does, not, this, that, please, thanks, thank, hello, hi, yes, from, about, between,
    know, don, there, at, in, if, both, about, should, much, many, tell, me, want, undo, start, again, help, one,
    smaller, bigger, larger, second, weight, person, human, good, bye, skip, same, other, or, be, new,
    pls, hub, hubs, shaft, shafts, coupling, pump, needed
  international: kw, nm, knm, mm, cm, kg, rpm, hp, min, max, bar, atex, iec, nema, api, sae, ktr, ex, ok, servo,
    serwo, diesel, temp, motor, rotex, bowex, poly, norm, radex, gearex, revolex, rigiflex, toolflex, ruflex,
    syntex, clampex, dataflex, minex, countex, monolastic, elastic, peek, shore, standard, dbse, stop, compact

# Words that say what a number is. A key is a Duty field, or one of the reader's other targets.
cues:
  shaft1_mm: arbor, arbour, mandrel, (shaft|bore|hub|side) (1|2) (diameter|dia|⌀|), (d1|d2), shaft, shafts, bore, bores, bored, diameter*, dia,
    diam, ⌀, shaft end*, journal, axle, d =, d, (d1|d2) (=|:), shaft (1|2|one|two|a|b) (=|:|is), shaft (size|sizes),
    stub, (driving|driven|drive|driver) shaft, both (sides|ends), each (side|end), either (side|end),
    (motor|pump) spindle, screw end, other (side|end),
    (head|tail|line|jack|counter|lay|mating|stub|prop) shaft, (head|line|jack|counter|lay)shaft, crank, crankshaft,
    crank shaft, axles, journals, stubs, spindles, both halves, (each|one|other) half, boring (out|) to,
    bored (out|) to, (driving|driven|driver|drive) (half|hub), (head|tail) (pulley|drum|roller) shaft
  shaft_gap_mm: gap, dbse, bse, spacer, spacer length, apart, separation, spacing, distance, between (the|) shaft* (end*|),
    distance between (the|) (two|) (shaft*|ends) (end*|), shaft (end|) to shaft (end|),
    between (them|the two|the ends|ends|the faces|faces|the hubs), from (one|) shaft (end|) to (the other|shaft),
    end to end, face to face, from each other, in between, (intermediate|distance) piece,
    span, (to|must|should) (bridge|span), bridging, spanning, d.b.s.e, tip to tip, short of each other,
    drop out (section|length|piece|spacer), (space|room) between (the|) (two|) (shaft*|ends) (end*|),
    between (the|) (motor|engine) and (the|) (gearbox|pump|fan|machine|compressor) (shafts|shaft ends|ends),
    (off|away from|clear of) (each other|one another)
  max_outer_diameter_mm: (max|max.|maximum) (coupling|) (diameter|dia), space,
    coupling (must|should|can|may) (not be|be no) (larger|bigger|more) than,
    (outer|outside|external|overall|coupling|envelope) (diameter|dia|⌀), od, (space|room) (for|available),
    available (space|room), fit (in|into|within|inside), installation space, across,
    (can't|cannot|mustn't) be (any|) (larger|bigger|wider) than, (guard|housing) (bore|inside diameter|id), envelope,
    fit through, (max|max.|maximum) od, od (max|max.|maximum|limit),
    o.d., (pass|go|fit) through (a|an|the) (hole|opening|bore), d (≤|<|<=)
  ratio: ratio, reduction, i =
  key: key, keyway, keyseat
  other_length: shaft length*, length, lengths, long, width, wide, height, high, tall, depth, deep, thick, thickness,
    head, stroke, altitude, (shaft|centre|center) height, key (width|size), keyway (width|size), impeller*, pipe,
    cable, bolt circle, pcd, l =,
    (drum|pulley|wheel|disc|disk|roller|roll|flange|rotor|fan|sprocket|screw|hub) (diameter|dia|⌀),
    (with a|with|) brake (drum|disc|disk), suction, discharge, inlet, outlet, nozzle, port, axial (space|room),
    (installation|overall|total) length, stick* out, protrud*, protrusion, shaft extension length, engagement,
    overhang, stickout, shoulder, clearance to

sides:
  drive: motor, motors, engine, driver, driving (side|end), drive (side|end), drive, servo, servomotor, servo motor,
    turbine, diesel, prime mover, motor rotor, stepper, (electric|induction|hydraulic|stepper|asynchronous) motor,
    diesel engine, driving, (driving|drive|driver) shaft, driver (side|end), motor with (a|) brake, driving one,
    motor spindle, rotor, crank, crankshaft, crank shaft, pto, mtr, (driving|driver|drive) (half|hub)
  load: load, driven, driven (side|end|machine), load side, driven shaft,
    (head|tail|line|jack|counter|lay|mating) shaft, (head|line|jack|counter|lay)shaft, consumer, driven (half|hub),
    driven (equipment|unit|part), load (motor|machine), (head|tail) (pulley|drum|roller) shaft
  first: (shaft|bore|hub|side) 1 (diameter|dia|⌀|), d1, first, one (side|end), d1 (=|:), shaft (1|one|a) (=|:|is),
    one half, (device|unit) under test, dut
  second: (shaft|bore|hub|side) 2 (diameter|dia|⌀|), d2, second, other, the other, other (side|end), d2 (=|:), shaft (2|two|b) (=|:|is),
    other half, (opposite|far) (side|end)
  machine: impeller*, arbor, arbour, mandrel, machine, equipment, pump, pumps, fan, blower, compressor, conveyor, mixer, agitator, crusher, mill,
    generator, screw, ball screw, ballscrew, spindle, encoder, drum, roller, winch, hoist, extruder, centrifuge, table,
    lead screw, leadscrew, turbine (pump|mixer|agitator|blower), bowl, pump spindle, elevator, shredder, chipper,
    kneader, dyno, alternator, press, auger, feeder, kiln, grinder, saw, crane, dryer,
    (drum|roller|roll|rotor|fan|screw) (diameter|dia|⌀), (drive|driving|head) (drum|roller)
  gearbox: gearbox, gear box, gear unit, reducer, speed reducer, gear reducer, gearhead, transmission,
    (parallel shaft|right angle|angle|angular) (gearbox|gear unit|reducer), worm (box|gear|gearbox|reducer), the box
  output: output, (gearbox|reducer|gear unit) output, gearmotor, gear motor, geared motor, low speed (shaft side|side),
    n2 (=|:), (m2|t2) (=|:), n2, m2, (gearbox|reducer) out, tout, mout
  input: input, (gearbox|reducer|gear unit) input

# Words by the part they play in a sentence.
words:
  category: category, cat
  bare_material: (in|of|be|from|) stainless (steel|), in (steel|aluminium|aluminum|cast iron)
  other_size: shaft (size|sizes), (frame|motor|iec) size, (key|keyway) (width|size), flywheel size
  unsure: (don't|dont|do not) know, no (idea|clue), not (sure|certain), unsure, unknown, dunno
  round_part: impeller*, hub, drum, pulley, wheel, disc, disk, roller, flange, sprocket, ball screw, ballscrew, housing, guard, blade*,
    pulleys, sheave*, sprockets, wheels, rollers, drums, (drive|driving|head) (drum|roller)
  diameter: diameter*, dia, diam, ⌀, (drum|roller|roll|rotor|fan|screw) (diameter|dia|⌀)
  adjective: long, wide, high, tall, deep, thick, short, proper, upper, taper, slender, inner, customer
  design: design, type, version
  same: same, identical, ditto, likewise, matches
  filler: plus, think, guess, probably, maybe, like, so, say, believe, please, ok, okay, them, they, it is, a, an, the,
    is, are, was, be, being, of, has, have, about, approx, approximately, around, roughly, ca, circa, some, our, my,
    its, it, it's, that, this, equal*, only, just, exactly, actually, will, should, must, can, there, we, any, really,
    also, measures, rated, nominal, max, maximum, min, minimum, up to, down to, at most, (not|no) (more|higher) than,
    not exceed*, side, now, operating, working, very, reaches, in, class, area, protection, approval, certification,
    requirement*, end, two speed, (doesn't|does not|won't|will not|never) (exceed*|go above|get above|go over), says,
    reads, shows, measured, gets, get, as, approx., by, (close|near) to, nearly, almost, something like,
    (never|doesn't|does not|won't) (drop|drops|fall|falls|go|goes|get|gets) below,
    (never|doesn't|does not|won't) (goes|gets|rise|rises) (above|over), not (over|above),
    (not|no) (lower|less|colder) than, at least, gives, delivers, puts out, after all, at all, here, anyway, 's,
    respectively, does, one is, makes, run in, operate in,
    (can't|cannot|must not|mustn't|should not|shouldn't|may not) (exceed|be more than|be over|be (any|) (larger|bigger|wider) than),
    (no|not) (larger|bigger|greater|wider) than, rises, climbs, goes, stays, usually, typically, often, service,
    it has, this has, whose, (which|that) has, which is, preferably, ideally, definitely, fully, currently, whereas,
    take, taken, assume, assumed, jumps, shoots up,
    're, 'd, 've, 'll, pls, plz, (mics|miked|mikes|micd|measures|measured|gauges|gauged) (up|out|) at,
    (comes|came|works|worked|checks|checked) (in|out) (at|to), (turned|turns) out to be, (listed|given|shown) as,
    still, remains, (sticking|coming) out of, protruding from, itself, (looks|seems|appears) (to be|like), seems,
    instead
  "on": "on, at, of, for, on the"
  joint: with, at, to, for, driving, drives, driven by, powered by, while, but, via, through, thru, into, then, running,
    runs, going (to|into), onto, turning, spinning, doing, w/, (coupled|connected|connecting|joined) to, c/w
  and: and
  or: or
  to: to, up to, through, till
  from: from
  between: between
  at_most: max, maximum, up to, peak*, summer, occasionally, sometimes, maximal, maximally
  times: x, by
  both: both, each, either side, same, identical, both (sides|ends), each (side|end), either end,
    both halves, each half, all round, all around, both side
  plural: shafts, bores, diameters, shaft ends, shaft sizes, axles, journals, stubs
  diameter_sign: ⌀, dia, d
  minus: minus, negative
  below_zero: below (zero|freezing)
  thousand: k, thousand
  not: it is not, it isn't, it's not, not, isn't, aren't, wasn't, instead of, rather than, non, never, in place of,
    (not|isn't) (about|for the)
  but: but
  without: no, without, w/o, free of, neither, nor, doesn't, does not, doesnt, don't, won't, will not,
    it (doesn't|does not)
  not_needed: (not|isn't) (needed|required|necessary|important|essential|a requirement|an issue),
    (no|don't|doesn't|do not|does not|dont|doesnt) need (for|to|to be|), need not (be|),
    (doesn't|does not|don't|do not) (have to be|require|want|matter), not applicable, n/a, unnecessary,
    it (doesn't|does not) (need|have) to be, it (doesn't|does not) need, not (necessarily|obligatory|mandatory),
    optional, (don't|dont|do not) (need|require) (it|them|the coupling|one) to be, no need for it to be, needn't (be|)
  "yes": "yes, yeah, yep, yup, sure, correct, indeed, y"
  "no": "no, nope, none, nah, not really, it isn't, it doesn't, it is not, it does not,
    nothing (like that|of the kind|of that kind|special), not at all, not that i know of, negative atex"
  correction: sorry, actually, i (mean|meant), correction, now, make (that|it), oops, should be, wrong, mistake, typo,
    really, in fact, turns out
  change: chang*, increase*, raise*, reduce*, lower*, upgrad*, went, correct, update*, uprat*, going from, goes from,
    switch*
  absorbs: absorb*, needs, requires, consum*, demand*, draws, takes, shaft power, brake power, bkw
  needs: needs, requires, absorbs, takes, required
  request: need, needs, want, looking for, require, select, recommend, suggest, choose, size, which, quote, send, find, order, buy,
    (can't|cannot) find, missing, interested in, (i'm|i am|we're|we are) after
  coupling: coupling, couplings, coupler, with (a|) (flexible|) coupling, cplg
  motor: motor, motors, iec
  frame: frame, frame size, iec, iec (size|frame), motor (size|frame), frame is
  nema: nema
  flywheel: flywheel (size|), j620, sae flange, flywheel sae, sae
  vessel: tank, tanks, reservoir
  nut: nut, nuts, clamping nut*,
    (tension*|locking|pretension*) nut*
  size: size, try
  element: sha, shd, sh, shore, pur, spider*, insert, element, star
  zone: zone (no|no.|number), zone, zones, atex zone
  atex: (risk|danger|hazard) of explosion*, atex, ex, iecex, explosive, explosion*, hazardous, flameproof, ex (zone|area|proof), potentially explosive, div, division,
    explosive atmosphere*, hazardous (area|zone|location), atex zone, explosion (risk|hazard|proof)
  safe_area: safe (area|zone), unclassified, nonhazardous, outside (the|any|an|) (ex|atex|hazardous) (zone|area),
    (not|isn't) (classified|a classified area|zoned), non classified, non ex, non atex,
    (area|zone|atmosphere) is (safe|not hazardous|not explosive|non hazardous),
    (normal|ordinary|standard|regular) (factory|workshop|industrial environment|industrial area|area|atmosphere|plant),
    nothing (explosive|flammable or explosive)
  dust: dust, dusts
  exposure: exposed to, exposure, contact with, splash*, wetted, immersed, submerged, spray*, mist, medium (:|=|is),
    resistant to, resist, runs in, running in, bath, washed, soaked, covered in, drips, leaks, fluid (:|=|is),
    (run|operate|operates|work|works|operating) in, (sits|sit|sitting) in, environment (:|=|is),
    (leaks|drips|gets|lands) (on|onto|over) it, (gets|is) (spilled|spilt) (on|onto|over)
  before_gearbox: between (the|a|an|) (motor|engine|servo|servo motor|electric motor) and (the|a|) (gearbox|reducer|gear unit|gear box),
    (before|ahead of|in front of) the (gearbox|reducer), motor to (the|a|) (gearbox|reducer), (gearbox|reducer) input, high speed side
  behind_gearbox: (after|behind|via|through|thru) (the|a|) (gearbox|reducer|gear unit|gear box), between (the|a|) (gearbox|reducer|gear unit) and,
    (gearbox|reducer|gear unit) output, gearmotor, gear motor, geared motor, low speed side,
    (on|at) the slow (side|end|shaft)
  no_machine: press (enter|the button), between (the|a|an|) (motor|engine) and, behind the gearbox,
    (motor|pump) spindle
  header: from, to, cc, bcc, sent, date, company, address
  sign_off: regards, (best|kind|warm) regards, sincerely, yours (sincerely|faithfully|truly), best wishes, cheers, br, thanks, thank you, many thanks
  postscript: ps, p.s., original message, forwarded message
  having: with, having, w/, c/w
  old_coupling: (old|existing|current|previous|original|present|broken|worn|failed) (coupling|one)
  former: old, previous, previously, formerly, used to (be|have), originally, was, were, had
  present: new, now, but, replacement, upgrad*, going to
  carries: transmit*, carries, carrying, duty, drive, load, running torque, working torque
  thermal: winter, summer, oil, water, air, frost, at night, overnight
  frost: frost
  every: every, once every
  starting: starts, start, started, starting, stops, restarts, start up, startup, locked rotor, breakdown, pull out,
    stall, (when|as|while) (it|the motor|the drive|the machine) starts (up|)
  unwanted: (don't|do not|dont) (want|like), anything but, except, other than, apart from, avoid,
    (not|isn't) (allowed|permitted|acceptable|wanted), forbidden, won't do
  on_motor: between (the|a|an|) (motor|engine|electric motor) and,
    coupling (is|sits|goes|mounted|is mounted|) on the (motor|input|fast|high speed),
    coupling (is|sits|goes|) on the output (shaft|) of the (motor|engine)
  flywheel_moment: gd2, gd²
  has: have, has, it has, this has, (which|that) has
  other_meaning: diesel (fuel|oil|tank|transfer|splash*|spray), engine (room|oil|bay), turbine (oil|hall),
    tractor (factory|plant), (reverse|reversed) osmosis, key (point|issue|requirement*|data|figures),
    plain (bearing*|english), (pumping|pumps|pump for|transferring) diesel, wind turbine*,
    in steel (plant*|works|industry|making|production), turbine (enclosure|building|room|house),
    (drive|load) to drop out,
    power (pack*|plant*|station*|supply), shear (pin*|bolt*),
    vertically integrated, search engine*, (high|big|large|low|small|no|minor|severe) impact on, reverse (the|an|our) (last|) (invoice|charge|payment|order), reverse engineer*, key (account|customer|supplier),
    we (measure|monitor|log|record) (the|) torque (with|through|via|using|ourselves), diesel (spill*|drip*|leak*),
    diesel (workshop|shop|depot|mechanic*|repair*|service*|pump|pumps), (changes|change) direction by
  replacing: replac*, got rid of, removed, swap*, replaced by
  maybe: maybe, perhaps, possibly, (could|might) be
  comparative: smaller, larger, bigger, less, more, thicker, thinner, higher, lower, longer, shorter
  peak: peak*, spike*, surge*
  beside: next to, near, beside
  peak_ratio: (ts|ta|tl|tb|tk|tmax|ms|ma|mk|mmax|mr)/(tn|mn)
  at: at
  stall: stall
  verb_not: doesn't, does not, doesnt, won't, will not, never, it (doesn't|does not)
  limit: max, maximum, at most, (not|no) (more|higher) than, not exceed*, under, below, less than,
    (can't|cannot|must not|mustn't|should not|shouldn't|may not) (exceed|be more than|be over|be (any|) (larger|bigger|wider) than),
    (no|not) (larger|bigger|greater|wider) than,
    limited to, restricted to, (can't|cannot|must not|mustn't) be (any|) (fatter|thicker) than,
    (no|not) (fatter|thicker) than
  distance: distance, spacing, separation, gap, apart
  relative: (to|from) each other, angular*, misalign*, angular offset
  everyday: key, keys, plain
  equipment: pipework, piping, casing, housing, guard, baseplate, impeller*, skid, bedplate, structure, base, chassis,
    hopper, trough
  at_coupling: (at|around|near) the coupling
  unlisted_machine: (carding|beating|rag|dividing|ruling|rose|breaker) engine*,
    rotary valve*, airlock*, granulator*, pelleti(s|z)er*, homogeni(s|z)er*, lathe*, separator*,
    dryer*, drier*, test (rig|bench|stand), dynamometer*, turntable*, palleti(s|z)er*, baler*, compactor*, pulper*,
    refiner*, propeller*, printing machine*, labell(er|ing machine), filling machine*, vibrator*, tumbler*,
    (drying|tumbling) drum*,
    printing (press*|unit*|line), (log|wood) splitter*,
    (coating|laminating|wrapping|bottling|sorting|embroidery|sewing) machine*, laminator*, slitter*, rewinder*
  outline: (outer|outside|external|overall) (diameter|dia|⌀), od, across
  enclosure: housing, guard
  ambient: amb, ambient, tamb, air, room, hall, workshop, surrounding*, environment,
    under (bonnet|hood) (temperature*|temp|), under the (bonnet|hood), (engine bay|engine room|room) (temp|temperature*)
  bearing: bearing*
  accessory: encoder*, resolver
  already: already, existing
  room: room, space, (space|room) (for|available), available (space|room), installation space
  its: its, it has, this has
  another: one, ones
  breakdown: breakdown, pull out
  whose: whose, (which|that) has, which is fitted with
  wets: (gets|get|getting|lands|leaking|dripping|drip|leak|spills) (on|onto|over), flooded, doused, drenched,
    hosed (down|), sprinkled, lubricated by, surrounded by, dipped, wets, (leaks|drips) (on|onto|over),
    (gets|is) (spilled|spilt) (on|onto|over), (vapour|vapor|vapours|fumes) (around|round|at|near)
  between_shafts: between (the|) shafts
  turning: spins, spinning, turns, turning, rotates, rotating, revving
  long: long
  standstill_torque: m0
  type_letter: d
  month: january, february, march, april, june, july, august, september, october, november, december, jan, feb, apr,
    aug, sept, oct, nov, dec
  runs: runs, running, does, doing
  rotor: rotor, rotor (diameter|dia|⌀), crank, crankshaft, crank shaft
  with_key: with (a|) (key|keys|keyway*|feather key*|parallel key*), keyed
  drives: driving, drives, going (to|into), onto, into, (coupled|connected|connecting|joined) to
  hubs: hubs, halves, holes
  faces: their, faces, ends, tips
  girth: fatter, (can't|cannot|must not|mustn't) be (any|) (fatter|thicker) than, (no|not) (fatter|thicker) than,
    radially
  outside: outside, over the outside, over all
  surround: guard, housing, tube, pipe, lantern, casing, cover, shroud, bell
  inside: inside, within, internally
  leaves: leaves, allows, clears
  lengthwise: lengthwise, lengthways, axially, end on, along the shaft
  sleeve: sleeve, quill
  prime_mover: motor, engine, turbine, (electric|induction) motor, diesel engine
  countershaft: (line|jack|counter|lay) shaft, (line|jack|counter|lay)shaft
  shaft_end: end, side, drive (side|end), driving (side|end)
  remark: thx, urgent, urgently, asap, outdoors, indoors
  apiece: each
  genitive: "'s"
  drive_part: drive shaft

contexts:
  piped: pump, pumps
  goods: stones, rocks, lumps, boulders, pebbles, gravel, solids, particles, grains, granules, pellets, chips, chunks,
    pieces, branches, logs, boards, planks, sheets, plate, bars, wire, mesh, (feed|grain|lump|particle|product) size,
    fraction, aggregate, free passage, fed with, crushes, crushing, cuts, cutting, passes, (stone|rock|ore|coal) (of|up to)
  measured: measur*, caliper*, calliper*, vernier, micrometer, miked, (drawing|datasheet|data sheet|manual) (says|shows|gives),
    remeasur*
  loose_millimetres: mil
  rods: rods, bars
  reduction: gearbox*, box, gear, gears, geared, gearing, gearhead*, gearmotor*, reducer*, reduction*, reduced, reduces,
    reducing, worm, wormbox, planetary, helical, bevel, cyclo*, epicyclic, transmission, (step*|slow*) (it|) down, stepdown
  ratio_link: to
  ratio_lead: (gearbox|reducer|gear unit|gearhead) (of|)
  fold: fold, times
  recurring: per, (a|an|each|every) (minute|hour|shift|day|week|month|year), daily, replaced, repaired, failed, broken, broke
  other_ratio: turndown, turn down, range, scale, inertia, slope, mix, mixture, diluted, safety, time, pm, o'clock
  to_one: to one
  step_up: (step*|gear*) (it|) up, stepup, increaser, speed increas*, multiplier
  between: between
  source: measur*, caliper*, calliper*, vernier, micrometer, miked, says, said, say, reckon*, claims, insists, swears,
    thinks, according to, as per, drawing, datasheet, data sheet, manual, record*, paperwork, on paper,
    (i|we|he|she|they) (get|got|make it|made it|found), (shows|lists|gives) it as, list, ga
  one_source: one (says|said|reckons|thinks|drawing|document|sheet|record|fitter|source|list|manual)
  or_else: or, maybe, perhaps, possibly, (could|might|may) (also|even|well|) be, vs, versus
  reworked: (machined|turned|skimmed|ground|reground|remachined|cut|taken) (it|) (down|back), machined to, remachined,
    reground, skimmed, (turn|machine|skim) it (down|to), after (machining|turning|skimming)
  pair: pair of, couple of, two, both, both are, twin, shafts, shafts are
  shaft_tips: end, ends, face, faces, tip, tips, nose
  casing: guard*, housing, lantern, casing, cover, shroud, bell, bellhousing, enclosure, tunnel, recess, pocket
  scarce: (only|just) (have|got|gives|leaves|allows), (have|got|is|there is) only, to play with, to work with,
    available, clearance, limited, restricted, tight, (will|won't|would|wouldn't|will not) (go in|fit), envelope
  span_from: from, between
  through_bore: bore, hole
  renewed: new, replacement
  exchanged: replac*, swap*, chang*, upgrad*, upsiz*
  exchanged_for: (by|with|for|to) (a|an)
  distance: gap, distance, space
  shaft: shaft, shafts, (motor|driving|driven|drive) shaft
  hub_seat: (at|for|under) the (coupling|hub|end|tip), (steps|stepped|necks|necked) down to
  stepped: bearing*, seal*, steps, stepped, necks, necked
  other_parts: (mechanical|mech|lip|oil|) (seal|seals), gland, packing, bearing, bearings, valve, nozzles, ports,
    connection, connections, bolts, studs, shims, shim, liner, piston, pistons, plunger, plungers
  on_input: (input|high speed|hs) (side|shaft|end|) coupling
  measured_thing: long, high, deep, head, lift, away, of, bowl, drum, vat, vessel, barrel, kettle, tub, batch
  elevation: above, (off|over|below) the (floor|base|baseplate|ground|frame|bed|deck)
  other_bore: feet, foot, mounting, fixing, cylinder*, stroke, die, screen, sieve, nozzle*, valve*, hose*, lathe
  other_gap: (centre|center) distance, (roll|roller|air|nip|blade|jaw|crusher|die) (gap|spacing), feet,
    spacer (ring|washer), (hole|bolt|idler|bearing) spacing
  hole: bore*
  mounted_part: gear, pinion, cam, lever, flywheel, crank
  fitted_now: (on|in|fitted) there now, there now, currently (fitted|installed|has|have|use|uses|running),
    (fitted|installed) now, at the moment, at present
  unmeasured: (don't|dont|do not) know, unknown, no idea, not (yet|) (known|measured|sure),
    (haven't|havent|have not|can't|cannot|couldn't) (yet|) (measur*|check*|get at),
    to (follow|be confirmed|be measured), tbc, tbd
  two_gearboxes: (two|2) (gearboxes|reducers|gear units), (gearbox|reducer) to (gearbox|reducer),
    (second|next|another) (gearbox|reducer|gear unit)
  driven_by: (driven|powered|run) (by|from|off)
  sized_machine: extruder*, auger*, roller, rollers, drum
  article: a, an
  built_up: sleeved (up|) to, (built|welded|bushed) up to
  other_end: other, opposite, far
  spindle: spindle, arbor, arbour, input, rotor
