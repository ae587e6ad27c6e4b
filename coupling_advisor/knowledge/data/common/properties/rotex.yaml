stiffness_75_nm_rad: {unit: Nm/rad, meaning: Dynamic torsional stiffness at 0.75 T_KN}
stiffness_50_nm_rad: {unit: Nm/rad, meaning: Dynamic torsional stiffness at 0.5 T_KN}
stiffness_25_nm_rad: {unit: Nm/rad, meaning: Dynamic torsional stiffness at 0.25 T_KN}
spider_bore_mm: {unit: mm, meaning: Diameter d_H of the hole in the spider}
spider_shaft_max_mm: {unit: mm, meaning: Thickest keyed shaft that may reach into the spider}
pair_length_mm: {unit: mm, meaning: Overall length with two hubs of this type}
flange_hole_mm: {unit: mm, meaning: Diameter of the bolt holes in the flange}
spacer_tube: {type: text, meaning: "Intermediate tube, outer diameter x wall in mm"}
spacer_tube_stiffness_nm2_rad: {unit: Nm²/rad, meaning: Torsional stiffness with an intermediate tube of 1 m}
brake_part_mass_kg: {unit: kg, meaning: Mass of the brake drum or disc alone}
brake_part_inertia_kgm2: {unit: kg·m², meaning: Moment of inertia of the brake drum or disc alone}
shift_force_n: {unit: N, meaning: Force needed to shift the sliding hub}
shift_gear: {type: text, meaning: "Slip ring and shifting lever sizes, as the order code gives them"}
largest_clamping_set: {type: text, meaning: "Largest CLAMPEX KTR 200 set the hub takes, d x D in mm"}
material_code: {type: text, meaning: "Hub material as the order code spells it, where that depends on the size"}
spider_width_mm: {unit: mm, meaning: Width b of the spider}
spider_clearance_mm: {unit: mm, meaning: Clearance s on each side of the spider}
