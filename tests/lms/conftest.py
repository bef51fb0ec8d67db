from submissions.conftest import download, fresh, from_archive, take  # noqa: F401
