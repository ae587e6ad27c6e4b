"""A question on a figure of one size that the tables could not answer, and what they could instead."""

from dataclasses import dataclass

from ...knowledge import load
from .cells import products_of
from .figures import find_cells
from .kin import kin_of
from .question import Question, read_question
from .topics import Tier, Topic, group, topics_in
from .wording import label

_MOST_OFFERS = 4


@dataclass(frozen=True)
class Offer:
    """A figure that the tables hold, and a message that asks for it."""

    label: str
    message: str


def asks_figure(text: str) -> bool:
    """Whether it names a size and a measure, and asks for no explanation."""
    return _asks_figure(read_question(text))


def _asks_figure(question: Question) -> bool:
    if not (question.named and all(mention.size and products_of(mention) for mention in question.mentions)):
        return False
    if question.has("prose", "advice", "meaning", "commercial"):
        return False
    known = load().properties
    numeric = any(topic.lead in known and known[topic.lead].type == "number" for topic in question.topics)
    return (numeric and not question.guessed) or question.has(
        *group("general"), "amount", "degrees", "measure"
    )


def offers(text: str, language: str) -> list[Offer]:
    """The tabulated figures nearest to what such a question asks.

    >>> [offer.message for offer in offers("drag torque of a POLY-NORM 48", "en")][:2]
    ['POLY-NORM 48: rated torque T_KN', 'POLY-NORM 48: maximum torque T_Kmax']
    """
    question = read_question(text)
    if not _asks_figure(question) or len(question.mentions) > 1:
        return []
    mention = question.mentions[0]
    measures = [topic for concept in sorted(question.concepts) for topic in topics_in([concept])]
    found = (find_cells(mention, topic) for topic in (*question.topics, *measures))
    near = [name for one in found if one for name in one[0].asked]
    names = dict.fromkeys([*near, *kin_of(set(near), set())])
    held = [name for name in names if find_cells(mention, Topic((Tier((name,)),)))]
    named = {at for start, end in mention.spans for at in range(start, end)}
    product = " ".join("".join(char if at in named else " " for at, char in enumerate(text)).split())
    labels = [label(name, language) for name in held[:_MOST_OFFERS]]
    return [Offer(words, f"{product}: {words}") for words in labels]
