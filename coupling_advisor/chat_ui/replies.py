"""A stored turn as HTML: the user's message, and the reply with cards in place of the text they repeat."""

from collections.abc import Sequence

from markupsafe import Markup

from coupling_advisor.desk import Turn
from coupling_advisor.dialogue import Reply, Understood
from coupling_advisor.dialogue.compose import outcome
from coupling_advisor.dialogue.describe import lower_first
from coupling_advisor.knowledge.i18n import say
from coupling_advisor.knowledge.sources import Source
from coupling_advisor.rules import Selection

from . import cards
from .text import folded, joined, lines, prose, tag
from .trace import citation


def result_of(reply: Reply) -> Selection | None:
    """The selection, refusal or referral that a reply carries; nothing while the advisor still asks."""
    selection = reply.selection
    return selection if selection and selection.status != "needs_input" else None


def _told(reply: Reply) -> set[str]:
    """The paragraphs of a reply that its cards say as well."""
    result = result_of(reply)
    try:
        paragraphs = outcome(result, reply.language).split("\n\n") if result else []
    except KeyError:  # stored by a version that knew other families
        return set()
    return set(paragraphs) & set(reply.text.split("\n\n"))


def new_results(turns: Sequence[Turn]) -> list[int]:
    """The turns that have a selection, except those that only say that the last one stands."""
    having = [turn for turn in turns if turn.reply.selection]
    return [
        turn.number
        for earlier, turn in zip([None, *having], having, strict=False)
        if not (earlier and result_of(turn.reply) == earlier.reply.selection and not _told(turn.reply))
    ]


def said_html(turn: Turn, anchor: str = "") -> Markup:
    edited = tag("div.small", say("ui.chat.edited", turn.reply.language)) if turn.edited else None
    return tag("div.said", edited, lines(turn.text), data_turn=anchor)


def chips_html(understood: Sequence[Understood], language: str) -> Markup:
    chips = [tag("div.chip", tag("span", item.label), " ", tag("b", item.value)) for item in understood]
    heading = tag("div.small", say("ui.chat.understood", language))
    return joined([heading, tag("div.chips", chips)]) if chips else Markup()


def _paragraph(text: str, reply: Reply, with_duty: bool) -> Markup:
    stated = "; ".join(f"{lower_first(item.label)}: {item.value}" for item in reply.understood)
    if text == say("dialogue.understood", reply.language, duty=stated):
        return chips_html(reply.understood if with_duty else [], reply.language)
    if any(text == say("search.quotation", reply.language, text=one.excerpt) for one in reply.sources):
        return tag("blockquote", lines(text))
    return prose(text)


def sources_html(sources: Sequence[Source], language: str, *, shown: str = "") -> Markup:
    """Each source once, with its passage unless the text `shown` has it."""
    entries = {
        citation(source, language): source.excerpt if source.excerpt and source.excerpt not in shown else ""
        for source in sources
    }
    items = [
        tag("li.small", place, tag("blockquote", lines(passage)) if passage else None)
        for place, passage in entries.items()
    ]
    return folded(say("ui.chat.sources", language), tag("ul", items)) if items else Markup()


def around_result(reply: Reply, *, with_duty: bool = True) -> tuple[Markup, Markup]:
    """The reply's text before and after its result, which is left to the cards."""
    told, paragraphs = _told(reply), reply.text.split("\n\n")
    at = next((i for i, text in enumerate(paragraphs) if text in told), len(paragraphs))
    before, after = (
        joined(_paragraph(text, reply, with_duty) for text in part if text not in told)
        for part in (paragraphs[:at], paragraphs[at:])
    )
    return before, after


def brief_html(reply: Reply) -> Markup:
    """A reply with no more of its result than the verdict."""
    before, after = around_result(reply)
    result = result_of(reply)
    return joined([before, cards.verdict_html(result) if result else None, after])
