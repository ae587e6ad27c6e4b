id: minex-s
name: MINEX-S
task: magnetic_coupling
method: magnetic_coupling
coverage: partly_sized
coverage_reason: >-
  A shortlist by breakaway torque, bore, temperature and shroud. The catalogue has no procedure, and the
  derating chart and most speed and pressure cells are lost, so KTR selects.
line: c:8881-9219
# In order of breakaway torque.
sizes: &all ["SA 22/4", "SA 34/10", "SA 46/6", "SA 60/8", "SA 75/10", "SB 60/8", "SB 75/10", "SA 110/16",
  "SC 75/10", "SB 110/16", "SC 110/16", "SB 135/20", "SC 135/20", "SD 135/20", "SC 165/24",
  "SD 165/24", "SE 165/24", "SD 200/30", "SE 200/30", "SD 250/38", "SE 250/38", "SF 250/38"]
designs:
  standard: {rank: 0, order_code: "MINEX {size} {element} di Ø{bore2} da Ø{bore1} 1.4571", line: "c:9042 c:9059"}
  Hastelloy: {rank: 1, order_code: "MINEX {size} {element} di Ø{bore2} da Ø{bore1} Hastelloy", line: "c:9059"}
  ceramic: {rank: 2, order_code: "MINEX {size} {element} di Ø{bore2} ZrO2MgO", line: "c:9167"}
  PEEK: {rank: 3, order_code: "MINEX {size} {element} di Ø{bore2} da Ø{bore1} PEEK", line: "c:8986"}
elements:  # the magnets
  NdFeB: {rank: 0}
  Sm2Co17:
    rank: 1
    sizes: ["SA 46/6", "SA 60/8", "SA 75/10", "SB 60/8", "SB 75/10", "SA 110/16", "SC 75/10",
      "SB 110/16", "SC 110/16", "SB 135/20", "SC 135/20", "SD 135/20", "SC 165/24", "SD 165/24",
      "SE 165/24", "SD 200/30", "SE 200/30", "SD 250/38", "SE 250/38", "SF 250/38"]
series:
  - {design: standard, elements: [NdFeB, Sm2Co17], sizes: *all}
  - design: Hastelloy
    elements: [NdFeB, Sm2Co17]
    sizes: ["SA 75/10", "SB 75/10", "SA 110/16", "SC 75/10", "SB 110/16", "SC 110/16",
      "SB 135/20", "SC 135/20", "SD 135/20", "SC 165/24", "SD 165/24", "SE 165/24",
      "SD 200/30", "SE 200/30", "SD 250/38", "SE 250/38", "SF 250/38"]
  - design: ceramic
    elements: [NdFeB, Sm2Co17]
    sizes: ["SA 110/16", "SB 110/16", "SC 110/16", "SB 135/20", "SC 135/20", "SD 135/20",
      "SC 165/24", "SD 165/24", "SE 165/24", "SD 200/30", "SE 200/30"]
  - {design: PEEK, elements: [NdFeB], sizes: *all}
facts:
  - {line: "c:8954", design: [standard, Hastelloy, ceramic], atex_category: 2, atex_gas_only: true}
  - {line: "c:9043", element: NdFeB, temperature_max_c: 150}
  - {line: "c:9043", element: Sm2Co17, temperature_max_c: 300}
  - {line: "c:9012 c:9054", design: standard, shroud: stainless_steel}
  - {line: "c:9054 c:8944", design: Hastelloy, shroud: hastelloy}
  - {line: "c:9117-9121", design: ceramic, shroud: ceramic, torque_loss_percent: 15}
  - {line: "c:8986", design: PEEK, shroud: peek, on_request: true}
  - {line: "c:8962", design: standard, size: SA 22/4, shroud_pressure_max_bar: 60}
  - {line: "c:8963", design: standard, size: SA 34/10, shroud_pressure_max_bar: 16}
  - {line: "c:8965", design: standard, size: SA 60/8, shroud_pressure_max_bar: 40}
tables: [ratings.csv, dimensions.csv, rotors.csv]
