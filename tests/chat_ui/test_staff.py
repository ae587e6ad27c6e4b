import csv
import io

import pytest

from coupling_advisor.chat_ui.staff.parts import PAGE

MAIL = """From: Zakupy <zakupy@example.com>
Subject: Sprzęgło

Dzień dobry, proszę o dobór sprzęgła: silnik 22 kW, 1470 obr/min, wał silnika 48 mm.
"""


@pytest.fixture
def inbox(screen):
    return screen("staff.inbox").fill("The customer's e-mail", MAIL, "text_area").press("Read it")


def hand_off(desk, text, contact):
    conversation = desk.start()
    desk.send(conversation, text)
    return desk.hand_off(conversation, contact=contact, consent=True)


def test_an_email_is_read_corrected_answered_and_saved(inbox, desk):
    assert "142.9 /" in inbox.text  # 9550 · 22 / 1470, in the staff's language
    inbox.fill("Power, kW", "30").press("Select")
    letter = inbox.app.code[0].value
    assert "Dzień dobry" in letter
    assert "194,9 Nm" in letter  # 9550 · 30 / 1470
    inbox.press("Save as a case")
    [summary] = desk.cases()
    assert (summary.contact, desk.case(summary.number).duty["power_kw"]) == ("zakupy@example.com", 30)


def test_another_candidate_can_be_offered_and_taken_back(inbox):
    before = inbox.app.code[0].value
    next(button for button in inbox.app.button if "NORM" in button.label).click()
    assert "ROTEX" not in inbox.run().app.code[0].value
    assert inbox.press("Undo the last change").app.code[0].value.count("ROTEX") == before.count("ROTEX") > 0


def test_an_empty_email_is_refused(screen):
    assert 'role="alert"' in screen("staff.inbox").press("Read it").html


def test_search_status_and_notes(screen, desk):
    wanted, _ = hand_off(desk, "hello", "one@example.com"), hand_off(desk, "hello", "two@example.com")
    page = screen("staff.cases").fill("Search", "one@example").run()
    assert "one@example.com" in page.text
    assert "two@example.com" not in page.text
    page.press(wanted).fill("Status", "waiting", "selectbox").run()
    page.fill("New note", "Rang twice", "text_area").press("Add the note")
    case = desk.case(wanted)
    assert (case.status, [note.text for note in case.notes]) == ("waiting", ["Rang twice"])


def test_an_unknown_case_is_named_as_text(screen):
    assert "There is no case &lt;b&gt;." in screen("staff.cases", case="<b>").html


def test_erasing_asks_first_and_spares_the_others(screen, desk):
    hand_off(desk, "hello", "one@example.com")
    kept = hand_off(desk, "hello", "two@example.com")
    page = screen("staff.cases")
    page.app.text_input(key="erase-who").set_value("one@example.com")
    assert "cases: 1" in page.run().text
    assert len(desk.cases()) == 2
    page.press("Erase for good")
    assert [case.number for case in desk.cases()] == [kept]


def test_declined_questions_come_in_pages(screen, desk):
    conversation = desk.start()
    for place in range(PAGE + 1):
        desk.send(conversation, f"What is the price{'?' * (place + 1)}")
    page = screen("staff.gaps")
    assert page.text.count("Declined") == PAGE
    assert "What is the price? " in page.press("Older").text


def upload(page, content):
    page.app.file_uploader[0].set_value(("pumps.csv", content, "text/csv"))
    return page.run()


def test_a_list_with_an_ambiguous_column_and_a_bad_row(screen):
    rows = "Tag;Power [kW];Speed [rpm];Temprature\n<b>P1;7,5;1450;20\nP2;-1;1450;20\n"
    page = upload(screen("staff.lists"), rows.encode())
    assert "“Temprature” is ambiguous" in page.text
    page.app.button(key="column-temperature_c").click()
    page.run().press("Select for all")
    job, _ = page.app.session_state["list_job"]
    job.thread.join()
    assert "selected: 1 invalid: 1" in page.run().text
    assert "&lt;b&gt;P1" in page.html
    good, bad = csv.DictReader(io.StringIO(job.files["csv"].decode("utf-8-sig")))
    assert float(good["Required T_KN [Nm]"]) == pytest.approx(9550 * 7.5 / 1450, abs=0.01)
    assert bad["Status"] == "invalid"


def test_a_file_that_is_no_list_is_named(screen):
    assert "pumps.csv: No header was found" in upload(screen("staff.lists"), b"Dear all,\nhello\n").text
