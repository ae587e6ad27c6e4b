- id: radex-n.overview
  family: [radex-n]
  line: c:6231
  title: What RADEX-N is
  text: RADEX-N is a backlash-free, maintenance-free all-steel disc coupling. Its laminae of stainless
    spring steel are torsionally very stiff, yet take large misalignment with low restoring forces.
  keywords: [material, lubrication, construction, what the discs are made of, servicing, how it works, plates, sheets]

- id: radex-n.temperature
  family: [radex-n, rigiflex-n, rigiflex-hp]
  line: g:610-616
  title: Disc couplings at high temperature
  text: RADEX-N and RIGIFLEX need no temperature factor from -30 °C to +150 °C. The factor is 1.1
    up to 200 °C, 1.25 up to 230 °C and 1.43 up to 270 °C, where the table ends.
  keywords: [heat, St, maximum temperature]

- id: radex-n.laminae
  family: [radex-n]
  line: c:6237-6245
  title: How RADEX-N laminae are designed and fixed
  text: RADEX-N laminae are shaped by finite element calculation and held by high-strength fitted
    bolts, screwed alternately to the hub and the spacer. The design preloads the laminae, which avoids
    axial vibration of the spacer.
  keywords: [FEM, disc pack, attached, fastened, shape, why preloaded, plates, held in]

- id: radex-n.atex
  family: [radex-n]
  line: c:6251
  title: RADEX-N in explosive atmospheres
  text: RADEX-N is certified to 94/9/EC in category 2G/2D, for zones 1, 2, 21 and 22; clamping hubs
    are category 3 only. With clamping ring hubs, both rated and friction torque must be at least
    2 times the factored peak torque.
  keywords: [ATEX, Ex, safety factor]

- id: radex-n.mounting
  family: [radex-n]
  line: c:6259-6263
  title: Mounting RADEX-N
  text: When mounting RADEX-N, take care that the laminae are not distorted or wavy. If you bore the hubs
    yourself, keep the concentricity and bore tolerances.
  keywords: [installation, assembly, own boring, bore yourself, watch the laminae, machine the bore ourselves, drill,
    bent, watch out]

- id: radex-n.position
  family: [radex-n]
  line: c:6269
  title: Can RADEX-N run vertically?
  text: RADEX-N is designed for horizontal mounting. In a vertical drive the spacer must be supported.
  keywords: [orientation, upright shaft, prop]

- id: radex-n.delivery
  family: [radex-n]
  line: c:6275
  title: How RADEX-N is supplied
  text: RADEX-N comes as loose parts, or assembled on request. Hubs are unbored, finish-bored with
    a keyway, or fitted with a clamping connection. The customer chooses and checks the shaft-hub
    connection.
  keywords: [delivery condition, shipped assembled, in pieces, pilot bore, shipped, assembled, comes in bits, built
    up, arrives]

- id: radex-n.balancing
  family: [radex-n]
  line: c:6283-6285
  title: Does RADEX-N need balancing?
  text: RADEX-N is machined so accurately that most drives need no balancing. It is balanced on request.
  keywords: [balance]

- id: radex-n.misalignment
  family: [radex-n, rigiflex-n]
  line: c:6129-6145
  title: Misalignment of disc couplings
  text: 'In RADEX-N and RIGIFLEX-N each lamina pack takes the tabulated angle, so a design with two
    packs takes twice as much. Radial capacity grows with the distance between the packs. The limits
    depend on each other: more axial displacement leaves less angular and radial.'
  keywords: [combined, simultaneous]

- id: radex-n.nn
  family: [radex-n]
  line: c:6296
  title: RADEX-N NN
  text: RADEX-N NN is a compact, torsionally stiff single-cardanic design that takes only angular
    and axial misalignment, no radial offset. It is used in mixers, plunger pumps and fans and under
    high radial loads.
  keywords: [single joint, one disc pack, parallel offset]

- id: radex-n.nana
  family: [radex-n]
  line: c:6297
  title: RADEX-N NANA 1 and NANA 2
  text: RADEX-N NANA 1 and NANA 2 are double-cardanic, with standard spacers, and take large misalignment
    with low restoring forces. They serve in paper and printing machines, conveyors, rolling mills,
    generators and mill drives.
  keywords: [applications]

- id: radex-n.api
  family: [radex-n]
  line: c:6620-6665
  title: RADEX-N NANA 3 for pumps (API 610)
  text: RADEX-N NANA 3 is the pump design and conforms to API 610. It is balanced to AGMA class 9
    by precise manufacture, and its spacer is retained if the laminae break. A safety bush on each
    bolt holds the spacer.
  keywords: [process pump, anti-fly, refinery, disc pack fails, balance quality, flying out, flung, thrown out]

- id: radex-n.long
  family: [radex-n]
  line: c:6299-6566
  title: RADEX-N NANA 4 and NNW for long distances
  text: RADEX-N NANA 4 has a welded spacer made to length for gaps up to 6 m, as in paper machines,
    gantry robots and cooling towers. NNW is two NN couplings and an intermediate shaft, for slow
    drives such as mixers, crushers and presses. The welding gives the greatest stiffness. With both,
    mind the shaft's critical speed.
  keywords: [distant shafts, difference, metres, span]

- id: radex-n.short
  family: [radex-n]
  line: c:6301-6302
  title: RADEX-N NNZ and NENE 1 for short gaps
  text: RADEX-N NNZ, with an intermediate disc, and NENE 1, with recessed hubs, are short double-cardanic
    designs that can replace steel gear couplings. Neither lets the middle part be fitted radially.
    NNZ serves in robots, machine tools, test benches, and paper and packaging machines.
  keywords: [compact, replacement]

- id: radex-n.composite
  family: [radex-n]
  line: c:6670-6697
  title: RADEX-N with a composite shaft
  text: For long gaps at high speed, as in cooling towers, RADEX-N has a composite shaft of glass
    or carbon fibre, glued and riveted to the hubs and sealed against moisture. All steel parts are
    stainless. A stainless brake disc and ATEX versions are possible.
  keywords: [CFRP, GRP, corrosion, light spacer, cooling tower fan, tube]

- id: rigiflex-n.overview
  family: [rigiflex-n]
  line: c:6704-6708
  title: What RIGIFLEX-N is
  text: RIGIFLEX-N is a maintenance-free steel disc coupling designed for pump drives. It meets API
    610 and optionally API 671. Its 23 sizes cover 60 Nm to 280000 Nm.
  keywords: [applications, standard, petroleum, standards met, petroleum industry]

- id: rigiflex-n.laminae
  family: [rigiflex-n]
  line: c:6714-6716
  title: RIGIFLEX-N laminae
  text: A RIGIFLEX-N lamina pack is a stack of waisted stainless plates, bolted without backlash to
    hub and spacer. Changing the number of layers tunes torque, misalignment and stiffness in special
    versions.
  keywords: [disc pack, material]

- id: rigiflex-n.spacer
  family: [rigiflex-n]
  line: c:6722-6724
  title: What happens if RIGIFLEX-N laminae break
  text: A safety flange retains the RIGIFLEX-N spacer, which stays inside the coupling if the laminae
    fail, as API 610 and API 671 ask. The removable part usually comes pre-assembled with its laminae.
  keywords: [anti-fly, spacer retention, fly out, thrown, catch, disc pack fails, flung, flying off, come loose, fall
    out, captive]

- id: rigiflex-n.atex
  family: [rigiflex-n]
  line: c:6730
  title: RIGIFLEX-N in explosive atmospheres
  text: RIGIFLEX-N is certified to 94/9/EC (ATEX 95) in category 2G/2D, for zones 1, 2, 21 and 22.
  keywords: [hazardous area, Ex]

- id: rigiflex-n.type-a
  family: [rigiflex-n]
  line: c:6886-6891
  title: RIGIFLEX-N type A and its balance
  text: RIGIFLEX-N type A reaches balance class AGMA 9 by accurate machining. Its spacer comes assembled,
    and enlarged hubs are available.
  keywords: [balancing, large hub]

- id: rigiflex-hp.overview
  family: [rigiflex-hp]
  line: g:517-524
  title: What RIGIFLEX-HP is
  text: 'RIGIFLEX-HP is a high-performance all-steel disc coupling to API 671: torsionally rigid,
    backlash-free, double-cardanic and maintenance-free. The selection guide gives no ratings for
    it.'
  keywords: [properties]

- id: selection.disc-couplings
  family: [radex-n, rigiflex-n, rigiflex-hp]
  line: g:498-524
  title: RADEX-N compared with RIGIFLEX
  text: RADEX-N and RIGIFLEX are both rigid, backlash-free, maintenance-free steel disc couplings.
    RADEX-N is compact and comes single- or double-cardanic. RIGIFLEX-N is always double-cardanic,
    with API 610 and API 671 versions; RIGIFLEX-HP meets API 671.
  keywords: [difference]

- id: radex-n.nana-3-uses
  family: [radex-n]
  line: c:6298
  title: Where RADEX-N NANA 3 is used
  text: RADEX-N NANA 3 drives process and water pumps, turbines and compressors. Its spacer is fitted
    radially, without moving the machines.
  keywords: [applications, drop-out]

- id: radex-n.heat
  family: [radex-n]
  line: c:6231
  title: Why RADEX-N stands heat
  text: RADEX-N is made wholly of steel, with no elastomer, so the catalogue allows it up to 280 °C. Near
    that limit, mind the temperature factor and ask KTR.
  keywords: [high temperature, hot, oven, furnace, kiln]
