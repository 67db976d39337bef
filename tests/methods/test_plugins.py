"""What a third party's plugin can do, and what happens when it breaks."""

import importlib
import sys

import click
import numpy as np
import pytest

import icerules
from icerules import plugins
from icerules_plugins import BUILT_IN

GAIN = {"inputs": {"gain": {"min": 0}}}
SHIP = {"methods": {"K_e": {"use": "acme", "gain": 2}}}


def method(function=lambda rule, gain: rule / gain, **more):
    given = {"name": "acme", "replaces": "K_e", "title": "Test", "definition": GAIN, "example": {"gain": 2}}
    return icerules.Method(**given | {"functions": {"result": function}} | more)


@pytest.fixture
def install(write, tmp_path, monkeypatch):
    """Puts a module and its entry point on the path, as an installer would."""

    def add(name, source, point=None):
        write(f"site/{name}_module.py", source)
        write(f"site/{name}-1.2.dist-info/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.2\n")
        write(f"site/{name}-1.2.dist-info/entry_points.txt", f"[icerules]\n{point or name} = {name}_module\n")
        monkeypatch.syspath_prepend(tmp_path / "site")
        sys.modules.pop(f"{name}_module", None)
        plugins._registry.cache_clear()

    yield add
    plugins._registry.cache_clear()


def source_of(name):
    return f"""
    import icerules

    @icerules.hookimpl
    def register_methods():
        functions = {{"result": lambda rule: rule / 2}}
        return [icerules.Method(name="{name}", replaces="K_e", title="T", functions=functions)]
    """


def test_a_python_function_stands_in_for_a_formula(check, plugin_of):
    before = check().to_dict()
    with icerules.using_plugin(plugin_of(register_methods=[method()])):
        assert check().to_dict() == before
        result = check(SHIP)
        lacking = check(methods={"K_e": "acme"})
    assert result.values["K_e"] == 1.015
    assert "'acme' (plugin acme 2.5)" in result.conditions[0].text
    assert [part.path for part in result.explain("methods.K_e.result").parts.values()] == [
        "methods.K_e.rule",
        "methods.K_e.gain",
    ]
    assert (lacking.verdict, lacking.checks[0].missing) == ("incomplete", ["methods.K_e.gain"])


def test_a_function_gets_flat_columns_of_the_ships_with_known_inputs(sample, plugin_of):
    seen = []

    def resistance(T, ice_class, bulbous_bow, gain):
        seen.append((T.tolist(), ice_class.tolist(), bulbous_bow.dtype))
        T *= gain  # its own copy
        return 1e4 * T

    columns = dict(sample) | {
        "ice_class": ["IA", "IB", "IC"],
        "methods.R_CH": "acme",
        "methods.R_CH.gain": [2, np.nan, 3],
    }
    with icerules.using_plugin(plugin_of(register_methods=[method(resistance, replaces="R_CH")])):
        found = icerules.load("fsicr_2010").evaluate(columns, ["R_CH", "T"])
    assert seen == [([9, 9, 5.8, 5.8], ["IA", "IC", "IA", "IC"], bool)]
    np.testing.assert_equal(found, {"R_CH": [18e4, np.nan, 27e4], "T": [9, 9, 9]})


@pytest.mark.parametrize(
    ("broken", "message"),
    [
        (method(lambda gain: 1 / 0), "raised ZeroDivisionError"),
        (method(lambda gain: sys.exit(0)), "raised SystemExit"),
        (method(lambda gain: np.sqrt(-gain)), "gave NaN for result from gain = 2"),
        (method(lambda gain: gain / 0), "gave infinity"),
        (method(lambda gain: np.ma.masked_all(1)), "gave NaN"),
        (method(lambda gain: np.ones(2)), "wrong shape"),
        (method(lambda gain: 1.5), "wrong shape"),
        (method(lambda gain: None), "where numbers are needed"),
        (method(lambda gain: gain > 0), "where numbers are needed"),
        (method(1.5), "no Python function"),
        (method(functions={}), "needs a formula or a function named result"),
        (method(definition={"input": {}}), "Did you mean 'inputs'"),
        (method(definition="gone.yaml"), "cannot be read"),
        (method(definition={"inputs": {"rule": {}}}), "reserved"),
        (method(name="none"), "cannot use the name"),
        (method(name="Nozzle"), "Both power_methods and acme claim the name 'Nozzle'"),
        ("acme", "no icerules.Method"),
    ],
)
def test_a_broken_method_is_named_in_the_error_and_by_the_helper(check, sample, plugin_of, broken, message):
    plugin = plugin_of(register_methods=[broken])
    with icerules.using_plugin(plugin):
        assert check().verdict == "pass"
        with pytest.raises(icerules.PluginError, match=message) as caught:
            check(SHIP)
    assert "acme" in str(caught.value)
    with pytest.raises(icerules.PluginError, match=message):
        icerules.check_plugin(plugin, sample)


@pytest.mark.parametrize("figure", [0, -1])
def test_a_figure_that_is_not_positive_never_passes(check, plugin_of, figure):
    with icerules.using_plugin(plugin_of(register_methods=[method(lambda gain: 0 * gain + figure)])):
        assert check(SHIP).checks[0].status == "out_of_range"


def test_a_method_that_does_not_fit_the_rules_is_refused(check, plugin_of):
    with icerules.using_plugin(plugin_of(register_methods=[method(lambda gian: gian)])):  # noqa: SIM117
        with pytest.raises(
            icerules.InputError, match=r"plugin acme 2.5\) cannot be used with fsicr_2010.*'gian'"
        ):
            check(SHIP)


def test_the_engine_needs_no_ice_for_methods_and_proofs(make_rules, plugin_of):
    rules = make_rules("""
        topic: berthing
        inputs: {energy: {unit: kJ}, capacity: {unit: kJ}}
        constants: {C_m: {value: 1.5, replaceable: Ask the port.}}
        checks: {fender: {provided: capacity, at_least: C_m * energy}}
        proofs: {trial: {title: A berthing trial, replaces: fender, approval: Ask the pilot.}}
    """)
    trial = {"inputs": {"dents": {}}, "checks": {"dents": {"provided": "dents", "at_most": 0}}}
    evaluator = icerules.Evaluator(name="bump", proves="trial", title="Bump", definition=trial)
    ship = {"energy": 100, "capacity": 80}
    with icerules.using_plugin(
        plugin_of(register_methods=[method(replaces="C_m")], register_evaluators=[evaluator])
    ):
        results = [
            rules.check(ship | more)
            for more in (
                {"methods": {"C_m": {"use": "acme", "gain": 2}}},
                {"trial": {"method": "bump", "dents": 0}},
                {"trial": {"method": "bump", "dents": 1}},
            )
        ]
    assert [result.verdict for result in results] == ["pass", "pass", "fail"]
    assert [c.text.rpartition(". ")[2] for r in results for c in r.conditions] == [
        "Ask the port.",
        "Ask the pilot.",
    ]


def test_a_proof_must_name_real_checks(make_rules):
    with pytest.raises(icerules.RuleError, match="Did you mean 'engine_output'"):
        make_rules("extends: fsicr_2010\nproofs: {p: {topic: power, replaces: engine_outpt, approval: Ask.}}")


def test_a_plugin_that_fails_to_import_is_named_while_the_rest_works(cli, install, root):
    install("broken", "import no_such_module")
    install("good", source_of("half"))
    run = cli(
        "check", root / "examples/power-ship.yaml", "--only", "power", "--set", "methods.K_e=half", "--json"
    )
    assert (run.exit_code, run.json["values"]["K_e"], run.json["methods"][0]["version"]) == (0, 1.015, "1.2")
    assert "Warning: The plugin 'broken' is left out" in run.stderr
    listed = cli("plugins", "list", "--json").json
    assert [each["name"] for each in listed["plugins"] if not each["built_in"]] == ["good"]
    assert "no_such_module" in listed["left_out"][0]["error"]
    assert "methods.K_e.use: half" in cli("plugins", "list").stdout


@pytest.mark.parametrize(
    ("point", "message"), [(None, "Both one and two claim"), ("one", "Two plugins are named")]
)
def test_two_that_claim_one_name_are_an_error(cli, install, point, message):
    install("one", source_of("half"))
    install("two", source_of("half"), point)
    run = cli("plugins", "list")
    assert (run.exit_code, message in run.stderr) == (2, True)


@pytest.mark.parametrize("place", [0, 1, 6])
def test_no_plugins_leaves_the_built_in_ones_wherever_it_stands(cli, install, root, place):
    install("good", source_of("half"))
    for name, code in (("half", 2), ("nozzle", 0)):
        words = [
            "check",
            root / "examples/power-ship.yaml",
            "--only",
            "power",
            "--set",
            f"methods.K_e={name}",
        ]
        assert cli(*words[:place], "--no-plugins", *words[place:]).exit_code == code


@pytest.mark.parametrize("name", BUILT_IN)
def test_the_built_in_plugins_keep_the_contracts(name, sample):
    if name != "rule_sets":  # their examples have a test of their own
        icerules.check_plugin(importlib.import_module(f"icerules_plugins.{name}"), sample)
    assert plugins.registry().hooks_of(plugins.registry().plugins[name])


def test_the_helper_finds_a_ship_by_itself(plugin_of):
    icerules.check_plugin(plugin_of(register_methods=[method()]))
    with pytest.raises(icerules.PluginError, match="`example` lacks methods.K_e.gain"):
        icerules.check_plugin(plugin_of(register_methods=[method(example={})]))


@pytest.mark.parametrize(
    ("hooks", "message"),
    [
        ({}, "it has no hook"),
        ({"register_method": []}, "does not match the hooks"),
        ({"register_methods": lambda: 1 / 0}, "failed in register_methods"),
        ({"register_methods": [method(lambda gain: gain if gain > 1 else 1 + gain)]}, "raised ValueError"),
        ({"register_methods": [method(lambda gain: gain.cumsum())]}, "for one ship, but"),
        (
            {"register_methods": [method(replaces="K_x")]},
            "no installed rule set has a replaceable figure K_x",
        ),
        ({"register_commands": [click.Command("check", help="Check.")]}, "have a command 'check'"),
        ({"register_commands": [click.Command("ours")]}, "has no help"),
        ({"register_equivalence_tables": ["gone.yaml"]}, "cannot be read"),
        ({"add_report_figures": lambda result: result.values["P_min"]}, "failed in add_report_figures"),
        ({"read_choice": ["IA"]}, "no sound Reading"),
        ({"read_choice": [icerules.Reading("IA", "A guess.")]}, "Give nothing for it"),
    ],
)
def test_the_helper_finds_each_breach(plugin_of, sample, hooks, message):
    with pytest.raises(icerules.PluginError, match=message):
        icerules.check_plugin(plugin_of(**hooks), sample)


@pytest.mark.parametrize(
    ("row", "message"), [("IX: Frost", "a class of no rule set"), ("IA: Frost, IB: Frost", "not read as IB")]
)
def test_the_helper_reads_each_notation(plugin_of, write, row, message):
    rows = f"rows: [{{society: Acme, equivalence: exact, notations: {{{row}}}}}]"
    table = write("acme.yaml", f"format: 1\ntitle: T\nsource: S\n{rows}")
    with pytest.raises(icerules.PluginError, match=message):
        icerules.check_plugin(plugin_of(register_equivalence_tables=[table]))


def test_the_helper_runs_a_rule_sets_examples(plugin_of, write):
    head = "format: 1\nid: ours\nversion: 1\ntitle: T\nformulas: {x: {expr: 2, topic: t}}"
    folder = write("ours/ruleset.yaml", head).parent
    write("ours/examples.yaml", "examples: {one: {ship: {}, expect: {x: 3}}}")
    with pytest.raises(icerules.PluginError, match="example one: x is 2"):
        icerules.check_plugin(plugin_of(register_rule_sets=[folder]))


def test_a_command_that_raises_is_named_with_its_plugin(cli, plugin_of, monkeypatch):
    monkeypatch.delenv("ICERULES_DEBUG", raising=False)
    with icerules.using_plugin(plugin_of(register_commands=[click.Command("boom", callback=lambda: 1 / 0)])):
        result = cli("boom")
        assert cli("boom", "--help").exit_code == 0
    assert result.exit_code == 2
    assert "The plugin 'acme' failed in its command 'boom': ZeroDivisionError" in result.stderr
