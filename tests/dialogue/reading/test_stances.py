from pathlib import Path

import pytest
import yaml

from coupling_advisor.dialogue.reading import read

CASES = yaml.safe_load((Path(__file__).parent / "stances.yaml").read_text(encoding="utf-8"))
CODES = {"motor_frame", "sae_flange", "thread", "bolt_class", "gas_group", "temperature_class"}


@pytest.mark.parametrize("text", CASES)
def test_words_fill_only_what_is_wanted(text):
    expected = CASES[text]
    ignored = CODES if "application" in expected else {*CODES, "application"}

    values = read(text).values

    worded = {name: value for name, value in values.items() if isinstance(value, str | bool)}
    assert {name: worded[name] for name in worded.keys() - ignored} == {
        name: value for name, value in expected.items() if value is not None
    }
