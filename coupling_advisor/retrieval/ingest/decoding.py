"""Bytes to text: by what the file marks, else by which code page spells real words."""

import codecs
import re
import unicodedata
from collections import Counter
from contextlib import suppress
from functools import cache

from coupling_advisor.knowledge.files import decode_unicode
from coupling_advisor.knowledge.i18n import languages, vocabulary
from coupling_advisor.knowledge.notes import load_notes, note_languages

from .errors import IngestError

SAMPLE = 200_000
PLAUSIBLE = 0.8
_BOMS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f]")
_TERMINAL_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_CONTEXT = re.compile(r"(?=(.[^\x00-\x7f].))", re.DOTALL)
_SIGNS = frozenset("°®©™±×·µ§«»„“”‘’–—…•€№\xa0\xad")


def decode(raw: bytes, encoding: str | None = None, declared: str | None = None) -> str:
    """`encoding` is the user's choice for files that are not Unicode; `declared` is the file's own claim."""
    text = _decode(raw, encoding, declared).rstrip("\x00\x1a")
    text = _TERMINAL_COLOUR.sub("", text)
    if len(_CONTROL.findall(text[:SAMPLE])) > len(text[:SAMPLE]) / 50:
        raise IngestError("binary")
    text = _CONTROL.sub("", text.replace("\ufeff", ""))
    return unicodedata.normalize("NFC", re.sub(r"\r+\n|\r", "\n", text))


def _decode(raw: bytes, encoding: str | None, declared: str | None) -> str:
    try:
        if raw.startswith(_BOMS):
            return decode_unicode(raw)
        if wide := _unmarked_utf16(raw[:SAMPLE]):
            return raw.decode(wide)
        with suppress(UnicodeDecodeError):
            return raw.decode("utf-8")
        if encoding:
            return raw.decode(encoding)
    except LookupError:
        raise IngestError("unknown_encoding", encoding=encoding) from None
    except UnicodeDecodeError as error:
        raise IngestError("broken_encoding", encoding=error.encoding, byte=error.start) from None
    if declared and not declared.lower().startswith("utf"):
        with suppress(LookupError, UnicodeDecodeError):
            return raw.decode(declared)
    return _by_code_page(raw)


def _unmarked_utf16(sample: bytes) -> str | None:
    """In UTF-16, every other byte of Latin and Cyrillic text is below 5."""
    for name, high in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        if b"\x00" in high and sum(byte < 5 for byte in high) > 0.8 * len(high):
            return name
    return None


def _by_code_page(raw: bytes) -> str:
    if b"\x00" in raw.rstrip(b"\x00"):
        raise IngestError("binary")
    lenient = raw.decode("utf-8", errors="replace")
    broken = lenient.count("\ufffd")
    if sum(not char.isascii() for char in lenient) > 3 * broken:
        raise IngestError(
            "broken_encoding", encoding="utf-8", byte=len(lenient.partition("\ufffd")[0].encode())
        )
    readings = []
    for language in languages():
        for name in vocabulary("search", language).get("code_pages", []):
            with suppress(UnicodeDecodeError):
                text = raw.decode(name)
                readings.append((_plausibility(text[:SAMPLE], language), text))
    score, text = max(readings, key=lambda reading: reading[0], default=(0.0, ""))
    if score < PLAUSIBLE:
        raise IngestError("unclear_encoding")
    return text


@cache
def _spelling(language: str) -> tuple[frozenset[str], frozenset[str]]:
    """The letters, and the pairs of neighbouring letters, that the language's notes use."""
    notes = load_notes(language) if language in note_languages() else ()
    words = set(re.findall(r"[^\W\d_]+", " ".join(note.text for note in notes).lower()))
    pairs = frozenset(word[at : at + 2] for word in words for at in range(len(word) - 1))
    return frozenset("".join(words)), pairs


def _plausibility(text: str, language: str) -> float:
    """The share of the characters beyond ASCII that stand where the language would put them."""
    letters, pairs = _spelling(language)
    contexts = Counter(_CONTEXT.findall(f" {text} "))
    good = 0.0
    for (before, char, after), count in contexts.items():
        if char in _SIGNS:
            good += count * (0.5 if before.isalpha() and after.isalpha() and char not in "’\xa0\xad–—" else 1)
        elif char.lower() in letters and not (before.islower() and char.isupper()):
            around = [pair.lower() for pair in (before + char, char + after) if pair.isalpha()]
            good += count * (sum(pair in pairs for pair in around) / len(around) if around else 0.9)
    return good / max(contexts.total(), 1)
