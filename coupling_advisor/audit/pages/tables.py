"""Every table of a data folder in one shape, each row with its source."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from coupling_advisor.knowledge import Correction, Family, Knowledge, Row
from coupling_advisor.knowledge.citations import catalogue_folder, cited_text
from coupling_advisor.knowledge.files import read_csv
from coupling_advisor.knowledge.schema import KEYS
from coupling_advisor.retrieval.ingest import catalogue_line

FACTS = "family.yaml"
QUOTED_LINES = 12
SYMBOL_FONT_DOT = "\uf097"
_POWER = re.compile(r" ?<sup>(.*?)</sup>")


@dataclass
class Line:
    number: int
    keys: dict[str, Any]
    values: dict[str, Any]
    source: str
    corrected: dict[str, Correction] = field(default_factory=dict)  # by property


@dataclass
class Table:
    key: str  # `rotex/ratings.csv`, `common/keys.csv`
    rows: list[Line]
    family: Family | None = None

    @property
    def file(self) -> str:
        return self.key.partition("/")[2]

    @property
    def keys(self) -> list[str]:
        return [key for key in KEYS if any(key in row.keys for row in self.rows)]

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(name for row in self.rows for name in row.values))


def _corrected(family: Family, row: Row) -> dict[str, Correction]:
    def applies(correction: Correction) -> bool:
        named = [(getattr(correction, key), row.keys.get(key, ())) for key in KEYS]
        return all(set(mine) & set(theirs) for mine, theirs in named if mine)

    return {
        name: c for c in filter(applies, family.corrections) for name in c.properties if name in row.values
    }


def _family_tables(family: Family) -> Iterator[Table]:
    files = defaultdict(list)
    for row in family.all_rows():
        line = Line(row.number, dict(row.keys), dict(row.values), row.line, _corrected(family, row))
        files[row.file.partition(":")[0]].append(line)
    for file in sorted(files, key=lambda name: (name != FACTS, name)):
        yield Table(f"{family.id}/{file}", sorted(files[file], key=lambda line: line.number), family)


def all_tables(knowledge: Knowledge) -> dict[str, Table]:
    tables = [table for family in knowledge.families.values() for table in _family_tables(family)]
    for path in sorted((knowledge.folder / "common" / "tables").glob("*.csv")):
        rows = [
            Line(number, {}, {k: v for k, v in cells.items() if k != "line" and v}, cells.get("line", ""))
            for number, cells in read_csv(path)
        ]
        tables.append(Table(f"common/{path.name}", rows))
    return {table.key: table for table in tables}


def printed(line: str) -> str | None:
    """The catalogue's own lines, if it is ingested or its folder is named."""
    text = catalogue_line(line)
    if text is None and (folder := catalogue_folder()):
        text = cited_text(folder, line)
    text = _POWER.sub(r"^\1", text or "").replace(SYMBOL_FONT_DOT, "·")
    lines = [each.rstrip() for each in text.split("\n") if each.strip()]
    return "\n".join(lines[:QUOTED_LINES] + ["…"] * (len(lines) > QUOTED_LINES)) or None
