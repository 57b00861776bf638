from collections import Counter

import pytest

from reportgen.figures.ink import HAIRLINE, MEMBERS, Shape
from reportgen.figures.inspection import collisions
from reportgen.figures.layout import lay_out
from reportgen.figures.projection import Projection
from reportgen.figures.render import flaws, omitted_labels, render
from reportgen.figures.scene import Joint, MemberLine, Scene, Track
from reportgen.figures.sizing import WIDTHS
from tests.figures.scenes import MOMENT, PROBLEM, SCENES, SHEAR, beam, long_beam, truss


@pytest.mark.parametrize("name", SCENES)
def test_every_label_has_a_clear_place_within_the_width(name):
    scene = SCENES[name]
    assert flaws(scene) == omitted_labels(scene) == []
    assert lay_out(scene).drawing.scale == 1
    assert render(scene, "svg").width <= WIDTHS[scene.size]


def test_the_inspection_sees_each_kind_of_collision():
    drawing = lay_out(PROBLEM).drawing
    label = drawing.labels[0]
    text, centre = label.lettering.text, label.box.centre
    struck = drawing._replace(shapes=[Shape((centre - 30, centre + 30), HAIRLINE)], labels=[label])
    assert list(collisions(struck)) == [f"{text} touches a line"]
    assert list(collisions(drawing._replace(labels=[label, label]))) == [f"{text} touches another label"]
    assert list(collisions(drawing._replace(labels=[label], bounds=label.box))) == [
        f"{text} touches the edge"
    ]


def test_the_diagrams_of_a_beam_line_up_when_centred():
    for scene in (PROBLEM, SHEAR, MOMENT):
        assert lay_out(scene).drawing.bounds.centre.real == pytest.approx(0)
        assert Projection(scene).stations() == Projection(PROBLEM).stations()


def test_a_short_segment_of_a_beam_is_widened():
    first, second, last = Projection(Scene(beam(0, 0.01, 20))).stations()
    assert 25 < second - first < (last - second) / 5


def test_a_short_member_of_a_square_frame_is_lengthened_and_stays_square():
    column, stub = Track((0, 0), (0, 10)), Track((0, 10), (8, 10))
    drop = Track((8, 10), (8, 9.9))
    course = Projection(Scene(tuple(map(MemberLine, (column, stub, drop))))).course(drop)
    assert course.length > 20
    assert course.tangent(0) == pytest.approx(-1j)


def test_a_bars_force_is_written_along_it():
    ways = {label.lettering.text: label.along for label in lay_out(SCENES["truss"]).drawing.labels}
    assert (ways["7.5 (T)"], ways["45 (T)"], ways["75 (T)"]) == pytest.approx((1, 1j, 0.6 + 0.8j))


@pytest.mark.parametrize("scene", [long_beam(40), truss(33)], ids=["beam", "truss"])
def test_a_long_structure_is_folded_into_strips_and_loses_nothing(scene):
    drawing, projection = lay_out(scene).drawing, Projection(scene)
    assert projection.strips > 1
    assert flaws(scene) == omitted_labels(scene) == []
    assert drawing.width <= WIDTHS["full"]
    assert drawing.height < 640
    texts = Counter(label.lettering.text for label in drawing.labels)
    assert {texts[item.label.text] for item in scene.items if isinstance(item, Joint)} == {1}
    members = [projection.course(item.track) for item in scene.items if isinstance(item, MemberLine)]
    drawn = [s.points for s in drawing.shapes if s.pen.layer == MEMBERS and s.pen.rounded and s.pen.width > 1]
    assert sum(abs(end - start) for start, end in drawn) == pytest.approx(sum(m.length for m in members))
