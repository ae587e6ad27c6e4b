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
_MOST_PLACES = 8


class Seat(Enum):
    AHEAD = auto()
    BEHIND = auto()
    UNSAID = auto()
    UNCLEAR = auto()
    """The words point both ways."""


def _is_denied(items: list[Item], at: int) -> bool:
    return any(item.has("not") for item in items[max(at - 1, 0) : at])


def _joins_motor_to_gearbox(items: list[Item]) -> bool:
    """ "Between the motor (15 kW, shaft 42) and the gearbox", whatever is said of the motor on the way."""
    words = [item for item in items if not item.is_silent]
    for start, item in enumerate(words):
        if not item.has("between") or _is_denied(words, start):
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


def _places_reduction(draft: Draft, items: list[Item], at: int) -> bool:
    """ "A gearbox between the motor and the conveyor", "between the motor and the coupling"."""
    text = draft.sheet.folded
    if not context("between").match(text, items[at].start):
        return False
    following = [item for item in items[at + 1 : at + 3] if not item.is_silent][:1]
    lead = list(takewhile(lambda one: not one.is_break, items[max(at - _SEAT_REACH, 0) : at][::-1]))
    subject = any(context("reduction").search(text, *item.span) for item in lead)
    return any(one.has("coupling") for one in following) or (
        subject and not any(one.has("coupling") for one in lead)
    )


def _spans_drive(draft: Draft, items: list[Item], at: int) -> bool:
    """ "Between the motor and the conveyor" holds on either side of a gearbox."""
    others = [item.keys("sides") for item in items[at + 1 : at + 4] if item.keys("sides")]
    return others == [["machine"]] and bool(context("between").match(draft.sheet.folded, items[at].start))


def _names_only_input(items: list[Item], at: int) -> bool:
    """ "Gearbox input 1440 rpm" says whose speed it is, not where the coupling sits."""
    figures = [item.number for item in items[at + 1 : at + 3] if item.number][:1]
    rated = any(one.unit and {"speed", "power", "torque"} & {*one.unit.dimensions} for one in figures)
    return rated and "input" in items[at].keys("sides") and not any(one.has("coupling") for one in items)


def _places_motor(items: list[Item], at: int) -> bool:
    """ "The motor ahead of the gearbox is 22 kW" says nothing of the coupling."""
    lead = takewhile(lambda one: not one.is_break, items[max(at - _SEAT_REACH, 0) : at][::-1])
    words = [item for item in lead if not item.has("filler")]
    return items[at].has("before_gearbox") and [item.keys("sides") for item in words] == [["drive"]]


def find_seat(draft: Draft, items: list[Item], ratio: Ratio | None, *, geared: bool, belted: bool) -> Seat:
    """`geared` and `belted` tell which kind of reduction the message names."""
    text = draft.sheet.folded
    places = [at for at, item in enumerate(items) if item.has("before_gearbox", "on_motor")][:_MOST_PLACES]
    behind = any(item.has("behind_gearbox") for item in items)
    places = [at for at in places if not (_is_denied(items, at) or (behind and _places_motor(items, at)))]
    fronts = [at for at in places if items[at].has("before_gearbox")]
    between = [at for at in places if at not in fronts and _places_reduction(draft, items, at)]
    on_motor = len(places) > len(between) or _joins_motor_to_gearbox(items)
    on_motor |= bool(context("on_input").search(text)) and geared
    on_output = bool(geared or ratio) and is_on_output(draft, ratio)
    reduces = geared or belted or ratio is not None
    if fronts or (on_motor and reduces) or (_sits_on_driver(items) and (reduces or behind)):
        weak = bool(places) and all(
            _names_only_input(items, at) or (not belted and _spans_drive(draft, items, at)) for at in places
        )
        weak = weak and not follows_coupling(draft, items)
        return Seat.UNCLEAR if ratio and (on_output or weak) else Seat.AHEAD
    if on_output or behind or (between and (ratio or geared)):
        return Seat.BEHIND
    if follows_coupling(draft, items):
        return Seat.AHEAD
    if belted and (context("belt_first").search(text) or context("coupling_next").search(text)):
        return Seat.BEHIND
    return Seat.UNSAID
