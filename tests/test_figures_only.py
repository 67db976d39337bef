RULES = """
    format: 1
    id: boxes
    version: 1
    title: Boxes
    inputs:
      side: {unit: m}
    formulas:
      area: {title: Floor area, expr: side**2, unit: m2, topic: size, clause: "2"}
      kind: {title: Kind, expr: "'big' if side > 2 else 'small'", choices: [big, small], topic: size}
"""


def test_check_lists_the_figures_of_rules_that_hold_no_check(cli, write):
    arguments = (
        "check",
        write("box.yaml", "name: Box"),
        "--rules",
        write("boxes/ruleset.yaml", RULES).parent,
    )
    words = " ".join(cli(*arguments, "--set", "side=3").stdout.split())
    assert "Figures, for information Floor area area 9 m2 2 Kind kind big" in words
    assert "No figure can be worked out" in cli(*arguments).stdout


def test_a_fleet_row_says_that_nothing_was_checked(cli, write, tmp_path):
    rules, table = write("boxes/ruleset.yaml", RULES).parent, write("boxes.csv", "name,side\nBox,3\n")
    cli("fleet", table, "--rules", rules, "-o", tmp_path / "out.csv")
    assert "so nothing was checked" in (tmp_path / "out.csv").read_text("utf-8")
