"""Figures of the refrigeration plant."""

from calcs.figures import Canvas, figure
from calcs.figures.marks import BLUE, GREEN, GREY, RED, VIOLET
from calcs.plants.refrigeration_plant.task import CONDENSERS, CYCLE, EVAPORATOR
from calcs.plants.scheme import Scheme
from calcs.plants.summary import draw_balance
from calcs.sheet import _


@figure(
    "scheme",
    _("Scheme of the plant, with its flows, temperatures and absolute pressures."),
    5,
    section="task",
)
def scheme(canvas: Canvas) -> None:
    plan = Scheme(canvas, 12.2)
    power = plan.values("electric_power")
    if "intercooler_temperature" in plan.plant.parts[CYCLE.id]:
        cooled = _("intercooler at {t}", t=plan.values(CYCLE["intercooler_temperature"]))
        plan.circuit(4.2, 9.6, CYCLE, _("Compressors in two stages"), cooled, power)
    else:
        plan.circuit(4.2, 9.6, CYCLE, _("Compressor"), power)
    plan.exchanger(9.6, RED, _("Condenser"), "condenser_duty", CYCLE, "condensing")
    plan.exchanger(4.2, BLUE, _("Evaporator"), "evaporator_duty", CYCLE, "evaporating")
    plan.unit((7, 0.8), GREY, _("Cold room"), plan.values("cooling_load", "room_temperature"))

    water, air = CONDENSERS["water"], CONDENSERS["air"]
    if plan.has(water):
        cold = plan.values(water["water_inlet_temperature"], water["water_flow"])
        warm = plan.values(water["water_outlet_temperature"])
        plan.exchange(10.55, 12, GREEN, [_("Water"), cold], [warm])
    elif plan.has(air):
        cold, warm = map(plan.values, air.each("ambient_temperature", "air_outlet_temperature"))
        plan.exchange(10.55, 12, GREEN, [_("Air"), cold], [warm])
    if plan.has(EVAPORATOR):
        warm = plan.values(*EVAPORATOR.each("brine_inlet_temperature", "brine_flow"))
        cold = plan.values(EVAPORATOR["brine_outlet_temperature"])
        plan.exchange(3.25, 1.5, VIOLET, [_("Brine"), warm], [cold])
    else:
        plan.exchange(3.25, 1.5, VIOLET, [_("Air")], [])


@figure("balance", _("Energy balance of the plant."), 2.4, section="balance")
def balance(canvas: Canvas) -> None:
    draw_balance(canvas)
