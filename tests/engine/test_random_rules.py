"""Random rule sets and ships: the engine against a separate interpreter, and a table against its rows."""

import random

import pytest
import yaml

import icerules
from icerules.evaluation.outcome import assess
from icerules.ships.column import Column
from rule_interpreter import RELATIONS, Interpreter

NUMBERS = (0, 1, 2, 3, 4, 0.5, 1.5)  # exact in binary, so that a tie is one in any order of working
WORDS = ("red", "green", "blue")
MEMBERS = {"sides": ("port", "starboard"), "plates": ("bow", "mid", "aft")}
DAY = "2026-01-15"


class Writer:
    """Each entry that it writes uses only those before it."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.pick, self.chance = self.random.choice, lambda share: self.random.random() < share
        self.names = {"": ["a", "b"], "sides": ["sides.x"], "plates": ["plates.x", "plates.y"]}

    def name(self, scope):
        return self.pick(self.names[self.pick(["", scope])])

    def number(self, scope, depth=2):
        if not depth or self.chance(0.3):
            return self.name(scope)
        x, y, group = self.number(scope, depth - 1), self.number(scope, depth - 1), self.pick([*MEMBERS])
        over = f"{self.pick(self.names[group])} + {self.number(group, 0)}"
        return self.pick(
            [
                f"({x} {self.pick('+-*')} {y})",
                f"({x} {self.pick('+-*/')} {self.pick([1, 2, 4])})",
                f"{self.pick(['max', 'min'])}({x}, {y})",
                f"clip({x}, 1, 3)",
                f"floor(sqrt({x} - 1))",
                f"({x} if {self.test(scope, depth - 1)} else {y})",
                f"{self.pick(['max', 'min', 'sum'])}({over})",
                self.pick(["count(plates)", self.pick(self.names["sides"]).replace(".", ".port.")]),
            ]
        )

    def test(self, scope, depth=2):
        sign, group = self.pick(["<", "<=", ">", ">=", "==", "!="]), self.pick([*MEMBERS])
        if depth and self.chance(0.4):
            x, y = self.test(scope, depth - 1), self.test(scope, depth - 1)
            return self.pick([f"({x} and {y})", f"({x} or {y})", f"(not {x})"])
        return self.pick(
            [
                *[f"({self.number(scope, depth)} {sign} {self.pick(NUMBERS)})"] * 3,
                self.pick(["flag", "given(b)", "(colour == 'red')", "(colour in ('red', 'blue'))"]),
                f"(year({self.pick(['keel', 'delivered'])}) {sign} {self.pick([1999, 2000, 2001])})",
                f"{self.pick(['any', 'all'])}({self.pick(self.names[group])} {sign} {self.name(group)})",
            ]
        )

    def when(self, scope, share):
        return {"when": self.test(scope, 1)} if self.chance(share) else {}

    def formula(self, scope):
        if self.chance(0.6):
            return {"expr": self.number(scope)} | self.when(scope, 0.1)
        other = {self.pick(["not_held", "out_of_range", "fail"]): "No."}
        last = self.pick([other, {"expr": self.number(scope)}]) | self.when(scope, 0.3)
        return {"cases": [{"when": self.test(scope), "expr": self.number(scope)}, last]}

    def rules(self):
        inputs = {name: {} for names in self.names.values() for name in names}
        inputs |= {"b": {"default": 2}, "flag": {"type": "boolean"}, "colour": {"choices": list(WORDS)}}
        inputs |= {"keel": {"type": "date"}, "delivered": {"type": "date", "not_before": "keel"}}
        inputs["plates.y"] = {"default": {"expr": "plates.x + b", "when": "a > 0"}}
        constants = {
            "K": {"by": "colour", "values": {"red": 1, "green": 2, "blue": self.pick([3, None])}},
            "plates.J": {"by": "plates.x", "interpolate": True, "values": {0: 1, 1: 3, 3: 2}},
        }
        self.names[""].append("K")
        self.names["plates"].append("plates.J")
        formulas, ranges, checks = {}, {}, {}
        for index in range(6):
            scope = self.pick([*self.names])
            name = f"{scope}.f{index}".lstrip(".")
            formulas[name] = self.formula(scope)
            if self.chance(0.4):
                limit = {"of": self.number(scope, 1), "min": 0, "max": 3, "limits": name}
                ranges[name] = limit | self.when(scope, 0.4)
            self.names[scope] += [name, name]
        for index in range(8):
            scope = self.pick([*self.names])
            compared = {"provided": self.number(scope, 1), self.pick([*RELATIONS]): self.number(scope, 1)}
            form = self.pick([compared, {"holds": self.test(scope)}])
            checks[f"{scope}.c{index}".lstrip(".")] = form | self.when(scope, 0.4) | {"topic": "all"}
        groups = {"sides": {"members": list(MEMBERS["sides"])}, "plates": {}}
        figures = {"groups": groups, "inputs": inputs, "constants": constants, "formulas": formulas}
        return figures | {"ranges": ranges, "checks": checks}

    def some(self, values, share=0.85):
        return {key: value for key, value in values.items() if self.chance(share)}

    def ship(self):
        keel = self.pick([1998, 1999, 2000, 2001])
        ship = self.some({"a": self.pick(NUMBERS), "b": self.pick(NUMBERS), "flag": self.chance(0.5)})
        ship |= self.some({"colour": self.pick(WORDS), "keel": keel, "delivered": keel + self.pick([0, 1])})
        ship["sides"] = {side: self.some({"x": self.pick(NUMBERS)}) for side in MEMBERS["sides"]}
        plates = {m: self.some({key: self.pick(NUMBERS) for key in "xy"}) for m in MEMBERS["plates"]}
        plates = self.some({member: keys for member, keys in plates.items() if keys}, 0.5)
        return ship | ({"plates": plates} if plates else self.some({"plates": "none"}, 0.5))


def as_table(ships):
    def cell(ship, path):
        for step in path.split("."):
            ship = ship.get(step) if isinstance(ship, dict) else None
        return None if isinstance(ship, dict) else ship

    paths = ["a", "b", "flag", "colour", "keel", "delivered", "plates", "sides.port.x", "sides.starboard.x"]
    paths += [f"plates.{member}.{key}" for member in MEMBERS["plates"] for key in "xy"]
    return {path: Column.of(cell(ship, path) for ship in ships) for path in paths}


def places(interpreter, entries):
    for name, entry in entries.items():
        group, _, key = name.rpartition(".")
        for member in (interpreter.members(group) or ()) if group else [""]:
            yield name, entry, f"{group}.{member}.{key}".lstrip("."), {group: member}


def decided(result):
    return result.verdict, {
        check.id: (check.status, sorted(check.missing) if check.status != "fail" else None)
        for check in result.checks
    }


def compare(seed, make_rules, count=12):
    writer = Writer(seed)
    written = writer.rules()
    rules = make_rules(yaml.safe_dump(written, sort_keys=False))
    ships = [writer.ship() for _ in range(count)]
    table = as_table(ships)
    (outcome,) = assess(table, count, rules._rules, None, DAY)
    for row, ship in enumerate(ships):
        result, interpreter = rules.check(ship, on=DAY), Interpreter(written, ship)
        statuses = {check.id: check.status for check in result.checks}
        for _, check, path, at in places(interpreter, written["checks"]):
            status = "undecided" if statuses[path] in ("incomplete", "out_of_range") else statuses[path]
            assert status == interpreter.status(check, at), (path, check, ship)
        for name, _, path, at in places(interpreter, written["formulas"]):
            value = outcome.run.value(rules._rules.locate(path))
            value = value[row] if getattr(value, "size", 1) > 1 else value
            assert (value if value == value else None) == interpreter.figure(name, at)[0], (path, ship)
        assert decided(icerules.Result(outcome, row)) == decided(result), ship


@pytest.mark.parametrize("seed", [*range(20), 233, 245])
def test_the_engine_agrees_with_the_interpreter(seed, make_rules):
    compare(seed, make_rules)
