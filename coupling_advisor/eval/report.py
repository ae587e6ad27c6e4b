"""The quality report: gathers the measures, and holds them against the levels in `levels.yaml`."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from coupling_advisor.knowledge.files import read_yaml

from . import measures
from .measures import ALL, Measure

LEVELS = Path(__file__).with_name("levels.yaml")
PARTS = ("tuning", "held_out")
DUTIES_PER_SEED = 1000
Job = Callable[[], list[Measure]]


class Level(BaseModel):
    """In per cent; for a fault, as a count. Past `floor` is a regression; `target` is what we aim at."""

    model_config = ConfigDict(extra="forbid")

    floor: float
    target: float | None = None


class Report(BaseModel):
    measures: list[Measure]
    regressions: list[str]
    below_target: list[str]


def _understanding() -> list[Measure]:
    return [each for part in PARTS for each in measures.understanding_measures(part)]


def _questions(embeddings: bool) -> list[Measure]:
    return [each for part in PARTS for each in measures.question_measures(part, embeddings)]


def _searching(job: Job, embeddings: bool) -> list[Measure]:
    """The job with the embedding index, or with keywords alone whatever this machine has built."""
    if not embeddings:
        os.environ["COUPLING_ADVISOR_EMBEDDINGS"] = "off"
    return job()


def jobs(duties: int, mutation: bool, embeddings: bool) -> list[Job]:
    counts = [min(DUTIES_PER_SEED, duties - start) for start in range(0, duties, DUTIES_PER_SEED)]
    return [
        partial(measures.rule_measures, mutation),
        partial(_searching, _understanding, embeddings),
        partial(_searching, partial(_questions, embeddings), embeddings),
        measures.motor_table_measures,
        *(partial(measures.duty_measures, count, seed) for seed, count in enumerate(counts)),
    ]


def run(work: Sequence[Job], done: Callable[[], None] = lambda: None) -> list[Measure]:
    """Each job in a process of its own pool; measures of one name and language are added up."""
    with ProcessPoolExecutor(min(os.cpu_count() or 1, 4), mp_context=get_context("spawn")) as pool:
        futures = [pool.submit(job) for job in work]
        for future in futures:
            future.add_done_callback(lambda _: done())
        return merged(each for future in futures for each in future.result())


def merged(found: Iterable[Measure]) -> list[Measure]:
    sums: dict[tuple[str, str], Measure] = {}
    for each in found:
        first = sums.setdefault((each.name, each.language), each)
        if first is not each:
            first.count, first.total = first.count + each.count, first.total + each.total
            first.details = first.details + each.details
    return list(sums.values())


def load_levels() -> dict[str, Level]:
    return {name: Level.model_validate(level) for name, level in read_yaml(LEVELS).items()}


def _misses(measure: Measure, level: float) -> bool:
    return measure.count > level if measure.fault else round(100 * measure.share, 1) < level


def judge(found: list[Measure], levels: Mapping[str, Level]) -> Report:
    """A floor holds for all languages together; a target for each."""
    regressions, below_target = [], []
    for each in found:
        if level := levels.get(each.name):
            said = f"{each.name} ({each.language}): {_cell(each)}"
            if each.language == ALL and _misses(each, level.floor):
                regressions.append(f"{said}, against {level.floor:g}")
            if level.target is not None and _misses(each, level.target):
                below_target.append(f"{said}, against {level.target:g}")
    return Report(measures=found, regressions=regressions, below_target=below_target)


def _cell(measure: Measure) -> str:
    counted = f"{measure.count}/{measure.total}"
    return counted if measure.fault else f"{counted} {measure.share:.1%}"


def lines(report: Report) -> Iterator[str]:
    languages = sorted({each.language for each in report.measures}, key=lambda name: (name != ALL, name))
    rows: dict[str, dict[str, Measure]] = {}
    for each in report.measures:
        rows.setdefault(each.name, {})[each.language] = each
    yield f"{'':<42}" + "".join(f"{name:>16}" for name in languages)
    for name, row in rows.items():
        yield f"{name:<42}" + "".join(f"{_cell(row[each]):>16}" for each in languages if each in row)
        yield from (f"    {detail}" for detail in row[ALL].details)
    for title, found in (("Below target", report.below_target), ("REGRESSION", report.regressions)):
        yield from (f"{title}: {each}" for each in found)
    if not report.regressions:
        yield "No regression."
