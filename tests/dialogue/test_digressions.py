"""Messages beside the duty: acknowledgements, files, questions on a named product, and bare trial figures."""

import pytest

from tests.dialogue.talking import talk

EN = "centrifugal pump 15 kW 1450 rpm shafts 42 and 38"
PL = "pompa odśrodkowa 15 kW 1450 obr/min wały 42 i 38"
RU = "центробежный насос 15 кВт 1450 об/мин валы 42 и 38"


@pytest.mark.parametrize(
    "messages",
    [
        (EN, "why", "yes I see, thanks"),
        (PL, "dlaczego", "Jasne, dziękuję bardzo"),
        (PL, "dlaczego", "no tak, rozumiem"),
        (RU, "почему", "да, понятно"),
    ],
)
def test_an_acknowledgement_is_no_answer_to_an_older_question(messages):
    reply = talk(*messages)
    assert (reply.kind, reply.asks) == ("smalltalk", ["atex_zone"])


@pytest.mark.parametrize(
    "messages", [("yes, thanks",), ("why", "yes"), ("why", "yes, thanks", "yes, thanks")]
)
def test_a_yes_to_the_atex_question_still_counts(messages):
    assert talk(EN, *messages).selection.status == "needs_input"


@pytest.mark.parametrize(
    "messages",
    [
        (EN, "can you send me a drawing"),
        (EN, "do you have a STEP file?"),
        (PL, "poproszę rysunek"),
        (PL, "macie model 3D?"),
        (RU, "пришлите чертёж"),
    ],
)
def test_a_file_is_on_the_website(messages):
    reply = talk(*messages)
    assert "www.ktr.com" in reply.text
    assert reply.language == talk(messages[0]).language


@pytest.mark.parametrize(
    ("messages", "kind"),
    [
        ((EN, "where can I order it?"), "unknown"),
        ((PL, "gdzie to zamówić?"), "unknown"),
        ((RU, "где её заказать?"), "unknown"),
        (("Нужна муфта на насос, есть чертёж",), "question"),
        ((EN, "fine, what next?"), "explanation"),
        ((PL, "potrzebuję 4 sztuki"), "explanation"),
        ((RU, "Из чего вы исходили, почему именно эта?"), "explanation"),
        ((RU, "прошлая развалилась за месяц, эта точно выдержит?"), "explanation"),
        ((RU, "через частотник будет работать, до 3000"), "question"),
        (("Could someone confirm the max bore of ROTEX 42?",), "fact"),
        ((EN, "could someone confirm the max bore?"), "fact"),
        ((EN, "could someone confirm this?"), "handoff"),
        ((EN, "could someone check the torque calculation for me?"), "handoff"),
        (("Could an engineer confirm the max bore of ROTEX 42?",), "handoff"),
        (("Motor is 400 V, 29 A, the rest is unreadable. It's on a fan. Which coupling?",), "question"),
        (("We have a vertical pump and want a ROTEX. Which size?",), "question"),
        (("Jaka stopa (podstawa kołnierzowa) do łącznika pompy przy silniku 132S?",), "selection"),
        (("rotex gs 24 for servo 10Nm peak 32Nm ok?",), "selection"),
        ((EN, "when it jams we see 2500 Nm"), "selection"),
    ],
)
def test_the_kind_of_reply(messages, kind):
    assert talk(*messages).kind == kind


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("We want to put a PIK on a two-pole motor. Anything to change?", "PIK"),
        ("Хотим поставить PIK на двухполюсный мотор. Что в нём нужно поменять?", "PIK"),
        ("An EHP heater has burnt out. Do we have to empty the tank to swap the element?", "draining"),
        ("Our agitator is vertical. Anything extra needed to run a RADEX-N like that?", "spacer"),
        ("У нас быстро выходят из строя подшипники. Чем полезна ROTEX ZS-DKM-H?", "ZS-DKM-H"),
    ],
)
def test_background_to_a_question_on_a_product_starts_no_duty(text, word):
    reply = talk(text)
    assert word in reply.text
    assert not reply.duty


def test_a_question_on_the_type_gets_the_note_and_then_the_duty():
    reply = talk("We need to span about five metres on a paper machine. Which RADEX-N type does that?")
    assert "NANA 4" in reply.text
    assert reply.asks == ["power_kw", "speed_rpm"]


def test_a_failed_heater_gets_no_coupling_advice():
    assert "coupling" not in talk("Our tank heater element has burnt out again").text


@pytest.mark.parametrize(
    ("messages", "power"),
    [
        ((EN, "what if 22 kW", "and 30?", "yes"), 30),
        ((PL, "a gdyby 22 kW?", "a 30?", "tak"), 30),
        ((RU, "а если 22 кВт", "давайте так"), 22),
        ((RU, "а если 22 кВт", "нет, оставляем 15"), 15),
    ],
)
def test_a_trial_goes_on_with_a_bare_figure(messages, power):
    reply = talk(*messages)
    assert reply.kind in ("selection", "smalltalk")
    assert reply.duty["power_kw"] == power


def test_a_corrected_zone_is_not_taken_as_a_temperature():
    reply = talk(RU, "зона 1", "нет, вру, 2")
    assert "temperature_c" not in reply.duty
    assert "atex_zone" in reply.asks
