# Words that tell what a whole sentence or clause is about. They are written as in reading.yaml, but allow no typo.
contexts:
  starting: start*, restart*, stop*, switch*, cycl*, jog*, inch(ed|ing), on and off, on/off, (turn*|kick*|cut*|com*)
    (on|in), sph, c/h, fire* up, operations
  settled: (is|are|runs|run|works|work|working|running) (just|) (fine|well|ok|okay|perfectly), no
    (complaints|problem*|trouble|issues), not asking about, (is|are) (closed|settled|sorted|solved), already
    (ordered|arrived|sorted|bought), (thanks|thank you) for (the|sending|your) (quick|fast|delivery|shipment), you
    (sent|supplied|delivered), ignore, leave (that|it) aside
  elsewhere: next (to it|door), across the, neighbouring, neighboring, adjacent, (other|another)
    (unit|line|machine|plant|drive|project), last (time|year|month), elsewhere, (for|on) (another|a different)
  out_of_scope: (not|isn't|aren't) (part of|included in|covered by|the subject of) (this|the
    (enquiry|inquiry|request|order|job|quote)), (not in|out of|outside) (the|this|our|) scope, nothing to do with
    (this|it|the coupling), (is|are) (irrelevant|unrelated|not relevant|not involved|not concerned|beside the point),
    (isn't|aren't) (relevant|involved), (don't|dont|do not|no need to) quote (them|it|that|those|for), will follow
    (next|later|in), (is|are) (a separate|another|a different) (enquiry|inquiry|job|order|matter|story), (needs|need)
    nothing, (needs|need) no (new|) coupling*, (never mind|don't worry about|dont worry about) the,
    (has|have) (its|their) own coupling*, (that is|that's|this is) (just|only|) for (info|information|background),
    (under|on) (the maker's|a separate|another) contract, (don't|do not) quote for
  left_alone: (not|isn't|aren't) affected, unaffected, untouched, (stays|stay|remains|remain) (as|put|in place|where|on
    the), leave (that|it|them|those), (is|are|runs|run|works|work) (in and|just|) (fine|ok|okay), (was|were)
    (done|overhauled|dealt with), already (has|have) (a|its|their|one), (don't|not) touch*, can wait,
    (still|) under warranty
  superseded: originally, (initially|at first) (asked|quoted|planned|specified|wanted), (scratch|scrap|disregard|cancel) (the|that|my), (we|i)
    (first|previously|had|) (asked for|enquired about|requested), (my|our|the) (last|previous|earlier|first|old)
    (mail|email|e mail|message|letter|offer|quote|enquiry) (said|gave|had|stated), in (my|our|the)
    (last|previous|earlier|old) (mail|email|e mail|message|letter|offer|quote), (was|been|were|is being)
    (scrapped|rejected|dropped|cancelled|turned down|written off|taken out|ripped out), (is|was) (far|much|way|) too
    (coarse|weak), (can't|cannot|doesn't|does not) (cope|keep up), (we|i) (have|) (already|) tried, (don't|do not) use
    the, (tripped|slipped|released) too (late|early), (was|were) for (the|a) (other|different), was my mistake,
    (was|were) (much|far|way) too (small|weak), was tried, lent us
  meant_for: (was|were) (bought|ordered|meant|intended) for, left over from, (came|taken|salvaged) off (a|an|the)
    (old|scrapped)
  clause_turn: but, whereas, while, so, however, and (now|we|i|the|need), now, instead
  destined: where (this|it|this one|the coupling|the drive) (goes|sits|is|will be|will go|will sit|runs|is fitted)
  steam: steam
  degrees: degrees, °c
  two_speed: (two|2|dual) speed, pole changing, dahlander
  fast_stage_only: only (ever|) (use|uses|run|runs) (it|) (on|at|in|) (the|) (high|higher|top|fast) (speed|one),
    (high|top) speed only
  small_pin: (shear|shearing|roll|dowel|split) (pin|pins|bolt|bolts)
  far_side: side
  vague_side: (either|each|this|that|our|safe|high|low|fast|slow|speed|positive|negative|supply|power|driving|one) side
  overtaxed: (cope|keep up) with
  roughly: roughly, about, approx*, around
  came_with: was installed, came with, unknown make
  in_passing: out of (action|order|service), in for repair*, clipped, (ran|backed|drove|crashed) (into|over),
    (was|been) (inspected|serviced|sold|scrapped)
  setting: threshold, open*, let* go, give* way, cut* (out|off), kick* (out|in), disconnect*, decoupl*, ratchet*
    (at|above), break* (free|loose), unlatch*, trigger*, actuat*, set, signal*, alarm*, click*, adjustable, pop*,
    protect*, cap, capped, disengag*, releas*, slip*, trip*, give(s|) at, drop* out, break* away, breakaway,
    stops (the|it), (shear|shearing) pin*, cut off, freewheel*, separat*, uncoupl*, declutch*, interrupt*, operate at,
    act at, respond*
  supply: inverter*, vfd, vsd, converter*, transformer*, soft start*, power (pack|unit)*
  running: running, working, operating, rated, nominal, normal*, continuous*, drive torque, transmit*, usual*,
    typically, on average, turns at, runs at, to (turn|drive|run|move)
  immersed: (runs|run|running|sits|works|operates) in, immersed, submerged, bath
  place_after: area, hall, house, room, building, department, shop, bay, yard, station, plant, factory, works,
    builder*, manufacturer*, maker*, company, site, section
  hollow: hollow, tubular,
    (shaft|it) is a (steel|) (tube|pipe), (tube|pipe) shaft, shaft (is|) (bored|drilled) through,
    (hole|bore) (right|) through, through (hole|bore), drilled (through|out), it's a (steel|) (tube|pipe)
  hub: hub, hubs, boss
  tube: tube, pipe, hollow shaft
  unknown_unit: (what|which) unit*, no unit*, (without|sure of|know) (the|a|) unit*
  besides: also, as well, too, biggest, largest, smallest, another, other
  inner: inside, inner, internal
  past_supply: you (have|) (supplied|sent|delivered|sold|quoted|sized), (we|i) (have|) (bought|purchased),
    (last|previous|earlier) (one|order|job|enquiry|inquiry)
  anew: this (time|enquiry|inquiry|request|one), (something|a) different, now, today, new (job|project|enquiry|one)
  diameter: outside, inside, od, id, outer, inner, diameter*, dia, hub, ⌀
  chatter: office, canteen, van, lorry, my car, invoice*, holiday*, weather, website, web form, lunch, car park, industrial (estate|park), business park, at home, (outside|here) today, today outside
  ordinary_coupling: (normal|ordinary|plain|regular|simple) (flexible|) coupling*
  journey: from, away, drive to
  estate: (industrial|business|trading) (estate|park)
  bought: bought, ordered, purchased, supplied, sold
  on_output: coupling (is|sits|goes|mounted|is mounted|fitted|will be|) (on|at) (the|its|) (output|outlet|slow|low speed),
    (output|slow|low speed) (side|shaft|end) coupling, (output|slow speed|low speed|ls) coupling
  coupling_next: (then|only then|after that|after it|behind it|followed by) (comes|) (the|a|) coupling,
    coupling (is|sits|goes|comes|) (after|behind|downstream of) (it|that|them|the box), before the coupling
  belt: belt, belts, vbelt*, chain, chains, pulley*, sheave*, sprocket*
  belt_first: (before|ahead of|in front of|upstream of) the coupling,
    countershaft*, jackshaft*, layshaft*, (after|behind|downstream of) (the|a|that|it) (v|) (belt*|chain|reduction),
    (counter|jack|lay|intermediate|slow) shaft*,
    (through|via) (a|an|the)
  site: (paper|steel|lumber|timber|saw|feed|flour|sugar|rice|pulp|textile|cotton|oil|board) mill*, sawmill*,
    (work|working|works) (at|in|for) (a|an|the) (mill|elevator)
  refers_back: (by|with|in|to) (it|this|that|them), which, (it|this) (gets|splashes|drips|leaks|sprays|reaches)
  same_subject: (but|and|so|) (it|that|this|which|they|those|these), is, are, was, were, (but|and) (is|are|was|were),
    (but|and) (has|have)
  host: through (the|a|our|), (under|into|inside|onto) (the|a|our|), for (the|our|my|its)
  displacement: displacement, movement
  purpose_of_machine: feed, infeed, outfeed, discharge, exhaust, cooling, coolant, supply, lube, lubrication,
    ventilation, extraction, circulation, transfer, suction, air, oil, water
  brake: brake, brakes
  up_to: up to, as (much|high) as, (jumps|rises|climbs|goes) to
  belt_drive: (belt|chain) (drive|reduction|transmission|stage), v belt*, vbelt*
  then: then, and then, followed by, after (it|that), behind it
  coupling_first: (after|behind|downstream of) the coupling
  of_shaft: (for|of|in) the (hollow|) shaft
  reference: order, po, ref, reference, rfq, invoice, quote, quotation, offer, enquiry, inquiry, ticket, job, project,
    drawing, dwg, case,
    subject
  data_sheet: data sheet*, datasheet*, (name|rating|type) plate*, nameplate*, spec sheet*,
    (motor|servo) (data|specs|label|plate), catalog*, the plate, the label, the manual
  no_medium: chemical (engineer*|lab*|department|division|pump*|plant*|industry|works|process*|reactor*|factory|company|mixer*|dosing),
    (oil|water) (refinery|industry|treatment|works|company)
  every: every
  switching_on: start*, restart*, (switch*|turn*|com*) on, (kick*|cut*) in, cycles, cycling
  inside: (inside|within) (the|a|our|)
  taper: taper, tapered, conical (shaft|end)
  class: class, insulation, ins, cl
  heats_up: (heats|warms|heating) up, (motor|coupling|spider|gearbox) (gets|reaches|runs hot)
  spacer_shaft: (intermediate|floating|spacer|connecting) shaft
  designator: tier, stage, model, type, frame, fr, bay, unit, line, block, building, gate, item, tag, no, ref, rev,
    series, mark, mk, cell, station, flat, suite, level, floor, section, grade, class,
    bin, shelf, rack, aisle, row, slot, locker, door, dock, berth, plot, ward, platform, drawing, pos, hall, room,
    shop, workshop, shed, house, factory, tunnel, container, gallery, enclosure
  weather: summer*, winter*, frost*, freez*, cold*, chill*, hot, heat wave, heatwave, outdoors, outside in, january,
    february, december, july, august, nights, at night, in the shade, climate, unheated, (not|isn't) heated, arctic,
    snow*, fridge*, refrigerat*, by (day|night)
  summer: summer*, heat wave, heatwave, as hot as, in the shade
  warmth: warm*, heat*, oven*, furnace*, shed, inside, indoors, cool*, room, hall, workshop, site
  plus: plus
  angled: (meet|meets|meeting) at, intersect*, out of (square|parallel), cocked, crooked, angled, bent, bends, kinked, askew, off axis,
    shafts (are|sit|run|) (at|off by|out by)
  cross: uj, u/j, u joint*, cross and yoke*, yoke*, cardan, kardan, hooke*, knuckle*, (prop|pto) shaft*, propshaft*
  lengthwise: in and out, back and forth, to and fro, endwise, endways, lengthwise, lengthways,
    along (the|its) (axis|shaft), floats, floating by, grow*, expand*, expansion
  sideways: (lower|higher) than, too (low|high), sits (low|high), (centre|center) lines, centrelines, centerlines,
    axes, to (the|one) side, (are|is) (out|off) by, sag*, settled, eccentric*, out of true
  off_axis: out of line, out of alignment
  hourly: (each|every|per|an|in one) hour, hourly
  factor: (with|at|consider|allow|include|add) (a|) factor (of|) (at least|)
  per_turn: (per|a|each|every) (rev|revolution|turn), rev, lead
  ball_screw: ball screw*, ballscrew*, lead screw*, leadscrew*
  peaking: peak*, spike*, surge*, shock*, jolt*, impact*
  caused_by: from the, (load|driven) side
  beyond: above, over, beyond, exceed*, more than, past
  other_force: radial*, belt*, chain, tension, side (load|force), transverse, lateral, overhung, weigh*, press,
    capacity, lifts, lifting, swl, crane, hoist
  other_stress: tensile, ultimate, uts, rm, pressure, modulus
  other_share: of the time, duty, efficien*, humid*, overload*, reserve, margin, discount, load, slip, ed
  sprocket: sprocket*, plate wheel*, platewheel*, chain wheel*, chainwheel*
  chain_pitch: pitch, bore*
  water: water (flow*|supply|at|side), flow of (cooling|) water
  inlet: inlet, entering, enters, incoming, going in, coming in, return*
  outlet: outlet, (oil|water) out, leaving, leaves, outgoing, exit, cool* (it|the oil|) (down|) to,
    (bring*|get) (it|the oil) down to
  return_line: return*, at the cooler, drain, back pressure
  thermostat: thermostat*, set (to|at|for), cut* (out|off|in), (switch*|turn*|shut*|kick*) (it|) (on|off|in), trip*,
    alarm*
  other_measure: shaft*, spigot*, pilot, bolt*, pcd, wall*, thick*, cable*, thread*, hole*, stroke, piston, cylinder*,
    centres, centers
  for_immersion_depth_mm: room, space, into, inside, at most, max, maximum, no (more|longer) than, up to, fit*, probe,
    stem, rod, stick*, reach*, goes in, no further than, dips, free, available
  for_bellhousing_length_mm: at least, or more, min, minimum, no* (shorter|less) than, long, l
  for_pipe_diameter_mm: line, hose, suction, tubing, pipework, od
  pressing: press, presses, cylinder*, ram, force, capacity, clamp*, lifts, lifting, excavator, crane, moulding,
    molding
  own_fan: fan (motor|drive|power|supply)
  reaches: is, it's, gets, hits, reaches, up to, be, goes, reach*, hitting, hover*, averag*, sits, rising, peaks, can
  misaligned: misalign*
  corner: elbow*, bend, corner*, turn, indexe*, swivel*, to the (conveyor|motor|line|belt|drive|wall),
    (bevel|angle|) gearbox, valve
  plant: boiler*, burner*, chiller*, furnace*, oven, wind turbine*, (power|biogas|chp|solar) (plant|station), laser*,
    brake (coil|), (substation|genset), (wind|solar) (farm|park), hydro (plant|station|scheme),
    (cooling|heating|refrigerating|refrigeration|thermal) (capacity|output|duty) (of|is|),
    (power|generating) unit (no|)
  rotor: rotor
  heated_to: reach*, (up|heat*|warm*|it|oil) to, (keep*|hold*|maintain*)
  withdrawn: ignore, disregard, forget, wrongly, mistakenly, by mistake, in error,
    (was|is) (wrong|a typo|a mistake|incorrect), (i|we) (said|wrote|told you|gave you|quoted), earlier, used to
    (run|be|have|use|take), formerly, previously, originally
  confirmed: correct, the right, replacement, in fact, confirmed, as built, actually fitted
  changed: chang*, swap*, upgrad*, uprat*, went, replac*, increas*, reduc*, rais*
  changed_to: to, for, for a, with a, to a
  ordering: need, needs, order*, want, buy, bought, deliver*, make, build
  loose_horsepower: km, horses
  at_times: occasional*, sometimes, at times, now and then, can (hit|reach|get to), peak*, briefly, worst case
  opening_hours: hours, open
  below: below
  when: in, at, during, on, some*, every, outside, here, overnight, and, but, so, when, most
  sinks: (gets|get|drops|drop|falls|fall|down|goes) to, as low as, ambient, temp*
  loose_cue: start, starts, started, ta, lateral, parallel, offset, bend, tilt*, displacement, moves, moving, lead,
    pitch, in a row, rating, powers
  trailer: please, pls, thanks, thx, per, an, hourly, required, needed, wanted, specified, worst, tops, ish, outside,
    outdoors, inside, indoors, most, all, during, if, when, because, due, according, applied, minimum, min, used,
    throughout, included, here, instead
  part_of_text: table, figure, fig, sheet, annex, appendix, attachment, chapter, section, clause
  idiom: at the moment, for the moment, days in a row, times in a row, weeks in a row, days, weeks,
    (we|they|i|have|has|had) started, ambient (noise|light|pressure), temp (staff|workers)
  clock: am, pm, o'clock, shift, shifts, work, day, date
  timing: time, ramp*
  geometric: rotated, turned, swings, swivel*, cone, conical, chamfer*, bolts, holes, keyways, spaced, apart, rises
    at, climbs at, slop*, latitude, longitude, arc, helix, per step, steps, tilted, list, heel, roll and pitch
  shifted: misalign*, offset, displace*, mov*, float*, travel*, play, shift*, grow*, expan*, out, compensat*, stroke
  no_drive_torque: (bolt|bolts|screw|nut|wrench|bolting) torque (is|of|), bolts (at|to), wavelength, laser, offshore
  other_pitch: belt, chain, tooth, teeth, pitch (diameter|dia|circle), lead time, cable, bolt*, hole*, rack
  margin: (safety|service|torque) (margin|factor|reserve), factor of safety, margin (of safety|), reserve
  twofold: (of|) (double|twofold|two fold|two times)
  threefold: (of|) (triple|threefold|three fold|three times)
  half_as_much_again: of one and a half
  strength: on, for, is, would, will, to
  declined: no, not, don't, without
  leaps: jumps, jump, shoots, spikes, surges, leaps
  attains: reach*, rises, climbs, can (go|get|be)
  greater: higher, greater, more, as (high|much)
  of_rated: (the|its|) (rated|nominal|full load|running|normal)
  cold_time: winter*, night*, overnight, cold (store|room), chiller room, january, february, december
  within: in, within, per, every, over, during
  long_period: (a|per|each|every|in a) (year|annum|month|week|day|shift|season|night), daily, weekly, monthly, yearly,
    annually, lifetime, in total, service life
  warmer: warmer, hotter, colder, cooler than, (above|over|below) (the|) (ambient|room|air)
  difference: δt, delta t, dt, temperature (difference|differential|drop)
  threshold: (flash|dew|melting|pour|boiling|freezing|ignition) (point|temperature), autoignition, (powder
    coated|stoved|cured|tempered|annealed) at
  motor_limit: thermistor*, ptc, klixon*
  breaks: (breaks|snaps|shears|fails|break|snap) (at|above), breaking (load|strength),
    (tears|tear|tearing|breaking) (at|above)
  stepper: stepper*, step angle, stepping
  had_before: (old|previous|last|former|original) (motor|drive|pump|machine|unit|one|gearbox|fan) (had|used|ran|came with|was fitted with),
    used to (have|use|run)
  kept: same, again, keep, reuse, stay, stick, like, liked, happy, another, too, that, it, one of, spare, replacement,
    still
  upset: jam*, block(s|ed|age|ages|ing), clog*, seiz*, snag*, wedg*, lump*,
    (log|logs|stone|rock|slab|billet|tramp metal) (hits|goes|lands|enters|gets), the cut,
    (each|every) (cut|stroke|blow), when cutting, (kick*|throw*) back, throws, throw, bites,
    (on|hits|meets) a (stone|rock|bone|knot)
  transient: start*, e stop*, estop*, emergency stop*, (break*|get*) (it|) (loose|free|moving|going), stall*,
    revers(al|als), for a (moment|second), momentar*, worst case, overload*
  withstands: good (for|to), rated (for|to|at), (can|will|could) (only|) (take|handle|stand), withstand*,
    designed for, limited to, capacity, permissible, allowable
  installed: old, existing, (we|i) have (now|at present|fitted), (on|in) there, currently (has|have|fitted|use|using),
    was fitted, (that|which) (broke|failed)
  rerated: upsiz*, downsiz*, uprat*, derat*, upgrad*, (bump*|step*|mov*|going|gone|went) (it|) (up|down), slowing,
    slowed, speeding (it|) up, sped up, raised, raising, lowered, lowering, swapp*, replac*, convert*, boosted
  hovering: is, it's, it is, it, gets, get, can, be, sits, stays, runs, hits, reaches, goes, comes in, going in,
    enters, at, up, to, about, around, roughly, approx, maybe, near, nearly, usually, normally, typically, always,
    often, easily, a good, hot, warm, we measured, measured, all year, heats, from, between, when
  oil_itself: oil
  heat_word: or so, in there, most of the year, all year, ish, tops, at most, max
  by_coupling: the coupling (itself|sees|gets|is at|runs at|reaches), (under|inside) the (coupling|) guard,
    (at|by|around|near) the (drive|coupling), (the drive|the coupling) is outside, where the coupling,
    the (hub|hubs) (gets|get|reach*|is at|are at),
    the (drive|coupling) (is|sits|stands) in (the|a) (dry|cool|next|separate) room
  process_fluid: (thermal|hot|heat transfer) oil, feedwater, feed water, condensate, bitumen, asphalt, brine, syrup,
    molten, (flue|exhaust|process) gas*, fumes at, handles, conveys
  auxiliary: forced (cooling|ventilation), (cooling|separate|external) (fan|blower) on, space heater*,
    anti condensation, auxiliar*
  minutely: (a|per|each|every|in a) min*
  speed_symbol: n
  yield_symbol: re, rp, reh
  tightening: tighten*, torqu(ed|ing), done up
  resistance: resistance
  preposition: in, in the, at the, inside the
  newer: (the|our|a) new (motor|one|drive|engine)
  antecedent: which, that gets
  installed_power: installed, connected load
  unsuited: too (low|high|little|much|early|soon), not enough
  brake_part: braking, caliper*, calliper*, (the|a|) brake (is|gives|holds|has|must|should|set|of|at|rated)
  open_air: in the shade, in there, outdoors
  outside: outside
  premises: (plant|pump|boiler|engine|machine|motor|compressor|) (room|house), hall, workshop, shop, shed, gallery,
    basement, cellar, tunnel, loft, roof space, enclosure, container, air, in (there|here), around it,
    (at|around|near) the coupling, under the guard
  alternative: or
  chosen: (should|must|has to) be, is, is to be
  warmed: hot, warm, design
  busy: in (the|) (peak|high|) season, at harvest
  illegible: worn, scratched, faded, illegible, unreadable, rubbed, painted over, corroded, rusty,
    (only|barely|just) (read|make out|see), (can't|cannot) (read|make out), partly
  halting: stop, stops, halt*, stand* still, quit*
  owns_too: (we|i) also (have|run|own|use), (we've|i've) also got, there is also, there's also

# Ordinary words that look like the vocabulary's: one slip away from a word, opening with a stem,
# or like the name of a product or a machine. `interposed` words may stand inside the name of a part.
ordinary:
  no_typo: alumni, angel*, annular, aptitude, attitude*, baking, banding, beaming, beating, bedding, bedside, been,
    bellow, binding*, blaring, blending, bonding, bracing, breaking, chopper, clipper, contiguous, curries,
    defection, deriv*, diametrically, diver, dives, diving, dries, exiting, expendable, expended, fiction,
    fraction*, hater*, heather, humility, inert, inset, insulting, lager, literal, maternal, moors, nether, pasta,
    paste, pasty, pies, precious, product*, profess, prowess, puller, quantify, ranting, resolution*, revere,
    reverence, reverting, revolver, ruining, sears, seating, section*, seeds, shipping, sipping, sitting, skipping,
    slapping, socks, spanning, sparing, stated, stating, stats, steeper, stoke, stoops, stray, support*,
    swindle, thinker, thorough, though, ticker, tightness, traitor*, transit, transition*, trough, trust, tuning,
    wastage, weighting, winning*, steal, still, stele
  no_stem: pike*, piker, pylon*, sanit*
  no_name: reminder*, bowen
  interposed: oil, hydraulic, bypass, shaft
