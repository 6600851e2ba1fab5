"""The rbplan program, as `python -m rbplan` and as the command that pip installs."""

import os
import signal
import sys

from ._locations import PROGRAM


def main() -> None:
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, which exec would pass on
    os.execv(PROGRAM, ["rbplan", *sys.argv[1:]])


if __name__ == "__main__":
    main()
