"""Figures for many ships at once, with no checks."""

from __future__ import annotations

import datetime as dt
import warnings
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from icerules.errors import InputError, quoted, suggest
from icerules.evaluation.editions import Standing
from icerules.evaluation.outcome import Day, by_method, day_of
from icerules.evaluation.run import Run
from icerules.masks import NAN
from icerules.methods.keys import slot_of
from icerules.rules.model import Place, Rules
from icerules.ships.column import Column
from icerules.ships.gather import gather, unknown_keys
from icerules.ships.inputs import read_inputs
from icerules.ships.ship import Layer, leaves
from icerules.ships.words import code_of

# Small enough for a chunk's figures to stay in the processor's cache.
CHUNK = 32_768
_FEW = 12
_MOST_THREADS = 4


def find_figure(rules: Rules, path: str) -> Place:
    place = rules.locate(path)
    if place is None:
        fix = _nearest(rules, path) or f" `icerules rules show {rules.id}` lists them."
        raise InputError(f"{rules.id} has no figure {quoted(path)}.{fix}")
    return place


def _nearest(rules: Rules, path: str) -> str:
    entries = [*rules.figures.values(), *rules.sections["checks"].values()]
    if owners := [entry.group for entry in entries if entry.group and entry.key == path]:
        return f" Name the member too, as in '{owners[0]}.NAME.{path}'."
    group, _, rest = path.partition(".")
    if group not in rules.groups:
        return suggest(path, [entry.key for entry in entries if rules.locate(entry.key)])
    keys = [entry.key for entry in entries if entry.group == group]
    member = rest.rpartition(".")[0]
    if rest in keys:
        return f" Name the member too, as in '{group}.NAME.{rest}'."
    if member:
        return suggest(path, [f"{group}.{member}.{key}" for key in keys])
    return f" Name a member and its figure: '{group}.{rest or 'NAME'}.FIGURE'."


def evaluate(
    rules: Rules, columns: Mapping[str, Any], paths: Iterable[str], on: Day
) -> dict[str, NDArray[Any]]:
    asked = [paths] if isinstance(paths, str) else list(paths)
    # The figures of a method exist only for the ships that use it.
    places = {path: find_figure(rules, path) for path in asked if not slot_of(rules, path)}
    cells = {".".join(steps): _array(cell) for steps, cell in leaves(dict(columns.items()))}
    arrays = {path: cell for path, cell in cells.items() if isinstance(cell, np.ndarray)}
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values())) or (1,)
    except ValueError:
        sizes = ", ".join(f"{path} {len(array)}" for path, array in arrays.items())
        raise InputError(
            f"The columns differ in length: {sizes}. Give each a value for every ship."
        ) from None
    arrays = {path: np.broadcast_to(array, shape).reshape(-1) for path, array in arrays.items()}
    size, day = int(np.prod(shape)), day_of(on)
    found = {path: np.empty(size) if path in places else np.full(size, NAN) for path in asked}

    def work_out(start: int) -> None:
        rows = slice(start, min(start + CHUNK, size))
        chunk = Layer(cells | {path: _column(array[rows]) for path, array in arrays.items()})
        for own, standing, layers in by_method(Standing(rules), (chunk,), rows.stop - start, day):
            run = _run(standing, layers, range(start, rows.stop) if own is None else start + own, day)
            for path in asked:
                if place := run.rules.locate(path):
                    places[path] = place
                    found[path][rows if own is None else start + own] = run.value(place)

    for_each_chunk(work_out, range(0, size, CHUNK))
    return {
        path: _as_words(found[path], places.get(path) or find_figure(rules, path)).reshape(shape)
        for path in asked
    }


def _run(standing: Standing, layers: tuple[Layer, ...], items: Any, day: dt.date) -> Run:
    """`items` has the number of each row among all the ships."""
    rules = standing.rules
    given = gather(rules, layers, standing.settled)
    if not items[0] and (problems := [*given.problems, *unknown_keys(rules, given.strays)]):
        raise InputError(*problems)
    run = Run(read_inputs(rules, given, len(items)), day, tracing=False)
    flaws = (*standing.flaws, *run.inputs.flaws)
    for note in standing.notes:
        warnings.warn(note.text, stacklevel=1)
    if errors := [(flaw, int(np.argmax(flaw.rows))) for flaw in flaws if flaw.is_error]:
        raise InputError(*(f"{flaw.path}, item {items[row]}: {flaw.say(row)}" for flaw, row in errors))
    return run


def for_each_chunk(work: Callable[[int], None], starts: range) -> None:
    """Work through chunks on all cores. The first goes alone, and builds what the others share."""
    for start in starts[:1]:
        work(start)
    if len(starts) > 1:
        from concurrent.futures import ThreadPoolExecutor

        import numexpr

        with ThreadPoolExecutor(min(numexpr.get_num_threads(), _MOST_THREADS)) as pool:
            list(pool.map(work, starts[1:]))


def _array(cell: Any) -> Any:
    cell = list(cell) if isinstance(cell, range) else cell
    if isinstance(cell, list | tuple) and cell:
        is_uniform = len({type(item) for item in cell} - {int}) < 2 and not isinstance(cell[0], str)
        return np.array(cell, dtype=None if is_uniform else object)
    if hasattr(cell, "__array__"):
        array = np.ma.filled(cell.astype(float), NAN) if np.ma.isMaskedArray(cell) else np.asarray(cell)
        array = array.astype("datetime64[D]").astype(object) if array.dtype.kind == "M" else array
        return array if array.ndim else array.item()
    return np.empty(0) if isinstance(cell, list | tuple) else cell


def _column(array: NDArray[Any]) -> Column:
    if array.dtype.kind == "b":
        return Column(codes=array.astype(np.intp), cells=(False, True))
    if array.dtype.kind in "fiu":
        return Column(array.astype(np.float64, copy=False))
    if array.dtype.kind == "U":
        # A column of words has few distinct ones, and comparing is much quicker than sorting or hashing.
        codes = np.zeros(len(array), dtype=np.int8)
        words: list[str] = []
        packed = _packed(array)
        while len(words) < _FEW and not codes[row := codes.argmin()]:
            words.append(str(array[row]))
            codes += (packed == packed[row]) * np.int8(len(words))
        if codes.all():
            return Column(codes=codes.astype(np.intp) - 1, cells=words)
    return Column.of(array.tolist())


def _packed(words: NDArray[np.str_]) -> NDArray[Any]:
    """Short Latin words as one integer each, which compares many times faster."""
    letters = np.ascontiguousarray(words).view(np.uint32)
    width = words.itemsize // 4
    if not 0 < width <= 8 or letters.max() > 255:
        return words
    padded = np.zeros((len(words), 8), dtype=np.uint8)
    padded[:, :width] = letters.reshape(-1, width)
    return padded.view(np.uint64).ravel()


def _as_words(values: NDArray[np.float64], place: Place) -> NDArray[Any]:
    if place.entry.kind != "choice":
        return values
    words = np.full(len(values), None, dtype=object)
    for word in place.entry.choices:
        words[values == code_of(word)] = word
    return words
