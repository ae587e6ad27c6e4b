"""Deciding whether the tables can answer a question, and which of them."""

from collections.abc import Sequence
from dataclasses import replace

from ...knowledge import load
from ..names import Mention
from . import codes, factors, figures, fluids, motors, ranges, reverse, sheets
from .cells import products_of
from .kin import is_open, kin_of
from .labels import stated_by
from .question import Question, read_question
from .result import Draft, Lookup
from .topics import Tier, Topic, group, topics_for, topics_in
from .wording import label, product_name

_LONGEST = 900  # characters; a longer text is a letter, not a look-up
# How many words we may fail to understand and still be sure of what is asked.
_UNREAD_WITH_SIZE = 7
_UNREAD_WITH_FAMILY = 2
_UNREAD_OTHERWISE = 1
_SIZING = ("Nm", "mm", "l", "")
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
    if question.has("prose", "untabulated") or question.quantity("kW") not in (None, *question.told):
        return None
    if question.has("commercial") and question.guessed:
        return None
    if question.has("advice") and (question.guessed or not _is_exact(question)):
        return None
    mentions = _answer(draft, question, last_properties)
    draft.plain &= draft.used.union(question.told).issuperset(question.quantities)
    found = draft.finish(question.mentions if mentions is None else mentions)
    return found and replace(found, unread=tuple(question.tokens[at].raw for at in sorted(question.unread)))


def _is_sized(mentions: Sequence[Mention]) -> bool:
    return bool(mentions) and all(mention.size or mention.unknown_size for mention in mentions)


def _is_exact(question: Question) -> bool:
    """Whether the question points at one cell of a table, so that "recommended" in it seeks no advice."""
    return _is_sized(question.mentions) or question.has("factor") or bool(question.quantity("mm"))


def _answer(draft: Draft, question: Question, last: Sequence[str]) -> Sequence[Mention] | None:
    """Write the answer. Returns the products it is about, where they differ from those asked about."""
    if code := codes.read_code(question):
        return [codes.write_code(draft, question, code)]
    follows = not (question.topics or question.unread) and (
        question.named or question.changed or question.quantities
    )
    if follows and last and not question.has("compare", "sheet", "dimensions", "meaning", "which", "exists"):
        question.topics, draft.carried = topics_for(last), True
    draft.plain = bool(question.topics) and (draft.carried or not question.guessed or question.has("count"))

    leads = [topic.lead for topic in question.topics]
    if asked := [lead for lead in leads if lead.endswith("_factor") and lead not in load().properties]:
        defines = question.has("meaning") and not question.quantities
        # ST and SA are also type codes.
        sized_code = question.quantity("") and not question.has("starts", "temperature")
        stray = not question.has("factor") and (len(asked) < len(leads) or sized_code)
        for name in () if defines or stray else asked:
            factors.write_factor(draft, question, name)
        return None
    if motors.is_asked(question):
        if len(question.unread) <= _UNREAD_WITH_FAMILY + 1:
            motors.write_motor(draft, question)
        return ()
    if fluids.write_resistance(draft, question):
        return None
    sized = _is_sized(question.mentions)
    searches = question.has("which", "smallest") and not (
        sized and (question.named or not question.has("coupling", "element", "size"))
    )
    by_dimension = reverse.is_by_dimension(question) and (searches or question.opens_with_what)
    searches = by_dimension or (searches and not _asks_of_family(question))
    if searches and len(question.unread) <= _UNREAD_WITH_FAMILY:
        if wanted := reverse.conditions(draft, question):
            draft.used.update(question.quantities)
            draft.plain = question.named and (
                by_dimension or question.has("smallest", "rated", "rating", "tkn", "bore", "accepts")
            )
            return reverse.write_matches(draft, question, wanted) or (question.mentions * question.named)
        draft.notes.clear()
    return _of_products(draft, question)


def _asks_of_family(question: Question) -> bool:
    """Polish and Russian open with "which" also to ask for a figure: "jakie obroty ma ROTEX ...?"."""
    used = {role for quantity in question.quantities for role in (quantity.unit, *quantity.roles)}
    conditions = {concept for unit in used for concept in group(unit)} | {"atex"}
    numeric = [t for t in question.topics if (p := load().properties.get(t.lead)) and p.type == "number"]
    asked = question.named and not question.guessed
    # The hub around a clamping set has a bore of its own, whatever shaft is given.
    seated = question.has("hub") and all(
        load().family(mention.family).spec.task in group("one_piece") for mention in question.mentions
    )
    return asked and any(seated or topic.concepts.isdisjoint(conditions) for topic in numeric)


def _unread_allowed(question: Question, sized: bool) -> int:
    if question.topics and question.guessed:
        return 0
    if not question.named:  # in "Acme 100 torque", 100 is no size of the product before
        numbered = any(
            token.is_number for at in question.unread for token in question.tokens[at + 1 : at + 3]
        )
        return 0 if numbered else _UNREAD_OTHERWISE
    if not question.topics:
        return _UNREAD_WITH_FAMILY
    if all(topic.concepts and topic.concepts <= set(group("weak")) for topic in question.topics):
        precise = sized and all(len(topic.concepts) > 1 for topic in question.topics)  # "parallel offset"
        return _UNREAD_WITH_FAMILY + 1 if precise else _UNREAD_OTHERWISE
    return _UNREAD_WITH_SIZE if sized else _UNREAD_WITH_FAMILY


def _of_products(draft: Draft, question: Question) -> list[Mention] | None:
    mentions = question.mentions
    if not mentions or not all(load().family(mention.family).series for mention in mentions):
        return None
    if len(question.unread) > _unread_allowed(question, _is_sized(mentions) or _is_exact(question)):
        return None
    if question.topics and not question.guessed and not question.doubtful:
        mentions = [one for mention in mentions for one in ranges.by_bore(draft, question, mention)]
    for mention in mentions:
        if not products_of(mention) and (question.named or question.changed):
            ranges.write_missing(draft, mention)
    if mentions := [mention for mention in mentions if products_of(mention)]:
        return _about_products(draft, question, mentions, _is_sized(mentions))
    draft.properties += [
        name for topic in question.topics[:1] for tier in topic.tiers[:1] for name in tier.asked
    ]
    return None


def _about_products(
    draft: Draft, question: Question, mentions: list[Mention], sized: bool
) -> list[Mention] | None:
    topics = [topic for topic in question.topics if topic.lead not in ranges.KEYS]
    keys = [topic.lead for topic in question.topics if topic.lead in ranges.KEYS]
    if question.doubtful or (question.has("meaning") and not (sized and topics)):
        return None
    if (question.unsure and (topics or not keys)) or _is_qualified_away(topics):
        return None
    if question.guessed and not (sized or draft.carried) and question.has("shaft", "material", "screw"):
        return None  # "Which shaft does the brake drum go on?"
    if not sized and any(quantity.unit in _SIZING for quantity in question.quantities):
        return None  # "Which DATAFLEX measures 500 Nm?" wants a size chosen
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
    elif _wants_sheet(question, mentions, sized):
        sheets.write_sheet(draft, mentions, question.has("dimensions"))
    elif sized and question.has("exists") and not question.unread:
        ranges.write_exists(draft, mentions[0])
    return None


def _is_qualified_away(topics: Sequence[Topic]) -> bool:
    """One measure was read twice, once under conditions that no table has."""
    untabulated = {concept for topic in topics if not topic.tiers for concept in topic.concepts}
    return any(topic.tiers and topic.concepts & untabulated for topic in topics)


def _wants_sheet(question: Question, mentions: Sequence[Mention], sized: bool) -> bool:
    bare = question.named and not question.unread
    if len(mentions) > 1 and (sized or len({mention.family for mention in mentions}) > 1):
        return question.has("compare", "sheet", "dimensions") or (sized and bare)
    if not mentions[0].size or question.unread:
        return False
    return question.has("sheet", "dimensions") or (bare and not question.concepts - {"coupling"})


def _implied(question: Question, sized: bool) -> list[Topic]:
    units = {quantity.unit for quantity in question.quantities}
    if len(units) != 1 or not question.named:
        return []
    quantity = question.quantities[0]
    if quantity.is_bore and sized:
        return topics_in(["bore"])
    if quantity.unit in _IMPLIED and (sized or quantity.unit != "rpm"):
        return topics_in([_IMPLIED[quantity.unit], *question.concepts & {"short"}])
    return []


def _lead(topic: Topic, mention: Mention) -> str:
    """The property that a topic means in this family."""
    stated = stated_by(load().family(mention.family))
    return next((t.asked[0] for t in topic.tiers if t.asked[0] in stated and not t.substitute), topic.lead)


def _write_topics(
    draft: Draft, question: Question, mentions: Sequence[Mention], topics: Sequence[Topic]
) -> None:
    properties = load().properties
    for mention in mentions:
        lacking = [
            _lead(topic, mention)
            for topic in topics
            if topic.tiers
            and topic.names <= properties.keys()
            and not figures.answer_topic(draft, question, mention, topic)
        ]
        sure = [topic for topic in topics if not is_open(topic) and _lead(topic, mention) not in lacking]
        if lacking and question.crowded and not sure:  # "A jump in torque" asks for no stroke.
            draft.discard()
            return
        numeric = any(properties[name].type == "number" for name in lacking)
        if lacking and (draft.answered or (mention.size and numeric)):
            name = product_name(mention, products_of(mention), draft.language)
            draft.write("not_stated", product=name, labels=[label(name, draft.language) for name in lacking])
            draft.properties += lacking
            if any(properties[name].unit == "mm" for name in lacking):
                draft.note("drawings")
                draft.lines.append(ranges.line_of(products_of(mention)[0]))
    if len(mentions) == 1 and mentions[0].element:
        _write_stated(draft, question, mentions[0])
    misread = question.crowded and any(map(is_open, topics))
    if (question.loose or misread) and draft.answered and len(mentions) == 1:
        _write_kin(draft, question, mentions[0])
    _note_quantities(draft, question, topics)


def _write_unasked(draft: Draft, question: Question, mention: Mention, name: str) -> None:
    """A figure given besides, which a following "and 48?" does not ask for again."""
    asked = list(draft.properties)
    figures.answer_topic(draft, question, mention, Topic((Tier((name,)),)))
    draft.properties = asked


def _write_stated(draft: Draft, question: Question, mention: Mention) -> None:
    """A spider's own table may give a wider temperature range than the one that the coupling is rated for."""
    for name in dict.fromkeys(fact.property for fact in draft.facts):
        stated = f"stated_{name}"
        if any(one.get(stated) not in (None, one.get(name)) for one in products_of(mention)):
            _write_unasked(draft, question, mention, stated)


def _write_kin(draft: Draft, question: Question, mention: Mention) -> None:
    given, before = {fact.property for fact in draft.facts}, len(draft.facts)
    said = {concept for topic in question.topics for concept in topic.concepts}
    said |= question.concepts.intersection(group("settling"))
    tiers = [tier for topic in question.topics for tier in topic.tiers if given.intersection(tier.asked)]
    for name in kin_of(given, said):
        written = len(draft.paragraphs)
        _write_unasked(draft, question, mention, name)
        if any(name in tier.beside for tier in tiers):  # The text has it already.
            del draft.paragraphs[written:]
    if len(draft.facts) > before:
        lead = draft.say("kin", words=question.loose) if question.loose else draft.say("readings")
        draft.paragraphs.insert(0, lead)


def _note_quantities(draft: Draft, question: Question, topics: Sequence[Topic]) -> None:
    """Say so where a figure in the question is beyond the limit given, or was not taken into account."""
    named = {concept for topic in topics for concept in topic.concepts}
    draft.used.update(quantity for quantity in question.quantities if f"#{quantity.value:g}" in named)
    ignored = [
        figures.quantity_text(quantity, draft.language)
        for quantity in question.quantities
        if quantity not in draft.used and quantity.unit not in ("", "zone", "kW")
    ]
    for quantity in question.quantities:
        limit = "bore_max_mm" if quantity.is_bore else "temperature_max_c" if quantity.unit == "°C" else ""
        limits = [float(fact.value) for fact in draft.facts if fact.property == limit]
        if limits and quantity.value > max(limits):
            draft.paragraphs.insert(
                0, draft.say("above", value=figures.quantity_text(quantity, draft.language))
            )
    if ignored and draft.answered and question.topics:
        draft.note("as_tabulated", conditions=ignored)
