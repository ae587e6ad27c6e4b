"""What every page has: the desk, the look, a heading, and a place for refusals."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import cache
from pathlib import Path

import streamlit as st
from markupsafe import Markup

from coupling_advisor.desk import Desk, DeskError, Settings, StorageError

from . import language
from .language import words
from .text import note, show, tag

ASSETS = Path(__file__).parent / "assets"
_log = logging.getLogger(__name__)
_opening = threading.Lock()


@cache
def _shared_desk() -> Desk:
    return Desk()


def desk() -> Desk:
    with _opening:
        return _shared_desk()


@cache
def asset(name: str) -> str:
    return (ASSETS / name).read_text(encoding="utf-8")


def style(settings: Settings, *names: str) -> Markup:
    """Style sheets with the colours of the settings, which admit nothing but `#rrggbb`."""
    colours = (
        f":root{{--ca-brand:{settings.primary_colour};--ca-paper:{settings.background_colour};"
        f"--ca-ink:{settings.text_colour}}}"
    )
    return tag("style", Markup(colours + "".join(map(asset, names))))


def dress() -> None:
    settings = desk().settings
    st.set_page_config(page_title=settings.name, page_icon=ASSETS / "icon.svg")
    st.html(str(style(settings, "page.css", "layout.css")))


def heading(title: str, subtitle: str = "") -> None:
    """For a staff page, which is wide."""
    st.set_page_config(layout="wide")
    with st.container(horizontal=True, wrap=False):
        show(tag("h1", title))
        language.switch()
    show(tag("p.small", subtitle) if subtitle else None)


def moment(at: datetime) -> str:
    """A time as the browser's clock would show it."""
    local = at - timedelta(minutes=st.context.timezone_offset or 0)
    return local.strftime(words("time_format"))


def refusal(error: DeskError) -> str:
    """A storage fault names the database, so only the log gets its words."""
    if isinstance(error, StorageError):
        _log.error("%s", error)
        return words("fault")
    return error.say(language.current())


@contextmanager
def refusals_shown() -> Iterator[None]:
    try:
        yield
    except DeskError as error:
        show(note("bad", refusal(error)))


def apologise(error: Exception) -> bool:
    """In place of a traceback, which Streamlit has already logged."""
    show(note("bad", words("fault")))
    return True
