"""Reads needs that are described instead of named, and topics that are raised without a value."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache
from typing import Any

from .contexts import CLAUSE_END, pattern
from .draft import Draft
from .fields import ONLY_FOR
from .lexicon import Tag, entries
from .passage import Item
from .result import Span, Vague

_REACH = 130  # characters between the parts of one sign
_SENTENCE_END = re.compile(r"[.!?;] |\n")
_ABBREVIATION_DOT = re.compile(r"(?<=\b[^\W\d]\.[^\W\d])\.(?= [^\WA-ZА-Я])")  # as in "л.с."
_FAR = 60
_SHEARS = Tag("choices", "fail_safe", False)
_COUPLINGS_ONLY = ("shiftable", "flange_mounted", "fail_safe", "brake")


@cache
def _negation() -> re.Pattern[str]:
    roles = ("not", "without", "not_needed")
    return pattern(", ".join(entry for role, entry in entries("words") if role in roles))


def _is_denied(text: str, span: Span, other_parts: list[str]) -> bool:
    """A negation stands in the same clause, outside the parts of the sign."""
    before = CLAUSE_END.split(text[max(span[0] - _FAR, 0) : span[0]])[-1]
    after = CLAUSE_END.split(text[span[1] : span[1] + _FAR])[0]
    for part in other_parts:
        before, after = (pattern(part).sub("_", words) for words in (before, after))
    return any(_negation().search(" ".join(words)) for words in (before.split()[-4:], after.split()[:3]))


def _places(text: str, sign: str, *, one_sentence: bool) -> Iterator[Span]:
    """Where the first part of a sign stands, with each of its other parts nearby, in any order."""
    first, *others = re.split(" [&+] ", sign)
    barrier = CLAUSE_END if " + " in sign else _SENTENCE_END if one_sentence else None
    found = [one.span() for one in pattern(first).finditer(text)]
    near = [[one.start() for one in pattern(part).finditer(text)] for part in others] if found else []
    for span in found:
        around = [starts[max((at := bisect_left(starts, span[0])) - 1, 0) : at + 1] for starts in near]
        between = [[text[min(at, span[0]) : max(at, span[0])] for at in starts] for starts in around]
        if all(
            any(len(gap) <= _REACH and not (barrier and barrier.search(gap)) for gap in gaps)
            for gaps in between
        ) and not _is_denied(text, span, others):
            yield span


def _described(draft: Draft, name: str) -> tuple[Any, Span] | None:
    text = draft.sheet.remaining()
    dots = {found.start() for found in _ABBREVIATION_DOT.finditer(draft.sheet.original)}
    text = "".join(" " if at in dots else one for at, one in enumerate(text)) if dots else text
    for field, values in entries("signs"):
        for value, signs in values.items() if field == name else ():
            for sign in signs:
                if span := next(_places(text, sign, one_sentence=name not in ("task", "component")), None):
                    return value, span
    return None


def read_described_task(draft: Draft, items: list[Item]) -> None:
    """ "It must release when the conveyor jams" asks for a torque limiter without naming one."""
    if {"task", "family"} & {*draft.reading.values, *draft.reading.negated} or "family" in draft.known:
        return
    if found := _described(draft, "component"):
        draft.state("component", *found)
        draft.state("task", "hydraulics", found[1])
    elif (found := _described(draft, "task")) and draft.current("task") in (None, "coupling"):
        named = [item for item in items if "task" in item.keys("choices")]
        at_rest = found[0] == "torque_limiter" and _described(draft, "shiftable")
        shears = found[0] == "torque_limiter" and any(_SHEARS in item.tags for item in items)
        if not (
            at_rest or shears or any(item.start <= found[1][0] < item.end for item in named)
        ):  # judged already
            draft.state("task", *found)


def read_described_needs(draft: Draft) -> None:
    reading = draft.reading
    task = draft.current("task") or "coupling"
    for name in dict.fromkeys(field for field, _ in entries("signs")):
        settled = name in ("task", "component", *reading.values, *reading.negated, *reading.cleared)
        own = ONLY_FOR.get(name, "coupling" if name in _COUPLINGS_ONLY else task) == task
        if own and not settled and (found := _described(draft, name)):
            draft.state(name, *found)


def read_vague(draft: Draft) -> None:
    """ "Frequent starts" gives no value, but must not pass unnoticed."""
    reading, text = draft.reading, draft.sheet.remaining()
    doubted = {name for doubt in reading.ambiguities for option in doubt.alternatives for name in option}
    settled = {*reading.values, *reading.negated, *reading.cleared, *doubted}
    if draft.current("task") not in (None, "coupling"):
        settled |= {"shock", "starts_per_hour", "radial_mm"}
    for names, entry in entries("vague"):
        fields = names.split("+")
        if settled.isdisjoint(fields) and (span := next(_places(text, entry, one_sentence=True), None)):
            settled.update(fields)
            if fields == ["atex_zone"]:
                reading.atex_mentioned |= "atex_zone" not in draft.known
            else:
                reading.vague.append(Vague(fields[0], draft.quote(span)))
