import json

import pytest
from typer.testing import CliRunner

from coupling_advisor.cli import app

FLAGS = ["--power-kw", "15", "--speed-rpm=1450"]  # 98.8 Nm, above ROTEX 28's 95


def run(*arguments, stdin=None):
    return CliRunner().invoke(app, ["select", *arguments], input=stdin)


def best(result):
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)["candidates"][0]


def test_flags():
    assert best(run(*FLAGS, "--json"))["size"] == "38"


def test_text_shows_the_result_and_the_calculation():
    text = run(*FLAGS).stdout
    assert text.startswith("Selected: ROTEX 38")
    assert "9550 · 15 / 1450 = 98.79 Nm" in text
    assert "No ATEX zone" in text
    assert "not a KTR product" in text


def test_text_in_polish():
    assert "98,79 Nm" in run(*FLAGS, "--language", "pl").stdout


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "text", ['{"torque_nm": 1e2,\t"application": "młyn"}', "torque_nm: 100\napplication: młyn"]
)
def test_a_file(tmp_path, text, encoding):
    path = tmp_path / "duty"
    path.write_text(text, encoding=encoding)
    assert best(run(str(path), "--json"))["required_tkn_nm"] == 100


@pytest.mark.parametrize("arguments", [["-"], []])
def test_standard_input(arguments):
    assert best(run(*arguments, "--json", stdin='{"torque_nm": 100}'))["size"] == "38"


def test_a_flag_overrules_the_file():
    assert best(run("-", "--torque-nm", "20", "--json", stdin="torque_nm: 100"))["size"] == "24"


def test_a_yaml_size_keeps_its_leading_zero():
    duty = "{family: ruflex, size: 01, torque_nm: 20, speed_rpm: 100}"
    assert best(run("-", "--json", stdin=duty))["size"] == "01"


@pytest.mark.parametrize("flag", [["--no-fail-safe"], ["--fail-safe", "false"], ["--fail-safe=no"]])
def test_a_need_can_be_denied(flag):
    assert best(run(*FLAGS, *flag, "--json"))["family"] in ("bowex", "poly")


def test_nothing_fitting_is_an_answer():
    result = run(*FLAGS, "--min-temperature-c", "-100", "--json")
    assert (result.exit_code, json.loads(result.stdout)["status"]) == (0, "none")


@pytest.mark.parametrize(
    ("arguments", "stdin", "words"),
    [
        (["--power-kw", "-5"], None, "power_kw: must be greater than 0"),
        (["--power-kw"], None, "power_kw: --power-kw needs a value"),
        (["--power-kw", "5", "--power-kw", "6"], None, "power_kw: given twice"),
        (["--powr-kw", "5"], None, "did you mean power_kw"),
        (["--language", "de", *FLAGS], None, "language"),
        (["missing.json"], None, "missing.json: No such file"),
        (["-"], '{"power_kw": NaN}', "power_kw: must be a finite number"),
        (["-"], '{"power_kw": 5, "power_kw": 6}', "power_kw: given twice"),
        (["-"], '{"power_kw": 5', "neither JSON nor YAML"),
        (["-"], "[" * 5000, "neither JSON nor YAML"),
        (["-"], '[{"power_kw": 5}]', "use `batch`"),
        (["-"], b"\xff\x00\xfe", "not Unicode"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_input_exits_2_and_says_why(arguments, stdin, words):
    result = run(*arguments, stdin=stdin)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr


def test_fields_lists_every_flag_with_its_values():
    text = CliRunner().invoke(app, ["fields"]).stdout
    assert "--power-kw" in text
    assert "0, 1, 2, 20, 21, 22" in text
