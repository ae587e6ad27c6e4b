id: rigiflex-n
name: RIGIFLEX-N
task: coupling
method: service_factor
coverage: sized
coverage_reason: Ratings and the service-factor method are both tabulated.
line: c:6702-6934
peak_ratio: [2]
# From 166 on, each diameter has a six-bolt and a stronger eight-bolt disc pack.
sizes: ["35", "50", "65", "75", "85", "110", "120", "140", "160",
        "166", "168", "196", "198", "216", "218", "256", "258", "306", "308", "346", "348", "406", "408"]
designs:
  A: {rank: 0, line: "c:6933", order_code: "RIGIFLEX-N {size} A Ø{bore1} Ø{bore2} {gap}"}
materials: {steel: steel}
series:
  - {design: A, hub_material: steel}
facts:
  - {line: "g:510-514 c:6714", backlash_free: true, torsionally_rigid: true, needs_lubrication: false,
     double_cardanic: true, element_material: stainless_steel}
  - {line: "c:6176 g:616", temperature_min_c: -30, temperature_max_c: 270, temperature_table: temperature.disc}
  - {line: "c:6730 c:6892", atex_category: 2}
  - {line: "c:6887 c:6706", api_610: true}
  - {line: "c:6724 c:6889", element_change_in_place: true}
  - {line: "c:6929", other_gaps_on_request: true}
  - {line: "c:6779 c:6920 c:6565", gap_to_order: true, critical_speed_referred: true,
     size: ["166", "168", "196", "198", "216", "218", "256", "258", "306", "308", "346", "348", "406", "408"]}
tables: [ratings.csv, disc_packs.csv, dimensions.csv]
options: {hubs: [hubs.csv], spacers: [spacers.csv]}
