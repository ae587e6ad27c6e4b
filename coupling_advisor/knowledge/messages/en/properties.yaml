property:
  tkn_nm: rated torque T_KN
  tkmax_nm: maximum torque T_Kmax
  tkw_nm: vibratory torque T_KW
  damping_power_w: damping power P_KW at 30 °C
  damping_power_60c_w: damping power P_KW at 60 °C
  damping_power_80c_w: damping power P_KW at 80 °C
  power_max_kw: maximum drive power
  speed_max_rpm: maximum speed
  rim_speed_max_m_s: maximum peripheral speed
  speed_basis_m_s: peripheral speed behind the speed rating
  balance_above_m_s: peripheral speed that calls for balancing
  balanced_overspeed: may run faster when balanced
  stiffness_nm_rad: torsional stiffness
  stiffness_75_nm_rad: torsional stiffness at 0.75 T_KN
  stiffness_50_nm_rad: torsional stiffness at 0.5 T_KN
  stiffness_25_nm_rad: torsional stiffness at 0.25 T_KN
  static_stiffness_nm_rad: static torsional stiffness
  radial_stiffness_n_mm: radial stiffness
  axial_stiffness_n_mm: axial stiffness
  twist_deg: twist angle at T_KN
  twist_max_deg: twist angle at T_Kmax
  relative_damping: relative damping ψ
  resonance_factor: resonance factor V_R
  temperature_min_c: lowest continuous temperature
  temperature_max_c: highest continuous temperature
  short_temperature_min_c: lowest short-term temperature
  short_temperature_max_c: highest short-term temperature
  stated_temperature_min_c: lowest temperature stated for the element
  stated_temperature_max_c: highest temperature stated for the element
  temperature_table: temperature factor table
  atex_category: ATEX category
  atex_status: ATEX status
  atex_gas_only: ATEX for gas only
  atex_temperature_max_c: highest temperature under ATEX
  atex_safety_factor: ATEX safety factor
  element_material: element material
  hardness: hardness
  colour: colour
  advised_hub_materials: advised hub materials
  material_grade: material grade
  material_code: material code
  radial_mm: radial misalignment
  radial_750_rpm_mm: radial misalignment at 750 rpm
  radial_1000_rpm_mm: radial misalignment at 1000 rpm
  radial_starting_mm: radial misalignment while starting
  radial_fast_mm: radial misalignment at the higher speed
  radial_at_1m_mm: radial misalignment at a length of 1 m
  angular_deg: angular misalignment
  angular_mm: angular misalignment as a gap difference
  angular_fast_deg: angular misalignment at the higher speed
  angular_per_plane_deg: angular misalignment per flexing plane
  axial_mm: axial displacement
  axial_plus_mm: axial displacement apart
  misalignment_rpm: reference speed for misalignment
  misalignment_fast_rpm: higher reference speed for misalignment
  misalignment_temperature_c: reference temperature for misalignment
  outer_diameter_mm: outer diameter
  envelope_diameter_mm: largest rotating diameter
  length_mm: overall length
  gap_mm: distance between shaft ends
  gap_to_order: spacer made to length
  gap_min_mm: least distance between shaft ends
  gap_max_mm: greatest distance between shaft ends
  other_gaps_on_request: other spacer lengths on request
  critical_speed_referred: KTR checks the critical speed
  mass_kg: mass
  inertia_kgm2: moment of inertia
  element_mass_kg: element mass
  element_inertia_kgm2: element moment of inertia
  screw: screw thread
  screw_count: number of screws
  screw_torque_nm: screw tightening torque
  setscrew: set screw thread
  setscrew_torque_nm: set screw tightening torque
  stock_bores_mm: standard finished bores
  variant: variant
  hub: hub type
  connection: shaft connection
  side: coupling half
  bore_min_mm: minimum bore
  bore_max_mm: maximum bore
  bores_mm: available bores
  bore_mm: bore
  hub_length_mm: hub length
  hub_diameter_mm: hub diameter
  hub_mass_kg: mass of one hub
  hub_inertia_kgm2: moment of inertia of one hub
  friction_nm: friction torque T_R
  taper_bush: taper bush
  brake: brake part
  brake_diameter_mm: brake diameter
  brake_width_mm: brake width
  brake_part_mass_kg: brake drum or disc mass
  brake_part_inertia_kgm2: brake drum or disc inertia
  sae_flange: SAE flange
  flange_diameter_mm: flange diameter
  bolt_circle_mm: bolt circle diameter
  flange_hole_mm: flange hole diameter
  flange_hole_count: number of flange holes
  fail_safe: fail-safe
  backlash_free: backlash-free
  torsionally_rigid: torsionally rigid
  double_cardanic: double-cardanic
  element_change_in_place: element changed without moving the machines
  vertical: vertical mounting
  api_610: meets API 610
  needs_lubrication: needs lubrication
  electrically_insulating: electrically insulating
  corrosion_resistant: corrosion-resistant
  shiftable: shiftable at standstill
  flange_mounted: flange-mounted
  on_request: made on request
  elastomer_count: number of elastomer blocks
  sleeve_diameter_mm: sleeve diameter
  sleeve_length_mm: sleeve length
  extended_hub_length_mm: extended hub length
  shifting_force_n: shifting force
  shift_force_n: shifting force
  shifting_ring_size: slip ring size
  shifting_linkage_size: shifting linkage size
  shift_gear: slip ring and lever
  short_mounting_length_mm: short mounting length
  long_mounting_length_mm: long mounting length
  engine_flange_mass_kg: flywheel flange mass
  engine_side_inertia_kgm2: engine-side inertia J_A
  driven_side_inertia_kgm2: driven-side inertia J_L
  drop_out_length_mm: drop-out length
  limiter_kind: action on overload
  set_torque_min_nm: lowest set torque
  set_torque_max_nm: highest set torque
  drive_elements: drive elements
  only_where_space_is_short: only where space is short
  element_width_min_mm: least drive element width
  element_width_max_mm: greatest drive element width
  element_bore_mm: drive element bore
  sprocket: standard sprocket
  pulley_teeth_min: least number of pulley teeth
  stroke_mm: stroke on overload
  coupling: matching coupling
  coupling_tkn_nm: rated torque of the matching coupling
  coupling_tkmax_nm: maximum torque of the matching coupling
  coupling_bore_max_mm: maximum bore of the matching coupling
  coupling_speed_max_rpm: maximum speed with the matching coupling
  inner_diameter_mm: inner diameter
  transmissible_nm: transmissible torque
  axial_force_max_kn: maximum axial force
  shaft_pressure_mpa: surface pressure on the shaft
  hub_pressure_mpa: surface pressure on the hub
  hollow_shaft_pressure_mpa: surface pressure on the hollow shaft
  bending_moment_max_nm: maximum bending moment
  bending_transmissible_nm: transmissible torque under bending
  bending_axial_force_max_kn: axial force under bending
  bending_screw_torque_nm: screw tightening torque under bending
  bending_shaft_pressure_mpa: shaft pressure under bending
  bending_hub_pressure_mpa: hub pressure under bending
  series_factors: torque factors of sets in series
  self_centring: self-centring
  hub_shifts: hub shifts while tightening
  shrink_disc: shrink disc
  needs_pressure_flange: needs a pressure flange
  shaft_tolerance: shaft tolerance
  sleeve_tolerance: tolerance of the hollow shaft
  tightened_flush: tightened until flush
  hub_tolerance: hub tolerance
  roughness_um: roughness Rz
  runout_mm: run-out
  spanner_mm: spanner size
  clamping_force_n: clamping force
  thread: thread
  designation: designation
  din_808: DIN 808 designation
  bearing: bearing type
  cross_angle_max_deg: maximum angle of one cross
  double_joint: double joint
  telescopic: telescopic
  quick_release: quick release
  boot: protective boot
  joint_length_mm: length of each joint
  spline_length_mm: spline length
  closed_length_mm: closed length
  open_length_mm: extended length
  shroud: shroud material
  shroud_pressure_max_bar: rated shroud pressure
  torque_loss_percent: torque loss
  inner_bore_min_mm: minimum bore of the inner rotor
  inner_bore_max_mm: maximum bore of the inner rotor
  outer_bore_min_mm: minimum bore of the outer rotor
  outer_bore_max_mm: maximum bore of the outer rotor
  error_percent: measuring error
  overload_percent: permitted overload
  breaking_percent: breaking torque
  radial_force_max_n: maximum radial force
  shaft_diameter_mm: shaft diameter
  sampling_khz: measuring frequency
  pulses_per_turn: pulses per revolution
  component: kind of component
  wetted: in contact with the oil
  motor_frames: IEC motor frames
  motor_flange_mm: motor flange diameter
  fits_families: goes with the products
  fits_designs: goes with the designs
  fits_sizes: goes with the sizes
  seal: seal
  port_thread: connection thread
  vertical_only: vertical mounting only
  pressure_max_bar: maximum working pressure
  static_pressure_max_bar: maximum static pressure
  water_pressure_max_bar: maximum water pressure
  air_temperature_max_c: highest air temperature
  fluid: fluid
  fluid_part: part in contact with the fluid
  fluid_resistance: fluid resistance
  bellhousing_lengths_mm: bellhousing lengths
  spigot_mm: centring spigot diameter
  pump_bore_min_mm: minimum pump centring bore
  pump_bore_max_mm: maximum pump centring bore
  paired_flanges_mm: matching bellhousing sizes
  load_max_n: permitted load
  load_lever_mm: distance to the centre of gravity
  load_moment_max_nm: permitted bending moment
  load_temperature_c: reference temperature for the load
  noise_reduction_min_db: least noise reduction
  noise_reduction_max_db: greatest noise reduction
  pipe_diameters_mm: pipe diameters
  pilot_hole_mm: pilot hole
  volume_l: capacity
  overall_width_mm: overall width
  overall_height_mm: overall height
  sheet_thickness_mm: cover thickness
  cleaning_cover: cleaning cover
  filter_um: filter rating
  air_flow_m3_h: air flow
  breather_flow_m3_min: breather air flow
  immersion_mm: immersion length
  immersion_lengths_mm: probe lengths
  switch_temperatures_c: switching temperatures
  switch_min_c: lowest temperature setting
  switch_max_c: highest temperature setting
  full_flow_temperature_c: full-flow temperature
  hysteresis_k: hysteresis
  heating_power_w: heating power
  surface_load_w_cm2: surface load
  power_supply: supply voltage
  ip_rating: degree of protection
  cooled_by: cooling medium
  specific_cooling_kw_k: specific cooling capacity
  rated_cooling_kw: rated cooling capacity
  series_cooling_max_kw: greatest cooling capacity of the series
  rated_oil_flow_l_min: oil flow at the rating point
  salt_water_flow_min_l_min: least salt-water flow
  salt_water_flow_max_l_min: highest salt-water flow
  one_pass_water_flow_max_l_min: highest one-pass water flow
  two_pass_water_flow_max_l_min: highest two-pass water flow
  takes_lock_nut: room for a lock nut
  rated_water_flow_l_min: water flow at the rating point
  rated_oil_temperature_c: oil inlet temperature at the rating point
  rated_water_temperature_c: water inlet temperature at the rating point
  rated_pressure_loss_bar: pressure loss at the rating point
  pump_flow_l_min: pump delivery
  oil_flow_max_l_min: maximum oil flow
  oil_flow_max_m3_h: maximum oil flow
  exchange_area_m2: heat exchange area
  plate_count: number of plates
  motor_power_kw: motor power
  fan_drive: fan drive
  fan_power_w: fan power
  steel_fan_from_rpm: speed that calls for a steel fan
  noise_db: sound level
  capacity_chart: capacity chart
  salt_water_code: code of the salt-water version
  spider_bore_mm: spider hole diameter
  spider_shaft_max_mm: thickest shaft that enters the spider
  pair_length_mm: overall length with two such hubs
  spacer_tube: intermediate tube
  spacer_tube_stiffness_nm2_rad: stiffness with a tube of 1 m
  largest_clamping_set: largest clamping set
  spider_code: spider code
  spider_gap_mm: gap at the spider
  flex_offset_mm: offset of the flexing planes
  tube_stiffness_nm2_rad: tube stiffness per metre
  tube_metre_inertia_kgm2: tube inertia per metre
  tube_hub_inertia_kgm2: inertia of a hub on the tube
  pin_count: number of pins
  pin_removal_mm: room to withdraw a pin
  grease_dm3: grease per coupling half
  service_room_mm: room for alignment
  sleeve_half_mass_kg: mass of one sleeve
  disc_stiffness_nm_rad: torsional stiffness of one disc pack
  disc_bending_stiffness_nm_rad: angular stiffness of one disc pack
  disc_width_mm: disc pack width
  spacer_mass_kg: spacer mass
  spacer_inertia_kgm2: spacer moment of inertia
  spacer_diameter_mm: spacer diameter
  outer_rotor_mass_kg: outer rotor mass
  inner_rotor_mass_kg: inner rotor mass
  outer_rotor_inertia_kgm2: outer rotor moment of inertia
  inner_rotor_inertia_kgm2: inner rotor moment of inertia
  output_signal: output signal
  coupled_length_mm: length with couplings
  coupled_mass_kg: mass with couplings
  pin_diameter_mm: pin diameter
  spider_width_mm: spider width
  spider_clearance_mm: clearance beside the spider
  current_a: current draw
  motor_speed_rpm: motor speed
  twin_fan_power_kw: power of each of the two fans
  fan_diameter_mm: fan diameter
  fan_displacement_cm3: fan motor displacement
  oil_volume_l: oil volume
  water_volume_l: water volume
  water_pressure_loss_bar: water pressure loss
  mass_with_feet_kg: mass with feet
  contact_voltage_max_v: maximum contact voltage
  contact_current_max_a: maximum contact current
  switch_tolerance_k: switching accuracy
