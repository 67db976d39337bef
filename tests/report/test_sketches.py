import math

import pytest

import icerules

figures = pytest.importorskip("matplotlib.figure")

from icerules_plugins.sketches import add_report_figures, hull_form  # noqa: E402


class Recorder:
    def __init__(self):
        self.drawn = []

    def figure(self, draw, caption, height):
        self.drawn.append(figures.Figure())
        draw(self.drawn[-1])


def labels(ship, topic):
    document = Recorder()
    add_report_figures(document, topic, icerules.check(ship, [topic]))
    return [text.get_text() for figure in document.drawn for axes in figure.axes for text in axes.texts]


def test_the_hull_form_is_labelled_with_the_figures_of_both_waterlines(sample):
    wanted = {"α = 24°", "α = 20°", "φ₂ = 30°", "φ₂ = 48°", "φ₁ = 90°", "$B$ = 25 m", "$T$ = 5.8 m"}
    assert wanted | {r"$L_\mathrm{bow}$ = 52 m", r"$A_\mathrm{wf}$ = 500 m²"} <= set(labels(sample, "power"))


@pytest.mark.parametrize(("alpha", "bow"), [(24, 45), (8, 30), (55, 20), (90, 10)])
def test_the_drawn_waterline_has_the_angle_alpha_at_a_quarter_of_the_breadth(alpha, bow):
    points, quarter = hull_form.bow_curve(
        hull_form.Waterline("", 150, 24, bow, 70, alpha, 30, None, None, None)
    )
    at = points.index(quarter)
    (x0, y0), (x1, y1) = points[at], points[at + 2]
    assert (points[0], quarter[1], points[-1]) == ((150 - bow, 12), 6, (150, 0))
    assert math.degrees(math.atan2(y0 - y1, x1 - x0)) == pytest.approx(alpha, abs=4)


def test_the_belt_follows_the_class(root):
    ship = icerules.read_ship(root / "examples/complete-ship.yaml")
    usual = labels(ship, "hull")
    # Table 4-5; the bow is L_bow and 6 m of overlap long.
    assert {"Belt: 0.5 m above, 0.9 m below", "Bow\n51 m", "LIWL 5.8 m"} <= set(usual)
    assert not any("Fore foot" in text or "Upper bow" in text for text in usual)
    fast = labels(ship.with_values({"ice_class": "IA Super", "service_speed": 19}), "hull")
    assert {"Belt: 0.6 m above, 1.2 m below", "Upper bow belt, 30 m by 2 m", "Fore foot"} <= set(fast)


@pytest.mark.parametrize("topic", ["power", "hull"])
def test_nothing_is_drawn_from_figures_that_are_not_given(topic):
    assert labels({"ice_class": "IA", "L": 150, "B": 25}, topic) == []
