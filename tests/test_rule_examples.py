"""Runs the examples that stand beside each built-in rule set."""

import pytest

from icerules.rules import catalog
from icerules.rules.examples import read_examples, run_example


@pytest.mark.parametrize("name", [name for name, listing in catalog.installed().items() if listing.built_in])
def test_examples_agree(name):
    rules = catalog.load(name)
    tried = [run_example(rules, example) for example in read_examples(rules)]
    assert {each.example.name: each.misses for each in tried if each.misses} == {}
