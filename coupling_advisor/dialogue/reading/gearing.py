"""Where the coupling sits relative to a gearbox, and which figures hold there."""

from itertools import takewhile
from math import isclose

from coupling_advisor.rules.formulas.torque import rated_torque

from .belts import ask_side_of_belt, follows_coupling, has_belt
from .claims import names_a_shaft
from .contexts import context
from .draft import Draft
from .drivetrain import LARGEST_COUNT
from .fields import DRIVEN
from .passage import Item
from .settling import Entry, leave, state

_SLOWEST_MOTOR = 680
_SLIP = 0.06
_CLAUSE = 30  # items
_SEAT_REACH = 10  # items


def _joins_motor_to_gearbox(items: list[Item]) -> bool:
    """ "Between the motor (15 kW, shaft 42) and the gearbox", whatever is said of the motor on the way."""
    words = [item for item in items if not item.is_silent]
    for start, item in enumerate(words):
        if not item.has("between"):
            continue
        clause = list(takewhile(lambda one: not one.has("stop"), words[start : start + _CLAUSE]))
        joins = next((at for at, one in enumerate(clause) if one.has("and", "between_and")), len(clause))
        first = next((one.keys("sides") for one in clause[:joins] if one.keys("sides")), [])
        second = {side for one in clause[joins + 1 : joins + 4] for side in one.keys("sides")}
        if "drive" in first and second and second <= {"gearbox", "input"}:
            return True
    return False


def _sits_on_driver(items: list[Item]) -> bool:
    """ "The coupling to be replaced is on the turbine shaft"."""
    for start, item in enumerate(items):
        if not item.has("coupling"):
            continue
        clause = list(takewhile(lambda one: not one.is_break, items[start + 1 : start + _SEAT_REACH]))
        at = next((at for at, one in enumerate(clause) if one.keys("sides") or names_a_shaft([one])), 0)
        seat = clause[at : at + 2]
        placed = any(one.has("on") and not one.has("filler") for one in clause[max(at - 1, 0) : at])
        if placed and names_a_shaft(seat) and any(one.has("prime_mover") for one in seat):
            return True
    return False


def _find_output_figures(by_target: dict[str, list[Entry]], ratio: float) -> None:
    """On a geared motor's plate, the ratio and the power tell which speed and torque are the output's."""
    speeds = sorted(by_target["speed_rpm"], key=lambda entry: entry.value)
    if len(speeds) == 2 and ratio > 1 and isclose(speeds[0].value * ratio, speeds[1].value, rel_tol=_SLIP):
        speeds[0].side, speeds[1].side = speeds[0].side or "output", speeds[1].side or "drive"
    powers = by_target["power_kw"]
    if len(powers) == 1 and speeds and speeds[-1].value >= _SLOWEST_MOTOR and ratio > LARGEST_COUNT:
        geared = rated_torque(powers[0].value, speeds[-1].value) * ratio
        for entry in by_target["torque_nm"]:
            if entry.side is None and geared / 2 < entry.value <= geared * (1 + _SLIP):
                entry.side = "output"


def _find_slower_output(speeds: list[Entry]) -> None:
    """In "gearmotor 1430 rpm in, 65 rpm out" the speed beside the name is the motor's."""
    if len(speeds) == 2 and speeds[0].side == "output" and speeds[1].side is None:
        fast, slow = speeds
        if fast.value >= max(_SLOWEST_MOTOR, LARGEST_COUNT * slow.value):
            fast.side, slow.side = "drive", "output"


def settle_gearbox(draft: Draft, items: list[Item], by_target: dict[str, list[Entry]]) -> None:
    """Keep a ratio only when the gearbox lies between the stated figures and the coupling."""
    said = {role for item in items for role in item.roles}
    if _joins_motor_to_gearbox(items) or _sits_on_driver(items):
        said.add("on_motor")
    names_gearbox = any("gearbox" in item.keys("sides") for item in items)
    if names_gearbox and context("on_output").search(draft.sheet.folded):
        said.add("behind_gearbox")
    ratios = [entry for entry in by_target.pop("ratio", []) if not entry.claim.denied]
    belted = has_belt(draft, items, ratios)
    belt_only = belted and not any({"gearbox", "output"} & {*item.keys("sides")} for item in items)
    if belt_only and draft.current("task") == "torque_limiter":  # its own sprocket or pulley follows it
        for entry in ratios:
            leave(draft, entry.number)
        ratios = []
    if "behind_gearbox" not in said and follows_coupling(draft, items):
        said.add("before_gearbox")
    elif belted and context("belt_first").search(draft.sheet.folded):
        said.add("behind_gearbox")
    speeds_differ = len(by_target["speed_rpm"]) > 1
    reduces = belted or ratios or speeds_differ or names_gearbox
    if "on_motor" in said and reduces:
        said = said - {"behind_gearbox"} | {"before_gearbox"}
    if len(ratios) == 2 and ratios[0].claim is ratios[1].claim and ratios[0].claim.figure.link == "ratio":
        geared = ratios[0].claim.cued or names_gearbox or "behind_gearbox" in said or belted
        ratios = [max(ratios, key=lambda entry: entry.value)]
        if not (geared or "gear_ratio" in draft.expecting):
            leave(draft, ratios.pop().number)
    ratio = ratios[0] if len({entry.value for entry in ratios}) == 1 and ratios[0].value > 0 else None
    if ratio is None:
        for entry in ratios:
            leave(draft, entry.number)
        if len(ratios) > 1 and "before_gearbox" not in said:
            said.add("behind_gearbox")  # several stages: the speed at the coupling has to be confirmed
    if ratio:
        _find_output_figures(by_target, ratio.value)
    shaft_sides = {entry.side for entry in by_target["shaft1_mm"]}
    if shaft_sides == {"input", "output"} and not ratio and "behind_gearbox" not in said:
        for entry in by_target["shaft1_mm"]:  # the coupling's own input and output
            entry.side = "drive" if entry.side == "input" else "load"
        return
    servo = draft.current("driver") == "servo" or "gear_ratio" in draft.expecting
    on_motor = (
        "drive" in shaft_sides and "output" not in shaft_sides and not {"gearbox", "machine"} <= shaft_sides
    )
    motor_to_gearbox = (on_motor and bool(shaft_sides & {"gearbox", "input"})) or shaft_sides - {None} == {
        "input"
    }
    ahead = "before_gearbox" in said or ((servo or motor_to_gearbox) and "behind_gearbox" not in said)
    if ahead:
        motor_speeds = [entry for entry in by_target["speed_rpm"] if entry.side in ("drive", "input")]
        by_target["speed_rpm"] = motor_speeds or by_target["speed_rpm"]
        for target in ("speed_rpm", "torque_nm", "shaft1_mm"):
            by_target[target] = [entry for entry in by_target[target] if entry.side != "output"] or (
                [] if ratio or "before_gearbox" in said else by_target[target]
            )
        if ratio and servo:
            state(draft, "gear_ratio", ratio)
        return
    if "output" in shaft_sides and "drive" in shaft_sides and len(shaft_sides) == 2 and not ratio:
        for entry in by_target["shaft1_mm"]:
            entry.side = "load" if entry.side == "output" else entry.side
    elif "output" in shaft_sides or {"gearbox", "machine"} <= shaft_sides:
        by_target["shaft1_mm"] = [
            entry for entry in by_target["shaft1_mm"] if entry.side not in ("drive", "input")
        ]
    speeds = by_target["speed_rpm"]
    if len(speeds) == 1 and speeds[0].value >= _SLOWEST_MOTOR and "behind_gearbox" in said:
        # A geared motor's plate gives the motor's speed, which is not the coupling's.
        if ratio and ratio.value > LARGEST_COUNT and speeds[0].side == "output":
            speeds[0].side = "drive"
        speeds[0].claim.doubtful |= not ratio and speeds[0].side not in ("output", "machine", "load")
    elif len(speeds) == 2 and not ratio and speeds[1].side == "output" and speeds[0].value > speeds[1].value:
        said.add("behind_gearbox")
        speeds[0].side = "drive"
    _find_slower_output(speeds)
    outputs = {t: [e for e in by_target[t] if e.side == "output"] for t in ("speed_rpm", "torque_nm")}
    if any(outputs.values()) and (ratio or "behind_gearbox" in said):
        # Figures of the output shaft need no ratio; the motor's are brought there to match.
        for target, exponent in (("speed_rpm", -1), ("torque_nm", 1)):
            if outputs[target]:
                loads = [e for e in by_target[target] if e.side == "load" and target == "torque_nm"]
                by_target[target] = outputs[target] + loads
            elif ratio:
                for entry in by_target[target]:
                    if entry.side not in DRIVEN:
                        entry.value = float(f"{entry.value * ratio.value**exponent:.6g}")
    elif ratio:
        driven = [entry for entry in speeds if entry.side in ("machine", "load")]
        if speeds and len(driven) == len(speeds):
            return
        by_target["speed_rpm"] = [entry for entry in speeds if entry not in driven]
        of_motor = [entry.side in (None, "drive") for entry in by_target["speed_rpm"]] == [True]
        if belt_only and of_motor and "behind_gearbox" not in said:
            ask_side_of_belt(draft, by_target, ratio)
        else:
            draft.reading.gearbox_ratio = ratio.value
