import re
from pathlib import Path

import pytest
import yaml

from coupling_advisor.dialogue.reading import read
from coupling_advisor.dialogue.reading.concepts import concept
from coupling_advisor.dialogue.reading.fields import ONLY_FOR
from coupling_advisor.knowledge.i18n import languages, vocabulary

TABLES = [
    yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in sorted(Path(__file__).parent.glob("words*.yaml"))
]
CASES = [
    pytest.param(field, value, [text.strip() for text in texts.split(" | ")], id=f"{field}-{value}")
    for table in TABLES
    for field, values in table.items()
    for value, texts in values.items()
]


def value_read(field, text):
    known = {"task": ONLY_FOR[field]} if field in ONLY_FOR and field != "component" else {}
    return read(text, known=known).values.get(field)


@pytest.mark.parametrize(("field", "value", "texts"), CASES)
def test_every_wording_gives_the_value(field, value, texts):
    assert {text: value_read(field, text) for text in texts} == dict.fromkeys(texts, value)


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("couplings for a torque sensor, 50 Nm", "task", None),
        ("муфты для датчика момента, 50 Нм", "task", None),
        ("pump with bellhousing, 11 kW, 1450 rpm, 42/32", "task", None),
        ("mag drive pump being replaced, 11 kW, 1450 rpm", "task", None),
        ("Mamy problem. Magnetyczne 4 kW", "task", "magnetic_coupling"),
        ("Есть вопрос. Нужна предохранительная на 200 Нм", "task", "torque_limiter"),
        ("Line FA 20, conveyor 11 kW", "family", None),
        ("Temat: ZO/4471/25, sprzęgło 11 kW", "family", None),
        ("ВАЛ НЕ 60, А 65", "shaft1_mm", 65),
        ("Swapping the element is slow. Ash conveyor, 37 kW, 1480 rpm, 60/60", "shaft2_mm", 60),
        ("Our spinning mill requires coupling for carding machine", "application", "carding machine"),
        ("The rig tests tractor gearboxes", "driver", None),
        ("We need aluminium bellhousings", "component_material", "aluminium"),
    ],
)
def test_the_setting_is_told_from_the_request(text, field, value):
    assert read(text).values.get(field) == value


@pytest.mark.parametrize("language", languages())
def test_every_group_that_a_sign_refers_to_has_words(language):
    texts = (
        str(vocabulary(topic, language))
        for topic in ("reading_signs", "reading_concepts", "reading_machines", "reading_negation")
    )

    assert [name for text in texts for name in re.findall(r"\$(\w+)", text) if not concept(name)] == []
