# Spellings of units. A space also stands for a dot, a hyphen or nothing. International symbols are listed here.
units:
  kW: kw, kilowatt*, kwatt*, killowat*, kilowat, kilo watt*, kws, kwt, k w, killowatt*, kilowhat*
  W: watt*
  MW: mw, megawatt*
  hp: hp, bhp, h.p., horse power, horse, horses
  KM: ps, cv
  kcal/h: kcal/h
  BTU/h: btu/h, btu/hr
  rpm: rpm, r.p.m, rmp, rpms, r/min, r/m, u/min, upm, tr/min, (rev|revs|revolutions|rotations|turns)(/| per | a )min*, revs, revolutions,
    rpn, rmps, rpm's, prm, rom
  rev/s: rps, rev/s, s-1, s^-1, s⁻¹
  rad/s: rad/s
  1/min: 1/min, /min, min-1, min^-1, min⁻¹, per min*, a minute
  starts/min: (start|starts|start ups|times|cycles|starts and stops|start/stops)(/| per | a | every | each )min*
  1/h: (start|starts|start ups|time|times|cycles|starts and stops|start/stops|start stop cycles|x|)(/| per | an | a | every | each )(h|hr|hour),
    1/h, h-1, sph, (starts|start ups|times) hourly, c/h, (start|starts|times) in (an|one) hour,
    (start|starts) in any (one|) hour, (time|times|start|starts) (in|in the|by) hour,
    (startings|operations|switchings)(/| per | an | a | every | each )(h|hr|hour)
  1/day: (start|starts|start ups)(/| per | a | every | each )day, (time|times|) (per|a) day, (start|starts|start
    ups|times) daily
  1/week: (start|starts|time|times|) (per|a) week
  1/shift: (start|starts|time|times) (per|a) shift
  Nm: n m, newton met*
  kNm: kn m, kilonewton met*
  Ncm: n cm
  Nmm: n mm
  mNm: mnm
  daNm: dan m
  kgf·m: kgf m, kpm, kgm, kg·m
  kgf·cm: kgf cm, kg cm
  lb-ft: (lb|lbs|lbf|pound) (ft|feet|foot), (ft|foot) (lb|lbs|lbf|pound*), ft/(lb|lbs), lb/ft
  lb-in: (lb|lbf|pound) (in|inch*), lbs-in, (in|inch) (lb|lbs|lbf|pound*), in/(lb|lbs)
  oz-in: (oz|ozf) in, in oz
  kg·m²: kg m(2|²|^2), kgf m(2|²|^2)
  kg·cm²: kg cm(2|²|^2)
  kg·mm²: kg mm(2|²|^2)
  g·cm²: g cm(2|²|^2)
  lb·ft²: (lb|lbs) ft(2|²|^2)
  lb·in²: (lb|lbs) in(2|²|^2)
  mm: mm, millimet*
  cm: cm, centimet*
  m: m, metre*, meter*
  µm: µm, μm, um, micron*
  in: inch, inches, ", ''
  ft: ft, feet, foot
  thou: thou, mils
  °C: ° c, ℃, (deg|degs|degree|degrees|°) (c|celsius|centigrade|celcius), celsius, centigrade, oc
  °F: ° f, ℉, (deg|degs|degree|degrees|°) (f|fahrenheit), fahrenheit
  K: kelvin
  °: °, deg, degs, degree, degrees, grad, grads
  arcmin: arc min*
  mrad: mrad
  kg: kg, kgs, kilo, kilos, kilogram*
  t: ton, tons, tonne*
  lb: lb, lbs, pound*
  N: newton, newtons
  kN: kn, kilonewton*
  daN: dan
  kgf: kgf
  lbf: lbf
  bar: bar, bars, barg, bar g
  MPa: mpa
  kPa: kpa
  atm: atm, atmospheres
  psi: psi
  N/mm²: n/mm(2|²|^2)
  l: l, ltr, litre*, liter*, dm3, dm³, lt, ltrs, lts
  m³: m3, m³
  gal: (us|) gal, (us|) gallon*
  l/min: (l|ltr|litre*|liter*|dm3|dm³)(/| per | a )min*, lpm
  l/h: (l|litre*|liter*)(/| per )(h|hour)
  m³/h: (m3|m³)/(h|hr)
  gpm: (us|) gpm, (us|) gal/min, (us|) gallon* (per|a) min*
  cSt: cst, mm(2|²)/s, centistoke*
  Hz: hz, hertz
  kHz: khz
  s: sec, secs, seconds
  min: min, mins, minute*
  h: hr, hrs, hour*
  ×: times, x (rated|nominal|the|full|tn)
  "%": "%, percent, per cent"
  poles: pole, poles, pol
  V: volt*, vac, vdc, kv
  A: amp, amps, ampere*
  other: pcs, pc, piece*, units, ea, eur, euro*, usd, gbp, pln, €, $, £, dollar*, day*, week*, month*, year*,
    phase*, ph, db, dba, kva, kwh, kvar, t/h, tph, kg/h, kg/m*, m/s, m/min, mm/s, mm/min, km/h, cfm, cylinder*, cyl, teeth, bolts, holes,
    (h|hr|hrs|hours)(/| per | a )(d|day|week|year), sh, sha, shd, shore, pm, nm/rad, nm3/h, m2, m², mm2, mm², mbar, pa,
    spline*, nm/(deg|°|a|arcmin), knm/rad, nm³/h, v/1000 (rpm|min-1), kw·h, kw hours,
    seats
  count: couplings, sets, off, pumps, motors, fans, stage*, shifts
  kgf/cm²: (kg|kgf)/cm(2|²)
  tf·m: tf m
# Also ordinary words or letters: a unit only when attached, capital, or last in the clause.
weak_units:
  W: w
  in: in
  °C: c
  °F: f
  N: n
  V: v
  A: a
  t: t
  s: s
  h: h
  poles: p
