import pytest
from streamlit.testing.v1 import AppTest


@pytest.fixture(autouse=True)
def _one_subject(monkeypatch, shipped):
    monkeypatch.setattr("coupling_advisor.chat_ui.audit.frame._subject", lambda knowledge: shipped)


def page(name, **query):
    module = "reading" if name in ("rules", "tables", "corrections", "ranking") else "trying"
    app = AppTest.from_string(f"from coupling_advisor.chat_ui.audit.{module} import {name}\n{name}()")
    app.default_timeout = 120
    app.query_params.update(query)
    return app.run()


def shown(app):
    assert not app.exception
    return "\n".join(element.proto.body for element in app.get("html"))


@pytest.mark.parametrize(
    ("name", "query", "words"),
    [
        ("rules", {}, "din740.rated"),
        ("rules", {"item": "din740.rated", "lang": "pl"}, "Warunki"),
        ("rules", {"item": "<b>"}, "no such item"),
        ("tables", {"item": "parameter/temperature.t-pur"}, "1.45"),
        ("corrections", {"lang": "ru"}, "Опечатки"),
        ("ranking", {}, "POLY-NORM = BoWex"),
        ("traces", {"item": "G1"}, "Every step"),
        ("analysis", {}, "builds a duty for every product"),
    ],
)
def test_a_page_opens_at_its_address(name, query, words):
    assert words in shown(page(name, **query))


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("power_kw: 75\nspeed_rpm: 1485", "482.3"),
        ('{"torque_nm": 100, "<img>": 1}', "&lt;img&gt;"),
        ("a pump", "one field a line"),
        ("torque_nm: 1\ntorque_nm: 2", "each field once"),
    ],
)
def test_a_typed_duty(typed, words):
    app = page("traces")
    app.text_area[0].set_value(typed)
    assert words in shown(app.button[0].click().run())


def test_an_edited_copy_with_an_error(data):
    row = data.replace("families/rotex/ratings.csv", ",38,190,380", ",38,many,380")
    app = page("changes")
    app.text_input[0].set_value(str(data.folder))
    assert f"ratings.csv:{row}" in shown(app.button[-1].click().run())
