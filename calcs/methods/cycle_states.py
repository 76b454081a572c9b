"""The state points of a vapour-compression cycle."""

from collections.abc import Iterable
from typing import NamedTuple

from calcs.properties import Fluid, State, any_refrigerant
from calcs.properties import fluid as on_library_reference
from calcs.properties.blends import LOWEST_EVAPORATION
from calcs.sheet import (
    NON_NEGATIVE,
    Column,
    Mark,
    Message,
    Number,
    NumberInput,
    Refuse,
    Sheet,
    TextInput,
    _,
    quantity,
)

NO_LIQUID_LEFT = _(
    "All of the liquid would flash to vapour in the valve, leaving none to take up heat. "
    "Subcool it more, or bring the two saturation temperatures closer."
)
NO_VAPOUR_LEFT = _("Compression would turn all of the vapour to liquid. Raise the superheat.")
_NO_CONDENSATION = 1  # K below the critical point
_COLUMNS = (
    Column(_("Point")),
    Column(_("Place")),
    Column(None, "t", "degC", decimals=1),
    Column(None, "p", "MPa"),
    Column(None, "h", "kJ/kg", decimals=1),
    Column(None, "s", "kJ/(kg*K)", decimals=3),
    Column(None, "ρ", "kg/m**3"),
)


class CyclePoint(NamedTuple):
    name: str
    place: Message
    state: State


def refrigerant_input(default: str) -> TextInput:
    hint = _("A pure fluid, or a blend such as R410A, R407C or R449A")
    return TextInput("refrigerant", default, _("Refrigerant"), resolve=any_refrigerant, hint=hint)


def superheat_input(default: float, hint: Message) -> NumberInput:
    """The hint says where the vapour gains its superheat, which differs between cycles."""
    label = _("Superheat at the suction")
    return NumberInput(
        "suction_superheat", "Δt_sh", "K", default, label, NON_NEGATIVE, usual=(0.5, 50), hint=hint
    )


def subcooling_input(
    default: float, hint: Message | None = None, mark: Mark | None = None
) -> NumberInput:
    label = _("Subcooling of the liquid")
    return NumberInput(
        "subcooling",
        "Δt_sc",
        "K",
        default,
        label,
        NON_NEGATIVE,
        usual=(0.5, 25),
        mark=mark,
        hint=hint,
    )


def _evaporation_limits(fluid: Fluid) -> Message:
    """Between what the evaporating temperature must lie. A blend has no triple point."""
    if fluid.is_blend:
        return _(
            "The blend must evaporate above {lowest}, and below the condensing temperature.",
            lowest=quantity(LOWEST_EVAPORATION, "degC"),
        )
    return _(
        "The refrigerant must evaporate above its triple point, {triple}, "
        "and below the condensing temperature.",
        triple=quantity(fluid.triple_temperature, "degC"),
    )


def refuse_evaporation(refuse: Refuse, fluid: Fluid, t_0: Number, t_c: Number) -> None:
    lowest = LOWEST_EVAPORATION if fluid.is_blend else fluid.triple_temperature
    if not lowest < t_0 < t_c:
        refuse(_evaporation_limits(fluid), "evaporating_temperature", "condensing_temperature")


def refuse_transcritical(refuse: Refuse, fluid: Fluid, t_c: Number, *blamed: str) -> None:
    if t_c >= fluid.critical_temperature - _NO_CONDENSATION:
        cause = _(
            "{fluid} cannot condense usefully at {t}: its critical point is {critical}. Choose a "
            "fluid with a higher one; a transcritical cycle is a different calculation.",
            fluid=fluid.label,
            t=quantity(t_c, "degC"),
            critical=quantity(fluid.critical_temperature, "degC"),
        )
        refuse(cause, "refrigerant", *blamed)


def evaporating_pressure(sheet: Sheet, fluid: Fluid, t_0: Number) -> Number:
    label = _("Evaporating pressure")
    return fluid.saturated_vapour(t_0).step(sheet, "pressure", "evaporating_pressure", "p_0", label)


def condensing_pressure(sheet: Sheet, fluid: Fluid, t_c: Number) -> Number:
    """Of a blend, ``t_c`` is the dew point."""
    label = _("Condensing pressure")
    return fluid.saturated_vapour(t_c).step(sheet, "pressure", "condensing_pressure", "p_c", label)


def superheated(fluid: Fluid, p: Number, t_saturation: Number, t: Number) -> State:
    """Vapour at ``t``; saturated vapour if there is no superheat."""
    return fluid.vapour(p, t) if t > t_saturation else fluid.saturated_vapour(t_saturation)


def subcooled(fluid: Fluid, p: Number, t_bubble: Number, t: Number) -> State:
    """Liquid at ``t``; saturated liquid if there is no subcooling."""
    if t < t_bubble:
        return fluid.liquid(p, t)
    return fluid.boiling_at(p) if fluid.is_blend else fluid.saturated_liquid(t_bubble)


def state_table(sheet: Sheet, fluid: Fluid, points: Iterable[CyclePoint]) -> None:
    rows = ((name, place, *state.coordinates()) for name, place, state in points)
    sheet.table("states", _("State points of the cycle"), _COLUMNS, rows)
    remark_on_reference(sheet, fluid)


def remark_on_reference(sheet: Sheet, fluid: Fluid) -> None:
    """Say where enthalpy is counted from, since charts and tables differ in this."""
    if fluid is on_library_reference(fluid.name):
        sheet.remark(_("This fluid has no liquid at 0 °C, so it keeps CoolProp's reference state."))
    else:
        sheet.remark(
            _(
                "The reference state is that of the IIR: liquid boiling at 0 °C has "
                "$h$ = 200 kJ/kg and $s$ = 1 kJ/(kg·K)."
            )
        )
