"""Finds the torque at which a limiter is to release."""

from itertools import pairwise

from .claims import Claim
from .draft import Draft
from .passage import Item
from .torques import LARGEST_OVERLOAD, newton_metres


def _names_limiter_only(items: list[Item]) -> bool:
    """No word, or the limiter's name and its sprocket with at most two other words."""
    kinds = {key for item in items for key in item.keys("choices")}
    others = [
        item
        for item in items
        if not (
            item.keys("choices")
            or item.keys("answers")
            or item.is_silent
            or item.has("joint", "having", "hubs", "design")
        )
    ]
    kinds &= {"drive_element", "limiter_kind"}
    return not items or (bool(kinds) and len(others) <= 2 and all(i.is_unknown for i in others))


def _is_motor_start(claim: Claim) -> bool:
    return claim.says("motor") and claim.says("starting")


def _halts_at(draft: Draft, claim: Claim) -> bool:
    """ "So that it stops pulling at 150 Nm"."""
    at = any(item.has("at") for item in claim.figure.before[-1:])
    halts, cycles = (draft.contexts.in_clause(name, claim.figure.span) for name in ("halting", "transient"))
    return at and halts and not (cycles or claim.says("motor"))


def _is_setting(draft: Draft, claim: Claim, *, only_torque: bool, unrated: bool) -> bool:
    """ "It opens at 80 Nm" and "a friction limiter, 80 Nm" give the torque at which it releases."""
    figure = claim.figure
    if draft.contexts.in_clause("running", figure.span) or _is_motor_start(claim):
        return False
    if draft.contexts.beside("beyond", figure.span) and claim.side != "drive" and not claim.says("absorbs"):
        return True
    if _halts_at(draft, claim):
        return True
    if claim.side not in (None, "machine"):
        return False
    if draft.contexts.in_clause("setting", figure.span):
        return True
    names_only = not claim.cued and not figure.after and _names_limiter_only(figure.before)
    if unrated and only_torque and names_only and "task" in draft.reading.values:
        return True
    before = [
        item
        for item in figure.before
        if not (item.is_silent or item.has("at", "onto", "having") or "drive_element" in item.keys("choices"))
    ]
    names = [
        any(tag.value == "torque_limiter" or tag.key == "limiter_kind" for tag in item.tags)
        or item.has("struck")
        for item in before[-1:]
    ]
    adjoins = bool(before) and (only_torque or figure.before[-1].has("at", "onto"))
    return any(names) and adjoins and not claim.cued


def _find_bare_setting(draft: Draft, claims: list[Claim]) -> None:
    """In "it runs at 100 Nm and must pop at 180" the unit goes without saying."""
    for running, claim in pairwise(claims):
        figure, usual = claim.figure, running.figure.numbers[-1]
        if running.target != "torque_nm" or claim.target or figure.unit or not claim.says("at"):
            continue
        above = usual.value < figure.numbers[0].value <= LARGEST_OVERLOAD * usual.value
        if above and len(figure.numbers) == 1 and draft.contexts.beside("setting", figure.span):
            claim.target, figure.numbers[0].unit = "set_torque_nm", usual.unit


def _is_told_to_release(draft: Draft, claim: Claim) -> bool:
    """ "On a jam the drive must cut out at 60 Nm": the word for releasing is the last to describe it."""
    span, contexts = claim.figure.span, draft.contexts
    verb = max(contexts.lead_in(name, span) for name in ("setting", "beyond"))
    rivals = [contexts.lead_in(name, span) for name in ("running", "peaking", "withstands")]
    rivals += [item.start for item in claim.figure.before if item.has("motor")]
    rivals += [item.end for item in claim.figure.after if item.keys("qualifiers") and item.has("peak")]
    linked = any(item.has("at", "to") for item in claim.figure.before[-2:]) or contexts.beside("beyond", span)
    return linked and verb > max(rivals) and not _is_motor_start(claim)


def _above_running(draft: Draft, torques: list[Claim]) -> list[Claim]:
    """Of two torques, one is said to be the running one and the higher has no name."""
    if len(torques) != 2:
        return []
    low, high = sorted(torques, key=newton_metres)
    runs = [draft.contexts.leads_in("running", one.figure.span) for one in (low, high)]
    above = newton_metres(low) < newton_metres(high) <= LARGEST_OVERLOAD * newton_metres(low)
    return [high] if runs == [True, False] and above and high.says("at") and not high.side else []


def _replace_setting(draft: Draft, claims: list[Claim]) -> None:
    """ "It slips at 300 Nm, which is too low; I need 450 Nm"."""
    for old, new in pairwise(claims):
        follows = (old.target, new.target) == ("set_torque_nm", "torque_nm") and not (new.cued or new.side)
        if follows and draft.contexts.leads_in("unsuited", new.figure.span):
            old.target, new.target = "irrelevant", "set_torque_nm"


def _find_setting(draft: Draft, claims: list[Claim]) -> None:
    torques = [claim for claim in claims if claim.target == "torque_nm"]
    if "torque_nm" in draft.expecting:
        named = [
            one for one in torques if draft.contexts.beside("setting", one.figure.span) and one.says("at")
        ]
        settings = [one for one in named if _is_setting(draft, one, only_torque=False, unrated=False)]
    else:
        unrated = all(claim.target != "power_kw" for claim in claims)
        settings = [
            one for one in torques if _is_setting(draft, one, only_torque=len(torques) == 1, unrated=unrated)
        ]
        if not settings and "set_torque_nm" not in draft.known:
            loads = [
                one for one in claims if one.target in ("torque_nm", "drive_peak_nm") and one.figure.unit
            ]
            settings = [one for one in loads if _is_told_to_release(draft, one)]
            settings = settings or _above_running(draft, torques)
    for claim in settings:
        claim.target = "set_torque_nm"
    if "torque_nm" not in draft.expecting:
        _find_bare_setting(draft, claims)


def place_setting(draft: Draft, claims: list[Claim]) -> None:
    if draft.current("task") != "torque_limiter":
        return
    if all(claim.target != "set_torque_nm" for claim in claims):
        _find_setting(draft, claims)
    _replace_setting(draft, claims)
