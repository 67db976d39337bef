"""The engine knows nothing about ice, and the built-in plugins nothing about the engine's insides."""

import re


def found(pattern, folder):
    files = sorted(folder.rglob("*.py"))
    assert files
    return [
        f"{file.name}: {hit[0]}" for file in files for hit in re.finditer(pattern, file.read_text("utf-8"))
    ]


def test_the_engine_names_no_class_waterline_or_symbol(root):
    words = "IAS?|IBV?|ICV?|[UL]IWL|waterlines|ice_class|engine_output|R_CH|K_e|P_min|H_M|D_p|845|fsicr_\\d+"
    assert found(rf"\b({words})\b", root / "engine") == []


def test_built_in_plugins_use_only_the_public_api(root):
    assert found(r"(from|import) icerules\.\w+|\._(outcome|rules|view|layers)\b", root / "plugins") == []
