"""Families, series and products, each figure with the row it came from."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from .schema import KEYS, Correction, FamilySpec, Parameter, Property

__all__ = ["Correction", "Family", "Parameter", "Product", "Property", "Row", "Series"]


@dataclass(frozen=True, eq=False, slots=True)
class Row:
    """One statement of the catalogue: these products have these values."""

    keys: Mapping[str, tuple[str, ...]]
    values: Mapping[str, Any]
    line: str
    file: str
    number: int

    def get(self, name: str, default: Any = None) -> Any:
        return self.values.get(name, default)

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    @property
    def specificity(self) -> tuple[bool, ...]:
        return tuple(key in self.keys for key in KEYS)

    @property
    def place(self) -> str:
        return f"{self.file}:{self.number}"


class _Rows:
    """The rows that apply to one series, by size."""

    def __init__(self, rows: Iterable[Row], series: "Series") -> None:
        self.common: list[tuple[int, Row]] = []
        self.sized: dict[str, list[tuple[int, Row]]] = defaultdict(list)
        design, material, element = series.design, series.hub_material, series.element
        for order, row in enumerate(rows):
            keys = row.keys
            if (
                ("design" in keys and design not in keys["design"])
                or ("hub_material" in keys and material not in keys["hub_material"])
                or ("element" in keys and element not in keys["element"])
            ):
                continue
            if "size" not in keys:
                self.common.append((order, row))
            for size in keys.get("size", ()):
                self.sized[size].append((order, row))

    def of(self, size: str) -> tuple[Row, ...]:
        return tuple(row for _, row in sorted(self.common + self.sized.get(size, [])))


@dataclass(eq=False)
class Product:
    """One size of one series."""

    series: "Series"
    size: str
    _options: dict[str, tuple[Row, ...]] = field(default_factory=dict, repr=False)

    @property
    def family(self) -> "Family":
        return self.series.family

    @property
    def design(self) -> str:
        return self.series.design

    @property
    def element(self) -> str | None:
        return self.series.element

    @property
    def hub_material(self) -> str | None:
        return self.series.hub_material

    @cached_property
    def name(self) -> str:
        """Family, size and, unless it is the plain one, design: `POLY-NORM 75 AR`."""
        spec = self.family.spec
        if pattern := spec.designs[self.design].name:
            return pattern.format(size=self.size)
        return f"{spec.name} {self.size}" + ("" if self.design == "standard" else f" {self.design}")

    @property
    def statements(self) -> tuple[Row, ...]:
        """Every row that speaks of this product, overruled ones too."""
        return self.series.rows_of(None).of(self.size)

    @cached_property
    def rows(self) -> dict[str, Row]:
        """For each property, the row that decides it."""
        return {name: row for row in self.statements for name in row.values}

    @cached_property
    def values(self) -> dict[str, Any]:
        return {name: row.values[name] for name, row in self.rows.items()}

    def get(self, name: str, default: Any = None) -> Any:
        return self.values.get(name, default)

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def line(self, name: str) -> str:
        """Where the catalogue states a property; the family's chapter if it does not."""
        return self.rows[name].line if name in self.rows else self.family.spec.line

    def options(self, kind: str) -> tuple[Row, ...]:
        """The product's hubs, spacers or the like, in the order of their table."""
        if kind not in self._options:
            self._options[kind] = self.series.rows_of(kind).of(self.size)
        return self._options[kind]

    def matches(self, keys: Mapping[str, tuple[str, ...]]) -> bool:
        return all(getattr(self, key) in wanted for key, wanted in keys.items() if wanted)

    @cached_property
    def corrections(self) -> tuple[Correction, ...]:
        return tuple(
            correction
            for correction in self.family.corrections
            if self.matches({key: getattr(correction, key) for key in KEYS})
        )

    def __repr__(self) -> str:
        return f"<{self.name} {self.element or ''} {self.hub_material or ''}>"


@dataclass(eq=False)
class Series:
    """The sizes of one design, element and hub material, smallest first."""

    family: "Family" = field(repr=False)
    design: str
    element: str | None
    hub_material: str | None
    sizes: tuple[str, ...]
    _rows: dict[str | None, _Rows] = field(default_factory=dict, repr=False)

    @cached_property
    def rank(self) -> tuple[int, int]:
        """How special its design is, and its element among those that the design is made with."""
        spec = self.family.spec
        if not self.element:
            return spec.designs[self.design].rank, 0
        made = (each.element for each in self.family.series if each.design == self.design)
        plainest = min(spec.elements[element].rank for element in made if element)
        return spec.designs[self.design].rank, spec.elements[self.element].rank - plainest

    @cached_property
    def products(self) -> tuple[Product, ...]:
        return tuple(Product(self, size) for size in self.sizes)

    def rows_of(self, kind: str | None) -> _Rows:
        if kind not in self._rows:
            rows = self.family.rows if kind is None else self.family.options.get(kind, ())
            self._rows[kind] = _Rows(rows, self)
        return self._rows[kind]


@dataclass(eq=False)
class Family:
    spec: FamilySpec = field(repr=False)
    folder: Path
    rows: tuple[Row, ...] = field(repr=False)  # least specific first
    options: Mapping[str, tuple[Row, ...]] = field(repr=False)
    corrections: tuple[Correction, ...] = field(repr=False)

    @property
    def id(self) -> str:
        return self.spec.id

    @property
    def name(self) -> str:
        return self.spec.name

    @cached_property
    def series(self) -> tuple[Series, ...]:
        spec, found = self.spec, []
        for entry in spec.series:
            elements: tuple[str | None, ...] = entry.elements or tuple(spec.elements) or (None,)
            for element in elements:
                made = (element and spec.elements[element].sizes) or spec.sizes
                sizes = tuple(s for s in spec.sizes if s in (entry.sizes or spec.sizes) and s in made)
                if sizes:
                    found.append(Series(self, entry.design, element, entry.hub_material, sizes))
        return tuple(found)

    def products(self, **keys: str | None) -> Iterator[Product]:
        """The products with the given design, element, hub_material and size; None means any."""
        wanted = {key: (value,) for key, value in keys.items() if value is not None}
        return (p for series in self.series for p in series.products if p.matches(wanted))

    def product(self, size: str, **keys: str | None) -> Product:
        """The most standard product of a size."""
        found = min(self.products(size=size, **keys), key=lambda p: p.series.rank, default=None)
        if found is None:
            raise KeyError(f"{self.name} has no size {size} with {keys}")
        return found

    def all_rows(self) -> Iterator[Row]:
        yield from self.rows
        for rows in self.options.values():
            yield from rows
