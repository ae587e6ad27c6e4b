- id: bowex.overview
  family: [bowex]
  line: c:3925-3931
  title: What BoWex is and how it works
  text: BoWex is a curved-tooth gear coupling with steel hubs in a polyamide sleeve. It is double-cardanic
    and takes up axial, radial and angular misalignment with negligible restoring forces and no fluctuation
    of angular speed.
  keywords: [nylon sleeve, construction, principle, torsionally rigid, hub material, speed ripple, bearing load, side
    load, nylon sleeve coupling, plastic sleeve]

- id: bowex.teeth
  family: [bowex]
  line: c:3927-3941
  title: Why BoWex has curved teeth
  text: Straight teeth press hard on their edges under misalignment and wear quickly. The curved teeth
    of BoWex avoid that edge pressure, so the coupling hardly wears.
  keywords: [crowned, advantage, tooth shape, tooth profile, low wear, rounded teeth, not straight, edge loading]

- id: bowex.lubrication
  family: [bowex]
  line: c:3956
  title: Does BoWex need lubrication?
  text: 'BoWex needs no lubrication or maintenance: polyamide slides on steel dry without seizing.
    The smooth, hard sleeve resists heat, greases, fuels, hydraulic fluids and solvents.'
  keywords: [grease, oil, chemical resistance, runs dry, servicing, steel and plastic pairing, grease the teeth,
    diesel, petrol, spills]

- id: bowex.sleeve
  family: [bowex]
  line: c:3929-3952
  title: BoWex sleeve material
  text: 'The BoWex sleeve is polyamide: strong, stiff, dimensionally stable and heat resistant to
    +100 °C. It slides well, insulates electrically very well and resists chemicals. It keeps its
    properties in the cold. The hubs are steel.'
  keywords: [nylon, properties, made of, outer ring, plastic, why polyamide, brittle in frost, outer part, plastic
    collar]

- id: bowex.position
  family: [bowex]
  line: c:3933
  title: BoWex mounting position
  text: BoWex can be installed vertically or horizontally and needs no special tools.
  keywords: [orientation, assembly, vertical shaft, put together]

- id: bowex.atex
  family: [bowex]
  line: c:3960
  title: BoWex in explosive atmospheres
  text: Only BoWex M with the electrically conductive PA-CF sleeve (type M...C), up to size 65, is
    approved to 94/9/EC. It is category 2G/2D, for zones 1, 2, 21 and 22.
  keywords: [ATEX, hazardous area, Ex, carbon fibre, antistatic, black sleeve, version, static charge]

- id: bowex.misalignment
  family: [bowex]
  line: c:4144
  title: BoWex misalignment and the gap E
  text: BoWex misalignment limits hold up to T_KN, one kind at a time; reduce them in proportion when
    they combine. Keep the gap E so that the sleeve can slide axially. Sheet KTR-N 20140 covers other
    conditions.
  keywords: [mounting, alignment, simultaneous, sleeve slides, sleeve floats, loose sleeve]

- id: bowex.junior
  family: [bowex]
  line: c:4250-4257
  title: BoWex junior and junior M
  text: BoWex junior is an all-polyamide plug-in coupling in two parts; junior M has three parts and
    is double-cardanic. Both are light, maintenance-free and work from -25 °C to +100 °C. They take
    up misalignment, have little inertia and are simply pushed together axially.
  keywords: [plastic, nylon, difference, all plastic, small, little]

- id: bowex.junior-bores
  family: [bowex]
  line: c:4257
  title: Bore tolerance of BoWex junior
  text: The polyamide hubs of BoWex junior have a bore tolerance of +0.05 to -0.1 and a keyway tolerance
    of ±0.08, with a thread for a set screw. H7 applies only to steel hubs.
  keywords: [plastic hubs]

- id: bowex.m
  family: [bowex]
  line: c:4291-4296
  title: BoWex M, I and M...C
  text: BoWex M and I suit all kinds of machine drives and hydraulics, with H7 keyed, inch or taper
    bores. Type M...C differs in its carbon-fibre reinforced polyamide sleeve, which is ATEX certified.
  keywords: [standard design, applications, difference, letter C, carbon]

- id: bowex.as
  family: [bowex]
  line: c:4342-4347
  title: BoWex AS and Spec.-I
  text: BoWex AS can be disconnected at standstill by sliding the sleeve axially. Spec.-I plugs in
    axially for blind assembly. Both work from -25 °C to +100 °C.
  keywords: [separable, difference]

- id: bowex.sg
  family: [bowex]
  line: c:4380-4432
  title: BoWex SG, SSR and Spec.-I/CD
  text: BoWex SG has protective covers and SSR has retaining rings. Spec.-I/CD also comes as CDB,
    with a safety pin.
  keywords: [dust protection, circlips, snap rings, keep dirt out]

- id: bowex.sd
  family: [bowex]
  line: c:4486-4492
  title: BoWex SD and SD1 shiftable couplings
  text: BoWex SD and SD1 engage and disengage a drive quickly at standstill; SD1 comes with a slip
    ring and a hand-operated shifting unit. Their peripheral speed is limited to 20 m/s.
  keywords: [switchable, clutch, lever, while running, rotating, disconnect, handle, on the fly, throw in and out,
    spinning]

- id: bowex.corrosion
  family: [bowex]
  line: c:4533-4583
  title: Corrosion-resistant BoWex
  text: For aggressive air, water or chemicals, BoWex comes as the all-polyamide junior or as type
    M with hubs of stainless steel 1.4571 (V4A). They are used in the paper, textile, chemical and
    pharmaceutical industries, sewage works, car washes and boats.
  keywords: [rust, marine, wash-down, wet, outdoors]

- id: bowex.zr
  family: [bowex]
  line: c:4592-4629
  title: BoWex for distant shafts
  text: BoWex ZR bridges up to 2000 mm with an intermediate shaft, at no more than 1000 rpm, and is
    made only in large quantities. Spec.-I with a lengthened sleeve is a made-to-order alternative.
    Both take up larger misalignment.
  keywords: [long distance, spacer]

- id: bowex.spline
  family: [bowex, bowex-fle-pa]
  line: c:4692
  title: BoWex on a splined pump shaft
  text: If a hub cannot be secured on a splined pump shaft with an end washer and screw, use a BoWex
    splined clamping hub. Radial clamping seats it without play.
  keywords: [involute, fixing, no end washer, hold the hub, axial securing]

- id: bowex-hew-compact.overview
  family: [bowex-hew-compact]
  line: g:45-52
  title: What BoWex HEW Compact is
  text: 'BoWex HEW Compact is a highly flexible shaft-to-shaft coupling: compact, single-cardanic,
    maintenance-free, assembled axially and of the shear type. The selection guide describes it but
    gives no ratings.'
  keywords: [properties]

- id: bowex.bores
  family: [bowex]
  line: c:4295
  title: BoWex bore tolerance and keyway
  text: Finished BoWex M and I bores are H7, with a JS9 keyway to DIN 6885/1. Inch and taper bores
    are also available.
  keywords: [fit, key]

- id: bowex.set-screw
  family: [bowex]
  line: c:4148-4158
  title: Position of the set screw in BoWex hubs
  text: In BoWex M-14 to M-24 the thread for the set screw is opposite the keyway. From M-28 to I-125
    it is on the keyway's side.
  keywords: [grub screw, location, over the key]
