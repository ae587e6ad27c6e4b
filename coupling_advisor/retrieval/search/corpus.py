"""What is searched: each note with all its translations, and each ingested passage."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from rapidfuzz.distance import OSA

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.notes import BASE_LANGUAGE, Note, load_notes
from coupling_advisor.knowledge.sources import DOCUMENTS, Source

from ..ingest.library import Document, Passage
from .terms import words

OVERVIEW = ".overview"
USES = ".uses"
FIGURE_SHARE = 0.2
_DESIGN = re.compile(r"(?<= )[A-Z]{2,4}\b|\b\d+(?:\.\d)?\b")
_LETTER = re.compile(r"(?<= )[B-HJ-Z]\b")


@dataclass(frozen=True)
class Version:
    title: str
    text: str
    keywords: str = ""


@dataclass(frozen=True, eq=False)
class Entry:
    """`versions` is by language. `quoted` marks words that are a document's, not ours.

    `designs` are the codes of the designs that a note is confined to.
    """

    id: str
    families: tuple[str, ...]
    versions: dict[str, Version]
    sources: tuple[Source, ...]
    quoted: bool = False
    table: bool = False
    designs: frozenset[str] = frozenset()

    def language_for(self, asked: str) -> str:
        return next(each for each in (asked, BASE_LANGUAGE, *self.versions) if each in self.versions)


def note_entries() -> list[Entry]:
    versions: dict[str, dict[str, Version]] = defaultdict(dict)
    for note in load_notes():
        versions[note.id][note.language] = Version(note.title, note.text, "; ".join(note.keywords))
    return [
        Entry(note.id, note.families, versions[note.id], (load().source(note.line),), designs=_designs(note))
        for note in load_notes(BASE_LANGUAGE)
    ]


def _designs(note: Note) -> frozenset[str]:
    """The codes in the title beyond the family's name: the note is about these designs alone."""
    if not note.families or note.id.endswith(OVERVIEW):
        return frozenset()
    own = {word for family in note.families for word in family.split("-")} | {"ktr", "atex", "din"}
    codes = frozenset(code.lower() for code in _DESIGN.findall(note.title)) - own
    # A letter alone may be a dimension; beside a longer code it is a design, as in "G and GD".
    return codes and codes | {letter.lower() for letter in _LETTER.findall(note.title)}


def passage_entries(documents: Iterable[Document]) -> list[Entry]:
    """A passage that several editions repeat becomes one entry, citing the newest edition first."""
    entries: list[Entry] = []
    seen: dict[object, list[tuple[int, list[str]]]] = defaultdict(list)
    for document in sorted(documents, key=lambda each: each.edition or "", reverse=True):
        for number, passage in enumerate(document.passages):
            source = _source(document, passage)
            said = words(passage.text)
            alike = seen[
                passage.families, len(said), *(word for word in said if len(word) < 6 or not word.isalpha())
            ]
            repeated = next((at for at, other in alike if _same_but_for_misprints(said, other)), None)
            if repeated is None:
                alike.append((len(entries), said))
                version = {document.language: Version(passage.heading, passage.text)}
                name = f"{document.id}#{number}"
                entries.append(
                    Entry(name, passage.families, version, (source,), quoted=True, table=passage.table)
                )
            elif all(source.document != each.document for each in entries[repeated].sources):
                entries[repeated] = replace(entries[repeated], sources=(*entries[repeated].sources, source))
    # The catalogue's tables are flattened, with values under the wrong labels: figures come from our own.
    return [entry for entry in entries if not (entry.sources[0].line and _is_tabular(entry))]


def _is_tabular(entry: Entry) -> bool:
    """Some tables have lost their tabs, and show only by their share of figures."""
    said = [word for version in entry.versions.values() for word in words(version.text)]
    return entry.table or sum(word[0].isdigit() for word in said) > FIGURE_SHARE * len(said)


def _same_but_for_misprints(one: list[str], other: list[str]) -> bool:
    slips = [OSA.distance(a, b) for a, b in zip(one, other, strict=True) if a != b]
    return len(slips) <= len(one) / 15 and all(slip == 1 for slip in slips)


def _source(document: Document, passage: Passage) -> Source:
    name = DOCUMENTS[document.catalogue].title if document.catalogue else document.name
    if document.edition and document.edition not in name:
        name = f"{name} ({document.edition})"
    return Source(document=name, section=passage.section, page=passage.page, line=passage.line)
