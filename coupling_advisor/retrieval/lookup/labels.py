"""A property asked for by its label, so that a new column needs no vocabulary."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from ...knowledge import load
from ...knowledge.i18n import catalogue, languages
from ...knowledge.model import Family
from ..phrases import Phrases, Token, listed, tokenise
from .topics import group

_SHORTEST_STEM, _LONGEST_STEM = 4, 7
_ENDING = 2  # letters that inflection may change


def _stem(word: str) -> str:
    return word[: min(max(_SHORTEST_STEM, len(word) - _ENDING), _LONGEST_STEM)]


def _labels() -> Iterator[tuple[str, list[Token]]]:
    names = load().properties.keys() - set(group("internal"))
    for language in languages():
        for key, text in catalogue(language).items():
            if key.startswith("property.") and (name := key.partition(".")[2]) in names:
                yield name, tokenise(text)


@cache
def label_phrases() -> Phrases[str]:
    """The labels of several words, with any endings."""
    phrases: Phrases[str] = Phrases()
    for name, tokens in _labels():
        if len(tokens) > 1:
            words = (token.text for token in tokens)
            phrases.add_words((w if len(w) < _SHORTEST_STEM else f"{_stem(w)}*" for w in words), name)
    return phrases


@cache
def _label_stems() -> dict[str, list[tuple[str, ...]]]:
    stems: dict[str, list[tuple[str, ...]]] = {}
    for name, tokens in _labels():
        words = [t.text for at, t in enumerate(tokens) if not listed("lookup", "filler").at(tokens, at)]
        if name in group("whole_labels"):
            words = [token.text for token in tokens if len(token.text) >= _SHORTEST_STEM]
        stems.setdefault(name, []).append(tuple(map(_stem, words)))
    return stems


@cache
def stated_by(family: Family) -> frozenset[str]:
    return frozenset(name for row in family.all_rows() for name in row.values)


def labelled(
    tokens: Sequence[Token], free: Iterable[int], stated: Iterable[str]
) -> list[tuple[str, set[int]]]:
    """The properties whose label's words are all among the tokens, in any order; the longest label first."""
    words = [(at, tokens[at].text) for at in free]

    @cache  # many labels share a word
    def place(stem: str) -> int | None:
        inflects = len(stem) >= _SHORTEST_STEM
        return next((at for at, word in words if word == stem or (inflects and word.startswith(stem))), None)

    found = []
    for name in sorted(stated):
        for stems in _label_stems().get(name, ()):
            places = [place(stem) for stem in stems]
            if places and None not in places:
                found.append((name, {at for at in places if at is not None}))
    return sorted(found, key=lambda entry: -len(entry[1]))
