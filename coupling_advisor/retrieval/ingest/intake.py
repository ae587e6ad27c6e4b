"""One file into the library."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from coupling_advisor.knowledge import load

from ..search.subjects import families_in
from ..search.terms import language_of
from .catalogue import EDITIONS, recognise, section_starts
from .errors import IngestError
from .library import Document, Library, Passage, printable
from .readers import SUFFIXES, read
from .splitting import split

_EDITION = re.compile(r"(?i)(?:edition|wydanie|издание|catalog\w*|katalog|каталог|©)\W{1,3}((?:19|20)\d\d)\b")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


@dataclass(frozen=True)
class Outcome:
    status: Literal["added", "updated", "unchanged"]
    document: Document


def files_in(path: Path) -> list[Path]:
    """The path itself or, for a folder, the visible files of a supported kind below it."""
    if not path.is_dir():
        return [path]
    return [
        each
        for each in sorted(path.rglob("*"))
        if each.suffix
        and each.suffix.lower() in SUFFIXES
        and not each.is_dir()
        and not any(part.startswith((".", "~$")) for part in each.relative_to(path).parts)
    ]


def ingest_file(
    path: Path, library: Library | None = None, *, encoding: str | None = None, edition: str | None = None
) -> Outcome:
    """Add a file, or replace what was read from it before. Raises IngestError and then changes nothing."""
    library = library or Library()
    text, picture_pages = read(path, encoding)
    letter = recognise(text)
    passages = list(_passages(text, letter))
    if not passages:
        raise IngestError("empty")
    content = letter or "\n".join(f"{each.section} {each.page} {each.text}" for each in passages)
    document = Document(
        id=hashlib.sha256(content.encode()).hexdigest()[:12],
        name=printable(path.name),
        path=printable(path.resolve()),
        language=language_of(text),
        edition=edition or (EDITIONS.get(letter) if letter else _edition(path.stem, text)),
        catalogue=letter,
        picture_pages=picture_pages,
        text=text,
        passages=passages,
    )
    with library.lock():
        known = library.get(document.id)
        outdated = [each for each in library.find(document.path) if each != document.id]
        if known and known.passages == passages and edition in (None, known.edition):
            outcome = Outcome("unchanged", known)
        else:
            library.save(document)
            outcome = Outcome("updated" if known or outdated else "added", document)
        for each in outdated:
            library.delete(each)
    return outcome


def _edition(name: str, text: str) -> str | None:
    if stated := _EDITION.search(text[:2000]):
        return stated[1]
    return named[0] if (named := _YEAR.search(name)) else None


def _passages(text: str, letter: str | None) -> Iterator[Passage]:
    for piece in split(text, section_starts(letter, text) if letter else None):
        headings = [heading for heading in piece.headings if heading]
        section, page, line = " › ".join(headings[-2:]) or None, piece.page, None
        if letter:
            line = f"{letter}:{piece.first}-{piece.last}"
            source = load().source(line)
            section, page = source.section, source.page
        nearest_first = headings if letter else reversed(headings)
        families = next(filter(None, map(families_in, nearest_first)), ()) or families_in(piece.text)
        yield Passage(
            section=section,
            heading=" ".join(headings),
            text=piece.text,
            page=page,
            line=line,
            table=piece.table,
            families=families,
        )
