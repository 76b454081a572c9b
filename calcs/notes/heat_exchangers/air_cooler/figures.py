"""Figures of the air-cooled condenser."""

from functools import partial

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED
from calcs.notes.heat_exchangers.air_cooler.fan import pressure_drop
from calcs.notes.heat_exchangers.air_cooler.operation import balance_temperature
from calcs.properties import fluid
from calcs.sheet import Worked, _


@figure("schematic", _("Scheme of one forced-draught unit, not to scale."), height=3.2)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 8))
    for x in spaced(3.25, 10.75, 46):
        pen.line((x, 4.1), (x, 5.7), colour=GREY, width=0.5)
    for y in (4.3, 4.7, 5.1, 5.5):
        pen.line((3, y), (11, y), colour=RED, width=2.6)
    pen.box((2.3, 3.9), (3, 5.9), RED)
    pen.box((11, 3.9), (11.7, 5.9), RED)
    pen.box((2.12, 3.75), (2.3, 6.05), GREY)
    pen.box((11.7, 3.75), (11.88, 6.05), GREY)
    pen.line((2.3, 4.5), (3, 4.5))
    pen.line((2.3, 5.3), (3, 5.3))
    pen.line((11, 4.9), (11.7, 4.9))
    pen.shape([(3, 3.9), (11, 3.9), (9.2, 2.7), (9.2, 2), (4.8, 2), (4.8, 2.7)], BLUE)
    pen.shape([(5.1, 2.15), (5.1, 2.55), (8.9, 2.15), (8.9, 2.55)], GREY)
    pen.line((7, 2.35), (7, 1.5), width=2)
    pen.box((6.55, 0.7), (7.45, 1.5), GREY)

    pen.flow((2.65, 6.9), (2.65, 5.9), colour=RED)
    pen.flow((2.65, 3.9), (2.65, 2.9), colour=RED)
    for x in (5.4, 8.6):
        pen.flow((x, 0.8), (x, 1.85), colour=BLUE)
    for x in (5.4, 7, 8.6):
        pen.flow((x, 5.9), (x, 6.9), colour=BLUE)
    pen.text((2.3, 7.3), _("Vapour, $G$"), colour=RED)
    pen.text((2.1, 2.5), _("Liquid, $t_c$"), colour=RED)
    pen.text((7, 7.3), _("Warm air, $t_out$"), colour=BLUE)
    pen.text((5.1, 1), _("Air, $t_a$"), "right", BLUE)
    pen.callout((10, 5.5), (11.6, 7.3), _("Finned tubes"))
    pen.callout((11.8, 4), (12.1, 2.6), _("Header cover"))
    pen.callout((8.7, 2.35), (11, 1.2), _("Fan"))
    pen.text((7, 0.3), _("Motor"))


@figure(
    "resistances",
    _("What holds the heat back: the shares of the resistance 1/$K$."),
    height=2.4,
    section=None,
)
def resistances(canvas: Canvas) -> None:
    psi, film = canvas["surface_ratio"], 1 / canvas["condensing_film_coefficient"]
    fouling = psi * canvas["refrigerant_fouling"]
    parts = [
        (_("Condensate film"), psi * film),
        (_("Fouling in the tubes"), fouling),
        (_("Fouling on the fins"), canvas["air_fouling"]),
        (_("Air film and fins"), 1 / canvas["air_film_coefficient"]),
    ]
    chart = canvas.chart()
    chart.shares(parts, _("Kept in the published example"))
    # That example counts the film without ψ, and the fouling in the tubes not at all.
    percent = 100 * canvas["overall_coefficient"]
    for row, (kept, omitted) in enumerate([(film, (psi - 1) * film), (0, fouling)]):
        chart.bar(row, percent * omitted, _("Left out of it"), colour=ORANGE, start=percent * kept)
    chart.x.name(_("Share of the resistance"), "percent")


@figure(
    "balance",
    _("Condensing temperature against the air temperature and the number of units."),
    section="balance",
)
def balance(canvas: Canvas) -> None:
    chart, here = canvas.chart(), canvas["ambient_temperature"]
    ambient, units = spaced(min(0, here), max(40, here), 6), round(canvas["condenser_count"])
    for count in (1, 2, 3) if units < 3 else (units - 1, units, units + 1):
        settled = canvas.curve(partial(_settled, canvas.worked, count), ambient)
        chart.line(ambient, settled, _("Units: {count}", count=count))
    chart.limit(
        canvas["design_saturation_temperature"], canvas.stated("design_saturation_temperature")
    )
    point = canvas["ambient_temperature"], canvas["balance_condensing_temperature"]
    chart.point(*point, _("This case"))
    chart.x.name(_("Ambient air temperature"), "degC")
    chart.y.name(_("Condensing temperature"), "degC")


@figure(
    "fan",
    _("The bundle's resistance, and the fan's rated point in the ambient air."),
    section="fan",
)
def fan(canvas: Canvas) -> None:
    worked, chart = canvas.worked, canvas.chart()
    shares = spaced(0.4, 1.3, 10)
    air = fluid("Air").vapour(worked["ambient_pressure"], worked["mean_air_temperature"])
    with worked.trial() as sheet:
        drops = [float(pressure_drop(sheet, air, float(x) * sheet["air_velocity"])) for x in shares]
    flow = canvas["fan_flow"]
    chart.line([share * flow for share in shares], drops, _("Bundle's resistance"), colour=BLUE)
    chart.dots([flow], [canvas["fan_pressure"]], _("Fan, as rated"), colour=GREEN, marker="diamond")
    chart.point(flow, canvas["air_pressure_drop"], canvas.stated("air_pressure_drop"))
    chart.x.name(_("Air flow of one unit"), "m**3/h")
    chart.y.name(_("Pressure difference"), "Pa")
    chart.y.span(0)


def _settled(worked: Worked, count: int, ambient: float) -> float:
    with (
        worked.trial() as case,
        case.trial(condenser_count=count, ambient_temperature=ambient) as sheet,
    ):
        return float(balance_temperature(sheet))
