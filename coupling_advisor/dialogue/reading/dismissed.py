"""Strikes the ratings that a message mentions only to set them aside: another drive's, or a past one."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field
from itertools import takewhile

from .contexts import context
from .draft import Draft
from .lexicon import Phrase
from .numbers import Number
from .result import Span

VERDICTS = ("out_of_scope", "left_alone", "superseded", "meant_for")
_PIECE = re.compile(r"(?:[^,]|(?<=[0-9]),(?=[0-9]))+")
_FULL_STOP = re.compile(r"(?:\w{5}|[0-9])\. ")  # a shorter word may be an abbreviation
_BRACKET = re.compile(r"\([^()]*\)?")
_CLOSING = " .;!?\n"
_RATINGS = frozenset({"power", "torque"})
_RENEWED = _RATINGS | {"speed"}
_MOST_CLAUSES = 80


@dataclass(eq=False)
class _Clause:
    span: Span
    numbers: list[Number] = field(default_factory=list)
    phrases: list[Phrase] = field(default_factory=list)

    def has(self, *roles: str) -> bool:
        return any(phrase.has(role) for phrase in self.phrases for role in roles)


def _measure(number: Number) -> str:
    return number.unit.dimensions[0] if number.unit else ""


def _measures(clauses: list[_Clause]) -> set[str]:
    return {_measure(number) for clause in clauses for number in clause.numbers}


def _choices(phrase: Phrase) -> set[str]:
    return {tag.key for tag in phrase.tags if tag.kind == "choices"}


def _turns(text: str, start: int, end: int) -> list[int]:
    """Where a clause opens without a comma: at "but", behind a full stop, in a bracket with a verdict."""
    turns = {word.start() for word in context("clause_turn").finditer(text, start, end)}
    turns |= {stop.end() for stop in _FULL_STOP.finditer(text, start, end)}
    for bracket in _BRACKET.finditer(text, start, end):
        if any(context(name).search(bracket[0]) for name in VERDICTS):
            turns |= {bracket.start() + 1, bracket.end()}
    return sorted(turns)


def _clauses(draft: Draft, phrases: list[Phrase], numbers: list[Number]) -> list[_Clause]:
    text = draft.sheet.folded
    clauses: list[_Clause] = []
    for piece in (one for span in draft.contexts.sentences for one in _PIECE.finditer(text, *span)):
        end = piece.start() + len(piece[0].rstrip(_CLOSING))
        turns = _turns(text, piece.start(), end)
        clauses += map(_Clause, zip([piece.start(), *turns], [*turns, end], strict=True))
    starts = [clause.span[0] for clause in clauses]
    for number in numbers:
        clauses[bisect_right(starts, number.start) - 1].numbers.append(number)
    for phrase in phrases:
        clauses[bisect_right(starts, phrase.start) - 1].phrases.append(phrase)
    return [clause for clause in clauses if draft.quote(clause.span).strip()]


def _says(draft: Draft, name: str, clauses: list[_Clause]) -> bool:
    return any(context(name).search(draft.sheet.folded, *clause.span) for clause in clauses)


def _opening(draft: Draft, clause: _Clause) -> int:
    return clause.span[1] - len(draft.quote(clause.span).lstrip())


def _is_only_figures(draft: Draft, clause: _Clause) -> bool:
    """ "1450 rpm", which goes on with the clause before it."""
    return bool(clause.numbers) and clause.numbers[0].start == _opening(draft, clause)


def _passage(draft: Draft, clauses: list[_Clause], at: int, verdict: str) -> list[_Clause]:
    """The clause of a verdict, with the one that it refers back to and the figures that go on with it."""
    sentence, text = draft.contexts.sentence, draft.sheet.folded
    opening = _opening(draft, clauses[at])
    own = [one for one in clauses if sentence(_opening(draft, one)) == sentence(opening)]
    first = last = own.index(clauses[at])
    if own[last].numbers:
        # "Scratch the 125 HP, 150 HP it is": a second figure of a kind is the right one.
        later = takewhile(lambda one: _is_only_figures(draft, one), own[last + 1 :])
        last += len(list(takewhile(lambda one: _measures([one]).isdisjoint(_measures([own[first]])), later)))
    elif first and (any(context(name).match(text, opening) for name in ("same_subject", verdict))):
        first -= 1
        while first and _is_only_figures(draft, own[first]) and _RATINGS.isdisjoint(_measures([own[first]])):
            first -= 1
    return own[first : last + 1]


def _rivals(draft: Draft, clauses: list[_Clause]) -> set[str]:
    """What these clauses rate. A peak or a demand stands beside a rating, and does not replace it."""
    current = [one for one in clauses if one.has("present") or not one.has("former")]
    return _measures([one for one in current if not (one.has("absorbs") or _says(draft, "peaking", [one]))])


def _is_restated(passage: list[_Clause], rest: list[_Clause]) -> bool:
    """A rating with its speed, or a motor's, yields only to one that is as full or is called the new one."""
    full = "speed" in _measures(passage) or any(clause.has("motor") for clause in passage)
    new = any(one.has("present", "request") and _measures([one]) & _RATINGS for one in rest)
    return not full or new or "speed" in _measures(rest)


def _is_other_drive(passage: list[_Clause], rest: list[_Clause], rivals: set[str]) -> bool:
    """What is fine or stays may be this very drive, unless the rest describes one more fully."""
    own = _measures(passage)
    motors = _measures([one for one in rest if one.has("motor", "prime_mover") and not one.has("present")])
    driver = any(clause.has("motor", "prime_mover") for clause in passage) and "power" not in motors
    if driver or any(clause.has("request") for clause in passage) or "length" in own:
        return False
    fuller = "speed" in rivals - own and bool(rivals & _RATINGS)
    return "power" in own & motors or (fuller and ("power" in own or "torque" in rivals))


def _is_other_seat(passage: list[_Clause], rest: list[_Clause]) -> bool:
    """A clamping set has one shaft, so "the tail drum (80 mm) stays as it is" is about another."""
    own, others = (
        [tag for one in part for word in one.phrases for tag in word.tags] for part in (passage, rest)
    )
    clamped = any(
        tag.value == "clamping_set" or tag.key == "shrink_disc" for tag in others
    ) and "length" in _measures(rest)
    return clamped and _measures(passage) == {"length"} and all(tag.key != "shaft1_mm" for tag in own)


def _strike_superseded(draft: Draft, passage: list[_Clause], rest: list[_Clause]) -> None:
    """Only what the rest of the message states anew is gone, and so is a quotation of it."""
    past = [number for clause in passage for number in clause.numbers if _measure(number) in _RATINGS]
    if any(number.value in draft.known.values() for number in past):
        return  # a correction, in which the old figure tells the field
    if "torque" in _measures(passage) and any(_says(draft, name, passage) for name in ("running", "peaking")):
        return
    if _says(draft, "overtaxed", passage):
        return  # "it cannot cope with 30 kW"
    figures = [(number.value, number.unit) for number in past]
    echoes = [one for one in rest if any((n.value, n.unit) in figures for n in one.numbers)]
    rest = [one for one in rest if one not in echoes]
    renewed = _rivals(draft, rest) & _RENEWED
    repeated = any(one.span < passage[0].span for one in echoes)
    if repeated or not _measures(passage) & _RATINGS & renewed:
        return
    chosen = {key for clause in rest for phrase in clause.phrases for key in _choices(phrase)}
    for clause in passage + echoes:
        gone: list[Number | Phrase] = [one for one in clause.numbers if _measure(one) in renewed]
        gone += [one for one in clause.phrases if _choices(one) & chosen and clause in passage]
        for one in gone:
            draft.sheet.strike(one.start, one.end)


def strike_dismissed(draft: Draft, phrases: list[Phrase], numbers: list[Number]) -> None:
    """Strike "the 355 kW standby is not part of this", if the request has a rating of its own."""
    clauses = _clauses(draft, phrases, numbers) if numbers else []
    if len(clauses) > _MOST_CLAUSES:
        return
    judged = [
        (verdict, _passage(draft, clauses, at, verdict))
        for at, clause in enumerate(clauses)
        for verdict in [name for name in VERDICTS if _says(draft, name, [clause])][:1]
    ]
    rest = [one for one in clauses if all(one not in passage for _, passage in judged)]
    rivals = _rivals(draft, rest)
    for verdict, passage in judged:
        ratings = _measures(passage) & _RATINGS
        start, end = passage[0].span[0], passage[-1].span[1]
        if verdict in ("out_of_scope", "left_alone") and _is_other_seat(passage, rest):
            draft.sheet.strike(start, end)
        if not (ratings and rivals & _RATINGS):
            continue
        if verdict in ("superseded", "meant_for") and not _is_restated(passage, rest):
            continue
        if verdict == "superseded":
            _strike_superseded(draft, passage, rest)
        elif verdict == "meant_for":
            purpose = context(verdict).search(draft.sheet.folded, start, end)
            if purpose and ratings <= rivals:
                draft.sheet.strike(purpose.start(), end)
        elif verdict == "out_of_scope" or _is_other_drive(passage, rest, rivals):
            draft.sheet.strike(start, end)
