import collections
import subprocess
import sys

from coupling_advisor.rules.engine.compat import NOT, Engine, Fact, Rule


class A(Fact):
    pass


class B(Fact):
    pass


def tied_rules(fired):
    """Ten rules of equal salience on one fact, each blocked by its own B."""

    def rule(number):
        def action(engine):
            fired.append(number)

        action.__name__ = f"rule_{number}"
        return Rule(A(), NOT(B(k=number)))(action)

    return type("Tied", (Engine,), {f"rule_{number}": rule(number) for number in range(10)})()


def test_a_cancelled_activation_never_fires_and_ties_have_one_order():
    for run in range(200):
        fired, blocked = [], run % 10
        engine = tied_rules(fired)
        engine.reset()
        engine.declare(A())
        engine.declare(B(k=blocked))
        engine.run()
        assert fired == [number for number in reversed(range(10)) if number != blocked]


def test_retracting_the_blocker_lets_the_rule_fire():
    fired = []
    engine = tied_rules(fired)
    engine.reset()
    engine.declare(A())
    engine.retract(engine.declare(B(k=3)))
    engine.run()
    assert sorted(fired) == list(range(10))


def test_a_reset_engine_forgets_its_facts():
    fired = []
    engine = tied_rules(fired)
    engine.reset()
    engine.declare(B(k=3))
    engine.reset()
    engine.declare(A())
    engine.run()
    assert 3 in fired


def test_importing_experta_leaves_no_trace():
    assert not hasattr(collections, "Mapping")
    code = "import logging, coupling_advisor.rules; assert not logging.root.handlers"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
