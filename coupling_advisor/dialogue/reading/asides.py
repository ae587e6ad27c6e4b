"""Tells the sentences that state the request from those that speak of something else."""

import re
from collections import defaultdict

from .contexts import context
from .draft import Draft
from .lexicon import Phrase
from .numbers import Number, find_numbers
from .passage import Item
from .result import Span

_CLAUSE = re.compile(r"(?:[^.,;:!?\n]|(?<=[0-9])[.,](?=[0-9]))+")
_RATINGS = frozenset({"power", "torque"})
_FITTINGS = ("temperature_sensor", "temperature_switch")
_OF_A_DRIVE = _RATINGS | {"speed", "length"}


def _measures(number: Number | None) -> set[str]:
    return set(number.unit.dimensions) if number and number.unit else set()


def _earlier_supplies(draft: Draft) -> set[Span]:
    """The first sentence of "You supplied couplings for our fans. This time it is a pump"."""
    text, sentence = draft.sheet.folded, draft.contexts.sentence
    turns = {sentence(word.start()) for word in context("anew").finditer(text)}
    supplies = {sentence(word.start()) for word in context("past_supply").finditer(text)}
    last = max(turns, default=(0, 0))
    return {span for span in supplies - turns if span < last}


def strike_other_drives(draft: Draft, phrases: list[Phrase], numbers: list[Number]) -> None:
    """Strike "The 90 kW unit next to it is fine", if the request has a rating of its own."""
    contexts = draft.contexts
    measures: dict[Span, set[str]] = defaultdict(set)
    for number in numbers:
        measures[contexts.sentence(number.start)] |= _measures(number) & _OF_A_DRIVE
    asking = {contexts.sentence(one.start) for one in phrases if one.has("request") or one.has("coupling")}
    requests = {contexts.sentence(one.start) for one in phrases if one.has("request")}
    motors = {contexts.sentence(one.start) for one in phrases if one.has("motor")}
    asides = {
        span
        for span in measures.keys() - requests
        if contexts.in_sentence("elsewhere", span)
        or (span not in motors and contexts.in_sentence("settled", span))
    }
    supplies = _earlier_supplies(draft)
    asides |= supplies
    own = {measure for span in measures.keys() - asides for measure in measures[span]}
    if asking - asides or supplies:
        for start, end in asides:
            if measures[start, end] & _RATINGS and measures[start, end] <= own:
                draft.sheet.strike(start, start + len(draft.quote((start, end)).rstrip(" .!?;\n")))


def strike_chatter(draft: Draft, phrases: list[Phrase], numbers: list[Number]) -> None:
    """Strike a clause such as "it is 35 degrees in the office", which says nothing of the drive."""
    contexts, text = draft.contexts, draft.sheet.folded
    rated = {contexts.sentence(one.start) for one in numbers if _measures(one) & _RATINGS}
    if not rated:
        return
    telling = bytearray(len(text))
    for number in numbers:
        telling[number.start] = bool(_measures(number) - {"temperature", "angle", "other", "time"})
    for phrase in phrases:
        roles = any(map(phrase.has, ("request", "coupling", "motor", "atex", "ambient", "same")))
        parts = any(tag.key in ("shaft1_mm", "machine", "task", "component") for tag in phrase.tags)
        zoned = phrase.has("zone") and not contexts.in_clause("estate", (phrase.start, phrase.end))
        telling[phrase.start] |= roles or parts or zoned
    for found in _CLAUSE.finditer(text):
        if telling.find(1, *found.span()) < 0 and context("chatter").search(found[0]):
            draft.sheet.strike(*found.span())


def strike_motor_fittings(draft: Draft, phrases: list[Phrase]) -> None:
    """Where a speed is given and no tank, "PT100" is a fitting of the motor and not a part to select."""
    fittings = [phrase for phrase in phrases if any(tag.value in _FITTINGS for tag in phrase.tags)]
    if not fittings or draft.current("task") == "hydraulics" or any(one.has("vessel") for one in phrases):
        return
    if any("speed" in _measures(number) for number in find_numbers(draft.sheet, phrases)):
        for phrase in fittings:
            draft.sheet.strike(phrase.start, phrase.end)


def is_other_purchase(draft: Draft, span: Span, phrases: list[Phrase]) -> bool:
    """Whether a product was bought for another machine, and a later sentence asks for a coupling anew."""
    contexts = draft.contexts
    if not (contexts.in_sentence("bought", span) and contexts.in_sentence("elsewhere", span)):
        return False
    later = [one for one in phrases if one.start >= contexts.sentence(span[0])[1]]
    asks = any(one.has("request") for one in later) and any(one.has("coupling") for one in later)
    return asks and not any(one.has("same") for one in later)


def weights(draft: Draft, items: list[Item]) -> dict[Span, int]:
    """For each sentence, how much of a request it holds: the asking, the article and a rating."""
    held: dict[Span, set[str]] = defaultdict(set)
    for item in items:
        parts = held[draft.contexts.sentence(item.start)]
        parts |= item.roles & {"request"}
        if item.has("coupling") or {"task", "component"} & {*item.keys("choices")}:
            parts.add("article")
        if _measures(item.number) & _RATINGS:
            parts.add("rating")
    return {
        span: len(parts) - ("rating" not in parts and is_aside(draft, span)) for span, parts in held.items()
    }


def is_aside(draft: Draft, span: Span) -> bool:
    return draft.contexts.in_sentence("settled", span) or draft.contexts.in_sentence("elsewhere", span)
