"""Lists the packages of three source folders, which pyproject.toml can map but not search."""

from setuptools import find_namespace_packages, setup

ROOTS = {
    "icerules": "engine/icerules",
    "icerules_plugins": "plugins/icerules_plugins",
    "icerules_rulesets": "rulesets",
}

setup(
    package_dir=ROOTS,
    packages=[
        *ROOTS,
        *(
            f"{root}.{name}"
            for root, folder in ROOTS.items()
            for name in find_namespace_packages(folder, exclude=["*__pycache__"])
        ),
    ],
)
