"""Tells when the surroundings of a figure or a word show that it is about something else."""

from .claims import Claim, names_a_shaft
from .passage import Item
from .result import Reading, Span
from .units import UNITS, convert

MISALIGNMENTS = frozenset({"misalignment", "radial_mm", "axial_mm", "angular_deg"})
_LEAST_SLOPE = 5  # degrees
_HOTTEST_USUAL_AMBIENT = 80
# A property that another part can have as well, and the words that name such parts.
_OTHER_OWNERS = {
    "lubrication_free": ("bearing", "motor"),
    "corrosion_resistant": ("bearing", "equipment"),
    "flange_mounted": ("motor",),
}


def _is_thing(item: Item) -> bool:
    return not (item.roles or item.keys("cues") or item.keys("qualifiers"))


def _is_slope(claim: Claim) -> bool:
    """ "A conveyor inclined at 15°" has no angle between its shafts."""
    sides = {side for item in claim.around for side in item.keys("sides")}
    of_shafts = names_a_shaft(claim.around) or claim.says("relative")
    return sides == {"machine"} and not of_shafts and claim.figure.numbers[-1].value >= _LEAST_SLOPE


def _is_process_temperature(claim: Claim, previous: Claim | None) -> bool:
    """ "Temperature of the melt, 240 °C": so much heat, of a thing that is not known, may not be ambient."""
    figure = claim.figure
    opens_with_place = any(item.has("on", "at", "beside") for item in figure.before[:1])
    before, last = figure.before[2 if opens_with_place else 0 :], figure.numbers[-1]
    if convert(last.value, last.unit, UNITS["°C"]) <= _HOTTEST_USUAL_AMBIENT:
        return False
    if claim.says("ambient", "at_coupling", "coupling"):
        return False
    earlier = previous.figure if previous else None
    if (
        earlier
        and earlier.unit
        and "pressure" in earlier.unit.dimensions
        and earlier.following in figure.before
    ):
        return True  # "8 bar at 95 °C"
    return any(
        "temperature_c" in item.keys("cues") and any(map(_is_thing, before[max(at - 1, 0) : at + 2]))
        for at, item in enumerate(before)
    )


def heed_surroundings(claim: Claim, previous: Claim | None, task: str) -> None:
    """Move a figure to the field that its clause describes, or to none."""
    if claim.target == "temperature_c" and task == "coupling" and _is_process_temperature(claim, previous):
        claim.target = "other_temperature"
    elif claim.target == "angular_deg" and task != "joint" and _is_slope(claim):
        claim.target = None


def beside(items: list[Item], index: int) -> tuple[list[Item], list[Item]]:
    """The telling items on each side of one, nearest first, within its clause."""
    sides: tuple[list[Item], list[Item]] = ([], [])
    for side, row in zip(
        sides, (items[max(index - 8, 0) : index][::-1], items[index + 1 : index + 9]), strict=True
    ):
        for item in row:
            if item.is_break or item.has("and"):
                break
            if not (item.is_silent or item.has("joint")):
                side.append(item)
    return sides


def _is_length(item: Item) -> bool:
    unit = item.number.unit if item.number else None
    return unit is not None and "length" in unit.dimensions


def gives_direction_of_offset(items: list[Item], index: int) -> bool:
    """ "A vertical offset of 0.4 mm", "1 mm in either direction": neither is about the drive."""
    before, after = beside(items, index)
    near = before[:2] + after[:2]
    offset = any(MISALIGNMENTS & {*item.keys("cues")} for item in near)
    if offset and not any(item.keys("sides") for item in after[:1]):
        return any(item.number for item in near) or any(
            "misalignment" in item.keys("cues") for item in before[:1] + after[:1]
        )
    small = [i for i in before[:1] + after[:1] if _is_length(i) and i.number and i.number.value < 3]
    return bool(small) and not names_a_shaft(near)


def is_figure_of_speech(items: list[Item], index: int) -> bool:
    """ "The key thing", "in plain terms"."""
    before, after = beside(items, index)
    following = items[index + 1 : index + 2]
    describes = any(item.is_unknown or "machine" in item.keys("sides") for item in following)
    describes |= any(item.number and item.number.unit and not _is_length(item) for item in following)
    return items[index].has("everyday") and describes and not names_a_shaft(before[:3] + after[:2])


def describes_other_part(items: list[Item], index: int, machine: Span | None) -> bool:
    """A material next to a shaft, a tank or a machine, as in "stainless steel shaft", is not the hubs'."""
    if not items[index].has("bare_material"):
        return False
    earlier = [item for item in items[max(index - 3, 0) : index] if not item.is_silent][-1:]
    before, _ = beside(items, index)
    carried = machine is not None and any(machine[0] <= item.start < machine[1] for item in before)
    if carried and before[0].is_unknown and not any(item.has("coupling", "round_part") for item in before):
        return True  # "a conveyor for parts in aluminium"
    later = items[index + 1 : index + 3]
    later = later if later and later[0].is_unknown else later[:1]
    return any(
        "shaft1_mm" in item.keys("cues")
        or "machine" in item.keys("sides")
        or item.has("vessel", "motor", "equipment")
        or (machine is not None and machine[0] <= item.start < machine[1])
        for item in earlier + later
    )


def is_fitted_to_motor(items: list[Item], index: int) -> bool:
    """ "A motor with an encoder" does not drive one through the coupling."""
    if not items[index].has("accessory"):
        return False
    earlier = [item for item in items[max(index - 7, 0) : index] if item.has("has") or not item.is_silent]
    owners = [item for item in earlier if item.keys("sides") or item.has("coupling")]
    return bool(owners) and earlier[-1].has("has", "having") and "drive" in owners[-1].keys("sides")


def drop_others_properties(reading: Reading, items: list[Item]) -> None:
    """ "The bearings need no lubrication" asks nothing of the coupling."""
    for mention in [one for one in reading.mentions if one.field in _OTHER_OWNERS]:
        index = next((at for at, item in enumerate(items) if item.end > mention.span[0]), 0)
        before, after = beside(items, index)
        before = [item for item in before if not item.has("request", "without")]
        subject = before[:1] and before[0].has(*_OTHER_OWNERS[mention.field])
        of_coupling = any(item.has("coupling", "flywheel") for item in before + after)
        if subject and not of_coupling and not any(item.number for item in before):
            reading.mentions.remove(mention)
            del reading.values[mention.field]
