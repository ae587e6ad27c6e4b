"""Answers to the open question: a button, a choice, a yes or no, "don't know"."""

import re

from coupling_advisor.rules.duty import field_unit

from .advising import advise, change, labels
from .catalogue import products_in
from .changes import RATING, patch_of
from .cues import stems
from .describe import label
from .models import Doubt, Patch, Reply
from .plausibility import signature
from .questions import SHAFTS
from .reading import read
from .reading.text import fold
from .topics import fields_beside, named_fields
from .turn import Turn


def _plain(text: str) -> str:
    return " ".join(fold(text).split()).rstrip(".!")


def _settle(turn: Turn, option: Patch) -> Reply:
    state = turn.state
    if state.doubts:
        doubt = state.doubts.pop(0)
        if not option:
            state.confirmed = [*state.confirmed[-4:], signature(doubt)]
    return change(turn, option, keep_doubts=True)


def press_button(turn: Turn) -> Reply | None:
    typed = _plain(turn.text)
    for text, option in ({} if turn.state.offer_asked else turn.options()).items():
        if typed == _plain(text):
            return _settle(turn, option)
    return None


def _admits_slip(turn: Turn) -> bool:
    """ "Yes, a typo" agrees with the doubt, and not with the figure."""
    cues = turn.cues
    return bool(cues.saying("regretting", "slip")) and not (
        cues.saying("no_slip") or re.search(r"\d", turn.text)
    )


def _chosen_option(turn: Turn, doubt: Doubt) -> Patch | None:
    """The option that the user picks by its place, its value, or a word of its label."""
    cues, options = turn.cues, doubt.options
    if len(options) == 1:
        agrees = cues.only("agree", spare=2) and not _admits_slip(turn)
        return options[0] if agrees and not re.search(r"\d", turn.text) else None
    if not options or len(cues.words) > 6:
        return None
    if cues.place is not None and cues.place < len(options):
        return options[cues.place]
    if len(doubt.fields) == 1 and cues.only("smaller", "larger", "more", "less", "adopt", spare=2):
        values = [option[doubt.fields[0]] for option in options]
        if cues.has("smaller", "less") != cues.has("larger", "more") and type(values[0]) in (int, float):
            return options[values.index(max(values) if cues.has("larger", "more") else min(values))]
    for option in options if len(cues.words) < 3 and not re.search(r"\d", turn.text) else ():
        if read(f"{next(iter(option.values()))} {turn.text}", language=turn.language).values == option:
            return option  # the unit that was missing
    if cues.only("same") and len(doubt.fields) == len(options):
        return {name: value for option in options for name, value in option.items()}
    typed = _plain(turn.text).replace(",", ".")
    by_value = [
        one for one in options if any(typed == f"{v:g}" for v in one.values() if isinstance(v, int | float))
    ]
    if len(by_value) == 1:
        return by_value[0]
    if typed in [str(place + 1) for place in range(len(options))]:
        return options[int(typed) - 1]
    if re.search(r"\d", typed):
        return None
    named, words = set(named_fields(turn)), stems(turn.text)
    scores = [
        sum(
            (name in named) + len(words & stems(label(name, turn.language)))
            for name in one
            if one[name] is not None
        )
        for one in options
    ]
    return options[scores.index(max(scores))] if scores.count(max(scores)) == 1 else None


def settle_doubt(turn: Turn) -> Reply | None:
    state = turn.state
    if not state.doubts:
        return None
    doubt = state.doubts[0]
    if (option := _chosen_option(turn, doubt)) is not None:
        return _settle(turn, option)
    if not (turn.cues.only("disagree", "neither") or (doubt.options == [{}] and _admits_slip(turn))):
        return None
    if doubt.options == [{}] or doubt.fields == list(RATING):
        return turn.reply("question", turn.say("doubt.correct", fields=labels(turn, doubt.fields)))
    del state.doubts[0]
    return advise(turn)


def answer_offer(turn: Turn) -> Reply | None:
    """An offer holds for one message. "Yes" and "no" are about it only if it was put as a question."""
    state, cues = turn.state, turn.cues
    offer, asked = state.offer, state.offer_asked
    state.offer, state.offer_asked = None, False
    if offer is None:
        return None
    if cues.only("keep", "disagree") and (asked or cues.has("keep")):
        return turn.reply("smalltalk", turn.say("kept"))
    accepted = cues.only("agree", "adopt", spare=1) and (asked or cues.has("adopt"))
    if accepted and not (
        cues.asks or cues.has("disagree") or cues.place is not None or re.search(r"\d", turn.text)
    ):
        return change(turn, offer)
    return None


def skip(turn: Turn) -> Reply | None:
    """ "Don't know" closes the open question for good."""
    state, cues = turn.state, turn.cues
    if not cues.has("unknown", "skip") or (cues.asks and not cues.only("unknown", "skip", "polite", spare=1)):
        return None
    if cues.saying("regretting", "correction") and set(fields_beside(turn, "skip")) & set(state.duty):
        return None
    if cues.saying("not_understood") or (cues.has("withdraw") and set(named_fields(turn)) & set(state.duty)):
        return None
    patch = patch_of(turn.reading, state.duty)
    named = [name for name in fields_beside(turn, "unknown") if name not in patch and name not in state.duty]
    fields = named or [name for name in state.asks if name not in patch]
    if not fields or (patch and not named and not cues.only("unknown", "skip", spare=6)):
        return None
    if patch and not state.duty and set(fields) <= set(RATING):
        return None  # nothing can be sized without it, so it is asked for once
    return _leave_open(turn, fields, patch)


def cannot_say(turn: Turn) -> Reply | None:
    """To a question for a figure, a denial or a promise without one is "don't know", in whatever words."""
    state, cues = turn.state, turn.cues
    if not (state.asks and all(map(field_unit, state.asks))) or state.doubts or cues.asks:
        return None
    if not cues.saying("unavailable") or re.search(r"\d", turn.text) or products_in(turn.text):
        return None
    if turn.reading.values or set(named_fields(turn)) - {*state.asks, *SHAFTS, "size"}:
        return None
    if cues.only("disagree") or cues.has("thanks", "bye") or cues.saying("puzzled", "not_understood"):
        return None
    return _leave_open(turn, list(state.asks), {})


def _leave_open(turn: Turn, fields: list[str], patch: Patch) -> Reply:
    state, cues = turn.state, turn.cues
    if state.doubts and state.doubts[0].options == [{}]:
        return turn.reply("handoff", turn.say("stuck", fields=labels(turn, fields)))
    state.skipped = list(dict.fromkeys([*state.skipped, *fields]))
    if "atex_zone" in fields:
        # "I don't know if it is ATEX" claims no explosive atmosphere, "I don't know the zone" does.
        doubt = cues.of("intents", "unknown", "skip")[0].start
        affirmed = cues.has("agree") or "atex_zone" in named_fields(turn, 0, doubt)
        turn.reading.atex_mentioned &= affirmed or not cues.has("whether")
        if not (state.explosive or turn.reading.atex_mentioned):
            turn.afterwords.append(turn.say("zone.check"))
    return change(turn, patch, turn.reading)


def same_shaft(turn: Turn) -> Reply | None:
    state, values = turn.state, turn.reading.values
    known = [name for name in SHAFTS if name in state.duty]
    if state.asks == list(SHAFTS) and len(values) == 1 and turn.cues.saying("same_as"):
        diameters = [values[name] for name in SHAFTS if name in values]  # "Same as the motor, 55"
        if diameters and not (turn.cues.saying("denial", "same_as_before") or turn.reading.unplaced):
            return change(turn, dict.fromkeys(SHAFTS, diameters[0]), turn.reading)
    if (
        len(known) == 1
        and set(state.asks) & set(SHAFTS)
        and turn.cues.only("same", spare=3)
        and not turn.reading.values
    ):
        return change(turn, dict.fromkeys(SHAFTS, state.duty[known[0]]))
    return None
