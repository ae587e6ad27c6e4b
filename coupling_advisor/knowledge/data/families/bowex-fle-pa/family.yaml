id: bowex-fle-pa
name: BoWex FLE-PA
task: coupling
method: flange
coverage: sized
coverage_reason: Ratings and the factor K for hydrostatic drives are tabulated. FLE-PAC has no speed limit of its own.
line: c:4841-5228
peak_ratio: [2.5]
sizes: ["28", "32", "48", "T 48", "T 55", "65", "T 65", "T 70", "80", "T 80", "100", "T 100", "125"]
designs:
  FLE-PA: {rank: 0, name: "BoWex {size} FLE-PA", order_code: "BoWex {size} FLE-PA SAE {sae_flange} Ø{bore2}", line: "c:5067"}
  FLE-PAC: {rank: 1, name: "BoWex {size} FLE-PAC", order_code: "BoWex {size} FLE-PAC SAE {sae_flange} Ø{bore2}", line: "c:4914 c:5067"}
elements:
  PA-GF: {rank: 0, code: PA 6 GF}
  PA-CF: {rank: 0, code: PA-CF}
materials: {steel: St}
series:
  - design: FLE-PA
    hub_material: steel
    elements: [PA-GF]
    sizes: ["28", "32", "48", "T 48", "T 55", "65", "T 65", "T 70", "80", "T 80", "100", "T 100", "125"]
  - {design: FLE-PAC, hub_material: steel, elements: [PA-CF], sizes: ["48", "T 48", "65", "T 65", "80", "T 80"]}
facts:
  - {line: "g:238 g:262-263", temperature_min_c: -50, temperature_max_c: 120}
  - {line: "c:4755 g:262", design: FLE-PA, element_material: pa-gf, temperature_table: temperature.fle-pa}
  - {line: "c:4919 g:263", design: FLE-PAC, element_material: pa-cf, temperature_table: temperature.pa-cf}
  - {line: "c:4889", design: FLE-PA, relative_damping: 0.4}
  - {line: "c:4951", design: FLE-PAC, relative_damping: 0.45}
  - {line: "g:73-79", torsionally_rigid: true, needs_lubrication: false, fail_safe: false, double_cardanic: false, flange_mounted: true}
  - {line: "c:5019-5020", size: ["48", "T 48"], power_max_kw: 30}
  - {line: "c:5023-5024", size: ["T 55", "65", "T 65"], power_max_kw: 90}
  - {line: "c:5026-5027", size: ["T 70", "80", "T 80"], power_max_kw: 180}
tables: [ratings.csv, dimensions.csv]
options: {hubs: [hubs.csv], flanges: [flanges.csv], engine_flanges: [engine_flanges.csv]}
