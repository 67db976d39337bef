from __future__ import annotations

import sys
from dataclasses import asdict

import click

import icerules
from icerules_plugins.letter.application import Application, Item, fill_in

_TITLE = "Application for a letter of compliance"
_EXIT_CODES = {"complete": 0, "fail": 1, "incomplete": 3}


@click.command("letter")
@icerules.ship_command
@click.option("-o", "--output", type=click.Path(), help="Also write it, as .pdf or .html.")
def command(
    ship: icerules.Ship, ship_file: str, rules: str | None, on: str | None, output: str | None, as_json: bool
) -> None:
    """Fill in the application for a letter of compliance.

    A ship whose engine output rests on model tests needs one (Guidelines, Appendix 1).

    \b
    Examples:
      icerules letter ship.yaml
      icerules letter ship.yaml -o application.pdf

    Exit codes: 0 complete, 1 its figures fall short, 2 bad input, 3 something is missing.
    """
    result = icerules.check(ship, ["power"], rules=rules, on=on)
    try:
        application = fill_in(result)
    except icerules.InputError as error:
        raise icerules.InputError(f"{ship_file}: {error}") from None
    if output:
        _document(application, result).write(output)
        icerules.print_text(f"Wrote {output}", err=True)
    if as_json:
        lists = {"objections": list(application.objections), "remarks": list(application.remarks)}
        items = {"items": list(map(asdict, application.items)), "missing": _keys(application)}
        icerules.print_json({"format": 1, "ship": result.ship, "status": application.status} | items | lists)
    else:
        rows = [[item.title, _shown(item) or f"MISSING: give {item.key}"] for item in application.items]
        remarks = (f"Note: {remark}" for remark in application.remarks)
        icerules.print_text(_TITLE, "", rows, "", *remarks, *_findings(application))
    sys.exit(_EXIT_CODES[application.status])


def _keys(application: Application) -> list[str]:
    return list(dict.fromkeys(item.key for item in application.missing))


def _shown(item: Item) -> str:
    return f"{item.value:.6g} {item.unit}" if isinstance(item.value, float) else item.value or ""


def _findings(application: Application) -> list[str]:
    found = [f"FAIL: {objection}" for objection in dict.fromkeys(application.objections)]
    if application.missing:
        found.append(f"INCOMPLETE: still missing: {', '.join(_keys(application))}")
    return found or ["COMPLETE: the IMO number's check digit is right. Enclose a copy of the lines drawing."]


def _document(application: Application, result: icerules.Result) -> icerules.Document:
    document = icerules.Document(
        _TITLE,
        subtitle=result.ship,
        footer="Guidelines for the Application of the Finnish-Swedish Ice Class Rules (2011), Appendix 1",
    )
    if application.status != "complete":
        lacking = "; ".join(dict.fromkeys(item.title for item in application.missing))
        detail = [*dict.fromkeys(application.objections), f"Still missing: {lacking}." * bool(lacking)]
        document.banner("Draft: not ready to send", " ".join(detail), style="warn")
    # The agency that the Guidelines name has since become a part of Traficom.
    document.paragraph(
        icerules.Span("To: ", "strong"),
        "the Finnish Transport and Communications Agency (Traficom), or the Swedish Transport Agency",
    )
    document.paragraph(
        "We apply for a letter of compliance for the vessel below, whose required engine output has been "
        f"determined by model tests under 3.2.5 of the {result.rule_set['title']}."
    )
    document.table(
        [item.title, _shown(item) or icerules.Span("missing", "bad")] for item in application.items
    )
    document.bullets(application.remarks)
    document.paragraph(icerules.Span("Enclosure: ", "strong"), "a copy of the final lines drawing.")
    document.signature("Applicant", "Place and date", "Signature")
    return document
