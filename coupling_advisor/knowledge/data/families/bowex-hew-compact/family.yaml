id: bowex-hew-compact
name: BoWex HEW Compact
task: coupling
method: none
coverage: described
coverage_reason: The selection guide names this highly flexible shaft coupling and gives its factors, but no sizes or ratings.
line: g:45-52
facts:
  - {line: "g:47-51", torsionally_rigid: false, needs_lubrication: false, fail_safe: false, double_cardanic: false}
  - {line: "g:253 g:238", temperature_min_c: -30, temperature_max_c: 90}
