- id: limiter.types
  family: [ruflex, syntex, ktr-si]
  line: c:12380-12398
  title: RUFLEX, SYNTEX and KTR-SI compared
  text: RUFLEX is a friction torque limiter for up to 6800 Nm, as in conveyors and geared motors.
    SYNTEX is backlash-free, for up to 400 Nm in machine tools and packaging machines. KTR-SI reaches
    8200 Nm in rough duty such as crushers and has a fully disengaging version.
  keywords: [difference, overload protection, safety coupling, kinds, which limiter]

- id: limiter.drives
  family: [ruflex, syntex, ktr-si]
  line: c:12336-12376
  title: Torque limiters in direct and indirect drives
  text: 'Between two shafts, as from motor to gearbox, use RUFLEX or KTR-SI with ROTEX, or SYNTEX
    with ROTEX GS. For sprockets, toothed pulleys and cranks use a shaft-to-flange limiter: RUFLEX
    or SYNTEX with a sprocket, or KTR-SI FT.'
  keywords: [chain, belt]

- id: limiter.setting
  family: [ruflex, syntex, ktr-si, ktr-si-compact]
  line: c:12404
  title: How high to set a torque limiter
  text: Set a torque limiter at least 30 % above the highest torque that occurs in normal operation,
    or it will not run without trouble.
  keywords: [slip torque, margin, trip, margin above working torque, percent, reserve, how much above, headroom,
    nuisance tripping, keeps tripping, rule of thumb]

- id: limiter.slipping
  family: [ruflex, syntex, ktr-si, ktr-si-compact]
  line: c:12405
  title: May a torque limiter slip continuously?
  text: KTR torque limiters are safety devices, not made for continuous slip; long slipping or blocking
    can destroy them. Each should have an electrical switch that stops the drive.
  keywords: [limit switch, sensor, permanently, for long, why a limit switch, shut off, cut-off, shut down, all day,
    all the time, non-stop, keep slipping, burn out, kill the motor]

- id: limiter.inertia
  family: [ruflex, syntex, ktr-si]
  line: c:12402-12403
  title: Torque limiters with large masses or high speed
  text: Large masses keep turning long after a limiter trips and wear it quickly. At high speed KTR
    therefore recommends the disengaging, manually reset KTR-SI, and can simulate the drive from your
    data.
  keywords: [inertia, run-down, coast, keeps spinning, heavy flywheel]

- id: ruflex.overview
  family: [ruflex]
  line: c:12433-12469
  title: What RUFLEX is and how it works
  text: RUFLEX is a friction torque limiter for up to 6800 Nm. Disc springs press friction linings against
    a sprocket or other drive part, which slips on a self-lubricating bush under overload. An adjusting
    nut sets the torque.
  keywords: [slip clutch, construction, limits the torque, principle, under overload, limit the torque, contact
    pressure, sliding bush]

- id: ruflex.uses
  family: [ruflex]
  line: c:12383-12385
  title: Where RUFLEX is used
  text: RUFLEX protects conveyors, packaging and textile machines and geared motors. With a sprocket
    it also serves in automation and actuators.
  keywords: [applications, machines]

- id: ruflex.materials
  family: [ruflex]
  line: c:12435-12443
  title: RUFLEX materials and linings
  text: RUFLEX is zinc-plated, passivated steel, with rust-free and acid-proof versions on request.
    Its wear-resistant linings are asbestos-free, do not rust and run dry.
  keywords: [corrosion, stainless, harmful to health, linings without oil]

- id: ruflex.atex
  family: [ruflex]
  line: c:12435
  title: RUFLEX and ATEX
  text: RUFLEX has no general ATEX approval in the catalogue, but a certificate is possible for many
    applications. Ask KTR about the specific case.
  keywords: [explosive atmosphere]

- id: ruflex.springs
  family: [ruflex]
  line: c:12471-12504
  title: RUFLEX spring layouts 1TF, 1TFD, 2TF and 3TF
  text: RUFLEX 1TF loads the linings lightly, for low to medium torque and long life. 1TFD gives the
    same torque with finer setting and little drop during slip. 2TF doubles the torque, with medium
    wear. 3TF wears fast and is only for special cases where space is short. The layouts differ in
    the number and stacking of the disc springs.
  keywords: [disc springs, difference, single, double, triple layering, spring arrangement, belleville washers, spring
    washers, spring pack, cup springs]

- id: ruflex.adjusting
  family: [ruflex]
  line: c:12510-12548
  title: Adjusting RUFLEX
  text: The slip torque of RUFLEX can be changed after installation. The adjusting nut locks in 12
    positions. A clamped nut allows setting from the side, radially, and a hub with a taper bush needs
    no key.
  keywords: [setting, change the torque in place, after mounting, without dismantling, tighten the nut, on the
    machine, slips too early]

- id: ruflex.sprocket
  family: [ruflex]
  line: c:12557-12583
  title: RUFLEX with a sprocket
  text: RUFLEX can come complete with a sprocket and the torque already set, also in stainless steel.
    A needle bearing can replace the sliding bush for high radial load, high torque or long slipping.
  keywords: [chain drive, delivered preset, sliding bush, chain pull, side load, ready set]

- id: ruflex.max
  family: [ruflex]
  line: c:12592-12596
  title: RUFLEX max.
  text: RUFLEX max. is lengthened for wide drive parts such as double or triple sprockets. State the
    part's width b in the order.
  keywords: [duplex, triplex, twin, wider]

- id: ruflex.couplings
  family: [ruflex]
  line: c:12386-12387
  title: RUFLEX with ROTEX or BoWex
  text: To join two shafts, RUFLEX with ROTEX is torsionally flexible and suits geared motors, pumps
    and printing machines. RUFLEX with BoWex is a low-cost, torsionally rigid, double-cardanic choice
    for simple, slow drives with large misalignment. Both are assembled axially.
  keywords: [shaft to shaft, difference, uses, which drives]

- id: ruflex.radex-n
  family: [ruflex]
  line: c:12707-12709
  title: RUFLEX for high temperatures
  text: For high temperatures, up to 280 °C, RUFLEX is combined with the backlash-free, torsionally
    rigid RADEX-N. Spacers adapt it to the shaft distance.
  keywords: [hot, heat]

- id: syntex.overview
  family: [syntex]
  line: c:12730-12750
  title: What SYNTEX is
  text: SYNTEX is a backlash-free, torsionally rigid, positive-locking torque limiter that suits
    reversing drives. Balls held by a patented perforated disc spring carry the torque and leave
    their seats under overload. It trips accurately even after long use, is unaffected by oil and
    grease, and re-engages by itself.
  keywords: [ball detent, safety coupling, friction or positive fit]

- id: syntex.dk-sk
  family: [syntex]
  line: c:12754-12768
  title: SYNTEX DK and SK
  text: Under overload the SYNTEX balls leave their seats in the disc spring and only a small residual
    torque remains. The ratcheting DK re-engages as soon as the overload ends. The synchronous SK
    re-engages only after 360°, keeping both sides in phase; other angles such as 180° are possible.
  keywords: [how it works, difference, after an overload, same position, re-engagement, full turn, revolution,
    versions, clicks, back in by itself, picks up again]

- id: syntex.residual
  family: [syntex]
  line: c:12758-12760
  title: Torque left after SYNTEX trips
  text: Once SYNTEX has tripped, the two sides turn against each other and the torque falls to a small
    residual value. When the overload is gone, the balls return to their seats by themselves.
  keywords: [remains, residual torque, after the overload, re-engages, set torque exceeded, drag, lets go, still
    pulls]

- id: syntex.designs
  family: [syntex]
  line: c:12394-12396
  title: SYNTEX designs
  text: SYNTEX comes with a mounting flange, with an integrated sprocket or belt pulley, or with ROTEX
    GS for joining two shafts. It is used in packaging, textile and woodworking machines, machine
    tool axes and linear drives.
  keywords: [applications, versions]

- id: syntex.adjusting
  family: [syntex]
  line: c:12959-12964
  title: Setting the torque on SYNTEX
  text: 'Hold the SYNTEX hub still and loosen the set screw of the adjusting nut. Turn the nut with
    a hook spanner, reading the scale against the coloured mark: clockwise raises the torque, anticlockwise
    lowers it. Then tighten the set screw again. The scale is on the plastic switching ring.'
  keywords: [adjust, change the trip torque, direction, increase, tool, C-spanner, which way to turn, trips too early,
    wind the nut, too sensitive, trigger-happy]

- id: syntex.switch
  family: [syntex]
  line: c:12970-13007
  title: SYNTEX limit switch and sensor
  text: On overload the SYNTEX switching ring moves about 2 mm axially and trips a limit switch or
    inductive sensor that stops the drive. Mount the sensor firmly within that stroke, protect it
    from dirt and damage, and test it before start-up. The switch's travel is adjusted with its cover
    off.
  keywords: [signal, proximity, detect an overload, stop the motor, switch off the motor when it trips, kill the
    motor, tell the PLC]

- id: syntex.low-cost
  family: [syntex]
  line: c:13015-13031
  title: Low-cost SYNTEX
  text: A cost-optimised SYNTEX, made by processes such as sintering, suits large quantities, as in
    belt conveyors. Size 25 has a sprocket and reaches 160 Nm; size 35 has a flange and reaches 400
    Nm.
  keywords: [economy version, economy, budget, cost-optimised]

- id: ktr-si.overview
  family: [ktr-si]
  line: c:13046-13060
  title: What KTR-SI is and how it works
  text: KTR-SI is a torque limiter for up to 8200 Nm. Under overload its balls or rollers leave their
    seats, and a shifting ring moves axially to trip a limit switch or proximity sensor. For the restart,
    bridge that switch briefly.
  keywords: [safety coupling, principle]

- id: ktr-si.uses
  family: [ktr-si]
  line: c:12397-12398
  title: Where KTR-SI is used
  text: KTR-SI is for rough duty such as crushers and shredders, with a coupling, pulley or sprocket.
    With ROTEX it serves in axis drives, between motors and gearboxes, in bottle fillers and, as the
    disengaging version, in extruders.
  keywords: [applications, machines]

- id: ktr-si.dk-sr
  family: [ktr-si]
  line: c:13099-13115
  title: KTR-SI DK and SR
  text: After an overload the ratcheting KTR-SI DK drops its balls into the next seat. The synchronous
    SR re-engages its rollers only after 360°, so both sides keep their position; other angles such
    as 180° are possible.
  keywords: [difference]

- id: ktr-si.sgr
  family: [ktr-si]
  line: c:13121-13123
  title: KTR-SI SGR
  text: KTR-SI SGR only signals an overload through a limit switch. It never separates the driving
    and driven sides.
  keywords: [locked, load holding, disconnect, hold the load, blocked version, warning only, alarm only, keeps
    driving, drop the load]

- id: ktr-si.fr
  family: [ktr-si]
  line: c:13128-13143
  title: Free-running KTR-SI
  text: The free-running KTR-SI separates the two sides on overload and stays disengaged until reset
    by hand. It can be set up to 1800 Nm and runs at up to 5000 rpm, depending on size. No residual
    torque remains, and an optional limit switch or sensor can signal the overload.
  keywords: [FR, idle rotation, manual, no residual torque, re-engage by itself, freewheeling, idle, spins freely,
    stays out, coast]

- id: ktr-si.reset
  family: [ktr-si]
  line: c:13149-13153
  title: Re-engaging the free-running KTR-SI
  text: 'Re-engage KTR-SI by pressing its shifting ring axially: with a few blows of a rubber mallet,
    with levers, or automatically with a pneumatic or hydraulic device.'
  keywords: [reset after trip, back in operation, after an overload, manually, hammer, knock back in, tap, hit, whack,
    clout, bash, thump]

- id: ktr-si.flange
  family: [ktr-si]
  line: c:13179-13189
  title: KTR-SI FT, KT and LT
  text: KTR-SI FT, KT and LT connect to the drive part by a flange. They can come with the torque
    preset, can be readjusted in place, and have a phosphated surface.
  keywords: [coating, setting]

- id: ktr-si.surface
  family: [ktr-si]
  line: c:13183-13189
  title: Surface protection of KTR-SI
  text: The surface of KTR-SI is phosphated.
  keywords: [coating, finish, corrosion]

- id: ktr-si-compact.overview
  family: [ktr-si-compact]
  line: c:13293-13315
  title: What KTR-SI Compact is
  text: KTR-SI Compact is a backlash-free, torsionally rigid torque limiter for up to 740 Nm. A patented
    spring and hardened ball seats keep it precise over many cycles, even when worn. Its connecting
    flange runs on a bearing. The hardened seats lengthen its service life. The torque is easy to
    set, and the hub grips the shaft by friction.
  keywords: [safety coupling]

- id: ktr-si-compact.couplings
  family: [ktr-si-compact]
  line: c:13316-13386
  title: KTR-SI Compact between two shafts
  text: KTR-SI Compact, synchronous or ratcheting, joins two shafts together with ROTEX GS, which
    damps vibration, or with the rigid TOOLFLEX S-KN, RADEX-N or RADEX-NC.
  keywords: [combination, connect, combine]

- id: ruflex.spacer
  family: [ruflex]
  line: c:12665-12667
  title: RUFLEX for distant shafts
  text: For shafts far apart, RUFLEX is built as an intermediate shaft coupling with ROTEX or RADEX-N.
  keywords: [spacer]

- id: limiter.maintenance
  family: [syntex, ktr-si]
  line: c:13046-13058
  title: Maintenance of SYNTEX and KTR-SI
  text: SYNTEX and KTR-SI need no maintenance and are not affected by oil or grease. They trip accurately
    even after long use.
  keywords: [servicing]

- id: syntex.principle
  family: [syntex]
  line: c:12955-12957
  title: How SYNTEX transmits torque
  text: A preloaded disc spring presses the SYNTEX balls into their seats, and balls and spring carry
    the torque without backlash. Under overload the balls leave the seats.
  keywords: [principle, how it works]

- id: ktr-si.designs
  family: [ktr-si]
  line: c:13046-13123
  title: Versions of KTR-SI
  text: KTR-SI comes in the same dimensions as the ratcheting DK, the synchronous SR that re-engages after
    360°, and the SGR that only signals an overload. A free-running version stays disengaged until it is
    reset.
  keywords: [types, variants, operating principles, modes]
