"""Words that describe the case or the product, and so must not change what is asked."""

from collections.abc import Sequence

from ...knowledge import load
from ..names import Mention
from ..phrases import Match, Token, listed, meanings
from .quantities import REACH, Quantity
from .topics import group

_LONGEST_PHRASE = 8  # tokens between a part and the word that governs it


class Roles:
    """`taken` are the tokens that name products; `hits` are the concepts among the others."""

    def __init__(
        self,
        tokens: Sequence[Token],
        hits: Sequence[Match[str]],
        taken: set[int],
        mentions: Sequence[Mention],
        quantities: Sequence[Quantity],
    ) -> None:
        self.tokens, self.hits, self.taken = tokens, hits, taken
        self.mentions, self.quantities = mentions, quantities
        self.concepts = {at: set(hit.values) for hit in hits for at in range(hit.start, hit.end)}
        self.said = {concept for hit in hits for concept in hit.values}
        self.whole = bool(listed("lookup", "whole").find(tokens))
        starts = {mention.span[0] for mention in mentions if mention.span[1]}
        self.names = {at for at, token in enumerate(tokens) if token.start in starts}

    def asking(self) -> list[Match[str]]:
        return [
            hit._replace(values=("amount",)) if "count" in hit.values and self._counts_nothing(hit) else hit
            for hit in self.hits
            if not self._describes(hit)
        ]

    def _describes(self, hit: Match[str]) -> bool:
        if self._names_figure(hit):
            return True
        if not self._is(hit.start, "fittings"):
            return False
        if self._is_the_product(hit) or self._follows_with(hit):
            return True
        if "material" in self.said or self._is_measured(hit):
            return False
        if self.whole:
            return self._is_qualified(hit) or self._stands_apart(hit)
        if not self._is_qualified(hit) or ("hub" in hit.values and any(m.hub for m in self.mentions)):
            return False
        uncounted = (
            "element" in hit.values and "count" in self.said and self.said.isdisjoint(group("measures"))
        )
        return uncounted or self._stands_apart(hit) or self._trails(hit)

    def _counts_nothing(self, hit: Match[str]) -> bool:
        """Polish and Russian have one word for "how many" and "how much": "how much for the screws?"."""
        stop = min(hit.end + 2 * _LONGEST_PHRASE, len(self.tokens))
        part = next((at for at in range(hit.end, stop) if self._is(at, "counted")), None)
        return part is not None and self._listed("for", part - 1)

    def _trails(self, hit: Match[str]) -> bool:
        """Polish and Russian name a measured part before the product, so one behind it only describes it."""
        name = max(self.names, default=hit.start)
        measured = any(at < name and self._is(at, "measures") for at in self.concepts)
        return measured and name < hit.start and self._listed("leading_parts", hit.start)

    def _is(self, at: int, name: str) -> bool:
        return not self.concepts.get(at, set()).isdisjoint(group(name))

    def _listed(self, name: str, at: int) -> bool:
        return listed("lookup", name).at(self.tokens, at) is not None

    def _names_figure(self, hit: Match[str]) -> bool:
        """As in "at a bore of 30 mm"."""
        return "factor" not in self.said and any(
            quantity.roles.intersection(hit.values)
            for quantity in self.quantities
            if 0 <= quantity.start - hit.end < REACH or 0 <= hit.start - quantity.end <= 1
        )

    def _is_the_product(self, hit: Match[str]) -> bool:
        """A clamping set is also called a sleeve or an element."""
        tasks = {load().family(mention.family).spec.task for mention in self.mentions}
        return bool(tasks) and tasks <= set(group("one_piece")) and self._is(hit.start, "product_nouns")

    def _follows_with(self, hit: Match[str]) -> bool:
        """As in "with a red spider and steel hubs"."""
        for at in range(hit.start - 1, max(hit.start - _LONGEST_PHRASE, -1), -1):
            if self._listed("having", at):
                return True
            joins = self._listed("and", at) and self._is_qualified(hit)
            passed = self._listed("plain", at) or self._is(at, "fittings")
            if not (at in self.taken or joins or passed) or at in self.names:
                break
        return False

    def _is_measured(self, hit: Match[str]) -> bool:
        """As in "hub length" and "length of the steel hub"."""
        after = hit.end < len(self.tokens) and not self._is_cut(hit.end)
        if after and self._is(hit.end, "measures"):
            return True
        for at in range(hit.start - 1, max(hit.start - _LONGEST_PHRASE, -1), -1):
            if self._is_cut(at + 1) or at in self.names:
                break
            if self._is(at, "measures"):
                return True
        return False

    def _is_qualified(self, hit: Match[str]) -> bool:
        """As in "standard hubs" and "red spider"; not so in "ROTEX 38 hub"."""
        sizes = {mention.size for mention in self.mentions}
        return any(
            self._listed("ordinary", at)
            or meanings("products", "materials").at(self.tokens, at)
            or (at in self.taken and at not in self.names and self.tokens[at].raw not in sizes)
            for at, later in ((hit.start - 1, hit.start), (hit.end, hit.end))
            if at >= 0 and later < len(self.tokens) and not self.tokens[later].after_pause
        )

    def _stands_apart(self, hit: Match[str]) -> bool:
        """Between commas or brackets, with neither the product's name nor anything asked."""
        start, end = hit.start, hit.end
        while start > max(hit.start - _LONGEST_PHRASE, 0) and not self._is_cut(start):
            start -= 1
        while end < min(hit.end + _LONGEST_PHRASE, len(self.tokens)) and not self._is_cut(end):
            end += 1
        others = [at for at in range(start, end) if at in self.concepts and not self._is(at, "fittings")]
        return bool(self.names) and not others and self.names.isdisjoint(range(start, end))

    def _is_cut(self, at: int) -> bool:
        token = self.tokens[at]
        return token.after_pause or any(mark in token.gap for mark in ("(", ")", " - ", " – ", "—"))
