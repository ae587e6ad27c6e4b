"""Figures that are easily taken for one another, and the words that may have meant another of them.

"Torque" alone is the rated torque. Beside a word that was not understood, it may be any torque.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import chain

from ..phrases import Match, Token, sections
from .topics import LABELLED, TOPIC, Topic, group


@cache
def _kinds() -> list[tuple[list[str], list[str]]]:
    entries = (entry for section in sections(TOPIC, "kin") for entry in section.items())
    return [(names.split(), settling) for names, settling in entries]


def kin_of(given: set[str], said: set[str]) -> list[str]:
    """The other properties that a question with the concepts `said` may have meant.

    >>> kin_of({"tkn_nm"}, {"torque"})[:2], kin_of({"tkn_nm"}, {"torque", "rated"})
    (['tkmax_nm', 'tkw_nm'], [])
    """
    kinds = [names for names, settling in _kinds() if given.intersection(names) and said.isdisjoint(settling)]
    return [name for name in dict.fromkeys(chain(*kinds)) if name not in given]


def is_open(topic: Topic) -> bool:
    """Whether it only takes the usual reading of a wide word, as "pressure" is the working pressure."""
    return any(topic.concepts == set(concepts.split()) for concepts in group("open"))


def hints_in(background: Sequence[Match[str]]) -> list[Match[str]]:
    """The conditions of service among the words that do not ask: "there is vibration"."""
    found = (hit._replace(values=tuple(v for v in hit.values if v in group("hints"))) for hit in background)
    return [hit for hit in found if hit.values]


def _is_spent(concept: str, topics: Sequence[Topic]) -> bool:
    """Whether the answer reflects it: "max" needs no topic of its own where the figure is a maximum."""
    if concept.startswith(LABELLED) or any(concept in topic.concepts for topic in topics):
        return True
    implied = group(f"implied_{concept}")
    return any(part in name for topic in topics for name in topic.names for part in implied)


def loose_words(
    tokens: Sequence[Token], asked: Sequence[Match[str]], topics: Sequence[Topic], unread: Iterable[int]
) -> list[str]:
    """The words of a question that no answer to `topics` accounts for: unknown, unused or only guessed at."""
    telling, extremes = set(group("telling")), {"max", "min"}
    places = {at: tokens[at].raw for at in unread if len(tokens[at].text) > 1}
    for hit in asked:
        words = tokens[hit.start : hit.end]
        guessed = any(word.guessed for word in words)
        matters = telling.intersection(hit.values) or (
            guessed and set(hit.values).intersection(group("parts"))
        )
        unused = matters and not any(_is_spent(each, topics) for each in hit.values)
        if unused or (guessed and extremes.intersection(hit.values)):
            places[hit.start] = " ".join(word.raw for word in words)
    return [places[at] for at in sorted(places)]
