"""LaTeX sources, and XeLaTeX."""
