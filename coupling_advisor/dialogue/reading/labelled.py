"""Numbers that stand behind their unit, as on a nameplate or a form."""

import re

from .fields import MOTOR_POWERS, accepts, is_mains_speed
from .lexicon import Tag
from .scan import Number, Scan
from .spelled import skip
from .units import UNITS, Spelled, Unit

_LABEL_END = re.compile(r"[\])]?\.? {0,24}(?:[:=|]|(?<= )-(?= ))? {0,24}(?=[-+]?[0-9])")
_MORE = re.compile(r"(?:[/-][0-9][0-9.,]{0,5}(?<![.,])){1,3}")
_LABEL_REACH = 16  # characters
_LONGEST_SYMBOL = 3


def is_labelled_next(scan: Scan, end: int) -> bool:
    """In "Shaft 1 [mm] 48" the unit is not the 1's."""
    return scan.text.startswith((" [", " ("), end) and labelled(scan, end + 2) is not None


def labels_next(scan: Scan, number: Number, spelled: Spelled) -> bool:
    """In "power 15 rpm 1450" the unit cannot be the cue's, and belongs to the next number."""
    phrase = scan.phrase_before(number.start)
    cued = scan.cued(number.start)
    coded = phrase and Tag("cues", "irrelevant") in phrase.tags and not is_mains_speed(number.value)
    named = cued & {"power", "length", "torque", "temperature"} or (
        coded and "speed" in spelled.unit.dimensions
    )
    if not named or cued & set(spelled.unit.dimensions):
        return False
    if phrase and ". " in scan.text[phrase.end : number.start]:
        return False
    label = _LABEL_END.match(scan.text, spelled.end)
    following = label and scan.digits(label.end())
    if scan.text[number.end] not in " [(" and scan.text.startswith(" ", spelled.end):
        return False  # "shafts 37kw 2960": the unit is written on to its number
    if following and is_mains_speed(following.value) and {"power", "torque"} & {*spelled.unit.dimensions}:
        return False
    return bool(following and _labels_lead(scan, following.end)) and "other" not in spelled.unit.dimensions


def labelled(scan: Scan, start: int) -> Number | None:
    """A number behind its unit: "kW 15", "Speed [rpm]: 1450"."""
    spelled = scan.unit(start)
    if spelled is None or spelled.unit.symbol in ("other", "count", "×"):
        return None
    worded = spelled.end - start > _LONGEST_SYMBOL and scan.text[start : spelled.end].isalpha()
    label = _LABEL_END.match(scan.text, skip(scan.text, spelled.end, "about") if worded else spelled.end)
    if not label or "time" in spelled.unit.dimensions:
        return None
    if scan.text.startswith("-", spelled.end) and "temperature" not in spelled.unit.dimensions:
        return None  # a tag such as "CV-12"
    in_form = bool(label[0].strip()) and _ends_label(scan, start, spelled.unit)
    roughly = label.start() > spelled.end and not scan.cued(start)  # "stopni ze 40"
    if spelled.unit.symbol in ("°", "%") and not (in_form or (roughly and not scan.cued(spelled.end))):
        return None
    in_plate = bool(scan.numbers) and scan.numbers[-1].labelled
    bracketed = in_form or scan.text[spelled.end] in ")]"
    if (spelled.weak or spelled.end - start == 1) and not bracketed:
        capital = scan.original[start].isupper() and label.end() > spelled.end
        if not (capital and (spelled.unit.symbol == "V" or (in_plate and spelled.unit.symbol == "A"))):
            return None
    number = scan.digits(label.end() + (scan.text[label.end()] in "+-"))
    if number and "other" in spelled.unit.dimensions and (more := _MORE.match(scan.text, number.end)):
        number.end = more.end()
    per = number and scan.unit_after(number.end, number.value)
    if number and per and (spelled.unit.symbol, per.unit.symbol) == ("l", "1/min"):  # "литров 60 в минуту"
        return Number(start, per.end, number.value, UNITS["l/min"], labelled=True)
    if (
        number
        and roughly
        and (per or (spelled.unit.symbol in ("kW", "hp", "KM", "MW") and number.value > MOTOR_POWERS[-1]))
    ):
        return None  # "сколько киловатт на 1500"
    if number is None or not _labels_lead(scan, number.end):
        return None
    if scan.text[label.end()] == "-":
        number.value = -number.value
    number.start, number.unit, number.labelled = start, spelled.unit, True
    return number


def _ends_label(scan: Scan, start: int, unit: Unit) -> bool:
    """Whether this is the unit of a form's line, as in "Pump weight, N: 350"."""
    ends = range(start - _LABEL_REACH, start) if scan.text.endswith(", ", 0, start) else ()
    phrases = (scan.ending[end] for end in ends if end in scan.ending)
    return any(tag.kind == "cues" and accepts(tag.key, unit) for one in phrases for tag in one.tags)


def _labels_lead(scan: Scan, end: int) -> bool:
    """In "kW 15 rpm 1450" the run of units and numbers ends on a number; in "15 kW 1450 rpm" not."""
    for _ in range(12):
        spelled = scan.unit_after(end, 1000)
        if not spelled:
            return True
        label = _LABEL_END.match(scan.text, spelled.end)
        number = label and scan.digits(label.end())
        if not number:
            return False
        end = number.end
    return True
