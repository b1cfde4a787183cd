"""Finds Java and the jar."""

import os
import shlex
import shutil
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
        "-jar",
        str(_jar()),
    ]


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        place = f"under JAVA_HOME, which is {home}" if home else "on the PATH"
        raise JavaError(f"there is no java {place}. {ADVICE}")
    return java


def _jar() -> Path:
    jar = Path(os.environ.get("FARSIGHT_JAR") or Path(__file__).with_name("farsight.jar"))
    if not jar.is_file():
        raise JavaError(f"{jar} is missing: install the package with pip, or set FARSIGHT_JAR")
    return jar.resolve()
