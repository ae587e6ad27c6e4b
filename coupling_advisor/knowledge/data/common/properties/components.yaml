# Torque limiters
limiter_kind:
  type: text
  values: [slip, ratcheting, synchronous, free_running, signal_only]
  meaning: What the limiter does on overload
engagement: {type: text, meaning: "How a KTR-SI engages, as the order code spells it"}
spring_set: {type: text, meaning: Spring set}
set_torque_min_nm: {unit: Nm, meaning: Lowest torque the limiter can be set to}
set_torque_max_nm: {unit: Nm, rises: true, meaning: Highest torque the limiter can be set to}
drive_elements: {type: texts, meaning: "What the limiter can drive: coupling, flange, sprocket, pulley"}
only_where_space_is_short: {type: boolean, meaning: Wears fast; meant only for machines with little room}
element_width_min_mm: {unit: mm, meaning: Least width of the clamped sprocket or pulley}
element_width_max_mm: {unit: mm, meaning: Greatest width of the clamped sprocket or pulley}
element_bore_mm: {unit: mm, meaning: Bore of the clamped sprocket or pulley}
sprocket: {type: text, meaning: "Standard sprocket: chain size in inches, and teeth"}
pulley_teeth_min: {meaning: Least number of teeth of a T10 or AT10 pulley}
stroke_mm: {unit: mm, meaning: Axial stroke that trips the limit switch}

# The coupling that comes with a limiter or a torque meter
coupling: {type: text, meaning: The matching coupling}
coupling_tkn_nm: {unit: Nm, meaning: Rated torque of the matching coupling}
coupling_tkmax_nm: {unit: Nm, meaning: Maximum torque of the matching coupling}
coupling_bore_max_mm: {unit: mm, meaning: Greatest bore of the matching coupling}
coupling_speed_max_rpm: {unit: rpm, meaning: Highest speed with the matching couplings}

# Clamping sets and nuts
inner_diameter_mm: {unit: mm, meaning: Inner diameter d of the clamping set}
transmissible_nm: {unit: Nm, meaning: "Transmissible torque T, without axial force"}
axial_force_max_kn: {unit: kN, meaning: "Greatest axial force; for a clamping set, without torque"}
shaft_pressure_mpa: {unit: N/mm², meaning: Surface pressure P_W on the shaft}
hub_pressure_mpa: {unit: N/mm², meaning: Surface pressure P_N on the hub}
hollow_shaft_pressure_mpa: {unit: N/mm², meaning: Surface pressure P_H of a shrink disc}
bending_moment_max_nm: {unit: Nm, meaning: Greatest bending moment}
bending_transmissible_nm: {unit: Nm, meaning: Transmissible torque under bending}
bending_axial_force_max_kn: {unit: kN, meaning: Greatest axial force under bending}
bending_screw_torque_nm: {unit: Nm, meaning: Tightening torque of the screws under bending}
bending_shaft_pressure_mpa: {unit: N/mm², meaning: Surface pressure on the shaft under bending}
bending_hub_pressure_mpa: {unit: N/mm², meaning: Surface pressure on the hub under bending}
series_factors: {type: numbers, meaning: "Torque of one, two, three and four sets in series, as multiples of T"}
self_centring: {type: boolean, meaning: Centres the hub on the shaft}
hub_shifts: {type: boolean, meaning: The hub moves axially while the set is tightened}
shrink_disc: {type: boolean, meaning: Clamps a hollow shaft or hub from outside}
needs_pressure_flange: {type: boolean, meaning: Needs a pressure flange that KTR does not supply}
shaft_tolerance: {type: text, meaning: Widest tolerance of the shaft}
hub_tolerance: {type: text, meaning: Widest tolerance of the hub's bore}
sleeve_tolerance: {type: text, meaning: Widest tolerance of the hollow shaft's outer diameter under a shrink disc}
tightened_flush: {type: boolean, meaning: "Tightened until its rings are flush; the screw torque is only a limit"}
roughness_um: {unit: µm, meaning: Greatest roughness Rz of the seats}
runout_mm: {unit: mm, meaning: Greatest run-out of the mounted set}
spanner_mm: {unit: mm, meaning: Width across the flats of the nut}
clamping_force_n: {unit: N, meaning: "Clamping force that a nut gives, or that KTR 150 needs from its screws"}
thread: {type: text, meaning: Thread}

# Joints
designation: {type: text, meaning: "Size and type, as the order code spells them"}
din_808: {type: text, meaning: Designation to DIN 808}
bearing: {type: text, values: [plain, needle], meaning: Bearings of the cross}
cross_angle_max_deg: {unit: °, meaning: Greatest working angle of one cross}
double_joint: {type: boolean, meaning: Has two crosses}
telescopic: {type: boolean, meaning: Changes its length}
quick_release: {type: boolean, meaning: Has a quick-release lock}
boot: {type: text, meaning: Size of the protective boot}
joint_length_mm: {unit: mm, meaning: Length L2 of each joint of a telescopic shaft}
spline_length_mm: {unit: mm, meaning: Length B of spline that stays engaged}
closed_length_mm: {unit: mm, meaning: "Standard length, pushed together"}
open_length_mm: {unit: mm, meaning: "Standard length, drawn out"}

# Magnetic couplings
shroud: {type: text, values: [stainless_steel, hastelloy, ceramic, peek], meaning: Material of the containment shroud}
shroud_pressure_max_bar: {unit: bar, meaning: Rated pressure PN of the shroud}
torque_loss_percent: {unit: "%", meaning: Greatest loss of breakaway torque with this shroud}
inner_bore_min_mm: {unit: mm, meaning: Least bore of the inner rotor}
inner_bore_max_mm: {unit: mm, meaning: Greatest bore of the inner rotor}
outer_bore_min_mm: {unit: mm, meaning: Least bore of the outer rotor}
outer_bore_max_mm: {unit: mm, meaning: Greatest bore of the outer rotor}

# Torque meters
error_percent: {unit: "%", meaning: "Greatest measuring error, as a share of the range"}
overload_percent: {unit: "%", meaning: "Greatest static load, as a share of the range"}
breaking_percent: {unit: "%", meaning: "Breaking torque, as a share of the range"}
radial_force_max_n: {unit: N, meaning: Greatest radial force}
shaft_diameter_mm: {unit: mm, meaning: Diameter of the meter's shaft}
sampling_khz: {unit: kHz, meaning: Measuring frequency}
pulses_per_turn: {meaning: Speed pulses a revolution}
outer_rotor_mass_kg: {unit: kg, meaning: Mass of the unbored outer rotor}
inner_rotor_mass_kg: {unit: kg, meaning: Mass of the pilot-bored inner rotor}
outer_rotor_inertia_kgm2: {unit: kg·m², meaning: Inertia of the outer rotor at its least bore}
inner_rotor_inertia_kgm2: {unit: kg·m², meaning: Inertia of the inner rotor}
output_signal: {type: text, meaning: Torque signal of a meter}
coupled_length_mm: {unit: mm, meaning: Length of a meter with both its couplings}
coupled_mass_kg: {unit: kg, meaning: Mass of a meter with both its couplings}
