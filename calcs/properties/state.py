"""A state of a fluid. A property is fetched, and written down, only when a step uses it."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from calcs.properties.backend import calculator, coolprop
from calcs.properties.blends import MIXTURES, no_liquid_transport
from calcs.properties.names import display_name
from calcs.sheet import Message, Number, Sheet, _, quantity, refusal
from calcs.sheet.entries import Properties
from calcs.sheet.messages import Later
from calcs.sheet.references import looked_up
from calcs.sheet.terms import ZERO_CELSIUS
from calcs.sheet.values import Kind

# CoolProp's liquid R22 is 17 to 23 % less viscous than in the VDI Heat Atlas (CoolProp#1899).
_LIQUID_VISCOSITY_FACTORS = {"R22": 1.27}
_TRANSPORT = {"viscosity", "kinematic_viscosity", "conductivity", "prandtl"}
_ADDITIVE = {"temperature", "enthalpy", "entropy", "internal_energy"}


class Point(NamedTuple):
    """What fixes a state in CoolProp: an input pair, its two values, and the phase if known."""

    pair: str
    first: float
    second: float
    phase: str = "iphase_not_imposed"
    mass_share: float | None = None  # of the solute, in a solution
    # Known if a search along an isobar found the point. A liquid's density gives it only roughly.
    pressure: float | None = None


class Wet(NamedTuple):
    """A blend between its bubble and dew points at one pressure."""

    bubble: Point
    dew: Point
    dryness: float


class Datum(NamedTuple):
    """What is added to CoolProp's enthalpy and entropy; its own reference state is global."""

    enthalpy: float = 0
    entropy: float = 0


@dataclass
class _Property:
    symbol: str
    unit: str
    label: Message
    fetch: Callable[[Any, Datum], float]
    follows_viscosity: bool = False  # whether it is proportional to the viscosity
    name: str = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, state: State, owner: type) -> Number:
        # Stored on the instance, which hides this descriptor from then on.
        value = state.__dict__[self.name] = state.look_up(self)
        return value


class State:
    """Properties are floats in SI (temperature in °C) until the state is put ``on`` a sheet."""

    temperature = _Property("t", "degC", _("Temperature"), lambda s, d: s.T() - ZERO_CELSIUS)
    pressure = _Property("p", "MPa", _("Pressure"), lambda s, d: s.p())
    density = _Property("ρ", "kg/m**3", _("Density"), lambda s, d: s.rhomass())
    enthalpy = _Property("h", "kJ/kg", _("Enthalpy"), lambda s, d: s.hmass() + d.enthalpy)
    entropy = _Property("s", "kJ/(kg*K)", _("Entropy"), lambda s, d: s.smass() + d.entropy)
    internal_energy = _Property(
        "u", "kJ/kg", _("Internal energy"), lambda s, d: s.umass() + d.enthalpy
    )
    specific_heat = _Property("c_p", "kJ/(kg*K)", _("Specific heat"), lambda s, d: s.cpmass())
    viscosity = _Property(
        "μ", "Pa*s", _("Dynamic viscosity"), lambda s, d: s.viscosity(), follows_viscosity=True
    )
    kinematic_viscosity = _Property(
        "ν",
        "m**2/s",
        _("Kinematic viscosity"),
        lambda s, d: s.viscosity() / s.rhomass(),
        follows_viscosity=True,
    )
    conductivity = _Property(
        "λ", "W/(m*K)", _("Thermal conductivity"), lambda s, d: s.conductivity()
    )
    prandtl = _Property(
        "Pr", "1", _("Prandtl number"), lambda s, d: s.Prandtl(), follows_viscosity=True
    )
    expansion = _Property(
        "β", "1/K", _("Expansion coefficient"), lambda s, d: s.isobaric_expansion_coefficient()
    )
    sound_speed = _Property("a", "m/s", _("Speed of sound"), lambda s, d: s.speed_sound())

    def __init__(self, fluid: str, datum: Datum, point: Point | Wet, description: Later) -> None:
        self.fluid = fluid
        self._datum = datum
        self._point = point
        self._description = description
        self._written: tuple[Sheet, Properties] | None = None
        self._reason: Message | None = None  # one for all its steps
        looked_up(fluid)

    def on(self, sheet: Sheet, prefix: str, subscript: str, role: Message) -> State:
        """The state with traced properties: ``density`` is ``<prefix>_density``, ρ_subscript."""
        if sheet.record is None:
            return self
        written = State(self.fluid, self._datum, self._point, self._description)
        table = sheet.scope(prefix, subscript).properties(self._description.worded())
        written._written = sheet.scope(prefix, subscript, role), table
        return written

    def step(self, sheet: Sheet, name: str, key: str, symbol: str, label: Message) -> Number:
        """Write one property as a step of its own, under the note's own key and symbol."""
        wanted = PROPERTIES[name]
        number = self._fetch(wanted)
        if sheet.record is None:
            return sheet.step(key, symbol, number, wanted.unit, label)
        if wanted.follows_viscosity:
            label = self._marked(label)
        if self._reason is None:
            self._reason = _("Property data: {state}.", state=self._description)
        return sheet.choose(key, symbol, number, wanted.unit, label, self._reason)

    def coordinates(self) -> tuple[Number, ...]:
        """t, p, h, s and ρ, for a table of states: read at one go, where CoolProp gives them."""
        point, (h_0, s_0) = self._point, self._datum
        if isinstance(point, Point) and self._written is None:
            try:
                at = self._set_at(point)
                t, p = at.T() - ZERO_CELSIUS, point.pressure or at.p()
                row = t, p, at.hmass() + h_0, at.smass() + s_0, at.rhomass()
                if math.isfinite(sum(row)):
                    return row
            except (ValueError, RuntimeError):
                pass  # one by one, the missing property is refused by name
        return self.temperature, self.pressure, self.enthalpy, self.entropy, self.density

    def look_up(self, wanted: _Property) -> Number:
        number = self._fetch(wanted)
        if self._written is None:
            return number
        sheet, table = self._written
        label = self._marked(wanted.label) if wanted.follows_viscosity else wanted.label
        named = sheet.name(wanted.name, wanted.symbol, number, wanted.unit, label, Kind.PROPERTY)
        table.quantities.append(named)
        return named

    def _correction(self) -> float:
        """The factor on the viscosity."""
        if self.fluid not in _LIQUID_VISCOSITY_FACTORS:
            return 1
        density = self._fetch(vars(State)["density"])
        is_liquid = density > calculator(self.fluid).state.rhomass_critical()
        return _LIQUID_VISCOSITY_FACTORS[self.fluid] if is_liquid else 1

    def _marked(self, label: Message) -> Message:
        """The label, saying so if the value is not CoolProp's own."""
        if (factor := self._correction()) == 1:
            return label
        return _(
            "{label}, corrected to {factor} times CoolProp's value", label=label, factor=factor
        )

    def _fetch(self, wanted: _Property) -> float:
        point = self._point
        is_unknown = wanted.name in _TRANSPORT and self.fluid in MIXTURES
        if is_unknown and isinstance(point, Point) and point.phase == "iphase_liquid":
            raise refusal(no_liquid_transport(self.fluid))
        try:
            number = (
                self._lever(wanted, point) if isinstance(point, Wet) else self._at(wanted, point)
            )
        except (ValueError, RuntimeError):
            number = math.nan
        if not math.isfinite(number):
            raise refusal(
                _(
                    "CoolProp has no data for {fluid} here. Missing: {property}. State: {state}.",
                    fluid=display_name(self.fluid),
                    property=wanted.label,
                    state=self._description.worded(),
                )
            )
        return number * self._correction() if wanted.follows_viscosity else number

    def _at(self, wanted: _Property, point: Point) -> float:
        if point.pressure is not None:
            if wanted.name == "pressure":
                return point.pressure
            if wanted.name == "temperature":
                return point.second - ZERO_CELSIUS
        return wanted.fetch(self._set_at(point), self._datum)

    def _set_at(self, point: Point) -> Any:
        """CoolProp's state, moved to the point unless it stands there."""
        machine = calculator(self.fluid)
        if machine.point != point:
            machine.point = None
            library = coolprop()
            if point.mass_share is None:
                machine.state.specify_phase(getattr(library, point.phase))
            else:
                machine.state.set_mass_fractions([point.mass_share])
            machine.state.update(getattr(library, point.pair), point.first, point.second)
            machine.point = point
        return machine.state

    def _lever(self, wanted: _Property, wet: Wet) -> float:
        """The lever rule. CoolProp's own search fails for a blend near the edge of the dome."""
        bubble, dew = self._at(wanted, wet.bubble), self._at(wanted, wet.dew)
        if wanted.name == "density":
            return 1 / ((1 - wet.dryness) / bubble + wet.dryness / dew)
        if wanted.name in _ADDITIVE:
            return bubble + wet.dryness * (dew - bubble)
        return dew if wanted.name == "pressure" else math.nan


PROPERTIES = {name: each for name, each in vars(State).items() if isinstance(each, _Property)}


def require_within_data(fluid: Message, number: Number, low: float, high: float, unit: str) -> None:
    """Refuse a value where CoolProp would extrapolate silently."""
    if not low <= float(number) <= high:
        raise refusal(
            _(
                "{fluid} has no such state at {value}: its data run from {low} to {high}.",
                fluid=fluid,
                value=quantity(number, unit),
                low=quantity(low, unit),
                high=quantity(high, unit),
            )
        )
