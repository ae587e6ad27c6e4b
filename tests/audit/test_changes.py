import io
import zipfile

import pytest

from coupling_advisor.audit.changes import compare, difference, replay
from coupling_advisor.audit.folder import copy_data, edits, open_folder, zipped
from coupling_advisor.audit.subject import Subject
from coupling_advisor.knowledge import DATA, KnowledgeError
from coupling_advisor.rules import Selector
from coupling_advisor.rules.gold import Case

RATINGS, COUPLINGS = "families/rotex/ratings.csv", "common/parameters/couplings.yaml"
# At 40 °C, S_t = 1.1: T_KN ≥ 176 Nm and T_Kmax ≥ 200 · 1.5 · 1.1 = 330 Nm. ROTEX 38 has 190 and 380 Nm.
DUTY = {
    "family": "rotex",
    "design": "standard",
    "element": "92ShA T-PUR",
    "hub_material": "cast_iron",
    "torque_nm": 160,
    "drive_peak_nm": 200,
    "temperature_c": 40,
}
CASES = [
    Case(name="ROTEX", input=DUTY, output={"best": {"size": "38"}}),
    Case(name="meter", input={"task": "torque_meter", "torque_nm": 400}, output={}),
]


@pytest.mark.parametrize(
    ("file", "old", "new", "rule", "extent"),
    [
        (RATINGS, ",38,190,380", ",38,170,380", "din740.rated", "result"),
        (RATINGS, ",38,190,380", ",38,185,380", "din740.rated", "figures"),
        (COUPLINGS, "{light: 1.5, medium: 1.8", "{light: 1.75, medium: 1.8", "din740.shock_factor", "result"),
        (
            "common/parameters/temperature.yaml",
            "40, factor: 1.1}",
            "40, factor: 1.2}",
            "temperature.factor",
            "result",
        ),
    ],
)
def test_an_edit_shows_in_its_cases_with_its_rule(data, stored, file, old, new, rule, extent):
    row = data.replace(file, old, new)
    found = compare(
        Subject(cases=CASES), Subject(open_folder(data.folder), cases=CASES), [stored(DUTY, "pl")]
    )
    assert [(edit.file, edit.lines[0].partition(":")[0]) for edit in found.edits] == [(file, f"-{row}")]
    assert [(c.case, c.extent) for c in found.changes] == [("G1", extent), ("CA-00007", extent)]
    assert [cause.rule for change in found.changes for cause in change.causes] == [rule, rule]
    assert ("ROTEX 42" in found.changes[0].after.say()) == (extent == "result")


@pytest.mark.parametrize("direction", [1, -1])
def test_a_change_of_series_names_the_check_and_not_its_advice(data, direction):
    """With size 38 named, the weakened spider gives way to a harder one, and no step says why."""
    data.replace(RATINGS, ",38,190,380", ",38,170,380")
    cases = [Case(name="named", input=DUTY | {"element": None, "size": "38"}, output={})]
    sides = [Subject(cases=cases), Subject(open_folder(data.folder), cases=cases)][::direction]
    (cause,) = compare(*sides, []).changes[0].causes
    assert cause.rule == "din740.rated"
    assert [cause.before.verdict, cause.after.verdict] == ["pass", "fail"][::direction]


def test_every_gold_case_replays_unchanged_after_storage(shipped):
    for key, run in shipped.runs.items():
        kept = run.selection.model_validate_json(run.selection.model_dump_json())
        assert difference(key, run.case.input, kept, run.selection, (None, None)).extent == "none", (
            run.case.name
        )


def test_replay_leaves_the_original_alone(data, stored):
    case = stored(DUTY)
    original = case.model_dump_json()
    data.replace(RATINGS, ",38,190,380", ",38,170,380")
    change = replay(case, Selector(open_folder(data.folder)))
    assert (change.before.say(), change.after.say()) == (
        "selected: ROTEX 38 92ShA T-PUR",
        "selected: ROTEX 42 92ShA T-PUR",
    )
    assert case.model_dump_json() == original


def test_a_stored_duty_that_is_no_longer_valid(stored):
    case = stored(DUTY).model_copy(update={"duty": {"family": "withdrawn"}})
    assert "withdrawn" in replay(case, Selector()).after.say()


def test_errors_come_together_by_file_and_row(data):
    edited = {
        RATINGS: (",38,190,380", ",38,19O,380"),
        "common/tables/applications.csv": ("1.50,2.00", '"1,50",2.00'),
        "common/pages.csv": ("c,23,", "x,23,"),
    }
    places = [f"{file}:{data.replace(file, *change)}: " for file, change in edited.items()]
    data.replace(COUPLINGS, "light: 1.5, medium: 1.8", "light: high, medium: 1.8")
    data.replace(COUPLINGS, "gap.tolerance:", "gap.tolerances:")
    with pytest.raises(KnowledgeError) as raised:
        open_folder(data.folder)
    for words in (*places, "din740.shock: light: must be a number", "gap.tolerance is missing"):
        assert words in str(raised.value).replace("\\", "/")


def test_a_table_saved_by_a_spreadsheet_is_no_edit(data):
    path = data.folder / RATINGS
    path.write_text(path.read_text(encoding="utf-8").replace(",", ";"), encoding="utf-8-sig", newline="\r\n")
    assert edits(DATA, data.folder) == []


def test_a_copy_is_the_same_knowledge_and_overwrites_nothing(tmp_path, knowledge):
    copy_data(DATA, tmp_path / "copy")
    zipfile.ZipFile(io.BytesIO(zipped(DATA))).extractall(tmp_path)
    assert {open_folder(tmp_path / name).version for name in ("copy", "data")} == {knowledge.version}
    with pytest.raises(KnowledgeError, match="not an empty folder"):
        copy_data(DATA, tmp_path / "copy")
