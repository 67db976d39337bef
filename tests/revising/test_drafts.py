import json
import os
import re
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pytest
import yaml
from jsonschema import Draft7Validator

import icerules
from icerules import yamlfile


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def as_an_editor_reads(text):
    return yamlfile.parse(text.encode(), "", lambda _, scalar: yamlfile.typed(scalar))[0]


def schema_of(text, folder):
    location = re.match(r"# yaml-language-server: \$schema=(\S+)\n", text)[1]
    schema = json.loads((folder / url2pathname(urlparse(location).path)).read_text("utf-8"))
    Draft7Validator.check_schema(schema)
    return Draft7Validator(schema)


def test_a_fresh_draft_changes_nothing_and_takes_a_block(cli):
    assert cli("rules", "new", "draft", "--extends", "vanern_2003").exit_code == 0
    assert cli("rules", "lint", "draft").stdout == "draft: no problems\n"
    assert cli("rules", "test", "draft").exit_code == 0
    assert cli("rules", "diff", "vanern_2003", "draft", "--json").json["changes"] == []
    assert icerules.load("draft").fingerprint == icerules.load("vanern_2003").fingerprint
    with Path("draft/ruleset.yaml").open("a") as file:
        file.write("constants:\n  C3: {value: 900}\n")
    assert cli("rules", "lint", "draft").stdout == "draft: no problems\n"
    assert icerules.load("draft").evaluate({}, ["C3"])["C3"] == 900
    assert icerules.load("vanern_2003").evaluate({}, ["C3"])["C3"] == 845


def test_the_commented_samples_are_the_bases_own(cli):
    cli("rules", "new", "draft", "--extends", "fsicr_2010")
    file = Path("draft/ruleset.yaml")
    text, count = re.subn(r"^# (constants:|formulas:|  )", r"\1", file.read_text(), flags=re.M)
    file.write_text(text)
    assert count == 5
    assert icerules.load("draft").fingerprint == icerules.load("fsicr_2010").fingerprint


def test_a_draft_from_nothing_is_complete_and_can_be_amended(cli):
    cli("rules", "new", "own")
    assert cli("rules", "new", "next", "--extends", "./own").exit_code == 0
    for name in ("own", "next"):
        tested = cli("rules", "test", name, "--json").json
        assert (tested["passed"], tested["unreached"]) == (2, [])
        assert cli("rules", "lint", name, "--json").json["problems"] == []
    for file in Path("own").glob("*.yaml"):
        schema_of(file.read_text(), file.parent).validate(as_an_editor_reads(file.read_text()))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["own"], "exists already"),
        (["fsicr_2021"], "an installed rule set has the id"),
        (["two words"], "cannot be the id"),
        (["new", "--extends", "fsicr_2012"], "Did you mean"),
        (["own/inner", "--extends", "own"], "inside its base"),
        (["far/away", "--extends", "own"], "ICERULES_PATH"),
    ],
)
def test_a_draft_that_could_not_work_is_not_written(cli, arguments, message):
    cli("rules", "new", "own")
    before = sorted(Path().rglob("*"))
    result = cli("rules", "new", *arguments)
    assert result.exit_code == 2 and message in result.stderr
    assert sorted(Path().rglob("*")) == before


def test_drafts_are_found_on_the_path(cli, monkeypatch):
    cli("rules", "new", "drafts/own")
    assert cli("rules", "lint", "own").exit_code == 2
    monkeypatch.setenv("ICERULES_PATH", os.pathsep.join(["nowhere", "drafts"]))
    assert cli("rules", "new", "next", "--extends", "own").exit_code == 0
    assert cli("rules", "diff", "own", "next").stdout == "No differences in meaning between own and next.\n"


def test_the_fingerprint_follows_the_meaning(amend):
    base = icerules.load("base").fingerprint
    assert (
        icerules.load(amend("# A comment\nconstants: {C_m: {title: New, value: 1.50}}")).fingerprint == base
    )
    assert icerules.load(amend("constants: {C_m: {value: 1.5001, basis: confirmed}}")).fingerprint != base


def test_a_newer_format_is_refused(cli, write):
    write("later/ruleset.yaml", "format: 2\nid: later\nnew_section: {}")
    for command in ("lint", "test", "doc"):
        result = cli("rules", command, "later")
        assert result.exit_code == 2
        assert "format 2, which is newer" in result.output and "new_section" not in result.output


def test_every_shipped_file_fits_the_schema_of_its_kind(cli, root):
    kinds = ("ruleset", "chapter", "examples")
    schemas = {
        kind: Draft7Validator(json.loads(cli("rules", "schema", "--for", kind).stdout)) for kind in kinds
    }
    for file in (root / "rulesets").rglob("*.yaml"):
        kind = "examples" if "examples" in (file.stem, file.parent.name) else file.stem
        schemas.get(kind, schemas["chapter"]).validate(as_an_editor_reads(file.read_text("utf-8")))
    assert schemas["chapter"].is_valid({"constants": {"k": {"clause": 3.1}}})
    assert not schemas["chapter"].is_valid({"constants": {"k": {"valeu": 3}}})
    assert all(key["description"] for key in schemas["ruleset"].schema["properties"].values())


@pytest.fixture(scope="module")
def ship_schema(cli):
    return Draft7Validator(json.loads(cli("rules", "schema", "fsicr_2021").stdout))


@pytest.mark.parametrize(
    "text",
    [
        "{Lpp: 150 m, beam: '25,0', power: 7.2 MW, D_p: n/a, T: , dwt: 16 500, imo: 9074729}",
        "{iceclass: 1a super, drive: Diesel electric, bulb: Yes, azimuthing: 0, owner_option: 2010}",
        "{keel_laid: 2003, delivered: 1.9.2004, name: 7}",
        "{waterlines: {lwl: {draught: 9}, BWL: , LIWL.alpha: 20}, waterlines.LIWL.T: 5}",
        "{plates: {fr. 12: {thickness: 18 mm}, bow.spacing: 0.4, aft: }, plates.side.thickness: 9}",
        "{stringers: none, web_frames: [], frames: , hull: {coating_approved: no}, rudder.ice_knife: x}",
        "{engine_outptu: 1}",
        "{waterlines: {LIWL: {alpah: 1}}}",
        "{waterlines: {MIWL: {T: 1}}}",
        "{waterlines.LIWL.t: 1}",
        "{plates: {bow: {thicknes: 1}}}",
        "{plates.bow.thicknes: 1}",
        "{hull: {coating: yes}}",
        "{stringers: some}",
        "{P_min: 1}",
        "{B: wide}",
        "{B: -1}",
        "{propellers: 1.5}",
        "{propeller_type: PP}",
        "{ice_class: ID}",
        "{power_proof: {method: bollard_pull, force: 90 t, accuracy: 1}}",
        "{power_proof: {method: bollard_pull, froce: 900}}",
        "{power_proof: {method: model_test, UIWL: {R_CH: 395}, thrust: {LIWL: 5}, R_OW: 30}}",
        "{methods: {R_CH: none}}",
        "{methods: {R_HC: model_test}}",
        "{bulb: maybe}",
    ],
)
def test_the_ship_schema_agrees_with_the_reader(ship_schema, write, cli, text):
    accepted = (
        cli("check", write("ship.yaml", text), "--rules", "fsicr_2021", "--only", "power").exit_code != 2
    )
    assert ship_schema.is_valid(as_an_editor_reads(text)) == accepted


def test_a_new_ship_file_points_to_a_schema_that_fits_every_example(cli, root):
    Path("ships").mkdir()
    cli("new", "ships/a.yaml")
    for text in (Path("ships/a.yaml").read_text("utf-8"), cli("new", "--only", "power").stdout):
        schema = schema_of(text, Path("ships"))
        schema.validate(yaml.safe_load(text))
    for file in (root / "examples").glob("*-ship.yaml"):
        schema.validate(as_an_editor_reads(file.read_text("utf-8")))
    assert schema.is_valid({"ice_class": "IBV"})
    assert cli("fleet", "ships", "--json").json["count"] == 1
