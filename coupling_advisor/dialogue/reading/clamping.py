"""Tells a clamping set's diameters and yield strengths apart: the shaft's, its bore's and the hub's."""

from dataclasses import replace
from itertools import pairwise

from .claims import Claim, millimetres, names_a_shaft
from .contexts import context
from .draft import Draft
from .fields import accepts, is_usual

DIAMETERS = ("shaft1_mm", "max_outer_diameter_mm", "shaft_bore_mm", "hub_outer_mm")
_SENTENCE = 30  # items
_THINNEST_HUB = 1.3  # times the shaft


def size_of(claim: Claim) -> float:
    return claim.figure.numbers[0].value


def _may_be_diameter(claim: Claim) -> bool:
    figure = claim.figure
    if figure.unit:
        return accepts("shaft1_mm", figure.unit)
    return is_usual("shaft1_mm", size_of(claim)) and size_of(claim) % 1 == 0


def _hollow_sentences(draft: Draft, claims: list[Claim]) -> set[int]:
    """Where a shaft is called hollow, or has an inside: "shaft 60 mm outside and 30 mm inside"."""
    contexts = draft.contexts
    found = {one.figure.sentence for one in claims if contexts.in_sentence("hollow", one.figure.span)}
    for outer, inner in pairwise(claims):
        span = inner.figure.span
        of_shaft = names_a_shaft(outer.around) and outer.says("outside", "outline")
        inside = contexts.adjoins("inner", span) or contexts.beside("through_bore", span)
        if of_shaft and inside and size_of(inner) < size_of(outer) and not contexts.in_sentence("hub", span):
            found.add(inner.figure.sentence)
    return found


def _is_called_diameter(draft: Draft, claim: Claim) -> bool:
    contexts, figure = draft.contexts, claim.figure
    abridged = any(context("diameter").match(draft.sheet.folded, item.start) for item in figure.before[-1:])
    abridged |= claim.says("diameter_sign")
    return abridged or contexts.in_clause("diameter", figure.span) or contexts.beside("hollow", figure.span)


def _is_outside_of_hub(claim: Claim) -> bool:
    """ "The hub is 130 mm outside"."""
    figure = claim.figure
    owned = any(item.has("round_part") for item in figure.before[-2:])
    return owned and any(item.has("outside") for item in figure.after[:1])


def _is_of_shaft(claim: Claim) -> bool:
    words = [item for item in claim.figure.head if not (item.is_silent or item.has("outline", "outside"))]
    return names_a_shaft(words[-1:])


def _is_mounted_parts(draft: Draft, claim: Claim) -> bool:
    """ "The gear is 90 mm outside diameter"."""
    return draft.contexts.in_clause("mounted_part", claim.figure.span) and not claim.says("limit", "room")


def _is_hubs_diameter(claim: Claim, others: list[Claim]) -> bool:
    """ "Hub D = 170" is too much larger than the shaft to be the hub's bore."""
    cues = [item for item in claim.around if "shaft1_mm" in item.keys("cues")]
    plain = all(item.has("diameter", "diameter_sign") for item in cues)
    return plain and bool(others) and all(_THINNEST_HUB * size_of(one) <= size_of(claim) for one in others)


def _is_inside_known_shaft(draft: Draft, claim: Claim) -> bool:
    """A later "the shaft is hollow, 20 mm bore"."""
    inner = any(draft.contexts.beside(name, claim.figure.span) for name in ("inner", "through_bore"))
    smaller = millimetres(claim) < draft.known.get("shaft1_mm", 0)
    return inner and smaller and not draft.current("shrink_disc")


def place_diameters(draft: Draft, claims: list[Claim]) -> None:
    """A clamping set has one shaft. Of a hollow shaft's two diameters, size tells which is which."""
    contexts = draft.contexts
    for at, claim in enumerate(claims[:_SENTENCE]):
        pair = claim.target == "shaft1_mm" and len(claim.figure.numbers) == 2 and claim.figure.link == "list"
        if pair and contexts.in_sentence("hollow", claim.figure.span):
            claims[at : at + 1] = [
                replace(claim, figure=replace(claim.figure, numbers=[one], link=""))
                for one in claim.figure.numbers
            ]
            break
    single = [claim for claim in claims if len(claim.figure.numbers) == 1 and not claim.denied]
    hollow = bool(_hollow_sentences(draft, single))
    if draft.current("shrink_disc") and not any(claim.says("limit", "room") for claim in single):
        hollow |= bool(context("hollow").search(draft.sheet.folded))
    diameters = [
        claim
        for claim in single
        if claim.target in DIAMETERS
        or (
            (claim.target is None or (hollow and claim.says("surround") and names_a_shaft(claim.around)))
            and _may_be_diameter(claim)
            and _is_called_diameter(draft, claim)
        )
    ]
    of_hub = [
        one
        for one in diameters
        if contexts.in_clause("hub", one.figure.span) and one.target != "shaft_bore_mm"
    ]
    of_hub = of_hub or [
        one
        for one in diameters
        if one.target == "max_outer_diameter_mm"
        and (contexts.in_sentence("hub", one.figure.span) or _is_mounted_parts(draft, one))
        and not _is_of_shaft(one)
    ]
    rest = [one for one in diameters if one not in of_hub[-1:]]
    if of_hub and _is_hubs_diameter(of_hub[-1], rest):
        of_hub[-1].aim("hub_outer_mm")
    if (
        len(rest) == 1
        and of_hub
        and _is_outside_of_hub(of_hub[-1])
        and size_of(rest[0]) < size_of(of_hub[-1])
    ):
        of_hub[-1].aim("hub_outer_mm")
        rest[0].doubtful = False
    if (
        of_hub
        and of_hub[-1].target != "shaft1_mm"
        and all(size_of(one) < size_of(of_hub[-1]) for one in rest)
    ):
        if rest or of_hub[-1].target:
            of_hub[-1].aim("hub_outer_mm")
        diameters = rest
    elif (
        of_hub
        and not hollow
        and any(one.target == "shaft1_mm" and size_of(one) < size_of(of_hub[-1]) for one in rest)
    ):
        of_hub[-1].target = None  # the hub's bore
    if hollow and len(diameters) == 2 and len({one.figure.unit for one in diameters} - {None}) < 2:
        inner, outer = sorted(diameters, key=size_of)
        around = draft.current("shrink_disc")
        if size_of(inner) < size_of(outer):
            inner.aim("shaft1_mm" if around else "shaft_bore_mm")
            outer.aim("hub_outer_mm" if around else "shaft1_mm")
    elif hollow and len(diameters) == 1:
        only = diameters[0]
        if _is_inside_known_shaft(draft, only):
            only.aim("shaft_bore_mm")
        elif only.target != "hub_outer_mm" and only.says("outline") and not only.says("limit", "room"):
            only.aim("hub_outer_mm" if draft.current("shrink_disc") else "shaft1_mm")


def place_yield(draft: Draft, claims: list[Claim]) -> None:
    """A yield strength is the hub's, unless its clause speaks only of the shaft, or of a tube."""
    contexts = draft.contexts
    yields = [claim for claim in claims if claim.target == "hub_yield_mpa"]
    of_hub = any(contexts.in_clause("hub", claim.figure.span) for claim in yields)
    hollow = _hollow_sentences(draft, claims)
    for claim in yields if "hub_yield_mpa" not in draft.expecting else ():
        figure = claim.figure
        of_shaft = any("shaft1_mm" in item.keys("cues") for item in (*figure.head, *figure.after))
        of_shaft |= bool(context("of_shaft").match(draft.sheet.folded, figure.span[1] + 1))
        of_shaft |= names_a_shaft(figure.before[-6:])
        if not draft.current("shrink_disc"):  # under a shrink disc the tube is the hub
            hubless = of_hub or not contexts.in_sentence("hub", figure.span)
            of_shaft |= figure.sentence in hollow and hubless and claim.side is None
            of_shaft |= contexts.in_clause("tube", figure.span)
        if of_shaft and not contexts.in_clause("hub", figure.span):
            claim.target = "shaft_yield_mpa"
