"""One file's tables, put together as a problem."""

from __future__ import annotations

from pathlib import Path

from reportgen.exact import Order, Sample
from reportgen.model.problem import Document, Problem
from reportgen.model.section import PRODUCTS
from reportgen.reading import schema
from reportgen.reading.analysis import read_analysis
from reportgen.reading.entries import Entry
from reportgen.reading.faults import AlreadyTold, Fault
from reportgen.reading.loads import read_loads
from reportgen.reading.ordering import angle_symbols, starting_sample
from reportgen.reading.questions import read_questions
from reportgen.reading.scope import Scope
from reportgen.reading.sections import IMPLIED, check_values_taken
from reportgen.reading.structure import Structure
from reportgen.reading.supports import read_supports
from reportgen.reading.values import Picks, read_values


def read_problem(file: Entry, document: Document, path: Path | None, picks: Picks) -> Problem:
    faults, (scope, _) = file.faults, read_values(file, picks)
    structure = Structure(file, scope)
    supports = read_supports(file, structure)
    loads = read_loads(file, structure, supports)
    questions = read_questions(file, structure, {support.node.name for support in supports})
    settings = Entry(file.get("analysis"), schema.Analysis, "[analysis]", faults)
    analysis = read_analysis(settings, structure, supports)
    sample: Sample = {}
    with faults.gathering(None):
        sample = _sample(structure, scope)
        structure.check_points(sample)
    scope.check()
    if not faults.errors:
        check_values_taken(list(structure.members), scope)
    title = statement = None
    with faults.gathering(None):
        title, statement = file.text("title"), file.text("statement")
    faults.stop_if_any()

    for name, draw in scope.draws.items():
        if name not in scope.used and name not in IMPLIED:
            faults.warn("unused_value", draw.first.line, name=name)
    _warn_of_values_among_nodes(structure, scope)
    if not loads:
        faults.warn("no_loads", None)
    lines: dict[object, int] = {node: structure.nodes.lines[node.name] for node in structure.nodes}
    for things in (structure.lines, supports, loads, questions):
        lines.update(things.items())
    lines |= {f"analysis.{key}": item.line for key, item in settings.items.items()}
    lines["supports"] = file["supports"].line
    quoted = {line: faults.origin(line) for line in set(lines.values())}

    return Problem(
        nodes=tuple(structure.nodes),
        members=tuple(structure.members),
        supports=tuple(supports),
        loads=tuple(loads),
        questions=tuple(questions),
        units=scope.units,
        analysis=analysis,
        order=structure.order,
        sample=sample,
        values={name: scope.values[name] for name in scope.draws},
        title=title,
        statement=statement,
        document=document,
        origins={thing: quoted[line] for thing, line in lines.items()},
        warnings=tuple(faults.warnings),
        path=path,
    )


def _sample(structure: Structure, scope: Scope) -> Sample:
    """Numbers for the symbols that keep the nodes in order, and every root real."""
    symbols = {*scope.symbols.lines, *IMPLIED} - set(PRODUCTS)
    values = [part for node in structure.nodes for part in (node.at.x, node.at.y)]
    angles = angle_symbols(values) | {name for name, kind in scope.dimensions.items() if kind.angle == 1}
    order = Order((*structure.order.positive, *sorted(scope.radicands, key=repr)))
    sample = order.sample(symbols, starting_sample(symbols, angles))
    if sample is None:
        raise AlreadyTold if scope.faults.errors else Fault("never_real")
    return sample


def _warn_of_values_among_nodes(structure: Structure, scope: Scope) -> None:
    """Under [nodes], P = 10 makes a node; and in B = "A + 4", A is a symbol and not the node's place."""
    in_places = {name for node in structure.nodes for part in (node.at.x, node.at.y) for name in part.symbols}
    free = scope.used - scope.draws.keys() - set(IMPLIED) - structure.nodes.mentioned
    for node in structure.nodes:
        name, plain = node.name, not node.at.y and not node.at.x.symbols
        if plain and (name in free or (name in in_places and name.isupper())):
            scope.faults.warn("value_as_node", structure.nodes.lines[name], name=name)
