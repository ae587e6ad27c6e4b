"""Reads the medium that wets the product."""

import re

from coupling_advisor.knowledge import i18n
from coupling_advisor.knowledge.media import match_media

from .concepts import Finder
from .contexts import context
from .draft import Draft
from .passage import Item
from .result import Span
from .stance import stance
from .surroundings import beside
from .text import TOKEN, fold

_MEDIUM_WORDS = 5
_MEDIUM_PLACES = 4
_STEM = 3
_VERDICT_REACH = 20  # characters
_CLAUSE_CLOSES = re.compile(r"[.,;!\n]|$")


def _is_own_leak(finder: Finder, item: Item) -> bool:
    """ "The old coupling leaks oil" tells of its lubricant."""
    if not finder.starts_at("$leaks", item.start) or finder.near("$onto_it", item.span):
        return False
    return finder.ends_at("$coupling", item.start - 1) or bool(finder.near("$lubricated_coupling", item.span))


def _exposes(items: list[Item], index: int, finder: Finder) -> bool:
    """An everyday verb such as "leaks onto" counts only beside the coupling."""
    if finder.covers("$passing", items[index].start):
        return False
    if _is_own_leak(finder, items[index]):
        return False
    if finder.starts_at("$drenched", items[index].start):
        return True
    if items[index].has("wets"):
        return any(item.has("coupling") for side in beside(items, index) for item in side[:3])
    return items[index].has("exposure")


def _is_no_medium(draft: Draft, finder: Finder, span: Span) -> bool:
    """ "A chemical plant", "the lubrication system", "контакта с маслом нет"."""
    if context("no_medium").match(draft.sheet.folded, span[0]) or finder.covers("$lube_system", span[0]):
        return True
    verdicts = finder.within("$is_absent", span[1], span[1] + _VERDICT_REACH)
    return any(start == span[1] + 1 and _CLAUSE_CLOSES.match(finder.text, end) for start, end in verdicts)


def read_medium(draft: Draft, items: list[Item], finder: Finder) -> None:
    """What a pump moves does not wet its coupling: a medium needs a word such as "exposed to"."""
    anywhere = "medium" in draft.expecting or draft.current("task") in ("hydraulics", "magnetic_coupling")
    places = [
        index
        for index in range(len(items))
        if _exposes(items, index, finder) and stance(items, index) == "wanted"
    ]
    windows = [items[max(index - 3, 0) : index + _MEDIUM_WORDS] for index in places[:_MEDIUM_PLACES]]
    for index in places[:_MEDIUM_PLACES]:
        if draft.contexts.in_clause("refers_back", items[index].span):  # "HFC fluid, and it is wetted by it"
            start = draft.contexts.sentence(items[index].start)[0]
            windows.append([item for item in items[max(index - 14, 0) : index] if item.start >= start])
    if anywhere:
        windows += [items[start : start + 14] for start in range(0, min(len(items), 96), 12)]
    for window in windows:
        window = [item for item in window if not item.is_silent or item.has("filler")]
        span = _medium_in(draft, window)
        if span and not _is_no_medium(draft, finder, span):
            draft.state("medium", draft.quote(span), span)
            return
    sealed = draft.current("task") == "magnetic_coupling"
    if span := _sealed_in(items, finder) if sealed else _unrated_in(windows[: len(places)], finder):
        draft.state("medium", draft.quote(span), span)


def _unrated_in(windows: list[list[Item]], finder: Finder) -> Span | None:
    """A fluid that the catalogue does not rate, such as kerosene."""
    fluids = finder.spans("$fluid_name") if windows else []
    return next((one for row in windows for one in fluids if row[0].start <= one[0] < row[-1].end), None)


def _sealed_in(items: list[Item], finder: Finder) -> Span | None:
    """What a magnetic coupling seals in: a fluid's name, or the one word after "pumping" or "Medium:"."""
    after_cue = (
        item.span
        for cue, item, following in zip(items, items[1:], [*items[2:], None], strict=False)
        if finder.ends_at("$pumps", cue.end) and item.is_unknown and item.end - item.start > _STEM
        if following is None or following.is_break or following.has("at")
    )
    return next(iter(finder.spans("$fluid_name")), None) or next(after_cue, None)


def _medium_in(draft: Draft, items: list[Item]) -> Span | None:
    """The longest run of words that names a medium, without words that add nothing to the name."""
    runs: list[list[Item]] = [[]]
    for item in items:
        coolant = "water_temperature_c" in item.keys("qualifiers") or "coolant" in item.keys("choices")
        cools = coolant and draft.current("component") == "cooler"
        if (
            cools
            or item.is_break
            or item.number
            or item.keys("sides")
            or item.has("struck")
            or _names_a_part(item)
        ):
            runs.append([])
        else:
            runs[-1].append(item)
    for run in runs:
        media = match_media(draft.quote((run[0].start, run[-1].end))) if run else ()
        if not media:
            continue
        stems = _stems_of(media)
        named = [item for item in run if fold(draft.quote(item.span))[:_STEM] in stems]
        if named and match_media(draft.quote((named[0].start, named[-1].end))) == media:
            run = named
        while len(run) > 1 and not (run[-1] in named and run[-1].start - run[-2].end < 2):
            if match_media(draft.quote((run[0].start, run[-2].end))) != media:
                break
            run = run[:-1]
        qualifies = draft.current("task") == "hydraulics" and len(run) == 1 and run[0].keys("qualifiers")
        if not qualifies or "medium" in draft.expecting:
            return run[0].start, run[-1].end
    return None


def _stems_of(media: tuple[str, ...]) -> set[str]:
    entries = [i18n.vocabulary("media", language).get(one) for language in i18n.languages() for one in media]
    names = [name for entry in entries if entry for name in (entry["name"], *entry["synonyms"])]
    words = [word for name in (*media, *names) for word in TOKEN.findall(fold(name)) if len(word) > 2]
    return {word[:_STEM] for word in words}


def _names_a_part(item: Item) -> bool:
    return "component" in item.keys("choices") or bool(item.keys("cues"))
