"""The recomputation must reproduce the worked examples, and must catch doctored selections."""

import pytest

from coupling_advisor.eval.oracle import FAMILIES, best_findings, check_duties, faults_of, generate
from coupling_advisor.knowledge import load
from coupling_advisor.rules import Candidate, Selection, parse_duty, select

ROTEX_38 = ("rotex", "standard", "38", "92ShA T-PUR", "cast_iron")  # 190 / 380 Nm, Ø80
BOWEX_48 = ("bowex", "M", "48", "PA", "steel")  # 140 Nm, 5600 rpm
GEAREX_20 = ("gearex", "FA", "20", None, "steel")  # 3500 Nm
GS_38 = ("rotex-gs", "standard", "38", "98ShA", "aluminium")  # 325 Nm; hub 2.5 holds 92 to 130 Nm
GS_38_RING = ("rotex-gs", "ring light", "38", "98ShA", "aluminium")
FLE_PA_48 = ("bowex-fle-pa", "FLE-PA", "48", "PA-GF", "steel")  # 240 Nm
PLAIN_SHAFTS = {"driver": "servo", "keyway": False, "shaft1_mm": 30, "shaft2_mm": 30}
ENGINE = {"driver": "combustion_engine", "hydrostatic": True}


def offer(keys, preliminary=False, **details):
    fields = dict(zip(("family", "design", "size", "element", "hub_material"), keys, strict=True))
    candidate = Candidate(name="", order_code="", preliminary=preliminary, details=details, **fields)
    return Selection(status="refer" if preliminary else "selected", candidates=[candidate])


def reasons(duty, selection, kind):
    return [fault.reason for fault in faults_of(parse_duty(duty), selection) if fault.kind == kind]


@pytest.mark.parametrize(
    ("series", "duty", "size"),
    [
        (  # g:415-497
            {"family": "rotex", "design": "standard", "element": "92ShA T-PUR", "hub_material": "cast_iron"},
            {
                "power_kw": 160,
                "speed_rpm": 1485,
                "load_torque_nm": 930,
                "temperature_c": 70,
                "shock": "medium",
            }
            | {"drive_inertia_kgm2": 2.9, "load_inertia_kgm2": 6.8},
            "90",
        ),
        (  # c:2482-2555
            {"family": "poly-norm", "design": "AR"},
            {"power_kw": 75, "speed_rpm": 1485, "load_torque_nm": 400, "load_peak_nm": 300}
            | {"drive_inertia_kgm2": 1.06, "load_inertia_kgm2": 2.3, "temperature_c": 60},
            "75",
        ),
        (  # c:3031-3058
            {"family": "revolex", "design": "KX", "element": "NBR", "hub_material": "cast_iron"},
            {"power_kw": 1000, "speed_rpm": 991, "service_factor": 1.75, "temperature_c": 40},
            "170",
        ),
        (  # c:5765-5795; the printed size 15 cannot take the 70 mm shaft
            {"family": "gearex", "design": "FA"},
            {"power_kw": 30, "speed_rpm": 250, "service_factor": 1.25, "shaft1_mm": 70, "shaft2_mm": 65},
            "20",
        ),
        (  # g:1132-1228
            {"family": "rotex-gs", "design": "ring light", "element": "98ShA"},
            {"torque_nm": 43, "drive_peak_nm": 144, "drive_inertia_kgm2": 0.0108, "load_inertia_kgm2": 0.0038}
            | {"moved_mass_kg": 1030, "screw_pitch_mm": 10, "servo_drive": "positioning", "temperature_c": 40}
            | PLAIN_SHAFTS,
            "38",
        ),
    ],
)
def test_the_smallest_passing_size_is_that_of_the_worked_example(series, duty, size):
    keys = dict(series)
    products = load().family(keys.pop("family")).products(**keys)
    assert next(each.size for each in products if best_findings(parse_duty(duty), each).plain) == size


@pytest.mark.parametrize(
    ("product", "common", "field", "within", "beyond", "limit"),
    [
        (ROTEX_38, {"drive_peak_nm": 200}, "torque_nm", 190, 191, "rated torque"),
        (ROTEX_38, {}, "torque_nm", 126, 127, "peak torque"),  # 2 x 1.5 x T
        (ROTEX_38, {}, "load_peak_nm", 186, 187, "peak torque"),  # 1.5 x T_LS + 100
        (ROTEX_38, {}, "temperature_c", 50, 50.5, "peak torque"),  # S_t 1.2, then 1.3
        (ROTEX_38, {}, "starts_per_hour", 199, 200, "peak torque"),  # S_Z 1.2, then 1.4
        (ROTEX_38, {}, "shock", "medium", "heavy", "peak torque"),
        (ROTEX_38, {}, "speed_rpm", 8350, 8360, "speed"),  # 35 m/s
        (ROTEX_38, {}, "shaft1_mm", 38, 55, "bore"),
        (ROTEX_38, {}, "shaft2_mm", 12, 8, "least bore"),
        (ROTEX_38, {}, "min_temperature_c", -50, -51, "lowest temperature"),
        (ROTEX_38, {"torque_nm": 10}, "temperature_c", 120, 121, "highest temperature"),
        (ROTEX_38, {}, "atex_zone", 1, 0, "ATEX category"),
        (ROTEX_38, {"radial_mm": 0.14}, "angular_deg", 0.5, 0.51, "misalignment"),
        (ROTEX_38, {"radial_mm": 0.28}, "speed_rpm", 1500, 1600, "misalignment"),
        (ROTEX_38, {}, "max_outer_diameter_mm", 80, 79, "outer diameter"),
        (ROTEX_38, {}, "shaft_gap_mm", 24, 100, "gap"),
        (ROTEX_38, {}, "keyway", True, False, "plain shaft"),
        (ROTEX_38, {}, "backlash_free", False, True, "backlash_free"),
        (ROTEX_38, {}, "driver", "electric_motor", "combustion_engine", "torsional vibration"),
        (BOWEX_48, {}, "speed_rpm", 5600, 5601, "speed"),
        (BOWEX_48, {}, "atex_zone", None, 2, "ATEX design"),
        (BOWEX_48, {}, "fail_safe", False, True, "fail_safe"),
        (GEAREX_20, {"torque_nm": 1700}, "reversing", False, True, "rated torque"),
        (GEAREX_20, {"torque_nm": 1700}, "application", "kneader", "rock crusher", "rated torque"),
        (GEAREX_20, {}, "vertical", False, True, "vertical"),
        (GS_38, PLAIN_SHAFTS | {"torque_nm": 40}, "drive_peak_nm", 90, 140, "friction torque"),
        (GS_38, PLAIN_SHAFTS | {"torque_nm": 10}, "atex_zone", 2, 1, "ATEX hub"),
        (GS_38_RING, PLAIN_SHAFTS | {"torque_nm": 50}, "atex_zone", None, 1, "ATEX safety on T_KN"),
        (FLE_PA_48, ENGINE, "torque_nm", 150, 151, "rated torque"),  # S_B 1.6
    ],
)
def test_each_limit_is_caught_just_beyond_its_edge(product, common, field, within, beyond, limit):
    duty = {"torque_nm": 100} | common
    hubs = {"hub1": "2.5", "hub2": "2.5"} if product == GS_38 else {}
    assert reasons(duty | {field: within}, offer(product, **hubs), "unsafe") == []
    assert limit in reasons(duty | {field: beyond}, offer(product, **hubs), "unsafe")[0]


def test_the_hub_that_a_candidate_names_is_the_one_checked():
    duty = {"torque_nm": 100, "shaft1_mm": 45}
    assert reasons(duty, offer(ROTEX_38, hub1="1a"), "unsafe") == []
    assert "bore" in reasons(duty, offer(ROTEX_38, hub1="1"), "unsafe")[0]


def test_a_preliminary_candidate_is_not_called_unsafe():
    assert reasons({"torque_nm": 100, "torsional_vibration": True}, offer(ROTEX_38, True), "unsafe") == []


def test_a_size_too_large_is_caught():
    assert reasons({"torque_nm": 99}, offer(BOWEX_48), "oversized") == ["size 42 passes"]
    assert reasons({"torque_nm": 101}, offer(BOWEX_48), "oversized") == []


def test_a_refusal_stands_only_if_nothing_passes():
    refusal = Selection(status="none")
    assert reasons({"torque_nm": 100}, refusal, "wrongly_refused")
    assert not reasons({"torque_nm": 100, "temperature_c": 320}, refusal, "wrongly_refused")
    assert not reasons({"torque_nm": 100, "atex_zone": 0}, refusal, "wrongly_refused")


def _scaled(share):
    """Rules that size for a share of every torque."""

    def selector(duty):
        stated = duty.stated()
        return select(stated | {key: stated[key] * share for key in stated if key.endswith(("_nm", "_kw"))})

    return selector


@pytest.mark.parametrize(
    ("selector", "kind"),
    [
        (_scaled(0.3), "unsafe"),
        (_scaled(3), "oversized"),
        (lambda _: Selection(status="none"), "wrongly_refused"),
    ],
)
def test_faulty_rules_show_in_the_figures(selector, kind):
    figures = check_duties(40, 5, selector=selector)
    assert getattr(figures, kind) >= 3
    assert kind in {example.kind for example in figures.examples}


def test_the_rules_give_clean_figures():
    figures = check_duties(100, 8)
    assert figures.examples == []
    assert (figures.unsafe, figures.oversized, figures.wrongly_refused) == (0, 0, 0)
    assert sum(figures.statuses.values()) == 100
    assert sum(figures.candidates.values()) > 50


def test_duties_are_seeded_valid_and_reach_every_design(knowledge):
    duties = list(generate(4000, 1))
    assert duties[:30] == list(generate(30, 1)) != list(generate(30, 2))
    rated = {each.id for each in knowledge.families.values() if each.spec.task == "coupling" and each.series}
    assert set(FAMILIES) == rated
    pinned = {(duty.family, duty.design) for duty in map(parse_duty, duties)}
    assert {
        (family, design) for family in rated for design in knowledge.family(family).spec.designs
    } <= pinned
