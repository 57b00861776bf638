"""Which versions are drawn."""

import itertools

import pytest

from reportgen import InputError
from reportgen.course.choices import varied_symbols
from reportgen.course.draws import Pool, combine, fill_pool
from reportgen.reading.source import open_text
from tests.commands.running import CANTILEVER, snapshot, write
from tests.course.sets import VARIED, rows

# The load is off the beam where a > L, which is so of the first choices.
PARTLY_OFF = VARIED.replace('at = "B"', 'on = "AB"\nx = "a"').replace('[7, 11, 13, "17000 N"]', "10")
PARTLY_OFF += "a = [2.75, 2.25, 1]\n"


def draw(text, count, seed="1"):
    (source,) = open_text(text).problems
    pool = fill_pool(source, varied_symbols(source), count, seed, map, lambda found: None)
    values = [source.read(picks).values for picks in pool.picks]
    return pool, [tuple(given.value.at() for given in each.values()) for each in values]


def test_all_versions_are_drawn_once_each():
    assert sorted(draw(VARIED, 12)[1]) == list(itertools.product((2, 2.5, 3), (7, 11, 13, 17)))


def test_the_seed_alone_settles_the_order_and_more_versions_keep_the_earlier():
    assert draw(VARIED, 5)[1] == draw(VARIED, 9)[1][:5] != draw(VARIED, 5, seed="2")[1]


def test_a_vast_range_is_not_listed():
    _, drawn = draw(VARIED.replace('[7, 11, 13, "17000 N"]', "{ from = 1, to = 1e30, step = 1 }"), 5)
    assert len(set(drawn)) == 5


@pytest.mark.parametrize(
    "text",
    [VARIED.replace("[7, ", '[7, "7 kN", 17, '), VARIED + "unused = [1, 2]", VARIED + "A = [1, 2]"],
    ids=["repeated", "unused", "not counted"],
)
def test_draws_that_set_the_same_problem_are_one_version(text):
    pool, _ = draw(text, 30)
    assert (len(pool.picks), pool.skipped, pool.whole) == (12, 0, True)


def test_a_stiffness_that_varies_makes_versions():
    assert len(draw(CANTILEVER.replace("EI = 8000", "E = 2e8") + "[values]\nI = [1e-4, 2e-4]", 9)[1]) == 2


def test_a_range_that_ends_at_another_symbol_follows_it():
    pool, drawn = draw(PARTLY_OFF.replace("[2.75, 2.25, 1]", '{ from = 1, to = "L - 1", step = 0.5 }'), 30)
    assert sorted((L, a) for L, _, a in drawn) == [(2, 1), (2.5, 1), (2.5, 1.5), (3, 1), (3, 1.5), (3, 2)]
    assert pool.skipped == 0


def test_unstable_draws_are_skipped_and_counted():
    truss = '[values]\nh = [0, 1, 2]\n[nodes]\nA = [0, 0]\nB = [4, "h"]\nC = [8, 0]\n'
    truss += '[bars]\nmembers = ["AB", "BC"]\n'
    truss += '[supports]\nA = "pin"\nC = "pin"\n[loads]\nforce = 1\nat = "B"\n[find]\nforce = "AB"'
    pool, drawn = draw(truss, 3)
    assert (sorted(drawn), pool.skipped, pool.reason[0].key) == ([(1,), (2,)], 1, "mechanics.unstable")


def test_impossible_draws_are_skipped_and_too_many_versions_are_refused(command):
    write("a.toml", PARTLY_OFF)
    status, _, err = command("variants", "a.toml", "--count", 7, "--engine", "typst")
    assert (status, list(snapshot())) == (2, ["a.toml"])
    assert "Only 6 distinct versions exist" in err
    assert "3 draws were skipped" in err
    status, _, err = command("variants", "a.toml", "--count", 4, "--engine", "typst")
    assert status == 0
    assert "skipped as unstable or impossible" in err
    assert [float(row["a"]) <= float(row["L"]) for row in rows("a-variants")] == [True] * 4


def test_a_file_that_is_simply_wrong_shows_its_fault():
    with pytest.raises(InputError, match=r"(?s)None of the 12 draws.*fixd"):
        draw(VARIED.replace("fixed", "fixd"), 3)


@pytest.mark.parametrize("sizes", [(2, 2, 2), (4, 6, 3), (1, 5, 1), (6, 4, 10, 2)])
def test_a_papers_versions_use_every_combination_once(sizes):
    pools = [Pool(list(range(size)), whole=True) for size in sizes]
    everything = list(itertools.product(*map(range, sizes)))
    versions = combine(pools, len(everything))
    assert sorted(versions) == everything
    # Neighbours in the hall should differ in every problem that can differ.
    assert all(a != b or size == 1 for a, b, size in zip(*versions[:2], sizes, strict=True))
    with pytest.raises(InputError, match=f"Only {len(everything)} distinct versions exist"):
        combine(pools, len(everything) + 1)


@pytest.mark.parametrize(
    ("text", "flags", "told"),
    [
        (VARIED, [], "--count"),
        (VARIED, ["--count", 0], "from 1 to 2000"),
        (VARIED, ["--count", 2001], "from 1 to 2000"),
        (VARIED, ["--count", 2, "-o", "a.toml"], "is a file"),
        (VARIED, ["--count", 13, "--lang", "ar"], "الممكنة 12"),
        (VARIED.replace("step = 0.5", "step = -1"), ["--count", 2], "a.toml, line 16"),
        (CANTILEVER, ["--count", 2], "Only one version exists"),
    ],
    ids=range(7),
)
def test_a_wrong_order_is_explained(command, text, flags, told):
    status, _, err = command("variants", write("a.toml", text), "--engine", "typst", *flags)
    assert (status, list(snapshot())) == (2, ["a.toml"])
    assert told in err
