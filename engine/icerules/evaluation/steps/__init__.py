"""The steps that compiled code is made of: a module for each mechanism of the rule language.

A value step gives (value, marks). A test step gives (yes, no, marks); where neither holds, it is unknown.
"""

# Importing a module registers its steps.
from icerules.evaluation.steps import arithmetic, dates, figures, groups, tables  # noqa: F401
from icerules.evaluation.steps.building import Figure, Step, Truth, step
from icerules.evaluation.steps.logic import COMPARISONS, as_value, conjoin, firmly

__all__ = ["COMPARISONS", "Figure", "Step", "Truth", "as_value", "conjoin", "firmly", "step"]
