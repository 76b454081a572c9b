"""Whether arithmetic on traced values is being traced."""

from contextvars import ContextVar

_tracing = ContextVar("tracing", default=True)
is_tracing = _tracing.get


class tracing:
    """While it is off, traced values act as floats, so the two mix freely and nothing is built."""

    # A class and not a generator, which costs thrice as much: every root search enters one.
    __slots__ = ("_on", "_token")

    def __init__(self, on: bool) -> None:
        self._on = on

    def __enter__(self) -> None:
        self._token = _tracing.set(self._on)

    def __exit__(self, *_error: object) -> None:
        _tracing.reset(self._token)
