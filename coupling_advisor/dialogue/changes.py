"""Brings what a message states into the duty, and keeps the duty valid."""

from collections.abc import Mapping
from math import isclose, log
from typing import Any

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import Message, has_message, message
from coupling_advisor.rules import DutyError, parse_duty
from coupling_advisor.rules.duty.components import ComponentFields
from coupling_advisor.rules.duty.hydraulics import HydraulicFields

from .cues import stems
from .models import Doubt, Drive, Patch
from .reading import Reading, coupling_side
from .reading.fields import is_mains_speed
from .turn import PINS

RATING = ("power_kw", "speed_rpm", "torque_nm")
ATEX = ("atex_zone", "temperature_class", "gas_group")
GEARED = ("speed_rpm", "torque_nm", "drive_peak_nm", "drive_inertia_kgm2")
# Fields that mean nothing, or something else, once the field on the left changes.
_TASK_BOUND = (*HydraulicFields.model_fields, *ComponentFields.model_fields)
_DEPENDENT = {"task": (*PINS, *_TASK_BOUND), "component": PINS, "family": PINS[1:]}
_MOST_DOUBTS = 3
_SLOWEST_DIRECT = 300  # rpm, of a mains motor without a gearbox
MACHINE_STEM = 4  # letters that the forms of a machine's name share


def field_name(name: str) -> Message | str:
    return message(f"field.{name}") if has_message(f"field.{name}") else name


def same(one: Any, other: Any) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return isclose(one, other, rel_tol=1e-3)
    return str(one).casefold() == str(other).casefold()


def task_of(duty: Mapping[str, Any]) -> str:
    if duty.get("family") in load().family_ids and not duty.get("task"):
        return load().family(duty["family"]).spec.task
    return duty.get("task") or "coupling"


def patch_of(reading: Reading, duty: Mapping[str, Any]) -> Patch:
    """What a reading states, and what it denies of the duty so far."""
    denied = [name for name, value in reading.negated.items() if name in duty and same(duty[name], value)]
    patch = dict.fromkeys([*denied, *sorted(reading.cleared)]) | reading.values
    named, known = patch.get("application"), duty.get("application")
    if named and known and stems(named, MACHINE_STEM) < stems(known, MACHINE_STEM):
        patch["application"] = known  # "The pump" is the centrifugal pump.
    return patch


def merged(duty: Mapping[str, Any], patch: Patch) -> dict[str, Any]:
    """The duty after a patch, without the pins that belonged to another task or family."""
    stale: set[str] = set()
    for name, dependents in _DEPENDENT.items():
        before = task_of(duty) if name == "task" else duty.get(name)
        if name in patch and before and not same(before, patch[name]):
            stale.update(dependents)
    if patch.get("family") and task_of({"family": patch["family"]}) != task_of(duty):
        stale.update(("task", *_TASK_BOUND))
    if "atex_zone" in patch and patch["atex_zone"] is None:
        stale.update(ATEX)
    kept = {name: value for name, value in duty.items() if name not in stale}
    return {name: value for name, value in (kept | patch).items() if value is not None}


def _is_reduced(drive: Drive, ratio: float) -> bool:
    """A speed that is a mains motor's divided by the ratio has been through the gearbox already."""
    speed = drive.duty.get("speed_rpm", _SLOWEST_DIRECT)
    if (
        drive.gearbox_ratio
        or drive.later_ratio
        or drive.duty.get("driver", "electric_motor") != "electric_motor"
    ):
        return False
    return speed < _SLOWEST_DIRECT and is_mains_speed(speed * ratio)


def _through_gearbox(drive: Drive, patch: Patch, ratio: float | None) -> Patch:
    """The patch as the coupling sees it. A new ratio also moves the figures stated earlier."""
    if ratio and ratio > 0:
        earlier = {name: drive.duty[name] for name in GEARED if name in drive.duty} or drive.before_gearbox
        if _is_reduced(drive, ratio):
            earlier = {}
        moved = coupling_side(earlier, ratio / (drive.gearbox_ratio or 1)) | coupling_side(patch, ratio)
        drive.gearbox_ratio, drive.later_ratio, drive.before_gearbox = ratio, None, {}
        return moved | ({"motor_frame": None} if "motor_frame" in drive.duty else {})
    if not drive.gearbox_ratio:
        return patch
    patch, geared = dict(patch), coupling_side(patch, drive.gearbox_ratio)
    if patch.get("motor_frame"):
        del patch["motor_frame"]
    for name in GEARED:
        stated, before = patch.get(name), drive.duty.get(name)
        if not stated or stated < 0 or not geared[name]:
            continue
        if before is None:
            options = [{name: geared[name]}, {name: patch.pop(name)}]
            question = message("dialogue.doubt.gearbox", field=field_name(name))
            drive.doubts.append(Doubt(question=question, fields=[name], options=options))
        elif abs(log(geared[name] / before)) < abs(log(stated / before)):
            patch[name] = geared[name]
    return patch


def _ambiguities(reading: Reading, ratio: float | None) -> list[Doubt]:
    doubts = []
    for ambiguity in reading.ambiguities[:_MOST_DOUBTS]:
        options = [coupling_side(option, ratio) for option in ambiguity.alternatives[:5]]
        fields = list(dict.fromkeys(name for option in options for name in option))
        question = message("dialogue.doubt.reading", text=" ".join(ambiguity.text.split())[:80])
        if fields:
            doubts.append(Doubt(question=question, fields=fields, options=options))
    return doubts


def _validated(drive: Drive, patch: Patch) -> tuple[dict[str, Any], list[Message]]:
    """The duty with as much of the patch as is valid. Each value left out leaves a doubt or a note."""
    patch = dict(patch)
    notes: list[Message] = []
    while True:
        values = merged(drive.duty, patch)
        try:
            return parse_duty(values).stated(), notes
        except DutyError as error:
            name, cause = error.problems[0]
        problem = message("dialogue.doubt.invalid", field=field_name(name), cause=cause)
        if name not in values:
            return drive.duty, [*notes, problem]
        if patch.get(name) is None:
            notes.append(message("dialogue.note.dropped", field=field_name(name), cause=cause))
            patch[name] = None
        elif cause.key == "invalid.torque":
            options = [
                {name: patch.pop(name), "power_kw": None},
                {"power_kw": values["power_kw"], name: None},
            ]
            drive.doubts.insert(0, Doubt(question=problem, fields=list(RATING), options=options))
        else:
            del patch[name]
            drive.doubts.insert(0, Doubt(question=problem, fields=[name]))


def apply(drive: Drive, patch: Patch, reading: Reading | None = None) -> list[Message]:
    """Change a drive in place. Returns what the user should be told about the change."""
    if reading:
        patch = _through_gearbox(drive, patch, reading.gearbox_ratio)
        drive.later_ratio = reading.later_ratio or drive.later_ratio
        drive.synchronous_rpm = reading.synchronous_rpm or drive.synchronous_rpm
        drive.doubts += _ambiguities(reading, reading.gearbox_ratio)
    before = drive.duty
    drive.duty, notes = _validated(drive, patch)
    del drive.doubts[_MOST_DOUBTS:]

    drive.written = {
        name: how for name, how in drive.written.items() if drive.duty.get(name) == before.get(name)
    }
    drive.typed = {name: old for name, old in drive.typed.items() if drive.duty.get(name) == before.get(name)}
    for mention in reading.mentions if reading else ():
        kept = mention.field in drive.duty and same(
            drive.duty[mention.field], reading and reading.values.get(mention.field)
        )
        if not (kept and mention.number is not None and mention.unit):
            continue
        if not same(mention.number, drive.duty[mention.field]):
            drive.typed[mention.field] = mention.number
        if mention.imperial:
            drive.written[mention.field] = (mention.number, mention.unit)
    withdrawn = [name for name, value in patch.items() if value is None]
    drive.absent = [name for name in dict.fromkeys([*drive.absent, *withdrawn]) if name not in drive.duty]
    drive.skipped = [name for name in drive.skipped if name not in drive.duty and name not in withdrawn]
    if "atex_zone" in withdrawn:
        drive.explosive = False
    elif any(patch.get(name) is not None for name in ATEX) or (reading and reading.atex_mentioned):
        drive.explosive = True
    if any(name in drive.duty for name in drive.asks):
        drive.asked = [name for name in drive.asked if name not in drive.asks]
    return notes
