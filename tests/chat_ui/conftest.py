import os
import re
import shutil
import subprocess
import sys
import threading
from contextlib import ExitStack, contextmanager
from html import unescape

import pytest
from streamlit.testing.v1 import AppTest

from coupling_advisor.chat_ui import frame
from coupling_advisor.desk import Desk, Settings

PATIENCE_S = 90


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """A desk of its own, which the pages use."""
    monkeypatch.setenv("COUPLING_ADVISOR_EMBEDDINGS", "off")
    with Desk(Settings(database_url=f"sqlite:///{tmp_path}/desk.sqlite3")) as own:
        monkeypatch.setattr(frame, "_shared_desk", lambda: own)
        yield own


class Screen:
    """A page under Streamlit's AppTest."""

    def __init__(self, module, query):
        script = f"from coupling_advisor.chat_ui.{module} import page\npage()"
        self.app = AppTest.from_string(script, default_timeout=PATIENCE_S)
        self.app.query_params.update(query)
        self.app.session_state["chat_memory"] = ""  # what a new tab reports
        self.run()

    def run(self):
        self.app.run()
        assert not self.app.exception
        return self

    @property
    def html(self):
        return "\n".join(element.proto.body for element in self.app.get("html"))

    @property
    def text(self):
        return " ".join(unescape(re.sub("<[^>]*>", " ", self.html)).split())

    def widget(self, kind, label):
        return next(one for one in self.app.get(kind) if one.label.replace("\\", "") == label)

    def say(self, text):
        self.app.chat_input[0].set_value(text)
        return self.run()

    def fill(self, label, value, kind="text_input"):
        self.widget(kind, label).set_value(value)
        return self

    def press(self, label):
        self.widget("button", label).click()
        return self.run()


@pytest.fixture
def screen(desk):
    return lambda module, **query: Screen(module, query)


@pytest.fixture(scope="session")
def serve():
    """Starts `coupling-advisor serve` on a free port, and yields the process with its `url`."""

    @contextmanager
    def started(home, *arguments, **settings):
        environment = {name: value for name, value in os.environ.items() if "COUPLING_ADVISOR" not in name}
        for name, value in {"home": home, "embeddings": "off", **settings}.items():
            environment[f"COUPLING_ADVISOR_{name.upper()}"] = str(value)
        command = [
            sys.executable,
            "-m",
            "coupling_advisor",
            "serve",
            "--no-browser",
            "--port",
            "0",
            *arguments,
        ]
        with subprocess.Popen(
            command, env=environment, cwd=home, stdout=subprocess.PIPE, text=True
        ) as process:
            watchdog = threading.Timer(PATIENCE_S, process.kill)
            watchdog.start()
            try:
                address = re.search(r"http://\S+", process.stdout.readline())
                watchdog.cancel()
                assert address, "the server did not start"
                process.url = address[0]
                yield process
            finally:
                process.kill()

    return started


@pytest.fixture(scope="session")
def chromium():
    """Playwright's launcher and the path of the browser."""
    playwright = pytest.importorskip("playwright.sync_api", reason="needs Playwright")
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        pytest.skip("needs Chromium on PATH")
    playwright.expect.set_options(timeout=PATIENCE_S * 1000)
    return playwright.sync_playwright, path


@pytest.fixture(scope="module")
def browser(chromium):
    start, path = chromium
    with start() as playwright, playwright.chromium.launch(executable_path=path) as launched:
        yield launched


@pytest.fixture
def visitor(browser):
    """Opens an address in a browser profile of its own. `page.hosts` are the hosts that it has called."""
    with ExitStack() as stack:

        def visit(url, width=1100):
            context = stack.enter_context(
                browser.new_context(viewport={"width": width, "height": 900}, locale="en")
            )
            context.set_default_timeout(PATIENCE_S * 1000)
            page = context.new_page()
            page.hosts = set()
            page.on("request", lambda request: page.hosts.update(re.findall(r"^https?://[^/]+", request.url)))
            page.goto(url)
            return page

        yield visit
