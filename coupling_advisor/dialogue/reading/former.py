"""Tells the numbers that describe an old part or a quoted message."""

from .passage import Item

_SCOPE_ENDS = {"part": ("comma", "has"), "coupling": ("absorbs", "carries")}


def find_former(items: list[Item]) -> dict[int, str]:
    """For each number, by its start, what it is the former value of."""
    former, scope = {}, ""
    for item in items:
        if item.has("quoted"):
            scope = "quote"
        elif item.has("old_coupling"):
            scope = "coupling"
        elif item.has("former"):
            scope = scope or "part"
        elif item.has("stop", "present", *_SCOPE_ENDS.get(scope, ())) or (
            scope == "coupling" and "drive" in item.keys("sides")
        ):
            scope = ""
        elif scope == "coupling" and item.has("comma"):
            scope = "outline"
        elif item.number:
            former[item.start] = scope
    return former
