import types

import pytest

import icerules


@pytest.fixture(scope="session")
def check(sample):
    """Checks the sample ship's power, with some values changed."""

    def run(changes=None, rules=None, **more):
        return icerules.check(sample.with_values((changes or {}) | more), "power", rules=rules)

    return run


@pytest.fixture(scope="session")
def vanern():
    """An invented ICV ship inside every range of SJÖFS 2003:16."""
    waterline = {"T": 5, "alpha": 30, "phi2": 40, "L_bow": 20, "L_par": 45, "A_wf": 180}
    return {
        "ice_class": "ICV",
        "keel_laid": "2005-05-01",
        "L": 85,
        "B": 13,
        "engine_output": 1010,
        "propellers": 1,
        "propeller_type": "FP",
        "D_p": 2.6,
        "waterlines": {"UIWL": waterline, "LIWL": waterline},
    }


@pytest.fixture(scope="session")
def channel():
    """A model test of the sample ship that just meets every demand on the channel."""
    return {
        "R_CH": 400,
        "mu": 0.05,
        "H_av": 1.35,
        "channel_width": 50,
        "profile_width": 40,
        "profile_spacing": 0.2,
        "profile_step": 2,
        "coverage": 100,
    }


@pytest.fixture(scope="session")
def plugin_of():
    """Makes a plugin `acme` whose hooks give these items."""

    def giving(items):
        return lambda: items

    def make(**hooks):
        module = types.ModuleType("icerules_acme")
        module.__version__ = "2.5"
        for hook, items in hooks.items():
            give = items if callable(items) else giving(items)
            setattr(module, hook, icerules.hookimpl(give))
        return module

    return make
