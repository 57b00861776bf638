"""Typst sources, and the embedded compiler."""
