"""Late answers, corrected units, dropped and added wishes, and look-ups that resemble a duty."""

import pytest

from tests.dialogue.talking import talk

PUMP = "pump 15 kW, 1450 rpm"
RATED = {"application": "pump", "power_kw": 15, "speed_rpm": 1450}
DRIVE = f"{PUMP}, shafts 42 and 38 mm"
DUTY = RATED | {"shaft1_mm": 42, "shaft2_mm": 38}


@pytest.mark.parametrize(
    "text", ["Długość grzałki TEHM 500 W", "TEHM 500 W heater length", "DATAFLEX 16/30 breaking torque"]
)
def test_a_figure_of_a_named_size_is_looked_up(text):
    reply = talk(text)
    assert (reply.kind, reply.duty) == ("fact", {})


@pytest.mark.parametrize(
    "text",
    [
        "oil heater with a power of 1500 W",
        "Grzałka do zbiornika oleju o mocy 1500 W",
        "нагреватель масла в бак мощностью 1500 Вт",
    ],
)
def test_a_wanted_rating_is_no_named_size(text):
    assert talk(text).duty == {"task": "hydraulics", "component": "heater", "heater_power_w": 1500}


def test_a_failure_with_figures_is_still_checked():
    assert talk("ROTEX 42 spider broke, torque 200 Nm at 1450 rpm").kind == "selection"


@pytest.mark.parametrize(
    "text", ["measured them, both 40", "juz zmierzylem, oba po 40", "замерил, оба по 40"]
)
def test_a_late_answer_fills_what_was_not_known(text):
    assert talk(PUMP, "don't know", text).duty == RATED | {"shaft1_mm": 40, "shaft2_mm": 40}


@pytest.mark.parametrize("text", ["found it, 710", "znalazłem, 710", "нашёл, 710"])
def test_a_late_speed(text):
    assert talk("3 kW", "I don't know the speed", text).duty == {"power_kw": 3, "speed_rpm": 710}


@pytest.mark.parametrize("text", ["call me at 10 or 11", "in 20 or 30 days", "I need 2"])
def test_other_figures_are_no_late_answer(text):
    assert talk(PUMP, "don't know", text).duty == RATED


@pytest.mark.parametrize(
    "text",
    [
        "110 and 100",
        "those were centimetres. 110 and 100 mm",
        "sorry, cm",
        "to w centymetrach",
        "это в сантиметрах",
    ],
)
def test_shafts_in_doubt_are_corrected(text):
    duty = talk("400 kW 990 rpm, shafts 11/10", text).duty
    assert duty == {"power_kw": 400, "speed_rpm": 990, "shaft1_mm": 110, "shaft2_mm": 100}


def test_a_unit_changes_at_once_unless_it_stands_alone():
    converted = pytest.approx(15 * 0.7457, rel=1e-3)
    assert talk(DRIVE, "that's hp, not kW").duty["power_kw"] == converted
    assert talk(DRIVE, "that's horsepower").duty["power_kw"] == converted
    assert talk(DRIVE, "horsepower").duty == DUTY
    assert talk(DRIVE, "horsepower", "yes").duty["power_kw"] == converted


@pytest.mark.parametrize(
    ("stated", "text"),
    [
        ("brake drum", "we don't need the drum after all"),
        ("brake drum", "bęben jednak niepotrzebny, hamulec jest gdzie indziej"),
        ("brake drum", "тормоз всё-таки не нужен"),
        ("85 °C", "tę temperaturę proszę wykreślić"),
        ("steel hubs", "the hubs don't have to be steel"),
        ("shaft gap 140 mm", "без проставки"),
        ("85 °C, shaft gap 140 mm", "forget the temperature, and the gap"),
    ],
)
def test_a_dismissed_value_goes(stated, text):
    assert talk(f"{DRIVE}, {stated}").duty != DUTY
    assert talk(f"{DRIVE}, {stated}", text).duty == DUTY


@pytest.mark.parametrize(
    "text", ["can we have steel hubs?", "czy można prosić piasty stalowe?", "можно со стальными ступицами?"]
)
def test_a_wish_may_be_put_as_a_question(text):
    assert talk(DRIVE, text).duty == DUTY | {"hub_material": "steel"}


@pytest.mark.parametrize(
    "text",
    [
        "can it be mounted vertically?",
        "does it have to be steel?",
        "can it be 90 °C?",
        "answer in inches please",
    ],
)
def test_a_question_states_nothing(text):
    assert talk(DRIVE, text).duty == DUTY


def test_a_question_in_return_is_no_yes_to_atex():
    assert talk(DRIVE, "есть на складе?").kind == "unknown"


@pytest.mark.parametrize("text", ["leave it as it was", "zostaw jak było", "оставьте как было"])
def test_leaving_it_turns_an_offer_down_and_otherwise_undoes(text):
    assert talk(DRIVE, "what if 22 kW?", text).duty == DUTY
    assert talk(DRIVE, "make it 22 kW", text).duty == DUTY


def test_back_to_the_earlier_figure():
    assert talk(DRIVE, "make it 22 kW", "back to 15").duty == DUTY


def test_moving_on_to_another_machine():
    assert talk(DRIVE, "a teraz dla wentylatora 4 kW").duty == {"application": "wentylator", "power_kw": 4}
    assert talk(DRIVE, "one more thing, it's a mixer").duty == DUTY | {"application": "mixer"}


@pytest.mark.parametrize(
    "text",
    [
        "I want to measure torque, which sensor?",
        "chcę mierzyć moment na wale, jaki czujnik?",
        "хочу измерять момент на валу, какой датчик?",
    ],
)
def test_a_purpose_with_a_question_starts_the_duty(text):
    assert talk(text, "100 Nm").duty == {"task": "torque_meter", "torque_nm": 100}
