# Needs that are described instead of named. A sign has parts, joined by `&`, that stand near each other in any
# order; parts joined by `+` stand in one clause. A part that opens with `~` must be absent, and in `a > b`, b follows a
# within three words. A negation beside the first part cancels the sign. The phrases are written as in reading.yaml,
# but allow no typo. `$name` stands for a group of reading_concepts.yaml, so a sign made of groups serves every language.
signs:
  task:
    torque_limiter:
      - protect, protects, protecting, disengag*, disconnect*, release*, slip, slips, let go, give way &
        jam, jams, jammed, jamming, overload*, block*, (gets|is) stuck, seizes, stalls
      - (slips|slip|disengages|disengage|releases|release|trips|trip) (at|above) & nm, lb ft, ft lb*
      - wreck*, damag*, break*, destroy*, strip* & something to (stop|save|prevent) & jams, blocks, (gets|is) stuck, seizes, overload*
      - $disengage, $gives_way & $overload & $must, $wanted, $something & ~$at_rest
      - $release_torque & $torque_unit & ~$motor
      - $shear_pin & $reusable & $torque_unit
      - $cuts_drive > $above > $torque_unit
      - $gives_way & $above > $torque_unit & $must, $wanted, $something & ~$at_rest
      - $gives_way & $exceed & $torque_unit
      - $gives_way + $overload & $torque_unit
      - $same_position + $engage & $overload
      - cap it, limit it & $exceed & $torque_unit
      - $only > $signal & $overload, $excess & $torque_unit & ~$instrument
      - $disengage & $over_torque > $torque_unit & $must, $wanted & ~$at_rest
      - $wanted > $safeguard & $overload & $torque_unit & ~$electrical, $coupling
    clamping_set:
      - fix, fixing, fasten*, mount, attach*, clamp, secure, lock, hold &
        pulley*, gear, gearwheel*, wheel, sprocket*, drum, flywheel, pinion*, lever, impeller, cam &
        (without|no|instead of) (a |any |)key*, keyless*, plain shaft, smooth shaft, by friction
      - $clamping_figure & $axial_force & ~$coupling
      - $self_centring & ~$coupling
      - $fix & $wheel & $without > $key & ~$coupling
      - $fix + $wheel + $by_friction & ~$coupling
      - $fix + $wheel & $cannot_make > $key & ~$coupling
      - $by_friction & $key & $broken & $wheel & $wanted & ~$coupling
      - $join & $wheel & $without > $key & ~$coupling, $motor, $servo, $two_shafts
      - $join + $wheel + $by_friction & ~$coupling, $motor, $servo, $two_shafts
    joint:
      - (need|want|select|size|which|what) (a |)joint, joint for & ~elastic, flexible, rubber
      - joint, joints & angle, degrees, deg, °
    magnetic_coupling:
      - through (a|the) (sealed |tank |vessel |reactor |)wall, hermetic*, (no|without|without a) shaft seal*, seal less, sealless,
        contactless, non contact, without contact & transmit*, drive, torque, coupling
      - (no|without|without a|without any) shaft (penetration|passing through|feedthrough) & vessel, reactor, tank,
        wall, chamber
      - containment (shroud|can|shell), osłon* separując*, разделительн* (стакан*|экран*)
      - $no_passage
      - $leak_free & $giving_up > $shaft_seal
      - $without > $shaft_seal & $leak_free
      - $by_magnets & $through_wall
    torque_meter:
      - measure, measuring, record, monitor, log & (the |)torque & test (bench|rig|stand), sensor*, accura*, signal
      - measure, measuring & nm, knm, lb ft & rig, bench, error, accura*
      - $measure > $torque & $wanted & ~$coupling
      - $accuracy & $torque_unit & % & ~$coupling, $servo
      - $measure & $torque & $accuracy & % & ~$coupling, $servo
      - $find_out & $torque & $really & $wanted & $torque_unit & ~$coupling
      - $measured_quantity > $torque
  component:
    cooler:
      - (gets|getting|runs|running|is) too hot, overheat*, cool, cooling, dissipate, get rid of & hydraulic*, power pack, power unit & oil
      - $heat_to_remove & $oil & ~$coupling
      - $cooler & $oil & ~$valve, $tells_of
      - $too_hot & $oil & $flow, $litres & ~$revs
      - $dump > $heat_unit & $litres & ~$coupling, $revs
      - $heat_to_remove & $litres & ~$coupling
    temperature_switch:
      - switch, thermostat & (cut*|switch*|shut*|turn*) (out|off|down), trips, stops & oil (reaches|gets|exceeds|hits|temperature)
      - $cutout + $overheating + $oil, $vessel
      - $thermostat & $vessel & ~$valve
      - $cutout & $oil & $reaches > $degrees & $wanted & ~$cooler, $heater, $coupling
    heater:
      - warm, warm up, preheat*, heat up, heating, too cold & oil & tank, reservoir
      - $heater > $oil, $vessel
      - $too_cold & $oil & $warm
      - $wanted > $heater & $oil, $vessel
    level_switch:
      - $alarm & $level & $low & $oil, $vessel
      - $float > $vessel
      - $float & $oil, $vessel & $low, $level & ~$coupling
    foot_flange:
      - $foot > $bellhousing
    gasket:
      - $seal > $bellhousing
    damping_ring:
      - $rubber_ring > $bellhousing, $vessel
    elastic_flange:
      - $seal & $pipe & $through_lid
    cleaning_cover:
      - $hatch > $vessel
      - $hatch & $vessel & $which & ~$coupling, $revs
    sump:
      - $tray > $under > $vessel, $oil
    temperature_sensor:
      - $thermometer > $vessel, $oil
    controller:
      - $controls > $level > $temperature
      - $controls > $temperature > $level
    thermostat_valve:
      - $valve > $bypass > $cooler
    tank_cover:
      - $lid > $vessel & ~$pipe, $hatch, $on_top
    engine_pump_flange:
      - $flange > $pump & $flywheel_housing & ~$coupling
    bellhousing:
      - $joining_housing & $motor & $pump & ~$coupling
  fail_safe:
    true:
      - (must not|mustn't|cannot|can't|should not|may not) (drop|fall|stop|be lost) & $element & $fails
      - (keep|keeps|continue|continues|continue to|go on|carry on|still) (driv*|run*|transmit*|turn*|work*|hold*|carry*),
        emergency running & $element & $fails
      - (must not|mustn't|cannot|can't|should not|may not) (disconnect|disengage|separate|let go|come apart|lose (the |)(drive|torque)|run away),
        (still|always) be (transmitted|driven|carried), (stay|stays|remain|remains) (connected|engaged|coupled) &
        $element & $fails
      - (must not|mustn't|cannot|can't|should not|may not) be (dropped|interrupted|released|disconnected),
        (not|never) (lose|drop) (the |)(drive|load|torque), limp home, positive drive & $element & $fails
      - even (with|if|when|after) & $element & $fails & (must|should|has to|to) (transmit|drive|carry|hold|run|work)
      - transmit*, carry, drive & even (with|if|when|after) & $element & $fails
      - still (has to|must|should|needs to) (pull|drive|run|turn|hold|work|carry|transmit),
        (must|should|has to|needs to) (still|keep|continue to) (pull*|driv*|turn*|hold*|lift*) & $element & $fails
      - $keeps_driving & $element & $fails & $condition & $must
      - carry on, keep going & $element & $fails & $condition & $must
      - jaws, claws, kły, кулачк* > $must & $element & $fails
      - $even_without > $element & $transmits & $must, $wanted
      - $may_not > $halts + $element + $fails + ~$change, $condition, $we
      - $keeps_driving + $element + $fails + $must + with, z, ze, с, со
      - $may_not > mean, cause, lead to, allow, let + $element + $fails + $lets_go, $falls
    false:
      - disconnect*, separate*, interrupt*, stop (driving|transmitting) & $element & $fails & ~$change
      - to drop out, (must|should|to) (stop|let go|run free|freewheel|spin free*) &
        (if|when|once) the (spider|element|elastomer|insert|rubber) (fail*|break*|goes|is destroyed)
      - (must|should|to|shall) (disconnect|disengage|separate|decouple|let go|stop driving|stop transmitting),
        (must|should) not (keep|go on|continue|carry on) (driving|transmitting|turning) & $element & $fails & if, when,
        once, after & ~$change
      - (must|should|has to|needs to|is to) (disconnect|disengage|separate|decouple|let go|run free|come apart) &
        $element & $fails & if, when, once, after, should the & ~$change
      - $must > $shears & $overload & $coupling, $element
      - $shears & $overload & $coupling, $element & $must & ~$earlier, $ruled_out, $refusing
      - $element & $must > $weak_link & ~$refusing
  element_change_in_place:
    true:
      - chang*, replac*, swap*, exchang*, renew* & $element &
        (without|not|no) (us |)(having to |need to |)(mov*|shift*|slid*|remov*|dismantl*|disturb*|realign*|unbolt*|pull*|taking|touching|lifting),
        in place, in situ, (stay|stays|remain|remains) (put|bolted|where)
      - (neither|no) (machine|motor|pump) can be (moved|shifted),
        (can't|cannot|can not) (be moved|be shifted|move the|shift the) & $element & chang*, replac*, swap*, come out,
        remov*
      - no (room|space|way) to (slide|move|shift|pull) & $element & chang*, replac*, swap*
      - $unmoved & $element & $change
      - $element > $change & $sideways & $must, $wanted
      - (sick|tired) of, fed up (with|of), mamy dość, надоело > $move & $element & $fails
      - $forbidden_after + $move + $element + $change
      - (don't|do not|won't|needn't) (have|need) to > $move & $element
      - radial*, promieniow*, радиальн* > $change, demontaż* & $element
      - radial (element|spider|insert) (change|replacement|removal)
      - $unwilling + $move & $each_time & $element & $change, $fails
  electrically_insulating:
    true:
      - insulat*, isolat* + electric*, galvanic*
      - (bearing|stray|shaft|leakage) current* & block*, prevent*, stop, avoid*, isolat*, insulat*
      - no (electric |electrical |)current*,
        (not|mustn't|can't|cannot) (conduct|pass|carry) (any |)(electric* |)(current|electricity) + coupling, shaft*,
        through
      - non conduct*, nonconduct*
      - electrically (separat*|decoupl*), galvanic* separat*, (insulated|isolated) from (each other|one another)
      - insulate, isolate + one shaft, the shafts, from the other
      - (not|mustn't|can't|cannot) be (electrically |)conductive
      - break*, interrupt* + electrical (path|contact|circuit|continuity)
      - $must_not + $current + $passes + $coupling, $through
      - $blocks & $stray_current & $must, $wanted
      - $must_not, $without > $contact
      - (can't|cannot|must not|mustn't|should not|shouldn't) conduct + $through, $coupling + ~heat
      - $current & $bearing & $must > $blocks & $coupling
      - $may_not > $passes & $stray_current
      - $electrically + $apart + $shaft, $two_shafts, $motor + ~$engine
      - (be|is) a dielectric, być (dielektryczn*|dielektrykiem), быть диэлектриком & $coupling
      - $must > $isolated & $cathodic, $stray_current
      - $must > $blocks > $current + $coupling
  lubrication_free:
    true:
      - no, not, cannot, can't, nobody, impossible, without, avoid, never, don't want + greas*, lubricat*, relubricat*, oiling +
        ~$bearing
      - dry running coupling, (must|should|to) run dry + coupling
      - no lubricant*, (grease|lubricant*|lubrication) (is |are |)(not allowed|forbidden|not permitted|not possible) +
        ~$bearing
      - (doesn't|does not|won't|shouldn't|must not|should not) (need|require) (any |)(maintenance|servicing|oil)
      - $nobody + $grease + ~$bearing
      - $grease + $nobody + ~$bearing
      - $must_not > need, require > $grease + ~$bearing
      - $nobody & $needs_grease & ~$bearing
      - $ruled_out + $grease + ~$bearing
      - (want|need|prefer) a dry (one|type|coupling|design) & grease, lubric*
      - $nobody + $servicing + ~$bearing
      - (don't|do not|won't|never) (have|need) to (grease|lubricate|lube) + ~$bearing
      - $forbids + $lubricant + ~$bearing
      - $none_at_all > $lubricant + $forbids + ~$bearing
      - $lubricant > $contaminates & $coupling & ~$bearing
  corrosion_resistant:
    true:
      - (must not|mustn't|should not|shouldn't|can't|cannot|won't|doesn't|does not|not to) (rust|corrode)
      - resist*, withstand*, protect*, proof, (stand|stands|hold|holds) up (to|against), cope with, survive + corrosion, rust
      - (must not|mustn't|should not|shouldn't|can't|cannot|won't|doesn't|does not) (go|get) rusty, no rust,
        non (rusting|corroding)
      - $must_not > $rust + ~$shaft
      - $rust & $withstanding & $wanted
      - $not_so & $rust & $wanted
      - $rust & $not_so & $wanted
      - $corrosion > $inadmissible + ~$shaft, $bearing
      - $forbids + $corrosion
      - $without > $corrosion + $must + ~$shaft
      - $corrosion & $withstanding & $wanted
      - protect* against (rusting|corroding)
      - $coupling > $must > $stainless + ~$hubs, $other_part
  shiftable:
    true:
      - disconnect*, disengag*, decoupl*, uncoupl*, engag* + standstill, at rest, stopped, stationary, lever
      - uncoupl*, decoupl*, disengag* + (when|while) (it's |it is |they are |)(idle|not running|standing|off)
      - $disengage & $at_rest
      - $switch_in & $at_rest & $must & ~$overload
      - $disengage + $by_lever + $must, $wanted
      - $coupling > $switch_off + $at_rest
      - $switch_in + $at_rest + $by_hand
      - (dołączamy|dopinamy|podpinamy) + na postoju
      - (подключаем|сцепляем) + на (остановленн*|стоянк*|неподвижн*)
  flange_mounted:
    true:
      - bolt*, mount*, attach*, screw*, fixed + (to|onto|on) (the |a |)(engine |diesel |motor's |machine |)(flywheel|flange)
      - flange + (one|the other) (side|end)
      - flange + instead of (a |the |)(second |)shaft
      - bolt*, mount*, attach*, fixed + (with|by|via|through) (a |its |the |)flange + coupling
  torsionally_rigid:
    true:
      - stiff, rigid, stiffness, rigidity + torsion*, rotational*
      - no (wind up|windup|twist)
      - no twisting, (must not|mustn't|should not|shouldn't|can't|cannot) (twist|wind up)
      - stiff, rigid + in (twist|rotation)
    false:
      - damp, damps, damping, dampen*, absorb*, cushion* + vibration*, shock*
      - soft, elastic, flexible, compliant + in torsion
      - smooth out, soften*, soak up + vibration*, shock*, knock*, jolt*, jerk*
  backlash_free:
    true:
      - not (allowed|acceptable|permitted|tolerated), unacceptable, (cannot|can't) (have|tolerate|accept), must (have no|not have) + backlash, play, lash
      - (can't|cannot|won't) (live with|have|allow|afford) (any |)(play|backlash|slack),
        (no|zero) (rotational|angular|torsional) (play|backlash|clearance)
      - $must_not, $without > $play + ~$bearing
      - coupling (without|with no) clearance
      - $any_at_all > $play & $spoils & ~$bearing
      - $play + $intolerable + ~$bearing
      - $clearance > $inadmissible + ~$bearing, $of_a_gap
    false:
      - $play > $tolerated
  reversing:
    true:
      - (swaps|switches|flips|alternates|inverts) (its |)(direction|rotation)
      - forward* and (back*|reverse), back and forth, both ways, cw (and |)ccw, cw/ccw, clockwise and (anti|counter)*, left and right rotation
      - (chang*|alternat*|switch*) (the |its |of |in |)(running |rotation |rotational |)direction*,
        direction (of rotation |)(is |often |frequently |keeps |will |can |)(chang*|alternat*|switch*)
      - left and right, right and left, one way (and |then |and then )the other + run*, turn*, rotat*, spin*, goes
      - direction (flips|reverses|swaps)
      - forward* & then (back|backwards|in reverse)
      - rotation (alternates|reverses|changes), to and fro
      - cofa, backs up, откатывает*, сдает назад + każd*, every, each, кажд* + $overload
    false:
      - $direction > $never_changes
      - (never|not|isn't) (run in |be |)reversed, never (run|runs|goes|driven) (backwards|in reverse)
  vertical:
    true:
      - shaft (pointing |facing |)(down|downwards|upwards), upright, (im |)(v1|v3|v5) (mount*|position), im v1
      - shaft (hanging|hangs|points|faces) (down|downwards|up|upwards)
      - shaft* > (point*|fac*|hang*|going|goes) (straight |directly |)(down|downwards|up|upwards)
      - (mounted|stood|standing|sits) on (its |)end
  hydrostatic:
    true:
      - (hydraulic|hydrostatic) pump* & engine, diesel
      - (hyd|hydr|hydro|hydraulic|hydraulics) pump*, hydropump* & engine, diesel, petrol, gasoline
      - $hydraulic_pump & $engine
  double_cardanic:
    true:
      - two flex* (planes|elements|points), flex* in two planes
      - flex* (at|in) two (points|places)
      - dwuprzegubow*, dwukardanow*, двухшарнирн*, двухкарданн*, double jointed & $coupling
  brake:
    disc:
      - disc, disk + brake, caliper, calliper + ~$built_in, $at_other_end
      - rotor, disc > caliper, calliper
      - $just_disc & $giving_up, rather than, not > $just_drum
    drum:
      - drum + (for|of) (a|the) (shoe |)brake, shoe brake
      - drum > brake
      - $just_drum & $giving_up, rather than, not > $just_disc
      - wheel for a (thruster|shoe|band) brake
    any:
      - (carry|carries|take|takes|needs|need|fit|mount) a brake & $coupling, must
  self_centring:
    true:
      - centre, center, centres, centers + hub, itself
      - (must|should|has to|to) (centre|center) + gear, pulley, wheel, sprocket, drum, rotor, impeller, part
      - (run|runs) true, concentric* & itself, on its own, must, needs to
      - $centring > $needed
      - $has_no > $pilot
      - $without, $may_not > $runout + $wheel, $hubs + $must, $may_not
      - $must > do the (centring|centering)
    false:
      - $centring > $needless
  hub_must_not_shift:
    true:
      - no, not, without, mustn't, can't, cannot + hub + move*, moving, shift*, displace*, creep*, slide*
      - (stay|stays|remain|remains) (exactly |)(where|in place|in position|put) & tighten*, clamp*
      - (must not|mustn't|can't|cannot|should not|shouldn't|may not) (move|shift|creep|slide|be pulled) & tighten*,
        torquing, along the shaft, axially
      - $must_not > $shifts & $tightening
      - no axial (pull|creep|draw|travel|float)
      - $shifts + $hubs + $ruled_out
  rings:
    2:
      - in series, one behind the other + two, 2
    3:
      - in series + three, 3
      - one behind the other, in a row, stacked + three, 3
  limiter_kind:
    free_running:
      - (disengage|disconnect|separate|release|decouple) (completely|fully), (completely|fully) (diseng*|disconnect*|separat*), until (it is |)reset
      - (stay*|remain*) (disconnected|open|released|separated|uncoupled) & reset*, overload*, trip*
      - by hand, manually + reset*, engag*, reengag*
      - $disengage + $fully
      - stay*, remain* > tripped, out, off
    synchronous:
      - (comes|come|drops|drop|goes|go) back in (at|in) (exactly |)the same (position|place|spot|point|angle)
      - same, original, identical + position, angle, orientation, phase & engag*, reengag*, return*, com* back, snap*,
        lock*
      - (one|a) (full|complete|whole) (turn|revolution), 360 & engag*, reengag*
      - $same_position & $engage
      - $keeps > $timing
      - $engage > $timing
    signal_only:
      - signal*, alarm*, warn* &
        (without|not|never) (disconnecting|disengaging|interrupting|releasing|disconnect|disengage|interrupt|release),
        keep* (driving|transmitting|holding)
      - $only > $alarm & $keeps_driving
      - $only & $signal & ~$fully, $gives_way, $engage
      - $only > $signal, switch, microswitch, концевик*, krańców*, wyłącznik* & $must_not > release, drop, let go, $disengage
    slip:
      - $slips & ~$ratchets, $engage, $fully
    ratcheting:
      - $ratchets & ~$same_position
  torsional_vibration:
    true:
      - torque + pulsat*, oscillat*, fluctuat* (periodically|cyclically), (periodically|cyclically) fluctuat*
      - $pulsation + $twisting
  telescopic:
    true:
      - slide*, sliding, extend*, stretch*, (vary|varies|varying|chang*|adjust*) (its |in |)length,
        length (must |has to |can |)(vary|varies|chang*) & joint*, cardan, propshaft
  coolant:
    air:
      - (with|and) (a |an |)(electric |)fan, fan (cooled|assisted|type) + cooler*, radiator*, heat exchanger*
      - $cooler > $air
      - $cooled_by > $air
      - fan (cooled|assisted) (unit|one|type|version)
    water:
      - $cooled_by, $cooler > $water
      - water > for cooling, to cool
      - $water_at_hand & ~$air, $salty, $without
  shroud:
    stainless_steel:
      - $stainless + $shroud
      - can > $stainless
      - 1.4571 + $shroud
  shock:
    heavy:
      - $shock > $heavy
      - $shock_label > $heavy + ~absorb*, mount*
      - $heavy > $shock
    medium:
      - $shock > $medium
      - $shock_label > $medium + ~absorb*, mount*
      - $medium > $shock
      - (call it|say) (moderate|medium), (powiedział*|raczej) (średnie|umiarkowane),
        (сказал|скорее) (средние|умеренные) & $shock, shock
    light:
      - $shock > $light
      - $shock_label > $light + ~absorb*, mount*
      - $only > $light & $shock
      - $light > $shock
      - $load_label > $even
  hub_material:
    stainless_steel:
      - $hubs > $made_of > $stainless + ~$other_part, $bad_part
    cast_iron:
      - $hubs > $made_of > $cast_iron + ~$other_part, $bad_part
    aluminium:
      - $hubs > $made_of > $aluminium + ~$other_part, $bad_part
    steel:
      - $hubs > $made_of > $steel + ~$other_part, $bad_part
      - $steel_instead & $cast_iron, $aluminium & $hub
  driver:
    electric_motor:
      - (electric|induction) motor & ~$engine
      - (it's|its|it is|it's all|ours is) electric + ~heat*, actuat*, start*, control*, brake*, fan
      - (3|three)(-| |)(ph|phase) motor*, silnik* 3(-| |)faz*, 3(-| |)(х |)фазн* двигател*
      - (2|4|6|8|two|four|six|eight) pole motor*, silnik* (2|4|6|8|dwu|cztero|sześcio|ośmio)( |)biegunow*,
        (двух|четырех|шести|восьми)полюсн* (двигател*|мотор*) & ~$engine, $servo
    combustion_engine:
      - petrol, gasoline, honda, kohler, lister, isuzu, benzynow*, бензинов* > hp, km, лс, л.с, kw, квт
      - $driven_by > $engine_make & ~$electric
  quick_release:
    true:
      - $without > $tools
  drive_element:
    sprocket:
      - звезд(а|у|ы|ой) > ширин*, толщин*, цепн*
    coupling:
      - between (the |both |)shafts, między wałami, между валами
  servo_drive:
    positioning:
      - $axis & $servo
    gearbox:
      - $planetary & $servo
    spindle:
      - $spindle & $play, $clearance & $ruled_out, $without, $must_not & ~$bearing
  shrink_disc:
    true:
      - (over|around|on) the outside, external type, na zewnątrz tulei, обжима* пол(ый|ого) вал*
    false:
      - internal type, między wałem a piastą, между валом и ступицей, between (the |)shaft and (the |)hub

# Words that raise a field without giving it a value. The advisor says so, and asks. `a+b`: either field settles it.
vague:
  atex_zone: methane, firedamp, flammable, combustible dust, (petrol|gasoline|solvent|fuel|alcohol) (vapo*|fumes), hydrogen, non sparking,
    spark (free|proof), coal mine*, paint booth
  power_kw: (inf|infinite|infinity|nan|∞) (kw|hp)
  speed_rpm: (inf|infinite|infinity|nan|∞) rpm
  torque_nm: (inf|infinite|infinity|nan|∞) nm
  shock: shock (load*|duty), shocks, impact load*, jerk*, hammering
  starts_per_hour: (frequent|many|lots of|constant) (start*|stop*), (starts|stops) (frequently|often|a lot|constantly), start stop, stop start, inching, jogging
  temperature_c+oil_temperature_c: (very|quite|really|extremely) hot, hot (environment|area|room|climate|surroundings),
    (high|elevated) (ambient|temperature*), (near|next to|beside|close to) (a|an|the) (furnace|oven|kiln|boiler),
    foundry
  min_temperature_c: freezer, cold (store|storage|room|climate), arctic, frost, freezing, sub zero, very cold, low temperature*
  medium: wash down, washdown, chemicals, caustic, acid, acids, solvents, cleaning agent*, aggressive (media|environment|atmosphere)
  radial_mm+angular_deg+axial_mm: misaligned, (large|big|high|some|significant|considerable|lot of) misalignment, (poor|bad) alignment
contexts:
  resized: (size|sized|resized) (for|to|up), (right|correct|suitable|new) size, (this time|now) for
  document: enquiry, inquiry, rfq, ref, reference,
    drawing, dwg, order, invoice, contract
  something_else: (want|looking for|after|prefer) (something|a) (else|different),
    any (make|type|brand|series) (will do|is fine), anything but that, anything else will do
  open_choice: what (would|do) you (suggest|recommend)
  tag: tag, tagged, asset, item no, equipment no, unit no, ticket, line no
  tagged_place: line, station, bay, cell, building, hall, area, room, workstation, site, project
