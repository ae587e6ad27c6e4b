"""A message while its numbers are sought: the digits, the unit and the phrase at a position."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from .contexts import context
from .fields import dimension_of, is_usual
from .headers import find_headers
from .lexicon import Phrase
from .notation import plain_at
from .text import LETTER, Sheet
from .units import Spelled, Unit, unit_at

_FRACTION = re.compile(
    r"(?:(?P<whole>[0-9]{1,2})[ -]{1,3})?(?P<top>[0-9]{1,2})[/⁄](?P<bottom>2|3|4|6|8|16|32|64)"
    r"(?![0-9]|[.,/][0-9])"
    r"|(?P<before>[0-9]{1,2})?[ -]?(?P<glyph>[¼-¾⅛-⅞])"
)
_SPACED = re.compile(r"[1-9][0-9]{0,2}(?:[ '][0-9]{3}(?![0-9])){1,3}(?:[.,][0-9]{1,6})?")
_TO_UNIT = re.compile(r" {0,3}[\[(]?|-")
_WORD_NEXT = re.compile(rf" {{1,3}}(?={LETTER}|[0-9⌀+\x00-])")
_SAINT = re.compile(r"St\.? (?!Cel)[A-Z][a-z]{2}")
_ORDINAL = re.compile(r"(?<![14-9])1st(?!\w|\.? ?c\b)")
_CODE_GOES_ON = re.compile(rf"-{LETTER}{{1,2}}[0-9]")
_NO_UNIT = re.compile(r"M2|(?i:ps) ?:(?! ?[0-9])")  # a gearbox's output torque, a postscript
_TYPE_LETTERS = re.compile(r"(?:ST|OC|ОС)\b(?!\.? ?[CС]\b)")  # "130ST"
_LARGEST_COUNT = 10
_LABEL_REACH = 16  # characters
_LARGEST_BARE_INCHES = 24
_WATTS = range(60, 7501, 5)
_FAHRENHEITS = range(70, 251)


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


class Scan:
    def __init__(self, sheet: Sheet, phrases: list[Phrase], expecting: Sequence[str]) -> None:
        self.expected = {dimension_of(name) for name in expecting}
        self.text, self.original = sheet.remaining(), sheet.original
        self.starting = {phrase.start: phrase for phrase in phrases}
        self.ending = {phrase.end: phrase for phrase in phrases}
        self.in_phrases = {position for phrase in phrases for position in range(phrase.start, phrase.end)}
        self.bulleted = len(re.findall(r"(?m)^ ?-", self.text)) > 1
        self.headers = find_headers(self.text, self.original)
        self.numbers: list[Number] = []

    def cued(self, position: int) -> set[str | None]:
        """The dimensions of the cue straight before this position."""
        phrase = self.phrase_before(position)
        return {dimension_of(tag.key) for tag in phrase.tags if tag.kind == "cues"} if phrase else set()

    def unit(self, position: int) -> Spelled | None:
        return unit_at(self.text, self.original, position)

    def phrase_before(self, position: int) -> Phrase | None:
        for end in range(position, max(position - 4, 0), -1):
            if end in self.ending:
                return self.ending[end]
            if self.text[end - 1] not in " :=.":
                break
        return None

    def unit_after(self, end: int, value: float) -> Spelled | None:
        gap = _TO_UNIT.match(self.text, end)
        start = end + 1 if self.text[end : end + 1] == "-" else gap.end() if gap else end
        spelled = self.unit(start)
        if _NO_UNIT.match(self.original, start) or (
            start == end and _TYPE_LETTERS.match(self.original, start)
        ):
            return None
        if (
            spelled
            and "temperature" in spelled.unit.dimensions
            and _CODE_GOES_ON.match(self.text, spelled.end)
        ):
            return None  # "130ST-M06025"
        if (start == end and _ORDINAL.match(self.text, end - 1)) or _SAINT.match(self.original, start):
            return None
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
        if "temperature" in spelled.unit.dimensions and self._is_name(end, value, glued=start == end):
            return None
        if start == end or not following:
            return spelled
        if self.original[start].isupper() and spelled.end == start + 1:
            return None if self._is_shouted_word(end, spelled) else spelled
        if spelled.unit.symbol in ("W", "°F") and self._stands_in_list(end, value, following.end()):
            return spelled
        if spelled.unit.symbol == "in" and value <= _LARGEST_BARE_INCHES:
            phrase = self.starting.get(following.end()) or self.starting.get(start)
            fits = phrase and (
                any(map(phrase.has, ("and", "outside"))) or any(tag.kind != "words" for tag in phrase.tags)
            )
            fits = fits and phrase and not phrase.has("thermal")
            return spelled if fits or value % 1 else None
        return spelled if spelled.unit.symbol == "°C" and self.text[start].isascii() else None

    def _is_shouted_word(self, end: int, spelled: Spelled) -> bool:
        """In "ВАЛ 38 А НА НАСОСЕ" and "SHAFTS 38 N 40" a length is due, so the letter is a word."""
        reach = max(end - _LABEL_REACH, 0)
        start = reach + len(self.text[reach:end].rstrip("0123456789.,"))
        phrase = self.phrase_before(start)
        if phrase and any(tag.kind == "sides" for tag in phrase.tags) and not self.cued(start):
            start = phrase.start
        return spelled.unit.symbol in ("A", "N", "V") and self.cued(start) == {"length"}

    def _stands_in_list(self, end: int, value: float, following: int) -> bool:
        """In "550 w 1400 rpm" and "115 f ambient" no word could stand for the letter."""
        phrase = self.starting.get(following)
        if self.text[end + 1] == "f":
            return value in _FAHRENHEITS and bool(phrase or self.text[following].isdigit())
        speed = self.text[following].isdigit() and plain_at(self.text, following)
        unit = speed and self.unit(speed[1] + self.text.startswith(" ", speed[1]))
        motor = bool(phrase and phrase.has("motor"))
        return value in _WATTS and (motor or bool(unit and {"speed", "other"} & {*unit.unit.dimensions}))

    def _is_name(self, end: int, value: float, *, glued: bool) -> bool:
        """ "1C", "Tier 4F" and "вал 42 С шпонкой" give no temperatures."""
        reach = max(end - _LABEL_REACH, 0)
        before = self.text[reach:end].rstrip("0123456789").rstrip(" .:#")
        named = any(word.end() == len(before) for word in context("designator").finditer(before))
        cue = self.phrase_before(reach + len(before))
        sized = cue and self.cued(cue.end) == {"length"} and not context("inlet").match(self.text, cue.start)
        return (
            named
            or (glued and value < 3)
            or bool(cue and sized and not context("outlet").match(self.text, cue.start))
        )

    def digits(self, start: int) -> Number | None:
        """The number that starts here, without sign or unit."""
        if found := _FRACTION.match(self.text, start):
            if found["glyph"]:
                value = int(found["before"] or 0) + unicodedata.numeric(found["glyph"])
                return Number(start, found.end(), value, fraction=True)
            top, bottom = int(found["top"]), int(found["bottom"])
            unit = self.unit_after(found.end(), 0.5)
            in_inches = unit is not None and unit.unit.imperial
            if top < bottom and (
                in_inches or (top % 2 and bottom % 3 and (bottom <= 8 or (found["whole"] and not unit)))
            ):
                return Number(start, found.end(), int(found["whole"] or 0) + top / bottom, fraction=True)
        found = _SPACED.match(self.text, start)
        in_cells = found and "\t" in self.original[start : found.end()]
        if found and not in_cells and start not in self.in_phrases and self._is_one_number(found):
            return Number(start, found.end(), float(re.sub("[ ']", "", found[0]).replace(",", ".")))
        plain = plain_at(self.text, start)
        return plain and Number(start, plain[1], plain[0], separator=plain[2])

    def _is_one_number(self, found: re.Match[str]) -> bool:
        """ "1 450 rpm" is one number, but in "shaft 42 750 rpm" the first part belongs to the cue."""
        unit, phrase = self.unit_after(found.end(), 1000), self.phrase_before(found.start())
        previous = self.text[max(found.start() - 2, 0) : found.start()]
        if re.fullmatch(r"[0-9][/x]", previous) and unit and "length" not in unit.unit.dimensions:
            return found[0][1] == " "
        cued = self.cued(found.start())
        digits = re.sub("[ ']", "", found[0]).replace(",", ".")
        too_powerful = unit and unit.unit.symbol == "kW" and not is_usual("power_kw", float(digits))
        if too_powerful or (phrase and phrase.has("size") and not cued):
            return False
        if not cued and not unit and self.expected:
            cued = self.expected
        if cued == {"length"} and int(found[0][:3].split()[0].split("'")[0]) > 9:
            return False
        return not (cued and unit) or bool(unit and cued & set(unit.unit.dimensions))
