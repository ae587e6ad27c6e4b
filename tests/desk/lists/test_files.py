import datetime
import io

import pytest

from coupling_advisor.desk import DeskError
from coupling_advisor.desk.lists import DriveList

POLISH = (
    "Lista napędów\r\n\r\nLp;Moc [kW];Prędkość [obr/min];Maszyna\r\n;;;\r\n1;7,5;1 450;sprężarka śrubowa\r\n"
)
RUSSIAN = "Список приводов\nПоз.\tМощность, кВт\tОбороты, об/мин\tМеханизм\n1\t7,5\t1450\tдробилка\n"
RATING = {"power_kw": 7.5, "speed_rpm": 1450}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((POLISH, name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1250", "iso-8859-2")),
        *((RUSSIAN, name) for name in ("utf-16-be", "cp1251", "koi8-r")),
    ],
    ids=lambda value: value[:10],
)
def test_encodings(results, text, encoding):
    (result,) = results(text.encode(encoding))
    assert result.duty == {**RATING, "application": text.replace("\t", ";").rpartition(";")[2].strip()}


@pytest.mark.parametrize(
    "text",
    [
        "power_kw,speed_rpm\n7.5,1450",
        'Power (kW),Speed (rpm)\r7.5,"1,450"\r',
        "sep=;\nkW;rpm\n7,5;1.450\n",
        "Power|Speed\nkW|1/min\n7.5|1450\nPower|Speed\nkW|1/min\n",
        "Tag;Power [kW];Speed\n;kW;-\n-;-;-\nA;7,5;1450\nRazem:;7,5;1450\n",
        "Motor;\nPower;Speed\n7,5;1450;;\n",
        'Note,Power,Speed\n"two\nlines, ""quoted""", 7.5 kW,1450 rpm,\n',
        '{"power_kw": 7.5, "speed_rpm": 1450}\n\n',
        '[\n{"power_kw": 7.5,\n "speed_rpm": 1450}\n]',
    ],
)
def test_shapes(results, text):
    assert [result.duty for result in results(text)] == [RATING]


def test_a_bad_row_costs_only_itself(results):
    found = results(
        'tag,kW,rpm\nA,7,5,1450\nB,"15,1450\nC,abc,1450\n\nD,-5,1450\nE,15\n"F",7.5,1450\nG,7,5,\n'
    )
    assert [(each.row, each.selection.status) for each in found] == [
        *((row, "invalid") for row in (2, 3, 4, 6)),
        (7, "needs_input"),
        (8, "selected"),
        (9, "invalid"),
    ]
    assert "power_kw: “abc”" in found[2].selection.error


def test_a_bad_json_line_costs_only_itself(results):
    bad = ['{"power_kw": ', "[1]", "null", '{"power_kw": NaN}', '{"power_kw": 1, "power_kw": 2}', "[" * 9000]
    bad += ['{"\\ud800": "\\ud800"}', '{"power_kw": ' + "9" * 5000 + "}", '{"powr_kw": 15}']
    damaged = '\n{"application": "вентилятор'.encode() + b'\xff"}\n'
    found = results("\n".join(bad).encode() + damaged + b'{"torque_nm": 100}')
    assert [each.selection.status for each in found] == ["invalid"] * 10 + ["selected"]
    assert "power_kw" in found[8].selection.error


def test_a_workbook_as_people_keep_it(results, xlsx):
    def prepare(sheet):
        sheet.merge_cells("E5:E6")
        sheet.parent.create_sheet("Cover", 0).append(["Pump station"])

    content = xlsx(
        ["Pump station"],
        [],
        ["Power", "Speed", "Shaft diameter", None, "ATEX zone"],
        ["kW", "rpm", "motor", "pump"],
        [7.5, "1450", 38, 32, 1],
        [7.5, 1450, 38, 32],
        [7.5, 1450, "=C5", 32],
        [datetime.date(2024, 5, 7), 1450],
        [7.5, 1450, 38, 32, "#REF!"],
        prepare=prepare,
    )
    first, second, formula, date, error = results(content)
    assert first.duty == second.duty == {**RATING, "shaft1_mm": 38, "shaft2_mm": 32, "atex_zone": "1"}
    assert "=C5 has no saved result" in formula.selection.error
    assert "a date" in date.selection.error
    assert "#REF!" in error.selection.error


def test_another_sheet_of_drives_is_named(results, xlsx):
    def prepare(sheet):
        other = sheet.parent.create_sheet("Hall 2")
        other.append(["kW", "rpm"]), other.append([22, 980])

    content = xlsx(["kW", "rpm"], [7.5, 1450], prepare=prepare)
    with DriveList(io.BytesIO(content)) as drives:
        assert "Hall 2" in drives.notices[-1].say()
    assert results(content, sheet="hall 2")[0].duty == {"power_kw": 22, "speed_rpm": 980}


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "empty"),
        (b"kW,rpm\n", "empty"),
        (b"15,1450\n22,980\n", "no_header"),
        (bytes(range(256)) * 9, "no_header"),
        (b"PK\x03\x04 cut off", "damaged"),
        (b"\xd0\xcf\x11\xe0", "old_excel"),
    ],
    ids=range(6),
)
def test_a_file_that_is_no_list(results, content, code):
    with pytest.raises(DeskError) as refused:
        results(content)
    assert refused.value.code == f"list.{code}"
