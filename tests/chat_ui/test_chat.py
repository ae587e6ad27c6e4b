import pytest

from coupling_advisor.chat_ui.replies import brief_html, new_results
from coupling_advisor.chat_ui.visit import WINDOW
from coupling_advisor.desk import StorageError
from coupling_advisor.dialogue import Reply
from coupling_advisor.knowledge.i18n import catalogue, languages
from coupling_advisor.knowledge.sources import Source

DUTY = "15 kW, 1450 rpm, centrifugal pump, shafts 42 and 38 mm"


@pytest.fixture
def chat(screen):
    return screen("chat")


def conversation(chat):
    return chat.app.session_state["chat_memory"]


@pytest.mark.parametrize("language", languages())
def test_every_starter_gets_an_answer_in_its_language(desk, language):
    starters = [text for key, text in catalogue(language).items() if key.startswith("ui.starter.")]
    replies = [desk.send(desk.start(language), text).reply for text in starters]
    assert [(reply.kind, reply.language) for reply in replies] == [
        (kind, language) for kind in ("selection", "selection", "fact", "fact")
    ]


def test_a_starter_gives_a_card_that_the_text_does_not_repeat(chat, desk):
    chat.press(DUTY)
    [turn] = desk.history(conversation(chat))
    assert "needed: 98.79 Nm" in chat.text  # 9550 · 15 / 1450
    assert chat.text.count(turn.reply.selection.candidates[0].order_code) == 1
    assert chat.text.count(turn.reply.selection.notice) == 1


def test_a_quick_reply_answers_the_question(chat, desk):
    chat.say(f"{DUTY}, explosive atmosphere").press("Zone 1")
    assert desk.state(conversation(chat)).duty["atex_zone"] == 1


def test_a_result_that_only_stands_is_not_drawn_again(desk):
    talk = desk.start()
    turns = [desk.send(talk, text) for text in ("15 kW, 1450 rpm", "I don't know", "22 kW, not 15")]
    assert new_results(turns) == [1, 3]


def test_the_page_follows_the_language_and_the_switch_overrides_it(chat, desk):
    chat.say("Jakie sprzęgło do silnika 15 kW, 1450 obr/min?")
    assert "wymagany: 98,79 Nm" in chat.text
    assert chat.widget("button", "Nowa rozmowa")
    chat.app.button_group(key="language_switch").set_value("ru")
    assert "требуется: 98,79" in chat.run().text
    assert desk.state(conversation(chat)).language == "ru"


def test_the_address_names_the_language(screen):
    assert "Какая муфта" in screen("chat", lang="ru").text


@pytest.mark.parametrize(
    ("typed", "cause"), [("-5", "greater than 0"), ("1,450", "two ways"), ("x", "not a number")]
)
def test_a_form_error_names_the_field_and_changes_nothing(chat, desk, typed, cause):
    chat.say(DUTY).press("Edit the data").fill("Power, kW", typed).press("Select")
    assert cause in chat.text.partition("Power: ")[2]
    assert desk.state(conversation(chat)).duty["power_kw"] == 15


def test_the_form_changes_clears_and_keeps_values(chat, desk):
    chat.say("20 hp, 1450 rpm, shafts 42 and 38 mm, zone 2").press("Edit the data")
    before = desk.state(conversation(chat)).duty
    chat.fill("Speed, rpm", "970,5").fill("Driven shaft, mm", "").fill("ATEX zone", None, "selectbox")
    chat.fill("Fail-safe", False, "selectbox").press("Select")
    expected = {"power_kw": before["power_kw"], "speed_rpm": 970.5, "shaft1_mm": 42, "fail_safe": False}
    assert desk.state(conversation(chat)).duty == expected


def test_another_task_keeps_the_drive_and_drops_the_product(chat, desk):
    chat.say("ROTEX for 200 Nm, shaft 30 mm").press("Edit the data")
    chat.fill("Product kind", "clamping_set", "selectbox").run().press("Select")
    assert desk.state(conversation(chat)).duty == {"task": "clamping_set", "torque_nm": 200, "shaft1_mm": 30}


def test_a_hand_off_needs_consent(chat, desk):
    chat.say(DUTY).press("Contact an engineer").fill("E-mail or phone", "buyer@example.com").press("Send")
    assert "consent" in chat.text
    assert not desk.cases()
    chat.app.checkbox[0].check()
    chat.press("Send")
    [case] = desk.cases()
    assert f"Your case number is {case.number}" in chat.text


def test_the_case_number_needs_nothing_from_the_tab_but_the_conversation(chat, desk):
    own, other = desk.start("en"), desk.start("en")
    number = desk.hand_off(own, contact="buyer@example.com", consent=True)
    desk.open_case(own)
    desk.hand_off(other, contact="other@example.com", consent=True)
    chat.app.session_state["chat_memory"] = own
    assert f"Your case number is {number}" in chat.run().text
    assert "Your case number" not in chat.say(DUTY).press("New conversation").text


def test_a_bad_rating_reaches_the_desk(chat, desk):
    chat.say("What is the maximum bore of ROTEX 42?")
    assert "<td>55 mm</td>" in chat.html
    chat.app.feedback[0].set_value(0)
    chat.run()
    assert [gap.reason for gap in desk.gaps()] == ["badly_rated"]


def test_a_long_conversation_draws_its_end_and_one_card(chat, desk):
    chat.say(DUTY)
    for power in range(16, 17 + WINDOW):
        desk.send(conversation(chat), f"{power} kW")
    html = chat.run().html
    assert (html.count('class="ca-said"'), html.count('class="ca-card"')) == (WINDOW, 1)
    assert DUTY in chat.press("Earlier messages").text


def test_a_new_conversation_starts_empty(chat, desk):
    first = conversation(chat.say(DUTY))
    chat.press("New conversation").say("22 kW")
    assert conversation(chat) != first
    assert desk.state(conversation(chat)).duty == {"power_kw": 22}


def test_an_erased_conversation_leaves_the_page(chat, desk):
    desk.erase(conversation(chat.say(DUTY)))
    assert "has expired" in chat.run().text
    assert "98.79" not in chat.text


@pytest.mark.parametrize("fault", [RuntimeError("secret"), StorageError("database", url="secret", cause="")])
def test_a_fault_shows_no_detail_and_keeps_the_message(chat, desk, monkeypatch, fault):
    def fail(*_, **__):
        raise fault

    monkeypatch.setattr(desk, "send", fail)
    text = chat.say("7 kW please").text
    assert "7 kW please Something went wrong" in text
    assert "secret" not in text


def test_an_ingested_passage_is_a_quotation():
    reply = Reply(
        kind="answer", text="“Grease <b>”", sources=[Source(document="Manual", excerpt="Grease <b>")]
    )
    assert brief_html(reply) == "<blockquote>“Grease &lt;b&gt;”</blockquote>"
