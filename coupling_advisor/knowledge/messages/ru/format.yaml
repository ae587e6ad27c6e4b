format: {decimal: ",", "true": да, "false": нет, language: Русский, page: "с. {page}"}
unit: {rpm: об/мин, Nm: Н·м, kW: кВт, W: Вт, mm: мм, kg: кг, kg·m²: кг·м², m/s: м/с, Nm/rad: Н·м/рад, N/mm: Н/мм,
  N/mm²: Н/мм², MPa: МПа, 1/h: 1/ч, Hz: Гц, kN: кН, "N": Н, bar: бар, l: л, l/min: л/мин, kW/°C: кВт/°C}
