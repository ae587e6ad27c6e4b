import pytest

from coupling_advisor.dialogue import Conversation


@pytest.mark.parametrize("text", ["0.55 kW at 140000 rpm", "silnik 132M, 7,5 kW, 14500 obr/min"])
def test_a_speed_beyond_any_such_motor_is_questioned(text):
    reply = Conversation().send(text)

    assert reply.kind == "question"
    assert "speed_rpm" in reply.asks
