import json

import pytest
import typer
from typer.testing import CliRunner

from coupling_advisor.commands.audit import audit
from coupling_advisor.rules.gold import Case

app = typer.Typer()
app.command()(audit)
# ROTEX 38 carries 190 Nm.
DUTY = {"family": "rotex", "element": "92ShA T-PUR", "torque_nm": 180, "drive_peak_nm": 200}


def run(*arguments):
    return CliRunner().invoke(app, [str(each) for each in arguments])


@pytest.fixture
def brief(monkeypatch):
    """One gold case and no witnesses, so that the command is quick."""
    case = Case(name="ROTEX 38", input=DUTY, output={"best": {"size": "38"}})
    monkeypatch.setattr("coupling_advisor.audit.subject.load_cases", lambda: [case])
    monkeypatch.setattr("coupling_advisor.commands.audit._tracked", lambda families, title: [])
    monkeypatch.setattr("coupling_advisor.audit.analysis.rule_base.coverage", lambda cases, rules: Covered)
    monkeypatch.setattr("coupling_advisor.audit.analysis.rule_base._never_firing", lambda subject: [])


class Covered:
    without_firing = without_silent = ()


def test_no_finding_exits_0(brief):
    result = run("--language", "pl", "--replay")
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (0, "Brak zastrzeżeń.")


def test_an_edit_that_breaks_a_case_exits_1(brief, data):
    data.replace("families/rotex/ratings.csv", ",38,190,380", ",38,170,340")
    result = run("--data", data.folder, "--json")
    report = json.loads(result.stdout)
    assert result.exit_code == 1
    assert "best size is '42', not '38'" in report["findings"][-1]["text"]
    assert report["comparison"]["changes"][0]["causes"][0]["rule"] == "din740.rated"


def test_a_bad_cell_exits_2_with_its_row(data):
    row = data.replace("families/rotex/ratings.csv", ",38,190,380", ",38,many,380")
    result = run("--data", data.folder)
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"ratings.csv:{row}: tkn_nm: 'many'" in result.stderr


@pytest.mark.parametrize(
    ("option", "words"),
    [("--data", "not a data folder"), ("--html", "does not exist"), ("--language", "is not one of")],
)
def test_bad_options_exit_2(tmp_path, option, words):
    result = run(option, tmp_path / "no" / "such")
    assert result.exit_code == 2 and words in result.stderr
