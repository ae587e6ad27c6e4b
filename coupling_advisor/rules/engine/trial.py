"""One product on its way through the checks."""

from collections.abc import Callable, Iterable
from typing import Any

from coupling_advisor.knowledge import Product, Row

from .outcome import Outcome


class Trial:
    """A product, the options still open for it, and what the checks have worked out.

    A product that passes has each slot fixed to its best option, so that the trace
    describes the very hubs and spacer that are offered.
    """

    __slots__ = ("details", "fixed", "get", "moved", "notes", "product", "slots")

    def __init__(self, product: Product, fixed: dict[str, Row] | None = None) -> None:
        self.product = product
        self.get: Callable[..., Any] = product.values.get
        self.fixed = fixed or {}
        self.moved = False  # some check turned down the option that the earlier ones had looked at
        self.slots: dict[str, list[Row]] = {}
        self.details: dict[str, Any] = {}  # shown on the candidate, and usable in its order code
        self.notes: dict[str, Any] = {}  # passed between checks only

    def __getitem__(self, name: str) -> Any:
        value = self.get(name)
        if value is None:
            raise KeyError(f"{self.product.name} has no {name}")
        return value

    def offer(self, slot: str, rows: Iterable[Row]) -> None:
        """Open a choice among option rows, the preferred first."""
        self.slots[slot] = [self.fixed[slot]] if slot in self.fixed else list(rows)

    def narrow(self, slot: str, judge: Callable[..., Outcome | None], *more: Any) -> Outcome | None:
        """Drop the options that fail, and move the undecided ones last. Returns the best one's outcome."""
        rows = self.slots.get(slot, ())
        if len(rows) == 1:
            return judge(rows[0], *more)
        kept, doubtful, nearest = [], [], None
        for row in rows:
            outcome = judge(row, *more)
            if outcome is None or outcome.verdict in ("pass", "warning"):
                kept.append((row, outcome))
            elif outcome.verdict == "unknown":
                doubtful.append((row, outcome))
            elif nearest is None or (outcome.utilisation or 1e9) < (nearest.utilisation or 1e9):
                nearest = outcome
        if left := kept + doubtful:
            self.moved |= left[0][0] is not self.slots[slot][0]
            self.slots[slot] = [row for row, _ in left]
            return left[0][1]
        return nearest

    def pick(self, slot: str) -> Row | None:
        """The best option still open."""
        rows = self.slots.get(slot)
        return rows[0] if rows else None

    def picks(self) -> dict[str, Row]:
        return {slot: rows[0] for slot, rows in self.slots.items() if rows}
