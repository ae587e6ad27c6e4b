- id: rotex.overview
  family: [rotex]
  line: c:514-525
  title: What ROTEX is and how it works
  text: 'ROTEX is a torsionally flexible jaw coupling: two hubs with concave jaws interlock through
    an elastic spider with involute teeth. It transmits torque by positive fit, damps vibration and
    shocks, and takes up axial, radial and angular misalignment. It is small and light for its torque
    and has low inertia. Accurate machining of all surfaces makes it run smoothly and last longer.'
  keywords: [claw coupling, principle, construction, advantages, parts, torque transmission, torsional vibration, by
    friction or positive fit, transmits power, dogs mesh]

- id: rotex.spider-load
  family: [rotex]
  line: c:523-535
  title: Why the ROTEX spider wears slowly
  text: The teeth of a ROTEX spider work in compression only, not in bending, so they carry more load
    and wear more slowly than bent elements. Their rounded edges avoid edge pressure under misalignment.
    Load and high speed make the spider bulge, so leave room for it to expand.
  keywords: [deformation, crowned teeth, stress, clearance, loaded, stressed, space around, housing, tooth shape, last
    longer, other flexible couplings, squashed, squeezed, bulges, swells]

- id: rotex.position
  family: [rotex]
  line: c:537
  title: ROTEX mounting position
  text: A standard ROTEX may be installed either horizontally or vertically.
  keywords: [orientation, upright, vertical shaft]

- id: rotex.fail-safe
  family: [rotex]
  line: c:1196-1200
  title: Is ROTEX fail-safe and maintenance-free?
  text: 'ROTEX is fail-safe: it keeps driving even when the spider is destroyed. It needs no maintenance,
    and its hubs are pushed together axially.'
  keywords: [spider breaks, failure, servicing, plug-in, drive stops, worn through, jaws touch, lubrication, need to
    grease, lubricate, spider gone, metal to metal, machine stops]

- id: rotex.t-pur
  family: [rotex]
  line: c:541-800
  title: ROTEX T-PUR compared with PUR
  text: T-PUR is KTR's improved polyurethane and the new standard material of ROTEX spiders. It stands
    much higher temperatures and lasts much longer than the earlier PUR, which remains available.
    It also damps vibration better.
  keywords: [new material, difference, service life, advantage, better, old, orange, yellow]

- id: rotex.colours
  family: [rotex]
  line: c:541
  title: Colours of ROTEX spiders
  text: ROTEX T-PUR spiders are orange (92 Shore A), purple (98 Shore A) and pale green (64 Shore
    D). The earlier PUR spiders are yellow, red, and white with green marks.
    They remain available.
  keywords: [color, lilac, violet, identify hardness, tell the hardness, recognise, marking, tell T-PUR from ordinary
    PUR, tell from the old type by looking, grade, which is which]

- id: rotex.dz
  family: [rotex]
  line: c:541-549
  title: ROTEX DZ elements
  text: ROTEX sizes 14 to 90 use a one-piece star-shaped spider. Sizes 100 to 180 come with two-segment
    DZ elements as standard, with the star as an option.
  keywords: [separate pieces, loose rubber blocks, came with, rather than a star, double tooth, large sizes, segments,
    biggest sizes, single star, big sizes, large, form of the elastomer, big spider, one piece, number of parts, bits,
    chunks, separate blocks]

- id: rotex.atex
  family: [rotex]
  line: c:553
  title: ROTEX in explosive atmospheres
  text: ROTEX is certified to 94/9/EC (ATEX 95) in category 2G/2D, for zones 1, 2, 21 and 22. Some
    hubs are excluded or restricted, among them die-cast aluminium and keyless ones.
  keywords: [hazardous area, explosion-proof, Ex]

- id: rotex.atex-aluminium
  family: [rotex]
  line: c:1203
  title: ROTEX aluminium hubs and ATEX
  text: The ROTEX explosion-protection certificate does not cover hubs of die-cast aluminium (Al-D).
  keywords: [hazardous area, excluded material]

- id: rotex.hardness
  family: [rotex]
  line: c:800-805
  title: How ROTEX spider hardnesses differ
  text: The harder the ROTEX spider, the more torque it carries and the less it damps. 92 Shore A
    gives good damping and medium flexibility, 98 Shore A high torque with medium damping, and 64
    Shore D very high torque with little damping.
  keywords: [which spider, soft, hard, choose, effect, softer, stiffer, best damping, trade-off, go harder, go softer,
    stronger]

- id: rotex.t-pur-temperature
  family: [rotex]
  line: c:800-804
  title: Temperature range of ROTEX T-PUR spiders
  text: ROTEX T-PUR spiders of every hardness work continuously from -50 °C to +120 °C and stand +150
    °C briefly.
  keywords: [heat, cold, frost, short-term]

- id: rotex.spider-92
  family: [rotex]
  line: c:840-844
  title: ROTEX 92 Shore A spider
  text: The ROTEX 92 Shore A spider damps well, is of medium flexibility and suits hubs of any material.
  keywords: [hub material, soft spider]

- id: rotex.default-spider
  family: [rotex]
  line: c:876
  title: Default ROTEX spider
  text: If the order names no hardness, ROTEX is supplied with the 92 Shore A spider.
  keywords: [standard, not specified, delivered, do not state, without specifying, which hardness
    supplied, nothing specified]

- id: rotex.spider-98
  family: [rotex]
  line: c:889-897
  title: ROTEX 95/98 Shore A spider
  text: The ROTEX 98 Shore A spider carries high torque with medium damping; from size 65 its hardness
    is 95 Shore A. Hubs of steel, grey iron (GJL) or nodular iron (GJS) are recommended with it.
  keywords: [hub material]

- id: rotex.spider-64
  family: [rotex]
  line: c:936-940
  title: ROTEX 64 Shore D spider
  text: The ROTEX 64 Shore D spider carries very high torque with little damping, and wants hubs of
    steel or nodular iron (GJS). Its PUR version resists hydrolysis and is meant for critical speeds.
  keywords: [hub material, hard spider, humidity]

- id: rotex.spider-pa
  family: [rotex]
  line: c:983-990
  title: ROTEX polyamide (PA) spider
  text: The ROTEX polyamide (PA) spider is torsionally stiff, twists little and carries very high
    torque with hardly any damping. Its chemical resistance is good to very good, depending on the
    compound. Steel hubs are recommended.
  keywords: [nylon, special spider, chemicals]

- id: rotex.spider-peek
  family: [rotex]
  line: c:983-988
  title: ROTEX PEEK spider
  text: The ROTEX PEEK spider works continuously up to +180 °C (+160 °C in ATEX areas) and briefly
    up to +250 °C. It is stiff, carries very high torque with hardly any damping, and resists hydrolysis
    and chemicals. Steel hubs are recommended.
  keywords: [high temperature, heat, special spider, very hot, oven, hottest]

- id: rotex.spider-wire
  family: [rotex]
  line: c:808-988
  title: ROTEX wire spider
  text: 'The ROTEX wire spider is made of stainless steel and works up to +250 °C. It resists chemicals
    very well, resists hydrolysis, and has technical data like the 98 Shore A spider: high torque,
    medium damping. Hubs of steel, grey iron or surface-hardened aluminium are recommended.'
  keywords: [metal spider, braided, highest temperature, high temperature, hottest]

- id: rotex.high-speed
  family: [rotex]
  line: c:878
  title: ROTEX at high speed and balancing
  text: Above a peripheral speed of 35 m/s, ROTEX needs hubs of steel or nodular iron and must be
    dynamically balanced.
  keywords: [rim speed, circumferential, fast, when to balance, cast iron limit, hub material]

- id: rotex.shaft-in-spider
  family: [rotex]
  line: c:1020-1031
  title: Can the shaft reach into the ROTEX spider?
  text: One or both shaft ends may project into the ROTEX spider, provided the shaft together with
    its key is suitably smaller than the spider's inner diameter d_H.
  keywords: [protrude, small shaft gap, shafts too close, stick into, centre hole, shaft too long, sticks past the
    hub, hole in the middle]

- id: rotex.bores
  family: [rotex]
  line: c:1035
  title: ROTEX bore tolerance and keyway
  text: Finished metric ROTEX bores are made to H7, with a keyway to DIN 6885/1 in tolerance JS9 and
    a set screw.
  keywords: [fit, key, finish bore, keyway standard, hub keyway]

- id: rotex.taper-inch
  family: [rotex]
  line: c:1155-1190
  title: ROTEX inch and tapered bores
  text: Besides metric bores, ROTEX hubs come with inch bores and with taper bores of 1:8, 1:10 and
    1:5, each named by a code.
  keywords: [conical, imperial, pump shaft]

- id: rotex.material-codes
  family: [rotex]
  line: c:1062
  title: Hub material abbreviations
  text: In the ROTEX tables Sint means sintered metal, Al-H forged aluminium, Al-D cast aluminium,
    GJL grey cast iron EN-GJL-250 and St steel.
  keywords: [stands for, code]

- id: rotex.steel
  family: [rotex]
  line: c:1284-1288
  title: When to choose ROTEX steel hubs
  text: ROTEX steel hubs are meant for heavily loaded drives, such as in steelworks and lifts, and
    for splined bores. They are compact and have low inertia.
  keywords: [heavy duty, elevator, steel mill, why steel, instead of cast iron]

- id: rotex.stainless
  family: [rotex]
  line: c:1340-1344
  title: ROTEX in stainless steel
  text: ROTEX sizes 19 to 48 are available in stainless steel. Sizes 19, 28 and 42 use grade 1.4305
    (V2A); sizes 24, 38 and 48 use 1.4571 (V4A).
  keywords: [corrosion, rust, inox]

- id: rotex.taper-bush
  family: [rotex]
  line: c:1355-1359
  title: ROTEX with taper bushes
  text: ROTEX hubs for taper bushes are easy to position on the shaft, fit and remove, and make the
    coupling shorter. The bush's screws secure the drive.
  keywords: [taper lock, TB, advantages]

- id: rotex.ring-hub
  family: [rotex]
  line: c:1409-1420
  title: ROTEX with clamping ring hubs
  text: The steel ROTEX clamping ring hub grips the shaft by friction without backlash, carries high
    torque and runs at peripheral speeds up to 40 m/s. Its screws are tightened from the inside. Bores
    are H7 up to 50 mm and G7 from 55 mm.
  keywords: [keyless, tolerance]

- id: rotex.splines
  family: [rotex]
  line: c:1456-1458
  title: ROTEX clamping hubs for splined shafts
  text: ROTEX clamping hubs are steel as standard and can be splined to DIN 5480, DIN 5482 or SAE
    J498, and also to DIN 9611, DIN 5463, DIN 5481 and DIN 5472.
  keywords: [spline bore, hydraulic pump]

- id: rotex.afn
  family: [rotex]
  line: c:1539-1542
  title: ROTEX AFN and BFN flange designs
  text: ROTEX AFN has two driving flanges and BFN has one; both are for heavy machinery. With the
    flanges unbolted, either machine can be lifted out radially. On AFN the spider can be changed
    without removing the coupling or either machine.
  keywords: [replace spider, difference]

- id: rotex.afn-delivery
  family: [rotex]
  line: c:1542-1576
  title: How ROTEX AFN and BFN are supplied
  text: ROTEX AFN and BFN are supplied unassembled, as loose parts. The flange hub is steel, and the
    drive can be disconnected with the hubs left on the shafts.
  keywords: [delivered, assembled, shipped, material]

- id: rotex.spider-change
  family: [rotex]
  line: c:1587-1589
  title: 'Changing the ROTEX spider without moving the machines: A-H'
  text: ROTEX A-H has split hubs that are fitted radially with only 4 screws, so the spider can be
    replaced without shifting the motor or the pump. Keyed and keyless hubs can be combined.
  keywords: [drop-out, half shell, replacement, motor stays in place, in situ, without realigning, leave the motor
    bolted down, quick change]

- id: rotex.cf-df
  family: [rotex]
  line: c:1635-1641
  title: ROTEX CF, CFN, DF and DFN
  text: ROTEX CF and CFN join a flange to a shaft; DF and DFN join two flanges and come out without
    moving the machines, for a quick spider change. CFN and DFN have a small outside diameter, and
    DF and DFN are short. All are meant for heavy machinery.
  keywords: [flange design, difference, bolts straight onto a flange]

- id: rotex.zs-dkm-h
  family: [rotex]
  line: c:1698-1704
  title: ROTEX ZS-DKM-H spacer coupling
  text: ROTEX ZS-DKM-H is a double-cardanic design with spacers up to 250 mm. It takes more misalignment,
    damps noise, and its low restoring forces spare bearings and seals. For ATEX, its keyless 7.5
    hubs are category 3 only.
  keywords: [double joint, pump spacer]

- id: rotex.zs-dkm-h-position
  family: [rotex]
  line: c:1747
  title: Can ROTEX ZS-DKM-H run vertically?
  text: The standard ROTEX ZS-DKM-H may run only horizontally. A version for vertical mounting is
    made on request.
  keywords: [orientation, position]

- id: rotex.dkm
  family: [rotex]
  line: c:1755-1761
  title: ROTEX DKM double-cardanic design
  text: The double-cardanic ROTEX DKM has 2 spiders and is used where shaft misalignment is larger.
    Its restoring forces are low, which lengthens the life of bearings and seals, and the middle part
    needs no bearing or guide. The coupling damps vibration and reduces noise.
  keywords: [double joint, large offset]

- id: rotex.zr
  family: [rotex]
  line: c:1792-1823
  title: ROTEX ZR with intermediate shaft
  text: ROTEX ZR bridges widely spaced shafts with an intermediate shaft carried in two GS spiders.
    It takes large misalignment and is removed without moving the machines. Give KTR the shaft distance
    and top speed so that the critical speed can be checked. Split clamping hubs make it easy to service.
  keywords: [long distance, line shaft, information needed, far apart, enquiry, order]

- id: rotex.brake
  family: [rotex]
  line: c:1841-1845
  title: ROTEX BTAN and SBAN with a brake
  text: ROTEX BTAN carries a brake drum for double-shoe brakes to DIN 15431/15435, and SBAN a brake
    disc. Put the drum or disc on the shaft with the greater inertia. Braking torque must not exceed
    the coupling's maximum torque. Each coupling size can be combined with several sizes of drum or
    disc.
  keywords: [which side, difference, which shaft, motor or gearbox side, kind of brake, which end, drum]

- id: rotex.sd
  family: [rotex]
  line: c:1905-1910
  title: ROTEX SD shiftable coupling
  text: ROTEX SD engages and disengages a drive at standstill. The full shifting gear is a split bronze
    slip ring, a fork and a shaft with a lever. On pilot-bored sliding hubs the shifting force is
    set after finish boring.
  keywords: [switchable, disconnect, clutch, while running, rotating, handle, on the fly, spinning, throw in and out]

- id: rotex.fnn
  family: [rotex]
  line: c:1958-2005
  title: ROTEX FNN with a fan
  text: 'ROTEX FNN can carry a fan: a bolted metal one, an injection-moulded one, or one pressed or
    glued onto a knurled hub. Fans are made only for large quantities. For a bolted fan, send its
    dimensions and a drawing with the order. The coupling damps vibration and noise, and its wear
    is easy to judge.'
  keywords: [impeller, cooling, fan wheel]

- id: rotex.overload
  family: [rotex]
  line: c:2060-2117
  title: ROTEX with overload protection
  text: For overload protection ROTEX comes as the shear-pin design BKN, for which the breaking torque
    must be given in the order, or combined with a RUFLEX, KTR-SI or SYNTEX torque limiter.
  keywords: [safety coupling, breaking pin, sacrificial pin, weak link, shear bolt]

- id: rotex.hub-keyed
  family: [rotex]
  line: c:2130-2134
  title: ROTEX hub 1.0
  text: ROTEX hub 1.0 has a keyway and a set screw, and its torque is limited by the pressure on the
    key. It does not suit heavily reversing or backlash-free drives.
  keywords: [standard hub type, reversal, changing direction, standard keyed hub, what the torque depends on]

- id: rotex.hub-set-screw
  family: [rotex]
  line: c:2136-2140
  title: ROTEX hub 1.1
  text: ROTEX hub 1.1 has a set screw and no keyway, and is meant for pressed or glued joints. It
    cannot be ATEX certified.
  keywords: [hub type, hazardous area]

- id: rotex.hub-clamping
  family: [rotex]
  line: c:2144-2156
  title: ROTEX clamping hubs 2.0, 2.1 and 2.3
  text: 'ROTEX hub 2.0 is a single-slit keyless clamp: backlash-free, with a torque that depends on
    the bore diameter, and for ATEX category 3 only. Hub 2.1 adds a keyway, the clamp reducing reversal
    backlash and pressure on the key. Hub 2.3 is splined.'
  keywords: [hub type, difference, holds on the shaft]

- id: rotex.hub-clampex
  family: [rotex, clampex]
  line: c:2158-2168
  title: ROTEX hubs 4.1, 4.2 and 4.3 with CLAMPEX
  text: These ROTEX hubs grip the shaft without backlash through a CLAMPEX set. Hub 4.2 uses KTR 250
    for medium torque; 4.1 uses KTR 200 and 4.3 uses KTR 400 for higher torque. The hub's outside
    diameter limits the size of the set. In 4.1 and 4.3 the screws may face the jaws or away from them.
  keywords: [locking assembly, keyless]

- id: rotex.hub-ring
  family: [rotex, rotex-gs]
  line: c:2170-2180
  title: Clamping ring hubs 6.0 and 6.5
  text: ROTEX hub 6.0 has a built-in friction clamp for higher torque and speed, with the screws on
    the spider side. The special hub 6.5 has the screws outside, for example so that a spacer can
    be removed radially.
  keywords: [hub type, difference]

- id: rotex.hub-split
  family: [rotex, rotex-gs]
  line: c:2182-2202
  title: Split hubs 7.5, 7.6, 7.8 and 7.9
  text: Split ROTEX clamping hubs are fitted radially. Hubs 7.5 (keyless) and 7.6 (keyed) are for
    double-cardanic couplings; 7.8 is keyless and 7.9 keyed. The keyless ones are backlash-free, carry
    a torque that depends on the bore diameter, and are ATEX category 3 only.
  keywords: [half shell, hub type, advantages of split hubs, two halves]

- id: rotex.misalignment
  family: [rotex]
  line: c:2336-2371
  title: ROTEX misalignment limits and combined misalignment
  text: 'ROTEX misalignment limits are guide values for loads up to T_KN at 1500 rpm and +30 °C; sheet
    KTR-N 20240 covers other conditions. Each limit holds alone: when several kinds of misalignment
    occur together, reduce them all in proportion. ROTEX takes up axial, radial and angular misalignment.'
  keywords: [simultaneous, alignment, offset, radial, angular, axial, full values, conditions, kinds]

- id: rotex.gap
  family: [rotex]
  line: c:2371
  title: Dimension E when mounting ROTEX
  text: Keep the gap E between the ROTEX hubs exactly, so that the coupling can move axially. With
    axial movement treat the length L as a minimum, so that nothing presses on the spider's faces.
  keywords: [installation, distance between hubs, hubs pushed tight against the spider, clearance, assembly, butt up,
    hard up against, jammed together, squeeze the spider, leave space, touch]

- id: rotex.iec
  family: [rotex]
  line: c:790
  title: What the ROTEX table for IEC motors assumes
  text: The ROTEX table for IEC motors assumes a uniform load, up to +30 °C, and a safety factor of
    at least 2 on T_Kmax. Drives with periodic torsional vibration must be sized to DIN 740 instead,
    which KTR does on request.
  keywords: [standard motor, assignment]

- id: rotex.fluids
  family: [rotex]
  line: c:11897-11921
  title: ROTEX spider in oil and hydraulic fluids
  text: The standard polyurethane ROTEX spider resists mineral hydraulic oil. It stands only splashes
    of HFA, HFB and HFC, and does not resist HFD. For biodegradable oils ask KTR.
  keywords: [chemical resistance, water glycol, compatibility, oil splashes, bio oil, oil mist]

- id: rotex.pur-temperature
  family: [rotex]
  line: g:237-243
  title: Temperature range of ROTEX PUR spiders
  text: The earlier ROTEX PUR spiders can be sized from -30 °C to +90 °C, the range that their temperature
    factors cover. T-PUR spiders reach from -50 °C to +120 °C.
  keywords: [heat, cold, polyurethane]

- id: rotex.hub-types
  family: [rotex]
  line: c:2126-2213
  title: Ways to fix a ROTEX hub on the shaft
  text: 'ROTEX hubs hold the shaft either by positive fit, with a keyway or spline, or by friction:
    a slit clamp, a clamping ring, a CLAMPEX set or a split hub. Lengthened hubs and hubs with an
    outside taper are made to order.'
  keywords: [hub types, hub designs, shaft-hub connection, lock onto the shaft, options, fixing methods]

- id: rotex.hub-materials
  family: [rotex]
  line: c:1193-1344
  title: ROTEX hub materials
  text: ROTEX hubs are made of aluminium, grey cast iron (GJL), nodular iron (GJS) or steel, depending
    on size. Some sizes also come in stainless steel.
  keywords: [made of]

- id: rotex.spider-materials
  family: [rotex]
  line: c:798-810
  title: What ROTEX spiders are made of
  text: The standard ROTEX spider is polyurethane, T-PUR or the earlier PUR, in 92 Shore A, 98 Shore
    A or 64 Shore D. Special spiders are made of polyamide, PEEK or stainless wire.
  keywords: [material, available hardnesses, kinds of spider]

- id: rotex.a-h-keyways
  family: [rotex]
  line: c:1601-1602
  title: Keyways and hub material of ROTEX A-H
  text: At the largest bore, the two keyways of ROTEX A-H are about 5° apart. Its hubs are steel
    up to size 90 and nodular iron from size 100.
  keywords: [offset, split hub]

- id: rotex.ring-fit
  family: [rotex]
  line: c:1445-1447
  title: Shaft fit for a ROTEX clamping ring hub
  text: Friction torques of ROTEX clamping ring hubs assume a k6 shaft in an H7 bore, and m6 in G7
    from 55 mm; more clearance lowers them. A hollow shaft is checked by KTR's instructions 45510.
  keywords: [tolerance]

- id: rotex.set-screw
  family: [rotex]
  line: c:1209-1213
  title: Position of the set screw in ROTEX hubs
  text: In cast aluminium ROTEX hubs the set screw sits opposite the keyway. In cast iron hubs it
    sits on the keyway's side.
  keywords: [location, over the key, which side]

- id: rotex.twist
  family: [rotex]
  line: c:537
  title: How far ROTEX twists
  text: The catalogue's general figure for the twist of ROTEX is 5°, whatever the size. The tables give
    the angle for each spider at rated and at maximum torque.
  keywords: [twist angle, torsion angle, wind-up, winds up, give]

- id: rotex.table-masses
  family: [rotex]
  line: c:2260
  title: Which bore the tabulated masses and inertias of ROTEX assume
  text: The ROTEX tables of masses and moments of inertia assume a hub with no keyway and a mid-range bore.
  keywords: [basis, refer]
