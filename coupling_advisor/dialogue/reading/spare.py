"""Tells whether a figure that nothing explains could be a shaft, by its size and its own words."""

from itertools import pairwise

from .claims import LARGEST_UNNAMED_SHAFT, SMALLEST_BEFORE_CUE, Claim, millimetres
from .contexts import context
from .draft import Draft
from .fields import accepts
from .passage import Item

_LARGEST = 400
_MOST_SHAFTS = 4
CLOSE_RATIO = 1.4  # beyond it, a figure of something unknown may be a shaft's length
_NOMINAL_PIPES = frozenset({25, 32, 40, 50, 65, 80, 100, 125, 150, 200})
# Words that may stand by a diameter, and words that make a figure something else.
_NEUTRAL = (
    *("joint", "and", "to", "onto", "diameter", "diameter_sign", "another", "each", "has", "its", "having"),
    *(
        "plural",
        "same",
        "struck",
        "coupling",
        "request",
        "between",
        "between_and",
        "other_size",
        "hubs",
        "drives",
    ),
)
_ALIEN = (
    *("limit", "at_most", "not", "or", "comparative", "change", "size", "room", "equipment", "element"),
    *("zone", "frame", "distance", "adjective", "bearing", "vessel", "thermal", "ambient", "outline"),
)


def describing_words(claim: Claim) -> list[Item]:
    """The words that describe a figure. "On the pump" opens them, whatever was said before."""
    figure = claim.figure
    if stands_alone(claim):
        return []
    onward = not claim.side and any(item.has("to") for item in figure.before[-1:])  # "worn to 41 mm"
    head = figure.before if onward else figure.head
    places = [at for at, (one, other) in enumerate(pairwise(head)) if one.has("on") and other.keys("sides")]
    places += [
        at for at, (one, other) in enumerate(pairwise(head)) if one.has("colon") and other.keys("sides")
    ]
    return [*head[max(places, default=0) :], *claim.figure.after]


def sizes_of(claim: Claim) -> list[float]:
    return [millimetres(claim, at) for at in range(len(claim.figure.numbers))]


def size_ratio(sizes: list[float]) -> float:
    return max(sizes) / min(sizes) if min(sizes) > 0 else _LARGEST


def is_measured(claim: Claim) -> bool:
    return claim.figure.unit is not None or claim.says("diameter_sign")


def is_slashed(claim: Claim) -> bool:
    """ "65/60": two like sizes, written as one."""
    figure = claim.figure
    tight = len(figure.numbers) == 2 and figure.numbers[1].start - figure.numbers[0].end == 1
    return tight and figure.link == "list" and size_ratio(sizes_of(claim)) <= CLOSE_RATIO


def likely_shafts(claims: list[Claim]) -> list[Claim]:
    """The first few figures that are shafts, or are written as a pair of them."""
    found = [
        claim
        for claim in claims
        if (claim.target == "shaft1_mm" and not claim.doubtful)
        or (claim.target is None and is_slashed(claim))
    ]
    return [claim for claim in found if accepts("shaft1_mm", claim.figure.unit)][:_MOST_SHAFTS]


def stands_alone(claim: Claim) -> bool:
    """In "1450 rpm 65/60 roller table" the next words open a new topic; "40/30 pulleys" names the figure."""
    after = claim.figure.after
    if not is_slashed(claim) or _lead(claim):
        return False
    names_machine = any(item.keys("sides") for item in after[:2])
    following = claim.figure.following
    if following is None or "min_temperature_c" in following.keys("qualifiers"):
        return True
    if following.has("thermal", "ambient", "round_part", "element", "adjective", "equipment"):
        return names_machine or (len(after) > 1 and after[1].has("hubs"))
    return not following.is_unknown


def _lead(claim: Claim) -> list[Item]:
    """The words before a pair, back to the last that states something else: "no keyway", "98 ShA spider"."""
    head = claim.figure.head
    closed = [
        at + 1
        for at, item in enumerate(head)
        if (item.keys("choices") and not item.has("round_part", "thermal"))
        or (item.has("element") and any(one.has("struck") for one in head[:at]))
    ]
    return head[max(closed, default=0) :]


def is_strange(item: Item) -> bool:
    """Whether the word says something that does not belong to a shaft's diameter."""
    known = item.is_silent or item.has(*_NEUTRAL) or item.keys("sides") or item.keys("choices")
    return not known and "shaft1_mm" not in item.keys("cues")


def strange_words(claim: Claim) -> list[Item]:
    return [item for item in describing_words(claim) if is_strange(item)]


def is_too_small_for_drum(claim: Claim) -> bool:
    """ "With a brake drum 75/70", "drum Ø100/Ø110": two like sizes, each of them a shaft's."""
    if claim.target != "other_length" or claim.figure.link != "list" or claim.denied or claim.figure.former:
        return False
    cues = [item for item in claim.around if "other_length" in item.keys("cues")]
    braked = bool(cues) and all("brake" in item.keys("choices") for item in cues)
    driven = not cues and claim.side == "machine" and claim.says("diameter_sign")
    sizes = sizes_of(claim)
    return (braked or driven) and max(sizes) <= LARGEST_UNNAMED_SHAFT and size_ratio(sizes) <= CLOSE_RATIO


def _follows_marking(draft: Draft, claim: Claim) -> bool:
    """ "IIB T4 55/42": the marking is complete without the figure."""
    ends = (one.span[1] for one in draft.reading.mentions if one.field in ("gas_group", "temperature_class"))
    return is_slashed(claim) and claim.figure.span[0] - 1 in ends


def is_spare(draft: Draft, claim: Claim) -> bool:
    """Whether nothing explains the figure, and nothing speaks against a diameter."""
    figure, words = claim.figure, describing_words(claim)
    if is_too_small_for_drum(claim):
        return True
    machines = claim.target == "other_length" and claim.side == "machine" and claim.says("diameter")
    if not (claim.target is None or machines or (claim.target == "shaft1_mm" and claim.doubtful)):
        return False
    if (
        claim.denied
        or claim.foreign
        or figure.former not in ("", "quote")
        or not accepts("shaft1_mm", figure.unit)
    ):
        return False
    other_part = claim.says("round_part") and not (claim.side == "machine" or claim.says("hubs"))
    alien = [item for item in words if item.has(*_ALIEN) and not (machines and item.keys("sides"))]
    if alien or (other_part and not stands_alone(claim)):
        return False
    if not machines and any({*item.keys("cues")} - {"shaft1_mm"} for item in words):
        return False
    if figure.unit:
        return all(0 < size <= _LARGEST for size in sizes_of(claim))
    counts = figure.following and (figure.following.is_unknown or figure.following.has("plural", "coupling"))
    linked = (
        len(figure.numbers) == 1 and figure.following and figure.following.end - figure.following.start == 1
    )
    counts = counts and not (linked or stands_alone(claim))  # "38 n 40 mm shafts"
    lead = draft.sheet.folded[max(figure.span[0] - 2, 0) : figure.span[0]].removesuffix("-")[-1:]
    initial = any(
        draft.quote(item.span).isupper() and item.end - item.start < 3 for item in figure.before[-1:]
    )
    coded = (lead.isalpha() or (initial and not _follows_marking(draft, claim))) and not claim.says(
        "diameter_sign"
    )
    whole = all(size % 1 == 0 and SMALLEST_BEFORE_CUE <= size <= _LARGEST for size in sizes_of(claim))
    return whole and not (counts or coded)


def is_pump_type(draft: Draft, claim: Claim) -> bool:
    """ "Pump 50/32" names the nominal sizes of its ports."""
    figure, sizes = claim.figure, sizes_of(claim)
    ports = len(set(sizes)) == 2 and set(sizes) <= _NOMINAL_PIPES and not is_measured(claim)
    return ports and any(
        context("piped").search(draft.sheet.folded, *item.span) for item in figure.before[-1:]
    )
