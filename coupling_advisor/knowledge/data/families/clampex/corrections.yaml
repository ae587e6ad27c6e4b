- kind: lost
  design: KTR 620
  size: ["30x60", "36x72", "38x72", "40x80", "44x80", "50x90", "55x100", "60x110", "62x110", "68x115",
    "75x138", "80x141"]
  properties: [transmissible_nm, axial_force_max_kn]
  printed: "size labels that drift against the shaft rows; 80x141 twice; shaft 55 where T = F·d/2 gives 50"
  used: "no rating"
  line: c:13577-13602
  reason: The text does not show which shaft rows belong to which disc.
- kind: lost
  design: [KTR 203, KTR 206]
  properties: [transmissible_nm, axial_force_max_kn]
  printed: "nothing"
  used: "no rating"
  line: c:14065
  reason: The table on page 281 is missing from the text.
- kind: conflict
  design: KTR 603
  size: "140x230"
  properties: [transmissible_nm]
  printed: "15000 Nm and 350 kN on a 95 mm shaft"
  used: "15000"
  line: c:13798
  reason: The axial force would give 16600 Nm. The lower torque holds.
- kind: misprint
  design: KTR 603
  size: "260x430"
  properties: [transmissible_nm]
  printed: "165000 Nm and 1476 kN on a 190 mm shaft"
  used: "140000"
  line: c:13825
  reason: The two figures disagree by 18 %. The lower, from T = F·d/2, holds.
- kind: misprint
  design: KTR 400
  size: "320x405"
  properties: [bending_transmissible_nm]
  printed: "218947"
  used: "281900"
  line: c:14361
  reason: Two digits are swapped. T = F·d/2 gives 281900, which also lies between the neighbouring sizes.
- kind: misprint
  design: KTR 200
  size: ["28x55", "120x165"]
  properties: [outer_diameter_mm]
  printed: "28x50 and 120x135 in the tables of ROTEX with CLAMPEX"
  used: "28x55 and 120x165"
  line: c:13985 c:14006 c:2043 c:15006
  reason: The type's own table has these sizes with the same torques.
- kind: misprint
  design: KTR 400
  size: ["220x285", "240x305"]
  properties: [screw_count]
  printed: "18 and 20 screws in the standard columns; 20 and 22 in the columns for bending"
  used: "20 and 22"
  line: c:14356-14357
  reason: A set has one number of screws. At the 81 kN a screw of the smaller sizes, the axial forces need 20 and 22.
