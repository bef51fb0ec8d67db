"""Prints as the course's interpreter does in file mode, with answers from a table.

Run as `mock_repl.py TABLE [-typed] [-poly] FILE`. The table maps a program and its flags to standard output, standard
error and the exit status.
"""

import json
import sys
from pathlib import Path

table, *flags, file = sys.argv[1:]
out, err, status = json.loads(Path(table).read_text())[" ".join([Path(file).read_text().strip(), *flags])]
sys.stdout.write(out)
sys.stderr.write(err)
sys.exit(status)
