"""A first message that asks for help in choosing, and gives nothing to choose by."""

from .catalogue import products_in
from .cues import Sentence
from .gist import matters, trade_topic
from .intent import gives_figures
from .turn import Turn

_KINDS = {"task", "component", "application"}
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
