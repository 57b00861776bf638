import io
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import typst
from matplotlib.image import imread
from pypdf import PdfReader

from reportgen.figures.render import render
from tests.figures.scenes import SCENES

DIGEST = """
import hashlib, sys
from reportgen.figures.render import render
from tests.figures.scenes import SCENES
print(hashlib.sha256(b"".join(render(SCENES[name], sys.argv[1]).data for name in sys.argv[2:])).hexdigest())
print("matplotlib" in sys.modules)
"""


def in_new_process(seed, *arguments):
    return subprocess.run(
        [sys.executable, "-c", DIGEST, *arguments],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"PYTHONHASHSEED": str(seed)},
        capture_output=True,
        text=True,
        check=True,
    ).stdout.split()


@pytest.mark.parametrize("kind", ["svg", "pdf"])
def test_the_same_scene_gives_the_same_bytes(kind):
    names = "piled loads", "gable", "gable moment", "arc", "truss"
    assert in_new_process(1, kind, *names) == in_new_process(2, kind, *names)


def test_an_svg_needs_no_import_of_matplotlib():
    assert in_new_process(0, "svg", "problem")[1] == "False"


def test_a_pdf_is_one_page_of_vector_art_at_its_stated_size():
    picture = render(SCENES["gable"], "pdf")
    [page] = PdfReader(io.BytesIO(picture.data)).pages
    assert (page.mediabox.width, page.mediabox.height) == pytest.approx((picture.width, picture.height))
    assert len(page.images) == 0


@pytest.mark.parametrize("name", ["piled loads", "truss"])
def test_the_svg_shows_what_matplotlib_paints(name, tmp_path):
    def darkness(png):
        return 1 - imread(io.BytesIO(png))[..., :3].mean(axis=2)

    (tmp_path / "figure.svg").write_bytes(render(SCENES[name], "svg").data)
    (tmp_path / "page.typ").write_text(
        '#set page(width: auto, height: auto, margin: 0pt)\n#image("figure.svg")'
    )
    ours = darkness(
        typst.compile(str(tmp_path / "page.typ"), format="png", ppi=216, ignore_system_fonts=True)
    )
    theirs = darkness(render(SCENES[name], "png").data)
    rows, columns = np.minimum(ours.shape, theirs.shape)
    assert np.corrcoef(ours[-rows:, :columns].ravel(), theirs[-rows:, :columns].ravel())[0, 1] > 0.9
