import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from coupling_advisor.desk import Desk, DeskError, NotFound, Settings
from coupling_advisor.rules import DutyError


def test_a_conversation_goes_on_in_another_desk_and_stays_apart(desk):
    mine, yours = desk.start(), desk.start()
    desk.send(mine, "15 kW")
    desk.send(yours, "90 kW")
    with Desk(desk.settings) as other:
        turn = other.send(mine, "1450 rpm")
    assert turn.reply.duty == {"power_kw": 15, "speed_rpm": 1450}
    assert [each.text for each in desk.history(mine)] == ["15 kW", "1450 rpm"]
    assert [each.model_dump_json() for each in desk.history(mine, after=1)] == [turn.model_dump_json()]
    assert desk.state(yours).duty == {"power_kw": 90}
    assert re.fullmatch(r"[\w-]{32}", mine)


@pytest.mark.parametrize("unknown", ["", "%", "a\x00\ud800"])
def test_an_unknown_conversation_is_not_created(desk, unknown):
    desk.start()
    with pytest.raises(NotFound):
        desk.send(unknown, "15 kW")
    assert not desk.exists(unknown)


def test_turns_sent_at_once_all_count(desk):
    conversation = desk.start()
    messages = ["15 kW", "1450 rpm", "ambient 50 °C", "driving shaft 42 mm", "20 starts per hour"]
    with Desk(desk.settings) as other, ThreadPoolExecutor(5) as pool:
        list(pool.map(lambda one, text: one.send(conversation, text), [desk, other] * 3, messages))
    assert sorted(turn.text for turn in desk.history(conversation)) == sorted(messages)
    stated = {"power_kw": 15, "speed_rpm": 1450, "temperature_c": 50, "shaft1_mm": 42, "starts_per_hour": 20}
    assert desk.state(conversation).duty == stated


def test_a_retry_is_one_turn(desk):
    conversation = desk.start()
    with ThreadPoolExecutor(4) as pool:
        turns = list(pool.map(lambda _: desk.send(conversation, "15 kW", message_id="m1"), range(4)))
    assert [turn.number for turn in turns] == [1] * 4
    with pytest.raises(DeskError, match="message_id"):
        desk.send(conversation, "22 kW", message_id="m1")
    assert len(desk.history(conversation)) == 1


def test_text_that_no_database_takes_is_stored_as_spaces(desk):
    conversation = desk.start()
    desk.send(conversation, "15 kW\x00\ud800ok", message_id="\x00\udfffa")
    desk.rate(conversation, 1, False, "a\x00\ud800b")
    desk.edit(conversation, {"application": "fan\x00\ud800"})
    assert desk.history(conversation)[0].text == "15 kW  ok"
    assert desk.gaps()[0].comment == "a  b"
    assert desk.state(conversation).duty == {"application": "fan"}


def test_a_refused_edit_changes_nothing(desk):
    conversation = desk.start("pl")
    turn = desk.edit(conversation, {"power_kw": 15})
    assert (turn.edited, turn.text) == (True, "moc: 15 kW")
    with pytest.raises(DutyError):
        desk.edit(conversation, {"power_kw": -1})
    assert desk.state(conversation).duty == {"power_kw": 15}


def test_declined_and_badly_rated_questions_are_gaps(desk):
    conversation = desk.start()
    for text in ("What is the price of ROTEX 42?", "15 kW", "1450 rpm"):
        desk.send(conversation, text)
    desk.rate(conversation, 2, False, "too curt")
    desk.rate(conversation, 3, False)
    desk.rate(conversation, 3, True)
    assert [(gap.reason, gap.question) for gap in desk.gaps()] == [
        ("badly_rated", "15 kW"),
        ("declined", "What is the price of ROTEX 42?"),
    ]
    with pytest.raises(NotFound):
        desk.rate(conversation, 10**30, True)


def test_a_full_conversation_is_refused_but_can_be_handed_off(database_url):
    with Desk(Settings(database_url=database_url, max_turns=1)) as desk:
        conversation = desk.start()
        desk.send(conversation, "15 kW")
        with pytest.raises(DeskError, match="at most 1"):
            desk.send(conversation, "1450 rpm")
        assert desk.case(desk.open_case(conversation)).duty == {"power_kw": 15}
