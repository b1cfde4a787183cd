import pickle
import re
import sys

import numpy
import pytest

import farsight

TTC = {"i1": "s1", "i2": "s1", "i3": "s2", "i4": "s3"}


def test_the_examples_of_the_manual_run(examples, monkeypatch):
    monkeypatch.chdir(examples.parent)
    page = (examples.parent / "docs/python.md").read_text("utf-8")
    names = {}
    for block in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(block, names)
    assert (names["answer"].answer, names["answer"].length) == ("yes", 2)


def test_each_question_gives_the_json_fields(problem):
    assert problem.match("ttc").mechanisms["ttc"]["matching"] == TTC
    path = problem.path("da", TTC, shortest=True, max_length=3)
    assert (path.length, path.lower_bound, path["lowerBound"]) == (2, 2, 2)
    assert path.verify()
    assert TTC in problem.reach("da").matchings
    assert problem.check_set([TTC]) and not problem.check_set("da")
    assert problem.stable_sets(containing={"ttc"}).sets == [[TTC]]
    assert problem.stable_matchings().count == 1
    assert "lower_bound" in dir(path)
    assert path.query["problem"] == problem.json
    assert problem.path("da", "ttc", expect={"answer": "yes"}).expected
    assert problem.farthest("ttc").exact
    assert problem.match("da").mechanisms["da"]["matching"] in problem.reach(to="ttc").matchings


def test_formulas(problem, examples):
    gainers = problem.ask("list student i: prefers(i, m(i), da(i))", let={"m": TTC})
    assert gainers.items == [{"i": "i2"}, {"i": "i3"}] and gainers.verify()
    assert list(gainers.table()["i"]) == ["i2", "i3"]
    stable = problem.ask("list matching m: stable(m)").table()
    assert problem.ask("m = da", let={"m": stable.iloc[0]})
    assert not problem.ask("neutral(ia)", definitions=examples / "neutral.txt")
    assert problem.ask("two + 1", definitions={"text": "def two = 2;"}).value == 3
    assert problem.path("da", "ttc", where="forall move a -> b: b(i2) != none").length >= 3
    census = farsight.census("outcome = ttc", mechanism=lambda it: {}, students=2, capacities=[1])
    assert census.failures == census.problems
    with pytest.raises(farsight.BadInputError, match="column 8"):
        problem.ask("stable(i1)")


def test_consent_shares_and_baselines(problem):
    assert problem.ask("eadam = ttc") and problem.ask("eadam = da", consenting=["i1"])
    drawn = problem.path("da", "ttc", myopic_share=0.5, seed=1)
    assert len(drawn.query["myopic"]) == 2
    row = problem.stable_matchings().table().iloc[0]
    assert problem.match("ttc", baseline=row).mechanisms["ttc"]["better"] == ["i2", "i3"]


def test_a_problem_keeps_the_ties_of_its_file():
    students = {"ann": [["north", "south"]], "bo": ["north"]}
    schools = {it: {"capacity": 1, "priority": ["bo", "ann"]} for it in ("north", "south")}
    problem = farsight.Problem(students, schools, tie_break="lottery", seed=1)
    entry = problem.match("da", baseline={"ann": "north"}).mechanisms["da"]
    assert (entry["better"], entry["worse"], entry["tied"]) == (["bo"], [], ["ann"])
    assert pickle.loads(pickle.dumps(problem)).json["ties"] == problem.json["ties"]


def test_myopic_students(problem):
    assert not problem.path("da", "ttc", myopic=["i2", "i3"])
    answer = problem.path("da", "ttc", shortest=True, farsighted=["i1", "i3", "i4"])
    assert answer.length == 3 and "i2 myopic" in str(answer)
    assert answer.verify(myopic="i2", horizon="none") and not answer.verify(myopic=[])
    found = farsight.search(
        "in-stable-set", mechanism="ttc", myopic_count=1, max_students=3, max_schools=2
    )
    assert not farsight.Problem(**found.problem).stable_sets("ttc", myopic=found.myopic)


def test_a_forged_answer_is_not_verified(problem):
    answer = problem.path("da", "ttc", shortest=True)
    answer.json["path"]["moves"].pop(0)
    assert not answer.verify()


def test_studies():
    assert (
        farsight.census("singleton", mechanism="da", students=3, capacities=[1, 1]).failures == 36
    )
    found = farsight.search("efficient", mechanism="da", max_students=3, max_schools=2)
    assert not farsight.Problem(**found.problem).match("da").mechanisms["da"]["paretoEfficient"]
    assert str(farsight.crosscheck(random=1)).startswith("Yes")
    assert farsight.audit(random=1).table()["paper"][0] == "holds"


def test_a_sampled_census_has_its_table_and_every_format():
    study = farsight.census("efficient", mechanism="da", random=30, students=(4, 9), schools=3)
    table = study.table()
    assert list(table.index) == [4, 9] and list(table.problems) == [30, 30]
    assert (table.low < table.failures / 30).all() and (table.failures / 30 < table.high).all()
    assert "tabular" in study.render("latex")
    assert "svg" in study._repr_mimebundle_()["text/html"]


def test_an_unknown_never_passes_for_a_no(problem):
    unknown = problem.path("da", "ia", timeout=1e-9)
    assert unknown.answer == "unknown"
    for use in (bool, lambda it: not it.answer, lambda it: not it["answer"], farsight.Answer.table):
        with pytest.raises(farsight.UnknownAnswerError):
            use(unknown)
    assert "time limit" in str(unknown)
    no = problem.path("ttc", "da")
    assert not no and not no.answer and no.answer == "no"
    assert list(farsight.table([unknown, no]).answer) == ["unknown", "no"]
    with pytest.raises(TypeError):
        bool(problem.match())
    with pytest.raises(AttributeError, match="has no length"):
        _ = no.length


def test_a_problem_is_a_value(problem):
    assert farsight.Problem(**problem.json) == problem == pickle.loads(pickle.dumps(problem))
    assert farsight.parse(problem.render()) == problem
    problem.students["i1"].clear()
    assert problem.students["i1"] == ["s1", "s2", "s3"]
    assert farsight.generate(5, 2, seed=3) == farsight.generate(numpy.int64(5), 2, seed=3)
    assert farsight.generate(5, 2, seed=3) != farsight.generate(5, 2, seed=4)


def test_names_survive_the_trip_and_stay_text_in_a_notebook():
    name = 'Zoë "<b>" 学'
    problem = farsight.Problem({name: ("s",)}, {"s": {"capacity": 1, "priority": [name]}})
    answer = problem.match("da")
    assert answer.mechanisms["da"]["matching"] == {name: "s"}
    assert "<b>" not in answer._repr_mimebundle_()["text/html"]


@pytest.mark.parametrize(
    ("work", "message"),
    [
        (lambda it: it.path("da", "nonsense"), '^"nonsense" is not a mechanism'),
        (lambda it: it.path("da", "ttc", max_lenght=2), "maxLenght"),
        (lambda it: it.match(format="dot"), 'unknown format "dot"'),
        (lambda it: it.match(timeout=float("nan")), "float"),
        (lambda _: farsight.read("absent.json"), "absent.json"),
        (lambda _: farsight.Problem({"i": {"s", "t"}}, {}), "a set cannot be sent"),
        (lambda _: farsight.Problem({"i": ["t"]}, {"s": {"capacity": 1, "priority": []}}), '"t"'),
    ],
)
def test_bad_input_is_named_and_the_client_goes_on(problem, work, message):
    with pytest.raises(farsight.BadInputError, match=message):
        work(problem)
    assert problem.path("da", "ttc")


def test_a_warning_points_at_the_caller_once(problem):
    with pytest.warns(farsight.FarsightWarning, match='^"rules" has no effect') as caught:
        problem.match(rules="strict")
    assert [it.filename for it in caught] == [__file__]
    assert problem.path("da", "ttc")


def test_answers_are_shown_as_the_command_line_shows_them(problem):
    answer = problem.path("da", "ttc", shortest=True)
    assert repr(answer) == "<Answer to path: yes, length 2>"
    assert str(answer).startswith("Yes: ")
    assert "<iframe" in answer._repr_mimebundle_()["text/html"]
    assert (
        answer.render("latex") == problem.path("da", "ttc", shortest=True, format="latex").rendered
    )
    assert list(answer.verify()._repr_mimebundle_()) == ["text/plain"]
    for other in (problem.stable_sets(), problem.reach("da"), problem.stable_sets("da")):
        assert "<iframe" in other._repr_mimebundle_()["text/html"]
    assert pickle.loads(pickle.dumps(answer)).length == 2


def test_tables(problem):
    steps = problem.path("da", "ttc", shortest=True).table()
    assert len(steps) == 3 and steps.iloc[-1].to_dict() == TTC
    assert problem.match(["da", "ttc"]).table().stable.to_dict() == {"da": True, "ttc": False}
    assert problem.stable_sets("ttc").table().loc[0].to_dict() == TTC
    assert len(problem.reach("da").table()) == problem.reach("da").count


def test_only_tables_need_pandas(problem, monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    answer = problem.match()
    assert "ttc" in str(answer)
    with pytest.raises(ImportError, match="tables need pandas"):
        answer.table()
