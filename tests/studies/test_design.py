"""The search, on a toy exchanger small enough to try every size by brute force."""

from dataclasses import replace
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calcs
from calcs.sheet import (
    Choice,
    Design,
    Fallback,
    Group,
    InputError,
    Least,
    Note,
    NumberInput,
    _,
    at_least,
    at_most,
    between,
    outside,
    refusal,
)
from calcs.studies.case_file import Case
from calcs.studies.design import designed, designing

COUNTS, PASSES = range(4, 41, 4), (1, 2, 4)
LENGTHS, WALLS = [x / 2 for x in range(1, 17)], (1, 2, 3, 4, 6, 8, 10)


def calculate(sheet):
    given = sheet.given
    if given.load > 500:
        raise refusal(_("Too much."), "load")
    sheet.section("all", _("All"))
    w = sheet.step("speed", "w", given.load * given.passes / given.count, "1", _("Speed"))
    area = sheet.step("area", "F", given.count * given.length, "1", _("Area"))
    margin = sheet.step("margin", "δ", area * w**0.8 / (3 * given.load) - 1, "percent", _("Margin"))
    wall = sheet.step("required_wall", "s_r", given.count / 5, "1", _("Wall"))
    sheet.check("speed_in_range", _("Usual speed"), between(0.8, w, 2.5), fault=_("Bad speed"))
    sheet.check("area_sufficient", _("Enough"), at_least(margin, 0.1), fault=_("Too small"))
    sheet.check("drop_within_limit", _("Drop"), at_most(given.length * given.passes * w**2, 40))
    sheet.check("wall_sufficient", _("Wall"), at_least(given.wall, wall), fault=_("Too thin"))
    sheet.check("load_light", _("Light"), at_most(given.load, 30))


def aims(sheet):
    sheet.check("snug", _("Snug"), at_most(sheet["margin"], 0.35), fault=_("Oversized"))


def toy(estimates=True):
    defaults = {"load": 10, "count": 8, "passes": 1, "length": 5, "wall": 2}
    inputs = [NumberInput(key, key, "1", value, _("Input")) for key, value in defaults.items()]
    needed = (lambda s: s.given.length * 1.1 / (1 + s["margin"])) if estimates else None
    why = _("A series.")
    design = Design(
        "area",
        [
            Choice("count", COUNTS, why),
            Choice("passes", PASSES, why),
            Least("length", LENGTHS, why, ["area_sufficient"], needed),
        ],
        fittings=[Least("wall", WALLS, why, ["wall_sufficient"])],
        aims=aims,
        beyond=["load_light"],
        show=["count", "passes", "length"],
    )
    groups, keys = [Group(why, inputs)], ["area"]
    return Note("toy", why, why, groups, calculate, keys, keys, why, design=design)


def design(note=None, **inputs):
    return designed(Case(note or toy(), inputs), "en")


def least_area_by_brute_force(load):
    note, areas = toy(), []
    for count, passes, length in product(COUNTS, PASSES, LENGTHS):
        sizes = {"count": count, "passes": passes, "length": length, "wall": 10}
        sheet = note.trial(sizes | {"load": load})
        aims(sheet)
        if all(check.ok for key, check in sheet.verdicts.items() if key != "load_light"):
            areas.append(sheet["area"])
    return min(areas)


@given(st.floats(1.5, 80), st.booleans())
def test_the_search_agrees_with_brute_force(load, estimates):
    found = design(toy(estimates), load=load)
    assert found["area"].number == least_area_by_brute_force(load)
    assert found.settings["wall"] == min(s for s in WALLS if s >= found.settings["count"] / 5)
    assert found.sizing.trials < len(COUNTS) * len(PASSES) * len(LENGTHS) / 3


def test_a_design_is_an_ordinary_case_with_its_reasons():
    found = design(load=20)
    data = calcs.Calculation(found, "en").to_dict()
    plain = calcs.Calculation(found.note.run(found.settings), "en").to_dict()
    assert all(data[field] == plain[field] for field in ("inputs", "steps", "checks", "warnings"))
    assert data["design"]["chosen"] == ["count", "passes", "length", "wall"]
    assert "area_sufficient" in data["design"]["limited_by"]
    assert "would not do: too small" in data["tables"]["choices"]["rows"][2][2]
    areas = [row[-1] for row in data["tables"]["runners_up"]["rows"]]
    assert len(areas) > 1
    assert areas == sorted(areas)


def test_what_the_reader_set_is_kept_even_at_its_default():
    assert design(load=20, count=8).settings["count"] == 8
    assert design(load=20, wall=10).settings["wall"] == 10


def test_a_default_in_a_file_is_not_a_decision():
    note = toy()
    listed = Case(note, note.defaults() | {"load": 60}, listed=frozenset(note.inputs))
    assert designed(listed, "en").settings == design(load=60).settings


def test_a_check_that_no_size_mends_is_left_failed():
    checks = design(load=60).record.checks
    assert [key for key, check in checks.items() if not check.ok] == ["load_light"]


def test_an_aim_gives_way_to_given_sizes_with_a_warning():
    found = design(load=10, count=8, length=8)
    assert "Oversized" in found.record.warnings[0].text()


@pytest.mark.parametrize(
    ("inputs", "key", "cause"),
    [
        ({"load": 60, "count": 4}, "count", "Bad speed"),
        ({"load": 60, "wall": 1}, "wall", "No design"),
        ({"load": 400}, "load", "Bad speed"),
        ({"load": 600}, "load", "Too much"),
    ],
)
def test_a_refusal_names_the_check_and_the_value_in_the_way(inputs, key, cause):
    with pytest.raises(InputError, match=cause) as error:
        design(**inputs)
    assert error.value.keys == (key,)


def test_progress_rises_to_the_whole():
    shares = list(designing(Case(toy()), "en"))
    assert shares == sorted(shares)
    assert shares[-1] == 1


def test_a_note_with_no_sizes_says_so():
    with pytest.raises(InputError, match="no sizes to choose"):
        calcs.design("combustion")


def varied(**changes):
    note = toy()
    return replace(note, design=replace(note.design, **changes))


def test_a_fallback_gives_way_only_when_it_must():
    fallback = Fallback("load", [400, 20, 10], _("A rule."))
    found = design(varied(choices=[fallback, *toy().design.choices]))
    assert found.settings == design(load=20).settings
    assert found.sizing.chosen[0] == "load"
    unchanged = design(varied(choices=[replace(fallback, options=[10, 5]), *toy().design.choices]))
    assert unchanged.settings["load"] == 10
    assert "load" not in unchanged.sizing.chosen


def test_a_screen_spares_trials_and_a_refusal_still_names_the_check():
    note = varied(screen=lambda s: outside(0.8, s.given.load * s.given.passes / s.given.count, 2.5))
    screened, whole = design(note, load=20), design(load=20)
    assert screened.settings == whole.settings
    assert screened.sizing.trials < whole.sizing.trials
    with pytest.raises(InputError, match="Bad speed"):
        design(note, load=400)


def test_a_wish_that_the_task_forbids_is_dropped():
    with pytest.raises(InputError, match="Oversized"):
        design(load=0.9)
    assert not design(varied(wishes=["snug"]), load=0.9).record.warnings
