"""A file as numbered rows of cells. Each reader can go through its file any number of times."""

import csv
import json
import re
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from io import TextIOWrapper
from itertools import islice
from typing import IO, Any, NamedTuple

from ..errors import DeskError

LONGEST_LINE = 1_000_000
DELIMITERS = ";,\t|"
_MOST_LINES_IN_A_ROW = 50
_LARGEST_JSON_DOCUMENT = 20_000_000


class Row(NamedTuple):
    number: int
    cells: Any
    """A list; in JSON, whatever the line holds."""
    error: DeskError | None = None


@dataclass(frozen=True)
class Unusable:
    """A cell that holds no value, such as #REF! or a formula that was never calculated."""

    shown: str
    cause: str

    def __str__(self) -> str:
        return self.shown


def is_blank(cell: Any) -> bool:
    return cell is None or not str(cell).strip()


class Text:
    def __init__(self, file: IO[bytes], encoding: str) -> None:
        self.file, self.encoding = file, encoding

    def lines(self) -> Iterator[str]:
        """Bytes that the encoding does not have become U+FFFD, for which their row is refused."""
        self.file.seek(0)
        text = TextIOWrapper(self.file, self.encoding, errors="replace")
        try:
            while line := text.readline(LONGEST_LINE):
                if len(line) == LONGEST_LINE:
                    raise DeskError("list.long_line", limit=LONGEST_LINE)
                yield line.replace("\ufeff", "").rstrip("\x00\x1a")
        finally:
            if not self.file.closed:
                text.detach()

    def opening(self) -> str:
        return next((line.strip() for line in self.lines() if line.strip()), "")


class Delimited:
    """CSV. A quote that is never closed spoils its own line, and does not swallow those that follow."""

    name = ""

    def __init__(self, text: Text, delimiter: str) -> None:
        self.text, self.delimiter = text, delimiter

    def rows(self) -> Iterator[Row]:
        lines = enumerate(self.text.lines(), 1)
        ahead: deque[tuple[int, str]] = deque()
        while entry := (ahead.popleft() if ahead else next(lines, None)):
            number, line = entry
            ahead.extend(islice(lines, _MOST_LINES_IN_A_ROW - len(ahead)))
            record = self._record([line, *(following for _, following in ahead), "\n"])
            if record is None:
                yield Row(number, [], DeskError("list.quote"))
                continue
            for _ in record[1:]:
                ahead.popleft()
            cells: list[str] = next(self._reader(record), [])
            if not all(map(is_blank, cells)) and not re.fullmatch(r'"?sep=.?"?\s*', line):
                yield Row(number, cells)

    def _reader(self, lines: list[str], strict: bool = False) -> Any:
        return csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=strict)

    def _record(self, lines: list[str]) -> list[str] | None:
        """The lines of the first row. One that spans several must be quoted without fault."""
        try:
            reader = self._reader(lines)
            next(reader)
            record = lines[: reader.line_num]
            if len(record) > 1:
                next(self._reader(record, strict=True))
        except csv.Error:
            return None
        return record


def json_rows(text: Text) -> Iterator[Row]:
    """JSON Lines; or one JSON document, which is an array of duties or a single duty."""
    if (document := _document(text)) is not None:
        yield from (_json_row(number, duty) for number, duty in enumerate(document, 1))
        return
    for number, line in enumerate(text.lines(), 1):
        if line.strip():
            try:
                yield _json_row(number, json.loads(line, object_pairs_hook=_Pairs))
            except (ValueError, RecursionError) as error:
                cause = f"{error.msg}: {error.pos + 1}" if isinstance(error, json.JSONDecodeError) else "…"
                yield Row(number, {}, DeskError("list.json", cause=cause))


class _Pairs(dict[str, Any]):
    """A JSON object that remembers a key given twice."""

    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        self.twice = next(
            (key for key, value in pairs if self[key] is not value and self[key] != value), None
        )


def _json_row(number: int, duty: Any) -> Row:
    if isinstance(duty, _Pairs) and duty.twice is not None:
        return Row(number, duty, DeskError("list.key_twice", key=ascii(duty.twice)[1:-1][:40]))
    return Row(number, duty)


def _document(text: Text) -> list[Any] | None:
    opening = text.opening()
    if (opening.startswith("{") and opening.endswith("}")) or text.file.seek(0, 2) > _LARGEST_JSON_DOCUMENT:
        return None
    try:
        document = json.loads("".join(text.lines()), object_pairs_hook=_Pairs)
    except (ValueError, RecursionError):
        return None
    return document if isinstance(document, list) else [document]
