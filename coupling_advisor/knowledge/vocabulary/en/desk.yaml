# The names of an e-mail's header lines.
email: {sender: [from], subject: [subject], recipient: [to, cc, bcc]}

# Drive lists. An entry is phrases between commas; `(a|b|) c` is "a c", "b c" and "c". Case, accents and
# punctuation do not count, nor does word order in a heading. Field names and labels need no entry.

# Words that add nothing to a heading.
fillers: rated, nominal, nom, of, the, in, value, installed, nameplate, optional, required
# With a unit, these are the drive's own figure: "Motor kW".
motor: motor, drive, engine, driver, rating, motor rating, rated
# Letters whose meaning the unit gives: "T [Nm]", "T [°C]".
symbols: p, n, m, t, pn, tn, mn
# Headings that only look like a field's.
unrelated: status, start (date|), power factor, shaft seal, temp (tag|id)
# Headings. `a or b` is ambiguous, and is refused.
columns:
  power_kw: (motor|drive|driver|engine|) power (p|), p, pn, p n
  speed_rpm: (motor|drive|driver|engine|rotational|rotation|shaft|operating|running|coupling|) speed (n|), n, revs, revolutions
  torque_nm: (motor|drive|driver|engine|) torque (t|tn|)
  drive_peak_nm: (motor|drive|driver) (peak|max|maximum) torque, (starting|start|breakdown) torque, tas, t as
  load_peak_nm: load (peak|max|maximum) torque, tls, t ls
  drive_peak_nm or load_peak_nm: (peak|max|maximum|shock) torque
  drive_inertia_kgm2: (motor|drive|rotor) (moment|) inertia
  load_inertia_kgm2: (load|machine|driven) (moment|) inertia
  drive_inertia_kgm2 or load_inertia_kgm2: (moment|) inertia
  driver: prime mover, driver (type|kind)
  application: driven (machine|equipment|unit) (type|), application (type|)
  service_factor: sf, sb, s b, (operating|application|service) factor (sb|s b|sf|)
  shock: shock (load|loads|level|class|), shocks
  starts_per_hour: (number|no|) (starts|start ups|startups) (per hour|an hour|hour|hourly|), starting frequency
  reversing: reversible, reverse, reversing (duty|operation)
  temperature_c: (max|maximum|highest|) (ambient|amb|operating|working|environment|) (temperature|temp), ambient, (t|) (amb|ambient) (max|), t max, tmax
  min_temperature_c: (min|minimum|lowest) (ambient|amb|operating|) (temperature|temp), t min, tmin, min ambient
  atex_zone: atex, ex, (atex|ex|hazardous|hazardous area|explosion|) zone, (hazardous|ex|atex) area, (atex|area|hazardous area|ex) (classification|class), explosive atmosphere
  shaft1_mm: (motor|drive|driving|driver|input|engine|drive side) (shaft|bore) (diameter|dia|ø|size|d|d1|), (shaft|bore) (diameter|dia|ø|) (1|a|d1), d1, (ø|dia|diameter) (1|d1|motor)
  shaft2_mm: (driven|load|machine|driven machine|pump|fan|output|gearbox|driven side) (shaft|bore) (diameter|dia|ø|size|d|d2|), (shaft|bore) (diameter|dia|ø|) (2|b|d2), d2, (ø|dia|diameter) (2|d2|pump|machine)
  shaft1_mm or shaft2_mm: (shaft|shafts|bore) (diameter|dia|ø|size|), diameter
  keyway: keyed, keyways
  shaft_gap_mm: dbse, shaft (gap|distance), distance between shafts, spacer (length|)
  motor_frame: (iec|motor|iec motor|) frame (size|), iec (size|), motor size
  radial_mm: (radial|parallel) (offset|misalignment|displacement)
  angular_deg: angular (misalignment|displacement), angle
  axial_mm: axial (misalignment|movement)
  family: (coupling|product) (family|series)
  size: coupling size
  element: spider, elastomer
# Headings that count only if the column's values are of that kind.
loose_columns:
  driver or application: drive
  driver: motor, engine, (drive|motor|engine) (type|kind)
  application or family: type
  application: machine (type|name|), equipment (type|name|), driven, service, load, description, name, duty
  family: coupling (type|), series
  hub_material: material
# An unknown heading with one of these words is refused, unless the list has another column for the field.
hints:
  atex_zone: atex*, ex, iecex, explos*, hazard*, zone*
  temperature_c: temp, temperat*, ambient
  power_kw or torque_nm: power, horsepower, torque
  speed_rpm: speed
  shaft1_mm: &shaft shaft*, bore*
  shaft2_mm: *shaft
  starts_per_hour: starts
  shock: shock*
# Cells.
"true": yes, y, true, x, required
"false": no, n, false, none, not required
empty: n a, na, null, nan, not applicable
unknown: unknown, tbd, tbc, tba, not known
sum: total, totals, sum, grand total
zone: zone, atex, ex, z
safe_area: safe (area|zone|), (non|not|no) (atex|ex|hazardous|classified|zone) (area|), unclassified
values:
  driver:
    electric_motor: electric, electrical, motor, e motor, ac, dc
    combustion_engine: combustion, petrol, gasoline, ice
    hydraulic_motor: hydraulic
  shock: {light: "low, uniform, none", medium: moderate, heavy: "high, severe, strong"}
  hub_material: {aluminium: "aluminum, al, alu", stainless_steel: "stainless, inox", cast_iron: "gjl, gg, grey iron", nodular_iron: "gjs, ggg, ductile iron"}
  brake: {any: "yes, x, true"}
