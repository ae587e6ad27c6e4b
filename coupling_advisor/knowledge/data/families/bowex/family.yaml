id: bowex
name: BoWex
task: coupling
method: din740
coverage: sized
coverage_reason: Ratings and the DIN 740-2 procedure are both tabulated.
line: c:3921-4740
peak_ratio: [3, 2]
sizes: ["14", "19", "24", "28", "32", "38", "42", "45", "48", "65", "80", "100", "125"]
designs:
  M: {rank: 0, name: "BoWex M-{size}", order_code: "BoWex M-{size} d1 Ø{bore1} d2 Ø{bore2}", line: "c:4336"}
  I: {rank: 0, name: "BoWex I-{size}", order_code: "BoWex I-{size} d1 Ø{bore1} d2 Ø{bore2}", line: "c:4336"}
  M-C: {rank: 1, name: "BoWex M-{size}C", order_code: "BoWex M-{size}C d1 Ø{bore1} d2 Ø{bore2}", line: "c:4321 c:4336"}
  AS: {rank: 2, name: "BoWex {size} AS", order_code: "BoWex {size} AS d1 Ø{bore1} d2 Ø{bore2}", line: "c:4377"}
  Spec.-I: {rank: 2, name: "BoWex {size} Spec.-I", order_code: "BoWex {size} Spec.-I d1 Ø{bore1} d2 Ø{bore2}", line: "c:4377"}
  SG: {rank: 2, name: "BoWex {size} SG", order_code: "BoWex {size} SG d1 Ø{bore1} d2 Ø{bore2}", line: "c:4434"}
  SSR: {rank: 2, name: "BoWex {size} SSR", order_code: "BoWex {size} SSR d1 Ø{bore1} d2 Ø{bore2}", line: "c:4434"}
  CD: {rank: 2, name: "BoWex {size} Spec.-I/CD", order_code: "BoWex {size} Spec.-I/CD d1 Ø{bore1} d2 Ø{bore2}", line: "c:4434"}
  stainless: {rank: 2, name: "BoWex M-{size} V4A", order_code: "BoWex M-{size} V4A d1 Ø{bore1} d2 Ø{bore2}", line: "c:4587"}
  junior: {rank: 2, name: "BoWex junior {size}", order_code: "BoWex junior {size} d1 Ø{bore1} d2 Ø{bore2}", line: "c:4284"}
  junior M: {rank: 2, name: "BoWex junior M-{size}", order_code: "BoWex junior M-{size} d1 Ø{bore1} d2 Ø{bore2}", line: "c:4284-4285"}
  SD: {rank: 3, name: "BoWex {size} SD", order_code: "BoWex {size} SD d1 Ø{bore1} d2 Ø{bore2}", line: "c:4479"}
  SD1: {rank: 3, name: "BoWex {size} SD1", order_code: "BoWex {size} SD1 d1 Ø{bore1} d2 Ø{bore2} {shifting_ring_size} {shifting_linkage_size}", line: "c:4527"}
  ZR: {rank: 3, name: "BoWex {size} ZR", order_code: "BoWex {size} ZR d1 Ø{bore1} d2 Ø{bore2}", line: "c:4608"}
elements:
  PA: {rank: 0, code: PA}
  PA-CF: {rank: 1, code: PA-CF}
materials: {steel: St, stainless_steel: V4A, polyamide: PA}
series:
  - {design: M, hub_material: steel, elements: [PA], sizes: ["14", "19", "24", "28", "32", "38", "42", "48", "65"]}
  - {design: I, hub_material: steel, elements: [PA], sizes: ["80", "100", "125"]}
  - {design: M-C, hub_material: steel, elements: [PA-CF], sizes: ["14", "19", "24", "28", "32", "38", "48", "65"]}
  - {design: AS, hub_material: steel, elements: [PA], sizes: ["24", "28", "32", "45", "65", "80", "100", "125"]}
  - {design: Spec.-I, hub_material: steel, elements: [PA], sizes: ["24", "28", "32", "45", "65", "80", "100", "125"]}
  - {design: SG, hub_material: steel, elements: [PA], sizes: ["24", "28", "32", "45", "65", "80", "100", "125"]}
  - {design: SSR, hub_material: steel, elements: [PA], sizes: ["24", "28", "32", "45", "65", "80", "100", "125"]}
  - {design: CD, hub_material: steel, elements: [PA], sizes: ["24", "28", "32", "45", "65", "80"]}
  - {design: stainless, hub_material: stainless_steel, elements: [PA], sizes: ["24", "38", "48"]}
  - {design: junior, hub_material: polyamide, elements: [PA], sizes: ["14", "19", "24"]}
  - {design: junior M, hub_material: polyamide, elements: [PA], sizes: ["14", "19", "24"]}
  - {design: SD, hub_material: steel, elements: [PA], sizes: ["24", "28", "32", "45", "65", "80", "100", "125"]}
  - {design: SD1, hub_material: steel, elements: [PA], sizes: ["24", "28", "32", "45", "65", "80", "100", "125"]}
  - {design: ZR, hub_material: steel, elements: [PA], sizes: ["14", "28", "42", "48"]}
facts:
  - line: c:4347 c:4256 c:3947 g:251
    element: PA
    element_material: polyamide
    temperature_min_c: -25
    temperature_max_c: 100
    temperature_table: temperature.bowex-pa
  - line: c:4074-4076 g:252
    element: PA-CF
    element_material: pa-cf
    temperature_min_c: -40
    temperature_max_c: 120
    temperature_table: temperature.pa-cf
  - {line: "c:3960", element: PA, atex_status: excluded}
  - {line: "c:3960 c:4296", element: PA-CF, atex_category: 2, electrically_insulating: false}
  - {line: "c:3950", element: PA, electrically_insulating: true}
  - {line: "g:38-40", torsionally_rigid: true, needs_lubrication: false, fail_safe: false}
  - {line: "c:3931", double_cardanic: true}
  - {line: "c:4250-4251", design: junior, double_cardanic: false}
  - {line: "c:3933", vertical: allowed}
  - line: c:4139-4140 c:4131-4132
    design: [M, I, M-C, AS, Spec.-I, SG, SSR, CD, stainless, junior, junior M]
    misalignment_rpm: 1500
    misalignment_fast_rpm: 3000
  - {line: "c:4530-4536", design: [stainless, junior, junior M], corrosion_resistant: true}
  - {line: "c:4533", design: stainless, material_grade: "1.4571"}
  - {line: "c:4441 c:4486", design: [SD, SD1], shiftable: true}
  - {line: "c:4446 c:4492", design: [SD, SD1], rim_speed_max_m_s: 20}
  - {line: "c:4600 c:4592 c:4628", design: ZR, gap_to_order: true, gap_max_mm: 2000, critical_speed_referred: true, on_request: true}
tables: [ratings.csv, dimensions.csv, misalignment.csv, screws.csv, stock.csv]
options: {hubs: [hubs.csv]}
