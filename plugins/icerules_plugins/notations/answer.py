"""What `icerules notation` says."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from icerules import Equivalence, InputError
from icerules_plugins.notations import wording
from icerules_plugins.notations.index import Index, index
from icerules_plugins.notations.resolving import Refused, Resolved, resolve
from icerules_plugins.notations.words import key_of


def answer(text: str, society: str | None) -> dict[str, Any]:
    tables = index()
    found = resolve(text, tables)
    if isinstance(found, Refused):
        raise InputError(
            f"{wording.quoted(text)} gives no ice class. {wording.refusal(found, tables.classes)}"
        )
    # A class that is only known to be higher is no name for this one.
    names = [e for e in tables.entries if e.choice == found.ice_class and e.kind != "at_least"]
    return {
        "text": text,
        "ice_class": found.ice_class,
        "equivalence": found.kind,
        "meaning": wording.meaning(found),
        "also_names": list(found.higher),
        "read_from": [_entry(entry) for entry in found.entries],
        "names": [_entry(entry) for entry in sorted(names, key=lambda entry: entry.society.casefold())],
        "to": None if society is None else _converted(found, names, society, tables),
    }


def _entry(entry: Equivalence) -> dict[str, str]:
    return {
        "society": entry.society,
        "notation": entry.notation,
        "equivalence": entry.kind,
        "table": entry.table,
        "title": entry.title,
        "source": entry.source,
        "plugin": entry.plugin,
    }


def _converted(found: Resolved, names: Sequence[Equivalence], society: str, tables: Index) -> dict[str, str]:
    meant = tables.societies.get(key_of(society), set())
    if len(meant) != 1:
        listed = ", ".join(sorted(meant or {entry.society for entry in tables.entries}, key=str.casefold))
        raise InputError(f"--to {wording.quoted(society)} does not name one society. Write one of {listed}.")
    own = [entry for entry in names if entry.society in meant]
    sound = (entry for entry in own if _reads_back(entry, tables))
    if not (entry := next(sound, None)):
        why = "The tables disagree on" if own else "No table has"
        raise InputError(
            f"{why} a notation of {min(meant)} for {found.ice_class}. Leave out --to to see all."
        )
    return _entry(entry) | {"equivalence": entry.kind if found.kind == "exact" else found.kind}


def _reads_back(entry: Equivalence, tables: Index) -> bool:
    tried = (resolve(text, tables) for text in (f"{entry.society} {entry.notation}", entry.notation))
    return any(isinstance(found, Resolved) and found.ice_class == entry.choice for found in tried)


def blocks(found: dict[str, Any]) -> Iterator[str | list[list[str]]]:
    to = found["to"]
    if to:
        kind, name = to["equivalence"], to["notation"]
        yield {"exact": name, "approximate": f"{name} (approximate)", "at_least": f"at least {name}"}[kind]
        yield ""
    yield f"{wording.quoted(found['text'])} is {found['meaning']}."
    if found["also_names"]:
        yield wording.lower_counts(found["also_names"])
    yield f"Read from: {', '.join(dict.fromkeys(entry['table'] for entry in found['read_from']))}"
    names = [entry for entry in found["names"] if not to or entry["society"] == to["society"]]
    yield ""
    yield [["Society", f"Names for {found['ice_class']}", "Tables"], *_rows(names)]
    yield ""
    cited = {entry["table"]: entry for entry in (*found["read_from"], *names)}
    yield from (f"{table}: {entry['title']} ({entry['source']})" for table, entry in sorted(cited.items()))


def _rows(names: Sequence[dict[str, str]]) -> Iterator[list[str]]:
    for society, kind in dict.fromkeys((entry["society"], entry["equivalence"]) for entry in names):
        own = [entry for entry in names if (entry["society"], entry["equivalence"]) == (society, kind)]
        spelt: dict[str, str] = {}
        for entry in own:
            spelt.setdefault(entry["notation"].casefold().replace(" ", ""), entry["notation"])
        shown = ", ".join(spelt.values()) + (" (approximate)" if kind != "exact" else "")
        yield [society, shown, ", ".join(dict.fromkeys(entry["table"] for entry in own))]
