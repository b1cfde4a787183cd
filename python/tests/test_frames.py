import numpy
import pandas
import pytest
from pandas import DataFrame

import farsight

STUDENTS = {"ann": ["Oak, North", "elm"], "bo": ["elm"]}
PRIORITIES = {"Oak, North": ["ann"], "elm": ["bo", "ann"]}
PAIRS = DataFrame(
    [("ann", "Oak, North", 1), ("ann", "elm", 2), ("bo", "elm", 1)],
    columns=["student", "school", "rank"],
)
BY_PAIR = PAIRS.set_index(["student", "school"])


@pytest.mark.parametrize(
    "frame",
    [
        DataFrame({"student": ["ann", "bo"], "preferences": list(STUDENTS.values())}),
        DataFrame({"list": [("Oak, North", "elm"), ["elm", None, None]]}, index=["ann", "bo"]),
        DataFrame({"a": [numpy.array(it) for it in STUDENTS.values()], "who": ["ann", "bo"]}),
        PAIRS.groupby("student").school.apply(list),
        PAIRS.groupby("student").agg({"school": list}),
        BY_PAIR,
        BY_PAIR["rank"],
        BY_PAIR.rename_axis([None, None]),
        PAIRS.set_index(["student", "rank"]),
        PAIRS.set_index("student").rename_axis(None),
        PAIRS.set_index("student", drop=False),
        PAIRS.set_axis(["x", "y", "z"]),
        PAIRS.set_axis([7, 3, 5]),
        PAIRS.rename(columns={"school": "choice"}).set_index(["student", "rank"]).unstack(),
    ],
)
def test_each_frame_gives_the_same_lists(frame):
    problem = farsight.convert(preferences=frame, priorities=PRIORITIES, capacity=1)
    assert problem.students == STUDENTS


def test_schools_have_lists_and_capacities():
    schools = DataFrame({"capacity": [1, 2], "priority": PRIORITIES.values()}, index=[*PRIORITIES])
    for capacities in (None, schools):
        problem = farsight.convert(preferences=STUDENTS, priorities=schools, capacities=capacities)
        assert problem.schools["elm"] == {"capacity": 2, "priority": ["bo", "ann"]}


def test_an_unnamed_index_of_numbers_names_the_rows_if_no_column_does():
    choices = DataFrame({"choice 1": ["a", "b"], "choice 2": ["b", "a"]}, index=[101, 102])
    priorities = DataFrame([[101, 102], [102, 101]], index=["a", "b"])
    problem = farsight.convert(preferences=choices, priorities=priorities, capacity=1)
    assert problem.students == {"101": ["a", "b"], "102": ["b", "a"]}


def test_both_matrices_have_a_row_for_each_student():
    mine = BY_PAIR.unstack().rename_axis(None)
    theirs = DataFrame({"Oak, North": [1, 2], "elm": [2, 1]}, index=["ann", "bo"])
    problem = farsight.convert(preferences=mine, priorities=theirs, ranks=True, capacity=1)
    assert problem.students == STUDENTS
    assert problem.schools["elm"]["priority"] == ["bo", "ann"]


@pytest.mark.parametrize(
    ("frame", "cause"),
    [
        (DataFrame({"student": ["ann", "ann"], "list": [["elm"], []]}), "one row"),
        (pandas.Series([["elm"], []], index=["ann", "ann"]), "one row"),
        (DataFrame({"choice 1": [["elm"]], "choice 2": ["oak"]}, index=["ann"]), "one column"),
        (DataFrame({"list": [{"elm", "oak"}]}, index=["ann"]), "a set cannot"),
    ],
)
def test_no_cell_is_dropped_or_guessed_at(frame, cause):
    with pytest.raises(farsight.BadInputError, match=cause):
        farsight.convert(preferences=frame, priorities=PRIORITIES, capacity=1)
