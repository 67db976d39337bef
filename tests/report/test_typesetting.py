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
from icerules.output.maths.working import PAGE, working

VALUES = {"a": 1.75, "b": -2.5, "c": 0.375, "d": 9e6, "e": -1e-6, "f": 1e6}
DEGREES = {"sin": lambda x: math.sin(math.radians(x)), "arctan": lambda x: math.degrees(math.atan(x))}
COMMON = {"max": max, "min": min, "abs": abs, "floor": math.floor, "sqrt": math.sqrt, **VALUES}
AS_RUN = COMMON | {"sind": DEGREES["sin"], "atand": DEGREES["arctan"], "sin": math.sin, "log": math.log}
AS_RUN |= {"clip": lambda x, low, high: min(max(x, low), high), "where": lambda t, x, y: x if t else y}
AS_READ = COMMON | DEGREES | {"sin_rad": math.sin, "ln": math.log}
SIGNS = {"·": "*", "⋅": "*", "×": "*", "−": "-", "^": "**", "≤": "<=", "≥": ">=", "=": "==", "≠": "!="}
SIGNS |= {"°": "", "{": "(", "}": ",)", "∈": "in", "∉": "not in"}
FENCES = {"|": "abs", "⌊": "floor"}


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


def read(kind, *parts):
    """Python for one visible construct. Only what a bar, a brace or a raised position groups is bracketed."""
    match kind, parts:
        case "fence", (left, *body, right):
            whole = f"{FENCES[left]}({' '.join(body)})" if left in FENCES else None
            return whole or " ".join([SIGNS.get(left, left), *body, SIGNS.get(right, right)])
        case "cases", rows:
            return " else ".join(f"({value}) {test.replace('otherwise', '')}" for value, test in rows)
        case "power", (base, exponent):
            return f"{base} ** ({exponent})"
        case "fraction", (above, below):
            return f"({above}) / ({below})"


def read_mathml(element):
    parts = [read_mathml(child) for child in element]
    match element.tag:
        case "mrow" if len(element) == 2 and element[1].tag == "mtable":
            return parts[1]
        case "mrow" if element[0].tag == "mo" and not element[0].attrib:
            return read("fence", element[0].text, *parts[1:-1], element[-1].text)
        case "mtable":
            return read("cases", *parts)
        case "mtr":
            return parts
        case "mfrac":
            return read("fraction", *parts)
        case "msup":
            return read("power", *parts)
        case "msub":
            return "_".join(parts)
        case "msqrt":
            return f"sqrt({parts[0]})"
    return " ".join(parts) if parts else SIGNS.get(element.text, element.text).replace("\u00a0", " ")


def read_typst(content):
    """From the tree that typst itself made of the source."""
    match content:
        case {"func": "lr", "body": {"children": [left, *body, right]}}:
            return read("fence", left["text"], *map(read_typst, body), right["text"])
        case {"func": "cases", "children": rows}:
            return read("cases", *(read_typst(row).split("&", 1) for row in rows))
        case {"func": "frac"}:
            return read("fraction", read_typst(content["num"]), read_typst(content["denom"]))
        case {"func": "attach", "tr": exponent}:
            return read("power", read_typst(content["base"]), read_typst(exponent))
        case {"func": "attach", "br": index}:
            return f"{read_typst(content['base']).strip()}_{read_typst(index).strip()}"
        case {"func": "root"}:
            return f"sqrt({read_typst(content['radicand'])})"
        case {"func": "align-point"}:
            return "&"
        case {"children": children}:
            return " ".join(map(read_typst, children))
        case {"body": inner} | {"child": inner}:
            return read_typst(inner)
        case {"text": text}:
            return SIGNS.get(text, text).replace("\u00a0", " ")
    assert content["func"] in ("h", "space")
    return ""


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
