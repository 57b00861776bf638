"""The LaTeX of a few samples, kept for comparison. Refresh it with: python -m tests.typeset.references"""

from pathlib import Path

from reportgen.typeset.product import typeset
from tests.typeset.real import FIRST, sample

FOLDER = Path(__file__).with_name("reference")
REFERENCES = {
    "beam-solution-both": (FIRST, "both", "solution"),
    "truss-key-en": ("trusses/three-panels", "en", "key"),
    "exam-handout-ar": ("course/exam", "ar", "handout"),
}


def latex(name: str) -> str:
    return typeset([sample(*REFERENCES[name])], name, ".tex", "latex").main.decode()


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for each in REFERENCES:
        (FOLDER / f"{each}.tex").write_text(latex(each), encoding="utf-8", newline="\n")
