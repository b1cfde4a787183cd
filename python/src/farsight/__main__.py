"""The command line, as `python -m farsight` and as the `farsight` command."""

import os
import subprocess
import sys

from farsight import _java
from farsight._errors import JavaError


def main() -> int:
    try:
        command = [*_java.command(), *sys.argv[1:]]
        if os.name == "posix":
            # Java takes this process's place, and so gets Ctrl-C and gives the exit code itself.
            os.execve(command[0], command, _java.environment())
        return subprocess.call(command, env=_java.environment())
    except (JavaError, OSError) as error:
        print(f"farsight: {error}", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
