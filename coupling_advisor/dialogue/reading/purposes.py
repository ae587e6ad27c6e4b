"""Checks a figure's field against what its whole clause is about."""

from .claims import Claim
from .draft import Draft
from .evidence import drop_weak_claims
from .extremes import keep_extremes
from .fields import accepts
from .hints import heed_hints
from .loads import heed_loads
from .periods import heed_periods
from .units import UNITS, Unit, unit_at

_MOST_STARTS_A_MINUTE = 60
_SHORTEST_SPACER = 300
_LARGEST_BARE = 999
_CORNERS = (45, 90, 180)
_CATEGORIES = (1, 2, 3)
_MILDEST_WINTER = 25  # °C
_YEARS = range(1950, 2100)
_LEAST_TYPE_NUMBER = 140
_EVERY_REACH = 20  # characters


def _stands_alone(claim: Claim) -> bool:
    return not any(item.is_unknown for item in (*claim.figure.before, *claim.figure.after))


def _check_rate(draft: Draft, claim: Claim) -> None:
    """ "Twice a minute" counts starts only beside a word for starting, and is never a speed."""
    figure, contexts = claim.figure, draft.contexts
    if figure.unit is None or "rate" not in figure.unit.dimensions or claim.cued:
        return
    turns = any(item.has("turning") for item in figure.before[-2:])
    if turns and figure.unit == UNITS["starts/min"] and figure.numbers[-1].value > _MOST_STARTS_A_MINUTE:
        claim.target = "speed_rpm"  # "it turns 990 times a minute"
        for number in figure.numbers:
            number.unit = UNITS["rpm"]
    elif claim.target == "starts_per_hour":
        terse = figure.unit.symbol == "1/h" and _stands_alone(claim)
        if not (terse or contexts.in_sentence("starting", figure.span)):
            claim.target = None
    elif claim.target == "speed_rpm" and figure.numbers[-1].value <= _MOST_STARTS_A_MINUTE:
        if contexts.in_clause("starting", figure.span):
            claim.target = "starts_per_hour"
        elif draft.sheet.folded[figure.span[0]].isalpha() and not figure.numbers[0].labelled:
            claim.target = None


def _follows_name(draft: Draft, claim: Claim) -> bool:
    """In "the rating of an SKF 6310" the number belongs to the name."""
    before = claim.figure.before
    if not before or not (before[-1].is_unknown or before[-1].has("struck")):
        return False
    shouted = draft.quote((before[0].start, before[-1].end)).isupper()
    return (
        not (shouted or draft.quote(before[-1].span).islower())
        or claim.figure.numbers[0].value > _LARGEST_BARE
    )


def _unit_of_label(draft: Draft, claim: Claim, target: str) -> Unit | None:
    """The unit of "the power in hp is 20"."""
    spellings = (
        unit_at(draft.sheet.folded, draft.sheet.original, item.start) for item in claim.figure.before
    )
    return next((one.unit for one in spellings if one and not one.weak and accepts(target, one.unit)), None)


def _check_unitless(draft: Draft, claim: Claim) -> None:
    """ "Started in 2019" and "starts 15 March" count no starts; "Д-245" is an engine, not a diameter."""
    figure = claim.figure
    if figure.unit is not None:
        return
    value, following = figure.numbers[0].value, figure.following
    if claim.target == "starts_per_hour":
        dated = value in _YEARS or (following is not None and following.has("month"))
        claim.target = None if dated else claim.target
    elif claim.target == "angular_deg" and draft.sheet.folded.startswith("'", figure.span[1]):
        for number in figure.numbers:
            number.unit = UNITS["arcmin"]
    elif claim.target == "atex_category":  # "kąt" and "kat." differ only by a diacritic
        words = [draft.quote(item.span) for item in figure.before if "angular_deg" in item.keys("cues")]
        if words and not (value in _CATEGORIES and words[-1].isascii()):
            claim.target = "angular_deg"
    elif claim.target == "min_temperature_c" and not claim.cued and value > _MILDEST_WINTER:
        claim.target = claim.target if claim.says("frost") else None
    elif claim.target == "temperature_c" and not claim.cued:
        claim.target = None if draft.contexts.beside("ordering", figure.span) else claim.target
    elif claim.target in ("power_kw", "torque_nm"):
        unit = _unit_of_label(draft, claim, claim.target)
        claim.target = None if not unit and _follows_name(draft, claim) else claim.target
        for number in figure.numbers:
            number.unit = unit
    elif claim.target == "shaft1_mm" and value >= _LEAST_TYPE_NUMBER:
        cues = [item for item in (*figure.before, *figure.after) if "shaft1_mm" in item.keys("cues")]
        if cues and all(item.has("type_letter") for item in cues):
            claim.target = None


def _is_spacer(draft: Draft, claim: Claim) -> bool:
    """ "With an intermediate shaft of 1500 mm": too much for a diameter."""
    figure = claim.figure
    long = (
        figure.unit is not None and figure.unit.symbol == "mm" and figure.numbers[0].value >= _SHORTEST_SPACER
    )
    return long and not claim.says("diameter") and draft.contexts.in_clause("spacer_shaft", figure.span)


def _is_own_heat(draft: Draft, claim: Claim) -> bool:
    """ "The motor heats up to 80 °C" and "brine at 90 °C" need not be the temperature around the coupling."""
    figure = claim.figure
    of_drive = "drive" in (claim.side, figure.heading) and draft.current("task") in (None, "coupling")
    placed = claim.says("ambient", "at_coupling")
    heats = of_drive and draft.contexts.in_clause("heats_up", figure.span)
    pumped = draft.current("task") in (None, "coupling") and draft.contexts.beside(
        "process_fluid", figure.span
    )
    return (heats or pumped) and not placed


def _is_corner(draft: Draft, claim: Claim) -> bool:
    """ "A 90 degree elbow" is neither a temperature nor an angle between the shafts."""
    figure = claim.figure
    square = figure.numbers[0].value in _CORNERS and draft.current("task") != "joint"
    return square and not claim.says("relative") and draft.contexts.beside("corner", figure.span)


def _check_unit(draft: Draft, claim: Claim) -> None:
    """ "40 km from Leeds" is no power, "3 m of space" no diameter, and frost no highest temperature."""
    figure = claim.figure
    symbol = figure.unit.symbol if figure.unit else ""
    if symbol == "KM" and draft.quote(figure.span).endswith("km") and not (claim.cued or claim.side):
        if draft.contexts.in_clause("journey", figure.span):
            claim.target = None
    elif claim.target == "max_outer_diameter_mm" and symbol in ("m", "ft"):
        claim.target = claim.target if claim.says("diameter", "outline") else None
    elif claim.target == "shaft1_mm" and figure.link == "times" and len(figure.numbers) > 2:
        claim.target = None  # a spline, "6x25x30"
    elif claim.target in (None, "shaft1_mm") and _is_spacer(draft, claim):
        claim.target, claim.side, claim.cued, claim.doubtful = "shaft_gap_mm", None, True, False
    elif symbol == "°" and claim.target in ("temperature_c", "angular_deg") and _is_corner(draft, claim):
        claim.target = None
    elif claim.target == "temperature_c" and _is_own_heat(draft, claim):
        claim.target = "other_temperature"
    elif claim.target == "temperature_c" and len(figure.numbers) == 1 and figure.numbers[0].value < 0:
        wintry = any("min_temperature_c" in item.keys("qualifiers") for item in figure.before)
        claim.target = "min_temperature_c" if wintry else claim.target


def _check_interval(draft: Draft, claim: Claim) -> None:
    """ "It is switched on roughly every 2 minutes"."""
    figure, contexts = claim.figure, draft.contexts
    if claim.target in (None, "start_interval") and figure.unit and "time" in figure.unit.dimensions:
        every = contexts.precedes("every", figure.span[0], _EVERY_REACH)
        if every and any(
            named("switching_on", figure.span) for named in (contexts.in_clause, contexts.leads_in)
        ):
            claim.target = "start_interval"


def _check_multiple(draft: Draft, claim: Claim) -> None:
    """ "It starts with 2.5 times the rated torque"."""
    figure, contexts = claim.figure, draft.contexts
    times = figure.unit == UNITS["×"] or (
        figure.unit is None and contexts.follows("of_rated", figure.span[1])
    )
    if claim.target is None and times:
        torque = any("torque_nm" in item.keys("cues") for item in (*figure.before, *figure.after))
        peak = claim.says("starting") or any("drive_peak_nm" in i.keys("qualifiers") for i in figure.before)
        peak |= contexts.trails("transient", figure.span[1])
        compared = contexts.in_clause("running", figure.span) or contexts.follows("greater", figure.span[1])
        if torque and peak and (compared or contexts.follows("of_rated", figure.span[1])):
            claim.target = "drive_peak_nm"
            for number in figure.numbers:
                number.unit = UNITS["×"]


def _check_shaft_to_shaft(draft: Draft, claims: list[Claim]) -> None:
    """Beside a rating, a bare "19 to 20 mm" joins two shafts."""
    shafts = [claim for claim in claims if claim.target == "shaft1_mm"]
    if len(shafts) != 1 or all(claim.target != "speed_rpm" for claim in claims):
        return
    figure = shafts[0].figure
    if figure.link == "range" and len(figure.numbers) == 2 and not (figure.before or figure.after):
        joint = draft.quote((figure.numbers[0].end, figure.numbers[1].start))
        figure.link = "list" if joint.strip().isalpha() else figure.link


def heed_purposes(draft: Draft, claims: list[Claim]) -> None:
    heed_hints(draft, claims)
    heed_periods(draft, claims)
    drop_weak_claims(draft, claims)
    _check_shaft_to_shaft(draft, claims)
    for claim in claims:
        if claim.target not in draft.expecting:
            _check_rate(draft, claim)
            _check_unitless(draft, claim)
            _check_unit(draft, claim)
            _check_multiple(draft, claim)
            _check_interval(draft, claim)
    heed_loads(draft, claims)
    keep_extremes(draft, claims)
