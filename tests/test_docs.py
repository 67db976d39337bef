"""Runs the `console` blocks of the README and the docs. A page's blocks run in order, in one folder."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# A block that follows `<!-- file: NAME -->` is written to that file, as the page tells its reader to.
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n+)?^```(\w*)\n(.*?)^```", re.M | re.S)


def squeezed(text):
    return " ".join(text.split())


@pytest.mark.parametrize(
    "page", [p for p in PAGES if "```console" in p.read_text("utf-8")], ids=lambda p: p.name
)
def test_console_blocks_print_what_they_show(page, cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for file, language, body in BLOCK.findall(page.read_text("utf-8")):
        if file:
            Path(file).parent.mkdir(parents=True, exist_ok=True)
            Path(file).write_text(body, encoding="utf-8")
        for session in (
            re.split(r"^\$ ", body.replace("\\\n", ""), flags=re.M)[1:] if language == "console" else ()
        ):
            command, *shown = session.splitlines()
            program, *arguments = shlex.split(command, comments=True)
            assert program == "icerules", f"only icerules commands can be run: {command}"
            result = cli(*arguments)
            assert result.exit_code != 2 or any("rror" in line for line in shown), result.output
            for line in (squeezed(line) for line in shown if line.strip() != "..."):
                assert line in squeezed(result.output), f"{command}\n{result.output}"
