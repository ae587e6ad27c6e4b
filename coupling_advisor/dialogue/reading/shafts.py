"""Finds the shafts among the figures that nothing else explains."""

from itertools import pairwise
from math import pi

from coupling_advisor.rules.formulas.torque import rated_torque

from .amounts import amounts
from .claims import SMALLEST_BEFORE_CUE, Claim, millimetres
from .draft import Draft
from .fields import DRIVEN, DRIVING, SIDED, accepts
from .figures import TWO_SHAFTS
from .passage import Item
from .units import UNITS

_TWO_SHAFT_TASKS = (None, "coupling", "magnetic_coupling", "torque_limiter", "torque_meter")
_LARGEST = 400
_LARGEST_BARE = 250
_LARGEST_IN_INCHES = 8
_WIDEST_RATIO = 2.2  # of two shafts that one coupling joins
_CLOSE_RATIO = 1.4  # beyond it, a figure of something unknown may be a shaft's length
_SHEAR_MPA = (0.4, 130)  # in shafts as they are built
_USUAL_RPM = 1500
_MAINS = [50, 60]
_MOST_NAME_WORDS = 2
# Words that may stand by a diameter, and words that make a figure something else.
_NEUTRAL = (
    *("joint", "and", "to", "onto", "diameter", "diameter_sign", "another", "each", "has", "its", "having"),
    *("plural", "same", "struck", "coupling", "request", "between", "between_and", "other_size"),
)
_ALIEN = (
    *("limit", "at_most", "not", "or", "comparative", "change", "size", "room", "equipment", "element"),
    *("zone", "frame", "distance", "adjective", "bearing", "vessel", "thermal", "ambient", "outline"),
)


def _words(claim: Claim) -> list[Item]:
    return [*claim.figure.head, *claim.figure.after]


def _sizes(claim: Claim) -> list[float]:
    return [millimetres(claim, at) for at in range(len(claim.figure.numbers))]


def _ratio(sizes: list[float]) -> float:
    return max(sizes) / min(sizes) if min(sizes) > 0 else _LARGEST


def _strange_words(claim: Claim) -> int:
    return sum(
        not (item.is_silent or item.has(*_NEUTRAL) or item.keys("sides") or item.keys("choices"))
        and "shaft1_mm" not in item.keys("cues")
        for item in _words(claim)
    )


def _is_spare(draft: Draft, claim: Claim) -> bool:
    """Whether nothing explains the figure, and nothing speaks against a diameter."""
    figure, words = claim.figure, _words(claim)
    machines = claim.target == "other_length" and claim.side == "machine" and claim.says("diameter")
    if not (claim.target is None or machines or (claim.target == "shaft1_mm" and claim.doubtful)):
        return False
    if claim.denied or figure.former or not accepts("shaft1_mm", figure.unit):
        return False
    if any(item.has(*_ALIEN) for item in words) or (claim.says("round_part") and claim.side != "machine"):
        return False
    if not machines and any({*item.keys("cues")} - {"shaft1_mm"} for item in words):
        return False
    if figure.unit:
        return all(0 < size <= _LARGEST for size in _sizes(claim))
    counts = figure.following and (figure.following.is_unknown or figure.following.has("plural", "coupling"))
    lead = draft.sheet.folded[max(figure.span[0] - 2, 0) : figure.span[0]].removesuffix("-")[-1:]
    coded = lead.isalpha() and not claim.says("diameter_sign")
    whole = all(size % 1 == 0 and SMALLEST_BEFORE_CUE <= size <= _LARGEST_BARE for size in _sizes(claim))
    return whole and not (counts or coded)


def _value(draft: Draft, claims: list[Claim], name: str) -> float | None:
    stated = (claim.figure.numbers[-1] for claim in claims if claim.target == name)
    number = next(stated, None)
    return amounts(number, name, draft.reading.language)[-1][1] if number else draft.known.get(name)


def _torque(draft: Draft, claims: list[Claim]) -> float | None:
    power, speed = _value(draft, claims, "power_kw"), _value(draft, claims, "speed_rpm")
    if power and power > 0:
        return rated_torque(power, speed if speed and speed > 0 else _USUAL_RPM)
    return _value(draft, claims, "torque_nm") or _value(draft, claims, "set_torque_nm")


class _Search:
    def __init__(self, draft: Draft, claims: list[Claim], items: list[Item]) -> None:
        self.draft, self.claims = draft, claims
        self.order = {id(claim): at for at, claim in enumerate(claims)}
        self.torque = _torque(draft, claims)
        self.geared = any({"gearbox", "output"} & {*item.keys("sides")} for item in items)
        self.spoken_of = any(item.has("plural") or TWO_SHAFTS in item.tags for item in items)
        self.spare = [claim for claim in claims if _is_spare(draft, claim)]

    def _carries(self, claim: Claim) -> bool:
        """A figure without a unit must suit the torque."""
        if claim.figure.unit or not self.torque:
            return bool(claim.figure.unit or self.spoken_of)
        least, most = _SHEAR_MPA
        stresses = [16_000 * self.torque / (pi * size**3) for size in _sizes(claim)]
        return all((self.geared or least <= stress) and stress <= most for stress in stresses)

    def _adjoin(self, one: Claim, other: Claim) -> bool:
        apart = abs(self.order[id(one)] - self.order[id(other)])
        return apart == 1 and one.figure.sentence == other.figure.sentence

    def _is_partner(self, claim: Claim, shaft: Claim) -> bool:
        """Whether a spare figure is the shaft that another one is joined to."""
        ratio, strange = _ratio([millimetres(claim), millimetres(shaft)]), _strange_words(claim)
        rivals = any(claim.side in sides and shaft.side in sides for sides in (DRIVING, DRIVEN))
        if len(claim.figure.numbers) > 1 or rivals or ratio > _WIDEST_RATIO:
            return False
        if claim.says("round_part") or claim.target == "other_length":
            return ratio <= _CLOSE_RATIO and not strange and shaft.side in (*DRIVING, "gearbox")
        measured = claim.figure.unit is not None or claim.says("diameter_sign")
        adjoins = self._adjoin(claim, shaft)
        if not strange:
            return bool(claim.side or measured or adjoins) and (adjoins or self._carries(claim))
        placed = any(item.has("on") for item in _words(claim))
        if claim.side and measured:
            return strange <= _MOST_NAME_WORDS and ratio <= _CLOSE_RATIO
        parallel = adjoins and (shaft.side is not None or placed) and strange <= _MOST_NAME_WORDS
        return parallel and (ratio <= _CLOSE_RATIO or (placed and shaft.side is not None))

    def is_pair(self, claim: Claim) -> bool:
        """ "60/55", "38 and 25", "75-80 mm"."""
        figure, sizes = claim.figure, _sizes(claim)
        if len(sizes) != 2 or figure.link in ("or", "ratio") or (sizes == _MAINS and not figure.unit):
            return False
        if figure.link == "range" and (claim.says("from") or (sizes[0] < sizes[1] and not figure.unit)):
            return False
        widest = _CLOSE_RATIO if figure.link in ("times", "range") and sizes[0] < sizes[1] else _WIDEST_RATIO
        alone = not any(item.is_unknown for item in (*figure.head[-1:], *figure.after[:1]))
        return alone and _ratio(sizes) <= widest and not claim.says("round_part") and self._carries(claim)

    def _is_anchor(self, claim: Claim) -> bool:
        """Whether a spare figure can be a shaft with no help from another."""
        single = len(claim.figure.numbers) == 1 and claim.target != "other_length"
        return single and not (_strange_words(claim) or claim.says("round_part")) and self._carries(claim)

    def find_other(self, shaft: Claim) -> None:
        partners = [claim for claim in self.spare if self._is_partner(claim, shaft)]
        partners = [claim for claim in partners if self._adjoin(claim, shaft)] or partners
        if len(partners) == 1:
            _join(shaft, partners[0])
        elif any(self._adjoin(one, shaft) and _are_close(one, shaft) for one in self.spare):
            shaft.both = False  # "shafts 38 ? 35" are not both 38

    def find_both(self) -> None:
        pairs = [[claim] for claim in self.spare if self.is_pair(claim)]
        for first, second in pairwise(self.spare):
            for anchor, other in ((first, second), (second, first)):
                tied = (anchor.side and other.side) or self._adjoin(anchor, other)
                if tied and self._is_anchor(anchor) and self._is_partner(other, anchor):
                    pairs.append([anchor, other])
                    break
        if len(pairs) == 1 and len(pairs[0]) == 2:
            _join(*pairs[0])
        elif len(pairs) == 1:
            pair = pairs[0][0]
            pair.target, pair.doubtful, pair.figure.link = "shaft1_mm", False, "list"
        elif not pairs:
            self._find_one()

    def _find_one(self) -> None:
        """ "Driven side 50", "45 on the pump"."""
        for claim in self.spare:
            placed = claim.says("on") and claim.side is not None
            if (placed or claim.side in ("load", "second")) and self.torque and self._is_anchor(claim):
                claim.target = "shaft1_mm"


def _are_close(one: Claim, other: Claim) -> bool:
    return _ratio([*_sizes(one), *_sizes(other)]) <= _CLOSE_RATIO


def _join(shaft: Claim, other: Claim) -> None:
    for claim in (shaft, other):
        claim.target, claim.doubtful, claim.both = "shaft1_mm", False, False
    if other.side is None:
        other.figure.heading = shaft.figure.heading


def _read_as_pair(claim: Claim) -> None:
    """ "Bores 55x42": too alike for a diameter and a length."""
    figure, sizes = claim.figure, _sizes(claim)
    if figure.link == "times" and claim.both and len(sizes) == 2:
        alike = sizes[0] / _WIDEST_RATIO <= sizes[1] <= 1.3 * sizes[0]
        figure.link = "list" if alike else figure.link


def _share_inches(shaft: Claim, claims: list[Claim]) -> None:
    """In "the motor shaft is 2.125 and the pump 1.750" both are inches."""
    if shaft.figure.unit not in (None, UNITS["in"]) or shaft.figure.numbers[0].value >= _LARGEST_IN_INCHES:
        return
    if not any(claim.figure.unit and claim.figure.unit.imperial for claim in claims):
        return
    for claim in claims:
        number = claim.figure.numbers[0]
        beside = claim.target is None and claim.figure.sentence == shaft.figure.sentence
        if (claim is shaft or beside) and not number.unit and number.value % 1:
            unit = (
                UNITS["in"] if number.value < _LARGEST_IN_INCHES and (claim is shaft or claim.side) else None
            )
            number.unit = unit


def find_shafts(draft: Draft, claims: list[Claim], items: list[Item]) -> None:
    """A coupling joins two shafts, so what is missing of them is sought among the spare figures."""
    shafts = [one for one in claims if one.target == "shaft1_mm" and not (one.doubtful or one.denied)]
    one_shaft = draft.current("drive_element") in ("sprocket", "pulley", "flange")
    if len(shafts) > 1 or one_shaft or draft.current("task") not in _TWO_SHAFT_TASKS:
        return
    if shafts:
        _read_as_pair(shafts[0])
    if shafts and len(shafts[0].figure.numbers) == 1:
        if not shafts[0].says("both", "each"):
            _share_inches(shafts[0], claims)
            _Search(draft, claims, items).find_other(shafts[0])
        return
    search = _Search(draft, claims, items)
    if shafts and not shafts[0].cued:
        if search.torque and search.is_pair(shafts[0]):
            shafts[0].figure.link = "list"
        return
    rated = any(claim.target in ("power_kw", "torque_nm", "set_torque_nm", "speed_rpm") for claim in claims)
    awaited = not draft.expecting and not any(name in draft.known for name in SIDED["shaft1_mm"])
    if not shafts and (search.spoken_of or (search.torque and (rated or awaited))):
        search.find_both()
