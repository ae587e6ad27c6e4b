# Needs that are described instead of named. A sign has parts, joined by `&`, that stand near each other in any
# order. A negation beside the first part cancels it. The phrases are written as in reading.yaml, without typos.
signs:
  task:
    torque_limiter:
      - protect*, disengag*, disconnect*, release*, slip, slips, trip, trips, cut out, let go, give way &
        jam, jams, jammed, jamming, overload*, block*, (gets|is) stuck, seizes, stalls
      - (slips|slip|disengages|disengage|releases|release|trips|trip) (at|above) & nm, lb ft, ft lb*
    clamping_set:
      - fix, fixing, fasten*, mount, attach*, clamp, secure, lock, hold &
        pulley*, gear, gearwheel*, wheel, sprocket*, drum, flywheel, pinion*, lever, impeller, cam &
        (without|no|instead of) (a |any |)key*, keyless*, plain shaft, smooth shaft, by friction
    joint:
      - joint, joints & angle, degrees, deg, °, bore*, shaft*, nm
    magnetic_coupling:
      - through (a|the) (sealed |tank |vessel |reactor |)wall, hermetic*, (no|without|without a) shaft seal*, seal less, sealless,
        contactless, non contact, without contact & transmit*, drive, torque, coupling
    torque_meter:
      - measure, measuring, record, monitor, log & (the |)torque & test (bench|rig|stand), sensor*, accura*, signal
  component:
    cooler:
      - (gets|getting|runs|running|is) too hot, overheat*, cool, cooling, dissipate, get rid of & hydraulic*, power pack, power unit & oil
    heater:
      - warm, warm up, preheat*, heat up, heating, too cold & oil & tank, reservoir
  fail_safe:
    true:
      - (keep|keeps|continue|continues|continue to|go on|carry on|still) (driv*|run*|transmit*|turn*|work*|hold*|carry*), emergency running &
        spider*, element, elastomer, insert, rubber & fail*, break*, broke*, destroy*, wears, worn, burn*, melt*, gone, goes, damaged
    false:
      - disconnect*, separate*, interrupt*, stop (driving|transmitting) & spider*, element, elastomer, insert & fail*, break*, destroy*
  element_change_in_place:
    true:
      - chang*, replac*, swap* & spider*, element*, elastomer*, insert* &
        (without|not) (having to |need to |)(mov*|shift*|remov*|dismantl*|disturb*|realign*|unbolt*|pull*), in place, in situ
  electrically_insulating:
    true:
      - (bearing|stray|shaft|leakage) current* & block*, prevent*, stop, avoid*, isolat*, insulat*
  limiter_kind:
    free_running:
      - (disengage|disconnect|separate|release|decouple) (completely|fully), (completely|fully) (diseng*|disconnect*|separat*), until (it is |)reset

# Words that raise a field without giving it a value. The advisor says so, and asks. `a+b`: either field settles it.
vague:
  atex_zone: methane, firedamp, flammable, combustible dust, (petrol|gasoline|solvent|fuel|alcohol) (vapo*|fumes), hydrogen, non sparking,
    spark (free|proof), coal mine*, paint booth
  power_kw: (inf|infinite|infinity|nan|∞) (kw|hp)
  speed_rpm: (inf|infinite|infinity|nan|∞) rpm
  torque_nm: (inf|infinite|infinity|nan|∞) nm
  shock: shock (load*|duty), shocks, impact load*, jerk*, hammering
  starts_per_hour: (frequent|many|lots of|constant) (start*|stop*), (starts|stops) (frequently|often|a lot|constantly), start stop, stop start, inching, jogging
  temperature_c+oil_temperature_c: (very|quite|really|extremely) hot, hot (environment|area|room|climate|surroundings), (high|elevated) (ambient|temperature*),
    (near|next to|beside|close to) (a|an|the) (furnace|oven|kiln|boiler)
  min_temperature_c: freezer, cold (store|storage|room|climate), arctic, frost, freezing, sub zero, very cold, low temperature*
  medium: wash down, washdown, chemicals, caustic, acid, acids, solvents, cleaning agent*, aggressive (media|environment|atmosphere)
  radial_mm+angular_deg+axial_mm: misaligned, (large|big|high|some|significant|considerable|lot of) misalignment, (poor|bad) alignment
