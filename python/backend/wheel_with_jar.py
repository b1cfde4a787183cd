"""Builds the package with the jar inside it (PEP 517), or one that uses the checkout (PEP 660).

It needs only the standard library, so pip can build from a clone with no index to fetch tools from.
"""

import base64
import hashlib
import io
import shutil
import subprocess
import sys
import tarfile
import zipfile
from email import message_from_bytes
from pathlib import Path
from xml.etree import ElementTree

# pip reads requires-python only from the metadata that this module is about to write.
if sys.version_info < (3, 11):  # noqa: UP036
    raise SystemExit("Farsight needs Python 3.11 or later, and this is " + sys.version.split()[0])

import tomllib

HERE = Path(__file__).resolve().parent.parent
JAR = "src/farsight/farsight.jar"
WHEEL = b"Wheel-Version: 1.0\nGenerator: farsight\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    source = _source()
    files = {it.removeprefix("src/"): source[it] for it in source if it.startswith("src/")}
    return _wheel(wheel_directory, source, files)


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """The package is then imported from here, and finds the jar where Maven has put it."""
    return _wheel(wheel_directory, _source(), {"farsight.pth": bytes(HERE / "src") + b"\n"})


def _wheel(wheel_directory: str, source: dict[str, bytes], files: dict[str, bytes]) -> str:
    name = _name(source)
    scripts = tomllib.loads(source["pyproject.toml"].decode())["project"]["scripts"]
    entries = "".join(f"{command} = {function}\n" for command, function in scripts.items())
    files[f"{name}.dist-info/entry_points.txt"] = f"[console_scripts]\n{entries}".encode()
    files[f"{name}.dist-info/METADATA"] = source["PKG-INFO"]
    files[f"{name}.dist-info/WHEEL"] = WHEEL
    record = f"{name}.dist-info/RECORD"
    lines = [f"{path},sha256={_digest(data)},{len(data)}\n" for path, data in files.items()]
    files[record] = "".join([*lines, f"{record},,\n"]).encode()
    wheel = Path(wheel_directory, f"{name}-py3-none-any.whl")
    with zipfile.ZipFile(wheel, "w") as archive:
        for path, data in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    source = _source()
    sdist = Path(sdist_directory, f"{_name(source)}.tar.gz")
    with tarfile.open(sdist, "w:gz") as archive:
        for path, data in source.items():
            entry = tarfile.TarInfo(f"{_name(source)}/{path}")
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return sdist.name


def _source() -> dict[str, bytes]:
    """The files of an sdist, which holds the jar because it lacks the Java source."""
    patterns = ["pyproject.toml", "backend/*.py", "src/farsight/*.py", "src/farsight/py.typed"]
    paths = sorted(path for pattern in patterns for path in HERE.glob(pattern))
    files = {path.relative_to(HERE).as_posix(): path.read_bytes() for path in paths}
    if (HERE / "PKG-INFO").exists():
        return files | {name: (HERE / name).read_bytes() for name in ("PKG-INFO", JAR)}
    return files | {JAR: _build_jar(), "PKG-INFO": _metadata()}


def _build_jar() -> bytes:
    maven = shutil.which("mvn")
    if maven is None or not (HERE.parent / "pom.xml").exists():
        raise SystemExit(
            "farsight: building needs the whole repository, Maven, and JDK 17 or later;"
            " a wheel needs only Java"
        )
    goal = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "cli", "-am", "package"]
    if subprocess.run([maven, *goal], cwd=HERE.parent, check=False).returncode:
        raise SystemExit("farsight: Maven could not build the jar; it needs JDK 17 or later")
    return (HERE.parent / "cli/target/farsight.jar").read_bytes()


def _metadata() -> bytes:
    project = tomllib.loads((HERE / "pyproject.toml").read_text("utf-8"))["project"]
    lines = [
        "Metadata-Version: 2.2",
        f"Name: {project['name']}",
        f"Version: {ElementTree.parse(HERE.parent / 'pom.xml').findtext('{*}version')}",
        f"Summary: {project['description']}",
        f"Requires-Python: {project['requires-python']}",
    ]
    for extra, needs in project["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines.extend(f'Requires-Dist: {need}; extra == "{extra}"' for need in needs)
    return "".join(f"{line}\n" for line in lines).encode()


def _name(source: dict[str, bytes]) -> str:
    metadata = message_from_bytes(source["PKG-INFO"])
    return f"{metadata['Name']}-{metadata['Version']}"


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
