"""Questions about the catalogue: what no catalogue says, then the tables, then the text."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.base import Knowledge
from coupling_advisor.knowledge.i18n import say

from .describe import upper_first
from .models import Fact, QuickReply, Reply
from .smalltalk import back_to_duty
from .turn import Turn, pins_of

if TYPE_CHECKING:
    from coupling_advisor.retrieval.lookup import Lookup
    from coupling_advisor.retrieval.names import Mention
    from coupling_advisor.retrieval.search import Answer

_PRODUCT = ("family", "size", "design", "element", "hub_material", "hub")
_MOST_PRODUCTS = 4
_FEW_PROPERTIES = 3


def products_in(text: str) -> tuple["Mention", ...]:
    from coupling_advisor.retrieval.names import find_products

    return tuple(find_products(text))


def _subject(turn: Turn) -> list["Mention"]:
    """What "it" or "the second one" stands for."""
    from coupling_advisor.retrieval.names import Mention

    state = turn.state
    if turn.cues.place is not None and turn.selection and turn.selection.candidates:
        state.about = [pins_of(turn.selection.candidates[turn.focus()])]
    products: list[dict[str, Any]] = [one for one in state.about if "family" in one]
    return [Mention(**{name: one[name] for name in _PRODUCT if name in one}) for one in products]


def _remember(turn: Turn, mentions: Sequence["Mention"]) -> None:
    if mentions:
        turn.state.about = [
            {name: value for name in _PRODUCT if (value := getattr(mention, name))}
            for mention in mentions[:_MOST_PRODUCTS]
        ]


def _refusal(turn: Turn, text: str) -> str:
    from coupling_advisor.retrieval.search import declined_topic

    topic = declined_topic(text)
    return say(f"search.declined.{topic}", turn.language) if topic else ""


def side_remarks(turn: Turn) -> list[str]:
    """What a message with a duty also asks and no catalogue says, such as the price."""
    refusal = _refusal(turn, turn.text) if len(turn.cues.words) > 1 else ""
    return [refusal] if refusal else []


def decline(turn: Turn, topic: str) -> Reply:
    refusal = say(f"search.declined.{topic}", turn.language)
    return turn.reply("unknown", refusal, back_to_duty(turn), buttons=["person"])


def declined(turn: Turn, *topics: str) -> Reply | None:
    """The refusal, if the message is on one of these matters of trade; on any, if none is given."""
    from coupling_advisor.retrieval.search import declined_topic

    topic = declined_topic(turn.text)
    return decline(turn, topic) if topic and (topic in topics or not topics) else None


def _look_up(turn: Turn, text: str, last_properties: Sequence[str]) -> "Lookup | None":
    return _from_tables(text, turn.language, tuple(_subject(turn)), tuple(last_properties), load())


@lru_cache(maxsize=8)
def _from_tables(
    text: str, language: str, about: tuple["Mention", ...], last: tuple[str, ...], knowledge: Knowledge
) -> "Lookup | None":
    """Cached: several handlers try the tables on one message."""
    from coupling_advisor.retrieval.lookup import look_up
    from coupling_advisor.retrieval.search import declined_topic, overrules_tables

    # "How much is a ROTEX 42?" asks something of its own, not the last question again.
    found = look_up(text, language, about, () if declined_topic(text) else last)
    return None if found and overrules_tables(text, language, found.text, found.unread) else found


def looks_up_size(turn: Turn) -> bool:
    """ "DATAFLEX 16/30 breaking torque": the message itself names a size, and a figure of it."""
    if not any(mention.size for mention in products_in(turn.text)):
        return False
    found = _look_up(turn, turn.text, ())
    return found is not None and found.plain and not found.carried


def plain_question(turn: Turn, text: str) -> Reply | None:
    """A message that can only be a look-up, although its names and figures could also fill a duty."""
    cues, state = turn.cues, turn.state
    if cues.has("correction", "adopt", "what_if") and state.duty:
        return None
    found = _look_up(turn, text, state.last_properties)
    if found is None or not found.plain:
        return None
    if found.carried and (cues.has("request", "own", "check") or (state.duty and not cues.asks)):
        return None
    if not (cues.asks or found.carried):
        # "ROTEX GS, backlash-free, ATEX" and "motor shaft IEC 160M" tell us something.
        known = load().properties
        wishes = {name for name in found.properties if name in known and known[name].type == "boolean"}
        if wishes or "atex_category" in found.properties or (state.duty and not products_in(turn.text)):
            return None
    return _reply(turn, found, True, *side_remarks(turn))


def from_tables(turn: Turn, *, text: str = "", asked_only: bool = False, remind: bool = True) -> Reply | None:
    """`asked_only` takes nothing but an answer about a property that the message itself names."""
    found = _look_up(turn, text or turn.text, [] if asked_only else turn.state.last_properties)
    return None if found is None or (asked_only and not found.properties) else _reply(turn, found, remind)


def _reply(turn: Turn, found: "Lookup", remind: bool, *remarks: str) -> Reply:
    _remember(turn, found.mentions)
    turn.state.last_properties = list(found.properties)
    facts = [Fact.model_validate(fact, from_attributes=True) for fact in found.facts]
    reminder = back_to_duty(turn) if remind else ""
    if note := _explanation(turn, found):
        parts, sources = [found.text, note.text], [*found.sources, *note.sources]
    else:
        parts, sources = [found.text], list(found.sources)
    return turn.reply(found.kind, *parts, *remarks, reminder, facts=facts, sources=sources)


def _explanation(turn: Turn, found: "Lookup") -> "Answer | None":
    """The note that goes with a bare value: "0 mm" or "category 2" is no sentence."""
    from coupling_advisor.retrieval.search import note_beside

    if (
        found.kind != "fact"
        or found.carried
        or (found.mentions and not products_in(turn.text) and turn.state.duty)
    ):
        return None
    measured = all(fact.unit and fact.value for fact in found.facts)
    worded = turn.cues.has("yes_no", "manner")
    sized = any(mention.size for mention in products_in(turn.text))
    if sized and (measured or not worded or len(found.properties) > _FEW_PROPERTIES):
        return None
    return note_beside(turn.text, turn.language, found.text, in_words=worded or not measured)


def decline_or_consult(turn: Turn) -> Reply:
    return declined(turn) or consult(turn)


def _search(turn: Turn, text: str) -> "Answer":
    from coupling_advisor.retrieval.lookup import asks_figure
    from coupling_advisor.retrieval.search import answer

    families = list(dict.fromkeys(mention.family for mention in products_in(text) or _subject(turn)))
    return answer(text, turn.language, families, exact=asks_figure(text))


def _text_reply(turn: Turn, text: str, found: "Answer", remind: bool) -> Reply:
    from coupling_advisor.retrieval.lookup import offers

    _remember(turn, products_in(text))
    turn.state.last_properties = []
    reminder = back_to_duty(turn) if remind else ""
    if found.kind != "unknown":
        return turn.reply(found.kind, found.text, reminder, sources=found.sources)
    near = offers(text, turn.language) if found.declined == "not_covered" else []
    instead = say("lookup.offers", turn.language, labels=[one.label for one in near]) if near else ""
    reply = turn.reply("unknown", found.text, instead, reminder, buttons=["person"])
    buttons = [QuickReply(label=upper_first(one.label), message=one.message) for one in near]
    return reply.model_copy(update={"quick_replies": [*buttons, *reply.quick_replies]})


def consult(turn: Turn, *, text: str = "", remind: bool = True) -> Reply:
    """`text` is a part of the message to answer by itself."""
    text = text or turn.text
    return from_tables(turn, text=text, remind=remind) or _text_reply(turn, text, _search(turn, text), remind)


def consult_for(turn: Turn, *kinds: str, text: str = "") -> Reply | None:
    """As `consult`, if the reply is of one of these kinds. Otherwise nothing is remembered."""
    text = text or turn.text
    if row := _look_up(turn, text, turn.state.last_properties):
        return _reply(turn, row, True) if row.kind in kinds else None
    found = _search(turn, text)
    return _text_reply(turn, text, found, True) if found.kind in kinds else None
