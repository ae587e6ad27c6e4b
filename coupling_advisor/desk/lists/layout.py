"""Finds a table's header among its first rows, and settles what each column is."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, NamedTuple

from coupling_advisor.dialogue.reading.units import Unit
from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.applications import match_application
from coupling_advisor.knowledge.i18n import Message, languages, message, say, unit
from coupling_advisor.rules.duty import field_unit

from ..errors import DeskError
from ..text import clean
from .cells import choice
from .files import Row, is_blank
from .headers import Heading, heading, hinted_at, measures, own_unit, typo_of
from .words import listed, whole_unit, words

PREVIEW = 60
RESULT_COLUMNS = "status product order_code tkn required_tkn tkmax required_tkmax"
RESULT_COLUMNS += " message warnings assumptions alternatives version"
_OTHER_UNITS_ARE_COMMON = ("power_kw", "torque_nm", "drive_inertia_kgm2", "load_inertia_kgm2")


@dataclass(frozen=True)
class Column:
    title: str
    field: str | None = None
    """None for a column that is only carried through."""
    unit: Unit | None = None


class Header(NamedTuple):
    score: float
    first: int
    last: int
    """Places among the rows that are not empty. A second row may hold units or sub-headings."""
    titles: list[str]


def title_of(cell: Any) -> str:
    return "" if cell is None else " ".join(clean(str(cell)).split())


def _score(titles: Sequence[str], assigned: Mapping[tuple[str, ...], str]) -> float:
    total = 0.0
    for title in titles:
        found = heading(title)
        if found.fields or words(title) in assigned:
            total += 0.5 if found.loose or len(found.fields) > 1 else 1
            total += 0.25 * bool(found.unit) + 0.25 * bool(found.unit and words(title)[1:])
    return total


def _unit_in(title: str) -> Unit | None:
    return whole_unit(title.strip("()[]"))


def _joined(upper: Sequence[str], lower: Sequence[str]) -> Iterator[str]:
    """A heading that spans several columns stands over the first of them."""
    spanning = ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        spanning = above or spanning
        both, own = f"{spanning} {below}".strip(), heading(above)
        if below == above or not below.strip("-–[]()") or (own.unit and own.unit == _unit_in(below)):
            yield above
        elif heading(below).fields and not heading(both).fields and not own.fields and not _unit_in(below):
            yield below
        else:
            yield both


def find_header(rows: Sequence[Row], assigned: Mapping[tuple[str, ...], str]) -> Header | None:
    """The row, or pair of rows, in which most is understood; the first of equals."""
    titles = [[title_of(cell) for cell in row.cells] for row in rows]
    found = []
    for at, row in enumerate(titles):
        below = titles[at + 1] if at + 1 < len(titles) else []
        alone = Header(_score(row, assigned), at, at, row)
        found.append(alone)
        if alone.score and below and not any(cell[:1].isdigit() and not _unit_in(cell) for cell in below):
            joined = list(_joined(row, below))
            pairs = zip(row, below, strict=False)
            has_units = any(_unit_in(cell) and heading(title).fields for title, cell in pairs)
            score = _score(joined, assigned)
            # A row of units is never passed over, even where one of them is not understood.
            found.append(Header(max(score, alone.score + 0.1) if has_units else score, at, at + 1, joined))
    best = max(found, key=lambda header: header.score, default=None)
    return best if best and best.score >= 1 else None


def _own_titles() -> set[str]:
    """Results may be corrected and run again."""
    names = RESULT_COLUMNS.split()
    return {say(f"desk.list.column.{name}", language) for name in names for language in languages()}


def _by_values(fields: Sequence[str], cells: Sequence[Any]) -> str | None:
    texts = [title_of(cell)[:200] for cell in cells if not is_blank(cell)]
    for field in fields:
        if field == "application":
            if any(map(match_application, texts)):
                return field
        elif field == "family":
            names = {words(family.name) for family in load().families.values()}
            if any(words(text) in names for text in texts):
                return field
        elif 2 * sum(choice(field, text) is not None for text in texts) >= max(len(texts), 1):
            return field
    return None


def _assigned(title: str, meaning: str) -> Heading:
    """What the user says a column is: any heading that we know, or nothing to carry it through."""
    if meaning.strip() in ("", "-"):
        return Heading()
    found = heading(meaning)
    if len(found.fields) != 1:
        raise DeskError("list.no_such_field", column=title, field=meaning)
    stated = heading(f"{found.fields[0]} {title[max(title.rfind('['), title.rfind('('), 0) :]}").unit
    return Heading(found.fields, heading(title).unit or stated or found.unit)


def read_columns(
    titles: Sequence[str], sample: Sequence[Row], assigned: Mapping[tuple[str, ...], str]
) -> tuple[list[Column], list[Message]]:
    """The columns, and notices about them. Raises DeskError for one that might be misread or overlooked."""
    if absent := assigned.keys() - set(map(words, titles)):
        raise DeskError(
            "list.no_such_column", column=" ".join(min(absent)), columns=list(filter(None, titles))
        )
    settled = {title for title in titles if words(title) in assigned} | _own_titles() | {""}
    headings = [
        _assigned(title, assigned.get(words(title), "")) if title in settled else heading(title)
        for title in titles
    ]
    taken: dict[str, int] = {}
    for at in sorted(range(len(titles)), key=lambda at: (headings[at].loose, len(headings[at].fields))):
        title, found = titles[at], headings[at]
        if found.loose:
            cells = [row.cells[at] for row in sample if at < len(row.cells)]
            if field := _by_values([name for name in found.fields if name not in taken], cells):
                taken[field] = at
        elif len(found.fields) > 1:
            raise DeskError("list.ambiguous", column=title, fields=found.fields, field=found.fields[0])
        elif found.fields:
            field = found.fields[0]
            if field in taken:
                raise DeskError("list.twice", first=titles[taken[field]], column=title, field=field)
            if found.unit and not measures(found.unit, field):
                raise DeskError("list.unit", column=title, unit=unit(field_unit(field) or "–"))
            taken[field] = at
    fields = {at: field for field, at in taken.items()}
    columns = [Column(title, fields.get(at), headings[at].unit) for at, title in enumerate(titles)]
    for column, found in zip(columns, headings, strict=True):
        if not found.fields and column.title not in settled:
            _refuse_lookalike(column.title, set(taken))
    return columns, list(_notices(columns, headings))


def _refuse_lookalike(title: str, taken: set[str]) -> None:
    """Carrying "Temprature" or "Ex area class" through would select for 30 °C and no ATEX zone."""
    if "\ufffd" in title:
        raise DeskError("list.encoding")
    for fields in () if words(title) in listed("unrelated") else (typo_of(title), *hinted_at(title)):
        if fields and not taken & set(fields):
            raise DeskError("list.lookalike", column=title, fields=fields, field=fields[0])


def _labels(field: str) -> set[str]:
    return {say(f"field.{field}", language) for language in languages()}


def _notices(columns: Sequence[Column], headings: Sequence[Heading]) -> Iterator[Message]:
    if carried := [column.title for column in columns if column.title and not column.field]:
        yield message("desk.list.carried", columns=carried)
    for column, found in zip(columns, headings, strict=True):
        if column.field and found.loose and column.title.lower() not in _labels(column.field):
            yield message("desk.list.taken_as", column=column.title, field=message(f"field.{column.field}"))
        elif column.field in _OTHER_UNITS_ARE_COMMON and not column.unit and (own := own_unit(column.field)):
            yield message("desk.list.unit_assumed", column=column.title, unit=unit(own.symbol))
