import pytest

from coupling_advisor.dialogue import Conversation


@pytest.fixture
def ask():
    """The reply to the last of some messages, in a conversation of their own."""

    def send(*texts):
        conversation = Conversation()
        return [conversation.send(text) for text in texts][-1]

    return send


@pytest.fixture
def figures(ask):
    """The properties and values that such a reply gives."""
    return lambda *texts: [(fact.property, fact.value) for fact in ask(*texts).facts]
