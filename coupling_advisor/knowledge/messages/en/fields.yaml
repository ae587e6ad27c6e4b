field.task: product kind
field.family: family
field.design: design
field.size: size
field.element: element
field.hub: hub type
field.power_kw: power
field.speed_rpm: speed
field.torque_nm: torque
field.load_torque_nm: load torque
field.drive_peak_nm: peak torque of the drive
field.load_peak_nm: peak torque of the load
field.drive_inertia_kgm2: inertia of the drive
field.load_inertia_kgm2: inertia of the load
field.driver: drive
field.application: driven machine
field.service_factor: service factor
field.shock: shocks
field.starts_per_hour: starts an hour
field.reversing: reversing
field.torsional_vibration: torsional vibration
field.temperature_c: ambient temperature
field.min_temperature_c: lowest temperature
field.atex_zone: ATEX zone
field.temperature_class: temperature class
field.gas_group: gas group
field.medium: medium
field.hub_material: hub material
field.shaft1_mm: driving shaft
field.shaft2_mm: driven shaft
field.keyway: keyed shafts
field.shaft_gap_mm: distance between shaft ends
field.motor_frame: motor frame
field.max_outer_diameter_mm: room for the outer diameter
field.radial_mm: radial misalignment
field.angular_deg: angle between the shafts
field.axial_mm: axial displacement
field.backlash_free: backlash-free
field.fail_safe: fail-safe
field.torsionally_rigid: torsionally rigid
field.double_cardanic: double-cardanic
field.element_change_in_place: element changed without moving machines
field.vertical: vertical mounting
field.api_610: API 610
field.lubrication_free: no lubrication
field.electrically_insulating: electrical insulation
field.corrosion_resistant: corrosion resistance
field.shiftable: shiftable
field.flange_mounted: flange mounting
field.brake: brake
field.brake_torque_nm: braking torque
field.servo_drive: kind of servo drive
field.moved_mass_kg: moved mass
field.screw_pitch_mm: screw lead
field.gear_ratio: gear ratio
field.preload_torque_nm: preload torque
field.excitation_hz: excitation frequency
field.hydrostatic: hydrostatic drive
field.sae_flange: SAE flywheel size
value.task.coupling: coupling
value.task.torque_limiter: torque limiter
value.task.clamping_set: clamping set
value.task.joint: universal joint
value.task.magnetic_coupling: magnetic coupling
value.task.torque_meter: torque meter
value.task.hydraulics: hydraulic component
value.driver.electric_motor: electric motor
value.driver.servo: servo motor
value.driver.combustion_engine: combustion engine
value.driver.hydraulic_motor: hydraulic motor
value.driver.turbine: turbine
value.shock.light: light shocks
value.shock.medium: medium shocks
value.shock.heavy: heavy shocks
value.hub_material.aluminium: aluminium
value.hub_material.cast_iron: cast iron
value.hub_material.nodular_iron: nodular iron
value.hub_material.steel: steel
value.hub_material.stainless_steel: stainless steel
value.hub_material.sintered_steel: sintered steel
value.hub_material.polyamide: polyamide
value.brake.drum: brake drum
value.brake.disc: brake disc
value.brake.any: drum or disc
value.servo_drive.positioning: positioning drive
value.servo_drive.spindle: spindle
value.servo_drive.gearbox: gearbox
value.servo_drive.servo_hydraulic: servo-hydraulic drive
value.servo_drive.encoder: encoder
