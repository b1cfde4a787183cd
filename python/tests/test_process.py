import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import farsight
from farsight import _batch

ENDLESS = {"mechanism": "ttc", "students": 5, "capacities": [2, 1, 1, 1], "threads": 1}


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True)
    return state.stdout.strip()[:1] not in ("", "Z")


def when_begun(checkpoint, action):
    threading.Thread(target=lambda: (wait_until(checkpoint.exists), action())).start()


def test_an_interrupt_stops_the_query_and_the_client_goes_on(problem, tmp_path):
    assert problem.path("da", "ttc")
    java = _batch._process._child.pid
    checkpoint = tmp_path / "saved"
    main = threading.main_thread().ident
    when_begun(checkpoint, lambda: signal.pthread_kill(main, signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        farsight.census("singleton", checkpoint=checkpoint, **ENDLESS)
    assert not is_running(java)
    assert problem.path("da", "ttc", shortest=True).length == 2
    assert not farsight.census("singleton", checkpoint=checkpoint, timeout=0.01, **ENDLESS).complete


def test_an_interrupt_stops_the_queries_of_worker_threads(problem, tmp_path):
    checkpoint = tmp_path / "saved"
    with ThreadPoolExecutor(2) as threads:
        options = {"checkpoint": checkpoint, "timeout": 60, **ENDLESS}
        queries = [threads.submit(farsight.census, "singleton", **options) for _ in range(2)]
        wait_until(checkpoint.exists)
        with pytest.raises(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)
        assert all(isinstance(it.exception(), KeyboardInterrupt) for it in queries)
    assert problem.path("da", "ttc")


def test_a_java_that_dies_is_reported_and_replaced(problem, tmp_path):
    assert problem.path("da", "ttc")
    when_begun(tmp_path / "saved", _batch._process._child.kill)
    with pytest.raises(farsight.JavaError, match="gave no answer"):
        farsight.census("singleton", checkpoint=tmp_path / "saved", **ENDLESS)
    assert problem.path("da", "ttc")


@pytest.mark.parametrize("killed", [False, True])
def test_java_ends_with_python(tmp_path, killed):
    script = (
        "import farsight; farsight.generate(2, 2);"
        "print(farsight._batch._process._child.pid, flush=True);"
    )
    if killed:
        script += f"farsight.census('singleton', checkpoint='saved', **{ENDLESS})"
    command = [sys.executable, "-c", script]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE) as python:
        java = int(python.stdout.readline())
        if killed:
            wait_until((tmp_path / "saved").exists)
            python.kill()
        try:
            wait_until(lambda: not is_running(java))
        finally:
            if is_running(java):
                os.kill(java, signal.SIGKILL)


def size(students):
    return len(farsight.generate(students, 2).students)


def test_threads_and_forks_get_their_own_answers():
    sizes = list(range(1, 30))
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(size, sizes)) == sizes
    with multiprocessing.get_context("fork").Pool(2) as forks:
        assert forks.map(size, sizes) == sizes
    assert size(3) == 3


def test_files_are_relative_to_the_current_folder(problem, examples, monkeypatch):
    monkeypatch.chdir(examples)
    assert farsight.read("example1.json") == problem


def test_a_missing_or_old_java_is_explained(tmp_path, monkeypatch):
    farsight.close()
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(farsight.JavaError, match=r"no java on the PATH.*Java 17"):
        farsight.generate(2, 2)
    java = tmp_path / "java"
    java.write_text("#!/bin/sh\necho java.lang.UnsupportedClassVersionError >&2\nexit 1\n")
    java.chmod(0o755)
    with pytest.raises(farsight.JavaError, match="too old"):
        farsight.generate(2, 2)
