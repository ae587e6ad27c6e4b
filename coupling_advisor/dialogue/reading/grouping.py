"""Groups numbers into figures ("42/38", "-20…+60 °C") and gives each the words that describe it."""

from .fields import PLAIN, accepts, dimension_of, is_mains_speed
from .figures import TWO_SHAFTS, Figure, cues_for, introduces_shafts, side_of
from .former import find_former
from .numbers import Number
from .passage import Item

_LONGEST_FIT = 4
_REACH = 14
_PAIRED = frozenset({"length", "temperature", "inertia", "angle"})
_LARGEST_UNNAMED_PAIR = 60
_SPEED_TO_SIZE = 6
_WIDEST_PAIR = 2
_JOINTS = ("and", "joint", "to", "not")


def _names_shafts(item: Item) -> bool:
    return item.has("plural") or TWO_SHAFTS in item.tags


def _opens_next_entry(figure: Figure, number: Number) -> bool:
    """In "2930 / 42 / 35 / 40 °C" the slashes also part a speed, a pair and a temperature."""
    last = figure.numbers[-1]
    if last.unit:
        spaced = number.start - last.end > 2
        return spaced and number.unit is None and not last.labelled and "temperature" in last.unit.dimensions
    if number.unit and "length" not in number.unit.dimensions:
        return len(figure.numbers) > 1 and "temperature" in number.unit.dimensions and last.value > 0
    return (
        len(figure.numbers) == 1 and is_mains_speed(last.value) and number.value < last.value / _SPEED_TO_SIZE
    )


def _link(figure: Figure, between: list[Item], number: Number) -> str | None:
    """How the next number joins the figure, if it does."""
    two_diameters = any(item.has("diameter_sign") for item in between)
    if len(between) > 1 and between[0].has("struck") and between[1].start - figure.span[1] <= _LONGEST_FIT:
        between = between[1:]  # "38H7 and 40H7"
    if len(between) == 2 and between[0].has("comma") and between[1].has("or"):
        between = between[1:]
    between = [
        item
        for item in between
        if not item.has("diameter_sign", "symbol", "filler") or item.has("and", "to", "times")
    ]
    last = figure.numbers[-1]
    if len(figure.numbers) > 3 or len(between) > 3 or number.labelled:
        return None
    if last.unit and number.unit and not set(last.unit.dimensions) & set(number.unit.dimensions):
        return None
    if last.unit and number.unit is None and not last.labelled and not _PAIRED & {*last.unit.dimensions}:
        return None
    if any(item.has("zone") for item in figure.before[-1:]) and (number.value < 0 or number.unit):
        return None
    if not between:
        open_ended = last.unit is None or number.unit is not None or number.start == last.end
        return (
            "range" if last.value < 0 < number.value and number.start - last.end < 2 and open_ended else None
        )
    if between[0].has("to") and number.value == 1 < last.value and not (last.unit or number.unit):
        link: str | None = "ratio" if len(between) == 1 else None  # "3 to 1"
    elif all(item.has("dash", "to") for item in between):
        spaced_dash = last.unit and not any(item.has("to") for item in between) and number.unit is None
        link = None if spaced_dash and number.value < last.value else "list" if two_diameters else "range"
    elif len(between) > 1:
        return None
    elif between[0].has("times"):
        signed = two_diameters and any(item.has("diameter_sign") for item in figure.before[-1:])
        link = "list" if signed else "times"
    elif between[0].has("colon"):
        link = "ratio" if not last.unit and not number.unit and 1 in (last.value, number.value) else None
    elif between[0].has("onto"):
        shafts = any("shaft1_mm" in item.keys("cues") for item in figure.before[-2:])
        shafts |= number.unit is not None and any(item.has("having") for item in figure.before[-1:])
        alike = (
            number.unit is not None or last.unit is None
        ) and last.value / 1.6 <= number.value <= 1.6 * last.value
        small = max(last.value, number.value) <= min(
            _LARGEST_UNNAMED_PAIR, 1.7 * min(last.value, number.value)
        )
        joins = small and introduces_shafts(figure)
        opens = alike and all(item.keys("choices") and not item.roles for item in figure.before)
        link = "list" if (shafts or joins or opens) and accepts("shaft1_mm", number.unit) else None
        link = link and ("times" if number.value > 1.7 * last.value and not joins else link)
    elif between[0].has("or"):
        link = "or"
    elif between[0].has("between_and") and any(item.has("between") for item in figure.before[-1:]):
        link = "range"
    elif between[0].has("and"):
        tight = between[0].start == last.end
        unit = number.unit or last.unit
        link = "list" if tight or unit is None or _PAIRED & {*unit.dimensions} else None
        if _opens_next_entry(figure, number):
            return None
        if any(item.has("between") for item in figure.before[-2:]) and not _names_shafts(figure.before[-1]):
            link = "range"
    else:
        return None
    cued = [key for item in figure.before[-3:] for key in item.keys("cues")]
    apart = last.unit is None and number.start - last.end > 1
    if apart and number.unit and cued and not any(accepts(key, number.unit) for key in cued):
        return None
    return link if figure.link in ("", link) else None


def _is_named_apart(number: Number, following: list[Item]) -> bool:
    """In "shafts 42 mm and 100 mm gap" the second number has a cue of its own."""
    named = following[1:] if following and following[0].has("on") else following[:1]
    return any(key not in PLAIN.values() for _, key in cues_for(named, number.unit))


def _share_units(figure: Figure) -> None:
    units = [number.unit for number in figure.numbers if number.unit]
    figure.shares_unit = len(units) < len(figure.numbers)
    for number in figure.numbers:
        if units and (
            number.unit is None or (number.unit.symbol == "°" and "temperature" in units[-1].dimensions)
        ):
            number.unit = units[-1]


def _closes_with_peak(items: list[Item]) -> bool:
    """As "start-up" does in "480 Nm at start-up"."""
    peak = any("drive_peak_nm" in item.keys("qualifiers") for item in items[:1])
    return peak and all(item.is_break or item.has("and") for item in items[1:])


def _closes_with_length(items: list[Item]) -> bool:
    """As in "40 mm for its outside diameter"."""
    words = [item for item in items if not item.has("filler")]
    named = any({"max_outer_diameter_mm", "immersion_depth_mm"} & {*item.keys("cues")} for item in words[:1])
    return named and all(item.is_break for item in words[1:2])


def _tail(items: list[Item]) -> list[Item]:
    """The items up to the first conjunction or break, or the second unknown word."""
    unknown = 0
    for index, item in enumerate(items):
        unknown += item.is_unknown
        if index < 3 and item.has("on", "to") and _closes_with_length(items[index + 1 : index + 4]):
            return items[: index + 3]
        if item.has("at") and any(
            one.has("both") and one.keys("cues") for one in items[index + 1 : index + 2]
        ):
            return items[: index + 2]  # "80 mm at each end"
        if item.has("at") and _closes_with_peak(items[index + 1 : index + 3]):
            return items[: index + 2]
        if item.is_break or item.has(*_JOINTS, "struck", "without", "whose") or unknown > 1:
            return items[:index]
    return items


def _opens_next_shaft(left: Figure, words: list[Item], right: Figure, beyond: list[Item]) -> bool:
    """Whether a shaft follows that would otherwise have no owner."""
    small, large = sorted((left.numbers[0].value, right.numbers[0].value))
    alike = accepts("shaft1_mm", right.unit) and large <= _WIDEST_PAIR * small and not words
    named = any("shaft1_mm" in item.keys("cues") for item in words)
    return (alike or named) and side_of(words + beyond) is None


def _leaves_owner(left: Figure, words: list[Item]) -> bool:
    """In "1460 obr na pompie wał 38" the pump has the shaft; a motor's speed needs no owner."""
    speed = (
        left.unit is not None and "speed" in left.unit.dimensions and is_mains_speed(left.numbers[0].value)
    )
    return speed and len(words) == 2 and side_of(words) == "machine" and "shaft1_mm" in words[1].keys("cues")


def _kept_by_left(left: Figure, gap: list[Item], right: Figure, beyond: list[Item]) -> int:
    """How many items between two figures describe the first, when no punctuation parts them."""
    own_cues = cues_for(left.head, left.unit)
    dimensions = set(left.unit.dimensions) if left.unit else {dimension_of(key) for _, key in own_cues}
    if not dimensions and right.unit and cues_for(gap[:1], None) and not cues_for(gap[:1], right.unit):
        return 1  # "80 shaft 5 kNm"
    plain = not (left.unit or right.unit or left.head or beyond)
    if plain and len(gap) == 2 and gap[0].has("onto") and side_of(gap) == "machine":
        return 0  # "14 на ШВП 10"
    cued = {dimension_of(key) for _, key in cues_for(gap[-1:], None)} if left.unit else set()
    right_dimensions = set(right.unit.dimensions) if right.unit else cued or dimensions
    kept, has_side = 0, side_of(left.head) is not None
    for index, item in enumerate(gap[:5]):
        rest = gap[index + 1 :] + beyond
        if item.keys("sides"):
            if {"speed_rpm", "torque_nm"} & {*item.keys("cues")}:
                break  # "n2" and "M2" stand before their figures
            if item.keys("cues") and not any(dimension_of(key) in dimensions for key in item.keys("cues")):
                break
            introduced = any(earlier.has("on") for earlier in gap[:index])
            if introduced and _leaves_owner(left, gap[index:]):
                return min(kept, max(index - 1, 0))
            if (
                own_cues
                and side_of([item]) in ("machine", "gearbox")
                and _opens_next_shaft(left, gap[index + 1 :], right, beyond)
            ):
                return min(kept, max(index - 1, 0))  # "вал 55 на станке вал 50"
            alone = index == 0 and all(one.has("shaft_end") for one in gap[1:])
            bare = not (left.unit or right.unit or left.head) and alone  # "42 motor 38 pump"
            mirrored = (bare or dimensions & right_dimensions) and side_of(rest)
            named = bool(item.keys("cues")) and not own_cues and index == 0
            if (not has_side and (introduced or mirrored or named)) or (
                kept == index > 0 and gap[index - 1].keys("sides")
            ):
                kept, has_side = index + 1, True
            continue
        for kind in ("cues", "qualifiers"):
            mine = [key for key in item.keys(kind) if dimension_of(key) in dimensions]
            if not mine or (own_cues and mine[0] in PLAIN.values()):
                continue
            theirs = cues_for([item], right.unit, kind)
            has_own = cues_for(left.head, left.unit, kind)
            if not theirs or (not has_own and cues_for(rest, right.unit, kind)):
                kept = index + 1
        if kept <= index and not item.is_silent:
            break
    return kept


def _leads_to_limit(left: Figure, gap: list[Item], right: Figure) -> bool:
    """In "65/55 temp. up to 65 °C" the cue is the second figure's."""
    if left.unit or len(gap) != 2 or not gap[1].has("to"):
        return False
    if right.unit is None:
        return "max_outer_diameter_mm" in gap[0].keys("cues")
    return any(key != "shaft1_mm" for _, key in cues_for(gap[:1], right.unit))


def _clause_end(items: list[Item]) -> list[Item]:
    cut = max((index for index, item in enumerate(items) if item.is_break), default=-1)
    return items[cut + 1 :][-_REACH:]


def _join_apposition(figure: Figure, gap: list[Item]) -> None:
    """In "the motor shaft, 40 mm, turns at 960 rpm" the commas part nothing."""
    earlier = gap[: len(gap) - len(figure.before)]
    if len(earlier) < 2 or not earlier[-1].has("comma") or not all(i.is_silent for i in figure.before):
        return
    clause = _clause_end(earlier[:-1])
    named = [item for item in clause if not item.keys("sides") or item.keys("cues")][-1:]
    shaft = any("shaft1_mm" in item.keys("cues") for item in named)
    shaft |= any("shaft1_mm" in item.keys("cues") for item in clause) and all(
        item.is_silent or item.keys("sides") or item.keys("choices") or item.keys("cues") == ["shaft1_mm"]
        for item in clause
    )
    labelled = figure.numbers[0].labelled and not figure.before  # a form's "Distance, mm: 180"
    alike = any(item.has("plural") for item in clause) and any(item.has("same") for item in clause)
    if labelled and cues_for(clause, figure.unit):
        figure.before = clause
    elif alike and accepts("shaft1_mm", figure.unit) and not figure.after:  # "the shafts are the same, 55"
        figure.before = [item for item in clause if item.has("plural", "same")]
    elif shaft and figure.unit and accepts("shaft1_mm", figure.unit) and not figure.after:
        figure.before = clause + figure.before


def find_figures(items: list[Item]) -> list[Figure]:
    figures: list[Figure] = []
    gaps: list[list[Item]] = [[]]
    sentence, heading, at_start, block = 0, None, True, False
    for index, item in enumerate(items):
        if item.number is None:
            if figures and not gaps[-1]:
                figures[-1].following = item
            previous = gaps[-1][-1] if gaps[-1] else None
            gaps[-1].append(item)
            if item.keys("sides"):
                side = side_of([item])
                heading, block = (side, False) if at_start else (heading if side == heading else None, block)
            elif item.has("colon", "stop") and previous and previous.keys("sides") and heading:
                block = True
            elif item.has("stop") and not block:
                heading = None
            sentence += item.has("stop")
            at_start = item.has("stop") or (at_start and item.is_silent)
            continue
        at_start = False
        link = _link(figures[-1], gaps[-1], item.number) if figures else None
        parted = link == "list" and (figures[-1].unit or sum(one.has("filler") for one in gaps[-1]) > 1)
        if parted and _is_named_apart(item.number, items[index + 1 : index + 3]):
            link = None
        if link:
            figures[-1].numbers.append(item.number)
            figures[-1].link, figures[-1].following, gaps[-1] = link, None, []
        else:
            figures.append(
                Figure([item.number], before=_clause_end(gaps[-1]), heading=heading, sentence=sentence)
            )
            figures[-1].in_block = block
            figures[-1].corrects = any(word.has("correction") for word in gaps[-1][-8:])
            gaps.append([])
    former = find_former(items)
    for figure in figures:
        _share_units(figure)
        figure.former = former.get(figure.span[0], "")
    for index, figure in enumerate(figures):
        gap = gaps[index + 1]
        figure.after = _tail(gap[:_REACH])
        if index + 1 < len(figures):
            right = figures[index + 1]
            parting = gap[:-1] if _leads_to_limit(figure, gap, right) else gap
            if not any(item.is_break or item.has(*_JOINTS, "struck") for item in parting):
                beyond = _tail(gaps[index + 2][:_REACH])
                figure.after = figure.after[: _kept_by_left(figure, gap, right, beyond)]
            if len(gap) == 2 and gap[0].has("at") and gap[1].has("at_most"):
                figure.after = []  # "1 kNm at max 2500 rpm"
            right.before = _clause_end(gap[len(figure.after) :])
    for index, figure in enumerate(figures):
        _join_apposition(figure, gaps[index][len(figures[index - 1].after) if index else 0 :])
    return figures
