"""Figures of the cabinet's heating test."""

from calcs.figures import Canvas, figure
from calcs.figures.marks import BLUE, GREY, INK, ORANGE, RED, Label
from calcs.sheet import _


@figure(
    "schematic",
    _("Scheme of the rig, with a heater in the switched-off cabinet; not to scale."),
    height=3.3,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 8))
    outer = [(9.9, 7.6), (6, 7.6), (6, 0.4), (9.9, 0.4)]
    inner = [(9.9, 0.9), (6.5, 0.9), (6.5, 7.1), (9.9, 7.1)]
    pen.shape([*outer, *inner], GREY)
    pen.box((9.9, 0.4), (10.4, 7.6), GREY)  # the door
    for y in (3.3, 5.2):
        pen.line((6.5, y), (9.9, y), colour=GREY, dashed=True)
    for x in (7.1, 9.3):
        for y in (2.6, 4.25, 6.3):
            pen.circle((x, y), 0.12, INK)
    pen.line(*((7.3 + 0.2 * n, 1.55 + 0.2 * (-1) ** n) for n in range(10)), colour=RED, width=1.8)

    pen.box((0.9, 1.2), (2.3, 2.3), GREY)
    pen.flow((1.1, 1.35), (2.1, 2.15))
    pen.circle((4.2, 1.75), 0.55, GREY)
    pen.text((4.2, 1.75), "$N_h$")
    pen.line((2.3, 1.75), (3.65, 1.75))
    pen.line((4.75, 1.75), (7.3, 1.75))
    pen.text((1.7, 0.7), _("Regulator"))
    pen.text((4.2, 2.75), _("Wattmeter"))
    pen.callout((9.1, 1.35), (11, 1.35), _("Heater"), "left")
    pen.callout((7, 6.3), (5.3, 6.3), _("Thermocouples, $t_j$"), "right")
    pen.callout((6.2, 4.6), (5.3, 4.6), _("Insulation"), "right")
    pen.circle((12.2, 6.2), 0.12, INK)
    pen.text((12.2, 6.8), _("Room, $t_a$"))
    pen.flow((9.5, 3.75), (11.8, 3.75), colour=ORANGE)
    pen.text((10.7, 4.3), _("Heat"), "left", ORANGE)


@figure(
    "readings",
    _("Readings of the thermocouples, their mean and the room temperature."),
    height=3.4,
    section="temperatures",
)
def readings(canvas: Canvas) -> None:
    chart = canvas.chart()
    with canvas.worked.trial() as sheet:
        temperatures = [float(t) for t in sheet.numbers("inside_temperatures")]
    mean, room = canvas["mean_inside_temperature"], canvas["ambient_temperature"]
    numbers = range(1, len(temperatures) + 1)
    chart.band(room, mean, colour=ORANGE)
    chart.dots(numbers, temperatures, _("Readings"))
    chart.level(mean, canvas.stated("mean_inside_temperature"), colour=RED, dash="solid")
    chart.level(room, canvas.stated("ambient_temperature"), colour=BLUE)
    difference = canvas.stated("temperature_difference")
    chart.marks.append(Label(((len(temperatures) + 1) / 2, (mean + room) / 2), difference))
    chart.x.whole = True
    chart.x.name(_("Thermocouple"))
    chart.y.name(_("Temperature"), "degC")
