"""Looks for the telling words of a sentence or clause, wherever in it they stand."""

import re
from bisect import bisect_right
from functools import cache, cached_property

from .lexicon import entries
from .result import Span
from .text import LETTER, Sheet, expand, fold

_SENTENCE_END = re.compile(r"[.!?] +(?=[^\W\d_])|; |\n")
CLAUSE_END = re.compile(r"[.!?;,] |\n")
_LEAD_UP_START = re.compile(r"[.!?;,] |[\n0-9]")
_LEAD_IN_START = re.compile(r"[.!?;] |[\n0-9]")
_NEAR = 30  # characters
_REACH = 200  # characters on each side


def _spelling(phrase: str) -> str:
    parts = {"*": rf"{LETTER}*", " ": r"[ -]{1,2}"}
    return "".join(parts.get(character) or re.escape(character) for character in fold(phrase))


@cache
def pattern(entry: str) -> re.Pattern[str]:
    """Matches the phrases of a vocabulary entry in folded text."""
    phrases = sorted(expand(entry), key=len, reverse=True)
    return re.compile(
        rf"(?:(?<!\w)|(?<=[0-9])(?={LETTER}|°))(?:{'|'.join(map(_spelling, phrases))})(?!{LETTER})"
    )


@cache
def context(name: str) -> re.Pattern[str]:
    return pattern(", ".join(entry for key, entry in entries("contexts") if key == name))


class Contexts:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet

    @cached_property
    def sentences(self) -> list[Span]:
        text = self.sheet.original
        ends = [
            found.end()
            for found in _SENTENCE_END.finditer(text)
            if found[0][0] != "." or text[found.end()].isupper()
        ]
        return list(zip([0, *ends], [*ends, len(text)], strict=True))

    def sentence(self, position: int) -> Span:
        return self.sentences[bisect_right(self.sentences, position, key=lambda span: span[0]) - 1]

    def in_sentence(self, name: str, span: Span) -> bool:
        start, end = self.sentence(span[0])
        start, end = max(start, span[0] - _REACH), min(max(end, span[1]), span[1] + _REACH)
        return bool(context(name).search(self.sheet.folded, start, end))

    def precedes(self, name: str, position: int, reach: int) -> bool:
        """Whether such a word stands straight before this position, and starts within `reach` of it."""
        words = context(name).finditer(self.sheet.folded, max(position - reach, 0), position)
        return any(word.end() + 1 == position for word in words)

    def follows(self, name: str, position: int) -> bool:
        """Whether such a word stands straight behind this position."""
        text = self.sheet.folded
        return bool(context(name).match(text, position + (text[position : position + 1] in " -/")))

    def adjoins(self, name: str, span: Span) -> bool:
        return self.follows(name, span[1]) or self.precedes(name, span[0], _NEAR)

    def beside(self, name: str, span: Span) -> bool:
        """Whether such a word follows the passage, or leads up to it with no other number in between."""
        before = _LEAD_UP_START.split(self.sheet.folded[max(span[0] - _NEAR, 0) : span[0]])[-1]
        return self.follows(name, span[1]) or bool(context(name).search(before))

    def lead_in(self, name: str, span: Span) -> int:
        """Where the last such word starts, since the sentence's previous number; -1 if there is none."""
        text = self.sheet.folded
        words = _LEAD_IN_START.split(text[max(span[0] - _REACH, 0) : span[0]])[-1]
        found = context(name).finditer(text, span[0] - len(words), span[0])
        return max((word.start() for word in found), default=-1)

    def leads_in(self, name: str, span: Span) -> bool:
        return self.lead_in(name, span) >= 0

    def opens_clause(self, name: str, span: Span) -> bool:
        before = CLAUSE_END.split(self.sheet.folded[max(span[0] - _REACH, 0) : span[0]])[-1]
        return bool(context(name).match(before))

    def trails(self, name: str, position: int) -> bool:
        """Whether such a word is in the rest of the clause, and no other number is."""
        rest = CLAUSE_END.split(self.sheet.folded[position : position + _REACH])[0]
        return not any(map(str.isdigit, rest)) and bool(context(name).search(rest))

    def in_clause(self, name: str, span: Span) -> bool:
        text = self.sheet.folded
        before = CLAUSE_END.split(text[max(span[0] - _REACH, 0) : span[0]])[-1]
        after = CLAUSE_END.split(text[span[1] : span[1] + _REACH])[0]
        return bool(context(name).search(before + text[slice(*span)] + after))
