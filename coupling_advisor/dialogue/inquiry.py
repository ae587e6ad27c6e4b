"""Recognises a question about the present result, and hands it to its explanation."""

import re
from typing import TYPE_CHECKING

from coupling_advisor.knowledge import load
from coupling_advisor.rules import Selection, select
from coupling_advisor.rules.duty import field_unit

from . import explaining, trying
from .advising import labels
from .catalogue import from_tables, products_in
from .changes import patch_of
from .compose import title
from .gist import matters
from .models import Patch, Reply
from .repair import is_another_drive
from .topics import named_fields
from .turn import PINS, Turn, pins_of

if TYPE_CHECKING:
    from coupling_advisor.retrieval.names import Mention

_PRODUCT_FIELDS = (*PINS, "hub_material")
_BARE_SIZE = re.compile(r"(?<![\w.,])\d{1,3}(?![\w]|[.,]\d)")


def pins_named(mention: "Mention") -> Patch:
    pins = {name: value for name in _PRODUCT_FIELDS if (value := getattr(mention, name))}
    return pins | ({"size": mention.unknown_size} if mention.unknown_size else {})


def _recognised(turn: Turn) -> list[tuple[int, int]]:
    """The passages that name a product, state a value or are a cue."""
    spans = [span for mention in products_in(turn.text) for span in mention.spans]
    return (
        spans + [one.span for one in turn.reading.mentions] + [(cue.start, cue.end) for cue in turn.cues.all]
    )


def _named(turn: Turn, selection: Selection) -> Patch:
    """The product that the message names; what it leaves out comes from the one in focus."""
    if mentions := products_in(turn.text):
        return pins_named(mentions[-1] if turn.cues.has("rather") else mentions[0])
    stated = turn.reading.negated | turn.reading.values
    pins = {name: stated[name] for name in _PRODUCT_FIELDS if name in stated}
    family = (
        selection.candidates[turn.focus()].family if selection.candidates else turn.state.duty.get("family")
    )
    sizes = [
        size for size in _BARE_SIZE.findall(turn.text) if family and size in load().family(family).spec.sizes
    ]
    sounded = turn.cues.has("follow_on") and not stated and "size" in turn.state.duty
    if sizes and not stated.keys() - set(turn.state.asks) and (sounded or turn.cues.has("why_not", "why")):
        pins["size"] = sizes[0]
    return {"family": family} | pins if pins and family else pins


def _about_the_question(turn: Turn) -> Reply | None:
    state, cues = turn.state, turn.cues
    if cues.only("recap", spare=3 if state.duty else 0) and (state.duty or not cues.has("request")):
        return explaining.recap(turn)
    if state.asks and cues.only("needed_data", spare=2):
        return turn.reply("question", turn.say("still_needed", fields=labels(turn, state.asks)))
    puzzled = cues.only("not_understood", spare=1) and not cues.saying("reasoning")
    wonders = (cues.has("why_asked") or puzzled) and not turn.read_as(()).values
    if state.asks and (wonders or (cues.only("why") and turn.selection is None)):
        return explaining.why_asked(turn, select(state.duty, turn.language))
    if cues.only("why", "margin", "smaller", "why_not", "assumptions") and turn.selection is None:
        return turn.reply("smalltalk", turn.say("explain.nothing_yet"))
    return None


def _about_another(turn: Turn, selection: Selection) -> Reply | None:
    """Why not another product, or a size up or down."""
    cues, figures = turn.cues, set(turn.reading.values) - set(_PRODUCT_FIELDS)
    challenged = cues.has("why_not", "rather") and cues.asks
    sounded = cues.has("check", "follow_on", "what_if") and cues.asks and not figures
    if not (challenged or sounded or cues.has("why", "why_word") or cues.only("smaller", "larger", spare=3)):
        return None
    pins = _named(turn, selection)
    if cues.has("smaller", "larger") and selection.candidates and "size" not in pins and not figures:
        return trying.why_not_next(turn, selection, turn.focus(), -1 if cues.has("smaller") else 1)
    spare = len(cues.other_words(*_recognised(turn)))
    if challenged and pins and spare <= 4:
        return trying.why_not(turn, selection, pins)
    if challenged and cues.place is not None and cues.place < len(selection.candidates):
        return trying.why_not(turn, selection, dict(pins_of(selection.candidates[turn.focus()])))
    if not pins or figures - set(turn.state.asks) or spare > 1:
        return None
    if cues.has("why", "why_word"):
        places = [n for n, one in enumerate(selection.candidates) if pins.items() <= pins_of(one).items()]
        return explaining.why(turn, selection, places[0]) if places else trying.why_not(turn, selection, pins)
    if (
        sounded
        and not (cues.has("check") and "size" in pins)
        and not (turn.state.last_properties and cues.has("follow_on"))
    ):
        return trying.why_not(turn, selection, pins)
    return None


def _either(turn: Turn, selection: Selection) -> Reply | None:
    """ "ROTEX or BoWex?" is answered for the duty at hand: where each of them stands."""
    cues, mentions = turn.cues, products_in(turn.text)
    if not (cues.has("either") and cues.asks and len(mentions) == 2) or cues.has("describe"):
        return None
    if cues.other_words(*_recognised(turn))[2:] or named_fields(turn):
        return None
    first, second = (trying.why_not(turn, selection, pins_named(mention)) for mention in mentions)
    turn.state.offer, turn.state.about = None, [pins_named(mention) for mention in mentions]
    parts = dict.fromkeys([*first.text.split("\n\n"), *second.text.split("\n\n")])
    return turn.reply("explanation", *parts, sources=[*first.sources, *second.sources])


def _hypothesis(turn: Turn, selection: Selection) -> Reply | None:
    cues, reading = turn.cues, turn.reading
    patch = patch_of(reading, turn.state.duty)
    changes = bool(patch or reading.ambiguities or reading.atex_mentioned or reading.gearbox_ratio)
    if cues.has("what_if") and not cues.has("listing"):
        if changes:
            return trying.what_if(turn, selection, patch, reading)
        vague = reading.unplaced or (len(cues.words) < 10 and any(map(field_unit, named_fields(turn))))
        return turn.reply("explanation", turn.say("what_if.which_value")) if vague else None
    follows = cues.has("follow_on") and not turn.state.last_properties
    if set(patch) == {"family"} and not cues.has("check") and matters(turn, "follow_on", "part"):
        return None  # "And does ROTEX need grease?"
    own = "family" not in patch or any(patch["family"] == one.family for one in selection.candidates[:1])
    if (
        changes
        and cues.asks
        and own
        and "size" not in patch
        and (follows or cues.has("check"))
        and not cues.has("listing", "request")
        and not (cues.saying("adding") or is_another_drive(turn))
    ):
        stated = any(not s.asks and s.holds(m.span[0]) for s in cues.sentences for m in reading.mentions)
        return None if stated else trying.what_if(turn, selection, patch, reading)
    return None


def explain(turn: Turn) -> Reply | None:
    cues = turn.cues
    if reply := _about_the_question(turn):
        return reply
    challenges = cues.has("why_not", "why_word")
    declines = "family" in turn.reading.negated and "family" not in turn.state.duty and not challenges
    if not ((cues.all or declines) and (selection := turn.selection)):
        return None
    if reply := _either(turn, selection) or _about_another(turn, selection) or _hypothesis(turn, selection):
        return reply
    if set(turn.reading.values) - set(_PRODUCT_FIELDS):
        return None
    if cues.place is not None and cues.place >= len(selection.candidates) > 0 and len(cues.words) < 8:
        return turn.reply("explanation", turn.say("explain.no_such_place", count=len(selection.candidates)))
    if declines and not turn.reading.values:
        return explaining.alternatives(turn, selection, without=turn.reading.negated["family"])
    place, named = turn.focus(), _named(turn, selection)
    if named and not (selection.candidates and named.items() <= pins_of(selection.candidates[place]).items()):
        return None
    places = [
        (cue.start, cue.end)
        for cue in cues.all
        if cue.section == "places" or cue.name in ("follow_on", "describe", "question", "why_word", "whether")
    ]
    if cues.only("margin", spare=7):
        return explaining.margin(turn, selection, place)
    if cues.only("assumptions", spare=5):
        return explaining.assumptions(turn, selection)
    if (
        cues.only("why", spare=3)
        or cues.only("why_not")
        or (cues.has("why_word") and not cues.other_words(*places))
    ):
        return explaining.why(turn, selection, place)
    if cues.only("alternatives", "free_choice", spare=4):
        return explaining.alternatives(turn, selection)
    points = cues.place is not None and not (cues.other_words(*places) or cues.saying("measure"))
    if points and turn.state.last_properties and cues.has("follow_on") and selection.candidates:
        same_question = title(selection.candidates[place], turn.language)
        return from_tables(turn, text=same_question) or explaining.present(turn, selection, place)
    if cues.has("best") and selection.candidates:
        return explaining.why(turn, selection, 0)
    return explaining.present(turn, selection, place) if points or cues.only("order_code", spare=6) else None
