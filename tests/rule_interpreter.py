"""The rule language for one ship, written from docs/rule-language.md. It shares no code with the engine.

Every expression gives a value, or None for unknown, and the set of reasons why it may decide nothing.
"""

import ast
import math
import operator
from itertools import pairwise

YEARS = range(1996, 2005)  # those that a date which is not given is tried with
CLEAN = frozenset()
OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.In: lambda item, items: item in items,
}
FUNCTIONS = {"max": max, "min": min, "abs": abs, "sqrt": math.sqrt, "floor": math.floor}
FUNCTIONS["clip"] = lambda x, low, high: min(max(x, low), high)
RELATIONS = {"at_least": ">=", "at_most": "<=", "above": ">", "below": "<", "equals": "=="}


def doubts_of(parts):
    return CLEAN.union(*(doubts for _, doubts in parts))


def strict(function, parts):
    values = [value for value, _ in parts]
    try:
        return None if None in values else function(*values), doubts_of(parts)
    except ValueError:
        return None, doubts_of(parts)


def settled_by(decisive, parts, pooled=False):
    """`and` is settled by a no and `or` by a yes, whatever else is unknown."""
    if deciding := [part for part in parts if part[0] is decisive]:
        return decisive, doubts_of(deciding if pooled else deciding[:1])
    return None if any(value is None for value, _ in parts) else not decisive, doubts_of(parts)


class Interpreter:
    def __init__(self, rules, ship):
        self.rules, self.ship = rules, ship

    def members(self, group):
        """None where the ship says nothing of the group."""
        given = self.ship.get(group)
        return self.rules["groups"][group].get("members") or ([] if given == "none" else given)

    def figure(self, name, at):
        """`at` has the member in hand of each group."""
        if name.count(".") == 2:
            group, member, key = name.split(".")
            return self.figure(f"{group}.{key}", {group: member})
        value, doubts = self.unlimited(name, at)
        for limit in self.rules["ranges"].values():
            if limit["limits"] == name:
                binds, why = self.run(limit.get("when", "True"), at)
                inside, more = self.run(f"{limit['min']} <= ({limit['of']}) <= {limit['max']}", at)
                if binds is not False or why - {"fail"}:
                    doubts |= more if inside else more | why
                    is_outside = binds is not None and inside is False
                    doubts |= {"range"} if is_outside or not (inside or "missing" in more | why) else CLEAN
        return value, doubts

    def unlimited(self, name, at):
        if entry := self.rules["formulas"].get(name):
            return self.formula(entry, at, "not_held")
        if entry := self.rules["constants"].get(name):
            return self.table(entry, *self.figure(entry["by"], at))
        if (value := self.given(name, at)) is not None:
            return value, CLEAN
        default = self.rules["inputs"][name].get("default")
        if isinstance(default, dict):
            return self.formula(default, at, "missing")
        return default, CLEAN | {"missing"} if default is None else CLEAN

    def given(self, name, at):
        group, _, key = name.rpartition(".")
        return (self.ship.get(group, {}).get(at[group], {}) if group else self.ship).get(key)

    @staticmethod
    def table(entry, key, doubts):
        if key is None:
            return None, doubts
        if not entry.get("interpolate"):
            return entry["values"][key], doubts | ({"not_held"} if entry["values"][key] is None else CLEAN)
        for (x0, y0), (x1, y1) in pairwise(entry["values"].items()):
            if x0 <= key <= x1:
                return y0 + (key - x0) * (y1 - y0) / (x1 - x0), doubts
        return None, doubts | {"range"}

    def formula(self, entry, at, left_out):
        binds, doubts = self.run(entry.get("when", "True"), at)
        for case in entry.get("cases", [{"expr": entry.get("expr")}]) if binds else ():
            taken, more = self.run(case.get("when", "True"), at)
            doubts |= more
            if taken is None:
                return None, doubts
            if taken and "expr" in case:
                value, more = self.run(case["expr"], at)
                return value, doubts | more
            if taken:
                return None, doubts | {kind.replace("out_of_", "") for kind in case.keys() - {"when"}}
        return None, doubts if binds is None else doubts | {left_out}

    def run(self, source, at):
        return self.walk(ast.parse(source, mode="eval").body, at)

    def walk(self, node, at):
        def each(*nodes):
            return [self.walk(part, at) for part in nodes]

        match node:
            case ast.Constant() | ast.Tuple():
                return ast.literal_eval(node), CLEAN
            case ast.Name() | ast.Attribute():
                return self.figure(ast.unparse(node), at)
            case ast.BinOp():
                return strict(OPERATORS[type(node.op)], each(node.left, node.right))
            case ast.UnaryOp():
                return strict(operator.not_, each(node.operand))
            case ast.BoolOp():
                return settled_by(isinstance(node.op, ast.Or), each(*node.values))
            case ast.Compare(left=ast.Call(func=ast.Name(id="year"))):
                return self.dated(node)
            case ast.Compare():
                pairs = zip(node.ops, pairwise(each(node.left, *node.comparators)), strict=True)
                return settled_by(False, [strict(OPERATORS[type(op)], pair) for op, pair in pairs])
            case ast.IfExp():
                test, doubts = self.walk(node.test, at)
                value, more = (None, CLEAN) if test is None else each(node.body if test else node.orelse)[0]
                return value, doubts | more
        return self.call(node.func.id, node.args, at)

    def dated(self, node):
        """Tries every year that the date can be in. A ship gives its dates as years."""
        name, first, last = node.left.args[0].id, self.ship.get("keel"), self.ship.get("delivered")
        years = [self.ship[name]] if name in self.ship else YEARS
        years = [y for y in years if (first or y) <= y <= (last or y)]
        answers = {OPERATORS[type(node.ops[0])](year, node.comparators[0].value) for year in years}
        return (answers.pop(), CLEAN) if len(answers) == 1 else (None, CLEAN | {"missing"})

    def call(self, function, arguments, at):
        text = ast.unparse(arguments[0])
        if function == "given":
            return self.given(text, at) is not None, CLEAN
        if len(arguments) > 1 or function in ("abs", "sqrt", "floor"):
            return strict(FUNCTIONS[function], [self.walk(part, at) for part in arguments])
        group = text.lstrip("(").partition(".")[0]
        if (members := self.members(group)) is None:
            return None, CLEAN | {"missing"}
        if function == "count":
            return len(members), CLEAN
        parts = [self.walk(arguments[0], {group: member}) for member in members]
        if function in ("any", "all"):
            return settled_by(function == "any", parts, pooled=True)
        return strict(lambda *values: {"sum": sum, "max": max, "min": min}[function](values), parts)

    def status(self, check, at):
        """`incomplete` and `out_of_range` are both "undecided" here."""
        binds, doubts = self.run(check.get("when", "True"), at)
        if binds is None:
            return "undecided"
        if not binds and not doubts - {"fail"}:
            return "not_applicable"
        sides = (f"({check['provided']}) {RELATIONS[k]} ({check[k]})" for k in check.keys() & RELATIONS)
        met, more = self.run(check.get("holds") or next(sides), at)
        doubts |= more
        if "fail" in doubts and not doubts & {"range", "not_held"}:
            return "fail"
        return "undecided" if doubts or met is None else "pass" if met else "fail"
