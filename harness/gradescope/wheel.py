"""Assembles lampgrade's wheel from the installed files and metadata, with no source tree, build tool or network."""

import base64
import hashlib
import importlib
from importlib.metadata import Distribution, distribution
from pathlib import Path

from lampgrade.harness.submissions import File
from lampgrade.harness.submissions.zipping import zipped
from lampgrade.reports.text import as_csv

_PACKAGES = ("grammar", "reference", "reports", "harness", "suites")
_NOT_SHIPPED = ("__pycache__", "_build", ".")
_WHEEL = "Wheel-Version: 1.0\nGenerator: lampgrade\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def own_wheel() -> tuple[str, bytes]:
    """The wheel's file name, and its bytes."""
    installed = distribution("lampgrade")
    stem = f"lampgrade-{installed.version}"
    files = _package_files()
    files[f"{stem}.dist-info/METADATA"] = _metadata(installed).encode()
    files[f"{stem}.dist-info/WHEEL"] = _WHEEL.encode()
    files[f"{stem}.dist-info/entry_points.txt"] = (installed.read_text("entry_points.txt") or "").encode()
    record = f"{stem}.dist-info/RECORD"
    files[record] = _record(files, record).encode()
    return f"{stem}-py3-none-any.whl", zipped({name: File(data, False) for name, data in files.items()})


def _package_files() -> dict[str, bytes]:
    """The folders are walked, since the RECORD of an editable install does not list their files."""
    files = {}
    for package in _PACKAGES:
        top = Path(importlib.import_module(f"lampgrade.{package}").__path__[0])
        for path in sorted(top.rglob("*")):
            inside = path.relative_to(top)
            if path.is_file() and not any(part.startswith(_NOT_SHIPPED) for part in inside.parts):
                files[f"lampgrade/{package}/{inside.as_posix()}"] = path.read_bytes()
    return files | {f"lampgrade/{name}": files[f"lampgrade/harness/{name}"] for name in ("__init__.py", "__main__.py")}


def _metadata(installed: Distribution) -> str:
    lines = ["Metadata-Version: 2.1"]
    for key in ("Name", "Version", "Summary", "Requires-Python", "Provides-Extra"):
        lines += [f"{key}: {value}" for value in installed.metadata.get_all(key) or ()]
    lines += [f"Requires-Dist: {requirement}" for requirement in installed.requires or ()]
    return "\n".join(lines) + "\n"


def _record(files: dict[str, bytes], own_name: str) -> str:
    rows = []
    for name, data in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
        rows.append([name, f"sha256={digest}", str(len(data))])
    return as_csv([*rows, [own_name, "", ""]])
