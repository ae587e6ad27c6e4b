id: dataflex
name: DATAFLEX
task: torque_meter
method: torque_meter
coverage: lookup
coverage_reason: Chosen by measuring range, speed and temperature, with its matching couplings. The catalogue has no procedure.
line: c:15443-15809
# In order of measuring range.
sizes: &all ["16/10", "22/20", "16/30", "16/50", "22/50", "22/100", "42/200", "42/500", "42/1000", "85/2000",
  "85/5000", "85/10000", "140/20000", "140/50000"]
designs:
  standard: {rank: 0, order_code: "DATAFLEX {size} DF2", line: "c:15563"}
series:
  - {design: standard, sizes: *all}
tables: [ratings.csv, housings.csv, couplings.csv, signals.csv, coupled.csv]
