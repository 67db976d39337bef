"""A trial's report: its results with their plots, the formulas that ran, and the record."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

import icerules
from icerules import Document, Note, Span
from icerules_plugins.trial import plots, tables
from icerules_plugins.trial.compare import PREDICTED
from icerules_plugins.trial.outcome import Trial, fingerprint
from icerules_plugins.trial.runs import Analysis

_MAIN = {
    "level_ice": ("speed", "power", "thickness"),
    "channel": ("speed", "power", "thickness"),
    "ridge": ("ram_count", "total_penetration", "through"),
    "turning_circle": ("diameter", "diameter_over_L", "time_to_180"),
    "breaking_out": ("distance", "time"),
    "star": ("time", "turns", "length", "width"),
}
_READING = (
    "A figure after ± is half of the 95 % interval of a mean, from the scatter in the log alone. It leaves "
    "out the calibration of the instruments and the measurement of the ice. A figure in brackets decides "
    "nothing. Times are seconds of the log."
)


def report(trial: Trial) -> Document:
    document = Document(
        trial.particulars.ship or "Unnamed ship",
        subtitle=trial.file.name or "Trial in ice",
        footer=f"{'Synthetic logs · ' * trial.file.synthetic}rules {trial.rules.fingerprint[:12]}"
        f" · trial file {fingerprint(trial.path)[:12]}",
    )
    _front(document, trial)
    document.page_break()
    document.contents()
    document.paragraph(Span(_READING, "quiet"))
    for run in trial.runs:
        _run(document, run)
    for kind in PREDICTED:
        if runs := [run for run in trial.runs if run.kind == kind and _can_be_compared(run)]:
            document.heading(f"{tables.KINDS[kind]}: speed against power and thickness")
            caption = "The prediction is that of Riska et al. (1997), for information only."
            shown = any("predicted_speed" in run.figures for run in runs)
            document.figure(partial(plots.performance, runs, trial.ship), caption * shown, height=80)
    _record(document, trial)
    _identity(document, trial)
    return document


def _can_be_compared(run: Analysis) -> bool:
    return run.ahead and ("power" in run.figures or "thickness" in run.figures)


def _front(document: Document, trial: Trial) -> None:
    if trial.file.synthetic:
        document.banner("SYNTHETIC", tables.SYNTHETIC, style="warn")
    if result := trial.specification:
        document.heading(result.rule_set["title"], 2)
        document.checks(result)
        document.bullets(_flagged("Condition", [*result.conditions, *trial.conditions]))
        document.bullets(note.text for note in result.notes)
    document.heading("Results", 2)
    document.table([cell.text for cell in row] for row in tables.figure_rows(trial.figures.values()))
    for note in trial.notes:
        document.paragraph(Span(note.text, "quiet"))
    rows: list[list[Any]] = []
    for run in trial.runs:
        main = tables.figure_rows(run.figures[key] for key in _MAIN[run.kind] if key in run.figures)
        results = "\n".join(f"{title.text}: {value.text}" for title, value in main) or "None"
        warnings = Span(str(len(run.warnings)), "warn") if run.warnings else "–"
        rows.append([Span(tables.heading(run), link=f"run {run.run.name}"), results, warnings])
    document.table(rows, header=("Run", "Main results", "Warnings"), align="llr")


def _flagged(word: str, notes: Iterable[Note]) -> list[list[Any]]:
    return [[Span(f"{word}. ", "warn"), note.text] for note in notes]


def _run(document: Document, run: Analysis) -> None:
    def linked(cell: tables.Cell) -> Span:
        return Span(cell.text, link=cell.source and _key(run, cell.source))

    document.heading(tables.heading(run), key=f"run {run.run.name}")
    document.bullets(_flagged("Warning", run.warnings))
    for header, *rows in tables.member_tables(run):
        cells: Any = (
            (title.text, Span(unit.text, "unit"), *map(linked, rest)) for title, unit, *rest in rows
        )
        document.table(cells, header=[cell.text for cell in header], align="ll" + "r" * len(header))
    document.table((list(map(linked, row)) for row in tables.own_rows(run)), align="lr")
    if sentence := tables.design_point(run):
        document.paragraph(sentence)
    if run.kind in PREDICTED:
        document.figure(partial(plots.series, run), "Shaded: the steady stretches.", height=70)
    elif run.kind == "ridge":
        document.figure(
            partial(plots.ramming, run), "Shaded: the penetrations. Dots: the impacts.", height=95
        )
    else:
        document.figure(partial(plots.manoeuvre, run), "Shaded: the manoeuvre.", height=85)
    document.heading("The log", 2)
    document.paragraph(f"{run.run.log.name} has {run.rows} rows, of which {len(run.track.time)} were used.")
    document.bullets(note.text for note in run.notes)
    _working(document, run)


def _key(run: Analysis, path: str) -> str:
    return f"{run.run.name} {path}"


def _in_order(roots: Iterable[Any], seen: set[str]) -> Iterator[Any]:
    """Each derivation once, after its own parts."""
    for made in roots:
        if made.path not in seen and made.value is not None:
            seen.add(made.path)
            yield from _in_order(made.parts.values(), seen)
            yield made


def _working(document: Document, run: Analysis) -> None:
    """The formulas of one stretch or ram on paper; in HTML, a click shows those of any figure."""
    sources = {path: figure.source for path, figure in run.figures.items() if figure.source}
    derived = {source: run.result.explain(source) for source in sources.values()}
    # The run's own figures are those of its main stretch or first ram.
    own = [derived[source] for path, source in sources.items() if "." not in path]
    printed = [made for made in _in_order(own, set()) if made.kind == "formula" and made.parts]
    printed = [made for made in printed if isinstance(made.value, float) and made.path != "ram_count"]
    if printed:
        member = next((made.path.split(".")[1] for made in printed if made.path.count(".") == 2), "")
        noun = "ram" if run.kind == "ridge" else "stretch"
        document.heading(f"Working, {noun} {member}" if member else "Working", 2)
    for made in printed:
        _formula(document, run, made)
    for made in _in_order(derived.values(), set()):
        panel = document.detail(_key(run, made.path))
        if made.expr:
            _formula(panel, run, made)
        else:
            panel.paragraph(
                Span(made.title or made.path, "strong"), ": ", made.value, " ", Span(made.unit, "unit")
            )
            panel.paragraph(Span(_origin(run, made), "quiet"))


def _origin(run: Analysis, made: Any) -> str:
    if made.path in run.findings.values:
        return f"Read from {run.run.log.name}."
    return {"input": "Given.", "default": "Not given: a default."}.get(made.kind, str(made.clause))


def _formula(document: Document, run: Analysis, made: Any) -> None:
    document.formula(
        made.expr,
        name=made.symbol or made.path.rpartition(".")[2],
        values={name: part.value for name, part in made.parts.items() if part.value is not None},
        result=made.value,
        unit=made.unit,
        title=made.title,
        aside=" · ".join(filter(None, (made.clause, made.basis))),
        symbols={name: part.symbol for name, part in made.parts.items() if part.symbol},
        links={name: _key(run, part.path) for name, part in made.parts.items()},
    )


def _record(document: Document, trial: Trial) -> None:
    document.heading("Record")
    document.paragraph(f"What ITTC 5.4 and 5.5 ask to be recorded: {tables.record_count(trial.runs)}.")
    items: dict[tuple[str, str], list[str]] = {}
    asked: dict[tuple[str, str], int] = {}
    for run in trial.runs:
        for check in run.record:
            item = check.title, check.clause
            asked[item] = asked.get(item, 0) + 1
            items.setdefault(item, []).extend([run.run.name] * (check.status != "pass"))
    rows = []
    for item, names in items.items():
        where = f" in {', '.join(names)}" * (len(names) < asked[item])
        rows.append([*item, Span(f"missing{where}", "warn") if names else "recorded"])
    document.table(rows, header=("Item", "Clause", "State"))
    document.heading("What was given", 2)
    document.table(_given(trial.runs), header=("Input", "Value", "Runs"))


def _given(runs: list[Analysis]) -> Iterator[list[Any]]:
    found: dict[tuple[str, Any, str, bool], list[str]] = {}
    for run in runs:
        for path, value in (run.result.inputs | run.result.defaults).items():
            if path != "run.kind" and (path.startswith("run.") or "." not in path):
                made = run.result.explain(path)
                found.setdefault((made.title, value, made.unit, made.kind == "default"), []).append(
                    run.run.name
                )
    for (title, value, unit, is_default), names in found.items():
        shown = [value, " ", Span(unit, "unit"), Span(" (default)" * is_default, "quiet")]
        yield [title, shown, "all" if len(names) == len(runs) else ", ".join(names)]


def _identity(document: Document, trial: Trial) -> None:
    document.heading("Identity and signature")
    prints = {f"{trial.rules.id} {trial.rules.version}": trial.rules.fingerprint}
    if trial.specification:
        prints[trial.specification.rule_set["id"]] = trial.specification.rule_set["fingerprint"]
    prints |= {path.name: fingerprint(path) for path in (trial.path, *(run.run.log for run in trial.runs))}
    document.table(([name, Span(code, "code")] for name, code in prints.items()), header=("", "SHA-256"))
    document.paragraph(f"icerules {icerules.__version__}")
    document.signature("For the builder", "Date", "Signature")
    document.signature("For the owner", "Date", "Signature")
