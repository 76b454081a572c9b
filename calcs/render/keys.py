"""Messages name inputs by their keys. A page and a thesis put words in their place."""

from collections.abc import Callable
from dataclasses import replace
from itertools import zip_longest

from calcs.render.document import Run, Runs, Toned
from calcs.sheet import Message, Note, Worked
from calcs.sheet.messages import Code


def without_keys(runs: Runs, named: Callable[[Code], Runs]) -> Runs:
    """A key beside its own label is dropped, and any other is ``named``."""
    said: list[Run] = []
    for run, following in zip_longest(runs, runs[1:]):
        match run:
            case "":  # in ``said``, it marks a bracket that is yet to be dropped
                pass
            case str() if said and said[-1] == "":
                said[-1] = run.removeprefix(")")
            case Toned((Code(),), "note"):  # the key under its own label
                pass
            case Code() if said and _brackets(said[-1], following):  # or after it
                said[-1:] = str(said[-1]).removesuffix(" ("), ""
            case Code():
                said += named(run)
            case Toned():
                said.append(replace(run, runs=without_keys(run.runs, named)))
            case _:
                said.append(run)
    return tuple(said)


def meaning_of(key: str, note: Note, worked: Worked | None) -> Message | None:
    """The label of an input or a step, or the name of a preset or a choice."""
    if declared := note.inputs.get(key) or note.part_inputs.get(key):
        return declared.label
    if worked and key in worked:
        return worked[key].label
    if key in note.presets:
        return note.presets[key].title
    choices = (getattr(declared, "names", {}) for declared in note.inputs.values())
    return next((names[key] for names in choices if key in names), None)


def _brackets(before: Run, after: Run | None) -> bool:
    if not (isinstance(before, str) and isinstance(after, str)):
        return False
    return before.endswith(" (") and after.startswith(")")
