"""The built-in plugins. They use only the public API of `icerules`.

Each is imported on every run, so a plugin's top module holds its hooks and imports the rest inside them.
"""

BUILT_IN = [
    "excitation",
    "letter",
    "notations",
    "performance",
    "rule_sets",
    "traffic",
    "power_methods",
    "power_proofs",
    "sketches",
    "trial",
]
