import runpy

import pytest

from icerules.revising.lint import lint
from icerules.revising.testing import try_examples
from icerules.rules import catalog

SHIPPED = [name for name, listing in catalog.installed().items() if listing.built_in]


@pytest.mark.parametrize("name", SHIPPED)
def test_lint_finds_nothing(name):
    assert lint(name) == []


@pytest.mark.parametrize("name", SHIPPED)
def test_the_examples_reach_everything(name):
    trial = try_examples(catalog.load(name))
    assert trial.targets
    assert trial.unreached == []


def test_the_generated_tables_are_current(root):
    script = runpy.run_path(str(root / "docs" / "generate.py"))
    assert {"clauses.md", "editions.md"} <= {page.name for page in script["pages"]()}
    for page in script["pages"]():
        assert page.read_text("utf-8") == script["current"](page), "run: python docs/generate.py"


def test_the_tutorial_takes_fewer_than_ten_commands(root):
    tutorial = (root / "docs" / "revising.md").read_text("utf-8").partition("\n## Reference")[0]
    commands = [line.split()[2:4] for line in tutorial.splitlines() if line.startswith("$ ")]
    assert commands[0] == ["rules", "new"] and commands[-1][0] == "impact" and len(commands) < 10
