import importlib.util
import sys

import pytest
import yaml

SHIP = {"name": "Invented ship", "ice_class": "IA", "L": 150, "B": 25, "displacement": 24000}


@pytest.fixture(scope="session")
def synthetic(root):
    """The script that makes the example logs."""
    spec = importlib.util.spec_from_file_location("make_logs", root / "examples/trial/make_logs.py")
    module = sys.modules["make_logs"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.fixture(scope="session")
def sailed(synthetic):
    """The true motion of each kind of run, with its answers."""
    return {kind: sail() for kind, (sail, _) in synthetic.EXAMPLES.items()}


@pytest.fixture
def trial(cli, synthetic, tmp_path):
    """Analyses one run named `a`. Its log is arrays by column, or the text of a file."""

    def run(kind, log, *options, ship=SHIP, top=None, as_json=True, **keys):
        if isinstance(log, str):
            (tmp_path / "a.csv").write_text(log, encoding="utf-8")
        else:
            synthetic.write(log, tmp_path / "a.csv")
        data = {"ship": ship, **(top or {}), "runs": {"a": {"kind": kind, "log": "a.csv", **keys}}}
        (tmp_path / "trial.yaml").write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")
        result = cli("trial", tmp_path / "trial.yaml", *options, *["--json"] * as_json)
        if result.json:
            found = result.json["values"] | result.json["findings"]
            result.values = {path.removeprefix("runs.a."): value for path, value in found.items()}
            result.warnings = [note["code"] for note in result.json["warnings"]]
            result.notes = {note["code"]: note["text"] for note in result.json["notes"]}
        return result

    return run
