"""The [document] table, and papers of several files."""

import pytest

from reportgen.errors import InputError
from reportgen.reading.source import open_file
from tests.reading.files import BEAM, TRUSS, beam, faults, name_of, read


def written(folder, **files):
    """The first file's path, once all are written."""
    for name, text in files.items():
        (folder / f"{name}.toml").write_text(text, "utf-8")
    return folder / f"{next(iter(files))}.toml"


def told(path):
    with pytest.raises(InputError) as caught:
        open_file(path).read()
    return caught.value.messages


def test_the_document_takes_words_in_either_language_and_texts_as_typed():
    keys = 'Language = "العربية"\nterms = "سوري"\nnotation = "su"\npaper = "Letter"'
    keys += "\ndigits = ٣\ndate = 2027-01-05"
    document = read(f"{BEAM}[document]\n{keys}\ncourse = {{ en = 'CE ٣٠١', ar = 'إنشاءات' }}").document
    assert (document.language, document.terms, document.notation) == ("ar", "syrian", "Su")
    assert (document.paper, document.digits) == ("letter", 3)
    assert (document.date.en, document.course.en, document.course.ar) == ("2027-01-05", "CE ٣٠١", "إنشاءات")


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ('language = "fr"', "unknown_word"),
        ("digits = 40", "bad_digits"),
        ('logo = "none.png"', "no_file"),
        ('title = "Beam"', "top_level_key"),
    ],
)
def test_a_faulty_document_is_refused(line, fault):
    assert faults(f"{BEAM}[document]\n{line}") == [fault]


def test_a_newer_format_is_refused():
    assert faults("format = 2\n" + BEAM) == ["newer_format"]


@pytest.mark.parametrize("name", ["logo.png", "new.png", "top.png", "شعار الجامعة.png"])
def test_a_logo_is_found_by_its_windows_path(tmp_path, name):
    (tmp_path / "art").mkdir()
    (tmp_path / "art" / name).write_bytes(b"\x89PNG")
    path = written(tmp_path, beam=f'{BEAM}[document]\nlogo = "\u202aart\\{name}"')
    assert open_file(path).read().document.logo == tmp_path / "art" / name


def test_a_logo_must_be_a_picture(tmp_path):
    path = written(tmp_path, beam=f'{BEAM}[document]\nlogo = "beam.toml"')
    assert list(map(name_of, told(path))) == ["bad_logo"]


@pytest.mark.parametrize("paper", ['{}\n[document]\nlanguage = "ar"', '[document]\nlanguage = "ar"\n{}'])
def test_a_paper_gives_its_problems_its_own_heading(tmp_path, paper):
    path = written(tmp_path, exam=paper.format('problems = ["q1.toml", "q2.toml"]'), q1=BEAM, q2=TRUSS)
    problems = open_file(path).read().problems
    assert [(each.kind, each.document.language) for each in problems] == [("beam", "ar"), ("truss", "ar")]


def test_the_faults_of_all_a_papers_problems_come_in_one_run(tmp_path):
    path = written(
        tmp_path,
        exam='problems = ["q1.toml", "q2.toml"]',
        q1=beam('at = "C"', 'at = "Z"'),
        q2=beam("2.5", "0"),
    )
    places = [(message.origin.file, message.origin.line) for message in told(path)]
    assert places == [(str(tmp_path / "q1.toml"), 18), (str(tmp_path / "q2.toml"), 5)]


@pytest.mark.parametrize(
    ("paper", "fault"),
    [
        ('problems = ["none.toml"]', "no_file"),
        ('problems = ["exam.toml"]', "includes_itself"),
        ("problems = []", "no_value"),
        ('problems = ["q1.toml"]\n[nodes]\nA = 0', "key_not_for"),
        (f"problems = {['q1.toml'] * 101}", "too_many"),
    ],
)
def test_a_faulty_paper_is_refused(tmp_path, paper, fault):
    assert list(map(name_of, told(written(tmp_path, exam=paper, q1=BEAM)))) == [fault]


def test_a_missing_file_does_not_hide_the_faults_of_the_others(tmp_path):
    path = written(tmp_path, exam='problems = ["none.toml", "q1.toml"]', q1=BEAM.replace('"pin"', '"pinn"'))
    assert sorted(map(name_of, told(path))) == ["no_file", "unknown_support"]


def test_papers_within_papers_cannot_multiply_without_end(tmp_path):
    chain = {f"p{level}": f"problems = {[f'p{level + 1}.toml'] * 3}" for level in range(18)}
    assert list(map(name_of, told(written(tmp_path, **chain)))) == ["no_file"]
    assert list(map(name_of, told(written(tmp_path, **chain, p18=BEAM)))) == ["too_many"]
