"""Opens a drive list of any format, and selects for each of its rows."""

import logging
import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any, Self

from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, Message, message, say
from coupling_advisor.rules import Duty, DutyError, Selection, select

from ..errors import DeskError
from ..text import clean
from .cells import ZONE
from .encoding import encoding_of
from .files import DELIMITERS, Delimited, Row, Text, json_rows
from .layout import Column
from .table import Table
from .words import words

Progress = Callable[[int, int], None]
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Options:
    """Answers to what a file may leave in doubt."""

    columns: Mapping[str, str] = field(default_factory=dict)
    """A heading, and the Duty field it stands for; an empty field carries the column through."""
    sheet: str | None = None
    encoding: str | None = None
    decimal: str | None = None


@dataclass(frozen=True)
class Result:
    row: int
    """The number of its line or row in the file."""
    cells: Sequence[Any]
    """As they were given, one for each of the list's `columns`."""
    duty: dict[str, Any]
    selection: Selection


class _JsonLines:
    """Each line is a Duty as `select` takes it, so here an unknown field is an error."""

    def __init__(self, text: Text) -> None:
        self.text, self.total = text, 0
        self.notices: list[Message] = []
        seen: set[str] = set()
        for row in self.rows():
            self.total += 1
            seen |= Duty.model_fields.keys() & (row.cells if isinstance(row.cells, dict) else ())
        self.columns = [Column(name, name) for name in Duty.model_fields if name in seen]

    def rows(self) -> Iterator[Row]:
        return json_rows(self.text)

    def cells(self, row: Row) -> Sequence[Any]:
        values = [row.cells.get(each.title) for each in self.columns] if isinstance(row.cells, dict) else []
        return ["…" if isinstance(value, list | dict) else value for value in values]

    def duty(self, row: Row) -> tuple[Any, bool]:
        if not isinstance(row.cells, dict):
            return row.cells, False
        duty = {
            clean(name): clean(value) if isinstance(value, str) else value
            for name, value in row.cells.items()
        }
        if damaged := [name for name, value in duty.items() if isinstance(value, str) and "\ufffd" in value]:
            raise DutyError((name, message("desk.error.list.bad_bytes")) for name in damaged)
        return duty, False


class DriveList:
    """A list whose `columns`, `notices` and `total` are known. Raises DeskError if it cannot be read."""

    def __init__(self, source: Path | IO[bytes], name: str = "", options: Options | None = None) -> None:
        self._options = options or Options()
        self._file = tempfile.TemporaryFile()  # noqa: SIM115 - read several times, also when the source is a pipe
        try:
            self._copy(source)
            self._rows = self._open(name or (source.name if isinstance(source, Path) else ""))
            if not self._rows.total:
                raise DeskError("list.empty")
        except BaseException:
            self.close()
            raise
        self.columns, self.notices, self.total = self._rows.columns, self._rows.notices, self._rows.total

    def results(self, language: str = DEFAULT_LANGUAGE, progress: Progress | None = None) -> Iterator[Result]:
        """One for each row that is not empty, in order. `progress(done, total)` is called for each."""
        for done, row in enumerate(self._rows.rows(), 1):
            cells = [*self._rows.cells(row), *[None] * len(self.columns)][: len(self.columns)]
            result = Result(row.number, cells, *self._select(row, language))
            if progress:
                progress(done, self.total)
            yield result

    def close(self) -> None:
        self._file.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _copy(self, source: Path | IO[bytes]) -> None:
        try:
            if isinstance(source, Path):
                with source.open("rb") as file:
                    shutil.copyfileobj(file, self._file)
            else:
                if source.seekable():
                    source.seek(0)
                shutil.copyfileobj(source, self._file)
        except OSError as error:
            raise DeskError("list.unreadable", cause=error.strerror) from None

    def _open(self, name: str) -> Table | _JsonLines:
        """By what the file holds, whatever it is called."""
        assigned = {words(title): meaning for title, meaning in self._options.columns.items()}
        self._file.seek(0)
        start = self._file.read(4)
        if start == _OLD_EXCEL:
            raise DeskError("list.old_excel")
        if start == b"PK\x03\x04":
            return self._sheet(assigned)
        encoding = encoding_of(self._file, self._options.encoding)
        text = Text(self._file, encoding or "utf-8")
        opening = text.opening()
        if not opening:
            raise DeskError("list.empty")
        if opening.startswith(("{", "[{")) or opening == "[":
            return _JsonLines(text)
        table = max(
            (Table(Delimited(text, mark), assigned) for mark in DELIMITERS), key=lambda each: each.score
        )
        named_json = name.lower().endswith((".jsonl", ".ndjson", ".json"))
        if named_json or (not table.score and any(line.startswith('{"') for line in text.lines())):
            return _JsonLines(text)
        if encoding is None and table.score:
            raise DeskError("list.encoding")
        table.prepare(self._options.decimal)
        return table

    def _sheet(self, assigned: Mapping[tuple[str, ...], str]) -> Table:
        from .workbook import sheets

        found, wanted = sheets(self._file), self._options.sheet
        chosen = [sheet for sheet in found if not wanted or sheet.name.casefold() == wanted.casefold()]
        if not chosen:
            raise DeskError("list.no_such_sheet", sheet=wanted, sheets=[sheet.name for sheet in found])
        tables = [Table(sheet, assigned) for sheet in chosen]
        best = max(table.score for table in tables)
        table = next(table for table in tables if 2 * table.score >= best)
        table.prepare(self._options.decimal)
        if others := [each.grid.name for each in tables if each.score >= 2 and each is not table]:
            table.notices.append(message("desk.list.other_sheets", sheet=table.grid.name, others=others))
        return table

    def _select(self, row: Row, language: str) -> tuple[dict[str, Any], Selection]:
        try:
            if row.error:
                raise row.error
            duty, zone_open = self._rows.duty(row)
            selection = select(duty, language)
            return duty, _without_zone(selection) if zone_open else selection
        except (DutyError, DeskError) as error:
            cause = error.say(language)
        except Exception as error:  # one row's fault must not cost the other rows
            _log.exception("Row %d could not be worked out", row.number)
            cause = say("desk.error.list.failed", language, cause=type(error).__name__)
        return {}, Selection(status="invalid", error=clean(cause), language=language)


def _without_zone(selection: Selection) -> Selection:
    """An atmosphere that may be explosive is never treated as a safe one."""
    return Selection(
        status="needs_input",
        summary=say("desk.list.zone_open", selection.language),
        missing=[ZONE, *selection.missing],
        **selection.model_dump(include={"notice", "language", "knowledge_version"}),
    )
