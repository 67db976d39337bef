import textwrap

import pytest

BERTH = """
summary: {label: berth, figures: [energy], size: mass}
inputs:
  berth: {title: Berth, choices: [open, river, dock], ranked: true, exempt: {afloat: Nothing to meet.}}
  mass: {title: Mass, unit: t, min: 0}
  capacity: {title: Capacity, unit: kJ}
constants:
  C_m: {value: 1.5, clause: "1", basis: confirmed}
  speed: {by: berth, values: {open: 0.4, river: 0.2, dock: 0.1}, unit: m/s, clause: "2", basis: confirmed}
formulas:
  energy: {expr: 0.5 * C_m * mass * speed**2, unit: kJ, topic: berthing, clause: "3", basis: confirmed}
checks:
  fender: {topic: berthing, provided: capacity, at_least: energy, clause: "4", basis: confirmed}
"""


@pytest.fixture
def rule_set(write, tmp_path, monkeypatch):
    """Writes a rule set into the working folder and gives its name. Its sections start on line 5."""
    monkeypatch.chdir(tmp_path)

    def make(sections, name="draft", examples=None):
        head = f"format: 1\nid: {name}\nversion: 1\ntitle: Test rules\n"
        write(f"{name}/ruleset.yaml", head + textwrap.dedent(sections).lstrip("\n"))
        if examples:
            write(f"{name}/examples.yaml", examples)
        return name

    return make


@pytest.fixture
def amend(rule_set):
    """An amendment of the invented rule set `base`. Its sections start on line 6."""
    rule_set(BERTH, "base")
    return lambda sections, **more: rule_set(
        "extends: base\n" + textwrap.dedent(sections).lstrip("\n"), **more
    )
