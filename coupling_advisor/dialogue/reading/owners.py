"""Whose shaft it is, when no word beside the figure names a side."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import dropwhile, islice, pairwise, takewhile
from math import isclose

from .claims import Claim, is_motor_speed, millimetres, names_a_shaft
from .contexts import CLAUSE_END, context
from .draft import Draft
from .fields import DRIVEN, DRIVING
from .figures import side_of
from .lexicon import sections
from .passage import Item
from .result import Span
from .text import fold

_MOST_SHAFTS = 4
_REACH = 24  # items before a figure
_CLAUSE = 60  # characters
_SHORTEST_NOUN = 5
_SAME_SHAFT = 0.01
_FASTEST_FOUR_POLE = 1800
_FASTEST_GEARED = 400


def _strangers(draft: Draft, claim: Claim) -> list[str]:
    """The unknown words where a shaft's owner stands: "chopper shaft", "вал щепореза", "shaft on the X"."""
    words = [*claim.figure.before, *claim.figure.after]
    leads = sections(draft.reading.language)["language"].get("owner_leads")
    found = []
    for at, item in enumerate(words):
        if not names_a_shaft([item]):
            continue
        later = words[at + 1 : at + 4]
        if later and later[0].has("on") and (leads or later[0].has("shaft_end")):
            found += [one for one in later if not one.is_silent][:1]
        found += (
            [one for one in words[max(at - 2, 0) : at] if not one.has("genitive")][-1:]
            if leads
            else later[:1]
        )
    return [draft.sheet.folded[item.start : item.end] for item in found if item.is_unknown]


def _ends_as(word: str, kind: str, language: str) -> bool:
    endings = fold(sections(language)["language"].get(kind, "")).replace(",", " ").split()
    return word.endswith(tuple(endings))


def is_noun(word: str, language: str) -> bool:
    """Whether an unknown word ends as the name of a machine does."""
    return len(word) >= _SHORTEST_NOUN and _ends_as(word, "owner_endings", language)


def since_machine(claim: Claim, items: list[Item]) -> list[Item] | None:
    """The items between the figure and a machine that was the last thing named in its sentence."""
    end = bisect_left(items, claim.figure.span[0], key=lambda item: item.start)
    for at in range(end - 1, max(end - _REACH, 0) - 1, -1):
        item = items[at]
        if item.has("stop", "coupling") or item.number:
            return None
        if sides := item.keys("sides"):
            return items[at + 1 : end] if set(sides) <= set(DRIVEN) else None
    return None


def _has_own_sentence(draft: Draft, claim: Claim, items: list[Item], claims: list[Claim]) -> bool:
    """ "Pump, shaft 32. Motor 15 kW": the machine and the driver are described apart."""
    figure = claim.figure
    ratings = [one.figure for one in claims if one.target in ("power_kw", "torque_nm", "speed_rpm")]
    if figure.heading != "machine" or any(one.sentence == figure.sentence for one in ratings):
        return False
    start, end = draft.contexts.sentence(figure.span[0])
    drivers = [item for item in items if "drive" in item.keys("sides")]
    others = drivers + [item for item in items if item.has("coupling")]
    return bool(drivers) and not any(start <= item.start < end for item in others)


def _precedes_its_driver(draft: Draft, claim: Claim, items: list[Item]) -> bool:
    """ "A hammer mill, shaft 60 mm, driven by a motor"."""
    end = claim.figure.span[1]
    driven = any(draft.contexts.follows("driven_by", end + gap) for gap in (0, 1))
    return driven and since_machine(claim, items) is not None


def _is_only_one_measured(draft: Draft, claim: Claim, items: list[Item]) -> bool:
    """ "I measured only the pump, shaft 32", "shaft 32; I don't know the motor's shaft"."""
    contexts = draft.contexts
    between = since_machine(claim, items)
    if between and contexts.in_clause("measured", (between[0].start, between[0].start)):
        return not contexts.in_clause("unmeasured", (between[0].start, between[0].start))
    named = (
        pair
        for pair in pairwise(item for item in items if not item.has("on", "genitive"))
        if names_a_shaft(pair) and any(item.has("motor", "prime_mover") for item in pair)
    )
    return any(_is_unmeasured(draft, (one.start, other.end)) for one, other in islice(named, _MOST_SHAFTS))


def _is_unmeasured(draft: Draft, span: Span) -> bool:
    """Whether the shaft is said to be unknown, in a clause that gives it no size."""
    rest = CLAUSE_END.split(draft.sheet.folded[span[1] : span[1] + _CLAUSE])[0]
    told = draft.contexts.trails("unmeasured", span[1]) or draft.contexts.beside("unmeasured", span)
    return told and not any(map(str.isdigit, rest))


def _is_machines(claim: Claim, items: list[Item], claims: list[Claim]) -> bool:
    """ "A blower with a 38 mm shaft", or a machine's own sentence after the driver's."""
    figure = claim.figure
    if (
        figure.heading == "machine"
        and figure.before[:1]
        and figure.before[0].has("and")
        and claim.says("has")
    ):
        return not any(one.target == "power_kw" and one.figure.sentence == figure.sentence for one in claims)
    between = since_machine(claim, items)
    if between is None:
        return False
    if any(item.has("having", "has", "whose") for item in between) and not any(i.is_break for i in between):
        return True
    ratings = [one.figure.sentence for one in claims if one.target in ("power_kw", "torque_nm", "speed_rpm")]
    driver_named = any("drive" in item.keys("sides") for item in items if item.end < claim.figure.span[0])
    return driver_named and bool(ratings) and max(ratings) < claim.figure.sentence


def _is_driven(
    draft: Draft, claim: Claim, items: list[Item], claims: list[Claim], standard: Sequence[float]
) -> bool:
    if any(isclose(millimetres(claim), size, rel_tol=_SAME_SHAFT) for size in _at_speed(standard, claims)):
        return False
    language = draft.reading.language
    strangers = [word for word in _strangers(draft, claim) if not _ends_as(word, "quality_endings", language)]
    if "sae_flange" in draft.reading.values:
        return True  # the engine drives through its flywheel
    lead = [item for item in claim.figure.before if not (item.is_silent or names_a_shaft([item]))][-1:]
    if any(item.has("drives") or (standard and item.has("to")) for item in lead):
        return True
    if standard and (strangers or since_machine(claim, items) is not None):
        return True
    named = any(is_noun(word, language) for word in strangers)
    if named or _is_machines(claim, items, claims):
        return True
    alone = sum(one.target == "shaft1_mm" for one in claims) == 1 and claim.figure.heading != "drive"
    return alone and (
        _has_own_sentence(draft, claim, items, claims)
        or _is_only_one_measured(draft, claim, items)
        or _precedes_its_driver(draft, claim, items)
    )


def _is_fitted_to_driver(claim: Claim) -> bool:
    figure = claim.figure
    return figure.heading == "drive" and claim.says("having") and side_of(figure.before) is None


def _own_sides(claim: Claim) -> set[str]:
    """The sides that the last run of side words before a figure names."""
    words = [
        item
        for item in claim.figure.head
        if not item.is_silent and (item.keys("sides") or not item.keys("cues"))
    ]
    run = takewhile(
        lambda item: item.keys("sides"), dropwhile(lambda item: not item.keys("sides"), words[::-1])
    )
    return {side for item in run for side in item.keys("sides")}


def _names_driver(claim: Claim) -> bool:
    words = (*claim.figure.head, *claim.figure.after)
    return any(item.has("motor", "prime_mover") or "driver" in item.keys("choices") for item in words)


def _is_working_part(claim: Claim) -> bool:
    """A rotor, a crank, a drive wheel or a drive shaft, which a machine has as well as a driver."""
    if claim.side != "drive" or _names_driver(claim):
        return False
    wheel = any(one.keys("sides") and other.has("round_part") for one, other in pairwise(claim.figure.head))
    driven = claim.says("drive_part") and not _own_sides(claim).isdisjoint(("machine", "gearbox"))
    return driven or claim.says("rotor") or (wheel and not claim.says("hubs"))


def _name_ends(claim: Claim) -> None:
    """A motor's output shaft drives and a pump's input shaft is driven, with no gearbox between them."""
    sides = _own_sides(claim)
    if claim.side == "output" and sides == {"output", "drive"} and _names_driver(claim):
        claim.side = "drive"
    elif claim.side == "input" and sides == {"input", "machine"}:
        claim.side = "machine"


def _turn_other_end(draft: Draft, shafts: list[Claim]) -> None:
    """In "pump shaft 32, the other side 42" the other side drives."""
    if len(shafts) == 2 and shafts[0].side in ("machine", "load", "input") and shafts[1].side == "second":
        named = draft.contexts.in_clause("other_end", shafts[1].figure.span)
        shafts[1].side = "first" if named and side_of(shafts[1].figure.after) != "machine" else "second"


def _join_gearboxes(draft: Draft, shafts: list[Claim]) -> None:
    """The first gearbox's output drives the second one's input."""
    ends = {claim.side: claim for claim in shafts}
    if len(shafts) == 2 and set(ends) == {"output", "input"}:
        counted = {side for item in ends["input"].around for side in item.keys("sides")}
        if "second" in counted or context("two_gearboxes").search(draft.sheet.folded):
            ends["output"].side, ends["input"].side = "first", "second"


def _names_purpose(claim: Claim) -> bool:
    """In "a coupling for an encoder, shaft 10 to shaft 6" the encoder owns neither."""
    before = claim.figure.before
    return claim.side == "machine" and claim.says("coupling") and names_a_shaft(before[-1:])


def _is_only_size(claim: Claim) -> bool:
    """ "Resolver coupling shafts 10 mm": a plural and one size, behind the machine's name."""
    plural = any(item.has("plural") and not item.has("diameter") for item in claim.figure.head[-1:])
    return claim.side == "machine" and plural and claim.both and len(claim.figure.numbers) == 1


def _follows_only_motor(claim: Claim, items: list[Item]) -> bool:
    """ "They sent another motor, shaft 55"."""
    owners = [item for item in items if item.keys("sides")]
    lone = len(claim.figure.numbers) == 1 and not (claim.side or claim.both or claim.doubtful)
    return (
        lone and bool(owners) and all(one.has("motor") and one.end < claim.figure.span[0] for one in owners)
    )


def _part_rivals(shafts: list[Claim], *, framed: bool) -> None:
    """A rotor's shaft beside a motor's is driven, and so is an encoder's beside a machine's."""
    for claim in shafts:
        _name_ends(claim)
    parts = [one for one in shafts if _is_working_part(one)]
    driving = (*DRIVING, "gearbox")
    motors = [one for one in shafts if one not in parts and (one.side or one.figure.heading) in driving]
    for claim in parts:
        owned = any("machine" in item.keys("sides") for item in claim.figure.head)
        second = shafts[0] not in parts and shafts[0].side is None
        if motors or framed or owned or second:
            claim.side = "machine"
    if [claim.side for claim in shafts] == ["machine", "machine"]:
        drivers = [claim for claim in shafts if not claim.says("accessory")]
        if len(drivers) == 2:  # "the motor runs at 1425 rpm with a 22 mm spindle"
            drivers = [one for one in shafts if _is_fitted_to_driver(one)]
        if len(drivers) == 1:
            drivers[0].side = "drive"
    elif sorted(str(claim.side) for claim in shafts) == ["load", "machine"]:
        for claim in shafts:
            claim.side = "drive" if claim.side == "load" and claim.says("countershaft") else claim.side


def _runs_at_motor_speed(claims: list[Claim], items: list[Item], *, framed: bool) -> bool:
    """Then a gearbox's shaft is its input."""
    speeds = [claim.figure.numbers[-1] for claim in claims if claim.target == "speed_rpm"]
    reduced = any(claim.target == "ratio" for claim in claims) or any(i.has("behind_gearbox") for i in items)
    words = (item for claim in claims if claim.target == "speed_rpm" for item in claim.figure.before)
    reduced |= any("output" in item.keys("sides") for item in words)
    direct = len(speeds) == 1 and is_motor_speed(speeds[0]) if speeds else framed
    return direct and not reduced


def _is_slow(claims: list[Claim]) -> bool:
    """Then a gearbox's shaft drives the coupling."""
    speeds = [claim.figure.numbers[-1] for claim in claims if claim.target == "speed_rpm"]
    return len(speeds) == 1 and not speeds[0].separator and speeds[0].value < _FASTEST_GEARED


def _at_speed(standard: Sequence[float], claims: list[Claim]) -> Sequence[float]:
    """From frame 225 on, a two-pole motor has the thinner shaft."""
    speeds = [claim.figure.numbers[-1] for claim in claims if claim.target == "speed_rpm"]
    if not standard or len(speeds) != 1 or speeds[0].separator or not is_motor_speed(speeds[0]):
        return standard
    return [min(standard) if speeds[0].value > _FASTEST_FOUR_POLE else max(standard)]


def find_owners(draft: Draft, claims: list[Claim], items: list[Item], standard: Sequence[float]) -> None:
    """A shaft of anything but the driver is the driven one. `standard` holds a named frame's shafts."""
    shafts = [claim for claim in claims if claim.target == "shaft1_mm" and not claim.denied]
    if len(shafts) > _MOST_SHAFTS or draft.current("task") in ("clamping_set", "joint"):
        return
    bare = len(claims) == 1 and not (claims[0].target or claims[0].side)
    if bare and "shaft2_mm" in draft.expecting and _is_only_one_measured(draft, claims[0], items):
        claims[0].side = "machine"
    _part_rivals(shafts, framed=bool(standard))
    _join_gearboxes(draft, shafts)
    _turn_other_end(draft, shafts)
    if (
        len(shafts) == 2
        and _names_purpose(shafts[0])
        and any(i.has("onto") for i in shafts[1].figure.before[:1])
    ):
        shafts[0].side = shafts[0].side if shafts[1].side else None
    elif len(shafts) == 1 and _is_only_size(shafts[0]) and not (standard or draft.known.get("shaft1_mm")):
        shafts[0].side = shafts[0].figure.heading = None
    elif (
        len(shafts) == 1
        and {"shaft1_mm", "shaft2_mm"} <= {*draft.known}
        and _follows_only_motor(shafts[0], items)
    ):
        shafts[0].side = "drive"
    if any(claim.side in DRIVEN for claim in shafts):
        return
    geared = [claim for claim in shafts if claim.side == "gearbox" and len(claim.figure.numbers) == 1]
    if len(geared) == 1 and not geared[0].both and _runs_at_motor_speed(claims, items, framed=bool(standard)):
        geared[0].side = "input"
        return
    if len(geared) == 1 and [one.side for one in shafts if one not in geared] == [None] and _is_slow(claims):
        geared[0].side = "first"
        return
    driven = [
        claim
        for claim in shafts
        if len(claim.figure.numbers) == 1
        and not (claim.side or claim.both or claim.doubtful)
        and _is_driven(draft, claim, items, claims, standard)
    ]
    others = [claim for claim in shafts if claim not in driven]
    if len(driven) == 1 and all(claim.side in (None, *DRIVING) for claim in others):
        driven[0].side = "machine"
