from pathlib import Path

import pytest

from coupling_advisor.dialogue import Conversation
from coupling_advisor.knowledge.files import read_yaml

GROUPS = read_yaml(Path(__file__).parent / "whole_messages.yaml")
CASES = [
    pytest.param(case, id=f"{group}-{n}") for group, cases in GROUPS.items() for n, case in enumerate(cases)
]


@pytest.mark.parametrize("case", CASES)
def test_a_message_gives_its_own_duty_and_nothing_else(case):
    duty = dict(Conversation().send(case["text"]).duty)
    machine = duty.pop("application", None)

    assert duty == case["duty"]
    assert machine == case.get("machine")


@pytest.mark.parametrize(
    "text",
    [
        "0.37 kW, 1370 rpm, shafts 140 and 140 mm",
        "насос, 4 кВт, 290000 об/мин",
        "3 kW, 1450 obr/min, temperatura otoczenia 900°C",
        "Silnik 30 kW, obrotów nie znam",
        "Potrzebuję sprzęgła do silnika 400 V, 15,2 A. Reszta tabliczki zamalowana.",
        "двигатель 3 кВт 1420 об, редуктор, муфта на тихоходном валу",
    ],
)
def test_an_unlikely_or_incomplete_duty_is_asked_about(text):
    assert Conversation().send(text).kind == "question"
