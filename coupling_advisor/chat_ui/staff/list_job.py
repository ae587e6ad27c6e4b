"""A drive list being worked out, in the background so that a click on the page does not end it."""

import io
import logging
import pickle
import tempfile
import threading
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import IO

from coupling_advisor.desk.lists import DriveList, Result, write_results

KINDS = ("xlsx", "csv")
PREVIEW = 100
_log = logging.getLogger(__name__)


class Job:
    """Takes over `drives`, and closes it."""

    def __init__(self, drives: DriveList, language: str) -> None:
        self.drives, self.language = drives, language
        self.done = 0
        self.preview: list[Result] = []
        self.counts: Counter[str] = Counter()
        self.files: dict[str, bytes] = {}
        """By kind. Empty while it runs, and when it has failed or was cancelled."""
        self.cancelled = threading.Event()
        self.thread = threading.Thread(target=self._run, name="drive-list", daemon=True)
        self.thread.start()

    def _run(self) -> None:
        try:
            with self.drives, tempfile.TemporaryFile() as spool:
                for result in self.drives.results(self.language):
                    if self.cancelled.is_set():
                        return
                    self._keep(result, spool)
                self.files = {kind: self._written(kind, spool) for kind in KINDS}
        except Exception:
            _log.exception("A drive list could not be worked out")

    def _keep(self, result: Result, spool: IO[bytes]) -> None:
        """On disk, and without the steps that no result file shows."""
        reasons = [step for step in result.selection.trace if step.kind == "rejection"]
        result = replace(result, selection=result.selection.model_copy(update={"trace": reasons}))
        pickle.dump(result, spool)
        self.counts[result.selection.status] += 1
        self.done += 1
        if self.done <= PREVIEW:
            self.preview.append(result)

    def _written(self, kind: str, spool: IO[bytes]) -> bytes:
        spool.seek(0)
        results: Iterator[Result] = (pickle.load(spool) for _ in range(self.done))
        output = io.BytesIO()
        write_results(self.drives, results, output, kind, self.language)
        return output.getvalue()
