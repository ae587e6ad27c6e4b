import pytest


@pytest.fixture(scope="module")
def family(knowledge):
    return knowledge.family("monolastic")


def test_ratings_follow_the_repaired_labels(family):
    assert {(p.size, p.element): p["tkn_nm"] for p in family.products()} == {
        ("22", "65ShA"): 40,
        ("28", "65ShA"): 70,
        ("28", "70ShA"): 100,
        ("32", "65ShA"): 160,
        ("32", "70ShA"): 225,
        ("50-140", "70ShA"): 260,
        ("50-165", "70ShA"): 300,
        ("50-170", "70ShA"): 300,
        ("30", "65ShA"): 160,
        ("50", "65ShA"): 300,
        ("65", "65ShA"): 600,
    }


def test_size_50_is_named_after_its_bolt_circle(family):
    assert [family.product(size)["bolt_circle_mm"] for size in ("50-140", "50-165", "50-170")] == [
        140,
        165,
        170,
    ]


def test_limits(family):
    product = family.product("65")
    assert (product["power_max_kw"], product["temperature_max_c"], product["speed_max_rpm"]) == (
        100,
        80,
        6000,
    )
    assert [row["sae_flange"] for row in product.options("flanges")] == ["10", "11.5"]
    assert product.get("atex_category") is None


def test_size_28_fits_a_kubota_engine(family):
    assert [row["variant"] for row in family.product("28").options("engine_flanges")] == ["Kubota Super 5"]
