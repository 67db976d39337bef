"""Writes a new plugin's package from the template that ships with the built-in plugins."""

from __future__ import annotations

import os
import re
from importlib import import_module
from pathlib import Path
from string import Template
from typing import Any

from icerules.errors import InputError, Problem, quoted
from icerules.methods.offers import NO_CHOICE, folded, offers
from icerules.output.files import write_folder
from icerules.plugins import registry
from icerules.version import VERSION


def write_plugin(folder: Path) -> dict[str, Any]:
    name = _name_of(folder)
    (root,) = import_module("icerules_plugins").__path__
    template = Path(root, "template")
    words = {"name": name, "dashed": name.replace("_", "-"), "version": VERSION}
    words["label"] = name.replace("_", " ").upper()
    files = {}
    for source in sorted(template.rglob("*.in")):
        own = source.relative_to(template).with_suffix("").as_posix().replace("NAME", name)
        files[own] = Template(source.read_text("utf-8")).substitute(words)
    if os.path.lexists(folder):
        raise InputError(Problem("exists already. Choose another name, or remove it.", str(folder)))
    write_folder(folder, files)
    return {"name": name, "folder": str(folder), "files": list(files)}


def _name_of(folder: Path) -> str:
    name = re.sub(r"[\s-]+", "_", folder.name.lower()).removeprefix("icerules_")
    if not re.fullmatch(r"[a-z]([a-z0-9_]{0,58}[a-z0-9])?", name):
        raise InputError(
            f"{quoted(folder.name)} cannot name a plugin. Use a to z, digits, - and _, with a letter first."
        )
    taken = [*registry().plugins, *NO_CHOICE, "plugins", "rulesets"]
    if folded(name) in {*map(folded, taken), *(word for named in offers().values() for word in named)}:
        raise InputError(
            f"The name {quoted(name)} is taken by an installed plugin or method. Choose another."
        )
    return name
