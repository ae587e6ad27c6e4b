"""Deciding whether the tables can answer a question, and which of them."""

from collections.abc import Sequence

from ...knowledge import load
from ..names import Mention
from . import codes, factors, figures, ranges, reverse, sheets
from .cells import products_of
from .question import Quantity, Question, read_question
from .result import Draft, Lookup
from .topics import Topic, topics_for, topics_in
from .wording import label, product_name

_LONGEST = 600  # characters; a longer text is a letter, not a look-up
# How many words we may fail to understand and still be sure of what is asked.
_UNREAD_WITH_SIZE = 5
_UNREAD_WITH_FAMILY = 2
_UNREAD_OTHERWISE = 1
# What a figure asks by itself: "Does it take a 50 mm shaft?"
_IMPLIED = {"°C": "temperature", "rpm": "speed", "zone": "atex"}


def look_up(
    text: str, language: str, about: Sequence[Mention] = (), last_properties: Sequence[str] = ()
) -> Lookup | None:
    """Answer from the tables; None if the text is not a question for them.

    `about` and `last_properties` are the `mentions` and `properties` of the answer before.

    >>> [(fact.product, fact.value) for fact in look_up("max bore of ROTEX 42 in steel", "en").facts]
    [('ROTEX 42', 55)]
    """
    if len(text) > _LONGEST:
        return None
    question, draft = read_question(text, about), Draft(language)
    if question.has("prose", "untabulated") or question.quantity("kW"):
        return None
    mentions = _answer(draft, question, last_properties)
    return draft.finish(question.mentions if mentions is None else mentions)


def _answer(draft: Draft, question: Question, last: Sequence[str]) -> Sequence[Mention] | None:
    """Write the answer. Returns the products it is about, where they differ from those asked about."""
    mentions = question.mentions
    follows = (
        not question.topics
        and not question.unread
        and (question.named or question.changed or question.quantities)
    )
    if follows and last and not question.has("compare", "sheet", "dimensions", "meaning", "which", "exists"):
        question.topics = topics_for(last)
    leads = [topic.lead for topic in question.topics]

    if asked := [lead for lead in leads if lead.endswith("_factor") and lead not in load().properties]:
        if question.has("meaning") and not question.quantities:
            return None
        for name in asked:
            factors.write_factor(draft, question, name)
        return None
    if (
        question.has("motor")
        and question.has("shaft")
        and not question.named
        and not question.has("coupling")
    ):
        if len(question.unread) <= _UNREAD_WITH_FAMILY + 1:
            factors.write_motor_shaft(draft, question)
        return ()
    sized = bool(mentions) and all(mention.size or mention.unknown_size for mention in mentions)
    if question.has("which", "smallest") and not (
        sized and (question.named or not question.has("coupling", "element", "size"))
    ):
        if len(question.unread) <= _UNREAD_WITH_FAMILY and (wanted := reverse.conditions(draft, question)):
            return reverse.write_matches(draft, question, wanted) or (mentions if question.named else ())
        draft.notes.clear()

    allowed = _UNREAD_OTHERWISE if not question.named else _UNREAD_WITH_SIZE if sized else _UNREAD_WITH_FAMILY
    if (
        not mentions
        or len(question.unread) > allowed
        or not all(load().family(m.family).series for m in mentions)
    ):
        return None
    for mention in mentions:
        if not products_of(mention) and (question.named or question.changed):
            ranges.write_missing(draft, mention)
    mentions = [mention for mention in mentions if products_of(mention)]
    if not mentions:
        draft.properties += [
            name for topic in question.topics[:1] for tier in topic.tiers[:1] for name in tier.asked
        ]
        return None
    return _about_products(draft, question, mentions, sized)


def _about_products(
    draft: Draft, question: Question, mentions: list[Mention], sized: bool
) -> list[Mention] | None:
    topics = [topic for topic in question.topics if topic.lead not in ranges.KEYS]
    keys = [topic.lead for topic in question.topics if topic.lead in ranges.KEYS]
    if not topics and sized and question.named and _is_code(question):
        codes.write_code(draft, question, mentions[0])
        return mentions[:1]
    if question.doubtful or question.has("meaning"):
        return None
    if topics := topics or _implied(question, sized):
        _write_topics(draft, question, mentions, topics)
    elif question.quantities or len(question.unread) > _UNREAD_OTHERWISE:
        return None
    elif not sized and question.has("largest", "smallest") and not question.unread and question.named:
        return [ranges.write_end_size(draft, mention, question.has("largest")) for mention in mentions]
    elif keys and not question.unread and (sized or "design" not in keys):
        for mention in mentions:
            for key in keys:
                ranges.write_members(draft, mention, key)
    elif len(mentions) > 1 and (sized or len({mention.family for mention in mentions}) > 1):
        if question.has("compare", "sheet", "dimensions") or (
            sized and question.named and not question.unread
        ):
            sheets.write_sheet(draft, mentions, question.has("dimensions"))
    elif sized and question.has("exists") and not question.unread and not question.has("sheet", "dimensions"):
        ranges.write_exists(draft, mentions[0])
    elif mentions[0].size and (
        question.has("sheet", "dimensions") or (question.named and not question.concepts - {"coupling"})
    ):
        if not question.unread:
            sheets.write_sheet(draft, mentions, question.has("dimensions"))
    return None


def _is_code(question: Question) -> bool:
    bores = [q for q in question.quantities if q.unit == "mm" and not question.tokens[q.start].is_number]
    return (question.has("meaning") and (bool(bores) or not question.unread)) or len(bores) > 1


def _implied(question: Question, sized: bool) -> list[Topic]:
    units = {quantity.unit for quantity in question.quantities}
    if len(units) != 1 or not question.named:
        return []
    quantity = question.quantities[0]
    if quantity.roles & {"bore", "shaft"} and sized:
        return topics_in(["bore"])
    if quantity.unit in _IMPLIED and (sized or quantity.unit != "rpm"):
        return topics_in([_IMPLIED[quantity.unit], *question.concepts & {"short"}])
    return []


def _write_topics(
    draft: Draft, question: Question, mentions: Sequence[Mention], topics: Sequence[Topic]
) -> None:
    used: set[Quantity] = set()
    for mention in mentions:
        lacking = []
        for topic in topics:
            known = topic.names <= load().properties.keys()
            answered = figures.answer_topic(draft, question, mention, topic) if known else None
            used |= answered or set()
            if answered is None and topic.lead in load().properties:
                lacking.append(topic.lead)
        numeric = any(load().properties[name].type == "number" for name in lacking)
        if lacking and (draft.answered or (mention.size and numeric)):
            name = product_name(mention, products_of(mention), draft.language)
            draft.write("not_stated", product=name, labels=[label(name, draft.language) for name in lacking])
            draft.properties += lacking
    named = {concept for topic in topics for concept in topic.concepts}
    ignored = [
        figures.quantity_text(quantity, draft.language)
        for quantity in question.quantities
        if quantity not in used and quantity.unit not in ("", "zone") and f"#{quantity.value:g}" not in named
    ]
    if ignored and draft.answered and question.topics:
        draft.note("as_tabulated", conditions=ignored)
