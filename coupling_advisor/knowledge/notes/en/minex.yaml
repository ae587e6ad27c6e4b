- id: minex-s.overview
  family: [minex-s]
  line: c:8906-8908
  title: What MINEX-S is and where it is used
  text: MINEX-S is a permanent-magnet coupling that transmits torque without contact. In pumps and
    agitators it seals the product space from the atmosphere, preventing leaks of critical media such
    as acids.
  keywords: [hermetic, sealless, applications, purpose, advantage, no shaft seal, leak-free, nasty liquids, without
    touching, magnetic coupling, magnet drive]

- id: minex-s.principle
  family: [minex-s]
  line: c:8918-8922
  title: How MINEX-S works
  text: MINEX-S has an outer rotor, normally on the drive side, and an inner rotor, both with magnets
    of alternating polarity. Twisting them against each other bends the field, which carries torque
    across the air gap. They then turn synchronously at a constant twist angle.
  keywords: [principle, slip, transmit torque, no contact, parts, through the wall, without touching, nothing touches,
    drives the pump, lag, trail behind, same speed]

- id: minex-s.overload
  family: [minex-s]
  line: c:8924
  title: MINEX-S under overload
  text: If its maximum torque is exceeded, MINEX-S stops transmitting and so protects the drive. Once
    the cause is removed, the rotors can be synchronised again and the drive restarted.
  keywords: [decoupling, breakaway, jam, damaged, restart, slips, pump seizes, magnets let go, loses grip, out of
    step]

- id: minex-s.shroud
  family: [minex-s]
  line: c:8938-8942
  title: The MINEX-S containment shroud
  text: The stationary MINEX-S shroud separates the rotors and seals the medium in with a flat gasket
    or O-ring, so no seal moves. Shroud and inner rotor are stainless steel 1.4571 or Hastelloy, and
    the inner magnets are hermetically enclosed. The shroud is bolted to the flange on the driven
    side. Shrouds for higher pressure are made to order.
  keywords: [can, material, made of, purpose, pumped liquid, outside, sealed, sealing, no shaft seal, cup, tin, wall
    between the rotors, keeps the liquid in]

- id: minex-s.eddy
  family: [minex-s]
  line: c:8944
  title: Eddy current losses in MINEX-S
  text: A metal MINEX-S shroud stands in a rotating field and so causes eddy current losses. Hastelloy,
    available from size 75, reduces them; a PEEK or ceramic shroud removes them.
  keywords: [heating, gets hot, reduce losses, why Hastelloy, can warms up, wasted power]

- id: minex-s.ceramic
  family: [minex-s]
  line: c:9117-9121
  title: MINEX-S with a ceramic shroud
  text: A ceramic MINEX-S shroud has no eddy current losses and builds up no heat, so cooling is usually
    unnecessary. It suits dry-running compressors and vacuum pumps. Torque may be about 10 to 15 %
    lower.
  keywords: [advantages, benefit, dry running, can]

- id: minex-s.atex
  family: [minex-s]
  line: c:8954
  title: MINEX-S in explosive atmospheres
  text: MINEX-S is certified to 94/9/EC (ATEX 95) in group II, category 2G, which covers gases. The
    catalogue states no approval for dust.
  keywords: [hazardous area, Ex]

- id: minex-s.magnets
  family: [minex-s]
  line: c:9043
  title: MINEX-S magnet materials
  text: MINEX-S magnets are neodymium (NdFeB), for up to 150 °C, or samarium-cobalt, for up to 300
    °C.
  keywords: [temperature limit, SmCo]

- id: minex-s.heat
  family: [minex-s]
  line: c:8989-9002
  title: How heat affects MINEX-S
  text: The static breakaway torque of MINEX-S falls temporarily as it warms, and above the magnets'
    maximum temperature they lose strength for good. Up to 150 °C KTR recommends the cheaper NdFeB
    magnets for the outer rotor.
  keywords: [demagnetisation, derating, weaker when hot, overheating, temperature exceeded, recover after cooling
    down, cook, ruined, permanent, come back, warms up]

- id: minex-s.kits
  family: [minex-s]
  line: c:9178-9189
  title: MINEX-S kits for polyurethane plants
  text: MINEX-S conversion kits seal polyol and isocyanate metering pumps against air, for example
    the REXROTH A2VK and ROTARY POWER C. They need no maintenance, end seal problems and cut downtime.
    Air that gets in would cause unwanted chemical reactions.
  keywords: [PUR foam, retrofit, conversion of pumps]

- id: minex-s.data
  family: [minex-s]
  line: c:9214-9219
  title: Data needed to select MINEX-S
  text: To select MINEX-S, KTR needs the motor and pump type, power, speed, pressure, temperature,
    the viscosity of the medium and the space available.
  keywords: [enquiry, questionnaire, information to send]

- id: minex-s.examples
  family: [minex-s]
  line: c:9192-9212
  title: Examples of MINEX-S in use
  text: MINEX-S seals small centrifugal pumps, gear pumps, metering pumps of polyurethane plants,
    heavy-oil homogenisers on ships, and autoclaves in laboratories and clinics. KTR also retrofits
    it to existing hydraulic systems.
  keywords: [applications]

- id: minex-s.rotors
  family: [minex-s]
  line: c:8918-8942
  title: Which MINEX-S rotor goes on which side
  text: The outer rotor of MINEX-S normally sits on the motor, with its magnets glued to the inside. The
    inner rotor sits on the driven side, in the medium, so its magnets are hermetically enclosed. At rest,
    north and south poles face each other and the field is symmetrical.
  keywords: [pump side, magnet fixing, protected from the liquid, wet side, wetted, dry side, in the liquid]
