id: tak
name: TAK oil-water cooler
task: hydraulics
method: hydraulics
coverage: partly_sized
coverage_reason: 'Pressure, temperature and flow are checked. No capacities are printed: KTR selects the size.'
line: c:11622-11739
sizes: ['505', '508', '510', '512', '514', '518', '524', '536', '708', '712', '714', '718', '724', '736', '1012',
  '1014', '1018', '1024', '1036', '1048']
designs:
  standard: {rank: 2, name: 'TAK {size}', order_code: 'TAK {size}', line: 'c:11675'}
series:
  - design: standard
    sizes: ['505', '508', '510', '512', '514', '518', '524', '536', '708', '712', '714', '718', '724', '736', '1012',
      '1014', '1018', '1024', '1036', '1048']
facts:
  - {line: 'c:11622', component: cooler, wetted: true}
  - {line: 'c:11671', pressure_max_bar: 35, water_pressure_max_bar: 16}
  - {line: 'c:11666', temperature_max_c: 120}
  - line: c:11633 c:11676
    cooled_by: [water, salt_water]
    salt_water_code: TAK {size} SW
  - {line: 'c:11630', series_cooling_max_kw: 230}
tables: [sizes.csv, flows.csv]
options:
  fluids: [fluids.csv]
