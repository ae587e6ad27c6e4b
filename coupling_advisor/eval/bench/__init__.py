"""Benchmarks of speed and memory."""

import os
from collections.abc import Iterator

from coupling_advisor.retrieval.search import build_index

from .. import load
from .speed import Result


def prepare(embeddings: bool) -> None:
    """Settle the search's mode, so that nothing is downloaded or embedded while the clock runs."""
    if embeddings:
        build_index()
    else:
        os.environ["COUPLING_ADVISOR_EMBEDDINGS"] = "off"


def under_load() -> Iterator[Result]:
    yield "Simultaneous conversations", load.conversations()
    for count in (1000, 10_000):
        yield "Drive list", load.drive_list(count)
