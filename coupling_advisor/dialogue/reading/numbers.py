"""Finds the numbers of a message, with their signs and units."""

import re
from collections.abc import Sequence

from .contexts import context
from .labelled import is_labelled_next, labelled, labels_next
from .lexicon import Phrase, sections
from .nicknames import nicknamed
from .notation import PLAIN, kilowatts_at, with_exponent
from .scan import Number, Scan
from .spelled import skip
from .text import LETTER, Sheet
from .tolerances import take_tolerance
from .units import UNITS, Spelled
from .worded import add_fraction, add_half, in_words

__all__ = ["Number", "find_numbers", "separators"]

_START = re.compile(rf"[0-9¼-¾⅛-⅞°%]|(?<![\w.,])\.(?=[0-9])|(?<!{LETTER}){LETTER}+")
_FIT_AND_LINK = 9  # characters, as in "k6 and "
_WEATHER_REACH = 30  # characters
_CLOSES = re.compile(r"[,.;!)\n]|$")
_ARC_MINUTES = re.compile(r" ?([0-5]?[0-9])'")
_TIMES = re.compile(rf"(?: ?[×·*] ?| ?[xх] )(?={LETTER})")


def separators(language: str) -> tuple[str, str]:
    """The language's decimal separator and its mark for thousands."""
    signs = sections(language).get("language", {})
    return signs.get("decimal", "."), signs.get("thousands", "")


def _figure(scan: Scan, start: int) -> tuple[Number | None, int]:
    if (rating := kilowatts_at(scan.text, start)) and not _is_code(scan, start):
        listed = [one.start for one in scan.numbers[-1:] if start - one.end < _FIT_AND_LINK and not one.unit]
        if any(scan.cued(position) == {"length"} for position in (start, *listed)):  # a fit
            return Number(start, rating[1], int(rating[0])), rating[1]
        if not scan.unit_after(rating[1], rating[0]) or scan.text[rating[1] - 1] == "w":
            return Number(start, rating[1], rating[0], UNITS["kW"]), rating[1]
    number = scan.digits(start)
    if number is None:
        skipped = PLAIN.match(scan.text, start)
        return None, skipped.end() if skipped else start + 1
    in_phrase = start in scan.in_phrases and (
        not scan.unit_after(number.end, number.value) or is_labelled_next(scan, number.end)
    )
    if _is_code(scan, start):
        return None, start + len(scan.text[start : number.end].partition(" ")[0])  # "Q2 280 Nm"
    if in_phrase:
        return None, number.end
    if raised := with_exponent(scan.text, number.value, number.end):
        number.value, number.end, number.separator = *raised, ""
    add_half(scan, number)
    _add_unit(scan, number)
    if number.unit == UNITS["°"] and (minutes := _ARC_MINUTES.match(scan.text, number.end)):
        number.value, number.end = number.value + int(minutes[1]) / 60, minutes.end()
    if number.unit is None and re.match(rf"(?![xх]){LETTER}", scan.text[number.end : number.end + 1]):
        attached = scan.starting.get(number.end)
        loose = context("loose_millimetres").match(scan.text, number.end)
        if not (loose or (attached and (attached.has("and") or attached.has("to")))):
            return None, number.end
    _add_sign(scan, number)
    take_tolerance(scan, number)
    return number, number.end


def _is_code(scan: Scan, start: int) -> bool:
    """Digits glued to letters, as in IP55, unless the letters are a cue or end another quantity."""
    if not scan.text[start - 1 : start].isalpha() or (scan.numbers and scan.numbers[-1].end == start):
        return False
    if re.fullmatch(r"[0-9 ][xх]", scan.text[max(start - 2, 0) : start]):
        return False
    if re.fullmatch(r"[0-9][А-Я]", scan.original[max(start - 2, 0) : start]) and scan.text[start - 1] != "ф":
        return True  # a type such as 1Д315
    phrase = scan.ending.get(start)
    if phrase and phrase.has("and") and scan.numbers and scan.numbers[-1].end == phrase.start:
        return False  # "55и50"
    return not (phrase and any(tag.kind == "cues" or tag.key in ("zone", "to") for tag in phrase.tags))


def _named_unit(scan: Scan, number: Number) -> Spelled | None:
    """ "11 is the kW", "11 to kilowaty"."""
    end = skip(scan.text, number.end, "is")
    spelled = scan.unit_after(end, number.value) if end > number.end else None
    if spelled is None or spelled.weak or spelled.unit.dimensions[0] not in ("power", "speed", "torque"):
        return None
    undecided = any(context("alternative").match(scan.text, spelled.end + gap) for gap in (1, 2))
    return None if undecided or labelled(scan, end + 1) else spelled


def _add_unit(scan: Scan, number: Number) -> None:
    spelled = scan.unit_after(number.end, number.value)
    if spelled and labels_next(scan, number, spelled):
        return
    if spelled and spelled.unit.symbol == "min" and "service_factor" in _cues(scan, number.start):
        return  # a minimum
    if spelled is None:
        scale = scan.starting.get(number.end) or scan.starting.get(number.end + 1)
        if (
            scale
            and scale.has("thousand")
            and not scan.text[scale.end : scale.end + 2].lstrip().startswith("=")
        ):
            number.end = scale.end + scan.text.startswith(". ", scale.end)
            number.value, number.separator = number.value * 1000, ""
            spelled = scan.unit_after(number.end, number.value)
    spelled = spelled or _named_unit(scan, number)
    if spelled:
        number.unit, number.end = spelled.unit, spelled.end
    elif (times := _TIMES.match(scan.text, number.end)) and not _is_diameter_sign(scan, times.end()):
        number.unit, number.end = UNITS["×"], times.end()
    elif number.fraction:
        number.unit = UNITS["in"]
    elif (cue := scan.phrase_before(number.start)) and cue.has("peak_ratio"):
        number.unit = UNITS["×"]


def _is_diameter_sign(scan: Scan, position: int) -> bool:
    return position in scan.starting and scan.starting[position].has("diameter_sign")


def _below(scan: Scan, number: Number) -> int | None:
    """The end of "20 below", where it is a frost and not "20 below the limit" or "item 20 below"."""
    word = context("below").match(scan.text, number.end + 1)
    if word is None or (number.unit and "temperature" not in number.unit.dimensions):
        return None
    closes = _CLOSES.match(scan.text, word.end()) or context("when").match(scan.text, word.end() + 1)
    nearby = scan.text[max(number.start - _WEATHER_REACH, 0) : word.end() + _WEATHER_REACH]
    wintry = number.unit or context("weather").search(nearby) or context("sinks").search(nearby)
    return word.end() if closes and wintry and "irrelevant" not in _cues(scan, number.start) else None


def _cues(scan: Scan, position: int) -> set[str]:
    phrase = scan.phrase_before(position)
    return {tag.key for tag in phrase.tags if tag.kind == "cues"} if phrase else set()


def _take_frost(scan: Scan, number: Number) -> bool:
    """Turn the sign of "20 below zero", and tell whether the number is such a one."""
    after = scan.starting.get(number.end + 1)
    end = after.end if after and after.has("below_zero") else _below(scan, number)
    if end is None:
        return False
    number.value, number.end = -abs(number.value), end
    scale = scan.unit_after(end, 1000)
    if scale and "temperature" in scale.unit.dimensions:
        number.unit, number.end = scale.unit, scale.end
    return True


def _bounds_range(word: Phrase | None) -> bool:
    return word is not None and (word.has("from") or word.has("to"))


def _add_sign(scan: Scan, number: Number) -> None:
    start = number.start
    word = scan.phrase_before(start)
    if word and word.has("minus"):
        number.value, number.start = -number.value, word.start
    elif _take_frost(scan, number):
        return
    elif word and word.has("plus") and _bounds_range(scan.phrase_before(word.start)):
        number.start = word.start
    elif scan.text[start - 1 : start] == "+":
        number.start -= 1
    elif scan.text[max(start - 2, 0) : start] == "- ":
        if _bounds_range(scan.phrase_before(start - 2)):
            number.value, number.start = -number.value, start - 2
    elif scan.text[start - 1 : start] == "-":
        before = scan.text[max(start - 3, 0) : start - 1]
        last = scan.numbers[-1] if scan.numbers else None
        joins = last and last.end >= start - 2 and not scan.text[last.end : start - 1].strip(" ")
        if (joins and last and (last.unit in (None, number.unit) or last.end == start - 1)) or before == "+/":
            return
        dash = before[-1:].isalpha() or (scan.bulleted and not before.rpartition("\n")[2].strip())
        if dash and not _bounds_range(scan.ending.get(start - 1)):
            number.doubtful_sign = True
            return
        number.value, number.start = -number.value, start - 1


def find_numbers(sheet: Sheet, phrases: list[Phrase], expecting: Sequence[str] = ()) -> list[Number]:
    """The numbers in the part of a message that is not struck out."""
    scan = Scan(sheet, phrases, expecting)
    position = 0
    while found := _START.search(scan.text, position):
        start = found.start()
        if start in scan.headers.spent:
            number, position = None, found.end()
        elif start in scan.headers.units and (number := scan.digits(start)):
            number.unit, number.labelled = scan.headers.units[start], True
        elif number := nicknamed(scan, start):
            position = number.end
        elif found[0][0].isalpha() or found[0] in "°%":
            number = labelled(scan, start) or in_words(scan, found)
            position = found.end()
            if number:
                _take_frost(scan, number)
        elif scan.text.startswith("1/", start) and (number := labelled(scan, start)):  # "[1/min] 1470"
            position = number.end
        else:
            number, position = _figure(scan, start)
        if number:
            add_fraction(scan, number)
            scan.numbers.append(number)
            position = number.end
    return scan.numbers
