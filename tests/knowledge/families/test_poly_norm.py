import pytest


@pytest.fixture(scope="module")
def family(knowledge):
    return knowledge.family("poly-norm")


def gaps(product):
    return [row["gap_mm"] for row in product.options("spacers")]


@pytest.mark.parametrize(
    ("size", "rated", "peak", "speed", "diameter"),
    [("28", 40, 80, 9650, 69), ("75", 850, 1700, 4200, 158), ("180", 13400, 26800, 1650, 400)],
)
def test_ratings(family, size, rated, peak, speed, diameter):
    product = family.product(size)
    assert product.design == "AR"
    assert [product[n] for n in ("tkn_nm", "tkmax_nm", "speed_max_rpm")] == [rated, peak, speed]
    assert product["outer_diameter_mm"] == diameter


def test_stiffness_is_per_radian_at_rated_torque(family):
    assert family.product("28")["stiffness_nm_rad"] == 5200


def test_speed_conflict_touches_only_the_disputed_range(family):
    (conflict,) = [c for c in family.product("75").corrections if "speed_max_rpm" in c.properties]
    assert tuple(conflict.when["speed_rpm"]) == (3600, 4200)


def test_least_bore_starts_at_size_110(family):
    assert family.product("100").options("hubs")[0].get("bore_min_mm") is None
    assert family.product("110").options("hubs")[0]["bore_min_mm"] == 50


@pytest.mark.parametrize(("size", "plain", "flange"), [("38", 38, 34), ("75", 75, 68), ("125", 125, 115)])
def test_adr_halves_take_the_2011_bores(family, size, plain, flange):
    hubs = family.product(size, design="ADR").options("hubs")
    assert {hub["side"]: hub["bore_max_mm"] for hub in hubs} == {1: plain, 2: flange}


def test_azr_spacers_belong_to_their_size_and_combine(family):
    assert gaps(family.product("48", design="AZR")) == [100, 120, 140]
    assert gaps(family.product("55", design="AZR")) == [100, 120, 140, 160, 180]
    assert gaps(family.product("85", design="AZR")) == [140, 160, 180, 195, 215, 250]


def test_taper_bushes(family):
    def bushes(size):
        return [hub["taper_bush"] for hub in family.product(size, design="taper bush").options("hubs")]

    assert (bushes("32"), bushes("48"), bushes("60")) == (["1108"], ["1610", "1615"], ["2012"])


@pytest.mark.parametrize("design", ["BTA", "SBA", "ADR-BTA", "ADR-SBA"])
def test_brake_designs_are_not_marked_for_atex(family, design):
    product = family.product("65", design=design)
    assert (product["atex_status"], product.get("atex_category")) == ("unmarked", None)


def test_brake_discs_have_their_own_speed(family):
    discs = family.product("38", design="SBA").options("brakes")
    assert [(d["brake_diameter_mm"], d["speed_max_rpm"]) for d in discs] == [(200, 5725), (250, 4575)]


def test_keeps_driving_and_is_certified(family):
    assert (family.product("42")["fail_safe"], family.product("42")["atex_category"]) == (True, 2)


def test_stiffness_at_part_load(family):
    product = family.product("75")
    assert [product[f"stiffness_{share}_nm_rad"] for share in (75, 50, 25)] == [78410, 40557, 21200]


def test_a_taper_bush_comes_in_fixed_bores(family):
    (hub,) = family.product("32", design="taper bush").options("hubs")
    assert list(hub["bores_mm"]) == [10, 11, 12, 14, 16, 18, 19, 20, 22, 24, 25]


def test_sizes_that_take_the_500_mm_drum(family):
    def drums(product):
        return [drum["brake_diameter_mm"] for drum in product.options("brakes")]

    assert [p.size for p in family.products(design="BTA") if 500 in drums(p)] == ["100", "110", "125"]


def test_adr_flange(family):
    assert family.product("90", design="ADR")["bolt_circle_mm"] == 149
    assert family.product("90", design="ADR-BTA").options("hubs")[0]["hub_diameter_mm"] == 122
