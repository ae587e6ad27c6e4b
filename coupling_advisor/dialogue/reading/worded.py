"""Tells when a number in words is a figure: "half a degree", but not "one of them"."""

import re

from .contexts import context
from .fields import MOTOR_POWERS, PLAIN, is_mains_speed
from .lexicon import Phrase
from .scan import Number, Scan
from .spelled import added_fraction, skip, spelled_at, words_for
from .spoken import is_in_spoken_pair
from .units import UNITS, Spelled

_DIVIDED = ("in", "kW", "hp")
_ROUGH = ("kW", "rpm", "°")
_LARGEST_COUNT = 10
_LONGEST_SYMBOL = 3


def add_fraction(scan: Scan, number: Number) -> None:
    """ "One inch and a half", but not "1 mm and half a degree"."""
    part = number.unit and number.unit.symbol in _DIVIDED and added_fraction(scan.text, number.end)
    if part and not scan.unit_after(skip(scan.text, part[1], "of"), part[0]):
        number.value, number.end = number.value + part[0], part[1]


def add_half(scan: Scan, number: Number) -> None:
    """ "18 and a half kW"."""
    part = added_fraction(scan.text, number.end) if number.value % 1 == 0 else None
    spelled = part and scan.unit_after(part[1], part[0])
    if (
        part
        and spelled
        and spelled.unit.symbol in _DIVIDED
        and not scan.cued(number.start) - {*spelled.unit.dimensions}
    ):
        number.value, number.end = number.value + part[0], part[1]


def _half(scan: Scan, word: re.Match[str]) -> Number | None:
    """ "Полградуса": one word for a half and its unit."""
    for prefix in words_for("half"):
        spelled = scan.unit(word.start() + len(prefix)) if word[0].startswith(prefix) else None
        measures = spelled and {"length", "angle", "power", "time"} & {*spelled.unit.dimensions}
        if spelled and measures and len(word[0]) - len(prefix) > _LONGEST_SYMBOL:
            return Number(word.start(), spelled.end, 0.5, spelled.unit)
    return None


def _one(scan: Scan, word: re.Match[str]) -> Number | None:
    """ "An inch and a half", "вал дюйм": the unit stands for one of itself."""
    spelled = scan.unit(word.start()) if word[0] in words_for("one") else None
    if spelled is None:
        return None
    closes = _closes(scan, spelled.end)
    if added_fraction(scan.text, spelled.end) or (closes and scan.cued(word.start()) == {"length"}):
        return Number(word.start(), spelled.end, 1, spelled.unit)
    return None


def _roughly(scan: Scan, word: re.Match[str]) -> Number | None:
    """ "Киловатт пятнадцать", "stopni ze czterdzieści": the unit stands first to say "about"."""
    spelled = scan.unit(word.start()) if len(word[0]) > _LONGEST_SYMBOL else None
    if spelled is None or spelled.unit.symbol not in _ROUGH:
        return None
    found = spelled_at(scan.text, skip(scan.text, skip(scan.text, spelled.end, "about"), "about"))
    if found is None or found[0] <= 1 or not _closes(scan, found[1]):
        return None
    return Number(word.start(), found[1], found[0], spelled.unit, labelled=True)


def _shares_unit(scan: Scan, end: int) -> bool:
    """In "сто и сто десять миллиметров" the unit is the first number's too."""
    link = scan.starting.get(end + 1)
    other = spelled_at(scan.text, link.end) if link and (link.has("and") or link.has("to")) else None
    unit = other and scan.unit_after(other[1], other[0])
    return bool(unit and not unit.weak and unit.unit.dimensions[0] not in ("other", "multiple", "time"))


def _spoken_rating(scan: Scan, whole: float, end: int) -> tuple[float, int] | None:
    """ "Пять и пять киловатт" is 5.5 kW."""
    link = scan.starting.get(end + 1)
    tenths = spelled_at(scan.text, link.end) if link and link.has("and") else None
    spelled = tenths and scan.unit_after(tenths[1], tenths[0])
    if not (tenths and spelled and spelled.unit.symbol == "kW"):
        return None
    value = round(whole + tenths[0] / 10, 2)
    return (value, spelled.end) if value % 1 and value in MOTOR_POWERS else None


def _answers_cue(scan: Scan, cue: Phrase | None, value: float, end: int) -> bool:
    """ "Speed one hundred", "service factor two", with nothing behind it to count."""
    targets = {tag.key for tag in cue.tags if tag.kind == "cues"} if cue else set()
    telling = "service_factor" in targets or (value > _LARGEST_COUNT and bool(targets & {*PLAIN.values()}))
    runs_on = "speed_rpm" in targets and is_mains_speed(value)  # dictated, without commas
    return runs_on or (telling and _closes(scan, end))


def _closes(scan: Scan, end: int) -> bool:
    return scan.text[end : end + 1] in ("", ",", ".", ";", "\n")


def _times_rated(scan: Scan, start: int, end: int, spelled: Spelled | None) -> int | None:
    """The end of the multiple in "three times the rated torque" or "twice nominal"."""
    if spelled and spelled.unit.symbol == "×":
        end = spelled.end
    elif scan.text[start:end] not in words_for("multiple"):
        return None
    return end if context("of_rated").match(scan.text, end + 1) else None


def in_words(scan: Scan, word: re.Match[str]) -> Number | None:
    """A number in words counts with a unit, after "zone", or as the whole answer to a question."""
    start, found = word.start(), spelled_at(scan.text, word.start())
    if found is None:
        return _half(scan, word) or _one(scan, word) or _roughly(scan, word)
    value, end = found
    if value < _LARGEST_COUNT and (rating := _spoken_rating(scan, value, end)):
        return Number(start, rating[1], rating[0], UNITS["kW"])
    spelled, before = scan.unit_after(end, value), scan.phrase_before(start)
    if before and (before.has("plus") or (before.has("on") and scan.cued(before.start) == {"number"})):
        before = scan.phrase_before(before.start)
    ordinal = scan.starting[start] if start in scan.starting and scan.starting[start].has("ordinal") else None
    if spelled and not spelled.weak and spelled.unit.dimensions[0] != "other" and spelled.unit.symbol != "×":
        number = Number(start, spelled.end, value, spelled.unit)
    elif value > 1 and (times := _times_rated(scan, start, end, spelled)):
        number = Number(start, times, value, UNITS["×"])
    elif (
        any(phrase and phrase.has("zone") for phrase in (before, ordinal and scan.starting.get(end + 1)))
        or (before and before.has("minus") and value > _LARGEST_COUNT)
        or (_closes(scan, end) and bool(before and before.has("minus")) and value > 1)
        or _answers_cue(scan, before, value, end)
        or (value > 1 and end + 1 in scan.starting and scan.starting[end + 1].has("frost"))
        or (value > 1 and _shares_unit(scan, end))
        or is_in_spoken_pair(scan, start, end, value)
        or (scan.expected and not (scan.text[:start] + scan.text[end:]).strip(" .!"))
    ):
        number = Number(start, end, value)
    else:
        return None
    if before and before.has("minus"):
        number.value, number.start = -value, before.start
    return number
