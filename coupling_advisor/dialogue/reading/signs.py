"""Reads needs that are described instead of named, and topics that are raised without a value."""

from collections.abc import Iterator
from typing import Any

from .concepts import Finder
from .draft import Draft
from .failure import fail_safe_wishes
from .fields import ONLY_FOR
from .lexicon import Tag, entries
from .mentioned import is_at_hand
from .passage import Item
from .passing import is_fitted_limiter, was_of_old_part
from .refusals import is_listed_as_absent, is_waived
from .replies import reply_to
from .result import Span, Vague
from .tasks import asks_for_drive_part

_SHEARS = Tag("choices", "fail_safe", False)
_COUPLINGS_ONLY = ("shiftable", "flange_mounted", "fail_safe", "brake", "hub_material")
_CARRIERS = ("tank", "tank_cover", "bellhousing", "cooler")
_CARRIER_REACH = 40  # characters
_LEAD = 2  # items
_WHOLE_MESSAGE = ("task", "component")


def _is_withdrawn(finder: Finder, span: Span) -> bool:
    answered = reply_to(finder, span) in ("denied", "blank")
    return answered or finder.is_given_up(span) or is_listed_as_absent(finder, span)


def _descriptions(finder: Finder, name: str) -> Iterator[tuple[Any, Span]]:
    for field, values in entries("signs"):
        for value, signs in values.items() if field == name else ():
            for sign in signs:
                places = finder.places(sign, one_sentence=name not in (*_WHOLE_MESSAGE, "hydrostatic"))
                kept = (one for one in places if not _is_withdrawn(finder, one))
                if span := next(kept, None):
                    yield value, span


def _described(finder: Finder, name: str) -> tuple[Any, Span] | None:
    if name == "fail_safe" and (wishes := fail_safe_wishes(finder)):
        return wishes[0] if {value for value, _ in wishes} in ({True}, {False}) else None
    for value, span in _descriptions(finder, name):
        waived = (value is True or name == "limiter_kind") and is_waived(finder, name, span)
        if not (waived or was_of_old_part(finder, name, span)):
            return value, span
    return None


def _heads_request(items: list[Item], span: Span) -> bool:
    """It opens the message, or follows the words that ask: "which hatch…", "we need a float…"."""
    lead = [item for item in items if item.end <= span[0]][-_LEAD:]
    return all(item.has("filler") for item in lead) or any(item.has("request") for item in lead)


def _may_be_wanted(draft: Draft, items: list[Item], component: str, span: Span) -> bool:
    """A described part goes before what carries it: "a seal under the bellhousing"."""
    named = next((one for one in draft.reading.mentions if one.field == "component"), None)
    if named:
        carries = draft.reading.values["component"] in _CARRIERS
        if carries and draft.reading.values["component"] == "tank" and _heads_request(items, span):
            return span[0] < named.span[0]
        carries &= draft.contexts.sentence(span[0]) == draft.contexts.sentence(named.span[0])
        return carries and span[0] < named.span[0] < span[1] + _CARRIER_REACH
    return draft.reading.negated.get("component") != component and not asks_for_drive_part(items, component)


def read_described_task(draft: Draft, items: list[Item], finder: Finder) -> None:
    """ "It must release when the conveyor jams" asks for a torque limiter without naming one."""
    reading = draft.reading
    if "family" in {*reading.values, *reading.negated, *draft.known} or "task" in reading.negated:
        return
    if reading.values.get("task", "hydraulics") != "hydraulics":
        return
    lacking = (one for one in _descriptions(finder, "component") if not is_at_hand(finder, items, *one))
    found = min(lacking, key=lambda one: one[1][0], default=None)
    if found and _may_be_wanted(draft, items, *found):
        reading.mentions[:] = [one for one in reading.mentions if one.field not in _WHOLE_MESSAGE]
        draft.state("component", *found)
        draft.state("task", "hydraulics", found[1])
    elif draft.current("task") in (None, "coupling") and (found := _described(finder, "task")):
        named = [item for item in items if "task" in item.keys("choices")]
        judged = any(item.start <= found[1][0] < item.end for item in named)
        at_rest = found[0] == "torque_limiter" and _described(finder, "shiftable")
        shears = found[0] == "torque_limiter" and (
            any(_SHEARS in item.tags for item in items) or _described(finder, "fail_safe")
        )
        if not (at_rest or shears or judged or is_fitted_limiter(draft, items, finder, *found)):
            draft.state("task", *found)


def _settled(draft: Draft) -> set[str]:
    reading = draft.reading
    doubted = {name for doubt in reading.ambiguities for option in doubt.alternatives for name in option}
    return {*reading.values, *reading.negated, *reading.cleared, *doubted}


def read_described_needs(draft: Draft, finder: Finder) -> None:
    task = draft.current("task") or "coupling"
    negated = draft.reading.negated
    settled = {*_WHOLE_MESSAGE, *_settled(draft)} - ({"shock"} & set(negated) - set(draft.reading.values))
    for name in dict.fromkeys(field for field, _ in entries("signs")):
        own = ONLY_FOR.get(name, "coupling" if name in _COUPLINGS_ONLY else task) == task
        own &= name != "coolant" or draft.current("component") in (None, "cooler")
        if (
            own
            and name not in settled
            and (found := _described(finder, name))
            and found[0] != negated.get(name)
            and not any(start < found[1][1] and found[1][0] < end for start, end in draft.unclear)
        ):
            draft.state(name, *found)


def read_vague(draft: Draft) -> None:
    """ "Frequent starts" gives no value, but must not pass unnoticed."""
    reading, finder, settled = draft.reading, Finder(draft), _settled(draft)
    if draft.current("task") not in (None, "coupling"):
        settled |= {"shock", "starts_per_hour", "radial_mm"}
    for names, entry in entries("vague"):
        fields = names.split("+")
        if settled.isdisjoint(fields) and (span := next(finder.places(entry), None)):
            settled.update(fields)
            if fields == ["atex_zone"]:
                reading.atex_mentioned |= "atex_zone" not in draft.known
            else:
                reading.vague.append(Vague(fields[0], draft.quote(span)))
