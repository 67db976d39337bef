import click
from click.testing import CliRunner

import icerules


def test_a_plugin_command_takes_a_ship_and_prints_inert_text(root):
    @click.command()
    @icerules.ship_command
    @click.option("--word")
    def command(ship, ship_file, rules, on, as_json, word):
        result = icerules.check(ship, ["power"], rules=rules, on=on)
        icerules.print_text(result.ship, [[result.rule_set["id"], result.verdict], [word, str(as_json)]])
        icerules.print_text(ship_file[-15:], err=True)

    arguments = ["--set", "engine_output=900", "--set", "name=A\x1b[2J", "--rules", "fsicr_2021"]
    run = CliRunner().invoke(command, [str(root / "examples/power-ship.yaml"), *arguments, "--word", "w"])
    assert run.stdout.splitlines() == ["A\\x1b[2J", "fsicr_2021   fail", "w            False"]
    assert run.stderr == "power-ship.yaml\n"


def test_a_result_prints_as_the_check_command_prints_it(root, sample, cli, capsys):
    icerules.print_text(icerules.check(sample, ["power"]))
    assert (
        capsys.readouterr().out == cli("check", root / "examples/power-ship.yaml", "--only", "power").stdout
    )


def test_a_plugin_command_takes_several_ships_and_folders(write):
    @click.command()
    @icerules.ships_command
    def command(ships, rules, on, as_json):
        click.echo([(ship["name"], ship["L"]) for ship in ships.values()])

    files = [write(name, f"name: {name[-6]}\n") for name in ("c.yaml", "f/b.yaml", "f/a.yaml", "f/.x.yaml")]
    run = CliRunner().invoke(command, [str(files[0]), str(files[1].parent), "--set", "L=90"])
    assert run.stdout == "[('c', '90'), ('a', '90'), ('b', '90')]\n"
    empty = write("empty/notes.txt", "").parent
    assert "has no .yaml file" in str(CliRunner().invoke(command, [str(empty)]).exception)
