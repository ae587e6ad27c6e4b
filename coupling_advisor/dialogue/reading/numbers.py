"""Finds the numbers of a message, with their signs and units."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from .fields import dimension_of, is_mains_speed, is_usual
from .lexicon import Phrase, sections
from .spelled import halves, spelled_at
from .text import LETTER, Sheet
from .units import UNITS, Spelled, Unit, unit_at

_FRACTION = re.compile(
    r"(?:(?P<whole>[0-9]{1,2})[ -]{1,3})?(?P<top>[0-9]{1,2})[/⁄](?P<bottom>2|3|4|6|8|16|32|64)"
    r"(?![0-9]|[.,/][0-9])"
    r"|(?P<before>[0-9]{1,2})?[ -]?(?P<glyph>[¼-¾⅛-⅞])"
)
_SPACED = re.compile(r"[1-9][0-9]{0,2}(?:[ '][0-9]{3}(?![0-9])){1,3}(?:[.,][0-9]{1,6})?")
_PLAIN = re.compile(r"[0-9]*(?:[.,]?[0-9]+)(?:[.,][0-9]+)*")
_EXPONENT = re.compile(
    r"e([-+]?[0-9]{1,2})(?![0-9])| ?[x×·*] ?10(?:\^\(?(-?[0-9]{1,2})\)?|(-[0-9]|⁻?[¹²³⁴-⁹]))"
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,]([0-9]+))?")
_START = re.compile(rf"[0-9¼-¾⅛-⅞°]|(?<![\w.,])\.(?=[0-9])|(?<!{LETTER}){LETTER}+")
_TO_UNIT = re.compile(r" {0,3}[\[(]?|-")
_LABEL_END = re.compile(r"[\])]?\.? {0,24}(?:[:=|]|(?<= )-(?= ))? {0,24}(?=[-+]?[0-9])")
_WORD_NEXT = re.compile(rf" {{1,3}}(?={LETTER}|[0-9⌀+\x00-])")
_MORE = re.compile(r"(?:[/-][0-9][0-9.,]{0,5}(?<![.,])){1,3}")
_TIMES = re.compile(rf"(?: ?[×·*] ?| ?[xх] )(?={LETTER})")
_LARGEST_COUNT = 10
_LONGEST_NUMBER = 18
_LONGEST_SYMBOL = 3
_LARGEST_BARE_INCHES = 24


@dataclass
class Number:
    start: int
    end: int
    value: float
    """With a separator that could be decimal or could group thousands, the decimal reading."""
    unit: Unit | None = None
    separator: str = ""
    """That separator, if there is one."""
    fraction: bool = False
    doubtful_sign: bool = False
    labelled: bool = False
    """The unit stands before the number, as on a nameplate."""


def separators(language: str) -> tuple[str, str]:
    """The language's decimal separator and its mark for thousands."""
    signs = sections(language).get("language", {})
    return signs.get("decimal", "."), signs.get("thousands", "")


class _Scanner:
    def __init__(self, sheet: Sheet, phrases: list[Phrase], expecting: Sequence[str]) -> None:
        self.expected = {dimension_of(name) for name in expecting}
        self.text, self.original = sheet.remaining(), sheet.original
        self.starting = {phrase.start: phrase for phrase in phrases}
        self.ending = {phrase.end: phrase for phrase in phrases}
        self.in_phrases = {position for phrase in phrases for position in range(phrase.start, phrase.end)}
        self.bulleted = len(re.findall(r"(?m)^ ?-", self.text)) > 1
        self.numbers: list[Number] = []

    def scan(self) -> list[Number]:
        position = 0
        while found := _START.search(self.text, position):
            start = found.start()
            if found[0][0].isalpha() or found[0] == "°":
                number = self._labelled(start) or self._in_words(found)
                position = found.end()
            elif self._opens_label(start) and (number := self._labelled(start)):
                position = number.end
            else:
                number, position = self._figure(start)
            if number:
                self.numbers.append(number)
                position = number.end
        return self.numbers

    def _opens_label(self, start: int) -> bool:
        """ "Speed [1/min] 1470": the 1 belongs to the unit."""
        after_number = bool(self.numbers) and self.numbers[-1].end >= start - 2
        return self.text.startswith("1/", start) and not after_number

    def _is_labelled_next(self, end: int) -> bool:
        """In "Shaft 1 [mm] 48" the unit is not the 1's."""
        return self.text.startswith((" [", " ("), end) and self._labelled(end + 2) is not None

    def _unit(self, position: int) -> Spelled | None:
        return unit_at(self.text, self.original, position)

    def _phrase_before(self, position: int) -> Phrase | None:
        for end in range(position, max(position - 4, 0), -1):
            if end in self.ending:
                return self.ending[end]
            if self.text[end - 1] not in " :=.":
                break
        return None

    def _unit_after(self, end: int, value: float) -> Spelled | None:
        gap = _TO_UNIT.match(self.text, end)
        start = end + 1 if self.text[end : end + 1] == "-" else gap.end() if gap else end
        spelled = self._unit(start)
        if self.original.startswith("M2", start):
            return None  # a gearbox's output torque
        if spelled and spelled.unit.symbol == "count":
            return spelled if value <= _LARGEST_COUNT else None
        if not spelled or not spelled.weak:
            return spelled
        if self.text[start - 1] in "([" or re.match(
            rf"/{LETTER}{{1,4}}\b", self.text[spelled.end : spelled.end + 6]
        ):
            return None
        if start > end and re.match(rf"-{LETTER}{{3}}", self.text[spelled.end : spelled.end + 4]):
            return None  # "V-belt"
        following = _WORD_NEXT.match(self.text, spelled.end)
        if self.text[spelled.end : spelled.end + 1].isdigit() or self.text.startswith("=", spelled.end):
            return None
        if start == end and value < 3 and spelled.unit.symbol == "°C":
            return None  # "1C" is a name
        if start == end or not following:
            return spelled
        if self.original[start].isupper() and spelled.end == start + 1:
            return spelled
        if spelled.unit.symbol == "in" and value <= _LARGEST_BARE_INCHES:
            phrase = self.starting.get(following.end()) or self.starting.get(start)
            fits = phrase and (phrase.has("and") or any(tag.kind != "words" for tag in phrase.tags))
            return spelled if fits or value % 1 else None
        return spelled if spelled.unit.symbol == "°C" and self.text[start].isascii() else None

    def _digits(self, start: int) -> Number | None:
        """The number that starts here, without sign or unit."""
        if found := _FRACTION.match(self.text, start):
            if found["glyph"]:
                value = int(found["before"] or 0) + unicodedata.numeric(found["glyph"])
                return Number(start, found.end(), value, fraction=True)
            top, bottom = int(found["top"]), int(found["bottom"])
            unit = self._unit_after(found.end(), 0.5)
            in_inches = unit is not None and unit.unit.imperial
            if top < bottom and (
                in_inches or (top % 2 and bottom % 3 and (bottom <= 8 or (found["whole"] and not unit)))
            ):
                return Number(start, found.end(), int(found["whole"] or 0) + top / bottom, fraction=True)
        found = _SPACED.match(self.text, start)
        if found and self._is_one_number(found):
            return Number(start, found.end(), float(re.sub("[ ']", "", found[0]).replace(",", ".")))
        found = _PLAIN.match(self.text, start)
        if not found or len(found[0]) > _LONGEST_NUMBER:
            return None
        digits, marks = found[0], re.findall("[.,]", found[0])
        grouped = _GROUPED.fullmatch(digits)
        if len(marks) > 1 and grouped:
            return Number(start, found.end(), float(digits.replace(grouped[1], "").replace(",", ".")))
        if len(marks) > 1:
            if "," not in digits:
                return None
            digits = digits.split(",")[0] if "." in digits else ",".join(digits.split(",")[:2])
        separator = grouped[1] if grouped else ""
        return Number(start, start + len(digits), float(digits.replace(",", ".")), separator=separator)

    def _is_one_number(self, found: re.Match[str]) -> bool:
        """ "1 450 rpm" is one number, but in "shaft 42 750 rpm" the first part belongs to the cue."""
        unit, phrase = self._unit_after(found.end(), 1000), self._phrase_before(found.start())
        previous = self.text[max(found.start() - 2, 0) : found.start()]
        if re.fullmatch(r"[0-9][/x]", previous) and unit and "length" not in unit.unit.dimensions:
            return found[0][1] == " "
        cued = {dimension_of(tag.key) for tag in phrase.tags if tag.kind == "cues"} if phrase else set()
        digits = re.sub("[ ']", "", found[0]).replace(",", ".")
        too_powerful = unit and unit.unit.symbol == "kW" and not is_usual("power_kw", float(digits))
        if too_powerful or (phrase and phrase.has("size") and not cued):
            return False
        if not cued and not unit and self.expected:
            cued = self.expected
        if cued == {"length"} and int(found[0][:3].split()[0].split("'")[0]) > 9:
            return False
        return not (cued and unit) or bool(unit and cued & set(unit.unit.dimensions))

    def _figure(self, start: int) -> tuple[Number | None, int]:
        number = self._digits(start)
        if number is None:
            skipped = _PLAIN.match(self.text, start)
            return None, skipped.end() if skipped else start + 1
        in_phrase = start in self.in_phrases and (
            not self._unit_after(number.end, number.value) or self._is_labelled_next(number.end)
        )
        if self._is_code(start) or in_phrase:
            return None, number.end
        if exponent := _EXPONENT.match(self.text, number.end):
            power = unicodedata.normalize("NFKC", exponent[exponent.lastindex or 0]).replace("−", "-")
            number.value = float(f"{number.value:f}e{power}")
            number.end, number.separator = exponent.end(), ""
        self._add_unit(number)
        if number.unit is None and re.match(rf"(?![xх]){LETTER}", self.text[number.end : number.end + 1]):
            attached = self.starting.get(number.end)
            if not (attached and (attached.has("and") or attached.has("to"))):
                return None, number.end
        self._add_sign(number)
        return number, number.end

    def _is_code(self, start: int) -> bool:
        """Digits glued to letters, as in IP55, unless the letters are a cue or end another quantity."""
        if not self.text[start - 1 : start].isalpha() or (self.numbers and self.numbers[-1].end == start):
            return False
        if re.fullmatch(r"[0-9 ][xх]", self.text[max(start - 2, 0) : start]):
            return False
        if (
            re.fullmatch(r"[0-9][А-Я]", self.original[max(start - 2, 0) : start])
            and self.text[start - 1] != "ф"
        ):
            return True  # a type such as 1Д315
        phrase = self.ending.get(start)
        return not (phrase and any(tag.kind == "cues" or tag.key in ("zone", "to") for tag in phrase.tags))

    def _add_unit(self, number: Number) -> None:
        spelled = self._unit_after(number.end, number.value)
        if spelled and self._labels_next(number, spelled):
            return
        if spelled is None:
            scale = self.starting.get(number.end) or self.starting.get(number.end + 1)
            if (
                scale
                and scale.has("thousand")
                and not self.text[scale.end : scale.end + 2].lstrip().startswith("=")
            ):
                number.end = scale.end + self.text.startswith(". ", scale.end)
                number.value, number.separator = number.value * 1000, ""
                spelled = self._unit_after(number.end, number.value)
        if spelled:
            number.unit, number.end = spelled.unit, spelled.end
        elif (times := _TIMES.match(self.text, number.end)) and not self._is_diameter_sign(times.end()):
            number.unit, number.end = UNITS["×"], times.end()
        elif number.fraction:
            number.unit = UNITS["in"]
        elif (cue := self._phrase_before(number.start)) and cue.has("peak_ratio"):
            number.unit = UNITS["×"]

    def _labels_next(self, number: Number, spelled: Spelled) -> bool:
        """In "power 15 rpm 1450" the unit cannot be the cue's, and belongs to the next number."""
        phrase = self._phrase_before(number.start)
        cued = {dimension_of(tag.key) for tag in phrase.tags if tag.kind == "cues"} if phrase else set()
        if not cued & {"power", "length", "torque", "temperature"} or cued & set(spelled.unit.dimensions):
            return False
        if phrase and ". " in self.text[phrase.end : number.start]:
            return False
        label = _LABEL_END.match(self.text, spelled.end)
        following = label and self._digits(label.end())
        if self.text[number.end] not in " [(" and self.text.startswith(" ", spelled.end):
            return False  # "shafts 37kw 2960": the unit is written on to its number
        if following and is_mains_speed(following.value) and {"power", "torque"} & {*spelled.unit.dimensions}:
            return False
        return bool(following and self._labels_lead(following.end)) and "other" not in spelled.unit.dimensions

    def _is_diameter_sign(self, position: int) -> bool:
        return position in self.starting and self.starting[position].has("diameter_sign")

    def _add_sign(self, number: Number) -> None:
        start = number.start
        word = self._phrase_before(start)
        after = self.starting.get(number.end + 1)
        if word and word.has("minus"):
            number.value, number.start = -number.value, word.start
        elif after and after.has("below_zero"):
            number.value, number.end = -number.value, after.end
        elif self.text[start - 1 : start] == "+":
            number.start -= 1
        elif self.text[max(start - 2, 0) : start] == "- ":
            word = self._phrase_before(start - 2)
            if word and (word.has("from") or word.has("to")):
                number.value, number.start = -number.value, start - 2
        elif self.text[start - 1 : start] == "-":
            before = self.text[max(start - 3, 0) : start - 1]
            last = self.numbers[-1] if self.numbers else None
            joins = last and last.end >= start - 2 and not self.text[last.end : start - 1].strip()
            if (
                joins and last and (last.unit in (None, number.unit) or last.end == start - 1)
            ) or before == "+/":
                return
            if before[-1:].isalpha() or (self.bulleted and not before.rpartition("\n")[2].strip()):
                word = self.ending.get(start - 1)
                if not (word and (word.has("from") or word.has("to"))):
                    number.doubtful_sign = True
                    return
            number.value, number.start = -number.value, start - 1

    def _labelled(self, start: int) -> Number | None:
        """A number behind its unit: "kW 15", "Speed [rpm]: 1450"."""
        spelled = self._unit(start)
        label = spelled and _LABEL_END.match(self.text, spelled.end)
        if not spelled or not label or {"time", "multiple"} & set(spelled.unit.dimensions):
            return None
        if spelled.unit.symbol in ("other", "count", "°"):
            return None
        in_plate = bool(self.numbers) and self.numbers[-1].labelled
        bracketed = self.text[spelled.end] in ")]"
        if (spelled.weak or spelled.end - start == 1) and not bracketed:
            capital = self.original[start].isupper() and label.end() > spelled.end
            if not (capital and (spelled.unit.symbol == "V" or (in_plate and spelled.unit.symbol == "A"))):
                return None
        number = self._digits(label.end() + (self.text[label.end()] in "+-"))
        if number and "other" in spelled.unit.dimensions and (more := _MORE.match(self.text, number.end)):
            number.end = more.end()
        if number is None or not self._labels_lead(number.end):
            return None
        if self.text[label.end()] == "-":
            number.value = -number.value
        number.start, number.unit, number.labelled = start, spelled.unit, True
        return number

    def _labels_lead(self, end: int) -> bool:
        """In "kW 15 rpm 1450" the run of units and numbers ends on a number; in "15 kW 1450 rpm" not."""
        for _ in range(12):
            spelled = self._unit_after(end, 1000)
            if not spelled:
                return True
            label = _LABEL_END.match(self.text, spelled.end)
            number = label and self._digits(label.end())
            if not number:
                return False
            end = number.end
        return True

    def _half(self, word: re.Match[str]) -> Number | None:
        """ "Полградуса": one word for a half and its unit."""
        for prefix in halves():
            spelled = self._unit(word.start() + len(prefix)) if word[0].startswith(prefix) else None
            measures = spelled and {"length", "angle", "power"} & {*spelled.unit.dimensions}
            if spelled and measures and len(word[0]) - len(prefix) > _LONGEST_SYMBOL:
                return Number(word.start(), spelled.end, 0.5, spelled.unit)
        return None

    def _in_words(self, word: re.Match[str]) -> Number | None:
        """A number in words counts with a unit, after "zone", or as the whole answer to a question."""
        start, found = word.start(), spelled_at(self.text, word.start())
        if found is None:
            return self._half(word)
        value, end = found
        spelled, before = self._unit_after(end, value), self._phrase_before(start)
        ordinal = (
            self.starting[start] if start in self.starting and self.starting[start].has("ordinal") else None
        )
        if spelled and not spelled.weak and spelled.unit.dimensions[0] not in ("other", "multiple"):
            number = Number(start, spelled.end, value, spelled.unit)
        elif (
            any(phrase and phrase.has("zone") for phrase in (before, ordinal and self.starting.get(end + 1)))
            or (before and before.has("minus") and value > _LARGEST_COUNT)
            or (self.expected and not (self.text[:start] + self.text[end:]).strip(" .!"))
        ):
            number = Number(start, end, value)
        else:
            return None
        if before and before.has("minus"):
            number.value, number.start = -value, before.start
        return number


def find_numbers(sheet: Sheet, phrases: list[Phrase], expecting: Sequence[str] = ()) -> list[Number]:
    """The numbers in the part of a message that is not struck out."""
    return _Scanner(sheet, phrases, expecting).scan()
