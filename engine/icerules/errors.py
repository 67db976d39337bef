"""The one family of exceptions. The command line turns any of them into a message and exit code 2."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple


class Problem(NamedTuple):
    """One thing wrong: what it is and how to mend it, and where it stands."""

    text: str
    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.text}" if place else self.text


class IceRulesError(Exception):
    """Something that the user can mend. `problems` holds everything that was found, not only the first."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(dict.fromkeys(Problem(p) if isinstance(p, str) else p for p in problems))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class InputError(IceRulesError):
    """A ship, a table or an argument is wrong."""


class RuleError(IceRulesError):
    """A rule set is wrong, or cannot be found."""


class PluginError(IceRulesError):
    """A plugin broke its contract."""


def suggest(word: str, known: Iterable[str]) -> str:
    """Return " Did you mean 'x'?" for the nearest known word, or nothing."""
    import difflib

    by_folded = {name.casefold(): name for name in known}
    near = difflib.get_close_matches(word.casefold()[:200], by_folded, n=1, cutoff=0.6)
    return f" Did you mean '{by_folded[near[0]]}'?" if near else ""


def quoted(value: object) -> str:
    """A user's value as a message shows it: in quotes, on one line, and not too long."""
    text = " ".join(str(value).split())
    return f"'{text[:57]}...'" if len(text) > 60 else f"'{text}'"


def capital(text: object) -> str:
    """The text as the start of a sentence; unlike str.capitalize, it leaves the rest as it is."""
    return str(text)[:1].upper() + str(text)[1:]
