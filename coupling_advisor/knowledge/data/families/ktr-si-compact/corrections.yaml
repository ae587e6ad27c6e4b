- kind: derived
  design: with TOOLFLEX
  properties: [coupling_tkmax_nm]
  printed: "one torque for each bellows"
  used: "that torque, also as the maximum"
  line: c:13396-13399 c:8318
  reason: A bellows coupling has no overload rating; its peak is compared with the rated torque.
