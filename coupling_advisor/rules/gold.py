"""Cases that an engineer can read and write: a duty, and what must come of it."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict

from coupling_advisor.knowledge.files import read_yaml
from coupling_advisor.knowledge.loader import validate

from .result import Selection

CASES = Path(__file__).parent / "cases"
TOLERANCE = 0.005  # the catalogue rounds its intermediate values


class Expected(BaseModel):
    model_config = ConfigDict(extra="forbid")

    status: str | None = None
    best: dict[str, Any] = {}
    includes: list[dict[str, Any]] = []
    excludes: list[dict[str, Any]] = []
    values: dict[str, Any] = {}
    missing: list[str] = []
    wanted: list[str] = []
    relax: list[str] = []
    says: list[str] = []
    never_says: list[str] = []


class Case(BaseModel):
    model_config = ConfigDict(extra="forbid")

    name: str
    line: str | None = None
    worked_example: bool = False
    note: str = ""
    input: dict[str, Any]
    output: Expected
    fires: list[str] = []
    silent: list[str] = []


@cache
def load_cases(folder: Path = CASES) -> tuple[Case, ...]:
    return tuple(
        validate(Case, raw, f"{path}: case {number}")
        for path in sorted(folder.glob("*.yaml"))
        for number, raw in enumerate(read_yaml(path) or [], 1)
    )


def _equal(actual: Any, expected: Any) -> bool:
    if (
        isinstance(expected, int | float)
        and not isinstance(expected, bool)
        and isinstance(actual, int | float)
    ):
        return abs(actual - expected) <= TOLERANCE * abs(expected)
    return bool(actual == expected)


def _has(candidate: Mapping[str, Any], expected: Mapping[str, Any]) -> bool:
    return all(_equal(candidate.get(name), value) for name, value in expected.items())


def output_faults(case: Case, selection: Selection) -> Iterator[str]:
    """How a selection differs from the case's `output`."""
    expected = case.output
    candidates = [each.details | each.model_dump(exclude={"checks"}) for each in selection.candidates]
    if expected.status and selection.status != expected.status:
        yield f"status is {selection.status}, not {expected.status}: {selection.summary}"
    for name, value in expected.best.items():
        actual = candidates[0].get(name) if candidates else None
        if not _equal(actual, value):
            yield f"best {name} is {actual!r}, not {value!r}"
    yield from (f"no candidate is {e}" for e in expected.includes if not any(_has(c, e) for c in candidates))
    yield from (f"a candidate is {e}" for e in expected.excludes if any(_has(c, e) for c in candidates))
    steps = [
        step for step in selection.trace if not step.candidate and step.kind not in ("smaller", "rejection")
    ]
    for name, value in expected.values.items():
        seen = [figures[name] for step in steps for figures in (step.outputs, step.inputs) if name in figures]
        if not any(_equal(actual, value) for actual in seen):
            yield f"{name} is {seen or 'absent'}, not {value!r}"
    for part in ("missing", "wanted", "relax"):
        yield from (
            f"{part} lacks {name}" for name in getattr(expected, part) if name not in getattr(selection, part)
        )
    texts = [
        selection.summary,
        *selection.assumptions,
        *selection.warnings,
        *(r.reason for r in selection.rejected),
    ]
    texts += [
        step.text for step in selection.trace if step.kind in ("size", "smaller", "conflict", "ranking")
    ]
    said = "\n".join(texts).casefold()
    yield from (f"never says {words!r}" for words in expected.says if words.casefold() not in said)
    yield from (f"says {words!r}" for words in expected.never_says if words.casefold() in said)


def faults(case: Case, selection: Selection) -> list[str]:
    """Every difference from the case, the rules that must and must not leave a step included."""
    traced = {step.rule for step in selection.trace}
    return [
        *output_faults(case, selection),
        *(f"{rule} left no step" for rule in case.fires if rule not in traced),
        *(f"{rule} left a step" for rule in case.silent if rule in traced),
    ]
