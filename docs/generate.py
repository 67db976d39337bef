"""Fills in the tables of the docs that are made from the built-in rule sets: `python docs/generate.py`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from icerules.evaluation.editions import all_editions
from icerules.revising.manual import governed
from icerules.rules import catalog
from icerules.rules.model import Entry, Rules, weakest

RULE_SETS = ("fsicr_2021", "fsicr_2010", "vanern_2003")
_MARKED = re.compile(r"(<!-- generated: (\w+) -->\n).*?<!-- end -->", re.DOTALL)
_FORMS = {
    "analysis": "other analysis",
    "declared": "declared",
    "needs": "data needed",
    "not_held": "not held",
}


def current(page: Path) -> str:
    """The page as it should be."""
    tables = {"clauses": clauses, "editions": editions}
    return _MARKED.sub(lambda m: f"{m[1]}\n{tables[m[2]]().strip()}\n\n<!-- end -->", page.read_text("utf-8"))


def pages() -> list[Path]:
    return [
        page for page in sorted(Path(__file__).parent.glob("*.md")) if _MARKED.search(page.read_text("utf-8"))
    ]


def editions() -> str:
    lines = [
        _row("Edition", "Governs", "Run as", "Own rules", "Stands in", "Only indicative", "Remark"),
        "|---" * 7 + "|",
    ]
    for edition in all_editions():
        entry, rules = edition
        topics = [
            topic for topic in rules.topics if any(check.is_requirement for check in rules.checks(topic))
        ]
        kinds = ("held", "stands_in", "indicative")
        split = [[topic for topic in topics if edition.treatment(topic) == kind] for kind in kinds]
        held = ("all" if some == topics else ", ".join(some) or "–" for some in split)
        about = entry.data.get("about", rules.head.get("about", "") * (entry.name == rules.id))
        name = f"{entry.title.removeprefix('the ')} ({entry.clause})"
        lines.append(_row(name, governed(entry, rules), f"`{rules.id}`", *held, about))
    return "\n".join(lines)


def clauses() -> str:
    rule_sets = [catalog.load(name) for name in RULE_SETS]
    lines = []
    for topic in rule_sets[0].topics:
        lines += [f"## {topic.capitalize()}\n", _row("Clause", "What", "How", *RULE_SETS), "|---" * 6 + "|"]
        titles: dict[tuple[str, ...], dict[str, None]] = {}
        for entry in sorted(_entries(rule_sets, topic), key=_order):
            bases = (_basis(rules, entry) for rules in rule_sets)
            titles.setdefault((_clause(entry), _how(entry), *bases), {})[_title(entry)] = None
        lines += [_row(clause, "; ".join(what), *rest) for (clause, *rest), what in titles.items()]
        lines.append("")
    return "\n".join(lines)


def _entries(rule_sets: list[Rules], topic: str) -> Iterator[Entry]:
    """Each check once, and the figures that are results in themselves or all that their clause has."""
    checks = {e.name: e for rules in reversed(rule_sets) for e in rules.checks(topic)}
    checks = {name: check for name, check in checks.items() if not check.data.get("implied")}
    yield from checks.values()
    checked = [part for check in checks.values() for part in _clause(check).split(", ")]
    for entry in rule_sets[0].sections["formulas"].values():
        clause = _clause(entry)
        is_unchecked = clause[:1].isdigit() and not any(f"{c}.".startswith(f"{clause}.") for c in checked)
        if entry.topic == topic and entry.kind == "number" and (is_unchecked or entry.data.get("output")):
            yield entry


def _clause(entry: Entry) -> str:
    return re.sub(r", (eqs?\.|Table) .*", "", entry.clause)


def _order(entry: Entry) -> tuple[str, list[int]]:
    clause = _clause(entry)
    return re.split(r"\d", clause)[0], [int(number) for number in re.findall(r"\d+", clause.split(",")[0])]


def _how(entry: Entry) -> str:
    how = next((word for key, word in _FORMS.items() if entry.data.get(key)), "computed")
    return how if entry.is_requirement else f"{how} (advice)"


def _title(entry: Entry) -> str:
    return re.sub(r' "\{member\}"', "", entry.title).replace("{member}", "each waterline")


def _basis(rules: Rules, entry: Entry) -> str:
    own = rules.sections[entry.section].get(entry.name)
    if own is None:
        return "–"
    used = [e for e in rules.reach([own]) if e.section in ("constants", "formulas", "checks")]
    cases = [case["basis"] for e in used for case in e.data.get("cases", ()) if "basis" in case]
    return weakest([*(e.basis for e in used), *cases])


def _row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    for page in pages():
        page.write_text(current(page), encoding="utf-8")
