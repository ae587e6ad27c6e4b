# Properties of hydraulic components. The format is that of couplings.yaml.

# What a product is, and what it fits
component: {type: text, meaning: The value of the Duty field `component` that asks for this product}
wetted: {type: boolean, meaning: "Holds the oil or stands in it, so the oil's pressure and temperature act on it"}
motor_frames: {type: texts, meaning: IEC motor frames it fits}
motor_flange_mm: {unit: mm, meaning: Outer diameter of the IEC motor flange it fits}
fits_families: {type: texts, meaning: Families whose products this accessory goes with}
fits_designs: {type: texts, meaning: Designs this accessory goes with}
fits_sizes: {type: texts, meaning: Sizes this accessory goes with}
seal: {type: text, meaning: Designation of the matching seal}
port_thread: {type: text, meaning: Thread of the connection}
vertical_only: {type: boolean, meaning: May be mounted only with the shaft vertical}

# Limits
pressure_max_bar: {unit: bar, meaning: Highest working pressure}
static_pressure_max_bar: {unit: bar, meaning: Highest pressure under static load}
water_pressure_max_bar: {unit: bar, meaning: Highest pressure of the cooling water}
air_temperature_max_c: {unit: °C, meaning: "Highest temperature of the surrounding air, where the oil may be hotter"}
fluid: {type: texts, meaning: The media a row of the resistance table speaks of}
fluid_part: {type: text, values: [body, seal], meaning: The part a row of the resistance table speaks of}
fluid_resistance:
  type: text
  values: [resistant, splash_only, epdm_seal, primer, coating, not_resistant, consult, unexplained]
  meaning: >-
    splash_only: not when always wet. epdm_seal: splashes only, else an EPDM seal. primer, coating: resistant
    once so treated. consult: ask KTR. unexplained: a mark that the table's key lacks

# Bellhousings and damping
bellhousing_lengths_mm: {type: numbers, unit: mm, meaning: Lengths in which the bellhousing is made}
spigot_mm: {unit: mm, meaning: Diameter of the centring spigot}
pump_bore_min_mm: {unit: mm, meaning: Least centring bore for the pump}
pump_bore_max_mm: {unit: mm, meaning: Greatest centring bore for the pump}
paired_flanges_mm: {type: numbers, unit: mm, meaning: Bellhousing sizes with which the damping ring is tabulated}
load_max_n: {unit: N, meaning: Permitted load}
load_lever_mm: {unit: mm, meaning: Distance to the centre of gravity up to which the whole load is permitted}
load_moment_max_nm: {unit: Nm, meaning: Permitted bending moment of a damping ring}
load_temperature_c: {unit: °C, meaning: Temperature at which the permitted loads are stated}
noise_reduction_min_db: {unit: dB(A), meaning: Least noise reduction against a rigid mounting}
noise_reduction_max_db: {unit: dB(A), meaning: Greatest noise reduction against a rigid mounting}
pipe_diameters_mm: {type: numbers, unit: mm, meaning: Pipe sizes of the bulkhead fittings it takes}
takes_lock_nut: {type: boolean, meaning: Has room for the bulkhead fitting's lock nut}
pilot_hole_mm: {unit: mm, meaning: Diameter of the hole as supplied}

# Tanks
volume_l: {unit: l, rises: true, meaning: Capacity}
overall_width_mm: {unit: mm, meaning: Overall width}
overall_height_mm: {unit: mm, meaning: Overall height}
sheet_thickness_mm: {unit: mm, meaning: Thickness of the cover}
cleaning_cover: {type: text, meaning: The cleaning cover the tank is fitted with}
filter_um: {unit: µm, meaning: Filter rating}
air_flow_m3_h: {unit: m³/h, meaning: Air flow}
breather_flow_m3_min: {unit: m³/min, meaning: Air flow through the breather}

# Sensors, valves and heaters
immersion_mm: {unit: mm, meaning: Length inside the tank}
immersion_lengths_mm: {type: numbers, unit: mm, meaning: Lengths in which the probe is made}
switch_temperatures_c: {type: numbers, unit: °C, meaning: Fixed temperatures at which it acts}
switch_min_c: {unit: °C, meaning: Lowest temperature to which it can be set}
switch_max_c: {unit: °C, meaning: Highest temperature to which it can be set}
full_flow_temperature_c: {unit: °C, meaning: Temperature at which the valve sends all oil to the cooler}
hysteresis_k: {unit: K, meaning: Switching hysteresis}
heating_power_w: {unit: W, rises: true, meaning: Heating power}
surface_load_w_cm2: {unit: W/cm², meaning: Surface load of the heater}
power_supply: {type: text, meaning: Supply voltage}
ip_rating: {type: text, meaning: Degree of protection}

# Coolers
cooled_by: {type: texts, meaning: "What cools the oil: air, water, salt_water"}
specific_cooling_kw_k: {unit: kW/°C, rises: true, meaning: Heat removed per degree between oil inlet and air}
rated_cooling_kw: {unit: kW, meaning: Heat removed at the rating point}
series_cooling_max_kw: {unit: kW, meaning: Most heat that any cooler of the series removes}
rated_oil_flow_l_min: {unit: l/min, meaning: Oil flow at the rating point}
rated_water_flow_l_min: {unit: l/min, meaning: Water flow at the rating point}
rated_oil_temperature_c: {unit: °C, meaning: Oil inlet temperature at the rating point}
salt_water_flow_min_l_min: {unit: l/min, meaning: Least flow of salt water}
salt_water_flow_max_l_min: {unit: l/min, meaning: Highest flow of salt water}
one_pass_water_flow_max_l_min: {unit: l/min, meaning: Highest water flow of the one-pass build}
two_pass_water_flow_max_l_min: {unit: l/min, meaning: Highest water flow of the two-pass build}
rated_water_temperature_c: {unit: °C, meaning: Water inlet temperature at the rating point}
rated_pressure_loss_bar: {unit: bar, meaning: Oil pressure loss at the rating point}
pump_flow_l_min: {unit: l/min, meaning: Delivery of the unit's own pump}
oil_flow_max_l_min: {unit: l/min, meaning: Highest oil flow}
oil_flow_max_m3_h: {unit: m³/h, meaning: "Highest oil flow, as printed for valves"}
exchange_area_m2: {unit: m², meaning: Heat exchange area}
plate_count: {meaning: Number of plates}
motor_power_kw: {unit: kW, meaning: Power of the unit's own motor}
fan_drive: {type: text, meaning: What drives the fan}
fan_power_w: {unit: W, meaning: Power the fan takes at 1500 rpm}
steel_fan_from_rpm: {unit: rpm, meaning: Motor speed from which the fan must be of steel}
noise_db: {unit: dB(A), meaning: Sound level}
capacity_chart: {type: text, meaning: "Where the capacity chart stands, as a source line; the text has lost the chart"}
salt_water_code: {type: text, meaning: Order code of the version for salt water}
current_a: {unit: A, meaning: Current that the motor draws}
motor_speed_rpm: {unit: rpm, meaning: Speed of the unit's own motor}
twin_fan_power_kw: {unit: kW, meaning: Power of each of two fans}
fan_diameter_mm: {unit: mm, meaning: Diameter of a fan}
fan_displacement_cm3: {unit: cm³, meaning: Displacement of the hydraulic fan motor}
oil_volume_l: {unit: l, meaning: Oil that a cooler holds}
water_volume_l: {unit: l, meaning: Water that a cooler holds}
water_pressure_loss_bar: {unit: bar, meaning: Water pressure loss at the rating point}
mass_with_feet_kg: {unit: kg, meaning: Mass of a sump with feet}
contact_voltage_max_v: {unit: V, meaning: Highest voltage at the contact}
contact_current_max_a: {unit: A, meaning: Highest current through the contact}
switch_tolerance_k: {unit: K, meaning: Tolerance of the switching temperature either way}
