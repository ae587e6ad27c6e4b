- id: clampex.overview
  family: [clampex]
  line: c:13477-13493
  title: What CLAMPEX is and why it beats a key
  text: CLAMPEX sets lock a hub on a shaft by friction instead of a key. They allow smaller shafts and
    hubs, cause little stress concentration, and suit alternating loads and high speeds. They are fitted
    with ordinary tools and can be reused. No keys or pins can shear, and manufacture is simpler and
    saves material.
  keywords: [locking assembly, keyless, advantages, benefits over a keyway, notch effect, how it works, fix a hub on a
    shaft, reuse, grip, hold, instead of a keyway]

- id: clampex.slip
  family: [clampex]
  line: c:13490
  title: Can CLAMPEX act as overload protection?
  text: By slipping, CLAMPEX can protect machine parts from an overload, but it must not be allowed to
    slip repeatedly.
  keywords: [slip, torque limiter, slipped, safety device, spins on the shaft, fuse]

- id: clampex.coating
  family: [clampex]
  line: c:13492
  title: Corrosion-protected CLAMPEX
  text: CLAMPEX can be ordered with a corrosion- and acid-resistant coating for the food and chemical
    industries and for shipbuilding.
  keywords: [rust, stainless, outdoor, resistant version, acid]

- id: clampex.types
  family: [clampex]
  line: c:13440-13454
  title: Which CLAMPEX sets are self-centring
  text: The internal CLAMPEX sets KTR 105, 200, 201, 203, 206, 250, 225, 400, 130 and 131 are self-centring.
    KTR 100 and KTR 150 are not. KTR 620 and 603 are external sets.
  keywords: [types, centering, kinds, internal and external]

- id: clampex.mounting
  family: [clampex]
  line: c:13855
  title: Mounting an internal CLAMPEX set
  text: Clean and lightly oil the shaft and hub, then insert the CLAMPEX set. Tighten the screws crosswise,
    evenly and in several passes with a torque wrench up to T_A, and finally check each one in turn.
  keywords: [installation, tightening, prepare the surfaces, sequence, procedure, clamping set, put on, do up the
    bolts, go round, in a circle, one after another, opposite]

- id: clampex.oil
  family: [clampex]
  line: c:13855-13857
  title: Which lubricant for CLAMPEX
  text: 'Ratings of internal CLAMPEX sets assume lightly oiled parts. Never use grease, or oil with molybdenum
    disulphide or high-pressure additives: they cut the friction sharply. Dry mounting changes the tightening
    values.'
  keywords: [MoS2, lubrication, dry, oiled, paste, forbidden, clamping set, smear, copper paste, slippery]

- id: clampex.removal
  family: [clampex]
  line: c:13861
  title: Removing a CLAMPEX set
  text: Take out the CLAMPEX clamping screws, put them in the jacking threads and tighten them gradually
    and evenly until the rear cone comes free. Oil the screws and threads before reuse.
  keywords: [dismantling, release, get off the shaft, forcing threads, stuck, clamping set, seized, will not budge,
    jacking holes, push-off holes, spare threaded holes, empty holes]

- id: clampex.tightening
  family: [clampex]
  line: c:13884-13922
  title: Reducing the tightening torque of CLAMPEX KTR 105
  text: The tabulated tightening torques of KTR 105 are maxima. They may be lowered to 40 % of the
    value, and torque, axial force and surface pressures fall in proportion.
  keywords: [screw torque, lower, less than the table]

- id: clampex.620
  family: [clampex]
  line: c:13505-13516
  title: CLAMPEX KTR 620 shrink disc
  text: KTR 620 is an external clamping set for high loads on hollow shafts and couplings. It runs
    true, has a phosphated outer ring, and its mounting can be checked by eye. KTR 625 takes still
    higher loads.
  keywords: [applications, hollow gearbox shaft, visual check]

- id: clampex.620-mounting
  family: [clampex]
  line: c:13533-13557
  title: Mounting CLAMPEX KTR 620
  text: For KTR 620 degrease the shaft and the bore of the hollow shaft; never oil them. Insert the
    shaft first, then tighten the screws evenly until the faces of both rings are flush, without exceeding
    the maximum tightening torque. The hub does not shift axially. The set comes with its cones greased,
    ready to fit.
  keywords: [shrink disc installation, oil or degrease, tight enough, how to tell, done, fully home, rings level]

- id: clampex.603
  family: [clampex]
  line: c:13663-13714
  title: CLAMPEX KTR 603 shrink disc
  text: KTR 603 is the usual external set for medium and high loads on hollow shafts, as in gearboxes.
    Degrease the shaft and bore, insert the shaft, and tighten the screws in sequence over several passes;
    the hub does not shift. It normally releases itself when the screws are loosened evenly. KTR 603 GT is a
    split version.
  keywords: [mounting]

- id: clampex.105
  family: [clampex]
  line: c:13841-13879
  title: CLAMPEX KTR 105
  text: KTR 105 is a compact self-centring set for small servo drives and pulleys, with a concentricity of
    0.02 to 0.04 mm. It needs an h9 shaft and H9 hub, and the hub may shift slightly during mounting. A QPQ
    coating can be ordered.
  keywords: [tolerance]

- id: clampex.200
  family: [clampex]
  line: c:13924-13969
  title: CLAMPEX KTR 200 and KTR 201
  text: KTR 200 and KTR 201 are general-purpose self-centring sets for medium and high torque, on
    an h8 shaft in an H8 hub. KTR 200 carries more torque but shifts the hub slightly during mounting;
    KTR 201 carries less and does not shift it.
  keywords: [difference, tolerance, axial movement, collar]

- id: clampex.203
  family: [clampex]
  line: c:14018-14037
  title: CLAMPEX KTR 203 and KTR 206
  text: KTR 203 and KTR 206 are short versions that work like KTR 200 and 201. KTR 203 carries more
    torque but shifts the hub slightly; KTR 206 carries less and does not.
  keywords: [difference]

- id: clampex.250
  family: [clampex]
  line: c:14071-14110
  title: CLAMPEX KTR 250
  text: KTR 250 is a thin-walled self-centring set that needs little radial space, mounts quickly
    and does not shift the hub. It takes an h8 shaft and H8 hub and can be ordered in stainless steel.
  keywords: [thin hub, tolerance, small hub diameter, narrow, thin wall]

- id: clampex.225
  family: [clampex]
  line: c:14165-14203
  title: CLAMPEX KTR 225
  text: KTR 225 is a self-centring set for disc- and flange-shaped parts. Many bores share each of
    only three outside diameters, so one pulley bore fits different shafts. The hub does not shift
    during mounting.
  keywords: [pulley]

- id: clampex.400
  family: [clampex]
  line: c:14250-14299
  title: CLAMPEX KTR 400
  text: KTR 400 is a self-centring set for very high and alternating loads, as in flywheels and conveyor drums. Two,
    three or four sets in a row carry 1.9, 2.7 or 3.6 times the torque. KTR 402 is for shafts of 320 to 560 mm.
    Mounting it may shift the hub slightly along the shaft.
  keywords: [heavy duty, in series, several sets, highest torque, conveyor pulley, stack, several sets]

- id: clampex.130
  family: [clampex]
  line: c:14373-14455
  title: CLAMPEX KTR 130 and KTR 131
  text: KTR 130 and KTR 131 are self-centring sets tightened by one central nut; the hub shifts axially
    as it tightens. KTR 130 fits shafts of 5 to 50 mm. KTR 131 adds a counter nut for shafts that
    turn easily and fits 5 to 35 mm. Their surface is protected against corrosion.
  keywords: [difference, single nut, lock nut, no screws]

- id: clampex.100
  family: [clampex]
  line: c:14513-14557
  title: CLAMPEX KTR 100
  text: KTR 100 is not self-centring, so true running depends on how the hub is fitted and guided. It
    accepts an h11 shaft and H11 hub and does not shift the hub. Two, three or four sets carry 1.9, 2.7
    or 3.6 times the torque.
  keywords: [tolerance, stack, several sets]

- id: clampex.150
  family: [clampex]
  line: c:14630-14663
  title: CLAMPEX KTR 150
  text: 'KTR 150 is not self-centring and needs a separate pressure flange, fixed to the hub or the
    shaft. Up to 4 sets can be stacked: two, three or four carry 1.55, 1.85 or 2.02 times the torque.'
  keywords: [in series]

- id: clampex.surface
  family: [clampex]
  line: c:14791-14810
  title: Surface finish for CLAMPEX
  text: 'Accurate turning of shaft and hub is enough for most CLAMPEX sets: the roughness Rz may
    be up to 16 µm. KTR 150 needs a finer surface, with Rz up to 6 µm.'
  keywords: [grinding, machining, lathe finish, turned, polish, smooth]

- id: clampex.selection
  family: [clampex]
  line: c:14816-14826
  title: Selecting CLAMPEX for torque and axial force
  text: The torque rating of a CLAMPEX set must exceed the highest peak at the joint, motor starting
    included. When torque and axial force act together they are combined into a resultant torque,
    and the tabulated axial force must be reduced.
  keywords: [sizing, thrust]

- id: clampex.hub
  family: [clampex]
  line: c:14828-14845
  title: Hub diameter needed for CLAMPEX
  text: The hub's outside diameter D_N is the outside diameter of the CLAMPEX set times a tabulated
    factor. The factor depends on the pressure on the hub, the yield strength of its material and
    the hub shape factor C.
  keywords: [wall thickness, calculate, minimum hub diameter, hub strength, burst, hub wall, hub cracks, hub splits,
    meat, how thick]

- id: clampex.special
  family: [clampex]
  line: c:15036-15072
  title: Special CLAMPEX sets
  text: The SPH clamping sleeve fixes sprockets and pulleys on shaft ends with one screw. KTR 401
    is a shorter KTR 400. KTR 125 (short, not self-centring) and KTR 125.1 (long, self-centring) are
    for undemanding uses.
  keywords: [other types]

- id: clampex.700
  family: [clampex]
  line: c:15074-15082
  title: KTR 700 rigid coupling
  text: KTR 700 joins two shafts rigidly and without backlash, keeps them aligned and resists bending.
    It cannot take up any misalignment.
  keywords: [stiff shaft coupling, solid coupling, muff coupling]

- id: clamping-nut.overview
  family: [clamping-nut]
  line: c:15089-15093
  title: What KTR clamping nuts do
  text: KTR clamping nuts let large bolts, such as M42, be tightened with an ordinary torque wrench
    of up to about 100 Nm. The bolt is loaded in pure tension, and no big tools are needed in tight
    spaces. They suit classes 8.8 and 10.9.
  keywords: [tensioner, advantages, how it works, pressure screws, large thread, big bolts, huge bolts, small spanner,
    by hand]

- id: clampex.100-tightening
  family: [clampex]
  line: c:14562-14626
  title: Changing the tightening torque of CLAMPEX KTR 100
  text: The screws of KTR 100 may be tightened to between 0.6 and 1.1 times the tabulated torque.
    Torque, axial force and surface pressures change in proportion.
  keywords: [screw torque]

- id: clampex.100-removal
  family: [clampex]
  line: c:14539-14553
  title: Removing CLAMPEX KTR 100
  text: KTR 100 usually releases once all its screws are loosened; if not, tap them lightly with a
    hammer. Its extraction holes have only about 3 to 5 turns of thread and must not be used for clamping.
  keywords: [dismantling, stuck, hit, knock, mallet, seized]

- id: clampex.tolerances
  family: [clampex]
  line: c:14791-14810
  title: Shaft and hub tolerances for CLAMPEX
  text: Most internal CLAMPEX sets need an h8 shaft and an H8 hub. KTR 105 accepts h9/H9 and KTR
    100 h11/H11, while KTR 150 needs h6/H7 up to 38 mm. The self-centring sets run true to 0.02 to
    0.04 mm.
  keywords: [fit, concentricity, run-out]

- id: clampex.400-removal
  family: [clampex]
  line: c:14283-14299
  title: Removing and reusing CLAMPEX KTR 400
  text: Move the screws of KTR 400 to the jacking threads of the front ring and tighten them crosswise,
    first to half and then to the full torque. Then free the rear ring by the threads in the middle
    ring. Before reuse, check that the front and middle rings are correctly positioned.
  keywords: [dismantling, reuse]

- id: clampex.bending
  family: [clampex]
  line: c:14307-14311
  title: CLAMPEX KTR 400 under bending
  text: KTR 400 can take bending, as in a conveyor drum. The catalogue limits the shaft's slope at
    the set and its deflection between the bearings, so both must be checked.
  keywords: [bending moment]

- id: clampex.150-mounting
  family: [clampex]
  line: c:14630-14678
  title: Mounting and removing CLAMPEX KTR 150
  text: Clean and lightly oil the parts, insert the KTR 150 rings and spacer rings, fit the pressure
    flange and tighten its screws crosswise in steps. The rings normally release once all screws
    are loosened; if not, tap the hub or shaft lightly with a hammer.
  keywords: [installation, dismantling]

- id: clampex.hollow
  family: [clampex]
  line: c:14855-14861
  title: CLAMPEX on a hollow shaft
  text: A CLAMPEX set can grip a hollow shaft if the wall is thick enough. The largest inner diameter
    is calculated from the shaft's yield strength and the pressure of the set on the shaft.
  keywords: [tube, pipe, crush, collapse]

- id: clampex.values
  family: [clampex]
  line: c:13486-13499
  title: How exact the CLAMPEX ratings are
  text: The torques and forces given for CLAMPEX are calculated. Friction scatters, so real values
    can deviate slightly. The sets are not very sensitive to dirt.
  keywords: [friction coefficient, contamination, calculated or measured]

- id: clampex.620-removal
  family: [clampex]
  line: c:13539
  title: Removing CLAMPEX KTR 620
  text: Loosen the screws of KTR 620 evenly, one after another, but leave them in their threads. Then drive
    screws into the jacking holes to part the outer and inner cone rings.
  keywords: [shrink disc, dismantle]

- id: clampex.130-mounting
  family: [clampex]
  line: c:14388-14463
  title: Mounting and removing CLAMPEX KTR 130 and KTR 131
  text: Clean and lightly oil shaft and hub, slacken the hexagon nut and insert the set. Nip the nut up,
    align the hub, then tighten to T_A with a torque wrench; on KTR 131 use the counter nut as well. To
    remove the set, turn the nut anticlockwise until it moves freely, and oil the thread before reuse.
  keywords: [central nut]

- id: clampex.100-mounting
  family: [clampex]
  line: c:14513-14535
  title: Mounting CLAMPEX KTR 100
  text: Clean and lightly oil shaft and hub and insert KTR 100. First tighten the chromed screws until the rings
    touch shaft and hub, then all screws crosswise in steps up to T_A. Grease is ruled out, and so is oil with
    molybdenum disulphide or high-pressure additives.
  keywords: [order, sequence]

- id: clampex.603-oil
  family: [clampex]
  line: c:13682-13684
  title: Where oil may go on CLAMPEX KTR 603
  text: With KTR 603 the shaft and the bore must be degreased; only the outside of the hub, where the set
    sits, may be oiled. Oil with molybdenum disulphide must never reach the shaft or the bore.
  keywords: [shrink disc, lubricate, grease]
