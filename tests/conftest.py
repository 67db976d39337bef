import json
import os
import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

import icerules
from icerules.cli import main

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def _own_environment(tmp_path_factory):
    for name in [name for name in os.environ if name.startswith("ICERULES_")]:
        del os.environ[name]
    os.environ["ICERULES_CACHE"] = str(tmp_path_factory.mktemp("cache"))
    os.environ["ICERULES_DEBUG"] = "1"


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def reference():
    """The folder of reference data, which is no part of the project."""
    folder = ROOT.parent / "shared" / "reference"
    if not folder.is_dir():
        pytest.skip("the reference data are not beside the checkout")
    return folder


@pytest.fixture(scope="session")
def cli():
    """Runs a command in this process. With --json, the result has `.json`."""

    def run(*arguments, **options):
        result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False, **options)
        result.json = json.loads(result.stdout) if "--json" in arguments and result.stdout else None
        return result

    return run


@pytest.fixture
def write(tmp_path):
    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write_file


@pytest.fixture
def make_rules(write):
    """Loads a rule set from its sections. They start on line 5 of its file."""

    def make(sections, name="draft"):
        head = f"format: 1\nid: {name}\nversion: 1\ntitle: Test rules\n"
        return icerules.load(
            write(f"{name}/ruleset.yaml", head + textwrap.dedent(sections).lstrip("\n")).parent
        )

    return make


@pytest.fixture(scope="session")
def sample():
    """An invented IA ship, contracted in 2015, with all that the power rule needs."""
    return icerules.read_ship(ROOT / "examples" / "power-ship.yaml")
