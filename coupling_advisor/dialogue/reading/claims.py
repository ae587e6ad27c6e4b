"""What the words beside a figure say of it, whatever the task."""

from dataclasses import dataclass

from .fields import accepts
from .figures import Figure, cues_for, side_of
from .numbers import Number
from .passage import Item
from .units import UNITS

SMALLEST_BEFORE_CUE = 6  # "42 shaft" is a diameter, "2 shafts" a count
LARGEST_UNNAMED_SHAFT = 120
_MOTOR_SPEEDS = (
    (690, 750),
    (870, 1000),
    (1130, 1200),
    (1350, 1500),
    (1700, 1800),
    (2750, 3000),
    (3400, 3600),
)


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

    def says(self, *roles: str) -> bool:
        return any(item.has(*roles) for item in (*self.figure.before, *self.figure.after))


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


def owner(figure: Figure) -> str | None:
    """In "a pump with a 32 mm shaft" the shaft is the pump's."""
    earlier = figure.before[: len(figure.before) - len(figure.head)]
    owned = len(earlier) > 1 and earlier[-1].has("having") and not any(i.has("plural") for i in figure.after)
    return side_of(earlier[-2:-1]) if owned and len(figure.numbers) == 1 else None


def is_seat(figure: Figure) -> bool:
    """In "an impeller on a 55 mm shaft" the figure is the shaft's."""
    placed = any(item.has("on") for item in figure.head[-2:])
    return placed and any("shaft1_mm" in i.keys("cues") and not i.has("diameter") for i in figure.after[:2])


def is_shared(figure: Figure) -> bool:
    """ "The motor and the pump have shafts of 38 mm": one size for two owners."""
    earlier = figure.before[: len(figure.before) - len(figure.head)]
    if len(figure.numbers) > 1 or not earlier or not earlier[-1].has("and"):
        return False
    owners = {side_of(earlier[-2:-1]), side_of(figure.head)}
    plural = any(item.has("plural") for item in figure.head)
    return plural and owners == {"drive", "machine"} and not any(item.has("between") for item in earlier)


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


def is_key(figure: Figure, previous: Claim | None) -> bool:
    """ "The shafts have 12 mm keyways" and "shafts 40 mm with key 12 mm" give the keys' width."""
    named = any("keyway" in item.keys("choices") for item in figure.before[-2:])
    if named and previous and previous.target == "shaft1_mm" and accepts("key", figure.unit):
        return 2 * figure.numbers[0].value < previous.figure.numbers[-1].value
    keyed = any("keyway" in item.keys("choices") for item in figure.after[:1])
    shaft = any("shaft1_mm" in item.keys("cues") for item in figure.after)
    return keyed and not shaft and any(item.has("having", "has") for item in figure.before[-2:])


def is_motor_speed(number: Number) -> bool:
    """Whether an induction motor on 50 or 60 Hz mains runs at this speed."""
    speed = number.value * 1000 if number.separator else number.value
    return any(low <= speed <= high for low, high in _MOTOR_SPEEDS)


def find_bare_speed(claims: list[Claim]) -> None:
    """In "the fan runs at 2900, the motor is 4 kW" only one number can be the speed."""
    targets = {claim.target for claim in claims}
    bare = [
        claim
        for claim in claims
        if claim.target is None and claim.figure.unit is None and is_motor_speed(claim.figure.numbers[-1])
    ]
    if "speed_rpm" in targets:
        for claim in bare:
            claim.target = "speed_rpm" if claim.says("maybe", "or") else None
    elif "power_kw" in targets and len(bare) == 1 and len(bare[0].figure.numbers) == 1:
        bare[0].target = "speed_rpm"
        figure = bare[0].figure
        rated = any(
            claim.target == "power_kw" and claim.figure.span[1] + 1 == figure.span[0] for claim in claims
        )
        paired = rated and any(item.has("and", "at") for item in figure.before)  # "15kW/1450"
        bare[0].doubtful = not paired and any(
            item.is_unknown for item in (*figure.before[-1:], *figure.after[:1])
        )


def find_drum_shaft(claims: list[Claim]) -> None:
    """In "output Ø40, drum Ø45" the drum is too like the shaft for its own diameter to be meant."""
    shafts = [claim for claim in claims if claim.target == "shaft1_mm"]
    if len(shafts) != 1 or len(shafts[0].figure.numbers) > 1 or shafts[0].side not in ("drive", "output"):
        return
    shaft = shafts[0].figure.numbers[0].value
    for claim in claims:
        figure = claim.figure
        signed = any(item.has("diameter_sign") for item in figure.before[-1:])
        alike = len(figure.numbers) == 1 and shaft / 1.3 <= figure.numbers[0].value <= 1.3 * shaft
        if claim.target == "other_length" and claim.side == "machine" and signed and alike:
            claim.target = "shaft1_mm"


def _is_pair_with_times(claim: Claim) -> bool:
    """ "42 x 38 mm", with no word beside it: too alike for a diameter and a length."""
    figure = claim.figure
    values = [number.value for number in figure.numbers]
    alone = all(item.is_silent for item in (*figure.head, *figure.after))
    return figure.link == "times" and len(values) == 2 and alone and max(values) < 1.4 * min(values)


def find_bare_shafts(claims: list[Claim], *, spoken_of: bool) -> None:
    """In "45 kW, 1475 rpm, 60/55" the pair can only be the shafts, unless it is the mains' 50/60."""
    targets = {claim.target for claim in claims}
    shafts = [claim for claim in claims if claim.target == "shaft1_mm"]
    if len(shafts) == 1 and "speed_rpm" in targets and _is_pair_with_times(shafts[0]):
        shafts[0].figure.link = "list"
    rated = "speed_rpm" in targets and targets & {"power_kw", "torque_nm"}
    if "shaft1_mm" in targets or not (rated or spoken_of):
        return
    for claim in claims:
        figure = claim.figure
        values = [number.value for number in figure.numbers]
        alone = not any(item.is_unknown for item in (*figure.head[-1:], *figure.after[:1]))
        if (
            claim.target is None
            and figure.unit is None
            and (figure.link in ("list", "times") or (figure.link == "range" and values[0] > values[-1]))
            and len(values) == 2
            and alone
        ):
            whole = all(value % 1 == 0 and SMALLEST_BEFORE_CUE <= value < 200 for value in values)
            if whole and values != [50, 60] and max(values) < 1.6 * min(values):
                claim.target, figure.link = "shaft1_mm", "list"
