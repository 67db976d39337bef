"""Offers the rule sets that ship with icerules."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

import icerules


@icerules.hookimpl
def register_rule_sets() -> list[Path]:
    (root,) = import_module("icerules_rulesets").__path__
    return sorted(file.parent for file in Path(root).glob("*/ruleset.yaml"))
