"""Tells which of several named machines the coupling is asked for, or a rating is stated for."""

import re

from coupling_advisor.knowledge.applications import find_application, match_application

from .concepts import Finder
from .contexts import CLAUSE_END
from .passage import Item
from .result import Span
from .unlisted import is_rating

_REACH = 45  # characters
_CLAUSE_REACH = 200
_GLUE = re.compile(r"[ ,:(=-]{0,3}(?:[^\W\d]+ ){0,2}")
_WORD = re.compile(r"[^\W\d]+")
_MOST_LEADS = 4
_NAMES_ONLY = 2  # other words in a clause


def _clause(text: str, span: Span) -> Span:
    start = max(span[0] - _CLAUSE_REACH, 0)
    before = CLAUSE_END.split(text[start : span[0]])[-1]
    after = CLAUSE_END.split(text[span[1] : span[1] + _CLAUSE_REACH])[0]
    return span[0] - len(before), span[1] + len(after)


def _name_before(finder: Finder, text: str, rating: Item) -> Span | None:
    """The machine's name that leads up to the rating: "the crusher takes 90 kW"."""
    start = max(rating.start - _REACH, 0)
    start = text.find(" ", start) if start else 0
    names = finder.within("$machine_name", start, rating.start)
    while found := find_application(text[start : rating.start]):
        names.append((start + found[0], start + found[1]))
        start += found[1]
    name = max(names, key=lambda one: (one[1], -one[0]), default=None)
    if name is None or ";" in text[slice(*name)] or not _GLUE.fullmatch(finder.text, name[1], rating.start):
        return None
    return name


def _name_after(finder: Finder, text: str, position: int) -> Span | None:
    """The machine's name that follows at once, within the clause."""
    end = min(_clause(finder.text, (position, position))[1], position + _REACH)
    names = finder.within("$machine_name", position, end)
    while found := find_application(text[position:end]):
        names.append((position + found[0], position + found[1]))
        end = position + found[0]
    name = min(names, key=lambda one: (one[0], -one[1]), default=None)
    return (
        name
        if name and ";" not in text[slice(*name)] and len(finder.text[position : name[0]].split()) <= 1
        else None
    )


def _is_subject(finder: Finder, name: Span) -> bool:
    """It opens its clause, unlike the crusher in "the conveyor to the crusher has 30 kW"."""
    start = _clause(finder.text, name)[0]
    start = max((end for _, end in finder.within("$other_subject", start, name[0])), default=start)
    return all(
        finder.ends_at("$article, $subject_lead", word.end())
        for word in _WORD.finditer(finder.text, start, name[0])
    )


def _rates_unknown(items: list[Item], rating: Item) -> bool:
    """Only words that are not known, and so no motor or gearbox, stand before the rating."""
    lead = [item for item in items if item.end <= rating.start]
    return (
        bool(lead)
        and lead[0].is_unknown
        and not any(item.keys("sides") or item.has("motor") for item in lead)
    )


def _is_incidental(finder: Finder, span: Span) -> bool:
    """A clause of its own tells something of this machine, and ties it to no coupling or drive."""
    start, end = _clause(finder.text, span)
    others = (finder.text[start : span[0]] + finder.text[span[1] : end]).split()
    tied = finder.within("$coupling, $drive_of, $wanted, $belongs_to", start, end)
    return len(others) >= _NAMES_ONLY and not tied


def _is_axis(text: str, span: Span) -> bool:
    """A ball screw is what a servo drives, whichever machine it is in."""
    return any(row.servo_drive for row in match_application(text[slice(*span)]))


def _are_alike(text: str, one: Span, other: Span) -> bool:
    return not set(match_application(text[slice(*one)])).isdisjoint(match_application(text[slice(*other)]))


def requested_machine(items: list[Item], finder: Finder, text: str, span: Span) -> Span:
    """The machine that the coupling is for, if a later clause only tells of the one found."""
    leads = finder.within("$coupling_for, $coupling_to", 0, span[0])[:_MOST_LEADS]
    name = next((one for _, end in leads if (one := _name_after(finder, text, end))), None)
    start, end = _clause(finder.text, span)
    if name is None or name[1] > start or finder.covers("$works", name[1] - 1):
        return span
    of_drive = finder.within("$motor, $engine, $shaft", start, end)
    has_figures = any(start <= item.start < end for item in items if item.number)
    keeps = of_drive or has_figures or _is_axis(text, span) or _are_alike(text, name, span)
    return name if _is_incidental(finder, span) and not keeps else span


def rated_machine(items: list[Item], finder: Finder, text: str, span: Span) -> Span | None:
    """The machine that bears the rating, if the one found is only mentioned: "Fan 11 kW, it serves a mill".

    None if the rating is that of a thing that is not known, and the one found is its neighbour.
    """
    ratings = [item for item in items if is_rating(item)]
    if not ratings or not _is_incidental(finder, span):
        return span
    start, end = _clause(finder.text, span)
    name = _name_before(finder, text, ratings[0])
    if name is None:
        apart = ratings[-1].end <= start and finder.within("$neighbour", start, span[0])
        return None if apart and _rates_unknown(items, ratings[0]) else span
    overlaps = name[0] <= span[1] + 1 and span[0] <= name[1] + 1
    has_figures = name[0] < span[0] and any(
        max(start, name[1]) <= one.start < end for one in items if one.number
    )
    if overlaps or has_figures or _is_axis(text, span) or _are_alike(text, name, span):
        return span
    return name if name[0] < span[0] or _is_subject(finder, name) else span
