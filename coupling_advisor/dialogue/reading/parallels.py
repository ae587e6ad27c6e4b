"""Pairs a list of labels with a list of values: "rated / peak torque: 45 / 130 Nm"."""

from dataclasses import replace

from .fields import accepts, dimension_of
from .figures import Figure
from .numbers import Number
from .passage import Item

_KINDS = ("qualifiers", "cues", "sides")
_SIDED = ("inertia", "torque_nm")
_MOST_LABELS = 4


def _runs(items: list[Item]) -> list[list[Item]]:
    """The rows of items that are joined by "and" or a slash."""
    runs: list[list[Item]] = []
    for before, link, after in zip(items, items[1:], items[2:], strict=False):
        if link.has("and"):
            if runs and runs[-1][-1] is before:
                runs[-1].append(after)
            else:
                runs.append([before, after])
    return runs


def _labels(figure: Figure) -> list[Item]:
    """The last such row before a figure, if its items name different things of one kind."""
    cues = {key for item in figure.before for key in item.keys("cues")}
    runs = [] if "shaft1_mm" in cues else _runs(figure.before)
    if runs and any("min_temperature_c" in item.keys("qualifiers") for item in runs[-1]):
        return []  # the lower figure is the lowest temperature, in whichever order they stand
    for kind in _KINDS if runs and len(runs[-1]) <= _MOST_LABELS else ():
        keys = {tuple(item.keys(kind)) for item in runs[-1]}
        if len(keys) == len(runs[-1]) and all(keys) and (kind != "sides" or not cues.isdisjoint(_SIDED)):
            return runs[-1]
    return []


def _can_name(label: Item, number: Number) -> bool:
    keys = label.keys("qualifiers") + label.keys("cues")
    measured = any(accepts(key, number.unit) and dimension_of(key) != "number" for key in keys)
    return measured or bool(label.keys("sides"))


def _row(figures: list[Figure], count: int) -> list[Figure]:
    """The first figure, and those that only "and" or a slash parts from it, up to `count` numbers."""
    row = figures[:1]
    for figure in figures[1:]:
        joined = len(figure.before) == 1 and figure.before[0].has("and") and not row[-1].after
        if not joined or sum(len(one.numbers) for one in row) >= count:
            break
        row.append(figure)
    return row


def _paired(row: list[Figure], labels: list[Item]) -> list[Figure]:
    """One figure for each label; none if they do not match."""
    numbers = [number for figure in row for number in figure.numbers]
    if len(numbers) != len(labels) or any(figure.link not in ("", "list") for figure in row):
        return []
    last = numbers[-1].unit
    numbers = [
        replace(number, unit=last) if number.unit is None and _can_name(label, numbers[-1]) else number
        for label, number in zip(labels, numbers, strict=True)
    ]
    if not all(map(_can_name, labels, numbers)):
        return []
    shared = [item for item in row[0].before if not labels[0].start <= item.start < labels[-1].end]
    shared = [item for item in shared if item.keys("cues") and not item.keys("sides")]
    return [
        replace(
            row[0], numbers=[number], link="", before=[*shared, label], after=[], following=None, heading=None
        )
        for label, number in zip(labels, numbers, strict=True)
    ]


def pair_labels(figures: list[Figure]) -> list[Figure]:
    paired: list[Figure] = []
    at = 0
    while at < len(figures):
        labels = _labels(figures[at])
        row = _row(figures[at : at + len(labels)], len(labels))
        parted = _paired(row, labels) if labels else []
        paired += parted or figures[at : at + 1]
        at += len(row) if parted else 1
    return paired
