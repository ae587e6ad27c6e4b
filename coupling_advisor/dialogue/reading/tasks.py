"""Reads what is to be selected: the task and, for hydraulics, the component."""

from collections import defaultdict
from itertools import takewhile
from typing import Any

from .asides import is_aside, weights
from .choices import PRECEDENCE, by_precedence
from .concepts import Finder
from .contexts import CLAUSE_END, context
from .draft import Draft
from .lexicon import Tag
from .mentioned import is_at_hand
from .passage import Item
from .passing import is_fitted_limiter
from .replies import reply_to
from .result import Span
from .stance import stance
from .surroundings import beside

_HOSTS = ("tank", "tank_cover", "bellhousing")
_AT_THE_MOTOR = (
    "bellhousing",
    "foot_flange",
    "mounting_flange",
    "gasket",
    "engine_pump_flange",
    "damping_ring",
    "damping_rod",
)
_HOST_REACH = 14  # characters
_JOINT_ANGLE = 10
_MOST_VERDICTS = 4


def _is_requested(items: list[Item], index: int) -> bool:
    earlier = items[max(index - 4, 0) : index]
    return index == 0 or (any(item.has("request") for item in earlier) and not earlier[-1].has("on", "joint"))


def _is_asked_itself(items: list[Item], index: int) -> bool:
    """Not so the tank in "which hatch do you recommend for a welded tank"."""
    lead = takewhile(lambda item: not item.has("request"), reversed(items[max(index - 4, 0) : index]))
    hosts = any(tag.value in _HOSTS for tag in items[index].tags)
    return _is_requested(items, index) and not (hosts and any(item.has("on", "joint") for item in lead))


def _is_background(items: list[Item], index: int, coupling: int) -> bool:
    """A part that the user already has, is replacing with a coupling, or on which the machine sits."""
    earlier = items[max(index - 3, 0) : index]
    before, after = beside(items, index)
    if coupling < len(items) and any(item.has("already") for item in before[:2] + after[:2]):
        return True
    if index < coupling < len(items):
        return any(item.has("has", "replacing") for item in earlier)
    placed = any(item.has("on") for item in earlier) and any("machine" in i.keys("sides") for i in earlier)
    return placed and "component" in items[index].keys("choices") and not _is_requested(items, index)


def _belongs_to_drive(items: list[Item], index: int, component: str) -> bool:
    """No part of a tank turns: beside a speed, one that is not asked for only tells where the drive is."""
    of_machine = any(item.keys("sides") == ["machine"] for item in items[max(index - 1, 0) : index + 3])
    return component not in _AT_THE_MOTOR and (of_machine or not (index < 2 or _is_requested(items, index)))


def asks_for_drive_part(items: list[Item], component: str) -> bool:
    """A coupling is asked for, or a speed is given although this component has no use for one."""
    units = [item.number.unit for item in items if item.number and item.number.unit]
    measures = {dimension for unit in units for dimension in unit.dimensions}
    if "speed" in measures and "flow" not in measures and component not in _AT_THE_MOTOR:
        return True
    return any(item.has("coupling") and _is_requested(items, at) for at, item in enumerate(items))


def _is_wanted_instead(draft: Draft, items: list[Item], index: int, coupling: int) -> bool:
    """The coupling was an earlier matter, or only mentioned, and this part is asked for."""
    if is_aside(draft, items[coupling].span):
        return True
    return _is_requested(items, index) and not _is_requested(items, coupling)


def _is_host(draft: Draft, component: str, span: Span) -> bool:
    """In "a magnet for the oil tank" the tank only carries what is wanted."""
    placed = draft.contexts.precedes("host", span[0], _HOST_REACH)
    return placed and component in _HOSTS and "component" not in draft.expecting


def _without_modifiers(draft: Draft, found: list[tuple[Any, Span]]) -> list[tuple[Any, Span]]:
    """In "oil tank level switch" the tank only says where the switch goes."""
    heads = {span[0] for component, span in found if component not in _HOSTS}
    return [
        (component, span)
        for component, span in found
        if not (component in _HOSTS and draft.sheet.folded.startswith(" ", span[1]) and span[1] + 1 in heads)
    ]


def _encloses(draft: Draft, finder: Finder, span: Span) -> bool:
    """ "It is 60 °C inside the bellhousing" tells where the coupling runs."""
    inside = draft.contexts.precedes("inside", span[0], _HOST_REACH)
    return inside or finder.covers("$in_bellhousing", span[0])


def _stands_for_name(items: list[Item], index: int) -> bool:
    """ "Magnetyczne 4 kW": an adjective with no noun after it, opening the message or asked for."""
    following = items[index + 1 : index + 2]
    alone = all(
        item.number
        or item.is_break
        or item.keys("cues")
        or item.has("on", "joint", "hubs", "between", "between_shafts")
        or item.keys("choices") == ["limiter_kind"]
        for item in following
    )
    lead = list(takewhile(lambda item: not item.is_break, reversed(items[max(index - 4, 0) : index])))
    after_comma = index > len(lead) and items[index - len(lead) - 1].has("comma")
    opens = len(lead) < 4 and all(
        item.has("request", "filler") or "limiter_kind" in item.keys("choices") for item in lead
    )
    return alone and opens and (not after_comma or any(item.has("request") for item in lead))


def _is_coupled_sensor(draft: Draft, finder: Finder, item: Item) -> bool:
    """ "Couplings for a torque sensor": the user has the sensor."""
    sensor = Tag("choices", "task", "torque_meter") in item.tags and finder.within("$instrument", *item.span)
    served = finder.preceding("$coupling_to", item.start)
    return bool(sensor and served) and draft.current("task") != "torque_meter"


def _comes_with_machine(finder: Finder, items: list[Item], index: int) -> bool:
    """ "A pump with a bellhousing"."""
    link = finder.preceding("$having", items[index].start)
    earlier = [item for item in items[max(index - 4, 0) : index] if link and item.end < link[0]]
    return any("machine" in item.keys("sides") for item in earlier[-1:])


def _is_left(finder: Finder, span: Span) -> bool:
    """ "We are replacing the mag drive pump with a normal one"."""
    going = finder.is_outdated(span) or finder.near("$change", span, CLAUSE_END)
    gone = finder.starts_at("$pump_goes", span[1] + 1)
    plain = finder.near("$plain_wanted", span, None)
    dismissed = finder.near("$dismissed", span) and not finder.preceding("$wanted", span[0])
    return gone or bool(going and plain) or bool(dismissed and any(span[1] < start for start, _ in plain))


def _is_turned_down(finder: Finder, items: list[Item], index: int) -> bool:
    """A part that is refused once is not asked for where the same word tells what is fitted now."""
    item = items[index]
    if stance(items, index) != "wanted" or reply_to(finder, item.span) == "denied":
        return True
    word = finder.text[slice(*item.span)]
    refused = any(
        finder.text.endswith(f"{word} ", 0, start) for start, _ in finder.spans("$not_again")[:_MOST_VERDICTS]
    )
    return refused and not finder.preceding("$wanted", item.start)


def read_task(draft: Draft, items: list[Item], finder: Finder) -> None:
    """A hydraulic part or a joint named after a request for a coupling only describes the machine."""
    couplings = (at for at, item in enumerate(items) if item.has("coupling"))
    coupling = next(
        (at for at in couplings if not is_at_hand(finder, items, "coupling", items[at].span)), len(items)
    )
    wants_coupling = coupling < len(items) and _is_requested(items, coupling)
    hydraulic = draft.current("task") == "hydraulics" or "component" in draft.expecting
    units = [item.number.unit for item in items if item.number and item.number.unit]
    turns = any({"speed", "torque"} & set(unit.dimensions) for unit in units)
    drives = turns and not hydraulic and not any("flow" in unit.dimensions for unit in units)
    named = any("component" in item.keys("choices") for item in items)
    holds = not named and any("volume" in unit.dimensions for unit in units)
    of_no_drive = coupling == len(items) and not turns and "power_kw" not in draft.known
    ordinary = bool(context("ordinary_coupling").search(draft.sheet.folded))
    weight = weights(draft, items)
    of_coupling = max(
        (weight[draft.contexts.sentence(item.start)] for item in items if item.has("coupling")), default=0
    )
    found: dict[str, list[tuple[Any, Span]]] = defaultdict(list)
    for index, item in enumerate(items):
        for tag in sorted(item.tags, key=str):
            if tag.key not in ("task", "component") or tag.kind not in ("choices", "answers"):
                continue
            asked = tag.key in draft.expecting or (tag.key == "component" and hydraulic)
            asked |= tag.value in PRECEDENCE["task"] and _stands_for_name(items, index)
            sized = tag.value == "tank" and holds
            alone = of_no_drive and (index < 3 or sized or _is_requested(items, index))
            alone = alone and not any("machine" in one.keys("sides") for one in items[index + 1 : index + 2])
            if tag.kind == "answers" and not (asked or (alone and tag.key == "component")):
                continue
            if _is_turned_down(finder, items, index):
                draft.reading.negated[tag.key] = tag.value
                continue
            if is_at_hand(finder, items, tag.value, item.span):
                continue
            own = weight[draft.contexts.sentence(item.start)]
            if _is_background(items, index, coupling) or (
                own < 2 <= of_coupling and is_aside(draft, item.span)
            ):
                continue
            if tag.key == "component" and drives and _belongs_to_drive(items, index, tag.value):
                continue
            if tag.key == "component" and drives and _comes_with_machine(finder, items, index):
                continue
            if finder.ends_at("$protection", item.end) and finder.preceding("$electrical", item.start):
                continue  # the motor's overload relay
            told = finder.ends_at("$tells_of", item.start - 1) or finder.starts_at("$told_of", item.end + 1)
            if told and turns and not _is_requested(items, index):
                continue
            if is_fitted_limiter(draft, items, finder, tag.value, item.span):
                continue
            if _is_left(finder, item.span) or _is_coupled_sensor(draft, finder, item):
                continue
            if own < of_coupling and ordinary:
                continue
            if tag.value == "bellhousing" and _encloses(draft, finder, item.span):
                continue
            if (
                (
                    tag.kind == "choices"
                    and coupling < index
                    and own > of_coupling
                    and _is_wanted_instead(draft, items, index, coupling)
                )
                or tag.value in PRECEDENCE["task"]
                or (index <= coupling and (_is_requested(items, index) or not wants_coupling))
            ):
                found[tag.key].append((tag.value, item.span))
    found["component"] = _without_modifiers(draft, found["component"])
    other_task = draft.current("task") not in (None, "coupling")
    tasks = by_precedence("task", found["task"])
    if found["component"] and all(task == "hydraulics" for task, _ in tasks):
        asked_for = {item.span for at, item in enumerate(items) if at and _is_asked_itself(items, at)}
        found["component"].sort(key=lambda one: (_is_host(draft, *one), one[1] not in asked_for))
        if not _is_host(draft, *found["component"][0]):
            draft.state("component", *found["component"][0])
        tasks = [("hydraulics", found["component"][0][1])]
    if tasks:
        draft.state("task", *tasks[0])
    elif wants_coupling and coupling > 0 and other_task and "drive_element" not in draft.expecting:
        draft.state("task", "coupling", items[coupling].span)


def read_steep_angle(draft: Draft, items: list[Item]) -> None:
    """Shafts at an angle far beyond any coupling's call for a joint, unless a coupling is asked for."""
    steep = draft.reading.values.get("angular_deg", 0) >= _JOINT_ANGLE
    if steep and not (draft.known or draft.current("family") or any(item.has("coupling") for item in items)):
        span = next(one.span for one in draft.reading.mentions if one.field == "angular_deg")
        draft.derive("task", "joint", span)
