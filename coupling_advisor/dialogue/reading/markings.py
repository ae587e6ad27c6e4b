"""Reads standard designations: Ex markings, motor frames, threads, flywheel sizes."""

import re
from bisect import bisect_left
from functools import cached_property

from coupling_advisor import knowledge

from .draft import Draft
from .lexicon import Phrase, Tag, lookalikes
from .result import Span
from .units import unit_at

_ZONE_OF_LEVEL = {"G": (0, 1, 2), "D": (20, 21, 22)}
_CATEGORY = re.compile(r"(?<![\w.,/])(II ?)?([123])(?:/([123]))? ?(G/?D|G|D)\b", re.IGNORECASE)
_EX = re.compile(
    r"(?<![^\W\d])(?<!\d\d)([012])?(?:E?E[xX]|(?<=[012])ex)(?=\b|d|e\b|eII|nA|ia|ib)(?!-[a-z]{3}|\.)"
)
_PROTECTION_LEVEL = re.compile(r"\b[GD][abc]\b|(?i:(?<=T[1-6] )G[abc]\b)")
_GROUP = re.compile(r"(?<![A-Z])(III?[ABC])(?=\b|T[1-6])|\biii?[abc]\b")
_CLASS = re.compile(r"(?:\b|(?<=I[ABCI]))T([1-6])\b(?! ?[=:])", re.IGNORECASE)
_SURFACE_TEMPERATURE = re.compile(r"\bT(?:\d{2,3}(?: ?°? ?C)?| \d{2,3} ?° ?C)")

_HEIGHTS = "56|63|71|80|90|100|112|132|160|180|200|225|250|280|315|355|400|450"
_IEC_FRAME = re.compile(
    rf"(?<![\d.,])({_HEIGHTS})(?:( ?)([SML])(?:[ABCLMX]|/[ML])?(?:(?:-| ?/ ?)([2468])|\d{{1,2}})?[A-Z]?)?"
    r"(?![\w°]|[.,]\d|/[A-Z])",
    re.IGNORECASE,
)
_TWO_LENGTHS = re.compile(r"S/?M|M/?L", re.IGNORECASE)  # one housing with the feet of both
_FIGURE = re.compile(r"(?<![0-9])([0-9]{1,4}(?:[.,][0-9]{1,2})?) ?")
# A rough fit of motors' ratings to their shaft heights, and how far a real one may lie from it.
_HEIGHT_OF_1_KW = 85
_POWER_EXPONENT = 3.9
_POWER_SPREAD = 5
_NEMA_FRAME = re.compile(
    r"(?<![\d.,])(48|56|[1-4]\d[2-9]) ?(TS|T|(?<=56)C|(?<=56)H)?[CD]?(?![\w°]|[.,]\d)", re.I
)
_STEPPER_FRAME = re.compile(r"(?<=NEMA)[ -]?(?:8|11|14|17|23|24|34|42)\b", re.IGNORECASE)
# NEMA MG 1 shaft diameter U in inches, by the frame's first two digits: standard shaft, short shaft (TS).
_NEMA_SHAFTS = {
    "48": (0.5, None),
    "56": (0.625, None),
    "14": (0.875, None),
    "18": (1.125, None),
    "21": (1.375, None),
    "25": (1.625, None),
    "28": (1.875, 1.625),
    "32": (2.125, 1.875),
    "36": (2.375, 1.875),
    "40": (2.875, 2.125),
    "44": (3.375, 2.375),
}
_HORSEPOWER = re.compile(r"[0-9] ?HP\b", re.IGNORECASE)
_MM_PER_INCH = 25.4
_THREAD = re.compile(r"\bM ?(\d{2,3})(?: ?[x×] ?\d(?:[.,]\d)?)?\b", re.IGNORECASE)
_BOLT_CLASS = re.compile(r"(?<![\d.,])(8[.,]8|10[.,]9)(?!\d)")
_FLYWHEEL = re.compile(
    r"(?<![\d.,])(6|7|11)(?:[.,]5|[ -]1/2| ?½)\"?|(?<![\d.,])(8|10|14|16|18|21|24)(?!\w|[.,]\d)\"?"
)


class Markings:
    """Reads the designations of one message and strikes them out."""

    def __init__(self, draft: Draft, phrases: list[Phrase]) -> None:
        self.draft, self.phrases = draft, phrases
        self.starts = [phrase.start for phrase in phrases]
        self.text = draft.sheet.remaining(draft.sheet.original).translate(lookalikes())
        self.zones: list[tuple[int, Span]] = []
        self.poles: list[tuple[int, Span]] = []
        self.nema_shafts: list[tuple[float, Span]] = []
        self._explosion_protection()
        self._frames()
        self._fasteners_and_flywheels()

    def _says(self, role: str) -> bool:
        return any(phrase.has(role) for phrase in self.phrases)

    def _says_tank(self) -> bool:
        return self._says("vessel") or any(
            Tag("choices", "component", "tank") in one.tags for one in self.phrases
        )

    def _near(self, role: str, span: Span, before: int, after: int = -1) -> bool:
        index = bisect_left(self.starts, span[0])
        earlier = (one for one in self.phrases[max(index - 4, 0) : index] if span[0] - one.end <= before)
        later = (one for one in self.phrases[index : index + 3] if 0 <= one.start - span[1] <= after)
        return any(phrase.has(role) for phrase in (*earlier, *later))

    def _follows_cue(self, start: int) -> bool:
        index = bisect_left(self.starts, start)
        near = (one for one in self.phrases[max(index - 2, 0) : index] if start - one.end <= 2)
        return any(tag.kind == "cues" for one in near for tag in one.tags)

    def _is_measure(self, end: int) -> bool:
        """Whether a unit follows the number, other than a letter that also marks frames, or inches."""
        sheet = self.draft.sheet
        start = end + sheet.folded.startswith(" ", end)
        spelled = unit_at(sheet.folded, sheet.original, start)
        return spelled is not None and spelled.end > start + 1 and spelled.unit.symbol != "in"

    def _behind_inches(self, end: int) -> int:
        """Where the number ends, together with a word for inches."""
        sheet = self.draft.sheet
        spelled = unit_at(sheet.folded, sheet.original, end + sheet.folded.startswith((" ", "-"), end))
        return spelled.end if spelled and spelled.unit.symbol == "in" and not spelled.weak else end

    def _is_introduced(self, span: Span) -> bool:
        return self._near("atex", span, 2) or self._near("category", span, 2)

    def _take(self, found: re.Match[str]) -> Span:
        self.draft.sheet.strike(*found.span())
        return found.span()

    def _explosion_protection(self) -> None:
        marks, groups = list(_EX.finditer(self.text)), list(_GROUP.finditer(self.text))
        asked = {"atex_zone", "temperature_class", "gas_group"} & set(self.draft.expecting)
        known = "atex_zone" in self.draft.known
        in_context = bool(marks or asked or known or self._says("atex") or self._says("zone"))
        for found in _CATEGORY.finditer(self.text):
            if found[1] or (in_context and found[4].isupper()) or self._is_introduced(found.span()):
                self.zones.append(
                    (_ZONE_OF_LEVEL[found[4][0].upper()][int(found[3] or found[2]) - 1], self._take(found))
                )
                in_context = True
        classes = list(_CLASS.finditer(self.text))
        if not (in_context or (groups and classes)):
            return
        for found in marks:
            if found[1]:
                self.zones.append((int(found[1]), self._take(found)))
        for found in _PROTECTION_LEVEL.finditer(self.text):
            kind, level = found[0][0], found[0][1]
            self.zones.append((_ZONE_OF_LEVEL[kind.upper()]["abc".index(level.lower())], self._take(found)))
        for found in _SURFACE_TEMPERATURE.finditer(self.text):
            self._take(found)
        for name, matches in (("gas_group", groups), ("temperature_class", classes)):
            spans = [self._take(found) for found in matches]
            if matches:
                self.draft.state(name, matches[0][0].upper(), spans[0])
        self.draft.reading.atex_mentioned |= bool(groups or classes)

    def _frames(self) -> None:
        expected = "motor_frame" in self.draft.expecting
        imperial = bool(_HORSEPOWER.search(self.text))
        for found in _STEPPER_FRAME.finditer(self.text):
            self._take(found)
        for found in _NEMA_FRAME.finditer(self.text):
            suffix = (found[2] or "").upper()
            named = self._near("nema", found.span(), 14, 1)
            framed = suffix and self._near("frame", found.span(), 4, 1)
            shafts = _NEMA_SHAFTS.get(found[1][:2]) if suffix or len(found[1]) == 2 else None
            inches = shafts and shafts[suffix == "TS"]
            named |= found[0].upper() == "56C" and imperial
            marked = found[0][3:4] == "T" or (imperial and found[0][3:4] == "t")
            if inches and (named or framed or (len(found[1]) == 3 and marked)):
                self.nema_shafts.append((round(inches * _MM_PER_INCH, 3), self._take(found)))
        frames = []
        for found in _IEC_FRAME.finditer(self.text):
            span, letter = found.span(), found[3] or ""
            if not self.draft.sheet.is_free(*span) or self._is_measure(found.end(1)):
                continue
            if self._near("other_frame", span, 1):
                self._take(found)  # a GOST frame of the same height has a different shaft
                continue
            may_trail = letter or found[1] not in _NEMA_SHAFTS
            named = self._near("frame", span, 4, 1 if may_trail else -1) or (expected and len(self.text) < 12)
            prefix = self.text[max(span[0] - 2, 0) : span[0]]
            glued = prefix[-1:].isalpha() and not (letter and prefix.strip() == "D")  # British: D180L
            motor = self._near("motor", span, 2, 1)
            litres = letter in "Ll" and (self._says_tank() or "tank_volume_l" in self.draft.expecting)
            metres = (
                (found[2] or letter == "m") and letter in "Mm" and self._follows_cue(span[0])
            )  # "head 80m"
            evident = letter and not (glued or litres or metres) and (letter.isupper() or not found[2])
            if evident and (found[2] or letter.islower()) and found.end(3) == span[1]:
                evident = self._suits_power(int(found[1])) and not self.draft.contexts.follows(
                    "measured_thing", span[1]
                )
            if named or (letter and motor and not glued) or evident:
                either = _TWO_LENGTHS.search(found[0])
                frames.append((found[1] + ("" if either else letter.upper()), self._take(found)))
                if found[4]:
                    self.poles.append((int(found[4]), span))
        self._state_unless_denied("motor_frame", frames)

    @cached_property
    def _powers(self) -> list[float]:
        sheet = self.draft.sheet
        figures = (
            (found[1], unit_at(sheet.folded, sheet.original, found.end()))
            for found in _FIGURE.finditer(sheet.folded)
        )
        return [
            float(digits.replace(",", "."))
            for digits, spelled in figures
            if spelled and spelled.unit.symbol == "kW"
        ]

    def _suits_power(self, height: int) -> bool:
        """With 1.5 kW, "200l" is a volume."""
        usual = (height / _HEIGHT_OF_1_KW) ** _POWER_EXPONENT
        return not self._powers or any(
            1 / _POWER_SPREAD < one / usual < _POWER_SPREAD for one in self._powers
        )

    def standard_shafts(self) -> list[float]:
        """The shafts that a motor of the named frame can have."""
        frame = self.draft.reading.values.get("motor_frame")
        rows = knowledge.load().table("motor_frames") if frame else []
        height = str(frame).rstrip("SML")
        sizes = [float(row["shaft_mm"]) for row in rows if row["frame"].rstrip("SML") == height]
        return sizes + [size for size, _ in self.nema_shafts]

    def _state_unless_denied(self, name: str, found: list[tuple[str, Span]]) -> None:
        stated = []
        for value, span in found:
            if self._near("not", span, 1):
                self.draft.reading.negated[name] = value
            else:
                stated.append((value, span))
        self.draft.state_one(name, stated)

    def _fasteners_and_flywheels(self) -> None:
        expecting = self.draft.expecting
        if self._says("nut") or {"thread", "bolt_class"} & set(expecting) or "thread" in self.draft.known:
            threads = [(f"M{found[1]}", self._take(found)) for found in _THREAD.finditer(self.text)]
            self._state_unless_denied("thread", threads)
            classes = [(one[1].replace(",", "."), self._take(one)) for one in _BOLT_CLASS.finditer(self.text)]
            self._state_unless_denied("bolt_class", classes)
        sizes = []
        for found in _FLYWHEEL.finditer(self.text):
            span = found.start(), self._behind_inches(found.end())
            named = self._near("flywheel", span, 3, 1) or "sae_flange" in expecting
            if named and not self._is_measure(found.end()):
                self.draft.sheet.strike(*span)
                sizes.append((found[2] or f"{found[1]}.5", span))
        self._state_unless_denied("sae_flange", sizes)
