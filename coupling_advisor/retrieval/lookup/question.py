"""Reading a question: the products, what is asked of them, and under which conditions."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from ...knowledge import load
from ..name_index import read_tokens
from ..names import Mention, find_products, refine
from ..phrases import Match, Token, listed, meanings
from .topics import TOPIC, Tier, Topic, fallback_topics, group, labelled, topics_in

_SHORTEST_MISSPELT = 5
_REACH = 3  # tokens between a figure and the word that says what it is


@dataclass(frozen=True)
class Quantity:
    """A figure in the question. `unit` may be empty; `roles` are the concepts that name it ("bore")."""

    value: float
    unit: str
    roles: frozenset[str]
    start: int
    end: int


@dataclass
class Question:
    text: str
    tokens: list[Token]
    mentions: list[Mention]
    named: bool  # the products are in this text, not carried over
    changed: bool  # a carried-over product got another size, element or the like
    concepts: set[str] = field(default_factory=set)
    topics: list[Topic] = field(default_factory=list)
    quantities: list[Quantity] = field(default_factory=list)
    unread: list[int] = field(default_factory=list)  # tokens that mean nothing to us
    doubtful: bool = False  # one of them qualifies a measure: "keyway length"

    def has(self, *concepts: str) -> bool:
        return not self.concepts.isdisjoint(concepts)

    def quantity(self, unit: str) -> Quantity | None:
        return next((quantity for quantity in self.quantities if quantity.unit == unit), None)


def read_question(text: str, about: Sequence[Mention] = ()) -> Question:
    tokens = [_respelt(token) for token in read_tokens(text)]
    mentions, named, changed = _products(text, about)
    question = Question(text, tokens, mentions, named, changed)
    stretches = [span for mention in mentions for span in mention.spans]
    taken = {at for at, t in enumerate(tokens) if any(start <= t.start < end for start, end in stretches)}

    hits = _concepts(tokens, taken)
    question.quantities = _quantities(tokens, taken, hits)
    figures = {at for quantity in question.quantities for at in range(quantity.start, quantity.end)}
    hits = [hit for hit in hits if hit.start not in figures]
    question.concepts = {concept for hit in hits for concept in hit.values}
    known = taken | figures | {at for hit in hits for at in range(hit.start, hit.end)}
    fillers = {at for hit in listed("lookup", "filler").find(tokens) for at in range(hit.start, hit.end)}
    unread = {at for at in range(len(tokens)) if at not in known and at not in fillers}

    asked = [hit for hit in hits if not _is_condition(hit, question, taken)]
    for clause, stretch in _clauses(tokens, asked, taken):
        concepts = clause | {f"#{q.value:g}" for q in question.quantities}
        concepts |= {f"@{q.unit}" for q in question.quantities}
        topics = topics_in(concepts)
        free = [at for at in stretch if at not in taken]
        for name, covered in labelled(tokens, free, load().family(mentions[0].family)) if mentions else ():
            said = {c for hit in asked if hit.start in covered for c in hit.values}
            used = {c for topic in topics if topic.tiers for c in topic.concepts}
            if (covered & unread or said - used) and not any(
                name in t.names and said <= t.concepts for t in topics
            ):
                topics = [t for t in topics if t.tiers and not t.concepts & said]
                topics.append(Topic((Tier((name,)),), frozenset(said)))
            if any(name in topic.names for topic in topics):
                unread -= covered
                asked = [hit for hit in asked if hit.start not in covered or not covered - known]
                break
        question.topics += [topic for topic in topics if topic not in question.topics]
    question.topics = question.topics or fallback_topics({c for hit in asked for c in hit.values})
    question.unread = sorted(unread)
    question.doubtful = any(_is_qualified(hit, tokens, unread) for hit in asked)
    return question


def _products(text: str, about: Sequence[Mention]) -> tuple[list[Mention], bool, bool]:
    if found := find_products(text):
        return found, True, False
    known = [replace(mention, spans=()) for mention in about if mention.family in load().family_ids]
    if known and (refined := refine(text, known[0])):
        return refined, False, True
    for family_id in group("element_families"):  # "T-PUR", "the red spider"
        spiders = refine(text, Mention(family_id)) if family_id in load().family_ids and not known else []
        if spiders and all(mention.element for mention in spiders):
            return [replace(m, unknown_size=None) for m in spiders], True, False
    return known, False, False


@cache
def _spellings() -> tuple[str, ...]:
    phrases = meanings(TOPIC, "concepts")
    return tuple(sorted(word for word in phrases.words | phrases.stems if len(word) >= _SHORTEST_MISSPELT))


def _respelt(token: Token) -> Token:
    """A word that is one slip from a concept's also counts as that word."""
    text = token.text
    if len(text) < _SHORTEST_MISSPELT or token.is_number:
        return token
    if meanings(TOPIC, "concepts").at([token], 0) or listed("lookup", "filler").at([token], 0):
        return token
    for word in (text, text[:-1], text[:-2]) if len(text) > _SHORTEST_MISSPELT + 2 else (text,):
        best = process.extractOne(word, _spellings(), scorer=OSA.distance, score_cutoff=1)
        if best and best[0][:2] == text[:2] and (len(text) > _SHORTEST_MISSPELT or set(text) <= set(best[0])):
            return replace(token, forms=(*token.forms, best[0]))
    return token


def _concepts(tokens: Sequence[Token], taken: set[int]) -> list[Match[str]]:
    found, at = [], 0
    while at < len(tokens):
        stop = min((n for n in taken if n >= at), default=len(tokens))
        hit = meanings(TOPIC, "concepts").at(tokens, at, stop)
        filler = listed("lookup", "filler").at(tokens, at, stop)
        if hit and filler and filler.end > hit.end:
            at = filler.end
        elif hit:
            asks = set(hit.values).intersection(group("kinds")) and listed("lookup", "what").at(
                tokens, at - 1
            )
            found.append(hit._replace(values=(*hit.values, "which")) if asks else hit)
            at = hit.end
        else:
            at += 1
    return found


def _quantities(tokens: Sequence[Token], taken: set[int], hits: Sequence[Match[str]]) -> list[Quantity]:
    inside = {at for hit in hits for at in range(hit.start, hit.end)}
    found: list[Quantity] = []
    for at, token in enumerate(tokens):
        if not token.is_number or at in taken or at in inside or (found and at < found[-1].end):
            continue
        after = meanings("lookup", "units").at(tokens, at + 1)
        before = next(
            (
                m
                for n in (2, 1)
                if (m := meanings("lookup", "prefixes").at(tokens, at - n, at)) and m.end == at
            ),
            None,
        )
        if after and (at + 1 in taken or tokens[at + 1].after_pause):
            after = None
        start, end = before.start if before else at, after.end if after else at + 1
        unit = (
            before.values[0] if before and before.values[0] != "minus" else after.values[0] if after else ""
        )
        near = [hit for hit in hits if hit.end <= start and start - hit.end < _REACH]
        near += [hit for hit in hits if end <= hit.start <= end + 1 and not tokens[hit.start].after_pause]
        concepts = {concept for hit in near for concept in hit.values}
        unit = unit or next((u for u in ("mm", "°C") if concepts.intersection(group(u))), "")
        if unit == "°" and not any(set(hit.values) & {"angular", "twist"} for hit in hits):
            unit = "°C"
        value = -abs(token.value) if before and before.values[0] == "minus" else token.value
        roles = frozenset(concepts.intersection(group(unit)))
        found.append(Quantity(value if unit == "°C" else abs(value), unit, roles, start, end))
    return found


def _is_condition(hit: Match[str], question: Question, taken: set[int]) -> bool:
    """Whether a word describes the case ("at a bore of 30 mm", "with steel hubs") and is not what is asked."""
    for quantity in question.quantities:
        close = 0 <= quantity.start - hit.end < _REACH or 0 <= hit.start - quantity.end <= 1
        if close and quantity.roles.intersection(hit.values) and not question.has("factor"):
            return True
    if not set(hit.values) & {"hub", "element", "brake", "spacer"}:
        return False
    at = hit.start - 1
    while at >= 0 and not listed("lookup", "having").at(question.tokens, at):
        if at not in taken and not listed("products", "article").at(question.tokens, at):
            return False
        at -= 1
    return at >= 0


def _clauses(
    tokens: Sequence[Token], hits: Sequence[Match[str]], taken: set[int]
) -> list[tuple[set[str], range]]:
    """The concepts between commas and "and". "Rated and peak torque" lends "torque" to the first clause."""
    inside = taken | {at for hit in hits for at in range(hit.start + 1, hit.end)}
    cuts = [
        at
        for at, token in enumerate(tokens)
        if at not in inside
        and (any(mark in token.gap for mark in ",;?") or listed("lookup", "and").at(tokens, at))
    ]
    stretches = [range(a, b) for a, b in zip([0, *cuts], [*cuts, len(tokens)], strict=True)]
    clauses = [{c for hit in hits if hit.start in stretch for c in hit.values} for stretch in stretches]
    modifiers, cues = set(group("modifiers")), set(group("cues"))
    heads = [clause - modifiers - cues for clause in clauses]
    for n, clause in enumerate(clauses):
        if clause & modifiers and not heads[n]:
            clause |= next((head for head in (*heads[n + 1 :], *heads[:n][::-1]) if head), set())
    return list(zip(clauses, stretches, strict=True))


def _is_qualified(hit: Match[str], tokens: Sequence[Token], unread: set[int]) -> bool:
    if not set(hit.values).intersection(group("general")):
        return False
    if hit.start - 1 in unread and not tokens[hit.start].after_pause:
        return True
    at = hit.end
    while link := listed("lookup", "of").at(tokens, at):
        at = link.end
    return at in unread and not tokens[at].after_pause
