"""With a result in hand, a message in no set phrase is read by what it contains.

A new value in a question is a trial, a sized product is to be checked, another family is a challenge, and an
ordinal is a candidate. A message that speaks of some further technical matter is left to the catalogue.
"""

from collections.abc import Callable

from coupling_advisor.knowledge import load
from coupling_advisor.rules import Selection
from coupling_advisor.rules.duty import field_unit

from . import explaining, trying
from .advising import change
from .catalogue import consult_for, looks_up_size, products_in
from .changes import patch_of, same, task_of
from .cues import Span
from .gist import MOST_WORDS, leading, matters, subjects, topic_spans, trade_topic
from .inquiry import pins_named
from .intent import stated_plainly
from .models import Reply
from .repair import is_another_drive
from .topics import named_fields
from .turn import PINS, Turn, pins_of

_FEW_WORDS = 3
_FEW_SUBJECTS = 2
_PRODUCT = frozenset({*PINS, "hub_material", "task", "component"})
_CONDITIONS = frozenset({"shock", "atex_zone", "driver", "service_factor", "starts_per_hour", "motor_frame"})
_JUDGING = ("weighing", "refusing", "verdict", "reasoning", "part", "either", "own", "also")
_WORKED_OUT = frozenset({"torque_nm", "service_factor"})
_MOST_COMPARED = 4
_WISHES = frozenset({"hub_material", "backlash_free", "brake", "lubrication_free"})


def _changed(turn: Turn) -> set[str]:
    duty = turn.state.duty
    return {name for name, value in turn.reading.values.items() if not same(duty.get(name), value)}


def _adopt(turn: Turn) -> Reply:
    return change(turn, patch_of(turn.reading, turn.state.duty), turn.reading)


def _is_trial(turn: Turn, fields: set[str]) -> bool:
    """ "We might fit 22 kW. Would it hold?" tries a value; "It is 22 kW now. Does it hold?" states one."""
    cues = turn.cues
    if cues.saying("listing", "formula", "correction", "restart", "adding") or is_another_drive(turn):
        return False
    if fields & set(turn.state.asks) and not cues.has("check", "supposing"):
        return False  # an answer with a question mark
    if cues.saying("trying_out") or (cues.asks and cues.saying("tentative")):
        return True
    orders = cues.saying("redo") or (cues.has("polite") and cues.has("yes_no"))
    return cues.asks and not (orders or fields & stated_plainly(turn))


def _new_value(turn: Turn, selection: Selection) -> Reply | None:
    fields = {name for name in _changed(turn) if field_unit(name) or name in _CONDITIONS}
    if not fields or _changed(turn) & {*PINS, "task"} or not _is_trial(turn, fields):
        return None
    if matters(turn, "affecting", "drive_named", "part", besides=topic_spans(turn, *fields)):
        return None
    return trying.what_if(turn, selection, patch_of(turn.reading, turn.state.duty), turn.reading)


def _wish(turn: Turn, _: Selection) -> Reply | None:
    """ "Any chance of steel hubs?" asks for them; "Is it backlash-free?" asks about them."""
    cues, fields = turn.cues, _changed(turn)
    if not fields or not fields <= _WISHES or products_in(turn.text) or cues.has("listing", "manner"):
        return None
    if not cues.saying("possible", "redo") or matters(turn, "possible", "part", besides=topic_spans(turn)):
        return None
    return _adopt(turn)


def _shown_instead(turn: Turn, _: Selection) -> Reply | None:
    """ "Show me a GEARex for it instead" asks for the same duty in that family."""
    cues, values = turn.cues, turn.reading.values
    if set(values) != {"family"} or not cues.saying("showing") or cues.has("manner", "question", "listing"):
        return None
    if task_of(values) != task_of(turn.state.duty) or cues.saying("measure") or matters(turn, "showing"):
        return None
    return _adopt(turn)


def _continues_look_up(turn: Turn) -> bool:
    """ "And ROTEX 48?" after a figure asks for that figure."""
    spans = [span for mention in products_in(turn.text) for span in mention.spans]
    brief = len(turn.cues.other_words(*spans)) <= _FEW_WORDS
    return bool(turn.state.last_properties) and brief and not turn.cues.has("check", "why_word", "why_not")


def _family(turn: Turn, selection: Selection, family: str) -> Reply | None:
    cues = turn.cues
    if family == selection.candidates[0].family:
        if cues.saying("refusing") and not cues.has("why_word") and "family" not in turn.state.duty:
            return explaining.alternatives(turn, selection, without=family)
        return explaining.why(turn, selection, 0) if cues.has("why_word", "why") else None
    if _names_a_subject(turn) and not cues.has("why_not"):
        return None
    challenges = cues.saying("why_not", "why_word", "reasoning")
    selects = cues.has("selecting") or (cues.has("polite") and cues.saying("choosing"))
    if selects and not challenges and "family" in turn.reading.values:
        return _adopt(turn)
    weighs = cues.asks or (cues.saying("weighing") and not cues.has("advice"))
    return trying.why_not(turn, selection, {"family": family}) if challenges or weighs else None


def _lead_up(turn: Turn) -> tuple[Span, ...]:
    """The clauses before one that only asks for a verdict: "Found one in the tool crib, would it work?"."""
    checks = turn.cues.saying("check")
    if not checks:
        return ()
    return tuple(span for span in turn.cues.clauses if span[1] < checks[0].start)


def _seeks_verdict(turn: Turn) -> bool:
    """ "Will it take the torque?" wants a yes or a no; "How much will it take?" wants a figure."""
    cues = turn.cues
    return cues.has("check") and not cues.saying("which", "amount")


def _names_a_subject(turn: Turn) -> bool:
    """Whether the question that names the product holds words that the catalogue may be asked about."""
    starts = [mention.span[0] for mention in products_in(turn.text)]
    named = [one for one in leading(turn) if one.asks and any(map(one.holds, starts))]
    return bool(named) and bool(subjects(turn, *_JUDGING, besides=_lead_up(turn)))


def _product(turn: Turn, selection: Selection) -> Reply | None:
    cues, mentions = turn.cues, products_in(turn.text)
    if not mentions or _changed(turn) - _PRODUCT or _continues_look_up(turn):
        return None
    if cues.has("describe", "listing", "order_code") or cues.saying("decoding", "defining"):
        return None
    loads = topic_spans(turn, "torque_nm") if _seeks_verdict(turn) else ()
    if cues.saying("measure") and not loads:
        return None
    if matters(turn, "weighing", "refusing", "part", besides=(*_lead_up(turn), *loads)):
        return None
    first = selection.candidates[0].family if selection.candidates else None
    others = [one for one in mentions if one.family != first] or mentions
    if len(others) > 1 or task_of({"family": others[0].family}) != task_of(turn.state.duty):
        return None
    if cues.has("manner") and not cues.saying("why_word", "why_not", "reasoning", "request", "what_if"):
        return None
    pins = pins_named(others[0])
    if "size" not in pins:
        return _family(turn, selection, others[0].family) if first else None
    if cues.has("why_word", "why_not") or "size" not in turn.reading.values:
        return trying.why_not(turn, selection, pins)
    if not _seeks_verdict(turn) and looks_up_size(turn):
        return None
    if not cues.has("check") and _names_a_subject(turn):
        return None
    return _adopt(turn)


def _kind(turn: Turn, selection: Selection) -> Reply | None:
    """ "Why not a gear coupling?" and "I would prefer a disc type" weigh the family of that kind."""
    cues, kinds = turn.cues, turn.cues.of("kinds")
    if len({cue.name for cue in kinds}) != 1 or not (selection.candidates and _is_plain(turn)):
        return None
    weighing = (
        "weighing",
        "preferring",
        "verdict",
        "follow_on",
        "possible",
        "why_not",
        "check",
        "amend",
        "wish",
    )
    spans = [(cue.start, cue.end) for cue in kinds]
    if not cues.saying(*weighing) or matters(turn, *weighing, "part", besides=spans):
        return None
    if cues.saying("refusing") or task_of(turn.state.duty) != "coupling" or cues.has("describe", "listing"):
        return None
    if cues.has("manner") and not cues.has("why_not"):
        return None
    return trying.why_not(turn, selection, {"family": kinds[0].name})


def _is_plain(turn: Turn) -> bool:
    """It names no product and changes no value."""
    return not (products_in(turn.text) or _changed(turn) or turn.reading.atex_mentioned)


def _size_step(turn: Turn, selection: Selection) -> Reply | None:
    cues = turn.cues
    if not (selection.candidates and cues.has("smaller", "larger") and _is_plain(turn)):
        return None
    named = [cue for cue in cues.of("topics") if cue.name != "size"]
    step = cues.saying("smaller", "larger")[0]
    lead_up = [span for span in cues.clauses if span[1] < step.start]
    if named or cues.has("listing") or matters(turn, "smaller", "larger", "part", "cheaper", besides=lead_up):
        return None
    return trying.why_not_next(turn, selection, turn.focus(), -1 if cues.has("smaller") else 1)


def _free_choice(turn: Turn, selection: Selection) -> Reply | None:
    """Once the named product has failed, "then which?" in any words asks for one that fits."""
    cues, pinned = turn.cues, [name for name in PINS if name in turn.state.duty]
    if not pinned or selection.status == "selected" or not _is_plain(turn) or cues.has("manner"):
        return None
    if not cues.saying("choosing", "which", "request") or matters(
        turn, "which", "request", "replace", "part"
    ):
        return None
    return change(turn, dict.fromkeys(pinned))


def _speaks_of_little(turn: Turn, *names: str) -> bool:
    return not matters(turn, *names) and len(subjects(turn, *names)) <= _FEW_SUBJECTS


def _bare_size(turn: Turn, selection: Selection) -> Reply | None:
    """ "Wouldn't the 28 do?" names a size of the family in focus."""
    cues, figures = turn.cues, turn.reading.unplaced
    if not (selection.candidates and cues.asks and _is_plain(turn)) or len(figures) != 1 or figures[0].unit:
        return None
    candidate, size = selection.candidates[turn.focus()], figures[0].text
    if size not in load().family(candidate.family).spec.sizes or not cues.saying("check", "manner"):
        return None
    if set(named_fields(turn)) - {"size"} or subjects(turn, "manner", besides=[figures[0].span]):
        return None
    if size == candidate.size:
        return explaining.why(turn, selection, turn.focus())
    return trying.why_not(turn, selection, {"family": candidate.family, "size": size})


def _among(turn: Turn, selection: Selection) -> Reply | None:
    """ "Which of these is the lightest?" and "how do the first two differ?" are about several candidates."""
    cues = turn.cues
    if not (cues.asks and cues.saying("among") and len(selection.candidates) > 1) or products_in(turn.text):
        return None
    if cues.has("best", "alternatives") or cues.saying("choosing") or _changed(turn):
        return None
    if cues.place is not None and not cues.saying("pair"):
        return None  # "The second of them"
    compared = selection.candidates[: 2 if cues.saying("pair") else _MOST_COMPARED]
    about, turn.state.about = turn.state.about, [pins_of(one) for one in compared]
    reply = consult_for(turn, "fact") if cues.place is None else None
    turn.state.about = about
    if reply or matters(turn, "among", "manner", "part", "describe"):
        return reply
    return explaining.alternatives(turn, selection)


def _on_result(turn: Turn, selection: Selection) -> Reply | None:
    cues = turn.cues
    if not _is_plain(turn):
        return None
    place, loads = turn.focus(), topic_spans(turn, "torque_nm", "power_kw", "speed_rpm")
    if cues.has("margin") and not matters(turn, "margin", "part", besides=loads):
        return explaining.margin(turn, selection, place)
    doubts = cues.asks and _seeks_verdict(turn) and cues.place is None
    doubts = doubts and not subjects(turn, "part", "surely", besides=_lead_up(turn))
    if doubts and selection.status == "selected" and not turn.reading.unplaced:
        return explaining.margin(turn, selection, place)
    if cues.has("assumptions") and not matters(turn, "assumptions", besides=topic_spans(turn)):
        return explaining.assumptions(turn, selection)
    if cues.has("alternatives") and not matters(turn, "alternatives", "part"):
        return explaining.alternatives(turn, selection)
    if cues.saying("order_code", "ordering") and not cues.saying("decoding"):
        return explaining.present(turn, selection, place)
    if cues.asks and cues.saying("your_working") and set(named_fields(turn)) & _WORKED_OUT:
        return explaining.why(turn, selection, place)
    reasons = ("why", "why_word", "reasoning")
    on_choice = cues.asks and cues.saying("choosing", "deciding") and cues.saying("manner", "deciding")
    if cues.has("why") and not matters(turn, *reasons):
        return explaining.why(turn, selection, place)
    if (cues.saying(*reasons) or on_choice) and _speaks_of_little(turn, *reasons, "deciding"):
        return explaining.why(turn, selection, place)
    if cues.place is not None and cues.place < len(selection.candidates) and not cues.saying("measure"):
        return None if matters(turn) else explaining.present(turn, selection, place)
    return None


_READERS: tuple[Callable[[Turn, Selection], Reply | None], ...] = (
    _new_value,
    _wish,
    _shown_instead,
    _product,
    _kind,
    _bare_size,
    _among,
    _on_result,
    _free_choice,
)


def read_content(turn: Turn) -> Reply | None:
    if len(turn.cues.words) > MOST_WORDS or not (selection := turn.selection):
        return None
    if reply := _size_step(turn, selection):
        return reply
    if trade_topic(turn):
        return None
    return next((reply for reader in _READERS if (reply := reader(turn, selection))), None)
