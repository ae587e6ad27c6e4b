# name: {type: number (default) | numbers | text | texts | boolean, unit, values, meaning}
# `rises: true` makes "never falls as the size grows" an invariant of every series.

# Ratings
tkn_nm: {unit: Nm, rises: true, meaning: Rated torque T_KN}
tkmax_nm: {unit: Nm, rises: true, meaning: Maximum torque T_Kmax}
tkw_nm: {unit: Nm, meaning: Vibratory torque T_KW}
damping_power_w: {unit: W, meaning: Permitted damping power P_KW at 30 °C}
power_max_kw: {unit: kW, meaning: Highest drive power}
speed_max_rpm: {unit: rpm, meaning: Highest speed}
rim_speed_max_m_s: {unit: m/s, meaning: Highest peripheral speed at the outer diameter}
speed_basis_m_s: {unit: m/s, meaning: Peripheral speed stated beside a tabulated maximum speed; the selection checks that speed}
balance_above_m_s: {unit: m/s, meaning: Peripheral speed above which dynamic balancing is called for}
balanced_overspeed: {type: boolean, meaning: "May exceed the peripheral speed limit when balanced; no upper limit is printed"}
stiffness_nm_rad: {unit: Nm/rad, meaning: "Torsional stiffness; for an elastomer, dynamic at T_KN"}
static_stiffness_nm_rad: {unit: Nm/rad, meaning: Static torsional stiffness}
radial_stiffness_n_mm: {unit: N/mm, meaning: Radial stiffness}
axial_stiffness_n_mm: {unit: N/mm, meaning: Axial stiffness}
twist_deg: {unit: °, meaning: Twist angle at T_KN}
twist_max_deg: {unit: °, meaning: Twist angle at T_Kmax}
relative_damping: {meaning: Relative damping ψ}
resonance_factor: {meaning: Resonance factor V_R}

# Environment
temperature_min_c: {unit: °C, meaning: Lowest continuous temperature}
temperature_max_c: {unit: °C, meaning: Highest continuous temperature}
short_temperature_min_c: {unit: °C, meaning: Lowest short-term temperature}
short_temperature_max_c: {unit: °C, meaning: Highest short-term temperature}
temperature_table: {type: text, meaning: The parameter that holds the temperature factor S_t}
atex_category: {values: [2, 3], meaning: Best ATEX equipment category}
atex_status:
  type: text
  values: [approved, excluded, unmarked, special_build, no_category]
  meaning: >-
    excluded: the catalogue rules it out. unmarked: the family is certified but this design's page is silent.
    special_build: possible on request. no_category: approved without a category. approved, or absent beside
    an atex_category: certified. Absent with no category: no statement, so not approved
atex_gas_only: {type: boolean, meaning: "Certified for gas (G) but not dust (D)"}
atex_temperature_max_c: {unit: °C, meaning: Highest temperature in an explosive atmosphere}
atex_safety_factor: {meaning: "Safety s from the factored peak to T_KN and to the friction torque, in an explosive atmosphere"}

# Materials
element_material:
  type: text
  values: [t-pur, pur, hytrel, nbr, natural_rubber, polyamide, pa-cf, pa-gf, peek, stainless_steel, steel, composite]
  meaning: What the flexible element is made of
hardness: {type: text, meaning: Hardness of the element}
colour: {type: text, meaning: "Colour of the element, in English"}
advised_hub_materials: {type: texts, meaning: Hub materials the catalogue advises with this element}
material_grade: {type: text, meaning: "Grade of the hub material: Al-D, Al-H, GJL, GJS, 1.4571"}

# Misalignment, each for that kind alone and for the whole coupling
radial_mm: {unit: mm, meaning: "Permitted radial misalignment; 0 where none is taken"}
angular_deg: {unit: °, meaning: Permitted angular misalignment}
angular_mm: {unit: mm, meaning: Permitted angular misalignment as a gap difference at the outer diameter}
axial_mm: {unit: mm, meaning: "Permitted axial displacement; the smaller of the two directions"}
axial_plus_mm: {unit: mm, meaning: "Permitted axial displacement apart, where that is the larger"}
misalignment_rpm: {unit: rpm, meaning: The speed up to which the misalignment limits hold}
misalignment_temperature_c: {unit: °C, meaning: The temperature up to which the misalignment limits hold}
radial_fast_mm: {unit: mm, meaning: Permitted radial misalignment at the higher tabulated speed}
angular_fast_deg: {unit: °, meaning: Permitted angular misalignment at the higher tabulated speed}
misalignment_fast_rpm: {unit: rpm, meaning: The higher tabulated speed for misalignment}

# Dimensions
outer_diameter_mm: {unit: mm, meaning: Outer diameter}
envelope_diameter_mm: {unit: mm, meaning: "Largest rotating diameter, where screws or elements stand proud"}
length_mm: {unit: mm, meaning: Overall length}
gap_mm: {unit: mm, meaning: Distance between the shaft ends}
gap_to_order: {type: boolean, meaning: The spacer is made to any length}
gap_min_mm: {unit: mm, meaning: Shortest distance between the shaft ends}
gap_max_mm: {unit: mm, meaning: Longest distance between the shaft ends}
critical_speed_referred: {type: boolean, meaning: A spacer made to length needs KTR's check of its critical speed}
mass_kg: {unit: kg, meaning: Mass of the whole product}
inertia_kgm2: {unit: kg·m², meaning: Moment of inertia of the whole product}
element_mass_kg: {unit: kg, meaning: Mass of the element or sleeve}
element_inertia_kgm2: {unit: kg·m², meaning: Moment of inertia of the element or sleeve}
screw: {type: text, meaning: Thread of the connecting or clamping screws}
screw_count: {meaning: Number of connecting or clamping screws}
screw_torque_nm: {unit: Nm, meaning: Tightening torque of the connecting or clamping screws}
setscrew: {type: text, meaning: Thread of the set screw}
setscrew_torque_nm: {unit: Nm, meaning: Tightening torque of the set screw}
stock_bores_mm: {type: numbers, unit: mm, meaning: Finished bores kept in stock}
variant: {type: text, meaning: "The label of an option row, as the catalogue prints it"}

# Hubs
hub: {type: text, meaning: "Hub type, as the order code spells it"}
connection:
  type: text
  values: [keyed, keyed_clamp, clamp, clamping_ring, clamping_set, taper_bush, setscrew, spline, flange]
  meaning: >-
    How the hub holds the shaft. keyed, keyed_clamp and taper_bush use a key; clamp, clamping_ring and
    clamping_set hold by friction; setscrew has no rating; flange bolts to a machine part and has no bore
side: {values: [1, 2], meaning: "For a coupling with two different halves: which half this hub is. Empty: either"}
bore_min_mm: {unit: mm, meaning: "Least finished bore, or the pilot bore"}
bore_max_mm: {unit: mm, meaning: Greatest finished bore}
bores_mm: {type: numbers, unit: mm, meaning: The only bores this hub comes in}
hub_length_mm: {unit: mm, meaning: Length of the hub on the shaft}
hub_diameter_mm: {unit: mm, meaning: Outer diameter of the hub's boss}
hub_mass_kg: {unit: kg, meaning: Mass of one hub}
hub_inertia_kgm2: {unit: kg·m², meaning: Moment of inertia of one hub}
bore_mm: {unit: mm, meaning: Bore}
friction_nm: {unit: Nm, meaning: Friction torque T_R of the hub at this bore}
taper_bush: {type: text, meaning: Taper bush number}

# Brakes and flanges
brake: {type: text, values: [drum, disc], meaning: The brake part this design carries}
brake_diameter_mm: {unit: mm, meaning: Diameter of the brake drum or disc}
brake_width_mm: {unit: mm, meaning: Width of the drum or thickness of the disc}
sae_flange: {type: text, meaning: "SAE J620 flywheel size in inches, as a decimal: 6.5, 7.5, 8, 10, 11.5, 14"}
flange_diameter_mm: {unit: mm, meaning: Outer diameter of the flange}
bolt_circle_mm: {unit: mm, meaning: Bolt circle diameter}

# Traits. One that is absent is not claimed.
fail_safe: {type: boolean, meaning: "Keeps driving when the element fails; false: it shears"}
backlash_free: {type: boolean, meaning: Has no backlash}
torsionally_rigid: {type: boolean, meaning: "Torsionally rigid; false: flexible and damping"}
double_cardanic: {type: boolean, meaning: Flexes in two planes}
element_change_in_place: {type: boolean, meaning: The element can be changed without moving either machine}
vertical: {type: text, values: [allowed, supported, excluded], meaning: "Vertical mounting; supported: the spacer needs a support"}
api_610: {type: boolean, meaning: Meets API 610}
needs_lubrication: {type: boolean, meaning: Must be greased or oiled}
electrically_insulating: {type: boolean, meaning: Insulates one shaft from the other}
corrosion_resistant: {type: boolean, meaning: Made of corrosion-resistant materials}
shiftable: {type: boolean, meaning: Can be engaged and disengaged at standstill}
flange_mounted: {type: boolean, meaning: One or both halves bolt to a flange instead of a shaft}
on_request: {type: boolean, meaning: "Made on request, or only for large orders"}
