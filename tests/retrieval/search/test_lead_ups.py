"""What leads up to a question neither hides its answer nor makes one of a near miss."""

from pathlib import Path

import pytest

from coupling_advisor.retrieval.search import answer

LINES = (Path(__file__).parent / "questions.txt").read_text(encoding="utf-8").splitlines()
QUESTIONS = [line.split(" | ") for line in LINES if line.endswith("?")]
SHARE = 0.93
LEAD_UPS = {
    "en": ["The night shift left a note.", "It's for a sugar factory.", "The old motor was replaced in May."],
    "pl": ["Nocna zmiana zostawiła kartkę.", "Remontujemy przenośnik.", "Wczoraj mieliśmy awarię pompy."],
    "ru": ["Ночная смена оставила записку.", "Переделываем конвейер.", "Вчера была авария на насосе."],
}


@pytest.mark.parametrize("answerable", [True, False])
@pytest.mark.parametrize("language", LEAD_UPS)
def test_an_unrelated_sentence_changes_few_outcomes(language, answerable):
    asked = [(ids, text) for each, ids, text in QUESTIONS if each == language and (ids != "-") == answerable]
    wrong = []
    for at, (ids, text) in enumerate(asked):
        found = answer(f"{LEAD_UPS[language][at % 3]} {text}", language)
        if set(ids.split()).isdisjoint(found.note_ids or "-"):
            wrong.append(text)
    assert len(wrong) <= (1 - SHARE) * len(asked), wrong


@pytest.mark.parametrize(
    ("text", "language", "note"),
    [
        ("Tender question: which standard do GEARex couplings conform to?", "en", "gearex.agma"),
        ("Технолог спрашивает, по какому стандарту шпоночный паз у ROTEX.", "ru", "rotex.bores"),
        ("Jak działa MINEX-S? Tylko po ludzku, jestem handlowcem.", "pl", "minex-s.principle"),
        ("We have moly paste. Is it all right for fitting a CLAMPEX KTR 200?", "en", "clampex.oil"),
        ("Dzięki czemu ROTEX GS nie ma luzu?", "pl", "rotex-gs.overview"),
    ],
)
def test_the_note_is_found(text, language, note):
    assert note in answer(text, language).note_ids


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("The pump bearing runs hot. How much grease should go in?", "en"),
        ("We also have an HBM T40B on the bench. What is its accuracy class?", "en"),
        ("Pracownik ma rozrusznik serca. Jaką odległość musi zachować od MINEX-S?", "pl"),
    ],
)
def test_a_subject_named_only_in_the_lead_up_still_counts(text, language):
    assert answer(text, language).kind == "unknown"
