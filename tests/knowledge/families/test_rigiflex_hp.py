def test_is_described_but_has_nothing_to_select(knowledge):
    family = knowledge.families["rigiflex-hp"]
    assert (family.spec.coverage, family.spec.method, family.series) == ("described", "none", ())
