"""A plant's last section. Each part is one of its checks, and their warnings are its own."""

from collections.abc import Mapping, Sequence

from calcs.plants.assembly import Assembly
from calcs.plants.links import Part
from calcs.plants.placed import Placed, title_of
from calcs.render.verdicts import verdict_key
from calcs.sheet import Column, Message, Note, Sheet, Statement, _, joined
from calcs.sheet.inputs import Shown
from calcs.sheet.messages import Code


def judge_parts(plant: Assembly, parts: Sequence[Part]) -> None:
    sheet, protections = plant.sheet, {part.id: part.protection for part in parts}
    sheet.section("parts", _("Verdicts on the parts"))
    _list_overrides(plant)
    for id, part in plant.placed.items():
        _judge(sheet, part, protections[id])
        record, note = part.worked.record, part.worked.note
        plant.record.doubts |= {f"{id}.{k}": _of(note, text) for k, text in record.doubts.items()}
        for warning in record.warnings[len(record.doubts) :]:
            if warning is not part.inherited:  # its cause is told where it arose
                sheet.warn(_of(note, warning))
    for id, reason in plant.left_out.items():
        title = title_of(Part(id).note)
        sheet.warn(_("The part {part} is left out. {reason}", part=title, reason=reason))


def _of(note: Note, text: Message) -> Message:
    return joined([title_of(note), note.said(text)], ". ")


def _judge(sheet: Sheet, part: Placed, protection: Mapping[str, Message]) -> None:
    note, checks = part.worked.note, part.worked.record.checks.values()
    failed = [check for check in checks if not check.ok]
    finding = _("Checks passed: {count}.", count=len(checks))
    if failed:
        finding = joined((joined([check.finding, "."], "") for check in failed), " ")
    cures = (protection.get(check.key, check.advice) for check in failed)
    advice = {cure.text(): cure for cure in cures if cure}
    sheet.check(
        verdict_key(note),
        _("The part {part} passes its checks", part=title_of(note)),
        Statement(not failed, note.said(finding)),
        fault=_(
            "The part {part} fails {count} of its {all} checks",
            part=title_of(note),
            count=len(failed),
            all=len(checks),
        ),
        advice=note.said(joined(advice.values(), " ")) if advice else None,
    )


def _list_overrides(plant: Assembly) -> None:
    rows = []
    for address, setting in plant.whole.overrides.items():
        part, declared = Part(address.partition(".")[0]), plant.whole.note.declaration(address)
        if plant.has(part):
            label = part.note.said(declared.label)
            rows.append((part.note.title, label, joined([Shown(setting, declared.unit)])))
        else:
            plant.sheet.warn(
                _("{key} is not used: this plant has no such part.", key=Code(address))
            )
    if rows:
        columns = Column(_("Part")), Column(_("Quantity")), Column(_("Value"))
        plant.sheet.table("overrides", _("Inputs set in the parts"), columns, rows)
