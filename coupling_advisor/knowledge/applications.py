"""Driven machines with their service factors, and how to recognise them in a user's words."""

from dataclasses import dataclass
from functools import cache

from . import Knowledge, load
from .application_phrases import Hit, PhraseIndex
from .i18n import languages, vocabulary


@dataclass(frozen=True)
class Application:
    """A driven machine. A factor is None where the selection guide gives none."""

    id: str
    group: str
    factor_min: float | None
    factor_max: float | None
    hydrostatic_factor: float | None
    vibration: bool
    servo_drive: str | None
    line: str

    def name(self, language: str = "en") -> str:
        """The machine's name; in English where the language has none."""
        entry = vocabulary("applications", language).get(self.id) or vocabulary("applications", "en")[self.id]
        return str(entry["name"])


@cache
def applications(knowledge: Knowledge | None = None) -> tuple[Application, ...]:
    """Every row of the application table."""
    return tuple(
        Application(
            id=row["id"],
            group=row["group"],
            factor_min=_factor(row.get("factor_min")),
            factor_max=_factor(row.get("factor_max")),
            hydrostatic_factor=_factor(row.get("hydrostatic_factor")),
            vibration=row["vibration"] == "true",
            servo_drive=row.get("servo_drive") or None,
            line=row["line"],
        )
        for row in (knowledge or load()).table("applications")
    )


def match_application(text: str) -> tuple[Application, ...]:
    """Every row that the most specific phrase in the text may mean, in table order; empty if there is none.

    A text that names two machines equally precisely gives the rows of both.

    >>> [row.id for row in match_application("sprężarki śrubowej")]
    ['rotary_compressor']
    """
    if by_id := _with_id(text):
        return by_id
    meant = {meaning for mention in _most_specific(text) for meaning in mention.meanings}
    return tuple(row for row in applications() if row.id in meant)


def find_application(text: str) -> tuple[int, int] | None:
    """The span of the most specific phrase that names a machine.

    >>> find_application("75 kW centrifugal pump, 1485 rpm")
    (6, 22)
    """
    if _with_id(text):
        return len(text) - len(text.lstrip()), len(text.rstrip())
    mentions = _most_specific(text)
    if not mentions:
        return None
    start, end = mentions[0].start, mentions[0].end
    for mention in mentions[1:]:
        if text[end : mention.start].strip():
            break
        end = mention.end  # "crusher fan" is one name
    return start, end


def dictionary_form(name: str) -> str:
    """A machine's name as the vocabulary spells it; unchanged if that would drop a word or alter its meaning.

    >>> dictionary_form("pompy odśrodkowej"), dictionary_form("насосов"), dictionary_form("big fans")
    ('pompa odśrodkowa', 'насос', 'big fans')
    """
    spellings = _index().spellings(name)
    if len(spellings) != 1 or name.casefold() in map(str.casefold, spellings):
        return name
    (spelling,) = spellings
    return spelling if match_application(spelling) == match_application(name) else name


def _factor(cell: str | None) -> float | None:
    return float(cell) if cell else None


def _with_id(text: str) -> tuple[Application, ...]:
    wanted = text.strip().casefold()
    return tuple(row for row in applications() if row.id == wanted)


@cache
def _index() -> PhraseIndex:
    index = PhraseIndex()
    for language in languages():
        phrases = [
            (phrase, row_id)
            for row_id, entry in vocabulary("applications", language).items()
            for phrase in (entry["name"], *entry.get("synonyms", ()))
        ]
        index.add_language(language, vocabulary("application_grammar", language), phrases)
    return index


def _most_specific(text: str) -> list[Hit]:
    overlapping: list[list[Hit]] = []
    end = 0
    for hit in _index().find(text):
        if hit.start >= end:
            overlapping.append([])
        overlapping[-1].append(hit)
        end = max(end, hit.end)
    mentions = [_combine(hits) for hits in overlapping]
    longest = max((len(mention.words) for mention in mentions), default=0)
    return [mention for mention in mentions if len(mention.words) == longest]


def _combine(hits: list[Hit]) -> Hit:
    """Read overlapping phrases as one name: the rows they share, or failing that all of theirs.

    A piston machine stays one whatever else is said of it ("piston water pump"), since it must be referred.
    """
    vibrating = {row.id for row in applications() if row.vibration}
    meanings = [hit.meanings for hit in hits if hit.meanings <= vibrating] or [hit.meanings for hit in hits]
    return Hit(
        meanings=frozenset.intersection(*meanings) or frozenset.union(*meanings),
        words=frozenset(at for hit in hits for at in hit.words),
        start=hits[0].start,
        end=max(hit.end for hit in hits),
    )
