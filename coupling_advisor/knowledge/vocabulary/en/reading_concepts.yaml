# Groups of words for one idea each. A sign in reading_signs.yaml refers to a group as `$name`, and means the words of
# every language. A group is one entry or a list of them, written like the part of a sign.

# Phrases that only look like part of a sign. They are hidden from all signs.
unrelated: (belt|belts) (slip|slips|slipping), we disconnect,
  we (replaced|changed|swapped) (the |a |)(spider*|element*|insert*), (disconnect*|cut*) (the |)(power|supply|mains),
  in place of, (breaker|relay|inverter|vfd) (trips|disconnects|cuts out), measured,
  (petrol|gasoline) (pump*|station*|transfer), hermetic* (compressor*|guard|housing)

# How a sentence is built
new_clause: so, so that, because, since, as, otherwise, or else, but, until, if, when, which, and
article: the, a, an, our, my, its, that, this, old, original, existing, any, all
condition: if, when, once, even after, should the, in case, in the event, with (a|the) (failed|broken|worn)
must: must, should, shall, has to, have to, needs to, need to, got to, is to, (want|need|like) it to, rather, important
must_not: (must|should|shall|may|does|do|will|can) not, mustn't, shouldn't, can't, cannot, cant, won't, doesn't, never,
  not to, not allowed to, without
nobody: nobody, no one, noone, nothing (to|that), (don't|doesn't|dont|do not|does not) want,
  no (access|need|way|time|chance), (sick|tired) of, fed up, (can't|cannot|won't) (get|be), rather not
without: without, no, zero
only: only, just, at most
wanted: want, need, needs, looking for, like to, have to, require*, inline, something to
something: something, anything, device, one that
needed: needed, required, yes, essential
needless: not (needed|required|necessary|important), unnecessary, no
tolerated: (is|are) (ok|okay|fine|acceptable|no problem|not a problem|not an issue|tolerable)
forbidden_after: (is|are) (not possible|impossible|not an option|out of the question)
above: above, over, beyond, at
under: under, underneath, beneath, for (a|the|our), drip*, spill*, leak*
through: through, across, between the shafts
made_of: be, made, in, machined from, out of

# What the user had, and no longer wants
giving_up: (get|getting|got) rid of, (do|doing|did) away with, (move|moving|get|getting|go|going) away from,
  (convert*|changing|switching|switched|changed) (it |over |it over |)from, eliminat*, ditch*, scrapp(ed|ing),
  in place of, (ripped|ripping|threw) out, no longer (have|run|use|has), instead of, dispense with
given_up: (is|has|was|are|have) (been |)(gone|scrapped|sold|thrown out)
earlier: old, former*, previous*, original*, was, were, had, replac*, removed, (took|pulled) out,
  used to (be|have|run|use), existing, current, currently, from
broken: cracked, broke*, snapped, split, died, failed, burnt, burned, blew, seized, corroded, rusted, wore, worn,
  fretting, frets, (keeps|kept) (break|crack|shear|fail|wear)ing, flogged, wallowed, chewed, damaged, sheared, loose
ruled_out: (not|isn't|aren't) (allowed|permitted|acceptable|an option|wanted|good), forbidden, banned, prohibited,
  no good, won't do, ruled out, is out, too (weak|soft|heavy)
cannot_make: (can't|cannot|no way to|unable to|don't want to|rather not|nothing to) (cut|mill|machine|broach|slot)
plain_wanted: (just|only|now) (want|need) (a|an) (plain|normal|ordinary|simple|standard|flexible)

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
wheel: pulley*, gear, gearwheel*, wheel, sprocket*, drum, flywheel, pinion*, lever, impeller, cam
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
fails: fail*, break*, broke*, destroy*, wears, worn, wear out, burn*, melt*, gone, goes, damaged, tear*, torn, rips,
  gives (out|way|up), splits, disintegrat*, lets go, (falls|fall|comes) (apart|to bits|to pieces), crumbl*, dies,
  packs up, wear*, shear*
overload: jam, jams, jammed, jamming, overload*, blockage*, blocks, blocked, (gets|is) stuck, seize*, stalls, locks up,
  overtorque, over torque, crash, collision
keeps_driving:
  - (keep|keeps|continue|continues|go on|carry on|still) (to |on |)(driv*|run*|transmit*|turn*|work*|hold*|pump*|going|pull*)
  - limp home, (stay|stays|remain|remains) (connected|engaged|coupled)
shears: shear, shears, sheared, shear (off|through), (break|snap) (first|away|through), sacrificial,
  (act|acts|work|works) (as|like) a fuse, (be|as) the (weak link|fuse)
change: chang*, replac*, swap*, exchang*, renew*, (come|comes|coming|slide|slides|lift|lifts|pull|pulls) out,
  (take|taken|get) (it |)out, remov*
move: mov(e|ed|ing), shift*, slid*, drag*, dismantl*, disturb*, realign*, re align*, unbolt*, pull(ing|ed|), touch*,
  lift(ing|ed|), strip(ping|), separating, disassembl*
unmoved:
  - (left|stay*|remain*|everything|machines|all|still) (still |)(bolted|in position|in place|where|put), in situ,
    in place
  - without, no need to, not have to, not having to, (sick|tired) of, avoid, (can't|cannot) be,
    (don't|do not) want to > $move
  - can't, cannot, no (room|space|way) to, not possible to, impossible to > move, shift, slide, drag, pull
engage: engag*, reengag*, re engag*, (drop|click|snap|lock|com|go|kick|latch)(s|es|ing|) back, reset*, return*,
  reconnect*, (picks|pick) up, latch*
disengage: disconnect*, disengag*, decoupl*, uncoupl*, declutch*, separates, in and out, out of (gear|mesh|engagement)
at_rest: standstill, at rest, stopped, stationary, not (running|turning),
  (when|while) (it's |it is |)(idle|off|standing)
grease: greas*, lubricat*, relubricat*, oiling, lube, lubing, lubed
rust: rust, rusts, rusting, rusty, corrode, corrodes, corroding
play: backlash, play, lash, slop, lost motion
current: current, currents, electricity, voltage
passes: pass*, flow*, conduct*, travel*, cross*, (get|go) (through|across)
pulsation: pulsat*, oscillat*, pulsing, ripple
twisting: torque, torsional*
direction: direction
never_changes: (never|doesn't|does not|won't) change*, stays the same
shock: shock (is|level), shocks, impacts, jolts, knocks, jerks, (shock|impact) load*
light: light, slight, mild, minor, negligible, none, minimal, gentle, hardly any, little
medium: medium, moderate, average, middling
heavy: heavy, severe, strong, violent, hard, brutal, nasty, serious, harsh
load_label: load (type|character|), loading, duty type
even: uniform, steady, smooth
serving: cooling, coolant, lube, lubrication, lubricating, sump, starter, barring

# Torque limiters
gives_way: slip, slips, ratchets, let go, lets go, gives way, breaks away, cuts out, declutch*, clicks (over|through)
cuts_drive: (cut|cuts) out, (cut|cuts|break|breaks) the drive, let go, lets go
release_torque: (slip|slipping|trip|tripping|release|breakaway|disengag*|cut out|overload) (torque|setting),
  (cap|limit) the torque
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
timing: timing, phase, phasing, sync, synchronism, registration
fully: completely, fully, totally, entirely, altogether, for good, permanently
signal: signal, signals, alarm

# Clamping sets, joints and torque meters
fix: fix, fixing, fasten*, mount, mounting, attach*, clamp, secure, lock, fit
clamping_figure: yield*, shape factor, self (centring|centering|centred|centered)
axial_force: axial (force|load), thrust, bending moment
self_centring: self (centring|centering)
centring: centring, centering
shifts: move*, moving, shift*, displace*, creep*, slide*, walk*, drift*, wander*, (get|be) (pulled|dragged|drawn),
  budge
tightening: tighten*, torquing, torqued, clamping up, (done|do|doing) (it |them |)up, axially, along the shaft
tools: tools, a tool, spanner*
measure: measur*, log, logging, record, recording, monitor, monitoring, read out
torque: torque
torque_unit: nm, knm, n·m, lb ft, ft lb*, in lb*
accuracy: accura*, measuring range, error

# Hydraulic components
oil: oil, hydraulic*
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
cutout: switch, cutout, cut out, alarm, trip
temperature: temperature, temp
thermometer: rtd, pt 100, pt 1000, thermometer*, temperature (gauge|transmitter|reading)
thermostat: thermostat, thermostats
controls: control, controls, controller*, control unit
valve: valve*, bypass
bypass: bypass*, by pass*
heater: heater*, preheater*, heating (element|rod)*
too_cold: too (cold|thick), thickens, cold start*, like (treacle|molasses)
warm: warm*, heat it, heat up, preheat*
cooler: cooler*, radiator*, heat exchanger*
too_hot: hits, reaches, climbs to, (runs|gets|running|getting) (too |)hot, overheat*, cooking
overheating: (over|high|high oil) (temp|temperature), overtemp*, overheat*
heat_to_remove: heat (load|to (be |)(remov|dissipat|reject)*|rejection|dissipation),
  (remove|dissipate|reject|shed|dump) (about |some |the |)heat, cooling (capacity|power|duty), of heat
flow: l/min, lpm, gpm, flow
cooled_by: cooling (medium|fluid|by|with|method|type), coolant, cooled (by|with), for cooling, to cool it
air: air, fan
water: water

# Which of several machines is the driven one
drive_of: (drives|driving|to drive) (a|an|the|our), coupling (is |)for, drive (of|for)
site_before: (at|in|inside|aboard|on board|on the deck of|next to|outside|behind) (a|an|the|our)
source: (taken|came|comes|salvaged|supplied|fed|powered) (from|off|out of), (off|from) an old, motor (with|has), forced
done_with: (is|that's|that is) (clear|sorted|done|settled), (so much|enough) for, done with, finished with

# A driven machine that the guide lacks. Its name follows `drives` or `label`; or it follows `meant_for`, or stands
# before a rating, and has a `machine_ending` or a `machine_noun`. A `kind_ending` marks the adjective of a
# `general_noun`. A `machine_name` counts anywhere, and a word in `no_machine` never.
drives: (drives|driving|to drive|will drive|powers|powering|coupled to|direct coupled to) (a|an|our|my)
label: (application|driven machine|driven equipment|driven unit|machine type|type of machine|driven)(:| :| -| is a| is an)
meant_for: (for|on|of|to|onto|drives|driving|drive|runs|running|turns|turning|into|building|got|have|is|it's) (a|an|our|my|the|his|their|this),
  (coupling|cplg|drive) for, our
machine_ending: (b|c|d|f|g|h|k|l|m|n|p|s|t|v|w|x|y|z|i)er, ator, actor, essor, ector
machine_noun: screen, saw, lift, jack, jacks, drum, carousel, reel, trolley, gate, sluice, chiller, robot
general_noun: machine, machines, line, table, drum, rig
kind_ending: ing
machine_name: screw jack*, (lifting|lift|scissor|rotary|index|indexing) table*, scissor lift*, mixing drum*,
  (wash|washing|sorting|grading|dewatering|sizing) (plant |)(screen|drum)*, chiller*, autoclave*, macerator*, mulcher*,
  (potato|vegetable|bottle|parts|pressure|drum|crate|carrot|sand) washer*, flaker*, slicer*, dicer*, mincer*, peeler*,
  polisher*, sander*, stacker*, reclaimer*, trommel*, unwinder*, uncoiler*, decoiler*, cartoner*, capper*, bagger*,
  wrapper*, sealer*, spreader*, mower*, thresher*, edger*, chopper*, pug mill*, pugmill*, classifier*, flocculator*,
  skimmer*, expeller*, hydrapulper*, rotary table*, wind tunnel*, treadmill*, tensioner*, slewing ring*,
  barring (drive|gear), injection moulding machine*, injection molding machine*
no_machine: customer*, order*, supplier*, manufacturer*, user*, dealer*, number*, other, another, either, neither,
  whether, smaller, larger, bigger, newer, older, longer, shorter, higher, lower, better, cheaper, faster, slower,
  stronger, lighter, heavier, stiffer, softer, harder, wider, thicker, thinner, later, earlier, latter, former, proper,
  upper, inner, outer, water, summer, winter, weather, tender, offer, answer, letter, matter, paper, member, partner,
  owner, buyer, maker, builder, engineer*, fitter*, operator*, contractor*, inspector*, director*, sector*, factor*,
  distributor*, reseller*, manager*, designer*, planner*, farmer*, miller, brother, father, mother, sister, daughter,
  worker*, welder*, driver*, inverter*, converter*, starter*, transformer*, breaker, contactor*, controller*,
  computer*, calculator*, indicator*, adapter*, connector*, container*, cylinder*, chamber*, corner*, counter, center,
  cover*, filter*, folder, layer, lever, meter*, diameter*, parameter*, quarter*, rubber*, shoulder*, taper*, spacer*,
  spider*, washer, washers, caliper*, calliper*, micrometer*, vernier, sticker, marker, tower*, trailer*, river,
  boiler*, pier, over, under, after, ever, never, however, rather, further, together, consider*, remember, reminder,
  prefer, refer, deliver, transfer, power, danger, header, footer, chapter, register, configurator*, selector*,
  elastomer*, polymer*, copper, powder, timber, beer, fertili(s|z)er, september, october, november, december, tanker,
  scanner, printer, browser, server, courier, carrier, stator*, actuator*, regulator*, accumulator*, insulator*,
  isolator*, damper*, absorber*, retainer*, fastener*, hopper*, existing, following, running, working, driving,
  rotating, remaining, matching, moving, being, having, using, thing, something, anything, nothing, everything,
  building, drawing, rating, operating, starting, corresponding, adjoining, neighbouring, neighboring, sizing, pricing,
  coupling, bearing, mounting, lot, bit, few, couple, number, pair, set, total, shaft, load, second, different,
  similar, same, new, old, small, big, large, little, standard, unknown, none, general, continuous, industrial,
  outdoor, indoor, various, tbd, tba, see, car, van, truck, long, short, very, beginner*, remainder, stranger,
  newcomer, consumer*, importer*, exporter*, retailer*, wholesaler*, installer*, integrator*, producer*, employer,
  teacher, professor, supervisor*, purchaser*, plumber, driller, carpenter, brewer, grower, reader, visitor, tractor*,
  harbour, disaster, failure, softstarter*, belt, chain, vfd, vsd, variator*, opening, closing, leading, heading,
  ordering, ending, flexible, spline*, flange

# Fluids
drenched: hosed, washed down, doused, drenched, sluiced
pumps: (medium|fluid|liquid|product|pumped (medium|fluid|liquid))(:| :| is| -), pumping, pumps, to pump, handling,
  handles, leak(s|age|) of, filled with
fluid_name: toluene, benzene, xylene, styrene, hexane, heptane, pentane, ethanol, methanol, isopropanol, propanol,
  butanol, alcohol, phenol, glycol, glycerin*, (poly|)isocyanate*, polyol, ammonia, chlorine, bromine,
  (sodium |)hypochlorite, bleach, (hydrogen |)peroxide, kerosene, paraffin, jet fuel, naphtha, white spirit,
  turpentine, resin, varnish, lacquer, formaldehyde, formalin, chloroform, dichloromethane, refrigerant, freon,
  coolant emulsion, cutting fluid, milk, urea, adblue, detergent*, electrolyte, monomer, mdi, tdi
