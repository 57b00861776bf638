"""Draw a scene's items in order, so that each finds room beside those that must not move."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeVar

from reportgen.figures import scene as items
from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.placement import place_labels
from reportgen.figures.plane import LEFT, UP
from reportgen.figures.scene import Scene
from reportgen.figures.spots import off
from reportgen.figures.symbols.bands import draw_bands
from reportgen.figures.symbols.coordinates import draw_central_angle, draw_origin, draw_radius
from reportgen.figures.symbols.couples import draw_couple
from reportgen.figures.symbols.deflections import draw_deflections
from reportgen.figures.symbols.dimensions import Measure, draw_aligned, draw_chains
from reportgen.figures.symbols.forces import draw_force
from reportgen.figures.symbols.joints import draw_joint, draw_note
from reportgen.figures.symbols.members import draw_member
from reportgen.figures.symbols.plots import draw_plots
from reportgen.figures.symbols.supports import draw_support
from reportgen.formula.tree import Formula

_Item = TypeVar("_Item")


def compose(canvas: Canvas, scene: Scene) -> None:
    _draw_structure(canvas, scene)
    _draw_loads(canvas, scene)
    draw_plots(canvas, _all(scene, items.Plot))
    draw_deflections(canvas, _all(scene, items.Deflected))
    measures = _draw_inner_measures(canvas, scene)
    for note in _all(scene, items.Note):
        draw_note(canvas, note)
    place_labels(canvas)
    for measure in measures["aligned"]:
        draw_aligned(canvas, measure)
    draw_chains(canvas, measures["horizontal"], measures["vertical"])
    if scene.title is not None:
        _draw_title(canvas, scene.title)


def _all(scene: Scene, kind: type[_Item]) -> list[_Item]:
    return [item for item in scene.items if isinstance(item, kind)]


def _draw_structure(canvas: Canvas, scene: Scene) -> None:
    for member in _all(scene, items.MemberLine):
        draw_member(canvas, member)
    # Springs take the sides that the rigid supports leave.
    for support in sorted(
        _all(scene, items.SupportSymbol), key=lambda s: (s.kind == "coil", s.kind == "spring")
    ):
        draw_support(canvas, support)
    for joint in _all(scene, items.Joint):
        draw_joint(canvas, joint)


def _draw_loads(canvas: Canvas, scene: Scene) -> None:
    # Forces that pull have no choice of side, so they go first.
    forces = sorted(
        _all(scene, items.ForceArrow), key=lambda force: (not force.pulls, force.role == "reaction")
    )
    loaded = dict.fromkeys(canvas.projection.point(force.at) for force in forces)
    draw_bands(canvas, _all(scene, items.LoadBand), list(loaded))
    for couple in _all(scene, items.CoupleArrow):
        draw_couple(canvas, couple)
    for force in forces:
        draw_force(canvas, force)


def _draw_inner_measures(canvas: Canvas, scene: Scene) -> dict[str, list[Measure]]:
    """Draw radii and coordinates that lie within the figure, and return the rest by their way."""
    outer: dict[str, list[Measure]] = {"horizontal": [], "vertical": [], "aligned": []}
    for dimension in _all(scene, items.Dimension):
        start, end = canvas.projection.point(dimension.start), canvas.projection.point(dimension.end)
        if dimension.way == "radius":
            draw_radius(canvas, start, end, dimension.label)
        else:
            outer[dimension.way].append(Measure(start, end, dimension.label))
    for coordinate in _all(scene, items.Coordinate):
        course = canvas.projection.course(coordinate.track)
        if course.length < 1e-6:
            continue
        if not coordinate.whole:
            draw_origin(canvas, course, coordinate.label)
        elif course.centre is not None:
            draw_central_angle(canvas, course, course.centre, coordinate.label)
        else:
            along = course.tangent(0)
            way = (
                "horizontal"
                if abs(along.imag) < 1e-6
                else "vertical"
                if abs(along.real) < 1e-6
                else "aligned"
            )
            outer[way].append(Measure(course.start, course.end, coordinate.label, directed=True))
    return outer


def _draw_title(canvas: Canvas, title: Formula) -> None:
    bounds, body = canvas.bounds, canvas.projection.body
    corner = complex(bounds.left, bounds.top)

    def spots(half: complex) -> Iterator[complex]:
        if canvas.projection.is_beam:
            yield off(complex(min(body.left - 16, bounds.left - 4), 0), LEFT, half)
            yield complex(canvas.window[0] + half.real, 0)
        else:
            yield off(corner - 1j * half.imag, LEFT, half, 5.0)
        yield off(complex(max(bounds.left, canvas.window[0]) + half.real, bounds.top), UP, half, 4.0)

    canvas.request(title, corner, spots, Rank.LOAD)
    place_labels(canvas)
