"""Gives each figure in a row of a pasted table the words and the unit of its column's title."""

import re
from bisect import bisect_left
from itertools import pairwise

from .figures import Figure
from .lexicon import Tag
from .passage import Item
from .result import Span
from .text import LETTER, Sheet
from .units import Unit, unit_at

_LINE = re.compile(r"(?m)^.*\w.*$")
_WORD = re.compile(rf"(?<![\w°/])(?:{LETTER}|1/|°)")
_VALUE = re.compile(r"(?<![\w/-])[0-9]+(?!/)")
_NUMBER = re.compile(r" ?[0-9.]+ ?")
_LABELLED_LINE = re.compile(rf"(?m)^{LETTER}[^;\n0-9]{{0,40}}[12]?; ?[^;\n]{{1,40}}$")
_SEPARATORS = "\t|;"
_FEWEST_COLUMNS = 3
_SIDES: dict[float, str] = {1: "first", 2: "second"}


def _cells(line: re.Match[str], separator: str) -> list[Span]:
    cuts = [line.start() + at for at, character in enumerate(line[0]) if character == separator]
    return [(start + 1, end) for start, end in pairwise([line.start() - 1, *cuts, line.end()])]


def part_csv(sheet: Sheet) -> None:
    """Turn the commas of a pasted CSV row into semicolons, so that "125,1785" is two numbers."""
    folded = list(sheet.folded)
    for head, row in pairwise(_LINE.finditer(sheet.original)):
        if _separator(head[0]) == "," and _is_table(sheet, head, row):
            for line in (head, row):
                folded[slice(*line.span())] = sheet.folded[slice(*line.span())].replace(",", ";")
    sheet.folded = "".join(folded)


def part_labels(sheet: Sheet) -> None:
    """In a list of lines such as "Power; 37 kW" the semicolon stands for a colon."""
    if len(_LABELLED_LINE.findall(sheet.folded)) >= _FEWEST_COLUMNS:
        sheet.folded = _LABELLED_LINE.sub(lambda line: line[0].replace(";", ":"), sheet.folded)


def _separator(head: str) -> str:
    usual = max(_SEPARATORS, key=head.count)
    return usual if usual in head else ","


def _is_table(sheet: Sheet, head: re.Match[str], row: re.Match[str]) -> bool:
    separator = _separator(head[0])
    titles = _cells(head, separator)
    worded = all(value[0] in ("1", "2") for value in _VALUE.finditer(head[0]))  # "shaft 1"
    worded &= not any(sheet.folded[start:end].strip()[:2].rstrip().isdigit() for start, end in titles)
    cells = _cells(row, separator)
    if separator == ",":  # prose has commas too
        worded &= sum(bool(_NUMBER.fullmatch(sheet.folded, *cell)) for cell in cells) > 1
    return worded and len(titles) == len(cells) >= _FEWEST_COLUMNS


def _columns(sheet: Sheet) -> list[tuple[Span, Span]]:
    """Each title with the cell below it."""
    columns: list[tuple[Span, Span]] = []
    for head, row in pairwise(_LINE.finditer(sheet.original)):
        if _is_table(sheet, head, row):
            separator = _separator(head[0])
            columns += zip(_cells(head, separator), _cells(row, separator), strict=True)
    return columns


def _unit(sheet: Sheet, title: Span) -> tuple[Span, Unit] | None:
    """The last unit in a title: "N, кВт" is in kilowatts."""
    for word in reversed(list(_WORD.finditer(sheet.folded, *title))):
        spelled = unit_at(sheet.folded, sheet.original, word.start())
        bracketed = sheet.folded[word.start() - 1] in "(["  # "(in)"
        if spelled and (bracketed or not spelled.weak) and word.start() + 1 < spelled.end <= title[1]:
            return (word.start(), spelled.end), spelled.unit
    return None


def _as_word(item: Item) -> Item:
    """The digit of "Shaft 2 [mm]" names a side."""
    side = _SIDES.get(item.number.value) if item.number else None
    return Item(item.start, item.end, frozenset({Tag("sides", side)})) if side else item


def label_columns(sheet: Sheet, items: list[Item], figures: list[Figure]) -> list[Figure]:
    """The figures without the digits that belong to titles."""
    titled: set[int] = set()
    for title, cell in _columns(sheet):
        titled.update(range(*title))
        at = bisect_left(figures, cell[0], key=lambda figure: figure.span[0])
        inside = [figure for figure in figures[at : at + 2] if figure.span[1] <= cell[1]]
        if len(inside) != 1 or sheet.folded[cell[0] : inside[0].span[0]].strip(" ⌀"):
            continue
        figure = inside[0]
        (start, end), unit = _unit(sheet, title) or ((0, 0), None)
        first, last = (bisect_left(items, edge, key=lambda item: item.start) for edge in title)
        words = [_as_word(item) for item in items[first:last] if not start <= item.start < end]
        figure.before = [item for item in words if not (item.is_break or item.has("joint", "and"))]
        figure.after, figure.following, figure.heading = [], None, None
        for number in figure.numbers:
            number.unit = number.unit or unit
    return [figure for figure in figures if figure.span[0] not in titled]
