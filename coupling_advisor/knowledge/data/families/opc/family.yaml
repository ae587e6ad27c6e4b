id: opc
name: OPC cooler-pump unit
task: hydraulics
method: hydraulics
coverage: sized
coverage_reason: The cooling capacity in kW/°C is tabulated for every unit.
line: c:11207-11275
sizes: ['200', '300', '400', '500', '600']
designs:
  4D: {rank: 0, name: 'OPC {size}-4D', order_code: 'OPC {size}-4-00', line: 'c:11246'}
  12D: {rank: 0, name: 'OPC {size}-12D', order_code: 'OPC {size}-12-00', line: 'c:11246'}
  16D: {rank: 0, name: 'OPC {size}-16D', order_code: 'OPC {size}-16-00', line: 'c:11246'}
  25D: {rank: 0, name: 'OPC {size}-25D', order_code: 'OPC {size}-25-00', line: 'c:11246'}
  32D: {rank: 0, name: 'OPC {size}-32D', order_code: 'OPC {size}-32-00', line: 'c:11246'}
  40D: {rank: 0, name: 'OPC {size}-40D', order_code: 'OPC {size}-40-00', line: 'c:11246'}
series:
  - design: 4D
    sizes: ['200', '300', '400']
  - design: 12D
    sizes: ['200', '300', '400']
  - design: 16D
    sizes: ['200', '300', '400', '500', '600']
  - design: 25D
    sizes: ['500', '600']
  - design: 32D
    sizes: ['500', '600']
  - design: 40D
    sizes: ['500', '600']
facts:
  - {line: 'c:11207', component: cooler, wetted: true}
  - {line: 'c:11211-11212', pressure_max_bar: 26, power_supply: 230/400 V, ip_rating: IP 55}
  - line: c:11220
    cooled_by: [air]
  - {line: 'c:11211', static_pressure_max_bar: 26}
tables: [sizes.csv, builds.csv]
options:
  fluids: [fluids.csv]
