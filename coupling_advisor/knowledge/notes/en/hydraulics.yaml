- id: bellhousing.overview
  family: [bellhousing]
  line: c:9323-9331
  title: What a bellhousing does
  text: A KTR bellhousing joins an IEC motor to a hydraulic pump and keeps their shafts aligned. It
    is aluminium (steel to order), finish-machined on both faces, carries high loads and works from
    -40 °C to +100 °C. Bellhousings stack inside one another.
  keywords: [pump bracket, PK, PL, material, temperature, purpose, what for, between motor and pump, nest, stacking,
    power unit, cone, nest inside each other, shelf space, piled]

- id: bellhousing.ordering
  family: [bellhousing]
  line: c:9446-9459
  title: Selecting and ordering a bellhousing
  text: Use KTR's selection program, or give KTR the IEC motor size and the exact pump type. Say in
    the order if you need a vent hole, a drain hole or the leak-proof version, which costs extra.
    PL is the long and PK the short design.
  keywords: [data needed, information to supply, choose, what to tell, weep hole]

- id: bellhousing-nylon.overview
  family: [bellhousing-nylon]
  line: c:9467-9473
  title: Nylon bellhousing KPT
  text: The KPT bellhousing is a special polyamide, about as stiff as aluminium and stable in heat
    and damp, with an aluminium pump face. It damps very well and costs less than a version with a
    damping ring. It works from -10 °C to +60 °C.
  keywords: [plastic, temperature, plastic bell, instead of aluminium, cheaper]

- id: bellhousing-cast-iron.overview
  family: [bellhousing-cast-iron]
  line: c:9537-9554
  title: Cast-iron bellhousings PG and PSG
  text: PG and PSG bellhousings are primed grey iron, for mining, marine and servo drives; PSG fits
    square-flanged servo motors. They resist most hydraulic oils and salt water, and their mass damps well.
    The machined faces are preserved.
  keywords: [heavy duty, noise, iron bell, mine, underground]

- id: bellhousing-damped.overview
  family: [bellhousing-damped]
  line: c:9589-9703
  title: Bellhousing with a damping ring
  text: A damping ring D centres on the bellhousing and also suits multi-stage pumps; special bellhousings
    keep the unit short. Connect the pipes by hoses or elastic flanges, and add damping rods or DT
    rings to cut noise further.
  keywords: [quiet]

- id: foot-flange.overview
  family: [foot-flange]
  line: c:9714-9762
  title: Foot flanges PTFL and PTFS
  text: The PTFL foot flange is light and compact, and PTFS is recommended for mobile use; the motor
    may lie horizontally or vertically. For full load capacity, bolt the bellhousing on through every
    hole provided. PTFL owes its strength at low weight to finite element design. PTFL is aluminium;
    PTFS also comes in nodular iron.
  keywords: [foot bracket, difference, material, feet, foot mount, base, stand]

- id: mounting-flange.overview
  family: [mounting-flange]
  line: c:9773-9777
  title: Mounting flange ZO
  text: The aluminium ZO flange lets a complete motor-pump unit be assembled outside the tank and
    lifted in or out, which eases cleaning and service. Pressure lines pass through it. It fits bellhousings
    up to P 350.
  keywords: [tank flange, lift out the pump, hoist, pull the pump out of the tank]

- id: gasket.overview
  family: [gasket]
  line: c:9778-9780
  title: Gaskets DP and DZ
  text: DP and DZ gaskets are NBR. DP seals the bellhousing to the tank cover or to the ZO flange;
    DZ seals the ZO flange to the tank cover.
  keywords: [seal, difference]

- id: damping.noise
  family: [damping-ring-d, damping-ring-dt, damping-rod, elastic-flange]
  line: c:9828-9841
  title: How much noise damping elements remove
  text: The vulcanised rubber of damping elements stops structure-borne sound. Against a rigid mounting,
    a damping ring lowers a power unit's noise by 3 to 6 dBA and damping rods by 3 to 4 dBA. Together
    they give 6 to 8 dBA, and with an elastic flange 7 to 10 dBA.
  keywords: [decibel, quieter, reduction, quieter power pack, reduce noise, how much quieter, rubber mounts]

- id: damping.principle
  family: [damping-ring-d, damping-ring-dt, damping-rod]
  line: c:9816-9841
  title: How damping elements work and how KTR measures noise
  text: Vulcanised rubber layers without preload reflect structure-borne sound from about 200 Hz,
    so a power unit emits less noise. KTR measures the effect in its own anechoic chamber or at
    the customer's site.
  keywords: [noise measurement]

- id: elastic-flange.overview
  family: [elastic-flange]
  line: c:9861-9895
  title: Elastic flanges
  text: An elastic flange isolates pressure and suction lines from the tank against vibration noise.
    It is oil-resistant Perbunan with a vulcanised seal and fits bulkhead fittings SV6 to SV42, which
    are not included.
  keywords: [ERD, pipe bushing, grommet, pipe through the tank lid, pipework]

- id: damping-ring-d.overview
  family: [damping-ring-d]
  line: c:9906-9910
  title: Damping ring D
  text: The vulcanised damping ring D damps very well, resists hydraulic oil and carries heavy loads
    such as multi-stage pumps. Up to D 330 it is fail-safe and has sealing lips, so it needs no extra
    gasket.
  keywords: [pump noise]

- id: damping-ring-d.load
  family: [damping-ring-d]
  line: c:9938-9948
  title: Permitted load on damping ring D
  text: The permitted force on a damping ring D is tabulated at +60 °C for a stated distance L to
    the centre of gravity. At a longer distance Lx, multiply it by L / Lx; a shorter one does not
    raise it.
  keywords: [pump weight, overhang]

- id: damping-ring-dt.overview
  family: [damping-ring-dt]
  line: c:9967-9973
  title: Damping rings DT and DTV
  text: DT and DTV rings damp vibration between the pump unit and the tank and have built-in sealing
    lips. DT mounts horizontally or vertically and is secured against separating. DTV is for vertical
    mounting only. The rubber works in compression and takes high radial, angular and axial loads.
  keywords: [difference, mounting position, horizontal motor, tear apart, hanging, sideways, on its side, lying down]

- id: damping-rod.overview
  family: [damping-rod]
  line: c:10026-10033
  title: Damping rods
  text: 'Damping rods of natural rubber cut noise and vibration: DSM under IMB 35 motors, DSFL and
    DSFS under PTFL and PTFS foot flanges, and DSK under PIK coolers. NEMA motor versions exist. They
    must not be loaded lengthwise.'
  keywords: [rails, bars, material, made of, purpose, load direction, rubber strips, rubber feet, anti-vibration
    mounts, under the motor]

- id: aluminium-tank.overview
  family: [aluminium-tank]
  line: c:10131-10139
  title: Aluminium tanks BAK
  text: BAK aluminium tanks are for unpressurised use, at most 0.5 bar, and up to +100 °C. They shed heat well, need
    no paint and have a drain plug to DIN 908. Their thermal conductivity and large surface help the cooling, and
    they are leak-tight. The seal has a round section.
  keywords: [oil reservoir, pressure, pressurised, painting, heat dissipation, advantages]

- id: aluminium-tank.gutter
  family: [aluminium-tank]
  line: c:10132-10190
  title: BAK tanks with an oil gutter
  text: BAK 13, 30, 44 and 70 have a cast-in gutter that collects leaking oil. BAK 10, 20, 40, 63
    and 100 have none.
  keywords: [drip rim, difference, channel, groove, lip, trough, catches drips, spills]

- id: aluminium-tank.accessories
  family: [aluminium-tank, tank-cover]
  line: c:10231-10281
  title: Accessories for BAK tanks
  text: BAK tanks can have cast feet BF 150, castors LR 150 with or without a lock, steel or aluminium
    covers, and BAKW oil sumps.
  keywords: [wheels, lid, casters, legs, roll, wheel around, extras, add-ons]

- id: cleaning-cover.overview
  family: [cleaning-cover]
  line: c:10296-10301
  title: Cleaning covers
  text: Tank cleaning covers are aluminium, stand at most 0.5 bar, and their screws are tightened
    to 10 Nm. The PRD seal is NBR, or Viton to order. HFC-resistant versions and covers with a logo
    are available.
  keywords: [inspection hatch, manhole, company logo, branding, access hatch, manway, port, our name]

- id: level-gauge.overview
  family: [level-gauge]
  line: c:10345-10373
  title: Oil level gauges KO
  text: Level gauge KO shows the oil level, and KOT adds a thermometer; KOS has a closing and KOO an opening
    level contact. They resist UV and suit HL and HLP oils, from -10 °C to +80 °C at up to 1 bar. Tighten
    the screws to 8 Nm. The gauges also suit fuel up to 80 °C, but diesel only up to 60 °C.
  keywords: [indicator, sight glass, sight gauge, window, see the oil level]

- id: level-gauge.ts
  family: [level-gauge]
  line: c:10391-10399
  title: Temperature switches TS for level gauges
  text: The TS switch for a level gauge opens its contact at 60, 70 or 80 °C, to within 5 °C.
  keywords: [thermostat, oil level gauge]

- id: level-switch.overview
  family: [level-switch]
  line: c:10429-10434
  title: Level switch NVT
  text: The NVT monitors mineral oil with two level contacts, or one level and one temperature contact.
    The contacts open when the level falls or the temperature rises.
  keywords: [float switch, low oil, oil runs low, warning, alarm]

- id: oil-filler.overview
  family: [oil-filler]
  line: c:10520-10536
  title: Oil fillers with breather
  text: KE oil fillers include a breather, with a filter of 10 or 45 µm.
  keywords: [air filter, cap, filler cap, fill cap, filler neck, breathe]

- id: level-sensor.overview
  family: [level-sensor]
  line: c:10560-10589
  title: Electronic level and temperature sensor
  text: The electronic sensor NVT-E tracks level and temperature continuously, with up to 4 programmable
    outputs, including analogue 4-20 mA or 0-10 V. It has a swivelling LED display and stores minimum
    and maximum values. It keeps a log, and a PNP output can be programmed as a frequency output.
    The level is sensed by a chain of reed contacts. It is operated by 3 keys.
  keywords: [probe, screen, buttons, remembers]

- id: temperature-sensor.overview
  family: [temperature-sensor]
  line: c:10608-10637
  title: Temperature sensor TE-PT-100
  text: The TE-PT-100 gives a continuous resistance signal for fluid temperatures of -40 °C to +100 °C. Its
    stainless immersion sleeve stands 10 bar and is 100, 200 or 300 mm long, or up to 1000 mm to order. The
    resistance changes in proportion to the temperature.
  keywords: [probe]

- id: temperature-switch.overview
  family: [temperature-switch]
  line: c:10647-10664
  title: Temperature switch TSC
  text: The TSC is a normally open bimetal switch with switching points from +25 °C to +80 °C. It
    is protected to IP 65 and stands 15 bar. Its probe is copper, and the plug's cable outlet turns
    through 360°.
  keywords: [thermostat]

- id: industrial-controller.overview
  family: [industrial-controller]
  line: c:10679-10702
  title: Industrial controllers IR and IRDN
  text: IR controllers show and regulate temperature and switch heating and cooling in hydraulic and
    lubrication systems, with up to 7 functions in one housing, from -30 °C to +160 °C. The digital
    IRDN also monitors the fluid level. The housing is self-extinguishing Makrolon and the immersion
    sleeve stainless steel. The sleeve can be on the right, on the left, at the back or underneath.
    The controller also guards against overheating.
  keywords: [thermostat]

- id: tank-heater.ehp
  family: [tank-heater]
  line: c:10810-10817
  title: Tank heater EHP
  text: The EHP heater has ceramic elements that can be replaced without draining the oil. Mount it
    horizontally below the lowest oil level. Its thermostat sets from 0 to 85 °C, and its surface
    load is 1.5 W/cm². It is steel, protected to IP 65 or in one version IP 54, and comes with a wiring
    diagram.
  keywords: [oil preheating, cartridge, position, change the element, full tank, burnt out, swap the element, without
    emptying, empty the reservoir]

- id: tank-heater.eh
  family: [tank-heater]
  line: c:10869-10881
  title: Tank heater EH
  text: The EH heater has tubular stainless steel elements and comes with or without a thermostat
    for 0 to 85 °C. Mount it horizontally below the lowest oil level.
  keywords: [immersion heater]

- id: tank-heater.tehm
  family: [tank-heater]
  line: c:10913-10918
  title: Magnetic tank heater TEHM
  text: The TEHM heater holds by magnets to the tank floor or wall, so it can be retrofitted without
    draining the oil. Its built-in thermostat is set to 20 °C unless ordered otherwise. It warms hydraulic
    oil; versions for other media are made to order.
  keywords: [oil preheating, attached, fixed, no drilling, fixing, held, stick on, clip on, existing tank, add later,
    no hole, stick on the tank, outside]

- id: oac.overview
  family: [oac]
  line: c:10952-10977
  title: Oil-air cooler OAC
  text: The OAC is an aluminium oil-air cooler for hydraulic, gear and lubricating oils and water-glycol.
    Its fan runs on 12 V, 24 V, 230/400 V or a hydraulic motor. It is used in construction and farm
    machines, power units, presses, wind turbines and steelworks.
  keywords: [air blast, applications]

- id: oac.special
  family: [oac]
  line: c:10958-10992
  title: Marine and ATEX versions of the OAC
  text: The marine OAC has a cathodic dip coating on core, frame and guard and a specially coated
    motor. Sizes 200 to 900 can be supplied in a version certified to 94/9/EC. The marine version
    is meant for corrosive surroundings.
  keywords: [corrosion, explosive atmosphere]

- id: oac.selection
  family: [oac]
  line: c:11005-11045
  title: Selecting an OAC cooler
  text: You need the heat to remove, the oil flow and the inlet temperatures of oil and air. Divide
    the heat by the temperature difference and choose an OAC whose curve lies above that value. Pressure
    loss is charted for 30 cSt and corrected for other viscosities.
  keywords: [sizing, cooling capacity, pressure loss, viscosity]

- id: opc.overview
  family: [opc]
  line: c:11211-11233
  title: Cooler-pump unit OPC
  text: 'The OPC is a self-contained unit for off-line oil cooling: heat exchanger, fan, 230/400 V motor and
    pump, with an optional filter. It is used on test benches and for additional or bypass cooling. It also
    serves in machine tools and lifts. The pump is a gear pump, and a temperature switch and a thermostat
    are accessories.'
  keywords: [kidney loop, consists of, parts, included, comes with]

- id: mmc.overview
  family: [mmc]
  line: c:11281-11289
  title: Multi-circuit cooler MMC
  text: The aluminium MMC cools the water, oil, charge air and fuel of combustion engines in construction,
    farm and stationary machines. Each one is designed individually. The fan is electric or hydraulic;
    the hydraulic drive is more efficient and quieter. It also adapts more easily to conditions in
    large machines. Several coolers can stand side by side or one behind another.
  keywords: [combination cooler, hydraulic motor]

- id: pik.overview
  family: [pik]
  line: c:11300-11327
  title: Bellhousing with oil cooler PIK
  text: The PIK is a bellhousing with a built-in oil-air cooler for the whole return flow. Its exchanger
    is cleaned from outside without dismantling. From 1900 rpm it needs a steel fan. The fan sucks
    air straight through the exchanger, and the flow is even.
  keywords: [integrated cooler, how it works, space saving, two-pole motor, fast motor, bell with a cooler, clean]

- id: pik.mounting
  family: [pik]
  line: c:11331-11343
  title: Connecting a PIK cooler
  text: Hold the PIK's fittings with a spanner and tighten to at most 40 Nm; inlet and outlet are
    interchangeable. Put any return filter before the cooler, leave no restriction after it, and keep
    pipes free of strain and vibration. Return-line surges above 16 bar can burst it.
  keywords: [installation, throttle, restriction, downstream, plumbing, hoses, which port, in and out, either way
    round, pipe up, pressure spikes, valve after the cooler, back pressure]

- id: pik.limits
  family: [pik]
  line: c:11372-11404
  title: PIK pressure, speed and rotation
  text: The PIK may work at 16 bar, and statically at no more than 40 bar. At 3000 rpm it cools 50
    % more than charted. The standard fan turns clockwise, looking at the pump shaft.
  keywords: [cooling capacity]

- id: tak-t.overview
  family: [tak-t]
  line: c:11432-11448
  title: Oil-water cooler TAK/T
  text: The TAK/T is a shell-and-tube cooler for hydraulic and lubricating oil, of up to 340 kW, in
    industrial and seawater versions. Its tube bundle floats to limit thermal stress and comes out
    for cleaning. Series 2700 and 2800 have double seals against mixing of the fluids. It can cool
    heat-transfer fluids too.
  keywords: [heat exchanger, pull the bundle, tube stack, oil and water mixing]

- id: tak-t.materials
  family: [tak-t]
  line: c:11450-11589
  title: TAK/T materials
  text: The industrial TAK/T has 90/10 copper-nickel tubes, an aluminium body, cast-iron heads and
    nitrile seals. For seawater the heads are gunmetal, and for badly polluted water the tubes are
    70/30 copper-nickel. For temperatures above 100 °C, order the version with Viton seals.
  keywords: [salt water]

- id: tak.overview
  family: [tak]
  line: c:11626-11673
  title: Oil-water cooler TAK
  text: The TAK is a finned multi-tube cooler of up to 230 kW, for 35 bar of oil, 16 bar of water and 120
    °C. Its end covers unscrew for cleaning, and a seawater version exists. KTR selects it from a completed
    form. Aluminium fins on the tubes give a large cooling surface, and large oil ports keep the pressure
    drop low.
  keywords: [heat exchanger, pressure]

- id: tak.materials
  family: [tak]
  line: c:11639-11646
  title: Materials of the TAK and its seawater version
  text: The TAK has a steel shell, copper-nickel tubes, aluminium fins, cast-iron covers and nitrile
    seals. Against corrosion, the seawater version has a zinc anode, copper-nickel flanges and covers
    coated with copper-nickel.
  keywords: [corrosion protection, salt water, sacrificial anode]

- id: phe.overview
  family: [phe]
  line: c:11745-11762
  title: Plate cooler PHE
  text: The PHE is a copper-brazed stainless plate cooler for oil, water-glycol and other media, at
    up to 30 bar and from -10 °C to +200 °C. It needs only 25 to 30 % of a tube cooler's space. It
    is used in machine tools, test benches, injection moulding machines and power units. It resists
    corrosion, weighs less than a tube cooler and suits stationary and mobile use. Mind the boiling
    and freezing points of the medium.
  keywords: [heat exchanger, advantage, compact, material]

- id: phe.mounting
  family: [phe]
  line: c:11793
  title: Fixing the PHE with brackets
  text: From size 200 on, 2 brackets are recommended to hold one PHE cooler.
  keywords: [clamps, holders, mounting]

- id: otv.overview
  family: [otv]
  line: c:11809-11850
  title: Oil thermostat valve OTV
  text: As a bypass control the OTV holds the temperature at the consumer's outlet constant; as a mixing
    valve, at its inlet. It needs no maintenance, works in any position regardless of oil pressure, and
    stands 16 bar. It is used in farm and construction machines, compressors, coolers, wind turbines and
    gearboxes. It is accurate, loses little pressure and is insensitive to vibration and shocks.
  keywords: [thermostatic, how it works, purpose, oil circuit, thermostatic valve, thermal valve, mounting position,
    stat, keeps the oil temperature steady]

- id: hydraulics.fluids
  family: []
  line: c:11903-11910
  title: What HFA, HFB, HFC and HFD fluids are
  text: HFA is an oil-in-water emulsion with over 80 % water, and HFB a water-in-oil emulsion with
    over 40 %. HFC is a water-glycol polymer solution with over 45 % water. HFD fluids are synthetic
    and water-free, such as phosphate esters (HFD-R).
  keywords: [hydraulic fluid types]

- id: hydraulics.compatibility
  family: [bellhousing, aluminium-tank]
  line: c:11857-11925
  title: Fluid resistance of aluminium hydraulic parts
  text: Aluminium bellhousings and BAK tanks resist mineral oil, HFA, HFB, HFD and biodegradable
    oils; for HFC ask KTR. The resistance table is only general guidance, and doubtful cases need
    your own tests.
  keywords: [compatibility, bio oil, eco oil]

- id: steel-tank.overview
  family: [steel-tank]
  line: c:11927-11936
  title: Steel tanks
  text: KTR steel tanks, such as the BSK, are sandblasted and primed inside and out with a paint that
    resists mineral hydraulic oil and can be painted over. Every tank is leak-tested. Baffles, lifting
    eyes and covers machined to your drawing are available.
  keywords: [BNK, BEK, oil reservoir, coating, painted inside, surface treatment, tightness test, primer, paint over,
    leak test, checked before shipping, repaint, respray, lifting lugs, hooks, finish, leave the factory]

- id: oil-sump.overview
  family: [oil-sump]
  line: c:12174-12210
  title: Oil sumps
  text: Steel oil sumps for BSK and BNK tanks hold the tank's whole usable volume, are leak-tested
    and meet the German water protection act (WHG). They come with or without feet; a WHG plate and
    certificate cost extra. They are sandblasted and primed with an oil-resistant paint.
  keywords: [drip tray, bund, capacity, holds, tray under the tank, catches leaks]

- id: special-tank.overview
  family: [special-tank]
  line: c:12241-12270
  title: Special tanks and certificates
  text: 'KTR builds tanks to order: divided diesel and hydraulic oil tanks, and mobile, enclosed and
    very large ones. The tank works holds ISO 9001, the rail welding certificate EN 15085-2 and a
    WHG certificate.'
  keywords: [custom]

- id: hydraulics.safety
  family: [bellhousing]
  line: c:9316-9317
  title: The user's safety duties on a hydraulic power unit
  text: The user must guard rotating parts against accidental contact and secure the fastening screws
    against loosening, for example with Loctite.
  keywords: [thread locker, bolts working loose, shake loose]

- id: oac.construction
  family: [oac]
  line: c:10952-11173
  title: OAC construction, pressure and accessories
  text: The OAC has a black-coated aluminium core for a static pressure of up to 26 bar (10 bar in sizes
    900 and 1000), fan blades of PAG plastic and a steel cowl and guard. It runs quietly and bears the
    CE mark. A temperature switch and bypass thermostats are accessories.
  keywords: [material]

- id: tank-heater.control
  family: [tank-heater]
  line: c:10859
  title: Controlling a tank heater with several switching points
  text: For more than one switching temperature, run the tank heater from a KTR industrial controller.
    The heater is then ordered without its own thermostat.
  keywords: [regulation, IR]

- id: tak-t.conditions
  family: [tak-t]
  line: c:11500-11506
  title: Conditions behind the TAK/T cooling capacities
  text: TAK/T capacities are stated for VG37 oil entering at 60 °C and water entering at 20 °C. Other
    fluids give other values, which KTR must determine.
  keywords: [reference, assumptions]

- id: steel-tank.baffles
  family: [steel-tank]
  line: c:11934
  title: Baffles in steel tanks
  text: Standard KTR baffles can be added to steel tanks of every size. They go in through the cleaning
    openings.
  keywords: [partition, dividing wall, retrofit, divider, separator plate, add later, splash plate]
