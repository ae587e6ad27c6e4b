"""Load benchmarks: simultaneous conversations on loopback, and long drive lists.

    python -m coupling_advisor.eval.load [--conversations 50] [--workers 2] [--drives 1000 --drives 10000]

Each runs the real command in a process of its own, with a new database in a temporary folder.
"""

import csv
import json
import logging
import math
import os
import random
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import Annotated, Any

import psutil
import typer

LOOPBACK = "127.0.0.1"
_log = logging.getLogger(__name__)
_START_SECONDS = 180
_POWERS = (0.75, 1.5, 3, 5.5, 7.5, 11, 15, 22, 37, 55, 75, 110, 160, 250, 400)
_MACHINES = ("centrifugal pump", "fan", "belt conveyor", "mixer", "screw compressor", "crusher", "")


def _command(name: str, *arguments: object) -> list[str]:
    code = f"import typer; from coupling_advisor.commands.{name} import {name}; typer.run({name})"
    return [sys.executable, "-c", code, *map(str, arguments)]


def call(port: int, method: str, path: str, body: Any = None, token: str = "") -> Any:
    """One request to the service on a loopback port. Raises OSError or HTTPException unless it succeeds."""
    headers = {"Content-Type": "application/json"} | ({"Authorization": f"Bearer {token}"} if token else {})
    with closing(HTTPConnection(LOOPBACK, port, timeout=120)) as connection:
        connection.request(method, path, None if body is None else json.dumps(body), headers)
        response = connection.getresponse()
        content = response.read()
    if response.status >= 300:
        raise HTTPException(f"{response.status} {content[:200]!r}")
    return json.loads(content or "null")


@contextmanager
def service(
    home: Path, settings: Mapping[str, str], workers: int = 1
) -> Iterator[tuple[int, subprocess.Popen[bytes]]]:
    """`api` on a free loopback port, with no rate limit and only these settings. Yields port and process."""
    with socket.create_server((LOOPBACK, 0)) as probe:
        port = probe.getsockname()[1]
    ours = {"HOME": str(home), "EMBEDDINGS": "off", "REQUESTS_PER_MINUTE": "0", "HANDOFFS_PER_MINUTE": "0"}
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith("COUPLING_ADVISOR_")
    }
    environment |= {f"COUPLING_ADVISOR_{name}": value for name, value in {**ours, **settings}.items()}
    command = _command("api", "--port", port, "--workers", workers)
    with (
        tempfile.TemporaryFile() as log,
        subprocess.Popen(command, env=environment, stdout=log, stderr=log) as process,
    ):
        try:
            deadline = time.monotonic() + _START_SECONDS
            while not _is_up(port):
                if process.poll() is not None or time.monotonic() > deadline:
                    log.seek(0)
                    raise RuntimeError(f"The service did not start: {log.read().decode(errors='replace')}")
                time.sleep(0.2)
            yield port, process
        finally:
            process.terminate()


def _is_up(port: int) -> bool:
    with suppress(OSError, HTTPException):
        return bool(call(port, "GET", "/health"))
    return False


@contextmanager
def peak_memory(pid: int) -> Iterator[list[float]]:
    """Resident megabytes of a process with its children, sampled ten times a second; the peak is item 0."""
    peak, done = [0.0], threading.Event()

    def sample() -> None:
        while not done.wait(0.1):
            with suppress(psutil.Error):
                root = psutil.Process(pid)
                used = sum(each.memory_info().rss for each in (root, *root.children(recursive=True)))
                peak[0] = max(peak[0], round(used / 2**20, 1))

    threading.Thread(target=sample, daemon=True).start()
    try:
        yield peak
    finally:
        done.set()


def percentile(values: Sequence[float], share: float) -> float:
    """By nearest rank.

    >>> percentile(range(1, 101), 0.95)
    95
    """
    return sorted(values)[math.ceil(share * len(values)) - 1] if values else math.nan


@dataclass
class Visit:
    seconds: list[float] = field(default_factory=list)
    failed: bool = False
    mixed: bool = False


def visit(port: int, visitor: int) -> Visit:
    """One conversation without pauses. Its figures are the visitor's own, so another's would show."""
    power, speed, shaft = 10 + visitor, 1400 + visitor, 40 + visitor % 20
    script: list[tuple[str, dict[str, float]]] = [
        (f"I need a coupling for a {power} kW motor", {"power_kw": power}),
        (f"{speed} rpm", {"speed_rpm": speed}),
        (f"shafts {shaft} and 38 mm", {"shaft1_mm": shaft, "shaft2_mm": 38}),
        ("Why?", {}),
        ("What is the max bore of ROTEX 42?", {}),
        ("How does a torque limiter work?", {}),
    ]
    outcome, duty = Visit(), dict[str, float]()
    try:
        path = f"/conversations/{call(port, 'POST', '/conversations')['id']}"
        for number, (text, stated) in enumerate(script, 1):
            began = time.perf_counter()
            turn = call(port, "POST", f"{path}/messages", {"text": text})
            outcome.seconds.append(time.perf_counter() - began)
            duty |= stated
            outcome.mixed |= (turn["number"], turn["reply"]["duty"]) != (number, duty)
        stored = call(port, "GET", path)
        outcome.mixed |= [turn["text"] for turn in stored["turns"]] != [text for text, _ in script]
    except (OSError, HTTPException) as error:
        _log.error("Visitor %d failed after %d turns: %s", visitor, len(outcome.seconds), error)
        outcome.failed = True
    return outcome


def conversations(count: int = 50, workers: int = 2, database_url: str = "") -> dict[str, float]:
    """`count` visitors at once, after one for each worker to warm it up. Keyword search, no embeddings.

    `errors` and `mixed` count conversations. SQLite, unless `database_url` names a database to write into.
    """
    with (
        tempfile.TemporaryDirectory() as home,
        service(Path(home), {"DATABASE_URL": database_url}, workers) as (port, process),
        peak_memory(process.pid) as peak,
        ThreadPoolExecutor(max(count, 2 * workers)) as pool,
    ):
        list(pool.map(visit, [port] * 2 * workers, range(2 * workers)))
        began = time.perf_counter()
        visits = list(pool.map(visit, [port] * count, range(count)))
        elapsed = time.perf_counter() - began
    seconds = [each for one in visits for each in one.seconds]
    return {
        "conversations": count,
        "workers": workers,
        "turns": len(seconds),
        "errors": sum(one.failed for one in visits),
        "mixed": sum(one.mixed for one in visits),
        "p50_ms": round(1000 * percentile(seconds, 0.5), 1),
        "p95_ms": round(1000 * percentile(seconds, 0.95), 1),
        "turns_per_second": round(len(seconds) / elapsed, 1),
        "peak_memory_mb": peak[0],
    }


def _write_drives(path: Path, count: int) -> None:
    """Seeded, and nearly all different, so that no cache flatters the time."""
    chance = random.Random(0)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(
            [
                "tag",
                "power_kw",
                "speed_rpm",
                "application",
                "shaft1_mm",
                "shaft2_mm",
                "temperature_c",
                "atex_zone",
            ]
        )
        for number in range(count):
            power, speed = (
                chance.choice(_POWERS),
                chance.choice((740, 980, 1470, 2950)) - chance.randrange(30),
            )
            shaft = round(150 * (power / speed) ** (1 / 3)) + 8
            conditions = chance.choice((20, 30, 40, 60, 80)), chance.choice(("", "", "", 1, 22))
            writer.writerow(
                [f"D-{number}", power, speed, chance.choice(_MACHINES), shaft, shaft - 2, *conditions]
            )


def drive_list(count: int = 1000) -> dict[str, float]:
    """`batch` from CSV to xlsx, start-up included. `answered` counts the rows that are not invalid."""
    from openpyxl import load_workbook

    with tempfile.TemporaryDirectory() as folder:
        source, results = Path(folder, "drives.csv"), Path(folder, "results.xlsx")
        _write_drives(source, count)
        began = time.perf_counter()
        process = subprocess.Popen(_command("batch", source, "-o", results), stderr=subprocess.PIPE)
        with peak_memory(process.pid) as peak:
            log = process.communicate()[1]
        elapsed = time.perf_counter() - began
        if process.returncode:
            raise RuntimeError(f"batch failed: {log.decode(errors='replace')}")
        with closing(load_workbook(results, read_only=True)) as book:
            header, *rows = book.worksheets[0].values
    answered = sum(row[header.index("Status")] != "invalid" for row in rows)
    return {"drives": count, "answered": answered, "seconds": round(elapsed, 1), "peak_memory_mb": peak[0]}


def main(
    visitors: Annotated[int, typer.Option("--conversations", min=0, help="0 leaves them out.")] = 50,
    workers: Annotated[int, typer.Option(min=1)] = 2,
    drives: Annotated[
        list[int] | None, typer.Option(min=0, help="1000 and 10000 by default; 0 for none.")
    ] = None,
) -> None:
    """Print each benchmark's figures as a line of JSON."""
    if visitors:
        typer.echo(json.dumps(conversations(visitors, workers)))
    for count in filter(None, drives or (1000, 10_000)):
        typer.echo(json.dumps(drive_list(count)))


if __name__ == "__main__":
    typer.run(main)
