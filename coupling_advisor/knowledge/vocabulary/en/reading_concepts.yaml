# Groups of words for one idea each. A sign in reading_signs.yaml refers to a group as `$name`, and means the words of
# every language. A group is one entry or a list of them, written like the part of a sign.

# Phrases that only look like part of a sign. They are hidden from all signs.
unrelated: (belt|belts) (slip|slips|slipping), we disconnect,
  we (replaced|changed|swapped) (the |a |)(spider*|element*|insert*), (disconnect*|cut*) (the |)(power|supply|mains),
  in place of, (breaker|relay|inverter|vfd) (trips|disconnects|cuts out), measured,
  (petrol|gasoline) (pump*|station*|transfer), hermetic* (compressor*|guard|housing),
  (hub|hubs|pulley|bush) (slip|slips|slipping|slipped),
  (motor|drive's protection|starter|overload relay|thermal|fuse|it all) trips, give at (least|most),
  hold (register|position|tolerance|speed|tension|pressure|torque|up), holds (register|position|tension),
  (pump|compressor|motor|housing|gearbox) is hermetic*,
  we (measure|monitor|log|record) (the |)torque (with|through|via|using|ourselves),
  (inverter|vfd|plc|relay|breaker) (must|should|will|has to) (disconnect|trip|stop|protect),
  (indoors|dry) so it (won't|doesn't) rust, (changes|change) direction by,
  we (can't|cannot|must not|mustn't) stop (the line|production|the plant) (until|till|before|for|now|this)

# How a sentence is built
new_clause: so, so that, because, since, as, otherwise, or else, but, until, if, when, which, and
article: the, a, an, our, my, its, that, this, old, original, existing, any, all
condition: if, when, once, even after, should the, in case, in the event, with (a|the) (failed|broken|worn), after
must: must, should, shall, has to, have to, needs to, need to, got to, is to, (want|need|like) it to, rather, important,
  would like
must_not: wont, doesnt, mustnt, shouldnt,
  (must|should|shall|may|does|do|will|can) not, mustn't, shouldn't, can't, cannot, cant, won't, doesn't, never,
  not to, not allowed to, without
nobody: nobody, no one, noone, nothing (to|that), (don't|doesn't|dont|do not|does not) want,
  no (access|need|way|time|chance), (sick|tired) of, fed up, (can't|cannot|won't) (get|be), rather not, fit and forget,
  get away from, be done with, put an end to, stop having to, (want|like) to stop
without: without, no, zero
only: only, just, at most
wanted: want, need, needs, looking for, like to, have to, require*, inline, something to
something: something, anything, device, one that
needed: needed, required, yes, essential
needless: not (needed|required|necessary|important), unnecessary, no
tolerated: (is|are) (ok|okay|fine|acceptable|no problem|not a problem|not an issue|tolerable)
forbidden_after: (is|are) (not possible|impossible|not an option|out of the question),
  (is|are) (not happening|a nightmare|too much work|ruled out), takes (all day|hours|a whole shift)
above: above, over, beyond, at
under: under, underneath, beneath, for (a|the|our), drip*, spill*, leak*
through: through, across, between the shafts
made_of: be, made, in, machined from, out of

# What the user had, and no longer wants
giving_up: (get|getting|got) rid of, (do|doing|did) away with, (move|moving|get|getting|go|going) away from,
  (convert*|changing|switching|switched|changed) (it |over |it over |)from, eliminat*, ditch*, scrapp(ed|ing),
  in place of, (ripped|ripping|threw) out, no longer (have|run|use|has), instead of, dispense with
given_up: (is|has|was|are|have) (been |)(gone|scrapped|sold|thrown out), (coupling|one) we had
earlier: old, former*, previous*, original*, was, were, had, replac*, removed, (took|pulled) out,
  used to (be|have|run|use), existing, current, currently, from
broken: cracked, broke*, snapped, split, died, failed, burnt, burned, blew, seized, corroded, rusted, wore, worn,
  fretting, frets, (keeps|kept) (break|crack|shear|fail|wear)ing, flogged, wallowed, chewed, damaged, sheared, loose,
  flogging, flogs, wallowing, wallows, shearing, shears, (chews|chewing) (out|up), crack, cracks, cracking, breaks,
  break, breaking, shatter*, (keep|kept) (break|crack|shear|fail|wear)ing
ruled_out: (not|isn't|aren't) (allowed|permitted|acceptable|an option|wanted|good), forbidden, banned, prohibited,
  no good, won't do, ruled out, is out, too (weak|soft|heavy)
cannot_make: (can't|cannot|no way to|unable to|don't want to|rather not|nothing to) (cut|mill|machine|broach|slot),
  (without|no|avoid) (cutting|milling|machining|broaching|slotting), without having to (cut|mill|machine|broach)
plain_wanted: (with|by|for) (a|an) (normal|ordinary|conventional|sealed) (one|pump|coupling),
  (just|only|now) (want|need) (a|an) (plain|normal|ordinary|simple|standard|flexible),
  (just|so) (a|an) (plain|normal|ordinary|standard|flexible) (one|coupling),
  replace it with (a|an) (spacer|flexible|disc|jaw|gear) coupling

# Parts
coupling: coupling*, coupler*, cplg
element: spider*, element*, elastomer*, insert*, rubber*, star, buffer*, sleeve*, cushion*, wear part*, flex part
hub: hub, hubs, halves, coupling*
hubs: hub, hubs, halves
shroud: shroud*, containment, canister, (separating|isolation|isolating|rear) (can|shell|pot|cup), the can,
  can material
other_part: shaft*, guard*, housing*, casing*, frame*, bolt*, screws, pipe*, tank*, vessel*, impeller*, belt, body
key: key, keys, keyway*, keyseat*, key (slot*|way*), feather key*
bearing: bearing*
in_bearing: (in|on|of|at) (the |)bearing*
wheel: pulley*, gear, gearwheel*, wheel, sprocket*, drum, flywheel, pinion*, lever, impeller, cam, sheave*, rotor,
  roller, crank, cog, cogwheel*, chainwheel*, gears, disc, arm
motor: motor
engine: engine, diesel, petrol, gasoline, flywheel
servo: servo*, stepper*
pump: pump, pumps
hydraulic_pump: (hydraulic|hyd|hydr|hydro|hydraulics|transmission|travel|axial piston) pump*, hydropump*, hst
axis: (x|y|z|cnc|servo|linear|feed) axis, lead screw*, leadscrew*, linear (unit|stage|module|actuator), gantry
planetary: planetary

# Materials
steel: steel
stainless: stainless, inox, s/s, ss, ss316*, ss304*, 316l, aisi (304|316), v2a, v4a
aluminium: alumin*, alu, ally, ali
cast_iron: cast iron, grey iron, gray iron

# What happens to a drive
fails: loss of, fail*, break*, broke*, destroy*, wears, worn, wear out, burn*, melt*, gone, goes, damaged, tear*, torn, rips,
  gives (out|way|up), splits, disintegrat*, lets go, (falls|fall|comes) (apart|to bits|to pieces), crumbl*, dies,
  packs up, wear*, shear*, losing, let go, shredded, shreds
overload: jam, jams, jammed, jamming, overload*, blockage*, blocks, blocked, (gets|is) stuck, seize*, stalls, locks up,
  overtorque, over torque, crash, collision, chokes, choked, choking, clog*, wedge(s|d), binds, binding, snag*,
  plugs up, bogs down, jamm*, gets caught, foreign (body|object)*, tramp (metal|iron), obstruct*, stall, stalled,
  stalling, block, hard stop, overtorqu*
keeps_driving:
  - (keep|keeps|continue|continues|go on|carry on|still) (to |on |)(driv*|run*|transmit*|turn*|work*|hold*|pump*|going|pull*)
  - limp home, (stay|stays|remain|remains) (connected|engaged|coupled)
  - (hold|holds|carry|support) the load, be (maintained|retained|preserved|kept)
  - kept (driving|running|turning|transmitting), (carry|carried|carries) on,
    (transmit|transfer|carry) (the |)torque (also|even|still)
  - still (get|go|pass|come)(s|) (through|across), be held, positive (engagement|drive),
    (stay|stays|remain|remains) in (mesh|engagement)
  - get (us |)home, finish the (shift|batch|cycle|job)
shears: shear, shears, sheared, shear (off|through), (break|snap) (first|away|through), sacrificial,
  (act|acts|work|works) (as|like) a fuse, (be|as) the (weak link|fuse)
change: chang*, replac*, swap*, exchang*, renew*, (come|comes|coming|slide|slides|lift|lifts|pull|pulls) out,
  (take|taken|get) (it |)out, remov*
move: mov(e|ed|ing), shift*, slid*, drag*, dismantl*, disturb*, realign*, re align*, unbolt*, pull(ing|ed|), touch*,
  lift(ing|ed|), strip(ping|), separating, disassembl*, undo*, loosen*, jack(ing|), unhook*, movement, uncoupling
unmoved:
  - (left|stay*|remain*|everything|machines|all|still) (still |)(bolted|in position|in place|where|put), in situ,
    in place
  - without, no need to, not have to, not having to, (sick|tired) of, fed up (with|of), avoid, (can't|cannot) be,
    (don't|do not) want to > $move
  - can't, cannot, no (room|space|way) to, not possible to, impossible to > move, shift, slide, drag, pull
  - (shouldn't|should not|mustn't|must not|doesn't|does not|can't|cannot) (mean|involve|require|need|entail) > $move
  - (stay*|remain*) on (the|their|its) (base*|frame|bed*|foundation*|plinth), (can't|cannot) go anywhere,
    (with|and) no (axial |)(movement|moving|realignment)
  - $move > $forbidden_after
  - nothing (has to|needs to|need|must) be > $move
  - (motor|machines|pump) (still |)bolted down, hubs (left|staying|still) on
engage: engag*, reengag*, re engag*, (drop|click|snap|lock|com|go|kick|latch)(s|es|ing|) back, reset*, return*,
  reconnect*, (picks|pick) up, latch*
disengage: disconnect*, disengag*, decoupl*, uncoupl*, declutch*, separates, in and out, out of (gear|mesh|engagement)
at_rest: standstill, at rest, stopped, stationary, not (running|turning),
  (when|while) (it's |it is |)(idle|off|standing), shafts (are |)(still|standing),
  (while|when) nothing (is |)(turning|turns|running|moving),
  with the (motor|drive|machine|engine) (switched |turned |)off
grease: greas*, lubricat*, relubricat*, oiling, lube, lubing, lubed
rust: rust, rusts, rusting, rusty, corrode, corrodes, corroding, rusted, corroded
play: backlash, play, lash, slop, lost motion, slack, wiggle, wobble
current: current, currents, electricity, voltage
passes: pass*, flow*, conduct*, travel*, cross*, (get|go) (through|across), reach*, (get|go|run) (in|on|)to, leak*
pulsation: pulsat*, oscillat*, pulsing, ripple
twisting: torque, torsional*
direction: direction
never_changes: (never|doesn't|does not|won't) change*, stays the same
shock_label: shock
shock: shock (is|level), shocks, impacts, jolts, knocks, jerks, (shock|impact) load*
light: light, slight, mild, minor, negligible, none, minimal, gentle, hardly any, little
medium: medium, moderate, average, middling, med, moderately
heavy: heavy, severe, strong, violent, hard, brutal, nasty, serious, harsh
load_label: load (type|character|), loading, duty type
even: uniform, steady, smooth
serving: cooling, coolant, lube, lubrication, lubricating, sump, starter, barring

# Torque limiters
gives_way: slip, slips, ratchets, let go, lets go, gives way, breaks away, cuts out, declutch*, clicks (over|through),
  slipping, pop(s|) (out|open), give way, to give, should give, must give, break(s|) (free|loose), break away,
  kick(s|) out, click(s|) (out|off), drop(s|) out, spin(s|) free, trips, trip out, unlatch*, ratchet, skip, skips,
  freewheel*
cuts_drive: (cut|cuts) out, (cut|cuts|break|breaks) the drive, let go, lets go
release_torque: (slip|slipping|trip|tripping|release|breakaway|disengag*|cut out|overload) (torque|setting),
  (cap|limit) the torque, (trip|release|slip|breakaway) (point|value|level), torque (cap|ceiling|cut off|cutoff)
shear_pin: shear (pin|pins|bolt|bolts)
reusable: resets, resettable, reusable, instead, something better
protection: overload (protection|device), (against|from) overload*
electrical: (motor|inverter|vfd|starter|panel) (has|with|already has|has its own|includes), thermal, electronic,
  electrical
slips: slip, slips, slipping
ratchets: ratchet*
same_position: same, original, identical, one, home, exact > position, spot, place, point, angle, orientation, phase,
  timing
keeps: keep*, preserv*, retain*, maintain*, hold*
timing: timing, phase, phasing, sync, synchronism, registration, in time with, in step
fully: completely, fully, totally, entirely, altogether, for good, permanently
signal: signal, signals, alarm

# Clamping sets, joints and torque meters
fix: fix, fixing, fasten*, mount, mounting, attach*, clamp, secure, lock, fit, hold, grip, anchor, put,
  install, retain
clamping_figure: yield*, shape factor, self (centring|centering|centred|centered)
axial_force: axial (force|load), thrust, bending moment
self_centring: self (centring|centering)
centring: centring, centering
shifts: move*, moving, shift*, displace*, creep*, slide*, walk*, drift*, wander*, (get|be) (pulled|dragged|drawn),
  budge
tightening: tighten*, torquing, torqued, clamping up, (done|do|doing) (it |them |)up, axially, along the shaft
tools: tools, a tool, spanner*
measure: measur*, log, logging, record, recording, monitor, monitoring, read out, capture, trend
torque: torque
torque_unit: nm, knm, n·m, lb ft, ft lb*, in lb*
accuracy: accura*, measuring range, error

# Hydraulic components
oil: oil, hydraulic*, hydraulics, hpu, power pack, power unit
vessel: tank*, reservoir*, power (pack|unit), hpu
bellhousing: bellhousing*, bell housing*, bell
joining_housing: (housing|adapter|adaptor|bracket) (to|that) (join*|connect*|mount*|link*), (adapter|adaptor) between
foot: foot, feet, bracket*, stand
flange: flange, adapter plate, adaptor plate
flywheel_housing: (sae|flywheel|engine) housing
seal: seal, seals, gasket*
rubber_ring: (rubber|noise|isolat*|anti vibration) ring*
pipe: pipe, pipes, suction line, tube
through_lid: (through|thru) the (tank |)(lid|cover|top|wall), lead through, feed through
lid: lid, top plate, cover plate
on_top: (on|off|in|through|under|from) the (tank |)(lid|top plate)
hatch: hatch*, manhole*, manway*, handhole*, clean out door
tray: tray*, pan, bund*
level: level
low: low, drops, falls, too low
float: float
alarm: alarm*, cut out, cutout, switch, signal*, warn*, trip*, shut*, stop, stops
cutout: switch, cutout, cut out, alarm, trip, thermostat
temperature: temperature, temp
thermometer: rtd, pt 100, pt 1000, thermometer*, temperature (gauge|transmitter|reading)
thermostat: thermostat, thermostats
controls: control, controls, controller*, control unit
valve: valve*, bypass
bypass: bypass*, by pass*
heater: heater*, preheater*, heating (element|rod)*
too_cold: too (cold|thick), thickens, cold start*, like (treacle|molasses)
warm: warm*, heat it, heat up, preheat*
cooler: cooler*, radiator*, heat exchanger*, (fan|air|water) cooled (unit|one), air blast
too_hot: hits, reaches, climbs to, (runs|gets|running|getting) (too |)hot, overheat*, cooking, hitting, reaching,
  boil*, cooks, (runs|running|sits) at, (creeps|gets|goes) up to, too warm, scalding, roasting
overheating: (over|high|high oil) (temp|temperature), overtemp*, overheat*
heat_to_remove: heat (load|to (be |)(remov|dissipat|reject)*|rejection|dissipation),
  (remove|dissipate|reject|shed|dump) (about |some |the |)heat, cooling (capacity|power|duty), of heat,
  (cool|chill) (it|the oil|the fluid|things) (down|off|), (bring|get|pull|knock) (the |)(oil |)temp* down,
  (lower|reduce) the (oil |)temp*, heat to (lose|shed|dump), waste heat
flow: l/min, lpm, gpm, flow
cooled_by: cooling (medium|fluid|by|with|method|type), coolant, cooled (by|with), for cooling, to cool it
air: air, fan, fan cooled, air cooled, air blast
water: water

# Which of several machines is the driven one
drive_of: (drives|driving|to drive) (a|an|the|our), coupling (is |)for, coupling (of|on) (a|an|the|our),
  drive (of|for)
site_before: (at|in|inside|aboard|on board|on the deck of|next to|outside|behind) (a|an|the|our),
  (under|below|beneath|above|after|before|near|beside) (a|an|the|our), (run|own|manage) (a|an) small
source: (taken|came|comes|salvaged|supplied|fed|powered) (from|off|out of), (off|from) an old, motor (with|has),
  forced, (lifted|lowered|hoisted|craned|carried|moved|unloaded|delivered) (in |out |off |)(by|with),
  (hit|struck|rammed|damaged) by, feeds, feeding, (discharges|delivers|discharging|blows) (to|into|onto),
  (downstream|upstream|ahead) of, fed by, (filled|loaded|charged|emptied|followed|served) by,
  (that|which|it) (cools|serves|fills|lubricates|supplies|empties), (not|like|unlike|as for) the
done_with: (is|that's|that is) (clear|sorted|done|settled), (so much|enough) for, done with, finished with,
  (is|are|runs) (fine|ok|okay|no trouble), is (downstream|upstream|next door|further on)

# Fluids
drenched: hosed, washed down, doused, drenched, sluiced, washed (with|in), cleaned (with|in), rinsed,
  (wash|clean|hose|rinse) (it |)(down |)with, sanitised with, foamed with,
  gets (sea |salt |)(water|oil|brine|coolant) (on|over|all over) it
pumps: (medium|fluid|liquid|product|pumped (medium|fluid|liquid))(:| :| is| -), pumping, pumps, to pump, handling,
  handles, leak(s|age|) of, filled with, handles, moves, transfers
fluid_name: ferric (chloride|sulphate|sulfate),
  toluene, benzene, xylene, styrene, hexane, heptane, pentane, ethanol, methanol, isopropanol, propanol,
  butanol, alcohol, phenol, glycol, glycerin*, (poly|)isocyanate*, polyol, ammonia, chlorine, bromine,
  (sodium |)hypochlorite, bleach, (hydrogen |)peroxide, kerosene, paraffin, jet fuel, naphtha, white spirit,
  turpentine, resin, varnish, lacquer, formaldehyde, formalin, chloroform, dichloromethane, refrigerant, freon,
  coolant emulsion, cutting fluid, milk, urea, adblue, detergent*, electrolyte, monomer, mdi, tdi, cyanide, brine,
  slurry, sludge, sewage, effluent, bitumen, tar, crude, fuel oil, heavy fuel, molasses, syrup, whey, beer, wine,
  vinegar, juice, ink, paint, dye, latex, glue, adhesive, liquor, antifreeze, disinfectant*, sanitiser, sanitizer,
  ozone, brake fluid, acetate, ketone, mek, ether, amine*, fertili(s|z)er solution, liquid manure, emulsion

# What a coupling does when its element fails
lets_go: let(s|ting|) go, disconnect(s|ing|), disengag(e|es|ing), separat(e|es|ing), decoupl(e|es|ing), come(s|) apart,
  (run|spin)(s|) free*, freewheel*, stop(s|) (driving|transmitting), (lose|interrupt|cut|break) (the |)drive, cease,
  be (interrupted|lost|cut), stopped (driving|transmitting), drive (should |must |has to |to |)(stop|stops|stopped),
  (lose|loses) (engagement|contact), (lead to|cause|mean) (a |)loss of (drive|torque), (runs|run|running) away,
  (lose|losing|loses) (the |)(drive|torque|connection), stand still
falls: (load|it) (drop|drops|fall|falls), come down, drop the load
denial: not, never, no longer, rather than, instead of, mustn't, shouldn't, can't, cannot, won't, doesn't, without, no,
  must never mean, never mean
refusing: (don't|do not|dont|doesn't|does not|wouldn't|never) want, (can't|cannot) (have|afford|risk|allow|accept),
  avoid, prevent, (worried|afraid|scared|concerned), no way
obliged: must, should, shall, has to, have to, needs to, got to, but, (i|we) (want|need)
objection: unacceptable, not acceptable, (can't|cannot) have that, (don't|do not) want that, no good,
  (is|would be|that's) (bad|dangerous|a problem), must not happen
likewise: or, nor, and

# What is only mentioned
passing:
  - $vehicle > $collides
  - $by_means > $vehicle
  - (wind|tidal) turbine (gearbox*|blade*|tower*|bearing*|component*|parts), fan (cooled|assisted),
    (leaks|leaking|throws|throwing|slings|flings|spits|drips) (its |)grease,
    (crane|forklift) (access|driver|operator|hire), (water|wind) mill with
  - (tractor|diesel|engine|turbine) (gearboxes|transmissions|axles|parts|components|blocks|blades)
  - (have no|there is no|there's no|don't have a|do not have a) (crane|forklift|hoist)
  - (external|forced|separate|auxiliary|independent) (cooling |)fan and,
    with (a |an |)(external|forced|separate|independent) (cooling |)(fan|blower),
    (fed|supplied|powered|power|supply|runs) (comes |is |)(from|off) (a|the|our) (backup |standby |)(diesel |)(generator|genset),
    (diesel |)(generator|genset) (supplies|feeds|powers)
  - $machining > $workshop_tool
  - (big|huge|a) fan of (your|ktr|the|these)
  - press (office|release|department)
  - (we|i) have (a|our own) (hydraulic |workshop |)(press|lathe) (for|to) (that|this|fit|fitting|bore|boring|push)
vehicle: forklift*, fork lift*, fork truck, (wheel |front end |skid steer |)loader, telehandler, tractor, excavator,
  digger, (mobile |overhead |)crane, truck, lorry, dumper
collides: hit (the|our|a|an|it|its|my), struck, rammed, clipped, bumped, smashed, clobbered,
  (backed|ran|drove|reversed|crashed|swung) (into|over), knocked (it|the|our), dropped (it|the|our), can't (reach|get),
  cannot (reach|get)
by_means: (hit|struck|rammed|clipped|damaged|lifted|unloaded|delivered|moved) (by|with),
  (hire|hiring|rent|renting|booked), (unload|offload|lift|lower|fit|install) (it |them |)(in |out |)(by|with|using)
old_part: (old|previous|original|last|former|existing|current|present) (coupling|couplings|one|ones|unit|hubs) (was|were|had|used),
  (we|it|they) used to (have|use|run), previously (had|used), (we|i) had a
the_like: same, similar, like for like, again, as well, too, likewise, equivalent, identical, also, keep (it|that),
  as before, stay that way, another, replacement, replace, so must, so should
new_part: new, now, next, this time
having: with, having
friction_clutch: (friction|slip|slipping) clutch*
fitted_with: has, (fitted|equipped) with, includes
leads_to: to, for, drives, driving, onto, between, and
encoder_data: ppr, p/r, cpr, bit, bits, pulses, lines, counts, feedback, absolute, incremental, multiturn, multi turn,
  singleturn, endat, hiperface, sincos, ttl, htl, built in, integrated
shaft: shaft*, bore*, mm, ⌀

# More ways to describe a product
by_friction: by friction, friction (connection|fit|grip|joint|only), (plain|smooth|unkeyed|keyless) shaft, keyless,
  clamping force (only|alone), by clamping (only|alone)
exceed: (never|not) (exceed|go (above|over|beyond|past))
dump: dump, lose, shed, reject, dissipate, remove, knock, take out, pull, get rid of
heat_unit: kw, btu*
litres: l/min, lpm, gpm, ltr/min, litres (a|per) minute, liters (a|per) minute
reaches: reaches, hits, exceeds, gets to, goes (above|over), passes, rises (above|to), climbs
degrees: °, °c, °f, degrees, deg
shaft_seal: (mechanical|shaft|gland|lip) seal*, stuffing box*, gland packing
leak_free: (no|zero|without) leak*, leak (free|proof|tight), (fully|completely|totally|hermetically) sealed,
  (gas|vacuum) tight
no_passage: (no|without a|without any) shaft (going|passing|running|coming) through,
  (no|without) (hole*|penetration*) in
find_out: (know|see|find out|check|verify|determine) (how much|what|the actual|the real)
really: really, actual*, real, in service, in operation
needs_grease: (needs|need|requires|require) (re|)(greas*|lubricat*), (has|have) to be (greased|lubricated),
  (to|must) grease
just_disc: disc, disk
just_drum: drum
recounted: had to, kept, (is|are) worn
looking_ahead: so that, if, should
revs: rpm, r/min, 1/min, revs
in_bellhousing: (in|within) the (bellhousing|bell housing)
tells_of: (is|are) (fixed|mounted|held|secured|fitted|locked) (on |)(with|by) (a|an|),
  (feeding|feeds|supplies|serves|through) (the|an|a|our)
unable: (cannot|can't|can not|mustn't|shouldn't|unable to|prevents|stops it) (be |run in |go in |)
spoils: ruins, spoils, wrecks, kills, (messes|screws) up, shows (up |)(in|on), upsets, shows up as
any_at_all: any, the slightest, even a little
servicing: service it, maintain it, servicing, look after it
stray_current: (stray|bearing|shaft|leakage|circulating) current*, (shaft|bearing) voltage*,
  (welding|earth|ground|inverter|vfd|common mode|eddy) current*
blocks: block*, stop, break, cut off, keep out, no (metal|metallic|conductive|electrical) (path|contact|connection),
  keep, isolate, protect*
pump_goes: pump (is |)(being|to be|getting) (replaced|scrapped|removed)
told_of: (is|sits) (on|at) the (other|far) (end|side), is (elsewhere|further down|fine|staying),
  (only |)(leaves|allows|has room)
instrument: sensor*, transducer*, meter*, torquemeter*, flange*, cell*
coupling_to: (coupling|couplings) (for|to (fit|suit|connect|mount)|on (either|each) side of|between)
lube_system: (lubrication|lubricant|grease) (system|unit|station|department|circuit)
water_at_hand: water (is |)available, (we|i) have (tower |mains |chilled |well |)water,
  (tower|mains|chilled|well) water
salty: sea*, salt*, brackish
instead: instead of (that|this)
converting: convert*, changed, chang(e|ing) over, switch(ing|ed), moving, going over, upgrading
out_of: from
into: to
pto: pto, power take off, power takeoff
tractor: tractor*
prefers: rather, prefer*, better, sooner
than: than
steel_instead: steel (only|this time|instead|please), (so|only|just) steel,
  (make it|make them|go for|go with|switch to) steel
contact: (electrical|electric|galvanic|conductive) (contact|connection|path|continuity) (between|through|across),
  (electrical|electric|galvanic|conductive) (contact|connection|path|continuity) from
withstanding: resistant (version|design|one|type), (something|one) that (lasts|survives)
excess: exceeded, exceeds, above, over
measured_quantity: measurand, measured (quantity|variable)
join: connect, join, couple
two_shafts: shafts
dismissed: overkill, too (dear|expensive|costly|complicated|big), looked at, considered, already,
  currently (use|have|run)
over_torque: torque (above|over|exceeds|goes over|passes|reaches), (more|greater) than
switch_in: (engaged|coupled up|switched in) (by hand|manually), (we|i) (couple|engage) (it |)(up|in)
by_magnets: (by|with|using) magnets, magnetically
through_wall: wall, seal*
built_in: built in, integral, integrated, motor (has|already has|includes) (a|its own), its own
at_other_end: (is|sits) (on|at) the (other|far|non drive) (end|side), is elsewhere
need_not: (doesn't|does not|don't|do not) (need|have) (it |)to, need not, needn't, no need (for it |)to,
  (doesn't|does not) matter, (don't|do not) (care|mind)
weak_link: weak link, weakest (link|part|point), sacrificial
served_by: (cooling water|coolant|jacket water|lube oil|prelube|fuel) pump (for|of) (a|an|the|our)
consequence: lead to, cause, mean
gripping: clamp, clamps, clamped, grip*, squeez*
reachable: reach*, access*, visible, painted
other_noun: bearing*, door*, gate*, belt, belts, phase, stage, acting, shift*, row, coating, tile*, liner*, lining,
  glaze*, slurry, impeller*, generator*
other_noun_first: bearings are
clearance: clearance
machining: (bore|rebore|machine|turn|fit|push|pull) (them|it|the hubs|the hub|the bores|the halves),
  (cut|broach|mill) the keyway*
workshop_tool: (on|in|with) (my|our|a|the) (own |)(lathe|mill|milling machine|press|hydraulic press|slotter)
bad_part: $broken, $ruled_out, $refused, $refuses
not_so: (something|one|a coupling) that (doesn't|won't|does not), one that will not
intolerable: intolerable, out of the question, not tolerable
driven_by: (driven|powered) (by|off|from), motor (from|out of)
engine_make: kohler, scania, isuzu, iveco, lister, honda, loncin, vanguard, doosan, mtu, jenbacher, waukesha, v8, v6,
  v12
electric: electric*, starter, wiper*
safeguard: protection, safeguard
fuel: diesel
engine_noun: engine*, driven, powered
fluid_before: exposed to, exposure to, contact with, resistant to, resist, resists,
  (splashed|sprayed|wetted|soaked|covered|washed|filled) (with|by|in), (splashes|drips|traces|litres|tank|leaks) of,
  transfers, transferring, handles, handling, (is|for) pumping, it pumps, spilled, spilt, leaking
fluid_after: (gets|is|can get|can be|may be|will be|sometimes gets|often gets) (spilled|spilt|splashed|sprayed|pumped|stored),
  (gets|can get|leaks|may get) (on|onto|over), spills, spillage, drips, dripping, splash*, mist, vapo*, fumes
which: which, what
transmits: transmit*, drive, driving, pull, carry, hold, run, work, engage*, positive
even_without: even (without|with no)
halts: stop, halt, shut down, (mean|cause) (a |)(stop*|shutdown|standstill|downtime)
may_not: (must|should|shall|may) (not|never), mustn't, shouldn't, can't, cannot
unwilling: (don't|do not|dont) want to, rather not, hate
each_time: (every|each) time, whenever, just to
sideways: sideways, radially, from the side
electrically: electrically, galvanically
apart: apart, separat*, decoupl*
forbids: (don't|do not|can't|cannot|won't) (allow|permit|accept|tolerate), (can't|cannot|won't) have
lubricant: grease, lubricant*
contaminates: (would|could|might|will|can) (contaminate|spoil|stain|ruin|get into)
by_lever: (with|by|using) a (hand |shift |)lever
pilot: pilot, spigot, register, (centring|centering|locating) (spigot|seat|shoulder|bore|diameter|step)
has_no: (has|have|with|there is) no, (doesn't|does not) have, lacks, without
runout: runout, run out, wobble, wobbling
corrosion: rust, corrosion, rusting
of_a_gap: axial, radial, between
inadmissible: (is |)(not|isn't) (allowed|permitted|acceptable|tolerated), unacceptable, intolerable
none_at_all: no kind of
we: we, i, us
lubricated_coupling: (gear|grid) coupling*
leaks: leaks, leaking, drips
isolated: isolated, insulated
cathodic: cathodic
switch_off: switch (it |)(off|out|in and out)
by_hand: by hand, manually
onto_it: (on|onto|over) (it|the coupling)
