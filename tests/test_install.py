"""The package works outside the checkout, with its data, however it was installed."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent

pytestmark = pytest.mark.skipif(
    not os.environ.get("COUPLING_ADVISOR_TEST_INSTALL"),
    reason="building needs a package index: set COUPLING_ADVISOR_TEST_INSTALL=1",
)


def pip(*arguments):
    subprocess.run([sys.executable, "-m", "pip", *map(str, arguments), "--quiet", "--no-deps"], check=True)


def wheel(folder):
    pip("wheel", ROOT, "--wheel-dir", folder)
    return next(folder.glob("*.whl"))


@pytest.mark.parametrize("source", [wheel, lambda _: f"git+{ROOT.as_uri()}"], ids=["wheel", "git"])
def test_an_installed_copy_selects_answers_and_stores(tmp_path, source):
    site = tmp_path / "site"
    pip("install", source(tmp_path), "--target", site)

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site), "COUPLING_ADVISOR_HOME": str(tmp_path / "home")}
        return subprocess.check_output([sys.executable, *arguments], cwd=tmp_path, env=environment, text=True)

    assert run("-c", "import coupling_advisor; print(coupling_advisor.__file__)").startswith(str(site))
    command = str(site / "bin" / "coupling-advisor")
    selection = json.loads(run(command, "select", "--power-kw", "15", "--speed-rpm", "1450", "--json"))
    assert selection["candidates"][0]["size"] == "38"
    assert json.loads(run(command, "ask", "Jak działa sprzęgło BoWex?", "--json"))["kind"] == "answer"
    run("-c", "from coupling_advisor.desk import Desk; Desk().start()")

    def files(package):
        found = (path for path in package.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
        return {path.relative_to(package) for path in found}

    assert files(site / "coupling_advisor") >= files(ROOT / "coupling_advisor") - uncommitted()


def uncommitted():
    listed = subprocess.check_output(
        ["git", "status", "--porcelain", "-uall", "--ignored"], cwd=ROOT, text=True
    )
    return {Path(line[3:].removeprefix("coupling_advisor/")) for line in listed.splitlines()}
