"""Reading notations. The expected classes are typed from the printed tables, not from the YAML."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import icerules
from icerules_plugins.notations import read_choice

CLASSES = ["IA Super", "IA", "IB", "IC", "II", "III"]
EXACT = [
    "I AA|IA|IB|IC",
    "ICE-1A*|ICE-1A|ICE-1B|ICE-1C",
    "Ice (1A*)|Ice (1A)|Ice (1B)|Ice (1C)",
    "E4|E3|E2|E1",
    "1AS|1A|1B|1C",
    "IAS|Ice Class IA|Ice Class IB|Ice Class IC",
    "B1*|B1|B2|B3",
    "Ice Class B1*|Ice Class B1|Ice Class B2|Ice Class B3",
    "ICE CLASS 1A SUPER|ICE CLASS 1A|ICE CLASS 1B|ICE CLASS 1C",
    "Ice Class 1AS FS|Ice Class 1A FS|Ice Class 1B FS|Ice Class 1C FS",
    "Ice Class 1AS FS(+)|Ice Class 1A FS (+)|1B FS(+)|1C FS+",
    "|".join(f"NS (Class {name} Ice Strengthening)" for name in ("1A Super", "1A", "1B", "1C")),
    "L1A|PRS L1|PRS L2|PRS L3",
    "FS Ice Class 1A Super|Ice class 1A|Finnish-Swedish ice class IB|FSICR 1C|Category II|Ice class III",
]
APPROXIMATE = [
    "UL|L1|L2|L3|L4",
    "LU5|LU4|LU3|LU2|LU1",
    "Arc5|Arc4|Ice 3|Ice 2|Ice1",
    "УЛ|Л1|ЛУ3|ЛУ2",
    "ISS|IS1|IS2|IS3|IS4",
    "CASPPR A|CASPPR B|Type C|Type D|Type E",
    "PC6|PC7",
    "Polar Class 6|PC(7)",
    "Arctic5|Arctic4",
    *(f"||||{name}" for name in ("D0", "ID", "1D", "Ice Class B", "ICE-C", "E")),
]


def cells(rows):
    return [(text, name) for row in rows for text, name in zip(row.split("|"), CLASSES, strict=False) if text]


def read(text):
    (reading,) = read_choice("ice_class", text)
    return reading


def respelt(text):
    return {
        text,
        text.lower(),
        f"  {text.upper()} ",
        f"[{text}]",
        f"({text})",
        text.replace(" ", "\u00a0"),
        text.replace("-", "\u2013"),
        text.replace("-", " "),
        re.sub(r"\b1(?=[A-D])", "I", text),
        text.replace("IA", "1A"),
    }


@pytest.mark.parametrize(("rows", "is_approximate"), [(EXACT, False), (APPROXIMATE, True)])
def test_every_printed_notation_however_it_is_spelt(rows, is_approximate):
    for text, name in cells(rows):
        for spelling in respelt(text):
            reading = read(spelling)
            assert (reading.choice, "approximate" in reading.condition) == (name, is_approximate), spelling


def test_every_notation_of_the_tables_reads_back_even_without_its_spaces():
    for entry in icerules.equivalences():
        for text in (f"{entry.society} {entry.notation}", entry.notation.replace(" ", "")):
            assert read(text).choice == entry.choice, text


@pytest.mark.parametrize("text", ["PC1", "PC 5", "Polar Class 3", "Arc7"])
def test_a_higher_polar_class_has_no_equivalence(text):
    reading = read(text)
    assert reading.choice == "IA Super"
    assert "at least IA Super, with no equivalence held" in reading.condition


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("1B FS [1AS FS Machinery]", "IB"),
        ("1AS FS [1B FS Machinery]", "IB"),
        ("Hull IA, Machinery IC", "IC"),
        ("IA/IB", "IB"),
        ("IC E3", "IC"),
        ("PC3, Ice class 1A", "IA"),
        ("100A1 Tanker, Ice Class 1AS FS, 1B", "IB"),
        ("✠A1 Ice Class IA/II", "II"),
    ],
)
def test_of_two_classes_the_lower_counts(text, name):
    assert read(text).choice == name
    assert "the lower class counts" in read(text).note


def test_an_exact_notation_beside_an_approximate_one_needs_no_condition():
    assert read("PC(6) Ice(1A*)").condition == ""


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("✠1A1 General cargo carrier ICE-1A E0 NAUT-OC", "IA"),
        ("+1A1 ICE-1A* E0", "IA Super"),
        ("✠ 1A Container ship BIS E0 Ice(1A*)", "IA Super"),
        ("1A Tanker for oil E0 Ice(1C) TMON", "IC"),
        ("DNV 1A Tanker for oil E0 Ice(1A*)", "IA Super"),
        ("✠100A1 Oil Tanker, Ship Type 2, ESP, *IWS, LI, Ice Class 1AS FS, ✠LMC, UMS", "IA Super"),
        ("+100A1 Ice Class 1A *IWS", "IA"),
        ("100A1 Ice Class 1 A", "IA"),
        ("100 A5 E3 Container Ship, MC E3 AUT", "IA"),
        ("100 A5 E3, MC E2", "IB"),
        ("KM(*) Arc4 [1] AUT1", "IA"),
        ("КМ★ Л1 [1] А2", "IA"),
        ("KM Ice2 [1] R1 AUT3", "IC"),
        ("I ✠HULL ✠MACH Oil tanker ESP, Unrestricted navigation, ✠AUT-UMS, ICE CLASS IA SUPER", "IA Super"),
        ("I HULL MACH ICE CLASS IC", "IC"),
        ("C ✠ HULL ✠ MACH; ro-ro passenger ship; AUT-CCS; ICE CLASS IB", "IB"),
        ("✠A1, Oil Carrier, Ⓔ, Ice Class I AA, ✠AMS", "IA Super"),
        ("✠A1 Chemical Carrier IMO II, Ice Class IA", "IA"),
        ("★CSA Bulk Carrier; Ice Class B1 ★CSM AUT-0", "IA"),
        ("NS*(BC, Class IA Ice Strengthening)(ESP) MNS*", "IA"),
    ],
)
def test_whole_class_strings(text, name):
    assert read(text).choice == name


@pytest.mark.parametrize(
    "text",
    [
        *("1ASX", "1A1", "1AB", "1A+", "1B*", "E3*", "ICE-1A*F", "IA Supr", "Super IA", "PC8", "E5", "LU6"),
        *("A", "B", "C", "D", "I", "1", "2", "Ice class 2", "Ice class C", "LR Ice 3", "Arctic class 4"),
        *("ei", "LI", "Classic", "Icebreaker", "Ice", "none", "no ice class", "", "1A " * 400),
        *("IA (S)", "E [1]", "Ice Class B [1]", "ICE-1A (A)", "1,A"),
        *("IACS Ice 3", "RS Polar Class 3", "RS 2", "Canada ICE-C"),
        *("IA?", "IA or IB", "not 1A", "ex 1A", "1A equivalent", "[1AS FS Machinery]", "Hull: IA"),
        # DNV's main class, a loading instrument and a tank type are no ice classes.
        *("✠1A", "1A Tanker for oil ESP E0", "100A1 Bulk Carrier, LI", "100A1 Gas carrier, Type C tank"),
        *("✠1A Ice class X9", "✠1A1 ICE-1A ICE-05", "100A1 Ice Class 1A FS, 1E", "KM Arc4 ULA"),
        *("100A1 Ice Class 1A * IWS", "100A1 Ice Class 1A*IWS", "KM L1 A", "KM Ice1 A", "100 A5 E3 MC E"),
        *("100A1 no Ice class 1A", "100A1 Ice class 1A, suspended", "100A1 Ice Class 1AS FS Machinery"),
        *("100A1 Machinery: Ice class 1A", "100A1 Ice Class 1A Supr", "IA tanker", "✠1A1 ICE-1A-X"),
    ],
    ids=lambda text: text[:40],
)
def test_nothing_is_guessed(text):
    assert read(text).choice is None


WORDS = [
    "Ice",
    "Class",
    "FS",
    "1A",
    "1AS",
    "1B",
    "IC",
    "II",
    "E3",
    "B2",
    "Arc4",
    "✠",
    "100A1",
    "E0",
    "Tanker",
    ",",
    "/",
    "(",
    ")",
    "Hull",
    "LI",
    "Type",
    "2",
    "ESP",
]
LEVELS = {"1AS": 0, "1A": 1, "E3": 1, "Arc4": 1, "1B": 2, "B2": 2, "IC": 3, "II": 4}


@given(
    st.lists(st.sampled_from(WORDS), max_size=5), st.sampled_from([*LEVELS]), st.lists(st.sampled_from(WORDS))
)
def test_words_around_a_notation_never_raise_it(before, notation, after):
    choice = read(" ".join([*before, "Ice Class", notation, *after])).choice
    assert choice is None or CLASSES.index(choice) >= LEVELS[notation]


@given(st.text(max_size=40))
def test_any_text_gets_an_answer(text):
    assert read(text).note


def test_other_inputs_are_left_alone():
    assert read_choice("propeller_type", "ICE-1A") == []


def test_the_manuals_table_of_readings(root):
    section = (root / "docs" / "notations.md").read_text("utf-8").split("## How a text is read")[1]
    rows = re.findall(r"^\| (`.*`) \| ([\w ]+).*\|.*\|$", section, re.M)
    assert len(rows) >= 10
    for texts, name in rows:
        for text in re.findall("`(.*?)`", texts):
            assert (read(text).choice or "refused") == name.strip(), text
