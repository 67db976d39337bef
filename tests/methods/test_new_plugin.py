"""A generated plugin, installed offline in an environment of its own."""

import json
import os
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def clean_python(folder):
    """A new environment that sees this one's packages, and installs only into itself."""
    venv.create(folder, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": str(folder), "platbase": str(folder)})
    # addsitedir also follows an editable install's own .pth files.
    places = [entry for entry in sys.path if entry.endswith("-packages")]
    lines = "".join(f"import site; site.addsitedir({place!r})\n" for place in places)
    Path(paths["purelib"], "outer.pth").write_text(lines, encoding="utf-8")
    return Path(paths["scripts"], "python")


def test_a_generated_plugin_installs_and_works(cli, root, tmp_path):
    pytest.importorskip("pip", reason="pip installs the plugin")
    assert cli("plugins", "new", tmp_path / "Acme-Class").exit_code == 0
    python = clean_python(tmp_path / "environment")
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--disable-pip-version-check"]
    run(python, "-m", "pip", "install", *offline, tmp_path / "Acme-Class", cwd=tmp_path)

    ship = [root / "examples/power-ship.yaml", "--only", "power", "--json", "--set", "engine_output=4500"]
    ship += ["--set", "methods.K_e.use=acme_class", "--set", "methods.K_e.gain=1.21"]
    ship += ["--set", "ice_class=ACME CLASS FROST-A"]
    result = json.loads(run(python, "-m", "icerules", "check", *ship, cwd=tmp_path))
    assert result["values"]["P_min"] == pytest.approx(5294.19 / 1.331)
    assert (result["methods"][0]["plugin"], result["methods"][0]["version"]) == ("acme_class", "0.1.0")
    assert result["read_as"] == {"ice_class": "IA"}
    named = run(python, "-m", "icerules", "notation", "acme class frost-b", "--json", cwd=tmp_path)
    assert json.loads(named)["ice_class"] == "IB"
    assert cli("check", *ship).exit_code == 2  # here it is not installed

    assert " passed" in run(python, "-m", "pytest", "-q", cwd=tmp_path / "Acme-Class")


@pytest.mark.parametrize(
    ("name", "message"),
    [("1st", "cannot name"), ("a$b", "cannot name"), ("nozzle", "is taken"), ("full", "exists already")],
)
def test_a_bad_name_writes_nothing(cli, write, tmp_path, name, message):
    kept = write("full/notes.txt", "mine")
    done = cli("plugins", "new", tmp_path / name)
    assert (done.exit_code, message in done.stderr) == (2, True)
    assert sorted(tmp_path.rglob("*")) == [kept.parent, kept]
