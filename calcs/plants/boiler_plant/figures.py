"""Figures of the boiler plant."""

from calcs.figures import Canvas, figure
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED
from calcs.plants.boiler_plant.task import BOILER, BURNER, PORTS
from calcs.plants.scheme import Scheme
from calcs.plants.summary import draw_balance
from calcs.sheet import _

_CAPTION = _(
    "Scheme of the plant, with its flows, temperatures and gauge pressures. The gas is in normal "
    "m³, and the air as it flows."
)


@figure("scheme", _CAPTION, 3.6, section="task")
def scheme(canvas: Canvas) -> None:
    plan = Scheme(canvas, 8.6)
    pen, values = plan.pen, plan.values
    plan.unit((3.2, 4.3), ORANGE, _("Burner"), values("fuel_heat"), width=3.2)
    plan.unit((8.4, 4.3), RED, _("Boiler"), values("water_duty", "boiler_efficiency"))
    pen.flow((4.8, 4.3), (5.8, 4.3), colour=RED)

    pen.flow((2, 7.6), (2, 5), colour=ORANGE)
    gas = values("fuel_flow"), values(PORTS["manifold_gauge_pressure"])
    plan.lines((2.3, 6.5), _("Gas"), *gas, align="left", colour=ORANGE)
    pen.flow((2, 1), (2, 3.6), colour=GREEN)
    air = (
        values(*BURNER.each("air_temperature", "air_flow")),
        values(BURNER["inlet_gauge_pressure"]),
    )
    plan.lines((2.3, 1.6), _("Air"), *air, align="left", colour=GREEN)

    pen.flow((9, 5), (9, 7.6), colour=GREY)
    plan.lines((9.3, 6.5), _("Flue gas"), values("flue_gas_temperature"), align="left")
    pen.flow((9, 1), (9, 3.6), colour=BLUE)
    water = values(*BOILER.each("water_inlet_temperature", "water_flow"))
    plan.lines((9.3, 1.85), _("Water"), water, align="left", colour=BLUE)
    pen.flow((11, 4.3), (13.8, 4.3), colour=BLUE)
    pen.text((12.4, 4.75), values(BOILER["water_outlet_temperature"]), colour=BLUE)


@figure("balance", _("Energy balance of the plant."), 3.2, section="balance")
def balance(canvas: Canvas) -> None:
    draw_balance(canvas)
