id: cleaning-cover
name: Cleaning cover
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by its bolt circle; each steel tank names its own.
line: c:10292-10339
sizes: [250-4, 324-6, 449-6, 530-12, 580-8]
designs:
  V: {rank: 0, name: 'V{size}', order_code: 'V{size}', line: 'c:10338'}
  V/HFC: {rank: 2, name: 'V{size}/HFC', order_code: 'V{size}/HFC', line: 'c:10298'}
series:
  - design: V
    hub_material: aluminium
    sizes: [250-4, 324-6, 449-6, 530-12, 580-8]
  - design: V/HFC
    hub_material: aluminium
    sizes: [324-6, 449-6, 580-8]
facts:
  - {line: 'c:10292', component: cleaning_cover, wetted: true}
  - {line: 'c:10301', pressure_max_bar: 0.5}
  - {line: 'c:10297', screw_torque_nm: 10}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
