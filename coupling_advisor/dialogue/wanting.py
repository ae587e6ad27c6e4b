"""A request for a hydraulic part or a clamping nut. Its words would also fit a look-up in that part's table.

The part itself must be what is asked for: "which cooler for 8 kW?", not "which oil for the cooler?".
"""

from coupling_advisor.rules.duty import field_unit

from .catalogue import products_in
from .cues import Cue, Sentence, Span
from .gist import matters
from .turn import Turn

_CODED = ("motor_frame", "thread")
_WISH_REACH = 3  # words between "we want" and the part
_FEWEST_FORM_LINES = 2
# The cues that ask for the part, with the number of words that may stand before it.
_ASKING = {"which": 0, "which_one": 0, "offering": 2, "wanting": 1}


def _with_glossed(turn: Turn, part: Span) -> Span:
    """In "which stand (foot flange)?" the name in brackets explains the word before it."""
    before = [word.start for word in turn.cues.words if word.end < part[0]]
    return (before[-1], part[1]) if before and turn.text[part[0] - 1] == "(" else part


def _parts(turn: Turn) -> list[Span]:
    spans = [one.span for one in turn.reading.mentions if one.field in ("component", "task", "family")]
    return [_with_glossed(turn, span) for span in (*spans, *(one.span for one in products_in(turn.text)))]


def _words_between(turn: Turn, start: int, end: int) -> list[str]:
    return turn.cues.other_words((0, start), (end, len(turn.text)))


def _heads_phrase(turn: Turn, part: Span) -> bool:
    """In "which cooler material?" the part only qualifies what is asked for."""
    following = next((word for word in turn.cues.words if word.start >= part[1]), None)
    if following is None or turn.text[part[1] : following.start].strip():
        return True
    return not matters(
        turn, "part", "purpose", besides=[(0, following.start), (following.end, len(turn.text))]
    )


def _is_object(turn: Turn, cue: Cue, reach: int) -> bool:
    """Whether the part follows the cue, with no measure of it between them."""
    part = min((span for span in _parts(turn) if span[0] >= cue.start and span[1] > cue.end), default=None)
    if part is None or len(_words_between(turn, cue.end, part[0])) > reach:
        return False
    return not matters(turn, "part", besides=[(0, cue.end), (part[0], len(turn.text))]) and _heads_phrase(
        turn, part
    )


def _asks_for_part(turn: Turn, question: Sentence) -> bool:
    """ "Which clamping nut for M36?", "Which one fits?", "What have you got?"."""
    names = {cue.name for cue in question.cues}
    if "manner" in names or any(cue.name == "measure" for cue in question.cues):
        return False
    asking = [cue for cue in question.cues if cue.name in _ASKING]
    return "prompting" in names or any(_is_object(turn, cue, _ASKING[cue.name]) for cue in asking)


def _is_form(turn: Turn) -> bool:
    labelled = [
        one for one in turn.reading.mentions if turn.text[: one.span[0]].rstrip().endswith((":", "="))
    ]
    return len(labelled) >= _FEWEST_FORM_LINES


def requests_part(turn: Turn) -> bool:
    cues, values = turn.cues, turn.reading.values
    if not values.keys() & {"component", "thread"} or "task" not in values or "size" in values:
        return False
    if cues.has("describe", "formula", "what_if", "injury"):
        return False
    figures = any(name in _CODED or field_unit(name) for name in values)
    if questions := [one for one in cues.sentences if one.asks]:
        prompted = any(cue.name == "prompting" for one in questions for cue in one.cues)
        return (figures or prompted) and all(_asks_for_part(turn, one) for one in questions)
    wishes = cues.saying("wish", "wanting")
    return figures and (_is_form(turn) or any(_is_object(turn, cue, _WISH_REACH) for cue in wishes))
