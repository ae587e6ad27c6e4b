hydraulics.viscosity_factor:
  description: Factor on an oil-air cooler's pressure loss, which its chart gives at 30 cSt
  line: c:11190
  argument_line: c:11189
  unit: cSt
  lowest: 0
  steps:
    - {up_to: 10, factor: 0.5}
    - {up_to: 15, factor: 0.65}
    - {up_to: 20, factor: 0.75}
    - {up_to: 30, factor: 1}
    - {up_to: 40, factor: 1.2}
    - {up_to: 50, factor: 1.4}
    - {up_to: 60, factor: 1.6}
    - {up_to: 80, factor: 2.1}
    - {up_to: 100, factor: 2.8}
hydraulics.ordinary_temperature_c:
  description: Temperatures within which a hydraulic component with no printed limit is offered without referral
  basis: The working range of the level gauge (c:10371), which is fitted to the same tanks and units.
  value: [-10, 80]
hydraulics.motor_set:
  description: The components offered for a motor frame when none is named
  basis: These are the parts that mount a motor and pump, and the frame alone decides their size.
  value: [bellhousing, foot_flange, damping_rod]
hydraulics.tank_set:
  description: The accessories offered with a tank
  basis: The catalogue assigns these to each tank size.
  value: [tank_cover, sump]
hydraulics.telling_fields:
  description: Duty fields that only one component needs, and that component
  basis: A field that several components read, such as the oil temperature, tells nothing.
  value:
    bellhousing_length_mm: bellhousing
    pump_weight_n: damping_ring
    pump_lever_mm: damping_ring
    motor_weight_n: damping_ring
    motor_lever_mm: damping_ring
    pipe_diameter_mm: elastic_flange
    tank_volume_l: tank
    heater_power_w: heater
    cooling_power_kw: cooler
    coolant: cooler
    water_temperature_c: cooler
    pressure_loss_bar: cooler
hydraulics.needed_fields:
  description: Duty fields without which a component that is not chosen by motor frame cannot be selected
  basis: Each is the column by which the catalogue's table is entered, or a term of its formula.
  value:
    elastic_flange: [pipe_diameter_mm]
    tank: [tank_volume_l]
    tank_cover: [tank_volume_l]
    sump: [tank_volume_l]
    heater: [heater_power_w]
    cooler: [cooling_power_kw, oil_temperature_c]
    temperature_switch: [switch_temperature_c]
    controller: [switch_temperature_c]
    thermostat_valve: [oil_flow_l_min, switch_temperature_c]
hydraulics.free_choice:
  description: Components whose size the customer chooses, as no duty decides it
  basis: Their tables give dimensions only.
  value: [cleaning_cover, filler, sight_glass, level_gauge, level_switch, temperature_sensor]
hydraulics.unrated_components:
  description: Components that the catalogue only describes, and where
  basis: There is no table to select from.
  value: {engine_pump_flange: "c:4779-4785"}
hydraulics.family_order:
  description: The order among families that make the same component; one not listed comes last
  basis: The catalogue's standard product first, and a cooler that can be sized before one that cannot.
  value: [bellhousing, bellhousing-nylon, bellhousing-cast-iron, bellhousing-rectangular, foot-flange, damping-rod,
    damping-ring-d, damping-ring-dt, aluminium-tank, steel-tank, level-switch, level-sensor,
    opc, oac, pik, tak-t, tak, phe]
hydraulics.candidates:
  description: How many hydraulic components are offered from one family, and in all
  basis: A motor set has one bellhousing, two foot flanges and three kinds of rod.
  value: {within_family: 3, in_all: 6}
hydraulics.shown:
  description: The properties that a hydraulic candidate carries in its details
  basis: The figures a buyer needs beside the order code.
  value: [component, motor_flange_mm, bolt_circle_mm, bellhousing_lengths_mm, load_max_n, load_moment_max_nm,
    volume_l, cleaning_cover, seal, port_thread, heating_power_w, immersion_mm, power_supply,
    specific_cooling_kw_k, rated_cooling_kw, pump_flow_l_min, pressure_max_bar]
hydraulics.usual_fluid:
  description: The fluid assumed when no medium is stated
  basis: The catalogue's ratings and tank coatings are for mineral oil.
  value: mineral_oil
hydraulics.water_temperature_c:
  description: Cooling water temperature assumed when none is stated
  line: c:11504
  unit: °C
  value: 20
