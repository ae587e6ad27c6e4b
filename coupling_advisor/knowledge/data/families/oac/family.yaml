id: oac
name: OAC oil-air cooler
task: hydraulics
method: hydraulics
coverage: partly_sized
coverage_reason: The required kW/°C is worked out, but the capacity and pressure-loss charts are lost, so the size
  is referred.
line: c:10948-11205
sizes: ['100', '200', '300', '400', '500', '600', '700', '800', '900', '1000']
designs:
  standard: {rank: 1, name: 'OAC {size}', order_code: 'OAC {size}', line: 'c:10996'}
series:
  - design: standard
    sizes: ['100', '200', '300', '400', '500', '600', '700', '800', '900', '1000']
facts:
  - {line: 'c:10948', component: cooler, wetted: true}
  - line: c:10948
    cooled_by: [air]
    capacity_chart: c:11184
tables: [sizes.csv, dimensions.csv]
options:
  fans: [fans.csv]
  fluids: [fluids.csv]
