"""The ingested documents: one JSON file each, from which every index is rebuilt.

A file is replaced in one step, so a reader or an interruption never meets half a document.
"""

import os
from pathlib import Path
from typing import Literal

from filelock import FileLock
from pydantic import BaseModel, ValidationError

from coupling_advisor.knowledge.home import home


class Passage(BaseModel):
    """In a table, the first line of `text` is the header. `line` is set for the catalogue's files."""

    section: str | None
    heading: str
    text: str
    page: int | None = None
    line: str | None = None
    table: bool = False
    families: tuple[str, ...] = ()


class Document(BaseModel):
    """`catalogue` is the letter of the catalogue file that this is a copy of. `text` is the whole text."""

    format: Literal[1] = 1
    id: str
    name: str
    path: str
    language: str
    edition: str | None = None
    catalogue: str | None = None
    picture_pages: list[int] = []
    text: str
    passages: list[Passage]


Stamp = tuple[tuple[str, int, int], ...]


class Library:
    def __init__(self, root: Path | None = None) -> None:
        self.folder = (root or home()) / "documents"

    def lock(self) -> FileLock:
        """Held by whoever changes the library. Readers need none."""
        self.folder.mkdir(parents=True, exist_ok=True)
        return FileLock(self.folder / ".lock")

    def stamp(self) -> Stamp:
        """Changes whenever a document does."""
        found = []
        for path in sorted(self.folder.glob("*.json")):
            try:
                status = path.stat()
            except OSError:
                continue
            found.append((path.stem, status.st_mtime_ns, status.st_size))
        return tuple(found)

    def get(self, document_id: str) -> Document | None:
        """None if it is absent, damaged or in a format this version does not know."""
        try:
            return Document.model_validate_json((self.folder / f"{document_id}.json").read_bytes())
        except (OSError, ValidationError):
            return None

    def documents(self) -> list[Document]:
        found = (self.get(document_id) for document_id, _, _ in self.stamp())
        return sorted(filter(None, found), key=lambda document: (document.name, document.id))

    def unreadable(self) -> list[str]:
        return [document_id for document_id, _, _ in self.stamp() if self.get(document_id) is None]

    def save(self, document: Document) -> None:
        """The caller holds the lock."""
        draft = self.folder / ".draft"
        with draft.open("wb") as file:
            file.write(document.model_dump_json().encode())
            file.flush()
            os.fsync(file.fileno())
        draft.replace(self.folder / f"{document.id}.json")

    def find(self, name: str) -> list[str]:
        """The ids of the documents with this id, file name or path."""
        if any(name == document_id for document_id, _, _ in self.stamp()):
            return [name]
        path = printable(Path(name).resolve())
        return [each.id for each in self.documents() if name == each.name or path == each.path]

    def delete(self, document_id: str) -> None:
        """The caller holds the lock."""
        (self.folder / f"{document_id}.json").unlink(missing_ok=True)


def printable(path: Path | str) -> str:
    """A path as valid text, even when its bytes are in another encoding."""
    return os.fsencode(path).decode("utf-8", errors="backslashreplace")
