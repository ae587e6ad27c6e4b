import io

import pytest
from openpyxl import Workbook

from coupling_advisor.desk.lists import DriveList, Options


@pytest.fixture
def results():
    """The results of a list given as text or bytes."""

    def run(content, **options):
        source = io.BytesIO(content.encode() if isinstance(content, str) else content)
        with DriveList(source, options=Options(**options)) as drives:
            return list(drives.results())

    return run


@pytest.fixture
def xlsx():
    def build(*rows, prepare=lambda sheet: None):
        book, output = Workbook(), io.BytesIO()
        for row in rows:
            book.active.append(row)
        prepare(book.active)
        book.save(output)
        return output.getvalue()

    return build
