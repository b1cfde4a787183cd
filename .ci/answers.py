"""Runs the verified checker on Farsight's answers, as they are and with something false in them."""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
RELEASED = ROOT / "cli/src/test/resources/format-1"
MECHANISMS = ["ttc", "da", "da-school", "ia", "sd", "eadam", "fct", "ct", "ettc", "ettc-immediate"]
NO_PATH = ["same-matching", "nobody-gains", "stranded", "deadlock", "stable-start", "not-undoable"]
FORMULAS = ["ask", "claims", "literature", "where"]

Json = dict[str, Any]
Change = Callable[[Json], Iterator[Json]]


def expect(holds: object, fault: str) -> None:
    if not holds:
        sys.exit(f"proofs: {fault}")


def lines(items: Iterable[Json]) -> str:
    return "".join(json.dumps(item) + "\n" for item in items)


def parse(text: str) -> list[Json]:
    return [json.loads(line) for line in text.splitlines()]


def ask(batch: Path | str, queries: str = "") -> list[Json]:
    command = [str(ROOT / "farsight"), "batch", str(batch)]
    done = subprocess.run(command, input=queries, capture_output=True, encoding="utf-8")
    expect(done.returncode == 0, f"farsight batch {batch} exits {done.returncode}\n{done.stderr}")
    return parse(done.stdout)


def run(text: str, seconds: int = 300) -> subprocess.CompletedProcess[str]:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        command = [str(ROOT / "proofs/check"), "--timeout", str(seconds), file.name]
        return subprocess.run(command, capture_output=True, encoding="utf-8")


def check(answers: list[Json], seconds: int) -> list[tuple[str, str]]:
    """The status of each answer, and its whole report."""
    done = run(lines(answers), seconds)
    found = re.findall(r"^(Answer .*: (.*)\n(?:  .*\n)*)", done.stdout, re.MULTILINE)
    expect(len(found) == len(answers), f"not every answer was checked\n{done.stderr}")
    return [(status, report) for report, status in found]


def expect_all(answers: list[Json], statuses: list[str], name: str, seconds: int = 300) -> None:
    expect(answers, f"{name}: there is no such answer")
    with ThreadPoolExecutor() as pool:
        halves = pool.map(lambda half: check(half, seconds), [answers[::2], answers[1::2]])
    for status, report in [found for half in halves for found in half]:
        expect(status in statuses, f"{name}: expected {' or '.join(statuses)}\n{report}")
    print(f"  {name}: {len(answers)}, each {' or '.join(statuses)}", flush=True)


def is_answer(answer: Json, command: str, verdict: str) -> bool:
    return (answer["query"]["command"], answer.get("answer")) == (command, verdict)


def asking(answer: Json, **options: object) -> Json:
    return answer | {"query": answer["query"] | options}


def restated(answer: Json, verdict: str, **fields: object) -> Json:
    """An answer to the same query."""
    return {"formatVersion": 1, "query": answer["query"], "answer": verdict, **fields}


def students(answer: Json) -> list[str]:
    return list(answer["query"]["problem"]["students"])


def matchings(answer: Json) -> int:
    """How many there are at most."""
    return int((len(answer["query"]["problem"]["schools"]) + 1) ** len(students(answer)))


def wrong_length(answer: Json) -> Iterator[Json]:
    if is_answer(answer, "path", "yes"):
        yield answer | {"length": answer["length"] + 1}
        yield answer | {"lowerBound": answer["length"] + 1}
        yield asking(answer, maxLength=answer["length"] - 1)


def wrong_ends(answer: Json) -> Iterator[Json]:
    if is_answer(answer, "path", "yes"):
        yield asking(answer, to=answer["query"]["from"])
        yield asking(answer, **{"from": answer["query"]["to"]})


def wrong_coalition(answer: Json) -> Iterator[Json]:
    if is_answer(answer, "path", "yes"):
        first, *later = answer["path"]["moves"]
        smaller = first | {"students": first["students"][1:]}
        yield answer | {"path": answer["path"] | {"moves": [smaller, *later]}}
        if len(first["students"]) > 1:
            yield asking(answer, maxCoalition=len(first["students"]) - 1)


def shortcut(answer: Json) -> Iterator[Json]:
    """Two moves of a shortest path are made as one."""
    if is_answer(answer, "path", "yes") and answer["shortest"]:
        moves = answer["path"]["moves"]
        for k in range(1, len(moves)):
            both = moves[k] | {"changes": moves[k - 1]["changes"] | moves[k]["changes"]}
            path = answer["path"] | {"moves": [*moves[: k - 1], both, *moves[k + 1 :]]}
            yield restated(answer, "yes", path=path, length=len(moves) - 1)


def denied_path(answer: Json) -> Iterator[Json]:
    if is_answer(answer, "path", "yes"):
        for kind in NO_PATH:
            for student in students(answer)[:2]:
                certificate = {"kind": kind, "student": student, "students": [student]}
                yield restated(answer, "no", certificate=certificate)


def raised_bound(answer: Json) -> Iterator[Json]:
    if is_answer(answer, "path", "yes") and "bound" in answer:
        length = answer["length"]
        certificate = {"kind": "too-short", "lowerBound": length + 1}
        bound = answer["bound"] | {"length": length + 1}
        yield restated(asking(answer, maxLength=length), "no", certificate=certificate, bound=bound)


def altered_results(answer: Json) -> Iterator[Json]:
    for result in answer.get("results", []):
        if result.get("trade"):
            yield answer | {"results": [result | {"trade": []}]}
            yield answer | {"results": [result | {"trade": result["trade"][1:]}]}
        if len(result.get("rounds", [])) > 1:
            yield answer | {"results": [result | {"rounds": result["rounds"][::-1]}]}
        if "student" in result:
            own = result["matching"][result["student"]]
            yield answer | {"results": [result | {"school": own}]}


def opposite_verdict(answer: Json) -> Iterator[Json]:
    """No evidence is offered, so only the checker's own search could prove these."""
    if is_answer(answer, "path", "yes"):
        yield restated(answer, "no", certificate={"kind": "exhausted"})
    if is_answer(answer, "check-set", "no"):
        yield restated(answer, "yes")
    if is_answer(answer, "check-set", "yes"):
        nobody = dict.fromkeys(students(answer))
        yield restated(answer, "no", violation={"kind": "external", "matching": nobody})
    if is_answer(answer, "stable-sets", "yes"):
        yield restated(answer, "no", count=0, complete=True, sets=[])
    if is_answer(answer, "foresight", "yes"):
        yield restated(answer, "no")


def shorter_list(answer: Json) -> Iterator[Json]:
    if is_answer(answer, "stable-sets", "yes"):
        first, *others = answer["sets"]
        if len(first) > 1:
            yield answer | {"sets": [first[1:], *others]}
        if others and answer["complete"]:
            yield answer | {"sets": others, "count": len(others)}
    if answer.get("matchings") and answer["complete"]:
        yield answer | {"matchings": answer["matchings"][1:], "count": answer["count"] - 1}
    if answer.get("certificate", {}).get("allListed") and len(answer["certificate"]["covers"]) > 1:
        certificate = answer["certificate"]
        yield answer | {"certificate": certificate | {"covers": certificate["covers"][:-1]}}


def wrong_distances(answer: Json) -> Iterator[Json]:
    if "counts" in answer and answer["length"] > 1:
        counts = answer["counts"]
        yield answer | {"counts": counts | {"1": counts["1"] + 1, "2": counts["2"] - 1}}
        yield answer | {"counts": counts | {str(answer["length"] + 1): 1}}
        yield answer | {"exact": False}


def wrong_outcome(answer: Json) -> Iterator[Json]:
    for name, entry in list(answer.get("mechanisms", {}).items())[:2]:
        changes: list[Json] = [
            {"stable": not entry["stable"]},
            {"paretoEfficient": not entry["paretoEfficient"]},
            {"placed": entry["placed"] + 1},
            {"ranks": [0, *entry["ranks"]]},
        ]
        if entry["placed"]:
            changes += [{"matching": dict.fromkeys(students(answer))}, {"meanRank": 0.5}]
        if entry["blockingPairs"]:
            changes.append({"blockingPairs": entry["blockingPairs"][1:]})
        if len(entry["improvingTrade"]) > 1:
            changes.append({"improvingTrade": entry["improvingTrade"][1:]})
        for change in changes:
            yield answer | {"mechanisms": answer["mechanisms"] | {name: entry | change}}


def padding(answer: Json) -> Iterator[Json]:
    """The verdict stays true, and something beside it is false."""
    if is_answer(answer, "stable-sets", "yes"):
        first, *others = answer["sets"]
        yield answer | {"sets": [[*first, first[0]], *others]}
    if is_answer(answer, "stable-sets", "no"):
        [(name, school), *_] = answer["query"]["problem"]["schools"].items()
        if school["capacity"] < len(students(answer)):
            crowded = dict.fromkeys(students(answer), name)
            yield asking(answer, containing=[*answer["query"]["containing"], crowded])
    for result in answer.get("results", [])[:1]:
        if "stages" in result:
            stages = [*result["stages"], {"layer": [], "places": []}]
            yield answer | {"results": [result | {"stages": stages}]}
        if is_answer(answer, "check-set", "no") and any(result["matching"].values()):
            nobody = dict.fromkeys(students(answer))
            yield answer | {"results": [result, result | {"matching": nobody}]}


def unknown_field(answer: Json) -> Iterator[Json]:
    yield asking(answer, patience=2)
    yield asking(answer, where="false")
    yield answer | {"patience": 2}
    if "path" in answer:
        first, *later = answer["path"]["moves"]
        yield answer | {"path": answer["path"] | {"moves": [first | {"patience": 2}, *later]}}


def same_rules(answer: Json) -> Iterator[Json]:
    """The rules are spelled in another way."""
    query = answer["query"]
    if query["command"] == "foresight":
        return
    if "myopic" in query:
        others = [student for student in students(answer) if student not in query["myopic"]]
        plain = {key: value for key, value in query.items() if key != "myopic"}
        yield answer | {"query": plain | {"farsighted": others}}
    elif query.get("horizon") == 1:
        yield asking(answer, horizon="none", myopic=students(answer))
        yield asking(answer, horizon=3, farsighted=[])
    elif "farsighted" not in query:
        yield asking(answer, farsighted=students(answer), stats=True) | {"statistics": []}
    if "maxCoalition" not in query:
        yield asking(answer, maxCoalition="none")


def check_mechanisms() -> None:
    """The mechanisms of the model give what Farsight's do."""
    cases = parse((ROOT / "cases/mechanisms.jsonl").read_text(encoding="utf-8"))
    query = {"command": "match", "mechanism": MECHANISMS}
    queries = [query | {"problem": case["problem"]} for case in cases]
    expect_all(ask("-", lines(queries)), ["proved"], "the outcomes of every mechanism")


def check_clock() -> None:
    """Result 11, for which the problems of the cases are too small."""
    sizes = {"students": 20, "schools": 5, "seed": 3, "correlation": 0.3}
    [problem] = ask("-", lines([{"command": "generate", **sizes}]))
    query = {"command": "check-set", "problem": problem, "set": ["ia"], "horizon": 2}
    [answer] = ask("-", lines([query]))
    [result] = answer["results"]
    expect_all([answer], ["proved"], "a clock")
    stopped = answer | {"results": [result | {"clock": result["clock"][:4]}]}
    expect_all([stopped, asking(answer, horizon=20)], ["fails"], "too small a clock", seconds=0)


def check_strict() -> None:
    """Results 14 and 15, on a problem too large to go through."""
    [problem] = ask("-", lines([{"command": "generate", "students": 60, "schools": 8, "seed": 1}]))
    query = {"command": "stable-sets", "problem": problem, "rules": "strict"}
    relayed, cascaded = ask("-", lines(query | {"containing": [name]} for name in ["ttc", "da"]))
    expect_all([relayed, cascaded], ["proved"], "relays and a cascade")
    [relays], [cascade] = relayed["results"], cascaded["results"]
    altered = [
        relayed | {"results": [relays | {"schools": relays["schools"][::-1]}]},
        cascaded | {"results": [cascade | {"core": cascade["core"][:2]}]},
        cascaded | {"results": [cascade | {"cascade": cascade["cascade"][::-1]}]},
        cascaded | {"results": [cascade | {"cascade": []}]},
        cascaded | {"results": [cascade | {"trade": []}]},
    ]
    expect_all(altered, ["fails"], "altered relays and cascades", seconds=0)


def check_myopic() -> None:
    """Results 12 and 13, and what a solver adds, on a problem too large to go through."""
    sizes = {"students": 40, "schools": 5, "seed": 3, "correlation": 0.3}
    [problem] = ask("-", lines([{"command": "generate", **sizes}]))
    myopic = list(problem["students"])[::10]
    farsighted = [student for student in problem["students"] if student not in myopic]
    queries: list[Json] = [
        {"command": "stable-sets", "myopic": myopic, "limit": 1},
        {"command": "check-set", "myopic": myopic, "set": ["eadam"]},
        {"command": "check-set", "myopic": myopic, "set": ["da"]},
        {"command": "match", "mechanism": ["eadam"], "consenting": farsighted, "baseline": "da"},
    ]
    answers = ask("-", lines(query | {"problem": problem} for query in queries))
    for kind in ["consent", "staffed", "dead-start"]:
        expect(f'"kind": "{kind}"' in lines(answers), f"no answer has evidence of the kind {kind}")
    expect_all(answers, ["proved"], "myopic students")
    described, staffed, dead, compared = answers
    entry = compared["mechanisms"]["eadam"]
    altered = [
        asking(described, myopic=farsighted),
        asking(staffed, myopic=farsighted),
        dead | {"violation": dead["violation"] | {"matching": dict.fromkeys(students(dead))}},
        asking(compared, consenting=[]),
        compared | {"mechanisms": {"eadam": entry | {"worse": entry["better"]}}},
    ]
    expect_all(altered, ["fails"], "other myopic or consenting students", seconds=0)


def check_solver() -> None:
    """The solver's methods, on problems with too many matchings to search."""
    sizes = {"command": "generate", "students": 8, "schools": 4}
    problems = ask("-", lines(sizes | {"seed": seed} for seed in [3, 5, 13]))
    questions: list[Json] = [
        {"command": "path", "from": "da", "to": "ia", "shortest": True, "maxCoalition": 1},
        {"command": "check-set", "set": ["ttc"], "horizon": 2},
        {"command": "check-set", "set": ["ttc"], "rules": "strict"},
        {"command": "stable-sets", "containing": ["da"], "rules": "strict"},
        {"command": "stable-sets"},
    ]
    answers = ask("-", lines(q | {"problem": problem} for problem in problems for q in questions))
    expect_all(answers, ["proved"], "answers that need the solver")
    altered = [new for a in answers for new in [*opposite_verdict(a), *shorter_list(a)]]
    expect_all(altered, ["fails", "not covered"], "their opposites", seconds=2)


def check_example() -> None:
    """Results 8 and 9, myopic students and the exit codes, on the paper's Example 1."""
    example = {"problem": str(ROOT / "examples/example1.json")}
    queries: list[Json] = [
        example | {"command": "check-set", "set": ["eadam"], "rules": "strict"},
        example | {"command": "path", "from": "da", "to": "ttc", "shortest": True},
        example | {"command": "stable-sets"},
    ]
    alone, path, listed = ask("-", lines(queries))
    expect(listed["count"] == 3, "Example 1 has three stable sets")

    eadam = {"i1": "s1", "i2": "s1", "i3": "s2", "i4": "s3"}
    back = [{"student": "i2", "school": "s2"}, {"student": "i3", "school": "s1"}]

    def layers(places: list[dict[str, str]]) -> Json:
        stages = [{"layer": ["i4"], "places": places}, {"layer": ["i1", "i2", "i3"], "places": []}]
        return alone | {"results": [{"kind": "layers", "matching": eadam, "stages": stages}]}

    # Nobody can take i1 from s1, her first choice, where she has the highest priority.
    away = asking(path, horizon=2, to="i1:s2")
    locked = restated(away, "no", certificate={"kind": "not-undoable", "student": "i1"})
    moves = [
        {"students": ["i2", "i3"], "schools": [], "changes": {"i2": None, "i3": None}},
        {"students": ["i2", "i3"], "schools": ["s1", "s2"], "changes": {"i2": "s1", "i3": "s2"}},
    ]
    swap = restated(path, "yes", length=2, path=path["path"] | {"moves": moves})
    for text, code in [
        (lines([layers(back), locked, asking(swap, myopic=["i1", "i4"])]), 0),
        (json.dumps(path, indent=2), 0),
        (lines([listed, asking(listed, horizon=2**31 - 1)]), 0),
        (lines([layers([])]), 3),
        (lines([asking(locked, rules="literal")]), 3),
        (lines([asking(swap, myopic=["i2"])]), 3),
        (lines([asking(swap, farsighted=["i2"])]), 3),
        (lines([path, restated(path, "unknown")]), 4),
        (lines([asking(path, myopic=["nobody"])]), 2),
        (json.dumps(path)[:-1], 2),
        (json.dumps(path)[:-1] + ', "length": 2}', 2),
        ("", 2),
    ]:
        done = run(text)
        expect(done.returncode == code, f"expected exit {code}\n{text}\n{done.stdout}{done.stderr}")


def main() -> None:
    batches = [batch for batch in sorted(ROOT.glob("cases/*.jsonl")) if batch.stem not in FORMULAS]
    answers = [answer for batch in batches for answer in ask(batch)]
    released = parse((RELEASED / "answers.jsonl").read_text(encoding="utf-8"))
    released += [json.loads(file.read_bytes()) for file in sorted(RELEASED.glob("*.json"))]
    expect_all(answers, ["proved"], "honest answers")
    expect_all(released, ["proved", "not covered"], "released answers", seconds=2)
    # To refute a claim about sets takes a search through all matchings.
    small = [answer for answer in answers if matchings(answer) <= 256]
    changes: list[tuple[list[Change], list[Json], list[str]]] = [
        ([wrong_length, wrong_ends, wrong_coalition, shortcut], answers, ["fails"]),
        ([denied_path], small[::4], ["fails"]),
        ([raised_bound, altered_results, padding], small, ["fails"]),
        ([wrong_distances, wrong_outcome], small, ["fails"]),
        ([opposite_verdict, shorter_list], small, ["fails", "not covered"]),
        ([unknown_field], small[::4], ["not covered"]),
        ([same_rules], small[::4], ["proved"]),
    ]
    for group, originals, statuses in changes:
        for change in group:
            altered = [new for answer in originals for new in change(answer)]
            expect_all(altered, statuses, change.__name__.replace("_", " "))
    check_mechanisms()
    check_clock()
    check_strict()
    check_myopic()
    check_solver()
    check_example()


if __name__ == "__main__":
    main()
