"""IEC motor frames: their shafts and their powers."""

import re

from ...knowledge import load
from ...knowledge.i18n import number
from .question import Question
from .result import Draft
from .wording import with_unit

_POLE_SPEED = 6000  # rpm times poles at 50 Hz
_SLIP = 0.85
_SHAFT = ("shaft_mm", "shaft_length_mm")

Rows = list[dict[str, str]]


def is_asked(question: Question) -> bool:
    about_motor = question.has("motor") and not question.named and not question.has("coupling")
    return about_motor and question.has("shaft", "power")


def write_motor(draft: Draft, question: Question) -> None:
    """The shaft or the power of a frame, by the number of poles where that matters."""
    frames = list(dict.fromkeys(row["frame"] for row in load().table("motor_frames")))
    figures = [q for q in question.quantities if q.unit in ("", "mm", "l") and q.value >= int(frames[0])]
    for figure in figures:
        following = question.tokens[figure.start + 1 : figure.start + 2]
        forms = [form.upper() for token in following for form in token.forms]
        letter = next((form for form in forms if re.fullmatch("[SML]", form)), "")
        if figure.unit == "mm" and not letter and figure.end > figure.start + 1:
            continue  # "a motor with an 80 mm shaft"
        frame = f"{figure.value:g}"
        wanted = [frame + letter] if frame + letter in frames and letter else []
        wanted = wanted or [f for f in frames if f == frame or (f.rstrip("SML") == frame and not letter)]
        if wanted:
            (_write_shaft if question.has("shaft") else _write_power)(draft, question, wanted)
        elif letter:
            draft.write("motor.unknown", frame=frame + letter, frames=frames)
        else:
            continue
        draft.used.add(figure)
    # "Motor shaft 80" states a diameter; "shaft diameter of a 132M motor" asks for one.
    draft.plain = not any(
        q.is_bore and question.tokens[q.start - 1].text != "iec" and not _lettered(question, q.start)
        for q in figures
    )


def _lettered(question: Question, at: int) -> bool:
    return any({"s", "m", "l"} & set(token.forms) for token in question.tokens[at + 1 : at + 2])


def _rows(draft: Draft, question: Question, table: str, frames: list[str]) -> Rows:
    rows = [row for row in load().table(table) if row["frame"] in frames]
    poles, speed = question.quantity("poles"), question.quantity("rpm")
    draft.used.update(filter(None, (poles, speed)))
    if poles:
        return [row for row in rows if float(row["poles"]) == poles.value]
    if speed:
        return [row for row in rows if _SLIP <= speed.value * float(row["poles"]) / _POLE_SPEED <= 1] or rows
    return rows


def _name(draft: Draft, rows: Rows, with_poles: bool) -> str:
    name = draft.say("motor.name", frame="/".join(dict.fromkeys(row["frame"] for row in rows)))
    poles = ", ".join(dict.fromkeys(row["poles"] for row in rows))
    return f"{name} ({draft.say('motor.poles')}: {poles})" if with_poles else name


def _write_shaft(draft: Draft, question: Question, frames: list[str]) -> None:
    both = question.has("dimensions") or (question.has("length") and question.has("diameter"))
    asked = _SHAFT if both else _SHAFT[1:] if question.has("length") else _SHAFT[:1]
    shafts: dict[tuple[str, ...], Rows] = {}
    for row in _rows(draft, question, "motor_frames", frames):
        if all(row[key] for key in _SHAFT):
            shafts.setdefault(tuple(row[key] for key in _SHAFT), []).append(row)
    for same in shafts.values():
        name, row = _name(draft, same, len(shafts) > 1), same[0]
        figures = [
            draft.say(
                "figure", label=draft.say(f"motor.{key}"), value=with_unit(row[key], "mm", draft.language)
            )
            for key in _SHAFT
        ]
        draft.write("line", product=name, figures="; ".join(figures))
        for key in asked:
            draft.fact(name, key, float(row[key]), "mm")
        draft.lines.append(row["line"])


def _write_power(draft: Draft, question: Question, frames: list[str]) -> None:
    motors: dict[tuple[str, str], Rows] = {}
    for row in _rows(draft, question, "iec_selections", frames):
        motors.setdefault((row["frame"], row["poles"]), []).append(row)
    for rows in motors.values():
        name, powers = _name(draft, rows, True), sorted({float(row["power_kw"]) for row in rows})
        value = with_unit(" / ".join(number(power, draft.language) for power in powers), "kW", draft.language)
        draft.write(
            "line", product=name, figures=draft.say("figure", label=draft.say("motor.power"), value=value)
        )
        draft.fact(name, "power_kw", powers, "kW")
        draft.lines.append(rows[0]["line"])
