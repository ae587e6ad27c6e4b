"""Finds a driven machine that the guide lacks, by the form of its name and its place in the sentence."""

from functools import cache
from itertools import takewhile

from .concepts import Finder, concept
from .draft import Draft
from .mentioned import Mentioned
from .passage import Item
from .result import Span
from .text import expand, fold

_LONGEST_NAME = 3  # words
_SHORTEST_WORD = 3
_SHORTEST_STEM = 3
_RATINGS = frozenset({"power", "torque", "speed"})


@cache
def _endings(name: str) -> tuple[str, ...]:
    return tuple(fold(ending) for entry in concept(name) for ending in expand(entry))


def is_rating(item: Item) -> bool:
    return bool(item.number and item.number.unit and _RATINGS & set(item.number.unit.dimensions))


class _Words:
    """The items of a message, as words that may make up a machine's name."""

    def __init__(self, draft: Draft, items: list[Item], finder: Finder) -> None:
        self.folded, self.items, self.finder = draft.sheet.folded, items, finder
        self.english = draft.reading.language == "en"
        self.mentioned = Mentioned(finder)

    def is_a(self, name: str, item: Item) -> bool:
        return self.finder.ends_at(f"${name}", item.end)

    def is_free(self, item: Item) -> bool:
        """It has no other part to play in the message."""
        word = self.folded[item.start : item.end]
        free = item.is_unknown or item.keys("sides") == ["machine"] or self.is_a("general_noun", item)
        return (
            free and word.isalpha() and len(word) >= _SHORTEST_WORD and not self.mentioned.covers(item.start)
        )

    def has_ending(self, name: str, item: Item) -> bool:
        tail = self.folded[item.start + _SHORTEST_STEM : item.end]
        return item.is_unknown and tail.endswith(_endings(name)) and not self.is_a("no_machine", item)

    def run(self, index: int) -> list[Item]:
        return list(takewhile(self.is_free, self.items[index : index + _LONGEST_NAME]))

    def described(self, index: int) -> list[Item]:
        """ "A bagging machine", "automat pakujący"."""
        pair = self.run(index)[:2]
        orders = (pair, pair[::-1]) if len(pair) == 2 else ()
        for kind, noun in orders:
            in_order = kind is pair[0] or not self.folded[kind.start : kind.end].endswith("ing")
            if in_order and self.has_ending("kind_ending", kind) and self.is_a("general_noun", noun):
                return pair
        return []

    def shaped(self, index: int, *, loosely: bool = False) -> list[Item]:
        """The words up to one that looks like a machine's name."""
        run = self.run(index)
        for at, item in reversed(list(enumerate(run))):
            shaped = self.has_ending("machine_ending", item) or (
                loosely and self.has_ending("loose_ending", item)
            )
            if shaped or self.is_a("machine_noun", item):
                return self._without_lead(run[: at + 1])
        return []

    def _without_lead(self, name: list[Item]) -> list[Item]:
        """One word before the noun tells its kind: "potato washer". More are a phrase of their own."""
        lead = [item for item in name[-2:-1] if self.english or self.has_ending("adjective_ending", item)]
        return (
            []
            if self.is_a("no_machine", name[-1])
            else [*(one for one in lead if not self.is_a("no_machine", one)), name[-1]]
        )

    def named(self, index: int) -> list[Item]:
        """Whatever follows "drives a" or "Application:" and ends the clause."""
        run = self.run(index)
        following = self.items[index + len(run) : index + len(run) + 1]
        closes = all(item.is_break or item.has("at", "joint", "on") for item in following)
        return run if run and closes and not self.is_a("no_machine", run[-1]) else []

    def precedes_rating(self, index: int) -> bool:
        following = [
            item for item in self.items[index : index + 4] if not (item.is_silent or item.has("comma"))
        ]
        return any(
            is_rating(item) or (item.has("motor") and item is not self.items[index]) for item in following[:1]
        )

    def by_noun(self, index: int) -> list[Item]:
        """A noun that is only sometimes a machine, among the first words from here: "spiral freezer"."""
        run = self.run(index)
        nouns = [at for at, item in enumerate(run) if self.is_a("machine_noun", item)]
        after = self.items[index + len(run) : index + len(run) + 1]
        sized = any(item.number and not is_rating(item) for item in after)  # "drum 400 mm"
        return self._without_lead(run[: nouns[-1] + 1]) if nouns and not sized else []

    def speaks(self, name: list[Item]) -> bool:
        """ "Our forwarder wants…": no machine does that."""
        return self.finder.starts_at("$person_does", name[-1].end + 1)

    def name_at(self, index: int) -> list[Item]:
        previous = self.items[index - 1] if index else None
        if previous and (self.is_a("drives", previous) or self.is_a("label", previous)):
            return self.described(index) or self.shaped(index) or self.named(index)
        if previous and self.is_a("meant_for", previous):
            return self.described(index) or self.shaped(index, loosely=self.is_a("coupling_for", previous))
        if previous and not (previous.is_break or is_rating(previous)):
            return self.described(index)
        name = self.shaped(index, loosely=True)
        rated = name and self.precedes_rating(index + len(self.run(index)))
        heads = previous is None or is_rating(previous)
        return self.described(index) or (name if rated else self.by_noun(index) if heads else [])


def _is_background(finder: Finder, span: Span) -> bool:
    """A works, or the machine that the motor was taken from."""
    return finder.covers("$works", span[1] - 1) or bool(finder.preceding("$source, $we_make", span[0]))


def find_unlisted(draft: Draft, items: list[Item], finder: Finder, text: str) -> Span | None:
    """`text` is the message with ";" in place of the words that cannot name the driven machine."""
    if "application" in draft.known and not any(map(is_rating, items)):
        return None
    words = _Words(draft, items, finder)
    spans = [*finder.spans("$machine_name")]
    if draft.current("task") != "clamping_set":  # whose "drum" or "lever" is the hub, and no machine
        names = (words.name_at(at) for at in range(len(items)))
        spans += [(name[0].start, name[-1].end) for name in names if name and not words.speaks(name)]
    free = [span for span in spans if ";" not in text[slice(*span)]]
    free = [span for span in free if not _is_background(finder, span)] or free
    fuller = (span for span in free if span[0] <= free[0][0] and free[0][1] <= span[1])
    return min(fuller, default=None)
