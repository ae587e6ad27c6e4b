# Concept: the words and phrases for it, separated by commas. Concept names are the same in every language.

# Parts
spider: spider, insert, elastomer, elastomeric, flexible element, elastic element, rubber element, star, cushion,
  flexible part, elastomer ring, rubber, element, buffer, rubber block, rubber ring, damper, elastomer element, jaw
  insert, rubbers, doughnut, rubber star, spider element
hub: hub, coupling half, halves
sleeve: sleeve, bush, bushing
shaft: shaft, axle
spacer: spacer, intermediate shaft, middle part, middle piece, centre piece, centre section, floating shaft,
  jackshaft, drop out, distance piece, intermediate piece, intermediate part, centre member, spool, line shaft, spacer
  tube, spacer shaft
lamina: lamina, laminae, laminas, lamella, disc pack, disk pack, plate pack, membrane, shim, disc stack, leaf, flex
  pack, flex disc, lamina pack, laminate, diaphragm
disc: disc, disk
disc_coupling: disc coupling, disk coupling, lamina coupling, membrane coupling
bellows: bellows, bellow, corrugation, convolution, concertina
jaw: jaw, claw, dog
teeth: tooth, teeth, toothed, toothing
curved: curved, crowned, rounded, barrel, convex
pin: pin
ball: ball
screw: screw, bolt, fastener
set_screw: set screw, setscrew, grub screw
nut: nut
key: key, keyway, keyed, feather key, keyseat
keyless: keyless, without a key, without key, without keyway, without a keyway, no keyway, no key, plain shaft, smooth
  shaft
spline: spline, splined
taper: taper, tapered, conical, cone
inch: inch, imperial
bore: bore, hole, drilled
flange: flange
clamp: clamp, grip, lock
clamping_set: clamping set, locking assembly, locking device, shrink disc, keyless bushing, clamping element, locking
  element, locking bush, clamping bush, clamping ring set, cone clamp, locking set
split: split, half shell, two piece, two halves, in halves, half shell
seal: seal, gasket, o ring, hermetic, sealless, airtight, leak proof, keep the grease, grease kept
bearing: bearing
spring: spring
lining: lining, friction pad, pad, facing
magnet: magnet, magnetic
shroud: shroud, containment shell, canister, containment can, separating can, isolation shell, barrier, containment,
  pot
guard: guard, protective cover, enclosure, cowl, accidental contact, touching, guarding, shield, protective housing
boot: boot, gaiter, dust cover
cover: cover, lid
brake: brake, braking
sprocket: sprocket, chain wheel, chain
pulley: pulley, sheave, belt
fan: fan, blower, impeller
gearbox: gearbox, reducer, gear unit, gear reducer, geared motor
engine: combustion engine, engine, diesel, petrol engine
motor: motor, drive side, driving side
servo: servo, servomotor, stepper
encoder: encoder, resolver, tachometer
ball_screw: ball screw, ballscrew, lead screw, leadscrew, screw drive
machine_tool: machine tool, cnc, lathe, milling machine
limiter: torque limiter, limiter, safety coupling, safety clutch, slip clutch, overload clutch, overload coupling,
  overload protection, torque limiting, safety device, slipping clutch, friction clutch
joint: universal joint, joint, cardan, u joint
double_cardanic: double cardanic, double cardan, double jointed, double flex
tank: tank, reservoir
cooler: cooler, heat exchanger, radiator, cool, cooling
heater: heater, preheat, heating element, warm up
sensor: sensor, probe, detector, transducer
switch: switch, limit switch, proximity switch, microswitch
sump: sump, drip tray, drip pan, catch basin, bund, oil pan, oil tray
breather: breather, vent

# Materials
material: material, made of, made from, made out of, consist of, alloy, raw material
steel: steel
stainless: stainless, stainless steel, inox, v2a, v4a, rust free, rustproof
iron: iron, cast iron, gjl, gjs
aluminium: aluminium, aluminum, alu
polyamide: polyamide, nylon, plastic
polyurethane: polyurethane, urethane, pur
nbr: nbr, perbunan, nitrile, buna
viton: viton, fkm, fluoroelastomer
ceramic: ceramic, zirconia
composite: composite, carbon fibre, carbon fiber, carbon, glass fibre, glass fiber, fiberglass, fibreglass, cfrp,
  reinforced, reinforcement, glass filled
wire: wire, metal mesh, braided, wire mesh, mesh, woven
coating: coating, paint, plated, galvanised, galvanized, zinc, primed, primer, phosphated, surface treatment, surface
  finish, surface protection, corrosion protection, passivated
colour: colour, color, orange, purple, violet, lilac, yellow, red, green, blue, by eye, by sight, by looking, tint,
  shade
hardness: hardness, hard, harder, hardest, soft, softer, softest, shore, durometer, sha, shd

# Surroundings
temperature: temperature, thermal, degrees celsius, celsius, hot, heat, warm, cold, frost, freezing
cold: cold, frost, freezing, low temperature, sub zero, arctic, winter, cold weather, cold climate, cold store
atex: atex, explosive, explosion, explosion proof, hazardous area, hazardous, explosive atmosphere, ex zone, ex area,
  ex, flammable, potentially explosive
approval: certificate, certified, certification, approved, approval, rated for
standard: standard, norm, conform, comply, compliant, compliance, meet, directive, regulation
corrosion: corrosion, corrosive, corrode, rust, rusty, aggressive, rust proof, weatherproof, rot
chemical: chemical, substance, acid, solvent, alkali, caustic, aggressive media
resist: resist, resistant, resistance, compatible, compatibility, proof, attack, harm, immune,
  stand up to, hold up to, hold up in, afraid of, sensitive, insensitive, bother, mind oil, affected by
oil: oil, oily, hydraulic fluid
fuel: fuel, petrol, gasoline
fluid: fluid, liquid, medium, media
seawater: seawater, sea water, salt water, saltwater, marine, offshore, ship, boat, sea, shipbuilding, shipyard,
  vessel, naval
moisture: moisture, humid, humidity, hydrolysis, wet, tropical
food: food, foodstuff, beverage, dairy
insulation: insulate, insulation, insulator, isolate electrically, electrically isolate, electrical isolation,
  conductive, conduct, non conductive, stray current, dielectric, galvanic, galvanically, galvanic isolation, block
  current, shaft current, bearing current, electrically separate, block current, stop current
electric: electric, electrical, electricity, current
noise: noise, noisy, quiet, quieter, loud, sound, dba, decibel, silence, rattle, knock, squeal, in db, how loud,
  how noisy

# Behaviour
misalignment: misalignment, misalign, offset, displacement, out of line, out of alignment, not aligned, not in line,
  deviation, out of true, eccentricity, skew
align: align, alignment
compensate: compensate, take up, accommodate, absorb
together: simultaneous, simultaneously, at the same time, at once, combined, combine, occur together
radial: radial, parallel offset, lateral, parallel misalignment, parallel
angular: angular, angle
axial: axial, end float, lengthwise
vibration: vibration, vibrate, vibratory, oscillation, shake
damping: damp, damping, dampen, absorb, attenuate, soften, smooth out, cushioning, isolate vibration
shock: shock, impact, jolt, jerk
backlash: backlash, play, lash, slack, backlash free, zero backlash, play free, free of play, no play, without play,
  free of backlash, free from backlash, no backlash, without backlash
stiff: stiff, stiffness, stiffer, rigid, rigidity
flexible: flexible, flexibility, elastic, resilient
fail_safe: fail safe, failsafe, keep driving, keep running, keep turning, still transmit, still drive, continue to
  transmit, keep working, keep transmitting, puncture proof, limp home, emergency running, carry on driving, still
  turn, keep going, lose drive, keep on driving, get me home, still be driven, drive is lost, keep transmitting torque
failure: fail, failure, break, broken, breakage, destroy, snap, crack, rupture, burst, damage, tear, disintegrate,
  fracture, shatter, give way, wrecked, crumble, fall apart, shear off, let go, goes pop, ruined, collapse
overload: overload, overstress, overloaded, exceed, jam, blockage, too much torque, excess torque, overtorque, stall, blocked,
  seize up, above the rated, too high a torque, pull out torque, lock up, locks up, seize, gets stuck, snag
trip: trip, trigger, release, disengage, disengagement, break away, broken away, breakaway, decouple, kick out, pop
  out
reset: reset, re engage, reengage, engage again, re engagement, restart, rearm, back in operation, back into
  operation, back into service, put back, resynchronise, engaged again
slip: slip, slippage
shiftable: shiftable, switchable, disengage, disconnect, decouple, engage, clutch, uncouple, take out of drive
standstill: standstill, stationary, at rest, stopped
wear: wear, worn, wear out, abrasion
life: service life, life, lifetime, lifespan, durable, durability, last longer, longevity,
  lengthen life, extend life, lasts long, long lasting
maintenance: maintenance, maintain, servicing, serviced, upkeep, maintenance free, look after,
  during repair, during a repair, during an overhaul, when repairing, when overhauling, for
  repairs
lubrication: lubricate, lubrication, lubricant, grease, lube, relubricate, relubrication, regrease, oiled, oiling,
  greasing, top up, nipple, zerk
balancing: balance, balancing, unbalance, imbalance
speed: speed, rpm, fast, revolution, velocity
peripheral: peripheral, circumferential, rim
torque: torque
rated: rated, nominal
maximum: maximum, max, highest, top, upper
peak: peak, spike
reversing: reverse, reversing, reversal, alternating, both directions, change direction, back and forth, bidirectional
starts: starts, starting, start up, startup
factor: factor, coefficient, multiplier, margin, safety margin, allowance
service_factor: service factor, operating factor, application factor, safety factor, sb
inertia: inertia, flywheel effect, rotating mass
pressure: pressure, pressurise, pressurize, bar, overpressure
leak: leak, leakage, escape, spill
accuracy: accuracy, accurate, precise, precision, error
measure: measure, measurement, meter, monitor, sense, sensing, detect, pick up
output: output, signal, analogue, analog, signalling, indicate, alarm, plc, controller input,
  controller, control system
power_supply: power supply, supply voltage, voltage, powered, volt
self_centring: self centring, self centering, centre itself, center itself, centres itself, centre themselves,
  centring, centering
eddy: eddy current, eddy

# Actions
mounting: mount, install, installation, assemble, assembly, fit, fitting, attach, put on, fix, put together, fasten,
  secure, erect, put in, set in, slide on
removal: remove, removal, dismantle, disassemble, disassembly, take off, take out, dismount, loosen, release, undo,
  pull off, get off, extract, extraction, pull out, get out, withdraw, unmount, strip, jack off, lift out, come out,
  off the shaft, off again, come off, get it off, take apart, take it off, free up, get loose, unstick, knock out,
  knock off
replace: replace, replacement, change, swap, exchange, renew, replaceable, changeover, change out, swap out
move: move, shift, displace, disturb, in place, in situ, slide, relocate, push back, pull back, slide back, unbolt,
  sideways, creep along, walk along
vertical: vertical, upright, standing up, pointing down, pointing up, pointing upwards, pointing downwards
position: orientation, mounting position, installation position, horizontal, vertical, upright, upside down
tighten: tighten, tightening, torque down, torque up, do up, nip up
adjust: adjust, adjustment, setting, readjust, preset, tune, calibrated, dial in, set the torque, torque setting,
  change the torque, trip torque, slip torque, set point
clean: clean, degrease, wash, flush
drain: drain, empty
reuse: reuse, reusable, use again, used again, second time, refit, reinstall, fit again, put back, mount again
selection: select, selection, choose, choice, sizing, sized, dimensioning, pick, to size, right size
calculation: calculate, calculation, compute, formula, equation, work out, convert, derive, analysis, simulate,
  simulation, study, assessment
reduce: reduce, lower, cut, decrease, lessen, minimise, minimize, drop
connect: connect, join, link, couple, bridge, span
transmit: transmit, carry, transfer, transmission, carry the load, take the load, transmit the load, pass the drive
protect: protect, protection, safeguard, look after the, guard against
stack: in a row, in series, stack, several sets, two sets, multiple sets, side by side
distance: distance, gap, apart, far apart, widely spaced, distant, dbse, span, spacing
telescopic: telescopic, extendable, extensible, variable length, extend
tolerance: tolerance, h7, h8, h9
roughness: roughness, rz, surface finish, surface quality, ground
compact: compact, short, little space, tight space, limited space, space saving, shortest, shorter, smallest length
default: default, as standard, by default, unless specified,
  names no, not specified, not stated, forgot to, don t specify, do not specify, left out
custom: custom, customised, bespoke, to order, on request, tailor made
data: data, parameters, inputs, information, details, questionnaire, need to know, need from
gear_coupling: gear coupling, toothed coupling, curved tooth coupling
pin_coupling: pin coupling, pin and bush, pin bush
torque_meter: torque meter, torque sensor, torque transducer, torque measuring shaft, measuring shaft, torquemeter
bellhousing: bellhousing, bell housing, pump bracket, lantern, pump carrier, bell, pump housing, pump mount
power_unit: power unit, power pack, powerpack, hydraulic unit, hpu, hydraulic station
shrink_disc: shrink disc, shrink disk, external set, external clamping set
contactless: contactless, non contact, without contact, no contact, touchless, slip ring, contact free, slip ring,
  brushes, brushless
glue: glue, glued, adhesive, bonded, unglued
asbestos: asbestos
harmful: harmful, harmful to health, health, health risk, anything hazardous, hazardous substance, hazardous material
molybdenum: molybdenum, moly, mos2, molykote, ep additive, anti seize
preload: preload, pre load, prestress, pre stress, pretension, pre tension, precompression, pre compressed
compression: compression, compress, squeeze, squash, crush
deform: deform, deformation, bulge, expand, expansion, distort, warp, wavy, buckle
room: room, space, clearance
restoring: restoring force, reaction force, reaction load, bearing load, side load
resonance: resonance, resonant, natural frequency, critical speed, eigenfrequency
synchronous: synchronous, synchronise, synchronize, in phase, timing, same position, angular position, indexed, 360,
  keep the timing, keep timing, keep the phase, keep its position, lose timing
ratchet: ratchet, ratcheting, non synchronous, asynchronous, next seat
protrude: protrude, project into, stick into, stick out, reach into, extend into, penetrate, poke, stick through,
  pass through, go into, poke through
blind: blind, plug in, plug together, push together, pushed together, without seeing, out of sight, can t see
tool: tool, tooling, wrench, spanner
hollow: hollow, tubular shaft, tube shaft, tubular shaft
crosswise: crosswise, criss cross, diagonal, cross pattern, in what order, which order, tightening sequence,
  tightening order
check: check, verify, inspect, inspection, validate, examine
consult: consult, consultation, ask ktr, contact ktr, refer to ktr, get in touch, call ktr, phone ktr, involve ktr,
  talk to ktr, check with ktr, go to ktr, technical department, contact you, ask you, call you, your engineers
increase: increase, raise, boost, more torque, higher torque, uprate, extend the, prolong, lengthen
separate: separate, separation, isolate, let go, keep apart
direction: direction, clockwise, anticlockwise, counterclockwise, which way
loose: loose parts, in pieces, pre assembled, preassembled, assembled on request, ready assembled, unassembled, in
  parts, as a kit, arrive in one piece, come in one piece, delivered in one piece, supplied in one piece,
  arrive assembled, come assembled, delivered assembled
fluctuation: fluctuation, ripple, pulsation, irregularity, constant velocity, uniform speed
weak: weak, weaker, weaken, lose strength, demagnetise, demagnetize, derate, derating, lose torque, lose power,
  get weaker, fall off
single: single, one piece, one part
dirt: dirt, dirty, dust, dusty, contamination, debris, sand
concentric: concentric, concentricity, run out, runout, run true, true running, coaxial
level: oil level, fluid level, fill level
heavy: heavy duty, heavily loaded, heavy, rough duty, harsh, demanding, severe, arduous
petroleum: oil industry, oil and gas, petroleum, petrochemical, refinery
ratio: gear ratio, gearbox ratio, transmission ratio, ratio
combination: combination, combined with, combine with, paired with
wind: wind turbine, wind power, wind energy, nacelle
headquarters: headquarters, head office, ktr based, ktr located, your address
manual: instructions, manual, handbook
shelf_life: shelf life, storage life, expiry, use by date
thickness: thickness, thick
grade: steel grade, grade of steel, grade, material grade, material number, 1.4571, 1.4301, 1.4305, 8.8, 6.3, agma
mass: weight, weigh, mass
diameter: diameter
pitch: pitch
hastelloy: hastelloy
force: force, effort
end: shaft end, end of the shaft
circuit: circuit, loop
ring: ring
vibratory_torque: vibratory torque, alternating torque, fluctuating torque, tkw
hot: high temperature, very hot, really hot, extreme heat, elevated temperature
dry: dry, dry running, run dry, unlubricated
support: support bearing, supported, unsupported, intermediate bearing, pillow block
length: length
load: load, loading, burden
friction: friction, frictional
loss: loss, losses, pressure drop
hardened: hardened, hardening, surface hardened
packaging: packaging machine, packing machine, packer
conveyor: conveyor, conveyer
compressor: compressor
mixer: mixer, agitator, stirrer
cheap: low cost, economical, economy, inexpensive, cheap
slit: slit, slot, slotted, cut in
restriction: throttle, constriction, flow restriction, choke
quantity: large quantities, in bulk, series production, batch, one off, single piece, mass production, series
  production, high volume
filter: filter, noisy signal, signal noise, smoothing
peg: peg, pip, nub, stud, lug, bump, nib
mobile: mobile machine, mobile use, mobile equipment, off highway, mobile

# Kinds of question
surface: surface, face, mating face
torsional: torsional, torsionally, in torsion
rotation: rotation, rotary motion
saving: saving, economy, cut costs, reduce costs, lower costs
all_steel: all steel, entirely steel, wholly of steel
thin_walled: thin walled, thin wall
evenly: evenly, uniformly
segment: segment, two piece
website: website, web site, online, internet
side: which side, what side, which end, whereabouts
version: version, variant, execution
ordering_data: what to state, what to specify, what should i state, what should i specify, what do i state
besides: apart from, aside from
alternative: alternative, another material, other material, different material, other than, instead of, option,
  another ring, another spider, another elastomer
difference: difference, differ, different, compare, comparison, versus, vs, distinguish, unlike
uses: application, used for, used in, good for, intended for, meant for, designed for, industry, sector, use case,
  purpose, typically used, used, field of application, kind of machinery, kind of machines, which machines, what
  machines, developed for, suited for, made for, where used, serve, normally found, what is it for, which drives,
  what drives
principle: principle, how it works, construction, built, mechanism, overview, function, operate, operation, consist,
  rundown, summary, introduction, describe, what makes, how come, by what means, what method, which method, it work,
  does it work, what technique, which technique, what technology, comprise, made up of
advantage: advantage, benefit, strength, pros, merit, selling point, better, improve, improvement, why choose, why
  use, why pick, gain, special about, point of, upside
meaning: meaning, mean, stand for, abbreviation, symbol, denote, definition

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
