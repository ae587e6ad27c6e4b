"""The order code of a coupling that the user has already chosen."""

from coupling_advisor.knowledge import load
from coupling_advisor.rules import DutyError, Selection, select

from .advising import sources_of
from .catalogue import products_in
from .changes import task_of
from .compose import bullets, cause, objections, title
from .models import Reply
from .questions import SHAFTS
from .turn import PINS, Turn

# The rules write a code for a duty. This one is too light to bear on the choice of hubs.
_IDLE = {"torque_nm": 0.01}


def _misfit(turn: Turn, selection: Selection) -> Reply | None:
    """There is no code for bores that the size cannot have."""
    steps = [step for step in objections(selection) if step.field in SHAFTS]
    if not steps:
        return None
    reasons = bullets(
        turn.say("code_misfit", product=steps[0].product), [cause(step, turn.language) for step in steps]
    )
    return turn.reply("answer", reasons, turn.say("code_resize"), sources=sources_of(steps))


def write_code(turn: Turn) -> Reply | None:
    """ "Order code for a GEARex FA 20 bored 60 and 70"."""
    cues = turn.cues
    if turn.state.duty or not cues.has("order_code", "ordering") or cues.has("decoding"):
        return None
    if [bool(mention.size) for mention in products_in(turn.text)] != [True]:
        return None
    reading = turn.read_as(SHAFTS)
    values = reading.values
    if reading.unplaced or reading.ambiguities or reading.atex_mentioned or task_of(values) != "coupling":
        return None
    if not {"size", *SHAFTS} <= set(values) <= {*PINS, *SHAFTS, "hub_material", "task", "shaft_gap_mm"}:
        return None
    try:
        selection = select(values | _IDLE, turn.language)
    except DutyError:
        return None
    if not selection.candidates:
        return _misfit(turn, selection)
    chosen = selection.candidates[0]
    spec = load().family(chosen.family).spec
    text = turn.say("code_only", product=title(chosen, turn.language), code=chosen.order_code)
    return turn.reply("answer", text, sources=[load().source(spec.designs[chosen.design].line or spec.line)])
