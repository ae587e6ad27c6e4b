"""Finds the shafts among the figures that nothing else explains."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import isclose, pi

from coupling_advisor.rules.formulas.torque import rated_torque

from .amounts import amounts, tidy
from .claims import Claim, is_bare_load, millimetres
from .draft import Draft
from .fields import DRIVEN, DRIVING, SIDED
from .figures import TWO_SHAFTS
from .owners import is_noun, since_machine
from .passage import Item
from .spare import (
    CLOSE_RATIO,
    describing_words,
    is_measured,
    is_pump_type,
    is_spare,
    is_too_small_for_drum,
    size_ratio,
    sizes_of,
    stands_alone,
    strange_words,
)
from .units import UNITS

_TWO_SHAFT_TASKS = (None, "coupling", "magnetic_coupling", "torque_limiter", "torque_meter")
_LARGEST_IN_INCHES = 8
_WIDEST_RATIO = 2.2  # of two shafts that one coupling joins
_WIDEST_BARE_RATIO = 1.8
_WORN_RATIO = 1.015
_KEYED_RATIO = 1.16
_SHEAR_MPA = (0.4, 130)  # in shafts as they are built
_MOST_SHEAR_IN_THICKER_MPA = 70
_LONGEST_LINK = 2  # letters
_USUAL_RPM = 1500
_MAINS = [50, 60]
_STAR_DELTA = 3**0.5  # between a motor's two voltages, and between its two currents
_SENTENCE_ENDS = frozenset(".!?")
_FASTEST_RPM = 30_000
_MOST_NAME_WORDS = 2
_LARGEST_JOINT_BORE = 40  # where no cue names it


def _value(draft: Draft, claims: list[Claim], name: str) -> float | None:
    stated = (claim.figure.numbers[-1] for claim in claims if claim.target == name)
    number = next(stated, None)
    return amounts(number, name, draft.reading.language)[-1][1] if number else draft.known.get(name)


def _torque(draft: Draft, claims: list[Claim]) -> float | None:
    power, speed = _value(draft, claims, "power_kw"), _value(draft, claims, "speed_rpm")
    if power and power > 0:
        return rated_torque(power, speed if speed and 0 < speed <= _FASTEST_RPM else _USUAL_RPM)
    return _value(draft, claims, "torque_nm") or _value(draft, claims, "set_torque_nm")


class _Search:
    def __init__(self, draft: Draft, claims: list[Claim], items: list[Item]) -> None:
        self.draft, self.claims = draft, claims
        self.order = {id(claim): at for at, claim in enumerate(claims)}
        self.ranks = list(accumulate(claim.target != "key" for claim in claims))
        self.torque = _torque(draft, claims)
        self.geared = any({"gearbox", "output"} & {*item.keys("sides")} for item in items)
        self.spoken_of = any(item.has("plural") or TWO_SHAFTS in item.tags for item in items)
        self.spare = [claim for claim in claims if is_spare(draft, claim)]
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
        stresses = [16_000 * self.torque / (pi * size**3) for size in sizes_of(claim)]
        if len(stresses) > 1 and min(stresses) > _MOST_SHEAR_IN_THICKER_MPA:
            return False
        return all((self.geared or least <= stress) and stress <= most for stress in stresses)

    def _adjoin(self, one: Claim, other: Claim) -> bool:
        apart = abs(self.ranks[self.order[id(one)]] - self.ranks[self.order[id(other)]])
        start, end = sorted((*one.figure.span, *other.figure.span))[1:3]
        breaks = abs(one.figure.sentence - other.figure.sentence)
        labelled = any(claim.says("struck") for claim in (one, other))  # "Invoice: 40"
        listed = apart == breaks == 1 and not labelled
        listed = listed and _SENTENCE_ENDS.isdisjoint(self.draft.sheet.folded[start:end])
        return apart == 1 and (not breaks or listed)

    def _is_partner(self, claim: Claim, shaft: Claim) -> bool:
        """Whether a spare figure is the shaft that another one is joined to."""
        ratio, strange = size_ratio([millimetres(claim), millimetres(shaft)]), strange_words(claim)
        rivals = any(claim.side in sides and shaft.side in sides for sides in (DRIVING, DRIVEN))
        if len(claim.figure.numbers) > 1 or rivals or ratio > _WIDEST_RATIO:
            return False
        if claim.says("round_part") or claim.target == "other_length":
            driving = (shaft.side or shaft.figure.heading) in (*DRIVING, "gearbox")
            repeats = ratio == 1 and claim.side == "machine"  # "shaft 35, drum also 35"
            return ratio <= CLOSE_RATIO and not strange and (driving or repeats)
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
            alike = not (shaft.figure.unit or claim.figure.after) and self._adjoin(claim, shaft)
            return (is_measured(claim) or alike) and ratio <= CLOSE_RATIO
        in_line = claim.figure.sentence == shaft.figure.sentence
        return in_line and self._adjoin(claim, shaft) and self._is_parallel(claim, shaft, strange)

    def _is_plain_partner(self, claim: Claim, shaft: Claim) -> bool:
        """No strange word stands by the figure, so its form has to tell."""
        adjoins = self._adjoin(claim, shaft) and not claim.says("request")
        alike = is_measured(claim) or not shaft.figure.unit
        if is_bare_load(claim, shaft):
            return False
        if claim.side:
            placed = any(item.has("on") and not item.has("joint") for item in describing_words(claim))
            placed |= any(item.has("filler") for item in claim.figure.head[-1:])  # "the mixer is 45"
            owned = alike or placed or shaft.side is not None or claim.side != "machine"
            return owned and (adjoins or self._carries(claim))
        if _remeasures(claim, shaft):
            return False
        if self._trails_machine(claim) and _are_close(claim, shaft):
            return True
        return is_measured(claim) or (alike and adjoins)

    def _is_listed_with(self, claim: Claim, shaft: Claim) -> bool:
        """ "Shafts 38 n 35", "10 на 6 валы": one short word between them, and a plural."""
        first, second = sorted((claim.figure, shaft.figure), key=lambda figure: figure.span)
        link = self.draft.sheet.folded[first.span[1] : second.span[0]].strip()
        short = link.isalpha() and len(link) <= _LONGEST_LINK
        return shaft.both and short and not (claim.figure.after or (first.unit and not second.unit))

    def _is_parallel(self, claim: Claim, shaft: Claim, strange: list[Item]) -> bool:
        """ "Motor 42, chopper 38": an unknown word stands where the other shaft's owner does."""
        placed = any(item.has("on") for item in describing_words(claim))
        if placed and shaft.side and (is_measured(claim) or shaft.says("on")):
            return True
        folded, language = self.draft.sheet.folded, self.draft.reading.language
        named = any(is_noun(folded[item.start : item.end], language) for item in strange)
        named |= shaft.both or (shaft.says("between") and claim.says("and", "between_and"))
        return bool(shaft.side or placed) and (named or claim.says("diameter")) and _are_close(claim, shaft)

    def is_pair(self, claim: Claim) -> bool:
        """ "60/55", "38 and 25", "75-80 mm"."""
        figure, sizes = claim.figure, sizes_of(claim)
        if len(sizes) != 2 or figure.link in ("or", "ratio") or (sizes == _MAINS and not figure.unit):
            return False
        if is_pump_type(self.draft, claim) or self._is_current(claim):
            return False
        if claim.side and not figure.unit and sizes[1] == sizes[0] + 1:
            return False  # "pumps 21 and 22"
        rises = sizes[0] < sizes[1]
        if figure.link == "range" and not self._joins(claim, rises=rises):
            return False
        widest = _WIDEST_RATIO if figure.unit else _WIDEST_BARE_RATIO
        widest = CLOSE_RATIO if figure.link in ("times", "range") and rises else widest
        alone = not any(item.is_unknown for item in (*figure.head[-1:], *figure.after[:1]))
        other_part = claim.says("round_part") and not claim.says("hubs")
        measured = claim.says("plural") and self.draft.contexts.beside("measured", figure.span)
        measured |= _closes_clause_on_shafts(claim)
        if measured or is_too_small_for_drum(claim) or stands_alone(claim):
            alone, other_part = True, False
        return alone and size_ratio(sizes) <= widest and not other_part and self._carries(claim)

    def _is_current(self, claim: Claim) -> bool:
        """ "380/660 57/33"."""
        at = self.order[id(claim)]
        pairs = [sizes_of(one) for one in self.claims[max(at - 1, 0) : at + 1]]
        return sum(isclose(size_ratio(pair), _STAR_DELTA, rel_tol=0.03) for pair in pairs) == 2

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
        strange = [item for item in strange_words(claim) if not (placed and item.is_unknown)]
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
        pairs = pairs or self._find_ends()
        if len(pairs) == 1 and len(pairs[0]) == 2:
            _join(*pairs[0])
        elif len(pairs) == 1:
            pair = pairs[0][0]
            pair.target, pair.doubtful, pair.figure.link = "shaft1_mm", False, "list"
        elif not pairs:
            self._find_one(standard)

    def find_bores(self) -> None:
        """A joint's "12/12". Larger sizes may be its lengths."""
        alike = [one for one in self.spare if one.figure.link == "list" or size_ratio(sizes_of(one)) == 1]
        pairs = [one for one in alike if self.is_pair(one)]
        if len(pairs) == 1 and max(sizes_of(pairs[0])) <= _LARGEST_JOINT_BORE:
            pairs[0].target, pairs[0].doubtful, pairs[0].figure.link = "shaft1_mm", False, "list"

    def _find_ends(self) -> list[list[Claim]]:
        """ "42x110 and 38x80": two like diameters, each with its length."""
        ends = [one for one in self.spare if one.figure.link == "times" and not strange_words(one)]
        ends = [one for one in ends if sizes_of(one)[-1] / sizes_of(one)[0] > CLOSE_RATIO]
        if len(ends) != 2 or not self._adjoin(*ends) or size_ratio([*map(millimetres, ends)]) > CLOSE_RATIO:
            return []
        ends[0].cued = ends[1].cued = True
        return [ends]

    def _find_one(self, standard: Sequence[float]) -> None:
        """ "Driven side 50", "45 on the pump"."""
        for claim in self.spare:
            size = millimetres(claim)
            priced = claim.says("apiece") and not self.spoken_of
            if _is_for_both(claim) and not priced and self.torque and self._is_anchor(claim):
                claim.aim("shaft1_mm")
                claim.both, claim.figure.heading = True, None
                continue
            driven = claim.side in DRIVEN or (claim.side is None and self._trails_machine(claim))
            fits = driven and any(size_ratio([size, one]) <= CLOSE_RATIO for one in standard)
            placed = fits or (claim.says("on", "shaft_end") and claim.side is not None)
            if (placed or claim.side in ("load", "second")) and self.torque and self._is_anchor(claim):
                claim.target, claim.side, claim.doubtful = "shaft1_mm", claim.side or "machine", False


def _closes_clause_on_shafts(claim: Claim) -> bool:
    """ "The shafts in that spot are 45 and 40"."""
    figure = claim.figure
    words = [item for item in figure.before if not item.is_silent]
    opens = bool(words) and words[0].has("plural") and all(item.is_unknown for item in words[1:])
    alike = figure.link == "list" and size_ratio(sizes_of(claim)) <= CLOSE_RATIO
    placed = any(item.is_silent for item in figure.before[1:2])
    return opens and placed and alike and len(words) <= _MOST_NAME_WORDS + 1 and not figure.after


def _is_for_both(claim: Claim) -> bool:
    """ "40 each", "два вала по 42", "motor and pump both 42"."""
    sides = {side for item in claim.around for side in item.keys("sides")}
    two_owners = not sides.isdisjoint(DRIVING) and not sides.isdisjoint(DRIVEN)
    counted = any(TWO_SHAFTS in item.tags for item in claim.figure.head)
    return (claim.says("both") or counted) and (not sides or two_owners)


def _are_close(one: Claim, other: Claim) -> bool:
    return size_ratio([*sizes_of(one), *sizes_of(other)]) <= CLOSE_RATIO


def _remeasures(claim: Claim, shaft: Claim) -> bool:
    """ "42 mm (41.9 mm)" and "42 mm, 45 mm with the key" are one shaft."""
    following = claim.figure.following
    keyed = any(item.has("with_key") for item in claim.figure.head) or (following and following.has("having"))
    ratio = size_ratio([millimetres(claim), millimetres(shaft)])
    return 1 < ratio < _WORN_RATIO or bool(
        keyed and 1 < millimetres(claim) / millimetres(shaft) < _KEYED_RATIO
    )


def _join(shaft: Claim, other: Claim) -> None:
    for claim in (shaft, other):
        claim.target, claim.doubtful, claim.both = "shaft1_mm", False, False
    if not (other.side or shaft.side) and other.figure.sentence == shaft.figure.sentence:
        other.figure.heading = shaft.figure.heading


def _read_as_pair(draft: Draft, claim: Claim) -> None:
    """ "Bores 55x42": too alike for a diameter and a length."""
    figure, sizes = claim.figure, sizes_of(claim)
    bored = draft.contexts.adjoins("hole", figure.span) and not claim.side
    if figure.link == "times" and (claim.both or bored) and len(sizes) == 2:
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
            claim.side and not strange_words(claim) and not (figure.following and figure.following.is_unknown)
        )
        listed = figure.link == "list" and not strange_words(claim)
        named = claim.target == "shaft1_mm" or (claim.target is None and (owned or listed))
        if named and sixteenths and not figure.unit and any(value % 1 for value in values):
            for number in figure.numbers:
                number.unit, number.separator = UNITS["in"], ""


def find_shafts(draft: Draft, claims: list[Claim], items: list[Item], standard: Sequence[float]) -> None:
    """A coupling joins two shafts, so what is missing of them is sought among the spare figures."""
    shafts = [one for one in claims if one.target == "shaft1_mm" and not (one.doubtful or one.denied)]
    if draft.current("task") == "joint" and not shafts:
        _Search(draft, claims, items).find_bores()
    one_shaft = draft.current("drive_element") in ("sprocket", "pulley", "flange")
    if len(shafts) > 1 or one_shaft or draft.current("task") not in _TWO_SHAFT_TASKS:
        return
    _read_inches(claims)
    if shafts:
        _read_as_pair(draft, shafts[0])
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
