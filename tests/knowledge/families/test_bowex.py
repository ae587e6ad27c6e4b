import pytest


@pytest.fixture(scope="module")
def family(knowledge):
    return knowledge.family("bowex")


@pytest.mark.parametrize(
    ("design", "size", "rated", "peak", "speed"),
    [
        ("M", "28", 45, 135, 8500),
        ("M-C", "28", 70, 210, 8500),
        ("I", "125", 2500, 7500, 2120),
        ("AS", "45", 140, 420, 5600),
        ("junior", "14", 5, 10, 6000),
        ("ZR", "48", 140, 280, 1000),
        ("SD", "24", 20, 60, 4897),  # 20 m/s at Ø78
    ],
)
def test_ratings(family, design, size, rated, peak, speed):
    product = family.product(size, design=design)
    assert [product[n] for n in ("tkn_nm", "tkmax_nm", "speed_max_rpm")] == [rated, peak, speed]


def test_only_the_carbon_sleeve_is_certified_and_there_is_no_42c(family):
    certified = [p for p in family.products() if p.get("atex_category")]
    assert {p.design for p in certified} == {"M-C"}
    assert [p.size for p in certified] == ["14", "19", "24", "28", "32", "38", "48", "65"]
    assert {p["atex_status"] for p in family.products(element="PA")} == {"excluded"}


@pytest.mark.parametrize(
    ("design", "limits", "insulates"), [("M", (-25, 100), True), ("M-C", (-40, 120), False)]
)
def test_sleeves(family, design, limits, insulates):
    product = family.product("38", design=design)
    assert (product["temperature_min_c"], product["temperature_max_c"]) == limits
    assert product["electrically_insulating"] is insulates
    assert product["fail_safe"] is False


def test_misalignment_falls_with_speed(family):
    product = family.product("65")
    names = ("radial_mm", "radial_fast_mm", "angular_deg", "angular_fast_deg")
    assert [product[n] for n in names] == [0.45, 0.28, 0.7, 0.5]


def test_inertia_is_converted_from_kg_cm2(family):
    assert family.product("28")["inertia_kgm2"] == pytest.approx(3.09e-4)


def test_repaired_lengths(family):
    assert family.product("65", design="SD")["length_mm"] == 129
    assert family.product("80", design="SD1")["length_mm"] == 186


def test_junior_comes_in_fixed_bores(family):
    hubs = family.product("19", design="junior").options("hubs")
    assert [list(hub["bores_mm"]) for hub in hubs] == [[12, 14, 16, 19], [14, 15, 19]]


def test_zr_is_for_large_orders_up_to_two_metres(family):
    product = family.product("28", design="ZR")
    assert (product["on_request"], product["gap_max_mm"]) == (True, 2000)


def test_hew_compact_is_only_described(knowledge):
    compact = knowledge.family("bowex-hew-compact")
    assert (compact.spec.coverage, compact.series) == ("described", ())


@pytest.mark.parametrize(
    ("size", "thread", "torque"),
    [
        ("24", "M5", 2),
        ("48", "M8", 10),
        ("65", "M10", 17),
        ("80", "M10", 17),
        ("100", "M12", 40),
        ("125", "M16", 80),
    ],
)
def test_set_screws_follow_the_footnote_of_size_65(family, size, thread, torque):
    assert (family.product(size)["setscrew"], family.product(size)["setscrew_torque_nm"]) == (thread, torque)


@pytest.mark.parametrize(("design", "bore"), [("SD", 45), ("SD1", 48)])
def test_only_sd1_45_is_also_made_for_48_mm(family, design, bore):
    hubs = family.product("45", design=design).options("hubs")
    assert [max(h["bore_max_mm"] for h in hubs if h["side"] == side) for side in (1, 2)] == [bore, bore]
