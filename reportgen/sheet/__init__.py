"""From a solution to language-neutral blocks."""
