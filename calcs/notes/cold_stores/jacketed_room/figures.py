"""Figures of the jacketed store."""

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED, VIOLET
from calcs.sheet import Symbol, _, joined


@figure(
    "schematic", _("Scheme of a store with an air jacket, in section; not to scale."), height=3.1
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 7.6))
    outer = [(1, 1), (1, 6.4), (13, 6.4), (13, 1), (12.4, 1), (12.4, 5.8), (1.6, 5.8), (1.6, 1)]
    pen.shape(outer, ORANGE)
    pen.line((2.9, 1), (2.9, 4.9), (12.4, 4.9), colour=GREY, width=3)
    pen.line((0.4, 1), (13.6, 1), width=2)
    for y in (2, 2.7, 3.4, 4.1):
        pen.circle((2.25, y), 0.2, BLUE)
    for x in spaced(8.4, 11.2, 5):
        pen.circle((x, 4.3), 0.2, BLUE)
    for left in (4, 6.8, 9.6):
        for y in (1, 1.7, 2.4):
            pen.box((left, y), (left + 2, y + 0.7), RED)
    pen.text((7, 5.35), _("Jacket, $t_j$"))
    pen.text((5.2, 4), _("Room, $t_r$"))
    pen.callout((2.4, 6.1), (2.4, 7.15), _("Insulation"))
    pen.callout((4.4, 4.9), (6, 7.15), _("Partition"))
    pen.callout((10.5, 4.5), (10.8, 7.15), _("Room batteries"))
    pen.callout((2.25, 1.8), (2.6, 0.35), _("Jacket batteries"))
    pen.callout((7.8, 1.3), (7.4, 0.35), _("Meat"))
    pen.callout((12.7, 1.5), (11.6, 0.35), _("Inner wall"))


@figure(
    "section",
    _("Scheme of the temperatures and heat flows from outside to the room."),
    height=3.3,
    section="flows",
)
def section(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 8))
    pen.box((2.7, 0.9), (3.7, 7), ORANGE)
    pen.box((7.8, 0.9), (8.1, 7), GREY)
    for x, name, key in (
        (1.3, _("Outside"), "ambient_temperature"),
        (5.75, _("Jacket"), "jacket_temperature"),
        (11, _("Cold room"), "room_temperature"),
    ):
        pen.text((x, 7.5), name)
        pen.text((x, 6.6), canvas.stated(key))
    pen.flow((1.6, 4.4), (4.8, 4.4), colour=RED)
    gain = canvas.worked["envelope_heat_flow"]
    pen.text((1.3, 5), joined([Symbol(gain.symbol), gain], " =\n"), colour=RED)
    ends = (9.2, 4.4), (6.7, 4.4)
    pen.flow(*(ends if canvas["partition_heat_flow"] >= 0 else ends[::-1]), colour=RED)
    pen.text((7.6, 5.1), canvas.stated("partition_heat_flow"), "right", RED)
    pen.flow((13.8, 4.4), (12, 4.4), colour=RED)
    pen.text((13.8, 5.65), canvas.stated("internal_gains"), "right", RED)
    pen.text((13.8, 4.95), canvas.stated("inner_wall_heat_flow"), "right", RED)
    for x, key in ((5.75, "jacket_battery_duty"), (11, "room_battery_duty")):
        pen.flow((x, 3.8), (x, 2.5), colour=BLUE)
        for dx in (-0.6, 0, 0.6):
            pen.circle((x + dx, 2.1), 0.22, BLUE)
        pen.text((x, 1.35), canvas.stated(key), colour=BLUE)
    pen.text((7.95, 0.35), canvas.stated("partition_surface_temperature"))


@figure(
    "batteries",
    _("Temperatures and weight loss against the number of jacket batteries."),
    height=5,
    section="limit",
)
def batteries(canvas: Canvas) -> None:
    count = canvas["jacket_battery_count"]
    counts = sorted({round(each) for each in spaced(max(1, count // 4), 2 * count, 15)})
    curves = {
        "room_temperature": (_("Cold room"), RED),
        "jacket_temperature": (_("Jacket"), BLUE),
        "monthly_weight_loss": (_("Weight loss"), GREEN),
        "monthly_weight_loss_limit": (_("Upper bound of the loss"), VIOLET),
    }
    upper, lower = canvas.charts(2)
    columns = canvas.curves("jacket_battery_count", counts, *curves)
    for chart, key, values in zip((upper, upper, lower, lower), curves, columns, strict=True):
        name, colour = curves[key]
        chart.line(counts, values, name, colour=colour, marker="dot")
        chart.point(count, canvas[key])
    highest = "maximum_room_temperature"
    upper.level(canvas[highest], canvas.stated(highest))
    upper.y.name(_("Temperature"), "degC")
    lower.y.name(_("Loss in a month"), "percent")
    lower.y.span(0)
    lower.x.name(_("Number of jacket batteries"))
    lower.x.whole = True
