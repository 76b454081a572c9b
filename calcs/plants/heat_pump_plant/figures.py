"""Figures of the heat-pump plant."""

from calcs.figures import Canvas, figure
from calcs.figures.marks import BLUE, GREEN, RED, VIOLET
from calcs.plants.heat_pump_plant.task import CYCLE
from calcs.plants.scheme import Scheme
from calcs.plants.summary import draw_balance
from calcs.sheet import _

_CAPTION = _(
    "Scheme of the plant, with its flows, temperatures and absolute pressures. The regenerator, "
    "which superheats the vapour before the compressor, is not drawn."
)


@figure("scheme", _CAPTION, 4.4, section="task")
def scheme(canvas: Canvas) -> None:
    plan = Scheme(canvas, 10.6)
    plan.circuit(2.6, 8, CYCLE, _("Compressor"), plan.values("electric_power"))
    plan.exchanger(8, RED, _("Condenser"), "heat_output", CYCLE, "condensing")
    plan.exchanger(2.6, BLUE, _("Evaporator"), "evaporator_duty", CYCLE, "evaporating")
    for inner, outer, colour, name, stream, flow in (
        (8.95, 10.4, GREEN, _("Water"), "water", "water_flow"),
        (1.65, 0.2, VIOLET, _("Heat source"), "source", "required_source_flow"),
    ):
        entering = plan.values(CYCLE[f"{stream}_inlet_temperature"], flow)
        leaving = plan.values(CYCLE[f"{stream}_outlet_temperature"])
        plan.exchange(inner, outer, colour, [name, entering], [leaving])


@figure("balance", _("Energy balance of the plant."), 2.4, section="balance")
def balance(canvas: Canvas) -> None:
    draw_balance(canvas)
