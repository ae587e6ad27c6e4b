"""Duty fields for hydraulic components.

The rules also read `motor_frame`, `medium` (the hydraulic fluid), `temperature_c` (the air),
`speed_rpm`, `vertical` and `atex_zone`.
"""

from typing import Literal

from .fields import Fields, choice, quantity

Component = Literal[
    "bellhousing",
    "foot_flange",
    "mounting_flange",
    "gasket",
    "elastic_flange",
    "damping_ring",
    "damping_rod",
    "tank",
    "tank_cover",
    "sump",
    "cleaning_cover",
    "filler",
    "sight_glass",
    "level_gauge",
    "level_switch",
    "temperature_sensor",
    "temperature_switch",
    "controller",
    "heater",
    "cooler",
    "thermostat_valve",
    "engine_pump_flange",
]
Material = Literal["aluminium", "steel", "cast_iron", "polyamide"]


class HydraulicFields(Fields):
    component: Component | None = choice("The hydraulic component wanted")
    component_material: Material | None = choice("Material of the bellhousing, foot flange, tank or cover")
    bellhousing_length_mm: float | None = quantity("Least length of the bellhousing", "mm", le=5000)

    pump_weight_n: float | None = quantity("Weight of the pump", "N", le=1e7)
    pump_lever_mm: float | None = quantity(
        "From the damping ring to the pump's centre of gravity", "mm", ge=0, le=10000
    )
    motor_weight_n: float | None = quantity("Weight of the motor", "N", le=1e7)
    motor_lever_mm: float | None = quantity(
        "From the damping ring to the motor's centre of gravity", "mm", ge=0, le=10000
    )
    pipe_diameter_mm: float | None = quantity(
        "Outer diameter of the pipe through an elastic flange", "mm", le=2000
    )

    tank_volume_l: float | None = quantity("Oil volume the tank must hold", "l", le=1e7)
    heater_power_w: float | None = quantity("Heating power", "W", le=1e7)
    immersion_depth_mm: float | None = quantity("Room in the tank for a heater or probe", "mm", le=20000)
    switch_temperature_c: float | None = quantity(
        "Temperature at which a switch, controller or valve acts", "°C", ge=-273.15, le=3000
    )

    cooling_power_kw: float | None = quantity("Heat the cooler must remove", "kW", le=1e6)
    coolant: Literal["air", "water", "salt_water"] | None = choice("What cools the oil")
    oil_temperature_c: float | None = quantity(
        "Oil temperature; for a cooler, at its inlet", "°C", ge=-273.15, le=3000
    )
    water_temperature_c: float | None = quantity(
        "Cooling water temperature at the inlet", "°C", ge=-30, le=200
    )
    pressure_bar: float | None = quantity("Oil pressure at the component", "bar", ge=0, le=5000)
    oil_flow_l_min: float | None = quantity("Oil flow", "l/min", le=1e6)
    viscosity_cst: float | None = quantity("Viscosity of the oil", "cSt", le=1e6)
    pressure_loss_bar: float | None = quantity(
        "Pressure loss read from the cooler's chart at 30 cSt", "bar", le=100
    )
