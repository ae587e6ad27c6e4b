"""Where a belt or chain drive lies: before the coupling, where it acts like a gearbox, or behind it."""

from .contexts import context
from .draft import Draft
from .passage import Item
from .settling import Entry

_REACH = 8  # items


def _names_belt(draft: Draft, items: list[Item], at: int) -> bool:
    """The belt of a belt conveyor is no drive."""
    item = items[at]
    named = "machine" in item.keys("sides") or any(
        "machine" in one.keys("sides") and one.end + 1 == item.start for one in items[max(at - 1, 0) : at]
    )
    return not named and bool(context("belt").match(draft.sheet.folded, item.start))


def has_belt(draft: Draft, items: list[Item], ratios: list[Entry]) -> bool:
    """Whether a belt or chain has a stated ratio, or is named as a drive."""
    sentences = {draft.contexts.sentence(entry.span[0]) for entry in ratios}
    return bool(context("belt_drive").search(draft.sheet.folded)) or any(
        draft.contexts.sentence(item.start) in sentences and _names_belt(draft, items, at)
        for at, item in enumerate(items)
    )


def follows_coupling(draft: Draft, items: list[Item]) -> bool:
    """ "The coupling, then a belt drive", "a gearbox behind the coupling"."""
    text = draft.sheet.folded
    for at, item in enumerate(items):
        if not (
            item.has("coupling")
            and context("then").match(text, item.end + 1 + text.startswith(",", item.end))
        ):
            continue
        for later in range(at + 1, min(at + _REACH, len(items))):
            if items[later].has("stop", "coupling"):
                break
            if "gearbox" in items[later].keys("sides") or _names_belt(draft, items, later):
                return True
    return any(
        ("gearbox" in item.keys("sides") or _names_belt(draft, items, at))
        and draft.contexts.in_clause("coupling_first", item.span)
        for at, item in enumerate(items)
    )
