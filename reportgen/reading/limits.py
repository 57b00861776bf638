"""The limits of the file format."""

FILE_BYTES = 1 << 20
ITEMS = 25_000
NODES = 500
MEMBERS = 1000
ENTRIES = 2000
LOADED_MEMBERS = 5000
SYMBOLS_IN_NODES = 30
PROBLEMS = 100
CHARACTERS = 200
BRACKETS = 20
MAGNITUDE = 100
POWER = 20
FAULTS = 50
# About a second of algebra, counted in products of terms.
WORK = 150_000
