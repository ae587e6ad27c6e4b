"""Which fields the product in hand can have at all: a press's tons are no pump's weight."""

from .draft import Draft
from .fields import ONLY_FOR, PLAIN_FOR

SWITCHES = ("temperature_switch", "thermostat_valve")
DIPPED = ("heater", "temperature_sensor", "temperature_switch", "controller", "level_switch")
WEIGHTS = ("pump_weight_n", "motor_weight_n", "pump_lever_mm", "motor_lever_mm")
_CARRYING = (
    "bellhousing",
    "foot_flange",
    "mounting_flange",
    "damping_ring",
    "damping_rod",
    "engine_pump_flange",
)
_COMPONENTS = {
    **dict.fromkeys(WEIGHTS, _CARRYING),
    "pipe_diameter_mm": ("elastic_flange",),
    "immersion_depth_mm": DIPPED,
    "heater_power_w": ("heater", "tank", "controller"),
    "cooling_power_kw": ("cooler", "tank", "bellhousing", "thermostat_valve"),
}


def is_servo_drive(draft: Draft) -> bool:
    current = draft.current
    return current("driver") == "servo" or bool(current("backlash_free") or current("servo_drive"))


def in_scope(draft: Draft, target: str) -> bool:
    task, component = draft.current("task") or "coupling", draft.current("component")
    if target in draft.expecting:
        return True
    if target in ("moved_mass_kg", "screw_pitch_mm"):
        return is_servo_drive(draft)
    if component and component not in _COMPONENTS.get(target, (component,)):
        return False
    return ONLY_FOR.get(target, task) == task or target in PLAIN_FOR.get(task, {}).values()
