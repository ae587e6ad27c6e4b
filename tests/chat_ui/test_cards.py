import re
from math import floor
from pathlib import Path

import pytest
from markupsafe import escape

from coupling_advisor import chat_ui
from coupling_advisor.chat_ui import cards
from coupling_advisor.chat_ui.trace import percent, trace_html
from coupling_advisor.knowledge.i18n import catalogue, languages
from coupling_advisor.rules import select

PUMP = {"power_kw": 75, "speed_rpm": 1485, "shaft1_mm": 75, "shaft2_mm": 60, "temperature_c": 60}
OTHER_TASKS = [
    {"task": "torque_limiter", "torque_nm": 200, "shaft1_mm": 30, "shaft2_mm": 30, "speed_rpm": 100},
    {"task": "clamping_set", "torque_nm": 500, "shaft1_mm": 40, "hub_yield_mpa": 250},
    {"task": "joint", "torque_nm": 20, "speed_rpm": 500, "angular_deg": 20, "shaft1_mm": 20},
    {"task": "magnetic_coupling", "torque_nm": 20, "speed_rpm": 1500},
    {"task": "torque_meter", "torque_nm": 80, "speed_rpm": 1500, "shaft1_mm": 20},
    {"task": "hydraulics", "component": "bellhousing", "motor_frame": "160M"},
]


def test_a_bar_is_the_share_of_the_rating():
    # 9550 · 75 / 1485 · 1.3 = 627.0 Nm of the 1280 Nm of ROTEX 75.
    html = cards.result_html(select(PUMP | {"family": "rotex"}))
    assert re.search(r"627 / 1280 Nm</span>.{0,80}width:49\.0%", html)


def test_the_atex_assumption_stands_above_the_card():
    selection = select(PUMP)
    [assumption] = cards.atex_assumptions(selection)
    html = cards.result_html(selection)
    assert html.index(f"<strong>{escape(assumption)}</strong>") < html.index("ca-card")


def test_a_referral_marks_every_candidate():
    selection = select(PUMP | {"driver": "combustion_engine"})
    assert selection.candidates
    for html in (cards.result_html(selection), cards.comparison_html(selection)):
        assert html.count("Preliminary: an engineer must confirm it") == len(selection.candidates)


def test_a_refusal_has_a_reason_and_no_card():
    html = cards.result_html(select(PUMP | {"atex_zone": 0}))
    assert "category 1" in html
    assert "ca-card" not in html


@pytest.mark.parametrize("duty", [PUMP, PUMP | {"temperature_c": 320}, *OTHER_TASKS])
def test_nothing_of_a_selection_is_left_out_or_untranslated(duty):
    selection = select(duty, "ru")
    trace, result = trace_html(selection), cards.result_html(selection)
    assert all(escape(step.text) in trace for step in selection.trace)
    assert all(escape(text[1:-1]) in result for text in (*selection.warnings, *selection.assumptions))
    for candidate in selection.candidates:
        assert escape(candidate.order_code) in result
        for name, value in candidate.details.items():
            assert re.search("[а-я]", cards.detail(name, value, "ru")[0]), name


def test_a_stored_candidate_of_a_removed_family_is_still_drawn():
    candidate = select(PUMP).candidates[0].model_copy(update={"family": "gone", "name": "GONE 7"})
    assert "<h3>GONE 7</h3>" in cards.card_html(candidate, "en")


def test_rounding_never_flatters():
    assert [percent(share, "en") for share in (0.731, 0.49, 0.996, 1.0032)] == [
        "74%",
        "49%",
        "99.6%",
        "100.32%",
    ]
    assert [percent(share, "pl", floor) for share in (0.269, -0.0032)] == ["26%", "-0,32%"]


def test_every_language_has_every_message_that_the_pages_name():
    folder = Path(chat_ui.__file__).parent
    source = "".join(path.read_text("utf-8") for path in (*folder.glob("*.py"), *folder.glob("staff/*.py")))
    named = {f"ui.{key}" for key in re.findall(r'(?:\bwords\("|\blabel\("|\("ui\.)([\w.]*\w)"', source)}
    assert len(named) > 80
    for language in languages():
        assert named - catalogue(language).keys() == set()
