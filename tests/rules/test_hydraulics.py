"""Hydraulic selections against plain recomputation from figures typed from the catalogue."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import languages
from coupling_advisor.rules import select
from coupling_advisor.rules.duty.hydraulics import Component

seeded = settings(derandomize=True, max_examples=30, deadline=None)

OPC = {  # c:11254-11275
    "200": {"4D": 0.12, "12D": 0.14, "16D": 0.15},
    "300": {"4D": 0.20, "12D": 0.22, "16D": 0.24},
    "400": {"4D": 0.24, "12D": 0.26, "16D": 0.28},
    "500": {"16D": 0.40, "25D": 0.48, "32D": 0.50, "40D": 0.52},
    "600": {"16D": 0.65, "25D": 0.68, "32D": 0.70, "40D": 0.73},
}
RINGS_D = {  # c:9940-9942
    "150": (650, 100),
    "190": (1800, 100),
    "230": (3000, 100),
    "260": (2300, 200),
    "330": (4100, 200),
    "84": (4000, 200),
    "125": (6000, 250),
    "145": (10000, 250),
}
RINGS_DT = {  # c:9988-10007
    "90S": ("200", 370, 30),
    "112M": ("250", 720, 65),
    "132M": ("300", 1450, 175),
    "180L": ("350", 3600, 740),
    "200L": ("400", 4800, 1100),
    "225M": ("450", 6600, 1600),
    "280S": ("550", 13000, 4400),
    "315M": ("660", 24000, 9000),
}
FLANGES = {
    "160": "71",
    "200": "80 90S 90L",
    "250": "100L 112M",
    "300": "132S 132M",
    "350": "160M 160L 180M 180L",
    "400": "200L",
    "450": "225S 225M",
    "550": "250M 280S 280M",
    "660": "315S 315M 315L",
}


def hydraulics(**duty):
    return select({"task": "hydraulics", **duty})


def firm(selection):
    return [candidate for candidate in selection.candidates if not candidate.preliminary]


def least(family, design, name, wanted):
    return min(p[name] for p in load().family(family).products(design=design) if p.get(name, 0) >= wanted)


@seeded
@given(st.integers(1, 300), st.integers(45, 80), st.integers(0, 44))
def test_cooler_is_the_smallest_opc_or_is_referred(tenths, oil, air):
    needed = tenths / 10 / (oil - air)
    fits = [(size, pump) for size, pumps in OPC.items() for pump, p in pumps.items() if p >= needed - 1e-12]
    selection = hydraulics(cooling_power_kw=tenths / 10, oil_temperature_c=oil, temperature_c=air)
    assert selection.status == ("selected" if fits else "refer")
    assert [(c.size, c.design) for c in selection.candidates] == fits[:1]


@seeded
@given(st.integers(1, 400), st.integers(45, 95), st.integers(5, 40))
def test_water_cooler_is_never_firm_nor_named_below_its_rating_point(heat, oil, water):
    selection = hydraulics(cooling_power_kw=heat, oil_temperature_c=oil, water_temperature_c=water)
    assert selection.status == "refer"
    assert not firm(selection)
    assert bool(selection.candidates) == (oil - water >= 40 and heat <= 339)
    assert all(c.details["rated_cooling_kw"] >= heat for c in selection.candidates)


@seeded
@given(st.integers(50, 11000), st.integers(0, 600))
def test_pump_ring_is_the_first_that_carries_the_load(weight, lever):
    fits = [size for size, (f, arm) in RINGS_D.items() if weight <= f and weight * lever <= f * arm]
    selection = hydraulics(pump_weight_n=weight, pump_lever_mm=lever)
    assert selection.status == ("selected" if fits else "none")
    assert [c.size for c in selection.candidates] == fits[:1]


@seeded
@given(st.sampled_from(sorted(RINGS_DT)), *[st.integers(5, 70)] * 2, *[st.integers(0, 700)] * 2)
def test_tank_ring_is_offered_only_within_both_limits(frame, motor_share, pump_share, l1, l2):
    size, force, moment = RINGS_DT[frame]
    motor, pump = force * motor_share // 100, force * pump_share // 100
    holds = motor + pump <= force and abs(motor * l1 - pump * l2) <= moment * 1000
    selection = hydraulics(
        motor_frame=frame, motor_weight_n=motor, motor_lever_mm=l1, pump_weight_n=pump, pump_lever_mm=l2
    )
    assert [c.name for c in selection.candidates] == ([f"DT {size}"] if holds else [])


@seeded
@given(st.integers(1, 120) | st.integers(1, 1400))
def test_each_tank_is_the_smallest_of_its_design(volume):
    selection = hydraulics(tank_volume_l=volume)
    assert selection.status == ("selected" if volume <= 1180 else "none")
    for tank in selection.candidates:
        assert tank.details["volume_l"] == least(tank.family, tank.design, "volume_l", volume)


@seeded
@given(st.integers(100, 5200), st.integers(150, 2100))
def test_heater_is_the_weakest_that_is_strong_and_short_enough(power, room):
    heaters = [p for p in load().family("tank-heater").products() if p["heating_power_w"] >= power]
    selection = hydraulics(heater_power_w=power, immersion_depth_mm=room)
    assert bool(selection.candidates) == any(p["immersion_mm"] <= room for p in heaters)
    for heater in selection.candidates:
        assert heater.details["heating_power_w"] == least(
            "tank-heater", heater.design, "heating_power_w", power
        )
        assert heater.details["immersion_mm"] <= room


@pytest.mark.parametrize(
    ("flange", "frame"), [(k, f) for k, frames in FLANGES.items() for f in frames.split()]
)
def test_motor_set_shares_one_flange(flange, frame):
    parts = firm(hydraulics(motor_frame=frame))
    assert {p.details["component"] for p in parts} == {"bellhousing", "foot_flange", "damping_rod"}
    assert {p.size for p in parts if p.design != "DSM"} == {flange}
    assert [frame in p.size.split("/") for p in parts if p.design == "DSM"] == [True]


@pytest.mark.parametrize("component", Component.__args__)
def test_every_component_is_reached_by_answering_its_questions(component):
    answers = {
        "motor_frame": "132S",
        "pump_weight_n": 300,
        "pump_lever_mm": 100,
        "pipe_diameter_mm": 22,
        "tank_volume_l": 40,
        "heater_power_w": 500,
        "cooling_power_kw": 3,
        "oil_temperature_c": 60,
        "switch_temperature_c": 70,
        "oil_flow_l_min": 50,
    }
    duty = {name: answers[name] for name in hydraulics(component=component).missing}
    for language in languages():
        selection = select({"task": "hydraulics", "component": component, **duty}, language)
        assert selection.status == ("refer" if component == "engine_pump_flange" else "selected")
        assert all(c.details["component"] == component for c in selection.candidates)


def test_nothing_is_offered_for_an_explosive_atmosphere():
    for duty in ({"motor_frame": "160M"}, {"tank_volume_l": 40}, {"heater_power_w": 500}):
        assert not hydraulics(atex_zone=2, **duty).candidates


def test_every_line_of_the_chapter_with_a_table_belongs_to_a_family(catalogue):
    lines = (catalogue / "catalogue-2011.pl.txt").read_text(encoding="utf-8").split("\n")
    covered = set(range(11855, 11926))  # the resistance table, which is spread over the families
    for family in load().families.values():
        for part in family.spec.line.split():
            if part.startswith("c:"):
                first, _, last = part[2:].partition("-")
                covered.update(range(int(first), int(last or first) + 1))
    assert [n for n in range(9319, 12271) if "\t" in lines[n - 1] and n not in covered] == []
