"""The optional chat model, against a local stand-in for an OpenAI-compatible server."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from coupling_advisor.retrieval.search import answer
from coupling_advisor.retrieval.search.phrasing import is_grounded

pytest.importorskip("langchain_openai", reason="needs the `llm` extra")

QUESTION = "How far above the working torque should a torque limiter be set?"
EXTRACT = "at least 30 % above"


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        server = self.server
        server.requests.append((self.headers, self.rfile.read(int(self.headers["Content-Length"])).decode()))
        if server.reply is None:
            server.closing.wait()
            return
        message = {"role": "assistant", "content": server.reply}
        body = json.dumps({"choices": [{"index": 0, "message": message, "finish_reason": "stop"}]}).encode()
        self.send_response(server.status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def model(monkeypatch):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests, server.reply, server.status, server.closing = [], "", 200, threading.Event()
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        monkeypatch.setenv("COUPLING_ADVISOR_LLM_URL", f"http://127.0.0.1:{server.server_port}/v1")
        monkeypatch.setenv("COUPLING_ADVISOR_LLM_MODEL", "stand-in")
        yield server
        server.closing.set()
        server.shutdown()


def test_the_model_words_the_passage_and_the_source_stays(model, monkeypatch):
    monkeypatch.setenv("OPENAI_API_KEY", "meant-for-another-server")
    model.reply = "Leave a margin of 30 % or more."
    found = answer(QUESTION)
    assert found.phrased and found.text.startswith(model.reply) and "language model" in found.text
    assert EXTRACT in found.sources[0].excerpt and found.sources[0].page == 242
    ((headers, body),) = model.requests
    assert EXTRACT in body and "meant-for-another-server" not in str(headers)


@pytest.mark.parametrize(
    ("reply", "status"), [("Leave a margin of 20 %.", 200), ("", 200), ("Fine.", 500), (None, 200)]
)
def test_a_foreign_figure_an_error_or_a_time_out_gives_the_extract(model, monkeypatch, reply, status):
    monkeypatch.setenv("COUPLING_ADVISOR_LLM_TIMEOUT", "0.5" if reply is None else "30")
    model.reply, model.status = reply, status
    found = answer(QUESTION)
    assert not found.phrased and EXTRACT in found.text


def test_the_model_is_not_asked_what_the_catalogue_does_not_say(model):
    assert answer("What is the density of the ROTEX spider?").kind == "unknown"
    assert model.requests == []


def test_the_model_cannot_drop_the_atex_caveat(model):
    model.reply = "Yes, it is approved."
    found = answer("Is GEARex approved for explosive atmospheres?")
    assert found.phrased and "2014/34/EU" in found.text


@pytest.mark.parametrize(
    ("text", "grounded"),
    [
        ("Od -30 °C, z odchyłką 0,5 mm.", True),
        ("До 0,5 мм.", True),
        ("From 30 °C.", False),
        ("From -30 °F.", False),
        ("It takes 0.5 m.", False),
        ("It takes five mm.", False),
        ("Use a BoWex instead.", False),
        ("It is FDA approved.", False),
        ("See www.example.com.", False),
    ],
)
def test_figures_units_codes_and_products_must_stand_in_the_passages(text, grounded):
    assert is_grounded(text, ["ROTEX works from -30 °C and takes 0.5 mm."]) is grounded
