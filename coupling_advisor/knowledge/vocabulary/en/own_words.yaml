# Words that mean something of their own in a question on certain families or tasks, and go before the `concepts`
# of properties.yaml. A key names one concept or several; `none` is for words that change nothing there.
clampex:
  hub: [pulley*, gear|gears, wheel*, sprocket*, drum, impeller, sheave]
  pressure: [squeez*, press|presses, contact|surface pressure|stress, how hard does|will, "in? n mm", how many n mm]
  force axial: [push|pushed|pushing, pull|pulled, "slide|slides|sliding off?", axially, lengthwise, endwise,
    along the shaft|axis]
  transmit: [slip|slips|slipping, hold|holds, drive, let|lets go]
  bending: [sag|sags]
  none: [bush|bushing, surface, keyless, locking element*]
  tightening part: [nut]
  spanner: ["spanner do? i? need? for the nut"]
clamping-nut:
  screw: [jack|jacking|pressure|thrust|set screw*|bolt*]
  tightening: [setting]
  none: [nut|nuts, grade, class, property class]
  part: [stud|studs]
torque_limiter:
  partner: ["rotex gs? side|half|end?", "bowex side|half|end?", "toolflex side|half|end?", coupling side|half]
  wheel: ["sprocket* plate?", plate|chain wheel*, gear|gears, pulley*, wheel*]
  torque: [load]
  min: [lightest]
  setting: [trips|tripped, slips, trip|set|release|slip point, wound up, releases]
  stroke: [jump|jumps, move|moves, pop|pops out, travel|travels, lift|lifts]
  bore min: [pilot hole|bore]
  none: [clutch, slip clutch, "disc|disk? spring* set|pack|layering?", grip, stock, "between the? friction? lining*"]
  part: ["friction? lining*"]
dataflex:
  coupled: ["radex n|nc?"]
  none: [transducer*, set, reading|readings]
  accuracy: [how far off]
  breaking: [snap|snaps|break|breaks|shear|shears]
  force axial: [axially, lengthwise, along the|its shaft|axis, thrust]
  force radial: [radially, sideways, across the|its shaft|axis]
minex-s:
  rotor: [hub|hubs, half, bell, magnet carrier, magnet bell]
  shroud: [the can, cup, canister]
  none: [at room temperature, when cold, "with the? magnets"]
  part: [magnet|magnets]
toolflex:
  axial: [compress*, stretch*]
  part: [bellows]
radex-n radex-nc rigiflex-n:
  none: [shim pack coupling*]
bowex rotex:
  shifting: [shift|shifts|shifted, engage|disengage]
  shifting force: [engaging|disengaging|engagement force]
joint:
  angular: ["how sharp a? bend?"]
  none: [knuckle, snap on, quick release|locking, with|on needle|plain bearing*]
  diameter outer: ["how fat|thick is? the? body?"]
  extends: [extend|extends, pulled out]
  retracts: [retracted, collapsed, pushed together]
opc:
  pump: [pump]
  flow pump: ["how much oil does? the? pump"]
oac opc pik phe tak tak-t otv:
  flow: ["push|pushes|move|moves|pass|passes round|through?", put|run|pump through|thru]
  none: [radiator, water cooled]
  cooling per_degree: [kw per degree|kelvin]
damping-ring-d damping-ring-dt:
  bending: [tipping|tilting|overturning]
  load: [how heavy a pump]
tank-heater level-switch level-sensor temperature-sensor:
  probe: [stick|sticks|reach|reaches|protrude* into]
bowex-elastic bowex-hew-compact:
  power damping: [dissipat*]
rotex-gs:
  none: [precision]
