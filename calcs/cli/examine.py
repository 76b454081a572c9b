"""``calcs sensitivity`` and ``calcs check``: a closer look at one case."""

import json
from pathlib import Path

import click

from calcs.cli import options
from calcs.cli.run import FAILED_CHECK
from calcs.files import format_by_suffix
from calcs.render import text
from calcs.studies.hand_check import TOLERANCE, HandCheck, StepList
from calcs.studies.sensitivity import Ranking

_FORMATS = ("text", "json")

format_option = click.option(
    "--format",
    type=click.Choice(_FORMATS),
    help="By default text, or as the file's suffix says.",
)


@click.command(cls=options.Command)
@options.note_argument
@click.argument("result", required=False)
@options.case_options
@format_option
@options.lang_option
@options.output_option
def sensitivity(
    note_id: str,
    result: str | None,
    preset: str | None,
    case: Path | None,
    assignments: tuple[str, ...],
    format: str | None,
    lang: str,
    output: Path | None,
) -> None:
    """Rank the inputs by their effect on a result, by default the main one."""
    worked = options.gather(options.named_note(note_id), preset, case, assignments).run(lang)
    _emit(Ranking(worked, result), format, lang, output)


@click.command(cls=options.Command)
@options.note_argument
@options.case_options
@click.option("--hand", multiple=True, metavar="KEY=VALUE", help="Your value of one step.")
@click.option(
    "--tolerance",
    default=f"{TOLERANCE:g}",
    show_default=True,
    metavar="PERCENT",
    help="How far a value may differ and still agree.",
)
@click.option("--list", "only_list", is_flag=True, help="List the steps' keys and units.")
@format_option
@options.lang_option
@options.output_option
@click.option("--strict", is_flag=True, help="Exit with 1 if a step departs.")
def check(
    note_id: str,
    preset: str | None,
    case: Path | None,
    assignments: tuple[str, ...],
    hand: tuple[str, ...],
    tolerance: str,
    only_list: bool,
    format: str | None,
    lang: str,
    output: Path | None,
    strict: bool,
) -> None:
    """Find the first step where your hand calculation departs.

    Put your values in the case file under [hand], or give them with --hand.
    """
    given = options.gather(options.named_note_or_plant(note_id), preset, case, assignments)
    worked = given.run(lang)
    if only_list:
        _emit(StepList(worked), format, lang, output)
        return
    checked = HandCheck(worked, {**given.hand, **options.assigned(hand, "--hand")}, tolerance, lang)
    _emit(checked, format, lang, output)
    if strict and checked.departing:
        raise click.exceptions.Exit(FAILED_CHECK)


def _emit(
    found: Ranking | HandCheck | StepList, format: str | None, lang: str, output: Path | None
) -> None:
    if output and not format:
        format = format_by_suffix(output, _FORMATS)
    if format == "json":
        options.emit(json.dumps(found.to_dict(), ensure_ascii=False, indent=2) + "\n", output)
    else:
        options.emit(text.write(found.document(lang)), output)
