- kind: misprint
  size: ["22/20", "22/50", "22/100"]
  properties: [inertia_kgm2]
  printed: "0.000131 to 0.000134 kg·mm²"
  used: "the same figures in kg·m²"
  line: c:15604-15607
  reason: The heading's unit is a million times too small for a 22 mm shaft; the larger meters use kg·m².
