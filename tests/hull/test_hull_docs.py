from icerules.rules import catalog


def test_every_key_is_on_the_docs_page(root):
    page = (root / "docs" / "hull.md").read_text("utf-8")
    keys = {
        entry.name.rpartition(".")[2]
        for entry in catalog.load("fsicr_2021").sections["inputs"].values()
        if entry.topic in ("hull", "rudder", "machinery")
    }
    assert len(keys) > 80
    assert {key for key in keys if f"{key}`" not in page and f"`{key}:" not in page} == set()
