"""Turns stated values into a Duty, or says which field is wrong and why."""

import re
from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from typing import Any

from pydantic import ValidationError

from coupling_advisor.knowledge import Family, Knowledge, load
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, Message, message

from ..formulas.torque import rated_torque
from .model import Duty

Problem = tuple[str, Message]


class DutyError(ValueError):
    """Bad input. `problems` pairs each field with the cause."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__(self.say())

    @property
    def fields(self) -> list[str]:
        return [field for field, _ in self.problems]

    def say(self, language: str = DEFAULT_LANGUAGE) -> str:
        return "; ".join(f"{field}: {cause.say(language)}" for field, cause in self.problems)


def squash(name: str) -> str:
    """A name without case, spaces or hyphens, for comparing."""
    return re.sub(r"[\s®_-]|\.{3}|…", "", name).casefold().replace("×", "x").replace(",", ".")


def _shown(value: Any) -> str:
    return str(value)[:40] if isinstance(value, str | int | float) else type(value).__name__


def _cause(error: Mapping[str, Any]) -> Message:
    kind, bounds, value = error["type"], error.get("ctx", {}), _shown(error["input"])
    if kind == "extra_forbidden":
        near = get_close_matches(str(error["loc"][0])[:60].lower(), Duty.model_fields, 1, 0.4)
        return (
            message("invalid.unknown_field_near", near=near[0]) if near else message("invalid.unknown_field")
        )
    for bound in ("gt", "ge", "le", "lt"):
        if bound in bounds:
            return message(f"invalid.{bound}", value=value, bound=bounds[bound])
    if kind == "literal_error":
        return message("invalid.choice", value=value, choices=re.sub(" or ", ", ", bounds["expected"]))
    if kind == "string_too_long":
        return message("invalid.too_long", bound=bounds["max_length"])
    if kind.startswith(("float", "int", "finite")):
        return message("invalid.number", value=value)
    return message("invalid.boolean" if kind.startswith("bool") else "invalid.type", value=value)


def _contradictions(duty: Duty, knowledge: Knowledge) -> Iterator[Problem]:
    tolerance = knowledge.parameters["duty.torque_tolerance"].value
    computed = rated_torque(duty.power_kw, duty.speed_rpm) if duty.power_kw and duty.speed_rpm else None
    if computed and duty.torque_nm and abs(duty.torque_nm / computed - 1) > tolerance:
        stated = {"power": duty.power_kw, "speed": duty.speed_rpm, "torque": duty.torque_nm}
        yield "torque_nm", message("invalid.torque", computed=computed, **stated)
    rated = duty.torque_nm or computed
    if rated and duty.drive_peak_nm and duty.drive_peak_nm < rated * (1 - tolerance):
        yield "drive_peak_nm", message("invalid.peak", peak=duty.drive_peak_nm, rated=rated)
    low, high = duty.min_temperature_c, duty.temperature_c
    if low is not None and high is not None and low > high:
        yield "min_temperature_c", message("invalid.temperatures", low=low, high=high)


def _spelling(field: str, value: str, names: Iterable[str]) -> str:
    """The catalogue's spelling of a name, or an error that lists the nearest."""
    known = list(dict.fromkeys(names))
    for name in known:
        if squash(name) == squash(value):
            return name
    near = known if len(known) <= 25 else get_close_matches(value, known, 6, 0)
    cause = (
        message("invalid.name", value=value, choices=near)
        if near
        else message("invalid.no_such", value=value)
    )
    raise DutyError([(field, cause)])


def _pinned_names(field: str, families: Iterable[Family]) -> Iterator[str]:
    for family in families:
        if field == "hub":
            yield from (row["hub"] for row in family.options.get("hubs", ()) if row.get("hub"))
        else:
            yield from getattr(family.spec, f"{field}s")


def _pins(duty: Duty, knowledge: Knowledge) -> dict[str, str]:
    pins = {}
    if duty.family:
        pins["family"] = _spelling("family", duty.family, knowledge.family_ids)
        task = knowledge.family(pins["family"]).spec.task
        if duty.task and task not in (duty.task, "none"):
            raise DutyError(
                [("family", message("invalid.task", family=pins["family"], task=task, stated=duty.task))]
            )
    for field in ("design", "element", "size", "hub"):
        if value := getattr(duty, field):
            families = (
                [knowledge.family(pins["family"])] if pins.get("family") else knowledge.families.values()
            )
            if any(family.series for family in families):
                pins[field] = _spelling(field, value, _pinned_names(field, families))
    if duty.motor_frame:
        pins["motor_frame"] = _frame(
            duty.motor_frame, [row["frame"] for row in knowledge.table("motor_frames")]
        )
    if duty.sae_flange:
        pins["sae_flange"] = sae_size(duty.sae_flange)
    return pins


def sae_size(value: str) -> str:
    """A flywheel size as a decimal: `SAE 7 1/2"` is `7.5`."""
    match = re.fullmatch(r"(?:sae)?(\d{1,2}?)(1/2|½|\.5|\.0)?(?:\"|''|in|inch)?", squash(value))
    if not match:
        raise DutyError([("sae_flange", message("invalid.sae", value=value))])
    return match[1] + (".5" if match[2] and match[2] != ".0" else "")


def _frame(value: str, frames: list[str]) -> str:
    """Frames of one shaft height share a shaft, so `IEC 160`, `80M` and `355L` are all understood."""
    match = re.fullmatch(r"(?:iec)?(\d+)([sml]?)[a-z]{0,2}\d?", squash(value))
    if match and any(re.match(rf"{match[1]}\D*$", frame) for frame in frames):
        return match[1] + match[2].upper()
    return _spelling("motor_frame", value, frames)


def parse_duty(values: Mapping[str, Any] | Duty, knowledge: Knowledge | None = None) -> Duty:
    """A valid Duty with names in the catalogue's spelling. Raises DutyError."""
    knowledge = knowledge or load()
    if not isinstance(values, Mapping | Duty):
        raise DutyError([("duty", message("invalid.mapping", value=_shown(values)))])
    try:
        duty = values if isinstance(values, Duty) else Duty.model_validate(dict(values))
    except ValidationError as error:
        raise DutyError((_shown(item["loc"][0]), _cause(item)) for item in error.errors()) from None
    if problems := list(_contradictions(duty, knowledge)):
        raise DutyError(problems)
    return duty.model_copy(update=_pins(duty, knowledge))
