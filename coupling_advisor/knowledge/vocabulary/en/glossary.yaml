# Concept: the words and phrases for it, separated by commas. Concept names are the same in every language.

# Parts
spider: spider, insert, elastomer, elastomeric, flexible element, elastic element, rubber element, star, cushion,
  flexible part, elastomer ring, rubber, element, buffer, rubber block, rubber ring, damper, elastomer element, jaw
  insert, rubbers, doughnut, rubber star, spider element, rubber bit, rubber thing, rubber part, rubber piece, plastic
  star, plastic insert, rubber insert, star insert, donut, rubber cross, rosette, daisy, flex element, squishy bit,
  soft bit, soft part
hub: hub, coupling half, halves
sleeve: sleeve, bush, bushing
shaft: shaft, axle
spacer: spacer, intermediate shaft, middle part, middle piece, centre piece, centre section, floating shaft,
  jackshaft, drop out, distance piece, intermediate piece, intermediate part, centre member, spool, line shaft, spacer
  tube, spacer shaft, middle bit, middle section, centre part, center piece, center section, centre tube, connecting
  tube, connecting shaft, torque tube, spool piece, extension piece, dropout, layshaft
lamina: lamina, laminae, laminas, lamella, disc pack, disk pack, plate pack, membrane, shim, disc stack, leaf, flex
  pack, flex disc, lamina pack, laminate, diaphragm, shim pack, leaf pack, blade pack, flex plate, lamellae, steel
  leaves, thin plates, thin sheets, thin discs, steel sheets, metal sheets, foils, shim stack
disc: disc, disk
disc_coupling: disc coupling, disk coupling, lamina coupling, membrane coupling
bellows: bellows, bellow, corrugation, convolution, concertina, accordion, corrugated tube, crinkly, wrinkly, pleated,
  pleat, ribbed
jaw: jaw, claw, dog, prong
teeth: tooth, teeth, toothed, toothing
curved: curved, crowned, rounded, barrel, convex, cambered, domed, barrelled
pin: pin
ball: ball
screw: screw, bolt, fastener, capscrew, allen screw, allen bolt
set_screw: set screw, setscrew, grub screw, grubscrew, grub
nut: nut
key: key, keyway, keyed, feather key, keyseat, key slot, key groove, keyslot, key way, parallel key
keyless: keyless, without a key, without key, without keyway, without a keyway, no keyway, no key, plain shaft, smooth
  shaft, without keys, keyway free, unkeyed, without cutting a keyway
spline: spline, splined
taper: taper, tapered, conical, cone, taperlock, taper lock
inch: inch, imperial
bore: bore, hole, drilled
flange: flange
clamp: clamp, grip, lock, pinch
clamping_set: clamping set, locking assembly, locking device, shrink disc, keyless bushing, clamping element, locking
  element, locking bush, clamping bush, clamping ring set, cone clamp, locking set, keyless bush, keyless lock,
  locking collar, cone lock, clamp set, expanding bush, friction lock
split: split, half shell, two piece, two halves, in halves, clamshell, clam shell, in two bits, in two parts, in two
  pieces, comes in half
seal: seal, gasket, o ring, hermetic, sealless, airtight, leak proof, keep the grease, grease kept, oring, oil tight
bearing: bearing
spring: spring
lining: lining, friction pad, pad, facing, friction disc, friction plate, friction washer, clutch plate
magnet: magnet, magnetic, mag drive, magdrive, mag coupling
shroud: shroud, containment shell, canister, containment can, separating can, isolation shell, barrier, containment,
  pot, containment cup, separator can, isolation can, spacer can, rear casing
guard: guard, protective cover, enclosure, cowl, accidental contact, touching, guarding, shield, protective housing,
  cage, safety cover, box in, boxed in, fence off
boot: boot, gaiter, dust cover, rubber sock, dust cap, gator
cover: cover, lid
brake: brake, braking
sprocket: sprocket, chain wheel, chain, chainwheel, cog, cogwheel
pulley: pulley, sheave, belt
fan: fan, blower, impeller
gearbox: gearbox, reducer, gear unit, gear reducer, geared motor, gear box, gearmotor, gearhead
engine: combustion engine, engine, diesel, petrol engine, diesel motor, ic engine
motor: motor, drive side, driving side
servo: servo, servomotor, stepper, servodrive
encoder: encoder, resolver, tachometer, tacho, rotary pulse generator
ball_screw: ball screw, ballscrew, lead screw, leadscrew, screw drive
machine_tool: machine tool, cnc, lathe, milling machine, machining centre, machining center
limiter: torque limiter, limiter, safety coupling, safety clutch, slip clutch, overload clutch, overload coupling,
  overload protection, torque limiting, safety device, slipping clutch, friction clutch, slipper clutch, overload
  device, torque guard, torque clutch, mechanical fuse
joint: universal joint, joint, cardan, u joint, uj, ujoint, knuckle, hooke joint, ujs
double_cardanic: double cardanic, double cardan, double jointed, double flex
tank: tank, reservoir, oil container, oil box
cooler: cooler, heat exchanger, radiator, cool, cooling, oil rad
heater: heater, preheat, heating element, warm up, tank warmer, oil warmer, heating rod
sensor: sensor, probe, detector, transducer, sender, pickup
switch: switch, limit switch, proximity switch, microswitch, cut out switch, cutout, kill switch, prox, prox switch,
  trip switch
sump: sump, drip tray, drip pan, catch basin, bund, oil pan, oil tray, spill tray, catch tray, catch pan, spill pan,
  drip catcher
breather: breather, vent

# Materials
material: material, made of, made from, made out of, consist of, alloy, raw material, what metal, which metal, what
  stuff, built from, what kind of metal, what sort of metal, made with
steel: steel
stainless: stainless, stainless steel, inox, v2a, v4a, rust free, rustproof, non rusting, rustless
iron: iron, cast iron, gjl, gjs, ductile, sg iron, spheroidal, nodular
aluminium: aluminium, aluminum, alu, ally, ali, diecast, die cast
polyamide: polyamide, nylon, plastic, polymer
polyurethane: polyurethane, urethane, pur, pu, polyurethan
nbr: nbr, perbunan, nitrile, buna
viton: viton, fkm, fluoroelastomer
ceramic: ceramic, zirconia
composite: composite, carbon fibre, carbon fiber, carbon, glass fibre, glass fiber, fiberglass, fibreglass, cfrp,
  reinforced, reinforcement, glass filled, grp, frp
wire: wire, metal mesh, braided, wire mesh, mesh, woven, metal wool, steel wool, wire wool, knitted, scourer
coating: coating, paint, plated, galvanised, galvanized, zinc, primed, primer, phosphated, surface treatment, surface
  finish, surface protection, corrosion protection, passivated, blackened, bare metal, untreated
colour: colour, color, orange, purple, violet, lilac, yellow, red, green, blue, by eye, by sight, by looking, tint,
  shade, eyeball, at a glance, colour code, color code, coloured, colored
hardness: hardness, hard, harder, hardest, soft, softer, softest, shore, durometer, sha, shd, squishy, squidgy,
  firmer, spongy, cushiest, cushier, squishier, squishiest, firmest

# Surroundings
temperature: temperature, thermal, degrees celsius, celsius, hot, heat, warm, cold, frost, freezing, temp, temps
cold: cold, frost, freezing, low temperature, sub zero, arctic, winter, cold weather, cold climate, cold store,
  chilly, freezer, subzero, below zero, icy, frosty, nippy, bitterly cold, snow, siberia
atex: atex, explosive, explosion, explosion proof, hazardous area, hazardous, explosive atmosphere, ex zone, ex area,
  ex, flammable, potentially explosive, flameproof, ex rated, gassy, explosionproof, explosive fumes, explosive
  vapour, explosive gas, explosive dust, flammable fumes, flammable vapour, flammable gas
approval: certificate, certified, certification, approved, approval, rated for
standard: standard, norm, conform, comply, compliant, compliance, meet, directive, regulation
corrosion: corrosion, corrosive, corrode, rust, rusty, aggressive, rust proof, weatherproof, rot, go rusty, rust up,
  oxidise
chemical: chemical, substance, acid, solvent, alkali, caustic, aggressive media, chems, nasty stuff
resist: resist, resistant, resistance, compatible, compatibility, proof, attack, harm, immune, stand up to, hold up
  to, hold up in, afraid of, sensitive, insensitive, bother, mind oil, affected by, put up with, eat away, eaten, eat
  into, eat, upset, throw it off, put it off, fazed, faze, shrug off, tolerant of, cope in, spoil
oil: oil, oily, hydraulic fluid, hyd oil
fuel: fuel, petrol, gasoline
fluid: fluid, liquid, medium, media
seawater: seawater, sea water, salt water, saltwater, marine, offshore, ship, boat, sea, shipbuilding, shipyard,
  vessel, naval, salty, brine, salt air, yacht, coastal, on deck, dockside, harbour, harbor
moisture: moisture, humid, humidity, hydrolysis, wet, tropical, damp air, steamy, muggy, condensation
food: food, foodstuff, beverage, dairy
insulation: insulate, insulation, insulator, isolate electrically, electrically isolate, electrical isolation,
  conductive, conduct, non conductive, stray current, dielectric, galvanic, galvanically, galvanic isolation, block
  current, shaft current, bearing current, electrically separate, stop current, electrically isolated, keep current
  out, pass current, carry current, current get through, earth current
electric: electric, electrical, electricity, current
noise: noise, noisy, quiet, quieter, loud, sound, dba, decibel, silence, rattle, knock, squeal, in db, how loud, how
  noisy, racket, hum, whine, quieten, hush, soundproof

# Behaviour
misalignment: misalignment, misalign, offset, displacement, out of line, out of alignment, not aligned, not in line,
  deviation, out of true, eccentricity, skew, lined up badly, not lined up, don t line up, do not line up, off centre,
  off center, wonky, crooked, out of whack, not quite in line, not perfectly aligned, badly aligned, poorly aligned,
  poor alignment, askew, out of square, cocked, not dead in line, not dead straight, not true, out of kilter,
  mismatch, well out, way out of line, slightly out, a bit out, a little out, a touch out, a bit off
align: align, alignment, line up, lined up, clock in, clock up, dial it in, true up
compensate: compensate, take up, accommodate, absorb, make up for, soak up, swallow, live with
together: simultaneous, simultaneously, at the same time, at once, combined, combine, occur together, both at once,
  all at once, on top of each other, in one go
radial: radial, parallel offset, lateral, parallel misalignment, parallel
angular: angular, angle, tilt, kink
axial: axial, end float, lengthwise, endwise, end play, endplay, along the shaft, lengthways, endways
vibration: vibration, vibrate, vibratory, oscillation, shake, judder, shudder, chatter, vibes, shaky
damping: damp, damping, dampen, absorb, attenuate, soften, smooth out, cushioning, isolate vibration, soak up, deaden,
  muffle, take the edge off, tame, take the sting out, iron out, even out, smooth over, mellow
shock: shock, impact, jolt, jerk, bang, thump, snatch, sudden knock, hard knock, sudden load, snatchy, kickback, clunk
backlash: backlash, play, lash, slack, backlash free, zero backlash, play free, free of play, no play, without play,
  free of backlash, free from backlash, no backlash, without backlash, slop, sloppy, lost motion, free play, wiggle,
  slop free
stiff: stiff, stiffness, stiffer, rigid, rigidity, solid coupling
flexible: flexible, flexibility, elastic, resilient, bendy, springy
fail_safe: fail safe, failsafe, keep driving, keep running, keep turning, still transmit, still drive, continue to
  transmit, keep working, keep transmitting, puncture proof, limp home, emergency running, carry on driving, still
  turn, keep going, lose drive, keep on driving, get me home, still be driven, drive is lost, keep transmitting
  torque, limp along, limp on, still run, carry on running, keep spinning, still spin, drive through, lose the drive,
  lose all drive, drop the drive
failure: fail, failure, break, broken, breakage, destroy, snap, crack, rupture, burst, damage, tear, disintegrate,
  fracture, shatter, give way, wrecked, crumble, fall apart, shear off, let go, goes pop, ruined, collapse, bust,
  busted, conk out, pack up, packs in, give out, give up, chewed up, shredded, knackered, smashed, blow apart, fly
  apart, go bang, kaput, mangled, trashed, scrap, scrapped, write off, written off, toast, done for, wreck, ruin, goes
  bad, disappear, worn through, fall to bits, fall to pieces, go to pieces, in shreds, come to bits, break up, break
  apart
overload: overload, overstress, overloaded, exceed, jam, blockage, too much torque, excess torque, overtorque, stall,
  blocked, seize up, above the rated, too high a torque, pull out torque, lock up, locks up, seize, gets stuck, snag,
  jam up, bind up, overdo, overtorqued, too much load, over the limit, hard stop, crash, welly, push it too hard,
  pushed too hard, overwork
trip: trip, trigger, release, disengage, disengagement, break away, broken away, breakaway, decouple, kick out, pop
  out, pop, click out, kick in
reset: reset, re engage, reengage, engage again, re engagement, restart, rearm, back in operation, back into
  operation, back into service, put back, resynchronise, engaged again, click back, snap back, pop back, drop back in,
  lock back in, get it going again, going again, running again, re arm, re latch, go back in, back in gear
slip: slip, slippage
shiftable: shiftable, switchable, disengage, disconnect, decouple, engage, clutch, uncouple, take out of drive, in and
  out of gear, out of gear, unhook, unhitch, declutch
standstill: standstill, stationary, at rest, stopped, standing still, not turning, not running, switched off
wear: wear, worn, wear out, abrasion, wear down, wear away, wear and tear
life: service life, life, lifetime, lifespan, durable, durability, last longer, longevity, lengthen life, extend life,
  lasts long, long lasting, last long, long lived, go the distance, live longer, hard wearing, outlive, live long
maintenance: maintenance, maintain, servicing, serviced, upkeep, maintenance free, look after, during repair, during a
  repair, during an overhaul, when repairing, when overhauling, for repairs, fit and forget, looking after, babysit,
  tlc, routine attention
lubrication: lubricate, lubrication, lubricant, grease, lube, relubricate, relubrication, regrease, oiled, oiling,
  greasing, top up, nipple, zerk, grease gun, lubing, greasy
balancing: balance, balancing, unbalance, imbalance, out of balance
speed: speed, rpm, fast, revolution, velocity, revs, spin fast, quick running, high revving, revving, whizz, whiz
peripheral: peripheral, circumferential, rim
torque: torque, grunt, oomph
rated: rated, nominal
maximum: maximum, max, highest, top, upper
peak: peak, spike
reversing: reverse, reversing, reversal, alternating, both directions, change direction, back and forth,
  bidirectional, forwards and backwards, forward and reverse, to and fro, both ways, backwards, flip direction,
  flipping direction, swap direction, switch direction, changes of direction, runs backwards, either direction
starts: starts, starting, start up, startup, stop start, start stop, fire it up, switch it on, stops and starts
factor: factor, coefficient, multiplier, margin, safety margin, allowance, fudge factor, headroom
service_factor: service factor, operating factor, application factor, safety factor, sb
inertia: inertia, flywheel effect, rotating mass
pressure: pressure, pressurise, pressurize, bar, overpressure
leak: leak, leakage, escape, spill, weep, seep, ooze, dribble, leaky, spilt
accuracy: accuracy, accurate, precise, precision, error, spot on, how close, dead on
measure: measure, measurement, meter, monitor, sense, sensing, detect, pick up
output: output, signal, analogue, analog, signalling, indicate, alarm, plc, controller input, controller, control
  system, readout
power_supply: power supply, supply voltage, voltage, powered, volt, psu, juice
self_centring: self centring, self centering, centre itself, center itself, centres itself, centre themselves,
  centring, centering, self centre, self center, centers itself, self locating
eddy: eddy current, eddy

# Actions. A trade name is skipped, so "get the off" matches "get the CLAMPEX off".
mounting: mount, install, installation, assemble, assembly, fit, fitting, attach, put on, fix, put together, fasten,
  secure, erect, put in, set in, slide on, bolt on, bolt up, bolt down, stick on, go together, put it on, put it
  together, put it in, get it on, put them on, put them together, put a on, put the on, put a in, put the in, put a
  together, put the together
removal: remove, removal, dismantle, disassemble, disassembly, take off, take out, dismount, loosen, release, undo,
  pull off, get off, extract, extraction, pull out, get out, withdraw, unmount, strip, jack off, lift out, come out,
  off the shaft, off again, come off, get it off, take apart, take it off, free up, get loose, unstick, knock out,
  knock off, take them off, get them off, pull it off, get it out, take it out, pull it out, take it apart, get it
  apart, come apart, pull apart, back off, slacken, unscrew, prise off, pry off, won t budge, get it loose, come
  loose, demount, strip down, yank, get back off, get it back off, get a off, get the off, get my off, take a off,
  take the off, pull a off, pull the off, get a out, get the out, take a apart, take the apart, get the back off, get
  a back off, crack loose, break loose, break free, work free, knock loose, drift off, lever off, unfasten, unclamp,
  detach, unlock
replace: replace, replacement, change, swap, exchange, renew, replaceable, changeover, change out, swap out, switch
  out, swap over, put in a new, put a new, fit a new
move: move, shift, displace, disturb, in place, in situ, slide, relocate, push back, pull back, slide back, unbolt,
  sideways, creep along, walk along, budge, shove, shunt, nudge, drag, scoot, wander
vertical: vertical, upright, standing up, pointing down, pointing up, pointing upwards, pointing downwards, on end,
  straight up, shaft up, shaft down, stood up, standing upright, on its end
position: orientation, mounting position, installation position, horizontal, vertical, upright, upside down, lying
  down, lying flat, on its side, any way up, which way up, either way up
tighten: tighten, tightening, torque down, torque up, do up, nip up, do them up, do it up, crank down, cinch, snug,
  retighten, wind in
adjust: adjust, adjustment, setting, readjust, preset, tune, calibrated, dial in, set the torque, torque setting,
  change the torque, trip torque, slip torque, set point, tweak, dial up, dial down, turn up the torque, turn down the
  torque, fine tune
clean: clean, degrease, wash, flush, wipe, rinse, scrub
drain: drain, empty, dump, dumping, drain off, let the oil out, drop the oil
reuse: reuse, reusable, use again, used again, second time, refit, reinstall, fit again, put back, mount again, use it
  again, use them again, re use, used twice, use it twice, more than once, single use, one time use
selection: select, selection, choose, choice, sizing, sized, dimensioning, pick, to size, right size, size up, spec
  out, suss out, narrow down, settle on, go about picking
calculation: calculate, calculation, compute, formula, equation, work out, convert, derive, analysis, simulate,
  simulation, study, assessment, maths, math, work it out, figure out the torque, number crunching, calc, calcs, sums
reduce: reduce, lower, cut, decrease, lessen, minimise, minimize, drop, knock down, bring down, cut down, tone down,
  ease off, dial back, scale back
connect: connect, join, link, couple, bridge, span, hook up, tie together, marry, mate, wire in, wire up
transmit: transmit, carry, transfer, transmission, carry the load, take the load, transmit the load, pass the drive,
  pass on, hand over, get the power, gets the power, pass the power, pass the torque, get the torque across, power
  across, torque across, put the power through, from one shaft to the other, from one hub to the other, from one half
  to the other, from one side to the other
protect: protect, protection, safeguard, look after the, guard against
stack: in a row, in series, stack, several sets, two sets, multiple sets, side by side, double up, gang, back to back,
  one behind the other, in tandem
distance: distance, gap, apart, far apart, widely spaced, distant, dbse, span, spacing, long way apart, miles apart,
  long reach, long way from, daylight
telescopic: telescopic, extendable, extensible, variable length, extend, telescope, slide in and out, stretch
tolerance: tolerance, h7, h8, h9
roughness: roughness, rz, surface finish, surface quality, ground, how smooth, how rough
compact: compact, short, little space, tight space, limited space, space saving, shortest, shorter, smallest length,
  cramped, not much room, not much space, tight spot, stubby, tight on space, short on space
default: default, as standard, by default, unless specified, names no, not specified, not stated, forgot to, don t
  specify, do not specify, left out, don t say, do not say, didn t say, didn t specify, say nothing, out of the box
custom: custom, customised, bespoke, to order, on request, tailor made, made to measure, custom made, customized,
  specially made
data: data, parameters, inputs, information, details, questionnaire, need to know, need from
gear_coupling: gear coupling, toothed coupling, curved tooth coupling
pin_coupling: pin coupling, pin and bush, pin bush
torque_meter: torque meter, torque sensor, torque transducer, torque measuring shaft, measuring shaft, torquemeter
bellhousing: bellhousing, bell housing, pump bracket, lantern, pump carrier, bell, pump housing, pump mount,
  bellhouse, motor pump adapter, pump adaptor, pump adapter, lantern housing
power_unit: power unit, power pack, powerpack, hydraulic unit, hpu, hydraulic station
shrink_disc: shrink disc, shrink disk, external set, external clamping set
contactless: contactless, non contact, without contact, no contact, touchless, slip ring, contact free, brushes,
  brushless, without touching, nothing touching, never touch, don t touch, not touching
glue: glue, glued, adhesive, bonded, unglued, stuck on with
asbestos: asbestos
harmful: harmful, harmful to health, health, health risk, anything hazardous, hazardous substance, hazardous material
molybdenum: molybdenum, moly, mos2, molykote, ep additive, anti seize, copperslip, copaslip, copper slip, antiseize,
  never seez
preload: preload, pre load, prestress, pre stress, pretension, pre tension, precompression, pre compressed, squeezed
  in, pre squeezed, pretensioned
compression: compression, compress, squeeze, squash, crush, squish
deform: deform, deformation, bulge, expand, expansion, distort, warp, wavy, buckle, swell out, balloon, squish, bow
room: room, space, clearance, elbow room, breathing room, wiggle room
restoring: restoring force, reaction force, reaction load, bearing load, side load, strain on the bearings, load on
  the bearings, hard on the bearings, easy on the bearings, kind to the bearings, push on the bearings, stress on the
  bearings
resonance: resonance, resonant, natural frequency, critical speed, eigenfrequency
synchronous: synchronous, synchronise, synchronize, in phase, timing, same position, angular position, indexed, 360,
  keep the timing, keep timing, keep the phase, keep its position, lose timing, same spot, same place, where it left
  off, in step, in sync, sync, same angle, in register
ratchet: ratchet, ratcheting, non synchronous, asynchronous, next seat
protrude: protrude, project into, stick into, stick out, reach into, extend into, penetrate, poke, stick through, pass
  through, go into, poke through, jut, poke into, poke out, intrude, stick in
blind: blind, plug in, plug together, push together, pushed together, without seeing, out of sight, can t see, by
  feel, without looking
tool: tool, tooling, wrench, spanner, special kit, special gear
hollow: hollow, tubular shaft, tube shaft, pipe shaft, bored through
crosswise: crosswise, criss cross, diagonal, cross pattern, in what order, which order, tightening sequence,
  tightening order, star pattern, crisscross
check: check, verify, inspect, inspection, validate, examine, keep an eye on, look over, double check, once over
consult: consult, consultation, ask ktr, contact ktr, refer to ktr, get in touch, call ktr, phone ktr, involve ktr,
  talk to ktr, check with ktr, go to ktr, technical department, contact you, ask you, call you, your engineers, ring
  ktr, ring you, run it past, give ktr a shout, give you a shout, give ktr a call, give you a call, give ktr a ring,
  give you a ring, speak to ktr, speak to you, talk to you, check with you, get you involved, get ktr involved, run it
  by
increase: increase, raise, boost, more torque, higher torque, uprate, extend the, prolong, lengthen, beef up, bump up,
  step up, crank up, up the torque, upping
separate: separate, separation, isolate, let go, keep apart
direction: direction, clockwise, anticlockwise, counterclockwise, which way
loose: loose parts, in pieces, pre assembled, preassembled, assembled on request, ready assembled, unassembled, in
  parts, as a kit, arrive in one piece, come in one piece, delivered in one piece, supplied in one piece, arrive
  assembled, come assembled, delivered assembled, in bits, flat pack, ready built, ready made, knocked down, self
  assembly
fluctuation: fluctuation, ripple, pulsation, irregularity, constant velocity, uniform speed, lumpy, uneven running,
  rough running
weak: weak, weaker, weaken, lose strength, demagnetise, demagnetize, derate, derating, lose torque, lose power, get
  weaker, fall off, lose magnetism, lose their magnetism, lose grip, fade, lose their pull, feeble, feebler, weakest,
  lose its pull, lose its strength, lose their strength
single: single, one piece, one part
dirt: dirt, dirty, dust, dusty, contamination, debris, sand, muck, mucky, grime, grit, crud, filth, filthy, mud,
  muddy, gunk
concentric: concentric, concentricity, run out, runout, run true, true running, coaxial, wobble
level: oil level, fluid level, fill level
heavy: heavy duty, heavily loaded, heavy, rough duty, harsh, demanding, severe, arduous, beefy, hefty, rugged,
  punishing, brutal, abuse, man enough, tough job, rough service
petroleum: oil industry, oil and gas, petroleum, petrochemical, refinery
ratio: gear ratio, gearbox ratio, transmission ratio, ratio
combination: combination, combined with, combine with, paired with
wind: wind turbine, wind power, wind energy, nacelle
headquarters: headquarters, head office, ktr based, ktr located, your address, you based, you lot based, you guys
  based, you located, company based, hq
manual: instructions, manual, handbook, how to guide, fitting guide, install guide
shelf_life: shelf life, storage life, expiry, use by date
thickness: thickness, thick
grade: steel grade, grade of steel, grade, material grade, material number, 1.4571, 1.4301, 1.4305, 8.8, 6.3, agma
mass: weight, weigh, mass, heft
diameter: diameter
pitch: pitch
hastelloy: hastelloy
force: force, effort
end: shaft end, end of the shaft
circuit: circuit, loop
ring: ring
vibratory_torque: vibratory torque, alternating torque, fluctuating torque, tkw
hot: high temperature, very hot, really hot, extreme heat, elevated temperature, scorching, red hot, boiling hot,
  baking hot, toasty, roasting, sweltering, serious heat, too hot, piping hot, high temp, high temps
dry: dry, dry running, run dry, unlubricated
support: support bearing, supported, unsupported, intermediate bearing, pillow block, prop, prop up, sag, droop
length: length
load: load, loading, burden
friction: friction, frictional, rub
loss: loss, losses, pressure drop
hardened: hardened, hardening, surface hardened
packaging: packaging machine, packing machine, packer
conveyor: conveyor, conveyer
compressor: compressor
mixer: mixer, agitator, stirrer
cheap: low cost, economical, economy, inexpensive, cheap, bargain, no frills, entry level
slit: slit, slot, slotted, cut in, saw cut
restriction: throttle, constriction, flow restriction, choke
quantity: large quantities, in bulk, series production, batch, one off, single piece, mass production, high volume,
  big batch, big runs, small runs, handful
filter: filter, noisy signal, signal noise, smoothing, jumpy, jittery, spiky, calm down, steady the signal
peg: peg, pip, nub, stud, lug, bump, nib, pimple, knob, dimple, nubbin, little dots
mobile: mobile machine, mobile use, mobile equipment, off highway, mobile

# Kinds of question
surface: surface, face, mating face
torsional: torsional, torsionally, in torsion
rotation: rotation, rotary motion
saving: saving, economy, cut costs, reduce costs, lower costs
all_steel: all steel, entirely steel, wholly of steel
thin_walled: thin walled, thin wall, skinny, slim, slender, thin hub, slimline
evenly: evenly, uniformly
segment: segment, two piece
website: website, web site, online, internet, homepage, web page
side: which side, what side, which end, whereabouts
version: version, variant, execution, flavour, flavor, variety, lineup
ordering_data: what to state, what to specify, what should i state, what should i specify, what do i state
besides: apart from, aside from
alternative: alternative, another material, other material, different material, other than, instead of, option,
  another ring, another spider, another elastomer
difference: difference, differ, different, compare, comparison, versus, vs, distinguish, unlike, tell apart, set
  apart, stack up against, stack up to, as opposed to, distinction, same thing, the same as, any different, trade off,
  tradeoff, pros and cons
uses: application, used for, used in, good for, intended for, meant for, designed for, industry, sector, use case,
  purpose, typically used, used, field of application, kind of machinery, kind of machines, which machines, what
  machines, developed for, suited for, made for, where used, serve, normally found, what is it for, which drives, what
  drives, end up in, where would i use, what job, kind of jobs, sort of jobs, sort of machines, aimed at, in aid of
principle: principle, how it works, construction, built, mechanism, overview, function, operate, operation, consist,
  rundown, summary, introduction, describe, what makes, how come, by what means, what method, which method, it work,
  does it work, what technique, which technique, what technology, comprise, made up of, the deal with, the idea
  behind, the story with, the lowdown, the gist, plain english, plain words, simple terms, walk me through, talk me
  through, run me through, fill me in, all about, under the hood, under the bonnet, do its job, do its thing, inner
  workings, innards, guts, whole idea, basic idea, general idea, in a nutshell, layman s terms, like i m five, what s
  inside, whats inside, tick
advantage: advantage, benefit, strength, pros, merit, selling point, better, improve, improvement, why choose, why
  use, why pick, gain, special about, point of, upside, the point, perk, why bother, why go for, why go with, so good
  about, so great about, big deal, edge over, plus side, plus points, good points, what do i get out of, buy me, in it
  for me, fuss about, win over, going for it, nice about, good about, great about, clever about, worth it, worth
  having, any good, draw of, appeal
meaning: meaning, mean, stand for, abbreviation, symbol, denote, definition, short for, jargon, acronym, decode,
  decipher, when it s at home, when its at home, on earth

# Matters on which a near miss is no answer
interval: how often, interval, how frequently, schedule, every how many, after how long
duration: how many hours, how many years, operating hours, mtbf, how many months, expected life, life expectancy, how
  long will, last in service, how long does it last, how many weeks, how many days
lubricant_choice: which grease, what grease, grease brand, brand of grease, type of grease, grease type, grade of
  grease, nlgi
warranty: warranty period, warranty, warranties, liability, complaint
cad: cad, step file, step model, 3d, dxf, dwg, solidworks, stp
storage: storage, how to store, be stored
disposal: recycle, recyclable, dispose, disposal, carbon footprint, co2, emissions
radiation: radiation, radioactive, nuclear, gamma, x ray, reactor
vacuum: vacuum, outgassing, outer space, satellite, spacecraft
cryogenic: cryogenic, liquid nitrogen, helium, lng
underwater: underwater, submerged, under water, subsea
sunlight: uv, ultraviolet, sunlight, ozone
fire: fire, flame, flammability, toxic, combustible, does it burn
sterile: cleanroom, clean room, sterilise, sterilize, autoclave
repair: repair, refurbish, recondition, overhaul, rebuild
welding: weld, electrode
calibration: calibration, recalibrate, recalibration
efficiency: efficiency of, its efficiency, how efficient, transmission efficiency, mechanical efficiency
