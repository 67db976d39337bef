"""What `icerules classes` prints."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from icerules.evaluation.checks import Check
from icerules.evaluation.ranks import Ranking, obstacles
from icerules.output.sheet import amounts, listed
from icerules.output.terminal import Style, columns, inert

_MOST_OBSTACLES = 8


def ranking_json(ranking: Ranking) -> dict[str, Any]:
    given = ranking.given
    return {
        "format": 1,
        "ship": given.ship,
        "on": given.on.isoformat(),
        "topics": given.topics,
        "highest": ranking.highest(),
        "highest_by_topic": {topic: ranking.highest(topic) for topic in given.topics},
        "classes": [
            {
                "class": choice,
                "verdict": result.verdict,
                "rule_set": result.rule_set["id"],
                "stopped_by": [check.to_dict() for check in obstacles(result)],
                "conditions": [vars(note) for note in result.conditions],
            }
            for choice, result in ranking.results.items()
        ],
        "notes": [vars(note) for note in given.notes],
    }


def ranking_lines(ranking: Ranking, style: Style) -> Iterator[str]:
    given, choices, highest = ranking.given, list(ranking.results), ranking.highest()
    yield style.paint(
        inert(f" {style.symbol('dot')} ".join(filter(None, [given.ship, given.rule_set["title"]]))), bold=True
    )
    yield ""
    topics = given.topics if len(given.topics) > 1 else []
    rows = [[ranking.ranked.title, "verdict", *topics]]
    for choice, result in ranking.results.items():
        worst = (next((check.status for check in obstacles(result, topic)), "pass") for topic in topics)
        exempt = choice in ranking.ranked.data.get("exempt", ())
        rows.append(
            [choice, "nothing to meet" if exempt else result.verdict, *("-" if exempt else w for w in worst)]
        )
    yield from columns(rows)
    yield ""
    yield style.paint(f"Highest shown to be met: {inert(highest or 'none')}", bold=True)
    for note in ranking.results[highest].conditions if highest else ():
        yield from style.wrap(note.text, 0, "Condition: ")
    above = choices[: choices.index(highest)] if highest else choices
    if above:
        unmet = obstacles(ranking.results[above[-1]])
        yield f"What stops {inert(above[-1])}:"
        firsts = {c.id if c.status == "fail" else (c.topic,): c for c in unmet}
        for check in list(firsts.values())[:_MOST_OBSTACLES]:
            yield from style.wrap(_obstacle(check, unmet), 2, "- ")
        if len(firsts) > _MOST_OBSTACLES:
            yield f"  and {len(firsts) - _MOST_OBSTACLES} more (see --json)"
    for note in given.notes:
        yield from style.wrap(note.text, 0, "Note: ")


def _obstacle(check: Check, unmet: list[Check]) -> str:
    if check.status == "fail":
        required, provided = amounts(check)
        text = f"{check.title}: {required} required, {provided} provided ({check.clause})."
        return f"{text} {check.reason or ''}".strip()
    # What is open is said once for each topic.
    open_ones = [other for other in unmet if other.topic == check.topic and other.status != "fail"]
    missing = list(dict.fromkeys(path for other in open_ones for path in other.missing))
    reason = next((other.reason for other in open_ones if not other.missing), "")
    return f"{check.topic.capitalize()} cannot be decided. {reason or f'It needs {listed(missing)}.'}"
