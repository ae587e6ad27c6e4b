"""Reads a follow-up that gives the known shafts other owners or sizes, without the word "shaft"."""

from .claims import Claim, millimetres
from .draft import Draft
from .fields import DRIVEN, DRIVING, SIDED
from .figures import side_of

_SHAFTS = SIDED["shaft1_mm"]
_NEAR = 1.4


def _is_plain(claim: Claim) -> bool:
    figure = claim.figure
    counts = figure.following is not None and figure.following.is_unknown
    bare = claim.target == "shaft1_mm" or (claim.target is None and figure.unit is None and not counts)
    owned = claim.side in (*DRIVING, *DRIVEN, "gearbox")
    return bare and owned and len(figure.numbers) == 1 and not (claim.denied or claim.both)


def _is_near(size: float, value: object) -> bool:
    return isinstance(value, int | float) and value / _NEAR <= size <= value * _NEAR


def _names_a_shaft(draft: Draft, claim: Claim) -> bool:
    """ "The motor is 45" may give its power; "the motor end is 45" and "the pump is 45" do not."""
    size = millimetres(claim)
    if claim.says("to", "limit", "at_most", "runs") or any(
        item.is_unknown for item in claim.figure.head[-2:]
    ):
        return False
    if claim.says("shaft_end") or claim.target == "shaft1_mm":
        return True
    if claim.side in DRIVEN and draft.contexts.in_sentence("measured", claim.figure.span):
        return "temperature_c" not in draft.known
    if claim.side in DRIVEN:
        return size == draft.known[_SHAFTS[0]] or (
            claim.figure.corrects and "temperature_c" not in draft.known
        )
    may_be_power = side_of(claim.figure.head) and _is_near(size, draft.known.get("power_kw"))
    return size == draft.known[_SHAFTS[1]] and not may_be_power


def reassign_shafts(draft: Draft, claims: list[Claim]) -> None:
    """ "The 55 is the motor and the 45 the compressor", "the pump end is really 50"."""
    known = [draft.known[name] for name in _SHAFTS if name in draft.known]
    if len(known) < 2 or not 0 < len(claims) <= 2 or not all(map(_is_plain, claims)):
        return
    if not all(any(_is_near(millimetres(claim), size) for size in known) for claim in claims):
        return
    first = claims[0]
    if len(claims) == 2:
        sides = [claim.side for claim in claims]
        if "gearbox" in sides:
            if sides.count("gearbox") > 1:
                return
            claims[sides.index("gearbox")].side = "first" if set(sides) & set(DRIVEN) else "second"
        elif (first.side in DRIVING) == (claims[1].side in DRIVING):
            return
    elif first.side == "gearbox" or not _names_a_shaft(draft, first):
        return
    elif side_of(first.figure.head) is None or first.says("another"):
        own = int(first.side in DRIVEN)
        if millimetres(first) == known[1 - own]:  # "the 55 is the motor" leaves the other size to the machine
            draft.derive(_SHAFTS[1 - own], known[own], first.figure.span)
    for claim in claims:
        claim.target, claim.doubtful = "shaft1_mm", False
