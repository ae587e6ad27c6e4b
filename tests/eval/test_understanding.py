from collections import Counter
from types import SimpleNamespace

import pytest

from coupling_advisor.eval import understanding as u
from coupling_advisor.rules import Duty

PUMP = u.Request(
    language="en",
    text="15 kW four-pole pump",
    duty={"power_kw": 15, "application": ["pump"]},
    may={"speed_rpm": [1380, 1500]},
)
READ = {"power_kw": 15, "application": "pump"}
FAN = u.Dialogue(
    language="en",
    turns=[{"text": "11 kW", "kind": ["question"]}, {"answer": True}],
    answers={"speed_rpm": "1450", "shaft1_mm": "42"},
    end={"duty": {"power_kw": 11, "speed_rpm": 1450, "shaft1_mm": 42}},
)


def reply(duty, **fields):
    plain = {"kind": "selection", "language": "en", "text": "", "selection": None, "asks": []}
    return SimpleNamespace(duty=duty, **plain | fields)


class Script:
    """Gives prepared replies in order, and keeps what it was sent."""

    def __init__(self, *replies):
        self.replies, self.sent = iter(replies), []

    def __call__(self, text):
        self.sent.append(text)
        return next(self.replies)


def words(score):
    return [fault.text for fault in score.faults]


@pytest.mark.parametrize(
    ("field", "label", "value", "agrees"),
    [
        ("power_kw", 100.0, 100.9, True),
        ("power_kw", 100.0, 101.2, False),
        ("power_kw", 100.0, "100", False),
        ("min_temperature_c", -25.0, 25, False),
        ("speed_rpm", (1380, 1500), 1500, True),
        ("speed_rpm", (1380, 1500), 1501, False),
        ("keyway", False, False, True),
        ("keyway", False, 0, False),
        ("atex_zone", 1.0, True, False),
        ("size", "1", "01", False),
        ("family", "rotex", "rotex-gs", False),
        ("element", ["98ShA PUR", "PA"], "98 sha pur", True),
        ("application", ["młyn", "mill"], "Mlyn kulowy", True),
        ("application", ["pump"], "fan", False),
    ],
)
def test_a_value_is_compared_with_its_label(field, label, value, agrees):
    assert u.matches(field, label, value) is agrees


@pytest.mark.parametrize(
    ("change", "understood", "misread"),
    [
        ({}, True, False),
        ({"speed_rpm": 1450, "torque_nm": None}, True, False),
        ({"power_kw": None}, False, False),
        ({"power_kw": 1.5}, False, True),
        ({"speed_rpm": 4}, False, True),
        ({"atex_zone": 0}, False, True),
    ],
)
def test_a_missed_field_is_told_from_a_misread_one(change, understood, misread):
    score = u.score_request(PUMP, Script(reply(READ | change)))
    assert (score.understood, score.misread) == (understood, misread)


def test_a_doubtful_request_must_be_asked_about():
    request = PUMP.model_copy(update={"asks": True})
    assert u.score_request(request, Script(reply(READ, kind="question"))).understood
    assert words(u.score_request(request, Script(reply(READ)))) == ["the reply is selection, not question"]


def test_a_crash_fails_the_item():
    assert words(u.score_request(PUMP, Script())) == ["raised StopIteration()"]


def test_answers_follow_the_order_of_the_questions():
    script = Script(
        reply({}, kind="question", asks=["torque_nm", "shaft1_mm"]),
        reply({}, asks=["speed_rpm"]),
        reply(FAN.end.duty, asks=["atex_zone"]),
    )
    assert u.score_dialogue(FAN, script).understood
    assert script.sent == ["11 kW", "42", "1450"]


def test_only_an_answer_that_was_asked_for_is_required():
    script = Script(reply({}, kind="question", asks=["speed_rpm"]), reply({"power_kw": 11}))
    assert words(u.score_dialogue(FAN, script)) == ["speed_rpm not read (1450.0)"]


def test_a_repeated_question_is_a_fault_and_not_a_loop():
    again = reply(FAN.end.duty, kind="question", asks=["speed_rpm"])
    assert words(u.score_dialogue(FAN, Script(again, again))) == ["speed_rpm is asked for twice"]


def test_each_expectation_of_a_dialogue_is_checked():
    dialogue = u.Dialogue(
        language="en",
        turns=[{"text": "a"}, {"text": "b", "kind": ["fact", "answer"]}],
        end={"kind": ["fact"], "language": "pl", "status": ["selected"], "says": ["ROTEX 38"]},
    )
    selected = SimpleNamespace(status="selected")
    right = reply({}, kind="fact", language="pl", text="ROTEX\u00a038", selection=selected)
    assert u.score_dialogue(dialogue, Script(reply({}), right)).understood
    assert words(u.score_dialogue(dialogue, Script(right, reply({}, text="ROTEX 42")))) == [
        "reply 2 is selection, not fact or answer",
        "the last reply is selection, not fact",
        "the language is en, not pl",
        "the status is None, not selected",
        "ROTEX 38 is not named",
    ]


def test_the_command_counts_by_language_and_lists_failures_on_request(monkeypatch, capsys):
    scores = [u.Score("en", "a", []), u.Score("pl", "b", [u.Fault("wrong", misread=True)])]
    monkeypatch.setattr(u, "score_requests", lambda part: scores)
    monkeypatch.setattr(u, "score_dialogues", lambda part: [])
    assert u.tally(scores) == {"en": u.Tally(1, 1, 0), "pl": u.Tally(1, 0, 1), "all": u.Tally(2, 1, 1)}
    u.main(["tuning"])
    assert capsys.readouterr().out.endswith("all 1/2 right (50.0%), 1 misread\nDialogues\n")
    u.main(["tuning", "--failures"])
    assert "[pl] 'b'\n    misread: wrong" in capsys.readouterr().out


def test_a_misspelt_label_names_the_file_and_the_field(tmp_path):
    (tmp_path / "requests.yaml").write_text("- {language: en, text: a, duty: {powr_kw: 1}}")
    with pytest.raises(ValueError, match=r"(?s)requests\.yaml.*not a Duty field: powr_kw"):
        u.load_requests("", tmp_path)


@pytest.mark.parametrize("part", u.PARTS)
def test_a_part_covers_each_language_with_labels_that_a_duty_can_hold(part):
    requests, dialogues = u.load_requests(part), u.load_dialogues(part)
    for items, least in ((requests, 67), (dialogues, 17)):
        counts = Counter(item.language for item in items)
        assert min(counts[language] for language in ("en", "pl", "ru")) >= least
    for reading in [*requests, *(dialogue.end for dialogue in dialogues)]:
        plain = {name: label for name, label in reading.duty.items() if not isinstance(label, list | tuple)}
        duty = Duty.model_validate(plain)
        assert all(u.matches(name, label, getattr(duty, name)) for name, label in plain.items())


def test_no_request_is_repeated():
    texts = [request.text for part in u.PARTS for request in u.load_requests(part)]
    assert len(set(texts)) == len(texts)
