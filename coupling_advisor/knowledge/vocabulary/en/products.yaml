# What products are called. Phrases: `a|b` alternatives, `stem*` any ending, `word?` optional.
# Sizes, design codes, elements and hubs come from the data; only other spellings are listed here.
# This file also holds the brands and type codes, which are the same in every language.

# Words matched with slips and endings.
brands: [rotex, rotexgs, polynorm, revolex, bowex, gearex, radex, radexn, radexnc, rigiflex, toolflex, countex,
  minex, ruflex, syntex, clampex, dataflex, monolastic]
endings: [s, es]
same_sound: {ks: x, cs: x, w: v, y: i, oo: u, ll: l, tt: t, c: k}
not_brands: [rolex, syntax, reflex, radix, roflex, rotax, rotox, botex, botox, cortex, dataflow, monolithic, rupex,
  mines, miner, mined, bowed, bowel, bower, boxes, geared, clamped, clamps, counter, counted, rote, rotes, mine, rated,
  rader, raden, rides, minx, rotafix, toolbox, monoplastic]
# Names that begin like one of ours but have no data.
foreign: [rigiflex hp, poly v|chain|urethane|amide|mer, gs yuasa]

# names: always this family. codes: the same, and read again as a design. sized: only beside a size.
# becomes: a code behind the size that makes it another family.
families:
  rotex:
    names: [rotex]
    becomes: {rotex-gs: [gs]}
    designs:
      taper bush: [taper|tapered bush*|lock|sleeve*, taperlock]
      clamping ring: [clamping|clamp ring*]
      clamping hub: [clamping|clamp hub*, "clamping|clamp? hub* type|design? 2.0"]
      A-H: [split hub*, drop out]
      BTAN: [brake drum*]
      SBAN: [brake disc*|disk*]
      SD: [shiftable]
    hubs: {1a: [enlarged, large], 1b: [extended, lengthened]}
    elements: {PA: [polyamide, nylon], wire: [wire mesh]}
  rotex-gs:
    names: [rotex gs, rotexgs]
    sized: [gs]
    designs:
      ring light|ring steel: [clamping|clamp ring*]
      ring light: [light, "clamping|clamp ring hub|hubs? light", light|lightweight clamping|clamp ring*]
      ring steel: ["clamping|clamp ring hub|hubs? steel"]
      A-H: [split hub*]
  poly-norm:
    names: [poly|poli norm*, polynorm]
    sized: [ar, adr, azr]
    designs:
      taper bush: [taper|tapered bush*|lock|sleeve*, taperlock]
      BTA: [brake drum*]
      SBA: [brake disc*|disk*]
  poly:
    names: [poly]
    codes: [pkz, pkd, pka]
    becomes: {poly-norm: [ar, adr, azr]}
  revolex: {names: [revolex], codes: [kx, kxd]}
  bowex:
    names: [bowex]
    sized: [m, junior]
    becomes:
      bowex-fle-pa: ["fle pa|pac?", flepa]
      bowex-elastic: [elastic, he, hew, heg]
      bowex-hew-compact: [hew compact]
    designs: {stainless: [v4a, "stainless steel?"], M-C: [mc], SD: [shiftable]}
    elements: {PA-CF: [carbon fibre|fiber, carbon]}
  bowex-elastic: {names: [bowex elastic|elastik, bowexelastic], sized: [he, hew, heg]}
  bowex-fle-pa: {codes: [fle pa|pac, flepa]}
  bowex-hew-compact: {names: ["bowex? hew compact"]}
  monolastic: {names: [monolastic, mono lastic]}
  gearex: {names: [gearex, gear ex, girex], sized: [fa, fb, fab, dab, fh]}
  radex-n:
    names: ["radex n?", radexn]
    sized: [nana, nena, nene, nnz, nnw]
    designs: {NANA 4 CFK: ["composite|cfrp|cfk spacer|shaft|tube?", "carbon fibre|fiber? spacer|shaft|tube"]}
    becomes: {radex-nc: [nc, ek, dk]}
  radex-nc: {names: [radex nc, radexnc]}
  rigiflex-n: {names: ["rigiflex n?"]}
  toolflex:
    names: [toolflex, tool flex]
    designs: {M miniature|S miniature: [miniature, mini]}
  countex: {names: [countex]}
  minex-s:
    names: ["minex s?"]
    designs: {ceramic: [ceramics, zirconia]}
    elements: {NdFeB: [neodymium], Sm2Co17: ["samarium cobalt?", smco]}
  ruflex:
    names: [ruflex]
    elements: {1TF: ["one|single disc|disk? spring"], 2TF: ["two|double disc|disk? spring*"], 3TF: ["three|triple disc|disk? spring*"]}
  syntex: {names: [syntex]}
  ktr-si:
    names: [ktr si, ktrsi]
    becomes: {ktr-si-compact: [compact]}
  ktr-si-compact: {names: ["ktr? si compact", ktrsi compact]}
  ktr-stop: {names: [ktr stop]}
  clampex:
    names: [clampex]
    codes: [ktr 100|105|130|131|150|200|201|203|206|225|250|400|603|620]
    designs: {KTR 100: ["100"], KTR 105: ["105"], KTR 130: ["130"], KTR 131: ["131"], KTR 150: ["150"],
      KTR 200: ["200"], KTR 201: ["201"], KTR 203: ["203"], KTR 206: ["206"], KTR 225: ["225"], KTR 250: ["250"],
      KTR 400: ["400"], KTR 603: ["603"], KTR 620: ["620"]}
  clamping-nut: {names: [clamping|tensioning nut|nuts], sized: [ktr nut, nut ktr]}
  joint:
    names: [precision|universal|cardan|ktr|u|double|single|telescopic joint|joints]
    sized: [joint|joints]
    designs: {X|XD: ["stainless steel?"]}
  dataflex: {names: [dataflex, data flex], sized: [torque meter|sensor|transducer]}
  aluminium-tank: {names: ["aluminium|aluminum|alu oil? tank*|reservoir*"], codes: [bak]}
  steel-tank: {names: ["steel oil? tank*|reservoir*"], codes: [bsk, bnk, bek]}
  special-tank: {names: [special|custom tank*]}
  bellhousing:
    names: ["aluminium|aluminum? bellhousing*", "aluminium|aluminum? bell housing*"]
    sized: [pk, pl]
  bellhousing-cast-iron: {names: [cast iron bellhousing*, cast iron bell housing*], codes: [psg], sized: [pg]}
  bellhousing-damped: {names: [damped bellhousing*, "bellhousing* with a? damping ring"]}
  bellhousing-nylon: {names: [nylon|polyamide|plastic bellhousing*, nylon|polyamide bell housing*], codes: [kpt]}
  bellhousing-rectangular: {names: [rectangular|square bellhousing*, rectangular|square bell housing*]}
  cleaning-cover: {names: [cleaning|inspection cover*], sized: [v]}
  damping-ring-d: {names: ["pump? damping ring|rings"], sized: [ring d], becomes: {damping-ring-dt: [dt, dtv]}}
  damping-ring-dt: {names: [tank damping ring|rings], codes: [dtv], sized: [dt]}
  damping-rod: {names: [damping rod|rods|bar|bars|rail|rails], codes: [dsm, dsfl, dsfs, dsk]}
  elastic-flange: {names: [elastic flange*], codes: [erd]}
  engine-pump-flange: {names: [pump mounting flange*]}
  foot-flange: {names: [foot flange*|bracket*], codes: [ptfl, ptfs]}
  gasket: {names: ["bellhousing? gasket*"], sized: [dp, dz]}
  industrial-controller: {names: ["industrial temperature? controller*", temperature controller*, ir controller*], sized: [ir]}
  level-gauge: {names: ["oil? level gauge*|indicator*"], codes: [kot, koo, kos], sized: [ko]}
  level-sensor: {names: ["electronic? level sensor*", "electronic? level and temperature sensor*"], codes: [nvt e]}
  level-switch: {names: [level switch*, "level and? temperature switch*"], codes: [nvt]}
  mmc: {names: [mmc, multi circuit cooler*]}
  mounting-flange: {names: [tank mounting flange*], sized: [zo, mounting flange]}
  oac: {names: [oac, oil air cooler*, "air oil? cooler*"]}
  oil-filler: {names: [oil filler*, filler breather*], sized: [ke]}
  oil-sump: {names: ["oil sump*|pan|pans", drip tray*], codes: [bakw]}
  opc: {names: [opc, cooler pump unit*]}
  otv: {names: [otv, "oil? thermostat|thermostatic valve*"]}
  phe: {names: [phe, plate cooler*, plate heat exchanger*]}
  pik: {names: [bellhousing cooler*, "pik bellhousing? oil? cooler*", pik bellhousing], sized: [pik]}
  sight-glass: {names: ["oil? sight glass*"]}
  tak: {names: [oil water cooler*, tak cooler*, cooler* tak], sized: [tak], becomes: {tak-t: [t]}}
  tak-t: {names: [tak t]}
  tank-cover: {names: [tank cover*|lid*], sized: [cover*]}
  tank-heater: {names: [tank|oil|immersion heater*], codes: [ehp, tehm], sized: [eh, heater]}
  temperature-sensor: {names: [temperature|temp sensor*|probe*], codes: [te pt 100]}
  temperature-switch: {names: [temperature switch*], codes: [tsc], sized: [ts]}

# Families whose size and design together are a name: 4 H.
coded_sizes: [joint]

materials:
  steel: [steel, st, s355]
  stainless_steel: ["stainless steel?", inox, v4a]
  sintered_steel: ["sintered steel?", sint, powder metal]
  cast_iron: ["grey|gray? cast iron", grey|gray iron, "en? gjl 250?", "gg 25?"]
  nodular_iron: ["nodular|ductile|spheroidal graphite? cast? iron", nodular, "en? gjs 400?", "ggg 40?"]
  aluminium: [aluminium, aluminum, alu, "al d|h?"]
  polyamide: [polyamide, nylon, plastic]
colours:
  orange: [orange]
  purple: [purple, violet, lilac]
  green: ["pale|light? green"]
  yellow: [yellow]
  red: [red]
  white: [white]
  blue: [blue]
  grey: [grey, gray]
  black: [black]
same_hardness: {"95": "98"}
shore: ["°? sh|shore a|d? h? gs?", "°? sha|shd h? gs?"]

size: [size|sizes, sz, nr, ng]
design: [design, type, version, series, model, style]
noun: [coupling|couplings, cooler, limiter, tank, joint, double, single, telescopic, heater, sensor, valve, switch]
hub: [hub|hubs, component, part]
element: [spider*, element*, insert*, elastomer*, sleeve*, star]
with: [with, in]
and: [and, or, vs, versus, than, against, compared to|with]
article: [a, an, the]
# A number before one of these is a quantity, not a size.
units: [kw, mw, hp, ps, nm, knm, n m, kn, mm, cm, rpm, r min, 1 min, min 1, "°", "%", deg, degree*, celsius, kg, kgm,
  bar, hz, l, litre*, liter*, inch*, vac, vdc, kilowatt*, newton*, millimet*, start|starts, hour|hours, pcs, piece*,
  pole|poles, phase, times, year*, rev|revs, revolutions, volt|volts, watt|watts]
# A number after one of these is not a size either.
not_size: [zone, bore|bores, shaft|shafts, ø, diameter, category, frame, at, page, sae, api, din, iec, gap, spacer]
# A material beside one of these is not the hub's.
not_hub: [shaft*, mill*, works, plant, industry, tank*, sleeve*, spider*, wire, disc*, lamina*, bellows, screw*, rolling,
  pipe*, frame, foundry, strip, coil*, smelter, housing*, base*, structure*, guard*]
# Design codes that are also words; they count only in capitals, before a size or after "design".
ordinary: [a, i, as, max, s, c, he, ha, al, st, d, v, x, e]
capital_words: [i, a]
# These count only next to the name, or next to "design" or "spider".
only_adjoining: [wire, light, compact, standard, sae, mini, ktr, polyamide, nylon]
which: [which, what]
# These units are what is asked: "GEARex 20 rpm limit".
asked_units: [rpm max|maximum|limit|rating, nm rating|capacity]
# A part after one of these is a neighbour and names no design.
beside: ["near|beside|behind the|a|our?", "next|close to the|a|our?"]
# These may stand for the spider.
it: [it, one, ours, mine, rubber, plastic, part, ring, colour, color, coupling]
