import textwrap

import pytest

import icerules
from icerules import plugins


@pytest.fixture
def install(monkeypatch):
    """Adds a plugin made of these hooks to the built-in ones, for one test."""
    registry = plugins.Registry(third_party=False)
    monkeypatch.setattr(plugins, "_registry", lambda third_party: registry)

    def add(name, **hooks):
        module = type(name, (), {key: staticmethod(icerules.hookimpl(hook)) for key, hook in hooks.items()})
        registry.add(plugins.Plugin(name, "1.0", False), module)

    return add


@pytest.fixture
def add_table(install, write):
    """Installs a plugin with one equivalence table. Its rows start on line 5."""

    def add(name, rows, plugin=None):
        head = f"format: 1\ntitle: the invented table {name}\nsource: a test\nrows:\n"
        path = write(f"{plugin or name}/{name}.yaml", head + textwrap.dedent(rows).lstrip("\n"))
        install(plugin or name, register_equivalence_tables=lambda: [path])

    return add
