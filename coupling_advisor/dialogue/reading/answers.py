"""Places bare numbers from their context: the open question, or the value they correct."""

from itertools import permutations
from math import isclose

from .amounts import amounts, tidy
from .claims import Claim, is_motor_speed
from .draft import Draft
from .fields import MOTOR_POWERS, RANGES, SIDED, accepts, dimension_of, is_usual, unit_symbol
from .figures import Figure, side_of
from .passage import Item

_NEAR = 2.1
_MINUTES = 60
_SIDE_OF = {
    name: (target, side)
    for target, pair in SIDED.items()
    for name, side in zip(pair, ("drive", "load"), strict=True)
}


def _aim(claim: Claim, name: str) -> None:
    claim.target, claim.side = _SIDE_OF.get(name, (name, claim.side))
    claim.doubtful, claim.both = False, False


def _known_as(draft: Draft, claim: Claim) -> list[str]:
    """The known fields that hold the very value which the claim denies."""
    number = claim.figure.numbers[0]
    return [
        name
        for name, value in draft.known.items()
        if isinstance(value, int | float)
        and accepts(name, number.unit)
        and (not claim.cued or dimension_of(name) == dimension_of(claim.target or ""))
        and any(
            isclose(amount, value, rel_tol=1e-3)
            for _, amount in amounts(number, name, draft.reading.language)
        )
    ]


def _split_changes(draft: Draft, claims: list[Claim]) -> list[Claim]:
    """ "Change the power from 15 to 22 kW" denies 15 and states 22."""
    split = []
    for claim in claims:
        figure = claim.figure
        varies = claim.target in RANGES and not draft.known  # "the length changes from 300 to 420 mm"
        if figure.link == "range" and len(figure.numbers) == 2 and claim.says("change") and not varies:
            for number in figure.numbers:
                part = Figure([number], before=figure.before, sentence=figure.sentence)
                split.append(
                    Claim(part, claim.target, claim.side, claim.cued, denied=number is figure.numbers[0])
                )
        else:
            split.append(claim)
    return split


def _partner(claims: list[Claim], index: int) -> Claim | None:
    """The claim that states what this one denies."""
    denied = claims[index]
    neighbours = [*claims[max(index - 1, 0) : index], *claims[index + 1 : index + 2]]
    if any(claim.says("but") for claim in claims[index + 1 : index + 2]):
        neighbours.reverse()
    for other in neighbours:
        if other.denied or abs(other.figure.sentence - denied.figure.sentence) > 1:
            continue
        if denied.target and other.target:
            if dimension_of(denied.target) == dimension_of(other.target):
                return other
        elif not (other if other.target is None else denied).figure.unit:
            return other
    return None


def _follow_known(draft: Draft, claims: list[Claim]) -> None:
    """ "Make it 250 Nm" changes the one torque that was stated, whichever that is."""
    if len(claims) != 1:
        return
    claim = claims[0]
    figure = claim.figure
    if claim.cued or claim.side or claim.denied or len(figure.numbers) > 1 or figure.unit is None:
        return
    if not (figure.corrects or claim.says("change")) or claim.target in draft.known:
        return
    names = [name for name in draft.known if dimension_of(name) and accepts(name, figure.unit)]
    if len(names) == 1 and dimension_of(names[0]) != "temperature" and names[0] not in SIDED["shaft1_mm"]:
        _aim(claim, names[0])


def pair_corrections(draft: Draft, claims: list[Claim]) -> list[Claim]:
    """In "22 kW, not 15" both numbers are about one field, which either of them or `known` may reveal."""
    claims = _split_changes(draft, claims)
    _follow_known(draft, claims)
    for index, denied in enumerate(claims):
        if not denied.denied:
            continue
        stated = _partner(claims, index)
        pair = [denied, stated] if stated else [denied]
        unit = next((claim.figure.unit for claim in pair if claim.figure.unit), None)
        lead = max(reversed(pair), key=lambda claim: (claim.cued, claim.target is not None))
        side = next((claim.side for claim in reversed(pair) if claim.side), None)
        for claim in pair:
            claim.target, claim.side, claim.cued, claim.both = lead.target, side, lead.cued, lead.both
            for number in claim.figure.numbers:
                number.unit = number.unit or unit
        names = _known_as(draft, denied)
        if (lead.cued and lead.target not in SIDED) or side:
            continue
        if len(names) == 1:
            for claim in pair:
                _aim(claim, names[0])
        elif names and stated and not (lead.both or (lead.target in names and lead.target not in SIDED)):
            number = stated.figure.numbers[0]
            options = [{name: amounts(number, name, draft.reading.language)[0][1]} for name in names]
            draft.ask(stated.figure.span, *options)
            stated.target = denied.target = "irrelevant"
    return claims


def guess_correction(draft: Draft, claims: list[Claim], items: list[Item]) -> list[Claim]:
    """ "Make that 37" is about the field that the message names, or else the stated values near it."""
    if len(claims) != 1 or claims[0].target or not any(item.has("correction", "change") for item in items):
        return claims
    figure = claims[0].figure
    value = figure.numbers[0].value
    if figure.unit or len(figure.numbers) > 1 or value <= 0 or claims[0].denied:
        return claims
    named = {key for item in items for key in item.keys("cues") if key in draft.known}
    if len(named) == 1:
        claims[0].target = named.pop()
        claims[0].side = claims[0].side or side_of(items)
        return claims
    near = [
        name
        for name, known in draft.known.items()
        if unit_symbol(name) and value / _NEAR <= known <= value * _NEAR and known != value
    ]
    if len(near) == 1:
        _aim(claims[0], near[0])
    elif near:
        draft.ask(figure.span, *({name: tidy(value)} for name in near))
        return []
    return claims


def _fits(draft: Draft, figure: Figure, name: str) -> bool:
    readings = [amounts(number, name, draft.reading.language) for number in figure.numbers]
    if name == "atex_zone":
        return all(options[0][1] in (0, 1, 2, 20, 21, 22) for options in readings)
    return all(any(is_usual(name, value) for _, value in options) for options in readings)


def _is_bare_answer(draft: Draft, claim: Claim) -> bool:
    figure = claim.figure
    counts_something = figure.following is not None and figure.following.is_unknown
    if "shaft1_mm" in draft.expecting or "shaft2_mm" in draft.expecting:
        counts_something &= not draft.contexts.follows("loose_millimetres", figure.span[1])
    wordy = sum(item.is_unknown for item in figure.before) > 2
    return claim.target is None and figure.unit is None and not counts_something and not wordy


def _may_be_a_time(figure: Figure) -> bool:
    """Behind words that say nothing of a drive, a small number is as likely an hour or some minutes."""
    return any(item.is_unknown for item in figure.before) and 0 < figure.numbers[-1].value <= _MINUTES


def _is_motor_power(value: float, names: list[str]) -> bool:
    """A standard rating tells a power from a speed, but not from a torque."""
    return bool(value % 1) or (value in MOTOR_POWERS and "torque_nm" not in names)


def answer_question(draft: Draft, claims: list[Claim]) -> list[Claim]:
    """Give numbers without unit or cue to the fields of the open question."""
    taken = {claim.target for claim in claims if claim.target not in SIDED or claim.target == "torque_nm"}
    names = [name for name in draft.expecting if unit_symbol(name) is not None and name not in taken]
    if taken & {"power_kw", "torque_nm"}:
        names = [name for name in names if name not in ("power_kw", "torque_nm")]
    bare = [claim for claim in claims if _is_bare_answer(draft, claim)]
    if names == ["atex_zone"]:
        bare = [
            claim for claim in bare if _fits(draft, claim.figure, "atex_zone") and not claim.figure.corrects
        ]
    if not names or not bare or len(bare) > 4:
        return claims
    if names == ["speed_rpm"] and len(bare) == 1 and _may_be_a_time(bare[0].figure):
        draft.ask(bare[0].figure.span, {"speed_rpm": tidy(bare[0].figure.numbers[0].value)})
        return [claim for claim in claims if claim is not bare[0]]
    targets = list(dict.fromkeys(_SIDE_OF.get(name, (name,))[0] for name in names))
    if len(targets) == 1 or set(targets) == {"temperature_c", "min_temperature_c"}:
        for claim in bare:
            frost = claim.figure.numbers[-1].value < 0 and targets[0] == "temperature_c"
            claim.target = "min_temperature_c" if frost else targets[0]
            if len(names) == 1 and names[0] in _SIDE_OF and claim.target != "shaft1_mm" and not claim.side:
                claim.side = _SIDE_OF[names[0]][1]
        return claims
    others = [claim for claim in claims if not _is_bare_answer(draft, claim)]
    singles = [
        Claim(Figure([number], before=claim.figure.before), None, claim.side, denied=claim.denied)
        for claim in bare
        for number in claim.figure.numbers
    ]
    if len(singles) > len(names) or len(names) > 5 or any(claim.figure.link == "range" for claim in bare):
        return claims
    orders = [
        order
        for order in permutations(names, len(singles))
        if all(_fits(draft, claim.figure, name) for claim, name in zip(singles, order, strict=True))
    ]
    if len(singles) == 1 and ("speed_rpm",) in orders and is_motor_speed(singles[0].figure.numbers[0]):
        orders = [("speed_rpm",)]
    elif (
        len(singles) == 1
        and ("power_kw",) in orders
        and _is_motor_power(singles[0].figure.numbers[0].value, names)
    ):
        orders = [("power_kw",)]
    distinct = {tuple(_SIDE_OF.get(name, (name,))[0] for name in order) for order in orders}
    if orders and (len(singles) == len(names) or len(distinct) == 1):
        for claim, name in zip(singles, orders[0], strict=True):
            _aim(claim, name)
        return others + singles
    if not orders:
        return claims
    numbers, language = [claim.figure.numbers[0] for claim in singles], draft.reading.language
    options = [
        {name: amounts(number, name, language)[-1][1] for name, number in zip(order, numbers, strict=True)}
        for order in orders[:4]
    ]
    draft.ask((numbers[0].start, numbers[-1].end), *options)
    return others
