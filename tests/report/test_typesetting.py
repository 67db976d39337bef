"""The typeset form is read back as a reader would, and must give what the expression gives."""

import ast
import json
import math
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from icerules.output.maths.boxes import break_lines, width
from icerules.output.maths.layout import Setting, lay_out
from icerules.output.maths.mathml import mathml
from icerules.output.maths.symbols import number_text, symbol, unit_text
from icerules.output.maths.typst import typst_maths
from icerules.output.maths.working import PAGE, conditions, working
from maths_reader import read_mathml, read_typst

VALUES = {"a": 1.75, "b": -2.5, "c": 0.375, "d": 9e6, "e": -1e-6, "f": 1e6}
DEGREES = {"sin": lambda x: math.sin(math.radians(x)), "arctan": lambda x: math.degrees(math.atan(x))}
COMMON = {"max": max, "min": min, "abs": abs, "floor": math.floor, "sqrt": math.sqrt, **VALUES}
AS_RUN = COMMON | {"sind": DEGREES["sin"], "atand": DEGREES["arctan"], "sin": math.sin, "log": math.log}
AS_RUN |= {"clip": lambda x, low, high: min(max(x, low), high), "where": lambda t, x, y: x if t else y}
AS_READ = COMMON | DEGREES | {"sin_rad": math.sin, "ln": math.log}


def filled(forms, *parts):
    return st.builds(lambda form, *texts: "(" + form.format(*texts) + ")", st.sampled_from(forms), *parts)


def grow(number):
    test = filled(["{} < {}", "{} >= {}", "{} != {}", "{} in ({}, 2)", "0 < {} <= {}"], number, number)
    logic = ["{0}", "not {0}", "{} and {} or {}", "{} and ({} or {})", "not ({} and {})", "({} | {}) & {}"]
    test = filled(logic, test, test, test)
    arithmetic = filled(["{} + {}", "{} - {}", "{} * {}", "{} / {}", "{} ** {}"], number, number)
    unary = ["-{}", "-{}", "{} ** 2", "sqrt({})", "abs({})", "floor({})", "sind({})", "sin({})", "atand({})"]
    return st.one_of(
        *(arithmetic.map(str) for _ in range(4)),
        filled([*unary, "log({})"], number),
        filled(["max({}, {})", "clip({}, 1, {})"], number, number),
        filled(["{1} if {0} else {2}", "where({}, {}, {})"], test, number, number),
    )


EXPRESSIONS = st.recursive(st.sampled_from([*"abcabcdef", "2", "0.5", "3e7"]), grow, max_leaves=14)


class Floats(ast.NodeTransformer):
    """Whole numbers would let a tower of powers run for ever."""

    def visit_Constant(self, node):
        return ast.Constant(float(node.value))

    def visit_Call(self, node):
        return ast.Call(ast.Name("float", ast.Load()), [self.generic_visit(node)], [])


def outcome(text, names):
    tree = ast.fix_missing_locations(Floats().visit(ast.parse(text.strip(), mode="eval")))
    try:
        return pytest.approx(eval(compile(tree, "", "eval"), dict(names)), rel=1e-9, abs=0, nan_ok=True)
    except (ArithmeticError, ValueError, TypeError):
        return "no figure"


def same(text, typeset):
    expected, found = outcome(text, AS_RUN), outcome(typeset, AS_READ)
    return expected == getattr(found, "expected", found)


def laid_out(text, numbers=False, room=40):
    row = lay_out(ast.parse(text, mode="eval").body, Setting(VALUES if numbers else {}, room=room))
    return sum(break_lines(row, room), ())


@settings(derandomize=True, max_examples=600, deadline=None, database=None)
@given(EXPRESSIONS, st.booleans(), st.sampled_from([3, 10, 40]))
def test_mathml_means_what_the_expression_means(text, numbers, room):
    typeset = read_mathml(ElementTree.fromstring(mathml(laid_out(text, numbers, room))))
    assert same(text, typeset), typeset


def test_typst_means_what_the_expression_means():
    typst = pytest.importorskip("typst")
    cases = []

    @settings(derandomize=True, max_examples=300, deadline=None, database=None)
    @given(EXPRESSIONS, st.booleans(), st.sampled_from([3, 10, 40]))
    def collect(text, numbers, room):
        cases.append((text, typst_maths(laid_out(text, numbers, room))))

    collect()
    source = "\n".join(f"#metadata(${maths}$)" for _, maths in cases)
    trees = json.loads(typst.Compiler(source.encode(), ignore_system_fonts=True).query("metadata", "value"))
    for (text, _), tree in zip(cases, trees, strict=True):
        assert same(text, read_typst(tree)), (text, read_typst(tree))


@pytest.mark.parametrize(
    ("text", "numbers", "reads"),
    [
        ("a - (b - c)", False, "a-(b-c)"),
        ("(a - b) - c", False, "a-b-c"),
        ("(a * b) + c", False, "a*b+c"),
        ("b ** 2", True, "(-2.5)**(2)"),
        ("-a ** 2", False, "-a**(2)"),
        ("a - b", True, "1.75-(-2.5)"),
        ("(a / b) ** c", False, "((a)/(b))**(c)"),
        ("(a ** b) ** c", False, "(a**(b))**(c)"),
        ("a / (b / c)", False, "(a)/(b/c)"),
        ("d ** 2", True, "(9*10**(6))**(2)"),
        ("sind(a) ** 2", False, "(sin(a))**(2)"),
    ],
)
def test_brackets_stand_where_they_are_needed_and_nowhere_else(text, numbers, reads):
    assert read_mathml(ElementTree.fromstring(mathml(laid_out(text, numbers)))).replace(" ", "") == reads


@pytest.mark.parametrize(
    "form", ["{}", "sqrt({})", "1 / ({})", "({}) ** 2", "a ** ({})", "abs({}) if a else b"]
)
def test_a_long_formula_is_broken_to_the_width_of_the_page(form):
    text = form.format(" + ".join(["a * b / c"] * 30))
    lines = working(ast.parse(text, mode="eval").body, Setting(VALUES), "x", 1.0)
    assert len(lines) > 4
    assert max(width(line.lead + line.body) for line in lines) <= PAGE


def test_numbers_that_a_test_tells_apart_are_not_rounded_together():
    (line,) = working(ast.parse("k <= 12", mode="eval").body, Setting({"k": 12.000000412345}), result=False)
    assert "<mn>12.0000004</mn>" in mathml(line.body)


@pytest.mark.parametrize(
    ("name", "reads"),
    [
        ("C_mu", "C_μ"),
        ("phi1", "φ_1"),
        ("sigma_0.2", "σ_0.2"),
        ("engine_output", "engine output"),
        ("waterlines.UIWL.P_req", "P_req , UIWL"),
        ("EAR", "EAR"),
    ],
)
def test_symbols(name, reads):
    assert read_mathml(ElementTree.fromstring(mathml((symbol(name),)))) == reads


def test_numbers_and_units():
    figures = [5294.19123, 554008.234, 0.1 + 0.2, 123456.5, -0.000711, 9e6, 0.0, 1200.0]
    assert [number_text(figure) for figure in figures] == [
        *("5294.2", "554008", "0.3", "123456.5", "−0.000711", "9 × 10⁶", "0", "1200")
    ]
    assert unit_text("kg/(m2 s2)") == "kg/(m² s²)"


@pytest.mark.parametrize(
    ("text", "holds", "reads"),
    [
        ("kind == 'A'", False, "kind==“B”"),
        ("not open and x < 2", True, "open→no;x<2→1<2→yes"),
        ("not (open or x > 2)", True, "open→no;x>2→1>2→no"),
        ("open and x < 2", False, "openandx<2→noand1<2→no"),
    ],
)
def test_the_tests_that_chose_a_case(text, holds, reads):
    setting = Setting({"kind": "B", "open": False, "x": 1})
    (line,) = conditions([(ast.parse(text, mode="eval").body, holds)], setting)
    assert "".join(read_mathml(ElementTree.fromstring(mathml(line))).split()) == reads
