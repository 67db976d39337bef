"""The designer's "what if": one ship with some inputs changed, through the evaluator of `check`."""
