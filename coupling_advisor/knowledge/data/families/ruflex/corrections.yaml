- kind: conflict
  design: with ROTEX
  size: ["4", "7", "8"]
  properties: [coupling_tkn_nm, coupling_tkmax_nm]
  printed: "1465, 6000, 11000 here; 1920, 7200, 12800 in the ROTEX chapter"
  used: "1465, 6000, 11000"
  line: c:12653-12657 c:826-831
  reason: The combination's own table gives the lower ratings, so it holds.
- kind: conflict
  design: with BoWex
  properties: [coupling_tkmax_nm]
  printed: "2 x T_KN here; 3 x T_KN in the BoWex chapter"
  used: "2 x T_KN"
  line: c:12695-12699 c:3972-3983
  reason: The combination's own table gives the lower maximum torque, so it holds.
