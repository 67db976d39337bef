import io
import math

import numpy as np
import pytest

Q_MAX = 668.8134547  # kNm, of the example ship, from a separate calculation
# Table 6-11 of the 2021 regulation: C_q, alpha_i for 3 to 6 blades, and the ice blocks.
CASES = {
    1: (0.75, (90, 90, 72, 60), 1),
    2: (1.0, (135, 135, 135, 135), 1),
    3: (0.5, (45, 45, 36, 30), 2),
    4: (0.5, (45, 45, 36, 30), 1),
}
NEW = ("--rules", "fsicr_2021")


@pytest.fixture
def excitation(cli, root):
    def run(*arguments, ship=None, **settings):
        changes = [f"--set=propulsors.main.{key}={value}" for key, value in settings.items()]
        return cli("excitation", ship or root / "examples" / "propulsion-ship.yaml", *arguments, *changes)

    return run


def read(text):
    return np.genfromtxt(io.StringIO(text), delimiter=",", names=True)


def amplitude(angles, torque, order):
    """Of one order, over the second revolution, which is at full strength."""
    turn = (angles >= 360) & (angles < 720)
    return abs(np.mean(torque[turn] * np.exp(-1j * order * np.radians(angles[turn])))) * (2 if order else 1)


def half_sine_amplitude(share, n):
    """The Fourier series, in closed form, of unit half sines that each last this share of their period."""
    x = n * share
    return 2 * share / math.pi if n == 0 else share * abs(np.sinc(x - 0.5) + np.sinc(x + 0.5))


@pytest.mark.parametrize("blades", [3, 4, 5, 6])
def test_mean_and_harmonics(excitation, blades):
    found = excitation(*NEW, "--json", "--step", 0.1, blades=blades).json
    angles = np.array(found["columns"]["angle_deg"])
    assert [case["case"] for case in found["cases"]] == list(CASES)
    for case, (c_q, durations, blocks) in zip(found["cases"], CASES.values(), strict=True):
        torque = np.array(found["columns"][case["column"]]) / Q_MAX
        share = durations[blades - 3] * blades * blocks / 360
        assert [each["order"] for each in case["harmonics"]] == [0, blades * blocks, 2 * blades * blocks]
        for n, tabled in enumerate(case["harmonics"]):
            size = amplitude(angles, torque, tabled["order"])
            assert size == pytest.approx(c_q * half_sine_amplitude(share, n), abs=1e-4)
            # Table 6-12 is only a rough fit of that series: for case 4 with three blades it has a
            # second order of 0.05, where the closed form gives 0.135.
            assert size == pytest.approx(tabled["amplitude"] / Q_MAX, abs=0.09)


@pytest.mark.parametrize(
    ("case", "angle", "share"),
    [
        (1, 45, 0.75 * 45 / 360),  # the first peak, on the rising ramp
        (1, 405, 0.75),
        (1, 450, 0),
        (1, 1035, 0.75 * 45 / 360),
        (2, 30, math.sin(math.radians(40)) * 30 / 360),  # no impact precedes the first
        (2, 382.5, 2 * math.sin(math.radians(30))),  # two blades in the ice
        (3, 427.5, 0.5),  # the second block
        (4, 382.5, 0.5),
        (4, 427.5, 0),
    ],
)
def test_single_points(excitation, case, angle, share):
    table = read(excitation(*NEW, "--case", case).stdout)
    (torque,) = table[f"case_{case}_kNm"][table["angle_deg"] == angle]
    assert torque == pytest.approx(share * Q_MAX, abs=1e-5)


@pytest.mark.parametrize(
    ("ice_class", "depth", "degrees"),
    [("IA Super", 3.4, 1260), ("IA", 3.4, 1080), ("IB", 3.4, 864), ("ICV", 3.4, 720), ("IC", 2.7, 1080)],
)
def test_a_sequence_lasts_twice_the_block_thickness_in_revolutions(excitation, ice_class, depth, degrees):
    table = read(excitation("--set", f"ice_class={ice_class}", shaft_depth=depth).stdout)
    assert list(table[0]) == [0] * 5
    assert list(table[-1]) == pytest.approx([degrees, degrees / 720, 0, 0, 0])


def test_2010_has_three_cases_whatever_the_blades_and_says_how_sure_they_are(excitation):
    found = excitation("--json", blades=6).json
    assert [(c["alpha_i"], c["harmonics"]) for c in found["cases"]] == [(90, []), (135, []), (45, [])]
    assert found["basis"]["alpha_i"] == "unconfirmed"
    assert found["defaults"]["propulsors.main.bollard_pitch_07"] == pytest.approx(3.08)


def test_the_speed_changes_only_the_time_and_steps_stay_equal(excitation):
    usual, slow = (read(excitation("--step", 0.7, *more).stdout) for more in ((), ("--rpm", 60)))
    assert slow["time_s"] == pytest.approx(2 * usual["time_s"])
    assert list(slow["case_2_kNm"]) == list(usual["case_2_kNm"])
    assert np.diff(usual["angle_deg"]) == pytest.approx(0.7)
    assert usual["angle_deg"][-2] < 1080 <= usual["angle_deg"][-1]


def test_a_file_holds_what_stdout_would(excitation, tmp_path):
    printed, written = excitation(), excitation("-o", tmp_path / "torque.csv")
    assert read((tmp_path / "torque.csv").read_text()).tolist() == read(printed.stdout).tolist()
    assert "Q_max 668.8 kNm" in printed.stderr
    assert "Q_max 668.8 kNm" in written.stdout
    assert written.exit_code == printed.exit_code == 0


def test_every_figure_comes_from_the_rule_set(excitation, write):
    draft = write(
        "draft/ruleset.yaml",
        """
        {format: 1, id: draft, version: "1", title: Draft, extends: fsicr_2010,
         inputs: {propulsors.excitation_case: {max: 5}},
         constants: {
           propulsors.excitation_cases: {value: 5},
           propulsors.C_q: {value: 2},
           propulsors.alpha_i: {value: 20},
           propulsors.E0: {value: 3},
           propulsors.N_ramp: {value: 0.5}},
         formulas: {propulsors.N_Q: {expr: 3 * H_ice}}}
        """,
    )
    table = read(excitation("--rules", draft.parent, "--step", 5).stdout)
    torque = dict(zip(table["angle_deg"], table["case_5_kNm"] / Q_MAX, strict=True))
    assert max(torque) == 1620
    assert [torque[angle] for angle in (40, 190, 205, 220)] == pytest.approx([2 * 40 / 180, 2, 0, 2])


def test_a_draft_with_no_usable_sequence_is_refused(excitation, make_rules, tmp_path):
    make_rules("extends: fsicr_2010\nconstants: {propulsors.alpha_i: {value: 0}}")
    run = excitation("--rules", tmp_path / "draft")
    assert run.exit_code == 2
    assert "no usable sequence" in run.stderr


def test_only_the_inputs_of_the_ice_torque_are_needed(excitation, write):
    ship = write(
        "ship.yaml",
        """
        {ice_class: IA, D_p: 5, propeller_type: CP, propulsors: {
          aft: {ducted: false, blades: 4, hub_diameter: 1.45, rpm: 120, pitch_07: 4.4}, fore: {blades: 5}}}
        """,
    )
    assert "Choose one with --propulsor: aft, fore" in excitation(ship=ship).stderr
    found = excitation("--propulsor", "aft", "--json", ship=ship).json
    assert found["Q_max"] == pytest.approx(Q_MAX)
    assert [note["code"] for note in found["conditions"]] == ["new_ship_assumed"]


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["--set", "propulsors.main.pitch_07="], 3, "Needs propulsors.main.pitch_07"),
        ([*NEW, "--set", "propulsors.main.blades=7"], 3, "Case 1 with 7 blades"),
        (["--rules", "fsicr_1985"], 3, "no propulsors that fsicr_1985 reads"),
        (["--case", "4"], 2, "excitation cases 1 to 3"),
        (["--propulsor", "port"], 2, "no propulsor 'port'"),
        (["--set", "ice_class=II"], 2, "nothing to meet"),
        (["--rpm", "nan"], 2, "--rpm"),
        (["--step", "0"], 2, "--step"),
    ],
)
def test_nothing_is_written_without_all_figures(excitation, tmp_path, arguments, code, words):
    run = excitation(*arguments, "-o", tmp_path / "torque.csv")
    assert (run.exit_code, run.stdout, list(tmp_path.iterdir())) == (code, "", [])
    assert words in " ".join(run.stderr.split())


def test_figures_of_a_stand_in_edition_are_indicative(excitation):
    run = excitation("--set", "contracted=2010-05-01", "--json")
    assert run.exit_code == 3
    assert "2008 edition governs" in run.json["indicative"][0]
