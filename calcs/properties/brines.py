"""Brines: solutions in water that carry cold below its freezing point."""

from dataclasses import dataclass

from calcs.properties.backend import SOLUTION, calculator, coolprop
from calcs.properties.state import Datum, Point, State, require_within_data
from calcs.sheet import Message, Number, _, joined, quantity
from calcs.sheet.messages import Later
from calcs.sheet.terms import ZERO_CELSIUS


@dataclass(frozen=True)
class Brine:
    """Temperatures are in °C. A share is the solute's fraction of the mass."""

    name: str
    label: Message
    strongest: float  # the largest share that CoolProp's data cover

    @property
    def highest_temperature(self) -> float:
        return float(calculator(SOLUTION + self.name).state.Tmax()) - ZERO_CELSIUS

    def freezing_temperature(self, share: Number) -> float:
        machine = calculator(SOLUTION + self.name)
        machine.point = None
        machine.state.set_mass_fractions([float(share)])
        return float(machine.state.keyed_output(coolprop().iT_freeze)) - ZERO_CELSIUS

    def liquid(self, share: Number, p: Number, t: Number) -> State:
        low, high = self.freezing_temperature(share), self.highest_temperature
        require_within_data(self.label, t, low, high, "degC")

        def describe() -> Message:
            what = joined([self.label, quantity(share, "percent")])
            return _("{what} at {where}", what=what, where=quantity(t, "degC"))

        point = Point("PT_INPUTS", float(p), float(t) + ZERO_CELSIUS, mass_share=float(share))
        return State(SOLUTION + self.name, Datum(), point, Later(describe))


BRINES = {
    brine.name: brine
    for brine in (
        Brine("MPG", _("Propylene glycol"), 0.6),
        Brine("MEG", _("Ethylene glycol"), 0.6),
        Brine("MCA", _("Calcium chloride"), 0.3),
    )
}
