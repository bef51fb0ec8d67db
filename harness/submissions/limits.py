"""How much one submission, and one download, may make us read."""

from lampgrade.harness.submissions.errors import Refused

MB = 1_000_000

TAKEN_BYTES = 50 * MB  # the files that are graded, and the copies that they are compared with
UNPACKED_BYTES = 250 * MB  # the archives of one submission
NAMES = 100_000  # files and folders in one submission
NESTING = 5  # archives inside archives
PATH_BYTES = 1000
NAME_BYTES = 255

CLASS_BYTES = 10_000 * MB
CLASS_NAMES = 5_000_000
METADATA_BYTES = 1000 * MB


class ReadLimit:
    """Counts bytes as they are read and names as they are listed, so that no size in a header need be trusted."""

    def __init__(self, max_bytes: int, max_names: int = 0) -> None:
        self.max_bytes, self.max_names = max_bytes, max_names
        self._bytes = self._names = 0

    def spend(self, where: str, size: int = 0, names: int = 0) -> None:
        self._bytes += size
        self._names += names
        if self._bytes > self.max_bytes:
            limit = f"{self.max_bytes / MB:g} MB"
        elif self._names > self.max_names:
            limit = f"{self.max_names:,} files"
        else:
            return
        raise Refused(f"The limit of {limit} was passed at {where}. Leave out build products and large data files.")
