import pytest


@pytest.fixture(scope="module")
def shafts(knowledge):
    rows = knowledge.table("motor_frames")
    return {(r["frame"], int(r["poles"])): (int(r["shaft_mm"]), int(r["shaft_length_mm"])) for r in rows}


@pytest.mark.parametrize(
    ("frame", "two_poles", "more_poles"),
    [
        ("160M", (42, 110), (42, 110)),
        ("225S", (55, 110), (60, 140)),
        ("280S", (65, 140), (75, 140)),
        ("315L", (65, 140), (80, 170)),
        ("450", (90, 170), (120, 210)),
    ],
)
def test_shaft_depends_on_the_pole_count(shafts, frame, two_poles, more_poles):
    assert [shafts[frame, poles] for poles in (2, 4, 6, 8)] == [two_poles, more_poles, more_poles, more_poles]


def test_printed_torques_suit_their_power_and_frame(knowledge, shafts):
    for row in knowledge.table("iec_selections"):
        synchronous = 9550 * float(row["power_kw"]) / float(row["speed_rpm"])
        assert 0.99 < float(row["torque_nm"]) / synchronous < 1.3, row
        assert (row["frame"], int(row["poles"])) in shafts


def test_printed_sizes_take_the_shaft(knowledge, shafts):
    for row in knowledge.table("iec_selections"):
        for size in filter(None, row["size"].split("|")):
            hub = knowledge.family(row["family"]).product(size).options("hubs")[0]
            assert hub["bore_max_mm"] >= shafts[row["frame"], int(row["poles"])][0], row


def test_printed_selections(knowledge):
    rows = {(r["family"], r["poles"], r["power_kw"]): r for r in knowledge.table("iec_selections")}
    assert rows["poly-norm", "4", "90"]["size"] == "75"
    assert rows["bowex", "4", "15"]["size"] == "42"
    assert rows["poly-norm", "8", "630"]["torque_nm"] == "8090"
