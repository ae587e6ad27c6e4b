"""The duty as a form."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, get_args

import streamlit as st

from coupling_advisor.dialogue.changes import task_of
from coupling_advisor.dialogue.describe import label as field_label
from coupling_advisor.dialogue.describe import upper_first, value_text
from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import Message, spell, unit
from coupling_advisor.rules import Duty, DutyError
from coupling_advisor.rules.duty import field_unit

from . import language
from .duty_fields import groups, read_figure, written
from .frame import refusals_shown
from .language import label, words
from .text import bullets, note, plain, show

_LONGEST = 200


def _title(name: str) -> str:
    return upper_first(field_label(name, language.current()))


def _choices(name: str, task: str) -> Sequence[Any]:
    if name == "family":
        return [key for key in load().family_ids if load().family(key).spec.task == task]
    kind = get_args(Duty.model_fields[name].annotation)[0]
    return (True, False) if kind is bool else get_args(kind)


def _field(name: str, value: Any, task: str, key: str) -> Any:
    """The widget of one field, and what it holds: a value, None, or a Message on what is wrong."""
    spoken = language.current()
    if choices := _choices(name, task):
        choices = list(dict.fromkeys([*choices, *([] if value is None else [value])]))
        return st.selectbox(
            plain(_title(name)),
            choices,
            index=None,
            format_func=lambda choice: upper_first(value_text(name, choice, spoken)),
            placeholder=words("form.not_stated"),
            key=_preset(key, value),
        )
    symbol = field_unit(name)
    title = plain(", ".join(filter(None, (_title(name), symbol and spell(unit(symbol), spoken)))))
    shown = "" if value is None else str(value) if symbol is None else written(value, spoken)
    typed = st.text_input(title, max_chars=_LONGEST, key=_preset(key, shown), autocomplete="off").strip()
    if typed == shown:
        return value
    return (typed or None) if symbol is None or not typed else read_figure(typed, spoken)


def _preset(key: str, value: Any) -> str:
    """A value set this way, unlike a widget's default, can be cleared."""
    st.session_state.setdefault(key, value)
    return key


def _fields(names: Sequence[str], duty: Mapping[str, Any], task: str, key: str) -> dict[str, Any]:
    values = {}
    for start in range(0, len(names), 3):
        row = names[start : start + 3]
        for name, column in zip(row, st.columns(3, vertical_alignment="bottom"), strict=False):
            with column:
                values[name] = _field(name, duty.get(name), task, f"{key}-{name}")
    return values


def edit(duty: Mapping[str, Any], key: str, apply: Callable[[dict[str, Any]], object]) -> bool:
    """True once `apply` has taken the new duty. It may raise DutyError. A new `key` refills the form."""
    spoken, before = language.current(), task_of(duty)
    tasks = _choices("task", before)
    task = st.selectbox(
        plain(_title("task")),
        tasks,
        index=tasks.index(before) if before in tasks else 0,
        format_func=lambda choice: upper_first(value_text("task", choice, spoken)),
        key=f"{key}-{spoken}-task",
    )
    if changed := task != before and (before in tasks or task != tasks[0]):
        duty = {
            name: duty[name] for part in ("common", "drive") for name in groups(task)[part] if name in duty
        }
    key = f"{key}-{spoken}-{task}"
    values = {"task": task if changed else duty.get("task")}
    with st.form(key, border=False):
        for heading, names in groups(task, duty).items():
            with st.container() if heading == "common" else st.expander(label(f"form.{heading}")):
                values |= _fields(names, duty, task, key)
        if not st.form_submit_button(label("form.apply"), type="primary"):
            return False
        with refusals_shown():
            return _applied(values, apply)
    return False


def _applied(values: dict[str, Any], apply: Callable[[dict[str, Any]], object]) -> bool:
    problems = [(name, value) for name, value in values.items() if isinstance(value, Message)]
    if not problems:
        try:
            apply({name: value for name, value in values.items() if value is not None})
            return True
        except DutyError as error:
            problems = error.problems
    causes = [f"{_title(name)}: {cause.say(language.current())}" for name, cause in problems]
    show(note("bad", bullets(causes)))
    return False
