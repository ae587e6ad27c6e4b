from pathlib import Path

import pytest

from coupling_advisor.dialogue.reading import read
from coupling_advisor.eval.understanding import Request, duty_faults
from coupling_advisor.knowledge.files import read_yaml

MAY = {"task": "coupling", "driver": "electric_motor", "application": [""]}
MESSAGES = read_yaml(Path(__file__).parent / "messages.yaml")


@pytest.mark.parametrize("message", MESSAGES, ids=lambda message: message["language"])
def test_a_message_is_read_whole_and_nothing_is_misread(message):
    request = Request.model_validate({**message, "may": MAY | message.get("may", {})})

    assert duty_faults(request, read(request.text).values) == [], request.text


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("sprzęgło do wentylatora", "wentylator"),
        ("sprzęgło do pompy odśrodkowej", "pompa odśrodkowa"),
        ("муфты для насосов", "насос"),
        ("муфта для центробежного насоса", "центробежный насос"),
        ("a coupling for a crusher fan", "crusher fan"),
    ],
)
def test_a_machine_is_named_in_its_dictionary_form_unless_that_loses_a_word(text, name):
    assert read(text).values["application"] == name


def test_the_diameter_of_something_else_is_shown_as_unused():
    assert [one.text for one in read("Wentylator o średnicy 630 mm, 5,5 kW").unplaced] == ["630 mm"]


@pytest.mark.parametrize(
    ("text", "ratio"),
    [
        ("wałek stożkowy 1:8, pompa zębata, 4 kW 1450 obr/min", None),
        ("вал конусный 1:10, 30 кВт 980 об/мин", None),
        ("конический редуктор 1:10, 4 кВт 1450 об/мин, муфта после редуктора", 10),
        ("1,5 кВт 1400 об/мин, червячник 1:30, муфта на тихой стороне", 30),
    ],
)
def test_a_taper_is_no_gear_ratio(text, ratio):
    assert read(text).gearbox_ratio == ratio
