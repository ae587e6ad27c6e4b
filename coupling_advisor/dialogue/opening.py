"""A first message that asks for help in choosing, and gives nothing to choose by."""

from .catalogue import products_in
from .cues import Sentence
from .gist import leading, matters, topic_spans, trade_topic
from .intent import gives_figures
from .questions import SHAFTS
from .turn import Turn

_KINDS = {"task", "component", "application"}
_ADDRESSING = ("helping", "polite", "serving")
_OFFERS = ("helping", "joining", "needed_data", "offering")


def _offers(sentence: Sentence) -> bool:
    return any(cue.name == "offering" for cue in sentence.cues)


def asks_for_help(turn: Turn) -> bool:
    """ "Can you help me choose a cooler?", "What data do you need?", "Have you a torque limiter?"."""
    cues, values = turn.cues, turn.reading.values
    if turn.state.duty or gives_figures(turn) or trade_topic(turn):
        return False
    if cues.only("article"):
        return not cues.asks
    if not cues.saying(*_OFFERS):
        return False
    if cues.saying("needed_data"):
        alone = cues.only("needed_data", "greeting", "choosing", spare=2)
        named = bool(cues.saying("article")) and values.get("task", "coupling") == "coupling"
        return (alone or named) and not matters(turn, "needed_data", "part")
    if cues.has("listing"):
        return False
    if not ("task" in values or cues.saying("article", "joining", "open_request")) or "family" in values:
        return False
    if any(mention.size for mention in products_in(turn.text)):
        return False
    if cues.saying("joining"):
        return not (cues.has("manner", "yes_no") or products_in(turn.text))
    if not cues.saying("helping"):
        spans = [
            (cue.start, cue.end)
            for cue in cues.saying("offering", "own", "purpose", "article", "open_request")
        ]
        spans += [one.span for one in turn.reading.mentions]
        spans += [one.span for one in cues.sentences if not _offers(one)]
        spans += [(cue.start, len(turn.text)) for cue in cues.saying("own") if "task" in values]
        return set(values) <= _KINDS and not cues.other_words(*spans)
    return bool(cues.saying("choosing")) or not (cues.has("describe") or matters(turn, "helping", "part"))


def _names_a_need(turn: Turn) -> bool:
    """A first message with a kind of product, two shafts, or a machine and a coupling, but no product."""
    from coupling_advisor.retrieval.search import asks_specifics

    values = turn.reading.values
    if turn.state.duty or products_in(turn.text) or trade_topic(turn) or turn.cues.has("listing", "formula"):
        return False
    named = "task" in values or set(SHAFTS) <= set(values)
    wanted = turn.cues.saying("article", "open_request")
    for_machine = wanted and ("application" in values or turn.cues.saying("prompting"))
    return bool(named or for_machine) and not asks_specifics(_asked(turn), turn.language)


def _asked(turn: Turn) -> str:
    return " ".join(turn.text[slice(*one.span)] for one in leading(turn))


def invites_proposal(turn: Turn) -> bool:
    """ "Our conveyor could do with a new coupling. Any ideas?", "Shafts 24 and 28, how do I join them?"."""
    cues = turn.cues
    if cues.saying("linking") and set(SHAFTS) <= set(turn.reading.values):
        return _names_a_need(turn) and not matters(turn, "linking", "part", besides=topic_spans(turn))
    questions = [one for one in cues.sentences if one.asks]
    prompts = all(any(cue.name == "prompting" for cue in one.cues) for one in questions)
    return bool(cues.saying("prompting")) and prompts and not cues.of("symptoms") and _names_a_need(turn)


def may_want_selection(turn: Turn) -> bool:
    """When the catalogue has no answer: the message names a need, and asks about nothing further."""
    cues = turn.cues
    if cues.has("manner", "describe") and not cues.saying("needed_data", "prompting"):
        return False
    wishes = cues.saying("request", "wish", "own", "choosing", "prompting", *_OFFERS)
    if not (wishes or set(SHAFTS) <= set(turn.reading.values)) or not _names_a_need(turn):
        return False
    return not (cues.asks and matters(turn, "part", "own", besides=topic_spans(turn, *SHAFTS)))


def names_only_machine(turn: Turn) -> bool:
    """ "What would you put on a hammer mill?": a machine, a call for a coupling, and no further matter."""
    cues = turn.cues
    if "application" not in turn.reading.values or not cues.saying("article", "putting"):
        return False
    general = cues.has("describe", "formula") or (
        cues.has("advice", "listing") and not cues.saying(*_ADDRESSING)
    )
    if general or (cues.has("manner") and not cues.saying("needed_data")):
        return False
    calls = ("putting", "choosing", "request", "needed_data", "prompting", "helping", "tendering")
    if turn.state.duty or products_in(turn.text) or not cues.saying(*calls):
        return False
    if cues.saying("tendering") and cues.saying("article") and cues.saying("choosing", "helping"):
        return True
    return trade_topic(turn) in (None, "price") and not matters(turn, *calls, "part", "own")
