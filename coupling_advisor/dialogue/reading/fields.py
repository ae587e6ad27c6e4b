"""What the reader knows about Duty fields: their units, their sides and their usual sizes."""

from functools import cache
from math import inf

from coupling_advisor.rules.duty.components import ComponentFields
from coupling_advisor.rules.duty.couplings import CouplingFields, DriveFields
from coupling_advisor.rules.duty.hydraulics import HydraulicFields

from .units import UNITS, Unit

FIELDS = {
    name: info
    for group in (DriveFields, CouplingFields, ComponentFields, HydraulicFields)
    for name, info in group.model_fields.items()
}

# Things a number can be that are not Duty fields, with their units.
_OTHER_TARGETS = {
    "atex_zone": "",
    "atex_category": "",
    "poles": "poles",
    "ratio": "",
    "mains_hz": "Hz",
    "start_interval": "min",
    "misalignment": "mm",
    "key": "mm",
    "other_length": "mm",
    "other_temperature": "°C",
    "other_power": "kW",
    "other_torque": "Nm",
    "other_speed": "rpm",
    "inertia": "kg·m²",
    "irrelevant": "",
}
IGNORED = frozenset({"key", "other_length", "other_power", "other_torque", "other_speed", "irrelevant"})

# The field that a quantity fills when nothing more is said. A cue for one of these names only the dimension.
PLAIN = {
    "power": "power_kw",
    "speed": "speed_rpm",
    "torque": "torque_nm",
    "temperature": "temperature_c",
    "inertia": "inertia",
    "length": "shaft1_mm",
    "rate": "starts_per_hour",
    "angle": "angular_deg",
    "poles": "poles",
    "frequency": "mains_hz",
}
# The same for one task or component.
PLAIN_FOR = {
    "heater": {"power": "heater_power_w"},
    "cooler": {"power": "cooling_power_kw"},
    "temperature_switch": {"temperature": "switch_temperature_c"},
    "thermostat_valve": {"temperature": "switch_temperature_c"},
    "controller": {"temperature": "switch_temperature_c"},
    "elastic_flange": {"length": "pipe_diameter_mm"},
    "hydraulics": {
        "volume": "tank_volume_l",
        "flow": "oil_flow_l_min",
        "viscosity": "viscosity_cst",
        "pressure": "pressure_bar",
        "force": "pump_weight_n",
    },
    "clamping_set": {"force": "axial_force_kn", "stress": "hub_yield_mpa"},
    "magnetic_coupling": {"pressure": "pressure_bar", "viscosity": "viscosity_cst"},
    "torque_meter": {"multiple": "accuracy_percent"},
}
# A cue's target -> the field on the driving side and the field on the driven side.
SIDED = {
    "shaft1_mm": ("shaft1_mm", "shaft2_mm"),
    "torque_nm": ("torque_nm", "load_torque_nm"),
    "drive_peak_nm": ("drive_peak_nm", "load_peak_nm"),
    "inertia": ("drive_inertia_kgm2", "load_inertia_kgm2"),
    "pump_weight_n": ("motor_weight_n", "pump_weight_n"),
    "pump_lever_mm": ("motor_lever_mm", "pump_lever_mm"),
}
DRIVING, DRIVEN = ("drive", "first", "output"), ("load", "second", "machine", "input")
# Fields that only one task reads: elsewhere their cue words are about something else.
ONLY_FOR = {
    **dict.fromkeys(HydraulicFields.model_fields, "hydraulics"),
    **dict.fromkeys(
        ("min_length_mm", "max_length_mm", "double_joint", "telescopic", "quick_release"), "joint"
    ),
    **dict.fromkeys(("hub_outer_mm", "shaft_bore_mm", "rings", "hub_shape_factor"), "clamping_set"),
    **dict.fromkeys(("hub_yield_mpa", "shaft_yield_mpa", "axial_force_kn"), "clamping_set"),
    **dict.fromkeys(("self_centring", "hub_must_not_shift", "shrink_disc"), "clamping_set"),
    **dict.fromkeys(("set_torque_nm", "element_width_mm", "limiter_kind", "drive_element"), "torque_limiter"),
    "shroud": "magnetic_coupling",
    "accuracy_percent": "torque_meter",
}
# A range of these is read as its upper end, the one that asks most of the product.
UPPER_END = frozenset(
    {
        *("starts_per_hour", "radial_mm", "axial_mm", "angular_deg", "service_factor", "torque_nm"),
        *("drive_peak_nm", "load_peak_nm", "load_torque_nm", "brake_torque_nm", "oil_temperature_c"),
        *("pressure_bar", "oil_flow_l_min", "axial_force_kn"),
    }
)
RANGES = {
    "temperature_c": ("min_temperature_c", "temperature_c"),
    "min_temperature_c": ("min_temperature_c", "temperature_c"),
    "min_length_mm": ("min_length_mm", "max_length_mm"),
    "max_length_mm": ("min_length_mm", "max_length_mm"),
}

# What is usual, which settles "1,450" and numbers without a unit. Duty itself accepts much more.
_USUAL = {
    "power_kw": (0.01, 20000),
    "speed_rpm": (5, 100000),
    "shaft1_mm": (3, 700),
    "shaft2_mm": (3, 700),
    "shaft_gap_mm": (0, 12000),
    "max_outer_diameter_mm": (8, 3000),
    "radial_mm": (0, 50),
    "axial_mm": (0, 100),
    "misalignment": (0, 50),
    "screw_pitch_mm": (0.5, 100),
    "angular_deg": (0, 90),
    "temperature_c": (-80, 400),
    "min_temperature_c": (-80, 400),
    "service_factor": (1, 10),
    "ratio": (0.05, 10000),
    "poles": (2, 24),
    "moved_mass_kg": (2, 1e6),
    "tank_volume_l": (3, 1e5),
    "heater_power_w": (20, 1e5),
    **dict.fromkeys(("hub_yield_mpa", "shaft_yield_mpa"), (100, 2000)),
    **dict.fromkeys(("oil_temperature_c", "water_temperature_c", "switch_temperature_c"), (-60, 200)),
    "rings": (1, 10),
}
MOTOR_RESERVE = 1.25  # the greatest service factor on a motor's plate
LARGEST_STEP = 2.1  # between a rating and the one that takes its place
MOTOR_POWERS = (
    *(0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55),
    *(75, 90, 110, 132, 160, 200, 250, 315),
)
_MOTOR_SPEEDS = (
    (690, 750),
    (870, 1000),
    (1130, 1200),
    (1350, 1500),
    (1700, 1800),
    (2750, 3000),
    (3400, 3600),
)


@cache
def unit_symbol(target: str) -> str | None:
    """The unit of a numeric target, "" if it is a pure number, None if it is not numeric."""
    if target in _OTHER_TARGETS:
        return _OTHER_TARGETS[target]
    info = FIELDS.get(target)
    extra = info.json_schema_extra if info else None
    return str(extra["unit"]) if isinstance(extra, dict) and "unit" in extra else None


def unit_of(target: str) -> Unit | None:
    return UNITS.get(unit_symbol(target) or "")


@cache
def dimension_of(target: str) -> str | None:
    unit = unit_of(target)
    if unit is None:
        return None if unit_symbol(target) is None else "number"
    return "angle" if unit.symbol == "°" else unit.dimensions[0]


def accepts(target: str, unit: Unit | None) -> bool:
    """Whether a number in this unit can be the target."""
    if unit is None:
        return dimension_of(target) is not None
    if target == "misalignment" and "angle" in unit.dimensions:
        return True
    if target == "drive_peak_nm" and "multiple" in unit.dimensions:
        return True
    return dimension_of(target) in unit.dimensions


def is_usual(target: str, value: float) -> bool:
    low, high = _USUAL.get(target, (-inf, inf))
    return low <= value <= high


def is_mains_speed(speed: float) -> bool:
    return any(low <= speed <= high for low, high in _MOTOR_SPEEDS)


def is_flag(name: str) -> bool:
    return name in FIELDS and FIELDS[name].annotation == bool | None
