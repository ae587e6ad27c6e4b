"""Finds signs: groups of words for an idea each, standing near one another. See reading_signs.yaml."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache

from coupling_advisor.knowledge import i18n

from .contexts import CLAUSE_END, pattern
from .draft import Draft
from .lexicon import entries
from .result import Span
from .text import blanked, expand, fold

_TOPICS = ("reading_concepts", "reading_machines", "reading_negation", "reading_mentions")
_REACH = 130  # characters between the parts of one sign
_FAR = 60
_SENTENCE_END = re.compile(r"[.!?;] |\n")
_ABBREVIATION_DOT = re.compile(r"(?<=\b[^\W\d]\.[^\W\d])\.(?= [^\WA-ZА-Я])")  # as in "л.с."
_FEW_WORDS = re.compile(r"[ \t:=-]+(?:(?:[^\s,.;!?]|(?<=\d)[.,](?=\d))+ +){0,3}(?:\d[\d.,]*)?")
_CONCEPT = re.compile(r"\$(\w+),? ?")
_DENIES_BEFORE, _DENIES_AFTER = 4, 3  # words


@cache
def concept(name: str) -> tuple[str, ...]:
    """The entries of a concept in every language."""
    found = (i18n.vocabulary(topic, code).get(name, ()) for topic in _TOPICS for code in i18n.languages())
    return tuple(entry for own in found for entry in ([own] if isinstance(own, str) else own))


@cache
def _telltales(phrases: str) -> frozenset[str]:
    """The longest word of each phrase. A text without any of them spares compiling the pattern."""
    return frozenset(max(re.split("[ *]", phrase), key=len) for phrase in expand(fold(phrases)))


@cache
def _negation() -> re.Pattern[str]:
    roles = ("not", "without", "not_needed")
    return pattern(", ".join(entry for role, entry in entries("words") if role in roles))


class Finder:
    """Searches what is not struck in a message, and searches for each part only once."""

    def __init__(self, draft: Draft) -> None:
        dots = _ABBREVIATION_DOT.finditer(draft.sheet.original)
        self.text = blanked(draft.sheet.remaining(), (dot.span() for dot in dots))
        self._found: dict[str, list[Span]] = {}
        self._ends: dict[str, set[int]] = {}
        self.text = blanked(self.text, list(self._search("$unrelated")), "_")

    def spans(self, part: str) -> list[Span]:
        """Where a part stands, in reading order."""
        if part not in self._found:
            self._found[part] = sorted(self._search(part))
        return self._found[part]

    def _search(self, part: str) -> Iterator[Span]:
        first, _, then = part.partition(" > ")
        if then:
            for start, end in self.spans(first):
                later = self.following(then, end)
                if later and not _negation().search(self.text, end, later[0]):
                    yield start, later[1]
            return
        for name in _CONCEPT.findall(part):
            for entry in concept(name):
                yield from self.spans(entry)
        phrases = _CONCEPT.sub("", part).strip(", ")
        if any(word in self.text for word in _telltales(phrases)):
            yield from (found.span() for found in pattern(phrases).finditer(self.text))

    def ends_at(self, part: str, position: int) -> bool:
        if part not in self._ends:
            self._ends[part] = {end for _, end in self.spans(part)}
        return position in self._ends[part]

    def starts_at(self, part: str, position: int) -> bool:
        spans = self.spans(part)
        at = bisect_left(spans, (position, 0))
        return at < len(spans) and spans[at][0] == position

    def covers(self, part: str, position: int) -> bool:
        spans = self.spans(part)
        at = bisect_left(spans, (position + 1, 0))
        return any(position < end for _, end in spans[max(at - 3, 0) : at])

    def within(self, part: str, start: int, end: int) -> list[Span]:
        spans = self.spans(part)
        opening = spans[bisect_left(spans, (start, 0)) : bisect_left(spans, (end, 0))]
        return [span for span in opening if span[1] <= end]

    def following(self, part: str, position: int) -> Span | None:
        """The part, if at most three words of one clause stand between the position and it."""
        spans = self.spans(part)
        at = bisect_left(spans, (position, 0))
        return spans[at] if at < len(spans) and self.are_close(position, spans[at][0]) else None

    def preceding(self, part: str, position: int) -> Span | None:
        spans = self.spans(part)
        at = bisect_left(spans, (position, 0))
        return next((one for one in spans[max(at - 3, 0) : at] if self.are_close(one[1], position)), None)

    def are_close(self, end: int, start: int) -> bool:
        return 0 < start - end < _FAR and bool(_FEW_WORDS.fullmatch(self.text, end, start))

    def near(self, part: str, span: Span, barrier: re.Pattern[str] | None = _SENTENCE_END) -> list[Span]:
        """The closest places of a part on each side of a passage, with no barrier between."""
        spans = self.spans(part)
        at = bisect_left(spans, (span[0], 0))
        gaps = {one: sorted((one[0], span[0])) for one in spans[max(at - 1, 0) : at + 1]}
        return [
            one
            for one, (start, end) in gaps.items()
            if end - start <= _REACH and not (barrier and barrier.search(self.text, start, end))
        ]

    def places(self, sign: str, *, one_sentence: bool = True) -> Iterator[Span]:
        """Where the first part of a sign stands, with each of its other parts nearby, in any order."""
        first, *others = re.split(" [&+] ", sign)
        barrier = CLAUSE_END if " + " in sign else _SENTENCE_END if one_sentence else None
        for span in self.spans(first):
            beside: list[Span] = []
            for part in others:
                found = self.near(part.removeprefix("~"), span, barrier)
                if bool(found) == part.startswith("~"):
                    break
                beside += found
            else:
                if not self._is_denied(span, beside):
                    yield span

    def _is_denied(self, span: Span, other_parts: list[Span]) -> bool:
        """A negation stands in the same clause, outside the parts of the sign."""
        offset, limit = max(span[0] - _FAR, 0), span[1] + _FAR
        inside = [(max(start, offset), min(end, limit)) for start, end in other_parts]
        own = [(start - offset, end - offset) for start, end in inside if start < end]
        text = blanked(self.text[offset:limit], own, "_")
        for entry in concept("new_clause"):
            text = pattern(entry).sub(lambda found: ", ".rjust(len(found[0])), text)
        before = CLAUSE_END.split(text[: span[0] - offset])[-1].split()[-_DENIES_BEFORE:]
        after = CLAUSE_END.split(text[span[1] - offset :])[0].split()[:_DENIES_AFTER]
        if any(_negation().search(" ".join(words)) for words in (before, after)):
            return True
        lead = " ".join(before)
        negations = self.within("$negation", span[0] - len(lead) - 1, span[0])
        return any(
            self.text[slice(*one)] in lead and not self.covers("$no_denial", one[0]) for one in negations
        )

    def governs(self, part: str, span: Span) -> bool:
        """The part stands before the passage with at most an article between, or shares its first word."""
        start = max(span[0] - _FAR, 0)
        gaps = [at for at in range(start, span[1]) if self.text[at] == " "]
        for gap in reversed(gaps):
            if self.ends_at(part, gap):
                return True
            if gap < span[0] and not self.ends_at("$article", gap):
                break
        return False

    def is_given_up(self, span: Span) -> bool:
        """ "We got rid of the diesel"."""
        gone = self.governs("$giving_up", span) or bool(self.following("$given_up", span[1]))
        return gone or self._is_converted_from(span)

    def _is_converted_from(self, span: Span) -> bool:
        """ "We are converting the drums from keys to locking assemblies"."""
        framed = self.governs("$out_of", span) and self.starts_at("$into", span[1] + 1)
        return framed and any(verb[0] < span[0] for verb in self.near("$converting", span, CLAUSE_END))

    def is_outdated(self, span: Span) -> bool:
        """ "The old engine", "the aluminium one cracked": it yields to another value, if one is named."""
        return self.governs("$earlier", span) or bool(self.following("$broken, $ruled_out", span[1]))
