id: rigiflex-hp
name: RIGIFLEX-HP
task: coupling
method: none
coverage: described
coverage_reason: The selection guide names it and gives its factors, but no ratings or dimensions.
line: g:517-524
facts:
  - {line: "g:519-524", torsionally_rigid: true, backlash_free: true, needs_lubrication: false,
     double_cardanic: true, element_material: steel}
  - {line: "g:616 g:611-612", temperature_min_c: -30, temperature_max_c: 270, temperature_table: temperature.disc}
