"""The textbook symbol for each item of a scene, drawn on a canvas."""
