"""Selection maps: the chosen product over two Duty fields, with its holes and jumps marked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from coupling_advisor.rules import Candidate, Selector

R10 = (1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8)
# The load runs down the map, the condition across it.
AXES: dict[str, tuple[str, str, tuple[float, ...]]] = {
    "torque": ("torque_nm", "temperature_c", (-40, -20, 30, 40, 50, 60, 70, 80, 90, 100, 120)),
    "power": ("power_kw", "speed_rpm", (250, 500, 750, 1000, 1500, 2000, 3000, 4500, 6000, 9000, 12000)),
}
LOADS = {"torque": (10, 20000), "power": (1, 2000)}
MOST_ROWS = 60


@dataclass
class Cell:
    status: str
    summary: str
    best: Candidate | None
    place: int = 0  # of its size among those of its series
    share: float = 0  # the same, from 0 to 1
    marks: set[str] = field(default_factory=set)  # hole, jump, drop

    @property
    def series(self) -> tuple[str, str, str | None, str | None] | None:
        best = self.best
        return (best.family, best.design, best.element, best.hub_material) if best else None


@dataclass
class SelectionMap:
    duty: Mapping[str, Any]
    down: str
    across: str
    loads: Sequence[float]
    conditions: Sequence[float]
    cells: list[list[Cell]]

    @property
    def series(self) -> list[Any]:
        return list(dict.fromkeys(cell.series for row in self.cells for cell in row if cell.series))

    def count(self, mark: str) -> int:
        return sum(mark in cell.marks for row in self.cells for cell in row)


def preferred_numbers(low: float, high: float) -> list[float]:
    """The R10 numbers in a range, thinned out evenly if there are too many.

    >>> preferred_numbers(50, 130)
    [50.0, 63.0, 80.0, 100.0, 125.0]
    """
    every = (float(f"{step}e{power}") for power in range(-3, 10) for step in R10)
    within = [value for value in every if low <= value <= high] or [low]
    return within[:: -(-len(within) // MOST_ROWS)]


def _cell(selector: Selector, duty: Mapping[str, Any], language: str) -> Cell:
    selection = selector.select(duty, language)
    cell = Cell(selection.status, selection.summary, next(iter(selection.candidates), None))
    if best := cell.best:
        keys = {"design": best.design, "element": best.element, "hub_material": best.hub_material}
        family = selector.knowledge.family(best.family)
        cell.place = family.product(best.size, **keys).series.sizes.index(best.size)
        cell.share = family.spec.sizes.index(best.size) / len(family.spec.sizes)
    return cell


def mark(cells: Sequence[Sequence[Cell]]) -> None:
    """A hole lies between two selections; a jump skips a size; a drop is smaller under more load."""
    columns = list(zip(*cells, strict=True))
    for line in (*cells, *columns):
        selected = [place for place, cell in enumerate(line) if cell.status == "selected"]
        for cell in line[selected[0] : selected[-1]] if selected else ():
            if cell.status != "selected":
                cell.marks.add("hole")
    for column in columns:
        for lighter, heavier in pairwise(column):
            step = heavier.place - lighter.place if lighter.series == heavier.series else 0
            if step not in (0, 1):
                heavier.marks.add("jump" if step > 1 else "drop")


def selection_map(
    selector: Selector,
    duty: Mapping[str, Any],
    axes: str,
    loads: Sequence[float] | None = None,
    language: str = "en",
) -> SelectionMap:
    """`duty` holds what stays the same; the axes replace its own load. Raises DutyError."""
    down, across, conditions = AXES[axes]
    fixed = {name: value for name, value in duty.items() if name not in ("torque_nm", "power_kw", across)}
    loads = loads or preferred_numbers(*LOADS[axes])
    cells = [
        [_cell(selector, fixed | {down: load, across: value}, language) for value in conditions]
        for load in loads
    ]
    mark(cells)
    return SelectionMap(fixed, down, across, loads, conditions, cells)
