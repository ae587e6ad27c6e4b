from concurrent.futures import ThreadPoolExecutor

import pytest

from coupling_advisor.desk import DeskError, NotFound


def test_a_case_keeps_the_selection_that_was_shown(desk, new_case):
    number = new_case("15 kW, 1450 rpm", "What if it is 90 °C?", "max bore of ROTEX 42", name="Purchasing")
    conversation = desk.case(number).conversation
    desk.send(conversation, "90 kW, not 15")
    case = desk.case(number.lower())
    assert (case.status, case.origin, case.name, len(case.turns)) == ("new", "customer", "Purchasing", 4)
    assert case.consent_at == case.created_at
    assert case.duty == {"power_kw": 15, "speed_rpm": 1450}
    assert case.selection.trace
    assert case.selection == case.turns[0].reply.selection


@pytest.mark.parametrize(
    ("contact", "consent", "code"),
    [
        ("buyer@example.com", False, "consent"),
        ("buyer@example.com", "no", "consent"),
        ("me", True, "contact"),
    ],
)
def test_a_hand_off_needs_consent_and_a_contact(desk, contact, consent, code):
    with pytest.raises(DeskError) as refused:
        desk.hand_off(desk.start(), contact=contact, consent=consent)
    assert refused.value.code == code
    assert desk.cases() == []


def test_a_double_click_is_one_case_and_a_new_duty_another(desk):
    conversation = desk.start()

    def hand_off(_=None):
        return desk.hand_off(conversation, contact="+48 600 100 200", consent=True)

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(hand_off, range(4)))) == 1
    desk.send(conversation, "15 kW")
    hand_off()
    assert [desk.case(each.number).duty for each in desk.cases()] == [{"power_kw": 15}, {}]


def test_search(desk, new_case):
    polish = new_case("Sprzęgło, 15 kW", name="Zakład ŁÓDŹ", comment="rabat 10%")
    russian = new_case("Муфта для ДРОБИЛКИ", contact="snab_1@example.org")
    desk.add_note(russian, "Перезвонить в четверг", "desk")
    desk.set_status(russian, "waiting")
    expected = {
        "": [russian, polish],
        "łódź SPRZĘGŁO": [polish],
        "lodz": [polish],
        "дробилки": [russian],
        "ПЕРЕЗВОНИТЬ": [russian],
        "%": [polish],
        "_": [russian],
        "łódź дробилки": [],
        "\\": [],
        "'; --\x00": [],
        polish: [polish],
    }
    assert {words: [case.number for case in desk.cases(words)] for words in expected} == expected
    assert [case.number for case in desk.cases(status="waiting")] == [russian]
    assert [case.number for case in desk.cases(limit=1, offset=1)] == [polish]
    assert [note.text for note in desk.case(russian).notes] == ["Перезвонить в четверг"]


def test_bad_changes_are_refused(desk, new_case):
    number = new_case()
    with pytest.raises(DeskError, match="closed"):
        desk.set_status(number, "done")
    with pytest.raises(DeskError, match="empty"):
        desk.add_note(number, " ")
    with pytest.raises(NotFound):
        desk.add_note("CA-" + "9" * 30, "text")


def test_the_replay_gets_only_what_the_rules_decided(desk, new_case):
    decided = new_case("15 kW, 1450 rpm")
    new_case("Hello")
    new_case("15 kW, 1450 rpm, explosive atmosphere")
    (stored,) = desk.stored_selections()
    assert (stored.number, stored.duty) == (decided, {"power_kw": 15, "speed_rpm": 1450})
    assert stored.selection == desk.case(decided).selection
