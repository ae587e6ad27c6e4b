import pytest

from coupling_advisor.knowledge.i18n import languages
from coupling_advisor.rules import select
from coupling_advisor.rules.gold import faults, load_cases


@pytest.mark.parametrize("case", load_cases(), ids=lambda case: case.name)
def test_case(case):
    selection = select(case.input)
    assert faults(case, selection) == []
    for language in languages()[1:]:
        translated = select(case.input, language)
        assert [step.rule for step in translated.trace] == [step.rule for step in selection.trace]
        assert translated.summary != selection.summary
