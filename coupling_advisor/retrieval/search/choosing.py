"""Which notes answer a question, if any.

Scores put entries in order. Whether the best one is an answer is decided apart from them, by how
much of the question it covers: a similarity score is as high for the nearest wrong passage.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from coupling_advisor.knowledge.notes import BASE_LANGUAGE

from .corpus import OVERVIEW, USES
from .gaps import lacks_only_wording, miss_the_point
from .lexical import LexicalIndex
from .question import Question
from .ranking import Hit, rank
from .terms import codes, concepts_marked, kinds_of, listed_phrases, proper_names, stem, words

COVERAGE = 0.44  # of the question, for a note to be an answer
COVERAGE_ON_POINT = 0.35  # when the note holds a decisive aspect
COVERAGE_IN_PASSING = 0.55  # when only its text, not its heading, has the words
COVERAGE_UNNAMED = 0.58  # when no product vouches for the subject
COVERAGE_ASTRAY = 0.75  # when both apply
COVERAGE_ALONE = 0.5  # when the lead-up is set aside
RIVAL = 0.6  # of the best score, for a lower note to be considered
COMPLEMENT = 0.3  # of the best score, for a note that holds what the best one lacks
FILLER = 0.15  # the same, for a note that is on a word which the best one has only in passing
ALTERNATIVE = 0.45  # of the best score, for a note on another product that covers the question by itself
SECOND = 0.62  # of the best score, for a second note to be shown
WHOLE_MESSAGE = 3  # words beyond which a note that holds them all is no chance match
RARE = 0.75  # the weight of an aspect that only a few notes hold


def answering_notes(
    index: LexicalIndex, question: Question, hinted: Sequence[str], similarity: Mapping[str, float]
) -> list[Hit]:
    """The one or two notes that answer, or one for each product asked about; none if none does."""
    if hinted and not question.families:
        return _in_conversation(index, question, tuple(hinted), similarity)
    hits = _nearest_notes(index, question, similarity) or _differently_worded(index, question, similarity)
    return [] if hits and miss_the_point(hits, question) else hits


def _differently_worded(
    index: LexicalIndex, question: Question, similarity: Mapping[str, float]
) -> list[Hit]:
    if not question.complete and any(aspect.aside for aspect in question.aspects):
        return []  # its meaning lies in the lead-up, which the best note did not cover
    asked = question.without_asides() if question.complete else question
    return [hit for hit in rank(index, asked, similarity)[:1] if lacks_only_wording(hit, question)]


def _nearest_notes(index: LexicalIndex, question: Question, similarity: Mapping[str, float]) -> list[Hit]:
    whole = _chosen(index, question, similarity)
    alone = _chosen(index, question.without_asides(), similarity) if question.complete else []
    if not alone:
        return whole
    if whole and whole[0].entry is alone[0].entry:
        return whole if len(whole) > len(alone) and question.refers_back else alone
    if whole and _gains_from_asides(whole[0], alone[0], question):
        return sorted([alone[0], whole[0]], key=lambda hit: -sum(hit.held))
    return alone if whole or _is_sure(alone[0]) else []


def _asked(hit: Hit) -> set[str]:
    return {each.word for each in hit.asked}


def _gains_from_asides(whole: Hit, alone: Hit, question: Question) -> bool:
    """The lead-up may point to another note: one that holds as much of the question, or much of both."""
    own = not question.families or not set(question.families).isdisjoint(whole.entry.families)
    pairs = zip(whole.match.aspects, whole.held, strict=True)
    told = sum(has and each.aside and not each.light for each, has in pairs)
    needed = COVERAGE_UNNAMED if told > 1 else COVERAGE_ASTRAY
    as_good = _asked(whole) >= _asked(alone) or (told > 0 and whole.coverage >= needed)
    return whole.on_topic and as_good and own


def _is_sure(alone: Hit) -> bool:
    """With the lead-up set aside, a near miss is more likely, so more of the rest must be covered."""
    if all(each.light for each in alone.match.aspects):
        return True
    return alone.coverage >= (COVERAGE_ALONE if alone.on_topic else COVERAGE_ASTRAY)


def _chosen(index: LexicalIndex, question: Question, similarity: Mapping[str, float]) -> list[Hit]:
    ranked = rank(index, question, similarity)
    hits = _answers(ranked, question)
    if not hits:
        return []
    chosen = hits[:1]
    for brand in question.brands[:3]:
        if chosen[0].entry.families and not any(brand in hit.entry.families for hit in chosen):
            alone = replace(question, families=(brand,), brands=(brand,))
            chosen += _answers(rank(index, alone, similarity), alone)[:1]
    if question.brands and not chosen[0].entry.families:
        chosen += [hit for hit in ranked if _is_own_match(hit, chosen[0], question)][:1]
    if len(chosen) == 1 and all(aspect.light for aspect in question.aspects):
        uses = chosen[0].entry.id.removesuffix(OVERVIEW) + USES
        chosen += [hit for hit in ranked if hit.entry.id == uses]
    if len(chosen) == 1:
        first = chosen[0]
        seconds = [hit for hit in ranked if _complements(hit, first)]
        chosen += [*seconds, *(hit for hit in hits[1:] if hit.score >= SECOND * first.score)][:1]
    if len(chosen) == 1 and not chosen[0].on_topic:
        chosen += [hit for hit in ranked if _is_rival(hit, chosen[0])][:1]
    if len(chosen) == 1:
        chosen += [hit for hit in ranked if _fills_in(hit, chosen[0], question)][:1]
    if len(chosen) == 1 and ranked[0].on_topic and ranked[0].score * SECOND > chosen[0].score:
        chosen.insert(0, ranked[0])  # far better ranked, and only a word short of covering the question
    return chosen


def _is_own_match(hit: Hit, general: Hit, question: Question) -> bool:
    """A note on the product that was named goes with a general one, if it covers as much."""
    own = not set(question.brands).isdisjoint(hit.entry.families)
    return own and hit.coverage >= max(general.coverage, COVERAGE_IN_PASSING)


def _is_rival(hit: Hit, passing: Hit) -> bool:
    """A note that is on the subject goes with one that has more of the words, but only in passing."""
    return hit.on_topic and hit.coverage >= COVERAGE and hit.score >= COMPLEMENT * passing.score


def _fills_in(hit: Hit, first: Hit, question: Question) -> bool:
    """A note on the whole family goes with one on a design or a detail.

    It is either on a word that the first has only in passing, or the overview with all that the first holds.
    """
    if hit is first or hit.entry.designs or set(question.families).isdisjoint(hit.entry.families):
        return False
    telling = [at for at, each in enumerate(first.match.aspects) if not (each.light or each.aside)]
    if any(hit.headed[at] and first.held[at] and not first.headed[at] for at in telling):
        return hit.score >= FILLER * first.score
    as_full = bool(telling) and all(hit.held[at] for at in telling)
    return as_full and hit.entry.id.endswith(OVERVIEW) and hit.score >= COMPLEMENT * first.score


def _complements(second: Hit, first: Hit) -> bool:
    """Whether it is on the same product and holds a part of the question that the first lacks."""
    adds = any(
        b and not a and (not each.light or (each.focus and each.has_concept))
        for a, b, each in zip(first.held, second.held, first.match.aspects, strict=True)
    )
    related = not set(first.entry.families).isdisjoint(second.entry.families)
    worthy = second.on_topic and second.coverage > 0
    share = COMPLEMENT if related else ALTERNATIVE if second.coverage >= COVERAGE_UNNAMED else SECOND
    return adds and worthy and second.score >= first.score * share


def _answers(hits: Sequence[Hit], question: Question) -> list[Hit]:
    own = [hit for hit in hits if not set(question.brands).isdisjoint(hit.entry.families)] or hits
    return [hit for hit in hits if hit.score >= RIVAL * own[0].score and _covers(hit, question)]


def _covers(hit: Hit, question: Question) -> bool:
    own = not set(question.families).isdisjoint(hit.entry.families)
    if all(aspect.light for aspect in question.aspects):
        numbered = not hit.entry.designs.isdisjoint(each.word for each in question.aspects)  # KTR 700
        return (
            own or (hit.coverage == 1 and len(hit.held) > 1) or (numbered and "ktr" in words(question.text))
        )
    if _names_only_the_part(hit) or _is_on_another_kind(hit, question) or _rests_on_asides(hit, question):
        return False
    astray = not _asked(hit) and any(each.aside and not each.light for each in question.aspects)
    if not hit.on_topic and own:
        return hit.coverage >= (COVERAGE_ASTRAY if astray else COVERAGE_IN_PASSING)
    if not hit.on_topic:
        # A passing mention in a general note says nothing of a named product; one plain word says nothing.
        return hit.coverage >= COVERAGE_ASTRAY and not question.brands and not _shares_one_word(hit, question)
    if not own:
        return hit.coverage >= COVERAGE_UNNAMED and not (astray and _shares_one_word(hit, question))
    on_point = any(has and each.decisive for each, has in zip(hit.match.aspects, hit.held, strict=True))
    return hit.coverage >= (COVERAGE_ON_POINT if on_point else COVERAGE)


def _is_on_another_kind(hit: Hit, question: Question) -> bool:
    """A note on GEARex does not tell how a cooler is mounted."""
    if question.families or not hit.entry.families:
        return False
    kinds = concepts_marked("other_products")
    pairs = zip(hit.match.aspects, hit.held, strict=True)
    named = [has for each, has in pairs if not each.aside and not kinds.isdisjoint(each.terms)]
    return bool(named) and not any(named)


def _rests_on_asides(hit: Hit, question: Question) -> bool:
    """Words shared with the lead-up make no answer of a note that lacks what is asked."""
    aspects = hit.match.aspects
    if not any(each.aside for each in aspects) or all(each.aside or each.light for each in aspects):
        return False
    misses = any(each.focus and not (has or each.light) for each, has in zip(aspects, hit.held, strict=True))
    if hit.entry.families and (misses or len(_asked(hit)) < 2) and not _is_about_ours(hit, question):
        return True
    pairs = [(each, has) for each, has in zip(aspects, hit.held, strict=True) if not each.light]
    told = sum(has for each, has in pairs if each.aside)
    return told < 2 and hit.match.coverage(hit.held, asides=False) < COVERAGE_ON_POINT


def _is_about_ours(hit: Hit, question: Question) -> bool:
    """Not so "The pump bearing runs hot. How much grease?"."""
    kinds = {
        *concepts_marked("other_products"),
        *concepts_marked("whole_questions"),
        *kinds_of(hit.entry.families),
    }
    ours = {stem(word, question.language) for word in listed_phrases("ours", question.language)}
    return (
        bool(question.families)
        or any(not kinds.isdisjoint(each.terms) for each in hit.match.aspects)
        or any(stem(word, question.language) in ours for word in words(question.text))
        or not codes(question.text).isdisjoint(_asked(hit))
        or not codes(question.text).isdisjoint(_title_codes(hit))
        or (hit.coverage == 1 and sum(hit.held) > WHOLE_MESSAGE)
    )


def _title_codes(hit: Hit) -> set[str]:
    return codes(hit.entry.versions[BASE_LANGUAGE].title)


def _shares_one_word(hit: Hit, question: Question) -> bool:
    """One ordinary word is found somewhere; a code, a name, a number or a kind of product tells more."""
    held = [each for each, has in zip(hit.match.aspects, hit.held, strict=True) if has]
    names = {*codes(question.text), *proper_names(question.text), *kinds_of(hit.entry.families)}
    named = any(each.word.isdigit() or not names.isdisjoint((each.word, *each.terms)) for each in held)
    return not named and sum(not each.light for each in held) < 2


def _names_only_the_part(hit: Hit) -> bool:
    """A note on the sleeve does not tell whether the sleeve may be painted."""
    aspects = hit.match.aspects
    telling = [(each, has) for each, has in zip(aspects, hit.held, strict=True) if not each.light]
    telling = [(each, has) for each, has in telling if not each.aside] or telling
    parts, broad = concepts_marked("parts"), concepts_marked("broad")
    held = [each for each, has in telling if has]
    # A missing verb is mostly wording. After a lead-up, one that no note holds is the point.
    led = any(each.aside for each in aspects)
    strange = {
        each.word for each, known in zip(aspects, hit.match.familiar, strict=True) if led and not known
    }
    lacks = any(
        not has and (each.word in strange or not each.incidental) and broad.isdisjoint(each.terms)
        for each, has in telling
    )
    return lacks and bool(held) and not any(parts.isdisjoint(each.terms) for each in held)


def _names_another_kind(question: Question, hinted: Sequence[str]) -> bool:
    """As "a clamping set" does while a ROTEX is being discussed."""
    others = concepts_marked("other_products").difference(kinds_of(hinted))
    return any(not others.isdisjoint(aspect.terms) for aspect in question.aspects)


def _in_conversation(
    index: LexicalIndex, question: Question, hinted: tuple[str, ...], similarity: Mapping[str, float]
) -> list[Hit]:
    """A question that names no product is about the current one, unless it plainly changes the subject."""
    if not question.refers_back and _names_another_kind(question, hinted):
        return answering_notes(index, question, (), similarity)
    current = answering_notes(index, replace(question, families=hinted, brands=hinted), (), similarity)
    free = answering_notes(index, question, (), similarity)
    if (
        not question.refers_back
        and all(aspect.light for aspect in question.aspects)
        and not any(any(hit.held) for hit in current)
    ):
        return free
    if question.refers_back or not free or (current and current[0].coverage >= free[0].coverage - 0.1):
        return current
    specific = free[0].match.weight[list(free[0].held)]
    return free if specific.max() >= RARE or specific.sum() >= 2 * RARE else current
