"""The component families' figures, where the catalogue text is damaged or easily misread."""

import pytest

from coupling_advisor.knowledge import load
from coupling_advisor.rules.formulas.components import hub_factor


def product(family, size, **keys):
    return load().family(family).product(size, **keys)


def shaft_torques(design, size):
    rows = product("clampex", size, design=design).options("shafts")
    return {row["bore_mm"]: row["transmissible_nm"] for row in rows}


def test_syntex_20_has_friction_torques_above_the_first_bore():
    friction = {row["bore_mm"]: row["friction_nm"] for row in product("syntex", "20").options("friction")}
    assert friction == {12: 45, 14: 62, 15: 71, 16: 81, 17: 92, 18: 103, 19: 115, 20: 127}


def test_ktr_si_7_pairs_with_rotex_110():
    limiter = product("ktr-si", "7", design="with ROTEX", element="DK T1")
    assert limiter["coupling"].startswith("ROTEX 110")
    assert limiter["coupling_bore_max_mm"] == 125


@pytest.mark.parametrize(("size", "torque"), [("4", 1465), ("7", 6000), ("8", 11000)])
def test_ruflex_keeps_the_lower_rotex_ratings(size, torque):
    assert product("ruflex", size, design="with ROTEX")["coupling_tkn_nm"] == torque


def test_bowex_with_ruflex_peaks_at_twice_its_rating():
    for limiter in load().family("ruflex").products(design="with BoWex"):
        assert limiter["coupling_tkmax_nm"] == 2 * limiter["coupling_tkn_nm"]


def test_drifted_ktr_620_rows_rate_nothing():
    assert shaft_torques("KTR 620", "24x50") == {20: 235, 22: 305}
    assert shaft_torques("KTR 620", "50x90") == {}
    assert shaft_torques("KTR 620", "90x155") == {65: 5200, 70: 6000, 75: 6900}


def test_ktr_603_takes_the_lower_of_torque_and_axial_force():
    assert shaft_torques("KTR 603", "140x230")[95] == 15000
    assert shaft_torques("KTR 603", "260x430")[190] == 140000


def test_every_large_clamping_set_has_torque_equal_to_force_times_radius():
    checked = 0
    for ring in load().family("clampex").products():
        for prefix in ("", "bending_"):
            if (force := ring.get(f"{prefix}axial_force_max_kn", 0)) >= 10:
                expected = force * ring["inner_diameter_mm"] / 2
                assert ring[f"{prefix}transmissible_nm"] == pytest.approx(expected, rel=0.05), ring
                checked += 1
    assert checked > 300


def test_ktr_200_has_the_sizes_of_its_own_table():
    sizes = {ring.size for ring in load().family("clampex").products(design="KTR 200")}
    assert {"28x55", "120x165"} <= sizes
    assert not {"28x50", "120x135"} & sizes


def test_hub_factor_table_follows_its_formula_but_for_one_misprint():
    table = load().parameters["clampex.hub_factor"].value
    too_low = [
        (pressure, shape, strength)
        for pressure, rows in table["pressures"].items()
        for shape, row in zip(table["shapes"], rows, strict=True)
        for strength, cell in zip(reversed(table["yields"]), reversed(row), strict=False)
        if cell < hub_factor(strength, pressure, shape) - 0.045
    ]
    assert too_low == [(75, 0.6, 150)]


def test_telescopic_lengths_come_from_the_legible_table():
    rows = product("joint", "03", design="GA").options("lengths")
    lengths = [(row["closed_length_mm"], row["open_length_mm"]) for row in rows]
    assert lengths == [(140, 170), (160, 200), (180, 240), (230, 330)]


def test_minex_speeds_are_unknown():
    assert not any(coupling.get("speed_max_rpm") for coupling in load().family("minex-s").products())


def test_dataflex_22_is_slower_with_its_couplings_and_its_inertia_is_in_kgm2():
    meter = product("dataflex", "22/50")
    assert (meter["speed_max_rpm"], meter["coupling_speed_max_rpm"]) == (8000, 6000)
    assert meter["inertia_kgm2"] == 0.000132


@pytest.mark.parametrize(("size", "screws"), [("200x260", 16), ("220x285", 20), ("240x305", 22)])
def test_ktr_400_has_the_screws_that_its_axial_force_needs(size, screws):
    ring = product("clampex", size, design="KTR 400")
    assert ring["screw_count"] == screws == round(ring["axial_force_max_kn"] / 80.8)


def test_small_minex_sizes_have_their_greatest_length():
    assert [product("minex-s", size)["length_mm"] for size in ("SA 22/4", "SB 60/8")] == [42, 108]


@pytest.mark.parametrize(("size", "flows"), [("505", (45, 22)), ("736", (90, 46)), ("1012", (210, 106))])
def test_tak_limits_its_water_flow_by_the_number_of_passes(size, flows):
    cooler = product("tak", size)
    assert (cooler["one_pass_water_flow_max_l_min"], cooler["two_pass_water_flow_max_l_min"]) == flows
