"""The figures in a question, each with its unit and the word that says what it is."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..phrases import Match, Token, meanings
from .topics import group

REACH = 3  # tokens between a figure and the word that says what it is


@dataclass(frozen=True)
class Quantity:
    """A figure in the question. `unit` may be empty; `roles` are the concepts that name it ("bore")."""

    value: float
    unit: str
    roles: frozenset[str]
    start: int
    end: int

    @property
    def is_bore(self) -> bool:
        return self.unit == "mm" and bool(self.roles & {"bore", "shaft"}) and "gap" not in self.roles


def _prefix(tokens: Sequence[Token], at: int, taken: set[int]) -> Match[str] | None:
    """The `Ø`, `zone` or `minus` before a figure."""
    sign = tokens[at - 1].text
    if at == 0 or "…" in tokens[at].gap or (sign.isascii() and len(sign) == 1 and not tokens[at].gap):
        return None  # a bore left open, or the index of "d1"
    found = (meanings("lookup", "prefixes").at(tokens, at - n, at) for n in (2, 1) if at - n not in taken)
    return next((match for match in found if match and match.end == at), None)


def read_quantities(tokens: Sequence[Token], taken: set[int], hits: Sequence[Match[str]]) -> list[Quantity]:
    inside = {at for hit in hits for at in range(hit.start, hit.end)}
    found: list[Quantity] = []
    for at, token in enumerate(tokens):
        if not token.is_number or at in taken or at in inside or (found and at < found[-1].end):
            continue
        before, after = _prefix(tokens, at, taken), meanings("lookup", "units").at(tokens, at + 1)
        if after and (at + 1 in taken or tokens[at + 1].after_pause):
            after = None
        start, end = before.start if before else at, after.end if after else at + 1
        prefix = before.values[0] if before else ""
        unit = prefix if prefix not in ("", "minus") else after.values[0] if after else ""
        near = [hit for hit in hits if hit.end <= start and start - hit.end < REACH]
        near += [hit for hit in hits if end <= hit.start <= end + 1 and not tokens[hit.start].after_pause]
        is_suffix = token.gap == "-" and at - 1 in taken  # the 03 of "OAC 800-03"
        concepts = {concept for hit in near for concept in hit.values if not is_suffix}
        unit = unit or next((u for u in ("mm", "°C") if concepts.intersection(group(u))), "")
        if not unit and (prefix == "minus" or (token.value < 0 and token.gap[-2:-1].isspace())):
            unit = "°C"
        if unit == "°" and not any(set(hit.values) & {"angular", "twist"} for hit in hits):
            unit = "°C"
        value = -abs(token.value) if prefix == "minus" else token.value
        roles = frozenset(concepts.intersection(group(unit)))
        found.append(Quantity(value if unit == "°C" else abs(value), unit, roles, start, end))
    return found
