"""Which results differ under other knowledge, and through which rule. Nothing stored is ever written to."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

from pydantic import BaseModel, Field

from coupling_advisor.desk.records import StoredSelection
from coupling_advisor.knowledge.i18n import Message, message
from coupling_advisor.rules import DutyError, Selection, Selector, Step

from .folder import Edit, edits
from .subject import Subject

DUTY_KINDS = ("derived", "assumption", "question", "referral")
PRODUCT_KINDS = ("check", "smaller", "rejection")
PINS = ("family", "design", "element", "hub_material", "size")

Selectors = tuple[Selector | None, Selector | None]  # that gave each side, where they still exist


class Cause(BaseModel):
    """A rule that concluded something else. Either side is None where it left no such step."""

    rule: str
    before: Step | None
    after: Step | None


class Change(BaseModel):
    case: str
    name: str = ""
    extent: Literal["none", "figures", "result"] = Field(
        description="result: the status or a candidate; figures: only the working, ratings or warnings"
    )
    before: Message
    after: Message
    causes: list[Cause] = []
    faults: list[str] = Field([], description="How a gold case now departs from its expected result")


class Comparison(BaseModel):
    edits: list[Edit]
    gold_cases: int
    stored_cases: int
    changes: list[Change]


def _offer(selection: Selection) -> list[Any]:
    offered = [(c.order_code, c.element, c.hub_material, c.preliminary) for c in selection.candidates]
    return [selection.status, selection.missing, offered]


def _outline(selection: Selection | str) -> Message:
    if isinstance(selection, str):
        return message("audit.changes.error", error=selection)
    names = [f"{each.name} {each.element or ''}".strip() for each in selection.candidates]
    status = message(f"audit.status.{selection.status}")
    return message("audit.changes.outline", status=status, products=names) if names else status


def _substance(step: Step) -> str:
    """What a step found, whatever its language, its place, and its being told of a smaller size."""
    said = step.message.params.get("reason", step.message) if step.kind != "check" else step.message
    said = said.model_dump(mode="json") if isinstance(said, Message) else said
    return repr([step.verdict, _rounded(step.outputs), _rounded(said)])


def _rounded(value: Any) -> Any:
    if isinstance(value, Mapping):
        return sorted((name, _rounded(item)) for name, item in value.items())
    if isinstance(value, list | tuple):
        return [_rounded(item) for item in value]
    return f"{value:.9g}" if isinstance(value, int | float) else value


def _groups(selection: Selection) -> dict[tuple[Any, ...], list[Step]]:
    """The steps, by rule and by what they speak of."""
    groups: dict[tuple[Any, ...], list[Step]] = defaultdict(list)
    for step in selection.trace:
        of = selection.candidates[step.candidate] if step.candidate is not None else None
        series = (of.family, of.design, of.element, of.hub_material) if of else None
        if step.kind in DUTY_KINDS or (step.kind == "rejection" and not step.family):
            groups["duty", step.rule].append(step)
        elif step.kind == "check" and step.parameters and step.verdict == "pass" and not step.outputs:
            groups["factor", step.rule, series].append(step)
        elif step.kind in PRODUCT_KINDS:
            groups["product", step.rule, step.product, series].append(step)
    return groups


def _differing(old: list[Step], new: list[Step]) -> tuple[Step | None, Step | None]:
    def first_new(steps: list[Step], others: list[Step]) -> Step | None:
        known = set(map(_substance, others))
        return next((step for step in steps if _substance(step) not in known), None)

    return first_new(old, new), first_new(new, old)


def _level(level: str, before: Selection, after: Selection) -> Iterator[Cause]:
    old, new = _groups(before), _groups(after)
    for key in (key for key in old | new if key[0] == level):
        was, now = _differing(old.get(key, []), new.get(key, []))
        if (was and now) or (level == "duty" and (was or now)):
            yield Cause(rule=key[1], before=was, after=now)


def _roots(found: list[Cause]) -> list[Cause]:
    """Those that do not merely pass on another's change."""
    changed = {cause.after.id for cause in found if cause.after}
    return [cause for cause in found if not (cause.after and changed.intersection(cause.after.rests_on))]


def _one_sided(before: Selection, after: Selection) -> Iterator[Cause]:
    """With no product in common: the failures, doubts and warnings that only one of the traces has."""
    old, new = ([s for s in each.trace if s.verdict not in (None, "pass")] for each in (before, after))
    was, now = _differing(old, new)
    if now:
        yield Cause(rule=now.rule, before=None, after=now)
    if was:
        yield Cause(rule=was.rule, before=was, after=None)


def _lost(
    duty: Mapping[str, Any], offering: Selection, other: Selection, selector: Selector
) -> Iterator[Cause]:
    """Why the other side does not offer a candidate: its trace need not say, so it is asked by name."""
    kept = [[getattr(each, key) for key in PINS] for each in other.candidates]
    for place, candidate in enumerate(offering.candidates):
        pins = {key: getattr(candidate, key) for key in PINS}
        if list(pins.values()) in kept:
            continue
        named = rerun(selector, {**duty, **pins}, other.language)
        for step in () if isinstance(named, str) else named.trace:
            if step.verdict == "fail" and step.product == candidate.name:
                passed = (s for s in offering.trace if s.candidate == place and s.rule == step.rule)
                yield Cause(rule=step.rule, before=next(passed, None), after=step)
                return


def _asked(
    duty: Mapping[str, Any], before: Selection, after: Selection, selectors: Selectors
) -> Iterator[Cause]:
    old, new = selectors
    if new:
        yield from _lost(duty, before, after, new)
    for cause in _lost(duty, after, before, old) if old else ():
        yield Cause(rule=cause.rule, before=cause.after, after=cause.before)


def causes(duty: Mapping[str, Any], before: Selection, after: Selection, selectors: Selectors) -> list[Cause]:
    """The earliest rules that differ: on the duty, else in a product's factor, else in a product's check."""
    found = (
        _roots(list(_level("duty", before, after)))
        or list(_level("factor", before, after))
        or list(_level("product", before, after))
        or list(_asked(duty, before, after, selectors))
        or list(_one_sided(before, after))
    )
    first: dict[str, Cause] = {}
    for cause in found:
        first.setdefault(cause.rule, cause)
    return list(first.values())


def difference(
    case: str, duty: Mapping[str, Any], before: Selection | str, after: Selection | str, selectors: Selectors
) -> Change:
    """Either side may be the error that its run ended in."""
    sides = {"case": case, "before": _outline(before), "after": _outline(after)}
    if isinstance(before, str) or isinstance(after, str):
        return Change(extent="none" if before == after else "result", **sides)
    found = causes(duty, before, after, selectors)
    if _offer(before) == _offer(after):
        details = [_rounded([each.details for each in side.candidates]) for side in (before, after)]
        return Change(
            extent="figures" if found or details[0] != details[1] else "none", causes=found, **sides
        )
    ranking = [next((s for s in side.trace if s.kind == "ranking"), None) for side in (before, after)]
    last = Cause(
        rule="size.ranking" if any(ranking) else "size.smallest", before=ranking[0], after=ranking[1]
    )
    return Change(extent="result", causes=found or [last], **sides)


def rerun(selector: Selector, duty: Mapping[str, Any], language: str) -> Selection | str:
    try:
        return selector.select(duty, language)
    except DutyError as error:
        return error.say(language)
    except Exception as error:  # edited data can break a rule; that is the case's result
        return f"{type(error).__name__}: {error}"


def replay(stored: StoredSelection, selector: Selector) -> Change:
    """A stored case's original result against what these rules and tables give now."""
    today = rerun(selector, stored.duty, stored.selection.language)
    return difference(stored.number, stored.duty, stored.selection, today, (None, selector))


def compare(current: Subject, edited: Subject, stored: Iterable[StoredSelection]) -> Comparison:
    """What the edit alone changes: both sides are run now, so a stored case's age plays no part."""
    selectors, changes = (current.selector, edited.selector), []
    for (key, old), new in zip(current.runs.items(), edited.runs.values(), strict=True):
        before, after = (run.selection or run.faults[0] for run in (old, new))
        changes.append(difference(key, old.case.input, before, after, selectors))
        changes[-1].name, changes[-1].faults = old.case.name, new.faults
    gold = len(changes)
    for case in stored:
        before, after = (rerun(selector, case.duty, case.selection.language) for selector in selectors)
        changes.append(difference(case.number, case.duty, before, after, selectors))
    return Comparison(
        edits=edits(current.knowledge.folder, edited.knowledge.folder),
        gold_cases=gold,
        stored_cases=len(changes) - gold,
        changes=sorted((c for c in changes if c.extent != "none"), key=lambda c: c.extent != "result"),
    )
