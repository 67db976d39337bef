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
