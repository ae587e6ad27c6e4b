component.ordinary_temperature:
  description: Ambient range in which a component with no printed temperature limit is offered without referral
  basis: The catalogue prints no limit for limiters, clamping sets or joints. This is ordinary indoor and outdoor air.
  unit: °C
  value: [-20, 40]

limiter.setting_margin:
  description: Least margin of the set torque above the highest working torque
  line: c:12404
  unit: "%"
  value: 30

limiter.family_order:
  description: Order in which limiter families are offered, simplest first
  basis: The order of the catalogue's overview of limiters.
  value: [ruflex, syntex, ktr-si-compact, ktr-si]

clampex.hub_factor:
  description: >-
    Least hub diameter as a multiple of the set's outer diameter D. Rows by hub pressure, then by shape
    factor; columns by yield strength. A short row lacks its first cell, where the hub would yield
  line: c:14915-14983
  value:
    yields: [150, 180, 200, 220, 250, 270, 300, 350, 400, 450, 600]
    shapes: [0.6, 0.8, 1]
    pressures:
      60:
        - [1.28, 1.25, 1.20, 1.18, 1.15, 1.14, 1.12, 1.10, 1.09, 1.08, 1.06]
        - [1.39, 1.30, 1.24, 1.23, 1.22, 1.20, 1.18, 1.15, 1.12, 1.11, 1.08]
        - [1.52, 1.42, 1.36, 1.32, 1.28, 1.25, 1.22, 1.18, 1.16, 1.14, 1.10]
      65:
        - [1.30, 1.25, 1.22, 1.20, 1.18, 1.15, 1.13, 1.11, 1.10, 1.09, 1.07]
        - [1.44, 1.35, 1.30, 1.28, 1.24, 1.22, 1.20, 1.16, 1.14, 1.12, 1.09]
        - [1.60, 1.45, 1.40, 1.35, 1.30, 1.28, 1.24, 1.20, 1.18, 1.16, 1.12]
      70:
        - [1.34, 1.26, 1.24, 1.22, 1.18, 1.16, 1.15, 1.12, 1.11, 1.10, 1.07]
        - [1.48, 1.38, 1.34, 1.30, 1.25, 1.23, 1.20, 1.18, 1.15, 1.13, 1.10]
        - [1.65, 1.50, 1.45, 1.40, 1.34, 1.30, 1.26, 1.22, 1.20, 1.17, 1.13]
      75:
        - [1.30, 1.28, 1.25, 1.23, 1.20, 1.18, 1.16, 1.14, 1.12, 1.11, 1.08]
        - [1.52, 1.42, 1.36, 1.32, 1.28, 1.25, 1.22, 1.18, 1.16, 1.14, 1.11]
        - [1.74, 1.55, 1.48, 1.42, 1.36, 1.33, 1.30, 1.25, 1.20, 1.18, 1.13]
      80:
        - [1.39, 1.31, 1.28, 1.25, 1.21, 1.20, 1.18, 1.15, 1.13, 1.11, 1.08]
        - [1.58, 1.45, 1.39, 1.35, 1.30, 1.27, 1.24, 1.20, 1.18, 1.15, 1.11]
        - [1.81, 1.61, 1.53, 1.46, 1.39, 1.36, 1.31, 1.26, 1.22, 1.20, 1.14]
      85:
        - [1.42, 1.34, 1.30, 1.27, 1.23, 1.21, 1.19, 1.16, 1.14, 1.12, 1.09]
        - [1.63, 1.49, 1.42, 1.38, 1.32, 1.29, 1.26, 1.22, 1.19, 1.16, 1.12]
        - [1.90, 1.67, 1.57, 1.50, 1.42, 1.39, 1.34, 1.28, 1.24, 1.21, 1.15]
      90:
        - [1.46, 1.36, 1.32, 1.28, 1.25, 1.22, 1.20, 1.17, 1.15, 1.13, 1.09]
        - [1.69, 1.53, 1.46, 1.40, 1.34, 1.31, 1.28, 1.23, 1.20, 1.18, 1.13]
        - [2.00, 1.73, 1.62, 1.54, 1.46, 1.41, 1.36, 1.30, 1.26, 1.22, 1.16]
      95:
        - [1.49, 1.39, 1.34, 1.30, 1.26, 1.24, 1.21, 1.18, 1.15, 1.14, 1.10]
        - [1.75, 1.57, 1.49, 1.43, 1.37, 1.34, 1.30, 1.25, 1.21, 1.19, 1.14]
        - [2.11, 1.80, 1.68, 1.59, 1.49, 1.44, 1.39, 1.32, 1.27, 1.24, 1.17]
      100:
        - [1.53, 1.41, 1.36, 1.32, 1.28, 1.25, 1.22, 1.19, 1.16, 1.14, 1.11]
        - [1.81, 1.61, 1.53, 1.46, 1.39, 1.36, 1.31, 1.26, 1.22, 1.20, 1.14]
        - [2.24, 1.87, 1.73, 1.63, 1.53, 1.48, 1.41, 1.34, 1.29, 1.25, 1.18]
      105:
        - [1.56, 1.44, 1.39, 1.34, 1.29, 1.27, 1.24, 1.20, 1.17, 1.15, 1.11]
        - [1.88, 1.66, 1.56, 1.50, 1.42, 1.38, 1.33, 1.28, 1.24, 1.21, 1.15]
        - [2.38, 1.95, 1.79, 1.68, 1.56, 1.51, 1.44, 1.36, 1.31, 1.27, 1.19]
      110:
        - [1.60, 1.47, 1.41, 1.36, 1.31, 1.28, 1.25, 1.21, 1.18, 1.16, 1.12]
        - [1.96, 1.71, 1.60, 1.53, 1.44, 1.40, 1.35, 1.29, 1.25, 1.22, 1.16]
        - [2.55, 2.04, 1.86, 1.73, 1.60, 1.54, 1.47, 1.38, 1.33, 1.28, 1.20]
      115:
        - [1.64, 1.50, 1.43, 1.36, 1.33, 1.30, 1.26, 1.22, 1.19, 1.17, 1.12]
        - [2.04, 1.76, 1.64, 1.56, 1.47, 1.43, 1.37, 1.31, 1.26, 1.23, 1.17]
        - [2.75, 2.13, 1.93, 1.79, 1.64, 1.58, 1.50, 1.41, 1.34, 1.30, 1.21]
      120:
        - [1.69, 1.53, 1.46, 1.40, 1.34, 1.31, 1.28, 1.23, 1.20, 1.18, 1.13]
        - [2.13, 1.81, 1.69, 1.60, 1.50, 1.45, 1.39, 1.33, 1.28, 1.24, 1.18]
        - [3.00, 2.24, 2.00, 1.84, 1.69, 1.61, 1.53, 1.43, 1.36, 1.31, 1.22]
      125:
        - [1.73, 1.56, 1.48, 1.43, 1.36, 1.33, 1.29, 1.24, 1.21, 1.18, 1.13]
        - [2.24, 1.87, 1.73, 1.63, 1.53, 1.48, 1.41, 1.34, 1.29, 1.25, 1.18]
        - [3.32, 2.35, 2.08, 1.91, 1.73, 1.65, 1.56, 1.45, 1.38, 1.33, 1.24]
      130:
        - [1.78, 1.59, 1.51, 1.45, 1.38, 1.35, 1.30, 1.25, 1.22, 1.19, 1.14]
        - [2.35, 1.93, 1.78, 1.67, 1.56, 1.50, 1.44, 1.36, 1.30, 1.27, 1.19]
        - [3.74, 2.49, 2.17, 1.97, 1.78, 1.69, 1.59, 1.48, 1.40, 1.35, 1.25]
      135:
        - [1.83, 1.62, 1.54, 1.47, 1.40, 1.36, 1.32, 1.27, 1.23, 1.20, 1.15]
        - [2.48, 2.00, 1.83, 1.71, 1.59, 1.53, 1.46, 1.38, 1.32, 1.28, 1.20]
        - [4.36, 2.65, 2.27, 2.04, 1.83, 1.73, 1.62, 1.50, 1.42, 1.36, 1.26]
      140:
        - [1.88, 1.66, 1.56, 1.50, 1.42, 1.38, 1.33, 1.28, 1.24, 1.21, 1.15]
        - [2.63, 2.07, 1.88, 1.75, 1.62, 1.55, 1.48, 1.39, 1.33, 1.29, 1.21]
        - [5.39, 2.83, 2.38, 2.12, 1.88, 1.78, 1.66, 1.53, 1.44, 1.38, 1.27]
      145:
        - [1.94, 1.69, 1.59, 1.52, 1.44, 1.40, 1.35, 1.29, 1.25, 1.22, 1.16]
        - [2.80, 2.15, 1.94, 1.80, 1.65, 1.58, 1.50, 1.41, 1.35, 1.30, 1.22]
        - [7.68, 3.05, 2.50, 2.21, 1.94, 1.82, 1.69, 1.55, 1.46, 1.40, 1.28]
      150:
        - [2.00, 1.73, 1.62, 1.54, 1.46, 1.41, 1.36, 1.30, 1.26, 1.23, 1.16]
        - [3.00, 2.24, 2.00, 1.84, 1.69, 1.61, 1.53, 1.43, 1.36, 1.31, 1.23]
        - [3.32, 2.65, 2.30, 2.00, 1.87, 1.73, 1.58, 1.48, 1.41, 1.29]
      155:
        - [2.06, 1.77, 1.65, 1.57, 1.48, 1.43, 1.38, 1.31, 1.27, 1.24, 1.17]
        - [3.25, 2.33, 2.06, 1.89, 1.72, 1.65, 1.55, 1.45, 1.38, 1.33, 1.23]
        - [3.66, 2.80, 2.40, 2.06, 1.92, 1.77, 1.61, 1.51, 1.43, 1.30]
      160:
        - [2.13, 1.81, 1.69, 1.60, 1.50, 1.45, 1.39, 1.33, 1.28, 1.24, 1.18]
        - [3.55, 2.43, 2.13, 1.94, 1.76, 1.67, 1.58, 1.47, 1.39, 1.34, 1.24]
        - [4.12, 3.00, 2.52, 2.13, 1.98, 1.81, 1.64, 1.53, 1.45, 1.31]
      165:
        - [2.21, 1.86, 1.72, 1.62, 1.52, 1.47, 1.41, 1.34, 1.29, 1.25, 1.18]
        - [3.96, 2.55, 2.21, 2.00, 1.80, 1.71, 1.60, 1.49, 1.41, 1.35, 1.25]
        - [4.80, 3.23, 2.65, 2.21, 2.04, 1.86, 1.67, 1.55, 1.47, 1.33]

clampex.hub_yield:
  description: Yield strength of the weakest tabulated grade of each hub material
  line: c:14915-14917
  unit: N/mm²
  value: {cast_iron: 150, steel: 220, nodular_iron: 250}

clampex.default_yield:
  description: Yield strength of the hub where neither it nor the material is stated; that of the worked example
  line: c:14837
  unit: N/mm²
  value: 250

clampex.hollow_shaft_factor:
  description: Factor on the shaft pressure in the formula for a hollow shaft's bore
  line: c:14857
  value: 0.8

joint.angle.plain:
  description: Angle factor of joints with plain bearings
  line: c:15381-15389
  unit: °
  steps:
    - {up_to: 5, factor: 0.8}
    - {up_to: 10, factor: 1.0}
    - {up_to: 15, factor: 1.25}
    - {up_to: 20, factor: 1.5}
    - {up_to: 25, factor: 1.8}
    - {up_to: 30, factor: 2.2}
    - {up_to: 35, factor: 2.6}
    - {up_to: 40, factor: 3.3}
    - {up_to: 45, factor: 4.0}

joint.angle.needle:
  description: Angle factor of joints with needle bearings
  line: c:15413-15421
  unit: °
  steps:
    - {up_to: 5, factor: 0.8}
    - {up_to: 10, factor: 1.0}
    - {up_to: 15, factor: 1.1}
    - {up_to: 20, factor: 1.25}
    - {up_to: 25, factor: 1.4}
    - {up_to: 30, factor: 2.0}
    - {up_to: 35, factor: 2.5}
    - {up_to: 40, factor: 3.3}
    - {up_to: 45, factor: 4.0}

joint.example.plain:
  description: The one point of the lost chart for plain bearings that the worked example preserves
  line: c:15400-15405
  value: {torque_nm: 138.6, speed_rpm: 400, size: "6"}

joint.example.needle:
  description: The one point of the lost chart for needle bearings that the worked example preserves
  line: c:15432-15437
  value: {torque_nm: 11, speed_rpm: 2000, size: "03"}

minex.rated_temperature:
  description: Temperature at which the breakaway torque is stated
  line: c:8959
  unit: °C
  value: 20

minex.shortlist:
  description: Number of sizes shortlisted
  basis: With no service factor or derating, the next sizes up are shown beside the smallest.
  value: 3

limiter.run_down:
  description: Run-down time above which a limiter is referred, and speed above which the free-running type is advised
  basis: The catalogue warns of large masses and high speeds without figures. The speed is the highest that SYNTEX takes.
  value: {seconds: 1, speed_rpm: 1500}

joint.example_reach:
  description: Least share of a worked example's design torque at which its size is offered, where no shaft is stated
  basis: Further below, the example's size would be needlessly large.
  value: 0.5

clampex.unpaired_shafts:
  description: Highest torque printed for each shaft among the KTR 620 rows that cannot be paired with their discs
  line: c:13577-13602
  unit: Nm
  value: {24: 390, 25: 430, 26: 480, 28: 510, 30: 690, 33: 820, 34: 910, 35: 850, 37: 980, 38: 1180, 40: 1320,
    42: 1470, 45: 1650, 48: 1900, 50: 2050, 52: 2200, 55: 2650, 60: 3350, 65: 3980, 70: 4620}
