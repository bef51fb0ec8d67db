"""`python -m lampgrade` is `lampgrade`. This file is installed both at the top and in `lampgrade.harness`."""

import sys

from lampgrade.harness.cli import main

if __name__ == "__main__":
    sys.exit(main())
