"""Follow-ups in no set phrase, read by what they contain; and first messages that ask for help."""

import pytest

from tests.dialogue.talking import talk

PUMP = "pump 15 kW, 1450 rpm"
DRIVE = f"{PUMP}, shafts 42 and 38 mm"
DUTY = {"application": "pump", "power_kw": 15, "speed_rpm": 1450, "shaft1_mm": 42, "shaft2_mm": 38}


def cases(table):
    return [(key, text) for key, texts in table.items() for text in texts]


WORDINGS = {
    ("Why?", "Dlaczego?", "Почему?"): [
        "How come that one? My boss is going to ask.",
        "Proszę o uzasadnienie tego wyboru, muszę je dołączyć do wniosku.",
        "По каким критериям выбирали",
    ],
    ("Why not BoWex?", "Dlaczego nie BoWex?", "Почему не BoWex?"): [
        "We normally stock BoWex. Any reason you did not pick it?",
        "a czemu nie bowex? sasiad ma i chwali",
        "А BoWex чем не угодил?",
    ],
    ("Why not a size smaller?", "Dlaczego nie mniejszy?", "Почему не меньше?"): [
        "He's cheap. Any reason we can't drop down a size?",
        "można by coś mniejszego żeby było taniej",
        "Нельзя ли обойтись типоразмером поменьше?",
    ],
    ("How much margin?", "Jaki jest zapas?", "Какой запас?"): [
        "how much cushion does that leave me on torque",
        "w ilu procentach jest obciążone",
        "ну и сколько там запасу остается",
    ],
}


@pytest.mark.parametrize(
    ("plain", "text"), [pair for plain, texts in WORDINGS.items() for pair in zip(plain, texts, strict=True)]
)
def test_a_loose_wording_gets_the_plain_question_s_answer(plain, text):
    reply = talk(DRIVE, text)
    assert (reply.kind, reply.text, reply.duty) == ("explanation", talk(DRIVE, plain).text, DUTY)


@pytest.mark.parametrize(
    "text",
    [
        "There's a ROTEX 48 sat on the shelf in stores. Would that do the job?",
        "Dostawca proponuje ROTEX 48, co o tym sądzicie?",
        "В проекте заложена ROTEX 48. Есть возражения?",
    ],
)
def test_a_sized_product_is_checked(text):
    assert talk(DRIVE, text).duty == DUTY | {"family": "rotex", "size": "48"}


@pytest.mark.parametrize(
    "text",
    [
        "Just out of interest, would it still cope if the room hit 75 °C?",
        "We might upgrade to 22 kW next year. Would it hold?",
        "Tak z ciekawości, wytrzyma jak w hali będzie 75 °C?",
        "Результат изменится при 60 пусках в час?",
    ],
)
def test_a_new_value_in_a_question_is_only_tried(text):
    reply = talk(DRIVE, text)
    assert (reply.kind, reply.duty) == ("explanation", DUTY)
    assert talk(DRIVE, text, "yes").duty != DUTY


@pytest.mark.parametrize(
    ("text", "change"),
    [
        ("Should have said 22 kW", {"power_kw": 22}),
        ("Did I say 15? I meant 22", {"power_kw": 22}),
        ("Klient oddzwonił, teraz 22 kW", {"power_kw": 22}),
        ("the 38 should be 35", {"shaft2_mm": 35}),
        ("вал насоса по новому чертежу 35", {"shaft2_mm": 35}),
        ("Forgot to mention it gets up to 60 °C in there, does that matter?", {"temperature_c": 60}),
        ("Any chance of getting it with steel hubs?", {"hub_material": "steel"}),
        ("sorry, I mixed the two up", {"shaft1_mm": 38, "shaft2_mm": 42}),
    ],
)
def test_a_statement_changes_the_duty(text, change):
    reply = talk(DRIVE, text)
    assert (reply.kind, reply.duty) == ("selection", DUTY | change)


@pytest.mark.parametrize(
    ("kind", "text"),
    cases(
        {
            "fact": [
                "How heavy is it? I need that for the freight form.",
                "Ile przeniesie ROTEX 48?",
                "у второй какие максимальные обороты?",
            ],
            "answer": ["Why does BoWex have curved teeth?", "Как работает ограничитель момента?"],
            "unknown": ["what would a ROTEX 42 cost", "ROTEX 38 есть в наличии?"],
            "explanation": ["details on option 2 please", "28 nie wystarczy?", "ROTEX отпадает"],
            "handoff": ["niech handlowiec się do mnie odezwie", "can an engineer take over"],
            "smalltalk": ["Okay, thanks so much, have a great weekend!", "nie mam więcej pytań"],
        }
    ),
)
def test_these_leave_the_duty_alone(kind, text):
    reply = talk(DRIVE, text)
    assert (reply.kind, reply.duty) == (kind, DUTY)


@pytest.mark.parametrize("text", ["we have 3 such pumps", "to na linię 2", "Our engineer wants me to call"])
def test_a_remark_is_no_value(text):
    assert talk(DRIVE, text).duty == DUTY


@pytest.mark.parametrize(
    "text", ["nah undo that, we're keeping the old motor", "nie no, cofnij to, patrzyłem na zły silnik"]
)
def test_undo_with_a_reason(text):
    assert talk(DRIVE, "22 kW", text).duty == DUTY


@pytest.mark.parametrize("text", ["Fine, size it properly", "To jakie mam wziąć?", "а какая выдержит?"])
def test_a_failed_product_is_lifted(text):
    assert talk(f"{DRIVE}, ROTEX 24", text).duty == DUTY


@pytest.mark.parametrize("text", ["they're under the guard, can't see", "doślę później", "нет под рукой"])
def test_an_excuse_is_don_t_know(text):
    assert talk(PUMP, text).asks == talk(PUMP, "don't know").asks


def test_the_machine_that_is_done_with_is_not_read():
    reply = talk(DRIVE, "That's the pump sorted. Now a fan, 4 kW, 1430 rpm")
    assert reply.duty == {"application": "fan", "power_kw": 4, "speed_rpm": 1430}


def test_a_language_and_a_question_in_one_message():
    reply = talk(DRIVE, "Please continue in Polish, I need to forward this to our client. Why this size?")
    assert (reply.kind, reply.language) == ("explanation", "pl")


@pytest.mark.parametrize(
    "text",
    [
        "can you help me choose a cooler",
        "what data do you need",
        "macie sprzęgła do betoniarki?",
        "Mam na półce Rotexa 28, nada się do pompy?",
        "помогите с муфтой",
        "Звёздочку в муфте сжирает каждые два месяца",
    ],
)
def test_a_call_for_help_starts_the_duty(text):
    assert talk(text).kind == "question"


def test_a_part_that_is_asked_for_is_selected():
    assert talk("Do you have damping rods for a 180L motor?").kind == "selection"


def test_there_is_no_order_code_for_a_bore_too_large():
    reply = talk("Order code for a GEARex FA 20 bored 160 and 70")
    assert "no order code" in reply.text
    assert "160 mm exceeds the limit of 80 mm" in reply.text
