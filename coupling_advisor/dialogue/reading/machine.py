"""Finds the driven machine among the machines that a message names."""

import re

from coupling_advisor.knowledge.applications import dictionary_form, find_application

from .asides import weights
from .concepts import Finder
from .contexts import context
from .draft import Draft
from .lexicon import without_false_names
from .mentioned import Mentioned
from .passage import Item
from .passing import is_motor_feedback
from .rated import rated_machine, requested_machine
from .result import Span
from .surroundings import MISALIGNMENTS, is_fitted_to_motor
from .text import LETTER, blanked
from .unlisted import find_unlisted, is_rating

_NOT_A_MACHINE = frozenset({"driver", "task", "component", "brake", "shock", "drive_element"})
_MOST_CANDIDATES = 4
_STEM = 4
_SITE_REACH = 30  # characters
_NEXT_WORD = re.compile(rf" ({LETTER}+)")


def _candidate_text(draft: Draft, items: list[Item], finder: Finder) -> str:
    """The message without the words that name the drive or the wanted part."""
    text = without_false_names(draft.sheet.remaining(draft.sheet.original).replace("\0", ";"))
    hidden: list[Item] = []
    for index, item in enumerate(items):
        named = item.keys("choices") and _NOT_A_MACHINE.issuperset(item.keys("choices"))
        geared = {"gearbox", "output", "input"} & set(
            item.keys("sides")
        ) and "application" not in draft.expecting
        counted = item.number and item.number.unit and item.number.unit.symbol == "count"  # "3 pumps"
        if (
            named
            or geared
            or (item.number and not counted)
            or item.has("no_machine")
            or is_fitted_to_motor(items, index)
            or is_motor_feedback(finder, items, index)
        ):
            hidden.append(item)
        elif item.has("beside"):
            hidden += [one for one in items[index + 1 : index + 3] if not one.is_silent][:1]
        elif item.has("not"):
            denied = next((one for one in items[index + 1 : index + 4] if not one.is_silent), None)
            if denied and denied.keys("sides"):
                hidden.append(denied)
    passing = [*finder.spans("$passing"), *Mentioned(finder).spans]
    return blanked(text, [*(item.span for item in hidden), *passing], ";")


def _find(text: str, items: list[Item]) -> Span | None:
    span = find_application(text)
    if span and (cut := text.rfind(";", *span) + 1):
        found = find_application(text[cut : span[1]])
        if found is None:
            cut = span[0]
            found = find_application(text[cut : text.index(";", cut)])
        span = (cut + found[0], cut + found[1]) if found else None
    unlisted = (item.span for item in items if item.has("unlisted_machine") and text[item.start] != ";")
    if span is None:
        return next(unlisted, None)
    return next((one for one in unlisted if one[0] < span[0] and span[1] <= one[1]), span)  # "printing press"


def _without(text: str, span: Span) -> str:
    return blanked(text, [span], ";")


def _neighbours(items: list[Item], span: Span) -> list[Item]:
    return [item for item in items if span[0] - 2 <= item.end and item.start <= span[1] + 2]


def _names_a_place(draft: Draft, span: Span) -> bool:
    """ "The kiln area", "hala pieców", "a paper mill"."""
    text = draft.sheet.folded
    word_before = text.rfind(" ", 0, max(span[0] - 1, 0)) + 1
    sites = context("site").finditer(text, max(span[0] - _SITE_REACH, 0), span[1] + _SITE_REACH)
    return any(site.start() < span[1] and span[0] < site.end() for site in sites) or bool(
        context("place_after").match(text, span[1] + 1) or context("place_before").match(text, word_before)
    )


def _is_site(draft: Draft, finder: Finder, span: Span) -> bool:
    """A place, or a works that has a machine's name: "our spinning mill"."""
    works = finder.covers("$works", span[1] - 1) and not finder.preceding("$drive_of", span[0])
    return works or finder.starts_at("$person_does", span[1] + 1) or _names_a_place(draft, span)


def _repeats(finder: Finder, later: Span, span: Span) -> bool:
    return any(word[:_STEM] in finder.text[slice(*span)] for word in finder.text[slice(*later)].split())


def _is_setting(finder: Finder, items: list[Item], text: str, span: Span) -> bool:
    """ "On board a dredger", "that's the pump done": another machine, if one is named, is the driven one."""
    passing = finder.preceding("$source", span[0]) or finder.following("$done_with", span[1])
    sized = any(item.number and not is_rating(item) for item in _neighbours(items, span))
    passing = passing or (span if sized and finder.covers("$spindle", span[0]) else None)  # a shaft's name
    if not (passing or finder.ends_at("$site_before", span[0] - 1)):
        return False
    rest = _without(text, span)
    other = _find(rest, items) or next(
        (one for one in finder.spans("$machine_name") if ";" not in rest[slice(*one)]), None
    )
    return other is not None and not _repeats(finder, other, span)


def _driven(finder: Finder, items: list[Item], text: str, span: Span) -> Span:
    """A later machine that is said to be driven goes before one that is only named."""
    if finder.covers("$machine_part", span[0]):  # "the screws of an extruder"
        return _find(_without(text, (0, span[1])), items) or span
    later = None if finder.preceding("$drive_of", span[0]) else _find(_without(text, (0, span[1])), items)
    if later is None or not finder.preceding("$drive_of", later[0]):
        return span
    return span if _repeats(finder, later, span) else later


def _rated_unlisted(draft: Draft, items: list[Item], finder: Finder, text: str, span: Span) -> Span | None:
    """ "A coupling for a flaker, 90 kW. The flakes drop on a conveyor": the conveyor is only mentioned."""
    start, end = draft.contexts.sentence(span[0])
    if any(item.number for item in items if start <= item.start < end) or finder.preceding(
        "$drive_of", span[0]
    ):
        return None
    named = find_unlisted(draft, items, finder, _without(text, (start, end)))
    if (
        named is None
        or not finder.preceding("$drive_of", named[0])
        or finder.ends_at("$general_noun", named[1])
    ):
        return None
    start, end = draft.contexts.sentence(named[0])
    return named if any(is_rating(item) for item in items if start <= item.start < end) else None


def _of_the_request(draft: Draft, items: list[Item], text: str, first: Span) -> Span | None:
    """A machine in the sentence that asks goes before one that another sentence mentions in passing."""
    contexts, weight = draft.contexts, weights(draft, items)
    best, span = None, first
    most = -1
    for _ in range(_MOST_CANDIDATES):
        own = weight.get(contexts.sentence(span[0]), 0)
        if own < min(2, max(weight.values())) and contexts.in_clause("in_passing", span):
            own = -1
        repeats = best and draft.sheet.folded[slice(*span)][:_STEM] in draft.sheet.folded[slice(*best)]
        a_side = any("shaft1_mm" in item.keys("cues") for item in _neighbours(items, span))
        rated = most <= 0 and any(map(is_rating, _neighbours(items, span)))
        if own > most and (best is None or ((own > 1 or rated) and not (repeats or a_side))):
            best, most = span, own
        text = _without(text, span)
        if most >= max(weight.values()) or not (following := _find(text, items)):
            break
        span = following
    return best


def _head_of_compound(items: list[Item], finder: Finder, text: str, span: Span) -> Span | None:
    """The last name in a row of nouns: "paper machine vacuum pump", "thickener underflow pump"."""
    head = finder.following("$auxiliary", span[1])
    if head is None or not re.fullmatch(rf"(?: {LETTER}+)? ", text[span[1] : head[0]]):
        return None
    between = [item for item in items if span[1] <= item.start and item.end < head[0]]
    if any(item.roles - {"thermal", "dust"} or finder.ends_at("$verb", item.end) for item in between):
        return None
    name = find_application(" " * span[1] + text[span[1] : head[1]])
    return name if name and name[1] == head[1] else head


def _auxiliary(draft: Draft, items: list[Item], finder: Finder, text: str, span: Span) -> Span | None:
    """The machine that serves the one found: "the pump of a grinder", "a crusher discharge conveyor"."""
    if head := _head_of_compound(items, finder, text, span):
        return head
    purpose = context("purpose_of_machine").match(draft.sheet.folded, span[1] + 1)
    if purpose:
        start = purpose.end() + 1
        later = find_application(text[start : start + _SITE_REACH])
        if later and later[0] == 0 and text[span[1]] == text[purpose.end()] == " ":
            return start, start + later[1]
    start = max(span[0] - _SITE_REACH, 0)
    earlier = find_application(" " * start + text[start : span[0]])
    earlier = earlier or finder.preceding("$owned_machine", span[0])
    if earlier is None or not re.fullmatch(rf"(?: {LETTER}+){{0,2}} ", text[earlier[1] : span[0]]):
        return None
    between = [item for item in items if earlier[1] <= item.start < span[0]]
    if finder.covers("$machine_part", earlier[0]):
        return None
    owned = any(item.has("on") for item in between) or draft.reading.language != "en"
    serves = finder.ends_at("$auxiliary", earlier[1]) and finder.starts_at("$serving_as", earlier[1] + 1)
    parting = ("and", "or", "coupling", "not") if serves else ("and", "or", "joint", "coupling", "not")
    parted = any(item.has(*parting) or item.keys("cues") for item in between)
    whole = any(item.start == earlier[0] for item in items)
    return earlier if owned and whole and not (parted or _names_a_place(draft, earlier)) else None


def _phrase(draft: Draft, finder: Finder, span: Span) -> str:
    """The name as written; "the pump is replaced by a piston one" names a piston pump."""
    for start, end in finder.within("$swapped_for", span[0] + 1, span[1] + _SITE_REACH)[-1:]:
        kind = _NEXT_WORD.match(draft.sheet.original, end)
        if kind and start <= span[1] + 1:
            words = [draft.quote((span[0], start)).strip(), kind[1]]
            name = " ".join(words[::-1] if draft.reading.language == "en" else words)
            if find_application(name) == (0, len(name)):
                return name
    return re.sub(r"\s+", " ", draft.quote(span))


def read_application(draft: Draft, items: list[Item], finder: Finder) -> Span | None:
    """State the driven machine, and give its place if it also names a side of the coupling."""
    if draft.current("task") == "hydraulics" and "application" not in draft.expecting:
        return None
    text = _candidate_text(draft, items, finder)
    span = _find(text, items)
    if span and (_is_site(draft, finder, span) or _is_setting(finder, items, text, span)):
        text = _without(text, span)
        span = _find(text, items) or find_unlisted(draft, items, finder, text) or span
    if span and "application" in draft.known and any(item.has("replacing", "change") for item in items):
        # "The fan is replaced by a crusher": the machine that is named last holds.
        span = _find(_without(text, (0, span[1])), items) or span
    elif span and len(draft.contexts.sentences) > 1:
        span = _of_the_request(draft, items, text, span)
    if span:
        span = _rated_unlisted(draft, items, finder, text, span) or _driven(finder, items, text, span)
        span = rated_machine(items, finder, text, requested_machine(items, finder, text, span))
    span = span or find_unlisted(draft, items, finder, text)
    if span is None:
        return None
    span = _auxiliary(draft, items, finder, text, span) or span
    phrase = _phrase(draft, finder, span)
    # "The pump shaft is 38" names a side, and must not replace "centrifugal pump".
    neighbours = _neighbours(items, span)
    only_a_side = " " not in phrase and any(
        item.keys("cues") or item.number or item.has("on") for item in neighbours
    )
    if not (only_a_side and "application" in draft.known and not any(item.has("request") for item in items)):
        draft.state("application", dictionary_form(phrase), span)
    inside = [item for item in neighbours if span[0] < item.end and item.start < span[1]]
    swallows_cue = any({*item.keys("cues")} - MISALIGNMENTS for item in inside)  # but "axial fan" is a name
    return None if swallows_cue else span
