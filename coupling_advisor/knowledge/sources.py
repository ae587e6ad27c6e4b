"""References to the catalogue: `c:1248` becomes a document, a section and a printed page."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from pydantic import BaseModel, ConfigDict


class Document(NamedTuple):
    title: str
    file: str


DOCUMENTS = {
    "c": Document("KTR catalogue 2011", "catalogue-2011.pl.txt"),
    "g": Document("KTR selection guide", "selection-guide.pl.txt"),
    "b": Document("KTR BoWex brochure", "bowex.pl.txt"),
    "j": Document("KTR precision joints brochure", "precision-joints.pl.txt"),
    "r": Document("KTR POLY-NORM and POLY brochure", "poly-norm-poly-revolex.ru.txt"),
}
_REFERENCE = re.compile(r"([a-z]):(\d+)(?:-(\d+))?")


class Span(NamedTuple):
    document: str
    first: int
    last: int


class Source(BaseModel):
    model_config = ConfigDict(frozen=True)

    document: str
    section: str | None = None
    page: int | None = None
    line: str | None = None
    excerpt: str | None = None


def spans(line: str) -> list[Span]:
    """The line ranges in a reference such as `c:1248 c:2233-2234`."""
    found = []
    for part in line.split() or [""]:
        match = _REFERENCE.fullmatch(part)
        if not match or match[1] not in DOCUMENTS or int(match[3] or match[2]) < int(match[2]):
            raise ValueError(f"{part!r} is not a reference like c:1248 or g:240-243")
        found.append(Span(match[1], int(match[2]), int(match[3] or match[2])))
    return found


class Pages:
    """The printed page and section of any line."""

    def __init__(self, rows: Iterable[Mapping[str, str]]) -> None:
        self._starts: dict[str, list[tuple[int, int | None, str]]] = {key: [] for key in DOCUMENTS}
        for row in sorted(rows, key=lambda row: int(row["line"])):
            page = int(row["page"]) if row["page"] else None
            self._starts[row["document"]].append((int(row["line"]), page, row["section"]))
        self._known: dict[str, Source] = {}

    def source(self, line: str) -> Source:
        if line not in self._known:
            span = spans(line)[0]
            starts = self._starts[span.document]
            index = bisect_right(starts, span.first, key=lambda start: start[0])
            _, page, section = starts[index - 1] if index else (0, None, None)
            title = DOCUMENTS[span.document].title
            self._known[line] = Source(document=title, section=section, page=page, line=line)
        return self._known[line]
