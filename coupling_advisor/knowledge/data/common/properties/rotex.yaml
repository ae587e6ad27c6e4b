stiffness_75_nm_rad: {unit: Nm/rad, meaning: Dynamic torsional stiffness at 0.75 T_KN}
stiffness_50_nm_rad: {unit: Nm/rad, meaning: Dynamic torsional stiffness at 0.5 T_KN}
stiffness_25_nm_rad: {unit: Nm/rad, meaning: Dynamic torsional stiffness at 0.25 T_KN}
spider_bore_mm: {unit: mm, meaning: Diameter d_H of the hole in the spider}
spider_shaft_max_mm: {unit: mm, meaning: Thickest keyed shaft that may reach into the spider}
pair_length_mm: {unit: mm, meaning: Overall length with two hubs of this type}
