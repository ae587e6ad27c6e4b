"""What a message is about, apart from its lead-up and the words that say what it wants."""

from collections.abc import Sequence

from .cues import Cues, Sentence, Span
from .reading import blanked
from .turn import Turn

_INCIDENTAL = {"part", "drive_named", "own", "also", "either"}  # as likely in a lead-up as in the question
MOST_WORDS = 45
"""A longer message is no follow-up, and is not taken apart."""


def leading(turn: Turn, *names: str) -> list[Sentence]:
    """The sentences with one of these cues; failing that, those that ask; failing that, all."""
    sentences = turn.cues.sentences
    cued = [one for one in sentences if any(cue.name in names for cue in one.cues)]
    return cued or [one for one in sentences if one.asks] or sentences


def _remainder(turn: Turn, names: Sequence[str], besides: Sequence[Span]) -> str:
    """The leading sentences without these cues, their products and their values."""
    from .catalogue import products_in

    kept = {one.span for one in leading(turn, *set(names) - _INCIDENTAL)}
    spans = [one.span for one in turn.cues.sentences if one.span not in kept]
    spans += [span for mention in products_in(turn.text) for span in mention.spans]
    spans += [one.span for one in turn.reading.mentions]
    spans += [(cue.start, cue.end) for cue in turn.cues.saying(*names, "choosing", "setting", "check")]
    return blanked(turn.text, [*spans, *besides])


def matters(turn: Turn, *names: str, besides: Sequence[Span] = ()) -> list[str]:
    """The technical terms that the message holds besides these cues.

    "Why does BoWex have curved teeth?" has some, and so is for the catalogue. "Why not BoWex?" has none.
    """
    from coupling_advisor.retrieval.search import technical_words

    return technical_words(_remainder(turn, names, besides), turn.language)


def subjects(turn: Turn, *names: str, besides: Sequence[Span] = ()) -> list[str]:
    """As `matters`, but with the words that the glossary lacks."""
    from coupling_advisor.retrieval.search import topic_words

    return topic_words(_remainder(turn, names, besides), turn.language)


def trade_topic(turn: Turn) -> str | None:
    """The price, stock or delivery that is asked for, as against one that the lead-up mentions."""
    from coupling_advisor.retrieval.search import declined_topic

    topic = declined_topic(" ".join(turn.text[slice(*one.span)] for one in leading(turn)))
    return None if topic == "stock" and turn.cues.has("own", "check") else topic


def topic_spans(turn: Turn, *fields: str) -> tuple[Span, ...]:
    """Where the message names these fields; any field, if none is given."""
    return tuple(
        (cue.start, cue.end)
        for cue in turn.cues.of("topics")
        if not fields or not set(fields).isdisjoint(cue.name.split("+"))
    )


def ordinal_spans(turn: Turn) -> list[Span]:
    """Where the message points to a candidate, up to the word that asks: "does the second weigh"."""
    asking = [cue.start for cue in turn.cues.saying("measure", "amount", "which")]
    return [
        (place.start, min((at for at in asking if place.start < at < place.end), default=place.end))
        for place in turn.cues.of("places")
    ]


def bare_question(turn: Turn) -> str:
    """The message without its ordinals, and without the clauses that neither ask nor name anything."""
    from .catalogue import products_in

    cues = turn.cues
    named = [span[0] for mention in products_in(turn.text) for span in mention.spans]
    named += [one.span[0] for one in turn.reading.mentions] + [one.span[0] for one in turn.reading.unplaced]
    spare = ordinal_spans(turn)
    for sentence in cues.sentences:
        clauses = [span for span in cues.clauses if sentence.holds(span[0])]
        asking = next((n for n, span in enumerate(clauses) if Cues(turn.text[slice(*span)]).asks), 0)
        aside = clauses[:asking] if sentence.asks else clauses
        spare += [(start, end + 1) for start, end in aside if not any(start <= at < end for at in named)]
    return blanked(turn.text + " ", spare).strip()
