"""Finds a text file's encoding without holding the file in memory."""

import codecs
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import IO

from coupling_advisor.knowledge.i18n import languages, vocabulary

from ..errors import DeskError
from .headers import heading
from .words import words

SAMPLE = 200_000
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8-sig"),
)


def encoding_of(file: IO[bytes], chosen: str | None = None) -> str | None:
    """By its mark, the user's choice, or the code page that spells real words. None if nothing tells."""
    file.seek(0)
    start = file.read(4096)
    if marked := next((name for marks, name in _MARKS if start.startswith(marks)), None):
        return marked
    if chosen:
        try:
            b"a".decode(chosen, errors="replace")
        except (LookupError, ValueError):
            raise DeskError("list.unknown_encoding", encoding=chosen) from None
        return chosen
    for name, high in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if b"\x00" in high and sum(byte < 5 for byte in high) > 0.8 * len(high):
            return name
    sample = b"".join(_beyond_ascii(file))
    with suppress(UnicodeDecodeError):
        codecs.getincrementaldecoder("utf-8")().decode(sample)
        return "utf-8"
    return _code_page(sample)


def _beyond_ascii(file: IO[bytes]) -> Iterator[bytes]:
    file.seek(0)
    size = 0
    while size < SAMPLE and (line := file.readline(SAMPLE)):
        if not line.isascii():
            size += len(line)
            yield line


@cache
def _code_pages() -> tuple[str, ...]:
    pages = (
        page for language in languages() for page in vocabulary("search", language).get("code_pages", [])
    )
    return tuple(dict.fromkeys(pages))


def _code_page(sample: bytes) -> str | None:
    from coupling_advisor.retrieval.ingest.decoding import decode
    from coupling_advisor.retrieval.ingest.errors import IngestError

    readings = {}
    for page in _code_pages():
        with suppress(UnicodeDecodeError):
            readings[page] = sample.decode(page)
    try:
        spelt = words(decode(sample))
        return next((page for page, text in readings.items() if words(text) == spelt), None)
    except IngestError as error:
        if error.cause == "broken_encoding":
            return "utf-8"  # only the rows with the damage are refused
    scores = {page: _headings_in(text) for page, text in readings.items()}
    best = [page for page, score in scores.items() if score and score == max(scores.values())]
    return best[0] if len({readings[page] for page in best}) == 1 else None


def _headings_in(text: str) -> int:
    """How many headings with national letters the first lines spell."""
    cells = "\n".join(text.splitlines()[:5]).translate(str.maketrans(';,\t|"', "\n" * 5)).split("\n")
    national = [cell for cell in cells[:200] if any(char.isalpha() and not char.isascii() for char in cell)]
    return sum(bool(heading(cell).fields) for cell in national)
