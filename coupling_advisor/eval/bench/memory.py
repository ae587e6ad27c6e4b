"""The web app's resident memory, while a real browser talks to it."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from importlib.util import find_spec

from ..load import peak_memory
from .speed import Result

MESSAGES = (
    "75 kW, 1485 rpm centrifugal pump, shafts 75 and 60 mm, 60 °C, zone 1",
    "What is the max bore of ROTEX 42?",
    "How does a torque limiter work?",
    "Jak działa sprzęgło BoWex?",
    "Как обслуживать муфту GEARex?",
)
SETTLE_SECONDS = 10  # the search loads its model in the background


def _talk(address: str, chromium: str) -> None:
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=chromium) as browser:
        page = browser.new_page()
        page.goto(address)
        box = page.get_by_test_id("stChatInputTextArea")
        box.wait_for(timeout=120_000)
        time.sleep(SETTLE_SECONDS)
        for message in MESSAGES:
            box.fill(message)
            box.press("Enter")
            page.get_by_text(message).first.wait_for(timeout=120_000)
            time.sleep(2)


def of_the_app() -> Iterator[Result]:
    """Needs Playwright and Chromium; without them there is no figure."""
    chromium = shutil.which("chromium")
    if not chromium or not find_spec("playwright"):
        return
    command = [sys.executable, "-m", "coupling_advisor", "serve", "--no-browser", "--port", "0"]
    with tempfile.TemporaryDirectory() as scratch:
        environment = os.environ | {"COUPLING_ADVISOR_DATABASE_URL": f"sqlite:///{scratch}/bench.sqlite3"}
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
            try:
                address = server.stdout and re.search(r"http://\S+", server.stdout.readline())
                if not address:
                    raise RuntimeError("The app did not start")
                with peak_memory(server.pid) as peak:
                    _talk(address[0], chromium)
            finally:
                server.terminate()
    yield "Web app", {"peak_memory_mb": peak[0]}
