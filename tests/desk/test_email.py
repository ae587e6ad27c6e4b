from email.message import EmailMessage

import pytest

from coupling_advisor.desk import DeskError, Settings
from coupling_advisor.desk.email import draft_reply, parse_email, read_email

POLISH = "Dzień dobry,\nproszę o dobór sprzęgła: silnik 7,5 kW, 1450 obr/min.\nPozdrawiam"


def draft(text, *arguments, **options):
    return draft_reply(read_email(text)[1], *arguments, **options)


def test_the_sender_is_read_from_the_header():
    mail = parse_email(
        f"Od: Dział Zakupów <zakupy@example.com>\r\nDo: desk@example.org\r\nTemat: Dobór\r\n\r\n{POLISH}"
    )
    assert (mail.name, mail.contact, mail.subject) == ("Dział Zakupów", "zakupy@example.com", "Dobór")
    assert parse_email(f"To: desk@example.org\n\n{POLISH}").contact == ""


@pytest.mark.parametrize(
    ("subtype", "charset", "transfer"),
    [("plain", "iso-8859-2", "quoted-printable"), ("html", "utf-8", "base64"), ("plain", "utf-8", "8bit")],
)
def test_a_message_source_is_decoded(subtype, charset, transfer):
    message = EmailMessage()
    message["From"], message["Subject"] = "Dział Zakupów <zakupy@example.com>", "Sprzęgło"
    body = f"<style>p {{width: 40mm}}</style><p>{POLISH}</p>" if subtype == "html" else POLISH
    message.set_content(body, subtype=subtype, charset=charset, cte=transfer)
    source = message.as_bytes().decode()
    state, reply = read_email(source)
    assert (state.duty, reply.language) == ({"power_kw": 7.5, "speed_rpm": 1450}, "pl")
    assert parse_email(source).name == "Dział Zakupów"


def test_a_long_thread_loses_its_history_and_a_long_letter_is_refused():
    mail = parse_email(POLISH + "\n> an earlier letter" * 900)
    assert (mail.text, mail.shortened) == (POLISH, True)
    for text in ("word " * 2000, " \x00"):
        with pytest.raises(DeskError):
            parse_email(text)


def test_the_draft_asks_for_all_that_is_missing_in_the_customers_language():
    letter = draft("Dzień dobry, potrzebuję sprzęgła, silnik 15 kW.", settings=Settings(name="Biuro obsługi"))
    assert letter.startswith("Dzień dobry,") and letter.endswith("Biuro obsługi")
    assert all(word in letter for word in ("15 kW", "prędkość", "wałów", "ATEX"))
    assert "ROTEX" not in letter


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("Нужна муфта: 15 или 90 кВт, 1450 об/мин", "90 кВт"),
        ("15 kW, 1450 rpm, explosive atmosphere", "zone"),
    ],
)
def test_a_duty_in_doubt_gets_a_question_and_no_product(text, asked):
    assert asked in draft(text)
    assert "ROTEX" not in draft(text) + draft(text, "pl")


def test_a_selection_is_plain_text_in_any_language():
    # 9550 · 75 / 1485 = 482 Nm, times 1.3 at 60 °C, is more than the 625 Nm of ROTEX 65.
    letter = draft("Screw compressor, 75 kW, 1485 rpm, 60 °C", "ru", name="Отдел снабжения")
    assert letter.startswith("Здравствуйте, Отдел снабжения!")
    assert "ROTEX 75" in letter and "Мощность: 75 кВт" in letter
    assert "|" not in letter
