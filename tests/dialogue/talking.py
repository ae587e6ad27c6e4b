from coupling_advisor.dialogue import Conversation


def talk(*messages):
    """The reply to the last of these messages."""
    chat = Conversation()
    return [chat.send(message) for message in messages][-1]
