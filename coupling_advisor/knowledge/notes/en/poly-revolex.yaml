- id: poly-norm.overview
  family: [poly-norm]
  line: c:2434-2446
  title: What POLY-NORM is and how it works
  text: POLY-NORM is a short, torsionally flexible jaw coupling. Two hubs are pushed together axially
    and transmit torque by compressing an elastomer ring between their jaws, which absorbs vibration,
    shocks and misalignment.
  keywords: [construction, principle, torque transmission, fail-safe]

- id: poly-norm.uses
  family: [poly-norm]
  line: c:2434-2607
  title: Where POLY-NORM is used
  text: POLY-NORM needs no maintenance and serves in general machinery, hydraulics, pumps and compressors.
    There are 17 sizes and 7 designs, for torques up to 26800 Nm. It also serves in the chemical industry,
    and spacers come in many versions.
  keywords: [applications, range]

- id: poly-norm.atex
  family: [poly-norm]
  line: c:2452
  title: POLY-NORM in explosive atmospheres
  text: POLY-NORM is certified to 94/9/EC (ATEX 95) in category 2G/2D, for zones 1, 2, 21 and 22.
  keywords: [hazardous area, Ex]

- id: poly-norm.modular
  family: [poly-norm]
  line: c:2458-2460
  title: POLY-NORM modular system
  text: POLY-NORM parts can be combined in different ways to bridge different shaft distances. Special
    versions, such as with a RUFLEX torque limiter, are made to order.
  keywords: [variants, overload]

- id: poly-norm.mounting
  family: [poly-norm]
  line: c:2600
  title: Mounting and aligning POLY-NORM
  text: Fit POLY-NORM hubs flush with the shaft ends and align the shafts as closely as possible,
    which lengthens the life of coupling and bearings. Radial and angular misalignment may occur together,
    but their sum must stay within the table value. The instructions are KTR standard 49510.
  keywords: [installation, combined misalignment, position of hubs on the shaft, how deep on the shaft, level with the
    shaft end, how far on]

- id: poly-norm.ring
  family: [poly-norm]
  line: c:2604-2606
  title: POLY-NORM ring material and temperature
  text: The POLY-NORM ring is Perbunan (NBR) of 78 Shore A. It works from -30 to +80 °C, and briefly
    from -50 to +120 °C.
  keywords: [elastomer, rubber, hardness, made of, element, spider]

- id: poly-norm.resistance
  family: [poly-norm]
  line: c:2607-2608
  title: What the POLY-NORM ring resists
  text: The NBR ring of POLY-NORM resists petrol, diesel, oils and greases, acids and alkalis, hydrolysis,
    fresh and salt water, propane, butane and natural gas.
  keywords: [chemical resistance, seawater, fuel, media, elastomer, chemicals]

- id: poly-norm.viton
  family: [poly-norm]
  line: c:2616-2618
  title: POLY-NORM ring for high temperatures
  text: For high temperatures POLY-NORM can have a Viton (FKM) ring of 60 Shore A. The catalogue gives
    no ratings for it.
  keywords: [heat, special elastomer, alternative to NBR, another material, hot]

- id: poly-norm.ar
  family: [poly-norm]
  line: c:2675-2686
  title: POLY-NORM AR
  text: 'POLY-NORM AR is the basic design: two standard hubs and the ring. It is very short, fail-safe,
    assembled axially and conforms to DIN 740.'
  keywords: [standard design, two-part]

- id: poly-norm.taper
  family: [poly-norm]
  line: c:2733-2747
  title: POLY-NORM with taper bushes
  text: POLY-NORM hubs for taper bushes come as TB 1, screwed from the jaw side, and TB 2, screwed
    from the outside. They can be paired in any way.
  keywords: [taper lock, TB1, TB2]

- id: poly-norm.adr
  family: [poly-norm]
  line: c:2754-2763
  title: POLY-NORM ADR
  text: In the three-part POLY-NORM ADR, unlike the AR, the elastomer ring can be replaced in place,
    without taking the hubs off the shafts.
  keywords: [change ring, difference, advantage, without removing hubs, swap, hubs stay on, pull the hubs]

- id: poly-norm.brake
  family: [poly-norm]
  line: c:2818-2821
  title: POLY-NORM BTA and SBA with a brake
  text: POLY-NORM BTA has a brake drum for brakes to DIN 15431/15435, and SBA has a brake disc; both
    come in several sizes. The drum or disc goes on the shaft with the greater inertia.
  keywords: [which side]

- id: poly-norm.azr
  family: [poly-norm]
  line: c:2873-2880
  title: POLY-NORM AZR spacer coupling
  text: POLY-NORM AZR has a removable spacer, so the ring can be changed without moving the motor
    or the driven machine. This also helps when replacing a pump's thrust bearing. AZVR is a made-to-order
    variant. It joins shafts that are some way apart.
  keywords: [drop-out, back pull-out, pump service, motor stays in place, pump repair, overhaul]

- id: poly-norm.azr-lengths
  family: [poly-norm]
  line: c:2935
  title: Other shaft gaps with POLY-NORM AZR
  text: 'Two POLY-NORM AZR driving flanges of different length can be paired for gaps of 120, 160,
    195 or 215 mm. The result is their mean: flanges for 140 and 250 mm give 195 mm.'
  keywords: [spacer length, intermediate distance]

- id: revolex.overview
  family: [revolex]
  line: c:2946-2951
  title: What REVOLEX is and how it works
  text: REVOLEX KX is a short, fail-safe, torsionally flexible pin and bush coupling. Steel pins with
    elastomer rings carry the torque between two hubs, damping vibration and shocks and taking up
    every kind of misalignment. Pins and elastomers are easy to remove.
  keywords: [construction, principle, pin replacement, torque transmission, hub to hub, rubber bushes, bolts with
    rubbers]

- id: revolex.uses
  family: [revolex]
  line: c:2951
  title: Where REVOLEX is used
  text: REVOLEX needs no maintenance and serves in general machinery, pump drives and conveyors. Its
    18 sizes reach 1220000 Nm, and custom versions are made.
  keywords: [applications, range, KX]

- id: revolex.elastomers
  family: [revolex]
  line: c:2957-2963
  title: REVOLEX elastomers and temperatures
  text: Standard REVOLEX elastomers are black NBR of 80 Shore A, for -30 to +80 °C. Black natural
    rubber (NR) is for cold service, from -50 to +70 °C.
  keywords: [material, frost, low temperature, made of, buffers, arctic]

- id: revolex.insulating
  family: [revolex]
  line: c:2957-2963
  title: Electrically insulating REVOLEX
  text: Blue NBR elastomers make REVOLEX electrically insulating, for example for rope drives.
  keywords: [colour, isolation, blue buffers, cableway, ropeway, blue rubbers]

- id: revolex.atex
  family: [revolex]
  line: c:2968
  title: REVOLEX in explosive atmospheres
  text: REVOLEX KX is certified to 94/9/EC (ATEX 95) in category 2G/2D, for zones 1, 2, 21 and 22.
  keywords: [hazardous area, Ex]

- id: revolex.refer
  family: [revolex]
  line: c:3001-3005
  title: When a REVOLEX selection must go to KTR
  text: The catalogue says to consult KTR about REVOLEX when the working speed is near the critical
    speed, the ambient temperature is above 80 °C, or there are more than 10 starts an hour. The newer
    selection guide adds a starting factor for somewhat more frequent starts.
  keywords: [engineer, limits]

- id: revolex.balancing
  family: [revolex]
  line: c:3239
  title: Balancing REVOLEX
  text: Dynamic balancing of REVOLEX is recommended above 30 m/s. It is done on request, to grade
    G 6.3 at the speed the customer gives.
  keywords: [peripheral speed, quality]

- id: revolex.mounting
  family: [revolex]
  line: c:3258
  title: Mounting REVOLEX and its misalignment
  text: REVOLEX misalignment limits hold up to T_KN at +30 °C, one kind at a time; combined misalignments
    share the limit proportionally. Keep the gap E when mounting so that the coupling can compensate.
  keywords: [installation, alignment]

- id: revolex.kx-d
  family: [revolex]
  line: c:3331-3338
  title: REVOLEX KX-D compared with KX
  text: In REVOLEX KX-D the pins sit alternately in both hubs, which gives up to 40 % more torque
    than REVOLEX KX.
  keywords: [difference, arrangement, higher torque, pins on both sides, staggered pins, stronger]

- id: revolex.hubs
  family: [revolex]
  line: c:3265-3270
  title: REVOLEX hub materials
  text: REVOLEX KX hubs are machined, coated grey cast iron (GJL) as standard. Nodular iron (GJS)
    or steel is supplied on request. The coupling can be fitted and removed radially.
  keywords: [made of]

- id: revolex.bushes
  family: [revolex]
  line: c:3288
  title: The pin bushes of REVOLEX KX
  text: The bushes that take the pins of REVOLEX KX are hardened and coated.
  keywords: [treatment, finish, sleeve]

- id: revolex.steel
  family: [revolex]
  line: c:3396-3402
  title: REVOLEX KX-D with steel hubs
  text: Steel hubs let REVOLEX KX-D work in drives with high loads, high speeds or both.
  keywords: [heavy duty, fast]

- id: revolex.brake
  family: [revolex]
  line: c:3465-3472
  title: REVOLEX SB with a brake disc
  text: REVOLEX SB carries a brake disc, for large fans, turbine drives and belt conveyors; its pins
    are changed without moving the machines. The disc goes on the shaft with the greater inertia,
    and braking torque must not exceed the coupling's maximum torque.
  keywords: [pin replacement]

- id: revolex.special
  family: [revolex]
  line: c:3545-3576
  title: Special REVOLEX designs
  text: REVOLEX is also made with limited axial play, with an intermediate shaft and a RADEX-N, backlash-free,
    shiftable by a lever (KX-D SD), and with a cardan shaft connection.
  keywords: [other versions]

- id: revolex.ab
  family: [revolex]
  line: c:3545-3548
  title: REVOLEX AB
  text: REVOLEX AB is a special design that limits the axial play of the shafts.
  keywords: [end float, limited]

- id: poly.overview
  family: [poly]
  line: c:3583-3595
  title: What POLY is and how it works
  text: POLY is a torsionally flexible coupling with elastomer blocks in the slots of both hubs, which
    are pushed together axially. The elastomers shear under overload. Having them in both halves gives
    more rubber to absorb vibration and shed heat than in couplings with elastomers in one half.
  keywords: [construction, advantage, principle, jam, fail-safe, elastomers break, rubber blocks, pads, strips]

- id: poly.uses
  family: [poly]
  line: c:3591-3597
  title: Where POLY is used
  text: POLY needs no maintenance and is used above all in pumps and compressors. It has 16 sizes
    and 3 designs, up to 14300 Nm, and is selected in the same way as POLY-NORM or ROTEX.
  keywords: [applications, range]

- id: poly.atex
  family: [poly]
  line: c:3603
  title: POLY in explosive atmospheres
  text: POLY is certified to 94/9/EC (ATEX 95) in category 2G/2D, for zones 1, 2, 21 and 22.
  keywords: [hazardous area, Ex]

- id: poly.elastomer
  family: [poly]
  line: c:3615-3618
  title: POLY elastomer material and temperature
  text: POLY elastomers are Perbunan (NBR) of 92 Shore A, for -30 to +80 °C and briefly -50 to +120
    °C. They are used in the chemical and mining industries and in general machinery.
  keywords: [rubber, hardness]

- id: poly.pkz-pkd
  family: [poly]
  line: c:3680-3688
  title: POLY PKZ and PKD
  text: POLY PKZ has 2 parts and PKD has 3; both are short and suit a small shaft gap. In the PKD
    the elastomers can be replaced without moving either machine.
  keywords: [difference, change]

- id: poly.pka
  family: [poly]
  line: c:3745-3754
  title: POLY PKA spacer coupling
  text: POLY PKA has a removable spacer for shafts that are further apart. Its elastomers can be replaced
    without moving either machine.
  keywords: [drop-out]

- id: poly.drive-side
  family: [poly]
  line: c:3697-3767
  title: Which POLY hub goes on the driving side
  text: For the driving side the catalogue recommends the outer hub 2Z of POLY PKZ, the inner hub
    1 of PKD, and parts 1A and 1B of PKA.
  keywords: [motor side]

- id: poly.balancing
  family: [poly]
  line: c:3733-3735
  title: POLY hub material and balancing
  text: POLY hubs are grey cast iron (GJL) as standard. Dynamic balancing is recommended above a peripheral
    speed of 30 m/s.
  keywords: [high speed]

- id: poly-norm.selection
  family: [poly-norm]
  line: c:2466
  title: How POLY-NORM is selected
  text: POLY-NORM is sized to DIN 740 part 2, by the same procedure as ROTEX. Its ratings apply to
    the elastomer ring; the customer checks the shaft-hub connection.
  keywords: [method, sizing]

- id: poly-norm.bores
  family: [poly-norm]
  line: c:2725
  title: POLY-NORM bore tolerance and keyway
  text: POLY-NORM bores are H7, with a JS9 keyway to DIN 6885/1 and a set screw.
  keywords: [fit, key]

- id: poly.iec
  family: [poly]
  line: c:3674
  title: What the POLY table for IEC motors assumes
  text: The POLY table for IEC motors assumes a uniform load, up to +30 °C, and a safety factor of
    at least 1.35.
  keywords: [standard motor]

- id: poly-norm.balancing
  family: [poly-norm]
  line: c:2580-2582
  title: Balancing POLY-NORM
  text: POLY-NORM is dynamically balanced on request.
  keywords: [balance]

- id: poly-norm.iec
  family: [poly-norm]
  line: c:2670
  title: What the POLY-NORM table for IEC motors assumes
  text: The POLY-NORM table for IEC motors assumes a uniform load, up to +30 °C, and a safety factor
    of at least 2 on T_Kmax. Drives with periodic torsional vibration are sized to DIN 740.
  keywords: [standard motor]

- id: poly.misalignment
  family: [poly]
  line: c:3815-3818
  title: POLY misalignment
  text: Radial and angular misalignment may occur together in POLY. Their sum, the radial offset
    plus the difference between the widest and narrowest gap, must stay within the table value.
  keywords: [combined, alignment]

- id: poly.modular
  family: [poly]
  line: c:3609
  title: POLY modular system
  text: 'POLY is modular: the same basic parts are combined to suit different shaft distances.'
  keywords: [variants]

- id: revolex.starting
  family: [revolex]
  line: c:2993
  title: Starting and braking torque allowed for REVOLEX
  text: REVOLEX may be started or braked with twice its rated torque up to 10 times an hour.
  keywords: [shock, peak, how often]
