"""From a problem to its solution, with the working kept as data. No words, and no input or output."""
