- id: selection.din-740
  family: [rotex, poly-norm, poly, bowex]
  line: g:301-357
  title: How a flexible coupling is selected (DIN 740)
  text: 'ROTEX, POLY-NORM, POLY and BoWex are sized to DIN 740 part 2, so that the permitted load
    is never exceeded. Two checks apply: T_KN ≥ T_N · S_t for the rated torque, and T_Kmax ≥ T_S ·
    S_Z · S_t + T_N · S_t for shocks on top of it.'
  keywords: [sizing method, standard, formula, procedure, norm, basis, steps]

- id: selection.torque-formula
  family: []
  line: c:581
  title: Torque from power and speed
  text: Rated torque in Nm is T_N = 9550 · P / n, with the power P in kW and the speed n in rpm.
  keywords: [calculate, formula, convert, kilowatts to newton metres, kW to Nm]

- id: term.tkn
  family: []
  line: c:632
  title: What T_KN means
  text: 'T_KN is the coupling''s rated torque: the torque it can carry continuously at any permitted
    speed.'
  keywords: [TKN, nominal torque, definition]

- id: term.tkmax
  family: []
  line: c:633
  title: What T_Kmax means
  text: 'T_Kmax is the coupling''s maximum torque. Unlike the continuous T_KN, it may occur only
    a limited number of times in the coupling''s life: 5 × 10^4 alternating or at least 10^5 pulsating
    load cycles.'
  keywords: [TKmax, definition, difference from TKN, peak rating]

- id: term.tkw
  family: []
  line: c:634
  title: What T_KW means
  text: 'T_KW is the coupling''s vibratory torque: the permitted amplitude of periodic torque fluctuation
    at 10 Hz, with a load of up to T_KN.'
  keywords: [TKW, alternating torque, definition, vibratory torque]

- id: term.pkw
  family: []
  line: c:625-635
  title: What damping power P_KW means
  text: P_KW is the damping power a coupling may absorb, stated for +30 °C. Above 10 Hz the heat from
    damping in the elastomer, P_W, must be checked and may not exceed it.
  keywords: [PKW, PW, definition]

- id: term.tn
  family: []
  line: c:636-638
  title: What T_N, T_AN and T_LN mean
  text: T_N is the rated torque of the machinery. T_AN is the driving side's, from rated power and
    speed; T_LN is the greatest load torque of the driven side.
  keywords: [TN, TAN, TLN, definition]

- id: term.peak
  family: []
  line: c:639-643
  title: What the peak torques T_S, T_AS and T_LS mean
  text: T_S is the peak torque that reaches the coupling. T_AS is the peak of a shock from the drive,
    such as a motor's breakdown torque; T_LS is the peak of a shock from the load, such as braking.
  keywords: [TS, TAS, TLS, definition]

- id: term.mass-factor
  family: []
  line: c:591-601
  title: Mass factors M_A and M_L and the peak torque
  text: 'Mass factors share a shock out by the inertias of the drive (J_A) and load (J_L): M_A = J_L
    / (J_A + J_L) and M_L = J_A / (J_A + J_L). The peak at the coupling is T_AS · M_A · S_A for a
    drive-side shock and T_LS · M_L · S_L for a load-side one.'
  keywords: [MA, ML, JA, JL, inertia coefficient]

- id: term.st
  family: []
  line: g:202-208
  title: What the temperature factor S_t is
  text: The temperature factor S_t allows for a flexible element carrying less and deforming more
    when it is warm. The torque is multiplied by it before comparison with the coupling's rating.
  keywords: [St, heat, derating, ambient, why, purpose, lower rating]

- id: term.st-exempt
  family: [rotex]
  line: c:670
  title: ROTEX spiders that need no temperature factor
  text: No temperature factor is applied to ROTEX spiders of PEEK or braided wire.
  keywords: [St, derating]

- id: term.sz
  family: []
  line: g:218-222
  title: What the starting factor S_Z is
  text: The starting factor S_Z covers the extra load from frequent starts. For ROTEX, POLY-NORM,
    POLY and BoWex it is 1.0 under 100 starts an hour, 1.2 under 200, 1.4 under 400 and 1.6 under
    800.
  keywords: [SZ, start frequency, switching, times an hour, on and off]

- id: term.sa
  family: []
  line: g:229-235
  title: What the shock factors S_A and S_L are
  text: The shock factor allows for shocks on the driving side (S_A) or driven side (S_L), for example
    at start-up. For flexible couplings it is 1.5 for light, 1.8 for medium and 2.5 for heavy shocks.
  keywords: [SA, SL, impact]

- id: term.sb
  family: []
  line: g:599-600
  title: What the service factor S_B is
  text: The service factor S_B expresses how demanding the application is for the coupling. It is
    read from a table of driven machines and multiplies the rated torque.
  keywords: [SB, operating factor, application factor, safety factor]

- id: term.sr
  family: []
  line: g:623-626
  title: What the direction factor S_R is
  text: The direction factor S_R is 1.0 when torque always acts the same way and 1.7 when it reverses.
    It applies to disc, pin and steel gear couplings.
  keywords: [SR, reversing, alternating]

- id: term.tr
  family: []
  line: g:911-917
  title: What T_R and T_A mean
  text: T_R is the friction torque that a clamped connection between shaft and hub can carry. T_A
    is the tightening torque of a screw.
  keywords: [TR, TA, definition]

- id: selection.factors
  family: [radex-n, rigiflex-n, rigiflex-hp, revolex, gearex]
  line: g:705-741
  title: Selection by service factors
  text: 'RADEX-N, RIGIFLEX, REVOLEX and GEARex are sized by factors: T_KN ≥ T_N · S_B · S_t · S_R.
    T_Kmax must also cover the rated and peak torque together, with the factors for starts, temperature
    and direction.'
  keywords: [sizing method, formula, disc coupling]

- id: selection.vibration
  family: []
  line: c:605
  title: Drives with periodic torsional vibration
  text: Diesel engines, piston compressors, piston pumps and generators cause periodic torsional vibration,
    so a coupling for them needs a torsional vibration calculation. KTR does the calculation and selection
    on request; KTR standard 20004 lists the data needed.
  keywords: [reciprocating, combustion engine, analysis, which drives, when required, pulsating torque]

- id: selection.resonance
  family: []
  line: c:613-623
  title: Passing through resonance
  text: The peak torque while passing through resonance, multiplied by S_t, must stay within the coupling's
    T_Kmax. At working speed the vibratory torque T_W, multiplied by S_t, must stay within T_KW.
  keywords: [critical speed, check]

- id: selection.large-inertia
  family: []
  line: c:593
  title: AC motor starting a large inertia
  text: When an AC motor starts a load with large masses, KTR recommends finding the starting peak
    torque with a simulation program.
  keywords: [heavy start, flywheel, run-up]

- id: selection.shaft-hub
  family: []
  line: g:301-304
  title: Who checks the shaft-hub connection
  text: The ratings T_KN and T_Kmax apply to the flexible element only. The customer must check the
    key or clamp between shaft and hub separately.
  keywords: [responsibility, keyway strength, verify, responsible, included in the rating, whose job, key strong
    enough, key holds]

- id: selection.key-pressure
  family: []
  line: g:265-269
  title: Permitted surface pressure in the keyway
  text: By DIN 6892 method C, a hub keyway may take 250 N/mm² in steel, 225 in grey or nodular iron,
    200 in forged aluminium, 180 in sintered steel, 110 in cast aluminium and 30 in polyamide (up
    to +40 °C). For other steels take 0.9 of the yield strength.
  keywords: [key, bearing stress]

- id: selection.guard
  family: []
  line: c:6291
  title: Guarding a coupling
  text: The customer must guard rotating parts against accidental contact (DIN EN 292 part 2). The
    guard must be strong enough to contain a coupling that breaks under overload.
  keywords: [cover, safety, protection, mandatory, enclose, cover up, exposed, bare, in the open, fingers, cage, box
    in]

- id: selection.fail-safe
  family: [rotex, poly-norm, poly, bowex]
  line: g:11-43
  title: Fail-safe and shear-type couplings
  text: 'ROTEX and POLY-NORM are fail-safe: they keep driving after the elastomer fails. POLY and
    BoWex are shear types, whose element gives way under overload. All four need no maintenance and
    are assembled axially.'
  keywords: [compare, difference, breaks, disconnects, meaning, puncture-proof]

- id: selection.rotex-bowex
  family: [rotex, bowex]
  line: g:11-43
  title: ROTEX compared with BoWex
  text: ROTEX is a flexible jaw coupling that keeps driving if its spider fails. BoWex is a torsionally
    rigid curved-tooth gear coupling whose sleeve shears under overload. Both are compact, maintenance-free
    and assembled axially.
  keywords: [difference, versus]

- id: selection.renewables
  family: [rotex, rotex-gs, bowex, dataflex]
  line: c:15823-15840
  title: KTR products in wind, solar, water power and electric vehicles
  text: ROTEX GS positions wind turbine nacelles and solar panels, DATAFLEX monitors torque in wind
    turbines, and ROTEX drives generators in wave power plants. In electric vehicles an adapted BoWex
    between motor and gearbox takes up misalignment and blocks current.
  keywords: [renewable energy, hybrid]

- id: selection.poly-poly-norm
  family: [poly, poly-norm]
  line: g:20-33
  title: POLY compared with POLY-NORM
  text: POLY and POLY-NORM are both flexible, maintenance-free and assembled axially. POLY-NORM is
    fail-safe and keeps driving if its ring fails, whereas POLY shears its elastomers under overload.
  keywords: [difference]

- id: selection.revolex-gearex
  family: [revolex, gearex]
  line: g:526-543
  title: REVOLEX compared with GEARex
  text: 'REVOLEX KX-D is a flexible, maintenance-free pin coupling. GEARex is an all-steel gear coupling:
    torsionally rigid, double-cardanic and of high power density. Both are compact and fail-safe.'
  keywords: [difference]

- id: selection.unknown-inertia
  family: [bowex-elastic]
  line: c:5540
  title: When the inertias are unknown
  text: If the moments of inertia are not known, take the mass factor M_A or M_L as 1 when calculating
    the peak torque, as the BoWex-ELASTIC method directs.
  keywords: [missing data, do not know, what to assume]

- id: selection.no-vibration
  family: []
  line: c:573-589
  title: Drives without periodic torsional vibration
  text: Centrifugal pumps, fans, blowers and screw compressors count as drives without periodic torsional
    vibration. Their coupling is selected by checking only the rated torque T_KN and the maximum
    torque T_Kmax.
  keywords: [examples, smooth drive]

- id: term.tw
  family: []
  line: c:644-647
  title: What T_W, P_W, J_A and J_L mean
  text: T_W is the amplitude of the vibratory torque that acts on the coupling, and P_W the damping
    power it causes. J_A and J_L are the moments of inertia of the driving and the driven side, referred
    to the coupling's speed.
  keywords: [definition]

- id: selection.rigid-damping
  family: []
  line: g:397-404
  title: When damping power must be checked
  text: Above 10 Hz, damping heats the flexible element, so the damping power P_W must stay within
    P_KW, which depends on the ambient temperature. For torsionally rigid couplings it may be ignored.
  keywords: [frequency, neglect]

- id: selection.factor-limits
  family: [revolex]
  line: c:3062-3063
  title: When service factors are not enough
  text: The tabulated service factors rest on experience with driving and driven machines. With periodic
    shocks, or when large masses are braked, the coupling must be selected to DIN 740 instead.
  keywords: [empirical, basis]

- id: selection.misalignment-causes
  line: c:8152-8157
  title: Where shaft misalignment comes from
  text: Axial misalignment comes from assembly tolerances and from shafts changing length with temperature;
    the coupling must absorb it because bearings take little axial load. Radial offset comes from centring
    tolerances or machines set at different heights, and causes the highest restoring forces. With purely
    angular misalignment the axes cross in the coupling's centre, which is the least harmful.
  keywords: [cause, origin, arise, thermal growth, kinds, worst, why shafts go out of line]
