"""Why a file was refused."""

from typing import Any

from coupling_advisor.knowledge.i18n import message


class IngestError(ValueError):
    """`cause` names a message under `ingest.refused`; `message` can be put into any language."""

    def __init__(self, cause: str, **params: Any) -> None:
        self.cause = cause
        self.message = message(f"ingest.refused.{cause}", **params)
        super().__init__(self.message.say())
