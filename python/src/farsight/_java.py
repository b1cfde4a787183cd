"""Finds Java and the jar."""

import locale
import os
import shlex
import shutil
import sys
from pathlib import Path

from farsight._errors import JavaError

ADVICE = "Farsight needs Java 17 or later, on the PATH or under JAVA_HOME"


def command() -> list[str]:
    """The words that run the jar. Java's own messages must stay out of the answers' stream."""
    return [
        _java(),
        "-XX:+UseSerialGC",
        "-XX:-UsePerfData",
        "-XX:+DisplayVMOutputToStderr",
        "-Xlog:disable",
        *shlex.split(os.environ.get("FARSIGHT_OPTS", ""), posix=os.name == "posix"),
        "-cp",
        str(_jar()),
        "farsight.cli.Main",
    ]


def environment() -> dict[str, str]:
    """Java must spell file names as Python does, which uses UTF-8 even in the C locale.

    One locale is given for all purposes, as Java uses none if any that is set is not installed.
    """
    if os.name != "posix":
        return dict(os.environ)
    differs = sys.getfilesystemencoding() == "utf-8" and locale.getencoding().lower() != "utf-8"
    return dict(os.environ, LC_ALL="C.UTF-8" if differs else locale.setlocale(locale.LC_CTYPE))


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        place = f"under JAVA_HOME, which is {home}" if home else "on the PATH"
        raise JavaError(f"there is no java {place}. {ADVICE}")
    return java


def _jar() -> Path:
    jar = Path(os.environ.get("FARSIGHT_JAR") or _own_jar())
    if not jar.is_file():
        raise JavaError(f"{jar} is missing: install the package with pip, or set FARSIGHT_JAR")
    return jar.resolve()


def _own_jar() -> Path:
    """The wheel's jar or, after `pip install -e`, the one that was built in the checkout."""
    package = Path(__file__).resolve().parent
    packaged = package / "farsight.jar"
    built = package.parent.parent.parent / "cli/target/farsight.jar"
    return built if not packaged.is_file() and built.is_file() else packaged
