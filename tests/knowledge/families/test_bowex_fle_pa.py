import pytest


@pytest.fixture(scope="module")
def family(knowledge):
    return knowledge.family("bowex-fle-pa")


@pytest.mark.parametrize(
    ("size", "rated", "peak", "speed", "flanges"),
    [
        ("48", 240, 600, 5000, ["6.5", "7.5", "8", "10"]),
        ("T 65", 800, 2000, 3600, ["8", "10", "11.5"]),
        ("T 70", 1000, 2500, 3400, ["10"]),
        ("T 80", 1500, 3750, 3000, ["10", "11.5"]),
        ("125", 4250, 10700, 2500, ["11.5", "14"]),
    ],
)
def test_ratings_and_flanges(family, size, rated, peak, speed, flanges):
    product = family.product(size)
    assert [product[n] for n in ("tkn_nm", "tkmax_nm", "speed_max_rpm")] == [rated, peak, speed]
    assert [row["sae_flange"] for row in product.options("flanges")] == flanges


def test_bolt_circle_of_sae_7_5(family):
    assert family.product("48").options("flanges")[1]["bolt_circle_mm"] == 222.25


def test_power_limits(family):
    assert [family.product(size)["power_max_kw"] for size in ("48", "65", "80")] == [30, 90, 180]


def test_heat_limit_is_the_end_of_the_factor_table(family):
    assert family.product("65")["temperature_max_c"] == 120


def test_fle_pac_has_no_speed(family):
    assert {p.get("speed_max_rpm") for p in family.products(design="FLE-PAC")} == {None}


def test_no_atex_statement(family):
    assert {(p.get("atex_category"), p.get("atex_status")) for p in family.products()} == {(None, None)}


def test_a_size_without_a_power_limit_takes_that_of_the_next(family):
    assert [family.product(size)["power_max_kw"] for size in ("T 55", "T 70")] == [90, 180]


@pytest.mark.parametrize(("design", "half", "most"), [("FLE-PA", 160e3, 200e3), ("FLE-PAC", 286e3, 365e3)])
def test_stiffness_at_part_load(family, design, half, most):
    product = family.product("65", design=design)
    assert (product["stiffness_50_nm_rad"], product["stiffness_75_nm_rad"]) == (half, most)


def test_engines_with_an_sae_flywheel_are_listed_too(family):
    (flange,) = family.product("T 100").options("engine_flanges")
    assert (flange["variant"], flange["flange_diameter_mm"]) == ("Caterpillar C 10, C 12", 466.72)
