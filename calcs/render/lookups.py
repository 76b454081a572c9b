"""Gather a section's property look-ups, so that a report has one table in place of many steps."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcs.render.math.substitution import original
from calcs.sheet import Message, entries
from calcs.sheet.messages import Later
from calcs.sheet.values import Quantity

_LOOK_UP = "Property data: {state}."


@dataclass
class Gathered:
    states: list[entries.Properties]


def state_of(entry: entries.Entry) -> Message | None:
    """The state of the fluid, if the entry is one property that was looked up."""
    if isinstance(entry, entries.Chosen) and entry.reason.template == _LOOK_UP and not entry.mark:
        state = entry.reason.parameters["state"]
        state = state.worded() if isinstance(state, Later) else state
        return state if isinstance(state, Message) else None
    return None


def alone(quantity: Quantity, state: Message) -> entries.Chosen:
    """The one property of a state, as a step."""
    return entries.Chosen(quantity, Message(_LOOK_UP, {"state": state}))


def gathered(written: Sequence[entries.Entry]) -> Iterator[entries.Entry | Gathered]:
    """Look-ups wait until one of them may be needed, and then all appear together."""
    waiting: list[entries.Properties] = []
    for entry in written:
        if isinstance(entry, entries.Properties):
            waiting += [entry] if entry.quantities else []
        elif isinstance(entry, entries.Chosen) and (state := state_of(entry)):
            waiting.append(entries.Properties(entry.result.key, state, [entry.result]))
        else:
            if waiting and _may_use(entry, waiting):
                yield Gathered(waiting)
                waiting = []
            yield entry
    if waiting:
        yield Gathered(waiting)


def _may_use(entry: entries.Entry, states: list[entries.Properties]) -> bool:
    if not isinstance(entry, entries.Formula):
        return True
    keys = {each.key for state in states for each in state.quantities}
    leaves = (n for n in entry.expression.walk() if isinstance(n, Quantity))
    return any(original(leaf).key in keys for leaf in leaves)
