"""numexpr programs. Compiling a rule set's would take a fifth of a run, so the cache keeps them compiled."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from typing import Any

# By source: signature, signature of the temporaries, bytecode in hexadecimal, constants, operand names.
compiled: dict[str, list[Any]] = {}


class _PerThread(threading.local):
    """A program keeps its registers in itself, so two threads must not share one."""

    def __init__(self) -> None:
        self.programs: dict[str, Any] = {}


_own = _PerThread()


def program(source: str, count: int) -> Any:
    """The program for arithmetic on `count` operands, named x0, x1 and so on."""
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
