import pytest


@pytest.fixture(scope="module")
def toolflex(knowledge):
    return knowledge.family("toolflex")


@pytest.mark.parametrize(
    ("design", "size", "tkn", "stiffness", "length"),
    [
        ("M", "5", 0.1, 75, 17),
        ("S", "12", 2, 1270, 34.5),
        ("M", "30", 35, 14800, 72),
        ("S", "55", 340, 144100, 111),
        ("S-KN", "38", 65, 37400, 63),
        ("PI-M", "45", 150, 64000, 112.5),
        ("S-CF", "30", 35, 17800, 56),
        ("M-CF", "30", 35, 14800, 65),
    ],
)
def test_each_design_has_the_figures_of_its_bellows(toolflex, design, size, tkn, stiffness, length):
    product = toolflex.product(size, design=design)
    assert (product["tkn_nm"], product["stiffness_nm_rad"], product["length_mm"]) == (tkn, stiffness, length)


def test_no_peak_above_the_rated_torque_and_no_atex(toolflex):
    for product in toolflex.products():
        assert product["tkmax_nm"] == product["tkn_nm"]
        assert product.get("atex_category") is None
        assert product["fail_safe"] is False


def test_inertia_of_type_m_is_in_millionths(toolflex):
    assert toolflex.product("30", design="M")["inertia_kgm2"] == 123e-6


@pytest.mark.parametrize(
    ("design", "size", "highest"), [("M", "12", 100), ("M", "16", 200), ("M miniature", "16", 100)]
)
def test_glued_bellows_stop_at_100_degrees(toolflex, design, size, highest):
    assert toolflex.product(size, design=design)["temperature_max_c"] == highest


def test_speed_depends_on_the_hub(toolflex):
    speeds = {
        hub["hub"]: hub["rim_speed_max_m_s"] for hub in toolflex.product("9", design="M").options("hubs")
    }
    assert (speeds["2.5"], speeds["1.1"]) == (20, 25)
    assert toolflex.product("30", design="M")["speed_max_rpm"] == 8700
    assert toolflex.product("30", design="M-KN")["rim_speed_max_m_s"] == 40


@pytest.mark.parametrize(
    ("design", "size", "bore", "torque"),
    [("M", "7", 3, 0.84), ("S", "38", 18, 84.2), ("M", "55", 55, 523), ("S-KN", "45", 24, 332)],
)
def test_friction(toolflex, design, size, bore, torque):
    rows = toolflex.product(size, design=design).options("friction")
    assert [row["friction_nm"] for row in rows if row["bore_mm"] == bore] == [torque]


def test_plug_in_halves_take_different_bores(toolflex):
    hubs = toolflex.product("38", design="PI-S").options("hubs")
    assert [(hub["side"], hub["bore_max_mm"]) for hub in hubs] == [(1, 38), (2, 32)]


@pytest.mark.parametrize(("design", "size", "greatest"), [("S", "7", 8), ("M miniature", "20", 25)])
def test_set_screw_hubs_take_a_keyway_from_6_mm(toolflex, design, size, greatest):
    hubs = toolflex.product(size, design=design).options("hubs")
    keyed = [hub for hub in hubs if hub["connection"] == "keyed"]
    assert [(h["bore_min_mm"], h["bore_max_mm"], h["backlash_free"]) for h in keyed] == [(6, greatest, False)]
