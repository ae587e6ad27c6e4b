"""Which shaft, torque and inertia is whose, and what follows from them."""

import re

from coupling_advisor.rules.formulas.torque import rated_torque

from .amounts import amounts
from .claims import names_a_shaft
from .draft import Draft
from .fields import DRIVEN, DRIVING, SIDED
from .figures import side_of
from .passage import Item
from .result import Span
from .settling import Entry, distinct, leave, state_one

LARGEST_COUNT = 4
_SAME_REACH = 40  # characters
_ONE_SHAFT_TASKS = ("torque_limiter", "clamping_set", "joint")
_USUAL_SHARE = 0.5  # of its motor's rating that a machine takes
_LEAST_SHARE = 0.25


def _shaft_entries(draft: Draft, entries: list[Entry]) -> list[Entry]:
    """Resolve "42x110" (diameter and length), "2 x 42" (a count) and "40-42" (undecided)."""
    kept = []
    for entry in entries:
        figure = entry.claim.figure
        first, last = figure.numbers[0], figure.numbers[-1]
        if figure.link == "times" and set(SIDED["shaft1_mm"]) <= set(draft.expecting):
            entry.claim.both = entry.claim.cued = True
        if (
            figure.link == "times"
            and first.value <= LARGEST_COUNT
            and first.value % 1 == 0
            and last.value > 5
        ):
            entry.claim.both = first.value == 2
            wanted = entry.number is last
        elif figure.link == "times" and (last.value > 1.3 * first.value or not entry.claim.both):
            wanted = entry.number is first and entry.claim.cued
        else:
            wanted = True
            undecided = figure.link == "range" and figure.shares_unit and not entry.claim.both
            if (undecided and first.value < last.value) or figure.link == "or":
                entry.side = entry.side or "drive"
            elif len(figure.numbers) > 1 and figure.link != "times" and first.unit == last.unit:
                named = [side for item in figure.before for side in item.keys("sides")][-2:]
                reverse = len(named) == 2 and named[0] in DRIVEN and named[1] in DRIVING
                entry.side = (
                    ("drive", "load")[(entry.number is last) != reverse] if len(figure.numbers) == 2 else None
                )
        if wanted:
            kept.append(entry)
    sides = {entry.side for entry in kept}
    two_owners = not (sides.isdisjoint(DRIVING) or sides.isdisjoint(DRIVEN))
    return kept if two_owners and len(kept) == 2 else distinct(kept)  # 1 3/8" on the motor, 35 mm on the saw


def _outgrows_heading(draft: Draft, entry: Entry) -> bool:
    """Under "Machine: mixer", "shafts 28" are still both, and a limiter's only bore is still its first."""
    one_shaft = draft.current("task") in _ONE_SHAFT_TASKS
    fresh = entry.claim.target == "shaft1_mm" and "shaft1_mm" not in draft.known
    return entry.side is None and fresh and (entry.claim.both or one_shaft)


def settle_pair(draft: Draft, target: str, entries: list[Entry]) -> None:
    """Shafts and inertias come in pairs: what has no side takes the one that is left."""
    names = SIDED[target]
    entries = _shaft_entries(draft, entries) if target == "shaft1_mm" else distinct(entries)
    if sum(entry.claim.doubtful for entry in entries) == len(entries) == 2:
        for entry in entries:
            entry.claim.doubtful = False
    elif not all(entry.claim.doubtful for entry in entries):
        lacking = sum(not entry.claim.doubtful for entry in entries) == 1
        for entry in entries:
            if entry.claim.doubtful and not (lacking and any(e.claim.both for e in entries)):
                leave(draft, entry.number)
        entries = [entry for entry in entries if not entry.claim.doubtful]
    headings = {entry.side or entry.claim.figure.heading for entry in entries}
    sides: tuple[list[Entry], list[Entry]] = ([], [])
    loose: list[Entry] = []
    for entry in entries:
        heading = entry.claim.figure.heading
        if any(
            heading in group and other.side in group for group in (DRIVING, DRIVEN) for other in entries[:4]
        ):
            joined = any(item.has("to") for item in entry.claim.figure.before[:1])  # "to a shaft of 40"
            heading = heading if (entry.claim.figure.in_block and not joined) or len(entries) > 2 else None
        side = entry.side or (
            heading
            if len(headings) > 1
            or entry.claim.figure.in_block
            or (heading == "drive" and len(entries) == 1 and not entry.claim.both)
            else None
        )
        if len(entries) == 1 and (entry.claim.says("both") or _outgrows_heading(draft, entry)):
            side = None
        (sides[0] if side in DRIVING else sides[1] if side in DRIVEN else loose).append(entry)
    denied = [entry for entry in loose if entry.claim.denied]
    loose = [entry for entry in loose if not entry.claim.denied]
    free = [index for index in (0, 1) if not sides[index]]
    if len(loose) == 2 and loose[1].claim.figure.corrects:
        loose = loose[1:]
    if len(loose) == 1 and len(free) == 2:
        free = _sides_of_lone(draft, names, loose[0])
        loose *= len(free)
    if len(loose) <= len(free):
        for index, entry in zip(free, loose, strict=False):
            sides[index].extend([entry, *denied[:1]])
    elif len(free) == 1:
        sides[free[0]].extend(loose)
    else:
        for entry in loose:
            if all(entry.value != other.value for other in (*sides[0], *sides[1])):
                leave(draft, entry.number)
    if target == "shaft1_mm":
        sides = _seat_part(draft, *sides)
    if len(sides[0]) == 1 and sides[0] == sides[1] and len(sizes := _with_rivals(draft, sides[0])) > 1:
        span = min(one.span for one in sizes)[0], max(one.span for one in sizes)[1]
        draft.ask(span, *(dict.fromkeys(names, one.value) for one in sizes))
        return
    for name, own in zip(names, sides, strict=True):
        sizes = _with_rivals(draft, own)
        if len(sizes) > len(own):
            draft.state_one(name, sorted(((one.value, one.span) for one in sizes), key=lambda one: one[1]))
        else:
            state_one(draft, name, own)


def _with_rivals(draft: Draft, entries: list[Entry]) -> list[Entry]:
    """The entries, and the other sizes that their shafts are said to have."""
    rivals = [
        Entry(entry.claim, number, *amounts(number, "shaft1_mm", draft.reading.language)[0])
        for entry in entries
        for number in entry.claim.rivals.get(entry.number.start, ())
    ]
    return entries + rivals


def _seat_part(draft: Draft, first: list[Entry], second: list[Entry]) -> tuple[list[Entry], list[Entry]]:
    """A limiter's or a joint's only shaft is its first, and a clamping set has no second."""
    task = draft.current("task")
    if task == "clamping_set" and {one.value for one in first} != {one.value for one in second}:
        shafts = [entry for entry in (*first, *second) if not entry.claim.says("round_part")]
        if len(shafts) != 1:
            return first + second, []
        for entry in (*first, *second):
            if entry is not shafts[0]:
                leave(draft, entry.number)
        return shafts, []
    has_first = first or draft.current("shaft1_mm") or draft.current("motor_frame")
    if task in _ONE_SHAFT_TASKS and not (has_first or "shaft2_mm" in draft.expecting[:1]):
        return second, []
    return first, second


def _sides_of_lone(draft: Draft, names: tuple[str, str], entry: Entry) -> list[int]:
    """The sides that a single figure without a side fills; none if it has to be asked about."""
    is_shaft = names[0] == "shaft1_mm"
    listed = re.fullmatch(r"([1-9][0-9]),([1-9][0-9])", draft.quote(entry.span))
    if is_shaft and listed and (entry.claim.both or set(names) <= set(draft.expecting)):
        draft.ask(
            entry.span,
            dict(zip(names, map(int, listed.groups()), strict=True)),
            dict.fromkeys(names, entry.value),
        )
        return []
    if is_shaft and entry.claim.both:
        return [0, 1]
    expected = [index for index, name in enumerate(names) if name in draft.expecting]
    if expected:
        return expected[:1]
    earlier = draft.known.get(names[0])
    fresh = earlier in (None, entry.value) or {"power_kw", "torque_nm"} & set(draft.reading.values)
    single = draft.current("task") in ("clamping_set", "joint") or (
        entry.claim.figure.corrects and names[1] not in draft.known
    )
    if is_shaft and (fresh or single):
        return [0]
    draft.ask(entry.span, *({name: entry.value} for name in names))
    return []


def settle_loads(draft: Draft, target: str, entries: list[Entry]) -> None:
    """A torque is the drive's unless said to be the load's; a weight is the pump's unless the motor's."""
    names = SIDED[target]
    entries = [entry for entry in entries if entry.side != "multiple"]
    drive_known = draft.current("power_kw") is not None or len(entries) > 1 or names[0] in draft.known
    sides: tuple[list[Entry], list[Entry]] = ([], [])
    for entry in entries:
        side = entry.side or entry.claim.figure.heading
        if target in ("pump_weight_n", "pump_lever_mm"):
            driven = side != "drive" and (side is not None or names[0] not in draft.expecting[:1])
        elif side == "machine" and target == "torque_nm":
            driven = drive_known and (entry.side is not None or len(entries) > 1)
        elif target == "torque_nm" and entry.claim.says("carries") and not (drive_known or entry.claim.cued):
            driven = names[1] in draft.expecting[:1]  # "the load is 250 Nm" is what the coupling carries
        elif side == "machine":
            driven = entry.side is not None or len(entries) > 1
        else:
            driven = side == "load" or (side is None and entry.claim.says("absorbs") and drive_known)
        sides[driven].append(entry)
    for name, own in zip(names, sides, strict=True):
        state_one(draft, name, own)


def _value(entry: Entry) -> float:
    return entry.value


def _covers(draft: Draft, rating: Entry, demand: Entry) -> bool:
    """Whether the rating is that of the motor which drives this machine, and not of another drive."""
    figure = rating.claim.figure
    if demand.value > rating.value or (figure.former and not demand.claim.figure.former):
        return False
    share = demand.value / rating.value if rating.value else 0
    if figure.sentence == demand.claim.figure.sentence:
        return share >= _USUAL_SHARE or demand.claim.says("absorbs")
    turns = draft.contexts.in_sentence("anew", demand.span) or draft.contexts.in_sentence(
        "elsewhere", rating.span
    )
    turns |= demand.claim.says("request", "coupling")
    return not turns and share >= (_LEAST_SHARE if demand.claim.says("absorbs") else _USUAL_SHARE)


def settle_power(draft: Draft, entries: list[Entry]) -> None:
    """Of a motor's rating and a machine's demand, the rating is the power."""
    motor = any(entry.side == "drive" for entry in entries)
    demands = [
        entry
        for entry in entries
        if (motor and (entry.side or entry.claim.figure.heading) in DRIVEN)
        or (entry.claim.says("absorbs") and not entry.claim.says("coupling"))
    ]
    ratings = [entry for entry in entries if entry not in demands[:8]]
    if ratings and demands and _covers(draft, max(ratings, key=_value), max(demands, key=_value)):
        entries = ratings
    for entry in entries:
        figure = entry.claim.figure
        entry.claim.doubtful |= figure.link == "times"
        if "power_kw" in draft.known and "application" not in draft.reading.values:
            entry.claim.doubtful |= draft.contexts.leads_in("owns_too", entry.span)
        if figure.sentence != entries[0].claim.figure.sentence and draft.contexts.in_clause(
            "besides", entry.span
        ):
            figure.corrects = False  # "we now also run a 55 kW fan"
    entries = [e for e in entries if e.claim.figure.link != "times" or e.number is e.claim.figure.numbers[-1]]
    state_one(draft, "power_kw", entries)


def derive_peak(draft: Draft, entries: list[Entry]) -> None:
    """A peak given as a multiple of the rated torque."""
    rated, power, speed = (draft.current(name) for name in ("torque_nm", "power_kw", "speed_rpm"))
    if rated is None and power and speed:
        rated = rated_torque(power, speed)
    for entry in sorted(entries, key=lambda entry: -entry.value):
        if entry.side == "multiple" and rated:
            name = "load_peak_nm" if entry.claim.side in DRIVEN else "drive_peak_nm"
            draft.derive(name, float(f"{rated * entry.value:.5g}"), entry.span)
        elif entry.side == "multiple":
            leave(draft, entry.number)


def derive_speed(draft: Draft, poles: list[tuple[int, Span]], mains: list[Entry]) -> None:
    """The synchronous speed of a pole count, at 50 Hz unless only 60 Hz is stated."""
    for entry in mains:
        if entry.value not in (50, 60):  # an inverter's frequency changes the speed
            leave(draft, entry.number)
    hertz = 60 if {entry.value for entry in mains} & {50, 60} == {60} else 50
    speeds = {120 * hertz / count: span for count, span in poles if count % 2 == 0 and 2 <= count <= 24}
    if len(speeds) == 1:
        speed, span = speeds.popitem()
        draft.reading.synchronous_rpm = round(speed)
        draft.derive("speed_rpm", round(speed), span)
    elif speeds and "speed_rpm" not in draft.reading.values:
        draft.ask(poles[0][1], *({"speed_rpm": round(speed)} for speed in speeds))


def repeat_shaft(draft: Draft, items: list[Item]) -> None:
    """ "The same", when the second shaft is asked for or named."""
    first = draft.current("shaft1_mm")
    for index, item in enumerate(items):
        if first is None or not item.has("same"):
            continue
        nearby = items[max(index - 4, 0) : index + 3]
        named = any("shaft1_mm" in one.keys("cues") for one in nearby)
        earlier = [one for one in items[max(index - 4, 0) : index] if not one.is_silent]
        closes = all(one.is_break or one.has("size") for one in items[index + 1 : index + 2])
        stated = [one.span[1] for one in draft.reading.mentions if one.field == "shaft1_mm"]
        adjoins = any(0 < item.start - end < _SAME_REACH for end in stated)
        named |= adjoins and closes and side_of(earlier[-1:]) in DRIVEN  # "motor 42, pump the same"
        later = [one for one in items[index + 1 : index + 5] if not one.is_silent]
        named |= adjoins and bool(side_of(later[:1])) and names_a_shaft(later[1:2])  # "same as the fan shaft"
        asked = "shaft2_mm" in draft.expecting and len(items) < 7 and not any(one.number for one in items)
        if (named or asked) and not any(one.has("not") for one in nearby):
            draft.derive("shaft2_mm", first, item.span)
