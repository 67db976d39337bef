import runpy

from icerules.rules import catalog


def test_the_clause_table_is_that_of_the_rule_sets(root):
    page = runpy.run_path(str(root / "docs" / "make_clauses.py"))["page"]()
    assert (root / "docs" / "clauses.md").read_text("utf-8") == page, "run: python docs/make_clauses.py"


def test_every_key_is_on_the_docs_page(root):
    page = (root / "docs" / "hull.md").read_text("utf-8")
    keys = {
        entry.name.rpartition(".")[2]
        for entry in catalog.load("fsicr_2021").sections["inputs"].values()
        if entry.topic in ("hull", "rudder", "machinery")
    }
    assert len(keys) > 80
    assert {key for key in keys if f"{key}`" not in page and f"`{key}:" not in page} == set()
