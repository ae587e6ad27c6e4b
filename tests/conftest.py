import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.citations import catalogue_folder

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

# Tests search by keywords: no model is downloaded, and no server of the developer's is reached.
os.environ["COUPLING_ADVISOR_EMBEDDINGS"] = "off"
for _name in ("CHROMA_URL", "LLM_URL"):
    os.environ.pop(f"COUPLING_ADVISOR_{_name}", None)


@pytest.fixture(scope="session", autouse=True)
def _own_home(tmp_path_factory):
    os.environ["COUPLING_ADVISOR_HOME"] = str(tmp_path_factory.mktemp("home"))


@pytest.fixture(scope="session")
def knowledge():
    return load()


@pytest.fixture(scope="session")
def catalogue() -> Path:
    folder = catalogue_folder()
    if folder is None:
        pytest.skip("needs the catalogue text: set COUPLING_ADVISOR_CATALOGUE to its folder")
    return folder


@pytest.fixture
def empty_home(tmp_path, monkeypatch) -> Path:
    """A home of this test's own, for tests that ingest."""
    monkeypatch.setenv("COUPLING_ADVISOR_HOME", str(tmp_path / "home"))
    return tmp_path / "home"
