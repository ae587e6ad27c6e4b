import pytest

from coupling_advisor.retrieval.names import Mention, find_products, refine


def named(text, *fields):
    return [tuple(getattr(mention, field) for field in fields) for mention in find_products(text)]


@pytest.mark.parametrize(
    ("text", "family", "size"),
    [
        ("ROTEX42", "rotex", "42"),
        ("rottex size 75", "rotex", "75"),
        ("piasta roteksa 38", "rotex", "38"),
        ("у ротекса 65", "rotex", "65"),
        ("у 42-го ротекса", "rotex", "42"),
        ("a 42 Rotex", "rotex", "42"),
        ("24 ROTEX couplings", "rotex", None),
        ("ROTEX 75 kW", "rotex", None),
        ("ROTEX GS 24", "rotex-gs", "24"),
        ("ROTEX 24 GS", "rotex-gs", "24"),
        ("ротекс ГС 24", "rotex-gs", "24"),
        ("POLY 28", "poly", "28"),
        ("poly norm 28", "poly-norm", "28"),
        ("POLY 28 AR", "poly-norm", "28"),
        ("Радекс-Н 105", "radex-n", "105"),
        ("радекс-нц 35", "radex-nc", "35"),
        ("BoWex 48 FLE-PA", "bowex-fle-pa", "48"),
        ("bowex m-32 rpm", "bowex", "32"),
        ("GEARex 20 rpm limit", "gearex", "20"),
        ("EH 990 voltage", "tank-heater", "990"),
        ("RUFLEX 01", "ruflex", "01"),
        ("RUFLEX 1", "ruflex", "1"),
        ("КТР 100 50х80", "clampex", "50x80"),
        ("the 3 HD joint", "joint", "3"),
        ("the 85/10000 DATAFLEX", "dataflex", "85/10000"),
    ],
)
def test_a_family_and_its_size_are_read(text, family, size):
    assert named(text, "family", "size") == [(family, size)]


@pytest.mark.parametrize("text", ["a Rolex watch", "syntax error", "the counter", "poly V belt", "48 m long"])
def test_ordinary_words_name_no_product(text):
    assert find_products(text) == []


def test_a_number_is_never_matched_fuzzily():
    assert named("ROTEX 45", "size", "unknown_size") == [(None, "45")]


@pytest.mark.parametrize(
    ("text", "element"),
    [
        ("ROTEX 42 orange spider", "92ShA T-PUR"),
        ("ROTEX 42 z żółtym łącznikiem", "92ShA PUR"),
        ("ротекс 42 с красной звёздочкой", "98ShA PUR"),
        ("ROTEX GS 19, blue", "80ShA"),
        ("ROTEX 42 95/98 Sh-A", "98ShA T-PUR"),
    ],
)
def test_a_spider_is_known_by_colour_or_hardness(text, element):
    assert named(text, "element") == [(element,)]


def test_the_material_of_a_shaft_is_not_the_hubs():
    assert named("ROTEX 42 on a steel shaft", "hub_material") == [(None,)]
    assert named("ROTEX 42 with steel hubs", "hub_material") == [("steel",)]


def test_a_list_names_several_products():
    assert named("ROTEX 38, 42 and 48", "size") == [("38",), ("42",), ("48",)]
    assert named("BoWex M-42 and M-42C", "design") == [("M",), ("M-C",)]


def test_a_design_may_stand_before_the_noun():
    assert named("H joint 03", "design", "size") == [("H", "03")]


def test_the_symbol_of_rated_torque_is_no_design():
    assert named("T_KN of TOOLFLEX 30 M", "design") == [("M",)]


def test_a_follow_up_changes_only_what_it_names():
    earlier = Mention("rotex", "42", hub_material="steel")
    assert [(m.size, m.hub_material) for m in refine("and 48?", earlier)] == [("48", "steel")]
    assert refine("and at 48 °C?", earlier) == []


def test_a_run_of_nouns_is_not_read_to_its_end_for_each_of_them():
    assert [m.size for m in find_products("joint " * 300 + "4 H")] == ["4"]
