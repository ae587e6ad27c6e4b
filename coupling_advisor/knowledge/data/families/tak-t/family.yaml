id: tak-t
name: TAK/T oil-water cooler
task: hydraulics
method: hydraulics
coverage: partly_sized
coverage_reason: Capacity is tabulated at one rating point and the charts are lost, so a size is only preliminary.
line: c:11428-11620
sizes: ['2312', '2322', '2332', '2342', '2352', '2362', '2372', '2512', '2522', '2532', '2542', '2552', '2562',
  '2572', '2582', '2592', '2712', '2722', '2732', '2742', '2752', '2762', '2812', '2822', '2832', '2842', '2852',
  '2862']
designs:
  standard: {rank: 1, name: 'TAK/T {size}', order_code: 'TAK/T {size}', line: 'c:11588'}
series:
  - design: standard
    sizes: ['2312', '2322', '2332', '2342', '2352', '2362', '2372', '2512', '2522', '2532', '2542', '2552', '2562',
      '2572', '2582', '2592', '2712', '2722', '2732', '2742', '2752', '2762', '2812', '2822', '2832', '2842', '2852',
      '2862']
facts:
  - {line: 'c:11428', component: cooler, wetted: true}
  - {line: 'c:11502-11504', rated_oil_temperature_c: 60, rated_water_temperature_c: 20}
  - line: c:11448
    cooled_by: [water, salt_water]
  - {line: 'c:11508', capacity_chart: 'c:11508'}
  - {line: 'c:11435', series_cooling_max_kw: 340}
tables: [sizes.csv, flows.csv, circuits.csv]
options:
  fluids: [fluids.csv]
