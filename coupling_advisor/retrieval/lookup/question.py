"""Reading a question: the products, what is asked of them, and under which conditions."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ...knowledge import load
from ..name_index import family_names, read_tokens
from ..names import Mention
from ..phrases import Match, Token, listed, meanings
from .concepts import own_words, read_concepts, read_symbols, respelt, values_of
from .denials import denied_tokens
from .doubts import asks_how, describes_build, is_doubtful, is_verb
from .focus import Sentence, asking_sentences, lead_up, purpose, sentences
from .kin import hints_in, is_open, loose_words
from .labels import labelled, stated_by
from .quantities import Quantity, read_quantities
from .roles import Roles
from .subject import products_asked
from .topics import IN_UNIT, LABELLED, TOPIC, Topic, fallback_topics, group, topic_of, topics_in

_REDUNDANT = {"largest", "smallest", "torsional"}  # said along with "max", "min" and "stiffness"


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
    loose: list[str] = field(default_factory=list)  # words that may ask for a related figure instead
    unsure: bool = False  # ... or for anything else, as the rest says little: "at what torque does it burst?"
    other_build: bool = False  # one of them, anywhere, may name a design
    crowded: bool = False  # one clause seems to ask for two things
    doubtful: bool = False  # one of them qualifies a measure: "keyway length"
    focus: set[int] = field(default_factory=set)  # tokens of the sentences that ask
    aside: set[int] = field(default_factory=set)  # those among them that only say why
    told: list[Quantity] = field(default_factory=list)  # the figures that only lead up to the question
    guessed: bool = False  # the topic is what a bare noun or the question before implies

    def has(self, *concepts: str) -> bool:
        return not self.concepts.isdisjoint(concepts)

    @property
    def opens_with_what(self) -> bool:
        return listed("lookup", "what").at(self.tokens, 0) is not None

    def quantity(self, unit: str) -> Quantity | None:
        return next((quantity for quantity in self.quantities if quantity.unit == unit), None)


def read_question(text: str, about: Sequence[Mention] = ()) -> Question:
    tokens = [respelt(token) for token in read_tokens(text)]
    question = Question(text, tokens, *products_asked(text, tokens, about))
    taken = _product_tokens(question)
    stated = frozenset().union(*(stated_by(load().family(mention.family)) for mention in question.mentions))

    hits = read_concepts(tokens, taken, stated, own_words(frozenset(m.family for m in question.mentions)))
    if denied := denied_tokens(tokens, hits):
        hits, taken = [hit for hit in hits if hit.start not in denied], taken | denied
    if question.mentions:
        free = set(range(len(tokens))) - taken - _covered([hit for hit in hits if hit.end > hit.start + 1])
        symbols = read_symbols(tokens, free, question.mentions[0].family)
        others = [hit for hit in hits if hit.start not in _covered(symbols)]
        if not topics_in(values_of(others)):
            hits = sorted([*symbols, *others])
        elif joined := [symbol for symbol in symbols if _is_joined(symbol, tokens)]:
            hits = sorted([*joined, *(hit for hit in hits if hit.start not in _covered(joined))])
        else:  # "The radial stiffness Cr" says one thing twice.
            taken |= _covered([symbol for symbol in symbols if set(symbol.values) <= values_of(others)])
    question.quantities = read_quantities(tokens, taken, hits)
    figures = {at for quantity in question.quantities for at in range(quantity.start, quantity.end)}
    hits = [hit for hit in hits if hit.start not in figures]
    question.concepts = values_of(hits)
    asked = Roles(tokens, hits, taken, question.mentions, question.quantities).asking()

    # "Noise at full speed" does not ask for the speed.
    running = _covered(listed("lookup", "running").find(tokens))
    if topics_in(values_of(apart := [hit for hit in asked if hit.start not in running])):
        asked, taken = apart, taken | running

    fillers = _covered(listed("lookup", "filler").find(tokens)) | _own_nouns(question)
    fillers |= _covered(listed("lookup", "not_concepts").find(tokens))
    fillers |= {at - 1 for at in figures if at and "=" in tokens[at].gap and len(tokens[at - 1].text) == 1}
    unread = set(range(len(tokens))) - taken - figures - fillers - _covered(hits)
    question.other_build = describes_build(tokens, _product_tokens(question), unread)
    all_of = sentences(text, tokens, asked)
    spans = asking_sentences(tokens, all_of, asked, unread)
    question.focus = set().union(*spans)
    question.told = _told(question, all_of, figures)
    sized = question.named and all(mention.size for mention in question.mentions)
    passed: set[int] = set()
    for span in spans if question.named else ():
        question.aside.update(lead_up(tokens, span, asked, unread))
        passed |= purpose(tokens, span, taken | figures | _covered(hits), unread)
    question.aside = (question.aside | passed) - _product_tokens(question)
    focus = question.focus - question.aside
    built = any(mention.hub or mention.design for mention in question.mentions)
    conditions = [each for each in question.quantities if built or each not in question.told]
    background = values_of([hit for hit in asked if hit.start not in focus])
    spoken_of = values_of(hits)
    hints = hints_in([hit for hit in asked if hit.start not in focus])
    hits, asked = ([hit for hit in some if hit.start in focus] for some in (hits, asked))
    question.concepts = values_of(hits) | ({"advice"} if asks_how(tokens, focus) else set())
    unread &= focus
    for clause, stretch in _clauses(tokens, asked, taken):
        concepts = clause | {mark for q in conditions for mark in (f"#{q.value:g}", f"@{q.unit}")}
        if "commercial" in clause:
            continue
        topics = topics_in(concepts)
        words = [at for at in stretch if at in focus and at not in taken]
        conditioned = bool(conditions) and not all(topic.tiers for topic in topics)  # no label outweighs that
        if not (conditioned or any(concept.startswith(LABELLED) for concept in clause)):
            topics, covered = _with_label(topics, labelled(tokens, words, stated), asked, unread)
            asked = [hit for hit in asked if hit.start not in covered or not covered & unread]
            unread -= covered
        # In "axial backlash" and "shrink disc torque" the trait may be only a manner of speaking.
        topics = [topic for topic in topics if not topic.is_trait] or topics
        topics = [t for n, t in enumerate(topics) if all(t.lead != other.lead for other in topics[:n])]
        question.crowded |= len(topics) > 1
        question.topics += [topic for topic in topics if topic not in question.topics]
    question.topics = [
        topic for topic in question.topics if not _is_given(topic, question)
    ] or question.topics
    if not question.topics:
        question.topics = fallback_topics(values_of(asked))
        sure = any(topic.concepts.intersection(group("sure_alone")) for topic in question.topics)
        if any(topic.concepts.intersection(group("open_ended")) for topic in question.topics):
            question.topics = [*_from_background(background, question.concepts), *question.topics]
        if any(topic.concepts == {"material"} for topic in question.topics):
            question.topics = _materials_meant(spoken_of, question.mentions) or question.topics
        first = min([*taken, *_covered(asked)], default=0)
        opening = max((at for at, token in enumerate(tokens[: first + 1]) if token.after_pause), default=0)
        near = [at for at in unread if at >= opening]  # not those of "Before I order, ..."
        question.guessed = not (sure and sized and len(near) <= 1 and question.quantities == question.told)
    question.topics += _continued(question.topics, background)
    question.unread = sorted(unread)
    unplaced = loose_words(tokens, asked, question.topics, unread)
    question.loose = [*loose_words(tokens, hints, question.topics, passed), *unplaced]
    question.unsure = bool(unplaced) and all(map(is_open, question.topics))
    question.doubtful = is_doubtful(tokens, hits, asked, taken, unread) or _is_of_another_thing(question)
    question.doubtful |= _may_be_another_design(question)
    return question


def _may_be_another_design(question: Question) -> bool:
    """A "miniature TOOLFLEX with clamping hubs" is a small standard size, not the design of that name."""
    return question.has("hub") and any(
        mention.design in group("also_small_sizes") and not mention.size for mention in question.mentions
    )


def _is_of_another_thing(question: Question) -> bool:
    """ "We use a DATAFLEX. How long may the cable be?" names the product only on the way to its subject."""
    if not question.named or any(mention.size for mention in question.mentions):
        return False
    apart = question.focus.isdisjoint(_product_tokens(question))
    return apart and any(not is_verb(question.tokens[at]) for at in question.unread)


def _told(question: Question, all_of: Sequence[Sentence], figures: set[int]) -> list[Quantity]:
    """The figures in statements around one question on a size. A duty, or a bare "1450 rpm", is more."""
    asking = [span for span, marked in all_of if marked]
    units = {quantity.unit for quantity in question.quantities}
    if len(asking) != 1 or set(asking[0]) != question.focus or ("rpm" in units and units & {"kW", "Nm"}):
        return []
    if not (question.named and all(mention.size for mention in question.mentions)):
        return []
    worded = {at for span, marked in all_of if not marked and len(set(span) - figures) > 1 for at in span}
    return [quantity for quantity in question.quantities if quantity.start in worded]


def _from_background(background: set[str], said: set[str]) -> list[Topic]:
    """In "We want more speed. How much can it take?" the limit asked for may be the speed."""
    limits = background.intersection(group("limits"))
    return topics_in(limits | (said & {"max", "min"})) if limits and "torque" not in background else []


def _continued(topics: Sequence[Topic], background: set[str]) -> list[Topic]:
    """In "We are tightening the bolts. What torque?" the wide word may go on from the sentence before."""
    told = background.intersection(group("continued"))
    wide = [topic for topic in topics if len(topic.concepts.difference(group("unspecific"))) == 1]
    joined = [one for topic in wide for word in sorted(told) for one in topics_in(topic.concepts | {word})]
    return [one for one in joined if one.tiers and len(one.concepts) > 1 and one.concepts & told]


def _materials_meant(spoken_of: set[str], mentions: Sequence[Mention]) -> list[Topic]:
    """In "It has a green spider. What is it made of?" the part is meant, not the hubs."""
    named = spoken_of | {"element" for mention in mentions if mention.element}
    parts = sorted(named.intersection(group("of_own_material")))
    topics = {topic.tiers: topic for part in parts for topic in topics_in({"material", part})}
    return list(topics.values())


def without_background(text: str) -> str:
    """The sentences that ask for a figure of a named size or name it; of any other text, all."""
    question = read_question(text)
    if question.guessed or not question.mentions or not all(mention.size for mention in question.mentions):
        return text
    wanted, tokens = question.focus | _product_tokens(question), question.tokens
    starts = [token.start for token in tokens] + [len(text)]
    kept = [span for span, _ in sentences(text, tokens, ()) if not wanted.isdisjoint(span)]
    return "".join(
        text[starts[at] : starts[at + 1]] for span in kept for at in span if at not in question.aside
    )


def _is_joined(symbol: Match[str], tokens: Sequence[Token]) -> bool:
    """As in "OD and length"."""
    return any(listed("lookup", "and").at(tokens, at) for at in (symbol.start - 1, symbol.end))


def _covered(hits: Sequence[Match[str]]) -> set[int]:
    return {at for hit in hits for at in range(hit.start, hit.end)}


def _product_tokens(question: Question) -> set[int]:
    spans = [span for mention in question.mentions for span in mention.spans]
    taken = {at for at, t in enumerate(question.tokens) if any(a <= t.start < b for a, b in spans)}
    # "Brake drum" names a design, but is also a part that has figures of its own.
    for hit in meanings(TOPIC, "concepts").find(question.tokens):
        if hit.end > hit.start + 1 and set(hit.values).intersection(group("design_parts")):
            taken -= set(range(hit.start, hit.end))
    # The old names give the larger hub after the size: ROTEX 38/45.
    return taken | {
        at for at, t in enumerate(question.tokens) if t.gap == "/" and t.is_number and at - 1 in taken
    }


def _own_nouns(question: Question) -> set[int]:
    """Other names of the families asked about: the "heater" of "EHP 1000 heater power"."""
    families = {mention.family for mention in question.mentions}
    names = family_names(load()).find(question.tokens)
    return {
        at for m in names if families & {name.family for name in m.values} for at in range(m.start, m.end)
    }


def _with_label(
    topics: list[Topic], labels: Sequence[tuple[str, set[int]]], asked: Sequence[Match[str]], unread: set[int]
) -> tuple[list[Topic], set[int]]:
    """A label that explains more of the words than the topics do replaces them. Returns its tokens too."""
    used = {concept for topic in topics if topic.tiers for concept in topic.concepts}
    for name, covered in labels:
        said = values_of([hit for hit in asked if hit.start in covered])
        explained = any(name in topic.names and said <= topic.concepts for topic in topics)
        if (covered & unread or (len(covered) > 1 and said - used - _REDUNDANT)) and not explained:
            kept = [topic for topic in topics if topic.tiers and _outlasts(topic, said)]
            return [*kept, replace(topic_of(name), concepts=frozenset(said))], covered
        if any(name in topic.names for topic in topics):
            return topics, covered
    return topics, set()


def _outlasts(topic: Topic, said: set[str]) -> bool:
    """A label replaces the topics that share its words, unless one names a measure that the label lacks."""
    return not topic.concepts & said or any(topics_in([word]) for word in topic.concepts - said - _REDUNDANT)


def _is_given(topic: Topic, question: Question) -> bool:
    """In "torque of ROTEX 75, spider hardness 92 ShA" the hardness is told."""
    if topic.lead == "hardness":
        return any(
            token.is_number and listed("products", "shore").at(question.tokens, at + 1)
            for at, token in enumerate(question.tokens)
        )
    return topic.lead == "hub_material" and any(mention.hub_material for mention in question.mentions)


def _clauses(
    tokens: Sequence[Token], hits: Sequence[Match[str]], taken: set[int]
) -> list[tuple[set[str], range]]:
    """The concepts between commas and "and". "Rated and peak torque" lends "torque" to the first clause."""
    inside = taken | {at for hit in hits for at in range(hit.start + 1, hit.end)}
    inside |= {hit.start for hit in hits if any(value.startswith(IN_UNIT) for value in hit.values)}
    inside |= {match.end - 1 for match in listed("lookup", "not_and").find(tokens)}
    cuts = [
        at
        for at, token in enumerate(tokens)
        if at not in inside
        and (any(mark in token.gap for mark in ",;?") or listed("lookup", "and").at(tokens, at))
    ]
    stretches = [range(a, b) for a, b in zip([0, *cuts], [*cuts, len(tokens)], strict=True)]
    clauses = [values_of([hit for hit in hits if hit.start in stretch]) for stretch in stretches]
    _join_conditions(tokens, clauses, stretches)
    modifiers, cues, parts = (set(group(name)) for name in ("modifiers", "cues", "lent_parts"))
    heads = [clause - modifiers - cues for clause in clauses]
    for n, clause in enumerate(clauses):
        if clause & modifiers and not heads[n]:
            clause |= next((head for head in (*heads[n + 1 :], *heads[:n][::-1]) if head), set())
    # "Mass and inertia of the hub", "set screw size and tightening torque": the part goes with both.
    named = set().union(*clauses) & parts
    # "The hub's screws go crosswise, but to what torque?": of several parts, the screws have a torque.
    if len(named) > 1 and any("screw" in clause and not topics_in(clause) for clause in clauses):
        named = {"screw"}
    for clause in clauses if len(named) == 1 else ():
        joined = topics_in(clause | named)
        if (
            clause
            and not clause & named
            and len(joined) == 1
            and joined[0].tiers
            and named <= joined[0].concepts
            and not ("bore" in clause and "element" in named)  # "ROTEX 38 red spider, bore?"
        ):
            clause |= named
    return list(zip(clauses, stretches, strict=True))


def _join_conditions(tokens: Sequence[Token], clauses: list[set[str]], stretches: Sequence[range]) -> None:
    """In "twist angle of ROTEX 38, at maximum torque" the torque is not asked: it picks the column."""
    conditions = [
        clause
        for clause, stretch in zip(clauses, stretches, strict=True)
        if stretch and clause and listed("lookup", "at").at(tokens, stretch.start)
    ]
    others = [clause for clause in clauses if clause and not any(clause is each for each in conditions)]
    if len(conditions) == 1 and len(others) == 1:
        joined = topics_in(others[0] | conditions[0])
        if len(joined) == 1 and joined[0].tiers and topics_in(others[0]):
            others[0] |= conditions[0]
            conditions[0].clear()
