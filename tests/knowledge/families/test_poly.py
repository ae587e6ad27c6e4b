import pytest


@pytest.fixture(scope="module")
def family(knowledge):
    return knowledge.family("poly")


@pytest.mark.parametrize(
    ("size", "rated", "peak", "speed"),
    [("8", 42, 84, 5000), ("22", 1100, 2200, 3000), ("45", 14300, 28600, 1400)],
)
def test_ratings(family, size, rated, peak, speed):
    assert [family.product(size)[n] for n in ("tkn_nm", "tkmax_nm", "speed_max_rpm")] == [rated, peak, speed]


@pytest.mark.parametrize(
    ("design", "size", "inner", "outer"),
    [("PKZ", "14", 45, 55), ("PKZ", "20", 65, 75), ("PKD", "22", 85, 90)],
)
def test_halves_take_different_bores(family, design, size, inner, outer):
    hubs = family.product(size, design=design).options("hubs")
    assert {hub["side"]: hub["bore_max_mm"] for hub in hubs} == {1: inner, 2: outer}


def test_size_ranges(family):
    ends = {series.design: (series.sizes[0], series.sizes[-1]) for series in family.series}
    assert ends == {"PKZ": ("8", "30"), "PKD": ("15", "45"), "PKA": ("8", "28")}


@pytest.mark.parametrize(
    ("size", "gaps"),
    [
        ("10", [100, 140]),
        ("12", [100, 140, 180]),
        ("22", [180, 250]),
        ("25", [140, 180, 250]),
        ("28", [140, 180, 250]),
    ],
)
def test_pka_spacers_belong_to_their_size(family, size, gaps):
    assert [row["gap_mm"] for row in family.product(size, design="PKA").options("spacers")] == gaps


def test_misalignment_is_that_of_1500_rpm(family):
    product = family.product("30")
    assert (product["radial_mm"], product["radial_750_rpm_mm"], product["axial_mm"]) == (0.7, 1.2, 2)


def test_shears_and_wants_balancing(family):
    assert (family.product("15")["fail_safe"], family.product("15")["balance_above_m_s"]) == (False, 30)


def test_the_odd_screw_torques_are_kept_and_recorded(family):
    for size, torque in [("20", 25), ("40", 295)]:
        product = family.product(size, design="PKD")
        assert product["screw_torque_nm"] == torque
        assert any("screw_torque_nm" in c.properties for c in product.corrections)
