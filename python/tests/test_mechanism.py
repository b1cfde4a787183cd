import itertools
import json
import pickle

import pytest

import farsight
from farsight import _progress

SHAPE = {"students": 3, "capacities": [1, 1]}
BOUNDS = {"max_students": 3, "max_schools": 2}


def dictatorship(problem):
    seats = {name: it["capacity"] for name, it in problem.schools.items()}
    matching = {}
    for student, schools in problem.students.items():
        matching[student] = next((it for it in schools if seats[it]), None)
        if matching[student]:
            seats[matching[student]] -= 1
    return matching


@pytest.mark.parametrize("claim", ["stable", "singleton", "strategy-proof"])
def test_a_function_is_judged_as_the_same_standard_mechanism_is(claim):
    for options in (SHAPE, {"random": 20, "students": 5, "schools": 3}):
        own = farsight.census(claim, mechanism=dictatorship, **options)
        assert own.table().equals(farsight.census(claim, mechanism="sd", **options).table())


def test_no_symmetry_is_assumed_and_a_function_may_ask_queries():
    seen = set()

    def da(problem):
        seen.add(problem)
        return problem.match("da").mechanisms["da"]["matching"]

    assert farsight.census("singleton", mechanism=da, **SHAPE).failures == 36
    assert len(seen) == 288


def test_the_smallest_counterexample_is_a_problem_and_is_verified(tmp_path):
    file = tmp_path / "found.json"
    found = farsight.search("stable", mechanism=dictatorship, format="json", output=file, **BOUNDS)
    assert found.smallest and found.outcome == dictatorship(found.problem)
    assert found.problem == farsight.search("stable", mechanism="sd", **BOUNDS).problem
    assert "the outcome of dictatorship is stable" in str(farsight.show(file))
    assert found.verify() and farsight.verify(file, mechanism=dictatorship)
    assert not farsight.verify(file, mechanism=lambda _: {})
    assert "not at hand" in farsight.verify(file).stopped_by["message"]
    assert pickle.loads(pickle.dumps(found)).problem == found.problem


def test_a_found_problem_is_still_the_json_field():
    found = farsight.search("stable", mechanism="ttc", **BOUNDS)
    assert isinstance(found.problem, farsight.Problem)
    assert found.problem == found.json["problem"] == json.loads(json.dumps(found.problem))
    assert {found.problem} == {farsight.Problem(**found.problem)}


def test_an_exception_comes_with_its_problem(problem):
    def fragile(it):
        return dictatorship(it) if len(it.students) < 3 else 1 / 0

    with pytest.raises(farsight.MechanismError, match="fragile raised ZeroDivisionError") as caught:
        farsight.search("efficient", mechanism=fragile, **BOUNDS)
    assert len(caught.value.problem.students) == 3
    assert isinstance(caught.value.__cause__, ZeroDivisionError)
    assert problem.path("da", "ttc")
    assert not farsight.search("efficient", mechanism=dictatorship, **BOUNDS)


@pytest.mark.parametrize(
    ("outcome", "message"),
    [
        (None, "but None"),
        ({"i1": "nowhere"}, "nowhere"),
        ({"i1": "s1", "i2": "s1"}, "s1"),
        ({"i1": object()}, "cannot be sent"),
    ],
)
def test_a_result_that_is_no_matching_comes_with_its_problem(outcome, message):
    with pytest.raises(
        farsight.MechanismError, match=f"gave no matching.*{message}.*, on"
    ) as caught:
        farsight.census("stable", mechanism=lambda _: outcome, **SHAPE)
    assert len(caught.value.problem.students) == 3


def test_a_function_must_be_deterministic():
    outcomes = itertools.cycle([{}, {"i1": "s1"}])
    with pytest.raises(farsight.MechanismError, match="deterministic"):
        farsight.search("stable", mechanism=lambda _: next(outcomes), max_students=1, max_schools=1)


def test_a_checkpoint_notices_a_changed_function(tmp_path):
    def census(function, **options):
        file = tmp_path / "saved"
        return farsight.census("stable", mechanism=function, checkpoint=file, **SHAPE, **options)

    first = census(lambda problem: dictatorship(problem))
    assert first.complete and census(lambda it: dictatorship(it)).failures == first.failures
    with pytest.raises(farsight.BadInputError, match="has changed"):
        census(lambda _: {})
    with pytest.raises(farsight.BadInputError, match="another query"):
        census(dictatorship, label="second")


def test_a_long_run_shows_progress_in_a_notebook_and_can_be_stopped(monkeypatch, capsys):
    monkeypatch.setattr(_progress, "shell", object)

    def until_progress(problem):
        if "at 5 students" in capsys.readouterr().err:
            raise KeyboardInterrupt
        return dictatorship(problem)

    with pytest.raises(KeyboardInterrupt):
        farsight.census(
            "stable", mechanism=until_progress, students=5, capacities=[2, 1, 1], timeout=60
        )
    assert farsight.census("efficient", mechanism=dictatorship, **SHAPE).failures == 0
