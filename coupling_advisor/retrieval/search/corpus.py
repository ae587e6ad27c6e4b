"""What is searched: each note with all its translations, and each ingested passage."""

from collections import defaultdict
from dataclasses import dataclass

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.notes import BASE_LANGUAGE, load_notes
from coupling_advisor.knowledge.sources import Source


@dataclass(frozen=True)
class Version:
    title: str
    text: str
    keywords: str = ""


@dataclass(frozen=True, eq=False)
class Entry:
    """`versions` is by language. `quoted` marks words that are a document's, not ours."""

    id: str
    families: tuple[str, ...]
    versions: dict[str, Version]
    sources: tuple[Source, ...]
    quoted: bool = False
    table: bool = False

    def language_for(self, asked: str) -> str:
        return next(each for each in (asked, BASE_LANGUAGE, *self.versions) if each in self.versions)


def note_entries() -> list[Entry]:
    versions: dict[str, dict[str, Version]] = defaultdict(dict)
    for note in load_notes():
        versions[note.id][note.language] = Version(note.title, note.text, "; ".join(note.keywords))
    return [
        Entry(note.id, note.families, versions[note.id], (load().source(note.line),))
        for note in load_notes(BASE_LANGUAGE)
    ]
