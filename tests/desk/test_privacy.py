import threading
from datetime import UTC, datetime, timedelta

import pytest
import typer
from typer.testing import CliRunner

from coupling_advisor.commands import desk as commands
from coupling_advisor.desk import Desk, LimitReached, Removed, Settings


def after(desk, **time):
    moment = datetime.now(UTC) + timedelta(**time)
    desk.now = lambda: moment
    return desk


def test_conversations_and_cases_expire_each_in_their_time(desk, new_case):
    idle, active, number = desk.start(), desk.start(), new_case("15 kW")
    assert after(desk, days=89).purge() == Removed()
    desk.send(active, "22 kW")
    assert after(desk, days=91).purge() == Removed(conversations=1)
    assert (desk.exists(idle), desk.exists(active), len(desk.case(number).turns)) == (False, True, 1)
    desk.add_note(number, "Called back")
    assert after(desk, days=800).purge() == Removed(conversations=1)
    assert after(desk, days=822).purge() == Removed(conversations=1, cases=1)


def test_zero_keeps_for_ever(desk, new_case):
    desk.start(), new_case()
    with Desk(
        Settings(database_url=desk.settings.database_url, retention_days=0, case_retention_days=0)
    ) as other:
        assert after(other, days=9000).purge() == Removed()


def test_retention_runs_at_the_start_and_again(desk):
    conversation, purge, runs = desk.start(), desk.purge, threading.Semaphore(0)
    desk.purge = lambda: (purge(), runs.release())
    after(desk, days=91).keep_retention(every=0.01)
    assert runs.acquire(timeout=60)
    assert not desk.exists(conversation)
    assert runs.acquire(timeout=60)


def test_erasing_one_customer_leaves_the_others(desk, new_case):
    other, mine = new_case(contact="jan@example.com"), new_case("15 kW", contact="An@Example.com")
    desk.add_note(mine, "Called back")
    pasted = desk.start()
    desk.send(pasted, "From: <an@example.com>\n22 kW")
    assert desk.erase("%") == desk.erase("example.com") == desk.erase("1") == Removed()
    assert desk.erase("AN@example.com", dry_run=True) == Removed(conversations=2, cases=1)
    assert desk.erase("an@example.com") == Removed(conversations=2, cases=1)
    assert [case.number for case in desk.cases()] == [other]
    assert not desk.exists(pasted)
    assert new_case() != mine


def test_erasing_by_phone_case_number_or_conversation(desk, new_case):
    new_case(contact="+48 600-100-200")
    assert desk.erase("600100200") == desk.erase(new_case()) == Removed(conversations=1, cases=1)
    assert desk.erase(desk.start()) == Removed(conversations=1)


def test_erased_text_leaves_the_sqlite_files(tmp_path):
    def on_disk():
        return any(b"leaver@example.com" in path.read_bytes() for path in tmp_path.iterdir())

    with Desk(Settings(database_url=f"sqlite:///{tmp_path}/desk.sqlite3")) as desk:
        desk.hand_off(desk.start(), contact="leaver@example.com", consent=True)
        assert on_disk()
        desk.erase("leaver@example.com")
        assert not on_disk()


def test_the_rate_limit_holds_over_workers_and_ends_with_the_minute(database_url):
    settings = Settings(database_url=database_url, requests_per_minute=2)
    with Desk(settings) as one, Desk(settings) as two:
        two.now = after(one).now
        one.admit("2001:db8::1"), two.admit("2001:db8::2"), two.admit("192.0.2.1")
        with pytest.raises(LimitReached):
            one.admit("2001:db8::3")
        after(one, minutes=1).admit("2001:db8::3")


def test_the_commands(desk, new_case, monkeypatch, tmp_path):
    monkeypatch.setenv("COUPLING_ADVISOR_DATABASE_URL", desk.settings.database_url)
    app = typer.Typer()
    for command in (commands.purge, commands.erase, commands.report):
        app.command()(command)

    def run(*arguments):
        return CliRunner().invoke(app, list(map(str, arguments)))

    number = new_case("15 kW, 1450 rpm")
    after(desk, days=-91).start()
    assert "conversations 1, cases 0" in run("purge").stdout
    assert run("report", number, "-o", tmp_path / "case.pdf").exit_code == 0
    assert (tmp_path / "case.pdf").read_bytes().startswith(b"%PDF")
    assert run("erase", "buyer@example.com").exit_code == 2
    assert "conversations 1, cases 1" in run("erase", "buyer@example.com", "--yes").stdout
    gone = run("report", number)
    assert (gone.exit_code, gone.stderr) == (2, f"There is no case {number}.\n")
