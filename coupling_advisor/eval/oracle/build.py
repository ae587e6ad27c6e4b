"""A product with its options chosen, and what a recomputation finds about it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product as combinations
from typing import Any

from coupling_advisor.knowledge import Product, Row
from coupling_advisor.rules import Duty

ROUNDING = 1e-9
UNKNOWN_HUB = Row({}, {"hub": None, "connection": "keyed"}, "", "", 0)


@dataclass
class Findings:
    """`broken`: limits exceeded or unknown. `doubts`: points that the catalogue lets one read either way.

    A candidate is unsafe only by what is broken, and a smaller size counts only if it has no doubts either.
    """

    broken: dict[str, str] = field(default_factory=dict)
    doubts: set[str] = field(default_factory=set)

    @property
    def plain(self) -> bool:
        return not self.broken and not self.doubts

    def require(self, name: str, holds: object) -> None:
        if not holds:
            self.broken[name] = "not met"

    def doubt(self, name: str, arises: object = True) -> None:
        if arises:
            self.doubts.add(name)

    def at_most(self, name: str, needed: float, limit: float | None) -> None:
        if limit is None or needed > limit + abs(limit) * ROUNDING:
            self.broken[name] = f"{needed:.6g} against {'no figure' if limit is None else limit}"


@dataclass(frozen=True)
class Build:
    product: Product
    hubs: tuple[Row, Row]  # on the driving shaft, on the driven shaft
    spacer: Row | None
    brake: Row | None
    flange: Row | None

    def get(self, name: str, default: Any = None) -> Any:
        """A figure of the spacer, or else of the product."""
        own = self.product.get(name, default)
        return self.spacer.get(name, own) if self.spacer else own


def _or_none(rows: Sequence[Row]) -> Sequence[Row | None]:
    return rows or (None,)


def builds(duty: Duty, product: Product) -> Iterator[Build]:
    """Every way to order the product. Unequal halves may face either way."""
    hubs = product.options("hubs") or (UNKNOWN_HUB,)
    pairs = [(a, b) for a in hubs for b in hubs if a.get("side") is None or a.get("side") != b.get("side")]
    spacers: list[Row | None] = [*product.options("spacers")]
    if not spacers or product.get("gap_to_order"):
        spacers.append(None)
    flanges = [row for row in product.options("flanges") if duty.sae_flange in (None, row.get("sae_flange"))]
    brakes = product.options("brakes")
    for pair, spacer, brake, flange in combinations(pairs, spacers, _or_none(brakes), _or_none(flanges)):
        yield Build(product, pair, spacer, brake, flange)
