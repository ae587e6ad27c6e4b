"""The configured embeddings, and a store of the vectors already computed."""

from __future__ import annotations

import hashlib
import pkgutil
import sqlite3
from collections.abc import Callable, Sequence
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from .result import IndexUnavailable
from .settings import embeddings_name, setting

if TYPE_CHECKING:
    from langchain_core.embeddings import Embeddings

Progress = Callable[[int, int], None]
BATCH = 16


def load_embeddings(*, download: bool) -> Embeddings:
    if embeddings_name() != "minilm":
        return _configured(embeddings_name())
    from .minilm import model_folder

    if (folder := model_folder(download=download)) is None:
        raise IndexUnavailable("the embedding model has not been downloaded")
    return _minilm(folder)


@cache
def _minilm(folder: Path) -> Embeddings:
    from .minilm import MiniLM

    return MiniLM(folder)


@cache
def _configured(name: str) -> Embeddings:
    from langchain_core.embeddings import Embeddings

    made = pkgutil.resolve_name(name)() if ":" in name else None
    if not isinstance(made, Embeddings):
        raise IndexUnavailable(
            f"COUPLING_ADVISOR_EMBEDDINGS is {name!r}; it must be minilm, off, or a module:callable "
            "that returns LangChain Embeddings"
        )
    return made


def model_identity() -> str:
    return f"{embeddings_name()} {setting('MODEL_FOLDER')}"


def embed_all(
    texts: Sequence[str], embeddings: Embeddings, store: Path, progress: Progress
) -> NDArray[np.float32]:
    """A vector for each text. Each batch is stored, so an interrupted build goes on where it stopped."""
    try:
        return _embed_all(texts, embeddings, store, progress)
    except (sqlite3.DatabaseError, _DamagedStore):
        store.unlink(missing_ok=True)
        return _embed_all(texts, embeddings, store, progress)


class _DamagedStore(Exception):
    pass


def _embed_all(
    texts: Sequence[str], embeddings: Embeddings, store: Path, progress: Progress
) -> NDArray[np.float32]:
    keys = [hashlib.sha256(f"{model_identity()}\n{text}".encode()).digest() for text in texts]
    with closing(sqlite3.connect(store)) as database:
        database.execute("CREATE TABLE IF NOT EXISTS vectors (key BLOB PRIMARY KEY, vector BLOB NOT NULL)")
        known = dict(database.execute("SELECT key, vector FROM vectors"))
        missing = list({key: text for key, text in zip(keys, texts, strict=True) if key not in known}.items())
        for start in range(0, len(missing), BATCH):
            progress(start, len(missing))
            batch = dict(missing[start : start + BATCH])
            vectors = np.asarray(embeddings.embed_documents(list(batch.values())), dtype=np.float32)
            rows = [(key, vector.tobytes()) for key, vector in zip(batch, vectors, strict=True)]
            with database:
                database.executemany("INSERT OR REPLACE INTO vectors VALUES (?, ?)", rows)
            known.update(rows)
        with database:
            database.executemany("DELETE FROM vectors WHERE key = ?", [(key,) for key in known.keys() - keys])
    if len({len(known[key]) for key in keys}) != 1:
        raise _DamagedStore
    progress(len(missing) or 1, len(missing) or 1)
    return np.stack([np.frombuffer(known[key], dtype=np.float32) for key in keys])
