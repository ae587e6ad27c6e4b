"""For every task: the status of the selection, and what to relax when nothing fits."""

from coupling_advisor.knowledge.i18n import Message

from ..engine import Context, advise
from ..engine.explain import named, title
from ..engine.registry import POLICY, verdict
from ..result import Status, Step

DESCRIPTIVE = ("task", "driver", "application")  # they say what the drive is, and set no limit


def _close(c: Context, status: Status, text: Message, *kinds: str) -> Step:
    basis = tuple(step.id for step in c.steps if step.kind in kinds)
    step = c.record("verdict", text, rests_on=basis)
    c.set("status", status, step)
    return step


def _texts(c: Context, kind: str, verdict: str) -> list[Message]:
    return [step.message for step in c.steps if step.kind == kind and step.verdict == verdict]


@advise("advice.unused", POLICY, when="candidates", order=99)
def unused(c: Context) -> None:
    """A stated value that no rule took into account is named, so that nobody believes it was checked."""
    names = [name for name in c.unread() if name not in DESCRIPTIVE and c.stated[name] not in (False, 0)]
    if names and c["candidates"]:
        c.warn(fields=[named("field", name) for name in names])


@verdict("verdict.refused", POLICY, when="refused", unless="status", order=10)
def refused(c: Context) -> None:
    """A condition that no product can meet ends the selection."""
    step = _close(c, "none", c.text(reason=_texts(c, "rejection", "fail")[0]), "rejection")
    step.outputs["relax"] = [
        each.field for each in c.steps if each.kind == "rejection" and each.verdict == "fail"
    ]


@verdict("verdict.needs_input", POLICY, when="blocked", unless=["status", "unrated"], order=20)
def needs_input(c: Context) -> None:
    """Without the data that size the product, the advisor asks."""
    _close(c, "needs_input", c.text(reason=_texts(c, "question", "fail")[0]), "question")


@verdict("verdict.refer", POLICY, unless="status", order=30)
def refer(c: Context) -> None:
    """An engineer decides when a rule refers the duty, or the best candidate rests on an unknown."""
    candidates = c.get("candidates")
    if "referred" in c:
        _close(c, "refer", c.text(reason=_texts(c, "referral", "unknown")[0]), "referral", "size")
    elif candidates and candidates[0].preliminary:
        _close(c, "refer", c.text(reason=_texts(c, "check", "unknown")[0]), "size")


@verdict("verdict.selected", POLICY, when="candidates", unless="status", order=40)
def selected(c: Context) -> None:
    """The first candidate is the selection."""
    if c.search and c.search.chosen:
        text = c.text("named" if "size" in c else None, product=title(c.search.chosen[0].product))
        _close(c, "selected", text, "size", "ranking")


@verdict("verdict.none", POLICY, unless="status", order=50)
def nothing_fits(c: Context) -> None:
    """When nothing fits, the verdict names the conditions of which relaxing one would let a product in."""
    single = c.search.relaxable() if c.search else {}
    rejections = [step for step in c.steps if step.kind == "rejection" and step.verdict == "fail"]
    fields = [name for name in single if name in c.stated] or list(single)
    variant = "one"
    if not fields or "size" in c:
        fields, variant = list(dict.fromkeys(step.field for step in rejections if step.field)), "several"
    c.begin(c.rule)
    if "size" in c and rejections:
        text = c.text("named", reason=rejections[0].message)
    else:
        text = c.text(variant if fields else None, fields=[named("field", name) for name in fields])
    _close(c, "none", text, "rejection").outputs["relax"] = fields
