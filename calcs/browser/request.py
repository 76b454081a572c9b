"""What the page's script asks, and the calculation that it is about."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calcs.browser.jobs import Job, Reply
from calcs.browser.names import Names
from calcs.browser.plants import assembling
from calcs.plants import note_or_plant
from calcs.plants.declaration import Plant
from calcs.render.page_setup import PageSetup, read_setup
from calcs.sheet import InputError, Note, Worked, verbatim
from calcs.sheet.errors import Problem
from calcs.studies.case_file import Case

_last_design: dict[str, Worked] = {}  # by the note's id


@dataclass(frozen=True)
class Request:
    action: str
    note_id: str
    lang: str
    job: int = 0  # to resume
    preset: str | None = None
    fields: dict[str, str] = field(default_factory=dict)
    chosen: list[str] = field(default_factory=list)  # fields that a design filled
    overruled: list[str] = field(default_factory=list)  # those of them that she then edited
    query: str = ""
    chapter: str = ""
    file_name: str = ""
    content: str = ""  # of a case file, in Base64
    figure: str = ""
    hand: dict[str, str] = field(default_factory=dict)  # her own values of steps
    swept: str = ""  # the key of an input
    ends: Sequence[str] = ("", "")  # of its range
    result: str = ""  # the key of the step to chart
    pictures: dict[str, str] = field(default_factory=dict)  # PNG in Base64, by the figure's key

    @property
    def note(self) -> Note:
        return note_or_plant(self.note_id)

    @property
    def case(self) -> Case:
        return Case(self.note, self.fields, self.preset)

    def setup(self) -> PageSetup:
        return read_setup("docx", self.chapter.strip() or None, None)

    def working(self, case: Case | None = None, read_in: str | None = None) -> Job[Worked]:
        """The form's calculation. While it is as a design left it, it keeps that one's reasons."""
        case = case or self.case
        settings = case.note.read(case.inputs, case.preset, read_in or self.lang)
        last = _last_design.get(self.note_id)
        if self.chosen and last and (last.settings, last.preset) == (settings, case.preset):
            return last
        yield 0
        if isinstance(case.note, Plant):
            return (yield from assembling(case.note, settings))
        return case.note.worked(settings, case.preset)

    def designing(self) -> Job[Worked]:
        """What a design chose before, and a size that was cleared, is chosen anew."""
        from calcs.studies.design import designing

        sizes = self.note.design.keys if self.note.design else []
        free = {*self.chosen, *(key for key in sizes if not self.fields.get(key, "").strip())}
        inputs = {key: text for key, text in self.fields.items() if key not in free}
        case = Case(self.note, inputs, self.preset, listed=frozenset(inputs) - {*self.overruled})
        _last_design[self.note_id] = yield from designing(case, self.lang)
        return _last_design[self.note_id]

    def refused(self, error: InputError) -> Reply:
        """A problem goes beside its fields. One that has no field must name its subject itself."""
        fields = {*self.note.inputs, *self.note.part_inputs, *(["chapter"] if self.chapter else [])}

        def described(problem: Problem) -> Reply:
            keys = [key for key in problem.keys if key in fields]
            said = problem.cause if keys else verbatim(problem.text(self.lang))
            return {"keys": keys, "html": Names(self.note, self.lang).html(said)}

        return {"problems": [described(problem) for problem in error.problems]}
