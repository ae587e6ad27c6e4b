selection.notice: The data are from KTR's 2011 catalogue and its selection guide; check them against the current edition. This advisor is not a KTR product.
trace.text: '{text}'
trace.product: '{text} ({parts})'
trace.about: '{product}: {text}'
trace.compare.pass: '{label}: {required} {unit} is within the limit of {permitted} {unit}.'
trace.compare.fail: '{label}: {required} {unit} exceeds the limit of {permitted} {unit}.'
trace.compare.warning: '{label}: {required} {unit} against a limit of {permitted} {unit}.'
trace.compare.unknown: '{label}: the catalogue gives no limit to compare {required} {unit} with, so KTR must confirm it.'
trace.smaller.fail: The next smaller size, {product}, fails. {reason}
trace.smaller.unknown: The next smaller size, {product}, cannot be confirmed. {reason}
trace.rejection.fail: '{product} does not fit. {reason}'
trace.rejection.unknown: '{product} cannot be confirmed. {reason}'
invalid.unknown_field: there is no such field
invalid.unknown_field_near: there is no such field; did you mean {near}?
invalid.gt: must be greater than {bound}, not {value}
invalid.ge: must be at least {bound}, not {value}
invalid.le: must be at most {bound}, not {value}
invalid.lt: must be less than {bound}, not {value}
invalid.choice: “{value}” is not one of {choices}
invalid.too_long: is longer than {bound} characters
invalid.number: must be a finite number, not “{value}”
invalid.boolean: must be true or false, not “{value}”
invalid.type: cannot take the value “{value}”
invalid.mapping: must be a set of field and value pairs, not “{value}”
invalid.torque: '{torque} Nm contradicts the power and speed: {power} kW at {speed} rpm give {computed} Nm'
invalid.peak: the peak of {peak} Nm is below the rated torque of {rated} Nm
invalid.temperatures: the lowest temperature, {low} °C, is above the highest, {high} °C
invalid.name: “{value}” is not in the catalogue's tables; they have {choices}
invalid.no_such: “{value}” does not apply to this family
invalid.task: '{family} belongs to the task {task}, not {stated}'
invalid.sae: “{value}” is not an SAE flywheel size such as 7.5 or 10
material.aluminium: aluminium
material.cast_iron: cast iron
material.nodular_iron: nodular iron
material.steel: steel
material.stainless_steel: stainless steel
material.sintered_steel: sintered steel
material.polyamide: polyamide
material.t-pur: T-PUR
material.pur: polyurethane
material.hytrel: Hytrel
material.nbr: NBR
material.natural_rubber: natural rubber
material.pa-cf: carbon-fibre polyamide
material.pa-gf: glass-fibre polyamide
material.peek: PEEK
material.composite: composite
material.element: the flexible element
method.din740: DIN 740-2
method.service_factor: service factors
method.servo: backlash-free drives
method.encoder: by bore
method.flange: hydrostatic engine drives
method.elastic: preselection to DIN 740-2
method.none: none in the catalogue
drive_kind.general: a general drive
drive_kind.pump: a pump drive
drive_kind.heavy: a heavy drive
drive_kind.backlash_free: a backlash-free drive
drive_kind.stiff: a backlash-free drive that needs high stiffness
drive_kind.encoder: an encoder drive
drive_kind.hydrostatic: a hydrostatic engine drive
drive_kind.engine: an engine drive
rule.scope.pinned: Only {name} is considered, as asked.
rule.scope.pinned.no_ratings: The catalogue describes {name} but gives no ratings for it, so KTR must size it.
rule.pin.design.other: It is not made in the design {design}.
rule.pin.element.other: It is not made with the element {element}.
rule.pin.size.other: It is not made in size {size} with the other choices.
rule.pin.hub_material.other: 'It is not tabulated with this hub material: {material}.'
rule.pin.hub: Hub type
rule.pin.hub.other: It is not made with the hub {hub}.
rule.size.smallest.first: '{product} is the smallest size of its series, and no check rules it out.'
rule.size.smallest.named: '{product} was checked as named, and no check rules it out.'
rule.size.smallest.decided: '{product} is the smallest size of its series that fits. Deciding check: {check}.'
rule.size.smallest.conflict: 'The sources disagree on a figure for {product}. Printed: {printed}. Used: {used}.'
rule.size.others.outranked: '{product} would also fit, but ranks below the candidates shown.'
rule.size.others.instead: '{product} would do instead.'
rule.size.ranking: 'Ranked by how the family suits the drive, then standard before special, then by size: {products}.'
rule.verdict.refused: Nothing in the catalogue fits. {reason}
rule.verdict.needs_input: More data are needed. {reason}
rule.verdict.refer: An engineer must decide. {reason}
rule.verdict.selected: 'Selected: {product}.'
rule.verdict.selected.named: '{product} passes every check.'
rule.verdict.none: Nothing in the catalogue fits this duty.
rule.verdict.none.one: 'Nothing fits this duty. Relaxing one of these would let a product in: {fields}.'
rule.verdict.none.several: 'Nothing fits this duty, and no single change is enough. In the way: {fields}.'
rule.verdict.none.named: 'No: {reason}'
rule.pin.hub.named: It is made with the hub {hub}, as asked.
rule.advice.unused: 'Not taken into account in this selection: {fields}.'
