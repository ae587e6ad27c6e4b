"""The sentences of a hit that answer the question."""

from collections.abc import Sequence

from coupling_advisor.knowledge.i18n import say
from coupling_advisor.knowledge.sources import Source

from . import terms
from .ranking import Hit

QUOTED_SENTENCES = 3


def excerpt(hit: Hit, language: str) -> tuple[str, float]:
    """What to show of a hit, and how much of the question that covers.

    A note is shown whole: it is a few sentences, and its last is often the caveat. Of a passage we
    show the neighbouring sentences that cover most, or a table's header and best rows.
    """
    entry = hit.entry
    language = entry.language_for(language)
    version = entry.versions[language]
    if not entry.quoted:
        return version.text, hit.coverage
    header, *rows = version.text.split("\n")
    parts = rows if entry.table else terms.sentences(version.text)
    context = set(terms.terms(f"{version.title}\n{header if entry.table else ''}", language))
    held = [context.union(terms.terms(part, language)) for part in parts]
    if entry.table:
        shares = [hit.covered_by(each) for each in held]
        best = max(shares, default=0.0)
        return "\n".join(
            [header, *(row for row, share in zip(rows, shares, strict=True) if share == best)]
        ), best
    windows = [(at, at + QUOTED_SENTENCES) for at in range(max(len(parts) - QUOTED_SENTENCES, 0) + 1)]
    first, last = max(
        windows,
        key=lambda window: (
            hit.covered_by(set().union(*held[slice(*window)])),
            sum(map(hit.covered_by, held[slice(*window)])),
        ),
    )
    return " ".join(parts[first:last]), hit.covered_by(set().union(*held[first:last]))


def needs_atex_caveat(hit: Hit, shown: str, language: str) -> bool:
    """The catalogue's approvals rest on a replaced directive. A user's document may be newer."""
    if "94/9" in shown:
        return True
    from_catalogue = bool(hit.entry.sources[0].line)
    return from_catalogue and f"{terms.CONCEPT}atex" in terms.terms(shown, hit.entry.language_for(language))


def citation(sources: Sequence[Source], language: str) -> str:
    def place(source: Source) -> str:
        page = say("search.page", language, page=source.page) if source.page else None
        return ", ".join(filter(None, (source.document, source.section, page)))

    return say("search.cited", language, places="; ".join(dict.fromkeys(map(place, sources))))
