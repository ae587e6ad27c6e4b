"""`serve`: the web app."""

import os
import sys
import threading
import webbrowser
from typing import Annotated

import typer


def serve(
    public: Annotated[bool, typer.Option("--public", help="Serve the chat alone, for a website.")] = False,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8501,
    host: Annotated[
        str, typer.Option(help="The address to listen on. Off loopback, the staff pages need a password.")
    ] = "127.0.0.1",
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open a browser.")] = False,
) -> None:
    """Start the web app: the chat and the staff pages."""
    from coupling_advisor.chat_ui.server import CannotServe, run
    from coupling_advisor.knowledge.i18n import say

    def started(url: str) -> None:
        typer.echo(say("ui.serve.public" if public else "ui.serve.staff", url=url))
        if not no_browser and _has_display():
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()

    try:
        run(public=public, host=host, port=port, on_start=started)
    except CannotServe as error:
        typer.echo(str(error), err=True)
        raise typer.Exit(2) from None


def _has_display() -> bool:
    return sys.platform in ("darwin", "win32") or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))
