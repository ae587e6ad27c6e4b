"""Decides what each figure is: a power, a shaft, a peak torque, or nothing of interest."""

from collections.abc import Sequence

from .bare import (
    find_bare_rating,
    find_bare_speed,
    find_continued_shaft,
    find_counted_shafts,
    find_joined_shafts,
    find_loose_kilowatts,
    find_loose_millimetres,
)
from .claims import (
    SMALLEST_BEFORE_CUE,
    Claim,
    has_no_key,
    is_bare_load,
    is_key,
    is_motor_speed,
    is_offset,
    is_old_couplings,
    is_plural,
    is_seat,
    is_shared,
    is_something_else,
    is_too_wide_for_keys,
    leading_cues,
    names_a_shaft,
    owner,
    trailing_cues,
)
from .columns import label_columns
from .contexts import context
from .draft import Draft
from .envelope import find_envelope, heed_envelope
from .fields import ONLY_FOR, PLAIN, PLAIN_FOR, SIDED, accepts, dimension_of, is_usual
from .figures import Figure, cues_for, side_of
from .grouping import find_figures
from .owners import find_owners
from .parallels import pair_labels
from .parts import heed_part
from .passage import Item
from .purposes import heed_purposes
from .ratios import find_ratios
from .reassigning import reassign_shafts
from .rivals import find_rivals
from .scope import in_scope
from .shafts import find_shafts
from .sizes import drop_foreign_sizes, drop_goods, drop_other_diameters
from .spare import stands_alone
from .surroundings import heed_surroundings
from .units import UNITS

_LARGEST_ANGLE = 6  # bare degrees above this are a temperature
_LEAST_SHAFT_SPEED = 200
_FULL_TURN = 360
_CUE_REACH = 3  # items behind a number without a unit
_SIGNED_AMBIENTS = range(10, 91)
_WINTER_REACH = 8  # items before a number below zero
_ABOVE_MAINS_VOLTS = range(700, 5000)


class _Placer:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.task = draft.current("task") or "coupling"
        self.plain = {
            **PLAIN,
            **PLAIN_FOR.get(self.task, {}),
            **PLAIN_FOR.get(draft.current("component"), {}),
        }

    def _cue(self, figure: Figure) -> str | None:
        """The most telling cue: "shaft gap" is a gap. Among equals, the nearest."""
        leading = [key for _, key in reversed(leading_cues(figure))]
        trailing = [key for _, key in trailing_cues(figure)]
        if (
            figure.unit is None
            and leading[:2] == ["shaft1_mm", "speed_rpm"]
            and figure.numbers[0].value > _LEAST_SHAFT_SPEED
        ):
            leading = leading[1:]  # "speed of the shaft 960"
        if figure.unit is None and leading:
            trailing = [key for key in trailing if dimension_of(key) == dimension_of(leading[0])]
        elif figure.unit is None:
            adjacent = figure.following in figure.after[:1] and not any(
                i.is_unknown for i in figure.after[: 1 if cues_for(figure.after[:1], None) else 2]
            )
            adjacent &= bool(cues_for(figure.after[:_CUE_REACH], None))
            value = figure.numbers[0].value
            small = value < SMALLEST_BEFORE_CUE and not (value % 1 and 16 * value % 1 == 0)  # inches
            trailing = [k for k in trailing if adjacent and (not small or dimension_of(k) == "number")]
        if leading[:1] in (["other_length"], ["max_outer_diameter_mm"], ["key"]) and is_seat(figure):
            leading = []
        if has_no_key(figure):
            leading = [key for key in leading if key != "key"]
        if figure.unit is None and not leading:
            other = "temperature_c" if figure.link == "list" else "power_kw"  # "65/55 temp", "60 power packs"
            trailing = [key for key in trailing if key not in ("power_kw", other)]
        if leading or "shaft1_mm" in trailing[:1] or is_too_wide_for_keys(figure):
            trailing = [key for key in trailing if key != "key"]
        cues = leading + trailing
        if figure.unit is None:
            cues = [key for key in cues if dimension_of(key) == dimension_of(cues[0])]
        cues = [key for key in cues if in_scope(self.draft, key)] or cues
        cues.sort(key=lambda key: (key in PLAIN.values(), key == "misalignment", key not in ONLY_FOR))
        if len(cues) > 1 and cues[0] == "other_length" and self._is_diameter(figure):
            return (
                next((key for key in cues if key != "other_length"), None) if cues[0] in trailing else cues[0]
            )
        around = (*figure.head, *figure.after)
        if cues[:1] == ["shaft1_mm"] and any(item.has("round_part") for item in around):
            shafts = [item for item in around if "shaft1_mm" in item.keys("cues")]
            seated = any(item.has("on") for item in figure.head[-2:])
            seated |= names_a_shaft(figure.before[-len(figure.head) - 2 :][:1]) and not shafts
            if all(item.has("diameter") for item in shafts) and not seated:
                return "other_length"
        return cues[0] if cues else None

    @staticmethod
    def _is_diameter(figure: Figure) -> bool:
        return figure.link == "times" or any(item.has("diameter_sign") for item in figure.before[-1:])

    def _dimension(self, figure: Figure) -> str | None:
        """What a figure without a cue measures."""
        if figure.unit is None:
            return None
        dimensions = figure.unit.dimensions
        expected = [dimension_of(name) for name in self.draft.expecting if accepts(name, figure.unit)]
        if expected:
            return expected[0]
        if figure.unit.symbol == "°":
            if self.task == "torque_limiter" or figure.numbers[0].value == _FULL_TURN:
                return None  # the angle after which it re-engages
            small = all(0 <= number.value < _LARGEST_ANGLE for number in figure.numbers)
            return "angle" if small or self.task == "joint" or is_offset(figure) else "temperature"
        return next((one for one in dimensions if one in self.plain), dimensions[0])

    def _qualifier(self, figure: Figure, dimension: str | None) -> str | None:
        reaches = dimension == "mass" or (dimension in ("temperature", "torque") and not figure.head)
        head = figure.before[-3:] if reaches else figure.head[-6:]
        nearby = [*reversed(head), *figure.after[:3]]
        keys = [key for item in nearby for key in item.keys("qualifiers") if dimension_of(key) == dimension]
        keys = [key for key in keys if in_scope(self.draft, key) or dimension == "temperature"]
        if self.draft.current("driver") == "servo" and any(item.has("stall") for item in head):
            return "torque_nm" if dimension == "torque" else None  # a servo holds it continuously
        if self.draft.current("component") == "heater":
            keys = [key for key in keys if key != "other_power"]
        # "Maximum continuous torque" is a rated one, "maximum oil temperature" the oil's.
        if any(item.has("ambient") and item.keys("cues") for item in head):
            keys = [key for key in keys if key != "other_temperature"]  # "ambient near the bearing"
        keys.sort(key=lambda key: {"torque_nm": -1, "drive_peak_nm": 1, "temperature_c": 1}.get(key, 0))
        return keys[0] if keys else None

    def place(self, figure: Figure, previous: Claim | None) -> Claim:
        cue = "key" if is_key(figure, previous) else self._cue(figure)
        side = side_of(figure.head) or side_of(figure.after)
        if any(item.has("on") for item in figure.after[:2]) and not cues_for(figure.head, figure.unit):
            side = side_of(figure.after) or side
        if cue == "shaft1_mm":
            side = side or owner(figure, previous)
        claim = Claim(figure, cue, side, cued=cue is not None)
        claim.both = claim.says("both") or is_plural(figure)
        claim.both |= any(item.has("each") for item in figure.before[-1:])
        if cue == "shaft1_mm" and is_shared(figure):
            claim.side, claim.both, figure.heading = None, True, None
        claim.denied = self._is_denied(figure)
        dimension = dimension_of(cue) if cue else self._dimension(figure)
        if cue == "misalignment" and figure.unit and "angle" in figure.unit.dimensions:
            claim.target = "angular_deg"
        elif figure.link == "ratio" and cue != "irrelevant":
            claim.target = "ratio"
        elif cue is None or cue in PLAIN.values() or cue == "misalignment":
            qualifier = self._qualifier(figure, dimension)
            if qualifier and qualifier not in PLAIN.values():
                claim.target, claim.cued = qualifier, True
            elif cue is None and qualifier is None and self._continues(claim, previous) and previous:
                claim.target, claim.cued = previous.target, True
                previous.both = False
            elif cue != "misalignment":
                self._place_plainly(claim, dimension, qualifier)
        if (
            claim.target == "shaft1_mm"
            and figure.link == "times"
            and cue is None
            and claim.says("round_part")
        ):
            claim.target = None  # "ball screw 32x10"
        not_moved = side in ("drive", "gearbox") or claim.says("coupling")
        if claim.target == "moved_mass_kg" and not_moved and not self._qualifier(figure, "mass"):
            claim.target = None
        if cue is None and previous:
            self._follow(claim, previous)
        if claim.target is None and figure.unit is None:
            self._place_bare_temperature(claim)
        if previous and claim.target == "drive_peak_nm" and not (claim.side or claim.says("starting")):
            loaded = previous.side == "load" or (previous.side == "machine" and previous.says("absorbs"))
            follows = previous.target == "torque_nm" and previous.figure.sentence == figure.sentence
            claim.side = "load" if loaded and follows else None
        if claim.target not in self.draft.expecting:
            heed_envelope(claim, previous, self.task)
            heed_surroundings(claim, previous, self.task)
        if claim.target == "drive_peak_nm" and not (claim.side or claim.says("starting")):
            claim.side = "machine" if side_of(figure.before[:1]) == "machine" else None
        difference = figure.following and figure.following.has("comparative") and not self.draft.known
        if difference or is_old_couplings(claim):
            claim.target = None
        if claim.target and not in_scope(self.draft, claim.target):
            claim.target = "other_temperature" if dimension == "temperature" else None
        return claim

    def _place_bare_temperature(self, claim: Claim) -> None:
        """ "In winter -25", "oil 60, water 20", "-20...+40": degrees go without saying."""
        figure = claim.figure
        values = [number.value for number in figure.numbers]
        if figure.following and figure.following.is_unknown:
            return
        if stands_alone(claim) and figure.after:
            return  # "42/38 air blower"
        ahead = _CUE_REACH if values[0] < 0 else 2
        around = (*figure.before[-(_WINTER_REACH if values[0] < 0 else 3) :], *figure.after[:ahead])
        named = [item for item in around if item.has("thermal") or values[0] < 0]
        hints = [key for _, key in cues_for(named, UNITS["°C"], "qualifiers") if in_scope(self.draft, key)]
        if hints:
            frost = len(values) == 1 and values[0] < 0 and not claim.says("at_most")
            claim.target = "min_temperature_c" if frost and hints[0] == "temperature_c" else hints[0]
        elif len(values) == 2 and (values[0] < 0 < values[1] or self._is_signed_range(claim)):
            claim.target = "temperature_c"
        elif len(values) == 1 and abs(values[0]) in _SIGNED_AMBIENTS:  # "up to +45": nothing else has a sign
            signed = values[0] < 0 or self.draft.quote(figure.span).startswith("+")
            placed = any(item.has("to", "ambient") for item in figure.before[-2:])
            placed |= any("temperature_c" in item.keys("qualifiers") for item in figure.before[-2:])
            if signed and placed and not any(item.keys("cues") for item in around):
                claim.target = "min_temperature_c" if values[0] < 0 else "temperature_c"

    def _is_signed_range(self, claim: Claim) -> bool:
        """ "From +5 to +30", "-40 to -10"."""
        low, high = claim.figure.numbers
        signed = high.value < 0 or not self.draft.quote((high.start, high.end))[0].isalnum()
        signed |= bool(context("plus").match(self.draft.sheet.folded, high.start))
        named = any(item.keys("cues") for item in claim.around)
        ambient = low.value < high.value and abs(high.value) in _SIGNED_AMBIENTS
        return claim.figure.link == "range" and signed and ambient and not named

    def _follow(self, claim: Claim, previous: Claim) -> None:
        """What a figure without a cue is, given the one before it."""
        figure = claim.figure
        value = figure.numbers[0].value
        adjoins = figure.sentence == previous.figure.sentence and not any(i.is_unknown for i in figure.before)
        bare = figure.unit is None and claim.target is None
        bare = bare and not (figure.following and figure.following.is_unknown)
        rating = previous.target in ("power_kw", "torque_nm")
        hinted = any(
            item.keys("qualifiers")
            for item in (*figure.before, *figure.after[:1])
            if not item.is_silent or item in figure.before
        )
        if (
            claim.target == "angular_deg" and previous.target in ("misalignment", "radial_mm", "axial_mm")
        ) or (claim.target == previous.target == "shaft1_mm" and adjoins and claim.says("another")):
            claim.doubtful = False
        elif bare and adjoins and rating and not claim.denied and not hinted:
            running = value in _ABOVE_MAINS_VOLTS and any(item.has("at") for item in figure.before[-1:])
            usual = running or is_motor_speed(figure.numbers[0])
            if len(figure.numbers) == 1 and claim.side in (None, "drive") and usual:
                claim.target = "speed_rpm"
                sure = claim.says("joint", "at") or previous.target == "power_kw"
                claim.doubtful = not (sure or "speed_rpm" in self.draft.expecting)
        elif bare and adjoins and dimension_of(previous.target or "") == "temperature":
            hints = cues_for(figure.before, UNITS["°C"], "qualifiers")
            if hints and hints[-1][1] in ("temperature_c", "min_temperature_c"):
                claim.target = hints[-1][1]
        elif bare and adjoins and dimension_of(previous.target or "") == "torque":
            hints = cues_for([*figure.after[:1], *figure.before], UNITS["Nm"], "qualifiers")
            if hints and previous.figure.unit in (None, UNITS["Nm"]):
                claim.target = hints[-1][1]

    def _place_plainly(self, claim: Claim, dimension: str | None, qualifier: str | None) -> None:
        figure = claim.figure
        expected = [name for name in self.draft.expecting if dimension and dimension_of(name) == dimension]
        usual = PLAIN.get(dimension or "")
        claim.target = usual if claim.side == "drive" and usual else self.plain.get(dimension or "")
        if expected and not (claim.side and claim.target in SIDED) and claim.target not in expected:
            named = (claim.cued and dimension == "length") or claim.says("ambient")
            asked = next((target for target, pair in SIDED.items() if expected[0] in pair), expected[0])
            claim.target = claim.target if named else asked
            if expected[0] in ("load_torque_nm", "load_peak_nm"):
                claim.side = "load"
        elif dimension == "length" and self.task == "joint" and figure.link == "range" and not claim.cued:
            claim.target = "min_length_mm"
        elif dimension == "length" and not (claim.cued or expected or claim.side or claim.both):
            claim.doubtful = len(figure.numbers) != 2
        elif (
            figure.unit and figure.unit.symbol == "°" and not (claim.cued or expected or self.task == "joint")
        ):
            claim.doubtful = dimension == "angle" and not is_offset(figure)
        if (
            claim.target == "shaft1_mm"
            and not claim.cued
            and figure.unit
            and figure.unit.symbol in ("m", "ft")
        ):
            claim.target = None
        if claim.target == "shaft1_mm" and not (claim.cued or expected) and is_something_else(claim):
            claim.target = None
        frost = len(figure.numbers) == 1 and figure.numbers[0].value < 0
        if claim.target == "temperature_c" and frost and not (qualifier and claim.says("at_most")):
            claim.target = "min_temperature_c"
        if dimension == "multiple" and (
            cues_for(figure.head, UNITS["Nm"]) or claim.says("peak", "breakdown")
        ):
            leading = Figure(figure.numbers, before=figure.before)
            if self._qualifier(leading, "torque") == "drive_peak_nm":
                claim.target = "drive_peak_nm"

    @staticmethod
    def _is_denied(figure: Figure) -> bool:
        for item in reversed(figure.before):
            if item.has("not"):
                return True
            parts = item.has("colon") or item.keys("cues") == ["irrelevant"]
            if parts or not (item.is_silent or item.keys("cues")):
                break
        return False

    @staticmethod
    def _continues(claim: Claim, previous: Claim | None) -> bool:
        """ "Shafts: motor 42, pump 38": the second figure takes the first one's cue."""
        figure = claim.figure
        if previous is None or previous.target not in SIDED or not previous.cued or previous.denied:
            return False
        if figure.sentence - previous.figure.sentence > bool(claim.side) or claim.denied:
            return False
        if figure.link == "times" and previous.target != "shaft1_mm":
            return False
        if previous.target == "drive_peak_nm" and (
            previous.says("starting") or claim.says("absorbs") or figure.sentence != previous.figure.sentence
        ):
            return False
        stated = claim.side and figure.head[-1:] and figure.head[-1].is_silent
        if any(item.is_unknown for item in (*figure.head, *figure.after[: 0 if stated else 1])):
            return False
        if previous.target == "shaft1_mm" and not figure.unit:
            numbered = previous.figure.unit and not previous.side and claim.side in (None, "machine")
            own = figure.before if claim.side and len(figure.after) > 1 else claim.around
            if (
                numbered
                or is_bare_load(claim, previous)
                or any(item.has("ambient", "thermal") for item in own)
            ):
                return False  # "shaft 42 mm, conveyor 31"
        single = len(previous.figure.numbers) == 1 or previous.figure.link == "times"
        listed = previous.both and single and not previous.says("both")
        if figure.unit is None and previous.figure.unit and previous.figure.unit.imperial:
            return False
        fits = accepts(previous.target, figure.unit) and is_usual(previous.target, figure.numbers[0].value)
        other = claim.side != previous.side or (claim.says("rotor") and not previous.says("rotor"))
        return fits and (listed or bool(claim.side and other))


def place(draft: Draft, items: list[Item], standard_shafts: Sequence[float] = ()) -> list[Claim]:
    placer = _Placer(draft)
    claims: list[Claim] = []
    for figure in pair_labels(label_columns(draft.sheet, items, find_figures(items))):
        claims.append(placer.place(figure, claims[-1] if claims else None))
    find_envelope(draft, claims)
    if not {*SIDED["shaft1_mm"]} & {*draft.expecting}:
        drop_other_diameters(claims)
        drop_goods(draft, claims)
        drop_foreign_sizes(draft, claims)
    find_loose_millimetres(draft, claims)
    find_rivals(draft, claims)
    find_counted_shafts(draft, claims)
    find_joined_shafts(draft, claims)
    find_continued_shaft(claims)
    find_bare_rating(claims)
    find_loose_kilowatts(draft, claims)
    find_bare_speed(claims)
    heed_purposes(draft, claims)
    heed_part(draft, claims, items)
    find_shafts(draft, claims, items, standard_shafts)
    find_owners(draft, claims, items, standard_shafts)
    reassign_shafts(draft, claims)
    find_ratios(draft, claims)
    return claims
