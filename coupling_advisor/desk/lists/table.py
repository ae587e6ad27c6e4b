"""A CSV file or a sheet, with its header found: rows in, duties out."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any, Protocol

from coupling_advisor.knowledge.i18n import Message, message
from coupling_advisor.rules import DutyError
from coupling_advisor.rules.duty import field_unit

from ..errors import DeskError
from .cells import ZONE, ZoneUnknown, cell_values, speaks_of_atex
from .files import Row, is_blank
from .layout import PREVIEW, Column, find_header, read_columns, title_of
from .numbers import Notation, decimal_mark
from .words import listed, words

_USUAL_MARK = {";": ",", ",": "."}


class Grid(Protocol):
    name: str
    delimiter: str

    def rows(self) -> Iterator[Row]: ...


class Table:
    """`score` says how much of its header is understood. `prepare` must be called before rows are read."""

    def __init__(self, grid: Grid, assigned: Mapping[tuple[str, ...], str]) -> None:
        self.grid, self._assigned = grid, assigned
        self.preview = list(islice(grid.rows(), PREVIEW))
        self.header = find_header(self.preview, assigned)
        self.score = self.header.score if self.header else 0
        self.columns: list[Column] = []
        self.notices: list[Message] = []
        self.total = self._sum = 0

    def prepare(self, decimal: str | None) -> None:
        """Settle the columns, count the rows, and see which decimal mark they use."""
        if self.header is None:
            raise DeskError("list.no_header")
        self._start = self.header.last + 1
        self._repeated = [_titles(row) for row in self.preview[self.header.first : self._start]]
        sample = self.preview[self._start :]
        self.columns, self.notices = read_columns(self.header.titles, sample, self._assigned)
        self._above = [" ".join(_titles(row)) for row in self.preview[: self.header.first]]
        if self._above:
            self.notices.append(message("desk.list.title", rows=[text[:80] for text in self._above[:5]]))
        numeric = [
            at for at, each in enumerate(self.columns) if each.field and field_unit(each.field) is not None
        ]
        marks, widths, sums, last = set(), set(), 0, None
        for row in self.rows():
            self.total, sums, last = self.total + 1, sums + _is_sum(row), row
            widths.add(len(row.cells) if row.cells else len(self.columns))
            marks |= {
                decimal_mark(cell)
                for at in numeric
                for cell in row.cells[at : at + 1]
                if isinstance(cell, str)
            }
        if last and sums == 1 and _is_sum(last) and self.total > 1:
            self.total, self._sum = self.total - 1, last.number
            self.notices.append(message("desk.list.sum", row=last.number))
        marks.discard("")
        usual = "" if marks else _USUAL_MARK.get(self.grid.delimiter, "")
        proven = len(marks) == 1
        self.notation = Notation(decimal or (marks.pop() if proven else usual), bool(decimal), proven)
        self._width = max(len(self.columns), min(widths, default=0))
        if not self.grid.delimiter:  # a sheet's cells cannot shift, so a column may lack a heading
            self.columns += [Column("")] * (max(widths, default=0) - len(self.columns))

    def rows(self) -> Iterator[Row]:
        """Without rows of dashes, a closing sum, and a header that is repeated, as on each printed page."""
        for row in islice(self.grid.rows(), self._start, None):
            titles = _titles(row)
            filled = row.error or "".join(titles).strip("-–—=_")
            if filled and titles not in self._repeated and row.number != self._sum:
                yield row

    def cells(self, row: Row) -> Sequence[Any]:
        return row.cells

    def duty(self, row: Row) -> tuple[dict[str, Any], bool]:
        """The row's values, and whether its ATEX zone is left open. Raises DutyError or DeskError."""
        spilt = self.grid.delimiter == "," and len(row.cells) > self._width
        if spilt or not all(map(is_blank, row.cells[len(self.columns) :])):
            raise DeskError("list.width", cells=len(row.cells), columns=len(self.columns))
        stated: dict[str, Any] = {}
        implied: dict[str, Any] = {}
        problems, zone_open = [], False
        for column, cell in zip(self.columns, row.cells, strict=False):
            if column.field:
                try:
                    for name, value in cell_values(column.field, cell, column.unit, self.notation).items():
                        (stated if name == column.field else implied)[name] = value
                except DeskError as error:
                    problems.append((column.field, error.message))
                except ZoneUnknown:
                    zone_open = True
        if problems:
            raise DutyError(problems)
        return implied | stated, zone_open or self._zone_only_mentioned(row)

    def _zone_only_mentioned(self, row: Row) -> bool:
        """A zone in a remark or the title is not taken as the zone, but neither is it passed over."""
        texts = list(self._above)
        for column, cell in zip(self.columns, row.cells, strict=False):
            if column.field == ZONE and not is_blank(cell):
                return False
            set_aside = not column.field and words(column.title) in self._assigned
            if column.field in (None, "application", "medium") and isinstance(cell, str) and not set_aside:
                texts.append(title_of(cell))
        return any(map(speaks_of_atex, texts))


def _titles(row: Row) -> list[str]:
    return [title for cell in row.cells if (title := title_of(cell))]


def _is_sum(row: Row) -> bool:
    return words("".join(_titles(row)[:1])) in listed("sum")
