# Words that steer the search. docs/search.md describes each key.
stemmer: english
code_pages: [cp1252]

stop: >-
  a about above across actually after again against all along also am among amongst an and another any anybody anymore
  anyone anything anyway anywhere are aren as at be because been before behind being beside besides between beyond
  both briefly but by can cannot catalog catalogue could d dear did didn do does doesn doing don done down each either
  else even ever every everything exactly explain for from further get gets getting give given gives go goes going
  gone got guys had has have having he hello her here hey hi him his hmm how however i if in into is isn it its itself
  just kindly know ktr let lets like ll m may maybe me might mine more most much must my myself need needed needs no
  nor not nothing now of off oh ok okay on once one ones only onto or other otherwise our ours out over own per
  perhaps please pls plz put question quite rather re really regarding roughly s said same say says shall she should
  shouldn simply since so some somehow someone something sometimes somewhere sort still such sure t tell tells than
  thank thanks that the their theirs them themselves then there therefore these they thing things this those though
  through thx to told too toward towards under unless until up upon us ve versa very via vice want wanted was wasn we
  well were what whatever whats when where whereas whether which while who whom whose why will with within won wonder
  wondering would wouldn yes yet you your yours yourself nobody knows somebody everybody everyone
  um uh er erm eh huh yeah yep yup nope nah btw fyi tbh imo lol cheers folks hiya howdy ta im ive id youre theyre isnt
  doesnt didnt cant wont arent wouldnt couldnt shouldnt hasn haven hadn couldn weren ain mustn needn hows wheres whos
  u ur r cos coz cuz anyways alright gotta whatsoever ought

light: >-
  able absolutely accept acceptable according account achieve act actual add additional adequate advice advise affect
  ahead aim allow alone already alternative always amount answer anyone apart appear applicable apply approach
  appropriate around arrange arrive ask assume assumption attempt attention available avoid aware away back bad bake
  baked based basic basically basis become begin behave behaviour believe benefit best better big bit boss bother
  bought box brief bring build built buy call capable care careful case catch cause certain chance characteristic
  check choice circumstance clarify clear client close closer colleague come common company complete completely
  compulsory concern condition confirm confused consequence consider consideration constant constantly contain context
  continue conventional cope correct count coupling create critical curious currently customer daily danger deal
  decide decision define definition deliver demand depend describe description design designed detail determine
  develop developed device difficult direct directly discuss document doubt drive during earlier easily easy effect
  effective eg employ enable encounter end engineer enough ensure entire entirely equip equipment equipped especially
  essential etc event eventually everyday exact example exist expect extra fact fairly fall family fancy far feasible
  feature feel figure finally find fine first fitter follow forbidden found frequent fulfil full fully function future
  general generally giving good great guess guidance guide guideline handle happen happy harm head hear heard help
  high higher hold hope huge idea ideal identify imagine immediately implication important improve include increase
  indeed indicate influence info information initial inside insist instance instead intend interest interested
  introduce involve issue item job keep kind kit lack large larger later lead learn least leave left less level likely
  limitation line list little live location long look lose lot low machine made main mainly major make manage
  mandatory manufacturer many matter mean meant mechanic mention method mind minor miss mistake model moment mostly
  moving name nearly necessary never new newer next nice normal normally note notice number obligatory obtain
  occasionally occur offer often old older operator opinion option order ordinary outline oven overall pair paired
  part particular particularly people perform performance permanently permissible permit person pick piece place plain
  plan plant please plenty point possible practical practice precaution precisely prefer preferable prepare present
  pretty prevent previous primarily prior probably problem procedure proceed process produce product program project
  promise proper properly property provide pull purpose push quick quickly range reach read real realistic reason
  receive recognise recognize recommend recommendation refer regular relate relative relevant reliable rely remain
  remember request require requirement respect respond responsible restriction result right risk role routine rule run
  rundown safe safely satisfy save scenario section see seek seem sell selling send sense sensible sequence series
  serious serve set setup several shop short show significant similar simple simply sit site situation size slightly
  small solution solve soon source spec special specific specifically specification specify stand start state stay
  step stick stop straight strong stuff subject substantial succeed sufficient suggest suggestion suit suitable
  summarise summary supply support suppose supposed survive system take taken talk task team technical technician
  technology tell tend term thing think time tip today together tolerate took topic totally traditional treat trick
  trouble true truly try turn two type typical ultimately unable understand unit unusual upgrade usage use useful user
  usual usually utilise value variant various verify version view visible watch way whole wise wish without withstand
  word work workshop worry worse worth write wrong yesterday hardly* barely round access reach form word words shape
  officer phone tender procurement purchasing apprentice foreman tomorrow tonight urgent layman beginner basics
  nutshell came went fiddle pay three four second third
  thought seen others although gonna ready gave action knew perfect sorry sent became felt popular forget success
  except despite agree knowledge ability opportunity physical latest multiple thus shown reality theory challenge
  comment primary concept impossible prove rare tough easier bigger unique variety excellent honest classic massive
  worst behavior numerous obvious whenever familiar aside kinda represent throughout ourselves dont wanna trade hang
  forgive aboard treatment arrangement aspect role drawback downside catch clever unlike favour favor speak constraint construct
  shipped shipping held chosen kept brought sold stood fell grew driven drawn written understood led lost paid spent
  dealt environment surroundings atmosphere quality handy convenient neat attractive worthwhile gotta gotcha lemme
  sorta ya ok half halves accomplish relation proportion respective tolerant forgiving picky fussy
  distinctive notable noteworthy remarkable versatile five six seven eight nine ten couple dozen hundreds vendor
  supplier inspector auditor designer buyer contractor manager supervisor summer sheet worried concerned afraid
  doubtful favourable superior
  forgot story past late longer original trust potential focus individual fear greater largest smaller greatest
  neither none glad luck careless fresh famous smart proud secret magic appreciate presence terrible fantastic
  advance argument blame deserve latter somewhat stronger unknown principal equivalent meanwhile regardless extent
  contrast elsewhere establish encourage suffer explanation exposure reveal alongside ignore impressive sought chose
  gotten manner bunch background professional official outlast anyhow fiddly tricky awkward hassle bonus thats
  theres react rid eliminate belong category classify boast exhibit possess
  profile contour
  buddy pal dude bloke chap lad lads fella gaffer sir madam morning afternoon evening silly daft dumb stupid newbie
  rookie novice dummy clueless clue stumped puzzled baffled wondered reckon reckons swear swears claim claims argue
  arguing bet heck hell damn bloody blooming frankly seriously literally essentially apparently supposedly presumably
  allegedly obviously honestly genuinely definitely thingy thingie thingamajig doodad gizmo gadget widget contraption
  gubbins whatsit wee tiny teeny funny weird odd strange fuss faff headache pain nightmare gotchas pitfall decent okay
  legit alright gist lowdown scoop recap refresher remind enlighten pointer hint chat mess messing muddle slap chuck
  bung whack plonk grab sake bog nifty fussed bothered fret panic nervous keen guy lady folk anybody whoever whichever
  wherever ones plus ages forever straightforward straightaway offhand quickie heads ordinarily commonly chiefly
  realistically practically technically theoretically inherited spotted noticed brochure leaflet flyer datasheet blurb
  bumph mentioned wrote reads curiosity learning student trainee intern teacher lecture homework millwright storeman
  machinist
  squirt dab dollop blob bag lump chunk bits sorted sorting
  shout suss twig hunch gather presume suspect doubtless curiously loads heaps tons lots tad smidge smidgen slight
  mega super awfully terribly horribly hugely vastly wildly reasonably comparatively bitterly perfectly nicely happily
  neatly decently lovely brilliant awesome amazing rubbish lousy crap crappy dodgy iffy sketchy suspicious risky
  overkill pointless useless helpful worthless gimmick hype snazzy posh swanky bigwig splash dunno innit yonks whilst
  amid unto alas apologies apology excuse pardon pester query enquire inquire wondering unsure unclear uncertain vague
  hazy fuzzy recall memory forgetting overlook misunderstand grasp fathom digest elaborate illustrate demonstrate
  convince persuade justify impress insisting nagging moaning complaining grumbling hoping planning thinking eyeing
  tempted toying shopping browsing hunting searching chasing sourcing package outfit beast pig bugger sucker baby
  puppy jobbie fellow wife husband dad son brother uncle friend neighbour neighbor weekend monday tuesday wednesday
  thursday friday lunch night week
  sudden suddenly gently gentle gentler kinder nicer handier simpler fancier cleverer smarter trickier safer riskier
  mere merely purely solely strictly nowadays lately recently presently afterwards beforehand upfront sooner meantime
  someday anytime everywhere nowhere

pronouns: it its they them their this these those
# Other words that point back to the sentence before.
pointers: that then there such
# Words that show a question to be about our products, although it names none.
ours: coupling, ktr

# Words that open a question written without its mark.
openers: what, which, why, how, can, does, is there, are there, tell me, explain, describe

# A regular expression for the words that lead in to a reported question.
reporting: >-
  (asks|asked|asking|(wants?|needs?|like) to know|wonders?|wondering)( me| us)?[,:]? (?=(what|which|whether|if|how|why|when|where|who|is|are|can|do|does)\b)|
  (question|query)( (from|for) [\w ]{1,30})?[,:] (?=\w)

# Light concepts that make a whole question of a product's name: "How does a BoWex work?"
whole_questions: principle uses advantage difference meaning
# Concepts that text answers and a selection does not; the second only as the thing asked for.
prose: advantage difference ordering_data
prose_if_asked: data tool
# Light concepts that leave their object to the sentence before: "Is a ROTEX resistant?"
open_questions: resist compensate approval version

# Glossary concepts, for every language. An answer may lack a light one, and never a decisive one.
light_concepts: >-
  difference uses principle advantage meaning connect transmit reduce check increase single compensate resist approval standard maximum data
  side besides version ordering_data rotation
decisive: >-
  atex insulation balancing vertical colour noise food seawater interval duration lubricant_choice warranty cad
  storage disposal radiation vacuum cryogenic underwater sunlight fire sterile repair welding calibration efficiency
  asbestos glue shelf_life

# Concepts that are decisive where a question names what it is after.
measures: hardness thickness grade mass pitch distance tolerance roughness accuracy inertia diameter

# Quantities that a verb defines: "At what temperature is it vulcanised?"
quantities: temperature pressure speed force

count: how many, number of
who: who
why: why
permission: can, could, may, is it ok, is it possible, is it allowed
people: ktr, customer, user

# What answers a question on a concept without naming it: other concepts, and words of the English notes.
instances:
  material: steel stainless iron aluminium polyamide polyurethane nbr viton ceramic composite hastelloy rubber bronze
    copper neodymium peek hytrel
  fluid: glycol water fuel hfc
  chemical: fuel hfc
  motor: engine

# Concepts that a note on a part may answer without naming them.
broad: material fluid selection mounting replace default separate

unstemmed: shipped, shipping

# A full stop after one of these, or after a single letter, ends no sentence.
abbreviations: eg, ie, vs, ca, nr, dr, mr

verb_endings: >-
  ing ed ly ise ize ify able ises izes ifies ward wards

focus: >-
  what is the, what s the, whats the, what are the, what, which, resistant to, resistance to, resist, withstand,
  compatible with, available in, made in, exposed to, contact with, approved for, certified to, rated for, comply
  with, conform to, support

specific: >-
  density, specific gravity, poisson, modulus of elasticity, elastic modulus, thermal conductivity, thermal expansion,
  expansion coefficient, specific heat, melting, glass transition, tensile, elongation, compression set, tear
  strength, rockwell, hrc, brinell, vickers, charpy, breakdown voltage, dielectric strength, insulation resistance,
  resistivity, ohm, megohm, capacitance, tesla, gauss, flux density, field strength, stray field, pacemaker, implant,
  friction coefficient, coefficient of friction, chemical composition, formulation, recipe, plasticiser, latex,
  silicone, allergy, allergic, halogen, pfas, ptfe, teflon, epdm, titanium, inconel, monel, duplex steel, brass,
  magnesium, wooden, kevlar, heat treatment, heat treated, nitriding, nitrided, carburised, case hardened, quench,
  anneal, anodise, anodize, chrome, chromium, nickel plated, powder coating, ral, salt spray, ammonia, acetone,
  ethanol, methanol, alcohol, toluene, chlorine, bleach, peroxide, sulphuric, sulfuric, hydrochloric, nitric, h2s,
  hydrogen, oxygen, freon, refrigerant, r134a, brake fluid, skydrol, adblue, urea, biodiesel, kerosene, detergent,
  pressure washer, wd 40, bacteria, mould growth, fungus, rodent, rat, mice, termite, insect, water absorption, absorb
  water, smell, odour, fda, rohs, reach compliant, reach regulation, reach compliance, reach declaration, svhc, ul,
  csa, iecex, eac, gost, ukca, ccc, inmetro, nec, nfpa, sil, performance level, functional safety, b10d, mttf, nsf,
  ehedg, halal, kosher, vegan, nace, norsok, asme, itar, eccn, conflict minerals, prop 65, iatf, as9100, msds, sds,
  safety data sheet, declaration of conformity, material certificate, inspection certificate, 3.1, machinery
  directive, food contact, food grade, food safe, drinking water, potable, temperature class, gas group, ignition,
  seismic, earthquake, altitude, lightning, aircraft, aviation, aerospace, helicopter, drone, submarine, military,
  motorcycle, bicycle, go kart, roller coaster, mri, medical, bluetooth, wifi, wi fi, wireless, usb, ethernet, modbus,
  profibus, profinet, canopen, can bus, ethercat, io link, rs485, rs232, hart, opc ua, mqtt, iot, firmware, labview,
  python, api key, sdk, linux, android, smartphone, password, pinout, pin assignment, wiring diagram, rfid, qr,
  barcode, serial number, batch number, date code, counterfeit, fake, authenticity, packaging material, pallet size,
  carton, hs code, tariff, country, made in china, ceo, employees, revenue, turnover, founded by, founder, invented,
  inventor, patent number, opening hours, vacancy, job opening, internship, salary, seminar, webinar, video, youtube,
  trade fair, insurance, rent, rental, second hand, 3d print, 3d printed, laser, dial indicator, puller, torch,
  induction heater, heat the hub, heating the hub, thermal camera, stroboscope, ultrasonic, spectrum, failure rate,
  failure statistics, wear limit, how much wear, permissible wear, allowable wear, wear is allowed, wear allowance,
  tooth module, gear module, pressure angle, wall thickness of the bellows, break in period, how many times can, how
  many trips, how many cycles, trip cycles, response time, reaction time, fluid coupling, hydrodynamic, grid coupling,
  tyre coupling, tire coupling, chain coupling, oldham, electromagnetic clutch, freewheel, overrunning, ul94, lamina
  thickness, disc thickness, coating thickness, thick are the laminae, thick are the discs, thick is the bellows, when
  was, what year, which year, since when, who supplies, who makes, who manufactures, how long does it take, how long
  will it take, man hours, symptom, diagnose, diagnosis, troubleshoot, fault code, error code, spare part, repair kit,
  moulding process, manufacturing process, fatigue limit, fatigue strength of, s n curve, in hours, in years, emc
  test, electromagnetic interference, spark, engrave, engraving, bleed, antifreeze, milk, homemade, make my own, sd
  card, data logging, grade of oil, which oil brand, mobile app, phone app, training course, loctite grade, grade of
  loctite, which factory, running in period, run in period, young s modulus, youngs modulus, how is it packaged,
  packaged for, genuine part, is genuine, steam cleaning, steam clean, swelling in, and swell, creep rate, microsoft
  windows, battery life, time constant, impedance, inductance, jitter, latency, shrinkage, thermal resistance, heat capacity, heat
  transfer coefficient, wear rate, coercivity, remanence, curie, magnet grade, permeability, porosity, grain size,
  spring rate of the disc, life in cycles, leak rate, outgassing, toxicity, voc, conductivity, app, crack repair,
  passenger, amusement, date stamp, hygiene certificate, brake cleaner, burst speed, electrical resistance,
  come and install, come and fit, site visit, on site service, service engineer, dye, dyed, cable length, length of
  the cable, length of cable, which brand, what brand, what make of,
  supplier do you, your supplier, made locally, make them ourselves, make it ourselves, bearing grease, software
  version, surface area

# The concepts that every note on a family is about, whether it says so or not.
kinds: {rotex: jaw, rotex-gs: jaw, poly-norm: jaw, revolex: pin_coupling, bowex: gear_coupling, gearex: gear_coupling,
  radex-n: disc_coupling, radex-nc: disc_coupling, rigiflex-n: disc_coupling, toolflex: bellows, minex-s: magnet,
  ruflex: limiter, syntex: limiter, ktr-si: limiter, ktr-si-compact: limiter, clampex: clamping_set,
  dataflex: torque_meter, joint: joint, bellhousing: bellhousing, damping-ring-d: power_unit, damping-rod: power_unit}

# Concepts that change the subject of a conversation.
other_products: limiter clamping_set torque_meter bellhousing cooler tank heater

manner: >-
  why, how does, how do, how is it, how come, in what way, what keeps, what stops, what makes, what happens, good for,
  used for, meant for, purpose, benefit, advantage, in what order, which order, account for, where are, where is,
  where do, watch for, watch out, bear in mind, keep in mind, pay attention, what method, which method,
  what principle, by what means, what is the reason,
  what technique, which technique, what technology, which part, what part, which element, what element,
  instead of, what holds, what retains, what supports, what protects, what prevents, what limits, what causes, by
  friction, through friction, friction or, relative to, in relation to, what kind of seal, how is it sealed

# Decisive concepts that no table holds, and the concepts that name parts.
untabulated: >-
  interval duration lubricant_choice warranty cad storage shelf_life disposal radiation cryogenic underwater fire
  repair welding calibration efficiency

parts: >-
  spider sleeve hub shaft ring tank cooler lamina bellows screw joint limiter heater flange teeth switch lining
  fan pin ball

# Patterns over folded words: * ends a word freely, " ... " skips up to six words.
declined:
  except: >-
    why ... pay (extra|more), worth (paying (extra|more)|the (extra )?(cost|price)), low(er)? cost, cost (effective|efficient|saving|optimi*), (stock|stocked) (bore*|programme|program|range), rolling stock,
    bar stock, paper stock, stock pump*, delivery (condition|state|rate|pressure|head|flow|pump*), (scope|state) of delivery,
    (delivery|shipping|customs|freight) (note*|slip|papers|paperwork|documents|docs|label*), for (the )?(shipping|freight|customs)(?= ... (weigh*|mass|heavy)),
    (?<=pump )delivery, (before|prior to) (delivery|dispatch|shipping|shipment),
    (on|in|of|for|aboard) (a )?ships?, ships? (drive*|propul*|engine*|building), shipbuilding, catalogue quotes?,
    (?<!could )(?<!can )(?<!would )you quote(?! (me|us|for|on)),
    (shipping|dispatch|freight|customs|warehouse) (needs|wants|asks|is asking|department|team|agent|clerk|people|office),
    (invoice|quote|quotation|price list) (says|reads|lists|shows|gives|states),
    (on|from|in) (the|our|your|an|my) (old |last )?(invoice|quotation) (it|there|i|we|is),
    according to (the|our|your) (invoice|quot*)
  price: >-
    price*, pricing, costs?, costing, quot(e|es|ation*), discount*, rebate*, how (expensive|cheap), (more|less) expensive, cheaper, cheapest,
    how much (is|are|for) (a|an|one|it|they|two|\d+), how much ... (pay|charge), ^how much (is|are|for) (the )?\w+( \w\w?)? \d+$, invoice*, payment*, pay, vat, euros?, eur, usd, pln, dollars?, budget,
    minimum order, moq, surcharge*, instalments, credit note, (want|like|need) to return, refund*, return policy, set (me|us) back, how much (would|will) ... be, ballpark, going rate,
    send (it|them) back, return (it|them|the goods),
    (what|how much) (do|would|will) you (charge|want for|take for|ask for), call ?out (fee|charge), (hourly|day) rate
  stock: >-
    stock, stocks, stocked, inventory, warehouse, availability, available (now|today|immediately|right now|this week|from stock), on (the shelf|hand),
    off the shelf, where ... (buy|purchase), (where|who) (can|do|could|should) (i|we) order, distributors?, dealers?, resellers?, sales (office*|rep*), discontinued, still (made|produced|sold|in production)
  delivery: >-
    delivery, lead times?, shipping, shipment*, ship (to|it|them|by|today|tomorrow), (you|be) (ship|shipped), dispatch*, courier, freight, incoterms?,
    (when|how soon|how fast|how quickly|how long) ... (deliver*|arrive*|ship), you deliver, deliver* ... (tomorrow|today|week|monday|tuesday|wednesday|thursday|friday),
    my order, track* ... (order|parcel), customs, (placed|cancel*|track*|chase|chasing) (an |the |our )?order \d+,
    status of ... order
  # What only operating instructions say: intervals, wear limits, fitting hot, safety levels. No note or table does.
  manual: >-
    pacemaker*, (medical|heart|cardiac) implant*, (i|we|to) drill (a |an |extra |another )?holes? (in|into|through),
    (repair|fix|rebuild|overhaul) (a|an|the|my|our) (hydraulic )?(pump|motor|gearbox|cylinder)$,
    (clean|wash|get|strip|remove) (the )?paint (off|from),
    how long ... (takes?|needs?) to, how long (before|until), (on|per|onto) (a |one |the )?(euro ?)?pallet,
    where (is|are) ... (manufactured|produced|moulded|forged), where do you (make|manufacture|produce),
    sil ?[1-4], (how many|what) (mm|millimet*|percent) (of )?wear,
    (after|every|in) how many ... (hours|months|years|weeks|cycles|revolutions|starts),
    how many (running|operating|working|service) (hours|months|years),
    (what|which|how much|how many) ... (play|backlash|clearance|gap|thickness) ... (worn|wear limit),
    how (worn|thin) ... (before|replac*), (when|how) ... (tell|know) ... worn, (discard|rejection|replacement) (limit*|criteri*),
    (temperature|how hot|degrees) ... (i|we|you|to) (pre)?(heat|warm) ... (hubs?|flanges?),
    (temperature|how hot|degrees) ... hubs? ... be (pre)?(heated|warmed), hubs? (pre)?heating temperature,
    blow* ... (out|clean|through), compressed air, straighten*, (zero|tare) (it|the),
    thick* ... (single|individual|each|one) (lamina|shim|sheet|leaf|disc|plate),
    (who|you|someone) ... come ... (install|fit|mount|align|commission),
    (which|what)( (kind|type|sort|brand) of)? (adhesive|glue|cement|epoxy|solvent|cleaner|penetrant|rust
    remover|electrode), (amps?|amperes?|amperage|current draw|full load current|rated current|flc|fla) ...
    (motors?|kw), (motors?|kw) ... (amps?|amperes?|amperage|full load current), (warm ?up|start ?up|boot|settling)
    (time|delay|period), dry ice, (sand|shot|grit|bead) ?blast(ing)? ... (hubs?|couplings?|rings?|spiders?),
    (external|outside|stray) (magnetic )?fields?, (i|we|to) demagneti*
  warranty: warranty, warranties, (under|by|the|a|any|your) guarantee, guarantee (period|claim*|cover*), money back,
    (replace*|repair*|exchange*) ... (for free|free of charge), (file|make|lodge|submit) a (claim|complaint), rma
  other_maker: >-
    lovejoy, flender, (n )?eupex, rupex, arpex, bipex, zapex, elpex, rexnord, falk, steelflex, wrapflex, centa, centaflex, centamax,
    vulkan, mayr, roba*, ringfeder, ringspann, tollok, stieber, r w, voith, renold, fenner, fenaflex, hrc, dodge, para ?flex, tb wood*, sure ?flex, ruland,
    huco, miki pulley, zero max, reich, tschan, nor mex, stromag, periflex, bibby, kop ?flex, john crane, metastream, jaure, sit (spa|coupling*), trasco, comintec,
    chiaravalli, skf, timken, baldor, magnaloy, guardian, desch, hadeflex, nbk, optibelt, bikon, gerwah, jakob, omega coupling*, thomas (disc|coupling*), martin (jaw|coupling*),
    siemens coupling*, competitor*, (other|another|different) (maker|manufacturer|brand|vendor)s?, chinese (cop*|clone*|coupling*|spider*)

# What a chat model's answer is checked for.
numbers: {0: zero, 2: two twice, 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight, 9: nine, 10: ten, 11: eleven,
  12: twelve, 15: fifteen, 20: twenty, 30: thirty, 40: forty, 50: fifty, 60: sixty, 70: seventy, 80: eighty, 90: ninety,
  100: hundred, 1000: thousand, 1000000: million}
units: {celsius: °c, fahrenheit: °f, degree: °, percent: "% percent", Nm: nm, kNm: knm, mm: mm, cm: cm, m: m metres meters,
  inch: inch inches, kW: kw, hp: hp, rpm: rpm, m/s: m/s, kg: kg, bar: bar, MPa: mpa, l: l litres liters, h: h hours, years: years, V: v}
