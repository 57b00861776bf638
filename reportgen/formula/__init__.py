"""Formulas as a person writes them: trees that can be both printed and evaluated."""
