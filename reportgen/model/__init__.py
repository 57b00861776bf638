"""The frozen nouns of a problem. Every value is exact, and in the file's units."""
