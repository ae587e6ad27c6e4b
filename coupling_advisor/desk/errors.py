"""What the desk refuses, in words that can be shown in any language."""

from typing import Any

from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, message


class DeskError(ValueError):
    """`code` names the cause; its words are the message `desk.error.<code>`."""

    def __init__(self, code: str, /, **params: Any) -> None:
        self.code = code
        self.message = message(f"desk.error.{code}", **params)
        super().__init__(self.say())

    def say(self, language: str = DEFAULT_LANGUAGE) -> str:
        return self.message.say(language)


class NotFound(DeskError):
    """No such conversation, turn or case. It may have been erased or have expired."""


class LimitReached(DeskError):
    """Too many requests in a minute."""


class StorageError(DeskError):
    """The database cannot be opened or reached."""
