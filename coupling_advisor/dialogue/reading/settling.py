"""Turns claims into values, and into questions where they admit several."""

from collections import defaultdict
from dataclasses import dataclass
from math import isclose

from .amounts import amounts, tidy
from .claims import Claim, millimetres
from .draft import Draft
from .fields import IGNORED, LARGEST_STEP, RANGES, SIDED, UPPER_END, dimension_of, is_usual
from .numbers import Number
from .result import Span, Unplaced
from .units import UNITS, convert

_WORD = 8  # characters
_SAME = 0.03  # "15 kW (20 hp)" states one power twice
_SMALLEST_SERIAL_NUMBER = 100_000
_LARGEST_MULTIPLE = 6
_LARGEST_INCH_SHAFT = 6
_THICK_SHAFT = 38  # mm
_HOTTEST_AIR = 150  # °C
_ZONES_STRICTEST_FIRST = (0, 20, 1, 21, 2, 22)
_IN_PASSING = frozenset({"other", "time", "frequency", "flow", "pressure", "volume", "multiple", "mass"})


@dataclass
class Entry:
    """One number on its way into a field."""

    claim: Claim
    number: Number
    written: float
    value: float
    side: str | None = None

    @property
    def span(self) -> Span:
        return self.number.start, self.number.end


def strictest(zones: list[tuple[int, Span]]) -> tuple[int, Span]:
    order = {zone: rank for rank, zone in enumerate(_ZONES_STRICTEST_FIRST)}
    return min(zones, key=lambda zone: order.get(zone[0], -1))


def state(draft: Draft, name: str, entry: Entry) -> None:
    unit = entry.number.unit
    if entry.claim.denied:
        draft.reading.negated[name] = entry.value
    else:
        symbol, imperial = (unit.symbol, unit.imperial) if unit else (None, False)
        draft.state(name, entry.value, entry.span, number=entry.written, unit=symbol, imperial=imperial)


def distinct(entries: list[Entry]) -> list[Entry]:
    """Without the entries that only repeat the one before in another unit."""
    kept: list[Entry] = []
    for entry in entries:
        last = kept[-1] if kept else None
        restated = last and last.number.unit != entry.number.unit and last.number.unit and entry.number.unit
        if not (last and restated and isclose(last.value, entry.value, rel_tol=_SAME)):
            kept.append(entry)
    return kept


def _without_withdrawn(draft: Draft, entries: list[Entry]) -> list[Entry]:
    """Of two values, not the one that is called a mistake, or that was changed into the other."""
    if len(entries) != 2 or entries[0].claim is entries[1].claim:
        return entries
    contexts, (first, second) = draft.contexts, entries
    changed = contexts.in_clause("changed", first.span) and second.span[0] - first.span[1] < _WORD
    if changed and contexts.precedes("changed_to", second.span[0], _WORD):
        return [second]
    new = [entry for entry in entries if contexts.leads_in("newer", entry.span)]
    if len(new) == 1 and max(first.value, second.value) <= LARGEST_STEP * min(first.value, second.value):
        return new
    kept = [entry for entry in entries if not contexts.beside("withdrawn", entry.span)]
    if len(kept) != 1:
        kept = [entry for entry in entries if contexts.beside("confirmed", entry.span)]
    return kept if len(kept) == 1 else entries


def state_one(draft: Draft, name: str, entries: list[Entry]) -> None:
    """Fill a field from entries that agree, or from a correction. Otherwise ask."""
    for entry in entries:
        if entry.claim.denied:
            state(draft, name, entry)
    entries = distinct([entry for entry in entries if not entry.claim.denied])
    if not all(entry.claim.figure.former for entry in entries):
        entries = [entry for entry in entries if entry.claim.figure.former not in ("part", "quote")]
    entries = _without_withdrawn(draft, entries)
    corrected = [index for index, entry in enumerate(entries) if entry.claim.figure.corrects]
    entries = entries[corrected[-1] :] if corrected else entries
    if len({entry.value for entry in entries}) == 1 and not all(entry.claim.doubtful for entry in entries):
        state(draft, name, entries[0])
    elif entries:
        draft.ask((entries[0].span[0], entries[-1].span[1]), *({name: entry.value} for entry in entries))


def leave(draft: Draft, number: Number) -> None:
    span = number.start, number.end
    symbol = number.unit.symbol if number.unit else None
    draft.reading.unplaced.append(Unplaced(draft.quote(span), span, number.value, symbol))


def _first_field(target: str, side: str | None) -> str:
    return SIDED[target][side in ("load", "machine")] if target in SIDED else target


def _thousands_marks(claims: list[Claim]) -> set[str]:
    """Beside "2.980 rpm" or a thick shaft, the dot of "2.200 Nm" marks thousands."""
    shafts = (claim for claim in claims if claim.target == "shaft1_mm" and claim.cued)
    if any(not one.figure.numbers[0].separator and millimetres(one) >= _THICK_SHAFT for one in shafts):
        return {".", ","}
    speeds = (one for claim in claims if claim.target == "speed_rpm" for one in claim.figure.numbers)
    return {one.separator for one in speeds if one.separator and not is_usual("speed_rpm", one.value)}


def _entries(draft: Draft, claim: Claim, target: str, marks: set[str]) -> list[Entry]:
    """A claim's numbers in the target's unit; none if one of them had to be asked about."""
    entries = []
    for number in claim.figure.numbers:
        multiple = number.unit is not None and "multiple" in number.unit.dimensions
        if multiple and target == "drive_peak_nm":
            factor = convert(number.value, number.unit, UNITS["×"])
            return [Entry(claim, number, number.value, factor, "multiple")]
        readings = amounts(number, target, draft.reading.language)
        if number.separator in marks and number.unit in (UNITS["Nm"], UNITS["mm"]):
            readings = readings[-1:]
        if (
            len(readings) > 1
            and not claim.denied
            and target not in ("ratio", "misalignment", "other_temperature")
        ):
            name = _first_field(target, claim.side)
            draft.ask((number.start, number.end), *({name: value} for _, value in readings))
            return []
        written, value = readings[0]
        if target == "min_temperature_c" and value > 0 and claim.says("frost"):
            written, value = -written, -value
        elif claim.says("flywheel_moment") and dimension_of(target) == "inertia":
            value /= 4  # GD² is taken on the diameter, J on the radius
        entries.append(Entry(claim, number, written, value, claim.side))
    return entries


def _is_credible(draft: Draft, claim: Claim, entries: list[Entry]) -> bool:
    """A number without a unit must be a usual one for its field; a negative one is left for Duty."""
    target = claim.target or ""
    sure = claim.figure.unit is not None and (claim.cued or target != "shaft1_mm")
    if target == "drive_peak_nm" and claim.figure.unit is None and 0 < entries[0].value < _LARGEST_MULTIPLE:
        leave(draft, entries[0].number)  # "starting torque 2.5" may be a multiple of the rated torque
        return False
    if sure or all(is_usual(target, entry.value) or entry.value <= 0 for entry in entries):
        return True
    if target == "shaft1_mm" and claim.figure.unit is None and all(entry.value < 8 for entry in entries):
        names = SIDED[target] if len(entries) == 2 else (_first_field(target, claim.side),)
        inches = [convert(entry.value, UNITS["in"], UNITS["mm"]) for entry in entries]
        draft.ask(claim.figure.span, dict(zip(names, inches, strict=False)))
    else:
        for entry in entries:
            leave(draft, entry.number)
    return False


def _only_top_counts(claims: list[Claim], target: str, by_value: list[Entry]) -> bool:
    """The low end of a speed range matters only where the torque is worked out from the power."""
    return target == "speed_rpm" and (
        by_value[0].value == 0
        or {claim.target for claim in claims} & {"power_kw", "torque_nm"} == {"torque_nm"}
    )


def collect(draft: Draft, claims: list[Claim]) -> dict[str, list[Entry]]:
    """The entries of each target. Ranges are resolved here, and numbers of no target set aside."""
    by_target: dict[str, list[Entry]] = defaultdict(list)
    shafts_open = not any(claim.target == "shaft1_mm" and claim.cued for claim in claims)
    imperial = any(claim.figure.unit and claim.figure.unit.imperial for claim in claims)
    marks = _thousands_marks(claims)
    for claim in claims:
        target, figure = claim.target, claim.figure
        if target in IGNORED:
            continue
        if target is None:
            _set_aside(draft, claim, shafts_open=shafts_open)
            continue
        if imperial and target == "shaft1_mm" and figure.unit is None:
            for number in figure.numbers:
                number.unit = UNITS["in"] if number.value < _LARGEST_INCH_SHAFT and number.value % 1 else None
        entries = _entries(draft, claim, target, marks)
        if not entries or (figure.link != "times" and not _is_credible(draft, claim, entries)):
            continue
        by_value = sorted(entries, key=lambda entry: entry.value)
        if len(distinct(entries)) == 2 and target in RANGES and figure.link != "or":
            for name, entry in zip(RANGES[target], (by_value[0], by_value[-1]), strict=True):
                by_target[name].append(entry)
        elif figure.link == "range" and (target in UPPER_END or _only_top_counts(claims, target, by_value)):
            by_target[target].append(by_value[-1])
        else:
            by_target[target] += entries
    return by_target


def _set_aside(draft: Draft, claim: Claim, *, shafts_open: bool) -> None:
    figure = claim.figure
    values = [number.value for number in figure.numbers]
    passing = figure.unit and figure.unit.dimensions[0] in _IN_PASSING and figure.unit.symbol != "×"
    if passing and not draft.contexts.adjoins("margin", figure.span):
        return
    if figure.unit is None and max(values) >= _SMALLEST_SERIAL_NUMBER:
        return
    shaft_like = shafts_open and len(values) == 2 and all(is_usual("shaft1_mm", value) for value in values)
    if figure.unit is None and figure.link == "list" and shaft_like and max(values) < 2.5 * min(values):
        draft.ask(figure.span, dict(zip(SIDED["shaft1_mm"], map(tidy, values), strict=True)))
        return
    for number in figure.numbers:
        leave(draft, number)


def _is_highest(draft: Draft, entry: Entry) -> bool:
    return entry.claim.says("at_most") or draft.contexts.beside("at_times", entry.span)


def _is_at_coupling(draft: Draft, entry: Entry) -> bool:
    return entry.claim.says("at_coupling") or draft.contexts.leads_in("by_coupling", entry.claim.figure.span)


def _is_steam(draft: Draft, entry: Entry) -> bool:
    """ "Steam 12 bar, 250 °C"."""
    hot = entry.value > _HOTTEST_AIR and not _is_at_coupling(draft, entry)
    return hot and draft.contexts.in_sentence("steam", entry.span) and not entry.claim.says("ambient")


def _colder(draft: Draft, entries: list[Entry]) -> Entry | None:
    """The lower one of "40 °C by day, 5 °C at night"."""
    lowest = min(entries, key=lambda entry: entry.value)
    return lowest if draft.contexts.in_clause("cold_time", lowest.span) else None


def settle_temperatures(draft: Draft, by_target: dict[str, list[Entry]]) -> None:
    """A temperature of something else, such as the oil, may or may not reach the coupling."""
    highest = distinct(by_target["temperature_c"])
    highest = [entry for entry in highest if not _is_steam(draft, entry)] or highest
    by_target["temperature_c"] = highest
    stated = [entry for entry in highest if not entry.claim.denied]
    if len(stated) == 2 and stated[0].claim.says("from") and stated[0].value < stated[1].value:
        by_target["min_temperature_c"].append(stated[0])
        by_target["temperature_c"] = stated[1:]
    elif len(stated) == 2 and stated[0].value < stated[1].value and _is_highest(draft, stated[1]):
        by_target["temperature_c"] = stated[1:]
    elif len(stated) == 2 and (colder := _colder(draft, stated)):
        by_target["min_temperature_c"].append(colder)
        by_target["temperature_c"] = [entry for entry in stated if entry is not colder]
    elif on_site := [entry for entry in stated if _is_at_coupling(draft, entry)]:
        by_target["temperature_c"] = [entry for entry in highest if entry.claim.denied] + on_site
    others = by_target.pop("other_temperature", [])
    if others and not stated:
        hottest = max(others, key=lambda entry: entry.value)
        immersed = "medium" in draft.reading.values and draft.contexts.in_clause("immersed", hottest.span)
        hottest.claim.doubtful = not immersed and draft.current("task") != "magnetic_coupling"
        by_target["temperature_c"].append(hottest)


def settle_misalignment(draft: Draft, by_target: dict[str, list[Entry]]) -> None:
    for entry in by_target.pop("misalignment", []):
        names = ["radial_mm", "axial_mm"] + (["angular_deg"] if entry.number.unit is None else [])
        if any(entry.value == other.value for name in names for other in by_target.get(name, ())):
            continue
        names = [name for name in names if not by_target.get(name)]
        names = [name for name in names if name in draft.expecting] or names
        offset = by_target.get("angular_deg") or draft.contexts.in_clause("off_axis", entry.span)
        if offset and "radial_mm" in names and not draft.contexts.in_clause("displacement", entry.span):
            names = ["radial_mm"] if entry.number.unit or by_target.get("angular_deg") else names
        if len(names) == 1:
            by_target[names[0]].append(entry)
        elif names:
            draft.ask(entry.span, *({name: entry.value} for name in names))
