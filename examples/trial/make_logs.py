"""Makes the synthetic logs of this folder. No ship sailed them: each is a simulation with known answers.

Run `python make_logs.py` to write them again. The tests and the benchmark use it for denser logs.
"""

import cmath
import math
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

KNOT = 1852 / 3600
STEP = 0.05  # s
L, B, BOW = 150.0, 25.0, 45.0  # m
MASS = 24000 * 1.05  # t, with 5 % added mass
DEDUCTION = 0.1
PIVOT = 30.0  # m ahead of the antenna, which is amidships; so the ship slides sideways as it turns
DIGITS = {
    "time": 2,
    "lat": 6,
    "lon": 6,
    "heading": 1,
    "speed": 2,
    "thrust": 0,
    "torque": 0,
    "rpm": 1,
    "rudder": 1,
}


@dataclass
class Ship:
    """The true motion. A place is north + 1j * east in metres, so a heading is its own angle."""

    speed: float = 0.0  # m/s
    heading: float = 350.0
    place: complex = 0j
    rate: float = 0.0  # deg/s
    rows: list = field(default_factory=list)
    answers: dict = field(default_factory=dict)

    @property
    def time(self):
        return len(self.rows) * STEP

    def step(self, acceleration=0.0, radius=math.inf, lag=6.0, **logged):
        self.rows.append((self.point(0), self.heading, self.speed, logged))
        self.rate += (math.degrees(abs(self.speed) / radius) - self.rate) * STEP / max(lag, STEP)
        self.place += cmath.rect(self.speed + acceleration * STEP / 2, math.radians(self.heading)) * STEP
        self.heading += self.rate * STEP
        self.speed += acceleration * STEP

    def hold(self, seconds, **how):
        for _ in range(round(seconds / STEP)):
            self.step(**how)

    def point(self, ahead, starboard=0.0):
        return self.place + complex(ahead - PIVOT, starboard) * cmath.rect(1, math.radians(self.heading))


def machinery(thrust, power):
    rpm = 120 * (power / 7200) ** (1 / 3)
    return {"thrust": thrust, "torque": power / (2 * math.pi * rpm / 60), "rpm": rpm}


def straight(levels=((3600, 2.0, 600), (5400, 3.6, 480), (7100, 5.0, 420)), lag=35.0):
    """Each level is a power in kW, the speed in knots that it leads to, and seconds."""
    ship = Ship(speed=0.5 * levels[0][1] * KNOT, answers={"stretches": []})
    for power, knots, seconds in levels:
        thrust = 0.78 * (power * 5) ** (2 / 3) * (1 - 0.02 * knots)
        for _ in range(round(seconds / STEP)):
            # The ship surges by a few per cent as the ice breaks.
            surge = sum(0.03 * 2 * math.pi / x * math.cos(2 * math.pi * ship.time / x) for x in (7, 11, 26))
            ship.step((knots * KNOT - ship.speed) / lag + surge * knots * KNOT, **machinery(thrust, power))
        ship.answers["stretches"].append(
            {"speed": knots, "power": power, "resistance": thrust * (1 - DEDUCTION)}
        )
    return ship


def ridge(resistances=(4200, 3600, 2400), knots=8.0, through=55.0):
    """A ram for each resistance in kN. The last goes through, after `through` metres."""
    ship, ahead = Ship(heading=20.0, answers={"rams": []}), machinery(800, 7100)
    ship.hold(10, **machinery(0, 300))
    for number, resistance in enumerate(resistances, 1):
        while ship.speed < knots * KNOT:
            ship.step(0.05 - 0.008 * ship.speed, **ahead)
        impact, place, speed = ship.time, ship.place, ship.speed
        last = number == len(resistances)
        while ship.speed > 0 and not (last and abs(ship.place - place) >= through):
            ship.step((800 * (1 - DEDUCTION) - resistance) / MASS, **ahead)
        ship.answers["rams"].append(
            {
                "impact_time": impact,
                "impact_speed": speed / KNOT,
                "penetration": abs(ship.place - place),
                "penetration_time": ship.time - impact,
                "resistance": resistance,
            }
        )
        if last:
            ship.hold(40, acceleration=0.02, **ahead)
            break
        ship.speed = 0.0
        ship.hold(25, **machinery(-500, 5000))
        ship.hold(70, acceleration=-0.04, **machinery(-500, 5000))
        ship.hold(50, **machinery(-200, 1500))
        ship.hold(56, acceleration=0.05, **ahead)
    return ship


def turning_circle(diameter=640.0, angle=290.0, knots=5.0, side=1, lag=6.0, approach=70, leave=30):
    ship = Ship(speed=knots * KNOT, heading=310.0)
    ship.hold(approach)
    ship.answers = {"diameter": diameter}
    while (turned := side * (ship.heading - 310.0)) < angle:
        if turned < 180:
            ship.answers["time_to_180"] = ship.time + STEP - approach
        ship.step(radius=side * math.sqrt(diameter**2 / 4 - PIVOT**2), lag=lag)
    ship.hold(leave)
    return ship


def breaking_out(width=30.0, radius=550.0, knots=5.0, side=-1):
    """The rudder is over 8 s after the order, and the bow slides along the edge for 20 s before it bites."""
    ship = Ship(speed=knots * KNOT, heading=0.0)
    ship.hold(110, rudder=0.0)
    for step in range(160):
        ship.step(rudder=side * 35 * step / 160)
    over, bow = ship.time, ship.point(L / 2)
    ship.hold(20, rudder=side * 35.0)
    while side * (shoulder := ship.point(L / 2 - BOW, -side * B / 2)).imag < width / 2:
        ship.step(radius=side * radius, rudder=side * 35.0)
    ship.answers = {"distance": (shoulder - bow).real, "time": ship.time - over}
    ship.hold(45, radius=side * radius, rudder=side * 35.0)
    return ship


def star(legs=5, knots=4.0):
    ship = Ship(speed=knots * KNOT, heading=0.0)
    ship.hold(60)
    corners = []
    for leg in range(legs):
        goal = (-1) ** leg * knots * KNOT
        while ship.heading < 190 * (leg + 1) / legs:
            if ship.heading < 180:
                corners += [ship.point(x * L / 2, y * B / 2) for x in (-1, 1) for y in (-1, 1)]
                ship.answers["time"] = ship.time + STEP - 60
            ship.step(max(-0.05, min(0.05, goal - ship.speed)), radius=260.0)
    ship.hold(20)
    ship.answers |= {"length": np.ptp(np.real(corners)), "width": np.ptp(np.imag(corners)), "turns": legs}
    return ship


def record(ship, hertz=1.0, seed=0, noise=1.0, faults=True, lat=65.2, lon=24.1):
    """What the instruments would have written."""
    random = np.random.default_rng(seed)
    every = round(1 / hertz / STEP)
    places, headings, speeds, logged = zip(*ship.rows[::every], strict=True)
    count = len(places)

    def error(white, slow=0.0, seconds=1.0):
        """White noise, and a slow error that is correlated over `seconds`."""
        memory = np.exp(-np.arange(int(5 * seconds * hertz) + 1) / (seconds * hertz))
        drift = np.convolve(random.normal(size=count + len(memory) - 1), memory, "valid")
        return noise * (white * random.normal(size=count) + slow * drift / np.linalg.norm(memory))

    place = np.array(places) + error(1.5, 0.5, 60) + 1j * error(1.5, 0.5, 60)
    if faults:
        for at in random.integers(count, size=max(3, count // 2000)):
            place[at : at + random.integers(1, 5)] += cmath.rect(
                random.uniform(40, 400), random.uniform(0, 7)
            )
    # The lengths of a degree on the WGS 84 ellipsoid.
    lats = lat + place.real / (111132.95 - 559.82 * math.cos(math.radians(2 * lat)))
    east = 111412.84 * np.cos(np.radians(lats)) - 93.5 * np.cos(np.radians(3 * lats))
    log = {
        "time": np.arange(count) * every * STEP,
        "lat": lats,
        "lon": (lon + place.imag / east + 180) % 360 - 180,
        "heading": (np.array(headings) + error(0.3, 0.1, 20)) % 360,
        "speed": np.abs(np.array(speeds) / KNOT + error(0.08, 0.01, 10)),
    }
    for name, share in {"thrust": 0.04, "torque": 0.03, "rpm": 0.005}.items():
        if name in logged[0]:
            log[name] = np.array([row[name] for row in logged]) * (1 + error(share, share / 4, 3))
    if "rudder" in logged[0]:
        log["rudder"] = np.array([row["rudder"] for row in logged]) + error(0.2)
    rows = np.arange(count)
    if faults:
        gap = count * 3 // 10
        rows = np.delete(rows, slice(gap, gap + round(9 * hertz)))
        rows = np.sort(np.concatenate((rows, random.choice(rows, max(2, count // 200)))))
    return {name: values[rows] for name, values in log.items()}


def write(log, path):
    np.savetxt(
        path,
        np.column_stack(list(log.values())),
        fmt=[f"%.{DIGITS[name]}f" for name in log],
        delimiter=",",
        header=",".join(log),
        comments="",
    )


EXAMPLES = {
    "level_ice": (straight, 0.5),
    "channel": (lambda: straight([(7100, 5.8, 420)]), 0.5),
    "ridge": (ridge, 2),
    "turning_circle": (turning_circle, 1),
    "breaking_out": (breaking_out, 1),
    "star": (star, 1),
}

if __name__ == "__main__":
    for kind, (sail, hertz) in EXAMPLES.items():
        sailed = sail()
        write(record(sailed, hertz), Path(__file__).with_name(f"synthetic_{kind}.csv"))
        print(kind, sailed.answers)
