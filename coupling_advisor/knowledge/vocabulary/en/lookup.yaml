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
not_and: [should|do|can|must|will|would|shall|may|could|did|am|if|when|so|that i,
  water|oil|air|torque|speed|bore|shaft|load|pressure|size i]
what: [what]
having: [with, including, incl, using]
at: [at]
of: [of, the, a]
# Words that do not change what is asked.
filler: [what, whats, is, are, was, be, the, a, an, of, for, in, "on", at, to, with, by, from, as, and, or, it, its,
  it s, this, that, these, those, they, them, their, there, i, me, my, we, us, our, you, your, do, does, did, has, have,
  had, having, can, could, would, will, may, must, should, please, pls, tell, give, show, know, need, needs, needed,
  want, like, how, much, about, thanks, thank, hi, hello, hey, ok, okay, also, then, so, now, just, only, too, still,
  same, one, both, ktr, catalogue, catalog, according, per, value*, figure, permissible, permitted, allowed, allowable,
  admissible, possible, overall, total, complete, whole, entire, standard, normal, usual, basic, working, operation,
  operate*, work|works, run|runs|running, take|takes, taken, accept*, handle*, stand|stands, withstand*, tolerate*,
  allow|allows, permit|permits, accommodate*, fit|fits, fitted, go|goes, get|gets, use|uses|used|using, made, listed,
  given, stated, specified, quoted, require*, approved, approval, certified, certificat*, category, suitable, resist*,
  type, model, finished, finish, rotation*, rotate*, rotating, spin*, turn*, when, if, under, between, than, more, less,
  higher, bigger, larger, smaller, up, mm, degrees, quick, question, look, looking, check, find, exactly, exact,
  roughly, approx*, actual, single, alone, itself, unit, oil, level, measuring, measurement, instead, again, apply,
  applies, support*, got, say|says, clamp, clamping, drive, tank, cooler, limiter, meter,
  torque limiter*|meter*|sensor*, shaft coupling*, clamping set*, jaw, gear, flexible, ø, l, n, j, keyed, keyway,
  area|areas with, atmosphere*, safe, able, capable, reach*, survive*, be used, customer, asks, many, frequency, hour,
  heating, rate, spring*, piece, pre, meet|meets, bush, physical, net, own, full, mounting, asking, asked, good for,
  put, wondering, wonder, confirm, regards, kind, dear, sir, team, morning, afternoon, information, info, remind,
  at|with max|maximum bore|bores, dimension, cope, delivers, provide*, offers, come, really, actually, ever, anyone,
  someone, help, into, out, "off", down, over, above, which, where, his, her, been, being, were, designed, available,
  supplied, correct, right, proper, recommended, safely, before, without damage, generate*, produce|produces, sets,
  joint|joints, sensor, switch, gauge, valve, ring, rod, heater, flange coupling, "pin and? bush? coupling*",
  lamina|disc|bellows|magnetic coupling*, locking assembl*|device*, shrink disc*, empty, usable, useful, effective,
  approximately, typical, keep, leave, left, around, two, long, big, large, high, low, make, heat exchanger*, options,
  option, do up, thx, rating, far, anyway, end, ends, there s, bit, exchange, put up with, live with, bear, sustain*,
  endure*, absorb*, need to, supposed, expect, new, old, good, supplier, point, end to end, across, tolerated, shrink,
  mechanical, theoretical, official, published, tabulated, advertised, factory, default, general, real, assembled,
  ballpark, rough, wanted, seeking, after, getting, here, some, not to exceed, wise, kind of, sort of, at all, tops,
  cheers, guys, mate, sorry, urgently, asap, btw, fyi, little, small, tiny, existing, reservoir*, through, thermostatic,
  thermostat, breather, unit|units, servo, encoder, elastic, miniature, assembly, packs, rid, allen, socket, hex,
  sheet metal, not|no less|lower|smaller than, or more|higher|above, fixing, fastening, nylon, polyamide, polyurethane,
  limiting, remove|removes, deliver*, exert*, impos*, consum*, draw|draws, gives|giving, yield*, achiev*, attain*,
  manage*, forgiv*, tolerat*, surviv*, cater*, suppl*, develop|develops, feature*, equipped, puts, makes, sees, kindly,
  appreciate*, grateful, let|lets me|us know, curious, interested, figure|figures out, happen to, mind telling,
  by any chance, good day|evening, greetings, colleague*, many thanks, in advance, best regards, quickly, else,
  precisely, namely, specifically, currently, normally, usually, typically, generally, nominally, officially, indicated,
  shown, printed, declared, documented, based on, oil side, on the oil side, now and then, need|have to, ought, shall,
  might, whether, keyless, while, during, in service, in use, each other, one another, order to, such, state|states,
  share, double check*, checking, verify*, clarify*, look|looking up, fill me|us in, point me|us to, get back to me,
  any idea*, anywhere, anybody, somebody, unable, trying|try, seem|seems, believe, think, guess, suppose, recall,
  remember, forgot*, sure, unsure, bother, trouble you, mind, love, hoping|hope, learn, understand, obtain*, locate,
  read off, mention*, note, write, reply, answer, query, enquir*|inquir*, request*, regarding, concerning, re,
  as for|to, with regard|respect to, case of, folks, everyone, all right, thankyou, apolog*, excuse me, pardon, acting,
  acts, applied, intended, meant, built, engineered, sized, specced, guaranteed, cleared, qualified, prescribed,
  called for, calls for, expected, capability, contain|contains, consist*, comprise*, incorporat*, include|includes,
  possess*, exhibit*, present, emit*, radiate*, create*, put|puts out, amount|amounts to, work|works out, equal|equals,
  coping, deal|deals with, subjected, exposed, operated, operating, spun, reached, achieved, go|goes on|onto, onto,
  upon, within, suit|suits, fill|filled, receive*, sit|sits on, used, ordinarily, commonly, basically, simply, even,
  yet, but, though, however, well, oh, um, right now, today, particular, specific, respective*, relevant, corresponding,
  applicable, appropriate, necessary, acceptable, tolerable, feasible, attainable, achievable, realistic*, yours,
  theirs, ours, "without being? damaged|harm", suited, separately, on its own, by itself, manufacturer*, maker, enter,
  assume, "true", ok to, thru, wants, confirmed, knows, nobody knows, no one knows, for me|us]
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
not_slips: [massive, shift, sheet, speak, spend, mount, forge, horse, pressed, motion, tower, tipping, contact, slide,
  sliding, shipping, stud, plane, place, pulley]
# Names that hold a concept's word and ask nothing.
not_concepts: ["for a|the|my|our|their hub|thrust wall|bearing calculation*|check", shipping|dispatch is asking,
  "for his|her|their|a|the|my|our run|start up calculation*", "for a|the|my|our? calculation*", flange coupling*, torque limiter*|meter*|sensor*|transducer*,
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
openers: [need|needs|needed, want|wants|wanted, ask|asks|asked|asking, requires, requests|requested, tell, give,
  send, confirm, wonder*, missing, looking for, remind, nobody knows, no one knows]
question_words: [what, how]  # these open one only after a pause
no_lead_up: [what, which, how, at, if, when, with, under, during, while, once, after, up to]
meant_for: [for]
# A part after one of these is not counted.
for: [for, "on"]
# After one of these, a unit asks for its measure: the first concept of its key.
before_unit: [in, how many, in terms of]
asked_units:
  stiffness linear: [n mm, n|newton|newtons per mm|millimet*]
  stiffness: [nm rad, nm per rad|radian]
  pressure: [bar|bars, mpa, megapascal*]
  cooling per_degree: [kw ° c, kw k, kw per degree|kelvin, kw per ° c]
  power: [watt|watts]
  flow: [l min, litres|liters per|a minute, lpm, m3 h, cubic metres|meters per|an hour]
  force: [kn, newtons, kilonewton*]
  torque: [nm, newton metre*|meter*]
  rim: [m s, metres|meters per second]
  inertia: [kg m, kgm]
  degrees: [degrees]
  millimetres: [mm, millimet*]
  percent: [percent, per cent]
