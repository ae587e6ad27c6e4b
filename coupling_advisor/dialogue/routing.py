"""One turn of the conversation: each handler in turn may answer the message."""

from collections.abc import Callable, Mapping
from typing import Any

from coupling_advisor.rules import parse_duty

from . import (
    answering,
    asides,
    catalogue,
    followup,
    general,
    gist,
    inferring,
    inquiry,
    opening,
    ordering,
    paperwork,
    referents,
    repair,
    retracting,
    scaling,
    seating,
    smalltalk,
    sounding,
    trouble,
    trying,
    unheeded,
    wanting,
)
from .advising import advise, change, labels
from .changes import ATEX, patch_of
from .intent import amends_duty, gives_figures, may_state_duty, seeks_advice, specifies_part, states_duty
from .models import MAX_MESSAGE_CHARS, UNDO_DEPTH, Drive, Reply, State
from .tables import upright
from .topics import named_fields
from .turn import Turn

# What undo takes back: what the user said, not what the advisor asked.
_SAID = {"duty", "gearbox_ratio", "explosive", "absent", "skipped", "confirmed"}
_DIGRESSIONS = ("explanation", "fact", "answer", "unknown")


def _take_duty(turn: Turn) -> Reply:
    if repair.is_another_drive(turn):
        turn.state.restore(Drive())
        turn.hide([])
        turn.notes.append(turn.say("note.another_drive"))
    retracting.place_beside(turn)
    inferring.place_shaft(turn)
    inferring.place_speed(turn)
    turn.afterwords += catalogue.side_remarks(turn)
    return change(turn, patch_of(turn.reading, turn.state.duty), turn.reading)


def _person(turn: Turn) -> Reply | None:
    if not smalltalk.wants_person(turn):
        return None
    if not (states_duty(turn) and turn.reading.values):
        if turn.cues.has("injury"):
            turn.notes.append(turn.say("failure.injury"))
        return smalltalk.hand_off(turn)
    turn.afterwords.append(turn.say("handoff.lead"))
    reply = _take_duty(turn)
    in_passing = reply.kind == "selection" and not turn.cues.saying("staff", "grievance")  # "Ring me"
    return reply if in_passing else reply.model_copy(update={"kind": "handoff"})


def _duty(turn: Turn) -> Reply | None:
    if not states_duty(turn):
        return None
    if not (seeks_advice(turn) or general.asks_besides(turn)):
        return _take_duty(turn)
    if turn.selection:
        return trying.what_if(turn, turn.selection, patch_of(turn.reading, turn.state.duty), turn.reading)
    return _advise_first(turn, catalogue.consult(turn, remind=False))


def _advise_first(turn: Turn, advice: Reply) -> Reply:
    """What the catalogue says, if anything, and then the duty."""
    if advice.kind == "unknown":
        return _take_duty(turn)
    turn.notes.append(advice.text)
    return _take_duty(turn).model_copy(
        update={"kind": advice.kind, "facts": advice.facts, "sources": advice.sources}
    )


def _failure(turn: Turn) -> Reply | None:
    """ "It is noisy, so I need damping rods for a 180M motor" already names its remedy."""
    remedied = turn.cues.has("wish") and specifies_part(turn)
    if remedied or turn.cues.saying("needed_data"):
        return None
    asks = turn.cues.of("symptoms") and not turn.cues.has("injury") and general.asks_besides(turn)
    return (asks and catalogue.consult_for(turn, "answer")) or trouble.report_failure(turn)


def _named_product(turn: Turn) -> Reply | None:
    """The note comes first. A question on which type to take then leads on to the duty."""
    if not asides.is_on_named_product(turn) or not (advice := asides.note_on_product(turn)):
        return None
    chooses = turn.cues.saying("which") and not turn.cues.of("symptoms") and "family" in turn.reading.values
    return _advise_first(turn, advice) if chooses and gives_figures(turn) else advice


def _part(turn: Turn) -> Reply | None:
    return _take_duty(turn) if wanting.requests_part(turn) else None


def _untabulated(turn: Turn) -> Reply | None:
    if not general.wants_what_none_holds(turn):
        return None
    return asides.offer_told(turn, catalogue.decline_or_consult(turn))


def _amendment(turn: Turn) -> Reply | None:
    return _take_duty(turn) if amends_duty(turn) else None


def _opening(turn: Turn) -> Reply | None:
    if not opening.asks_for_help(turn):
        return _take_duty(turn) if opening.invites_proposal(turn) else None
    if turn.cues.saying("needed_data") and general.asks_besides(turn):
        return _advise_first(turn, catalogue.consult(turn, text=asides.asked(turn), remind=False))
    return _take_duty(turn)


def _plain_question(turn: Turn) -> Reply | None:
    if specifies_part(turn) and not catalogue.looks_up_size(turn):
        return None
    return asides.look_up(turn)


def _question_by_itself(turn: Turn) -> Reply | None:
    """In a conversation, "How heavy is it? I need that for the freight form" is still a look-up."""
    if not (turn.state.duty and turn.cues.asks) or len(turn.cues.words) > gist.MOST_WORDS:
        return None
    text = gist.bare_question(turn)
    return catalogue.plain_question(turn, text) if text != turn.text.strip() else None


def _general_question(turn: Turn) -> Reply | None:
    """A question on the catalogue whose words would also start a duty."""
    if general.is_foreign(turn):
        return catalogue.decline(turn, "not_covered")
    if general.strays(turn):
        return catalogue.decline_or_consult(turn)
    if general.names_only_article(turn) and (
        refusal := catalogue.declined(turn, "price", "delivery", "stock")
    ):
        return refusal
    if not general.is_general(turn):
        return None
    if not turn.cues.has("request") and (refusal := catalogue.declined(turn)):
        return refusal
    if general.also_requests(turn):
        return _advise_first(turn, catalogue.consult(turn, remind=False))
    reply = catalogue.decline_or_consult(turn)
    checks = turn.cues.has("check") and {"size", "application"} <= set(turn.reading.values)
    if reply.kind != "unknown":
        return reply
    if checks or general.may_request(turn):
        return None
    return _take_duty(turn) if opening.may_want_selection(turn) else reply


def _not_understood(turn: Turn) -> Reply:
    asks = turn.state.asks
    text = turn.say("not_an_answer", fields=labels(turn, asks)) if asks else turn.say("change_what")
    return turn.reply("question", text)


def _anything_else(turn: Turn) -> Reply:
    if general.orders_without_figures(turn) or opening.names_only_machine(turn):
        return _take_duty(turn)
    if reply := catalogue.declined(turn):
        return reply
    if may_state_duty(turn):
        says_more = turn.cues.other_words(*(mention.span for mention in turn.reading.mentions))
        searches = says_more and (not turn.state.duty or catalogue.products_in(turn.text))
        return (catalogue.from_tables(turn, asked_only=True) if searches else None) or _take_duty(turn)
    if unheeded.is_remark(turn):
        # The figure of "it runs on an inverter, up to 3000" is no size to look up.
        loose = turn.reading.unplaced and len(turn.cues.other_words()) > 2 and not turn.state.last_properties
        return catalogue.from_tables(turn, asked_only=bool(loose)) or _not_understood(turn)
    reply = catalogue.consult(turn)
    wishes = (general.asks_if_it_suits, general.asks_for_machine, opening.may_want_selection)
    if reply.kind == "unknown" and any(wish(turn) for wish in wishes):
        return _take_duty(turn)
    if (
        reply.kind == "unknown"
        and turn.state.asks
        and not (turn.cues.asks or catalogue.products_in(turn.text))
    ):
        return _not_understood(turn)
    return reply


_HANDLERS: tuple[Callable[[Turn], Reply | None], ...] = (
    answering.press_button,
    smalltalk.choose_language,
    repair.undo,
    repair.close_off,
    repair.restart,
    inferring.name_rating,
    referents.hide_neighbour,
    seating.move_coupling,
    sounding.keep_figure,
    sounding.try_figure,
    retracting.correct_figure,
    referents.place_figures,
    retracting.replace_figure,
    scaling.rescale,
    retracting.heed_loose_figure,
    answering.answer_offer,
    smalltalk.acknowledge,
    _person,
    answering.settle_doubt,
    answering.same_shaft,
    unheeded.drop_reopened,
    answering.skip,
    referents.correct_unit,
    repair.swap_shafts,
    repair.dispense,
    repair.lift_envelope,
    repair.free_choice,
    repair.other_size,
    repair.choose_candidate,
    trouble.replace_competitor,
    _part,
    _untabulated,
    paperwork.refer,
    _named_product,
    _failure,
    _amendment,
    inquiry.explain,
    repair.withdraw,
    followup.read_content,
    unheeded.ask_what_to_change,
    _opening,
    ordering.write_code,
    _plain_question,
    asides.unclear_figure,
    _general_question,
    asides.answer,
    _duty,
    answering.cannot_say,
    _question_by_itself,
    repair.bare_number,
    smalltalk.chat,
    retracting.offer_loose_figure,
    unheeded.ask_if_it_holds,
)


def _remember(before: State, turn: Turn) -> State:
    state = turn.state
    if turn.undoable and before.model_dump(include=_SAID) != state.model_dump(include=_SAID):
        state.history = [*state.history, before.drive()][-UNDO_DEPTH:]
    return state


def _digresses(turn: Turn, reply: Reply) -> bool:
    if reply.kind == "smalltalk":
        return turn.state.digressed
    on_question = turn.cues.saying("why_asked", "not_understood") or "atex_zone" in named_fields(turn)
    return reply.kind in _DIGRESSIONS and not on_question


def _printable(text: str) -> str:
    """Without control characters and lone surrogates, which no page or database should be handed."""
    return "".join(char if char.isprintable() or char == "\n" else " " for char in text)


def respond(state: State, text: str) -> tuple[State, Reply]:
    """The reply to one message, and the state after it. `state` itself is left as it was."""
    if len(text) > MAX_MESSAGE_CHARS:
        turn = Turn(state.model_copy(deep=True), "")
        return turn.state, turn.reply("unknown", turn.say("too_long", limit=MAX_MESSAGE_CHARS))
    turn = Turn(state.model_copy(deep=True), _printable(upright(text)))
    reply = next((reply for handler in _HANDLERS if (reply := handler(turn))), None) or _anything_else(turn)
    turn.state.digressed = _digresses(turn, reply)
    return _remember(state, turn), reply


def edit_duty(state: State, values: Mapping[str, Any]) -> tuple[State, Reply]:
    """Replace the duty with the form's values. Raises DutyError, and then nothing has changed."""
    duty = parse_duty(values).stated()
    turn = Turn(state.model_copy(deep=True), "")
    edited = turn.state
    edited.written = {
        name: how for name, how in edited.written.items() if duty.get(name) == state.duty.get(name)
    }
    edited.typed = {name: old for name, old in edited.typed.items() if duty.get(name) == state.duty.get(name)}
    if duty.get("speed_rpm") != state.duty.get("speed_rpm"):
        edited.gearbox_ratio = None
    unzoned = state.explosive and "atex_zone" not in state.duty and bool(duty)
    edited.explosive = unzoned or any(name in duty for name in ATEX)
    edited.absent = [name for name in edited.absent if name not in duty]
    edited.skipped = [name for name in edited.skipped if name not in duty]
    edited.duty, edited.doubts, edited.digressed = duty, [], False
    reply = advise(turn)
    return _remember(state, turn), reply
