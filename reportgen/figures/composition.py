"""Draw a scene's items in order, so that each finds room beside those that must not move."""

from __future__ import annotations

from typing import TypeVar

from reportgen.figures import scene as items
from reportgen.figures.canvas import Canvas
from reportgen.figures.placement import place_labels
from reportgen.figures.scene import Scene
from reportgen.figures.symbols.bands import draw_bands
from reportgen.figures.symbols.coordinates import draw_central_angle, draw_origin, draw_radius
from reportgen.figures.symbols.couples import draw_couple
from reportgen.figures.symbols.deflections import draw_deflections
from reportgen.figures.symbols.dimensions import Measure, draw_aligned, draw_chains
from reportgen.figures.symbols.forces import draw_forces
from reportgen.figures.symbols.joints import draw_joint, draw_note
from reportgen.figures.symbols.members import draw_member
from reportgen.figures.symbols.plots import draw_plots
from reportgen.figures.symbols.supports import draw_support
from reportgen.figures.symbols.titles import draw_title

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
        draw_title(canvas, scene.title)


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
    forces, couples = _all(scene, items.ForceArrow), _all(scene, items.CoupleArrow)
    loaded = dict.fromkeys(canvas.projection.point(force.at) for force in forces)
    draw_bands(canvas, _all(scene, items.LoadBand), list(loaded))
    for couple in couples:
        canvas.at(canvas.projection.point(couple.at)).has_couple = True
    draw_forces(canvas, forces)
    for couple in couples:
        draw_couple(canvas, couple)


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
