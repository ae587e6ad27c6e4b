# Phrases that set a field to a value. Negation is handled by the reader.
choices:
  task:
    torque_limiter: torque limit(er|ers|ing|ation), (overload|safety|slip|slipping|friction) clutch*, (overload|safety|slip) coupling*,
      overload (protection|device), limiter, limit (the|) torque (to|at|),
      protect(|s|ing|ion) (against|from) overload*, slipper clutch*,
      (ball detent|detent|ratchet|ratcheting|torque|shear pin|breakaway|break away) clutch*,
      overload (release|protector*|limiter*|unit), torque (guard|protector*|overload|fuse),
      (torque limiting|friction|breakaway) (coupling*|hub*), slip hub*, mechanical fuse,
      (device|protection|safeguard) against overload*
    clamping_set: clamping (set*|element*|nut*|bush*), locking (assembl*|device*|element*), shrink (disc*|disk*),
      shaft hub connection, keyless (bush*|connection|locking), shaft to hub connection, clamping ring*,
      locking (ring*|bush*|set*), taper lock, friction lock*, expansion (sleeve*|bush*),
      clamping (assembl*|device*|sleeve*|unit*), cone clamp*, keyless (hub|shaft) (clamp*|lock*),
      locking (assy*|collar*|sleeve*|unit*), clamping assy*, ringfeder, tollok, trantorque, shaft lock*, shrink ring*,
      keyless (bushing*|hub connection|fit|mount*|locker*), power lock*, cone (lock*|ring*), hub (lock|locking device),
      shaft clamping, (tensioning|tension|jackbolt) nut*, (friction|) shaft hub joint*, expanding (bush*|sleeve*)
    joint: (universal|cardan|precision|u|hooke|knuckle|double|single|telescopic) joint*,
      (cardan|telescopic|jointed|articulated) shaft*, uj, ujs, uni joint*, unijoint*, ujoint*, propshaft*, prop shaft*,
      hooke's joint*, hookes joint*, cardan, (gimbal|pin and block|cross|needle bearing|plain bearing|twin) joint*,
      universal shaft*
    magnetic_coupling: (magnetic|magnet|mag|hermetic) (coupling*|drive), magnetically coupled, magdrive*,
      mag (cplg|coupler), magnetic (cplg|coupler*|shaft coupling*), (canned|sealless|seal less) coupling*
    torque_meter: torque (meter*|sensor*|transducer*|measur*), torquemeter*, (measure|measures|measuring|measurement of) (the|) torque, torque measuring shaft*,
      measuring shaft*, (log|record) (the|) torque (on|of|at),
      torque (flange*|cell*|gauge*|monitor*|pickup*|telemetry), torsiometer*, torsion meter*
    hydraulics: hydraulic (component*|accessor*)
  component:
    bellhousing: bellhousing*, bell housing*, pump (bracket|carrier), (bellhousing|bell housing) length,
      pump motor (adaptor|adapter|bracket|housing)*, motor pump (adaptor|adapter|bracket|housing)*, lantern,
      (pump|motor) bell, bellhsg, bell hsg
    foot_flange: foot (flange*|bracket*), foot (mount|mounts|support*), (bellhousing|bell housing) (foot|feet)
    mounting_flange: mounting flange*
    elastic_flange: elastic flange*,
      (flexible|elastic|rubber) (pipe|) (bushing*|grommet*|lead through*|feed through*) for (a|the) (suction|) pipe,
      (flexible|rubber) flange for, pipe (bushing*|grommet*|lead through*|feed through*)
    damping_ring: (damping|damper) ring*, (anti vibration|antivibration|vibration|noise|isolating) ring*
    damping_rod: damping (rod*|rail*|bar*),
      (anti vibration|antivibration|vibration|damper|rubber) (rail*|bar*|rod*|strip*),
      (anti vibration|antivibration|rubber) (mounts|feet|pads) (for under|under)
    tank: (oil|hydraulic|aluminium|aluminum|steel) (tank*|reservoir*), (hyd|hydr|hpu) (tank*|reservoir*)
    tank_cover: tank (cover*|lid*), (lid|cover) for
    sump: oil (sump*|pan), drip tray*, (oil|catch|spill) (tray*|collecting pan), drip pan*, bund tray*
    cleaning_cover: (cleaning|inspection) cover*, (manhole|access|clean out|cleanout|service) (cover*|hatch*),
      (inspection|cleaning) (hatch*|lid*|port*)
    filler: (oil|tank) filler*, filler (cap|breather|neck), (tank|air|filler) breather*, breather (cap|filter|for),
      (filling|fill) (cap|neck|port)
    sight_glass: sight glass*, oil eye*, (bullseye|bull's eye) sight*, sight (window|plug|port)
    level_gauge: level (gauge*|indicator*), (level|oil) sight gauge*, sight (gauge*|tube*),
      level (sight|glass|tube|window), dipstick*, oil (gauge|sight), fluid level gauge*
    level_switch: (level|float) (switch*|sensor*), (low|oil) level (alarm|contact|monitor*)
    temperature_sensor: temperature (sensor*|probe*), pt100, temp (sensor*|probe*), thermometer*, thermocouple*
    temperature_switch: temperature switch*, thermal switch*, (tank|oil) thermostat,
      thermostat for (the|a|an|) (oil|tank|hydraulic), temp switch*, thermoswitch*, thermo switch*
    controller: (industrial|temperature) controller*
    heater: (tank|oil|immersion|cartridge) heater*, heat (up|) the oil, reservoir heater*, oil preheater*,
      screw in heater*, (tank|oil) heating
    cooler: (oil|oil air|oil water|hydraulic|oil/air|oil/water) cooler*, cool (the|hydraulic|) oil, oil cooling,
      (air blast|air|water|plate) cooler*, air oil cooler*, water oil cooler*, plate heat exchanger*,
      oil (radiator*|heat exchanger*), (shell and tube|tube|tubular|fan|bundle) cooler*,
      hydraulic (radiator*|heat exchanger*), (air/oil|water/oil) cooler*
    thermostat_valve: (thermostat|thermostatic) valve*, (thermal|temperature) bypass valve*,
      thermo valve*, thermovalve*, temperature control valve*
    engine_pump_flange: pump mounting flange*, pump (adapter|adaptor) (plate|flange)
    gasket: (bellhousing|bell housing) (gasket*|seal)
  driver:
    electric_motor: (electric|electrical|induction|asynchronous|synchronous|ac|dc|squirrel cage|three phase|e) motor*,
      electric drive, electromotor,
      (slip ring|wound rotor|cage|tefc|odp|elec|el|3 phase|3 ph|single phase|1 ph|ie2|ie3|ie4|hv|lv|mv|pm) motor*,
      elec . motor*, motor (:|is) electric, electrically driven, (drive|driver) (:|is) electric,
      (now|going|gone|converted to|converting to) electric, motor (type|kind) (:|is) (electric|induction|asynchronous)
    servo: servo, servos, servomotor*, servo (motor*|drive*), stepper, (stepper|stepping) motor*
    combustion_engine: engine, diesel, (diesel|petrol|gasoline|gas|combustion|ic) (engine*|motor), cummins, deutz,
      perkins, kubota, yanmar, caterpillar, john deere, tractor, hatz, turbodiesel*, briggs,
      lombardini, volvo penta, (petrol|gasoline) (driven|powered), (natural gas|biogas|lpg) engine*,
      (engine|motor) (:) (gas|petrol)
    hydraulic_motor: (hydraulic|hydro|orbital) motor*, (hyd|hydr|orbit|gerotor) motor*, hydraulically (driven|powered),
      hydromotor*
    turbine: (steam|gas) turbine*, turbine (driven|drive|drives|driving), (driven|powered) by (a|the|) turbine,
      turbine, turbines
  shock:
    light: (light|low|small|minor|slight|mild|no|without) (shock*|impact*), (smooth|uniform|steady) (running|load|operation), runs smoothly,
      shock* (load*|) (:|is|are) (light|low|none), (light|slight|mild) (knocks|jolts|jerks), shock free, shockless,
      (hardly any|barely any|negligible|minimal|very little|gentle) (shock*|impact*), (even|constant|smooth) load*,
      (no|without) (jolts|jerks|knocks), no (real|significant|notable|appreciable|major|noticeable) (shock*|impacts),
      (load|loading|running) is (smooth|steady|uniform|even)
    medium: (medium|moderate|average|some) (shock*|impact*), shock* (load*|) (:|is|are) (medium|moderate),
      (moderate|medium) (knocks|jolts|jerks), moderately shock*, (medium|moderate) duty shock*,
      (med|mod) (.|) (shock*|impact*), middle (shock*|impact*)
    heavy: (heavy|severe|strong|high|hard|big|large|violent) (shock*|impact*), shock* (load*|) (:|is|are) (heavy|severe|high|strong),
      (heavy|severe|strong|hard|violent) (knocks|jolts|jerks|blows|hammering),
      (real|proper|serious|right) (hammering|pounding|beating),
      (serious|nasty|brutal|extreme|massive|harsh) (shock*|impact*), (heavy|severe|strong) (jerk|jerky|jerking) load*,
      (considerable|substantial|significant|major|huge) (shock*|impact load*), (big|heavy|hard) hits
  reversing:
    true: (inversion|inversions|change|changes) of (rotation|direction),
      reversing, reverses, reversal*, reversible, reverse, bidirectional, bi directional, (both|either|two) direction*, changes direction,
      direction changes, alternating (torque|load), (both|either) (rotation|rotational|running) direction*,
      fwd/rev, forward/reverse, fwd (and|&|) rev, both (rotations|senses), (runs|run|turns) backwards
    false: unidirectional, (one|single|same) direction, one way only, only one way,
      always (turns|runs|rotates) the same way,
      only (turns|runs|rotates|spins|goes) (clockwise|anticlockwise|counterclockwise|cw|ccw|forward*|one way),
      (clockwise|anticlockwise|cw|ccw|forward) only, one way rotation, (turns|runs|rotates) one way
  torsional_vibration:
    true: torsional (vibration*|oscillation*), (pulsating|periodic) torque, torque pulsation*, torsionals,
      torsional (pulsation*|excitation*|resonance*)
  keyway:
    true: keyway, keyways, keyed, key, keys, keyseat*, with (a|) (key|keys|keyway*|feather key*|parallel key*),
      (feather|parallel) key*, kwy, kway, key way*, key slot*, woodruff key*, key seat*
    false: (neither|neither of the|none of the|no) (shaft|shafts|) (has|have|is|are) (a|any|) (keyway*|key|keys|keyed),
      keyless, unkeyed, plain, smooth shaft*, shafts are smooth, shaft is smooth, smooth bore*, non keyed
  hub_material:
    aluminium: (aluminium|aluminum|alu) (hub*|coupling*|version),
      hub* (in|of|made of|from|:|material|material :|must be|should be) (aluminium|aluminum), in (aluminium|aluminum),
      (need|want|require|prefer) (aluminium|aluminum),
      hub* (made from|made out of|to be|are|preferably|ideally|preferably in|must be made of|should be made of) (aluminium|aluminum|alu),
      hub* (in|of|:|) alu, (aluminium|aluminum) (halves|coupling halves), (ally|ali|light alloy) hub*,
      hub* (in|of) (ally|light alloy), (aluminium|aluminum) for (the|both|) (hubs|halves)
    cast_iron: (grey|gray|) cast iron (hub*|coupling*|version), hub* (in|of|made of|from|:|material|material :|must be|should be) cast iron, in cast iron, gjl,
      hub* (made from|made out of|to be|are|preferably|ideally|preferably in|must be made of|should be made of) (grey|gray|) cast iron,
      cast iron for (the|both|) (hubs|halves)
    nodular_iron: (nodular|ductile|spheroidal|sg) (cast|) iron, gjs
    steel: steel (hub*|coupling*|version), hub* (in|of|made of|from|:|material|material :|must be|should be) steel,
      in steel, (need|want|require|prefer) steel, steel (is|) (required|preferred), all steel,
      hub* (made from|made out of|to be|are|preferably|ideally|preferably in|must be made of|should be made of) steel,
      steel (halves|coupling halves), steel (is|would be) (better|best),
      steel (rather than|instead of|not) (cast|aluminium|aluminum), (forged|solid|carbon|mild) steel hub*,
      steel for (the|both|) (hubs|halves)
    stainless_steel: stainless (steel|) (hub*|coupling*|version|joint*), (in|of|be|from|:) stainless (steel|),
      stainless (steel|), (ss|s/s|inox|ss 316|ss 304) (hub*|coupling*)
    sintered_steel: sintered (steel|)
    polyamide: (polyamide|nylon|plastic) hub*, hub* (in|of|made of|:|material :) (polyamide|nylon|plastic)
  backlash_free:
    true: (not|cannot|can't) (have|tolerate|accept) (any|) backlash, backlash (is|) not (allowed|acceptable), backlash (free|less), (zero|no|without|without any|free of) (backlash|play), play free,
      (no|zero|without) (slop|slack|lost motion|free play|lash), anti backlash, antibacklash, 0 backlash, backlashfree,
      backlashless, clearance free, (zero|free of|free from) clearance, free from (backlash|play),
      free (of|from) any (backlash|play)
    false: backlash (is|) (ok|fine|acceptable|allowed|not a problem|no problem)
  fail_safe:
    true: fail safe, failsafe,
      (keep|keeps|continue) (driving|running|transmitting|transmitting torque|turning) (if|when|after), puncture proof
    false: (must|should|to) shear, shear type, shears
  torsionally_rigid:
    true: torsionally (rigid|stiff), torsion (rigid|stiff), high torsional stiffness,
      no torsional (give|flex*|wind up), torsion proof, torsionally very (stiff|rigid), rotationally (stiff|rigid),
      no (angular|rotational) twist
    false: torsionally (flexible|elastic|soft), (must|should) be (flexible|elastic),
      (damp|dampen|damps|damping|absorb) (the|) vibration*, vibration damping, highly (flexible|elastic),
      (want|need|prefer) (a|something) (soft|softer) (one|coupling)
  double_cardanic:
    true: double (cardanic|flex|flexing), twin flex*, dual flex*, full flex, doubly cardanic,
      (two|twin|double|dual) (disc|disk|lamina|laminae|membrane|diaphragm|shim) (pack*|set*|stack*),
      double (disc|disk) (type|coupling*)
  element_change_in_place:
    true: without (moving|shifting|removing|dismantling|disturbing) (the|) (machine*|motor|pump|shaft*|hubs|equipment|drive), drop out, radially (removable|mountable)
  vertical:
    true: vertical, vertically, vert, stands on end
    false: horizontal, horizontally
  api_610:
    true: api 610, iso 13709
  lubrication_free:
    true: (lubrication|maintenance|grease) free, (no|without) (lubrication|grease|greasing|maintenance), non lubricated,
      (no|without) lube, lube free, greaseless, zero (maintenance|lubrication), oil free coupling, unlubricated,
      nonlubricated, non lube
  electrically_insulating:
    true: (electrically|electrical|electric) (insulat*|isolat*), insulating, insulated coupling,
      dielectric (coupling*|version|design|type|spacer*|element*), be dielectric
  corrosion_resistant:
    true: corrosion (resist*|proof|protect*), rust (proof|free), rustproof, resist* (to|) corrosion, corrosive,
      anti (corrosion|rust), anticorrosion, corrosion is a (problem|concern|issue), corrosion free,
      against (rust|corrosion)
  shiftable:
    true: shiftable, (disengage*|disconnect*|switchable|engage*) (at|when) (standstill|rest|stopped), disengageable
  flange_mounted:
    true: flange (coupling*|connection), (bolts|bolted|mounted|mounts) (to|on|onto) (a|the|) (flange|flywheel),
      flange to shaft, shaft to flange, flywheel mounted, flanged (on|at|one)
  brake:
    drum: (with a|with|) brake drum*, drum brake*, brake (wheel*|pulley*), brakedrum*
    disc: (with a|with|) brake (disc*|disk*), (disc|disk) brake*
    any: with (a|) brake
  servo_drive:
    positioning: positioning, ball screw*, ballscrew*, feed axis, linear axis
    spindle: main spindle, spindle drive, spindle
    gearbox: planetary (gearbox|gear*), servo gearbox
    servo_hydraulic: servo hydraulic*, servohydraulic*
    encoder: encoder*, resolver
  hydrostatic:
    true: hydrostatic*
  limiter_kind:
    slip: slip, slips, slipping, friction, (slip|slipping|friction) (clutch*|coupling*|torque),
      (slip|slips) (at|above), slipper clutch*, slip hub*, friction hub*
    ratcheting: ratchet*, click* over, click* through, next (possible|) position, (ratchet|ratcheting) clutch*
    synchronous: synchronous*, same (angular|) position, single position, once (per|a|every) (rev|revolution|turn)
    free_running: free (running|wheeling|rotating), freewheel*, (run|runs|spin|spins) (free|freely), manual* (reset|re engage*), stay* disengaged, idle rotation,
      (reset|re engaged) (manually|by hand)
    signal_only: signal only, only (a|) signal*, load holding,
      only (give|gives|send|sends|trigger|raise) (a|an|) (signal|alarm), (just|merely) signal*
  drive_element:
    sprocket: sprocket*, chain (wheel|drive), sprocket (width|thickness), chainwheel*, platewheel*, plate wheel*
    pulley: pulley*, belt drive, pulley (width|thickness), sheave*, timing (belt |)wheel*, belt wheel*
    flange: flange
    coupling: shaft to shaft, (between|connect*) two shafts, with (a|) (flexible|) coupling,
      (join*|link*|coupl*) two shafts
  self_centring:
    true: self (centring|centering|centred|centered), (centre|center) the hub, self (locating|center*|centre*),
      selfcentring, selfcentering
  hub_must_not_shift:
    true: hub (must not|mustn't|cannot|can't|should not|may not) (move|shift), (no|without) axial (hub|) (movement|shift|displacement)
  shrink_disc:
    true: shrink (disc*|disk*), from (the|) outside, external clamping
    false: from (the|) inside, internal clamping
  double_joint:
    true: double, double joint*, twin, twin joint*, two crosses
    false: single, single joint*, one cross
  telescopic:
    true: telescop*, telescopic (joint*|shaft*), extendable, extensible, length compensation, variable length,
      (slip|sliding) spline*, (sliding|plunging) shaft*, slip yoke*
  quick_release:
    true: quick (release|lock*|change|connect*), quick (disconnect*|detach*|coupl*), snap on
  shroud:
    hastelloy: hastelloy
    ceramic: ceramic, zirconia, zirconium oxide
    peek: peek
    stainless_steel: stainless (steel|) (shroud|can|containment), (shroud|can) (:|in|of) stainless (steel|)
  coolant:
    air: air (cooled|cooling|cooler*|blast), oil air cooler*, oil/air cooler*, (with|by) air, air blast cooler*,
      air oil cooler*, oil/air, fan cooler*, oil to air,
      (cooling|coolant|cooled by|cooling medium|cooling type) (:) air, oil air, air/oil cooler*
    water: water (cooled|cooling|cooler*), oil water cooler*, oil/water cooler*, (with|by|cooling) water,
      water oil cooler*, oil/water, oil to water, shell and tube cooler*,
      (cooling|coolant|cooled by|cooling medium|cooling type) (:) water, water/oil cooler*
    salt_water: (sea|salt) water, seawater

# Bare words that count only as the answer to a question about the field, or within the field's own task.
answers:
  task:
    coupling: coupling
    joint: joint
    hydraulics: hydraulic*
    magnetic_coupling: magnetic
  component:
    tank: tank, tanks, reservoir
    heater: heater*
    cooler: cooler*, heat exchanger*
    gasket: gasket*
    sump: sump
    controller: controller
  component_material:
    aluminium: aluminium, aluminum, (aluminium|aluminum) (tank*|reservoir*), in (aluminium|aluminum), alu, ally, ali,
      light alloy
    steel: steel, steel (tank*|reservoir*), in steel
    cast_iron: cast iron, in cast iron, ci, grey iron, iron
    polyamide: nylon, polyamide, plastic
  driver:
    electric_motor: electric, electrical, motor
    hydraulic_motor: hydraulic
    turbine: turbine
    combustion_engine: petrol, gasoline, combustion
  shock:
    light: light, low, small, slight, smooth, mild, minor
    medium: medium, moderate, average
    heavy: heavy, severe, strong, high, hard
  hub_material:
    aluminium: aluminium, aluminum, alu
    cast_iron: cast iron
    steel: steel
    stainless_steel: stainless steel
    polyamide: polyamide, nylon, plastic
  keyway:
    false: smooth
  torsionally_rigid:
    true: rigid, stiff
    false: flexible, elastic
  brake:
    drum: drum
    disc: disc, disk
  servo_drive:
    gearbox: gearbox
  shroud:
    stainless_steel: stainless steel
