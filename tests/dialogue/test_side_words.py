"""Words beside the point (a place, a purpose, a reason, a quantity) do not change what a message says."""

import pytest

from coupling_advisor.dialogue import Conversation


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("tightening force of clamping nut M36 with a 10.9 bolt", 586000),  # c:15106
        ("siła dokręcania nakrętki zaciskowej M36 śruba 10.9", 586000),
        ("усилие затяжки зажимной гайки M36 с болтом класса 10.9", 586000),
        ("Rotex 110 with the 64 Shore D element. What peak torque is it good for?", 18000),  # c:829
        ("Weight of GEARex FA 30, for a calculation", 25.21),  # c:5864
        ("Masa GEARex FA 30, do obliczeń podpory", 25.21),
        ("Нужна масса GEARex FA 30, для расчёта опоры.", 25.21),
        ("ротекс GS 38 с зелёной звёздочкой какой наминальный момент", 405),  # c:7187
    ],
)
def test_the_figure_asked_for_is_given(text, value):
    assert value in [fact.value for fact in Conversation().send(text).facts]


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("keyways on the shafts: none", "keyway", False),
        ("wpustu na wale silnika brak", "keyway", False),
        ("шпоночных пазов на валах нет", "keyway", False),
        ("шпонка на валах не предусмотрена", "keyway", False),
        ("шпонка на валу, тормоза нет", "keyway", True),
        ("elementy muszą się ściąć", "fail_safe", False),
        ("упругие элементы должны срезаться", "fail_safe", False),
    ],
)
def test_a_property_is_read_the_right_way_round(text, field, value):
    assert Conversation().send(f"18 Nm, 2500 rpm, {text}").duty[field] is value


@pytest.mark.parametrize(
    "text",
    [
        "need a quote for 12 off POLY-NORM 65",
        "Potrzebuję wyceny na 12 sztuk POLY-NORM 65",
        "Нужна цена на 12 штук POLY-NORM 65",
        "Czy RUFLEX ma certyfikat SIL 2?",
        "After how many mm of wear are REVOLEX KX pins replaced?",
        "Przy ilu milimetrach zużycia elastomerów trzeba wymienić bolce w Revolex KX?",
        "При скольких миллиметрах износа менять пальцы REVOLEX KX?",
    ],
)
def test_what_the_catalogue_lacks_is_declined(text):
    assert Conversation().send(text).kind == "unknown"


@pytest.mark.parametrize(
    "text",
    [
        "Remove the starts, that was for another drive",
        "Usuń liczbę rozruchów, to z innej maszyny",
        "Число пусков уберите, это от другого привода",
    ],
)
def test_withdrawing_another_drives_value_keeps_the_duty(text):
    conversation = Conversation()
    assert 80 in conversation.send("Fan 15 kW, 1460 rpm, 80 starts per hour").duty.values()
    duty = conversation.send(text).duty
    assert duty["power_kw"] == 15
    assert 80 not in duty.values()
