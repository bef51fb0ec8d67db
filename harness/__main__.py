"""`python -m lampgrade.harness` is `lampgrade`."""

import sys

from lampgrade.harness.cli import main

if __name__ == "__main__":
    sys.exit(main())
