import csv
import io
import json
import subprocess
import sys

import pytest
import typer
from openpyxl import load_workbook
from typer.testing import CliRunner

from coupling_advisor.commands.batch import batch
from coupling_advisor.desk.lists import FORMATS, DriveList
from coupling_advisor.knowledge.i18n import languages

# 9550 · 75 / 1485 = 482 Nm, times 1.3 at 60 °C, is more than the 625 Nm of ROTEX 65.
LIST = "=Tag,kW,rpm,°C,Family\n=1+1,75,1485,60,ROTEX\n@SUM(A1),=2+2,1450,-20,\na;=3+3,15,,,\n"


def run(*arguments, **options):
    app = typer.Typer()
    app.command()(batch)
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False, **options)


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "drives.csv"
    path.write_text(LIST, encoding="utf-8")
    return path


def test_json_is_one_selection_a_line_in_order():
    done = run("-", "--json", input=LIST)
    lines = [json.loads(line) for line in done.stdout.splitlines()]
    assert done.exit_code == 0
    assert [line["status"] for line in lines] == ["selected", "invalid", "needs_input"]
    assert (lines[0]["candidates"][0]["size"], lines[0]["carried"]) == ("75", {"=Tag": "=1+1"})
    assert "not used for the selection: =Tag" in done.stderr
    assert "Row 3 (@SUM(A1)): power_kw" in done.stderr


def test_no_cell_of_a_workbook_is_a_formula(source, tmp_path):
    run(source, "-o", tmp_path / "out.xlsx")
    book = load_workbook(tmp_path / "out.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} <= {"s", "n", "inlineStr"}
    first = dict(zip(*list(book.worksheets[0].values)[:2], strict=True))
    assert (first["=Tag"], first["T_KN [Nm]"], first["Required T_KN [Nm]"]) == ("=1+1", 1280, 627.02)


def test_no_cell_of_a_csv_file_is_a_formula(source, tmp_path):
    run(source, "-o", tmp_path / "out.csv", "--language", "pl")
    rows = list(csv.reader(io.StringIO((tmp_path / "out.csv").read_text("utf-8-sig")), delimiter=";"))
    assert [row[0] for row in rows] == ["'=Tag", "'=1+1", "'@SUM(A1)", "a;'=3+3"]
    assert rows[2][1:4] == ["'=2+2", "1450", "-20"]
    assert {"dobrano", "627,02"} <= set(rows[1])


@pytest.mark.parametrize("language", languages())
@pytest.mark.parametrize("kind", FORMATS)
def test_the_template_runs(tmp_path, kind, language):
    path = tmp_path / f"list.{kind}"
    run("--template", "-o", path, "--language", language)
    ticks = []
    with DriveList(path) as drives:
        assert len([column for column in drives.columns if not column.field]) == (kind != "jsonl")
        found = list(drives.results(progress=lambda *tick: ticks.append(tick)))
    assert [(each.selection.status, each.duty["shock"]) for each in found] == [
        ("selected", "light"),
        ("selected", "medium"),
    ]
    assert ticks == [(1, 2), (2, 2)]


def test_results_can_be_run_again(source, tmp_path, results):
    run(source, "-o", tmp_path / "out.xlsx", "--language", "ru")
    assert [each.duty for each in results((tmp_path / "out.xlsx").read_bytes())] == [
        each.duty for each in results(LIST)
    ]


def test_bad_input_exits_2_and_overwrites_nothing(source, tmp_path):
    (tmp_path / "link.csv").symlink_to(source)
    refusals = {
        "is the list itself": (source, "-o", tmp_path / "link.csv"),
        "already exists": ("--template", "-o", source),
        "absent.csv: The file cannot be read": (tmp_path / "absent.csv", "-o", source),
        "cannot be written": (source, "-o", tmp_path / "no" / "out.xlsx"),
        "must end in": (source, "-o", tmp_path / "out.doc"),
        "is not one of": (source, "--language", "xx"),
        "not a known encoding": (source, "--encoding", "hex"),
        "Name a drive list": (),
    }
    for cause, arguments in refusals.items():
        done = run(*arguments)
        assert (done.exit_code, done.stdout) == (2, "")
        assert cause in done.stderr
    assert source.read_text("utf-8") == LIST
    assert sorted(path.name for path in tmp_path.iterdir()) == ["drives.csv", "link.csv"]


def test_a_list_needs_no_database():
    code = "import sys, coupling_advisor.desk.lists; sys.exit('sqlalchemy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
