"""Pairs a row of units with a row of numbers by position: "kW(HP) 5.5(7.5)", or a table's two lines."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from .text import LETTER
from .units import Unit, unit_at

_DIGITS = r"[0-9]{1,6}(?:[.,][0-9]{1,3})?"
_NUMBER = re.compile(_DIGITS)
_UNIT = rf"{LETTER}[\w.]{{1,4}}"
_UNIT_WORD = re.compile(_UNIT)
_NEXT = r" ?[/(] ?"
_UNITS = rf"(?<![\w/])(?P<units>{_UNIT}(?:{_NEXT}{_UNIT}){{1,2}})"
_NUMBERS = rf"(?<![\w.,/])(?P<numbers>{_DIGITS}(?:{_NEXT}{_DIGITS}){{1,2}})(?![0-9/])"
_RUNS = (
    re.compile(rf"(?<![0-9] ){_UNITS}[\])]?[ :=]{{1,24}}{_NUMBERS}"),
    re.compile(rf"{_NUMBERS}\)? [(\[]?{_UNITS}"),
)
_LINE = re.compile(r"(?m)^.*\w.*$")
_ROW = re.compile(rf"[ |]*{_DIGITS}(?:[ |;]+{_DIGITS}){{1,11}}[ |]*")
_CELL = re.compile(r"[^ |;](?:[^ |;]| (?![ |;]))*")
_WORD_START = re.compile(rf"(?<![\w°])(?:{LETTER}|1/|°)")
_RATED = frozenset({"power", "speed", "torque"})


@dataclass
class Headers:
    units: dict[int, Unit] = field(default_factory=dict)
    """By the start of the number that each belongs to."""
    spent: set[int] = field(default_factory=set)
    """Where those units start."""


def _unit_in(folded: str, original: str, start: int, end: int) -> tuple[int, Unit] | None:
    """The unit of a rating in this part of a header."""
    for word in _WORD_START.finditer(folded, start, end):
        spelled = unit_at(folded, original, word.start())
        if spelled and not spelled.weak and spelled.unit.dimensions[0] in _RATED:
            return word.start(), spelled.unit
    return None


def find_headers(folded: str, original: str) -> Headers:
    pairs: list[tuple[int, tuple[int, Unit] | None]] = []
    for found in (found for pattern in _RUNS for found in pattern.finditer(folded)):
        words = _UNIT_WORD.finditer(folded, *found.span("units"))
        units = [unit for word in words if (unit := _unit_in(folded, original, *word.span()))]
        starts = [number.start() for number in _NUMBER.finditer(folded, *found.span("numbers"))]
        if len(units) == len(starts):
            pairs += zip(starts, units, strict=True)
    for head, row in pairwise(_LINE.finditer(folded)):
        if _ROW.fullmatch(row[0]) and not _NUMBER.search(re.sub(r"1/|(?<=\w)[-12]{1,2}\b", "", head[0])):
            cells, numbers = (
                one.finditer(folded, *line.span()) for one, line in ((_CELL, head), (_NUMBER, row))
            )
            columns = [_unit_in(folded, original, *cell.span()) for cell in cells]
            starts = [number.start() for number in numbers]
            if len(columns) == len(starts):
                pairs += zip(starts, columns, strict=True)
    return Headers({start: unit[1] for start, unit in pairs if unit}, {unit[0] for _, unit in pairs if unit})
