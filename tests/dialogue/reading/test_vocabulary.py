from typing import get_args

import pytest

from coupling_advisor.dialogue.reading.fields import FIELDS, PLAIN, SIDED, dimension_of, unit_symbol
from coupling_advisor.dialogue.reading.lexicon import entries, tagged_phrases
from coupling_advisor.dialogue.reading.units import UNITS, convert
from coupling_advisor.knowledge.i18n import languages

# Read from designations, product names and the lists of machines and media rather than from cue words.
DESIGNATIONS = {
    *("family", "design", "size", "element", "hub", "application", "medium", "motor_frame", "sae_flange"),
    *("temperature_class", "gas_group", "thread", "bolt_class", "api_610", "gear_ratio"),
}


@pytest.mark.parametrize("language", languages())
def test_every_duty_field_can_be_said(language):
    keys = {tag.key for tag, _ in tagged_phrases(language)}
    keys |= {name for target, pair in SIDED.items() if target in keys for name in pair}

    assert set(FIELDS) - keys - DESIGNATIONS - set(PLAIN.values()) == set()


@pytest.mark.parametrize("language", languages())
def test_every_entry_names_a_real_target(language):
    for tag in {tag for tag, _ in tagged_phrases(language)}:
        if tag.kind in ("cues", "qualifiers"):
            assert dimension_of(tag.key), tag
        elif tag.kind in ("choices", "answers"):
            kind = get_args(FIELDS[tag.key].annotation)[0]
            assert tag.value in (get_args(kind) or (True, False)), tag


def test_every_unit_is_known_and_converts_within_its_dimension():
    assert {symbol for symbol, _ in entries("units")} <= set(UNITS)
    assert {unit_symbol(name) for name in FIELDS} - {None, ""} <= set(UNITS)
    for name in FIELDS:
        for unit in UNITS.values():
            if dimension_of(name) in unit.dimensions:
                assert convert(1000, unit, UNITS[unit_symbol(name)]) > 0, (name, unit)
