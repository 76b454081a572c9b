"""A plant in the browser. Its parts are remembered, so an edit redoes only those that it moves."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calcs.browser.jobs import Job, as_part
from calcs.plants.declaration import Plant, sized
from calcs.plants.links import READ_IN
from calcs.sheet import InputError, Worked
from calcs.sheet.inputs import Setting
from calcs.studies.case_file import Case
from calcs.studies.design import designing

_MOST_PARTS = 80  # those of a sweep, and of the case that it started from

_memory: dict[tuple[str, frozenset[Any]], Worked | InputError] = {}  # the last used comes last


@dataclass
class _Unsized(Exception):
    case: Case


def assembling(plant: Plant, settings: Mapping[str, Setting]) -> Job[Worked]:
    """A plant's code cannot pause. So it stops at a part that needs a search, which can, and then
    starts afresh with that part remembered."""
    reached: set[str] = set()

    def work(case: Case) -> Worked:
        if case.note.design and _key(case) not in _memory:
            raise _Unsized(case)
        reached.add(case.note.id)
        return _remembered(case)

    while True:
        try:
            return plant.worked(settings, None, work)
        except _Unsized as stop:
            case = stop.case
        search = as_part(designing(case, READ_IN), len(reached), len(plant.parts))
        try:
            _keep(case, (yield from search))
        except InputError as error:
            _keep(case, error)


def assembled(plant: Plant, settings: Mapping[str, Setting]) -> Worked:
    """At one go, for a case that was shown before."""
    return plant.worked(settings, None, _remembered)


def _remembered(case: Case) -> Worked:
    outcome = _memory.pop(_key(case), None) or sized(case)
    _keep(case, outcome)
    if isinstance(outcome, InputError):
        raise InputError(*outcome.problems)
    return outcome


def _keep(case: Case, outcome: Worked | InputError) -> None:
    _memory[_key(case)] = outcome
    if len(_memory) > _MOST_PARTS:
        del _memory[next(iter(_memory))]


def _key(case: Case) -> tuple[str, frozenset[Any]]:
    return case.note.id, frozenset(case.inputs.items())
