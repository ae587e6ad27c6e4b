# The small words of a look-up question. Phrases are written as in products.yaml.
units:
  mm: [mm, millimet*]
  °C: [° c, degree*|deg c|celsius, celsius, c]
  °: ["°", degree*, deg]
  rpm: [rpm, r min, 1 min, min 1, rev|revs min, revolutions per minute]
  Nm: [nm, n m]
  kW: [kw, hp, mw, kilowatt*]
  V: [v, volt|volts, vdc, v dc]
  l: [l, litre*, liter*]
  "%": ["%", percent]
  cSt: [cst]
  poles: [pole|poles]
  1/h: ["starts|times? per|an hour", starts h, 1 h]
  1/min: ["starts|times per|a minute", starts min]
# What a reverse look-up searches, where it is not couplings.
tasks:
  joint: [joint|joints]
  torque_limiter: [limiter*]
  clamping_set: [clamping set*, locking assembl*]
  torque_meter: [torque meter*|sensor*]
  hydraulics: [tank*, cooler*, heater*, level sensor*]
prefixes:
  mm: [ø, fi, d]
  zone: [zone|zones]
  SAE: [sae]
  minus: [minus]
and: [and, as well as, plus, or]
# Here "I" is not the Polish "and".
not_and: [should|do|can|must|will|would|shall|may|could|did|am|if|when|so|that i]
what: [what]
having: [with, including, incl, using]
at: [at]
of: [of, the, a]
# Words that do not change what is asked.
filler: [what, whats, is, are, was, be, the, a, an, of, for, in, "on", at, to, with, by, from, as, and, or, it, its,
  it s, this, that, these, those, they, them, their, there, i, me, my, we, us, our, you, your, do, does, did, has,
  have, had, having, can, could, would, will, may, must, should, please, pls, tell, give, show, know, need, needs,
  needed, want, like, how, much, about, thanks, thank, hi, hello, hey, ok, okay, also, then, so, now, just, only, too,
  still, same, one, both, ktr, catalogue, catalog, according, per, value*, figure, permissible, permitted, allowed,
  allowable, admissible, possible, limit*, overall, total, complete, whole, entire, standard, normal, usual, basic,
  working, operation, operate*, work|works, run|runs|running, take|takes, taken, accept*, handle*, stand|stands,
  withstand*, tolerate*, allow|allows, permit|permits, compensat*, accommodate*, fit|fits, fitted, go|goes, get|gets,
  use|uses|used|using, made, listed, given, stated, specified, quoted, require*, approved, approval, certified,
  certificat*, category, suitable, resist*, type, model, finished, finish, rotation*, rotate*, rotating, spin*, turn*,
  when, if, under, between, than, more, less, higher, bigger, larger, smaller, up, mm, degrees, quick, question, look,
  looking, check, find, exactly, exact, roughly, approx*, actual, single, alone, itself, unit, oil, level, measuring,
  measurement, instead, again, apply, applies, support*, got, say|says, clamp, clamping, drive, tank, cooler, limiter,
  meter, torque limiter*|meter*|sensor*, shaft coupling*, clamping set*, jaw, gear, flexible, ø, l, n, j, keyed,
  keyway, area|areas with, atmosphere*, safe, free, able, capable, reach*, survive*, be used, customer, asks, many,
  frequency, hour, remove*, heating, rate, spring*, half, piece, pre, meet|meets, bush, physical, net, own, full,
  drum, mounting, asking, asked, good for, put, wondering, wonder, confirm, regards, kind, dear, sir, team, morning,
  afternoon, information, info, remind, at|with max|maximum bore|bores, dimension, cope, delivers, provide*, offers,
  come, really, actually, ever, anyone, someone, help, into, out, "off", down, over, above, which, where, his, her,
  been, being, were, designed, available, supplied, correct, right, proper, recommended, safely, before,
  without damage, generate*, produce|produces, sets, joint|joints, sensor, switch, gauge, valve, ring, rod, heater,
  flange coupling, "pin and? bush? coupling*", lamina|disc|bellows|magnetic coupling*, locking assembl*|device*,
  shrink disc*, empty, usable, useful, effective, approximately, typical, keep, leave, left, around, two, long, big,
  large, high, low, make, heat exchanger*, options, option, do up, thx, rating, far, anyway, end, ends, there s, bit,
  exchange, put up with, live with, bear, sustain*, endure*, absorb*, need to, supposed, expect, new, old, good,
  supplier, point, end to end, across, play, tolerated, shrink, mechanical, theoretical, official, published,
  tabulated, advertised, factory, default, general, real, gross, assembled, ballpark, rough, wanted, seeking, after,
  getting, here, some, not to exceed, wise, kind of, sort of, at all, tops, cheers, guys, mate, sorry, urgently, asap,
  btw, fyi, little, small, tiny, existing, reservoir*, through, thermostatic, thermostat, breather, unit|units, servo,
  encoder, elastic, miniature, assembly, packs, nut, rid, allen, socket, hex, cap, sheet metal, per degree,
  not|no less|lower|smaller than, or more|higher|above, fixing, fastening, nylon, polyamide, polyurethane]
# May stand between "with" and a part.
plain: [a, an, the, standard, normal, its, two, both, any, regular, plain, usual, ordinary, keyed, stock, default,
  one]
without: [without, "no"]
# Set aside the figure that they stand before: "not the peak torque".
denies: ["not at|on|over|across|for|of? the|its|a|just?", "never mind the|its?", "rather than the|its?", "instead of the|its?",
  "don|not t? need|mean|want the|its?", "not asking|interested about|for|in the|its?", "forget the|its?"]
# Say which build a part is, as a material or a code does.
ordinary: [standard, normal, regular, plain, usual, ordinary, keyed, stock, default, two, both]
# Say that a measure is of the whole product.
whole: [overall, total, complete, whole, entire, assembled, end to end]
watts: [w, watt|watts]
# Background ends with one of these and a colon, or begins with a dash and a purpose.
leads_in: [asks, asking, asked, question, know, phone, order, nameplate, check]
purpose: [need, needed, it s for, this is for, for a|the|my|our]
# Words one slip from a concept that are no misspelling of it.
not_slips: [massive, shift, sheet, speak, spend, mount, forge, horse, pressed, motion, tower]
# Names that hold a concept's word and ask nothing.
not_concepts: ["for a|the|my|our? calculation*", flange coupling*, torque limiter*|meter*|sensor*|transducer*,
  "for the|our|my? shipping|delivery|transport|freight|customs|packing papers|documents|docs|note|list|paperwork?",
  delivery|packing|shipping note|slip|papers|documents|list, "in? nm rad", "in? kw ° c", "in? kw k", in n mm, in m s,
  in l min, for a|the|my|our drawing|model|layout, my|our boss, maintenance manual|department|team|records|log|crew,
  "doing|making|running a|the|some|my? calculation*", calculation sheet|report|note, spare parts list,
  shipping|dispatch|purchasing|maintenance|storage needs|wants|asks|department|team,
  m|am|re|are|currently|just drawing, drawing up, drawing a|an|the|some,
  "hub|hubs|halves|sides finish? bored"]
# States of running, which ask nothing themselves.
running: ["at its|the? full|top|max|maximum|high|rated speed|rpm|revs", at|under full load]
# Make a statement a request.
wishes: [need*, want*, give, tell, send, please, pls, looking, require*, ask*, know, check, confirm,
  what, which, how, find, after, wonder*]
# A request may begin with one of `openers`; what stands before it is background, unless it begins with `no_lead_up`.
openers: [need|needs|needed, want|wants|wanted, ask|asks|asked|asking, requires, requests|requested, what, how, tell, give,
  send, confirm, wonder*, missing, looking for]
no_lead_up: [what, which, how, at, if, when, with, under, during, while, once, after, up to]
meant_for: [for]
determiners: [a, an, the, my, our, their, his, her, this]
# A part after one of these is not counted.
for: [for, "on"]
