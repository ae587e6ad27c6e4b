"""Short descriptive notes about the catalogue, in our own words: the default text corpus.

Each folder here is a language and each file in it a chapter. The English files also say which
families a note is about and which lines it rests on; the other languages take both from there.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

NOTES_DIR = Path(__file__).parent
BASE_LANGUAGE = "en"

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_LINE = re.compile(r"[a-z]:\d+(-\d+)?")
_WORDING = frozenset({"id", "title", "text", "keywords"})
_BASE_ONLY = frozenset({"family", "line"})


class NoteError(ValueError):
    """A note file is unreadable or malformed, or a language has no notes."""


@dataclass(frozen=True)
class Note:
    """The answer to one question, in one language.

    `families` is empty for a general note. `line` names the source lines, such as "c:535-537".
    """

    id: str
    language: str
    families: tuple[str, ...]
    line: str
    title: str
    text: str
    keywords: tuple[str, ...]


def note_languages(folder: Path = NOTES_DIR) -> tuple[str, ...]:
    """The languages that have notes, in alphabetical order."""
    return tuple(sorted({path.parent.name for path in folder.glob("*/*.yaml")}))


@cache
def load_notes(language: str | None = None, folder: Path = NOTES_DIR) -> tuple[Note, ...]:
    """The notes in one language, or in all of them. Raises NoteError naming the file and cause."""
    languages = note_languages(folder)
    if language is None:
        return tuple(note for each in languages for note in load_notes(each, folder))
    if language not in languages:
        raise NoteError(f"No notes in {language!r}; the languages are: {', '.join(languages)}")

    base = None
    if language != BASE_LANGUAGE:
        base = {note.id: note for note in load_notes(BASE_LANGUAGE, folder)}
    notes: dict[str, Note] = {}
    for path in sorted((folder / language).glob("*.yaml")):
        for position, entry in enumerate(_read(path), start=1):
            where = f"{language}/{path.name}, note {position}"
            note = _note(entry, language, base, where)
            if note.id in notes:
                raise NoteError(f"{where}: the id {note.id!r} is used twice")
            notes[note.id] = note
    return tuple(notes.values())


def _read(path: Path) -> list[Any]:
    try:
        entries = yaml.load(path.read_text(encoding="utf-8"), Loader=_LOADER)
    except (OSError, UnicodeDecodeError, yaml.YAMLError) as error:
        raise NoteError(f"Cannot read {path}: {error}") from error
    if not isinstance(entries, list):
        raise NoteError(f"{path} must hold a list of notes")
    return entries


def _note(entry: Any, language: str, base: dict[str, Note] | None, where: str) -> Note:
    """Build one note; `base` holds the English notes when `entry` is a translation."""
    if not isinstance(entry, dict):
        raise NoteError(f"{where}: a note must be a mapping")
    allowed = _WORDING | _BASE_ONLY if base is None else _WORDING
    if unknown := sorted(str(key) for key in entry.keys() - allowed):
        raise NoteError(f"{where}: unknown field {', '.join(unknown)}")

    note_id = _text(entry, "id", where)
    if base is None:
        families, line = _texts(entry, "family", where), _text(entry, "line", where)
        if not _LINE.fullmatch(line):
            raise NoteError(f"{where}: line must look like c:535 or c:535-537, not {line!r}")
    elif note_id in base:
        families, line = base[note_id].families, base[note_id].line
    else:
        raise NoteError(f"{where}: {note_id!r} has no note in {BASE_LANGUAGE!r}")
    return Note(
        id=note_id,
        language=language,
        families=families,
        line=line,
        title=_text(entry, "title", where),
        text=_text(entry, "text", where),
        keywords=_texts(entry, "keywords", where),
    )


def _text(entry: dict[Any, Any], field: str, where: str) -> str:
    value = entry.get(field)
    if not isinstance(value, str) or not value.strip():
        raise NoteError(f"{where}: {field} must be non-empty text")
    return value.strip()


def _texts(entry: dict[Any, Any], field: str, where: str) -> tuple[str, ...]:
    values = entry.get(field, [])
    if not isinstance(values, list) or not all(isinstance(value, str) for value in values):
        raise NoteError(f"{where}: {field} must be a list of texts")
    return tuple(values)
