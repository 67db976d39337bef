"""numexpr programs. Compiling a rule set's would take a fifth of a run, so the cache keeps them compiled."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from icerules.masks import Value, finite

# By source: signature, signature of the temporaries, bytecode in hexadecimal, constants, operand names.
compiled: dict[str, list[Any]] = {}

# On long columns NumPy's SIMD loops run a program's instructions faster than numexpr's own, and
# do not queue for its threads. IEEE 754 fixes the result of each of these, so both give the same bits.
_EXACT: dict[bytes, np.ufunc] = {
    b"add_ddd": np.add,
    b"sub_ddd": np.subtract,
    b"mul_ddd": np.multiply,
    b"div_ddd": np.divide,
    b"neg_dd": np.negative,
    b"sqrt_dd": np.sqrt,
}
_LARGE = 2048
_Instruction = tuple[np.ufunc, int, list[int]]  # the operation, the register written, and those read


class _PerThread(threading.local):
    """A program keeps its registers in itself, so two threads must not share one."""

    def __init__(self) -> None:
        self.programs: dict[str, Any] = {}


_own = _PerThread()


def run_program(source: str, operands: Sequence[Value]) -> Value:
    """The result of arithmetic on operands named x0, x1 and so on. It is never infinite."""
    for operand in operands:
        if getattr(operand, "size", 1) > _LARGE and (plan := _plan(source, len(operands))):
            try:
                return _replay(*plan, operands)
            except FloatingPointError:
                break
    return finite(_program(source, len(operands))(*operands))


@lru_cache(maxsize=4096)
def _plan(source: str, count: int) -> tuple[list[Any], list[_Instruction]] | None:
    """The registers after the operands, and the instructions; None if any is not an exact operation."""
    from numexpr.interpreter import opcodes

    _, temporaries, bytecode, constants, _ = compile_source(source, count)
    ufuncs, code = {opcodes[name]: ufunc for name, ufunc in _EXACT.items()}, bytes.fromhex(bytecode)
    words = [code[start : start + 4] for start in range(0, len(code), 4)]
    if any(word[0] not in ufuncs for word in words):
        return None
    instructions = [(ufuncs[op], into, sources[: ufuncs[op].nin]) for op, into, *sources in words]
    return [*constants, *[None] * len(temporaries)], instructions


def _replay(others: list[Any], instructions: list[_Instruction], operands: Sequence[Value]) -> Value:
    """Raises FloatingPointError if an infinity arises, which is quicker than looking for one."""
    registers = [None, *operands, *others]
    with np.errstate(all="ignore", over="raise", divide="raise"):
        for ufunc, into, sources in instructions:
            registers[into] = ufunc(*[registers[source] for source in sources])
    return registers[0]


def _program(source: str, count: int) -> Any:
    found = _own.programs.get(source)
    if found is None:
        from numexpr.interpreter import NumExpr

        signature, temporaries, bytecode, constants, names = compile_source(source, count)
        found = NumExpr(
            signature.encode(), temporaries.encode(), bytes.fromhex(bytecode), constants, tuple(names)
        )
        _own.programs[source] = found
    return found


def compile_source(source: str, count: int) -> list[Any]:
    if source not in compiled:
        import numexpr

        # The source holds only operands, numbers and listed functions: `arithmetic` wrote it.
        made = numexpr.NumExpr(source, [(f"x{i}", numexpr.necompiler.double) for i in range(count)])
        parts = made.signature.decode(), made.tempsig.decode(), made.program.hex()
        compiled[source] = [*parts, [float(constant) for constant in made.constants], list(made.input_names)]
    return compiled[source]


def sources_in(code: Any) -> Iterator[tuple[str, int]]:
    if isinstance(code, list) and code:
        if code[0] == "arithmetic" and len(code) > 2 and isinstance(code[2], list):
            yield code[1], len(code) - 2
        for part in code:
            yield from sources_in(part)
