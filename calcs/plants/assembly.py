"""A plant while it is put together: its own sheet, and the parts that are calculated so far."""

from collections.abc import Callable, Mapping

from calcs.plants.links import (
    READ_IN,
    Fixed,
    Links,
    Part,
    Trace,
    agree,
    basis_of,
    carried,
    departure,
    merged,
)
from calcs.plants.placed import Placed, formula_leaves, mark_of, placed, title_of
from calcs.properties.names import display_name
from calcs.sheet import (
    InputError,
    Message,
    Note,
    Number,
    NumberInput,
    Sheet,
    Worked,
    _,
    joined,
    quantity,
    term,
)
from calcs.sheet.errors import Problem
from calcs.sheet.inputs import Setting
from calcs.sheet.messages import Code
from calcs.sheet.units import Basis
from calcs.sheet.values import Quantity
from calcs.sheet.worked import Origin
from calcs.studies.case_file import Case

Work = Callable[[Case], Worked]

_FLUID_KEYS = {"refrigerant", "fluid"}
_OWN = _("from the plant's own calculation")


class Assembly:
    def __init__(self, plant: Note, settings: Mapping[str, Setting], work: Work) -> None:
        task = {key: settings[key] for key in plant.inputs}
        self.sheet, self.record = plant.opened(task)
        self.whole = Worked(plant, None, settings, self.record)
        self.placed: dict[str, Placed] = {}
        self.left_out: dict[str, Message] = {}
        self._work = work
        self._traces: dict[str, Trace] = {}  # of values that no formula here gives, by symbol

    def has(self, part: Part) -> bool:
        return part.id in self.placed

    def __getitem__(self, part: Part) -> Worked:
        return self.placed[part.id].worked

    def overrides(self, part: Part) -> dict[str, Setting]:
        every, prefix = self.whole.overrides.items(), part[""]
        return {key.removeprefix(prefix): x for key, x in every if key.startswith(prefix)}

    def source(self, address: str) -> tuple[Worked, str]:
        name, _dot, key = address.rpartition(".")
        return self.placed[name].worked if name else self.whole, key

    def add(self, part: Part, links: Links, *, essential: bool = False) -> bool:
        """Calculate a part, and say whether the plant has it. One added again keeps its place."""
        for link in (each for each in links.values() if isinstance(each, str)):
            if (needed := link.partition(".")[0]) in self.left_out:
                name = title_of(Part(needed).note)
                self.left_out[part.id] = _("It needs values from {part}.", part=name)
                return False
        linked, set_by_reader = self._settings(part, links), self.overrides(part)
        traces = {key: self._trace(link) for key, link in links.items()}
        traces |= {key: Trace(frozenset({part[key]})) for key in set_by_reader}
        try:
            worked = self._work(Case(part.note, linked | set_by_reader))
        except InputError as error:
            unfit = [each for each in error.problems if each.keys and {*each.keys} <= _FLUID_KEYS]
            if essential or not unfit:
                raise self.refusal(part, error, traces) from None
            fluid = display_name(str((linked | set_by_reader)[unfit[0].keys[0]]))
            cause = unfit[0].cause
            self.left_out[part.id] = _("It cannot take {fluid}. {cause}", fluid=fluid, cause=cause)
            return False
        origins = {key: self._origin(links[key]) for key in links if key not in set_by_reader}
        origins |= {key: Origin(_("set separately")) for key in set_by_reader}
        breaks = [
            departure(
                part.note.inputs[key], worked.settings[key], linked[key], self._origin(link).text
            )
            for key, link in links.items()
            if isinstance(link, str) and not agree(linked[key], set_by_reader.get(key))
        ]
        self.placed[part.id] = placed(worked, origins, traces, breaks)
        return True

    def tried(self, part: Part, links: Links) -> Sheet | None:
        """A quick trial of a part that leaves no trace, for a rule to go by; None if refused."""
        try:
            settings = part.note.read(self._settings(part, links), None, READ_IN)
            return part.note.trial(settings | self.overrides(part))
        except InputError:
            return None

    def term(self, address: str, symbol: str) -> Number:
        """A part's value, for a formula on the plant's own sheet."""
        worked, key = self.source(address)
        value = worked[key]
        label = _("{label}, from {part}", label=value.label, part=title_of(worked.note))
        self._traces[symbol] = self._trace(address)
        return term(symbol, value, value.unit.text, label)

    def take(
        self, address: str, symbol: str, key: str = "", label: Message | None = None
    ) -> Number:
        """A part's value as a step of the plant's own sheet, by default under the same name."""
        worked, its_key = self.source(address)
        value, trace = worked[its_key], self._trace(address)
        reason, label = _("From {part}.", part=title_of(worked.note)), label or value.label
        taken = Quantity(float(value), value.unit, symbol, label, key or its_key)
        return self._adopt(taken, basis_of(worked, its_key), reason, trace)

    def rule(self, address: str, symbol: str, proposed: Number, key: str = "") -> Number:
        """The step by which the plant proposes a part's input, unless the reader has set that."""
        declared, setting = self.whole.note.declaration(address), self.whole.settings.get(address)
        assert isinstance(declared, NumberInput)
        key, unit, label = key or declared.key, declared.target.unit, declared.label
        if not isinstance(setting, int | float):
            return self.sheet.step(key, symbol, proposed, unit.text, label, basis=declared.basis)
        entered = Quantity(setting * unit.size, unit, symbol, label, key)
        trace = Trace(frozenset({address}))
        return self._adopt(entered, declared.basis, _("Set separately."), trace)

    def derive(self, address: str, symbol: str, value: Number, key: str = "") -> Number:
        """As ``rule``, for an input that the earlier parts fix: another value draws a warning."""
        used = self.rule(address, symbol, value, key)
        if not agree(float(value), float(used)):
            declared = self.whole.note.declaration(address)
            derived = float(f"{quantity(value, declared.unit).number:.5g}")
            self.sheet.warn(departure(declared, self.whole.settings[address], derived, _OWN))
        return used

    def _adopt(self, value: Quantity, basis: Basis | None, reason: Message, trace: Trace) -> Number:
        assert value.label is not None
        key, symbol, unit = value.key, value.symbol, value.unit.text
        self.sheet.choose(key, symbol, value, unit, value.label, reason, trace.mark)
        self.whole[key].basis, self._traces[symbol] = basis, trace
        return self.whole[key]

    def _settings(self, part: Part, links: Links) -> dict[str, Setting]:
        return {
            key: link.setting
            if isinstance(link, Fixed)
            else carried(*self.source(link), part.note.inputs[key])
            for key, link in links.items()
        }

    def _trace(self, link: str | Fixed) -> Trace:
        if isinstance(link, Fixed):
            return Trace(mark=link.mark)
        worked, key = self.source(link)
        if worked is not self.whole:
            return self.placed[worked.note.id].trace(key)
        if key in worked.note.inputs:
            doubted = frozenset({""} if key in self.record.doubts else ())
            return Trace(frozenset({key}), doubted, worked.mark(key))
        if worked[key].symbol in self._traces:
            return self._traces[worked[key].symbol]
        behind = merged(
            self._trace(leaf.key) if leaf.key else self._traces.get(leaf.symbol, Trace())
            for leaf in formula_leaves(worked, key)
        )
        return merged([behind, Trace(mark=mark_of(worked, key))])

    def _origin(self, link: str | Fixed) -> Origin:
        if isinstance(link, Fixed):
            return Origin(link.reason, None, link.mark)
        worked, key = self.source(link)
        mark = self._trace(link).mark if worked is self.whole else mark_of(worked, key)
        if worked is self.whole:
            is_given = key in worked.note.inputs
            text = _("from the task") if is_given else _OWN
        elif key not in worked.note.inputs and worked.record.warnings:
            text = _("from {part}, which has warnings", part=title_of(worked.note))
        else:
            text = _("from {part}", part=title_of(worked.note))
        return Origin(text, f"{worked.note.id}.{key}", mark)

    def refusal(self, part: Part, error: InputError, traces: Mapping[str, Trace]) -> InputError:
        """It names the part, and what the reader changed of the values behind the ones at fault."""
        plant, settings, problems = self.whole.note, self.whole.settings, []
        changed = [key for key, x in settings.items() if x != plant.defaults().get(key)]
        for problem in error.problems:
            near = merged(traces[key] for key in problem.keys if key in traces).roots
            roots = near if near & {*changed} else merged(traces.values()).roots
            keys = [key for key in changed if key in roots] or changed
            cause = _(
                "{title} cannot be calculated. {cause}",
                title=joined([title_of(part.note), " (", Code(part.id), ")"], ""),
                cause=joined(filter(None, (problem.subject, problem.cause)), ": "),
            )
            problems.append(plant.quoting(Problem(cause, tuple(keys)), settings))
        return InputError(*problems)
