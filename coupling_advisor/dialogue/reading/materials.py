"""Gives a material to the part whose name stands nearest to it."""

from .concepts import Finder
from .contexts import CLAUSE_END
from .draft import Draft
from .passage import Item
from .result import Span

_REACH = 4  # items on each side
_SAME_MATERIAL = {"tank_cover": "tank"}


def _distance(finder: Finder, part: str, span: Span) -> float:
    gaps = (max(one[0] - span[1], span[0] - one[1]) for one in finder.near(part, span, CLAUSE_END))
    return min(gaps, default=float("inf"))


def is_not_of_hubs(draft: Draft, finder: Finder, item: Item) -> bool:
    """ "A shroud of stainless steel", "the guard is made of steel"."""
    to_hub = _distance(finder, "$hub", item.span)
    if draft.current("task") == "magnetic_coupling" and _distance(finder, "$shroud", item.span) < to_hub:
        return True
    owner = finder.preceding("$other_part", item.start) if item.has("bare_material") else None
    between = finder.text[owner[1] : item.start] if owner else ""
    return owner is not None and len(between) < to_hub and not any(map(str.isdigit, between))


def is_of_other_component(draft: Draft, items: list[Item], index: int) -> bool:
    """ "A bellhousing for our steel tank"."""
    wanted = draft.current("component")
    for at in sorted(range(index - _REACH, index + _REACH), key=lambda at: (abs(at - index), -at)):
        if not 0 <= at < len(items) or any(i.is_break for i in items[min(at, index) : max(at, index)]):
            continue
        if named := {tag.value for tag in items[at].tags if tag.key == "component"}:
            return wanted is not None and named.isdisjoint({wanted, _SAME_MATERIAL.get(wanted)})
    return False
