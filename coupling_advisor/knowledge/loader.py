"""Turns the files of a data folder into the typed model."""

import math
from collections.abc import Collection, Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from .files import KnowledgeError, read_csv, read_yaml
from .model import Family, Row
from .schema import KEYS, Correction, FamilySpec, Property
from .sources import spans

Model = TypeVar("Model", bound=BaseModel)


def validate(model: type[Model], raw: Any, place: str) -> Model:
    try:
        return model.model_validate(raw)
    except ValidationError as error:
        raise KnowledgeError(
            f"{place}: {'.'.join(map(str, item['loc']))}: {item['msg']}" for item in error.errors()
        ) from None


def load_named(folder: Path, model: type[Model]) -> dict[str, Model]:
    """The entries of every YAML file in a folder, which share one set of names."""
    entries: dict[str, Model] = {}
    for path in sorted(folder.glob("*.yaml")):
        content = read_yaml(path) or {}
        if not isinstance(content, dict):
            raise KnowledgeError(f"{path}: expected `name: entry` pairs")
        for name, raw in content.items():
            entry = validate(model, raw, f"{path}: {name}")
            first = entries.setdefault(name, entry)
            if first is not entry and not _same_property(first, entry):
                raise KnowledgeError(f"{path}: {name} is already defined in another file")
    return entries


def _same_property(one: BaseModel, other: BaseModel) -> bool:
    return (
        isinstance(one, Property)
        and isinstance(other, Property)
        and (one.type, one.unit) == (other.type, other.unit)
    )


def _number(raw: Any) -> float:
    try:
        value = math.nan if isinstance(raw, bool) else float(raw)
    except (TypeError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        raise ValueError(f"{raw!r} is not a number with a decimal point")
    return int(value) if value.is_integer() else value


def _items(raw: Any) -> list[Any]:
    if isinstance(raw, str):
        return [part.strip() for part in raw.split("|")]
    return raw if isinstance(raw, list) else [raw]


def _value(raw: Any, spec: Property) -> Any:
    if spec.type == "boolean":
        if str(raw).lower() not in ("true", "false"):
            raise ValueError(f"{raw!r} is not true or false")
        return str(raw).lower() == "true"
    many = spec.type in ("numbers", "texts")
    convert = _number if spec.type.startswith("number") else str
    values = tuple(convert(item) for item in (_items(raw) if many else [raw]))
    if spec.values and not set(values) <= set(spec.values):
        raise ValueError(f"{raw!r} is not one of {', '.join(map(str, spec.values))}")
    return values if many else values[0]


class _FamilyReader:
    def __init__(self, folder: Path, properties: Mapping[str, Property]) -> None:
        self.folder, self.properties = folder, properties
        self.manifest = folder / "family.yaml"
        self.spec = spec = validate(FamilySpec, read_yaml(self.manifest), str(self.manifest))
        self.problems: list[str] = []
        self.names: dict[str, Collection[str | None]] = {
            "design": set(spec.designs),
            "element": set(spec.elements),
            "size": set(spec.sizes),
            "hub_material": {entry.hub_material for entry in spec.series} | set(spec.materials),
        }

    def declared(self, key: str, names: tuple[str, ...], place: str) -> tuple[str, ...]:
        for name in names:
            if name not in self.names[key]:
                self.problems.append(f"{place}: {key} {name!r} is not declared in family.yaml")
        return names

    def row(self, cells: Mapping[str, Any], file: str, number: int) -> Row:
        place = f"{self.folder}/{file}:{number}"
        keys, values = {}, {}
        for name, raw in cells.items():
            if raw == "" or raw is None or name == "line":
                continue
            if name in KEYS:
                keys[name] = self.declared(name, tuple(map(str, _items(raw))), place)
            elif name not in self.properties:
                near = "".join(
                    f"; did you mean {n}?" for n in get_close_matches(str(name), self.properties, 1)
                )
                self.problems.append(f"{place}: unknown property {name!r}{near}")
            else:
                try:
                    values[name] = _value(raw, self.properties[name])
                except ValueError as error:
                    self.problems.append(f"{place}: {name}: {error}")
        line = str(cells.get("line") or "")
        try:
            spans(line)
        except ValueError as error:
            self.problems.append(f"{place}: line: {error}")
        return Row(keys, values, line, file, number)

    def tables(self, files: tuple[str, ...]) -> Iterator[Row]:
        for file in files:
            for number, cells in read_csv(self.folder / file):
                yield self.row(cells, file, number)

    def corrections(self) -> Iterator[Correction]:
        path = self.folder / "corrections.yaml"
        for number, raw in enumerate((read_yaml(path) or []) if path.exists() else [], 1):
            place = f"{path}: entry {number}"
            correction = validate(Correction, raw, place)
            for key in KEYS:
                self.declared(key, getattr(correction, key), place)
            yield correction

    def read(self) -> Family:
        spec = self.spec
        for entry in spec.series:
            for key, names in (
                ("design", (entry.design,)),
                ("element", entry.elements),
                ("size", entry.sizes),
            ):
                self.declared(key, names, f"{self.manifest}: series")
        for element in spec.elements.values():
            self.declared("size", element.sizes, f"{self.manifest}: elements")
        listed = {*spec.tables, *(file for files in spec.options.values() for file in files)}
        for path in self.folder.glob("*.csv"):
            if path.name not in listed:
                self.problems.append(f"{path}: not listed under `tables` or `options` in family.yaml")
        rows = [self.row(cells, "family.yaml: facts", number) for number, cells in enumerate(spec.facts, 1)]
        rows += self.tables(spec.tables)
        options = {kind: tuple(self.tables(files)) for kind, files in spec.options.items()}
        corrections = tuple(self.corrections())
        if self.problems:
            raise KnowledgeError(self.problems)
        return Family(
            spec, self.folder, tuple(sorted(rows, key=lambda r: r.specificity)), options, corrections
        )


def load_family(folder: Path, properties: Mapping[str, Property]) -> Family:
    return _FamilyReader(folder, properties).read()
