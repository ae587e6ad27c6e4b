# Temperature factors S_t. The guide governs; a product's own range is in its family's data.

temperature.t-pur:
  description: S_t of ROTEX T-PUR spiders
  line: g:242
  argument_line: g:238
  unit: °C
  lowest: -50
  steps:
    - {up_to: 30, factor: 1.0}
    - {up_to: 40, factor: 1.1}
    - {up_to: 50, factor: 1.2}
    - {up_to: 60, factor: 1.3}
    - {up_to: 70, factor: 1.45}
    - {up_to: 80, factor: 1.6}
    - {up_to: 90, factor: 1.8}
    - {up_to: 100, factor: 2.1}
    - {up_to: 110, factor: 2.5}
    - {up_to: 120, factor: 3.0}

temperature.pur:
  description: S_t of ROTEX PUR spiders
  line: g:243
  argument_line: g:238
  unit: °C
  lowest: -30
  steps:
    - {up_to: 30, factor: 1.0}
    - {up_to: 40, factor: 1.2}
    - {up_to: 50, factor: 1.3}
    - {up_to: 60, factor: 1.4}
    - {up_to: 70, factor: 1.55}
    - {up_to: 80, factor: 1.8}
    - {up_to: 90, factor: 2.2}

temperature.rotex-pa:
  description: S_t of ROTEX PA spiders
  line: c:1014
  argument_line: c:1013
  unit: °C
  lowest: -30
  steps:
    - {up_to: 30, factor: 1.0}
    - {up_to: 40, factor: 1.15}
    - {up_to: 50, factor: 1.25}
    - {up_to: 60, factor: 1.4}
    - {up_to: 70, factor: 1.6}
    - {up_to: 80, factor: 1.9}
    - {up_to: 90, factor: 2.3}
    - {up_to: 100, factor: 3.0}

temperature.rotex-peek:
  description: S_t of ROTEX PEEK spiders
  line: c:1015
  argument_line: c:1013
  unit: °C
  lowest: -30
  steps:
    - {up_to: 180, factor: 1.0}

temperature.rotex-wire:
  description: S_t of ROTEX wire spiders, which need none
  line: c:1016 c:670
  argument_line: c:1013 c:986
  unit: °C
  lowest: -30
  steps:
    - {up_to: 250, factor: 1.0}

temperature.nbr:
  description: S_t of POLY-NORM and POLY NBR elements
  line: g:246 g:248
  argument_line: g:238
  unit: °C
  lowest: -30
  steps:
    - {up_to: 30, factor: 1.0}
    - {up_to: 40, factor: 1.2}
    - {up_to: 50, factor: 1.3}
    - {up_to: 60, factor: 1.4}
    - {up_to: 70, factor: 1.6}
    - {up_to: 80, factor: 1.8}

temperature.bowex-pa:
  description: S_t of BoWex PA 6.6 sleeves
  line: g:251
  argument_line: g:238
  unit: °C
  lowest: -50
  steps:
    - {up_to: 60, factor: 1.0}
    - {up_to: 70, factor: 1.2}
    - {up_to: 80, factor: 1.4}
    - {up_to: 90, factor: 1.6}
    - {up_to: 100, factor: 1.8}

temperature.pa-cf:
  description: S_t of BoWex sleeves and flanges with carbon fibre
  line: g:252 g:263
  argument_line: g:238
  unit: °C
  lowest: -50
  steps:
    - {up_to: 60, factor: 1.0}
    - {up_to: 70, factor: 1.1}
    - {up_to: 80, factor: 1.2}
    - {up_to: 90, factor: 1.4}
    - {up_to: 100, factor: 1.6}
    - {up_to: 110, factor: 1.9}
    - {up_to: 120, factor: 2.2}

temperature.elastic:
  description: S_t of BoWex-ELASTIC, standard rubber
  line: g:256
  argument_line: g:238
  unit: °C
  lowest: -30
  steps:
    - {up_to: 60, factor: 1.0}
    - {up_to: 70, factor: 1.2}
    - {up_to: 80, factor: 1.6}

temperature.elastic-t:
  description: S_t of BoWex-ELASTIC, heat-calibrated rubber
  line: g:257
  argument_line: g:238
  unit: °C
  lowest: -30
  steps:
    - {up_to: 60, factor: 1.0}
    - {up_to: 70, factor: 1.1}
    - {up_to: 80, factor: 1.4}
    - {up_to: 90, factor: 1.7}

temperature.monolastic:
  description: S_t of MONOLASTIC
  line: g:260
  argument_line: g:238
  unit: °C
  lowest: -30
  steps:
    - {up_to: 60, factor: 1.0}
    - {up_to: 70, factor: 1.2}
    - {up_to: 80, factor: 1.6}

temperature.fle-pa:
  description: S_t of BoWex FLE-PA flanges with glass fibre
  line: g:262
  argument_line: g:238
  unit: °C
  lowest: -50
  steps:
    - {up_to: 80, factor: 1.0}
    - {up_to: 90, factor: 1.2}
    - {up_to: 100, factor: 1.4}
    - {up_to: 110, factor: 1.6}
    - {up_to: 120, factor: 1.8}

temperature.revolex:
  description: S_t of REVOLEX
  line: g:614
  argument_line: g:611-612
  unit: °C
  lowest: -30
  steps:
    - {up_to: 30, factor: 1.0}
    - {up_to: 40, factor: 1.2}
    - {up_to: 60, factor: 1.4}
    - {up_to: 80, factor: 1.8}

temperature.gearex:
  description: S_t of GEARex
  line: g:615
  argument_line: g:611-612
  unit: °C
  lowest: -30
  steps:
    - {up_to: 80, factor: 1.0}

temperature.disc:
  description: S_t of RADEX-N and RIGIFLEX-N
  line: g:616
  argument_line: g:611-612
  unit: °C
  lowest: -30
  steps:
    - {up_to: 150, factor: 1.0}
    - {up_to: 200, factor: 1.1}
    - {up_to: 230, factor: 1.25}
    - {up_to: 270, factor: 1.43}

temperature.gs-pur:
  description: S_t of ROTEX GS 80, 92 and 98 ShA spiders
  line: g:1005-1007
  argument_line: g:1000-1003
  unit: °C
  lowest: -50
  steps:
    - {up_to: 30, factor: 1.0}
    - {up_to: 40, factor: 1.2}
    - {up_to: 50, factor: 1.3}
    - {up_to: 60, factor: 1.4}
    - {up_to: 70, factor: 1.55}
    - {up_to: 80, factor: 1.8}
    - {up_to: 90, factor: 2.2}

temperature.gs-hard:
  description: S_t of ROTEX GS 64 and 72 ShD spiders of polyurethane, from size 42
  line: g:1008-1009
  argument_line: g:1000-1003
  unit: °C
  lowest: -20
  steps:
    - {up_to: 30, factor: 1.0}
    - {up_to: 40, factor: 1.2}
    - {up_to: 50, factor: 1.3}
    - {up_to: 60, factor: 1.4}
    - {up_to: 70, factor: 1.55}
    - {up_to: 80, factor: 1.8}
    - {up_to: 90, factor: 2.2}
    - {up_to: 100, factor: 3.0}

temperature.gs-hytrel:
  description: S_t of ROTEX GS 64 and 72 ShD spiders of Hytrel, up to size 38
  line: g:1010-1011
  argument_line: g:1000-1003
  unit: °C
  lowest: -50
  steps:
    - {up_to: 30, factor: 1.0}
    - {up_to: 40, factor: 1.2}
    - {up_to: 50, factor: 1.3}
    - {up_to: 60, factor: 1.4}
    - {up_to: 70, factor: 1.5}
    - {up_to: 80, factor: 1.6}
    - {up_to: 90, factor: 1.8}
    - {up_to: 100, factor: 2.0}
    - {up_to: 110, factor: 2.3}
    - {up_to: 120, factor: 2.8}

temperature.toolflex-small:
  description: S_t of TOOLFLEX sizes 5 to 12
  line: g:1014
  argument_line: g:1000-1003
  unit: °C
  lowest: -30
  steps:
    - {up_to: 100, factor: 1.0}

temperature.servo-metal:
  description: S_t of TOOLFLEX from size 16, and RADEX-NC
  line: g:1015 g:1018
  argument_line: g:1000-1003
  unit: °C
  lowest: -30
  steps:
    - {up_to: 120, factor: 1.0}
    - {up_to: 200, factor: 1.1}
