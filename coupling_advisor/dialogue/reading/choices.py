"""Reads the fields that words fill: the task, the driver, wanted properties, the medium."""

from collections import defaultdict
from itertools import dropwhile
from typing import Any

from coupling_advisor.knowledge import i18n
from coupling_advisor.knowledge.media import match_media

from .asides import is_aside, weights
from .contexts import context
from .draft import Draft
from .fields import ONLY_FOR, is_flag
from .passage import Item
from .result import Span
from .surroundings import (
    beside,
    describes_other_part,
    gives_direction_of_offset,
    is_figure_of_speech,
    is_fitted_to_motor,
)
from .text import TOKEN, fold

# For these, false is a demand of its own, so "not needed" must not set it.
_OPPOSITE_DEMANDS = frozenset({"fail_safe", "torsionally_rigid", "shrink_disc", "double_joint"})
# Of two values named together, the earlier here holds: "servo motor, electric", "medium to heavy shocks".
_PRECEDENCE = {
    "driver": ("servo",),
    "shock": ("heavy", "medium"),
    "brake": ("drum", "disc"),
    "servo_drive": ("encoder", "spindle", "positioning"),
    "hub_material": ("stainless_steel",),
    "coolant": ("salt_water",),
    "task": ("torque_limiter", "torque_meter", "magnetic_coupling"),
    "drive_element": ("sprocket", "pulley"),
}
_HOSTS = ("tank", "tank_cover", "bellhousing")
_HOST_REACH = 14  # characters
_MEDIUM_WORDS = 5
_MEDIUM_PLACES = 4
_STEM = 3
_JOINT_ANGLE = 10


def stance(items: list[Item], index: int) -> str:
    """Whether the item is `wanted`, `denied` ("no keyway"), `waived` ("need not be keyed") or `blank`."""
    for item in reversed(items[max(index - 5, 0) : index]):
        if item.has("not_needed"):
            return "waived"
        if item.has("not", "without", "unwanted") and not item.has("comma"):
            return "denied"
        if item.has("dash", "colon") or not (item.is_silent or item.has("coupling", "or", "motor", "zone")):
            break
    pair = items[max(index - 2, 0) : index]
    if len(pair) == 2 and pair[0].has("verb_not") and (pair[1].is_unknown or pair[1].has("joint")):
        return "denied"  # "does not run in reverse"
    following = _past_place(items[index + 1 : index + 10])[:5]
    if (
        len(following) > 1
        and following[1].has("not_needed")
        and (following[0].is_unknown or following[0].has("coupling"))
    ):
        following = following[1:]  # "a quick-release collar is not needed"
    if _is_left_blank(following):
        return "blank"
    for position, item in enumerate(following):
        rest = following[position + 1 : position + 2]
        closes = not rest or rest[0].is_break or rest[0].has("and")
        if item.has("not_needed") and closes:
            return "waived"
        if item.has("no", "unwanted") and closes:
            return "denied"
        if not (item.is_silent or item.has("atex", "zone")):
            break
    return "wanted"


def _is_left_blank(following: list[Item]) -> bool:
    """A form's "Vertical: -"."""
    blank = len(following) > 1 and following[0].has("colon") and following[1].has("dash")
    return blank and all(item.is_break for item in following[2:3])


def _past_place(following: list[Item]) -> list[Item]:
    """Without a leading "on the shafts", which may stand between a thing and its denial."""
    if not (following and following[0].has("on")):
        return following
    return list(
        dropwhile(
            lambda item: (
                not item.number
                and not item.is_break
                and (item.has("on", "both", "filler") or item.keys("cues") or item.keys("sides"))
            ),
            following,
        )
    )


def _is_requested(items: list[Item], index: int) -> bool:
    earlier = items[max(index - 4, 0) : index]
    return index == 0 or (any(item.has("request") for item in earlier) and not earlier[-1].has("on", "joint"))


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


def _is_wanted_instead(draft: Draft, items: list[Item], index: int, coupling: int) -> bool:
    """The coupling was an earlier matter, or only mentioned, and this part is asked for."""
    if is_aside(draft, items[coupling].span):
        return True
    return _is_requested(items, index) and not _is_requested(items, coupling)


def _is_host(draft: Draft, component: str, span: Span) -> bool:
    """In "a magnet for the oil tank" the tank only carries what is wanted."""
    words = context("host").finditer(draft.sheet.folded, max(span[0] - _HOST_REACH, 0), span[0])
    placed = any(word.end() + 1 == span[0] for word in words)
    return placed and component in _HOSTS and "component" not in draft.expecting


def read_task(draft: Draft, items: list[Item]) -> None:
    """A hydraulic part or a joint named after a request for a coupling only describes the machine."""
    coupling = next((index for index, item in enumerate(items) if item.has("coupling")), len(items))
    wants_coupling = coupling < len(items) and _is_requested(items, coupling)
    hydraulic = draft.current("task") == "hydraulics" or "component" in draft.expecting
    units = [item.number.unit for item in items if item.number and item.number.unit]
    turns = any({"speed", "torque"} & set(unit.dimensions) for unit in units)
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
            sized = tag.value == "tank" and holds
            alone = of_no_drive and (index < 3 or sized or _is_requested(items, index))
            alone = alone and not any("machine" in one.keys("sides") for one in items[index + 1 : index + 2])
            if tag.kind == "answers" and not (asked or (alone and tag.key == "component")):
                continue
            if stance(items, index) != "wanted":
                draft.reading.negated[tag.key] = tag.value
                continue
            own = weight[draft.contexts.sentence(item.start)]
            if _is_background(items, index, coupling) or (
                own < 2 <= of_coupling and is_aside(draft, item.span)
            ):
                continue
            if own < of_coupling and ordinary:
                continue
            if (
                (
                    tag.kind == "choices"
                    and coupling < index
                    and own > of_coupling
                    and _is_wanted_instead(draft, items, index, coupling)
                )
                or tag.value in _PRECEDENCE["task"]
                or (index <= coupling and (_is_requested(items, index) or not wants_coupling))
            ):
                found[tag.key].append((tag.value, item.span))
    other_task = draft.current("task") not in (None, "coupling")
    tasks = _by_precedence("task", found["task"])
    if found["component"] and all(task == "hydraulics" for task, _ in tasks):
        asked_for = {item.span for at, item in enumerate(items) if at and _is_requested(items, at)}
        found["component"].sort(key=lambda one: (_is_host(draft, *one), one[1] not in asked_for))
        if not _is_host(draft, *found["component"][0]):
            draft.state("component", *found["component"][0])
        tasks = [("hydraulics", found["component"][0][1])]
    if tasks:
        draft.state("task", *tasks[0])
    elif wants_coupling and coupling > 0 and other_task and "drive_element" not in draft.expecting:
        draft.state("task", "coupling", items[coupling].span)


def _by_precedence(name: str, found: list[tuple[Any, Span]]) -> list[tuple[Any, Span]]:
    for preferred in _PRECEDENCE.get(name, ()):
        if chosen := [one for one in found if one[0] == preferred]:
            return chosen
    return found


def _is_out_of_context(name: str, items: list[Item], index: int, machine: Span | None) -> bool:
    if name == "hub_material":
        return describes_other_part(items, index, machine)
    if name == "shrink_disc" and "task" not in items[index].keys("choices"):
        return any(item.number for item in items[max(index - 1, 0) : index + 2])  # "outside 65 mm"
    if name == "servo_drive":
        return is_fitted_to_motor(items, index)
    if name == "vertical" and any(item.has("vessel") for item in items[max(index - 1, 0) : index + 2]):
        return True
    if name in ("vertical", "reversing"):
        return gives_direction_of_offset(items, index)
    return name == "keyway" and stance(items, index) == "wanted" and is_figure_of_speech(items, index)


def _is_doubted(items: list[Item], index: int) -> bool:
    """ "I am not sure that it has to be backlash-free" asks for nothing yet."""
    for item in reversed(items[max(index - 8, 0) : index]):
        if item.has("unsure"):
            return True
        if item.is_break or item.number or item.has("but", "and") or item.keys("cues"):
            break
    return False


def read_choices(draft: Draft, items: list[Item], machine: Span | None) -> None:
    task = draft.current("task") or "coupling"
    found: dict[str, list[tuple[Any, Span]]] = defaultdict(list)
    for index, item in enumerate(items):
        for kind, name, value in sorted(item.tags, key=str):
            if kind not in ("choices", "answers") or name in ("task", "component"):
                continue
            if name == "flange_mounted" and task == "torque_limiter":
                name, value = "drive_element", "flange"
            if name == "hub_material" and task == "hydraulics":
                continue
            own = ONLY_FOR.get(name)
            if name not in draft.expecting and (own not in (None, task) or (kind == "answers" and not own)):
                continue
            if _is_out_of_context(name, items, index, machine):
                continue
            how = stance(items, index)
            if how == "blank" or (isinstance(value, bool) and _is_doubted(items, index)):
                continue
            if how == "wanted":
                found[name].append((value, item.span))
            elif not isinstance(value, bool):
                draft.reading.negated[name] = value
                if name == "brake":
                    draft.reading.cleared.add(name)
            elif how == "waived" and (name in _OPPOSITE_DEMANDS or not value):
                draft.reading.cleared.add(name)
            else:
                found[name].append((not value, item.span))
    if draft.current("driver") != "servo" and not (found["driver"] or found["backlash_free"]):
        precise = "servo_drive" in draft.expecting or draft.current("backlash_free") is True
        found["servo_drive"] = [one for one in found["servo_drive"] if precise or one[0] == "encoder"]
    for name, values in found.items():
        if name not in draft.reading.values:
            draft.state_one(name, _by_precedence(name, values))


def read_atmosphere(draft: Draft, items: list[Item]) -> None:
    reading = draft.reading
    for index, item in enumerate(items):
        if item.has("atex", "safe_area"):
            unsure = any(one.has("unsure") for one in items[max(index - 6, 0) : index])
            denied = stance(items, index) != "wanted" and not unsure
            continues = index > 0 and items[index - 1].has("atex", "safe_area")
            if item.has("safe_area") != denied:
                reading.cleared.add("atex_zone")
            elif not continues:
                reading.atex_mentioned = True


def read_yes_or_no(draft: Draft, items: list[Item]) -> None:
    """A leading "yes" or "no" answers the open question, unless it only leads up to a correction."""
    words = [item for item in items if not item.has("symbol", "dash")]
    if (
        not words
        or not words[0].has("yes", "no")
        or (len(words) > 1 and words[0].has("no") and not _ends(words[1]))
    ):
        return
    if any(item.has("unsure") for item in items):
        return
    reading, agreed = draft.reading, words[0].has("yes")
    if not agreed and (reading.negated or any(name in draft.known for name in reading.values)):
        return
    for name in draft.expecting:
        if name in reading.values or name in reading.cleared:
            return
        if is_flag(name):
            draft.state(name, agreed, words[0].span)
        elif name == "atex_zone" and agreed:
            reading.atex_mentioned = True
        elif name == "brake" and agreed:
            draft.state(name, "any", words[0].span)
        elif name == "shock" and not agreed:
            draft.state(name, "light", words[0].span)
        elif not agreed and name in ("atex_zone", "brake", "medium", "temperature_class", "gas_group"):
            reading.cleared.add(name)
        else:
            continue
        return


def _ends(item: Item) -> bool:
    return item.is_break or item.has("filler", "no", "not", "not_needed", "sign_off", "and")


def _exposes(items: list[Item], index: int) -> bool:
    """An everyday verb such as "leaks onto" counts only beside the coupling."""
    if items[index].has("wets"):
        return any(item.has("coupling") for side in beside(items, index) for item in side[:3])
    return items[index].has("exposure")


def read_medium(draft: Draft, items: list[Item]) -> None:
    """What a pump moves does not wet its coupling: a medium needs a word such as "exposed to"."""
    anywhere = "medium" in draft.expecting or draft.current("task") in ("hydraulics", "magnetic_coupling")
    places = [
        index for index in range(len(items)) if _exposes(items, index) and stance(items, index) == "wanted"
    ]
    windows = [items[max(index - 3, 0) : index + _MEDIUM_WORDS] for index in places[:_MEDIUM_PLACES]]
    for index in places[:_MEDIUM_PLACES]:
        if draft.contexts.in_clause("refers_back", items[index].span):  # "HFC fluid, and it is wetted by it"
            start = draft.contexts.sentence(items[index].start)[0]
            windows.append([item for item in items[max(index - 14, 0) : index] if item.start >= start])
    if anywhere:
        windows += [items[start : start + 14] for start in range(0, min(len(items), 96), 12)]
    for window in windows:
        window = [item for item in window if not item.is_silent or item.has("filler")]
        if span := _medium_in(draft, window):
            draft.state("medium", draft.quote(span), span)
            return


def _medium_in(draft: Draft, items: list[Item]) -> Span | None:
    """The longest run of words that names a medium, without words that add nothing to the name."""
    runs: list[list[Item]] = [[]]
    for item in items:
        coolant = "water_temperature_c" in item.keys("qualifiers") or "coolant" in item.keys("choices")
        cools = coolant and draft.current("component") == "cooler"
        if (
            cools
            or item.is_break
            or item.number
            or item.keys("sides")
            or item.has("struck")
            or _names_a_part(item)
        ):
            runs.append([])
        else:
            runs[-1].append(item)
    for run in runs:
        media = match_media(draft.quote((run[0].start, run[-1].end))) if run else ()
        if not media:
            continue
        stems = _stems_of(media)
        named = [item for item in run if fold(draft.quote(item.span))[:_STEM] in stems]
        if named and match_media(draft.quote((named[0].start, named[-1].end))) == media:
            run = named
        while len(run) > 1 and not (run[-1] in named and run[-1].start - run[-2].end < 2):
            if match_media(draft.quote((run[0].start, run[-2].end))) != media:
                break
            run = run[:-1]
        qualifies = draft.current("task") == "hydraulics" and len(run) == 1 and run[0].keys("qualifiers")
        if not qualifies or "medium" in draft.expecting:
            return run[0].start, run[-1].end
    return None


def _stems_of(media: tuple[str, ...]) -> set[str]:
    entries = [i18n.vocabulary("media", language).get(one) for language in i18n.languages() for one in media]
    names = [name for entry in entries if entry for name in (entry["name"], *entry["synonyms"])]
    words = [word for name in (*media, *names) for word in TOKEN.findall(fold(name)) if len(word) > 2]
    return {word[:_STEM] for word in words}


def _names_a_part(item: Item) -> bool:
    return "component" in item.keys("choices") or bool(item.keys("cues"))


def read_steep_angle(draft: Draft, items: list[Item]) -> None:
    """Shafts at an angle far beyond any coupling's call for a joint, unless a coupling is asked for."""
    steep = draft.reading.values.get("angular_deg", 0) >= _JOINT_ANGLE
    if steep and not (draft.known or draft.current("family") or any(item.has("coupling") for item in items)):
        span = next(one.span for one in draft.reading.mentions if one.field == "angular_deg")
        draft.derive("task", "joint", span)
