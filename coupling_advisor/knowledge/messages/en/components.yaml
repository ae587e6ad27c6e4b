rule:
  component.start: 'The start is taken as {ratio} times the rated torque: {value} Nm.'
  component.highest_torque: The highest torque is {value} Nm.
  component.highest_torque.rated: '{value} Nm is taken as the highest working torque. State any higher peak at
    starting or under shock.'
  component.torque: The torque is needed, or the power and the speed.
  component.torque.speed: The speed is needed to turn the power into a torque.
  component.speed: Speed
  component.temperature: Temperature
  component.temperature.beyond: The catalogue prints no temperature limit for this product, and {stated} °C is
    outside the ordinary {low} to {high} °C. KTR must confirm it.
  component.temperature.ordinary: The temperature is within the ordinary {low} to {high} °C; the catalogue prints
    no limit.
  component.room: Outer diameter
  component.room.unprinted: The catalogue gives no outer diameter for this design.
  component.unrated_demand: 'This product''s chapter gives no figures for: {fields}. KTR must confirm them.'
  limiter.setting: The setting must be at least {value} Nm, {margin} % above the highest working torque.
  limiter.setting.stated: The setting of {value} Nm is at least {margin} % above the highest working torque.
  limiter.setting.too_low: A setting of {set_torque_nm} Nm would trip in normal work. It must be at least {least}
    Nm, {margin} % above the highest working torque.
  limiter.stated_setting: The limiter is set to the stated {value} Nm.
  limiter.stated_setting.working: To keep the {margin} % margin, the working torque must stay below {most} Nm.
  limiter.order: 'Limiters are offered in this order: {names}.'
  limiter.two_shafts: Two shafts are to be joined, so the limiter comes with a coupling.
  limiter.inputs: The highest working torque is needed, or the power and the speed, or the torque at which the
    limiter is to release.
  limiter.inputs.speed: The speed is needed to turn the power into a torque.
  limiter.inputs.limiter_kind: On overload, should it slip, ratchet, re-engage in the same position or run free?
  limiter.inputs.shaft1_mm: The shaft diameter may call for a larger size.
  limiter.inputs.drive_element: 'The design depends on what is driven: a second shaft, a flange, a sprocket or
    a pulley.'
  limiter.inputs.speed_rpm: The speed has not been checked.
  limiter.kind: Kind of limiter
  limiter.kind.other: It is not of the kind asked for ({wanted}).
  limiter.kind.signal_only: It only signals an overload and does not release.
  limiter.traits: Backlash and rigidity
  limiter.traits.backlash_free: It is not backlash-free.
  limiter.traits.torsionally_rigid: It is not torsionally rigid.
  limiter.drive_element: Driven element
  limiter.drive_element.other: This design does not take what is driven ({wanted}).
  limiter.drive_element.one_shaft: This design joins two shafts, and no second shaft is stated.
  limiter.short_of_space: Three springs
  limiter.short_of_space.ample: Three springs wear fast and are only for machines short of space.
  limiter.range: Torque setting
  limiter.range.below: It cannot be set below {low} Nm, more than the {t_set} Nm needed; the machine would have
    to bear that torque.
  limiter.behaviour: Action on overload
  limiter.behaviour.kind: 'Kind of limiter: {does}.'
  limiter.behaviour.signal_only: SGR only signals an overload. It does not release the drive.
  limiter.behaviour.by_hand: After an overload the free-running type stays released until it is re-engaged by
    hand.
  limiter.behaviour.wears: Three springs wear the linings fast. Use them only where space is short.
  limiter.hub: Bore of the limiter
  limiter.hub.small: The shaft is below the least bore of {least} mm.
  limiter.hub.absent: This design has no hub of the kind needed.
  limiter.friction: Friction torque of the hub
  limiter.friction.keyed: The keyed hub has play in its key; only a clamped hub is wholly free of backlash.
  limiter.friction.no_shaft: The clamped hub's friction torque depends on the shaft diameter, which is not stated.
  limiter.friction.unprinted: The catalogue gives no friction torque for this clamped hub and bore. KTR must confirm
    that it holds the setting.
  limiter.coupling: Combined coupling
  limiter.coupling.rated: Rated torque of the coupling
  limiter.coupling.maximum: Maximum torque of the coupling
  limiter.coupling.bore: Bore of the coupling
  limiter.coupling.unpaired: The catalogue does not say which coupling size goes with this type. KTR must choose
    it.
  limiter.coupling.temperature: The temperature is outside the range of the combined coupling.
  limiter.coupling.plain: The coupling's own hub needs a friction rating for a plain shaft, which this table does
    not give.
  limiter.width: Width of the driven element
  limiter.width.thin: The element is thinner than the least {least} mm.
  limiter.cut_out: Fit a switch that stops the drive on overload. Lasting slip destroys a limiter.
  limiter.run_down: Run-down after tripping
  limiter.run_down.masses: After tripping, the rotating mass would need about {seconds} s to stop and would wear
    the limiter. Ask KTR; the free-running KTR-SI is advised.
  limiter.run_down.fast: At {speed_rpm} rpm a tripped limiter wears quickly while the drive runs down. Consider
    the free-running KTR-SI.
  clamping.scope: 'The duty calls for: {names}.'
  clamping.lost: The ratings of this {design} are lost from the catalogue text. Read them in the printed catalogue,
    or ask KTR.
  clamping.hub_yield: The hub's yield strength is taken as {value} N/mm², as in the catalogue's example.
  clamping.hub_yield.material: The hub's yield strength is taken as {value} N/mm², the lowest tabulated for its
    material ({material}).
  clamping.hub_shape: The hub shape factor is taken as C = {value}, the safest.
  clamping.inputs: The highest torque is needed, or the power and the speed, or an axial force.
  clamping.inputs.speed: The speed is needed to turn the power into a torque.
  clamping.inputs.thread: A clamping nut is chosen by its thread, such as M36.
  clamping.inputs.shaft: A clamping set is made for one shaft diameter, so that is needed.
  clamping.inputs.shaft_yield: The yield strength of the hollow shaft is needed to check its wall.
  clamping.inputs.hub_yield: The hub's yield strength decides its least outer diameter.
  clamping.type: Type of set
  clamping.type.inside: It sits inside the hub and is not a shrink disc.
  clamping.type.outside: It is a shrink disc, for the outside of a hollow shaft.
  clamping.type.centring: It is not self-centring.
  clamping.type.shifts: It can move the hub axially while it is tightened.
  clamping.type.bending: It has no rating for bending.
  clamping.type.rings: The catalogue does not rate this type in series.
  clamping.shaft: Shaft diameter
  clamping.shaft.fits: It is made for a {diameter} mm shaft.
  clamping.shaft.other: It is not made for a {diameter} mm shaft.
  clamping.shaft.lost: Its ratings are lost from the catalogue text.
  clamping.shaft.bored: Its ratings hold for a solid {diameter} mm shaft in a hollow shaft of the same bore. KTR
    must confirm them for a bore of {shaft_bore_mm} mm.
  clamping.shaft.hollow: It needs a hollow shaft of {inner} mm outer diameter.
  clamping.torque: Resultant torque
  clamping.torque.axial: Axial force
  clamping.torque.unloaded: No load is stated, so none is checked. The set carries at most {carried} Nm.
  clamping.torque.series: '{rings} sets in series are needed; together they carry {factor} times the torque of
    one.'
  clamping.bending: Bending moment
  clamping.bending.deflection: Under bending the lower ratings and tightening torque apply, and the shaft's deflection
    must stay within the catalogue's limit.
  clamping.hub: Outer diameter of the hub
  clamping.hub.least: The hub's outer diameter must be at least {least} mm (yield strength {hub_yield_mpa} N/mm²,
    C = {hub_shape_factor}).
  clamping.hub.yields: A hub with a yield strength of {hub_yield_mpa} N/mm² cannot bear the set's pressure of
    {pressure} N/mm².
  clamping.hub.strength: The hub cannot be checked without the yield strength of its material.
  clamping.hollow_shaft: Bore of the hollow shaft
  clamping.mounting: Mounting
  clamping.mounting.seats: 'Tolerances: shaft {shaft_tolerance}, hub {hub_tolerance}; roughness at most Rz {roughness_um}
    µm.'
  clamping.mounting.seats_unprinted: The catalogue gives no tolerances for this shaft; ask KTR. Roughness at most
    Rz {roughness_um} µm.
  clamping.mounting.screws: Tighten the screws ({count} x {screw}) evenly to {torque} Nm.
  clamping.mounting.flush: Tighten the screws ({count} x {screw}) evenly until the faces of both rings are
    flush, to no more than {torque} Nm.
  clamping.mounting.sleeve: The outside of the hollow shaft needs tolerance {tolerance}.
  clamping.mounting.nut: Tighten the central nut to {torque} Nm.
  clamping.mounting.flange: It needs a pressure flange, not supplied by KTR, whose screws press with {force} N.
  clamping.mounting.oil: The ratings hold for lightly oiled seats. Use no grease, and no oil with MoS2 or high-pressure
    additives.
  clamping.mounting.dry: 'Degrease the shaft and the hollow shaft''s bore: that contact must stay free of oil
    and MoS2.'
  clamping.mounting.not_centring: It is not self-centring, so the hub needs a centring seat of its own.
  clamping.unpaired: A {type} is listed for this shaft and load, but the text does not show its size. Read it on
    page {page} of the printed catalogue, or ask KTR.
  clamping.nearest_shafts: 'No set is rated for a {shaft1_mm} mm shaft. The nearest standard diameters, in mm:
    {nearest}.'
  nut.bolt_class: Bolt class
  nut.bolt_class.other: These figures are for another bolt class.
  nut.thread: Thread
  nut.thread.force: Clamping force
  nut.thread.other: Its thread is not {wanted}.
  nut.thread.tighten: On a class {bolt} bolt, tighten each pressure screw ({screw_count} x {screw}) to {screw_torque_nm}
    Nm for a clamping force of {clamping_force_n} N.
  joint.inputs: A joint is chosen by its speed and working angle.
  joint.inputs.speed_rpm: 'The speed is needed: it decides between plain and needle bearings.'
  joint.inputs.angular_deg: 'The working angle is needed: the design torque grows with it.'
  joint.no_shaft: 'Type {type} suits, with a design torque of {torque} Nm at {speed_rpm} rpm. Read the size from
    the chart on page {page} of the printed catalogue, or ask KTR: the text has lost that chart.'
  joint.no_shaft.shaft: The shaft diameter gives a preliminary size.
  joint.no_shaft.torque: With the angle factor {factor}, the design torque is {value} Nm.
  joint.type: Type of joint
  joint.type.telescopic: It is not telescopic.
  joint.type.corrosion_resistant: It is not of stainless steel.
  joint.type.quick_release: It has no quick-release lock.
  joint.type.double_joint: It has one cross, and the duty needs two.
  joint.type.unasked: It is a special type that the duty does not ask for.
  joint.speed: Speed
  joint.angle: Angle of one cross
  joint.angle.shared: The two crosses must share the angle equally, {each}° each.
  joint.torque: Design torque
  joint.torque.chart: 'The design torque is {t_design} Nm (angle factor {factor}) at {speed_rpm} rpm. Confirm
    the size on the chart on page {page} of the printed catalogue, or with KTR: the text has lost that chart.'
  joint.torque.too_small: The catalogue's example already needs size {point_size} for {point_nm} Nm at {point_rpm}
    rpm.
  joint.torque.no_size: Without a shaft diameter nothing points to this size.
  joint.torque.example: The size is that of the catalogue's example for {point_nm} Nm at {point_rpm} rpm, which
    covers this duty.
  joint.torque.application: The catalogue also calls for an application factor but tabulates none. State a service
    factor if the load is uneven.
  joint.bore: Bore
  joint.bore.other: Its standard bore is {made} mm. A bore of {shaft} mm must be agreed with KTR.
  joint.length: Telescopic length
  joint.length.unstated: The shortest and longest working lengths are not stated.
  joint.length.standard: The standard length of {closed_length_mm} to {open_length_mm} mm covers the travel.
  joint.length.short: To reach {drawn} mm it cannot close to less than {least} mm.
  joint.length.to_order: No standard length covers {closed} to {drawn} mm. It is made to order, and KTR must check
    it for the speed.
  joint.boot: Protective boot
  joint.boot.made: The protective boot is {boot}.
  minex.shroud: Shroud
  minex.shroud.other: Its shroud is not of the material asked for ({wanted}).
  minex.shroud.on_request: This shroud is made only on request.
  minex.breakaway: Breakaway torque
  minex.bores: Bores
  minex.bores.outer: Bore of the outer rotor
  minex.bores.inner: Bore of the inner rotor
  minex.bores.small: A {shaft} mm shaft is below the least bore of {least} mm.
  minex.bores.wide: A {shaft} mm shaft is as wide as the whole outer rotor, or wider.
  minex.bores.flange_hub: The outer rotor bolts to a flange hub, made to order for the driving shaft.
  minex.pressure: Pressure in the shroud
  minex.derating: Loss of torque with heat
  minex.derating.chart: The breakaway torque of {torque} Nm is static, at {rated_c} °C, and includes no service
    factor. It falls with heat, by a chart on page {page} that the text has lost.
  minex.enquiry: 'KTR selects magnetic couplings itself. Shortlist by breakaway torque: {sizes}. Its enquiry form
    (page {page}) asks for: {fields}.'
  minex.enquiry.size: '{size} ({torque} Nm)'
  minex.enquiry.pressure_bar: pressure of the medium
  minex.enquiry.viscosity_cst: viscosity of the medium
  minex.enquiry.wanted: 'KTR will also ask for: {name}.'
  meter.range: Measuring range
  meter.overload: Greatest static load
  meter.overload.limit: No start or shock may exceed {most} Nm.
  meter.accuracy: Measuring error
  meter.side_loads: Side loads
  meter.side_loads.bending_moment_nm: Bending moment
  meter.side_loads.axial_force_kn: Axial force
  meter.couplings: Matching couplings
  meter.couplings.match: Two {coupling} couplings match it, up to {fastest} rpm and {widest} mm bore.
  meter.couplings.on_request: Couplings for this meter are made on request.
  meter.couplings.slow: With its {coupling} couplings it runs only to {most} rpm. Ask KTR for faster ones.
  meter.couplings.narrow: Its {coupling} couplings take shafts only to {most} mm. Other couplings must be chosen.
  meter.inputs: The speed and the shafts are not checked.
  meter.inputs.speed_rpm: The speed has not been checked.
  meter.inputs.shaft1_mm: The shaft diameters complete the order for the couplings.
limiter_kind:
  slip: slipping
  ratcheting: ratcheting
  synchronous: synchronous
  free_running: free-running
  signal_only: signal only
drive_element:
  coupling: a second shaft
  flange: a flange
  sprocket: a sprocket
  pulley: a pulley
shroud:
  stainless_steel: stainless steel
  hastelloy: Hastelloy
  ceramic: ceramic
  peek: PEEK
field:
  limiter_kind: kind of limiter
  set_torque_nm: torque setting
  drive_element: driven element
  element_width_mm: width of the sprocket or pulley
  axial_force_kn: axial force
  bending_moment_nm: bending moment
  self_centring: self-centring
  hub_must_not_shift: no axial shift of the hub
  shrink_disc: shrink disc
  rings: sets in series
  hub_yield_mpa: yield strength of the hub
  hub_shape_factor: hub shape factor
  hub_outer_mm: outer diameter of the hub
  shaft_bore_mm: bore of the hollow shaft
  shaft_yield_mpa: yield strength of the shaft
  thread: thread
  bolt_class: bolt class
  double_joint: double joint
  telescopic: telescopic
  quick_release: quick release
  min_length_mm: shortest length
  max_length_mm: longest length
  shroud: shroud
  accuracy_percent: measuring error
property:
  engagement: type of engagement
  spring_set: spring set
