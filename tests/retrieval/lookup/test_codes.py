import pytest

from coupling_advisor.knowledge import load
from coupling_advisor.retrieval.lookup import look_up
from coupling_advisor.rules import select
from coupling_advisor.rules.gold import load_cases

COUPLINGS = [
    family.id for family in load().families.values() if family.spec.task == "coupling" and family.series
]


def assert_decodes(candidate):
    found = look_up(f"What does {candidate.order_code} mean?", "en")
    read = {fact.property: fact.value for fact in found.facts}
    assert (found.mentions[0].family, read["size"]) == (candidate.family, candidate.size), (
        candidate.order_code
    )
    for key in ("design", "element", "hub_material"):
        assert read.get(key) in (None, getattr(candidate, key)), candidate.order_code
    assert "outside" not in found.text, candidate.order_code
    assert "Not decoded" not in found.text, candidate.order_code


@pytest.mark.parametrize("family_id", COUPLINGS)
def test_the_code_of_every_coupling_design_decodes_back(knowledge, family_id):
    family, candidates = knowledge.family(family_id), []
    for design in family.spec.designs:
        products = list(family.products(design=design))
        product = products[len(products) // 3]
        bore = min(row.get("bore_max_mm") or row.get("bores_mm", [20])[-1] for row in product.options("hubs"))
        duty = {
            "family": family_id,
            "design": design,
            "torque_nm": product.get("tkn_nm", 50) / 5,
            "speed_rpm": 500,
        }
        candidates += select(duty).candidates
        candidates += select(duty | {"size": product.size, "shaft1_mm": bore, "shaft2_mm": bore}).candidates
    assert candidates
    for candidate in candidates:
        assert_decodes(candidate)


def test_the_codes_of_the_other_products_decode_back():
    duties = [case.input for case in load_cases() if case.input.get("task", "coupling") != "coupling"]
    candidates = {one.order_code: one for duty in duties for one in select(duty).candidates}
    assert len(candidates) > 50
    for candidate in candidates.values():
        assert_decodes(candidate)


@pytest.mark.parametrize(
    "text",
    [
        "ROTEX 38 GJL 92 Sh A T-PUR 1a - Ø45 1 - Ø25",
        "co oznacza rotex 38 GJL 92 Sh A 1a Ø45 1 Ø25",
        "расшифруйте ROTEX 38 GJL 92 ShA T-PUR 1a ф45 1 ф25",
    ],
)
def test_a_code_is_read_part_by_part(figures, text):
    read = figures(text)
    assert {("size", "38"), ("hub_material", "cast_iron"), ("element", "92ShA T-PUR")} <= set(read)
    assert [value for name, value in read if name in ("hub", "bore_mm")] == ["1a", 45, "1", 25]


def test_a_bore_that_the_hub_cannot_take_is_pointed_out(ask):
    assert "(12–40 mm)" in ask("What does ROTEX 38 GJL 92 Sh A T-PUR 1 - Ø45 1 - Ø25 mean?").text


def test_what_follows_a_code_is_not_silently_dropped(ask):
    assert "Not decoded: X77" in ask("What does POLY-NORM 38 AR Ø38 Ø30 X77 mean?").text
