"""A duty changes the duty; a question about the catalogue does not."""

import pytest

from coupling_advisor.dialogue import Conversation

PUMP = "15 kW, 1450 rpm, centrifugal pump, shafts 42 and 38 mm"


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("what coupling for 15 kW 1450 rpm?", "en"),
        ("Can you recommend something for a 15 kW motor at 1450 rpm?", "en"),
        ("Jakie sprzęgło do silnika 15 kW, 1450 obr/min?", "pl"),
        ("Какая муфта нужна для двигателя 15 кВт, 1450 об/мин?", "ru"),
    ],
)
def test_a_duty_put_as_a_question_gets_a_selection_and_one_follow_up(text, language):
    reply = Conversation().send(text)
    assert (reply.kind, reply.language, reply.selection.status) == ("selection", language, "selected")
    assert (reply.duty["power_kw"], reply.duty["speed_rpm"]) == (15, 1450)
    assert reply.asks == ["shaft1_mm", "shaft2_mm"]


@pytest.mark.parametrize(
    "text",
    [
        "which spiders stand 110 °C?",
        "max bore of ROTEX 42",
        "What is the rated torque of ROTEX 65 with the 98 ShA spider?",
        "Which couplings are approved for zone 1?",
        "What is the temperature factor at 60 °C?",
        "How much misalignment can a ROTEX 48 take at 3000 rpm?",
        "Które łączniki wytrzymają 110 °C?",
        "maksymalny otwór ROTEX 42",
        "Какие звёздочки выдерживают 110 °C?",
        "масса ROTEX 42",
    ],
)
@pytest.mark.parametrize("earlier", [None, "15 kW", PUMP])
def test_a_catalogue_question_leaves_the_duty_and_the_open_question(text, earlier):
    chat = Conversation()
    if earlier:
        chat.send(earlier)
    before = chat.state
    reply = chat.send(text)
    assert reply.kind in ("fact", "answer", "unknown")
    assert (reply.duty, reply.asks, reply.selection) == (before.duty, before.asks, None)


@pytest.mark.parametrize(
    "text", ["will my ROTEX 24 do?", "Czy mój ROTEX 24 wystarczy?", "Подойдёт ли мой ROTEX 24?"]
)
def test_a_named_product_is_checked(text):
    chat = Conversation()
    chat.send(PUMP)
    reply = chat.send(text)
    assert (reply.duty["family"], reply.duty["size"]) == ("rotex", "24")
    assert reply.selection.status == "none"  # it carries at most 75 Nm, against the drive's 99 Nm
    assert chat.send(reply.quick_replies[-2].message).selection.status == "selected"


def test_a_pronoun_stands_for_the_selected_product():
    chat = Conversation()
    candidates = chat.send(PUMP).selection.candidates
    assert candidates[0].size in chat.send("and its maximum bore?").facts[0].product
    assert candidates[1].name in chat.send("the second one").text
    assert candidates[1].name in chat.send("what is its rated torque?").facts[0].product


def test_a_price_is_declined_but_the_duty_is_still_served():
    assert Conversation().send("How much does a ROTEX 42 cost?").kind == "unknown"
    reply = Conversation().send(PUMP + ". What is the price?")
    assert reply.kind == "selection"
    assert "no prices" in reply.text


@pytest.mark.parametrize(
    ("text", "task", "asks"),
    [
        ("I need a torque limiter", "torque_limiter", "torque_nm"),
        ("I need a clamping set for 800 Nm", "clamping_set", "shaft1_mm"),
        ("Potrzebuję przegubu, 10 Nm, 400 obr/min", "joint", "angular_deg"),
        ("I need a bellhousing", "hydraulics", "motor_frame"),
    ],
)
def test_each_task_asks_for_its_own_inputs(text, task, asks):
    reply = Conversation().send(text)
    assert (reply.kind, reply.duty["task"]) == ("question", task)
    assert asks in reply.selection.missing
    assert set(reply.asks) <= set(reply.selection.missing)


@pytest.mark.parametrize(
    "text", ["The spider keeps melting", "Łącznik w sprzęgle się topi", "У нас плавится звёздочка муфты"]
)
def test_a_failure_report_leads_to_the_duty(text):
    reply = Conversation().send(text)
    assert (reply.kind, reply.asks) == ("question", ["power_kw", "speed_rpm"])
    assert reply.sources[0].excerpt in reply.text


def test_a_competitors_type_number_fills_no_field():
    reply = Conversation().send("I need a replacement for a Flender N-EUPEX B 110, 15 kW at 1450 rpm")
    assert reply.duty == {"power_kw": 15, "speed_rpm": 1450}
    assert "no cross-reference" in reply.text


@pytest.mark.parametrize(
    "text", ["I want to talk to a person", "Chcę porozmawiać z inżynierem", "Позовите оператора"]
)
def test_asking_for_a_person(text):
    assert Conversation().send(text).kind == "handoff"
