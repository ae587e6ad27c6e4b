"""Lays a trace out in four columns: what was stated, what follows from it, the checks, the outcome."""

import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from coupling_advisor.dialogue import understood
from coupling_advisor.rules import Selection, Step

COLUMNS = ("stated", "derived", "checks", "outcome")
WIDTHS = (150, 250, 300, 230)
GUTTER, MARGIN, TOP, SPACING = 64, 4, 30, 8
LINE, PADDING, LETTER = 15, 8, 6.5  # in pixels, for the 12 px type of the style sheet
SIGNS = {"pass": "✓", "fail": "✗", "unknown": "?", "warning": "!"}


@dataclass
class Node:
    key: int | str  # a step's id, or a Duty field
    column: int
    title: str
    text: str
    tone: str
    sources: list[int | str] = field(default_factory=list)
    formula: str = ""
    y: float = 0

    @property
    def x(self) -> int:
        return MARGIN + sum(WIDTHS[: self.column]) + GUTTER * self.column

    @property
    def width(self) -> int:
        return WIDTHS[self.column]

    @property
    def lines(self) -> list[tuple[str, str]]:
        """Each line with its style."""
        letters = int((self.width - 2 * PADDING) / LETTER)
        parts = (("title", self.title), ("text", self.text), ("formula", self.formula))
        return [(style, line) for style, text in parts for line in textwrap.wrap(text, letters)]

    @property
    def height(self) -> int:
        return len(self.lines) * LINE + 2 * PADDING - 2

    @property
    def middle(self) -> float:
        return self.y + self.height / 2


@dataclass
class Graph:
    nodes: dict[int | str, Node]

    @property
    def width(self) -> int:
        return sum(WIDTHS) + GUTTER * (len(WIDTHS) - 1) + 2 * MARGIN

    @property
    def height(self) -> float:
        return max((node.y + node.height for node in self.nodes.values()), default=TOP) + MARGIN

    @property
    def headings(self) -> list[tuple[str, int]]:
        return [(name, Node("", column, "", "", "").x) for column, name in enumerate(COLUMNS)]

    @property
    def edges(self) -> list[tuple[Node, Node]]:
        return [(self.nodes[key], node) for node in self.nodes.values() for key in node.sources]

    @staticmethod
    def path(start: Node, end: Node) -> str:
        """A curve from column to column, or a bow beside one column."""
        first, last = round(start.middle), round(end.middle)
        if start.column >= end.column:
            bow = end.x - min(GUTTER - 14, 16 + abs(last - first) // 10)
            return f"M{start.x} {first + 6}C{bow} {first + 6} {bow} {last} {end.x} {last}"
        left = start.x + start.width
        return f"M{left} {first}C{left + GUTTER // 2} {first} {end.x - GUTTER // 2} {last} {end.x} {last}"


def _column(step: Step) -> int:
    if step.kind in ("derived", "assumption"):
        return 1
    return 3 if step.kind in ("size", "ranking", "verdict", "warning", "conflict") else 2


def _factors(step: Step, trace: list[Step]) -> Iterator[int]:
    """A check that only looks a factor up hands it to the later checks of the same product."""
    for earlier in trace:
        looks_up = earlier.kind == "check" and earlier.parameters and not earlier.outputs
        if (
            looks_up
            and earlier.id < step.id
            and (earlier.product, earlier.candidate) == (step.product, step.candidate)
        ):
            handed = {name for name in earlier.inputs if name.startswith("s_")}
            if any(step.inputs.get(name) == earlier.inputs[name] for name in handed):
                yield earlier.id


def _shown(selection: Selection, candidate: int) -> list[Step]:
    """One candidate's steps, or else the rejections; the verdict; and all that these rest on."""

    def matters(step: Step) -> bool:
        if step.kind == "rejection":
            return not selection.candidates
        if step.kind == "question":
            return step.verdict == "fail"
        return step.kind not in ("derived", "assumption") and step.candidate in (None, candidate)

    wanted = {step.id for step in selection.trace if matters(step)}
    for step in reversed(selection.trace):
        if step.id in wanted:
            wanted.update(step.rests_on)
    return [step for step in selection.trace if step.id in wanted and step.candidate in (None, candidate)]


def _place(nodes: dict[int | str, Node]) -> None:
    """Each column keeps the order of firing, and is spread over the height of the tallest."""
    columns = [[node for node in nodes.values() if node.column == at] for at in range(len(COLUMNS))]
    tallest = max(sum(node.height + SPACING for node in column) for column in columns)
    for column in columns:
        free = tallest - sum(node.height for node in column)
        gap, y = min(free / max(len(column), 1), 6 * SPACING), float(TOP)
        for node in column:
            node.y, y = y, y + node.height + gap


def trace_graph(duty: Mapping[str, Any], selection: Selection, candidate: int = 0) -> Graph:
    steps = _shown(selection, candidate)
    nodes: dict[int | str, Node] = {
        item.field: Node(item.field, 0, item.label, item.value, "stated")
        for item in understood(duty, selection.language)
    }
    for step in steps:
        sources: list[int | str] = [*step.inputs, *step.rests_on, *_factors(step, steps)]
        if step.kind == "verdict":
            sources += [each.id for each in steps if each.kind == "size"]
        # A bore check reads both shafts, but each of its steps speaks of one.
        other = {"shaft1_mm": "shaft2_mm", "shaft2_mm": "shaft1_mm"}.get(str(step.inputs.get("label")))
        nodes[step.id] = Node(
            step.id,
            _column(step),
            f"{SIGNS.get(step.verdict or '', '')} {step.rule}",
            step.text,
            step.verdict or step.kind,
            [key for key in dict.fromkeys(sources) if key in nodes and key != other],
            step.formula or "",
        )
    _place(nodes)
    return Graph(nodes)
