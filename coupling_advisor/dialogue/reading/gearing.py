"""Which figures hold at the coupling, when there is a gearbox or a belt."""

from math import isclose

from coupling_advisor.rules.formulas.torque import rated_torque

from .belts import has_belt
from .draft import Draft
from .drivetrain import LARGEST_COUNT
from .fields import DRIVEN, is_mains_speed
from .gearbox import coupling_side
from .passage import Item
from .ratios import Ratio, has_unread_ratio, settle_ratio
from .seat import Seat, find_seat, is_on_output
from .settling import Entry, leave, state

ByTarget = dict[str, list[Entry]]

_SLOWEST_MOTOR = 680
_FASTEST_GEARED = 400
_SLIP = 0.06
_THICKEST_INPUT = 1.5  # times the motor's shaft
_CARRIED = ("speed_rpm", "torque_nm", "drive_peak_nm")


def _find_output_figures(by_target: ByTarget, ratio: float) -> None:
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


def _find_slower_output(speeds: list[Entry], *, behind: bool) -> None:
    """In "gearmotor 1430 rpm in, 65 rpm out" and its plate's "1430/65 rpm" the first is the motor's."""
    if len(speeds) != 2:
        return
    fast, slow = speeds
    slashed = behind and fast.claim is slow.claim and fast.claim.figure.link == "list"
    named = fast.side in (None, "output") if slashed else (fast.side, slow.side) == ("output", None)
    if named and fast.value >= max(_SLOWEST_MOTOR, LARGEST_COUNT * slow.value):
        fast.side, slow.side = "drive", "output"


def _joins_motors_shaft(shafts: list[Entry]) -> bool:
    """The shafts that are named are the motor's and the gearbox's."""
    sides = {entry.side for entry in shafts}
    on_motor = "drive" in sides and "output" not in sides and not {"gearbox", "machine"} <= sides
    return (on_motor and bool(sides & {"gearbox", "input"})) or sides - {None} == {"input"}


def _may_be_output_shaft(shafts: list[Entry]) -> bool:
    """A gearbox's shaft that is much thicker than the motor's."""
    motor = min((entry.value for entry in shafts if entry.side == "drive"), default=None)
    thickest = max((entry.value for entry in shafts if entry.side == "gearbox"), default=0)
    return motor is not None and thickest > _THICKEST_INPUT * motor


def _keep_fast_side(by_target: ByTarget, *, sure: bool) -> None:
    motor_speeds = [entry for entry in by_target["speed_rpm"] if entry.side in ("drive", "input")]
    by_target["speed_rpm"] = motor_speeds or by_target["speed_rpm"]
    for target in ("speed_rpm", "torque_nm", "shaft1_mm"):
        fast = [entry for entry in by_target[target] if entry.side != "output"]
        by_target[target] = fast if fast or sure else by_target[target]


def _name_input(shafts: list[Entry]) -> None:
    """Ahead of a gearbox, its shaft is the driven one."""
    geared = [entry for entry in shafts if entry.side == "gearbox"]
    if len(geared) == 1 and not geared[0].claim.both and all(entry.side not in DRIVEN for entry in shafts):
        geared[0].side = "input"


def _keep_slow_shafts(by_target: ByTarget, *, has_ratio: bool, on_output: bool) -> None:
    shafts = by_target["shaft1_mm"]
    sides = {entry.side for entry in shafts}
    if sides == {"output", "drive"} and not has_ratio:
        for entry in shafts:
            entry.side = "load" if entry.side == "output" else entry.side
    elif "output" in sides or {"gearbox", "machine"} <= sides or (on_output and sides & {"gearbox", "input"}):
        own = [entry for entry in shafts if entry.side not in ("drive", "input")]
        sided = [entry for entry in own if entry.side or entry.claim.figure.heading != "drive"]
        by_target["shaft1_mm"] = sided if len(shafts) > 2 else own


def _name_speeds(speeds: list[Entry], ratio: float | None, *, behind: bool) -> bool:
    """Tell the motor's speed from the output's. Returns whether the coupling is behind the reduction."""
    if len(speeds) == 1 and speeds[0].value >= _SLOWEST_MOTOR and behind:
        # A geared motor's plate gives the motor's speed, which is not the coupling's.
        if ratio and ratio > LARGEST_COUNT and speeds[0].side == "output":
            speeds[0].side = "drive"
        own = speeds[0].side in ("output", "machine", "load") or speeds[0].claim.says("at_coupling")
        speeds[0].claim.doubtful |= not (ratio or own)
    elif behind and not ratio and {entry.side for entry in speeds} == {"drive", "machine"}:
        for entry in speeds:
            entry.side = "output" if entry.side == "machine" and entry.value < _FASTEST_GEARED else entry.side
    elif len(speeds) == 2 and not ratio and speeds[1].side == "output" and speeds[0].value > speeds[1].value:
        behind, speeds[0].side = True, "drive"
    _find_slower_output(speeds, behind=behind)
    return behind


def _take_outputs(by_target: ByTarget, ratio: float | None) -> bool:
    """Figures of the output shaft need no ratio; the motor's are brought there to match."""
    outputs = {t: [e for e in by_target[t] if e.side == "output"] for t in ("speed_rpm", "torque_nm")}
    if not any(outputs.values()):
        return False
    for target, exponent in (("speed_rpm", -1), ("torque_nm", 1)):
        if outputs[target]:
            loads = [e for e in by_target[target] if e.side == "load" and target == "torque_nm"]
            by_target[target] = outputs[target] + loads
        elif ratio:
            for entry in by_target[target]:
                if entry.side not in DRIVEN:
                    entry.value = float(f"{entry.value * ratio**exponent:.6g}")
    return True


def _reduce(draft: Draft, by_target: ByTarget, ratio: Ratio, *, placed: bool) -> Ratio | None:
    """Carry the motor's figures through the ratio, or return it if that is not plainly right."""
    speeds = by_target["speed_rpm"]
    driven = [entry for entry in speeds if entry.side in ("machine", "load")]
    if speeds and len(driven) == len(speeds):
        return ratio if len(speeds) == 1 and is_mains_speed(speeds[0].value) else None
    by_target["speed_rpm"] = [entry for entry in speeds if entry not in driven]
    of_motor = [entry.side in (None, "drive") for entry in by_target["speed_rpm"]] == [True]
    if of_motor and not placed:
        return ratio
    draft.reading.gearbox_ratio = ratio.entry.value
    return None


def _settle_slow_side(
    draft: Draft, by_target: ByTarget, ratio: Ratio | None, *, behind: bool, belt_only: bool
) -> Ratio | None:
    value = ratio.entry.value if ratio and not ratio.staged else None
    _keep_slow_shafts(by_target, has_ratio=bool(value), on_output=behind and is_on_output(draft, ratio))
    behind = _name_speeds(by_target["speed_rpm"], value, behind=behind)
    if ((value or behind) and _take_outputs(by_target, value)) or ratio is None:
        return None
    if ratio.staged:
        return None if by_target["speed_rpm"] else ratio
    return _reduce(draft, by_target, ratio, placed=behind or not belt_only)


def settle_gearbox(draft: Draft, items: list[Item], by_target: ByTarget) -> Ratio | None:
    """Keep the figures that hold at the coupling. Returns a ratio that may or may not lie before it."""
    sides = {side for item in items for side in item.keys("sides")}
    entries = [entry for entry in by_target.pop("ratio", []) if not entry.claim.denied]
    belted = has_belt(draft, items, entries)
    belt_only = belted and not {"gearbox", "output"} & sides
    if belt_only and draft.current("task") == "torque_limiter":  # its own sprocket or pulley follows it
        while entries:
            leave(draft, entries.pop(0).number)
    named = (
        "gearbox" in sides or belted or any(item.has("behind_gearbox", "before_gearbox") for item in items)
    )
    ratio = settle_ratio(draft, entries, reduces=named)
    geared = "gearbox" in sides or len(by_target["speed_rpm"]) > 1
    seat = find_seat(draft, items, ratio, geared=geared, belted=belted)
    if seat is Seat.UNSAID and (ratio.staged if ratio else has_unread_ratio(draft)):
        seat = Seat.BEHIND  # the speed at the coupling has to be confirmed
    if ratio and seat is Seat.UNCLEAR:
        _keep_fast_side(by_target, sure=False)
        return ratio
    unsure = ratio if ratio and not (ratio.sure or ratio.staged) else None
    ratio = None if unsure else ratio
    whole = ratio.entry if ratio and not ratio.staged else None
    if whole:
        _find_output_figures(by_target, whole.value)
    shafts = by_target["shaft1_mm"]
    if {entry.side for entry in shafts} == {"input", "output"} and not whole and seat is not Seat.BEHIND:
        for entry in shafts:  # the coupling's own input and output
            entry.side = "drive" if entry.side == "input" else "load"
        return unsure
    servo = draft.current("driver") == "servo" or "gear_ratio" in draft.expecting
    if seat is Seat.AHEAD or (seat is Seat.UNSAID and (servo or _joins_motors_shaft(shafts))):
        _keep_fast_side(by_target, sure=bool(whole) or seat is Seat.AHEAD)
        if seat is Seat.AHEAD:
            _name_input(by_target["shaft1_mm"])
            for entry in by_target["speed_rpm"]:  # the machine turns behind the gearbox
                entry.claim.doubtful |= entry.side == "machine" and entry.value < _FASTEST_GEARED
        if whole and servo:
            state(draft, "gear_ratio", whole)
        elif unsure and (seat is Seat.AHEAD or not servo):
            leave(draft, unsure.entry.number)
        if seat is Seat.AHEAD:
            draft.reading.later_ratio = whole.value if whole else None
            return None
        return unsure if servo else ratio if _may_be_output_shaft(shafts) else None
    if unsure and not any(entry.side == "output" for entry in by_target["speed_rpm"]):
        return unsure
    return _settle_slow_side(draft, by_target, ratio, behind=seat is Seat.BEHIND, belt_only=belt_only)


def _is_reduced(speed: float | None, ratio: Entry) -> bool:
    """Whether the speed is plainly one behind the reduction."""
    if speed is None or speed >= _SLOWEST_MOTOR:
        return False
    return ratio.claim.doubtful or is_mains_speed(speed * ratio.value)


def ask_side(draft: Draft, ratio: Ratio) -> None:
    """Offer the figures behind the reduction, and the motor's."""
    reading = draft.reading
    motor = {name: draft.current(name) for name in _CARRIED if draft.current(name)}
    if ratio.entry.value == 1 or (not ratio.sure and _is_reduced(motor.get("speed_rpm"), ratio.entry)):
        motor = {}
    if not motor or (ratio.staged and not motor.keys() & reading.values.keys()):
        if not ratio.staged:
            leave(draft, ratio.entry.number)
        return
    for name in motor:
        reading.values.pop(name, None)
    spans = [mention.span for mention in reading.mentions if mention.field in motor]
    reading.mentions[:] = [mention for mention in reading.mentions if mention.field not in motor]
    if ratio.staged:
        draft.ask(spans[0], motor)
    else:
        draft.ask(ratio.span, coupling_side(motor, ratio.entry.value), motor)
