"""Says a finished Selection in another language, without running the rules again."""

from coupling_advisor.knowledge.i18n import Message, say

from .engine.context import localise_formula
from .result import Selection


def _said(text: Message, language: str, as_stored: str) -> str:
    try:
        return text.say(language)
    except KeyError:  # stored by a version whose messages have since changed
        return as_stored


def in_language(selection: Selection, language: str) -> Selection:
    if selection.language == language:
        return selection
    result = selection.model_copy(
        deep=True, update={"language": language, "notice": say("selection.notice", language)}
    )
    spoken = {}
    for step in result.trace:
        before, step.text = step.text, _said(step.message, language, step.text)
        step.formula = step.formula and localise_formula(step.formula, language)
        spoken[before] = step.text
        spoken[f"{step.product}: {before}"] = f"{step.product}: {step.text}"
    result.summary = spoken.get(result.summary, result.summary)
    lists = [
        result.assumptions,
        result.warnings,
        result.referrals,
        *(each.warnings for each in result.candidates),
    ]
    for texts in lists:
        texts[:] = [spoken.get(text, text) for text in texts]
    for rejection in result.rejected:
        rejection.reason = spoken.get(rejection.reason, rejection.reason)
    for candidate in result.candidates:
        for check in candidate.checks:
            check.label = _said(check.name, language, check.label)
    return result
