"""Whole processes, timed side by side with the peer. Run it on an idle machine:

.venv/bin/python benchmarks/speed.py [ROUNDS]
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from structures import VARIED_BEAM, beam, pratt_truss

HERE = Path(__file__).parent
SAMPLE = HERE.parent / "samples/beams/part-uniform-and-point.toml"
REPORTGEN = [sys.executable, "-m", "reportgen"]
EMBEDDED = ["--engine", "typst"]


def run(command: list[str]) -> tuple[float, float]:
    """The seconds and the peak megabytes of one process."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def rebuild() -> tuple[float, float]:
    """From saving a changed file under --watch to the new PDF."""
    file, output = Path("watched.toml"), Path("watched.pdf")
    text = SAMPLE.read_text("utf-8")
    file.write_text(text, "utf-8")
    output.unlink(missing_ok=True)
    command = [*REPORTGEN, "build", file.name, "--watch", "--lang", "both", *EMBEDDED]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as watcher:
        while not output.exists() and watcher.poll() is None:
            time.sleep(0.01)
        time.sleep(0.5)
        earlier, start = output.read_bytes(), time.perf_counter()
        file.write_text(text.replace("force = 40", "force = 45"), "utf-8")
        while output.read_bytes() == earlier and watcher.poll() is None:
            time.sleep(0.005)
        seconds = time.perf_counter() - start
        watcher.terminate()
    return seconds, 0.0


def saved(name: str, text: str) -> str:
    Path(f"{name}.toml").write_text(text, "utf-8")
    return f"{name}.toml"


def commands() -> dict[str, list[str]]:
    sized = {"beam 4": beam(4), "beam 40": beam(40), "truss 13": pratt_truss(4), "truss 133": pratt_truss(34)}
    return {
        "peer": [sys.executable, str(HERE / "peer.py")],
        "solve": [*REPORTGEN, "solve", str(SAMPLE)],
        "build": [*REPORTGEN, "build", str(SAMPLE), "--lang", "both", *EMBEDDED],
        "variants": [*REPORTGEN, "variants", saved("varied", VARIED_BEAM), "--count", "100", *EMBEDDED],
        "solve 997": [*REPORTGEN, "solve", saved("long", pratt_truss(250))],
        **{name: [*REPORTGEN, "build", saved(name, text), *EMBEDDED] for name, text in sized.items()},
    }


def main() -> None:
    rounds = int(sys.argv[1]) if sys.argv[1:] else 5
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        work = commands()
        # Every round runs everything once, so a slow spell of the machine touches all alike.
        taken = [
            {name: run(each) for name, each in work.items()} | {"watch": rebuild()} for _ in range(rounds)
        ]
        os.chdir(HERE)
    seconds = {name: statistics.median(each[name][0] for each in taken) for name in taken[0]}
    print(f"The peer takes {seconds['peer']:.2f} s; medians of {rounds} rounds.\n")
    print("| Work | Seconds | Ratio | Target | Peak MB |\n|---|---|---|---|---|")
    for title, name, against, target in (
        ("`solve` on the beam, against the peer", "solve", "peer", 0.8),
        ("Its bilingual PDF, against the peer", "build", "peer", 2),
        ("A rebuild under `--watch`, against the peer", "watch", "peer", 0.7),
        ("100 variants with keys, against the peer", "variants", "peer", 25),
        ("PDF of a 133-bar truss, against 13 bars", "truss 133", "truss 13", 12),
        ("PDF of a 40-segment beam, against 4 segments", "beam 40", "beam 4", 12),
        ("`solve` on a 997-bar truss, against the peer", "solve 997", "peer", 10),
    ):
        ratio, memory = seconds[name] / seconds[against], max(each[name][1] for each in taken)
        verdict = "met" if ratio <= target else "missed"
        print(
            f"| {title} | {seconds[name]:.2f} | {ratio:.2f} | {target}: {verdict} | {round(memory) or ''} |"
        )


if __name__ == "__main__":
    main()
