"""Drive lists: a template, an upload, progress, and the results as files."""

from functools import partial
from pathlib import PurePath

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from coupling_advisor.desk import DeskError
from coupling_advisor.desk.lists import DriveList, Options, Result, headline, template
from coupling_advisor.dialogue.describe import label as field_label
from coupling_advisor.dialogue.describe import upper_first
from coupling_advisor.knowledge.i18n import say

from .. import language
from ..downloads import file_button
from ..frame import heading, refusal
from ..language import label, words
from ..text import Content, bullets, note, show, table, tag
from .list_job import KINDS, PREVIEW, Job

_JOB = "list_job"
_ENCODINGS = ("utf-8", "cp1250", "cp1251", "cp1252", "utf-16")
_IN_DOUBT = ("list.ambiguous", "list.lookalike", "list.twice")
_TONES = {"selected": "good", "needs_input": "warning", "refer": "warning", "none": "bad", "invalid": "bad"}


def page() -> None:
    heading(words("page.lists"), words("lists.lead"))
    with st.container(horizontal=True):
        for kind in KINDS:
            make = partial(template, kind, language.current())
            file_button(label("lists.template", kind=kind), make, f"drives.{kind}", key=f"template-{kind}")
    upload = st.file_uploader(label("lists.upload"), key="list", on_change=_forget)
    if _JOB in st.session_state:
        _outcome(*st.session_state[_JOB])
    elif upload:
        _prepare(upload)


def _forget() -> None:
    if _JOB in st.session_state:
        st.session_state.pop(_JOB)[0].cancelled.set()


def _options(key: str) -> Options:
    automatic = words("lists.automatic")
    with st.expander(label("lists.options")), st.container(horizontal=True):
        sheet = st.text_input(label("lists.sheet"), placeholder=automatic, key=f"sheet-{key}")
        encoding = st.selectbox(
            label("lists.encoding"), _ENCODINGS, None, placeholder=automatic, key=f"code-{key}"
        )
        decimal = st.selectbox(
            label("lists.decimal"), (",", "."), None, "7{}5".format, placeholder=automatic, key=f"mark-{key}"
        )
    return Options(
        st.session_state.setdefault(f"columns-{key}", {}), sheet.strip() or None, encoding, decimal
    )


def _prepare(upload: UploadedFile) -> None:
    """Show how the file is read, before any work is done."""
    spoken, options = language.current(), _options(upload.file_id)
    try:
        drives = DriveList(upload, upload.name, options)
    except DeskError as error:
        if error.code in _IN_DOUBT:
            _settle(error, st.session_state[f"columns-{upload.file_id}"])
        else:
            show(note("bad", f"{upload.name}: {refusal(error)}"))
        return
    with drives:
        chips = [
            tag("div.chip", tag("span", column.title), " → ", field_label(column.field, spoken))
            for column in drives.columns
            if column.field
        ]
        notices = bullets(notice.say(spoken) for notice in drives.notices)
        show(
            tag("p", words("lists.found", total=drives.total)),
            tag("div.chips", chips),
            notices and note("info", notices),
        )
    if st.button(label("lists.run"), type="primary"):
        job = Job(DriveList(upload, upload.name, options), spoken)
        st.session_state[_JOB] = (job, PurePath(upload.name).stem)
        st.rerun()


def _settle(error: DeskError, columns: dict[str, str]) -> None:
    column = error.message.params["column"]
    question = "lists.twice" if error.code == "list.twice" else "lists.which"
    show(note("warning", words(question, column=column, first=error.message.params.get("first"))))
    with st.container(horizontal=True):
        for field in (*error.message.params.get("fields", ()), ""):
            meaning = upper_first(field_label(field, language.current()))
            title = label("lists.means", field=meaning) if field else label("lists.set_aside")
            st.button(title, key=f"column-{field}", on_click=columns.update, args=[{column: field}])


@st.fragment(run_every=0.5)
def _progress(job: Job) -> None:
    if not job.thread.is_alive():
        st.rerun()
    st.progress(job.done / job.drives.total, label("lists.progress", done=job.done, total=job.drives.total))


def _outcome(job: Job, name: str) -> None:
    if job.thread.is_alive():
        _progress(job)
        st.button(label("lists.cancel"), on_click=_forget)
        return
    if not job.files:
        show(note("bad", words("fault")))
        return
    show(tag("div.meta", (_badge(status, f": {count}") for status, count in job.counts.most_common())))
    with st.container(horizontal=True):
        for kind, content in job.files.items():
            title = label("lists.results", kind=kind)
            file_button(title, partial(bytes, content), f"{name}-results.{kind}", key=kind, look="primary")
    carried = [at for at, column in enumerate(job.drives.columns) if column.title and not column.field][:1]
    titles = (
        say(f"desk.list.column.{each}", language.current()) for each in ("status", "order_code", "message")
    )
    header = [words("lists.row"), *(job.drives.columns[at].title for at in carried), *titles]
    show(
        tag("p.small", words("lists.assumed")),
        table(header, (_row(result, carried) for result in job.preview)),
        tag("p.small", words("lists.preview", shown=PREVIEW)) if job.done > PREVIEW else None,
    )


def _badge(status: str, suffix: str = "") -> Content:
    return tag(f"span.badge.{_TONES[status]}", say(f"desk.list.status.{status}", language.current()), suffix)


def _row(result: Result, carried: list[int]) -> list[Content]:
    selection = result.selection
    code = selection.candidates[0].order_code if selection.status == "selected" else ""
    return [
        str(result.row),
        *("" if result.cells[at] is None else str(result.cells[at])[:80] for at in carried),
        _badge(selection.status),
        tag("code", code),
        [headline(selection), *(tag("div.small", warning) for warning in selection.warnings)],
    ]
