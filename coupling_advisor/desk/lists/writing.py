"""Results and the template as xlsx, CSV or JSON Lines. No cell ever becomes a formula."""

import csv
import io
import json
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import IO, Any

from coupling_advisor.dialogue.compose import objections, title
from coupling_advisor.dialogue.describe import label, upper_first, value_text
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, say, spell, unit
from coupling_advisor.rules import Selection
from coupling_advisor.rules.duty import field_unit

from ..text import clean
from .drives import DriveList, Result
from .layout import RESULT_COLUMNS

FORMATS = ("xlsx", "csv", "jsonl")
_LONGEST_CELL = 32767
_FORMULA = re.compile(r"\s*[=+@＝＋－＠-]|[\t\r]")
_SIGNED_NUMBER = re.compile(r"[+-]?\d+([.,]\d+)?|-")
_WIDTHS = {
    "product": 36,
    "order_code": 44,
    "message": 60,
    "warnings": 60,
    "assumptions": 60,
    "alternatives": 60,
}
_TEMPLATE: dict[str, tuple[Any, Any]] = {
    "power_kw": (15, 75),
    "speed_rpm": (1450, 1485),
    "torque_nm": (None, None),
    "application": ("pump", "compressor"),
    "driver": ("electric_motor", "electric_motor"),
    "shaft1_mm": (42, 75),
    "shaft2_mm": (38, 60),
    "temperature_c": (30, 60),
    "starts_per_hour": (5, 6),
    "shock": ("light", "medium"),
    "atex_zone": (None, 2),
    "family": (None, None),
    "size": (None, None),
}


def json_line(drives: DriveList, result: Result) -> str:
    """The Selection. Columns that were carried through, if any, are added as `carried`."""
    carried: dict[str, Any] = {}
    for place, (column, cell) in enumerate(zip(drives.columns, result.cells, strict=True), 1):
        if not column.field and (column.title or cell):
            key = column.title if column.title and column.title not in carried else f"{column.title}#{place}"
            carried[key] = _plain(cell)
    line = result.selection.model_dump_json()
    if carried:
        line = f'{line[:-1]},"carried":{json.dumps(carried, ensure_ascii=False)}}}'
    return line.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029")


def headline(selection: Selection) -> str:
    """The result in a sentence or two: the choice, or why there is none."""
    parts = [selection.error or selection.summary]
    if selection.missing:
        names = [label(name, selection.language) for name in selection.missing]
        parts.append(say("desk.list.missing", selection.language, fields=names))
    if selection.status == "none":
        parts += [step.text for step in objections(selection)[:2] if step.text[1:-1] not in parts[0]]
    return " ".join(parts)


def write_results(
    drives: DriveList,
    results: Iterable[Result],
    output: IO[bytes],
    kind: str,
    language: str = DEFAULT_LANGUAGE,
) -> Counter[str]:
    """Write as one of FORMATS, row by row. Returns how many rows have each status."""
    counts: Counter[str] = Counter()

    def counted() -> Iterator[Result]:
        for result in results:
            counts[result.selection.status] += 1
            yield result

    if kind == "jsonl":
        output.writelines(f"{json_line(drives, result)}\n".encode() for result in counted())
        return counts
    names = RESULT_COLUMNS.split()
    given = [column.title for column in drives.columns]
    header = [*given, *(say(f"desk.list.column.{name}", language) for name in names)]
    rows = ([*result.cells, *_outcome(result.selection, language)] for result in counted())
    if kind == "csv":
        _csv(header, rows, output, language)
    else:
        notes = [*(notice.say(language) for notice in drives.notices), say("selection.notice", language)]
        _xlsx(
            header, rows, output, language, [0] * len(given) + [_WIDTHS.get(name, 0) for name in names], notes
        )
    return counts


def template(kind: str = "xlsx", language: str = DEFAULT_LANGUAGE) -> bytes:
    """A list to fill in, with two example rows."""
    header, rows = [say("desk.list.column.tag", language)], [["P-101"], ["K-201"]]
    duties: list[dict[str, Any]] = [{}, {}]
    for field, examples in _TEMPLATE.items():
        symbol = field_unit(field)
        header.append(
            upper_first(label(field, language)) + (f" [{spell(unit(symbol), language)}]" if symbol else "")
        )
        for row, duty, value in zip(rows, duties, examples, strict=True):
            value = say(f"desk.list.example.{value}", language) if field == "application" else value
            row.append(value_text(field, value, language) if isinstance(value, str) else value)
            duty.update({} if value is None else {field: value})
    output = io.BytesIO()
    if kind == "jsonl":
        output.writelines(f"{json.dumps(duty, ensure_ascii=False)}\n".encode() for duty in duties)
    elif kind == "csv":
        _csv(header, rows, output, language)
    else:
        _xlsx(header, rows, output, language, [0] * len(header), [say("desk.list.template_help", language)])
    return output.getvalue()


def _outcome(selection: Selection, language: str) -> list[Any]:
    """In the order of RESULT_COLUMNS. A preliminary product is marked so, and has no order code."""
    names = [
        say("desk.list.preliminary", language, product=title(each, language))
        if each.preliminary or selection.status == "refer"
        else title(each, language)
        for each in selection.candidates
    ]
    best = selection.candidates[0] if selection.candidates else None
    figures = (
        (best.tkn_nm, best.required_tkn_nm, best.tkmax_nm, best.required_tkmax_nm) if best else (None,) * 4
    )
    return [
        say(f"desk.list.status.{selection.status}", language),
        names[0] if names else None,
        best.order_code if best and selection.status == "selected" else None,
        *figures,
        headline(selection),
        " ".join(selection.warnings),
        " ".join(selection.assumptions),
        "; ".join(names[1:]),
        selection.knowledge_version,
    ]


def _plain(cell: Any) -> Any:
    if cell is None or (isinstance(cell, int | float) and abs(cell) < 1e300 and math.isfinite(cell)):
        return cell
    return clean(str(cell))


def _csv(header: Sequence[str], rows: Iterable[Sequence[Any]], output: IO[bytes], language: str) -> None:
    """As Excel in that language expects it: with a byte-order mark, and semicolons beside decimal commas."""
    decimal = say("format.decimal", language)

    def written(cell: Any) -> Any:
        if isinstance(cell, float):
            return f"{cell:.15g}".replace(".", decimal)
        risky = isinstance(cell, str) and _FORMULA.match(cell) and not _SIGNED_NUMBER.fullmatch(cell)
        # Opened with another delimiter, the text after a semicolon or a tab would be a cell of its own.
        cell = (
            re.sub(r"(?<=[;,\t\n])(?=[ \"]*(?:[=@]|[+-][^\d\s]))", "'", cell)
            if isinstance(cell, str)
            else cell
        )
        return f"'{cell}" if risky else cell

    text = io.TextIOWrapper(output, "utf-8", newline="")
    try:
        text.write("\ufeff")
        writer = csv.writer(text, delimiter=";" if decimal == "," else ",")
        writer.writerow(map(written, header))
        writer.writerows([written(_plain(cell)) for cell in row] for row in rows)
    finally:
        text.detach()


def _xlsx(
    header: Sequence[str],
    rows: Iterable[Sequence[Any]],
    output: IO[bytes],
    language: str,
    widths: Sequence[int],
    notes: Sequence[str],
) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    def written(value: Any, bold: bool = False) -> Any:
        if not isinstance(value := _plain(value), str):
            return value
        cell = WriteOnlyCell(sheet, value[:_LONGEST_CELL])
        cell.data_type = "s"
        if _FORMULA.match(value):
            cell.quotePrefix = True  # it stays text when someone edits it
        if bold:
            cell.font = Font(bold=True)
        return cell

    book = Workbook(write_only=True)
    sheet = book.create_sheet(say("desk.list.sheet.drives", language))
    sheet.freeze_panes = "A2"
    for place, (name, width) in enumerate(zip(header, widths, strict=True), 1):
        sheet.column_dimensions[get_column_letter(place)].width = width or min(max(len(name) + 3, 14), 40)
    sheet.append([written(name, bold=True) for name in header])
    for row in rows:
        sheet.append(list(map(written, row)))
    sheet = book.create_sheet(say("desk.list.sheet.notes", language))
    for note in notes:
        sheet.append([written(note)])
    book.save(output)
