import textwrap

import pytest

FENDER = """
inputs:
  mass: {title: Displacement, unit: t, min: 0, aliases: [tonnage]}
  speed: {title: Berthing speed, unit: m/s, min: 0}
  capacity: {title: Fender capacity, unit: kJ}
constants:
  C_m: {value: 1.5, clause: "2.1", basis: confirmed}
formulas:
  energy: {expr: "0.5 * C_m * mass * speed**2", unit: kJ, clause: "2.1"}
checks:
  fender: {topic: berthing, provided: capacity, at_least: energy, clause: "2.2"}
"""


@pytest.fixture
def case(write):
    """Writes a rule set and a ship, and gives the arguments that name both."""

    def make(sections, ship, name="draft"):
        head = f"format: 1\nid: {name}\nversion: 1\ntitle: Test rules\n"
        folder = write(f"{name}/ruleset.yaml", head + textwrap.dedent(sections)).parent
        return write("ship.yaml", ship), "--rules", folder

    return make


@pytest.fixture
def fender(case):
    return case(FENDER, "mass: 10000\nspeed: 0.25\ncapacity: 300\n", "fender")


@pytest.fixture(scope="session")
def power(root):
    return root / "examples" / "power-ship.yaml", "--only", "power"


@pytest.fixture(scope="session")
def plated(root):
    """A partly described ship: the power rule's inputs and one plate."""
    keys = ("region=bow", "framing=transverse", "spacing=0.35", "sigma_y=315", "thickness=20")
    return root / "examples" / "power-ship.yaml", *(f"--set=plates.bow.{key}" for key in keys)
