"""The integration through a ridge, against closed forms and against a plain simulation in time."""

import math

import numpy as np
import pytest

from icerules_plugins.performance import ramming
from icerules_plugins.performance.profiles import Profile, triangle

KNOT = 1852 / 3600
# The invented icebreaker, with eqs. 10, 12 and 26 written out again.
B, T, MIDBODY, MASS, TOP = 24, 8, 30, 11000 * 1.1, 17 * KNOT
PULL = 0.98 * (20000 * 4.2) ** (2 / 3)
ALPHA = math.radians(30)
PSI = math.atan(math.tan(math.radians(24)) / math.sin(ALPHA))


def thrust(v):
    return PULL * (1 - v / TOP / 3 - 2 / 3 * (v / TOP) ** 2)


def bow(h):
    shape = 0.15 * math.cos(ALPHA) + math.sin(PSI) * math.sin(ALPHA)
    return 7.5 * T * h * (B / 2 + h * math.tan(PSI) * math.cos(ALPHA)) * shape


def side(h):
    return 0.172 * T * (0.27 * h + np.maximum(h / T - 0.5, 0) * B)


def stopping_distance(speed, resistance):
    """The integral of m v dv / (R - T(v)) from rest, where R - T(v) = a v^2 + b v + c."""
    a, b, c = 2 * PULL / 3 / TOP**2, PULL / 3 / TOP, resistance - PULL
    root = math.sqrt(4 * a * c - b * b)

    def integral(v):
        return math.log(a * v * v + b * v + c) / (2 * a) - b / (a * root) * math.atan((2 * a * v + b) / root)

    return MASS * (integral(speed) - integral(0))


def simulate(distance, thickness, speed):
    """Newton's law in steps of a millisecond. Gives the penetration and the last speed."""
    fine = np.linspace(0, distance[-1], 5501)
    ice = np.interp(fine, distance, thickness)
    rubbed = np.cumsum(side(ice)) * fine[1]
    x = 0.0
    while speed > 0 and x < distance[-1] + MIDBODY:
        resistance = bow(np.interp(x, fine, ice)) + np.interp(x, fine, rubbed)
        speed += 0.001 * (thrust(speed) - resistance + np.interp(x - MIDBODY, fine, rubbed)) / MASS
        x += 0.001 * speed
    return x, max(speed, 0)


@pytest.fixture
def rammed(cli, root):
    def run(*arguments, **values):
        settings = [word for key, value in values.items() for word in ("--set", f"{key}={value}")]
        ship = root / "examples/icebreaker.yaml"
        return cli("performance", ship, "--plot", "ridge", "--json", *arguments, *settings).json["ships"][0]

    return run


def test_a_wall_of_even_thickness_stops_the_ship_where_the_closed_form_says(rammed, write):
    wall = write("wall.csv", "distance,thickness\n0,10\n60,10\n")
    found = rammed("--ridge", wall, L_par=0, ram_speed=10)
    assert found["ridge"]["energy"] == pytest.approx(bow(10) * 60 / 1000)
    assert not found["rams"]["ram"]["through"]
    assert found["rams"]["ram"]["penetration"] == pytest.approx(
        stopping_distance(10 * KNOT, bow(10)), rel=1e-4
    )
    assert stopping_distance(found["rams"]["least_speed"] * KNOT, bow(10)) == pytest.approx(60, rel=1e-4)


def test_the_midbody_of_eq_27_grows_to_that_of_eq_26(rammed, write):
    found = rammed("--ridge", write("wall.csv", "distance,thickness\n0,6\n100,6\n"))["ridge"]
    at = np.interp([10, 50, 120], found["passage"]["penetration"], found["passage"]["resistance"])
    assert at == pytest.approx([bow(6) + 10 * side(6), bow(6) + MIDBODY * side(6), 10 * side(6)])


@pytest.mark.parametrize("thickness", [3, 12])
def test_the_energy_of_a_triangle_is_the_rule_sets_closed_form(cli, root, rammed, thickness):
    ship, setting = root / "examples/icebreaker.yaml", f"H_r={thickness}"
    closed = cli("explain", ship, "E_ridge", "--rules", "riska_1997", "--set", setting, "--json").json
    assert rammed(H_r=thickness)["ridge"]["energy"] == pytest.approx(closed["value"], rel=1e-4)


@pytest.mark.parametrize("knots", [5, 11])
def test_a_measured_ridge_agrees_with_a_simulation_in_time(rammed, root, knots):
    file = root / "examples/ridge-profile.csv"
    penetration, speed = simulate(*np.loadtxt(file, delimiter=",", skiprows=2, unpack=True), knots * KNOT)
    ram = rammed("--ridge", file, ram_speed=knots)["rams"]["ram"]
    assert ram["through"] == (speed > 0) == (knots == 11)
    assert (ram["penetration"], ram["exit_speed"]) == pytest.approx((penetration, speed / KNOT), rel=1e-3)


@pytest.mark.parametrize(
    "profile",
    [triangle(12, 50), Profile(np.array([0, 15, 30, 60, 80, 100.0]), np.array([0, 9, 0, 0, 16, 0.0]))],
    ids=["one ridge", "two ridges"],
)
def test_the_least_speed_parts_the_rams_that_stop_from_those_that_do_not(profile):
    speeds = np.linspace(0, TOP, 300)
    drive = ramming.Drive(MASS, speeds, thrust(speeds))
    way = ramming.passage(profile, MIDBODY, lambda h: (bow(h), side(h)))
    least = ramming.least_speed(way, drive)
    assert ramming.ram(way, drive, np.array([0.998, 1.002]) * least).through == [False, True]


def test_a_small_ridge_needs_no_run_up_and_a_great_one_cannot_be_passed(rammed):
    small, great = rammed(H_r=3)["rams"], rammed(H_r=25)["rams"]
    assert small["least_speed"] == 0
    assert all(small["through"])
    assert great["least_speed"] is None
    assert not any(great["through"])
