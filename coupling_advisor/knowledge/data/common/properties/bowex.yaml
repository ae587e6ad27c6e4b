# Properties of POLY-NORM, POLY, BoWex and the engine flange couplings.

radial_750_rpm_mm: {unit: mm, meaning: "Permitted radial misalignment, or its sum with the angular gap difference, at 750 rpm"}
radial_1000_rpm_mm: {unit: mm, meaning: "Permitted radial misalignment, or its sum with the angular gap difference, at 1000 rpm"}
radial_starting_mm: {unit: mm, meaning: Radial misalignment permitted briefly while starting}
elastomer_count: {meaning: Number of separate elastomer blocks}
sleeve_diameter_mm: {unit: mm, meaning: "Outer diameter of the sleeve, where another part is larger"}
sleeve_length_mm: {unit: mm, meaning: Length of the sleeve}
extended_hub_length_mm: {unit: mm, meaning: Greatest length of the extended hub}
shifting_force_n: {unit: N, meaning: Force that engages or disengages the coupling}
shifting_ring_size: {type: text, meaning: Size of the slip ring of a shiftable coupling}
shifting_linkage_size: {type: text, meaning: Size of the hand linkage of a shiftable coupling}
short_mounting_length_mm: {unit: mm, meaning: Mounting length with the flange fitted short side out}
long_mounting_length_mm: {unit: mm, meaning: Mounting length with the flange fitted long side out}
engine_flange_mass_kg: {unit: kg, meaning: Mass of the flywheel flange alone}
engine_side_inertia_kgm2: {unit: kg·m², meaning: Moment of inertia J_A of the half on the engine}
driven_side_inertia_kgm2: {unit: kg·m², meaning: Moment of inertia J_L of the half on the driven machine}
flange_hole_count: {meaning: Number of bolt holes in the flywheel flange}
damping_power_60c_w: {unit: W, meaning: Permitted damping power P_KW at 60 °C}
damping_power_80c_w: {unit: W, meaning: Permitted damping power P_KW at 80 °C}
drop_out_length_mm: {unit: mm, meaning: Length L_Z of the removable spacer piece}
