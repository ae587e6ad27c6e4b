id: monolastic
name: MONOLASTIC
task: coupling
method: flange
coverage: sized
coverage_reason: Ratings and the factor K for hydrostatic drives are tabulated.
line: c:4787-4839
peak_ratio: [2.5, 3, 2.67]
sizes: ["22", "28", "30", "32", "50-140", "50-165", "50-170", "50", "65"]
designs:
  three-bolt: {rank: 0, name: "MONOLASTIC {size}", order_code: "MONOLASTIC {size} {element}", line: "c:4792"}
  SAE: {rank: 0, name: "MONOLASTIC {size}", order_code: "MONOLASTIC {size} {element} SAE {sae_flange}", line: "c:4793"}
elements:
  65ShA: {rank: 0, code: 65 Sh A}
  70ShA: {rank: 0, code: 70 Sh A}
materials: {steel: St}
series:
  - {design: three-bolt, hub_material: steel, elements: [65ShA], sizes: ["22", "28", "32"]}
  - {design: three-bolt, hub_material: steel, elements: [70ShA], sizes: ["28", "32", "50-140", "50-165", "50-170"]}
  - {design: SAE, hub_material: steel, elements: [65ShA], sizes: ["30", "50", "65"]}
facts:
  - {line: "c:4748", element_material: natural_rubber}
  - {line: "c:4809", element: 65ShA, hardness: 65 Shore A}
  - {line: "c:4811", element: 70ShA, hardness: 70 Shore A}
  - {line: "g:260 g:238", temperature_min_c: -30, temperature_max_c: 80, temperature_table: temperature.monolastic}
  - {line: "c:4791", power_max_kw: 100}
  - {line: "c:4831 c:4823", angular_deg: 1, misalignment_rpm: 2200}
  - {line: "g:64-70", torsionally_rigid: false, needs_lubrication: false, fail_safe: false, double_cardanic: false, flange_mounted: true}
tables: [ratings.csv, dimensions.csv]
options: {hubs: [hubs.csv], flanges: [flanges.csv], engine_flanges: [engine_flanges.csv]}
