"""A question on the catalogue that comes with a figure of the user's drive.

"Our gap is 195 mm. Can I mix AZR flanges?" wants an answer, and the figure must not be lost without a word.
"""

import re

from coupling_advisor.knowledge import load

from . import catalogue
from .changes import patch_of, same, task_of
from .cues import Sentence
from .describe import describe_patch, label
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
_FOR_A_SELECTION = (
    *("check", "polite", "free_choice", "alternatives", "best", "selecting"),
    *("prompting", "needed_data", "helping", "size"),
)
_TO_SIZE_BY = frozenset({"power_kw", "torque_nm", "set_torque_nm", "load_peak_nm", "motor_frame", *SHAFTS})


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


def _names_design(text: str) -> bool:
    knowledge = load()
    designs = {name for family in knowledge.family_ids for name in knowledge.family(family).spec.designs}
    return not designs.isdisjoint(_CODE.findall(text))


def _leaves_choice(question: Sentence) -> bool:
    """ "Which size?", "Will it do?" and "Any ideas?" are for a selection to answer."""
    names = {cue.name for cue in question.cues}
    if "request" in names and not names & {"altering", "manner"}:
        return True  # The "нужно" of "что нужно поменять" requests nothing.
    return not names.isdisjoint(_FOR_A_SELECTION)


def is_on_named_product(turn: Turn) -> bool:
    """ "We want a PIK on a two-pole motor. Anything to change?": background that happens to fill a field."""
    cues, reading, questions = turn.cues, turn.reading, _questions(turn)
    if turn.state.duty or not 0 < len(questions) < len(cues.sentences) or cues.has("injury"):
        return False
    if reading.atex_mentioned or reading.ambiguities or not _TO_SIZE_BY.isdisjoint(reading.values):
        return False
    if any(map(_leaves_choice, questions)) or specifies_part(turn) or catalogue.declined(turn):
        return False
    named = catalogue.products_in(asked(turn))
    if cues.of("symptoms") and task_of(reading.values) != "hydraulics":
        told_of = any(one.span[0] < questions[0].span[0] for one in catalogue.products_in(turn.text))
        return bool(named) and not (told_of or cues.has("why_word", "complaint", "replace"))
    if not (named or catalogue.products_in(turn.text) or _names_design(turn.text)):
        return False
    return bool(reading.values.keys() - _NAMES or cues.of("symptoms")) and bool(named or _topics(turn))


def note_on_product(turn: Turn) -> Reply | None:
    """The note for the whole message, or else for the product and the properties that "like that" means."""
    properties = [label(name, turn.language) for name, value in turn.reading.values.items() if value is True]
    if (reply := catalogue.consult_for(turn, "answer")) or not properties:
        return reply
    question = asked(turn)
    names = [question[slice(*one.span)] for one in catalogue.products_in(question)]
    if not names or _topics(turn):
        return None
    return catalogue.consult_for(turn, "answer", "fact", text=" ".join([*names, *properties]) + "?")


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
