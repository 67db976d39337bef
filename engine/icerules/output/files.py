"""Files are written whole or not at all, and never over an input."""

from __future__ import annotations

import contextlib
import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from icerules.errors import InputError, Problem


@contextlib.contextmanager
def whole_file(path: str | os.PathLike[str], inputs: Iterable[str | os.PathLike[str]] = ()) -> Iterator[Path]:
    """Yield a temporary path, with the same suffix, that becomes `path` if the block ends well.

    On any error or Ctrl-C the temporary file is removed and an earlier file at `path` stays as it was.
    """
    name = os.fspath(path)
    # Writing through a link keeps the link.
    target = Path(os.path.realpath(name))
    temporary = target.parent / f".icerules-{os.urandom(6).hex()}{Path(name).suffix}"
    try:
        _refuse_bad_target(name, target, inputs)
        temporary.touch(exist_ok=False)
        yield temporary
        with temporary.open("rb+") as written:
            os.fsync(written.fileno())  # some file systems report a full disk only here
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else str(error)
        fix = "Check that the folder is writable and has room, and that no other program holds the file."
        raise InputError(Problem(f"cannot be written: {cause}. {fix}", name)) from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def write_folder(folder: Path, files: Mapping[str, str]) -> None:
    """Make a new folder of text files, by their paths within it. It appears whole or not at all."""
    partial = folder.with_name(f".icerules-{os.urandom(6).hex()}")
    try:
        for name, text in files.items():
            (partial / name).parent.mkdir(parents=True, exist_ok=True)
            (partial / name).write_text(text, encoding="utf-8")
        partial.rename(folder)
    except OSError as error:
        text = f"cannot be written: {error.strerror}. Check that its folder is writable and has room."
        raise InputError(Problem(text, str(folder))) from None
    finally:
        shutil.rmtree(partial, ignore_errors=True)


def _refuse_bad_target(name: str, target: Path, inputs: Iterable[str | os.PathLike[str]]) -> None:
    if not target.parent.is_dir():
        raise InputError(Problem("its folder does not exist. Make the folder, or choose another.", name))
    if not target.exists():
        return
    if not target.is_file():
        raise InputError(Problem("is a folder or a device, not a file. Give a file name.", name))
    if any(Path(source).exists() and target.samefile(source) for source in inputs):
        raise InputError(Problem("is also an input, and would be lost. Choose another name.", name))
    if not os.access(target, os.W_OK):
        raise InputError(Problem("is read-only. Choose another name, or allow writing to it.", name))
