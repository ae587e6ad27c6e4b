"""Finds the shafts among the figures that nothing else explains."""

from collections.abc import Sequence
from itertools import pairwise
from math import pi

from coupling_advisor.rules.formulas.torque import rated_torque

from .amounts import amounts, tidy
from .claims import SMALLEST_BEFORE_CUE, Claim, millimetres
from .draft import Draft
from .fields import DRIVEN, DRIVING, SIDED, accepts
from .figures import TWO_SHAFTS
from .owners import is_noun, since_machine
from .passage import Item
from .units import UNITS

_TWO_SHAFT_TASKS = (None, "coupling", "magnetic_coupling", "torque_limiter", "torque_meter")
_LARGEST = 400
_LARGEST_IN_INCHES = 8
_WIDEST_RATIO = 2.2  # of two shafts that one coupling joins
_WIDEST_BARE_RATIO = 1.8
_CLOSE_RATIO = 1.4  # beyond it, a figure of something unknown may be a shaft's length
_WORN_RATIO = 1.015
_KEYED_RATIO = 1.16
_SHEAR_MPA = (0.4, 130)  # in shafts as they are built
_MOST_SHEAR_IN_THICKER_MPA = 50
_LONGEST_LINK = 2  # letters
_USUAL_RPM = 1500
_MAINS = [50, 60]
_MOST_NAME_WORDS = 2
# Words that may stand by a diameter, and words that make a figure something else.
_NEUTRAL = (
    *("joint", "and", "to", "onto", "diameter", "diameter_sign", "another", "each", "has", "its", "having"),
    *(
        "plural",
        "same",
        "struck",
        "coupling",
        "request",
        "between",
        "between_and",
        "other_size",
        "hubs",
        "drives",
    ),
)
_ALIEN = (
    *("limit", "at_most", "not", "or", "comparative", "change", "size", "room", "equipment", "element"),
    *("zone", "frame", "distance", "adjective", "bearing", "vessel", "thermal", "ambient", "outline"),
)


def _words(claim: Claim) -> list[Item]:
    """The words that describe a figure. "On the pump" opens them, whatever was said before."""
    figure = claim.figure
    onward = not claim.side and any(item.has("to") for item in figure.before[-1:])  # "worn to 41 mm"
    head = figure.before if onward else figure.head
    places = [at for at, (one, other) in enumerate(pairwise(head)) if one.has("on") and other.keys("sides")]
    return [*head[max(places, default=0) :], *claim.figure.after]


def _sizes(claim: Claim) -> list[float]:
    return [millimetres(claim, at) for at in range(len(claim.figure.numbers))]


def _ratio(sizes: list[float]) -> float:
    return max(sizes) / min(sizes) if min(sizes) > 0 else _LARGEST


def _is_measured(claim: Claim) -> bool:
    return claim.figure.unit is not None or claim.says("diameter_sign")


def _strange_words(claim: Claim) -> list[Item]:
    return [
        item
        for item in _words(claim)
        if not (item.is_silent or item.has(*_NEUTRAL) or item.keys("sides") or item.keys("choices"))
        and "shaft1_mm" not in item.keys("cues")
    ]


def _is_spare(draft: Draft, claim: Claim) -> bool:
    """Whether nothing explains the figure, and nothing speaks against a diameter."""
    figure, words = claim.figure, _words(claim)
    machines = claim.target == "other_length" and claim.side == "machine" and claim.says("diameter")
    if not (claim.target is None or machines or (claim.target == "shaft1_mm" and claim.doubtful)):
        return False
    if claim.denied or figure.former or not accepts("shaft1_mm", figure.unit):
        return False
    if any(item.has(*_ALIEN) for item in words) or (
        claim.says("round_part") and not (claim.side == "machine" or claim.says("hubs"))
    ):
        return False
    if not machines and any({*item.keys("cues")} - {"shaft1_mm"} for item in words):
        return False
    if figure.unit:
        return all(0 < size <= _LARGEST for size in _sizes(claim))
    counts = figure.following and (figure.following.is_unknown or figure.following.has("plural", "coupling"))
    lead = draft.sheet.folded[max(figure.span[0] - 2, 0) : figure.span[0]].removesuffix("-")[-1:]
    initial = any(
        draft.quote(item.span).isupper() and item.end - item.start < 3 for item in figure.before[-1:]
    )
    coded = (lead.isalpha() or initial) and not claim.says("diameter_sign")
    whole = all(size % 1 == 0 and SMALLEST_BEFORE_CUE <= size <= _LARGEST for size in _sizes(claim))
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
        self.items = items

    def _trails_machine(self, claim: Claim) -> bool:
        """ "To a screw conveyor, 50 mm": alone in its clause, straight after a machine."""
        between = since_machine(claim, self.items)
        bare = between is not None and all(item.is_silent or item.is_break for item in between)
        return bare and not claim.figure.after

    def _carries(self, claim: Claim) -> bool:
        """A figure without a unit must suit the torque."""
        if claim.figure.unit or not self.torque:
            return bool(claim.figure.unit or self.spoken_of)
        least, most = _SHEAR_MPA
        stresses = [16_000 * self.torque / (pi * size**3) for size in _sizes(claim)]
        if len(stresses) > 1 and min(stresses) > _MOST_SHEAR_IN_THICKER_MPA:
            return False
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
        if self._is_listed_with(claim, shaft):
            return True
        following = claim.figure.following
        if following and following.has("to", "from") and following not in shaft.figure.before[:1]:
            return False  # "50 mm to the wall"
        if not strange:
            return self._is_plain_partner(claim, shaft)
        if len(strange) > _MOST_NAME_WORDS or not all(item.is_unknown for item in strange):
            return False
        if claim.side:
            return _is_measured(claim) and ratio <= _CLOSE_RATIO
        return self._adjoin(claim, shaft) and self._is_parallel(claim, shaft, strange)

    def _is_plain_partner(self, claim: Claim, shaft: Claim) -> bool:
        """No strange word stands by the figure, so its form has to tell."""
        adjoins = self._adjoin(claim, shaft) and not claim.says("request")
        alike = _is_measured(claim) or not shaft.figure.unit
        if claim.side:
            placed = any(item.has("on") and not item.has("joint") for item in _words(claim))
            placed |= any(item.has("filler") for item in claim.figure.head[-1:])  # "the mixer is 45"
            owned = alike or placed or shaft.side is not None or claim.side != "machine"
            return owned and (adjoins or self._carries(claim))
        if _remeasures(claim, shaft):
            return False
        if self._trails_machine(claim) and _are_close(claim, shaft):
            return True
        return _is_measured(claim) or (alike and adjoins)

    def _is_listed_with(self, claim: Claim, shaft: Claim) -> bool:
        """ "Shafts 38 n 35", "10 на 6 валы": one short word between them, and a plural."""
        first, second = sorted((claim.figure, shaft.figure), key=lambda figure: figure.span)
        link = self.draft.sheet.folded[first.span[1] : second.span[0]].strip()
        short = link.isalpha() and len(link) <= _LONGEST_LINK
        return shaft.both and short and not (claim.figure.after or (first.unit and not second.unit))

    def _is_parallel(self, claim: Claim, shaft: Claim, strange: list[Item]) -> bool:
        """ "Motor 42, chopper 38": an unknown word stands where the other shaft's owner does."""
        placed = any(item.has("on") for item in _words(claim))
        if placed and shaft.side and (_is_measured(claim) or shaft.says("on")):
            return True
        folded, language = self.draft.sheet.folded, self.draft.reading.language
        named = any(is_noun(folded[item.start : item.end], language) for item in strange)
        return bool(shaft.side or placed) and (named or claim.says("diameter")) and _are_close(claim, shaft)

    def is_pair(self, claim: Claim) -> bool:
        """ "60/55", "38 and 25", "75-80 mm"."""
        figure, sizes = claim.figure, _sizes(claim)
        if len(sizes) != 2 or figure.link in ("or", "ratio") or (sizes == _MAINS and not figure.unit):
            return False
        if claim.side and not figure.unit and sizes[1] == sizes[0] + 1:
            return False  # "pumps 21 and 22"
        rises = sizes[0] < sizes[1]
        if figure.link == "range" and not self._joins(claim, rises=rises):
            return False
        widest = _WIDEST_RATIO if figure.unit else _WIDEST_BARE_RATIO
        widest = _CLOSE_RATIO if figure.link in ("times", "range") and rises else widest
        alone = not any(item.is_unknown for item in (*figure.head[-1:], *figure.after[:1]))
        other_part = claim.says("round_part") and not claim.says("hubs")
        return alone and _ratio(sizes) <= widest and not other_part and self._carries(claim)

    def _joins(self, claim: Claim, *, rises: bool) -> bool:
        """Whether "42 to 45" or "42-38" joins two shafts, and is neither a range nor a pump's type."""
        figure = claim.figure
        if claim.says("from") or figure.unit:
            return not claim.says("from")
        if self.draft.quote((figure.numbers[0].end, figure.numbers[1].start)).strip().isalpha():
            return not (rises and (figure.before or figure.after))
        return not (rises or claim.side)

    def _is_anchor(self, claim: Claim) -> bool:
        """Whether a spare figure can be a shaft with no help from another."""
        single = len(claim.figure.numbers) == 1 and claim.target != "other_length"
        placed = claim.side and any(item.has("on") for item in claim.figure.after[:1])  # "42 on the motor"
        strange = [item for item in _strange_words(claim) if not (placed and item.is_unknown)]
        return single and not (strange or claim.says("round_part")) and self._carries(claim)

    def find_other(self, shaft: Claim) -> None:
        partners = [claim for claim in self.spare if self._is_partner(claim, shaft)]
        partners = [claim for claim in partners if self._adjoin(claim, shaft)] or partners
        if len(partners) == 1:
            if self._is_listed_with(partners[0], shaft):
                shaft.side = partners[0].side = None
            _join(shaft, partners[0])
        elif near := [one for one in self.spare if self._adjoin(one, shaft) and _are_close(one, shaft)]:
            self._ask_about(near[-1], shaft)

    def _ask_about(self, claim: Claim, shaft: Claim) -> None:
        """In "motor shaft 42 mm, hose 50 mm" only the user knows whether the hose has a shaft."""
        figure = claim.figure
        if len(figure.numbers) > 1 or not any(item.is_unknown for item in figure.head[-1:]):
            return
        if figure.unit and shaft.side in DRIVING and not (claim.side or shaft.both):
            self.draft.ask(figure.span, {"shaft2_mm": tidy(millimetres(claim))})
            claim.target = "irrelevant"

    def find_both(self, standard: Sequence[float]) -> None:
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
            self._find_one(standard)

    def _find_one(self, standard: Sequence[float]) -> None:
        """ "Driven side 50", "45 on the pump"."""
        for claim in self.spare:
            size = millimetres(claim)
            driven = claim.side in DRIVEN or (claim.side is None and self._trails_machine(claim))
            fits = driven and any(_ratio([size, one]) <= _CLOSE_RATIO for one in standard)
            placed = fits or (claim.says("on") and claim.side is not None)
            if (placed or claim.side in ("load", "second")) and self.torque and self._is_anchor(claim):
                claim.target, claim.side, claim.doubtful = "shaft1_mm", claim.side or "machine", False


def _are_close(one: Claim, other: Claim) -> bool:
    return _ratio([*_sizes(one), *_sizes(other)]) <= _CLOSE_RATIO


def _remeasures(claim: Claim, shaft: Claim) -> bool:
    """ "42 mm (41.9 mm)" and "42 mm, 45 mm with the key" are one shaft."""
    following = claim.figure.following
    keyed = any(item.has("with_key") for item in claim.figure.head) or (following and following.has("having"))
    ratio = _ratio([millimetres(claim), millimetres(shaft)])
    return 1 < ratio < _WORN_RATIO or bool(
        keyed and 1 < millimetres(claim) / millimetres(shaft) < _KEYED_RATIO
    )


def _join(shaft: Claim, other: Claim) -> None:
    for claim in (shaft, other):
        claim.target, claim.doubtful, claim.both = "shaft1_mm", False, False
    if not (other.side or shaft.side) and other.figure.sentence == shaft.figure.sentence:
        other.figure.heading = shaft.figure.heading


def _read_as_pair(claim: Claim) -> None:
    """ "Bores 55x42": too alike for a diameter and a length."""
    figure, sizes = claim.figure, _sizes(claim)
    if figure.link == "times" and claim.both and len(sizes) == 2:
        alike = sizes[0] / _WIDEST_RATIO <= sizes[1] <= 1.3 * sizes[0]
        figure.link = "list" if alike else figure.link


def _read_inches(claims: list[Claim]) -> None:
    """Beside imperial units, "the motor is 2.125 and the pump 1.750" gives sixteenths of an inch."""
    if not any(claim.figure.unit and claim.figure.unit.imperial for claim in claims):
        return
    for claim in claims:
        figure = claim.figure
        values = [number.value for number in figure.numbers]
        sixteenths = all(0 < value < _LARGEST_IN_INCHES and 16 * value % 1 == 0 for value in values)
        owned = (
            claim.side
            and not _strange_words(claim)
            and not (figure.following and figure.following.is_unknown)
        )
        listed = figure.link == "list" and not _strange_words(claim)
        named = claim.target == "shaft1_mm" or (claim.target is None and (owned or listed))
        if named and sixteenths and not figure.unit and any(value % 1 for value in values):
            for number in figure.numbers:
                number.unit, number.separator = UNITS["in"], ""


def find_shafts(draft: Draft, claims: list[Claim], items: list[Item], standard: Sequence[float]) -> None:
    """A coupling joins two shafts, so what is missing of them is sought among the spare figures."""
    shafts = [one for one in claims if one.target == "shaft1_mm" and not (one.doubtful or one.denied)]
    one_shaft = draft.current("drive_element") in ("sprocket", "pulley", "flange")
    if len(shafts) > 1 or one_shaft or draft.current("task") not in _TWO_SHAFT_TASKS:
        return
    _read_inches(claims)
    if shafts:
        _read_as_pair(shafts[0])
    if shafts and len(shafts[0].figure.numbers) == 1:
        if not shafts[0].says("both", "each"):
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
        search.find_both(standard)
