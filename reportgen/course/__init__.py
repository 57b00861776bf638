"""Class sets: distinct versions of a problem or a paper, with their handouts, keys, answers and quiz."""
