# Groups of words, as in reading_concepts.yaml.

# A driven machine that the guide lacks. Its name follows `drives` or `label`; or it follows `meant_for`, or stands
# before a rating, and has a `machine_ending` or a `machine_noun`. A `loose_ending` counts only before a
# rating or after `coupling_for`. Outside English, only a word with an `adjective_ending` may lead the name.
# A `kind_ending` marks the adjective of a
# `general_noun`. A `machine_name` counts anywhere, and a word in `no_machine` never.
drives: (drives|driving|to drive|will drive|powers|powering|coupled to|direct coupled to) (a|an|our|my)
label: (application|driven machine|driven equipment|driven unit|machine type|type of machine|driven)(:| :| -| is a| is an)
meant_for: (for|on|of|to|onto|drives|driving|drive|runs|running|turns|turning|into|building|got|have|is|it's) (a|an|our|my|the|his|their|this),
  (coupling|cplg|drive) for, our
machine_ending: (b|c|d|f|g|h|k|l|m|n|p|s|t|v|w|x|y|z|i)er, ator, actor, essor, ector
machine_noun: screen, saw, lift, jack, jacks, drum, carousel, reel, trolley, gate, sluice, chiller, robot, thruster,
  freezer, filter, sieve, oven, furnace, rake, brush, broom, ram, roller,
  turret, indexer, vat, retort, churn, door, shutter, barrier, curtain, winder
general_noun: machine, machines, line, table, drum, rig
kind_ending: ing
machine_name: debarker*,
  (bench|rig|stand) (to (check|test)|for (checking|testing)),
  pre breaker*, potter's wheel*, potters wheel*, pottery wheel*, decorticator*,
  rotorvane*, plodder*, cremulator*, cuber*, (flake |)ice (maker|machine)*, wave machine*, bull block*,
  (wire |)drawing block*, (car wash |)(side|top|wash) brush*, carder*, gin stand*, scutcher*,
  defibrator*, fleshing machine*, gang saw*, kneader*, masticator*, hasher*, prebreaker*, hammer hog*, winnower*,
  edge bander*, edge banding machine*,
  (grape|sludge|screw|belt|pellet|hydraulic|identical|our|two|three|four|wine|fruit|cider|olive|juice|tablet|baling) presses,
  screw jack*, (lifting|lift|scissor|rotary|index|indexing) table*, scissor lift*, mixing drum*,
  (wash|washing|sorting|grading|dewatering|sizing) (plant |)(screen|drum)*, chiller*, autoclave*, macerator*, mulcher*,
  (potato|vegetable|bottle|parts|pressure|drum|crate|carrot|sand) washer*, flaker*, slicer*, dicer*, mincer*, peeler*,
  polisher*, sander*, stacker*, reclaimer*, trommel*, unwinder*, uncoiler*, decoiler*, cartoner*, capper*, bagger*,
  wrapper*, sealer*, spreader*, mower*, thresher*, edger*, chopper*, pug mill*, pugmill*, classifier*, flocculator*,
  skimmer*, expeller*, hydrapulper*, rotary table*, wind tunnel*, treadmill*, tensioner*, slewing ring*,
  barring (drive|gear), injection moulding machine*, injection molding machine*,
  (bow |stern |azimuth |tunnel |)thruster*, windlass*, capstan*, davit*, net hauler*, pot hauler*, steering gear,
  water jet, waterjet*, flotation (cell|machine)*, (carton|case|box|tray) (erector|former|packer|sealer)*,
  folder gluer*, (blister|case) packer*, flow wrapper*, depalleti(s|z)er*, unscrambler*, rinser*, seamer*,
  pasteuri(s|z)er*, checkweigher*, thermoformer*, (rheo|visco|tribo)meter*, (lab |orbital |sieve |)shaker*, conche*,
  (spiral|tunnel|blast) freezer*, enrober*, depositor*, (dough|pastry) (divider|sheeter|moulder|molder|rounder)*,
  sheeter*, sifter*, plansifter*, purifier*, dehuller*, huller*, destoner*, destemmer*, roaster*, blancher*, decanter*,
  clarifier*, digester*, evaporator*, crystalli(s|z)er*, emulsifier*, disperser*, dissolver*, atomi(s|z)er*,
  disintegrator*, deflaker*, (vacuum|drum|disc|belt|rotary) filter*, (bar|step|band|drum|rotary) screen*,
  (screen|trash|mechanical) rake*, comminutor*, sluice gate*, penstock*, (wagon|car|bin) (tippler|dumper|tipper)*,
  tippler*, ship loader*, shiploader*, stoker*, air preheater*, sinter* (strand|machine), balling drum*, nodulizer*,
  agglomerator*, spiral classifier*, log washer*, scrubber*, sizer, lump breaker*, delumper*, briquett(er|ing machine),
  shot blast(er|ing machine), (ski|chair|drag|stage|car|platform|boat|dock) lift*, ski tow, t bar lift, gondola,
  funicular, ropeway, cable car, ferris wheel, merry go round, revolving stage, stage revolve, fly bar*,
  (roller|hangar|sectional) door*, swing bridge, bascule bridge, solar tracker*, heliostat*, telescope mount,
  antenna (rotator|drive), radar (antenna|scanner), gimbal, cnc router*, (laser|plasma|waterjet) cutter*,
  pick and place, tool changer*, welding (positioner|rotator)*, roll former*, rollformer*, straightener*, leveller*,
  recoiler*, strander*, buncher*, braider*, twister, carding machine*, spinning frame*, stenter*, tenter*, warper*,
  tufter*, ironer*, washer extractor*, (road |street |)sweeper*, snowblower*, gritter*, seed drill*, planter*,
  rotavator*, rotary (tiller|harrow)*, power harrow*, tedder*, flail*, slasher*, (irrigation|hose|cable) reel*,
  cent(re|er) pivot, feed wagon*, post driver*, sawmill carriage, resaw*, trimmer*, moulder*, tenoner*, dyno,
  shaker table*, fatigue (rig|tester), tensile tester*, agv, shuttle car*, sorter*, diverter*, accumulation table*,
  coater*, coating pan*, capsule filler*, rotary filler*, bottle filler*, (combine |forage |)harvester*, scraper*,
  (ice|earth|soil|drilling|post hole) auger*,
  (ash|sludge|feed|dosing|discharge|metering|extraction|grit|transfer|dewatering|compacting) screw*,
  (printing|drying|impression|plate|blanket) (cylinder|roller|roll)*,
  (anilox|nip|pinch|chill|coating|pull) (roller|roll)*, shearer*, roadheader*, (drill|drilling|piling) rig*, drawworks,
  top drive, pumpjack*, pump jack*, nodding donkey, (clinker|grate|rotary) cooler*, ladle turret*,
  (flying|crop|rotary|dividing|scrap) shear*, pope reel*, corrugator*, (bark|wood) hog*, drag chain*,
  cane (knives|knife|carrier), (sugar|batch) centrifugal*, butter churn*, haul off, air handler*, air handling unit*,
  ahu, (dust|fume) (collector|extractor)*, turbo expander*, turboexpander*, travelator*, moving walkway*,
  (luffing|slewing) (gear|drive), ring frame*, jigger*, dye jet*, dyeing machine*, padder*, machining cent(re|er)*,
  hobber*, trencher*, sprayer*, muller, blunger*, attritor*, jetter*, snow (cannon|gun)*, water wheel*, waterwheel*,
  (yaw|pitch|rake) drive, sootblower*, soot blower*, (damper|valve) actuator*, travel(l|)ing screen*, tripper*,
  slaker*, walking floor, cotton gin*, block machine*, lehr, power block*, hacksaw*, linisher*, spooler*,
  bridle (roll*|drive), pilger mill*, scalper*, impactor*, (mineral|coal) jig*, flexo (press|machine)*, die cutter*,
  (stirred|batch) reactor*, rewind stand*, splitter*, grain dryer*, (sliding|swing) gate*, honey extractor*,
  fairground ride*, carousel*, (transfer|green|log|apron) chain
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
  ordering, ending, flexible, spline*, flange, schneider, premier, bauer, hoyer, somer, brother, wagner, weber, becker,
  fischer, mueller, muller, meyer, peter, walter, oliver, roger, alexander, christopher, jennifer, heather, tyler,
  parker, baker, cooper, turner, carter, porter, walker, foster, flender, stieber, sulzer, kaeser, bucher, wacker,
  gardner, denver, bitzer, buhler, buehler, dorner, fenner, zeller, master, bachelor*, semester, trimester, cluster,
  roster, poster, disorder, lumber, leather, fibre, fiber, clinker, fodder, litter, butter, batter, pepper, cider,
  lager, plaster, silver, liquor, forwarder*, haulier*, shipper*, broker*, insurer*, auditor*, surveyor*, officer*,
  storekeeper*, bookkeeper*, lawyer*, advisor*, adviser*, treasurer*, controller*, foreigner*, subcontractor*,
  vendor*, provider*, estimator*, scheduler*, freelancer*, researcher*, reorder*, voucher*, newsletter*, developer*,
  programmer*, draughter*, lecturer*, trainer*, volunteer*, founder*, leader*, administrator*, coordinator*,
  investor*, sponsor*, dispatcher*, expediter*, specifier*, rigger*, repairer*, trader*, seller*, shareholder*,
  skipper*, landowner*, winemaker*, toolmaker*, shipbuilder*, boatbuilder*, beekeeper*, caretaker*
coupling_for: (coupling|cplg|drive) for (a|an|the|our|my|)
auxiliary: fan, fans, blower, blowers, conveyor, conveyors, feeder, elevator, pump, pumps, compressor, compressors,
  agitator, winch, hoist, exhauster
spindle: spindle
# A works that goes by a machine's name. It yields to any other machine.
works: concentrator, (grain|port|country) elevator,
  (spinning|weaving|woollen|woolen|jute|yarn|knitting|silk|tissue|plywood|maize|corn|starch|palm oil|rolling) mill*,
  dredger, dredge, (genset|pump|compressor|crane|conveyor) (packager|builder|manufacturer|dealer),
  (extruder|extrusion|crusher|press) line, anaerobic digester*
verb: uses, feeds, supplies, serves, replaces, beside, behind, near, plus, versus, vs
serving_as: for
# A machine that the guide lacks and that is named before the one it serves.
owned_machine: (lube|oil|coolant) skid
machine_part: screws
belongs_to: (it is|it's|this is|that is) (a|an|the|for|on), application, driven, part of
neighbour: (behind|after|before|beside|next to|above|below) it, followed by, then, downstream, upstream, next door,
  nearby
person_does: found (a|an|one),
  wants, wanted, says, said, asks, asked, told, tells, thinks, insists, prefers, suggests, suggested,
  recommends, recommended, wrote, writes, phoned, called me, quoted, reckons, promised, forgot, retired, would like,
  is (asking|away|on holiday|off sick), has (asked|told|quoted)
other_subject: and, but, while
subject_lead: now, next, new, big, small, main, second
