"""What a message wants, from the phrases in `vocabulary/<language>/dialogue.yaml`."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from coupling_advisor.knowledge import i18n

from .reading.text import expand, fold

Span = tuple[int, int]
_WORD = re.compile(r"[^\W_]+(?:'[^\W_]+)?")
_PATTERN_WORD = re.compile(r"[\^$~]|[^\W_]+\*?")
_STOP = re.compile(r"[?!]+|\n|\.(?=\s)")
_ABBREVIATION = re.compile(r"(?<!\w)[^\W\d]{1,4}$")
_CLAUSE = re.compile(r"(?:[^,;:.?!\n–—]|(?<=\d)[.,](?=\d))+")
_GAP_WORDS = 7
_BY_CONTEXT = ("hints", "units", "seats", "kinds")  # sections whose phrases mean nothing by themselves
_OF_A_QUESTION = ("question", "yes_no", "manner")
_OF_THE_ASKER = ("own", "wish", "question", "describe")  # "our fitter", "I want to know"


class Word(NamedTuple):
    text: str
    start: int
    end: int


class Cue(NamedTuple):
    section: str
    name: str
    start: int
    end: int
    language: str


@dataclass(frozen=True)
class Sentence:
    span: Span
    marked: bool
    """It ends in a question mark."""
    words: tuple[Word, ...]
    cues: tuple[Cue, ...]

    def has(self, *names: str) -> bool:
        return any(cue.section == "intents" and cue.name in names for cue in self.cues)

    @property
    def asks(self) -> bool:
        return self.marked or self.has("question", "describe")

    def holds(self, position: int) -> bool:
        return self.span[0] <= position < self.span[1]


class _Phrase(NamedTuple):
    section: str
    name: str
    opens: bool
    words: tuple[str, ...]
    language: str


@cache
def _phrases() -> dict[str, list[_Phrase]]:
    """The phrases of every language, by their first word."""
    index: dict[str, list[_Phrase]] = defaultdict(list)
    for language in i18n.languages():
        for section, entries in i18n.vocabulary("dialogue", language).items():
            for name, entry in entries.items():
                for phrase in expand(entry):
                    words = _PATTERN_WORD.findall(fold(phrase).replace("'", ""))
                    opens = words[0] == "^"
                    index[words[opens]].append(
                        _Phrase(section, str(name), opens, tuple(words[opens:]), language)
                    )
    return dict(index)


def _keys(word: str) -> Iterator[str]:
    yield word
    yield from (word[:length] + "*" for length in range(2, min(len(word), 20) + 1))


def _is_padding(word: Word) -> bool:
    return any(phrase.section == "padding" for phrase in _phrases().get(word.text, ()))


def _match(pattern: Sequence[str], words: Sequence[Word], at: int, last: int) -> int | None:
    """Where a pattern ends if it starts at this word. From `last` on there is only padding."""
    for place, wanted in enumerate(pattern):
        if wanted == "$":
            return at if at >= last else None
        if wanted == "~":
            ends = (_match(pattern[place + 1 :], words, at + gap, last) for gap in range(_GAP_WORDS + 1))
            return next((end for end in ends if end is not None), None)
        if at >= len(words):
            return None
        word = words[at].text
        if word != wanted and not (wanted[-1] == "*" and word.startswith(wanted[:-1])):
            return None
        at += 1
    return at


def _find(words: Sequence[Word]) -> Iterator[Cue]:
    solid = [index for index, word in enumerate(words) if not _is_padding(word)]
    first, last = (solid[0], solid[-1] + 1) if solid else (len(words), 0)
    for index, word in enumerate(words):
        # "It is hot" opens with a statement, although "it" is padding.
        before = _phrases().get(words[index - 1].text, ()) if 0 < index <= first else ()
        told = {one.language for one in before if one.name == "subjects"}
        for phrase in (phrase for key in _keys(word.text) for phrase in _phrases().get(key, ())):
            late = index > first or (phrase.language in told and phrase.name in ("question", "check"))
            end = None if phrase.opens and late else _match(phrase.words, words, index, last)
            if end is not None:
                yield Cue(phrase.section, phrase.name, word.start, words[end - 1].end, phrase.language)


def _spans(text: str) -> Iterator[Span]:
    start = 0
    for stop in _STOP.finditer(text):
        shortened = stop[0] == "." and _ABBREVIATION.search(text[max(stop.start() - 5, 0) : stop.start()])
        if not shortened or text[stop.end() : stop.end() + 3].lstrip()[:1].isupper():
            yield start, stop.end()
            start = stop.end()
    yield start, len(text)


def _sentence(folded: str, span: Span, marked: bool) -> Sentence:
    words = tuple(Word(w[0].replace("'", ""), *w.span()) for w in _WORD.finditer(folded, *span))
    cues = list(_find(words))
    if not marked and any(cue.name == "not_asking" for cue in cues):
        cues = [cue for cue in cues if cue.name not in _OF_A_QUESTION]
    return Sentence(span, marked, words, tuple(cues))


def _sentences(text: str, folded: str, span: Span) -> list[Sentence]:
    """One sentence, or two for "Our fitter asks whether…": who asks, and the question."""
    from coupling_advisor.retrieval.search import reported_from

    whole = _sentence(folded, span, "?" in text[slice(*span)])
    if (start := reported_from(text[slice(*span)])) is None:
        return [whole]
    lead = _sentence(folded, (span[0], span[0] + start), False)
    question = _sentence(folded, (span[0] + start, span[1]), True)
    opening = [cue for cue in question.cues if cue.name == "whether" and cue.start == question.span[0]]
    cues = [cue for cue in question.cues if not (opening and cue.name in ("what_if", "supposing"))]
    cues += [cue._replace(name=name) for cue in opening for name in ("question", "yes_no")]
    if not (whole.marked or any(cue.name == "question" for cue in cues)):
        return [whole]
    told = tuple(cue for cue in lead.cues if cue.name not in _OF_THE_ASKER)
    return [replace(lead, cues=told), replace(question, cues=tuple(cues))]


class Cues:
    """The sentences of a message, each with the phrases found in it."""

    def __init__(self, text: str) -> None:
        folded = fold(text)
        self.sentences: list[Sentence] = []
        for span in _spans(text):
            self.sentences += [one for one in _sentences(text, folded, span) if one.words]
        self.words = [word for sentence in self.sentences for word in sentence.words]
        self._found = [cue for sentence in self.sentences for cue in sentence.cues]
        self.all = [cue for cue in self._found if cue.section not in _BY_CONTEXT]
        """The phrases that mean something by themselves."""
        self.clauses = [found.span() for found in _CLAUSE.finditer(text)]
        self._intents = {cue.name for cue in self.saying()}

    def has(self, *names: str) -> bool:
        return not self._intents.isdisjoint(names)

    def of(self, section: str, *names: str) -> list[Cue]:
        return [cue for cue in self._found if cue.section == section and (not names or cue.name in names)]

    def saying(self, *names: str) -> list[Cue]:
        """The intents and hints of these names."""
        return self.of("intents", *names) + self.of("hints", *names)

    @property
    def asks(self) -> bool:
        return any(sentence.asks for sentence in self.sentences)

    def other_words(self, *spans: Span) -> list[str]:
        """The words outside these spans, without padding."""
        covered = {position for start, end in set(spans) for position in range(start, end)}
        return [word.text for word in self.words if word.start not in covered and not _is_padding(word)]

    def only(self, *names: str, spare: int = 0) -> bool:
        """The message has one of these intents, and at most `spare` other words."""
        spans = [(cue.start, cue.end) for cue in self.saying(*names)]
        return bool(spans) and len(self.other_words(*spans)) <= spare

    def clause_only(self, *names: str, spare: int = 0) -> bool:
        """As `only`, for the clause of the first such cue: "undo that, I had the wrong motor"."""
        found = self.saying(*names)
        if not found:
            return False
        spans = [(cue.start, cue.end) for cue in found]
        spans += [(start, end) for start, end in self.clauses if not start < found[0].end <= end]
        return len(self.other_words(*spans)) <= spare

    @property
    def place(self) -> int | None:
        """The index that "the second one" stands for; -1 for the last."""
        failed = [one for one in self.sentences if any(cue.section == "symptoms" for cue in one.cues)]
        found = [  # "The last one fell apart" is the user's own.
            cue
            for cue in self.of("places")
            if not any(one.holds(cue.start) and not one.asks for one in failed)
        ]
        return None if not found else -1 if found[0].name == "last" else int(found[0].name) - 1


def stems(text: str, length: int = 6) -> set[str]:
    """The starts of a text's longer words, which survive inflection."""
    return {word[:length] for word in _WORD.findall(fold(text)) if len(word) > 2}
