"""The vocabulary as an author uses it, and what the painters make of it."""

import math
import re
import threading
from xml.etree import ElementTree

import matplotlib
import pytest

import calcs
from calcs.figures import figure
from calcs.figures.canvas import described
from calcs.figures.chart import Axis
from calcs.figures.marks import Circles, Line, Pen
from calcs.notes import find_note
from calcs.render.figures import in_latex
from calcs.render.figures.layout import laid_out
from calcs.render.figures.plotted import file_content, painted
from calcs.render.figures.scales import scale_of
from calcs.render.figures.scene import Scene, Words
from calcs.render.figures.svg import svg
from calcs.sheet import Symbol, verbatim

COOLER = find_note("air-cooler")


def description(draw):
    return described(figure("mine", "A chart.")(draw), COOLER.run())


def texts(scene):
    return ["".join(each.itertext()) for each in ElementTree.fromstring(svg(scene)).iter()]


def test_a_sweep_is_in_declared_units_and_a_refused_case_leaves_a_gap():
    def draw(canvas):
        ambient = [20, 21, 500, 23, 24]
        chart = canvas.chart("ambient_temperature", "heat_duty")
        chart.line(ambient, *canvas.curves("ambient_temperature", ambient, "heat_duty"))

    drawn = description(draw)
    duties = [y for _x, y in drawn.panels[0].marks[0].points]
    assert duties[0] == pytest.approx(COOLER.run({"ambient_temperature": 20})["heat_duty"].number)
    assert math.isnan(duties[2])
    scene = laid_out(drawn, "en")
    assert sum(isinstance(s, Line) and s.pen.colour == "blue" for s in scene.strokes) == 2
    assert "Heat duty, kW" in texts(scene)


def test_ticks_have_the_decimal_mark_of_the_language():
    drawn = description(lambda canvas: canvas.chart().line([0, 1], [0, 1]))
    assert drawn.is_constant
    assert "0.2" in texts(laid_out(drawn, "en"))
    assert "0,2" in texts(laid_out(drawn, "uk"))


def test_a_readers_text_stays_text():
    typed = r"<script>&$\bad{$"
    drawn = description(lambda canvas: canvas.chart(verbatim(typed)).point(1, 1))
    assert typed in texts(laid_out(drawn, "en"))
    assert file_content(laid_out(drawn, "en"), "pdf").startswith(b"%PDF")


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize(
    "values", [[], [math.nan], [0], [5, 5 + 1e-13], [1000, 1000.01], [-3, 8], [2, 9], [1e-30, 1e30]]
)
def test_any_values_have_a_scale_with_ticks(values, log):
    scale = scale_of(Axis(log=log), values)
    assert all(0 < scale.share(value) < 1 for value in values if value > 0)
    labels = [text.text() for _at, text in scale.ticks(6)]
    assert 2 <= len(labels) == len(set(labels)) <= 6


def test_painting_in_two_threads_leaves_the_host_its_settings():
    entered, first_has_left, scene = threading.Event(), threading.Event(), Scene(72, 72, [])

    def second():
        with painted(scene):
            entered.set()
            first_has_left.wait(10)

    with matplotlib.rc_context({"lines.linewidth": 7}):
        thread = threading.Thread(target=second)
        with painted(scene):
            thread.start()
            entered.wait(0.2)  # its chance to save our settings as the host's
        first_has_left.set()
        thread.join()
        assert matplotlib.rcParams["lines.linewidth"] == 7


def test_latex_draws_each_stroke_the_right_way_up_and_keeps_text_as_text():
    strokes = [
        Line([(10, 20), (30, 40)], Pen("red", 2, "dotted")),
        Circles([(50, 50)], 10, "blue", 0.5),
        Words((10, 20), ["5 % of \\input{x} ", Symbol("t_w")], "right", "ink", False),
    ]
    drawn = in_latex.picture(Scene(200, 100, strokes))
    assert r"\put(0,100){\strokes{q 1 0 0 -1 0 0 cm" in drawn
    assert "2.00 w [2.00 3.30] 0 d 10.00 20.00 m 30.00 40.00 l S" in drawn
    assert "0.56 0.70 0.85 rg\n60.00 50.00 m 60.00 55.52 55.52 60.00 50.00 60.00 c" in drawn
    assert r"\put(10.0,80.0){\makebox[0pt][r]" in drawn
    assert r"5 \% of \textbackslash{}input\{x\} $t_" in drawn


def test_a_latex_file_holds_and_cites_the_figures_of_its_case():
    written = calcs.run("ammonia-condenser").render("tex")
    assert written.count(r"\begin{picture}") == len(re.findall(r"Figure \d – ", written)) == 3
    assert "is shown in Figure 1." in written
