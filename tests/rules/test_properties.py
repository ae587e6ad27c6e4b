"""What holds for any duty, in every coupling family. The duties are seeded."""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import pytest

from coupling_advisor.eval.oracle import FAMILIES, faults_of, generate, product_of
from coupling_advisor.knowledge.i18n import languages
from coupling_advisor.rules import parse_duty, select
from coupling_advisor.rules.translate import in_language

every_family = pytest.mark.parametrize("family", FAMILIES)
UNFILLED = re.compile(r"[{}]|\bNone\b|\bnan\b|\binf\b|\b(?:rule|field|unit|selection)\.[a-z_]+")
IN_A_NEW_PROCESS = """
import json, sys
from coupling_advisor.rules import select
print(json.dumps([select(duty).model_dump_json() for duty in json.load(sys.stdin)]))
"""


@cache
def answers(family):
    """Duties drawn around the family's products, with their selections and what is wrong with those."""
    duties = [parse_duty(values) for values in generate(24, 11, families=[family])]
    selections = [select(duty) for duty in duties]
    return [(duty, each, faults_of(duty, each)) for duty, each in zip(duties, selections, strict=True)]


def faults(family, kind):
    return [fault for _, _, found in answers(family) for fault in found if fault.kind == kind]


def offered(family):
    return [
        (duty, each)
        for duty, answer, _ in answers(family)
        for each in answer.candidates
        if each.family == family
    ]


@every_family
def test_every_candidate_passes_the_recomputation(family):
    always_referred = family == "bowex-elastic"  # c:5676
    assert {each.preliminary for _, each in offered(family)} >= {always_referred}
    assert faults(family, "unsafe") == []


@every_family
def test_no_smaller_size_of_the_series_passes(family):
    assert faults(family, "oversized") == []


@every_family
def test_nothing_is_refused_that_a_standard_product_can_do(family):
    assert faults(family, "wrongly_refused") == []


@every_family
def test_the_status_matches_the_candidates(family):
    for duty, selection, _ in answers(family):
        firm = [not each.preliminary for each in selection.candidates]
        assert any(firm) == (selection.status == "selected"), duty.stated()
        assert selection.status != "none" or not firm, duty.stated()


def harsher(values):
    yield values | {key: values[key] * 1.4 for key in values if key.endswith(("_nm", "_kw"))}
    yield values | {
        "temperature_c": max(values.get("temperature_c", 30), values.get("min_temperature_c", 0)) + 20
    }
    yield values | {"starts_per_hour": 2 * values.get("starts_per_hour", 0) + 10, "shock": "heavy"}
    yield values | {"reversing": True, "atex_zone": values.get("atex_zone", 2)}
    yield values | {"radial_mm": values.get("radial_mm", 0) + 0.1}


@every_family
def test_a_harsher_duty_never_gives_a_smaller_size(family):
    compared = 0
    free = [(duty, each) for duty, each in offered(family) if not duty.size]
    for duty, candidate in sorted(free, key=lambda pair: pair[1].preliminary)[:5]:
        sizes = product_of(candidate).series.sizes
        series = candidate.model_dump(
            include={"family", "design", "element", "hub_material"}, exclude_none=True
        )
        mild = select(duty.stated() | series).candidates[0]
        for values in harsher(duty.stated() | series):
            for harsh in select(values).candidates[:1]:
                if harsh.preliminary == mild.preliminary:
                    assert sizes.index(harsh.size) >= sizes.index(mild.size), values
                    compared += 1
                assert harsh.preliminary or not mild.preliminary, values
    assert compared >= 3


@every_family
def test_every_text_is_complete_in_every_language(family):
    for duty, selection, _ in answers(family):
        for language in languages():
            said = in_language(selection, language)
            texts = [said.summary, *said.assumptions, *said.warnings, *said.referrals]
            texts += [step.message.say(language) for step in said.trace]
            texts += [step.formula for step in said.trace if step.formula]
            texts += [rejection.reason for rejection in said.rejected]
            for candidate in said.candidates:
                texts += [candidate.order_code, *(check.name.say(language) for check in candidate.checks)]
            assert [text for text in texts if not text or UNFILLED.search(text)] == [], duty.stated()


@pytest.fixture(scope="module")
def sample():
    chosen = [each for family in FAMILIES for each in answers(family)[:3]]
    return [duty.stated() for duty, _, _ in chosen], [answer.model_dump_json() for _, answer, _ in chosen]


def test_the_same_duty_gives_the_same_trace_in_any_order_and_thread(sample):
    duties, traces = sample
    with ThreadPoolExecutor(4) as pool:
        assert [each.model_dump_json() for each in pool.map(select, duties[::-1])] == traces[::-1]


@pytest.mark.parametrize("hash_seed", ["1", "2"])
def test_the_same_duty_gives_the_same_trace_in_a_new_process(sample, hash_seed):
    duties, traces = sample
    done = subprocess.run(
        [sys.executable, "-c", IN_A_NEW_PROCESS],
        input=json.dumps(duties),
        env=os.environ | {"PYTHONHASHSEED": hash_seed},
        capture_output=True,
        text=True,
        check=True,
    )
    assert json.loads(done.stdout) == traces
