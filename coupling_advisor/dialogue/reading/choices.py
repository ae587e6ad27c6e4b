"""Reads the fields that words fill: the driver, wanted properties, the atmosphere."""

from collections import defaultdict
from typing import Any

from .concepts import Finder
from .contexts import CLAUSE_END
from .draft import Draft
from .failure import fail_safe_wishes
from .fields import ONLY_FOR, is_flag
from .lexicon import Tag
from .materials import is_not_of_hubs, is_of_other_component
from .mentioned import Mentioned, was_tried
from .negation import full_stance
from .passage import Item
from .passing import is_motor_feedback, was_of_old_part
from .refusals import is_answered_no, is_listed_as_absent, is_refused, is_waived
from .replies import reply_to
from .result import Span
from .stance import stance
from .surroundings import (
    describes_other_part,
    gives_direction_of_offset,
    is_figure_of_speech,
    is_fitted_to_motor,
)

# For these, false is a demand of its own, so "not needed" must not set it.
_OPPOSITE_DEMANDS = frozenset({"fail_safe", "torsionally_rigid", "shrink_disc", "double_joint"})
_REPLACEABLE = frozenset({"driver", "hub_material", "component_material", "brake", "shock"})
_COMPONENT_MATERIALS = ("aluminium", "steel", "cast_iron")
# A clause may deny much of these without denying them: "the diesel won't start".
_GIVENS = frozenset({"driver", "servo_drive", "drive_element", "coolant", "limiter_kind"})
_KINDS = frozenset({"limiter_kind", "coolant", "double_joint", "shroud", "hub_material"})
# These already say that something is missing.
_ABSENCES = frozenset({Tag("choices", "keyway", False), Tag("choices", "shock", "light")})
# Of two values named together, the earlier here holds: "servo motor, electric", "medium to heavy shocks".
PRECEDENCE = {
    "driver": ("servo",),
    "shock": ("heavy", "medium"),
    "brake": ("drum", "disc"),
    "servo_drive": ("encoder", "positioning", "spindle"),
    "hub_material": ("stainless_steel",),
    "coolant": ("salt_water",),
    "task": ("torque_limiter", "torque_meter", "magnetic_coupling"),
    "drive_element": ("sprocket", "pulley"),
}


def by_precedence(name: str, found: list[tuple[Any, Span]]) -> list[tuple[Any, Span]]:
    for preferred in PRECEDENCE.get(name, ()):
        if chosen := [one for one in found if one[0] == preferred]:
            return chosen
    return found


def _qualifies_other_choice(items: list[Item], index: int) -> bool:
    """ "A plain slip type", "plain steel"."""
    following = items[index + 1 : index + 2]
    return any({*item.keys("choices"), *item.keys("answers")} - {"keyway"} for item in following)


def _leads_component(items: list[Item], index: int, material: str) -> bool:
    """ "We need aluminium bellhousings"."""
    following = items[index + 1 : index + 2]
    return material in _COMPONENT_MATERIALS and any("component" in one.keys("choices") for one in following)


def _is_served(finder: Finder, items: list[Item], index: int) -> bool:
    """ "The turbine's oil pump, with a 7.5 kW motor": the engine or turbine drives nothing here."""
    item = items[index]
    if not any(tag.value in ("turbine", "combustion_engine") for tag in item.tags):
        return False
    return finder.starts_at("$serving", item.end + 1) or finder.ends_at("$served_by", item.start - 1)


def _is_fuel(finder: Finder, item: Item) -> bool:
    """ "Diesel gets spilled", "the pump transfers diesel"."""
    if not (finder.starts_at("$fuel", item.start) and finder.ends_at("$fuel", item.end)):
        return False
    if finder.starts_at("$motor, $engine_noun", item.end + 1):
        return False
    return finder.ends_at("$fluid_before", item.start - 1) or finder.starts_at("$fluid_after", item.end + 1)


def _has_own_clutch(finder: Finder, item: Item) -> bool:
    """A tractor's power take-off lies behind its clutch and gearbox, so the engine is not at the coupling."""
    return finder.covers("$tractor", item.start) and bool(finder.spans("$pto"))


def _is_described_otherwise(finder: Finder, value: Any) -> bool:
    """People say "fail-safe" of a coupling that lets go, too. What they describe holds."""
    return {wish for wish, _ in fail_safe_wishes(finder)} == {not value}


def _describes_other_noun(finder: Finder, item: Item) -> bool:
    """ "Ceramic bearings", "a double door", "pasek synchroniczny"."""
    if "task" in item.keys("choices"):
        return False
    return finder.starts_at("$other_noun", item.end + 1) or finder.ends_at(
        "$other_noun_first", item.start - 1
    )


def _clamps_nothing(finder: Finder, item: Item) -> bool:
    """ "The screws must be reachable from the outside" does not tell the kind of a clamping set."""
    if "task" in item.keys("choices") or finder.near("$gripping", item.span, CLAUSE_END):
        return False
    return bool(finder.near("$reachable", item.span, CLAUSE_END)) or finder.ends_at("$hubs", item.start - 1)


def _is_of_other_thing(draft: Draft, finder: Finder, name: str, items: list[Item], index: int) -> bool:
    if finder.covers("$passing", items[index].start) or was_of_old_part(finder, name, items[index].span):
        return True
    if name == "servo_drive":
        return is_motor_feedback(finder, items, index)
    if name == "hub_material":
        return is_not_of_hubs(draft, finder, items[index])
    if name == "brake" and Tag("choices", name, "any") in items[index].tags:
        return bool(finder.preceding("$motor", items[index].start))
    if name in ("shroud", "double_joint", "limiter_kind") and _describes_other_noun(finder, items[index]):
        return True
    if name == "brake":
        return bool(finder.preceding("$built_in", items[index].start)) or finder.starts_at(
            "$at_other_end", items[index].end + 1
        )
    if name == "shrink_disc":
        return _clamps_nothing(finder, items[index])
    if name == "driver":
        item = items[index]
        return _is_served(finder, items, index) or _has_own_clutch(finder, item) or _is_fuel(finder, item)
    if name == "component_material":
        return is_of_other_component(draft, items, index)
    return name in ("backlash_free", "lubrication_free") and finder.starts_at(
        "$in_bearing", items[index].end + 1
    )


def _cannot_be_cut(finder: Finder, name: str, value: Any, span: Span) -> bool:
    return (name, value) == ("keyway", True) and bool(finder.near("$cannot_make", span, CLAUSE_END))


def _attitude(draft: Draft, finder: Finder, name: str, value: Any, span: Span) -> str:
    """The stance towards a thing that no negation touches: the user may be getting rid of it."""
    if name == "reversing" and finder.ends_at("$unable", span[0] - 1):
        return "denied"
    if (name, value) != ("keyway", True):
        need = value is True and not finder.ends_at("$instead", span[0] - 1)
        return "blank" if (need or name in _REPLACEABLE) and finder.is_given_up(span) else "wanted"
    if finder.is_given_up(span):
        return "denied"
    replaced = draft.current("task") == "clamping_set" and finder.near("$broken, $ruled_out", span)
    return "blank" if replaced else "wanted"


def _present(finder: Finder, found: list[tuple[Any, Span]]) -> list[tuple[Any, Span]]:
    """Of values that disagree, those that the message does not put in the past."""
    if len({value for value, _ in found}) < 2:
        return found
    outdated = (finder.is_outdated(span) or finder.starts_at("$was", span[1] + 1) for _, span in found)
    return [one for one, past in zip(found, outdated, strict=True) if not past] or found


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
    if name == "keyway" and items[index].has("everyday") and _qualifies_other_choice(items, index):
        return True
    return name == "keyway" and stance(items, index) == "wanted" and is_figure_of_speech(items, index)


def _is_doubted(items: list[Item], index: int) -> bool:
    """ "I am not sure that it has to be backlash-free" asks for nothing yet."""
    for item in reversed(items[max(index - 8, 0) : index]):
        if item.has("unsure"):
            return True
        if item.is_break or item.number or item.has("but", "and") or item.keys("cues"):
            break
    return False


def _is_in_doubt(finder: Finder, items: list[Item], index: int, name: str, how: str) -> bool:
    if how == "wanted" and is_listed_as_absent(finder, items[index].span):
        return True
    if name in _KINDS and how == "wanted" and was_tried(finder, items[index].span):
        return True
    if name in ("limiter_kind", "coolant") and how == "wanted":
        span = items[index].span
        old = finder.governs("$earlier", span) and not finder.near("$the_like", span, None)
        return old or is_waived(finder, name, span) or is_refused(finder, items, index, name)
    if name in _GIVENS:
        return False
    judged = how == "wanted" and _ABSENCES.isdisjoint(items[index].tags)
    return _is_doubted(items, index) or (judged and is_refused(finder, items, index, name))


def read_choices(draft: Draft, items: list[Item], machine: Span | None, finder: Finder) -> None:
    task = draft.current("task") or "coupling"
    found: dict[str, list[tuple[Any, Span]]] = defaultdict(list)
    mentioned = Mentioned(finder)
    for index, item in enumerate(items):
        for kind, name, value in sorted(item.tags, key=str):
            if kind not in ("choices", "answers") or name in ("task", "component"):
                continue
            if name == "flange_mounted" and task == "torque_limiter":
                name, value = "drive_element", "flange"
            if name == "hub_material" and task == "hydraulics":
                if not _leads_component(items, index, value):
                    continue
                name = "component_material"
            own = ONLY_FOR.get(name)
            if name not in draft.expecting and (own not in (None, task) or (kind == "answers" and not own)):
                continue
            if _is_out_of_context(name, items, index, machine):
                continue
            if name == "driver" and mentioned.covers(item.start) and stance(items, index) == "wanted":
                continue
            if _is_of_other_thing(draft, finder, name, items, index):
                continue
            if name == "fail_safe" and _is_described_otherwise(finder, value):
                continue
            how = stance(items, index) if name in _GIVENS else full_stance(finder, items, index)
            if reply := reply_to(finder, item.span):
                how = "waived" if reply == "denied" and (name in _OPPOSITE_DEMANDS or not value) else reply
            elif how in ("wanted", "blank") and is_answered_no(finder, items, index):
                how = "waived" if name in _OPPOSITE_DEMANDS else "denied"
            elif how in ("wanted", "blank") and _cannot_be_cut(finder, name, value, item.span):
                how = "denied"
            elif how == "wanted":
                how = _attitude(draft, finder, name, value, item.span)
            if how == "blank" or _is_in_doubt(finder, items, index, name, how):
                draft.unclear.append(item.span)
            elif how == "wanted":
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
            draft.state_one(name, by_precedence(name, _present(finder, values)))


def read_atmosphere(draft: Draft, items: list[Item]) -> None:
    reading = draft.reading
    finder = Finder(draft) if "?" in draft.sheet.folded else None
    for index, item in enumerate(items):
        if item.has("atex", "safe_area"):
            unsure = any(one.has("unsure") for one in items[max(index - 6, 0) : index])
            denied = stance(items, index) != "wanted" and not unsure
            denied |= finder is not None and reply_to(finder, item.span) == "denied"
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
