# Pin, gear and disc couplings
pin_count: {meaning: Number of pins}
pin_removal_mm: {unit: mm, meaning: Room needed to withdraw a pin}
grease_dm3: {unit: dm³, meaning: Grease for each coupling half}
service_room_mm: {unit: mm, meaning: Room F needed to align the coupling or change a seal}
sleeve_half_mass_kg: {unit: kg, meaning: Mass of the sleeve of one coupling half}
angular_per_plane_deg: {unit: °, meaning: Permitted angular misalignment of one disc pack or one toothed hub}
disc_stiffness_nm_rad: {unit: Nm/rad, meaning: Torsional stiffness of one disc pack}
disc_bending_stiffness_nm_rad: {unit: Nm/rad, meaning: Angular stiffness of one disc pack}
disc_width_mm: {unit: mm, meaning: Width E1 of one disc pack}
spacer_mass_kg: {unit: kg, meaning: Mass of the complete spacer}
spacer_inertia_kgm2: {unit: kg·m², meaning: Moment of inertia of the complete spacer}
spacer_diameter_mm: {unit: mm, meaning: Outer diameter of the spacer tube}
other_gaps_on_request: {type: boolean, meaning: Spacers of other than the standard lengths are made on request}
pin_diameter_mm: {unit: mm, meaning: Diameter of a pin}
