"""A source as a reader's reference."""

from coupling_advisor.knowledge.i18n import say
from coupling_advisor.knowledge.sources import DOCUMENTS, Source


def document_title(source: Source, language: str) -> str:
    key = next((key for key, document in DOCUMENTS.items() if document.title == source.document), None)
    return say(f"lookup.document.{key}", language) if key else source.document


def cite(source: Source, language: str) -> str:
    title = document_title(source, language)
    return f"{title}, {say('format.page', language, page=source.page)}" if source.page else title
