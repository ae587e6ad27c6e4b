"""Times of a selection, a turn and a start, and the memory of the app."""

import math
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from statistics import fmean
from typing import Any

from coupling_advisor.dialogue import Conversation
from coupling_advisor.knowledge import Knowledge, load
from coupling_advisor.rules import Selector

from .. import questions
from ..load import percentile
from .clips_baseline import ClipsMatcher, coupling_products

Figures = dict[str, float]
Result = tuple[str, Figures]
SHAFT_SHEAR_MPA = 25  # how motor shafts are sized
GROWTH = 10
STARTS = 7


def duties(count: int) -> list[dict[str, Any]]:
    """Ordinary drives from 5 Nm to 20 kNm, with shafts to match; half of them in an ATEX zone."""
    chance, found = random.Random(1), []
    for _ in range(count):
        torque = round(10 ** chance.uniform(0.7, 4.3), 1)
        shaft = round((16_000 * torque / (math.pi * SHAFT_SHEAR_MPA)) ** (1 / 3))
        found.append(
            {
                "torque_nm": torque,
                "speed_rpm": chance.choice([740, 980, 1450, 2950]),
                "shaft1_mm": shaft,
                "shaft2_mm": round(shaft * chance.uniform(0.7, 1)),
                "temperature_c": chance.choice([20, 40, 60, 90]),
                "atex_zone": chance.choice([None, None, 1, 2]),
            }
        )
    return found


def _summary(seconds: Sequence[float]) -> Figures:
    times = {"mean": fmean(seconds), "p50": percentile(seconds, 0.5), "p95": percentile(seconds, 0.95)}
    return {f"{name}_ms": round(1000 * value, 1) for name, value in times.items()}


def timed(contenders: Mapping[str, Callable[[Any], object]], inputs: Sequence[Any]) -> dict[str, Figures]:
    """The second pass over the inputs. The contenders take turns, so that they meet the same noise."""
    for _ in range(2):
        seconds: dict[str, list[float]] = {name: [] for name in contenders}
        for each in inputs:
            for name, work in contenders.items():
                began = time.perf_counter()
                work(each)
                seconds[name].append(time.perf_counter() - began)
    return {name: _summary(times) for name, times in seconds.items()}


def against_clips(knowledge: Knowledge, count: int, title: str) -> Iterator[Result]:
    """`ratio` is our mean time over that program's."""
    contenders: dict[str, Callable[[Any], object]] = {title: Selector(knowledge).select}
    if find_spec("clips"):
        contenders |= {
            "  CLIPS, verdicts, list asserted": partial(
                ClipsMatcher(knowledge, "verdicts").match, reload=True
            ),
            "  CLIPS, verdicts, list kept": ClipsMatcher(knowledge, "verdicts").match,
            "  CLIPS, fits only, list kept": ClipsMatcher(knowledge, "fits").match,
        }
    times = timed(contenders, duties(count))
    ours = times.pop(title)
    yield title, ours | {"products": len(coupling_products(knowledge))}
    for name, figures in times.items():
        yield name, figures | {"ratio": round(ours["mean_ms"] / figures["mean_ms"], 2)}


def within_a_family(count: int) -> Iterator[Result]:
    knowledge = load()
    select = Selector(knowledge).select
    families = sorted({product.family.id for product in coupling_products(knowledge)})
    contenders = {
        name: partial(lambda name, duty: select(duty | {"family": name}), name) for name in families
    }
    slowest, figures = max(timed(contenders, duties(count)).items(), key=lambda item: item[1]["p95_ms"])
    yield f"Selection in the slowest family, {slowest}", figures


def multiplied(knowledge: Knowledge, folder: Path, times: int) -> Knowledge:
    """The same data with each coupling family there `times` over."""
    shutil.copytree(knowledge.folder, folder)
    for family in {product.family for product in coupling_products(knowledge)}:
        for number in range(1, times):
            copy = Path(shutil.copytree(family.folder, folder / "families" / f"{family.id}-{number}"))
            manifest = copy / "family.yaml"
            text = re.sub(r"(?m)^id: .*$", f"id: {copy.name}", manifest.read_text(encoding="utf-8"))
            manifest.write_text(text, encoding="utf-8")
    return Knowledge(folder)


def growth(count: int) -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as scratch:
        larger = multiplied(load(), Path(scratch, "data"), GROWTH)
        yield from against_clips(larger, count, f"Selection, catalogue × {GROWTH}")


def turns(count: int) -> Iterator[Result]:
    def send(text: str) -> object:
        return Conversation().send(text)

    words = "{torque_nm} Nm at {speed_rpm} rpm, conveyor, shafts {shaft1_mm} and {shaft2_mm} mm"
    sets = {
        "Chat turn with a selection": [words.format_map(duty) for duty in duties(count)],
        "Figure question": [q.text for q in questions.load("tuning", "figures", questions.FigureQuestion)],
        "Descriptive question": [
            q.text for q in questions.load("tuning", "descriptive", questions.DescriptiveQuestion)
        ],
    }
    for name, texts in sets.items():
        yield from timed({name: send}, texts[:count]).items()


def cold_starts() -> Iterator[Result]:
    commands = {
        "Cold select": ["select", "--power-kw", "75", "--speed-rpm", "1485", "--shaft1-mm", "75", "--json"],
        "Cold ask": ["ask", "75 kW, 1485 rpm centrifugal pump, shafts 75 and 60 mm", "--json"],
    }

    def start(arguments: list[str], _: int) -> object:
        return subprocess.check_output([sys.executable, "-m", "coupling_advisor", *arguments])

    yield from timed({name: partial(start, each) for name, each in commands.items()}, range(STARTS)).items()
