"""Reads the plate of a pole-changing motor: "14 / 4.5 kW, 1465 / 730 rpm"."""

from itertools import pairwise

from .claims import Claim
from .contexts import context
from .draft import Draft
from .fields import is_mains_speed

_RATINGS = ("power_kw", "speed_rpm")


def _join_stages(draft: Draft, claims: list[Claim]) -> None:
    """The first figure of each pair goes without its unit."""
    pairs = [
        (first, second)
        for first, second in pairwise(claims)
        if first.figure.unit is None
        and second.figure.unit is not None
        and second.target in _RATINGS
        and len(first.figure.numbers) == len(second.figure.numbers) == 1
        and draft.quote((first.figure.span[1], second.figure.span[0])).strip() == "/"
    ]
    speeds = [
        one.figure.numbers[0].value
        for claim in claims
        if claim.target == "speed_rpm"
        for one in next((pair for pair in pairs[:2] if pair[1] is claim), ())
    ]
    listed = any(claim.target == "speed_rpm" and claim.figure.link == "list" for claim in claims)
    if listed or (speeds and all(map(is_mains_speed, speeds))) or _says(draft, "two_speed"):
        for first, second in pairs:
            first.aim(second.target or "")
            first.side, first.figure.numbers[0].unit = second.side, second.figure.unit


def _says(draft: Draft, name: str) -> bool:
    return bool(context(name).search(draft.sheet.folded))


def heed_stages(draft: Draft, claims: list[Claim]) -> None:
    """Both stages are asked about, unless only the fast one is used."""
    _join_stages(draft, claims)
    if not _says(draft, "fast_stage_only"):
        return
    stages = [[claim for claim in claims if claim.target == target] for target in _RATINGS]
    if any(sum(len(claim.figure.numbers) for claim in own) != 2 for own in stages):
        return
    for own in stages:
        top = max((number for claim in own for number in claim.figure.numbers), key=lambda one: one.value)
        for claim in own:
            if top in claim.figure.numbers:
                claim.figure.numbers, claim.figure.link = [top], ""
            else:
                claim.target = "irrelevant"
