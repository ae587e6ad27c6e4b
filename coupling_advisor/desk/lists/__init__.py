"""Drive lists: JSON Lines, CSV or xlsx in, one Selection a row out. Rows stream, so memory stays flat.

with DriveList(upload, name="pumps.xlsx") as drives:  # a Path or a binary stream; raises DeskError
    notices = [notice.say("pl") for notice in drives.notices]
    results = drives.results("pl", progress=lambda done, total: ...)
    counts = write_results(drives, results, output, "xlsx", "pl")  # {"selected": 12, "invalid": 1}

template("xlsx", "pl")  # bytes
"""

from .drives import DriveList, Options, Result
from .writing import FORMATS, headline, json_line, template, write_results

__all__ = ["FORMATS", "DriveList", "Options", "Result", "headline", "json_line", "template", "write_results"]
