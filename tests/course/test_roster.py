from pathlib import Path

import pytest

from reportgen import InputError
from reportgen.course.roster import Student, read_roster
from tests.commands.running import pages, write
from tests.course.sets import VARIED, rows

NUMBERED = [Student("طالب أول", "017"), Student("Second Pupil", "18")]


def read(text, encoding="utf-8"):
    Path("class.csv").write_bytes(text.encode(encoding))
    return read_roster(Path("class.csv"))[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1256"])
@pytest.mark.parametrize(
    "text",
    [
        "name,number\r\nطالب أول,017\r\nSecond Pupil,18\r\n",
        "ت;الرقم الجامعي;اسم الطالب;الشعبة\n1;017;طالب أول;أ\n;;;\n2;18; Second  Pupil ;ب",
        '"First name","Last name","ID number","Email address"\nطالب,أول,017,a@example.org\nSecond,Pupil,18,',
        "017\tطالب أول\n18\tSecond Pupil",
    ],
    ids=["plain", "arabic excel", "moodle", "no headings"],
)
def test_lists_as_they_are_saved(text, encoding):
    assert read(text, encoding) == NUMBERED


def test_a_first_name_is_not_taken_for_a_heading():
    assert read("طالب أول\nSecond Pupil") == read("أسماء الطلبة\nطالب أول\nSecond Pupil")
    assert read("أسماء\nثانية") == [Student("أسماء"), Student("ثانية")]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("", "names no student"),
        ("name\n", "names no student"),
        ("Pupil,Second,Baghdad", "which column"),
        ("name,number\nSecond,1\n,2", r"(?s)line 3.*no name"),
        ("name\nPupil, Second", r"(?s)line 2.*quotation marks"),
        ('name\n"Second\nThird', "quotation mark is left open"),
        ("PK\x03\x04", "Save As"),
    ],
    ids=range(7),
)
def test_a_list_that_could_be_misread_is_refused(text, told):
    with pytest.raises(InputError, match=told):
        read(text)


def test_each_student_gets_a_named_version_and_a_spare_has_no_name(command):
    write("a.toml", VARIED), write("class.csv", "name,number\nSecond Pupil,18\n=SUM(A1) #x $y,-19")
    order = "variants", "a.toml", "--roster", "class.csv", "--engine", "typst", "-o", "set"
    assert "The roster has 2 students" in command(*order, "--count", 1).err
    assert command(*order, "--count", 3).status == 0
    named = [(row["student"], row["number"]) for row in rows("set")]
    assert named == [("Second Pupil", "18"), ("'=SUM(A1) #x $y", "'-19"), ("", "")]
    for file, who in (("set/handouts.pdf", "NameSecondPupilNumber18"), ("set/keys.pdf", "SecondPupil(18)")):
        assert any("Version1" in page and who in page for page in pages(file))
        assert any("Version2" in page and "=SUM(A1)#x$y" in page for page in pages(file))


def test_the_roster_is_never_overwritten(command):
    write("a.toml", VARIED), write("answers.csv", "Second")
    assert command("variants", "a.toml", "--roster", "answers.csv", "-o", ".").status == 2
    assert Path("answers.csv").read_text() == "Second"
