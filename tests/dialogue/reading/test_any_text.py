from math import isfinite

from hypothesis import given, settings
from hypothesis import strategies as st

from coupling_advisor.dialogue.reading import read
from coupling_advisor.dialogue.reading.fields import FIELDS

WORDS = """
0 1 2 15 42 1450 1,450 1.5 1/2 0/0 ½ 1e99 10^9 999999999999 - + / x : = , . … ( ) ; | " ° % Ø kW hp Nm rpm
mm in °F kgm2 kg Hz poles min V shaft shafts motor pump load peak torque speed gearbox output ratio zone ATEX
II 2G T4 160M 284T not no yes and or to from both same change starts every misalignment ROTEX size spider red
regards cooler limiter wały nie от до вал
"""
PIECES = [*WORDS.split(), "\n"]
ENGINEERING = st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from(["", " ", " "])), max_size=14).map(
    lambda pairs: "".join(piece + gap for piece, gap in pairs)
)
KNOWN = st.sampled_from(
    [{}, {"power_kw": 15, "shaft1_mm": 42, "shaft2_mm": 42, "family": "rotex", "keyway": True}]
)


@settings(derandomize=True, deadline=None, max_examples=600)
@given(st.text() | ENGINEERING, st.lists(st.sampled_from(sorted(FIELDS)), max_size=2, unique=True), KNOWN)
def test_any_text_gives_duty_fields_with_their_place_in_it(text, expecting, known):
    reading = read(text, expecting=expecting, known=known)

    offered = {name for doubt in reading.ambiguities for option in doubt.alternatives for name in option}
    assert {*reading.values, *reading.negated, *reading.cleared, *offered} <= set(FIELDS)
    assert all(isfinite(value) for value in reading.values.values() if isinstance(value, float))
    assert {mention.field for mention in reading.mentions} == set(reading.values)
    assert all(text[slice(*mention.span)] == mention.text != "" for mention in reading.mentions)
