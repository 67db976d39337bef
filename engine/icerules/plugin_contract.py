"""Checks a plugin against the contracts of the hooks, for its author's tests."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from icerules.equivalence_tables import equivalences
from icerules.errors import IceRulesError, InputError, PluginError, RuleError, capital, quoted
from icerules.evaluation.columns import evaluate
from icerules.evaluation.outcome import assess_one
from icerules.evaluation.result import Result
from icerules.methods.offers import Offer, offers
from icerules.methods.overlay import overlay
from icerules.methods.paths import has_slot
from icerules.plugins import Plugin, registry, using_plugin
from icerules.rules import catalog
from icerules.rules.examples import read_examples, run_example
from icerules.rules.model import Entry, Rules
from icerules.ships.readings import read_choice
from icerules.ships.ship import Layer, Ship, layers_of, leaves
from icerules.ships.words import word_of

_ROWS = 3
_NONSENSE = "qzx 0 ?"


def check_plugin(module: object, ship: Mapping[str, Any] | None = None) -> None:
    """Raise a PluginError that lists each way in which a plugin breaks a hook's contract.

    The plugin need not be installed. Its methods and evaluators are tried with their `example` on `ship`,
    or else on the examples of the rule sets.
    """
    __tracebackhide__ = True  # pytest then points to the test
    with using_plugin(module) as name:
        plugin = registry().plugins[name]
        faults = [] if registry().hooks_of(plugin) else ["it has no hook. Mark each with @icerules.hookimpl."]
        checks: list[Callable[[Plugin], Iterator[str]]] = [
            _rule_sets,
            lambda plugin: _offers(plugin, ship),
            _equivalence_tables,
            _readings,
            _commands,
            lambda plugin: _report_figures(plugin, ship),
        ]
        for check in checks:
            try:
                faults += check(plugin)
            except IceRulesError as error:
                faults += map(str, error.problems)
    if faults:
        raise PluginError(*(f"{name}: {fault}" for fault in faults))


def _rule_sets(plugin: Plugin) -> Iterator[str]:
    for name, listing in catalog.installed().items():
        if listing.source == plugin.name:
            rules = catalog.load(name)
            if rules.id != name:
                yield f"the rule set {rules.id} is in a folder named {name}. Name the folder after its id."
            for example in read_examples(rules):
                for miss in run_example(rules, example).misses:
                    where = f"{name}, example {example.name}"
                    yield f"{where}: {miss.what} is {miss.actual}, not {miss.expected}."


def _choice_inputs() -> list[Entry]:
    return [
        e for rules in catalog.load_all() for e in rules.sections["inputs"].values() if e.kind == "choice"
    ]


def _equivalence_tables(plugin: Plugin) -> Iterator[str]:
    inputs = [entry for entry in _choice_inputs() if entry.data.get("ranked")]
    for each in (each for each in equivalences() if each.plugin == plugin.name):
        entry = next((entry for entry in inputs if each.choice in entry.choices), None)
        if entry is None:
            yield f"the table {each.table} lists {quoted(each.choice)}, which is a class of no rule set."
        # A notation that two societies use differently must at least be read with its society's name.
        elif each.choice not in (
            _read(entry, f"{whose}{each.notation}") for whose in ("", f"{each.society} ")
        ):
            yield f"{quoted(each.notation)} of the table {each.table} is not read as {each.choice}."


def _read(entry: Entry, text: str) -> str | None:
    try:
        return word_of(read_choice(entry, text)[0])
    except InputError:
        return None


def _readings(plugin: Plugin) -> Iterator[str]:
    if "read_choice" in registry().hooks_of(plugin):
        for entry in {entry.name: entry for entry in _choice_inputs()}.values():
            _read(entry, _NONSENSE)  # raises on what is no Reading
            for owner, reading in registry().collect("read_choice", name=entry.name, text=_NONSENSE):
                if owner == plugin and reading.choice is not None:
                    yield f"it reads {quoted(_NONSENSE)} as {reading.choice}. Give nothing for it."


def _commands(plugin: Plugin) -> Iterator[str]:
    import click

    from icerules.cli import main

    main.list_commands(click.Context(main))  # raises on a clash, and on what is no command
    for owner, command in registry().collect("register_commands"):
        if owner == plugin and not command.help:
            yield f"the command {command.name} has no help. Give it a docstring."


def _report_figures(plugin: Plugin, ship: Mapping[str, Any] | None) -> Iterator[str]:
    if "add_report_figures" not in registry().hooks_of(plugin):
        return
    from icerules.output.paper.document import Document

    outcomes = [assess_one({}, rules, None, None) for rules in catalog.load_all()]
    for result in map(Result, [*outcomes, *([assess_one(ship, None, None, None)] if ship else [])]):
        for topic in result.topics:
            drawn = registry().collect(
                "add_report_figures", document=Document(""), topic=topic, result=result
            )
            if any(owner == plugin for owner, _ in drawn):
                yield "its add_report_figures returns something. Draw on the document, and return nothing."


def _offers(plugin: Plugin, ship: Mapping[str, Any] | None) -> Iterator[str]:
    for offer in (offer for named in offers().values() for offer in named.values() if offer.plugin == plugin):
        try:
            yield from (f"{capital(offer)} {fault}" for fault in _tried(offer, ship))
        except IceRulesError as error:
            yield from map(str, error.problems)


def _tried(offer: Offer, ship: Mapping[str, Any] | None) -> Iterator[str]:
    why = f"no installed rule set has a {'proof' if offer.is_proof else 'replaceable figure'} {offer.target}."
    own = {f"{offer.slot}.{'.'.join(steps)}": cell for steps, cell in leaves(offer.item.example)}
    own[offer.selector], example_lacks = offer.item.name, ""
    for rules in (rules for rules in catalog.load_all() if has_slot(rules, offer)):
        try:
            topic = overlay(rules, (offer,)).figures[offer.selector].topic or None
        except RuleError as error:
            why = f"it does not fit {rules.id}: {error}"
            continue
        for layers in [layers_of(ship)] if ship else _example_ships(rules):
            trial = Ship(*layers, Layer(own))
            result = Result(assess_one(trial, rules, topic, None))
            paths = [path for path in result.values if _is_own(offer, path)]
            if _decides(offer, result, paths):
                yield from _disagreements(rules, result, paths)
                return
            if lacking := [path for check in result.checks for path in check.missing if _is_own(offer, path)]:
                example_lacks = f"its `example` lacks {', '.join(dict.fromkeys(lacking))}."
            why = example_lacks or "it decides nothing for the ships tried. Pass one that suits it."
        if example_lacks:
            break
    yield f"cannot be tried: {why}"


def _example_ships(rules: Rules) -> list[tuple[Layer, ...]]:
    sound = (example for example in read_examples(rules) if not example.data.get("error"))
    return [tuple(map(Layer, example.ships)) for example in sound]


def _is_own(offer: Offer, path: str) -> bool:
    return f".{offer.slot}." in f".{path}"


def _decides(offer: Offer, result: Result, paths: list[str]) -> bool:
    if not offer.is_proof:
        return any(path.endswith(".result") and path not in result.indicative for path in paths)
    statuses = {check.status for check in result.checks if _is_own(offer, check.id)} - {"not_applicable"}
    return bool(statuses) and statuses <= {"pass", "fail"}


def _disagreements(rules: Rules, result: Result, paths: list[str]) -> Iterator[str]:
    inputs = json.loads(json.dumps(result.inputs))
    if Result(assess_one(inputs, rules, result.topics, result.on)).values != result.values:
        yield "gives other figures when the result's inputs are checked again."
    columns = {path: cell if cell is None else [cell] * _ROWS for path, cell in inputs.items()}
    for path, column in evaluate(rules, columns, paths, result.on).items():
        if not np.allclose(column, result.values[path], rtol=1e-9, atol=0):
            yield f"gives {path} = {result.values[path]} for one ship, but {column} for {_ROWS} like it."
