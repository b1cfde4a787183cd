import ast
import graphlib
import subprocess
import sys
from pathlib import Path

import farsight


def imported(file):
    """Imports inside functions count too, and so do those for type checkers."""
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module == "farsight":
            yield from (it.name for it in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module.startswith("farsight."):
            yield node.module.removeprefix("farsight.")


def test_no_modules_import_each_other():
    graph = {it.stem: set(imported(it)) for it in Path(farsight.__file__).parent.glob("*.py")}
    order = list(graphlib.TopologicalSorter(graph).static_order())
    assert order.index("_wire") < order.index("_answer") < order.index("_problem")


def test_an_old_python_is_told_which_it_needs():
    code = "import sys; sys.version_info = (3, 10); import farsight"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert "needs Python 3.11 or later" in run.stderr
