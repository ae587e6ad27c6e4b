from pathlib import Path

import pytest

from coupling_advisor.dialogue.reading import read
from coupling_advisor.dialogue.reading.fields import FIELDS, ONLY_FOR, unit_symbol
from coupling_advisor.knowledge.files import read_yaml
from coupling_advisor.knowledge.i18n import languages, say

GROUPS = read_yaml(Path(__file__).parent / "quantities.yaml")
SHAFTS = ("shaft1_mm", "shaft2_mm")
FIGURES = {"hub_shape_factor": 0.8, "min_temperature_c": -20, "service_factor": 2, "rings": 2, "radial_mm": 1}


@pytest.mark.parametrize("group", GROUPS, ids=lambda group: group["lead"][:20])
def test_a_figure_fills_its_own_field_and_no_other(group):
    for text, own in group["messages"].items():
        values = read(f"{group['lead']} {text}".strip()).values
        figures = {name: value for name, value in values.items() if unit_symbol(name) is not None}
        stated = {name: value for name, value in figures.items() if name in own or name not in SHAFTS}

        assert stated == pytest.approx(group["values"] | own, rel=0.01), text


@pytest.mark.parametrize("language", languages())
@pytest.mark.parametrize("line", ["{label}: {value} {unit}", "{label}: {value}", "{label} [{unit}]: {value}"])
def test_a_line_of_a_form_is_read_by_the_label_that_the_advisor_uses(language, line):
    for name in FIELDS:
        unit = unit_symbol(name)
        if unit is None or name == "atex_zone" or (not unit and "[" in line):
            continue
        known = {"task": ONLY_FOR[name]} if name in ONLY_FOR else {"driver": "servo"}
        value = FIGURES.get(name, 250 if "yield" in name else 40)
        text = line.format(label=say(f"field.{name}", language), value=value, unit=unit)

        assert read(text, language=language, known=known).values.get(name) == value, text
