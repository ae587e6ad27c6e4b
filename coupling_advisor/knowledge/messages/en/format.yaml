format: {decimal: ".", "true": "yes", "false": "no", language: English, page: "p. {page}"}
unit: {rpm: rpm, Nm: Nm, kW: kW, W: W, mm: mm, kg: kg, kg·m²: kg·m², m/s: m/s, Nm/rad: Nm/rad, N/mm: N/mm,
  N/mm²: N/mm², MPa: MPa, 1/h: 1/h, Hz: Hz, kN: kN, "N": "N", bar: bar, l: l, l/min: l/min, kW/°C: kW/°C}
