"""Which Duty fields a form shows for a task, and how its figures are read."""

import re
from collections.abc import Collection
from decimal import Decimal

from coupling_advisor.knowledge.i18n import Message, message, say
from coupling_advisor.rules import Duty
from coupling_advisor.rules.duty.components import ComponentFields
from coupling_advisor.rules.duty.couplings import CouplingFields, DriveFields
from coupling_advisor.rules.duty.fields import Fields
from coupling_advisor.rules.duty.hydraulics import HydraulicFields

_PRODUCT = "family design size element hub hub_material"
_COMMON = {
    "coupling": "power_kw speed_rpm torque_nm shaft1_mm shaft2_mm temperature_c application driver atex_zone",
    "torque_limiter": "power_kw speed_rpm torque_nm set_torque_nm shaft1_mm shaft2_mm limiter_kind "
    "drive_element atex_zone",
    "clamping_set": "torque_nm shaft1_mm axial_force_kn bending_moment_nm hub_outer_mm hub_yield_mpa",
    "joint": "power_kw speed_rpm torque_nm angular_deg shaft1_mm shaft2_mm",
    "magnetic_coupling": "power_kw speed_rpm torque_nm temperature_c pressure_bar shroud atex_zone",
    "torque_meter": "power_kw speed_rpm torque_nm shaft1_mm shaft2_mm accuracy_percent",
    "hydraulics": "component motor_frame tank_volume_l cooling_power_kw medium atex_zone",
}
_OWN: dict[str, type[Fields]] = {
    "coupling": CouplingFields,
    "hydraulics": HydraulicFields,
}
_NUMBER = re.compile(r"[+-]?(?:\d+|\d{1,3}(?: \d{3})+)?(?:[.,]\d+)?(?<=\d)")
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")


def groups(task: str, stated: Collection[str] = ()) -> dict[str, list[str]]:
    """Every field of a task, once, under a heading. `common` also holds whatever has been stated."""
    wanted = CouplingFields.model_fields if task == "torque_limiter" else ()
    offered = {
        "common": [*_COMMON.get(task, "").split(), *(name for name in Duty.model_fields if name in stated)],
        "product": _PRODUCT.split(),
        "drive": list(DriveFields.model_fields),
        "needs": [*_OWN.get(task, ComponentFields).model_fields, *wanted],
    }
    seen = {"task"}
    found = {}
    for heading, names in offered.items():
        found[heading] = [name for name in dict.fromkeys(names) if name not in seen]
        seen.update(names)
    return {heading: found[heading] for heading in ("common", "drive", "needs", "product")}


def written(value: float, language: str) -> str:
    """A figure for a form: to seven digits, with the language's decimal sign."""
    return format(Decimal(f"{value:.7g}"), "f").replace(".", say("format.decimal", language))


def read_figure(text: str, language: str) -> float | Message:
    """A typed figure, or why it is none. Either decimal sign will do, unless it may mark thousands."""
    typed = " ".join(text.replace("−", "-").split())
    if not _NUMBER.fullmatch(typed):
        return message("ui.form.not_number", value=typed[:40])
    grouped = _MAYBE_THOUSANDS.fullmatch(typed)
    if grouped and grouped[1] != (decimal := say("format.decimal", language)):
        readings = {"whole": typed.replace(grouped[1], ""), "fraction": typed.replace(grouped[1], decimal)}
        return message("ui.form.ambiguous", value=typed, **readings)
    return float(typed.replace(" ", "").replace(",", "."))
