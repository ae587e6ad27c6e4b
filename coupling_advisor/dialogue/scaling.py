"""Values given relative to the duty so far: "twice the power", "20 % faster", "10 °C hotter"."""

import re

from .reading import Mention, Unplaced
from .topics import named_fields
from .turn import Turn

_PERCENT = re.compile(r"(?<![\d.,])(\d{1,3}(?:[.,]\d)?) ?(?:%|per ?cent|procent|процент)")
_LOADS = ("power_kw", "torque_nm")
_MOST_WORDS = 16


def _factor(turn: Turn) -> float | None:
    cues = turn.cues
    if found := cues.of("factors"):
        factor = float(found[0].name)
        return 1 / factor if cues.has("less") and factor > 1 else factor
    percent = _PERCENT.search(turn.text)
    if percent is None or cues.has("more") == cues.has("less"):
        return None
    return 1 + float(percent[1].replace(",", ".")) / (-100 if cues.has("less") else 100)


def _state(turn: Turn, name: str, value: float) -> None:
    reading = turn.reading
    reading.values[name] = float(f"{value:.6g}")
    reading.mentions = [one for one in reading.mentions if one.field != name]
    reading.mentions.append(Mention(name, (0, len(turn.text)), turn.text, derived=True))


def _add_steps(turn: Turn) -> None:
    """A figure before "more" or "less" is a difference. Without a value to add it to, it is left out."""
    duty, reading = turn.state.duty, turn.reading
    if turn.cues.saying("more_or_less"):
        return
    signs = {cue.start: 1 if cue.name == "more" else -1 for cue in turn.cues.of("intents", "more", "less")}
    steps = {cue.end for cue in turn.cues.of("intents", "by")}
    for mention in [one for one in reading.mentions if one.number is not None]:
        (start, end), name = mention.span, mention.field
        sign = signs.get(end + 1) or (next(iter(signs.values()), None) if start - 1 in steps else None)
        if not sign or (turn.text[end : end + 1] != " " and start - 1 not in steps):
            continue
        step = reading.values.pop(name, None)
        reading.mentions.remove(mention)
        if step is not None and name in duty and mention.unit != "°F":
            _state(turn, name, duty[name] + sign * step)
        else:
            reading.unplaced.append(Unplaced(mention.text, mention.span, mention.number or 0, mention.unit))


def rescale(turn: Turn) -> None:
    """Put the values that follow from the duty into the turn's reading. It answers nothing itself."""
    duty = turn.state.duty
    if not duty or len(turn.cues.words) > _MOST_WORDS or turn.state.gearbox_ratio:
        return
    factor = _factor(turn)
    if factor is None:
        _add_steps(turn)
        return
    named = {name for name in named_fields(turn) if name in (*_LOADS, "speed_rpm", "starts_per_hour")}
    if len(named) != 1 or any(one.number is not None for one in turn.reading.mentions):
        return
    for name in _LOADS if named & set(_LOADS) else named:
        if name in duty:
            _state(turn, name, duty[name] * factor)
            turn.reading.unplaced.clear()
