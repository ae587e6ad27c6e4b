"""The indexes of this process, kept in step with the library that other processes may change."""

import logging
import threading
import time
from collections.abc import Callable
from functools import cache, cached_property
from pathlib import Path

from coupling_advisor.knowledge.home import home

from ..ingest.library import Library, Stamp
from .corpus import Entry, note_entries, passage_entries
from .lexical import LexicalIndex
from .result import IndexUnavailable
from .settings import embeddings_enabled, embeddings_name, setting
from .vectors import Generation, VectorIndex, has_generation

log = logging.getLogger(__name__)
RETRY_SECONDS = 300
_lock = threading.RLock()


@cache
def notes_index() -> LexicalIndex:
    return LexicalIndex(note_entries())


class Indexes:
    """Everything searchable in one state of one library."""

    def __init__(self, root: Path, stamp: Stamp) -> None:
        self._root, self._stamp = root, stamp
        self._vectors: VectorIndex | None = None
        self._worker: threading.Thread | None = None
        self._next_try = 0.0
        self.notes = notes_index()

    @cached_property
    def passages(self) -> list[Entry]:
        return passage_entries(Library(self._root).documents())

    @cached_property
    def quotations(self) -> LexicalIndex | None:
        return LexicalIndex(self.passages) if self.passages else None

    def _generation(self) -> Generation:
        return Generation(self._root, [*self.notes.entries, *self.passages])

    def build(self, progress: Callable[[int, int], None]) -> VectorIndex:
        if not embeddings_enabled():
            raise IndexUnavailable("COUPLING_ADVISOR_EMBEDDINGS turns embeddings off")
        self._vectors = self._vectors or self._generation().build(progress)
        return self._vectors

    def vectors(self, *, serving: bool) -> VectorIndex | None:
        """The embedding index if it is ready. A server builds it in the background; a command opens it."""
        with _lock:
            due = self._vectors is None and embeddings_enabled() and time.monotonic() >= self._next_try
            if due and not (self._worker and self._worker.is_alive()):
                self._next_try = time.monotonic() + RETRY_SECONDS
                if serving:
                    self._worker = threading.Thread(target=self._build_gently, name="embedding", daemon=True)
                    self._worker.start()
                elif has_generation(self._root):
                    self._open()
            return self._vectors

    def lose_vectors(self, error: Exception) -> None:
        log.warning("Searching by keywords only: %s", error)
        self._vectors = None

    def _open(self) -> None:
        try:
            self._vectors = self._generation().open()
        except IndexUnavailable as error:
            log.info("Searching by keywords only: %s. `coupling-advisor ingest` builds it.", error)

    def _build_gently(self) -> None:
        """Rest as long as each batch took, to leave the processor to the visitors."""
        since = time.monotonic()

        def rest(done: int, total: int) -> None:
            nonlocal since
            if Library(self._root).stamp() != self._stamp:
                raise IndexUnavailable("the documents changed during the build")
            if 0 < done < total:
                time.sleep(time.monotonic() - since)
            since = time.monotonic()

        try:
            self.build(rest)
        except IndexUnavailable as error:
            self.lose_vectors(error)


_current: dict[object, Indexes] = {}


def current() -> Indexes:
    root = home()
    stamp = Library(root).stamp()
    key = (root, stamp, embeddings_name(), setting("CHROMA_URL"))
    with _lock:
        if key not in _current:
            _current.clear()
            _current[key] = Indexes(root, stamp)
        return _current[key]
