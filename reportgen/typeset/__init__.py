"""Sheets through Jinja to a source, and the two engines that make a PDF of it."""
