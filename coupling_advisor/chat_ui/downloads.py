"""Download buttons. A file is made when its button is pressed, not with the page."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from coupling_advisor.rules import Selection

from .frame import desk
from .language import label


def pdf_button(make: Callable[[], bytes], name: str, *, key: str, quiet: bool = False) -> None:
    st.download_button(
        label("report"),
        make,
        file_name=f"{name}.pdf",
        mime="application/pdf",
        key=key,
        on_click="ignore",
        type="tertiary" if quiet else "secondary",
        icon=":material/download:",
    )


def report_button(
    selection: Selection, duty: Mapping[str, Any], language: str, *, key: str, quiet: bool = False
) -> None:
    def make() -> bytes:
        from coupling_advisor.desk.report import selection_report

        return selection_report(duty, selection, language, settings=desk().settings)

    pdf_button(make, "selection", key=key, quiet=quiet)
