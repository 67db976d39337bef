"""Proofs of the engine output by calculated or measured thrust, from the 2011 Guidelines."""

from __future__ import annotations

from pathlib import Path

import icerules
from icerules_plugins.power_methods import MODEL_CHANNEL, MODEL_EXAMPLE

FOLDER = Path(__file__).parent


@icerules.hookimpl
def register_evaluators() -> list[icerules.Evaluator]:
    from icerules_plugins.power_proofs.log import read_force

    def evaluator(name: str, title: str, shared: list[Path], **example: object) -> icerules.Evaluator:
        return icerules.Evaluator(
            name=name,
            proves="power_proof",
            title=title,
            definition=[*shared, FOLDER / "output.yaml", FOLDER / f"{name}.yaml"],
            readers={"force": read_force} if measured in shared else {},
            example=example,
        )

    channel, table, measured = (FOLDER / f"{name}.yaml" for name in ("channel", "table_2", "measured"))
    model = MODEL_EXAMPLE | {"thrust": 700, "t": 0.12, "R_OW": 40, "report.complete": True}
    return [
        evaluator("calculated_thrust", "Calculated thrust at 5 knots", [channel, table], thrust=800),
        evaluator("bollard_pull", "Bollard pull test", [channel, table, measured], force=900, accuracy=1.5),
        evaluator(
            "tow_test", "Tow test at 5 knots", [channel, measured], force=650, gauge="winch", speed=5.2
        ),
        evaluator("model_test", "Model test in an ice tank", [MODEL_CHANNEL], **model),
    ]
