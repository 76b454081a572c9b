"""Figures of the three freezers."""

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED, Dash
from calcs.notes.laboratory.freezing_time.inputs import FREEZERS
from calcs.sheet import _, verbatim


@figure(
    "schematic",
    _(
        "Scheme of one block in three freezers, not to scale. The dot is the thermocouple at its "
        "centre."
    ),
    height=2.3,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 15), (0, 5.6))
    captions = _("Air, $t_a$"), _("Plates, $t_p$"), _("Bath, $t_b$")
    for x, caption in zip((2.5, 7.5, 12.5), captions, strict=True):
        pen.box((x - 1.3, 2.4), (x + 1.3, 3.6), RED)
        pen.circle((x, 3), 0.08, RED)
        pen.text((x, 0.5), caption, colour=BLUE)
    for y in (1.4, 1.9, 4.1, 4.6):
        pen.flow((0.6, y), (4.4, y), colour=BLUE)
    pen.dimension((0.85, 2.4), (0.85, 3.6), "$δ$", (-8, 0))
    for y in (1.8, 3.6):
        pen.box((5.7, y), (9.3, y + 0.6), GREY)
        for x in spaced(6.1, 8.9, 6):
            pen.circle((x, y + 0.3), 0.17, BLUE)
    pen.flow((7.5, 5.2), (7.5, 4.2))
    pen.box((10.4, 1.3), (14.6, 4.6), BLUE)
    pen.line((10.4, 5.2), (10.4, 1.3), (14.6, 1.3), (14.6, 5.2), width=2)


@figure(
    "times",
    _("Freezing time in each freezer, by Plank and by Pham."),
    height=2.9,
    section="freezers",
)
def times(canvas: Canvas) -> None:
    chart = canvas.chart()
    freezers = [freezer for freezer in FREEZERS if f"{freezer.key}_pham_time" in canvas.worked]
    chart.y.names = [freezer.title for freezer in freezers]
    for method, name, shift, colour in (
        ("plank", _("Time by Plank"), -0.19, GREY),
        ("pham", _("Time by Pham"), 0.19, BLUE),
    ):
        for row, freezer in enumerate(freezers):
            time = canvas.worked[f"{freezer.key}_{method}_time"]
            text = verbatim(time.numeral())
            chart.bar(row + shift, time.number, name, colour=colour, text=text, thickness=0.36)
    chart.x.name(_("Freezing time"), "min")


@figure(
    "thickness",
    _("Pham's time against the thickness. The dots are this product."),
    height=3.7,
    section="freezers",
)
def thickness(canvas: Canvas) -> None:
    chart = canvas.chart()
    sizes = spaced(0.05 * canvas["thickness"], 2 * canvas["thickness"], 40)
    pens: list[tuple[str, Dash]] = [(BLUE, "solid"), (GREEN, "dashed"), (ORANGE, "dash-dot")]
    drawn = {
        key: (freezer.title, *pen)
        for freezer, pen in zip(FREEZERS, pens, strict=True)
        if (key := f"{freezer.key}_pham_time") in canvas.worked
    }
    for key, curve in zip(drawn, canvas.curves("thickness", sizes, *drawn), strict=True):
        title, colour, dashes = drawn[key]
        chart.line(sizes, curve, title, colour=colour, dash=dashes)
        chart.point(canvas["thickness"], canvas[key])
    chart.x.span(0, sizes[-1])
    chart.y.span(0)
    chart.x.name(_("Full thickness or diameter"), "mm")
    chart.y.name(_("Freezing time"), "min")
