import json

import pytest


@pytest.fixture
def fleet(cli, tmp_path):
    """Runs `icerules fleet` on a path or on a table's text. The result has the written `rows`."""

    def run(table, *options, only="power"):
        if isinstance(table, str):
            (tmp_path / "fleet.csv").write_text(table, encoding="utf-8")
            table = tmp_path / "fleet.csv"
        output = tmp_path / "results.jsonl"
        output.unlink(missing_ok=True)
        result = cli("fleet", table, "-o", output, *(("--only", only) if only else ()), *options)
        result.rows = output.exists() and list(map(json.loads, output.read_text("utf-8").splitlines()))
        return result

    return run
