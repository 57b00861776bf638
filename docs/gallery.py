"""Remakes the gallery and its pictures from the samples. Needs poppler's pdftoppm."""

import subprocess
import tempfile
import tomllib
from pathlib import Path

from PIL import Image

import reportgen

DOCS = Path(__file__).parent
SAMPLES = DOCS.parent / "samples"
# The picture's name, the sample, its language and mode, the pages to show, and what they show.
PAGES = (
    ("beam", "beams/part-uniform-and-point", "en", "solution", (1, 2), "A beam, worked in full"),
    ("truss", "trusses/zero-force-member", "ar", "solution", (2, 3), "The method of joints, in Arabic"),
    (
        "frame",
        "frames/graph-multiplication",
        "both",
        "solution",
        (3, 4),
        "Graph multiplication, in both languages",
    ),
    ("redundants", "indeterminate/two-hinged-arch", "en", "solution", (2, 3), "An arch by the force method"),
    ("key", "course/exam", "ar", "key", (1, 2), "An exam's marking key"),
)
FOLDERS = {
    "beams": "Beams",
    "trusses": "Trusses",
    "frames": "Frames, arcs and composites",
    "indeterminate": "Indeterminate structures",
    "course": "Exams and tutorials",
}


def picture(name: str, sample: str, language: str, mode: str, pages: tuple[int, ...]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        pdf, images = Path(folder, "sheet.pdf"), []
        reportgen.build(SAMPLES / f"{sample}.toml", pdf, language=language, mode=mode, engine="typst")
        for page in map(str, pages):
            stem = Path(folder, page)
            subprocess.run(
                ["pdftoppm", "-png", "-r", "100", "-singlefile", "-f", page, pdf, stem], check=True
            )
            images.append(Image.open(f"{stem}.png"))
        width, height = images[0].size
        spread = Image.new("RGB", (width * len(images), height))
        for index, image in enumerate(reversed(images) if language == "ar" else images):
            spread.paste(image, (index * width, 0))
        spread.quantize(96, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(
            DOCS / "pictures" / f"{name}.png", optimize=True
        )


def listing() -> str:
    lines = [
        "# Gallery",
        "",
        "Real pages, from the embedded engine. `make gallery` remakes this page from the samples.",
    ]
    for name, sample, language, mode, _, caption in PAGES:
        command = f"reportgen build samples/{sample}.toml --lang {language}" + f" --mode {mode}" * (
            mode != "solution"
        )
        lines += ["", f"## {caption}", "", f"`{command}`", "", f"![{caption}](pictures/{name}.png)"]
    lines += ["", "## All the samples", "", "Copy the one that is nearest to your problem."]
    for folder, heading in FOLDERS.items():
        lines += ["", f"### {heading}", ""]
        for path in sorted((SAMPLES / folder).glob("*.toml")):
            title = tomllib.loads(path.read_text("utf-8"))["title"]["en"]
            lines.append(f"- [{title}](../samples/{folder}/{path.name})")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    (DOCS / "pictures").mkdir(exist_ok=True)
    for *settings, _ in PAGES:
        picture(*settings)
    (DOCS / "gallery.md").write_text(listing(), "utf-8")
