"""What Appendix 1 asks for, and where a ship's result holds it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

import icerules

_WATERLINES = ("UIWL", "LIWL")


@dataclass(frozen=True)
class Item:
    """`key` is where a ship file gives it. `value` is None while it is missing."""

    key: str
    title: str
    value: str | float | None
    unit: str = ""


@dataclass(frozen=True)
class Application:
    items: tuple[Item, ...]
    objections: tuple[str, ...]  # what speaks against granting it
    remarks: tuple[str, ...]

    @property
    def missing(self) -> list[Item]:
        return [item for item in self.items if item.value is None]

    @property
    def status(self) -> str:
        return "fail" if self.objections else "incomplete" if self.missing else "complete"


def imo_number(written: str) -> str:
    """Seven digits, of which the last is the last digit of the others' sum with weights 7 down to 2."""
    found = re.fullmatch(
        r"(?:IMO(?:NO|NUMBER)?[.:#-]*)?(\d{7})(?:\.0)?", "".join(written.upper().split()), re.ASCII
    )
    if not found or not int(found[1]):
        raise icerules.InputError(f"imo: {written[:40]!r} is no IMO number. Write its seven digits.")
    digits = found[1]
    expected = sum(weight * int(digit) for weight, digit in zip(range(7, 1, -1), digits, strict=False)) % 10
    if expected != int(digits[6]):
        raise icerules.InputError(
            f"imo: the check digit of {digits} is wrong: its first six digits give {expected}, not "
            f"{digits[6]}. A digit is mistyped; compare it with the ship's certificates."
        )
    return digits


def fill_in(result: icerules.Result) -> Application:
    def given(key: str, title: str, unit: str = "") -> Item:
        return Item(key, title, (result.inputs | result.read_as).get(key), unit)

    try:
        result.explain("letter.lines_drawing")
    except icerules.InputError:
        raise icerules.InputError(f"{result.rule_set['title']} has no letter of compliance.") from None
    imo = result.inputs.get("imo")
    report, resistance, thrust = _tested(result)
    items = (
        Item("name", "Name of the vessel", result.ship or None),
        given("call_sign", "Call sign"),
        Item("imo", "IMO number", None if imo is None else imo_number(str(imo))),
        given("ice_class", "Ice class"),
        given("L", "Length between perpendiculars", "m"),
        given("B", "Breadth", "m"),
        *(given(f"waterlines.{name}.T", f"Draught at the {name}", "m") for name in _WATERLINES),
        given("letter.lines_drawing", "Final lines drawing (to be enclosed)"),
        given("letter.engine_type", "Main engine type"),
        given("engine_output", "Continuous output at the propellers", "kW"),
        report,
        resistance,
        thrust,
        *_lacking(result),
    )
    objections, remarks = (
        list(_objections(result, resistance, thrust)),
        list(_remarks(result, resistance, thrust)),
    )
    return Application(items, tuple(objections), tuple(remarks))


def _tested(result: icerules.Result) -> tuple[Item, Item, Item]:
    """A model test in the ship file is what the calculation used, so it goes before a typed figure."""
    tests = {method["path"] for method in result.methods if method["name"] == "model_test"}
    inputs, values = result.inputs, result.values
    references = [inputs.get(f"{path}.reference") for path in sorted(tests, reverse=True)]
    reference = next(filter(None, [inputs.get("letter.model_test_report"), *references]), None)
    resistance, thrust = inputs.get("letter.resistance"), inputs.get("letter.net_thrust")
    titles = "Resistance in the channel at 5 knots", "Net thrust at 5 knots"
    if "power_proof" in tests:
        resistance, thrust = values.get("power_proof.required"), values.get("power_proof.net_thrust")
        titles = f"{titles[0]}, ice and open water", f"{titles[1]}, T (1 - t)"
    elif "methods.R_CH" in tests:
        each = [values[path] for name in _WATERLINES if (path := f"waterlines.{name}.R_CH") in values]
        resistance = max(each) / 1000 if len(each) == len(_WATERLINES) else None
    from_proof = "power_proof" if "power_proof" in tests else ""
    return (
        Item("letter.model_test_report", "Model test report", reference),
        Item(
            from_proof or ("methods.R_CH" if "methods.R_CH" in tests else "letter.resistance"),
            titles[0],
            resistance,
            "kN",
        ),
        Item(from_proof or "letter.net_thrust", titles[1], thrust, "kN"),
    )


def _lacking(result: icerules.Result) -> Iterator[Item]:
    """What a proof in the ship file still needs before it can stand."""
    paths = (path for check in result.checks if _is_of_proof(check) for path in check.missing)
    # A report's checklist is answered as a whole by one key.
    keys = dict.fromkeys(re.sub(r"\.report\..*", ".report", path) for path in paths)
    yield from (Item(key, "Needed for the proof", None) for key in keys)


def _is_of_proof(check: icerules.Check) -> bool:
    return check.id.startswith("power_proof.")


def _objections(result: icerules.Result, resistance: Item, thrust: Item) -> Iterator[str]:
    if (
        isinstance(resistance.value, float)
        and isinstance(thrust.value, float)
        and thrust.value < resistance.value
    ):
        yield f"The net thrust is {resistance.value - thrust.value:.3g} kN less than the resistance."
    for check in result.checks:
        # The letter stands in for the formula, but not for the least output of the class.
        if check.id == "engine_output_floor" and check.status == "fail":
            yield f"The engine output is below the class's least, {check.required:g} kW, which no test lifts."
        elif _is_of_proof(check) and check.status == "fail" and check.relation == "declared":
            yield f"{check.title} is answered with no."
        elif check.status == "out_of_range" and check.reason and result.methods:
            yield check.reason


def _remarks(result: icerules.Result, resistance: Item, thrust: Item) -> Iterator[str]:
    for key, item in (("letter.resistance", resistance), ("letter.net_thrust", thrust)):
        if key in result.inputs and item.key != key:
            yield f"{key} is not used: the figure is that of {item.key}."
    yield from (
        note.text for note in result.notes if note.code.endswith(("_not_accepted", "nothing_to_meet"))
    )
