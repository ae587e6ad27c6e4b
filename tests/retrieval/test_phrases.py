from coupling_advisor.knowledge.i18n import languages, vocabulary
from coupling_advisor.retrieval.phrases import Phrases, tokenise


def found(phrases, text):
    return [match.values for match in Phrases(phrases.items()).find(tokenise(text))]


def test_the_longest_phrase_wins():
    phrases = {"torque": ["moment*"], "inertia": ["masow*? moment* bezwładnoś*"]}
    assert found(phrases, "Momentu bezwladnosci i momentu") == [("inertia",), ("torque",)]


def test_a_phrase_does_not_cross_a_comma():
    assert found({"stock": ["stock bore"]}, "stock, bore") == []


def leaves(tree):
    if isinstance(tree, dict | list):
        for branch in tree.values() if isinstance(tree, dict) else tree:
            yield from leaves(branch)
    else:
        yield tree


def test_no_word_of_the_vocabulary_was_read_as_a_boolean():
    """YAML takes a bare `on` or `no` for one."""
    for language in languages():
        for tree in ("lookup", "products"):
            assert bool not in map(type, leaves(vocabulary(tree, language)))
        assert bool not in map(type, leaves(vocabulary("properties", language)["concepts"]))
