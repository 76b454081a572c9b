"""Slow work, done a turn at a time. A worker cannot be interrupted, so between two turns the
script shows the progress, asks for something more urgent, or gives the work up."""

from collections.abc import Generator
from itertools import count
from time import monotonic
from typing import Any, TypeVar

TURN = 0.04  # seconds of work for one request
_MOST_JOBS = 8  # nothing says that a job was given up, so the one that has waited longest goes

_Outcome = TypeVar("_Outcome")
Reply = dict[str, Any]
Job = Generator[float, None, _Outcome]  # yields the share done

_jobs: dict[int, Job[Reply]] = {}
_numbers = count(1)


def advanced(job: Job[Reply]) -> Reply:
    """Its reply; or its ``share`` done, with the number by which to resume the ``job``."""
    deadline = monotonic() + TURN
    try:
        share = next(job)
        while monotonic() < deadline:
            share = next(job)
    except StopIteration as end:
        reply: Reply = end.value
        return reply
    _jobs[number := next(_numbers)] = job
    if len(_jobs) > _MOST_JOBS:
        del _jobs[min(_jobs)]
    return {"job": number, "share": share}


def resumed(number: int) -> Reply:
    return advanced(_jobs.pop(number))


def as_part(job: Job[_Outcome], done: int, count: int) -> Job[_Outcome]:
    """One of ``count`` like jobs, of which ``done`` are finished: its shares are of them all."""
    try:
        while True:
            yield (done + next(job)) / count
    except StopIteration as end:
        outcome: _Outcome = end.value
        return outcome
