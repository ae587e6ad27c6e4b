import shutil
from datetime import UTC, datetime

import pytest

from coupling_advisor.audit.subject import Subject
from coupling_advisor.desk import StoredSelection
from coupling_advisor.knowledge import DATA
from coupling_advisor.rules import select


class DataCopy:
    """A data folder to plant defects in."""

    def __init__(self, folder):
        self.folder = shutil.copytree(DATA, folder)

    def replace(self, file, old, new):
        path = self.folder / file
        text = path.read_text(encoding="utf-8")
        assert old in text, f"{file} no longer holds {old!r}"
        path.write_text(text.replace(old, new, 1), encoding="utf-8")
        return text[: text.index(old)].count("\n") + 1


@pytest.fixture
def data(tmp_path):
    return DataCopy(tmp_path / "data")


@pytest.fixture(scope="session")
def shipped():
    return Subject()


@pytest.fixture
def stored():
    """Makes a stored case, which has been through JSON as the desk's have."""

    def make(duty, language="en"):
        selection = select(duty, language)
        selection = selection.model_validate_json(selection.model_dump_json())
        return StoredSelection(
            number="CA-00007", created_at=datetime.now(UTC), duty=duty, selection=selection
        )

    return make
