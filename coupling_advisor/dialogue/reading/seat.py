"""Where the words of a message put the coupling: ahead of a reduction, or behind it."""

from enum import Enum, auto
from itertools import takewhile

from .belts import follows_coupling
from .claims import names_a_shaft
from .contexts import context
from .draft import Draft
from .passage import Item
from .ratios import Ratio

_CLAUSE = 30  # items
_SEAT_REACH = 10  # items


class Seat(Enum):
    AHEAD = auto()
    BEHIND = auto()
    UNSAID = auto()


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


def is_on_output(draft: Draft, ratio: Ratio | None) -> bool:
    """ "Coupling on the output", "a 20:1 box, and then the coupling"."""
    text = draft.sheet.folded
    follows = ratio is not None and bool(context("coupling_next").search(text, ratio.span[1]))
    return follows or bool(context("on_output").search(text))


def find_seat(draft: Draft, items: list[Item], ratio: Ratio | None, *, geared: bool, belted: bool) -> Seat:
    """`geared` and `belted` tell which kind of reduction the message names."""
    said = {role for item in items for role in item.roles}
    text = draft.sheet.folded
    on_motor = "on_motor" in said or _joins_motor_to_gearbox(items) or _sits_on_driver(items)
    if "before_gearbox" in said or (on_motor and (geared or belted or ratio)):
        return Seat.AHEAD
    if "behind_gearbox" in said or ((geared or ratio) and is_on_output(draft, ratio)):
        return Seat.BEHIND
    if follows_coupling(draft, items):
        return Seat.AHEAD
    if belted and (context("belt_first").search(text) or context("coupling_next").search(text)):
        return Seat.BEHIND
    return Seat.UNSAID
