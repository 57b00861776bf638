"""From the bytes of a file to a problem, or to all of its faults with their places."""
