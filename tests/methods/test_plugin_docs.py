"""The examples of docs/plugins.md are one working plugin, and cover every hook."""

import re
import types

import pytest

import icerules
from icerules import hooks, plugins


def test_the_documented_plugin_works(root, write, tmp_path, sample, cli):
    page = (root / "docs/plugins.md").read_text("utf-8")
    for name, text in re.findall(r"<!-- file: (\S+) -->\n```yaml\n(.*?)```", page, re.S):
        write(name, text)
    module = types.ModuleType("icerules_acme")
    module.__file__ = str(tmp_path / "__init__.py")
    exec("\n".join(re.findall(r"```python\n(.*?)```", page, re.S)), vars(module))
    icerules.check_plugin(module, sample)

    log = write("run.csv", "speed\n5.4\n5.1\n")
    trial = {"method": "channel_trial", "speed": str(log), "thickness": 1}
    with icerules.using_plugin(module):
        registry = plugins.registry()
        assert {*registry.hooks_of(registry.plugins["acme"])} == {
            name for name, value in vars(hooks).items() if hasattr(value, "icerules_spec")
        }
        ship = sample.with_values({"ice_class": "Frost-A", "propeller_type": "Acme Varipitch 5"})
        for method in ("duct", {"use": "single_duct", "gain": 1.2}):
            result = icerules.check(ship.with_values({"methods.K_e": method}), "power")
            assert result.values["K_e"] == pytest.approx(2.03 / 1.2**1.5)
        proved = icerules.check(ship.with_values({"engine_output": 2000, "power_proof": trial}), "power")
        assert (proved.verdict, proved.inputs["power_proof.speed"]) == ("pass", 5.1)
        assert "1906 kW to spare" in cli("margin", root / "examples/power-ship.yaml").stdout
