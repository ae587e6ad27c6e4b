"""The first selections of a server may start at the same moment."""

import threading
from concurrent.futures import ThreadPoolExecutor

from coupling_advisor.rules.engine import network


def test_two_threads_that_meet_a_new_fact_at_once_get_one_type(monkeypatch):
    both = threading.Barrier(2)

    class Slow:
        def __init_subclass__(cls):
            both.wait(timeout=30)

    monkeypatch.setattr(network, "Fact", Slow)
    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(network.fact_type, ["met_at_once"] * 2)
    assert first is second
