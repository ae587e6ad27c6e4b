- id: servo.choice
  family: [rotex-gs, toolflex, radex-nc]
  line: c:7008-7061
  title: Which coupling for a servo drive
  text: KTR has three backlash-free servo couplings, chosen by the torsional stiffness needed. ROTEX
    GS is a flexible jaw coupling with adjustable damping. TOOLFLEX (metal bellows) and RADEX-NC (discs)
    are torsionally rigid and keep their stiffness when hot.
  keywords: [compare, difference, zero backlash]

- id: servo.damping
  family: [rotex-gs, toolflex, radex-nc]
  line: c:7063-7067
  title: Do TOOLFLEX and RADEX-NC damp vibration?
  text: TOOLFLEX and RADEX-NC are so stiff that they twist very little under torque. Unlike ROTEX
    and ROTEX GS, they cannot damp torsional vibration.
  keywords: [wind-up, damping]

- id: servo.ball-screw
  family: [rotex-gs, toolflex]
  line: c:7024-7041
  title: Coupling for a ball screw
  text: ROTEX GS suits screw drives with a pitch below 40; for a larger pitch consult KTR. From a
    pitch of 40 the stiffer TOOLFLEX is suitable.
  keywords: [lead screw, feed axis]

- id: servo.gearbox
  family: [rotex-gs, toolflex]
  line: c:7025-7042
  title: Coupling for a low-backlash gearbox
  text: ROTEX GS suits gearboxes with a ratio of 7 or more, at up to 80 °C. Below a ratio of 7, or
    where stiffness must hold at higher temperature, TOOLFLEX is suitable.
  keywords: [planetary gear]

- id: rotex-gs.overview
  family: [rotex-gs]
  line: c:7075-7079
  title: What ROTEX GS is and how it differs from ROTEX
  text: 'ROTEX GS is a three-part jaw coupling that, unlike standard ROTEX, has no backlash: its spider
    has straight teeth and is fitted under preload. This makes it stiffer while it still damps vibration.
    An inner web supports the teeth against deformation at high speed and acceleration.'
  keywords: [principle, zero backlash, difference, why no play, how backlash is removed, how it works,
    why no backlash, zero backlash]

- id: rotex-gs.assembly
  family: [rotex-gs]
  line: c:7081
  title: Assembling ROTEX GS
  text: ROTEX GS plugs together axially, even blind, because its jaws and spider teeth are chamfered;
    pegs on the teeth limit how far it goes in. The force needed depends on spider hardness and preload.
    Keep the gap E so that it can take misalignment.
  keywords: [mounting, installation, out of sight, inside a bellhousing, nubs, chamfer, lead-in, bevel, slide
    together]

- id: rotex-gs.insulation
  family: [rotex-gs]
  line: c:7083
  title: Does ROTEX GS insulate electrically?
  text: ROTEX GS insulates electrically as long as the gap s is kept, which also gives it a long life.
    This matters for precise encoders and electromagnetic compatibility.
  keywords: [isolation, current, galvanic, purpose of the gap]

- id: rotex-gs.colours
  family: [rotex-gs]
  line: c:7085-7106
  title: Colours and materials of ROTEX GS spiders
  text: ROTEX GS spiders are blue (80 Shore A), yellow (92 Shore A), red (95/98 Shore A), green (64
    Shore D) and grey (72 Shore D). They are polyurethane; the two hardest come in Hytrel in the smaller
    sizes. The colour thus tells the hardness.
  keywords: [color, hardness, recognise hardness]

- id: rotex-gs.spider-choice
  family: [rotex-gs]
  line: c:7100-7106
  title: Which ROTEX GS spider for which drive
  text: In ROTEX GS, 80 Shore A (blue) is for measuring systems, 92 Shore A (yellow) for measuring,
    control and spindle drives, and 95/98 Shore A (red) for positioning, spindles and high loads. 64
    Shore D (green) is for high stiffness and, in Hytrel, planetary gearboxes, and 72 Shore D (grey) for
    the highest stiffness and load.
  keywords: [hardness, choose, applications, grade]

- id: rotex-gs.encoder
  family: [rotex-gs]
  line: c:7117
  title: ROTEX GS in measurement and control
  text: For measuring and control drives, with their small torques, the preloaded ROTEX GS gives the
    stiffness that repeatable positioning needs. The 80 Shore A spider is recommended because it keeps
    restoring forces lowest.
  keywords: [encoder, tachometer]

- id: rotex-gs.positioning
  family: [rotex-gs]
  line: c:7123-7127
  title: Why ROTEX GS instead of a rigid coupling
  text: A torsionally rigid coupling passes on torque peaks and vibration, which harms sensitive systems.
    ROTEX GS damps them without backlash, and when correctly sized is stiff enough for highly dynamic
    servo drives.
  keywords: [positioning accuracy, solid coupling, stiff coupling]

- id: rotex-gs.spindle
  family: [rotex-gs]
  line: c:7131-7133
  title: ROTEX GS in machine tool spindles
  text: In spindle drives ROTEX GS reduces shocks and shifts resonance to uncritical speeds. Clamping
    ring hubs are recommended up to a peripheral speed of 50 m/s, and type P above that. KTR has experience
    up to 80 m/s.
  keywords: [high speed]

- id: rotex-gs.atex
  family: [rotex-gs]
  line: c:7139-7141
  title: ROTEX GS in explosive atmospheres
  text: ROTEX GS is certified to 94/9/EC in category 2G/2D, for zones 1, 2, 21 and 22; keyless clamping
    hubs are category 3 only. With clamping ring hubs, both rated and friction torque must be at
    least 2 times the factored peak torque.
  keywords: [ATEX, Ex, safety factor]

- id: rotex-gs.selection
  family: [rotex-gs]
  line: g:1108-1126
  title: How a backlash-free coupling is selected
  text: 'For a backlash-free drive the coupling''s rated torque must cover both the machine''s rated
    torque and its peak: T_KN ≥ T_N · S_t · S_B and T_KN ≥ T_S · S_t · S_B. The peak T_S follows from
    the motor''s peak torque, the inertias and the starts per minute.'
  keywords: [servo sizing, formula]

- id: rotex-gs.service-factor
  family: [rotex-gs]
  line: g:1022-1036
  title: Service factors for ROTEX GS
  text: For ROTEX GS the service factor is 2.5 to 4 for ball screws and toothed belts. For spindles
    it runs from 1.2 with light shocks to 5 with heavy ones. For gearboxes it is 8 at ratios of 3
    to 5, 5 up to a ratio of 7, and 3 above.
  keywords: [SB, positioning]

- id: term.sd
  family: [rotex-gs]
  line: c:7228
  title: What the stiffness factor S_d is
  text: The factor S_d in ROTEX GS selection allows for the torsional stiffness and fatigue strength
    that an application demands. Where positioning needs still more stiffness, KTR recommends TOOLFLEX
    or RADEX-NC.
  keywords: [Sd, definition]

- id: rotex-gs.heat
  family: [rotex-gs, radex-nc]
  line: c:7226
  title: ROTEX GS above 80 °C
  text: Heat weakens and deforms the ROTEX GS spider. Above 80 °C KTR recommends RADEX-NC instead.
  keywords: [high temperature, hot, switch to, alternative]

- id: rotex-gs.steel-hubs
  family: [rotex-gs]
  line: c:7250-7252
  title: ROTEX GS with hard spiders
  text: With a 64 Shore D spider, ROTEX GS needs a factor of at least 4. With 72 Shore D it needs
    that factor and steel hubs as well. The selection guide accepts either measure alone; the catalogue's
    stricter rule is given here.
  keywords: [hub material, aluminium, hubs for 72 ShD]

- id: rotex-gs.hub-set-screw
  family: [rotex-gs]
  line: c:7374-7384
  title: ROTEX GS hubs 1.0 and 1.1
  text: ROTEX GS hub 1.0 has a keyway and set screw and is not backlash-free under heavy reversing.
    Hub 1.1 has only a set screw, carries very small torques and is ATEX category 3 only.
  keywords: [hub type]

- id: rotex-gs.hub-clamping
  family: [rotex-gs]
  line: c:7386-7408
  title: ROTEX GS clamping hubs 2.0, 2.1, 2.5 and 2.6
  text: 'Up to size 14 ROTEX GS clamping hubs have one slit: 2.0 is keyless and 2.1 keyed. From size
    19 they have two: 2.5 is keyless and 2.6 keyed. Keyless hubs carry a torque that depends on the
    bore diameter and are ATEX category 3 only.'
  keywords: [hub type, difference]

- id: rotex-gs.miniature
  family: [rotex-gs]
  line: c:7539-7544
  title: Miniature ROTEX GS
  text: Miniature ROTEX GS is a small, low-inertia backlash-free coupling for measuring drives with
    little torque. Keyways are possible from a bore of 6 mm. It needs no maintenance, and wear is
    checked by eye.
  keywords: [small sizes]

- id: rotex-gs.standard
  family: [rotex-gs]
  line: c:7617-7620
  title: Uses and maintenance of standard ROTEX GS
  text: Standard ROTEX GS serves in spindles, lifts, hoists and machine tool drives. It needs no maintenance,
    and wear is checked by eye.
  keywords: [inspection, applications]

- id: rotex-gs.light
  family: [rotex-gs]
  line: c:7682-7687
  title: ROTEX GS clamping ring hubs light
  text: The light ROTEX GS clamping ring hub is all aluminium, so its mass and inertia are low. It
    carries high friction torque at up to 50 m/s in feed drives, spindles and handling devices. Its
    clamping screws are inside, which eases mounting.
  keywords: [keyless]

- id: rotex-gs.steel-ring
  family: [rotex-gs]
  line: c:7726-7731
  title: ROTEX GS steel clamping ring hubs
  text: The steel ROTEX GS clamping ring hub is for gearboxes and other drives with heavy torque shocks,
    at peripheral speeds up to 40 m/s.
  keywords: [keyless]

- id: rotex-gs.shaft-fit
  family: [rotex-gs]
  line: c:7717
  title: Shaft for a ROTEX GS clamping ring hub
  text: Friction torques of ROTEX GS clamping ring hubs assume a k6/H7 fit and fall with more clearance.
    The shaft may be steel or nodular iron with a yield strength from about 250 N/mm². A hollow shaft's
    strength must be checked.
  keywords: [tolerance]

- id: rotex-gs.p
  family: [rotex-gs]
  line: c:7772-7810
  title: ROTEX GS P for spindle heads
  text: ROTEX GS P is a high-precision clamping ring design for short spindles in multi-spindle heads
    to DIN 69002. It runs at peripheral speeds of 75 m/s and more, for which KTR should be consulted.
    A version with a central coolant supply to the spindle head exists.
  keywords: [HSC, high speed, coolant]

- id: rotex-gs.compact
  family: [rotex-gs]
  line: c:7819-7836
  title: ROTEX GS Compact
  text: ROTEX GS Compact is up to a third shorter than the standard design. Its axially slit hub 2.8
    has no radial slits, so it runs truer, is better balanced and transmits torque evenly.
  keywords: [short, tight space, advantage, difference]

- id: rotex-gs.a-h
  family: [rotex-gs]
  line: c:7872-7886
  title: ROTEX GS A-H with split hubs
  text: ROTEX GS A-H has split aluminium hubs, keyless 7.8 or keyed 7.9, so the spider can be replaced
    without moving either machine.
  keywords: [spider change, drop-out]

- id: rotex-gs.dkm
  family: [rotex-gs]
  line: c:7928-8163
  title: ROTEX GS DKM for large misalignment
  text: Radial offset causes high restoring forces in a single ROTEX GS, so for large offsets use
    the double-cardanic DKM. It cuts those forces to a minimum and takes more axial and angular misalignment
    too. It plugs together axially, even blind, and its spacer is aluminium.
  keywords: [double joint, radial offset]

- id: rotex-gs.misalignment
  family: [rotex-gs]
  line: c:8148-8159
  title: ROTEX GS misalignment
  text: ROTEX GS misalignment limits are guide values up to T_KN at +30 °C, and are shared proportionally
    when several kinds occur together. The preloaded spider stays free of backlash even after long service.
    Careful alignment lengthens its life.
  keywords: [combined, backlash over time, develop play, loosen up with age, get sloppy]

- id: rotex-gs.zr3
  family: [rotex-gs]
  line: c:7977-8016
  title: ROTEX GS ZR3 with intermediate shaft
  text: ROTEX GS ZR3 spans up to 4 m without a support bearing, depending on size and speed, in lifting
    gear and palletisers. Split hubs allow radial mounting and a spider change in place. Give KTR
    the shaft distance and top speed for a critical speed check. Aluminium keeps its inertia low.
  keywords: [line shaft, long distance, length, unsupported]

- id: rotex-gs.zr1
  family: [rotex-gs]
  line: c:8027-8031
  title: ROTEX GS ZR1 and ZR2
  text: ROTEX GS ZR1 and ZR2 join distant shafts at up to 1500 rpm in lifting drives and gantry robots;
    the intermediate shaft comes out radially. ZR1 is limited by the friction torque of its clamp,
    and ZR2 is for higher torque.
  keywords: [difference]

- id: countex.overview
  family: [countex]
  line: c:8230-8252
  title: What COUNTEX is
  text: COUNTEX is a 3-part backlash-free coupling for encoders and other measuring and control drives
    with small torques. A preloaded spacer makes it stiff, and the double-cardanic design keeps restoring
    forces minimal. It plugs together axially and works from -40 °C to +160 °C. Its spacer is of a
    heat-resistant material.
  keywords: [temperature, applications, purpose, what for, how many parts, instruments]

- id: countex.selection
  family: [countex, rotex-gs]
  line: g:1083-1086
  title: Selecting an encoder coupling
  text: An encoder takes so little torque that its coupling is chosen by the diameters of the two
    shafts.
  keywords: [sizing]

- id: toolflex.overview
  family: [toolflex]
  line: c:8260-8262
  title: What TOOLFLEX is and where it is used
  text: TOOLFLEX is a metal bellows coupling with high torsional stiffness and low inertia that takes
    axial, radial and angular misalignment. It is used in positioning systems such as coarse-pitch
    ball screws, in indexing tables and in precise planetary gearboxes.
  keywords: [applications]

- id: toolflex.materials
  family: [toolflex]
  line: c:8266
  title: TOOLFLEX materials and heat resistance
  text: TOOLFLEX sizes 20 to 45 have a stainless steel bellows clamped without backlash to aluminium
    hubs. Being all metal, they resist fatigue up to 200 °C and stand aggressive media.
  keywords: [temperature, corrosion, made of]

- id: toolflex.hubs
  family: [toolflex]
  line: c:8268
  title: TOOLFLEX clamping hubs
  text: A TOOLFLEX clamping hub is tightened by one cross screw, and its double slit keeps the bellows
    from distorting. For higher friction torque use type KN with clamping rings.
  keywords: [mounting, twisted, why two slits]

- id: toolflex.overload
  family: [toolflex]
  line: c:8294
  title: Overloading TOOLFLEX
  text: The rated torque of TOOLFLEX must exceed the highest torque in service, including servo acceleration
    and braking. Above T_KN the bellows deforms permanently and can crack, so only a few such loads are
    allowed, in a fault.
  keywords: [peak, exceed, above rated torque, damage, sizing, motor peak, kinked, bent, permanent set]

- id: servo.factor-k
  family: [toolflex, radex-nc]
  line: c:8312-8322
  title: 'Selecting TOOLFLEX and RADEX-NC: factor k'
  text: For TOOLFLEX and RADEX-NC, T_KN must be at least the peak torque times k. The factor k is
    1.5 for uniform motion, 2 for non-uniform motion and 2.5 to 4 with shocks; machine tool servos
    take 1.5 to 2.
  keywords: [service factor, sizing]

- id: servo.resonance
  family: [toolflex, radex-nc]
  line: c:8332-8338
  title: Natural frequency with TOOLFLEX and RADEX-NC
  text: The natural frequency of the two-mass system, found from the coupling's stiffness and both
    inertias, must stay clear of the drive's excitation. In practice it should be at least 2 times
    the excitation frequency.
  keywords: [resonance]

- id: toolflex.miniature
  family: [toolflex]
  line: c:8344-8349
  title: Miniature TOOLFLEX
  text: Miniature TOOLFLEX couplings are backlash-free, rigid and of low inertia, and work from -30
    °C to +100 °C. Their F7 bores make mounting easy.
  keywords: [small, tolerance, temperature]

- id: toolflex.m-s
  family: [toolflex]
  line: c:8578-8582
  title: TOOLFLEX M compared with S
  text: TOOLFLEX M has a bellows of 6 sections and allows more misalignment. TOOLFLEX S has 4, so
    it is shorter, torsionally stiffer and lower in inertia.
  keywords: [difference, convolutions, folds, ribs, waves, ripples]

- id: toolflex.kn
  family: [toolflex]
  line: c:8522-8563
  title: TOOLFLEX KN
  text: TOOLFLEX KN has clamping ring hubs that carry high friction torque and run well at speed,
    up to 40 m/s at the rim. To release a hub, take out the clamping screws and drive them into the
    jacking holes. There is a version for FANUC motors.
  keywords: [taper hub, get the hub off]

- id: toolflex.pi-cf
  family: [toolflex]
  line: c:8569-8651
  title: TOOLFLEX PI and CF
  text: TOOLFLEX PI plugs together axially, and TOOLFLEX CF has a flange on one side. Both are maintenance-free,
    come as type M or S, and have an unglued bellows that suits high temperatures.
  keywords: [plug-in, flange design]

- id: radex-nc.overview
  family: [radex-nc]
  line: c:8754
  title: What RADEX-NC is
  text: RADEX-NC is an all-metal servo coupling whose stainless disc packs are rigid in torsion but
    flex for misalignment. It stands 200 °C and aggressive surroundings. Its aluminium clamping hubs
    (steel in size 42) stay backlash-free in reversing drives.
  keywords: [material, temperature, made of, maintenance]

- id: radex-nc.gearbox
  family: [radex-nc]
  line: c:8758-8760
  title: RADEX-NC on low-ratio gearboxes
  text: RADEX-NC is typically used on backlash-free worm gearboxes of low ratio. The ratio enters
    the total stiffness squared, so below a ratio of 8 KTR recommends RADEX-NC over a flexible coupling.
  keywords: [applications]

- id: radex-nc.atex
  family: [radex-nc]
  line: c:8766-8770
  title: RADEX-NC in explosive atmospheres
  text: Keyed RADEX-NC is certified to 94/9/EC in category 2G/2D, for zones 1, 2, 21 and 22; keyless
    hubs are category 3 only. Both rated and friction torque must be at least 2 times the factored
    peak torque.
  keywords: [ATEX, Ex]

- id: radex-nc.ek-dk
  family: [radex-nc]
  line: c:8836-8862
  title: RADEX-NC EK and DK
  text: RADEX-NC EK is single-cardanic and takes no radial offset. DK is double-cardanic and takes
    radial as well as axial and angular misalignment.
  keywords: [difference]

- id: rotex-gs.servo-hydraulic
  family: [rotex-gs]
  line: g:1080-1104
  title: ROTEX GS in servo-hydraulic drives
  text: In a servo-hydraulic drive the rated torque of ROTEX GS must cover the drive's peak torque
    times the temperature and service factors. Aluminium hubs are allowed under pulsating load, with
    the two factors together at least 1.5. Alternating load needs steel hubs.
  keywords: [servo pump]

- id: rotex-gs.fail-safe
  family: [rotex-gs]
  line: c:7024-7025
  title: Is ROTEX GS fail-safe?
  text: 'ROTEX GS is fail-safe: it keeps driving if the spider is destroyed.'
  keywords: [spider breaks, failure]

- id: rotex-gs.preload
  family: [rotex-gs]
  line: c:7213
  title: What the preload of a ROTEX GS spider depends on
  text: 'The preload of a ROTEX GS spider varies with coupling size, spider material and production tolerances.
    It sets the force needed to plug the hubs together: a sliding fit with a soft spider, a firm push
    with a hard one. The preload is what keeps the coupling free of backlash.'
  keywords: [prestress, assembly force, hard to push together, tight, stiff to assemble, shove, snug]

- id: rotex-gs.hub-types
  family: [rotex-gs]
  line: c:7370-7468
  title: Ways to fix a ROTEX GS hub on the shaft
  text: 'ROTEX GS hubs are keyed, or grip by friction without backlash: as slit clamping hubs, clamping
    ring hubs, split hubs or with a CLAMPEX set. Special hubs fit hollow shafts, tachometers and
    encoders.'
  keywords: [hub types, hub designs]

- id: servo.peak
  family: [toolflex, radex-nc]
  line: c:8776-8804
  title: Which torque sizes a servo coupling
  text: A rigid servo coupling such as RADEX-NC is sized by the drive's peak torque, not by its power,
    because accelerating and braking can need many times the rated torque. Take the peak from the
    drive maker's data for the servo controller in use.
  keywords: [selection, sized by kilowatts]

- id: toolflex.joint
  family: [toolflex]
  line: c:7031-8462
  title: How the TOOLFLEX bellows is joined to the hubs
  text: The TOOLFLEX bellows is clamped to the hubs without glue. Only in the miniature sizes is it
    glued. Where the hubs are steel, the bellows is welded to them.
  keywords: [bonded, adhesive, attached, held on, stuck on]

- id: toolflex.maintenance
  family: [toolflex]
  line: c:8415-8421
  title: Maintenance and keyways of TOOLFLEX
  text: TOOLFLEX is backlash-free and maintenance-free, and its stainless bellows and aluminium hubs
    resist corrosion. Bores from 6 mm can have a keyway.
  keywords: [servicing, rust]

- id: rotex-gs.hub-axial-slit
  family: [rotex-gs]
  line: c:7410-7420
  title: ROTEX GS hubs 2.8 and 2.9
  text: ROTEX GS hubs 2.8 and 2.9 are short clamping hubs slit axially, so the jaws stay uncut and
    the symmetrical hub has better concentricity. Hub 2.8 is keyless, backlash-free and ATEX category
    3 only; 2.9 adds a keyway.
  keywords: [axial slit]

- id: rotex-gs.web
  family: [rotex-gs]
  line: c:7079-7087
  title: What the web and pegs of the ROTEX GS spider do
  text: A web in the middle of the ROTEX GS spider supports the teeth radially, so that they do not deform
    at high speed or acceleration. The hub's concave jaws and the preload also hold them against centrifugal
    force. Pegs on the teeth limit how far the spider goes in.
  keywords: [membrane, closed centre, nubs, bumps, skin, filled centre]
