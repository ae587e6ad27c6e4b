"""Short messages that are about something other than the open question: a late answer, a pair, a unit."""

import re

from coupling_advisor.knowledge.i18n import message
from coupling_advisor.rules.duty import field_unit

from .advising import advise, change
from .catalogue import products_in
from .changes import MACHINE_STEM, same, task_of
from .cues import Span, stems
from .intent import is_rated
from .models import Doubt, Patch, Reply
from .questions import SHAFTS
from .reading import Reading, read
from .topics import named_fields
from .turn import Turn

_FIGURE = re.compile(r"\d+(?:[.,]\d+)?")
_MOST_WORDS = 14
_MINUTES = 60
_NEARBY_REACH = 3  # words from "next to" to the machine
_ANSWERING = ("agree", "found", "hedge", "roughly", "telling", "own", "unknown", "staff")
_TWO_SHAFTS = ("coupling", "torque_meter")
# The fields whose unit is often mistaken, and the units that they are mistaken for.
_UNITS = {
    SHAFTS: ("mm", "cm", "inch"),
    ("power_kw",): ("kW", "W", "hp"),
    ("torque_nm",): ("Nm", "kNm", "lb-ft"),
    ("temperature_c",): ("°C", "°F"),
}


def _spare_words(turn: Turn) -> list[str]:
    spans = [(cue.start, cue.end) for cue in (*turn.cues.all, *turn.cues.of("hints"), *turn.cues.of("units"))]
    return [word for word in turn.cues.other_words(*spans) if not word[0].isdigit()]


def _places_all(reading: Reading, fields: list[str]) -> bool:
    return bool(reading.values) and set(reading.values) <= set(fields) and not reading.unplaced


def _are_shafts(turn: Turn, figures: int) -> bool:
    """ "110 and 100" or "both 40", when the shafts were last spoken of and no other pair is asked for."""
    state, cues = turn.state, turn.cues
    if figures != (1 if cues.has("both") else 2) or cues.has("denial"):
        return False
    if set(state.asks) & set(SHAFTS):
        return bool(state.doubts) and state.doubts[0].options == [{}]
    if any(map(field_unit, state.asks)):
        return False
    corrected = cues.has("both") and set(SHAFTS) <= set(state.duty) and task_of(state.duty) in _TWO_SHAFTS
    return corrected or set(SHAFTS) <= set(state.skipped)


def _first_figure(turn: Turn) -> Span:
    """From the start of the first figure's clause to the figure."""
    figure = _FIGURE.search(turn.text)
    at = figure.start() if figure else 0
    return next((start for start, end in turn.cues.clauses if start <= at < end), 0), at


def _lead_up(turn: Turn) -> list[str]:
    """The words before the first figure, but for those that lead up to any answer: "I think it is 2"."""
    start, end = _first_figure(turn)
    start = max([start, *(cue.end for cue in turn.cues.saying("quoting") if cue.end <= end)])
    spans = [(cue.start, cue.end) for cue in turn.cues.saying(*_ANSWERING)]
    spans += [one.span for one in turn.reading.mentions]
    return turn.cues.other_words((0, start), (end, len(turn.text)), *spans)


def _hide_appointment(turn: Turn) -> None:
    """ "Back at 14" and "give me 5" answer nothing."""
    start, end = _first_figure(turn)
    if any(start <= cue.start < end for cue in turn.cues.saying("appointment")):
        loose = [one for one in turn.read_as(()).unplaced if one.span[0] == end and not one.unit]
        turn.hide(one.span for one in loose if one.number <= _MINUTES)


def _evades_zone(turn: Turn, figures: int) -> bool:
    """ "Есть на складе?" opens like a yes but asks in return, and "I need 2" counts couplings."""
    cues = turn.cues
    if cues.saying("trying_out"):
        return True
    if figures:
        corrects = bool(cues.saying("correction", "wrong", "misread")) and not cues.has("agree")
        destines = cues.has("purpose") and bool(_spare_words(turn)) and not cues.has("agree")  # "for line 2"
        strays = cues.has("wish", "both") or corrects or destines or bool(_lead_up(turn))
        return strays and "atex_zone" not in named_fields(turn)
    if any(cue.start == cues.words[0].start for cue in cues.saying("bye", "not_understood")):
        return True  # "Nie mam pytań" and "nie rozumiem" deny no zone.
    return len(cues.words) > 1 and all(one.marked for one in cues.sentences) and not cues.has("agree")


def _corrects_another(turn: Turn) -> bool:
    """The "no" of "no, a disc rather than a drum" does not answer the open question."""
    state, cues = turn.state, turn.cues
    denies = any(cue.start > cues.words[0].start for cue in cues.saying("denial"))
    if not (state.asks and (denies or cues.saying("regretting"))):
        return False
    named = set(named_fields(turn))
    return bool(named & set(state.duty)) and not named & set(state.asks)


def _hide_loose_units(turn: Turn) -> None:
    """In "those were cm. 110 and 100 mm" the unit that ends a sentence belongs to no figure of the next."""
    units = turn.cues.of("units")
    attached = [cue for cue in units if turn.text[: cue.start].rstrip()[-1:].isdigit()]
    loose = [cue for cue in units if cue not in attached and turn.text.startswith(". ", cue.end)]
    if loose and any(cue.start > loose[-1].end for cue in attached):
        turn.hide((cue.start, cue.end) for cue in loose)


def place_figures(turn: Turn) -> None:
    """Give unnamed figures to the shafts, or to what the user did not know before. It answers nothing."""
    state, cues = turn.state, turn.cues
    if state.asks:
        _hide_appointment(turn)
    if not state.duty or len(cues.words) > _MOST_WORDS:
        return
    figures = len(_FIGURE.findall(turn.text))
    if cues.place is not None and not state.doubts:
        turn.hide((cue.start, cue.end) for cue in cues.of("places") if _FIGURE.search(turn.text, *cue[2:4]))
    if "atex_zone" in state.asks and _evades_zone(turn, figures):
        turn.expect([name for name in state.asks if name != "atex_zone"])
    if not figures:
        if _corrects_another(turn):
            turn.expect([])
        return
    _hide_loose_units(turn)
    awaited = cues.has("both") and set(SHAFTS) <= set(state.skipped) and turn.text.strip(" .!")[-1].isdigit()
    if cues.asks or (len(_spare_words(turn)) > 3 and not awaited) or products_in(turn.text):
        return
    if set(named_fields(turn)) - set(SHAFTS) or any(
        one.unit not in (None, "mm") for one in turn.reading.mentions
    ):
        return
    if _are_shafts(turn, figures):
        fields = list(SHAFTS)
    elif turn.reading.values or any(map(field_unit, state.asks)) or state.doubts:
        return
    elif cues.has("found") or not state.asks:
        fields = [name for name in state.skipped if field_unit(name)]
    else:
        return
    if fields and _places_all(turn.read_as(fields), fields):
        turn.expect(fields)


def hide_neighbour(turn: Turn) -> None:
    """ "It stands by the dryer" leaves the driven machine as it is. It answers nothing."""
    state, cues = turn.state, turn.cues
    if "application" not in state.duty or "application" in state.asks or not cues.saying("nearby"):
        return
    if is_rated(turn.reading.values) or cues.saying("replacing", "what_if", "moving_on"):
        return
    for one in [mention for mention in turn.reading.mentions if mention.field == "application"]:
        before = [word.start for word in cues.words if word.end <= one.span[0]][-_NEARBY_REACH:]
        clause = next((start for start, end in cues.clauses if start <= one.span[0] < end), 0)
        placed = any(
            before and max(before[0], clause) < cue.end <= one.span[0] for cue in cues.saying("nearby")
        )
        if placed and not stems(one.text, MACHINE_STEM) & stems(state.duty["application"], MACHINE_STEM):
            turn.hide([one.span])


def _in_unit(turn: Turn, fields: tuple[str, ...], unit: str) -> Patch:
    """The figures of these fields, as they were written, read again in another unit."""
    state, patch = turn.state, {}
    for name in fields:
        if name in state.duty:
            number = state.typed.get(name, state.duty[name])
            values = read(f"{number:g} {unit}", language="en", expecting=[name]).values
            if name in values and not same(values[name], state.duty[name]):
                patch[name] = values[name]
    return patch


def _is_stated(turn: Turn, figure: float) -> bool:
    return any(same(value, figure) for value in (*turn.state.duty.values(), *turn.state.typed.values()))


def correct_unit(turn: Turn) -> Reply | None:
    """ "Those were centimetres". A bare "in inches" may be a wish for the reply, so it is confirmed."""
    state, cues = turn.state, turn.cues
    units = cues.of("units")
    if not units or cues.asks or len(_spare_words(turn)) > 3 or state.gearbox_ratio:
        return None
    figures = [float(figure.replace(",", ".")) for figure in _FIGURE.findall(turn.text)]
    if figures and (turn.reading.values or not all(_is_stated(turn, figure) for figure in figures)):
        return None
    denials = {cue.end + 1 for cue in cues.saying("denial")}
    meant = {cue.name for cue in units if cue.start not in denials}
    if len(meant) > 1 and cues.saying("misread"):
        meant -= {kindred[0] for kindred in _UNITS.values()}  # "I wrote kW, but the plate is in hp"
    if len(meant) != 1:
        return None
    (unit,) = meant
    fields, kindred = next(entry for entry in _UNITS.items() if unit in entry[1])
    named = named_fields(turn)
    if named and not (fields := tuple(name for name in fields if name in named)):
        return None
    asserted = cues.saying("asserting", "correction", "misread") and not cues.saying("displaying")
    if not (patch := _in_unit(turn, fields, unit)):
        unusable = asserted and any(
            name in state.duty and name not in state.typed for name in fields if unit != kindred[0]
        )
        return turn.reply("question", turn.say("change_what")) if unusable else None
    doubted = bool(state.doubts) and state.doubts[0].options == [{}]
    if doubted or asserted or any(cue.name == kindred[0] != unit or cue.start in denials for cue in units):
        typed = {name: state.typed.get(name, state.duty[name]) for name in patch}
        reply = change(turn, patch)
        state.typed |= {name: typed[name] for name in patch if state.duty.get(name) == patch[name]}
        return reply
    question = message("dialogue.doubt.reading", text=" ".join(turn.text.split())[:80])
    state.doubts = [Doubt(question=question, fields=list(patch), options=[patch])]
    return advise(turn)
