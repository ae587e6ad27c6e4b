"""Where stored state lives."""

import os
from pathlib import Path

from platformdirs import user_data_path


def home() -> Path:
    """The folder for the search index and the database. It may not exist yet."""
    chosen = os.environ.get("COUPLING_ADVISOR_HOME")
    return Path(chosen).expanduser() if chosen else user_data_path("coupling-advisor", appauthor=False)
