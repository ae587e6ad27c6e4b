hydraulics:
  component.bellhousing: bellhousing
  component.foot_flange: foot flange
  component.mounting_flange: tank mounting flange
  component.gasket: gasket
  component.elastic_flange: elastic flange
  component.damping_ring: damping ring
  component.damping_rod: damping rods
  component.tank: tank
  component.tank_cover: tank cover
  component.sump: oil sump
  component.cleaning_cover: cleaning cover
  component.filler: filler breather
  component.sight_glass: oil sight glass
  component.level_gauge: oil level gauge
  component.level_switch: level switch
  component.temperature_sensor: temperature sensor
  component.temperature_switch: temperature switch
  component.controller: temperature controller
  component.heater: tank heater
  component.cooler: oil cooler
  component.thermostat_valve: thermostat valve
  component.engine_pump_flange: pump mounting flange for an engine
  component.motor_set: bellhousing, foot flange and damping rods
  coolant.air: air
  coolant.water: fresh water
  coolant.salt_water: salt water
rule:
  hydraulics.component: 'The component wanted: {name}.'
  hydraulics.component.motor_set: For motor frame {frame}, the parts that mount the motor and pump are offered.
  hydraulics.which: 'Which hydraulic component do you need: a bellhousing, damping ring, tank, heater, cooler, sensor
    or valve?'
  hydraulics.families: 'The families considered are those that make: {names}.'
  hydraulics.families.unrated: The catalogue only describes this component ({name}); KTR must select it.
  hydraulics.families.other: The product named is not the component wanted ({name}).
  hydraulics.inputs: 'The selection ({name}) needs: {fields}.'
  hydraulics.special: Special design
  hydraulics.special.unnamed: It is made for one special purpose, and is offered only when named.
  hydraulics.material: Material
  hydraulics.material.other: It is not listed in the material asked for ({material}).
  hydraulics.product: Availability
  hydraulics.product.listed: A listed product ({name}).
  hydraulics.product.on_request: It is made on request only.
  hydraulics.sizes: 'The duty does not decide the size, so the first that suits is shown. The range: {products}.'
  hydraulics.incomplete: 'The set is incomplete. Nothing listed suits this duty as: {names}.'
  hydraulics.fluid_named: 'The fluid is taken as: {names}.'
  hydraulics.fluid_named.unknown: The resistance table does not cover “{medium}”; KTR must confirm the materials.
  hydraulics.fluid_assumed: The fluid is mineral oil.
  hydraulics.fluid: Fluid resistance
  hydraulics.fluid.resistant: It resists {fluid}.
  hydraulics.fluid.splash_only: It stands only splashes of {fluid}, and must not stay wet with it.
  hydraulics.fluid.epdm_seal: Its NBR seal stands only splashes of {fluid}; where it stays wet, order an EPDM seal.
  hydraulics.fluid.primer: For {fluid} it must be primed.
  hydraulics.fluid.coating: For {fluid} it needs an epoxy or DD coating.
  hydraulics.fluid.not_resistant: It does not resist {fluid}.
  hydraulics.fluid.consult: For {fluid}, the resistance table says to consult KTR.
  hydraulics.fluid.unexplained: The resistance table's mark for {fluid} is not explained; ask KTR.
  hydraulics.fluid.unlisted: The catalogue does not say whether it resists {fluid}; ask KTR.
  hydraulics.pressure: Oil pressure
  hydraulics.pressure.cover: Pressure on the cleaning cover
  hydraulics.oil_temperature: Oil temperature
  hydraulics.oil_temperature.cold: The oil, at {oil_temperature_c} °C, is colder than its limit of {lowest} °C.
  hydraulics.air_temperature: Air temperature at the head
  hydraulics.no_limit: Temperature range
  hydraulics.no_limit.beyond: The catalogue prints no temperature limit that covers {temperature} °C; KTR must confirm
    it.
  hydraulics.flow: Oil flow
  mounting.needs_frame: Motor frame
  mounting.needs_frame.missing: It is chosen by the motor frame, which is not stated.
  mounting.frame: Motor frame
  mounting.frame.listed: It is listed for motor frame {motor_frame}.
  mounting.frame.other: It is listed for frames {frames}, not for {motor_frame}.
  mounting.frame.length: It is listed for frames {frames} only. Check the frame's letter ({motor_frame}), or have
    KTR confirm the fit.
  mounting.length: Bellhousing length
  mounting.length.longer: Its standard lengths end at {longest} mm; KTR must find one of {bellhousing_length_mm}
    mm.
  mounting.pump_side: Pump side
  mounting.pump_side.open: The catalogue has no pump data. Give KTR the pump's exact type, to confirm the fit and
    complete the order code.
  mounting.rods: Place of the rods
  mounting.rods.under: These rods go under {part}, and must take no load along their length.
  mounting.rods.under_motor: These rods go under the feet of an IM B35 motor, and must take no load along their
    length.
  mounting.pipe: Pipe size
  mounting.pipe.listed: It takes a {pipe_diameter_mm} mm bulkhead fitting with thread {thread}; light and heavy
    fittings differ in thread.
  mounting.pipe.no_lock_nut: It takes a {pipe_diameter_mm} mm bulkhead fitting with thread {thread}, but has no
    room for its lock nut.
  mounting.pipe.other: It is not listed for a {pipe_diameter_mm} mm pipe.
  ring.inputs: 'A damping ring is sized by its load, which needs: {fields}.'
  ring.inputs.unchecked: With the weights and their lever arms, the ring's load can be checked.
  ring.place: Place of the ring
  ring.vertical: Mounting position
  ring.vertical.only: DTV is for vertical mounting only.
  ring.place.pump_only: It carries the pump alone, not the motor.
  ring.place.no_weight: It is sized by the pump's weight, which is not stated.
  ring.pump_load: Pump weight on the ring
  ring.bellhousing: Fit to the bellhousing
  ring.bellhousing.paired: It is tabulated with bellhousing size {flange}.
  ring.bellhousing.unpaired: It is not tabulated with the bellhousing of frame {motor_frame}; KTR must confirm the
    combination.
  ring.unit_load: Weight of motor and pump
  ring.unit_load.moment: Bending moment
  ring.unit_load.unrated: The catalogue prints no permitted load for this ring; KTR must confirm it.
  ring.unit_load.unchecked: The load is not checked. Motor and pump together may put at most {force} N and {moment}
    Nm on this ring.
  ring.unit_load.axial: Only radial and bending loads are printed; KTR must confirm the axial load of a vertical
    unit.
  ring.temperature: Temperature of the load rating
  ring.temperature.hotter: The permitted loads hold at {rated} °C; for a hotter duty KTR must confirm them.
  tank.volume: Capacity
  tank.volume.lost: The capacity of {tank} is lost from the text; its sump holds {bound} l, so the tank holds no
    more.
  tank.accessories: Covers and sump
  tank.accessories.listed: 'To go with it, {name}: {parts}.'
  tank.accessories.fluid: 'With this fluid, these accessories need a primer or KTR''s consent: {parts}.'
  tank.fit: Fit to the tank
  tank.fit.listed: It goes with {tanks}, the smallest of its range to hold {tank_volume_l} l. Check that this is
    your tank.
  tank.fit.small: It goes with {tanks}, too small for {tank_volume_l} l.
  tank.fit.lost: It goes with {tanks}, whose capacity is lost from the text.
  tank.special: KTR also builds special tanks to order.
  heater.power: Heating power
  heater.position: Position of the heater
  heater.position.submerged: Fit it horizontally, below the lowest oil level.
  probe.room: Length in the tank
  probe.switching: Switching temperature
  probe.switching.fixed: It acts at {points} °C; {switch_temperature_c} °C is wanted.
  probe.switching.range: It can be set from {low} to {high} °C; {switch_temperature_c} °C is wanted.
  probe.switching.none: It has no thermostat.
  cooler.coolant: The coolant is {name}.
  cooler.water: The cooling water enters at {value} °C.
  cooler.air_duty: Removing {cooling_power_kw} kW from oil at {oil_temperature_c} °C with air at {cold} °C takes
    {value} kW/°C.
  cooler.air_duty.no_difference: Air at {cold} °C cannot cool oil at {oil_temperature_c} °C.
  cooler.water_duty: Removing {cooling_power_kw} kW from oil at {oil_temperature_c} °C with water at {cold} °C takes
    {value} kW/°C.
  cooler.water_duty.no_difference: Water at {cold} °C cannot cool oil at {oil_temperature_c} °C.
  cooler.viscosity: At {viscosity_cst} cSt, the charted pressure loss is multiplied by {value}.
  cooler.viscosity.beyond: '{viscosity_cst} cSt is beyond the table of pressure-loss factors; KTR must confirm the
    cooler.'
  cooler.pressure_loss: The charted {pressure_loss_bar} bar is a pressure loss of {value} bar at this viscosity.
  cooler.kind: Coolant
  cooler.kind.other: It is not made for this coolant ({name}).
  cooler.build: Build of the cooler
  cooler.build.own_pump: It cools in a circuit of its own, with its own {flow} l/min pump; the system's flow does
    not pass through it.
  cooler.build.steel_fan: From {limit} rpm it must be ordered with a steel fan.
  cooler.build.salt_water: Order the salt-water version (SW).
  cooler.build.salt_water_flow: The salt water must flow at {least} to {most} l/min.
  cooler.capacity: Cooling capacity
  cooler.capacity.no_duty: Its cooling is not checked, as the heat and the oil temperature are not both stated.
  cooler.capacity.chart: 'Its capacity is printed only as a chart, which the text has lost: look up {cooling_power_kw}
    kW, or {required_cooling_kw_k} kW/°C, on page {page}.'
  cooler.capacity.enquiry: No capacity is printed (page {page}); KTR must select it for {cooling_power_kw} kW, or
    {required_cooling_kw_k} kW/°C.
  cooler.capacity.air_point: At this oil flow the catalogue's example reads {permitted} kW/°C, or {heat} kW, against
    {required} kW/°C needed. Confirm it on the chart on page {page}.
  cooler.capacity.water_point: It removes {permitted} kW ({required} kW needed) only with {flow} l/min of VG 37
    oil at {oil} °C and {water_flow} l/min of fresh water at {water} °C. Confirm your duty on the chart on page
    {page}, or with KTR.
  cooler.charts: '{first} to {last} are rated by charts that the text has lost: look up {cooling_power_kw} kW, or
    {required_cooling_kw_k} kW/°C, from page {page}, or ask KTR.'
  cooler.charts.enquiry: For {first} to {last} no capacities are printed (page {page}); KTR selects the size for
    {cooling_power_kw} kW, or {required_cooling_kw_k} kW/°C.
property:
  tank_cover: tank cover
  sump: oil sump
  required_cooling_kw_k: cooling needed, kW/°C
  heat_removed_kw: heat removed, kW
  corrected_loss_bar: pressure loss, bar
field:
  component: component
  component_material: material
  bellhousing_length_mm: bellhousing length
  pump_weight_n: pump weight
  pump_lever_mm: distance to the pump's centre of gravity
  motor_weight_n: motor weight
  motor_lever_mm: distance to the motor's centre of gravity
  pipe_diameter_mm: pipe diameter
  tank_volume_l: tank volume
  heater_power_w: heating power
  immersion_depth_mm: immersion depth
  switch_temperature_c: switching temperature
  cooling_power_kw: heat to remove
  coolant: coolant
  oil_temperature_c: oil temperature
  water_temperature_c: water temperature
  pressure_bar: oil pressure
  oil_flow_l_min: oil flow
  viscosity_cst: oil viscosity
  pressure_loss_bar: charted pressure loss
