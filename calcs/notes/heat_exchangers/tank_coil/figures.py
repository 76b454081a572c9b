"""Figures of the tank coil."""

import math

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREY, RED
from calcs.sheet import _


@figure("schematic", _("Scheme of a coil of one circuit in its tank, not to scale."), height=3)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 7.4))
    pen.box((4, 1), (11, 5.4), RED)
    pen.line((4, 6), (4, 1), (11, 1), (11, 6), width=2)
    arc = spaced(-math.pi / 2, math.pi / 2, 13)
    path = [(4.0, 1.6)]
    for index in range(5):
        x, way = (5.2, -1) if index % 2 else (9.8, 1)
        path += [
            (x + way * 0.28 * math.cos(a), 1.88 + 0.56 * index + 0.28 * math.sin(a)) for a in arc
        ]
    pen.line(*path, (4, 4.4), colour=BLUE, width=2.6)
    pen.dimension((5.2, 4.7), (9.8, 4.7), _("Run, $l$"))
    pen.flow((2.2, 1.6), (4, 1.6), colour=BLUE)
    pen.flow((4, 4.4), (2.2, 4.4), colour=BLUE)
    pen.flow((10.3, 6.6), (10.3, 5.4), colour=RED)
    pen.flow((11, 1.3), (12.4, 1.3), colour=RED)
    pen.text((2.4, 1.05), _("Water, $t_w1$"), colour=BLUE)
    pen.text((2.4, 4.95), _("Water, $t_w2$"), colour=BLUE)
    pen.text((1.9, 3), _("Heat pump"))
    pen.box((0.1, 2.4), (3.7, 3.6), GREY)
    pen.line((2.2, 4.4), (1.9, 4.4), (1.9, 3.6), colour=BLUE, width=1.6)
    pen.line((1.9, 2.4), (1.9, 1.6), (2.2, 1.6), colour=BLUE, width=1.6)
    pen.text((10.3, 7), _("Waste water, $t_1$"), colour=RED)
    pen.text((12.4, 1.85), _("Drain, $t_2$"), colour=RED)


@figure(
    "cooling",
    _("Temperatures in the tank and at the coil's outlet as the batch cools."),
    section="temperatures",
)
def cooling(canvas: Canvas) -> None:
    chart, inlet = canvas.chart(), canvas["water_inlet_temperature"]
    elapsed, start = spaced(0, 1, 40), canvas["start_excess"]
    excess = [start * (canvas["end_excess"] / start) ** share for share in elapsed]
    taken = canvas["water_temperature_rise"] / canvas["mean_tank_excess"]
    hours = [share * canvas["cooling_time"] for share in elapsed]
    chart.line(hours, [inlet + each for each in excess], _("Tank"), colour=RED)
    chart.line(hours, [inlet + taken * each for each in excess], _("Coil outlet"), colour=BLUE)
    chart.limit(canvas["mean_tank_temperature"], canvas.stated("mean_tank_temperature"))
    chart.limit(inlet, canvas.stated("water_inlet_temperature"))
    chart.x.name(_("Time"), "h")
    chart.y.name(_("Temperature"), "degC")


@figure("resistances", _("Shares of the four resistances in 1/$K$."), height=2, section="overall")
def resistances(canvas: Canvas) -> None:
    ratio = canvas["tube_outer_diameter"] / canvas["tube_inner_diameter"]
    parts = [
        (_("Film on the tank side"), 1 / canvas["tank_film_coefficient"]),
        (_("Fouling"), canvas["tank_fouling"]),
        (_("Tube wall"), canvas["metal_resistance"]),
        (_("Film inside the coil"), ratio / canvas["water_film_coefficient"]),
    ]
    chart = canvas.chart()
    chart.shares(parts)
    chart.x.name(_("Share of the resistance"), "percent")
