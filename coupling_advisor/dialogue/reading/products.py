"""Reads a pinned product, and strikes it out so that its size is never taken for a shaft."""

import re
from dataclasses import replace

from coupling_advisor import knowledge
from coupling_advisor.retrieval.names import Mention, find_products, refine

from .draft import Draft
from .lexicon import Phrase
from .result import Span

_PARTS = ("family", "design", "size", "element", "hub")
_LARGER_HUB = re.compile(r"/[0-9]{2}(?![0-9])")  # as in ROTEX 38/45
_SPIDER_FAMILY = "rotex"  # whose spider "98 ShA" is, when no family is named


def _parts(mention: Mention) -> dict[str, str]:
    """A size or element that does not exist is kept as written, for the rules to refuse."""
    parts = {name: getattr(mention, name) for name in _PARTS}
    parts["size"] = parts["size"] or mention.unknown_size
    parts["element"] = parts["element"] or mention.unknown_element
    return {name: value for name, value in parts.items() if value}


def _has_code(mention: Mention) -> bool:
    """A clamping nut's "size" is its thread, which has a field of its own."""
    return mention.size is not None and not re.fullmatch(r"M[0-9]+", mention.size)


def _extent(mention: Mention) -> Span:
    spans = mention.spans or (mention.span,)
    return min(start for start, _ in spans), max(end for _, end in spans)


def _task_of(mention: Mention) -> str:
    return knowledge.load().family(mention.family).spec.task


def _without_other_sizes(text: str, phrases: list[Phrase]) -> str:
    """The text without "shaft size" and "frame size", whose numbers are not the product's."""
    characters = list(text)
    motors = {phrase.end + 1 for phrase in phrases if phrase.has("motor")}
    for phrase in phrases:
        if phrase.has("other_size") or (phrase.has("frame") and phrase.start in motors):
            characters[phrase.start : phrase.end] = ";" * (phrase.end - phrase.start)
    return "".join(characters)


def _follow_ups(draft: Draft, text: str, phrases: list[Phrase]) -> list[Mention]:
    """ "Size 48" or "the red spider", of the family that the conversation is about."""
    family = draft.known.get("family")
    wanted = {part for part in _PARTS if part in draft.expecting or any(one.has(part) for one in phrases)}
    if family is None:
        family, wanted = _SPIDER_FAMILY, wanted & {"element"}
    if not wanted or family not in knowledge.load().family_ids:
        return []
    mentions = []
    for mention in refine(text, Mention(family)):
        if "size" not in wanted:
            spans = tuple(span for span in mention.spans if not draft.quote(span).isdigit())
            mention = replace(mention, size=None, unknown_size=None, spans=spans)
        if "family" not in draft.known:
            # Without a family, "brake drum" is a need and not one of its designs.
            needs = [one for one in phrases if any(tag.key == "brake" for tag in one.tags)]
            spans = tuple(s for s in mention.spans if not any(n.start < s[1] and s[0] < n.end for n in needs))
            mention = replace(mention, design=None, hub=None, spans=spans)
        if mention.spans:
            mentions.append(mention)
    return mentions


def _denied_from(phrases: list[Phrase]) -> set[int]:
    """Positions straight after "not" or "not a"."""
    positions: set[int] = set()
    for phrase in phrases:
        denies = any(map(phrase.has, ("not", "without", "not_needed", "unwanted")))
        if denies or (phrase.has("filler") and phrase.start in positions):
            positions.add(phrase.end + 1)
    return positions


def read_products(draft: Draft, phrases: list[Phrase]) -> None:
    sheet = draft.sheet
    text = _without_other_sizes(sheet.remaining(sheet.original).replace("\0", " "), phrases)
    # "Bellhousing" or "universal joint" names a task, and pins a family only together with a code.
    generic = {
        position
        for phrase in phrases
        if any(tag.key in ("task", "component") for tag in phrase.tags)
        for position in range(phrase.start, phrase.end)
    }
    named = [one for one in find_products(text) if _has_code(one) or generic.isdisjoint(range(*one.span))]
    denied, wanted = _denied_from(phrases), []
    refusals = {phrase.start for phrase in phrases if phrase.has("unwanted")}
    for mention in named or _follow_ups(draft, text, phrases):
        for span in mention.spans:
            sheet.strike(*span)
        if old_suffix := _LARGER_HUB.match(text, mention.span[1] if named else len(text)):
            sheet.strike(*old_suffix.span())
        parts = _parts(mention)
        if not named:
            del parts["family"]
        start, end = mention.span if named else _extent(mention)
        if start in denied or (end + 1 in refusals and draft.sheet.folded[end] != ","):
            draft.reading.negated |= parts
        else:
            wanted.append(
                (mention, parts | ({"hub_material": mention.hub_material} if mention.hub_material else {}))
            )
    # "RUFLEX with a ROTEX" is a torque limiter.
    wanted = [(mention, parts) for mention, parts in wanted if _task_of(mention) != "coupling"] or wanted
    if not wanted:
        return
    span = _extent(wanted[0][0])[0], _extent(wanted[-1][0])[1]
    fullest = max((parts for _, parts in wanted), key=len)
    if not all(parts.items() <= fullest.items() for _, parts in wanted):
        draft.ask(span, *(parts for _, parts in wanted))
        return
    for name, value in fullest.items():
        draft.state(name, value, span)
    task = _task_of(wanted[0][0])
    if named and task not in ("none", draft.current("task") or "coupling"):
        draft.derive("task", task, span)
