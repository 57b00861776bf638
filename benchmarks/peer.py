"""The yardstick: SymPy's Beam gives the deflection of the first beam sample, and nothing else."""

from sympy import symbols
from sympy.physics.continuum_mechanics.beam import Beam

modulus, inertia = symbols("E I")
beam = Beam(8, modulus, inertia)
left, right = beam.apply_support(0, "pin"), beam.apply_support(8, "roller")
beam.apply_load(10, 0, 0, end=4)
beam.apply_load(40, 6, -1)
beam.solve_for_reaction_loads(left, right)
print(beam.deflection().subs(beam.variable, 6))
