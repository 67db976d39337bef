"""Synthetic logs, with noise, gaps, repeats and jumps, must give back what was simulated."""

import numpy as np
import pytest

seeds = pytest.mark.parametrize("seed", range(3))
WITH_BOW = {"L": 150, "B": 25, "waterlines": {"UIWL": {"L_bow": 45}}}


def assert_recovered(values, answers, prefix=""):
    assert {key: values[prefix + key] for key in answers} == pytest.approx(answers, rel=0.02)


@seeds
@pytest.mark.parametrize("hertz", [1, 10])
def test_level_ice(trial, synthetic, sailed, seed, hertz):
    ship = sailed["level_ice"]
    result = trial("level_ice", synthetic.record(ship, hertz, seed), thrust_deduction=0.1)
    for number, answers in enumerate(ship.answers["stretches"], 1):
        assert_recovered(result.values, answers, f"stretches.{number}.")
    assert "stretches.4.speed" not in result.values
    assert_recovered(result.values, ship.answers["stretches"][-1])
    assert result.warnings == []


@seeds
def test_a_ship_that_is_slow_to_settle(trial, synthetic, seed):
    ship = synthetic.straight([(3600, 2.0, 700), (7100, 5.0, 700)], lag=90)
    values = trial("level_ice", synthetic.record(ship, 2, seed)).values
    speeds = [value for path, value in values.items() if path.startswith("str") and path.endswith(".speed")]
    assert speeds == pytest.approx([2, 5], rel=0.02)


@seeds
def test_channel(trial, synthetic, sailed, seed):
    ship = sailed["channel"]
    result = trial("channel", synthetic.record(ship, 1, seed), thrust_deduction=0.1, channel_thickness=1)
    assert_recovered(result.values, ship.answers["stretches"][0])
    assert result.values["design_point"] == "reached"


@seeds
def test_ridge(trial, synthetic, sailed, seed):
    ship = sailed["ridge"]
    values = trial("ridge", synthetic.record(ship, 10, seed), thrust_deduction=0.1, added_mass=0.05).values
    *stopped, through = ship.answers["rams"]
    for number, answers in enumerate(stopped, 1):
        assert_recovered(values, answers, f"rams.{number}.")
    assert_recovered(values, {key: through[key] for key in ("impact_speed", "resistance")}, "rams.3.")
    assert (values["ram_count"], values["rams.2.stopped"], values["through"]) == (3, True, True)
    # 70 s at 0.04 m/s2, 50 s at 2.8 m/s and 56 s to stop.
    assert_recovered(values, {"backing_distance": 98 + 140 + 78.4, "backing_time": 176}, "rams.1.")
    assert values["rams.1.extraction_time"] == pytest.approx(25, abs=3)
    assert values["rams.1.extraction_power"] == pytest.approx(5000, rel=0.02)


@seeds
@pytest.mark.parametrize(
    "turn",
    [
        {},
        {"side": -1, "diameter": 250, "knots": 3, "angle": 560},
        {"diameter": 1500, "angle": 190, "lag": 15},
    ],
    ids=["usual", "tight", "wide"],
)
def test_turning_circle(trial, synthetic, seed, turn):
    ship = synthetic.turning_circle(**turn)
    result = trial("turning_circle", synthetic.record(ship, 1, seed))
    assert_recovered(result.values, ship.answers | {"diameter_over_L": ship.answers["diameter"] / 150})
    assert result.values["side"] == ("port" if turn.get("side") else "starboard")
    assert "short_turn" not in result.warnings


@pytest.mark.parametrize(("lat", "lon"), [(-77.8, 179.999), (84, -40)])
def test_a_turn_anywhere_on_earth(trial, synthetic, sailed, lat, lon):
    result = trial("turning_circle", synthetic.record(sailed["turning_circle"], lat=lat, lon=lon))
    assert_recovered(result.values, sailed["turning_circle"].answers)


def test_a_turn_of_less_than_180_degrees_has_a_diameter_and_a_warning(trial, synthetic):
    result = trial("turning_circle", synthetic.record(synthetic.turning_circle(angle=120)))
    assert result.values["diameter"] == pytest.approx(640, rel=0.02)
    assert "time_to_180" not in result.values
    assert result.warnings == ["short_turn"]


@pytest.mark.parametrize("side", [1, -1])
def test_breaking_out(trial, synthetic, side):
    """Half a metre sideways is two along the channel, so the noise allows 2 % only as a root mean square."""
    ship = synthetic.breaking_out(side=side)

    def analysed(**how):
        return trial("breaking_out", synthetic.record(ship, 10, **how), ship=WITH_BOW, channel_width=30)

    exact = analysed(noise=0)
    assert exact.warnings == []
    assert {key: exact.values[key] for key in ship.answers} == pytest.approx(ship.answers, rel=0.005)
    errors = [analysed(seed=seed).values["distance"] / ship.answers["distance"] - 1 for seed in range(8)]
    assert np.sqrt(np.mean(np.square(errors))) < 0.02


def test_breaking_out_with_no_rudder_angle_needs_the_helm_time(trial, synthetic, sailed):
    log = synthetic.record(sailed["breaking_out"], 10, noise=0)
    del log["rudder"]
    assert trial("breaking_out", log, ship=WITH_BOW, channel_width=30).warnings == ["helm_time_unknown"]
    result = trial("breaking_out", log, ship=WITH_BOW, channel_width=30, helm_time=118)
    assert_recovered(result.values, sailed["breaking_out"].answers)


def test_a_ship_that_stays_in_the_channel_has_no_distance(trial, synthetic, sailed):
    result = trial("breaking_out", synthetic.record(sailed["breaking_out"]), ship=WITH_BOW, channel_width=300)
    assert "distance" not in result.values
    assert result.warnings == ["not_broken_out"]


@seeds
def test_star(trial, synthetic, sailed, seed):
    assert_recovered(trial("star", synthetic.record(sailed["star"], 2, seed)).values, sailed["star"].answers)


def test_a_plain_circle_with_no_approach(trial):
    """Worked out here, without the script: 400 m across at 4 kn, on a sphere."""
    time = np.arange(0.0, 620)
    angle = time * 4 * 1852 / 3600 / 200
    log = {
        "time": time,
        "lat": 60 + 200 * np.sin(angle) / 111195,
        "lon": 25 + 200 * (1 - np.cos(angle)) / (111195 * 0.5),
        "heading": np.degrees(angle) % 360,
        "speed": np.full(len(time), 4.0),
    }
    assert_recovered(
        trial("turn", log).values, {"diameter": 400, "time_to_180": 305.3, "tactical_diameter": 400}
    )


@pytest.mark.parametrize("kind", ["level_ice", "ridge"])
def test_the_five_usual_columns_are_enough(trial, synthetic, sailed, kind):
    log = synthetic.record(sailed[kind], 10)
    values = trial(
        kind, {name: log[name] for name in ("time", "lat", "lon", "heading", "speed")}, ship={}
    ).values
    if kind == "ridge":
        assert_recovered(
            values, {"penetration": sailed[kind].answers["rams"][0]["penetration"], "ram_count": 3}
        )
    else:
        assert_recovered(values, {"1.speed": 2, "2.speed": 3.6, "3.speed": 5}, "stretches.")


def test_the_uncertainty_covers_the_truth_about_as_often_as_it_says():
    from icerules_plugins.trial.signals import mean_and_uncertainty

    random = np.random.default_rng(1)
    # Noise that is alike over 40 samples: taken as independent, it would cover a quarter of the time.
    series = (np.convolve(random.normal(size=3039), np.ones(40), "valid") for _ in range(300))
    covered = [abs(mean) <= half for mean, half in map(mean_and_uncertainty, series)]
    assert 0.9 < np.mean(covered) < 0.99


def test_the_example_logs_are_those_that_the_script_makes(synthetic, sailed, root, tmp_path):
    for kind, (_, hertz) in synthetic.EXAMPLES.items():
        stored = np.loadtxt(root / f"examples/trial/synthetic_{kind}.csv", delimiter=",", skiprows=1)
        made = synthetic.record(sailed[kind], hertz)
        np.testing.assert_allclose(stored[:, 4], made["speed"], atol=0.006)


def test_a_ridge_with_a_sloping_flank(trial):
    """Resistance that grows with depth makes the speed a cosine: 4 m/s at 0.05 rad/s goes 80 m in."""
    time = np.arange(0, 120, 0.1)
    speed = 4 * np.cos(0.05 * (time - 60).clip(0, 10 * np.pi)) * 3600 / 1852
    log = {"time": time, "speed": np.abs(speed + np.random.default_rng(0).normal(0, 0.08, len(time)))}
    found, noted = trial("ridge", log), trial("ridge", log, impacts=[60])
    assert (found.warnings, noted.warnings) == (["impact_unclear"], [])
    for result in (found, noted):
        assert_recovered(result.values, {"penetration": 80, "impact_speed": 7.775})


@seeds
def test_a_poor_receiver_with_many_wild_fixes(trial, synthetic, sailed, seed):
    log, random = synthetic.record(sailed["turning_circle"], 10, seed, noise=3), np.random.default_rng(seed)
    wild = random.integers(len(log["lat"]), size=150)
    log["lat"][wild] += random.normal(0, 0.001, len(wild))
    assert trial("turning_circle", log).values["diameter"] == pytest.approx(640, rel=0.02)
