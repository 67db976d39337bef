"""The README and the docs: their examples run, their links lead somewhere, and they leave nothing out."""

import re
import shlex
import shutil
from pathlib import Path

import click
import pytest

import icerules
from icerules.cli import main

ROOT = Path(__file__).parent.parent
PAGES = {page.name: page for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
TEXTS = {name: page.read_text("utf-8") for name, page in PAGES.items()}
# A block that follows `<!-- file: NAME -->` is written to that file, as the page tells its reader to.
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n+)?^```(\w*)\n(.*?)^```", re.M | re.S)


def squeezed(text):
    return " ".join(text.split())


def run_console(cli, body):
    for session in re.split(r"^\$ ", body.replace("\\\n", ""), flags=re.M)[1:]:
        command, *shown = session.splitlines()
        program, *arguments = shlex.split(command, comments=True)
        assert program == "icerules", f"only icerules commands can be run: {command}"
        result = cli(*arguments)
        assert result.exit_code != 2 or any("rror" in line for line in shown), result.output
        for line in (squeezed(line) for line in shown if line.strip() != "..."):
            assert line in squeezed(result.output), f"{command}\n{result.output}"


@pytest.mark.parametrize(
    "name", [name for name, text in TEXTS.items() if re.search("```(console|python)", text)]
)
def test_examples_do_what_they_show(name, cli, tmp_path, monkeypatch):
    """A page's blocks run in order, in one folder."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {"__file__": str(tmp_path / "example.py")}
    for file, language, body in BLOCK.findall(TEXTS[name]):
        if file:
            Path(file).parent.mkdir(parents=True, exist_ok=True)
            Path(file).write_text(body, encoding="utf-8")
        elif language == "console":
            run_console(cli, body)
        elif language == "python":
            exec(body, names)


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", BLOCK.sub("", TEXTS[name])):
        path = PAGES[name].parent / target if target else PAGES[name]
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
            assert anchor in {re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings}, anchor


def test_the_readme_lists_every_page():
    assert [name for name in PAGES if name != "README.md" and f"docs/{name}" not in TEXTS["README.md"]] == []


def commands(group=main, path="icerules"):
    context = click.Context(group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        yield from commands(command, f"{path} {name}") if isinstance(command, click.Group) else ()
        yield f"{path} {name}", command


def test_every_command_is_documented_and_has_an_example():
    everything = squeezed(" ".join(TEXTS.values()))
    assert [path for path, command in commands() if path not in everything or path not in command.help] == []


def test_every_public_name_is_documented():
    everything = " ".join(TEXTS.values())
    assert [name for name in icerules.__all__ if not re.search(rf"[`.]{name}\b", everything)] == []
