from pathlib import Path

import pytest
import yaml

from coupling_advisor.dialogue.reading import read
from coupling_advisor.dialogue.reading.fields import ONLY_FOR

TABLE = yaml.safe_load((Path(__file__).parent / "words.yaml").read_text(encoding="utf-8"))
CASES = [
    pytest.param(field, value, [text.strip() for text in texts.split(" | ")], id=f"{field}-{value}")
    for field, values in TABLE.items()
    for value, texts in values.items()
]


def value_read(field, text):
    known = {"task": ONLY_FOR[field]} if field in ONLY_FOR and field != "component" else {}
    return read(text, known=known).values.get(field)


@pytest.mark.parametrize(("field", "value", "texts"), CASES)
def test_every_wording_gives_the_value(field, value, texts):
    assert {text: value_read(field, text) for text in texts} == dict.fromkeys(texts, value)
