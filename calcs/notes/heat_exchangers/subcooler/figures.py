"""Figures of the double-pipe subcooler."""

import math

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, RED
from calcs.notes.heat_exchangers._plant_figure import plant as plant
from calcs.sheet import _

_MOST_DRAWN = 80  # elements


@figure("schematic", _("Scheme of one element of the subcooler, not to scale."), height=2.6)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 6.2))
    pen.box((2.8, 3.5), (11.2, 4.1), RED)
    pen.box((2.8, 2.1), (11.2, 2.7), RED)
    pen.box((2, 2.7), (12, 3.5), BLUE)
    pen.flow((0.6, 3.1), (2, 3.1), colour=BLUE)
    pen.flow((6.3, 3.1), (7.7, 3.1), colour=BLUE)
    pen.flow((12, 3.1), (13.4, 3.1), colour=BLUE)
    pen.flow((10.6, 5.3), (10.6, 4.1), colour=RED)
    pen.flow((3.4, 2.1), (3.4, 0.9), colour=RED)
    for y in (2.4, 3.8):
        pen.flow((7.7, y), (6.3, y), colour=RED)
    pen.text((10.6, 5.7), _("Refrigerant, $t_r1$"), colour=RED)
    pen.text((3.4, 0.5), _("Refrigerant, $t_r2$"), colour=RED)
    pen.text((1.3, 4), _("Water, $t_w1$"), colour=BLUE)
    pen.text((12.7, 2.2), _("Water, $t_w2$"), colour=BLUE)
    pen.callout((5, 4.1), (5, 5.5), _("Outer tube"))
    pen.callout((9, 2.7), (9, 0.7), _("Inner tube"))


@figure(
    "temperatures",
    _("Temperatures along the tube. The water flows from right to left."),
    height=3.2,
    section="temperatures",
)
def temperatures(canvas: Canvas) -> None:
    t_r1, t_r2 = canvas["refrigerant_inlet_temperature"], canvas["refrigerant_outlet_temperature"]
    t_w1, t_w2 = canvas["water_inlet_temperature"], canvas["water_outlet_temperature"]
    along, growth = spaced(0, 1, 40), math.log((t_r2 - t_w1) / (t_r1 - t_w2))
    # The difference changes exponentially along the tube, and the heat passed follows it.
    passed = [math.expm1(growth * u) / math.expm1(growth) for u in along] if growth else along
    chart, xs = canvas.chart(), [u * canvas["total_length"] for u in along]
    chart.line(xs, [t_r1 + (t_r2 - t_r1) * q for q in passed], _("Refrigerant"), colour=RED)
    chart.line(xs, [t_w2 + (t_w1 - t_w2) * q for q in passed], _("Water"), colour=BLUE)
    chart.x.name(_("Distance from the refrigerant's inlet"), "m")
    chart.y.name(_("Temperature"), "degC")


@figure("resistances", _("Shares of the five resistances in 1/$K$."), height=2.3, section="overall")
def resistances(canvas: Canvas) -> None:
    ratio = canvas["tube_inner_diameter"] / canvas["inner_tube_outer_diameter"]
    parts = [
        (_("Refrigerant film"), ratio / canvas["refrigerant_film_coefficient"]),
        (_("Oil"), canvas["oil_resistance"]),
        (_("Tube wall"), canvas["metal_resistance"]),
        (_("Scale"), canvas["scale_resistance"]),
        (_("Water film"), 1 / canvas["water_film_coefficient"]),
    ]
    chart = canvas.chart()
    chart.shares(parts)
    chart.x.name(_("Share of the resistance"), "percent")


@figure("stack", _("Layout of the elements in the stack, to scale."), height=4.2, section="stack")
def stack(canvas: Canvas) -> None:
    length, height, count = canvas["element_length"], canvas["height"], canvas["element_count"]
    pitch, outer = canvas["element_pitch"] / 1e3, canvas["outer_tube_outer_diameter"] / 1e3
    gap = 0.06 * max(length, height)
    edge = pitch / 2 + gap
    pen = canvas.drawing((-edge - 2 * gap, length + edge), (-2.4 * gap, height + gap))
    pen.dimension((0, -1.9 * gap), (length, -1.9 * gap), canvas.stated("element_length"))
    x = -edge - 0.6 * gap
    pen.dimension((x, 0), (x, height), canvas.stated("height"), (-8, 0))
    if count > _MOST_DRAWN:
        pen.box((0, 0), (length, height), RED)
        pen.text((length / 2, height / 2), canvas.stated("element_count"))
        return

    last, arc = round(count) - 1, spaced(-math.pi / 2, math.pi / 2, 13)
    for index in range(last + 1):
        y, way = outer / 2 + index * pitch, -1 if index % 2 else 1
        start, end = (0, length)[::way]
        pen.box((0, y - outer / 2), (length, y + outer / 2), RED)
        pen.line((0, y), (length, y), colour=BLUE)
        if index == 0:
            pen.flow((-edge, y), (0, y), colour=BLUE)
            pen.flow((0.05 * length, 0), (0.05 * length, -1.1 * gap), colour=RED)
        link, top = end + 0.05 * (start - end), y + outer / 2
        if index == last:
            pen.flow((end, y), (end + way * edge, y), colour=BLUE)
            pen.flow((link, top + gap), (link, top), colour=RED)
        else:
            bend = [
                (end + way * pitch / 2 * math.cos(a), y + pitch / 2 * (1 + math.sin(a)))
                for a in arc
            ]
            pen.line(*bend, colour=BLUE)
            pen.line((link, top), (link, top + pitch - outer), colour=RED, width=2.2)
    for name, colour in ((_("Refrigerant"), RED), (_("Water"), BLUE)):
        pen.line(colour=colour, width=1.8, name=name)
