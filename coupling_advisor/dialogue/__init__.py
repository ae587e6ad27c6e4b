"""A message goes in, a Reply comes out: intent, Duty fields, the next step. Knows no UI."""

from .compose import compose
from .conversation import Conversation
from .describe import describe_duty, understood
from .models import MAX_MESSAGE_CHARS, Fact, QuickReply, Reply, State, Understood
from .routing import edit_duty, respond

__all__ = [
    "MAX_MESSAGE_CHARS",
    "Conversation",
    "Fact",
    "QuickReply",
    "Reply",
    "State",
    "Understood",
    "compose",
    "describe_duty",
    "edit_duty",
    "respond",
    "understood",
]
