"""A calculated part in its plant: where its inputs came from, and what doubts came with them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calcs.notes import find_note
from calcs.plants.links import Trace, merged
from calcs.sheet import Mark, Message, Note, Worked, _, entries, joined
from calcs.sheet.terms import Stripped
from calcs.sheet.values import Quantity
from calcs.sheet.worked import Origin


@dataclass(frozen=True)
class Placed:
    worked: Worked
    traces: Mapping[str, Trace]  # of the inputs that the plant or the reader gave
    inherited: Message | None  # its warning that it rests on something in doubt

    @cached_property
    def is_in_doubt(self) -> bool:
        record = self.worked.record
        has_failed = not all(check.ok for check in record.checks.values())
        return bool(record.doubts or self.inherited or has_failed)

    def trace(self, key: str) -> Trace:
        """An input is only handed on. A step may rest on any of them."""
        worked, record = self.worked, self.worked.record
        if key in worked.note.inputs and key in self.traces:
            trace = self.traces[key]
            is_doubted = key in record.doubts or bool(trace.doubted)
        else:
            trace = merged(self.traces.values())
            is_doubted = self.is_in_doubt
        doubted = frozenset({worked.note.id} if is_doubted else ())
        return Trace(trace.roots, doubted, mark_of(worked, key))


def placed(
    worked: Worked,
    origins: Mapping[str, Origin],
    traces: Mapping[str, Trace],
    breaks: Sequence[Message],
) -> Placed:
    """The warnings open a copy of its sheet: the browser keeps the original for the next case."""
    inherited = None
    if doubted := sorted(merged(traces.values()).doubted - {worked.note.id}):
        names = joined(title_of(find_note(id)) if id else _("the task") for id in doubted)
        inherited = _(
            "Some inputs come from a source that fails a check or is in doubt: {names}.",
            names=names,
        )
    first, *rest = worked.record.sections
    warnings = [entries.Remark(text, is_warning=True) for text in (*breaks, inherited) if text]
    sections = [replace(first, entries=[*warnings, *first.entries]), *rest]
    record = replace(worked.record, sections=sections)
    return Placed(replace(worked, record=record, origins=origins), traces, inherited)


def title_of(note: Note) -> Message:
    return _("“{name}”", name=note.title)


def formula_leaves(worked: Worked, key: str) -> list[Quantity]:
    """The quantities in the formula of a step; none if no formula gives it."""
    for entry in worked.record.entries():
        if isinstance(entry, entries.Formula) and entry.result.key == key:
            nodes = (n.original if isinstance(n, Stripped) else n for n in entry.expression.walk())
            return [node for node in nodes if isinstance(node, Quantity)]
    return []


def mark_of(worked: Worked, key: str) -> Mark | None:
    """That of an input or a chosen value. A step takes those of the inputs in its own formula."""
    if key in worked.note.inputs:
        return worked.mark(key)
    for entry in worked.record.entries():
        if isinstance(entry, entries.Chosen) and entry.result.key == key:
            return entry.mark
    given = (leaf.key for leaf in formula_leaves(worked, key) if leaf.key in worked.note.inputs)
    return merged(Trace(mark=worked.mark(each)) for each in given).mark
