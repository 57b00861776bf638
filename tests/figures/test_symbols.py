import cmath
import math

import pytest

from reportgen.figures.ink import ARROWS, COLOURS, MEMBERS, SHADING
from reportgen.figures.layout import lay_out
from reportgen.figures.plane import bounding, cross, dot, unit
from reportgen.figures.projection import Projection
from reportgen.figures.scene import (
    CoupleArrow,
    Deflected,
    ForceArrow,
    LoadBand,
    MemberLine,
    Scene,
    SupportSymbol,
    Track,
)
from reportgen.figures.symbols.arrows import STYLES
from tests.figures.scenes import DOWN, SHEAR, force, plot, span

HEADINGS = [cmath.rect(1, math.radians(degrees)) for degrees in (0, 30, 90, 135, 180, 250, 270)]
BEAM = MemberLine(span(0, 4))


def pair(number):
    return number.real, number.imag


def shapes(*items):
    return lay_out(Scene(items)).drawing.shapes


def heads(*items):
    """The tip and the direction of each arrowhead."""
    triangles = [s.points for s in shapes(*items) if s.pen.layer == ARROWS and s.closed]
    return [(tip, unit(tip - (one + other) / 2)) for tip, one, other in triangles]


def symbol_side(member, support):
    """The direction from a support's point to the middle of its symbol."""
    drawn = [s for s in shapes(member, support) if s not in shapes(member)]
    points = [point for shape in drawn if shape.pen.layer < ARROWS for point in shape.points]
    return unit(sum(points) / len(points) - Projection(Scene((member,))).point(support.at))


@pytest.mark.parametrize("way", HEADINGS)
def test_a_wall_stands_behind_its_member(way):
    member = MemberLine(Track((0, 0), pair(4 * way)))
    assert dot(symbol_side(member, SupportSymbol((0, 0), "fixed")), -way) > 0.95


@pytest.mark.parametrize("kind", ["roller", "spring", "guided"])
@pytest.mark.parametrize("way", HEADINGS)
def test_a_support_lies_on_the_line_of_its_force_away_from_the_member(kind, way):
    member = MemberLine(Track((0, 0), pair(4 * way)))
    assert dot(symbol_side(member, SupportSymbol((0, 0), kind, pair(way))), -way) > 0.95


def test_a_pin_stands_under_a_beam_and_over_a_hanger():
    pin = SupportSymbol((0, 0), "pin")
    assert symbol_side(BEAM, pin).imag < -0.95
    assert symbol_side(MemberLine(Track((0, 0), (0, -3))), pin).imag > 0.95


@pytest.mark.parametrize("at", [(0, 0), (1, 0)])
@pytest.mark.parametrize("role", list(STYLES))
@pytest.mark.parametrize("way", HEADINGS)
def test_a_force_points_its_own_way(way, role, at):
    [(_, direction)] = heads(BEAM, ForceArrow(at, pair(way), force(5), role))
    assert direction == pytest.approx(way)


def test_a_pull_leaves_its_point():
    [(tip, _)] = heads(BEAM, ForceArrow((2, 0), DOWN, force(5), pulls=True))
    assert tip.imag < -20


@pytest.mark.parametrize("at", [(0, 0), (2, 0), (4, 0)])
@pytest.mark.parametrize("turn", [1, -1])
def test_a_couple_turns_its_own_way(turn, at):
    [(tip, direction)] = heads(BEAM, CoupleArrow(at, turn, force(5)))
    assert cross(tip - Projection(Scene((BEAM,))).point(at), direction) * turn > 0


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("way", HEADINGS)
def test_a_normal_load_turns_with_its_member(way, sign):
    track = Track((0, 0), pair(4 * way))
    arrows = heads(MemberLine(track), LoadBand(track, (sign, sign), None, ()))
    assert len(arrows) > 5
    assert [direction for _, direction in arrows] == pytest.approx([-1j * way * sign] * len(arrows))


def test_a_load_that_changes_sign_changes_direction():
    arrows = heads(BEAM, LoadBand(span(0, 4), (3, -3), DOWN, ()))
    assert {(tip.real > 0, round(direction.imag)) for tip, direction in arrows} == {(False, -1), (True, 1)}


def test_loads_on_one_stretch_are_stacked():
    bands = LoadBand(span(0, 4), (3, 3), DOWN, ()), LoadBand(span(1, 3), (2, 2), DOWN, ())
    lower, upper = (bounding(s.points) for s in shapes(BEAM, *bands) if s.pen.layer == SHADING)
    assert lower.top < upper.bottom


def test_roles_differ_in_line_as_well_as_in_colour():
    def in_black_and_white(role):
        drawn = [s for s in shapes(BEAM, ForceArrow((2, 0), DOWN, None, role)) if s.pen.layer == ARROWS]
        return tuple((s.pen.dashes, s.pen.fill == COLOURS[role]) for s in drawn)

    assert len({in_black_and_white(role) for role in COLOURS}) == len(set(COLOURS.values())) == 4


def test_a_diagram_has_positive_values_on_the_left_of_its_track():
    [area] = (s for s in shapes(BEAM, plot(span(0, 4), 5, -5)) if s.pen.layer == SHADING)
    assert max(area.points, key=lambda point: point.imag).real < 0
    assert min(area.points, key=lambda point: point.imag).real > 0


def test_a_level_stretch_of_a_diagram_is_labelled_once():
    texts = [label.lettering.text for label in lay_out(SHEAR).drawing.labels]
    assert (texts.count("40"), texts.count("−40")) == (1, 1)


def test_a_deflected_shape_moves_the_way_of_its_displacements():
    [curve] = (s for s in shapes(BEAM, Deflected(span(0, 4), ((0, 0), (0, -1e-6)))) if s.pen.layer > MEMBERS)
    assert curve.points[0].imag == 0
    assert curve.points[-1].imag < -10
