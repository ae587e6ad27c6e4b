"""Random component duties, against a plain recomputation from the data."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from coupling_advisor.knowledge import load
from coupling_advisor.rules import select

seeded = settings(derandomize=True, max_examples=60, deadline=None, database=None)
LIMITERS = ("ruflex", "syntex", "ktr-si", "ktr-si-compact")
ANGLES = (5, 10, 15, 20, 25, 30, 35, 40, 45)
FACTORS = {
    "G": (0.8, 1, 1.25, 1.5, 1.8, 2.2, 2.6, 3.3, 4),
    "H": (0.8, 1, 1.1, 1.25, 1.4, 2, 2.5, 3.3, 4),
}


def torques(low, high):
    """Spread evenly over the orders of magnitude."""
    return st.integers(0, 1000).map(lambda step: round(low * (high / low) ** (step / 1000), 2))


def product_of(candidate):
    family = load().family(candidate.family)
    return family.product(candidate.size, design=candidate.design, element=candidate.element)


def smaller_than(product):
    return product.series.products[: product.series.products.index(product)]


def limiter_fits(limiter, duty):
    setting, shaft, second = 1.3 * duty["torque_nm"], duty["shaft1_mm"], duty["shaft2_mm"]
    keyed = [hub for hub in limiter.options("hubs") if hub["connection"] == "keyed"]
    return (
        limiter["limiter_kind"] == duty["limiter_kind"]
        and limiter.element != "3TF"
        and limiter["set_torque_min_nm"] - 1e-6 <= setting <= limiter["set_torque_max_nm"] + 1e-6
        and any(hub.get("bore_min_mm", 0) <= shaft <= hub["bore_max_mm"] for hub in keyed)
        and duty["speed_rpm"] <= limiter.get("speed_max_rpm", 0)
        and bool(second) == ("coupling" in limiter["drive_elements"])
        and (
            not second
            or (
                second <= limiter.get("coupling_bore_max_mm", 0)
                and duty["torque_nm"] <= limiter["coupling_tkn_nm"]
                and setting <= limiter["coupling_tkmax_nm"]
            )
        )
    )


@seeded
@given(
    st.fixed_dictionaries(
        {
            "task": st.just("torque_limiter"),
            "limiter_kind": st.sampled_from(["slip", "ratcheting", "synchronous", "free_running"]),
            "torque_nm": torques(3, 2000),
            "shaft1_mm": st.integers(10, 60),
            "shaft2_mm": st.none() | st.integers(10, 70),
            "speed_rpm": st.integers(50, 3500),
        }
    )
)
def test_a_limiter_is_selected_exactly_when_one_fits_and_is_the_smallest(duty):
    selection = select(duty)
    any_fits = any(limiter_fits(p, duty) for name in LIMITERS for p in load().family(name).products())
    assert (selection.status == "selected") == any_fits
    for candidate in selection.candidates:
        assert candidate.details["set_torque_nm"] >= 1.3 * duty["torque_nm"] - 1e-6
        if any_fits:
            assert limiter_fits(product_of(candidate), duty)
            assert not any(limiter_fits(p, duty) for p in smaller_than(product_of(candidate)))


@seeded
@given(
    torques(20, 50000),
    st.sampled_from([14, 20, 25, 33, 40, 50, 60, 75, 100, 140]),
    st.sampled_from([0, 0, 5, 40, 150]),
    st.integers(200, 600),
)
def test_a_clamping_set_carries_the_resultant_in_a_hub_that_bears_it(torque, shaft, axial, strength):
    duty = {"torque_nm": torque, "shaft1_mm": shaft, "axial_force_kn": axial, "hub_yield_mpa": strength}
    selection = select({"task": "clamping_set", **duty})
    resultant = math.sqrt(torque**2 + (axial * shaft / 2) ** 2)

    def carries(ring, count):
        return (
            ring.get("inner_diameter_mm") == shaft
            and ring.get("transmissible_nm", 0) * ring.get("series_factors", [1])[count - 1] >= resultant
            and ring["axial_force_max_kn"] >= axial
        )

    any_fits = any(carries(ring, 0) for ring in load().family("clampex").products())  # 0: as many as allowed
    assert selection.status == ("selected" if any_fits else "none")
    for candidate in selection.candidates:
        ring, count = product_of(candidate), candidate.details["rings"]
        assert carries(ring, count)
        assert count == 1 or not carries(ring, count - 1)
        pressure = ring["hub_pressure_mpa"]
        least = ring["outer_diameter_mm"] * math.sqrt((strength + pressure) / (strength - pressure))
        assert candidate.details["hub_min_diameter_mm"] >= least - 1e-6


@seeded
@given(torques(1, 300), st.integers(0, 45), st.integers(10, 4500), st.sampled_from([10, 16, 20, 25, 30, 50]))
def test_a_joint_is_always_referred_with_its_design_torque(torque, angle, speed, shaft):
    selection = select(
        {"task": "joint", "torque_nm": torque, "angular_deg": angle, "speed_rpm": speed, "shaft1_mm": shaft}
    )
    assert selection.status == ("refer" if speed <= 4000 else "none")
    if speed <= 4000:
        best = selection.candidates[0]
        step = next(i for i, bound in enumerate(ANGLES) if angle <= bound)
        assert best.design == ("G" if speed <= 1000 else "H")
        assert best.required_tkn_nm == pytest.approx(torque * FACTORS[best.design][step], abs=0.006)
        assert best.details["bore_mm"] >= shaft
        assert best.preliminary


@seeded
@given(torques(0.1, 1500), st.integers(5, 95), st.sampled_from([20, 140, 160, 290, 310]))
def test_a_magnetic_coupling_is_shortlisted_by_torque_bore_and_heat(torque, shaft, heat):
    selection = select(
        {"task": "magnetic_coupling", "torque_nm": torque, "shaft2_mm": shaft, "temperature_c": heat}
    )
    fitting = [
        p["tkmax_nm"]
        for p in load().family("minex-s").products(design="standard")
        if p["tkmax_nm"] >= torque
        and p["inner_bore_min_mm"] <= shaft <= p["inner_bore_max_mm"]
        and heat <= p["temperature_max_c"]
    ]
    assert selection.status == ("refer" if fitting else "none")
    assert [candidate.tkmax_nm for candidate in selection.candidates[:1]] == sorted(fitting)[:1]


@seeded
@given(torques(1, 80000), st.integers(100, 11000), st.integers(-10, 65))
def test_a_meter_has_the_least_range_that_takes_torque_speed_and_heat(torque, speed, heat):
    selection = select(
        {"task": "torque_meter", "torque_nm": torque, "speed_rpm": speed, "temperature_c": heat}
    )
    fitting = [
        p["tkn_nm"]
        for p in load().family("dataflex").products()
        if p["tkn_nm"] >= torque and speed <= p["speed_max_rpm"] and 0 <= heat <= 55
    ]
    assert selection.status == ("selected" if fitting else "none")
    assert [candidate.tkn_nm for candidate in selection.candidates[:1]] == sorted(fitting)[:1]


@pytest.mark.parametrize("zone", [0, 1, 2, 20, 21, 22])
@pytest.mark.parametrize(
    "task", ["torque_limiter", "clamping_set", "joint", "magnetic_coupling", "torque_meter"]
)
def test_no_component_is_selected_for_an_explosive_atmosphere(task, zone):
    duty = {"task": task, "torque_nm": 30, "shaft1_mm": 20, "speed_rpm": 500, "atex_zone": zone}
    selection = select(duty | ({"angular_deg": 10} if task == "joint" else {}))
    possible = {"torque_limiter": (1, 2, 21, 22), "magnetic_coupling": (1, 2)}.get(task, ())
    assert selection.status == ("refer" if zone in possible else "none")
