"""A question on the catalogue that comes with a figure of the user's drive.

"Our gap is 195 mm. Can I mix AZR flanges?" wants an answer, and the figure must not be lost without a word.
"""

import re

from . import catalogue
from .changes import patch_of, same
from .cues import Sentence
from .describe import describe_patch
from .gist import ordinal_spans
from .intent import gives_figures, is_rated, specifies_part, stated_plainly
from .models import Patch, QuickReply, Reply
from .questions import SHAFTS
from .reading import blanked
from .turn import PINS, Turn

_NAMES = {*PINS, "task", "component", "hub_material", "application"}
_CODE = re.compile(r"(?<=[a-ząęа-я] )(?!KTR|OK)[A-Z]{2,4}\b")  # a design, such as AZR
# With one of these, a question is about choosing or checking for the drive.
_ON_THE_DRIVE = ("check", "polite", "what_if", "free_choice", "alternatives", "best", "change")


def _questions(turn: Turn) -> list[Sentence]:
    return [sentence for sentence in turn.cues.sentences if sentence.asks]


def asked(turn: Turn) -> str:
    return " ".join(turn.text[slice(*sentence.span)] for sentence in _questions(turn))


def _topics(turn: Turn) -> list[str]:
    """What the questions speak of besides the duty's values."""
    from coupling_advisor.retrieval.search import topic_words

    spans = [sentence.span for sentence in turn.cues.sentences if not sentence.asks]
    return topic_words(
        blanked(turn.text, [*spans, *(one.span for one in turn.reading.mentions)]), turn.language
    )


def _is_on_the_drive(turn: Turn) -> bool:
    """The "нужно" of "нужно ли смазывать" requests nothing."""
    manners = {cue.start for cue in turn.cues.saying("manner")}
    requests = any(cue.start not in manners for cue in turn.cues.saying("request"))
    return requests or any(one.has(*_ON_THE_DRIVE) for one in _questions(turn))


def told(turn: Turn) -> Patch:
    """The figures that the statements around a question would add to the duty, or change in it."""
    duty, fields = turn.state.duty, stated_plainly(turn) - _NAMES if turn.cues.asks else set()
    return {
        name: value
        for name, value in patch_of(turn.reading, duty).items()
        if name in fields and type(value) in (int, float) and not same(duty.get(name), value)
    }


def offer_told(turn: Turn, reply: Reply) -> Reply:
    """While a duty is open, ask whether the figures beside a question belong to it."""
    state = turn.state
    if not state.duty or not (patch := told(turn)):
        return reply
    if state.gearbox_ratio:
        remark = turn.say("note.unused", numbers=[describe_patch(patch, turn.language)])
        return reply.model_copy(update={"text": f"{reply.text}\n\n{remark}"})
    state.offer, state.offer_asked = patch, True
    question = turn.say("note.told", values=describe_patch(patch, turn.language))
    labels = [turn.say(f"button.{name}") for name in ("adopt", "keep")]
    buttons = [QuickReply(label=label, message=label) for label in labels]
    return reply.model_copy(update={"text": f"{reply.text}\n\n{question}", "quick_replies": buttons})


def look_up(turn: Turn) -> Reply | None:
    """A plain look-up. In "Shafts are 42 and 38. Does it need grease?" the figures are no sizes."""
    unnamed = turn.state.duty and not catalogue.products_in(turn.text)
    shafts = set(SHAFTS).intersection(told(turn) if unnamed else ())
    spans = [one.span for one in turn.reading.mentions if one.field in shafts]
    spans += ordinal_spans(turn) if unnamed else []
    reply = catalogue.plain_question(turn, blanked(turn.text, spans))
    return reply and offer_told(turn, reply)


def unclear_figure(turn: Turn) -> Reply | None:
    """ "Keyway depth of a RADEX-N 80" starts no duty, even if the tables cannot answer it."""
    from coupling_advisor.retrieval.lookup import asks_figure

    if turn.state.duty or turn.cues.has("check", "selecting", "replace") or gives_figures(turn):
        return None
    asks = turn.cues.asks or not turn.cues.has("request", "own")
    return catalogue.decline_or_consult(turn) if asks and asks_figure(turn.text) else None


def answer(turn: Turn) -> Reply | None:
    """The catalogue's answer, or its refusal where no selection could answer either."""
    from coupling_advisor.retrieval.search import asks_untabulated

    reading = turn.reading
    if not (turn.cues.asks and gives_figures(turn)) or _is_on_the_drive(turn):
        return None
    if turn.cues.has("correction") or reading.atex_mentioned or specifies_part(turn):
        return None
    if is_rated(reading.values) or set(told(turn)) & set(turn.state.asks):
        return None
    beyond = asks_untabulated(asked(turn), turn.language)
    in_question = (
        {one.field for one in reading.mentions if one.number is not None} - _NAMES - stated_plainly(turn)
    )
    named = catalogue.products_in(asked(turn))
    on_product = (named or _CODE.search(asked(turn))) and (_topics(turn) or turn.cues.has("manner"))
    if not beyond and (in_question or not on_product):
        return None
    text = asked(turn) if named else ""
    if refusal := catalogue.declined(turn):
        return offer_told(turn, refusal) if beyond else None
    kinds = ("answer", "fact") if named else ("answer",)
    reply = catalogue.consult(turn, text=text) if beyond else catalogue.consult_for(turn, *kinds, text=text)
    return reply and offer_told(turn, reply)
