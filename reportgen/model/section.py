"""A member's cross-section and material."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from reportgen.exact import PI, Exact
from reportgen.model.units import Given

PRODUCTS = ("EI", "EA", "GA")


@dataclass(frozen=True, eq=False)
class Section:
    """The section keys as given, and what follows from them.

    The keys of `givens` are EI, EA, GA, E, I, A, G, nu, K, alpha, depth, width, diameter, radius and
    L_over_A. A factor that is not given is the symbol of its name, and `values` holds the numbers that
    the file's [values] gives to such symbols.
    """

    givens: Mapping[str, Given] = field(default_factory=dict)
    values: Mapping[str, Given] = field(default_factory=dict)

    def given(self, key: str) -> Exact | None:
        return self.givens[key].value if key in self.givens else None

    def takes(self, name: str) -> bool:
        """Whether a value for one of its symbols has any say, or the section gives that quantity itself."""
        if name in self.givens or any(name in key for key in self.givens if key in PRODUCTS):
            return False
        factors = {factor: self.stated(factor) for factor in (name if name in PRODUCTS else [name])}
        return all(value is None or (name in PRODUCTS and f in value.symbols) for f, value in factors.items())

    def _symbol(self, name: str) -> Exact:
        return self.values[name].value if name in self.values else Exact.symbol(name)

    @cached_property
    def diameter(self) -> Exact | None:
        radius = self.given("radius")
        return self.given("diameter") or (radius * 2 if radius else None)

    @cached_property
    def depth(self) -> Exact | None:
        return self.given("depth") or self.diameter

    def stated(self, key: str) -> Exact | None:
        """E, G, I or A, where it is given or follows from the dimensions or from ν."""
        width, depth, nu = self.given("width"), self.given("depth"), self.given("nu")
        if key in self.givens:
            return self.given(key)
        if key == "G" and nu is not None:
            return self.modulus / (2 * (1 + nu))
        if key in ("I", "A") and width and depth:
            return width * depth**3 / 12 if key == "I" else width * depth
        if key in ("I", "A") and self.diameter:
            return PI * self.diameter**4 / 64 if key == "I" else PI * self.diameter**2 / 4
        return None

    @cached_property
    def modulus(self) -> Exact:
        if known := self.given("E"):
            return known
        for name in ("EI", "EA"):
            if (product := self.given(name)) and (factor := self.stated(name[1])):
                return product / factor
        return self._symbol("E")

    def _factor(self, key: str) -> Exact:
        if key == "E":
            return self.modulus
        if known := self.stated(key):
            return known
        if key == "A" and (axial := self.given("EA")) and "E" in self.givens:
            return axial / self.modulus
        return self._symbol(key)

    def _stiffness(self, name: str) -> Exact:
        if known := self.given(name):
            return known
        nu, axial = self.given("nu"), self.given("EA")
        if name == "GA" and axial and nu is not None and "G" not in self.givens:
            return axial / (2 * (1 + nu))
        product = self._factor(name[0]) * self._factor(name[1])
        if name in self.values and product.symbols >= set(name):
            return product / Exact.symbol(name[0]) / Exact.symbol(name[1]) * self.values[name].value
        return product

    @cached_property
    def EI(self) -> Exact:
        return self._stiffness("EI")

    @cached_property
    def EA(self) -> Exact:
        return self._stiffness("EA")

    @cached_property
    def GA(self) -> Exact:
        return self._stiffness("GA")

    @cached_property
    def K(self) -> Exact | None:
        """The form factor for shear."""
        if "K" in self.givens:
            return self.given("K")
        if "width" in self.givens and "depth" in self.givens:
            return Exact(Fraction(6, 5))
        return Exact(Fraction(10, 9)) if self.diameter else None

    @cached_property
    def alpha(self) -> Exact:
        return self.givens["alpha"].value if "alpha" in self.givens else self._symbol("alpha")
