import pytest

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import languages, vocabulary
from coupling_advisor.knowledge.media import match_media, medium_name, resistance


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Mineral oil", "mineral_oil"),
        ("salt_water", "salt_water"),
        ("w oleju mineralnym", "mineral_oil"),
        ("минеральным маслом", "mineral_oil"),
        ("HFC", "hfc"),
        ("hf-c", "hfc"),
        ("HFC 46 water-glycol", "hfc"),
        ("olej HFD-R", "hfd"),
        ("phosphate esters", "hfd"),
        ("ester kwasu fosforowego", "hfd"),
        ("oil-in-water emulsion", "hfa"),
        ("water-in-oil emulsion", "hfb"),
        ("w slonej wodzie", "salt_water"),
        ("wodą morską", "salt_water"),
        ("в соленой воде", "salt_water"),
        ("olejem napedowym", "diesel_fuel"),
        ("silicone oil", "synthetic_oil"),
        ("biodegradable oil", "hetg hees hepg"),
        ("salt, water", "water"),
        ("kwasami i zasadami", "acids alkalis"),
        ("щелочью", "alkalis"),
        ("sea water and grease", "salt_water grease"),
    ],
)
def test_names_are_recognised(text, expected):
    assert match_media(text) == tuple(expected.split())


@pytest.mark.parametrize(
    "text", ["", "  ", "HFX", "HF", "wodór", "водород", "watt", "smart", "mercury", "42"]
)
def test_an_unknown_medium_is_not_guessed(text):
    assert match_media(text) == ()


@pytest.mark.parametrize("language", languages())
def test_every_name_and_synonym_finds_its_medium(language):
    entries = vocabulary("media", language)
    assert set(entries) == set(vocabulary("media", "en")) >= {row["medium"] for row in load().table("media")}
    for medium, entry in entries.items():
        assert match_media(entry["name"]) == (medium,)
        for synonym in entry["synonyms"]:
            assert medium in match_media(synonym), synonym


@pytest.mark.parametrize(
    ("medium", "material", "rating", "condition", "line"),
    [
        ("hfd", "pur", "not_resistant", None, "c:11897"),
        ("hfd", "t-pur", "not_resistant", None, "c:11897"),
        ("hfa", "pur", "splash_only", None, "c:11897"),
        ("hfc", "t-pur", "splash_only", None, "c:11897"),
        ("mineral_oil", "pur", "resistant", None, "c:11897"),
        ("hees", "pur", "conditional", "consult", "c:11897"),
        ("hfd", "polyamide", "resistant", None, "c:11895"),
        ("mineral_oil", "steel", "conditional", "primer", "c:11898"),
        ("hfa", "steel", "conditional", "primer", "c:11896"),
        ("hfc", "steel", "conditional", "coating", "c:11898"),
        ("hfc", "aluminium", "conditional", "consult", "c:11899"),
        ("salt_water", "nbr", "resistant", None, "c:2608"),
        ("chemicals", "peek", "resistant", None, "c:807"),
    ],
)
def test_stated_resistance(medium, material, rating, condition, line):
    found = resistance(medium, material)
    assert (found.rating, found.condition, found.line.split()[0]) == (rating, condition, line)


def test_silence_is_not_resistance():
    assert resistance("salt_water", "pur") is None
    assert resistance("acids", "peek") is None


def test_names_for_display():
    assert medium_name("salt_water", "pl") == "słona woda"
    assert medium_name("mercury", "ru") == "mercury"
