"""The engineers' audit pages, for the staff's navigation."""

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from .frame import label, path
from .reading import corrections, ranking, rules, tables
from .trying import analysis, changes, maps, traces

_ICONS = {
    rules: "rule",
    tables: "table",
    corrections: "edit_note",
    ranking: "format_list_numbered",
    traces: "account_tree",
    maps: "grid_on",
    analysis: "fact_check",
    changes: "difference",
}


def pages() -> list[StreamlitPage]:
    """One `st.Page` for each section."""
    return [
        st.Page(
            page,
            title=label(f"section.{page.__name__}"),
            icon=f":material/{icon}:",
            url_path=path(page.__name__),
        )
        for page, icon in _ICONS.items()
    ]
