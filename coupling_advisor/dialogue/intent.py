"""Tells a duty from a question about the catalogue. Both may hold numbers, and both may end in "?"."""

from collections.abc import Mapping

from coupling_advisor.rules.duty import field_unit

from .catalogue import products_in
from .changes import patch_of
from .gist import matters, subjects
from .questions import SHAFTS
from .reading import blanked
from .turn import PINS, Turn

_NAMES = frozenset({*PINS, "task", "component"})
_SIZING = frozenset({"torque_nm", "motor_frame", *SHAFTS})
_FITTINGS = frozenset({"shaft_gap_mm", "brake", "hub_material", "shroud", "backlash_free", "keyway", *SHAFTS})
_INQUIRIES = ("what_if", "listing", "manner", "describe", "formula", "why", "why_not", "withdraw")


def is_rated(fields: Mapping[str, object]) -> bool:
    return "torque_nm" in fields or "set_torque_nm" in fields or {"power_kw", "speed_rpm"} <= set(fields)


def _fields(turn: Turn) -> set[str]:
    """Every field that the message fills, denies or leaves in doubt."""
    reading = turn.reading
    fields = set(patch_of(reading, turn.state.duty))
    fields |= {name for doubt in reading.ambiguities for option in doubt.alternatives for name in option}
    fields |= {"atex_zone"} if reading.atex_mentioned else set()
    if (turn.state.duty or turn.cues.has("request", "own")) and not (turn.cues.asks or fields & set(PINS)):
        fields |= {vague.field for vague in reading.vague}
    return fields | ({"speed_rpm"} if reading.gearbox_ratio else set())


def stated_plainly(turn: Turn) -> set[str]:
    """The fields that stand in the message's statements, not in its questions."""
    reading = turn.reading
    plain = [sentence for sentence in turn.cues.sentences if not sentence.asks]
    spans = [(mention.field, mention.span) for mention in reading.mentions]
    spans += [(name, one.span) for one in reading.ambiguities for name in one.alternatives[0]]
    return {name for name, span in spans if any(sentence.holds(span[0]) for sentence in plain)}


def _statement_is_duty(turn: Turn, fields: set[str]) -> bool:
    """A statement with figures is a duty, unless it reads like a search: "ROTEX 42 bore at 80 °C"."""
    cues = turn.cues
    if cues.has("request", "own", "correction", "change", "adopt"):
        return True
    if cues.has("listing") or fields & set(PINS):
        return bool(fields & {"torque_nm", "motor_frame"}) or fields >= set(SHAFTS)
    values = turn.reading.values
    if "task" in values and fields - _NAMES and not cues.other_words(*_known_spans(turn))[2:]:
        return True
    numeric = any(type(values.get(name, 0)) in (int, float) for name in fields - _NAMES)
    return numeric or bool(fields & set(turn.state.asks))


def _question_is_duty(turn: Turn, fields: set[str]) -> bool:
    cues, figures, named = turn.cues, fields - _NAMES, fields & set(PINS)
    if stated_plainly(turn) - _NAMES - {"application"}:
        return True
    if turn.state.duty and figures and not named and cues.saying("adding"):
        return True  # "I forgot that it gets to 60 °C, does that matter?"
    if {"size", "torque_nm"} <= fields and not cues.has("question", "listing", "describe"):
        return True  # "ROTEX GS 24 for 10 Nm ok?"
    if cues.has("listing", "describe") and not cues.has("own"):
        return False
    if "task" in fields and not named and any(field_unit(name) or name in _SIZING for name in figures):
        return True
    if cues.has("request"):
        # "What size is the bore of a ROTEX 42?" uses the words of a request, but gives nothing to size by.
        return bool(fields) and (not named or bool(figures & _SIZING) or cues.has("polite"))
    if cues.has("change") and cues.has("polite"):
        return bool(fields)
    spare = cues.other_words(*(mention.span for mention in turn.reading.mentions))
    return bool(figures) and not named and not cues.has("question") and len(spare) <= 3  # "60 °C?"


def _asks_which_part(turn: Turn) -> bool:
    """ "Which damping rods ...?", as against "Which material are damping rods ...?"."""
    parts = [one.span[0] for one in turn.reading.mentions if one.field == "component"]
    return any(0 < start - cue.end <= 1 for cue in turn.cues.saying("which", "amount") for start in parts)


def specifies_part(turn: Turn) -> bool:
    """ "I need damping rods for a 180M motor": a kind of part, and a figure to choose it by."""
    cues, fields = turn.cues, _fields(turn)
    if (
        "size" not in fields
        and {"task", "torque_nm", "shaft1_mm"} <= fields
        and not cues.has("formula", "manner")
    ):
        return True
    if "task" not in fields or fields & set(PINS) or cues.has("listing", "describe", "manner", "formula"):
        return False
    if any(
        mention.design and mention.design.lower() in turn.text.lower() for mention in products_in(turn.text)
    ):
        return False
    measured = "component" in fields and any(map(field_unit, fields))
    wants = cues.has("wish") or bool(cues.saying("offering"))
    if (measured or {"thread", "bolt_class"} <= fields) and not (cues.asks or wants):
        return len(cues.other_words(*_known_spans(turn))) < 3
    figures = [name for name in fields if name in _SIZING or field_unit(name)]
    if not (figures and "component" in fields):
        return False
    if wants and cues.saying("offering"):
        return len(further_topics(turn)) < 4 or len(matters(turn, "offering")) <= 2
    if _asks_which_part(turn):
        return "motor_frame" in figures or len(figures) > 1 or len(further_topics(turn)) < 4
    return wants and len(further_topics(turn)) < 4


def amends_duty(turn: Turn) -> bool:
    """ "Can we have steel hubs?" and "it has to be backlash-free" add a wish to the duty under way."""
    cues = turn.cues
    if not (turn.state.duty and cues.has("amend")):
        return False
    wishes = [(cue.start, cue.end) for cue in cues.saying("amend")]
    if cues.has(*_INQUIRIES) or any(cue.start > wishes[0][0] for cue in cues.saying("either")):
        return False
    fields = set(turn.reading.values)
    if not fields or fields & _NAMES or products_in(turn.text):
        return False
    if cues.asks and (cues.has("check") or not cues.has("yes_no") or not fields <= _FITTINGS):
        return False  # "Can it be mounted vertically?" does not say that it is.
    return len(cues.other_words(*wishes, *_known_spans(turn))) <= 2


def states_duty(turn: Turn) -> bool:
    """Whether the message is certainly about the user's own drive."""
    cues, fields = turn.cues, _fields(turn)
    figures = fields - _NAMES
    checks = cues.has("check") and "size" in fields
    if specifies_part(turn):
        return True
    if cues.has("formula") and not cues.has("request"):
        return False
    if "power_kw" in fields or {"torque_nm", "speed_rpm"} <= fields:
        return checks or len(figures) > 1 or cues.has("request") or not cues.has("listing")
    if {"torque_nm", "shaft1_mm"} <= fields and not (fields & set(PINS) or cues.has("manner")):
        return True
    if checks:
        about_it = turn.cues.other_words(*_known_spans(turn))
        spare = 3 * (bool(turn.state.duty) + cues.has("own"))
        for_machine = "application" in fields and not matters(turn, "own", "part")
        return bool(figures & _SIZING) or len(about_it) <= spare or for_machine
    if not fields:
        if turn.state.duty or not cues.has("request"):
            return False
        brief = len(cues.other_words(*_known_spans(turn))) <= 3
        return brief and (bool(cues.saying("article", "open_request")) or not _wants_other_thing(turn))
    return _question_is_duty(turn, fields) if cues.asks else _statement_is_duty(turn, fields)


def _wants_other_thing(turn: Turn) -> bool:
    """ "Recommend a wedding ring": beside a part's everyday name stands a word from outside the trade."""
    cues = turn.cues
    if not cues.has("part"):
        return bool(further_topics(turn)) and not cues.has("own")
    names = ("request", "part", "own", "greeting", "thanks", "altering", "replace", "polite")
    return bool(set(subjects(turn, *names)) - set(matters(turn, *names)))


def _known_spans(turn: Turn) -> list[tuple[int, int]]:
    return [(cue.start, cue.end) for cue in turn.cues.all] + [one.span for one in turn.reading.mentions]


def further_topics(turn: Turn) -> list[str]:
    """What the message speaks of besides the duty's values and the words of a request."""
    from coupling_advisor.retrieval.search import topic_words

    spans = [one.span for one in turn.reading.mentions]
    spans += [(cue.start, cue.end) for cue in turn.cues.of("intents", "request", "greeting", "thanks")]
    return topic_words(blanked(turn.text, spans), turn.language)


def gives_figures(turn: Turn) -> bool:
    """Whether there is something to size by. A temperature or a zone may as well belong to a question."""
    return any(name in _SIZING or (field_unit(name) and "temperature" not in name) for name in _fields(turn))


def names_product(turn: Turn) -> bool:
    return not _NAMES.isdisjoint(_fields(turn))


def tells_of_drive(turn: Turn) -> bool:
    """Whether the message's statements, as against its questions, say more than a product's name."""
    return bool(stated_plainly(turn) - _NAMES)


def seeks_advice(turn: Turn) -> bool:
    """ "Which coupling suits a diesel engine?" starts a duty, but has an answer before any size is known."""
    cues, fields = turn.cues, _fields(turn)
    if not fields or not cues.has("question") or stated_plainly(turn) or cues.has("own", "change"):
        return False
    if gives_figures(turn) or specifies_part(turn) or cues.saying("adding"):
        return False
    return cues.has("advice") or bool(fields - _NAMES - {"application"})


def may_state_duty(turn: Turn) -> bool:
    """A statement such as "steel hubs" or "ROTEX 42": a duty, unless the tables answer it."""
    fields = _fields(turn)
    only_a_name = bool(fields & set(PINS)) and fields <= {*_NAMES, "hub_material"} and not turn.state.duty
    return bool(fields) and not (turn.cues.asks or turn.cues.has("listing") or only_a_name)
