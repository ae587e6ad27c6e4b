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
