"""What a track shows for each kind of run, under the names of the rule set's inputs."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from icerules import InputError
from icerules_plugins.trial import manoeuvres
from icerules_plugins.trial.manoeuvres import Circle, Turn
from icerules_plugins.trial.positions import bearing
from icerules_plugins.trial.rams import Ram, find_rams
from icerules_plugins.trial.signals import KNOT, Span, between, change, mean_and_uncertainty, thinned
from icerules_plugins.trial.steady import steady_stretches
from icerules_plugins.trial.track import Track

_MEANS = {"thrust": "thrust", "torque": "torque", "rpm": "rpm", "power": "logged_power"}
_SPARSEST = 60.0  # s between rows
_COMING_FREE = 10.0  # s before the ship moves astern


@dataclass(frozen=True)
class Marks:
    """Moments that were noted on board, in the log's seconds."""

    helm: float | None = None
    impacts: Sequence[float] = ()
    stretches: Sequence[Span] = ()


@dataclass(eq=False)
class Findings:
    values: dict[str, Any] = field(default_factory=dict)
    warnings: list[tuple[str, str]] = field(default_factory=list)
    spans: list[Span] = field(default_factory=list)  # of stretches, of penetrations or of the manoeuvre
    circle: Circle | None = None

    def add(self, prefix: str, **values: Any) -> None:
        self.values |= {f"{prefix}.{name}": value for name, value in values.items() if value is not None}

    def warn(self, code: str, text: str) -> None:
        self.warnings.append((code, text))


# The run's inputs, and the figures that follow from them alone.
Known = Mapping[str, Any]


def measure(track: Track, known: Known, marks: Marks) -> Findings:
    found = Findings()
    if track.interval > _SPARSEST:
        text = f"The log has a row only every {track.interval:.0f} s. Time is read in seconds"
        found.warn("sparse_log", f"{text}: if it is not, put its unit in the header, as in 'time (ms)'.")
    _cross_check(track, found)
    _KINDS[known["run.kind"]](track, known, marks, found)
    return found


def _cross_check(track: Track, found: Findings) -> None:
    """Wrong units and swapped columns show as a track that speed and heading do not explain."""
    if track.points is None or track.fixes is None:
        return
    batches = max(2, int((track.time[track.fixes[-1]] - track.time[track.fixes[0]]) / 20))
    rows = track.fixes
    time, east, north = thinned(batches, track.time[rows], track.points.real[rows], track.points.imag[rows])
    steps, made = np.diff(east + 1j * north), np.diff(np.interp(time, track.time, track.travel))
    moving = (np.abs(steps) > 15) & (np.diff(time) < 120)
    if moving.sum() < 2:
        return
    ratio = float(np.median(np.abs(made[moving] / steps[moving])))
    if track.speed is not None and not 0.9 < ratio < 1.1:
        found.warn(
            "speed_disagrees",
            f"The logged speed is {ratio:.2f} times that of the positions. Speed is read in knots: "
            "if it is not, put its unit in the header, as in 'speed (m/s)'. Check the times too.",
        )
    if track.heading is not None:
        heading = np.interp((time[1:] + time[:-1]) / 2, track.time, track.heading)
        off = np.abs(np.angle((steps * np.sign(made) / bearing(heading))[moving], deg=True))
        if np.percentile(off, 70) > 25:
            text = "The ship does not move along its heading. Check that it is in degrees, and lat and lon."
            found.warn("heading_disagrees", text)


def _sign(known: Known) -> float:
    return -1.0 if known["run.direction"] == "astern" else 1.0


def _steady(track: Track, known: Known, marks: Marks, found: Findings) -> None:
    spans = list(marks.stretches) or steady_stretches(track)
    found.spans = [span for span in spans if _goes(track, span, _sign(known))]
    if len(found.spans) < len(spans):
        way = "ahead" if _sign(known) < 0 else "astern"
        text = f"{len(spans) - len(found.spans)} steady stretch(es) going {way} left out."
        found.warn("other_direction", f"{text} For a run {way}, give 'direction: {way}'.")
    elif not spans:
        text = "No steady stretch was found. If there is one, name it, as in 'stretches: [[120, 400]]'."
        found.warn("no_steady_stretch", text)
    thickness = "channel_thickness" if known["run.kind"] == "channel" else "ice_thickness"
    for number, (start, end) in enumerate(found.spans, 1):
        rows, prefix = between(track.time, start, end), f"stretches.{number}"
        found.add(prefix, start=start, end=end, distance=abs(change(track.time, track.travel, start, end)))
        series = {name: track.channels[column] for column, name in _MEANS.items() if column in track.channels}
        for name, values in {"speed": track.velocity / KNOT, **series}.items():
            if len(read := values[rows][~np.isnan(values[rows])]):
                mean, uncertainty = mean_and_uncertainty(read)
                found.add(prefix, **{name: abs(mean), f"{name}_uncertainty": uncertainty})
        if thickness in track.channels:
            found.add(prefix, thickness=_mean(track, thickness, start, end) or None)


def _goes(track: Track, span: Span, sign: float) -> bool:
    rows = between(track.time, *span)
    if rows.stop - rows.start < 2:
        raise InputError(
            f"the log has no readings from {span[0]:g} s to {span[1]:g} s; it runs from {track.time[0]:g} s "
            f"to {track.time[-1]:g} s. Check 'stretches'."
        )
    # With no heading or no positions, a speed's sign cannot be told.
    unsigned = (track.heading is None or track.points is None) and track.velocity.min() >= 0
    return bool(unsigned or sign * track.velocity[rows].mean() > 0)


def _mean(track: Track, name: str, start: float, end: float, *, by_distance: bool = False) -> float | None:
    if name not in track.channels:
        return None
    rows = between(track.time, start, end)
    values = track.channels[name][rows]
    weights = np.abs(track.velocity[rows]) if by_distance else np.ones(len(values))
    read = ~np.isnan(values)
    return abs(float(np.average(values[read], weights=weights[read]))) if weights[read].any() else None


def _ridge(track: Track, known: Known, marks: Marks, found: Findings) -> None:
    rams = find_rams(track, _sign(known), marks.impacts)
    if not rams:
        text = (
            "No ram was found: the ship never lost much speed. For ramming astern, give 'direction: astern'."
        )
        found.warn("no_ram", text)
        return
    found.spans = [(ram.impact, ram.end) for ram in rams]
    found.add("log", ridge_time=rams[-1].end - rams[0].impact)
    for number, ram in enumerate(rams, 1):
        found.add(f"rams.{number}", **_phases(track, ram))
        _gap_in(track, (ram.impact - 5, ram.end), found, f"ram {number}", positions=track.speed is None)
    if vague := [str(number) for number, ram in enumerate(rams, 1) if ram.vague]:
        text = f"The speed shows no clear impact in ram {', '.join(vague)}, so the penetration is less sure."
        found.warn("impact_unclear", f"{text} Give the times noted on board as 'impacts'.")
    if 0.55 < track.interval <= _SPARSEST:
        text = f"The log has a row every {track.interval:.2g} s. A ram needs several a second."
        found.warn("sparse_log", text)


def _phases(track: Track, ram: Ram) -> dict[str, Any]:
    def distance(start: float, end: float) -> float:
        return abs(change(track.time, track.travel, start, end))

    phases: dict[str, Any] = {
        "acceleration_time": ram.impact - ram.start,
        "acceleration_distance": distance(ram.start, ram.impact),
        "impact_time": ram.impact,
        "impact_speed": ram.impact_speed / KNOT,
        "exit_speed": ram.exit_speed / KNOT,
        "stopped": ram.stopped,
        "penetration": distance(ram.impact, ram.end),
        "penetration_time": ram.end - ram.impact,
        "thrust": _mean(track, "thrust", ram.impact, ram.end, by_distance=True),
    }
    if ram.freed is None or ram.backed is None:
        return phases
    pulling = max(ram.end, ram.freed - _COMING_FREE), ram.freed
    return phases | {
        "extraction_time": ram.freed - ram.end,
        "extraction_torque": _mean(track, "torque", *pulling),
        "extraction_rpm": _mean(track, "rpm", *pulling),
        "backing_time": ram.backed - ram.freed,
        "backing_distance": distance(ram.freed, ram.backed),
    }


def _gap_in(track: Track, span: Span, found: Findings, what: str, *, positions: bool = True) -> None:
    for gaps, of in ((track.gaps, ""), (track.blind if positions else (), "positions for ")):
        lost = sum(max(0.0, min(end, span[1]) - max(start, span[0])) for start, end in gaps)
        if lost > 0.1 * (span[1] - span[0]):
            text = f"The log lacks {of}{lost:.0f} s of {what}, so its figures are less sure."
            found.warn("gap_in_run", text)
            return


def _turn(track: Track, marks: Marks, found: Findings, *, first: bool) -> Turn | None:
    if track.heading is None or track.points is None:
        raise InputError("a manoeuvre needs the columns 'lat', 'lon' and 'heading'. Add them to the log.")
    if marks.helm is not None and not track.time[0] <= marks.helm <= track.time[-1]:
        span = f"{track.time[0]:g} s to {track.time[-1]:g} s"
        raise InputError(f"'helm_time', {marks.helm:g} s, is outside the log, which runs from {span}.")
    turn = manoeuvres.find_turn(track, marks.helm, first=first)
    if turn is None:
        text = (
            f"The heading never changes by {manoeuvres.LEAST_TURN:g} degrees, so there is no turn to measure."
        )
        found.warn("no_turn", text)
        return None
    before = track.velocity[between(track.time, turn.start - 20, turn.start + track.interval)]
    found.add(
        "log",
        side="starboard" if turn.side > 0 else "port",
        turn_start=turn.start,
        approach_speed=abs(float(before.mean())) / KNOT if len(before) else None,
    )
    return turn


def _circle(track: Track, known: Known, marks: Marks, found: Findings) -> None:
    if (turn := _turn(track, marks, found, first=False)) is None:
        return
    found.spans = [(turn.start, turn.end)]
    found.add(
        "log",
        heading_change=float(np.interp(turn.end, track.time, turn.turned)),
        approach_distance=abs(change(track.time, track.travel, track.time[0], turn.start)),
    )
    for angle in (90, 180):
        if (moment := turn.reaches(track.time, angle)) is not None:
            found.add("log", **{f"time_to_{angle}": moment - turn.start})
    if moment is not None:
        points, _ = manoeuvres.seen_from_start(track, turn, _sign(known))
        found.add("log", tactical_diameter=abs(float(np.interp(moment, track.time, points.imag))))
    _gap_in(track, found.spans[0], found, "the turn")
    found.circle = circle = manoeuvres.fit_circle(track, turn)
    if circle is None:
        found.warn("no_circle", "The turn has too few positions to fit a circle to.")
        return
    seconds = circle.end - circle.start
    found.add(
        "log",
        diameter=2 * circle.radius,
        fit_residual=circle.residual,
        turn_rate=60 * change(track.time, turn.turned, circle.start, circle.end) / seconds,
        turning_speed=abs(change(track.time, track.travel, circle.start, circle.end)) / seconds / KNOT,
    )
    if circle.residual > max(5.0, 0.03 * circle.radius):
        text = f"The track lies {circle.residual:.0f} m off the fitted circle on average: is the ice uneven"
        found.warn("not_a_circle", f"{text}, or drifting? The diameter is less sure.")


def _break_out(track: Track, known: Known, marks: Marks, found: Findings) -> None:
    if (turn := _turn(track, marks, found, first=True)) is None:
        return
    if not all(name in known for name in ("shoulder_ahead", "channel_edge", "B")):
        found.warn("missing_input", "The distance to break out needs the ship's L and B.")
        return
    shoulder = complex(known["shoulder_ahead"], -known["B"] / 2)
    out = manoeuvres.break_out(track, turn, _sign(known), shoulder, known["channel_edge"])
    if out is None:
        found.warn(
            "not_broken_out", "The outer shoulder never clears the channel's edge, so there is no distance."
        )
        return
    found.spans = [(turn.start, out[0])]
    found.add("log", shoulder_advance=out[1], time=out[0] - turn.start)
    _gap_in(track, found.spans[0], found, "the manoeuvre")
    if turn.start_from == "heading":
        found.warn(
            "helm_time_unknown",
            "The distance runs from when the ship began to swing, and may be too short. "
            "Give 'helm_time', or log the rudder angle.",
        )


def _star(track: Track, known: Known, marks: Marks, found: Findings) -> None:
    if (turn := _turn(track, marks, found, first=True)) is None:
        return
    after = between(track.time, turn.start, np.inf)
    furthest = after.start + int(turn.turned[after].argmax())
    end = turn.reaches(track.time, known["least_turn"]) or float(track.time[furthest])
    outline = [0j]
    if "L" in known and "B" in known:
        ends = (side * known["L"] / 2 - known["run.antenna"] for side in (-1, 1))
        outline = [complex(x, side * known["B"] / 2) for x in ends for side in (-1, 1)]
    else:
        found.warn("missing_input", "Without the ship's L and B, the space is that of the antenna's track.")
    length, width = manoeuvres.swept(track, turn, end, outline)
    found.spans = [(turn.start, end)]
    found.add(
        "log", time=end - turn.start, length=length, width=width, heading_change=float(turn.turned[furthest])
    )
    found.add("log", turns=manoeuvres.legs(track, turn.start, end))
    _gap_in(track, found.spans[0], found, "the manoeuvre")


_KINDS: dict[str, Callable[[Track, Known, Marks, Findings], None]] = {
    "level_ice": _steady,
    "channel": _steady,
    "ridge": _ridge,
    "turning_circle": _circle,
    "breaking_out": _break_out,
    "star": _star,
}
