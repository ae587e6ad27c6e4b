import re
from pathlib import Path

import pytest
import yaml

from coupling_advisor.dialogue.reading import read
from coupling_advisor.dialogue.reading.concepts import concept
from coupling_advisor.dialogue.reading.fields import ONLY_FOR
from coupling_advisor.knowledge.i18n import languages, vocabulary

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


@pytest.mark.parametrize("language", languages())
def test_every_group_that_a_sign_refers_to_has_words(language):
    texts = (
        str(vocabulary(topic, language))
        for topic in ("reading_signs", "reading_concepts", "reading_machines", "reading_negation")
    )

    assert [name for text in texts for name in re.findall(r"\$(\w+)", text) if not concept(name)] == []
