"""Other ways to K_e and R_CH, from the 2011 Guidelines and Riska's 1997 report."""

from __future__ import annotations

from pathlib import Path

import icerules

FOLDER = Path(__file__).parent
MODEL_CHANNEL = FOLDER / "model_channel.yaml"
# An invented test of the sample ship, which is 25 m wide.
MODEL_EXAMPLE = {
    "R_CH": 420,
    "mu": 0.05,
    "H_av": 1.35,
    "channel_width": 50,
    "profile_width": 40,
    "profile_spacing": 0.15,
    "profile_step": 2,
    "coverage": 100,
}


@icerules.hookimpl
def register_methods() -> list[icerules.Method]:
    def method(figure: str, name: str, title: str, *shared: Path, **example: object) -> icerules.Method:
        files = [*shared, FOLDER / f"{figure}_{name}.yaml"]
        return icerules.Method(name=name, replaces=figure, title=title, definition=files, example=example)

    return [
        method("K_e", "nozzle", "Propeller in a nozzle", K_N=1.3),
        method(
            "K_e",
            "bollard_pull",
            "From a known bollard pull and net thrust curve",
            force=900,
            power=7200,
            v_ow=16,
        ),
        method("K_e", "propeller", "From the propeller's K_T and K_Q", K_T=0.3, K_Q=0.038, R_OW=40),
        method("K_e", "given", "Given, with a reference", value=1.8, reference="Report 1"),
        method("R_CH", "riska", "Riska's soil-mechanics formula"),
        method("R_CH", "given", "Given, with a reference", value="480 kN", reference="Report 1"),
        method("R_CH", "model_test", "From model tests", MODEL_CHANNEL, **MODEL_EXAMPLE),
    ]
