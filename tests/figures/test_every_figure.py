"""Every figure can be read, by either painter, and shows the numbers that it showed before."""

import math
from collections import defaultdict
from contextlib import suppress
from itertools import combinations
from xml.etree import ElementTree

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text

from calcs.figures.canvas import described
from calcs.figures.chart import Chart
from calcs.figures.marks import Line
from calcs.handbook import context
from calcs.notes import find_note, note_modules
from calcs.render.figures.layout import laid_out
from calcs.render.figures.plotted import painted
from calcs.render.figures.scene import Words
from calcs.render.figures.svg import svg
from calcs.render.figures.without_colour import told_apart
from calcs.sheet import InputError
from calcs.sheet.languages import LANGUAGES
from tests.support.figures import scenes

pytestmark = pytest.mark.filterwarnings("error")
each_note = pytest.mark.parametrize("note_id", note_modules())


def illegible(scene):
    """By matplotlib's measure of each text, which the layout only estimates."""
    with painted(scene) as figure:
        renderer = FigureCanvasAgg(figure).get_renderer()
        figure.draw(renderer)
        texts = [each for each in figure.artists if isinstance(each, Text) and each.get_text()]
        labels = [(text.get_text(), text.get_window_extent(renderer).padded(-1)) for text in texts]
    for (first, a), (second, b) in combinations(labels, 2):
        if a.overlaps(b):
            yield f"{first!r} overlaps {second!r}"
    for text, box in labels:
        if not all(figure.bbox.padded(1).contains(*corner) for corner in box.corners()):
            yield f"{text!r} is cut off"


def size(marks):
    """A number that moves if any point does."""
    points = (point for mark in marks for point in getattr(mark, "points", ()))
    return math.fsum(abs(each) for point in points for each in point if math.isfinite(each))


@each_note
def test_curves_have_not_drifted(note_id, snapshot):
    worked, numbers = find_note(note_id).run(), {}
    for figure in worked.note.figures:
        for index, panel in enumerate(described(figure, worked).panels):
            name, marks = f"{figure.key} {index}", panel.marks
            if isinstance(panel, Chart):
                lines = [mark for mark in marks if isinstance(mark, Line)]
                numbers |= {f"{name},{n}": size([line]) for n, line in enumerate(lines)}
                marks = [mark for mark in marks if not isinstance(mark, Line)]
            numbers[name] = size(marks)
    snapshot("figures", numbers, note_id)


@each_note
@pytest.mark.parametrize("lang", LANGUAGES)
def test_both_painters_draw_every_figure_legibly(note_id, lang):
    for key, scene in scenes(find_note(note_id).run(), lang).items():
        assert list(illegible(scene)) == [], key
        drawn = ElementTree.fromstring(svg(scene))
        assert len(drawn) == len(scene.strokes) > 0
        assert "nan" not in " ".join(str(each.attrib) for each in drawn.iter())
        words = [each.pieces for each in scene.strokes if isinstance(each, Words)]
        for element, pieces in zip(drawn.findall("{*}text"), words, strict=True):
            shown = "".join(element.itertext()).replace("\u200b", "")
            assert shown == "".join(map(str, pieces)).replace("_", "")


@each_note
def test_figures_are_legible_for_the_last_preset_that_calculates(note_id):
    note = find_note(note_id)
    for preset in reversed([name for name, each in note.presets.items() if not each.same_as]):
        with suppress(InputError):
            worked = note.run(preset=preset)
            break
    else:
        worked = note.run()
    for figure in note.figures:
        if not (description := described(figure, worked)).is_constant:
            assert list(illegible(laid_out(description, worked.note.language("uk")))) == [], (
                figure.key
            )


@pytest.mark.parametrize(
    ("note_id", "inputs"),
    [
        ("cold-store", {"daily_intake": 0}),
        ("freezing-time", {"final_temperature": -25}),
        ("wall-insulation", {"ambient_temperature": -10, "room_temperature": 2}),
        ("wall-insulation", {"lining_thickness": 0}),
        ("flooded-evaporator", {"cooling_load": 410}),
        ("flooded-evaporator", {"cooling_load": 2700}),
        ("heat-pump-cycle", {"refrigerant": "R717"}),
        ("heat-pump-cycle", {"refrigerant": "R290"}),
    ],
)
def test_figures_are_legible_far_from_the_example(note_id, inputs):
    for key, scene in scenes(find_note(note_id).run(inputs)).items():
        assert list(illegible(scene)) == [], key


@each_note
def test_a_legend_can_be_read_in_black_and_white(note_id):
    worked = context.worked(note_id)
    for figure in worked.note.figures:
        colours = defaultdict(set)
        for panel in told_apart(described(figure, worked).panels):
            for mark in (each for each in panel.marks if getattr(each, "name", None)):
                if not isinstance(mark, Line):
                    colours[mark.opacity] |= {mark.colour} - {None}
                elif mark.pen.width:
                    colours[mark.pen.dash, mark.pen.width, mark.marker].add(mark.pen.colour)
        assert all(len(alike) < 2 for alike in colours.values()), figure.key
