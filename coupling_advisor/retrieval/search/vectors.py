"""The embedding index in Chroma, embedded or on a server.

An index is a generation, named by a hash of everything in it, and never changes once published.
Embedded Chroma is not safe between processes, so one process builds under a file lock, publishes by
renaming a folder, and every reader opens a private copy.
"""

import hashlib
import json
import os
import shutil
import uuid
import weakref
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property, partial
from importlib.metadata import version
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from filelock import FileLock, Timeout

from .corpus import Entry
from .embedding import Progress, embed_all, load_embeddings, model_identity
from .result import IndexUnavailable
from .settings import setting
from .waiting import within

FORMAT = 1
SERVER_SECONDS = 3.0
_MANIFEST = "manifest.json"
_UPLOAD = 500


def _client(folder: Path) -> Any:
    os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
    import chromadb

    settings = chromadb.Settings(anonymized_telemetry=False)
    if not setting("CHROMA_URL"):
        return chromadb.PersistentClient(folder, settings=settings)
    url = urlsplit(setting("CHROMA_URL"))
    if url.scheme not in ("http", "https") or not url.hostname:
        raise IndexUnavailable("COUPLING_ADVISOR_CHROMA_URL must look like http://host:8000")
    secure = url.scheme == "https"
    headers = {"Authorization": f"Bearer {setting('CHROMA_TOKEN')}"} if setting("CHROMA_TOKEN") else None
    port = url.port or (443 if secure else 80)
    connect = partial(chromadb.HttpClient, url.hostname, port, ssl=secure, headers=headers, settings=settings)
    return within(SERVER_SECONDS, connect)


def _checksums(folder: Path) -> dict[str, str]:
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != _MANIFEST)
    return {
        path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest() for path in files
    }


def has_generation(root: Path) -> bool:
    return any(root.glob(f"index/coupling-advisor-*/{_MANIFEST}"))


class VectorIndex:
    """An open generation, as a LangChain vector store."""

    def __init__(self, store: Any) -> None:
        self.store = store

    def nearest(self, text: str, count: int, families: Sequence[str] = ()) -> list[tuple[str, str, float]]:
        """Entry id, language and cosine similarity, nearest first. General entries pass any filter."""
        either = [{f"family:{family}": True} for family in families]
        where = {"$or": [*either, {"general": True}]} if either else None
        search = partial(self.store.similarity_search_with_score, text, k=count, filter=where)
        found = within(SERVER_SECONDS, search) if setting("CHROMA_URL") else search()
        return [(each.metadata["entry"], each.metadata["language"], 1 - distance) for each, distance in found]


class Generation:
    def __init__(self, root: Path, entries: Sequence[Entry]) -> None:
        self._root = root / "index"
        self._records = [
            (entry, language, f"{each.title}. {each.text}")
            for entry in entries
            if not entry.table
            for language, each in entry.versions.items()
        ]

    @cached_property
    def name(self) -> str:
        content = [(entry.id, entry.families, language, text) for entry, language, text in self._records]
        identity = [FORMAT, version("chromadb"), model_identity(), setting("CHROMA_URL"), content]
        return "coupling-advisor-" + hashlib.sha256(json.dumps(identity).encode()).hexdigest()[:16]

    @property
    def _folder(self) -> Path:
        return self._root / self.name

    def open(self) -> VectorIndex:
        """Never downloads or embeds. Raises IndexUnavailable if the index is absent or damaged."""
        with _unavailable_on_error():
            if not self._folder.is_dir():
                raise IndexUnavailable("the embedding index has not been built")
            embeddings = load_embeddings(download=False)
            from langchain_chroma import Chroma

            lease = _Lease(self._root / "readers")
            try:
                shutil.copytree(self._folder, lease.folder)
                if json.loads((lease.folder / _MANIFEST).read_bytes()) != _checksums(lease.folder):
                    raise IndexUnavailable("the embedding index is damaged")
                client = lease.client = _client(lease.folder)
                if client.get_collection(self.name, embedding_function=None).count() != len(self._records):
                    raise IndexUnavailable("the embedding index is incomplete")
                index = VectorIndex(
                    Chroma(self.name, embeddings, client=client, create_collection_if_not_exists=False)
                )
            except BaseException:
                lease.end()
                raise
            weakref.finalize(index, lease.end)
            return index

    def build(self, progress: Progress) -> VectorIndex:
        """Open the generation, first building it if no other process has."""
        with _unavailable_on_error():
            self._root.mkdir(parents=True, exist_ok=True)
            with FileLock(self._root / "build.lock"):
                with suppress(IndexUnavailable):
                    return self.open()
                texts = [text for _, _, text in self._records]
                embeddings = load_embeddings(download=True)
                self._publish(embed_all(texts, embeddings, self._root / "vectors.sqlite3", progress))
                return self.open()

    def _publish(self, vectors: Any) -> None:
        draft = self._root / f"coupling-advisor-draft-{uuid.uuid4().hex}"
        draft.mkdir()
        client = _client(draft)
        try:
            self._fill(client, vectors)
            for old in self._root.glob("coupling-advisor-*"):
                if old != draft:
                    shutil.rmtree(old, ignore_errors=True)
                    if old != self._folder and setting("CHROMA_URL"):
                        with suppress(Exception):  # it may be on another server, or gone already
                            client.delete_collection(old.name)
        finally:
            client.close()
        (draft / _MANIFEST).write_text(json.dumps(_checksums(draft)), encoding="utf-8")
        draft.rename(self._folder)

    def _fill(self, client: Any, vectors: Any) -> None:
        collection = client.get_or_create_collection(
            self.name, embedding_function=None, configuration={"hnsw": {"space": "cosine"}}
        )
        for start in range(0, len(self._records), _UPLOAD):
            batch = self._records[start : start + _UPLOAD]
            collection.upsert(
                ids=[f"{entry.id}/{language}" for entry, language, _ in batch],
                embeddings=vectors[start : start + _UPLOAD],
                documents=[entry.id for entry, _, _ in batch],
                metadatas=[
                    {"entry": entry.id, "language": language, "general": not entry.families}
                    | {f"family:{family}": True for family in entry.families}
                    for entry, language, _ in batch
                ],
            )


class _Lease:
    """A reader's private folder. Its lock tells a living reader's copy from a killed one's."""

    def __init__(self, readers: Path) -> None:
        readers.mkdir(parents=True, exist_ok=True)
        for folder in filter(Path.is_dir, readers.iterdir()):
            with suppress(Timeout, OSError):
                with FileLock(folder.with_suffix(".lock"), timeout=0):
                    shutil.rmtree(folder)
                folder.with_suffix(".lock").unlink(missing_ok=True)
        self.folder = readers / uuid.uuid4().hex
        self.client: Any = None
        self._lock = FileLock(self.folder.with_suffix(".lock"), thread_local=False)
        self._lock.acquire()

    def end(self) -> None:
        if self.client is not None:
            self.client.close()
        shutil.rmtree(self.folder, ignore_errors=True)
        self._lock.release()
        self.folder.with_suffix(".lock").unlink(missing_ok=True)


@contextmanager
def _unavailable_on_error() -> Iterator[None]:
    """The hub, Chroma and a user's own embeddings each fail in ways of their own."""
    try:
        yield
    except IndexUnavailable:
        raise
    except Exception as error:
        raise IndexUnavailable(str(error).strip().partition("\n")[0] or type(error).__name__) from error
