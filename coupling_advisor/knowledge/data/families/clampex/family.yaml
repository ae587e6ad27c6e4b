id: clampex
name: CLAMPEX
task: clamping_set
method: clamping_set
coverage: sized
coverage_reason: >-
  Twelve types are tabulated with the procedure. The table of KTR 203 and 206 is missing from the text, and
  KTR 620 from 30x60 to 80x141 cannot be paired with its shafts; these are referred.
line: c:13469-15083
sizes: ["5x12", "5x14", "5x16", "6x9", "6x12", "6x14", "6x16", "6.35x16", "7x10", "7x17", "8x11", "8x14",
  "8x15", "8x16", "8x18", "9x12", "9x16", "9x20", "9.53x20", "10x13", "10x16", "10x18", "10x20",
  "11x18", "11x22", "12x15", "12x18", "12x20", "12x22", "13x16", "14x18", "14x23", "14x24", "14x26",
  "14x38", "14x55", "15x19", "15x24", "15x26", "15x28", "16x20", "16x24", "16x26", "16x32", "16x41",
  "16x55", "17x21", "17x35", "18x22", "18x26", "18x30", "18x35", "18x47", "18x55", "19x24", "19x27",
  "19x30", "19x35", "19x47", "19x55", "20x25", "20x28", "20x30", "20x35", "20x38", "20x47", "20x55",
  "22x26", "22x32", "22x38", "22x40", "22x42", "22x47", "22x55", "24x28", "24x34", "24x38", "24x42",
  "24x47", "24x50", "24x55", "24x65", "25x30", "25x34", "25x38", "25x42", "25x47", "25x50", "25x55",
  "25x65", "28x32", "28x39", "28x50", "28x55", "28x65", "30x35", "30x41", "30x42", "30x47", "30x55",
  "30x60", "30x65", "30x80", "32x36", "32x43", "32x50", "32x55", "32x60", "32x65", "32x80", "35x40",
  "35x47", "35x50", "35x55", "35x60", "35x65", "35x80", "36x42", "36x72", "38x44", "38x50", "38x65",
  "38x72", "38x80", "40x45", "40x53", "40x62", "40x65", "40x80", "42x48", "42x55", "42x75", "42x80",
  "44x80", "45x52", "45x59", "45x65", "45x75", "45x80", "48x55", "48x62", "48x75", "48x80", "50x57",
  "50x65", "50x75", "50x80", "50x90", "55x62", "55x71", "55x85", "55x100", "56x64", "60x68", "60x77",
  "60x90", "60x110", "62x110", "63x71", "65x73", "65x84", "65x95", "68x115", "70x79", "70x90",
  "70x110", "71x80", "75x84", "75x95", "75x115", "75x138", "80x91", "80x100", "80x120", "80x141",
  "80x145", "85x96", "85x106", "85x125", "85x155", "90x101", "90x112", "90x130", "90x155", "95x106",
  "95x120", "95x135", "100x114", "100x125", "100x145", "100x170", "110x124", "110x140", "110x155",
  "110x185", "115x188", "120x134", "120x155", "120x165", "120x197", "120x215", "125x215", "130x148",
  "130x165", "130x180", "130x215", "130x230", "140x158", "140x190", "140x230", "150x168", "150x200",
  "155x263", "160x178", "160x210", "165x290", "170x191", "170x225", "175x300", "180x201", "180x235",
  "185x320", "185x330", "190x211", "190x250", "195x350", "200x224", "200x260", "200x350", "210x234",
  "220x244", "220x285", "220x370", "230x257", "240x267", "240x305", "240x405", "250x280", "260x290",
  "260x325", "260x430", "270x300", "280x313", "280x355", "280x460", "290x323", "300x333", "300x375",
  "300x485", "320x360", "320x405", "340x380", "340x425", "360x400", "360x455", "380x420", "380x475",
  "400x440", "400x495", "420x515", "440x545", "460x565", "480x585", "500x605", "520x630", "540x650",
  "560x670", "580x690", "600x710"]
designs:
  KTR 200: {rank: 0, name: "CLAMPEX KTR 200 {size}", order_code: "CLAMPEX KTR 200 {size}", line: "c:13971"}
  KTR 201: {rank: 1, name: "CLAMPEX KTR 201 {size}", order_code: "CLAMPEX KTR 201 {size}", line: "c:13971"}
  KTR 105: {rank: 1, name: "CLAMPEX KTR 105 {size}", order_code: "CLAMPEX KTR 105 {size}", line: "c:13881"}
  KTR 250: {rank: 1, name: "CLAMPEX KTR 250 {size}", order_code: "CLAMPEX KTR 250 {size}", line: "c:14112"}
  KTR 400: {rank: 1, name: "CLAMPEX KTR 400 {size}", order_code: "CLAMPEX KTR 400 {size}", line: "c:14315"}
  KTR 100: {rank: 1, name: "CLAMPEX KTR 100 {size}", order_code: "CLAMPEX KTR 100 {size}", line: "c:14559"}
  KTR 225: {rank: 2, name: "CLAMPEX KTR 225 {size}", order_code: "CLAMPEX KTR 225 {size}", line: "c:14205"}
  KTR 130: {rank: 2, name: "CLAMPEX KTR 130 {size}", order_code: "CLAMPEX KTR 130 {size}", line: "c:14414"}
  KTR 131: {rank: 2, name: "CLAMPEX KTR 131 {size}", order_code: "CLAMPEX KTR 131 {size}", line: "c:14487"}
  KTR 150: {rank: 2, name: "CLAMPEX KTR 150 {size}", order_code: "CLAMPEX KTR 150 {size}", line: "c:14705"}
  KTR 603: {rank: 2, name: "CLAMPEX KTR 603 {size}", order_code: "CLAMPEX KTR 603 {size}", line: "c:13716"}
  KTR 620: {rank: 2, name: "CLAMPEX KTR 620 {size}", order_code: "CLAMPEX KTR 620 {size}", line: "c:13559"}
  KTR 203: {rank: 3, name: "CLAMPEX KTR 203 {size}", order_code: "CLAMPEX KTR 203 {size}", line: "c:14065"}
  KTR 206: {rank: 3, name: "CLAMPEX KTR 206 {size}", order_code: "CLAMPEX KTR 206 {size}", line: "c:14065"}
series:
  - design: KTR 200
    sizes: ["20x47", "22x47", "24x50", "25x50", "28x55", "30x55", "32x60", "35x60", "38x65", "40x65",
      "42x75", "45x75", "48x80", "50x80", "55x85", "60x90", "65x95", "70x110", "75x115", "80x120",
      "85x125", "90x130", "95x135", "100x145", "110x155", "120x165", "130x180", "140x190",
      "150x200", "160x210", "170x225", "180x235"]
  - design: KTR 201
    sizes: ["20x47", "22x47", "24x50", "25x50", "28x55", "30x55", "32x60", "35x60", "38x65", "40x65",
      "42x75", "45x75", "48x80", "50x80", "55x85", "60x90", "65x95", "70x110", "75x115", "80x120",
      "85x125", "90x130", "95x135", "100x145", "110x155", "120x165", "130x180", "140x190",
      "150x200", "160x210", "170x225", "180x235"]
  - design: KTR 105
    sizes: ["5x16", "6x16", "6.35x16", "7x17", "8x18", "9x20", "9.53x20", "10x20", "11x22", "12x22", "14x26",
      "15x28", "16x32", "17x35", "18x35", "19x35", "20x38", "22x40", "24x47", "25x47", "28x50",
      "30x55", "32x55", "35x60", "38x65", "40x65", "42x75", "45x75", "48x80", "50x80"]
  - design: KTR 250
    sizes: ["6x14", "8x15", "9x16", "10x16", "11x18", "12x18", "14x23", "15x24", "16x24", "18x26", "19x27",
      "20x28", "22x32", "24x34", "25x34", "28x39", "30x41", "32x43", "35x47", "38x50", "40x53",
      "42x55", "45x59", "48x62", "50x65", "55x71", "60x77", "65x84", "70x90", "75x95", "80x100",
      "85x106", "90x112", "95x120", "100x125", "110x140", "120x155", "130x165"]
  - design: KTR 400
    sizes: ["24x50", "25x50", "28x55", "30x55", "32x60", "35x60", "38x65", "40x65", "42x75", "45x75",
      "48x80", "50x80", "55x85", "60x90", "65x95", "70x110", "75x115", "80x120", "85x125",
      "90x130", "95x135", "100x145", "110x155", "120x165", "130x180", "140x190", "150x200",
      "160x210", "170x225", "180x235", "190x250", "200x260", "220x285", "240x305", "260x325",
      "280x355", "300x375", "320x405", "340x425", "360x455", "380x475", "400x495"]
  - design: KTR 100
    sizes: ["18x47", "19x47", "20x47", "22x47", "24x50", "25x50", "28x55", "30x55", "32x60", "35x60",
      "38x65", "40x65", "42x75", "45x75", "48x80", "50x80", "55x85", "60x90", "65x95", "70x110",
      "75x115", "80x120", "85x125", "90x130", "95x135", "100x145", "110x155", "120x165",
      "130x180", "140x190", "150x200", "160x210", "170x225", "180x235", "190x250", "200x260",
      "220x285", "240x305", "260x325", "280x355", "300x375", "320x405", "340x425", "360x455",
      "380x475", "400x495", "420x515", "440x545", "460x565", "480x585", "500x605", "520x630",
      "540x650", "560x670", "580x690", "600x710"]
  - design: KTR 225
    sizes: ["14x55", "16x55", "18x55", "19x55", "20x55", "22x55", "24x55", "24x65", "25x55", "25x65",
      "28x55", "28x65", "30x55", "30x65", "30x80", "32x65", "32x80", "35x65", "35x80", "38x65",
      "38x80", "40x65", "40x80", "42x80", "45x80", "48x80", "50x80"]
  - design: KTR 130
    sizes: ["5x14", "6x14", "8x16", "9x20", "10x20", "12x22", "14x26", "15x26", "16x26", "18x35", "19x35",
      "20x35", "22x42", "24x42", "25x42", "30x47", "32x55", "35x55", "40x62", "45x65", "48x75",
      "50x75"]
  - design: KTR 131
    sizes: ["5x12", "6x12", "8x14", "10x18", "12x20", "14x24", "15x24", "16x24", "18x30", "19x30", "20x30",
      "22x38", "24x38", "25x38", "30x42", "32x50", "35x50"]
  - design: KTR 150
    sizes: ["6x9", "7x10", "8x11", "9x12", "10x13", "12x15", "13x16", "14x18", "15x19", "16x20", "17x21",
      "18x22", "19x24", "20x25", "22x26", "24x28", "25x30", "28x32", "30x35", "32x36", "35x40",
      "36x42", "38x44", "40x45", "42x48", "45x52", "48x55", "50x57", "55x62", "56x64", "60x68",
      "63x71", "65x73", "70x79", "71x80", "75x84", "80x91", "85x96", "90x101", "95x106",
      "100x114", "110x124", "120x134", "130x148", "140x158", "150x168", "160x178", "170x191",
      "180x201", "190x211", "200x224", "210x234", "220x244", "230x257", "240x267", "250x280",
      "260x290", "270x300", "280x313", "290x323", "300x333", "320x360", "340x380", "360x400",
      "380x420", "400x440"]
  - design: KTR 603
    sizes: ["14x38", "16x41", "24x50", "30x60", "36x72", "44x80", "50x90", "55x100", "62x110", "68x115",
      "75x138", "80x145", "85x155", "90x155", "100x170", "110x185", "115x188", "120x215",
      "125x215", "130x215", "140x230", "155x263", "165x290", "175x300", "185x330", "195x350",
      "200x350", "220x370", "240x405", "260x430", "280x460", "300x485"]
  - design: KTR 620
    sizes: ["16x41", "20x47", "24x50", "30x60", "36x72", "38x72", "40x80", "44x80", "50x90", "55x100",
      "60x110", "62x110", "68x115", "75x138", "80x141", "90x155", "100x170", "110x185", "120x197",
      "125x215", "130x230", "140x230", "155x263", "165x290", "175x300", "185x320"]
  # The order code is the only place that still names a size of these two types.
  - {design: KTR 203, sizes: ["40x65"]}
  - {design: KTR 206, sizes: ["40x65"]}
facts:
  - {line: "c:13440-13442", design: [KTR 603, KTR 620], shrink_disc: true}
  - line: c:13443-13451
    design: [KTR 105, KTR 200, KTR 201, KTR 203, KTR 206, KTR 250, KTR 225, KTR 400, KTR 130, KTR 131]
    shrink_disc: false
    self_centring: true
  - {line: "c:13452-13454", design: [KTR 100, KTR 150], shrink_disc: false, self_centring: false}
  - {line: "c:14804-14808", design: [KTR 603, KTR 620], self_centring: true, roughness_um: 16, runout_mm: 0.04}
  - line: c:14793-14798 c:14803
    design: [KTR 250, KTR 200, KTR 201, KTR 203, KTR 206, KTR 225, KTR 400]
    shaft_tolerance: h8
    hub_tolerance: H8
    roughness_um: 16
    runout_mm: 0.04
  - {line: "c:14799", design: KTR 100, shaft_tolerance: h11, hub_tolerance: H11, roughness_um: 16}
  - line: c:14800 c:14400-14412 c:14474-14485
    design: [KTR 105, KTR 130, KTR 131]
    shaft_tolerance: h9
    hub_tolerance: H9
    roughness_um: 16
    runout_mm: 0.04
  - {line: "c:14802", design: KTR 150, shaft_tolerance: h8, hub_tolerance: H8, roughness_um: 6}
  - line: c:14801
    design: KTR 150
    size: ["6x9", "7x10", "8x11", "9x12", "10x13", "12x15", "13x16", "14x18", "15x19", "16x20", "17x21",
      "18x22", "19x24", "20x25", "22x26", "24x28", "25x30", "28x32", "30x35", "32x36", "35x40",
      "36x42", "38x44"]
    shaft_tolerance: h6
    hub_tolerance: H7
  - {line: "c:14636", design: KTR 150, needs_pressure_flange: true}
  - {line: "c:13549 c:13533", design: KTR 620, sleeve_tolerance: f7, tightened_flush: true}
  - {line: "c:13698", design: KTR 603, sleeve_tolerance: h8}
  - {line: "c:13557", design: KTR 620, hub_shifts: false}
  - {line: "c:13714", design: KTR 603, hub_shifts: false}
  - {line: "c:13875", design: KTR 105, hub_shifts: true}
  - {line: "c:13937", design: KTR 200, hub_shifts: true}
  - {line: "c:13943", design: KTR 201, hub_shifts: false}
  - {line: "c:14031", design: KTR 203, hub_shifts: true}
  - {line: "c:14037", design: KTR 206, hub_shifts: false}
  - {line: "c:14084", design: KTR 250, hub_shifts: false}
  - {line: "c:14199", design: KTR 225, hub_shifts: false}
  - {line: "c:14299", design: KTR 400, hub_shifts: true}
  - {line: "c:14408", design: KTR 130, hub_shifts: true}
  - {line: "c:14481", design: KTR 131, hub_shifts: true}
  - {line: "c:14553", design: KTR 100, hub_shifts: false}
  - {line: "c:14260-14263", design: KTR 400, series_factors: [1, 1.9, 2.7, 3.6]}
  - {line: "c:14522-14525", design: KTR 100, series_factors: [1, 1.9, 2.7, 3.6]}
  - {line: "c:14660-14663", design: KTR 150, series_factors: [1, 1.55, 1.85, 2.02]}
tables: [ktr-100.csv, ktr-105.csv, ktr-130.csv, ktr-131.csv, ktr-150.csv, ktr-200.csv, ktr-201.csv,
  ktr-225.csv, ktr-250.csv, ktr-400.csv, ktr-603.csv, ktr-620.csv]
options: {shafts: [shafts.csv]}
