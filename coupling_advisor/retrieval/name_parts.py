"""Reading the size, design, element, material and hub that go with a family's name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..knowledge import load
from .name_index import TOPIC, FamilyIndex, family_names, is_listed
from .phrases import Match, Token, listed, meanings, words_of

_HUB_TYPE = re.compile(r"[1-7]\.\d")
_SERIES = re.compile(r"\d\d00")
_REACH = 16  # tokens between a noun and its designation
_FILLERS = 8  # nouns and small words in a row within a name
_TERSE = 3  # tokens of a sentence too short to be about something else


@dataclass(frozen=True)
class Part:
    field: str
    values: tuple[str, ...]
    start: int
    end: int
    words: tuple[str, ...] = ()
    adjoining: bool = False
    alternative: bool = False  # it follows "and" or "or"


class PartReader:
    def __init__(
        self, text: str, tokens: Sequence[Token], index: FamilyIndex, follow_up: bool = False
    ) -> None:
        self.text, self.tokens, self.index, self.follow_up = text, tokens, index, follow_up

    def adjoining(self, at: int, name_end: int, skipped: Match[str] | None) -> tuple[list[Part], int]:
        """The parts written straight after the name, and where they end."""
        parts: list[Part] = []
        end, may_be_size = name_end, True
        while at < min(len(self.tokens), end + _FILLERS):
            if at >= name_end and self.tokens[at].after_pause and not self._abbreviation(at - 1):
                break
            sized = any(part.field in ("size", "unknown_size") for part in parts)
            inflected = at == name_end and self._is_ending(at)
            part = None if inflected else self._adjoining_part(at, sized, may_be_size and at >= name_end)
            if part:
                parts.append(replace(part, adjoining=True))
                at = part.end
                end = max(end, at)
            elif skipped and skipped.start <= at < skipped.end:
                at = end = skipped.end
            elif at < name_end:
                at += 1
            elif at == name_end and self.tokens[at].gap == "-" and is_listed(self.tokens[at], "endings"):
                at = end = at + 1  # ROTEX-ie
            elif filler := self._word("size", at) or self._word("design", at) or self._word("noun", at):
                at, may_be_size = filler.end, True
            elif filler := self._word("with", at):
                at, may_be_size = filler.end, False
            else:
                break
        if any(part.field in ("size", "unknown_size") for part in parts):
            more = self._more_sizes(end)
            parts, end = parts + more, more[-1].end if more else end
        return parts, end

    def scattered(self, at: int, stop: int) -> list[Part]:
        """The parts that stand apart from the name: "with the red spider", "in steel", "size 42"."""
        parts: list[Part] = []
        while at < stop:
            part = self._scattered_part(at)
            if part and part.end <= stop:
                alternative = any(self._word("and", n) for n in range(parts[-1].end, at)) if parts else False
                parts.append(replace(part, alternative=alternative or bool(self._word("and", at - 1))))
                if part.field in ("size", "unknown_size"):
                    parts += self._more_sizes(part.end)
                at = parts[-1].end
            else:
                at += 1
        return parts

    def distinct_sizes(self, places: Sequence[int], others: Sequence[Part]) -> list[Part]:
        """A size such as `45x75` or `M36` can be nothing else, wherever it stands."""
        used = {at for part in others for at in range(part.start, part.end)}
        sizes = (self._size(at) for at in places if at not in used and not self.tokens[at].attached)
        return [
            size
            for size in sizes
            if size
            and size.field == "size"
            and size.end > size.start + 1
            and self.tokens[size.end - 1].is_number
        ][:1]

    def designation_near(self, at: int) -> list[Part]:
        """A size and a design code that stand some words after the noun: "a joint with needles, 4 H"."""
        for start in range(at, min(at + _REACH, len(self.tokens))):
            if family_names(load()).at(self.tokens, start):
                break
            size = self._size(start)
            if size and size.field == "size" and size.end < len(self.tokens):
                code = self.tokens[size.end]
                design = self._design(size.end, True, True)
                if design and code.raw.isupper() and not code.after_pause:
                    return [size, design]
        return []

    def size_before(self, at: int, floor: int) -> Part | None:
        """The size in `42 GS` or `T 48 FLE-PA`."""
        for start in range(max(floor, at - 2), at):
            match = self.index.sizes.at(self.tokens, start, at)
            if match and match.end == at and not self.tokens[at].after_pause:
                return Part("size", match.values, start, at)
        return None

    def size_before_brand(self, at: int, floor: int) -> Part | None:
        """The size in "a 42 Rotex" or "42-й ротекс". "24 ROTEX couplings" is a count."""
        ordinal = at > 0 and self.tokens[at - 1].attached and self._word("ordinal", at - 1)
        size = self.size_before(at - 1 if ordinal else at, floor)
        if size and size.start > floor and self._is_own_code(size.start - 1):
            return replace(size, start=size.start - 1, end=at)  # "a D 230 damping ring"
        if size and (ordinal or size.end > size.start + 1 or self._ends_at("article", size.start)):
            return replace(size, end=at)
        return None

    def _is_own_code(self, at: int) -> bool:
        token = self.tokens[at]
        return token.raw.isupper() and self.index.family.id.endswith(
            tuple(f"-{form}" for form in token.forms)
        )

    def code_before(self, at: int, floor: int, with_size: bool) -> list[Part]:
        """The size and design in `3 HD joint` and `5 GD double universal joint`."""
        first = max(floor, at - _FILLERS)
        while at - 1 > first and self._word("noun", at - 1):
            at -= 1
        design = self._design(at - 1, True, True) if at > floor and not self.tokens[at].after_pause else None
        if not design or design.end != at or not self.tokens[at - 1].raw.isupper():
            return []
        size = self.size_before(at - 1, floor) if with_size else None
        return [size, design] if size else [design]

    @staticmethod
    def spelled(names: tuple[str, ...], words: Sequence[str]) -> tuple[str, ...]:
        """The name that was spelled out in full, else all: `M` is not `M-C`."""
        whole = [name for name in names if set(words_of(name)) <= set(words)]
        return (max(whole, key=len),) if whole else names

    def _adjoining_part(self, at: int, sized: bool, may_be_size: bool) -> Part | None:
        size = self._size(at) if may_be_size and not sized else None
        others = [self._hardness(at, bare=sized), self._design(at, True, sized), self._element(at, True)]
        others += [self._material(at, True), self._hub(at, sized)]
        known = size if size and size.field == "size" else None
        longest = max((part for part in (known, *others) if part), key=lambda part: part.end, default=None)
        return longest or size

    def _scattered_part(self, at: int) -> Part | None:
        after_hardness = self._word("and", at - 1) is not None and self._near("shore", at - 1, at - 1, 2)
        if part := self._hardness(at, bare=after_hardness or self._near("element", at, at + 1, 1)):
            return part
        if self._ends_at("size", at) and (size := self._size(at)):
            return size
        found = [self._design(at, False, False), self._element(at, False), self._material(at, False)]
        found.append(self._hub(at, False))
        if part := max((part for part in found if part), key=lambda part: part.end, default=None):
            return part
        after_design = (design := self._design(at - 1, False, False)) is not None and design.end == at
        after_design &= not self._word("not_size", at + 1)  # "AZR 140 spacer"
        if after_design or (self.follow_up and not self._ends_at("not_size", at)):
            return self._size(at)
        return None

    def _is_ending(self, at: int) -> bool:
        """The "a" of "ROTEX-a" is no design, unless the name goes on: "rotex-a-h"."""
        token = self.tokens[at]
        last = all(following.gap != "-" for following in self.tokens[at + 1 : at + 2])
        return token.gap == "-" and token.raw.islower() and last and is_listed(token, "endings")

    def _word(self, section: str, at: int) -> Match[str] | None:
        return listed(TOPIC, section).at(self.tokens, at)

    def _ends_at(self, section: str, at: int, longest: int = 2) -> bool:
        return any((match := self._word(section, at - n)) and match.end == at for n in range(1, longest + 1))

    def _near(self, section: str, start: int, end: int, reach: int) -> bool:
        return any(self._word(section, at) for at in (*range(start - reach, start), *range(end, end + reach)))

    def _abbreviation(self, at: int) -> bool:
        return self.tokens[at + 1].gap.strip() in (".", ":") and bool(
            self._word("size", at) or self._word("design", at)
        )

    def _written(self, start: int, end: int) -> str:
        return self.text[self.tokens[start].start : self.tokens[end - 1].end]

    def _has_unit(self, end: int) -> bool:
        if end >= len(self.tokens) or self.tokens[end].after_pause:
            return False
        if end + 1 < len(self.tokens) and self.tokens[end + 1].is_number and not self.tokens[end + 1].gap:
            return False  # a dimension's symbol, such as l1
        if self.tokens[end].raw.isupper() and self.index.designs.at(self.tokens, end):
            return False
        return not self._word("asked_units", end) and bool(
            self._word("units", end) or self._word("shore", end)
        )

    def _size(self, at: int) -> Part | None:
        tokens = self.tokens
        if at >= len(tokens):
            return None
        if match := self.index.sizes.at(tokens, at):
            coded = at > 0 and tokens[at].attached and bool(self._design(at - 1, True, False))  # M-32 rpm
            return (
                None if self._has_unit(match.end) and not coded else Part("size", match.values, at, match.end)
            )
        end = at + 1
        if not tokens[at].is_number:
            prefixes = self.index.size_prefixes
            if not prefixes.intersection(tokens[at].forms) or end == len(tokens) or not tokens[end].is_number:
                return None
            end += 1
        while end < len(tokens):  # 50x85, 22/30
            if tokens[end].is_number and tokens[end].attached:
                end += 1
            elif "x" in tokens[end].forms and end + 1 < len(tokens) and tokens[end + 1].is_number:
                end += 2
            else:
                break
        if self._has_unit(end) or not self.index.family.spec.sizes:
            return None
        written = self._written(at, end)
        return None if self._is_other_code(written) else Part("unknown_size", (written,), at, end)

    def _is_other_code(self, written: str) -> bool:
        """The hub type in "ROTEX 1.0", or the series in "TAK/T 2700", whose sizes begin with 27."""
        sizes = self.index.family.spec.sizes
        if _HUB_TYPE.fullmatch(written):
            return not any("." in size for size in sizes)
        return bool(_SERIES.fullmatch(written)) and any(
            re.search(rf"\b{written[:2]}\d\d\b", s) for s in sizes
        )

    def _more_sizes(self, at: int) -> list[Part]:
        """The rest of "38, 42 and 48". A list that ends in a unit or never says "and" is something else."""
        found: list[Part] = []
        closed = 0
        while at < len(self.tokens):
            joint = self._word("and", at)
            if not joint and self.tokens[at].gap.strip() != ",":
                break
            at = joint.end if joint else at
            if filler := self._word("size", at) or self._word("article", at):
                at = filler.end
            design = self._design(at, True, False)
            size = self._size(design.end if design else at)
            if not size:
                break
            last = size.end == len(self.tokens) or self.tokens[size.end].after_pause
            if size.field == "unknown_size" and (not last or self._hardness(size.start, bare=True)):
                break
            found += [replace(design, alternative=True), size] if design else [size]
            at = size.end
            if at < len(self.tokens) and (suffix := self._design(at, True, True)) and design:
                found.append(suffix)  # the C of "and M-42C"
                at = suffix.end
            closed = len(found) if joint else closed
        return found[:closed]

    def _words(self, match: Match[str]) -> tuple[str, ...]:
        return tuple(form for token in self.tokens[match.start : match.end] for form in token.forms)

    def _design(self, at: int, adjoining: bool, sized: bool) -> Part | None:
        match = self.index.designs.at(self.tokens, at)
        if not match or (match.end > at + 1 and not adjoining and self._asked_for(at)):
            return None
        if not adjoining and not self.tokens[at].raw.isupper() and self._ends_at("beside", at, 3):
            return None  # "little room next to the sprocket"
        if not adjoining and at and self.tokens[at - 1].text == "t":
            return None  # the KN of T_KN
        token, announced = self.tokens[at], self._near("design", at, match.end, 1)
        length = sum(len(word.text) for word in self.tokens[at : match.end])
        if not announced and match.end == at + 1 and is_listed(token, "ordinary"):
            before_size = not sized and self.index.sizes.at(self.tokens, match.end) is not None
            capital = token.raw.isupper() and (length > 1 or not is_listed(token, "capital_words"))
            last = length > 2 and all(following.after_pause for following in self.tokens[match.end :][:1])
            if not (adjoining and (before_size or token.attached or capital or last)):
                return None
        elif not (adjoining or announced):
            is_code = token.raw.isupper() and length > 1
            alone = self.follow_up and token.raw.isupper()
            vague = match.end == at + 1 and self._word("only_adjoining", at)
            if token.is_number or not (is_code or alone or length > 2) or vague:
                return None
        if token.is_number and self._has_unit(match.end):
            return None
        return Part("design", match.values, at, match.end, self._words(match))

    def _asked_for(self, at: int) -> bool:
        """ "Which taper bush?" asks for the part and names no design."""
        return self._ends_at("which", at) and not self.tokens[at].raw.isupper()

    def _hardness(self, at: int, bare: bool) -> Part | None:
        """`92 Sh A`, `95/98 Shore A-GS`, the 92 of `92 or 98 ShA`; with `bare`, also the figure alone."""
        tokens = self.tokens
        if at >= len(tokens) or not tokens[at].is_number:
            return None
        elements, end = self.index.with_hardness(tokens[at].text), at + 1
        if shore := self._word("shore", end):
            if not elements:
                return Part("unknown_element", (self._written(at, shore.end),), at, shore.end)
            return Part("element", elements, at, shore.end)
        joint = self._word("and", end)
        following = joint.end if joint else end
        listed_with = (
            following < len(tokens) and tokens[following].is_number and self._word("shore", following + 1)
        )
        is_size = not bare and not joint and self.index.sizes.at(tokens, at)
        if elements and not is_size and (listed_with or (bare and not self._has_unit(end))):
            return Part("element", elements, at, end)
        named = self.index.elements.at(tokens, end)
        return Part("element", elements, at, end) if elements and named and not is_size else None

    def _element(self, at: int, adjoining: bool) -> Part | None:
        if match := self.index.elements.at(self.tokens, at):
            plain = self._word("only_adjoining", at)
            if adjoining or not plain or self._near("element", at, match.end, 2):
                return Part("element", match.values, at, match.end, self._words(match))
        colour = meanings(TOPIC, "colours").at(self.tokens, at)
        if colour and self.index.colours and (adjoining or self.follow_up or not self._is_stray(at)):
            if elements := tuple(self.index.colours.get(colour.values[0], ())):
                return Part("element", elements, at, colour.end)
            if self._near("element", at, colour.end, 2):
                return Part("unknown_element", (self._written(at, colour.end),), at, colour.end)
        return None

    def _is_stray(self, at: int) -> bool:
        """A colour in a sentence with no brand and no spider is of something else: "The lamp went red."."""
        start, end = at, at + 1
        while start > max(at - _REACH, 0) and not self.tokens[start].opens_sentence:
            start -= 1
        while end < min(at + _REACH, len(self.tokens)) and not self.tokens[end].opens_sentence:
            end += 1
        names = family_names(load())
        return end - start > _TERSE and not any(
            self._word("element", n) or self._word("it", n) or names.at(self.tokens, n)
            for n in range(start, end)
        )

    def _material(self, at: int, adjoining: bool) -> Part | None:
        match = meanings(TOPIC, "materials").at(self.tokens, at)
        if not match or not self.index.has_materials:
            return None
        if not self._word("hub", match.end):
            before = at > 0 and not self.tokens[at].after_pause and self._ends_at("not_hub", at)
            after = (
                match.end < len(self.tokens)
                and not self.tokens[match.end].after_pause
                and self._word("not_hub", match.end)
            )
            if before or after:
                return None
        if match.values[0] == "polyamide" and not self._near("hub", at, match.end, 2):
            return None
        if len(self.tokens[at].text) <= 2 and not (adjoining or self._near("hub", at, match.end, 1)):
            return None
        return Part("hub_material", match.values, at, match.end)

    def _hub(self, at: int, in_code: bool) -> Part | None:
        if named := self.index.hub_names.at(self.tokens, at):  # "extended", before its noun
            return Part("hub", named.values, at, named.end) if self._near("hub", at, named.end, 1) else None
        match = self.index.hubs.at(self.tokens, at)
        if match and self.tokens[match.end - 1].gap and len(self.tokens[match.end - 1].text) == 1:
            match = self.index.hubs.at(self.tokens, at, at + 1)  # "hub 1 a ..." is not hub 1a
        if not match or self._has_unit(match.end):
            return None
        distinct = not match.values[0].isdigit() and self.tokens[at].is_number
        before = self._ends_at("hub", at) or (
            self._ends_at("design", at) and (distinct or self._near("hub", at, at, 3))
        )
        before |= "." in match.values[0] and self._near("hub", at, at, 2)  # "piasta zaciskowa 2.5"
        if before or (distinct and (in_code or self.follow_up or self._word("hub", match.end))):
            return Part("hub", match.values, at, match.end)
        return None
