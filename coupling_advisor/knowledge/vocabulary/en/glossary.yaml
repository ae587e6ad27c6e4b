# Concept: the words and phrases for it, separated by commas. Concept names are the same in every language.

# Parts
spider: spider, insert, elastomer, elastomeric, flexible element, elastic element, rubber element, star, cushion,
  flexible part, elastomer ring, rubber
hub: hub, coupling half, halves
sleeve: sleeve, bush, bushing
shaft: shaft, axle
spacer: spacer, intermediate shaft, middle part, middle piece, centre piece, centre section, floating shaft,
  jackshaft, drop out, distance piece
lamina: lamina, laminae, laminas, lamella, disc pack, disk pack, plate pack, membrane, shim
disc: disc, disk
disc_coupling: disc coupling, disk coupling, lamina coupling, membrane coupling
bellows: bellows, bellow, corrugation, convolution
jaw: jaw, claw
teeth: tooth, teeth, toothed, toothing
curved: curved, crowned, rounded, barrel
pin: pin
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
  element
split: split, half shell, two piece
seal: seal, gasket, o ring, hermetic
bearing: bearing
spring: spring
lining: lining, friction pad, pad, facing
magnet: magnet, magnetic
shroud: shroud, containment shell, canister, containment can
guard: guard, protective cover, enclosure, cowl, accidental contact, touching
boot: boot, gaiter, dust cover
cover: cover, lid
brake: brake, braking
sprocket: sprocket, chain wheel, chain
pulley: pulley, sheave, belt
fan: fan, blower, impeller
gearbox: gearbox, reducer, gear unit, gear reducer, geared motor
engine: combustion engine, engine, diesel, petrol engine
motor: motor
servo: servo, servomotor, stepper
encoder: encoder, resolver, tachometer
ball_screw: ball screw, ballscrew, lead screw, leadscrew, screw drive
machine_tool: machine tool, cnc, lathe, milling machine
limiter: torque limiter, limiter, safety coupling, safety clutch, slip clutch, overload clutch, overload coupling
joint: universal joint, joint, cardan, u joint
double_cardanic: double cardanic, double cardan, double jointed, double flex
tank: tank, reservoir
cooler: cooler, heat exchanger, radiator, cool, cooling
heater: heater, preheat, heating element, warm up
sensor: sensor, probe, detector, transducer
switch: switch, limit switch, proximity switch, microswitch
sump: sump, drip tray, drip pan, catch basin
breather: breather, vent

# Materials
material: material, made of, made from, made out of, consist of, alloy
steel: steel
stainless: stainless, stainless steel, inox, v2a, v4a, rust free, rustproof
iron: iron, cast iron, gjl, gjs
aluminium: aluminium, aluminum, alu
polyamide: polyamide, nylon, plastic
polyurethane: polyurethane, urethane, pur
nbr: nbr, perbunan, nitrile, buna
viton: viton, fkm, fluoroelastomer
ceramic: ceramic, zirconia
composite: composite, carbon fibre, carbon fiber, carbon, glass fibre, glass fiber, fiberglass, fibreglass, cfrp
wire: wire, metal mesh, braided
coating: coating, paint, plated, galvanised, galvanized, zinc, primed, primer, phosphated, surface treatment, surface
  finish
colour: colour, color, orange, purple, violet, lilac, yellow, red, green, blue
hardness: hardness, hard, harder, hardest, soft, softer, softest, shore, durometer, sha, shd

# Surroundings
temperature: temperature, thermal, degrees celsius, celsius, hot, heat, warm, cold, frost, freezing
cold: cold, frost, freezing, low temperature, sub zero, arctic, winter
atex: atex, explosive, explosion, explosion proof, hazardous area, hazardous, explosive atmosphere, ex zone, ex area,
  ex, flammable, potentially explosive
approval: certificate, certified, certification, approved, approval, rated for
standard: standard, norm, conform, comply, compliant, compliance, meet
corrosion: corrosion, corrosive, corrode, rust, rusty, aggressive
chemical: chemical, acid, solvent, alkali, caustic, aggressive media
resist: resist, resistant, resistance, compatible, compatibility, proof, attack, harm, immune
oil: oil, oily, hydraulic fluid
fuel: fuel, petrol, gasoline
fluid: fluid, liquid, medium, media
seawater: seawater, sea water, salt water, saltwater, marine, offshore, ship, boat, sea, shipbuilding
moisture: moisture, humid, humidity, hydrolysis, wet, tropical
food: food, foodstuff, beverage, dairy
insulation: insulate, insulation, insulator, isolate electrically, electrically isolate, electrical isolation,
  conductive, conduct, non conductive, stray current, dielectric
electric: electric, electrical, electricity, current
noise: noise, noisy, quiet, quieter, loud, sound, dba, db, decibel, silence

# Behaviour
misalignment: misalignment, misalign, offset, displacement, out of line, out of alignment, not aligned, not in line,
  deviation
align: align, alignment
compensate: compensate, take up, accommodate, absorb
together: simultaneous, simultaneously, at the same time, at once, combined, combine, occur together
radial: radial, parallel offset, lateral
angular: angular, angle
axial: axial, end float, lengthwise
vibration: vibration, vibrate, vibratory, oscillation, shake
damping: damp, damping, dampen, absorb, attenuate, soften
shock: shock, impact, jolt, jerk
backlash: backlash, play, lash, slack, backlash free, zero backlash, play free
stiff: stiff, stiffness, stiffer, rigid, rigidity
flexible: flexible, flexibility, elastic, resilient
fail_safe: fail safe, failsafe, keep driving, keep running, keep turning, still transmit, still drive, continue to
  transmit, keep working, keep transmitting
failure: fail, failure, break, broken, breakage, destroy, snap, crack, rupture, burst, damage, tear, disintegrate
overload: overload, overloaded, exceed, jam, blockage, too much torque, excess torque, overtorque
trip: trip, trigger, release, disengage, disengagement
reset: reset, re engage, reengage, engage again, re engagement, restart, rearm
slip: slip, slippage
shiftable: shiftable, switchable, disengage, disconnect, decouple, engage, clutch, uncouple
standstill: standstill, stationary, at rest, stopped
wear: wear, worn, wear out, abrasion
life: service life, life, lifetime, lifespan, durable, durability, last longer, longevity
maintenance: maintenance, maintain, servicing, serviced, upkeep, maintenance free, look after
lubrication: lubricate, lubrication, lubricant, grease, lube, relubricate, relubrication, regrease, oiled, oiling
balancing: balance, balancing, unbalance, imbalance
speed: speed, rpm, fast, revolution, velocity
peripheral: peripheral, circumferential, rim
torque: torque
rated: rated, nominal
maximum: maximum, max, highest, top, upper
peak: peak, spike
reversing: reverse, reversing, reversal, alternating, both directions, change direction, back and forth, bidirectional
starts: starts, starting, start up, startup
factor: factor, coefficient, multiplier
service_factor: service factor, operating factor, application factor, safety factor, sb
inertia: inertia, flywheel effect, rotating mass
pressure: pressure, pressurise, pressurize, bar, overpressure
leak: leak, leakage, escape, spill
accuracy: accuracy, accurate, precise, precision, error
measure: measure, measurement, meter, monitor
output: output, signal, analogue, analog
power_supply: power supply, supply voltage, voltage, powered, volt
self_centring: self centring, self centering, centre itself, center itself, centres itself, centre themselves,
  centring, centering
eddy: eddy current, eddy

# Actions
mounting: mount, install, installation, assemble, assembly, fit, fitting, attach, put on, fix
removal: remove, removal, dismantle, disassemble, disassembly, take off, take out, dismount, loosen, release, undo,
  pull off, get off
replace: replace, replacement, change, swap, exchange, renew
move: move, shift, displace, disturb, in place, in situ, slide
vertical: vertical, upright, standing up
position: orientation, mounting position, installation position, horizontal, vertical, upright
tighten: tighten, tightening, torque down, torque up
adjust: adjust, adjustment, setting, readjust, preset, tune, calibrated
clean: clean, degrease, wash, flush
drain: drain, empty
reuse: reuse, reusable, use again, used again, second time
selection: select, selection, choose, choice, sizing, sized, dimensioning
calculation: calculate, calculation, compute, formula, equation, work out, convert, derive, analysis, simulate,
  simulation
reduce: reduce, lower, cut, decrease, lessen, minimise, minimize, drop
connect: connect, join, link, couple, bridge, span
transmit: transmit, carry, transfer, transmission
protect: protect, protection, safeguard
stack: in a row, in series, stack, several sets, two sets, multiple sets, side by side
distance: distance, gap, apart, far apart, widely spaced, distant, dbse, span, spacing
telescopic: telescopic, extendable, extensible, variable length, extend
tolerance: tolerance, h7, h8, h9
roughness: roughness, rz, surface finish, surface quality, ground
compact: compact, short, little space, tight space, limited space, space saving
default: default, as standard, by default, unless specified
custom: custom, customised, bespoke, to order, on request, tailor made
data: data, parameters, inputs

# Kinds of question
difference: difference, differ, different, compare, comparison, versus, vs, distinguish, unlike
uses: application, used for, used in, good for, intended for, meant for, designed for, industry, sector, use case,
  purpose, typically used, used
principle: principle, how it works, construction, built, mechanism, overview, function, operate, operation, consist
advantage: advantage, benefit, strength, pros, merit, selling point
meaning: meaning, mean, stand for, abbreviation, symbol, denote, definition

# Matters on which a near miss is no answer
interval: how often, interval, how frequently, schedule, every how many
duration: how many hours, how many years, operating hours, in hours, in years, mtbf, how many months, expected life,
  life expectancy
lubricant_choice: which grease, what grease, grease brand, brand of grease, type of grease, grease type, grade of
  grease, how much grease, grease quantity, amount of grease, grams, nlgi
warranty: warranty period, guarantee, warranty, warranties, liability, complaint
cad: cad, step file, step model, 3d, dxf, dwg, solidworks, stp, download
storage: shelf life, storage, store, stored
disposal: recycle, recyclable, dispose, disposal, carbon footprint, co2, emissions, environmental
origin: country, country of origin, factory located, manufactured in, made in, headquarters, founded, ceo, employees,
  revenue, turnover, hs code, tariff, phone number, address, opening hours
regulation: fda, rohs, reach compliant, reach regulation, reach compliance, ul, csa, dnv, abs, lloyd, iecex, eac,
  gost, ukca, sil, nsf, ehedg, pfas, ce marking, ce mark, food contact, food grade, food safe, drinking water
radiation: radiation, radioactive, nuclear, gamma, x ray, reactor
vacuum: vacuum, outgassing, outer space, satellite, spacecraft
cryogenic: cryogenic, liquid nitrogen, helium, lng
underwater: underwater, submerged, under water, subsea
sunlight: uv, ultraviolet, sunlight, ozone
fire: fire, flame, flammability, burn, toxic
sterile: cleanroom, clean room, sterilise, sterilize, autoclave
repair: repair, refurbish, recondition, overhaul, rebuild
welding: weld
fieldbus: bluetooth, wifi, wi fi, wireless, usb, ethernet, modbus, profibus, profinet, canopen, can bus, ethercat, io
  link, firmware, app, labview
calibration: calibration, recalibrate, recalibration
efficiency: efficiency
other_drive_parts: fluid coupling, hydrodynamic, grid coupling, tyre coupling, tire coupling, chain coupling, oldham,
  electromagnetic clutch, freewheel, overrunning, frequency converter, inverter, vfd, plc
