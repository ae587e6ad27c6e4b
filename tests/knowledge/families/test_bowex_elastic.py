import pytest


@pytest.fixture(scope="module")
def family(knowledge):
    return knowledge.family("bowex-elastic")


@pytest.mark.parametrize(
    ("size", "element", "rated", "peak", "speed", "radial"),
    [
        ("42", "50ShA", 150, 450, 6200, 1.0),
        ("80", "40ShA", 750, 2250, 3600, 1.8),
        ("G 125", "70ShA", 6500, 20000, 2100, 1.1),
    ],
)
def test_ratings(family, size, element, rated, peak, speed, radial):
    product = family.product(size, element=element)
    assert [product[n] for n in ("tkn_nm", "tkmax_nm", "speed_max_rpm", "radial_mm")] == [
        rated,
        peak,
        speed,
        radial,
    ]


def test_stiffness_is_known_for_the_softest_element_only(family):
    assert family.product("100", element="40ShA")["stiffness_nm_rad"] == 12000
    assert family.product("150", element="40ShA")["stiffness_nm_rad"] == 42000
    assert {p.element for p in family.products() if p.get("stiffness_nm_rad")} == {"40ShA"}


def test_cold_limit_is_the_stricter(family):
    assert family.product("48")["temperature_min_c"] == -30


def test_atex_has_no_category_and_heg_no_mark(family):
    assert family.product("80", design="HE1")["atex_status"] == "no_category"
    assert family.product("80", design="HEG1")["atex_status"] == "unmarked"
    assert not any(p.get("atex_category") for p in family.products())


def test_drifted_flange_marks_are_not_claimed(family):
    assert family.product("150", design="HE3").options("flanges") == ()
    assert [row["sae_flange"] for row in family.product("100", design="HE3").options("flanges")] == ["14"]


@pytest.mark.parametrize(("size", "diameter"), [("48", 215.9), ("80", 318), ("G 80", 358)])
def test_he_zs_is_as_wide_as_its_flange_or_its_element(family, size, diameter):
    assert family.product(size, design="HE-ZS")["outer_diameter_mm"] == diameter
