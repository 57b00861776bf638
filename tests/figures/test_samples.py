from pathlib import Path

import pytest

from reportgen.figures.layout import lay_out
from reportgen.figures.render import flaws, missing_characters, omitted_labels
from reportgen.figures.sizing import WIDTHS
from reportgen.model.problem import Problem
from reportgen.reading.source import open_file, open_text
from tests.figures.hard import HARD
from tests.figures.sheets import scenes_of
from tests.random_structures import KINDS, random_text

SAMPLES = Path(__file__).parents[2] / "samples"
OPTIONS = {"": {}, "redundant": {"redundant": True}, "symbols": {"symbols": True}}
RANDOM = [(seed, "") for seed in range(3)] + [(3, "redundant"), (5, "symbols")]


def check(work, complete=False):
    scenes = [
        scene
        for problem in ([work] if isinstance(work, Problem) else work.problems)
        for scene in scenes_of(problem)
    ]
    assert scenes
    for scene in scenes:
        drawing = lay_out(scene).drawing
        assert flaws(scene) == []
        assert drawing.width <= WIDTHS[scene.size]
        assert drawing.height < 660
        assert drawing.scale > 0.9
        if complete:
            assert (omitted_labels(scene), missing_characters(scene), drawing.scale) == ([], set(), 1)


@pytest.mark.parametrize("path", sorted(SAMPLES.rglob("*.toml")), ids=lambda path: path.stem)
def test_every_label_of_a_sample_stands_clear(path):
    check(open_file(path).read(), complete=True)


@pytest.mark.parametrize(("seed", "option"), RANDOM)
@pytest.mark.parametrize("kind", KINDS)
def test_no_labels_collide_on_a_random_structure(kind, seed, option):
    check(open_text(random_text(kind, seed, **OPTIONS[option])).read())


def test_a_line_too_short_to_have_a_direction_is_drawn():
    check(open_text(random_text("truss", 153)).read())


@pytest.mark.parametrize("name", HARD)
def test_no_labels_collide_on_a_hard_structure(name):
    check(open_text(HARD[name].text()).read())
