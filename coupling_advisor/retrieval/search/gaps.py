"""Whether the words of a question that its notes lack are mere wording, or the very thing asked."""

from collections.abc import Sequence
from typing import NamedTuple

from coupling_advisor.knowledge.i18n import vocabulary

from . import terms
from .question import Aspect, Question
from .ranking import Hit

# What a missing word counts against an answer. Each word on the matter that is held offsets one.
STRANGE = 3  # a noun that no note has
PLAIN = 2  # one that other notes have
WORDING = 1  # a verb, a code or a glossary word, which a note mostly puts another way
TOLERATED = 1
MOST_OFFSET = 3
MOST_REWORDED = 2
COUNT_REACH = 4  # words between a number and what it counts


class Gap(NamedTuple):
    """A telling word that an answer lacks. It is `known` if any note has it."""

    aspect: Aspect
    known: bool

    @property
    def doubt(self) -> int:
        if self.aspect.incidental or self.aspect.has_concept or not self.aspect.word.isalpha():
            return WORDING
        return PLAIN if self.known else STRANGE


def miss_the_point(hits: Sequence[Hit], question: Question) -> bool:
    """Whether these notes, taken together, are on the subject but not on what is asked about it."""
    gaps = _gaps(hits, question)
    if _lack_the_form(hits, question) or any(_is_the_point(gap, hits[0], question) for gap in gaps):
        return True
    if gaps and _asks_leave(question) and not _matters_held(hits, question):
        return True
    if gaps and question.brands and not any(hit.entry.families for hit in hits):
        return True
    offset = _matters_held(hits, question) + _is_on_the_design(hits[0], question)
    return sum(gap.doubt for gap in gaps) > TOLERATED + min(offset, MOST_OFFSET)


def _is_on_the_design(hit: Hit, question: Question) -> bool:
    """The note on the very design that was named has all that the catalogue says of it."""
    return any(each.word in hit.entry.designs for each in hit.asked)


def lacks_only_wording(hit: Hit, question: Question) -> bool:
    """Whether a note on the product holds what is asked, although it covers few of the words."""
    own = not set(question.families).isdisjoint(hit.entry.families)
    gaps = _gaps([hit], question)
    reworded = len(gaps) <= MOST_REWORDED and all(gap.doubt == WORDING for gap in gaps)
    return (
        own and reworded and hit.coverage > 0 and not all(_is_name(one, hit, question) for one in hit.asked)
    )


def _held(hits: Sequence[Hit], question: Question) -> dict[str, Aspect]:
    """A general note does not make up for what the note on a named product lacks."""
    own = [hit for hit in hits[1:] if hit.entry.families or not question.brands]
    return {each.word: each for hit in (hits[0], *own) for each in hit.asked}


def _gaps(hits: Sequence[Hit], question: Question) -> list[Gap]:
    """Of the sentences that ask. A phrase such as "come out" is left to the coverage."""
    held, match = _held(hits, question), hits[0].match
    return [
        Gap(each, known)
        for each, known in zip(match.aspects, match.familiar, strict=True)
        if not (each.light or each.aside or each.word in held or " " in each.word)
    ]


def _is_the_point(gap: Gap, hit: Hit, question: Question) -> bool:
    """The thing asked for, or the verb that says which temperature is meant."""
    if gap.aspect.focus:
        return not _is_name(gap.aspect, hit, question)
    quantities = terms.concepts_marked("quantities")
    measured = any(each.focus and not quantities.isdisjoint(each.terms) for each in question.aspects)
    return measured and gap.aspect.incidental and not gap.known


def _lack_the_form(hits: Sequence[Hit], question: Question) -> bool:
    """ "Who?" wants a person, and "how many?" a number."""
    if _asks_who(question) and not any(_names_someone(hit, question) for hit in hits):
        return True
    counted = [each for each in question.aspects if each.counted]
    return bool(counted) and not any(_counts(hit, each, question) for hit in hits for each in counted)


def _is_name(aspect: Aspect, hit: Hit, question: Question) -> bool:
    """It tells which product or part is meant, not what is asked about it."""
    names = {
        *terms.concepts_marked("parts"),
        *terms.concepts_marked("other_products"),
        *terms.kinds_of(hit.entry.families),
        *terms.codes(question.text),
        *question.designs,
    }
    return not names.isdisjoint(aspect.terms) or not aspect.word.replace(" ", "").isalpha()


def _matters_held(hits: Sequence[Hit], question: Question) -> int:
    """The kind of question, such as "how does it work", counts once."""
    first = hits[0]
    pairs = zip(first.match.aspects, first.held, strict=True)
    kind = any(has and each.light and each.has_concept and not each.aside for each, has in pairs)
    return kind + sum(not _is_name(each, first, question) for each in _held(hits, question).values())


def _asks_leave(question: Question) -> bool:
    """In "may it be galvanised?" the deed is the point, and a note that only names the product lacks it."""
    return terms.has_phrase("permission", question.text, question.language)


def _asks_who(question: Question) -> bool:
    sentences = [terms.words(each) for each in terms.sentences(question.text)]
    return any(words and words[0] in terms.listed_phrases("who", question.language) for words in sentences)


def _names_someone(hit: Hit, question: Question) -> bool:
    """Only a note that holds the deed can tell who does it."""
    language = hit.entry.language_for(question.language)
    people = {terms.stem(each, language) for each in terms.listed_phrases("people", language)}
    said = {terms.stem(each, language) for each in terms.words(hit.entry.versions[language].text)}
    return bool(hit.asked) and not people.isdisjoint(said)


def _counts(hit: Hit, counted: Aspect, question: Question) -> bool:
    """ "How many magnets?" is not answered by a note that only speaks of magnets."""
    language = hit.entry.language_for(question.language)
    numerals = " ".join(vocabulary("search", language).get("numbers", {}).values()).split()
    sentences = terms.sentences(hit.entry.versions[language].text)
    for clause in (clause for sentence in sentences for clause in sentence.split(", ")):
        words = terms.words(clause)
        for at, word in enumerate(words):
            near = " ".join(words[max(at - COUNT_REACH, 0) : at + COUNT_REACH + 1])
            if (word[0].isdigit() or word in numerals) and not counted.terms.keys().isdisjoint(
                terms.terms(near, language)
            ):
                return True
    return False
