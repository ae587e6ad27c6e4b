"""The next question, from what the rules found missing, and the buttons that answer it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, get_args

from coupling_advisor.knowledge.i18n import has_message, say
from coupling_advisor.rules import Duty, Selection
from coupling_advisor.rules.duty import field_unit

from .cues import stems
from .describe import amount, label, lower_first, sentence, upper_first, value_text
from .models import Patch

SHAFTS = ("shaft1_mm", "shaft2_mm")
_MOST_BUTTONS = 7
# Fields that are asked for in one breath. Any other is asked for alone, so that a bare number answers it.
_TOGETHER = (
    ("power_kw", "speed_rpm"),
    SHAFTS,
    ("drive_inertia_kgm2", "load_inertia_kgm2"),
    ("min_length_mm", "max_length_mm"),
)
_USUAL_ANSWERS: dict[str, tuple[float, ...]] = {
    "speed_rpm": (960, 1450, 2900),
    "temperature_c": (30, 40, 60, 80),
    "starts_per_hour": (5, 25, 100),
}


@dataclass(frozen=True)
class Question:
    fields: tuple[str, ...]
    text: str


def wording(fields: Sequence[str], language: str, task: str | None = None) -> str:
    """The question for these fields: its own words where it has some, else one built from the labels."""
    key = "+".join(fields)
    for candidate in (f"dialogue.ask_for.{task}.{key}", f"dialogue.ask.{key}"):
        if has_message(candidate):
            return say(candidate, language)
    if len(fields) > 1:
        return " ".join(wording([name], language, task) for name in fields)
    name, symbol = lower_first(label(fields[0], language)), field_unit(fields[0])
    if values := _choices(fields[0]):
        options = [value_text(fields[0], value, language) for value in values[:_MOST_BUTTONS]]
        return upper_first(say("dialogue.ask_choice", language, field=name, options=options))
    if symbol:
        return say("dialogue.ask_amount", language, field=name, unit=amount(1, symbol, language)[1:].strip())
    return say("dialogue.ask_plain", language, field=name)


def reason_for(selection: Selection, fields: Sequence[str]) -> str:
    """Why the rules ask for these fields."""
    for step in selection.trace:
        if step.kind == "question" and {step.field, *step.outputs.get("missing", ())} & set(fields):
            return sentence(step.text)
    return ""


def _required(missing: Sequence[str], duty: Mapping[str, Any], skipped: Collection[str]) -> list[str]:
    """The torque is the alternative to power and speed: it is asked for when those are unknown."""
    fields = [name for name in missing if name not in skipped and name not in duty]
    rating = [name for name in missing if name in ("power_kw", "speed_rpm")]
    if "torque_nm" in missing and rating:
        if set(rating) & set(skipped):
            return [name for name in fields if name not in rating]
        fields = [name for name in fields if name != "torque_nm"]
        return sorted(fields, key=lambda name: (name != "power_kw", name != "speed_rpm"))
    return fields


def _first_group(fields: Sequence[str]) -> list[str]:
    group = next((group for group in _TOGETHER if fields and fields[0] in group), fields[:1])
    return [name for name in group if name in fields]


def _follow_up(selection: Selection, duty: Mapping[str, Any], done: Collection[str]) -> list[str]:
    if selection.status == "none":
        return []
    wanted = [name for name in selection.wanted if name not in done and name not in duty]
    return _first_group(sorted(wanted, key=lambda name: name not in SHAFTS))


def next_question(
    selection: Selection,
    duty: Mapping[str, Any],
    done: Collection[str],
    language: str,
    skipped: Collection[str] = (),
) -> Question | None:
    """What blocks the selection, or else one follow-up that is not yet `done`."""
    if selection.status == "needs_input":
        fields = _first_group(_required(selection.missing, duty, skipped))
    else:
        fields = _follow_up(selection, duty, done)
    if not fields:
        return None
    text, reason = wording(fields, language, duty.get("task")), reason_for(selection, fields)
    lists = reason.rstrip(".").endswith(f": {lower_first(label(fields[0], language))}")
    echoes = lists or reason.endswith("?") or len(stems(reason) & stems(text)) > len(stems(reason)) / 2
    return Question(tuple(fields), text if echoes else f"{text} {reason}".strip())


def _choices(name: str) -> tuple[Any, ...]:
    kinds = get_args(Duty.model_fields[name].annotation)
    return (True, False) if bool in kinds else get_args(kinds[0])


def answers(fields: Sequence[str], language: str) -> dict[str, Patch]:
    """The likely answers to a question on one field, by their labels."""
    if len(fields) != 1:
        return {}
    name = fields[0]
    if name == "atex_zone":
        zones: dict[str, Patch] = {say("dialogue.button.no_atex", language): {name: None}}
        return zones | {
            say("dialogue.button.zone", language, zone=zone): {name: zone} for zone in (1, 2, 21, 22)
        }
    values = _USUAL_ANSWERS.get(name) or _choices(name)[:_MOST_BUTTONS]
    return {upper_first(value_text(name, value, language)): {name: value} for value in values}
