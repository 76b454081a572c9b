"""A fluid and the states that notes ask of it, guarded where CoolProp would answer silently."""

from calcs.properties.backend import calculator
from calcs.properties.isobar import on_isobar
from calcs.properties.names import display_name
from calcs.properties.state import Datum, Point, State, Wet, require_within_data
from calcs.sheet import Message, Number, Symbol, _, joined, quantity, refusal
from calcs.sheet.messages import Later
from calcs.sheet.terms import ZERO_CELSIUS
from calcs.sheet.values import Quantity, traced

_ON_THE_LINE = 1e-6  # K: a state this close to saturation is taken as saturated
_NEAR_CRITICAL = 0.9  # of the critical pressure
_NEAR_MELTING = 5  # K above the triple point


class Fluid:
    """Temperatures are in °C and all else in SI. Get one from ``fluid`` or ``refrigerant``."""

    is_blend = False

    def __init__(self, name: str, datum: Datum) -> None:
        limits = calculator(name).state
        self.name = name
        self.label = display_name(name)
        self.datum = datum
        self.molar_mass: float = limits.molar_mass()
        self.highest_temperature: float = limits.Tmax() - ZERO_CELSIUS
        self.highest_pressure: float = limits.pmax()
        self._find_ends_of_saturation()

    def _find_ends_of_saturation(self) -> None:
        limits = calculator(self.name).state
        self.triple_temperature: float = max(limits.Ttriple(), limits.Tmin()) - ZERO_CELSIUS
        self.triple_pressure: float = limits.p_triple()
        self.critical_temperature: float = limits.T_critical() - ZERO_CELSIUS
        self.critical_pressure: float = limits.p_critical()
        self.critical_density: float = limits.rhomass_critical()
        self.highest_saturation_temperature = self.critical_temperature
        self.highest_saturation_pressure = self.critical_pressure

    def saturated_liquid(self, t: Number) -> State:
        return self._saturated(0, t, _("saturated liquid"))

    def saturated_vapour(self, t: Number) -> State:
        return self._saturated(1, t, _("saturated vapour"))

    def condensate(self, t: Number) -> State:
        """What vapour with the dew point ``t`` becomes when it has just condensed."""
        return self.saturated_liquid(t)

    def boiling_at(self, p: Number) -> State:
        """Saturated liquid at a pressure."""
        return self._saturated_at(0, p, _("saturated liquid"))

    def condensing_at(self, p: Number) -> State:
        """Saturated vapour at a pressure."""
        return self._saturated_at(1, p, _("saturated vapour"))

    def liquid(self, p: Number, t: Number) -> State:
        """Liquid up to its boiling point; what would be vapour is refused."""
        if float(t) > self._phase_boundary(0, p) + _ON_THE_LINE:
            raise refusal(
                _(
                    "{fluid} is not liquid at {t} and {p}: it boils at {boiling}.",
                    fluid=self.label,
                    t=quantity(t, "degC"),
                    p=quantity(p, "MPa"),
                    boiling=quantity(self._phase_boundary(0, p), "degC"),
                )
            )
        return self._single_phase(p, t, "iphase_liquid", _("liquid"))

    def vapour(self, p: Number, t: Number) -> State:
        """Vapour or gas down to its dew point; what would be liquid is refused."""
        is_gas = float(t) > self.critical_temperature or float(p) < self.triple_pressure
        if not is_gas and float(t) < self._phase_boundary(1, p) - _ON_THE_LINE:
            raise refusal(
                _(
                    "{fluid} is not a vapour at {t} and {p}: it condenses at {dew}.",
                    fluid=self.label,
                    t=quantity(t, "degC"),
                    p=quantity(p, "MPa"),
                    dew=quantity(self._phase_boundary(1, p), "degC"),
                )
            )
        return self._single_phase(p, t, "iphase_gas", _("gas") if is_gas else _("vapour"))

    def single_phase(self, p: Number, t: Number) -> State:
        """Liquid or vapour, whichever it is."""
        is_liquid = float(p) >= self.triple_pressure and float(t) < self._phase_boundary(0, p)
        return self.liquid(p, t) if is_liquid else self.vapour(p, t)

    def with_enthalpy(self, p: Number, h: Number) -> State:
        pressure, enthalpy = float(p), float(h)
        point = Point("HmassP_INPUTS", enthalpy - self.datum.enthalpy, pressure)
        located = self._located(point, pressure, "enthalpy", enthalpy)
        return self._within_data(self._state(located, None, (p, "MPa"), (h, "kJ/kg")))

    def with_entropy(self, p: Number, s: Number) -> State:
        pressure, entropy = float(p), float(s)
        point = Point("PSmass_INPUTS", pressure, entropy - self.datum.entropy)
        located = self._located(point, pressure, "entropy", entropy)
        return self._within_data(self._state(located, None, (p, "MPa"), (s, "kJ/(kg*K)")))

    def with_density(self, t: Number, density: Number) -> State:
        self._require_temperature(t, self.highest_temperature)
        point = Point("DmassT_INPUTS", float(density), float(t) + ZERO_CELSIUS)
        return self._state(point, None, (t, "degC"), (density, "kg/m**3"))

    def _saturated(self, quality: int, t: Number, phase: Message) -> State:
        celsius = float(t)
        self._require_temperature(celsius, self.highest_saturation_temperature)
        point = self._point_at_temperature(quality, celsius + ZERO_CELSIUS)
        return self._state(point, phase, (t, "degC"))

    def _saturated_at(self, quality: int, p: Number, phase: Message) -> State:
        pressure, highest = float(p), self.highest_saturation_pressure
        require_within_data(self.label, pressure, self.triple_pressure, highest, "MPa")
        return self._state(self._point_at_pressure(quality, pressure), phase, (p, "MPa"))

    def _single_phase(self, p: Number, t: Number, imposed: str, phase: Message) -> State:
        pressure, celsius = float(p), float(t)
        self._require_temperature(celsius, self.highest_temperature)
        require_within_data(self.label, pressure, 0, self.highest_pressure, "MPa")
        # On the saturation line, CoolProp would pick the phase by rounding.
        if self._is_supercritical(pressure, celsius):
            imposed = "iphase_not_imposed"
        point = Point("PT_INPUTS", pressure, celsius + ZERO_CELSIUS, imposed)
        return self._state(point, phase, (p, "MPa"), (t, "degC"))

    def _is_supercritical(self, p: float, t: float) -> bool:
        return p >= self.critical_pressure or t > self.critical_temperature

    def _phase_boundary(self, quality: int, p: Number) -> float:
        if float(p) >= self.critical_pressure:
            return self.critical_temperature
        return float((self.condensing_at if quality else self.boiling_at)(float(p)).temperature)

    def _point_at_temperature(self, quality: int, T: float) -> Point:
        return Point("QT_INPUTS", quality, T)

    def _point_at_pressure(self, quality: int, p: float) -> Point:
        return Point("PQ_INPUTS", p, quality)

    def _located(self, point: Point, p: float, name: str, value: float) -> Point | Wet:
        """The point at which the property ``name`` has a value, with what is known of its phase."""
        if not self.triple_pressure < p < _NEAR_CRITICAL * self.critical_pressure:
            return point
        coldest = self.triple_temperature + _NEAR_MELTING
        between = coldest + ZERO_CELSIUS, self.highest_temperature + ZERO_CELSIUS
        value -= getattr(self.datum, name)
        return on_isobar(self.name, p, name, value, between) or point

    def _within_data(self, state: State) -> State:
        self._require_temperature(state.temperature, self.highest_temperature)
        return state

    def _require_temperature(self, t: Number, highest: float) -> None:
        require_within_data(self.label, t, self.triple_temperature - 1e-9, highest, "degC")

    def _state(
        self, point: Point | Wet, phase: Message | None, *fixed_by: tuple[Number, str]
    ) -> State:
        return State(self.name, self.datum, point, Later(_described, self.label, phase, fixed_by))


def _described(
    fluid: Message, phase: Message | None, fixed_by: tuple[tuple[Number, str], ...]
) -> Message:
    what = joined([fluid, phase] if phase else [fluid])
    return _("{what} at {where}", what=what, where=joined(_stated(*x) for x in fixed_by))


def _stated(number: Number, unit: str) -> object:
    value = traced(number)
    if not isinstance(value, Quantity):
        return quantity(value, unit)
    return joined([Symbol(value.symbol), value], " = ") if value.symbol else value
