"""Text as the reader compares it: lower case, no diacritics, one kind of dash, space and quote."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from .result import Span

LETTER = r"[^\W\d_⁰¹²³⁴-⁹¼-¾⅛-⅞]"
TOKEN = re.compile(rf"{LETTER}+|[0-9]+|[^ ]", re.DOTALL)

_ALIKE = {"-": "‐‑‒–—−﹣", "⌀": "øØ∅φΦϕ", '"': "”“″„«»", "'": "’‘′`´", "°": "º˚", "·": "⋅•∙", "l": "łŁ"}
_REPLACEMENTS = {character: plain for plain, group in _ALIKE.items() for character in group}
_LEADER = re.compile(r"[._]{4,}")
_QUOTATION = re.compile(r"[„“«][^„“«\n]{0,600}[”»]|(?<![\w\"])\"[^\W\d][^\"\n]{0,600}(?<![\d.,/])[2-9]\d\"")
_OPTIONS = re.compile(r"\(([^()]*)\)")


@lru_cache(maxsize=4096)
def _fold_character(character: str) -> str:
    if character in _REPLACEMENTS:
        return _REPLACEMENTS[character]
    if character != "\n" and (character.isspace() or unicodedata.category(character) == "Cf"):
        return " "
    return unicodedata.normalize("NFD", character.lower())[0]


def fold(text: str) -> str:
    """The comparable form of a text, of the same length so that spans carry over."""
    return "".join(map(_fold_character, text))


def blanked(text: str, spans: Iterable[Span], filler: str = " ") -> str:
    """The text with `filler` in place of each character of these passages."""
    characters = list(text)
    for start, end in spans:
        characters[start:end] = filler * (end - start)
    return "".join(characters)


def expand(entry: object) -> list[str]:
    """The phrases of a vocabulary entry: commas separate them, and `(a|b|)` offers options."""
    pending = [phrase for phrase in str(entry or "").split(",") if phrase.strip()]
    phrases = []
    while pending:
        phrase = pending.pop()
        if found := _OPTIONS.search(phrase):
            pending += [phrase[: found.start()] + one + phrase[found.end() :] for one in found[1].split("|")]
        elif phrase.strip():
            phrases.append(" ".join(phrase.split()))
    return phrases


class Sheet:
    """A message, with the passages that are already accounted for struck out."""

    def __init__(self, original: str) -> None:
        self.original = original
        folded = list(_LEADER.sub(lambda found: ":".ljust(len(found[0])), fold(original)))
        for quotation in _QUOTATION.finditer(original):
            folded[quotation.end() - 1] = " "  # not the sign for inches
        self.folded = "".join(folded)
        self._struck = bytearray(len(original))

    def strike(self, start: int, end: int) -> None:
        self._struck[start:end] = b"\1" * (end - start)

    def is_free(self, start: int, end: int) -> bool:
        return self._struck.find(1, start, end) < 0

    def remaining(self, text: str | None = None) -> str:
        """The folded text, or another of its length, with a placeholder for each struck character."""
        source = self.folded if text is None else text
        return "".join("\0" if gone else char for char, gone in zip(source, self._struck, strict=True))
