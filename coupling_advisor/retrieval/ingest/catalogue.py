"""Recognises the catalogue's own files, whose lines the knowledge base cites."""

import hashlib
import re
from functools import lru_cache
from pathlib import Path

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.sources import spans

from .library import Library, Stamp

# Of each file's digits, line by line: the same under any name, encoding or line ending, and
# different as soon as a figure or a line number is.
FINGERPRINTS = {
    "280df892e7611830a7433219": "c",
    "6836ef7bc753f0bea9ce236c": "g",
    "96b5ac65bce449d004c74bb8": "b",
    "21ed81884066ba81611f91f4": "j",
    "a93d87187782a8b33bc74a41": "r",
}
EDITIONS = {"c": "2011"}


def recognise(text: str) -> str | None:
    """The letter under which the text is cited, if it is one of the catalogue's files."""
    digits = re.sub(r"[^0-9\n]", "", text).rstrip()
    return FINGERPRINTS.get(hashlib.sha256(digits.encode()).hexdigest()[:24])


def section_starts(letter: str, text: str) -> dict[int, str]:
    """The lines at which a printed page or a section begins, with the section's name."""
    starts, previous = {}, None
    for number in range(1, text.count("\n") + 2):
        source = load().source(f"{letter}:{number}")
        if (source.section, source.page) != previous:
            starts[number], previous = source.section or "", (source.section, source.page)
    return starts


@lru_cache(maxsize=1)
def _lines(root: Path, stamp: Stamp) -> dict[str, list[str]]:
    documents = Library(root).documents()
    return {each.catalogue: each.text.split("\n") for each in documents if each.catalogue}


def catalogue_line(reference: str) -> str | None:
    """The lines that a reference such as `c:1248` cites, or None unless their file has been ingested."""
    library = Library()
    files = _lines(library.folder.parent, library.stamp())
    try:
        cited = spans(reference)
    except ValueError:
        return None
    if not all(1 <= span.first <= span.last <= len(files.get(span.document, ())) for span in cited):
        return None
    return "\n".join(line for span in cited for line in files[span.document][span.first - 1 : span.last])
