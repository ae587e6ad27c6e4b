"""What holds for any duty, in every coupling family. The duties are seeded."""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from itertools import pairwise
from random import Random

import pytest

from coupling_advisor.eval.oracle import FAMILIES, faults_of, generate, product_of
from coupling_advisor.knowledge.i18n import languages
from coupling_advisor.rules import DutyError, parse_duty, select
from coupling_advisor.rules.duty.model import field_unit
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
    duties = [parse_duty(values) for values in generate(20, 11, families=[family])]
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


def unfilled_texts(selection):
    texts = []
    for language in languages():
        said = in_language(selection, language)
        texts += [said.summary, *said.assumptions, *said.warnings, *said.referrals]
        texts += [step.message.say(language) for step in said.trace]
        texts += [step.formula for step in said.trace if step.formula]
        texts += [rejection.reason for rejection in said.rejected]
        for candidate in said.candidates:
            texts += [candidate.order_code, *(check.name.say(language) for check in candidate.checks)]
    return [text for text in texts if not text or UNFILLED.search(text)]


@every_family
def test_every_text_is_complete_in_every_language(family):
    for duty, selection, _ in answers(family):
        assert unfilled_texts(selection) == [], duty.stated()


def odd_duties(count, seed):
    """Valid duties that nobody would plan: two drives mixed, with fields dropped and figures far out."""
    rng, plain = Random(seed), list(generate(count + 1, seed))
    for first, second in pairwise(plain):
        values = {key: value for key, value in second.items() if rng.random() < 0.3} | first
        values = {key: value for key, value in values.items() if rng.random() < 0.85}
        for key in values:
            if field_unit(key) and rng.random() < 0.15:
                values[key] *= rng.choice((0, 1e-6, 0.01, 100, 1e4))
        values["medium"] = rng.choice((None, None, None, "HFD", "mineral oil", "salt water", "custard"))
        with suppress(DutyError):
            yield parse_duty(values)


def test_no_valid_duty_crashes_or_leaves_a_text_unfilled():
    duties = list(odd_duties(150, 4))
    assert len(duties) > 50
    for duty in duties:
        assert unfilled_texts(select(duty)) == [], duty.stated()


@pytest.fixture(scope="module")
def sample():
    chosen = [each for family in FAMILIES for each in answers(family)[:3]]
    return [duty.stated() for duty, _, _ in chosen], [answer.model_dump_json() for _, answer, _ in chosen]


def test_the_same_duty_gives_the_same_trace_in_any_order_and_thread(sample):
    duties, traces = sample
    with ThreadPoolExecutor(4) as pool:
        assert [each.model_dump_json() for each in pool.map(select, duties[::-1])] == traces[::-1]


def test_the_same_duty_gives_the_same_trace_in_a_new_process(sample):
    duties, traces = sample
    done = subprocess.run(
        [sys.executable, "-c", IN_A_NEW_PROCESS],
        input=json.dumps(duties),
        env=os.environ | {"PYTHONHASHSEED": "4711"},
        capture_output=True,
        text=True,
        check=True,
    )
    assert json.loads(done.stdout) == traces
