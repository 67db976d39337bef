"""Runs a rule set's examples, and says what they miss and what they leave untested."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import Any

from icerules.output.terminal import Style, columns, inert
from icerules.revising.coverage import reached_by
from icerules.revising.targets import KINDS, Target, targets
from icerules.revising.wording import is_within, shown_path
from icerules.rounding import counted, show_value
from icerules.rules.examples import Comparison, Tried, read_examples, run_example
from icerules.rules.model import Rules

_MOST_SHOWN = 20


@dataclass(frozen=True)
class Trial:
    rules: Rules
    tried: list[Tried]
    targets: list[Target]
    unreached: list[Target]

    @property
    def missed(self) -> list[Tried]:
        return [each for each in self.tried if each.misses]

    @property
    def superseded(self) -> int:
        return sum(any(one.superseded for one in each.comparisons) for each in self.tried)

    @property
    def coverage(self) -> dict[str, dict[str, int]]:
        total, left = (Counter(one.kind for one in some) for some in (self.targets, self.unreached))
        return {k: {"reached": total[k] - left[k], "total": total[k]} for k in KINDS if total[k]}

    def is_inherited(self, tried: Tried) -> bool:
        return not is_within(tried.example.file, self.rules.head["folder"])

    def to_dict(self) -> dict[str, Any]:
        examples = [
            {
                "name": each.example.name,
                "file": each.example.file,
                "line": each.example.line,
                "inherited": self.is_inherited(each),
                "agrees": not each.misses,
                "comparisons": [comparison._asdict() for comparison in each.comparisons],
            }
            for each in self.tried
        ]
        return {
            "format": 1,
            "rule_set": self.rules.id,
            "passed": len(self.tried) - len(self.missed),
            "failed": len(self.missed),
            "superseded": self.superseded,
            "examples": examples,
            "coverage": self.coverage,
            "unreached": [one._asdict() for one in self.unreached],
        }


def try_examples(rules: Rules) -> Trial:
    tried = [run_example(rules, example) for example in read_examples(rules)]
    reached = set().union(*map(reached_by, tried))
    wanted = targets(rules)
    return Trial(rules, tried, wanted, [one for one in wanted if one not in reached])


def trial_lines(trial: Trial, style: Style, *, verbose: bool) -> Iterator[str]:
    listed = trial.tried if verbose else trial.missed[:_MOST_SHOWN]
    for tried in listed:
        yield from _example_lines(tried, style, verbose=verbose)
    if len(trial.missed) > len(listed):
        yield f"... and {len(trial.missed) - len(listed)} more; --verbose shows all."
    if trial.unreached:
        yield from [""] * bool(listed)
        yield style.paint("No example reaches", "warning", bold=True)
        for one in trial.unreached:
            what = {"checks": "the check ", "ranges": "the range "}.get(one.kind, "") + one.name
            yield inert(f"  {shown_path(one.file)}:{one.line}: {what}{': ' * bool(one.part)}{one.part}")
    yield from [""] * bool(listed or trial.unreached)
    shares = (f"{count['reached']}/{count['total']} {kind}" for kind, count in trial.coverage.items())
    yield from style.wrap(", ".join(shares) or "nothing to reach", lead="Reached: ")
    yield from _verdict_lines(trial, style)


def _example_lines(tried: Tried, style: Style, *, verbose: bool) -> Iterator[str]:
    example, status = tried.example, "fail" if tried.misses else "pass"
    place = style.paint(inert(f"{shown_path(example.file)}:{example.line}"), dim=True)
    yield f"{style.paint(style.symbol(status), status)} {inert(example.name)}   {place}"
    rows = [
        [
            one.what,
            f"expected {_plain(one.expected)}",
            f"actual {_actual(one)}",
            "superseded" if one.superseded else "MISS" * (verbose and not one.agrees),
        ]
        for one in (tried.comparisons if verbose else tried.misses)
    ]
    yield from (f"     {line}" for line in columns(rows))


def _plain(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(str, value)) or "none"
    return "none" if value is None else show_value(value, digits=6)


def _actual(comparison: Comparison) -> str:
    """A figure gets one more decimal than the expected one was written with."""
    try:
        decimals = max(0, -int(Decimal(str(comparison.expected)).as_tuple().exponent))
    except (InvalidOperation, ValueError):
        return _plain(comparison.actual)
    actual = comparison.actual
    return f"{actual:.{min(decimals + 1, 20)}f}" if isinstance(actual, float) else _plain(actual)


def _verdict_lines(trial: Trial, style: Style) -> Iterator[str]:
    total, missed = len(trial.tried), trial.missed
    superseded = f", apart from the amended figures of {trial.superseded}" * bool(trial.superseded)
    if not total:
        yield f"{trial.rules.id} has no examples. Write some in examples.yaml, beside its ruleset.yaml."
    elif not missed:
        yield style.paint(f"PASS: all examples agree{superseded} ({total} run)", "pass", bold=True)
    else:
        if any(map(trial.is_inherited, missed)):
            yield from style.wrap(
                "Inherited examples expect the base's figures. If they are meant to move, name what you "
                f"changed in your examples.yaml:  amended: [{', '.join(_overrides(trial.rules)) or 'NAME'}]"
            )
        yield style.paint(
            f"FAIL: expected and actual differ in {len(missed)} of {counted(total, 'example')}",
            "fail",
            bold=True,
        )


def _overrides(rules: Rules) -> list[str]:
    own = (e for e in rules.entries if is_within(e.file, rules.head["folder"]) and e.origin != rules.id)
    return list(dict.fromkeys(entry.written for entry in own))
