id: clamping-nut
name: KTR clamping nut
task: clamping_set
method: clamping_nut
coverage: lookup
coverage_reason: Chosen by thread. The table gives the clamping force and screw torque for each bolt class.
line: c:15085-15131
sizes: ["M24", "M27", "M30", "M33", "M36", "M42", "M48", "M52", "M56", "M60", "M64", "M72", "M80"]
designs:
  standard: {rank: 0, order_code: "KTR clamping nut {thread}", line: "c:15130"}
elements:  # the strength class of the bolt
  "8.8": {rank: 0}
  "10.9": {rank: 1}
series:
  - design: standard
    elements: ["8.8", "10.9"]
    sizes: ["M24", "M27", "M30", "M33", "M36", "M42", "M48", "M52", "M56", "M60", "M64", "M72", "M80"]
tables: [nuts.csv]
