import io

import pdfplumber
import pytest

from coupling_advisor.desk.report import selection_report
from coupling_advisor.rules import select

DUTY = {"power_kw": 75, "speed_rpm": 1485, "temperature_c": 60, "family": "rotex", "shaft1_mm": 75}


def text_of(report):
    with pdfplumber.open(io.BytesIO(report)) as pdf:
        assert all("DejaVu" in char["fontname"] for page in pdf.pages for char in page.chars)
        return " ".join(" ".join(page.extract_text() for page in pdf.pages).split())


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        (
            "en",
            [
                "Speed 1485 rpm",
                "Assumptions",
                "9550 · 75 / 1485 = 482.3",
                "627 Nm 1280 Nm 51%",
                "KTR catalogue",
            ],
        ),
        ("pl", ["Prędkość obrotowa 1485 obr/min", "Założenia", "= 482,3", "Źródła"]),
        ("ru", ["Частота вращения 1485 об/мин", "Допущения", "Расчёт", "Источники"]),
    ],
)
def test_the_report_shows_the_work(language, expected):
    """482.3 Nm · 1.3 = 627 Nm leaves 51 % of ROTEX 75's 1280 Nm."""
    selection = select(DUTY)
    customer = 'Żółć <b>Щука</b> & <img src="x"/>'
    text = text_of(selection_report(DUTY, selection, language, customer=customer, reference="CA-00007"))
    for part in (
        *expected,
        customer,
        "CA-00007",
        selection.candidates[0].order_code,
        selection.knowledge_version,
    ):
        assert part in text


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ({"power_kw": 15}, "Missing data"),
        ({**DUTY, "size": "19"}, "Why the products do not fit"),
        ({"power_kw": 90, "speed_rpm": 1800, "driver": "combustion_engine"}, "Do not order"),
    ],
)
def test_other_outcomes(duty, expected):
    assert expected in text_of(selection_report(duty, select(duty)))


def test_a_case_without_a_selection():
    assert "No selection was made" in text_of(selection_report({}, None))
