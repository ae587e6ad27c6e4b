"""Reads a pinned product, and strikes it out so that its size is never taken for a shaft."""

import re
from dataclasses import replace

from coupling_advisor import knowledge
from coupling_advisor.knowledge.applications import find_application
from coupling_advisor.retrieval.names import Mention, refine

from .asides import is_other_purchase
from .concepts import Finder, concept
from .contexts import context, pattern
from .designations import find_designations, is_turned_down
from .draft import Draft
from .lexicon import Phrase, Tag, without_false_names
from .result import Span
from .text import blanked

_PARTS = ("family", "design", "size", "element", "hub")
_LARGER_HUB = re.compile(r"/[0-9]{2}(?![0-9])")  # as in ROTEX 38/45
_DENOMINATOR = re.compile(r"/(?:2|4|8|16|32)(?![0-9])")
_WATTS = re.compile(r" ?(?:w|вт)\b")
_INFLECTION = re.compile(r"(?<=[XMxm])-(?:a|u|em|ie|y|owi|ów|а|у|ом|е|ы)\b")  # as in "ROTEX-a"
_INCH_FRACTION = re.compile(
    r"(?<![0-9])(?<!G )(?<!G 1 )(?:[1-9][ -])?1?[13579]/(?:2|4|8|16|32) ?(?:[\"”″]|in)"
)
_DATED_REFERENCE = re.compile(  # as in ZO/418/2025 and ZO/4471/25
    r"\b[A-ZА-Я]{1,4}(?:(?:[./-]\d{1,6}){0,3}[./]20[12]\d(?!\d)|/\d{3,6}/[12]\d(?![\d/]))"
)
_INITIALS = re.compile(r"[^\W\d]{2,4}(?=[ .-]?\d)")
_FILE_NUMBER = re.compile(r"[A-ZА-Я]{1,4}/\d")  # as in ZO/61
# "Nr 2" is not the rubber NR, and the 100 of "PT100" is no probe's length.
_OTHER_CODES = re.compile(r"\b[Nn]r(?=\.? ?\d)|(?i:(?<!te[ -])\bpt[ -]?100\b(?![/-]))")
_BARE_SIZE = re.compile(r"[0-9]+(?:(?:[.,]| ?[/x×-] ?)[0-9]+){0,3}")
_TAG_REACH = 150  # characters
_NEEDS = ("sprocket", "pulley", "ceramic", "hastelloy", "peek")
_MOTOR_GAPS = range(1, 5)  # characters, as in "the motor is size 315M"
_FRAME = re.compile(r" ?\d{2,3} ?[SMLМ]\b")
_NEAR = 8  # characters
_LONGEST_INITIALS = 4
_SPIDER_FAMILY = "rotex"  # whose spider "98 ShA" is, when no family is named


def _parts(mention: Mention) -> dict[str, str]:
    """A size or element that does not exist is kept as written, for the rules to refuse."""
    parts = {name: getattr(mention, name) for name in _PARTS}
    parts["size"] = parts["size"] or mention.unknown_size
    parts["element"] = parts["element"] or mention.unknown_element
    return {name: value for name, value in parts.items() if value}


def _has_code(mention: Mention) -> bool:
    """A clamping nut's "size" is its thread, which has a field of its own."""
    return mention.size is not None and not re.fullmatch(r"M[0-9]+", mention.size)


def _is_quantity(draft: Draft, mention: Mention) -> bool:
    """ "Tank heater 1000W" states a power, although a size has that name."""
    end = _extent(mention)[1]
    return draft.sheet.folded[end - 1].isdigit() and bool(_WATTS.match(draft.sheet.folded, end))


def _is_count(draft: Draft, mention: Mention) -> bool:
    """In "6 double joints" the number before the common name is how many."""
    return draft.quote(_extent(mention)).split()[0].isdigit()


def _is_fraction(draft: Draft, mention: Mention) -> bool:
    """ "A u-joint 3/4 bore"."""
    return bool(_DENOMINATOR.match(draft.sheet.folded, _extent(mention)[1]))


def _extent(mention: Mention) -> Span:
    spans = mention.spans or (mention.span,)
    return min(start for start, _ in spans), max(end for _, end in spans)


def _task_of(mention: Mention) -> str:
    return knowledge.load().family(mention.family).spec.task


def _without_other_sizes(text: str, phrases: list[Phrase]) -> str:
    """The text without "shaft size" and "frame size", whose numbers are not the product's."""
    motors = {phrase.end + gap for phrase in phrases if phrase.has("motor") for gap in _MOTOR_GAPS}
    of_motor = (one for one in phrases if one.start in motors and _FRAME.match(text, one.end))
    framed = (one for one in phrases if one.has("frame") and one.start in motors)
    sizes = (
        *(one for one in phrases if one.has("other_size")),
        *framed,
        *(one for one in of_motor if one.has("size")),
    )
    return blanked(text, ((one.start, one.end) for one in sizes), ";")


def _without_needs(text: str, phrases: list[Phrase]) -> str:
    """ "A pulley" and "a ceramic shroud" are needs, which the rules match with a design."""
    needs = (one for one in phrases if any(tag.value in _NEEDS and tag.kind == "choices" for tag in one.tags))
    return blanked(text, ((one.start, one.end) for one in needs), ";")


def _without_verbs(draft: Draft, text: str, phrases: list[Phrase]) -> str:
    """ "Стали" is steel in "из стали", and a verb in "ROTEX стали ломаться"."""
    materials = {one.end for one in phrases if any(tag.key.endswith("_material") for tag in one.tags)}
    words = context("verb_like_material").finditer(draft.sheet.folded)
    return blanked(text, (word.span() for word in words if word.end() not in materials), ";")


def _without_shaft(draft: Draft, mention: Mention, phrases: list[Phrase]) -> Mention:
    """ "CLAMPEX 60 shaft": a clamping set's size has two diameters, so one alone may be the shaft."""
    end = mention.span[1]
    size = mention.size or mention.unknown_size or ""
    shaft = next(
        (one for one in phrases if one.start == end + 1 and Tag("cues", "shaft1_mm") in one.tags), None
    )
    if not (shaft and size.isdigit() and _task_of(mention) == "clamping_set" and mention.design is None):
        return mention
    cut = end - len(size)
    spans = tuple((start, min(stop, cut)) for start, stop in mention.spans if start < cut)
    return replace(mention, size=None, unknown_size=None, spans=spans, span=(mention.span[0], cut))


def _without_size(draft: Draft, mention: Mention) -> Mention:
    spans = tuple(
        span for span in mention.spans if span[0] == mention.span[0] or draft.quote(span)[0].isalpha()
    )
    return replace(mention, size=None, unknown_size=None, spans=spans)


def _has_stray_size(draft: Draft, mention: Mention, phrases: list[Phrase]) -> bool:
    """ "Gate no. 2" or "project no. 51", far from the product's name, is no size of it."""
    apart = [start for start, _ in mention.spans if not mention.span[0] <= start <= mention.span[1] + _NEAR]
    numbers = [start for start in apart if draft.sheet.folded[start].isdigit()]
    cued = {phrase.end + step for phrase in phrases if phrase.has("size") for step in range(1, _NEAR)}
    return bool(mention.unknown_size and numbers) and cued.isdisjoint(numbers)


def _is_to_be_resized(draft: Draft, mention: Mention) -> bool:
    """ "You supplied a ROTEX 42. The same type again, sized for our fan"."""
    later = draft.contexts.sentence(mention.span[0])[1]
    resized = context("resized").search(draft.sheet.folded, later)
    return bool(resized) and draft.contexts.in_sentence("bought", mention.span)


def _is_left_behind(draft: Draft, mention: Mention) -> bool:
    """ "It had a BoWex 32. We want something else"."""
    text, end = draft.sheet.folded, mention.span[1]
    elsewhere = draft.contexts.in_clause("elsewhere", mention.span)
    history = not mention.size and draft.contexts.in_clause("had_before", mention.span)
    if (
        history
        and not context("kept").search(text, end)
        and "?" not in text[slice(*draft.contexts.sentence(end))]
    ):
        return True  # "The old motor had a ROTEX"
    return bool(
        context("something_else").search(text, end)
        or (elsewhere and context("open_choice").search(text, end))
    )


def _is_capital_negation(draft: Draft, mention: Mention, phrases: list[Phrase]) -> bool:
    """The Russian "НЕ 60" looks like the design HE."""
    first = next((at for at in range(*mention.span) if draft.sheet.folded[at].isalpha()), -1)
    return any(one.start <= first < one.end and one.has("not") for one in phrases)


def _is_other_code(draft: Draft, mention: Mention, phrases: list[Phrase]) -> bool:
    """A drawing's number, or a firm's initials in a request for a coupling, may spell a design."""
    numbered = mention.unknown_size or _FILE_NUMBER.match(draft.sheet.original, mention.span[0])
    if numbered and draft.contexts.precedes("document", mention.span[0], 2 * _NEAR):
        return True
    if _is_capital_negation(draft, mention, phrases):
        return True
    initials = mention.design and not mention.size and len(draft.quote(mention.span)) <= _LONGEST_INITIALS
    tasks = {tag.value for one in phrases for tag in one.tags if (tag.kind, tag.key) == ("choices", "task")}
    tagged = mention.design and mention.unknown_size and tasks - {"hydraulics"}
    of_coupling = initials and any(one.has("coupling") for one in phrases)
    return bool(tagged or of_coupling) and _task_of(mention) == "hydraulics"


def _says(draft: Draft, name: str, span: Span) -> bool:
    return any(pattern(entry).search(draft.sheet.folded, *span) for entry in concept(name))


def _is_tag(draft: Draft, mention: Mention, text: str) -> bool:
    """ "Elevator PK-2, 970 rpm", "tag GS-24": initials and a number that mark a machine or a letter."""
    start = mention.span[0]
    initials = _INITIALS.match(text, start)
    if initials is None or not initials[0].isupper():
        return False
    if context("tag").search(draft.sheet.folded, max(start - 2 * _NEAR, 0), start):
        return True
    if draft.contexts.precedes("tagged_place", start, 2 * _NEAR):
        return True
    around = max(start - _TAG_REACH, 0), start + _TAG_REACH
    if (
        _task_of(mention) != "hydraulics"
        or draft.current("task") == "hydraulics"
        or _says(draft, "oil", around)
    ):
        return False
    machine = find_application(text[slice(*around)])
    if machine is None:
        return not mention.size and _says(draft, "coupling", around) and _says(draft, "revs", around)
    machine = around[0] + machine[0], around[0] + machine[1]
    adjoins = text[machine[1] : start] == " "
    if mention.size:
        return adjoins and _says(draft, "revs", around) and not _says(draft, "pump", machine)
    return adjoins or (_says(draft, "revs", around) and not _says(draft, "pump", machine))


def _component_of(mention: Mention) -> str | None:
    series = knowledge.load().family(mention.family).series
    return series[0].products[0]["component"] if series and _task_of(mention) == "hydraulics" else None


def _carried_part(mention: Mention, phrases: list[Phrase]) -> Phrase | None:
    """In "a foot flange for a bellhousing 250" the product only carries what is wanted."""
    own, start = _component_of(mention), mention.span[0]
    for phrase in phrases if own else ():
        named = {tag.value for tag in phrase.tags if (tag.kind, tag.key) == ("choices", "component")}
        if named and own not in named and phrase.start < start and start - phrase.end < 2 * _NEAR:
            return phrase
    return None


def _describes_element(span: Span, phrases: list[Phrase]) -> bool:
    """A colour names a spider only beside the word for it: "orange dust" does not."""
    return any(
        one.has("element") and max(one.start - span[1], span[0] - one.end) < 3 * _NEAR for one in phrases
    )


def _follow_ups(draft: Draft, text: str, phrases: list[Phrase]) -> list[Mention]:
    """ "Size 48" or "the red spider", of the family that the conversation is about."""
    family = draft.known.get("family")
    wanted = {part for part in _PARTS if part in draft.expecting or any(one.has(part) for one in phrases)}
    if family is None:
        family, wanted = _SPIDER_FAMILY, wanted & {"element"}
    if not wanted or family not in knowledge.load().family_ids:
        return []
    mentions = []
    for mention in refine(text, Mention(family)):
        if "size" not in wanted:
            spans = tuple(span for span in mention.spans if not _BARE_SIZE.fullmatch(draft.quote(span)))
            mention = replace(mention, size=None, unknown_size=None, spans=spans)
        if "family" not in draft.known:
            # Without a family, "brake drum" is a need and not one of its designs.
            needs = [one for one in phrases if any(tag.key == "brake" for tag in one.tags)]
            spans = tuple(s for s in mention.spans if not any(n.start < s[1] and s[0] < n.end for n in needs))
            if "element" not in draft.expecting:
                spans = tuple(
                    s for s in spans if not draft.quote(s).isalpha() or _describes_element(s, phrases)
                )
            mention = replace(mention, design=None, hub=None, spans=spans)
        if mention.spans and (
            "family" in draft.known or _parts(mention).keys() - {"family"} or mention.hub_material
        ):
            mentions.append(mention)
    return mentions


def _denied_from(phrases: list[Phrase]) -> set[int]:
    """Positions straight after "not" or "not a"."""
    positions: set[int] = set()
    for phrase in phrases:
        denies = any(map(phrase.has, ("not", "without", "not_needed", "unwanted")))
        if denies or (phrase.has("filler") and phrase.start in positions):
            positions.add(phrase.end + 1)
    return positions


def read_products(draft: Draft, phrases: list[Phrase]) -> None:
    sheet = draft.sheet
    for reference in _DATED_REFERENCE.finditer(sheet.original):
        sheet.strike(*reference.span())
    text = without_false_names(sheet.remaining(sheet.original).replace("\0", " "))
    text = _INFLECTION.sub(lambda found: " " * len(found[0]), _without_other_sizes(text, phrases))
    text = _INCH_FRACTION.sub(lambda found: ";" * len(found[0]), _without_verbs(draft, text, phrases))
    text = blanked(text, (code.span() for code in _OTHER_CODES.finditer(text)), ";")
    if "design" not in draft.expecting:
        text = _without_needs(text, phrases)
    # "Bellhousing" or "universal joint" names a task, and pins a family only together with a code.
    generic = {
        position
        for phrase in phrases
        if any(tag.key in ("task", "component") for tag in phrase.tags)
        for position in range(phrase.start, phrase.end)
    }
    named = [
        _without_shaft(draft, one, phrases)
        for one in find_designations(draft, text)
        if generic.isdisjoint(range(*one.span))
        or (_has_code(one) and not any(test(draft, one) for test in (_is_quantity, _is_count, _is_fraction)))
    ]
    named = [
        _without_size(draft, one)
        if _has_stray_size(draft, one, phrases) or _is_to_be_resized(draft, one)
        else one
        for one in named
        if not (_is_other_code(draft, one, phrases) or _is_tag(draft, one, text))
    ]
    denied, wanted = _denied_from(phrases), []
    refusals = {phrase.start for phrase in phrases if phrase.has("unwanted")}
    finder = Finder(draft) if named else None
    for mention in named or _follow_ups(draft, text, phrases):
        if part := _carried_part(mention, phrases):
            sheet.strike(max(part.end, mention.span[0]), max(part.end, mention.span[1]))
            continue
        for span in mention.spans:
            sheet.strike(*span)
        if old_suffix := _LARGER_HUB.match(text, mention.span[1] if named else len(text)):
            sheet.strike(*old_suffix.span())
        if named and (is_other_purchase(draft, mention.span, phrases) or _is_left_behind(draft, mention)):
            continue
        parts = _parts(mention)
        if not named:
            del parts["family"]
        start, end = mention.span if named else _extent(mention)
        refused = start in denied or (end + 1 in refusals and draft.sheet.folded[end] != ",")
        if refused or (finder and is_turned_down(draft, finder, mention)):
            draft.reading.negated |= parts
        else:
            wanted.append(
                (mention, parts | ({"hub_material": mention.hub_material} if mention.hub_material else {}))
            )
    # "RUFLEX with a ROTEX" is a torque limiter.
    wanted = [(mention, parts) for mention, parts in wanted if _task_of(mention) != "coupling"] or wanted
    if not wanted:
        return
    span = _extent(wanted[0][0])[0], _extent(wanted[-1][0])[1]
    fullest = max((parts for _, parts in wanted), key=len)
    if not all(parts.items() <= fullest.items() for _, parts in wanted):
        draft.ask(span, *(parts for _, parts in wanted))
        return
    for name, value in fullest.items():
        draft.state(name, value, span)
    task = _task_of(wanted[0][0])
    if component := _component_of(wanted[0][0]):
        draft.implied["component"] = component
    if named and task not in ("none", draft.current("task") or "coupling"):
        draft.derive("task", task, span)
