"""Tells whether a named thing is wanted, denied or left open."""

from itertools import dropwhile

from .passage import Item


def stance(items: list[Item], index: int) -> str:
    """Whether the item is `wanted`, `denied` ("no keyway"), `waived` ("need not be keyed") or `blank`."""
    for item in reversed(items[max(index - 5, 0) : index]):
        if item.has("not_needed"):
            return "waived"
        if item.has("not", "without", "unwanted") and not item.has("comma"):
            return "denied"
        if item.has("dash", "colon") or not (item.is_silent or item.has("coupling", "or", "motor", "zone")):
            break
    pair = items[max(index - 2, 0) : index]
    if len(pair) == 2 and pair[0].has("verb_not") and (pair[1].is_unknown or pair[1].has("joint")):
        return "denied"  # "does not run in reverse"
    following = _past_place(items[index + 1 : index + 10])[:5]
    if (
        len(following) > 1
        and following[1].has("not_needed")
        and (following[0].is_unknown or following[0].has("coupling"))
    ):
        following = following[1:]  # "a quick-release collar is not needed"
    if _is_left_blank(following):
        return "blank"
    for position, item in enumerate(following):
        rest = following[position + 1 : position + 2]
        closes = not rest or rest[0].is_break or rest[0].has("and")
        if item.has("not_needed") and closes:
            return "waived"
        if item.has("no", "unwanted") and closes:
            return "denied"
        if not (item.is_silent or item.has("atex", "zone")):
            break
    return "wanted"


def _is_left_blank(following: list[Item]) -> bool:
    """A form's "Vertical: -"."""
    blank = len(following) > 1 and following[0].has("colon") and following[1].has("dash")
    return blank and all(item.is_break for item in following[2:3])


def _past_place(following: list[Item]) -> list[Item]:
    """Without a leading "on the shafts", which may stand between a thing and its denial."""
    if not (following and following[0].has("on")):
        return following
    return list(
        dropwhile(
            lambda item: (
                not item.number
                and not item.is_break
                and (item.has("on", "both", "filler") or item.keys("cues") or item.keys("sides"))
            ),
            following,
        )
    )
