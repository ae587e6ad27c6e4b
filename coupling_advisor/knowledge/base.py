"""The knowledge of one data folder, read as it is needed."""

import hashlib
import os
import re
from functools import cached_property, lru_cache
from pathlib import Path

from .files import KnowledgeError, read_csv, read_text
from .loader import load_family, load_named
from .model import Family
from .schema import Parameter, Property
from .sources import Pages, Source

DATA = Path(__file__).parent / "data"
TASK = re.compile(r"^task: +(\w+)\s", re.MULTILINE)


class Knowledge:
    def __init__(self, folder: Path = DATA) -> None:
        if not (folder / "families").is_dir() or not (folder / "common").is_dir():
            raise KnowledgeError(f"{folder}: not a data folder; it must hold `common` and `families`")
        self.folder = folder
        self._families: dict[str, Family] = {}
        self._tables: dict[str, list[dict[str, str]]] = {}

    @cached_property
    def properties(self) -> dict[str, Property]:
        return load_named(self.folder / "common" / "properties", Property)

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        return load_named(self.folder / "common" / "parameters", Parameter)

    @cached_property
    def family_ids(self) -> tuple[str, ...]:
        return tuple(sorted(path.parent.name for path in self.folder.glob("families/*/family.yaml")))

    def family(self, family_id: str) -> Family:
        if family_id not in self._families:
            if family_id not in self.family_ids:
                raise KeyError(family_id)
            family = load_family(self.folder / "families" / family_id, self.properties)
            if family.id != family_id:
                raise KnowledgeError(f"{family.folder}/family.yaml: id must be the folder's name")
            self._families.setdefault(family_id, family)
        return self._families[family_id]

    @cached_property
    def families(self) -> dict[str, Family]:
        found, problems = {}, []
        for family_id in self.family_ids:
            try:
                found[family_id] = self.family(family_id)
            except KnowledgeError as error:
                problems += error.problems
        if problems:
            raise KnowledgeError(dict.fromkeys(problems))
        return found

    def of_task(self, task: str) -> list[Family]:
        """The families of one task. Those that plainly have another are not loaded."""
        maybe = (self.family(name) for name, stated in self._tasks.items() if stated in (task, None))
        return [family for family in maybe if family.spec.task == task]

    @cached_property
    def _tasks(self) -> dict[str, str | None]:
        texts = {name: read_text(self.folder / "families" / name / "family.yaml") for name in self.family_ids}
        return {name: found[1] if (found := TASK.search(text)) else None for name, text in texts.items()}

    def table(self, name: str) -> list[dict[str, str]]:
        """The rows of `common/tables/<name>.csv`, as text."""
        if name not in self._tables:
            self._tables[name] = [
                row for _, row in read_csv(self.folder / "common" / "tables" / f"{name}.csv")
            ]
        return self._tables[name]

    @cached_property
    def _pages(self) -> Pages:
        path = self.folder / "common" / "pages.csv"
        return Pages(row for _, row in (read_csv(path) if path.exists() else []))

    def source(self, line: str) -> Source:
        """The document, section and printed page of a reference such as `c:1248`."""
        return self._pages.source(line)

    @cached_property
    def version(self) -> str:
        """A hash of the data, whatever its line endings."""
        return fingerprint(self.folder, (".csv", ".yaml"))


def fingerprint(folder: Path, suffixes: tuple[str, ...]) -> str:
    digest = hashlib.sha256()
    for path in sorted(folder.rglob("*"), key=Path.as_posix):
        if path.suffix in suffixes:
            digest.update(path.relative_to(folder).as_posix().encode())
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


@lru_cache(maxsize=4)
def _cached(folder: Path) -> Knowledge:
    return Knowledge(folder)


def load(folder: Path | None = None) -> Knowledge:
    """The shared knowledge: of `folder`, else of COUPLING_ADVISOR_DATA, else the one that ships."""
    chosen = folder or os.environ.get("COUPLING_ADVISOR_DATA")
    return _cached(Path(chosen) if chosen else DATA)
