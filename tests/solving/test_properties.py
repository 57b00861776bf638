"""Laws that any linear elastic structure obeys, on seeded random ones."""

import itertools
import math
import random
import re
from copy import deepcopy
from dataclasses import replace

import pytest

import reportgen
from tests.random_structures import KINDS, TURNS, random_structure

each_seed = pytest.mark.parametrize("seed", range(2))
each_degree = pytest.mark.parametrize("redundant", [False, True], ids=["determinate", "indeterminate"])


def solve(structure, **changes):
    return reportgen.solve(reportgen.loads(replace(structure, **changes).text()))


def values(structure, **changes):
    return [answer.value for answer in solve(structure, **changes).answers]


def same(expected):
    return pytest.approx(expected, rel=1e-11, abs=1e-16)


def movements(structure, ways=("right", "down")):
    turns = [{"rotation": name[0], "on": name} for name in structure.bending]
    return [{"deflection": node, "direction": way} for node in structure.nodes for way in ways] + turns


def reactions(structure):
    return [{"reaction": node, "direction": way} for node in structure.supports for way in ("right", "up")]


@each_seed
@each_degree
@pytest.mark.parametrize("kind", KINDS)
def test_maxwell_reciprocity(kind, redundant, seed):
    structure, rng = random_structure(kind, seed, redundant=redundant), random.Random(seed)
    pairs = []
    for node in rng.sample(list(structure.nodes), 2 if structure.bending else 3):
        way = rng.choice((30, 135, 270, 300))
        pairs.append(({"force": 1, "at": node, "direction": way}, {"deflection": node, "direction": way}))
    for name in structure.bending[-1:]:
        couple = {"moment": 1, "at": name[0], "on": name, "direction": "clockwise"}
        pairs.append((couple, {"rotation": name[0], "on": name}))
    for name in structure.bending[:1]:
        inside = {"x": 0.7, "direction": "down"}
        pairs.append(({"force": 1, "on": name, **inside}, {"deflection": name, **inside}))
    matrix = [values(structure, loads=[load], find=[find for _, find in pairs]) for load, _ in pairs]
    assert any(map(any, matrix))
    for row, column in zip(matrix, zip(*matrix, strict=True), strict=True):
        assert row == same(list(column))


@each_seed
@each_degree
@pytest.mark.parametrize("kind", KINDS)
def test_superposition(kind, redundant, seed):
    structure = random_structure(kind, seed + 10, redundant=redundant)
    structure.loads.append({"force": 7, "at": "B", "direction": 200})
    structure.find = movements(structure)[2:5] + reactions(structure)[-2:]
    alone = [values(structure, loads=[load]) for load in structure.loads]
    assert values(structure) == pytest.approx(list(map(math.fsum, zip(*alone, strict=True))), 1e-10, 1e-13)


def mirrored(entry):
    """A load or a question as seen from behind the page."""
    way = entry.get("direction", "clockwise" if "rotation" in entry else None)
    opposite = {"left": "right", "right": "left", **dict(zip(TURNS, TURNS[::-1], strict=True))}
    way = opposite.get(way, way) if isinstance(way, str | None) else 180 - way
    return entry | ({} if way is None else {"direction": way})


@pytest.mark.parametrize("seed", range(6))
@each_degree
def test_a_mirrored_beam_gives_the_same_answers(redundant, seed):
    beam = random_structure("beam", seed, redundant=redundant)
    beam.find += movements(beam)
    nodes = {name: (-x, y) for name, (x, y) in beam.nodes.items()}
    image = replace(beam, nodes=nodes, loads=[*map(mirrored, beam.loads)], find=[*map(mirrored, beam.find)])
    seen = {answer.id: answer.value for answer in solve(image).answers}
    assert seen == same({answer.id: answer.value for answer in solve(beam).answers})


@pytest.mark.parametrize("seed", range(6))
@each_degree
def test_a_renamed_and_reordered_beam_gives_the_same_answers(redundant, seed):
    beam, rng = random_structure("beam", seed, redundant=redundant), random.Random(seed)
    shuffled = deepcopy(beam)
    for key in ("nodes", "beams", "supports"):
        table = getattr(beam, key)
        setattr(shuffled, key, dict(rng.sample(list(table.items()), len(table))))
    rng.shuffle(shuffled.loads)
    letters = str.maketrans("ABCDEF", "".join(rng.sample("PQRSUV", 6)))
    names = r'(?m)(?<=")[A-F]{1,2}(?=")|^[A-F](?= =)'
    renamed = reportgen.solve(
        reportgen.loads(re.sub(names, lambda m: m[0].translate(letters), shuffled.text()))
    )
    expected = {answer.id.translate(letters): answer.value for answer in solve(beam).answers}
    assert {answer.id: answer.value for answer in renamed.answers} == same(expected)


def turned(frame, degrees):
    """The frame with its supports and loads turned about the origin."""
    angles = {"right": 0, "up": 90, "left": 180, "down": 270}

    def entry(typed):
        way = typed.get("direction", TURNS[0])
        return typed if way in TURNS else typed | {"direction": angles.get(way, way) + degrees}

    c, s = f"cos({degrees})", f"sin({degrees})"
    nodes = {
        name: (f"({x})*{c} - ({y})*{s}", f"({x})*{s} + ({y})*{c}") for name, (x, y) in frame.nodes.items()
    }
    roller = {"type": "roller", "reaction": 90 + degrees}
    supports = {node: roller if each == "roller" else each for node, each in frame.supports.items()}
    loads, find = [*map(entry, frame.loads)], [*map(entry, frame.find)]
    return replace(frame, nodes=nodes, supports=supports, loads=loads, find=find)


@pytest.mark.parametrize(("seed", "degrees"), list(enumerate((30, 135, 270, 20))))
@each_degree
def test_a_turned_frame_keeps_its_displacements_and_energy(redundant, seed, degrees):
    frame = random_structure("frame", seed, redundant=redundant, plain=True)
    # These are defined by the horizontal, so they do not turn with the frame.
    frame.supports = {
        n: "roller" if frame.support_type(n) == "spring" else s for n, s in frame.supports.items()
    }
    frame.loads = [
        load for load in frame.loads if load.get("direction") != "normal" and "settlement" not in load
    ]
    frame.loads.append({"force": 9, "at": "C", "direction": 290})
    frame.find = [*movements(frame)[2:6], *movements(frame)[-1:], {"energy": True}]
    assert values(turned(frame, degrees)) == same(values(frame))


@each_seed
@each_degree
@pytest.mark.parametrize("kind", ["beam", "frame", "composite"])
def test_graph_multiplication_agrees_with_integration(kind, redundant, seed):
    structure = random_structure(kind, seed, redundant=redundant, plain=True)
    assert values(structure, analysis=structure.analysis | {"method": "product"}) == same(values(structure))


@each_seed
@pytest.mark.parametrize("kind", KINDS)
def test_work_and_energy_agree_with_the_unit_load(kind, seed):
    structure = random_structure(kind, seed)
    node = next(node for node in structure.nodes if node not in structure.supports)
    structure.loads = [{"force": 12, "at": node, "direction": 300}]
    structure.find = [{"deflection": node, "direction": 300}, {"energy": True}]
    deflection, energy = values(structure)
    assert energy == same(12 * deflection / 2)
    assert values(structure, analysis=structure.analysis | {"method": "work-energy"}) == same(
        [deflection, energy]
    )


def possible_redundants(structure):
    letters = {"pin": "xy", "roller": "y", "fixed": "xym", "guided": "xm", "spring": "y"}
    held = [f"{node}.{each}" for node in structure.supports for each in letters[structure.support_type(node)]]
    cuts = [f"{name}@{name[1]}.{action}" for name in structure.bending[:2] for action in "mnv"]
    return [*held, *structure.bars, *cuts]


@pytest.mark.parametrize(
    ("kind", "degree"), [*((kind, 1) for kind in KINDS), *((kind, 2) for kind in KINDS[:3])]
)
def test_every_valid_choice_of_redundants_gives_the_same_answers(kind, degree):
    structures = (random_structure(kind, seed, redundant=True) for seed in range(100))
    structure = next(each for each in structures if len(each.nodes) <= 5 and solve(each).degree == degree)
    structure.find = movements(structure)[3:4] + reactions(structure)[-2:]
    expected, valid = values(structure), 0
    for choice in itertools.combinations(possible_redundants(structure), degree):
        try:
            found = values(structure, analysis=structure.analysis | {"redundants": choice})
        except reportgen.InputError as error:
            assert "With these redundants released, the structure is unstable" in str(error), choice
        else:
            assert found == same(expected), choice
            valid += 1
    assert valid >= 2
