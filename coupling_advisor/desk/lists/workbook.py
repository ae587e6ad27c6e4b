"""The sheets of an xlsx file, as rows."""

import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from functools import cached_property
from typing import IO, Any

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries

from ..errors import DeskError
from .files import Row, Unusable, is_blank

LARGEST_UNPACKED_MB = 200
_MERGED = re.compile(rb"mergeCell ref=[\"']([A-Z]+\d+:[A-Z]+\d+)")


@contextmanager
def _damage_named() -> Iterator[None]:
    try:
        yield
    except DeskError:
        raise
    except Exception as error:  # openpyxl has no common base for what a damaged file raises
        raise DeskError("list.damaged") from error


def sheets(file: IO[bytes]) -> list["Sheet"]:
    """Those that are not hidden."""
    with _damage_named(), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        with zipfile.ZipFile(file) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED_MB * 2**20:
                raise DeskError("list.large", limit=LARGEST_UNPACKED_MB)
        values, formulas = (load_workbook(file, read_only=True, data_only=only) for only in (True, False))
        visible = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
        return [Sheet(sheet, formulas[sheet.title]) for sheet in visible]


class Sheet:
    """Read twice over, since only the formula tells an uncalculated cell from an empty one."""

    delimiter = ""

    def __init__(self, values: Any, formulas: Any) -> None:
        self.name: str = values.title
        self.values, self.formulas = values, formulas
        values.reset_dimensions()  # some programs state them wrongly
        formulas.reset_dimensions()

    @cached_property
    def merged(self) -> dict[int, list[tuple[int, int]]]:
        """For each row where cells merged downwards begin: their column's index and their last row."""
        found: set[bytes] = set()
        with self.values._get_source() as source:  # a streamed sheet has no `merged_cells`
            tail = b""
            while chunk := source.read(2**20):
                found.update(
                    match[1] for match in _MERGED.finditer(tail + chunk) if match.end() < len(tail + chunk)
                )
                tail = chunk[-64:]
        starts = defaultdict(list)
        for column, first, _, last in (range_boundaries(area.decode()) for area in found):
            starts[first].append((column - 1, last))
        return dict(starts)

    def rows(self) -> Iterator[Row]:
        """A cell merged over several rows, such as one ATEX zone for ten pumps, holds for each of them."""
        spanning: dict[int, tuple[int, Any]] = {}
        with _damage_named():
            pairs = zip(self.values.iter_rows(), self.formulas.iter_rows(), strict=True)
            for number, (values, formulas) in enumerate(pairs, 1):
                cells = list(map(_value, values, formulas))
                spanning = {column: span for column, span in spanning.items() if span[0] >= number}
                for column, last in self.merged.get(number, ()):
                    spanning[column] = (last, cells[column] if column < len(cells) else None)
                if all(map(is_blank, cells)):
                    continue
                for column, (_, value) in spanning.items():
                    cells += [None] * (column + 1 - len(cells))
                    cells[column] = value
                while cells and is_blank(cells[-1]):
                    cells.pop()
                yield Row(number, cells)


def _value(cell: Any, written: Any) -> Any:
    if cell.value is None and written.data_type == "f" and cell.data_type != "str":
        return Unusable(str(getattr(written.value, "text", written.value)), "formula")
    if cell.data_type == "e":
        return Unusable(str(cell.value), "cell_error")
    if isinstance(cell.value, date | time | timedelta):
        return Unusable(str(cell.value).removesuffix(" 00:00:00"), "date")
    return cell.value
