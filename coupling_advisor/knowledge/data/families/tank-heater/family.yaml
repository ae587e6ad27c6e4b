id: tank-heater
name: Tank heater
task: hydraulics
method: hydraulics
coverage: lookup
coverage_reason: Chosen by heating power; the catalogue does not say how to work that power out.
line: c:10807-10946
sizes: ['250', '380', '400', '450', '500', '600', '750', '800', '900', '990', '1000', '1050', '1200', '1250', '1350',
  '1400', '1450', '1460', '1500', '1600', '1650', '1700', '1800', '1825', '1950', '2000', '2100', '2200', '2250',
  '2300', '2400', '2450', '2700', '2800', '2950', '3200', '3450', '3600', '3900', '4000', '4400', '4900']
designs:
  EHP G 1 1/2: {rank: 0, name: 'EHP {size} G 1 1/2', order_code: 'EHP {size}-{immersion_mm}-G 1 1/2"-O-{power_supply}',
    line: 'c:10861'}
  EHP G 2: {rank: 0, name: 'EHP {size} G 2', order_code: 'EHP {size}-{immersion_mm}-G 2"-O-{power_supply}', line: 'c:10861'}
  EHP TA/TI: {rank: 0, name: 'EHP {size} TA/TI', order_code: 'EHP {size}-{immersion_mm}-G 2"-TI-{power_supply}',
    line: 'c:10861'}
  EH: {rank: 0, name: 'EH {size}', order_code: 'EH {size}-{immersion_mm}-G 1 1/2"-TI-{power_supply}', line: 'c:10906'}
  TEHM: {rank: 1, name: 'TEHM {size}', order_code: 'TEHM {size}-00', line: 'c:10945'}
series:
  - design: EHP G 1 1/2
    sizes: ['400', '600', '800', '1000', '1200', '1400', '1600', '1800', '2000', '2200', '2400', '2800', '3200',
      '3600', '4000']
  - design: EHP G 2
    sizes: ['500', '750', '1000', '1250', '1450', '1700', '1950', '2200', '2450', '2700', '2950', '3450', '3900',
      '4400', '4900']
  - design: EHP TA/TI
    sizes: ['450', '600', '750', '900', '1050', '1200', '1350', '1500', '1650', '1800', '1950', '2100', '2250',
      '2400']
  - design: EH
    sizes: ['380', '500', '750', '990', '1460', '1825', '2300']
  - design: TEHM
    sizes: ['250', '500', '1000']
facts:
  - {line: 'c:10807', component: heater, wetted: true}
  - line: c:10816
    design: [EHP G 1 1/2, EHP G 2, EHP TA/TI]
    surface_load_w_cm2: 1.5
  - {line: 'c:10811', design: EHP TA/TI, switch_min_c: 0, switch_max_c: 85}
  - {line: 'c:10870-10871', design: EH, switch_min_c: 0, switch_max_c: 85, surface_load_w_cm2: 1.5}
  - {line: 'c:10841', design: EHP G 1 1/2, port_thread: G 1 1/2}
  - line: c:10841
    design: [EHP G 2, EHP TA/TI]
    port_thread: G 2
  - {line: 'c:10881', design: EH, port_thread: G 1 1/2}
  - {line: 'c:10937-10938', design: TEHM, temperature_min_c: -30, temperature_max_c: 80, surface_load_w_cm2: 1.2}
  - line: c:10917
    design: TEHM
    switch_temperatures_c: [20]
  - {line: 'c:10817', design: [EHP G 1 1/2, EHP G 2, EHP TA/TI], ip_rating: IP 65}
  - {line: 'c:10874', design: EH, ip_rating: 'IP 65, IP 54 (TA)'}
  - {line: 'c:10835 c:10900 c:10917', design: [EHP TA/TI, EH, TEHM], switch_tolerance_k: 3}
tables: [sizes.csv]
options:
  fluids: [fluids.csv]
