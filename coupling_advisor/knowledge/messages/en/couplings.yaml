rule.duty.drive_torque: The drive's rated torque is {value} Nm.
rule.duty.stated_torque: The drive's rated torque is {value} Nm, as stated.
rule.duty.rated_torque: The selection uses T_N = {value} Nm.
rule.duty.rated_torque.both: The selection uses the larger of the drive's and the load's torque, {value} Nm.
rule.duty.frame_shaft: An IEC {motor_frame} motor has a {value} mm shaft at this speed.
rule.duty.frame_shaft.four_poles: The IEC {motor_frame} motor has four or more poles, and so a {value} mm shaft.
rule.duty.frame_shaft.differs: An IEC {motor_frame} motor usually has a {shaft} mm shaft; the stated {shaft1_mm} mm is used.
rule.duty.load_inertia: With the moved mass, the load's inertia is {value} kg·m².
rule.duty.load_inertia.plain: The load's inertia is {value} kg·m².
rule.duty.peak: The drive's peak torque T_AS is {value} Nm, as stated.
rule.assume.start_torque: Starting torque is {ratio} × rated, {value} Nm.
rule.assume.starts: Fewer than {below} starts an hour.
rule.assume.shock: Light shocks.
rule.assume.masses: The inertias are not known, so the whole of a shock reaches the coupling (M_A = M_L = 1).
rule.assume.keyway: The shafts are keyed.
rule.assume.temperature: Ambient temperature {value} °C.
rule.assume.no_atex: 'No ATEX zone: the result does not hold for an explosive atmosphere.'
rule.assume.service_factor: For pin, gear and disc couplings the service factor S_B is {value}, as the driven machine is not stated.
rule.assume.service_factor.unlisted: For pin, gear and disc couplings S_B is {value}, as the guide has no service factor for this machine.
rule.assume.direction: The torque does not reverse (S_R = {value}).
rule.ask.torque: 'The size depends first on the torque: give the power and speed, or the torque itself.'
rule.ask.torque.speed: The power gives the torque only together with the speed.
rule.ask.torque.power: 'The size depends on the torque: give the power, or the torque itself.'
rule.ask.shafts: A thick shaft may need a larger size than the torque does.
rule.ask.speed: Every size has a speed limit.
rule.ask.speed.unchecked: The speed is not stated, so no speed limit was checked.
rule.ask.application: The driven machine sets the service factor, and piston machines need a vibration calculation.
rule.ask.atex: In an explosive atmosphere only certified designs and materials may be used.
rule.ask.temperature: Above 30 °C an elastomer carries less.
rule.ask.servo.peak: A backlash-free coupling is sized on the peak torque, which in a servo motor can be several times the rated one.
rule.ask.servo.kind: The service factor runs from 1.2 to 8, by the kind of drive.
rule.ask.servo.ratio: The higher the gear ratio, the lower the service factor.
rule.ask.encoder: An encoder coupling is chosen by its shaft diameters.
rule.ask.flywheel: The flange must match the engine's flywheel.
rule.ask.flywheel.hydrostatic: An engine on a hydraulic pump can be sized here; any other engine drive needs KTR's calculation.
rule.application.match: 'The driven machine is read as: {names}.'
rule.application.hydrostatic: 'This is a hydrostatic drive: the engine turns a hydraulic pump.'
rule.vibration.referral.stated: A drive with periodic torsional vibration needs KTR's vibration calculation; any size shown is preliminary.
rule.vibration.referral.engine: A combustion engine excites torsional vibration, which KTR must calculate; any size shown is preliminary.
rule.vibration.referral.machine: This machine ({name}) excites torsional vibration, which KTR must calculate; any size shown is preliminary.
rule.vibration.referral.possible: 'If the machine is of this kind ({name}), the result does not hold: KTR must calculate its torsional vibration.'
rule.vibration.data: 'KTR needs (standard KTR 20004): the engine''s type, strokes, cylinders and their layout, bore and stroke; rated and peak torque; idle and working speeds; the inertias of engine and flywheel; and the driven machine''s type, cylinders, rated and peak torque and inertia.'
rule.factor.stated: The service factor S_B is {value}, as stated.
rule.factor.application: S_B is {value}, the upper end of {low}–{value} ({name}).
rule.factor.application.several: For pin, gear and disc couplings S_B = {value}, the highest of the guide's rows that match the machine ({name}).
rule.advice.large_inertia: The load has {ratio} times the motor's inertia. Have KTR simulate the start, whose peak may be higher than calculated.
rule.advice.named_variant: This size does only as {product}; the standard {plain} does not.
rule.scope.servo_drive: 'This is a backlash-free drive: {kind}.'
rule.scope.servo_data: 'The data describe a backlash-free drive: {kind}.'
rule.scope.servo_backlash: A servo drive needs a coupling without backlash.
rule.scope.methods: 'This is {kind}. Families in order of suitability: {order}.'
rule.scope.methods.pinned: 'The family''s selection method: {method}.'
rule.scope.method.general: It is a general-purpose coupling, not one for this kind of drive.
rule.scope.method.servo: It is made for backlash-free servo drives.
rule.scope.method.encoder: It is made for encoders.
rule.scope.method.flange: It is made for an engine's flywheel in a hydrostatic drive.
rule.scope.method.elastic: It is made for engine drives that need a vibration calculation.
rule.scope.special_design.unasked: The design {design} serves a special purpose that was not asked for.
rule.atex.category: ATEX zone {atex_zone} needs equipment category {value}{kind}.
rule.atex.refusal: ATEX zone {atex_zone} needs category 1 equipment, and the catalogue certifies nothing beyond category 2. The drive would have to stand outside that zone.
rule.atex.certificate: The catalogue certifies to ATEX directive 94/9/EC, replaced by 2014/34/EU in April 2016, and gives no temperature classes or gas groups. Check KTR's current certificate and assembly instructions.
rule.atex.marking: 'Not checked, because the catalogue gives no temperature classes or gas groups: {marking}.'
rule.atex.marking.no_zone: '{marking} points to an explosive atmosphere, but no ATEX zone is stated, so approval was not checked.'
rule.atex.marking.zone: The zone decides which products are certified.
rule.atex.product: ATEX approval
rule.atex.product.approved: Certified to ATEX category {category}, which covers zone {zone}.
rule.atex.product.category: Certified to ATEX category {category} only, which does not cover zone {zone}.
rule.atex.product.excluded: This design or material is excluded from the ATEX certificate.
rule.atex.product.no_statement: The catalogue states no ATEX approval for it.
rule.atex.product.unmarked: The family is ATEX-certified, but this design is not marked so; KTR must confirm it.
rule.atex.product.special_build: An ATEX version is a special build, which KTR must confirm.
rule.atex.product.no_category: It is ATEX-approved, but the catalogue gives no category; KTR must confirm it.
rule.atex.product.gas_only: Its ATEX certificate covers gas only, not dust.
rule.atex.temperature: Temperature under ATEX
rule.atex.hub: ATEX approval of the hub
rule.atex.hub.approved: Hub {hub} has ATEX category {category}, which covers zone {zone}.
rule.atex.hub.category: Hub {hub} has ATEX category {category} only, which does not cover zone {zone}.
rule.atex.hub.excluded: Hub {hub} cannot be ATEX-certified.
rule.atex.hub.no_statement: The catalogue gives no ATEX category for hub {hub}.
rule.atex.hub.unmarked: Hub {hub} is not marked as ATEX-certified; KTR must confirm it.
rule.atex.hub.special_build: Hub {hub} for ATEX is a special build, which KTR must confirm.
rule.atex.hub.no_category: The ATEX category of hub {hub} is not given; KTR must confirm it.
rule.atex.safety: ATEX safety factor
rule.atex.safety.rating: Rated torque with the ATEX safety factor
rule.atex.safety.grip: Friction torque with the ATEX safety factor
rule.atex.safety.no_bore: Under ATEX hub {hub} must hold {required} Nm by friction; check that once the bore is known.
rule.atex.safety.untabulated: No friction torque is tabulated for hub {hub} at {shaft} mm.
rule.temperature.range: The ambient temperature is between {value} and {temperature_c} °C.
rule.temperature.highest: Highest temperature
rule.temperature.lowest: Lowest temperature
rule.temperature.lowest.within: 'Lowest temperature: {required} °C is not below the limit of {permitted} °C.'
rule.temperature.lowest.below: 'Lowest temperature: {required} °C is below the limit of {permitted} °C.'
rule.temperature.lowest.unknown: The catalogue gives no lowest temperature; KTR must confirm {lowest_c} °C.
rule.temperature.factor: Temperature factor
rule.temperature.factor.found: The temperature factor at {temperature_c} °C is S_t = {s_t}.
rule.temperature.factor.beyond: '{temperature_c} °C is beyond the table of temperature factors.'
rule.temperature.factor.unknown: The catalogue gives no temperature factor for this element.
rule.medium.match: 'The medium is read as: {names}.'
rule.medium.match.unknown: The catalogue does not rate any material against the stated medium, so KTR must confirm the resistance.
rule.medium.resistance: Resistance to the medium
rule.medium.resistance.resistant: 'Resistance to the medium ({medium}): {material} is resistant.'
rule.medium.resistance.not_resistant: 'Resistance to the medium ({medium}): {material} is not resistant.'
rule.medium.resistance.splash_only: 'Resistance to the medium ({medium}): {material} stands splashes only, not immersion.'
rule.medium.resistance.primer: 'Resistance to the medium ({medium}): {material} needs a primer.'
rule.medium.resistance.coating: 'Resistance to the medium ({medium}): {material} needs an epoxy coating.'
rule.medium.resistance.compound: Resistance to the medium ({medium}) depends on the compound ({material}); name the medium in the order.
rule.medium.resistance.consult: 'Resistance to the medium ({medium}): for {material} the catalogue says to consult KTR.'
rule.medium.resistance.silent: 'Resistance to the medium ({medium}): the catalogue is silent on {material}, so KTR must confirm it.'
rule.material.advice: Hub material
rule.material.advice.not_advised: With the element {element} the advised hub materials are {advised}, not {material}.
rule.need.overload: Behaviour on overload
rule.need.overload.has: 'It is fail-safe: it keeps driving if the element fails.'
rule.need.overload.lacks: The catalogue does not call it fail-safe.
rule.need.overload.shear_has: It shears on overload.
rule.need.overload.shear_lacks: It is not made to shear on overload.
rule.need.backlash_free: No backlash
rule.need.backlash_free.has: It is backlash-free.
rule.need.backlash_free.lacks: It is not backlash-free.
rule.need.stiffness: Torsional stiffness
rule.need.stiffness.has: It is torsionally rigid.
rule.need.stiffness.lacks: It is not torsionally rigid.
rule.need.stiffness.flexible_has: It is torsionally flexible and damps vibration.
rule.need.stiffness.flexible_lacks: It is not torsionally flexible.
rule.need.double_cardanic: Double-cardanic
rule.need.double_cardanic.has: It is double-cardanic.
rule.need.double_cardanic.lacks: It is not double-cardanic.
rule.need.change_in_place: Changing the element in place
rule.need.change_in_place.has: Its element can be changed without moving the machines.
rule.need.change_in_place.lacks: The catalogue does not say that its element can be changed without moving the machines.
rule.need.api_610: API 610
rule.need.api_610.has: It meets API 610.
rule.need.api_610.lacks: The catalogue does not claim API 610 for it.
rule.need.no_lubrication: No lubrication
rule.need.no_lubrication.has: It needs no lubrication.
rule.need.no_lubrication.lacks: It is not free of lubrication.
rule.need.insulation: Electrical insulation
rule.need.insulation.has: It insulates one shaft from the other.
rule.need.insulation.lacks: The catalogue does not call it electrically insulating.
rule.need.corrosion: Corrosion resistance
rule.need.corrosion.has: It is made of corrosion-resistant materials.
rule.need.corrosion.lacks: It is not tabulated in corrosion-resistant materials.
rule.need.shiftable: Shiftable
rule.need.shiftable.has: It can be disengaged at standstill.
rule.need.shiftable.lacks: It cannot be disengaged.
rule.need.flange: Flange mounting
rule.need.flange.has: It bolts to a flange.
rule.need.flange.lacks: It does not bolt to a flange.
rule.need.brake: Brake
rule.need.brake.has: It carries the brake drum or disc asked for.
rule.need.brake.lacks: It does not carry the brake drum or disc asked for.
rule.need.vertical: Vertical mounting
rule.need.vertical.allowed: It may be mounted vertically.
rule.need.vertical.supported: Mounted vertically, its spacer must be supported.
rule.need.vertical.excluded: It is for horizontal shafts only.
rule.need.vertical.silent: The catalogue does not say that it may be mounted vertically; KTR must confirm it.
rule.need.on_request: Availability
rule.need.on_request.warning: This version is made on request only.
rule.hubs.halves: Hubs
rule.hubs.halves.lost: The bores of this size are not legible in the catalogue; KTR must confirm them.
rule.hubs.halves.no_bore: Both halves are flanges, so it takes no shaft.
rule.hubs.connection: Shaft connection
rule.hubs.connection.needs_key: Its hubs need a keyway, and the shaft has none.
rule.hubs.connection.spline: 'The hub is splined: state the shaft''s spline in the order.'
rule.hubs.connection.setscrew: The catalogue gives no torque for a hub held by a set screw alone.
rule.hubs.connection.without_key: Hub {hub} holds by friction and has no keyway, so the key is not used.
rule.hubs.reversing: Hub under reversing load
rule.hubs.reversing.backlash: A plain keyed hub has backlash.
rule.hubs.reversing.heavy: A plain keyed hub is not for heavy reversing.
rule.hubs.reversing.light: A plain keyed hub is not for heavy reversing; if the reversals are hard, take a clamping hub.
rule.hubs.bore: Bore
rule.hubs.bore.shaft1_mm: Bore for the driving shaft
rule.hubs.bore.shaft2_mm: Bore for the driven shaft
rule.hubs.bore.least: The {shaft} mm shaft is thinner than the least bore, {least} mm.
rule.hubs.bore.unlisted: The hub does not come with a {shaft} mm bore, only with {bores} mm.
rule.hubs.friction: Friction torque of the hub
rule.hubs.friction.no_bore: Hub {hub} must hold {required} Nm by friction. It holds {permitted} Nm at best, and less on a thinner shaft, so the shaft diameter must be checked.
rule.hubs.friction.untabulated: No friction torque is tabulated for hub {hub} at {shaft} mm.
rule.hubs.key_pressure: Keyway pressure
rule.hubs.key_pressure.at: Keyway pressure, Ø{shaft}
rule.hubs.key_pressure.exceeded: At peak torque one key on the {shaft} mm shaft presses with {required} N/mm², above the permitted {permitted} N/mm². Consider a second key, or a stronger or clamping hub.
rule.hubs.key_pressure.warm_polyamide: The permitted keyway pressure of polyamide holds only up to 40 °C, so it was not checked.
rule.hubs.chosen: Hub types
rule.hubs.chosen.types: 'Hub types: {hubs}.'
rule.din740.starting_factor: The starting factor to DIN 740 is S_Z = {value}.
rule.din740.starting_factor.beyond: The starts are beyond the DIN 740 table; its last step, S_Z = {value}, gives a preliminary size.
rule.din740.shock_factor: The shock factor is S_A = S_L = {value} ({severity}).
rule.din740.starts: Starts an hour
rule.din740.starts.beyond: The table of starts ends below {bound} an hour; KTR must confirm {starts_per_hour}.
rule.din740.rated: Rated torque
rule.din740.drive_peak: Peak torque from the drive
rule.din740.load_peak: Peak torque from the load
rule.factor.starting_factor: The starting factor of the service-factor method is S_Z = {value}.
rule.factor.starting_factor.beyond: The starts are beyond the service-factor table; its last step, S_Z = {value}, gives a preliminary size.
rule.factor.direction.reversing: The torque reverses, so S_R = {value}.
rule.factor.direction.constant: The torque keeps its direction, so S_R = {value}.
rule.factor.starts: Starts an hour
rule.factor.starts.beyond: The table of starts ends below {bound} an hour; KTR must confirm {starts_per_hour}.
rule.factor.starts.consult: Above {bound} starts an hour the catalogue requires KTR's advice for this family.
rule.factor.rated: Rated torque
rule.factor.drive_peak: Peak torque from the drive
rule.factor.load_peak: Peak torque from the load
rule.servo.starting_factor: The starting factor of a backlash-free drive is S_Z = {value}.
rule.servo.starting_factor.spindle: The spindle's shock factor, {value}, is higher than its starting factor and takes its place.
rule.servo.elastomer_factor.stated: The service factor of a jaw coupling is S_B = {value}, as stated.
rule.servo.elastomer_factor.positioning: A jaw coupling on a positioning drive takes S_B = {value}.
rule.servo.elastomer_factor.spindle: A jaw coupling on a spindle takes S_B = {value} ({severity}).
rule.servo.elastomer_factor.spindle_any: The spindle's shocks are not stated, so a jaw coupling takes the highest factor, S_B = {value}.
rule.servo.elastomer_factor.gearbox: A jaw coupling on a gearbox of this ratio takes S_B = {value}.
rule.servo.elastomer_factor.gearbox_any: Without a tabulated gear ratio, a jaw coupling takes the highest factor, S_B = {value}.
rule.servo.elastomer_factor.servo_hydraulic: A jaw coupling on this servo-hydraulic drive takes S_B = {value}.
rule.servo.elastomer_factor.unknown: The kind of backlash-free drive is not stated, so S_B = {value}; a ball screw, spindle or gearbox may need more.
rule.servo.metal_factor: A bellows or disc coupling takes S_B = {value} for this motion.
rule.servo.metal_factor.stated: The service factor of a bellows or disc coupling is S_B = {value}, as stated.
rule.servo.metal_factor.uneven: The motion is uneven but without blows, so a bellows or disc coupling takes S_B = {value}.
rule.encoder.torque: Peak torque
rule.servo.suitability: Suitability for the drive
rule.servo.suitability.steel_hubs: A reversing servo-hydraulic drive needs steel hubs.
rule.servo.suitability.pitch: From a screw lead of {bound} mm a jaw coupling needs KTR's approval.
rule.servo.suitability.no_factor: The guide has no service factor for gear ratios below {bound}.
rule.servo.suitability.ratio: Below a gear ratio of {bound} the catalogue advises a torsionally rigid coupling instead.
rule.servo.least_factor: Least service factor
rule.servo.least_factor.hard: A Shore D spider without steel hubs raises S_B to {s_b}.
rule.servo.least_factor.aluminium: Aluminium hubs on a servo-hydraulic drive raise S_B to {s_b}.
rule.servo.rated: Rated torque
rule.servo.drive_peak: Peak torque from the drive
rule.servo.load_peak: Peak torque from the load
rule.servo.resonance: Twice the excitation frequency
rule.servo.resonance.unchecked: 'The natural frequency was not checked: that needs both inertias and the coupling''s stiffness.'
rule.servo.resonance.no_masses: Resonance at {excitation_hz} Hz cannot be ruled out without both inertias and the coupling's stiffness.
rule.servo.resonance.no_excitation: The natural frequency is {frequency} Hz, so the drive's excitation must stay below {highest} Hz.
rule.flange.hydrostatic: 'The drive is hydrostatic: the engine turns a hydraulic pump of small inertia.'
rule.flange.hydrostatic.other: The driven machine is not a hydrostatic drive.
rule.flange.referral: Outside hydrostatic drives this flange coupling needs KTR's torsional vibration calculation.
rule.flange.factor: The service factor of this hydrostatic drive is S_B = {value} ({name}).
rule.flange.factor.stated: The service factor S_B is {value}, as stated.
rule.flange.factor.highest: The machine is not in the list of hydrostatic drives, so S_B is its highest value, {value}.
rule.flange.rated: Rated torque
rule.flange.peak: Peak torque
rule.flange.power: Engine power
rule.flange.sae: Flywheel flange
rule.flange.sae.fits: It comes with a flange for an SAE {sae_flange}" flywheel.
rule.flange.sae.other: Its flanges are SAE {sizes}, not {sae_flange}.
rule.flange.sae.none: It has no SAE flywheel flange.
rule.flange.sae.lost: The flanges of this size are not legible in the catalogue; KTR must confirm SAE {sae_flange}.
rule.elastic.starting_factor: The starting factor of a highly flexible coupling is S_Z = {value}.
rule.elastic.starting_factor.beyond: The starts are beyond the table for highly flexible couplings; its last step, S_Z = {value}, gives a preliminary size.
rule.elastic.simulation: Vibration simulation
rule.elastic.simulation.always: KTR simulates every drive with this coupling, and chooses the hardness.
rule.elastic.simulation.beyond: The table of starts ends below {bound} an hour; KTR must confirm {starts_per_hour}.
rule.elastic.referral: 'A highly flexible coupling is only preselected here: KTR simulates the torsional vibration of every such drive.'
rule.speed.highest: Speed
rule.speed.rim: Rim speed
rule.speed.rim.no_diameter: The outer diameter is not known, so the rim speed cannot be checked.
rule.speed.rim.beyond: The rim speed of {required} m/s is above any the catalogue prints for these hubs ({permitted} m/s); KTR must confirm it.
rule.speed.balancing: Balancing
rule.speed.balancing.needed: 'The rim speed of {speed} m/s is above {above} m/s: order it dynamically balanced.'
rule.brake.wanted: The coupling is to carry the brake drum or disc.
rule.brake.torque: Braking torque
rule.brake.part: Speed of the brake drum or disc
rule.brake.part.lost: The catalogue gives no drum or disc for this size; KTR must confirm it.
rule.brake.part.side: The smallest drum or disc, Ø{diameter} mm, is named; match it to your brake, and mount it on the side with more inertia.
rule.gap.fit: Distance between the shaft ends
rule.gap.fit.spacer: Its standard spacer bridges {gap} mm between the shaft ends.
rule.gap.fit.own: It needs {gap} mm between the shaft ends, which matches.
rule.gap.fit.to_order: The spacer is made to order for {shaft_gap_mm} mm.
rule.gap.fit.critical_speed: KTR must check the critical speed of a spacer made to length.
rule.gap.fit.on_request: Its standard spacers bridge {gaps} mm; {shaft_gap_mm} mm is made on request, which KTR must confirm.
rule.gap.fit.too_short: It needs at least {least} mm between the shaft ends, not {shaft_gap_mm} mm.
rule.gap.fit.too_long: It bridges at most {most} mm between the shaft ends, not {shaft_gap_mm} mm.
rule.gap.fit.no_spacer: Its spacers bridge {gaps} mm between the shaft ends, not {shaft_gap_mm} mm.
rule.gap.fit.lost: The catalogue gives no shaft gap for it; KTR must confirm {shaft_gap_mm} mm.
rule.gap.fit.beyond: It cannot bridge {shaft_gap_mm} mm between the shaft ends.
rule.gap.fit.move_apart: 'Its hubs stand {gap} mm apart, and the shaft ends {shaft_gap_mm} mm: move the machines apart, or check that the shafts may reach past the hubs.'
rule.gap.fit.too_wide: It bridges {gap} mm between the shaft ends, not {shaft_gap_mm} mm.
rule.misalignment.stated: Misalignment is stated, so it is checked.
rule.misalignment.combined: Combined misalignment
rule.misalignment.combined.none_taken: It takes no misalignment of the kind stated.
rule.misalignment.combined.lost: The catalogue gives no limit for the misalignment stated; KTR must confirm it.
rule.misalignment.combined.fast: The misalignment limits hold up to {holds_to} rpm. Reduced in proportion to the speed they leave {permitted} %, of which {required} % is used; KTR has the exact figures.
rule.misalignment.combined.too_fast: The misalignment uses {required} % of limits that hold only up to {holds_to} rpm; KTR must confirm it at this speed.
rule.misalignment.combined.warm: The misalignment limits are given for {holds_to} °C; ask KTR for those at {temperature_c} °C.
rule.room.diameter: Outer diameter
rule.room.diameter.lost: The catalogue gives no outer diameter for it.
rule.hubs.halves.swapped: The halves differ, so the second goes on the driving shaft and the first on the driven one.
rule.hubs.connection.keyed: The hub is keyed to the shaft.
rule.din740.service_factor: Service factor
rule.din740.service_factor.lower: It is sized to DIN 740, which uses no service factor. Its rated torque is only {in_hand} times the drive's; if your specification demands {service_factor}, take a larger size.
rule.duty.speed: The power and torque give a speed of {value} rpm.
rule.advice.rough_machine: Such a machine (S_B from {least}) seldom runs with light shocks, as assumed. Medium or heavy shocks may need a larger size.
rule.advice.rough_machine.why: Heavy shocks raise the peak torque by two thirds.
rule.hubs.halves.too_thick: The {shaft} mm shaft needs a larger size.
rule.advice.thin_shaft: At {t_n} Nm a {shaft} mm shaft is sheared with {stress} N/mm², more than shaft steel bears. Check the torque and the diameter.
rule.brake.part.balance: 'The drum or disc runs at {speed} m/s, above {above} m/s: order it dynamically balanced.'
rule.servo.suitability.blows: Medium shocks are taken as uneven motion. If there are real blows, the guide asks for S_B = 2.5 to 4, so state heavy shocks.
