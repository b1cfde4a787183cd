import copy
import json
import os
import subprocess
import sys

import numpy
import pandas
import pytest

import farsight


def test_rows_are_matchings_and_frames_are_sets(problem):
    steps = problem.path("da", "ttc", shortest=True).table()
    gaps = steps.iloc[1].where(steps.iloc[1].notna(), numpy.nan)
    for row in (steps.iloc[1], gaps, gaps.to_dict(), gaps.astype("string"), steps.iloc[[1]]):
        assert problem.path(row, steps.iloc[-1], shortest=True).length == 1
    assert problem.check_set(steps.iloc[-1]) and not problem.check_set(steps)
    assert problem.stable_sets(containing=problem.stable_sets("ttc").table()).count == 1
    assert problem.match("da", matching=gaps, label="row").mechanisms["row"]["placed"] == 2
    assert farsight.verify(steps, problem=problem)


def test_numbers_of_numpy_are_names():
    one, two = numpy.arange(1, 3)
    problem = farsight.Problem(
        {one: numpy.array([7]), two: [7]}, {numpy.int32(7): {"capacity": one, "priority": [2, 1]}}
    )
    assert problem.check_set({two: numpy.int8(7)})
    assert problem.check_set(pandas.Series({1: numpy.nan, 2: 7}))


def test_convert_takes_frames_and_dictionaries(problem, examples):
    files = {"preferences": examples / "students.csv", "priorities": examples / "schools.csv"}
    for index in (None, 0):
        frames = {key: pandas.read_csv(it, index_col=index) for key, it in files.items()}
        assert farsight.convert(**frames) == farsight.convert(**files)
    parts = {
        "preferences": problem.students,
        "priorities": {name: it["priority"] for name, it in problem.schools.items()},
        "capacities": pandas.Series({name: it["capacity"] for name, it in problem.schools.items()}),
    }
    lists = {k: pandas.DataFrame.from_dict(parts[k], orient="index") for k in list(parts)[:2]}
    for given in (parts, parts | lists):
        made = farsight.convert(**given)
        assert (made.students, made.schools) == (problem.students, problem.schools)
    with pytest.raises(farsight.BadInputError, match=r"^preferences.*nowhere"):
        farsight.convert(**parts | {"preferences": problem.students | {"i1": ["nowhere"]}})


def test_a_problem_is_parsed_once_and_cannot_be_changed(problem, monkeypatch):
    before = problem.json
    assert problem.students == before["students"]
    monkeypatch.setattr(json, "loads", None)
    for way in (dict, copy.copy, lambda it: it, lambda it: it.copy(), lambda it: it | {}):
        way(problem.students)["i1"].clear()
        way(problem.schools).get("s1")["priority"].clear()
        next(iter(way(problem.students).values())).clear()
        way(problem.students).pop("i2").clear()
    assert (problem.students, problem.schools) == (before["students"], before["schools"])


def test_an_answer_is_saved_and_shown_without_being_asked_again(problem, tmp_path):
    answer = problem.path("da", "ttc", format="json", output=tmp_path / "answer.json")
    assert farsight.show(tmp_path / "answer.json").render("latex") == answer.render("latex")
    farsight.show(answer, format="tikz", output=tmp_path / "figure.tex")
    assert "tikzpicture" in (tmp_path / "figure.tex").read_text()
    with pytest.raises(farsight.BadInputError, match="cannot write it"):
        problem.match(output=tmp_path / "absent" / "file")
    with pytest.raises(farsight.BadInputError):
        problem.path("da", "nonsense", output=tmp_path / "bad")
    assert sorted(it.name for it in tmp_path.iterdir()) == ["answer.json", "figure.tex"]
    cut = farsight.census("stable", mechanism="ttc", students=6, capacities=[2, 2, 2], timeout=0.2)
    assert cut.render().startswith("Unknown") and farsight.show(cut).render() == cut.render()


def test_an_output_is_written_as_the_command_line_writes_it(examples, tmp_path):
    mine, link, page = tmp_path / "mine.txt", tmp_path / "link", tmp_path / "page.html"
    mine.write_bytes((examples / "example1.txt").read_bytes())
    link.symlink_to(mine)
    page.touch(0o600)
    problem = farsight.read(mine)
    assert problem.match(output=page).rendered == page.read_text("utf-8")
    assert "<html" in page.read_text("utf-8") and page.stat().st_mode & 0o777 == 0o600
    shape = {"mechanism": "da", "students": 2, "capacities": [1], "checkpoint": tmp_path / "saved"}
    for replacing in (
        lambda: problem.match(output=link),
        lambda: farsight.read(mine, output=mine),
        lambda: farsight.ask("match", problem=mine, output=link),
        lambda: farsight.census("stable", output=tmp_path / "saved", **shape),
    ):
        with pytest.raises(farsight.BadInputError, match="would replace"):
            replacing()
    assert mine.read_bytes() == (examples / "example1.txt").read_bytes()


def test_the_newer_commands_and_options(problem):
    assert problem.foresight("ttc", "students", from_="da").count == 1
    assert "seconds" in str(problem.path("da", "ttc", stats=True))
    assert list(farsight.crosscheck(random=1, students=[2, 3]).table().index) == [2, 3]


def test_the_command_line_and_names_of_files_in_the_c_locale(examples, tmp_path):
    (tmp_path / "écoles").mkdir()
    (tmp_path / "écoles/学.txt").write_bytes((examples / "example1.txt").read_bytes())

    def run(*words):
        env = os.environ | {"LC_ALL": "C"}
        return subprocess.run([sys.executable, *words], cwd=tmp_path / "écoles", env=env).returncode

    assert run("-m", "farsight", "path", "学.txt", "--from", "ttc", "--to", "da") == 3
    assert run("-c", "import farsight; farsight.read('学.txt')") == 0
