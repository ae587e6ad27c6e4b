"""A figure: one number or several that belong together, with the words that describe it."""

from dataclasses import dataclass, field

from .fields import accepts
from .lexicon import Tag
from .numbers import Number
from .passage import Item
from .result import Span
from .units import Unit

TWO_SHAFTS = Tag("choices", "drive_element", "coupling")
_SERVO = Tag("choices", "driver", "servo")


@dataclass
class Figure:
    """One number, or several that belong together."""

    numbers: list[Number]
    link: str = ""
    """How they are joined: range, list, times or ratio."""
    before: list[Item] = field(default_factory=list)
    """The items since the previous figure that are its own, within its clause."""
    after: list[Item] = field(default_factory=list)
    following: Item | None = None
    heading: str | None = None
    """The side that its sentence or block is about."""
    in_block: bool = False
    """That side is the title of a list, as in "Pump: ..."."""
    shares_unit: bool = False
    sentence: int = 0
    corrects: bool = False
    """A word such as "sorry" or "now" leads up to it."""
    former: str = ""
    """What it may describe instead of the duty: the old `coupling` or its `outline`, a `part`, a `quote`."""

    @property
    def unit(self) -> Unit | None:
        return self.numbers[-1].unit

    @property
    def span(self) -> Span:
        return self.numbers[0].start, self.numbers[-1].end

    @property
    def head(self) -> list[Item]:
        """The items before it, back to the last conjunction."""
        items = self.before
        if (
            items
            and items[-1].has("to")
            and (any(i.keys("qualifiers") for i in items[-2:-1]) or any(i.has("peak") for i in items[-5:]))
        ):
            items = items[:-1]  # "peaks to 900 Nm"
        cut = max((index for index, item in enumerate(items) if item.has("and", "joint")), default=-1)
        return self.before[cut + 1 :]


def cues_for(items: list[Item], unit: Unit | None, kind: str = "cues") -> list[tuple[Item, str]]:
    """The cues among the items whose target a number in this unit can be."""
    return [(item, key) for item in items for key in item.keys(kind) if accepts(key, unit)]


def side_of(items: list[Item]) -> str | None:
    """The side that the last side words name. "Pump motor" is the motor, "gearbox output" the output."""
    sides: list[str] = []
    for item in reversed(items):
        if item.keys("sides"):
            sides += item.keys("sides")
        elif sides and not item.is_silent:
            break
    for side in ("output", "input", "load", "drive", "first", "second", "gearbox", "machine"):
        if side in sides:
            return side
    return None


def introduces_shafts(figure: Figure) -> bool:
    """ "A coupling", "for an encoder": the two sizes that follow, with no cue, are those it joins."""
    items = figure.before
    if any(
        item.keys("cues") or item.has("change", "replacing", "correction", "round_part") for item in items
    ):
        return False
    return any(item.has("coupling", "accessory") or _SERVO in item.tags for item in items[-4:])
