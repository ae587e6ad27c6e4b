import ast
from pathlib import Path
from string import Formatter

import pytest

import coupling_advisor
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, TERM, catalogue, languages

PACKAGE = Path(coupling_advisor.__file__).parent
OTHERS = [language for language in languages() if language != DEFAULT_LANGUAGE]

# Polish would need the name in the vocative, so it greets without one.
SHORTENED = {("pl", "desk.email.greeting_named")}


def placeholders(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def literal_keys(path):
    """The keys written out in calls of `say` and `message`; `turn.say` adds the prefix `dialogue.`."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant):
            prefix = {"say": "", "message": "", "i18n.say": "", "turn.say": "dialogue."}.get(
                ast.unparse(node.func)
            )
            if prefix is not None and isinstance(node.args[0].value, str):
                yield prefix + node.args[0].value


@pytest.mark.parametrize("language", OTHERS)
def test_a_language_has_exactly_the_english_keys(language):
    assert set(catalogue(language)) ^ set(catalogue(DEFAULT_LANGUAGE)) == set()


@pytest.mark.parametrize("language", OTHERS)
def test_a_translation_has_the_same_placeholders(language):
    english = catalogue(DEFAULT_LANGUAGE)
    differing = [
        key
        for key, template in catalogue(language).items()
        if key in english and placeholders(template) != placeholders(english[key])
    ]
    assert {(language, key) for key in differing} <= SHORTENED


def test_every_key_in_the_source_has_a_message():
    used = {(path.name, key) for path in PACKAGE.rglob("*.py") for key in literal_keys(path)}

    assert len(used) > 100
    assert {(name, key) for name, key in used if key not in {*catalogue(DEFAULT_LANGUAGE), TERM}} == set()
