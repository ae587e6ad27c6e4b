"""Tells when a named thing is part of what the user has, and not of what is asked for."""

from typing import Any

from .concepts import Finder
from .contexts import CLAUSE_END
from .draft import Draft
from .passage import Item
from .result import Span

# What a coupling may happen to be. A keyway or a brake drum, in contrast, follows from the machine.
PREFERENCES = frozenset(
    {
        *("backlash_free", "fail_safe", "torsionally_rigid", "lubrication_free"),
        *("corrosion_resistant", "double_cardanic", "hub_material"),
    }
)
_PLATE_REACH = 40  # items


def was_of_old_part(finder: Finder, name: str, span: Span) -> bool:
    """ "The old coupling was backlash-free" asks for nothing, unless the like of it is wanted."""
    if name not in PREFERENCES:
        return False
    old = next((one for one in finder.near("$old_part", span, CLAUSE_END) if one[0] < span[0]), None)
    if old is None or finder.near("$the_like", span, None):
        return False
    turns = finder.near("$must, $wanted, $new_part", span, CLAUSE_END)
    return not any(old[1] <= start < span[1] for start, _ in turns)


def is_fitted_limiter(draft: Draft, items: list[Item], finder: Finder, task: Any, span: Span) -> bool:
    """ "A winch with a friction clutch, 7.5 kW": with no torque given, the clutch is the machine's."""
    if task != "torque_limiter" or draft.current("task") == task:
        return False
    link = "$fitted_with, $having" if finder.covers("$friction_clutch", span[0]) else "$fitted_with"
    fitted = finder.preceding(link, span[0])
    if fitted is None or finder.near("$broken", span) or finder.ends_at("$coupling", fitted[0] - 1):
        return False
    units = [item.number.unit for item in items if item.number and item.number.unit]
    measures = {dimension for unit in units for dimension in unit.dimensions}
    owner = any(item.is_unknown or item.keys("sides") for item in items if item.end == fitted[0] - 1)
    rated = "power" in measures and "torque" not in measures
    return owner and rated and not finder.preceding("$wanted", span[0])


def is_motor_feedback(finder: Finder, items: list[Item], index: int) -> bool:
    """ "Encoder 2500 ppr" among a motor's data."""
    item = items[index]
    if not item.has("accessory") or finder.preceding("$leads_to, $coupling", item.start):
        return False
    earlier = items[max(index - _PLATE_REACH, 0) : index]
    of_motor = any("drive" in one.keys("sides") for one in earlier)
    labels = any(one.has("colon") for one in items[index + 1 : index + 2]) and bool(
        finder.following("$needed", item.end)
    )
    specified = labels or bool(finder.near("$encoder_data", item.span, CLAUSE_END))
    return of_motor and specified and not finder.near("$shaft", item.span, CLAUSE_END)
