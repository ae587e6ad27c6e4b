"""Tells a general question from a request when both name a product or a machine and neither gives figures.

"I need a torque limiter" holds nothing but the request. "Does a torque limiter need a switch?" speaks of
something further, and "How is one selected?" asks for a method.
"""

import re

from .asides import asked
from .catalogue import products_in
from .gist import matters, trade_topic
from .intent import (
    further_topics,
    gives_figures,
    is_rated,
    may_state_duty,
    names_product,
    specifies_part,
    states_duty,
    tells_of_drive,
)
from .reading import blanked
from .turn import Turn

_ARTICLE = {"task", "family", "size", "design", "element", "hub", "hub_material"}
_MACHINES = {"application", "driver"}
_FOR_THE_DRIVE = ("request", "check", "free_choice", "alternatives", "replace", "polite")
_MAKE_AND_TYPE = re.compile(r"(?<= )[A-Z][A-Za-z]{2,} (?:\S+ ){0,2}[A-Z]*\d")  # Bosch Rexroth A10VSO
_NAME_BEHIND = re.compile(r"(?: \w{6,})? ([A-Z][a-z]{3,})\b")
_NAME_BEFORE = re.compile(r"(?<=[a-z] )([A-Z][a-z]{3,})(?: \w{4,})? $")
_NAME_REACH = 40  # characters
_MOST_PARTS = 5
_BRIEF = 3  # words of a question such as "Why is that?"
_TERSE = 8  # words, for a line without a question's form to be read as a search


def is_foreign(turn: Turn) -> bool:
    """ "Which bearing for my conveyor?" asks for something that KTR does not make."""
    cues = turn.cues
    if turn.state.duty or products_in(turn.text):
        return False
    return _asks_of_another_make(turn) or (
        cues.has("foreign") and not (cues.has("part") or names_product(turn))
    )


def _asks_of_another_make(turn: Turn) -> bool:
    """ "We have an Acme drum coupling. How much may it wear?": an unknown name stands beside the part."""
    from coupling_advisor.retrieval.search import is_unheard_of

    cues = turn.cues
    if not cues.asks or cues.has("request", "replace", "open_request", "alternatives") or gives_figures(turn):
        return False
    text = blanked(turn.text, [one.span for one in turn.reading.mentions if one.field in _MACHINES])
    parts = cues.of("intents", "part")[:_MOST_PARTS]
    names = [
        *(_NAME_BEHIND.match(text, part.end) for part in parts),
        *(_NAME_BEFORE.search(text, max(part.start - _NAME_REACH, 0), part.start) for part in parts),
    ]
    return any(name and is_unheard_of(name[1], turn.language) for name in names)


def names_only_article(turn: Turn) -> bool:
    """ "Twelve of POLY-NORM 65" and "an invoice for the ROTEX" leave nothing to select or check."""
    cues, values = turn.cues, turn.reading.values
    named = "size" in values or ("family" in values and not cues.has("selecting"))
    return named and set(values) <= _ARTICLE and not (turn.state.duty or cues.has("check"))


def _may_ask_for_fact(turn: Turn) -> bool:
    """A question, a search line or a wish for an article's data, and no report of trouble."""
    cues = turn.cues
    if cues.has("injury"):
        return False
    if cues.of("symptoms"):
        if cues.asks:
            return not cues.has("complaint", "why_word")
        if cues.has("complaint", "own") or not cues.has("purpose"):
            return False
    if cues.asks:
        return (
            is_general(turn) and not cues.has("request") and bool(cues.has("manner") or further_topics(turn))
        )
    if names_only_article(turn):
        return not cues.has("selecting", "complaint")
    return is_general(turn) and not cues.has("request")


def wants_what_none_holds(turn: Turn) -> bool:
    """ "We need the MTBF of a SYNTEX 35", "How are worn bushes disposed of?": no selection would tell."""
    from coupling_advisor.retrieval.search import asks_untabulated

    text = asked(turn) if turn.cues.asks and turn.cues.of("symptoms") else turn.text
    return not gives_figures(turn) and asks_untabulated(text, turn.language) and _may_ask_for_fact(turn)


def _sizes_unknown_article(turn: Turn) -> bool:
    """In "outside diameter of a rotax 28" the only figure is the size of something unheard of."""
    from coupling_advisor.retrieval.search import is_unheard_of

    mentions = turn.reading.mentions
    if len(mentions) != 1 or mentions[0].number is None or not turn.cues.saying("measure"):
        return False
    before = [word for word in turn.cues.words if word.end < mentions[0].span[0]][-1:]
    bare = turn.text[slice(*mentions[0].span)].strip().isdigit()
    return bare and any(is_unheard_of(turn.text[word.start : word.end], turn.language) for word in before)


def _chooses_unknown_thing(turn: Turn) -> bool:
    """ "Vertical blinds for a lounge, which should I get?": the property is that of something unheard of."""
    from coupling_advisor.retrieval.search import is_unheard_of

    if not all(isinstance(value, bool) for value in turn.reading.values.values()):
        return False
    ends = {one.span[1] + 1 for one in turn.reading.mentions}
    topics = further_topics(turn)
    qualified = [turn.text[word.start : word.end].lower() for word in turn.cues.words if word.start in ends]
    unknown = any(word in topics and is_unheard_of(word, turn.language) for word in qualified)
    return unknown and len(topics) > 1 and not matters(turn)


def strays(turn: Turn) -> bool:
    """A search for something else, with a word that would fill a field: "reverse a string"."""
    from coupling_advisor.retrieval.search import declined_topic

    cues, reading = turn.cues, turn.reading
    if turn.state.duty or not reading.values or len(cues.words) > _TERSE or cues.asks:
        return False
    if cues.has("own", "part") or names_product(turn) or reading.atex_mentioned:
        return False
    if cues.has("request"):
        return _chooses_unknown_thing(turn)
    if _sizes_unknown_article(turn):
        return True
    if any(one.unit or one.derived for one in reading.mentions):
        return False
    if declined_topic(turn.text) == "other_maker":
        return True
    if all(isinstance(value, bool) for value in reading.values.values()):
        return len(further_topics(turn)) > 1
    opens = min((one.span[0] for one in reading.mentions), default=0) == cues.words[0].start
    return set(reading.values) <= _MACHINES and not opens and bool(_MAKE_AND_TYPE.search(turn.text))


def _ends_in_bare_request(turn: Turn) -> bool:
    """ "The plate is unreadable. It is on a fan. Which coupling?": the question holds only the request."""
    cues = turn.cues
    told = [one.span for one in cues.sentences if not one.asks]
    requests = [(cue.start, cue.end) for cue in cues.saying("request", "prompting", "article")]
    bare = cues.asks and not cues.other_words(*told, *requests)
    return bare and "application" in turn.reading.values and not _is_beyond_duty(turn)


def _is_plain_request(turn: Turn) -> bool:
    """ "Can you pick one for our machine?", whatever the machine is called."""
    cues = turn.cues
    if not cues.has("request"):
        return False
    if cues.has("manner"):
        return cues.has("own") and cues.has("part") and not names_product(turn)
    if _ends_in_bare_request(turn):
        return True
    return cues.has("open_request", "polite", "own") and not products_in(turn.text)


def orders_without_figures(turn: Turn) -> bool:
    """ "Please select some couplings", "a coupling for 55": nothing is asked but a selection."""
    cues = turn.cues
    if turn.state.duty or cues.asks or not cues.has("part") or products_in(turn.text):
        return False
    if "application" in turn.reading.values and cues.saying("article") and trade_topic(turn) == "price":
        return True  # A quotation needs a size first.
    ends = {cue.end for cue in cues.of("intents", "part")}
    sized = any(
        one.unit is None and not ends.isdisjoint(range(one.span[0] - 5, one.span[0]))
        for one in turn.reading.unplaced
    )
    wanted = cues.has("request") and (cues.has("drive_named") or _wants_coupling(turn))
    return cues.has("selecting") or sized or wanted


def _wants_coupling(turn: Turn) -> bool:
    """The request's own object is a coupling, whatever else the message tells."""
    requests = turn.cues.saying("request")
    named = any(
        one.start <= cue.start <= one.end + 1 for cue in turn.cues.saying("article") for one in requests
    )
    return named and not trade_topic(turn) and (len(turn.cues.sentences) > 1 or not _is_beyond_duty(turn))


def _speaks_of_more(turn: Turn) -> bool:
    from coupling_advisor.retrieval.search import asks_for_prose

    return bool(further_topics(turn)) or asks_for_prose(turn.text, turn.language)


def is_general(turn: Turn) -> bool:
    cues = turn.cues
    if gives_figures(turn) or specifies_part(turn) or not (states_duty(turn) or may_state_duty(turn)):
        return False
    if turn.state.duty:
        amends = cues.has("change", "correction", "adopt", "check", "what_if") or tells_of_drive(turn)
        return cues.has("manner") and not amends
    if _is_plain_request(turn):
        return False
    if cues.asks:
        unasked = names_product(turn) and not cues.has("request", "check", "own", "polite")
        return unasked or cues.has("manner") or _speaks_of_more(turn)
    searches = names_product(turn) and len(cues.words) <= _TERSE and not cues.has("request", "own")
    return searches and not _names_its_place(turn) and _speaks_of_more(turn)


def _names_its_place(turn: Turn) -> bool:
    """ "A limiter for a conveyor" and "a heater for the oil tank" are requests."""
    cues, reading = turn.cues, turn.reading
    if "application" in reading.values:
        return True
    spans = [(cue.start, cue.end) for cue in cues.saying("purpose", "power_pack")]
    spans += [one.span for one in reading.mentions]
    return cues.has("purpose") and "family" not in reading.values and not cues.other_words(*spans)


def asks_besides(turn: Turn) -> bool:
    """ "Ours runs hot. How can the losses in the can be cut?": no selection answers the question."""
    cues, values = turn.cues, turn.reading.values
    if turn.state.duty or is_rated(values) or not cues.asks or not names_product(turn):
        return False
    if cues.saying("needed_data"):
        return ("family" in values or "component" in values) and not gives_figures(turn)
    questions = [one for one in cues.sentences if one.asks]
    if len(questions) == len(cues.sentences) or any(one.has(*_FOR_THE_DRIVE) for one in questions):
        return False
    if any(
        one.has("manner") and len(one.words) > _BRIEF and not one.has("own", "complaint") for one in questions
    ):
        return bool(products_in(turn.text))
    symptoms = [(cue.start, cue.end) for cue in cues.of("symptoms")]
    return bool(matters(turn, "part", besides=symptoms)) and not specifies_part(turn)


def also_requests(turn: Turn) -> bool:
    """The answer is followed by the duty's first question, and the duty is taken even without an answer."""
    cues = turn.cues
    if turn.state.duty:
        return False
    if not cues.asks:
        return cues.has("purpose") and "family" not in turn.reading.values
    if cues.has("manner"):
        return cues.has("own") and cues.has("request")
    values = turn.reading.values
    ours = "task" in values or "application" in values or (cues.has("part") and not cues.has("yes_no"))
    return ours and cues.has("request") and "family" not in values and not _is_beyond_duty(turn)


def may_request(turn: Turn) -> bool:
    """When the catalogue's text has no answer: whether a selection may be what is wanted."""
    cues, values = turn.cues, turn.reading.values
    if cues.asks and not (cues.has("manner") or further_topics(turn)):
        return True
    for_machine = cues.has("request") and "application" in values and not cues.has("manner")
    return tells_of_drive(turn) or for_machine or asks_for_machine(turn)


def asks_for_machine(turn: Turn) -> bool:
    """ "Which coupling for a potato washer?" needs no entry in the guide; "for a vacuum" is no machine."""
    return turn.cues.has("for_machine") and not (
        turn.state.duty or products_in(turn.text) or _is_beyond_duty(turn)
    )


def _is_beyond_duty(turn: Turn) -> bool:
    """It asks for something that no field holds and no selection checks, such as radiation."""
    from coupling_advisor.retrieval.search import asks_specifics

    reading = turn.reading
    return not (reading.values or reading.atex_mentioned) and asks_specifics(turn.text, turn.language)


def asks_if_it_suits(turn: Turn) -> bool:
    """ "Is ROTEX suitable for a crusher?" depends on the duty, where the catalogue's text does not say."""
    values = turn.reading.values
    named = "application" in values and "family" in values
    return named and turn.cues.has("check", "advice") and not (turn.state.duty or further_topics(turn))
