"""The manual's whole problems solve as it says, and its links lead somewhere."""

import re
from pathlib import Path
from urllib.parse import unquote

import pytest

import reportgen
from tests.expectations import check_expectations

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^ *```(\w*).*?\n(.*?)^ *```", re.M | re.S)
LINK = re.compile(r"""\]\(<?([^)\s>]+)|\b(?:src|href)=["']([^"']+)|^\[[^\]]+\]: +(\S+)""", re.M)


def problems():
    for page in PAGES:
        text = page.read_text("utf-8")
        for block in BLOCK.finditer(text):
            if block[1] == "toml" and re.search(r"^ *\[nodes\]", block[2], re.M):
                line = text.count("\n", 0, block.start()) + 1
                yield pytest.param(block[2], id=f"{page.name}:{line}")


def prose(page):
    return BLOCK.sub("", page.read_text("utf-8"))


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ +(.+?) *$", prose(page), re.M)
    made = {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}
    return made | set(re.findall(r'\b(?:id|name)="([^"]+)"', prose(page)))


def leads_somewhere(link, page):
    name, _, anchor = unquote(link).partition("#")
    target = page.parent / name if name else page
    return target.exists() and (not anchor or target.suffix != ".md" or anchor in anchors(target))


@pytest.mark.parametrize("text", list(problems()))
def test_a_problem_in_the_manual_is_whole_and_gives_what_it_expects(text):
    result = reportgen.solve(reportgen.loads(text))
    assert result.answers
    check_expectations(text, result)


@pytest.mark.parametrize("name", ["first-problem.md", "first-problem.ar.md"])
def test_the_first_problem_has_the_answer_that_its_page_gives(name):
    text = (ROOT / "docs" / name).read_text("utf-8")
    problem = next(block[2] for block in BLOCK.finditer(text) if block[1] == "toml")
    # Pa²(L + a)/3 less wL³a/24, over EI.
    millimetres = (40 * 2**2 * (6 + 2) / 3 - 12 * 6**3 * 2 / 24) / 50
    assert reportgen.solve(reportgen.loads(problem))["q1"].value == pytest.approx(millimetres)
    assert f"{millimetres:.4f}" in text


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_relative_links_resolve(page):
    links = ["".join(groups) for groups in LINK.findall(re.sub(r"`[^`\n]*`", "", prose(page)))]
    assert [link for link in links if not re.match(r"\w+:", link) and not leads_somewhere(link, page)] == []
