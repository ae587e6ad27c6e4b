"""Reads a pinned product, and strikes it out so that its size is never taken for a shaft."""

import re
from collections.abc import Iterable
from functools import cache

from coupling_advisor import knowledge

from .draft import Draft
from .lexicon import Phrase, lookalikes
from .result import Span
from .text import fold
from .units import unit_at

_GAP = re.compile(r"[ ®™:-]{0,3}")
_ANY_SIZE = re.compile(r"([0-9]{1,3})(?:/[0-9]{2})?(?![0-9]|[.,][0-9])")
_HARDNESS = re.compile(
    r"(?<![\w.,/])(?:(?P<lead>t-?pur|pur) ?)?(?P<shore>[4-9][0-9])(?:/9[58])? ?°? ?"
    r"(?:sh(?:ore)?[ .-]?[ad]?(?:-gs)?\b|(?=t-?pur|pur))(?:[ ,]{0,2}(?P<trail>t-? ?pur|pur)\b)?"
)
_NEAR = 14
_MOST_NAMES = 20
_DEFAULT_SPIDER_FAMILY = "rotex"


@cache
def _spelling(name: str) -> re.Pattern[str]:
    """A catalogue name with any spacing: "NANA 1" also matches "nana1" and "NANA-1"."""
    parts = re.findall(r"[^\W\d]+|[0-9]+|[./]", fold(name))
    body = "[ .-]{0,3}".join("[x×х]" if part == "x" else re.escape(part) for part in parts)
    return re.compile(body + (r"(?![0-9]|[.,][0-9])" if name[-1].isdigit() else r"(?![^\W\d])"))


class _Products:
    def __init__(self, draft: Draft, phrases: list[Phrase]) -> None:
        self.draft, self.sheet, self.phrases = draft, draft.sheet, phrases
        self.starting = {phrase.start: phrase for phrase in phrases}
        self.ending = {phrase.end: phrase for phrase in phrases}
        self.latin = fold(self.sheet.original.translate(lookalikes()))

    def _skip(self, position: int, *roles: str) -> int:
        """Past spaces and any words of these roles."""
        while True:
            gap = _GAP.match(self.latin, position)
            position = gap.end() if gap else position
            phrase = self.starting.get(position)
            if not (phrase and any(phrase.has(role) for role in roles)):
                return position
            position = phrase.end

    def _is_denied(self, position: int) -> bool:
        before = self.ending.get(position - 1)
        if before and before.has("filler"):
            before = self.ending.get(before.start - 1) or before
        return before is not None and (before.has("not") or before.has("without"))

    def _is_measure(self, end: int) -> bool:
        start = end + self.sheet.folded.startswith(" ", end)
        spelled = unit_at(self.sheet.folded, self.sheet.original, start)
        return spelled is not None and not spelled.weak and spelled.end > start + 1

    def _name_at(self, names: Iterable[str], position: int) -> tuple[str, Span] | None:
        """The longest of the names that stands here. One or two letters must be capitals."""
        matches = [(found, name) for name in names if (found := _spelling(name).match(self.latin, position))]
        for found, name in sorted(matches, key=lambda match: -match[0].end()):
            written = self.sheet.original[found.start() : found.end()]
            a_word = len(name) < 3 and written.islower() and found.start() in self.starting
            if not a_word and not (name[-1].isdigit() and self._is_measure(found.end())):
                return name, found.span()
        return None

    def _size_at(self, family_id: str, position: int) -> tuple[str, Span] | None:
        """A size of the family; or any number, since a size that does not exist is for the rules to refuse."""
        listed = self._name_at(knowledge.load().family(family_id).spec.sizes, position)
        other = _ANY_SIZE.match(self.latin, position)
        if other and (not listed or other.end() > listed[1][1]) and not self._is_measure(other.end()):
            return other[1], other.span()
        return listed

    def _designation(self, family_id: str, position: int) -> dict[str, tuple[str, Span]]:
        """The design, size and element that follow a family's name, in any order."""
        spec = knowledge.load().family(family_id).spec
        parts: dict[str, tuple[str, Span]] = {}
        for _ in range(3):
            position = self._skip(position, "size", "design", "coupling")
            options = {
                "design": self._name_at(spec.designs, position),
                "element": self._name_at(spec.elements or (), position),
                "size": None if _HARDNESS.match(self.latin, position) else self._size_at(family_id, position),
            }
            open_parts = [(part, found) for part, found in options.items() if found and part not in parts]
            if not open_parts:
                break
            part, found = max(open_parts, key=lambda option: option[1][1][1])
            parts[part], position = found, found[1][1]
        return parts

    def read_names(self) -> None:
        named = []
        done = 0
        mentions = [(phrase, tag) for phrase in self.phrases for tag in phrase.tags if tag.kind == "families"]
        for phrase, tag in mentions[:_MOST_NAMES]:
            if phrase.start < done or tag.key not in knowledge.load().family_ids:
                continue
            span = phrase.start, phrase.end
            parts = {"family": (tag.key, span), **self._designation(tag.key, phrase.end)}
            done = max(end for _, (_, end) in parts.values())
            self.sheet.strike(phrase.start, done)
            if self._is_denied(phrase.start):
                self.draft.reading.negated |= {part: value for part, (value, _) in parts.items()}
            else:
                named.append(parts)
        self._state_names(named)

    def _state_names(self, named: list[dict[str, tuple[str, Span]]]) -> None:
        families = knowledge.load().family
        # "RUFLEX with a ROTEX" is a torque limiter.
        named = [one for one in named if families(one["family"][0]).spec.task != "coupling"] or named
        if len({one["family"][0] for one in named}) > 1:
            span = named[0]["family"][1][0], named[-1]["family"][1][1]
            self.draft.ask(span, *({part: value for part, (value, _) in one.items()} for one in named))
            return
        for part in ("family", "design", "size", "element"):
            self.draft.state_one(part, [one[part] for one in named if part in one])
        task = families(named[0]["family"][0]).spec.task if named else "none"
        if task not in ("none", self.draft.current("task") or "coupling"):
            self.draft.derive("task", task, named[0]["family"][1])

    def read_loose_parts(self) -> None:
        """ "Size 42" or "design AFN", of the family in this message or in the conversation."""
        family_id = self.draft.current("family")
        if family_id not in knowledge.load().family_ids:
            return
        for phrase in self.phrases:
            if not self.sheet.is_free(phrase.start, phrase.end):
                continue
            before = self.ending.get(phrase.start - 1)
            of_other = before and any(tag.kind in ("cues", "sides") for tag in before.tags)
            position, part, found = self._skip(phrase.end), "size", None
            if phrase.has("size") and not of_other and not self._names_motor(position):
                found = self._size_at(family_id, position)
            elif phrase.has("design"):
                designs = knowledge.load().family(family_id).spec.designs
                part, found = "design", self._name_at(designs, position)
            if found and part not in self.draft.reading.values:
                self._settle(part, *found, phrase.start)

    def _names_motor(self, position: int) -> bool:
        return bool(re.match(r"[0-9]{2,3} ?[sml]\b|[0-9]{2,3}[sml]", self.latin[position : position + 8]))

    def _settle(self, part: str, value: str, span: Span, start: int) -> None:
        self.sheet.strike(*span)
        if self._is_denied(start):
            self.draft.reading.negated[part] = value
        else:
            self.draft.state(part, value, span)

    def read_element(self) -> None:
        """A spider by hardness, material or colour."""
        hardnesses = list(_HARDNESS.finditer(self.sheet.remaining()))
        spiders = [phrase for phrase in self.phrases if phrase.has("spider")][:_MOST_NAMES]
        if not (hardnesses or spiders or "element" in self.draft.expecting):
            return
        family_id = self.draft.current("family") or _DEFAULT_SPIDER_FAMILY
        if family_id not in knowledge.load().family_ids:
            return
        elements = list(knowledge.load().family(family_id).spec.elements or ())
        for found in hardnesses:
            material = (found["lead"] or found["trail"] or "").replace("-", "").replace(" ", "")
            shore = "98" if found["shore"] == "95" else found["shore"]
            for name in elements:
                if name.startswith(shore) and material in ("", fold(name).split()[-1].replace("-", "")):
                    self._settle("element", name, found.span(), found.start())
                    break
            self.sheet.strike(*found.span())
        for phrase in self.phrases:
            near = any(max(one.start - phrase.end, phrase.start - one.end) < _NEAR for one in spiders)
            if "element" in self.draft.reading.values or not (near or "element" in self.draft.expecting):
                continue
            named = {tag.key for tag in phrase.tags if tag.kind == "elements"}
            if name := next((name for name in elements if name in named), ""):
                self._settle("element", name, (phrase.start, phrase.end), phrase.start)


def read_products(draft: Draft, phrases: list[Phrase]) -> None:
    products = _Products(draft, phrases)
    products.read_names()
    products.read_loose_parts()
    products.read_element()
