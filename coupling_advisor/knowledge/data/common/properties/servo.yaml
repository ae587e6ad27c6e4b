# Backlash-free couplings
spider_code: {type: text, meaning: "The spider, as the order code spells it"}
spider_gap_mm: {unit: mm, meaning: "Gap E between the hubs at one spider, where the shaft ends stand further apart"}
stated_temperature_min_c: {unit: °C, meaning: "Lowest continuous temperature stated for the element, before the factor tables narrow it"}
stated_temperature_max_c: {unit: °C, meaning: "Highest continuous temperature stated for the element, before the factor tables narrow it"}

# Intermediate shafts
flex_offset_mm: {unit: mm, meaning: "The gap less this is the distance between the two flexing planes"}
radial_at_1m_mm: {unit: mm, meaning: Permitted radial misalignment at an overall length of 1000 mm}
tube_stiffness_nm2_rad: {unit: Nm²/rad, meaning: Torsional stiffness of one metre of intermediate shaft}
tube_metre_inertia_kgm2: {unit: kg·m², meaning: Moment of inertia of one metre of intermediate shaft}
tube_hub_inertia_kgm2: {unit: kg·m², meaning: Moment of inertia of one hub on the intermediate shaft}
