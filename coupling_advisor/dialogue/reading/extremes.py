"""Of a usual figure and its extreme, keeps the one to size by: "10 starts an hour, at times up to 60"."""

from itertools import pairwise

from .claims import Claim
from .contexts import context
from .draft import Draft
from .fields import accepts

# How many times the usual figure its extreme can be.
_SPREADS = {
    **dict.fromkeys(("radial_mm", "axial_mm", "misalignment", "angular_deg"), 5),
    **dict.fromkeys(("oil_flow_l_min", "pressure_bar", "speed_rpm"), 3),
    "starts_per_hour": 20,
}
_LARGEST_OFFSET = 10  # mm; more may be a shaft


def _is_rival(usual: Claim, claim: Claim) -> bool:
    """A single figure of the same sentence that could be the same quantity, and is not called another."""
    first, figure = usual.figure, claim.figure
    if first.sentence != figure.sentence or len(figure.numbers) > 1 or usual.denied or claim.denied:
        return False
    if figure.unit not in (None, first.unit) or claim.says("or", "maybe") or figure.corrects:
        return False
    if claim.target == usual.target:
        return claim.side in (None, usual.side)
    counts = figure.unit is None and figure.following is not None and figure.following.is_unknown
    large = usual.target != "starts_per_hour" and figure.numbers[0].value > _LARGEST_OFFSET
    named = claim.cued or claim.side or claim.says("round_part")
    return not (named or counts or large) and accepts(usual.target or "", figure.unit)


def _has_own_subject(draft: Draft, claim: Claim) -> bool:
    """ "Humidity up to 90", "in summer up to 40"."""
    figure, text = claim.figure, draft.sheet.folded
    start = figure.before[0].start if figure.before else figure.span[0]
    names = ("at_times", "busy", "warmed") if figure.unit else ("at_times", "busy")
    times = [word.span() for name in names for word in context(name).finditer(text, start, figure.span[0])]
    words = (item for item in figure.before if not any(one <= item.start < other for one, other in times))
    return any(
        item.is_unknown
        or item.has("thermal", "ambient")
        or (not figure.unit and item.keys("qualifiers") and not item.has("at_most"))
        for item in words
    )


def _is_extreme(draft: Draft, claim: Claim) -> bool:
    span, contexts = claim.figure.span, draft.contexts
    if _has_own_subject(draft, claim):
        return False
    rises = any(item.has("to") for item in claim.figure.before[-1:])
    return (
        rises or claim.says("at_most") or any(contexts.beside(name, span) for name in ("at_times", "warmed"))
    )


def _peak_name(draft: Draft, claim: Claim) -> str:
    names = (item for item in claim.around if "drive_peak_nm" in item.keys("qualifiers"))
    return " ".join(draft.sheet.folded[item.start : item.end] for item in names)


def _keep_highest_peak(draft: Draft, claims: list[Claim]) -> None:
    """A motor has a starting torque and a breakdown torque."""
    peaks = [one for one in claims if one.target == "drive_peak_nm" and one.side in (None, "drive")]
    if len(peaks) != 2 or any(one.denied or one.figure.corrects or one.figure.link for one in peaks):
        return
    names = {_peak_name(draft, one) for one in peaks}
    alike = peaks[0].figure.unit == peaks[1].figure.unit and not any(
        one.figure.numbers[0].separator for one in peaks
    )
    if len(names - {""}) == 2 and alike and any(one.says("starting") for one in peaks):
        min(peaks, key=lambda one: one.figure.numbers[0].value).target = "irrelevant"


def keep_extremes(draft: Draft, claims: list[Claim]) -> None:
    _keep_highest_peak(draft, claims)
    # A power gives more torque at the lower speed, so both speeds matter.
    loads = {*draft.known, *(claim.target for claim in claims)} & {"power_kw", "torque_nm"}
    for usual, claim in pairwise(claims):
        spread = _SPREADS.get(usual.target or "")
        if spread is None or (usual.target == "speed_rpm" and loads != {"torque_nm"}):
            continue
        low, number = usual.figure.numbers[-1], claim.figure.numbers[0]
        if (
            low.value < number.value <= spread * low.value
            and _is_rival(usual, claim)
            and _is_extreme(draft, claim)
        ):
            claim.target, claim.side, claim.cued, claim.doubtful = usual.target, usual.side, True, False
            usual.target, number.unit = "irrelevant", low.unit
