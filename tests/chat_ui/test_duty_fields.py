from typing import get_args

import pytest

from coupling_advisor.chat_ui.duty_fields import groups, read_figure, written
from coupling_advisor.rules import Duty
from coupling_advisor.rules.duty.couplings import Task


def offered(task, stated=()):
    return [name for names in groups(task, stated).values() for name in names]


def test_every_field_is_in_some_form_and_in_none_twice():
    forms = [offered(task) for task in get_args(Task)]
    assert all(len(form) == len(set(form)) for form in forms)
    assert {"task"}.union(*forms) == set(Duty.model_fields)


def test_a_stated_field_is_always_in_sight():
    assert "tank_volume_l" not in offered("coupling")
    assert {"tank_volume_l", "radial_mm"} < set(groups("coupling", ["tank_volume_l", "radial_mm"])["common"])


@pytest.mark.parametrize(
    ("text", "language", "value"),
    [
        ("7,5", "en", 7.5),
        ("7.5", "pl", 7.5),
        ("1\u00a0450", "ru", 1450),
        ("−25", "en", -25),
        ("1,450", "pl", 1.45),
        ("0,125", "en", 0.125),
        (".5", "en", 0.5),
    ],
)
def test_figures(text, language, value):
    assert read_figure(text, language) == value


@pytest.mark.parametrize(("text", "language"), [("1,450", "en"), ("1.450", "pl")])
def test_what_may_be_thousands_is_asked_about(text, language):
    assert "1450" in read_figure(text, language).say(language)


@pytest.mark.parametrize("text", ["nan", "inf", "20 hp", "42 38", "1,2,3", "-", "1_000"])
def test_what_is_no_figure(text):
    assert read_figure(text, "en").key == "ui.form.not_number"


def test_written():
    assert [written(value, "pl") for value in (1450.0, 0.000012, 2e7)] == ["1450", "0,000012", "20000000"]
