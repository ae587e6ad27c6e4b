import json

import pytest
import typer
from typer.testing import CliRunner

from coupling_advisor.commands.chat import ask, chat


@pytest.fixture
def app():
    commands = typer.Typer()
    commands.command()(ask)
    commands.command()(chat)
    return commands


def test_chat_prints_a_reply_a_line_and_nothing_for_new(app):
    result = CliRunner().invoke(app, ["chat", "--json"], input="15 kW\n\n1450\n/new\n4 kW\n")
    duties = [json.loads(line)["duty"] for line in result.stdout.splitlines()]
    assert duties == [
        {"power_kw": 15},
        {"power_kw": 15},
        {"power_kw": 15, "speed_rpm": 1450},
        {"power_kw": 4},
    ]


def test_ask_prints_the_text(app):
    result = CliRunner().invoke(app, ["ask", "ROTEX for 22 kW, 1450 rpm, shafts 35 and 35 mm"])
    assert result.exit_code == 0
    assert "ROTEX" in result.stdout
    assert "22 kW" in result.stdout
