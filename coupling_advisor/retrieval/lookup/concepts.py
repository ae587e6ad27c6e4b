"""The words of a question that name a measure, a part or a kind of request."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from ...knowledge import load
from ...knowledge.i18n import languages, vocabulary
from ..phrases import Match, Phrases, Token, listed, meanings, sections
from .labels import label_phrases
from .topics import IN_UNIT, LABELLED, TOPIC, fallback_topics, group, topics_in

_NO_CONCEPT = "none"
_SHORTEST_MISSPELT = 5
_LONGEST_SYMBOL = 2  # letters of a symbol that may also be a word: T_A, and Polish "ta"


def values_of(hits: Sequence[Match[str]]) -> set[str]:
    return {concept for hit in hits for concept in hit.values}


@cache
def _spellings() -> tuple[str, ...]:
    phrases = meanings(TOPIC, "concepts")
    return tuple(sorted(word for word in phrases.words | phrases.stems if len(word) >= _SHORTEST_MISSPELT))


def respelt(token: Token) -> Token:
    """A word that is one slip from a concept's also counts as that word."""
    text = token.text
    if len(text) < _SHORTEST_MISSPELT or token.is_number:
        return token
    known = (meanings(TOPIC, "concepts"), listed("lookup", "filler"), listed("lookup", "not_slips"))
    if any(phrases.at([token], 0) for phrases in known):
        return token
    for word in (text, text[:-1], text[:-2], text[:-3], text[:-4]):
        if len(word) < _SHORTEST_MISSPELT:
            break
        for best, _, _ in process.extract(word, _spellings(), scorer=OSA.distance, score_cutoff=1):
            if len(text) > _SHORTEST_MISSPELT + 1:
                plausible = best[0] == text[0]
            else:
                plausible = best[:2] == text[:2] and (
                    len(text) > _SHORTEST_MISSPELT or set(text) <= set(best)
                )
            if (plausible and (word == text or len(word) > _SHORTEST_MISSPELT)) or sorted(best) == sorted(
                word
            ):
                return replace(token, forms=(*token.forms, best), guessed=True)
    return token


@cache
def own_words(families: frozenset[str]) -> Phrases[str]:
    """The words that mean something of their own with these products: a pulley is a clamping set's hub."""
    scopes = [{family, load().family(family).spec.task} for family in families]
    return Phrases(
        entry
        for language in languages()
        for names, words in vocabulary("own_words", language).items()
        if scopes and all(scope.intersection(names.split()) for scope in scopes)
        for entry in words.items()
    )


def _unit_at(tokens: Sequence[Token], at: int, stop: int) -> Match[str] | None:
    """ "In N/mm" and "how many bar" name the measure by its unit."""
    lead = listed("lookup", "before_unit").at(tokens, at, stop)
    unit = lead and meanings("lookup", "asked_units").at(tokens, lead.end, stop)
    return Match(at, unit.end, (*unit.values, IN_UNIT + unit.values[0].split()[0])) if unit else None


def _single_concepts(hit: Match[str]) -> Match[str]:
    names = (name for value in hit.values for name in value.split() if name != _NO_CONCEPT)
    return hit._replace(values=tuple(dict.fromkeys(names)))


def _concept_at(
    tokens: Sequence[Token], at: int, stop: int, own: Phrases[str]
) -> tuple[Match[str] | None, int]:
    """The concept that begins at a token, and where to read on."""
    other = listed("lookup", "not_concepts").at(tokens, at, stop)
    hit = meanings(TOPIC, "concepts").at(tokens, at, stop)
    filler = listed("lookup", "filler").at(tokens, at, stop)
    reach = max((match.end for match in (other, hit, filler) if match), default=0)
    for special in (own.at(tokens, at, stop), _unit_at(tokens, at, stop)):
        if special and special.end >= reach:
            return _single_concepts(special), special.end
    if other:
        return None, other.end
    if not hit:
        return None, filler.end if filler else at + 1
    word = tokens[at].raw
    if filler and (filler.end > hit.end or (hit.end == at + 1 and _is_small_word(word, hit))):
        return None, filler.end
    hit = _single_concepts(hit)
    if set(hit.values).intersection(group("kinds")) and listed("lookup", "what").at(tokens, at - 1):
        hit = hit._replace(values=(*hit.values, "which"))
    return hit, hit.end


def _is_small_word(word: str, hit: Match[str]) -> bool:
    return len(word) <= _LONGEST_SYMBOL and not word.isupper() and "not" not in hit.values


def _concepts(
    tokens: Sequence[Token], start: int, stop: int, taken: set[int], own: Phrases[str]
) -> list[Match[str]]:
    found, at = [], start
    while at < stop:
        hit, at = _concept_at(tokens, at, min((n for n in taken if at <= n < stop), default=stop), own)
        found += [hit] if hit else []
    return found


def _spelled_labels(
    tokens: Sequence[Token], taken: set[int], stated: frozenset[str], words: Phrases[str]
) -> list[Match[str]]:
    """Labels written out word for word, which their concepts alone would take for something else."""
    found = []
    for match in label_phrases().find(tokens):
        names = [name for name in match.values if name in stated]
        if not any(token.is_number for token in tokens[match.start : match.end]):  # else it is a condition
            names = names or [name for name in match.values if load().properties[name].type == "number"]
        if not names or taken.issuperset(range(match.start, match.end)):
            continue
        own = set(range(match.start, match.end)) - taken
        trait = load().properties[names[0]].type == "boolean"
        if len(own) < match.end - match.start and (names[0] not in stated or (trait and len(own) < 2)):
            continue  # "double joint 2 GD" is a name
        said = {c for hit in _concepts(tokens, match.start, match.end, taken, words) for c in hit.values}
        if names[0] not in stated and words.at(tokens, match.start):
            continue  # another product's label, which this one has its own reading of
        blocked = not said.isdisjoint(group("blocking"))
        topics = topics_in(said) or fallback_topics(said.intersection(group("design_parts")))
        if trait and "stiffness" in said:
            continue  # "torsional rigidity" is a figure
        if blocked or len(topics) != 1 or not any(map(topics[0].singles_out, match.values)):
            found.append(match._replace(values=(LABELLED + names[0],)))
    return found


def _is_worded(label: Match[str]) -> bool:
    return load().properties[label.values[0].removeprefix(LABELLED)].type not in ("number", "boolean")


def _unless_condition(label: Match[str], taken: set[int]) -> Match[str]:
    """In "the range with spring set T3" the label only says what T3 is, and asks nothing."""
    within_name = label.end in taken and min(taken) < label.start
    return label._replace(values=()) if _is_worded(label) and within_name else label


def read_concepts(
    tokens: Sequence[Token], taken: set[int], stated: frozenset[str], own: Phrases[str]
) -> list[Match[str]]:
    """`taken` are the tokens that name products; `stated` the properties that those products have."""
    labels = _spelled_labels(tokens, taken, stated, own) if stated else []
    others = _concepts(
        tokens, 0, len(tokens), taken.union(*(range(hit.start, hit.end) for hit in labels)), own
    )
    said = {concept for hit in others for concept in hit.values}
    if labels and all(map(_is_worded, labels)) and said.intersection(group("measures")):
        return _concepts(tokens, 0, len(tokens), taken, own)  # "the width of the drive element"
    if labels and (topics_in(said) or fallback_topics(said)):
        labels = [_unless_condition(hit, taken) for hit in labels]
    return sorted([*labels, *others])


def read_symbols(tokens: Sequence[Token], free: set[int], family: str) -> list[Match[str]]:
    """The letters of a dimension drawing, such as `D_H` or `l1`. Case counts: d_H is not D_H."""
    symbols = next(sections(TOPIC, "symbols"))
    known = symbols["all"] | {
        k: v for ids, some in symbols.items() if family in ids.split() for k, v in some.items()
    }
    found, at = [], 0
    while at < len(tokens):
        end = at + 1
        while end < len(tokens) and end in free and tokens[end].gap in ("", "_"):
            end += 1
        name = known.get("".join(token.raw for token in tokens[at:end]))
        # In the middle of a sentence, "od" is a Polish word.
        is_word = (
            tokens[at].raw.islower()
            and end == at + 1 < len(tokens)
            and listed("lookup", "filler").at(tokens, at)
        )
        if (
            name
            and not is_word
            and at in free
            and not (end < len(tokens) and tokens[end].is_number and "=" in tokens[end].gap)
        ):
            found.append(Match(at, end, tuple(name.split())))
        at = end
    return found
