"""Download buttons. A file is made when its button is pressed, not with the page."""

from collections.abc import Callable, Mapping
from typing import Any, Literal

import streamlit as st

from coupling_advisor.rules import Selection

from .frame import desk
from .language import label

Look = Literal["primary", "secondary", "tertiary"]
_TYPES = {
    "pdf": "application/pdf",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def file_button(
    title: str, make: Callable[[], bytes], name: str, *, key: str, look: Look = "secondary"
) -> None:
    mime = _TYPES[name.rpartition(".")[2]]
    st.download_button(title, make, name, mime, key, on_click="ignore", type=look, icon=":material/download:")


def report_button(
    selection: Selection, duty: Mapping[str, Any], language: str, *, key: str, look: Look = "secondary"
) -> None:
    def make() -> bytes:
        from coupling_advisor.desk.report import selection_report

        return selection_report(duty, selection, language, settings=desk().settings)

    file_button(label("report"), make, "selection.pdf", key=key, look=look)
