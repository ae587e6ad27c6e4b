"""The pages that show the knowledge as it is."""

import streamlit as st

from .frame import ITEM, begin, choose, label, put


def rules() -> None:
    site = begin("rules", stored=ITEM in st.query_params)
    if rule := choose("rules.rule", sorted(site.subject.rules)):
        with st.spinner(label("rules.running")):
            put(site.rule(rule))
    else:
        put(site.rules(st.text_input(label("rules.search"), max_chars=200)))


def tables() -> None:
    site = begin("tables")
    key = choose("tables.table", site.table_keys)
    put(site.table(key) if key else site.tables())


def corrections() -> None:
    put(begin("corrections").corrections())


def ranking() -> None:
    put(begin("ranking").ranking())
