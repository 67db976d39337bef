import errno

import pytest

from icerules.errors import InputError
from icerules.output.files import whole_file


def test_the_file_appears_only_at_the_end(tmp_path):
    target = tmp_path / "out.csv"
    with whole_file(target) as temporary:
        temporary.write_text("new")
        assert temporary.suffix == ".csv"
        assert not target.exists()
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("out.csv", "new")]


@pytest.mark.parametrize(
    ("mishap", "raised"), [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(errno.ENOSPC, ""), InputError)]
)
def test_a_mishap_leaves_the_earlier_file(tmp_path, mishap, raised):
    target = tmp_path / "out.csv"
    target.write_text("old")
    with pytest.raises(raised), whole_file(target) as temporary:
        temporary.write_text("half")
        raise mishap
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_an_input_is_refused_under_any_name(tmp_path):
    source = tmp_path / "in.csv"
    source.write_text("data")
    (tmp_path / "link.csv").symlink_to(source)
    with pytest.raises(InputError, match="also an input"), whole_file(tmp_path / "link.csv", [source]):
        pass
    assert source.read_text() == "data"


@pytest.mark.parametrize(("name", "cause"), [("nowhere/out.csv", "folder does not exist"), (".", "a folder")])
def test_a_bad_target_is_refused_before_any_work(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause), whole_file(tmp_path / name):
        pytest.fail("the block ran")
