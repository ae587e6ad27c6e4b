"""What the words beside a figure say of it, whatever the task."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from .fields import accepts, is_mains_speed
from .figures import Figure, cues_for, side_of
from .numbers import Number
from .passage import Item
from .units import UNITS, convert

SMALLEST_BEFORE_CUE = 6  # "42 shaft" is a diameter, "2 shafts" a count
LARGEST_UNNAMED_SHAFT = 120
_WIDEST_USUAL_KEY = 22


@dataclass
class Claim:
    """A figure and what it is about. The target may still need a side to become a field."""

    figure: Figure
    target: str | None
    side: str | None = None
    cued: bool = False
    both: bool = False
    denied: bool = False
    doubtful: bool = False
    foreign: bool = False
    """It is the size of something that is no shaft."""
    rivals: dict[int, list[Number]] = field(default_factory=dict)
    """For one of its numbers, by its start, the other sizes that the same shaft is said to have."""

    def aim(self, target: str) -> None:
        """Settle the field beyond doubt."""
        self.target, self.side, self.cued, self.doubtful, self.both = target, None, True, False, False

    @property
    def around(self) -> tuple[Item, ...]:
        return (*self.figure.before, *self.figure.after)

    def says(self, *roles: str) -> bool:
        return any(item.has(*roles) for item in self.around)


def names_a_shaft(items: Iterable[Item]) -> bool:
    return any("shaft1_mm" in item.keys("cues") and not item.has("diameter") for item in items)


def millimetres(claim: Claim, at: int = 0) -> float:
    number = claim.figure.numbers[at]
    is_length = number.unit is not None and "length" in number.unit.dimensions
    return convert(number.value, number.unit, UNITS["mm"]) if is_length else number.value


def is_offset(figure: Figure) -> bool:
    return any("radial_mm" in item.keys("cues") for item in (*figure.head, *figure.after))


def leading_cues(figure: Figure) -> list[tuple[Item, str]]:
    """The cues before a figure. One without a unit must follow its cue closely."""
    items = figure.before
    if figure.unit is None and items and items[-1].has("size") and not cues_for(items[-2:], UNITS["mm"]):
        return []
    if figure.unit is None:
        unknown = [index for index, item in enumerate(items) if item.is_unknown or item.has("struck", "and")]
        counts = figure.following and (figure.following.is_unknown or figure.following.keys("sides"))
        if counts and figure.numbers[0].value < SMALLEST_BEFORE_CUE and items and items[-1].has("on"):
            return []
        allowed = 0 if counts else 1
        items = items[unknown[-allowed - 1] + 1 :] if len(unknown) > allowed else items
        if counts and any(item.has("joint") for item in items[-1:]):
            return []
    items = [item for item in items if not item.has("adjective")]
    head = figure.head
    near = cues_for([item for item in items if item in head], figure.unit)
    return near or cues_for(items, figure.unit)


def trailing_cues(figure: Figure) -> list[tuple[Item, str]]:
    """The cues behind a figure. In "shafts 65/60 with brake drum" they open a new topic."""
    cues = cues_for(figure.after, figure.unit)
    if not names_a_shaft(figure.head[-3:]):
        return cues
    describing = [one for one, other in pairwise(figure.after) if not (other.is_silent or one.has("long"))]
    return [
        (item, key)
        for item, key in cues
        if key not in ("other_length", "pipe_diameter_mm")
        or not (
            item.keys("choices")
            or item.has("surround", "equipment")
            or (item.has("adjective") and item in describing)
        )
    ]


def owner(figure: Figure, previous: Claim | None) -> str | None:
    """In "a pump with a 32 mm shaft" the shaft is the pump's."""
    earlier = figure.before[: len(figure.before) - len(figure.head)]
    unnamed = not names_a_shaft((*figure.head, *figure.after))
    if unnamed and names_a_shaft(earlier) and earlier[-1].has("to", "at") and len(figure.numbers) == 1:
        return side_of(earlier)  # "the driven shaft was turned down to 22"
    if previous and len(earlier) == 1 and previous.target in ("power_kw", "speed_rpm"):
        rated = [item for item in previous.figure.after[-1:] if item.has("motor")]
        if rated and earlier[0].start - rated[0].end == 1:
            earlier = rated + earlier  # "a 15 kW motor with a 42 mm shaft"
    owned = len(earlier) > 1 and earlier[-1].has("having") and not any(i.has("plural") for i in figure.after)
    return side_of(earlier[-2:-1]) if owned and len(figure.numbers) == 1 else None


def is_plural(figure: Figure) -> bool:
    """ "Średnice" may be "średnicę", so it counts only where no single shaft or owner is named."""
    words = [*figure.head, *figure.after]
    one = names_a_shaft(words) or side_of(figure.head) is not None
    return any(item.has("plural") and not (one and item.has("diameter")) for item in words)


def is_seat(figure: Figure) -> bool:
    """In "an impeller on a 55 mm shaft" the figure is the shaft's."""
    placed = any(item.has("on") for item in figure.head[-2:])
    placed |= any(item.has("having") for item in figure.before[-2:])
    return placed and any("shaft1_mm" in i.keys("cues") and not i.has("diameter") for i in figure.after[:2])


def is_shared(figure: Figure) -> bool:
    """ "The motor and the pump have shafts of 38 mm", "conveyor 38 mm shafts": one size for two owners."""
    earlier = figure.before[: len(figure.before) - len(figure.head)]
    if len(figure.numbers) == 1 and any(item.has("plural") for item in figure.after[:1]):
        placed = any(item.has("on") for item in figure.after)
        return not placed and side_of([*figure.head[-1:], *figure.after]) == "machine"
    if len(figure.numbers) > 1 or not earlier or not earlier[-1].has("and"):
        return False
    owners = {side_of(earlier[-2:-1]), side_of(figure.head)}
    plural = any(item.has("plural") for item in figure.head)
    plural |= names_a_shaft(earlier[-3:-2]) and not names_a_shaft(figure.head)  # "вал двигателя и насоса 55"
    return plural and owners == {"drive", "machine"} and not any(item.has("between") for item in earlier)


def is_bare_load(claim: Claim, shaft: Claim) -> bool:
    """In "shaft 28, load 40" the load is no side, as it is in "motor 28, load 24"."""
    placed = claim.figure.unit or claim.says("on", "shaft_end", "diameter_sign")
    return claim.side == "load" and claim.says("carries") and not (placed or shaft.side or shaft.both)


def is_old_couplings(claim: Claim) -> bool:
    """The rating and the outer size of the coupling being replaced say nothing of the duty."""
    figure = claim.figure
    if figure.former != "coupling":
        return figure.former == "outline" and claim.target == "max_outer_diameter_mm"
    if claim.target == "shaft1_mm":
        words = [item for item in (*figure.before, *figure.after) if "shaft1_mm" in item.keys("cues")]
        return len(figure.numbers) == 1 and not claim.side and all(item.has("diameter") for item in words)
    return claim.target in ("torque_nm", "drive_peak_nm", "max_outer_diameter_mm")


def is_something_else(claim: Claim) -> bool:
    """A length without a cue is no shaft if it is a drum's, or follows a name that is not known."""
    figure = claim.figure
    if any(item.has("round_part") for item in (*figure.head, *figure.after)):
        return figure.unit is None or figure.numbers[0].value > LARGEST_UNNAMED_SHAFT
    return not claim.side and len(figure.numbers) == 1 and any(item.is_unknown for item in figure.head[-1:])


def is_too_wide_for_keys(figure: Figure) -> bool:
    return figure.link != "times" and min(number.value for number in figure.numbers) > _WIDEST_USUAL_KEY


def has_no_key(figure: Figure) -> bool:
    """ "No key, 14 mm", "the keyway is worn on the shaft of 80 mm": the figure is not the key's."""
    if any(item.has("without", "not") for item in figure.before[-3:]):
        return True
    nearest = [item for item in figure.before if item.keys("cues")][-1:]
    denied = any(item.has("without") for item in figure.before)
    return names_a_shaft(nearest) and (denied or is_too_wide_for_keys(figure))


def is_key(figure: Figure, previous: Claim | None) -> bool:
    """ "The shafts have 12 mm keyways" and "shafts 40 mm with key 12 mm" give the keys' width."""
    named = any("keyway" in item.keys("choices") for item in figure.before[-3:])
    if named and previous and previous.target == "shaft1_mm" and accepts("key", figure.unit):
        return 2 * figure.numbers[0].value < previous.figure.numbers[-1].value
    keyed = any("keyway" in item.keys("choices") and not item.has("with_key") for item in figure.after[:1])
    shaft = any("shaft1_mm" in item.keys("cues") for item in figure.after)
    return keyed and not shaft and any(item.has("having", "has") for item in figure.before[-2:])


def is_motor_speed(number: Number) -> bool:
    """Whether an induction motor on 50 or 60 Hz mains runs at this speed."""
    speed = number.value * 1000 if number.separator else number.value
    return is_mains_speed(speed)
