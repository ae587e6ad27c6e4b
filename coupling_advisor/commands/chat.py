"""`ask` and `chat`: the conversation on the command line."""

import io
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from coupling_advisor.dialogue import Reply

NEW = "/new"
AsJson = Annotated[bool, typer.Option("--json", help="Print each reply as one line of JSON.")]


def ask(
    text: Annotated[str, typer.Argument(help="A duty or a question; - reads it from standard input.")],
    as_json: AsJson = False,
) -> None:
    """Answer one message."""
    from coupling_advisor.dialogue import Conversation

    _tolerate_bad_bytes()
    _print(Conversation().send(sys.stdin.read() if text == "-" else text), as_json)


def chat(as_json: AsJson = False) -> None:
    """Hold a conversation, one message a line. The line /new starts afresh."""
    from coupling_advisor.dialogue import Conversation
    from coupling_advisor.knowledge.i18n import say

    _tolerate_bad_bytes()
    interactive = sys.stdin.isatty() and not as_json
    if interactive:
        typer.echo(say("dialogue.terminal"), err=True)
    conversation = Conversation()
    for line in _lines(interactive):
        if line.strip() == NEW:
            conversation = Conversation()
        elif line.strip() or as_json:
            _print(conversation.send(line), as_json)
            if not as_json:
                typer.echo()


def _tolerate_bad_bytes() -> None:
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")


def _lines(prompt: bool) -> Iterator[str]:
    while True:
        if prompt:
            typer.echo("> ", nl=False, err=True)
        line = sys.stdin.readline()
        if not line:
            return
        yield line.rstrip("\r\n")


def _print(reply: "Reply", as_json: bool) -> None:
    typer.echo(reply.model_dump_json() if as_json else reply.text)
