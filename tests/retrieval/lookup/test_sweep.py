"""Every stored property of every family can be asked for by its label, in every language."""

import random

import pytest

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import languages, say
from coupling_advisor.retrieval.lookup.topics import group
from coupling_advisor.retrieval.lookup.wording import family_name, word
from coupling_advisor.retrieval.names import find_products

FAMILIES = [family.id for family in load().families.values() if family.series]
# Halves of one answer.
PARTNERS = {"axial_mm": "axial_plus_mm", "angular_deg": "angular_per_plane_deg"}


def cells(family):
    """For each property, one product that has it, with the values that it and its options state."""
    products = list(family.products())
    random.Random(family.id).shuffle(products)
    seen = {*group("internal"), "atex_category"}  # the category depends on the status
    for product in products:
        rows = [product, *(row for kind in family.options for row in product.options(kind))]
        for name in dict.fromkeys(name for row in rows for name in row.values if name not in seen):
            seen.add(name)
            stated = [row[name] for row in rows if name in row.values]
            yield product, name, {v for one in stated for v in (one if isinstance(one, tuple) else [one])}


def question(product, name, language):
    title = product.name
    if [mention.family for mention in find_products(title)] != [product.family.id]:
        title = f"{family_name(product.family, language)} {title}"  # "ST 30" alone names nothing
    variant = [word(value, language) for value in (product.element, product.hub_material) if value]
    return ", ".join([f"{say(f'property.{name}', language)}: {title}", *variant]) + "?"


@pytest.mark.parametrize("language", languages())
@pytest.mark.parametrize("family_id", FAMILIES)
def test_a_label_finds_its_figure(ask, knowledge, family_id, language):
    missed = []
    for product, name, values in cells(knowledge.family(family_id)):
        text = question(product, name, language)
        reply = ask(text)
        given = {fact.value for fact in reply.facts if fact.property == name}
        only_that = {fact.property for fact in reply.facts} <= {name, PARTNERS.get(name), f"stated_{name}"}
        if not (reply.kind == "fact" and reply.sources and given & values and only_that):
            missed.append((text, [(fact.property, fact.value) for fact in reply.facts[:3]]))
    assert not missed


def test_a_cooler_gives_its_water_limits_and_not_its_oil_limit(ask):
    assert [fact.value for fact in ask("What is the maximum water flow of TAK 712?").facts] == [90, 46]
